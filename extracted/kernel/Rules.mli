(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open List0
open Syntax
open Terms

type filling = (Integer.t * term) list

type hint = term list -> filling -> filling list

type rule = { rule_name : name; rule_pattern : term; rule_conclusion : 
              term; rule_premises : term list; rule_hint : hint }

type draw_rule = { draw_name : name; drawn_from : term; first_from : 
                   term; second_from : term; drawn_value : term;
                   draw_premises : term list; draw_hint : hint }

val filled : filling -> Integer.t -> term option

val filler : filling -> Integer.t -> term

val match_term : term -> term -> filling -> filling option

val proposals : hint -> term list -> term -> term -> filling -> filling list

val first_index : Integer.t

val second_index : Integer.t

val any_index : Integer.t

module Writing :
 sig
  val coq_A : term

  val coq_B : term

  val coq_C : term

  val coq_D : term

  val coq_E : term

  val coq_G : term

  val coq_H : term

  val coq_J : term

  val coq_K : term

  val coq_L : term

  val coq_M : term

  val coq_N : term

  val coq_P : term

  val coq_Q : term

  val coq_T : term

  val coq_U : term

  val coq_V : term

  val coq_X : term

  val coq_First : term

  val coq_Second : term

  val raw : term -> term

  val again : term -> term

  val coq_Any : term

  val each_in : term -> term -> term

  val all_in : term -> term -> term

  val always : hint

  val get : filling -> term -> term

  val put : term -> term -> filling -> filling

  val coq_when : (filling -> bool) -> hint

  val matches_among :
    Integer.t -> term -> term list -> filling -> filling list

  val from_facts : term -> hint

  val and_then_hint : hint -> hint -> hint

  val named : name -> rule -> rule

  val with_premises : term list -> rule -> rule

  val guided : hint -> rule -> rule

  val ite : term -> term -> term -> term

  val cons_ : term -> term -> term

  val at_ : term -> term -> term

  val part : term -> term -> term -> term

  val has : term -> term -> term

  val member : term -> term -> term

  val subset : term -> term -> term

  val range : term -> term -> term

  val same : term -> term -> term

  val about : term -> term

  val zero : term -> term

  val coprime : term -> term -> term

  val power : term -> term -> term -> term

  val coq_class : term -> term -> term

  val is_qr : term -> term -> term

  val is_bits : term -> term

  val keys : term -> term

  val call : primitive -> term list -> term

  val defined : primitive -> term list -> term

  val noted_ge0 : term -> term
 end
