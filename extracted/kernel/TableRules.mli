(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open ListRules
open Rules
open SetRules
open Terms
open Translation

val others : term -> term -> term

val graft : term -> term -> term -> term

val overlay : term -> term -> term

val table : term -> term -> term

val position : term -> term -> term

val is_unseen : term -> bool

val lasts_longer : term -> term -> hint

val table_rewrites : rule list

val apart : term -> term -> term list

val value_rewrites : rule list

val filled_rewrites : rule list

val table_inferences : rule list
