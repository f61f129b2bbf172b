(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open Lessons
open List0
open Polynomials
open Recalling
open Rules
open Sorts
open Syntax
open Terms
open Translation

type theory = { rewrites_for : (term -> rule list);
                inferences_for : (term -> rule list);
                subjects : (term -> term list);
                compute : (primitive -> value list -> value option);
                credulous : bool }

val for_search : theory -> theory

val written_values : term list -> value list option

val largest_term : Integer.t

val nodes_per_step : Integer.t

val glance_steps : Integer.t

val sign_steps : Integer.t

val premise_steps : Integer.t

val term_size : term -> Integer.t

val pay_for : term -> bool effort

val is_linear : term -> bool

val remembered :
  theory -> term list -> term -> (firing list -> (term * firing list) effort)
  -> term effort

val by_no_rule : term effort -> (term * firing list) effort

val build :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> (term list -> Integer.t -> term) -> bool -> term list -> term ->
  term effort

val rebuild :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> term -> term effort

val fill :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> filling -> term -> term effort

val premises_hold :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> filling -> term list -> bool effort

val patience : term -> Integer.t

val conclude :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> Integer.t -> term list -> rule -> term -> filling -> term option
  effort

val fired_again :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> rule list -> term -> firing -> term option effort

val fillings : term list -> rule -> term -> filling list

val arithmetic :
  (term list -> term -> term effort) -> term list -> term -> term effort

val evaluated : theory -> term -> term option

val learn :
  (term list -> term -> term list effort) -> term list -> term list -> term
  list effort

val first_firing :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> term -> nat -> rule list -> (term * firing list)
  effort

val rewritten :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> firing list -> (term * firing list)
  effort

val reopened :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term -> term -> term list -> term
  effort

val rewrite_head :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term effort

val note_some :
  (term list -> term -> term list effort) -> term list -> term option -> term
  list effort

val inferred :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term -> nat -> rule list -> (term list * firing list) -> (term
  list * firing list) effort

val inferred_again :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term -> firing list -> term list -> term list effort

val renew :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term -> term -> term list -> term -> term list effort

val added :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term list -> term -> Integer.t -> term list effort

val note_new :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term list effort

val note_fact :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term list effort

val head_at : theory -> nat -> term list -> term -> term effort

val note_at : theory -> nat -> term list -> term -> term list effort

val deepest : nat

val learnt : theory -> term list -> term -> term list effort

val simplify : theory -> term list -> term -> term effort

val instantiate :
  theory -> term list -> (Integer.t -> term) -> term -> term effort

val holds : theory -> term list -> term -> bool effort

val assume : theory -> term list -> term -> term list effort

val turn_of : term -> Integer.t

val renoted : theory -> term list -> term list effort
