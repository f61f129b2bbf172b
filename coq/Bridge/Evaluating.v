(** Symbolic evaluation of expressions, for proofs about a .game file at all
    values of its parameters.

    Every value stays in one of the forms of_nat, of_bool, of_bits or
    of_nats, and each lemma takes one primitive from such forms to another.

<<
     reduce == unfold the meaning of expressions, down to the primitives
   evaluate == also apply the primitives to natural numbers, bits and lists of
               them; side conditions are looked up in the context
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime zify.
From Residua Require Import Residues BBS Syntax Induction NumberFunctions.
From Residua Require Import Primitives Meaning.

Set Implicit Arguments.
Unset Strict Implicit.

Local Notation "op @ args" := (primitive_function op args)
  (at level 10, only parsing).
Local Notation nat2 op a b := (op @ [:: of_nat a; of_nat b]) (only parsing).

(** * Numbers and truth values *)

Lemma to_bool_of_bool b : to_bool (of_bool b) = Some b.
Proof. by case: b. Qed.

Lemma eq_of_bool a b : (of_bool a == of_bool b) = (a == b).
Proof. by case: a b => [] []. Qed.

Lemma eq_of_nat a b : (of_nat a == of_nat b) = (a == b).
Proof. by apply/eqP/eqP => [[/Nat2Z.inj] | ->]. Qed.

Lemma mod_nats x n : Z.modulo (Z.of_nat x) (Z.of_nat n) = Z.of_nat (x %% n).
Proof.
case: n => [|n]; first by rewrite modn0 Zmod_0_r.
apply/esym/(Z.mod_unique_pos _ _ (Z.of_nat (x %/ n.+1))); lia.
Qed.

Lemma residue_nat x n : residue (Z.of_nat x) (Z.of_nat n) = x %% n.
Proof. by rewrite /residue mod_nats Nat2Z.id. Qed.

Lemma plus_nats a b : nat2 (Integer Plus) a b = Some (of_nat (a + b)).
Proof. by congr (Some (VInt _)); lia. Qed.

Lemma times_nats a b : nat2 (Integer Times) a b = Some (of_nat (a * b)).
Proof. by congr (Some (VInt _)); lia. Qed.

Lemma square_nat a : nat2 (Integer Power) a 2 = Some (of_nat (a ^ 2)).
Proof. by congr (Some (VInt _)); rewrite Z.pow_2_r -mulnn; lia. Qed.

Lemma remainder_nats a b : 0 < b ->
  nat2 (Integer Remainder) a b = Some (of_nat (a %% b)).
Proof.
move=> b_gt0; rewrite /= (_ : Z.eqb _ _ = false); last lia.
by rewrite mod_nats.
Qed.

Lemma greater_nats a b : nat2 (Integer Greater) a b = Some (of_bool (b < a)).
Proof. by congr (Some (of_bool _)); lia. Qed.

Lemma equal_values v w : Equal @ [:: v; w] = Some (of_bool (v == w)).
Proof. by []. Qed.

Lemma unequal_values v w : Unequal @ [:: v; w] = Some (of_bool (v != w)).
Proof. by []. Qed.

Lemma xor_of_bools a b :
  Xor @ [:: of_bool a; of_bool b] = Some (of_bool (a (+) b)).
Proof. by case: a b => [] []. Qed.

Lemma xor_one a : Xor @ [:: of_bool a; of_nat 1] = Some (of_bool (a (+) true)).
Proof. by case: a. Qed.

(** * Lists *)

Lemma make_list vs : MakeList @ vs = Some (VList vs).
Proof. by []. Qed.

Lemma first_bit s : 0 < size s ->
  Index @ [:: of_bits s; of_nat 0] = Some (of_bool (head false s)).
Proof. by case: s. Qed.

Lemma later_bits s : Slice @ [:: of_bits s; of_nat 1] =
    Some (of_bits (behead s)).
Proof. by rewrite /= /position /= -map_drop drop1. Qed.

Lemma index_pair v w i :
  Index @ [:: VList [:: v; w]; of_bool i] = Some (if i then w else v).
Proof. by case: i. Qed.

(** * Number theory *)

Lemma parity_nat x : Number Parity @ [:: of_nat x] = Some (of_bool (odd x)).
Proof. by rewrite /= (mod_nats x 2) modn2; case: (odd x). Qed.

Lemma is_prime_nat p : Number IsPrime @ [:: of_nat p] =
    Some (of_bool (prime p)).
Proof. by rewrite /= Nat2Z.id. Qed.

Section Modulus.
Variable n : nat.
Hypothesis n_gt1 : 1 < n.

Let above_one : Z.ltb 1 (Z.of_nat n). Proof. lia. Qed.
Let above_zero : Z.ltb 0 (Z.of_nat n). Proof. lia. Qed.

Lemma units_nat : Number Units @ [:: of_nat n] = Some (of_nats (units n)).
Proof. by rewrite /= above_one Nat2Z.id. Qed.

Lemma jacobi_one_nat : odd n ->
  Number JacobiOne @ [:: of_nat n] = Some (of_nats (jacobi_one n)).
Proof.
move=> n_odd.
by rewrite /= above_one Nat2Z.id Zodd_mod (mod_nats n 2) modn2 n_odd.
Qed.

Lemma is_qr_nat x : nat2 (Number IsQr) x n = Some (of_bool (is_qr n x)).
Proof. by rewrite /= above_one Nat2Z.id residue_nat is_qr_mod. Qed.

Lemma bbs_rec_nat len x : Number BbsRec @ [:: of_nat n; of_nat len; of_nat x] =
  Some (of_bits (bbs_rec n len x)).
Proof.
rewrite /= above_zero !Nat2Z.id residue_nat bbs_rec_mod.
by rewrite (_ : Z.leb _ _) //; lia.
Qed.

Lemma bbs_nat len x : Number Bbs @ [:: of_nat n; of_nat len; of_nat x] =
  Some (of_bits (bbs n len x)).
Proof.
rewrite /= above_zero !Nat2Z.id residue_nat /bbs modnXm.
by rewrite (_ : Z.leb _ _) //; lia.
Qed.

End Modulus.

(** * The tactics *)

Ltac reduce :=
  cbn -[primitive_function of_nat of_bool of_bits of_nats to_bool eq_op addb
        run_stmt call call_proc consult bbs bbs_rec prime odd leq addn muln
        expn modn Z.of_nat].

Ltac fold_literals :=
  repeat match goal with
  | |- context [VInt ?z] =>
    lazymatch z with Z0 => idtac | Zpos _ => idtac end;
    let k := eval compute in (Z.to_nat z) in change (VInt z) with (of_nat k)
  end.

Ltac apply_primitive :=
  match goal with
  | |- context [primitive_function ?op ?args] =>
    let rule := fresh in
    eassert (rule : primitive_function op args = Some _) by
      (lazymatch op with
       | Integer Plus => apply: plus_nats
       | Integer Times => apply: times_nats
       | Integer Power => apply: square_nat
       | Integer Remainder => apply: remainder_nats
       | Integer Greater => apply: greater_nats
       | Equal => apply: equal_values
       | Unequal => apply: unequal_values
       | Xor => first [apply: xor_of_bools | apply: xor_one]
       | MakeList => apply: make_list
       | Slice => apply: later_bits
       | Index => first [apply: index_pair | apply: first_bit]
       | Number Parity => apply: parity_nat
       | Number IsPrime => apply: is_prime_nat
       | Number Units => apply: units_nat
       | Number JacobiOne => apply: jacobi_one_nat
       | Number IsQr => apply: is_qr_nat
       | Number Bbs => apply: bbs_nat
       | Number BbsRec => apply: bbs_rec_nat
       end; by rewrite ?size_bbs ?addn1);
    rewrite {}rule
  end.

Ltac evaluate :=
  repeat (reduce; fold_literals;
          first [ apply_primitive
                | progress rewrite ?eq_of_bool ?eq_of_nat ?to_bool_of_bool ]);
  reduce.
