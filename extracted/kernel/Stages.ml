(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Comparison
open Core
open Datatypes
open Expressions
open Fraction
open Frames
open Gauge
open Heaps
open Operators
open Ordering
open Recursion
open Syntax
open TailLists
open Tally
open Seq0

type point =
| Here
| First of point
| Second of point
| Round of value list * point

(** val compare_points : point -> point -> Integer.order **)

let rec compare_points p q =
  match p with
  | Here -> (match q with
             | Here -> Integer.Eq
             | _ -> Integer.Lt)
  | First p0 ->
    (match q with
     | Here -> Integer.Gt
     | First q0 -> compare_points p0 q0
     | _ -> Integer.Lt)
  | Second p0 ->
    (match q with
     | Second q0 -> compare_points p0 q0
     | Round (_, _) -> Integer.Lt
     | _ -> Integer.Gt)
  | Round (l, p0) ->
    (match q with
     | Round (r, q0) ->
       (match compare_points p0 q0 with
        | Integer.Eq -> compare_lists compare_values l r
        | x -> x)
     | _ -> Integer.Gt)

type pause = { pause_point : point; pause_site : site; shown : value list;
               paused : bag }

type exits = { going : bag; gone : bag; pauses : pause list }

type answer_use =
| Heeded
| Ignored
| Guess of nat

type stage = { before : layout; start : (bag -> exits job);
               resume : (point -> value -> bag -> exits job);
               use_at : (point -> answer_use) }

(** val no_exits : exits **)

let no_exits =
  { going = []; gone = []; pauses = [] }

(** val add_exits : exits -> exits -> exits **)

let add_exits x y =
  { going = (catrev x.going y.going); gone = (catrev x.gone y.gone); pauses =
    (catrev x.pauses y.pauses) }

(** val inside : (point -> point) -> exits -> exits **)

let inside wrap x =
  { going = x.going; gone = x.gone; pauses =
    (map_members (fun p -> { pause_point = (wrap p.pause_point); pause_site =
      p.pause_site; shown = p.shown; paused = p.paused }) x.pauses) }

(** val stopped : exits -> exits **)

let stopped x =
  { going = []; gone = x.gone; pauses = x.pauses }

(** val map_bag : (slots -> slots) -> bag -> bag **)

let map_bag f states =
  map_members (fun e -> ((f (Stdlib.fst e)), (Stdlib.snd e))) states

(** val lost : fault **)

let lost =
  { fault_place = Integer.zero; fault_cause = TooDeep; fault_values = [] }

(** val nowhere : exits job **)

let nowhere _ =
  Stopped (Faulted lost)

(** val enter_stage : stage -> bag -> exits job **)

let enter_stage s states b =
  match states with
  | [] -> Done (no_exits, b)
  | _ :: _ -> s.start states b

(** val either_use : stage -> stage -> point -> answer_use **)

let either_use a b = function
| First p0 -> a.use_at p0
| Second p0 -> b.use_at p0
| _ -> Heeded

(** val go_on : stage -> exits -> exits job **)

let go_on next x b =
  match enter_stage next x.going b with
  | Done (a, b0) ->
    Done
      ((add_exits (stopped (inside (fun x0 -> First x0) x))
         (inside (fun x0 -> Second x0) a)), b0)
  | Stopped why -> Stopped why

(** val then_stage : stage -> stage -> stage **)

let then_stage a b =
  { before = a.before; start = (fun states b0 ->
    match a.start states b0 with
    | Done (a0, b1) -> go_on b a0 b1
    | Stopped why -> Stopped why); resume = (fun p v states b0 ->
    match p with
    | First p0 ->
      (match a.resume p0 v states b0 with
       | Done (a0, b1) -> go_on b a0 b1
       | Stopped why -> Stopped why)
    | Second p0 ->
      (match b.resume p0 v states b0 with
       | Done (a0, b1) -> Done ((inside (fun x -> Second x) a0), b1)
       | Stopped why -> Stopped why)
    | _ -> nowhere b0); use_at = (either_use a b) }

(** val branch_stage : scope -> place -> term -> stage -> stage -> stage **)

let branch_stage s at_ t yes no =
  let l = union (reads t) (union yes.before no.before) in
  let test = compile s l t in
  let to_yes = projector l yes.before in
  let to_no = projector l no.before in
  { before = l; start = (fun states b ->
  match fold_job (fun e sides b0 ->
          match spend at_ Integer.one b0 with
          | Done (_, b1) ->
            (match test (Stdlib.fst e) b1 with
             | Done (a, b2) ->
               (match read_truth a with
                | Some t0 ->
                  Done
                    ((if t0
                      then ((((to_yes (Stdlib.fst e)),
                             (Stdlib.snd e)) :: (Stdlib.fst sides)),
                             (Stdlib.snd sides))
                      else ((Stdlib.fst sides), (((to_no (Stdlib.fst e)),
                             (Stdlib.snd e)) :: (Stdlib.snd sides)))), b2)
                | None ->
                  Stopped (Faulted { fault_place = at_; fault_cause =
                    NotTruthValue; fault_values = (a :: []) }))
             | Stopped why -> Stopped why)
          | Stopped why -> Stopped why) states ([], []) b with
  | Done (a, b0) ->
    (match enter_stage yes (Stdlib.fst a) b0 with
     | Done (a0, b1) ->
       (match enter_stage no (Stdlib.snd a) b1 with
        | Done (a1, b2) ->
          Done
            ((add_exits (inside (fun x -> First x) a0)
               (inside (fun x -> Second x) a1)), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why); resume = (fun p v states b ->
  match p with
  | First p0 ->
    (match yes.resume p0 v states b with
     | Done (a, b0) -> Done ((inside (fun x -> First x) a), b0)
     | Stopped why -> Stopped why)
  | Second p0 ->
    (match no.resume p0 v states b with
     | Done (a, b0) -> Done ((inside (fun x -> Second x) a), b0)
     | Stopped why -> Stopped why)
  | _ -> nowhere b); use_at = (either_use yes no) }

(** val caught : exits -> exits **)

let caught x =
  { going = (catrev x.gone x.going); gone = []; pauses = x.pauses }

(** val block_stage : stage -> stage **)

let block_stage body =
  { before = body.before; start = (fun states b ->
    match body.start states b with
    | Done (a, b0) -> Done ((caught a), b0)
    | Stopped why -> Stopped why); resume = (fun p v states b ->
    match body.resume p v states b with
    | Done (a, b0) -> Done ((caught a), b0)
    | Stopped why -> Stopped why); use_at = body.use_at }

(** val arguments_in : slots -> value list **)

let arguments_in = function
| Slot (v, _) -> members v
| _ -> []

(** val add_waiting :
    site -> pause list -> (slots * fraction) -> pause list **)

let add_waiting s found e =
  let args = arguments_in (Stdlib.fst e) in
  let rest = ((later_slots (Stdlib.fst e)), (Stdlib.snd e)) in
  (match found with
   | [] ->
     { pause_point = Here; pause_site = s; shown = args; paused =
       (rest :: []) } :: []
   | p :: others ->
     if is_eq (compare_lists compare_values args p.shown)
     then { pause_point = Here; pause_site = s; shown = args; paused =
            (rest :: p.paused) } :: others
     else { pause_point = Here; pause_site = s; shown = args; paused =
            (rest :: []) } :: found)

(** val ask_stage : site -> layout -> stage **)

let ask_stage s after =
  let kept = unbound exchange after in
  let onward = projector (Result :: kept) after in
  { before = (Arguments :: kept); start = (fun states b -> Done ({ going =
  []; gone = []; pauses = (foldl (add_waiting s) [] states) }, b)); resume =
  (fun _ v states b -> Done ({ going =
  (map_bag (fun e -> onward (Slot (v, e))) states); gone = []; pauses = [] },
  b)); use_at = (fun _ -> if listed after Result then Heeded else Ignored) }

type escape = Integer.t -> Integer.t -> value list -> bag -> bag option job

(** val no_escape : (slots -> slots) -> (slots -> slots) -> escape **)

let no_escape _ _ _ _ _ _ b =
  Done (None, b)

(** val bind_all :
    place -> binder -> (slots -> slots) -> value -> bag -> bag job **)

let bind_all at_ b to_body v states =
  map_job (fun e b0 ->
    match spend at_ Integer.one b0 with
    | Done (_, b1) ->
      (match b with
       | Nowhere -> Done (((to_body (Stdlib.fst e)), (Stdlib.snd e)), b1)
       | Into _ ->
         Done (((to_body (Slot (v, (Stdlib.fst e)))), (Stdlib.snd e)), b1)
       | Apart (xs, parts) ->
         (match of_outcome (parts v) b1 with
          | Done (a, b2) ->
            Done (((to_body (push_all xs a (Stdlib.fst e))), (Stdlib.snd e)),
              b2)
          | Stopped why -> Stopped why))
    | Stopped why -> Stopped why) states

(** val rounds :
    place -> binder -> stage -> escape -> (slots -> slots) -> (slots ->
    slots) -> Integer.t -> value list -> bag -> exits -> exits job **)

let rec rounds at_ b body way_out to_body to_after earlier remaining states done0 b0 =
  match states with
  | [] -> Done (done0, b0)
  | _ :: _ ->
    (match remaining with
     | [] ->
       Done
         ((add_exits { going = (map_bag to_after states); gone = []; pauses =
            [] } done0), b0)
     | v :: later ->
       let now = count_members states in
       (match way_out earlier now remaining states b0 with
        | Done (a, b1) ->
          (match a with
           | Some ended ->
             Done
               ((add_exits { going = []; gone = ended; pauses = [] } done0),
               b1)
           | None ->
             (match bind_all at_ b to_body v states b1 with
              | Done (a0, b2) ->
                (match body.start a0 (noting (Progress.begin_member at_) b2) with
                 | Done (a1, b3) ->
                   rounds at_ b body way_out to_body to_after now later
                     a1.going
                     (add_exits
                       (stopped (inside (fun x -> Round (later, x)) a1))
                       done0) b3
                 | Stopped why -> Stopped why)
              | Stopped why -> Stopped why))
        | Stopped why -> Stopped why))

(** val loop_stage :
    scope -> place -> binder -> term -> layout -> layout -> stage -> ((slots
    -> slots) -> (slots -> slots) -> escape) -> stage **)

let loop_stage s at_ b t between after body way_out =
  let l = union (reads t) between in
  let source = compile s l t in
  let to_between = projector l between in
  let to_body = projector (cat (targets b) between) body.before in
  let to_after = projector between after in
  let go_round =
    rounds at_ b body (way_out to_body to_after) to_body to_after Integer.zero
  in
  { before = l; start = (fun states b0 ->
  match map_job (fun e b1 ->
          match source (Stdlib.fst e) b1 with
          | Done (a, b2) ->
            (match need_list at_ a b2 with
             | Done (a0, b3) ->
               Done ((a0, ((to_between (Stdlib.fst e)), (Stdlib.snd e))), b3)
             | Stopped why -> Stopped why)
          | Stopped why -> Stopped why) states b0 with
  | Done (a, b1) ->
    let groups = group_by (compare_lists compare_values) a in
    let r =
      fold_job (fun a0 acc b2 ->
        let r =
          go_round (Stdlib.fst a0) (Stdlib.snd a0) acc
            (noting (Progress.begin_pass at_ (count_members (Stdlib.fst a0)))
              (noting (Progress.begin_member at_) b2))
        in
        noting (Progress.end_pass (is_done r)) r) groups no_exits
        (noting (Progress.begin_pass at_ (count_members groups)) b1)
    in
    noting (Progress.end_pass (is_done r)) r
  | Stopped why -> Stopped why); resume = (fun p v states b0 ->
  match p with
  | Round (remaining, p0) ->
    (match body.resume p0 v states b0 with
     | Done (a, b1) ->
       go_round remaining a.going
         (stopped (inside (fun x -> Round (remaining, x)) a)) b1
     | Stopped why -> Stopped why)
  | _ -> nowhere b0); use_at = (fun p ->
  match p with
  | Round (_, p0) -> body.use_at p0
  | _ -> Heeded) }

(** val shared_stage :
    place -> layout -> layout -> layout -> stage -> stage **)

let shared_stage at_ changed kept after body =
  let l = union body.before kept in
  let to_body = projector l body.before in
  let to_kept = projector l kept in
  let onward = projector (cat changed kept) after in
  { before = l; start = (fun states b ->
  let groups =
    group_by compare_slots
      (map_members (fun e -> ((to_body (Stdlib.fst e)),
        ((to_kept (Stdlib.fst e)), (Stdlib.snd e)))) states)
  in
  (match let r =
           fold_job (fun a acc b0 ->
             match body.start (((Stdlib.fst a), (whole Integer.one)) :: [])
                     (noting (Progress.begin_member at_) b0) with
             | Done (a0, b1) ->
               (match hold_all at_ a0.going empty_heap b1 with
                | Done (a1, b2) ->
                  (match release at_ a1 b2 with
                   | Done (a2, b3) ->
                     (match spend at_
                              (Integer.mul (count_members a2)
                                (count_members (Stdlib.snd a))) b3 with
                      | Done (_, b4) ->
                        fold_job (fun caller h b5 ->
                          fold_job (fun r h0 b6 ->
                            hold at_
                              (onward
                                (join_slots changed (Stdlib.fst r)
                                  (Stdlib.fst caller)))
                              (multiply_fractions (Stdlib.snd caller)
                                (Stdlib.snd r)) h0 b6) a2 h b5)
                          (Stdlib.snd a) acc b4
                      | Stopped why -> Stopped why)
                   | Stopped why -> Stopped why)
                | Stopped why -> Stopped why)
             | Stopped why -> Stopped why) groups empty_heap
             (noting (Progress.begin_pass at_ (count_members groups)) b)
         in
         noting (Progress.end_pass (is_done r)) r with
   | Done (a, b0) ->
     (match release at_ a b0 with
      | Done (a0, b1) -> Done ({ going = a0; gone = []; pauses = [] }, b1)
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)); resume = (fun _ _ _ -> nowhere); use_at =
  (fun _ -> Heeded) }
