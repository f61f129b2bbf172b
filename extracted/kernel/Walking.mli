(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Folding
open Fraction
open Frames
open Heaps
open Histories
open Inlining
open Interpreting
open Lowering
open Meaning
open Routes
open Stages
open Syntax
open TailLists
open Uses
open Values
open Walks
open Seq0
open Ssrbool
open Ssrfun

type callees = (name * callee) list

val not_plain : 'a1 job

val formula_of : term -> formula job

val term_of : scope -> expr -> term

val callee_of :
  loaded -> callees -> scope -> name -> expr list -> callee option

val route_of : loaded -> callees -> scope -> stmt -> route job

val attacker_number : loaded -> name -> Integer.t

val compile_callee : loaded -> callees -> name -> callee job

val compile_callees : loaded -> callees job

val is_plain_game : instance -> bool

val ending_of : (slots * fraction) -> value

val walk_game : loaded -> instance list -> value list job

val most_inlined : Integer.t

val with_call : Integer.t -> Integer.t

val calls_within :
  (name * Integer.t) list -> (name -> name) -> stmt -> Integer.t

val inlined_sizes : loaded -> (name * Integer.t) list

val too_large_to_inline : loaded -> instance list -> bool
