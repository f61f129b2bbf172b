(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0

type ('k, 'w) tally = ('k * 'w) list list

val merge_onto :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list ->
  ('a1 * 'a2) list -> ('a1 * 'a2) list -> ('a1 * 'a2) list

val merge_runs :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list ->
  ('a1 * 'a2) list -> ('a1 * 'a2) list

val carry :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list ->
  ('a1, 'a2) tally -> ('a1, 'a2) tally

val add_entry :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) ->
  ('a1, 'a2) tally -> ('a1, 'a2) tally

val entries :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1, 'a2) tally ->
  ('a1 * 'a2) list

val tally_all :
  ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list ->
  ('a1 * 'a2) list

val group_by :
  ('a1 -> 'a1 -> Integer.order) -> ('a1 * 'a2) list -> ('a1 * 'a2 list) list
