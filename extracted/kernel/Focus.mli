(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Findings
open Flowcharts
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Terms

val unseen_entry : trail -> term -> term -> bool

val moulds_with : trail -> (term -> term -> bool) -> play -> mould list

val moulds_of : trail -> play -> mould list

val hidden_at_entry : trail -> play -> Integer.t list

val passed_apart : frame -> nat -> play -> term list

val renewed_by : frame -> nat -> play -> (Integer.t * Integer.t) list

val kept_by_loop : trail -> nat -> play -> Integer.t list

val hidden_in : trail -> play -> Integer.t list

val newly_shown : trail -> play -> term list

val passed_on : trail -> play -> nat

val focus_path : trail -> play -> term list

val focus : trail -> play -> Integer.t option
