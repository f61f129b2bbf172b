/* Made by `make extract` from coq/Main.v. Do not edit. */
{"residuosity_game_is",
 "",
 "forall (R : realFieldType) (n : nat) (B : nat -> nat -> distr R bool),\n"
 "residuosity_game n B =\n"
 "(x <$ jacobi_one n ;;\n"
 " guess <- B n x ;;\n"
 " ret (guess == is_qr n x))\n"},
{"bbs_reduction",
 "Theorem 5.3. [bbs_residuosity_attacker_is] writes out the reduction.\n",
 "forall (R : realFieldType) (n len : nat)\n"
 "  (A : seq bool -> distr R bool),\n"
 "blum_integer n ->\n"
 "chance (bbs_unpredictability_game n len A) =\n"
 "chance (residuosity_game n (bbs_residuosity_attacker len A))\n"},
{"bbs_residuosity_attacker_is",
 "",
 "forall (R : realFieldType) (len : nat) (A : seq bool -> distr R bool)\n"
 "  (n x : nat),\n"
 "bbs_residuosity_attacker len A n x =\n"
 "(guess <- A (bbs_rec n len (x ^ 2 %% n)) ;;\n"
 " ret (guess (+) odd x (+) true))\n"},
{"bbs_unpredictable",
 "The paper's form of it.\n",
 "forall (R : realFieldType) (n len : nat)\n"
 "  (A : seq bool -> distr R bool),\n"
 "blum_integer n ->\n"
 "forall eps : R,\n"
 "residuosity_game n (bbs_residuosity_attacker len A) ===[eps] coin ->\n"
 "bbs_unpredictability_game n len A ===[eps] coin\n"},
{"bbs_pseudorandom",
 "By Yao's theorem. The usual bound, \"at most k times\", is an equality.\n",
 "forall (R : realFieldType) (n : nat),\n"
 "blum_integer n ->\n"
 "forall (k : nat) (D : seq bool -> distr R bool),\n"
 "gap (bbs_bits_game n k D) (random_bits_game k D) =\n"
 "(k%:R *\n"
 " advantage (residuosity_game n (bbs_distinguisher_attacker k D)))%R\n"},
{"gm_correct",
 "",
 "forall (R : realFieldType) (p q : nat) (y : nat_eqType),\n"
 "distinct_odd_primes p q ->\n"
 "y \\in qnr_one (p * q) -> correct (gm_scheme p q y) predT\n"},
{"gm_reduction",
 "Theorem 5.5. A1 chooses two bits and leaves a state for A2.\n",
 "forall (R : realFieldType) (State : Type) (p q y : nat)\n"
 "  (A1 : nat * nat -> distr R (bool * bool * State))\n"
 "  (A2 : State -> nat -> distr R bool),\n"
 "distinct_odd_primes p q ->\n"
 "y \\in qnr_one (p * q) ->\n"
 "chance (semantic_security_game (gm_scheme p q y) A1 A2) =\n"
 "chance (residuosity_game (p * q) (gm_residuosity_attacker y A1 A2))\n"},
{"gm_residuosity_attacker_is",
 "",
 "forall (R : realFieldType) (y : nat) (State : Type)\n"
 "  (A1 : nat * nat -> distr R (bool * bool * State))\n"
 "  (A2 : State -> nat -> distr R bool) (n x : nat),\n"
 "gm_residuosity_attacker y A1 A2 n x =\n"
 "('(messages, state) <- A1 (n, y) ;;\n"
 " if messages.1 == messages.2\n"
 " then coin\n"
 " else guess <- A2 state x ;;\n"
 "      ret (guess == messages.1))\n"},
{"gm_semantically_secure",
 "The paper's form of it.\n",
 "forall (R : realFieldType) (p q y : nat) (State : Type),\n"
 "[&& prime p, prime q, odd p, odd q & p != q] ->\n"
 "y \\in qnr_one (p * q) ->\n"
 "forall (A1 : nat * nat -> distr R (bool * bool * State))\n"
 "  (A2 : State -> nat -> distr R bool) (eps : R),\n"
 "residuosity_game (p * q) (gm_residuosity_attacker y A1 A2)\n"
 " ===[eps] coin ->\n"
 "semantic_security_game (gm_scheme p q y) A1 A2 ===[eps] coin\n"},
{"gm_bits_correct",
 "Messages of k bits, each encrypted with its own coin.\n",
 "forall (R : realFieldType) (k p q y : nat),\n"
 "distinct_odd_primes p q ->\n"
 "y \\in qnr_one (p * q) ->\n"
 "correct (gm_bits_scheme k p q y) (fun m : seq bool => size m == k)\n"},
{"gm_bits_reduction",
 "",
 "forall (R : realFieldType) (k p q y : nat),\n"
 "distinct_odd_primes p q ->\n"
 "y \\in qnr_one (p * q) ->\n"
 "forall (State : Type)\n"
 "  (A1 : nat * nat -> distr R (seq bool * seq bool * State))\n"
 "  (A2 : State -> seq nat -> distr R bool),\n"
 "advantage (semantic_security_game (gm_bits_scheme k p q y) A1 A2) =\n"
 "(k%:R *\n"
 " advantage (residuosity_game (p * q) (gm_bits_attacker k y A1 A2)))%R\n"},
{"fermat_little_theorem",
 "The paper's two axioms.\n",
 "forall a p : nat, prime p -> coprime a p -> a ^ p.-1 = 1 %[mod p]\n"},
{"Zp_units_cyclic",
 "",
 "forall p : nat, prime p -> cyclic (units_Zp p)\n"},
{"facts_I_to_IV",
 "[many_to_one N f S T]: f maps S into T, and each member of T has exactly N\n"
 "preimages. [square n x] is x^2 mod n.\n",
 "forall p q : nat,\n"
 "let n := p * q in\n"
 "[&& prime p, prime q, odd p, odd q & p != q] ->\n"
 "[/\\ many_to_one (A:=nat_eqType) (B:=nat_eqType) 4 \n"
 "      (square n) (units n) (qr n),\n"
 "    forall y : nat_eqType,\n"
 "    y \\in qnr_one n ->\n"
 "    many_to_one (A:=nat_eqType) (B:=nat_eqType) 1\n"
 "      (fun x : nat_eqType => (y * x) %% n) \n"
 "      (qr n) (qnr_one n), size (qr n) = size (qnr_one n)\n"
 "  & forall x : nat_eqType,\n"
 "    (x \\in jacobi_one n) = (x \\in qr n) || (x \\in qnr_one n)]\n"},
{"facts_V_to_VIII",
 "",
 "forall n : nat,\n"
 "blum_integer n ->\n"
 "[/\\ many_to_one (A:=nat_eqType) (B:=nat_eqType) 1 \n"
 "      (square n) (qr n) (qr n),\n"
 "    many_to_one (A:=nat_eqType) (B:=nat_eqType) 2 \n"
 "      (square n) (jacobi_one n) (qr n),\n"
 "    forall x : nat_eqType,\n"
 "    x \\in qr n -> principal_root n (square n x) = x\n"
 "  & forall x : nat_eqType,\n"
 "    x \\in jacobi_one n ->\n"
 "    (x \\in qr n) = (odd x == odd (principal_root n (square n x)))]\n"},
{"euler_criterion",
 "The Legendre symbol is defined by squares.\n",
 "forall p : nat,\n"
 "prime p ->\n"
 "odd p -> forall a : int, (legendre a p = a ^+ p./2 %[mod p])%Z\n"},
{"jacobi_multiplicative",
 "The Jacobi symbol is defined by the factorisation of the modulus.\n",
 "forall (a b : int) (n : nat),\n"
 "odd n -> jacobi (a * b) n = jacobi a n * jacobi b n\n"},
{"jacobi_first_supplement",
 "",
 "forall n : nat, odd n -> jacobi (-1) n = (-1) ^+ n./2\n"},
{"jacobi_second_supplement",
 "",
 "forall n : nat,\n"
 "odd n -> jacobi 2 n = (if n %% 8 \\in [:: 1%N; 7%N] then 1 else -1)\n"},
{"jacobi_reciprocity",
 "",
 "forall m n : nat,\n"
 "odd m -> odd n -> jacobi m n = (-1) ^+ (m./2 * n./2) * jacobi n m\n"},
{"jacobi_correct",
 "The kernel's algorithm, which does not factor, computes that symbol.\n",
 "forall a n : Z,\n"
 "0 < n ->\n"
 "Z.odd n ->\n"
 "lehmer_jacobi a n = Z_of_int (jacobi (int_of_Z a) (Z.to_nat n))\n"},
{"lemma_3_1",
 "",
 "forall (R : realFieldType) (State : Type) (A B : eqType)\n"
 "  (a : Inhabited A) (b : Inhabited B) (N : nat) \n"
 "  (f : A -> B) (S0 : seq A) (T : seq B) (k : B -> distr R State)\n"
 "  (P : pred State),\n"
 "many_to_one (A:=A) (B:=B) N f S0 T ->\n"
 "uniq T ->\n"
 "(0 < size S0)%N -> (x <$ S0 ;;\n"
 "                    k (f x)) ===[P, 0] (y <$ T ;;\n"
 "                                        k y)\n"},
{"elgamal_correct",
 "[correct S valid]: decryption inverts encryption on the valid messages.\n",
 "forall (R : realFieldType) (gT : finGroupType) (g : gT) (q : nat),\n"
 "correct (elgamal g q) predT\n"},
{"elgamal_reduction",
 "[generates g q]: the group is cyclic, of order q, with generator g.\n",
 "forall (R : realFieldType) (gT : finGroupType) \n"
 "  (State : Type) (g : gT) (q : nat)\n"
 "  (A1 : gT -> distr R (gT * gT * State))\n"
 "  (A2 : State -> gT * gT -> distr R bool),\n"
 "generates (gT:=gT) g q ->\n"
 "bias (semantic_security_game (elgamal g q) A1 A2) =\n"
 "lead (ddh_real g q (elgamal_ddh_attacker A1 A2))\n"
 "  (ddh_random g q (elgamal_ddh_attacker A1 A2))\n"},
{"hashed_elgamal_correct",
 "",
 "forall (R : realFieldType) (gT : finGroupType) \n"
 "  (Key : Type) (g : gT) (q len : nat) (keys : distr R Key)\n"
 "  (hash : Key -> gT -> seq bool),\n"
 "(forall (key : Key) (h : gT), size (hash key h) = len) ->\n"
 "correct (hashed_elgamal g q keys hash)\n"
 "  (fun m : seq bool => size m == len)\n"},
{"hashed_elgamal_reduction",
 "",
 "forall (R : realFieldType) (gT : finGroupType) \n"
 "  (Key State : Type) (g : gT) (q len : nat) \n"
 "  (keys : distr R Key) (hash : Key -> gT -> seq bool)\n"
 "  (A1 : Key * gT -> distr R (seq bool * seq bool * State))\n"
 "  (A2 : State -> gT * seq bool -> distr R bool),\n"
 "bias (semantic_security_game (hashed_elgamal g q keys hash) A1 A2) =\n"
 "lead (ddh_real g q (hashed_ddh_attacker keys hash A1 A2))\n"
 "  (ddh_random g q (hashed_ddh_attacker keys hash A1 A2)) +\n"
 "lead\n"
 "  (smoothing_real g q keys hash (hashed_smoothing_attacker g q A1 A2))\n"
 "  (smoothing_random keys len (hashed_smoothing_attacker g q A1 A2))\n"},
{"hybrid_argument",
 "",
 "forall (R : realFieldType) (H : nat -> distr R bool) (k : nat),\n"
 "lead (H 0%N) (H k) =\n"
 "k%:R * lead (i <$ iota 0 k ;;\n"
 "             H i) (i <$ iota 0 k ;;\n"
 "                   H i.+1)\n"},
{"yao",
 "Telling k bits from uniform ones is predicting one of them.\n",
 "forall (R : realFieldType) (k : nat) (source : distr R (seq bool))\n"
 "  (D : seq bool -> distr R bool),\n"
 "surely source (fun bits : seq bool => size bits == k) ->\n"
 "lead (bits <- source ;;\n"
 "      D bits) (random_bits_game k D) =\n"
 "k%:R *\n"
 "bias (i <$ iota 0 k ;;\n"
 "      prediction_game source i (yao_predictor D i))\n"},
{"up_to_bad",
 "",
 "forall (R : realFieldType) (A B : Type) (bad : pred A) \n"
 "  (P : pred B) (d d' : distr R A) (k : A -> distr R B),\n"
 "identical_until bad d d' ->\n"
 "(x <- d ;;\n"
 " k x) ===[P, Pr d bad] (x <- d' ;;\n"
 "                        k x)\n"},
{"birthday_bound",
 "",
 "forall (R : realFieldType) (N q : nat),\n"
 "(0 < N)%N ->\n"
 "Pr\n"
 "  (iterate q (fun drawn : seq nat => y <$ iota 0 N ;;\n"
 "                                     ret (y :: drawn)) [::])\n"
 "  (fun drawn : seq nat => ~~ uniq drawn) <=\n"
 "(q * (q - 1))%:R / (2 * N)%:R\n"},
{"switching_lemma",
 "A makes q adaptive queries to a whole permutation, or a whole function.\n",
 "forall (R : realFieldType) (T : finType) (q : nat)\n"
 "  (A : oracle_attacker R T T),\n"
 "(0 < #|T|)%N ->\n"
 "gap (random_permutation T q A) (random_function T q A) <=\n"
 "(q * (q - 1))%:R / (2 * #|T|)%:R\n"},
{"rabin_reduction",
 "",
 "forall p q : nat,\n"
 "distinct_odd_primes p q ->\n"
 "forall (R : realFieldType) (A : nat -> nat -> distr R nat),\n"
 "chance (square_root_game (p * q) A) / 2 <=\n"
 "chance (factoring_game (p * q) (rabin_factorer A))\n"},
{"blum_goldwasser_correct",
 "",
 "forall (R : realFieldType) (k p q : nat),\n"
 "blum_prime p ->\n"
 "blum_prime q ->\n"
 "p != q ->\n"
 "correct (blum_goldwasser k p q) (fun m : seq bool => size m == k)\n"},
{"blum_goldwasser_reduction",
 "Messages have k bits. The reduction is given only the modulus.\n",
 "forall (R : realFieldType) (k p q : nat),\n"
 "blum_prime p ->\n"
 "blum_prime q ->\n"
 "p != q ->\n"
 "forall (State : Type)\n"
 "  (A1 : nat -> distr R (seq bool * seq bool * State))\n"
 "  (A2 : State -> seq bool * nat -> distr R bool),\n"
 "bias (semantic_security_game (blum_goldwasser k p q) A1 A2) =\n"
 "(k%:R * bias (residuosity_game (p * q) (bg_attacker k A1 A2)))%R\n"},
{"paillier_correct",
 "",
 "forall n : nat,\n"
 "1 < n ->\n"
 "coprime (totient n) n ->\n"
 "forall R : realFieldType, correct (paillier n) (fun m : nat => m < n)\n"},
{"paillier_addition",
 "The product of two ciphertexts hides the sum of their messages.\n",
 "forall n : nat,\n"
 "1 < n ->\n"
 "coprime (totient n) n ->\n"
 "forall m m' r r' : nat,\n"
 "coprime r n ->\n"
 "coprime r' n ->\n"
 "paillier_decrypt (n, totient n)\n"
 "  ((paillier_encrypt_with n m r * paillier_encrypt_with n m' r')\n"
 "   %% n ^ 2) = (m + m') %% n\n"},
{"paillier_reduction",
 "The right side is D's lead in deciding composite residuosity.\n",
 "forall (R : realFieldType) (State : Type) (n : nat)\n"
 "  (A1 : nat -> distr R (nat * nat * State))\n"
 "  (A2 : State -> nat -> distr R bool),\n"
 "0 < n ->\n"
 "let D := paillier_attacker A1 A2 in\n"
 "bias (semantic_security_game (paillier n) A1 A2) =\n"
 "lead (nth_power_game n D) (any_unit_game n D)\n"},
{"gm_asymptotic",
 "The public key is (n, n - 1), so the reduction needs only n.\n",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat))\n"
 "  (efficient : residuosity_family R -> Prop),\n"
 "blum_generator keys ->\n"
 "residuosity_assumption keys efficient ->\n"
 "forall (State : nat -> Type)\n"
 "  (A1 : forall k : nat, nat * nat -> distr R (bool * bool * State k))\n"
 "  (A2 : forall k : nat, State k -> nat -> distr R bool),\n"
 "efficient (gm_family A1 A2) ->\n"
 "negligible\n"
 "  (fun k : nat =>\n"
 "   advantage\n"
 "     (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k)))\n"},
{"bbs_asymptotic",
 "",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat))\n"
 "  (efficient : residuosity_family R -> Prop),\n"
 "blum_generator keys ->\n"
 "residuosity_assumption keys efficient ->\n"
 "forall (len : nat -> nat) (A : nat -> nat -> seq bool -> distr R bool),\n"
 "efficient (bbs_family len A) ->\n"
 "negligible\n"
 "  (fun k : nat =>\n"
 "   advantage\n"
 "     (pq <- keys k ;;\n"
 "      let n := pq.1 * pq.2 in\n"
 "      bbs_unpredictability_game n (len k) (A k n)))\n"},
{"residuosity_assumption_needs_class",
 "The class is needed: for all attackers, the assumption is false.\n",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat)),\n"
 "~ residuosity_assumption keys (fun=> True)\n"},
{"bbs_polytime",
 "If no attacker of polynomial time decides residuosity, none predicts BBS.\n",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat)),\n"
 "(forall k : nat, Pr (keys k) blum_pair = 1%R) ->\n"
 "(forall B : nat -> nat -> nat -> distr R bool,\n"
 " efficient_solver B ->\n"
 " negligible\n"
 "   (fun k : nat =>\n"
 "    advantage (pq <- keys k ;;\n"
 "               residuosity_game (pq.1 * pq.2) (B k)))) ->\n"
 "forall (len : nat -> nat) (A : nat -> nat -> seq bool -> distr R bool),\n"
 "efficient_length R len ->\n"
 "efficient_predictor A ->\n"
 "negligible\n"
 "  (fun k : nat =>\n"
 "   advantage\n"
 "     (pq <- keys k ;;\n"
 "      let n := pq.1 * pq.2 in\n"
 "      bbs_unpredictability_game n (len k) (A k n)))\n"},
{"gm_polytime",
 "Nor does one break Goldwasser-Micali, with the public key (n, n - 1).\n",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat)),\n"
 "(forall k : nat, Pr (keys k) blum_pair = 1%R) ->\n"
 "(forall B : nat -> nat -> nat -> distr R bool,\n"
 " efficient_solver B ->\n"
 " negligible\n"
 "   (fun k : nat =>\n"
 "    advantage (pq <- keys k ;;\n"
 "               residuosity_game (pq.1 * pq.2) (B k)))) ->\n"
 "forall (State : nat -> Type)\n"
 "  (A1 : forall k : nat, nat * nat -> distr R (bool * bool * State k))\n"
 "  (A2 : forall k : nat, State k -> nat -> distr R bool),\n"
 "efficient_gm_attacker A1 A2 ->\n"
 "negligible\n"
 "  (fun k : nat =>\n"
 "   advantage\n"
 "     (semantic_security_game (gm_generated (keys k)) (A1 k) (A2 k)))\n"},
{"polytime_closed",
 "Polynomial time is closed under the two reductions.\n",
 "forall R : realFieldType,\n"
 "(forall (len : nat -> nat)\n"
 "   (A : nat -> nat -> seq bool -> distr R bool),\n"
 " efficient_length R len ->\n"
 " efficient_predictor A -> efficient_solver (bbs_family len A)) /\\\n"
 "(forall (State : nat -> Type)\n"
 "   (A1 : forall k : nat, nat * nat -> distr R (bool * bool * State k))\n"
 "   (A2 : forall k : nat, State k -> nat -> distr R bool),\n"
 " efficient_gm_attacker A1 A2 -> efficient_solver (gm_family A1 A2))\n"},
{"polytime_attackers",
 "It holds the Jacobi symbol, trial division up to k^c, and lengths k^c.\n",
 "forall (R : realFieldType) (c : nat),\n"
 "[/\\ efficient_solver by_jacobi,\n"
 "    efficient_solver (by_trial_division c),\n"
 "    efficient_gm_attacker keeping_modulus (by_trial_division c),\n"
 "    efficient_length R (expn^~ c)\n"
 "  & efficient_predictor any_one]\n"},
{"polytime_excludes",
 "It holds neither trial division up to n, nor a program that computes 2^n.\n",
 "~ polynomial_time (of_n all_divisors) /\\\n"
 "~ polynomial_time (of_n huge_power)\n"},
{"polytime_breaks_small_keys",
 "The assumption is false of keys whose first prime is below k^c.\n",
 "forall (R : realFieldType) (keys : nat -> distr R (nat * nat))\n"
 "  (c : nat),\n"
 "eventually\n"
 "  (fun k : nat =>\n"
 "   Pr (keys k) (fun pq : nat * nat => blum_pair pq && (pq.1 < k ^ c)) =\n"
 "   1%R) -> ~ residuosity_assumption keys efficient_solver\n"},
{"bbs_from_factoring",
 "A predictor of BBS with an advantage of at least 1/m factors n with chance\n"
 "at least 1/2. The reduction is the proc Factor of bbs_from_factoring.game,\n"
 "which calls the predictor as a black box. In every run its calls, and its\n"
 "work outside them, are polynomial in m, the bits of n and the length.\n",
 "exists c : Z,\n"
 "  forall n len m : nat,\n"
 "  let size := (trunc_log 2 n).+1 in\n"
 "  let votes := 512 * size * m ^ 4 in\n"
 "  let tries := 1024 * votes ^ 2 * m ^ 4 in\n"
 "  exists2 file : loaded,\n"
 "    load (factoring_settings n len size votes tries)\n"
 "      factoring_declarations = Ok file &\n"
 "    [/\\ forall (R : realFieldType) (A : seq bool -> distr R bool),\n"
 "        blum_integer n ->\n"
 "        0 < m ->\n"
 "        (m%:R^-1 <= advantage (bbs_unpredictability_game n len A))%R ->\n"
 "        (2^-1 <=\n"
 "         Pr (call_meaning file \"Factor\" [::] (as_adversary A))\n"
 "           (returns (is_factor n)))%R,\n"
 "        forall (v : value) (calls : Z),\n"
 "        uses (CallsTo \"Predict\") file \"Factor\" [::] v calls ->\n"
 "        (calls <= Z.of_nat (2 * votes * size * tries))%Z\n"
 "      & forall (v : value) (work : Z),\n"
 "        uses Work file \"Factor\" [::] v work ->\n"
 "        (work <= Z.of_nat (2 + size + len + m) ^ c)%Z]\n"},
{"bbs_from_factoring_at_77",
 "A predictor that meets its hypotheses, with m = 4.\n",
 "blum_integer 77 /\\\n"
 "(4^-1 <= advantage (bbs_unpredictability_game 77 2 opposite_of_last))%R\n"},
{"bbs_at_77",
 "",
 "let A := opposite_of_last in\n"
 "[/\\ blum_integer 77,\n"
 "    chance (bbs_unpredictability_game 77 2 A) = (4 / 5)%R\n"
 "  & chance (residuosity_game 77 (bbs_residuosity_attacker 2 A)) =\n"
 "    (4 / 5)%R]\n"},
{"gm_at_77",
 "",
 "let A1 := choose_both_bits in\n"
 "let A2 := guess_by_parity in\n"
 "[/\\ distinct_odd_primes 7 11 /\\ 6 \\in qnr_one (7 * 11),\n"
 "    chance (semantic_security_game (gm_scheme 7 11 6) A1 A2) =\n"
 "    (3 / 5)%R\n"
 "  & chance (residuosity_game 77 (gm_residuosity_attacker 6 A1 A2)) =\n"
 "    (3 / 5)%R]\n"},
{"elgamal_at_7",
 "",
 "generates (gT:=Z7) three 6 /\\\n"
 "bias\n"
 "  (semantic_security_game (elgamal three 6) choose_one_or_three\n"
 "     guess_by_residuosity) = (1 / 4)%R\n"},
{"asymptotic_premises_hold",
 "[rarely k G] plays G with probability 2^-k, and else tosses a coin.\n",
 "forall R : realFieldType,\n"
 "[/\\ blum_generator two_moduli,\n"
 "    residuosity_assumption two_moduli nearly_random,\n"
 "    forall (len : nat -> nat)\n"
 "      (A : nat -> nat -> seq bool -> distr R bool),\n"
 "    nearly_random\n"
 "      (bbs_family len\n"
 "         (fun (k n : nat) (bits : seq bool) => rarely k (A k n bits)))\n"
 "  & forall (State : nat -> Type)\n"
 "      (A1 : forall k : nat,\n"
 "            nat * nat -> distr R (bool * bool * State k))\n"
 "      (A2 : forall x : nat, State x -> nat -> distr R bool),\n"
 "    nearly_random\n"
 "      (gm_family A1\n"
 "         (fun (k : nat) (s : State k) (c : nat) => rarely k (A2 k s c)))]\n"},
{"open_correct",
 "A file opens only if its declarations have a meaning, and is refused only\n"
 "with their fault.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) (b : budget),\n"
 "match open_file settings declared b with\n"
 "| Done _ _ => exists f : loaded, load settings declared = Ok f\n"
 "| Stopped (Faulted e) => load settings declared = Failed e\n"
 "| Stopped (Exceeded _ _) => True\n"
 "end\n"},
{"eval_correct",
 "A result of the evaluator is the game's meaning: its distribution, or the\n"
 "least and greatest chance to win over all adversaries.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (game : game_use) (b b' : budget) (e : evaluation),\n"
 "eval_game s game b = Done e b' ->\n"
 "match e with\n"
 "| Results l =>\n"
 "    forall adv : adversary R,\n"
 "    lists_distribution l (meaning f game adv)\n"
 "| Extremes least loser greatest winner =>\n"
 "    [/\\ faultless R f game,\n"
 "        forall adv : adversary R,\n"
 "        real least <= chance f game adv wins <= real greatest,\n"
 "        chance f game (following loser) wins = real least\n"
 "      & chance f game (following winner) wins = real greatest]\n"
 "end\n"},
{"replay_correct",
 "",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (game : game_use) (attacker : strategy) \n"
 "  (b b' : budget) (l : seq (value * Fraction.fraction)),\n"
 "replay_game s game attacker b = Done l b' ->\n"
 "lists_distribution l (meaning f game (following attacker))\n"},
{"graph_replay_correct",
 "An attacker may also be given as a graph, in which equal parts are shared.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (game : game_use) (attacker : graph) \n"
 "  (b b' : budget) (l : seq (value * Fraction.fraction)),\n"
 "replay_graph s game attacker b = Done l b' ->\n"
 "lists_distribution l\n"
 "  (meaning f game (following (strategy_of attacker)))\n"},
{"eval_graphs_agree",
 "The graphs that come with an evaluation are those of its two attackers.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (game : game_use) (b b' : budget) (e : evaluation)\n"
 "  (low high : graph),\n"
 "eval_graphs s game b = Done (e, (low, high)) b' ->\n"
 "eval_game s game b = Done e b' /\\\n"
 "match e with\n"
 "| Results _ => True\n"
 "| Extremes _ loser _ winner =>\n"
 "    loser = strategy_of low /\\ winner = strategy_of high\n"
 "end\n"},
{"distance_sound",
 "No adversary and no predicate separates the two games by more than the\n"
 "reported distance.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : claim) (later : seq claim) (b b' : budget) \n"
 "  (v : verdict) (s' : session),\n"
 "check_claim s c later b = Done (v, s') b' ->\n"
 "forall (adv : adversary R) (P : pred value),\n"
 "`|chance f (claim_left c) adv P - chance f (claim_right c) adv P| <=\n"
 "real (distance v)\n"},
{"distance_attained",
 "The reported witness has the two reported chances, and they lie exactly\n"
 "the reported distance apart.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : claim) (later : seq claim) (b b' : budget) \n"
 "  (v : verdict) (s' : session),\n"
 "check_claim s c later b = Done (v, s') b' ->\n"
 "let attains :=\n"
 "  fun (adv : adversary R) (P : pred value) =>\n"
 "  chance f (claim_left c) adv P = real (left_chance v) /\\\n"
 "  chance f (claim_right c) adv P = real (right_chance v) in\n"
 "match separator v with\n"
 "| Attack attacker => attains (following attacker) wins\n"
 "| Event results => forall adv : adversary R, attains adv (mem results)\n"
 "end /\\\n"
 "`|real (left_chance v) - real (right_chance v)| = real (distance v)\n"},
{"verdict_correct",
 "The verdict decides the claim. A verdict of either kind also shows that no\n"
 "adversary makes a side fault.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : claim) (later : seq claim) (b b' : budget) \n"
 "  (v : verdict) (s' : session),\n"
 "check_claim s c later b = Done (v, s') b' ->\n"
 "[/\\ holds v <-> true_claim R f c,\n"
 "    bound_of (constants_of f) (claim_bound c) = Ok (real (allowed v)),\n"
 "    faultless R f (claim_left c)\n"
 "  & faultless R f (claim_right c)]\n"},
{"separator_graph_agrees",
 "The graph that comes with an attacker is that attacker's.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : claim) (later : seq claim) (b b' : budget) \n"
 "  (v : verdict) (s' : session),\n"
 "check_claim s c later b = Done (v, s') b' ->\n"
 "forall attacker : strategy,\n"
 "separator v = Attack attacker ->\n"
 "attacker = strategy_of (separator_graph v)\n"},
{"mismatch_refused",
 "Two libraries whose oracles differ get no verdict.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : claim) (later : seq claim) (b b' : budget) \n"
 "  (v : verdict) (s' : session),\n"
 "check_claim s c later b = Done (v, s') b' ->\n"
 "forall e : fault, ~ mismatched f [:: claim_left c; claim_right c] e\n"},
{"excess_sound",
 "No adversary gives a comparison more than the reported excess.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : inequality) (b b' : budget) (v : finding),\n"
 "check_inequality s c b = Done v b' ->\n"
 "forall adv : adversary R,\n"
 "exists2 x : R, excess f c adv = Ok x & x <= real (greatest_excess v)\n"},
{"excess_attained",
 "The reported attacker, which is that of the reported graph, gives it\n"
 "exactly that excess, and gives each game its reported chance.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : inequality) (b b' : budget) (v : finding),\n"
 "check_inequality s c b = Done v b' ->\n"
 "let adv := following (exceeder v) in\n"
 "[/\\ excess f c adv = Ok (real (greatest_excess v)),\n"
 "    [seq chance f game adv wins | game <- compared_games c] =\n"
 "    [seq real i | i <- game_chances v]\n"
 "  & exceeder v = strategy_of (exceeder_graph v)]\n"},
{"finding_correct",
 "The finding decides the comparison. A finding of either kind also shows\n"
 "that no adversary makes one of its games fault.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (c : inequality) (b b' : budget) (v : finding),\n"
 "check_inequality s c b = Done v b' ->\n"
 "(satisfied v <-> true_inequality R f c) /\\\n"
 "(forall game : game_use,\n"
 " List.In game (compared_games c) -> faultless R f game)\n"},
{"fault_reached",
 "A reported error is one that the meaning reaches.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (b : budget) (e : fault),\n"
 "[/\\ forall game : game_use,\n"
 "    eval_game s game b = Stopped (Faulted e) ->\n"
 "    refused R f [:: game] e,\n"
 "    forall (game : game_use) (attacker : strategy),\n"
 "    replay_game s game attacker b = Stopped (Faulted e) ->\n"
 "    refused R f [:: game] e\n"
 "  & forall (c : claim) (later : seq claim),\n"
 "    check_claim s c later b = Stopped (Faulted e) ->\n"
 "    bound_of (constants_of f) (claim_bound c) = Failed e \\/\n"
 "    refused R f [:: claim_left c; claim_right c] e]\n"},
{"further_faults_reached",
 "So is an error in a comparison, or in a replay from a graph.\n",
 "forall (R : realFieldType) (settings : bindings)\n"
 "  (declared : seq declaration) (f : loaded) \n"
 "  (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "forall (b : budget) (e : fault),\n"
 "(forall c : inequality,\n"
 " check_inequality s c b = Stopped (Faulted e) ->\n"
 " (forall adv : adversary R, excess f c adv = Failed e) \\/\n"
 " refused R f (compared_games c) e) /\\\n"
 "(forall (game : game_use) (attacker : graph),\n"
 " replay_graph s game attacker b = Stopped (Faulted e) ->\n"
 " refused R f [:: game] e)\n"},
{"budget_suffices",
 "The only other way to fail is a limit, and some budget always suffices,\n"
 "with every larger one.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "[/\\ forall game : game_use,\n"
 "    exists n : Z, suffices n (eval_game s game),\n"
 "    forall (game : game_use) (attacker : strategy),\n"
 "    exists n : Z, suffices n (replay_game s game attacker)\n"
 "  & forall (c : claim) (later : seq claim),\n"
 "    exists n : Z, suffices n (check_claim s c later)]\n"},
{"further_budgets_suffice",
 "The same holds of a comparison, and of a replay from a graph.\n",
 "realFieldType ->\n"
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "(forall c : inequality,\n"
 " exists n : Z, suffices n (check_inequality s c)) /\\\n"
 "(forall (game : game_use) (attacker : graph),\n"
 " exists n : Z, suffices n (replay_graph s game attacker))\n"},
{"open_budget_suffices",
 "",
 "forall (settings : bindings) (declared : seq declaration),\n"
 "exists n : Z, suffices n (open_file settings declared)\n"},
{"decoding_correct",
 "A tree of the wire format is decoded to exactly what it stands for.\n",
 "forall t : tree,\n"
 "(forall p : program, program_tree t p -> decode_program t = Some p) /\\\n"
 "(forall s : bindings, settings_tree t s -> decode_settings t = Some s) /\\\n"
 "(forall u : game_use, use_tree t u -> decode_use t = Some u) /\\\n"
 "(forall s : strategy, strategy_tree t s -> decode_strategy t = Some s) /\\\n"
 "(forall d : document, document_tree t d -> decode_document t = Some d) /\\\n"
 "(forall g : seq (seq (query * (value * Z))),\n"
 " graph_tree t g -> decode_graph t = Some g)\n"},
{"bbs_file_meaning",
 "For all parameters, examples/bbs.game loads; its first and last games are\n"
 "the two sides of [bbs_reduction], and its last proc is the reduction.\n",
 "forall (R : realFieldType) (adv : adversary R) (p q len : nat),\n"
 "blum_prime p ->\n"
 "blum_prime q ->\n"
 "p != q ->\n"
 "let f := bbs_file p q len in\n"
 "let reduction := bbs_residuosity_attacker len (predictor adv) in\n"
 "[/\\ load (bbs_settings p q len) bbs_declarations = Ok f,\n"
 "    meaning f (Use 0%Z \"Unpredictability\" [::]) adv ===\n"
 "    as_outcomes\n"
 "      (bbs_unpredictability_game (p * q) len (predictor adv)),\n"
 "    meaning f (Use 0%Z \"Residuosity\" [:: \"GuessResiduosity\"]) adv ===\n"
 "    as_outcomes (residuosity_game (p * q) reduction)\n"
 "  & forall x : nat,\n"
 "    call_meaning f \"GuessResiduosity\" [:: of_nat x] adv ===\n"
 "    as_outcomes (reduction (p * q) x)]\n"},
{"gm_file_meaning",
 "The same for examples/gm.game and [gm_reduction].\n",
 "forall (R : realFieldType) (adv : adversary R) (p q y : nat),\n"
 "distinct_odd_primes p q ->\n"
 "let f := gm_file p q y in\n"
 "let reduction := gm_residuosity_attacker y (chooser adv) (guesser adv)\n"
 "  in\n"
 "[/\\ load (gm_settings p q y) gm_declarations = Ok f,\n"
 "    meaning f (Use 0%Z \"SemanticSecurity\" [::]) adv ===\n"
 "    as_outcomes\n"
 "      (semantic_security_game (gm_scheme p q y) \n"
 "         (chooser adv) (guesser adv)),\n"
 "    meaning f (Use 0%Z \"Residuosity\" [:: \"GuessResiduosity\"]) adv ===\n"
 "    as_outcomes (residuosity_game (p * q) reduction)\n"
 "  & forall x : nat,\n"
 "    call_meaning f \"GuessResiduosity\" [:: of_nat x] adv ===\n"
 "    as_outcomes (reduction (p * q) x)]\n"},
{"bbs_attackers_covered",
 "Every attacker of [bbs_reduction] is some adversary of the language.\n",
 "forall (R : realFieldType) (A : seq bool -> distr R bool)\n"
 "  (bits : seq bool), predictor (as_adversary A) bits === A bits\n"},
{"gm_attackers_covered",
 "So is every attacker of [gm_reduction].\n",
 "forall (R : realFieldType) (State : Type)\n"
 "  (A1 : nat * nat -> distr R (bool * bool * State))\n"
 "  (A2 : State -> nat -> distr R bool),\n"
 "let both := as_two_stages A1 A2 in\n"
 "(forall pk : nat * nat,\n"
 " chooser both pk === (chosen <- A1 pk ;;\n"
 "                      ret (chosen.1, Some chosen.2))) /\\\n"
 "(forall (state : State) (c : nat),\n"
 " guesser both (Some state) c === A2 state c)\n"},
{"checker_instance",
 "The checker gives verdicts of both kinds: run inside Coq, it proves the\n"
 "whole chain of BBS at n = 77, and refutes a hop of GM with a bad key.\n",
 "let exactly := Whole 0%Z (Lit (VInt 0)) in\n"
 "claim_holds [::] bbs_declarations\n"
 "  {|\n"
 "    claim_left := Use 0%Z \"Unpredictability\" [::];\n"
 "    claim_right := Use 0%Z \"Residuosity\" [:: \"GuessResiduosity\"];\n"
 "    claim_bound := exactly\n"
 "  |} /\\\n"
 "claim_fails [:: (\"y\", of_nat 2)] gm_declarations\n"
 "  {|\n"
 "    claim_left := Use 0%Z \"GM2\" [::];\n"
 "    claim_right := Use 0%Z \"GM3\" [::];\n"
 "    claim_bound := exactly\n"
 "  |}\n"},
{"function_drawn_whole",
 "The language draws the values of a random function on demand. For any\n"
 "adaptive user, that is to draw one of all the functions from K to T first.\n"
 "K numbers the argument lists that may be asked, and T the positions of the\n"
 "list of results, which may repeat.\n",
 "forall (R : realFieldType) (M : Type) (at_ : place) \n"
 "  (c : cell) (ms : M * store) (K T : finType) \n"
 "  (key : K -> seq value) (member : T -> value)\n"
 "  (default : Inhabited {ffun K -> T}) (A : Type) \n"
 "  (u : user R K A),\n"
 "injective key ->\n"
 "on_demand at_ c ms false [seq member i | i <- enum T]\n"
 "  (fun k : K => (false, key k)) u ===\n"
 "(F <$ enum {ffun K -> T} ;;\n"
 " with_whole (fun k : K => member (F k)) u)\n"},
{"permutation_drawn_whole",
 "The same for a permutation of T under each of the leading arguments K,\n"
 "asked in both directions: an ideal cipher.\n",
 "forall (R : realFieldType) (M : Type) (at_ : place) \n"
 "  (c : cell) (ms : M * store) (K T : finType) \n"
 "  (key : K -> seq value) (member : T -> value)\n"
 "  (default : Inhabited {ffun K -> {perm T}}) \n"
 "  (A : Type) (u : user R (K * bool * T) A),\n"
 "injective key ->\n"
 "injective member ->\n"
 "on_demand at_ c ms true [seq member i | i <- enum T]\n"
 "  (fun q : K * bool * T => (q.1.2, rcons (key q.1.1) (member q.2))) u ===\n"
 "(P <$ enum {ffun K -> {perm T}} ;;\n"
 " with_whole\n"
 "   (fun q : K * bool * T =>\n"
 "    member ((if q.1.2 then ((P q.1.1)^-1)%g else P q.1.1) q.2)) u)\n"},
{"drawn_whole_instance",
 "Both apply to bits: a function gives one argument the same result twice,\n"
 "and the inverse of a permutation undoes it.\n",
 "forall (R : realFieldType) (M : Type) (at_ : place) \n"
 "  (c : cell) (ms : M * store) (k x : bool),\n"
 "let bits := [seq of_bool i | i <- enum [the finType of bool]] in\n"
 "on_demand at_ c ms false bits\n"
 "  (fun k0 : bool => (false, [:: of_bool k0]))\n"
 "  (Ask k (fun y : value => Ask k (fun z : value => Finish (y == z)))) ===\n"
 "ret (Ok true) /\\\n"
 "on_demand at_ c ms true bits\n"
 "  (fun q : bool * bool * bool =>\n"
 "   (q.1.2, [:: of_bool q.1.1; of_bool q.2]))\n"
 "  (Ask (k, false, x)\n"
 "     (fun y : value => Ask (k, true, y == of_bool true) Finish)) ===\n"
 "ret (Ok (of_bool x))\n"},
{"cost_adequate",
 "The cost meaning misses no run: a call returns no value without a cost.\n",
 "forall (R : realFieldType) (adv : adversary R) \n"
 "  (r : measure) (settings : bindings) (declared : seq declaration)\n"
 "  (f : loaded) (x : name) (args : seq value) \n"
 "  (P : pred value),\n"
 "load settings declared = Ok f ->\n"
 "(forall (v : value) (amount : Z), uses r f x args v amount -> ~~ P v) ->\n"
 "Pr (call_meaning f x args adv) (returns P) = 0%R\n"},
{"library_cost_adequate",
 "Nor does a game or a library.\n",
 "forall (R : realFieldType) (adv : adversary R) \n"
 "  (own : name -> bool) (r : measure) (f : loaded) \n"
 "  (game : game_use) (P : pred value),\n"
 "(forall (v : value) (amount : Z),\n"
 " game_uses own r f game v amount -> ~~ P v) ->\n"
 "chance f game adv P = 0%R\n"},
{"cost_counts_calls",
 "The calls counted are the calls made. Let the adversary count the calls of\n"
 "y that it gets: a call of x returns v at the count n only if the cost\n"
 "meaning gives v that amount.\n",
 "forall (R : realFieldType) (adv : adversary R) \n"
 "  (f : loaded) (y x : name) (args : seq value)\n"
 "  (P : value -> Z -> bool),\n"
 "let watcher := tallying y adv in\n"
 "plain_names f ->\n"
 "(forall (v : value) (n : Z), uses (CallsTo y) f x args v n -> ~~ P v n) ->\n"
 "Pr\n"
 "  (call (respond watcher) f [::] (call_depth f [::]) 0 None\n"
 "     (Declared x) None [seq AValue i | i <- args]\n"
 "     (initial watcher, empty_store)) (tallied P) = 0%R\n"},
{"library_cost_counts_calls",
 "The same for a game or a library.\n",
 "forall (R : realFieldType) (adv : adversary R) \n"
 "  (own : name -> bool) (f : loaded) (y : name) \n"
 "  (game : game_use) (P : value -> Z -> bool),\n"
 "let watcher := tallying y adv in\n"
 "plain_names f ->\n"
 "(forall (v : value) (n : Z),\n"
 " game_uses own (CallsTo y) f game v n -> ~~ P v n) ->\n"
 "Pr (run_use (respond watcher) f game (initial watcher, empty_store))\n"
 "  (tallied P) = 0%R\n"},
{"plain_names_instance",
 "The names of the paper's files are plain.\n",
 "forall p q len : nat, plain_names (bbs_file p q len)\n"},
{"cost_sound",
 "A count that the kernel reports bounds every call, with any arguments,\n"
 "coins and answers. It faults only on an unknown name; some budget\n"
 "suffices.\n",
 "forall (settings : bindings) (declared : seq declaration) \n"
 "  (f : loaded) (s : session) (r : measure) \n"
 "  (at_ : place) (x : name),\n"
 "load settings declared = Ok f ->\n"
 "opened settings declared s ->\n"
 "[/\\ forall (b : budget) (most : Z) (b' : budget),\n"
 "    proc_cost s r at_ x b = Done (Some most) b' ->\n"
 "    forall (args : seq value) (v : value) (amount : Z),\n"
 "    uses r f x args v amount -> amount <= most,\n"
 "    forall (b : budget) (e : fault),\n"
 "    proc_cost s r at_ x b = Stopped (Faulted e) ->\n"
 "    lookup x (usages_of r (callables_of f)) = None\n"
 "  & exists n : Z, suffices n (proc_cost s r at_ x)]\n"},
{"call_cost_sound",
 "The same where some arguments are things to call, or have a known size.\n",
 "forall (f : loaded) (r : measure) (at_ : place) \n"
 "  (x : name) (guesses : seq guess) (b : budget) \n"
 "  (most : Z) (b' : budget) (args : seq passed) \n"
 "  (v : value) (amount : Z),\n"
 "call_cost f r at_ x guesses b = Done (Some most) b' ->\n"
 "guessed guesses args ->\n"
 "passed_uses r f x args v amount -> amount <= most\n"},
{"library_cost_sound",
 "The same for every run of a game or a library, against any attacker.\n",
 "forall (own : name -> bool) (r : measure) (f : loaded)\n"
 "  (game : game_use) (b : budget) (most : Z) \n"
 "  (b' : budget) (v : value) (amount : Z),\n"
 "game_cost own r f game b = Done (Some most) b' ->\n"
 "game_uses own r f game v amount -> amount <= most\n"},
{"setup_cost_sound",
 "The same for the work behind the constants and the answer lists named.\n",
 "forall (d : document) (f : loaded) (named : Mentions.mention -> bool)\n"
 "  (b : budget) (most : Z) (b' : budget),\n"
 "setup_cost d f named b = Done (Some most) b' ->\n"
 "Setup.setup_work (constants_of f) (publics d) named\n"
 "  (document_declarations d) <= most\n"},
{"bbs_reduction_cost",
 "The reduction of bbs.game calls its attacker once, reads only n and\n"
 "length, uses nothing infeasible, and does length + 5 operations.\n",
 "forall (p q len x : nat) (r : resource) (v : value) (n : Z),\n"
 "(1 < p * q)%N ->\n"
 "uses r (bbs_file p q len) \"GuessResiduosity\" [:: of_nat x] v n ->\n"
 "n = bbs_allowance len r\n"},
{"gm_reduction_cost",
 "That of gm.game calls each attacker at most once, reads only n and y, uses\n"
 "nothing infeasible, and does constant work.\n",
 "forall (p q y : nat) (args : seq value) (r : resource) \n"
 "  (v : value) (n : Z),\n"
 "uses r (gm_file p q y) \"GuessResiduosity\" args v n ->\n"
 "n <= gm_allowance r\n"},
{"cost_instance",
 "The analysis does find bounds: the 8 operations of that reduction at the\n"
 "file's own parameters.\n",
 "match\n"
 "  and_then (open_file [::] PaperFiles.bbs_declarations)\n"
 "    (fun s : session => proc_cost s Operations 0 \"GuessResiduosity\")\n"
 "    Confirmation.ample\n"
 "with\n"
 "| Done most _ => most = Some (Z.of_nat 8)\n"
 "| Stopped _ => False\n"
 "end\n"},
{"winning_run_played",
 "Each answer in the run that is shown is the one that the attacker g gives\n"
 "there. That the game returns 1 in that run is only tested.\n",
 "forall (s : Checker.session) (use : game_use) \n"
 "  (g : Graphs.graph) (b : budget) (run : history) \n"
 "  (b' : budget),\n"
 "winning_run s use g b = Done (Some run) b' ->\n"
 "exists node : Z,\n"
 "  leads (graph_player g) (Z.pred (count_members g)) (rev run) node\n"},
{"argument_bits_suffice",
 "The size that `residua cost` assumes of an argument holds every integer\n"
 "constant of the file.\n",
 "forall (f : loaded) (x : name) (n : Z),\n"
 "List.In (x, VInt n) (constants_of f) -> Z.abs n < 2 ^ argument_bits f\n"},
{"own_roots_exact",
 "The cost of a use is charged to its own body, and to the arguments that it\n"
 "names and that are no library.\n",
 "forall (f : loaded) (use : game_use) (x : name),\n"
 "List.In (NameOf x) (own_roots f use) <->\n"
 "x = use_game use \\/\n"
 "lookup x (games_of f) = None /\\\n"
 "(exists (at_ : place) (args : seq argument),\n"
 "   List.In (Named at_ x args) (use_arguments use))\n"},
{"theorem_follows",
 "If the hops that cite no assumption are true, then for every attacker the\n"
 "ends differ by at most the bounds plus the advantages of the reductions.\n"
 "This holds whatever bodies the primitives have.\n",
 "forall (R : realFieldType) (B : bodies) (f : loaded) (t : theorem),\n"
 "hops_hold R f t -> conclusion R f t\n"},
{"reductions_sound",
 "If the kernel accepts the other hops, each is a reduction around the two\n"
 "sides of its assumption, which depends on no secret and nothing\n"
 "infeasible, and whose work has a bound. Some budget suffices for an\n"
 "answer.\n",
 "forall (d : document) (f : loaded) (t : theorem),\n"
 "(forall (b : budget) (all : seq judgement) (b' : budget),\n"
 " judge_theorem d f t b = Done (true, all) b' ->\n"
 " justified d f (first_game t) (hops t)) /\\\n"
 "(exists n : Z, suffices n (judge_theorem d f t))\n"},
{"reductions_instance",
 "The kernel accepts the reduction of bbs.game when the factors are secret\n"
 "and n is public, and refuses it when n is not.\n",
 "let guessing := fun A : name => Use 0%Z \"Residuosity\" [:: A] in\n"
 "let other := Use 0%Z \"RootParity\" [:: \"Predict\"] in\n"
 "let t :=\n"
 "  {|\n"
 "    theorem_name := \"T\";\n"
 "    first_game := guessing \"GuessResiduosity\";\n"
 "    hops := [:: (other, By 0%Z \"Hard\")]\n"
 "  |} in\n"
 "let verdict :=\n"
 "  fun publics : seq name =>\n"
 "  let d :=\n"
 "    {|\n"
 "      document_declarations := PaperFiles.bbs_declarations;\n"
 "      assertions := [::];\n"
 "      secrets := [:: \"p\"; \"q\"];\n"
 "      publics := publics;\n"
 "      assumptions :=\n"
 "        [:: {|\n"
 "              assumption_name := \"Hard\";\n"
 "              assumption_formals := [:: \"A\"];\n"
 "              assumption_left := guessing \"A\";\n"
 "              assumption_right := other\n"
 "            |}];\n"
 "      theorems := [:: t]\n"
 "    |} in\n"
 "  match\n"
 "    and_then (Linking.link [::] PaperFiles.bbs_declarations)\n"
 "      ((judge_theorem d)^~ t) Confirmation.ample\n"
 "  with\n"
 "  | Done r _ => Some r.1\n"
 "  | Stopped _ => None\n"
 "  end in\n"
 "verdict [:: \"n\"] = Some true /\\ verdict [::] = Some false\n"},
{"prove_with_sound",
 "With any valid rules, an assertion that the prover calls proved is true at\n"
 "all settings under which the file loads: no run faults, and no adversary\n"
 "breaks it. With [opaque] that is so for any stand-ins of the primitives,\n"
 "and without it also for the bodies as written.\n",
 "forall (th : theory) (rules : seq draw_rule) \n"
 "  (opaque : bool) (steps : Z) (declared : seq declaration)\n"
 "  (a : assertion) (used : seq name),\n"
 "valid_theory th ->\n"
 "(forall r : draw_rule, List.In r rules -> valid_draw_rule r) ->\n"
 "(prove_with th rules opaque steps declared a).1 = Proved used ->\n"
 "forall (B : bodies) (settings : bindings) (f : loaded)\n"
 "  (R : realFieldType),\n"
 "(opaque -> B <> as_written) ->\n"
 "load settings declared = Ok f -> true_assertion R f a\n"},
{"prove_sound",
 "The same for the standard rules, which `residua prove` uses.\n",
 "forall (opaque : bool) (steps : Z) (declared : seq declaration)\n"
 "  (a : assertion) (used : seq name),\n"
 "(prove opaque steps declared a).1 = Proved used ->\n"
 "forall (B : bodies) (settings : bindings) (f : loaded)\n"
 "  (R : realFieldType),\n"
 "(opaque -> B <> as_written) ->\n"
 "load settings declared = Ok f -> true_assertion R f a\n"},
{"pad_proved",
 "An instance, by running the prover in Coq: at every length, the file of a\n"
 "one-time pad loads, and the pad hides the message.\n",
 "forall (R : realFieldType) (length : Z),\n"
 "(0 <= length)%Z ->\n"
 "exists2 f : loaded,\n"
 "  load [:: (\"length\", VInt length)] pad_declarations = Ok f &\n"
 "  true_claim R f pad_claim\n"},
{"readable_goal_sound",
 "The bridge of an export for all params. Suppose that no game of an\n"
 "assertion faults, and that for all params that meet the requirements the\n"
 "readable games meet their demands and satisfy the assertion's goal. Then\n"
 "the assertion is true at all settings under which the file loads.\n",
 "forall (hints : seq Unfolding.hint) (opaque : bool)\n"
 "  (declared : seq declaration) (a : assertion),\n"
 "always opaque declared (no_faults a) ->\n"
 "everywhere opaque declared\n"
 "  (fun (B : bodies) (R : realFieldType) (adv : Meaning.adversary R)\n"
 "     (f : loaded) => all_demands adv f (summands a) hints) ->\n"
 "everywhere opaque declared\n"
 "  (fun (B : bodies) (R : realFieldType) (adv : Meaning.adversary R)\n"
 "     (f : loaded) => goal_of adv f a hints) ->\n"
 "always opaque declared a\n"},
{"fermat_bridged",
 "An instance, through that bridge: at every prime p, a file loads in which\n"
 "no attacker tells an oracle for x^p mod p from one for x, for uniform x.\n",
 "forall (R : realFieldType) (p : nat),\n"
 "prime.prime p ->\n"
 "exists2 f : loaded,\n"
 "  load [:: (\"p\", VInt (Z.of_nat p))] fermat_declarations = Ok f &\n"
 "  true_claim R f fermat_claim\n"},
{"legendre_correct",
 "",
 "forall a p : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "Z.odd p ->\n"
 "lehmer_jacobi a p = Z_of_int (legendre (int_of_Z a) (Z.to_nat p))\n"},
{"kronecker_correct",
 "",
 "forall a n : Z,\n"
 "split_kronecker a n = Z_of_int (kronecker (int_of_Z a) (int_of_Z n))\n"},
{"power_correct",
 "",
 "forall a e n : Z, 0 <= e -> power_mod a e n = a ^ e mod n\n"},
{"inverse_correct",
 "",
 "forall a n : Z,\n"
 "0 < n ->\n"
 "match inverse_mod a n with\n"
 "| Some u => 0 <= u < n /\\ a * u == 1 [mod n]\n"
 "| None => Z.gcd a n <> 1\n"
 "end\n"},
{"residuosity_correct",
 "",
 "forall (n : Z) (factors : seq Z) (x : Z),\n"
 "n = foldr Z.mul 1 factors /\\\n"
 "all (fun p : Z => prime (Z.to_nat p)) factors ->\n"
 "residue_by_factors factors n x =\n"
 "is_qr (Z.to_nat n) (Z.to_nat (x mod n))\n"},
{"prime_roots_correct",
 "Every square root, once, in ascending order.\n",
 "forall a p : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "sorted Z.ltb (prime_roots a p) /\\\n"
 "(forall x : ZInstances.Z_eqType,\n"
 " x \\in prime_roots a p <-> 0 <= x < p /\\ x * x == a [mod p])\n"},
{"product_roots_correct",
 "",
 "forall a p q : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "prime (Z.to_nat q) ->\n"
 "p <> q ->\n"
 "sorted Z.ltb (product_roots a p q) /\\\n"
 "(forall x : ZInstances.Z_eqType,\n"
 " x \\in product_roots a p q <->\n"
 " 0 <= x < p * q /\\ x * x == a [mod p * q])\n"},
{"principal_root_correct",
 "",
 "forall a p q : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "prime (Z.to_nat q) ->\n"
 "let n := Z.to_nat (p * q) in\n"
 "blum_root a p q =\n"
 "(if blum_integer n && is_qr n (Z.to_nat (a mod (p * q)))\n"
 " then Some (Z.of_nat (principal_root n (Z.to_nat (a mod (p * q)))))\n"
 " else None)\n"},
{"certificate_sound",
 "No hypothesis: a certificate may come from anywhere.\n",
 "forall (steps : seq proof_step) (n : Z),\n"
 "certifies steps n -> prime (Z.to_nat n)\n"},
{"witness_sound",
 "",
 "forall a n : Z, refutes a n -> ~~ prime (Z.to_nat n)\n"},
{"blum_pair_correct",
 "",
 "forall p q : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "prime (Z.to_nat q) -> blum_pair p q = blum_integer (Z.to_nat (p * q))\n"},
{"bbs_start_correct",
 "",
 "forall n seed : Z,\n"
 "0 < n ->\n"
 "bbs_start n seed =\n"
 "(if Z.to_nat (seed mod n) \\in units (Z.to_nat n)\n"
 " then Some (seed ^ 2 mod n)\n"
 " else None)\n"},
{"bbs_stream_correct",
 "At one bit a step, a block is Fig. 3's output read as a binary number.\n",
 "forall n count x : Z,\n"
 "0 < n ->\n"
 "0 <= count ->\n"
 "(bbs_block n 1 count x).1 =\n"
 "foldl (fun value : Z => [eta Z.add (value * 2)]) 0\n"
 "  [seq Z.b2z i\n"
 "     | i <- bbs_rec (Z.to_nat n) (Z.to_nat count) (Z.to_nat (x mod n))]\n"},
{"bbs_block_correct",
 "At any width, it holds the low bits of each state, and the next state.\n",
 "forall n width count x : Z,\n"
 "0 <= width ->\n"
 "0 <= count ->\n"
 "bbs_block n width count x =\n"
 "(foldl (fun value : Z => [eta Z.add (value * 2 ^ width)]) 0\n"
 "   [seq (x ^ 2 ^ Z.of_nat k mod n) mod 2 ^ width\n"
 "      | k <- iota 0 (Z.to_nat count)], x ^ 2 ^ count mod n)\n"},
{"bbs_jump_correct",
 "",
 "forall p q count x : Z,\n"
 "prime (Z.to_nat p) ->\n"
 "prime (Z.to_nat q) ->\n"
 "p <> q ->\n"
 "Z.gcd x (p * q) = 1 ->\n"
 "0 <= count -> bbs_jump p q count x = x ^ 2 ^ count mod (p * q)\n"},
{"gm_key_correct",
 "For p and q that are known to be prime, a key is accepted exactly when the\n"
 "hypotheses of [gm_correct] hold. [valid_gm_key] does not test primality:\n"
 "that is for [certificate_sound].\n",
 "forall (p q : nat) (y : Z),\n"
 "prime p ->\n"
 "prime q ->\n"
 "valid_gm_key (Z.of_nat p) (Z.of_nat q) y =\n"
 "[&& distinct_odd_primes p q, 0 <=\? y & Z.to_nat y \\in qnr_one (p * q)]\n"},
{"jacobi_one_correct",
 "",
 "forall (n : nat) (x : Z),\n"
 "odd n ->\n"
 "in_jacobi_one (Z.of_nat n) x =\n"
 "(0 <=\? x) && (Z.to_nat x \\in jacobi_one n)\n"},
{"gm_encrypt_correct",
 "",
 "forall (n y : nat) (pairs : seq (bool * nat)),\n"
 "(0 < n)%N ->\n"
 "encrypt_bits (Z.of_nat n) (Z.of_nat y)\n"
 "  [seq (x.1, Z.of_nat x.2) | x <- pairs] =\n"
 "(if all (fun x : bool * nat => coprime x.2 n) pairs\n"
 " then Some [seq Z.of_nat (gm_encrypt_with n y x.1 x.2) | x <- pairs]\n"
 " else None)\n"},
{"gm_decrypt_correct",
 "",
 "forall (p q : nat) (c : Z),\n"
 "distinct_odd_primes p q ->\n"
 "decrypt_bit (Z.of_nat p) (Z.of_nat q) c =\n"
 "(if (0 <=\? c) && (Z.to_nat c \\in jacobi_one (p * q))\n"
 " then Some (gm_decrypt p (Z.to_nat c))\n"
 " else None)\n"},
{"gm_xor_correct",
 "",
 "forall n c d : nat,\n"
 "odd n ->\n"
 "xor_ciphertexts (Z.of_nat n) (Z.of_nat c) (Z.of_nat d) =\n"
 "(if (c \\in jacobi_one n) && (d \\in jacobi_one n)\n"
 " then Some (Z.of_nat ((c * d) %% n))\n"
 " else None)\n"},
{"gm_homomorphic",
 "",
 "forall p q c d : nat,\n"
 "distinct_odd_primes p q ->\n"
 "c \\in jacobi_one (p * q) ->\n"
 "d \\in jacobi_one (p * q) ->\n"
 "(c * d) %% (p * q) \\in jacobi_one (p * q) /\\\n"
 "gm_decrypt p ((c * d) %% (p * q)) = gm_decrypt p c (+) gm_decrypt p d\n"},
{"facts_correct",
 "[verdict_on n fact v] is the Fact if v is [FactHolds], its negation if v\n"
 "is [FactFails], and [~ unique_principal_roots n] if v is\n"
 "[FactMeaningless]. [shows_flaw] says that the counterexample in v is real.\n",
 "forall n : nat,\n"
 "odd n ->\n"
 "exists v1 v2 v3 v4 v5 v6 v7 v8 : fact_verdict,\n"
 "  [/\\ check_facts (Z.of_nat n) = [:: v1; v2; v3; v4; v5; v6; v7; v8],\n"
 "      [/\\ verdict_on n (fact_I n) v1, verdict_on n (fact_II n) v2,\n"
 "          verdict_on n (fact_III n) v3\n"
 "        & verdict_on n (fact_IV n) v4],\n"
 "      [/\\ verdict_on n (fact_V n) v5, verdict_on n (fact_VI n) v6,\n"
 "          verdict_on n (fact_VII n) v7\n"
 "        & verdict_on n (fact_VIII n) v8]\n"
 "    & [/\\ shows_flaw 4 (square n) (units n) (qr n) v1,\n"
 "          shows_flaw 1 (square n) (qr n) (qr n) v5\n"
 "        & shows_flaw 2 (square n) (jacobi_one n) (qr n) v6]]\n"},
{"arithmetic_instances",
 "The hypotheses above can be met, and the checkers do accept.\n",
 "[/\\ certifies\n"
 "      [:: {|\n"
 "            candidate := 4294967311;\n"
 "            factors_and_bases := [:: (2, 3); (3, 3); (5, 3); (131, 3)]\n"
 "          |}] 4294967311, refutes 3 561, valid_gm_key 7 11 76,\n"
 "    product_roots 4 7 11 = [:: 2; 9; 68; 75]\n"
 "  & check_facts 21 = nseq 8 FactHolds]\n"},
