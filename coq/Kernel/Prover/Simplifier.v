(** Rewriting a term under facts, bottom up, with any rules.

<<
                 theory == the rules, and what else the simplifier is given
   simplify th facts t == a term equal to t wherever the facts hold
  instantiate th facts f t == the same for t with f i, which must be simplified
                             already, for each Sym i
      holds th facts t == the facts imply t
     assume th facts t == the facts, t and what follows from them
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Translation Polynomials Rules.
From Residua Require Import Binders Sorts Lessons.
From Residua Require Export Recalling.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** [subjects t] are the terms to learn about before rewriting the head of t;
    those of [TRaw t], before simplifying all of t. A [credulous] theory takes
    the results of lessons as they are, and so serves the search alone. *)
Record theory : Type := Theory {
  rewrites_for : term -> list rule;
  inferences_for : term -> list rule;
  subjects : term -> list term;
  compute : primitive -> list value -> option value;
  credulous : bool }.

Definition for_search (th : theory) : theory :=
  Theory (rewrites_for th) (inferences_for th) (subjects th) (compute th) true.

Fixpoint written_values (args : list term) : option (list value) :=
  match args with
  | [] => Some []
  | a :: args =>
      match written_value a, written_values args with
      | Some v, Some vs => Some (v :: vs)
      | _, _ => None
      end
  end.

(** A larger term ends the proof. *)
Definition largest_term : Z := 20000.
Definition nodes_per_step : Z := 16.
Definition glance_steps : Z := 400.
Definition sign_steps : Z := 8000.
Definition premise_steps : Z := 50000.

Definition term_size (t : term) : Z := largest_term - room_after t largest_term.

Definition pay_for (t : term) : effort bool := lazily
  let size := term_size t in
  if largest_term <=? size then let! _ := give_up in give false else
  pay (Z.succ (match t with
               | Op TMul [a; b] => term_size a * term_size b
               | _ => size
               end / nodes_per_step)).

Definition is_linear (t : term) : bool :=
  match t with Op TAdd [_; _] | Op TMul [Num _; _] => true | _ => false end.

(** The result of [work] on t, which is told the rules that did it before. *)
Definition remembered (th : theory) (facts : list term) (t : term)
    (work : list firing -> effort (term * list firing)) : effort term := lazily
  let! key := stamp_plus 3 t facts in
  let! found := looked_up_lesson key t in
  match found with
  | Some (Became u firings) =>
      if credulous th then give u else
      let! r := work firings in give (fst r)
  | Some _ => give t
  | None =>
      let! r := studied key t (fun r =>
        if same_term (fst r) t then Unchanged else Became (fst r) (snd r))
        (work []) in
      give (fst r)
  end.

Definition by_no_rule (m : effort term) : effort (term * list firing) := lazily
  let! u := m in give (u, []).

(** * One level of rewriting *)

Section Level.
Variable th : theory.

(** One level down: [head] rewrites a term whose arguments are simplified, and
    [note] adds a simplified fact. *)
Variable head : list term -> term -> effort term.
Variable note : list term -> term -> effort (list term).

Section Build.
Variable leaf : list term -> Z -> term.

(** A branch is built only if it can be taken, and knowing that it is. A sum
    that is [summed] into another is put in normal form only with that one. *)
Fixpoint build (summed : bool) (facts : list term) (t : term) {struct t}
    : effort term := lazily
  match t with
  | Num _ => give t
  | Sym i => give (leaf facts i)
  | Op TIte [c; a; b] =>
      let! c := build false facts c in
      match c with
      | Num n => if n =? 1 then build false facts a else build false facts b
      | _ =>
          let! if_so := note facts c in
          let! a := build false if_so a in
          let! not_c := head facts (negation c) in
          let! if_not := note facts not_c in
          let! b := build false if_not b in head facts (op3 TIte c a b)
      end
  | Op TRaw [Op o args] =>
      let! args := map_effort (build false facts) args in
      give match computed_numbers (Op o args) with
           | Some u => u
           | None => recall_or_keep facts (Op o args)
           end
  | Op o args =>
      let linear := is_linear t in
      let! args := map_effort (build linear facts) args in
      if summed && linear then give (Op o args) else head facts (Op o args)
  | Each member test args =>
      let! args := map_effort (build false facts) args in
      head facts (Each member test args)
  end.

End Build.

Definition rebuild : list term -> term -> effort term :=
  build (fun facts i => recall_or_keep facts (Sym i)) false.

Definition fill (facts : list term) (s : filling) : term -> effort term :=
  build (fun _ => filler s) false facts.

Definition premises_hold (facts : list term) (s : filling)
    : list term -> effort bool :=
  all_effort (fun p => lazily let! p := fill facts s p in give (is_yes p)).

(** Premises that take more steps count as false. Rules ask for signs all the
    time, and mostly in vain. *)
Definition patience (t : term) : Z :=
  match t with
  | Op TNonneg [_; Op TNil _] => glance_steps
  | Op TNonneg _ => sign_steps
  | _ => premise_steps
  end.

(** The conclusion of a rule whose pattern is t. *)
Definition conclude (steps : Z) (facts : list term) (r : rule) (t : term)
    (s : filling) : effort (option term) := lazily
  let! ok := limited steps (premises_hold facts s (rule_premises r)) in
  if ok && same_term (substitute (filler s) (rule_pattern r)) t then
    let! _ := cite (rule_name r) in
    let! u := fill facts s (rule_conclusion r) in give (Some u)
  else give None.

(** A rule that has applied once may take its time. *)
Definition fired_again (facts : list term) (rules : list rule) (t : term)
    (f : firing) : effort (option term) := fun s =>
  match nth_error rules (fst f) with
  | Some r => conclude (work_left s) facts r t (snd f) s
  | None => (None, s)
  end.

Definition fillings (facts : list term) (r : rule) (t : term) : list filling :=
  proposals (rule_hint r) facts (rule_pattern r) t [].

Definition arithmetic (facts : list term) (t : term) : effort term := lazily
  let u := term_of (polynomial_of t) in
  match sort_of u with
  | Truths | Integers => give u
  | _ => let! integer := head facts (is_int u) in
         give (if is_yes integer then u else op2 TMul yes u)
  end.

Definition evaluated (t : term) : option term :=
  let result (p : primitive) (args : list term) : option value :=
    match written_values args with Some vs => compute th p vs | None => None end
  in match t with
  | Op (TPrim p) args =>
      match result p args with Some v => term_of_value v | None => None end
  | Op (TDefined p) args => option_map (fun _ => yes) (result p args)
  | _ => computed t
  end.

Definition learn (facts about : list term) : effort (list term) :=
  fold_effort (fun facts u => note facts (op1 TAbout u)) about facts.

Fixpoint first_firing (facts : list term) (t : term) (position : nat)
    (rules : list rule) : effort (term * list firing) := lazily
  match rules with
  | [] => give (t, [])
  | r :: rules =>
      match fillings facts r t with
      | [] => first_firing facts t (S position) rules
      | some =>
          let! found := first_of (fun s => lazily
            let? u := conclude (patience t) facts r t s in
            got (u, [(position, s)])) some in
          match found with
          | Some result => give result
          | None => first_firing facts t (S position) rules
          end
      end
  end.

Definition rewritten (facts : list term) (t : term) (earlier : list firing)
    : effort (term * list firing) := lazily
  let about := subjects th t in
  let! known := learn facts about in
  match match about with [] => None | _ => recalled known t end with
  | Some u => give (u, [])
  | None =>
      if existsb (fun u =>
           if recalled known u then negb (is_truth u) else false) about
      then by_no_rule (rebuild known t) else
      let rules := rewrites_for th t in
      let! found := first_of (fired_again known rules t) earlier in
      match found with
      | Some u => give (u, earlier)
      | None => first_firing known t 0 rules
      end
  end.

(** A comprehension is simplified at a new symbol for its variable. *)
Definition reopened (facts : list term) (member test source : term)
    (captured : list term) : effort term := lazily
  let v := symbol_after (source :: captured ++ facts) in
  let '(source, (member, test)) :=
    opened_at (Sym v) member test source captured in
  let! inside := note facts (op2 TIn (Sym v) source) in
  let! inside := learn inside (subjects th (op1 TRaw test)) in
  let! test := rebuild inside (decided test) in
  if same_term test no then give nil_term else
  let! member := if same_term member (Sym v) then give member else
                 let! passed := note inside test in rebuild passed member in
  give (each_of_symbol v member test source).

Definition rewrite_head (facts : list term) (t : term) : effort term := lazily
  let! paid := pay_for t in
  if negb paid then give t else
  match t with
  | Op (TAdd | TMul) [_; _] => arithmetic facts t
  | Op TAgain [u] => rebuild facts u
  | _ =>
      match evaluated t with Some u => give u | None =>
      match unfolded_each t with Some u => rebuild facts u | None =>
      remembered th facts t (fun earlier => lazily
        match recalled facts t, t with
        | Some u, _ => give (u, [])
        | None, Each member test (source :: captured) =>
            by_no_rule (reopened facts member test source captured)
        | None, _ => rewritten facts t earlier
        end)
      end end
  end.

Definition note_some (facts : list term) (found : option term)
    : effort (list term) := lazily
  match found with Some u => note facts u | None => give facts end.

(** The facts with all that the rules infer from one of them, and the firings
    that did so, the latest first. *)
Fixpoint inferred (fact : term) (position : nat) (rules : list rule)
    (so_far : list term * list firing) : effort (list term * list firing) :=
  lazily
  match rules with
  | [] => give so_far
  | r :: rules =>
      match fillings (fst so_far) r fact with
      | [] => inferred fact (S position) rules so_far
      | some =>
          let! more := fold_effort (fun so_far s => lazily
            let! found :=
              first_of (conclude (patience fact) (fst so_far) r fact) [s] in
            let! facts := note_some (fst so_far) found in
            give (facts, if found then (position, s) :: snd so_far
                         else snd so_far)) some so_far in
          inferred fact (S position) rules more
      end
  end.

Definition inferred_again (fact : term) (earlier : list firing)
    : list term -> effort (list term) :=
  let rules := match earlier with [] => [] | _ => inferences_for th fact end in
  fold_effort (fun facts f => lazily
    let! found := first_of (fired_again facts rules fact) [f] in
    note_some facts found) earlier.

(** A new equation a = b outdates the facts that mention a. *)
Definition renew (a b : term) (facts : list term) (old : term)
    : effort (list term) := lazily
  if contains a old && negb (is_settled_by_value a b old) then
    let! h := stamp_plus (-1) old facts in
    let others :=
      stamp h :: filter (fun f => negb (same_term old f)) (unstamped facts) in
    let! new := rebuild others old in
    note (if is_provable_again old then others else facts) new
  else give facts.

Definition added (facts : list term) (fact : term) (h : Z)
    : effort (list term) := lazily
  let more := stamp h :: fact :: unstamped facts in
  match fact with
  | Op TSame [a; b] => fold_effort (renew a b) facts more
  | _ => give more
  end.

Definition note_new (facts : list term) (fact : term) : effort (list term) :=
  lazily
  let! h := stamp_plus 1 fact facts in
  let! found := looked_up_lesson h fact in
  match found with
  | Some (Yielded known firings) =>
      if credulous th then give known else
      let! known := added facts fact h in inferred_again fact firings known
  | _ =>
      let! r := studied h fact (fun r => Yielded (fst r) (rev' (snd r))) (lazily
        let! known := added facts fact h in
        inferred fact 0 (inferences_for th fact) (known, [])) in
      give (fst r)
  end.

Definition note_fact (facts : list term) (fact : term) : effort (list term) :=
  lazily
  if is_yes fact || occurs_in fact facts then give facts else
  let! paid := pay 1 in
  if negb paid then give facts else
  match misdirected fact with
  | Some equation => let! u := head facts equation in note facts u
  | None => note_new facts fact
  end.

End Level.

(** * Depth, and the entries *)

Fixpoint head_at (th : theory) (depth : nat) (facts : list term) (t : term)
    {struct depth} : effort term := lazily
  match depth with
  | O => give t
  | S depth => rewrite_head th (head_at th depth) (note_at th depth) facts t
  end
with note_at (th : theory) (depth : nat) (facts : list term) (t : term)
    {struct depth} : effort (list term) := lazily
  match depth with
  | O => give facts
  | S depth => note_fact th (head_at th depth) (note_at th depth) facts t
  end.

Definition deepest : nat := 600.

Section Entries.
Variables (th : theory) (facts : list term).

(** What is learnt here serves the whole term, and is not learnt again. *)
Definition learnt (t : term) : effort (list term) := lazily
  let! _ := enrol_names t in
  let! h := stamp_plus 0 no facts in
  learn (note_at th deepest) (stamp h :: unstamped facts)
    (subjects th (op1 TRaw t)).

Definition simplify (t : term) : effort term := lazily
  match t with Num _ => give t | _ =>
  let! facts := learnt t in
  rebuild (head_at th deepest) (note_at th deepest) facts t
  end.

Definition instantiate (f : Z -> term) (t : term) : effort term := lazily
  let! facts := learnt (substitute f t) in
  build (head_at th deepest) (note_at th deepest) (fun _ => f) false facts t.

Definition holds (t : term) : effort bool := lazily
  let! t := simplify t in give (is_yes t).

Definition assume (t : term) : effort (list term) := lazily
  let! t := simplify t in
  let! facts := learnt t in note_at th deepest facts t.

End Entries.

(** A fact may have been noted before those that settle it. So they are all
    noted again: kinds first, and those that rest on others last. *)
Definition turn_of (fact : term) : Z :=
  match fact with
  | Op (TIsInt | TIsList | TIsMap) _ => 0
  | Op (TIte | TSame) _ => 2
  | Op TAbout [_; _] => 3
  | _ => 1
  end.

Definition renoted (th : theory) (facts : list term) : effort (list term) :=
  lazily
  fold_effort (assume th)
    (flat_map (fun turn => filter (fun f => turn_of f =? turn) (rev facts))
       [0; 1; 2]) [].
