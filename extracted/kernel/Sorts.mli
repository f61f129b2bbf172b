(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Syntax
open Terms
open Translation

type sort =
| Truths
| Integers
| Lists
| Maps
| Anything

val common_sort : sort -> sort -> sort

val operator_sort : operator -> sort

val sort_of : term -> sort

val is_truth : term -> bool

val truth_term : bool -> term

val power_bits : Integer.t

val computed_pair : operator -> Integer.t -> Integer.t -> term option

val sort_test : operator -> sort -> term option

val computed_numbers : term -> term option

val if_truth : term -> term option

val computed_sorts : operator -> term list -> term option

val computed : term -> term option

val written_value : term -> value option

val unfolded_each : term -> term option
