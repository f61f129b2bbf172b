(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Coupling
open Datatypes
open Effort
open Findings
open Focus
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Recalling
open Rules
open Simplifier
open Terms

val only_indexed : play -> Integer.t -> bool

val members_after : Integer.t -> Integer.t list -> Integer.t list

val by_play_steps :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> play_step
  list -> move

val renaming :
  draw_rule list -> goal -> play -> Integer.t -> Integer.t -> Integer.t ->
  Integer.t -> play_step list

val drawing_member :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
  Integer.t -> term -> move

val restoring :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
  (nat * play) -> move

val looking_up_in :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val looking_up : theory -> draw_rule list -> solver -> trail -> goal -> move
