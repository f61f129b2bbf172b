(** Games in which the attacker guesses a fair coin, and how guessing relates
    to telling two games apart. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import GameTactics.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Guessing.
Context {R : realFieldType}.

(** A uniform mask hides a bit. *)
Lemma sample_coin_xor (B : Type) (m : bool) (k : bool -> distr R B) :
  (b <- coin ;; k (b (+) m)) === (b <- coin ;; k b).
Proof.
by move=> f; rewrite !expect_bind !expect_coin; case: m; rewrite // addrC.
Qed.

(** A coin agrees with anything that does not depend on it half of the time. *)
Lemma coin_matches (guess : bool) :
  (b <- coin ;; ret (guess == b)) === (coin : distr R bool).
Proof.
via (b <- coin ;; ret (b (+) ~~ guess)); last by hop sample_coin_xor.
by same_draw; case: guess => -[].
Qed.

Lemma coin_guess (A : Type) (d : distr R A) (answer : A -> bool) :
  (a <- d ;; guess <- coin ;; ret (guess == answer a)) === coin.
Proof. by setoid_rewrite eq_sym; hop coin_matches. Qed.

Lemma blind_guess (G : distr R bool) :
  (b <- coin ;; guess <- G ;; ret (guess == b)) === coin.
Proof. by rewrite bindC; hop coin_matches. Qed.

Lemma chance_eqb (G : distr R bool) (b : bool) :
  chance (guess <- G ;; ret (guess == b)) =
  if b then chance G else 1 - chance G.
Proof.
rewrite chance_test [LHS]expect_bool.
by case: b; rewrite mulr1 mulr0 ?addr0 ?add0r.
Qed.

(** Guessing which of two games is played is telling them apart. *)
Lemma bias_guess (G : bool -> distr R bool) :
  bias (b <- coin ;; guess <- G b ;; ret (guess == b)) =
  lead (G true) (G false) / 2%:R.
Proof.
rewrite /bias chance_bind expect_coin !chance_eqb -[X in _ - X]mul1r -mulrBl.
by rewrite addrAC (addrAC 1) subrr add0r addrC.
Qed.

End Guessing.
