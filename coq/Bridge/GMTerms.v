(** The first and last games of examples/gm.game are those of [gm_reduction],
    for all parameters.

    Each game is its readable form, which makes the draws of its counterpart,
    with the adversary's memory as the attacker's state.

<<
     gm_settings p q y == the values of the file's params
  chooser adv, guesser adv == the adversary as the two halves of an attacker of
                           the theorem; its memory is their state
    as_two_stages A1 A2 == such an attacker as an adversary
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssrnum.
From Residua Require Import Distribution Residues FactStatements Semiprime.
From Residua Require Import Residuosity SemanticSecurity ResidueTransformations.
From Residua Require Import GoldwasserMicali GMSecurity Syntax Induction.
From Residua Require Import NumberFunctions Values Meaning GameTactics Readable.
From Residua Require Import ReadableValues Faultless Stepping PaperFiles.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope string_scope.
Local Open Scope nat_scope.
Local Open Scope distr_scope.

(** * Adversaries as attackers in two stages *)

Definition gm_settings (p q y : nat) : bindings :=
  [:: ("p", of_nat p); ("q", of_nat q); ("y", of_nat y)].

Definition of_messages (ms : bool * bool) : value :=
  VList [:: of_bool ms.1; of_bool ms.2].

Definition message_pairs : seq (bool * bool) :=
  [:: (false, false); (false, true); (true, false); (true, true)].

Definition to_messages (a : value) : bool * bool :=
  head (false, false) [seq ms <- message_pairs | a == of_messages ms].

Lemma allowed_messages a :
  allowed_answer (map of_messages message_pairs) a =
    of_messages (to_messages a).
Proof.
rewrite /allowed_answer /to_messages !inE /=.
by do 4 (case: eqP => [-> // | _]).
Qed.

Definition chooser {R : realFieldType} (adv : adversary R) (pk : nat * nat) :
    distr R (bool * bool * memory adv) :=
  am <- respond adv (initial adv) ("Choose", [:: of_nat pk.1; of_nat pk.2])
          (map of_messages message_pairs) ;;
  ret (to_messages am.1, am.2).

Definition guesser {R : realFieldType} (adv : adversary R) (m : memory adv)
    (c : nat) : distr R bool :=
  bit_answer m ("Guess", [:: of_nat c]).
Arguments guesser {R} adv.

Section Onto.
Context {R : realFieldType} {State : Type}.
Variable A1 : nat * nat -> distr R (bool * bool * State).
Variable A2 : State -> nat -> distr R bool.

Definition as_two_stages : adversary R :=
  Adversary None (fun m q _ =>
    match m, q.2 with
    | None, [:: VInt n; VInt y] =>
      chosen <- A1 (Z.to_nat n, Z.to_nat y) ;;
      ret (of_messages chosen.1, Some chosen.2)
    | Some state, [:: VInt c] =>
      guess <- A2 state (Z.to_nat c) ;; ret (of_bool guess, m)
    | _, _ => ret (of_bool false, m)
    end).

(** So the adversaries cover all the attackers of the theorem. *)
Lemma two_stages_onto :
  (forall pk, chooser as_two_stages pk ===
     (chosen <- A1 pk ;; ret (chosen.1, Some chosen.2))) /\
  (forall state c, guesser as_two_stages (Some state) c === A2 state c).
Proof.
split=> [[n y] | state c] g; rewrite !expect_bind /= !Nat2Z.id.
  by apply: eq_expect => -[[[] []] state]; rewrite !expect_ret.
by apply: eq_expect => -[]; rewrite !expect_ret.
Qed.

End Onto.

(** * The file and its games *)

Definition gm_file (p q y : nat) : loaded :=
  let start := Loaded [:: ("y", of_nat y); ("n", of_nat (p * q));
                          ("q", of_nat q); ("p", of_nat p)] [::] [::] [::] in
  if load_from [::] start (drop 5 gm_declarations) is Ok file then file
    else start.

Section Terms.
Variables p q y : nat.
Hypothesis primes_pq : distinct_odd_primes p q.
Local Notation n := (p * q).
Local Notation file := (gm_file p q y).

Lemma gm_file_loads : load (gm_settings p q y) gm_declarations = Ok file.
Proof.
have /and5P[p_prime q_prime p_odd q_odd p_neq_q] := primes_pq.
have [p_gt2 q_gt2] := (odd_prime_gt2 p_odd p_prime,
  odd_prime_gt2 q_odd q_prime).
do 5 (eapply load_first; first by
  do 6 (evaluate; rewrite ?p_prime ?q_prime ?p_neq_q ?p_gt2 ?q_gt2);
    reflexivity).
reflexivity.
Qed.

Context {R : realFieldType} (adv : adversary R).
Local Notation reduction :=
  (gm_residuosity_attacker y (chooser adv) (guesser adv)).

Let n_odd : odd n := odd_semiprime_odd (odd_semiprime_mul primes_pq).
Let n_gt1 : 1 < n.
Proof.
by case/and5P: primes_pq => /prime_gt1 p_gt1 /prime_gt0 ? *;
  rewrite (leq_mul p_gt1 (_ : 0 < q)).
Qed.
Let n_gt0 : 0 < n := ltnW n_gt1.
Let some_units : 0 < size (units n) := units_gt0 n_odd.
Let some_jacobi_one : 0 < size (jacobi_one n) := jacobi_one_gt0 n_odd.

Local Ltac cross := by_bridge_with ltac:(fun _ =>
  apply (@each_encoded _ of_messages message_pairs); [by [] | intros [? ?]]).

Theorem gm_reduction_term x :
  call_meaning file "GuessResiduosity" [:: of_nat x] adv === as_outcomes
    (reduction n x).
Proof.
cross; rewrite askE; same_draw=> chosen; rewrite allowed_messages.
case: (to_messages _) => first second; rewrite /of_messages /=; calculate.
case: ifP => _.
  by rewrite uniform_bit; same_game.
by rewrite askE; same_draw=> guess; rewrite allowed_bit; calculate.
Qed.

Theorem gm_first_game :
  meaning file (Use Z0 "SemanticSecurity" [::]) adv ===
  as_outcomes (semantic_security_game (gm_scheme p q y) (chooser adv)
    (guesser adv)).
Proof.
cross; calculate; rewrite askE; same_draw=> chosen; rewrite allowed_messages.
case: (to_messages _) => first second; rewrite uniform_bit; same_draw=> i.
rewrite -sample_map //; same_draw=> x; rewrite /of_messages; calculate.
rewrite -(fun_if of_bool) -/(select i (first, second)).
have is_one b : (of_bool b == of_nat 1) = b by case: b.
rewrite is_one; case: (select _ _); calculate; rewrite askE; same_draw=> guess;
  by rewrite allowed_bit; calculate.
Qed.

Theorem gm_last_game :
  meaning file (Use Z0 "Residuosity" [:: "GuessResiduosity"]) adv ===
  as_outcomes (residuosity_game n reduction).
Proof.
cross; calculate; rewrite -sample_map //; same_draw=> x.
rewrite askE; same_draw=> chosen; rewrite allowed_messages.
case: (to_messages _) => first second; rewrite /of_messages /=; calculate.
case: ifP => _.
  by rewrite uniform_bit; same_draw=> b; calculate.
by rewrite askE; same_draw=> guess; rewrite allowed_bit; calculate.
Qed.

End Terms.
