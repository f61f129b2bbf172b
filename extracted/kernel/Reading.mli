(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open List0
open PeanoNat
open Simplifier
open Syntax
open TailLists
open Terms
open Translation

type named_terms = (name * term) list

type need = { need_place : place; need_cause : cause; needed : term }

type 'a reading = ('a * need list) option effort

val surely : 'a1 -> 'a1 reading

val and_read : 'a1 reading -> ('a1 -> 'a2 reading) -> 'a2 reading

val read_all : ('a1 -> 'a2 reading) -> 'a1 list -> 'a2 list reading

val only_where : term -> need list -> need list

val first_symbols : nat -> term list

val formed :
  theory -> term list -> (term list -> term) -> term list -> term effort

val formed1 : theory -> term list -> (term -> term) -> term -> term effort

val needing : place -> cause -> term effort -> unit reading

val worked_out : term effort -> term reading

val of_kind :
  theory -> term list -> place -> cause -> (term -> term) -> term reading ->
  term reading

val as_list_term :
  theory -> term list -> place -> term reading -> term reading

val as_int_term : theory -> term list -> place -> term reading -> term reading

val as_condition :
  theory -> term list -> place -> term reading -> term reading

val read_parts :
  theory -> term list -> term -> (pattern -> term -> named_terms ->
  named_terms reading) -> pattern list -> Integer.t -> named_terms ->
  named_terms reading

val read_pattern :
  theory -> term list -> place -> pattern -> term -> named_terms ->
  named_terms reading

val few_members :
  theory -> term list -> Integer.t -> term -> term list option effort

val read_cases :
  theory -> term list -> term -> ('a1 -> 'a1 -> 'a1 option effort) -> (term
  list -> 'a1 reading) -> (term list -> 'a1 reading) -> 'a1 reading

val read_either :
  theory -> term list -> term -> (term list -> term reading) -> (term list ->
  term reading) -> term reading

val unrolled_members : Integer.t

type round_reader =
  term list -> Integer.t -> term -> (term * (term list -> term reading))
  reading

val read_any_round :
  theory -> term list -> Integer.t -> term -> round_reader -> (term * term)
  reading

val for_all_members : Integer.t -> term -> need -> need

val read_collect :
  theory -> term list -> Integer.t -> term -> round_reader -> term reading

val with_formals :
  place -> name -> name list -> term list -> named_terms reading

val read :
  theory -> bool -> named_terms -> term list -> Integer.t -> named_terms ->
  expr -> term reading
