(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Checker
open CostAnalysis
open Datatypes
open Effects
open ExprAnalysis
open Linking
open List0
open Mentions
open Resources
open Setup
open Shapes
open Syntax
open Values

val proc_cost : session -> measure -> place -> name -> amount job

val game_cost : (name -> bool) -> measure -> loaded -> game_use -> amount job

val setup_cost : document -> loaded -> (mention -> bool) -> amount job

val argument_bits : loaded -> Integer.t

val own_roots : loaded -> game_use -> mention list
