(** The rules of Kernel/Prover/SetRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require NestedMaps.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect SetLaws.
From Residua Require Import StringLaws TupleLaws RuleTactics.
From Residua Require SetRules.

Local Open Scope Z_scope.

Lemma all_memP (l r : seq value) : reflect {subset l <= r} (all (mem r) l).
Proof. exact: allP. Qed.

Ltac subsets :=
  repeat match goal with
  | premise : is_true (all _ _) |- _ => move/all_memP: premise => premise
  end.

Theorem membership_rewrites_valid :
  List.Forall valid_rewrite SetRules.membership_rewrites.
Proof.
each_rule; try by_reasoning; subsets.
- by rewrite mem_cat.
- by rewrite mem_ints; lia.
- by rewrite mem_strings /length_of; case: list_value; case: all; lia.
- case: X premise0 premise1 premise2 => // h t _ in_h; rewrite take_oversize;
    last by_sizes.
  rewrite /= drop0.
  by move=> in_t; apply/in_frontP; exists h, (VList t).
- rewrite mem_listed mem_tuples -(eqP premise0) /= /length_of Nat2Z.id eqxx.
  exact/all_memP.
- by rewrite mem_sorted.
- by rewrite keys_with_entry.
- by rewrite (eqP premise); apply/mapP; exists (K, V);
    rewrite // mem_with_entry eqxx.
- by apply/idP/idP; auto.
1,2: by apply: contra premise0; apply: premise.
- by case: list_in premise => // *; by_sizes.
all: by rewrite /allowed_answer premise.
Qed.

Theorem subset_rewrites_valid :
  List.Forall valid_rewrite SetRules.subset_rewrites.
Proof.
each_rule; try by_reasoning.
- by rewrite all_cat.
- exact: all_slice.
- by rewrite (eq_all_r (keys_with_entry K V _ : _ =i K :: _)).
- subsets; apply/all_memP => x /mapP[e + ->]; rewrite mem_with_entry.
  by case/orP=> [/eqP-> // | /andP[_ /(map_f snd)/premise0]].
- by apply/all_memP => x; rewrite !mem_ints; lia.
1-4: by subsets; apply/all_memP => x /premise in_x;
  rewrite ?keys_with_entry ?mem_cat ?inE in_x ?orbT.
- by rewrite (eq_all mem_bits).
- by subsets; apply/all_memP => x /premise/premise0.
- by rewrite (flatten_strings _ _ premise0).
by case: L premise => //= l; case: lists.
Qed.

Lemma keys_of_with_entry k v pairs : unzip1 (with_entry k v pairs) =
  [seq x <- unzip1 pairs | Ordering.precedes x k] ++
  k :: [seq x <- unzip1 pairs | Ordering.precedes k x].
Proof. by rewrite /unzip1 map_cat !filter_map. Qed.

Theorem shape_rewrites_valid :
  List.Forall valid_rewrite SetRules.shape_rewrites.
Proof.
each_rule; try by_reasoning; rewrite /length_of /interval ?size_map.
- by rewrite size_iota; lia.
- by rewrite size_strings Z2Nat.id //; lia.
- by rewrite size_allpairs; lia.
- by rewrite size_tuples Z2Nat.id //; lia.
- by [].
- rewrite size_with_entry; suff -> : count (fun e => e.1 != K) (map_in M) =
    size (map_in M) by lia.
  by apply/eqP; rewrite -all_count; apply/allP => e /(map_f fst);
    apply: contraTneq => ->.
- by rewrite nth_ints ?Z2Nat.id //; lia.
1,2: by rewrite strings_tuples.
- by rewrite ascending_ints.
- by case/eqP: premise => ->; rewrite ascending_ints.
- by have -> : Z.to_nat (int_in B - int_in A) = 0%N by lia.
- have -> : Z.to_nat (int_in B - int_in A) =
    (Z.to_nat (int_in B - (int_in A + 1))).+1 by lia.
  by rewrite ints_cons Z.add_0_r.
- by case: K premise => //= k; rewrite /provided; case: ifP.
- exact: ints_uniq.
- exact: strings_uniq.
- by rewrite (map_inj_uniq VList_inj) tuples_uniq.
- exact: (@in_front_uniq _ [:: VList [::]]).
- exact/in_front_uniq/in_front_lists.
- move: premise0; rewrite (eqP premise) !eq_VList => /eqP same.
  by rewrite !keys_of_with_entry same.
- by rewrite NestedMaps.entry_for_put eq_sym; case: ifP.
- by elim: map_in premise => //= e l IH;
    rewrite inE eq_sym => /norP[/negbTE-> /IH].
by rewrite with_entry_twice.
Qed.

Theorem set_rewrites_valid : List.Forall valid_rewrite SetRules.set_rewrites.
Proof.
apply: Forall_both membership_rewrites_valid _.
exact: Forall_both subset_rewrites_valid shape_rewrites_valid.
Qed.

Lemma fits_in_front {x j l r} : 0 <= j ->
    VList (drop (Z.to_nat j) x) \in in_front l r ->
  [/\ j < length_of x, nth (VInt 0) x (Z.to_nat j) \in l
    & exists2 t, t \in r & drop (Z.to_nat (j + 1)) x = list_in t].
Proof.
move=> j_ge0 /in_frontP[h [t [in_h in_t [rest]]]].
have lt : (Z.to_nat j < size x)%N by have := congr1 size rest; rewrite !sizesE;
  lia.
move: rest; rewrite (drop_nth (VInt 0) lt) => -[-> rest]; split=> //;
  first by_sizes.
by exists t; rewrite // -rest; congr drop; lia.
Qed.

Theorem set_inferences_valid :
  List.Forall valid_inference SetRules.set_inferences.
Proof.
each_rule; try by_reasoning; subsets; auto.
1,2: by move: premise; rewrite mem_strings /length_of; case: list_value;
  case: all; lia.
1-3: by move: premise; rewrite mem_listed mem_tuples /length_of;
  case: list_value; case: all; by_sizes.
- by case/in_frontP: premise => h [t [_ _ ->]].
- by have /in_frontP[h [t [_ _ same]]] := premise; move: premise; rewrite same.
- have [|lt _ [t /[!inE] /eqP-> /(congr1 size)]] :=
    @fits_in_front _ _ _ [:: VList [::]] _ premise1; first lia.
  by move: lt; rewrite /= size_drop /length_of; move: (size _) => n; lia.
- have [|lt _ [t in_t ->]] := fits_in_front _ premise1; first lia.
  have /in_frontP[h [r [_ _ same]]] := in_t; move: in_t; rewrite same => ->;
    lia.
- by have [] // := fits_in_front _ premise1; lia.
- by rewrite -mem_seq1.
- exact: (allP premise1).
- by rewrite mem_bits; apply: (allP premise1).
- exact: spare_sub premise.
- by rewrite -mem_sorted.
- exact: entry_among_values.
- rewrite /length_of !size_map size_with_entry.
  set kept := count _ _; have : (kept <= size (map_in M))%N
    by apply: count_size.
  lia.
- by have := @spare_size (list_in L) (list_in U); by_sizes.
case: list_in premise => // a l _; have := mem_head a l; rewrite -mem_sorted.
by case: Ordering.ascending => // *; by_sizes.
Qed.

Theorem output_inferences_valid f :
  List.Forall valid_inference (SetRules.output_inferences f).
Proof.
each_rule; last by case: proc_results => first others; cbn [list_in map];
  by_sizes.
case: proc_results premise => first others.
rewrite -[list_in _]/(map (allowed_answer (list_in L)) (first :: others))
  => /mapP[v _ ->].
by apply: allowed_among; by_sizes.
Qed.
