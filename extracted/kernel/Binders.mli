(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Terms

val applied : term -> term list -> term -> term

val symbols_onto : term -> Integer.t list -> Integer.t list

val position_of : Integer.t -> Integer.t list -> Integer.t

val each_of_symbol : Integer.t -> term -> term -> term -> term

val past_symbols : Integer.t -> term -> Integer.t

val symbol_after : term list -> Integer.t

val for_all : Integer.t -> term -> term -> term

val opened_at :
  term -> term -> term -> term -> term list -> term * (term * term)
