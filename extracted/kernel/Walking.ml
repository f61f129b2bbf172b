(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Folding
open Fraction
open Frames
open Heaps
open Histories
open Inlining
open Interpreting
open Lowering
open Meaning
open Routes
open Stages
open Syntax
open TailLists
open Uses
open Values
open Walks
open Seq0
open Ssrbool
open Ssrfun

type callees = (name * callee) list

(** val not_plain : 'a1 job **)

let not_plain _ =
  Stopped (Faulted { fault_place = Integer.zero; fault_cause = TooDeep;
    fault_values = [] })

(** val formula_of : term -> formula job **)

let formula_of t b =
  match fold_term [] [] t b with
  | Done (a, b0) ->
    (match prepare_moduli (Update (Nowhere, a)) b0 with
     | Done (a0, b1) -> Done ({ formula_scope = a0; formula_term = a }, b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val term_of : scope -> expr -> term **)

let term_of sc =
  lower_expr sc.scope_constants (fun x -> (Bound x) :: [])

(** val callee_of :
    loaded -> callees -> scope -> name -> expr list -> callee option **)

let callee_of file known sc x args =
  if has (fun e -> isSome (thing_passed file sc e)) args
  then None
  else (match thing_named sc x with
        | Declared y -> lookup y known
        | _ -> None)

(** val route_of : loaded -> callees -> scope -> stmt -> route job **)

let rec route_of file known sc s b =
  match s with
  | Skip -> Done (idle_route, b)
  | Seq (a, b0) ->
    (match route_of file known sc a b with
     | Done (a0, b1) ->
       (match route_of file known sc b0 b1 with
        | Done (a1, b2) -> Done ((chain a0 a1), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Assign (at_, p, e) ->
    (match formula_of (term_of sc e) b with
     | Done (a, b0) ->
       Done ((assign_route at_ (lower_pattern at_ (fun x -> Bound x) p) a),
         b0)
     | Stopped why -> Stopped why)
  | Sample (at_, p, e) ->
    (match formula_of (term_of sc e) b with
     | Done (a, b0) ->
       Done ((sample_route at_ (lower_pattern at_ (fun x -> Bound x) p) a),
         b0)
     | Stopped why -> Stopped why)
  | Call (at_, p, x, args) ->
    (match callee_of file known sc x args with
     | Some c ->
       (match formula_of (tuple (map (term_of sc) args)) b with
        | Done (a, b0) ->
          Done
            ((call_route at_ (lower_pattern at_ (fun x0 -> Bound x0) p) a c),
            b0)
        | Stopped why -> Stopped why)
     | None -> not_plain b)
  | If (at_, test, yes, no) ->
    (match formula_of (term_of sc test) b with
     | Done (a, b0) ->
       (match route_of file known sc yes b0 with
        | Done (a0, b1) ->
          (match route_of file known sc no b1 with
           | Done (a1, b2) -> Done ((test_route at_ a a0 a1), b2)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | For (at_, p, source, body) ->
    (match formula_of (term_of sc source) b with
     | Done (a, b0) ->
       (match route_of file known sc body b0 with
        | Done (a0, b1) ->
          Done
            ((loop_route at_ (lower_pattern at_ (fun x -> Bound x) p) a a0),
            b1)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Return (at_, e) ->
    (match formula_of (term_of sc e) b with
     | Done (a, b0) -> Done ((return_route at_ a), b0)
     | Stopped why -> Stopped why)
  | _ -> not_plain b

(** val attacker_number : loaded -> name -> Integer.t **)

let attacker_number file x =
  foldr (fun a later ->
    if String.equal x (Stdlib.fst a) then Integer.zero else Integer.succ later)
    Integer.zero file.attackers_of

(** val compile_callee : loaded -> callees -> name -> callee job **)

let compile_callee file known x =
  match lookup x file.callables_of with
  | Some c ->
    (match c with
     | AnAttacker answers ->
       (match answers with
        | [] -> not_plain
        | _ :: _ ->
          if String.equal (attacker_at file (attacker_number file x)) x
          then (fun b -> Done
                 ((attacker_callee (attacker_number file x) answers), b))
          else not_plain)
     | AProc (constants, formals, body) ->
       (match drawn_names body with
        | [] ->
          (fun b ->
            match route_of file known { scope_constants = constants;
                    scope_things = []; home = None; shares = [] } body b with
            | Done (a, b0) -> Done ((proc_callee formals a), b0)
            | Stopped why -> Stopped why)
        | _ :: _ -> not_plain)
     | APrimitive (_, _, _, _) -> not_plain)
  | None -> not_plain

(** val compile_callees : loaded -> callees job **)

let compile_callees file =
  fold_job (fun c known b ->
    match attempt (compile_callee file known (Stdlib.fst c)) b with
    | Done (a, b0) ->
      Done
        ((match a with
          | Some compiled -> ((Stdlib.fst c), compiled) :: known
          | None -> known), b0)
    | Stopped why -> Stopped why) (reverse file.callables_of) []

(** val is_plain_game : instance -> bool **)

let is_plain_game own =
  match (instance_scope O own).shares with
  | [] ->
    (match values_among own.instance_arguments with
     | [] -> Stdlib.not (unit_of own).is_library
     | _ :: _ -> false)
  | _ :: _ -> false

(** val ending_of : (slots * fraction) -> value **)

let ending_of p =
  ending (arguments_in (Stdlib.fst p))
    (first_value (later_slots (Stdlib.fst p))) (Stdlib.snd p)

(** val walk_game : loaded -> instance list -> value list job **)

let walk_game file = function
| [] -> not_plain
| own :: l ->
  (match l with
   | [] ->
     if is_plain_game own
     then let at_ = own.instance_of.declared_at in
          (fun b ->
          match compile_callees file b with
          | Done (a, b0) ->
            (match route_of file a (instance_scope O own)
                     (unit_of own).unit_body b0 with
             | Done (a0, b1) ->
               (match a0.travel [] [] (single [] NoSlots (whole Integer.one))
                        nobody (keeping at_) [] b1 with
                | Done (a1, b2) ->
                  (match release at_ (top a1) b2 with
                   | Done (a2, b3) -> Done ((map_members ending_of a2), b3)
                   | Stopped why -> Stopped why)
                | Stopped why -> Stopped why)
             | Stopped why -> Stopped why)
          | Stopped why -> Stopped why)
     else not_plain
   | _ :: _ -> not_plain)

(** val most_inlined : Integer.t **)

let most_inlined =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double Integer.one)))))))))))))))

(** val with_call : Integer.t -> Integer.t **)

let with_call calls =
  Integer.succ
    (Integer.add calls
      (Integer.div calls (Integer.double (Integer.double (Integer.double
        (Integer.double (Integer.double (Integer.double Integer.one))))))))

(** val calls_within :
    (name * Integer.t) list -> (name -> name) -> stmt -> Integer.t **)

let calls_within sizes resolve body =
  sum_over_calls (fun x ->
    Option.apply with_call Integer.zero (lookup (resolve x) sizes)) body

(** val inlined_sizes : loaded -> (name * Integer.t) list **)

let inlined_sizes file =
  let interpreted = large_procs file in
  foldr (fun c sizes ->
    match Stdlib.snd c with
    | AProc (_, _, body) ->
      if has_name (Stdlib.fst c) interpreted
      then sizes
      else ((Stdlib.fst c), (calls_within sizes (fun x -> x) body)) :: sizes
    | _ -> sizes) [] file.callables_of

(** val too_large_to_inline : loaded -> instance list -> bool **)

let too_large_to_inline file = function
| [] -> false
| own :: l ->
  (match l with
   | [] ->
     let sc = instance_scope O own in
     Integer.ltb most_inlined
       (calls_within (inlined_sizes file) (fun x ->
         match thing_named sc x with
         | Declared y -> y
         | _ -> x) (unit_of own).unit_body)
   | _ :: _ -> false)
