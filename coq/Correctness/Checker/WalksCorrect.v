(** Walks keep the worth of their paths. A path is worth its weight times the
    mean payoff of its state, after its history (see HistoriesCorrect.v).
    Nothing is said of a job that faults.

<<
     adds worth X j == the job j adds X to the worth of the tables
  receives worth k F == the receiver k adds each path's worth, for the payoff F
   gives source F G X == the paths of source are worth X in all, if those that
                      go on are paid F and those that return are paid G
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import Fraction Frames Heaps Stages Foresight Histories.
From Residua Require Import Walks Jobs ListFacts FractionCorrect.
From Residua Require Import RecursionCorrect ForesightCorrect Bags.
From Residua Require Import HistoriesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Tables.
Context {R : realFieldType}.
Implicit Types (worth : tables -> R) (j : tables -> job tables).

Definition fine_tables : tables -> Prop := Forall (heap_positive R).

Definition adds worth (X : R) j : Prop := forall ts, fine_tables ts ->
  yields (j ts) (fun ts' => fine_tables ts' /\ worth ts' = worth ts + X)
    (fun=> True).

Lemma adds_eq worth X Y j : adds worth Y j -> Y = X -> adds worth X j.
Proof. by move=> ? <-. Qed.

Lemma adds_fault worth X f : adds worth X (fun _ _ => Stopped (Faulted f)).
Proof. by case: f => at_ why vs ts _; apply: yields_raise. Qed.

Lemma adds_after (A : Type) worth X (m : job A) P F k : yields m P F ->
    (forall a, P a -> adds worth X (k a)) ->
  adds worth X (fun ts => and_then m (fun a => k a ts)).
Proof.
by move=> first next ts ?; apply: (yields_then first) => // a /next; apply.
Qed.

Section Folds.
Context {A : Type} (worth : tables -> R) (f : A -> tables -> job tables).
Variables (X : A -> R) (l : seq A).
Hypothesis each : forall a, In a l -> adds worth (X a) (f a).

Let so_far (ts : tables) (done : seq A) (ts' : tables) : Prop :=
  fine_tables ts' /\ worth ts' = worth ts + \sum_(a <- done) X a.

Lemma adds_somehow j :
    (forall (P : seq A -> tables -> Prop) ts,
       (forall a done ts, In a l -> P done ts ->
       yields (f a ts) (P (a :: done)) (fun=> True)) ->
       P [::] ts -> yields (j ts) (P (rev l)) (fun=> True)) ->
  adds worth (\sum_(a <- l) X a) j.
Proof.
move=> folding ts fine; rewrite -sum_rev; apply: (folding (so_far ts)).
  move=> a done ts1 /each step [/step/yields_weaken + sum]; apply=> // ts2 [?].
  by rewrite /so_far sum big_cons [X a + _]addrC addrA.
by rewrite /so_far big_nil addr0.
Qed.

Lemma adds_fold : adds worth (\sum_(a <- l) X a) (fold_job f l).
Proof. by apply: adds_somehow => P ts; apply: yields_fold_over. Qed.

Lemma adds_in_turn at_ : adds worth (\sum_(a <- l) X a) (in_turn at_ f l).
Proof.
have: adds worth (\sum_(a <- l) X a) (fold_ahead at_ no_trail (fun=> Z0) f l).
  by apply: adds_somehow => P ts; apply: yields_fold_ahead.
case: (l) each => [|a [|b r]] // one _.
by rewrite big_seq1; apply: one; left.
Qed.

End Folds.

Lemma fine_top ts : fine_tables ts -> heap_positive R (top ts).
Proof. by case=> //; apply: empty_heap_positive. Qed.

Lemma fine_behead ts : fine_tables ts -> fine_tables (behead ts).
Proof. by case=> //; constructor. Qed.

End Tables.

Arguments fine_tables : clear implicits.

Section Walks.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (file : loaded) (m : M).
Implicit Types (worth : tables -> R) (F G : slots -> M -> R).

Definition seen (h : history) (Q : M -> R) : R := follow respond file h Q m.

Definition receives worth (k : receiver) F : Prop :=
  forall h e w, 0 < real w :> R -> adds worth (real w * seen h (F e)) (k h e w).

Definition gives (source : walk) F G (X : R) : Prop :=
  forall worth k out, receives worth k F -> receives worth out G ->
  adds worth X (source k out).

Definition path_worth F (e : slots) : R :=
  seen (arguments_in e) (F (later_slots e)).

Lemma eq_receives worth k F F' :
  receives worth k F' -> (forall e, F' e =1 F e) -> receives worth k F.
Proof.
move=> ok same h e w /(ok h e)/adds_eq; apply; congr (_ * _).
exact: eq_follow.
Qed.

Lemma eq_gives source F F' G X :
  gives source F' G X -> (forall e, F e =1 F' e) -> gives source F G X.
Proof. by move=> ok same worth k out /eq_receives/(_ same); apply: ok. Qed.

Lemma nobody_receives worth F : receives worth nobody F.
Proof. by move=> h e w _; apply: adds_fault. Qed.

Lemma single_gives h e w F G : 0 < real w :> R ->
  gives (single h e w) F G (real w * seen h (F e)).
Proof. by move=> w_gt0 worth k out on_k _; apply: on_k. Qed.

Lemma of_bag_gives at_ paths F G : positive R paths ->
  gives (of_bag at_ paths) F G (total (path_worth F) paths).
Proof.
move=> /Forall_forall held worth k out on_k _.
by apply: adds_in_turn => p /held[w_gt0 _]; apply: on_k.
Qed.

Lemma each_path_gives at_ act source F F' G X :
    (forall worth k out, receives worth k F' -> receives worth out G ->
       receives worth (act k out) F) ->
  gives source F G X -> gives (each_path at_ act source) F' G X.
Proof.
move=> acts ok worth k out on_k on_out; apply: (ok) (on_out) => h e w w_gt0.
by apply: adds_after (guard_spend _ _) _ => _ _; apply: acts.
Qed.

Lemma moved_gives f source F F' G X : (forall e, F' (f e) =1 F e) ->
  gives source F G X -> gives (moved f source) F' G X.
Proof.
move=> same ok worth k out on_k on_out; apply: (ok) (on_out).
by apply: eq_receives same => h e; apply: on_k.
Qed.

(** * Merging *)

Definition with_table F worth (ts : tables) : R :=
  heap_total (path_worth F) (top ts) + worth (behead ts).

Lemma keeping_receives at_ worth F :
  receives (with_table F worth) (keeping at_) F.
Proof.
move=> h e w w_gt0 ts fine.
apply: yields_bind (hold_correct _ _ _ w_gt0 (fine_top fine)) _ => held [? sum].
apply: yields_yield; split; first by constructor=> //; apply: fine_behead.
by rewrite /with_table [top _]/= sum addrAC.
Qed.

Lemma beneath_receives worth k F G :
  receives worth k G -> receives (with_table F worth) (beneath k) G.
Proof.
move=> on_k h e w w_gt0 ts fine.
apply: yields_bind (on_k h e w w_gt0 _ (fine_behead fine)) _ => rest [? sum].
apply: yields_yield; split; first by constructor=> //; apply: fine_top.
by rewrite /with_table [behead _]/= sum addrA.
Qed.

Lemma merged_adds at_ worth all source out F G X :
    (forall paths, positive R paths ->
       adds worth (total (path_worth F) paths) (all paths)) ->
    gives source F G X -> receives worth out G ->
  adds worth X (merged at_ all source out).
Proof.
move=> on_all ok on_out ts fine.
have gathers : receives (with_table F worth) (gathering at_ all) F.
  move=> h e w w_gt0 ts1; rewrite /gathering; case: merging.
    exact: keeping_receives.
  apply: beneath_receives w_gt0 _ => h' e' w' ?.
  apply: adds_eq (on_all _ _) _; first by constructor.
  by rewrite total_cons total_nil addr0.
have opened : fine_tables R (empty_heap :: ts).
  by constructor=> //; apply: empty_heap_positive.
apply: yields_bind (ok _ _ _ gathers (beneath_receives F on_out) _ opened) _.
move=> ts1 [fine1].
rewrite /with_table empty_heap_total add0r [behead _]/= => <-.
apply: yields_bind (release_correct _ _ (fine_top fine1)) _ => paths [held <-].
rewrite addrC; have := on_all _ held _ (fine_behead fine1).
case: (paths) => // _; apply: yields_yield.
by rewrite total_nil addr0; split=> //; apply: fine_behead.
Qed.

Lemma after_merging_gives at_ source F G X :
  gives source F G X -> gives (after_merging at_ source) F G X.
Proof.
move=> ok worth k out on_k on_out; apply: merged_adds ok (on_out) => paths held.
exact: (of_bag_gives at_ held on_k on_out).
Qed.

End Walks.
