(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open Expressions
open List0
open Liveness
open NumberCalls
open Syntax
open TailLists

val map_job : ('a1 -> 'a2 job) -> 'a1 list -> 'a2 list job

val fold_expr : scope -> expr -> expr job

val fold_stmt : scope -> stmt -> stmt job

val own_modulus : primitive -> expr list -> Integer.t option

val expr_moduli : expr -> (place * Integer.t) list

val stmt_moduli : stmt -> (place * Integer.t) list

val prepare_modulus : (place * Integer.t) -> scope -> scope job

val prepare_moduli : scope -> stmt -> scope job
