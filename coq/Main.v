(** * Residua: the headline theorems

    Every theorem here is closed under the global context. Each section imports
    the files that define the terms of its statements. Probabilities lie in any
    real field R: the paper's reals and the kernel's rationals are two cases. *)

From Coq Require Import ZArith.
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import path fintype bigop prime order ssralg ssrnum.
From mathcomp Require Import ssrint intdiv rat ssrZ.
From mathcomp Require finset fingroup finalg zmodp cyclic.
From Residua Require Import Distribution.
From Residua Require Syntax Induction Values Meaning Claims Budget Checker.
From Residua Require Reports Jobs CheckerCorrect Tree Decoding WireFormat.
From Residua Require DecodingCorrect Legendre EulerCriterion JacobiSymbol.
From Residua Require JacobiLaws Reciprocity LehmerJacobi LehmerJacobiCorrect.
From Residua Require Indistinguishability ManyToOne Uniform Bitstrings Surely.
From Residua Require Repetition Birthday Negligible Residues FactStatements.
From Residua Require Facts CyclicGroups Residuosity ResiduosityAssumption.
From Residua Require Unpredictability SemanticSecurity DiffieHellman Factoring.
From Residua Require Hybrid Yao UpToBad Oracles LazySampling Switching BBS.
From Residua Require BBSSecurity BBSPseudorandom GoldwasserMicali GMSecurity.
From Residua Require GMBitwise ElGamal HashedElGamal Rabin Asymptotic.
From Residua Require TinyInstances AsymptoticInstances NumberFunctions Stepping.
From Residua Require PaperFiles BBSTerms GMTerms Confirmation Resources Cost.
From Residua Require CostAdequacy CostAnalysis CostCorrect ReductionCosts.
From Residua Require Kronecker KroneckerSplit ModularPower NumberCalls.
From Residua Require SquareRoots BbsStream GmCipher Certificates FactCheck.
From Residua Require Congruence IntegerSymbols KroneckerCorrect.
From Residua Require ModularPowerCorrect NumberCallsCorrect SquareRootsCorrect.
From Residua Require BbsStreamCorrect GmCipherCorrect CertificatesCorrect.
From Residua Require FactCheckCorrect.

(** ** The checker of games

    A job of the kernel, run on a budget, is [Done] with a result, or [Stopped]
    by a fault or at a limit. *)

Section Checker.
Import Syntax Induction Values Meaning Claims Budget Checker Reports.
Import Jobs CheckerCorrect.
Local Open Scope ring_scope.

Variables (R : realFieldType) (settings : bindings) (declared :
  seq declaration).
Local Notation real := (@real R).

(** A file opens only if its declarations have a meaning, and is refused only
    with their fault. *)
Theorem open_correct (b : budget) :
  match open_file settings declared b with
  | Done _ _ => exists f, load settings declared = Ok f
  | Stopped (Faulted e) => load settings declared = Failed e
  | Stopped (Exceeded _ _) => True
  end.
Proof.
have [on_done on_fault _] := open_file_correct R settings declared.
case E: (open_file _ _ b) => [s b' | [e|]] //; last exact: on_fault E.
by have [f] := on_done _ _ _ E; exists f.
Qed.

Variables (f : loaded) (s : session).
Hypothesis f_loaded : load settings declared = Ok f.
Hypothesis s_opened : opened settings declared s.
Let s_sound := opened_sound R s_opened f_loaded.
Local Notation chance := (@chance R f).

(** A result of the evaluator is the game's meaning: its distribution, or the
    least and greatest chance to win over all adversaries. *)
Theorem eval_correct (game : game_use) (b b' : budget) (e : evaluation) :
  eval_game s game b = Done e b' ->
  match e with
  | Results l =>
    forall adv : adversary R, lists_distribution l (meaning f game adv)
  | Extremes least loser greatest winner =>
    [/\ faultless R f game,
        forall adv, real least <= chance game adv wins <= real greatest,
        chance game (following loser) wins = real least
      & chance game (following winner) wins = real greatest]
  end.
Proof. exact: (yields_done (eval_game_correct game s_sound)). Qed.

Theorem replay_correct (game : game_use) (attacker : strategy) (b b' :
  budget) l :
  replay_game s game attacker b = Done l b' ->
  lists_distribution l (meaning f game (following (R := R) attacker)).
Proof. exact: (yields_done (replay_game_correct game attacker s_sound)). Qed.

Section Verdict.
Variables (c : claim) (later : seq claim) (b b' : budget).
Variables (v : verdict) (s' : session).
Hypothesis v_reported : check_claim s c later b = Done (v, s') b'.
Let v_checked := (yields_done (check_claim_correct c later s_sound)
  v_reported).1.

(** No adversary and no predicate separates the two games by more than the
    reported distance. *)
Theorem distance_sound (adv : adversary R) (P : pred value) :
  `|chance (claim_left c) adv P - chance (claim_right c) adv P|
    <= real (distance v).
Proof. by case: v_checked => -[bounds _ _ _] _ _ _; apply: bounds. Qed.

(** The reported witness has the two reported chances, and they lie exactly the
    reported distance apart. *)
Theorem distance_attained :
  let attains adv P :=
    chance (claim_left c) adv P = real (left_chance v) /\
    chance (claim_right c) adv P = real (right_chance v) in
  match separator v with
  | Attack attacker => attains (following attacker) wins
  | Event results => forall adv, attains adv (mem results)
  end /\
  `|real (left_chance v) - real (right_chance v)| = real (distance v).
Proof.
case: v_checked => exact _ _ _.
exact: (conj (verdict_witnessed exact) (verdict_attained exact)).
Qed.

(** The verdict decides the claim. A verdict of either kind also shows that no
    adversary makes a side fault. *)
Theorem verdict_correct :
  [/\ holds v <-> true_claim R f c,
      bound_of (constants_of f) (claim_bound c) = Ok (real (allowed v)),
      faultless R f (claim_left c) & faultless R f (claim_right c)].
Proof. by have := checked_holds v_checked; case: v_checked. Qed.

End Verdict.

(** A reported error is one that the meaning reaches. *)
Theorem fault_reached (b : budget) (e : fault) :
  [/\ forall game, eval_game s game b = Stopped (Faulted e) ->
        refused R f [:: game] e,
      forall game attacker, replay_game s game attacker b =
        Stopped (Faulted e) ->
        refused R f [:: game] e
    & forall c later, check_claim s c later b = Stopped (Faulted e) ->
        bound_of (R := R) (constants_of f) (claim_bound c) = Failed e \/
        refused R f [:: claim_left c; claim_right c] e].
Proof.
split=> [game | game attacker | c later].
- exact: (yields_fault (eval_game_correct game s_sound)).
- exact: (yields_fault (replay_game_correct game attacker s_sound)).
exact: (yields_fault (check_claim_correct c later s_sound)).
Qed.

(** The only other way to fail is a limit, and some budget always suffices,
    with every larger one. *)
Theorem budget_suffices :
  [/\ forall game, exists n, suffices n (eval_game s game),
      forall game attacker, exists n, suffices n (replay_game s game attacker)
    & forall c later, exists n, suffices n (check_claim s c later)].
Proof.
split=> [game | game attacker | c later]; apply: settles_enough.
- exact: (yields_settles (eval_game_correct game s_sound)).
- exact: (yields_settles (replay_game_correct game attacker s_sound)).
exact: (yields_settles (check_claim_correct c later s_sound)).
Qed.

Theorem open_budget_suffices :
  exists n, suffices n (open_file settings declared).
Proof.
exact/settles_enough/(yields_settles (open_file_correct rat_realFieldType _ _)).
Qed.

End Checker.

(** ** What crosses from C to the kernel *)

Section Decoding.
Import Syntax Tree Decoding WireFormat.

(** A tree of the wire format is decoded to exactly what it stands for. *)
Theorem decoding_correct (t : tree) :
  (forall p, program_tree t p -> decode_program t = Some p) /\
  (forall s, settings_tree t s -> decode_settings t = Some s) /\
  (forall u, use_tree t u -> decode_use t = Some u) /\
  (forall s, strategy_tree t s -> decode_strategy t = Some s).
Proof.
exact (conj (DecodingCorrect.program_decoded t)
  (conj (DecodingCorrect.settings_decoded t)
     (conj (DecodingCorrect.use_decoded t)
        (DecodingCorrect.strategy_decoded t)))).
Qed.

End Decoding.

(** ** The Legendre and Jacobi symbols *)

Section ResidueSymbols.
Import Legendre EulerCriterion JacobiSymbol JacobiLaws Reciprocity LehmerJacobi.
Import LehmerJacobiCorrect.

Section Symbols.
Local Open Scope ring_scope.

(** The Legendre symbol is defined by squares. *)
Theorem euler_criterion (p : nat) : prime p -> odd p ->
  forall a : int, modz (legendre a p) p = modz (a ^+ p./2) p.
Proof. exact: EulerCriterion.euler_criterion. Qed.

(** The Jacobi symbol is defined by the factorisation of the modulus. *)
Theorem jacobi_multiplicative (a b : int) (n : nat) : odd n ->
  jacobi (a * b) n = jacobi a n * jacobi b n.
Proof. exact: jacobiM. Qed.

Theorem jacobi_first_supplement (n : nat) : odd n ->
  jacobi (-1) n = (-1) ^+ n./2.
Proof. exact: jacobiN1. Qed.

Theorem jacobi_second_supplement (n : nat) : odd n ->
  jacobi 2 n = if modn n 8 \in [:: 1; 7]%nat then 1 else -1.
Proof. exact: jacobi2. Qed.

Theorem jacobi_reciprocity (m n : nat) : odd m -> odd n ->
  jacobi m n = (-1) ^+ muln m./2 n./2 * jacobi n m.
Proof. exact: Reciprocity.jacobi_reciprocity. Qed.

End Symbols.

Section KernelSymbol.
Local Open Scope Z_scope.

(** The kernel's algorithm, which does not factor, computes that symbol. *)
Theorem jacobi_correct (a n : Z) : 0 < n -> Z.odd n ->
  lehmer_jacobi a n = Z_of_int (jacobi (int_of_Z a) (Z.to_nat n)).
Proof. exact: lehmer_jacobiE. Qed.

End KernelSymbol.

End ResidueSymbols.

(** ** The paper's number theory *)

Section NumberTheory.
Import finset fingroup finalg zmodp cyclic.
Import ManyToOne Residues FactStatements Facts.

(** The paper's two axioms. *)
Theorem fermat_little_theorem (a p : nat) :
  prime p -> coprime a p -> modn (expn a p.-1) p = modn 1 p.
Proof. exact: CyclicGroups.fermat_little_unit. Qed.

Theorem Zp_units_cyclic (p : nat) : prime p -> cyclic (units_Zp p).
Proof. exact: CyclicGroups.Zp_units_cyclic. Qed.

(** [many_to_one N f S T]: f maps S into T, and each member of T has exactly N
    preimages. [square n x] is x^2 mod n. *)
Theorem facts_I_to_IV (p q : nat) (n := muln p q) :
    [&& prime p, prime q, odd p, odd q & p != q] ->
  [/\ many_to_one 4 (square n) (units n) (qr n),
      forall y, y \in qnr_one n ->
        many_to_one 1 (fun x => modn (muln y x) n) (qr n) (qnr_one n),
      size (qr n) = size (qnr_one n) &
      forall x, (x \in jacobi_one n) = (x \in qr n) || (x \in qnr_one n)].
Proof.
move=> primes_pq; split; [exact: fact_I_holds | exact: fact_II_holds | | ].
  exact: fact_III_holds.
exact: fact_IV_holds.
Qed.

Theorem facts_V_to_VIII (n : nat) : blum_integer n ->
  [/\ many_to_one 1 (square n) (qr n) (qr n),
      many_to_one 2 (square n) (jacobi_one n) (qr n),
      forall x, x \in qr n -> principal_root n (square n x) = x &
      forall x, x \in jacobi_one n ->
        (x \in qr n) = (odd x == odd (principal_root n (square n x)))].
Proof.
move=> blum_n; split; [exact: fact_V_holds | exact: fact_VI_holds | | ].
  exact: fact_VII_holds.
exact: fact_VIII_holds.
Qed.

End NumberTheory.

(** ** Blum-Blum-Shub and Goldwasser-Micali

    [chance G] is the probability that the game G returns true, [bias G] is
    that less 1/2, and [advantage G] is the absolute value of the bias.
    [lead G H] is the difference of two chances and [gap G H] its absolute
    value. No theorem assumes a bound on all attackers: each names a reduction
    and says exactly how well it does. *)

Section PaperSchemes.
Import Indistinguishability Bitstrings Residues FactStatements Residuosity.
Import Unpredictability SemanticSecurity BBS BBSSecurity BBSPseudorandom.
Import GoldwasserMicali GMSecurity GMBitwise.
Local Open Scope nat_scope.
Local Open Scope distr_scope.

Variable R : realFieldType.

Theorem residuosity_game_is (n : nat) (B : nat -> nat -> distr R bool) :
  residuosity_game n B =
  (x <$ jacobi_one n ;; guess <- B n x ;; ret (guess == is_qr n x)).
Proof. by []. Qed.

(** Theorem 5.3. The reduction is written out in [bbs_residuosity_attacker_is].
*)
Theorem bbs_reduction (n len : nat) (A : seq bool -> distr R bool) :
    blum_integer n ->
  chance (seed <$ units n ;;
          let bits := bbs n len.+1 seed in
          guess <- A (behead bits) ;;
          ret (guess == head false bits)) =
  chance (residuosity_game n (bbs_residuosity_attacker len A)).
Proof. exact: BBSSecurity.bbs_reduction. Qed.

Theorem bbs_residuosity_attacker_is len (A : seq bool -> distr R bool) n x :
  bbs_residuosity_attacker len A n x =
  (guess <- A (bbs_rec n len (x ^ 2 %% n)) ;; ret (guess (+) odd x (+) true)).
Proof. by []. Qed.

(** The paper's form of it. *)
Theorem bbs_unpredictable (n len : nat) (A : seq bool -> distr R bool) :
    blum_integer n -> forall eps : R,
  residuosity_game n (bbs_residuosity_attacker len A) ===[eps] coin ->
  bbs_unpredictability_game n len A ===[eps] coin.
Proof. exact: theorem_5_3. Qed.

(** By Yao's theorem. The usual bound, "at most k times", is an equality. *)
Theorem bbs_pseudorandom (n k : nat) (D : seq bool -> distr R bool) :
    blum_integer n ->
  gap (seed <$ units n ;; D (bbs n k seed)) (bits <$ bitstrings k ;; D bits) =
  (k%:R * advantage (residuosity_game n (bbs_distinguisher_attacker k D)))%R.
Proof. by move/BBSPseudorandom.bbs_pseudorandom; apply. Qed.

Variables (p q y : nat) (State : Type).
Hypothesis primes_pq : [&& prime p, prime q, odd p, odd q & p != q].
Hypothesis qnr_y : y \in qnr_one (p * q).

Theorem gm_correct (bit : bool) (x : nat) : coprime x (p * q) ->
  gm_decrypt p (gm_encrypt_with (p * q) y bit x) = bit.
Proof. exact: gm_decrypt_encrypt. Qed.

(** Theorem 5.5. A1 chooses two bits and leaves a state for A2. *)
Theorem gm_reduction (A1 : nat * nat -> distr R (bool * bool * State))
    (A2 : State -> nat -> distr R bool) :
  chance ('(messages, state) <- A1 (p * q, y) ;;
          i <- coin ;;
          x <$ units (p * q) ;;
          guess <- A2 state (gm_encrypt_with (p * q) y (select i messages) x) ;;
          ret (guess == i)) =
  chance (residuosity_game (p * q) (gm_residuosity_attacker y A1 A2)).
Proof.
rewrite -GMSecurity.gm_reduction //.
by apply: chance_proper; GameTactics.same_game.
Qed.

Theorem gm_residuosity_attacker_is A1 (A2 : State -> nat -> distr R bool) n x :
  gm_residuosity_attacker y A1 A2 n x =
  ('(messages, state) <- A1 (n, y) ;;
   if messages.1 == messages.2 then coin
   else guess <- A2 state x ;; ret (guess == messages.1)).
Proof. by []. Qed.

(** The paper's form of it. *)
Theorem gm_semantically_secure A1 (A2 : State -> nat -> distr R bool) eps :
  residuosity_game (p * q) (gm_residuosity_attacker y A1 A2) ===[eps] coin ->
  semantic_security_game (gm_scheme p q y) A1 A2 ===[eps] coin.
Proof. exact: theorem_5_5. Qed.

(** Messages of k bits, each encrypted with its own coin. *)
Theorem gm_bits_correct (m : seq bool) (S := gm_bits_scheme (size m) p q y) :
  ('(pk, sk) <- keygen S ;; c <- encrypt S pk m ;; ret (decrypt S sk c)) ===
  (ret m : distr R _).
Proof. exact: GMBitwise.gm_bits_correct. Qed.

Theorem gm_bits_reduction k A1 (A2 : State -> seq nat -> distr R bool) :
  advantage (semantic_security_game (gm_bits_scheme k p q y) A1 A2) =
  (k%:R * advantage (residuosity_game (p * q) (gm_bits_attacker k y A1 A2)))%R.
Proof. exact: GMBitwise.gm_bits_reduction. Qed.

End PaperSchemes.

(** ** The rest of the toolbox *)

Section Toolbox.
Import fingroup Indistinguishability ManyToOne Surely Bitstrings Repetition.
Import Residues FactStatements CyclicGroups Unpredictability SemanticSecurity.
Import DiffieHellman Factoring Yao UpToBad Oracles LazySampling.
Import ElGamal HashedElGamal Rabin.
Local Open Scope ring_scope.
Local Open Scope distr_scope.

Variables (R : realFieldType) (State : Type).

Theorem lemma_3_1 (A B : eqType) (a : Inhabited A) (b : Inhabited B) (N : nat)
    (f : A -> B) (S : seq A) (T : seq B) (k : B -> distr R State) P :
    many_to_one N f S T -> uniq T -> (0 < size S)%nat ->
  (x <$ S ;; k (f x)) ===[P, 0] (y <$ T ;; k y).
Proof. exact: Uniform.lemma_3_1. Qed.

(** [correct S valid]: decryption inverts encryption on the valid messages. *)
Theorem elgamal_correct (gT : finGroupType) (g : gT) (q : nat) :
  correct (elgamal g q : scheme R _ _ _ _) predT.
Proof. exact: ElGamal.elgamal_correct. Qed.

(** [generates g q]: the group is cyclic, of order q, with generator g. *)
Theorem elgamal_reduction (gT : finGroupType) (g : gT) (q : nat) A1
    (A2 : State -> gT * gT -> distr R bool) (D := elgamal_ddh_attacker A1 A2) :
    generates g q ->
  bias (semantic_security_game (elgamal g q) A1 A2) =
  lead (ddh_real g q D) (ddh_random g q D).
Proof. exact: ElGamal.elgamal_reduction. Qed.

Theorem hashed_elgamal_correct (gT : finGroupType) (Key : Type) (g : gT) q len
    (keys : distr R Key) (hash : Key -> gT -> seq bool) :
    (forall key h, size (hash key h) = len) ->
  correct (hashed_elgamal g q keys hash) (fun m => size m == len).
Proof. exact: HashedElGamal.hashed_elgamal_correct. Qed.

Theorem hashed_elgamal_reduction (gT : finGroupType) (Key : Type) (g : gT) q len
    (keys : distr R Key) (hash : Key -> gT -> seq bool) A1
    (A2 : State -> gT * seq bool -> distr R bool)
    (B := hashed_ddh_attacker keys hash A1 A2)
    (D := hashed_smoothing_attacker g q A1 A2) :
  bias (semantic_security_game (hashed_elgamal g q keys hash) A1 A2) =
  lead (ddh_real g q B) (ddh_random g q B) +
  lead (smoothing_real g q keys hash D) (smoothing_random keys len D).
Proof. exact: HashedElGamal.hashed_elgamal_reduction. Qed.

Theorem hybrid_argument (H : nat -> distr R bool) (k : nat) :
  lead (H 0%nat) (H k) =
  k%:R * lead (i <$ iota 0 k ;; H i) (i <$ iota 0 k ;; H i.+1).
Proof. exact: Hybrid.hybrid_argument. Qed.

(** Telling k bits from uniform ones is predicting one of them. *)
Theorem yao (k : nat) (source : distr R (seq bool)) D :
    Pr source (fun bits => size bits == k) = 1 ->
  lead (bits <- source ;; D bits) (bits <$ bitstrings k ;; D bits) =
  k%:R * bias (i <$ iota 0 k ;;
               bits <- source ;;
               guess <- yao_predictor D i (drop i.+1 bits) ;;
               ret (guess == nth false bits i)).
Proof. exact: Yao.yao. Qed.

Theorem up_to_bad (bad : pred State) (d d' : distr R State)
    (rest : State -> distr R bool) :
    identical_until bad d d' ->
  gap (s <- d ;; rest s) (s <- d' ;; rest s) <= Pr d bad.
Proof. exact: UpToBad.up_to_bad. Qed.

Theorem birthday_bound (N q : nat) : (0 < N)%nat ->
  Pr (iterate q (fun drawn => y <$ iota 0 N ;; ret (y :: drawn)) [::])
     (fun drawn => ~~ uniq drawn) <= (q * (q - 1))%:R / (2 * N)%:R :> R.
Proof.
by rewrite -{1 3}(size_iota 0 N); apply/Birthday.birthday_bound/iota_uniq.
Qed.

(** A makes q adaptive queries to a whole permutation, or a whole function. *)
Theorem switching_lemma (T : finType) (q : nat) (A : oracle_attacker R T T) :
    (0 < #|T|)%nat ->
  gap (random_permutation T q A) (random_function T q A) <=
  (q * (q - 1))%:R / (2 * #|T|)%:R.
Proof. exact: Switching.switching_lemma. Qed.

Theorem rabin_reduction (p q : nat) (A : nat -> nat -> distr R nat)
    (n := muln p q) : [&& prime p, prime q, odd p, odd q & p != q] ->
  chance (y <$ qr n ;; r <- A n y ;; ret (square n r == y)) / 2%:R <=
  chance (d <- rabin_factorer A n ;; ret ((1 < d < n)%nat && dvdn d n)).
Proof. by move/Rabin.rabin_reduction; apply. Qed.

End Toolbox.

(** ** Asymptotic security

    [keys k] draws two distinct Blum primes for the security parameter k. The
    assumption covers only the attackers of a class, [efficient]. *)

Section Asymptotics.
Import Indistinguishability Negligible Residuosity ResiduosityAssumption.
Import SemanticSecurity BBSSecurity Asymptotic.
Local Open Scope distr_scope.

Variables (R : realFieldType) (keys : nat -> distr R (nat * nat)).
Variable efficient : (nat -> nat -> nat -> distr R bool) -> Prop.
Hypothesis blum_keys : forall k, Pr (keys k) blum_pair = 1%R.
Hypothesis residuosity_is_hard : forall B, efficient B ->
  negligible (fun k =>
    advantage (pq <- keys k ;; residuosity_game (muln pq.1 pq.2) (B k))).

(** The public key is (n, n - 1), so the reduction needs only n. *)
Theorem gm_asymptotic (State : nat -> Type) A1
    (A2 : forall k, State k -> nat -> distr R bool) :
    efficient (gm_family A1 A2) ->
  negligible (fun k =>
    advantage (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k))).
Proof. exact: Asymptotic.gm_asymptotic. Qed.

Theorem bbs_asymptotic (len : nat -> nat)
    (A : nat -> nat -> seq bool -> distr R bool) :
    efficient (bbs_family len A) ->
  negligible (fun k =>
    advantage (pq <- keys k ;; let n := muln pq.1 pq.2 in
               bbs_unpredictability_game n (len k) (A k n))).
Proof. exact: Asymptotic.bbs_asymptotic. Qed.

(** The class is needed: for all attackers, the assumption is false. *)
Theorem residuosity_assumption_needs_class :
  ~ residuosity_assumption keys (fun=> True).
Proof. exact: ResiduosityAssumption.residuosity_assumption_needs_class. Qed.

End Asymptotics.

(** ** None of these is vacuous

    Numbers that meet the hypotheses, with attackers whose advantage is not
    zero. coq/Instances/ has these and more. *)

Section Instances.
Import Indistinguishability Residues FactStatements CyclicGroups Residuosity.
Import ResiduosityAssumption SemanticSecurity BBSSecurity GMSecurity ElGamal.
Import Asymptotic TinyInstances AsymptoticInstances.

Theorem bbs_at_77 (A := opposite_of_last) :
  [/\ blum_integer 77,
      chance (bbs_unpredictability_game 77 2 A) = (4%:R / 5%:R)%R &
      chance (residuosity_game 77 (bbs_residuosity_attacker 2 A)) =
      (4%:R / 5%:R)%R].
Proof. exact: And3 blum_77 bbs_77.1 bbs_77.2. Qed.

Theorem gm_at_77 (A1 := choose_both_bits) (A2 := guess_by_parity) :
  [/\ distinct_odd_primes 7 11 /\ 6%nat \in qnr_one (muln 7 11),
      chance (semantic_security_game (gm_scheme 7 11 6) A1 A2) =
      (3%:R / 5%:R)%R &
      chance (residuosity_game 77 (gm_residuosity_attacker 6 A1 A2)) =
      (3%:R / 5%:R)%R].
Proof. exact: And3 gm_key_77 gm_77.1 gm_77.2. Qed.

Theorem elgamal_at_7 :
  generates three 6 /\
  bias (semantic_security_game (elgamal three 6)
          choose_one_or_three guess_by_residuosity) = (1%:R / 4%:R)%R.
Proof. exact: conj three_generates elgamal_7.1. Qed.

(** [rarely k G] plays G with probability 2^-k, and else tosses a coin. *)
Theorem asymptotic_premises_hold (R : realFieldType) :
  [/\ blum_generator (@two_moduli R),
      residuosity_assumption (@two_moduli R) nearly_random,
      forall len A, nearly_random
        (bbs_family len (fun k n bits => rarely k (A k n bits : distr R _))) &
      forall (State : nat -> Type) A1 A2, nearly_random
        (gm_family A1 (fun k (s : State k) c =>
                         rarely k (A2 k s c : distr R _)))].
Proof.
split; [exact: two_moduli_blum | exact: nearly_random_assumption | | ].
  exact: bbs_family_rarely.
exact: gm_family_rarely.
Qed.

End Instances.

(** ** The example files mean the games of the theorems *)

Section ExampleFiles.
Import Residues FactStatements Residuosity SemanticSecurity BBSSecurity.
Import GMSecurity Syntax NumberFunctions Values Meaning Stepping PaperFiles.
Import BBSTerms GMTerms Confirmation.
Import String.StringSyntax.
Local Open Scope string_scope.
Variables (R : realFieldType) (adv : adversary R).

(** For all parameters, examples/bbs.game loads; its first and last games are
    the two sides of [bbs_reduction], and its last proc is the reduction. *)
Theorem bbs_file_meaning (p q len : nat) :
  blum_prime p -> blum_prime q -> p != q ->
  let f := bbs_file p q len in
  let reduction := bbs_residuosity_attacker len (predictor adv) in
  [/\ load (bbs_settings p q len) bbs_declarations = Ok f,
      meaning f (Use Z0 "Unpredictability" [::]) adv ===
        as_outcomes (bbs_unpredictability_game (p * q) len (predictor adv)),
      meaning f (Use Z0 "Residuosity" [:: "GuessResiduosity"]) adv ===
        as_outcomes (residuosity_game (p * q) reduction)
    & forall x, call_meaning f "GuessResiduosity" [:: of_nat x] adv ===
        as_outcomes (reduction (p * q)%nat x)].
Proof.
move=> *; split; [exact: bbs_file_loads | exact: bbs_first_game | |].
  exact: bbs_last_game.
exact: bbs_reduction_term.
Qed.

(** The same for examples/gm.game and [gm_reduction]. *)
Theorem gm_file_meaning (p q y : nat) : distinct_odd_primes p q ->
  let f := gm_file p q y in
  let reduction := gm_residuosity_attacker y (chooser adv) (guesser adv) in
  [/\ load (gm_settings p q y) gm_declarations = Ok f,
      meaning f (Use Z0 "SemanticSecurity" [::]) adv ===
        as_outcomes (semantic_security_game (gm_scheme p q y)
                       (chooser adv) (guesser adv)),
      meaning f (Use Z0 "Residuosity" [:: "GuessResiduosity"]) adv ===
        as_outcomes (residuosity_game (p * q) reduction)
    & forall x, call_meaning f "GuessResiduosity" [:: of_nat x] adv ===
        as_outcomes (reduction (p * q)%nat x)].
Proof.
move=> *; split; [exact: gm_file_loads | exact: gm_first_game | |].
  exact: gm_last_game.
exact: gm_reduction_term.
Qed.

(** Every attacker of [bbs_reduction] is some adversary of the language. *)
Theorem bbs_attackers_covered (A : seq bool -> distr R bool) (bits : seq bool) :
  predictor (as_adversary A) bits === A bits.
Proof. exact: predictor_onto. Qed.

(** So is every attacker of [gm_reduction]. *)
Theorem gm_attackers_covered (State : Type) A1 (A2 : State -> _) :
  let both : adversary R := as_two_stages A1 A2 in
  (forall pk,
     chooser both pk === (chosen <- A1 pk ;; ret (chosen.1, Some chosen.2))) /\
  (forall state c, guesser both (Some state) c === A2 state c).
Proof. exact: two_stages_onto. Qed.

(** The checker gives verdicts of both kinds: run inside Coq, it proves the
    whole chain of BBS at n = 77, and refutes a hop of GM with a bad key. *)
Theorem checker_instance :
  let exactly := Whole Z0 (Lit (VInt Z0)) in
  claim_holds [::] bbs_declarations
    (Claim (Use Z0 "Unpredictability" [::])
       (Use Z0 "Residuosity" [:: "GuessResiduosity"]) exactly) /\
  claim_fails [:: ("y", of_nat 2)] gm_declarations
    (Claim (Use Z0 "GM2" [::]) (Use Z0 "GM3" [::]) exactly).
Proof. by split; run_checker. Qed.

End ExampleFiles.

(** ** Cost *)

Section Costs.
Import Syntax NumberFunctions Values Meaning Resources Cost CostAdequacy Budget.
Import Checker CostAnalysis Reports Jobs CheckerCorrect CostCorrect BBSTerms.
Import GMTerms ReductionCosts.
Import String.StringSyntax.
Local Open Scope string_scope.
Local Open Scope Z_scope.

(** The cost meaning misses no run: a call returns no value without a cost. *)
Theorem cost_adequate (R : realFieldType) (adv : adversary R) (r : resource)
    settings declared f x args (P : pred value) :
  load settings declared = Ok f ->
  (forall v amount, uses r f x args v amount -> ~~ P v) ->
  Pr (call_meaning f x args adv) (returns P) = 0%R.
Proof. exact: uses_adequate. Qed.

(** A count that the kernel reports bounds every call, with any arguments, coins
    and answers. It faults only on an unknown name; some budget suffices. *)
Theorem cost_sound settings declared f s (r : resource) at_ (x : name) :
  load settings declared = Ok f -> opened settings declared s ->
  [/\ forall b most b', proc_cost s r at_ x b = Done (Some most) b' ->
        forall args v amount, uses r f x args v amount -> Z.le amount most,
      forall b e, proc_cost s r at_ x b = Stopped (Faulted e) ->
        lookup x (usages_of r (callables_of f)) = None
    & exists n, suffices n (proc_cost s r at_ x)].
Proof.
move=> is_f /(opened_sound rat_realFieldType)/(_ is_f).
case/(proc_cost_correct r at_ x) => on_done on_fault /settles_enough enough.
by split=> // b most b' /on_done.
Qed.

(** The reduction of bbs.game calls its attacker once, reads only n and length,
    uses nothing infeasible, and does length + 5 operations. *)
Theorem bbs_reduction_cost (p q len x : nat) r v amount : (1 < p * q)%nat ->
  uses r (bbs_file p q len) "GuessResiduosity" [:: of_nat x] v amount ->
  amount = match r with
           | Operations => Z.of_nat len + 5
           | Samples | InfeasibleUses _ => 0
           | CallsTo a => one_if (String.eqb "Predict" a)
           | ReadsOf c =>
             2 * one_if (String.eqb "n" c) + one_if (String.eqb "length" c)
           end.
Proof. exact: ReductionCosts.bbs_reduction_cost. Qed.

(** That of gm.game calls each attacker at most once, reads only n and y, uses
    nothing infeasible, and does constant work. *)
Theorem gm_reduction_cost (p q y : nat) args r v amount :
  uses r (gm_file p q y) "GuessResiduosity" args v amount ->
  Z.le amount
    match r with
    | Operations => 2
    | Samples => 1
    | InfeasibleUses _ => 0
    | CallsTo a =>
      one_if (String.eqb "Choose" a) + one_if (String.eqb "Guess" a)
    | ReadsOf c => one_if (String.eqb "n" c) + one_if (String.eqb "y" c)
    end.
Proof. exact: ReductionCosts.gm_reduction_cost. Qed.

(** The analysis does find bounds: the 8 operations of that reduction at the
    file's own parameters. *)
Theorem cost_instance :
  if and_then (open_file [::] PaperFiles.bbs_declarations)
       (fun s => proc_cost s Operations Z0 "GuessResiduosity")
       Confirmation.ample is Done most _
  then most = Some (Z.of_nat 8) else False.
Proof. by vm_compute. Qed.

End Costs.

(** ** The arithmetic kernel

    The kernel computes in Z; the theory's definitions are on nat and int. *)

Section Arithmetic.
Import Legendre Kronecker Residues FactStatements BBS GoldwasserMicali.
Import LehmerJacobi KroneckerSplit ModularPower NumberCalls SquareRoots.
Import BbsStream GmCipher Certificates FactCheck Congruence.
Import BbsStreamCorrect GmCipherCorrect FactCheckCorrect.
Local Open Scope Z_scope.

Local Notation is_prime n := (prime (Z.to_nat n)).
Local Notation reduced x n := (Z.to_nat (x mod n)).

Theorem legendre_correct (a p : Z) : is_prime p -> Z.odd p ->
  lehmer_jacobi a p = Z_of_int (legendre (int_of_Z a) (Z.to_nat p)).
Proof. exact: LehmerJacobiCorrect.lehmer_legendreE. Qed.

Theorem kronecker_correct (a n : Z) :
  split_kronecker a n = Z_of_int (kronecker (int_of_Z a) (int_of_Z n)).
Proof. exact: KroneckerCorrect.split_kroneckerE. Qed.

Theorem power_correct (a e n : Z) : 0 <= e -> power_mod a e n = a ^ e mod n.
Proof. exact: ModularPowerCorrect.power_modE. Qed.

Theorem inverse_correct (a n : Z) : 0 < n ->
  if inverse_mod a n is Some u then 0 <= u < n /\ a * u == 1 [mod n]
  else Z.gcd a n <> 1.
Proof. exact: ModularPowerCorrect.inverse_modP. Qed.

Theorem residuosity_correct (n : Z) (factors : seq Z) (x : Z) :
    n = foldr Z.mul 1 factors /\ all (fun p => is_prime p) factors ->
  residue_by_factors factors n x = is_qr (Z.to_nat n) (reduced x n).
Proof. exact: NumberCallsCorrect.residue_by_factorsE. Qed.

(** Every square root, once, in ascending order. *)
Theorem prime_roots_correct (a p : Z) : is_prime p ->
  sorted Z.ltb (prime_roots a p) /\
  forall x, x \in prime_roots a p <-> 0 <= x < p /\ x * x == a [mod p].
Proof. exact: SquareRootsCorrect.prime_rootsP. Qed.

Theorem product_roots_correct (a p q : Z) :
    is_prime p -> is_prime q -> p <> q ->
  sorted Z.ltb (product_roots a p q) /\
  forall x, x \in product_roots a p q <->
            0 <= x < p * q /\ x * x == a [mod p * q].
Proof. exact: SquareRootsCorrect.product_rootsP. Qed.

Theorem principal_root_correct (a p q : Z) : is_prime p -> is_prime q ->
  let n := Z.to_nat (p * q) in
  blum_root a p q =
  if blum_integer n && is_qr n (reduced a (p * q))
  then Some (Z.of_nat (principal_root n (reduced a (p * q)))) else None.
Proof. exact: SquareRootsCorrect.blum_rootE. Qed.

(** No hypothesis: a certificate may come from anywhere. *)
Theorem certificate_sound (steps : seq proof_step) (n : Z) :
  certifies steps n -> is_prime n.
Proof. exact: CertificatesCorrect.certifiesP. Qed.

Theorem witness_sound (a n : Z) : refutes a n -> ~~ is_prime n.
Proof. exact: CertificatesCorrect.refutesP. Qed.

Theorem blum_pair_correct (p q : Z) : is_prime p -> is_prime q ->
  blum_pair p q = blum_integer (Z.to_nat (p * q)).
Proof. exact: blum_pairE. Qed.

Theorem bbs_start_correct (n seed : Z) : 0 < n ->
  bbs_start n seed =
  if reduced seed n \in units (Z.to_nat n) then Some (seed ^ 2 mod n) else None.
Proof. exact: bbs_startE. Qed.

(** At one bit a step, a block is Fig. 3's output read as a binary number. *)
Theorem bbs_stream_correct (n count x : Z) : 0 < n -> 0 <= count ->
  (bbs_block n 1 count x).1 =
  foldl (fun value bit => value * 2 + bit) 0
    (map Z.b2z (bbs_rec (Z.to_nat n) (Z.to_nat count) (reduced x n))).
Proof. exact: bbs_block_bits. Qed.

(** At any width, it holds the low bits of each state, and the next state. *)
Theorem bbs_block_correct (n width count x : Z) : 0 <= width -> 0 <= count ->
  bbs_block n width count x =
  (foldl (fun value digit => value * 2 ^ width + digit) 0
     [seq (x ^ 2 ^ Z.of_nat k mod n) mod 2 ^ width
     | k <- iota 0 (Z.to_nat count)],
   x ^ 2 ^ count mod n).
Proof. exact: bbs_blockE. Qed.

Theorem bbs_jump_correct (p q count x : Z) :
    is_prime p -> is_prime q -> p <> q -> Z.gcd x (p * q) = 1 -> 0 <= count ->
  bbs_jump p q count x = x ^ 2 ^ count mod (p * q).
Proof. exact: bbs_jumpE. Qed.

(** A key is accepted exactly when the hypotheses of [gm_correct] hold. *)
Theorem gm_key_correct (p q : nat) (y : Z) : prime p -> prime q ->
  valid_gm_key (Z.of_nat p) (Z.of_nat q) y =
  [&& distinct_odd_primes p q, 0 <=? y & Z.to_nat y \in qnr_one (p * q)].
Proof. exact: valid_gm_keyE. Qed.

Theorem jacobi_one_correct (n : nat) (x : Z) : odd n ->
  in_jacobi_one (Z.of_nat n) x = (0 <=? x) && (Z.to_nat x \in jacobi_one n).
Proof. exact: in_jacobi_oneE. Qed.

Theorem gm_encrypt_correct (n y : nat) (pairs : seq (bool * nat)) : leq 1 n ->
  encrypt_bits (Z.of_nat n) (Z.of_nat y)
    [seq (x.1, Z.of_nat x.2) | x <- pairs] =
  if all (fun x => coprime x.2 n) pairs
  then Some [seq Z.of_nat (gm_encrypt_with n y x.1 x.2) | x <- pairs]
  else None.
Proof. exact: encrypt_bitsE. Qed.

Theorem gm_decrypt_correct (p q : nat) (c : Z) : distinct_odd_primes p q ->
  decrypt_bit (Z.of_nat p) (Z.of_nat q) c =
  if (0 <=? c) && (Z.to_nat c \in jacobi_one (p * q))
  then Some (gm_decrypt p (Z.to_nat c)) else None.
Proof. exact: decrypt_bitE. Qed.

Theorem gm_xor_correct (n c d : nat) : odd n ->
  xor_ciphertexts (Z.of_nat n) (Z.of_nat c) (Z.of_nat d) =
  if (c \in jacobi_one n) && (d \in jacobi_one n)
  then Some (Z.of_nat (c * d %% n)) else None.
Proof. exact: xor_ciphertextsE. Qed.

Theorem gm_homomorphic (p q c d : nat) : distinct_odd_primes p q ->
    c \in jacobi_one (p * q) -> d \in jacobi_one (p * q) ->
  modn (c * d) (p * q) \in jacobi_one (p * q) /\
  gm_decrypt p (c * d %% (p * q)) = gm_decrypt p c (+) gm_decrypt p d.
Proof. exact: gm_product_decrypts. Qed.

(** [verdict_on n fact v] is the Fact if v is [FactHolds], its negation if v is
    [FactFails], and [~ unique_principal_roots n] if v is [FactMeaningless].
    [shows_flaw] says that the counterexample in v is real. *)
Theorem facts_correct (n : nat) : odd n -> exists v1 v2 v3 v4 v5 v6 v7 v8,
  [/\ check_facts (Z.of_nat n) = [:: v1; v2; v3; v4; v5; v6; v7; v8],
      [/\ verdict_on n (fact_I n) v1, verdict_on n (fact_II n) v2,
          verdict_on n (fact_III n) v3 & verdict_on n (fact_IV n) v4],
      [/\ verdict_on n (fact_V n) v5, verdict_on n (fact_VI n) v6,
          verdict_on n (fact_VII n) v7 & verdict_on n (fact_VIII n) v8] &
      [/\ shows_flaw 4 (square n) (units n) (qr n) v1,
          shows_flaw 1 (square n) (qr n) (qr n) v5 &
          shows_flaw 2 (square n) (jacobi_one n) (qr n) v6]].
Proof. exact: check_factsP. Qed.

(** The hypotheses above can be met, and the checkers do accept. *)
Example arithmetic_instances :
  [/\ certifies [:: ProofStep 4294967311 [:: (2, 3); (3, 3); (5, 3); (131, 3)]]
        4294967311,
      refutes 3 561, valid_gm_key 7 11 76,
      product_roots 4 7 11 = [:: 2; 9; 68; 75] &
      check_facts 21 = nseq 8 FactHolds].
Proof. by vm_compute. Qed.

End Arithmetic.
