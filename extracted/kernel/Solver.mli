(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Beliefs
open Budget
open Core
open Datatypes
open Fingerprints
open Foresight
open Fraction
open Frames
open Gauge
open Graphs
open Indexes
open Operators
open Ordering
open PeanoNat
open Recursion
open SearchTrees
open Stages
open Syntax
open TailLists
open Tally
open Seq0
open Ssrbool

type contest = { contest_place : place; contest_stage : stage }

val result_in : slots -> value

type plan = chances * (call * (value * Integer.t)) list

type choice = chances * (value * Integer.t)

type memory = { solved : (Integer.t * belief, choice * choice) search_tree;
                remembered : Integer.t; built : builder }

type problem = ((trail * place) * belief) * memory

type solver = problem -> ((choice * choice) * memory) job

val steps_per_call : Integer.t

val contest_at : contest list -> nat -> contest

val winning_weight : place -> bag -> fraction job

val call_of : pause -> call job

val afford_calls : pause list -> unit job

type outlook = chances * (call * (place * part)) list

val observe : contest list -> nat -> exits -> outlook -> outlook job

val extend : call -> fraction -> choice -> plan -> plan

val in_order : (place * part) list -> part list

val assess :
  solver -> trail -> outlook -> memory -> ((plan * plan) * memory) job

val try_answer :
  contest list -> solver -> trail -> part list -> value -> memory ->
  ((plan * plan) * memory) job

val use_in : contest list -> part -> answer_use

val guessed_in : contest list -> part -> slots -> value option

val is_last_guess : contest list -> part list -> bool

val guess_chances : contest list -> part list -> (value * chances) list

val trying :
  contest list -> solver -> trail -> part list -> value -> memory ->
  ((plan * plan) * memory) job

val shortlist : contest list -> belief -> value * value list

val belief_print : belief -> Integer.t

val compare_filed :
  (Integer.t * belief) -> (Integer.t * belief) -> Integer.order

type leader = fraction * (value * plan)

val entrant : chances -> value -> plan -> leader

val better : leader -> leader -> leader

val commit : leader -> builder -> choice * builder

val choose : contest list -> (chances * chances) -> solver -> solver

type attack = chances * graph

val observe_all : contest list -> nat -> exits list -> outlook -> outlook job

val best_attacks :
  contest list -> (chances * chances) -> exits list -> (attack * attack) job
