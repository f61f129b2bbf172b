(** The step that pays for a bad event and keeps its draw unseen. The invariant:
    a play and its simplified form differ only where the draw is in the avoided
    list, and there by at most 1. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Terms.
From Residua Require Import Effort Translation Simplifier Plays Goals.
From Residua Require Import TermMeaning TermFacts FlowchartMeaning.
From Residua Require Import BindersCorrect SimplifierCorrect Averages.
From Residua Require Import PlaysCorrect GoalsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Avoiding.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (w : model) (loops : @loop_table R M) (th : theory).
Hypotheses (loops_bounded : bounded_table loops) (th_valid : valid_theory th).
Variables (rho : valuation) (m : M).

Local Notation amount := (@amount R w).
Local Notation body := (play_body respond w loops).
Local Notation worth := (play_worth respond w loops rho m).
Local Notation list r t := (list_in (denote w r t)).
Local Notation mean l f := (averaged (sources_of w rho l) f rho).

Lemma weighted_gap (k a b : R) : unit_bounded a -> unit_bounded b ->
  k * a <= k * b + `|k|.
Proof.
move=> /andP[a_ge0 a_le1] /andP[b_ge0 b_le1]; rewrite -ler_subl_addl -mulrBr.
apply: le_trans (ler_norm _) _; rewrite normrM ler_pimulr // ler_distl.
by rewrite (le_trans a_le1) ?ler_addr // (le_trans _ a_ge0) // subr_le0.
Qed.

Lemma body_bounded e r : unit_bounded (body e m r).
Proof. exact/box_bounded/loops_on_bounded/loops_bounded/charts_bounded. Qed.

Lemma chance_of_hit e x source avoided count :
    source_of e x = Some source -> uniq (list rho source) ->
    ~~ mentions (Z.eqb x) avoided -> 0 <= count ->
    (forall r, reached (sources_of w rho (without x (pending e))) rho r ->
       (size (list r avoided))%:R = count) ->
  (size (list rho source))%:R *
    mean (pending e) (fun r => (r x \in list r avoided)%:R : R) <= count.
Proof.
rewrite /source_of; case ok: tidy => // found once absent ge0 sizes.
rewrite (averaged_last _ _ _ _ ok found); last first.
  by move=> r r' same; rewrite same (eq_denote w _ same).
rewrite -averagedZ; apply: averaged_le => // r /sizes<-.
rewrite size_average -natr_sum ler_nat.
under eq_bigr do rewrite denote_unused // /updated Z.eqb_refl.
rewrite -big_mkcond sum1_count -size_filter uniq_leq_size ?filter_uniq // => v.
by rewrite mem_filter => /andP[].
Qed.

Variable g : goal.
Hypothesis facts_true : all_true w rho (goal_facts g).

Lemma magnitudeP k : ensures (magnitude th (goal_facts g) k)
  (if_some (fun most => amount rho most = `|amount rho k|)).
Proof.
apply: ensures_first => t either.
apply: ensures_go (not_negativeP (R := R) th_valid facts_true _) _.
case=> // /(_ isT)/ger0_norm same; apply: ensures_give; rewrite /= -same.
by case: either => [<- | [<- | []]]; rewrite ?amountN ?normrN.
Qed.

Theorem avoidP j x avoided : ensures (avoid th g j x avoided)
  (if_some (leads_to respond w loops rho m g)).
Proof.
rewrite /avoid; case at_j: List.nth_error => [[k e]|] //.
case found: (source_of e x) => [source|] //.
have [ok _] := source_ofP respond w loops rho found.
set rest := without x _ in ok *.
apply: ensures_some (magnitudeP _) _ => most mostE.
apply: (ensures_go (P := fun c => forall r,
    reached (sources_of w rho rest) rho r ->
    denote w r c = denote w r (size_of avoided))) => [|count countE].
  apply: ensures_each => r; apply: ensures_if => /(local_true facts_true) ?.
  exact: simplifyP.
apply: ensures_only_when => /andP[known_count absent].
apply: ensures_only_if (holdsP th_valid facts_true _) _.
rewrite [truth _]truth_of_bool => once.
apply: ensures_only_if (not_negativeP (R := R) th_valid facts_true _) _ => ge0.
apply: ensures_only_if (positiveP (R := R) th_valid facts_true _) _ => gt0.
pose hit r := r x \in list r avoided.
pose good r := reached (sources_of w rho (pending e)) rho r /\ ~~ hit r.
apply: justP; apply: (ensures_go (P := fun other => forall r, good r ->
  all_true w r other)) => [|other other_true].
  apply: ensures_each => r.
  apply: ensures_if => -[/(local_true facts_true) ? ?].
  by apply: assumeP; rewrite //= !truth_of_bool.
apply: ensures_go (@map_termsP _ _ respond w loops _ _ _ good id _) _.
  by move=> u r /other_true ?; apply: simplifyP.
move=> missed [same_draws same_body].
apply: ensures_go (reweightedP respond loops th_valid m facts_true _ _) _ => l.
move=> on_l.
apply: ensures_go (simplify_amount (R := R) th_valid facts_true _) _.
move=> c on_c; apply: ensures_give => holds.
have /= := Forall_first holds rho m facts_true.
rewrite on_l on_c amountB !amountM mostE ler_subr_addr => le_credit.
rewrite -(ler_pmul2l gt0); apply: le_trans le_credit.
rewrite (total_at _ _ _ _ _ at_j) total_cat total_cons.
rewrite [X in _ <= _ * X + _]addrCA ![_ * (_ * _ + _)]mulrDr.
rewrite [leRHS]addrAC ler_add2r.
have gap : amount rho k * worth e <= amount rho k * worth missed +
    `|amount rho k| * mean (pending e) (fun r => (hit r)%:R).
  rewrite /play_worth same_draws -!averagedZ -averagedD.
  apply: ler_averaged => r reach; case is_hit: (hit r).
    by rewrite mulr1; apply: weighted_gap; apply: body_bounded.
  by rewrite mulr0 addr0 same_body // /good is_hit.
apply: le_trans (ler_wpmul2l (ltW gt0) gap) _.
rewrite mulrDr ler_add2l mulrCA ler_wpmul2l // amount_size.
apply: chance_of_hit => // r reach; rewrite -amount_size /PlaysCorrect.amount.
by rewrite -countE // (known_reached ok reach known_count).
Qed.

End Avoiding.
