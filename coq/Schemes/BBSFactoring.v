(** A predictor of Blum-Blum-Shub factors n. Efficiency/FactoringProgram.v has
    the same reduction as a program of the language.

    1. By Lemma 5.2, a predictor with bias e guesses the parity of the principal
       root of a square with that bias.
    2. Let y be the square of a hidden square x, and r have the Jacobi symbol 1.
       The principal root of r^2 y is r x if r is a square, and else -r x, whose
       parity is the opposite. A second call guesses which, as in Theorem 5.3.
       So the two together guess the parity of r x with bias 2 e^2, whatever the
       sign of e. At least a quarter of all r have the symbol 1.
    3. Binary division then finds x with a chance that is not negligible, unless
       n has a small factor, which trial division finds.
    4. Rabin's reduction makes a factor of x, and repetition a constant chance.

<<
            parity_vote n oracle y r == the guess of step 2, from the oracle
       root_finder len size votes A == step 3
   bbs_factorer len size votes tries A == the whole reduction
   votes_for size m, tries_for size m == enough for n < 2^size and e >= 1/m
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop prime order ssralg ssrnum ssrint.
From mathcomp Require Import zify ring.
From Residua Require Import Distribution Indistinguishability Surely Uniform.
From Residua Require Import ManyToOne Amplification JacobiSymbol JacobiLaws.
From Residua Require Import Residues Blum FactStatements Semiprime Facts.
From Residua Require Import Residuosity ResidueTransformations Factoring.
From Residua Require Import PairwiseSampling BBS BBSSecurity Rabin.
From Residua Require Import BinaryDivision.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.

Local Open Scope distr_scope.

Section Definitions.
Context {R : realFieldType}.

Definition parity_vote (n : nat) (oracle : nat -> distr R bool) (y r : nat) :
    distr R bool :=
  if jacobi r n != 1%R then coin else
  w <$ units n ;;
  let u := r * w * w %% n in
  first <- oracle (r * r * y %% n) ;;
  second <- oracle (u * u %% n) ;;
  ret ((first != second) != odd u).

Variables (len size votes tries : nat) (A : seq bool -> distr R bool).

Definition root_finder (n y : nat) : distr R nat :=
  binary_division n (parity_vote n (bbs_parity_attacker len A n) y) size votes.

Definition factoring_try (n d : nat) : distr R nat :=
  if proper_factor n (gcdn d n) then ret (gcdn d n)
  else rabin_factorer root_finder n.

Definition bbs_factorer (n : nat) : distr R nat :=
  first_found (proper_factor n) (factoring_try n) (iota 0 tries).

End Definitions.

Definition votes_for (size m : nat) : nat := 8 * size * (8 * m ^ 2) ^ 2.

Definition tries_for (size m : nat) : nat :=
  16 * (votes_for size m * (8 * m ^ 2)) ^ 2.

Lemma votes_forE size m : votes_for size m = 512 * size * m ^ 4.
Proof. by rewrite /votes_for; lia. Qed.

Lemma tries_forE size m :
  tries_for size m = 1024 * votes_for size m ^ 2 * m ^ 4.
Proof. by rewrite /tries_for; move: (votes_for _ _) => votes; lia. Qed.

(** * Counting *)

Lemma semiprime_many_units n : odd_semiprime n -> n <= 2 * size (units n).
Proof.
case=> p [q [/[dup] /semiprime_coprime apart /and5P[prime_p prime_q] + + + ->]].
have -> : size (units (p * q)) = totient (p * q).
  rewrite totient_count_coprime size_filter -sum1_count big_mkcond /index_iota.
  by rewrite subn0; apply: eq_bigr => a _; rewrite coprime_sym; case: coprime.
rewrite totient_coprime // !totient_prime //.
move: (prime_gt1 prime_p) (prime_gt1 prime_q) => *.
have : (3 <= p) && (5 <= q) || (5 <= p) && (3 <= q) by lia.
by clear; nia.
Qed.

Lemma blum_many_jacobi_one n : blum_integer n -> n <= 4 * size (jacobi_one n).
Proof.
move=> blum_n; have semiprime_n := blum_odd_semiprime blum_n.
rewrite (many_to_one_size (qr_uniq n) (fact_VI_holds blum_n)).
have := semiprime_many_units semiprime_n.
case: semiprime_n => p [q [/fact_I_holds four ->]].
by rewrite (many_to_one_size (qr_uniq _) four); lia.
Qed.

(** * The bias of a vote *)

Lemma bias_agreement (R : realFieldType) (G H : distr R bool) s t :
  (bias (a <- G ;; b <- H ;; ret ((a == s) == (b == t))) =
   2%:R * bias (a <- G ;; ret (a == s)) * bias (b <- H ;; ret (b == t)))%R.
Proof.
rewrite /bias !(chance_bind, expect_bool, chance_ret).
by case: s t => [] [] /=; field.
Qed.

Section Vote.
Variables (R : realFieldType) (n : nat) (oracle : nat -> distr R bool).
Hypothesis blum_n : blum_integer n.

Let odd_n : odd n := blum_integer_odd blum_n.
Let n_gt0 : 0 < n := odd_gt0 odd_n.
Let semiprime_n : odd_semiprime n := blum_odd_semiprime blum_n.

Let skill (y : nat) : R :=
  bias (v <- oracle y ;; ret (v == odd (principal_root n y))).
Let epsilon : R := bias (root_parity_game n (fun=> oracle)).

Lemma root_parity_scaled r x : r \in jacobi_one n -> x \in qr n ->
  odd (principal_root n (square n (r * x %% n))) =
  (odd (r * x %% n) == is_qr n r).
Proof.
move=> jacobi_r qr_x; suff [jacobi_z <-] :
    r * x %% n \in jacobi_one n /\ is_qr n (r * x %% n) = is_qr n r.
  have := fact_VIII_holds blum_n jacobi_z.
  by rewrite mem_qr ltn_mod n_gt0 /= => ->; do 2!case: odd.
case qr_r: (is_qr n r).
  have qr_z : r * x %% n \in qr n.
    by rewrite mem_qr ltn_mod n_gt0 is_qr_mod is_qrM // qr_is_qr.
  by rewrite qr_jacobi_one ?qr_is_qr.
have qnr_r : r \in qnr_one n by rewrite mem_qnr_one jacobi_r qr_r.
case: semiprime_n qnr_r qr_x => p [q [primes_pq ->]] qnr_r /[dup] /qr_units.
case/(mul_qnr_one primes_pq qnr_r)=> <- _.
by rewrite mem_qnr_one => /andP[-> /negbTE].
Qed.

Lemma mean_skill c : c \in qr n ->
  expect (uniform (qr n)) (fun y => skill (c * y %% n)) = epsilon.
Proof.
move=> qr_c; pose game y :=
  (v <- oracle y ;; ret (v == odd (principal_root n y)))%distr.
rewrite -(bias_bind _ (fun y => game (c * y %% n))); apply: bias_proper.
apply: sample_bijection (qr_uniq n) (qr_gt0 odd_n).
apply: inj_bijection (qr_uniq n) _ _ (leqnn _) => [y qr_y|].
  by rewrite mem_qr ltn_mod n_gt0 is_qr_mod is_qrM // qr_is_qr.
by move=> y z /qr_units + /qr_units; apply/mul_unit_inj/units_coprime/qr_units.
Qed.

Let expect_as (A : Type) (d : distr R A) (g : A -> nat) d' (f : nat -> R) :
    (a <- d ;; ret (g a)) === (b <- d' ;; ret b) ->
  expect d (fun a => f (g a)) = expect d' f.
Proof.
rewrite bind_retr => <-; rewrite expect_bind.
by apply: eq_expect => a; rewrite expect_ret.
Qed.

Let square_mul a b : square n (a * b %% n) = square n a * square n b %% n.
Proof. by rewrite /square modnXm modnMm expnMn. Qed.

Lemma vote_bias_at x r : x \in qr n -> r \in jacobi_one n ->
  bias (v <- parity_vote n oracle (square n x) r ;;
        ret (v == odd (r * x %% n))) =
  (2%:R * epsilon * skill (square n x * square n r %% n))%R.
Proof.
move=> qr_x /[dup] jacobi_r; rewrite mem_jacobi_one => /andP[unit_r symbol_r].
have qr_rr := square_qr n_gt0 (units_coprime unit_r).
rewrite /parity_vote symbol_r /= bindA bias_bind -(mean_skill qr_rr).
rewrite -(expect_as _ (sample_square_qr ret blum_n)).
rewrite -(expect_as _ (sample_square_unit ret semiprime_n)) mulrAC -expectZ.
apply: eq_expect_surely (surely_uniform (units_gt0 odd_n)) _ => w.
move=> /units_coprime/(square_qr n_gt0) qr_ww.
rewrite [square n x * _]mulnC -!square_mul -bias_agreement
  !root_parity_scaled //.
have -> : r * w * w %% n = r * square n w %% n by rewrite modnMmr mulnA.
have -> : r * r * square n x %% n = square n (r * x %% n).
  by rewrite square_mul modnMml.
apply: bias_proper; rewrite bindA; apply: eq_bind => first.
rewrite bindA; apply: eq_bind => second; rewrite bind_retl.
by case: first second => [] []; do 2!case: odd; case: is_qr.
Qed.

Local Open Scope ring_scope.

Theorem vote_bias x : x \in qr n ->
  epsilon ^+ 2 / 2%:R <=
  bias (r <$ iota 0 n ;; v <- parity_vote n oracle (square n x) r ;;
        ret (v == odd (r * x %% n))).
Proof.
move=> qr_x; have qr_xx := square_qr n_gt0 (units_coprime (qr_units qr_x)).
rewrite bias_bind -(@ler_pmul2l _ n%:R) ?ltr0n //.
rewrite -[in X in _ <= X * _](size_iota 0 n) sum_uniform.
rewrite (bigID (fun r : nat => jacobi r n == 1)) /= addrC big1 ?add0r;
  last first.
  move=> r other; rewrite /parity_vote other bias_equals bias_coin oppr0.
  exact: if_same.
rewrite -big_filter (_ : filter _ _ = jacobi_one n); last first.
  rewrite /jacobi_one -filter_predI; apply: eq_filter => r /=.
  by have := jacobi_eq0 r n_gt0; case: coprime;
    rewrite ?andbT ?andbF // => /eqP->.
rewrite (eq_big_seq _ (fun r => vote_bias_at qr_x)) -sum_uniform expectZ.
rewrite (expect_as (fun y => skill (square n x * y %% n))
           (sample_square_jacobi_one ret blum_n)) mean_skill //.
rewrite [X in _ <= X](_ : _ =
  (4 * size (jacobi_one n))%:R * (epsilon ^+ 2 / 2%:R)).
  by rewrite ler_wpmul2r ?divr_ge0 ?sqr_ge0 // ler_nat blum_many_jacobi_one.
by rewrite natrM; move: (epsilon) ((size _)%:R : R) => e k; field.
Qed.

End Vote.

(** * The reduction *)

Section Reduction.
Variables (R : realFieldType) (n len size m : nat)
  (A : seq bool -> distr R bool).
Hypotheses (blum_n : blum_integer n) (short : n < 2 ^ size) (m_gt0 : 0 < m).
Hypothesis predicts :
  (m%:R^-1 <= advantage (bbs_unpredictability_game n len A))%R.

Local Notation votes := (votes_for size m).
Local Notation tries := (tries_for size m).
Let odd_n : odd n := blum_integer_odd blum_n.

Let votes_le_tries : 0 < votes <= tries.
Proof.
have size_gt0 : 0 < size by case: size short odd_n => //; lia.
have votes_gt0 : 0 < votes by rewrite !muln_gt0 size_gt0 m_gt0.
rewrite votes_gt0 /tries_for -(mulnn (votes * _)) mulnCA -mulnA leq_pmulr //.
by move: (votes) votes_gt0 => v v_gt0; rewrite !muln_gt0 v_gt0 m_gt0.
Qed.

Lemma root_finder_chance : (forall e, 0 < e < votes -> coprime e n) ->
  ((8 * (votes * (8 * m ^ 2)) ^ 2)%:R^-1 <=
   chance (square_root_game n (root_finder len size votes A)))%R.
Proof.
move=> no_factor; rewrite /square_root_game -sample_square_qr // chance_bind.
rewrite -[X in (X <= _)%R](expect_cst (uniform (qr n))).
apply: ler_expect_surely (surely_uniform (qr_gt0 odd_n)) _ => x qr_x.
rewrite chance_test; apply: le_trans (@ler_Pr _ _ _ (pred1 x) _ _); last first.
  by move=> r /eqP->.
apply: binary_division_finds => //; rewrite ?qr_units ?muln_gt0 ?m_gt0 //.
  exact/semiprime_many_units/blum_odd_semiprime.
apply: le_trans (vote_bias _ blum_n qr_x).
rewrite (_ : (4%:R / _ = m%:R^-1 ^+ 2 / 2%:R)%R); last first.
  have m_neq0 : (m%:R != 0 :> R)%R by rewrite pnatr_eq0 -lt0n.
  by rewrite natrM natrX; field.
rewrite ler_wpmul2r ?invr_ge0 // -[X in (_ <= X)%R]real_normK ?num_real //.
by move: predicts; rewrite bbs_to_root_parity // => large;
  rewrite ler_pmul ?invr_ge0.
Qed.

Theorem bbs_factorer_chance :
  (2%:R^-1 <=
   chance (factoring_game n (bbs_factorer len size votes tries A)))%R.
Proof.
have /andP[votes_gt0 enough] := votes_le_tries.
have [p [q [primes_pq is_n]]] := blum_odd_semiprime blum_n.
rewrite chance_test.
have [/hasP[d] | /hasPn no_factor] :=
  boolP (has (fun d => proper_factor n (gcdn d n)) (iota 0 tries)).
  move=> in_l splits.
  rewrite (first_found_sure in_l) ?invf_le1 ?ler1n ?ltr0n //.
  by rewrite /factoring_try splits Pr_ret splits.
apply: first_found_half; rewrite size_iota; first exact: leq_trans enough.
move=> d; rewrite /factoring_try; case: ifP => [splits | _].
  by rewrite Pr_ret splits invf_le1 ?ler1n ?ltr0n // (leq_trans votes_gt0).
rewrite -chance_test.
have := rabin_reduction primes_pq (root_finder len size votes A).
rewrite -is_n; apply: le_trans.
rewrite /tries_for -(mulnA 2 8) natrM invfM mulrC ler_wpmul2r ?invr_ge0 //.
apply: root_finder_chance => e /andP[e_gt0 lt_e].
have /and5P[prime_p prime_q _ _ _] := primes_pq.
have absent r s : prime r -> prime s -> n = r * s -> coprime e r.
  move=> prime_r prime_s same; rewrite coprime_sym prime_coprime //.
  apply/negP => /(dvdn_leq e_gt0) le_r; have /no_factor : r \in iota 0 tries.
    by rewrite mem_iota (leq_ltn_trans le_r (leq_trans lt_e enough)).
  by rewrite same gcdnMr /proper_factor dvdn_mulr //
    ltn_Pmulr ?prime_gt1 ?prime_gt0.
by rewrite {1}is_n coprimeMr (absent p q) ?(absent q p) // mulnC.
Qed.

End Reduction.
