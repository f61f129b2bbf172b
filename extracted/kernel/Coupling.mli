(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open DrawRules
open Effort
open Fears
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open Lemmas
open List0
open Nat0
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Terms
open Translation

val source_or_none : play -> Integer.t -> term

val few_choices : Integer.t

val is_written : term -> bool

val is_small : term -> bool

val in_case : solver -> goal -> trail -> term -> goal -> finding effort

val take : theory -> draw_rule list -> solver -> goal -> trail -> step -> move

val most_masks : nat

val redraws_from :
  goal -> filling -> (nat * draw_rule) list -> play -> term -> Integer.t ->
  ((nat * draw_rule) * filling) list

val redraws :
  goal -> (nat * draw_rule) list -> play -> term -> Integer.t ->
  ((nat * draw_rule) * filling) list

val redrawing :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
  Integer.t -> ((nat * draw_rule) * filling) -> move

val maskers : trail -> play -> term -> Integer.t list

val shape_rules : draw_rule list -> (nat * draw_rule) list

val split_rules : draw_rule list -> (nat * draw_rule) list

val mask_rules : draw_rule list -> (nat * draw_rule) list

val shaping :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
  Integer.t -> move

val sites_beside : play -> term list -> Integer.t -> term list

val choices_on : term list -> term list

val selectors : play -> term -> Integer.t list

val masking_in :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val masking : theory -> draw_rule list -> solver -> trail -> goal -> move

val lacking : theory -> draw_rule list -> trail -> goal -> term list effort

val focused : goal -> Integer.t option list -> ((nat * play) * Integer.t) list

val partners :
  trail -> term -> (play * Integer.t option) -> Integer.t option list

val picks :
  trail -> goal -> Integer.t option list -> nat -> Integer.t -> term -> nat
  -> Integer.t option list option

val sharing_move :
  theory -> draw_rule list -> solver -> trail -> goal -> Integer.t option
  list -> trail -> nat -> Integer.t -> term -> nat -> move

val to_avoid : trail -> play -> Integer.t -> term list

val avoiding_move :
  theory -> solver -> trail -> goal -> Integer.t option list -> trail -> nat
  -> Integer.t -> term -> move

val avoiding_unseen :
  theory -> draw_rule list -> solver -> goal -> trail -> nat -> play ->
  Integer.t -> move

val cheaper_of : trail -> move -> move -> move

val after_pin :
  theory -> draw_rule list -> solver -> trail -> nat -> goal -> finding effort

val pinning :
  theory -> draw_rule list -> solver -> trail -> goal -> (goal -> finding
  effort) -> nat -> play -> Integer.t -> move

val most_pins : nat

val guessed_at :
  theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) -> move

val ends_soon : play -> bool

val scale_of : trail -> ((nat * play) * Integer.t) -> term

val aligning :
  theory -> draw_rule list -> solver -> trail -> goal ->
  ((nat * play) * Integer.t) -> ((nat * play) * Integer.t) -> move

val ordering_lengths :
  theory -> draw_rule list -> solver -> trail -> goal ->
  ((nat * play) * Integer.t) -> ((nat * play) * Integer.t) -> move

val only_decides : trail -> ((nat * play) * Integer.t) -> bool

val has_partner :
  goal -> Integer.t option list -> ((nat * play) * Integer.t) -> bool

val coupling :
  theory -> draw_rule list -> solver -> trail -> goal -> Integer.t option
  list -> term list -> move
