(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Curves
open Expressions
open Fraction
open Frames
open Gauge
open Heaps
open Interpreting
open Metering
open Operators
open Outlets
open Recursion
open Specialising
open Stages
open Syntax
open TailLists
open Seq0
open Ssrbool
open Ssrfun

type sink = slots -> fraction -> (heap * heap) -> (heap * heap) job

type forecast = { next_steps : Integer.t; sure_steps : Integer.t;
                  widest : place; may_draw : bool }

type funnel = { first_term : term; assignments : Integer.t;
                still_needed : layout; sink_after : (layout -> value -> sink) }

type sequel = { needs : layout; work : forecast; funnel_of : funnel option;
                sink_for : (layout -> sink) }

(** val one_more : forecast -> forecast **)

let one_more f =
  { next_steps = (Integer.succ f.next_steps); sure_steps = f.sure_steps;
    widest = f.widest; may_draw = f.may_draw }

(** val either_forecast : forecast -> forecast -> forecast **)

let either_forecast f g =
  { next_steps = (Integer.succ (Integer.max f.next_steps g.next_steps));
    sure_steps = (Integer.min f.sure_steps g.sure_steps); widest = f.widest;
    may_draw = ((||) f.may_draw g.may_draw) }

(** val draw_forecast : place -> term -> forecast -> forecast **)

let draw_forecast at_ t f =
  let n =
    match t with
    | Known v -> (match v with
                  | VList l -> count_members l
                  | _ -> Integer.one)
    | _ -> Integer.one
  in
  { next_steps = Integer.one; sure_steps =
  (Integer.mul n (Integer.add f.next_steps f.sure_steps)); widest =
  (if Integer.ltb Integer.zero f.sure_steps then f.widest else at_);
  may_draw = true }

(** val end_forecast : forecast **)

let end_forecast =
  { next_steps = Integer.one; sure_steps = Integer.zero; widest =
    Integer.zero; may_draw = false }

(** val joined : sequel -> sequel **)

let joined k =
  let next = k.sink_for k.needs in
  { needs = k.needs; work = k.work; funnel_of = None; sink_for = (fun l ->
  let onward = projector l k.needs in (fun e w h b -> next (onward e) w h b)) }

(** val spare_slots : Integer.t **)

let spare_slots =
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    Integer.one))))

(** val tidy_sink : sequel -> layout -> sink **)

let tidy_sink k l =
  if Integer.leb (count_members l)
       (Integer.add (count_members k.needs) spare_slots)
  then k.sink_for l
  else (joined k).sink_for l

(** val most_assignments : Integer.t **)

let most_assignments =
  (Integer.double_plus_one (Integer.double Integer.one))

(** val update_funnel : binder -> term -> sequel -> funnel **)

let update_funnel b t k =
  let own = { first_term = t; assignments = Integer.one; still_needed =
    (unbound b k.needs); sink_after = (fun l ->
    let next = tidy_sink k (cat (targets b) l) in
    (fun v e w h b0 ->
    match b with
    | Nowhere -> next e w h b0
    | Into _ -> next (Slot (v, e)) w h b0
    | Apart (xs, parts) ->
      (match of_outcome (parts v) b0 with
       | Done (a, b1) -> next (push_all xs a e) w h b1
       | Stopped why -> Stopped why))) }
  in
  (match b with
   | Into x ->
     (match k.funnel_of with
      | Some f ->
        if (&&) (Integer.ltb f.assignments most_assignments)
             (Stdlib.not (listed f.still_needed x))
        then { first_term = (With (b, t, f.first_term)); assignments =
               (Integer.succ f.assignments); still_needed = f.still_needed;
               sink_after = f.sink_after }
        else own
      | None -> own)
   | _ -> own)

(** val update_sequel : scope -> binder -> term -> sequel -> sequel **)

let update_sequel s b t k =
  { needs = (live_before b t k.needs); work = (one_more k.work); funnel_of =
    (Some (update_funnel b t k)); sink_for = (fun l ->
    let f = compile s l t in
    let next = tidy_sink k (cat (targets b) l) in
    (fun e w h b0 ->
    match f e b0 with
    | Done (a, b1) ->
      (match b with
       | Nowhere -> next e w h b1
       | Into _ -> next (Slot (a, e)) w h b1
       | Apart (xs, parts) ->
         (match of_outcome (parts a) b1 with
          | Done (a0, b2) -> next (push_all xs a0 e) w h b2
          | Stopped why -> Stopped why))
    | Stopped why -> Stopped why)) }

(** val weight_words_per_step : Integer.t **)

let weight_words_per_step =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val unread : binder -> layout -> bool **)

let unread b after =
  match b with
  | Nowhere -> true
  | Into x -> Stdlib.not (listed after x)
  | Apart (_, _) -> false

(** val cannot_fail : term -> bool **)

let cannot_fail = function
| Known _ -> true
| Read (_, if_undefined) ->
  (match if_undefined with
   | Known _ -> true
   | _ -> false)
| _ -> false

(** val shortest_sifted : Integer.t **)

let shortest_sifted =
  (Integer.double (Integer.double (Integer.double_plus_one Integer.one)))

(** val repeated : sink -> Integer.t -> sink **)

let repeated next n e w h b =
  if Integer.ltb Integer.zero n
  then next e (multiply_fractions (whole n) w) h b
  else Done (h, b)

(** val pour_sifted : (value -> sink) -> sifted -> sink **)

let pour_sifted next r e w h b =
  match repeated (next false_value) r.zeros e w h b with
  | Done (a, b0) ->
    (match repeated (next true_value) r.ones e w a b0 with
     | Done (a0, b1) ->
       fold_job (fun v h0 b2 -> next v e w h0 b2) r.others a0 b1
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val sifter :
    binder -> sequel -> layout -> value list -> slots -> sink option **)

let sifter b k l =
  match b with
  | Into x ->
    (match k.funnel_of with
     | Some f ->
       if (&&) (Stdlib.not k.work.may_draw)
            ((&&) (Stdlib.not (listed f.still_needed x))
              (isSome
                (curve_of (fun _ -> Some (Line (Integer.zero, Integer.one)))
                  f.first_term)))
       then let next = f.sink_after l in
            (fun vs e ->
            match curve_at l x f.first_term e with
            | Some c -> Option.map (pour_sifted next) (sift c vs)
            | None -> None)
       else (fun _ _ -> None)
     | None -> (fun _ _ -> None))
  | _ -> (fun _ _ -> None)

(** val draw_sequel : scope -> place -> binder -> term -> sequel -> sequel **)

let draw_sequel s at_ b t k =
  let idle = unread b k.needs in
  let steps = k.work.next_steps in
  { needs = (live_before b t k.needs); work =
  (if idle then one_more k.work else draw_forecast at_ t k.work); funnel_of =
  None; sink_for = (fun l ->
  let f = compile s l t in
  let next = tidy_sink k (if idle then l else cat (targets b) l) in
  let sifting = if idle then (fun _ _ -> None) else sifter b k l in
  (fun e w h b0 ->
  match f e b0 with
  | Done (a, b1) ->
    (match need_list at_ a b1 with
     | Done (a0, b2) ->
       (match a0 with
        | [] ->
          Stopped (Faulted { fault_place = at_; fault_cause = EmptyList;
            fault_values = [] })
        | _ :: _ ->
          if idle
          then next e w h b2
          else let n = count_members a0 in
               let w0 = share w n in
               (match spend at_
                        (Integer.mul n
                          (Integer.add steps
                            (Integer.div (extra_words (below w0))
                              weight_words_per_step))) b2 with
                | Done (_, b3) ->
                  (match if Integer.ltb n shortest_sifted
                         then None
                         else sifting a0 e with
                   | Some all -> all e w0 h b3
                   | None ->
                     let r =
                       fold_job (fun a1 acc b4 ->
                         match b with
                         | Nowhere ->
                           next e w0 acc
                             (noting (Progress.begin_member at_) b4)
                         | Into _ ->
                           next (Slot (a1, e)) w0 acc
                             (noting (Progress.begin_member at_) b4)
                         | Apart (xs, parts) ->
                           (match of_outcome (parts a1)
                                    (noting (Progress.begin_member at_) b4) with
                            | Done (a2, b5) ->
                              next (push_all xs a2 e) w0 acc b5
                            | Stopped why -> Stopped why)) a0 h
                         (noting (Progress.begin_pass at_ n) b3)
                     in
                     noting (Progress.end_pass (is_done r)) r)
                | Stopped why -> Stopped why))
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why)) }

(** val interpret_sequel :
    scope -> routine -> binder -> term -> sequel -> sequel **)

let interpret_sequel s r b t k =
  { needs = (live_before b t k.needs); work =
    (draw_forecast r.routine_place t k.work); funnel_of = None; sink_for =
    (fun l ->
    let f = compile s l t in
    let next = tidy_sink k (cat (targets b) l) in
    (fun e w h b0 ->
    match f e b0 with
    | Done (a, b1) ->
      (match interpret r (members a) b1 with
       | Done (a0, b2) ->
         (match spend r.routine_place
                  (Integer.mul (count_members a0) k.work.next_steps) b2 with
          | Done (_, b3) ->
            fold_job (fun v h0 b4 ->
              match b with
              | Nowhere -> next e (multiply_fractions w (Stdlib.snd v)) h0 b4
              | Into _ ->
                next (Slot ((Stdlib.fst v), e))
                  (multiply_fractions w (Stdlib.snd v)) h0 b4
              | Apart (xs, parts) ->
                (match of_outcome (parts (Stdlib.fst v)) b4 with
                 | Done (a1, b5) ->
                   next (push_all xs a1 e)
                     (multiply_fractions w (Stdlib.snd v)) h0 b5
                 | Stopped why -> Stopped why)) a0 h b3
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why)
    | Stopped why -> Stopped why)) }

(** val branch_funnel : place -> term -> sequel -> sequel -> funnel **)

let branch_funnel at_ t yes no =
  { first_term = t; assignments = Integer.one; still_needed =
    (union yes.needs no.needs); sink_after = (fun l ->
    let on_yes = yes.sink_for l in
    let on_no = no.sink_for l in
    (fun v e w h b ->
    match read_truth v with
    | Some t0 -> if t0 then on_yes e w h b else on_no e w h b
    | None ->
      Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
        fault_values = (v :: []) }))) }

(** val branch_sequel :
    scope -> place -> term -> sequel -> sequel -> sequel **)

let branch_sequel s at_ t yes no =
  { needs = (union (reads t) (union yes.needs no.needs)); work =
    (either_forecast yes.work no.work); funnel_of = (Some
    (branch_funnel at_ t yes no)); sink_for = (fun l ->
    let f = compile s l t in
    let on_yes = yes.sink_for l in
    let on_no = no.sink_for l in
    (fun e w h b ->
    match f e b with
    | Done (a, b0) ->
      (match read_truth a with
       | Some t0 -> if t0 then on_yes e w h b0 else on_no e w h b0
       | None ->
         Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
           fault_values = (a :: []) }))
    | Stopped why -> Stopped why)) }

(** val forget_sequel : (variable -> bool) -> sequel -> sequel **)

let forget_sequel which k =
  if has which k.needs
  then joined { needs = (without which k.needs); work = k.work; funnel_of =
         None; sink_for = k.sink_for }
  else k

(** val abort_sequel : fault -> sequel **)

let abort_sequel f =
  { needs = []; work = end_forecast; funnel_of = None; sink_for =
    (fun _ _ _ _ _ -> Stopped (Faulted f)) }

(** val pour : sink -> bag -> (heap * heap) -> (heap * heap) job **)

let pour next states h =
  fold_job (fun e h0 b -> next (Stdlib.fst e) (Stdlib.snd e) h0 b) states h

(** val heap_sequel : layout -> sink -> sequel **)

let heap_sequel kept into =
  joined { needs = kept; work = end_forecast; funnel_of = None; sink_for =
    (fun _ -> into) }

(** val hold_gone : place -> sink **)

let hold_gone at_ e w h b =
  match hold at_ e w (Stdlib.snd h) b with
  | Done (a, b0) -> Done (((Stdlib.fst h), a), b0)
  | Stopped why -> Stopped why

(** val make_room :
    place -> outlet -> fraction -> (heap * heap) -> (heap * heap) job **)

let make_room at_ o w h b =
  match overflows o w (Stdlib.fst h) b with
  | Done (a, b0) ->
    if a
    then on_fault (fun b1 ->
           match release at_ (Stdlib.fst h) b1 with
           | Done (a0, b2) ->
             (match o.drain a0 b2 with
              | Done (a1, b3) ->
                (match hold_all at_ a1 (Stdlib.snd h) b3 with
                 | Done (a2, b4) -> Done (((emptied (Stdlib.fst h)), a2), b4)
                 | Stopped why -> Stopped why)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why) (fun _ b1 -> Done
           (((unreviewed_again (Stdlib.fst h)), (Stdlib.snd h)), b1)) b0
    else Done (h, b0)
  | Stopped why -> Stopped why

(** val hold_going : place -> outlet option -> sink **)

let hold_going at_ o e w h b =
  match if Integer.ltb Integer.zero (Stdlib.fst h).room
        then Done (h, b)
        else (match o with
              | Some o0 -> make_room at_ o0 w h b
              | None -> Done (h, b)) with
  | Done (a, b0) ->
    (match hold at_ e w (Stdlib.fst a) b0 with
     | Done (a0, b1) -> Done ((a0, (Stdlib.snd a)), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val segment :
    place -> layout -> layout -> outlet option -> (sequel -> sequel ->
    sequel) -> stage **)

let segment at_ after leaving o fused =
  let k =
    fused (heap_sequel after (hold_going at_ o))
      (heap_sequel leaving (hold_gone at_))
  in
  let next = k.sink_for k.needs in
  { before = k.needs; start = (fun states b ->
  let n = count_members states in
  (match spend at_ (Integer.mul n k.work.next_steps) b with
   | Done (_, b0) ->
     (match afford k.work.widest (Integer.mul n k.work.sure_steps) b0 with
      | Done (_, b1) ->
        (match let r =
                 fold_job (fun a acc b2 ->
                   next (Stdlib.fst a) (Stdlib.snd a) acc
                     (noting (Progress.begin_member at_) b2)) states
                   (empty_heap, empty_heap)
                   (noting (Progress.begin_pass at_ n) b1)
               in
               noting (Progress.end_pass (is_done r)) r with
         | Done (a, b2) ->
           (match release at_ (Stdlib.fst a) b2 with
            | Done (a0, b3) ->
              (match release at_ (Stdlib.snd a) b3 with
               | Done (a1, b4) ->
                 Done ({ going = a0; gone = a1; pauses = [] }, b4)
               | Stopped why -> Stopped why)
            | Stopped why -> Stopped why)
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)); resume = (fun _ _ _ -> nowhere); use_at =
  (fun _ -> Heeded) }

(** val stage_sequel : stage -> sequel -> sequel -> sequel **)

let stage_sequel inner k out =
  let next = k.sink_for k.needs in
  let away = out.sink_for out.needs in
  joined { needs = inner.before; work = (either_forecast k.work out.work);
    funnel_of = None; sink_for = (fun _ e w h b ->
    match inner.start ((e, w) :: []) b with
    | Done (a, b0) ->
      (match pour next a.going h b0 with
       | Done (a0, b1) -> pour away a.gone a0 b1
       | Stopped why -> Stopped why)
    | Stopped why -> Stopped why) }

(** val fuse_with :
    (code -> code -> sequel -> sequel -> sequel -> sequel) -> scope -> code
    -> sequel -> sequel -> sequel **)

let rec fuse_with around s c k out =
  match c with
  | Pass -> k
  | Then (a, b) ->
    around a b k out (fuse_with around s a (fuse_with around s b k out) out)
  | Update (b, t) ->
    if (&&) (cannot_fail t) (unread b k.needs)
    then k
    else update_sequel s b t k
  | Draw (at_, b, t) -> draw_sequel s at_ b t k
  | Ask _ -> abort_sequel lost
  | Branch (at_, t, yes, no) ->
    let k0 = joined k in
    branch_sequel s at_ t (fuse_with around s yes k0 out)
      (fuse_with around s no k0 out)
  | Loop (at_, b, t, body) ->
    let between = live_in_loop b body k.needs out.needs in
    stage_sequel
      (loop_stage s at_ b t between k.needs
        (segment at_ between out.needs None (fuse_with around s body))
        no_escape) k out
  | Leave -> out
  | Abort f -> abort_sequel f
  | Forget which -> forget_sequel which k
  | Block (_, _, c0) -> let k0 = joined k in fuse_with around s c0 k0 k0
  | Fused (_, c0) -> fuse_with around s c0 k out
  | Later (_, c0) -> fuse_with around s (c0 ()) k out
  | Interpret (r, b, t) -> interpret_sequel s r b t k

(** val fuse_once : scope -> code -> sequel -> sequel -> sequel **)

let fuse_once =
  fuse_with (fun _ _ _ _ general -> general)

(** val specialised :
    scope -> code -> code -> sequel -> sequel -> sequel -> sequel **)

let specialised s a b k out general =
  match repetitions a with
  | [] -> general
  | _ :: _ ->
    { needs = general.needs; work = general.work; funnel_of =
      general.funnel_of; sink_for = (fun l ->
      let next = general.sink_for l in
      (match specialiser s l a b with
       | Some for_state ->
         (fun e w h b0 ->
           match for_state e b0 with
           | Done (a0, b1) ->
             (match a0 with
              | Some c -> (fuse_once s c k out).sink_for l e w h b1
              | None -> next e w h b1)
           | Stopped why -> Stopped why)
       | None -> next)) }

(** val fuse : scope -> code -> sequel -> sequel -> sequel **)

let fuse s =
  fuse_with (specialised s) s
