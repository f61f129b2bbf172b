(** What a goal says, and the steps on weights and on one play. The invariant of
    each step: if the goals that it leaves hold, so does the one it was given.

<<
  goal_holds loops g == wherever the facts of g are true, its total is at most
                        its credit
    bounded_table loops == the next round of each loop is worth 0 to 1
   leads_to rho m g goals == if the goals hold, then g does at rho and m
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Terms Effort Translation Flowcharts Rules.
From Residua Require Import Simplifier Plays Goals FractionCorrect TermMeaning.
From Residua Require Import TermFacts FlowchartMeaning SimplifierCorrect.
From Residua Require Import Averages PlaysCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Lemma flowchart_nested_ind (P : flowchart -> Prop) :
  (forall k terms children, List.Forall P children ->
    P (Box k terms children)) ->
  forall c, P c.
Proof.
by move=> on_box; fix IH 1; case=> k terms l;
  apply: (on_box _ _ _ (Forall_all IH l)).
Qed.

Lemma Forall_nth (A : Type) (P : A -> Prop) a l j :
  P a -> List.Forall P l -> P (nth a l j).
Proof. by move=> Pa each; elim: each j => [|b r Pb _ IH] [|j] //=. Qed.

Lemma ensures_only_if (test : effort bool) m (H : Prop) (P : seq goal -> Prop) :
    ensures test (fun ok => ok -> H) -> (H -> ensures m (if_some P)) ->
  ensures (only_if test m) (if_some P).
Proof. by move=> on_test on_m; apply: ensures_go on_test _ => -[/(_ isT)|]. Qed.

Lemma ensures_only_when (b : bool) m (P : seq goal -> Prop) :
  (b -> ensures m (if_some P)) -> ensures (only_if (give b) m) (if_some P).
Proof. exact/ensures_only_if/ensures_give. Qed.

Section Goals.
Context {R : realFieldType} {M : Type}.
Variables (respond : M -> query -> seq value -> distr R (value * M)) (w :
  model).

Local Notation worth := (@worth R M).
Local Notation amount := (@amount R w).
Implicit Types (rho : valuation) (g : goal) (m : M).

(** * Every play is worth 0 to 1 *)

Definition bounded_worth (k : worth) : Prop :=
  forall env m, unit_bounded (k env m).

Definition bounded_table (loops : loop_table) : Prop :=
  List.Forall (fun k => forall j : nat, bounded_worth (k j)) loops.

Definition keeps_bounds (body : seq worth -> worth) : Prop :=
  forall around, List.Forall bounded_worth around ->
    bounded_worth (body around).

Lemma bounded_bit (b : bool) : unit_bounded (b%:R : R).
Proof. by rewrite /unit_bounded ler0n lern1 leq_b1. Qed.

Lemma worthless_bounded : bounded_worth worthless.
Proof. by move=> ? ?; apply: (bounded_bit false). Qed.

Lemma rounds_bounded body around n :
    keeps_bounds body -> List.Forall bounded_worth around ->
  bounded_worth (rounds_worth body around n).
Proof.
move=> keeps ?; elim: n => /= [|n IH]; first exact: worthless_bounded.
exact/keeps/List.Forall_cons.
Qed.

Lemma child_bounded children j :
  List.Forall keeps_bounds children ->
    keeps_bounds (nth (fun=> worthless) children j).
Proof. by apply: Forall_nth => ? _; apply: worthless_bounded. Qed.

Lemma box_bounded a k vs children : List.Forall keeps_bounds children ->
  keeps_bounds (box_worth respond 1 (payoff_of w a) k vs children).
Proof.
move=> /child_bounded child around ok env m; have next j := child j _ ok.
case: k => [| ? ? | | ? | x tagged | ? | l]; rewrite /box_worth.
- exact: bounded_bit.
- by case: truth; [apply: next | apply: (bounded_bit true)].
- exact: next.
- by apply: average_bounded => v; apply: next.
- apply/andP; split; [apply: expect_ge0 | apply: expect_le] => am;
    by case: choice_made => j v; case/andP: (next j (rcons env v) am.2).
- exact: rounds_bounded.
exact: (Forall_nth _ worthless_bounded ok).
Qed.

Lemma chart_bounded a c : keeps_bounds (aimed_worth respond w a c).
Proof.
elim/flowchart_nested_ind: c => k terms children each around ok env.
by apply: box_bounded => //; apply/List.Forall_map.
Qed.

Lemma charts_bounded a l :
  List.Forall keeps_bounds (map (aimed_worth respond w a) l).
Proof. exact/List.Forall_map/Forall_all/chart_bounded. Qed.

Lemma loops_on_bounded loops path :
  bounded_table loops -> List.Forall bounded_worth (loops_on loops path).
Proof.
move=> each; elim: each path => [|k l bounded _ IH] [|j path];
  try exact: List.Forall_nil.
exact: (List.Forall_cons _ (bounded j) (IH path)).
Qed.

Variable loops : @loop_table R M.
Hypothesis loops_bounded : bounded_table loops.

Local Notation play_worth := (play_worth respond w loops).
Local Notation total := (total respond w loops).

Lemma play_bounded rho m e : unit_bounded (play_worth rho m e).
Proof.
apply: averaged_bounded => rho'; apply: box_bounded;
  first exact: charts_bounded.
exact: loops_on_bounded.
Qed.

(** * Weights *)

Definition goal_holds g : Prop :=
  forall rho m, all_true w rho (goal_facts g) ->
  total rho m (goal_plays g) <= amount rho (credit g).

Definition leads_to rho m g (goals : seq goal) : Prop :=
  List.Forall goal_holds goals -> total rho m (goal_plays g) <=
    amount rho (credit g).

Lemma amountD rho a b : amount rho (op2 TAdd a b) = amount rho a + amount rho b.
Proof. exact: real_of_ZD. Qed.

Lemma amountM rho a b : amount rho (op2 TMul a b) = amount rho a * amount rho b.
Proof. exact: real_of_ZM. Qed.

Lemma amountN rho a : amount rho (opposite a) = - amount rho a.
Proof. by rewrite amountM mulN1r. Qed.

Lemma amountB rho a b :
  amount rho (difference a b) = amount rho a - amount rho b.
Proof. by rewrite amountD amountN. Qed.

Lemma ge0E rho t : truth (denote w rho (op1 TGe0 t)) = (0 <= amount rho t).
Proof. by rewrite /= truth_of_bool -(ler_real_of_Z (R := R)). Qed.

Lemma no_moreE rho a b :
  truth (denote w rho (no_more a b)) = (amount rho a <= amount rho b).
Proof. by rewrite ge0E amountB subr_ge0. Qed.

Lemma total_cons rho m k e l :
  total rho m ((k, e) :: l) = amount rho k * play_worth rho m e + total rho m l.
Proof. exact: big_cons. Qed.

Lemma total_cat rho m l r :
  total rho m (l ++ r)%list = total rho m l + total rho m r.
Proof. exact: big_cat. Qed.

Lemma total_nil rho m : total rho m [::] = 0.
Proof. exact: big_nil. Qed.

Lemma total_at rho m l j k e : List.nth_error l j = Some (k, e) ->
  total rho m l = amount rho k * play_worth rho m e +
                  (total rho m (List.firstn j l) + total rho m
                    (List.skipn j.+1 l)).
Proof.
elim: j l => [|j IH] [|[k' e'] l] //; first by case=> -> ->;
  rewrite total_cons total_nil add0r.
by move/IH; rewrite [List.firstn j.+1 _]/= !total_cons => ->;
  rewrite -addrA addrCA.
Qed.

Variables (th : theory) (rules : seq draw_rule).
Hypothesis th_valid : valid_theory th.
Hypothesis rules_valid : forall r, List.In r rules -> valid_draw_rule r.

Section Facts.
Variables (rho : valuation) (m : M) (facts : seq term).
Hypothesis facts_true : all_true w rho facts.

Lemma simplify_amount t :
  ensures (simplify th facts t) (fun u => amount rho u = amount rho t).
Proof.
by apply: ensures_weaken (simplifyP th_valid facts_true t) _ => u;
  rewrite /amount => ->.
Qed.

Lemma timesP k t :
  ensures (times th facts k t) (fun u =>
    amount rho u = amount rho k * amount rho t).
Proof.
rewrite /times; case: ifP => [/is_yesP-> | _]; first by apply: ensures_give;
  rewrite mul1r.
by rewrite -amountM; apply: simplify_amount.
Qed.

Lemma reweightedP k l : ensures (reweighted th facts k l)
  (fun r => total rho m r = amount rho k * total rho m l).
Proof.
elim: l => [|[t e] l IH] /=; first by apply: ensures_give;
  rewrite total_nil mulr0.
apply: (ensures_go (P :=
  fun we => amount rho we.1 = amount rho k * amount rho t /\ we.2 = e)).
  by apply: ensures_go (timesP _ _) _.
move=> [u _] /= [on_u ->]; apply: ensures_go IH _ => r on_r;
  apply: ensures_give.
by rewrite !total_cons on_u on_r mulrDr mulrA.
Qed.

Lemma not_negativeP k :
  ensures (not_negative th facts k) (fun ok => ok -> 0 <= amount rho k).
Proof. by rewrite -ge0E; apply: holdsP. Qed.

Lemma positiveP k : ensures (positive th facts k) (fun ok =>
  ok -> 0 < amount rho k).
Proof.
rewrite /positive; case: ifP => [/is_yesP-> | _]; first by apply: ensures_give;
  rewrite ltr01.
apply: ensures_weaken (holdsP th_valid facts_true _) _ => ok gt0 /gt0.
by rewrite real_of_Z_gt0 /= truth_of_bool; lia.
Qed.

Lemma ceilingP l : ensures (ceiling th facts l) (if_some (fun most =>
  0 <= amount rho most /\
  forall f : term * play -> R, (forall we, unit_bounded (f we)) ->
    \sum_(we <- l) amount rho we.1 * f we <= amount rho most)).
Proof.
elim: l => [|[k e] l IH] /=; first by apply: ensures_give; split=> [|f _];
  rewrite ?big_nil.
apply: ensures_some IH _ => rest [rest_ge0 on_rest].
apply: ensures_go (not_negativeP _) _ => -[/(_ isT) k_ge0 | _].
  apply: ensures_give; rewrite /= amountD addr_ge0 //; split=> // f bounded.
  rewrite big_cons ler_add ?on_rest // ler_pimulr //.
  by case/andP: (bounded (k, e)).
apply: ensures_go (not_negativeP _) _ => -[/(_ isT) | //];
  rewrite amountN oppr_ge0 => k_le0.
apply: ensures_give; split=> // f bounded; rewrite big_cons -[leRHS]add0r.
by rewrite ler_add ?on_rest // mulr_le0_ge0 //; case/andP: (bounded (k, e)).
Qed.

Lemma ceiling_total l : ensures (ceiling th facts l)
  (if_some (fun most => total rho m l <= amount rho most)).
Proof.
apply: ensures_weaken (ceilingP l) _ => -[most [_]|] //.
by apply=> we; apply: play_bounded.
Qed.

Lemma scoreP k e : ensures (score th facts k e)
  (if_some (fun most => amount rho k * play_worth rho m e <= amount rho most)).
Proof.
rewrite /score; case kind: (play_kind e) => //.
apply: (ensures_go (P := fun c => play_worth rho m e =
    averaged (sources_of w rho (pending e)) (fun rho' =>
      (truth (denote w rho' c))%:R) rho)).
  apply: ensures_weaken (fun c => @eq_averaged _ _ _ _ _).
  apply: ensures_each => rho';
    apply: ensures_if => /(local_true facts_true) here.
  apply: ensures_weaken (simplifyP th_valid here _) _ => c ->.
  by rewrite aim_termE truth_of_bool /play_body kind /= head_shown.
move=> c ->; case: ifP => [/same_termP-> | _].
  by apply: ensures_give; rewrite /= averaged0 mulr0.
apply: ensures_go 
  (ensures_all (p := fun d => (0 < size (list_in (denote w rho d.2)))%N) _ _) _.
  by move=> d; rewrite -nonemptyE; apply: holdsP.
move=> b drawn; apply: ensures_give;
  case: ifP => // /andP[/is_yesP-> /drawn ?] /=.
by rewrite averaged_cst ?mulr1 // all_map.
Qed.

End Facts.

Lemma assumingP rho c g : all_true w rho (goal_facts g) ->
  truth (denote w rho c) ->
  ensures (assuming th c g) (fun g' => goal_holds g' ->
    forall m, total rho m (goal_plays g) <= amount rho (credit g)).
Proof.
move=> before true_c; apply: ensures_go (assumeP th_valid before true_c) _
  => facts ok.
apply: (ensures_go (P :=
  fun l => forall m, total rho m l = total rho m (goal_plays g))).
  elim: (goal_plays g) => [|[k e] l IH] //=.
  apply: (ensures_go (P := fun we => forall m,
    amount rho we.1 * play_worth rho m we.2 =
      amount rho k * play_worth rho m e)).
    apply: ensures_go (simplify_amount ok _) _ => u <-.
    apply: ensures_go (refreshedP respond loops th_valid ok _) _ => e' same.
    by apply: ensures_give => m; rewrite same.
  move=> [u e'] same; apply: ensures_go IH _ => r on_r.
  by apply: ensures_give => m; rewrite !total_cons same on_r.
move=> l on_l; apply: ensures_go (simplify_amount ok _) _ => c' <-.
by apply: ensures_give => holds m; rewrite -on_l; apply: holds.
Qed.

(** * Steps *)

Variables (rho : valuation) (m : M) (g : goal).
Hypothesis facts_true : all_true w rho (goal_facts g).
Local Notation sound step := (ensures step (if_some (leads_to rho m g))).

Lemma scaled_sound k l c : 0 < amount rho k ->
    total rho m l = amount rho k * total rho m (goal_plays g) ->
    amount rho c = amount rho k * amount rho (credit g) ->
  leads_to rho m g [:: Goal (goal_facts g) l c].
Proof.
move=> gt0 on_l on_c holds; rewrite -(ler_pmul2l gt0) -on_l -on_c.
exact: (Forall_first holds).
Qed.

Lemma justP (step : effort goal) :
  ensures step (fun g' => leads_to rho m g [:: g']) -> sound (just step).
Proof. by move=> on_step; apply: ensures_go on_step _. Qed.

Lemma scaleP k :
  sound (only_if (positive th (goal_facts g) k) (just (scaled_goal th k g))).
Proof.
apply: ensures_only_if (positiveP facts_true _) _ => gt0; apply: justP.
apply: ensures_go (reweightedP m facts_true _ _) _ => l on_l.
apply: ensures_go (timesP facts_true _ _) _ => c on_c.
exact/ensures_give/(scaled_sound gt0).
Qed.

Lemma on_playP j s : sound (on_play th rules g j s).
Proof.
rewrite /on_play; case found: List.nth_error => [[k e]|] //.
apply: ensures_some
  (apply_to_playP respond loops th_valid rules_valid facts_true _ _) _.
move=> [factor parts] /(_ m) /= on_parts.
apply: ensures_only_if (positiveP facts_true _) _ => gt0; apply: justP.
apply: ensures_go (reweightedP m facts_true _ _) _ => before on_before.
apply: ensures_go (reweightedP m facts_true _ _) _ => after on_after.
apply: ensures_go (reweightedP m facts_true _ _) _ => middle on_middle.
apply: ensures_go (timesP facts_true _ _) _ => c on_c.
apply/ensures_give/(scaled_sound gt0) => //.
rewrite !total_cat on_before on_after on_middle on_parts (total_at _ _ found).
by rewrite !mulrDr addrCA mulrCA.
Qed.

Lemma exchangedP j equal_play :
    (forall e, ensures (equal_play e)
       (if_some (fun e' => play_worth rho m e' = play_worth rho m e))) ->
  sound (exchanged g j equal_play).
Proof.
move=> on_play; rewrite /exchanged; case found: List.nth_error => [[k e]|] //.
apply: ensures_some (on_play _) _ => e' same; apply: ensures_give => holds.
have := Forall_first holds rho m facts_true; cbn [goal_plays credit fst].
by rewrite total_cat total_cons same (total_at _ _ found) addrCA.
Qed.

Lemma paid_offP j price :
    (forall k e, ensures (price k e)
       (if_some (fun most =>
         amount rho k * play_worth rho m e <= amount rho most))) ->
  sound (paid_off th g j price).
Proof.
move=> on_price; rewrite /paid_off; case found: List.nth_error => [[k e]|] //.
apply: ensures_some (on_price _ _) _ => most at_most; apply: justP.
apply: ensures_go (simplify_amount facts_true _) _ => c on_c.
apply: ensures_give => holds; have /= := Forall_first holds rho m facts_true.
rewrite on_c amountB total_cat ler_subr_addl (total_at _ _ found).
by apply: le_trans; rewrite ler_add2r.
Qed.

Lemma casesP c : sound (go (assuming th c g) (fun so =>
  go (assuming th (negation c) g) (fun not_so => give (Some [:: so; not_so])))).
Proof.
case taken: (truth (denote w rho c)).
  apply: ensures_go (assumingP facts_true taken) _ => so on_so.
  by apply: ensures_skip => ?; apply: ensures_give => holds;
    apply/on_so/(Forall_first holds).
apply: ensures_skip => ?; apply: ensures_go (assumingP facts_true _) _
  => [|not_so on_not].
  by rewrite /= taken.
by apply: ensures_give => holds; apply/on_not/(Forall_second holds).
Qed.

Lemma divided_goalP weights c : size weights = size (goal_plays g) ->
  ensures (divided_goal th g weights c) (leads_to rho m g).
Proof.
move=> sizes; rewrite /divided_goal; set l := List.combine _ _.
pose sum f := \sum_(x <- l) amount rho (f x.1.1 x.2) * play_worth rho m x.1.2.
have part f : ensures
    (go (map_effort (fun x => go (simplify th (goal_facts g) (f x.1.1 x.2))
                               (fun k => give (k, x.1.2))) l) (fun r =>
     go (simplify th (goal_facts g) (f (credit g) c)) (fun c' =>
     give (Goal (goal_facts g) (List.filter (fun we =>
       ~~ same_term we.1 no) r) c'))))
    (fun g' => goal_holds g' -> sum f <= amount rho (f (credit g) c)).
  apply: (ensures_go (P := fun r => total rho m r = sum f)) => [|r <-].
    rewrite /sum; elim: (l) => [|x xs IH] /=.
      by apply: ensures_give; rewrite total_nil big_nil.
    apply: (ensures_go (P :=
      fun we => amount rho we.1 = amount rho (f x.1.1 x.2) /\ we.2 = x.1.2)).
      by apply: ensures_go (simplify_amount facts_true _) _.
    move=> [u _] /= [on_u ->]; apply: ensures_go IH _ => r on_r.
    by apply: ensures_give; rewrite total_cons big_cons on_u on_r.
  apply: ensures_go (simplify_amount facts_true _) _ => c' <-.
  apply: ensures_give => /(_ rho m facts_true) /=; congr (_ <= _).
  elim: r => //= -[k e] r IH; rewrite total_cons -IH /=.
  by case E: same_term; rewrite /= ?total_cons // (same_termP E) mul0r add0r.
apply: ensures_go (part (fun _ t => t)) _ => first on_first.
apply: ensures_go (part difference) _ => second on_second;
  apply: ensures_give => holds.
have := ler_add (on_second (Forall_second holds))
  (on_first (Forall_first holds)).
rewrite amountB subrK /sum -big_split /=; congr (_ <= _).
rewrite /l; elim: (goal_plays g) (weights) sizes => [|[k e] r IH] [|t ts] //=.
  by rewrite big_nil total_nil.
by case=> /IH; rewrite big_cons total_cons => ->; rewrite -mulrDl amountB subrK.
Qed.

End Goals.
