(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open List0
open Nat0
open PeanoNat
open Plays
open Simplifier
open Syntax
open Terms
open Translation

val deeper : kind -> nat -> nat

val goes_on : nat -> flowchart -> bool

val inside_loop : kind -> (nat -> nat) -> nat -> nat

val renumbered : (nat -> nat) -> flowchart -> flowchart

type closed_form = { so_far : Integer.t; passed : Integer.t;
                     latest : Integer.t; each_from : term;
                     state_terms : term list }

val state_at : closed_form -> term -> term -> term list

val next_args :
  theory -> term list -> term -> term option -> term list -> flowchart ->
  term list option effort

val has_state :
  theory -> term list -> closed_form -> term -> term -> term list -> bool
  effort

val keeps_form :
  theory -> term list -> closed_form -> term -> flowchart -> bool effort

val is_fresh_form : closed_form -> term list -> bool

val collapsed :
  theory -> term list -> closed_form -> play -> play option effort

val filling_round : nat -> name -> term -> term -> flowchart -> flowchart

val expanded :
  theory -> term list -> term -> term -> play -> play option effort
