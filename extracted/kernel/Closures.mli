(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Core
open Expressions
open Frames
open Indexes
open Metering
open Operators
open Shortcuts
open Syntax
open TailLists
open Words
open Seq0
open Ssrbool
open Ssrfun

type compiled = slots -> value job

val run_all : compiled list -> slots -> value list job

val perform : scope -> operation -> value list -> value job

val collect :
  place -> binder -> compiled -> compiled -> slots -> value list -> value job

val short_is_free : primitive -> bool

val compile_pair : scope -> operation -> compiled -> compiled -> compiled

val longest_indexed : Integer.t

val near_start : Integer.t -> bool

val indexed :
  primitive -> term -> term -> (bool * (value -> value option)) option

val compile_general :
  bool -> scope -> operation -> term list -> compiled list -> compiled

val compile_operation :
  bool -> scope -> operation -> term list -> compiled list -> compiled

val compile_with : bool -> scope -> layout -> term -> compiled

val compile : scope -> layout -> term -> compiled
