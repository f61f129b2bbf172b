(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Datatypes
open Expressions
open Folding
open Frames
open Metering
open Syntax
open TailLists
open Seq0

val searched : code -> layout

val comprehended : term -> term list

val repetitions : code -> term list

val long : Integer.t

val is_long : value -> bool

val long_values : (variable * nat option) list -> slots -> facts

val any_long : compiled list -> slots -> bool job

val specialiser :
  scope -> layout -> code -> code -> (slots -> code option job) option
