/* Made by `make extract` from coq/Main.v. Do not edit. */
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
{"open_budget_suffices",
 "",
 "forall (settings : bindings) (declared : seq declaration),\n"
 "exists n : Z, suffices n (open_file settings declared)\n"},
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
