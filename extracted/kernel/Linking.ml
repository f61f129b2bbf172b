(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Datatypes
open Execution
open Expressions
open Folding
open Planning
open Syntax
open TailLists
open Tally

type game_source = { game_place : place; game_constants : bindings;
                     game_callees : (name * callee) list;
                     game_formals : name list; game_body : stmt }

type linked = { linked_constants : bindings;
                linked_attackers : (name * value list) list;
                linked_sources : (name * callable) list;
                linked_callees : (name * callee) list;
                linked_games : (name * game_source) list }

(** val prepare :
    bindings -> (name * callee) list -> stmt -> (scope * plan) job **)

let prepare constants callees body b =
  match fold_stmt { scope_constants = constants; scope_moduli = [] } body b with
  | Done (a, b0) ->
    (match prepare_moduli { scope_constants = constants; scope_moduli = [] }
             a b0 with
     | Done (a0, b1) -> Done ((a0, (plan_body constants callees a)), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val distinct : value list -> value list **)

let distinct l =
  map_members Stdlib.fst
    (group_by compare_values (map_members (fun v -> (v, ())) l))

(** val declare : bindings -> declaration -> linked -> linked job **)

let declare settings d file =
  let { linked_constants = constants; linked_attackers = attackers;
    linked_sources = sources; linked_callees = callees; linked_games =
    games } = file
  in
  let s = { scope_constants = constants; scope_moduli = [] } in
  let define = fun x v b -> Done ({ linked_constants = ((x, v) :: constants);
    linked_attackers = attackers; linked_sources = sources; linked_callees =
    callees; linked_games = games }, b)
  in
  (match d with
   | Param (_, x, default) ->
     (match lookup x settings with
      | Some v -> define x v
      | None ->
        (fun b ->
          match evaluate s [] default b with
          | Done (a, b0) -> define x a b0
          | Stopped why -> Stopped why))
   | Constant (_, x, e) ->
     (fun b ->
       match evaluate s [] e b with
       | Done (a, b0) -> define x a b0
       | Stopped why -> Stopped why)
   | Requirement (at_, test) ->
     (fun b ->
       match evaluate_truth s at_ [] test b with
       | Done (a, b0) ->
         if a
         then Done (file, b0)
         else Stopped (Faulted { fault_place = at_; fault_cause = Unmet;
                fault_values = [] })
       | Stopped why -> Stopped why)
   | Attacker (at_, x, e) ->
     (fun b ->
       match evaluate_list s at_ [] e b with
       | Done (a, b0) ->
         (match a with
          | [] ->
            Stopped (Faulted { fault_place = at_; fault_cause = EmptyList;
              fault_values = [] })
          | _ :: _ ->
            (match lookup x attackers with
             | Some _ ->
               Stopped (Faulted { fault_place = at_; fault_cause =
                 (Redeclared x); fault_values = [] })
             | None ->
               Done ({ linked_constants = constants; linked_attackers = ((x,
                 a) :: attackers); linked_sources = ((x, (AnAttacker
                 a)) :: sources); linked_callees = ((x, (Oracle (x,
                 (distinct a)))) :: callees); linked_games = games }, b0)))
       | Stopped why -> Stopped why)
   | Proc (_, x, formals, body) ->
     (fun b ->
       match prepare constants callees body b with
       | Done (a, b0) ->
         let routine = Routine (x, formals, (Stdlib.fst a), (Stdlib.snd a)) in
         Done ({ linked_constants = constants; linked_attackers = attackers;
         linked_sources = ((x, (AProc (constants, formals,
         body))) :: sources); linked_callees = ((x, routine) :: callees);
         linked_games = games }, b0)
       | Stopped why -> Stopped why)
   | Game (at_, x, formals, body) ->
     (fun b -> Done ({ linked_constants = constants; linked_attackers =
       attackers; linked_sources = sources; linked_callees = callees;
       linked_games = ((x, { game_place = at_; game_constants = constants;
       game_callees = callees; game_formals = formals; game_body =
       body }) :: games) }, b)))

(** val link : bindings -> declaration list -> linked job **)

let link settings declared =
  fold_job (declare settings) declared { linked_constants = [];
    linked_attackers = []; linked_sources = []; linked_callees = [];
    linked_games = [] }

(** val endings_of : linked -> game_use -> ending list job **)

let endings_of file use b =
  let { use_place = at_; use_game = x; use_actuals = actuals } = use in
  (match lookup x file.linked_games with
   | Some game ->
     (match pass_actuals file.linked_callees game.game_formals actuals with
      | Some given ->
        (match prepare game.game_constants (app given game.game_callees)
                 game.game_body b with
         | Done (a, b0) ->
           run_game (Stdlib.fst a) game.game_place x (Stdlib.snd a) b0
         | Stopped why -> Stopped why)
      | None ->
        Stopped (Faulted { fault_place = at_; fault_cause = (WrongArity x);
          fault_values = [] }))
   | None ->
     Stopped (Faulted { fault_place = at_; fault_cause = (Undefined x);
       fault_values = [] }))
