(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Callees
open Datatypes
open Effects
open ExprAnalysis
open List0
open Meaning
open Nat0
open Resources
open Shapes
open Syntax
open Uses
open Values

type guess =
| Valued of shape
| Called of thing

val guessed_shapes : guess list -> shape list

type analyser =
  Integer.t -> place -> measure -> thing -> guess list -> knowledge -> exit
  option job

val steps_per_body : Integer.t

val slot_of : scope -> name -> slot

val shapes_in : scope -> knowledge -> shapes

val learn_all :
  (name -> slot) -> (name * shape) list -> knowledge -> knowledge

val binding : scope -> pattern -> shape -> knowledge -> amount -> effect

val no_locals : knowledge -> knowledge

val answer_shape : place -> value list -> shape job

type domain_table = (name * shape list) list list

val domain_shapes : instance list -> domain_table

val domains_at : domain_table -> cell -> shape list

val any_turn :
  analyser -> Integer.t -> place -> measure -> (cell * Integer.t) list ->
  knowledge -> exit option list job

val turn_effect : exit option list -> effect

val allowed_amount : (cell * Integer.t) list -> exit option list -> amount

val analyse_turns :
  analyser -> Integer.t -> place -> measure -> (cell * Integer.t) list ->
  knowledge -> (knowledge * amount) job

val analyse_arguments :
  loaded -> measure -> scope -> knowledge -> expr list -> (guess
  list * amount) job

val analyse_call :
  loaded -> analyser -> measure -> scope -> Integer.t -> place -> pattern ->
  thing -> expr list -> knowledge -> effect job

val analyse_for :
  measure -> scope -> (Integer.t -> knowledge -> effect job) -> Integer.t ->
  place -> pattern -> expr -> knowledge -> effect job

val analyse_stmt :
  loaded -> instance list -> analyser -> measure -> scope -> stmt ->
  Integer.t -> knowledge -> effect job

val guess_formals : name list -> guess list -> (name * guess) list

val guessed_values : (name * guess) list -> (name * shape) list

val guessed_things : (name * guess) list -> (name * passed) list

val analyse_proc :
  loaded -> instance list -> analyser -> measure -> nat -> bindings ->
  (name * guess) list -> stmt -> Integer.t -> knowledge -> exit option job

val in_domains : shape list -> guess list -> shape list

val unknown_callee : exit option

val analyse_declared :
  (name -> bool) -> measure -> loaded -> instance list -> analyser -> nat ->
  Integer.t -> place -> measure -> name -> guess list -> knowledge -> exit
  option job

val analyse_oracle :
  (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
  analyser -> nat -> Integer.t -> measure -> nat -> name -> guess list ->
  knowledge -> exit option job

val analyse_thing :
  (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
  analyser -> nat -> analyser

val analyse_at :
  (name -> bool) -> measure -> loaded -> instance list -> domain_table -> nat
  -> analyser

val analyse_body :
  (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
  Integer.t -> nat -> instance -> knowledge -> exit option job

val analyse_instances :
  (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
  Integer.t -> nat -> instance -> instance list -> knowledge -> amount job

val call_cost : loaded -> measure -> place -> name -> guess list -> amount job
