(** The rules of Kernel/Prover/ListRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect SetLaws.
From Residua Require Import StringLaws RuleTactics MathCompVersions.
From Residua Require ListRules.

Local Open Scope Z_scope.

Lemma flattenE h t : primitive_function Flatten [:: t] ->
  primitive_function Flatten [:: VList (VList h :: list_in t)] =
  Some (VList (h ++
    list_in (odflt (VInt 0) (primitive_function Flatten [:: t])))).
Proof. by case: t => //= l; case: lists. Qed.

Lemma flatten_cat_lists a b :
    primitive_function Flatten [:: a] -> primitive_function Flatten [:: b] ->
  let flat v := list_in (odflt (VInt 0) (primitive_function Flatten [:: v])) in
  primitive_function Flatten [:: VList (list_in a ++ list_in b)] =
  Some (VList (flat a ++ flat b)).
Proof.
case: a b => // a [] // b /= + on_b; elim: a => [|[] // h a IH] /=.
  by case: lists on_b.
case: (lists a) IH => //= l /(_ isT); case: (lists (a ++ b)) => //= r [->].
by rewrite catA.
Qed.

Lemma sum_cat a b : all int_value a -> all int_value b ->
  let sum l := odflt (VInt 0) (primitive_function Sum [:: VList l]) in
  sum (a ++ b) = VInt (int_in (sum a) + int_in (sum b)).
Proof.
have sumE l : all int_value l -> integers l = Some (map int_in l).
  by elim: l => // -[] //= n l /[apply] ->.
move=> on_a on_b /=; rewrite !sumE ?all_cat ?on_a //=; congr VInt.
by elim: (a) => //= v l ->; rewrite Z.add_assoc.
Qed.

Lemma flat_integers l : all int_value l -> integers l.
Proof. by elim: l => //= -[] // n l IH /IH; case: integers. Qed.

Lemma rest_of (l : seq value) j : 0 <= j ->
  take (Z.to_nat (length_of l + -1 * j)) (drop (Z.to_nat j) l) =
    drop (Z.to_nat j) l.
Proof. by move=> ?; rewrite take_oversize //; by_sizes. Qed.

Lemma slices_meet (l : seq value) j k a b : 0 <= j -> 0 <= k -> 0 <= b ->
  a = j + k ->
  take (Z.to_nat (k + b)) (drop (Z.to_nat j) l) =
  take (Z.to_nat k) (drop (Z.to_nat j) l) ++
    take (Z.to_nat b) (drop (Z.to_nat a) l).
Proof.
by move=> ? ? ? ->; rewrite [j + k]Z.add_comm !Z2Nat.inj_add // takeD drop_drop.
Qed.

Lemma slice_of_join (a b : seq value) j k :
  take k (drop j (a ++ b)) = take k (drop j a) ++
    take (k - (size a - j)) (drop (j - size a) b).
Proof.
elim: a j k => [|x a IH] [|j] [|k] //=; rewrite ?take0 ?subn0 ?IH ?take0 //.
by have := IH 0%N k; rewrite !drop0 subn0 => ->.
Qed.

Ltac with_digits :=
  repeat first [rewrite to_bitsE;
    last lia | rewrite from_bitsE ?digits_bits //];
  cbn [odflt oapp list_in list_value].

Theorem size_rewrites_valid : List.Forall valid_rewrite ListRules.size_rewrites.
Proof.
each_rule; try by_sizes.
by with_digits; rewrite /length_of size_digits; lia.
Qed.

Theorem index_rewrites_valid :
  List.Forall valid_rewrite ListRules.index_rewrites.
Proof. by each_rule; as_sizes; same_member. Qed.

Theorem slice_rewrites_valid :
  List.Forall valid_rewrite ListRules.slice_rewrites.
Proof.
each_rule; rewrite ?slice_of_join ?drop0.
- by rewrite (_ : Z.to_nat (int_in K) = 0%N) ?take0 //; lia.
- by rewrite drop_oversize //; by_sizes.
- by rewrite take_oversize //; by_sizes.
- by rewrite !take_oversize //; by_sizes.
- by rewrite (_ : Z.to_nat (int_in K) = (Z.to_nat (int_in K + -1 * 1)).+1) //;
    lia.
- by rewrite (_ : Z.to_nat (int_in J) = (Z.to_nat (int_in J + -1 * 1)).+1) //;
    lia.
- by rewrite [(_ - (_ - _))%N](_ : _ = 0%N) ?take0 ?cats0 //; by_sizes.
- by rewrite (@drop_oversize _ _ (list_in A)); [congr (take _ (drop _ _))|];
    by_sizes.
- rewrite ![take _ (drop _ (list_in A))]take_oversize; try by_sizes.
  by rewrite -{1}[list_in B]drop0; congr (_ ++ take _ (drop _ _)); by_sizes.
- rewrite [int_in A + _]Z.add_comm Z2Nat.inj_add -?drop_drop; try lia.
  case: (posnP (Z.to_nat (int_in K))) => [-> | ?]; first by rewrite !take0.
  move: (drop _ (list_in L)) => l; rewrite !take_drop; congr drop.
  by rewrite take_take //; lia.
- by rewrite xored_take xored_drop.
- by rewrite drop_nseq take_nseq //; lia.
- by rewrite (drop_nth (VInt 0)) /= ?take0 //; by_sizes.
1,2: by rewrite flattenE.
- by rewrite flatten_cat_lists.
- by rewrite /=; case: integers (flat_integers _ premise1).
- by rewrite sum_cat.
- by rewrite cats0.
- exact: catA.
- by apply: slices_meet; lia.
- by rewrite catA -slices_meet //; lia.
- rewrite Z.add_comm (@slices_meet _ _ 1 (int_in A)); try lia.
  by rewrite (drop_nth (VInt 0)) /= ?take0 //; by_sizes.
by case: L premise0 => [|a [|b [|c r]]] // ?; by_sizes.
Qed.

Theorem xor_rewrites_valid : List.Forall valid_rewrite ListRules.xor_rewrites.
Proof.
each_rule; rewrite ?[xored _ [::]]xoredC ?[xored (list_in A) (_ :: _)]xoredC
  ?[xored (list_in C) (_ ++ _)]xoredC ?[xored (nseq _ _) _]xoredC.
1,2: by case: list_in.
1,2: by rewrite rest_of //; case: list_in premise => //= a l _; rewrite drop0.
1,2: by rewrite rest_of /length_of ?Nat2Z.id ?drop0 -?map_cat -?zip_cat
  ?cat_take_drop //; by_sizes.
1,2: by rewrite xored_zeros //; by_sizes.
- by rewrite xored_self /length_of Nat2Z.id.
- by rewrite xoredK //; by_sizes.
- have : (size (list_in B) <= Z.to_nat (int_in K))%N by by_sizes.
  elim: (list_in A) (list_in B) (Z.to_nat _) => [|a l IH] [|b r] [|k] //= /IH<-.
  by rewrite Z.lxor_0_r.
- by rewrite (_ : Z.to_nat (int_in K) = (Z.to_nat (int_in K + -1 * 1)).+1) //;
    lia.
- exact: xoredA.
- by rewrite !xoredA [xored (list_in B) (list_in A)]xoredC.
exact: xoredC.
Qed.

Theorem kind_rewrites_valid : List.Forall valid_rewrite ListRules.kind_rewrites.
Proof.
each_rule; try by_reasoning; try
  by [rewrite all_cat; apply/andP | apply: all_slice].
- by rewrite /bit_value !eq_VInt andbC; apply/andP; split=> //; lia.
- exact: xored_bits.
- by rewrite all_nseq orbT.
- by with_digits; apply: digits_bits.
- by rewrite -(eq_all mem_bits).
1-3: by with_digits.
- with_digits; rewrite eq_VList digits_eq Z2Nat.id; last lia.
  by congr (_ mod _ =? _); lia.
1,2: by rewrite all_map; apply/allP.
- exact: bits_flat.
- by apply: sub_all premise0 => x; rewrite inE mem_ints => /andP[].
- by with_digits; with_digits; rewrite number_of_digits Z2Nat.id //; lia.
rewrite -(eqP premise1) /length_of; with_digits; with_digits.
by rewrite Nat2Z.id digits_number_of.
Qed.

Theorem equality_rewrites_valid :
  List.Forall valid_rewrite ListRules.equality_rewrites.
Proof.
each_rule; try by_reasoning; rewrite ?eq_VList ?rest_of ?Nat2Z.id ?drop0 //;
  try by_sizes.
- by case: L premise1 => // a l _; rewrite /= drop0.
- by case: L premise1 => // a l _; rewrite /= drop0 [RHS]eq_sym.
1,2: by case: L.
- by rewrite eq_joined //; by_sizes.
- by rewrite [RHS]eq_sym eq_joined //; by_sizes.
- by rewrite xored_eq //; by_sizes.
- by rewrite ![xored _ (list_in A)]xoredC xored_eq //; by_sizes.
- by apply: contra premise0 => /eqP<-; apply: Z.eqb_refl.
all: by apply: contra premise0 => /eqP->.
Qed.

Theorem list_rewrites_valid : List.Forall valid_rewrite ListRules.list_rewrites.
Proof.
apply: Forall_both size_rewrites_valid _;
  apply: Forall_both index_rewrites_valid _.
apply: Forall_both slice_rewrites_valid _;
  apply: Forall_both xor_rewrites_valid _.
exact: Forall_both kind_rewrites_valid equality_rewrites_valid.
Qed.

Theorem list_inferences_valid :
  List.Forall valid_inference ListRules.list_inferences.
Proof.
each_rule; try by_reasoning.
- by case: list_in premise => // *; by_sizes.
- by apply: mem_nth; by_sizes.
- by rewrite mem_bits;
    elim: L (Z.to_nat _) premise0 => [|a l IH] [|j] //= /andP[? /IH].
with_digits; rewrite mem_ints /length_of; cbn [int_in int_value].
by have := number_of_below premise0; lia.
Qed.
