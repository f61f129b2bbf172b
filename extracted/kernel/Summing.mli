(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Reordering
open Syntax
open Seq0
open Ssrfun

val paired : place -> primitive -> term -> term -> term

val listed_terms : term list -> term list option

val in_turn : operation -> term list -> term option

val add_in_turn : term -> term

val sums_in_turn : code -> code
