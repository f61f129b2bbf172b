(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open Expressions
open List0
open Liveness
open Operators
open Syntax
open TailLists

type plan =
| Pass
| Then of plan * plan
| Store of place * pattern * expr
| Draw of place * pattern * expr * (bool -> bindings -> bool)
| Ask of place * pattern * name * value list * expr list
| Invoke of place * pattern * name * name list * scope * plan * expr list
| InvokeShared of place * pattern * name * name list * scope * plan
   * expr list * name list
| Unknown of place * name * expr list
| Branch of place * expr * plan * plan
| Loop of place * pattern * expr * plan * name list
| Rounds of place * pattern * value list * plan * name list
| Leave of place * expr
| Merge of place * name list
| Afford of place * Integer.t

type callee =
| Oracle of name * value list
| Routine of name * name list * scope * plan

type lookahead = { needed : name list; forks_soon : bool }

val forks : stmt -> bool

val has_loop : plan -> bool

val loses_variable : stmt -> name list -> name list -> bool

val read_either_way : name -> stmt -> bool

val certain_steps :
  Integer.t -> place -> Integer.t -> stmt -> place * Integer.t

val statements_forecast : Integer.t

val quick_steps : Integer.t

val glance : budget

val decide_in : bindings -> bindings -> name list -> decider

val unread_in : bindings -> stmt -> name list -> name -> bindings -> bool

val never_unread : name -> bindings -> bool

val unread_sample :
  pattern -> name list -> (name -> bindings -> bool) -> bool -> bindings ->
  bool

val plan_call :
  (name * callee) list -> place -> pattern -> name -> expr list -> name list
  -> plan

val plan_loop : place -> pattern -> expr -> bool -> plan -> name list -> plan

val with_merge : place -> stmt -> lookahead -> plan -> plan * lookahead

val plan_stmt :
  bindings -> (name * callee) list -> stmt -> lookahead -> (name -> bindings
  -> bool) -> plan * lookahead

val plan_body : bindings -> (name * callee) list -> stmt -> plan
