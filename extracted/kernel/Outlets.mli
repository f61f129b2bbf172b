(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Fraction
open Frames
open Heaps
open Recursion
open Syntax
open TailLists
open Seq0
open Ssrbool

type outlet = { paths_ahead : Integer.t; drain : (bag -> bag job) }

val block_end : outlet

val affordable : Integer.t -> bool job

val up_to_cap : cap -> Integer.t -> Integer.t job

val countless : Integer.t

val at_most_countless : Integer.t -> Integer.t

val compounded : Integer.t -> value list -> Integer.t

val unknown_width : Integer.t

val fan_out : code -> Integer.t

val unreviewed_again : heap -> heap

val crowded_heap : Integer.t

val steps_per_state : Integer.t

val overflows : outlet -> fraction -> heap -> bool job
