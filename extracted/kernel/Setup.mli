(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Mentions
open Syntax

val prepared :
  name list -> (mention -> bool) -> declaration -> (expr * bool) option
