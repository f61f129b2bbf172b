(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent

val binary_power : Integer.t -> Integer.t -> Integer.t -> Integer.t

val power_mod : Integer.t -> Integer.t -> Integer.t -> Integer.t

val inverse_mod : Integer.t -> Integer.t -> Integer.t option
