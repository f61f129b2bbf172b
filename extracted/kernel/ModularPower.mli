(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open TailLists

val power_table : Integer.t -> Integer.t -> Integer.t -> Integer.t list

val table_entry : Integer.t list -> Integer.t -> Integer.t

val window_power :
  Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t

val short_exponent : Integer.t

val long_exponent : Integer.t

val wide_window : Integer.t

val power_mod : Integer.t -> Integer.t -> Integer.t -> Integer.t

val inverse_mod : Integer.t -> Integer.t -> Integer.t option
