(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bounds
open Budget
open Comparison
open Distance
open Execution
open Expressions
open Fraction
open Linking
open List0
open Operators
open Replay
open Syntax

type session = { file : linked; evaluated : (game_use * ending list) list }

type witness =
| Attack of strategy
| Event of value list

type verdict = { distance : fraction; allowed : fraction; holds : bool;
                 left_chance : fraction; right_chance : fraction;
                 separator : witness }

type evaluation =
| Results of (value * fraction) list
| Extremes of fraction * strategy * fraction * strategy

val open_file : bindings -> declaration list -> session job

val same_use : game_use -> game_use -> bool

val recall : session -> game_use -> ending list job

val remember : session -> game_use -> ending list -> session

val keep_for : claim list -> session -> session

val calls_attacker : ending list -> bool

val need_bits : game_use -> ending list -> unit job

val give_verdict : fraction -> chances -> bool -> witness -> verdict

val attack_verdict :
  (name * value list) list -> fraction -> ending list -> ending list ->
  verdict

val event_verdict : fraction -> ending list -> ending list -> verdict

val check_claim : session -> claim -> claim list -> (verdict * session) job

val eval_game : session -> game_use -> evaluation job

val replay_game :
  session -> game_use -> strategy -> (value * fraction) list job
