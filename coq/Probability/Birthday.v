(** The birthday bound: q uniform draws from N values collide with probability
    at most q (q - 1) / 2N.

<<
  birthday q N == that bound
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import binomial.
From Residua Require Import Distribution Surely Repetition.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition birthday {R : realFieldType} (q N : nat) : R :=
  (q * (q - 1))%:R / (2 * N)%:R.

Section Birthday.
Context {R : realFieldType}.

Lemma birthdayE q N : birthday q N = 'C(q, 2)%:R / N%:R :> R.
Proof.
rewrite /birthday subn1 -[q.-1]bin1 mul_bin_diag !natrM -mulf_div.
by rewrite divff ?pnatr_eq0 // mul1r.
Qed.

Lemma Pr_uniform_mem (A : eqType) {default : Inhabited A} (range seen : seq A) :
    uniq range -> (0 < size range)%N ->
  Pr (uniform range) (fun y => y \in seen) <=
  (size seen)%:R / (size range)%:R :> R.
Proof.
move=> uniq_range range_gt0.
rewrite Pr_uniform // ler_wpmul2r ?invr_ge0 ?ler0n //.
rewrite ler_nat -size_filter uniq_leq_size ?filter_uniq // => y.
by rewrite mem_filter => /andP[].
Qed.

(** The adaptive form. Each step of a loop sees at most one more value, and
    goes bad with a chance of at most one in N for each value seen before. *)
Theorem adaptive_birthday (A : Type) (bad : pred A) (seen : A -> nat) N
    (step : A -> distr R A) q a :
    (forall a, surely (step a) (fun a' => seen a' <= (seen a).+1)%N) ->
    (forall a, ~~ bad a -> Pr (step a) bad <= (seen a)%:R / N%:R) ->
    ~~ bad a -> seen a = 0%N ->
  Pr (iterate q step a) bad <= birthday q N.
Proof.
move=> grows risk /negbTE good_a /eq_leq seen_a; rewrite birthdayE.
suff /(_ 0%N a seen_a) : forall m a, (seen a <= m)%N ->
    Pr (iterate q step a) bad <= (bad a)%:R + (q * m + 'C(q, 2))%:R / N%:R.
  by rewrite good_a muln0 add0r.
elim: q => [|q IHq] m {good_a seen_a}a seen_a /=.
  by rewrite Pr_ret mul0r addr0.
rewrite Pr_bind; apply: le_trans (ler_expect_surely (grows a) _) _.
  by move=> a' seen_a'; apply: (IHq m.+1); apply: leq_trans seen_a' _.
rewrite expectD expect_cst -/(Pr _ bad).
have -> : (q.+1 * m + 'C(q.+1, 2) = m + (q * m.+1 + 'C(q, 2)))%N.
  by rewrite binS bin1 mulSn mulnSr -!addnA (addnC q).
rewrite [(m + _)%:R]natrD mulrDl addrA ler_add2r.
have [_|/risk/le_trans] := boolP (bad a).
  by rewrite ler_paddr ?divr_ge0 ?ler0n ?Pr_le1.
by apply; rewrite add0r ler_wpmul2r ?invr_ge0 ?ler0n ?ler_nat.
Qed.

Theorem birthday_bound (A : eqType) {default : Inhabited A} (range : seq A) q :
    uniq range -> (0 < size range)%N ->
  Pr (iterate q (fun drawn => y <$ range ;; ret (y :: drawn))%distr [::])
     (fun drawn => ~~ uniq drawn) <= birthday q (size range) :> R.
Proof.
move=> uniq_range range_gt0.
apply: (adaptive_birthday (seen := size)) => // drawn.
  by apply: surely_after => y; apply: surely_ret.
move=> /negPn uniq_drawn; apply: le_trans (Pr_uniform_mem drawn _ _) => //.
rewrite Pr_bind; apply: ler_expect => y.
by rewrite Pr_ret /= uniq_drawn andbT negbK.
Qed.

End Birthday.
