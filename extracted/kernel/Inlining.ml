(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Dialogues
open Interpreting
open Lowering
open Meaning
open Operators
open PeanoNat
open Syntax
open Tables
open TailLists
open Turns
open Uses
open Values
open Seq0
open Ssrbool
open Ssrnat

type outline = thing option list

type inliner =
  nat -> place -> nat option -> thing -> name option -> outline -> code

(** val given : 'a1 outcome -> ('a1 -> code) -> code **)

let given o k =
  match o with
  | Ok a -> k a
  | Failed f -> Abort f

(** val refuse : place -> cause -> code **)

let refuse at_ why =
  Abort { fault_place = at_; fault_cause = why; fault_values = [] }

(** val on_values : place -> name -> outline -> code -> code **)

let on_values at_ x args c =
  if has isSome args then refuse at_ (NotValue x) else c

(** val at_level : nat -> variable -> bool **)

let at_level level = function
| Local (n, _) -> Nat.eqb n level
| _ -> false

(** val in_tables : nat -> variable -> bool **)

let in_tables frame = function
| Shape c -> Nat.eqb (Stdlib.fst c) frame
| Pairs c -> Nat.eqb (Stdlib.fst c) frame
| _ -> false

(** val target : nat -> scope -> name -> variable **)

let target level sc x =
  if has_name x sc.shares then Shared (home_cell sc x) else Local (level, x)

(** val scope_homes : nat -> scope -> name list -> homes **)

let scope_homes level sc formals x =
  (target level sc x) :: (if (&&) (has_name x sc.shares) (has_name x formals)
                          then (Local (level, x)) :: []
                          else [])

(** val spread : variable list -> binder **)

let spread xs =
  Apart (xs, (fun v -> Ok (members v)))

(** val thing_passed : loaded -> scope -> expr -> thing option **)

let thing_passed file sc = function
| Var (_, x) -> lookup x sc.scope_things
| Const (_, x) ->
  if isSome (lookup x sc.scope_constants)
  then None
  else if isSome (lookup x file.callables_of) then Some (Declared x) else None
| _ -> None

(** val lower_ask :
    inliner -> nat -> place -> name -> value list -> handle list -> code **)

let lower_ask call level at_ x answers hs =
  lower_turns (fun h ->
    call level at_ None (OracleOf ((Stdlib.fst h.handle_cell),
      (handle_name h))) None []) at_ x answers hs

(** val lower : nat -> scope -> name list -> expr -> term **)

let lower level sc formals =
  lower_expr sc.scope_constants (scope_homes level sc formals)

(** val binder_of : nat -> scope -> place -> pattern -> binder **)

let binder_of level sc at_ p =
  lower_pattern at_ (target level sc) p

(** val around_call :
    loaded -> nat -> scope -> name list -> place -> pattern -> expr list ->
    (outline -> code) -> code **)

let around_call file level sc formals at_ p args callee =
  Then ((Update ((Into Arguments),
    (tuple
      (map (fun e -> lower level sc formals e)
        (filter (fun e -> Stdlib.not (isSome (thing_passed file sc e))) args))))),
    (Then ((callee (map (thing_passed file sc) args)), (Update
    ((binder_of level sc at_ p), (scratch Result))))))

(** val lower_stmt :
    loaded -> instance list -> inliner -> nat -> scope -> name list -> stmt
    -> code **)

let rec lower_stmt file instances call level sc formals = function
| Skip -> Pass
| Seq (a, b) ->
  Then ((lower_stmt file instances call level sc formals a),
    (lower_stmt file instances call level sc formals b))
| Assign (at_, p, e) ->
  Update ((binder_of level sc at_ p), (lower level sc formals e))
| Sample (at_, p, e) ->
  Draw (at_, (binder_of level sc at_ p), (lower level sc formals e))
| Call (at_, p, x, args) ->
  around_call file level sc formals at_ p args
    (call (S level) at_ sc.home (thing_named sc x) None)
| If (at_, test, yes, no) ->
  Branch (at_, (lower level sc formals test),
    (lower_stmt file instances call level sc formals yes),
    (lower_stmt file instances call level sc formals no))
| For (at_, p, source, body) ->
  Loop (at_, (binder_of level sc at_ p), (lower level sc formals source),
    (lower_stmt file instances call level sc formals body))
| Return (_, e) ->
  Then ((Update ((Into Result), (lower level sc formals e))), Leave)
| CallMember (at_, p, x, member, args) ->
  around_call file level sc formals at_ p args
    (call (S level) at_ sc.home (thing_named sc x) (Some member))
| CallWith (at_, p, x, args, offers) ->
  around_call file level sc formals at_ p args (fun passed0 ->
    given (attacker_named file at_ sc x) (fun a ->
      on_values at_ (Stdlib.fst a) passed0
        (given (handles_of instances at_ sc.scope_things offers)
          (lower_ask call (S level) at_ (Stdlib.fst a) (Stdlib.snd a)))))
| DrawTable (at_, x, bijective, e) ->
  let shape = lower_shape at_ bijective (lower level sc formals e) in
  (match thing_named sc x with
   | Drawn c -> lower_table c shape
   | _ -> Then ((Update (Nowhere, shape)), (refuse at_ (Redeclared x))))

(** val value_formals : name list -> outline -> name list **)

let value_formals formals args =
  map Stdlib.fst
    (filter (fun a -> Stdlib.not (isSome (Stdlib.snd a))) (zip formals args))

(** val thing_formals : name list -> outline -> (name * passed) list **)

let thing_formals formals args =
  pmap (fun a ->
    match Stdlib.snd a with
    | Some t -> Some ((Stdlib.fst a), (AThing t))
    | None -> None) (zip formals args)

(** val enter : nat -> binder -> term -> code **)

let enter level b t =
  Then ((Forget (at_level level)), (Update (b, t)))

(** val lower_callee :
    loaded -> instance list -> inliner -> nat -> nat -> place -> scope ->
    name list -> stmt -> code -> code **)

let lower_callee file instances call frame level at_ sc formals body at_end =
  Then ((Block (at_, true, (Then
    ((lower_stmt file instances call level sc formals body), at_end)))),
    (Forget (in_tables frame)))

(** val lower_proc :
    loaded -> instance list -> inliner -> nat -> nat -> place -> name ->
    bindings -> name list -> stmt -> outline -> code **)

let lower_proc file instances call frame level at_ x constants formals body args =
  Then
    ((enter level
       (spread
         (map (fun x0 -> Local (level, x0)) (value_formals formals args)))
       (scratch Arguments)),
    (lower_callee file instances call frame level at_
      (proc_scope frame constants (thing_formals formals args) body) [] body
      (refuse at_ (NoReturn x))))

(** val on_arity : place -> name -> name list -> outline -> code -> code **)

let on_arity at_ x formals args c =
  if same_size formals args
  then c
  else Update ((Apart ([], (fun v -> fail at_ (WrongArity x) (members v)))),
         (scratch Arguments))

(** val lower_declared :
    loaded -> instance list -> inliner -> nat -> nat -> place -> name ->
    outline -> code **)

let lower_declared file instances call frame level at_ x args =
  match lookup x file.callables_of with
  | Some c ->
    (match c with
     | AnAttacker answers ->
       let n = count_members answers in
       on_values at_ x args (Ask { site_place = at_; site_name = x;
         menu_size = (fun _ -> n); menu = (fun _ -> answers) })
     | AProc (constants, formals, body) ->
       on_arity at_ x formals args
         (lower_proc file instances call frame level at_ x constants formals
           body args)
     | APrimitive (constants, formals, results, body) ->
       let allowed = Local (level, x) in
       let names = value_formals formals args in
       on_values at_ x args
         (on_arity at_ x formals args (Then ((Update ((Into allowed),
           (checked_list at_ (With
             ((spread (map (fun x0 -> Bound x0) names)), (scratch Arguments),
             (lower_expr constants (under names (fun _ -> [])) results)))))),
           (Then
           ((lower_proc file instances call frame (S level) at_ x constants
              formals body args), (Update ((Into Result),
           (checked_member at_ x (scratch allowed) (scratch Result))))))))))
  | None -> refuse at_ (Undefined x)

(** val admitted :
    place -> name -> name list -> ready_oracle -> value -> value list outcome **)

let admitted at_ x formals o v =
  let vs = members v in
  if same_size formals vs
  then if all2 occurs vs o.domains
       then Ok vs
       else fail at_ (OutsideArguments x) vs
  else fail at_ (WrongArity x) vs

(** val lower_count : place -> cell -> ready_oracle -> code **)

let lower_count at_ c o =
  match o.call_limit with
  | Some n ->
    Update ((Into (Calls c)),
      (custom (fun vs ->
        let had = integer_in (argument_at O vs) in
        if Integer.ltb had n
        then Ok (VInt (Integer.add had Integer.one))
        else fail at_ (OverLimit (Stdlib.snd c)) ((VInt n) :: []))
        ((calls_made c) :: [])))
  | None -> Pass

(** val lower_oracle :
    loaded -> instance list -> inliner -> nat -> nat -> place -> nat option
    -> nat -> name -> outline -> code **)

let lower_oracle file instances call frame level at_ from i x args =
  given (or_fail (ohead (drop i instances)) at_ (Undefined x) []) (fun own ->
    given (or_fail (lookup x own.instance_oracles) at_ (Undefined x) [])
      (fun o ->
      let source = o.oracle_source in
      let formals = unzip1 source.oracle_formals in
      let inside = match from with
                   | Some j -> Nat.eqb j i
                   | None -> false in
      on_values at_ x args (Then
        ((enter level (Apart ((map (fun x0 -> Local (level, x0)) formals),
           (admitted at_ x formals o))) (scratch Arguments)), (Then
        ((if inside then Pass else lower_count at_ (i, x) o),
        (lower_callee file instances call frame level at_
          (oracle_scope frame i own source) formals source.oracle_body
          (Update ((Into Result), (Known (VList [])))))))))))

(** val lower_thing : loaded -> instance list -> inliner -> nat -> inliner **)

let lower_thing file instances call frame level at_ from t member args =
  match t with
  | Declared x ->
    (match member with
     | Some _ -> refuse at_ (NotCallable x)
     | None -> lower_declared file instances call frame level at_ x args)
  | Drawn c ->
    if match member with
       | Some x -> String.equal "inverse" x
       | None -> true
    then on_values at_ (Stdlib.snd c) args
           (lower_lookup at_ c (isSome member))
    else refuse at_ (NotCallable (Stdlib.snd c))
  | Library i ->
    (match member with
     | Some x ->
       lower_oracle file instances call frame level at_ from i x args
     | None ->
       refuse at_ (NotCallable
         (nth "" (map (fun i0 -> i0.instance_name) instances) i)))
  | OracleOf (i, x) ->
    (match member with
     | Some _ -> refuse at_ (NotCallable x)
     | None -> lower_oracle file instances call frame level at_ from i x args)

(** val reply_part : nat -> term **)

let reply_part n =
  of_result (fun r -> argument_at n (members r))

(** val drop_frames : instance list -> nat -> Integer.t -> code **)

let rec drop_frames instances depth dropped =
  match depth with
  | O -> Pass
  | S depth0 ->
    Branch (Integer.zero, (Operate ((Builtin (Integer.zero, (Integer Less))),
      ((Known (VInt dropped)) :: ((reply_part (S O)) :: [])))), (Then
      ((Forget (in_tables (addn (size instances) depth0))),
      (drop_frames instances depth0 (Integer.succ dropped)))), Pass)

(** val lower_large :
    loaded -> instance list -> nat -> place -> name -> code **)

let lower_large file instances depth at_ x =
  Block (at_, true, (Then ((Interpret ({ routine_file = file; routine_depth =
    depth; routine_place = at_; routine_name = x }, (Into Result),
    (scratch Arguments))), (Then ((drop_frames instances depth Integer.zero),
    (Update ((Into Result), (reply_part O))))))))

(** val large_callee :
    name list -> thing -> name option -> outline -> name option **)

let large_callee large t member args =
  match t with
  | Declared x ->
    (match member with
     | Some _ -> None
     | None ->
       if (&&) (has_name x large) (Stdlib.not (has isSome args))
       then Some x
       else None)
  | _ -> None

(** val lower_call :
    loaded -> instance list -> name list -> nat -> inliner **)

let rec lower_call file instances large depth level at_ from t member args =
  match large_callee large t member args with
  | Some x -> lower_large file instances depth at_ x
  | None ->
    (match depth with
     | O -> refuse at_ TooDeep
     | S depth0 ->
       Later (at_, (fun _ ->
         lower_thing file instances (lower_call file instances large depth0)
           (addn (size instances) depth0) level at_ from t member args)))

(** val outermost : loaded -> instance list -> inliner **)

let outermost file instances =
  lower_call file instances (large_procs file) (call_depth file instances)

(** val lower_body :
    loaded -> instance list -> nat -> instance -> code -> code **)

let lower_body file instances i own at_end =
  let sc = instance_scope i own in
  let values = values_among own.instance_arguments in
  Then
  ((enter O (spread (map (target O sc) (unzip1 values))) (Known (VList
     (unzip2 values)))), (Block (own.instance_of.declared_at, false, (Then
  ((lower_stmt file instances (outermost file instances) O sc []
     (unit_of own).unit_body), at_end)))))

(** val lower_last : loaded -> instance list -> nat -> instance -> code **)

let lower_last file instances i own =
  let at_ = own.instance_of.declared_at in
  let x = own.instance_name in
  if (unit_of own).is_library
  then Then ((lower_body file instances i own Pass),
         (given
           (handles_of instances at_ ((x, (Library i)) :: []) ((x,
             None) :: [])) (fun hs -> Then ((Update ((Into Arguments), (Known
           (VList [])))),
           (lower_ask (outermost file instances) O at_ library_attacker
             (false_value :: (true_value :: [])) hs)))))
  else lower_body file instances i own (refuse at_ (NoReturn x))

(** val lower_instances :
    loaded -> instance list -> nat -> instance -> instance list -> code **)

let rec lower_instances file instances i own = function
| [] -> lower_last file instances i own
| next :: later0 ->
  Then ((lower_body file instances i own Pass),
    (lower_instances file instances (S i) next later0))

(** val lower_use : loaded -> instance list -> game_use -> code **)

let lower_use file instances use =
  match instances with
  | [] -> refuse use.use_place (Undefined use.use_game)
  | first :: later -> lower_instances file instances O first later
