(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0

type ('k, 'w) tally = ('k * 'w) list list

(** val merge_onto :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list
    -> ('a1 * 'a2) list -> ('a1 * 'a2) list -> ('a1 * 'a2) list **)

let rec merge_onto compare combine l = match l with
| [] -> (fun r done0 -> rev_append done0 r)
| a :: l_rest ->
  let rec against r done0 =
    match r with
    | [] -> rev_append done0 l
    | b :: r_rest ->
      (match compare (Stdlib.fst a) (Stdlib.fst b) with
       | Integer.Eq ->
         merge_onto compare combine l_rest r_rest (((Stdlib.fst b),
           (combine (Stdlib.snd a) (Stdlib.snd b))) :: done0)
       | Integer.Lt -> merge_onto compare combine l_rest r (a :: done0)
       | Integer.Gt -> against r_rest (b :: done0))
  in against

(** val merge_runs :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list
    -> ('a1 * 'a2) list -> ('a1 * 'a2) list **)

let merge_runs compare combine l r =
  merge_onto compare combine l r []

(** val carry :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list
    -> ('a1, 'a2) tally -> ('a1, 'a2) tally **)

let rec carry compare combine run = function
| [] -> run :: []
| other :: higher ->
  (match other with
   | [] -> run :: higher
   | _ :: _ ->
     [] :: (carry compare combine (merge_runs compare combine run other)
             higher))

(** val add_entry :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) ->
    ('a1, 'a2) tally -> ('a1, 'a2) tally **)

let add_entry compare combine e t =
  carry compare combine (e :: []) t

(** val entries :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1, 'a2) tally
    -> ('a1 * 'a2) list **)

let entries compare combine t =
  fold_left (merge_runs compare combine) t []

(** val tally_all :
    ('a1 -> 'a1 -> Integer.order) -> ('a2 -> 'a2 -> 'a2) -> ('a1 * 'a2) list
    -> ('a1 * 'a2) list **)

let tally_all compare combine l =
  entries compare combine
    (fold_left (fun t e -> add_entry compare combine e t) l [])

(** val group_by :
    ('a1 -> 'a1 -> Integer.order) -> ('a1 * 'a2) list -> ('a1 * 'a2 list) list **)

let group_by compare l =
  tally_all compare rev_append
    (fold_left (fun singles e -> ((Stdlib.fst e),
      ((Stdlib.snd e) :: [])) :: singles) l [])
