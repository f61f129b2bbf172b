(** Quadratic reciprocity and its second supplement, by Gauss's lemma and
    Eisenstein's count of lattice points.

<<
   floor_sum a p == the sum of the floors of a k / p, for 0 < k < p / 2
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop prime binomial ssralg zmodp ssrint.
From mathcomp Require Import intdiv zify.
From Residua Require Import Legendre EulerCriterion JacobiSymbol JacobiLaws.
From Residua Require Import MathCompVersions.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Definition floor_sum (a p : nat) : nat := \sum_(k <- iota 1 p./2) a * k %/ p.

Section OddPrime.
Variable p : nat.
Hypotheses (prime_p : prime p) (odd_p : odd p).

Let p_gt1 := prime_gt1 prime_p.
Let lower_half := iota 1 p./2.

Lemma lower_half_unit k : k \in lower_half -> ~~ (p %| k).
Proof. by rewrite mem_iota => low_k; rewrite gtnNdvd //; lia. Qed.

(** The member of the lower half that is congruent to x or to -x. *)
Let fold (x : nat) : nat := minn (x %% p) (p - x %% p).

Lemma fold_sign x : (x%:R = (-1) ^+ (2 * x %/ p) * (fold x)%:R :> 'F_p)%R.
Proof.
have low : x %% p < p by rewrite ltn_mod prime_gt0.
rewrite -[LHS]Fp_nat_mod // {2}(divn_eq x p) mulnDr mulnA divnMDl ?prime_gt0 //.
rewrite exprD exprM sqrrN !expr1n mul1r /fold; move: (x %% p) low => r low_r.
have [lower|upper] := leqP r (p - r).
  by rewrite divn_small ?mul1r //; lia.
have -> : 2 * r = 1 * p + (2 * r - p) by lia.
rewrite divnMDl ?divn_small; try lia.
by rewrite mulN1r natrB 1?ltnW // char_Fp_0 // sub0r opprK.
Qed.

Lemma gauss_lemma (a : nat) :
  ~~ (p %| a) -> legendre a p = ((-1) ^+ floor_sum (2 * a) p)%R.
Proof.
move=> unit_a; pose image := [seq fold (a * k) | k <- lower_half].
have uniq_image : uniq image.
  rewrite map_inj_in_uniq ?iota_uniq // => j k low_j low_k same.
  apply: (Fp_half_sqr_inj prime_p); rewrite 1?(_ : p.-1./2 = p./2) //; try lia.
  apply: (@mulfI _ (a%:R ^+ 2)%R); first by rewrite sqrf_eq0 Fp_nat_eq0.
  rewrite -!exprMn -!natrM (fold_sign (a * j)) (fold_sign (a * k)) same.
  by rewrite !exprMn !sqrr_sign.
have permuted : perm_eq image lower_half.
  apply: uniq_perm; rewrite ?iota_uniq //.
  apply: (uniq_min_size _ _ _).2; rewrite ?size_map // => _ /mapP[k low_k ->].
  have : ~~ (p %| a * k)
    by rewrite Euclid_dvdM // negb_or unit_a lower_half_unit.
  have : a * k %% p < p by rewrite ltn_mod prime_gt0.
  by rewrite mem_iota /fold /dvdn; move: (a * k %% p) => r; lia.
apply: legendre_by_sign => //.
apply: (@mulIf _ (\prod_(k <- lower_half) k%:R)%R).
  rewrite prodf_seq_neq0; apply/allP => k /lower_half_unit.
  by rewrite Fp_nat_eq0.
rewrite -[in RHS](perm_big _ permuted) big_map expr_sum -big_split /=.
under [RHS]eq_bigr do rewrite -mulnA -fold_sign natrM.
by rewrite big_split /= big_const_seq count_predT size_iota iter_mulr_1.
Qed.

Lemma legendre_double (a : nat) : ~~ (p %| a) -> odd a ->
  (legendre 2 p * legendre a p =
   (-1) ^+ 'C(p./2.+1, 2) * (-1) ^+ floor_sum a p)%R.
Proof.
move=> unit_a odd_a; pose b := (a + p)./2.
have double_b : 2 * b = a + p by lia.
have unit_b : ~~ (p %| b).
  by apply: contra unit_a => /(dvdn_mull 2); rewrite double_b dvdn_addl.
have unit_2 : ~~ (p %| 2) by rewrite gtnNdvd //; lia.
rewrite (@legendre_congr a (2 * Posz b)%R); last first.
  by rewrite -[(2 * _)%R]PoszM double_b PoszD modzDr.
rewrite legendreM // mulrA -legendreM // (@legendre_sqr 2) // mul1r.
rewrite gauss_lemma // -exprD -triangular_sum big_ltn // /index_iota subn1.
rewrite add0n -big_split; congr (_ ^+ _)%R; apply: eq_bigr => k _ /=.
by rewrite double_b mulnDl addnC (mulnC p) divnMDl ?prime_gt0.
Qed.

Lemma legendre2 : legendre 2 p = ((-1) ^+ 'C(p./2.+1, 2))%R.
Proof.
rewrite -[LHS]mulr1 -{2}(legendre1 prime_p) (@legendre_double 1) ?Euclid_dvd1
  //.
rewrite /floor_sum big1_seq ?mulr1 // => k /[!mem_iota] /= low_k.
by rewrite divn_small //; lia.
Qed.

Lemma eisenstein_lemma (a : nat) : ~~ (p %| a) -> odd a ->
  legendre a p = ((-1) ^+ floor_sum a p)%R.
Proof.
move=> unit_a odd_a; apply: (can_inj (signrMK 'C(p./2.+1, 2))).
by rewrite -legendre_double // legendre2.
Qed.

Lemma floor_sum_points q : odd q -> floor_sum q p =
  \sum_(k <- iota 1 p./2) \sum_(l <- iota 1 q./2) (l * p <= q * k).
Proof.
move=> odd_q; apply: eq_big_seq => k /[!mem_iota] low_k.
under eq_bigr do rewrite -leq_divRL ?prime_gt0 //.
have /minn_idPl {1}<- : q * k %/ p <= q./2.
  rewrite -ltnS ltn_divLR ?prime_gt0 //.
  have : q < 2 * q./2.+1 /\ 2 * k < p by lia.
  by move: (q./2) {low_k odd_q} => h; nia.
move: (q * k %/ p) => d; elim: q./2 => [|h IHh]; first by rewrite big_nil minn0.
by rewrite -[h.+1]addn1 iotaD big_cat big_seq1 -IHh /=; lia.
Qed.

End OddPrime.

Theorem legendre_reciprocity p q : prime p -> prime q -> odd p -> odd q ->
  legendre p q = ((-1) ^+ (p./2 * q./2) * legendre q p)%R.
Proof.
move=> prime_p prime_q odd_p odd_q; have [<-|p_neq_q] := eqVneq p q.
  by rewrite /legendre dvdzz mulr0.
have unit_q : ~~ (p %| q) by rewrite dvdn_prime2.
have unit_p : ~~ (q %| p) by rewrite dvdn_prime2 // eq_sym.
suff <- : floor_sum p q + floor_sum q p = p./2 * q./2.
  by rewrite !eisenstein_lemma // exprD -mulrA -expr2 sqrr_sign mulr1.
rewrite !floor_sum_points // exchange_big -big_split /=.
rewrite -[in RHS](size_iota 1 p./2) -[in RHS](size_iota 1 q./2) -!sum1_size.
rewrite big_distrlr; apply: eq_big_seq => k low_k; rewrite -big_split.
apply: eq_bigr => l _ /=; suff : l * p != q * k by lia.
apply: contraNneq (lower_half_unit prime_p odd_p low_k) => on_diagonal.
by rewrite -(@Gauss_dvdr p q) ?prime_coprime // -on_diagonal dvdn_mull.
Qed.

Local Open Scope ring_scope.

Theorem jacobi_reciprocity m n : odd m -> odd n ->
  jacobi m n = (-1) ^+ (m./2 * n./2) * jacobi n m.
Proof.
pose law (a b : nat) := jacobi a b = (-1) ^+ (a./2 * b./2) * jacobi b a.
have swap a b : law a b -> law b a by rewrite /law mulnC => ->; rewrite signrMK.
have extend a : odd a -> (forall p, prime p -> odd p -> law a p) ->
    forall b, odd b -> law a b.
  move=> odd_a on_primes; apply: odd_factor_ind => // [|b c odd_b odd_c].
    by rewrite /law jacobi1 muln0.
  rewrite /law jacobi_mul_modulus ?odd_gt0 // jacobi_muln // => -> ->.
  rewrite mulrACA -exprD; congr (_ * _).
  by rewrite -[LHS]signr_odd -[RHS]signr_odd oddD !oddM odd_half_mul ?andb_addr.
move=> odd_m; apply: (extend) => // q prime_q odd_q;
  apply/swap/extend => // p *.
by rewrite /law !jacobi_prime //; apply: legendre_reciprocity.
Qed.

(** The second supplement. *)
Theorem jacobi2 n : odd n ->
  jacobi 2 n = if (n %% 8)%N \in [:: 1; 7]%N then 1 else -1.
Proof.
move: n; apply: odd_factor_ind => // [p prime_p odd_p|m n odd_m odd_n].
  rewrite jacobi_prime // legendre2 // -signr_odd.
  have -> : (p %% 8 = (p./2 %% 4).*2.+1)%N by lia.
  elim/ltn_ind: p./2 => -[|[|[|[|h]]]] // IHh.
  rewrite -[h.+4 in RHS]addn4 modnDr -IHh; last lia.
  by congr (_ ^+ nat_of_bool _); rewrite !binS !bin1 !bin0; lia.
rewrite jacobi_mul_modulus ?odd_gt0 // -modnMm => -> ->.
have odd_classes k : odd k -> (k %% 8 \in [:: 1; 3; 5; 7])%N.
  by rewrite !inE; lia.
move: (odd_classes m odd_m) (odd_classes n odd_n).
by rewrite ![_ \in [:: _; _; _; _]]inE ![_ \in [:: _; _; _]]inE !mem_seq2;
  do 2!case/or4P=> /eqP->.
Qed.
