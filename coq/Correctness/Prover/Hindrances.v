(** What follows when the prover finds no hindrance. The search is not trusted:
    the invariant is that each way ends in a check by [derives].

<<
         proves m P == if m gives no hindrance, then P
    weighted adv x == the weight of the entrant x times its worth
          every_way == proves that each way of a list proves P, from a lemma
                       about one way
>> *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Meaning Terms Effort.
From Residua Require Import Flowcharts Rules Simplifier Reading Outlines Plays.
From Residua Require Import Goals Prover.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect.
From Residua Require Import PlaysCorrect.
From Residua Require Import GoalsCorrect DerivationsCorrect Symbols.
From Residua Require Import BoundReadingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import GRing.Theory.
Local Open Scope ring_scope.

(** * Ways and parts *)

Lemma ensures_forgetful (A : Type) (m : effort A) P : ensures m P ->
    ensures (forgetful m) P.
Proof. by case=> on_m; split=> s; rewrite /forgetful; case: (m s) (on_m s). Qed.

Lemma ensures_allotted (A : Type) n (m : effort A) P :
  ensures m P -> ensures (allotted n m) P.
Proof.
by case=> on_m; apply: ensures_limited; split=> s; case: (m s) (on_m s).
Qed.

Lemma ensures_briefly (A : Type) boost (m : effort A) P :
  ensures m P -> ensures (briefly boost m) P.
Proof.
by move=> on_m; split=> s; apply: (ensured (ensures_allotted _ on_m)).
Qed.

Lemma ensures_second_try (A : Type) boost in_vain (m : effort A) P :
  ensures m P -> ensures (second_try boost in_vain m) P.
Proof.
move=> on_m; split=> s; rewrite /second_try.
by case: allotted (ensured (ensures_allotted (Z.mul boost (grace s)) on_m) s).
Qed.

Lemma ensures_one_way (A : Type) (m : effort A) P :
  ensures m P -> ensures (as_one_way m) P.
Proof.
by case=> on_m; split=> s; rewrite /as_one_way /sparing; case: (m s) (on_m s).
Qed.

Definition proves (m : effort (option hindrance)) (P : Prop) : Prop :=
  ensures m (fun why => why = None -> P).

Lemma proves_weaken m (P Q : Prop) : proves m P -> (P -> Q) -> proves m Q.
Proof. by move=> on_m ?; apply: ensures_weaken on_m _; auto. Qed.

Lemma proves_each (X : Type) m (P : X -> Prop) :
  (forall x, proves m (P x)) -> proves m (forall x, P x).
Proof. by move/ensures_each/ensures_weaken; apply; auto. Qed.

Lemma proves_or_else way rest P :
    proves way P -> (forall why, proves (rest why) P) ->
  proves (go_some way rest) P.
Proof.
move=> [on_way] on_rest; split=> s; rewrite /go_some.
case: (way s) (on_way s) => -[why|] s' // _.
exact: (ensured (on_rest why)).
Qed.

Lemma hindrance_to_anyP ways P : List.Forall (proves^~ P) ways ->
    proves (hindrance_to_any ways) P.
Proof.
case=> // way l /ensures_one_way on_way each; apply: proves_or_else on_way _.
move=> why; apply: proves_or_else => //.
elim: each => // other r on_other _ IH; apply: proves_or_else => //.
exact/ensures_one_way/ensures_second_try.
Qed.

Ltac every_way one :=
  apply: hindrance_to_anyP;
  repeat first
    [ exact: one | exact: List.Forall_nil | apply: List.Forall_cons
    | apply/List.Forall_flat_map; apply: Forall_all => ?
    | apply/List.Forall_map; apply: Forall_all => ?
    | apply/List.Forall_app; split | case: ifP => _ ].

Lemma hindrance_to_allP parts :
  proves (hindrance_to_all parts) (List.Forall (result^~ None) parts).
Proof.
suff general why : proves (fold_effort (fun why part =>
    if why is Some _ then give why else part) parts why)
    (why = None /\ List.Forall (result^~ None) parts).
  by apply: proves_weaken (general None) _; case.
elim: parts why => [|part l IH] why; first exact: ensures_give.
apply: ensures_go (ensures_result _) _ => next found.
apply: proves_weaken (IH next) _ => -[nextE ?]; move: found; rewrite nextE.
by case: why => [why [] | ?]; do ?constructor.
Qed.

Definition if_proved (P : Prop) (a : attempt) : Prop := if a is Proved _ then P
    else True.

Lemma settledP (A : Type) (m : reading A) charts k (P : A -> Prop) Q :
    settles m P -> (forall a, P a -> proves (k a) Q) ->
  ensures (settled m charts k) (if_some (if_proved Q)).
Proof.
move=> on_m on_k; apply: ensures_some on_m _ => -[a needs] /= on_a.
apply: (ensures_go (P := fun why => why = None -> Q));
  last by case=> // /(_ erefl).
by case: needs on_a => // /(_ erefl)/on_k.
Qed.

(** * One way *)

Section Way.
Context {R : realFieldType}.
Variables (th : theory) (rules : seq draw_rule) (o : outline) (w : model).
Variables (adv : adversary R).
Hypothesis th_valid : valid_theory th.
Hypothesis rules_valid : forall r, List.In r rules -> valid_draw_rule r.
Local Notation rho := (valuation_of [::]).
Hypothesis true_facts : all_true w rho (file_facts o).

Definition worth_for (a : aim) (c : flowchart) : R :=
  aimed_worth (respond adv) w a c [::] [::] (initial adv).

Definition weighted (x : entrant) : R :=
  amount w rho x.1.1 * worth_for x.1.2 x.2.

Lemma goal_ofP l most : ensures (goal_of th o l most) (fun g =>
  goal_holds (respond adv) w [::] g ->
    \sum_(x <- l) weighted x <= amount w rho most).
Proof.
pose part (we : term * play) :=
  amount w rho we.1 * play_worth (respond adv) w [::] rho (initial adv) we.2.
apply: ensures_go (ensures_map (g := weighted) (h := part) _) _ =>
  [|plays same].
  apply: Forall_all => -[[k a] c];
    apply: ensures_go (simplifyP th_valid true_facts k) _ => k' kE.
  apply: ensures_go (enterP (respond adv) [::] th_valid true_facts a [::] [::]
    [::] c) _ => e eE.
  by apply: ensures_give; rewrite /part /amount /= kE eE.
apply: ensures_go (simplifyP th_valid true_facts most) _ => most' mostE.
apply: ensures_give => /(_ rho (initial adv) true_facts) /=;
  rewrite /amount mostE; congr (_ <= _).
rewrite -(big_map weighted xpredT id) -same big_map /total; seqs.
rewrite big_filter big_mkcond; apply: eq_bigr => -[k e] _ /=.
by case: ifPn => // /negbNE/same_termP->; rewrite /part mul0r.
Qed.

Theorem hindrance_toP m l most :
  proves (hindrance_to th rules o m l most)
    (\sum_(x <- l) weighted x <= amount w rho most).
Proof.
apply: ensures_go (goal_ofP l most) _ => g on_g; apply: ensures_skip =>
  -[d | * | *] //.
apply: ensures_go (derivesP (respond adv) w th_valid rules_valid d [::] g) _ =>
  -[] // /(_ isT) holds.
by apply: ensures_skip => _; apply: ensures_give => _; apply/on_g/holds; split;
  constructor.
Qed.

End Way.
