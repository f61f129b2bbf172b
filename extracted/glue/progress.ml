(* The passes under way, the outermost first. The notes are in the checker's
   inner loops, so they neither allocate nor call. *)

type pass = {
  mutable place : int;
  mutable members : int;
  mutable begun : int;
  mutable looks : int;
  mutable shown : int;
}

(* Those deeper than this share a record that [look] does not read. *)
let deepest = 32

let passes : pass array =
  Array.init (deepest + 1) (fun _ ->
      { place = 0; members = 0; begun = 0; looks = 0; shown = 0 })

let depth = ref 0

let[@inline] at (level : int) : pass =
  passes.(if level < deepest then level else deepest)

let[@inline] begin_pass place members =
  let pass = at !depth in
  pass.place <- Z.to_int place;
  pass.members <- Z.to_int members;
  pass.begun <- 0;
  pass.looks <- 0;
  incr depth

(* A loop that resumes after a call to an attacker has no pass of its own. *)
let[@inline] begin_member place =
  if !depth > 0 then begin
    let pass = at (!depth - 1) in
    if pass.place = Z.to_int place then pass.begun <- pass.begun + 1
  end

let[@inline] end_pass (_ : bool) = if !depth > 0 then decr depth
let reset () = depth := 0
let is_open (level : int) : bool = level < !depth && level < deepest

let rec share_from (level : int) : float =
  if is_open level then
    let { members; begun; _ } = passes.(level) in
    if begun > 0 && begun <= members then
      (float (begun - 1) +. share_from (level + 1)) /. float members
    else if members = 1 then share_from (level + 1)
    else 0.
  else 0.

(* About a fifth of a second. *)
let least_looks = 400

let rec look_from (level : int) : int * int =
  if not (is_open level) then (0, -1)
  else if passes.(level).members < 2 then look_from (level + 1)
  else begin
    let pass = passes.(level) in
    let share = int_of_float (1e6 *. share_from level) in
    (* A member may make several passes in a row. *)
    if pass.looks = 0 || share > pass.shown then pass.shown <- share;
    pass.looks <- pass.looks + 1;
    (pass.place, if pass.looks < least_looks then -1 else pass.shown)
  end

let look () = look_from 0
