(** The rules that `residua prove` uses are valid, and so is the theory of any
    valid rules. *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Primitives Values Budget Expressions Rules.
From Residua Require Import Simplifier Theory DrawRules Jobs ExpressionsCorrect.
From Residua Require Import SimplifierCorrect PlaysCorrect RuleTactics.
From Residua Require Import LogicRulesValid IntegerRulesValid ListRulesValid.
From Residua Require Import ComprehensionRulesValid TableRulesValid.
From Residua Require Import SquaringRulesValid.
From Residua Require Import SetRulesValid ModularRulesValid DrawRulesValid.

Lemma filed_underP (A : Type) (P : A -> Prop) code code_of file rules other :
  (forall code, P (file code)) -> P other ->
  P (filed_under code (files_by code_of file rules) other).
Proof.
move=> filed ?; rewrite /files_by.
by elim: (List.fold_left _ _ _) => //= key l; case: ifP.
Qed.

Lemma rules_for_sub rules t r : List.In r (rules_for (by_head rules) t) ->
  List.In r rules.
Proof.
rewrite /rules_for /by_head; set found := filed_under _ _ (_, _).
pattern found; apply: filed_underP => //= code; set some := filed_under _ _ _.
by pattern some; apply: filed_underP => [?|] /List.filter_In[/List.filter_In[]].
Qed.

Lemma compute_smallP p vs v : compute_small p vs = Some v ->
  primitive_function p vs = Some v.
Proof.
rewrite /compute_small; case done: evaluate => [u b|] // [<-].
have := yields_done (computes_evaluate (@sound_bare_scope [::]) _ _) done.
rewrite /=; have -> : traverse (value_of [::] [::]) (List.map Lit vs) = Ok vs.
  by elim: (vs) => //= a l ->.
by rewrite /=; case: primitive_function => // ? [->].
Qed.

Theorem theory_of_valid rewrites inferences :
    List.Forall valid_rewrite rewrites ->
      List.Forall valid_inference inferences ->
  valid_theory (theory_of rewrites inferences).
Proof.
move=> /List.Forall_forall valid /List.Forall_forall valid';
  split; [| | exact: compute_smallP | by []].
  by move=> t r /rules_for_sub/valid.
move=> t r /List.in_app_iff[/List.in_flat_map[f [_]] |].
  exact: (List.Forall_forall _ _).1 (output_inferences_valid f) r.
case/List.in_app_iff=> [/rules_for_sub/valid' // |]; case: ifP => // _.
exact: (List.Forall_forall _ _).1 implications_valid r.
Qed.

Theorem standard_rewrites_valid : List.Forall valid_rewrite standard_rewrites.
Proof.
apply: Forall_both comprehension_rewrites_valid _.
apply: Forall_both set_rewrites_valid _.
apply: Forall_both table_rewrites_valid _.
apply: Forall_both value_rewrites_valid _.
apply: Forall_both filled_rewrites_valid _.
apply: Forall_both squaring_rewrites_valid _.
apply: Forall_both list_rewrites_valid _.
apply: Forall_both group_equations_valid _;
  apply: Forall_both logic_rewrites_valid _.
exact: Forall_both integer_rewrites_valid modular_rewrites_valid.
Qed.

Theorem standard_inferences_valid :
  List.Forall valid_inference standard_inferences.
Proof.
apply: Forall_both logic_inferences_valid _;
  apply: Forall_both integer_inferences_valid _.
apply: Forall_both set_inferences_valid _.
apply: Forall_both list_inferences_valid _.
apply: Forall_both table_inferences_valid _.
exact: Forall_both modular_inferences_valid comprehension_inferences_valid.
Qed.

Theorem standard_theory_valid : valid_theory standard_theory.
Proof.
exact: theory_of_valid standard_rewrites_valid standard_inferences_valid.
Qed.

Theorem draw_rules_valid r : List.In r draw_rules -> valid_draw_rule r.
Proof.
move: r; apply/List.Forall_forall; apply: Forall_both shape_draws_valid _.
exact: Forall_both split_draws_valid mask_draws_valid.
Qed.
