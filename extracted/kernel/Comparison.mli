(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Syntax

type event = query * value

type history = event list

val compare_lists :
  ('a1 -> 'a1 -> Integer.order) -> 'a1 list -> 'a1 list -> Integer.order

val compare_values : value -> value -> Integer.order

val compare_queries : query -> query -> Integer.order

val compare_events : event -> event -> Integer.order

val compare_bindings : (name * value) -> (name * value) -> Integer.order

val compare_flows : flow -> flow -> Integer.order

val compare_histories : history -> history -> Integer.order

val compare_states : (history * flow) -> (history * flow) -> Integer.order

val is_eq : Integer.order -> bool

val same_value : value -> value -> bool
