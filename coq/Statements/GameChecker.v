(** * Deciding a claim of a .game file *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import path fintype bigop prime order ssralg ssrnum.
From mathcomp Require Import ssrint intdiv rat ssrZ.
From Residua Require Import Distribution.
From Residua Require Syntax Induction Values Meaning Claims Budget Checker.
From Residua Require Graphs Reports Jobs CheckerCorrect Tree Decoding.
From Residua Require WireFormat.
From Residua Require DecodingCorrect.

(** ** The checker of games

    A job of the kernel, run on a budget, is [Done] with a result, or [Stopped]
    by a fault or at a limit. *)

Section Checker.
Import Syntax Induction Values Meaning Claims Budget Graphs Checker Reports.
Import Jobs CheckerCorrect.
Local Open Scope ring_scope.

Variables (R : realFieldType) (settings : bindings).
Variable declared : seq declaration.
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
Local Notation chance := (chance (R := R) f).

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

Theorem replay_correct (game : game_use) (attacker : strategy)
    (b b' : budget) l :
  replay_game s game attacker b = Done l b' ->
  lists_distribution l (meaning f game (following (R := R) attacker)).
Proof. exact: (yields_done (replay_game_correct game attacker s_sound)). Qed.

(** An attacker may also be given as a graph, in which equal parts are
    shared. *)
Theorem graph_replay_correct (game : game_use) (attacker : graph)
    (b b' : budget) l :
  replay_graph s game attacker b = Done l b' ->
  lists_distribution l
    (meaning f game (following (R := R) (strategy_of attacker))).
Proof. exact: (yields_done (replay_graph_correct game attacker s_sound)). Qed.

(** The graphs that come with an evaluation are those of its two attackers. *)
Theorem eval_graphs_agree (game : game_use) (b b' : budget) e low high :
  eval_graphs s game b = Done (e, (low, high)) b' ->
  eval_game s game b = Done e b' /\
  if e is Extremes _ loser _ winner
  then loser = strategy_of low /\ winner = strategy_of high else True.
Proof.
move=> reported; split; first by rewrite /eval_game /and_then reported.
by case: (yields_done (eval_graphs_correct game s_sound) reported).
Qed.

Section Verdict.
Variables (c : claim) (later : seq claim) (b b' : budget).
Variables (v : verdict) (s' : session).
Hypothesis v_reported : check_claim s c later b = Done (v, s') b'.
Let v_checked :=
  (yields_done (check_claim_correct c later s_sound) v_reported).1.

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

(** The graph that comes with an attacker is that attacker's. *)
Theorem separator_graph_agrees (attacker : strategy) :
  separator v = Attack attacker -> attacker = strategy_of (separator_graph v).
Proof.
by case: (yields_done (check_claim_sound c later s_sound) v_reported) =>
  _ _ + _;
  apply.
Qed.

(** Two libraries whose oracles differ get no verdict. *)
Theorem mismatch_refused (e : fault) :
  ~ mismatched f [:: claim_left c; claim_right c] e.
Proof.
by case: (yields_done (check_claim_sound c later s_sound) v_reported).
Qed.

End Verdict.

Section Finding.
Variables (c : inequality) (b b' : budget) (v : finding).
Hypothesis v_reported : check_inequality s c b = Done v b'.
Let v_exact := yields_done (check_inequality_correct c s_sound) v_reported.

(** No adversary gives a comparison more than the reported excess. *)
Theorem excess_sound (adv : adversary R) :
  exists2 x, excess f c adv = Ok x & x <= real (greatest_excess v).
Proof. exact: (finding_bounds v_exact). Qed.

(** The reported attacker, which is that of the reported graph, gives it exactly
    that excess, and gives each game its reported chance. *)
Theorem excess_attained :
  let adv := following (R := R) (exceeder v) in
  [/\ excess f c adv = Ok (real (greatest_excess v)),
      [seq chance game adv wins | game <- compared_games c] =
      map real (game_chances v)
    & exceeder v = strategy_of (exceeder_graph v)].
Proof. by case: v_exact. Qed.

(** The finding decides the comparison. A finding of either kind also shows that
    no adversary makes one of its games fault. *)
Theorem finding_correct :
  (satisfied v <-> true_inequality R f c) /\
  forall game, List.In game (compared_games c) -> faultless R f game.
Proof. exact: (conj (finding_holds v_exact) (finding_faultless v_exact)). Qed.

End Finding.

(** A reported error is one that the meaning reaches. *)
Theorem fault_reached (b : budget) (e : fault) :
  [/\ forall game, eval_game s game b = Stopped (Faulted e) ->
        refused R f [:: game] e,
      forall game attacker,
        replay_game s game attacker b = Stopped (Faulted e) ->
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

(** So is an error in a comparison, or in a replay from a graph. *)
Theorem further_faults_reached (b : budget) (e : fault) :
  (forall c, check_inequality s c b = Stopped (Faulted e) ->
     (forall adv : adversary R, excess f c adv = Failed e) \/
     refused R f (compared_games c) e) /\
  forall game attacker, replay_graph s game attacker b = Stopped (Faulted e) ->
    refused R f [:: game] e.
Proof.
split=> [c | game attacker].
  exact: (yields_fault (check_inequality_correct c s_sound)).
exact: (yields_fault (replay_graph_correct game attacker s_sound)).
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

(** The same holds of a comparison, and of a replay from a graph. *)
Theorem further_budgets_suffice :
  (forall c, exists n, suffices n (check_inequality s c)) /\
  forall game attacker, exists n, suffices n (replay_graph s game attacker).
Proof.
split=> [c | game attacker]; apply: settles_enough.
  exact: (yields_settles (check_inequality_correct c s_sound)).
exact: (yields_settles (replay_graph_correct game attacker s_sound)).
Qed.

Theorem open_budget_suffices :
  exists n, suffices n (open_file settings declared).
Proof.
pose Q := [the realFieldType of rat : Type].
exact/settles_enough/(yields_settles (open_file_correct Q _ _)).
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
  (forall s, strategy_tree t s -> decode_strategy t = Some s) /\
  (forall d, document_tree t d -> decode_document t = Some d) /\
  (forall g, graph_tree t g -> decode_graph t = Some g).
Proof.
exact (conj (DecodingCorrect.program_decoded t)
  (conj (DecodingCorrect.settings_decoded t)
     (conj (DecodingCorrect.use_decoded t)
        (conj (DecodingCorrect.strategy_decoded t)
           (conj (DecodingCorrect.document_decoded t)
              (DecodingCorrect.graph_decoded t)))))).
Qed.

End Decoding.
