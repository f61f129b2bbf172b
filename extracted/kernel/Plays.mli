(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Rules
open Simplifier
open Terms
open Translation

type aim =
| Nothing
| Unfit
| Winning
| Losing
| InEvent

val aim_term : aim -> term -> term

type draws = (Integer.t * term) list

type play = { play_aim : aim; pending : draws; sides : nat list;
              play_kind : kind; shown : term list;
              next_boxes : flowchart list; play_env : term list }

val is_pending : Integer.t -> bool

val known : term -> bool

val is_drawn : Integer.t -> draws -> bool

val tidy : draws -> bool

val local : term list -> draws -> term list

val without : Integer.t -> draws -> draws

val play_mentions : (Integer.t -> bool) -> play -> bool

val unused : Integer.t -> play -> bool

val with_terms : play -> draws -> term list -> term list -> play

val replacing : Integer.t -> term -> Integer.t -> term

val is_leaf : kind -> bool

type play_step =
| Advance of Integer.t
| Forget of Integer.t
| Enumerate of Integer.t
| Redraw of Integer.t * nat * filling * Integer.t * Integer.t
| DrawSource of Integer.t * Integer.t * Integer.t
| Pin of Integer.t * term

val equal : theory -> term list -> term -> term -> bool effort

val all_equal : theory -> term list -> term list -> term list -> bool effort

val map_terms : (term -> term effort) -> play -> draws -> play effort

val refreshed : theory -> term list -> play -> play effort

val replaced :
  theory -> term list -> play -> draws -> Integer.t -> term -> play effort

val enter :
  theory -> term list -> aim -> draws -> nat list -> term list -> flowchart
  -> play effort

val enter_child :
  theory -> term list -> play -> nat -> draws -> term list -> play option
  effort

val advance : theory -> term list -> play -> Integer.t -> play option effort

val source_of : play -> Integer.t -> term option

val redrawn :
  theory -> term list -> play -> Integer.t -> Integer.t -> Integer.t -> term
  -> term -> term -> play option effort

val redraw_by :
  theory -> term list -> play -> Integer.t -> term -> draw_rule -> filling ->
  Integer.t -> Integer.t -> play option effort

val pinned :
  theory -> term list -> play -> Integer.t -> term -> term ->
  (term * (term * play) list) option effort

val apply_to_play :
  theory -> draw_rule list -> term list -> play_step -> play ->
  (term * (term * play) list) option effort
