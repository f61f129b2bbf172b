(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Fingerprints
open Fraction
open Frames
open List0
open SearchTrees
open Syntax
open TailLists
open Tally

type filed_state = Integer.t * slots

(** val compare_filed_states : filed_state -> filed_state -> Integer.order **)

let compare_filed_states x y =
  if Integer.ltb (Stdlib.fst x) (Stdlib.fst y)
  then Integer.Lt
  else if Integer.ltb (Stdlib.fst y) (Stdlib.fst x)
       then Integer.Gt
       else compare_slots (Stdlib.snd x) (Stdlib.snd y)

type recent_states = (filed_state, fraction) search_tree

(** val add_weight :
    filed_state -> fraction -> recent_states -> recent_states **)

let rec add_weight s w = function
| Leaf -> Node (true, Leaf, s, w, Leaf)
| Node (red, l, k, u, r) ->
  (match compare_filed_states s k with
   | Integer.Eq -> Node (red, l, k, (add_fractions w u), r)
   | Integer.Lt ->
     if red
     then Node (true, (add_weight s w l), k, u, r)
     else balance_lower (add_weight s w l) k u r
   | Integer.Gt ->
     if red
     then Node (true, l, k, u, (add_weight s w r))
     else balance_higher l k u (add_weight s w r))

type sorted_states = { runs_of : (filed_state, fraction) tally;
                       unreviewed : Integer.t; offered_states : Integer.t;
                       reviewed : Integer.t; merging : bool }

type heap = { recent : recent_states; room : Integer.t; older : sorted_states }

(** val tree_room : Integer.t **)

let tree_room =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double Integer.one)))))))))))))))

(** val review_interval : Integer.t **)

let review_interval =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))))))))))))))

(** val empty_heap : heap **)

let empty_heap =
  { recent = Leaf; room = tree_room; older = { runs_of = []; unreviewed =
    review_interval; offered_states = Integer.zero; reviewed = Integer.zero;
    merging = true } }

(** val emptied : heap -> heap **)

let emptied h =
  { recent = Leaf; room = tree_room; older = { runs_of = []; unreviewed =
    review_interval; offered_states = Integer.zero; reviewed =
    h.older.reviewed; merging = h.older.merging } }

(** val all_sorted :
    place -> (filed_state * fraction) list -> (filed_state, fraction) tally
    -> (filed_state * fraction) list job **)

let all_sorted at_ run t b =
  let states = fold_left (merge_runs compare_filed_states add_fractions) t run
  in
  (match within at_ States (count_members states) b with
   | Done (_, b0) -> Done (states, b0)
   | Stopped why -> Stopped why)

(** val release : place -> heap -> bag job **)

let release at_ h b =
  match all_sorted at_ (entries_onto h.recent []) h.older.runs_of b with
  | Done (a, b0) ->
    Done
      ((map_members (fun e -> ((Stdlib.snd (Stdlib.fst e)), (Stdlib.snd e)))
         a), b0)
  | Stopped why -> Stopped why

(** val spill : place -> recent_states -> sorted_states -> heap job **)

let spill at_ t old b =
  let run = entries_onto t [] in
  let runs = carry compare_filed_states add_fractions run old.runs_of in
  let left = Integer.sub old.unreviewed (count_members run) in
  let offered = Integer.add old.offered_states tree_room in
  if Integer.ltb Integer.zero left
  then Done ({ recent = Leaf; room = tree_room; older = { runs_of = runs;
         unreviewed = left; offered_states = offered; reviewed =
         old.reviewed; merging = old.merging } }, b)
  else (match all_sorted at_ [] runs b with
        | Done (a, b0) ->
          let n = count_members a in
          Done ({ recent = Leaf; room = tree_room; older = { runs_of = runs;
          unreviewed = (Integer.max n review_interval); offered_states =
          offered; reviewed = n; merging =
          (Integer.ltb
            (Integer.mul n (Integer.double (Integer.double (Integer.double
              Integer.one))))
            (Integer.mul offered (Integer.double_plus_one
              (Integer.double_plus_one Integer.one)))) } }, b0)
        | Stopped why -> Stopped why)

(** val hold : place -> slots -> fraction -> heap -> heap job **)

let hold at_ s w h b =
  let t = blacken (add_weight ((filed s), s) w h.recent) in
  if Integer.ltb Integer.zero h.room
  then Done ({ recent = t; room = (Integer.pred h.room); older = h.older }, b)
  else spill at_ t h.older b

(** val hold_all : place -> bag -> heap -> heap job **)

let hold_all at_ states h =
  fold_job (fun e h0 b -> hold at_ (Stdlib.fst e) (Stdlib.snd e) h0 b) states
    h
