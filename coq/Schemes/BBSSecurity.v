(** Blum-Blum-Shub is left-unpredictable: Section 5.1 of the paper, hop for
    hop. examples/bbs.game has the same games.

<<
  bbs_unpredictability_game n len A == Definition 5.1 for BBS modulo n
          bbs_parity_attacker len A == the reduction of Lemma 5.2 (BBS6)
          parity_to_residuosity A   == the reduction of Theorem 5.3 (BBS9)
     bbs_residuosity_attacker len A == the two together
>>
    The reductions take the modulus as an argument and only call A. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Residues FactStatements GameTactics.
From Residua Require Import Residuosity Unpredictability ResidueTransformations.
From Residua Require Import Facts BBS.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Definitions.
Context {R : realFieldType}.

Definition bbs_unpredictability_game (n len : nat)
    (A : seq bool -> distr R bool) : distr R bool :=
  unpredictability_game (uniform (units n)) (bbs n) len A.

Definition bbs_parity_attacker (len : nat) (A : seq bool -> distr R bool)
    (n x : nat) : distr R bool :=
  A (bbs_rec n len x).

Definition parity_to_residuosity (A : nat -> nat -> distr R bool) (n x : nat) :
    distr R bool :=
  guess <- A n (square n x) ;;
  ret (guess (+) odd x (+) true).

Definition bbs_residuosity_attacker (len : nat) (A : seq bool -> distr R bool) :
    nat -> nat -> distr R bool :=
  parity_to_residuosity (bbs_parity_attacker len A).

End Definitions.

(** * Lemma 5.2 *)

Section RootParity.
Variables (R : realFieldType) (n len : nat) (A : seq bool -> distr R bool).
Hypothesis blum_n : blum_integer n.

Definition BBS1 : distr R bool :=
  seed <$ units n ;;
  let bits := bbs_rec n len.+1 (square n seed) in
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

Lemma hop_BBS1 : bbs_unpredictability_game n len A === BBS1.
Proof. by same_game. Qed.

Definition BBS2 : distr R bool :=
  x <$ qr n ;;
  let bits := bbs_rec n len.+1 x in
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

Lemma hop_BBS2 : BBS1 === BBS2.
Proof. by hop sample_square_unit. Qed. (* Fact I *)

Definition BBS3 : distr R bool :=
  x <$ qr n ;;
  let bits := bbs_rec n len.+1 (principal_root n (square n x)) in
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

Lemma hop_BBS3 : BBS2 === BBS3.
Proof. by hop sample_root_square. Qed. (* Fact VII *)

Definition BBS4 : distr R bool :=
  x <$ qr n ;;
  let bits := bbs_rec n len.+1 (principal_root n x) in
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

Lemma hop_BBS4 : BBS3 === BBS4.
Proof. by hop sample_square_qr. Qed. (* Fact V *)

Definition BBS5 : distr R bool :=
  x <$ qr n ;;
  guess <- A (bbs_rec n len x) ;;
  ret (guess == odd (principal_root n x)).

Lemma hop_BBS5 : BBS4 === BBS5.
Proof.
same_sample=> x qr_x /=; rewrite -/(square n _) square_principal_root //.
by have /[!mem_qr] /andP[/modn_small->] := principal_root_qr blum_n qr_x.
Qed.

Definition BBS6 : distr R bool :=
  root_parity_game n (bbs_parity_attacker len A).

Lemma hop_BBS6 : BBS5 === BBS6.
Proof. by same_game. Qed.

Lemma bbs_to_root_parity :
  bbs_unpredictability_game n len A ===
  root_parity_game n (bbs_parity_attacker len A).
Proof. by rewrite hop_BBS1 hop_BBS2 hop_BBS3 hop_BBS4 hop_BBS5 hop_BBS6. Qed.

Lemma lemma_5_2 eps :
  root_parity_game n (bbs_parity_attacker len A) ===[eps] coin ->
  bbs_unpredictability_game n len A ===[eps] coin.
Proof. by rewrite bbs_to_root_parity. Qed.

End RootParity.

(** * Theorem 5.3 *)

Section Residuosity.
Variables (R : realFieldType) (n : nat) (A : nat -> nat -> distr R bool).
Hypothesis blum_n : blum_integer n.

Definition BBS7 : distr R bool :=
  x <$ jacobi_one n ;;
  guess <- A n (square n x) ;;
  ret (guess == odd (principal_root n (square n x))).

Lemma hop_BBS7 : root_parity_game n A === BBS7.
Proof. by hop sample_square_jacobi_one. Qed. (* Fact VI *)

Definition BBS8 : distr R bool :=
  x <$ jacobi_one n ;;
  guess <- A n (square n x) ;;
  ret (guess (+) odd x (+) true == is_qr n x).

Lemma hop_BBS8 : BBS7 === BBS8.
Proof. by hop guess_root_parity. Qed. (* Fact VIII *)

Definition BBS9 : distr R bool := residuosity_game n (parity_to_residuosity A).

Lemma hop_BBS9 : BBS8 === BBS9.
Proof. by same_game. Qed.

Lemma root_parity_to_residuosity :
  root_parity_game n A === residuosity_game n (parity_to_residuosity A).
Proof. by rewrite hop_BBS7 hop_BBS8 hop_BBS9. Qed.

End Residuosity.

Section Theorems.
Variables (R : realFieldType) (n len : nat) (A : seq bool -> distr R bool).
Hypothesis blum_n : blum_integer n.

Lemma bbs_to_residuosity :
  bbs_unpredictability_game n len A ===
  residuosity_game n (bbs_residuosity_attacker len A).
Proof. by rewrite bbs_to_root_parity // root_parity_to_residuosity. Qed.

Theorem bbs_reduction :
  chance (bbs_unpredictability_game n len A) =
  chance (residuosity_game n (bbs_residuosity_attacker len A)).
Proof. by rewrite bbs_to_residuosity. Qed.

Corollary theorem_5_3 eps :
  residuosity_game n (bbs_residuosity_attacker len A) ===[eps] coin ->
  bbs_unpredictability_game n len A ===[eps] coin.
Proof. by rewrite bbs_to_residuosity. Qed.

End Theorems.
