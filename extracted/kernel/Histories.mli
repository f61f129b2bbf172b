(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Core
open Datatypes
open Fraction
open Frames
open Lowering
open Ordering
open Stages
open Syntax
open TailLists
open Tally
open Values
open Seq0
open Ssrbool

type history = value list

val attacker_at : loaded -> Integer.t -> name

val answers_of : loaded -> name -> value list

val asked : loaded -> value -> query

val event : value -> value -> value

val call_in : value -> value

val answer_in : value -> value

val ending : history -> value -> fraction -> value

val first_event : value -> (value * value) option

val last_state : value -> slots * fraction

val after_answer : value -> value -> value option

val if_over : fraction -> value -> (slots * fraction) option

val if_waiting : value -> (value * value) option

val pause_of : loaded -> place -> fraction -> (value * value list) -> pause

val sort_endings : loaded -> place -> fraction -> value list -> exits

val endings_per_step : Integer.t

val endings_stage : loaded -> place -> stage
