(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Actions
open Budget
open Comparison
open Expressions
open Fraction
open List0
open Planning
open SharedCalls
open Streams
open Syntax
open TailLists

val rounds :
  place -> name list -> (value -> stream -> stream) -> value list -> stream
  -> sink -> table list -> table list job

val execute : scope -> plan -> stream -> sink -> table list -> table list job

type ending = (history * value) * fraction

val ending_of : path -> ending option

val run_game : scope -> place -> name -> plan -> ending list job
