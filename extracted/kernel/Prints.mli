(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open Terms

val primitive_code : primitive -> Integer.t

val name_code : name list -> name -> Integer.t -> Integer.t

val names_onto : name list -> term -> name list

val stirred : Integer.t -> Integer.t -> Integer.t

val stirred_operator : name list -> Integer.t -> operator -> Integer.t

val stirred_term : name list -> Integer.t -> term -> Integer.t

val print_of : name list -> term -> Integer.t
