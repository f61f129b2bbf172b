(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open ClosedForms
open Collapsing
open Datatypes
open Effort
open Findings
open Flowcharts
open Goals
open Hints
open Inspection
open List0
open PeanoNat
open Plays
open Rules
open Simplifier
open Terms

val as_tuples : term -> (term * term) option

val loops_before_asking : flowchart -> bool

val draws_tuple : play -> bool

val is_none : play option -> bool

val goes_with : theory -> goal -> play -> play -> bool effort

val collapsing :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val may_keep_step : theory -> goal -> play -> play -> bool effort

val collapsing_alone :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val expanding :
  theory -> draw_rule list -> solver -> trail -> goal -> move -> (nat * play)
  -> move
