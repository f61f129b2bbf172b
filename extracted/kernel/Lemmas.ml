(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Findings
open Goals
open Guesses
open Hints
open Inspection
open List0
open Nat0
open Plays
open Terms

(** val implied_by : term list -> term -> term **)

let implied_by conditions c =
  fold_left (fun c0 condition -> op3 TIte condition c0 yes) conditions c

(** val is_slot : guess -> Integer.t -> bool **)

let is_slot u i =
  is_in i (map (fun s -> s.slot_symbol) u.slots)

(** val locals_in : frame -> guess -> term list -> Integer.t list **)

let locals_in f u l =
  let first = unused_symbol f.entry in
  filter (fun i -> (&&) (Integer.leb first i) (Stdlib.not (is_slot u i)))
    (symbols_of l)

(** val reads_table : guess -> term -> bool **)

let reads_table u t =
  existsb (mentions (is_slot u))
    (subterms_where (fun part ->
      match part with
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
            | _ :: l0 ->
              (match l0 with
               | [] -> []
               | l :: l1 -> (match l1 with
                             | [] -> l :: []
                             | _ :: _ -> [])))
         | TGet -> (match args with
                    | [] -> []
                    | l :: _ -> l :: [])
         | _ -> [])
      | Each (_, _, _) -> part :: []) t)

(** val domain_of_local :
    frame -> guess -> term list -> term -> term option **)

let domain_of_local f u facts x =
  hd_error
    (rev
      (flat_map (fun fact ->
        match fact with
        | Op (o, args) ->
          (match o with
           | TIn ->
             (match args with
              | [] -> []
              | y :: l0 ->
                (match l0 with
                 | [] -> []
                 | l :: l1 ->
                   (match l1 with
                    | [] ->
                      if (&&)
                           ((&&) (same_term x y)
                             (Stdlib.not (mentions (is_slot u) l)))
                           (match locals_in f u (l :: []) with
                            | [] -> true
                            | _ :: _ -> false)
                      then l :: []
                      else []
                    | _ :: _ -> [])))
           | _ -> [])
        | _ -> []) facts))

(** val for_any :
    frame -> guess -> term list -> Integer.t -> term -> term option **)

let for_any f u facts v t =
  let parts =
    distinct_terms
      (subterms_where (fun part ->
        match part with
        | Op (o, args) ->
          (match o with
           | TAt ->
             (match args with
              | [] -> []
              | x :: l ->
                (match l with
                 | [] -> []
                 | t0 :: l0 ->
                   (match t0 with
                    | Num _ ->
                      (match l0 with
                       | [] -> if same_term x (Sym v) then part :: [] else []
                       | _ :: _ -> [])
                    | _ -> [])))
           | _ -> [])
        | _ -> []) t)
  in
  let x =
    match parts with
    | [] -> Sym v
    | part :: l ->
      (match l with
       | [] ->
         if mentions (Integer.eqb v) (replaced_in part no t)
         then Sym v
         else part
       | _ :: _ -> Sym v)
  in
  option_map (fun l -> for_all v l (replaced_in x (Sym v) t))
    (domain_of_local f u facts x)

(** val openings : term list -> term list **)

let openings facts =
  flat_map (fun fact ->
    match fact with
    | Op (o, args) ->
      (match o with
       | TIn ->
         (match args with
          | [] -> []
          | _ :: l ->
            (match l with
             | [] -> []
             | t0 :: l0 ->
               (match t0 with
                | Op (o0, args0) ->
                  (match o0 with
                   | TWhen ->
                     (match args0 with
                      | [] -> []
                      | c :: _ -> (match l0 with
                                   | [] -> c :: []
                                   | _ :: _ -> []))
                   | _ -> [])
                | _ -> [])))
       | _ -> [])
    | _ -> []) facts

(** val conjectures :
    frame -> guess -> term list -> term list -> term -> chain **)

let conjectures f u facts cases c =
  let on_tables = filter (reads_table u) cases in
  let v = firstn (S O) (locals_in f u (c :: (rev on_tables))) in
  let fits = fun t ->
    (&&) (known t) (forallb (fun i -> is_in i v) (locals_in f u (t :: [])))
  in
  let closed = fun conditions ->
    let t = implied_by (filter fits conditions) c in
    (match v with
     | [] -> t :: []
     | v0 :: _ -> options (for_any f u facts v0 t))
  in
  if (&&) (fits c) (existsb (reads_table u) (c :: (filter fits on_tables)))
  then distinct_terms
         (app (closed on_tables) (closed (app cases (openings facts))))
  else []

(** val supposed_guess : trail -> (frame * guess) option **)

let supposed_guess t =
  match t.frames with
  | [] -> None
  | f :: _ -> option_map (fun x -> (f, x)) (nth_error f.guesses t.supposed)

(** val conjecture : trail -> goal -> term -> move **)

let conjecture t g c s =
  match supposed_guess t with
  | Some a ->
    let (f, u) = a in
    let tried = app u.disproved (concat u.chains) in
    (match filter (fun lemma -> Stdlib.not (occurs_in lemma tried))
             (conjectures f u g.goal_facts t.decisions c) with
     | [] -> no_move s
     | t0 :: l ->
       ((Some (Revised ((pred (length t.frames)),
         (with_guess f t.supposed { guess_rounds = u.guess_rounds; slots =
           u.slots; chains = (app u.chains ((t0 :: l) :: [])); disproved =
           u.disproved; allowance = u.allowance; charges = u.charges })))), s))
  | None -> (None, s)

(** val is_about_tables : trail -> term -> bool **)

let is_about_tables t c =
  match supposed_guess t with
  | Some p -> let (_, u) = p in reads_table u c
  | None -> false
