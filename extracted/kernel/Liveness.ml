(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax

type decider = expr -> bool option

(** val undecided : decider **)

let undecided _ =
  None

(** val among : name list -> name -> bool **)

let among names x =
  existsb (String.equal x) names

(** val without : name list -> name list -> name list **)

let without removed names =
  filter (fun x -> Stdlib.not (among removed x)) names

(** val union : name list -> name list -> name list **)

let union l r =
  fold_left (fun all x -> if among all x then all else x :: all) l r

(** val by_verdict : bool option -> name list -> name list -> name list **)

let by_verdict verdict yes no =
  match verdict with
  | Some b -> if b then yes else no
  | None -> union yes no

(** val bound_by : pattern -> name list **)

let rec bound_by = function
| Bind x -> x :: []
| Ignore -> []
| Unpack parts -> flat_map bound_by parts

(** val reads : decider -> expr -> name list **)

let rec reads decide = function
| Var (_, x) -> x :: []
| Apply (_, _, args) -> flat_map (reads decide) args
| Cond (_, test, yes, no) ->
  union (reads decide test)
    (by_verdict (decide test) (reads decide yes) (reads decide no))
| Collect (_, member, p, source, test) ->
  union (reads decide source)
    (without (bound_by p)
      (union (reads undecided member) (reads undecided test)))
| _ -> []

(** val assigned : stmt -> name list **)

let rec assigned = function
| Seq (a, b) -> app (assigned a) (assigned b)
| Assign (_, p, _) -> bound_by p
| Sample (_, p, _) -> bound_by p
| Call (_, p, _, _) -> bound_by p
| If (_, _, a, b) -> app (assigned a) (assigned b)
| For (_, p, _, body) -> app (bound_by p) (assigned body)
| _ -> []

(** val live : decider -> stmt -> name list -> name list **)

let rec live decide s after =
  match s with
  | Skip -> after
  | Seq (a, b) -> live decide a (live decide b after)
  | Assign (_, p, e) -> union (reads decide e) (without (bound_by p) after)
  | Sample (_, p, e) -> union (reads decide e) (without (bound_by p) after)
  | Call (_, p, _, args) ->
    union (flat_map (reads decide) args) (without (bound_by p) after)
  | If (_, test, yes, no) ->
    union (reads decide test)
      (by_verdict (decide test) (live decide yes after)
        (live decide no after))
  | For (_, p, source, body) ->
    union (reads decide source)
      (union (without (bound_by p) (live decide body [])) after)
  | Return (_, e) -> union (reads decide e) []

(** val live_in_loop :
    decider -> pattern -> stmt -> name list -> name list **)

let live_in_loop decide p body after =
  union (without (bound_by p) (live decide body [])) after

(** val restrict : name list -> bindings -> bindings **)

let restrict names env =
  fold_right (fun x kept ->
    match lookup x env with
    | Some v -> (x, v) :: kept
    | None -> kept) [] names
