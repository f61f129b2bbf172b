(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Collapsing
open Datatypes
open Flowcharts
open Goals
open Hints
open List0
open PeanoNat
open Plays
open Recalling
open Rules
open Terms

(** val numbered : 'a1 list -> (nat * 'a1) list **)

let numbered l =
  combine (seq O (length l)) l

(** val is_in : Integer.t -> Integer.t list -> bool **)

let is_in i l =
  existsb (Integer.eqb i) l

(** val parts_of : term -> term list **)

let parts_of = function
| Op (_, args) -> args
| Each (_, _, args) -> args
| _ -> []

(** val subterms_where : (term -> 'a1 list) -> term -> 'a1 list **)

let rec subterms_where f t =
  app (f t)
    (match t with
     | Op (_, args) -> flat_map (subterms_where f) args
     | Each (_, _, args) -> flat_map (subterms_where f) args
     | _ -> [])

(** val symbols_of : term list -> Integer.t list **)

let symbols_of l =
  fold_left (fun seen t -> symbols_onto t seen) l []

(** val draws_in : term list -> Integer.t list **)

let draws_in l =
  filter is_pending (symbols_of l)

(** val changed : term list -> term list **)

let changed args =
  flat_map (fun it ->
    if same_term (Stdlib.snd it) (Sym (of_count (Stdlib.fst it)))
    then []
    else (Stdlib.snd it) :: []) (numbered args)

(** val read_by : kind -> term list -> term list **)

let read_by k terms =
  match k with
  | Assert (_, _) -> []
  | Repeat _ -> changed (tl terms)
  | Jump _ -> changed terms
  | _ -> terms

(** val same_chart : flowchart -> flowchart -> bool **)

let rec same_chart c d =
  let Box (_, terms, children) = c in
  let Box (_, terms', children') = d in
  (&&) (pairwise same_term terms terms')
    (pairwise same_chart children children')

(** val terms_read : flowchart -> term list **)

let rec terms_read = function
| Box (k, terms, children) ->
  app (read_by k terms) (flat_map terms_read children)

(** val boxes_where :
    (kind -> term list -> 'a1 list) -> flowchart -> 'a1 list **)

let rec boxes_where f = function
| Box (k, terms, children) ->
  app (f k terms) (flat_map (boxes_where f) children)

(** val jumps_within : nat -> flowchart -> term list list **)

let rec jumps_within depth = function
| Box (k, terms, children) ->
  (match k with
   | Jump l -> if Nat.eqb l depth then terms :: [] else []
   | _ -> flat_map (jumps_within (deeper k depth)) children)

(** val jumps_of : flowchart -> term list list **)

let jumps_of =
  jumps_within O

(** val read_in_rounds : nat -> flowchart -> term list option **)

let rec read_in_rounds depth c = match c with
| Box (k, terms, children) ->
  (match k with
   | Jump l -> if Nat.leb l depth then Some (changed terms) else None
   | _ ->
     (match flat_map (fun c0 -> options (read_in_rounds (deeper k depth) c0))
              children with
      | [] -> None
      | l :: l0 ->
        (match k with
         | Repeat _ ->
           (match jumps_within depth c with
            | [] -> None
            | _ :: _ -> Some (app (read_by k terms) (concat (l :: l0))))
         | _ -> Some (app (read_by k terms) (concat (l :: l0))))))

(** val asks_in_rounds : nat -> flowchart -> bool **)

let rec asks_in_rounds depth c = match c with
| Box (k, _, children) ->
  (match k with
   | Query (_, _) -> goes_on depth c
   | _ -> existsb (asks_in_rounds (deeper k depth)) children)

(** val body_of : play -> flowchart **)

let body_of e =
  hd (Box (Finish, [], [])) e.next_boxes

(** val passed_at : play -> nat -> term list **)

let passed_at e i =
  filter (fun t -> Stdlib.not (same_term t (Sym (of_count i))))
    (map (fun args -> nth i args no) (jumps_of (body_of e)))

(** val goes_round : play -> bool **)

let goes_round e =
  match e.play_kind with
  | Jump _ -> true
  | x ->
    (match jumps_of (Box (x, [], e.next_boxes)) with
     | [] -> false
     | _ :: _ -> true)

(** val has_box : (kind -> bool) -> flowchart list -> bool **)

let has_box wanted l =
  existsb (fun c -> existsb wanted (boxes_where (fun k _ -> k :: []) c)) l

(** val is_loop : kind -> bool **)

let is_loop = function
| Repeat _ -> true
| _ -> false

(** val is_query : kind -> bool **)

let is_query = function
| Query (_, _) -> true
| _ -> false

(** val in_order_of_use : term list -> flowchart list -> term list **)

let in_order_of_use env l =
  flat_map (fun i -> options (nth_error env (to_count i)))
    (symbols_of (flat_map terms_read l))

(** val visible : play -> term list **)

let visible e =
  match e.play_kind with
  | Repeat _ -> app (in_order_of_use (tl e.shown) e.next_boxes) e.shown
  | _ -> e.shown

(** val draws_by_use : play -> Integer.t list **)

let draws_by_use e =
  draws_in (app (visible e) (in_order_of_use e.play_env e.next_boxes))

(** val later_draws : play -> term -> Integer.t list **)

let later_draws e site =
  draws_in
    (app
      (flat_map (fun t -> if contains site t then [] else t :: [])
        (flat_map (fun t ->
          match written_members t with
          | Some l -> l
          | None -> t :: []) e.shown))
      (in_order_of_use e.play_env e.next_boxes))

(** val path_to_draw : (Integer.t -> bool) -> term -> term list **)

let rec path_to_draw wanted t = match t with
| Num _ -> []
| Sym i -> if wanted i then t :: [] else []
| Op (_, args) ->
  let first =
    fold_left (fun found a ->
      match found with
      | [] -> path_to_draw wanted a
      | _ :: _ -> found) args []
  in
  (match t with
   | Each (member, _, args0) ->
     (match args0 with
      | [] -> (match first with
               | [] -> []
               | _ :: _ -> t :: first)
      | _ :: captured ->
        (match first with
         | [] -> []
         | x :: l ->
           (match l with
            | [] ->
              let at_x = fun i -> same_term (applied (Sym i) captured no) x in
              t :: (app
                     (filter (fun part ->
                       Stdlib.not (mentions (Integer.eqb any_index) part))
                       (map (fun part ->
                         applied part captured (Sym any_index))
                         (removelast (path_to_draw at_x member)))) (x :: []))
            | _ :: _ -> t :: first)))
   | _ -> (match first with
           | [] -> []
           | _ :: _ -> t :: first))
| Each (_, _, args) ->
  let first =
    fold_left (fun found a ->
      match found with
      | [] -> path_to_draw wanted a
      | _ :: _ -> found) args []
  in
  (match t with
   | Each (member, _, args0) ->
     (match args0 with
      | [] -> (match first with
               | [] -> []
               | _ :: _ -> t :: first)
      | _ :: captured ->
        (match first with
         | [] -> []
         | x :: l ->
           (match l with
            | [] ->
              let at_x = fun i -> same_term (applied (Sym i) captured no) x in
              t :: (app
                     (filter (fun part ->
                       Stdlib.not (mentions (Integer.eqb any_index) part))
                       (map (fun part ->
                         applied part captured (Sym any_index))
                         (removelast (path_to_draw at_x member)))) (x :: []))
            | _ :: _ -> t :: first)))
   | _ -> (match first with
           | [] -> []
           | _ :: _ -> t :: first))

(** val mirrored : term -> term **)

let rec mirrored t = match t with
| Op (o, args) ->
  (match o with
   | TCons ->
     (match args with
      | [] -> t
      | a :: l ->
        (match l with
         | [] -> t
         | b :: l0 ->
           (match l0 with
            | [] -> Op (o, ((mirrored b) :: ((mirrored a) :: [])))
            | _ :: _ -> t)))
   | TJoin ->
     (match args with
      | [] -> t
      | a :: l ->
        (match l with
         | [] -> t
         | b :: l0 ->
           (match l0 with
            | [] -> Op (o, ((mirrored b) :: ((mirrored a) :: [])))
            | _ :: _ -> t)))
   | _ -> t)
| _ -> t

(** val past_containers : term list -> term list **)

let rec past_containers path = match path with
| [] -> path
| t :: path0 ->
  (match t with
   | Op (o, _) ->
     (match o with
      | TCons -> past_containers path0
      | TJoin -> past_containers path0
      | TPut -> past_containers path0
      | TGraft -> past_containers path0
      | TZip -> past_containers path0
      | TOverlay -> past_containers path0
      | _ -> path)
   | _ -> path)

(** val compared_with : Integer.t -> term list -> term list **)

let compared_with x l =
  distinct_terms (flat_map (subterms_where (solved_for (Sym x))) l)

(** val compared : Integer.t -> term list -> term list **)

let compared x l =
  filter known (compared_with x l)

(** val looked_up : Integer.t -> term list -> term list **)

let looked_up x l =
  filter (fun set -> Stdlib.not (mentions (Integer.eqb x) set))
    (app (map (fun t -> list_term (t :: [])) (compared_with x l))
      (flat_map
        (subterms_where (fun t ->
          match t with
          | Op (o, args) ->
            (match o with
             | THas ->
               (match args with
                | [] -> []
                | a :: l0 ->
                  (match l0 with
                   | [] -> []
                   | set :: l1 ->
                     (match l1 with
                      | [] -> if same_term a (Sym x) then set :: [] else []
                      | _ :: _ -> [])))
             | _ -> [])
          | _ -> [])) l))

(** val searched : Integer.t -> term list -> term list **)

let searched x l =
  filter known (looked_up x l)

(** val revealed : Integer.t -> term -> bool **)

let rec revealed i t =
  match solved_for (Sym i) t with
  | [] ->
    (match t with
     | Num _ -> false
     | Sym j -> Integer.eqb i j
     | Op (_, args) -> existsb (revealed i) args
     | Each (_, _, args) -> existsb (revealed i) args)
  | other :: _ -> mentions (Integer.eqb i) other

(** val used_whole : Integer.t -> term -> bool **)

let rec used_whole i = function
| Num _ -> false
| Sym j -> Integer.eqb i j
| Op (o, args) ->
  (match o with
   | TIte ->
     (match args with
      | [] -> existsb (used_whole i) args
      | t0 :: l ->
        (match t0 with
         | Op (o0, args0) ->
           (match o0 with
            | TIsMap ->
              (match args0 with
               | [] -> existsb (used_whole i) args
               | t1 :: l0 ->
                 (match t1 with
                  | Sym j ->
                    (match l0 with
                     | [] ->
                       (match l with
                        | [] -> existsb (used_whole i) args
                        | a :: l1 ->
                          (match l1 with
                           | [] -> existsb (used_whole i) args
                           | b :: l2 ->
                             (match l2 with
                              | [] ->
                                (||)
                                  ((&&) (Stdlib.not (Integer.eqb i j))
                                    (used_whole i a)) (used_whole i b)
                              | _ :: _ -> existsb (used_whole i) args)))
                     | _ :: _ -> existsb (used_whole i) args)
                  | _ -> existsb (used_whole i) args))
            | _ -> existsb (used_whole i) args)
         | _ -> existsb (used_whole i) args))
   | TAt ->
     (match args with
      | [] -> existsb (used_whole i) args
      | t0 :: l ->
        (match t0 with
         | Sym _ ->
           (match l with
            | [] -> existsb (used_whole i) args
            | position :: l0 ->
              (match l0 with
               | [] -> used_whole i position
               | _ :: _ -> existsb (used_whole i) args))
         | _ -> existsb (used_whole i) args))
   | TSize ->
     (match args with
      | [] -> existsb (used_whole i) args
      | t0 :: l ->
        (match t0 with
         | Sym _ ->
           (match l with
            | [] -> false
            | _ :: _ -> existsb (used_whole i) args)
         | _ -> existsb (used_whole i) args))
   | _ -> existsb (used_whole i) args)
| Each (_, _, args) -> existsb (used_whole i) args

(** val positions_in : Integer.t -> term list -> term list **)

let positions_in i l =
  flat_map
    (subterms_where (fun t ->
      match t with
      | Op (o, args) ->
        (match o with
         | TAt ->
           (match args with
            | [] -> []
            | t0 :: l0 ->
              (match t0 with
               | Sym j ->
                 (match l0 with
                  | [] -> []
                  | position :: l1 ->
                    (match l1 with
                     | [] -> if Integer.eqb i j then position :: [] else []
                     | _ :: _ -> []))
               | _ -> []))
         | _ -> [])
      | _ -> [])) l

(** val known_conditions : term -> term list **)

let known_conditions =
  subterms_where (fun t ->
    match t with
    | Op (o, args) ->
      (match o with
       | TIte ->
         (match args with
          | [] -> []
          | c :: _ -> if known c then c :: [] else [])
       | _ -> [])
    | _ -> [])

(** val unused_symbol : goal -> Integer.t **)

let unused_symbol g =
  symbol_after
    (g.credit :: (app g.goal_facts
                   (flat_map (fun we ->
                     (Stdlib.fst we) :: (app (Stdlib.snd we).shown
                                          (app (Stdlib.snd we).play_env
                                            (map Stdlib.snd
                                              (Stdlib.snd we).pending))))
                     g.goal_plays)))

(** val unused_draw : play -> Integer.t **)

let unused_draw e =
  Integer.pred (fold_left Integer.min (map Stdlib.fst e.pending) Integer.zero)
