(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Datatypes
open Effort
open Findings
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
open Revising
open Rules
open Simplifier
open Sorts
open Terms
open Translation

val most_revisions : nat

val rescaled : frame -> term -> frame

val round_at : nat -> (term * play) -> term * round

val solve_part : solver -> trail -> frame -> nat -> goal -> finding effort

val unaffordable : theory -> goal -> frame -> goal effort

val settle_loop :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
  finding effort

val has_key : term -> play -> bool

val looping : theory -> draw_rule list -> solver -> trail -> goal -> move

val revise : trail -> nat -> frame -> move

val news_of : nat -> frame -> play -> term

val same_news :
  theory -> goal -> nat -> frame -> term option -> play -> bool effort

val matching :
  theory -> goal -> nat -> frame -> (term * round) list -> term option ->
  (nat * (term * play)) list -> (nat * (term * play)) list option effort

val least_multiple : term list -> (nat * (term * play)) list -> term option

val short_of_credit :
  theory -> trail -> goal -> nat -> frame -> nat -> guess -> filling -> term
  -> term -> move

val raises_flag : guess -> guess -> bool

val guessed_round : goal -> nat -> frame -> (term * play) -> term * round

val fits_guess : term list -> term list -> bool

val reusing :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
  (nat * guess) -> move

val new_guess : theory -> trail -> goal -> nat -> frame -> move

val went_bad : nat -> frame -> play -> bool

val jumping :
  theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame -> move
