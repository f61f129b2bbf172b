(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Outlets
open Straightening
open Syntax
open Seq0

type draft = { run : code; run_place : place; run_forks : bool; rest : 
               code; alive : layout }

(** val close : draft -> code **)

let close d =
  if is_pass d.rest
  then Fused (d.run_place, d.run)
  else if is_pass d.run
       then d.rest
       else Then ((Fused (d.run_place, d.run)), d.rest)

(** val fresh_draft : place -> layout -> draft **)

let fresh_draft at_ after =
  { run = Pass; run_place = at_; run_forks = false; rest = Pass; alive =
    after }

(** val loses_variable : code -> layout -> layout -> bool **)

let loses_variable c before after =
  has (fun x -> (||) (Stdlib.not (listed after x)) (writes c x)) before

(** val add_to_run : place -> code -> layout -> draft -> draft **)

let add_to_run at_ c before d =
  let forking = forks c in
  if (&&) d.run_forks (loses_variable c before d.alive)
  then { run = c; run_place = at_; run_forks = forking; rest = (close d);
         alive = before }
  else { run = (Then (c, d.run)); run_place =
         (if (&&) forking (Stdlib.not d.run_forks) then at_ else d.run_place);
         run_forks = ((||) forking d.run_forks); rest = d.rest; alive =
         before }

(** val add_stage : place -> code -> layout -> draft -> draft **)

let add_stage at_ c before d =
  { run = Pass; run_place = at_; run_forks = false; rest =
    (if (&&) (is_pass d.run) (is_pass d.rest) then c else Then (c, (close d)));
    alive = before }

(** val group : code -> layout -> draft -> draft **)

let rec group c leaving d =
  let after = d.alive in
  (match c with
   | Pass -> d
   | Then (a, b) -> group a leaving (group b leaving d)
   | Draw (at_, _, _) -> add_to_run at_ c (live c after leaving) d
   | Ask s -> add_stage s.site_place c (live c after leaving) d
   | Branch (at_, t, yes, no) ->
     let yes0 = group yes leaving (fresh_draft at_ after) in
     let no0 = group no leaving (fresh_draft at_ after) in
     let before = union (reads t) (union yes0.alive no0.alive) in
     if (&&) (is_pass yes0.rest) (is_pass no0.rest)
     then add_to_run at_ (Branch (at_, t, yes0.run, no0.run)) before d
     else add_stage at_ (Branch (at_, t, (close yes0), (close no0))) before d
   | Loop (at_, b, t, body) ->
     let between = live_in_loop b body after leaving in
     let before = union (reads t) between in
     if forks body
     then add_stage at_ (Loop (at_, b, t,
            (close (group body leaving (fresh_draft at_ between))))) before d
     else add_to_run at_ c before d
   | Block (at_, shared, body) ->
     let body0 = group body after (fresh_draft at_ after) in
     if (&&) (Stdlib.not shared) (is_pass body0.rest)
     then add_to_run at_ (Block (at_, false, body0.run)) body0.alive d
     else add_stage at_ (Block (at_, shared, (close body0))) body0.alive d
   | _ -> add_to_run d.run_place c (live c after leaving) d)

(** val sequence : code -> code -> code **)

let sequence a b =
  if is_pass a then b else if is_pass b then a else Then (a, b)

(** val enclosed : bool -> (code * code) -> code **)

let enclosed inside parts =
  let several = match Stdlib.fst parts with
                | Then (_, _) -> true
                | _ -> false
  in
  sequence
    (if (&&) (Stdlib.not inside)
          ((&&) several (Stdlib.not (leaves (Stdlib.fst parts))))
     then Block (Integer.zero, false, (Stdlib.fst parts))
     else Stdlib.fst parts) (Stdlib.snd parts)

(** val as_parts : bool -> code -> code * code **)

let as_parts plain c =
  if plain then (c, Pass) else (Pass, c)

(** val is_plain : bool -> code -> bool **)

let is_plain inside c =
  (||) inside ((&&) (Stdlib.not (asks c)) (Stdlib.not (leaves c)))

(** val stretch : bool -> code -> code * code **)

let rec stretch inside c = match c with
| Then (a, b) ->
  let first = stretch inside a in
  let next = stretch inside b in
  if is_pass (Stdlib.snd first)
  then ((sequence (Stdlib.fst first) (Stdlib.fst next)), (Stdlib.snd next))
  else ((Stdlib.fst first),
         (sequence (Stdlib.snd first) (enclosed inside next)))
| Branch (at_, t, yes, no) ->
  let plain = is_plain inside c in
  as_parts plain (Branch (at_, t, (enclosed plain (stretch plain yes)),
    (enclosed plain (stretch plain no))))
| Loop (at_, b, t, body) ->
  as_parts (is_plain inside c) (Loop (at_, b, t,
    (enclosed false (stretch false body))))
| Block (at_, shared, body) ->
  let silent = Stdlib.not (asks body) in
  as_parts silent (Block (at_, shared,
    (enclosed silent (stretch silent body))))
| _ -> as_parts (is_plain inside c) c

(** val most_paths_ahead : Integer.t **)

let most_paths_ahead =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))

(** val fence : code -> code -> code **)

let fence a b =
  match a with
  | Loop (_, _, _, _) ->
    (match b with
     | Then (next, later) ->
       (match next with
        | Fused (_, _) ->
          if (&&) (Stdlib.not (leaves (Then (a, next))))
               ((&&) (Stdlib.not (asks (Then (a, b))))
                 (Integer.ltb most_paths_ahead (fan_out later)))
          then Then ((Block (Integer.zero, false, (Then (a, next)))), later)
          else Then (a, b)
        | _ -> Then (a, b))
     | _ -> Then (a, b))
  | _ -> Then (a, b)

(** val fenced : code -> code **)

let rec fenced c = match c with
| Then (a, b) -> fence (fenced a) (fenced b)
| Branch (at_, t, yes, no) -> Branch (at_, t, (fenced yes), (fenced no))
| Loop (at_, b, t, body) -> Loop (at_, b, t, (fenced body))
| Block (at_, shared, body) -> Block (at_, shared, (fenced body))
| _ -> c

(** val grouped : place -> code -> code **)

let grouped at_ c =
  let marked = close (group c (Result :: []) (fresh_draft at_ (Result :: [])))
  in
  fenced (enclosed false (stretch false marked))
