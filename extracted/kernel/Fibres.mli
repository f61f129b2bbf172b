(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Descent
open TailLists

type fibre_table =
| Bucket of (Integer.t * Integer.t) list
| Fork of Integer.t * fibre_table * fibre_table

val split_by :
  Integer.t -> (Integer.t * Integer.t) list -> (Integer.t * Integer.t) list
  -> (Integer.t * Integer.t) list -> (Integer.t * Integer.t)
  list * (Integer.t * Integer.t) list

val grow :
  nat -> Integer.t -> bool -> (Integer.t * Integer.t) list -> fibre_table

val fibres :
  Integer.t -> (Integer.t -> Integer.t) -> Integer.t list -> fibre_table

val fibre : fibre_table -> Integer.t -> Integer.t list

val in_image : fibre_table -> Integer.t -> bool
