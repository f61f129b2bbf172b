(** Hashed ElGamal is semantically secure under the decisional Diffie-Hellman
    assumption and entropy smoothing. examples/hashed_elgamal.game has the
    same games.

<<
  hashed_elgamal g q keys hash == the scheme: a bitstring is masked with the
                                  hash of the shared secret, under a public
                                  hash key drawn from keys
  hashed_challenge A1 A2 pk gy pad
                               == the security game with the given public key,
                                  first half of the ciphertext and pad
  hashed_ddh_attacker keys hash A1 A2
                               == the reduction to Diffie-Hellman
  hashed_smoothing_attacker g q A1 A2
                               == the reduction to entropy smoothing
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import fingroup.
From Residua Require Import Bitstrings GameTactics Guessing SemanticSecurity.
From Residua Require Import DiffieHellman.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Local Open Scope group_scope.

Section Definitions.
Context {R : realFieldType} {gT : finGroupType} {Key State : Type}.
Variables (g : gT) (q : nat) (keys : distr R Key).
Variable hash : Key -> gT -> seq bool.

Definition hashed_elgamal :
    scheme R (Key * gT) (Key * nat) (seq bool) (gT * seq bool) := {|
  keygen := key <- keys ;; x <$ iota 0 q ;; ret ((key, g ^+ x), (key, x));
  encrypt pk m :=
    y <$ iota 0 q ;; ret (g ^+ y, xor_bits (hash pk.1 (pk.2 ^+ y)) m);
  decrypt sk c := xor_bits (hash sk.1 (c.1 ^+ sk.2)) c.2
|}.

Variable A1 : Key * gT -> distr R (seq bool * seq bool * State).
Variable A2 : State -> gT * seq bool -> distr R bool.

Definition hashed_challenge (pk : Key * gT) (gy : gT) (pad : seq bool) :
    distr R bool :=
  '(ms, state) <- A1 pk ;;
  i <- coin ;;
  guess <- A2 state (gy, xor_bits pad (select i ms)) ;;
  ret (guess == i).

Definition hashed_ddh_attacker (gx gy secret : gT) : distr R bool :=
  key <- keys ;;
  hashed_challenge (key, gx) gy (hash key secret).

Definition hashed_smoothing_attacker (key : Key) (pad : seq bool) :
    distr R bool :=
  x <$ iota 0 q ;;
  y <$ iota 0 q ;;
  hashed_challenge (key, g ^+ x) (g ^+ y) pad.

End Definitions.

Section Theorems.
Variables (R : realFieldType) (gT : finGroupType) (Key State : Type).
Variables (g : gT) (q len : nat) (keys : distr R Key).
Variable hash : Key -> gT -> seq bool.

Theorem hashed_elgamal_correct : (forall key h, size (hash key h) = len) ->
  correct (hashed_elgamal g q keys hash) (fun m => size m == len).
Proof.
move=> size_hash m /eqP size_m; game_simpl; do 3!apply: bind_const => ? /=.
by rewrite expgAC xor_bitsK ?size_hash.
Qed.

Variable A1 : Key * gT -> distr R (seq bool * seq bool * State).
Variable A2 : State -> gT * seq bool -> distr R bool.

Local Notation B := (hashed_ddh_attacker keys hash A1 A2).
Local Notation D := (hashed_smoothing_attacker g q A1 A2).

Lemma hashed_real :
  semantic_security_game (hashed_elgamal g q keys hash) A1 A2 ===
  ddh_real g q B.
Proof. by rewrite /ddh_real; setoid_rewrite expgM; same_game. Qed.

Lemma hashed_middle : ddh_random g q B === smoothing_real g q keys hash D.
Proof. by same_game. Qed.

(** With a uniform pad, the ciphertext does not depend on the message. *)
Definition hashed_masked : distr R bool :=
  key <- keys ;;
  x <$ iota 0 q ;;
  y <$ iota 0 q ;;
  '(_, state) <- A1 (key, g ^+ x) ;;
  i <- coin ;;
  c <$ bitstrings len ;;
  guess <- A2 state (g ^+ y, c) ;;
  ret (guess == i).

Lemma hashed_random : smoothing_random keys len D === coin.
Proof. by via hashed_masked; [hop sample_xor_bits | guess_blindly]. Qed.

Theorem hashed_elgamal_reduction :
  bias (semantic_security_game (hashed_elgamal g q keys hash) A1 A2) =
  (lead (ddh_real g q B) (ddh_random g q B) +
   lead (smoothing_real g q keys hash D) (smoothing_random keys len D))%R.
Proof. by rewrite -hashed_middle -lead_trans biasE hashed_real hashed_random.
Qed.

Corollary hashed_elgamal_secure eps eps' :
    ddh_real g q B ===[eps] ddh_random g q B ->
    smoothing_real g q keys hash D ===[eps'] smoothing_random keys len D ->
  semantic_security_game (hashed_elgamal g q keys hash) A1 A2
    ===[(eps + eps')%R] coin.
Proof. by rewrite hashed_real hashed_random hashed_middle; apply: indist_trans.
Qed.

End Theorems.
