(** How to read the kernel's fractions and budgets.

<<
         real x == the number that the kernel's fraction x stands for
     covers n b == the steps and all the caps of the budget b are at least n
   suffices n m == no budget of at least n stops the job m at a limit
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssralg ssrnum.
From Residua Require Import Values Budget Fraction.
From Residua Require Export MathCompVersions.

Definition real {R : realFieldType} (x : fraction) : R :=
  (real_of_Z (numerator x) / real_of_Z (below x))%R.

Definition covers (n : Z) (b : budget) : Prop :=
  (n <= steps_left b /\ forall c, n <= cap_value c (budget_caps b))%Z.

Definition suffices {A : Type} (n : Z) (m : job A) : Prop :=
  forall b, covers n b -> forall l at_, m b <> Stopped (Exceeded l at_).
