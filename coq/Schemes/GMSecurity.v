(** Goldwasser-Micali is correct and semantically secure: Section 5.2 of the
    paper, hop for hop. examples/gm.game has the same games. The paper's
    indices 1 and 2 are false and true here.

<<
                  gm_scheme p q y == the scheme of Fig. 4
  gm_residuosity_attacker y A1 A2 == the reduction of Theorem 5.5, for all
                                     four choices of messages
>>
    The reduction takes the modulus as an argument and only calls A1 and A2. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Residues Blum FactStatements Semiprime GameTactics.
From Residua Require Import Guessing Residuosity SemanticSecurity.
From Residua Require Import ResidueTransformations GoldwasserMicali.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section Definitions.
Context {R : realFieldType} {State : Type}.

Definition gm_scheme (p q y : nat) :
    scheme R (nat * nat) (nat * nat) bool nat := {|
  keygen := ret ((p * q, y), (p, q));
  encrypt := gm_encrypt;
  decrypt sk := gm_decrypt sk.1
|}.

Definition gm_residuosity_attacker (y : nat)
    (A1 : nat * nat -> distr R (bool * bool * State))
    (A2 : State -> nat -> distr R bool) (n x : nat) : distr R bool :=
  '(ms, state) <- A1 (n, y) ;;
  if ms.1 == ms.2 then coin
  else guess <- A2 state x ;; ret (guess == ms.1).

End Definitions.

(** * Decryption inverts encryption *)

Lemma gm_decrypt_encrypt p q y bit x :
    distinct_odd_primes p q -> y \in qnr_one (p * q) -> coprime x (p * q) ->
  gm_decrypt p (gm_encrypt_with (p * q) y bit x) = bit.
Proof.
move=> primes_pq; have /and5P[prime_p _ odd_p _ _] := primes_pq.
rewrite mem_qnr_one_semiprime // => /and3P[/units_coprime + /negbTE qnr_y _].
rewrite !coprimeMr => /andP[unit_y _] /andP[unit_x _].
have qr_xx := is_qr_sqr (odd_gt0 odd_p) unit_x.
rewrite /gm_decrypt -is_qr_prime // -is_qr_mod modn_dvdm ?dvdn_mulr //.
rewrite is_qr_mod.
by case: bit; rewrite ?(@is_qr_prime_mul p _ _ y) ?coprimeXl // qr_xx ?qnr_y.
Qed.

Theorem gm_correct (R : realFieldType) p q y :
    distinct_odd_primes p q -> y \in qnr_one (p * q) ->
  correct (gm_scheme p q y : scheme R _ _ _ _) predT.
Proof.
move=> primes_pq qnr_y bit _; game_simpl.
apply: sample_const => [|x /units_coprime unit_x]; first by auto with games.
by rewrite /= gm_decrypt_encrypt.
Qed.

(** * Theorem 5.5, once the messages are chosen *)

Section Cases.
Variables (R : realFieldType) (n : nat) (A2 : nat -> distr R bool).
Hypothesis semiprime_n : odd_semiprime n.

(** What remains of GM3 after A1 has chosen the messages ms. *)
Definition GM3_given (ms : bool * bool) : distr R bool :=
  i <- coin ;;
  x <$ qr n ;;
  z <$ qnr_one n ;;
  guess <- A2 (if select i ms then z else x) ;;
  ret (guess == i).

(** Cases (i) and (ii): the messages are (m, m). *)

Definition GM4 (m : bool) : distr R bool :=
  x <$ qr n ;;
  z <$ qnr_one n ;;
  guess <- A2 (if m then z else x) ;;
  i <- coin ;;
  ret (guess == i).

Lemma hop_GM4 m : GM3_given (m, m) === GM4 m.
Proof. by same_draw=> i; rewrite /select if_same; same_game. Qed.

Lemma GM4_coin m : GM4 m === coin.
Proof. by hop coin_matches. Qed.

(** Cases (iii) and (iv): the messages are (m, ~~ m), for m false and true. *)

Definition GM5 (m : bool) : distr R bool :=
  i <- coin ;;
  x <$ (if i (+) m then qnr_one n else qr n) ;;
  guess <- A2 x ;;
  ret (guess == i).

Lemma hop_GM5 m : GM3_given (m, ~~ m) === GM5 m.
Proof. by same_draw; case: m => -[] /=; same_game. Qed.

Definition GM6 (m : bool) : distr R bool :=
  i <- coin ;;
  x <$ (if i (+) m then qnr_one n else qr n) ;;
  guess <- A2 x ;;
  ret ((guess == m) == is_qr n x).

Lemma hop_GM6 m : GM5 m === GM6 m.
Proof.
same_draw; case: m => -[] /=; same_sample=> x.
all: by (move/qr_is_qr-> || move/qnr_one_is_qr->); same_draw; case.
Qed.

Definition GM7 (m : bool) : distr R bool :=
  x <$ qr n ++ qnr_one n ;;
  guess <- A2 x ;;
  ret ((guess == m) == is_qr n x).

Lemma hop_GM7 m : GM6 m === GM7 m.
Proof. by rewrite /GM7 -sample_either_half //; hop (sample_coin_xor m). Qed.
(* Fact III *)

Definition GM8 (m : bool) : distr R bool :=
  x <$ jacobi_one n ;;
  guess <- A2 x ;;
  ret ((guess == m) == is_qr n x).

Lemma hop_GM8 m : GM7 m === GM8 m.
Proof. by hop sample_union. Qed. (* Fact IV *)

Definition GM9 (m : bool) : distr R bool :=
  residuosity_game n (fun _ x => guess <- A2 x ;; ret (guess == m)).

Lemma hop_GM9 m : GM8 m === GM9 m.
Proof. by same_game. Qed.

Lemma GM3_cases ms :
  GM3_given ms ===
  residuosity_game n (fun _ x =>
    if ms.1 == ms.2 then coin else guess <- A2 x ;; ret (guess == ms.1)).
Proof.
case: ms => m m' /=; have [<-|different] := eqVneq m m'.
  by rewrite hop_GM4 GM4_coin /residuosity_game coin_guess.
have -> : m' = ~~ m by case: m m' different => -[].
by rewrite hop_GM5 hop_GM6 hop_GM7 hop_GM8 hop_GM9.
Qed.

End Cases.

(** * Theorem 5.5 *)

Section Hops.
Variables (R : realFieldType) (State : Type) (n y : nat).
Variable A1 : nat * nat -> distr R (bool * bool * State).
Variable A2 : State -> nat -> distr R bool.
Hypotheses (semiprime_n : odd_semiprime n) (qnr_y : y \in qnr_one n).

Definition GM1 : distr R bool :=
  '(ms, state) <- A1 (n, y) ;;
  i <- coin ;;
  x <$ units n ;;
  guess <- A2 state (if select i ms then y * square n x %% n else square n x) ;;
  ret (guess == i).

Lemma hop_GM1 p q :
  n = p * q -> semantic_security_game (gm_scheme p q y) A1 A2 === GM1.
Proof.
rewrite /GM1 => ->; same_draw=> chosen; same_draw=> i; same_draw=> x.
by rewrite /gm_encrypt_with modnMmr; case: (select i _).
Qed.

Definition GM2 : distr R bool :=
  '(ms, state) <- A1 (n, y) ;;
  i <- coin ;;
  x <$ qr n ;;
  guess <- A2 state (if select i ms then y * x %% n else x) ;;
  ret (guess == i).

Lemma hop_GM2 : GM1 === GM2.
Proof. by hop sample_square_unit. Qed. (* Fact I *)

Definition GM3 : distr R bool :=
  '(ms, state) <- A1 (n, y) ;;
  i <- coin ;;
  x <$ qr n ;;
  z <$ qnr_one n ;;
  guess <- A2 state (if select i ms then z else x) ;;
  ret (guess == i).

Lemma hop_GM3 : GM2 === GM3.
Proof.
same_draw=> chosen; same_draw=> i; case: (select i _); last by same_game.
by hop (sample_mul_qnr_one _ qnr_y). (* Fact II *)
Qed.

Lemma GM3_to_residuosity :
  GM3 === residuosity_game n (gm_residuosity_attacker y A1 A2).
Proof.
same_draw=> -[ms state]; via (GM3_given n (A2 state) ms); first by same_game.
by rewrite GM3_cases //; same_game.
Qed.

End Hops.

Section Theorems.
Variables (R : realFieldType) (State : Type) (p q y : nat).
Variable A1 : nat * nat -> distr R (bool * bool * State).
Variable A2 : State -> nat -> distr R bool.
Hypothesis primes_pq : distinct_odd_primes p q.
Hypothesis qnr_y : y \in qnr_one (p * q).

Lemma gm_to_residuosity :
  semantic_security_game (gm_scheme p q y) A1 A2 ===
  residuosity_game (p * q) (gm_residuosity_attacker y A1 A2).
Proof.
have semiprime_n := odd_semiprime_mul primes_pq.
by rewrite (@hop_GM1 _ _ (p * q)) // hop_GM2 // hop_GM3 // GM3_to_residuosity.
Qed.

Theorem gm_reduction :
  chance (semantic_security_game (gm_scheme p q y) A1 A2) =
  chance (residuosity_game (p * q) (gm_residuosity_attacker y A1 A2)).
Proof. by rewrite gm_to_residuosity. Qed.

Corollary theorem_5_5 eps :
  residuosity_game (p * q) (gm_residuosity_attacker y A1 A2) ===[eps] coin ->
  semantic_security_game (gm_scheme p q y) A1 A2 ===[eps] coin.
Proof. by rewrite gm_to_residuosity. Qed.

End Theorems.

(** Theorem 5.5 for the attackers of Definition 5.4, which keep no state. *)
Corollary gm_reduction_stateless (R : realFieldType) p q y A1
    (A2 : nat * nat -> bool * bool -> nat -> distr R bool) :
    distinct_odd_primes p q -> y \in qnr_one (p * q) ->
  chance (stateless_security_game (gm_scheme p q y) A1 A2) =
  chance (residuosity_game (p * q)
    (gm_residuosity_attacker y (remembering A1) (fun s => A2 s.1 s.2))).
Proof. by rewrite stateless_security_gameE; apply: gm_reduction. Qed.
