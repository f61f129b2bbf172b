(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open List0
open Polynomials
open Recalling
open Rules
open Simplifier
open TailLists
open Terms

val has_head : operator -> term -> bool

val is_number : term -> bool

val is_symbol : term -> bool

val number_between : Integer.t -> Integer.t -> term -> bool

val add_new : term -> term list -> term list

val distinct_terms : term list -> term list

val atoms_of : term -> term list

val is_opaque : term -> bool

val without_factor : term -> monomial -> monomial option

val without_factors : monomial -> monomial -> monomial option

val coefficient_of : term -> polynomial -> polynomial * polynomial

val scaled : Integer.t -> polynomial -> polynomial

val minus_multiple : polynomial -> polynomial -> polynomial -> polynomial

val leading_sign : polynomial -> Integer.t

val top_monomial : polynomial -> Integer.t * monomial

val partial_quotient : polynomial -> polynomial -> polynomial

val divided_within :
  nat -> polynomial -> polynomial -> polynomial -> polynomial * polynomial

val divided : term -> term -> term * term

val exact_quotient : term -> term -> term option

val age : term -> Integer.t

val newer : term -> term -> bool

val newest : term list -> term list

val options : 'a1 option -> 'a1 list

val matching : term -> term -> hint

val each_of : term -> (filling -> term list) -> hint

val in_monomials : term list -> hint

val operands : operator -> term -> term list

val other_operands : operator -> term -> term -> term list

val affine_parts : term -> term -> (term * term) list

val affine_inverse : term -> term -> ((term * term) * term) list

val sole_holders : term -> term -> (term * Integer.t) list

val unmasked : term -> term -> term -> term list

val solved_for : term -> term -> term list

val doubted_draws : term -> hint

val first_condition : term -> term option

val replaced_in : term -> term -> term -> term

val is_each : term -> bool

val has_each : term -> bool

val at_most_one : hint -> hint
