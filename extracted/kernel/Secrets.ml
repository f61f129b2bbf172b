(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Rules
open Simplifier
open Terms
open Translation

(** val drawn_from_list :
    term -> play -> Integer.t list -> Integer.t option **)

let drawn_from_list source e l =
  find (fun x -> same_term (filler e.pending x) source) l

(** val joined : term list -> term **)

let joined l =
  match distinct_terms l with
  | [] -> nil_term
  | first :: others -> fold_left (op2 TJoin) others first

(** val exclusion :
    theory -> draw_rule list -> solver -> trail -> goal -> term -> (play ->
    Integer.t list) -> (play -> Integer.t -> term list) -> move **)

let exclusion th rules solve t g source likely avoided s =
  let (a, s0) = simplify th g.goal_facts (size_of source) s in
  let es = map Stdlib.snd g.goal_plays in
  let picks = map (fun e -> drawn_from_list source e (likely e)) es in
  let all =
    joined
      (flat_map (fun pat ->
        let (e, x) = pat in flat_map (avoided e) (options x))
        (combine es picks))
  in
  let step = fun each g0 ->
    by_step th rules (solve (with_masks t (S t.masks))) g0 (Exclude (source,
      all, (combine each picks)))
  in
  let weights = map Stdlib.fst g.goal_plays in
  let each = flat_map (fun w -> options (exact_quotient w a)) weights in
  if Nat.eqb (length each) (length weights)
  then step each g s0
  else by_step th rules (fun g0 -> or_stopped t g0 (step weights g0)) g
         (Scale a) s0

(** val tried_in : trail -> play -> Integer.t -> term list **)

let tried_in t e x =
  searched x (newly_shown t e)

(** val loops_ahead : play -> bool **)

let loops_ahead e =
  (&&) (Stdlib.not (goes_round e)) (has_box is_loop e.next_boxes)

(** val key_draws : trail -> play -> Integer.t list **)

let key_draws t e =
  match e.play_kind with
  | Test ->
    if loops_ahead e
    then filter (fun x -> existsb (has_head TKeys) (tried_in t e x))
           (draws_in e.shown)
    else []
  | Repeat _ ->
    filter (fun x -> is_in x (hidden_in t e))
      (draws_in (flat_map keys_of (moulds_of t e)))
  | _ -> []

(** val singling_out :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let singling_out th rules solve t g s =
  if is_hiding t
  then (match secret_in g.goal_plays with
        | Some _ -> no_move s
        | None ->
          (match hd_error
                   (flat_map (fun pat ->
                     let (_, e) = pat in
                     map (filler e.pending) (key_draws t e)) g.goal_plays) with
           | Some a ->
             exclusion th rules solve t g a (fun e ->
               app (key_draws t e) (hidden_in t e)) (tried_in t) s
           | None -> (None, s)))
  else no_move s

(** val most_exclusions : nat **)

let most_exclusions =
  S (S (S (S (S (S (S (S O)))))))

(** val clashes_of : theory -> trail -> goal -> play -> term list effort **)

let clashes_of th t g e =
  map_effort (simplify th (local g.goal_facts e.pending))
    (match e.play_kind with
     | Finish -> []
     | Assert (_, _) -> []
     | Test -> []
     | Pick _ -> []
     | Query (_, _) -> []
     | Repeat _ -> []
     | Jump loop ->
       (match loop with
        | O ->
          (match t.frames with
           | [] -> []
           | f :: _ ->
             flat_map (fun mt -> clashes (Stdlib.fst mt) (Stdlib.snd mt))
               (combine (moulds_at f (hd O e.sides) e.pending) e.shown))
        | S _ -> []))

(** val excluding :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let excluding th rules solve t g s =
  match secret_in g.goal_plays with
  | Some a ->
    let source = op2 TOthers (Stdlib.fst a) (Stdlib.snd a) in
    let all = fun e -> map Stdlib.fst e.pending in
    let (a0, s0) =
      map_effort (fun we -> clashes_of th t g (Stdlib.snd we)) g.goal_plays s
    in
    let tried = fun e x -> app (tried_in t e x) (searched x (concat a0)) in
    if (&&) (Nat.ltb t.masks most_exclusions)
         (existsb (fun we ->
           let e = Stdlib.snd we in
           existsb (fun x -> Stdlib.not (Nat.eqb (length (tried e x)) O))
             (options (drawn_from_list source e (all e)))) g.goal_plays)
    then exclusion th rules solve t g source all tried s0
    else no_move s0
  | None -> (None, s)
