(** The Goldwasser-Micali scheme (Fig. 4 of the paper).

<<
  gm_encrypt_with n y bit x == the encryption of bit with the coin x
             gm_decrypt p c == the bit that c hides
     gm_encrypt (n, y) bit == encryption with a uniform coin of Z*n
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssralg ssrnum ssrint.
From Residua Require Import Distribution Legendre Residues.

Definition gm_encrypt_with (n y : nat) (bit : bool) (x : nat) : nat :=
  (if bit then y * x ^ 2 else x ^ 2) %% n.

Definition gm_decrypt (p c : nat) : bool := legendre (Posz c) p != 1%R.

Definition gm_encrypt {R : realFieldType} (pk : nat * nat) (bit : bool) :
    distr R nat :=
  x <$ units pk.1 ;;
  ret (gm_encrypt_with pk.1 pk.2 bit x).
