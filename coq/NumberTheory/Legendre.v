(** The Legendre symbol, defined by squares.

<<
  is_square a n == a is congruent to a square modulo n
   legendre a p == 0 if p divides a, else 1 if a is a square modulo p, else -1
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssralg ssrint intdiv.
From Residua Require RewriteOrder.

Local Open Scope ring_scope.

Definition is_square (a : int) (n : nat) : bool :=
  has (fun y : nat => (y ^ 2)%N == a %[mod n])%Z (iota 0 n).

Definition legendre (a : int) (p : nat) : int :=
  if (p %| a)%Z then 0 else if is_square a p then 1 else -1.
