(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open IntegerRules
open List0
open LogicRules
open PeanoNat
open Polynomials
open Recalling
open Rules
open Simplifier
open Syntax
open Terms
open Translation

val congruent : term -> term -> term list -> rule

val order : term -> term -> term

val powers : term -> term -> term

val logarithm : term -> term

val root : term -> term -> term

val root_at : term -> term -> term -> term

val bbs : term -> term -> term -> term

val prime : term -> term

val blum : term -> term

val semiprime : term -> term

val divides : term -> term -> term

val in_group : term -> term

val a_unit : term -> term list

val in_group_hint : term -> hint

val multiple_of : term -> hint

val all_numbers : term list -> hint

val unreduced : hint

val least_factor : nat -> Integer.t -> Integer.t -> Integer.t list

val two_factors : hint

val halved : monomial -> monomial option

val square_root : hint

val halved_exponent : hint

val in_difference : term -> hint

val one_monomial : hint

val in_coefficient : hint

val in_all_coefficients : hint

val may_be_small : hint

val class_rewrites : rule list

val on_base : term -> rule -> rule list

val base_rewrites : rule list

val power_rewrites : rule list

val residue_rewrites : rule list

val reduced : term -> term list

val group_rewrites : rule list

val group_equations : rule list

val modular_rewrites : rule list

val known_size : term -> term list -> rule

val modular_inferences : rule list
