(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open List0
open Metering
open NumberCalls
open Operators
open Syntax
open TailLists

type scope = { scope_constants : bindings;
               scope_moduli : (Integer.t * factors) list }

(** val known_factors :
    Integer.t -> (Integer.t * factors) list -> factors option **)

let rec known_factors n = function
| [] -> None
| p :: moduli0 ->
  let (m, f) = p in
  if Integer.eqb n m then Some f else known_factors n moduli0

(** val trial_up_to :
    place -> Integer.t -> Integer.t -> factors option job **)

let trial_up_to at_ bound n b =
  match spend at_
          (Integer.mul (Integer.min bound (Integer.sqrt n))
            (Integer.succ (extra_words n))) b with
  | Done (_, b0) -> Done ((trial_factor bound n), b0)
  | Stopped why -> Stopped why

(** val short_trial : Integer.t **)

let short_trial =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val factor_modulus : place -> Integer.t -> factors job **)

let factor_modulus at_ n b =
  match trial_up_to at_ short_trial n b with
  | Done (a, b0) ->
    (match a with
     | Some f -> Done (f, b0)
     | None ->
       (match trial_up_to at_ (Integer.add (Integer.sqrt n) Integer.one) n b0 with
        | Done (a0, b1) ->
          Done ((match a0 with
                 | Some f -> f
                 | None -> no_factors), b1)
        | Stopped why -> Stopped why))
  | Stopped why -> Stopped why

(** val factors_for :
    scope -> place -> number_op -> Integer.t list -> factors job **)

let factors_for s at_ op args b =
  match modulus_to_factor op args with
  | Some n ->
    (match known_factors n s.scope_moduli with
     | Some f -> Done (f, b)
     | None -> factor_modulus at_ n b)
  | None -> Done (no_factors, b)

(** val in_domain :
    place -> primitive -> value list -> value option -> value job **)

let in_domain at_ op args r b =
  match r with
  | Some v -> Done (v, b)
  | None ->
    Stopped (Faulted { fault_place = at_; fault_cause = (OutsideDomain op);
      fault_values = args })

(** val apply_primitive :
    scope -> place -> primitive -> value list -> value job **)

let apply_primitive s at_ op args b =
  match op with
  | Number f ->
    (match integers_onto [] args with
     | Some ns ->
       (match within at_ Size (number_size f ns) b with
        | Done (_, b0) ->
          (match spend at_ (number_steps f ns) b0 with
           | Done (_, b1) ->
             (match factors_for s at_ f ns b1 with
              | Done (a, b2) -> in_domain at_ op args (number_call f ns a) b2
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | None ->
       Stopped (Faulted { fault_place = at_; fault_cause = (OutsideDomain
         op); fault_values = args }))
  | _ ->
    (match meter at_ op args b with
     | Done (_, b0) -> in_domain at_ op args (operate op args) b0
     | Stopped why -> Stopped why)

(** val need_list : place -> value -> value list job **)

let need_list at_ v b =
  match v with
  | VList l -> Done (l, b)
  | _ ->
    Stopped (Faulted { fault_place = at_; fault_cause = NotList;
      fault_values = (v :: []) })

(** val need_name : place -> name -> bindings -> value job **)

let need_name at_ x env b =
  match lookup x env with
  | Some v -> Done (v, b)
  | None ->
    Stopped (Faulted { fault_place = at_; fault_cause = (Undefined x);
      fault_values = [] })

(** val unpack : place -> pattern -> value -> bindings -> bindings job **)

let unpack at_ p v env b =
  match bind_pattern p v env with
  | Some env0 -> Done (env0, b)
  | None ->
    Stopped (Faulted { fault_place = at_; fault_cause = PatternMismatch;
      fault_values = (v :: []) })

(** val need_formals :
    place -> name -> name list -> 'a1 list -> value list -> (name * 'a1) list
    job **)

let need_formals at_ x formals args shown b =
  if Integer.eqb (count_members formals) (count_members args)
  then Done ((combine formals args), b)
  else Stopped (Faulted { fault_place = at_; fault_cause = (WrongArity x);
         fault_values = shown })

(** val need_member : place -> name -> value list -> value -> value job **)

let need_member at_ x results v b =
  match spend at_ (walk_steps (VList results)) b with
  | Done (_, b0) ->
    if occurs v results
    then Done (v, b0)
    else Stopped (Faulted { fault_place = at_; fault_cause = (OutsideResults
           x); fault_values = (v :: []) })
  | Stopped why -> Stopped why

(** val evaluate : scope -> bindings -> expr -> value job **)

let rec evaluate s env e b =
  match e with
  | Lit v -> Done (v, b)
  | Var (at_, x) -> need_name at_ x env b
  | Const (at_, x) -> need_name at_ x s.scope_constants b
  | Apply (at_, op, args) ->
    (match fold_job (fun a vs b0 ->
             match evaluate s env a b0 with
             | Done (a0, b1) -> Done ((a0 :: vs), b1)
             | Stopped why -> Stopped why) args [] b with
     | Done (a, b0) -> apply_primitive s at_ op (reverse a) b0
     | Stopped why -> Stopped why)
  | Cond (at_, test, yes, no) ->
    (match evaluate s env test b with
     | Done (a, b0) ->
       (match read_truth a with
        | Some t -> if t then evaluate s env yes b0 else evaluate s env no b0
        | None ->
          Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
            fault_values = (a :: []) }))
     | Stopped why -> Stopped why)
  | Collect (at_, member, p, source, test) ->
    (match evaluate s env source b with
     | Done (a, b0) ->
       (match need_list at_ a b0 with
        | Done (a0, b1) ->
          (match fold_job (fun w kept b2 ->
                   match spend at_ Integer.one b2 with
                   | Done (_, b3) ->
                     (match unpack at_ p w env b3 with
                      | Done (a1, b4) ->
                        (match evaluate s a1 test b4 with
                         | Done (a2, b5) ->
                           (match read_truth a2 with
                            | Some t ->
                              if t
                              then (match evaluate s a1 member b5 with
                                    | Done (a3, b6) ->
                                      (match admit_member at_ a3
                                               (Stdlib.snd kept) b6 with
                                       | Done (a4, b7) ->
                                         Done (((a3 :: (Stdlib.fst kept)),
                                           a4), b7)
                                       | Stopped why -> Stopped why)
                                    | Stopped why -> Stopped why)
                              else Done (kept, b5)
                            | None ->
                              Stopped (Faulted { fault_place = at_;
                                fault_cause = NotTruthValue; fault_values =
                                (a2 :: []) }))
                         | Stopped why -> Stopped why)
                      | Stopped why -> Stopped why)
                   | Stopped why -> Stopped why) a0 ([], Integer.zero) b1 with
           | Done (a1, b2) -> Done ((VList (reverse (Stdlib.fst a1))), b2)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Invoke (at_, f, formals, body, args) ->
    (match fold_job (fun a vs b0 ->
             match evaluate s env a b0 with
             | Done (a0, b1) -> Done ((a0 :: vs), b1)
             | Stopped why -> Stopped why) args [] b with
     | Done (a, b0) ->
       (match spend at_ Integer.one b0 with
        | Done (_, b1) ->
          (match need_formals at_ f formals (reverse a) (reverse a) b1 with
           | Done (a0, b2) -> evaluate s a0 body b2
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | InvokePrimitive (at_, f, formals, results, body, args) ->
    (match fold_job (fun a vs b0 ->
             match evaluate s env a b0 with
             | Done (a0, b1) -> Done ((a0 :: vs), b1)
             | Stopped why -> Stopped why) args [] b with
     | Done (a, b0) ->
       (match need_formals at_ f formals (reverse a) (reverse a) b0 with
        | Done (a0, b1) ->
          (match evaluate s a0 results b1 with
           | Done (a1, b2) ->
             (match need_list at_ a1 b2 with
              | Done (a2, b3) ->
                (match evaluate s a0 body b3 with
                 | Done (a3, b4) -> need_member at_ f a2 a3 b4
                 | Stopped why -> Stopped why)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)

(** val evaluate_all : scope -> bindings -> expr list -> value list job **)

let evaluate_all s env args b =
  match fold_job (fun a vs b0 ->
          match evaluate s env a b0 with
          | Done (a0, b1) -> Done ((a0 :: vs), b1)
          | Stopped why -> Stopped why) args [] b with
  | Done (a, b0) -> Done ((reverse a), b0)
  | Stopped why -> Stopped why

(** val evaluate_truth : scope -> place -> bindings -> expr -> bool job **)

let evaluate_truth s at_ env e b =
  match evaluate s env e b with
  | Done (a, b0) ->
    (match read_truth a with
     | Some t -> Done (t, b0)
     | None ->
       Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
         fault_values = (a :: []) }))
  | Stopped why -> Stopped why

(** val evaluate_list :
    scope -> place -> bindings -> expr -> value list job **)

let evaluate_list s at_ env e b =
  match evaluate s env e b with
  | Done (a, b0) -> need_list at_ a b0
  | Stopped why -> Stopped why
