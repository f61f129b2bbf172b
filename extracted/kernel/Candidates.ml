(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Fears
open Flowcharts
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Sorts
open TailLists
open Terms
open Translation

(** val harvested :
    frame -> (term * round) list -> (kind -> term list -> term list) -> term
    list **)

let harvested f rounds pick =
  distinct_terms
    (filter known
      (flat_map (fun wr ->
        let args = (Stdlib.snd (whole_round f wr)).round_args in
        map (substitute (term_at args))
          (filter (fun t ->
            Stdlib.not (mentions (Integer.leb (count_members args)) t))
            (distinct_terms
              (boxes_where pick
                (body_of (loop_play f (Stdlib.snd wr).round_side)))))) rounds))

(** val of_state : slot list -> term -> bool **)

let of_state all t =
  mentions (fun i -> is_in i (map (fun s -> s.slot_symbol) all)) t

(** val at_start : slot list -> term -> term **)

let at_start all =
  substitute
    (instance_of_symbol (map (fun s -> (s.slot_symbol, s.start)) all))

(** val of_sort : slot list -> (sort -> bool) -> term list **)

let of_sort all wanted =
  flat_map (fun s ->
    if wanted s.slot_sort then (Sym s.slot_symbol) :: [] else []) all

(** val grown : slot list -> term -> term **)

let grown all t =
  difference t (at_start all t)

(** val sets_in_use :
    frame -> (term * round) list -> slot list -> term list **)

let sets_in_use f rounds all =
  distinct_terms
    (filter (fun t -> Stdlib.not (of_state all t))
      (app
        (harvested f rounds (fun k terms ->
          match k with
          | Pick _ ->
            map (fun l ->
              match l with
              | Op (o, args) ->
                (match o with
                 | TSpare -> (match args with
                              | [] -> l
                              | l0 :: _ -> l0)
                 | TOutputs _ -> (match args with
                                  | [] -> l
                                  | l0 :: _ -> l0)
                 | _ -> l)
              | _ -> l) terms
          | _ ->
            flat_map
              (subterms_where (fun t ->
                match t with
                | Op (o, args) ->
                  (match o with
                   | THas ->
                     (match args with
                      | [] -> []
                      | _ :: l0 ->
                        (match l0 with
                         | [] -> []
                         | l :: l1 ->
                           (match l1 with
                            | [] -> l :: []
                            | _ :: _ -> [])))
                   | TPairs -> (match args with
                                | [] -> []
                                | l :: _ -> l :: [])
                   | TWithin -> (match args with
                                 | [] -> []
                                 | l :: _ -> l :: [])
                   | _ -> [])
                | _ -> [])) terms))
        (app
          (flat_map (fun we ->
            flat_map (fun d ->
              match Stdlib.snd d with
              | Op (o, args) ->
                (match o with
                 | TStrings ->
                   (Stdlib.snd d) :: ((op2 TRange no (Num (Integer.double
                                        Integer.one))) :: [])
                 | TTuples ->
                   (match args with
                    | [] -> (Op (TTuples, [])) :: []
                    | l :: _ -> (Stdlib.snd d) :: (l :: []))
                 | x -> (Op (x, args)) :: [])
              | x -> x :: []) (Stdlib.snd we).pending) f.entry.goal_plays)
          (flat_map (fun fact ->
            match fact with
            | Op (o, args) ->
              (match o with
               | TIn ->
                 (match args with
                  | [] -> []
                  | x :: l0 ->
                    (match l0 with
                     | [] -> []
                     | l :: l1 ->
                       (match l1 with
                        | [] ->
                          if occurs_in x (map (fun s -> s.start) all)
                          then l :: []
                          else []
                        | _ :: _ -> [])))
               | _ -> [])
            | _ -> []) f.entry.goal_facts))))

(** val enclosing : term -> term list **)

let rec enclosing m =
  m :: (match m with
        | Op (o, args) ->
          (match o with
           | TGet ->
             (match args with
              | [] -> []
              | outer :: _ ->
                (match outer with
                 | Op (o0, _) ->
                   (match o0 with
                    | TGet -> enclosing outer
                    | _ -> [])
                 | _ -> []))
           | _ -> [])
        | _ -> [])

(** val all_pairs :
    term list -> (term -> term -> chain list) -> chain list **)

let all_pairs l make =
  flat_map (fun a ->
    flat_map (fun b -> if same_term a b then [] else make a b) l) l

(** val passed_by : slot list -> term -> term list list **)

let passed_by all c =
  ((op2 TRange (at_start all c) c) :: ((op2 TRange (at_start all c)
                                         (op2 TAdd c (Num Integer.one))) :: [])) :: ((
    (op2 TRange (op2 TAdd c (Num Integer.one))
      (op2 TAdd (at_start all c) (Num Integer.one))) :: ((op2 TRange c
                                                           (op2 TAdd
                                                             (at_start all c)
                                                             (Num
                                                             Integer.one))) :: [])) :: [])

(** val inner_slots : frame -> (term * round) list -> term list **)

let inner_slots f rounds =
  distinct_terms
    (flat_map (fun wr ->
      let r = Stdlib.snd wr in
      let ms = round_moulds f r in
      flat_map (fun mt ->
        match Stdlib.fst mt with
        | Hole -> []
        | Entry (_, _, _) -> tl (holes (Stdlib.fst mt) (Stdlib.snd mt))
        | x -> holes x (Stdlib.snd mt))
        (combine ms (put_together ms r.round_args))) rounds)

(** val excluded_lists : frame -> (term * round) list -> term list **)

let excluded_lists f rounds =
  distinct_terms
    (flat_map (fun wr ->
      flat_map (fun l -> tl (parts_of l))
        (options (secret_source f (Stdlib.snd wr)))) rounds)

(** val about_secret :
    frame -> (term * round) list -> term list -> chain list **)

let about_secret f rounds tables =
  flat_map (fun used ->
    app
      (map (fun all -> (nonempty (op2 TOthers all used)) :: [])
        (options f.secret))
      (((is_list used) :: []) :: (map (fun m ->
                                   (op2 TSubset (op1 TKeys m) used) :: [])
                                   tables))) (excluded_lists f rounds)

(** val about_holes :
    frame -> (term * round) list -> slot list -> term list -> chain list **)

let about_holes f rounds all counters =
  let keys =
    filter (fun key -> (&&) (known key) (Stdlib.not (is_number key)))
      (flat_map (fun wr -> flat_map keys_of (round_moulds f (Stdlib.snd wr)))
        rounds)
  in
  flat_map (fun v ->
    let absent = op2 TEq v (Op (TEmpty, [])) in
    ((negation absent) :: []) :: (app
                                   (map (fun c ->
                                     (either (less no (grown all c)) absent) :: [])
                                     counters)
                                   (map (fun key ->
                                     (negation (op2 THas key (op1 TKeys v))) :: [])
                                     keys))) (inner_slots f rounds)

(** val single_calls : frame -> (term * round) list -> term list **)

let single_calls f rounds =
  harvested f rounds (fun _ ->
    flat_map
      (subterms_where (fun t ->
        match t with
        | Op (o, args) ->
          (match o with
           | TWhen ->
             (match args with
              | [] -> []
              | t0 :: _ ->
                (match t0 with
                 | Op (o0, args0) ->
                   (match o0 with
                    | TGe0 ->
                      (match args0 with
                       | [] -> []
                       | t1 :: l0 ->
                         (match t1 with
                          | Op (o1, args1) ->
                            (match o1 with
                             | TMul ->
                               (match args1 with
                                | [] -> []
                                | t2 :: l1 ->
                                  (match t2 with
                                   | Num _ ->
                                     (match l1 with
                                      | [] -> []
                                      | c :: l2 ->
                                        (match l2 with
                                         | [] ->
                                           (match l0 with
                                            | [] -> c :: []
                                            | _ :: _ -> [])
                                         | _ :: _ -> []))
                                   | _ -> []))
                             | _ -> [])
                          | _ -> []))
                    | _ -> [])
                 | _ -> []))
           | _ -> [])
        | _ -> [])))

(** val candidates :
    frame -> (term * round) list -> slot list -> chain list **)

let candidates f rounds all =
  let integers =
    of_sort all (fun s ->
      match s with
      | Truths -> true
      | Integers -> true
      | _ -> false)
  in
  let counters =
    of_sort all (fun s -> match s with
                          | Integers -> true
                          | _ -> false)
  in
  let flags = of_sort all (fun s -> match s with
                                    | Truths -> true
                                    | _ -> false)
  in
  let lists = of_sort all (fun s -> match s with
                                    | Lists -> true
                                    | _ -> false)
  in
  let maps = of_sort all (fun s -> match s with
                                   | Maps -> true
                                   | _ -> false) in
  let tables =
    filter (fun m ->
      (&&) (of_state all m) ((||) (has_head TGet m) (occurs_in m maps)))
      (distinct_terms
        (app (inner_slots f rounds)
          (harvested f rounds (fun _ ->
            flat_map
              (subterms_where (fun t ->
                match t with
                | Op (o, args) ->
                  (match o with
                   | TKeys ->
                     (match args with
                      | [] -> []
                      | m :: l ->
                        (match l with
                         | [] -> enclosing m
                         | _ :: _ -> []))
                   | _ -> [])
                | _ -> []))))))
  in
  let lists0 =
    filter (fun l -> Stdlib.not (occurs_in l (excluded_lists f rounds))) lists
  in
  let collections = app lists0 (map (op1 TKeys) tables) in
  let fears = flat_map (fun we -> fears_of (Stdlib.snd we)) f.entry.goal_plays
  in
  let sets = sets_in_use f rounds all in
  let gain = fun x ->
    fold_left (fun k s ->
      if same_term x (Sym s.slot_symbol) then s.growth else k) all
      Integer.zero
  in
  let unless_growing = filter (fun x -> Integer.eqb (gain x) Integer.zero) in
  let once = filter (fun c -> occurs_in c counters) (single_calls f rounds) in
  let all_calls = fold_right (op2 TAdd) no (map (grown all) counters) in
  let within = fun a b ->
    map (fun k -> no_more (grown all a) (op2 TMul k b)) ((Num
      Integer.one) :: ((Num (Integer.double Integer.one)) :: ((Num
      (Integer.double_plus_one Integer.one)) :: ((Num (Integer.double
      (Integer.double Integer.one))) :: []))))
  in
  let in_step = fun a b ->
    app
      (map (fun k -> op2 TEq (grown all a) (op2 TMul k (grown all b))) ((Num
        Integer.one) :: ((Num (Integer.opp Integer.one)) :: ((Num
        (Integer.double Integer.one)) :: [])))) (within a (grown all b))
  in
  app (about_secret f rounds tables)
    (app (about_holes f rounds all counters)
      (app
        (flat_map (fun fear ->
          map (fun l -> (spared fear l) :: [])
            (app lists0 (map (op1 TValues) tables))) fears)
        (app (map (fun x -> (is_int x) :: []) integers)
          (app (map (fun x -> (is_map x) :: []) maps)
            (app
              (map (fun x ->
                (op1 TIsBits x) :: ((op1 TIsInts x) :: ((is_list x) :: [])))
                lists0)
              (app
                (map (fun s ->
                  let x = Sym s.slot_symbol in
                  app (map (op2 TEq x) s.steady)
                    (map (fun t -> no_more t x)
                      (filter (fun t -> Stdlib.not (same_term t s.start))
                        s.steady))) all)
                (app
                  (map (fun x ->
                    (op2 TEq (size_of x) (size_of (at_start all x))) :: [])
                    (unless_growing lists0))
                  (app
                    (map (fun x -> (no_more no (grown all x)) :: []) counters)
                    (app
                      (map (fun x -> (no_more (grown all x) no) :: [])
                        (unless_growing counters))
                      (app
                        (map (fun x -> (is_bit x) :: [])
                          (unless_growing integers))
                        (app
                          (map (fun d ->
                            (op1 TGe0 d) :: ((op1 TGe0 (op2 TAdd d yes)) :: []))
                            (filter (of_state all)
                              (harvested f rounds (fun _ ->
                                flat_map
                                  (subterms_where (fun t ->
                                    match t with
                                    | Op (o, args) ->
                                      (match o with
                                       | TGe0 ->
                                         (match args with
                                          | [] -> []
                                          | d :: l ->
                                            (match l with
                                             | [] ->
                                               if (&&) (has_head TAdd d)
                                                    (forallb (fun a ->
                                                      (||)
                                                        (Stdlib.not
                                                          ((||)
                                                            (has_head TSize a)
                                                            (has_head TIte a)))
                                                        (Stdlib.not
                                                          (mentions (fun _ ->
                                                            true) a)))
                                                      (atoms_of d))
                                               then d :: []
                                               else []
                                             | _ :: _ -> []))
                                       | _ -> [])
                                    | _ -> []))))))
                          (app
                            (all_pairs counters (fun a b ->
                              if (||) (Integer.eqb (gain a) Integer.zero)
                                   (Integer.eqb (gain b) Integer.zero)
                              then (in_step a b) :: []
                              else ((op2 TEq
                                      (op2 TMul (Num (gain b)) (grown all a))
                                      (op2 TMul (Num (gain a)) (grown all b))) :: []) :: []))
                            (app
                              (all_pairs integers (fun a b ->
                                if (&&) (term_before a b)
                                     ((||) (occurs_in a flags)
                                       (occurs_in b flags))
                                then ((op1 TZero
                                        (op2 TAdd (grown all a) (grown all b))) :: []) :: []
                                else []))
                              (app
                                (if Nat.ltb (S (S (S O))) (length counters)
                                 then []
                                 else all_pairs counters (fun a b ->
                                        map (fun c ->
                                          (op2 TEq
                                            (op2 TAdd (grown all a)
                                              (grown all b)) (grown all c)) :: [])
                                          (filter (fun c ->
                                            (&&) (term_before a b)
                                              (Stdlib.not
                                                (occurs_in c (a :: (b :: [])))))
                                            counters)))
                                (app
                                  (all_pairs tables (fun a b ->
                                    if term_before a b
                                    then ((op2 TEq a b) :: []) :: []
                                    else []))
                                  (app
                                    (flat_map (fun l ->
                                      app
                                        (map (in_step (size_of l)) counters)
                                        (if Nat.ltb (S O) (length counters)
                                         then (within (size_of l) all_calls) :: []
                                         else [])) collections)
                                    (app
                                      (all_pairs (map (op1 TKeys) tables)
                                        (fun a b ->
                                        if term_before a b
                                        then ((op2 TEq a b) :: []) :: []
                                        else []))
                                      (app
                                        (all_pairs collections (fun a b ->
                                          ((op2 TSubset a b) :: (map
                                                                  (fun c ->
                                                                  either
                                                                    (less no
                                                                    (grown
                                                                    all c))
                                                                    (op2
                                                                    TSubset a
                                                                    b)) once)) :: []))
                                        (app
                                          (flat_map (fun l ->
                                            flat_map (fun c ->
                                              map (map (op2 TSubset l))
                                                (passed_by all c)) counters)
                                            collections)
                                          (flat_map (fun set ->
                                            app
                                              (map (fun l ->
                                                (op2 TSubset l set) :: [])
                                                (app lists0
                                                  (flat_map (fun m ->
                                                    if (&&) (has_head TGet m)
                                                         (Nat.eqb
                                                           (length fears) O)
                                                    then []
                                                    else (op1 TValues m) :: [])
                                                    tables)))
                                              (map (fun s ->
                                                (op2 THas (Sym s.slot_symbol)
                                                  set) :: [])
                                                (filter (fun s ->
                                                  match s.slot_sort with
                                                  | Maps -> false
                                                  | Anything -> false
                                                  | _ -> true) all))) sets))))))))))))))))))))
