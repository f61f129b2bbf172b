(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open IntegerRules
open List0
open PeanoNat
open Rules
open Syntax
open Terms
open Translation

val xors : term -> term -> term

val zeros : term -> term

val is_flat : term -> term

val from : term -> term -> term

val to_bits : term -> term -> term

val from_bits : term -> term

val inside : term -> term -> term list

val not_number : term -> hint

val both_ways : operator -> term -> term -> term -> term list -> rule list

val size_rewrites : rule list

val index_rewrites : rule list

val slice_rewrites : rule list

val xor_rewrites : rule list

val kind_rewrites : rule list

val equality_rewrites : rule list

val list_rewrites : rule list

val list_inferences : rule list
