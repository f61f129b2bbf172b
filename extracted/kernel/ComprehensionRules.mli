(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Hints
open List0
open ListRules
open Recalling
open Rules
open SetRules
open Syntax
open Terms
open Translation

val a_comprehension : term -> hint

val with_comprehension : term -> term -> hint

val is_named : term -> bool

val looks_up : term -> bool

val excluded : term -> term list

val sets_tested : term -> term list

val plain_sets : term -> term list

val some_numbers : term -> hint

val lists_indexed : term -> term list

val over_members : term -> term list

val small_numbers : term list

val comprehension_rewrites : rule list

val comprehension_inferences : rule list
