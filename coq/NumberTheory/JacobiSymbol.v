(** The Jacobi symbol, defined by the factorisation of the modulus.

<<
     jacobi a n == the product of legendre a p over the prime factors p of n,
                   with multiplicity; meant for odd n
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import bigop prime ssralg ssrint.
From Residua Require Import Legendre.

Local Open Scope ring_scope.

(** A fold, since [\prod] does not compute; see [jacobiE]. *)
Definition jacobi (a : int) (n : nat) : int :=
  foldr (fun p rest => legendre a p ^+ logn p n * rest) 1 (primes n).

Lemma jacobiE a n : jacobi a n = \prod_(p <- primes n) legendre a p ^+ logn p n.
Proof. by rewrite unlock. Qed.
