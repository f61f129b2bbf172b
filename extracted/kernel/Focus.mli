(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Findings
open Flowcharts
open Guesses
open Hints
open Inspection
open List0
open PeanoNat
open Plays
open Terms

val hidden_at_entry : trail -> play -> Integer.t list

val kept_by_loop : trail -> nat -> play -> Integer.t list

val hidden_in : trail -> play -> Integer.t list

val passed_on : trail -> play -> nat

val focus_path : trail -> play -> term list

val focus : trail -> play -> Integer.t option
