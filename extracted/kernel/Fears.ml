(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Collapsing
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open Moulds
open Plays
open TailLists
open Terms
open Translation

type fear =
| Hit of term
| Twice

(** val spared : fear -> term -> term **)

let spared f l =
  match f with
  | Hit target -> negation (op2 THas target l)
  | Twice -> op1 TDistinct l

(** val read_afterwards : nat -> flowchart -> term list **)

let rec read_afterwards depth c = match c with
| Box (k, _, children) ->
  if goes_on depth c
  then flat_map (read_afterwards (deeper k depth)) children
  else terms_read c

(** val is_stored : term -> bool **)

let is_stored = function
| Op (o, args) ->
  (match o with
   | TWithin ->
     (match args with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> false
         | t1 :: l0 ->
           (match t1 with
            | Op (o0, _) ->
              (match o0 with
               | TGet -> (match l0 with
                          | [] -> true
                          | _ :: _ -> false)
               | _ -> false)
            | _ -> false)))
   | TGet -> true
   | _ -> false)
| _ -> false

(** val sides_compared : term -> (term * term) list **)

let sides_compared t = match t with
| Op (o, args) ->
  (match o with
   | TEq ->
     (match args with
      | [] -> []
      | a :: l ->
        (match l with
         | [] -> []
         | b :: l0 ->
           (match l0 with
            | [] -> (a, b) :: ((b, a) :: [])
            | _ :: _ -> [])))
   | TZero ->
     (match args with
      | [] -> []
      | p :: l ->
        (match l with
         | [] ->
           flat_map (fun a -> map (fun x -> (a, x)) (solved_for a t))
             (filter is_stored (atoms_of p))
         | _ :: _ -> []))
   | _ -> [])
| _ -> []

(** val fears_in : (term -> bool) -> flowchart -> fear list **)

let fears_in lasting body =
  let read =
    flat_map (fun t -> t :: ((as_maps t) :: [])) (read_afterwards O body)
  in
  let compared =
    filter (fun pat ->
      let (a, _) = pat in (&&) (is_stored a) (Stdlib.not (lasting a)))
      (flat_map (subterms_where sides_compared) read)
  in
  let sought =
    flat_map
      (subterms_where (fun t ->
        match t with
        | Num _ -> []
        | Sym _ -> []
        | Op (o, args) ->
          (match o with
           | TIte -> []
           | TNot -> []
           | TEq -> []
           | TIsInt -> []
           | TIsList -> []
           | TIsMap -> []
           | TIsBits -> []
           | TIsInts -> []
           | TAdd -> []
           | TMul -> []
           | TPow -> []
           | TDiv -> []
           | TRem -> []
           | TXor -> []
           | TGe0 -> []
           | TZero -> []
           | TMod -> []
           | TExp -> []
           | TLog -> []
           | TOrder -> []
           | TCoprime -> []
           | TPrime -> []
           | TSemiprime -> []
           | TBlum -> []
           | TTwoPower -> []
           | TIsQr -> []
           | TRoot -> []
           | TRootAt -> []
           | TBbs -> []
           | TSquared -> []
           | TNil -> []
           | TCons -> []
           | TJoin -> []
           | TAt -> []
           | TPart -> []
           | TSize -> []
           | TXors -> []
           | TZeros -> []
           | THas ->
             (match args with
              | [] -> []
              | x :: l0 ->
                (match l0 with
                 | [] -> []
                 | l :: l1 ->
                   (match l with
                    | Num _ -> []
                    | Sym _ ->
                      (match l1 with
                       | [] -> if lasting l then [] else x :: []
                       | _ :: _ -> [])
                    | Op (o0, _) ->
                      (match o0 with
                       | TValues ->
                         (match l1 with
                          | [] -> if lasting l then [] else x :: []
                          | _ :: _ -> [])
                       | _ -> [])
                    | Each (_, _, _) -> [])))
           | _ -> [])
        | Each (_, _, _) -> [])) read
  in
  app
    (if existsb (fun ab -> is_stored (Stdlib.snd ab)) compared
     then Twice :: []
     else [])
    (map (fun x -> Hit x)
      (distinct_terms (filter lasting (app (map Stdlib.snd compared) sought))))

(** val fears_of : play -> fear list **)

let fears_of e =
  flat_map (fun f ->
    match f with
    | Hit target ->
      let t = in_any_round e target in if known t then (Hit t) :: [] else []
    | Twice -> Twice :: [])
    (fears_in (fun t -> is_lasting (in_any_round e t)) (body_of e))

(** val has_fears : Integer.t -> flowchart -> bool **)

let rec has_fears next = function
| Box (k, terms, children) ->
  (match k with
   | Pick _ -> existsb (has_fears (Integer.add next Integer.one)) children
   | Query (_, _) ->
     existsb (has_fears (Integer.add next Integer.one)) children
   | Repeat _ ->
     existsb (fun body ->
       match fears_in (fun t -> Stdlib.not (mentions (Integer.leb next) t))
               body with
       | [] -> has_fears (count_members (tl terms)) body
       | _ :: _ -> true) children
   | _ -> existsb (has_fears next) children)

(** val feared_for : fear list -> Integer.t -> term list -> term list **)

let feared_for fears x l =
  flat_map
    (subterms_where (fun t ->
      flat_map (fun pat ->
        let (v, stored) = pat in
        if same_term v (Sym x)
        then map (fun f ->
               match f with
               | Hit target -> list_term (target :: [])
               | Twice -> stored) fears
        else [])
        (match t with
         | Num _ -> []
         | Sym _ -> []
         | Op (o, args) ->
           (match o with
            | TIte -> []
            | TNot -> []
            | TEq -> []
            | TIsInt -> []
            | TIsList -> []
            | TIsMap -> []
            | TIsBits -> []
            | TIsInts -> []
            | TAdd -> []
            | TMul -> []
            | TPow -> []
            | TDiv -> []
            | TRem -> []
            | TXor -> []
            | TGe0 -> []
            | TZero -> []
            | TMod -> []
            | TExp -> []
            | TLog -> []
            | TOrder -> []
            | TCoprime -> []
            | TPrime -> []
            | TSemiprime -> []
            | TBlum -> []
            | TTwoPower -> []
            | TIsQr -> []
            | TRoot -> []
            | TRootAt -> []
            | TBbs -> []
            | TSquared -> []
            | TNil -> []
            | TCons ->
              (match args with
               | [] -> []
               | v :: l0 ->
                 (match l0 with
                  | [] -> []
                  | t0 :: l1 ->
                    (match t0 with
                     | Num _ -> []
                     | Sym i ->
                       (match l1 with
                        | [] -> (v, (Sym i)) :: []
                        | _ :: _ -> [])
                     | _ -> [])))
            | TJoin ->
              (match args with
               | [] -> []
               | t0 :: l0 ->
                 (match t0 with
                  | Sym i ->
                    (match l0 with
                     | [] -> []
                     | t1 :: l1 ->
                       (match t1 with
                        | Op (o0, args0) ->
                          (match o0 with
                           | TCons ->
                             (match args0 with
                              | [] -> []
                              | v :: l2 ->
                                (match l2 with
                                 | [] -> []
                                 | _ :: l3 ->
                                   (match l3 with
                                    | [] ->
                                      (match l1 with
                                       | [] -> (v, (Sym i)) :: []
                                       | _ :: _ -> [])
                                    | _ :: _ -> [])))
                           | _ -> [])
                        | _ -> []))
                  | _ -> []))
            | TPut ->
              (match args with
               | [] -> []
               | m :: l0 ->
                 (match l0 with
                  | [] -> []
                  | _ :: l1 ->
                    (match l1 with
                     | [] -> []
                     | v :: l2 ->
                       (match l2 with
                        | [] -> (v, (op1 TValues m)) :: []
                        | _ :: _ -> []))))
            | _ -> [])
         | Each (_, _, _) -> []))) l
