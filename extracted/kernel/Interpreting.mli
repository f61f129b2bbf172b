(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Expressions
open Fraction
open Meaning
open Metering
open Ordering
open PeanoNat
open SearchTrees
open Syntax
open TailLists
open Tally
open Values
open Seq0
open Ssrbool
open Ssrfun

val is_value : bindings -> expr -> bool

val calls_only : (name -> bool) -> bindings -> stmt -> bool

val self_contained : loaded -> name list -> bool

val sum_over_calls : (name -> Integer.t) -> stmt -> Integer.t

val most_inlined : Integer.t

val most_copies : Integer.t

val with_call : Integer.t -> Integer.t

val inlined_calls : loaded -> (name * Integer.t) list

val written_calls : loaded -> Integer.t

val large_procs : loaded -> name list

type 'a spread = ('a * fraction) list

type path = flow * Integer.t

type reply = value * Integer.t

type request = (place * value list) * (name * nat)

type memo = { replies : (request, reply spread) search_tree;
              memo_room : Integer.t }

val largest_memo : Integer.t

val empty_memo : memo

type 'a task = memo -> ('a spread * memo) job

val surely : 'a1 -> 'a1 spread

val compare_flows : flow -> flow -> Integer.order

val compare_paths : path -> path -> Integer.order

val compare_replies : reply -> reply -> Integer.order

val compare_requests : request -> request -> Integer.order

val steps_per_member : Integer.t

val for_all :
  place -> ('a2 -> 'a2 -> Integer.order) -> 'a1 spread -> ('a1 -> 'a2 task)
  -> 'a2 task

val rebind : name -> value -> bindings -> bindings

val rebind_all : bindings -> bindings -> bindings

val assigning :
  place -> pattern -> bindings -> Integer.t -> value -> path task

val each_going :
  place -> path spread -> (bindings -> Integer.t -> path task) -> path task

val unsupported : fault

val advance :
  (place -> name -> value list -> reply task) -> Expressions.scope -> stmt ->
  path spread -> path task

val remember : request -> reply spread -> memo -> memo

val call_by_name : loaded -> nat -> place -> name -> value list -> reply task

val interpret : routine -> value list -> value spread job
