(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open Plays
open Rules
open SetRules
open TableRules
open TailLists
open Terms

type mould =
| Hole
| Fixed of term
| Entry of mould * term * mould
| Renewed of term
| Overlaid of term
| Filled of term * mould

val is_draw : term -> bool

val is_hole : mould -> bool

val split_at : term -> term -> term * term

val holes : mould -> term -> term list

val cast : mould -> term list -> term * term list

val taken_apart : mould list -> term list -> term list

val cast_each : mould list -> term list -> term list -> term list

val put_together : mould list -> term list -> term list

val keys_of : mould -> term list

val unseen_in : mould -> Integer.t list

val with_open_values : mould -> mould

val mould_of : (term -> term -> bool) -> term -> mould

val unseen_key : term -> term -> bool

val stays : play -> Integer.t -> bool

val in_any_round : play -> term -> term

val is_lasting : term -> bool

val as_maps : term -> term

val mould_in_rounds : play -> nat -> mould

val unseen_list : play -> term -> Integer.t option

val overlaid_mould : play -> nat -> term -> mould option

val moulds_for : (term -> term -> bool) -> bool -> play -> mould list

val with_renewed : play -> mould list -> mould list

val renewals : mould list -> term list -> (Integer.t * Integer.t) list

val clashes : mould -> term -> term list

val without_keys : (term -> bool) -> term -> term

val has_secret_key : Integer.t -> Integer.t list -> flowchart -> bool
