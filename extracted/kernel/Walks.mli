(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Foresight
open Fraction
open Frames
open Gauge
open Heaps
open Histories
open Stages
open Syntax
open TailLists
open Seq0

type tables = heap list

type receiver = history -> slots -> fraction -> tables -> tables job

type walk = receiver -> receiver -> tables -> tables job

val nobody : receiver

val single : history -> slots -> fraction -> walk

val in_turn :
  place -> ('a1 -> tables -> tables job) -> 'a1 list -> tables -> tables job

val of_bag : place -> bag -> walk

val each_path : place -> (receiver -> receiver -> receiver) -> walk -> walk

val moved : (slots -> slots) -> walk -> walk

val top : tables -> heap

val keeping : place -> receiver

val beneath : receiver -> receiver

val gathering : place -> (bag -> tables -> tables job) -> receiver

val merged :
  place -> (bag -> tables -> tables job) -> walk -> receiver -> tables ->
  tables job

val after_merging : place -> walk -> walk
