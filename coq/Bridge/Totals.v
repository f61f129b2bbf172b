(** The parts of a file that are not random, with total operations. Unlike their
    meanings, these reduce when the params are variables.

<<
    total constants env e == the value of e, if it has one
       pattern_names p == the variables that p binds
                  free e == the variables that e reads
    for_all_params ... K == K of the loaded file, for all values of the params
                            that meet the requirements
  total_instances file use == the instances of the use, if it has them
   total_bound constants b == the value of b, if it has one
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Syntax Induction Primitives Values Uses Meaning.
From Residua Require Import Readable.

Fixpoint spread (p : pattern) (v : value) (env : bindings) : bindings :=
  match p with
  | Bind x => (x, v) :: env
  | Ignore => env
  | Unpack parts =>
    (fix each (parts : seq pattern) (i : nat) (env : bindings) : bindings :=
       if parts is p :: parts then each parts i.+1 (spread p (part v i) env)
       else env) parts 0 env
  end.

Fixpoint pattern_names (p : pattern) : seq name :=
  match p with
  | Bind x => [:: x]
  | Ignore => [::]
  | Unpack parts => flatten (map pattern_names parts)
  end.

Fixpoint free (e : expr) : seq name :=
  match e with
  | Lit _ | Const _ _ => [::]
  | Var _ x => [:: x]
  | Cond _ test yes no => free test ++ free yes ++ free no
  | Collect _ member p source test =>
    free source ++
    [seq x <- free member ++ free test | ~~ has_name x (pattern_names p)]
  | Apply _ _ args | Invoke _ _ _ _ args | InvokePrimitive _ _ _ _ _ args =>
    flatten (map free args)
  end.

Section Totals.
Context {B : bodies}.

Fixpoint total (constants env : bindings) (e : expr) : value :=
  match e with
  | Lit v => v
  | Var _ x => or_empty (lookup x env)
  | Const _ x => or_empty (lookup x constants)
  | Apply _ op args => operate op (map (total constants env) args)
  | Cond _ test yes no =>
    if truth (total constants env test) then total constants env yes
    else total constants env no
  | Collect _ member p source test =>
    collect (fun v => total constants (spread p v env) member)
      (total constants env source)
      (fun v => total constants (spread p v env) test)
  | Invoke _ _ formals body args =>
    total constants (zip formals (map (total constants env) args)) body
  | InvokePrimitive _ f formals results body args =>
    let given := map (total constants env) args in
    let inside := total constants (zip formals given) in
    if B is Some bodies then any_fun bodies f (members (inside results)) given
    else inside body
  end.

Fixpoint for_all_params (declared : seq declaration) (file : loaded)
    (K : loaded -> Prop) : Prop :=
  if declared is d :: declared then
    let: Loaded constants attackers callables games := file in
    let go_on file := for_all_params declared file K in
    let define x v :=
      go_on (Loaded ((x, v) :: constants) attackers callables games) in
    match d with
    | Param _ x _ => forall v : value, define x v
    | Constant _ x e => define x (total constants [::] e)
    | Requirement _ test => truth (total constants [::] test) -> go_on file
    | Attacker _ x e =>
      let answers := members (total constants [::] e) in
      go_on (Loaded constants ((x, answers) :: attackers)
               ((x, AnAttacker answers) :: callables) games)
    | _ => if load_one [::] file d is Ok file then go_on file else False
    end
  else K file.

Fixpoint total_bound {R : realFieldType} (constants : bindings) (b : bound) :
    R :=
  match b with
  | Whole _ e => real (total constants [::] e)
  | Combine _ op a b =>
    let (x, y) := (total_bound constants a, total_bound constants b) in
    match op with
    | Add => x + y | Subtract => x - y | Multiply => x * y | Divide => x / y
    end
  | Raise _ base n =>
    total_bound constants base ^+ natural (total constants [::] n)
  | Choose _ test yes no =>
    if truth (total constants [::] test) then total_bound constants yes
    else total_bound constants no
  end%R.

(** * Uses *)

Variable file : loaded.

Definition named_thing (constants : bindings) (things : seq (name * thing))
    (e : expr) : option thing :=
  match e with
  | Var _ x => lookup x things
  | Const _ x =>
    if lookup x constants then None
    else omap (fun=> Declared x) (lookup x (callables_of file))
  | _ => None
  end.

Definition total_pass (constants env : bindings) (things : seq (name * thing))
    (e : expr) : passed :=
  if named_thing constants things e is Some t then AThing t
  else AValue (total constants env e).

Definition total_oracle (constants env : bindings) (o : oracle_declaration) :
    name * ready_oracle :=
  (oracle_name o,
   AnOracle o [seq members (total constants env a.2) | a <- oracle_formals o]
     (omap (fun e => integer (total constants env e)) (oracle_limit o))).

Definition total_linker : Type := bindings -> seq (name * passed) ->
  argument -> seq instance -> passed * seq instance.

Fixpoint total_all (link : argument -> seq instance -> passed * seq instance)
    (args : seq argument) (made : seq instance) : seq passed * seq instance :=
  if args is a :: args then
    let first := link a made in
    let rest := total_all link args first.2 in (first.1 :: rest.1, rest.2)
  else ([::], made).

Definition total_instantiate (link : total_linker) (constants : bindings)
    (outer : seq (name * passed)) (x : name) (args : seq argument)
    (made : seq instance) : seq instance :=
  if lookup x (games_of file) is Some g then
    let u := declared_unit g in
    let actuals := total_all (link constants outer) args made in
    let given := zip (unit_formals u) actuals.1 in
    let imports := total_all (link (visible_constants g) given)
                     (unzip2 (unit_imports u)) actuals.2 in
    rcons imports.2
      (AnInstance x g (given ++ zip (unzip1 (unit_imports u)) imports.1)
         (map (total_oracle (visible_constants g) (values_among given))
            (unit_oracles u)))
  else made.

Fixpoint total_link (depth : nat) : total_linker :=
  fun constants outer a made =>
  match a with
  | Given e =>
    (total_pass constants (values_among outer) (things_among outer) e, made)
  | Named _ x args =>
    if nilp args && lookup x (callables_of file)
    then (AThing (Declared x), made)
    else
      let made := if depth is depth.+1 then
        total_instantiate (total_link depth) constants outer x args made
        else made in
      (AThing (Library (size made).-1), made)
  end.

Definition total_instances (use : game_use) : seq instance :=
  total_instantiate (total_link (size (games_of file) + spare_depth))
    (constants_of file) [::] (use_game use) (use_arguments use) [::].

End Totals.

Strategy expand [total for_all_params total_bound total_pass].
