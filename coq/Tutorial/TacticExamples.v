(** What each tactic of GameTactics.v proves, and what it refuses. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import ManyToOne GameTactics Guessing.

Section Examples.
Variables (R : realFieldType) (pairs : distr R (nat * nat)).
Variables (A : nat -> distr R bool) (S T : seq nat) (f : nat -> nat).

Definition ask_twice (x : nat) : distr R bool :=
  b <- A x ;;
  if b then coin else A x.+1.

Example procedures_are_inlined :
  (x <$ S ;; b <- ask_twice x ;; ret (~~ b)) ===
  (x <$ S ;; b <- A x ;;
   if b then c <- coin ;; ret (~~ c) else c <- A x.+1 ;; ret (~~ c)).
Proof. by same_game. Qed.

Example draws_are_swapped_and_dropped :
  (x <$ S ;; y <$ S ;; z <- pairs ;; A (x - y + z.1)) ===
  ('(a, _) <- pairs ;; y <$ S ;; x <$ S ;; _ <- A x ;; A (x - y + a)).
Proof. by same_game. Qed.

Example two_draws_are_not_one :
  (x <$ S ;; y <$ S ;; A (x + y)) === (x <$ S ;; A (x + x)).
Proof. Fail same_game. Abort.

Example the_lists_matter : (x <$ S ;; A x) === (x <$ T ;; A x).
Proof. Fail same_game. Abort.

Example a_sample_is_a_member : 0 < size S -> all (fun x => f x == x) S ->
  (z <- pairs ;; x <$ S ;; A (f x + z.1)) ===
  (x <$ S ;; z <- pairs ;; A (x + z.1)).
Proof. by move=> S_gt0 /allP fixed; same_draw=> z; same_sample=> x /fixed/eqP->.
Qed.

(** A new transformation: Lemma 3.1 for a map of one's own. *)

Hypotheses (f_two_to_one : many_to_one 2 f S T) (uniq_T : uniq T).
Hypothesis S_gt0 : 0 < size S.

Lemma sample_f (B : Type) (k : nat -> distr R B) :
  (x <$ S ;; k (f x)) === (y <$ T ;; k y).
Proof. exact: sample_many_to_one f_two_to_one uniq_T S_gt0. Qed.

Example hop_goes_under_draws_and_both_ways :
  (z <- pairs ;; y <$ T ;; A (y + z.1)) ===
  (x <$ S ;; z <- pairs ;; A (f x + z.1)).
Proof. by hop sample_f. Qed.

Example hop_goes_into_branches :
  (b <- A 0 ;; if b then ret b else x <$ S ;; A (f x)) ===
  (b <- A 0 ;; if b then ret b else y <$ T ;; A y).
Proof. by hop sample_f. Qed.

Example hop_refuses_a_leak : (x <$ S ;; A (f x + x)) === (y <$ T ;; A (y + y)).
Proof. Fail hop sample_f. Abort.

Example setoid_rewriting_goes_under_draws :
  (x <$ S ;; A (x + 0)) === (x <$ S ;; A x).
Proof. by setoid_rewrite addn0. Qed.

Example a_hidden_coin_is_guessed_blindly :
  (c <- coin ;; b <- coin ;; x <$ S ;; guess <- A (x + c) ;; ret (guess == b))
  === coin.
Proof. by guess_blindly. Qed.

Example a_shown_coin_is_not :
  (b <- coin ;; guess <- A b ;; ret (guess == b)) === coin.
Proof. Fail guess_blindly. Abort.

Example every_outcome_is_checked :
  surely (x <$ S ;; b <- A x ;; if b then ret x.+1 else ret 1) (leq 1).
Proof. by each_outcome. Qed.

End Examples.
