(** States at run time. A state is a row of slots, and a layout, which is fixed
    in advance, says which variable each slot holds.

<<
          slots == the values of a state, with holes for undefined variables
            bag == states of one layout, each with a weight
  position x l == the slot of the variable x in the layout l
  projector l r == takes a state of the layout l to one of the layout r
    push b v s == the state s with the slots that b binds to v in front
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Budget Comparison Fraction Tally Core.
Local Open Scope job_scope.

Inductive slots : Type :=
  | NoSlots
  | Slot (v : value) (rest : slots)
  | Hole (rest : slots).

Definition bag : Type := seq (slots * fraction).

Definition later_slots (s : slots) : slots :=
  match s with NoSlots => NoSlots | Slot _ s | Hole s => s end.

Fixpoint from_slot (n : nat) (s : slots) : slots :=
  if n is S n then from_slot n (later_slots s) else s.

Fixpoint position (x : variable) (l : layout) : option nat :=
  if l is y :: l then
    if same_variable x y then Some O else option_map S (position x l)
  else None.

Fixpoint select (positions : seq (option nat)) (s : slots) : slots :=
  match positions with
  | [::] => NoSlots
  | None :: others => Hole (select others s)
  | Some n :: others =>
      if from_slot n s is Slot v _ then Slot v (select others s)
      else Hole (select others s)
  end.

Definition projector (l r : layout) : slots -> slots :=
  let positions := [seq position x l | x <- r] in fun s => select positions s.

Fixpoint push_all (xs : layout) (vs : seq value) (s : slots) : slots :=
  match xs, vs with
  | [::], _ => s
  | _ :: xs, v :: vs => Slot v (push_all xs vs s)
  | _ :: xs, [::] => Hole (push_all xs [::] s)
  end.

Definition of_outcome {A : Type} (o : outcome A) : job A :=
  fun b => match o with Ok a => Done a b | Failed f => Stopped (Faulted f) end.

Definition push (b : binder) (v : value) (s : slots) : job slots := direct
  match b with
  | Nowhere => yield s
  | Into _ => yield (Slot v s)
  | Apart xs parts => do vs <- of_outcome (parts v); yield (push_all xs vs s)
  end.

(** The first slots of s, one for each of xs, and then those of r. *)
Fixpoint join_slots (xs : layout) (s r : slots) : slots :=
  if xs is _ :: xs then
    if s is Slot v s then Slot v (join_slots xs s r)
    else Hole (join_slots xs (later_slots s) r)
  else r.

(** [compare_values], with no call for the integers in a list. *)
Fixpoint compare_inline (v w : value) {struct v} : comparison :=
  match v, w with
  | VInt m, VInt n => Z.compare m n
  | VList l, VList r =>
      (fix each (l r : seq value) {struct l} : comparison :=
         match l, r with
         | [::], [::] => Eq
         | [::], _ :: _ => Lt
         | _ :: _, [::] => Gt
         | VInt m :: l, VInt n :: r =>
             if Z.eqb m n then each l r else Z.compare m n
         | a :: l, b :: r =>
             match compare_inline a b with Eq => each l r | other => other end
         end) l r
  | VMap l, VMap r =>
      (fix each (l r : seq (value * value)) {struct l} : comparison :=
         match l, r with
         | [::], [::] => Eq
         | [::], _ :: _ => Lt
         | _ :: _, [::] => Gt
         | a :: l, b :: r =>
             match compare_pairs compare_inline compare_inline a b with
             | Eq => each l r
             | other => other
             end
         end) l r
  | _, _ => compare_values v w
  end.

Fixpoint compare_slots (s r : slots) : comparison :=
  match s, r with
  | Slot (VInt m) s, Slot (VInt n) r =>
      if Z.eqb m n then compare_slots s r else Z.compare m n
  | Slot v s, Slot w r =>
      match compare_inline v w with Eq => compare_slots s r | other => other end
  | Hole s, Hole r => compare_slots s r
  | NoSlots, NoSlots => Eq
  | NoSlots, _ | Hole _, Slot _ _ => Lt
  | _, _ => Gt
  end.
