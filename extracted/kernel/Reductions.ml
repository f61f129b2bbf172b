(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Costing
open Datatypes
open Dependence
open List0
open Mentions
open Resources
open Shapes
open Sketches
open Syntax
open TailLists
open Theorems
open Values

(** val integer_op_beq : integer_op -> integer_op -> bool **)

let integer_op_beq x y =
  match x with
  | Plus -> (match y with
             | Plus -> true
             | _ -> false)
  | Minus -> (match y with
              | Minus -> true
              | _ -> false)
  | Times -> (match y with
              | Times -> true
              | _ -> false)
  | Quotient -> (match y with
                 | Quotient -> true
                 | _ -> false)
  | Remainder -> (match y with
                  | Remainder -> true
                  | _ -> false)
  | Power -> (match y with
              | Power -> true
              | _ -> false)
  | Less -> (match y with
             | Less -> true
             | _ -> false)
  | AtMost -> (match y with
               | AtMost -> true
               | _ -> false)
  | Greater -> (match y with
                | Greater -> true
                | _ -> false)
  | AtLeast -> (match y with
                | AtLeast -> true
                | _ -> false)
  | BitOr -> (match y with
              | BitOr -> true
              | _ -> false)
  | BitAnd -> (match y with
               | BitAnd -> true
               | _ -> false)
  | ShiftLeft -> (match y with
                  | ShiftLeft -> true
                  | _ -> false)
  | ShiftRight -> (match y with
                   | ShiftRight -> true
                   | _ -> false)

(** val same_primitive : primitive -> primitive -> bool **)

let same_primitive f g =
  match f with
  | Integer f0 ->
    (match g with
     | Integer g0 -> integer_op_beq f0 g0
     | _ -> false)
  | Number f0 -> (match g with
                  | Number g0 -> number_op_beq f0 g0
                  | _ -> false)
  | Negate -> (match g with
               | Negate -> true
               | _ -> false)
  | Not -> (match g with
            | Not -> true
            | _ -> false)
  | Equal -> (match g with
              | Equal -> true
              | _ -> false)
  | Unequal -> (match g with
                | Unequal -> true
                | _ -> false)
  | Member -> (match g with
               | Member -> true
               | _ -> false)
  | Xor -> (match g with
            | Xor -> true
            | _ -> false)
  | MakeList -> (match g with
                 | MakeList -> true
                 | _ -> false)
  | Join -> (match g with
             | Join -> true
             | _ -> false)
  | Index -> (match g with
              | Index -> true
              | _ -> false)
  | Slice -> (match g with
              | Slice -> true
              | _ -> false)
  | Length -> (match g with
               | Length -> true
               | _ -> false)
  | Sum -> (match g with
            | Sum -> true
            | _ -> false)
  | Range -> (match g with
              | Range -> true
              | _ -> false)
  | Bitstrings -> (match g with
                   | Bitstrings -> true
                   | _ -> false)
  | Minimum -> (match g with
                | Minimum -> true
                | _ -> false)
  | Maximum -> (match g with
                | Maximum -> true
                | _ -> false)
  | Absolute -> (match g with
                 | Absolute -> true
                 | _ -> false)
  | Product -> (match g with
                | Product -> true
                | _ -> false)
  | Tuples -> (match g with
               | Tuples -> true
               | _ -> false)
  | ToBits -> (match g with
               | ToBits -> true
               | _ -> false)
  | FromBits -> (match g with
                 | FromBits -> true
                 | _ -> false)
  | Flatten -> (match g with
                | Flatten -> true
                | _ -> false)
  | Put -> (match g with
            | Put -> true
            | _ -> false)
  | KeysOf -> (match g with
               | KeysOf -> true
               | _ -> false)
  | ValuesOf -> (match g with
                 | ValuesOf -> true
                 | _ -> false)

(** val same_label : label -> label -> bool **)

let same_label a b =
  match a with
  | Titled x -> (match b with
                 | Titled y -> String.equal x y
                 | _ -> false)
  | Local x -> (match b with
                | Local y -> String.equal x y
                | _ -> false)
  | Literal v -> (match b with
                  | Literal w -> same_value v w
                  | _ -> false)
  | Operator f -> (match b with
                   | Operator g -> same_primitive f g
                   | _ -> false)
  | Conditional -> (match b with
                    | Conditional -> true
                    | _ -> false)
  | Comprehension -> (match b with
                      | Comprehension -> true
                      | _ -> false)
  | Pattern -> (match b with
                | Pattern -> true
                | _ -> false)

(** val same_sketch : sketch -> sketch -> bool **)

let rec same_sketch a b =
  let Part (x, l) = a in
  let Part (y, r) = b in
  (&&) (same_label x y)
    (let rec each l0 r0 =
       match l0 with
       | [] -> (match r0 with
                | [] -> true
                | _ :: _ -> false)
       | a0 :: l1 ->
         (match r0 with
          | [] -> false
          | b0 :: r1 -> (&&) (same_sketch a0 b0) (each l1 r1))
     in each l r)

(** val inner_parts : argument -> (layer list * argument) list **)

let rec inner_parts a =
  ([],
    a) :: (match a with
           | Given _ -> []
           | Named (_, x, args) ->
             let rec each before = function
             | [] -> []
             | b :: args1 ->
               app
                 (map (fun part -> (({ layer_name = x; before_side = before;
                   after_side = args1 } :: (Stdlib.fst part)),
                   (Stdlib.snd part))) (inner_parts b))
                 (each (app before (b :: [])) args1)
             in each [] args)

(** val path_of : layer list -> Integer.t list **)

let path_of around0 =
  map (fun l -> count_members l.before_side) around0

(** val part_at : Integer.t list -> argument -> argument option **)

let rec part_at path a =
  match path with
  | [] -> Some a
  | i :: path0 ->
    (match a with
     | Given _ -> None
     | Named (_, _, args) ->
       (match skip i args with
        | [] -> None
        | b :: _ -> part_at path0 b))

type position = bool * Integer.t list

(** val actuals_for :
    name -> bool -> Integer.t list -> game_use -> game_use ->
    (position * argument) list **)

let actuals_for x second hole side use =
  flat_map (fun part ->
    match Stdlib.snd part with
    | Given e ->
      (match e with
       | Var (_, y) ->
         let path = app hole (path_of (Stdlib.fst part)) in
         if String.equal x y
         then (match part_at path (as_argument use) with
               | Some b -> ((second, path), b) :: []
               | None -> [])
         else []
       | _ -> [])
    | Named (_, y, args) ->
      (match args with
       | [] ->
         let path = app hole (path_of (Stdlib.fst part)) in
         if String.equal x y
         then (match part_at path (as_argument use) with
               | Some b -> ((second, path), b) :: []
               | None -> [])
         else []
       | _ :: _ -> [])) (inner_parts (as_argument side))

(** val candidate :
    assumption -> game_use -> game_use -> game_use -> game_use -> layer list
    -> reduction * position list **)

let candidate a u v first second around0 =
  let hole = path_of around0 in
  let found =
    flat_map (fun x ->
      first_members Integer.one
        (app (actuals_for x false hole first u)
          (actuals_for x true hole second v))) a.assumption_formals
  in
  ({ layers = around0; actuals = (map Stdlib.snd found) },
  (map Stdlib.fst found))

(** val reduces_by :
    assumption -> game_use -> game_use -> reduction -> bool **)

let reduces_by a u v red =
  let is_around = fun use side ->
    same_sketch (sketch_of [] (as_argument use)) (around a red side)
  in
  (&&)
    (Integer.eqb (count_members red.actuals)
      (count_members a.assumption_formals))
    ((||)
      ((&&) (is_around u a.assumption_left) (is_around v a.assumption_right))
      ((&&) (is_around u a.assumption_right) (is_around v a.assumption_left)))

(** val find_reduction :
    assumption -> game_use -> game_use -> (reduction * position list) option **)

let find_reduction a u v =
  find (fun c -> reduces_by a u v (Stdlib.fst c))
    (flat_map (fun part ->
      (candidate a u v a.assumption_left a.assumption_right (Stdlib.fst part)) :: (
      (candidate a u v a.assumption_right a.assumption_left (Stdlib.fst part)) :: []))
      (inner_parts (as_argument u)))

type ruling =
| Accepted of Integer.t
| ReadsSecret of trail
| UsesInfeasible of trail
| NoBound

type judgement =
| OtherShape
| Reduced of Integer.t list * position list * ruling

(** val rule_on :
    document -> loaded -> reduction -> game_use -> game_use -> ruling job **)

let rule_on d file red u v =
  let declared = d.document_declarations in
  let roots = reduction_mentions red in
  let found = trails declared (has_secrets d) d.publics roots in
  (fun b ->
  match find (is_secret d) found with
  | Some way -> Done ((ReadsSecret way), b)
  | None ->
    (match find is_infeasible found with
     | Some way -> Done ((UsesInfeasible way), b)
     | None ->
       (match game_cost (owned found) Work file u b with
        | Done (a, b0) ->
          (match game_cost (owned found) Work file v b0 with
           | Done (a0, b1) ->
             (match setup_cost d file (reached found) b1 with
              | Done (a1, b2) ->
                Done
                  ((if closed declared (has_secrets d) d.publics roots found
                    then (match larger a a0 with
                          | Some most ->
                            (match a1 with
                             | Some before ->
                               Accepted (Integer.add before most)
                             | None -> NoBound)
                          | None -> NoBound)
                    else NoBound), b2)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)))

(** val judge_hop :
    document -> loaded -> name -> game_use -> game_use -> judgement job **)

let judge_hop d file x u v b =
  match find (fun a -> String.equal a.assumption_name x) d.assumptions with
  | Some a ->
    (match find_reduction a u v with
     | Some p ->
       let (red, given) = p in
       (match rule_on d file red u v b with
        | Done (a0, b0) ->
          Done ((Reduced ((path_of red.layers), given, a0)), b0)
        | Stopped why -> Stopped why)
     | None -> Done (OtherShape, b))
  | None -> Done (OtherShape, b)

(** val judge_hops :
    document -> loaded -> game_use -> (game_use * reason) list -> judgement
    list job **)

let rec judge_hops d file u = function
| [] -> (fun b -> Done ([], b))
| p :: later0 ->
  let (v, r) = p in
  (match r with
   | Within _ -> judge_hops d file v later0
   | By (_, x) ->
     (fun b ->
       match judge_hop d file x u v b with
       | Done (a, b0) ->
         (match judge_hops d file v later0 b0 with
          | Done (a0, b1) -> Done ((a :: a0), b1)
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why))

(** val accepted : judgement -> bool **)

let accepted = function
| OtherShape -> false
| Reduced (_, _, verdict) ->
  (match verdict with
   | Accepted _ -> true
   | _ -> false)

(** val judge_theorem :
    document -> loaded -> theorem -> (bool * judgement list) job **)

let judge_theorem d file t b =
  match judge_hops d file t.first_game t.hops b with
  | Done (a, b0) -> Done (((forallb accepted a), a), b0)
  | Stopped why -> Stopped why
