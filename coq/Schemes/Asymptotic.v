(** Asymptotic security of Goldwasser-Micali and Blum-Blum-Shub, with the
    modulus drawn from a generator of Blum pairs. examples/generated_keys.game
    has the same games.

<<
  gm_generated keys == GM with a pair from keys, and y = n - 1
  gm_family A1 A2 == the reduction of Theorem 5.5 at each k. It computes y
                     from n, so the plain assumption suffices.
  bbs_family len A == the reduction of Theorem 5.3 at each k; A is told n
  gm_bits_family len A1 A2, bbs_bits_family len D
                  == the same for [len k] bits
>>
    Each theorem has two premises about efficiency: the assumption holds for a
    class, and the named reduction is in that class. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Negligible Residues Blum FactStatements Semiprime.
From Residua Require Import GameTactics Residuosity ResiduosityAssumption.
From Residua Require Import Unpredictability SemanticSecurity Bitwise.
From Residua Require Import GoldwasserMicali GMSecurity GMBitwise.
From Residua Require Import BBSSecurity BBSPseudorandom.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Definitions.
Context {R : realFieldType} {State : nat -> Type}.

Definition gm_generated (keys : distr R (nat * nat)) :
    scheme R (nat * nat) (nat * nat) bool nat := {|
  keygen := pq <- keys ;; let n := (pq.1 * pq.2)%N in ret ((n, n - 1)%N, pq);
  encrypt := gm_encrypt;
  decrypt sk := gm_decrypt sk.1
|}.

Definition gm_family
    (A1 : forall k, nat * nat -> distr R (bool * bool * State k))
    (A2 : forall k, State k -> nat -> distr R bool) : residuosity_family R :=
  fun k n => gm_residuosity_attacker (n - 1) (A1 k) (A2 k) n.

Definition gm_bits_family (len : nat -> nat)
    (A1 : forall k, nat * nat -> distr R (seq bool * seq bool * State k))
    (A2 : forall k, State k -> seq nat -> distr R bool) :
    residuosity_family R :=
  fun k n => gm_bits_attacker (len k) (n - 1) (A1 k) (A2 k) n.

Definition bbs_family (len : nat -> nat)
    (A : nat -> nat -> seq bool -> distr R bool) : residuosity_family R :=
  fun k n => bbs_residuosity_attacker (len k) (A k n) n.

Definition bbs_bits_family (len : nat -> nat)
    (D : nat -> nat -> seq bool -> distr R bool) : residuosity_family R :=
  fun k n => bbs_distinguisher_attacker (len k) (D k n) n.

End Definitions.

Lemma blum_pair_gm_key pq : blum_pair pq ->
  distinct_odd_primes pq.1 pq.2 /\
  (pq.1 * pq.2 - 1)%N \in qnr_one (pq.1 * pq.2).
Proof.
move=> /[dup] /blum_pair_integer/blum_pred_qnr_one-> /and3P[blum_p blum_q].
by rewrite /distinct_odd_primes !blum_prime_prime ?blum_prime_odd.
Qed.

Section GeneratedKeys.
Variables (R : realFieldType) (keys : distr R (nat * nat)).
Hypothesis blum_keys : surely keys blum_pair.

Lemma gm_generated_correct : correct (gm_generated keys) predT.
Proof.
move=> bit _; game_simpl; apply: bind_surely_const blum_keys _ => pq.
by case/blum_pair_gm_key=> /(@gm_correct R)/[apply] <- //; same_game.
Qed.

Lemma gm_generated_reduction (State : Type) A1 (A2 : State -> _) :
  semantic_security_game (gm_generated keys) A1 A2 ===
  (pq <- keys ;; residuosity_game (pq.1 * pq.2)
                   (fun n => gm_residuosity_attacker (n - 1) A1 A2 n)).
Proof.
game_simpl; apply: eq_bind_surely blum_keys _ => pq.
case/blum_pair_gm_key=> /(gm_to_residuosity A1 A2)/[apply] reduction.
by apply: Step.both reduction; same_game.
Qed.

End GeneratedKeys.

Section Theorems.
Variables (R : realFieldType) (keys : nat -> distr R (nat * nat)).
Variable efficient : residuosity_family R -> Prop.
Hypothesis blum_keys : blum_generator keys.
Hypothesis hard : residuosity_assumption keys efficient.

Theorem gm_asymptotic (State : nat -> Type) A1 (A2 : forall k, State k -> _) :
    efficient (gm_family A1 A2) ->
  negligible (fun k =>
    advantage (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k))).
Proof.
by move/hard; apply: eq_negligible => k; rewrite gm_generated_reduction.
Qed.

Theorem gm_bits_asymptotic (State : nat -> Type) len A1
    (A2 : forall k, State k -> _) :
    polynomial len -> efficient (gm_bits_family len A1 A2) ->
  negligible (fun k =>
    advantage (semantic_security_game (bitwise (len k) (gm_generated (keys k)))
                 (A1 k) (A2 k))).
Proof.
move=> short /hard/(negligible_scale short); apply: eq_negligible => k.
rewrite /advantage bitwise_reduction gm_generated_reduction //.
by rewrite normrM normr_nat.
Qed.

Theorem bbs_asymptotic len A :
    efficient (bbs_family len A) ->
  negligible (fun k =>
    advantage (pq <- keys k ;; let n := (pq.1 * pq.2)%N in
               bbs_unpredictability_game n (len k) (A k n))).
Proof.
move/hard; apply: eq_negligible => k; apply: advantage_proper.
apply: eq_bind_surely (blum_keys k) _ => pq /blum_pair_integer.
exact: bbs_to_residuosity.
Qed.

Theorem bbs_bits_asymptotic len D :
    polynomial len -> efficient (bbs_bits_family len D) ->
  negligible (fun k =>
    gap (pq <- keys k ;; let n := (pq.1 * pq.2)%N in
         bbs_bits_game n (len k) (D k n))
        (pq <- keys k ;; random_bits_game (len k) (D k (pq.1 * pq.2)%N))).
Proof.
move=> short /hard/(negligible_scale short); apply: eq_negligible => k.
rewrite -normr_nat -normrM bias_bind -expectZ /gap lead_bind; congr `|_|.
apply: eq_expect_surely (blum_keys k) _ => pq /blum_pair_integer blum_n.
exact: bbs_lead.
Qed.

End Theorems.
