(** Numbers that meet the hypotheses of the reduction from factoring. Modulo 77
    it succeeds by trial division, so the binary division has an instance of its
    own, at a modulus without small factors. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime order ssralg ssrnum rat zify.
From Residua Require Import Distribution Indistinguishability Residues.
From Residua Require Import BBSSecurity BinaryDivision TinyInstances.

Import Order.TTheory GRing.Theory Num.Theory.

Lemma predicts_77 :
  (4%:R^-1 <= advantage (bbs_unpredictability_game 77 2 opposite_of_last))%R.
Proof. by rewrite /advantage /bias bbs_77.1; vm_compute. Qed.

(** An oracle that is always right gives away x, modulo the prime 2^13 - 1. *)
Lemma binary_division_8191 (R : realFieldType) x (n := 2 ^ 13 - 1) :
  x \in units n ->
  (0 < Pr (binary_division n (fun r => ret (odd (r * x %% n)) : distr R bool) 13
             (8 * 13 * 8 ^ 2)) (pred1 x))%R.
Proof.
have [prime_n odd_n short large] :
  [/\ prime n, odd n, n < 2 ^ 13 & 8 * 13 * 8 ^ 2 <= n] by vm_compute.
clearbody n => unit_x; have below e : 0 < e < n -> coprime e n.
  by case/andP=> ? ?; rewrite coprime_sym prime_coprime // gtnNdvd.
apply: lt_le_trans (binary_division_finds odd_n unit_x short _ _ _ _) => //.
- by rewrite invr_gt0 ltr0n !muln_gt0.
- have : size (iota 1 n.-1) <= size (units n).
    apply: uniq_leq_size (iota_uniq _ _) _ => e; rewrite mem_iota mem_units.
    by move=> ?; rewrite below; lia.
  by have := prime_gt1 prime_n; rewrite size_iota; lia.
- by move=> e /andP[e_gt0 /leq_trans/(_ large) ?]; rewrite below ?e_gt0.
rewrite (bind_const _ (d' := ret true)) => [|r]; last by rewrite bind_retl eqxx.
rewrite /bias chance_ret [X in (X - _)%R]splitr mul1r addrK (natrM _ 4 2).
by rewrite invfM mulVKf ?pnatr_eq0.
Qed.
