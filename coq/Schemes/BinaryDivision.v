(** The binary division of Fischlin and Schnorr ("Stronger security proofs for
    RSA and Rabin bits"). A unit x is hidden, and [V r] guesses the parity of
    [r x], the product modulo n, a little better than a coin. Then x is found.

    Draw a and b, and guess upper estimates of [2^size a x] and [b x]. The
    parity of [2 c x] says whether 2 [c x] passed n, so an estimate of [2 c x]
    gives one of [c x] with half the error. After size rounds [a x] is exact.

    The parity of [c x] is a majority of votes, one for each point c + 2 i b.
    That of [(c + 2 i b) x] differs from it by the number of times that
    [c x] + 2 i [b x] wraps around n, which the estimates give, unless the point
    is so unlucky that its product lies just below n.

<<
   guess_parity ... c b near_c near_b == that majority
                       halve n near bit == the next estimate
       binary_division n V size votes == the whole search
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum zify ring.
From Residua Require Import Distribution Indistinguishability Surely Uniform.
From Residua Require Import Amplification Residues PairwiseSampling.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.

Definition halve (n near : nat) (bit : bool) : nat := (near + bit * n) %/ 2.

Section Definitions.
Context {R : realFieldType}.
Variables (n : nat) (V : nat -> distr R bool) (size votes : nat).

Definition point_vote (c b near_c near_b i : nat) : distr R bool :=
  v <- V (sample_point n c b i) ;;
  ret (v != odd ((near_c + 2 * i * near_b) %/ n)).

Definition guess_parity (c b near_c near_b : nat) : distr R bool :=
  majority (point_vote c b near_c near_b) votes.

Definition halving_round (a b near_b near t : nat) : distr R nat :=
  bit <- guess_parity (a * (2 ^ (size - t) %% n)) b near near_b ;;
  ret (halve n near bit).

Definition binary_division : distr R nat :=
  a <$ units n ;;
  b <$ iota 0 n ;;
  near <$ iota 0 (2 * n) ;;
  near_b <$ iota 0 (2 * n) ;;
  product <- fold_draws (halving_round a b near_b) near (iota 0 size) ;;
  ret (product * inverse n a %% n).

End Definitions.

(** * Arithmetic *)

Lemma halve_double n h d : odd n -> h < n ->
  halve n (2 * h %% n + d) (odd (2 * h %% n)) = h + d %/ 2.
Proof.
move=> odd_n lt_h; rewrite /halve; have [low | /subnK high] := ltnP (2 * h) n.
  by rewrite modn_small // oddM /=; lia.
rewrite -high modnDr modn_small; last lia.
by rewrite (_ : odd _); lia.
Qed.

Lemma wraps_parity n s d : odd n -> s %% n + d < n ->
  odd ((s + d) %/ n) = odd s (+) odd (s %% n).
Proof.
move=> odd_n low; rewrite {1 2}(divn_eq s n) -addnA divnMDl ?odd_gt0 //.
by rewrite (divn_small low) addn0 oddD oddM odd_n andbT addbK.
Qed.

Lemma bias_range (R : realFieldType) (G : distr R bool) :
  (`|bias G| <= 2%:R^-1)%R.
Proof.
rewrite ler_norml ler_subr_addr addNr Pr_ge0 ler_subl_addr /=.
by rewrite -[(2%:R^-1)%R]mul1r -splitr Pr_le1.
Qed.

(** * The chance of success *)

Section Success.
Variables (R : realFieldType) (n x : nat) (V : nat -> distr R bool).
Variables size w : nat.
Let votes : nat := 8 * size * w ^ 2.
Let hidden (r : nat) : nat := r * x %% n.

Hypotheses (odd_n : odd n) (unit_x : x \in units n) (short : n < 2 ^ size).
Hypothesis many_units : n <= 2 * seq.size (units n).
Hypothesis no_factor : forall e, 0 < e < votes -> coprime e n.
Hypothesis w_gt0 : 0 < w.
Hypothesis ahead :
  (4%:R / w%:R <=
   bias (r <$ iota 0 n ;; v <- V r ;; ret (v == odd (hidden r))))%R.

Let n_gt0 : 0 < n := odd_gt0 odd_n.

Let size_gt0 : 0 < size.
Proof. by case: size short n_gt0 => //; lia. Qed.

Let votes_gt0 : 0 < votes.
Proof. by rewrite !muln_gt0 size_gt0 w_gt0. Qed.

(** The error allowed to an estimate, and what it can grow to at a point. *)
Let error : nat := n %/ (votes * w).
Let drift : nat := 2 * votes * error.

Local Open Scope ring_scope.

(** The least bias of the vote at r, whatever the estimates. *)
Let merit (r : nat) : R :=
  if (hidden r + drift < n)%N then bias (v <- V r ;; ret (v == odd (hidden r)))
  else - 2%:R^-1.

Let margin : R := votes%:R / w%:R.

Let margin_gt0 : 0 < margin.
Proof. by rewrite divr_gt0 ?ltr0n. Qed.

Let risk (c b : nat) : R :=
  (\sum_(i < votes) merit (sample_point n c b i) < margin)%R%:R +
  votes%:R / margin ^+ 2.

Let risk_ge0 c b : 0 <= risk c b.
Proof. by rewrite addr_ge0 ?divr_ge0 ?sqr_ge0. Qed.

Lemma rarely_unlucky :
  Pr (any_residue n) (fun r => n <= hidden r + drift)%N <= 2%:R / w%:R :> R.
Proof.
have /[!mem_units] /andP[_ coprime_x] := unit_x.
pose unlucky z : R := (n - drift <= z < n)%N%:R.
rewrite [Pr _ _](eq_expect (fun r => unlucky ((0 + x * r) %% n)%N)); last first.
  by move=> r; rewrite /unlucky add0n mulnC ltn_mod n_gt0 andbT leq_subLR addnC.
rewrite expect_affine // -/(Pr _ _) Pr_uniform size_iota // count_between.
rewrite ler_pdivr_mulr ?ltr0n // mulrAC ler_pdivl_mulr ?ltr0n //
  -!natrM ler_nat.
apply: (@leq_trans (drift * w)); first by rewrite leq_mul //; lia.
by have := leq_trunc_div n (votes * w); rewrite /drift -/error; lia.
Qed.

Lemma mean_merit : 2%:R / w%:R <= expect (any_residue n) merit.
Proof.
rewrite (_ : _ / _ = 4%:R / w%:R - 2%:R / w%:R); last by ring.
apply: le_trans (ler_sub ahead rarely_unlucky) _.
rewrite bias_bind -expectB; apply: ler_expect => r; rewrite /merit.
case: ltnP => _; first by rewrite subr0.
rewrite ler_subl_addr [1%:R]splitr mul1r addKr.
exact: le_trans (ler_norm _) (bias_range _).
Qed.

Lemma mean_risk j :
  expect (any_residue n) (fun b => expect (any_residue n) (fun a =>
    risk (a * (2 ^ j %% n)) b)) <= (4 * size)%:R^-1.
Proof.
under eq_expect do rewrite expectD expect_cst; rewrite expectD expect_cst.
rewrite (_ : (4 * size)%:R^-1 =
             votes%:R / margin ^+ 2 + votes%:R / margin ^+ 2).
  rewrite ler_add2r; apply: points_representative => //.
  - by rewrite coprime_modl coprimeXl // coprime2n.
  - move=> r; rewrite /merit; case: ifP => _; first exact: bias_range.
    by rewrite normrN normfV normr_nat.
  apply: le_trans (ler_wpmul2l (ler0n _ _) mean_merit).
  by rewrite mulrCA mulr_natl.
have [size_neq0 w_neq0] : size%:R != 0 :> R /\ w%:R != 0 :> R.
  by rewrite !pnatr_eq0 -!lt0n.
rewrite /margin /votes !(natrM _ _ (w ^ 2)) natrX !(natrM _ _ size).
by field; rewrite size_neq0 w_neq0.
Qed.

Lemma vote_merit c b d d' i :
    (d <= error)%N -> (d' <= error)%N -> (i < votes)%N ->
  merit (sample_point n c b i) <=
  bias (v <- point_vote n V c b (hidden c + d) (hidden b + d') i ;;
        ret (v == odd (hidden c))).
Proof.
move=> low_d low_d' lt_i; rewrite /merit; case: ifP => [lucky | _]; last first.
  by rewrite ler_oppl (le_trans (ler_norm _)) // normrN bias_range.
pose s := (hidden c + 2 * i * hidden b)%N.
have is_s : hidden (sample_point n c b i) = (s %% n)%N.
  by rewrite /hidden modnMml modnDml -[RHS]modnDmr modnMmr modnDmr
    mulnDl !mulnA.
rewrite /point_vote (_ : (hidden c + d + _ = s + (d + 2 * i * d'))%N);
  last first.
  by rewrite /s; lia.
rewrite wraps_parity // -is_s; last first.
  apply: leq_trans lucky; rewrite ltnS leq_add2l /drift.
  by move: (votes) (error) low_d low_d' lt_i; clear; nia.
rewrite le_eqVlt; apply/orP; left; apply/eqP/bias_proper.
rewrite bindA; apply: eq_bind => v; rewrite bind_retl oddD !oddM /=.
by case: v; do 2!case: odd.
Qed.

Lemma parity_risk c b d d' : (d <= error)%N -> (d' <= error)%N ->
  Pr (guess_parity n V votes c b (hidden c + d) (hidden b + d'))
    (fun v => v != odd (hidden c)) <= risk c b.
Proof.
move=> low_d low_d'; rewrite /risk; case: ltP => [_ | enough].
  by rewrite ler_paddr ?Pr_le1 ?divr_ge0 ?sqr_ge0.
rewrite add0r; apply: majority_right margin_gt0 (le_trans enough _).
by apply: ler_sum => i _; apply: vote_merit.
Qed.

Let total_risk (rounds a b : nat) : R :=
  \sum_(j < rounds) risk (a * (2 ^ j.+1 %% n)) b.

Lemma halving_risk a b d d' t todo :
    (t + todo = size)%N -> (d <= error)%N -> (d' <= error)%N ->
  Pr (fold_draws (halving_round n V size votes a b (hidden b + d'))
        (hidden (a * (2 ^ todo %% n)) + d)%N (iota t todo))
    (fun near => near != hidden a + d %/ 2 ^ todo)%N <= total_risk todo a b.
Proof.
have simpler k : hidden (a * (k %% n)) = (k * hidden a %% n)%N.
  by rewrite /hidden mulnAC !modnMmr mulnC.
move=> + + low_d'; elim: todo t d => [|todo IH] t d rounds low_d.
  by rewrite Pr_ret simpler mul1n modn_mod divn1 eqxx /total_risk big_ord0.
rewrite /total_risk big_ord_recr /= [X in _ <= X]addrC bindA.
rewrite (_ : size - t = todo.+1)%N; last lia.
set c := (a * _)%N; apply: le_trans (Pr_bind_unless (odd (hidden c)) _ _ _) _.
apply: ler_add; first exact: parity_risk.
have -> : hidden c = (2 * hidden (a * (2 ^ todo %% n)) %% n)%N.
  by rewrite !simpler [RHS]modnMmr mulnA expnS.
rewrite bind_retl halve_double ?ltn_mod // expnS divnMA.
by apply: IH; [lia | apply: leq_trans (leq_div _ _) low_d].
Qed.

(** A uniform guess is an estimate with chance [1 / (2 votes w)]. *)
Lemma guess_estimate r (f : nat -> R) c : (forall near, 0 <= f near) ->
    (forall d, (d <= error)%N -> c <= f (hidden r + d)%N) ->
  (2 * (votes * w))%:R^-1 * c <= expect (any_residue (2 * n)) f.
Proof.
move=> f_ge0 good; have [c_le0 | c_gt0] := lerP c 0.
  by apply: le_trans (expect_ge0 _ f_ge0); rewrite mulr_ge0_le0 ?invr_ge0.
pose close near := (hidden r <= near < hidden r + error.+1)%N.
apply: (@le_trans _ _ (Pr (any_residue (2 * n)) close * c)).
  have some : (0 < votes * w)%N by rewrite muln_gt0 votes_gt0.
  rewrite ler_pmul2r // Pr_uniform size_iota ?muln_gt0 // count_between.
  rewrite (_ : _ - _ = error.+1)%N; last first.
    have : (hidden r < n)%N by rewrite ltn_mod.
    by have : (error <= n)%N := leq_div _ _; lia.
  rewrite ler_pdivl_mulr ?ler_pdivr_mull ?ltr0n 1?muln_gt0 // -natrM ler_nat.
  by rewrite -mulnA leq_mul // mulnC ltnW // ltn_ceil.
rewrite -expectZr; apply: ler_expect => near.
case: (boolP (close near)) => [/andP[/subnKC<-] | _]; last by rewrite mul0r.
by rewrite mul1r ltn_add2l; apply: good.
Qed.

Lemma mean_total_risk :
  expect (uniform (units n)) (fun a =>
    expect (any_residue n) (total_risk size a))
  <= 2%:R^-1.
Proof.
set f := fun a : nat => _; have f_ge0 a : 0 <= f a.
  by apply: expect_ge0 => b; apply: sumr_ge0 => j _.
have over_all : expect (any_residue n) f <= 4%:R^-1.
  rewrite exchange_expect; under eq_expect do rewrite expect_sum.
  rewrite expect_sum; apply: le_trans (ler_sum _ (fun j _ => mean_risk _)) _.
  rewrite sumr_const card_ord -[_ *+ size]mulr_natr natrM invfM divfK //.
  by rewrite pnatr_eq0 -lt0n.
have some : 0 < (seq.size (units n))%:R :> R by rewrite ltr0n; lia.
rewrite -(ler_pmul2l some) sum_uniform big_filter.
apply: (@le_trans _ _ (\sum_(a <- iota 0 n) f a)).
  by rewrite big_mkcond; apply: ler_sum => a _; case: ifP.
rewrite -sum_uniform size_iota.
apply: le_trans (ler_wpmul2l (ler0n _ _) over_all) _.
rewrite (natrM _ 2 2) invfM mulrA ler_wpmul2r ?invr_ge0 //.
by rewrite ler_pdivr_mulr ?ltr0n // -natrM ler_nat mulnC.
Qed.

Theorem binary_division_finds :
  (8 * (votes * w) ^ 2)%:R^-1 <= Pr (binary_division n V size votes) (pred1 x).
Proof.
pose q : R := (2 * (votes * w))%:R^-1.
have -> : (8 * (votes * w) ^ 2)%:R^-1 = q * (q * (1 - 2%:R^-1)).
  have [votes_neq0 w_neq0] : votes%:R != 0 :> R /\ w%:R != 0 :> R.
    by rewrite !pnatr_eq0 -!lt0n votes_gt0.
  rewrite /q natrM natrX !(natrM _ 2) (natrM _ votes).
  by field; rewrite votes_neq0 w_neq0.
apply: (@le_trans _ _ (expect (uniform (units n)) (fun a =>
  expect (any_residue n) (fun b => q * (q * (1 - total_risk size a b)))))).
  under eq_expect do rewrite !expectZ expectB expect_cst.
  rewrite !expectZ expectB expect_cst !ler_wpmul2l ?invr_ge0 // ler_sub //.
  exact: mean_total_risk.
rewrite Pr_bind.
apply: ler_expect_surely (surely_uniform (mem_size_gt0 unit_x)) _.
move=> a /[!mem_units] /andP[_ unit_a]; rewrite Pr_bind; apply: ler_expect => b.
rewrite Pr_bind; apply: (@guess_estimate (a * (2 ^ size %% n))) => [?|d low_d].
  exact: Pr_ge0.
rewrite Pr_bind.
apply: (@guess_estimate b) => [?|d' low_d']; first exact: Pr_ge0.
apply: le_trans (ler_sub (lexx 1) (halving_risk a b (add0n _) low_d low_d')) _.
rewrite -Pr_predC Pr_bind; apply: ler_expect => near; rewrite Pr_ret ler_nat.
rewrite divn_small ?addn0 ?negbK; last first.
  exact: leq_ltn_trans (leq_trans low_d (leq_div _ _)) short.
case: eqP => // ->; have /[!mem_units] /andP[lt_x _] := unit_x.
by rewrite /= modnMml mulnAC -modnMml mul_inverse // modnMml mul1n
  modn_small ?eqxx.
Qed.

End Success.
