(** Rules on the generator of BBS, written as a loop.

<<
       state N K X == X, squared K times modulo N
 squaring_rewrites == Correctness/Prover/SquaringRulesValid.v proves them
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Rules Hints ModularRules.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition state (n k x : term) : term := op3 TSquared n k x.
Definition next_state (x : term) : term := x * x mod N.

Fixpoint seeds_in (t : term) : list term :=
  match t with
  | Op TSquared [_; _; x] => [x]
  | Op _ args => flat_map seeds_in args
  | _ => []
  end.

Definition seed_of_bit : hint :=
  each_of A (fun s => firstn 1 (seeds_in (get s V))).

Definition squaring_rewrites : list rule := [
  state N 0 X ==> X mod N;
  state N (K + 1) X ==> next_state (state N K X) granted [0 <= K];
  state N K X mod N ==> state N K X;
  bbs N K X ++ list_term [V] ==> bbs N (K + 1) X
    granted [0 < N; 0 <= K; X mod N =? A mod N; V =? state N K A mod 2]
    by seed_of_bit called "the equations of BBS";
  bbs N K X ++ list_term [V] ==> bbs N (K + 1) X
    granted [0 < N; 0 <= K; X mod N =? next_state A;
             V =? next_state (state N K A) mod 2]
    by seed_of_bit called "the equations of BBS"].
