(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Frames
open Syntax
open Words

type curve =
| Line of Integer.t * Integer.t
| Bent of (Integer.t -> Integer.t)

val as_operand : curve -> Integer.t operand

val as_curve : Integer.t operand -> curve

val on_lines : primitive -> curve -> curve -> curve option

val on_curves : primitive -> term -> curve -> curve -> curve option

val as_function : curve -> Integer.t -> Integer.t

val either_curve : curve -> curve -> curve -> curve

val is_truth : term -> bool

val level_curve : value -> curve option

val curve_of : (variable -> curve option) -> term -> curve option

val curve_at : layout -> variable -> term -> slots -> curve option

type sifted = { zeros : Integer.t; ones : Integer.t; others : value list }

val sift_onto :
  (Integer.t -> Integer.t) -> value list -> Integer.t -> Integer.t -> value
  list -> sifted option

val sift : curve -> value list -> sifted option
