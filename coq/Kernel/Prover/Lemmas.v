(** Learning a part of an invariant from a failure. When a round of a loop fails
    in a case that depends on its tables, the search conjectures that this case
    never arises, whatever the attacker asks. The conjecture joins the guess,
    and is dropped like any other part of it if a round breaks it.

<<
    conjecture t g c == revise the innermost loop: the cases of the trail t
                        imply c
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Binders Effort Rules Simplifier Hints.
From Residua Require Import Plays Goals Inspection Guesses Findings.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition implied_by (conditions : list term) (c : term) : term :=
  fold_left (fun c condition => op3 TIte condition c yes) conditions c.

Section Lemmas.
Variables (f : frame) (u : guess) (facts : list term).

Definition is_slot (i : Z) : bool := is_in i (map slot_symbol (slots u)).

(** The symbols that are new in this round. *)
Definition locals_in (l : list term) : list Z :=
  let first := unused_symbol (entry f) in
  filter (fun i => (first <=? i) && negb (is_slot i)) (symbols_of l).

Definition reads_table : term -> bool := fun t =>
  existsb (mentions is_slot) (subterms_where (fun part =>
    match part with
    | Op THas [_; l] | Op TGet (l :: _) => [l]
    | Each _ _ _ => [part]
    | _ => []
    end) t).

(** The oldest list that x is known to be in and that no round changes. *)
Definition domain_of_local (x : term) : option term :=
  hd_error (rev (flat_map (fun fact =>
    match fact with
    | Op TIn [y; l] =>
        if same_term x y && negb (mentions is_slot l)
           && match locals_in [l] with [] => true | _ => false end
        then [l] else []
    | _ => []
    end) facts)).

(** t for all values of v, or of the one member of v that t speaks of. *)
Definition for_any (v : Z) (t : term) : option term :=
  let parts := distinct_terms (subterms_where (fun part =>
    match part with
    | Op TAt [x; Num _] => if same_term x (Sym v) then [part] else []
    | _ => []
    end) t) in
  let x := match parts with
           | [part] => if mentions (Z.eqb v) (replaced_in part no t)
                       then Sym v else part
           | _ => Sym v
           end in
  option_map (fun l => for_all v l (replaced_in x (Sym v) t))
    (domain_of_local x).

(** That the oracle which was called had calls left. *)
Definition openings : list term :=
  flat_map (fun fact => match fact with
                        | Op TIn [_; Op TWhen (c :: _)] => [c]
                        | _ => []
                        end) facts.

(** The conjecture, and a weaker one that also rests on the counters. *)
Definition conjectures (cases : list term) (c : term) : chain :=
  let on_tables := filter reads_table cases in
  let v := firstn 1 (locals_in (c :: rev on_tables)) in
  let fits (t : term) : bool :=
    known t && forallb (fun i => is_in i v) (locals_in [t]) in
  let closed (conditions : list term) : list term :=
    let t := implied_by (filter fits conditions) c in
    match v with [] => [t] | v :: _ => options (for_any v t) end in
  if fits c && existsb reads_table (c :: filter fits on_tables)
  then distinct_terms (closed on_tables ++ closed (cases ++ openings))
  else [].

End Lemmas.

Definition supposed_guess (t : trail) : option (frame * guess) :=
  match frames t with
  | f :: _ => option_map (pair f) (nth_error (guesses f) (supposed t))
  | [] => None
  end.

Definition conjecture (t : trail) (g : goal) (c : term) : move := lazily
  let? fu := give (supposed_guess t) in
  let (f, u) := fu : frame * guess in
  let tried := disproved u ++ concat (chains u) in
  match filter (fun lemma => negb (occurs_in lemma tried))
          (conjectures f u (goal_facts g) (decisions t) c) with
  | [] => no_move
  | new =>
      got (Revised (pred (length (frames t))) (with_guess f (supposed t)
        (Guess (guess_rounds u) (slots u) (chains u ++ [new]) (disproved u)
           (allowance u) (charges u))))
  end.

Definition is_about_tables (t : trail) (c : term) : bool :=
  match supposed_guess t with
  | Some (_, u) => reads_table u c
  | None => false
  end.
