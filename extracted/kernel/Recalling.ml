(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open List0
open Sorts
open Terms

(** val recalled_with : Integer.t -> term list -> term -> term option **)

let rec recalled_with code facts t =
  match facts with
  | [] -> None
  | fact :: facts0 ->
    let own = head_code fact in
    if (&&) (Integer.eqb own code) (same_term t fact)
    then Some yes
    else if (||) (Integer.eqb own (operator_code TSame))
              (Integer.eqb own (operator_code TNot))
         then (match fact with
               | Op (o, args) ->
                 (match o with
                  | TNot ->
                    (match args with
                     | [] -> recalled_with code facts0 t
                     | a :: l ->
                       (match l with
                        | [] ->
                          if (&&)
                               ((&&) (Integer.eqb (head_code a) code)
                                 (same_term t a)) (is_truth t)
                          then Some no
                          else recalled_with code facts0 t
                        | _ :: _ -> recalled_with code facts0 t))
                  | TSame ->
                    (match args with
                     | [] -> recalled_with code facts0 t
                     | a :: l ->
                       (match l with
                        | [] -> recalled_with code facts0 t
                        | b :: l0 ->
                          (match l0 with
                           | [] ->
                             if (&&) (Integer.eqb (head_code a) code)
                                  (same_term t a)
                             then Some b
                             else recalled_with code facts0 t
                           | _ :: _ -> recalled_with code facts0 t)))
                  | _ -> recalled_with code facts0 t)
               | _ -> recalled_with code facts0 t)
         else recalled_with code facts0 t

(** val recalled : term list -> term -> term option **)

let recalled facts t =
  recalled_with (head_code t) facts t

(** val recall_or_keep : term list -> term -> term **)

let recall_or_keep facts t =
  match recalled facts t with
  | Some u -> u
  | None -> t

(** val contradictory : term list -> bool **)

let contradictory facts =
  occurs_in no facts

(** val contains : term -> term -> bool **)

let rec contains part t =
  (||) (same_term part t)
    (match t with
     | Op (_, args) -> existsb (contains part) args
     | Each (_, _, args) -> existsb (contains part) args
     | _ -> false)

(** val is_settled_by_value : term -> term -> term -> bool **)

let is_settled_by_value a b fact =
  match b with
  | Num _ ->
    (match fact with
     | Op (o, args) ->
       (match o with
        | TIn -> (match args with
                  | [] -> false
                  | x :: _ -> same_term a x)
        | TDrawn -> (match args with
                     | [] -> false
                     | x :: _ -> same_term a x)
        | TAbout -> (match args with
                     | [] -> false
                     | x :: _ -> same_term a x)
        | _ -> false)
     | _ -> false)
  | _ -> false

(** val misdirected : term -> term option **)

let misdirected = function
| Op (o, args) ->
  (match o with
   | TSame ->
     (match args with
      | [] -> None
      | a :: l ->
        (match l with
         | [] -> None
         | b :: l0 ->
           (match l0 with
            | [] ->
              if (||) (contains a b)
                   (match a with
                    | Num _ -> true
                    | Op (o0, _) ->
                      (match o0 with
                       | TIte -> true
                       | TAdd -> true
                       | TMul -> true
                       | _ -> false)
                    | _ -> false)
              then Some (op2 TEq a b)
              else None
            | _ :: _ -> None)))
   | _ -> None)
| _ -> None

(** val is_provable_again : term -> bool **)

let is_provable_again = function
| Op (o, _) ->
  (match o with
   | TIte -> true
   | TNot -> true
   | TGe0 -> true
   | TZero -> true
   | THas -> true
   | _ -> false)
| _ -> false
