(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Aims
open Beliefs
open Bounds
open Budget
open Datatypes
open Events
open Expressions
open Fraction
open Graphs
open Linking
open Ordering
open Preparing
open Recursion
open Replay
open Solver
open Stages
open Syntax
open TailLists
open Tally
open Uses
open Values
open Seq0

type session = { file : loaded; evaluated : (game_use * prepared) list }

type witness =
| Attack of strategy
| Event of value list

type verdict = { distance : fraction; allowed : fraction; holds : bool;
                 left_chance : fraction; right_chance : fraction;
                 separator : witness; separator_graph : graph }

type finding = { greatest_excess : fraction; satisfied : bool;
                 game_chances : fraction list; exceeder : strategy;
                 exceeder_graph : graph }

type evaluation =
| Results of (value * fraction) list
| Extremes of fraction * strategy * fraction * strategy

(** val open_file : bindings -> declaration list -> session job **)

let open_file settings declared b =
  match link settings declared b with
  | Done (a, b0) -> Done ({ file = a; evaluated = [] }, b0)
  | Stopped why -> Stopped why

(** val same_name : argument -> argument -> bool **)

let same_name a b =
  match a with
  | Given _ -> false
  | Named (_, x, args) ->
    (match args with
     | [] ->
       (match b with
        | Given _ -> false
        | Named (_, y, args0) ->
          (match args0 with
           | [] -> String.equal x y
           | _ :: _ -> false))
     | _ :: _ -> false)

(** val same_use : game_use -> game_use -> bool **)

let same_use u v =
  (&&) (String.equal u.use_game v.use_game)
    (all2 same_name u.use_arguments v.use_arguments)

(** val recall :
    session -> manner -> game_use -> instance list -> prepared job **)

let recall s how use instances b =
  match how with
  | Hasty _ ->
    (match filter (fun known -> same_use use (Stdlib.fst known)) s.evaluated with
     | [] ->
       prepare s.file
         (flatten
           (map (fun known -> (Stdlib.snd known).residues) s.evaluated)) how
         use instances b
     | known :: _ -> Done ((Stdlib.snd known), b))
  | _ ->
    prepare s.file
      (flatten (map (fun known -> (Stdlib.snd known).residues) s.evaluated))
      how use instances b

(** val keep_for :
    claim list -> (game_use * prepared) list -> session -> session **)

let keep_for later new0 s =
  { file = s.file; evaluated =
    (filter (fun known ->
      has (fun c ->
        (||) (same_use c.claim_left (Stdlib.fst known))
          (same_use c.claim_right (Stdlib.fst known))) later)
      (cat new0 s.evaluated)) }

(** val calls_attacker : prepared -> bool **)

let calls_attacker game =
  match game.opening.pauses with
  | [] -> false
  | _ :: _ -> true

(** val distribution_of : prepared -> (value * fraction) list **)

let distribution_of game =
  tally_all compare_values add_fractions (results_in game.opening)

(** val attack_games :
    (game_use * prepared) list -> (chances * chances) -> (attack * attack) job **)

let attack_games games aims =
  best_attacks
    (map (fun g -> { contest_place = (Stdlib.fst g).use_place;
      contest_stage = (Stdlib.snd g).prepared_stage }) games) aims
    (map (fun g -> (Stdlib.snd g).opening) games)

(** val chance_in : chances -> nat -> fraction **)

let chance_in c game =
  nth nothing c game

(** val gain : fraction **)

let gain =
  whole Integer.one

(** val loss : fraction **)

let loss =
  whole (Integer.opp Integer.one)

(** val give_verdict :
    fraction -> fraction -> chances -> witness -> graph -> verdict **)

let give_verdict limit gap c w g =
  { distance = gap; allowed = limit; holds = (at_most gap limit);
    left_chance = (chance_in c O); right_chance = (chance_in c (S O));
    separator = w; separator_graph = g }

(** val judge : claim -> fraction -> prepared -> prepared -> verdict job **)

let judge c limit left right =
  if (||) (calls_attacker left) (calls_attacker right)
  then let aims = ((gain :: (loss :: [])), (loss :: (gain :: []))) in
       (fun b ->
       match attack_games ((c.claim_left, left) :: ((c.claim_right,
               right) :: [])) aims b with
       | Done (a, b0) ->
         let up = score (Stdlib.fst aims) (Stdlib.fst (Stdlib.fst a)) in
         let down = score (Stdlib.snd aims) (Stdlib.fst (Stdlib.snd a)) in
         if at_most down up
         then let a0 = Stdlib.fst a in
              Done
              ((give_verdict limit up (Stdlib.fst a0) (Attack
                 (strategy_of (Stdlib.snd a0))) (Stdlib.snd a0)), b0)
         else let a0 = Stdlib.snd a in
              Done
              ((give_verdict limit down (Stdlib.fst a0) (Attack
                 (strategy_of (Stdlib.snd a0))) (Stdlib.snd a0)), b0)
       | Stopped why -> Stopped why)
  else let best = best_event (distribution_of left) (distribution_of right) in
       (fun b -> Done
       ((give_verdict limit
          (subtract_fractions (Stdlib.fst (Stdlib.fst best))
            (Stdlib.snd (Stdlib.fst best)))
          ((Stdlib.fst (Stdlib.fst best)) :: ((Stdlib.snd (Stdlib.fst best)) :: []))
          (Event (Stdlib.snd best)) []), b))

(** val check_claim :
    session -> claim -> claim list -> (verdict * session) job **)

let check_claim s c later b =
  match evaluate_bound { scope_constants = s.file.constants_of;
          scope_moduli = [] } c.claim_bound b with
  | Done (a, b0) ->
    (match link_use s.file c.claim_left b0 with
     | Done (a0, b1) ->
       (match link_use s.file c.claim_right b1 with
        | Done (a1, b2) ->
          (match compare_interfaces c.claim_right.use_place a0 a1 b2 with
           | Done (_, b3) ->
             in_some_manner (fun how b4 ->
               match recall s how c.claim_left a0 b4 with
               | Done (a2, b5) ->
                 (match recall { file = s.file; evaluated = ((c.claim_left,
                          a2) :: s.evaluated) } how c.claim_right a1 b5 with
                  | Done (a3, b6) ->
                    (match judge c a a2 a3 b6 with
                     | Done (a4, b7) ->
                       Done ((a4,
                         (keep_for later ((c.claim_left,
                           a2) :: ((c.claim_right, a3) :: [])) s)), b7)
                     | Stopped why -> Stopped why)
                  | Stopped why -> Stopped why)
               | Stopped why -> Stopped why) b3
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val prepare_use : session -> manner -> game_use -> prepared job **)

let prepare_use s how use b =
  match link_use s.file use b with
  | Done (a, b0) -> recall s how use a b0
  | Stopped why -> Stopped why

(** val check_inequality : session -> inequality -> finding job **)

let check_inequality s c =
  let constants = { scope_constants = s.file.constants_of; scope_moduli = [] }
  in
  (fun b ->
  match evaluate_sum constants c.left_sum b with
  | Done (a, b0) ->
    (match evaluate_sum constants c.right_sum b0 with
     | Done (a0, b1) ->
       let aims = aims_of c.sum_ordering a a0 in
       in_some_manner (fun how b2 ->
         match map_job (fun use b3 ->
                 match prepare_use s how use b3 with
                 | Done (a1, b4) -> Done ((use, a1), b4)
                 | Stopped why -> Stopped why)
                 (pmap (fun s0 -> s0.summand_game)
                   (cat c.left_sum c.right_sum)) b2 with
         | Done (a1, b3) ->
           (match if has (fun g -> calls_attacker (Stdlib.snd g)) a1
                  then attack_games a1 ((Stdlib.fst (Stdlib.fst aims)),
                         (Stdlib.fst (Stdlib.snd aims))) b3
                  else let a2 =
                         ((map (fun g ->
                            chance_to_win (distribution_of (Stdlib.snd g)))
                            a1), [])
                       in
                       Done ((a2, a2), b3) with
            | Done (a2, b4) ->
              let one =
                aim_value (Stdlib.fst aims) (Stdlib.fst (Stdlib.fst a2))
              in
              let other =
                aim_value (Stdlib.snd aims) (Stdlib.fst (Stdlib.snd a2))
              in
              if at_most other one
              then let a3 = Stdlib.fst a2 in
                   Done ({ greatest_excess = one; satisfied =
                   (at_most one nothing); game_chances =
                   (mkseq (chance_in (Stdlib.fst a3)) (size a1)); exceeder =
                   (strategy_of (Stdlib.snd a3)); exceeder_graph =
                   (Stdlib.snd a3) }, b4)
              else let a3 = Stdlib.snd a2 in
                   Done ({ greatest_excess = other; satisfied =
                   (at_most other nothing); game_chances =
                   (mkseq (chance_in (Stdlib.fst a3)) (size a1)); exceeder =
                   (strategy_of (Stdlib.snd a3)); exceeder_graph =
                   (Stdlib.snd a3) }, b4)
            | Stopped why -> Stopped why)
         | Stopped why -> Stopped why) b1
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why)

(** val eval_graphs :
    session -> game_use -> (evaluation * (graph * graph)) job **)

let eval_graphs s use =
  in_some_manner (fun how b ->
    match prepare_use s how use b with
    | Done (a, b0) ->
      if calls_attacker a
      then (match attack_games ((use, a) :: []) ((loss :: []), (gain :: []))
                    b0 with
            | Done (a0, b1) ->
              Done (((Extremes ((chance_in (Stdlib.fst (Stdlib.fst a0)) O),
                (strategy_of (Stdlib.snd (Stdlib.fst a0))),
                (chance_in (Stdlib.fst (Stdlib.snd a0)) O),
                (strategy_of (Stdlib.snd (Stdlib.snd a0))))),
                ((Stdlib.snd (Stdlib.fst a0)),
                (Stdlib.snd (Stdlib.snd a0)))), b1)
            | Stopped why -> Stopped why)
      else Done (((Results (distribution_of a)), ([], [])), b0)
    | Stopped why -> Stopped why)

(** val eval_game : session -> game_use -> evaluation job **)

let eval_game s use b =
  match eval_graphs s use b with
  | Done (a, b0) -> Done ((Stdlib.fst a), b0)
  | Stopped why -> Stopped why

(** val replay :
    session -> game_use -> 'a1 player -> 'a1 -> (value * fraction) list job **)

let replay s use attacker t =
  in_some_manner (fun how b ->
    match prepare_use s how use b with
    | Done (a, b0) -> results_against attacker a.prepared_stage t a.opening b0
    | Stopped why -> Stopped why)

(** val replay_game :
    session -> game_use -> strategy -> (value * fraction) list job **)

let replay_game s use attacker =
  replay s use tree_player attacker

(** val replay_graph :
    session -> game_use -> graph -> (value * fraction) list job **)

let replay_graph s use g =
  replay s use (graph_player g) (Integer.pred (count_members g))
