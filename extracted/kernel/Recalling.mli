(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0
open Sorts
open Terms

val recalled_with : Integer.t -> term list -> term -> term option

val recalled : term list -> term -> term option

val recall_or_keep : term list -> term -> term

val contradictory : term list -> bool

val contains : term -> term -> bool

val is_settled_by_value : term -> term -> term -> bool

val misdirected : term -> term option

val is_provable_again : term -> bool
