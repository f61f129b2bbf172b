(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Reordering
open Syntax
open Seq0
open Ssrfun

(** val paired : place -> primitive -> term -> term -> term **)

let paired at_ op a b =
  Operate ((Builtin (at_, op)), (a :: (b :: [])))

(** val listed_terms : term list -> term list option **)

let listed_terms = function
| [] -> None
| t :: l0 ->
  (match t with
   | Operate (o, l) ->
     (match o with
      | Builtin (_, op) ->
        (match op with
         | MakeList -> (match l0 with
                        | [] -> Some l
                        | _ :: _ -> None)
         | _ -> None)
      | Custom (_, _, _) -> None)
   | _ -> None)

(** val in_turn : operation -> term list -> term option **)

let in_turn o args =
  match o with
  | Builtin (at_, op) ->
    (match op with
     | Sum ->
       Option.map
         (foldl (paired at_ (Integer Plus)) (Known (VInt Integer.zero)))
         (listed_terms args)
     | Minimum ->
       (match Option.default args (listed_terms args) with
        | [] -> None
        | a :: l0 ->
          (match l0 with
           | [] -> None
           | b :: l -> Some (foldl (paired at_ op) a (b :: l))))
     | Maximum ->
       (match Option.default args (listed_terms args) with
        | [] -> None
        | a :: l0 ->
          (match l0 with
           | [] -> None
           | b :: l -> Some (foldl (paired at_ op) a (b :: l))))
     | _ -> None)
  | Custom (_, _, _) -> None

(** val add_in_turn : term -> term **)

let rec add_in_turn t = match t with
| Operate (o, args) ->
  let args0 = map add_in_turn args in
  Option.default (Operate (o, args0)) (in_turn o args0)
| _ -> t

(** val sums_in_turn : code -> code **)

let sums_in_turn =
  rebuild (fun s x ->
    match s with
    | Update (b, t) -> Then ((Update (b, (add_in_turn t))), x)
    | Branch (at_, t, yes, no) ->
      Then ((Branch (at_, (add_in_turn t), yes, no)), x)
    | _ -> Then (s, x))
