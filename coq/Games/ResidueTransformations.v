(** One game transformation for each of Facts I to VIII, to be used with
    [hop]. The premise on n is found in the context.

<<
     I  sample_square_unit        the square of a unit is uniform in QRn
    II  sample_mul_qnr_one        y times a square is uniform in QNRn(+1)
   III  sample_either_half        a coin between QRn and QNRn(+1) is uniform
                                  in their union
    IV  sample_union              that union is Z*n(+1)
     V  sample_square_qr          squaring permutes QRn
    VI  sample_square_jacobi_one  squaring takes Z*n(+1) evenly onto QRn
   VII  sample_root_square        the principal root undoes squaring on QRn
  VIII  guess_root_parity         guessing the parity of a root is guessing
                                  residuosity
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssrnum.
From Residua Require Import ManyToOne Residues Blum FactStatements Semiprime.
From Residua Require Import Facts GameTactics.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Lemma qr_gt0 n : odd n -> 0 < size (qr n).
Proof. by move/odd_gt0/square_qr/(_ (coprime1n n)); apply: mem_size_gt0. Qed.

Lemma units_nonempty n : 0 < n -> 0 < size (units n).
Proof.
move=> n_gt0; apply: (@mem_size_gt0 _ _ (1 %% n)).
by rewrite units_mod ?coprime1n.
Qed.

Lemma units_gt0 n : odd n -> 0 < size (units n).
Proof. by move/odd_gt0/units_nonempty. Qed.

Lemma jacobi_one_gt0 n : odd n -> 0 < size (jacobi_one n).
Proof.
by move=> odd_n; apply/mem_size_gt0/(qr_jacobi_one odd_n)/(mem_nth 0)/qr_gt0.
Qed.

Lemma qnr_one_gt0 n : odd_semiprime n -> 0 < size (qnr_one n).
Proof. by case=> p [q [/exists_qnr_one[y /mem_size_gt0 ?] ->]]. Qed.

#[export] Hint Resolve qr_gt0 units_gt0 jacobi_one_gt0 qnr_one_gt0 : games.
#[export] Hint Resolve units_uniq qr_uniq qnr_one_uniq jacobi_one_uniq : games.
#[export] Hint Resolve odd_semiprime_mul odd_semiprime_odd : games.
#[export] Hint Resolve blum_odd_semiprime : games.

Section Transformations.
Context {R : realFieldType} {B : Type}.
Variable n : nat.
Implicit Type k : nat -> distr R B.

Lemma sample_square_unit k : odd_semiprime n ->
  (x <$ units n ;; k (square n x)) === (x <$ qr n ;; k x).
Proof.
case=> p [q [primes_pq ->]].
by apply: sample_many_to_one (fact_I_holds primes_pq) _ _; auto with games.
Qed.

Lemma sample_mul_qnr_one y k : y \in qnr_one n -> odd_semiprime n ->
  (x <$ qr n ;; k (y * x %% n)) === (z <$ qnr_one n ;; k z).
Proof.
move=> /[swap] -[p [q [primes_pq ->]]] /(fact_II_holds primes_pq) times_y.
by apply: sample_bijection times_y _ _; auto with games.
Qed.

Lemma sample_either_half k : odd_semiprime n ->
  (b <- coin ;; x <$ (if b then qnr_one n else qr n) ;; k x) ===
  (x <$ qr n ++ qnr_one n ;; k x).
Proof. by case=> p [q [/fact_III_holds same_size ->]]; apply: sample_cat. Qed.

Lemma sample_union k : odd_semiprime n ->
  (x <$ qr n ++ qnr_one n ;; k x) === (x <$ jacobi_one n ;; k x).
Proof.
move=> semiprime_n; apply/sample_perm/uniq_perm => [||x].
- rewrite cat_uniq qr_uniq qnr_one_uniq andbT; apply/hasPn => x /=.
  by rewrite mem_qr => /qnr_one_is_qr->; rewrite andbF.
- exact: jacobi_one_uniq.
by case: semiprime_n => p [q [primes_pq ->]]; rewrite mem_cat fact_IV_holds.
Qed.

Lemma sample_square_qr k : blum_integer n ->
  (x <$ qr n ;; k (square n x)) === (x <$ qr n ;; k x).
Proof.
move=> blum_n.
by apply: sample_bijection (fact_V_holds blum_n) _ _; auto with games.
Qed.

Lemma sample_square_jacobi_one k : blum_integer n ->
  (x <$ jacobi_one n ;; k (square n x)) === (x <$ qr n ;; k x).
Proof.
move=> blum_n.
by apply: sample_many_to_one (fact_VI_holds blum_n) _ _; auto with games.
Qed.

Lemma sample_root_square k : blum_integer n ->
  (x <$ qr n ;; k (principal_root n (square n x))) === (x <$ qr n ;; k x).
Proof. by move=> blum_n; same_sample=> x /(fact_VII_holds blum_n)->. Qed.

Lemma guess_root_parity (A : nat -> distr R bool) : blum_integer n ->
  (x <$ jacobi_one n ;; guess <- A x ;;
   ret (guess == odd (principal_root n (square n x)))) ===
  (x <$ jacobi_one n ;; guess <- A x ;;
   ret (guess (+) odd x (+) true == is_qr n x)).
Proof.
move=> blum_n; same_sample=> x jacobi_x; same_draw=> guess.
have := fact_VIII_holds blum_n jacobi_x.
rewrite mem_qr (units_lt (jacobi_one_units jacobi_x)) /= => ->.
by case: guess; do 2!case: odd.
Qed.

End Transformations.
