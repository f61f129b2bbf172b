(** The work that is done before a run: that behind the constants and the answer
    lists which the measured code depends on. A public constant is given, as a
    param is.

<<
                     named == the mentions that the code depends on
  prepared publics named d == the expression of d, if it counts, and whether it
                              is only drawn from
    setup_work ... declared == the work of all those
>> *)

From Coq Require Import ZArith List.
From Residua Require Import Syntax Values Resources Mentions Cost.
Import ListNotations.

Definition prepared (publics : list name) (named : mention -> bool)
    (d : declaration) : option (expr * bool) :=
  match d with
  | Constant _ x e =>
      if among_names x publics then None
      else if named (Opened x) then Some (e, false)
      else if named (NameOf x) then Some (e, true) else None
  | Attacker _ x answers =>
      if named (NameOf x) then Some (answers, true) else None
  | _ => None
  end.

Definition setup_work (constants : bindings) (publics : list name)
    (named : mention -> bool) : list declaration -> Z :=
  add_up (fun d =>
    match prepared publics named d with
    | Some (e, drawn) =>
        match value_of constants [] e with
        | Ok _ => (if drawn then source_cost else expr_cost) Work constants [] e
        | Failed _ => 0%Z
        end
    | None => 0%Z
    end).
