(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Expressions
open Sequels
open Stages
open Streams

(** val stage_of : scope -> code -> layout -> layout -> stage **)

let rec stage_of s c after leaving =
  match c with
  | Then (a, b) ->
    let next = stage_of s b after leaving in
    then_stage (stage_of s a next.before leaving) next
  | Ask site -> ask_stage site after
  | Branch (at_, t, yes, no) ->
    branch_stage s at_ t (stage_of s yes after leaving)
      (stage_of s no after leaving)
  | Loop (at_, b, t, body) ->
    let between = live_in_loop b body after leaving in
    loop_stage s at_ b t between after (stage_of s body between leaving)
      no_escape
  | Block (_, _, body) ->
    if asks body
    then block_stage (stage_of s body after after)
    else sealed (stream_of s c after leaving None)
  | Fused (at_, body) ->
    if asks body
    then stage_of s body after leaving
    else segment at_ after leaving None (fuse s body)
  | Later (_, c0) -> stage_of s (c0 ()) after leaving
  | _ -> segment Integer.zero after leaving None (fuse s c)
