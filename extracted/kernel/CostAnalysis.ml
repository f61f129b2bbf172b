(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Callees
open Datatypes
open Effects
open ExprAnalysis
open List0
open Meaning
open Nat0
open Resources
open Shapes
open Syntax
open Uses
open Values

type guess =
| Valued of shape
| Called of thing

(** val guessed_shapes : guess list -> shape list **)

let guessed_shapes args =
  flat_map (fun g -> match g with
                     | Valued s -> s :: []
                     | Called _ -> []) args

type analyser =
  Integer.t -> place -> measure -> thing -> guess list -> knowledge -> exit
  option job

(** val steps_per_body : Integer.t **)

let steps_per_body =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val slot_of : scope -> name -> slot **)

let slot_of sc x =
  if has_name x sc.shares then SharedSlot (home_cell sc x) else LocalSlot x

(** val shapes_in : scope -> knowledge -> shapes **)

let shapes_in sc known x =
  either (shape_at known (LocalSlot x))
    (if has_name x sc.shares
     then shape_at known (SharedSlot (home_cell sc x))
     else Nothing)

(** val learn_all :
    (name -> slot) -> (name * shape) list -> knowledge -> knowledge **)

let learn_all slot_of0 new0 known =
  fold_right (fun b -> learn (slot_of0 (Stdlib.fst b)) (Stdlib.snd b)) known
    new0

(** val binding :
    scope -> pattern -> shape -> knowledge -> amount -> effect **)

let binding sc p s known n =
  going_on (learn_all (slot_of sc) (bind_shape p s []) known) n

(** val no_locals : knowledge -> knowledge **)

let no_locals =
  with_locals (Some [])

(** val answer_shape : place -> value list -> shape job **)

let answer_shape at_ answers b =
  match measured at_ (VList ((hd (VList []) answers) :: answers)) b with
  | Done (a, b0) -> Done ((member_shape a), b0)
  | Stopped why -> Stopped why

type domain_table = (name * shape list) list list

(** val domain_shapes : instance list -> domain_table **)

let domain_shapes =
  map (fun this ->
    map (fun o -> ((Stdlib.fst o),
      (map (fun d -> shape_of_value (VList d)) (Stdlib.snd o).domains)))
      this.instance_oracles)

(** val domains_at : domain_table -> cell -> shape list **)

let domains_at table c =
  match lookup (Stdlib.snd c) (nth (Stdlib.fst c) table []) with
  | Some ds -> ds
  | None -> []

(** val any_turn :
    analyser -> Integer.t -> place -> measure -> (cell * Integer.t) list ->
    knowledge -> exit option list job **)

let any_turn call room at_ r open0 known =
  each_job (fun a ->
    call room at_ r (OracleOf ((Stdlib.fst (Stdlib.fst a)),
      (Stdlib.snd (Stdlib.fst a)))) [] known) open0

(** val turn_effect : exit option list -> effect **)

let turn_effect exits =
  match fold_right either_exit None exits with
  | Some x -> going_on (no_locals x.after) (Some Integer.zero)
  | None -> { goes_on = None; gives_back = None }

(** val allowed_amount :
    (cell * Integer.t) list -> exit option list -> amount **)

let rec allowed_amount open0 exits =
  match open0 with
  | [] -> Some Integer.zero
  | a :: others ->
    (match exits with
     | [] -> Some Integer.zero
     | x :: exits0 ->
       plus (times (Some (Stdlib.snd a)) (amount_of x))
         (allowed_amount others exits0))

(** val analyse_turns :
    analyser -> Integer.t -> place -> measure -> (cell * Integer.t) list ->
    knowledge -> (knowledge * amount) job **)

let analyse_turns call room at_ r open0 known =
  let rounds = Some
    (add_up (fun a -> Integer.max Integer.zero (Stdlib.snd a)) open0)
  in
  let inside = room_inside room rounds in
  (fun b ->
  match repeated (fun now b0 ->
          match any_turn call inside at_ r open0 now b0 with
          | Done (a, b1) -> Done ((turn_effect a), b1)
          | Stopped why -> Stopped why) room rounds (no_locals known) b with
  | Done (a, b0) ->
    let reached = match a.goes_on with
                  | Some x -> x.after
                  | None -> None in
    (match any_turn call inside at_ r open0 reached b0 with
     | Done (a0, b1) -> Done ((reached, (allowed_amount open0 a0)), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why)

(** val analyse_arguments :
    loaded -> measure -> scope -> knowledge -> expr list -> (guess
    list * amount) job **)

let analyse_arguments file r sc known args b =
  match each_job (fun e b0 ->
          match named_thing file sc e with
          | Some t -> Done (((Called t), (Some Integer.zero)), b0)
          | None ->
            (match analyse_expr r sc.scope_constants (shapes_in sc known) e b0 with
             | Done (a, b1) ->
               Done (((Valued (Stdlib.fst a)), (Stdlib.snd a)), b1)
             | Stopped why -> Stopped why)) args b with
  | Done (a, b0) ->
    let given = map Stdlib.fst a in
    Done ((given,
    (plus (total Stdlib.snd a)
      (most_charge r Stepping (guessed_shapes given)))), b0)
  | Stopped why -> Stopped why

(** val analyse_call :
    loaded -> analyser -> measure -> scope -> Integer.t -> place -> pattern
    -> thing -> expr list -> knowledge -> effect job **)

let analyse_call file call r sc room at_ p t args known b =
  match analyse_arguments file r sc known args b with
  | Done (a, b0) ->
    (match call room at_ r t (Stdlib.fst a) known b0 with
     | Done (a0, b1) ->
       Done
         ((match a0 with
           | Some x ->
             binding sc p x.given_back (with_locals known x.after)
               (plus (Stdlib.snd a) x.spent)
           | None -> { goes_on = None; gives_back = None }), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val analyse_for :
    measure -> scope -> (Integer.t -> knowledge -> effect job) -> Integer.t
    -> place -> pattern -> expr -> knowledge -> effect job **)

let analyse_for r sc body room at_ p source known b =
  match analyse_expr r sc.scope_constants (shapes_in sc known) source b with
  | Done (a, b0) ->
    let rounds = longest (Stdlib.fst a) in
    let round = fun member now b1 ->
      match spend at_ steps_per_body b1 with
      | Done (_, b2) ->
        followed_by
          (binding sc p member now (most_charge r Stepping (member :: [])))
          (body (room_inside room rounds)) b2
      | Stopped why -> Stopped why
    in
    (match if at_most rounds few_rounds
           then exact_source r sc.scope_constants (shapes_in sc known) source
                  b0
           else Done (None, b0) with
     | Done (a0, b1) ->
       (match match a0 with
              | Some v ->
                (match v with
                 | VList members -> in_turn round members known b1
                 | _ ->
                   repeated (round (member_shape (Stdlib.fst a))) room rounds
                     known b1)
              | None ->
                repeated (round (member_shape (Stdlib.fst a))) room rounds
                  known b1 with
        | Done (a1, b2) -> Done ((charged (Stdlib.snd a) a1), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val analyse_stmt :
    loaded -> instance list -> analyser -> measure -> scope -> stmt ->
    Integer.t -> knowledge -> effect job **)

let rec analyse_stmt file instances call r sc s room known =
  match s with
  | Skip -> (fun b -> Done ((going_on known (Some Integer.zero)), b))
  | Seq (a, b) ->
    (fun b0 ->
      match analyse_stmt file instances call r sc a room known b0 with
      | Done (a0, b1) ->
        followed_by a0 (analyse_stmt file instances call r sc b room) b1
      | Stopped why -> Stopped why)
  | Assign (_, p, e) ->
    (fun b ->
      match analyse_expr r sc.scope_constants (shapes_in sc known) e b with
      | Done (a, b0) ->
        Done ((binding sc p (Stdlib.fst a) known (Stdlib.snd a)), b0)
      | Stopped why -> Stopped why)
  | Sample (_, p, e) ->
    (fun b ->
      match analyse_source r sc.scope_constants (shapes_in sc known) e b with
      | Done (a, b0) ->
        let s0 = member_shape (Stdlib.fst a) in
        Done
        ((binding sc p s0 known
           (plus (Stdlib.snd a) (most_charge r Drawing (s0 :: [])))), b0)
      | Stopped why -> Stopped why)
  | Call (at_, p, x, args) ->
    analyse_call file call r sc room at_ p (thing_named sc x) args known
  | If (_, test, yes, no) ->
    (fun b ->
      match analyse_expr r sc.scope_constants (shapes_in sc known) test b with
      | Done (a, b0) ->
        (match analyse_stmt file instances call r sc yes room known b0 with
         | Done (a0, b1) ->
           (match analyse_stmt file instances call r sc no room known b1 with
            | Done (a1, b2) ->
              Done
                ((charged (Stdlib.snd a)
                   (match known_truth (Stdlib.fst a) with
                    | Some b3 -> if b3 then a0 else a1
                    | None -> either_effect a0 a1)), b2)
            | Stopped why -> Stopped why)
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why)
  | For (at_, p, source, body) ->
    analyse_for r sc (analyse_stmt file instances call r sc body) room at_ p
      source known
  | Return (_, e) ->
    (fun b ->
      match analyse_expr r sc.scope_constants (shapes_in sc known) e b with
      | Done (a, b0) ->
        Done ({ goes_on = None; gives_back = (Some { given_back =
          (Stdlib.fst a); after = known; spent = (Stdlib.snd a) }) }, b0)
      | Stopped why -> Stopped why)
  | CallMember (at_, p, x, member, args) ->
    analyse_call file call r sc room at_ p
      (member_of (thing_named sc x) (Some member)) args known
  | CallWith (at_, p, x, args, offers) ->
    let y = match thing_named sc x with
            | Declared y -> y
            | _ -> x in
    (fun b ->
    match analyse_arguments file r sc known args b with
    | Done (a, b0) ->
      (match answer_shape at_
               (match lookup y file.attackers_of with
                | Some answers -> answers
                | None -> []) b0 with
       | Done (a0, b1) ->
         (match analyse_turns call room at_ r
                  (allowances instances sc.scope_things offers) known b1 with
          | Done (a1, b2) ->
            Done
              ((binding sc p a0 (with_locals known (Stdlib.fst a1))
                 (plus (Stdlib.snd a)
                   (plus (Stdlib.snd a1)
                     (most_charge r (Asking y) (a0 :: []))))), b2)
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why)
    | Stopped why -> Stopped why)
  | DrawTable (_, x, _, e) ->
    (fun b ->
      match analyse_source r sc.scope_constants (shapes_in sc known) e b with
      | Done (a, b0) ->
        Done
          ((going_on
             (match thing_named sc x with
              | Drawn c ->
                learn (TableSlot c) (member_shape (Stdlib.fst a)) known
              | _ -> known) (Stdlib.snd a)), b0)
      | Stopped why -> Stopped why)

(** val guess_formals : name list -> guess list -> (name * guess) list **)

let rec guess_formals formals args =
  match formals with
  | [] -> []
  | x :: formals0 ->
    (x, (hd (Valued Anything) args)) :: (guess_formals formals0 (tl args))

(** val guessed_values : (name * guess) list -> (name * shape) list **)

let guessed_values given =
  flat_map (fun g ->
    match Stdlib.snd g with
    | Valued s -> ((Stdlib.fst g), s) :: []
    | Called _ -> []) given

(** val guessed_things : (name * guess) list -> (name * passed) list **)

let guessed_things given =
  flat_map (fun g ->
    match Stdlib.snd g with
    | Valued _ -> []
    | Called t -> ((Stdlib.fst g), (AThing t)) :: []) given

(** val analyse_proc :
    loaded -> instance list -> analyser -> measure -> nat -> bindings ->
    (name * guess) list -> stmt -> Integer.t -> knowledge -> exit option job **)

let analyse_proc file instances call r frame constants given body room known =
  let sc = proc_scope frame constants (guessed_things given) body in
  (fun b ->
  match analyse_stmt file instances call r sc body room
          (learn_all (fun x -> LocalSlot x) (guessed_values given)
            (no_locals known)) b with
  | Done (a, b0) -> Done (a.gives_back, b0)
  | Stopped why -> Stopped why)

(** val in_domains : shape list -> guess list -> shape list **)

let rec in_domains domains0 args =
  match domains0 with
  | [] -> []
  | d :: domains1 ->
    (match args with
     | [] -> member_shape d
     | g :: _ ->
       (match g with
        | Valued s ->
          if narrower s (member_shape d) then s else member_shape d
        | Called _ -> member_shape d)) :: (in_domains domains1 (tl args))

(** val unknown_callee : exit option **)

let unknown_callee =
  Some { given_back = Anything; after = None; spent = None }

(** val analyse_declared :
    (name -> bool) -> measure -> loaded -> instance list -> analyser -> nat
    -> Integer.t -> place -> measure -> name -> guess list -> knowledge ->
    exit option job **)

let analyse_declared own whole file instances call frame room at_ r x args known =
  match lookup x file.callables_of with
  | Some c ->
    (match c with
     | AnAttacker answers ->
       (fun b ->
         match answer_shape at_ answers b with
         | Done (a, b0) ->
           Done ((Some { given_back = a; after = known; spent =
             (most_charge r (Asking x) (a :: [])) }), b0)
         | Stopped why -> Stopped why)
     | AProc (constants, formals, body) ->
       analyse_proc file instances call (counting (own x) whole) frame
         constants (guess_formals formals args) body room known
     | APrimitive (constants, formals, results, body) ->
       let given = guess_formals formals args in
       (fun b ->
       match analyse_expr r constants
               (with_shapes (guessed_values given) no_variable) results b with
       | Done (a, b0) ->
         (match analyse_proc file instances call (counting false whole) frame
                  constants given body room known b0 with
          | Done (a0, b1) ->
            let s = member_shape (Stdlib.fst a) in
            Done
            ((option_map (fun e -> { given_back = s; after = e.after; spent =
               (plus (most_charge r (UsingPrimitive x) (s :: [])) e.spent) })
               a0), b1)
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why))
  | None -> (fun b -> Done (unknown_callee, b))

(** val analyse_oracle :
    (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
    analyser -> nat -> Integer.t -> measure -> nat -> name -> guess list ->
    knowledge -> exit option job **)

let analyse_oracle own whole file instances table call frame room r i x args known =
  match oracle_at instances (i, x) with
  | Some p ->
    let (inside, o) = p in
    let source = o.oracle_source in
    let given =
      combine (map Stdlib.fst source.oracle_formals)
        (in_domains (domains_at table (i, x)) args)
    in
    (fun b ->
    match analyse_stmt file instances call
            (counting (own inside.instance_name) whole)
            (oracle_scope frame i inside source) source.oracle_body room
            (learn_all (fun x0 -> LocalSlot x0) given (no_locals known)) b with
    | Done (a, b0) ->
      Done
        ((charge_exit (most_charge r (UsingOracle (i, x)) []) (any_exit a)),
        b0)
    | Stopped why -> Stopped why)
  | None -> (fun b -> Done (None, b))

(** val analyse_thing :
    (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
    analyser -> nat -> analyser **)

let analyse_thing own whole file instances table call frame room at_ r t args known b =
  match spend at_ steps_per_body b with
  | Done (_, b0) ->
    (match t with
     | Declared x ->
       analyse_declared own whole file instances call frame room at_ r x args
         known b0
     | Drawn c ->
       let s = shape_at known (TableSlot c) in
       Done ((Some { given_back = s; after = known; spent =
       (most_charge r Drawing (s :: [])) }), b0)
     | Library _ -> Done (None, b0)
     | OracleOf (i, x) ->
       analyse_oracle own whole file instances table call frame room r i x
         args known b0)
  | Stopped why -> Stopped why

(** val analyse_at :
    (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
    nat -> analyser **)

let rec analyse_at own whole file instances table depth room at_ r t args known =
  match depth with
  | O -> (fun b -> Done (None, b))
  | S depth0 ->
    analyse_thing own whole file instances table
      (analyse_at own whole file instances table depth0)
      (add (length instances) depth0) room at_ r t args known

(** val analyse_body :
    (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
    Integer.t -> nat -> instance -> knowledge -> exit option job **)

let analyse_body own whole file instances table room i this known =
  let sc = instance_scope i this in
  let given =
    map (fun b -> ((Stdlib.fst b), (shape_of_value (Stdlib.snd b))))
      (values_among this.instance_arguments)
  in
  (fun b ->
  match analyse_stmt file instances
          (analyse_at own whole file instances table
            (call_depth file instances))
          (counting (own this.instance_name) whole) sc
          (unit_of this).unit_body room
          (learn_all (slot_of sc) given (no_locals known)) b with
  | Done (a, b0) -> Done ((any_exit a), b0)
  | Stopped why -> Stopped why)

(** val analyse_instances :
    (name -> bool) -> measure -> loaded -> instance list -> domain_table ->
    Integer.t -> nat -> instance -> instance list -> knowledge -> amount job **)

let rec analyse_instances own whole file instances table room i this later known b =
  match analyse_body own whole file instances table room i this known b with
  | Done (a, b0) ->
    (match a with
     | Some e ->
       (match later with
        | [] ->
          if (unit_of this).is_library
          then let x = this.instance_name in
               let r = counting (own x) whole in
               (match analyse_turns
                        (analyse_at own whole file instances table
                          (call_depth file instances)) room
                        this.instance_of.declared_at r
                        (allowances instances ((x, (Library i)) :: []) ((x,
                          None) :: [])) e.after b0 with
                | Done (a0, b1) ->
                  Done
                    ((plus e.spent
                       (plus (Stdlib.snd a0)
                         (most_charge r (Asking library_attacker) []))), b1)
                | Stopped why -> Stopped why)
          else Done (e.spent, b0)
        | next :: later0 ->
          (match analyse_instances own whole file instances table room (S i)
                   next later0 e.after b0 with
           | Done (a0, b1) -> Done ((plus e.spent a0), b1)
           | Stopped why -> Stopped why))
     | None -> Done ((Some Integer.zero), b0))
  | Stopped why -> Stopped why

(** val call_cost :
    loaded -> measure -> place -> name -> guess list -> amount job **)

let call_cost file r at_ x args =
  match lookup x file.callables_of with
  | Some _ ->
    with_room (fun room b ->
      match analyse_at (fun _ -> true) r file [] [] (call_depth file []) room
              at_ r (Declared x) args (Some []) b with
      | Done (a, b0) -> Done ((amount_of a), b0)
      | Stopped why -> Stopped why)
  | None ->
    (fun _ -> Stopped (Faulted { fault_place = at_; fault_cause = (Undefined
      x); fault_values = [] }))
