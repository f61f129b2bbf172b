(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Goals
open Guesses
open List0
open Rules
open Simplifier
open Terms

type finding =
| Derived of derivation
| Stuck of goal * term list
| Revised of nat * frame

type manner =
| Unary
| Exact
| UntilBad
| Paying
| Deferring
| Hiding

type approach = { way_of : manner; backwards : bool }

type trail = { approach_of : approach; frames : frame list; masks : nat;
               supposed : nat; decisions : term list; trail_doubts : 
               term list }

type solver = trail -> goal -> finding effort

type move = finding option effort

(** val how : trail -> manner **)

let how t =
  t.approach_of.way_of

(** val is_paying : trail -> bool **)

let is_paying t =
  match how t with
  | Paying -> true
  | Hiding -> true
  | _ -> false

(** val is_hiding : trail -> bool **)

let is_hiding t =
  match how t with
  | Hiding -> true
  | _ -> false

(** val is_deferring : trail -> bool **)

let is_deferring t =
  match how t with
  | Deferring -> true
  | _ -> false

(** val in_manner : trail -> manner -> trail **)

let in_manner t m =
  { approach_of = { way_of = m; backwards = t.approach_of.backwards };
    frames = t.frames; masks = O; supposed = t.supposed; decisions =
    t.decisions; trail_doubts = t.trail_doubts }

(** val with_masks : trail -> nat -> trail **)

let with_masks t n =
  { approach_of = t.approach_of; frames = t.frames; masks = n; supposed =
    t.supposed; decisions = t.decisions; trail_doubts = t.trail_doubts }

(** val with_decision : trail -> term -> trail **)

let with_decision t c =
  { approach_of = t.approach_of; frames = t.frames; masks = t.masks;
    supposed = t.supposed; decisions = (c :: t.decisions); trail_doubts =
    t.trail_doubts }

(** val with_doubts : trail -> term list -> trail **)

let with_doubts t doubts =
  { approach_of = t.approach_of; frames = t.frames; masks = O; supposed =
    t.supposed; decisions = t.decisions; trail_doubts =
    (app doubts t.trail_doubts) }

(** val in_loop : trail -> frame -> nat -> trail **)

let in_loop t f which =
  { approach_of = t.approach_of; frames = (f :: t.frames); masks = O;
    supposed = which; decisions = []; trail_doubts = t.trail_doubts }

(** val stopped : trail -> goal -> finding **)

let stopped t g =
  Stuck (g, t.trail_doubts)

(** val no_move : move **)

let no_move s =
  (None, s)

(** val first_move : move list -> move **)

let first_move =
  first_of (fun m -> m)

(** val is_stuck : finding option -> bool **)

let is_stuck = function
| Some f -> (match f with
             | Stuck (_, _) -> true
             | _ -> false)
| None -> true

(** val best_of : move list -> move **)

let rec best_of moves s =
  match moves with
  | [] -> no_move s
  | m :: moves0 ->
    let (a, s0) = m s in
    (match a with
     | Some f ->
       (match f with
        | Stuck (_, _) ->
          let (a0, s1) = second_try Integer.one is_stuck (best_of moves0) s0
          in
          ((if is_stuck a0 then a else a0), s1)
        | _ -> (a, s0))
     | None -> best_of moves0 s0)

(** val first_revision : finding effort list -> move **)

let first_revision parts =
  second_try Integer.one is_stuck
    (first_of (fun part s ->
      let (a, s0) = part s in
      ((match a with
        | Revised (_, _) -> Some a
        | _ -> None), s0)) parts)

(** val all_solved :
    bool -> step -> derivation list -> finding effort list -> finding effort **)

let rec all_solved thorough s done0 parts s0 =
  match parts with
  | [] -> ((Derived (Derive (s, (rev done0)))), s0)
  | part :: parts0 ->
    let (a, s1) = part s0 in
    (match a with
     | Derived d -> all_solved thorough s (d :: done0) parts0 s1
     | Stuck (_, _) ->
       let (a0, s2) =
         if thorough then first_revision parts0 s1 else no_move s1
       in
       ((match a0 with
         | Some other -> other
         | None -> a), s2)
     | Revised (_, _) -> (a, s1))

(** val by_parts :
    theory -> draw_rule list -> bool -> (nat -> goal -> finding effort) ->
    goal -> step -> move **)

let by_parts th rules thorough solve g s s0 =
  let (a, s1) = premises_of th rules [] g s s0 in
  (match a with
   | Some a0 ->
     let (a1, s2) =
       all_solved thorough s []
         (map (fun ig s2 -> solve (Stdlib.fst ig) (Stdlib.snd ig) s2)
           (combine (seq O (length a0)) a0)) s1
     in
     ((Some a1), s2)
   | None -> (None, s1))

(** val by_step_each :
    theory -> draw_rule list -> (nat -> goal -> finding effort) -> goal ->
    step -> move **)

let by_step_each th rules =
  by_parts th rules false

(** val by_step :
    theory -> draw_rule list -> (goal -> finding effort) -> goal -> step ->
    move **)

let by_step th rules solve =
  by_step_each th rules (fun _ -> solve)

(** val or_stopped : trail -> goal -> move -> finding effort **)

let or_stopped t g m s =
  let (a, s0) = m s in ((match a with
                         | Some f -> f
                         | None -> stopped t g), s0)
