(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Goals
open Guesses
open List0
open Rules
open Simplifier
open Terms

type finding =
| Derived of derivation
| Stuck of goal * term list
| Revised of nat * frame

type manner =
| Unary
| Exact
| UntilBad
| Paying
| Deferring
| Hiding

type approach = { way_of : manner; backwards : bool }

type trail = { approach_of : approach; frames : frame list; masks : nat;
               supposed : nat; decisions : term list; trail_doubts : 
               term list }

type solver = trail -> goal -> finding effort

type move = finding option effort

val how : trail -> manner

val is_paying : trail -> bool

val is_hiding : trail -> bool

val is_deferring : trail -> bool

val in_manner : trail -> manner -> trail

val with_masks : trail -> nat -> trail

val with_decision : trail -> term -> trail

val with_doubts : trail -> term list -> trail

val in_loop : trail -> frame -> nat -> trail

val stopped : trail -> goal -> finding

val no_move : move

val first_move : move list -> move

val is_stuck : finding option -> bool

val best_of : move list -> move

val first_revision : finding effort list -> move

val all_solved :
  bool -> step -> derivation list -> finding effort list -> finding effort

val by_parts :
  theory -> draw_rule list -> bool -> (nat -> goal -> finding effort) -> goal
  -> step -> move

val by_step_each :
  theory -> draw_rule list -> (nat -> goal -> finding effort) -> goal -> step
  -> move

val by_step :
  theory -> draw_rule list -> (goal -> finding effort) -> goal -> step -> move

val or_stopped : trail -> goal -> move -> finding effort
