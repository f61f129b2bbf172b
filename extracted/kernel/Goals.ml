(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Bool0
open Clearing
open Collapsing
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Plays
open Recalling
open Rules
open Simplifier
open Syntax
open Terms
open Translation

type plays = (term * play) list

type goal = { goal_facts : term list; goal_plays : plays; credit : term }

type round = { round_side : nat; round_draws : draws; round_args : term list }

type invariant = { invariant_context : term list;
                   invariant_facts : term list;
                   invariant_rounds : (term * round) list;
                   invariant_credit : term }

type hypotheses = invariant list list

type step =
| Conclude
| OnPlay of nat * play_step
| Collapse of nat * closed_form
| Expand of nat * term * term
| Clear of nat * nat
| Score of nat
| Discard of nat
| Avoid of nat * Integer.t * term
| Exclude of term * term * (term * Integer.t option) list
| Scale of term
| Cases of term
| Divide of term list * term
| Share of Integer.t * term * Integer.t option list * term option
| Answer of Integer.t
| Induct of invariant list
| Reuse of nat * nat * filling * term

type derivation =
| Derive of step * derivation list

(** val draws_mention : (Integer.t -> bool) -> draws -> bool **)

let draws_mention p l =
  existsb (fun d -> (||) (p (Stdlib.fst d)) (mentions p (Stdlib.snd d))) l

(** val fresh_from : Integer.t -> goal -> bool **)

let fresh_from v g =
  let p = Integer.leb v in
  Stdlib.not
    ((||) (existsb (mentions p) (g.credit :: g.goal_facts))
      (existsb (fun we ->
        (||)
          ((||) (mentions p (Stdlib.fst we))
            (play_mentions p (Stdlib.snd we)))
          (draws_mention p (Stdlib.snd we).pending)) g.goal_plays))

(** val any_member : nat -> Integer.t -> term -> term * term list **)

let rec any_member depth v l =
  let plain = ((Sym v), ((op2 TIn (Sym v) l) :: [])) in
  let drawn = fun test source captured ->
    (op2 TIn (Sym v) source) :: ((applied test captured (Sym v)) :: [])
  in
  (match l with
   | Op (o, args) ->
     (match o with
      | TPrim p ->
        (match p with
         | Flatten ->
           (match args with
            | [] -> plain
            | t :: l0 ->
              (match t with
               | Each (member, test, args0) ->
                 (match args0 with
                  | [] -> plain
                  | source :: captured ->
                    (match l0 with
                     | [] ->
                       (match depth with
                        | O -> plain
                        | S depth0 ->
                          let inner = applied member captured (Sym v) in
                          let outer = drawn test source captured in
                          if existsb
                               (mentions (Integer.leb (Integer.succ v)))
                               (inner :: outer)
                          then plain
                          else let (t0, more) =
                                 any_member depth0 (Integer.succ v) inner
                               in
                               (t0, (app outer more)))
                     | _ :: _ -> plain))
               | _ -> plain))
         | _ -> plain)
      | _ -> plain)
   | Each (member, test, args) ->
     (match args with
      | [] -> plain
      | source :: captured ->
        ((applied member captured (Sym v)), (drawn test source captured)))
   | _ -> plain)

(** val instance_of_symbol : filling -> Integer.t -> term **)

let instance_of_symbol s i =
  if is_pending i
  then Sym i
  else (match filled s i with
        | Some t -> t
        | None -> Sym i)

(** val same_draws : draws -> draws -> bool **)

let same_draws l r =
  pairwise (fun d e ->
    (&&) (Integer.eqb (Stdlib.fst d) (Stdlib.fst e))
      (same_term (Stdlib.snd d) (Stdlib.snd e))) l r

type outcome_goals = goal list option effort

(** val only_if : bool effort -> outcome_goals -> outcome_goals **)

let only_if test m s =
  let (a, s0) = test s in if a then m s0 else (None, s0)

(** val just : goal effort -> outcome_goals **)

let just m s =
  let (a, s0) = m s in ((Some (a :: [])), s0)

(** val times : theory -> term list -> term -> term -> term effort **)

let times th facts k t s =
  if is_yes k then (t, s) else simplify th facts (op2 TMul k t) s

(** val reweighted : theory -> term list -> term -> plays -> plays effort **)

let reweighted th facts k =
  map_effort (fun we s ->
    let (a, s0) = times th facts k (Stdlib.fst we) s in
    ((a, (Stdlib.snd we)), s0))

(** val scaled_goal : theory -> term -> goal -> goal effort **)

let scaled_goal th k g s =
  let (a, s0) = reweighted th g.goal_facts k g.goal_plays s in
  let (a0, s1) = times th g.goal_facts k g.credit s0 in
  ({ goal_facts = g.goal_facts; goal_plays = a; credit = a0 }, s1)

(** val positive : theory -> term list -> term -> bool effort **)

let positive th facts k s =
  if is_yes k then (true, s) else holds th facts (less no k) s

(** val not_negative : theory -> term list -> term -> bool effort **)

let not_negative th facts k =
  holds th facts (op1 TGe0 k)

(** val ceiling : theory -> term list -> plays -> term option effort **)

let rec ceiling th facts l s =
  match l with
  | [] -> ((Some no), s)
  | p :: l0 ->
    let (w, _) = p in
    let (a, s0) = ceiling th facts l0 s in
    (match a with
     | Some a0 ->
       let (a1, s1) = not_negative th facts w s0 in
       if a1
       then ((Some (op2 TAdd w a0)), s1)
       else let (a2, s2) = not_negative th facts (opposite w) s1 in
            ((if a2 then Some a0 else None), s2)
     | None -> (None, s0))

(** val on_play :
    theory -> draw_rule list -> goal -> nat -> play_step -> outcome_goals **)

let on_play th rules g j s s0 =
  let facts = g.goal_facts in
  (match nth_error g.goal_plays j with
   | Some p ->
     let (w, e) = p in
     let (a, s1) = apply_to_play th rules facts s e s0 in
     (match a with
      | Some a0 ->
        let k = Stdlib.fst a0 in
        only_if (positive th facts k)
          (just (fun s2 ->
            let (a1, s3) = reweighted th facts k (firstn j g.goal_plays) s2 in
            let (a2, s4) = reweighted th facts k (skipn (S j) g.goal_plays) s3
            in
            let (a3, s5) = reweighted th facts w (Stdlib.snd a0) s4 in
            let (a4, s6) = times th facts k g.credit s5 in
            ({ goal_facts = facts; goal_plays = (app a1 (app a3 a2));
            credit = a4 }, s6))) s1
      | None -> (None, s1))
   | None -> (None, s0))

(** val exchanged :
    goal -> nat -> (play -> play option effort) -> outcome_goals **)

let exchanged g j equal_play s =
  let l = g.goal_plays in
  (match nth_error l j with
   | Some p ->
     let (w, e) = p in
     let (a, s0) = equal_play e s in
     (match a with
      | Some a0 ->
        ((Some ({ goal_facts = g.goal_facts; goal_plays =
          (app (firstn j l) ((w, a0) :: (skipn (S j) l))); credit =
          g.credit } :: [])), s0)
      | None -> (None, s0))
   | None -> (None, s))

(** val paid_off :
    theory -> goal -> nat -> (term -> play -> term option effort) ->
    outcome_goals **)

let paid_off th g j price s =
  match nth_error g.goal_plays j with
  | Some p ->
    let (w, e) = p in
    let (a, s0) = price w e s in
    (match a with
     | Some a0 ->
       just (fun s1 ->
         let (a1, s2) = simplify th g.goal_facts (difference g.credit a0) s1
         in
         ({ goal_facts = g.goal_facts; goal_plays =
         (app (firstn j g.goal_plays) (skipn (S j) g.goal_plays)); credit =
         a1 }, s2)) s0
     | None -> (None, s0))
  | None -> (None, s)

(** val score : theory -> term list -> term -> play -> term option effort **)

let score th facts w e s =
  match e.play_kind with
  | Finish ->
    let (a, s0) =
      simplify th (local facts e.pending)
        (aim_term e.play_aim (hd no e.shown)) s
    in
    if same_term a no
    then ((Some no), s0)
    else let (a0, s1) =
           all_effort (fun d -> holds th facts (nonempty (Stdlib.snd d)))
             e.pending s0
         in
         ((if (&&) (is_yes a) a0 then Some w else None), s1)
  | _ -> (None, s)

(** val magnitude : theory -> term list -> term -> term option effort **)

let magnitude th facts w =
  first_of (fun k s ->
    let (a, s0) = not_negative th facts k s in
    ((if a then Some k else None), s0)) (w :: ((opposite w) :: []))

(** val avoid :
    theory -> goal -> nat -> Integer.t -> term -> outcome_goals **)

let avoid th g j x avoided s =
  let facts = g.goal_facts in
  (match nth_error g.goal_plays j with
   | Some p ->
     let (w, e) = p in
     (match source_of e x with
      | Some source ->
        let (a, s0) = magnitude th facts w s in
        (match a with
         | Some a0 ->
           let (a1, s1) =
             simplify th (local facts (without x e.pending))
               (size_of avoided) s0
           in
           let n = size_of source in
           only_if (fun s2 ->
             (((&&) (known a1)
                (Stdlib.not (mentions (Integer.eqb x) avoided))), s2))
             (only_if (holds th facts (op1 TDistinct source))
               (only_if (not_negative th facts a1)
                 (only_if (positive th facts n)
                   (just (fun s2 ->
                     let (a2, s3) =
                       assume th (local facts e.pending)
                         (negation (op2 THas (Sym x) avoided)) s2
                     in
                     let (a3, s4) = map_terms (simplify th a2) e e.pending s3
                     in
                     let (a4, s5) =
                       reweighted th facts n
                         (app (firstn j g.goal_plays) ((w,
                           a3) :: (skipn (S j) g.goal_plays))) s4
                     in
                     let (a5, s6) =
                       simplify th facts
                         (difference (op2 TMul n g.credit) (op2 TMul a0 a1))
                         s5
                     in
                     ({ goal_facts = facts; goal_plays = a4; credit = a5 },
                     s6)))))) s1
         | None -> (None, s0))
      | None -> (None, s))
   | None -> (None, s))

(** val assuming : theory -> term -> goal -> goal effort **)

let assuming th c g s =
  let (a, s0) = assume th g.goal_facts c s in
  let (a0, s1) =
    map_effort (fun we s1 ->
      let (a0, s2) = simplify th a (Stdlib.fst we) s1 in
      let (a1, s3) = refreshed th a (Stdlib.snd we) s2 in ((a0, a1), s3))
      g.goal_plays s0
  in
  let (a1, s2) = simplify th a g.credit s1 in
  ({ goal_facts = a; goal_plays = a0; credit = a1 }, s2)

(** val divided_goal :
    theory -> goal -> term list -> term -> goal list effort **)

let divided_goal th g weights c s =
  let facts = g.goal_facts in
  let part = fun f s0 ->
    let (a, s1) =
      map_effort (fun x s1 ->
        let (a, s2) =
          simplify th facts (f (Stdlib.fst (Stdlib.fst x)) (Stdlib.snd x)) s1
        in
        ((a, (Stdlib.snd (Stdlib.fst x))), s2))
        (combine g.goal_plays weights) s0
    in
    let (a0, s2) = simplify th facts (f g.credit c) s1 in
    ({ goal_facts = facts; goal_plays =
    (filter (fun we -> Stdlib.not (same_term (Stdlib.fst we) no)) a);
    credit = a0 }, s2)
  in
  let (a, s0) = part (fun _ t -> t) s in
  let (a0, s1) = part difference s0 in ((a :: (a0 :: [])), s1)

(** val sharing :
    theory -> term list -> term list -> Integer.t -> term ->
    ((term * play) * Integer.t option) -> (term * play) option effort **)

let sharing th before facts v source x s =
  let (p, pick) = x in
  let (w, e) = p in
  (match pick with
   | Some x0 ->
     (match source_of e x0 with
      | Some own ->
        let (a, s0) = equal th before own source s in
        if a
        then let (a0, s1) =
               replaced th facts e (without x0 e.pending) x0 (Sym v) s0
             in
             ((Some (w, a0)), s1)
        else (None, s0)
      | None -> (None, s))
   | None -> ((Some (w, e)), s))

(** val avoiding :
    theory -> term list -> Integer.t -> term -> term -> goal -> outcome_goals **)

let avoiding th before v source avoided g s =
  let n = size_of source in
  let (a, s0) = ceiling th before g.goal_plays s in
  (match a with
   | Some a0 ->
     let (a1, s1) =
       simplify th before
         (difference (op2 TMul n g.credit) (op2 TMul (size_of avoided) a0)) s0
     in
     only_if (holds th before (op1 TDistinct source))
       (only_if (not_negative th before a1)
         (only_if (fun s2 ->
           ((Stdlib.not
              (existsb (mentions (Integer.leb v))
                (avoided :: (a0 :: (a1 :: []))))), s2))
           (just (fun s2 ->
             let (a2, s3) = reweighted th g.goal_facts n g.goal_plays s2 in
             assuming th (negation (op2 THas (Sym v) avoided)) { goal_facts =
               g.goal_facts; goal_plays = a2; credit = a1 } s3)))) s1
   | None -> (None, s0))

(** val shared :
    theory -> goal -> Integer.t -> term -> Integer.t option list -> term
    option -> outcome_goals **)

let shared th g v source picks avoided s =
  let before = g.goal_facts in
  only_if (fun s0 ->
    (((&&)
       ((&&) (fresh_from v g) (Stdlib.not (mentions (Integer.leb v) source)))
       (Nat.eqb (length picks) (length g.goal_plays))), s0))
    (only_if (holds th before (nonempty source)) (fun s0 ->
      let (a, s1) = assume th before (op2 TIn (Sym v) source) s0 in
      let (a0, s2) =
        map_some (sharing th before a v source) (combine g.goal_plays picks)
          s1
      in
      (match a0 with
       | Some a1 ->
         (match avoided with
          | Some avoided0 ->
            avoiding th before v source avoided0 { goal_facts = a;
              goal_plays = a1; credit = g.credit } s2
          | None ->
            ((Some ({ goal_facts = a; goal_plays = a1; credit =
              g.credit } :: [])), s2))
       | None -> (None, s2)))) s

(** val with_source : Integer.t -> term -> play -> play **)

let with_source x source e =
  with_terms e
    (map (fun d -> if Integer.eqb (Stdlib.fst d) x then (x, source) else d)
      e.pending) e.shown e.play_env

(** val narrowed :
    theory -> term list -> term -> term -> ((term * play) * (term * Integer.t
    option)) -> (term * play) option effort **)

let narrowed th facts source rest x s =
  let (p, p0) = x in
  let (w, e) = p in
  let (each, pick) = p0 in
  let (a, s0) =
    holds th facts
      (op1 TZero (difference w (op2 TMul each (size_of source)))) s
  in
  let (a0, s1) = simplify th facts (op2 TMul each (size_of rest)) s0 in
  if a
  then (match pick with
        | Some x0 ->
          if match source_of e x0 with
             | Some own -> same_term own source
             | None -> false
          then let (a1, s2) = refreshed th facts (with_source x0 rest e) s1 in
               ((Some (a0, a1)), s2)
          else (None, s1)
        | None -> ((Some (a0, e)), s1))
  else (None, s1)

(** val excluded :
    theory -> goal -> term -> term -> (term * Integer.t option) list ->
    outcome_goals **)

let excluded th g source avoided parts s =
  let before = g.goal_facts in
  let all = combine g.goal_plays parts in
  only_if (fun s0 -> ((Nat.eqb (length parts) (length g.goal_plays)), s0))
    (only_if (holds th before (op1 TDistinct source)) (fun s0 ->
      let (a, s1) =
        ceiling th before
          (map (fun x -> ((Stdlib.fst (Stdlib.snd x)),
            (Stdlib.snd (Stdlib.fst x)))) all) s0
      in
      (match a with
       | Some a0 ->
         let (a1, s2) =
           simplify th before
             (difference g.credit (op2 TMul (size_of avoided) a0)) s1
         in
         let (a2, s3) = simplify th before (op2 TOthers source avoided) s2 in
         let (a3, s4) = map_some (narrowed th before source a2) all s3 in
         (match a3 with
          | Some a4 ->
            let (a5, s5) = assume th before (nonempty a2) s4 in
            ((Some ({ goal_facts = a5; goal_plays = a4; credit =
            a1 } :: ({ goal_facts = before; goal_plays = []; credit =
            a1 } :: []))), s5)
          | None -> (None, s4))
       | None -> (None, s1)))) s

(** val is_finished : play -> bool **)

let is_finished e =
  match e.play_kind with
  | Finish -> true
  | _ -> false

(** val asks_or_waits :
    theory -> term list -> name -> bool -> term list -> play -> bool effort **)

let asks_or_waits th facts x tagged terms e s =
  match e.play_kind with
  | Finish -> (true, s)
  | Query (y, tagged') ->
    if (&&) (String.equal x y) (eqb tagged tagged')
    then all_equal th (local facts e.pending) e.shown terms s
    else (false, s)
  | _ -> (false, s)

(** val answered :
    theory -> goal -> Integer.t -> (nat * term) -> goal option effort **)

let answered th g v jl s =
  let (t, more) = any_member (S (S (S (S O)))) v (Stdlib.snd jl) in
  let (a, s0) = fold_effort (assume th) more g.goal_facts s in
  let (a0, s1) = simplify th a t s0 in
  if Stdlib.not (known a0)
  then (None, s1)
  else let (a1, s2) =
         map_some (fun we s2 ->
           let e = Stdlib.snd we in
           if is_finished e
           then ((Some we), s2)
           else let (a1, s3) =
                  enter_child th a e (Stdlib.fst jl) e.pending
                    (app e.play_env (a0 :: [])) s2
                in
                (match a1 with
                 | Some a2 -> ((Some ((Stdlib.fst we), a2)), s3)
                 | None -> (None, s3))) g.goal_plays s1
       in
       (match a1 with
        | Some a2 ->
          ((Some { goal_facts = a; goal_plays = a2; credit = g.credit }), s2)
        | None -> (None, s2))

(** val answer : theory -> goal -> Integer.t -> outcome_goals **)

let answer th g v s =
  match filter (fun we -> Stdlib.not (is_finished (Stdlib.snd we)))
          g.goal_plays with
  | [] -> (None, s)
  | p :: _ ->
    let (_, p0) = p in
    let { play_aim = _; pending = _; sides = _; play_kind = play_kind0;
      shown = shown0; next_boxes = _; play_env = _ } = p0
    in
    (match play_kind0 with
     | Query (x, tagged) ->
       (match shown0 with
        | [] -> (None, s)
        | args :: l0 ->
          (match l0 with
           | [] -> (None, s)
           | first :: others ->
             let terms = args :: (first :: others) in
             let lists = if tagged then first :: others else first :: [] in
             only_if (fun s0 ->
               (((&&)
                  ((&&) ((&&) (fresh_from v g) (forallb known terms))
                    (Stdlib.not (existsb (mentions (Integer.leb v)) terms)))
                  (forallb (fun we -> tidy (Stdlib.snd we).pending)
                    g.goal_plays)), s0))
               (only_if (holds th g.goal_facts (nonempty first))
                 (only_if
                   (all_effort (fun we ->
                     asks_or_waits th g.goal_facts x tagged terms
                       (Stdlib.snd we)) g.goal_plays)
                   (map_some (answered th g v)
                     (combine (seq O (length lists)) lists)))) s))
     | _ -> (None, s))

(** val at_next_round : nat -> play -> play **)

let at_next_round j e =
  { play_aim = e.play_aim; pending = e.pending; sides = (j :: e.sides);
    play_kind = (Jump O); shown = (tl e.shown); next_boxes = []; play_env =
    [] }

(** val starts_loop : theory -> term list -> term -> play -> bool effort **)

let starts_loop th facts count e s =
  match e.play_kind with
  | Repeat _ ->
    if tidy e.pending
    then equal th (local facts e.pending) (hd no e.shown) count s
    else (false, s)
  | _ -> (false, s)

(** val opened : theory -> plays -> invariant -> goal option effort **)

let opened th l i s =
  let (a, s0) =
    fold_effort (assume th) i.invariant_facts i.invariant_context s
  in
  let (a0, s1) = simplify th a i.invariant_credit s0 in
  let (a1, s2) = not_negative th a a0 s1 in
  if Stdlib.not a1
  then (None, s2)
  else let (a2, s3) =
         map_some (fun wr s3 ->
           let r = Stdlib.snd wr in
           (match nth_error l r.round_side with
            | Some p ->
              let (_, p0) = p in
              let { play_aim = a2; pending = _; sides = path; play_kind = _;
                shown = _; next_boxes = next_boxes0; play_env = _ } = p0
              in
              (match next_boxes0 with
               | [] -> (None, s3)
               | body :: _ ->
                 let (a3, s4) =
                   enter th a a2 r.round_draws (r.round_side :: path)
                     r.round_args body s3
                 in
                 let (a4, s5) = refreshed th a a3 s4 in
                 ((Some ((Stdlib.fst wr), a4)), s5))
            | None -> (None, s3))) i.invariant_rounds s2
       in
       (match a2 with
        | Some a3 ->
          ((Some { goal_facts = a; goal_plays = a3; credit = a0 }), s3)
        | None -> (None, s3))

(** val induct : theory -> goal -> invariant list -> outcome_goals **)

let induct th g invariants s =
  let l = g.goal_plays in
  let count = match l with
              | [] -> no
              | we :: _ -> hd no (Stdlib.snd we).shown
  in
  only_if (fun s0 -> ((known count), s0))
    (only_if
      (all_effort (fun we ->
        starts_loop th g.goal_facts count (Stdlib.snd we)) l) (fun s0 ->
      let (a, s1) = map_some (opened th l) invariants s0 in
      (match a with
       | Some a0 ->
         ((Some ({ goal_facts = g.goal_facts; goal_plays =
           (map (fun jw -> ((Stdlib.fst (Stdlib.snd jw)),
             (at_next_round (Stdlib.fst jw) (Stdlib.snd (Stdlib.snd jw)))))
             (combine (seq O (length l)) l)); credit = g.credit } :: a0)), s1)
       | None -> (None, s1)))) s

(** val is_round :
    theory -> term list -> nat -> filling -> term ->
    ((term * play) * (term * round)) -> bool effort **)

let is_round th facts loop s k x s0 =
  let (p, p0) = x in
  let (w, e) = p in
  let (w', r) = p0 in
  let given = substitute (instance_of_symbol s) in
  (match e.play_kind with
   | Jump l ->
     (match nth_error e.sides loop with
      | Some side ->
        if (&&)
             ((&&) ((&&) (Nat.eqb l loop) (Nat.eqb side r.round_side))
               (tidy e.pending))
             (same_draws e.pending
               (map (fun d -> ((Stdlib.fst d), (given (Stdlib.snd d))))
                 r.round_draws))
        then let (a, s1) =
               holds th facts
                 (op1 TZero (difference w (op2 TMul k (given w')))) s0
             in
             if a
             then all_equal th (local facts e.pending) e.shown
                    (map given r.round_args) s1
             else (false, s1)
        else (false, s0)
      | None -> (false, s0))
   | _ -> (false, s0))

(** val holds_again : theory -> term list -> term -> bool effort **)

let holds_again th facts t s =
  if occurs_in t facts then (true, s) else holds th facts t s

(** val reuse :
    theory -> goal -> invariant -> nat -> filling -> term -> outcome_goals **)

let reuse th g i loop s k s0 =
  let facts = g.goal_facts in
  let given = substitute (instance_of_symbol s) in
  only_if (fun s1 ->
    (((&&) (forallb (fun it -> known (Stdlib.snd it)) s)
       (Nat.eqb (length g.goal_plays) (length i.invariant_rounds))), s1))
    (only_if (not_negative th facts k)
      (only_if
        (all_effort (is_round th facts loop s k)
          (combine g.goal_plays i.invariant_rounds))
        (only_if
          (all_effort (fun t -> holds_again th facts (given t))
            (app i.invariant_context i.invariant_facts))
          (only_if
            (holds th facts
              (no_more (op2 TMul k (given i.invariant_credit)) g.credit))
            (fun s1 -> ((Some []), s1)))))) s0

(** val premises_of :
    theory -> draw_rule list -> hypotheses -> goal -> step -> outcome_goals **)

let premises_of th rules hyps g s s0 =
  let facts = g.goal_facts in
  (match s with
   | Conclude ->
     if contradictory facts
     then ((Some []), s0)
     else let (a, s1) = ceiling th facts g.goal_plays s0 in
          (match a with
           | Some a0 ->
             only_if (holds th facts (no_more a0 g.credit)) (fun s2 -> ((Some
               []), s2)) s1
           | None -> (None, s1))
   | OnPlay (j, s1) -> on_play th rules g j s1 s0
   | Collapse (j, form) -> exchanged g j (collapsed th facts form) s0
   | Expand (j, source, count) ->
     exchanged g j (expanded th facts source count) s0
   | Clear (j, i) -> exchanged g j (fun e s1 -> ((cleared i e), s1)) s0
   | Score j -> paid_off th g j (score th facts) s0
   | Discard j ->
     paid_off th g j (fun w e -> ceiling th facts ((w, e) :: [])) s0
   | Avoid (j, x, avoided) -> avoid th g j x avoided s0
   | Exclude (source, avoided, parts) -> excluded th g source avoided parts s0
   | Scale k -> only_if (positive th facts k) (just (scaled_goal th k g)) s0
   | Cases c ->
     let (a, s1) = assuming th c g s0 in
     let (a0, s2) = assuming th (negation c) g s1 in
     ((Some (a :: (a0 :: []))), s2)
   | Divide (weights, c) ->
     if Nat.eqb (length weights) (length g.goal_plays)
     then let (a, s1) = divided_goal th g weights c s0 in ((Some a), s1)
     else (None, s0)
   | Share (v, source, picks, avoided) ->
     shared th g v source picks avoided s0
   | Answer v -> answer th g v s0
   | Induct invariants -> induct th g invariants s0
   | Reuse (loop, which, s1, k) ->
     (match nth_error (nth loop hyps []) which with
      | Some i -> reuse th g i loop s1 k s0
      | None -> (None, s0)))

(** val hypotheses_after : step -> hypotheses -> hypotheses **)

let hypotheses_after s hyps =
  match s with
  | Induct invariants -> invariants :: hyps
  | _ -> hyps

(** val derives :
    theory -> draw_rule list -> derivation -> hypotheses -> goal -> bool
    effort **)

let rec derives th rules d hyps g s =
  let Derive (s0, ds) = d in
  let (a, s1) = premises_of th rules hyps g s0 s in
  (match a with
   | Some goals ->
     let rec each ds0 goals0 s2 =
       match ds0 with
       | [] -> (match goals0 with
                | [] -> (true, s2)
                | _ :: _ -> (false, s2))
       | d0 :: ds1 ->
         (match goals0 with
          | [] -> (true, s2)
          | g0 :: goals1 ->
            let (a0, s3) =
              derives th rules d0 (hypotheses_after s0 hyps) g0 s2
            in
            if a0 then each ds1 goals1 s3 else (false, s3))
     in each ds goals s1
   | None -> (false, s1))
