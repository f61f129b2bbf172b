(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Fraction
open Ordering
open Syntax
open Values
open Seq0

type slots =
| NoSlots
| Slot of value * slots
| Hole of slots

type bag = (slots * fraction) list

(** val later_slots : slots -> slots **)

let later_slots = function
| NoSlots -> NoSlots
| Slot (_, s0) -> s0
| Hole s0 -> s0

(** val from_slot : nat -> slots -> slots **)

let rec from_slot n s =
  match n with
  | O -> s
  | S n0 -> from_slot n0 (later_slots s)

(** val position : variable -> layout -> nat option **)

let rec position x = function
| [] -> None
| y :: l0 ->
  if same_variable x y
  then Some O
  else option_map (fun x0 -> S x0) (position x l0)

(** val select : nat option list -> slots -> slots **)

let rec select positions s =
  match positions with
  | [] -> NoSlots
  | o :: others ->
    (match o with
     | Some n ->
       (match from_slot n s with
        | Slot (v, _) -> Slot (v, (select others s))
        | _ -> Hole (select others s))
     | None -> Hole (select others s))

(** val projector : layout -> layout -> slots -> slots **)

let projector l r =
  let positions = map (fun x -> position x l) r in
  (fun s -> select positions s)

(** val push_all : layout -> value list -> slots -> slots **)

let rec push_all xs vs s =
  match xs with
  | [] -> s
  | _ :: xs0 ->
    (match vs with
     | [] -> Hole (push_all xs0 [] s)
     | v :: vs0 -> Slot (v, (push_all xs0 vs0 s)))

(** val of_outcome : 'a1 outcome -> 'a1 job **)

let of_outcome o b =
  match o with
  | Ok a -> Done (a, b)
  | Failed f -> Stopped (Faulted f)

(** val join_slots : layout -> slots -> slots -> slots **)

let rec join_slots xs s r =
  match xs with
  | [] -> r
  | _ :: xs0 ->
    (match s with
     | Slot (v, s0) -> Slot (v, (join_slots xs0 s0 r))
     | _ -> Hole (join_slots xs0 (later_slots s) r))

(** val compare_inline : value -> value -> Integer.order **)

let rec compare_inline v w =
  match v with
  | VInt m ->
    (match w with
     | VInt n -> Integer.compare m n
     | _ -> compare_values v w)
  | VList l ->
    (match w with
     | VList r ->
       let rec each l0 r0 =
         match l0 with
         | [] -> (match r0 with
                  | [] -> Integer.Eq
                  | _ :: _ -> Integer.Lt)
         | a :: l1 ->
           (match a with
            | VInt m ->
              (match r0 with
               | [] -> Integer.Gt
               | b :: r1 ->
                 (match b with
                  | VInt n ->
                    if Integer.eqb m n
                    then each l1 r1
                    else Integer.compare m n
                  | _ ->
                    (match compare_inline a b with
                     | Integer.Eq -> each l1 r1
                     | x -> x)))
            | _ ->
              (match r0 with
               | [] -> Integer.Gt
               | b :: r1 ->
                 (match compare_inline a b with
                  | Integer.Eq -> each l1 r1
                  | x -> x)))
       in each l r
     | _ -> compare_values v w)
  | VMap l ->
    (match w with
     | VMap r ->
       let rec each l0 r0 =
         match l0 with
         | [] -> (match r0 with
                  | [] -> Integer.Eq
                  | _ :: _ -> Integer.Lt)
         | a :: l1 ->
           (match r0 with
            | [] -> Integer.Gt
            | b :: r1 ->
              (match match compare_inline (Stdlib.fst a) (Stdlib.fst b) with
                     | Integer.Eq ->
                       compare_inline (Stdlib.snd a) (Stdlib.snd b)
                     | x -> x with
               | Integer.Eq -> each l1 r1
               | x -> x))
       in each l r
     | _ -> compare_values v w)

(** val compare_slots : slots -> slots -> Integer.order **)

let rec compare_slots s r =
  match s with
  | NoSlots -> (match r with
                | NoSlots -> Integer.Eq
                | _ -> Integer.Lt)
  | Slot (v, s0) ->
    (match v with
     | VInt m ->
       (match r with
        | Slot (w, r0) ->
          (match w with
           | VInt n ->
             if Integer.eqb m n
             then compare_slots s0 r0
             else Integer.compare m n
           | _ ->
             (match compare_inline v w with
              | Integer.Eq -> compare_slots s0 r0
              | x -> x))
        | _ -> Integer.Gt)
     | _ ->
       (match r with
        | Slot (w, r0) ->
          (match compare_inline v w with
           | Integer.Eq -> compare_slots s0 r0
           | x -> x)
        | _ -> Integer.Gt))
  | Hole s0 ->
    (match r with
     | NoSlots -> Integer.Gt
     | Slot (_, _) -> Integer.Lt
     | Hole r0 -> compare_slots s0 r0)
