(* Made by `make extract` from extracted/Extract.v. Do not edit. *)

(** val eqb : bool -> bool -> bool **)

let eqb b1 b2 =
  if b1 then b2 else if b2 then false else true
