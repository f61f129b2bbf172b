(** A loop is worth the same whatever an argument is that nothing reads.

<<
   alike_but i l r == the environments l and r differ at most at position i
   indifferent i k == the worth k is the same for any two such
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Terms Flowcharts.
From Residua Require Import Plays Collapsing Clearing TermMeaning TermFacts.
From Residua Require Import FlowchartMeaning Averages PlaysCorrect GoalsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition alike_but (i : nat) (l r : seq value) : Prop :=
  size l = size r /\ forall j, j != i -> nth (VInt 0) l j = nth (VInt 0) r j.

Lemma alike_rcons i l r v :
  alike_but i l r -> alike_but i (rcons l v) (rcons r v).
Proof.
case=> sizes same; split=> [|j /same at_j]; first by rewrite !size_rcons sizes.
by rewrite !nth_rcons sizes at_j.
Qed.

Section Clearing.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (w : model) (i : nat).

Local Notation aimed := (aimed_worth respond w).
Local Notation values r l := (map (denote w r) l).

Definition indifferent (k : @worth R M) : Prop :=
  forall l r m, alike_but i l r -> k l m = k r m.

Lemma unread_values l r terms : alike_but i l r -> none_reads i terms ->
  values (valuation_of l) terms = values (valuation_of r) terms.
Proof.
case=> _ same; apply: map_denote_agree => j; rewrite of_countE => other.
by apply: same; lia.
Qed.

Lemma alike_zeroed j rho rho' terms :
    values rho (with_zero j terms) = values rho' (with_zero j terms) ->
  alike_but j (values rho terms) (values rho' terms).
Proof.
move=> same; split; first by rewrite !size_map.
elim: terms j same => [|t l IH] [|j] //=; first by case=> -> [].
by case=> -> /IH ? [].
Qed.

Lemma rounds_indifferent body around n :
    (forall k, indifferent k -> indifferent (body (k :: around))) ->
  indifferent (rounds_worth body around n).
Proof. by move=> keeps; elim: n => //= n /keeps. Qed.

Definition keeps_indifferent (depth : nat) (body : seq worth -> worth) : Prop :=
  forall around,
    (forall l, l < depth -> indifferent (nth worthless around l)) ->
  indifferent (body around).

Lemma ignoresP a c depth :
  ignores i depth c -> keeps_indifferent depth (aimed a c).
Proof.
elim/flowchart_nested_ind: c depth => k terms l each depth /andP[unread all].
move=> around outer env env' m alike.
have {}unread := unread_values alike unread.
have child j : keeps_indifferent (deeper k depth)
    (nth (fun=> worthless) (map (aimed a) l) j).
  elim: each all j => [_ j ? _ | c r on_c _ IH /andP[/on_c ? /IH ?] []] //.
  by rewrite nth_nil.
case: k unread child {all} => [| ? ? | | ? | ? ? | ? | d] unread child;
  rewrite /= ?unread //.
- by case: truth => //; apply: child.
- exact: child.
- by apply: eq_average => v _; apply: child => //; apply: alike_rcons.
- apply: eq_expect => am; case: choice_made => j v.
  by apply: child => //; apply: alike_rcons.
- have inner k : indifferent k -> indifferent
      (nth (fun=> worthless) (map (aimed a) l) 0 (k :: around)).
    by move=> ?; apply: child => -[].
  case: terms unread => //= t args [-> /alike_zeroed].
  exact: (rounds_indifferent _.+1 inner).
case: Nat.ltb_spec unread => [/ltP/outer own /alike_zeroed/own | _ ->] //.
Qed.

Theorem clearedP loops rho m e : if_some (fun e' =>
  play_worth respond w loops rho m e' = play_worth respond w loops rho m e)
  (cleared i e).
Proof.
rewrite /cleared; case kind: (play_kind e) => //; case: ifP => // all.
apply: eq_averaged => r _; rewrite /play_body /with_terms.
cbn [play_kind play_aim shown next_boxes sides]; rewrite kind /box_worth.
case: (shown e) => // t args; apply: rounds_indifferent => [k ?|].
  case: (next_boxes e) all => // c l /andP[/(ignoresP (play_aim e)) keeps _].
  by apply: keeps => -[].
cbn [with_zero map behead]; elim: args (i) => [|u l IH] [|j] //.
  by split=> // -[].
by have [sizes same] := IH j; split=> [|[]] //=; rewrite sizes.
Qed.

End Clearing.
