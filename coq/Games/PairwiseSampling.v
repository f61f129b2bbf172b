(** Pairwise independent points modulo n. For uniform a and b, any two of the
    points a + 2 i b are independent, provided that n has no small factor. So
    the mean of a function over those points is near its mean over all.

<<
       any_residue n == a uniform number below n
  sample_point n a b i == the point a + 2 i b, modulo n
         inverse n a == the inverse of a modulo n, or 0
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum zify.
From Residua Require Import Distribution Amplification.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.

Notation any_residue n := (uniform (iota 0 n)).

Definition sample_point (n a b i : nat) : nat := (a + 2 * i * b) %% n.

Definition inverse (n a : nat) : nat :=
  head 0 [seq y <- iota 0 n | a * y == 1 %[mod n]].

Lemma affine_perm n k c : coprime k n ->
  perm_eq [seq (c + k * a) %% n | a <- iota 0 n] (iota 0 n).
Proof.
move=> unit_k; set l := map _ _; have distinct : uniq l.
  rewrite map_inj_in_uniq ?iota_uniq // => a b.
  rewrite !mem_iota /= => + + /eqP.
  wlog le_b : a b / b <= a => [flip|lt_a lt_b].
    by case/orP: (leq_total a b) => /flip //; rewrite eq_sym => same *;
      apply/esym/same.
  rewrite eqn_modDl eqn_mod_dvd ?leq_mul // -mulnBr Gauss_dvdr 1?coprime_sym //.
  by rewrite -eqn_mod_dvd // !modn_small // => /eqP.
apply: uniq_perm (iota_uniq _ _) (uniq_min_size distinct _ _).2 => //.
  by move=> _ /mapP[a + ->]; rewrite !mem_iota /= !add0n ltn_mod; lia.
by rewrite size_map.
Qed.

Lemma has_inverse n a : 0 < n -> coprime a n ->
  has (fun y => a * y == 1 %[mod n]) (iota 0 n).
Proof.
move=> n_gt0 /(affine_perm 0)/perm_mem/(_ (1 %% n)).
by rewrite mem_iota ltn_mod n_gt0 => /mapP[y ? same]; apply/hasP; exists y;
  rewrite // same.
Qed.

Lemma mul_inverse n a : 0 < n -> coprime a n -> a * inverse n a = 1 %[mod n].
Proof.
move=> /has_inverse/[apply]; rewrite has_count -size_filter => /(mem_nth 0).
by rewrite nth0 mem_filter => /andP[/eqP].
Qed.

Lemma count_between low high n :
  count (fun a => low <= a < high) (iota 0 n) = minn high n - low.
Proof.
elim: n => [|n IH]; first by rewrite minn0.
by rewrite -[n.+1]addn1 iotaD count_cat IH /=; lia.
Qed.

Local Open Scope ring_scope.

Section Sampling.
Variables (R : realFieldType) (n : nat).
Hypothesis odd_n : odd n.
Implicit Type f : nat -> R.
Let residues : distr R nat := any_residue n.

Lemma expect_affine k c f : coprime k n ->
  expect (any_residue n) (fun a => f ((c + k * a) %% n)%N) =
  expect (any_residue n) f.
Proof.
move=> unit_k; rewrite !expect_uniform ?size_iota ?odd_gt0 //.
by rewrite -[in RHS](perm_big _ (affine_perm c unit_k)) big_map.
Qed.

Lemma points_independent k i j f g :
    coprime k n -> (i <= j)%N -> coprime (j - i) n ->
  expect (any_residue n) (fun b => expect (any_residue n) (fun a =>
    f (sample_point n (a * k) b i) * g (sample_point n (a * k) b j))) =
  expect (any_residue n) f * expect (any_residue n) g.
Proof.
move=> unit_k le_i unit_gap.
transitivity (expect (any_residue n) (fun b => expect (any_residue n) (fun c =>
                f c * g ((c + 2 * (j - i) * b) %% n)%N))).
  apply: eq_expect => b; rewrite -[RHS](expect_affine (2 * i * b) _ unit_k).
  apply: eq_expect => a; rewrite modnDml.
  by congr (f (_ %% n)%N * g (_ %% n)%N); nia.
rewrite exchange_expect -expectZr; apply: eq_expect => c.
by rewrite expectZ expect_affine // coprimeMl coprime2n odd_n.
Qed.

Theorem points_representative k m f t :
    coprime k n -> (forall e, 0 < e < m -> coprime e n)%N ->
    (forall a, `|f a| <= 2%:R^-1) -> 0 < t ->
    t + t <= m%:R * expect (any_residue n) f ->
  expect (any_residue n) (fun b => Pr (any_residue n) (fun a =>
    \sum_(i < m) f (sample_point n (a * k) b i) < t)) <= m%:R / t ^+ 2.
Proof.
move=> unit_k no_factor small t_gt0; set mean := expect _ f => ahead.
pose pairs := (b <- residues ;; a <- residues ;; ret (a, b))%distr.
have on_pairs F : expect pairs F =
    expect (any_residue n) (fun b =>
      expect (any_residue n) (fun a => F (a, b))).
  rewrite expect_bind; apply: eq_expect => b; rewrite expect_bind.
  by apply: eq_expect => a; rewrite expect_ret.
pose at_point (ab : nat * nat) i := f (sample_point n (ab.1 * k) ab.2 i).
rewrite -(on_pairs (fun ab => (\sum_(i < m) at_point ab i < t)%R%:R)).
rewrite -/(Pr _ _).
apply: (@chebyshev _ _ _ _ (fun ab => \sum_(i < m) (at_point ab i - mean)))
  => //.
  move=> ab /ltW low; rewrite sumrB sumr_const card_ord -mulr_natl distrC.
  apply: le_trans (ler_norm _); rewrite ler_subr_addr.
  by apply: le_trans ahead; rewrite ler_add2l.
apply: (uncorrelated_sum (Y := fun i ab => at_point ab i - mean)).
  move=> i ab; rewrite [1]splitr mul1r (le_trans (ler_norm_sub _ _)) //.
  apply: ler_add (small _) _.
  exact: le_trans (ler_norm_expect _ _) (expect_le _ small).
move=> i j ?; rewrite on_pairs.
rewrite (points_independent (fun a => f a - mean) (fun a => f a - mean)) //.
- by rewrite expectB expect_cst subrr mul0r.
- lia.
by apply: no_factor; lia.
Qed.

End Sampling.
