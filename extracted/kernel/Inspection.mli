(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Collapsing
open Datatypes
open Flowcharts
open Goals
open Hints
open List0
open PeanoNat
open Plays
open Recalling
open Rules
open Terms

val numbered : 'a1 list -> (nat * 'a1) list

val is_in : Integer.t -> Integer.t list -> bool

val parts_of : term -> term list

val subterms_where : (term -> 'a1 list) -> term -> 'a1 list

val symbols_of : term list -> Integer.t list

val draws_in : term list -> Integer.t list

val changed : term list -> term list

val read_by : kind -> term list -> term list

val same_chart : flowchart -> flowchart -> bool

val terms_read : flowchart -> term list

val boxes_where : (kind -> term list -> 'a1 list) -> flowchart -> 'a1 list

val jumps_within : nat -> flowchart -> term list list

val jumps_of : flowchart -> term list list

val read_in_rounds : nat -> flowchart -> term list option

val asks_in_rounds : nat -> flowchart -> bool

val body_of : play -> flowchart

val passed_at : play -> nat -> term list

val goes_round : play -> bool

val has_box : (kind -> bool) -> flowchart list -> bool

val is_loop : kind -> bool

val is_query : kind -> bool

val in_order_of_use : term list -> flowchart list -> term list

val visible : play -> term list

val draws_by_use : play -> Integer.t list

val later_draws : play -> term -> Integer.t list

val path_to_draw : (Integer.t -> bool) -> term -> term list

val mirrored : term -> term

val past_containers : term list -> term list

val compared_with : Integer.t -> term list -> term list

val compared : Integer.t -> term list -> term list

val looked_up : Integer.t -> term list -> term list

val searched : Integer.t -> term list -> term list

val revealed : Integer.t -> term -> bool

val used_whole : Integer.t -> term -> bool

val positions_in : Integer.t -> term list -> term list

val known_conditions : term -> term list

val unused_symbol : goal -> Integer.t

val unused_draw : play -> Integer.t
