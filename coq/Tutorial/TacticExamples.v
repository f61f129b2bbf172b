(** What each tactic of GameTactics.v proves, and what it refuses. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import ManyToOne Repetition Loops Lockstep.
From Residua Require Import GameTactics Guessing Stateful.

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

Example outcomes_keep_values_and_members :
  surely (x <$ S ;; y <- (_ <- A x ;; ret 1) ;; ret (x * y)) (mem S).
Proof. by each_outcome; rewrite muln1. Qed.

Example an_empty_list_has_no_member :
  surely (x <$ T ;; ret (x + 0) : distr R nat) (mem T).
Proof. each_outcome; rewrite addn0. Fail done. Abort.

Example hop_needs_its_premise (k : nat -> distr R bool) :
  (x <$ T ;; k (f x)) === (y <$ map f T ;; k y).
Proof. Fail hop (sample_map f T). Abort.

(** * Like draws *)

Example the_draw_can_be_named :
  (x <$ S ;; y <$ S ;; A (x + y.*2)) === (y <$ S ;; x <$ S ;; A (y.*2 + x)).
Proof. by same_draw with 2 => x; same_draw=> y; rewrite addnC. Qed.

Example so_can_that_of_the_left_game :
  (z <- pairs ;; x <$ S ;; A (x + z.1)) ===
  (x <$ S ;; z <- pairs ;; A (x + z.1)).
Proof. by same_sample at 2 with 1 => x _; same_game. Qed.

Example a_draw_stays_after_what_it_reads :
  (x <$ S ;; y <$ iota 0 x ;; A y) === (x <$ S ;; y <$ iota 0 x ;; A y).
Proof. Fail same_draw at 2. Fail same_draw with 2. Fail same_draw at 4. Abort.

Definition forwards (last : seq nat) (g : nat -> nat) : distr R (seq nat) :=
  a <$ S ;; b <$ S ;; c <$ S ;; d <$ S ;; e <$ S ;; h <$ S ;;
  i <$ S ;; j <$ S ;; k <$ S ;; l <$ S ;; m <$ S ;; n <$ last ;;
  ret [:: a; b; c; d; e; h; i; j; k; l; m; g n].

Definition backwards : distr R (seq nat) :=
  n <$ S ;; m <$ S ;; l <$ S ;; k <$ S ;; j <$ S ;; i <$ S ;;
  h <$ S ;; e <$ S ;; d <$ S ;; c <$ S ;; b <$ S ;; a <$ S ;;
  ret [:: a; b; c; d; e; h; i; j; k; l; m; n].

Example twelve_draws_are_paired_by_use : forwards S id === backwards.
Proof. by same_game. Qed.

Example or_refused : forwards S f === backwards.
Proof. Fail same_game. Abort.

Example hop_pairs_them_too :
    (forall k : nat -> distr R (seq nat),
       (x <$ T ;; k (f x)) === (x <$ S ;; k x)) ->
  forwards T f === backwards.
Proof. by move=> back; hop back. Qed.

(** * Loops and oracles *)

Example same_game_enters_loops n :
  iterate n (fun a => x <$ S ;; z <- pairs ;; ret (a + x * z.1)) 0 ===
  iterate n (fun a => '(z, _) <- pairs ;; x <$ S ;; ret (a + x * z)) 0.
Proof. by same_game. Qed.

Example the_number_of_rounds_matters n (step : nat -> distr R nat) :
  (a <- iterate n step 0 ;; A a) === (a <- iterate n.*2 step 0 ;; A a).
Proof. Fail same_game. Abort.

Example hop_enters_loops :
  (z <- pairs ;;
   a <- iterate_over T 0 (fun i a => x <$ S ;; ret (a + f x * i)) ;;
   A (a + z.1)) ===
  (a <- iterate_over T 0 (fun i a => y <$ T ;; ret (a + y * i)) ;; z <- pairs ;;
   A (a + z.1)).
Proof. by hop sample_f. Qed.

Example hop_enters_oracles (c : client R nat nat bool) :
  interact c (fun m count => x <$ S ;; ret (f x + m, count.+1)) 0 ===
  interact c (fun m count => y <$ T ;; ret (y + m, count.+1)) 0.
Proof. by hop sample_f. Qed.

Example rewriting_enters_loops n :
  (a <- iterate n (fun a => x <$ S ;; ret (x + 0 + a)) 0 ;; A a) ===
  (a <- iterate n (fun a => x <$ S ;; ret (x + a)) 0 ;; A a).
Proof. by setoid_rewrite addn0. Qed.

Example stepping_enters_loops n :
  (a <- iterate n (fun a => x <$ S ;; ret (x + a)) 0 ;; A a) ===
  (a <- iterate n (fun a => x <$ S ;; ret (a + x)) 0 ;; A a).
Proof. by same_loop=> //; same_draw=> x; rewrite addnC. Qed.

Example an_invariant_relates_two_loops n :
  (s <- iterate n (fun s => x <$ S ;; ret (x :: s)) [::] ;; A (sumn s)) ===
  (a <- iterate n (fun a => x <$ S ;; ret (x + a)) 0 ;; A a).
Proof.
pose I (_ : nat) s a := sumn s = a.
apply: (related_eq (I := I n)) => [|s a <- //].
by apply: related_iterate => // i s a _ <-; lockstep.
Qed.

End Examples.
