(** Schnorr's proof of a discrete logarithm x: an honest run is accepted, and
    shows an honest verifier nothing that it could not draw itself.

<<
      honest x == a commitment, a challenge and the response
   simulated y == the same from the public y = g^x alone
   accepts y t == the verifier's test of the transcript t
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype fingroup ssrnum.
From Residua Require Import CyclicGroups GameTactics DiffieHellman Masks.

Section Schnorr.
Variables (R : realFieldType) (gT : finGroupType) (g : gT) (q : nat).
Hypothesis generates_g : generates g q.

Definition honest (x : nat) : distr R (gT * nat * nat) :=
  r <$ iota 0 q ;;
  c <$ iota 0 q ;;
  ret ((g ^+ r)%g, c, (r + x * c) %% q).

Definition simulated (y : gT) : distr R (gT * nat * nat) :=
  c <$ iota 0 q ;;
  s <$ iota 0 q ;;
  ret ((g ^+ s * y ^- c)%g, c, s).

Definition accepts (y : gT) (t : gT * nat * nat) : bool :=
  let: (commitment, c, s) := t in (g ^+ s == commitment * y ^+ c)%g.

Lemma response_power x r c :
  (g ^+ ((r + x * c) %% q) = g ^+ r * (g ^+ x) ^+ c)%g.
Proof. by case: generates_g => _ <-; rewrite expg_mod_order expgD expgM. Qed.

Theorem schnorr_complete x : surely (honest x) (accepts (g ^+ x)%g).
Proof. by each_outcome; rewrite /accepts response_power. Qed.

Theorem schnorr_zero_knowledge x : honest x === simulated (g ^+ x)%g.
Proof.
have q_gt0 := generates_gt0 generates_g.
via (r <$ iota 0 q ;; c <$ iota 0 q ;; let s := (r + x * c) %% q in
     ret ((g ^+ s * (g ^+ x) ^- c)%g, c, s)).
  by same_draw=> r; same_draw=> c; rewrite response_power mulgK.
by hop sample_add_mod.
Qed.

End Schnorr.
