(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Fears
open Flowcharts
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Sorts
open TailLists
open Terms
open Translation

val harvested :
  frame -> (term * round) list -> (kind -> term list -> term list) -> term
  list

val of_state : slot list -> term -> bool

val at_start : slot list -> term -> term

val of_sort : slot list -> (sort -> bool) -> term list

val grown : slot list -> term -> term

val sets_in_use : frame -> (term * round) list -> slot list -> term list

val enclosing : term -> term list

val all_pairs : term list -> (term -> term -> chain list) -> chain list

val passed_by : slot list -> term -> term list list

val inner_slots : frame -> (term * round) list -> term list

val excluded_lists : frame -> (term * round) list -> term list

val about_secret : frame -> (term * round) list -> term list -> chain list

val about_holes :
  frame -> (term * round) list -> slot list -> term list -> chain list

val single_calls : frame -> (term * round) list -> term list

val candidates : frame -> (term * round) list -> slot list -> chain list
