(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Descent
open Gauge
open Syntax
open TailLists

type trail = { level : Integer.t; last_place : place; repeats : Integer.t }

val no_trail : trail

val next_call : trail -> place -> trail

val beyond_reach : Integer.t

val recurrences : trail -> Integer.t -> Integer.t

val patience : Integer.t

val is_steady : Integer.t -> Integer.t -> Integer.t -> Integer.t -> bool

val most_doublings : Integer.t

val foreseen :
  trail -> bool -> Integer.t -> Integer.t -> Integer.t -> Integer.t

val fold_from :
  place -> trail -> ('a2 -> Integer.t) -> ('a1 -> 'a2 -> 'a2 job) ->
  Integer.t -> Integer.t -> Integer.t -> 'a1 list -> 'a2 -> 'a2 job

val fold_ahead :
  place -> trail -> ('a2 -> Integer.t) -> ('a1 -> 'a2 -> 'a2 job) -> 'a1 list
  -> 'a2 -> 'a2 job
