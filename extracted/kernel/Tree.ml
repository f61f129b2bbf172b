(* Made by `make extract` from extracted/Extract.v. Do not edit. *)

type tree =
| Int of Integer.t
| Text of string
| Node of tree list
