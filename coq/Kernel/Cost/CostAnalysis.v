(** Bounds on what a proc, a game or a library uses, for all arguments, coins
    and answers.

<<
                    guess == what is known of an argument; past the end of a
                             list of guesses stand any values
                     room == the rounds that loops may still be followed for
  domain_shapes instances == the shapes of the domains of each oracle, which are
                             found once and not at each call
    call_cost file r x args == a bound on the measure r in a call of x
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Values Uses Meaning Resources Callees Budget.
From Residua Require Import TailLists Shapes Effects ExprAnalysis.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Inductive guess : Type := Valued (s : shape) | Called (t : thing).

Definition guessed_shapes (args : list guess) : list shape :=
  flat_map (fun g => match g with Valued s => [s] | Called _ => [] end) args.

Definition analyser : Type :=
  Z -> place -> measure -> thing -> list guess -> knowledge ->
  job (option exit).

Definition steps_per_body : Z := 64.

(** * Variables *)

Definition slot_of (sc : scope) (x : name) : slot :=
  if has_name x (shares sc) then SharedSlot (home_cell sc x) else LocalSlot x.

Definition shapes_in (sc : scope) (known : knowledge) : shapes := fun x =>
  either (shape_at known (LocalSlot x))
    (if has_name x (shares sc) then shape_at known (SharedSlot (home_cell sc x))
     else Nothing).

Definition learn_all (slot_of : name -> slot) (new : list (name * shape))
    (known : knowledge) : knowledge :=
  fold_right (fun b => learn (slot_of (fst b)) (snd b)) known new.

Definition binding (sc : scope) (p : pattern) (s : shape) (known : knowledge)
    (n : amount) : effect :=
  going_on (learn_all (slot_of sc) (bind_shape p s []) known) n.

Definition no_locals : knowledge -> knowledge := with_locals (Some []).

Definition answer_shape (at_ : place) (answers : list value) : job shape :=
  do s <- measured at_ (VList (hd (VList []) answers :: answers));
  yield (member_shape s).

Definition domain_table : Type := list (list (name * list shape)).

Definition domain_shapes : list instance -> domain_table :=
  map (fun this =>
    map (fun o => (fst o, map (fun d => shape_of_value (VList d))
                            (domains (snd o)))) (instance_oracles this)).

Definition domains_at (table : domain_table) (c : cell) : list shape :=
  match lookup (snd c) (nth (fst c) table []) with
  | Some ds => ds
  | None => []
  end.

Section Analysis.
Variables (own : name -> bool) (whole : measure).
Variables (file : loaded) (instances : list instance) (table : domain_table).

Section Rules.
Variable call : analyser.

(** * The turns of an attacker *)

Definition any_turn (room : Z) (at_ : place) (r : measure)
    (open : list (cell * Z)) (known : knowledge) : job (list (option exit)) :=
  each_job (fun a => call room at_ r (OracleOf (fst (fst a)) (snd (fst a))) []
                       known) open.

Definition turn_effect (exits : list (option exit)) : effect :=
  match fold_right either_exit None exits with
  | Some x => going_on (no_locals (after x)) (Some 0)
  | None => Effect None None
  end.

Fixpoint allowed_amount (open : list (cell * Z)) (exits : list (option exit)) :
    amount :=
  match open, exits with
  | a :: others, x :: exits =>
      plus (times (Some (snd a)) (amount_of x)) (allowed_amount others exits)
  | _, _ => Some 0
  end.

(** First the states that the calls can reach; then each oracle's cost from
    there, times its limit. *)
Definition analyse_turns (room : Z) (at_ : place) (r : measure)
    (open : list (cell * Z)) (known : knowledge) : job (knowledge * amount) :=
  let rounds := Some (add_up (fun a => Z.max 0 (snd a)) open) in
  let inside := room_inside room rounds in
  do reach <- repeated (fun now => do exits <- any_turn inside at_ r open now;
                                   yield (turn_effect exits))
                room rounds (no_locals known);
  let reached := match goes_on reach with Some x => after x | None => None end
  in
  do exits <- any_turn inside at_ r open reached;
  yield (reached, allowed_amount open exits).

(** * Statements *)

Section Statements.
Variables (r : measure) (sc : scope).
Local Notation within f known :=
  (f r (scope_constants sc) (shapes_in sc known)).

Definition analyse_arguments (known : knowledge) (args : list expr) :
    job (list guess * amount) :=
  do parts <- each_job (fun e =>
    match named_thing file sc e with
    | Some t => yield (Called t, Some 0)
    | None => do a <- within analyse_expr known e; yield (Valued (fst a), snd a)
    end) args;
  let given := map fst parts in
  yield (given, plus (total snd parts)
                  (most_charge r Stepping (guessed_shapes given))).

Definition analyse_call (room : Z) (at_ : place) (p : pattern) (t : thing)
    (args : list expr) (known : knowledge) : job effect :=
  do given <- analyse_arguments known args;
  do result <- call room at_ r t (fst given) known;
  yield match result with
        | Some x =>
            binding sc p (given_back x) (with_locals known (after x))
              (plus (snd given) (spent x))
        | None => Effect None None
        end.

Definition analyse_for (body : Z -> knowledge -> job effect) (room : Z)
    (at_ : place) (p : pattern) (source : expr) (known : knowledge) :
    job effect :=
  do l <- within analyse_expr known source;
  let rounds := longest (fst l) in
  let round (member : shape) (now : knowledge) : job effect :=
    do _ <- spend at_ steps_per_body;
    followed_by (binding sc p member now (most_charge r Stepping [member]))
      (body (room_inside room rounds)) in
  do exact <- if at_most rounds few_rounds
              then within exact_source known source else yield None;
  do loop <- match exact with
             | Some (VList members) => in_turn round members known
             | _ => repeated (round (member_shape (fst l))) room rounds known
             end;
  yield (charged (snd l) loop).

Fixpoint analyse_stmt (s : stmt) (room : Z) (known : knowledge) {struct s} :
    job effect :=
  match s with
  | Skip => yield (going_on known (Some 0))
  | Seq a b =>
      do first <- analyse_stmt a room known;
      followed_by first (analyse_stmt b room)
  | Assign _ p e =>
      do v <- within analyse_expr known e;
      yield (binding sc p (fst v) known (snd v))
  | Sample _ p e =>
      do l <- within analyse_source known e;
      let s := member_shape (fst l) in
      yield (binding sc p s known (plus (snd l) (most_charge r Drawing [s])))
  | Call at_ p x args => analyse_call room at_ p (thing_named sc x) args known
  | CallMember at_ p x member args =>
      analyse_call room at_ p (member_of (thing_named sc x) (Some member)) args
        known
  | If _ test yes no =>
      do t <- within analyse_expr known test;
      do a <- analyse_stmt yes room known;
      do b <- analyse_stmt no room known;
      yield (charged (snd t) match known_truth (fst t) with
                             | Some true => a
                             | Some false => b
                             | None => either_effect a b
                             end)
  | For at_ p source body =>
      analyse_for (analyse_stmt body) room at_ p source known
  | Return _ e =>
      do v <- within analyse_expr known e;
      yield (Effect None (Some (Exit (fst v) known (snd v))))
  | CallWith at_ p x args offers =>
      let y := match thing_named sc x with Declared y => y | _ => x end in
      do given <- analyse_arguments known args;
      do s <- answer_shape at_
                (match lookup y (attackers_of file) with
                 | Some answers => answers
                 | None => []
                 end);
      do turns <- analyse_turns room at_ r
                    (allowances instances (scope_things sc) offers) known;
      yield (binding sc p s (with_locals known (fst turns))
               (plus (snd given)
                  (plus (snd turns) (most_charge r (Asking y) [s]))))
  | DrawTable _ x _ e =>
      do l <- within analyse_source known e;
      yield (going_on match thing_named sc x with
                      | Drawn c =>
                          learn (TableSlot c) (member_shape (fst l)) known
                      | _ => known
                      end (snd l))
  end.

End Statements.

(** * Calls *)

Fixpoint guess_formals (formals : list name) (args : list guess) :
    list (name * guess) :=
  match formals with
  | [] => []
  | x :: formals =>
      (x, hd (Valued Anything) args) :: guess_formals formals (tl args)
  end.

Definition guessed_values (given : list (name * guess)) : list (name * shape) :=
  flat_map (fun g => match snd g with Valued s => [(fst g, s)] | _ => [] end)
    given.

Definition guessed_things (given : list (name * guess)) :
    list (name * passed) :=
  flat_map (fun g => match snd g with
                     | Called t => [(fst g, AThing t)]
                     | _ => []
                     end) given.

Definition analyse_proc (r : measure) (frame : nat) (constants : bindings)
    (given : list (name * guess)) (body : stmt) (room : Z) (known : knowledge) :
    job (option exit) :=
  let sc := proc_scope frame constants (guessed_things given) body in
  do e <- analyse_stmt r sc body room
            (learn_all LocalSlot (guessed_values given) (no_locals known));
  yield (gives_back e).

(** The shape of each argument, or that of its domain if that says more. *)
Fixpoint in_domains (domains : list shape) (args : list guess) : list shape :=
  match domains with
  | [] => []
  | d :: domains =>
      match args with
      | Valued s :: _ =>
          if narrower s (member_shape d) then s else member_shape d
      | _ => member_shape d
      end :: in_domains domains (tl args)
  end.

(** An argument that is called, but was not given, could do anything. *)
Definition unknown_callee : option exit := Some (Exit Anything None None).

Definition analyse_declared (frame : nat) (room : Z) (at_ : place) (r : measure)
    (x : name) (args : list guess) (known : knowledge) : job (option exit) :=
  match lookup x (callables_of file) with
  | None => yield unknown_callee
  | Some (AnAttacker answers) =>
      do s <- answer_shape at_ answers;
      yield (Some (Exit s known (most_charge r (Asking x) [s])))
  | Some (AProc constants formals body) =>
      analyse_proc (counting (own x) whole) frame constants
        (guess_formals formals args) body room known
  | Some (APrimitive constants formals results body) =>
      let given := guess_formals formals args in
      do l <- analyse_expr r constants
                (with_shapes (guessed_values given) no_variable) results;
      do inside <- analyse_proc (counting false whole) frame constants given
                     body room known;
      let s := member_shape (fst l) in
      yield (option_map (fun e =>
               Exit s (after e)
                 (plus (most_charge r (UsingPrimitive x) [s]) (spent e)))
               inside)
  end.

Definition analyse_oracle (frame : nat) (room : Z) (r : measure) (i : nat)
    (x : name) (args : list guess) (known : knowledge) : job (option exit) :=
  match oracle_at instances (i, x) with
  | None => yield None
  | Some (inside, o) =>
      let source := oracle_source o in
      let given := combine (map fst (oracle_formals source))
                     (in_domains (domains_at table (i, x)) args) in
      do e <- analyse_stmt (counting (own (instance_name inside)) whole)
                (oracle_scope frame i inside source) (oracle_body source) room
                (learn_all LocalSlot given (no_locals known));
      yield (charge_exit (most_charge r (UsingOracle i x) []) (any_exit e))
  end.

Definition analyse_thing (frame : nat) : analyser :=
  fun room at_ r t args known =>
  do _ <- spend at_ steps_per_body;
  match t with
  | Declared x => analyse_declared frame room at_ r x args known
  | OracleOf i x => analyse_oracle frame room r i x args known
  | Drawn c =>
      let s := shape_at known (TableSlot c) in
      yield (Some (Exit s known (most_charge r Drawing [s])))
  | Library _ => yield None
  end.

End Rules.

Fixpoint analyse_at (depth : nat) : analyser :=
  fun room at_ r t args known =>
  match depth with
  | S depth =>
      analyse_thing (analyse_at depth) (length instances + depth) room at_ r t
        args known
  | O => yield None
  end.

(** * Games and libraries *)

Variable room : Z.

Definition analyse_body (i : nat) (this : instance) (known : knowledge) :
    job (option exit) :=
  let sc := instance_scope i this in
  let given := map (fun b => (fst b, shape_of_value (snd b)))
                 (values_among (instance_arguments this)) in
  do e <- analyse_stmt (analyse_at (call_depth file instances))
            (counting (own (instance_name this)) whole) sc
            (unit_body (unit_of this)) room
            (learn_all (slot_of sc) given (no_locals known));
  yield (any_exit e).

Fixpoint analyse_instances (i : nat) (this : instance) (later : list instance)
    (known : knowledge) : job amount :=
  do ended <- analyse_body i this known;
  match ended, later with
  | None, _ => yield (Some 0)
  | Some e, next :: later =>
      do rest <- analyse_instances (S i) next later (after e);
      yield (plus (spent e) rest)
  | Some e, [] =>
      if is_library (unit_of this) then
        let x := instance_name this in
        let r := counting (own x) whole in
        do turns <- analyse_turns (analyse_at (call_depth file instances))
                      room (declared_at (instance_of this)) r
                      (allowances instances [(x, Library i)] [(x, None)])
                      (after e);
        yield (plus (spent e)
                 (plus (snd turns)
                    (most_charge r (Asking library_attacker) [])))
      else yield (spent e)
  end.

End Analysis.

Definition call_cost (file : loaded) (r : measure) (at_ : place) (x : name)
    (args : list guess) : job amount :=
  match lookup x (callables_of file) with
  | None => raise at_ (Undefined x) []
  | Some _ =>
      with_room (fun room =>
        do result <- analyse_at (fun _ => true) r file [] []
                       (call_depth file []) room at_ r (Declared x) args
                       (Some []);
        yield (amount_of result))
  end.
