(** One run of a shared block serves all the states that agree on what it reads.

    The payoff of the run differs from caller to caller, since each has kept
    other variables aside. But the run itself does not depend on the payoff. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import TailLists Fraction Tally Core Frames Heaps Stages.
From Residua Require Import Jobs ListFacts FractionCorrect TallyCorrect.
From Residua Require Import RecursionCorrect Expectations CoreMeaning CoreFacts.
From Residua Require Import FramesCorrect Bags Gains StagesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma gains_hold (R : realFieldType) (M : Type) (on_fault : fault -> M -> R) m
    F at_ e w h :
    0 < real w :> R -> heap_positive R h ->
  gains on_fault m (heap_positive R) (heap_total F) (heap_total F h)
    (real w * F e) (hold at_ e w h).
Proof.
move=> w_gt0 fine.
by apply: yields_weaken (hold_correct _ _ _ w_gt0 fine) _ (fun=> id) => h' [].
Qed.

Section Shared.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (m : M) (may_ask : bool).
Variables (at_ : place) (c : code) (after leaving : layout) (body : stage).
Variables (ended left : post R M).
Hypotheses (faults_ge0 : nonnegative on_fault) (ended_ge0 : nonnegative ended).
Hypothesis on_end : depends after ended.
Local Notation real := (@real R).
Local Notation wp := (wp respond on_fault).
Local Notation changed := (filter (writes c) after).
Local Notation kept := (without (writes c) after).

Hypothesis body_runs : forall Q, nonnegative Q -> depends changed Q ->
  exists K, runs respond on_fault m false changed [::] Q (fun _ _ => 0) body
    (wp c Q Q) K.

Let back (caller : state) : post R M :=
  fun st => ended (fun x => if writes c x then st x else caller x).

Lemma back_runs caller : exists K, runs respond on_fault m false changed [::]
  (back caller) (fun _ _ => 0) body (wp c (back caller) (back caller)) K.
Proof.
apply: body_runs => [st m' | st st' m' same]; first exact: ended_ge0.
by apply: on_end => x x_in; case: ifP => // w; rewrite same // mem_filter w.
Qed.

Lemma apart caller key st m' : agree kept caller st ->
  agree (before body) key st ->
  wp c ended ended st m' = wp c (back caller) (back caller) key m'.
Proof.
move=> on_kept on_key; have [K [on_body _ _ _]] := back_runs caller.
rewrite (on_body _ _ m' on_key).
suff same st' m'' : (forall x, ~~ writes c x -> st' x = st x) ->
    ended st' m'' = back caller st' m'' by apply: wp_frame => *; apply: same.
move=> unchanged; apply: on_end => x x_in; case: ifPn => // w.
by rewrite unchanged // on_kept // memE w.
Qed.

Let for_caller (key caller : slots) : R :=
  let Q := back (decode kept caller) in wp c Q Q (decode (before body) key) m.

Lemma for_caller_ge0 key caller : 0 <= for_caller key caller.
Proof. by apply: wp_ge0 => // st m'; apply: ended_ge0. Qed.

Lemma one_run key : yields (start body [:: (key, whole 1)])
  (fun x => forall caller, positive R (going x) /\
     bag_worth m changed (back (decode kept caller)) (going x) =
     for_caller key caller)
  (fun f => forall caller, 0 < on_fault f m -> 0 < for_caller key caller).
Proof.
apply: (yields_all NoSlots) => caller; have [K running] :=
  back_runs (decode kept caller).
have one : positive R [:: (key, whole 1)].
  by constructor; [rewrite /= real_whole ltr01 | constructor].
have := runs_start running one;
  rewrite [bag_worth _ _ _ [:: _]]total_cons total_nil.
rewrite real_whole mul1r addr0 => /yields_weaken;
  apply=> // x [[held _ waiting]].
rewrite /exits_worth; case: (pauses x) / waiting => [|p ? [] //].
rewrite big_nil [X in _ + (X + _)]big1 ?addr0 ?add0r // => e _.
exact: mulr0.
Qed.

Lemma shared_runs :
  runs respond on_fault m may_ask after leaving ended left
    (shared_stage at_ changed kept after body) (wp c ended ended)
      (stuck on_fault).
Proof.
split=> [st st' m' same|states held|p v states|//]; last exact: gains_nowhere.
  by rewrite (@apart st st st) 1?(@apart st st st') //; apply: agree_sub same _;
    rewrite /=; move: (kept) => ?; by_members.
pose F e := ended (decode after e) m.
apply: gains_next (gains_eq (gains_fold (ok := heap_positive R)
  (worth := heap_total F) (F := fun g => total (for_caller g.1) g.2) _
  empty_heap_positive) _) _; first 1 last.
- rewrite -(group_by_sum faithful_slots (fun e =>
    real e.2.2 * for_caller e.1 e.2.1)).
  rewrite map_membersE big_map; apply: eq_bigr => e _; congr (_ * _).
  by apply/esym/apart; apply: agree_projector.
- move=> h fine; rewrite empty_heap_total => sum.
  apply: yields_bind (release_correct _ _ fine) _ => b [held_b same].
  by apply: gains_yield; [apply: fine_going | rewrite worth_going -sum -same].
apply/Forall_forall => -[key callers] g_in.
have held_callers : positive R callers.
  apply/Forall_forall => e /(group_by_members faithful_slots g_in).
  rewrite map_membersE => /in_map_iff[d [[_ <-]]].
  by move/Forall_forall: held => /[apply].
split=> [|h fine]; first exact: total_ge0 held_callers (for_caller_ge0 _).
apply: yields_then (one_run key) _ _ => [f risk pays_off | x served].
  have /= := group_by_filled faithful_slots g_in.
  case: (callers) held_callers => // e others held_e _.
  by apply: (total_gt0 (e := e) held_e) ;
    [apply: for_caller_ge0 | left | apply: risk].
have [held_x _] := served NoSlots.
apply: yields_bind (hold_all_correct _ _ held_x empty_heap_positive) _.
move=> merged [fine_merged added].
have same G : heap_total G merged = total G (going x) :> R.
  by rewrite added empty_heap_total add0r.
apply: yields_bind (release_correct _ _ fine_merged) _ =>
  results [held_results same'].
apply: yields_guard (guard_spend _ _) _ => _.
apply: gains_fold fine;
  apply: Forall_impl held_callers => -[caller w] [w_gt0 _].
split=> [|{}h fine]; first by rewrite mulr_ge0 ?for_caller_ge0 // ltW.
have [_ <-] := served caller; rewrite /bag_worth -same -same' mulr_sumr.
apply: gains_fold fine; apply: Forall_impl held_results => -[r u] [u_gt0 _].
split=> [|{}h fine]; first by apply/mulr_ge0/mulr_ge0/ended_ge0; apply: ltW.
apply: gains_eq (gains_hold _ _ _ _ _ _ fine) _;
  first by rewrite real_multiply mulr_gt0.
rewrite real_multiply mulrA; congr (_ * _); apply: on_end => y y_in.
by rewrite decode_projector y_in decode_join mem_filter y_in andbT.
Qed.

End Shared.
