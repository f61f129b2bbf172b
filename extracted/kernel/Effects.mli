(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open List0
open Nat0
open PeanoNat
open Shapes
open Syntax
open TailLists
open Uses

type slot =
| LocalSlot of name
| SharedSlot of cell
| TableSlot of cell

val same_slot : slot -> slot -> bool

type knowledge = (slot * shape) list option

val listed_shape : (slot * shape) list -> slot -> shape

val shape_at : knowledge -> slot -> shape

val without : (slot -> bool) -> (slot * shape) list -> (slot * shape) list

val learn : slot -> shape -> knowledge -> knowledge

val is_local : slot -> bool

val with_locals : knowledge -> knowledge -> knowledge

val merged : (shape -> shape -> shape) -> knowledge -> knowledge -> knowledge

val implies : knowledge -> knowledge -> bool

type exit = { given_back : shape; after : knowledge; spent : amount }

type effect = { goes_on : exit option; gives_back : exit option }

val either_exit : exit option -> exit option -> exit option

val either_effect : effect -> effect -> effect

val charge_exit : amount -> exit option -> exit option

val charged : amount -> effect -> effect

val going_on : knowledge -> amount -> effect

val any_exit : effect -> exit option

val amount_of : exit option -> amount

val followed_by : effect -> (knowledge -> effect job) -> effect job

val in_turn :
  (shape -> knowledge -> effect job) -> value list -> knowledge -> effect job

val few_rounds : Integer.t

val most_rounds : Integer.t

val utmost_rounds : Integer.t

val too_heavy : Integer.t -> knowledge -> bool

val all_rounds : unit list

val fuel_for : Integer.t -> unit list

val with_room : (Integer.t -> amount job) -> amount job

val followed_rounds : Integer.t -> amount -> Integer.t

val room_inside : Integer.t -> amount -> Integer.t

val compared : (knowledge -> bool) -> effect -> bool

val settled : knowledge -> effect -> bool

val multiplied : amount -> knowledge -> effect -> effect

val forget : shape -> shape -> shape

val attempts : bool list

val widened :
  (knowledge -> effect job) -> bool list -> amount -> knowledge -> effect job

val unrolled :
  (knowledge -> effect job) -> Integer.t -> unit list -> amount -> knowledge
  -> effect job

val repeated :
  (knowledge -> effect job) -> Integer.t -> amount -> knowledge -> effect job
