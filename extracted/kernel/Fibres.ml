(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0
open TailLists

type fibre_table =
| NoFibre
| OneFibre of Integer.t * Integer.t list * fibre_table * fibre_table

(** val fibre_along :
    fibre_table -> Integer.t -> Integer.t -> Integer.t list **)

let rec fibre_along t path y =
  match t with
  | NoFibre -> []
  | OneFibre (key, members, even, odd) ->
    if Integer.eqb y key
    then members
    else fibre_along (if Integer.odd path then odd else even)
           (Integer.shiftr path Integer.one) y

(** val add_along :
    fibre_table -> Integer.t -> Integer.t -> Integer.t -> fibre_table **)

let rec add_along t path y x =
  match t with
  | NoFibre -> OneFibre (y, (x :: []), NoFibre, NoFibre)
  | OneFibre (key, members, even, odd) ->
    if Integer.eqb y key
    then OneFibre (key, (x :: members), even, odd)
    else if Integer.odd path
         then OneFibre (key, members, even,
                (add_along odd (Integer.shiftr path Integer.one) y x))
         else OneFibre (key, members,
                (add_along even (Integer.shiftr path Integer.one) y x), odd)

(** val fibres : (Integer.t -> Integer.t) -> Integer.t list -> fibre_table **)

let fibres f l =
  fold_left (fun t x -> let y = f x in add_along t y y x) (reverse l) NoFibre

(** val fibre : fibre_table -> Integer.t -> Integer.t list **)

let fibre t y =
  fibre_along t y y

(** val in_image : fibre_table -> Integer.t -> bool **)

let in_image t y =
  match fibre t y with
  | [] -> false
  | _ :: _ -> true
