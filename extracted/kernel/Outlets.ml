(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Fraction
open Frames
open Heaps
open Recursion
open Syntax
open TailLists
open Seq0
open Ssrbool

type outlet = { paths_ahead : Integer.t; drain : (bag -> bag job) }

(** val block_end : outlet **)

let block_end =
  { paths_ahead = Integer.one; drain = (fun a b -> Done (a, b)) }

(** val affordable : Integer.t -> bool job **)

let affordable steps b =
  match attempt (afford Integer.zero steps) b with
  | Done (a, b0) -> Done ((isSome a), b0)
  | Stopped why -> Stopped why

(** val up_to_cap : cap -> Integer.t -> Integer.t job **)

let up_to_cap c n b =
  Done ((Integer.min n (cap_value c b.budget_caps)), b)

(** val countless : Integer.t **)

let countless =
  Integer.pow (Integer.double Integer.one) (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))))

(** val at_most_countless : Integer.t -> Integer.t **)

let at_most_countless n =
  Integer.min n countless

(** val compounded : Integer.t -> value list -> Integer.t **)

let compounded growth rounds =
  foldl (fun n _ -> at_most_countless (Integer.mul n growth)) Integer.one
    rounds

(** val unknown_width : Integer.t **)

let unknown_width =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val fan_out : code -> Integer.t **)

let rec fan_out = function
| Then (a, b) -> at_most_countless (Integer.mul (fan_out a) (fan_out b))
| Draw (_, _, t) ->
  (match t with
   | Known v -> (match v with
                 | VList l -> count_members l
                 | _ -> unknown_width)
   | _ -> unknown_width)
| Branch (_, _, a, b) -> Integer.max (fan_out a) (fan_out b)
| Loop (_, _, t, body) ->
  if Stdlib.not (forks body)
  then Integer.one
  else (match t with
        | Known v ->
          (match v with
           | VList l -> compounded (fan_out body) l
           | _ -> countless)
        | _ -> countless)
| Block (_, _, c0) -> fan_out c0
| Fused (_, c0) -> fan_out c0
| Interpret (_, _, _) -> unknown_width
| _ -> Integer.one

(** val unreviewed_again : heap -> heap **)

let unreviewed_again h =
  let old = h.older in
  { recent = h.recent; room = h.room; older = { runs_of = old.runs_of;
  unreviewed = old.unreviewed; offered_states = old.offered_states;
  reviewed = Integer.zero; merging = true } }

(** val crowded_heap : Integer.t **)

let crowded_heap =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))))))))))))))))

(** val steps_per_state : Integer.t **)

let steps_per_state =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val overflows : outlet -> fraction -> heap -> bool job **)

let overflows o w h b =
  let n = h.older.reviewed in
  if Integer.eqb n Integer.zero
  then Done (false, b)
  else let next = Integer.add (Integer.add n n) review_interval in
       (match up_to_cap States next b with
        | Done (a, b0) ->
          if Integer.ltb a next
          then Done (true, b0)
          else if (||) h.older.merging (Integer.ltb n crowded_heap)
               then Done (false, b0)
               else affordable
                      (Integer.mul
                        (Integer.mul steps_per_state o.paths_ahead)
                        (Integer.max n (Integer.div (below w) w.numerator)))
                      b0
        | Stopped why -> Stopped why)
