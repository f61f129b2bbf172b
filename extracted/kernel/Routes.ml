(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Expressions
open Fraction
open Frames
open Histories
open Lowering
open Metering
open Operators
open Ordering
open Recursion
open Sequels
open Stages
open Syntax
open TailLists
open Tally
open Walks
open Seq0

type formula = { formula_scope : scope; formula_term : term }

(** val inputs : formula -> layout **)

let inputs f =
  reads f.formula_term

(** val computing : formula -> layout -> slots -> value job **)

let computing f l =
  compile f.formula_scope l f.formula_term

type callee =
  place -> value list -> history -> receiver -> tables -> tables job

type route = { uses : layout; overwrites : (variable -> bool);
               merge_point : place option;
               travel : (layout -> layout -> walk -> walk) }

(** val wants : route -> layout -> layout **)

let wants r after =
  union r.uses (without r.overwrites after)

(** val first_value : slots -> value **)

let first_value = function
| Slot (v, _) -> v
| _ -> VList []

(** val idle_route : route **)

let idle_route =
  { uses = []; overwrites = (fun _ -> false); merge_point = None; travel =
    (fun l after ->
    let onward = projector l after in (fun source -> moved onward source)) }

(** val chain : route -> route -> route **)

let chain a b =
  { uses = (wants a b.uses); overwrites = (fun x ->
    (||) (a.overwrites x) (b.overwrites x)); merge_point = a.merge_point;
    travel = (fun l after ->
    let between = wants b after in
    let first = a.travel l between in
    let next = b.travel between after in
    (fun source ->
    next
      (match b.merge_point with
       | Some at_ -> after_merging at_ (first source)
       | None -> first source))) }

(** val storing :
    binder -> layout -> layout -> receiver -> value -> receiver **)

let storing b l after =
  let onward = projector (cat (targets b) l) after in
  (fun k v h e w ts b0 ->
  match b with
  | Nowhere -> k h (onward e) w ts b0
  | Into _ -> k h (onward (Slot (v, e))) w ts b0
  | Apart (xs, parts) ->
    (match of_outcome (parts v) b0 with
     | Done (a, b1) -> k h (onward (push_all xs a e)) w ts b1
     | Stopped why -> Stopped why))

(** val assign_route : place -> binder -> formula -> route **)

let assign_route at_ b f =
  { uses = (inputs f); overwrites = (listed (targets b)); merge_point = None;
    travel = (fun l after ->
    let value_in = computing f l in
    let store = storing b l after in
    each_path at_ (fun k _ h e w ts b0 ->
      match value_in e b0 with
      | Done (a, b1) -> store k a h e w ts b1
      | Stopped why -> Stopped why)) }

(** val sample_route : place -> binder -> formula -> route **)

let sample_route at_ b f =
  { uses = (inputs f); overwrites = (listed (targets b)); merge_point = (Some
    at_); travel = (fun l after ->
    let value_in = computing f l in
    let store = storing b l after in
    let idle = unread b after in
    each_path at_ (fun k _ h e w ts b0 ->
      match value_in e b0 with
      | Done (a, b1) ->
        (match need_list at_ a b1 with
         | Done (a0, b2) ->
           (match a0 with
            | [] ->
              Stopped (Faulted { fault_place = at_; fault_cause = EmptyList;
                fault_values = [] })
            | first :: _ ->
              if idle
              then store k first h e w ts b2
              else let n = count_members a0 in
                   let w0 = share w n in
                   (match spend at_
                            (Integer.mul n
                              (Integer.succ
                                (Integer.div (extra_words (below w0))
                                  weight_words_per_step))) b2 with
                    | Done (_, b3) ->
                      in_turn at_ (fun v ts0 b4 -> store k v h e w0 ts0 b4)
                        a0 ts b3
                    | Stopped why -> Stopped why))
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why)) }

(** val return_route : place -> formula -> route **)

let return_route at_ f =
  { uses = (inputs f); overwrites = (fun _ -> true); merge_point = None;
    travel = (fun l _ ->
    let value_in = computing f l in
    each_path at_ (fun _ out h e w ts b ->
      match value_in e b with
      | Done (a, b0) -> out h (Slot (a, NoSlots)) w ts b0
      | Stopped why -> Stopped why)) }

(** val test_route : place -> formula -> route -> route -> route **)

let test_route at_ f yes no =
  { uses = (union (inputs f) (union yes.uses no.uses)); overwrites =
    (fun x -> (&&) (yes.overwrites x) (no.overwrites x)); merge_point = (Some
    at_); travel = (fun l after ->
    let value_in = computing f l in
    let on_yes = yes.travel l after in
    let on_no = no.travel l after in
    each_path at_ (fun k out h e w ts b ->
      match value_in e b with
      | Done (a, b0) ->
        (match read_truth a with
         | Some t ->
           if t
           then on_yes (single h e w) k out ts b0
           else on_no (single h e w) k out ts b0
         | None ->
           Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
             fault_values = (a :: []) }))
      | Stopped why -> Stopped why)) }

(** val go_round :
    place -> (value -> walk -> walk) -> (slots -> slots) -> value list ->
    walk -> walk **)

let rec go_round at_ round to_after remaining source k out ts b =
  match remaining with
  | [] -> moved to_after source k out ts b
  | v :: later ->
    merged at_ (fun paths ts0 b0 ->
      go_round at_ round to_after later (round v (of_bag at_ paths)) k out
        ts0 b0) source out ts b

(** val loop_route : place -> binder -> formula -> route -> route **)

let loop_route at_ b f body =
  let carried = unbound b body.uses in
  { uses = (union (inputs f) carried); overwrites = (fun _ -> false);
  merge_point = (Some at_); travel = (fun l after ->
  let between = union carried after in
  let inner = wants body between in
  let value_in = computing f l in
  let store = storing b between inner in
  let on_body = body.travel inner between in
  let to_between = projector l between in
  let rounds =
    go_round at_ (fun v source ->
      on_body (each_path at_ (fun k _ -> store k v) source))
      (projector between after)
  in
  (match f.formula_term with
   | Known v ->
     (match v with
      | VList vs -> (fun source -> rounds vs (moved to_between source))
      | _ ->
        each_path at_ (fun k out h e w ts b0 ->
          match value_in e b0 with
          | Done (a, b1) ->
            (match need_list at_ a b1 with
             | Done (a0, b2) ->
               rounds a0 (single h (to_between e) w) k out ts b2
             | Stopped why -> Stopped why)
          | Stopped why -> Stopped why))
   | _ ->
     each_path at_ (fun k out h e w ts b0 ->
       match value_in e b0 with
       | Done (a, b1) ->
         (match need_list at_ a b1 with
          | Done (a0, b2) -> rounds a0 (single h (to_between e) w) k out ts b2
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why))) }

(** val compare_callers :
    (history * value) -> (history * value) -> Integer.order **)

let compare_callers x y =
  match compare_lists compare_values (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> compare_values (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

(** val to_callers : place -> (value -> receiver) -> bag -> receiver **)

let to_callers at_ resume callers h result w ts b =
  match spend at_ (Integer.pred (count_members callers)) b with
  | Done (_, b0) ->
    fold_job (fun c ts0 b1 ->
      resume (first_value result) h (Stdlib.fst c)
        (multiply_fractions (Stdlib.snd c) w) ts0 b1) callers ts b0
  | Stopped why -> Stopped why

(** val call_route : place -> binder -> formula -> callee -> route **)

let call_route at_ b args c =
  { uses = (inputs args); overwrites = (listed (targets b)); merge_point =
    None; travel = (fun l after ->
    let value_in = computing args l in
    let store = storing b l after in
    (fun source k out ts b0 ->
    merged at_ (fun paths ts0 b1 ->
      match map_job (fun p b2 ->
              match value_in (later_slots (Stdlib.fst p)) b2 with
              | Done (a, b3) ->
                Done ((((arguments_in (Stdlib.fst p)), a),
                  ((later_slots (Stdlib.fst p)), (Stdlib.snd p))), b3)
              | Stopped why -> Stopped why) paths b1 with
      | Done (a, b2) ->
        in_turn at_ (fun g ts1 b3 ->
          c at_ (members (Stdlib.snd (Stdlib.fst g)))
            (Stdlib.fst (Stdlib.fst g))
            (to_callers at_ (store k) (Stdlib.snd g)) ts1 b3)
          (group_by compare_callers a) ts0 b2
      | Stopped why -> Stopped why) source out ts b0)) }

(** val distinct : value list -> value list **)

let distinct l =
  map_members Stdlib.fst
    (group_by compare_values (map_members (fun x -> (x, ())) l))

(** val attacker_callee : Integer.t -> value list -> callee **)

let attacker_callee number answers =
  let choices = distinct answers in
  let n = count_members choices in
  (fun at_ args h k ts b ->
  let calls = Integer.succ (count_members h) in
  let call = VList ((VInt number) :: args) in
  (match within at_ Depth calls b with
   | Done (_, b0) ->
     (match spend at_ (Integer.mul calls n) b0 with
      | Done (_, b1) ->
        in_turn at_ (fun a ts0 b2 ->
          k ((event call a) :: h) (Slot (a, NoSlots)) (whole Integer.one) ts0
            b2) choices ts b1
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why))

(** val proc_callee : name list -> route -> callee **)

let proc_callee formals body =
  let l = map (fun x -> Bound x) formals in
  let on_body = body.travel (cat l []) [] in
  (fun at_ args h k ts b ->
  if same_size formals args
  then after_merging at_ (fun back _ ts0 b0 ->
         on_body (single h (push_all l args NoSlots) (whole Integer.one))
           nobody back ts0 b0) k nobody ts b
  else Stopped (Faulted { fault_place = at_; fault_cause = TooDeep;
         fault_values = [] }))
