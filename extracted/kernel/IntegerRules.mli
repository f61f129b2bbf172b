(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open Lessons
open List0
open LogicRules
open PeanoNat
open Polynomials
open Recalling
open Rules
open Sorts
open Syntax
open Terms
open Translation

val first_to_go : term list -> term list

val pivot_of : term -> term list

val eliminating :
  nat -> term -> Integer.t -> polynomial -> polynomial -> polynomial

val by_bound : filling -> term -> term -> filling list

val may_be_bounded : term list -> Integer.t -> term -> bool

val is_promising : term list -> filling -> bool

val is_plainly_ge0 : term list -> term -> bool

val common_atom : hint

val bounds_on_pivot : hint

val has_choice : hint

val common_factor : hint

val leads_negative : hint

val solved_atom : hint

val unsolved : hint

val may_be_tight : hint

val upright : hint

val widths : hint

val moduli_in : term -> term list

val among_moduli : hint

val wrapping : hint

val width_of : term -> hint

val truth_atom : hint

val masked_draw : hint

val xor_mask : operator -> hint

val affine_mask : hint

val shown_ge0 : term -> term -> term

val surely_ge0 : term -> term

val xor : term -> term -> term

val quotient : term -> term -> term

val sorting : operator -> rule list

val by_choice : operator -> rule

val undone : term -> term

val side_by_side : term -> term -> term list

val integer_rewrites : rule list

val integer_inferences : rule list
