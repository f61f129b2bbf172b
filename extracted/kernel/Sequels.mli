(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Curves
open Expressions
open Fraction
open Frames
open Gauge
open Heaps
open Interpreting
open Metering
open Operators
open Outlets
open Recursion
open Specialising
open Stages
open Syntax
open TailLists
open Seq0
open Ssrbool
open Ssrfun

type sink = slots -> fraction -> (heap * heap) -> (heap * heap) job

type forecast = { next_steps : Integer.t; sure_steps : Integer.t;
                  widest : place; may_draw : bool }

type funnel = { first_term : term; assignments : Integer.t;
                still_needed : layout; sink_after : (layout -> value -> sink) }

type sequel = { needs : layout; work : forecast; funnel_of : funnel option;
                sink_for : (layout -> sink) }

val one_more : forecast -> forecast

val either_forecast : forecast -> forecast -> forecast

val draw_forecast : place -> term -> forecast -> forecast

val end_forecast : forecast

val joined : sequel -> sequel

val spare_slots : Integer.t

val tidy_sink : sequel -> layout -> sink

val most_assignments : Integer.t

val update_funnel : binder -> term -> sequel -> funnel

val update_sequel : scope -> binder -> term -> sequel -> sequel

val weight_words_per_step : Integer.t

val unread : binder -> layout -> bool

val cannot_fail : term -> bool

val shortest_sifted : Integer.t

val repeated : sink -> Integer.t -> sink

val pour_sifted : (value -> sink) -> sifted -> sink

val sifter : binder -> sequel -> layout -> value list -> slots -> sink option

val draw_sequel : scope -> place -> binder -> term -> sequel -> sequel

val interpret_sequel : scope -> routine -> binder -> term -> sequel -> sequel

val branch_funnel : place -> term -> sequel -> sequel -> funnel

val branch_sequel : scope -> place -> term -> sequel -> sequel -> sequel

val forget_sequel : (variable -> bool) -> sequel -> sequel

val abort_sequel : fault -> sequel

val pour : sink -> bag -> (heap * heap) -> (heap * heap) job

val heap_sequel : layout -> sink -> sequel

val hold_gone : place -> sink

val make_room :
  place -> outlet -> fraction -> (heap * heap) -> (heap * heap) job

val hold_going : place -> outlet option -> sink

val segment :
  place -> layout -> layout -> outlet option -> (sequel -> sequel -> sequel)
  -> stage

val stage_sequel : stage -> sequel -> sequel -> sequel

val fuse_with :
  (code -> code -> sequel -> sequel -> sequel -> sequel) -> scope -> code ->
  sequel -> sequel -> sequel

val fuse_once : scope -> code -> sequel -> sequel -> sequel

val specialised :
  scope -> code -> code -> sequel -> sequel -> sequel -> sequel

val fuse : scope -> code -> sequel -> sequel -> sequel
