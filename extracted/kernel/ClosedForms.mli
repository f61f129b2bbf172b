(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Collapsing
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open ModularRules
open PeanoNat
open Plays
open Polynomials
open Recalling
open Rules
open SetRules
open SquaringRules
open Syntax
open TableRules
open TailLists
open Terms
open Translation

val straight_round : flowchart -> (term list * term list) option

val is_kept : term list -> term list -> Integer.t -> bool

val is_steady : term list -> term list -> term -> bool

val gain_of : term list -> term list -> Integer.t -> term option

val is_counter : term list -> term list -> Integer.t -> bool

val counted : term list -> term list -> Integer.t -> term -> term

val in_each_round :
  term list -> term list -> term -> term -> (term -> term) -> term -> term
  option

val accumulated :
  term list -> term list -> term -> term -> Integer.t -> term -> term option

val keys_in_turn : term list -> term -> term -> term

val squaring_modulus : term list -> term list -> Integer.t -> term option

val generated : term list -> term list -> term -> term -> term option

val closed_term :
  term list -> term list -> term -> term -> term -> Integer.t -> term option

val closed_form_of : play -> closed_form option
