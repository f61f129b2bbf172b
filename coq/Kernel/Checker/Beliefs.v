(** What an attacker believes when it is called.

<<
        chances == a weight for each game, by position; a missing one is 0
           part == the states of one game that wait at one point
         belief == the allowed answers, and the parts that wait for one
           call == a query with its allowed answers
  normalise parts == a common factor, and the parts without it
  name_moves moves == the moves as a node
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Meaning TailLists Comparison Fraction.
From Residua Require Import Frames Stages Graphs.
Local Open Scope Z_scope.

Definition chances : Type := seq fraction.

Fixpoint add_chances (c d : chances) : chances :=
  match c, d with
  | x :: c, y :: d => add_fractions x y :: add_chances c d
  | [::], _ => d
  | _, [::] => c
  end.

Definition only_in (game : nat) (w : fraction) : chances :=
  ncons game nothing [:: w].

(** The sum of the chances, each times its coefficient. *)
Fixpoint score (coefficients c : chances) : fraction :=
  match coefficients, c with
  | k :: coefficients, x :: c =>
      add_fractions (multiply_fractions k x) (score coefficients c)
  | _, _ => nothing
  end.

Definition part : Type := nat * (point * bag).
Definition belief : Type := seq part * seq value.
Definition call : Type := query * seq value.

Definition compare_weights (x y : fraction) : comparison :=
  match numerator x ?= numerator y with
  | Eq => below x ?= below y
  | other => other
  end.

Definition compare_parts : part -> part -> comparison :=
  compare_pairs Nat.compare
    (compare_pairs compare_points
       (compare_lists (compare_pairs compare_slots compare_weights))).

Definition compare_beliefs : belief -> belief -> comparison :=
  compare_pairs (compare_lists compare_parts)
    (fun l r => compare_inline (VList l) (VList r)).

Definition compare_calls : call -> call -> comparison :=
  compare_pairs compare_queries (compare_lists compare_values).

Definition states_in (parts : seq part) : Z :=
  foldl (fun n (p : part) => n + count_members p.2.2) 0 parts.

Definition normalise (parts : seq part) : fraction * seq part :=
  let factor := if parts is (_, (_, e :: _)) :: _ then e.2 else whole 1 in
  let inverse := invert_fraction factor in
  (factor,
   map_members (fun p : part => (p.1, (p.2.1,
     map_members (fun e => (e.1, reduce (multiply_fractions e.2 inverse)))
       p.2.2))) parts).

(** The answers that [allowed_answer] can give. *)
Definition candidates (answers : seq value) : value * seq value :=
  if answers is a :: others then (a, others) else (VList [::], [::]).

Fixpoint descending (q : query) (l : seq query) : bool :=
  if l is r :: l then
    if compare_queries r q is Lt then descending r l else false
  else true.

(** A strategy can tell these calls apart by their queries alone. *)
Definition told_apart (queries : seq query) : bool :=
  let names := foldl (fun names (q : query) =>
                 if has_name q.1 names then names else q.1 :: names)
                 [::] queries in
  (if queries is q :: l then descending q l else true)
  && all (fun x => ~~ has_name (with_answers (x, [::]) [::]).1 names) names.

(** The moves come with the greatest query first. *)
Definition name_moves (moves : seq (call * (value * Z))) : node :=
  let short := told_apart (map_members (fun m => m.1.1) moves) in
  foldl (fun n (m : call * (value * Z)) =>
           (if short then m.1.1 else with_answers m.1.1 m.1.2, m.2) :: n)
    [::] moves.
