(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Reading
open Recalling
open Simplifier
open Syntax
open Terms
open Translation
open Uses

type unrolling = { longest_loop : Integer.t; most_turns : Integer.t;
                   most_splits : Integer.t }

type nest = { permutes : bool; into : term; forward : term; backward : term }

type situation = { path_facts : term list; symbols : nat; loops_around : 
                   nat; splits : Integer.t;
                   shared_terms : (cell * term) list;
                   nests : (cell * nest) list;
                   call_counts : (cell * term) list }

type chart = flowchart option effort

type then_chart = term -> situation -> chart

val next_symbol : situation -> Integer.t

val same_cell : cell -> cell -> bool

val at_cell : cell -> (cell * 'a1) list -> 'a1 option

val set_cell : cell -> 'a1 -> (cell * 'a1) list -> (cell * 'a1) list

val with_facts : situation -> term list -> nat -> situation

val with_store :
  situation -> (cell * term) list -> (cell * nest) list -> (cell * term) list
  -> situation

val with_nests : situation -> (cell * nest) list -> situation

val with_split : situation -> situation

val or_zero : term option -> term

val count_at : situation -> cell -> term

val all_some : ('a1 -> 'a2 option) -> 'a1 list -> 'a2 list option

val latest : named_terms -> named_terms

val boxed : kind -> term list -> chart list -> chart

val knowing :
  theory -> situation -> nat -> term -> (situation -> chart) -> chart

val asserting :
  theory -> situation -> need list -> (situation -> chart) -> chart

val checked :
  theory -> situation -> 'a1 reading -> ('a1 -> situation -> chart) -> chart

val ensuring :
  theory -> situation -> place -> cause -> term -> (situation -> chart) ->
  chart

val simplified : theory -> situation -> term -> (term -> chart) -> chart

val testing :
  theory -> situation -> term -> (situation -> chart) -> (situation -> chart)
  -> chart

val with_member :
  theory -> situation -> term -> (term -> situation -> chart) -> chart

val picking :
  theory -> situation -> name -> term -> (term -> situation -> chart) -> chart
