(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Terms

(** val applied : term -> term list -> term -> term **)

let applied body captured x =
  substitute (term_at (x :: captured)) body

(** val symbols_onto : term -> Integer.t list -> Integer.t list **)

let rec symbols_onto t seen =
  match t with
  | Num _ -> seen
  | Sym i -> if existsb (Integer.eqb i) seen then seen else app seen (i :: [])
  | Op (_, args) -> fold_left (fun seen0 a -> symbols_onto a seen0) args seen
  | Each (_, _, args) ->
    fold_left (fun seen0 a -> symbols_onto a seen0) args seen

(** val position_of : Integer.t -> Integer.t list -> Integer.t **)

let rec position_of i = function
| [] -> Integer.zero
| j :: l0 ->
  if Integer.eqb i j then Integer.zero else Integer.succ (position_of i l0)

(** val each_of_symbol : Integer.t -> term -> term -> term -> term **)

let each_of_symbol v member test source =
  let symbols = symbols_onto test (symbols_onto member (v :: [])) in
  let closed = substitute (fun i -> Sym (position_of i symbols)) in
  Each ((closed member), (closed test),
  (source :: (map (fun x -> Sym x) (tl symbols))))

(** val past_symbols : Integer.t -> term -> Integer.t **)

let rec past_symbols v = function
| Num _ -> v
| Sym i -> Integer.max v (Integer.succ i)
| Op (_, args) -> fold_left past_symbols args v
| Each (_, _, args) -> fold_left past_symbols args v

(** val symbol_after : term list -> Integer.t **)

let symbol_after l =
  fold_left past_symbols l Integer.zero

(** val for_all : Integer.t -> term -> term -> term **)

let for_all v l t =
  op1 TZero (op1 TSize (each_of_symbol v (Sym v) (op1 TNot t) l))

(** val opened_at :
    term -> term -> term -> term -> term list -> term * (term * term) **)

let opened_at x member test source captured =
  match source with
  | Op (o, _) ->
    (match o with
     | TXors ->
       let y = op2 TAt source x in
       ((op2 TRange no (op1 TSize source)), ((applied member captured y),
       (applied test captured y)))
     | _ -> (source, ((applied member captured x), (applied test captured x))))
  | Each (member', test', args) ->
    (match args with
     | [] ->
       (source, ((applied member captured x), (applied test captured x)))
     | inner :: captured' ->
       let y = applied member' captured' x in
       (inner, ((applied member captured y),
       (both (applied test' captured' x) (applied test captured y)))))
  | _ -> (source, ((applied member captured x), (applied test captured x)))
