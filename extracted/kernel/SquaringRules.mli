(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open List0
open ModularRules
open Rules
open Terms

val state : term -> term -> term -> term

val next_state : term -> term

val seeds_in : term -> term list

val seed_of_bit : hint

val squaring_rewrites : rule list
