(** The Jacobi symbol is periodic, and multiplicative in both arguments. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import bigop prime ssralg ssrnum ssrint intdiv zify.
From Residua Require Import Legendre EulerCriterion JacobiSymbol.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma prime_factor_ind (P : nat -> Prop) :
    P 1%N -> (forall p n, prime p -> (0 < n)%N -> P n -> P (p * n)%N) ->
  forall n, (0 < n)%N -> P n.
Proof.
move=> base step; elim/ltn_ind => -[|[|n]] // IHn _.
have [p prime_p /dvdnP[m n_eq]] := @pdivP n.+2 isT.
have p_gt1 := prime_gt1 prime_p.
by rewrite n_eq mulnC; apply: step => //; [|apply: IHn]; nia.
Qed.

Lemma odd_factor_ind (P : nat -> Prop) :
    P 1%N -> (forall p, prime p -> odd p -> P p) ->
    (forall m n, odd m -> odd n -> P m -> P n -> P (m * n)%N) ->
  forall n, odd n -> P n.
Proof.
move=> base on_prime step n odd_n; have := odd_gt0 odd_n.
move=> n_gt0; move: n n_gt0 odd_n.
by apply: prime_factor_ind => // p n prime_p _ IHn /[!oddM] /andP[]; auto.
Qed.

Lemma jacobi_over1 a : jacobi a 1 = 1.
Proof. by []. Qed.

Lemma jacobi_prime a p : prime p -> jacobi a p = legendre a p.
Proof.
by move=> prime_p; rewrite /jacobi primes_prime //= logn_prime // eqxx mulr1.
Qed.

Theorem jacobi_mul_modulus a m n : (0 < m)%N -> (0 < n)%N ->
  jacobi a (m * n) = jacobi a m * jacobi a n.
Proof.
move=> m_gt0 n_gt0.
have widen d : (d %| m * n)%N ->
    jacobi a d = \prod_(p <- primes (m * n)) legendre a p ^+ logn p d.
  move=> dvd_d; rewrite jacobiE [RHS](bigID (mem (primes d))) /=.
  rewrite [X in _ * X]big1 => [|p]; last by rewrite -logn_gt0; case: logn.
  rewrite mulr1 -[RHS]big_filter; apply/perm_big/uniq_perm => [||p].
  - exact: primes_uniq.
  - exact/filter_uniq/primes_uniq.
  rewrite mem_filter andb_idr //; apply: pi_of_dvd => //.
  by rewrite muln_gt0 m_gt0.
rewrite !widen ?(dvdn_mulr _ (dvdnn m)) ?(dvdn_mull _ (dvdnn n)) // -big_split.
by apply: eq_bigr => p _; rewrite lognM // exprD.
Qed.

Lemma jacobi_congr a b (n : nat) :
  (a = b %[mod n])%Z -> jacobi a n = jacobi b n.
Proof.
move/eqP; rewrite eqz_mod_dvd !jacobiE => same; apply: eq_big_seq => p.
rewrite mem_primes => /and3P[_ _ dvd_p]; congr (_ ^+ _).
by apply/legendre_congr/eqP; rewrite eqz_mod_dvd (dvdz_trans _ same).
Qed.

Lemma jacobi_modn (a n : nat) : jacobi (a %% n)%N n = jacobi a n.
Proof. by apply: jacobi_congr; rewrite !modz_nat modn_mod. Qed.

Lemma jacobi1 n : jacobi 1 n = 1.
Proof.
rewrite jacobiE big1_seq // => p /[!mem_primes] /and3P[_ prime_p _].
by rewrite legendre1 ?expr1n.
Qed.

Theorem jacobiM a b n : odd n -> jacobi (a * b) n = jacobi a n * jacobi b n.
Proof.
move: n; apply: odd_factor_ind => // [p prime_p odd_p|m n odd_m odd_n IHm IHn].
  by rewrite !jacobi_prime // legendreM.
by rewrite !jacobi_mul_modulus ?odd_gt0 // IHm IHn mulrACA.
Qed.

Lemma jacobi_muln (a b n : nat) :
  odd n -> jacobi (a * b)%N n = jacobi a n * jacobi b n.
Proof. by rewrite PoszM; apply: jacobiM. Qed.

Lemma jacobi_range a n : jacobi a n \in [:: -1; 0; 1].
Proof.
have closed (x y : int) : x \in [:: -1; 0; 1] -> y \in [:: -1; 0; 1] ->
    x * y \in [:: -1; 0; 1].
  by rewrite !inE; do 2!case/or3P=> /eqP->.
rewrite jacobiE; elim/big_ind: _ => // p _.
by elim: (logn p n) => // k IHk; rewrite exprS closed ?legendre_range.
Qed.

Lemma jacobi_eq0 a n : (0 < n)%N -> (jacobi a n == 0) = ~~ coprime `|a| n.
Proof.
move: n; apply: prime_factor_ind => [|p n prime_p n_gt0 IHn].
  by rewrite coprimen1.
rewrite jacobi_mul_modulus ?(prime_gt0 prime_p) // mulf_eq0 IHn jacobi_prime //.
rewrite legendre_eq0 coprimeMr negb_and (coprime_sym _ p).
by rewrite (prime_coprime _ prime_p) negbK.
Qed.

Lemma jacobi_unit a n : (0 < n)%N -> coprime `|a| n ->
  jacobi a n = 1 \/ jacobi a n = -1.
Proof.
move=> n_gt0; rewrite -[coprime _ _]negbK -jacobi_eq0 //.
by have := jacobi_range a n; rewrite !inE; case/or3P=> /eqP->; auto.
Qed.

Lemma jacobi_sqr a n : odd n -> coprime `|a| n -> jacobi (a ^+ 2) n = 1.
Proof.
by move=> odd_n /(jacobi_unit (odd_gt0 odd_n)); rewrite jacobiM // => -[]->.
Qed.

Lemma odd_half_mul m n :
  odd m -> odd n -> odd (m * n)./2 = odd m./2 (+) odd n./2.
Proof.
move=> odd_m odd_n; have -> : (m * n)./2 = (m./2 * n + n./2)%N.
  by rewrite -{1}[m]odd_double_half odd_m; lia.
by rewrite oddD oddM odd_n andbT.
Qed.

(** The first supplement to quadratic reciprocity. *)
Theorem jacobiN1 n : odd n -> jacobi (-1) n = (-1) ^+ n./2.
Proof.
move: n; apply: odd_factor_ind => // [p prime_p odd_p|m n odd_m odd_n IHm IHn].
  by rewrite jacobi_prime // legendreN1.
rewrite jacobi_mul_modulus ?odd_gt0 // IHm IHn -[RHS]signr_odd odd_half_mul //.
by rewrite signr_addb !signr_odd.
Qed.
