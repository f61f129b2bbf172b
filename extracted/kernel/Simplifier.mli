(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open List0
open Polynomials
open Rules
open Sorts
open Syntax
open Terms
open Translation

type theory = { rewrites_for : (term -> rule list);
                inferences_for : (term -> rule list);
                subjects : (term -> term list);
                compute : (primitive -> value list -> value option) }

val recalled : term list -> term -> term option

val recall_or_keep : term list -> term -> term

val contradictory : term list -> bool

val contains : term -> term -> bool

val written_values : term list -> value list option

val largest_term : Integer.t

val nodes_per_step : Integer.t

val glance_steps : Integer.t

val sign_steps : Integer.t

val premise_steps : Integer.t

val term_size : term -> Integer.t

val pay_for : term -> bool effort

val is_settled_by_value : term -> term -> term -> bool

val is_provable_again : term -> bool

val build :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> (term list -> Integer.t -> term) -> term list -> term -> term
  effort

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
  effort) -> term list -> rule -> term -> filling -> term option effort

val fillings : term list -> rule -> term -> filling list

val arithmetic :
  (term list -> term -> term effort) -> term list -> term -> term effort

val evaluated : theory -> term -> term option

val learn :
  (term list -> term -> term list effort) -> term list -> term list -> term
  list effort

val rewritten :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term effort

val reopened :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term -> term -> term list -> term
  effort

val rewrite_head :
  theory -> (term list -> term -> term effort) -> (term list -> term -> term
  list effort) -> term list -> term -> term effort

val infer :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term -> term list -> rule -> term list effort

val renew :
  (term list -> term -> term effort) -> (term list -> term -> term list
  effort) -> term -> term -> term list -> term -> term list effort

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
