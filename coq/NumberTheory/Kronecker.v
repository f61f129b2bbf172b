(** The Kronecker symbol, which extends the Jacobi symbol to every modulus.

<<
   kronecker_prime a p == the Legendre symbol, or for p = 2: 0 if a is even, 1
                          if a is 1 or 7 modulo 8, else -1
         kronecker a n == its product over the prime factors of n, negated if a
                          and n are both negative; for n = 0, whether |a| = 1
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import bigop prime ssralg ssrnum ssrint intdiv.
From Residua Require Import Legendre JacobiSymbol.

Import GRing.Theory.
Local Open Scope ring_scope.

Definition kronecker_prime (a : int) (p : nat) : int :=
  if p != 2%N then legendre a p
  else if (2 %| a)%Z then 0 else if (a %% 8)%Z \in [:: 1; 7] then 1 else -1.

Definition kronecker (a n : int) : int :=
  if n == 0 then (if `|a|%N == 1%N then 1 else 0) else
  (if (n < 0) && (a < 0) then -1 else 1) *
  \prod_(p <- primes `|n|) kronecker_prime a p ^+ logn p `|n|.

Lemma kronecker_split a k m : odd m ->
  \prod_(p <- primes (2 ^ k * m)) kronecker_prime a p ^+ logn p (2 ^ k * m) =
  kronecker_prime a 2 ^+ k * jacobi a m.
Proof.
move=> odd_m; have m_gt0 := odd_gt0 odd_m.
have odd_primes p : p \in primes m -> p != 2%N.
  by rewrite mem_primes => /and3P[_ _]; apply: contraTneq => ->;
    rewrite dvdn2 odd_m.
have odd_part : \prod_(p <- primes m) kronecker_prime a p ^+ logn p (2 ^ k * m)
  =
                jacobi a m.
  rewrite jacobiE; apply: eq_big_seq => p /odd_primes p_neq2.
  rewrite /kronecker_prime lognM ?expn_gt0 // lognX (@logn_prime p 2) // p_neq2.
  by rewrite (negbTE p_neq2) muln0.
case: k odd_part => [|k] <-; first by rewrite mul1n mul1r.
rewrite (perm_big (2%N :: primes m)) ?big_cons /=.
  by rewrite mulnC logn_Gauss ?coprime2n // pfactorK.
apply: uniq_perm => [||p]; rewrite /= ?primes_uniq ?andbT //.
  by apply/negP => /odd_primes.
by rewrite primesM ?expn_gt0 // primesX // !inE.
Qed.
