(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open List0
open Metering
open NumberCalls
open Operators
open Syntax
open TailLists

type scope = { scope_constants : bindings;
               scope_moduli : (Integer.t * factors) list }

val known_factors : Integer.t -> (Integer.t * factors) list -> factors option

val trial_up_to : place -> Integer.t -> Integer.t -> factors option job

val short_trial : Integer.t

val factor_modulus : place -> Integer.t -> factors job

val factors_for : scope -> place -> number_op -> Integer.t list -> factors job

val in_domain : place -> primitive -> value list -> value option -> value job

val apply_primitive : scope -> place -> primitive -> value list -> value job

val need_list : place -> value -> value list job

val need_name : place -> name -> bindings -> value job

val unpack : place -> pattern -> value -> bindings -> bindings job

val need_formals :
  place -> name -> name list -> 'a1 list -> value list -> (name * 'a1) list
  job

val need_member : place -> name -> value list -> value -> value job

val evaluate : scope -> bindings -> expr -> value job

val evaluate_all : scope -> bindings -> expr list -> value list job

val evaluate_truth : scope -> place -> bindings -> expr -> bool job

val evaluate_list : scope -> place -> bindings -> expr -> value list job
