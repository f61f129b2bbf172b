(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Datatypes
open Execution
open Expressions
open Folding
open Planning
open Syntax
open TailLists
open Tally

type game_source = { game_place : place; game_constants : bindings;
                     game_callees : (name * callee) list;
                     game_formals : name list; game_body : stmt }

type linked = { linked_constants : bindings;
                linked_attackers : (name * value list) list;
                linked_sources : (name * callable) list;
                linked_callees : (name * callee) list;
                linked_games : (name * game_source) list }

val prepare : bindings -> (name * callee) list -> stmt -> (scope * plan) job

val distinct : value list -> value list

val declare : bindings -> declaration -> linked -> linked job

val link : bindings -> declaration list -> linked job

val endings_of : linked -> game_use -> ending list job
