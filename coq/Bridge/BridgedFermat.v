(** The bridge at work: Fermat's little theorem inside an oracle.

<<
   fermat_declarations == two libraries, whose oracle gives x ^ p % p, or x, for
                          a uniform x below p
          fermat_claim == no attacker tells them apart
>> *)

From Coq Require Import ZArith String List.
From Residua Require Import Syntax GameNotation General.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition giving (x : name) (result : expr) : declaration :=
  Unit 0 x (UnitDeclaration true [] []
    [OracleDeclaration 0 "Next" [] (Some <{ $"p" }>) []
       (Seq (Sample 0 (Bind "x") <{ !Range($"p") }>) (Return 0 result))] Skip).

Definition fermat_declarations : list declaration := [
  Param 0 "p" <{ 5 }>;
  Requirement 0 <{ !IsPrime($"p") }>;
  giving "Raised" <{ "x" ^ $"p" % $"p" }>;
  giving "Plain" <{ "x" }>].

Definition fermat_claim : claim :=
  Claim (Use 0 "Raised" []) (Use 0 "Plain" []) zero.

Lemma fermat_faultless :
  always false fermat_declarations (no_faults (Close fermat_claim)).
Proof. run_prover 1000000. Qed.

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime binomial ssrnum.
From Residua Require Import Values GameTactics Readable ReadableValues Layouts.
From Residua Require Import Unfolding.

Definition fermat_hints : seq hint :=
  nseq 2 (Hint [:: (0%nat, "Next")] (Turns (Calls 0 "Next") [::] Straight)).

Lemma fermat_loads p : prime p ->
  exists f, load [:: ("p", of_nat p)] fermat_declarations = Ok f.
Proof. by rewrite /load /= Nat2Z.id => ->; eexists. Qed.

Lemma fermat_demands : everywhere false fermat_declarations
  (fun B R adv f =>
    all_demands adv f (summands (Close fermat_claim)) fermat_hints).
Proof. by meet_demands. Qed.

Lemma sample_power (R : realFieldType) (A : Type) p (k : value -> distr R A) :
    truth (Number IsPrime)@(p)%V ->
  (x <$ members Range@(p)%V ;; k (x ^ p %% p)%V) ===
  (x <$ members Range@(p)%V ;; k x).
Proof.
case/prime_param=> n -> n_prime; have n_gt0 := prime_gt0 n_prime.
rewrite members_range -!sample_map ?size_iota //.
apply: eq_sample => [|x]; rewrite ?size_iota // mem_iota => small.
by calculate; rewrite fermat_little // modn_small.
Qed.

Lemma fermat_goal : everywhere false fermat_declarations
  (fun B R adv f => goal_of adv f (Close fermat_claim) fermat_hints).
Proof. by unfold_goal=> B R adv p p_prime; hop sample_power. Qed.
