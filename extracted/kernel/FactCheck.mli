(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Descent
open Fibres
open LehmerJacobi
open List0
open TailLists

type counterexample =
| Escapes of Integer.t * Integer.t
| WrongFibre of Integer.t * Integer.t list
| WrongSizes of Integer.t * Integer.t
| WrongMember of Integer.t

type fact_verdict =
| FactHolds
| FactFails of counterexample
| FactMeaningless of counterexample

type residue_set = { listed : Integer.t list; table : fibre_table }

val set_below : Integer.t -> (Integer.t -> bool) -> residue_set

val contains : residue_set -> Integer.t -> bool

val check_map :
  Integer.t -> (Integer.t -> Integer.t) -> Integer.t list -> fibre_table ->
  residue_set -> fact_verdict

val check_all : (Integer.t -> bool) -> Integer.t list -> fact_verdict

val check_shift : Integer.t -> residue_set -> residue_set -> fact_verdict

val check_sizes : Integer.t list -> Integer.t list -> fact_verdict

val given_roots : fact_verdict -> fact_verdict -> fact_verdict

val check_facts : Integer.t -> fact_verdict list
