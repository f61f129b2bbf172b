(** Blum-Blum-Shub is pseudorandom, by Yao's theorem and Theorem 5.3.
    examples/yao.game has the same games.

<<
                 bbs_bits_game n k D == what D says of k bits of BBS modulo n
  bbs_distinguisher_attacker k D == the reduction to residuosity: Yao's
                                        predictor, then that of Theorem 5.3
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Residues FactStatements GameTactics Residuosity.
From Residua Require Import Unpredictability ResidueTransformations Yao.
From Residua Require Import BBS BBSSecurity.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Definitions.
Context {R : realFieldType}.

Definition bbs_bits_game (n k : nat) (D : seq bool -> distr R bool) :
    distr R bool :=
  generated_game (uniform (units n)) (bbs n) k D.

Definition bbs_distinguisher_attacker (k : nat) (D : seq bool -> distr R bool) :
    nat -> nat -> distr R bool :=
  bbs_residuosity_attacker k.-1 (left_predictor k D).

End Definitions.

Section Pseudorandomness.
Variables (R : realFieldType) (n : nat).
Hypothesis blum_n : blum_integer n.

Lemma bbs_stationary : stationary (uniform (units n) : distr R nat) (bbs n).
Proof.
move=> i j; via (x <$ qr n ;; ret (bbs_rec n j x)); last first.
  via (x <$ qr n ;; ret (take j (bbs_rec n (i + j) x))).
    by same_draw=> x; rewrite take_bbs_rec ?leq_addl.
  by hop sample_square_unit.
via (x <$ qr n ;; ret (drop i (bbs_rec n (i + j) x))).
  by hop sample_square_unit.
elim: i => [|i <-]; last by hop sample_square_qr.
by same_draw=> x; rewrite drop0.
Qed.

Lemma bbs_lead k (D : seq bool -> distr R bool) :
  lead (bbs_bits_game n k D) (random_bits_game k D) =
  k%:R * bias (residuosity_game n (bbs_distinguisher_attacker k D)).
Proof.
by rewrite (yao_stationary _ _ (size_bbs n) bbs_stationary) -bbs_to_residuosity.
Qed.

(** The bound of the hybrid argument holds with equality. *)
Theorem bbs_pseudorandom k (D : seq bool -> distr R bool) :
  gap (bbs_bits_game n k D) (random_bits_game k D) =
  k%:R * advantage (residuosity_game n (bbs_distinguisher_attacker k D)).
Proof. by rewrite /gap bbs_lead normrM normr_nat. Qed.

End Pseudorandomness.
