(** Yao's theorem: bits that cannot be predicted cannot be told from uniform
    ones. As in the paper, a bit is predicted from those to its right.

<<
  prediction_game source i A == A guesses bit i of a draw from source, given
                                the bits after it
           yao_predictor D i == the predictor of bit i that asks the
                                distinguisher D once
  stationary seeds generate  == the first j and the last j of the generated
                                bits have one distribution
          left_predictor k D == yao_predictor at a random position, as an
                                attacker of Definition 5.1
           prediction_test A == the distinguisher that accepts when A is right
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Bitstrings GameTactics Guessing Hybrid.
From Residua Require Import Unpredictability.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Definitions.
Context {R : realFieldType}.

Definition prediction_game (source : distr R (seq bool)) (i : nat)
    (A : seq bool -> distr R bool) : distr R bool :=
  bits <- source ;;
  guess <- A (drop i.+1 bits) ;;
  ret (guess == nth false bits i).

Definition yao_predictor (D : seq bool -> distr R bool) (i : nat)
    (suffix : seq bool) : distr R bool :=
  prefix <$ bitstrings i ;;
  b <- coin ;;
  verdict <- D (prefix ++ b :: suffix) ;;
  ret (verdict == b).

Definition stationary (Seed : Type) (seeds : distr R Seed)
    (generate : nat -> Seed -> seq bool) : Prop :=
  forall i j,
  (seed <- seeds ;; ret (drop i (generate (i + j)%N seed))) ===
  (seed <- seeds ;; ret (take j (generate (i + j)%N seed))).

Definition left_predictor (k : nat) (D : seq bool -> distr R bool)
    (suffix : seq bool) : distr R bool :=
  i <$ iota 0 k ;;
  yao_predictor D i (take (k - i.+1) suffix).

Definition prediction_test (A : seq bool -> distr R bool) (bits : seq bool) :
    distr R bool :=
  guess <- A (behead bits) ;;
  ret (guess == head false bits).

End Definitions.

(** * Any source of k bits *)

Section Source.
Variables (R : realFieldType) (k : nat) (source : distr R (seq bool)).
Variable D : seq bool -> distr R bool.
Hypothesis size_source : surely source (fun bits => size bits == k).

(** The first i bits are uniform, and the others come from the source. *)
Definition yao_hybrid (i : nat) : distr R bool :=
  bits <- source ;;
  prefix <$ bitstrings i ;;
  D (prefix ++ drop i bits).

Lemma yao_hybrid_first : yao_hybrid 0 === (bits <- source ;; D bits).
Proof. by same_draw=> bits; rewrite sample_bits0 drop0; same_game. Qed.

Lemma yao_hybrid_last : yao_hybrid k === random_bits_game k D.
Proof.
apply: bind_surely_const size_source _ => bits /eqP size_bits.
by same_draw=> prefix; rewrite drop_oversize ?size_bits // cats0.
Qed.

Lemma yao_step i : (i < k)%N ->
  lead (yao_hybrid i) (yao_hybrid i.+1) =
  bias (prediction_game source i (yao_predictor D i)).
Proof.
move=> lt_ik; rewrite lead_bind bias_bind.
apply: eq_expect_surely size_source _ => bits /eqP size_bits.
rewrite -sample_bits_rcons bindA lead_bind bias_bind.
apply: eq_expect => prefix.
rewrite (drop_nth false) ?size_bits //; setoid_rewrite cat_rcons.
rewrite -(bias_predict (fun b => D (prefix ++ b :: drop i.+1 bits))).
by apply: bias_proper; same_game.
Qed.

Theorem yao :
  lead (bits <- source ;; D bits) (random_bits_game k D) =
  k%:R * bias (i <$ iota 0 k ;; prediction_game source i (yao_predictor D i)).
Proof.
rewrite -yao_hybrid_first -yao_hybrid_last hybrid_sum bias_bind.
by rewrite -sum_expect_iota; apply: eq_big_nat => i /yao_step.
Qed.

End Source.

(** * Generators, with the paper's definition *)

Section Generator.
Variables (R : realFieldType) (Seed : Type) (seeds : distr R Seed).
Variable generate : nat -> Seed -> seq bool.

(** Definition 5.1 speaks of the first bit alone, so it gives pseudorandomness
    only if every position is like the first. *)
Theorem yao_stationary k D :
    (forall len seed, size (generate len seed) = len) ->
    stationary seeds generate ->
  lead (generated_game seeds generate k D) (random_bits_game k D) =
  k%:R * bias (unpredictability_game seeds generate k.-1 (left_predictor k D)).
Proof.
move=> size_generate shift.
pose source := seed <- seeds ;; ret (generate k seed).
have -> : generated_game seeds generate k D === (bits <- source ;; D bits).
  by same_game.
rewrite yao; last first.
  by each_outcome; rewrite size_generate.
have [->|k_gt0] := posnP k; first by rewrite !mul0r.
congr (_ * _); apply: bias_proper; same_sample=> i /[!mem_iota] /= lt_ik.
have := shift i (k - i)%N; rewrite (subnKC (ltnW lt_ik)) prednK // => {}shift.
via (bits <- (seed <- seeds ;; ret (drop i (generate k seed))) ;;
     prediction_test (yao_predictor D i) bits).
  by same_draw=> seed; rewrite -drop1 drop_drop -nth0 nth_drop addn0.
rewrite shift -subnSK //; same_draw=> seed.
by case: (generate k seed).
Qed.

(** The converse: a predictor is a distinguisher. *)
Theorem yao_converse len A :
  bias (unpredictability_game seeds generate len A) =
  lead (generated_game seeds generate len.+1 (prediction_test A))
       (random_bits_game len.+1 (prediction_test A)).
Proof.
rewrite biasE /random_bits_game -sample_bitsS; apply: lead_proper => //.
by rewrite -{1}(blind_guess (s <$ bitstrings len ;; A s)); same_game.
Qed.

End Generator.
