(** Modular powers and inverses meet their definitions. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool zify.
From Residua Require Import Congruence Descent DescentCorrect ModularPower.

Local Open Scope Z_scope.

Lemma shiftr1 e : Z.shiftr e 1 = e / 2.
Proof. by rewrite Z.shiftr_div_pow2. Qed.

Lemma binary_powerE a e n : 0 <= e -> binary_power a e n = a ^ e mod n.
Proof.
move=> e_ge0; rewrite /binary_power.
descend_with (fun '(i, square, product) =>
  [/\ 0 <= i, product mod n = product & square ^ i * product == a ^ e [mod n]]).
- by split; rewrite ?Zmod_mod // !mod_congruent Z.mul_1_r.
- move=> [[i square] product] [_ reduced so_far] i_gt0; rewrite shiftr1.
  split; last zlia; split; first zlia; first by case: ifP; rewrite ?Zmod_mod.
  rewrite mod_congruent -so_far -Z.pow_2_r -Z.pow_mul_r; try zlia.
  case: ifP => parity; last by have -> : 2 * (i / 2) = i by zlia.
  have {2}-> : i = Z.succ (2 * (i / 2)) by zlia.
  by rewrite Z.pow_succ_r; [ring_modulo | zlia].
move=> [[i square] product] [i_ge0 reduced [<-]] i_le0.
by rewrite (_ : i = 0) ?Z.mul_1_l //; lia.
Qed.

Theorem power_modE a e n : 0 <= e -> power_mod a e n = a ^ e mod n.
Proof. exact: binary_powerE. Qed.

Theorem inverse_modP a n : 0 < n ->
  if inverse_mod a n is Some u then 0 <= u < n /\ a * u == 1 [mod n]
  else Z.gcd a n <> 1.
Proof.
move=> n_gt0; rewrite /inverse_mod.
descend_with (fun '(r, u, r', u') =>
  [/\ 0 <= r /\ 0 <= r', Z.gcd r' r = Z.gcd a n,
      a * u == r [mod n] & a * u' == r' [mod n]]).
- split; first by have := Z.mod_pos_bound a n; lia.
  + by rewrite Z.gcd_mod 1?Z.gcd_comm //; lia.
  + by apply: (congruent_by (-1)); ring.
  by ring_modulo.
- move=> [[[r u] r'] u'] [signs <- inv inv'] r'_gt0.
  have rest_eq : r - r / r' * r' = r mod r' by rewrite Z.mod_eq; lia.
  have low := Z.mod_pos_bound r r' r'_gt0; split; last lia.
  split=> //; [lia | by rewrite rest_eq Z.gcd_mod //;
    lia | move: (r / r') => q].
  by rewrite -inv -inv'; ring_modulo.
move=> [[[r u] r'] u'] [signs <- inv _] r'_le0; have -> : r' = 0 by lia.
case: Z.eqb_spec => [r_eq1|]; last by rewrite Z.gcd_0_l; lia.
by split; [apply: Z.mod_pos_bound | rewrite mod_congruent inv r_eq1].
Qed.

Lemma inverse_coprime a u n : a * u == 1 [mod n] -> Z.gcd a n = 1.
Proof.
by case/congruent_divide=> k ?; apply: Z.bezout_1_gcd; exists u, (- k); lia.
Qed.

Lemma inverse_unique a u v n :
  a * u == 1 [mod n] -> a * v == 1 [mod n] -> u == v [mod n].
Proof.
move=> inv_u inv_v; transitivity (u * (a * v)); first by rewrite inv_v;
  ring_modulo.
by transitivity (a * u * v); [|rewrite inv_u]; ring_modulo.
Qed.
