(** Paillier's scheme, with the base 1 + n, is semantically secure under the
    decisional composite residuosity assumption. examples/paillier.game has the
    same games.

<<
  paillier_encrypt_with n m r == the encryption of m with the coin r
  paillier_decrypt (n, phi) c == the message in c, if phi is the totient of n
                   paillier n == the scheme
           nth_power_game n D == what D says of an n-th power modulo n^2
            any_unit_game n D == what D says of a unit modulo n^2
      paillier_attacker A1 A2 == the reduction: it plays the security game with
                                 its challenge as the mask
>>
    The assumption is that the two games are close. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop prime order ssralg ssrnum cyclic.
From Residua Require Import Residues GameTactics Guessing Masks.
From Residua Require Import ResidueTransformations.
From Residua Require Import SemanticSecurity.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition paillier_encrypt_with (n m r : nat) : nat :=
  (1 + n) ^ m * (r ^ n %% n ^ 2) %% n ^ 2.

(** By Euler's theorem, the last factor is the inverse of phi modulo n. *)
Definition paillier_decrypt (key : nat * nat) (c : nat) : nat :=
  let: (n, phi) := key in (c ^ phi %% n ^ 2) %/ n * phi ^ phi.-1 %% n.

Section Definitions.
Context {R : realFieldType} {State : Type}.

Definition paillier (n : nat) : scheme R nat (nat * nat) nat nat := {|
  keygen := ret (n, (n, totient n));
  encrypt pk m := r <$ units pk ;; ret (paillier_encrypt_with pk m r);
  decrypt := paillier_decrypt
|}.

Definition nth_power_game (n : nat) (D : nat -> nat -> distr R bool) :
    distr R bool :=
  r <$ units n ;;
  D n (r ^ n %% n ^ 2).

Definition any_unit_game (n : nat) (D : nat -> nat -> distr R bool) :
    distr R bool :=
  z <$ units (n ^ 2) ;;
  D n z.

Definition paillier_attacker (A1 : nat -> distr R (nat * nat * State))
    (A2 : State -> nat -> distr R bool) (n z : nat) : distr R bool :=
  '(ms, state) <- A1 n ;;
  i <- coin ;;
  guess <- A2 state ((1 + n) ^ select i ms * z %% n ^ 2) ;;
  ret (guess == i).

End Definitions.

(** * Decryption *)

Lemma power_near_one n t m : (1 + t * n) ^ m = 1 + m * t * n %[mod n ^ 2].
Proof.
elim: m => // m IHm; rewrite expnS -modnMmr IHm modnMmr mulnDl mul1n mulnDr.
by rewrite mulnACA mulnn addnA addnC modnMDl muln1 mulSn mulnDl addnAC addnA.
Qed.

Lemma paillier_encrypt_mul n m m' r r' :
  paillier_encrypt_with n m r * paillier_encrypt_with n m' r' %% n ^ 2 =
  paillier_encrypt_with n (m + m') (r * r').
Proof.
have plain a x : paillier_encrypt_with n a x = (1 + n) ^ a * x ^ n %% n ^ 2.
  exact: modnMmr.
by rewrite !plain modnMm expnD expnMn mulnACA.
Qed.

Section Decryption.
Variable n : nat.
Hypotheses (n_gt1 : 1 < n) (unit_phi : coprime (totient n) n).
Let phi : nat := totient n.

Lemma paillier_power m r : coprime r n ->
  paillier_encrypt_with n m r ^ phi = 1 + m * phi * n %[mod n ^ 2].
Proof.
move=> /Euler_exp_totient; rewrite (modn_small n_gt1) -/phi => r_phi.
rewrite /paillier_encrypt_with modnMmr modnXm expnMn (expnAC r) -expnM.
rewrite (divn_eq (r ^ phi) n) r_phi (addnC _ 1) -modnMmr power_near_one.
rewrite (mulnAC n) mulnn (addnC 1 (_ * _)) (mulnC (n ^ 2)) modnMDl modnMmr.
by rewrite muln1 -{1}(mul1n n) power_near_one muln1.
Qed.

Lemma paillier_decrypt_encrypt m r : coprime r n ->
  paillier_decrypt (n, phi) (paillier_encrypt_with n m r) = m %% n.
Proof.
move=> /paillier_power /= ->; have n_gt0 := ltnW n_gt1.
rewrite -mulnn -modn_divl addnC divnMDl // divn_small // addn0 modnMml.
rewrite -mulnA -expnS prednK ?totient_gt0 // -modnMmr Euler_exp_totient //.
by rewrite modnMmr muln1.
Qed.

Theorem paillier_correct (R : realFieldType) :
  correct (paillier n : scheme R _ _ _ _) (fun m => m < n).
Proof.
move=> m low_m; rewrite /= bind_retl bindA.
apply: sample_const => [|r]; first exact/units_nonempty/ltnW.
rewrite mem_units bind_retl => /andP[_ /paillier_decrypt_encrypt /= ->].
by rewrite modn_small.
Qed.

(** The product of two ciphertexts hides the sum of their messages. *)
Theorem paillier_addition m m' r r' : coprime r n -> coprime r' n ->
  paillier_decrypt (n, totient n)
    (paillier_encrypt_with n m r * paillier_encrypt_with n m' r' %% n ^ 2) =
  (m + m') %% n.
Proof.
move=> unit_r unit_r'.
by rewrite paillier_encrypt_mul paillier_decrypt_encrypt // coprimeMl unit_r.
Qed.

End Decryption.

(** * Security *)

Section Security.
Variables (R : realFieldType) (State : Type) (n : nat).
Variable A1 : nat -> distr R (nat * nat * State).
Variable A2 : State -> nat -> distr R bool.
Hypothesis n_gt0 : 0 < n.

Lemma paillier_real :
  semantic_security_game (paillier n) A1 A2 ===
  nth_power_game n (paillier_attacker A1 A2).
Proof. by same_game. Qed.

Lemma paillier_random : any_unit_game n (paillier_attacker A1 A2) === coin.
Proof.
have square_gt0 : 0 < n ^ 2 by rewrite expn_gt0 n_gt0.
have unit_base m : coprime ((1 + n) ^ m) (n ^ 2).
  exact/coprimeXl/coprimeXr/coprimeSn.
via ('(_, state) <- A1 n ;; i <- coin ;; c <$ units (n ^ 2) ;;
     guess <- A2 state c ;; ret (guess == i)); last by guess_blindly.
by hop sample_mul_unit.
Qed.

Theorem paillier_reduction (D := paillier_attacker A1 A2) :
  bias (semantic_security_game (paillier n) A1 A2) =
  lead (nth_power_game n D) (any_unit_game n D).
Proof. by rewrite biasE paillier_real paillier_random. Qed.

End Security.
