(** Negligible functions of the security parameter.

<<
  eventually P == P k holds for all k from some point on
  negligible f == for each c, eventually |f k| <= 1 / k^c
  polynomial p == for some c, eventually p k <= k^c
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import MathCompVersions.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition eventually (P : nat -> Prop) : Prop :=
  exists k0, forall k, (k0 <= k)%N -> P k.

Definition negligible {R : realFieldType} (f : nat -> R) : Prop :=
  forall c, eventually (fun k => (k ^ c)%:R * `|f k| <= 1).

Definition polynomial (p : nat -> nat) : Prop :=
  exists c, eventually (fun k => p k <= k ^ c)%N.

Lemma eventually2 (P Q S : nat -> Prop) : eventually P -> eventually Q ->
  (forall k, (1 < k)%N -> P k -> Q k -> S k) -> eventually S.
Proof.
move=> [k1 late_P] [k2 late_Q] both; exists (maxn 2 (maxn k1 k2)) => k.
by rewrite !geq_max => /and3P[k_gt1 /late_P ? /late_Q]; apply: both.
Qed.

Lemma polynomial_id : polynomial id.
Proof. by exists 1%N, 0%N. Qed.

Lemma polynomial_cst a : polynomial (fun=> a).
Proof. by exists 1%N, a. Qed.

Lemma polynomialM p q :
  polynomial p -> polynomial q -> polynomial (fun k => p k * q k)%N.
Proof.
move=> [c small_p] [d small_q]; exists (c + d)%N.
by apply: eventually2 small_p small_q _ => k _; rewrite expnD; apply: leq_mul.
Qed.

Lemma polynomialD p q :
  polynomial p -> polynomial q -> polynomial (fun k => p k + q k)%N.
Proof.
move=> [c small_p] [d small_q]; exists (c + d).+1.
apply: eventually2 small_p small_q _ => k k_gt1 le_p le_q.
rewrite expnS (leq_trans _ (leq_mul k_gt1 (leqnn _))) // mul2n -addnn.
apply: leq_add; [apply: leq_trans le_p _ | apply: leq_trans le_q _].
  by rewrite leq_exp2l ?leq_addr.
by rewrite leq_exp2l ?leq_addl.
Qed.

Lemma polynomial_le_exp2 c : eventually (fun k => k ^ c <= 2 ^ k)%N.
Proof.
(* With m = k / (c + 1): k^(c+1) <= (c+1)^(c+1) * 2^(m (c+1)). *)
exists (c.+1 ^ c.+1)%N => k large_k.
have k_gt0 : (0 < k)%N by apply: leq_trans large_k; rewrite expn_gt0.
rewrite -(leq_pmul2l k_gt0) -expnS.
apply: leq_trans (leq_mul large_k (leqnn _)).
apply: (@leq_trans ((c.+1 * 2 ^ (k %/ c.+1)) ^ c.+1)).
  rewrite leq_exp2r // mulnC (leq_trans (ltnW (ltn_ceil k (ltn0Sn c)))) //.
  by rewrite leq_mul // ltn_expl.
by rewrite expnMn leq_mul // -expnM leq_exp2l // leq_trunc_div.
Qed.

Section Closure.
Context {R : realFieldType}.
Implicit Types f g : nat -> R.

Lemma negligible0 : negligible (fun=> 0 : R).
Proof. by exists 0%N => k _; rewrite normr0 mulr0 ler01. Qed.

Lemma negligible_eventually_le f g :
  eventually (fun k => `|f k| <= `|g k|) -> negligible g -> negligible f.
Proof.
move=> le_fg small_g c; apply: eventually2 le_fg (small_g c) _ => k _ le_k.
by apply/le_trans/ler_wpmul2l; rewrite ?ler0n.
Qed.

Lemma negligible_le f g :
  (forall k, `|f k| <= g k) -> negligible g -> negligible f.
Proof.
move=> le_fg; apply: negligible_eventually_le; exists 0%N => k _.
exact: le_trans (le_fg k) (ler_norm _).
Qed.

Lemma eq_negligible f g : f =1 g -> negligible g -> negligible f.
Proof.
move=> eq_fg; apply: negligible_eventually_le.
by exists 0%N => k; rewrite eq_fg.
Qed.

Lemma negligibleN f : negligible f -> negligible (fun k => - f k).
Proof. by apply: negligible_eventually_le; exists 0%N => k; rewrite normrN. Qed.

Lemma negligible_scale p f :
  polynomial p -> negligible f -> negligible (fun k => (p k)%:R * f k).
Proof.
move=> [d small_p] small_f c.
apply: eventually2 small_p (small_f (c + d)%N) _ => k _ le_p; apply: le_trans.
by rewrite normrM normr_nat mulrA ler_wpmul2r // -natrM ler_nat expnD leq_mul.
Qed.

Lemma negligibleD f g :
  negligible f -> negligible g -> negligible (fun k => f k + g k).
Proof.
move=> /(negligible_scale (polynomial_cst 2)) small_f.
move=> /(negligible_scale (polynomial_cst 2)) small_g c.
apply: eventually2 (small_f c) (small_g c) _ => k _.
rewrite !normrM normr_nat ![_ * (2%:R * _)]mulrCA => le_f le_g.
rewrite -(@ler_pmul2l _ 2%:R) ?ltr0n // mulr1.
apply: le_trans (ler_add le_f le_g).
by rewrite -!mulrDr 2?ler_wpmul2l ?ler0n ?ler_norm_add.
Qed.

Lemma negligibleM f g :
  negligible f -> negligible g -> negligible (fun k => f k * g k).
Proof.
move=> small_f small_g c; apply: eventually2 (small_f c) (small_g 0%N) _ => k _.
rewrite mul1r normrM mulrA => le_f le_g.
by rewrite mulr_ile1 ?mulr_ge0 ?ler0n.
Qed.

Lemma negligible_exp2 : negligible (fun k => (2 ^ k)%:R^-1 : R).
Proof.
move=> c; have [k0 late] := polynomial_le_exp2 c; exists k0 => k /late le_k.
by rewrite normfV normr_nat ler_pdivr_mulr ?ltr0n ?expn_gt0 // mul1r ler_nat.
Qed.

(** The inverse of a polynomial is not negligible; nor, then, is 1/2. *)
Lemma inverse_not_negligible p : polynomial p -> (forall k, 0 < p k)%N ->
  ~ negligible (fun k => (p k)%:R^-1 : R).
Proof.
move=> small_p p_gt0 /(negligible_scale small_p)/(_ 1%N)[k0 late].
have := late k0.+2 (leqW (leqnSn _)).
by rewrite divff ?pnatr_eq0 -?lt0n // normr1 mulr1 lern1.
Qed.

End Closure.
