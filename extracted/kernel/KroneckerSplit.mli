(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open LehmerJacobi

val trailing_zeros : Integer.t -> Integer.t

val symbol_at_two : Integer.t -> Integer.t

val split_kronecker : Integer.t -> Integer.t -> Integer.t
