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
open SquaringRules
open Syntax
open TableRules
open Terms

val filed_under : Integer.t -> (Integer.t * 'a1) list -> 'a1 -> 'a1

val files_by :
  (term -> Integer.t) -> (Integer.t -> 'a1) -> rule list -> (Integer.t * 'a1)
  list

val with_first : rule list -> Integer.t -> rule list

type rule_index =
  (Integer.t * ((Integer.t * rule list) list * rule list)) list

val by_head : rule list -> rule_index

val rules_for : rule_index -> term -> rule list

val procs_in : term -> name list

val worth_learning : term -> term list -> term list

val standard_subjects : term -> term list

val small_budget : budget

val compute_small : primitive -> value list -> value option

val theory_of : rule list -> rule list -> theory

val standard_rewrites : rule list

val standard_inferences : rule list
