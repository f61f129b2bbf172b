(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Syntax

val noting : unit -> 'a1 -> 'a1

val is_done : 'a1 result -> bool

val rewatched : place -> 'a1 job -> 'a1 job
