(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open ClosedForms
open Collapsing
open Datatypes
open Effort
open Findings
open Flowcharts
open Goals
open Hints
open Inspection
open List0
open PeanoNat
open Plays
open Rules
open Simplifier
open Terms

(** val as_tuples : term -> (term * term) option **)

let as_tuples = function
| Op (o, args) ->
  (match o with
   | TStrings ->
     (match args with
      | [] -> None
      | count :: l0 ->
        (match l0 with
         | [] ->
           Some ((op2 TRange no (Num (Integer.double Integer.one))), count)
         | _ :: _ -> None))
   | TTuples ->
     (match args with
      | [] -> None
      | source :: l0 ->
        (match l0 with
         | [] -> None
         | count :: l1 ->
           (match l1 with
            | [] -> Some (source, count)
            | _ :: _ -> None)))
   | _ -> None)
| _ -> None

(** val loops_before_asking : flowchart -> bool **)

let rec loops_before_asking = function
| Box (k, _, children) ->
  (match k with
   | Query (_, _) -> false
   | Repeat _ -> Stdlib.not (existsb (asks_in_rounds O) children)
   | _ -> existsb loops_before_asking children)

(** val draws_tuple : play -> bool **)

let draws_tuple e =
  match e.play_kind with
  | Pick _ ->
    (match as_tuples (hd no e.shown) with
     | Some _ -> true
     | None -> false)
  | _ -> false

(** val is_none : play option -> bool **)

let is_none = function
| Some _ -> false
| None -> true

(** val goes_with : theory -> goal -> play -> play -> bool effort **)

let goes_with th g a b s =
  match a.play_kind with
  | Query (x, tagged) ->
    (match b.play_kind with
     | Query (y, tagged') ->
       if (&&) (String.equal x y) (eqb tagged tagged')
       then all_equal th g.goal_facts a.shown b.shown s
       else (false, s)
     | _ -> (false, s))
  | Repeat _ ->
    (match b.play_kind with
     | Repeat _ -> equal th g.goal_facts (hd no a.shown) (hd no b.shown) s
     | _ -> (false, s))
  | Jump l ->
    (match b.play_kind with
     | Jump m -> ((Nat.eqb l m), s)
     | _ -> (false, s))
  | _ -> (false, s)

(** val collapsing :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let collapsing th rules solve t g je s =
  match closed_form_of (Stdlib.snd je) with
  | Some a ->
    let (a0, s0) =
      second_try Integer.one is_none
        (collapsed th g.goal_facts a (Stdlib.snd je)) s
    in
    (match a0 with
     | Some _ ->
       by_step th rules (solve t) g (Collapse ((Stdlib.fst je), a)) s0
     | None -> (None, s0))
  | None -> (None, s)

(** val may_keep_step : theory -> goal -> play -> play -> bool effort **)

let may_keep_step th g e other =
  match other.play_kind with
  | Query (_, _) -> (fun s -> (false, s))
  | Repeat _ ->
    if asks_in_rounds O (body_of other)
    then (fun s -> (false, s))
    else goes_with th g e other
  | _ -> (fun s -> ((existsb loops_before_asking other.next_boxes), s))

(** val collapsing_alone :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let collapsing_alone th rules solve t g je s =
  match closed_form_of (Stdlib.snd je) with
  | Some a ->
    let (a0, s0) =
      all_effort (fun we ->
        may_keep_step th g (Stdlib.snd je) (Stdlib.snd we)) g.goal_plays s
    in
    if (&&) a0
         (Stdlib.not
           (existsb (has_head TBbs) (flat_map parts_of a.state_terms)))
    then no_move s0
    else collapsing th rules solve t g je s0
  | None -> (None, s)

(** val expanding :
    theory -> draw_rule list -> solver -> trail -> goal -> move ->
    (nat * play) -> move **)

let expanding th rules solve t g at_once je s =
  let (j, e) = je in
  (match as_tuples (hd no e.shown) with
   | Some a ->
     let (source, count) = a in
     (match find (fun other ->
              (&&)
                ((&&) (is_loop other.play_kind)
                  (same_term (hd no other.shown) count))
                (Stdlib.not (asks_in_rounds O (body_of other))))
              (map Stdlib.snd g.goal_plays) with
      | Some other ->
        if existsb loops_before_asking e.next_boxes
        then at_once s
        else let in_step =
               by_step th rules (solve t) g (Expand (j, source, count))
             in
             best_of
               (match closed_form_of other with
                | Some _ -> at_once :: (in_step :: [])
                | None -> in_step :: (at_once :: [])) s
      | None -> at_once s)
   | None -> (None, s))
