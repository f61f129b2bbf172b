(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Frames
open Syntax
open Words

type curve =
| Line of Integer.t * Integer.t
| Bent of (Integer.t -> Integer.t)

(** val as_operand : curve -> Integer.t operand **)

let as_operand = function
| Line (a, b) ->
  if Integer.eqb a Integer.zero
  then Fixed b
  else Varying (fun z -> Integer.add (Integer.mul a z) b)
| Bent f -> Varying f

(** val as_curve : Integer.t operand -> curve **)

let as_curve = function
| Fixed n -> Line (Integer.zero, n)
| Varying f -> Bent f

(** val on_lines : primitive -> curve -> curve -> curve option **)

let on_lines op c d =
  match op with
  | Integer op0 ->
    (match op0 with
     | Plus ->
       (match c with
        | Line (a, b) ->
          (match d with
           | Line (a', b') ->
             Some (Line ((Integer.add a a'), (Integer.add b b')))
           | Bent _ -> None)
        | Bent _ -> None)
     | Minus ->
       (match c with
        | Line (a, b) ->
          (match d with
           | Line (a', b') ->
             Some (Line ((Integer.sub a a'), (Integer.sub b b')))
           | Bent _ -> None)
        | Bent _ -> None)
     | Times ->
       (match c with
        | Line (a, b) ->
          (match d with
           | Line (a', b') ->
             if Integer.eqb (Integer.mul a a') Integer.zero
             then Some (Line
                    ((Integer.add (Integer.mul a b') (Integer.mul b a')),
                    (Integer.mul b b')))
             else None
           | Bent _ -> None)
        | Bent _ -> None)
     | _ -> None)
  | _ -> None

(** val on_curves : primitive -> term -> curve -> curve -> curve option **)

let on_curves op u c d =
  match on_lines op c d with
  | Some r -> Some r
  | None ->
    option_map as_curve (word_result op u (as_operand c) (as_operand d))

(** val as_function : curve -> Integer.t -> Integer.t **)

let as_function c =
  match as_operand c with
  | Fixed n -> (fun _ -> n)
  | Varying f -> f

(** val either_curve : curve -> curve -> curve -> curve **)

let either_curve test yes no =
  let f = as_function test in
  let g = as_function yes in
  let h = as_function no in
  Bent (fun z -> if Integer.eqb (f z) Integer.zero then h z else g z)

(** val is_truth : term -> bool **)

let rec is_truth = function
| Known v ->
  (match v with
   | VInt n -> (||) (Integer.eqb n Integer.zero) (Integer.eqb n Integer.one)
   | _ -> false)
| Operate (o, _) ->
  (match o with
   | Builtin (_, op) ->
     (match op with
      | Integer op0 ->
        (match op0 with
         | Less -> true
         | AtMost -> true
         | Greater -> true
         | AtLeast -> true
         | _ -> false)
      | Equal -> true
      | Unequal -> true
      | _ -> false)
   | Custom (_, _, _) -> false)
| Test (_, _, yes, no) -> (&&) (is_truth yes) (is_truth no)
| _ -> false

(** val level_curve : value -> curve option **)

let level_curve = function
| VInt n -> if is_word n then Some (Line (Integer.zero, n)) else None
| _ -> None

(** val curve_of : (variable -> curve option) -> term -> curve option **)

let rec curve_of read = function
| Known v -> level_curve v
| Read (x, _) -> read x
| Operate (o, args) ->
  (match o with
   | Builtin (_, op) ->
     (match args with
      | [] -> None
      | u :: l ->
        (match l with
         | [] -> None
         | v :: l0 ->
           (match l0 with
            | [] ->
              (match curve_of read v with
               | Some d ->
                 (match curve_of read u with
                  | Some c -> on_curves op u c d
                  | None -> None)
               | None -> None)
            | _ :: _ -> None)))
   | Custom (_, _, _) -> None)
| Test (_, test, yes, no) ->
  if is_truth test
  then (match curve_of read test with
        | Some f ->
          (match curve_of read yes with
           | Some g ->
             (match curve_of read no with
              | Some h -> Some (either_curve f g h)
              | None -> None)
           | None -> None)
        | None -> None)
  else None
| Each (_, _, _, _, _) -> None
| With (b, u, v) ->
  (match b with
   | Into x ->
     (match curve_of read u with
      | Some c ->
        curve_of (fun y -> if same_variable y x then Some c else read y) v
      | None -> None)
   | _ -> None)

(** val curve_at : layout -> variable -> term -> slots -> curve option **)

let curve_at l x t e =
  curve_of (fun y ->
    if same_variable y x
    then Some (Line (Integer.one, Integer.zero))
    else (match position y l with
          | Some n ->
            (match from_slot n e with
             | Slot (v, _) -> level_curve v
             | _ -> None)
          | None -> None)) t

type sifted = { zeros : Integer.t; ones : Integer.t; others : value list }

(** val sift_onto :
    (Integer.t -> Integer.t) -> value list -> Integer.t -> Integer.t -> value
    list -> sifted option **)

let rec sift_onto f members zeros0 ones0 others0 =
  match members with
  | [] -> Some { zeros = zeros0; ones = ones0; others = others0 }
  | v :: members0 ->
    (match v with
     | VInt z ->
       if is_word z
       then let n = f z in
            if (&&) (Integer.leb Integer.zero n) (Integer.leb n Integer.one)
            then sift_onto f members0
                   (Integer.add zeros0 (Integer.sub Integer.one n))
                   (Integer.add ones0 n) others0
            else if is_word n
                 then sift_onto f members0 zeros0 ones0 ((VInt n) :: others0)
                 else None
       else None
     | _ -> None)

(** val sift : curve -> value list -> sifted option **)

let sift c members =
  sift_onto (as_function c) members Integer.zero Integer.zero []
