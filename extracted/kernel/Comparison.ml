(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Syntax

type event = query * value

type history = event list

(** val compare_lists :
    ('a1 -> 'a1 -> Integer.order) -> 'a1 list -> 'a1 list -> Integer.order **)

let rec compare_lists compare l r =
  match l with
  | [] -> (match r with
           | [] -> Integer.Eq
           | _ :: _ -> Integer.Lt)
  | a :: l0 ->
    (match r with
     | [] -> Integer.Gt
     | b :: r0 ->
       (match compare a b with
        | Integer.Eq -> compare_lists compare l0 r0
        | x -> x))

(** val compare_values : value -> value -> Integer.order **)

let rec compare_values a b =
  match a with
  | VInt m ->
    (match b with
     | VInt n -> Integer.compare m n
     | VList _ -> Integer.Lt)
  | VList l ->
    (match b with
     | VInt _ -> Integer.Gt
     | VList r -> compare_lists compare_values l r)

(** val compare_queries : query -> query -> Integer.order **)

let compare_queries q r =
  match Integer.compare_strings (Stdlib.fst q) (Stdlib.fst r) with
  | Integer.Eq -> compare_lists compare_values (Stdlib.snd q) (Stdlib.snd r)
  | x -> x

(** val compare_events : event -> event -> Integer.order **)

let compare_events e f =
  match compare_queries (Stdlib.fst e) (Stdlib.fst f) with
  | Integer.Eq -> compare_values (Stdlib.snd e) (Stdlib.snd f)
  | x -> x

(** val compare_bindings :
    (name * value) -> (name * value) -> Integer.order **)

let compare_bindings x y =
  match Integer.compare_strings (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> compare_values (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

(** val compare_flows : flow -> flow -> Integer.order **)

let compare_flows f g =
  match f with
  | Next l ->
    (match g with
     | Next r -> compare_lists compare_bindings l r
     | Returned _ -> Integer.Lt)
  | Returned v ->
    (match g with
     | Next _ -> Integer.Gt
     | Returned w -> compare_values v w)

(** val compare_histories : history -> history -> Integer.order **)

let compare_histories g h =
  compare_lists compare_events g h

(** val compare_states :
    (history * flow) -> (history * flow) -> Integer.order **)

let compare_states s t =
  match compare_histories (Stdlib.fst s) (Stdlib.fst t) with
  | Integer.Eq -> compare_flows (Stdlib.snd s) (Stdlib.snd t)
  | x -> x

(** val is_eq : Integer.order -> bool **)

let is_eq = function
| Integer.Eq -> true
| _ -> false

(** val same_value : value -> value -> bool **)

let same_value a b =
  is_eq (compare_values a b)
