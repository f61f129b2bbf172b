(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Comparison
open Datatypes
open Descent
open List0
open Syntax
open TailLists

(** val true_value : value **)

let true_value =
  VInt Integer.one

(** val false_value : value **)

let false_value =
  VInt Integer.zero

(** val truth_value : bool -> value **)

let truth_value = function
| true -> true_value
| false -> false_value

(** val read_truth : value -> bool option **)

let read_truth = function
| VInt n ->
  if Integer.eqb n Integer.zero
  then Some false
  else if Integer.eqb n Integer.one then Some true else None
| VList _ -> None

(** val operate_integers :
    integer_op -> Integer.t -> Integer.t -> value option **)

let operate_integers op a b =
  match op with
  | Plus -> Some (VInt (Integer.add a b))
  | Minus -> Some (VInt (Integer.sub a b))
  | Times -> Some (VInt (Integer.mul a b))
  | Quotient ->
    if Integer.eqb b Integer.zero then None else Some (VInt (Integer.div a b))
  | Remainder ->
    if Integer.eqb b Integer.zero
    then None
    else Some (VInt (Integer.modulo a b))
  | Power ->
    if Integer.ltb b Integer.zero then None else Some (VInt (Integer.pow a b))
  | Less -> Some (truth_value (Integer.ltb a b))
  | AtMost -> Some (truth_value (Integer.leb a b))
  | Greater -> Some (truth_value (Integer.ltb b a))
  | AtLeast -> Some (truth_value (Integer.leb b a))

(** val integers_onto :
    Integer.t list -> value list -> Integer.t list option **)

let rec integers_onto acc = function
| [] -> Some (reverse acc)
| v :: l0 ->
  (match v with
   | VInt n -> integers_onto (n :: acc) l0
   | VList _ -> None)

(** val xor_onto : value list -> value list -> value list -> value option **)

let rec xor_onto acc l r =
  match l with
  | [] -> (match r with
           | [] -> Some (VList (reverse acc))
           | _ :: _ -> None)
  | v :: l0 ->
    (match v with
     | VInt a ->
       (match r with
        | [] -> None
        | v0 :: r0 ->
          (match v0 with
           | VInt b -> xor_onto ((VInt (Integer.logxor a b)) :: acc) l0 r0
           | VList _ -> None))
     | VList _ -> None)

(** val sum_onto : Integer.t -> value list -> value option **)

let rec sum_onto acc = function
| [] -> Some (VInt acc)
| v :: l0 ->
  (match v with
   | VInt n -> sum_onto (Integer.add acc n) l0
   | VList _ -> None)

(** val occurs : value -> value list -> bool **)

let rec occurs v = function
| [] -> false
| w :: l0 -> if same_value v w then true else occurs v l0

(** val from_start : value list -> Integer.t -> Integer.t **)

let from_start l i =
  if Integer.ltb i Integer.zero then Integer.add i (count_members l) else i

(** val member_at : value list -> Integer.t -> value option **)

let member_at l i =
  let i0 = from_start l i in
  if Integer.ltb i0 Integer.zero then None else hd_error (skip i0 l)

(** val range_values : Integer.t -> Integer.t -> value **)

let range_values low high =
  VList
    (Stdlib.snd
      (repeat_step (Integer.sub high low) (fun state ->
        let n = Integer.pred (Stdlib.fst state) in
        (n, ((VInt n) :: (Stdlib.snd state)))) (high, [])))

(** val bitstring_values : Integer.t -> value **)

let bitstring_values k =
  let extend = fun all ->
    append (map_members (fun x -> false_value :: x) all)
      (map_members (fun x -> true_value :: x) all)
  in
  VList (map_members (fun x -> VList x) (repeat_step k extend ([] :: [])))

(** val operate_one : primitive -> value -> value option **)

let operate_one op v = match v with
| VInt n ->
  (match op with
   | Negate -> Some (VInt (Integer.opp n))
   | Not -> option_map (fun b -> truth_value (Stdlib.not b)) (read_truth v)
   | Range -> Some (range_values Integer.zero n)
   | Bitstrings ->
     if Integer.ltb n Integer.zero then None else Some (bitstring_values n)
   | _ -> None)
| VList l ->
  (match op with
   | Length -> Some (VInt (count_members l))
   | Sum -> sum_onto Integer.zero l
   | _ -> None)

(** val operate_two : primitive -> value -> value -> value option **)

let operate_two op v w =
  match op with
  | Equal -> Some (truth_value (same_value v w))
  | Unequal -> Some (truth_value (Stdlib.not (same_value v w)))
  | Member ->
    (match w with
     | VInt _ -> None
     | VList l -> Some (truth_value (occurs v l)))
  | _ ->
    (match v with
     | VInt a ->
       (match w with
        | VInt b ->
          (match op with
           | Integer op0 -> operate_integers op0 a b
           | Xor -> Some (VInt (Integer.logxor a b))
           | Range -> Some (range_values a b)
           | _ -> None)
        | VList _ -> None)
     | VList l ->
       (match w with
        | VInt i ->
          (match op with
           | Index -> member_at l i
           | Slice -> Some (VList (skip (from_start l i) l))
           | _ -> None)
        | VList r ->
          (match op with
           | Xor -> xor_onto [] l r
           | Join -> Some (VList (append l r))
           | _ -> None)))

(** val operate_three :
    primitive -> value -> value -> value -> value option **)

let operate_three op u v w =
  match op with
  | Slice ->
    (match u with
     | VInt _ -> None
     | VList l ->
       (match v with
        | VInt i ->
          (match w with
           | VInt j ->
             Some (VList
               (skip (from_start l i) (first_members (from_start l j) l)))
           | VList _ -> None)
        | VList _ -> None))
  | _ -> None

(** val operate : primitive -> value list -> value option **)

let operate op args =
  match op with
  | MakeList -> Some (VList args)
  | _ ->
    (match args with
     | [] -> None
     | u :: l ->
       (match l with
        | [] -> operate_one op u
        | v :: l0 ->
          (match l0 with
           | [] -> operate_two op u v
           | w :: l1 ->
             (match l1 with
              | [] -> operate_three op u v w
              | _ :: _ -> None))))
