(** The first and last games of examples/bbs.game are those of [bbs_reduction],
    for all parameters.

    Each game is its readable form, which makes the draws of its counterpart.

<<
   bbs_settings p q len == the values of the file's params
          predictor adv == the adversary as an attacker of the theorem
      as_adversary A == such an attacker as an adversary
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssrnum.
From Residua Require Import Distribution Residues Blum Semiprime Residuosity.
From Residua Require Import ResidueTransformations BBS BBSSecurity Syntax.
From Residua Require Import Induction NumberFunctions Values Meaning.
From Residua Require Import GameTactics Readable ReadableValues Stepping.
From Residua Require Import PaperFiles.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope string_scope.
Local Open Scope nat_scope.

(** * Adversaries as predictors *)

Definition bbs_settings (p q len : nat) : bindings :=
  [:: ("p", of_nat p); ("q", of_nat q); ("length", of_nat len)].

Definition predictor {R : realFieldType} (adv : adversary R) (bits : seq bool) :
    distr R bool :=
  bit_answer (initial adv) ("Predict", [:: of_bits bits]).

Definition as_adversary {R : realFieldType} (A : seq bool -> distr R bool) :
    adversary R :=
  Adversary tt (fun _ q _ =>
    guess <- A (if q.2 is [:: VList l] then map wins l else [::]) ;;
    ret (of_bool guess, tt))%distr.

(** So the adversaries cover all the attackers of the theorem. *)
Lemma predictor_onto (R : realFieldType) (A : seq bool -> distr R bool) bits :
  predictor (as_adversary A) bits === A bits.
Proof.
have decoded : cancel of_bool wins by case.
move=> g; rewrite !expect_bind /= (mapK decoded).
by apply: eq_expect => -[]; rewrite !expect_ret.
Qed.

(** * The file and its games *)

Definition bbs_file (p q len : nat) : loaded :=
  let start := Loaded [:: ("n", of_nat (p * q)); ("length", of_nat len);
                          ("q", of_nat q); ("p", of_nat p)] [::] [::] [::] in
  if load_from [::] start (drop 6 bbs_declarations) is Ok file then file
    else start.

Section Terms.
Variables p q len : nat.
Hypotheses (p_blum : blum_prime p) (q_blum : blum_prime q) (p_neq_q : p != q).
Local Notation n := (p * q).
Local Notation file := (bbs_file p q len).

Let n_blum : blum_integer n := blum_integer_mul p_blum q_blum p_neq_q.
Let n_gt1 : 1 < n := blum_integer_gt1 n_blum.
Let n_gt0 : 0 < n := ltnW n_gt1.

Lemma bbs_file_loads : load (bbs_settings p q len) bbs_declarations = Ok file.
Proof.
have [/andP[p_prime p_mod] /andP[q_prime q_mod]] := (p_blum, q_blum).
do 6 (eapply load_first; first by
  do 4 (evaluate; rewrite ?p_prime ?q_prime ?p_neq_q ?p_mod ?q_mod);
    reflexivity).
reflexivity.
Qed.

Context {R : realFieldType} (adv : adversary R).
Local Notation reduction := (bbs_residuosity_attacker len (predictor adv)).
Let n_odd : odd n := blum_integer_odd n_blum.

Let some_units : 0 < size (units n) := units_gt0 n_odd.
Let some_jacobi_one : 0 < size (jacobi_one n) := jacobi_one_gt0 n_odd.

Theorem bbs_reduction_term x :
  call_meaning file "GuessResiduosity" [:: of_nat x] adv === as_outcomes
    (reduction n x).
Proof.
by_bridge; calculate; rewrite askE; same_draw=> guess.
by rewrite allowed_bit; calculate.
Qed.

Theorem bbs_first_game :
  meaning file (Use Z0 "Unpredictability" [::]) adv ===
  as_outcomes (bbs_unpredictability_game n len (predictor adv)).
Proof.
by_bridge; calculate; rewrite -sample_map //; same_draw=> seed.
calculate; rewrite addn1 askE; same_draw=> guess.
by rewrite allowed_bit; calculate.
Qed.

Theorem bbs_last_game :
  meaning file (Use Z0 "Residuosity" [:: "GuessResiduosity"]) adv ===
  as_outcomes (residuosity_game n reduction).
Proof.
by_bridge; calculate; rewrite -sample_map //; same_draw=> x.
calculate; rewrite askE; same_draw=> guess.
by rewrite allowed_bit; calculate.
Qed.

End Terms.
