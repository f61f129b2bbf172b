(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Comparison
open Core
open Datatypes
open Expressions
open Fraction
open Frames
open Gauge
open Heaps
open Operators
open Ordering
open Recursion
open Syntax
open TailLists
open Tally
open Seq0

type point =
| Here
| First of point
| Second of point
| Round of value list * point

val compare_points : point -> point -> Integer.order

type pause = { pause_point : point; pause_site : site; shown : value list;
               paused : bag }

type exits = { going : bag; gone : bag; pauses : pause list }

type answer_use =
| Heeded
| Ignored
| Guess of nat

type stage = { before : layout; start : (bag -> exits job);
               resume : (point -> value -> bag -> exits job);
               use_at : (point -> answer_use) }

val no_exits : exits

val add_exits : exits -> exits -> exits

val inside : (point -> point) -> exits -> exits

val stopped : exits -> exits

val map_bag : (slots -> slots) -> bag -> bag

val lost : fault

val nowhere : exits job

val enter_stage : stage -> bag -> exits job

val either_use : stage -> stage -> point -> answer_use

val go_on : stage -> exits -> exits job

val then_stage : stage -> stage -> stage

val branch_stage : scope -> place -> term -> stage -> stage -> stage

val caught : exits -> exits

val block_stage : stage -> stage

val arguments_in : slots -> value list

val add_waiting : site -> pause list -> (slots * fraction) -> pause list

val ask_stage : site -> layout -> stage

type escape = Integer.t -> Integer.t -> value list -> bag -> bag option job

val no_escape : (slots -> slots) -> (slots -> slots) -> escape

val bind_all : place -> binder -> (slots -> slots) -> value -> bag -> bag job

val rounds :
  place -> binder -> stage -> escape -> (slots -> slots) -> (slots -> slots)
  -> Integer.t -> value list -> bag -> exits -> exits job

val loop_stage :
  scope -> place -> binder -> term -> layout -> layout -> stage -> ((slots ->
  slots) -> (slots -> slots) -> escape) -> stage

val shared_stage : place -> layout -> layout -> layout -> stage -> stage
