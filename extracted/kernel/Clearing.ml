(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Collapsing
open Datatypes
open Flowcharts
open List0
open PeanoNat
open Plays
open Terms

(** val with_zero : nat -> term list -> term list **)

let rec with_zero i = function
| [] -> []
| t :: l0 -> (match i with
              | O -> no :: l0
              | S i0 -> t :: (with_zero i0 l0))

(** val none_reads : nat -> term list -> bool **)

let none_reads i l =
  Stdlib.not
    (existsb
      (mentions (fun j ->
        Integer.eqb (Integer.max j Integer.zero) (of_count i))) l)

(** val ignores : nat -> nat -> flowchart -> bool **)

let rec ignores i depth = function
| Box (k, terms, children) ->
  (&&)
    (none_reads i
      (match k with
       | Repeat _ -> with_zero (S i) terms
       | Jump l -> if Nat.ltb l depth then with_zero i terms else terms
       | _ -> terms)) (forallb (ignores i (deeper k depth)) children)

(** val cleared : nat -> play -> play option **)

let cleared i e =
  match e.play_kind with
  | Repeat _ ->
    if forallb (ignores i (S O)) e.next_boxes
    then Some (with_terms e e.pending (with_zero (S i) e.shown) e.play_env)
    else None
  | _ -> None
