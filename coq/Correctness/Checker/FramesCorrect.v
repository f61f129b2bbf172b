(** Rows of slots as states.

<<
   decode l e == the state that the slots e hold in the layout l
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction Values Budget Comparison Core.
From Residua Require Import Frames.
From Residua Require Import Jobs ComparisonCorrect CoreMeaning CoreFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Definition first_slot (e : slots) : option value :=
  if e is Slot v _ then Some v else None.

Fixpoint decode (l : layout) (e : slots) : state :=
  if l is x :: l then put x (first_slot e) (decode l (later_slots e))
  else no_variables.

Lemma decode_position l e x :
  decode l e x = obind (fun n => first_slot (from_slot n e)) (position x l).
Proof.
elim: l e => //= y l IHl e; rewrite /put IHl -[same_variable _ _]/(x == y).
by case: eqP => //; case: position.
Qed.

Lemma decode_outside l e x : x \notin l -> decode l e x = None.
Proof.
by elim: l e => //= y l IHl e /norP[/negbTE other /IHl]; rewrite /put other.
Qed.

Lemma decode_projector l r e x :
  decode r (projector l r e) x = if x \in r then decode l e x else None.
Proof.
rewrite /projector; elim: r => //= y r IHr; rewrite /put inE.
case: eqP => [-> | _] /=; last by case: position => // n; case: from_slot.
by rewrite decode_position; case: position => //= n; case: from_slot.
Qed.

Lemma agree_projector l r e : agree r (decode r (projector l r e)) (decode l e).
Proof. by move=> x x_in; rewrite decode_projector x_in. Qed.

Lemma decode_push_all xs vs l e :
  decode (xs ++ l) (push_all xs vs e) =1 put_all xs vs (decode l e).
Proof. by elim: xs vs => //= x xs IHxs [|v vs] y; rewrite /put /= IHxs. Qed.

Lemma decode_join xs l e r x : decode (xs ++ l) (join_slots xs e r) x =
  if x \in xs then decode xs e x else decode l r x.
Proof.
by elim: xs e => //= y xs IHxs [|v e|e]; rewrite /put /= inE IHxs; case: eqP.
Qed.

Lemma computes_of_outcome (A : Type) (o : outcome A) :
  computes (of_outcome o) o.
Proof.
by case: o => [a | []]; [apply: computes_yield | apply: computes_raise].
Qed.

Lemma computes_push b v e :
  computes (push b v e) (vs <-? parts_of b v ;; Ok (push_all (targets b) vs e)).
Proof.
case: b => [|x|xs parts]; try exact: computes_yield.
by apply: computes_then (computes_of_outcome _) _ => vs; apply: computes_yield.
Qed.

Lemma faithful_inline : faithful compare_inline.
Proof.
elim/value_nested_ind=> [m|l IH|l IH] [n|r|r] //; first by move/Z.compare_eq->.
  move=> same; congr VList; elim: IH r same => [|a k IHa _ IHk] [|b r] //.
    by case: (a).
  have step : match compare_inline a b with
              | Eq => compare_inline (VList k) (VList r)
              | other => other
              end = Eq -> a :: k = b :: r.
    by case E: (compare_inline a b) => // /IHk->; rewrite (IHa _ E).
  case: a b step {IHa} => [m|x|x] [n|y|y] // _.
  by rewrite /=; case: Z.eqb_spec => [-> /IHk-> | ? /Z.compare_eq].
move=> same; congr VMap.
elim: IH r same => [|[a v] k [IHa IHv] _ IHk] [|[b w] r] //.
rewrite /= /compare_pairs /=; case E: (compare_inline a b) => //.
by case F: (compare_inline v w) => // /IHk->; rewrite -(IHa _ E) -(IHv _ F).
Qed.

Lemma faithful_slots : faithful compare_slots.
Proof.
elim=> [|v e IHe|e IHe] [|w r|r] //; try by [case: v | move/IHe->].
have step : (match compare_inline v w with
             | Eq => compare_slots e r | other => other end) = Eq ->
    Slot v e = Slot w r.
  by case E: compare_inline => // /IHe->; rewrite (faithful_inline E).
case: v w step => [m|x|x] [n|y|y] // _.
by rewrite /=; case: Z.eqb_spec => [-> /IHe-> | ? /Z.compare_eq].
Qed.
