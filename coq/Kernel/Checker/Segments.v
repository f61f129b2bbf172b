(** Any code as a stage.

<<
  stage_of s c after leaving == the stage of c, whose states end in the layout
                             after or leave in the layout leaving
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Expressions Core Stages Sequels Streams.

Fixpoint stage_of (s : scope) (c : code) (after leaving : layout) {struct c} :
    stage :=
  match c with
  | Then a b =>
      let next := stage_of s b after leaving in
      then_stage (stage_of s a (before next) leaving) next
  | Ask site => ask_stage site after
  | Branch at_ t yes no =>
      branch_stage s at_ t (stage_of s yes after leaving)
        (stage_of s no after leaving)
  | Loop at_ b t body =>
      let between := live_in_loop b body after leaving in
      loop_stage s at_ b t between after (stage_of s body between leaving)
        no_escape
  | Block _ _ body =>
      if asks body then block_stage (stage_of s body after after)
      else sealed (stream_of s c after leaving None)
  | Fused at_ body =>
      if asks body then stage_of s body after leaving
      else segment at_ after leaving None (fuse s body)
  | Later _ c => stage_of s (c tt) after leaving
  | _ => segment Z0 after leaving None (fuse s c)
  end.
