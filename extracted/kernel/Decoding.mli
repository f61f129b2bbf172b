(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open TailLists
open Tree

val decode_onto :
  (tree -> 'a1 option) -> 'a1 list -> tree list -> 'a1 list option

val decode_list : (tree -> 'a1 option) -> tree -> 'a1 list option

val decode_name : tree -> name option

val decode_value : tree -> value option

val decode_pattern : tree -> pattern option

val primitive_names : (name * primitive) list

val fraction_op_names : (name * fraction_op) list

val decode_expr : tree -> expr option

val sequence : stmt list -> stmt

val decode_stmt : tree -> stmt option

val decode_bound : tree -> bound option

val decode_use : tree -> game_use option

val decode_item : tree -> (declaration, claim) sum option

val as_declaration : (declaration, claim) sum -> declaration option

val as_claim : (declaration, claim) sum -> claim option

val decode_program : tree -> program option

val decode_setting : tree -> (name * value) option

val decode_settings : tree -> bindings option

val decode_strategy : tree -> strategy option
