(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Fingerprints
open Fraction
open Frames
open List0
open SearchTrees
open Syntax
open TailLists
open Tally

type filed_state = Integer.t * slots

val compare_filed_states : filed_state -> filed_state -> Integer.order

type recent_states = (filed_state, fraction) search_tree

val add_weight : filed_state -> fraction -> recent_states -> recent_states

type sorted_states = { runs_of : (filed_state, fraction) tally;
                       unreviewed : Integer.t; offered_states : Integer.t;
                       reviewed : Integer.t; merging : bool }

type heap = { recent : recent_states; room : Integer.t; older : sorted_states }

val tree_room : Integer.t

val review_interval : Integer.t

val empty_heap : heap

val emptied : heap -> heap

val all_sorted :
  place -> (filed_state * fraction) list -> (filed_state, fraction) tally ->
  (filed_state * fraction) list job

val release : place -> heap -> bag job

val spill : place -> recent_states -> sorted_states -> heap job

val hold : place -> slots -> fraction -> heap -> heap job

val hold_all : place -> bag -> heap -> heap job
