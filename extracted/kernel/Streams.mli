(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Fraction
open List0
open Syntax
open TailLists
open Tally

type path = (history * flow) * fraction

type table = { held : (history * flow, fraction) tally; arrivals : Integer.t;
               next_review : Integer.t; futile : bool }

type sink = path -> table list -> table list job

type stream = sink -> table list -> table list job

val review_interval : Integer.t

val empty_table : table

val table_paths : table -> path list

val hold : place -> path -> table -> table job

val release : place -> table -> path list job

val of_paths : path list -> stream

val single : path -> stream

val gather :
  place -> (flow -> flow option) -> stream -> sink -> table list -> (path
  list * table list) job

val merged : place -> (flow -> flow option) -> stream -> stream
