(** Loops over lists, and rewriting inside loops.

<<
   iterate_over s a round == the state after a round for each member of s,
                             from the state a
  iterate_until s a round == the same up to the first round that gives a
                             result; that result, if any, and the state
     by_parts d d' parts == [parts] says that the bodies of d and d' are equal,
                             and so implies [d === d']
>>
    The tactics of GameTactics.v enter whatever has an instance of
    [by_parts]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Surely Repetition.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Class by_parts {R : realFieldType} {A : Type} (d d' : distr R A)
  (parts : Prop) : Prop := eq_by_parts : parts -> d === d'.

Section Loops.
Context {R : realFieldType} {I A B : Type}.
Implicit Types (s : seq I) (a : A).

Fixpoint iterate_over s a (round : I -> A -> distr R A) : distr R A :=
  if s is i :: s' then a' <- round i a ;; iterate_over s' a' round else ret a.

Fixpoint iterate_until s a (round : I -> A -> distr R (option B * A)) :
    distr R (option B * A) :=
  if s is i :: s' then
    ended <- round i a ;;
    if ended.1 is Some _ then ret ended else iterate_until s' ended.2 round
  else ret (None, a).

Lemma iterate_over_cat s s' a round :
  iterate_over (s ++ s') a round ===
  (a' <- iterate_over s a round ;; iterate_over s' a' round).
Proof.
elim: s a => [|i s IHs] a /=; first by rewrite bind_retl.
by rewrite bindA; apply: eq_bind.
Qed.

(** A loop that ignores the members only counts them. *)
Lemma iterate_overE s a (step : A -> distr R A) :
  iterate_over s a (fun=> step) === iterate (size s) step a.
Proof. by elim: s a => [|i s IHs] a //=; apply: eq_bind. Qed.

#[global] Instance eq_iterate n (step step' : A -> distr R A) a :
  by_parts (iterate n step a) (iterate n step' a)
    (forall a, step a === step' a).
Proof.
by move=> same; elim: n a => [|n IHn] a //=; rewrite same; apply: eq_bind.
Qed.

#[global] Instance eq_iterate_over s a round round' :
  by_parts (iterate_over s a round) (iterate_over s a round')
    (forall i a, round i a === round' i a).
Proof.
by move=> same; elim: s a => [|i s IHs] a //=; rewrite same; apply: eq_bind.
Qed.

#[global] Instance eq_iterate_until s a round round' :
  by_parts (iterate_until s a round) (iterate_until s a round')
    (forall i a, round i a === round' i a).
Proof.
move=> same; elim: s a => [|i s IHs] a //=; rewrite same.
by apply: eq_bind => -[[b|] a'] /=.
Qed.

#[global] Instance eq_draw_each (f f' : I -> distr R A) s :
  by_parts (draw_each f s) (draw_each f' s) (forall i, f i === f' i).
Proof.
move=> same; elim: s => [|i s IHs] //=; rewrite same.
by apply: eq_bind => a; rewrite IHs.
Qed.

Local Notation each := (pointwise_relation _).

#[global] Instance iterate_proper :
  Proper (eq ==> each distr_eq ==> eq ==> distr_eq) (@iterate R A).
Proof. by move=> n _ <- step step' same a _ <-; apply: eq_iterate. Qed.

#[global] Instance iterate_over_proper :
  Proper (eq ==> eq ==> each (each distr_eq) ==> distr_eq) iterate_over.
Proof. by move=> s _ <- a _ <- round round'; apply: eq_iterate_over. Qed.

#[global] Instance iterate_until_proper :
  Proper (eq ==> eq ==> each (each distr_eq) ==> distr_eq) iterate_until.
Proof. by move=> s _ <- a _ <- round round'; apply: eq_iterate_until. Qed.

#[global] Instance draw_each_proper :
  Proper (each distr_eq ==> eq ==> distr_eq) (@draw_each R I A).
Proof. by move=> f f' same s _ <-; apply: eq_draw_each. Qed.

End Loops.

Lemma surely_iterate_over (R : realFieldType) (I : eqType) (A : Type)
    (P : pred A) (s : seq I) a (round : I -> A -> distr R A) :
    (forall i a, i \in s -> P a -> surely (round i a) P) ->
  P a -> surely (iterate_over s a round) P.
Proof.
elim: s a => [|i s IHs] a keeps /=; first exact: surely_ret.
move/(keeps i _ (mem_head _ _))/surely_bind; apply=> a'; apply: IHs => j b in_s.
by apply: keeps; rewrite inE in_s orbT.
Qed.
