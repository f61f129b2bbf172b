(** The cost meaning of the language: how much of a resource a run uses. The
    runs are those of Meaning.v, with any coins and any allowed answers, that
    end without a fault.

<<
   expr_cost r constants env e == the amount of r that e uses
                       usage A == relates each possible result to its amount
       stmt_usage r ... s env == that of the statement s
   uses r file x args v amount == a call of x may return v with that amount
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype seq.
From Residua Require Import Syntax Induction Primitives Values Resources.

Local Open Scope Z_scope.

Definition add_up {A : Type} (f : A -> Z) : seq A -> Z :=
  fix each l := if l is a :: l then f a + each l else 0.

Definition usage (A : Type) : Type := A -> Z -> Prop.

Definition costing {A : Type} (o : outcome A) (amount : Z) : usage A :=
  fun a n => o = Ok a /\ n = amount.

Definition and_use {A B : Type} (u : usage A) (k : A -> usage B) : usage B :=
  fun b n => exists a n1 n2, [/\ u a n1, k a b n2 & n = n1 + n2].

Definition any_member (l : seq value) (amount : Z) : usage value :=
  fun v n => v \in l /\ n = amount.

Local Notation "'let*' x := u 'in' k" := (and_use u (fun x => k))
  (at level 200, x name, u at level 100, k at level 200).

Section Cost.
Variable r : resource.

Fixpoint expr_cost (constants env : bindings) (e : expr) : Z :=
  match e with
  | Lit _ | Var _ _ => 0
  | Const _ x => read_charge r x
  | Apply _ op args =>
    add_up (expr_cost constants env) args + flat_charge r op +
    member_charge r op *
      if value_of constants env e is Ok (VList l) then length_of l else 0
  | Cond at_ test yes no =>
    expr_cost constants env test +
    if as_truth at_ (value_of constants env test) is Ok true
    then expr_cost constants env yes else expr_cost constants env no
  | Collect at_ member p source test =>
    expr_cost constants env source +
    add_up (fun w =>
      if bind_pattern p w env is Some inner then
        expr_cost constants inner test +
        if as_truth at_ (value_of constants inner test) is Ok true
        then expr_cost constants inner member else 0
      else 0)
      (if value_of constants env source is Ok (VList l) then l else [::])
  end.

Definition source_cost (constants env : bindings) (e : expr) : Z :=
  if sampled_directly e is Some args then add_up (expr_cost constants env) args
  else expr_cost constants env e.

Definition use_binding (at_ : place) (p : pattern) (env : bindings)
    (v : value) : usage flow :=
  costing (env <-? matched at_ p v env ;; Ok (Next env)) 0.

Definition use_unless_returned (k : bindings -> usage flow) (f : flow) :
    usage flow :=
  if f is Next env then k env else costing (Ok f) 0.

Definition use_each (round : value -> bindings -> usage flow) :
    seq value -> bindings -> usage flow :=
  fix each l env :=
    if l is v :: l then and_use (round v env) (use_unless_returned (each l))
    else costing (Ok (Next env)) 0.

Fixpoint stmt_usage (constants : bindings)
    (callees : seq (name * (seq value -> usage value))) (s : stmt)
    (env : bindings) {struct s} : usage flow :=
  let value_of := value_of constants env in
  let cost := expr_cost constants env in
  let stmt_usage := stmt_usage constants callees in
  match s with
  | Skip => costing (Ok (Next env)) 0
  | Seq a b => and_use (stmt_usage a env) (use_unless_returned (stmt_usage b))
  | Assign at_ p e =>
    let* v := costing (value_of e) (cost e) in use_binding at_ p env v
  | Sample at_ p e =>
    let* l :=
      costing (as_list at_ (value_of e)) (source_cost constants env e) in
    let* v := any_member l (sample_charge r) in use_binding at_ p env v
  | Call at_ p x args =>
    let* vs := costing (traverse value_of args) (add_up cost args) in
    let* v := if lookup x callees is Some callee then callee vs
              else fun _ _ => False in
    use_binding at_ p env v
  | If at_ test yes no =>
    let* t := costing (as_truth at_ (value_of test)) (cost test) in
    if t then stmt_usage yes env else stmt_usage no env
  | For at_ p source body =>
    let* l := costing (as_list at_ (value_of source)) (cost source) in
    use_each (fun v env =>
      let* env := costing (matched at_ p v env) 0 in stmt_usage body env) l env
  | Return _ e => costing (v <-? value_of e ;; Ok (Returned v)) (cost e)
  end.

Fixpoint usages_of (callables : seq (name * callable)) :
    seq (name * (seq value -> usage value)) :=
  if callables is (x, c) :: earlier then
    let callees := usages_of earlier in
    (x, fun args => match c with
        | AnAttacker answers => any_member answers (call_charge r x)
        | AProc constants formals body => fun v n =>
          size formals = size args /\
          stmt_usage constants callees body (zip formals args) (Returned v) n
        end) :: callees
  else [::].

Definition uses (file : loaded) (x : name) (args : seq value) (v : value)
    (amount : Z) : Prop :=
  exists2 callee, lookup x (usages_of (callables_of file)) = Some callee &
    callee args v amount.

End Cost.
