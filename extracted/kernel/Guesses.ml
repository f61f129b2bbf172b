(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open Goals
open Hints
open Inspection
open Lessons
open List0
open Nat0
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Sorts
open TailLists
open Terms
open Translation

type slot = { slot_symbol : Integer.t; start : term; slot_sort : sort;
              steady : term list; growth : Integer.t }

type chain = term list

type guess = { guess_rounds : (term * round) list; slots : slot list;
               chains : chain list; disproved : term list; allowance : 
               term; charges : term }

type shape = (Integer.t * (nat * nat)) list

type frame = { entry : goal; factor : term; guesses : guess list;
               hopeless : shape list }

(** val sign_of : term -> Integer.t **)

let sign_of w =
  sign (Stdlib.fst (top_monomial (polynomial_of w)))

(** val shape_of : (term * round) list -> shape **)

let shape_of rounds =
  map (fun wr -> ((sign_of (Stdlib.fst wr)), ((Stdlib.snd wr).round_side,
    (length (Stdlib.snd wr).round_draws)))) rounds

(** val same_shape : shape -> shape -> bool **)

let same_shape =
  pairwise (fun a b ->
    (&&)
      ((&&) (Integer.eqb (Stdlib.fst a) (Stdlib.fst b))
        (Nat.eqb (Stdlib.fst (Stdlib.snd a)) (Stdlib.fst (Stdlib.snd b))))
      (Nat.eqb (Stdlib.snd (Stdlib.snd a)) (Stdlib.snd (Stdlib.snd b))))

(** val loop_play : frame -> nat -> play **)

let loop_play f side =
  nth side (map Stdlib.snd f.entry.goal_plays) { play_aim = Nothing;
    pending = []; sides = []; play_kind = Finish; shown = []; next_boxes =
    []; play_env = [] }

(** val body_of : play -> flowchart **)

let body_of e =
  hd (Box (Finish, [], [])) e.next_boxes

(** val own_position : play -> nat **)

let own_position e =
  match e.play_kind with
  | Repeat names -> sub (length (tl e.shown)) (length names)
  | _ -> O

(** val passed_at : play -> nat -> term list **)

let passed_at e i =
  filter (fun t -> Stdlib.not (same_term t (Sym (of_count i))))
    (map (fun args -> nth i args no) (jumps_of (body_of e)))

(** val growth_at : play -> nat -> Integer.t **)

let growth_at e i =
  let own = same_term (Sym (of_count i)) in
  (match map (fun args ->
           match nth i args no with
           | Op (o, args0) ->
             (match o with
              | TAdd ->
                (match args0 with
                 | [] -> Integer.zero
                 | x :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | t :: l0 ->
                      (match t with
                       | Num k ->
                         (match l0 with
                          | [] ->
                            if own x
                            then Integer.max Integer.zero k
                            else Integer.zero
                          | _ :: _ -> Integer.zero)
                       | _ -> Integer.zero)))
              | TCons ->
                (match args0 with
                 | [] -> Integer.zero
                 | _ :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | x :: l0 ->
                      (match l0 with
                       | [] -> if own x then Integer.one else Integer.zero
                       | _ :: _ -> Integer.zero)))
              | TJoin ->
                (match args0 with
                 | [] -> Integer.zero
                 | x :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | t :: l0 ->
                      (match t with
                       | Op (o0, _) ->
                         (match o0 with
                          | TCons ->
                            (match l0 with
                             | [] ->
                               if own x then Integer.one else Integer.zero
                             | _ :: _ -> Integer.zero)
                          | _ -> Integer.zero)
                       | _ -> Integer.zero)))
              | _ -> Integer.zero)
           | _ -> Integer.zero) (jumps_of (body_of e)) with
   | [] -> Integer.zero
   | k :: others -> if forallb (Integer.eqb k) others then k else Integer.zero)

(** val normal_form : term -> term **)

let normal_form t =
  term_of (polynomial_of t)

(** val invariant_of : frame -> guess -> invariant **)

let invariant_of f u =
  let starts =
    substitute
      (instance_of_symbol (map (fun s -> (s.slot_symbol, s.start)) u.slots))
  in
  { invariant_context =
  (filter (fun t -> Stdlib.not (is_stamp t)) f.entry.goal_facts);
  invariant_facts = (flat_map (firstn (S O)) u.chains); invariant_rounds =
  (map (fun wr -> ((normal_form (op2 TMul f.factor (Stdlib.fst wr))),
    (Stdlib.snd wr))) u.guess_rounds); invariant_credit =
  (normal_form
    (op2 TAdd (difference (op2 TMul f.factor u.allowance) u.charges)
      (starts u.charges))) }

(** val with_guesses : frame -> guess list -> frame **)

let with_guesses f l =
  { entry = f.entry; factor = f.factor; guesses = l; hopeless = f.hopeless }

(** val with_guess : frame -> nat -> guess -> frame **)

let with_guess f which u =
  with_guesses f
    (app (firstn which f.guesses) (u :: (skipn (S which) f.guesses)))

(** val harvested :
    frame -> (term * round) list -> (kind -> term list -> term list) -> term
    list **)

let harvested f rounds pick =
  distinct_terms
    (filter known
      (flat_map (fun wr ->
        let args = (Stdlib.snd wr).round_args in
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
          (flat_map (fun we -> map Stdlib.snd (Stdlib.snd we).pending)
            f.entry.goal_plays)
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
      (harvested f rounds (fun _ ->
        flat_map
          (subterms_where (fun t ->
            match t with
            | Op (o, args) ->
              (match o with
               | TKeys ->
                 (match args with
                  | [] -> []
                  | m :: l -> (match l with
                               | [] -> enclosing m
                               | _ :: _ -> []))
               | _ -> [])
            | _ -> []))))
  in
  let collections = app lists (map (op1 TKeys) tables) in
  let sets = sets_in_use f rounds all in
  let gain = fun x ->
    fold_left (fun k s ->
      if same_term x (Sym s.slot_symbol) then s.growth else k) all
      Integer.zero
  in
  let unless_growing = filter (fun x -> Integer.eqb (gain x) Integer.zero) in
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
  app (map (fun x -> (is_int x) :: []) integers)
    (app (map (fun x -> (is_map x) :: []) maps)
      (app
        (map (fun x ->
          (op1 TIsBits x) :: ((op1 TIsInts x) :: ((is_list x) :: []))) lists)
        (app
          (map (fun s ->
            let x = Sym s.slot_symbol in
            app (map (op2 TEq x) s.steady)
              (map (fun t -> no_more t x)
                (filter (fun t -> Stdlib.not (same_term t s.start)) s.steady)))
            all)
          (app
            (map (fun x ->
              (op2 TEq (size_of x) (size_of (at_start all x))) :: [])
              (unless_growing lists))
            (app (map (fun x -> (no_more no (grown all x)) :: []) counters)
              (app
                (map (fun x -> (no_more (grown all x) no) :: [])
                  (unless_growing counters))
                (app
                  (map (fun x -> (is_bit x) :: []) (unless_growing integers))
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
                                                    ((||) (has_head TSize a)
                                                      (has_head TIte a)))
                                                  (Stdlib.not
                                                    (mentions (fun _ -> true)
                                                      a))) (atoms_of d))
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
                               ((||) (occurs_in a flags) (occurs_in b flags))
                          then ((op1 TZero
                                  (op2 TAdd (grown all a) (grown all b))) :: []) :: []
                          else []))
                        (app
                          (if Nat.ltb (S (S (S O))) (length counters)
                           then []
                           else all_pairs counters (fun a b ->
                                  map (fun c ->
                                    (op2 TEq
                                      (op2 TAdd (grown all a) (grown all b))
                                      (grown all c)) :: [])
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
                                app (map (in_step (size_of l)) counters)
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
                                    ((op2 TSubset a b) :: []) :: []))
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
                                          (app lists
                                            (flat_map (fun m ->
                                              if has_head TGet m
                                              then []
                                              else (op1 TValues m) :: [])
                                              tables)))
                                        (map (fun s ->
                                          (op2 THas (Sym s.slot_symbol) set) :: [])
                                          (filter (fun s ->
                                            match s.slot_sort with
                                            | Maps -> false
                                            | Anything -> false
                                            | _ -> true) all))) sets)))))))))))))))))

(** val with_state :
    frame -> guess -> (term * round) list -> slot list -> guess **)

let with_state f u rounds all =
  { guess_rounds = rounds; slots = all; chains =
    (map (filter (fun t -> Stdlib.not (occurs_in t u.disproved)))
      (candidates f rounds all)); disproved = u.disproved; allowance =
    u.allowance; charges = u.charges }

(** val next_slot : frame -> slot list -> Integer.t **)

let next_slot f all =
  fold_left Integer.max (map (fun s -> Integer.succ s.slot_symbol) all)
    (unused_symbol f.entry)

(** val with_args : (term * round) -> term list -> term * round **)

let with_args wr args =
  ((Stdlib.fst wr), { round_side = (Stdlib.snd wr).round_side; round_draws =
    (Stdlib.snd wr).round_draws; round_args = args })

(** val sort_at : theory -> term list -> term -> term list -> sort effort **)

let sort_at th facts t passed s =
  let (a, s0) = holds th facts (is_int t) s in
  if a
  then ((if forallb is_truth (t :: passed) then Truths else Integers), s0)
  else let (a0, s1) = holds th facts (is_list t) s0 in
       if a0
       then (Lists, s1)
       else let (a1, s2) = holds th facts (is_map t) s1 in
            ((if a1 then Maps else Anything), s2)

(** val generalised :
    theory -> frame -> term list -> nat -> ((term * slot) list * term list)
    -> (nat * term) -> ((term * slot) list * term list) effort **)

let generalised th f facts side seen it s =
  let e = loop_play f side in
  let (i, now) = it in
  let first = nth i (tl e.shown) no in
  let passed = passed_at e i in
  let keep = fun found t s0 -> ((found, (app (Stdlib.snd seen) (t :: []))),
    s0)
  in
  if match passed with
     | [] -> same_term now first
     | _ :: _ -> false
  then keep (Stdlib.fst seen) now s
  else let counts = existsb (has_head TAdd) passed in
       let first0 = if known first then first else now in
       let (a, s0) =
         if (&&) (Nat.eqb i (own_position e)) (Stdlib.not counts)
         then (Anything, s)
         else sort_at th facts now passed s
       in
       let gain = growth_at e i in
       let alike = fun ts ->
         (&&)
           ((&&) (same_term (Stdlib.fst ts) now)
             ((||) (same_term (Stdlib.snd ts).start first0)
               (occurs_in now ((Stdlib.snd ts).start :: (first0 :: [])))))
           (match (Stdlib.snd ts).slot_sort with
            | Truths -> (match a with
                         | Truths -> true
                         | _ -> false)
            | Integers ->
              (match a with
               | Integers -> Integer.eqb (Stdlib.snd ts).growth gain
               | _ -> false)
            | Lists -> (match a with
                        | Lists -> true
                        | _ -> false)
            | Maps -> (match a with
                       | Maps -> true
                       | _ -> false)
            | Anything -> (match a with
                           | Anything -> true
                           | _ -> false))
       in
       (match find alike (Stdlib.fst seen) with
        | Some ts ->
          keep (Stdlib.fst seen) (Sym (Stdlib.snd ts).slot_symbol) s0
        | None ->
          let x = next_slot f (map Stdlib.snd (Stdlib.fst seen)) in
          let stays =
            match a with
            | Truths ->
              if same_term now first0
              then if (||) counts (Integer.ltb Integer.zero gain)
                   then []
                   else now :: []
              else filter is_number (now :: [])
            | Anything -> []
            | _ ->
              if same_term now first0
              then if (||) counts (Integer.ltb Integer.zero gain)
                   then []
                   else now :: []
              else filter is_number (now :: [])
          in
          keep
            (app (Stdlib.fst seen) ((now, { slot_symbol = x; start = first0;
              slot_sort = a; steady = stays; growth = gain }) :: [])) (Sym x)
            s0)

(** val first_guess :
    theory -> frame -> term list -> (term * round) list -> term -> guess
    effort **)

let first_guess th f facts rounds allowed s =
  let (a, s0) =
    fold_effort (fun made wr s0 ->
      let (a, s1) =
        fold_effort (generalised th f facts (Stdlib.snd wr).round_side)
          (numbered (Stdlib.snd wr).round_args) ((Stdlib.fst made), []) s0
      in
      (((Stdlib.fst a),
      (app (Stdlib.snd made) ((with_args wr (Stdlib.snd a)) :: []))), s1))
      rounds ([], []) s
  in
  ((with_state f { guess_rounds = []; slots = []; chains = []; disproved =
     []; allowance = allowed; charges = no } (Stdlib.snd a)
     (map Stdlib.snd (Stdlib.fst a))), s0)

(** val filling_at : guess -> term list list -> filling **)

let filling_at u actual =
  let places =
    combine (flat_map (fun wr -> (Stdlib.snd wr).round_args) u.guess_rounds)
      (concat actual)
  in
  flat_map (fun s ->
    map (fun ta -> (s.slot_symbol, (Stdlib.snd ta)))
      (options
        (find (fun ta -> same_term (Stdlib.fst ta) (Sym s.slot_symbol))
          places))) u.slots

(** val parted :
    theory -> frame -> term list -> filling -> ((slot
    list * ((term * term) * Integer.t) list) * term list) -> (term * term) ->
    ((slot list * ((term * term) * Integer.t) list) * term list) effort **)

let parted th f facts s made ta s0 =
  let (p, args) = made in
  let (all, moved) = p in
  let (t, now) = ta in
  (match find (fun x -> same_term t (Sym x.slot_symbol)) all with
   | Some old ->
     let (a, s1) = equal th facts (filler s old.slot_symbol) now s0 in
     if a
     then (((all, moved), (app args (t :: []))), s1)
     else (match find (fun m ->
                   (&&) (same_term (Stdlib.fst (Stdlib.fst m)) t)
                     (same_term (Stdlib.snd (Stdlib.fst m)) now)) moved with
           | Some m ->
             (((all, moved), (app args ((Sym (Stdlib.snd m)) :: []))), s1)
           | None ->
             let x = next_slot f all in
             ((((app all ({ slot_symbol = x; start = old.start; slot_sort =
                  old.slot_sort; steady = old.steady; growth =
                  Integer.zero } :: [])), (((t, now), x) :: moved)),
             (app args ((Sym x) :: []))), s1))
   | None -> (((all, moved), (app args (t :: []))), s0))

(** val failing_prefix :
    theory -> term list -> filling -> chain -> chain effort **)

let rec failing_prefix th facts s c s0 =
  match c with
  | [] -> ([], s0)
  | t :: c0 ->
    let (a, s1) = holds th facts (substitute (instance_of_symbol s) t) s0 in
    if a
    then ([], s1)
    else let (a0, s2) = failing_prefix th facts s c0 s1 in ((t :: a0), s2)

(** val without_false :
    theory -> term list -> guess -> term list list -> guess option effort **)

let without_false th facts u actual s =
  let (a, s0) =
    map_effort (failing_prefix th facts (filling_at u actual)) u.chains s
  in
  ((match concat a with
    | [] -> None
    | t :: l ->
      Some { guess_rounds = u.guess_rounds; slots = u.slots; chains =
        (map (fun cf -> skipn (length (Stdlib.snd cf)) (Stdlib.fst cf))
          (combine u.chains a)); disproved = (app (t :: l) u.disproved);
        allowance = u.allowance; charges = u.charges }), s0)

(** val revised :
    theory -> frame -> term list -> guess -> term list list -> guess option
    effort **)

let revised th f facts u actual s =
  let s0 = filling_at u actual in
  let (a, s1) =
    fold_effort (fun made wa s1 ->
      let (a, s2) =
        fold_effort (parted th f facts s0)
          (combine (Stdlib.snd (Stdlib.fst wa)).round_args (Stdlib.snd wa))
          ((Stdlib.fst made), []) s1
      in
      (((Stdlib.fst a),
      (app (Stdlib.snd made)
        ((with_args (Stdlib.fst wa) (Stdlib.snd a)) :: []))), s2))
      (combine u.guess_rounds actual) ((u.slots, []), []) s
  in
  (match Stdlib.snd (Stdlib.fst a) with
   | [] -> without_false th facts u actual s1
   | _ :: _ ->
     let u0 = with_state f u (Stdlib.snd a) (Stdlib.fst (Stdlib.fst a)) in
     let (a0, s2) = without_false th facts u0 actual s1 in
     ((Some (match a0 with
             | Some u1 -> u1
             | None -> u0)), s2))

(** val size_bound : guess -> term -> term **)

let size_bound u a =
  hd a
    (flat_map (fun c ->
      match c with
      | [] -> []
      | y :: _ ->
        (match y with
         | Op (o, args) ->
           (match o with
            | TGe0 ->
              (match args with
               | [] -> []
               | d :: l0 ->
                 (match l0 with
                  | [] ->
                    let (p, rest) = coefficient_of a (polynomial_of d) in
                    (match p with
                     | [] -> []
                     | p0 :: l ->
                       let (k, m) = p0 in
                       (match m with
                        | [] ->
                          (match l with
                           | [] ->
                             if Integer.eqb k (Integer.opp Integer.one)
                             then (term_of rest) :: []
                             else []
                           | _ :: _ -> [])
                        | _ :: _ -> []))
                  | _ :: _ -> []))
            | _ -> [])
         | _ -> [])) u.chains)

(** val with_sizes_bounded : guess -> term -> term **)

let rec with_sizes_bounded u t = match t with
| Op (o, args) ->
  (match o with
   | TAdd -> Op (o, (map (with_sizes_bounded u) args))
   | TMul -> Op (o, (map (with_sizes_bounded u) args))
   | TSize -> size_bound u t
   | _ -> t)
| _ -> t

(** val charged :
    theory -> term list -> guess -> filling -> term -> guess option effort **)

let charged th facts u s cost s0 =
  let (a, s1) = simplify th facts (with_sizes_bounded u cost) s0 in
  let counters =
    flat_map (fun x ->
      match x.slot_sort with
      | Truths -> []
      | Integers -> x.slot_symbol :: []
      | _ -> []) u.slots
  in
  let (used, others) =
    partition (fun x -> mentions (Integer.eqb x) a) counters
  in
  first_of (fun x s2 ->
    let (a0, s3) =
      holds th facts (op2 TEq (filler s x) (op2 TAdd (Sym x) yes)) s2
    in
    let (b, a1) = coefficient_of (Sym x) (polynomial_of a) in
    let half =
      Stdlib.fst (divided (term_of b) (Num (Integer.double Integer.one)))
    in
    ((if (&&) a0
           (Stdlib.not (mentions (fun i -> Stdlib.not (is_in i counters)) a))
      then Some { guess_rounds = u.guess_rounds; slots = u.slots; chains =
             u.chains; disproved = u.disproved; allowance = u.allowance;
             charges =
             (normal_form
               (op2 TAdd (op2 TAdd u.charges (op2 TMul (term_of a1) (Sym x)))
                 (op2 TMul (op2 TMul half (Sym x))
                   (difference (Sym x) (Num Integer.one))))) }
      else None), s3)) (app used others) s1
