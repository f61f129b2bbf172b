(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Comparison
open Datatypes
open Fraction
open Frames
open Graphs
open Meaning
open Ordering
open PeanoNat
open Stages
open Syntax
open TailLists
open Seq0

type chances = fraction list

(** val add_chances : chances -> chances -> chances **)

let rec add_chances c d =
  match c with
  | [] -> d
  | x :: c0 ->
    (match d with
     | [] -> c
     | y :: d0 -> (add_fractions x y) :: (add_chances c0 d0))

(** val only_in : nat -> fraction -> chances **)

let only_in game w =
  ncons game nothing (w :: [])

(** val score : chances -> chances -> fraction **)

let rec score coefficients c =
  match coefficients with
  | [] -> nothing
  | k :: coefficients0 ->
    (match c with
     | [] -> nothing
     | x :: c0 ->
       add_fractions (multiply_fractions k x) (score coefficients0 c0))

type part = nat * (point * bag)

type belief = part list * value list

type call = query * value list

(** val compare_weights : fraction -> fraction -> Integer.order **)

let compare_weights x y =
  match Integer.compare x.numerator y.numerator with
  | Integer.Eq -> Integer.compare (below x) (below y)
  | x0 -> x0

(** val compare_parts : part -> part -> Integer.order **)

let compare_parts x y =
  match Nat.compare (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq ->
    let x0 = Stdlib.snd x in
    let y0 = Stdlib.snd y in
    (match compare_points (Stdlib.fst x0) (Stdlib.fst y0) with
     | Integer.Eq ->
       compare_lists (fun x1 y1 ->
         match compare_slots (Stdlib.fst x1) (Stdlib.fst y1) with
         | Integer.Eq -> compare_weights (Stdlib.snd x1) (Stdlib.snd y1)
         | x2 -> x2) (Stdlib.snd x0) (Stdlib.snd y0)
     | x1 -> x1)
  | x0 -> x0

(** val compare_beliefs : belief -> belief -> Integer.order **)

let compare_beliefs x y =
  match compare_lists compare_parts (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> compare_inline (VList (Stdlib.snd x)) (VList (Stdlib.snd y))
  | x0 -> x0

(** val compare_calls : call -> call -> Integer.order **)

let compare_calls x y =
  match compare_queries (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> compare_lists compare_values (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

(** val states_in : part list -> Integer.t **)

let states_in parts =
  foldl (fun n p ->
    Integer.add n (count_members (Stdlib.snd (Stdlib.snd p)))) Integer.zero
    parts

(** val normalise : part list -> fraction * part list **)

let normalise parts =
  let factor =
    match parts with
    | [] -> whole Integer.one
    | p :: _ ->
      let (_, p0) = p in
      let (_, b) = p0 in
      (match b with
       | [] -> whole Integer.one
       | e :: _ -> Stdlib.snd e)
  in
  let inverse = invert_fraction factor in
  (factor,
  (map_members (fun p -> ((Stdlib.fst p), ((Stdlib.fst (Stdlib.snd p)),
    (map_members (fun e -> ((Stdlib.fst e),
      (reduce (multiply_fractions (Stdlib.snd e) inverse))))
      (Stdlib.snd (Stdlib.snd p)))))) parts))

(** val candidates : value list -> value * value list **)

let candidates = function
| [] -> ((VList []), [])
| a :: others -> (a, others)

(** val descending : query -> query list -> bool **)

let rec descending q = function
| [] -> true
| r :: l0 ->
  (match compare_queries r q with
   | Integer.Lt -> descending r l0
   | _ -> false)

(** val told_apart : query list -> bool **)

let told_apart queries =
  let names =
    foldl (fun names q ->
      if has_name (Stdlib.fst q) names then names else (Stdlib.fst q) :: names)
      [] queries
  in
  (&&) (match queries with
        | [] -> true
        | q :: l -> descending q l)
    (all (fun x ->
      Stdlib.not (has_name (Stdlib.fst (with_answers (x, []) [])) names))
      names)

(** val name_moves : (call * (value * Integer.t)) list -> node **)

let name_moves moves =
  let short =
    told_apart (map_members (fun m -> Stdlib.fst (Stdlib.fst m)) moves)
  in
  foldl (fun n m ->
    ((if short
      then Stdlib.fst (Stdlib.fst m)
      else with_answers (Stdlib.fst (Stdlib.fst m))
             (Stdlib.snd (Stdlib.fst m))), (Stdlib.snd m)) :: n) [] moves
