(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Flowcharts
open Goals
open Hints
open Inspection
open Lessons
open List0
open Moulds
open Nat0
open PeanoNat
open Plays
open Polynomials
open Sorts
open Terms
open Translation

type slot = { slot_symbol : Integer.t; start : term; slot_sort : sort;
              steady : term list; growth : Integer.t }

type chain = term list

type guess = { guess_rounds : (term * round) list; slots : slot list;
               chains : chain list; disproved : term list; allowance : 
               term; charges : term }

type shape = (Integer.t * (nat * nat)) list

type frame = { entry : goal; moulds : mould list list; secret : term option;
               factor : term; guesses : guess list; hopeless : shape list }

val sign_of : term -> Integer.t

val shape_of : (term * round) list -> shape

val same_shape : shape -> shape -> bool

val loop_play : frame -> nat -> play

val own_position : play -> nat

val growth_at : play -> nat -> Integer.t

val normal_form : term -> term

val secret_in : plays -> (term * term) option

val moulds_at : frame -> nat -> draws -> mould list

val round_moulds : frame -> round -> mould list

val guessed_args : frame -> plays -> round -> term list

val first_args : frame -> round -> term list

val secret_source : frame -> round -> term option

val whole_round : frame -> (term * round) -> term * round

val invariant_of : frame -> guess -> invariant

val with_guesses : frame -> guess list -> frame

val with_factor : frame -> term -> frame

val with_hopeless : frame -> shape list -> frame

val with_guess : frame -> nat -> guess -> frame
