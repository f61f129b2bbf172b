(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Datatypes
open Effort
open Findings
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
open Revising
open Rules
open Simplifier
open Sorts
open Terms
open Translation

(** val most_revisions : nat **)

let most_revisions =
  S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    O)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))

(** val rescaled : frame -> term -> frame **)

let rescaled f k =
  with_guesses (with_factor f (normal_form (op2 TMul k f.factor)))
    (map (fun u -> { guess_rounds = u.guess_rounds; slots = u.slots; chains =
      u.chains; disproved = u.disproved; allowance = u.allowance; charges =
      (normal_form (op2 TMul k u.charges)) }) f.guesses)

(** val round_at : nat -> (term * play) -> term * round **)

let round_at loop we =
  ((Stdlib.fst we), { round_side = (nth loop (Stdlib.snd we).sides O);
    round_draws = (Stdlib.snd we).pending; round_args =
    (Stdlib.snd we).shown })

(** val solve_part :
    solver -> trail -> frame -> nat -> goal -> finding effort **)

let solve_part solve t f i part s =
  let manner =
    match i with
    | O -> how t
    | S n ->
      (match n with
       | O -> how t
       | S _ -> (match how t with
                 | Paying -> Exact
                 | x -> x))
  in
  let (a, s0) = solve (in_loop (in_manner t manner) f (pred i)) part s in
  ((match a with
    | Stuck (_, _) ->
      (match i with
       | O -> a
       | S which ->
         (match which with
          | O -> a
          | S _ ->
            Revised ((length t.frames),
              (with_hopeless
                (with_guesses f
                  (app (firstn which f.guesses) (skipn (S which) f.guesses)))
                (app
                  (map (fun u -> shape_of u.guess_rounds)
                    (options (nth_error f.guesses which))) f.hopeless)))))
    | _ -> a), s0)

(** val unaffordable : theory -> goal -> frame -> goal effort **)

let unaffordable th g f s =
  match f.guesses with
  | [] -> (g, s)
  | u :: _ ->
    let i = invariant_of f u in
    let (a, s0) =
      fold_effort (assume th) i.invariant_facts i.invariant_context s
    in
    let (a0, s1) = simplify th a i.invariant_credit s0 in
    let (a1, s2) = not_negative th a a0 s1 in
    ((if a1 then g else { goal_facts = a; goal_plays = []; credit = a0 }), s2)

(** val settle_loop :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
    finding effort **)

let rec settle_loop th rules solve t g revisions f s =
  let (a, s0) =
    or_stopped t g
      (by_step th rules (fun scaled s0 ->
        let (a, s1) =
          by_step_each th rules (solve_part solve t f) scaled (Induct
            (map (invariant_of f) f.guesses)) s0
        in
        (match a with
         | Some found -> (found, s1)
         | None ->
           let (a0, s2) = unaffordable th g f s1 in ((stopped t a0), s2))) g
        (Scale f.factor)) s
  in
  (match a with
   | Revised (depth, f0) ->
     (match revisions with
      | O -> ((stopped t g), s0)
      | S revisions0 ->
        if Nat.eqb depth (length t.frames)
        then settle_loop th rules solve t g revisions0 f0 s0
        else (a, s0))
   | _ -> (a, s0))

(** val has_key : term -> play -> bool **)

let has_key key e =
  occurs_in key
    (flat_map
      (subterms_where (fun u ->
        match u with
        | Op (o, args) ->
          (match o with
           | TPut ->
             (match args with
              | [] -> []
              | _ :: l -> (match l with
                           | [] -> []
                           | k :: _ -> k :: []))
           | _ -> [])
        | _ -> [])) e.shown)

(** val looping :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let looping th rules solve t g s =
  let l = g.goal_plays in
  let wanted = fun key value ->
    (||) (unseen_entry t key value)
      (Stdlib.not
        ((||) (is_number key)
          (forallb (fun we -> has_key key (Stdlib.snd we)) l)))
  in
  let f = { entry = g; moulds =
    (map (fun we -> moulds_with t wanted (Stdlib.snd we)) l); secret =
    (option_map Stdlib.fst (secret_in l)); factor =
    (if is_paying t then Num (Integer.double Integer.one) else yes);
    guesses = []; hopeless = [] }
  in
  let (a, s0) =
    simplify th g.goal_facts
      (match secret_in l with
       | Some p -> let (all, used) = p in size_of (op2 TOthers all used)
       | None -> yes) s
  in
  let (a0, s1) =
    map_some (fun pat s1 ->
      let (side, y) = pat in
      let (w, e) = y in
      (match exact_quotient w a with
       | Some a0 ->
         let r = { round_side = side; round_draws = e.pending; round_args =
           [] }
         in
         ((Some (with_args (a0, r) (first_args f r))), s1)
       | None -> (None, s1))) (numbered l) s0
  in
  (match a0 with
   | Some a1 ->
     let (a2, s2) = first_guess th f g.goal_facts a1 g.credit s1 in
     let (a3, s3) =
       without_false th g.goal_facts a2
         (map (fun wr -> (Stdlib.snd wr).round_args) a1) s2
     in
     let (a4, s4) =
       settle_loop th rules solve t g most_revisions
         (with_guesses f ((match a3 with
                           | Some u -> u
                           | None -> a2) :: [])) s3
     in
     ((Some a4), s4)
   | None -> (None, s1))

(** val revise : trail -> nat -> frame -> move **)

let revise t loop f s =
  ((Some (Revised ((sub (length t.frames) (S loop)), f))), s)

(** val news_of : nat -> frame -> play -> term **)

let news_of loop f e =
  nth (own_position (loop_play f (nth loop e.sides O))) e.shown no

(** val same_news :
    theory -> goal -> nat -> frame -> term option -> play -> bool effort **)

let same_news th g loop f news e =
  match news with
  | Some news0 ->
    if occurs_in no (news0 :: ((news_of loop f e) :: []))
    then (fun s -> (true, s))
    else equal th g.goal_facts news0 (news_of loop f e)
  | None -> (fun s -> (true, s))

(** val matching :
    theory -> goal -> nat -> frame -> (term * round) list -> term option ->
    (nat * (term * play)) list -> (nat * (term * play)) list option effort **)

let rec matching th g loop f wanted news others s =
  match wanted with
  | [] -> ((Some []), s)
  | wr :: wanted0 ->
    first_of (fun jwe s0 ->
      let e = Stdlib.snd (Stdlib.snd jwe) in
      if same_shape (shape_of (wr :: []))
           (shape_of ((round_at loop (Stdlib.snd jwe)) :: []))
      then let (a, s1) = same_news th g loop f news e s0 in
           if Stdlib.not a
           then (None, s1)
           else let (a0, s2) =
                  matching th g loop f wanted0 (Some (news_of loop f e))
                    (filter (fun other ->
                      Nat.ltb (Stdlib.fst jwe) (Stdlib.fst other)) others) s1
                in
                (match a0 with
                 | Some a1 -> ((Some (jwe :: a1)), s2)
                 | None -> (None, s2))
      else (None, s0)) others s

(** val least_multiple :
    term list -> (nat * (term * play)) list -> term option **)

let least_multiple weights chosen =
  fold_left (fun least x ->
    match least with
    | Some y ->
      (match y with
       | Num a ->
         (match exact_quotient (Stdlib.fst (Stdlib.snd (Stdlib.snd x)))
                  (Stdlib.fst x) with
          | Some t0 ->
            (match t0 with
             | Num b -> Some (Num (Integer.min a b))
             | _ -> least)
          | None -> least)
       | _ -> least)
    | None ->
      exact_quotient (Stdlib.fst (Stdlib.snd (Stdlib.snd x))) (Stdlib.fst x))
    (combine weights chosen) None

(** val short_of_credit :
    theory -> trail -> goal -> nat -> frame -> nat -> guess -> filling ->
    term -> term -> move **)

let short_of_credit th t g loop f which u s k surplus s0 =
  match exact_quotient (opposite surplus) k with
  | Some cost ->
    let (a, s1) = charged th g.goal_facts u s cost s0 in
    (match a with
     | Some a0 -> revise t loop (with_guess f which a0) s1
     | None -> (None, s1))
  | None ->
    if (||) (is_yes k) (mentions (Integer.leb (unused_symbol f.entry)) k)
    then no_move s0
    else revise t loop (rescaled f k) s0

(** val raises_flag : guess -> guess -> bool **)

let raises_flag u weaker =
  existsb (fun x ->
    let down = op2 TEq (Sym x.slot_symbol) no in
    (match x.slot_sort with
     | Truths ->
       (&&) (occurs_in down weaker.disproved)
         (Stdlib.not (occurs_in down u.disproved))
     | _ -> false)) u.slots

(** val guessed_round :
    goal -> nat -> frame -> (term * play) -> term * round **)

let guessed_round g loop f we =
  let (w, r) = round_at loop we in
  with_args (w, r) (guessed_args f g.goal_plays r)

(** val fits_guess : term list -> term list -> bool **)

let fits_guess =
  pairwise (fun t now -> eqb (known t) (known now))

(** val reusing :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
    (nat * guess) -> move **)

let reusing th rules solve t g loop f wu s =
  let (which, u) = wu in
  let facts = g.goal_facts in
  let (a, s0) =
    matching th g loop f u.guess_rounds None (numbered g.goal_plays) s
  in
  (match a with
   | Some a0 ->
     let actual =
       map (fun jwe ->
         (Stdlib.snd (guessed_round g loop f (Stdlib.snd jwe))).round_args) a0
     in
     if Stdlib.not
          (forallb (fun pat ->
            let (wr, args) = pat in fits_guess (Stdlib.snd wr).round_args args)
            (combine u.guess_rounds actual))
     then no_move s0
     else let (a1, s1) = revised th f facts u actual s0 in
          (match a1 with
           | Some u' ->
             first_move
               ((if (&&) (is_paying t) (raises_flag u u')
                 then conjecture t g no
                 else no_move) :: ((revise t loop (with_guess f which u')) :: []))
               s1
           | None ->
             let i = invariant_of f u in
             let s2 = filling_at u actual in
             let (a2, s3) =
               map_effort (fun wr ->
                 simplify th facts
                   (substitute (instance_of_symbol s2) (Stdlib.fst wr)))
                 i.invariant_rounds s1
             in
             (match least_multiple a2 a0 with
              | Some k ->
                let used =
                  op2 TMul k
                    (substitute (instance_of_symbol s2) i.invariant_credit)
                in
                let (a3, s4) = simplify th facts (difference g.credit used) s3
                in
                let (a4, s5) = not_negative th facts a3 s4 in
                if (&&) ((&&) (is_paying t) (Stdlib.not a4))
                     (Nat.eqb (length a0) (length g.goal_plays))
                then short_of_credit th t g loop f which u s2 k a3 s5
                else let taken =
                       map (fun jw ->
                         match find (fun x ->
                                 Nat.eqb (Stdlib.fst (Stdlib.snd x))
                                   (Stdlib.fst jw)) (combine a2 a0) with
                         | Some x -> op2 TMul k (Stdlib.fst x)
                         | None -> no) (numbered g.goal_plays)
                     in
                     by_step_each th rules (fun part g0 s6 ->
                       match part with
                       | O ->
                         ((Derived (Derive ((Reuse (loop, which, s2, k)),
                           []))), s6)
                       | S _ -> solve t g0 s6) g (Divide (taken, used)) s5
              | None ->
                let w = hd yes a2 in
                by_step th rules (solve t) g (Scale
                  (normal_form (op2 TMul (Num (sign_of w)) w))) s3))
   | None -> (None, s0))

(** val new_guess : theory -> trail -> goal -> nat -> frame -> move **)

let new_guess th t g loop f s =
  let rounds =
    map (fun we ->
      guessed_round g loop f ((Num (sign_of (Stdlib.fst we))),
        (Stdlib.snd we))) g.goal_plays
  in
  let known_shapes =
    app f.hopeless (map (fun u -> shape_of u.guess_rounds) f.guesses)
  in
  if (||)
       ((||)
         ((||) (existsb (same_shape (shape_of rounds)) known_shapes)
           (Nat.ltb (S (S O)) (length rounds)))
         (Stdlib.not
           ((||) (is_deferring t)
             (forallb (fun wr ->
               Nat.eqb (Stdlib.snd wr).round_side
                 (Stdlib.snd (hd wr rounds)).round_side) rounds))))
       (Stdlib.not
         (forallb (fun we ->
           same_term (news_of loop f (Stdlib.snd we))
             (news_of loop f (Stdlib.snd (hd we g.goal_plays)))) g.goal_plays))
  then no_move s
  else let (a, s0) = first_guess th f g.goal_facts rounds no s in
       revise t loop (with_guesses f (app f.guesses (a :: []))) s0

(** val went_bad : nat -> frame -> play -> bool **)

let went_bad loop f e =
  let start = loop_play f (nth loop e.sides O) in
  (match e.play_aim with
   | Losing ->
     existsb (fun x ->
       (&&)
         ((&&) (same_term (Stdlib.fst (Stdlib.snd x)) no)
           (is_yes (Stdlib.snd (Stdlib.snd x))))
         (Stdlib.not
           (existsb (has_head TAdd) (passed_at start (Stdlib.fst x)))))
       (numbered (combine (tl start.shown) e.shown))
   | _ -> false)

(** val jumping :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
    move **)

let jumping th rules solve t g loop f s =
  first_move
    ((first_of (reusing th rules solve t g loop f) (numbered f.guesses)) :: (
    (new_guess th t g loop f) :: [])) s
