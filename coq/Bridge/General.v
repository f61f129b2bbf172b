(** Claims for all params. The files of `residua export --general` import this.

<<
  always opaque declared a == a is true at all settings under which the file
                              loads; with [opaque], for all stand-ins of the
                              primitives
  everywhere opaque declared K == K of the loaded file, for all those settings
                              and stand-ins, and for each adversary
                run_prover == proves [always] by running the prover in Coq
         run_prover_at_qed == the same in half the time; it fails only at [Qed]
        cross_bridge hints == proves that a readable goal gives its claim
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq order ssralg ssrnum.
From Residua Require Import Distribution Syntax Values Meaning Claims Prover.
From Residua Require Import ProverCorrect TheoryValid Readable Totals.
From Residua Require Import TotalsCorrect Unfolding.
From Residua Require Export ReadableClaims.

Definition always (opaque : bool) (declared : seq declaration) (a : assertion) :
    Prop :=
  forall (B : bodies) (settings : bindings) (f : loaded) (R : realFieldType),
  (opaque -> B <> as_written) -> load settings declared = Ok f ->
  true_assertion R f a.

Definition is_proved (opaque : bool) (steps : Z) (declared : seq declaration)
    (a : assertion) : bool :=
  if (prove opaque steps declared a).1 is Proved _ then true else false.

Lemma proved_always steps opaque declared a :
  is_proved opaque steps declared a = true -> always opaque declared a.
Proof.
rewrite /is_proved /prove => proved B settings f R stood_in loads.
have := prove_withP (R := R) standard_theory_valid draw_rules_valid stood_in
  steps a loads.
by case: (_.1) proved.
Qed.

Ltac run_prover steps :=
  apply (proved_always steps); vm_compute; reflexivity.

Ltac run_prover_at_qed steps :=
  apply (proved_always steps); vm_cast_no_check (erefl true).

Definition everywhere (opaque : bool) (declared : seq declaration)
    (K : bodies -> forall R : realFieldType, adversary R -> loaded -> Prop) :
    Prop :=
  let given B := forall (R : realFieldType) (adv : adversary R),
    for_all_params (B := B) declared (Loaded [::] [::] [::] [::]) (K B R adv) in
  if opaque then forall bodies, given (Some bodies) else forall B, given B.

Lemma everywhereP {opaque declared K} : everywhere opaque declared K ->
  forall (B : bodies) settings f R adv,
  (opaque -> B <> as_written) -> load settings declared = Ok f -> K B R adv f.
Proof.
move=> all B settings f R adv stood_in; apply: for_all_paramsP.
case: opaque all stood_in => [all /(_ isT)|all _]; last exact: all.
by case: B => // bodies _; apply: all.
Qed.

Lemma readable_always hints opaque declared a :
    always opaque declared (no_faults a) ->
    everywhere opaque declared
      (fun B R adv f => all_demands adv f (summands a) hints) ->
    everywhere opaque declared (fun B R adv f => goal_of adv f a hints) ->
  always opaque declared a.
Proof.
move=> safe /everywhereP met /everywhereP goal B settings f R stood_in loads.
apply: (goal_sound _ _ _ _ hints) (safe _ _ _ _ stood_in loads) _ _ => adv.
  exact: met loads.
exact: goal loads.
Qed.

(** Proves [always ... (no_faults a) -> goal -> always ... a]. At [Qed], Coq
    checks that the goal as written is what [goal_of] reduces to. *)
Ltac cross_bridge hints :=
  let safe := fresh in let given := fresh in
  intros safe given; refine (readable_always hints _ _ _ safe _ _);
  [ clear safe given; meet_demands
  | lazymatch goal with
    | |- everywhere true _ _ => idtac
    | _ => intro
    end; exact_no_check given ].
