(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Expressions
open Fraction
open List0
open Liveness
open Metering
open Streams
open Syntax
open TailLists

type action = history -> fraction -> bindings -> stream

val each_running : place -> action -> stream -> stream

val assign : place -> pattern -> value -> action

val long_list : Integer.t

val weight_words_per_step : Integer.t

val draw :
  place -> pattern -> value list -> (bool -> bindings -> bool) -> action

val ask : place -> pattern -> query -> value list -> action

val keep_running : name list -> flow -> flow option

val keep_returned : flow -> flow option

val invoke :
  place -> pattern -> name -> name list -> (stream -> stream) -> value list
  -> action
