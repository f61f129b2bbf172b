(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Findings
open Goals
open Guesses
open Hints
open Inspection
open List0
open Nat0
open Plays
open Terms

val implied_by : term list -> term -> term

val is_slot : guess -> Integer.t -> bool

val locals_in : frame -> guess -> term list -> Integer.t list

val reads_table : guess -> term -> bool

val domain_of_local : frame -> guess -> term list -> term -> term option

val for_any : frame -> guess -> term list -> Integer.t -> term -> term option

val openings : term list -> term list

val conjectures : frame -> guess -> term list -> term list -> term -> chain

val supposed_guess : trail -> (frame * guess) option

val conjecture : trail -> goal -> term -> move

val is_about_tables : trail -> term -> bool
