(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Candidates
open Datatypes
open Effort
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Sorts
open Terms
open Translation

val with_state : frame -> guess -> (term * round) list -> slot list -> guess

val next_slot : frame -> slot list -> Integer.t

val with_args : (term * round) -> term list -> term * round

val sort_at : theory -> term list -> term -> term list -> sort effort

val generalised :
  theory -> frame -> term list -> round -> ((term * slot) list * term list)
  -> (nat * term) -> ((term * slot) list * term list) effort

val first_guess :
  theory -> frame -> term list -> (term * round) list -> term -> guess effort

val filling_at : guess -> term list list -> filling

val parted :
  theory -> frame -> term list -> filling -> ((slot
  list * ((term * term) * Integer.t) list) * term list) -> (term * term) ->
  ((slot list * ((term * term) * Integer.t) list) * term list) effort

val failing_prefix : theory -> term list -> filling -> chain -> chain effort

val without_false :
  theory -> term list -> guess -> term list list -> guess option effort

val revised :
  theory -> frame -> term list -> guess -> term list list -> guess option
  effort

val size_bound : guess -> term -> term

val with_sizes_bounded : guess -> term -> term

val charged :
  theory -> term list -> guess -> filling -> term -> guess option effort
