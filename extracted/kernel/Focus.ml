(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Findings
open Flowcharts
open Guesses
open Hints
open Inspection
open List0
open PeanoNat
open Plays
open Terms

(** val hidden_at_entry : trail -> play -> Integer.t list **)

let hidden_at_entry t e =
  let read = concat (options (read_in_rounds O (body_of e))) in
  let seen = fun i ->
    match passed_at e i with
    | [] ->
      (&&) (Stdlib.not (is_deferring t))
        (existsb
          (if is_paying t
           then revealed (of_count i)
           else mentions (Integer.eqb (of_count i))) read)
    | _ :: _ -> true
  in
  let shown_now =
    draws_in
      ((hd no e.shown) :: (flat_map (fun it ->
                            if (&&) (Stdlib.not (known (Stdlib.snd it)))
                                 (seen (Stdlib.fst it))
                            then (Stdlib.snd it) :: []
                            else []) (numbered (tl e.shown))))
  in
  filter (fun x -> Stdlib.not (is_in x shown_now)) (draws_in e.shown)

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
                draws_in (filter (fun u -> Stdlib.not (is_symbol u)) e.shown)
              in
              filter (fun x -> Stdlib.not (is_in x used)) kept
  | None -> []

(** val hidden_in : trail -> play -> Integer.t list **)

let hidden_in t e =
  match e.play_kind with
  | Repeat _ -> (match how t with
                 | Unary -> []
                 | _ -> hidden_at_entry t e)
  | Jump loop -> kept_by_loop t loop e
  | _ -> []

(** val passed_on : trail -> play -> nat **)

let passed_on t e =
  match e.play_kind with
  | Jump loop ->
    (match loop with
     | O ->
       (match t.frames with
        | [] -> O
        | f :: _ ->
          if is_deferring t
          then own_position (loop_play f (hd O e.sides))
          else O)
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
