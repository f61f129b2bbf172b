(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open LehmerJacobi
open List0
open ModularPower
open NumberCalls

val quadratic_power :
  Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t * Integer.t

val cipolla_root : Integer.t -> Integer.t -> Integer.t

val some_root : Integer.t -> Integer.t -> Integer.t option

val insert_root : Integer.t -> Integer.t list -> Integer.t list

val ascending : Integer.t list -> Integer.t list

val prime_roots : Integer.t -> Integer.t -> Integer.t list

val product_roots : Integer.t -> Integer.t -> Integer.t -> Integer.t list

val blum_root : Integer.t -> Integer.t -> Integer.t -> Integer.t option
