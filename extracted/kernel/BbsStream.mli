(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open ModularPower

val blum_pair : Integer.t -> Integer.t -> bool

val bbs_start : Integer.t -> Integer.t -> Integer.t option

type bit_buffer = { high : Integer.t; low : Integer.t; used : Integer.t }

val word_room : Integer.t

val buffered : bit_buffer -> Integer.t

val push_bits : bit_buffer -> Integer.t -> Integer.t -> bit_buffer

val bbs_block :
  Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t * Integer.t

val bbs_jump : Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t
