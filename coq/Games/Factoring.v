(** Two search problems on a modulus n, which the attacker is given.

<<
     proper_factor n d == d divides n and is neither 1 nor n
    factoring_game n A == A finds a proper factor of n
  square_root_game n A == A finds a square root of a uniform member of QRn
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssrnum.
From Residua Require Import Distribution Residues FactStatements.

Definition proper_factor (n d : nat) : bool := (1 < d < n) && (d %| n).

Section Games.
Context {R : realFieldType}.

Definition factoring_game (n : nat) (A : nat -> distr R nat) : distr R bool :=
  d <- A n ;;
  ret (proper_factor n d).

Definition square_root_game (n : nat) (A : nat -> nat -> distr R nat) :
    distr R bool :=
  y <$ qr n ;;
  r <- A n y ;;
  ret (square n r == y).

End Games.
