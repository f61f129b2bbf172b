(** The rule for loops, and the soundness of derivations. The invariant of the
    induction: with n rounds left on every side, each [invariant] holds. With
    none left all sides are worth 0, and one more round is a goal about the
    bodies.

<<
   invariant_holds k i == i is true of the loops whose next rounds are worth k
     assumed loops hyps == the table is bounded, and the hypotheses hold of it
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Values Terms Effort.
From Residua Require Import Flowcharts Rules Simplifier Plays Goals.
From Residua Require Import FractionCorrect TermMeaning TermFacts.
From Residua Require Import FlowchartMeaning SimplifierCorrect Averages.
From Residua Require Import PlaysCorrect GoalsCorrect SharingCorrect.
From Residua Require Import AvoidingCorrect ExcludingCorrect CollapsingCorrect.
From Residua Require Import ClearingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Lemma ensures_all_In (A : Type) (f : A -> effort bool) (P : A -> Prop) l :
    (forall a, ensures (f a) (fun ok => ok -> P a)) ->
  ensures (all_effort f l) (fun ok => ok -> forall a, List.In a l -> P a).
Proof.
move=> each; elim: l => [|a l IH] //=;
  apply: ensures_go (each a) _ => -[] // Pa.
by apply: ensures_weaken IH _ => ok rest /rest ? b [<-|]; auto.
Qed.

Lemma derivation_nested_ind (P : derivation -> Prop) :
  (forall s ds, List.Forall P ds -> P (Derive s ds)) -> forall d, P d.
Proof.
by move=> on_step; fix IH 1; case=> s ds;
  apply: (on_step _ _ (Forall_all IH ds)).
Qed.

Section Derivations.
Context {R : realFieldType} {M : Type}.
Variables (respond : M -> query -> seq value -> distr R (value * M)) (w :
  model).
Variables (th : theory) (rules : seq draw_rule).
Hypothesis th_valid : valid_theory th.
Hypothesis rules_valid : forall r, List.In r rules -> valid_draw_rule r.

Local Notation worth := (@worth R M).
Local Notation amount := (@amount R w).
Local Notation goal_holds := (goal_holds respond w).

Definition round_worth (k : nat -> worth) (rho : valuation) (m : M) (r :
    round) : R :=
  averaged (sources_of w rho (round_draws r))
    (fun rho' => k (round_side r) (map (denote w rho') (round_args r)) m) rho.

Definition invariant_holds (k : nat -> worth) (i : invariant) : Prop :=
  forall rho m, all_true w rho (invariant_context i ++ invariant_facts i) ->
  \sum_(wr <- invariant_rounds i) amount rho wr.1 * round_worth k rho m wr.2
    <= amount rho (invariant_credit i).

Definition assumed (loops : loop_table) (hyps : hypotheses) : Prop :=
  bounded_table loops /\
  List.Forall2 (fun k => List.Forall (invariant_holds k)) loops hyps.

(** * Using a hypothesis *)

Section Reuse.
Variables (loops : @loop_table R M) (rho : valuation) (m : M) (g : goal).
Variables (loop : nat) (next : nat -> worth) (s : filling).
Hypothesis facts_true : all_true w rho (goal_facts g).
Hypothesis next_is : List.nth_error loops loop = Some next.

Let through (r : valuation) : valuation :=
  fun i => denote w r (instance_of_symbol s i).

Let throughE r t : denote w r (substitute (instance_of_symbol s) t) =
  denote w (through r) t.
Proof. exact: denote_substitute. Qed.

Lemma is_roundP k x : List.forallb (fun it => known it.2) s ->
  ensures (is_round th (goal_facts g) loop s k x) (fun ok => ok ->
    amount rho x.1.1 * play_worth respond w loops rho m x.1.2 =
    amount rho k * (amount (through rho) x.2.1 * round_worth next
      (through rho) m x.2.2)).
Proof.
case: x => -[weight e] [weight' r] all_known; rewrite /is_round.
case kind: (play_kind e) => [| | | | | |l] //.
case side: (List.nth_error (sides e) loop) => [j|] //.
case: ifP kind side
  => // /andP[/andP[/andP[/Nat.eqb_eq-> /Nat.eqb_eq->] ok] same] kind side.
apply: ensures_go (holdsP th_valid facts_true _) _ => -[/(_ isT) | //].
rewrite [truth _]truth_of_bool -(real_of_Z_eq0 (R :=
  R)) -[real_of_Z _]/(amount rho (difference _ _)).
rewrite amountB amountM subr_eq0 => /eqP->.
apply: (ensures_weaken (P := fun b => forall rho',
    reached (sources_of w rho (pending e)) rho rho' -> b = true ->
    map (denote w rho') (shown e) =
    map (denote w rho') (List.map (substitute (instance_of_symbol s))
      (round_args r)))).
  apply: ensures_each => rho'; apply: ensures_if => /(local_true facts_true).
  exact: all_equalP.
move=> b args is_b; rewrite -mulrA {2}/PlaysCorrect.amount throughE;
  congr (_ * (_ * _)).
rewrite /round_worth; have <- :
  sources_of w rho (pending e) = sources_of w (through rho) (round_draws r).
  elim: (pending e) (round_draws r) same => [|d ds IH] [|d' ds'] //=.
  by case/andP=> /andP[/Z.eqb_eq-> /same_termP->] /IH->; rewrite throughE.
transitivity (averaged (sources_of w rho (pending e))
    (fun r' =>
      next (round_side r) (map (denote w (through r')) (round_args r)) m) rho).
  apply: eq_averaged => rho' /args/(_ is_b); rewrite /play_body kind /= => ->.
  rewrite -[List.map _ _]/(map _ _) -map_comp (eq_map (throughE rho'));
    congr (_ _ m).
  by elim: loop loops (sides e) next_is side => [|n IH] [|k' ks] [|j' js] //= =>
    [[->] [->] | /IH on_rest /on_rest].
apply: (@averaged_related _ (fun a b => through a =1 b))
  => // [x u a c | a c agree].
  rewrite has_sources => /(tidy_pending ok) x_pending agree i.
  rewrite {2}/updated -agree /through /instance_of_symbol;
    case: ifPn => [_ // | i_known].
  have other : (i =? x)%Z = false by apply: contraNF i_known => /Z.eqb_eq->.
  rewrite other; apply: (@denote_agree _ _ _ is_pending) => [n n_known|].
    by apply: updated_other; apply: contra n_known => /Z.eqb_eq<-.
  by elim: (s) all_known => //= -[n t] s' IH /andP[? /IH]; case: Z.eqb.
by rewrite (eq_map (fun t => eq_denote w t agree)).
Qed.

Lemma reuseP i k : invariant_holds next i ->
  ensures (reuse th g i loop s k) (if_some (leads_to respond w loops rho m g)).
Proof.
move=> holds; apply: ensures_only_when => /andP[all_known /Nat.eqb_eq sizes].
apply: ensures_only_if (not_negativeP (R := R) th_valid facts_true _) _
  => k_ge0.
apply: ensures_only_if (ensures_all_In _ (fun x => is_roundP k x all_known)) _
  => rounds.
apply: ensures_only_if (ensures_all (p :=
  fun t => truth (denote w (through rho) t)) _ _) _.
  move=> t; rewrite -throughE /holds_again; case: ifP => [there | _];
    last exact: holdsP.
  by apply: ensures_give => _; apply: all_true_occurs there.
move/(holds _ m)/(ler_wpmul2l k_ge0) => bound.
apply: ensures_only_if (holdsP th_valid facts_true _) _.
rewrite (no_moreE (R := R)) amountM {2}/PlaysCorrect.amount throughE => enough.
apply: ensures_give => _; apply: le_trans enough; apply: le_trans bound.
rewrite le_eqVlt mulr_sumr /total; apply/predU1l.
elim: (goal_plays g) (invariant_rounds i) sizes rounds
  => [|we l IH] [|wr r] //=.
  by rewrite !big_nil.
case=> /IH {}IH each; rewrite !big_cons (each (we, wr)) ?IH //; last by left.
by move=> x ?; apply: each; right.
Qed.

End Reuse.

(** * Induction on the rounds *)

Section Induction.
Variables (loops : @loop_table R M) (hyps : hypotheses) (g : goal).
Hypothesis loops_assumed : assumed loops hyps.

Definition rounds_of (n : nat) (e : play) : worth :=
  rounds_worth (nth (fun=> worthless) (map (aimed_worth respond w (play_aim e))
    (next_boxes e)) 0)
    (loops_on loops (sides e)) n.

Definition with_rounds (n j : nat) : worth :=
  if List.nth_error (goal_plays g) j is Some we then rounds_of n we.2
  else worthless.

Lemma with_rounds_bounded n : bounded_table (with_rounds n :: loops).
Proof.
constructor=> [j|]; last exact: loops_assumed.1.
rewrite /with_rounds; case: List.nth_error => [we|];
  last exact: worthless_bounded.
apply: rounds_bounded; first exact/child_bounded/charts_bounded.
exact/loops_on_bounded/loops_assumed.1.
Qed.

Lemma openedP i : ensures (opened th (goal_plays g) i) (if_some (fun body =>
  invariant_holds (with_rounds 0) i /\ forall n,
  goal_holds (with_rounds n :: loops) body ->
    invariant_holds (with_rounds n.+1) i)).
Proof.
pose good rho := all_true w rho (invariant_context i ++ invariant_facts i).
apply: (ensures_go (P := fun facts => forall rho, good rho ->
  all_true w rho facts)).
  apply: ensures_each => rho; apply: ensures_if;
    rewrite /good /all_true all_cat.
  by case/andP=> ? more; apply: ensures_fold => // ? t /(all_true_In more) ? ?;
    apply: assumeP.
move=> facts facts_true.
apply: (ensures_go (P := fun c => forall rho, good rho ->
  amount rho c = amount rho (invariant_credit i))).
  by apply: ensures_each => rho; apply: ensures_if => /facts_true ?;
    apply: simplify_amount.
move=> c on_c; apply: (ensures_go (P := fun b => forall rho, good rho ->
  b = true -> 0 <= amount rho c)).
  by apply: ensures_each => rho; apply: ensures_if => /facts_true ?;
    apply: not_negativeP.
case=> // c_ge0; pose like r e := forall n rho, good rho -> forall m,
  play_worth respond w (with_rounds n :: loops) rho m e =
    round_worth (with_rounds n.+1) rho m r.
apply: ensures_some (ensures_map_some (P :=
  fun wr we => we.1 = wr.1 /\ like wr.2 we.2) _) _.
  move=> [k r] _ /=;
    case found: List.nth_error => [[? [a ? path ? ? [|body ?] ?]]|] //.
  apply: (ensures_go (P := like r)) => [|e on_e];
    last apply: (ensures_go (P := like r)) => //;
    apply: ensures_each => n; apply: ensures_each => rho;
      apply: ensures_if => ok.
    apply: ensures_weaken (enterP respond (with_rounds n :: loops) th_valid
      (facts_true _ ok) _ _ _ _ _) _.
    by move=> e on_e m; rewrite on_e; apply: eq_averaged => rho' _;
      rewrite /loops_on /= /with_rounds found.
  apply: ensures_weaken (refreshedP respond (with_rounds n :: loops) th_valid
    (facts_true _ ok) _) _.
  by move=> e' same m; rewrite same on_e.
move=> bodies each; apply: ensures_give; split=> [|n holds] rho m ok;
  rewrite -on_c //.
  rewrite big1 ?c_ge0 // => wr _.
  by rewrite /round_worth /with_rounds; case: List.nth_error => *;
    rewrite averaged0 mulr0.
have /= := holds rho m (facts_true _ ok); congr (_ <= _); rewrite /total.
by elim: each => [|a b l r [same on_b] _ IH];
  rewrite ?big_nil // !big_cons same on_b ?IH.
Qed.

Lemma inductP invariants rho m : all_true w rho (goal_facts g) ->
  ensures (induct th g invariants) (if_some (fun goals =>
    (forall inner, assumed inner (invariants :: hyps) ->
      List.Forall (goal_holds inner) goals) ->
    total respond w loops rho m (goal_plays g) <= amount rho (credit g))).
Proof.
move=> facts_true; rewrite /induct;
  move: (match goal_plays g with [::] => _ | _ => _ end) => count.
apply: ensures_only_when => known_count.
pose n := (Z.to_nat (int_in (denote w rho count))).+1.
apply: ensures_only_if (ensures_all_In (P :=
  fun we => play_worth respond w loops rho m we.2 =
  averaged (sources_of w rho (pending we.2))
    (fun rho' =>
      rounds_of n we.2 (map (denote w rho') (List.tl (shown we.2))) m) rho) _ _)
      _.
  move=> [k e]; rewrite /starts_loop /=; case kind: (play_kind e) => //.
  case ok: (tidy (pending e)) => //=.
  apply: (ensures_weaken (P := fun b => forall rho',
      reached (sources_of w rho (pending e)) rho rho' -> b = true ->
      denote w rho' (List.hd no (shown e)) = denote w rho' count)).
    apply: ensures_each => rho'; apply: ensures_if => /(local_true facts_true).
    exact: equalP.
  move=> b same is_b; apply: eq_averaged => rho' reach.
  rewrite /play_body kind /box_worth head_shown same //
    (known_reached ok reach known_count).
  by case: (shown e).
move=> started; apply: ensures_some (ensures_map_some (fun i _ => openedP i)) _.
move=> bodies each; apply: ensures_give => holds.
have all_rounds k : assumed (with_rounds k :: loops) (invariants :: hyps).
  elim: k => [|k IH]; (split; first exact: with_rounds_bounded);
    constructor; try exact: loops_assumed.2.
    by elim: each => // i body l r [? _] _ ?; constructor.
  have /= := List.Forall_inv_tail (holds _ IH).
  elim: each => // i body l r [_ on_body] _ on_rest all_hold; constructor.
    exact/on_body/(Forall_first all_hold).
  exact/on_rest/(List.Forall_inv_tail all_hold).
have /= := Forall_first (holds _ (all_rounds n)) rho m facts_true;
  congr (_ <= _).
have : forall j we, List.nth_error (goal_plays g) j = Some we ->
    with_rounds n (0 + j) = rounds_of n we.2 by rewrite /with_rounds => j we ->.
move: 0%N (with_rounds n) started => start k;
  elim: (goal_plays g) start => [|[t e] l IH] start /=.
  by rewrite !total_nil.
move=> started side; rewrite !total_cons IH => [|we ?|j we found].
- rewrite (started (t, e)) /=; last by left.
  by have /= <- := side 0%N (t, e) erefl; rewrite addn0.
- by apply: started; right.
by rewrite addSnnS; apply: side.
Qed.

End Induction.

(** * Derivations *)

Lemma premises_ofP hyps g s loops rho m :
    assumed loops hyps -> all_true w rho (goal_facts g) ->
  ensures (premises_of th rules hyps g s) (if_some (fun goals =>
    (forall inner, assumed inner (hypotheses_after s hyps) ->
       List.Forall (goal_holds inner) goals) ->
    total respond w loops rho m (goal_plays g) <= amount rho (credit g))).
Proof.
move=> ok facts_true; have [bounded all_hold] := ok.
have plain (step : outcome_goals) :
    ensures step (if_some (leads_to respond w loops rho m g)) ->
    ensures step (if_some (fun goals =>
      (forall inner, assumed inner hyps ->
        List.Forall (goal_holds inner) goals) ->
      total respond w loops rho m (goal_plays g) <= amount rho (credit g))).
  by move/ensures_weaken; apply=> -[goals|] //= leads /(_ _ ok).
have at_most := ceiling_total respond bounded th_valid m facts_true.
case: s => [| j s | j form | j source count | j i | j | j | j x avoided
  | source avoided parts | k | c | weights c
  | v source picks avoided | v | invariants | loop which s k];
  try exact: inductP; apply: plain; rewrite /premises_of.
- rewrite (negbTE (not_contradictory facts_true)).
  apply: ensures_some (at_most _) _ => most le_most.
  apply: ensures_only_if (holdsP th_valid facts_true _) _;
    rewrite (no_moreE (R := R)) => le.
  by apply: ensures_give => _; apply: le_trans le.
- exact: on_playP.
- by apply: exchangedP => // e; apply: collapsedP.
- by apply: exchangedP => // e; apply: expandedP.
- by apply: exchangedP => // e; apply/ensures_give/clearedP.
- by apply: paid_offP => // k e; apply: scoreP.
- apply: paid_offP => // k e;
    apply: ensures_weaken (at_most _) _ => -[most|] //=.
  by rewrite total_cons total_nil addr0.
- exact: avoidP.
- exact: excludedP.
- exact: scaleP.
- exact: casesP.
- case: Nat.eqb_spec => // sizes.
  by apply: ensures_go
    (divided_goalP respond loops th_valid m facts_true c sizes) _.
- exact: sharedP.
- exact: answerP.
case found: List.nth_error => [i|] //.
have [next next_is holds] : exists2 next, List.nth_error loops loop =
  Some next & invariant_holds next i.
  elim: all_hold loop found => [|k' l ks ls on_l _ IH] [|loop] //=; try
    by case: (which).
    move=> found; exists k' => //.
    exact: ((List.Forall_forall _ l).1 on_l _ (List.nth_error_In _ _ found)).
  exact: IH.
exact: reuseP next_is _ _ holds.
Qed.

Theorem derivesP d hyps g : ensures (derives th rules d hyps g)
  (fun ok => ok -> forall loops, assumed loops hyps -> goal_holds loops g).
Proof.
elim/derivation_nested_ind: d hyps g => s ds IH hyps g /=.
apply: (ensures_go (P := fun found => forall loops rho m,
    assumed loops hyps /\ all_true w rho (goal_facts g) -> if_some (fun goals =>
    (forall inner, assumed inner (hypotheses_after s hyps) ->
       List.Forall (goal_holds inner) goals) ->
    total respond w loops rho m (goal_plays g) <=
      amount rho (credit g)) found)).
  do 3 apply: ensures_each => ?; apply: ensures_if => -[]; exact: premises_ofP.
case=> //= goals on_goals; apply: (ensures_weaken (P := fun ok : bool => ok ->
    forall inner, assumed inner (hypotheses_after s hyps) ->
      List.Forall (goal_holds inner) goals)).
  elim: IH goals {on_goals} => [|d l on_d _ on_l] [|g' goals] //.
  apply: ensures_go (on_d _ _) _ => -[/(_ isT) holds | //].
  by apply: ensures_weaken (on_l _) _ => ok rest /rest ? inner ?; constructor;
    auto.
by move=> ok each /each ? loops ? rho m ?; apply: on_goals.
Qed.

End Derivations.
