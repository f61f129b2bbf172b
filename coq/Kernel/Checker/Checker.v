(** The entry points for games.

<<
                      session == an opened file, and games already prepared
  open_file settings declared == evaluate the declarations
        check_claim s c later == the verdict on the claim c; the new session
                                 remembers the games that the later claims name
         check_inequality s c == the finding on the comparison c
              eval_game s use == a distribution, or the extreme chances to win;
                                 [eval_graphs] adds the attackers as graphs
   replay_game s use attacker == the distribution against that attacker;
                                 [replay_graph] takes it as a graph
>>
    A strategy that is reported shares its equal parts in memory. Its graph
    shows how. *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses Budget TailLists Comparison.
From Residua Require Import Fraction Tally Recursion Expressions Bounds Stages.
From Residua Require Import Linking Graphs Beliefs Solver Replay Events Aims.
From Residua Require Import Preparing.
Local Open Scope job_scope.

Record session : Type :=
  Session { file : loaded; evaluated : seq (game_use * prepared) }.

Inductive witness : Type :=
  | Attack (attacker : strategy)
  | Event (results : seq value).

Record verdict : Type := Verdict {
  distance : fraction;
  allowed : fraction;
  holds : bool;
  left_chance : fraction;
  right_chance : fraction;
  separator : witness;
  separator_graph : graph }.

(** The chances are those of the compared games, in their order. *)
Record finding : Type := Finding {
  greatest_excess : fraction;
  satisfied : bool;
  game_chances : seq fraction;
  exceeder : strategy;
  exceeder_graph : graph }.

Inductive evaluation : Type :=
  | Results (distribution : seq (value * fraction))
  | Extremes (least : fraction) (loser : strategy)
      (greatest : fraction) (winner : strategy).

Definition open_file (settings : bindings) (declared : seq declaration) :
    job session :=
  do f <- link settings declared; yield (Session f [::]).

(** * Games that are remembered *)

Definition same_name (a b : argument) : bool :=
  match a, b with
  | Named _ x [::], Named _ y [::] => String.eqb x y
  | _, _ => false
  end.

Definition same_use (u v : game_use) : bool :=
  String.eqb (use_game u) (use_game v)
  && all2 same_name (use_arguments u) (use_arguments v).

Definition recall (s : session) (how : manner) (use : game_use)
    (instances : seq instance) : job prepared := direct
  match how, [seq known <- evaluated s | same_use use known.1] with
  | Hasty _, known :: _ => yield known.2
  | _, _ =>
      prepare (file s) (flatten [seq residues known.2 | known <- evaluated s])
        how use instances
  end.

Definition keep_for (later : seq claim) (new : seq (game_use * prepared))
    (s : session) : session :=
  Session (file s)
    [seq known <- new ++ evaluated s
    | has (fun c => same_use (claim_left c) known.1
                    || same_use (claim_right c) known.1) later].

Definition calls_attacker (game : prepared) : bool :=
  if pauses (opening game) is [::] then false else true.

Definition distribution_of (game : prepared) : seq (value * fraction) :=
  tally_all compare_values add_fractions (results_in (opening game)).

Definition attack_games (games : seq (game_use * prepared))
    (aims : chances * chances) : job (attack * attack) :=
  best_attacks [seq Contest (use_place g.1) (prepared_stage g.2) | g <- games]
    aims [seq opening g.2 | g <- games].

Definition chance_in (c : chances) (game : nat) : fraction :=
  nth nothing c game.

(** * Claims *)

Definition gain : fraction := whole 1.
Definition loss : fraction := whole (-1).

Definition give_verdict (limit gap : fraction) (c : chances) (w : witness)
    (g : graph) : verdict :=
  Verdict gap limit (at_most gap limit) (chance_in c 0) (chance_in c 1) w g.

Definition judge (c : claim) (limit : fraction) (left right : prepared) :
    job verdict :=
  if calls_attacker left || calls_attacker right then
    let aims := ([:: gain; loss], [:: loss; gain]) in
    do best <- attack_games [:: (claim_left c, left); (claim_right c, right)]
                 aims;
    let up := score aims.1 best.1.1 in
    let down := score aims.2 best.2.1 in
    let '(gap, a) := if at_most down up then (up, best.1) else (down, best.2) in
    yield (give_verdict limit gap a.1 (Attack (strategy_of a.2)) a.2)
  else
    let best := best_event (distribution_of left) (distribution_of right) in
    yield (give_verdict limit (subtract_fractions best.1.1 best.1.2)
             [:: best.1.1; best.1.2] (Event best.2) [::]).

Definition check_claim (s : session) (c : claim) (later : seq claim) :
    job (verdict * session) :=
  do limit <- evaluate_bound (Scope (constants_of (file s)) [::])
                (claim_bound c);
  do on_left <- link_use (file s) (claim_left c);
  do on_right <- link_use (file s) (claim_right c);
  do _ <- compare_interfaces (use_place (claim_right c)) on_left on_right;
  in_some_manner (fun how =>
    do left <- recall s how (claim_left c) on_left;
    do right <- recall (Session (file s) ((claim_left c, left) :: evaluated s))
                  how (claim_right c) on_right;
    do v <- judge c limit left right;
    yield (v, keep_for later
                [:: (claim_left c, left); (claim_right c, right)] s)).

(** * Comparisons *)

Definition prepare_use (s : session) (how : manner) (use : game_use) :
    job prepared :=
  do instances <- link_use (file s) use; recall s how use instances.

Definition check_inequality (s : session) (c : inequality) : job finding :=
  let constants := Scope (constants_of (file s)) [::] in
  do left <- evaluate_sum constants (left_sum c);
  do right <- evaluate_sum constants (right_sum c);
  let aims := aims_of (sum_ordering c) left right in
  in_some_manner (fun how =>
    do games <- map_job (fun use => do game <- prepare_use s how use;
                                    yield (use, game))
                  (pmap summand_game (left_sum c ++ right_sum c));
    do best <-
      if has (fun g => calls_attacker g.2) games
      then attack_games games (aims.1.1, aims.2.1)
      else let a := ([seq chance_to_win (distribution_of g.2) | g <- games],
                     [::]) in
           yield (a, a);
    let one := aim_value aims.1 best.1.1 in
    let other := aim_value aims.2 best.2.1 in
    let '(x, a) := if at_most other one then (one, best.1) else (other, best.2)
    in yield (Finding x (at_most x nothing) (mkseq (chance_in a.1) (size games))
                (strategy_of a.2) a.2)).

(** * Single games *)

Definition eval_graphs (s : session) (use : game_use) :
    job (evaluation * (graph * graph)) :=
  in_some_manner (fun how =>
    do game <- prepare_use s how use;
    if calls_attacker game then
      do best <- attack_games [:: (use, game)] ([:: loss], [:: gain]);
      yield (Extremes (chance_in best.1.1 0) (strategy_of best.1.2)
               (chance_in best.2.1 0) (strategy_of best.2.2),
             (best.1.2, best.2.2))
    else yield (Results (distribution_of game), ([::], [::]))).

Definition eval_game (s : session) (use : game_use) : job evaluation :=
  do e <- eval_graphs s use; yield e.1.

Definition replay {T : Type} (s : session) (use : game_use)
    (attacker : player T) (t : T) : job (seq (value * fraction)) :=
  in_some_manner (fun how =>
    do game <- prepare_use s how use;
    results_against attacker (prepared_stage game) t (opening game)).

Definition replay_game (s : session) (use : game_use) (attacker : strategy) :
    job (seq (value * fraction)) :=
  replay s use tree_player attacker.

Definition replay_graph (s : session) (use : game_use) (g : graph) :
    job (seq (value * fraction)) :=
  replay s use (graph_player g) (Z.pred (count_members g)).
