(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Bool0
open ComprehensionRules
open Datatypes
open Hints
open IntegerRules
open List0
open ListRules
open ModularRules
open Polynomials
open Recalling
open Rules
open SetRules
open Syntax
open TableRules
open TailLists
open Terms
open Translation

val redraw : name -> term -> term -> term -> term list -> hint -> draw_rule

val units : term -> term

val qr : term -> term

val qnr_one : term -> term

val jacobi_one : term -> term

val inverse : term -> term

val site_is : term -> hint

val either_hint : hint -> hint -> hint

val modulo : term -> hint

val affine : hint

val linear : hint

val subtracted_from : term -> hint

val squared : hint

val xor_of : operator -> hint

val small_range : hint

val by_position : hint

val is_operand : term -> term -> bool

val bitwise : hint

val memberwise : hint

val blockwise : hint

val digit : bool -> hint

val one_apart : hint

val one_longer : hint

val only : term -> term

val one_replaced : term

val reversed : term

val from_the_end : hint

val same_members : term list

val shape_draws : draw_rule list

val mask_draws : draw_rule list

val split_draws : draw_rule list

val draw_rules : draw_rule list
