(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Checker
open Datatypes
open Expressions
open Folding
open Linking
open List0
open Liveness
open Metering
open Operators
open Resources
open Shapes
open Syntax
open TailLists

type effect = { goes_on : (shapes * amount) option;
                gives_back : (shape * amount) option }

val merge_exits :
  ('a1 -> 'a1 -> 'a1) -> ('a1 * amount) option -> ('a1 * amount) option ->
  ('a1 * amount) option

val either_effect : effect -> effect -> effect

val charge_exit : amount -> ('a1 * amount) option -> ('a1 * amount) option

val charged : amount -> effect -> effect

val going_on : shapes -> amount -> effect

val no_effect : effect

val followed_by : effect -> (shapes -> effect job) -> effect job

val known_truth : shape -> bool option

val exact_values : shape list -> value list option

val worth_computing : primitive -> shape list -> value list option

val total_amount : (shape * amount) list -> amount

val most_rounds : unit list

val steps_per_body : Integer.t

val few_rounds : amount -> bool

type analyser = shape list -> (shape * amount) option job

val result_shape : place -> primitive -> shape list -> shape job

val analyse_expr :
  resource -> bindings -> shapes -> expr -> (shape * amount) job

val analyse_source :
  resource -> bindings -> shapes -> expr -> (shape * amount) job

val exact_source :
  resource -> bindings -> shapes -> expr -> amount -> value option job

val in_turn :
  (shape -> shapes -> effect job) -> value list -> shapes -> effect job

val unrolled : (shapes -> effect job) -> unit list -> shapes -> effect job

val multiplied :
  (shapes -> effect job) -> name list -> amount -> shapes -> effect job

val analyse_loop :
  (shapes -> effect job) -> name list -> amount -> shapes -> effect job

val analyse_stmt :
  resource -> bindings -> (name * analyser) list -> stmt -> shapes -> effect
  job

val analysers_of :
  resource -> (name * callable) list -> (name * analyser) list

val proc_cost : session -> resource -> place -> name -> amount job
