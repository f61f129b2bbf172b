(** Polynomial time, for programs of the game language. This file is the whole
    definition; the work of a run is that of Language/Cost.v.

<<
            algorithm == named procs; a run is a call of "Main"
            as_file P == the file that declares those procs and nothing else
      feasible_expr e == e names no constant, primitive or infeasible function
   feasible_stmt ok s == s has only such expressions, no oracle and no random
                         function, and calls only names in ok
 self_contained P d x == every chain of calls from x has at most d procs, all
                         of them feasible and in P
    polynomial_time P == P is self-contained, and on any arguments, with any
                         coins, its work and the size of its result are
                         polynomial in the size of the arguments
  outputs P args encode d == on args, P does not fault, and returns a draw
                         from d, encoded
           in_unary k == a list of k ones
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Syntax Induction NumberFunctions.
From Residua Require Import Values Meaning Resources Cost.

Local Open Scope string_scope.

Definition algorithm : Type := seq (name * (seq name * stmt)).

Definition as_file (P : algorithm) : loaded :=
  Loaded [::] [::] [seq (p.1, AProc [::] p.2.1 p.2.2) | p <- P] [::].

(** The work of an infeasible function is not estimated, that of a primitive is
    not counted, and a constant could hold anything. *)
Fixpoint feasible_expr (e : expr) : bool :=
  match e with
  | Lit _ | Var _ _ => true
  | Const _ _ | InvokePrimitive _ _ _ _ _ _ => false
  | Apply _ op args =>
    (if op is Number f then ~~ infeasible f else true) && all feasible_expr args
  | Cond _ a b c | Collect _ a _ b c =>
    [&& feasible_expr a, feasible_expr b & feasible_expr c]
  | Invoke _ _ _ body args => feasible_expr body && all feasible_expr args
  end.

(** So one may draw from units(n) or jacobi_one(n), but not from qr(n). *)
Definition feasible_source (e : expr) : bool :=
  all feasible_expr (odflt [:: e] (sampled_directly e)).

Fixpoint feasible_stmt (ok : pred name) (s : stmt) : bool :=
  match s with
  | Skip => true
  | Seq a b => feasible_stmt ok a && feasible_stmt ok b
  | Assign _ _ e | Return _ e => feasible_expr e
  | Sample _ _ e => feasible_source e
  | Call _ _ x args => ok x && all feasible_expr args
  | If _ e a b => [&& feasible_expr e, feasible_stmt ok a & feasible_stmt ok b]
  | For _ _ e body => feasible_expr e && feasible_stmt ok body
  | CallMember _ _ _ _ _ | CallWith _ _ _ _ _ | DrawTable _ _ _ _ => false
  end.

Fixpoint self_contained (P : algorithm) (depth : nat) (x : name) : bool :=
  match depth, lookup x P with
  | depth.+1, Some (_, body) => feasible_stmt (self_contained P depth) body
  | _, _ => false
  end.

Definition polynomial_time (P : algorithm) : Prop :=
  self_contained P (size P) "Main" /\
  exists c : Z, forall args v work, uses Work (as_file P) "Main" args v work ->
    let bound := ((2 + add_up bit_size args) ^ c)%Z in
    (work <= bound /\ bit_size v <= bound)%Z.

(** An algorithm declares no attacker, so this adversary is never called. *)
Definition nobody {R : realFieldType} : adversary R :=
  Adversary tt (fun _ _ _ => ret (VList [::], tt)).

Definition outputs {R : realFieldType} {A : Type} (P : algorithm)
    (args : seq value) (encode : A -> value) (d : distr R A) : Prop :=
  call_meaning (as_file P) "Main" args nobody ===
  (a <- d ;; ret (Ok (encode a))).

Definition in_unary (k : nat) : value := VList (nseq k (of_nat 1)).
