(** The rules of Kernel/Prover/TableRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Ordering NumberFunctions.
From Residua Require Import Primitives Values TermMeaning TermFacts.
From Residua Require Import SimplifierCorrect SetLaws StringLaws TableLaws.
From Residua Require Import TranslationCorrect NestedMaps RuleTactics.
From Residua Require TableRules.

Local Open Scope Z_scope.

Theorem table_rewrites_valid :
  List.Forall valid_rewrite TableRules.table_rewrites.
Proof.
each_rule; cbn [nth].
- by rewrite -filter_predI; apply: eq_filter => v; rewrite mem_cat negb_or.
- by rewrite (eq_filter (a2 := predT)) ?filter_predT.
- exact: filter_uniq.
- by rewrite mem_filter andbC.
- by rewrite with_entry_swap.
- by case: ifP.
- by rewrite (negbTE premise).
- by case: ifP; rewrite //= with_entry_twice.
- by case: ifP; rewrite //= with_entry_swap.
- by case: eqP => [-> | _]; rewrite ?(eqP premise) //= entry_for_put eqxx.
- case: (V == _); rewrite ?andbF //= entry_for_put andbT eq_sym.
  by case: ifP.
- by case: (V == _); rewrite ?andbF //= keys_with_entry andbT.
- exact/esym/(mkseq_nth (VInt 0)).
- exact: overlaid_twice.
- by rewrite /length_of size_overlaid.
- rewrite nth_overlaid /of_nat ?Z2Nat.id -?entry_for_key; try by_sizes.
  by case: entry_for.
- exact: with_entry_full.
- by rewrite eq_sym with_entry_full.
1,2: by case: (V == _);
  rewrite 1?[VMap [::] == _]eq_sym // (negbTE (with_entry_full _ _ _)).
all: by apply: contra premise => /eqP; first [move-> | move<-].
Qed.

Lemma same_square p a b : int_value a -> int_value b ->
  let d := int_in a + -1 * int_in b in
  p * p + -1 * (d * d) =? 0 -> (p =? 0) = (a == b).
Proof.
by case: a b => // a [] // b _ _; rewrite eq_VInt; cbn [int_in]; nia.
Qed.

Theorem value_rewrites_valid :
  List.Forall valid_rewrite TableRules.value_rewrites.
Proof.
have absent x k pairs : k \in unzip1 pairs -> x \notin unzip2 pairs ->
    odflt (VMap [::]) (entry_for k pairs) != x.
  by move/entry_among_values => ?; apply: contraNneq => <-.
each_rule; auto.
- by apply/negP => /values_with_entry; apply/negP/norP.
- exact: values_stay_distinct.
- by rewrite entry_injective.
- by rewrite (same_square _ _ _ premise premise0 premise1) entry_injective.
- by rewrite eq_sym absent.
by rewrite (@same_square _ _ (VInt X) premise _ premise1) ?absent.
Qed.

Theorem filled_rewrites_valid :
  List.Forall valid_rewrite TableRules.filled_rewrites.
Proof.
each_rule.
- by case: list_in.
- by rewrite zip_one_more ?entries_of_rcons /length_of ?Nat2Z.id //; by_sizes.
- by rewrite keys_of_entries unzip1_zip //; by_sizes.
- by rewrite entry_by_position ?Nat2Z.id //; by_sizes.
- by rewrite Nat2Z.id nth_index.
- case/mapP: premise => i /[dup] in_i /[!mem_iota] lt ->; rewrite index_map.
    by rewrite -{2}[i](nth_iota 0 0 lt) index_uniq ?size_iota ?iota_uniq.
  by move=> a b []; lia.
rewrite (@same_square _ (of_nat _) (of_nat _) isT isT premise).
apply/eqP/eqP => [-> // | [/Nat2Z.inj same]].
by rewrite -(nth_index A premise0) same nth_index.
Qed.

Theorem table_inferences_valid :
  List.Forall valid_inference TableRules.table_inferences.
Proof.
each_rule; try by move: premise; rewrite mem_filter => /andP[].
  by move: premise; rewrite -index_mem mem_ints /=; by_sizes.
by have := count_size (fun v => v \notin list_in U) (list_in L);
  rewrite -size_filter; by_sizes.
Qed.
