(** Code that asks nobody need not hold states that do not merge. They go on to
    the end of the enclosing block in batches, and come back as states that have
    left it.

<<
        relay c next o == the outlet that runs the stage next of c, and then o
      streaming_loop ... == a loop that goes on in batches once its states
                            multiply
  stream_of s c ... o == the stage of c, whose states overflow into o, if any
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Fraction Recursion.
From Residua Require Import Expressions Core Frames Heaps Outlets Stages.
From Residua Require Import Gauge Sequels.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition relay (c : code) (next : stage) (o : outlet) : outlet :=
  Outlet (at_most_countless (fan_out c * paths_ahead o)) (fun states => direct
    do x <- enter_stage next states;
    do ended <- drain o (going x);
    yield (catrev (gone x) ended)).

(** * Loops *)

Fixpoint batches_onto (size room : Z) (states open : bag) (full : seq bag) :
    seq bag :=
  if states is e :: states then
    if 0 <? room then batches_onto size (Z.pred room) states (e :: open) full
    else batches_onto size (Z.pred size) states [:: e] (open :: full)
  else open :: full.

Definition batches (size : Z) (states : bag) : seq bag :=
  batches_onto size size states [::] [::].

Definition batch_room : Z := 64.
Definition small_pool : Z := 1024.
Definition large_pool : Z := 65536.
Definition crowded_round : Z := 131072.
Definition largest_round : Z := 4194304.
Definition steps_per_path : Z := 4.

(** The states that have finished the loop wait in a pool, so that what follows
    can merge them. If no draw follows, a large pool would only burden the
    collector. *)
Record pool : Type := Pool { pooled : bag; pool_size : Z; drained : heap }.

Section Loops.
Variables (at_ : place) (b : binder) (body : stage) (o : outlet).
Variables (to_body to_after : slots -> slots).

Definition pool_room : Z :=
  if paths_ahead o =? 1 then small_pool else large_pool.

Definition drain_pool (p : pool) : job heap := direct
  do ended <- drain o (pooled p); hold_all at_ ended (drained p).

Definition add_to_pool (states : bag) (p : pool) : job pool := direct
  let p := Pool (catrev (map_bag to_after states) (pooled p))
             (pool_size p + count_members states) (drained p) in
  do room <- up_to_cap States pool_room;
  if pool_size p + pool_size p <? room then yield p
  else do h <- drain_pool p; yield (Pool [::] 0 h).

Fixpoint stream_rounds (size : Z) (remaining : seq value) (states : bag)
    (p : pool) : job pool := direct
  if remaining is v :: remaining then
    let all := if states is [::] then [::] else batches size states in
    watched_fold at_ (count_members all) (fun batch p => direct
      do bound <- bind_all at_ b to_body v batch;
      do x <- start body bound;
      do h <- hold_all at_ (gone x) (drained p);
      stream_rounds size remaining (going x) (Pool (pooled p) (pool_size p) h))
      all p
  else add_to_pool states p.

(** The size of a batch, if the states are better not held. Should they go on
    multiplying as in the last round, the steps must cover all their paths. *)
Definition size_to_stream (earlier now : Z) (remaining : seq value) :
    job (option Z) := direct
  if (now + now <? earlier + earlier + earlier) || (earlier =? 0)
  then yield None
  else
    let growth := (now + now + earlier) / (earlier + earlier) in
    do largest <- up_to_cap States largest_round;
    let too_many := largest <? now * growth in
    if too_many || (crowded_round <=? now) then
      let paths := now * compounded growth remaining in
      do fit <- affordable
        (if too_many then paths else steps_per_path * paths * paths_ahead o);
      yield (if fit then Some (Z.min batch_room largest / growth) else None)
    else yield None.

Definition stream_if_crowded : escape :=
  fun earlier now remaining states => direct
  do size <- size_to_stream earlier now remaining;
  if size is Some size then
    do p <- rewatched at_
      (stream_rounds size remaining states (Pool [::] 0 empty_heap));
    do h <- drain_pool p;
    do ended <- release at_ h;
    yield (Some ended)
  else yield None.

End Loops.

(** * Code *)

(** A stage that asks nobody is never resumed. *)
Definition sealed (inner : stage) : stage :=
  Stage (before inner) (start inner) (fun _ _ _ => nowhere) (fun=> Heeded).

Fixpoint stream_of (s : scope) (c : code) (after leaving : layout)
    (o : option outlet) {struct c} : stage :=
  match c with
  | Then a b =>
      let next := stream_of s b after leaving o in
      then_stage (stream_of s a (before next) leaving (omap (relay b next) o))
        next
  | Branch at_ t yes no =>
      branch_stage s at_ t (stream_of s yes after leaving o)
        (stream_of s no after leaving o)
  | Loop at_ b t body =>
      let between := live_in_loop b body after leaving in
      let round := stream_of s body between leaving None in
      loop_stage s at_ b t between after round
        (if o is Some o then stream_if_crowded at_ b round o else no_escape)
  | Block at_ true body =>
      let changed := filter (writes body) after in
      shared_stage at_ changed (without (writes body) after) after
        (block_stage (stream_of s body changed changed (Some block_end)))
  | Block _ false body =>
      block_stage (stream_of s body after after (Some block_end))
  | Fused at_ body => segment at_ after leaving o (fuse s body)
  | _ => segment 0 after leaving o (fuse s c)
  end.
