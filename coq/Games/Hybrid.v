(** The hybrid argument: a sequence of games [H 0], ..., [H k], in which the
    ends are as far apart as the steps add up to. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import GameTactics.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma iota_gt0 m k : (0 < k)%N -> (0 < size (iota m k))%N.
Proof. by rewrite size_iota. Qed.

#[export] Hint Resolve iota_gt0 iota_uniq : games.

Section Hybrid.
Context {R : realFieldType}.

Lemma sum_expect_iota k (f : nat -> R) :
  \sum_(0 <= i < k) f i = k%:R * expect (uniform (iota 0 k)) f.
Proof.
case: k => [|k]; first by rewrite big_nil mul0r.
by rewrite expect_uniform // size_iota mulVKf ?pnatr_eq0.
Qed.

Lemma hybrid_sum (H : nat -> distr R bool) k :
  lead (H 0%N) (H k) = \sum_(0 <= i < k) lead (H i) (H i.+1).
Proof.
elim: k => [|k IHk]; first by rewrite big_nil /lead subrr.
by rewrite big_nat_recr //= -IHk -lead_trans.
Qed.

(** The exact form, for a reduction that picks its step at random. *)
Theorem hybrid_argument (H : nat -> distr R bool) k :
  lead (H 0%N) (H k) =
  k%:R * lead (i <$ iota 0 k ;; H i) (i <$ iota 0 k ;; H i.+1).
Proof. by rewrite hybrid_sum sum_expect_iota lead_bind. Qed.

(** The same, when the ends of step i are the games [G i] and [G' i]. *)
Corollary hybrid_steps (H G G' : nat -> distr R bool) k :
    (forall i, (i < k)%N -> G i === H i) ->
    (forall i, (i < k)%N -> G' i === H i.+1) ->
  lead (H 0%N) (H k) =
  k%:R * lead (i <$ iota 0 k ;; G i) (i <$ iota 0 k ;; G' i).
Proof.
move=> from to; rewrite hybrid_sum lead_bind -sum_expect_iota.
by apply: eq_big_nat => i /= lt_ik; rewrite from // to.
Qed.

(** The form with a bound on each step. *)
Theorem hybrid_bound (A : Type) (P : pred A) (H : nat -> distr R A) k eps :
    (forall i, (i < k)%N -> H i ===[P, eps] H i.+1) ->
  H 0%N ===[P, k%:R * eps] H k.
Proof.
elim: k => [_|k IHk near]; first by rewrite mul0r; apply: indist_refl.
rewrite mulrSr mulrDl mul1r; apply: indist_trans (near k _) => //.
by apply: IHk => i /ltnW; apply: near.
Qed.

End Hybrid.
