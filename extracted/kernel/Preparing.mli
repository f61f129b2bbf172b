(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Descent
open Folding
open Fraction
open Frames
open Grouping
open Histories
open Inlining
open LastGuesses
open Recursion
open Reordering
open Segments
open Splitting
open Stages
open Straightening
open Summing
open Syntax
open Uses
open Values
open Walking
open Seq0
open Ssrfun

type manner =
| Hasty of Integer.t option
| AsWritten
| Walked

type prepared = { prepared_stage : stage; opening : exits;
                  residues : residue_lists }

val scheduled : code -> code

val optimise :
  residue_lists -> manner -> place -> code -> (code * residue_lists) job

val prepare_inlined :
  loaded -> residue_lists -> manner -> game_use -> instance list -> prepared
  job

val prepare_walked : loaded -> game_use -> instance list -> prepared job

val prepare :
  loaded -> residue_lists -> manner -> game_use -> instance list -> prepared
  job

val levels_to_try : Integer.t option list

val by_inlining : (manner -> 'a1 job) -> 'a1 job

val second_budget : limit -> budget -> budget option

val past_limit : 'a1 job -> 'a1 job -> 'a1 job

val in_some_manner : (manner -> 'a1 job) -> 'a1 job
