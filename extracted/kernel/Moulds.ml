(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open Plays
open Rules
open SetRules
open TableRules
open TailLists
open Terms

type mould =
| Hole
| Fixed of term
| Entry of mould * term * mould
| Renewed of term
| Overlaid of term
| Filled of term * mould

(** val is_draw : term -> bool **)

let is_draw t =
  (&&) (is_symbol t) (Stdlib.not (known t))

(** val is_hole : mould -> bool **)

let is_hole = function
| Hole -> true
| _ -> false

(** val split_at : term -> term -> term * term **)

let split_at key t = match t with
| Op (o, args) ->
  (match o with
   | TPut ->
     (match args with
      | [] -> (t, empty)
      | rest :: l ->
        (match l with
         | [] -> (t, empty)
         | k :: l0 ->
           (match l0 with
            | [] -> (t, empty)
            | v :: l1 ->
              (match l1 with
               | [] -> if same_term k key then (rest, v) else (t, empty)
               | _ :: _ -> (t, empty)))))
   | TGraft ->
     (match args with
      | [] -> (t, empty)
      | rest :: l ->
        (match l with
         | [] -> (t, empty)
         | k :: l0 ->
           (match l0 with
            | [] -> (t, empty)
            | v :: l1 ->
              (match l1 with
               | [] -> if same_term k key then (rest, v) else (t, empty)
               | _ :: _ -> (t, empty)))))
   | _ -> (t, empty))
| _ -> (t, empty)

(** val holes : mould -> term -> term list **)

let rec holes m t =
  match m with
  | Hole -> t :: []
  | Fixed _ -> []
  | Entry (rest, key, value) ->
    let (r, v) = split_at key t in app (holes rest r) (holes value v)
  | Renewed _ -> (if is_draw t then no else t) :: []
  | Overlaid _ ->
    (match t with
     | Op (o, args) ->
       (match o with
        | TOverlay -> (match args with
                       | [] -> empty
                       | seen :: _ -> seen)
        | _ -> empty)
     | _ -> empty) :: []
  | Filled (_, values) -> holes values (last (parts_of t) no)

(** val cast : mould -> term list -> term * term list **)

let rec cast m l =
  match m with
  | Hole -> ((hd no l), (tl l))
  | Fixed t -> (t, l)
  | Entry (rest, key, value) ->
    let (r, l0) = cast rest l in
    let (v, l1) = cast value l0 in ((graft r key v), l1)
  | Renewed t -> (t, (tl l))
  | Overlaid unseen -> ((overlay (hd no l) unseen), (tl l))
  | Filled (keys, values) ->
    let (t, l0) = cast values l in ((table keys t), l0)

(** val taken_apart : mould list -> term list -> term list **)

let taken_apart moulds args =
  let all =
    map (fun mt -> holes (Stdlib.fst mt) (Stdlib.snd mt))
      (combine moulds args)
  in
  app (map (hd no) all) (flat_map tl all)

(** val cast_each : mould list -> term list -> term list -> term list **)

let rec cast_each moulds first later =
  match moulds with
  | [] -> []
  | m :: moulds0 ->
    (match first with
     | [] -> []
     | t :: first0 ->
       let (arg, later0) = cast m (t :: later) in
       arg :: (cast_each moulds0 first0 later0))

(** val put_together : mould list -> term list -> term list **)

let put_together moulds l =
  cast_each moulds l (skipn (length moulds) l)

(** val keys_of : mould -> term list **)

let rec keys_of = function
| Entry (rest, key, value) -> key :: (app (keys_of rest) (keys_of value))
| _ -> []

(** val unseen_in : mould -> Integer.t list **)

let rec unseen_in = function
| Hole -> []
| Fixed t -> draws_in (t :: [])
| Entry (rest, key, value) ->
  app (draws_in (key :: [])) (app (unseen_in rest) (unseen_in value))
| Renewed t -> draws_in (t :: [])
| Overlaid t -> draws_in (t :: [])
| Filled (_, values) -> unseen_in values

(** val with_open_values : mould -> mould **)

let rec with_open_values m = match m with
| Fixed _ -> Hole
| Entry (rest, key, value) ->
  Entry ((with_open_values rest), key, (with_open_values value))
| _ -> m

(** val mould_of : (term -> term -> bool) -> term -> mould **)

let rec mould_of wanted = function
| Op (o, args) ->
  (match o with
   | TPut ->
     (match args with
      | [] -> Hole
      | rest :: l ->
        (match l with
         | [] -> Hole
         | key :: l0 ->
           (match l0 with
            | [] -> Hole
            | value :: l1 ->
              (match l1 with
               | [] ->
                 (match mould_of wanted rest with
                  | Hole ->
                    let r = Hole in
                    (match mould_of wanted value with
                     | Hole ->
                       if wanted key value
                       then Entry (Hole, key,
                              (if known value then Hole else Fixed value))
                       else Hole
                     | x -> Entry (r, key, x))
                  | x -> Entry (x, key, (mould_of wanted value)))
               | _ :: _ -> Hole))))
   | TGraft ->
     (match args with
      | [] -> Hole
      | rest :: l ->
        (match l with
         | [] -> Hole
         | key :: l0 ->
           (match l0 with
            | [] -> Hole
            | value :: l1 ->
              (match l1 with
               | [] ->
                 (match mould_of wanted rest with
                  | Hole ->
                    let r = Hole in
                    (match mould_of wanted value with
                     | Hole ->
                       if wanted key value
                       then Entry (Hole, key,
                              (if known value then Hole else Fixed value))
                       else Hole
                     | x -> Entry (r, key, x))
                  | x -> Entry (x, key, (mould_of wanted value)))
               | _ :: _ -> Hole))))
   | _ -> Hole)
| _ -> Hole

(** val unseen_key : term -> term -> bool **)

let unseen_key key _ =
  Stdlib.not (known key)

(** val stays : play -> Integer.t -> bool **)

let stays e i =
  (&&) (Integer.ltb i (count_members (tl e.shown)))
    (match passed_at e (to_count i) with
     | [] -> true
     | _ :: _ -> false)

(** val in_any_round : play -> term -> term **)

let in_any_round e =
  substitute (fun i ->
    if stays e i then term_at (tl e.shown) i else Sym any_index)

(** val is_lasting : term -> bool **)

let is_lasting t =
  Stdlib.not (mentions (Integer.eqb any_index) t)

(** val as_maps : term -> term **)

let rec as_maps t = match t with
| Op (o, args) ->
  (match o with
   | TIte ->
     (match args with
      | [] -> Op (o, (map as_maps args))
      | t0 :: l ->
        (match t0 with
         | Op (o0, _) ->
           (match o0 with
            | TIsMap ->
              (match l with
               | [] -> Op (o, (map as_maps args))
               | a :: l0 ->
                 (match l0 with
                  | [] -> Op (o, (map as_maps args))
                  | _ :: l1 ->
                    (match l1 with
                     | [] -> as_maps a
                     | _ :: _ -> Op (o, (map as_maps args)))))
            | _ -> Op (o, (map as_maps args)))
         | _ -> Op (o, (map as_maps args))))
   | _ -> Op (o, (map as_maps args)))
| _ -> t

(** val mould_in_rounds : play -> nat -> mould **)

let mould_in_rounds e i =
  hd Hole
    (filter (fun m ->
      (&&) (Stdlib.not (is_hole m)) (forallb is_lasting (keys_of m)))
      (map (fun t ->
        with_open_values (mould_of unseen_key (in_any_round e (as_maps t))))
        (passed_at e i)))

(** val unseen_list : play -> term -> Integer.t option **)

let rec unseen_list e = function
| Sym x ->
  let source = filler e.pending x in
  if (||) (has_head TTuples source) (has_head TStrings source)
  then Some x
  else None
| Op (o, args) ->
  (match o with
   | TZip ->
     (match args with
      | [] -> None
      | _ :: l ->
        (match l with
         | [] -> None
         | values :: l0 ->
           (match l0 with
            | [] -> unseen_list e values
            | _ :: _ -> None)))
   | TOverlay ->
     (match args with
      | [] -> None
      | _ :: l ->
        (match l with
         | [] -> None
         | t1 :: l0 ->
           (match t1 with
            | Sym x ->
              (match l0 with
               | [] ->
                 let source = filler e.pending x in
                 if (||) (has_head TTuples source) (has_head TStrings source)
                 then Some x
                 else None
               | _ :: _ -> None)
            | _ -> None)))
   | _ -> None)
| _ -> None

(** val overlaid_mould : play -> nat -> term -> mould option **)

let overlaid_mould e position t =
  match unseen_list e t with
  | Some x ->
    let i = of_count position in
    let read = concat (options (read_in_rounds O (body_of e))) in
    if (&&) (stays e i)
         (Stdlib.not
           ((||) (existsb (used_whole i) read)
             (forallb is_number (positions_in i read))))
    then Some
           (match t with
            | Op (o, args) ->
              (match o with
               | TZip ->
                 (match args with
                  | [] -> Overlaid (Sym x)
                  | keys :: _ -> Filled (keys, (Overlaid (Sym x))))
               | _ -> Overlaid (Sym x))
            | _ -> Overlaid (Sym x))
    else None
  | None -> None

(** val moulds_for : (term -> term -> bool) -> bool -> play -> mould list **)

let moulds_for wanted in_rounds e =
  map (fun pat ->
    let (i, t) = pat in
    (match overlaid_mould e i t with
     | Some m -> m
     | None ->
       (match mould_of wanted t with
        | Hole -> if in_rounds then mould_in_rounds e i else Hole
        | x -> if stays e (of_count i) then Hole else x)))
    (numbered (tl e.shown))

(** val with_renewed : play -> mould list -> mould list **)

let with_renewed e moulds =
  map (fun pat ->
    let (i, y) = pat in
    let (t, m) = y in
    if (&&) (is_draw t) (Stdlib.not (stays e (of_count i)))
    then Renewed t
    else m) (numbered (combine (tl e.shown) moulds))

(** val renewals : mould list -> term list -> (Integer.t * Integer.t) list **)

let renewals moulds l =
  flat_map (fun mt ->
    let (y0, y1) = mt in
    (match y0 with
     | Renewed unseen ->
       (match unseen with
        | Sym x ->
          (match y1 with
           | Sym y -> if is_pending y then (x, y) :: [] else []
           | _ -> [])
        | _ -> [])
     | _ -> [])) (combine moulds l)

(** val clashes : mould -> term -> term list **)

let rec clashes m t =
  match m with
  | Entry (rest, key, value) ->
    let (r, v) = split_at key t in
    app
      (match r with
       | Op (o, args) ->
         (match o with
          | TPut ->
            (match args with
             | [] -> []
             | _ :: l ->
               (match l with
                | [] -> []
                | other :: l0 ->
                  (match l0 with
                   | [] -> []
                   | _ :: l1 ->
                     (match l1 with
                      | [] -> (op2 TEq other key) :: []
                      | _ :: _ -> []))))
          | _ -> [])
       | _ -> []) (app (clashes rest r) (clashes value v))
  | _ -> []

(** val without_keys : (term -> bool) -> term -> term **)

let rec without_keys blank t =
  let key = fun k other -> if blank k then no else other in
  (match t with
   | Op (o, args) ->
     (match o with
      | TIte ->
        (match args with
         | [] -> Op (o, (map (without_keys blank) args))
         | t0 :: l ->
           (match t0 with
            | Op (o0, _) ->
              (match o0 with
               | TIsMap ->
                 (match l with
                  | [] -> Op (o, (map (without_keys blank) args))
                  | a :: l0 ->
                    (match l0 with
                     | [] -> Op (o, (map (without_keys blank) args))
                     | _ :: l1 ->
                       (match l1 with
                        | [] -> without_keys blank a
                        | _ :: _ -> Op (o, (map (without_keys blank) args)))))
               | _ -> Op (o, (map (without_keys blank) args)))
            | _ -> Op (o, (map (without_keys blank) args))))
      | THas ->
        (match args with
         | [] -> Op (o, (map (without_keys blank) args))
         | k :: l0 ->
           (match l0 with
            | [] -> Op (o, (map (without_keys blank) args))
            | l :: l1 ->
              (match l with
               | Op (o0, _) ->
                 (match o0 with
                  | TKeys ->
                    (match l1 with
                     | [] ->
                       op2 THas (key k (without_keys blank k))
                         (without_keys blank l)
                     | _ :: _ -> Op (o, (map (without_keys blank) args)))
                  | _ -> Op (o, (map (without_keys blank) args)))
               | _ -> Op (o, (map (without_keys blank) args)))))
      | TPut ->
        (match args with
         | [] -> Op (o, (map (without_keys blank) args))
         | m :: l ->
           (match l with
            | [] -> Op (o, (map (without_keys blank) args))
            | k :: more ->
              Op (o,
                ((without_keys blank m) :: ((key k (without_keys blank k)) :: 
                (map (without_keys blank) more))))))
      | TGet ->
        (match args with
         | [] -> Op (o, (map (without_keys blank) args))
         | m :: l ->
           (match l with
            | [] -> Op (o, (map (without_keys blank) args))
            | k :: more ->
              Op (o,
                ((without_keys blank m) :: ((key k (without_keys blank k)) :: 
                (map (without_keys blank) more))))))
      | _ -> Op (o, (map (without_keys blank) args)))
   | _ -> t)

(** val has_secret_key : Integer.t -> Integer.t list -> flowchart -> bool **)

let rec has_secret_key next drawn = function
| Box (k, terms, children) ->
  (match k with
   | Pick _ ->
     existsb (has_secret_key (Integer.add next Integer.one) (next :: drawn))
       children
   | Query (_, _) ->
     existsb (has_secret_key (Integer.add next Integer.one) drawn) children
   | Repeat _ ->
     let read =
       flat_map (fun body -> concat (options (read_in_rounds O body)))
         children
     in
     let keys =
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
              | THas -> []
              | TSubset -> []
              | TDistinct -> []
              | TPosition -> []
              | TRange -> []
              | TStrings -> []
              | TPairs -> []
              | TTuples -> []
              | TUnits -> []
              | TQr -> []
              | TJacobiOne -> []
              | TQnrOne -> []
              | TPowers -> []
              | TSpare -> []
              | TOthers -> []
              | TAscending -> []
              | TWhen -> []
              | TWithin -> []
              | TEmpty -> []
              | TPut ->
                (match args with
                 | [] -> []
                 | _ :: l -> (match l with
                              | [] -> []
                              | key :: _ -> key :: []))
              | _ -> [])
           | Each (_, _, _) -> [])) (app terms read)
     in
     let blanked =
       map
         (without_keys (fun key ->
           Stdlib.not (mentions (Integer.leb next) key))) read
     in
     (||)
       (existsb (fun i ->
         (&&) (existsb (mentions (Integer.eqb i)) keys)
           (Stdlib.not (existsb (revealed i) blanked))) drawn)
       (existsb (has_secret_key (count_members (tl terms)) drawn) children)
   | _ -> existsb (has_secret_key next drawn) children)
