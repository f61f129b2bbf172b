(** Bags as measures.

<<
       total F b == the sum over the bag b of each weight times F of its state
   weighted P b == every weight of b is positive, and every state satisfies P
   heap_total F h, heap_weighted h == the same for a heap
>> *)

From Coq Require Import ZArith List Permutation.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Syntax Budget Fraction Tally SearchTrees.
From Residua Require Import Frames Fingerprints Heaps Stages.
From Residua Require Import Jobs ListFacts ComparisonCorrect FractionCorrect.
From Residua Require Import TallyCorrect FramesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma sum_rev (V : zmodType) (T : Type) (l : seq T) (F : T -> V) :
  \sum_(i <- rev l) F i = \sum_(i <- l) F i.
Proof.
elim: l => // a l IHl.
by rewrite rev_cons -cats1 big_cat IHl big_seq1 big_cons /= addrC.
Qed.

Lemma sum_catrev (V : zmodType) (T : Type) (l r : seq T) (F : T -> V) :
  \sum_(i <- catrev l r) F i = \sum_(i <- l) F i + \sum_(i <- r) F i.
Proof. by rewrite catrevE big_cat sum_rev. Qed.

Lemma eq_sum_In (V : zmodType) (T : Type) (l : seq T) (F G : T -> V) :
  (forall a, In a l -> F a = G a) -> \sum_(i <- l) F i = \sum_(i <- l) G i.
Proof.
elim: l => [|a l IHl] same; rewrite ?big_nil // !big_cons same ?IHl //;
  last by left.
by move=> b b_in; apply: same; right.
Qed.

Lemma Forall_catrev (T : Type) (P : T -> Prop) l r :
  Forall P l -> Forall P r -> Forall P (catrev l r).
Proof. by move=> on_l; elim: on_l r => //= *; auto. Qed.

Lemma faithful_filed : faithful compare_filed_states.
Proof.
move=> [m e] [n r]; rewrite /compare_filed_states /=.
case: Z.ltb_spec => // above; case: Z.ltb_spec => // below /faithful_slots->.
by rewrite (Z.le_antisymm _ _ above below).
Qed.

Section Bags.
Context {R : realFieldType}.
Local Notation real := (@real R).

Section Keys.
Context {K : Type}.
Implicit Types (b : seq (K * fraction)) (F : K -> R) (P : K -> Prop).

Definition total F b : R := \sum_(e <- b) real e.2 * F e.1.

Definition weighted P b : Prop := Forall (fun e => 0 < real e.2 /\ P e.1) b.

Lemma total_nil F : total F [::] = 0.
Proof. exact: big_nil. Qed.

Lemma total_cons F e b : total F (e :: b) = real e.2 * F e.1 + total F b.
Proof. exact: big_cons. Qed.

Lemma total_catrev F b b' : total F (catrev b b') = total F b + total F b'.
Proof. exact: sum_catrev. Qed.

Lemma eq_total F F' b : F =1 F' -> total F b = total F' b.
Proof. by move=> same; apply: eq_bigr => e _; rewrite same. Qed.

Lemma total_ge0 P F b : weighted P b -> (forall k, 0 <= F k) -> 0 <= total F b.
Proof.
move=> + F_ge0; elim=> [|e l [/ltW ? _] _ ?]; first by rewrite total_nil.
by rewrite total_cons addr_ge0 // mulr_ge0.
Qed.

Lemma total_gt0 P F b e : weighted P b -> (forall k, 0 <= F k) -> In e b ->
  0 < F e.1 -> 0 < total F b.
Proof.
move=> + F_ge0 + F_gt0; elim=> // d l [d_gt0 _] on_l IHl [same | /IHl ?].
  by rewrite total_cons ltr_paddr ?(total_ge0 on_l) // mulr_gt0 // same.
by rewrite total_cons ltr_paddl // mulr_ge0 // ltW.
Qed.

Lemma weighted_weaken P P' b :
  weighted P b -> (forall e, In e b -> P e.1 -> P' e.1) -> weighted P' b.
Proof.
move=> /Forall_forall on_b weaker; apply/Forall_forall => e e_in.
by have [? ?] := on_b e e_in; auto.
Qed.

Lemma compacts_total F b b' : compacts add_fractions b b' -> total F b' =
  total F b.
Proof. by apply: compacts_sum => k x y; rewrite real_add mulrDl. Qed.

Lemma compacts_weighted P b b' :
  compacts add_fractions b b' -> weighted P b -> weighted P b'.
Proof.
by apply: compacts_Forall => k x y /= [? ?] [? _]; rewrite real_add addr_gt0.
Qed.

End Keys.

Definition positive (b : bag) : Prop := weighted (fun=> True) b.

Lemma total_map_bag F f b : total F (map_bag f b) = total (F \o f) b.
Proof. by rewrite /map_bag map_membersE /total big_map. Qed.

Lemma positive_map_bag f b : positive b -> positive (map_bag f b).
Proof. by rewrite /map_bag map_membersE => ?; apply/Forall_map. Qed.

(** * Heaps *)

Definition heap_states (h : heap) : seq (filed_state * fraction) :=
  entries_onto (recent h) [::] ++ flatten (runs_of (older h)).

Definition heap_total (F : slots -> R) (h : heap) : R :=
  total (F \o snd) (heap_states h).

Definition heap_positive (h : heap) : Prop :=
  weighted (fun=> True) (heap_states h).

Lemma empty_heap_total F : heap_total F empty_heap = 0.
Proof. exact: total_nil. Qed.

Lemma empty_heap_positive : heap_positive empty_heap.
Proof. exact: Forall_nil. Qed.

Lemma all_sorted_correct at_ run t E :
  yields (all_sorted at_ run t) (compacts add_fractions (run ++ flatten t)) E.
Proof.
apply: yields_guard (guard_within _ _ _) _ => _; apply: yields_yield.
exact: (compacts_entries faithful_filed (run :: t)).
Qed.

Lemma release_correct at_ h E : heap_positive h ->
  yields (release at_ h)
    (fun b => positive b /\ forall F, total F b = heap_total F h) E.
Proof.
move=> fine; apply: yields_bind (all_sorted_correct _ _ _ _) _ => b merged.
apply: yields_yield; rewrite map_membersE; split=> [|F].
  exact/Forall_map/(compacts_weighted merged fine).
by rewrite [LHS]big_map; apply: (compacts_total (F \o snd)).
Qed.

Lemma add_weight_compacts e w t later :
  compacts add_fractions ((e, w) :: entries_onto t later)
    (entries_onto (add_weight e w t) later).
Proof.
have onto (r : recent_states) l : entries_onto r l = entries_onto r [::] ++ l.
  by elim: r l => //= _ a IHa k u b IHb l; rewrite IHa IHb [in RHS]IHa -catA.
have past (r : seq (filed_state * fraction)) l :
  compacts add_fractions ((e, w) :: r ++ l) (r ++ (e, w) :: l).
  exact/compacts_perm/Permutation_middle.
elim: t later => [|red l IHl k u r IHr] later /=; first exact: compacts_refl.
case E: compare_filed_states.
- rewrite /= !(onto l (_ :: _)) -(faithful_filed E).
  exact/(compacts_trans (past _ _))/compacts_catl/compacts_pair.
- apply: compacts_trans (IHl _) _; case: red; first exact: compacts_refl.
  by case: (add_weight _ _ _) => [|[] [|[] ? ? ? ?] ? ? [|[] ? ? ? ?]];
    apply: compacts_refl.
apply: (@compacts_trans _ _ _ _
  (entries_onto l ((k, u) :: entries_onto (add_weight e w r) later))).
  rewrite !(onto l (_ :: _)) -!cat_rcons.
  exact/(compacts_trans (past _ _))/compacts_catl/IHr.
case: red; first exact: compacts_refl.
by case: (add_weight _ _ _) => [|[] [|[] ? ? ? ?] ? ? [|[] ? ? ? ?]];
  apply: compacts_refl.
Qed.

Lemma hold_correct at_ e w h E : 0 < real w -> heap_positive h ->
  yields (hold at_ e w h)
    (fun h' => heap_positive h' /\
       forall F, heap_total F h' = heap_total F h + real w * F e) E.
Proof.
move=> w_gt0 fine; apply: (@yields_weaken _ _
  (fun h' => compacts add_fractions ((filed e, e, w) :: heap_states h)
    (heap_states h')) _ E) => //; last first.
  move=> h' merged; split=> [|F]; first by apply: compacts_weighted merged _;
    constructor.
  by rewrite /heap_total (compacts_total _ merged) total_cons addrC.
rewrite /hold; set t := blacken _.
have added : compacts add_fractions ((filed e, e, w) :: heap_states h)
    (entries_onto t [::] ++ flatten (runs_of (older h))).
  apply: (compacts_catr _ (l := _ :: _));
    apply: compacts_trans (add_weight_compacts _ _ _ _) _.
  by rewrite /t; case: add_weight => [|[] *]; apply: compacts_refl.
have spilt := compacts_trans added (compacts_carry faithful_filed _ _).
case: Z.ltb; first exact: yields_yield.
rewrite /spill; case: Z.ltb; first exact: yields_yield.
by apply: yields_bind (all_sorted_correct _ _ _ _) _ => *; apply: yields_yield.
Qed.

Lemma hold_all_correct at_ b h E : positive b -> heap_positive h ->
  yields (hold_all at_ b h)
    (fun h' => heap_positive h' /\
       forall F, heap_total F h' = heap_total F h + total F b) E.
Proof.
move=> held; elim: held h => [|e l [w_gt0 _] _ IH] h fine.
  by apply: yields_yield; split=> // F; rewrite total_nil addr0.
apply: yields_bind (hold_correct _ _ _ w_gt0 fine) _ => h' [/IH rest sum].
apply: yields_weaken rest _ (fun=> id) => h'' [? more]; split=> // F.
by rewrite more sum total_cons addrA.
Qed.

End Bags.

Arguments positive : clear implicits.
Arguments heap_positive : clear implicits.
Arguments weighted R {K}.
