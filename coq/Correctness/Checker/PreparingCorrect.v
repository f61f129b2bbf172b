(** A prepared game stands for its use.

<<
  represents exact use game g == g is a model of the game. Against an adversary
        that cannot make the game fault, it has the meaning of the use. If it is
        exact, its faults and its calls are those of the use too.
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Uses Store.
From Residua Require Import Meaning Budget Core Inlining Straightening.
From Residua Require Import Reordering.
From Residua Require Import Splitting Grouping Stages Preparing Jobs.
From Residua Require Import RecursionCorrect.
From Residua Require Import Expectations Dominance CoreMeaning CoreFacts.
From Residua Require Import InliningCorrect Improvements StraighteningCorrect.
From Residua Require Import FoldingCorrect ReorderingCorrect SplittingCorrect.
From Residua Require Import SummingCorrect Models StartingCorrect.
From Residua Require Import HistoriesCorrect WalkingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition is_fault {A : Type} (o : outcome A) : bool :=
  if o is Failed _ then true else false.

Lemma yields_past_limit (A : Type) (first second : job A) P F F' :
  yields first P F -> yields second P F' ->
  yields (past_limit first second) P F.
Proof.
case=> on_done on_fault [need [o [need_ge0 runs]]] [again _ _].
rewrite /past_limit; split=> [b a b' | b f |].
- case E: (first b) => [r c | [f | l at_]] //; first by rewrite -E => /on_done.
  case: second_budget => //= b1.
  by case E1: (second b1) => [r c|] //; rewrite -E1 => /again.
- case E: (first b) => [r c | [g | l at_]] //; first by rewrite -E => /on_fault.
  by case: omap => // -[].
exists need, o; split=> // n b n_ge0 /(runs _ _ n_ge0).
by case: (o) => [a [b' ->] | f ->] //; exists b'.
Qed.

Lemma yields_in_some_manner (A : Type) (attempt : manner -> job A) P
    (F : fault -> Prop) :
    (forall how, yields (attempt how) P (fun f => how = AsWritten -> F f)) ->
  yields (in_some_manner attempt) P F.
Proof.
move=> each; have last : yields (attempt AsWritten) P F.
  by apply: yields_weaken (each _) _ _ => // f; apply.
apply: yields_past_limit (each Walked).
rewrite /by_inlining; elim: levels_to_try => // deepest l IHl.
by apply: yields_on_fault (each _) _ => f; case: fault_cause.
Qed.

Section Preparing.
Context {R : realFieldType}.

Section Optimising.
Context {M : Type} (respond : M -> query -> seq value -> distr R (value * M)).

Lemma scheduled_correct c ended st m : tame lasting ended ->
  wp respond unpaid (scheduled c) ended ended st m <=
    wp respond unpaid c ended ended st m.
Proof.
move=> lasts; have any : tame predT ended.
  by case: lasts => ? [l _ ?]; split=> //; exists l; rewrite ?all_predT.
have rise c' := raise_updates_correct respond (reads_only_all c') any any st m.
rewrite /scheduled straighten_correct; apply: le_trans (rise _) _.
rewrite straighten_correct;
  apply: le_trans (split_terms_correct _ _ _ _ lasts lasts) _.
rewrite straighten_correct; apply: le_trans (rise _) _.
apply: le_trans (sink_draws_correct respond (reads_only_all _) any any _ _) _.
exact: (sums_in_turn_correct _ _ respond _ (reads_only_all c)).
Qed.

Lemma optimise_correct old how at_ c F : sound_lists old ->
  yields (optimise old how at_ c) (fun r => sound_lists r.2 /\ forall m,
    (how = AsWritten -> played respond r.1 m === played respond c m) /\
    (Pr (played respond r.1 m) (is_fault \o fst) <= 0 ->
       played respond r.1 m === played respond c m)) F.
Proof.
move=> old_sound.
apply: yields_bind (expand_correct respond _ _ _) _ => c1 [cut whole].
apply: yields_bind (prepare_lists_correct old_sound _ _) _ => lists sound.
apply: yields_bind (fold_code_correct sound respond _ _ _) _ => c2 folds.
apply: yields_yield; split=> // m; rewrite [(_, _).1]/fst.
have folded on_fault ended :
  wp respond on_fault (straighten c2.1 Pass) ended ended no_variables m =
    wp respond on_fault c1 ended ended no_variables m.
  rewrite straighten_correct (folds _ ended) // straighten_correct.
  exact: unshare_first_correct.
have as_mean (d : distr R (outcome value * M)) G : expect d G =
    mean (fun f m => G (Failed f, m)) (fun=> d) (fun v m => G (Ok v, m)) m.
  by apply: eq_expect => -[[]].
have exact : how = AsWritten ->
    played respond (grouped at_ (straighten c2.1 Pass)) m ===
      played respond c m.
  move=> is_how G;
    rewrite !as_mean [LHS]mean_played [RHS]mean_played grouped_correct folded.
  by apply: whole; rewrite is_how.
have [is_how | hasty] : how = AsWritten \/ how <> AsWritten.
- by case: (how); auto; right.
- by rewrite is_how; split=> _; apply: exact.
set c3 := if how is AsWritten then _ else _.
have -> : c3 = scheduled (straighten c2.1 Pass) by case: (how) @c3 hasty.
split=> // never; apply: dominated_equal => G G_ge0.
pose kept (om : outcome value * M) := if is_fault om.1 then 0 else G om.
rewrite (@eq_expect_off _ _ _ _ G kept never) => [|om /negbTE];
  last by rewrite /kept /= => ->.
apply: le_trans (ler_expect _ (f := kept) _); last by move=> om; rewrite /kept;
  case: ifP.
rewrite !as_mean [X in X <= _]mean_played [X in
  _ <= X]mean_played grouped_correct.
set ended := fun st : state => _.
have is_tame (P : pred variable) : P Result -> tame P ended.
  split=> [st m'|]; first exact: G_ge0.
  exists [:: Result]; rewrite /= ?andbT // => st st' m' same.
  by rewrite /ended /held_in same ?mem_head.
apply: le_trans (scheduled_correct _ _ _ (is_tame _ _)) _ => //.
by rewrite folded; apply: cut; rewrite ?reads_only_all //; apply: is_tame.
Qed.

End Optimising.

Variable file : loaded.

Record represents (exact : Prop) (use : game_use) (game : prepared) (g :
  model R) : Prop :=
  Represents {
  game_modelled : exists horizon, models g (prepared_stage game) horizon;
  residues_sound : sound_lists (residues game);
  opening_sound : sound_exits g 0 (opening game);
  opening_meaning : forall adv : adversary R,
    exits_value g (betting (respond adv) is_fault) (opening game)
      (initial adv) <= 0 ->
    forall G, exits_value g (paying (respond adv) G) (opening game)
      (initial adv) =
              expect (meaning file use adv) (fun o => `|G o|);
  possible_reached : exact -> forall o, possible g o ->
    reaches (R := R) file use o;
  pause_consults : exact -> ~~ nilp (pauses (opening game)) ->
    consults (R := R) file use }.

Lemma played_use (M : Type) respond use instances (m : M) G :
    instances_of file use = Ok instances ->
  expect (played respond (lower_use file instances use) m) G =
  expect (run_use respond file use (m, empty_store)) (fun om =>
    G (om.1, om.2.1)) :> R.
Proof.
move=> /(lower_use_correct respond (fun f m => G (Failed f, m)) (fun v m =>
  G (Ok v, m)) m).
by congr (_ = _); apply: eq_expect => -[[]].
Qed.

Lemma prepare_inlined_correct old how use instances : sound_lists old ->
    instances_of file use = Ok instances ->
  yields (prepare_inlined file old how use instances)
    (fun game => exists g, represents (how = AsWritten) use game g)
    (fun f => how = AsWritten -> reaches (R := R) file use (Failed f)).
Proof.
move=> old_sound linked; have as_meaning (adv : adversary R) G :
    expect (played (respond adv) (lower_use file instances use) (initial adv))
      (G \o fst) =
    expect (meaning file use adv) G.
  rewrite played_use // [RHS]expect_bind.
  by apply: eq_expect => om; rewrite expect_ret.
have := yields_all (noticing :
  adversary R) (fun adv => optimise_correct (respond adv) how
  (use_place use) (lower_use file instances use) (fun=> False) old_sound).
move/yields_then; apply=> [f /(_ noticing) // | [c lists] /= all].
have [lists_sound _] := all noticing; have same adv := (all adv).2.
apply: yields_bind (prepare_moduli_correct _ _) _ => s sound.
have reached o : how = AsWritten -> possible (model_of (R := R) s c) o ->
  reaches (R := R) file use o.
  pose adv : adversary R := Adversary 0%N (roaming succn).
  move=> exact may; exists adv => P /may;
    rewrite /from_start ((same adv _).1 exact).
  by rewrite /Pr -as_meaning; congr (_ < _); apply: eq_expect => om;
    rewrite /= normr_nat.
apply: yields_then (start_correct (R := R) c sound) _ _ =>
  [f ? ? | x [fine sound_x value]].
  exact: reached.
apply: yields_yield; exists (model_of s c); split=> //= [|adv + G|*|exact].
- exact: model_of_models.
- rewrite !value /from_start -as_meaning => never; apply: (same adv _).2.
  by move: never; congr (_ <= _); apply: eq_expect => om; rewrite /= normr_nat.
- exact: reached.
move/(pause_noticed s c fine);
  rewrite value /from_start ((same noticing _).1 exact).
by rewrite played_use.
Qed.

Lemma prepare_walked_correct (exact : Prop) use instances : ~ exact ->
    instances_of file use = Ok instances ->
  yields (prepare_walked file use instances)
    (fun game => exists g, represents exact use game g) (fun=> True).
Proof.
move=> loose linked.
have some : {t : trial R & mind t} :=
  existT _ (betting (respond noticing) is_fault) false.
have := yields_all some (fun tm => walk_game_correct (projT2 tm) linked).
move/yields_then; apply=> // endings value; apply: yields_yield.
have [horizon near] := events_bounded endings.
exists (endings_model file horizon); split=> //;
  try by [move/loose | constructor].
- by exists horizon; apply: endings_model_models.
- by apply: sort_endings_sound; rewrite // FractionCorrect.real_whole ltr01.
move=> adv _ G; rewrite sort_endings_value FractionCorrect.real_whole mul1r.
rewrite (value (existT _ (paying _ G) _)) [RHS]expect_bind.
by apply: eq_expect => om; rewrite expect_ret.
Qed.

Theorem prepare_correct old how use instances : sound_lists old ->
    instances_of file use = Ok instances ->
  yields (prepare file old how use instances)
    (fun game => exists g, represents (how = AsWritten) use game g)
    (fun f => how = AsWritten -> reaches (R := R) file use (Failed f)).
Proof.
move=> old_sound linked; have := prepare_inlined_correct how old_sound linked.
have := @prepare_walked_correct (how = AsWritten) _ _ _ linked.
case: how => [deepest||] walked inlined //; last first.
  exact: yields_weaken (walked _) (fun=> id) _.
rewrite /prepare; case: Walking.too_large_to_inline => //.
exact: yields_on_fault (walked _) _.
Qed.

End Preparing.
