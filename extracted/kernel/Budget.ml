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

(** val cap_value : cap -> caps -> Integer.t **)

let cap_value c all =
  match c with
  | Bits -> all.max_bits
  | Size -> all.max_size
  | Depth -> all.max_depth
  | States -> all.max_states

(** val spend : place -> Integer.t -> unit job **)

let spend at_ n b =
  if Integer.leb n b.steps_left
  then Done ((), { steps_left = (Integer.sub b.steps_left n); budget_caps =
         b.budget_caps })
  else Stopped (Exceeded (Steps, at_))

(** val within : place -> cap -> Integer.t -> unit job **)

let within at_ c n b =
  if Integer.leb n (cap_value c b.budget_caps)
  then Done ((), b)
  else Stopped (Exceeded ((Cap c), at_))

(** val attempt : 'a1 job -> 'a1 option job **)

let attempt m b =
  match m b with
  | Done (a, b0) -> Done ((Some a), b0)
  | Stopped _ -> Done (None, b)

(** val fold_job : ('a1 -> 'a2 -> 'a2 job) -> 'a1 list -> 'a2 -> 'a2 job **)

let rec fold_job f l acc b =
  match l with
  | [] -> Done (acc, b)
  | a :: l0 ->
    (match f a acc b with
     | Done (a0, b0) -> fold_job f l0 a0 b0
     | Stopped why -> Stopped why)
