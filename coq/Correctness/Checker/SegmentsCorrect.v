(** The stage of a piece of code keeps the worth of its states (see Gains.v).

<<
  rest_of c ... == the worth of a state that waits at a point of c
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import Fraction Recursion Expressions Core Frames Heaps.
From Residua Require Import Closures Stages Segments Jobs ListFacts.
From Residua Require Import FractionCorrect RecursionCorrect Expectations.
From Residua Require Import ExpressionsCorrect CoreMeaning CoreFacts.
From Residua Require Import FramesCorrect ClosuresCorrect Bags Gains.
From Residua Require Import StagesCorrect SequelsCorrect StreamsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Segments.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (s : scope).
Local Notation real := (@real R).
Local Notation post := (post R M).
Local Notation wp := (wp respond on_fault).
Local Notation stuck := (stuck on_fault).
Implicit Types (Q ended left : post).

Fixpoint rest_of (c : code) (after leaving : layout) ended left :
  afterwards R M :=
  match c with
  | Then a b =>
      either on_fault
        (rest_of a (before (stage_of s b after leaving)) leaving
           (wp b ended left) left) (rest_of b after leaving ended left)
  | Ask _ => asking after ended
  | Branch _ _ a b =>
      either on_fault (rest_of a after leaving ended left)
        (rest_of b after leaving ended left)
  | Loop _ b _ body =>
      in_round on_fault (fun r =>
        rest_of body (live_in_loop b body after leaving) leaving
          (looped on_fault b (wp body^~ left) ended r) left)
  | Block _ _ body =>
      if asks body then rest_of body after after ended ended else stuck
  | Fused _ body => if asks body then rest_of body after leaving ended left
    else stuck
  | Later _ c => rest_of (c tt) after leaving ended left
  | _ => stuck
  end.

Lemma rest_above (P : pred M) k c after leaving ended left :
    (forall m q l (f : value * M -> R), P m ->
      (forall am, P am.2 -> k <= f am) ->
       k <= expect (respond m q l) f) ->
    (forall f m, P m -> k <= on_fault f m) ->
    above P k ended -> above P k left ->
  forall p v, above P k (rest_of c after leaving ended left p v).
Proof.
move=> kept faults; have on_wp := wp_above kept faults.
have lost p v : above P k (stuck p v) by move=> e; apply: faults.
elim: c after leaving ended left =>
  [|a IHa b IHb|b t|at_ b t|site|at_ t a IHa b IHb
  |at_ b t c IHc||f|which|? ? c IHc|? c IHc|? c IHc|r b t]
  after leaving ended left on_end on_leave p v //=; try by case: ifP; auto.
- by case: p => //= p; auto.
- by move=> e; apply: on_end.
- by case: p => //= p; auto.
- by case: p => //= r p; apply: IHc => //; apply: above_looped; auto.
exact: IHc.
Qed.

Variable m : M.
Hypotheses (faults_ge0 : nonnegative on_fault) (sound : sound_scope s).
Local Notation runs := (runs respond on_fault m).

Lemma rest_ge0 c after leaving ended left : nonnegative ended ->
  nonnegative left ->
  pays (rest_of c after leaving ended left).
Proof.
move=> on_end on_leave p v e m'; apply: (@rest_above predT 0) => // *.
by apply: expect_ge0; auto.
Qed.

Theorem stage_of_runs c (may_ask : bool) after leaving ended left :
    (asks c -> may_ask) -> depends after ended -> depends leaving left ->
    nonnegative ended -> nonnegative left ->
  runs may_ask after leaving ended left (stage_of s c after leaving)
    (wp c ended left) (rest_of c after leaving ended left).
Proof.
elim: c may_ask after leaving ended left => [|a IHa b IHb|b t|at_ b t|site
  |at_ t a IHa b IHb|at_ b t c IHc||f|which|at_ shared c IHc|at_ c IHc|? c IHc
  |r b t]
  may_ask after leaving ended left may on_end on_leave ended_ge0 left_ge0.
1,3,4,8-10,14: by apply: segment_runs => // *; apply: fuse_implements.
- have next : runs may_ask after leaving ended left (stage_of s b after leaving)
      (wp b ended left) (rest_of b after leaving ended left).
    by apply: IHb => // yes; apply/may/(introT (@orP (asks a) _)); right.
  have mid_ge0 := wp_ge0 respond b faults_ge0 ended_ge0 left_ge0.
  apply: then_runs (next) => //; try exact: rest_ge0.
  by apply: IHa => //; [move=> yes; apply/may/(introT (@orP _ (asks b)));
    left | apply: runs_depends next].
- by apply: ask_runs => //; apply: may.
- apply: branch_runs => //; try first [exact: wp_ge0 | exact: rest_ge0].
    by apply: IHa => // yes; apply/may/(introT (@orP _ (asks b))); left.
  by apply: IHb => // yes; apply/may/(introT (@orP (asks a) _)); right.
- have later_ge0 r := looped_ge0 respond b c r faults_ge0 ended_ge0 left_ge0.
  have between r := depends_in_loop respond on_fault (b := b) (c :=
    c) r on_end on_leave.
  by eapply loop_runs with (round := wp c^~ left) => // r;
    first [apply: wp_ge0 | apply: rest_ge0 | apply: IHc
          | apply: no_escape_escapes].
- rewrite [stage_of _ _ _ _]/= [rest_of _ _ _ _ _]/=.
  case: ifPn => [_ | silent]; first exact/block_runs/IHc.
  exact: (@stream_of_runs _ _ _ _ _ _ _ _ (Block at_ shared c) _ _ _ None).
- rewrite /=; case: ifPn => [_ | silent]; first exact: IHc.
  by apply: segment_runs => // *; apply: fuse_implements.
exact: IHc.
Qed.

End Segments.
