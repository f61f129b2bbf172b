(** The rules of Kernel/Prover/SquaringRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import BBS Syntax Induction NumberFunctions Primitives.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect.
From Residua Require Import ResidueLaws RuleTactics.
From Residua Require SquaringRules.

Local Open Scope Z_scope.

Local Notation bits n k x :=
  (map of_bool (bbs_rec (Z.to_nat n) k (residue x n))).

Lemma squared_first n k x : squared_mod n k.+1 x = squared_mod n k (x * x).
Proof. by rewrite /squared_mod iterSr -Zmult_mod. Qed.

Lemma one_more_bit n k x : 0 < n ->
  bits n k.+1 x = bits n k x ++ [:: VInt (squared_mod n k x mod 2)].
Proof.
move=> gt0; have step j y : bits n j.+1 y =
    VInt ((y mod n) mod 2) :: bits n j (y * y).
  have := @bbs_step n (Z.of_nat j + 1) y gt0 ltac:(lia).
  by rewrite Z.add_simpl_r Z.add_1_r -Nat2Z.inj_succ !Nat2Z.id.
by elim: k x => [|k IH] x; rewrite step // IH [in RHS]step squared_first.
Qed.

Theorem squaring_rewrites_valid :
  List.Forall valid_rewrite SquaringRules.squaring_rewrites.
Proof.
have next k : 0 <= k -> Z.to_nat (k + 1) = (Z.to_nat k).+1 by lia.
each_rule.
- by rewrite next //; lia.
- by rewrite /squared_mod; case: Z.to_nat => [|k] /=; rewrite Zmod_mod.
all: rewrite next /of_bits ?one_more_bit ?(eqP premise2); try lia.
  by rewrite /squared_mod ((Z.eqb_eq _ _).1 premise1).
by rewrite {1}/squared_mod ((Z.eqb_eq _ _).1 premise1) -/(squared_mod _ _ _)
  -squared_first.
Qed.
