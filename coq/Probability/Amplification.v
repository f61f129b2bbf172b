(** From a small chance to a large one: Chebyshev's inequality, majority votes
    and repeated tries.

<<
     fold_draws step s l == the state after a random step for each member of l
       majority vote m == whether more than half of [vote 0], ...,
                          [vote (m - 1)], drawn independently, are true
  first_found good try l == the first draw of [try i], for i in l, that is good;
                          0 if none is
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum ring.
From Residua Require Import Distribution Indistinguishability.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

#[export] Hint Extern 0 (is_true (0 <= _%:R)) => apply: ler0n : core.

Section Definitions.
Context {R : realFieldType}.

Fixpoint fold_draws {S I : Type} (step : S -> I -> distr R S) (s : S)
    (l : seq I) : distr R S :=
  if l is i :: l then s' <- step s i ;; fold_draws step s' l else ret s.

Definition count_vote (vote : nat -> distr R bool) (ones i : nat) :
    distr R nat :=
  b <- vote i ;; ret (ones + b)%N.

Definition majority (vote : nat -> distr R bool) (m : nat) : distr R bool :=
  ones <- fold_draws (count_vote vote) 0%N (iota 0 m) ;; ret (m < 2 * ones)%N.

Fixpoint first_found (good : pred nat) (try : nat -> distr R nat)
    (l : seq nat) : distr R nat :=
  if l is i :: l then
    d <- try i ;; if good d then ret d else first_found good try l
  else ret 0%N.

End Definitions.

Section Inequalities.
Context {R : realFieldType} {A : Type}.
Implicit Type d : distr R A.

Lemma sum_uniform {default : Inhabited A} (s : seq A) (f : A -> R) :
  (size s)%:R * expect (uniform s) f = \sum_(a <- s) f a.
Proof.
case: s => [|a s]; first by rewrite mul0r big_nil.
by rewrite expect_uniform // mulVKf ?pnatr_eq0.
Qed.

Theorem chebyshev d (P : pred A) (f : A -> R) t v :
    0 < t -> (forall a, P a -> t <= `|f a|) ->
  expect d (fun a => f a ^+ 2) <= v -> Pr d P <= v / t ^+ 2.
Proof.
move=> t_gt0 far; rewrite ler_pdivl_mulr ?exprn_gt0 // -expectZr.
apply/le_trans/ler_expect => a; case: (P a) (far a) => [/(_ isT) le_t | _].
  by rewrite mul1r -[f a ^+ 2]real_normK ?num_real // ler_pmul ?(ltW t_gt0).
by rewrite mul0r sqr_ge0.
Qed.

Lemma uncorrelated_sum d (Y : nat -> A -> R) m :
    (forall i a, `|Y i a| <= 1) ->
    (forall i j, (i < j < m)%N -> expect d (fun a => Y i a * Y j a) = 0) ->
  expect d (fun a => (\sum_(i < m) Y i a) ^+ 2) <= m%:R.
Proof.
move=> small; elim: m => [|m IH] apart.
  by apply: expect_le => a; rewrite big_ord0 expr0n.
under eq_expect do rewrite big_ord_recr /= sqrrD mulr2n mulr_suml.
rewrite !expectD expect_sum big1 => [|i _]; last by rewrite apart ?ltn_ord /=.
rewrite !addr0 mulrSr; apply: ler_add.
  by apply: IH => i j /andP[lt_i /leqW lt_j]; rewrite apart ?lt_i.
by apply: expect_le => a; rewrite -real_normK ?num_real // exprn_ile1.
Qed.

End Inequalities.

(** A run fails only if its first draw is not a, or it fails after a. *)
Lemma Pr_bind_unless (R : realFieldType) (A : eqType) (B : Type) (a : A)
    (d : distr R A) (k : A -> distr R B) P :
  Pr (bind d k) P <= Pr d (fun b => b != a) + Pr (k a) P.
Proof.
rewrite Pr_bind -[Pr (k a) P](expect_cst d) -expectD; apply: ler_expect => b.
by case: eqP => [-> | _]; rewrite ?add0r // ler_paddr ?Pr_ge0 ?Pr_le1.
Qed.

(** * Majority votes *)

Section Majority.
Variables (R : realFieldType) (vote : nat -> distr R bool).

Lemma bias_equals (G : distr R bool) b :
  bias (v <- G ;; ret (v == b)) = if b then bias G else - bias G.
Proof.
by rewrite /bias chance_bind expect_bool !chance_ret; case: b => /=; field.
Qed.

Lemma count_variance l s c :
  expect (fold_draws (count_vote vote) s l) (fun ones => (ones%:R - c) ^+ 2) <=
  (s%:R + \sum_(i <- l) chance (vote i) - c) ^+ 2 + (size l)%:R.
Proof.
elim: l s => [|i l IH] s /=; first by rewrite expect_ret big_nil !addr0.
rewrite expect_bind; apply: le_trans (ler_expect _ IH) _.
rewrite expect_bind expect_bool !expect_ret big_cons addn0 addn1 !mulrSr.
have p_ge0 : 0 <= chance (vote i) by apply: Pr_ge0.
move: (chance _) (\sum_(j <- l) _) (s%:R : R) ((size l)%:R : R) p_ge0.
move=> p rest x m p_ge0; rewrite -subr_ge0.
rewrite [X in 0 <= X](_ : _ = (1 - p) ^+ 2 + p); last by ring.
by rewrite addr_ge0 ?sqr_ge0.
Qed.

Theorem majority_right m b t : 0 < t ->
    t <= \sum_(i < m) bias (v <- vote i ;; ret (v == b)) ->
  Pr (majority vote m) (fun v => v != b) <= m%:R / t ^+ 2.
Proof.
move=> t_gt0 ahead; pose c := \sum_(i <- iota 0 m) chance (vote i).
have lead : \sum_(i < m) bias (vote i) = c - m%:R / 2%:R.
  rewrite sumrB sumr_const card_ord mulr_natl /c.
  by rewrite -(big_mkord xpredT (fun i => chance (vote i))) /index_iota subn0.
rewrite Pr_bind; under eq_expect do rewrite Pr_ret; rewrite -/(Pr _ _).
apply: (@chebyshev _ _ _ _ (fun ones => ones%:R - c)) => // [ones wrong|];
  last first.
  apply: le_trans (count_variance _ _ _) _.
  by rewrite add0r subrr expr0n add0r size_iota.
apply: le_trans ahead _; under eq_bigr do rewrite bias_equals.
case: b wrong; rewrite ?sumrN lead ?eqb_id ?eqbF_neg ?negbK -?leqNgt => wrong.
  rewrite distrC (le_trans _ (ler_norm _)) // ler_sub //
    ler_pdivl_mulr ?ltr0n //.
  by rewrite -natrM ler_nat mulnC.
rewrite opprB (le_trans _ (ler_norm _)) // ler_sub // ler_pdivr_mulr ?ltr0n //.
by rewrite -natrM ler_nat mulnC ltnW.
Qed.

End Majority.

(** * Repeated tries *)

Section Tries.
Variables (R : realFieldType) (good : pred nat) (try : nat -> distr R nat).
Let fails (d : distr R nat) : R := Pr d (fun a => ~~ good a).

Let fails_cons i l : fails (first_found good try (i :: l)) =
  fails (try i) * fails (first_found good try l).
Proof.
rewrite [LHS]Pr_bind -expectZr; apply: eq_expect => d.
by case: ifP => is_good; rewrite ?Pr_ret ?is_good ?mul0r ?mul1r.
Qed.

Lemma first_found_sure i l :
  i \in l -> Pr (try i) good = 1 -> Pr (first_found good try l) good = 1.
Proof.
move=> in_l sure; apply/esym/subr0_eq; rewrite -Pr_predC -/(fails _).
elim: l in_l => // j l IH /predU1P[<- | /IH none]; rewrite fails_cons.
  by rewrite [fails _]Pr_predC sure subrr mul0r.
by rewrite none mulr0.
Qed.

Theorem first_found_half l : (0 < size l)%N ->
    (forall i, (size l)%:R^-1 <= Pr (try i) good) ->
  2%:R^-1 <= Pr (first_found good try l) good.
Proof.
move=> some; set p := _^-1 => each; have p_ge0 : 0 <= p by rewrite invr_ge0.
suff : (1 + (size l)%:R * p) * fails (first_found good try l) <= 1.
  rewrite divff ?pnatr_eq0 -?lt0n // -ler_pdivl_mull ?(ltr0n _ 2) //.
  rewrite [fails _]Pr_predC ler_subl_addr -ler_subl_addl; apply: le_trans.
  by rewrite [X in X - _]splitr mul1r mulr1 addrK.
elim: l {some} p each p_ge0 => [|i l IH] p each p_ge0.
  by rewrite mul0r addr0 mul1r Pr_le1.
apply: le_trans (IH p each p_ge0).
rewrite fails_cons mulrA ler_wpmul2r ?Pr_ge0 //.
apply: (@le_trans _ _ ((1 + (size l).+1%:R * p) * (1 - p))).
  apply: ler_wpmul2l; first by rewrite addr_ge0 ?mulr_ge0 ?ler01.
  by rewrite /fails Pr_predC ler_sub.
rewrite -subr_ge0 [X in 0 <= X](_ : _ = (size l).+1%:R * p ^+ 2).
  by rewrite mulr_ge0 ?sqr_ge0.
by rewrite mulrSr; ring.
Qed.

End Tries.
