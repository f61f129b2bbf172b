(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Expressions
open Sequels
open Stages
open Streams

val stage_of : scope -> code -> layout -> layout -> stage
