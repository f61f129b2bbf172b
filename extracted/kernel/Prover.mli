(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open BoundReading
open Charting
open Datatypes
open DrawRules
open Effort
open Fears
open Findings
open Flowcharts
open Goals
open Guesses
open Hints
open Inspection
open Lessons
open List0
open Moulds
open Outlines
open PeanoNat
open Plays
open Reading
open Rules
open Search
open Simplifier
open Situations
open Syntax
open Terms
open Theory

type hindrance =
| Unreadable
| Unsettled of need list
| Unmatched of goal * term list

type attempt =
| Proved of name list
| Open of hindrance * flowchart list

val wrapped : attempt option effort -> attempt effort

type entrant = (term * aim) * flowchart

val goal_of : theory -> outline -> entrant list -> term -> goal effort

val forgetful : 'a1 effort -> 'a1 effort

val halved : 'a1 effort -> 'a1 effort

val way_boost : Integer.t

val as_one_way : 'a1 effort -> 'a1 effort

val steps_named : derivation -> unit effort

val hindrance_to :
  theory -> draw_rule list -> outline -> approach -> entrant list -> term ->
  hindrance option effort

val is_hindered : hindrance option -> bool

val hindrance_to_any_other :
  hindrance option effort list -> hindrance option effort

val hindrance_to_any : hindrance option effort list -> hindrance option effort

val hindrance_to_all : hindrance option effort list -> hindrance option effort

val never_faults :
  theory -> draw_rule list -> outline -> aim -> flowchart -> hindrance option
  effort

val hiding_for : flowchart list -> manner list

val settled :
  'a1 reading -> flowchart list -> ('a1 -> hindrance option effort) ->
  attempt option effort

val close :
  theory -> draw_rule list -> bool -> outline -> claim -> flowchart ->
  flowchart -> attempt option effort

val at_most_zero :
  theory -> draw_rule list -> outline -> manner -> nat -> (term * flowchart
  option) list -> hindrance option effort

val balance :
  theory -> draw_rule list -> outline -> nat -> (term * flowchart option)
  list -> hindrance option effort

val signed :
  bool -> (term * flowchart option) list -> (term * flowchart option) list

val flips : ordering -> (bool * bool) list

val compare :
  theory -> draw_rule list -> bool -> outline -> inequality -> flowchart
  option list -> attempt option effort

val chart_boost : flowchart list list -> Integer.t

val briefly : Integer.t -> 'a1 effort -> 'a1 effort

val prove_unrolled :
  theory -> draw_rule list -> bool -> outline -> assertion -> unrolling ->
  flowchart list list -> attempt option effort

val unrollings : unrolling list

val unrolling_boost : Integer.t

val is_open : attempt -> bool

val prove_by_any :
  theory -> draw_rule list -> bool -> outline -> assertion -> unrolling list
  -> flowchart list list -> attempt effort

val grace_share : Integer.t

val with_steps : Integer.t -> 'a1 effort -> 'a1 * meter

val prove_with :
  theory -> draw_rule list -> bool -> Integer.t -> declaration list ->
  assertion -> attempt * meter

val prove :
  bool -> Integer.t -> declaration list -> assertion -> attempt * meter
