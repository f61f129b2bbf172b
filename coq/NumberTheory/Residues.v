(** The sets of section 4 of the paper, as ascending lists.

<<
             units n == Z*n
           is_qr n x == x mod n is in QRn: it is the square of a unit
                qr n == QRn
               qnr n == QNRn, the other units
        jacobi_one n == Z*n(+1), the units whose Jacobi symbol is 1
           qnr_one n == QNRn(+1)
        blum_prime p == p is a prime congruent to 3 modulo 4
      blum_integer n == n is the product of two distinct Blum primes
  principal_root n x == the square root of x that lies in QRn (0 if none)
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import path prime ssralg ssrint.
From Residua Require Import JacobiSymbol.

Set Implicit Arguments.
Unset Strict Implicit.

Definition units (n : nat) : seq nat := [seq x <- iota 0 n | coprime x n].

Definition is_qr (n x : nat) : bool :=
  has (fun y => y ^ 2 == x %[mod n]) (units n).

Definition qr (n : nat) : seq nat := [seq x <- units n | is_qr n x].

Definition qnr (n : nat) : seq nat := [seq x <- units n | ~~ is_qr n x].

Definition jacobi_one (n : nat) : seq nat :=
  [seq x <- units n | jacobi (Posz x) n == 1%R].

Definition qnr_one (n : nat) : seq nat :=
  [seq x <- qnr n | jacobi (Posz x) n == 1%R].

Definition blum_prime (p : nat) : bool := prime p && (p %% 4 == 3).

Definition blum_integer (n : nat) : bool :=
  if primes n is [:: p; q] then [&& blum_prime p, blum_prime q & n == p * q]
  else false.

Definition principal_root (n x : nat) : nat :=
  head 0 [seq y <- qr n | y ^ 2 == x %[mod n]].

Lemma mem_units n x : (x \in units n) = (x < n) && coprime x n.
Proof. by rewrite mem_filter mem_iota andbC. Qed.

Lemma units_mod n x : 0 < n -> (x %% n \in units n) = coprime x n.
Proof. by move=> n_gt0; rewrite mem_units ltn_mod n_gt0 coprime_modl. Qed.

Lemma is_qrP n x : 0 < n ->
  reflect (exists2 y, coprime y n & y ^ 2 = x %[mod n]) (is_qr n x).
Proof.
move=> n_gt0; apply: (iffP hasP) => [[y]|[y unit_y root_y]].
  by rewrite mem_units => /andP[_ unit_y] /eqP; exists y.
by exists (y %% n); rewrite ?units_mod // modnXm root_y.
Qed.

Lemma is_qr_mod n x : is_qr n (x %% n) = is_qr n x.
Proof. by rewrite /is_qr modn_mod. Qed.

Lemma is_qr_coprime n x : is_qr n x -> coprime x n.
Proof.
case/hasP=> y /[!mem_units] /andP[_ unit_y] /eqP root_y.
by rewrite -coprime_modl -root_y coprime_modl coprimeXl.
Qed.

Lemma is_qr_sqr n x : 0 < n -> coprime x n -> is_qr n (x ^ 2).
Proof. by move=> n_gt0 unit_x; apply/is_qrP => //; exists x. Qed.

Lemma mem_qr n x : (x \in qr n) = (x < n) && is_qr n x.
Proof.
rewrite mem_filter mem_units.
by case qr_x: is_qr; rewrite ?andbF // (is_qr_coprime qr_x).
Qed.

Lemma mem_qnr n x : (x \in qnr n) = (x \in units n) && ~~ is_qr n x.
Proof. by rewrite mem_filter andbC. Qed.

Lemma mem_jacobi_one n x :
  (x \in jacobi_one n) = (x \in units n) && (jacobi x n == 1%R).
Proof. by rewrite mem_filter andbC. Qed.

Lemma mem_qnr_one n x :
  (x \in qnr_one n) = (x \in jacobi_one n) && ~~ is_qr n x.
Proof. by rewrite mem_jacobi_one mem_filter mem_qnr andbC andbAC. Qed.

Lemma units_uniq n : uniq (units n).
Proof. exact/filter_uniq/iota_uniq. Qed.

Lemma qr_uniq n : uniq (qr n).
Proof. exact/filter_uniq/units_uniq. Qed.

Lemma qnr_uniq n : uniq (qnr n).
Proof. exact/filter_uniq/units_uniq. Qed.

Lemma jacobi_one_uniq n : uniq (jacobi_one n).
Proof. exact/filter_uniq/units_uniq. Qed.

Lemma qnr_one_uniq n : uniq (qnr_one n).
Proof. exact/filter_uniq/qnr_uniq. Qed.

Lemma principal_root_mod n x : principal_root n (x %% n) = principal_root n x.
Proof. by rewrite /principal_root modn_mod. Qed.

Lemma blum_integerP n :
  reflect (exists p q, [/\ blum_prime p, blum_prime q, p != q & n = p * q])
          (blum_integer n).
Proof.
rewrite /blum_integer; apply: (iffP idP) => [|[p [q [blum_p blum_q p_neq_q]]]].
  case: (primes n) (primes_uniq n) => [|p [|q []]] //=.
  by rewrite inE andbT => p_neq_q /and3P[blum_p blum_q /eqP]; exists p, q.
wlog p_lt_q : p q blum_p blum_q {p_neq_q} (p_neq_q) / p < q.
  move=> ordered; have [lt|lt|eq] := ltngtP p q; first exact: ordered.
    by rewrite mulnC; apply: ordered; rewrite // eq_sym.
  by rewrite eq eqxx in p_neq_q.
have [/andP[prime_p _] /andP[prime_q _]] := (blum_p, blum_q).
move=> ->; suff -> : primes (p * q) = [:: p; q] by rewrite blum_p blum_q /=.
apply: (irr_sorted_eq ltn_trans ltnn (sorted_primes _)) => [|r] /=.
  by rewrite p_lt_q.
by rewrite primesM ?prime_gt0 // !primes_prime // !inE.
Qed.
