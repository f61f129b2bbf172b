(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open ComprehensionRules
open Datatypes
open Expressions
open Hints
open IntegerRules
open List0
open ListRules
open LogicRules
open ModularRules
open Polynomials
open Rules
open SetRules
open Simplifier
open Sorts
open Syntax
open Terms

val head_name : term -> name

val by_head : rule list -> (name * rule list) list

val rules_for : (name * rule list) list -> term -> rule list

val procs_in : term -> name list

val worth_learning : term -> term list -> term list

val standard_subjects : term -> term list

val small_budget : budget

val compute_small : primitive -> value list -> value option

val theory_of : rule list -> rule list -> theory

val standard_rewrites : rule list

val standard_inferences : rule list
