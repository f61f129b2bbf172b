(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Frames
open List0
open Syntax

val print_mask : Integer.t

val print_factor : Integer.t

val mix : Integer.t -> Integer.t -> Integer.t

val fingerprint : Integer.t -> value -> Integer.t

val slots_print : Integer.t -> slots -> Integer.t

val filed : slots -> Integer.t
