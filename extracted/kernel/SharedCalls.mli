(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Actions
open Budget
open Comparison
open Folding
open Fraction
open List0
open Streams
open Syntax
open TailLists
open Tally

type caller = bindings * fraction

val resume : place -> pattern -> name -> caller list -> sink -> sink

val serve :
  place -> pattern -> name -> name list -> (stream -> stream) -> history ->
  value list -> caller list -> stream

val as_caller : path -> (history * caller) option

val with_arguments :
  (bindings -> value list job) -> (history * caller) -> ((history * value
  list) * caller) job

val invoke_alone :
  place -> pattern -> name -> name list -> (stream -> stream) -> (bindings ->
  value list job) -> action

val compare_calls :
  (history * value list) -> (history * value list) -> Integer.order

val shared_invoke :
  place -> pattern -> name -> name list -> (stream -> stream) -> (bindings ->
  value list job) -> name list -> stream -> stream
