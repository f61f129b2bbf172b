(** Where states merge. Code is cut into fused runs, which states go through one
    at a time. A run ends where a variable has died and a draw follows, and
    before whatever needs all the states at once.

<<
         draft == the code from some point on: an open run, and the rest
  group at_ c leaving d == the draft of c and then d
   grouped at_ c == c with its runs marked
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Core Straightening.
From Residua Require Outlets.

Record draft : Type := Draft {
  run : code;
  run_place : place;
  run_forks : bool;
  rest : code;
  alive : layout }.

Definition close (d : draft) : code :=
  if is_pass (rest d) then Fused (run_place d) (run d)
  else if is_pass (run d) then rest d
  else Then (Fused (run_place d) (run d)) (rest d).

Definition fresh_draft (at_ : place) (after : layout) : draft :=
  Draft Pass at_ false Pass after.

Definition loses_variable (c : code) (before after : layout) : bool :=
  has (fun x => ~~ listed after x || writes c x) before.

Definition add_to_run (at_ : place) (c : code) (before : layout) (d : draft) :
    draft :=
  let forking := forks c in
  if run_forks d && loses_variable c before (alive d)
  then Draft c at_ forking (close d) before
  else Draft (Then c (run d))
         (if forking && ~~ run_forks d then at_ else run_place d)
         (forking || run_forks d) (rest d) before.

Definition add_stage (at_ : place) (c : code) (before : layout) (d : draft) :
    draft :=
  Draft Pass at_ false
    (if is_pass (run d) && is_pass (rest d) then c
      else Then c (close d)) before.

Fixpoint group (c : code) (leaving : layout) (d : draft) : draft :=
  let after := alive d in
  match c with
  | Pass => d
  | Then a b => group a leaving (group b leaving d)
  | Ask s => add_stage (site_place s) c (live c after leaving) d
  | Draw at_ _ _ => add_to_run at_ c (live c after leaving) d
  | Branch at_ t yes no =>
      let yes := group yes leaving (fresh_draft at_ after) in
      let no := group no leaving (fresh_draft at_ after) in
      let before := union (reads t) (union (alive yes) (alive no)) in
      if is_pass (rest yes) && is_pass (rest no)
      then add_to_run at_ (Branch at_ t (run yes) (run no)) before d
      else add_stage at_ (Branch at_ t (close yes) (close no)) before d
  | Loop at_ b t body =>
      let between := live_in_loop b body after leaving in
      let before := union (reads t) between in
      if forks body then
        add_stage at_
          (Loop at_ b t (close (group body leaving (fresh_draft at_ between))))
          before d
      else add_to_run at_ c before d
  | Block at_ shared body =>
      let body := group body after (fresh_draft at_ after) in
      if ~~ shared && is_pass (rest body)
      then add_to_run at_ (Block at_ false (run body)) (alive body) d
      else add_stage at_ (Block at_ shared (close body)) (alive body) d
  | _ => add_to_run (run_place d) c (live c after leaving) d
  end.

(** * Blocks to overflow in

    A full heap empties itself towards the end of its block (see Streams.v), so
    stages in a row that neither ask nor leave get a block of their own, unless
    they are [inside] such a block already. *)

Definition sequence (a b : code) : code :=
  if is_pass a then b else if is_pass b then a else Then a b.

Definition enclosed (inside : bool) (parts : code * code) : code :=
  let several := if parts.1 is Then _ _ then true else false in
  sequence (if [&& ~~ inside, several & ~~ leaves parts.1]
            then Block Z0 false parts.1 else parts.1) parts.2.

Definition as_parts (plain : bool) (c : code) : code * code :=
  if plain then (c, Pass) else (Pass, c).

Definition is_plain (inside : bool) (c : code) : bool :=
  inside || ~~ asks c && ~~ leaves c.

(** The first stages of c that may share a block, and the others. *)
Fixpoint stretch (inside : bool) (c : code) : code * code :=
  match c with
  | Then a b =>
      let first := stretch inside a in
      let next := stretch inside b in
      if is_pass first.2 then (sequence first.1 next.1, next.2)
      else (first.1, sequence first.2 (enclosed inside next))
  | Branch at_ t yes no =>
      let plain := is_plain inside c in
      as_parts plain
        (Branch at_ t (enclosed plain (stretch plain yes))
           (enclosed plain (stretch plain no)))
  | Loop at_ b t body =>
      as_parts (is_plain inside c)
        (Loop at_ b t (enclosed false (stretch false body)))
  | Block at_ shared body =>
      let silent := ~~ asks body in
      as_parts silent (Block at_ shared (enclosed silent (stretch silent body)))
  | _ => as_parts (is_plain inside c) c
  end.

Definition most_paths_ahead : Z := 256.

(** Each batch of a loop's states repeats the rest of its block. If that is
    long, the loop and the next run get a block of their own, and the batches
    merge at its end. *)
Definition fence (a b : code) : code :=
  match a, b with
  | Loop _ _ _ _, Then (Fused _ _ as next) later =>
      if [&& ~~ leaves (Then a next), ~~ asks (Then a b)
           & Z.ltb most_paths_ahead (Outlets.fan_out later)]
      then Then (Block Z0 false (Then a next)) later else Then a b
  | _, _ => Then a b
  end.

Fixpoint fenced (c : code) : code :=
  match c with
  | Then a b => fence (fenced a) (fenced b)
  | Branch at_ t yes no => Branch at_ t (fenced yes) (fenced no)
  | Loop at_ b t body => Loop at_ b t (fenced body)
  | Block at_ shared body => Block at_ shared (fenced body)
  | _ => c
  end.

Definition grouped (at_ : place) (c : code) : code :=
  let marked := close (group c [:: Result] (fresh_draft at_ [:: Result])) in
  fenced (enclosed false (stretch false marked)).
