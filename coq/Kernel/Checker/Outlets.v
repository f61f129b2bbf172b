(** Where the states of a full heap go.

<<
             outlet == runs states to the end of their block
          fan_out c == a guess at the paths of one state through c
  overflows o w h == whether the heap h had better be emptied into o, when the
                       next state has the weight w
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Fraction Recursion.
From Residua Require Import Core Frames Heaps.
Local Open Scope Z_scope.
Local Open Scope job_scope.

(** [paths_ahead] are those of one state, if none merge. *)
Record outlet : Type := Outlet { paths_ahead : Z; drain : bag -> job bag }.

Definition block_end : outlet := Outlet 1 yield.

Definition affordable (steps : Z) : job bool := direct
  do enough <- attempt (afford 0 steps); yield (isSome enough).

Definition up_to_cap (c : cap) (n : Z) : job Z :=
  fun b => Done (Z.min n (cap_value c (budget_caps b))) b.

Definition countless : Z := 2 ^ 61.

Definition at_most_countless (n : Z) : Z := Z.min n countless.

Definition compounded (growth : Z) (rounds : seq value) : Z :=
  foldl (fun n _ => at_most_countless (n * growth)) 1 rounds.

Definition unknown_width : Z := 8.

Fixpoint fan_out (c : code) : Z :=
  match c with
  | Then a b => at_most_countless (fan_out a * fan_out b)
  | Draw _ _ (Known (VList l)) => count_members l
  | Draw _ _ _ | Interpret _ _ _ => unknown_width
  | Branch _ _ a b => Z.max (fan_out a) (fan_out b)
  | Loop _ _ t body =>
      if ~~ forks body then 1
      else if t is Known (VList l) then compounded (fan_out body) l
      else countless
  | Block _ _ c | Fused _ c => fan_out c
  | _ => 1
  end.

(** Such a heap does not overflow before its next review. *)
Definition unreviewed_again (h : heap) : heap :=
  let old := older h in
  Heap (recent h) (room h)
    (SortedStates (runs_of old) (unreviewed old) (offered_states old) 0 true).

Definition crowded_heap : Z := 500000.
Definition steps_per_state : Z := 8.

(** A heap may double between two reviews. If no states merge, there are about
    1 / w of them in all. *)
Definition overflows (o : outlet) (w : fraction) (h : heap) : job bool := direct
  let n := reviewed (older h) in
  if n =? 0 then yield false
  else
    let next := n + n + review_interval in
    do allowed <- up_to_cap States next;
    if allowed <? next then yield true
    else if merging (older h) || (n <? crowded_heap) then yield false
    else affordable (steps_per_state * paths_ahead o *
                     Z.max n (below w / numerator w)).
