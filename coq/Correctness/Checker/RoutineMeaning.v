(** What a call of a proc that is not inlined means. Such a proc meets no
    attacker and no store, so its runs need no memory.

<<
   alone call constants s p == the path p, continued by the statement s
  call_alone file depth at_ x args == the result of a call, with its levels
         routine_run r args == the same as one value
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Values Meaning Core.
From Residua Require Import Interpreting.

Section Alone.
Context {R : realFieldType}.
Local Notation run := (@run R unit).

Definition reassigned (at_ : place) (p : pattern) (env : bindings) (levels : Z)
    (v : value) : run path :=
  and_run (certain (matched at_ p v [::]))
    (fun new => certain (Ok (Next (rebind_all new env), levels))).

Definition while_going (k : bindings -> Z -> run path) (p : path) : run path :=
  if p.1 is Next env then k env p.2 else certain (Ok p).

Definition in_rounds (at_ : place) (p : pattern) (body : path -> run path) :
    seq value -> path -> run path :=
  foldr (fun v next q =>
    and_run (and_run (while_going (fun env n => reassigned at_ p env n v) q)
               body) next) (fun q => certain (Ok q)).

Section Statements.
Variables (call : place -> name -> seq value -> run reply).
Variable constants : bindings.
Local Notation value_of := (value_of constants).

Fixpoint alone (s : stmt) : path -> run path :=
  match s with
  | Skip => fun p => certain (Ok p)
  | Seq a b => fun p => and_run (alone a p) (alone b)
  | Assign at_ p e => while_going (fun env n =>
      and_run (certain (value_of env e)) (reassigned at_ p env n))
  | Sample at_ p e => while_going (fun env n =>
      and_run (certain (as_list at_ (value_of env e))) (fun l =>
        and_run (pick at_ l) (reassigned at_ p env n)))
  | Call at_ p x args => while_going (fun env n =>
      and_run (certain (traverse (value_of env) args)) (fun vs =>
        and_run (call at_ x vs) (fun r =>
          reassigned at_ p env (Z.max n r.2) r.1)))
  | If at_ test yes no => while_going (fun env n =>
      and_run (certain (as_truth at_ (value_of env test))) (fun t =>
        if t then alone yes (Next env, n) else alone no (Next env, n)))
  | For at_ p source body => while_going (fun env n =>
      and_run (certain (as_list at_ (value_of env source))) (fun l =>
        in_rounds at_ p (alone body) l (Next env, n)))
  | Return _ e => while_going (fun env n =>
      and_run (certain (value_of env e)) (fun v =>
        certain (Ok (Returned v, n))))
  | _ => while_going (fun _ _ => certain (Failed unsupported))
  end.

End Statements.

Definition replying (at_ : place) (x : name) (p : path) : run reply :=
  certain (if p.1 is Returned v then Ok (v, Z.succ p.2)
           else fail at_ (NoReturn x) [::]).

Fixpoint call_alone (file : loaded) (depth : nat) (at_ : place) (x : name)
    (args : seq value) : run reply :=
  if depth is depth.+1 then
    if lookup x (callables_of file) is Some (AProc constants formals body) then
      and_run (certain (bind_formals at_ x formals args args)) (fun env =>
        and_run (alone (call_alone file depth) constants body (Next env, Z0))
          (replying at_ x))
    else certain (Failed unsupported)
  else certain (fail at_ TooDeep [::]).

Definition routine_run (r : routine) (args : seq value) : run value :=
  and_run (call_alone (routine_file r) (routine_depth r) (routine_place r)
             (routine_name r) args)
    (fun result => certain (Ok (VList [:: result.1; VInt result.2]))).

End Alone.
