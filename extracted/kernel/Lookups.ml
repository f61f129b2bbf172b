(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Coupling
open Datatypes
open Effort
open Findings
open Focus
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Recalling
open Rules
open Simplifier
open Terms

(** val only_indexed : play -> Integer.t -> bool **)

let only_indexed e x =
  let read = flat_map terms_read e.next_boxes in
  let needs_whole = fun it ->
    match unseen_list e (Stdlib.snd it) with
    | Some y ->
      (&&) (Integer.eqb y x)
        (existsb (used_whole (of_count (Stdlib.fst it))) read)
    | None -> used_whole x (Stdlib.snd it)
  in
  Stdlib.not
    ((||) (existsb (used_whole x) e.shown)
      (existsb needs_whole (numbered e.play_env)))

(** val members_after : Integer.t -> Integer.t list -> Integer.t list **)

let rec members_after x = function
| [] -> []
| y :: l0 -> if Integer.eqb x y then l0 else members_after x l0

(** val by_play_steps :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> play_step
    list -> move **)

let by_play_steps th rules solve t g j l s =
  let next = with_masks t (S t.masks) in
  let (a, s0) =
    fold_right (fun s0 rest g0 ->
      or_stopped next g0 (by_step th rules rest g0 (OnPlay (j, s0))))
      (solve next) l g s
  in
  ((Some a), s0)

(** val renaming :
    draw_rule list -> goal -> play -> Integer.t -> Integer.t -> Integer.t ->
    Integer.t -> play_step list **)

let renaming rules g e own x y spare =
  map (fun found -> Redraw (x, (Stdlib.fst (Stdlib.fst found)),
    (Writing.put Writing.coq_L (source_or_none e own) []), y, spare))
    (firstn (S O) (redraws g (split_rules rules) e (Sym own) own))

(** val drawing_member :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> play ->
    Integer.t -> term -> move **)

let drawing_member th rules solve t g j e x position s =
  let y = unused_draw e in
  first_of (fun found ->
    by_play_steps th rules solve t g j ((Redraw (x,
      (Stdlib.fst (Stdlib.fst found)), (Stdlib.snd found), y,
      (Integer.sub y Integer.one))) :: (app
                                         (renaming rules g e x
                                           (Integer.sub y Integer.one) x
                                           (Integer.sub y (Integer.double
                                             Integer.one)))
                                         (flat_map (fun pat ->
                                           let (n, i) = pat in
                                           let z =
                                             Integer.sub y
                                               (Integer.mul
                                                 (Integer.double_plus_one
                                                 Integer.one)
                                                 (Integer.succ (of_count n)))
                                           in
                                           app
                                             (renaming rules g e i i z
                                               (Integer.sub z Integer.one))
                                             (renaming rules g e i z i
                                               (Integer.sub z (Integer.double
                                                 Integer.one))))
                                           (numbered
                                             (members_after x
                                               (kept_by_loop t O e)))))))
    (redraws g (split_rules rules) e (op2 TAt (Sym x) position) x) s

(** val restoring :
    theory -> draw_rule list -> solver -> trail -> goal -> nat -> frame ->
    (nat * play) -> move **)

let restoring th rules solve t g loop f je s =
  let (j, e) = je in
  let renewed = renewed_by f loop e in
  let wanted = map Stdlib.fst (loop_play f (nth loop e.sides O)).pending in
  let now = fun x ->
    hd x
      (map Stdlib.snd
        (filter (fun r -> Integer.eqb (Stdlib.fst r) x) renewed))
  in
  let first = fold_left Integer.min wanted (unused_draw e) in
  let interim = fun n ->
    Integer.sub first
      (Integer.mul (Integer.double_plus_one Integer.one)
        (Integer.succ (of_count n)))
  in
  if (||)
       ((||) ((||) (Nat.eqb (length renewed) O) (Nat.leb most_masks t.masks))
         (Stdlib.not (forallb (fun x -> is_drawn (now x) e.pending) wanted)))
       ((&&) (pairwise Integer.eqb wanted (map Stdlib.fst e.pending))
         (forallb (fun r -> Integer.eqb (Stdlib.fst r) (Stdlib.snd r))
           renewed))
  then no_move s
  else by_play_steps th rules solve t g j
         (app
           (flat_map (fun pat ->
             let (n, x) = pat in
             renaming rules g e (now x) (now x) (interim n)
               (Integer.sub (interim n) Integer.one)) (numbered wanted))
           (flat_map (fun pat ->
             let (n, x) = pat in
             renaming rules g e (now x) (interim n) x
               (Integer.sub (interim n) (Integer.double Integer.one)))
             (numbered wanted))) s

(** val looking_up_in :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let looking_up_in th rules solve t g je s =
  let (j, e) = je in
  first_of (fun x s0 ->
    let terms = newly_shown t e in
    (match find known (positions_in x terms) with
     | Some a ->
       if (||) (is_in x (kept_by_loop t O e))
            ((&&) (Stdlib.not (is_number a)) (only_indexed e x))
       then first_move
              ((first_of (fun c -> take th rules solve g t (Cases c))
                 (options
                   (find (contains a) (flat_map known_conditions terms)))) :: (
              (drawing_member th rules solve t g j e x a) :: [])) s0
       else no_move s0
     | None -> (None, s0)))
    (flat_map (fun d -> options (unseen_list e (Sym (Stdlib.fst d))))
      e.pending) s

(** val looking_up :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let looking_up th rules solve t g s =
  match how t with
  | Unary -> no_move s
  | _ ->
    if Nat.leb most_masks t.masks
    then no_move s
    else first_of (looking_up_in th rules solve t g)
           (numbered (map Stdlib.snd g.goal_plays)) s
