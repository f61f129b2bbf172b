(** Tiny parameters that meet the hypotheses of each reduction, and attackers
    whose advantage there is not zero. The figures are computed by Coq. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import finset fingroup finalg zmodp ssrint rat.
From Residua Require Import Repetition Birthday Residues FactStatements.
From Residua Require Import CyclicGroups GameTactics Residuosity Factoring.
From Residua Require Import Unpredictability SemanticSecurity DiffieHellman.
From Residua Require Import Oracles LazySampling Yao.
From Residua Require Import BBSSecurity BBSPseudorandom GMSecurity GMBitwise.
From Residua Require Import ElGamal HashedElGamal Rabin.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import GRing.Theory Num.Theory.

Local Notation game := (distr [the realFieldType of rat : Type]).
Local Notation "a 'over' b" := (a%:R / b%:R : rat)%R (at level 40).
Local Ltac evaluate := apply/eqP; vm_compute.

(** * Blum-Blum-Shub modulo 77 *)

Lemma blum_77 : blum_integer 77.
Proof. by vm_compute. Qed.

(** Guesses that the first of three bits differs from the last. *)
Definition opposite_of_last (bits : seq bool) : game bool :=
  ret (~~ last false bits).

Lemma bbs_77 :
  chance (bbs_unpredictability_game 77 2 opposite_of_last) = 4 over 5 /\
  chance (residuosity_game 77 (bbs_residuosity_attacker 2 opposite_of_last)) =
  4 over 5.
Proof. by split; evaluate. Qed.

Lemma bbs_pseudorandom_77 (D := prediction_test opposite_of_last) :
  gap (bbs_bits_game 77 3 D) (random_bits_game 3 D) = 3 over 10 /\
  advantage (residuosity_game 77 (bbs_distinguisher_attacker 3 D)) = 1 over 10.
Proof.
have : gap (bbs_bits_game 77 3 D) (random_bits_game 3 D) = 3 over 10.
  by evaluate.
move: (bbs_pseudorandom blum_77 3 D); move: (gap _ _) (advantage _) => a b.
move=> scaled gap_D; split=> //; apply: (@mulfI _ 3%:R%R) => //.
by rewrite -scaled gap_D; evaluate.
Qed.

(** * Goldwasser-Micali modulo 77 and 21 *)

Lemma gm_key_77 : distinct_odd_primes 7 11 /\ 6 \in qnr_one (7 * 11).
Proof. by vm_compute. Qed.

Definition choose_both_bits (pk : nat * nat) : game (bool * bool * unit) :=
  ret (false, true, tt).

(** Looks only at the parity of the ciphertext. *)
Definition guess_by_parity (state : unit) (c : nat) : game bool :=
  ret (~~ odd c).

Lemma gm_77 :
  chance (semantic_security_game (gm_scheme 7 11 6)
            choose_both_bits guess_by_parity) = 3 over 5 /\
  chance (residuosity_game 77
            (gm_residuosity_attacker 6 choose_both_bits guess_by_parity)) =
  3 over 5.
Proof. by split; evaluate. Qed.

Lemma gm_key_21 : distinct_odd_primes 3 7 /\ 5 \in qnr_one (3 * 7).
Proof. by vm_compute. Qed.

Definition choose_two_bits (pk : nat * nat) : game (seq bool * seq bool * unit)
  := ret ([:: false; false], [:: true; true], tt).

Definition decrypt_first (state : unit) (cs : seq nat) : game bool :=
  ret (head 0 cs %% 3 == 2).

Lemma gm_bits_21 :
  advantage (semantic_security_game (gm_bits_scheme 2 3 7 5)
               choose_two_bits decrypt_first) = 1 over 2 /\
  advantage (residuosity_game 21
               (gm_bits_attacker 2 5 choose_two_bits decrypt_first)) = 1 over 4.
Proof.
have [primes_pq qnr_y] := gm_key_21.
rewrite (gm_bits_reduction 2 primes_pq qnr_y); set reduced := advantage _.
have -> : reduced = 1 over 4 by evaluate.
by split; evaluate.
Qed.

(** * ElGamal in Z*7 *)

Definition Z7 : finGroupType := [the finGroupType of {unit 'Z_7}].

Definition three : Z7 :=
  FinRing.unit 'Z_7 (isT : (3%:R%R : 'Z_7) \is a GRing.unit).

Lemma three_generates : generates three 6.
Proof.
apply: uniq_powers_generates; last by vm_compute.
by rewrite -cardsT (@card_units_Zp 7).
Qed.

Definition choose_one_or_three (pk : Z7) : game (Z7 * Z7 * unit) :=
  ret (1%g, three, tt).

(** The mask is a square three times in four, and 3 is not a square. *)
Definition guess_by_residuosity (state : unit) (c : Z7 * Z7) : game bool :=
  ret (c.2 ^+ 3 != 1)%g.

Lemma elgamal_7
    (B := elgamal_ddh_attacker choose_one_or_three guess_by_residuosity) :
  bias (semantic_security_game (elgamal three 6)
          choose_one_or_three guess_by_residuosity) = 1 over 4 /\
  lead (ddh_real three 6 B) (ddh_random three 6 B) = 1 over 4.
Proof.
rewrite -(elgamal_reduction _ _ three_generates); set left := bias _.
by have -> : left = 1 over 4 by evaluate.
Qed.

(** A hash of one bit that is far from smooth. *)
Definition poor_hash (key : bool) (h : Z7) : seq bool :=
  [:: key (+) (h == three)].

Lemma size_poor_hash key h : size (poor_hash key h) = 1.
Proof. by []. Qed.

Definition choose_and_keep_key (pk : bool * Z7) :
    game (seq bool * seq bool * bool) :=
  ret ([:: false], [:: true], pk.1).

Definition guess_by_key (key : bool) (c : Z7 * seq bool) : game bool :=
  ret (key (+) head false c.2).

Lemma hashed_elgamal_7 :
  bias (semantic_security_game (hashed_elgamal three 6 coin poor_hash)
          choose_and_keep_key guess_by_key) = 4 over 9.
Proof. by evaluate. Qed.

(** * Switching and the birthday bound *)

(** Asks the given queries, and accepts if no two answers are equal. *)
Definition collision_finder (T : eqType) (x0 : T) (queries : seq T) :
    oracle_attacker [the realFieldType of rat : Type] T T := {|
  start := queries;
  ask remaining _ := ret (head x0 remaining, behead remaining);
  decide _ table := ret (uniq (unzip2 table))
|}.

(** The bound is attained. *)
Lemma switching_bool (A := collision_finder false [:: false; true]) :
  gap (random_permutation [the finType of bool : Type] 2 A)
      (random_function [the finType of bool : Type] 2 A) = birthday 2 2.
Proof.
rewrite random_permutation_lazy random_function_lazy enumT unlock.
by evaluate.
Qed.

Lemma birthday_3_of_5 :
  Pr (iterate 3 (fun drawn => y <$ iota 0 5 ;; ret (y :: drawn)) [::])
     (fun drawn => ~~ uniq drawn) = 13 over 25.
Proof. by evaluate. Qed.

(** * Rabin modulo 21: one half is attained *)

Definition principal_root_finder (n y : nat) : game nat :=
  ret (principal_root n y).

Lemma rabin_21 :
  chance (square_root_game 21 principal_root_finder) = 1%R /\
  chance (factoring_game 21 (rabin_factorer principal_root_finder)) = 1 over 2.
Proof. by split; evaluate. Qed.
