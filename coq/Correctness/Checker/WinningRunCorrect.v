(** The run that is shown with a counterexample is a play of its attacker. The
    invariant: the history of each runner leads to the runner's node.

<<
  leads attacker root past node == from root on, the attacker gives the answers
                                   of past, the latest first, and comes to node
                    ensures m P == each result of the job m satisfies P
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Tally Recursion Stages.
From Residua Require Import Graphs Replay Preparing WinningRun.
From Residua Require Import ListFacts ComparisonCorrect TallyCorrect.
From Residua Require Import FramesCorrect BeliefsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Inductive leads (attacker : player Z) (root : Z) : history -> Z -> Prop :=
  | leads_nowhere : leads attacker root [::] root
  | leads_on past node asked (move := answer_to attacker node asked) :
      leads attacker root past node ->
      leads attacker root ((asked.1, move.1) :: past) move.2.

(** * Results alone, without the faults and the budget of [yields] *)

Definition ensures {A : Type} (m : job A) (P : A -> Prop) : Prop :=
  forall b a b', m b = Done a b' -> P a.

Section Ensuring.
Context {A B : Type} {Q : B -> Prop}.

Lemma ensures_yield (a : B) : Q a -> ensures (yield a) Q.
Proof. by move=> ? ? ? ? [<-]. Qed.

Lemma ensures_then (m : job A) (k : A -> job B) P :
  ensures m P -> (forall a, P a -> ensures (k a) Q) -> ensures (and_then m k) Q.
Proof.
move=> first next b c b''; rewrite /and_then.
by case E: (m b) => [a b'|] //; apply/next/first/E.
Qed.

Lemma ensures_after (m : job A) (k : A -> job B) :
  (forall a, ensures (k a) Q) -> ensures (and_then m k) Q.
Proof. by move=> next; apply: (@ensures_then _ _ (fun=> True)). Qed.

Lemma ensures_fold (f : A -> B -> job B) l acc :
    (forall a acc, In a l -> Q acc -> ensures (f a acc) Q) -> Q acc ->
  ensures (fold_job f l acc) Q.
Proof.
elim: l acc => [|a l IHl] acc step now; first exact: ensures_yield.
move=> b c b'' /=; rewrite /and_then; case E: (f a acc b) => [next b'|] //.
by apply: IHl (step _ _ _ now _ _ _ E) _ _ _ => [*|];
  [apply: step; first right | left].
Qed.

Lemma ensures_recursively (step : (A -> job B) -> A -> job B) (P : A -> Prop) :
    let good again := forall a, P a -> ensures (again a) Q in
  (forall again, good again -> good (step again)) -> good (recursively step).
Proof.
move=> good keeps a Pa b; have nested k last :
  good last -> good (nest step k last).
  by elim: k last => [|k IHk] last; [apply: keeps | move=> /IHk/IHk].
exact: nested.
Qed.

Lemma ensures_in_some_manner (attempt : manner -> job B) :
  (forall how, ensures (attempt how) Q) -> ensures (in_some_manner attempt) Q.
Proof.
move=> each; suff inlined : ensures (by_inlining attempt) Q.
  move=> b a b'; rewrite /in_some_manner /past_limit.
  case E: (by_inlining _ b) => [r c | [f | l at_]] //.
    by rewrite -E; apply: inlined.
  case: second_budget => //= b1.
  by case E1: (attempt _ b1) => [r c|] //; rewrite -E1; apply: each.
rewrite /by_inlining.
elim: levels_to_try => [|deepest l IHl] b a b' /=; first exact: each.
rewrite /on_fault; case E: (attempt _ b) => [r b1|[f|]] //.
  by case=> <- _; apply: each E.
case: fault_cause => *; try by eapply each; eassumption.
by eapply IHl; eassumption.
Qed.

End Ensuring.

(** * The search *)

Section Search.
Variables (attacker : player Z) (root : Z) (game : stage).

Definition played (past : history) : Prop :=
  exists node, leads attacker root past node.

Definition on_track (r : runner) : Prop := leads attacker root r.2 r.1.1.1.2.

Definition sound_field (f : field) : Prop :=
  (forall past, f.1 = Some past -> played past) /\ Forall on_track f.2.

Lemma enter_sound level node past x f :
    leads attacker root past node -> Forall on_track f.2 ->
  ensures (enter attacker level node past x f) sound_field.
Proof.
move=> led tracked; rewrite /enter; case: has.
  by apply: ensures_yield; split=> /= [_ [<-] | //]; exists node.
apply: (ensures_then (P := Forall on_track)) => [|waiting ?].
  apply: ensures_fold tracked => p waiting _ tracked.
  apply: ensures_after => _; apply: ensures_after => asked.
  apply: ensures_yield; elim: (paused p) waiting tracked => //= e l IHl *.
  by apply: IHl; constructor=> //; apply: leads_on.
exact: ensures_yield.
Qed.

Let outcome_ok (found : option history) : Prop :=
  forall run, found = Some run -> played (rev run).

Lemma advance_sound now :
  sound_field now.2 ->
    ensures (recursively (advance attacker game) now) outcome_ok.
Proof.
move: now; apply: ensures_recursively => again deeper [level [[past|] waiting]].
  case=> /(_ _ erefl) won _; apply: ensures_yield => _ [<-].
  by rewrite reverseE revK.
case: waiting => [_|r0 rest [_ tracked]]; first exact: ensures_yield.
apply: (ensures_then (P := sound_field)) => [|next ?]; last exact: deeper.
apply: ensures_fold
  => [[[[[answer node] point] state] past] f member sound|];
  last by split=> /=.
case: f.1; first by move=> _; apply: ensures_yield.
apply: ensures_after => x; apply: enter_sound sound.2.
suff /Forall_forall/(_ _ member) : Forall on_track
  (tally_all compare_runners (fun past _ => past) (r0 :: rest)) by [].
apply: compacts_Forall (compacts_tally_all _ _) tracked => //.
apply: faithful_pairs faithful_slots; apply: faithful_pairs faithful_points.
exact: faithful_pairs faithful_values (lawful_faithful lawful_Z).
Qed.

End Search.

Theorem winning_run_played s use (g : graph) b run b' :
    winning_run s use g b = Done (Some run) b' ->
  exists node, leads (graph_player g) (Z.pred (count_members g)) (rev run) node.
Proof.
suff sound : ensures (winning_run s use g) (fun r => forall run, r = Some run ->
    played (graph_player g) (Z.pred (count_members g)) (rev run)).
  by move/sound; apply.
refine (@ensures_in_some_manner _ _ _ _) => how.
refine (@ensures_after _ _ _ _ _ _) => game.
refine (@ensures_then _ _ _ _ _ _ _ (fun f => @advance_sound _ _ _ (_, f))).
by apply: enter_sound; constructor.
Qed.
