(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Syntax

(** val steps_to_inline : Integer.t **)

let steps_to_inline =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))))))

(** val expand : Integer.t option -> code -> code job **)

let rec expand deepest c b =
  match c with
  | Then (a, b0) ->
    (match expand deepest a b with
     | Done (a0, b1) ->
       (match expand deepest b0 b1 with
        | Done (a1, b2) -> Done ((Then (a0, a1)), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Branch (at_, t, yes, no) ->
    (match expand deepest yes b with
     | Done (a, b0) ->
       (match expand deepest no b0 with
        | Done (a0, b1) -> Done ((Branch (at_, t, a, a0)), b1)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Loop (at_, b0, t, body) ->
    (match expand deepest body b with
     | Done (a, b1) -> Done ((Loop (at_, b0, t, a)), b1)
     | Stopped why -> Stopped why)
  | Block (at_, shared, body) ->
    (match expand deepest body b with
     | Done (a, b0) -> Done ((Block (at_, shared, a)), b0)
     | Stopped why -> Stopped why)
  | Later (at_, body) ->
    if match deepest with
       | Some n -> Integer.leb n Integer.zero
       | None -> false
    then Done ((Abort { fault_place = at_; fault_cause = TooDeep;
           fault_values = [] }), b)
    else (match spend at_ steps_to_inline b with
          | Done (_, b0) ->
            expand (option_map Integer.pred deepest) (body ()) b0
          | Stopped why -> Stopped why)
  | _ -> Done (c, b)

(** val is_pass : code -> bool **)

let is_pass = function
| Pass -> true
| _ -> false

(** val never_ends : code -> bool **)

let rec never_ends = function
| Then (a, b) -> (||) (never_ends a) (never_ends b)
| Branch (_, _, a, b) -> (&&) (never_ends a) (never_ends b)
| Leave -> true
| Abort _ -> true
| _ -> false

(** val open_block : place -> code -> code -> code **)

let rec open_block at_ c k =
  match c with
  | Pass -> k
  | Then (a, b) ->
    if Stdlib.not (leaves a)
    then Then (a, (open_block at_ b k))
    else (match a with
          | Branch (here, t, yes, no) ->
            if (&&) (never_ends yes) ((||) (is_pass no) (never_ends no))
            then Then ((Branch (here, t, (open_block at_ yes Pass),
                   (if is_pass no
                    then open_block at_ b Pass
                    else open_block at_ no Pass))), k)
            else Then ((Block (at_, false, c)), k)
          | _ -> Then ((Block (at_, false, c)), k))
  | Leave -> k
  | Abort _ -> c
  | _ -> Then ((Block (at_, false, c)), k)

(** val many_draws : Integer.t **)

let many_draws =
  (Integer.double_plus_one Integer.one)

(** val known_draws : code -> Integer.t **)

let rec known_draws = function
| Then (a, b) -> Integer.add (known_draws a) (known_draws b)
| Draw (_, _, t) ->
  (match t with
   | Operate (o, _) ->
     (match o with
      | Builtin (_, _) -> Integer.one
      | Custom (_, _, _) -> Integer.zero)
   | _ -> Integer.one)
| Branch (_, _, a, b) -> Integer.max (known_draws a) (known_draws b)
| Block (_, _, c0) -> known_draws c0
| Interpret (_, _, _) -> many_draws
| _ -> Integer.zero

(** val worth_sharing : code -> bool **)

let worth_sharing c =
  (&&) (Stdlib.not (asks c))
    ((||)
      (contains (fun c0 ->
        match c0 with
        | Loop (_, _, _, _) -> true
        | _ -> false) c) (Integer.leb many_draws (known_draws c)))

(** val unshare_first : code -> code **)

let rec unshare_first c = match c with
| Then (a, b) ->
  if forks a then Then ((unshare_first a), b) else Then (a, (unshare_first b))
| Branch (at_, t, yes, no) ->
  Branch (at_, t, (unshare_first yes), (unshare_first no))
| Block (at_, _, body) -> Block (at_, false, (unshare_first body))
| _ -> c

(** val straighten : code -> code -> code **)

let rec straighten c k =
  match c with
  | Pass -> k
  | Then (a, b) -> straighten a (straighten b k)
  | Branch (at_, t, yes, no) ->
    Then ((Branch (at_, t, (straighten yes Pass), (straighten no Pass))), k)
  | Loop (at_, b, t, body) ->
    Then ((Loop (at_, b, t, (straighten body Pass))), k)
  | Leave -> c
  | Abort _ -> c
  | Block (at_, shared, body) ->
    let body0 = straighten body Pass in
    if (&&) shared (worth_sharing body0)
    then Then ((Block (at_, true, body0)), k)
    else open_block at_ body0 k
  | _ -> Then (c, k)
