(** Attackers of polynomial time. Each is a family of distributions that one
    algorithm outputs. The algorithm gets the security parameter k in unary, so
    its work is polynomial in k and in the size of its other arguments.

<<
     efficient_solver B == [B k n x] guesses whether x is a square modulo n
   efficient_length len == k gives [len k], in unary
  efficient_predictor A == [A k n bits] guesses the bit before those of BBS
  efficient_gm_attacker A1 A2
                        == [A1 k (n, y)] chooses two bits and a state, and
                           [A2 k state c] guesses which bit c hides
>>
    Nothing is asked of an output where n is no Blum integer. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Residues Syntax NumberFunctions.
From Residua Require Import Algorithms.

Section Attackers.
Context {R : realFieldType}.

Definition efficient_solver (B : nat -> nat -> nat -> distr R bool) : Prop :=
  exists2 P, polynomial_time P & forall k n x, blum_integer n ->
  outputs P [:: in_unary k; of_nat n; of_nat x] of_bool (B k n x).

(** A bound would not do: the lengths could then spell out the factors. *)
Definition efficient_length (len : nat -> nat) : Prop :=
  exists2 P, polynomial_time P & forall k,
  outputs P [:: in_unary k] in_unary (ret (len k) : distr R nat).

Definition efficient_predictor (A : nat -> nat -> seq bool -> distr R bool) :
    Prop :=
  exists2 P, polynomial_time P & forall k n bits, blum_integer n ->
  outputs P [:: in_unary k; of_nat n; of_bits bits] of_bool (A k n bits).

Definition efficient_gm_attacker {State : nat -> Type}
    (A1 : forall k, nat * nat -> distr R (bool * bool * State k))
    (A2 : forall k, State k -> nat -> distr R bool) : Prop :=
  exists (of_state : forall k, State k -> value) P1 P2,
  [/\ polynomial_time P1, polynomial_time P2,
      forall k n y, blum_integer n ->
        outputs P1 [:: in_unary k; of_nat n; of_nat y]
          (fun c => VList [:: of_bool c.1.1; of_bool c.1.2; of_state k c.2])
          (A1 k (n, y))
    & forall k state c,
        outputs P2 [:: in_unary k; of_state k state; of_nat c] of_bool
          (A2 k state c)].

End Attackers.

Arguments efficient_length : clear implicits.
