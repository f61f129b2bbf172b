(** Games that are identical until something bad happens.

<<
  identical_until bad d d' == d and d' give the same weight to each outcome
                              that is not bad
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Repetition GameTactics.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition identical_until {R : realFieldType} {A : Type} (bad : pred A)
    (d d' : distr R A) : Prop :=
  forall f : A -> R, (forall a, bad a -> f a = 0) -> expect d f = expect d' f.

Section Rules.
Context {R : realFieldType} {A B : Type}.
Variable bad : pred A.
Implicit Types d : distr R A.

Lemma until_same d d' : d === d' -> identical_until bad d d'.
Proof. by move=> eq_d f _; apply: eq_d. Qed.

Lemma expect_bad d f :
  surely d bad -> (forall a, bad a -> f a = 0) -> expect d f = 0.
Proof. by move=> /eq_expect_surely/[apply]->; apply: expect_cst. Qed.

(** Once bad has happened, the games may do as they like. *)
Lemma until_bad d d' :
  surely d bad -> surely d' bad -> identical_until bad d d'.
Proof. by move=> bad_d bad_d' f vanishes; rewrite !expect_bad. Qed.

Lemma until_draw (d : distr R B) (k k' : B -> distr R A) :
    (forall b, identical_until bad (k b) (k' b)) ->
  identical_until bad (bind d k) (bind d k').
Proof.
move=> same_k f vanishes; rewrite !expect_bind.
by apply: eq_expect => b; apply: same_k.
Qed.

Lemma until_bind (bad' : pred B) (d d' : distr R B) (k k' : B -> distr R A) :
    identical_until bad' d d' ->
    (forall b, identical_until bad (k b) (k' b)) ->
    (forall b, bad' b -> surely (k b) bad) ->
  identical_until bad (bind d k) (bind d' k').
Proof.
move=> same_d same_k stays f vanishes; rewrite -(until_draw d' same_k) //.
by rewrite !expect_bind; apply: same_d => b /stays/expect_bad; apply.
Qed.

Lemma until_Pr_bad d d' : identical_until bad d d' -> Pr d bad = Pr d' bad.
Proof.
move=> same_d; apply/oppr_inj/(addrI 1); rewrite -!Pr_predC.
by apply: same_d => a ->.
Qed.

(** The fundamental lemma of game playing. *)
Theorem up_to_bad (P : pred B) d d' (k : A -> distr R B) :
  identical_until bad d d' -> bind d k ===[P, Pr d bad] bind d' k.
Proof.
have one_side d1 d2 : identical_until bad d1 d2 ->
    Pr (bind d1 k) P - Pr (bind d2 k) P <= Pr d1 bad.
  pose good a := if bad a then 0 else Pr (k a) P.
  move=> /(_ good) same_good; rewrite ler_subl_addr !Pr_bind.
  apply: (@le_trans _ _ (Pr d1 bad + expect d1 good)).
    rewrite -expectD; apply: ler_expect => a; rewrite /good.
    by case: (bad a); rewrite ?add0r ?addr0 ?Pr_le1.
  rewrite ler_add2l same_good /good => [|a -> //]; apply: ler_expect => a.
  by case: (bad a); rewrite ?Pr_ge0.
move=> same_d; rewrite /indistinguishable ler_norml ler_oppl opprB one_side //.
by rewrite (until_Pr_bad same_d) one_side // => f /same_d.
Qed.

End Rules.

Lemma until_iterate (R : realFieldType) (A : Type) (bad : pred A)
    (step step' : A -> distr R A) n a :
    (forall a, identical_until bad (step a) (step' a)) ->
    (forall a, bad a -> surely (step a) bad) ->
  identical_until bad (iterate n step a) (iterate n step' a).
Proof.
move=> same_step stays; elim: n a => [|n IHn] a /=; first exact: until_same.
by apply: until_bind (same_step a) IHn _ => b; apply: surely_iterate.
Qed.
