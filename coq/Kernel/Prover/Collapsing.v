(** A loop that only computes, with at most one draw a round, is one draw of a
    tuple. The search gives its state in closed form, and this checks it.
    Conversely, any draw of a tuple is a loop.

<<
        goes_on d c == the chart c may start another round of its d-th loop
     renumbered f c == c, with its jumps to the l-th loop going to the f l-th
        closed_form == the state, in terms of the draws and the rounds so far
    next_args ... c == where the straight round c jumps to
    collapsed ... e == the play e after its loop
     expanded ... e == the play e with a loop in place of its draw
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Translation Flowcharts.
From Residua Require Import Simplifier Plays.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition deeper (k : kind) (depth : nat) : nat :=
  match k with Repeat _ => S depth | _ => depth end.

Fixpoint goes_on (depth : nat) (c : flowchart) : bool :=
  match c with
  | Box (Jump l) _ _ => Nat.eqb l depth
  | Box k _ children => existsb (goes_on (deeper k depth)) children
  end.

Definition inside_loop (k : kind) (f : nat -> nat) : nat -> nat :=
  match k with
  | Repeat _ => fun l => match l with O => O | S l => S (f l) end
  | _ => f
  end.

Fixpoint renumbered (f : nat -> nat) (c : flowchart) : flowchart :=
  match c with
  | Box (Jump l) terms _ => Box (Jump (f l)) terms []
  | Box k terms children =>
      Box k terms (map (renumbered (inside_loop k f)) children)
  end.

(** [so_far] stands for the list of the draws so far, and in the end for the
    tuple; [passed] for the list of the rounds so far; [latest] for one draw. *)
Record closed_form : Type := ClosedForm {
  so_far : Z;
  passed : Z;
  latest : Z;
  each_from : term;
  state_terms : list term }.

Definition state_at (form : closed_form) (drawn rounds : term) : list term :=
  map (substitute (fun i => if i =? so_far form then drawn
                            else if i =? passed form then rounds else Sym i))
    (state_terms form).

Section Collapsing.
Variable th : theory.

(** [draw] is the value that a draw from [source] gets, if one may yet come. *)
Fixpoint next_args (facts : list term) (source : term) (draw : option term)
    (env : list term) (c : flowchart) {struct c}
    : effort (option (list term)) := lazily
  let 'Box k terms children := c in
  let! terms := map_effort (instantiate th facts (term_at env)) terms in
  match k, children, draw with
  | Jump O, _, _ => got terms
  | (Assert _ _ | Test), next :: _, _ =>
      if is_yes (hd no terms) then next_args facts source draw env next
      else give None
  | Pick _, next :: _, Some v =>
      if same_term (hd no terms) source
      then next_args facts source None (env ++ [v]) next else give None
  | _, _, _ => give None
  end.

Definition has_state (facts : list term) (form : closed_form)
    (drawn rounds : term) (args : list term) : effort bool :=
  all_equal th facts args (state_at form drawn rounds).

(** Each round keeps the closed form. *)
Definition keeps_form (here : list term) (form : closed_form) (count : term)
    (body : flowchart) : effort bool := lazily
  let p := Sym (so_far form) in
  let v := Sym (latest form) in
  let rounds := op2 TRange no (size_of p) in
  let! facts := fold_effort (assume th)
    [is_list p; op2 TSubset p (each_from form); less (size_of p) count;
     op2 TIn v (each_from form)] here in
  let! env := map_effort (simplify th facts) (state_at form p rounds) in
  let! found := next_args facts (each_from form) (Some v) env body in
  match found with
  | Some args => has_state facts form (p ++ list_term [v])
                   (rounds ++ list_term [size_of p]) args
  | None => give false
  end.

Definition is_fresh_form (form : closed_form) (old : list term) : bool :=
  let own (i : Z) : bool := (i =? so_far form) || (i =? latest form) in
  negb ((so_far form =? latest form) || existsb (mentions own) old
        || existsb (mentions (Z.eqb (latest form))) (state_terms form)).

Definition collapsed (facts : list term) (form : closed_form) (e : play)
    : effort (option play) := lazily
  match play_kind e, shown e, next_boxes e with
  | Repeat _, count :: args, (Box Test (more :: _) [_; after] as body) :: _ =>
      let here := local facts (pending e) in
      let source := each_from form in
      if negb (tidy (pending e) && known count && known source
               && is_fresh_form form (count :: source :: here))
         || goes_on 0 after then give None else
      let? _ := confirmed (holds th facts (op1 TGe0 count)) in
      let? _ := confirmed (holds th facts (nonempty source)) in
      let? _ := confirmed (has_state here form nil_term nil_term args) in
      let? _ := confirmed (keeps_form here form count body) in
      let! tuples := simplify th facts (op2 TTuples source count) in
      let all := pending e ++ [(so_far form, tuples)] in
      let! env := map_effort (simplify th (local facts all))
        (state_at form (Sym (so_far form)) (op2 TRange no count)) in
      let! more := instantiate th (local facts all) (term_at env) more in
      if negb (same_term more no) then give None else
      let! e := enter th facts (play_aim e) all (sides e) env
                  (renumbered pred after) in
      got e
  | _, _, _ => give None
  end.

(** It adds a member to the last of its n + 1 arguments until that is full. *)
Definition filling_round (n : nat) (shown : name) (source count : term)
    (after : flowchart) : flowchart :=
  let own (i : nat) : term := Sym (of_count i) in
  Box Test [less (size_of (own n)) count] [
    Box (Pick shown) [source] [
      Box (Jump 0)
        (map own (seq 0 n) ++ [(own n ++ list_term [own (S n)])%term]) []];
    renumbered S after].

Definition expanded (facts : list term) (source count : term) (e : play)
    : effort (option play) := lazily
  match play_kind e, shown e, next_boxes e with
  | Pick x, tuples :: _, after :: _ =>
      if existsb (mentions (fun _ => true)) [source; count] then give None else
      let? _ := confirmed (holds th facts (op1 TGe0 count)) in
      let? _ := confirmed (equal th (local facts (pending e)) tuples
                            (op2 TTuples source count)) in
      got (Play (play_aim e) (pending e) (sides e) (Repeat [])
             (count :: play_env e ++ [nil_term])
             [filling_round (length (play_env e)) x source count after] [])
  | _, _, _ => give None
  end.

End Collapsing.
