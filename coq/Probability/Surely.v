(** Events of probability one.

<<
  surely d P == P holds of a draw from d with probability 1
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Distribution.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition surely {R : realFieldType} {A : Type} (d : distr R A) (P : pred A) :
  Prop := Pr d P = 1.

Section Surely.
Context {R : realFieldType} {A : Type}.
Implicit Types (d : distr R A) (P Q : pred A) (f g : A -> R).

Lemma ler_expect_surely d P f g :
  surely d P -> (forall a, P a -> f a <= g a) -> expect d f <= expect d g.
Proof.
move=> sure_P le_fg; have: Pr d (fun a => ~~ P a) == 0.
  by rewrite Pr_predC sure_P subrr.
rewrite PrE /expect; elim: (weights d) (weights_ge0 d) => //= -[a w] s IHs /=.
case/andP=> w_ge0 s_ge0; rewrite big_cons /=; case: ifPn => [_|/negPn Pa].
  rewrite paddr_eq0 // => [/andP[/eqP-> /IHs]|].
    by rewrite !mul0r !add0r; apply.
  elim: s s_ge0 {IHs} => [|bw s IHs /andP[? /IHs ?]]; rewrite ?big_nil //.
  by rewrite big_cons; case: ifP; rewrite ?addr_ge0.
by move/(IHs s_ge0); apply/ler_add/ler_wpmul2l/le_fg.
Qed.

Lemma eq_expect_surely d P f g :
  surely d P -> (forall a, P a -> f a = g a) -> expect d f = expect d g.
Proof.
move=> sure_P eq_fg; apply/le_anti.
by rewrite !(ler_expect_surely sure_P) // => a /eq_fg->.
Qed.

Lemma eq_bind_surely (B : Type) d P (k k' : A -> distr R B) :
  surely d P -> (forall a, P a -> k a === k' a) -> bind d k === bind d k'.
Proof.
move=> sure_P eq_k f; rewrite !expect_bind.
by apply: eq_expect_surely sure_P _ => a /eq_k; apply.
Qed.

Lemma bind_surely_const (B : Type) d P (k : A -> distr R B) (d' : distr R B) :
  surely d P -> (forall a, P a -> k a === d') -> bind d k === d'.
Proof. by move=> sure_P /(eq_bind_surely sure_P)->; apply: bind_unused. Qed.

Lemma surelyT d P : (forall a, P a) -> surely d P.
Proof. by move=> all_P; rewrite /surely (eq_Pr d all_P); apply: expect_cst. Qed.

Lemma surely_ret a P : P a -> surely (ret a : distr R A) P.
Proof. by rewrite /surely Pr_ret => ->. Qed.

Lemma sub_surely d P Q : surely d P -> subpred P Q -> surely d Q.
Proof.
by move=> sure_P sub_PQ; apply/le_anti; rewrite Pr_le1 -sure_P ler_Pr.
Qed.

#[export] Instance surely_proper :
  Proper (distr_eq ==> eq ==> iff) (@surely R A).
Proof. by move=> d d' eq_d P _ <-; rewrite /surely eq_d. Qed.

End Surely.

Section Bind.
Context {R : realFieldType} {A B : Type}.

Lemma surely_bind (d : distr R A) (P : pred A) (k : A -> distr R B) Q :
  surely d P -> (forall a, P a -> surely (k a) Q) -> surely (bind d k) Q.
Proof.
move=> sure_P sure_Q.
by rewrite /surely Pr_bind (eq_expect_surely sure_P sure_Q) expect_cst.
Qed.

Lemma surely_after (d : distr R A) (k : A -> distr R B) Q :
  (forall a, surely (k a) Q) -> surely (bind d k) Q.
Proof. by move=> sure_Q; apply: (@surely_bind d xpredT) => //; apply: surelyT.
Qed.

End Bind.

Lemma surely_uniform {R : realFieldType} {A : eqType} {default : Inhabited A}
    (s : seq A) :
  (0 < size s)%N -> surely (uniform s : distr R A) (fun a => a \in s).
Proof.
move=> s_gt0; rewrite /surely Pr_uniform //.
by rewrite (eq_in_count (a2 := predT)) // count_predT divff // pnatr_eq0 -lt0n.
Qed.
