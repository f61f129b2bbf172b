(** States that overflow keep their worth (see Gains.v), as states that have
    left their block.

<<
   pool_worth p == the worth of the states of a pool, drained or not
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import Fraction Recursion Expressions Core Frames Heaps.
From Residua Require Import Outlets Closures Stages Sequels Streams Jobs.
From Residua Require Import ListFacts.
From Residua Require Import FractionCorrect RecursionCorrect Expectations.
From Residua Require Import ExpressionsCorrect CoreMeaning CoreFacts.
From Residua Require Import FramesCorrect ClosuresCorrect Bags Gains.
From Residua Require Import StagesCorrect SharedStagesCorrect SequelsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma batchesP (R : realFieldType) size states : positive R states ->
  Forall (positive R) (batches size states) /\
  forall F, \sum_(b <- batches size states) total F b = total F states :> R.
Proof.
move=> held; rewrite /batches.
suff all room open full : positive R open -> Forall (positive R) full ->
    let l := batches_onto size room states open full in
    Forall (positive R) l /\ forall F, \sum_(b <- l) total F b =
      total F states + (total F open + \sum_(b <- full) total F b) :> R.
  have [? sum] := all size _ _ (Forall_nil _) (Forall_nil _).
  by split=> // F; rewrite sum total_nil big_nil !addr0.
elim: held room open full => [|e l ? _ IH] room open full ? ? /=.
  by split=> [|F]; [constructor | rewrite big_cons total_nil add0r].
case: ifP => _.
  have [||? sum] := IH (Z.pred room) (e :: open) full => //.
    by constructor.
  by split=> // F; rewrite sum !total_cons -!addrA addrCA.
have [||? sum] := IH (Z.pred size) [:: e] (open :: full); try by constructor.
by split=> // F; rewrite sum !total_cons big_cons total_nil addr0 addrCA addrA.
Qed.

Lemma guard_size_to_stream o earlier now r :
  guard (size_to_stream o earlier now r).
Proof.
rewrite /size_to_stream; case: (_ || _); first exact: guard_yield.
move: (up_to_cap _ _) (guard_up_to_cap States largest_round) => capping capped.
apply: (yields_guard capped) => largest.
case: (_ || _); last exact: guard_yield.
by apply: yields_guard (guard_affordable _) _ => *; apply: guard_yield.
Qed.

Section Streams.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (s : scope) (m : M).
Hypotheses (faults_ge0 : nonnegative on_fault) (sound : sound_scope s).
Local Notation real := (@real R).
Local Notation post := (post R M).
Local Notation wp := (wp respond on_fault).
Local Notation stuck := (stuck on_fault).
Local Notation gains := (gains on_fault m).
Local Notation runs := (runs respond on_fault m).
Local Notation drains := (drains on_fault m).
Local Notation positive := (positive R).
Implicit Types (Q ended left : post).

Lemma stuck_pays : pays stuck.
Proof. by move=> p v e; apply: faults_ge0. Qed.

Lemma silent_start after leaving ended left inner P K states :
    runs false after leaving ended left inner P K -> positive states ->
  gains (fun x => [/\ positive (going x), positive (gone x) & pauses x = [::]])
    (fun x => bag_worth m after ended (going x) +
              bag_worth m leaving left (gone x))
    0 (bag_worth m (before inner) P states) (start inner states).
Proof.
move=> running /(runs_start running)/yields_weaken.
apply=> // x [[? ? waiting]].
rewrite /exits_worth; case: (pauses x) / waiting => [|p ? [] //].
by rewrite big_nil addr0.
Qed.

Lemma sealed_runs may_ask after leaving ended left inner P K :
    runs false after leaving ended left inner P K ->
  runs may_ask after leaving ended left (sealed inner) P stuck.
Proof.
move=> running; split=> [|states|p v states|//]; last exact: gains_nowhere.
  exact: runs_depends running.
move/(silent_start running)/yields_weaken; apply=> // x [[? ? none] <-].
by rewrite /fine_exits /exits_worth none big_nil addr0; do 2!split=> //.
Qed.

Lemma relay_drains c next o after leaving mid ended left K :
    nonnegative left -> drains o after leaving ended left ->
    runs false after leaving ended left (sealed next) mid K ->
  drains (omap (relay c next) o) (before next) leaving mid left.
Proof.
case: o => // o left_ge0 draining running states held.
apply: gains_after (gains_enter running held) _ => x.
case=> held_going held_gone waiting.
rewrite /exits_worth; case: (pauses x) / waiting => [|p ? [] //].
rewrite big_nil addr0.
apply: gains_then (draining _ held_going) _ erefl _ => [|rest held_rest].
  exact: bag_worth_ge0.
rewrite !add0r => <-; apply: gains_yield; first exact: Forall_catrev.
by rewrite /bag_worth total_catrev add0r addrC.
Qed.

Section Loops.
Variables (at_ : place) (b : binder) (body : stage) (o : outlet).
Variables (between after leaving : layout) (ended left : post).
Variable round : post -> post.
Local Notation later := (looped on_fault b round ended).
Local Notation to_body := (projector (targets b ++ between) (before body)).
Local Notation to_after := (projector between after).
Hypotheses (on_end : depends after ended) (left_ge0 : nonnegative left).
Hypothesis later_ge0 : forall r, nonnegative (later r).
Hypothesis draining : drains (Some o) after leaving ended left.
Hypothesis body_runs : forall r,
  runs false between leaving (later r) left body (round (later r)) stuck.

Local Notation heap_worth := (heap_total (fun e => left (decode leaving e) m)).

Definition pool_worth (p : pool) : R :=
  bag_worth m after ended (pooled p) + heap_worth (drained p).

Definition fine_pool (p : pool) : Prop :=
  positive (pooled p) /\ heap_positive R (drained p).

Lemma heap_worth_ge0 h : heap_positive R h -> 0 <= heap_worth h.
Proof. by move/total_ge0; apply=> e; apply: left_ge0. Qed.

Lemma pool_worth_ge0 p : fine_pool p -> 0 <= pool_worth p.
Proof.
case=> ? /heap_worth_ge0.
exact/addr_ge0/(bag_worth_ge0 _ _ (later_ge0 [::])).
Qed.

Lemma drain_pool_gains p : fine_pool p ->
  gains (heap_positive R) heap_worth 0 (pool_worth p) (drain_pool at_ o p).
Proof.
case=> held fine.
apply: gains_then (draining held) (heap_worth_ge0 fine) erefl _.
move=> gone held_gone; rewrite add0r => sum.
apply: yields_weaken (hold_all_correct _ _ held_gone fine) _ (fun=> id).
by move=> h [? ->]; rewrite add0r addrC /pool_worth -sum.
Qed.

Lemma add_to_pool_gains states p : positive states -> fine_pool p ->
  gains fine_pool pool_worth 0 (bag_worth m between ended states + pool_worth p)
    (add_to_pool at_ o to_after states p).
Proof.
move=> held [? ?]; rewrite /add_to_pool; set more := Pool _ _ _.
have fine : fine_pool more.
  by split=> //; apply: Forall_catrev => //; apply: positive_map_bag.
have -> : bag_worth m between ended states + pool_worth p = pool_worth more.
  rewrite -(worth_to_after m between on_end) /pool_worth /bag_worth.
  by rewrite [in RHS]total_catrev -addrA.
move: (up_to_cap _ _) (guard_up_to_cap States (pool_room o)).
move=> capping capped.
apply: (yields_guard capped) => room.
case: Z.ltb; first by apply: gains_yield; rewrite ?add0r.
apply: gains_after (drain_pool_gains fine) _ => h ?.
apply: gains_yield; first by split=> //; constructor.
by rewrite /pool_worth [bag_worth _ _ _ _]total_nil.
Qed.

Lemma stream_rounds_gains size r states p : positive states -> fine_pool p ->
  gains fine_pool pool_worth 0
    (bag_worth m between (later r) states + pool_worth p)
    (stream_rounds at_ b body o to_body to_after size r states p).
Proof.
elim: r states p => [|v r IHr] states p held; first exact: add_to_pool_gains.
pose F := bag_worth m between (later (v :: r)).
rewrite -/F [stream_rounds _ _ _ _ _ _ _ _ _ _]/=.
set l := if states is [::] then _ else _.
have [all_held <-] : Forall positive l /\ \sum_(batch <- l) F batch = F states.
  case: (states) @l held => [|e k] /= held.
    by rewrite big_nil [F _]total_nil; split; first constructor.
  by have [? sum] := batchesP size held; rewrite sum.
elim: all_held p => [|batch k held_batch others IH] p fine.
  by apply: gains_yield; rewrite ?big_nil ?add0r.
have rest_ge0 : 0 <= \sum_(batch <- k) F batch.
  elim: others => [|*]; rewrite ?big_nil // big_cons addr_ge0 //.
  exact: bag_worth_ge0.
rewrite big_cons addrAC; apply: (gains_then (ok' := fine_pool)
  (worth' := pool_worth) (base' := 0) _ rest_ge0 erefl); last first.
  by move=> p' /IH + sum; rewrite sum add0r addrC.
have p_ge0 := pool_worth_ge0 fine.
have: gains positive (bag_worth m (before body) (round (later r))) 0 (F batch)
    (bind_all at_ b to_body v batch).
  by eapply bind_all_gains with (K := fun=> stuck); eauto.
move=> binds; apply: gains_then binds (p_ge0) erefl _ => bound held_bound.
rewrite add0r => <-.
apply: gains_then (silent_start (body_runs r) held_bound) p_ge0 erefl _.
move=> x [held_going held_gone _]; rewrite add0r => <-.
apply: yields_bind (hold_all_correct _ _ held_gone fine.2) _ => h [? sum].
apply: gains_eq (IHr _ _ held_going _) _; first by case: fine.
rewrite /pool_worth /= sum -!addrA.
by rewrite [in RHS](addrC (bag_worth _ leaving _ _)) -addrA.
Qed.

Lemma streaming_escapes :
  escapes on_fault m leaving ended left b between round
    (stream_if_crowded at_ b body o to_body to_after).
Proof.
move=> earlier now r states held.
apply: yields_guard (guard_size_to_stream _ _ _ _) _ => -[size|]; last first.
  by apply: gains_yield; rewrite ?add0r.
have empty : fine_pool (Pool [::] Z0 empty_heap) by split; constructor.
have := stream_rounds_gains size r held empty.
rewrite {2}/pool_worth [bag_worth _ _ _ (pooled _)]total_nil.
rewrite empty_heap_total !addr0 => ran.
apply: (gains_after ran) => p fine.
apply: gains_after (drain_pool_gains fine) _ => h fine_h.
apply: yields_bind (release_correct _ _ fine_h) _ => gone [? sum].
by apply: gains_yield; rewrite //= add0r -sum.
Qed.

End Loops.

Theorem stream_of_runs c may_ask after leaving o ended left : ~~ asks c ->
    drains o after leaving ended left ->
    depends after ended -> depends leaving left ->
    nonnegative ended -> nonnegative left ->
  runs may_ask after leaving ended left (sealed (stream_of s c after leaving o))
    (wp c ended left) stuck.
Proof.
have at_end l Q : drains (Some block_end) l l Q Q.
  by move=> states ?; apply: gains_yield; rewrite ?add0r.
have lost := stuck_pays.
elim: c may_ask after leaving o ended left => [|a IHa b IHb|b t|at_ b t|//
  |at_ t a IHa b IHb|at_ b t c IHc||f|which|at_ shared c IHc|at_ c _|? c _
  |r b t] may_ask after leaving o ended left silent draining on_end on_leave
  ended_ge0 left_ge0.
1,3,4,7-9,11-13: by apply: segment_runs => // *; apply: fuse_implements.
- have /norP[silent_a silent_b] : ~~ (asks a || asks b) := silent.
  have next := IHb false _ _ _ _ _ silent_b draining on_end on_leave ended_ge0
    left_ge0.
  have first := IHa false _ _ _ _ _ silent_a
    (relay_drains b left_ge0 draining next) (runs_depends next) on_leave
    (wp_ge0 respond b faults_ge0 ended_ge0 left_ge0) left_ge0.
  set later := stream_of s b _ _ _ in next first.
  apply: (@sealed_runs _ _ _ _ _ (then_stage
    (sealed (stream_of s a (before later) leaving (omap (relay b later) o)))
    (sealed later)) _ (either on_fault stuck stuck)).
  exact: then_runs next.
- have /norP[silent_a silent_b] : ~~ (asks a || asks b) := silent.
  apply: (@sealed_runs _ _ _ _ _
    (branch_stage s at_ t (sealed (stream_of s a after leaving o))
       (sealed (stream_of s b after leaving o)))
    _ (either on_fault stuck stuck)).
  by apply: branch_runs => //; first [apply: wp_ge0 | apply: IHa | apply: IHb].
- have later_ge0 r := looped_ge0 respond b c r faults_ge0 ended_ge0 left_ge0.
  have between r :=
    depends_in_loop respond on_fault (b := b) (c := c) r on_end on_leave.
  pose l := live_in_loop b c after leaving.
  pose body := sealed (stream_of s c l leaving None).
  apply: (@sealed_runs _ _ _ _ _ (loop_stage s at_ b t l after body
    (if o is Some o then stream_if_crowded at_ b body o else no_escape)) _
    (in_round on_fault (fun=> stuck))).
  have rounds r := IHc false l leaving None _ _ silent I (between r) on_leave
    (later_ge0 r) left_ge0.
  eapply loop_runs with (round := wp c^~ left) => //;
    try by move=> r; apply: wp_ge0.
  case: o draining => [o draining | _]; last exact: no_escape_escapes.
  exact: streaming_escapes.
case: shared silent => silent.
  pose changed := filter (writes c) after.
  apply: (@sealed_runs _ _ _ _ _ (shared_stage at_ changed
    (without (writes c) after) after (block_stage
      (sealed (stream_of s c changed changed (Some block_end))))) _ stuck).
  by apply: shared_runs => // Q Q_ge0 on_Q; eexists; apply/block_runs/IHc.
apply: (@sealed_runs _ _ _ _ _
  (block_stage (sealed (stream_of s c after after (Some block_end)))) _ stuck).
exact/block_runs/IHc.
Qed.

End Streams.
