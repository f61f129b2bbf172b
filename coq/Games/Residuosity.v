(** The quadratic residuosity problem (Assumption 4.1 of the paper), and the
    problem of Lemma 5.2. An attacker is given n and a number modulo n.

<<
  residuosity_game n A == A guesses whether a member of Z*n(+1) is a square
  root_parity_game n A == A guesses the parity of the principal root of a
                          member of QRn
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Residues.

Section Games.
Context {R : realFieldType}.

Definition residuosity_game (n : nat) (A : nat -> nat -> distr R bool) :
    distr R bool :=
  x <$ jacobi_one n ;;
  guess <- A n x ;;
  ret (guess == is_qr n x).

Definition root_parity_game (n : nat) (A : nat -> nat -> distr R bool) :
    distr R bool :=
  x <$ qr n ;;
  guess <- A n x ;;
  ret (guess == odd (principal_root n x)).

End Games.
