(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Collapsing
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open Moulds
open Plays
open TailLists
open Terms
open Translation

type fear =
| Hit of term
| Twice

val spared : fear -> term -> term

val read_afterwards : nat -> flowchart -> term list

val is_stored : term -> bool

val sides_compared : term -> (term * term) list

val fears_in : (term -> bool) -> flowchart -> fear list

val fears_of : play -> fear list

val has_fears : Integer.t -> flowchart -> bool

val feared_for : fear list -> Integer.t -> term list -> term list
