(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Fraction
open List0
open Syntax
open TailLists
open Tally

type path = (history * flow) * fraction

type table = { held : (history * flow, fraction) tally; arrivals : Integer.t;
               next_review : Integer.t; futile : bool }

type sink = path -> table list -> table list job

type stream = sink -> table list -> table list job

(** val review_interval : Integer.t **)

let review_interval =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))))))))))))))

(** val empty_table : table **)

let empty_table =
  { held = []; arrivals = Integer.zero; next_review = review_interval;
    futile = false }

(** val table_paths : table -> path list **)

let table_paths t =
  entries compare_states add_fractions t.held

(** val hold : place -> path -> table -> table job **)

let hold at_ p t b =
  let all = add_entry compare_states add_fractions p t.held in
  let n = Integer.succ t.arrivals in
  if Integer.ltb n t.next_review
  then Done ({ held = all; arrivals = n; next_review = t.next_review;
         futile = t.futile }, b)
  else let size = count_members (entries compare_states add_fractions all) in
       (match within at_ States size b with
        | Done (_, b0) ->
          Done ({ held = all; arrivals = n; next_review =
            (Integer.add n (Integer.max size review_interval)); futile =
            (Integer.ltb
              (Integer.mul (Integer.double_plus_one (Integer.double_plus_one
                Integer.one)) n)
              (Integer.mul (Integer.double (Integer.double (Integer.double
                Integer.one))) size)) }, b0)
        | Stopped why -> Stopped why)

(** val release : place -> table -> path list job **)

let release at_ t b =
  let paths = table_paths t in
  (match within at_ States (count_members paths) b with
   | Done (_, b0) -> Done (paths, b0)
   | Stopped why -> Stopped why)

(** val of_paths : path list -> stream **)

let of_paths paths k tables b =
  fold_job k paths tables b

(** val single : path -> stream **)

let single p k tables b =
  k p tables b

(** val gather :
    place -> (flow -> flow option) -> stream -> sink -> table list -> (path
    list * table list) job **)

let gather at_ keep source past tables b =
  match source (fun p tables0 b0 ->
          let t = hd empty_table tables0 in
          (match if t.futile then None else keep (Stdlib.snd (Stdlib.fst p)) with
           | Some f ->
             (match hold at_ (((Stdlib.fst (Stdlib.fst p)), f),
                      (Stdlib.snd p)) t b0 with
              | Done (a, b1) -> Done ((a :: (tl tables0)), b1)
              | Stopped why -> Stopped why)
           | None ->
             (match past p (tl tables0) b0 with
              | Done (a, b1) -> Done ((t :: a), b1)
              | Stopped why -> Stopped why))) (empty_table :: tables) b with
  | Done (a, b0) ->
    (match release at_ (hd empty_table a) b0 with
     | Done (a0, b1) -> Done ((a0, (tl a)), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val merged : place -> (flow -> flow option) -> stream -> stream **)

let merged at_ keep source k tables b =
  match gather at_ keep source k tables b with
  | Done (a, b0) -> of_paths (Stdlib.fst a) k (Stdlib.snd a) b0
  | Stopped why -> Stopped why
