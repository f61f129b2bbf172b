(** Blum-Blum-Shub and Goldwasser-Micali against attackers of polynomial time.
    Each reduction is written as the Main of an algorithm, and linked with the
    algorithms of the attacker.

<<
   bbs_main == the reduction of Theorem 5.3; A gives the length, B predicts
    gm_main == that of Theorem 5.5; A chooses, B guesses
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssrnum.
From Residua Require Import Distribution Indistinguishability Negligible.
From Residua Require Import Residues Blum ResiduosityAssumption BBSSecurity.
From Residua Require Import SemanticSecurity GMSecurity Asymptotic Syntax.
From Residua Require Import NumberFunctions Values GameNotation Algorithms.
From Residua Require Import Plain Ranks Subroutines Execution.
From Residua Require Import EfficientAttackers.

Local Open Scope string_scope.

Definition bbs_main : stmt := {{
  "ones" <- "AMain"("k");
  "guess" <- "BMain"("k", "n", !BbsRec("n", !Length("ones"), "x" * "x" % "n"));
  return "guess" == !Parity("x");
}}.

Definition gm_main : stmt := {{
  ["first", "second", "state"] <- "AMain"("k", "n", "n" - 1);
  if "first" == "second" {{
    "coin" <$ [0, 1];
    return "coin";
  }} else {{ }}
  "guess" <- "BMain"("k", "state", "x");
  return "guess" == "first";
}}.

Section Closure.
Variable R : realFieldType.

Theorem bbs_family_efficient len (A : nat -> nat -> seq bool -> distr R bool) :
    efficient_length R len -> efficient_predictor A ->
  efficient_solver (bbs_family len A).
Proof.
move=> [L fast_L is_len] [P fast_P is_A].
exists (linked [:: "k"; "n"; "x"] bbs_main L P) => [|k n x blum_n].
  by apply: (linked_polynomial _ _ _ _ fast_L fast_P _
               (in_order [:: "k"; "n"; "x"; "ones"; "guess"])).
have n_gt1 := blum_integer_gt1 blum_n; have n_gt0 := ltnW n_gt1.
apply: linked_outputs => // callee calls_L calls_P G.
have length : gives (callee "AMain" [:: in_unary k]) in_unary (ret (len k)).
  by rewrite calls_L; apply/(outputs_gives fast_L.1).
have predict bits : gives (callee "BMain"
    [:: in_unary k; of_nat n; of_bits bits]) of_bool (A k n bits).
  by rewrite calls_P; apply/(outputs_gives fast_P.1)/is_A.
rewrite /bbs_family.
rewrite -(bind_retl (len k) (fun l => bbs_residuosity_attacker l (A k n) n x)).
enter_body; execute_call length => l; enter_binding.
execute_call predict => guess; enter_binding; execute.
by rewrite expect_ret; case: guess; case: (odd x).
Qed.

Theorem gm_family_efficient (State : nat -> Type) A1
    (A2 : forall k, State k -> nat -> distr R bool) :
  efficient_gm_attacker A1 A2 -> efficient_solver (gm_family A1 A2).
Proof.
case=> of_state [P1 [P2 [fast1 fast2 is_A1 is_A2]]].
exists (linked [:: "k"; "n"; "x"] gm_main P1 P2) => [|k n x blum_n].
  by apply: (linked_polynomial _ _ _ _ fast1 fast2 _
               (in_order [:: "k"; "n"; "x"; "first"; "second"; "state"])).
have n_gt0 := ltnW (blum_integer_gt1 blum_n).
apply: linked_outputs => // callee calls1 calls2 G.
have /(outputs_gives fast1.1) := is_A1 k n (n - 1) blum_n.
have guess state := (outputs_gives fast2.1).2 (is_A2 k state x).
rewrite -calls1 -calls2 in guess * => choose.
enter_body; execute_call choose => -[[first second] state]; enter_binding.
execute=> [-> | /negbTE->].
  rewrite -(bind_retr coin); execute_draw of_bool => b _.
  by execute; rewrite expect_ret.
by execute_call guess => b; enter_binding; execute; rewrite expect_ret.
Qed.

End Closure.

Section Theorems.
Variables (R : realFieldType) (keys : nat -> distr R (nat * nat)).
Hypothesis blum_keys : blum_generator keys.
Hypothesis hard : residuosity_assumption keys efficient_solver.

Theorem bbs_polytime len A : efficient_length R len -> efficient_predictor A ->
  negligible (fun k =>
    advantage (pq <- keys k ;; let n := pq.1 * pq.2 in
               bbs_unpredictability_game n (len k) (A k n))).
Proof. by move=> *; apply/(bbs_asymptotic blum_keys hard)/bbs_family_efficient.
Qed.

Theorem gm_polytime (State : nat -> Type) A1 (A2 : forall k, State k -> _) :
    efficient_gm_attacker A1 A2 ->
  negligible (fun k =>
    advantage (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k))).
Proof. by move/gm_family_efficient; apply: gm_asymptotic. Qed.

End Theorems.
