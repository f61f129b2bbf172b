(** A term has the sort of its head, and what is worked out there has the value
    of the term. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import Terms Binders Translation Sorts TermMeaning.
From Residua Require Import TermFacts BindersCorrect.

Local Open Scope Z_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Definition has_sort (s : sort) (v : value) : bool :=
  match s with
  | Truths => bit_value v
  | Integers => int_value v
  | Lists => list_value v
  | Maps => map_value v
  | Anything => true
  end.

Lemma bit_of_bool b : bit_value (of_bool b).
Proof. by case: b. Qed.

Lemma bit_valueE v : bit_value v -> v = of_bool (truth v).
Proof. by case/orP=> /eqP->. Qed.

Lemma bit_is_int v : bit_value v -> int_value v.
Proof. by case/orP=> /eqP->. Qed.

Lemma operator_sortP w o vs :
  has_sort (operator_sort o) (operator_value w o vs).
Proof.
case: o; try by [|move=> *; apply: bit_of_bool].
  by move=> f; rewrite /operator_value; case: proc_results.
have on_ints (f : seq Z -> option value) :
    (forall ns, int_value (odflt (VInt 0) (f ns))) ->
    int_value (odflt (VInt 0) (obind f (integers vs))).
  by move=> each; case: integers => /=.
have on_extreme f : int_value (odflt (VInt 0) (extreme f vs)).
  by rewrite /extreme; case: integers => [[]|].
case=> //=; rewrite /operator_value /=; try exact: on_extreme.
- move=> op; case: vs {on_ints on_extreme} => [|[a|?|?] [|[b|?|?] []]] //.
  by case: op => //=; rewrite /provided; case: ifP.
- case=> //=; apply: on_ints => -[|a [|b [|c []]]] //=; rewrite /provided;
    by case: ifP.
- by case: vs {on_ints on_extreme} => [|[?|l|?] []] //; case: integers.
case: vs {on_ints on_extreme} => [|[?|l|?] []] //.
by rewrite /binary_number /provided; case: ifP.
Qed.

Lemma common_sortP s t v :
  has_sort s v \/ has_sort t v -> has_sort (common_sort s t) v.
Proof. by case: s; case: t => //= -[] // /bit_is_int. Qed.

Section Sorts.
Variables (w : model) (rho : valuation).
Local Notation denote := (denote w rho).

Lemma sort_ofP t : has_sort (sort_of t) (denote t).
Proof.
elim/term_nested_ind: t => // [n | o args IH]; first by rewrite /=; case: ifP.
have := operator_sortP w o (map denote args); case: o => // _.
case: args IH => [|c [|a [|b []]]] // IH; have {}IH := List.Forall_inv_tail IH.
apply: common_sortP; rewrite /=; case: truth.
  by left; apply: (Forall_first IH).
by right; apply: (Forall_second IH).
Qed.

End Sorts.

Section Computed.
Variables (w : model) (rho : valuation).
Local Notation denote := (denote w rho).

Lemma is_truthP t : is_truth t -> denote t = of_bool (truth (denote t)).
Proof.
by rewrite /is_truth; case: sort_of (sort_ofP w rho t) => // /bit_valueE.
Qed.

Lemma truth_termE b : denote (truth_term b) = of_bool b.
Proof. by case: b. Qed.

Lemma computed_pairP o a b :
  if_some (fun u => denote u = denote (Op o [:: Num a; Num b]))
    (computed_pair o a b).
Proof. by case: o => //=; rewrite ?truth_termE //; case: ifP. Qed.

Lemma sort_testP o a : List.In o [:: TIsInt; TIsList; TIsMap] ->
  if_some (fun u => denote u = denote (Op o [:: a])) (sort_test o (sort_of a)).
Proof.
by case=> [|[|[|[]]]] <-; case: sort_of (sort_ofP w rho a) => //=;
  case: (denote a).
Qed.

Lemma computed_numbersP t :
  if_some (fun u => denote u = denote t) (computed_numbers t).
Proof.
rewrite /computed_numbers; shapes; rewrite /= ?truth_termE //.
exact: computed_pairP.
Qed.

Lemma if_truthP c v : of_bool (truth (denote c)) = v ->
  if_some (fun u => denote u = v) (if_truth c).
Proof. by rewrite /if_truth => <-; case: ifP => // /is_truthP. Qed.

Lemma computed_sortsP o args :
  if_some (fun u => denote u = denote (Op o args)) (computed_sorts o args).
Proof.
rewrite /computed_sorts; shapes; try by apply: sort_testP; rewrite /=; auto.
- case: andP => // -[/is_yesP-> /same_termP->].
  by apply: if_truthP => /=; case: truth.
- by apply: if_truthP; rewrite /= truth_of_bool negbK.
- case: ifP => [/same_termP-> | _]; first by rewrite /= eqxx.
  by case E: is_yes => //; rewrite (is_yesP E); apply: if_truthP.
by rewrite /= truth_termE.
Qed.

Lemma computedP t : if_some (fun u => denote u = denote t) (computed t).
Proof.
rewrite /computed; case: computed_numbers (computed_numbersP t) => // _.
by case: t => //; apply: computed_sortsP.
Qed.

Lemma written_valueP t v : written_value t = Some v -> denote t = v.
Proof.
elim/term_nested_ind: t v => // [n v [] // | [] // args].
  by case: args => // _ v [].
case: args => [|h [|r []]] // IH v /=.
move: (Forall_first IH) (Forall_second IH).
by case: written_value => // u /(_ _ erefl)->;
  case: written_value => // -[] // l /(_ _ erefl)-> [].
Qed.

Lemma term_of_valueP v t : term_of_value v = Some t -> denote t = v.
Proof.
elim/value_nested_ind: v t => [n _ [<-] // | l IH | [|//] _ _ [<-] //].
elim: IH => [_ [<-] // | v r on_v _ /= on_r] t.
case: term_of_value on_v => // h /(_ _ erefl) <-.
case: (List.fold_right _ _ r) on_r => // rest /(_ _ erefl) on_r [<-] /=.
by rewrite on_r.
Qed.

Lemma unfolded_eachP t :
  if_some (fun u => denote u = denote t) (unfolded_each t).
Proof.
rewrite /unfolded_each; shapes; rewrite //; last first.
- by rewrite /= filter_cat map_cat.
- by rewrite /= !appliedE; case: truth.
- case: Z.eqb_spec => // -> /=; rewrite truth_of_bool map_id.
  by case: ifP => // /filter_uniq->.
- case: Z.eqb_spec => // -> /=; rewrite appliedE map_id mem_filter.
  by case: truth.
- case E: is_yes.
    by rewrite (is_yesP E) /= filter_predT /length_of size_map.
  by case: ifP => // _; rewrite /= /length_of !size_map.
- case E: is_yes => //; rewrite (is_yesP E) /if_some.
  rewrite /= appliedE /= filter_predT /length_of.
  set s := list_in _; set n := int_in _; rewrite !truth_of_bool.
  have [inside | outside] := ltnP (Z.to_nat n) (size s).
    rewrite (nth_map (VInt 0)) // [X in truth X]ifT ?truth_of_bool ?ifT //; lia.
  rewrite [RHS]nth_default ?size_map // ifF //.
  by case: ifP => //; rewrite truth_of_bool; lia.
match goal with |- context [sort_of ?t] => rename t into member end.
have flat : (forall r, int_value (TermMeaning.denote w r member)) ->
  forall l (f : value -> valuation),
    all int_value [seq TermMeaning.denote w (f v) member | v <- l].
  by move=> each l f; rewrite all_map; apply/allP => v _; apply: each.
case: sort_of (fun r => sort_ofP w r member) => //= each;
  rewrite flat // => r.
exact: bit_is_int.
Qed.

End Computed.
