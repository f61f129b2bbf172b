(** The step that takes values out of a secret's list. The invariant: before it
    and after it, the total of the plays is the sum of one function over the
    list. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Terms.
From Residua Require Import Effort Translation Simplifier Plays Goals.
From Residua Require Import TermMeaning TermFacts FlowchartMeaning.
From Residua Require Import SimplifierCorrect Averages PlaysCorrect.
From Residua Require Import GoalsCorrect AvoidingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma with_sourceE x own rest e : source_of e x = Some own ->
  source_of (with_source x rest e) x = Some rest /\
  without x (pending (with_source x rest e)) = without x (pending e).
Proof.
rewrite /source_of /=; set change := List.map _.
have drawn y l : is_drawn y (change l) = is_drawn y l.
  by elim: l => //= d l ->; case: (Z.eqb_spec d.1 x) => // ->.
have -> l : tidy (change l) = tidy l.
  by elim: l => //= d l ->; rewrite drawn; case: (Z.eqb_spec d.1 x) => // ->.
case: tidy => // found; split.
  elim: (pending e) found => //= -[y t] l IH /=; rewrite Z.eqb_sym.
  by case E: (Z.eqb y x); rewrite ?Z.eqb_refl // Z.eqb_sym E.
elim: (pending e) => //= d l ->.
by case E: (Z.eqb d.1 x); rewrite /= ?Z.eqb_refl ?E.
Qed.

Section Excluding.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (w : model) (loops : @loop_table R M) (th : theory).
Hypotheses (loops_bounded : bounded_table loops) (th_valid : valid_theory th).
Variables (rho : valuation) (m : M) (g : goal).
Hypothesis facts_true : all_true w rho (goal_facts g).

Local Notation amount := (@amount R w rho).
Local Notation worth := (play_worth respond w loops rho m).
Local Notation total := (total respond w loops rho m).
Local Notation list t := (list_in (denote w rho t)).

(** The worth of e, if its draw x is v. *)
Definition worth_at (e : play) (x : Z) (v : value) : R :=
  averaged (sources_of w rho (without x (pending e)))
    (fun r => play_body respond w loops e m (updated r x v)) rho.

Lemma worth_by_values e x source : source_of e x = Some source ->
  amount (size_of source) * worth e = \sum_(v <- list source) worth_at e x v.
Proof.
case/(source_ofP respond w loops rho) => _ ->.
by rewrite amount_size averaged_average size_average.
Qed.

Lemma narrowedP source rest x :
  ensures (narrowed th (goal_facts g) source rest x) (if_some (fun we =>
    exists2 f : value -> R, forall v, unit_bounded (f v) &
    amount x.1.1 * worth x.1.2 = \sum_(v <- list source) amount x.2.1 * f v /\
    amount we.1 * worth we.2 = \sum_(v <- list rest) amount x.2.1 * f v)).
Proof.
case: x => -[k e] [each pick]; rewrite /narrowed; cbn [fst snd].
apply: (ensures_go (P := fun ok : bool => ok ->
  amount k = amount each * amount (size_of source))) => [|ok kE].
  apply: ensures_weaken (holdsP th_valid facts_true _) _ => ok zero /zero.
  rewrite [truth _]truth_of_bool => /Z.eqb_eq same; apply: subr0_eq.
  by rewrite -amountM -amountB /PlaysCorrect.amount [int_in _]same.
apply: ensures_go (simplify_amount (R := R) th_valid facts_true _) _ => k'.
rewrite amountM => k'E; case: ok kE => // /(_ isT)->; case: pick => [x|].
  case found: source_of => [own|] //; case: ifP => // /same_termP same.
  rewrite same in found.
  apply: ensures_go (refreshedP respond loops th_valid facts_true _) _.
  move=> e' e'E; apply: ensures_give; exists (worth_at e x) => [v|].
    by apply: averaged_bounded => r; apply: body_bounded.
  have [changed others] := with_sourceE rest found; cbn [fst snd].
  rewrite k'E e'E -!mulrA -!mulr_sumr (worth_by_values found).
  by rewrite (worth_by_values changed) /worth_at others.
apply: ensures_give; exists (fun=> worth e) => [_|]; first exact: play_bounded.
cbn [fst snd]; rewrite k'E !big_const_seq !count_predT !iter_addr_0.
by rewrite !amount_size !mulr_natr !mulrnAl.
Qed.

Definition gain (k : term) : R := amount k * (0 <= amount k)%R%:R.

Lemma all_narrowedP source rest l :
  ensures (map_some (narrowed th (goal_facts g) source rest) l)
    (if_some (fun r => exists2 f : value -> R,
       forall v, f v <= \sum_(x <- l) gain x.2.1 &
       total (map fst l) = \sum_(v <- list source) f v /\
       total r = \sum_(v <- list rest) f v)).
Proof.
elim: l => [|x l IH].
  apply: ensures_give; exists (fun=> 0) => [_|]; first by rewrite big_nil.
  by rewrite total_nil !big1.
apply: ensures_some (narrowedP _ _ _) _ => we [f bounded [before after]].
apply: ensures_some IH _ => r [h le_h [rest_before rest_after]].
apply: ensures_give; exists (fun v => amount x.2.1 * f v + h v) => [v|].
  have /andP[ge0 le1] := bounded v; rewrite big_cons ler_add // /gain.
  case: (lerP 0 (amount x.2.1)) => sign; first exact: ler_wpmul2l.
  by rewrite mulr0 mulr_le0_ge0 // ltW.
rewrite !big_split /= -before -after -rest_before -rest_after.
by split; apply: big_cons.
Qed.

Theorem excludedP source avoided parts :
  ensures (excluded th g source avoided parts)
    (if_some (leads_to respond w loops rho m g)).
Proof.
rewrite /excluded; set all := List.combine _ _.
apply: ensures_only_when => /Nat.eqb_eq sizes.
apply: ensures_only_if (holdsP th_valid facts_true _) _.
rewrite [truth _]truth_of_bool => once.
apply: ensures_some (ceilingP (R := R) th_valid facts_true _) _.
move=> most [ge0 /(_ (fun we => (0 <= amount we.1)%R%:R))].
rewrite [X in X <= _]big_map => /(_ (fun=> bounded_bit _)) le_most.
apply: ensures_go (simplify_amount (R := R) th_valid facts_true _) _ => c.
rewrite amountB amountM amount_size => cE.
apply: ensures_go (simplifyP th_valid facts_true _) _ => rest restE.
apply: ensures_some (all_narrowedP _ _ _) _ => l [f le_f [before after]].
apply: ensures_go (ensures_if (assumeP th_valid facts_true (t := _))) _.
move=> facts; rewrite nonemptyE => still_true; apply: ensures_give => holds.
have left : total l <= amount c.
  case: (posnP (size (list rest))) => [/size0nil none | /still_true ?].
    have := Forall_second holds rho m facts_true.
    by rewrite total_nil after none big_nil.
  exact: (Forall_first holds).
have <- : map fst all = goal_plays g.
  by rewrite /all; elim: (goal_plays g) (parts) sizes => [|a r IH] [|b s] //=
    [/IH->].
move: left; rewrite cE ler_subr_addl; apply: le_trans.
rewrite before after restE [list (op2 _ _ _)]/= big_filter.
rewrite (bigID (mem (list avoided))) ler_add2r /=.
apply: le_trans (ler_sum _ (fun v _ => le_trans (le_f v) le_most)) _.
rewrite big_const_seq iter_addr_0 -[_ *+ _]mulr_natl ler_wpmul2r // ler_nat.
rewrite -size_filter uniq_leq_size ?filter_uniq // => v.
by rewrite mem_filter => /andP[].
Qed.

End Excluding.
