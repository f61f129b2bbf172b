(** * Polynomial time

    Efficiency/Algorithms.v defines it for programs of the game language, and
    Efficiency/EfficientAttackers.v for attackers. *)

From Coq Require Import ZArith.
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssralg ssrnum.
From Residua Require Import Distribution.
From Residua Require Indistinguishability Negligible Residues Residuosity.
From Residua Require ResiduosityAssumption SemanticSecurity BBSSecurity.
From Residua Require Asymptotic BBSFactoring TinyInstances FactoringInstances.
From Residua Require Syntax Values Meaning Resources Cost BBSTerms.
From Residua Require EfficientAttackers PolynomialSecurity RealAttackers.
From Residua Require Algorithms SlowAttackers.
From Residua Require FactoringProgram FactoringMeaning FactoringCost.

Section Residuosity.
Import Indistinguishability Negligible Residuosity ResiduosityAssumption.
Import SemanticSecurity BBSSecurity Asymptotic EfficientAttackers.
Local Open Scope distr_scope.

Variables (R : realFieldType) (keys : nat -> distr R (nat * nat)).
Hypothesis blum_keys : forall k, Pr (keys k) blum_pair = 1%R.
Hypothesis residuosity_is_hard : forall B, efficient_solver B ->
  negligible (fun k =>
    advantage (pq <- keys k ;; residuosity_game (muln pq.1 pq.2) (B k))).

(** If no attacker of polynomial time decides residuosity, none predicts BBS. *)
Theorem bbs_polytime (len : nat -> nat)
    (A : nat -> nat -> seq bool -> distr R bool) :
    efficient_length R len -> efficient_predictor A ->
  negligible (fun k =>
    advantage (pq <- keys k ;; let n := muln pq.1 pq.2 in
               bbs_unpredictability_game n (len k) (A k n))).
Proof. exact: PolynomialSecurity.bbs_polytime. Qed.

(** Nor does one break Goldwasser-Micali, with the public key (n, n - 1). *)
Theorem gm_polytime (State : nat -> Type) A1
    (A2 : forall k, State k -> nat -> distr R bool) :
    efficient_gm_attacker A1 A2 ->
  negligible (fun k =>
    advantage (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k))).
Proof. exact: PolynomialSecurity.gm_polytime. Qed.

End Residuosity.

Section Class.
Import Negligible ResiduosityAssumption Asymptotic EfficientAttackers.
Import RealAttackers Algorithms SlowAttackers.
Variable R : realFieldType.

(** Polynomial time is closed under the two reductions. *)
Theorem polytime_closed :
  (forall len A, efficient_length R len -> efficient_predictor A ->
     @efficient_solver R (bbs_family len A)) /\
  (forall (State : nat -> Type) A1 (A2 : forall k, State k -> _),
     efficient_gm_attacker A1 A2 -> @efficient_solver R (gm_family A1 A2)).
Proof.
split; first exact: PolynomialSecurity.bbs_family_efficient.
exact: PolynomialSecurity.gm_family_efficient.
Qed.

(** It holds the Jacobi symbol, trial division up to k^c, and lengths k^c. *)
Theorem polytime_attackers (c : nat) :
  [/\ @efficient_solver R by_jacobi, @efficient_solver R (by_trial_division c),
      @efficient_gm_attacker R _ keeping_modulus (by_trial_division c),
      efficient_length R (fun k => expn k c) & @efficient_predictor R any_one].
Proof.
split; [exact: by_jacobi_efficient | exact: by_trial_division_efficient | ..].
- exact: gm_by_trial_division_efficient.
- exact: power_length_efficient.
exact: any_one_efficient.
Qed.

(** It holds neither trial division up to n, nor a program that computes 2^n. *)
Theorem polytime_excludes :
  ~ polynomial_time (of_n all_divisors) /\ ~ polynomial_time (of_n huge_power).
Proof. exact: conj all_divisors_slow huge_power_slow. Qed.

(** The assumption is false of keys whose first prime is below k^c. *)
Theorem polytime_breaks_small_keys (keys : nat -> distr R (nat * nat)) c :
    eventually (fun k =>
      Pr (keys k) (fun pq => blum_pair pq && (pq.1 < k ^ c)%nat) = 1%R) ->
  ~ residuosity_assumption keys efficient_solver.
Proof. exact: small_factors_break_assumption. Qed.

End Class.

Section Factoring.
Import Indistinguishability Residues BBSSecurity BBSFactoring TinyInstances.
Import FactoringInstances Syntax Values Meaning Resources Cost BBSTerms.
Import FactoringProgram FactoringMeaning FactoringCost.
Import String.StringSyntax.
Local Open Scope string_scope.
Local Open Scope nat_scope.

(** A predictor of BBS with an advantage of at least 1/m factors n with chance
    at least 1/2. The reduction is the proc Factor of bbs_from_factoring.game,
    which calls the predictor as a black box. In every run its calls, and its
    work outside them, are polynomial in m, the bits of n and the length. *)
Theorem bbs_from_factoring : exists c : Z, forall n len m : nat,
  let size := (trunc_log 2 n).+1 in
  let votes := 512 * size * m ^ 4 in
  let tries := 1024 * votes ^ 2 * m ^ 4 in
  exists2 file,
    load (factoring_settings n len size votes tries) factoring_declarations =
    Ok file &
  [/\ forall (R : realFieldType) (A : seq bool -> distr R bool),
        blum_integer n -> 0 < m ->
        (m%:R^-1 <= advantage (bbs_unpredictability_game n len A))%R ->
        (2%:R^-1 <= Pr (call_meaning file "Factor" [::] (as_adversary A))
                      (returns (is_factor n)))%R,
      forall v calls, uses (CallsTo "Predict") file "Factor" [::] v calls ->
        Z.le calls (Z.of_nat (2 * votes * size * tries))
    & forall v work, uses Work file "Factor" [::] v work ->
        Z.le work (Z.pow (Z.of_nat (2 + size + len + m)) c)].
Proof.
have [c bound] := factor_work; exists c => n len m size votes tries.
have short : n < 2 ^ size by apply: trunc_log_ltn.
rewrite /tries /votes -votes_forE -tries_forE.
eexists; first exact: factoring_file_loads.
split=> [R A blum_n | | v work]; [exact: factor_chance | exact: factor_calls |].
exact: bound.
Qed.

(** A predictor that meets its hypotheses, with m = 4. *)
Theorem bbs_from_factoring_at_77 :
  blum_integer 77 /\
  (4%:R^-1 <= advantage (bbs_unpredictability_game 77 2 opposite_of_last))%R.
Proof. exact: conj blum_77 predicts_77. Qed.

End Factoring.
