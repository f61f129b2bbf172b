(** The number-theoretic functions of the game language, by their definitions.

<<
   number_function op args == the result, or None outside the domain
              residue x n == x mod n, as a natural number
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssrZ.
From Residua Require Import JacobiSymbol Residues BBS Syntax.

Local Open Scope Z_scope.

Definition of_nat (n : nat) : value := VInt (Z.of_nat n).
Definition of_nats (s : seq nat) : value := VList (map of_nat s).
Definition of_bits (s : seq bool) : value := VList (map of_bool s).

Definition residue (x n : Z) : nat := Z.to_nat (x mod n).

Definition provided (domain : bool) (v : value) : option value :=
  if domain then Some v else None.

Definition number_function (op : number_op) (args : list Z) : option value :=
  match op, args with
  | Gcd, [:: a; b] => Some (VInt (Z.gcd a b))
  | Powmod, [:: a; e; n] =>
    provided ((0 <=? e) && (0 <? n)) (VInt (a ^ e mod n))
  | Invmod, [:: a; n] =>
    omap of_nat (ohead [seq y <- iota 0 (Z.to_nat n)
                       | a * Z.of_nat y mod n =? 1 mod n])
  | Parity, [:: x] => Some (VInt (x mod 2))
  | IsPrime, [:: n] => Some (of_bool (prime (Z.to_nat n)))
  | Jacobi, [:: a; n] =>
    provided ((0 <? n) && Z.odd n)
      (VInt (Z_of_int (jacobi (int_of_Z a) (Z.to_nat n))))
  | Units, [:: n] => provided (1 <? n) (of_nats (units (Z.to_nat n)))
  | Qr, [:: n] => provided (1 <? n) (of_nats (qr (Z.to_nat n)))
  | JacobiOne, [:: n] =>
    provided ((1 <? n) && Z.odd n) (of_nats (jacobi_one (Z.to_nat n)))
  | QnrOne, [:: n] =>
    provided ((1 <? n) && Z.odd n) (of_nats (qnr_one (Z.to_nat n)))
  | IsQr, [:: x; n] =>
    provided (1 <? n) (of_bool (is_qr (Z.to_nat n) (residue x n)))
  | PrincipalRoot, [:: x; n] =>
    provided (blum_integer (Z.to_nat n) && is_qr (Z.to_nat n) (residue x n))
      (of_nat (principal_root (Z.to_nat n) (residue x n)))
  | Bbs, [:: n; length; seed] =>
    provided ((0 <? n) && (0 <=? length))
      (of_bits (bbs (Z.to_nat n) (Z.to_nat length) (residue seed n)))
  | BbsRec, [:: n; length; x] =>
    provided ((0 <? n) && (0 <=? length))
      (of_bits (bbs_rec (Z.to_nat n) (Z.to_nat length) (residue x n)))
  | _, _ => None
  end.
