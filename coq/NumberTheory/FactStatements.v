(** What Facts I to VIII of the paper (Section 4) say of a modulus n.
    Facts.v proves them.

<<
       distinct_odd_primes p q == the hypothesis of Facts I to IV, on n = p * q
                    square n x == x^2 modulo n
      unique_principal_roots n == each member of QRn has one square root in QRn,
                                  which Facts VII and VIII presuppose
      fact_I n ... fact_VIII n == the Facts
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime.
From Residua Require Import ManyToOne Residues.

Definition distinct_odd_primes (p q : nat) : bool :=
  [&& prime p, prime q, odd p, odd q & p != q].

Definition square (n x : nat) : nat := x ^ 2 %% n.

Definition fact_I (n : nat) : Prop := many_to_one 4 (square n) (units n) (qr n).

Definition fact_II (n : nat) : Prop :=
  forall y, y \in qnr_one n ->
  bijection (fun x => y * x %% n) (qr n) (qnr_one n).

Definition fact_III (n : nat) : Prop := size (qr n) = size (qnr_one n).

Definition fact_IV (n : nat) : Prop :=
  forall x, (x \in jacobi_one n) = (x \in qr n) || (x \in qnr_one n).

Definition unique_principal_roots (n : nat) : Prop :=
  forall x, x \in qr n -> count (fun y => square n y == x) (qr n) = 1.

Definition fact_V (n : nat) : Prop := bijection (square n) (qr n) (qr n).

Definition fact_VI (n : nat) : Prop :=
  many_to_one 2 (square n) (jacobi_one n) (qr n).

Definition fact_VII (n : nat) : Prop :=
  forall x, x \in qr n -> principal_root n (square n x) = x.

Definition fact_VIII (n : nat) : Prop :=
  forall x, x \in jacobi_one n ->
  (x \in qr n) = (odd x == odd (principal_root n (square n x))).
