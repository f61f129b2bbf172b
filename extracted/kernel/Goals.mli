(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Bool0
open Clearing
open Collapsing
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Plays
open Recalling
open Rules
open Simplifier
open Syntax
open Terms
open Translation

type plays = (term * play) list

type goal = { goal_facts : term list; goal_plays : plays; credit : term }

type round = { round_side : nat; round_draws : draws; round_args : term list }

type invariant = { invariant_context : term list;
                   invariant_facts : term list;
                   invariant_rounds : (term * round) list;
                   invariant_credit : term }

type hypotheses = invariant list list

type step =
| Conclude
| OnPlay of nat * play_step
| Collapse of nat * closed_form
| Expand of nat * term * term
| Clear of nat * nat
| Score of nat
| Discard of nat
| Avoid of nat * Integer.t * term
| Exclude of term * term * (term * Integer.t option) list
| Scale of term
| Cases of term
| Divide of term list * term
| Share of Integer.t * term * Integer.t option list * term option
| Answer of Integer.t
| Induct of invariant list
| Reuse of nat * nat * filling * term

type derivation =
| Derive of step * derivation list

val draws_mention : (Integer.t -> bool) -> draws -> bool

val fresh_from : Integer.t -> goal -> bool

val any_member : nat -> Integer.t -> term -> term * term list

val instance_of_symbol : filling -> Integer.t -> term

val same_draws : draws -> draws -> bool

type outcome_goals = goal list option effort

val only_if : bool effort -> outcome_goals -> outcome_goals

val just : goal effort -> outcome_goals

val times : theory -> term list -> term -> term -> term effort

val reweighted : theory -> term list -> term -> plays -> plays effort

val scaled_goal : theory -> term -> goal -> goal effort

val positive : theory -> term list -> term -> bool effort

val not_negative : theory -> term list -> term -> bool effort

val ceiling : theory -> term list -> plays -> term option effort

val on_play :
  theory -> draw_rule list -> goal -> nat -> play_step -> outcome_goals

val exchanged : goal -> nat -> (play -> play option effort) -> outcome_goals

val paid_off :
  theory -> goal -> nat -> (term -> play -> term option effort) ->
  outcome_goals

val score : theory -> term list -> term -> play -> term option effort

val magnitude : theory -> term list -> term -> term option effort

val avoid : theory -> goal -> nat -> Integer.t -> term -> outcome_goals

val assuming : theory -> term -> goal -> goal effort

val divided_goal : theory -> goal -> term list -> term -> goal list effort

val sharing :
  theory -> term list -> term list -> Integer.t -> term ->
  ((term * play) * Integer.t option) -> (term * play) option effort

val avoiding :
  theory -> term list -> Integer.t -> term -> term -> goal -> outcome_goals

val shared :
  theory -> goal -> Integer.t -> term -> Integer.t option list -> term option
  -> outcome_goals

val with_source : Integer.t -> term -> play -> play

val narrowed :
  theory -> term list -> term -> term -> ((term * play) * (term * Integer.t
  option)) -> (term * play) option effort

val excluded :
  theory -> goal -> term -> term -> (term * Integer.t option) list ->
  outcome_goals

val is_finished : play -> bool

val asks_or_waits :
  theory -> term list -> name -> bool -> term list -> play -> bool effort

val answered :
  theory -> goal -> Integer.t -> (nat * term) -> goal option effort

val answer : theory -> goal -> Integer.t -> outcome_goals

val at_next_round : nat -> play -> play

val starts_loop : theory -> term list -> term -> play -> bool effort

val opened : theory -> plays -> invariant -> goal option effort

val induct : theory -> goal -> invariant list -> outcome_goals

val is_round :
  theory -> term list -> nat -> filling -> term ->
  ((term * play) * (term * round)) -> bool effort

val holds_again : theory -> term list -> term -> bool effort

val reuse :
  theory -> goal -> invariant -> nat -> filling -> term -> outcome_goals

val premises_of :
  theory -> draw_rule list -> hypotheses -> goal -> step -> outcome_goals

val hypotheses_after : step -> hypotheses -> hypotheses

val derives :
  theory -> draw_rule list -> derivation -> hypotheses -> goal -> bool effort
