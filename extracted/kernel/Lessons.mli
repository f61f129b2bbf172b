(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Prints
open Syntax
open Terms

val stamp : Integer.t -> term

val is_stamp : term -> bool

val stamp_of : name list -> term list -> Integer.t

val unstamped : term list -> term list

type firing = nat * (Integer.t * term) list

type lesson =
| Unchanged
| Became of term * firing list
| Yielded of term list * firing list

type pages =
| Blank
| Page of Integer.t * term * lesson * pages * pages * pages * pages

val read_up : pages -> Integer.t -> Integer.t -> term -> lesson option

val written_in : pages -> Integer.t -> Integer.t -> term -> lesson -> pages

type notebook = { file_names : name list; room_left : Integer.t;
                  lessons : pages }

val most_lessons : Integer.t

val new_notebook : notebook

val with_names_of : notebook -> term -> notebook

val with_lesson : notebook -> Integer.t -> term -> lesson -> notebook
