(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Fraction
open Ordering
open Syntax
open Values
open Seq0

type slots =
| NoSlots
| Slot of value * slots
| Hole of slots

type bag = (slots * fraction) list

val later_slots : slots -> slots

val from_slot : nat -> slots -> slots

val position : variable -> layout -> nat option

val select : nat option list -> slots -> slots

val projector : layout -> layout -> slots -> slots

val push_all : layout -> value list -> slots -> slots

val of_outcome : 'a1 outcome -> 'a1 job

val join_slots : layout -> slots -> slots -> slots

val compare_inline : value -> value -> Integer.order

val compare_slots : slots -> slots -> Integer.order
