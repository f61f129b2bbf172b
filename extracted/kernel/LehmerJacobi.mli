(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Descent

type euclid = { dividend : Integer.t; divisor : Integer.t;
                continuant : Integer.t; earlier_continuant : Integer.t;
                quotient_sum : Integer.t; odd_steps : bool }

val division_step : euclid -> euclid

val half_bits : Integer.t

val half_word : Integer.t

val half_mask : Integer.t

val top_bit : Integer.t

val word_limit : Integer.t

type batch = { column : Integer.t; earlier_column : Integer.t;
               batch_sum : Integer.t; odd_batch : bool }

val word_steps :
  nat -> Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t ->
  bool -> batch

val batch_fuel : nat

val apply_batch : euclid -> batch -> euclid

val lehmer_step : euclid -> euclid

val symbol_of_sum :
  Integer.t -> Integer.t -> Integer.t -> Integer.t -> bool -> Integer.t

val lehmer_jacobi : Integer.t -> Integer.t -> Integer.t
