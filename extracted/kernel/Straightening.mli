(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Syntax

val steps_to_inline : Integer.t

val expand : Integer.t option -> code -> code job

val is_pass : code -> bool

val never_ends : code -> bool

val open_block : place -> code -> code -> code

val many_draws : Integer.t

val known_draws : code -> Integer.t

val worth_sharing : code -> bool

val unshare_first : code -> code

val straighten : code -> code -> code
