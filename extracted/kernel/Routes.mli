(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Expressions
open Fraction
open Frames
open Histories
open Lowering
open Metering
open Operators
open Ordering
open Recursion
open Sequels
open Stages
open Syntax
open TailLists
open Tally
open Walks
open Seq0

type formula = { formula_scope : scope; formula_term : term }

val inputs : formula -> layout

val computing : formula -> layout -> slots -> value job

type callee =
  place -> value list -> history -> receiver -> tables -> tables job

type route = { uses : layout; overwrites : (variable -> bool);
               merge_point : place option;
               travel : (layout -> layout -> walk -> walk) }

val wants : route -> layout -> layout

val first_value : slots -> value

val idle_route : route

val chain : route -> route -> route

val storing : binder -> layout -> layout -> receiver -> value -> receiver

val assign_route : place -> binder -> formula -> route

val sample_route : place -> binder -> formula -> route

val return_route : place -> formula -> route

val test_route : place -> formula -> route -> route -> route

val go_round :
  place -> (value -> walk -> walk) -> (slots -> slots) -> value list -> walk
  -> walk

val loop_route : place -> binder -> formula -> route -> route

val compare_callers : (history * value) -> (history * value) -> Integer.order

val to_callers : place -> (value -> receiver) -> bag -> receiver

val call_route : place -> binder -> formula -> callee -> route

val distinct : value list -> value list

val attacker_callee : Integer.t -> value list -> callee

val proc_callee : name list -> route -> callee
