(** Two games in lockstep: if each round keeps a relation between their states,
    any number of rounds does.

<<
  related I d d' == d and d' give the same mean to any two functions that agree
                    on the outcomes that I relates
>>
    That holds if the two can be drawn together so that I relates the results.
    [related_eq] leads back to [===]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Surely Repetition Loops.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition related {R : realFieldType} {A B : Type} (I : A -> B -> Prop)
    (d : distr R A) (d' : distr R B) : Prop :=
  forall f g, (forall a b, I a b -> f a = g b) -> expect d f = expect d' g.

Section Rules.
Context {R : realFieldType} {A B C D : Type} (I : A -> B -> Prop).
Implicit Types (d : distr R A) (e : distr R B).

#[global] Instance related_proper :
  Proper (distr_eq ==> distr_eq ==> iff) (@related R A B I).
Proof.
move=> d d' eq_d e e' eq_e.
by split=> same f g /same; rewrite (eq_d f) (eq_e g).
Qed.

Lemma related_ret a b : I a b -> related I (ret a : distr R A) (ret b).
Proof. by move=> Iab f g agree; rewrite !expect_ret; apply: agree. Qed.

Lemma related_weaken (J : A -> B -> Prop) d e :
  related J d e -> (forall a b, J a b -> I a b) -> related I d e.
Proof. by move=> same JI f g agree; apply: same => a b /JI/agree. Qed.

Lemma related_bind (J : C -> D -> Prop) (c : distr R C) c' k k' :
    related J c c' -> (forall x y, J x y -> related I (k x) (k' y)) ->
  related I (bind c k) (bind c' k').
Proof.
move=> first rest f g agree; rewrite !expect_bind.
by apply: first => x y /rest; apply.
Qed.

(** Both games make the same draw. *)
Lemma related_draw (c : distr R C) k k' :
  (forall x, related I (k x) (k' x)) -> related I (bind c k) (bind c k').
Proof.
move=> rest f g agree; rewrite !expect_bind.
by apply: eq_expect => x; apply: rest.
Qed.

Lemma related_surely (c : distr R C) (P : pred C) k k' :
    surely c P -> (forall x, P x -> related I (k x) (k' x)) ->
  related I (bind c k) (bind c k').
Proof.
move=> sure rest f g agree; rewrite !expect_bind.
by apply: eq_expect_surely sure _ => x /rest; apply.
Qed.

(** Only one game draws. *)
Lemma related_left (c : distr R C) k e :
  (forall x, related I (k x) e) -> related I (bind c k) e.
Proof. by move=> rest; rewrite -(bind_unused c e); apply: related_draw. Qed.

Lemma related_right (c : distr R C) d k :
  (forall x, related I d (k x)) -> related I d (bind c k).
Proof. by move=> rest; rewrite -(bind_unused c d); apply: related_draw. Qed.

Lemma related_eq d e (k : A -> distr R C) k' :
    related I d e -> (forall a b, I a b -> k a === k' b) ->
  bind d k === bind e k'.
Proof.
by move=> same rest f; rewrite !expect_bind; apply: same => a b /rest; apply.
Qed.

End Rules.

Lemma eq_related (R : realFieldType) (A : Type) (d d' : distr R A) :
  d === d' <-> related eq d d'.
Proof.
split=> [same f g agree | same f]; last by apply: same => a _ <-.
by rewrite same; apply: eq_expect => a; apply: agree.
Qed.

Section Loops.
Context {R : realFieldType} {A B : Type}.

(** The invariant may count the rounds that are done. *)
Lemma related_iterate (I : nat -> A -> B -> Prop) n (step : A -> distr R A)
    step' a b :
    (forall i a b, i < n -> I i a b -> related (I i.+1) (step a) (step' b)) ->
  I 0 a b -> related (I n) (iterate n step a) (iterate n step' b).
Proof.
elim: n I a b => [|n IHn] I a b keeps /=; first exact: related_ret.
move/(keeps 0 _ _ isT)/related_bind; apply=> a' b'.
by apply: (IHn (fun i => I i.+1)) => i; apply: (keeps i.+1).
Qed.

Context {X : eqType}.

(** The invariant may name the members that are done. *)
Lemma related_iterate_over (I : seq X -> A -> B -> Prop) s a b
    (round : X -> A -> distr R A) round' :
    (forall done x a b, x \in s -> I done a b ->
       related (I (rcons done x)) (round x a) (round' x b)) ->
  I [::] a b ->
  related (I s) (iterate_over s a round) (iterate_over s b round').
Proof.
elim: s I a b => [|x s IHs] I a b keeps /=; first exact: related_ret.
move/(keeps _ x _ _ (mem_head _ _))/related_bind; apply=> a' b'.
apply: (IHs (fun done => I (x :: done))) => done y a2 b2 in_s.
by apply: (keeps (x :: done)); rewrite inE in_s orbT.
Qed.

(** Both sides give the same result, and their states are related. *)
Definition same_result {Y : Type} (I : A -> B -> Prop) (ya : Y * A)
  (yb : Y * B) : Prop := ya.1 = yb.1 /\ I ya.2 yb.2.

Lemma related_iterate_until (Y : Type) (I : A -> B -> Prop) s a b
    (round : X -> A -> distr R (option Y * A)) round' :
    (forall x a b, x \in s -> I a b ->
       related (same_result I) (round x a) (round' x b)) ->
  I a b ->
  related (same_result I) (iterate_until s a round) (iterate_until s b round').
Proof.
elim: s a b => [|x s IHs] a b keeps /=; first by move=> ?; apply: related_ret.
move/(keeps x _ _ (mem_head _ _))/related_bind.
apply=> -[[y|] a'] [y' b'] [/= <- Iab]; first exact: related_ret.
by apply: IHs Iab => z a2 b2 in_s; apply: keeps; rewrite inE in_s orbT.
Qed.

End Loops.
