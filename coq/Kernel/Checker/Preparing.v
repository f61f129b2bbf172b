(** From a use to a game that has run up to its first calls.

    A game is first prepared in haste: its code is rearranged, and calls below
    some level are left out. That may add faults or change which comes first,
    but nothing else. So after a fault the game is prepared again, as written.
    And if it has too many states or calls for either, it is walked.

<<
            manner == in haste, with calls down to some level; as written; or
                      path by path
          prepared == a game, and the exits of its start
  prepare file old how use instances == that game, reusing the lists old
  in_some_manner attempt == the first attempt that does not fault, or the last;
                      past a limit, the walk if that succeeds
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses Budget Fraction Recursion Core.
From Residua Require Import Inlining Straightening Folding Reordering.
From Residua Require Import Summing Splitting Grouping.
From Residua Require Import Frames Stages Segments LastGuesses.
From Residua Require Import Histories Walking.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Inductive manner : Type := Hasty (deepest : option Z) | AsWritten | Walked.

Record prepared : Type :=
  Prepared { prepared_stage : stage; opening : exits;
    residues : residue_lists }.

(** Assignments rise twice: a term is only as old as the variables it reads. *)
Definition scheduled (c : code) : code :=
  let rise c := straighten (raise_updates c) Pass in
  rise (straighten (split_terms (rise (sink_draws (sums_in_turn c)))) Pass).

Definition optimise (old : residue_lists) (how : manner) (at_ :
  place) (c : code) :
    job (code * residue_lists) :=
  do c <- expand (if how is Hasty deepest then deepest else None) c;
  do lists <- prepare_lists old c;
  do folded <- fold_code lists [::] (straighten (unshare_first c) Pass);
  let c := straighten folded.1 Pass in
  yield (grouped at_ (if how is AsWritten then c else scheduled c), lists).

Definition prepare_inlined (file : loaded) (old : residue_lists) (how : manner)
    (use : game_use) (instances : seq instance) : job prepared :=
  do c <- optimise old how (use_place use) (lower_use file instances use);
  do s <- prepare_moduli c.1;
  let game := stage_of s c.1 [:: Result] [:: Result] in
  do x <- start game [:: (NoSlots, whole 1)];
  yield (Prepared (with_guesses s c.1 game) x c.2).

Definition prepare_walked (file : loaded) (use : game_use)
    (instances : seq instance) : job prepared :=
  do endings <- walk_game file instances;
  yield (Prepared (endings_stage file (use_place use))
           (sort_endings file (use_place use) (whole 1) endings) [::]).

Definition prepare (file : loaded) (old : residue_lists) (how : manner)
    (use : game_use) (instances : seq instance) : job prepared := direct
  let inlined := direct prepare_inlined file old how use instances in
  match how with
  | Hasty _ =>
      if too_large_to_inline file instances
      then on_fault (prepare_walked file use instances) (fun=> inlined)
      else inlined
  | AsWritten => inlined
  | Walked => prepare_walked file use instances
  end.

(** A proc that is passed to itself has no end of calls to inline. *)
Definition levels_to_try : seq (option Z) :=
  [:: Some 6; Some 10; Some 14; Some 18; None].

Definition by_inlining {A : Type} (attempt : manner -> job A) : job A :=
  foldr (fun deepest deeper => direct
           on_fault (attempt (Hasty deepest)) (fun f => direct
             if fault_cause f is TooDeep then deeper else attempt AsWritten))
    (direct attempt AsWritten) levels_to_try.

(** A walk seldom takes fewer steps, so after those it gets only a part. *)
Definition second_budget (passed : limit) (b : budget) : option budget :=
  match passed with
  | Cap States => Some b
  | Steps => Some (Budget (steps_left b / Descent.four) (budget_caps b))
  | _ => None
  end.

Definition past_limit {A : Type} (first second : job A) : job A := fun b =>
  match first b with
  | Stopped (Exceeded passed _) as stopped =>
      if omap second (second_budget passed b) is Some (Done a rest)
      then Done a rest else stopped
  | other => other
  end.

Definition in_some_manner {A : Type} (attempt : manner -> job A) : job A :=
  past_limit (by_inlining attempt) (direct attempt Walked).
