(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open Goals
open Hints
open Inspection
open Lessons
open List0
open Nat0
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Sorts
open TailLists
open Terms
open Translation

type slot = { slot_symbol : Integer.t; start : term; slot_sort : sort;
              steady : term list; growth : Integer.t }

type chain = term list

type guess = { guess_rounds : (term * round) list; slots : slot list;
               chains : chain list; disproved : term list; allowance : 
               term; charges : term }

type shape = (Integer.t * (nat * nat)) list

type frame = { entry : goal; factor : term; guesses : guess list;
               hopeless : shape list }

val sign_of : term -> Integer.t

val shape_of : (term * round) list -> shape

val same_shape : shape -> shape -> bool

val loop_play : frame -> nat -> play

val body_of : play -> flowchart

val own_position : play -> nat

val passed_at : play -> nat -> term list

val growth_at : play -> nat -> Integer.t

val normal_form : term -> term

val invariant_of : frame -> guess -> invariant

val with_guesses : frame -> guess list -> frame

val with_guess : frame -> nat -> guess -> frame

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

val candidates : frame -> (term * round) list -> slot list -> chain list

val with_state : frame -> guess -> (term * round) list -> slot list -> guess

val next_slot : frame -> slot list -> Integer.t

val with_args : (term * round) -> term list -> term * round

val sort_at : theory -> term list -> term -> term list -> sort effort

val generalised :
  theory -> frame -> term list -> nat -> ((term * slot) list * term list) ->
  (nat * term) -> ((term * slot) list * term list) effort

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
