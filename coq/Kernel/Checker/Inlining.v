(** From the instances of a use to one piece of core code.

    Things to call are never stored, so each callee is known in advance and its
    body can stand in place of the call. The values among the arguments go in
    [Arguments], and the result comes back in [Result]. The definitions follow
    those of Meaning.v one by one.

<<
         outline == for each argument, the thing that it passes, if any
          inliner == the code of a call, given the first level of local
                     variables that is free
  lower_instances file instances ... == the code of a game
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
From Residua Require Import Syntax Values Uses Turns Meaning Descent TailLists.
From Residua Require Import Operators Core Lowering Tables Dialogues.
From Residua Require Interpreting.

Definition outline : Type := seq (option thing).

Definition inliner : Type :=
  nat -> place -> option nat -> thing -> option name -> outline -> code.

Definition given {A : Type} (o : outcome A) (k : A -> code) : code :=
  match o with Ok a => k a | Failed f => Abort f end.

Definition refuse (at_ : place) (why : cause) : code :=
  Abort (Fault at_ why [::]).

Definition on_values (at_ : place) (x : name) (args : outline) (c : code) :
    code :=
  if has isSome args then refuse at_ (NotValue x) else c.

Definition at_level (level : nat) (x : variable) : bool :=
  if x is Local n _ then Nat.eqb n level else false.

Definition in_tables (frame : nat) (x : variable) : bool :=
  match x with Shape c | Pairs c => Nat.eqb c.1 frame | _ => false end.

Definition target (level : nat) (sc : scope) (x : name) : variable :=
  if has_name x (shares sc) then Shared (home_cell sc x) else Local level x.

(** Only a formal argument can be both shared and local. *)
Definition scope_homes (level : nat) (sc : scope) (formals : seq name) :
  homes :=
  fun x => target level sc x ::
    if has_name x (shares sc) && has_name x formals then [:: Local level x]
    else [::].

Definition spread (xs : seq variable) : binder :=
  Apart xs (fun v => Ok (members v)).

Section Inlining.
Variables (file : loaded) (instances : seq instance).

Definition thing_passed (sc : scope) (e : expr) : option thing :=
  match e with
  | Var _ x => lookup x (scope_things sc)
  | Const _ x =>
      if lookup x (scope_constants sc) then None
      else if lookup x (callables_of file) then Some (Declared x) else None
  | _ => None
  end.

Section Bodies.
Variable call : inliner.

Definition lower_ask (level : nat) (at_ : place) (x : name)
    (answers : seq value) (hs : seq handle) : code :=
  lower_turns (fun h => call level at_ None
                          (OracleOf (handle_cell h).1 (handle_name h))
                            None [::])
    at_ x answers hs.

(** * Statements *)

Section Statements.
Variables (level : nat) (sc : scope) (formals : seq name).

Definition lower : expr -> term :=
  lower_expr (scope_constants sc) (scope_homes level sc formals).

Definition binder_of (at_ : place) (p : pattern) : binder :=
  lower_pattern at_ (target level sc) p.

Definition around_call (at_ : place) (p : pattern) (args : seq expr)
    (callee : outline -> code) : code :=
  Then (Update (Into Arguments)
          (tuple [seq lower e | e <- args & ~~ thing_passed sc e]))
    (Then (callee (map (thing_passed sc) args))
       (Update (binder_of at_ p) (scratch Result))).

Fixpoint lower_stmt (s : stmt) : code :=
  match s with
  | Skip => Pass
  | Seq a b => Then (lower_stmt a) (lower_stmt b)
  | Assign at_ p e => Update (binder_of at_ p) (lower e)
  | Sample at_ p e => Draw at_ (binder_of at_ p) (lower e)
  | If at_ test yes no =>
      Branch at_ (lower test) (lower_stmt yes) (lower_stmt no)
  | For at_ p source body =>
      Loop at_ (binder_of at_ p) (lower source) (lower_stmt body)
  | Return _ e => Then (Update (Into Result) (lower e)) Leave
  | Call at_ p x args =>
      around_call at_ p args
        (call level.+1 at_ (home sc) (thing_named sc x) None)
  | CallMember at_ p x member args =>
      around_call at_ p args
        (call level.+1 at_ (home sc) (thing_named sc x) (Some member))
  | CallWith at_ p x args offers =>
      around_call at_ p args (fun passed =>
        given (attacker_named file at_ sc x) (fun a =>
          on_values at_ a.1 passed
            (given (handles_of instances at_ (scope_things sc) offers)
               (lower_ask level.+1 at_ a.1 a.2))))
  | DrawTable at_ x bijective e =>
      let shape := lower_shape at_ bijective (lower e) in
      if thing_named sc x is Drawn c then lower_table c shape
      else Then (Update Nowhere shape) (refuse at_ (Redeclared x))
  end.

End Statements.

(** * Calls *)

Definition value_formals (formals : seq name) (args : outline) : seq name :=
  [seq a.1 | a <- zip formals args & ~~ isSome a.2].

Definition thing_formals (formals : seq name) (args : outline) :
    seq (name * passed) :=
  pmap (fun a => if a.2 is Some t then Some (a.1, AThing t) else None)
    (zip formals args).

Definition enter (level : nat) (b : binder) (t : term) : code :=
  Then (Forget (at_level level)) (Update b t).

Definition lower_callee (frame level : nat) (at_ : place) (sc : scope)
    (formals : seq name) (body : stmt) (at_end : code) : code :=
  Then (Block at_ true (Then (lower_stmt level sc formals body) at_end))
    (Forget (in_tables frame)).

Definition lower_proc (frame level : nat) (at_ : place) (x : name)
    (constants : bindings) (formals : seq name) (body : stmt) (args : outline) :
    code :=
  Then (enter level (spread (map (Local level) (value_formals formals args)))
          (scratch Arguments))
    (lower_callee frame level at_
       (proc_scope frame constants (thing_formals formals args) body) [::] body
       (refuse at_ (NoReturn x))).

Definition on_arity (at_ : place) (x : name) (formals : seq name)
    (args : outline) (c : code) : code :=
  if same_size formals args then c
  else Update (Apart [::] (fun v => fail at_ (WrongArity x) (members v)))
         (scratch Arguments).

Definition lower_declared (frame level : nat) (at_ : place) (x : name)
    (args : outline) : code :=
  match lookup x (callables_of file) with
  | None => refuse at_ (Undefined x)
  | Some (AnAttacker answers) =>
      let n := count_members answers in
      on_values at_ x args (Ask (Site at_ x (fun=> n) (fun=> answers)))
  | Some (AProc constants formals body) =>
      on_arity at_ x formals args
        (lower_proc frame level at_ x constants formals body args)
  | Some (APrimitive constants formals results body) =>
      let allowed := Local level x in
      let names := value_formals formals args in
      on_values at_ x args (on_arity at_ x formals args
        (Then (Update (Into allowed) (checked_list at_
                 (With (spread (map Bound names)) (scratch Arguments)
                    (lower_expr constants (under names (fun=> [::])) results))))
           (Then (lower_proc frame level.+1 at_ x constants formals body args)
              (Update (Into Result)
                 (checked_member at_ x (scratch allowed) (scratch Result))))))
  end.

Definition admitted (at_ : place) (x : name) (formals : seq name)
    (o : ready_oracle) (v : value) : outcome (seq value) :=
  let vs := members v in
  if same_size formals vs then
    if all2 occurs vs (domains o) then Ok vs
    else fail at_ (OutsideArguments x) vs
  else fail at_ (WrongArity x) vs.

Definition lower_count (at_ : place) (c : cell) (o : ready_oracle) : code :=
  if call_limit o is Some n then
    Update (Into (Calls c)) (custom (fun vs =>
      let had := integer_in (argument_at 0 vs) in
      if Z.ltb had n then Ok (VInt (Z.add had 1))
      else fail at_ (OverLimit c.2) [:: VInt n]) [:: calls_made c])
  else Pass.

Definition lower_oracle (frame level : nat) (at_ : place) (from : option nat)
    (i : nat) (x : name) (args : outline) : code :=
  given (or_fail (ohead (drop i instances)) at_ (Undefined x) [::]) (fun own =>
  given (or_fail (lookup x (instance_oracles own)) at_ (Undefined x) [::])
    (fun o =>
  let source := oracle_source o in
  let formals := unzip1 (oracle_formals source) in
  let inside := if from is Some j then Nat.eqb j i else false in
  on_values at_ x args
    (Then (enter level
             (Apart (map (Local level) formals) (admitted at_ x formals o))
             (scratch Arguments))
       (Then (if inside then Pass else lower_count at_ (i, x) o)
          (lower_callee frame level at_ (oracle_scope frame i own source)
             formals (oracle_body source)
             (Update (Into Result) (Known (VList [::])))))))).

Definition lower_thing (frame : nat) : inliner :=
  fun level at_ from t member args =>
  match t, member with
  | Declared x, None => lower_declared frame level at_ x args
  | OracleOf i x, None | Library i, Some x =>
      lower_oracle frame level at_ from i x args
  | Drawn c, _ =>
      if (if member is Some x then String.eqb "inverse" x else true)
      then on_values at_ c.2 args (lower_lookup at_ c member)
      else refuse at_ (NotCallable c.2)
  | Library i, None =>
      refuse at_ (NotCallable (nth EmptyString (map instance_name instances) i))
  | (Declared x | OracleOf _ x), Some _ => refuse at_ (NotCallable x)
  end.

End Bodies.

(** [Result] holds a value, and the levels of calls whose frames have ended. *)
Definition reply_part (n : nat) : term :=
  of_result (fun r => argument_at n (members r)).

Fixpoint drop_frames (depth : nat) (dropped : Z) : code :=
  if depth is depth.+1 then
    Branch Z0 (Operate (Builtin Z0 (Integer Less))
                 [:: Known (VInt dropped); reply_part 1])
      (Then (Forget (in_tables (size instances + depth)))
         (drop_frames depth (Z.succ dropped))) Pass
  else Pass.

Definition lower_large (depth : nat) (at_ : place) (x : name) : code :=
  Block at_ true
    (Then (Interpret (Routine file depth at_ x) (Into Result)
             (scratch Arguments))
       (Then (drop_frames depth Z0) (Update (Into Result) (reply_part 0)))).

Definition large_callee (large : seq name) (t : thing) (member : option name)
    (args : outline) : option name :=
  match t, member with
  | Declared x, None =>
      if has_name x large && ~~ has isSome args then Some x else None
  | _, _ => None
  end.

Fixpoint lower_call (large : seq name) (depth : nat) : inliner :=
  fun level at_ from t member args =>
  if large_callee large t member args is Some x then lower_large depth at_ x
  else if depth is depth.+1 then
    Later at_ (fun=> lower_thing (lower_call large depth)
                       (size instances + depth) level at_ from t member args)
  else refuse at_ TooDeep.

(** * Games and libraries *)

Definition outermost : inliner :=
  lower_call (Interpreting.large_procs file) (call_depth file instances).

Definition lower_body (i : nat) (own : instance) (at_end : code) : code :=
  let sc := instance_scope i own in
  let values := values_among (instance_arguments own) in
  Then (enter 0 (spread (map (target 0 sc) (unzip1 values)))
          (Known (VList (unzip2 values))))
    (Block (declared_at (instance_of own)) false
       (Then (lower_stmt outermost 0 sc [::] (unit_body (unit_of own)))
         at_end)).

Definition lower_last (i : nat) (own : instance) : code :=
  let at_ := declared_at (instance_of own) in
  let x := instance_name own in
  if is_library (unit_of own) then
    Then (lower_body i own Pass)
      (given (handles_of instances at_ [:: (x, Library i)] [:: (x, None)])
         (fun hs =>
            Then (Update (Into Arguments) (Known (VList [::])))
              (lower_ask outermost 0 at_ library_attacker
                 [:: false_value; true_value] hs)))
  else lower_body i own (refuse at_ (NoReturn x)).

Fixpoint lower_instances (i : nat) (own : instance) (later : seq instance) :
    code :=
  if later is next :: later
  then Then (lower_body i own Pass) (lower_instances i.+1 next later)
  else lower_last i own.

Definition lower_use (use : game_use) : code :=
  if instances is first :: later then lower_instances 0 first later
  else refuse (use_place use) (Undefined (use_game use)).

End Inlining.
