(** Congruences on Z, as a setoid.

<<
   a == b [mod n] == a and b are congruent modulo n
      ring_modulo == drops inner remainders, then closes a congruence by ring
             zlia == lia, with quotients, remainders and parity in Z
>> *)

From Coq Require Import ZArith.
From Coq Require Export Setoid Morphisms.
From mathcomp Require Import ssreflect ssrfun ssrbool zify.
From Residua Require RewriteOrder.

Local Open Scope Z_scope.

Lemma odd_mod2 x : Z.odd x = (x mod 2 =? 1).
Proof. by rewrite Zmod_odd; case: Z.odd. Qed.

#[global] Instance Op_Zodd : ZifyClasses.UnOp Z.odd :=
  { TUOp x := x mod 2 =? 1; TUOpInj := odd_mod2 }.
Add Zify UnOp Op_Zodd.

Ltac zlia := zify; Z.div_mod_to_equations; lia.

Variant congruent (n a b : Z) : Prop := Congruent of a mod n = b mod n.

Notation "a == b [ 'mod' n ]" := (congruent n a b)
  (at level 70, b at next level, format "a  ==  b  [ 'mod'  n ]") : Z_scope.

Lemma congruent_mod {n a b} : a == b [mod n] -> a mod n = b mod n.
Proof. by case. Qed.

#[export] Instance congruent_equivalence n : Equivalence (congruent n).
Proof. by split=> [a|a b []|a b c [] ? []]; split; congruence. Qed.

#[export] Hint Extern 0 (congruent _ _ _) => reflexivity : core.

#[export] Instance add_congruent n :
  Proper (congruent n ==> congruent n ==> congruent n) Z.add.
Proof. by move=> a b [] ? c d [] ?; split; apply: Zplus_eqm. Qed.

#[export] Instance sub_congruent n :
  Proper (congruent n ==> congruent n ==> congruent n) Z.sub.
Proof. by move=> a b [] ? c d [] ?; split; apply: Zminus_eqm. Qed.

#[export] Instance mul_congruent n :
  Proper (congruent n ==> congruent n ==> congruent n) Z.mul.
Proof. by move=> a b [] ? c d [] ?; split; apply: Zmult_eqm. Qed.

#[export] Instance opp_congruent n : Proper (congruent n ==> congruent n) Z.opp.
Proof. by move=> a b [] ?; split; apply: Zopp_eqm. Qed.

#[export] Instance pow_congruent n :
  Proper (congruent n ==> eq ==> congruent n) Z.pow.
Proof.
move=> a b same e _ <-; have [negative|] := Z.lt_ge_cases e 0.
  by rewrite !Z.pow_neg_r.
move: e; apply: natlike_ind => // e e_ge0 IHe.
by rewrite !Z.pow_succ_r //; apply: mul_congruent.
Qed.

Lemma mod_congruent n a : a mod n == a [mod n].
Proof. by split; rewrite Zmod_mod. Qed.

Lemma eq_congruent n a b : a = b -> a == b [mod n].
Proof. by move->. Qed.

Lemma congruent_by k n a b : a = b + k * n -> a == b [mod n].
Proof. by move->; split; rewrite Z_mod_plus_full. Qed.

Lemma congruent_divide n a b : a == b [mod n] <-> (n | a - b).
Proof.
split=> [[same]|[k ?]]; last by apply: (congruent_by k); lia.
exists (a / n - b / n).
by move: (Z_div_mod_eq_full a n) (Z_div_mod_eq_full b n); rewrite same; lia.
Qed.

Lemma congruent_factor {d n a b} : (d | n) -> a == b [mod n] -> a == b [mod d].
Proof. by rewrite !congruent_divide; apply: Z.divide_trans. Qed.

Lemma congruent_small {n a b} :
  0 <= a < n -> a == b [mod n] -> a = b mod n.
Proof. by move=> low [<-]; rewrite Z.mod_small. Qed.

Lemma congruentP n a b : reflect (a == b [mod n]) (a mod n =? b mod n).
Proof. by apply: (iffP (Z.eqb_spec _ _)) => [|[]]. Qed.

Lemma congruent_zero p z : z == 0 [mod p] <-> (p | z).
Proof. by rewrite congruent_divide Z.sub_0_r. Qed.

Lemma chineseZ p q x y : Z.gcd p q = 1 ->
  x == y [mod p * q] <-> x == y [mod p] /\ x == y [mod q].
Proof.
move=> coprime_pq; split=> [same|].
  by split; apply: congruent_factor same;
    [apply: Z.divide_factor_l | apply: Z.divide_factor_r].
rewrite !congruent_divide => -[[k ->]]; rewrite Z.mul_comm => /Z.gauss.
by rewrite Z.gcd_comm => /(_ coprime_pq); apply: Z.mul_divide_mono_l.
Qed.

Lemma power_multiple a j k p : 0 <= j -> 0 <= k ->
  a ^ k == 1 [mod p] -> a ^ (j * k) == 1 [mod p].
Proof.
by move=> j_ge0 k_ge0 one; rewrite Z.mul_comm Z.pow_mul_r // one Z.pow_1_l.
Qed.

Ltac ring_modulo :=
  try apply: congruent_mod; rewrite ?mod_congruent; apply: eq_congruent; ring.
