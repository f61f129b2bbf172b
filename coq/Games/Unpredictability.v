(** Security of a pseudorandom bit generator. A generator is a distribution of
    seeds and a function [generate len seed] that gives len bits.

<<
  unpredictability_game seeds generate len A
       == A sees the last len of len + 1 bits and guesses the first
          (Definition 5.1 of the paper: left-unpredictability)
  generated_game seeds generate len D
       == what D says of len generated bits
  random_bits_game len D
       == what D says of len uniform bits
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Bitstrings.

Section Games.
Context {R : realFieldType} {Seed : Type}.
Variables (seeds : distr R Seed) (generate : nat -> Seed -> seq bool).

Definition unpredictability_game (len : nat) (A : seq bool -> distr R bool) :
    distr R bool :=
  seed <- seeds ;;
  let bits := generate len.+1 seed in
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

Definition generated_game (len : nat) (D : seq bool -> distr R bool) :
    distr R bool :=
  seed <- seeds ;;
  D (generate len seed).

Definition random_bits_game (len : nat) (D : seq bool -> distr R bool) :
    distr R bool :=
  bits <$ bitstrings len ;;
  D bits.

End Games.
