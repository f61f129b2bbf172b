(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Collapsing
open Datatypes
open Flowcharts
open List0
open PeanoNat
open Plays
open Terms

val with_zero : nat -> term list -> term list

val none_reads : nat -> term list -> bool

val ignores : nat -> nat -> flowchart -> bool

val cleared : nat -> play -> play option
