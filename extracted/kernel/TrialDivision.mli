(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent

val trial_measure :
  Integer.t -> ((Integer.t * Integer.t) * Integer.t list) -> Integer.t

val trial_step :
  ((Integer.t * Integer.t) * Integer.t list) ->
  (Integer.t * Integer.t) * Integer.t list

val trial_division : Integer.t -> Integer.t -> Integer.t list option
