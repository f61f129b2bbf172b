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
Proof. by rewrite bindC; apply: bind_const => guess; apply: coin_matches. Qed.

Lemma chance_eqb (G : distr R bool) (b : bool) :
  chance (guess <- G ;; ret (guess == b)) =
  if b then chance G else 1 - chance G.
Proof.
rewrite chance_test [LHS]expect_bool.
by case: b; rewrite mulr1 mulr0 ?addr0 ?add0r.
Qed.

Lemma advantage_eqb (G : distr R bool) (b : bool) :
  advantage (guess <- G ;; ret (guess == b)) = advantage G.
Proof.
rewrite /advantage /bias chance_eqb; case: b => //.
by rewrite addrAC [X in X - _ - _]splitr mul1r addrK distrC.
Qed.

(** Guessing which of two games is played is telling them apart. *)
Lemma bias_guess (G : bool -> distr R bool) :
  bias (b <- coin ;; guess <- G b ;; ret (guess == b)) =
  lead (G true) (G false) / 2%:R.
Proof.
rewrite /bias chance_bind expect_coin !chance_eqb -[X in _ - X]mul1r -mulrBl.
by rewrite addrAC (addrAC 1) subrr add0r addrC.
Qed.

(** A test that prefers the right bit to a coin predicts that bit: answer the
    coin if the test accepts it, and the other bit if not. *)
Lemma bias_predict (G : bool -> distr R bool) (bit : bool) :
  bias (b <- coin ;; verdict <- G b ;; ret ((verdict == b) == bit)) =
  lead (G bit) (b <- coin ;; G b).
Proof.
have -> : (b <- coin ;; verdict <- G b ;; ret ((verdict == b) == bit)) ===
          (b <- coin ;; verdict <- G (b == bit) ;; ret (verdict == b)).
  rewrite -(sample_coin_xor (~~ bit)); same_draw=> b.
  by case: b; case: bit; same_draw; case.
rewrite (bias_guess (fun b => G (b == bit))) /lead chance_bind expect_coin.
rewrite [X in _ = X - _]splitr -mulrDl -mulrBl; congr (_ / _).
by case: bit; rewrite /= ?[chance (G false) + chance (G true)]addrC opprD
  addrACA subrr ?addr0 ?add0r.
Qed.

End Guessing.

Ltac game_postpone_coin :=
  cbv beta;
  lazymatch goal with
  | |- bind coin (fun _ => ret _) === _ => exact (coin_matches _)
  | |- bind ?d _ === _ =>
    (lazymatch d with coin => refine (Step.trans (bindC _ _ _) _) end + idtac);
    refine (bind_const _ _); intro; game_postpone_coin
  end.

(** [guess_blindly] proves [G === coin] for a game G that ends in
    [ret (guess == b)], where b is a coin that nothing else reads. *)

Ltac guess_blindly :=
  refine (Step.trans _ _); [game_normalize | ];
  first [ game_postpone_coin
        | fail 1 "The game does not end by comparing a guess with a coin that"
                 "nothing else reads" ].
