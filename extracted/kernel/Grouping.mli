(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Outlets
open Straightening
open Syntax
open Seq0

type draft = { run : code; run_place : place; run_forks : bool; rest : 
               code; alive : layout }

val close : draft -> code

val fresh_draft : place -> layout -> draft

val loses_variable : code -> layout -> layout -> bool

val add_to_run : place -> code -> layout -> draft -> draft

val add_stage : place -> code -> layout -> draft -> draft

val group : code -> layout -> draft -> draft

val sequence : code -> code -> code

val enclosed : bool -> (code * code) -> code

val as_parts : bool -> code -> code * code

val is_plain : bool -> code -> bool

val stretch : bool -> code -> code * code

val most_paths_ahead : Integer.t

val fence : code -> code -> code

val fenced : code -> code

val grouped : place -> code -> code
