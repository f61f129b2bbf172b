(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Dialogues
open Interpreting
open Lowering
open Meaning
open Operators
open PeanoNat
open Syntax
open Tables
open TailLists
open Turns
open Uses
open Values
open Seq0
open Ssrbool
open Ssrnat

type outline = thing option list

type inliner =
  nat -> place -> nat option -> thing -> name option -> outline -> code

val given : 'a1 outcome -> ('a1 -> code) -> code

val refuse : place -> cause -> code

val on_values : place -> name -> outline -> code -> code

val at_level : nat -> variable -> bool

val in_tables : nat -> variable -> bool

val target : nat -> scope -> name -> variable

val scope_homes : nat -> scope -> name list -> homes

val spread : variable list -> binder

val thing_passed : loaded -> scope -> expr -> thing option

val lower_ask :
  inliner -> nat -> place -> name -> value list -> handle list -> code

val lower : nat -> scope -> name list -> expr -> term

val binder_of : nat -> scope -> place -> pattern -> binder

val around_call :
  loaded -> nat -> scope -> name list -> place -> pattern -> expr list ->
  (outline -> code) -> code

val lower_stmt :
  loaded -> instance list -> inliner -> nat -> scope -> name list -> stmt ->
  code

val value_formals : name list -> outline -> name list

val thing_formals : name list -> outline -> (name * passed) list

val enter : nat -> binder -> term -> code

val lower_callee :
  loaded -> instance list -> inliner -> nat -> nat -> place -> scope -> name
  list -> stmt -> code -> code

val lower_proc :
  loaded -> instance list -> inliner -> nat -> nat -> place -> name ->
  bindings -> name list -> stmt -> outline -> code

val on_arity : place -> name -> name list -> outline -> code -> code

val lower_declared :
  loaded -> instance list -> inliner -> nat -> nat -> place -> name ->
  outline -> code

val admitted :
  place -> name -> name list -> ready_oracle -> value -> value list outcome

val lower_count : place -> cell -> ready_oracle -> code

val lower_oracle :
  loaded -> instance list -> inliner -> nat -> nat -> place -> nat option ->
  nat -> name -> outline -> code

val lower_thing : loaded -> instance list -> inliner -> nat -> inliner

val reply_part : nat -> term

val drop_frames : instance list -> nat -> Integer.t -> code

val lower_large : loaded -> instance list -> nat -> place -> name -> code

val large_callee : name list -> thing -> name option -> outline -> name option

val lower_call : loaded -> instance list -> name list -> nat -> inliner

val outermost : loaded -> instance list -> inliner

val lower_body : loaded -> instance list -> nat -> instance -> code -> code

val lower_last : loaded -> instance list -> nat -> instance -> code

val lower_instances :
  loaded -> instance list -> nat -> instance -> instance list -> code

val lower_use : loaded -> instance list -> game_use -> code
