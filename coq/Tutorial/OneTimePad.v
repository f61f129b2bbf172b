(** The one-time pad, from examples/one_time_pad.game to a proof for every
    length. docs/tutorial.md walks through this file. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum ssrint rat.
From Residua Require Import Bitstrings GameTactics Guessing SemanticSecurity.

Section OneTimePad.
Variables (R : realFieldType) (length : nat) (State : Type).
Variable Choose : distr R (seq bool * seq bool * State).
Variable Guess : State -> seq bool -> distr R bool.

Definition Real : distr R bool :=
  '(messages, state) <- Choose ;;
  i <- coin ;;
  pad <$ bitstrings length ;;
  guess <- Guess state (xor_bits pad (select i messages)) ;;
  ret (guess == i).

Definition Ideal : distr R bool :=
  '(messages, state) <- Choose ;;
  i <- coin ;;
  c <$ bitstrings length ;;
  guess <- Guess state c ;;
  ret (guess == i).

Lemma real_ideal : Real === Ideal.
Proof. by hop sample_xor_bits. Qed.

Lemma ideal_coin : Ideal === coin.
Proof. by guess_blindly. Qed.

Theorem one_time_pad_secure : chance Real = (2%:R^-1)%R.
Proof. by rewrite real_ideal ideal_coin chance_coin. Qed.

End OneTimePad.

(** A game also runs. This attacker answers the first bit that it sees. *)

Definition choose_0_or_1 : distr [the realFieldType of rat : Type] _ :=
  ret ([:: false], [:: true], tt).

Definition first_bit_game : distr [the realFieldType of rat : Type] bool :=
  Real _ 1 _ choose_0_or_1 (fun _ c => ret (head false c)).

Lemma first_bit_chance : chance first_bit_game = (2%:R^-1)%R.
Proof. by apply/eqP; vm_compute. Qed.
