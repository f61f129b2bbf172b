(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax

type decider = expr -> bool option

val undecided : decider

val among : name list -> name -> bool

val without : name list -> name list -> name list

val union : name list -> name list -> name list

val by_verdict : bool option -> name list -> name list -> name list

val bound_by : pattern -> name list

val reads : decider -> expr -> name list

val assigned : stmt -> name list

val live : decider -> stmt -> name list -> name list

val live_in_loop : decider -> pattern -> stmt -> name list -> name list

val restrict : name list -> bindings -> bindings
