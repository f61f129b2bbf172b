(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open Expressions
open List0
open Liveness
open NumberCalls
open Syntax
open TailLists

(** val map_job : ('a1 -> 'a2 job) -> 'a1 list -> 'a2 list job **)

let map_job f l b =
  match fold_job (fun a images b0 ->
          match f a b0 with
          | Done (a0, b1) -> Done ((a0 :: images), b1)
          | Stopped why -> Stopped why) l [] b with
  | Done (a, b0) -> Done ((reverse a), b0)
  | Stopped why -> Stopped why

(** val fold_expr : scope -> expr -> expr job **)

let rec fold_expr s e b =
  match reads undecided e with
  | [] ->
    (match attempt (evaluate s [] e) b with
     | Done (a, b0) -> Done ((match a with
                              | Some v -> Lit v
                              | None -> e), b0)
     | Stopped why -> Stopped why)
  | _ :: _ ->
    (match e with
     | Apply (at_, op, args) ->
       (match map_job (fold_expr s) args b with
        | Done (a, b0) -> Done ((Apply (at_, op, a)), b0)
        | Stopped why -> Stopped why)
     | Cond (at_, test, yes, no) ->
       (match fold_expr s test b with
        | Done (a, b0) ->
          (match fold_expr s yes b0 with
           | Done (a0, b1) ->
             (match fold_expr s no b1 with
              | Done (a1, b2) -> Done ((Cond (at_, a, a0, a1)), b2)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Collect (at_, member, p, source, test) ->
       (match fold_expr s member b with
        | Done (a, b0) ->
          (match fold_expr s source b0 with
           | Done (a0, b1) ->
             (match fold_expr s test b1 with
              | Done (a1, b2) -> Done ((Collect (at_, a, p, a0, a1)), b2)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | _ -> Done (e, b))

(** val fold_stmt : scope -> stmt -> stmt job **)

let rec fold_stmt s body b =
  match body with
  | Skip -> Done (Skip, b)
  | Seq (a, b0) ->
    (match fold_stmt s a b with
     | Done (a0, b1) ->
       (match fold_stmt s b0 b1 with
        | Done (a1, b2) -> Done ((Seq (a0, a1)), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Assign (at_, p, e) ->
    (match fold_expr s e b with
     | Done (a, b0) -> Done ((Assign (at_, p, a)), b0)
     | Stopped why -> Stopped why)
  | Sample (at_, p, e) ->
    (match fold_expr s e b with
     | Done (a, b0) -> Done ((Sample (at_, p, a)), b0)
     | Stopped why -> Stopped why)
  | Call (at_, p, callee, args) ->
    (match map_job (fold_expr s) args b with
     | Done (a, b0) -> Done ((Call (at_, p, callee, a)), b0)
     | Stopped why -> Stopped why)
  | If (at_, test, yes, no) ->
    (match fold_expr s test b with
     | Done (a, b0) ->
       (match fold_stmt s yes b0 with
        | Done (a0, b1) ->
          (match fold_stmt s no b1 with
           | Done (a1, b2) -> Done ((If (at_, a, a0, a1)), b2)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | For (at_, p, source, body0) ->
    (match fold_expr s source b with
     | Done (a, b0) ->
       (match fold_stmt s body0 b0 with
        | Done (a0, b1) -> Done ((For (at_, p, a, a0)), b1)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Return (at_, e) ->
    (match fold_expr s e b with
     | Done (a, b0) -> Done ((Return (at_, a)), b0)
     | Stopped why -> Stopped why)

(** val own_modulus : primitive -> expr list -> Integer.t option **)

let own_modulus op args =
  match op with
  | Number f ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | e0 :: l0 ->
          (match e0 with
           | Lit v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> modulus_to_factor f (Integer.one :: (n :: []))
                 | _ :: _ -> None)
              | VList _ -> None)
           | _ -> None)))
  | _ -> None

(** val expr_moduli : expr -> (place * Integer.t) list **)

let rec expr_moduli = function
| Apply (at_, op, args) ->
  app (match own_modulus op args with
       | Some n -> (at_, n) :: []
       | None -> []) (flat_map expr_moduli args)
| Cond (_, a, b, c) ->
  app (expr_moduli a) (app (expr_moduli b) (expr_moduli c))
| Collect (_, a, _, b, c) ->
  app (expr_moduli a) (app (expr_moduli b) (expr_moduli c))
| _ -> []

(** val stmt_moduli : stmt -> (place * Integer.t) list **)

let rec stmt_moduli = function
| Skip -> []
| Seq (a, b) -> app (stmt_moduli a) (stmt_moduli b)
| Assign (_, _, e) -> expr_moduli e
| Sample (_, _, e) -> expr_moduli e
| Call (_, _, _, args) -> flat_map expr_moduli args
| If (_, test, a, b) ->
  app (expr_moduli test) (app (stmt_moduli a) (stmt_moduli b))
| For (_, _, source, a) -> app (expr_moduli source) (stmt_moduli a)
| Return (_, e) -> expr_moduli e

(** val prepare_modulus : (place * Integer.t) -> scope -> scope job **)

let prepare_modulus use s b =
  match known_factors (Stdlib.snd use) s.scope_moduli with
  | Some _ -> Done (s, b)
  | None ->
    (match attempt (factor_modulus (Stdlib.fst use) (Stdlib.snd use)) b with
     | Done (a, b0) ->
       Done
         ((match a with
           | Some f ->
             { scope_constants = s.scope_constants; scope_moduli =
               (((Stdlib.snd use), f) :: s.scope_moduli) }
           | None -> s), b0)
     | Stopped why -> Stopped why)

(** val prepare_moduli : scope -> stmt -> scope job **)

let prepare_moduli s body =
  fold_job prepare_modulus (stmt_moduli body) s
