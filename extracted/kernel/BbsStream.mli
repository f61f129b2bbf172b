(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open ModularPower

val blum_pair : Integer.t -> Integer.t -> bool

val bbs_start : Integer.t -> Integer.t -> Integer.t option

val bbs_block :
  Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t * Integer.t

val bbs_jump : Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t
