(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Expressions
open NumberCalls
open Syntax
open Seq0

val half_word : Integer.t

val negative_half_word : Integer.t

val is_short : Integer.t -> bool

val open_argument : number_op -> term list -> (bool * Integer.t list) option

val filled_in : (bool * Integer.t list) -> Integer.t -> Integer.t list

val prepared_factors : scope -> number_op -> Integer.t list -> factors option

val low_bits_of_squares : nat -> Integer.t -> Integer.t -> value list

val longest_unrolled : Integer.t

val prepared_call :
  number_op -> (bool * Integer.t list) -> factors -> Integer.t -> value option

val number_unary :
  scope -> place -> number_op -> (bool * Integer.t list) -> value -> value job
