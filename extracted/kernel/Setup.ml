(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Mentions
open Syntax

(** val prepared :
    name list -> (mention -> bool) -> declaration -> (expr * bool) option **)

let prepared publics named = function
| Constant (_, x, e) ->
  if among_names x publics
  then None
  else if named (Opened x)
       then Some (e, false)
       else if named (NameOf x) then Some (e, true) else None
| Attacker (_, x, answers) ->
  if named (NameOf x) then Some (answers, true) else None
| _ -> None
