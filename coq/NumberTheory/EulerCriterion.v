(** Euler's criterion, and the laws of the Legendre symbol that follow. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype prime binomial ssralg ssrnum poly zmodp.
From mathcomp Require Import ssrint intdiv zify.
From Residua Require Import MathCompVersions Legendre.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma is_squareP a n : (0 < n)%N ->
  reflect (exists y : int, y ^+ 2 = a %[mod n])%Z (is_square a n).
Proof.
move=> n_gt0; apply: (iffP hasP) => [[y _ /eqP <-]|[y <-]]; first by exists y.
exists `|(y %% n)%Z|%N; first by rewrite mem_iota; lia.
by rewrite -(modzXm 2 y); apply/eqP; congr modz; lia.
Qed.

Lemma legendre_congr a b (p : nat) :
  (a = b %[mod p])%Z -> legendre a p = legendre b p.
Proof.
by move=> same; rewrite /legendre /is_square !(sameP dvdz_mod0P eqP) same.
Qed.

Lemma legendre_eq0 a p : (legendre a p == 0) = (p %| a)%Z.
Proof. by rewrite /legendre; case: ifP => //; case: ifP. Qed.

Lemma legendre_range a p : legendre a p \in [:: -1; 0; 1].
Proof. by rewrite /legendre; case: ifP => //; case: ifP. Qed.

Lemma legendre_sqr a p : prime p -> ~~ (p %| a)%Z -> legendre (a ^+ 2) p = 1.
Proof.
move=> prime_p unit_a; rewrite /legendre dvdzE abszX Euclid_dvdX // andbT.
by rewrite ifN // ifT //; apply/is_squareP; [exact: prime_gt0 | exists a].
Qed.

Lemma legendre1 p : prime p -> legendre 1 p = 1.
Proof.
by move=> prime_p; rewrite (@legendre_sqr 1) // dvdzE Euclid_dvd1.
Qed.

Section PrimeField.
Variable p : nat.
Hypothesis prime_p : prime p.

Lemma Fp_nat_eq0 (a : nat) : (a%:R == 0 :> 'F_p) = (p %| a)%N.
Proof. by rewrite (dvdn_charf (char_Fp prime_p)). Qed.

Lemma Fp_int_eq0 (a : int) : (a%:~R == 0 :> 'F_p) = (p %| a)%Z.
Proof.
by rewrite {1}[a]intEsign rmorphMsign mulf_eq0 signr_eq0 Fp_nat_eq0.
Qed.

Lemma Fp_int_eq (a b : int) : (a%:~R == b%:~R :> 'F_p) = (a == b %[mod p])%Z.
Proof. by rewrite eqz_mod_dvd -Fp_int_eq0 rmorphB subr_eq0. Qed.

Lemma Fp_nat_eq (a b : nat) : (a%:R == b%:R :> 'F_p) = (a == b %[mod p]).
Proof. by rewrite (Fp_int_eq a b) !modz_nat. Qed.

Lemma Fp_fermat (x : 'F_p) : x != 0 -> x ^+ p.-1 = 1.
Proof.
move=> x_neq0; apply: (mulfI x_neq0); rewrite -exprS prednK ?prime_gt0 // mulr1.
by apply/eqP; rewrite -[x]natr_Zp -natrX Fp_nat_eq fermat_little.
Qed.

(** Of two opposite units, one lies in the lower half. *)
Lemma Fp_half_sqr_inj :
  {in iota 1 p.-1./2 &, injective (fun k => k%:R ^+ 2 : 'F_p)}.
Proof.
move=> j k /[!mem_iota] low_j low_k /eqP.
rewrite eqf_sqr -addr_eq0 -natrD Fp_nat_eq0 Fp_nat_eq !modn_small; try lia.
by case/orP=> [/eqP //|/dvdn_leq]; lia.
Qed.

Hypothesis odd_p : odd p.

Lemma legendre_Fp a : (legendre a p)%:~R = a%:~R ^+ p./2 :> 'F_p.
Proof.
have p_gt1 := prime_gt1 prime_p; have half_gt0 : (0 < p./2)%N by lia.
have sqr_root (y : 'F_p) : y != 0 -> y ^+ 2 ^+ p./2 = 1.
  by move/Fp_fermat <-; rewrite -exprM; congr (_ ^+ _); lia.
rewrite /legendre -Fp_int_eq0; have [->|a_neq0] := eqVneq.
  by rewrite expr0n gtn_eqF.
case: is_squareP => [|[y /eqP]|nonsquare]; first lia.
  rewrite -Fp_int_eq rmorphX => /eqP root_y.
  by rewrite -root_y sqr_root // -sqrf_eq0 root_y.
have /eqP := sqr_root _ a_neq0; rewrite exprAC sqrf_eq1.
case/orP=> [root_a|/eqP-> //];
  pose squares := [seq k%:R ^+ 2 : 'F_p | k <- iota 1 p.-1./2].
suff : (size (a%:~R :: squares) <= p./2)%N by rewrite /= size_map size_iota;
  lia.
apply: max_unity_roots => //=.
  rewrite unity_rootE root_a; apply/allP => _ /mapP[k /[!mem_iota] low_k ->].
  by rewrite unity_rootE sqr_root // Fp_nat_eq0 gtnNdvd //; lia.
rewrite (map_inj_in_uniq Fp_half_sqr_inj) iota_uniq andbT.
apply/mapP => -[k _ root_k]; apply: nonsquare; exists k; apply/eqP.
by rewrite -Fp_int_eq rmorphX /= root_k.
Qed.

Theorem euler_criterion a : (legendre a p = a ^+ p./2 %[mod p])%Z.
Proof. by apply/eqP; rewrite -Fp_int_eq legendre_Fp rmorphX. Qed.

(** The three values of the symbol differ modulo an odd prime. *)
Lemma legendre_by_power a (s : int) : s \in [:: -1; 0; 1] ->
  a%:~R ^+ p./2 = s%:~R :> 'F_p -> legendre a p = s.
Proof.
have p_gt1 := prime_gt1 prime_p; move: (legendre_range a p).
rewrite -legendre_Fp !inE => range_a range_s /eqP.
by rewrite Fp_int_eq eqz_mod_dvd dvdzE => /dvdn_leq; lia.
Qed.

Theorem legendreM a b : legendre (a * b) p = legendre a p * legendre b p.
Proof.
apply: legendre_by_power; last by rewrite !rmorphM /= !legendre_Fp exprMn.
by move: (legendre_range a p) (legendre_range b p); rewrite !inE;
  do 2!case/or3P=> /eqP->.
Qed.

Lemma legendre_by_sign a k :
  a%:~R ^+ p./2 = (-1) ^+ k :> 'F_p -> legendre a p = (-1) ^+ k.
Proof.
move=> power_a; apply: legendre_by_power; last by rewrite rmorph_sign.
by rewrite -signr_odd; case: odd.
Qed.

Theorem legendreN1 : legendre (-1) p = (-1) ^+ p./2.
Proof. exact: legendre_by_sign. Qed.

End PrimeField.
