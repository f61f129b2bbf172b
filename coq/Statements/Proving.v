(** * Proving a claim of a .game file for all params *)

From Coq Require Import ZArith.
From Coq Require List String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq ssrnum.
From mathcomp Require prime.
From Residua Require Syntax Values Claims Rules Simplifier Prover.
From Residua Require SimplifierCorrect PlaysCorrect ProverCorrect.
From Residua Require TheoryValid ProvedPad NumberFunctions Unfolding General.
From Residua Require BridgedFermat.

Section Proving.
Import Syntax Values Claims Rules Simplifier Prover SimplifierCorrect.
Import PlaysCorrect ProverCorrect TheoryValid ProvedPad General BridgedFermat.
Import String.StringSyntax.
Local Open Scope string_scope.

(** With any valid rules, an assertion that the prover calls proved is true at
    all settings under which the file loads: no run faults, and no adversary
    breaks it. With [opaque] that is so for any stand-ins of the primitives, and
    without it also for the bodies as written. *)
Theorem prove_with_sound (th : theory) (rules : seq draw_rule) (opaque : bool)
    (steps : Z) (declared : seq declaration) (a : assertion) (used : seq name) :
    valid_theory th -> (forall r, List.In r rules -> valid_draw_rule r) ->
    (prove_with th rules opaque steps declared a).1 = Proved used ->
  forall (B : bodies) (settings : bindings) (f : loaded) (R : realFieldType),
  (opaque -> B <> as_written) -> load settings declared = Ok f ->
  true_assertion R f a.
Proof.
move=> th_valid rules_valid proved B settings f R stood_in loads.
have := prove_withP (R := R) th_valid rules_valid stood_in steps a loads.
by rewrite proved.
Qed.

(** The same for the standard rules, which `residua prove` uses. *)
Theorem prove_sound (opaque : bool) (steps : Z) (declared : seq declaration)
    (a : assertion) (used : seq name) :
    (prove opaque steps declared a).1 = Proved used ->
  forall (B : bodies) (settings : bindings) (f : loaded) (R : realFieldType),
  (opaque -> B <> as_written) -> load settings declared = Ok f ->
  true_assertion R f a.
Proof. exact: prove_with_sound standard_theory_valid draw_rules_valid. Qed.

(** An instance, by running the prover in Coq: at every length, the file of a
    one-time pad loads, and the pad hides the message. *)
Theorem pad_proved (R : realFieldType) (length : Z) : Z.le 0 length ->
  exists2 f, load [:: ("length", VInt length)] pad_declarations = Ok f
           & true_claim R f pad_claim.
Proof.
case/pad_loads=> f loads; exists f; first exact: loads.
have [used proved] := pad_is_proved.
exact: (@prove_sound _ _ _ _ _ proved as_written _ f R _ loads).
Qed.

(** The bridge of an export for all params. Suppose that no game of an assertion
    faults, and that for all params that meet the requirements the readable
    games meet their demands and satisfy the assertion's goal. Then the
    assertion is true at all settings under which the file loads. *)
Theorem readable_goal_sound (hints : seq Unfolding.hint) (opaque : bool)
    (declared : seq declaration) (a : assertion) :
  always opaque declared (no_faults a) ->
  everywhere opaque declared
    (fun B R adv f => all_demands adv f (summands a) hints) ->
  everywhere opaque declared (fun B R adv f => goal_of adv f a hints) ->
  always opaque declared a.
Proof. exact: readable_always. Qed.

(** An instance, through that bridge: at every prime p, a file loads in which no
    attacker tells an oracle for x^p mod p from one for x, for uniform x. *)
Theorem fermat_bridged (R : realFieldType) (p : nat) : prime.prime p ->
  exists2 f, load [:: ("p", VInt (Z.of_nat p))] fermat_declarations = Ok f
           & true_claim R f fermat_claim.
Proof.
case/fermat_loads=> f loads; exists f; first exact: loads.
by apply: (readable_goal_sound fermat_hints false _ (Close fermat_claim)
  fermat_faultless fermat_demands fermat_goal as_written _ _ _ _ loads).
Qed.

End Proving.
