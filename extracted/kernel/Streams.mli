(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Expressions
open Frames
open Gauge
open Heaps
open Outlets
open Sequels
open Stages
open Syntax
open TailLists
open Seq0
open Ssrfun

val relay : code -> stage -> outlet -> outlet

val batches_onto :
  Integer.t -> Integer.t -> bag -> bag -> bag list -> bag list

val batches : Integer.t -> bag -> bag list

val batch_room : Integer.t

val small_pool : Integer.t

val large_pool : Integer.t

val crowded_round : Integer.t

val largest_round : Integer.t

val steps_per_path : Integer.t

type pool = { pooled : bag; pool_size : Integer.t; drained : heap }

val pool_room : outlet -> Integer.t

val drain_pool : place -> outlet -> pool -> heap job

val add_to_pool :
  place -> outlet -> (slots -> slots) -> bag -> pool -> pool job

val stream_rounds :
  place -> binder -> stage -> outlet -> (slots -> slots) -> (slots -> slots)
  -> Integer.t -> value list -> bag -> pool -> pool job

val size_to_stream :
  outlet -> Integer.t -> Integer.t -> value list -> Integer.t option job

val stream_if_crowded :
  place -> binder -> stage -> outlet -> (slots -> slots) -> (slots -> slots)
  -> escape

val sealed : stage -> stage

val stream_of : scope -> code -> layout -> layout -> outlet option -> stage
