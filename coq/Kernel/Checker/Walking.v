(** A game path by path, with no call inlined and no belief held. This is for
    games too large for the other way, and only for plain ones: those without
    oracles, random functions or procs that are passed to procs.

<<
              callees == the attackers and plain procs of a file, each compiled
                         once
  route_of file known sc s == the route of the statement s, if it is plain
  walk_game file instances == the endings of a game
  too_large_to_inline file instances == a guess that inlining would take long
>>
    A fault of these jobs says only that they have no result. *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses Meaning Budget TailLists.
From Residua Require Import Fraction Core Lowering Inlining Frames Heaps.
From Residua Require Import Folding Stages Histories Walks Routes.
From Residua Require Interpreting.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition callees : Type := seq (name * callee).

Definition not_plain {A : Type} : job A := raise 0 TooDeep [::].

Definition formula_of (t : term) : job formula :=
  do t <- fold_term [::] [::] t;
  do s <- prepare_moduli (Update Nowhere t);
  yield (Formula s t).

Section Bodies.
Variables (file : loaded) (known : callees) (sc : scope).

Definition term_of : expr -> term :=
  lower_expr (scope_constants sc) (fun x => [:: Bound x]).

Definition callee_of (x : name) (args : seq expr) : option callee :=
  if has (fun e => isSome (thing_passed file sc e)) args then None
  else if thing_named sc x is Declared y then lookup y known else None.

Fixpoint route_of (s : stmt) : job route := direct
  match s with
  | Skip => yield idle_route
  | Seq a b => do a <- route_of a; do b <- route_of b; yield (chain a b)
  | Assign at_ p e =>
      do f <- formula_of (term_of e);
      yield (assign_route at_ (lower_pattern at_ Bound p) f)
  | Sample at_ p e =>
      do f <- formula_of (term_of e);
      yield (sample_route at_ (lower_pattern at_ Bound p) f)
  | If at_ test yes no =>
      do f <- formula_of (term_of test);
      do yes <- route_of yes;
      do no <- route_of no;
      yield (test_route at_ f yes no)
  | For at_ p source body =>
      do f <- formula_of (term_of source);
      do body <- route_of body;
      yield (loop_route at_ (lower_pattern at_ Bound p) f body)
  | Return at_ e => do f <- formula_of (term_of e); yield (return_route at_ f)
  | Call at_ p x args =>
      if callee_of x args is Some c then
        do f <- formula_of (tuple (map term_of args));
        yield (call_route at_ (lower_pattern at_ Bound p) f c)
      else not_plain
  | _ => not_plain
  end.

End Bodies.

Section Games.
Variable file : loaded.

Definition attacker_number (x : name) : Z :=
  foldr (fun (a : name * seq value) later =>
    if String.eqb x a.1 then 0 else Z.succ later) 0 (attackers_of file).

Definition compile_callee (known : callees) (x : name) : job callee :=
  match lookup x (callables_of file) with
  | Some (AnAttacker ((_ :: _) as answers)) =>
      if String.eqb (attacker_at file (attacker_number x)) x
      then yield (attacker_callee (attacker_number x) answers) else not_plain
  | Some (AProc constants formals body) =>
      if drawn_names body is [::] then
        do r <- route_of file known (Scope constants [::] None [::]) body;
        yield (proc_callee formals r)
      else not_plain
  | _ => not_plain
  end.

Definition compile_callees : job callees :=
  fold_job (fun (c : name * callable) known => direct
    do found <- attempt (compile_callee known c.1);
    yield (if found is Some compiled then (c.1, compiled) :: known else known))
    (reverse (callables_of file)) [::].

Definition is_plain_game (own : instance) : bool :=
  match shares (instance_scope 0 own), values_among (instance_arguments own)
  with
  | [::], [::] => ~~ is_library (unit_of own)
  | _, _ => false
  end.

Definition ending_of (p : slots * fraction) : value :=
  ending (arguments_in p.1) (first_value (later_slots p.1)) p.2.

Definition walk_game (instances : seq instance) : job (seq value) :=
  if instances is [:: own] then
    if is_plain_game own then
      let at_ := declared_at (instance_of own) in
      do known <- compile_callees;
      do r <- route_of file known (instance_scope 0 own)
                (unit_body (unit_of own));
      do ts <- travel r [::] [::] (single [::] NoSlots (whole 1))
                 nobody (keeping at_) [::];
      do paths <- release at_ (top ts);
      yield (map_members ending_of paths)
    else not_plain
  else not_plain.

(** * When to walk at once *)

Definition most_inlined : Z := 32768.

(** A call counts for more the deeper it goes. *)
Definition with_call (calls : Z) : Z := Z.succ (calls + calls / 64).

Definition calls_within (sizes : seq (name * Z)) (resolve : name -> name)
    (body : stmt) : Z :=
  Interpreting.sum_over_calls
    (fun x => oapp with_call 0 (lookup (resolve x) sizes)) body.

Definition inlined_sizes : seq (name * Z) :=
  let interpreted := Interpreting.large_procs file in
  foldr (fun (c : name * callable) sizes =>
    if c.2 is AProc _ _ body then
      if has_name c.1 interpreted then sizes
      else (c.1, calls_within sizes id body) :: sizes
    else sizes) [::] (callables_of file).

Definition too_large_to_inline (instances : seq instance) : bool :=
  if instances is [:: own] then
    let sc := instance_scope 0 own in
    most_inlined <? calls_within inlined_sizes
      (fun x => if thing_named sc x is Declared y then y else x)
      (unit_body (unit_of own))
  else false.

End Games.
