(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Comparison
open Core
open Datatypes
open Descent
open Lowering
open Operators
open Syntax
open Tables
open TailLists
open Turns
open Uses
open Values
open Seq0

val integer_in : value -> Integer.t

val calls_made : cell -> term

val calls_remaining : handle -> term

val sorted_domains : ready_oracle -> value list list

val domains_value : value list list -> value

val move : Integer.t -> value -> value

val calling_moves :
  Integer.t -> value list list list -> value list -> value list

val remaining_in : value list -> value list

val largest_kept_menu : Integer.t

val availability : value -> value

val menu_for :
  value list -> value list list list -> Integer.t -> value list -> value list

val turn_site : place -> name -> value list -> value list list list -> site

val calls_oracle : Integer.t -> value -> bool

val of_result : (value -> value) -> term

val dispatch : place -> (handle -> code) -> Integer.t -> handle list -> code

val lower_turn : site -> handle list -> (handle -> code) -> code

val total_calls : value list -> Integer.t

val lower_turns :
  (handle -> code) -> place -> name -> value list -> handle list -> code
