(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Descent
open Frames
open Syntax

val word_limit : Integer.t

val negative_limit : Integer.t

val is_word : Integer.t -> bool

val all_words : bool list -> slots -> bool

val mask_of : layout -> layout -> bool list

type 'a operand =
| Fixed of Integer.t
| Varying of ('a -> Integer.t)

val first_word : slots -> Integer.t

val slot_operand : nat -> slots operand

val fixed_in : Integer.t -> Integer.t -> 'a1 operand -> bool

val word_operation :
  primitive -> 'a1 operand -> 'a1 operand -> 'a1 operand option

val small_power : Integer.t -> Integer.t -> Integer.t

val word_power : term -> 'a1 operand -> 'a1 operand -> 'a1 operand option

val word_result :
  primitive -> term -> 'a1 operand -> 'a1 operand -> 'a1 operand option

val word_term : layout -> term -> slots operand option
