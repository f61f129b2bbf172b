(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open DrawRules
open Effort
open Fears
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open Lemmas
open List0
open Nat0
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Terms
open Translation

(** val source_or_none : play -> Integer.t -> term **)

let source_or_none e x =
  filler e.pending x

(** val few_choices : Integer.t **)

let few_choices =
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))

(** val is_written : term -> bool **)

let is_written l =
  match written_members l with
  | Some _ -> true
  | None -> false

(** val is_small : term -> bool **)

let is_small l = match l with
| Op (o, args) ->
  (match o with
   | TRange ->
     (match args with
      | [] -> is_written l
      | t :: l0 ->
        (match t with
         | Num a ->
           (match l0 with
            | [] -> is_written l
            | t0 :: l1 ->
              (match t0 with
               | Num b ->
                 (match l1 with
                  | [] -> Integer.leb (Integer.sub b a) few_choices
                  | _ :: _ -> is_written l)
               | _ -> is_written l))
         | _ -> is_written l))
   | _ -> is_written l)
| _ -> is_written l

(** val in_case :
    solver -> goal -> trail -> term -> goal -> finding effort **)

let in_case solve g t c case s =
  let t0 = with_decision t c in
  let (a, s0) = solve t0 case s in
  (match a with
   | Stuck (_, _) ->
     let (a0, s1) =
       if is_about_tables t0 c then conjecture t0 g no s0 else no_move s0
     in
     ((match a0 with
       | Some other -> other
       | None -> a), s1)
   | _ -> (a, s0))

(** val take :
    theory -> draw_rule list -> solver -> goal -> trail -> step -> move **)

let take th rules solve g t s s0 =
  match s with
  | Cases c ->
    by_parts th rules (is_about_tables t c) (fun i ->
      in_case solve g t (match i with
                         | O -> c
                         | S _ -> negation c)) g s s0
  | Answer _ ->
    by_parts th rules (Stdlib.not (Nat.eqb (length t.frames) O)) (fun _ ->
      solve t) g s s0
  | _ -> by_step th rules (solve t) g s s0

(** val most_masks : nat **)

let most_masks =
  S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    O)))))))))))))))))))))))))))))))))))))))

(** val redraws_from :
    goal -> filling -> (nat * draw_rule) list -> play -> term -> Integer.t ->
    ((nat * draw_rule) * filling) list **)

let redraws_from g s some_rules e site x =
  let s0 =
    Writing.put Writing.coq_X (Sym x) (Writing.put Writing.coq_T site s)
  in
  flat_map (fun ir ->
    map (fun x0 -> (ir, x0))
      (proposals (Stdlib.snd ir).draw_hint g.goal_facts
        (Stdlib.snd ir).drawn_from (source_or_none e x) s0)) some_rules

(** val redraws :
    goal -> (nat * draw_rule) list -> play -> term -> Integer.t ->
    ((nat * draw_rule) * filling) list **)

let redraws g =
  redraws_from g []

(** val redrawing :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
    Integer.t -> ((nat * draw_rule) * filling) -> move **)

let redrawing th rules solve t g j e x found =
  let y = unused_draw e in
  take th rules solve g (with_masks t (S t.masks)) (OnPlay (j, (Redraw (x,
    (Stdlib.fst (Stdlib.fst found)), (Stdlib.snd found), y,
    (Integer.pred y)))))

(** val maskers : trail -> play -> term -> Integer.t list **)

let maskers t e site =
  match filter (fun x -> Stdlib.not (is_in x (hidden_in t e)))
          (draws_in (site :: [])) with
  | [] -> []
  | z :: l ->
    (match l with
     | [] -> z :: []
     | z0 :: l0 ->
       let few = z :: (z0 :: l0) in
       let later = filter (fun x -> is_in x few) (later_draws e site) in
       app (filter (fun x -> Stdlib.not (is_in x later)) few) (rev later))

(** val shape_rules : draw_rule list -> (nat * draw_rule) list **)

let shape_rules rules =
  firstn (length shape_draws) (numbered rules)

(** val split_rules : draw_rule list -> (nat * draw_rule) list **)

let split_rules rules =
  firstn (length split_draws) (skipn (length shape_draws) (numbered rules))

(** val mask_rules : draw_rule list -> (nat * draw_rule) list **)

let mask_rules rules =
  skipn (add (length shape_draws) (length split_draws)) (numbered rules)

(** val shaping :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
    Integer.t -> move **)

let shaping th rules solve t g j e x s =
  let source = source_or_none e x in
  let y = unused_draw e in
  first_move
    ((first_of (redrawing th rules solve t g j e x)
       (redraws g (shape_rules rules) e (Sym x) x)) :: ((match source with
                                                         | Each (_, _, _) ->
                                                           take th rules
                                                             solve g t
                                                             (OnPlay (j,
                                                             (DrawSource (x,
                                                             y,
                                                             (Integer.pred y)))))
                                                         | x0 ->
                                                           (match written_members
                                                                    x0 with
                                                            | Some l ->
                                                              (match l with
                                                               | [] -> no_move
                                                               | _ :: l0 ->
                                                                 (match l0 with
                                                                  | [] ->
                                                                    take th
                                                                    rules
                                                                    solve g t
                                                                    (OnPlay
                                                                    (j,
                                                                    (Enumerate
                                                                    x)))
                                                                  | _ :: _ ->
                                                                    no_move))
                                                            | None -> no_move)) :: []))
    s

(** val sites_beside : play -> term list -> Integer.t -> term list **)

let sites_beside e path x =
  match e.play_kind with
  | Finish ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts
  | Assert (_, _) ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts
  | Test ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts
  | Pick _ ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts
  | Query (_, _) ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts
  | Repeat _ -> []
  | Jump _ ->
    let parts =
      flat_map
        (subterms_where (fun u ->
          match u with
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
             | TCons -> (match args with
                         | [] -> []
                         | h :: _ -> h :: [])
             | _ -> [])
          | Each (_, _, _) -> [])) e.shown
    in
    let is_plain = fun u ->
      match rev (path_to_draw (Integer.eqb x) u) with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> true
         | parent :: _ ->
           Stdlib.not ((||) (has_head TAdd parent) (has_head TMul parent)))
    in
    if existsb is_plain parts
    then []
    else flat_map (fun u ->
           if occurs_in u path
           then []
           else removelast (past_containers (path_to_draw (Integer.eqb x) u)))
           parts

(** val choices_on : term list -> term list **)

let choices_on path =
  flat_map (fun site ->
    match site with
    | Op (o, args) ->
      (match o with
       | TIte ->
         (match args with
          | [] -> []
          | c :: _ -> if known c then c :: [] else [])
       | _ -> [])
    | _ -> []) path

(** val selectors : play -> term -> Integer.t list **)

let selectors e site =
  let exponents =
    draws_in
      (subterms_where (fun part ->
        match part with
        | Op (o, args) ->
          (match o with
           | TPow ->
             (match args with
              | [] -> []
              | t0 :: l ->
                (match t0 with
                 | Num _ ->
                   (match l with
                    | [] -> []
                    | exponent :: _ -> exponent :: [])
                 | _ -> []))
           | TExp ->
             (match args with
              | [] -> []
              | t0 :: l ->
                (match t0 with
                 | Num _ ->
                   (match l with
                    | [] -> []
                    | exponent :: _ -> exponent :: [])
                 | _ -> []))
           | _ -> [])
        | _ -> []) site)
  in
  filter (fun x ->
    let l = source_or_none e x in
    (||) (is_written l) ((&&) (is_in x exponents) (is_small l)))
    (tl (draws_in (site :: [])))

(** val masking_in :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let masking_in th rules solve t g je s =
  let (j, e) = je in
  (match focus_path t e with
   | [] -> no_move s
   | whole :: l ->
     let path = whole :: l in
     first_move
       ((first_of (shaping th rules solve t g j e)
          (filter (fun x -> Stdlib.not (is_in x (hidden_in t e)))
            (draws_in (whole :: [])))) :: ((first_of (fun c ->
                                             take th rules solve g t (Cases c))
                                             (firstn (S O) (choices_on path))) :: (
       (first_of (fun site s0 ->
         first_of (fun x s1 ->
           first_of (redrawing th rules solve t g j e x)
             (redraws g (mask_rules rules) e site x) s1) (maskers t e site) s0)
         path) :: ((first_of (fun x ->
                     take th rules solve g t (OnPlay (j, (Enumerate x))))
                     (filter (fun x -> Stdlib.not (is_in x (hidden_in t e)))
                       (selectors e whole))) :: ((fun s0 ->
       first_of (fun c -> take th rules solve g t (Cases c))
         (firstn (S O) (known_conditions whole)) s0) :: ((fun s0 ->
       match last path no with
       | Sym x ->
         (match tl path with
          | [] -> no_move s0
          | _ :: _ ->
            first_of (fun site ->
              first_of (redrawing th rules solve t g j e x)
                (redraws g (mask_rules rules) e site x))
              (sites_beside e path x) s0)
       | _ -> no_move s0) :: [])))))) s)

(** val masking :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let masking th rules solve t g s =
  match how t with
  | Unary -> no_move s
  | _ ->
    if Nat.leb most_masks t.masks
    then no_move s
    else first_of (masking_in th rules solve t g)
           (numbered (map Stdlib.snd g.goal_plays)) s

(** val lacking :
    theory -> draw_rule list -> trail -> goal -> term list effort **)

let lacking th rules t g s =
  let (a, s0) =
    map_effort (fun p -> simplify th (Stdlib.fst p) (Stdlib.snd p))
      (flat_map (fun je ->
        flat_map (fun site ->
          flat_map (fun x ->
            flat_map (fun found ->
              map (fun p -> ((local g.goal_facts (Stdlib.snd je).pending),
                (substitute (filler (Stdlib.snd found)) p)))
                (Stdlib.snd (Stdlib.fst found)).draw_premises)
              (redraws g (mask_rules rules) (Stdlib.snd je) site x))
            (draws_in (site :: []))) (focus_path t (Stdlib.snd je)))
        (numbered (map Stdlib.snd g.goal_plays))) s
  in
  ((filter (fun p -> (&&) (Stdlib.not (is_number p)) (known p)) a), s0)

(** val focused :
    goal -> Integer.t option list -> ((nat * play) * Integer.t) list **)

let focused g foci =
  flat_map (fun x ->
    map (fun x0 -> ((Stdlib.fst x), x0)) (options (Stdlib.snd x)))
    (combine (numbered (map Stdlib.snd g.goal_plays)) foci)

(** val partners :
    trail -> term -> (play * Integer.t option) -> Integer.t option list **)

let partners t source ex =
  let e = Stdlib.fst ex in
  let hidden = if is_deferring t then [] else hidden_in t e in
  let alike =
    map (fun x -> Some x)
      (filter (fun x ->
        (&&) (same_term (source_or_none e x) source)
          (Stdlib.not (is_in x hidden))) (draws_by_use e))
  in
  (match Stdlib.snd ex with
   | Some x ->
     if same_term (source_or_none e x) source
     then app alike (None :: [])
     else None :: alike
   | None -> app alike (None :: []))

(** val picks :
    trail -> goal -> Integer.t option list -> nat -> Integer.t -> term -> nat
    -> Integer.t option list option **)

let picks t g foci lead x source choice =
  let all =
    map (fun jex ->
      let (y, own) = jex in
      let (j, e) = y in
      if Nat.eqb j lead
      then (Some x) :: []
      else (match choice with
            | O ->
              (match own with
               | Some y0 ->
                 (if same_term (source_or_none e y0) source then own else None) :: []
               | None -> partners t source (e, own))
            | S _ -> partners t source (e, own)))
      (combine (numbered (map Stdlib.snd g.goal_plays)) foci)
  in
  if existsb (fun l -> Nat.ltb choice (length l)) all
  then Some (map (fun l -> nth choice l (hd None l)) all)
  else None

(** val sharing_move :
    theory -> draw_rule list -> solver -> trail -> goal -> Integer.t option
    list -> trail -> nat -> Integer.t -> term -> nat -> move **)

let sharing_move th rules solve t g foci next lead x source choice s =
  match picks t g foci lead x source choice with
  | Some a ->
    take th rules solve g next (Share ((unused_symbol g), source, a, None)) s
  | None -> (None, s)

(** val to_avoid : trail -> play -> Integer.t -> term list **)

let to_avoid t e x =
  app (searched x e.shown)
    (match how t with
     | Hiding ->
       (match e.play_kind with
        | Jump loop ->
          (match loop with
           | O ->
             (match t.frames with
              | [] -> []
              | f :: _ ->
                filter known
                  (feared_for (fears_of (loop_play f (hd O e.sides))) x
                    e.shown))
           | S _ -> [])
        | _ -> [])
     | _ -> [])

(** val avoiding_move :
    theory -> solver -> trail -> goal -> Integer.t option list -> trail ->
    nat -> Integer.t -> term -> move **)

let avoiding_move th solve t g foci next lead x source s =
  match picks t g foci lead x source O with
  | Some a ->
    let v = unused_symbol g in
    (match distinct_terms
             (flat_map (fun ex ->
               flat_map (to_avoid t (Stdlib.snd (Stdlib.fst ex)))
                 (options (Stdlib.snd ex)))
               (combine (numbered (map Stdlib.snd g.goal_plays)) a)) with
     | [] -> no_move s
     | first :: others ->
       let avoided = fold_left (op2 TJoin) others first in
       let n = size_of source in
       let (a0, s0) =
         confirmed (holds th g.goal_facts (op1 TDistinct source)) s
       in
       (match a0 with
        | Some _ ->
          let (a1, s1) = shared th g v source a None s0 in
          (match a1 with
           | Some a2 ->
             let (a3, s2) = ceiling th g.goal_facts g.goal_plays s1 in
             (match a3 with
              | Some a4 ->
                let (a5, s3) =
                  simplify th g.goal_facts
                    (difference (op2 TMul n g.credit)
                      (op2 TMul (size_of avoided) a4)) s2
                in
                let after = hd g a2 in
                let (a6, s4) =
                  reweighted th after.goal_facts n after.goal_plays s3
                in
                let (a7, s5) =
                  assuming th (negation (op2 THas (Sym v) avoided))
                    { goal_facts = after.goal_facts; goal_plays = a6;
                    credit = a5 } s4
                in
                let (a8, s6) =
                  all_solved false (Share (v, source, a, (Some avoided))) []
                    ((solve next a7) :: []) s5
                in
                ((Some a8), s6)
              | None -> (None, s2))
           | None -> (None, s1))
        | None -> (None, s0)))
  | None -> (None, s)

(** val avoiding_unseen :
    theory -> draw_rule list -> solver -> goal -> trail -> nat -> play ->
    Integer.t -> move **)

let avoiding_unseen th rules solve g next j e x s =
  match distinct_terms (looked_up x e.shown) with
  | [] -> no_move s
  | first :: others ->
    take th rules solve g next (Avoid (j, x,
      (fold_left (op2 TJoin) others first))) s

(** val cheaper_of : trail -> move -> move -> move **)

let cheaper_of t paying exact s =
  let (a, s0) = paying s in
  (match a with
   | Some a0 ->
     let (a1, s1) =
       match a0 with
       | Revised (_, f) ->
         if pairwise (fun a1 b -> same_term a1.charges b.charges) f.guesses
              (flat_map (fun f0 -> f0.guesses) (firstn (S O) t.frames))
         then no_move s0
         else exact s0
       | _ -> exact s0
     in
     ((match a1 with
       | Some f -> (match f with
                    | Derived _ -> a1
                    | _ -> Some a0)
       | None -> Some a0), s1)
   | None -> (None, s0))

(** val after_pin :
    theory -> draw_rule list -> solver -> trail -> nat -> goal -> finding
    effort **)

let after_pin th rules solve t j g s =
  let hits = fun i -> (||) (Nat.eqb i (S j)) (Nat.eqb i (S (S j))) in
  let exactly = in_manner t Exact in
  let t0 = with_masks t (S t.masks) in
  or_stopped t0 g
    (best_of
      ((by_step_each th rules (fun i ->
         match i with
         | O -> solve exactly
         | S _ -> solve t0) g (Divide
         ((map (fun iw ->
            if hits (Stdlib.fst iw) then Stdlib.fst (Stdlib.snd iw) else no)
            (numbered g.goal_plays)), no))) :: ((by_step th rules (fun g0 ->
                                                  or_stopped t0 g0
                                                    (by_step th rules
                                                      (solve t0) g0 (Discard
                                                      (S j)))) g (Discard (S
                                                  j))) :: []))) s

(** val pinning :
    theory -> draw_rule list -> solver -> trail -> goal -> (goal -> finding
    effort) -> nat -> play -> Integer.t -> move **)

let pinning th rules solve t g then_ j e x s =
  first_of (fun target ->
    first_move
      ((by_step th rules then_ g (OnPlay (j, (Pin (x, target))))) :: ((fun s0 ->
      let (a, s1) =
        simplify th g.goal_facts (op2 THas target (source_or_none e x)) s0
      in
      if is_number a then no_move s1 else take th rules solve g t (Cases a) s1) :: [])))
    (firstn (S O) (compared x (newly_shown t e))) s

(** val most_pins : nat **)

let most_pins =
  S (S (S (S (S (S (S (S O)))))))

(** val guessed_at :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let guessed_at th rules solve t g je s =
  let (j, e) = je in
  if (&&) (is_paying t) (Nat.ltb t.masks most_pins)
  then (match filter (fun x -> is_in x (kept_by_loop t O e))
                (draws_in (newly_shown t e)) with
        | [] -> no_move s
        | z :: l ->
          if goes_round e
          then first_of
                 (pinning th rules solve t g (after_pin th rules solve t j) j
                   e) (z :: l) s
          else no_move s)
  else no_move s

(** val ends_soon : play -> bool **)

let ends_soon e =
  (&&)
    (forallb (fun c ->
      let Box (k, _, _) = c in (match k with
                                | Finish -> true
                                | _ -> false)) e.next_boxes)
    (match e.play_kind with
     | Finish -> true
     | Test -> true
     | _ -> false)

(** val scale_of : trail -> ((nat * play) * Integer.t) -> term **)

let scale_of t jex =
  let site = hd no (focus_path t (Stdlib.snd (Stdlib.fst jex))) in
  term_of
    (Stdlib.fst (coefficient_of (Sym (Stdlib.snd jex)) (polynomial_of site)))

(** val aligning :
    theory -> draw_rule list -> solver -> trail -> goal ->
    ((nat * play) * Integer.t) -> ((nat * play) * Integer.t) -> move **)

let aligning th rules solve t g a b s =
  let (p, x) = a in
  let (j, e) = p in
  let other = source_or_none (Stdlib.snd (Stdlib.fst b)) (Stdlib.snd b) in
  if same_term other (source_or_none e x)
  then no_move s
  else best_of
         (map (fun found s0 -> redrawing th rules solve t g j e x found s0)
           (redraws_from g (Writing.put Writing.coq_J (scale_of t b) [])
             (split_rules rules) e other x)) s

(** val ordering_lengths :
    theory -> draw_rule list -> solver -> trail -> goal ->
    ((nat * play) * Integer.t) -> ((nat * play) * Integer.t) -> move **)

let ordering_lengths th rules solve t g a b s =
  let source = fun jex ->
    source_or_none (Stdlib.snd (Stdlib.fst jex)) (Stdlib.snd jex)
  in
  let length_of = fun l ->
    match l with
    | Op (o, args) ->
      (match o with
       | TStrings ->
         (match args with
          | [] ->
            if same_term l (op2 TRange no (Num (Integer.double Integer.one)))
            then Some yes
            else None
          | k :: l0 ->
            (match l0 with
             | [] -> Some k
             | _ :: _ ->
               if same_term l
                    (op2 TRange no (Num (Integer.double Integer.one)))
               then Some yes
               else None))
       | _ ->
         if same_term l (op2 TRange no (Num (Integer.double Integer.one)))
         then Some yes
         else None)
    | _ ->
      if same_term l (op2 TRange no (Num (Integer.double Integer.one)))
      then Some yes
      else None
  in
  (match length_of (source a) with
   | Some k ->
     (match length_of (source b) with
      | Some m ->
        let (a0, s0) = simplify th g.goal_facts (no_more k m) s in
        let (a1, s1) = simplify th g.goal_facts (no_more m k) s0 in
        first_of (fun c ->
          if is_number c then no_move else take th rules solve g t (Cases c))
          (a0 :: (a1 :: [])) s1
      | None -> no_move s)
   | None -> no_move s)

(** val only_decides : trail -> ((nat * play) * Integer.t) -> bool **)

let only_decides t jex =
  let e = Stdlib.snd (Stdlib.fst jex) in
  (match e.play_kind with
   | Test -> true
   | _ -> existsb (has_head TIte) (focus_path t e))

(** val has_partner :
    goal -> Integer.t option list -> ((nat * play) * Integer.t) -> bool **)

let has_partner g foci = function
| (p, x) ->
  let (_, e) = p in
  (&&) (is_loop e.play_kind)
    (existsb (fun pat ->
      let (y0, y) = pat in
      let (_, other) = y0 in
      let source = source_or_none other y in
      (&&) (Stdlib.not (same_term source (source_or_none e x)))
        (occurs_in source (map Stdlib.snd e.pending))) (focused g foci))

(** val coupling :
    theory -> draw_rule list -> solver -> trail -> goal -> Integer.t option
    list -> term list -> move **)

let coupling th rules solve t g foci doubts s =
  let (testing, showing) =
    partition (fun jex ->
      match (Stdlib.snd (Stdlib.fst jex)).play_kind with
      | Assert (_, _) -> true
      | Test -> true
      | Pick _ -> true
      | _ -> false) (focused g foci)
  in
  (match hd_error (app testing showing) with
   | Some a ->
     let (p, x) = a in
     let (j, e) = p in
     let source = source_or_none e x in
     let next = with_doubts t doubts in
     let share = sharing_move th rules solve t g foci next j x source in
     let listing = fun jex ->
       if is_small
            (source_or_none (Stdlib.snd (Stdlib.fst jex)) (Stdlib.snd jex))
       then take th rules solve g next (OnPlay
              ((Stdlib.fst (Stdlib.fst jex)), (Enumerate (Stdlib.snd jex))))
       else no_move
     in
     let (alike, unlike) =
       partition (fun jex ->
         same_term
           (source_or_none (Stdlib.snd (Stdlib.fst jex)) (Stdlib.snd jex))
           source) (focused g foci)
     in
     let list_alike = fun s0 ->
       let (a0, s1) =
         fold_left (fun rest jex g0 ->
           or_stopped next g0
             (by_step th rules rest g0 (OnPlay
               ((Stdlib.fst (Stdlib.fst jex)), (Enumerate (Stdlib.snd jex))))))
           alike (solve next) g s0
       in
       ((Some a0), s1)
     in
     let lists_of = fun jex ->
       searched (Stdlib.snd jex) (Stdlib.snd (Stdlib.fst jex)).shown
     in
     let all_look =
       forallb (fun jex -> Stdlib.not (Nat.eqb (length (lists_of jex)) O))
         alike
     in
     let look_alike =
       forallb (fun jex -> pairwise same_term (lists_of jex) (lists_of a))
         alike
     in
     (match how t with
      | Unary -> share O s
      | _ ->
        first_move
          ((match unlike with
            | [] -> no_move
            | _ :: _ ->
              first_of listing
                (filter (fun jex ->
                  (||) (only_decides t jex) (has_partner g foci jex))
                  (focused g foci))) :: ((first_of (fun other ->
                                           first_move
                                             ((aligning th rules solve t g a
                                                other) :: ((aligning th rules
                                                             solve t g other
                                                             a) :: ((ordering_lengths
                                                                    th rules
                                                                    solve t g
                                                                    a other) :: []))))
                                           unlike) :: ((first_of listing
                                                         (filter (fun jex ->
                                                           Stdlib.not
                                                             (has_head TRange
                                                               (source_or_none
                                                                 (Stdlib.snd
                                                                   (Stdlib.fst
                                                                    jex))
                                                                 (Stdlib.snd
                                                                   jex))))
                                                           (focused g foci))) :: ((
          match unlike with
          | [] -> no_move
          | _ :: _ -> first_of listing (focused g foci)) :: ((best_of
                                                               ((if (&&)
                                                                    (is_paying
                                                                    t)
                                                                    (Stdlib.not
                                                                    ((&&)
                                                                    all_look
                                                                    ((||)
                                                                    look_alike
                                                                    (Nat.eqb
                                                                    t.masks O))))
                                                                 then 
                                                                   avoiding_unseen
                                                                    th rules
                                                                    solve g
                                                                    next j e x
                                                                 else no_move) :: ((
                                                               if is_paying t
                                                               then cheaper_of
                                                                    t
                                                                    (avoiding_move
                                                                    th solve
                                                                    t g foci
                                                                    next j x
                                                                    source)
                                                                    (if all_look
                                                                    then 
                                                                    share O
                                                                    else 
                                                                    no_move)
                                                               else no_move) :: (
                                                               (share O) :: ((
                                                               if is_small
                                                                    source
                                                               then list_alike
                                                               else no_move) :: ((
                                                               if ends_soon e
                                                               then pinning
                                                                    th rules
                                                                    solve t g
                                                                    (solve
                                                                    next) j e
                                                                    x
                                                               else no_move) :: (
                                                               (share (S O)) :: (
                                                               (share (S (S
                                                                 O))) :: [])))))))) :: [])))))
          s)
   | None -> (None, s))
