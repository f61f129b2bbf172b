(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Findings
open Flowcharts
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Terms

(** val unseen_entry : trail -> term -> term -> bool **)

let unseen_entry t key value =
  match how t with
  | Deferring -> is_draw value
  | Hiding -> unseen_key key value
  | _ -> false

(** val moulds_with :
    trail -> (term -> term -> bool) -> play -> mould list **)

let moulds_with t wanted e =
  match how t with
  | Unary -> map (fun _ -> Hole) (tl e.shown)
  | Deferring -> with_renewed e (moulds_for wanted false e)
  | _ -> moulds_for wanted (is_hiding t) e

(** val moulds_of : trail -> play -> mould list **)

let moulds_of t =
  moulds_with t (unseen_entry t)

(** val hidden_at_entry : trail -> play -> Integer.t list **)

let hidden_at_entry t e =
  let read = concat (options (read_in_rounds O (body_of e))) in
  let lasts = fun key -> is_lasting (in_any_round e key) in
  let read0 = if is_hiding t then map (without_keys lasts) read else read in
  let seen = fun i ->
    match passed_at e i with
    | [] ->
      (&&) (Stdlib.not (is_deferring t))
        (existsb
          (if is_paying t
           then revealed (of_count i)
           else mentions (Integer.eqb (of_count i))) read0)
    | _ :: _ -> true
  in
  let shown_now =
    draws_in
      ((hd no e.shown) :: (flat_map (fun pat ->
                            let (i, y) = pat in
                            let (m, arg) = y in
                            if (&&) (Stdlib.not (known arg)) (seen i)
                            then app (holes m arg)
                                   (if is_hiding t then [] else keys_of m)
                            else [])
                            (numbered (combine (moulds_of t e) (tl e.shown)))))
  in
  filter (fun x -> Stdlib.not (is_in x shown_now)) (draws_in e.shown)

(** val passed_apart : frame -> nat -> play -> term list **)

let passed_apart f loop e =
  let side = nth loop e.sides O in
  taken_apart
    (map (fun pat ->
      let (m, now) = pat in (match m with
                             | Renewed _ -> m
                             | _ -> now))
      (combine (nth side f.moulds []) (moulds_at f side e.pending))) e.shown

(** val renewed_by : frame -> nat -> play -> (Integer.t * Integer.t) list **)

let renewed_by f loop e =
  match e.play_kind with
  | Jump _ -> renewals (nth (nth loop e.sides O) f.moulds []) e.shown
  | _ -> []

(** val kept_by_loop : trail -> nat -> play -> Integer.t list **)

let kept_by_loop t loop e =
  match nth_error t.frames loop with
  | Some f ->
    let kept = map Stdlib.fst (loop_play f (nth loop e.sides O)).pending in
    if Stdlib.not (is_deferring t)
    then kept
    else if (&&) (Nat.eqb loop O) (Stdlib.not (Nat.eqb t.supposed O))
         then []
         else let used =
                draws_in
                  (filter (fun u -> Stdlib.not (is_symbol u))
                    (match e.play_kind with
                     | Jump _ -> passed_apart f loop e
                     | _ -> e.shown))
              in
              let replaced =
                flat_map (fun m ->
                  match m with
                  | Hole -> []
                  | Fixed _ -> []
                  | Entry (_, _, _) -> []
                  | Renewed _ ->
                    (match e.play_kind with
                     | Finish -> []
                     | Assert (_, _) -> []
                     | Test -> []
                     | Pick _ -> []
                     | Query (_, _) -> []
                     | Repeat _ -> []
                     | Jump _ -> unseen_in m)
                  | _ -> []) (nth (nth loop e.sides O) f.moulds [])
              in
              filter (fun x -> Stdlib.not (is_in x used))
                (app (map Stdlib.snd (renewed_by f loop e))
                  (filter (fun x -> Stdlib.not (is_in x replaced)) kept))
  | None -> []

(** val hidden_in : trail -> play -> Integer.t list **)

let hidden_in t e =
  match e.play_kind with
  | Repeat _ -> (match how t with
                 | Unary -> []
                 | _ -> hidden_at_entry t e)
  | Jump loop -> kept_by_loop t loop e
  | _ -> []

(** val newly_shown : trail -> play -> term list **)

let newly_shown t e =
  match e.play_kind with
  | Repeat _ -> []
  | Jump loop ->
    flat_map (fun f ->
      let side = nth loop e.sides O in
      filter (fun u -> Stdlib.not (occurs_in u (loop_play f side).shown))
        (passed_apart f loop e)) (options (nth_error t.frames loop))
  | _ -> e.shown

(** val passed_on : trail -> play -> nat **)

let passed_on t e =
  match e.play_kind with
  | Jump loop ->
    (match loop with
     | O ->
       (match t.frames with
        | [] -> O
        | f :: _ -> own_position (loop_play f (hd O e.sides)))
     | S _ -> O)
  | _ -> O

(** val focus_path : trail -> play -> term list **)

let focus_path t e =
  if forallb known e.shown
  then []
  else let hidden = hidden_in t e in
       let order =
         if t.approach_of.backwards then mirrored else (fun t0 -> t0)
       in
       let terms =
         app (skipn (passed_on t e) (visible e))
           (firstn (passed_on t e) (visible e))
       in
       past_containers
         (path_to_draw (fun i ->
           (&&) (is_pending i) (Stdlib.not (is_in i hidden))) (Op (TCons,
           (map order terms))))

(** val focus : trail -> play -> Integer.t option **)

let focus t e =
  match last (focus_path t e) no with
  | Sym x -> Some x
  | _ -> None
