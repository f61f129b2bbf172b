(** ElGamal encryption is semantically secure under the decisional
    Diffie-Hellman assumption. examples/elgamal.game has the same games.

<<
                 elgamal g q == the scheme, for a generator g of order q
  elgamal_ddh_attacker A1 A2 == the reduction: it plays the security game with
                                the triple as public key, first half of the
                                ciphertext and mask
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import fingroup.
From Residua Require Import CyclicGroups GameTactics Guessing SemanticSecurity.
From Residua Require Import DiffieHellman.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Local Open Scope group_scope.

Section Definitions.
Context {R : realFieldType} {gT : finGroupType} {State : Type}.

Definition elgamal (g : gT) (q : nat) : scheme R gT nat gT (gT * gT) := {|
  keygen := x <$ iota 0 q ;; ret (g ^+ x, x);
  encrypt pk m := y <$ iota 0 q ;; ret (g ^+ y, pk ^+ y * m);
  decrypt x c := (c.1 ^+ x)^-1 * c.2
|}.

Definition elgamal_ddh_attacker (A1 : gT -> distr R (gT * gT * State))
    (A2 : State -> gT * gT -> distr R bool) (gx gy mask : gT) : distr R bool :=
  '(ms, state) <- A1 gx ;;
  i <- coin ;;
  guess <- A2 state (gy, mask * select i ms) ;;
  ret (guess == i).

End Definitions.

Theorem elgamal_correct (R : realFieldType) (gT : finGroupType) (g : gT) q :
  correct (elgamal g q : scheme R _ _ _ _) predT.
Proof.
move=> m _; game_simpl; do 2!apply: bind_const => ? /=.
by rewrite expgAC mulKg.
Qed.

Section Security.
Variables (R : realFieldType) (gT : finGroupType) (State : Type).
Variables (g : gT) (q : nat).
Variable A1 : gT -> distr R (gT * gT * State).
Variable A2 : State -> gT * gT -> distr R bool.
Hypothesis generates_g : generates g q.

Lemma elgamal_real :
  semantic_security_game (elgamal g q) A1 A2 ===
  ddh_real g q (elgamal_ddh_attacker A1 A2).
Proof. by rewrite /ddh_real; setoid_rewrite expgM; same_game. Qed.

(** With a uniform mask, the ciphertext does not depend on the message. *)
Definition elgamal_masked : distr R bool :=
  x <$ iota 0 q ;;
  y <$ iota 0 q ;;
  '(_, state) <- A1 (g ^+ x) ;;
  i <- coin ;;
  c <$ powers g q ;;
  guess <- A2 state (g ^+ y, c) ;;
  ret (guess == i).

Lemma elgamal_random : ddh_random g q (elgamal_ddh_attacker A1 A2) === coin.
Proof.
via elgamal_masked; first by hop (sample_mulg generates_g).
by guess_blindly.
Qed.

Theorem elgamal_reduction :
  bias (semantic_security_game (elgamal g q) A1 A2) =
  lead (ddh_real g q (elgamal_ddh_attacker A1 A2))
       (ddh_random g q (elgamal_ddh_attacker A1 A2)).
Proof. by rewrite biasE elgamal_real elgamal_random. Qed.

Corollary elgamal_secure eps (D := elgamal_ddh_attacker A1 A2) :
  ddh_real g q D ===[eps] ddh_random g q D ->
  semantic_security_game (elgamal g q) A1 A2 ===[eps] coin.
Proof. by rewrite elgamal_real elgamal_random. Qed.

End Security.
