(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Foresight
open Fraction
open Frames
open Gauge
open Heaps
open Histories
open Stages
open Syntax
open TailLists
open Seq0

type tables = heap list

type receiver = history -> slots -> fraction -> tables -> tables job

type walk = receiver -> receiver -> tables -> tables job

(** val nobody : receiver **)

let nobody _ _ _ _ _ =
  Stopped (Faulted lost)

(** val single : history -> slots -> fraction -> walk **)

let single h e w k _ ts b =
  k h e w ts b

(** val in_turn :
    place -> ('a1 -> tables -> tables job) -> 'a1 list -> tables -> tables job **)

let in_turn at_ f l ts b =
  match l with
  | [] ->
    let r =
      fold_ahead at_ no_trail (fun _ -> Integer.zero) f l ts
        (noting (Progress.begin_pass at_ (count_members l)) b)
    in
    noting (Progress.end_pass (is_done r)) r
  | a :: l0 ->
    (match l0 with
     | [] -> f a ts b
     | _ :: _ ->
       let r =
         fold_ahead at_ no_trail (fun _ -> Integer.zero) f l ts
           (noting (Progress.begin_pass at_ (count_members l)) b)
       in
       noting (Progress.end_pass (is_done r)) r)

(** val of_bag : place -> bag -> walk **)

let of_bag at_ paths k _ ts b =
  in_turn at_ (fun p ts0 b0 ->
    k (arguments_in (Stdlib.fst p)) (later_slots (Stdlib.fst p))
      (Stdlib.snd p) ts0 b0) paths ts b

(** val each_path :
    place -> (receiver -> receiver -> receiver) -> walk -> walk **)

let each_path at_ act source k out ts b =
  source (fun h e w ts0 b0 ->
    match spend at_ Integer.one b0 with
    | Done (_, b1) -> act k out h e w ts0 b1
    | Stopped why -> Stopped why) out ts b

(** val moved : (slots -> slots) -> walk -> walk **)

let moved f source k out ts b =
  source (fun h e w ts0 b0 -> k h (f e) w ts0 b0) out ts b

(** val top : tables -> heap **)

let top ts =
  head empty_heap ts

(** val keeping : place -> receiver **)

let keeping at_ h e w ts b =
  match hold at_ (Slot ((VList h), e)) w (top ts) b with
  | Done (a, b0) -> Done ((a :: (behead ts)), b0)
  | Stopped why -> Stopped why

(** val beneath : receiver -> receiver **)

let beneath k h e w ts b =
  match k h e w (behead ts) b with
  | Done (a, b0) -> Done (((top ts) :: a), b0)
  | Stopped why -> Stopped why

(** val gathering : place -> (bag -> tables -> tables job) -> receiver **)

let gathering at_ all h e w ts b =
  if (top ts).older.merging
  then keeping at_ h e w ts b
  else beneath (fun h0 e0 w0 ts0 b0 ->
         all (((Slot ((VList h0), e0)), w0) :: []) ts0 b0) h e w ts b

(** val merged :
    place -> (bag -> tables -> tables job) -> walk -> receiver -> tables ->
    tables job **)

let merged at_ all source out ts b =
  match source (gathering at_ all) (beneath out) (empty_heap :: ts) b with
  | Done (a, b0) ->
    (match release at_ (top a) b0 with
     | Done (a0, b1) ->
       (match a0 with
        | [] -> Done ((behead a), b1)
        | _ :: _ -> all a0 (behead a) b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val after_merging : place -> walk -> walk **)

let after_merging at_ source k out ts b =
  merged at_ (fun paths ts0 b0 -> of_bag at_ paths k out ts0 b0) source out
    ts b
