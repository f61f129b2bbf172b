(** The quadratic residuosity assumption in asymptotic form. A family is
    indexed by the security parameter k.

<<
  blum_pair (p, q) == p and q are distinct Blum primes
  blum_generator keys
                   == for each k, [keys k] surely gives a Blum pair
  residuosity_family R
                   == the type of families of residuosity attackers
  generated_residuosity_game keys B k
                   == [B k] plays on the product of a pair from [keys k]
  residuosity_assumption keys efficient
                   == each family in the class [efficient] has a negligible
                      advantage
>>
    The class is a parameter, since running time is not visible in a
    distribution. It cannot be that of all families: see
    [residuosity_assumption_needs_class]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Negligible Residues Blum GameTactics Residuosity.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition blum_pair (pq : nat * nat) : bool :=
  [&& blum_prime pq.1, blum_prime pq.2 & pq.1 != pq.2].

Lemma blum_pair_integer pq : blum_pair pq -> blum_integer (pq.1 * pq.2).
Proof. by case/and3P; apply: blum_integer_mul. Qed.

Definition residuosity_family (R : realFieldType) : Type :=
  nat -> nat -> nat -> distr R bool.

Section Assumption.
Context {R : realFieldType}.
Variable keys : nat -> distr R (nat * nat).

Definition blum_generator : Prop := forall k, surely (keys k) blum_pair.

Definition generated_residuosity_game (B : residuosity_family R) (k : nat) :
    distr R bool :=
  pq <- keys k ;;
  residuosity_game (pq.1 * pq.2) (B k).

Definition residuosity_assumption (efficient : residuosity_family R -> Prop) :
    Prop :=
  forall B, efficient B ->
  negligible (fun k => advantage (generated_residuosity_game B k)).

(** An attacker without limits always wins. *)
Lemma unbounded_attacker_wins n :
  residuosity_game n (fun n x => ret (is_qr n x)) === (ret true : distr R bool).
Proof. by game_simpl; apply: bind_const => x; rewrite eqxx. Qed.

Theorem residuosity_assumption_needs_class :
  ~ residuosity_assumption (fun=> True).
Proof.
move=> /(_ (fun _ n x => ret (is_qr n x)) I) small.
apply: (@inverse_not_negligible R _ (polynomial_cst 2)) => //.
apply: eq_negligible small => k; rewrite /generated_residuosity_game.
rewrite (bind_const _ (fun pq => unbounded_attacker_wins _)).
rewrite /advantage /bias chance_ret [X in X - _]splitr mul1r addrK.
by rewrite normfV normr_nat.
Qed.

End Assumption.
