(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open Expressions
open List0
open Liveness
open Operators
open Syntax
open TailLists

type plan =
| Pass
| Then of plan * plan
| Store of place * pattern * expr
| Draw of place * pattern * expr * (bool -> bindings -> bool)
| Ask of place * pattern * name * value list * expr list
| Invoke of place * pattern * name * name list * scope * plan * expr list
| InvokeShared of place * pattern * name * name list * scope * plan
   * expr list * name list
| Unknown of place * name * expr list
| Branch of place * expr * plan * plan
| Loop of place * pattern * expr * plan * name list
| Rounds of place * pattern * value list * plan * name list
| Leave of place * expr
| Merge of place * name list
| Afford of place * Integer.t

type callee =
| Oracle of name * value list
| Routine of name * name list * scope * plan

type lookahead = { needed : name list; forks_soon : bool }

(** val forks : stmt -> bool **)

let rec forks = function
| Seq (a, b) -> (||) (forks a) (forks b)
| Sample (_, _, _) -> true
| Call (_, _, _, _) -> true
| If (_, _, a, b) -> (||) (forks a) (forks b)
| For (_, _, _, body) -> forks body
| _ -> false

(** val has_loop : plan -> bool **)

let rec has_loop = function
| Then (a, b) -> (||) (has_loop a) (has_loop b)
| InvokeShared (_, _, _, _, _, _, _, _) -> true
| Branch (_, _, a, b) -> (||) (has_loop a) (has_loop b)
| Loop (_, _, _, _, _) -> true
| Rounds (_, _, _, _, _) -> true
| _ -> false

(** val loses_variable : stmt -> name list -> name list -> bool **)

let loses_variable s before after =
  (||)
    (existsb (fun x -> Stdlib.not (among after x)) (app before (assigned s)))
    (existsb (among before) (assigned s))

(** val read_either_way : name -> stmt -> bool **)

let read_either_way x rest =
  (&&) (among (live (fun _ -> Some true) rest []) x)
    (among (live (fun _ -> Some false) rest []) x)

(** val certain_steps :
    Integer.t -> place -> Integer.t -> stmt -> place * Integer.t **)

let rec certain_steps horizon at_ paths = function
| Seq (first, rest) ->
  let go_on = certain_steps (Integer.pred horizon) in
  (match if Integer.ltb Integer.zero horizon then first else Skip with
   | Assign (_, _, _) ->
     let later = go_on at_ Integer.one rest in
     if Integer.ltb paths (Stdlib.snd later) then later else (at_, paths)
   | Sample (here, p, e) ->
     (match p with
      | Bind x ->
        (match e with
         | Lit v ->
           (match v with
            | VInt _ -> (at_, paths)
            | VList members ->
              if read_either_way x rest
              then go_on here (Integer.mul paths (count_members members)) rest
              else go_on at_ paths rest)
         | _ -> (at_, paths))
      | _ -> (at_, paths))
   | Call (_, _, _, _) ->
     let later = go_on at_ Integer.one rest in
     if Integer.ltb paths (Stdlib.snd later) then later else (at_, paths)
   | _ -> (at_, paths))
| _ -> (at_, paths)

(** val statements_forecast : Integer.t **)

let statements_forecast =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double Integer.one)))))))

(** val quick_steps : Integer.t **)

let quick_steps =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val glance : budget **)

let glance =
  { steps_left = (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))))); budget_caps = { max_bits =
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one)))))))))))); max_size = (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one)))))))); max_depth =
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one)))); max_states = Integer.zero } }

(** val decide_in : bindings -> bindings -> name list -> decider **)

let decide_in constants env changing test =
  if existsb (among changing) (reads undecided test)
  then None
  else (match evaluate { scope_constants = constants; scope_moduli = [] } env
                test glance with
        | Done (v, _) -> read_truth v
        | Stopped _ -> None)

(** val unread_in :
    bindings -> stmt -> name list -> name -> bindings -> bool **)

let unread_in constants rest after x env =
  Stdlib.not
    (among (live (decide_in constants env (x :: (assigned rest))) rest after)
      x)

(** val never_unread : name -> bindings -> bool **)

let never_unread _ _ =
  false

(** val unread_sample :
    pattern -> name list -> (name -> bindings -> bool) -> bool -> bindings ->
    bool **)

let unread_sample p after unread long env =
  match p with
  | Bind x ->
    if among after x then if long then unread x env else false else true
  | Ignore -> true
  | Unpack _ -> false

(** val plan_call :
    (name * callee) list -> place -> pattern -> name -> expr list -> name
    list -> plan **)

let plan_call callees at_ p x args kept =
  match lookup x callees with
  | Some c ->
    (match c with
     | Oracle (attacker, answers) -> Ask (at_, p, attacker, answers, args)
     | Routine (proc, formals, own, body) ->
       if has_loop body
       then InvokeShared (at_, p, proc, formals, own, body, args, kept)
       else Invoke (at_, p, proc, formals, own, body, args))
  | None -> Unknown (at_, x, args)

(** val plan_loop :
    place -> pattern -> expr -> bool -> plan -> name list -> plan **)

let plan_loop at_ p source together body kept =
  match source with
  | Lit v ->
    (match v with
     | VInt _ -> Loop (at_, p, source, body, kept)
     | VList members ->
       if together
       then Rounds (at_, p, members, body, kept)
       else Loop (at_, p, source, body, kept))
  | _ -> Loop (at_, p, source, body, kept)

(** val with_merge :
    place -> stmt -> lookahead -> plan -> plan * lookahead **)

let with_merge at_ s after core =
  let before = live undecided s after.needed in
  if (&&) after.forks_soon (loses_variable s before after.needed)
  then ((Then (core, (Merge (at_, after.needed)))), { needed = before;
         forks_soon = (forks s) })
  else (core, { needed = before; forks_soon =
         ((||) (forks s) after.forks_soon) })

(** val plan_stmt :
    bindings -> (name * callee) list -> stmt -> lookahead -> (name ->
    bindings -> bool) -> plan * lookahead **)

let rec plan_stmt constants callees s after unread =
  match s with
  | Skip -> (Pass, after)
  | Seq (a, b) ->
    let next = plan_stmt constants callees b after never_unread in
    let first =
      plan_stmt constants callees a (Stdlib.snd next)
        (unread_in constants b after.needed)
    in
    ((Then ((Stdlib.fst first), (Stdlib.fst next))), (Stdlib.snd first))
  | Assign (at_, p, e) -> with_merge at_ s after (Store (at_, p, e))
  | Sample (at_, p, e) ->
    with_merge at_ s after (Draw (at_, p, e,
      (unread_sample p after.needed unread)))
  | Call (at_, p, x, args) ->
    with_merge at_ s after
      (plan_call callees at_ p x args (live undecided s after.needed))
  | If (at_, test, yes, no) ->
    let inner = { needed = after.needed; forks_soon = false } in
    with_merge at_ s after (Branch (at_, test,
      (Stdlib.fst (plan_stmt constants callees yes inner never_unread)),
      (Stdlib.fst (plan_stmt constants callees no inner never_unread))))
  | For (at_, p, source, body) ->
    let kept = live_in_loop undecided p body after.needed in
    let round =
      Stdlib.fst
        (plan_stmt constants callees body { needed = kept; forks_soon =
          false } never_unread)
    in
    with_merge at_ s after (plan_loop at_ p source (forks body) round kept)
  | Return (at_, e) ->
    ((Leave (at_, e)), { needed = (live undecided s []); forks_soon = false })

(** val plan_body : bindings -> (name * callee) list -> stmt -> plan **)

let plan_body constants callees body =
  let code =
    Stdlib.fst
      (plan_stmt constants callees body { needed = []; forks_soon = false }
        never_unread)
  in
  let forecast =
    certain_steps statements_forecast Integer.zero Integer.one body
  in
  if Integer.ltb (Stdlib.snd forecast) quick_steps
  then code
  else Then ((Afford ((Stdlib.fst forecast), (Stdlib.snd forecast))), code)
