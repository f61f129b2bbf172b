(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0
open TailLists

type fibre_table =
| NoFibre
| OneFibre of Integer.t * Integer.t list * fibre_table * fibre_table

val fibre_along : fibre_table -> Integer.t -> Integer.t -> Integer.t list

val add_along :
  fibre_table -> Integer.t -> Integer.t -> Integer.t -> fibre_table

val fibres : (Integer.t -> Integer.t) -> Integer.t list -> fibre_table

val fibre : fibre_table -> Integer.t -> Integer.t list

val in_image : fibre_table -> Integer.t -> bool
