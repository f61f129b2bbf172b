(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Expressions
open Frames
open Gauge
open Heaps
open Outlets
open Sequels
open Stages
open Syntax
open TailLists
open Seq0
open Ssrfun

(** val relay : code -> stage -> outlet -> outlet **)

let relay c next o =
  { paths_ahead =
    (at_most_countless (Integer.mul (fan_out c) o.paths_ahead)); drain =
    (fun states b ->
    match enter_stage next states b with
    | Done (a, b0) ->
      (match o.drain a.going b0 with
       | Done (a0, b1) -> Done ((catrev a.gone a0), b1)
       | Stopped why -> Stopped why)
    | Stopped why -> Stopped why) }

(** val batches_onto :
    Integer.t -> Integer.t -> bag -> bag -> bag list -> bag list **)

let rec batches_onto size room states open0 full =
  match states with
  | [] -> open0 :: full
  | e :: states0 ->
    if Integer.ltb Integer.zero room
    then batches_onto size (Integer.pred room) states0 (e :: open0) full
    else batches_onto size (Integer.pred size) states0 (e :: [])
           (open0 :: full)

(** val batches : Integer.t -> bag -> bag list **)

let batches size states =
  batches_onto size size states [] []

(** val batch_room : Integer.t **)

let batch_room =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val small_pool : Integer.t **)

let small_pool =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))))))

(** val large_pool : Integer.t **)

let large_pool =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val crowded_round : Integer.t **)

let crowded_round =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))))))))))))))

(** val largest_round : Integer.t **)

let largest_round =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))))))))))))))))))

(** val steps_per_path : Integer.t **)

let steps_per_path =
  (Integer.double (Integer.double Integer.one))

type pool = { pooled : bag; pool_size : Integer.t; drained : heap }

(** val pool_room : outlet -> Integer.t **)

let pool_room o =
  if Integer.eqb o.paths_ahead Integer.one then small_pool else large_pool

(** val drain_pool : place -> outlet -> pool -> heap job **)

let drain_pool at_ o p b =
  match o.drain p.pooled b with
  | Done (a, b0) -> hold_all at_ a p.drained b0
  | Stopped why -> Stopped why

(** val add_to_pool :
    place -> outlet -> (slots -> slots) -> bag -> pool -> pool job **)

let add_to_pool at_ o to_after states p b =
  let p0 = { pooled = (catrev (map_bag to_after states) p.pooled);
    pool_size = (Integer.add p.pool_size (count_members states)); drained =
    p.drained }
  in
  (match up_to_cap States (pool_room o) b with
   | Done (a, b0) ->
     if Integer.ltb (Integer.add p0.pool_size p0.pool_size) a
     then Done (p0, b0)
     else (match drain_pool at_ o p0 b0 with
           | Done (a0, b1) ->
             Done ({ pooled = []; pool_size = Integer.zero; drained = a0 },
               b1)
           | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)

(** val stream_rounds :
    place -> binder -> stage -> outlet -> (slots -> slots) -> (slots ->
    slots) -> Integer.t -> value list -> bag -> pool -> pool job **)

let rec stream_rounds at_ b body o to_body to_after size remaining states p b0 =
  match remaining with
  | [] -> add_to_pool at_ o to_after states p b0
  | v :: remaining0 ->
    let all = match states with
              | [] -> []
              | _ :: _ -> batches size states in
    let r =
      fold_job (fun a acc b1 ->
        match bind_all at_ b to_body v a
                (noting (Progress.begin_member at_) b1) with
        | Done (a0, b2) ->
          (match body.start a0 b2 with
           | Done (a1, b3) ->
             (match hold_all at_ a1.gone acc.drained b3 with
              | Done (a2, b4) ->
                stream_rounds at_ b body o to_body to_after size remaining0
                  a1.going { pooled = acc.pooled; pool_size = acc.pool_size;
                  drained = a2 } b4
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why) all p
        (noting (Progress.begin_pass at_ (count_members all)) b0)
    in
    noting (Progress.end_pass (is_done r)) r

(** val size_to_stream :
    outlet -> Integer.t -> Integer.t -> value list -> Integer.t option job **)

let size_to_stream o earlier now remaining b =
  if (||)
       (Integer.ltb (Integer.add now now)
         (Integer.add (Integer.add earlier earlier) earlier))
       (Integer.eqb earlier Integer.zero)
  then Done (None, b)
  else let growth =
         Integer.div (Integer.add (Integer.add now now) earlier)
           (Integer.add earlier earlier)
       in
       (match up_to_cap States largest_round b with
        | Done (a, b0) ->
          let too_many = Integer.ltb a (Integer.mul now growth) in
          if (||) too_many (Integer.leb crowded_round now)
          then let paths = Integer.mul now (compounded growth remaining) in
               (match affordable
                        (if too_many
                         then paths
                         else Integer.mul (Integer.mul steps_per_path paths)
                                o.paths_ahead) b0 with
                | Done (a0, b1) ->
                  Done
                    ((if a0
                      then Some
                             (Integer.div (Integer.min batch_room a) growth)
                      else None), b1)
                | Stopped why -> Stopped why)
          else Done (None, b0)
        | Stopped why -> Stopped why)

(** val stream_if_crowded :
    place -> binder -> stage -> outlet -> (slots -> slots) -> (slots ->
    slots) -> escape **)

let stream_if_crowded at_ b body o to_body to_after earlier now remaining states b0 =
  match size_to_stream o earlier now remaining b0 with
  | Done (a, b1) ->
    (match a with
     | Some size ->
       (match rewatched at_
                (stream_rounds at_ b body o to_body to_after size remaining
                  states { pooled = []; pool_size = Integer.zero; drained =
                  empty_heap }) b1 with
        | Done (a0, b2) ->
          (match drain_pool at_ o a0 b2 with
           | Done (a1, b3) ->
             (match release at_ a1 b3 with
              | Done (a2, b4) -> Done ((Some a2), b4)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | None -> Done (None, b1))
  | Stopped why -> Stopped why

(** val sealed : stage -> stage **)

let sealed inner =
  { before = inner.before; start = inner.start; resume = (fun _ _ _ ->
    nowhere); use_at = (fun _ -> Heeded) }

(** val stream_of :
    scope -> code -> layout -> layout -> outlet option -> stage **)

let rec stream_of s c after leaving o =
  match c with
  | Then (a, b) ->
    let next = stream_of s b after leaving o in
    then_stage
      (stream_of s a next.before leaving (Option.map (relay b next) o)) next
  | Branch (at_, t, yes, no) ->
    branch_stage s at_ t (stream_of s yes after leaving o)
      (stream_of s no after leaving o)
  | Loop (at_, b, t, body) ->
    let between = live_in_loop b body after leaving in
    let round = stream_of s body between leaving None in
    loop_stage s at_ b t between after round
      (match o with
       | Some o0 -> stream_if_crowded at_ b round o0
       | None -> no_escape)
  | Block (at_, shared, body) ->
    if shared
    then let changed = filter (writes body) after in
         shared_stage at_ changed (without (writes body) after) after
           (block_stage (stream_of s body changed changed (Some block_end)))
    else block_stage (stream_of s body after after (Some block_end))
  | Fused (at_, body) -> segment at_ after leaving o (fuse s body)
  | _ -> segment Integer.zero after leaving o (fuse s c)
