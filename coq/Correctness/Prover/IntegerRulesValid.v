(** The rules of Kernel/Prover/IntegerRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import TermMeaning TermFacts SimplifierCorrect SetLaws.
From Residua Require Import StringLaws RuleTactics.
From mathcomp Require prime.
From Residua Require IntegerRules.

Local Open Scope Z_scope.

Lemma small_multiple p n : - n < p < n -> (p mod n =? 0) = (p =? 0).
Proof.
move=> small; case: (Z.eqb_spec p 0) => [-> // | ?]; apply/Z.eqb_neq.
case/Z.mod_divide=> [|k same]; first lia.
by have [?|[?|?]] := Z.lt_total k 0; nia.
Qed.

(** The heart of the elimination of an atom: d (d - 1) >= 0 for an integer. *)
Lemma eliminated c d k m p :
  0 <= d -> 0 < c -> 0 <= m -> m * (d - 1) <= k -> d * k <= c * p -> 0 <= p.
Proof.
move=> ? ? ? ? ?; suff: 0 <= d * k by nia.
have [-> // | ?] := Z.eq_dec d 0; apply: Z.mul_nonneg_nonneg => //.
by have := Z.mul_nonneg_nonneg m (d - 1); lia.
Qed.

Lemma land_low a b : b + 1 =? 2 ^ Z.log2 (b + 1) -> Z.land a b = a mod (b + 1).
Proof.
case/two_powerP=> k ? same; rewrite same -Z.land_ones // Z.ones_equiv -same.
by congr Z.land; lia.
Qed.

Lemma lor_apart a b n : n =? 2 ^ Z.log2 n -> a mod n = 0 -> 0 <= b < n ->
  Z.lor a b = a + b.
Proof.
move=> power multiple /Z.mod_small small.
have low x : Z.land x (n - 1) = x mod n by rewrite land_low Z.sub_add.
have apart : Z.land a b = 0.
  by rewrite -small -low (Z.land_comm b) Z.land_assoc low multiple.
by rewrite -Z.lxor_lor // -Z.add_nocarry_lxor.
Qed.

Ltac by_division := zify; Z.div_mod_to_equations; nia.

Theorem integer_rewrites_valid :
  List.Forall valid_rewrite IntegerRules.integer_rewrites.
Proof.
each_rule; try by_reasoning.
1,2: by case: truth; cbn [nth]; congr (_ _ _); ring.
- nia.
- by apply/Z.leb_le/(eliminated (int_in C) (int_in D) (int_in K) (int_in M));
    lia.
- nia.
- by rewrite small_multiple //; lia.
- have -> : -1 * int_in P = - int_in P by lia.
  apply/Z.eqb_spec/Z.eqb_spec => /Z_mod_zero_opp_full //.
  by rewrite Z.opp_involutive.
- by rewrite small_multiple //; lia.
1,2: by rewrite -(small_multiple _ (int_in N)) //; lia.
- by apply: contra premise => /Z.eqb_eq->.
- move: premise0; rewrite -{2 3}(eqP premise).
  by case: truth; cbn [negb of_bool int_in]; lia.
1,2: by apply: contra premise0 => /Z.eqb_eq->;
  rewrite Z.mul_0_r Z.add_0_r Z.eqb_refl.
- have bits : Z.lxor A B = A + B - 2 * A * B.
    by have [[]-> []->] : (A = 0 \/ A = 1) /\ (B = 0 \/ B = 1) by lia.
  by move: premise5; rewrite bits; lia.
- have [k same] : (int_in N | A + -1 * B).
    by apply/Z.mod_divide; move: premise2; case: ifP; lia.
  case: ifP premise2 => _ ?; congr VInt; first by rewrite Z.mod_small; lia.
  by apply/esym/(Z.mod_unique_pos _ _ k); lia.
- by rewrite -Z.pow_succ_r; [congr Z.pow|]; lia.
- by rewrite Z.pow_1_l; lia.
- by rewrite Z.pow_add_r; lia.
- by rewrite -Z.pow_mul_r; [congr Z.pow|..]; lia.
- by rewrite Z.pow_mul_l.
- by rewrite Z.pow_mul_r; lia.
- by rewrite -Z.div_add_l; [congr Z.div|]; lia.
- by rewrite Z.div_small; lia.
- by rewrite Z.lxor_nilpotent.
- by rewrite lxorK.
- exact: Z.lxor_assoc.
- by rewrite /= land_low.
- by rewrite /= Z.land_comm land_low.
- by rewrite /= (@lor_apart _ _ (int_in N)) //; lia.
- by rewrite /= Z.lor_comm (@lor_apart _ _ (int_in N)) //; lia.
- by apply/two_powerP; exists (int_in K); [lia | rewrite (eqP premise0)].
- case/two_powerP: premise => k ? ->; apply/two_powerP.
  by exists (k * int_in K); rewrite ?Z.pow_mul_r; nia.
- case/two_powerP: premise => j ? ->; case/two_powerP: premise0 => k ? ->.
  by apply/two_powerP; exists (j + k); rewrite ?Z.pow_add_r; lia.
- by rewrite Z.lxor_assoc.
- exact: lxorCA.
exact: Z.lxor_comm.
Qed.

Theorem integer_inferences_valid :
  List.Forall valid_inference IntegerRules.integer_inferences.
Proof.
each_rule; try by_reasoning; rewrite -> ?mem_ints, ?eq_VInt in *;
  cbn [int_in int_value];
  try lia.
- by move/Z.eqb_eq: premise premise2 => -> ?; have :=
    Z.mul_eq_0 (T + -1 * V) (T + -1 * V); lia.
1,2: by have -> : int_in P = 0; lia.
- by have := prime.prime_gt1 premise; lia.
- by have := Z.pow_le_mono_r (int_in A) 1 (int_in B); rewrite Z.pow_1_r; lia.
- by have := Z.pow_le_mono_r (int_in A) (int_in K) (int_in B); lia.
1-7: by_division.
- by have := @lxor_below _ (int_in A) (int_in B) premise; lia.
by have := @land_below A B; cbn -[Z.add Z.sub]; lia.
Qed.
