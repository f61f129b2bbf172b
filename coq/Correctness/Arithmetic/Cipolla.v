(** Why Cipolla's method works: Frobenius conjugates in a quadratic extension.

    Raising to the power p sends w to -w when d is no square, so (t + w) ^ (p
    + 1) is t ^ 2 - d.

<<
   exact_power t d k == the integers (u, v) with u + v w = (t + w) ^ k, where
                        w ^ 2 = d
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime binomial ssralg poly polydiv zmodp ssrint.
From mathcomp Require Import zify ssrZ.
From Residua Require Import MathCompVersions EulerCriterion Congruence.
From Residua Require Import IntegerSymbols.

Import GRing.Theory.
Local Open Scope Z_scope.

(** * Powers of t + w *)

Definition exact_power (t d : Z) (k : nat) : Z * Z :=
  iter k (fun x => (x.1 * t + x.2 * d, x.1 + x.2 * t)) (1, 0).

Lemma exact_power_add t d j k :
  let x := exact_power t d j in let y := exact_power t d k in
  exact_power t d (j + k) = (x.1 * y.1 + x.2 * y.2 * d, x.1 * y.2 + x.2 * y.1).
Proof.
elim: j => [|j IHj].
  by rewrite add0n; case: (exact_power t d k) => u v; congr pair;
    cbn [exact_power iter fst snd]; ring.
by rewrite addSn /= IHj /=; congr pair; ring.
Qed.

(** * Modulo a prime *)

Section Frobenius.
Variables (t d p : Z).
Hypotheses (prime_p : primeZ p) (odd_p : Z.odd p)
  (nonsquare_d : jacobiZ d p = -1).

Let F := 'F_(Z.to_nat p).
Let lift (x : Z) : F := ((int_of_Z x)%:~R)%R.
Let linear (x : Z * Z) : {poly F} := (lift x.2 *: 'X + (lift x.1)%:P)%R.
Let modulus : {poly F} := ('X^2 - (lift d)%:P)%R.

Fact lift_eq x y : lift x = lift y -> x == y [mod p].
Proof.
move=> same; apply/congruent_modz; last by apply/eqP; rewrite -Fp_int_eq //;
  apply/eqP.
by have := primeZ_gt1 prime_p; lia.
Qed.

Fact linear_reduced x : (linear x %% modulus)%R = linear x.
Proof.
rewrite modp_small // [size modulus]size_addl ?size_polyXn; last first.
  by rewrite size_opp (leq_ltn_trans (size_polyC_leq1 _)).
rewrite ltnS /linear -mul_polyC size_MXaddC.
by case: ifP; rewrite // ltnS size_polyC_leq1.
Qed.

Fact square_reduced : ('X^2 %% modulus = (lift d)%:P %% modulus)%R.
Proof. by rewrite -[('X^2)%R](subrK (lift d)%:P)%R modpD modpp add0r. Qed.

Fact power_linear k :
  (('X + (lift t)%:P) ^+ k %% modulus)%R = linear (exact_power t d k).
Proof.
elim: k => [|k IHk]; rewrite -[RHS]linear_reduced.
  by rewrite /linear /= scale0r add0r.
rewrite exprS -modp_mul IHk /=; case: exact_power => u v.
rewrite /linear /lift /= !rmorphD !rmorphM /= -!/(lift _) -!mul_polyC.
rewrite !polyCD !polyCM mulrDl !mulrDr mulrCA -expr2 -!addrA modpD.
rewrite -modp_mul square_reduced modp_mul -modpD; congr (_ %% _)%R.
rewrite mulrDl (mulrC 'X%R) mulrA !(mulrC (lift t)%:P%R) addrC -!addrA.
by congr (_ + (_ + _))%R.
Qed.

Lemma exact_power_frobenius :
  let x := exact_power t d (Z.to_nat p) in
  x.1 == t [mod p] /\ x.2 == -1 [mod p].
Proof.
have odd_nat : odd (Z.to_nat p) by have := primeZ_gt1 prime_p; zlia.
suff same : linear (exact_power t d (Z.to_nat p)) = linear (t, -1).
  split; apply: lift_eq; [move/polyP/(_ 0%N): same | move/polyP/(_ 1%N): same];
  by rewrite !(coefD, coefZ, coefX, coefC) /= ?mulr0 ?mulr1 ?addr0 ?add0r.
rewrite -power_linear -[RHS]linear_reduced exprDn_char; last first.
  rewrite pnatE //; apply/andP; split=> //.
  by rewrite -polyC1 -polyCMn char_Fp_0.
rewrite modpD [RHS]modpD -rmorphX /=; congr (_ + _%:P %% _)%R; last first.
  rewrite -[lift t]natr_Zp -natrX; apply/eqP.
  by rewrite Fp_nat_eq // fermat_little.
have -> : lift (-1) = (lift d ^+ (Z.to_nat p)./2)%R.
  by rewrite -legendre_Fp // -nonsquare_d jacobiZ_prime // /lift Z_of_intK.
rewrite -[X in ('X ^+ X)%R]odd_double_half odd_nat add1n.
elim: (_./2) => [|k IHk]; first by rewrite scale1r.
rewrite doubleS -addn2 exprD -modp_mul square_reduced modp_mul mulrC -modp_mul.
by rewrite IHk modp_mul mul_polyC scalerA -exprS.
Qed.

End Frobenius.

Theorem cipolla t d p : primeZ p -> Z.odd p -> jacobiZ d p = -1 ->
  jacobiZ (t * t - d) p = 1 ->
  let u := (exact_power t d (Z.to_nat ((p + 1) / 2))).1 in
  u * u == t * t - d [mod p].
Proof.
move=> prime_p odd_p nonsquare_d square_norm; have p_gt1 := primeZ_gt1 prime_p.
set k := Z.to_nat _; have := exact_power_add t d k k.
have -> : (k + k = (Z.to_nat p).+1)%N by rewrite /k; zlia.
have /= [] := exact_power_frobenius t d p prime_p odd_p nonsquare_d.
case: (exact_power t d k) => u v;
  case: exact_power => x y /= x_eq y_eq [real imaginary].
have norm : u * u + v * v * d == t * t - d [mod p].
  by rewrite -real x_eq y_eq; ring_modulo.
have : (p | 2 * (u * v)).
  rewrite -[_ * _]Z.sub_0_r -congruent_divide.
  by transitivity (x + y * t); [rewrite imaginary | rewrite x_eq y_eq];
    ring_modulo.
have vanishes z : (p | z) ->
  z == 0 [mod p] by rewrite congruent_divide Z.sub_0_r.
case/(primeZ_divide_mul prime_p) => [/Z.divide_pos_le|];
  first by clear -odd_p p_gt1; zlia.
case/(primeZ_divide_mul prime_p) => /vanishes zero; last first.
  by rewrite -norm zero; ring_modulo.
have p_gt0 : 0 < p by clear -p_gt1; lia.
move: square_norm; rewrite (@jacobiZ_congr p _ (v * v * d)) //; last first.
  by rewrite -norm zero; ring_modulo.
by rewrite !jacobiZ_mul // nonsquare_d; clear; nia.
Qed.
