(** Where states wait to be merged. The latest go into a tree, in which a state
    that comes again costs one short search. Now and then the tree is emptied
    into a merge sort, which suits many distinct states better.

<<
            heap == states with weights, equal ones merged or about to be
  hold at_ s w h == h with one more
   release at_ h == its states, each once, in an order that only they decide;
                    those with the same first slot come together
>> *)

From Coq Require Import ZArith List.
From Residua Require Import Syntax Budget TailLists Fraction Tally SearchTrees.
From Residua Require Import Frames Fingerprints.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition filed_state : Type := Z * slots.

Definition compare_filed_states (x y : filed_state) : comparison :=
  if fst x <? fst y then Lt
  else if fst y <? fst x then Gt
  else compare_slots (snd x) (snd y).

Definition recent_states : Type := search_tree filed_state fraction.

Fixpoint add_weight (s : filed_state) (w : fraction) (t : recent_states)
    : recent_states :=
  match t with
  | Leaf => Node true Leaf s w Leaf
  | Node red l k u r =>
      match compare_filed_states s k with
      | Eq => Node red l k (add_fractions w u) r
      | Lt =>
          if red then Node true (add_weight s w l) k u r
          else balance_lower (add_weight s w l) k u r
      | Gt =>
          if red then Node true l k u (add_weight s w r)
          else balance_higher l k u (add_weight s w r)
      end
  end.

(** [unreviewed] counts the sorted states, up to the next check of the cap. The
    last check found [reviewed] states, and whether an eighth had merged. *)
Record sorted_states : Type := SortedStates {
  runs_of : @tally filed_state fraction;
  unreviewed : Z;
  offered_states : Z;
  reviewed : Z;
  merging : bool }.

Record heap : Type :=
  Heap { recent : recent_states; room : Z; older : sorted_states }.

Definition tree_room : Z := 32768.
Definition review_interval : Z := 131072.

Definition empty_heap : heap :=
  Heap Leaf tree_room (SortedStates [] review_interval 0 0 true).

(** What the last review found is kept. *)
Definition emptied (h : heap) : heap :=
  Heap Leaf tree_room
    (SortedStates [] review_interval 0 (reviewed (older h))
       (merging (older h))).

Definition all_sorted (at_ : place) (run : list (filed_state * fraction))
    (t : tally) : job (list (filed_state * fraction)) := direct
  let states :=
    fold_left (merge_runs compare_filed_states add_fractions) t run in
  do _ <- within at_ States (count_members states); yield states.

Definition release (at_ : place) (h : heap) : job bag := direct
  do states <- all_sorted at_ (entries_onto (recent h) []) (runs_of (older h));
  yield (map_members (fun e => (snd (fst e), snd e)) states).

Definition spill (at_ : place) (t : recent_states) (old : sorted_states)
    : job heap := direct
  let run := entries_onto t [] in
  let runs := carry compare_filed_states add_fractions run (runs_of old) in
  let left := unreviewed old - count_members run in
  let offered := offered_states old + tree_room in
  if 0 <? left then
    yield (Heap Leaf tree_room
             (SortedStates runs left offered (reviewed old) (merging old)))
  else
    do states <- all_sorted at_ [] runs;
    let n := count_members states in
    yield (Heap Leaf tree_room
             (SortedStates runs (Z.max n review_interval) offered n
                (n * 8 <? offered * 7))).

Definition hold (at_ : place) (s : slots) (w : fraction) (h : heap)
    : job heap := direct
  let t := blacken (add_weight (filed s, s) w (recent h)) in
  if 0 <? room h then yield (Heap t (Z.pred (room h)) (older h))
  else spill at_ t (older h).

Definition hold_all (at_ : place) (states : bag) (h : heap) : job heap :=
  fold_job (fun e h => direct hold at_ (fst e) (snd e) h) states h.
