(** Goldwasser-Micali on messages of k bits, each encrypted with a fresh coin.
    examples/gm_bits.game has the same games.

<<
          gm_bits_scheme k p q y == the scheme
  gm_bits_attacker k y A1 A2 == the reduction to residuosity: a hybrid
                                    step, then that of Theorem 5.5
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Bitstrings Repetition Residues FactStatements.
From Residua Require Import Semiprime GameTactics Residuosity SemanticSecurity.
From Residua Require Import ResidueTransformations Bitwise.
From Residua Require Import GoldwasserMicali GMSecurity.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Definitions.
Context {R : realFieldType} {State : Type}.

Definition gm_bits_scheme (k p q y : nat) :
    scheme R (nat * nat) (nat * nat) (seq bool) (seq nat) :=
  bitwise k (gm_scheme p q y).

Definition gm_bits_attacker (k y : nat)
    (A1 : nat * nat -> distr R (seq bool * seq bool * State))
    (A2 : State -> seq nat -> distr R bool) : nat -> nat -> distr R bool :=
  gm_residuosity_attacker y (bitwise_chooser k A1)
    (bitwise_guesser gm_encrypt A2).

End Definitions.

Section Theorems.
Variables (R : realFieldType) (k p q y : nat).
Hypothesis primes_pq : distinct_odd_primes p q.
Hypothesis qnr_y : y \in qnr_one (p * q).

Theorem gm_bits_correct :
  correct (gm_bits_scheme k p q y : scheme R _ _ _ _) (fun m => size m == k).
Proof.
move=> m /eqP <-; game_simpl; rewrite /= fit_size.
elim: m => [|bit m IHm]; first by same_game.
game_simpl; apply: sample_const => [|x /units_coprime unit_x].
  by auto with games.
via (m' <- ret m ;; ret (bit :: m')); last by same_game.
by rewrite /= gm_decrypt_encrypt // -IHm; same_game.
Qed.

Theorem gm_bits_reduction (State : Type) A1 (A2 : State -> _ -> distr R bool) :
  advantage (semantic_security_game (gm_bits_scheme k p q y) A1 A2) =
  k%:R * advantage (residuosity_game (p * q) (gm_bits_attacker k y A1 A2)).
Proof.
by rewrite /advantage bitwise_reduction gm_to_residuosity // normrM normr_nat.
Qed.

End Theorems.
