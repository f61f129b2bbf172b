(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Rules
open Simplifier
open Terms
open Translation

val drawn_from_list : term -> play -> Integer.t list -> Integer.t option

val joined : term list -> term

val exclusion :
  theory -> draw_rule list -> solver -> trail -> goal -> term -> (play ->
  Integer.t list) -> (play -> Integer.t -> term list) -> move

val tried_in : trail -> play -> Integer.t -> term list

val loops_ahead : play -> bool

val key_draws : trail -> play -> Integer.t list

val singling_out : theory -> draw_rule list -> solver -> trail -> goal -> move

val most_exclusions : nat

val clashes_of : theory -> trail -> goal -> play -> term list effort

val excluding : theory -> draw_rule list -> solver -> trail -> goal -> move
