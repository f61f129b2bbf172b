(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Syntax

(** val noting : unit -> 'a1 -> 'a1 **)

let noting _ a =
  a

(** val is_done : 'a1 result -> bool **)

let is_done = function
| Done (_, _) -> true
| Stopped _ -> false

(** val rewatched : place -> 'a1 job -> 'a1 job **)

let rewatched at_ m b =
  m
    (noting
      (Progress.begin_pass at_ (noting (Progress.end_pass false) Integer.one))
      b)
