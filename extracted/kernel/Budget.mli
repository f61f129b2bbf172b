(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Syntax

type cap =
| Bits
| Size
| Depth
| States

type caps = { max_bits : Integer.t; max_size : Integer.t;
              max_depth : Integer.t; max_states : Integer.t }

type budget = { steps_left : Integer.t; budget_caps : caps }

type limit =
| Steps
| Cap of cap

type failure =
| Faulted of fault
| Exceeded of limit * place

type 'a result =
| Done of 'a * budget
| Stopped of failure

type 'a job = budget -> 'a result

val cap_value : cap -> caps -> Integer.t

val spend : place -> Integer.t -> unit job

val within : place -> cap -> Integer.t -> unit job

val attempt : 'a1 job -> 'a1 option job

val fold_job : ('a1 -> 'a2 -> 'a2 job) -> 'a1 list -> 'a2 -> 'a2 job
