(** Looking ahead can only stop a fold at a limit, and no forecast stops it once
    the steps are many enough. *)

From Coq Require Import ZArith List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Budget Foresight Jobs.
From Residua Require Import RecursionCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Section Fold.
Context {A B : Type} (at_ : place) (t : trail) (found : B -> Z).
Implicit Type f : A -> B -> job B.

Lemma fold_from_sound f spent tried untried l acc :
  outlasts (fold_from at_ t found f spent tried untried l acc)
    (fold_job f l acc).
Proof.
elim: l spent tried untried acc => // a l IHl spent tried untried acc b.
by rewrite /= /and_then; case: (f a acc b) => // next rest; case: ifP => // _;
  apply: IHl.
Qed.

Lemma outlasts_ahead f f' l acc :
    (forall a acc, outlasts (f a acc) (f' a acc)) ->
  outlasts (fold_ahead at_ t found f l acc) (fold_ahead at_ t found f' l acc).
Proof.
move=> each; suff all spent tried untried :
    outlasts (fold_from at_ t found f spent tried untried l acc)
      (fold_from at_ t found f' spent tried untried l acc) by apply: all.
elim: l acc spent tried untried => // a l IHl acc spent tried untried b /=.
case: (f a acc b) (each a acc b) => [next rest -> // | [? -> | ]] //.
by case: ifP => // _; apply: IHl.
Qed.

Lemma fold_from_settles f (P : seq A -> B -> Prop) F l done acc :
    (forall a done acc, In a l -> P done acc ->
       yields (f a acc) (P (a :: done)) F) -> P done acc ->
  exists need (o : outcome B), 0 <= need /\
  forall spent tried untried n b, 0 <= n -> covers (need + n) b ->
  let r := fold_from at_ t found f spent tried untried l acc b in
  match o with
  | Ok a => exists2 b', r = Done a b' & covers n b'
  | Failed e => r = Stopped (Faulted e)
  end.
Proof.
have margin : 0 <= beyond_reach by [].
elim: l done acc => [|a l IHl] done acc each so_far.
  by exists 0, (Ok acc); split=> // ? ? ? n b *; exists b.
have [on_done _ [need [o [need_ge0 runs]]]] :=
  each a _ _ (or_introl erefl) so_far.
case: o runs => [next | e] runs; last first.
  exists need, (Failed e).
  by split=> // ? ? ? n b n_ge0 /(runs _ _ n_ge0) /= ->.
have [b0 /(runs 0 _ (Z.le_refl 0)) [b1 /on_done /IHl later _]] :=
  covers_exists (need + 0).
case: later => [*|more [o [more_ge0 goes_on]]].
  by apply: each => //; right.
exists (need + (more + beyond_reach)), o.
split=> [|spent tried untried n b n_ge0]; first lia.
rewrite -Z.add_assoc => /runs[|rest /= -> enough]; first lia.
case: Z.ltb_spec => [short | _]; first by case: enough => ? _; lia.
by rewrite andbF; apply: goes_on => //; apply: covers_le enough _; lia.
Qed.

Theorem yields_fold_ahead f (P : seq A -> B -> Prop) F l acc :
    (forall a done acc, In a l -> P done acc ->
       yields (f a acc) (P (a :: done)) F) -> P [::] acc ->
  yields (fold_ahead at_ t found f l acc) (P (rev l)) F.
Proof.
move=> each first; have [on_done on_fault _] := yields_fold_over each first.
have sound := @fold_from_sound f 0 1 (Z.pred (TailLists.count_members l)) l acc.
split=> [b a b' | b e |]; rewrite /fold_ahead.
- by move=> E; apply: (on_done b a b'); rewrite sound E.
- by move=> E; apply: (on_fault b); rewrite sound E.
have [need [o [? runs]]] := fold_from_settles each first.
by exists need, o; split=> // n b; apply: runs.
Qed.

End Fold.
