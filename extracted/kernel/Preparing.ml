(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Descent
open Folding
open Fraction
open Frames
open Grouping
open Histories
open Inlining
open LastGuesses
open Recursion
open Reordering
open Segments
open Splitting
open Stages
open Straightening
open Summing
open Syntax
open Uses
open Values
open Walking
open Seq0
open Ssrfun

type manner =
| Hasty of Integer.t option
| AsWritten
| Walked

type prepared = { prepared_stage : stage; opening : exits;
                  residues : residue_lists }

(** val scheduled : code -> code **)

let scheduled c =
  let rise = fun c0 -> straighten (raise_updates c0) Pass in
  rise (straighten (split_terms (rise (sink_draws (sums_in_turn c)))) Pass)

(** val optimise :
    residue_lists -> manner -> place -> code -> (code * residue_lists) job **)

let optimise old how at_ c b =
  match expand (match how with
                | Hasty deepest -> deepest
                | _ -> None) c b with
  | Done (a, b0) ->
    (match prepare_lists old a b0 with
     | Done (a0, b1) ->
       (match fold_code a0 [] (straighten (unshare_first a) Pass) b1 with
        | Done (a1, b2) ->
          let c0 = straighten (Stdlib.fst a1) Pass in
          Done
          (((grouped at_ (match how with
                          | AsWritten -> c0
                          | _ -> scheduled c0)), a0), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val prepare_inlined :
    loaded -> residue_lists -> manner -> game_use -> instance list ->
    prepared job **)

let prepare_inlined file old how use instances b =
  match optimise old how use.use_place (lower_use file instances use) b with
  | Done (a, b0) ->
    (match prepare_moduli (Stdlib.fst a) b0 with
     | Done (a0, b1) ->
       let game = stage_of a0 (Stdlib.fst a) (Result :: []) (Result :: []) in
       (match game.start ((NoSlots, (whole Integer.one)) :: []) b1 with
        | Done (a1, b2) ->
          Done ({ prepared_stage = (with_guesses a0 (Stdlib.fst a) game);
            opening = a1; residues = (Stdlib.snd a) }, b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val prepare_walked :
    loaded -> game_use -> instance list -> prepared job **)

let prepare_walked file use instances b =
  match walk_game file instances b with
  | Done (a, b0) ->
    Done ({ prepared_stage = (endings_stage file use.use_place); opening =
      (sort_endings file use.use_place (whole Integer.one) a); residues =
      [] }, b0)
  | Stopped why -> Stopped why

(** val prepare :
    loaded -> residue_lists -> manner -> game_use -> instance list ->
    prepared job **)

let prepare file old how use instances b =
  let inlined = fun b0 -> prepare_inlined file old how use instances b0 in
  (match how with
   | Hasty _ ->
     if too_large_to_inline file instances
     then on_fault (prepare_walked file use instances) (fun _ -> inlined) b
     else inlined b
   | AsWritten -> inlined b
   | Walked -> prepare_walked file use instances b)

(** val levels_to_try : Integer.t option list **)

let levels_to_try =
  (Some (Integer.double (Integer.double_plus_one Integer.one))) :: ((Some
    (Integer.double (Integer.double_plus_one (Integer.double
    Integer.one)))) :: ((Some (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))) :: ((Some (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double
    Integer.one))))) :: (None :: []))))

(** val by_inlining : (manner -> 'a1 job) -> 'a1 job **)

let by_inlining attempt =
  foldr (fun deepest deeper b ->
    on_fault (attempt (Hasty deepest)) (fun f b0 ->
      match f.fault_cause with
      | TooDeep -> deeper b0
      | _ -> attempt AsWritten b0) b) (fun b -> attempt AsWritten b)
    levels_to_try

(** val second_budget : limit -> budget -> budget option **)

let second_budget passed b =
  match passed with
  | Steps ->
    Some { steps_left = (Integer.div b.steps_left four); budget_caps =
      b.budget_caps }
  | Cap c -> (match c with
              | States -> Some b
              | _ -> None)

(** val past_limit : 'a1 job -> 'a1 job -> 'a1 job **)

let past_limit first second b =
  match first b with
  | Done (a, unused) -> Done (a, unused)
  | Stopped why ->
    (match why with
     | Faulted f -> Stopped (Faulted f)
     | Exceeded (passed, at_) ->
       let other = Stopped (Exceeded (passed, at_)) in
       (match Option.map second (second_budget passed b) with
        | Some r ->
          (match r with
           | Done (a, rest) -> Done (a, rest)
           | Stopped _ -> other)
        | None -> other))

(** val in_some_manner : (manner -> 'a1 job) -> 'a1 job **)

let in_some_manner attempt =
  past_limit (by_inlining attempt) (fun b -> attempt Walked b)
