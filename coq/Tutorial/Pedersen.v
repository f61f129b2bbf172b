(** Pedersen's commitment hides its message perfectly.

<<
   commit g q h m == a commitment to m: h^m g^r, for a uniform r
   hiding_game ... == the attacker picks two messages, gets a commitment to one,
                      and guesses which
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import fintype fingroup ssrnum.
From Residua Require Import CyclicGroups GameTactics Guessing DiffieHellman.
From Residua Require Import Masks.

Section Pedersen.
Variables (R : realFieldType) (gT : finGroupType) (g : gT) (q : nat).
Variable State : Type.
Variable Choose : gT -> distr R (nat * nat * State).
Variable Guess : State -> gT -> distr R bool.

Definition commit (h : gT) (m : nat) : distr R gT :=
  r <$ iota 0 q ;;
  ret (h ^+ m * g ^+ r)%g.

Definition hiding_game (hide : gT -> nat -> distr R gT) : distr R bool :=
  x <$ iota 0 q ;;
  '(messages, state) <- Choose (g ^+ x)%g ;;
  i <- coin ;;
  c <- hide (g ^+ x)%g (if i then messages.2 else messages.1) ;;
  guess <- Guess state c ;;
  ret (guess == i).

Theorem pedersen_hides : generates g q -> hiding_game commit === coin.
Proof.
move=> generates_g; via (hiding_game (fun _ _ => uniform (powers g q))).
  by hop sample_mulg_left.
by guess_blindly.
Qed.

End Pedersen.
