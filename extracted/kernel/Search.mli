(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Coupling
open Datatypes
open Effort
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open Lemmas
open List0
open Lookups
open Looping
open Moulds
open PeanoNat
open Plays
open Recalling
open Rules
open Secrets
open Simplifier
open Solos
open Sorts
open TailLists
open Terms
open Translation

val net_weight : plays -> term

val advancing :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val value_test : theory -> goal -> term -> term option effort

val undecided : theory -> goal -> term -> term option effort

val splitting :
  theory -> draw_rule list -> solver -> trail -> goal -> term list -> move

val differences : term -> term -> term list

val where_plays_differ : play list -> (play -> term list) -> term list

val deciding :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val finishing_move :
  theory -> draw_rule list -> solver -> trail -> goal -> move

val forgetting :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val parting :
  theory -> draw_rule list -> solver -> trail -> goal -> bool list -> move

val giving_up : theory -> draw_rule list -> solver -> trail -> goal -> move

val habits : theory -> goal -> play -> term list effort

val pairing :
  theory -> draw_rule list -> solver -> trail -> goal -> play -> move

val meeting :
  theory -> draw_rule list -> solver -> trail -> goal -> play -> move

val clearing :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val deferring : solver -> trail -> goal -> move

val drawing : theory -> draw_rule list -> solver -> trail -> goal -> move

val next_move : theory -> draw_rule list -> solver -> trail -> goal -> move

val solve_within :
  theory -> draw_rule list -> nat -> trail -> goal -> finding effort

val longest_derivation : Integer.t

val search : theory -> draw_rule list -> approach -> goal -> finding effort
