(* Made by `make extract` from extracted/Extract.v. Do not edit. *)

val eqb : bool -> bool -> bool
