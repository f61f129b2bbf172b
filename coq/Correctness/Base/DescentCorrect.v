(** Rules for the loops of the arithmetic kernel. *)

From Coq Require Import ZArith Zwf.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Descent.
From Residua Require RewriteOrder.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Lemma descend_rule S (invariant : S -> Prop) measure step s :
    invariant s ->
    (forall s, invariant s -> 0 < measure s ->
       invariant (step s) /\ measure (step s) < measure s) ->
  let last := descend measure step s in invariant last /\ measure last <= 0.
Proof.
move=> start keep; rewrite /descend.
case: Z.ltb_spec => //; move: (Acc_intro_generator _ _ _).
move m_eq: (measure s) => m ends; move: m ends s start m_eq.
apply: Acc_inv_dep => m below IHm s start m_eq; rewrite -{1}m_eq => running /=.
have [next falls] := keep s start running.
move: (@measure_falls m (measure (step s))).
case go: (_ && _) => proof; last by split=> //; lia.
by apply: IHm => //; lia.
Qed.

(** The form for a goal about the result. *)
Lemma descend_ind S (invariant goal : S -> Prop) measure step s :
    invariant s ->
    (forall s, invariant s -> 0 < measure s ->
       invariant (step s) /\ measure (step s) < measure s) ->
    (forall s, invariant s -> measure s <= 0 -> goal s) ->
  goal (descend measure step s).
Proof. by move=> start /(descend_rule start)[] *; auto. Qed.

Tactic Notation "descend_with" uconstr(invariant) :=
  let last := fresh "last" in
  set last := descend _ _ _; pattern last; rewrite {}/last;
  apply (descend_ind (invariant := invariant)).

Lemma repeat_stepE A k (f : A -> A) a :
  repeat_step k f a = iter (Z.to_nat k) f a.
Proof.
rewrite /repeat_step.
descend_with (fun s => iter (Z.to_nat s.1) f s.2 = iter (Z.to_nat k) f a) => //.
  move=> [i b] /= <- running; split; last lia.
  by rewrite -iterSr; congr (iter _ f b); lia.
by move=> [i b] /= <- stopped; have -> : Z.to_nat i = 0%N by lia.
Qed.

Lemma select_belowE A n (f : Z -> option A) :
  select_below n f = pmap (f \o Z.of_nat) (iota 0 (Z.to_nat n)).
Proof.
pose below i := pmap (f \o Z.of_nat) (iota 0 (Z.to_nat i)).
rewrite /select_below; descend_with (fun s => below s.1 ++ s.2 = below n).
- exact: cats0.
- move=> [i found] /= <- running; split; last lia.
  rewrite /below (_ : Z.to_nat i = Z.to_nat (Z.pred i) + 1)%N; last lia.
  by rewrite iotaD pmap_cat -catA /= Z2Nat.id; [case: (f _) | lia].
move=> [i found] /= + stopped; rewrite /below => <-.
by have -> : Z.to_nat i = 0%N by lia.
Qed.
