(** The rules of Kernel/Prover/LogicRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect SetLaws.
From Residua Require Import StringLaws RuleTactics.
From Residua Require LogicRules.

Local Open Scope Z_scope.

Theorem logic_rewrites_valid :
  List.Forall valid_rewrite LogicRules.logic_rewrites.
Proof.
each_rule; try by_reasoning.
- by case: (truth C).
- by rewrite (eqP premise0).
- by rewrite (eqP premise0).
- by case: A premise.
- by case: A premise.
- by rewrite -(eqP premise); case: (C) => [[|[]|]||].
- by rewrite eq_VInt; lia.
- by case: B premise0.
by case: A premise0.
Qed.

Theorem implications_valid :
  List.Forall valid_inference LogicRules.implications.
Proof. by each_rule; rewrite premise in premise0. Qed.

Theorem logic_inferences_valid :
  List.Forall valid_inference LogicRules.logic_inferences.
Proof.
each_rule; try by_reasoning.
1,2: by case: (truth A) premise.
- by rewrite (negbTE premise) in premise0.
- by move: premise0; rewrite ifF //; lia.
- by rewrite eq_sym.
- by rewrite -(eqP premise); case: truth.
by apply: allowed_among; by_sizes.
Qed.
