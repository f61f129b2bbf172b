(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Comparison
open Distance
open Execution
open Fraction
open List0
open Operators
open Syntax
open TailLists
open Tally

val find_move :
  query -> (query * (value * strategy)) list -> (value * strategy) option

val move_of :
  (name * value list) list -> strategy -> query -> value * strategy

val follows : (name * value list) list -> strategy -> history -> bool

val results_against :
  (name * value list) list -> strategy -> ending list -> (value * fraction)
  list
