(** An argument of a loop that nothing reads may be forgotten.

<<
   ignores i depth c == c does nothing with the symbol i but pass it on, in its
                        place, to the innermost [depth] loops and those in c
         cleared i e == the play e, whose loop gets 0 for its argument i
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Terms Flowcharts Plays Collapsing.
Import ListNotations.
Local Open Scope Z_scope.

Fixpoint with_zero (i : nat) (l : list term) : list term :=
  match l, i with
  | [], _ => []
  | _ :: l, O => no :: l
  | t :: l, S i => t :: with_zero i l
  end.

(** In a flowchart, a negative symbol reads the first value. *)
Definition none_reads (i : nat) (l : list term) : bool :=
  negb (existsb (mentions (fun j => Z.max j 0 =? of_count i)) l).

Fixpoint ignores (i depth : nat) (c : flowchart) : bool :=
  let 'Box k terms children := c in
  none_reads i match k with
               | Jump l => if Nat.ltb l depth then with_zero i terms else terms
               | Repeat _ => with_zero (S i) terms
               | _ => terms
               end &&
  forallb (ignores i (deeper k depth)) children.

Definition cleared (i : nat) (e : play) : option play :=
  match play_kind e with
  | Repeat _ =>
      if forallb (ignores i 1) (next_boxes e)
      then Some (with_terms e (pending e) (with_zero (S i) (shown e))
                   (play_env e))
      else None
  | _ => None
  end.
