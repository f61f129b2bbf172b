(** The rules of Kernel/Prover/ComprehensionRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect SetLaws.
From Residua Require Import StringLaws RuleTactics.
From Residua Require ComprehensionRules.

Local Open Scope Z_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Lemma none_fails (f : value -> value) (p : pred value) l :
  length_of (map f (filter p l)) =? 0 -> {in l, forall x, ~~ p x}.
Proof.
move=> none x in_x; apply: contraL none => fails.
have : x \in filter p l by rewrite mem_filter fails.
by case: filter.
Qed.

Ltac for_each_member :=
  match goal with
  | premise : is_true (length_of (map _ (filter _ _)) =? 0) |- _ =>
    move/none_fails: premise; rewrite /valuation_of /=
  end.

Theorem comprehension_rewrites_valid :
  List.Forall valid_rewrite ComprehensionRules.comprehension_rewrites.
Proof.
each_rule; try for_each_member.
- move=> same; rewrite eq_VList; apply/eqP/(@eq_from_nth _ (VInt 0)) => [|j lt].
    by by_sizes.
  have /same : VInt (Z.of_nat j) \in ints_from 0 (Z.to_nat (length_of A - 0)).
    by rewrite mem_ints /length_of; cbn [int_in int_value]; lia.
  by rewrite !truth_of_bool /= Nat2Z.id negbK => /eqP.
- by move=> each; apply/allP => x /each; rewrite !truth_of_bool negbK.
- move=> each; apply/allP => x /each.
  rewrite !(if_of_bool0, truth_of_bool) negbK /bit_value.
  by case: x => // x; rewrite !eq_VInt; cbn [int_in int_value]; lia.
- by move=> each; apply/allP => x /each; rewrite !truth_of_bool negbK.
- by rewrite (eqP premise).
- by rewrite spareE ?mem_filter 1?andbC //; by_sizes.
by rewrite /spare; case: filter (filter_uniq (fun v => v \notin list_in U)
  premise).
Qed.

Theorem comprehension_inferences_valid :
  List.Forall valid_inference ComprehensionRules.comprehension_inferences.
Proof.
have inhabited (x : value) l : x \in l -> 0 <=? length_of l + -1 * 1.
  by case: l => // *; by_sizes.
have covers (l r : seq value) : (0 < size l)%N -> all (mem r) l ->
    0 <=? length_of r + -1 * 1.
  by case: l => // x l _ /andP[/inhabited].
each_rule.
- by case: (list_in T) premise0 => // *; by_sizes.
- by move: premise; rewrite spareE ?mem_filter; [case/andP | | by_sizes].
- by apply: covers premise1; apply: spare_size; by_sizes.
- by apply: covers premise0; by_sizes.
by case: (list_in T) premise => // *; by_sizes.
Qed.
