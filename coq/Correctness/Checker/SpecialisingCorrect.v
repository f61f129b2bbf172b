(** Code that is specialised to a state means the same in that state. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Values Budget Core Frames.
From Residua Require Import Closures Folding Specialising Jobs.
From Residua Require Import ExpressionsCorrect CoreMeaning FramesCorrect.
From Residua Require Import ClosuresCorrect FoldingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma long_values_hold l xs e :
  hold_in (long_values [seq (y, position y l) | y <- xs] e) (decode l e).
Proof.
move=> x v; rewrite /long_values; elim: xs => //= y xs IH.
have := decode_position l e y; case: position => //= n.
case: from_slot => //= w _ is_w; case: is_long => //=.
by case: same_variableP => // -> <-.
Qed.

Lemma guard_any_long s l sources e : sound_scope s ->
  guard (any_long (map (compile_with true s l) sources) e).
Proof.
move=> sound; rewrite /any_long; elim: sources {2}false => [|t ts IH] found.
  exact: guard_yield.
apply: yields_guard IH.
apply: yields_bind (yields_attempt _ (computes_compile_with sound true l t e))
  _ => *.
exact: guard_yield.
Qed.

Theorem specialiser_correct (R : realFieldType) (M : Type) respond s l c rest f
    e F : sound_scope s -> specialiser s l c rest = Some f ->
  yields (f e) (fun o => forall c', o = Some c' -> ~~ asks c' /\
    forall on_fault (ended left : post R M) m,
      wp respond on_fault c' ended left (decode l e) m =
      wp respond on_fault (Then c rest) ended left (decode l e) m) F.
Proof.
move=> sound; rewrite /specialiser; move: (Then c rest) => whole.
case: repetitions => // t ts; case: union => // x xs.
move: (t :: ts) (x :: xs) => {t} {}ts {x} {}xs [<-].
move: (long_values _ e) (@long_values_hold l xs e) => [|fact known] holds.
  exact: yields_yield.
apply: yields_guard (guard_any_long _ _ _ sound) _ => -[];
  last exact: yields_yield.
apply: yields_guard (guard_spend _ _) _ => _.
apply: yields_bind (fold_code_correct (Forall_nil _) respond _ _ _) _.
move=> folded same; apply: yields_yield; case: ifPn => // silent _ [<-].
by split=> // *; apply: same.
Qed.
