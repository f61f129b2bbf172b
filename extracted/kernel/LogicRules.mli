(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Datatypes
open Hints
open List0
open PeanoNat
open Recalling
open Rules
open Sorts
open Terms
open Translation

val lifted : (term -> term) -> rule

val out_of_order : term -> term -> hint

val by_cases : term

val next_condition : hint

val logic_rewrites : rule list

val replaceable : term -> term -> hint

val implications : rule list

val logic_inferences : rule list
