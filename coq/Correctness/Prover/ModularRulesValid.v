(** The rules of Kernel/Prover/ModularRules.v are valid. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime zify.
From Residua Require Import Residues FactStatements Blum Semiprime BBS Syntax.
From Residua Require Import Induction NumberFunctions Primitives Congruence.
From Residua Require Import IntegerSymbols TermMeaning TermFacts.
From Residua Require Import SimplifierCorrect SetLaws StringLaws GroupLaws.
From Residua Require Import ResidueLaws MaskLaws RuleTactics.
From Residua Require ModularRules.

Local Open Scope Z_scope.

Lemma swap_factor p k l r n : l == r [mod n] -> (p + k * (r + -1 * l)) mod n =
  p mod n.
Proof.
by move=> same; apply: congruent_mod; rewrite same; apply: eq_congruent; ring.
Qed.

Lemma minus_multiple p k n : p + -1 * (k * n) == p [mod n].
Proof. by apply: (congruent_by (- k)); ring. Qed.

Lemma mod_multiple u v n : v mod n =? 0 -> u mod v == u [mod n].
Proof. by move/dividesP/congruent_factor; apply; apply: mod_congruent. Qed.

Lemma positive_modulus n : 0 <=? n + -1 * (0 + 1) -> 0 < n.
Proof. lia. Qed.

Ltac ready :=
  repeat match goal with
  | premise : is_true (0 <=? _ + -1 * (0 + 1)) |- _
      => move/positive_modulus: premise => premise
  end;
  repeat match goal with
  | premise : is_true (?h \in powers_of ?g ?n) |- context [int_in ?h] =>
    is_var h; rewrite (congr1 int_in (power_log premise) :
      int_in h = group_power _ _ _)
  end.

Theorem class_rewrites_valid :
  List.Forall valid_rewrite ModularRules.class_rewrites.
Proof.
each_rule; try apply: swap_factor; ready; try
  by rewrite ?mod_congruent ?powerD ?power1.
- by rewrite Z.mod_small; lia.
- by apply: (Z.mod_unique_pos _ _ (-1)); lia.
- by rewrite Z.mul_1_l.
- exact: mod_multiple.
- exact/congruent_mod/minus_multiple.
- by rewrite -(eqP premise) /= mod_multiple.
- have := @primeZ_odd (int_in U) premise ltac:(lia);
    rewrite odd_mod2 => /Z.eqb_eq.
  by split.
- by split; rewrite !Zmod_odd Z.odd_mul andbb.
- split; rewrite !Zmod_odd Z.odd_add -!Z.bit0_odd Z.lxor_spec.
  by case: Z.testbit; case: Z.testbit.
- by split; have := blum_integer_odd premise; have := blum_integer_gt1 premise;
    zlia.
- by rewrite power_nonnegative //; lia.
- by rewrite Z.pow_mul_r //; lia.
1-3: by rewrite powerD // power1 // Z.mul_comm.
- by rewrite powerD // Z.mul_comm.
- exact: (rootZP premise premise0).2.
- by apply: (rootZ_atP premise premise0 _).2; lia.
have gt1 := @primeZ_gt1 (int_in N) premise.
have [k ->] : (orderZ (int_in G) (int_in N) | int_in N + -1 * 1).
  apply: order_divides => //; try lia; apply: fermatZ => // divides.
  by move: premise0;
    rewrite Z.gcd_comm (proj1 (Z.divide_gcd_iff _ _ _) divides); lia.
by apply/congruent_mod; rewrite (Z.mul_assoc (int_in K)); apply: minus_multiple.
Qed.

Lemma natural_primes p q : prime (Z.to_nat p) -> prime (Z.to_nat q) ->
  exists a b, p = Z.of_nat a /\ q = Z.of_nat b.
Proof.
by move=> /prime_gt1 ? /prime_gt1 ?; exists (Z.to_nat p), (Z.to_nat q); lia.
Qed.

Lemma power_of_one e n : group_power 1 e n = 1 mod n.
Proof.
rewrite /group_power Z.pow_1_l //.
by case: (Z.mod_pos_bound e _ (order_gt0 1 n)).
Qed.

Lemma power_of_square g k n : 0 < n -> Z.gcd g n =? 1 ->
  group_power (g * g) k n = group_power g (2 * k) n.
Proof.
move=> gt0 unit; rewrite -power_of_power //; apply: power_of_congruent.
by rewrite power_nonnegative // Z.pow_2_r.
Qed.

Lemma even_power r x k e n : 0 < n ->
    VInt r \in map of_nat (units (Z.to_nat n)) -> r * r == x [mod n] ->
  e = 2 * k -> group_power x k n = group_power r e n.
Proof.
rewrite mem_unitsZ => gt0 /andP[_ unit] square ->.
by rewrite -power_of_square // (power_of_congruent _ square).
Qed.

Lemma jacobi_functionE x n : 0 < n -> n mod 2 =? 1 ->
  primitive_function (Number Jacobi) [:: VInt x; VInt n] =
  Some (VInt (jacobiZ x n)).
Proof.
move=> gt0 odd_n; rewrite /= /provided.
by have -> : (0 <? n) && Z.odd n by rewrite odd_mod2; lia.
Qed.

Theorem power_rewrites_valid :
  List.Forall valid_rewrite ModularRules.power_rewrites.
Proof.
each_rule; ready; rewrite ?power_reduced ?Z.gcd_1_l ?gcd1_mul //;
  try by [rewrite power_of_power | rewrite power_of_product | by_reasoning
         | apply/power_of_congruent; rewrite ?mod_congruent ?minus_multiple
         | congr (_ =? _); apply/gcd_congruent;
             rewrite ?mod_congruent ?minus_multiple].
1,2: by rewrite -power_mod; apply/congruent_mod; rewrite power_nonnegative //;
  lia.
- by rewrite -[primitive_function _ _]/(number_function Invmod [:: G;
    N]) invmodE.
- by rewrite power_of_one.
- have unit : Z.gcd (-1) (int_in N) =? 1 by rewrite (Z.gcd_opp_l 1) Z.gcd_1_l.
  rewrite -power_mod; apply: congruent_mod; have := power_inverse premise unit.
  move: (group_power _ _ _) => v inverts; transitivity (- (v * -1));
    first by rewrite inverts.
  by apply: eq_congruent; ring.
1,2: have gt0 : 0 < int_in N by have := blum_integer_gt1 premise; lia.
1,2: by have [/(mem_nats_sub (@qr_units _)) ? ?] := rootZP premise premise0;
  apply: even_power => //; lia.
1,2: have gt0 : 0 < int_in N by have := semiprime_gt1 premise; lia.
1,2: by have [|? ?] := @rootZ_atP _ _ (int_in J) premise premise0;
  [|apply: even_power]; try lia.
1,2: rewrite (_ : int_in E = 2 * int_in K); last lia.
1,2: by rewrite -power_of_square // ?(Z.gcd_opp_l 1) ?Z.gcd_1_l // power_of_one.
1,2: by rewrite (eqP premise0) ?Z.mul_1_l power_reduced; apply: power_log.
- by rewrite /of_nat log_power.
- by case: G N premise => [g|?|?] [n|?|?] //=; rewrite /provided; case: ifP.
- rewrite Z.add_0_r; congr VInt; have := order_gt0 (int_in G) (int_in N).
  case: (@primeZ_divisor (int_in Q) (orderZ (int_in G) (int_in N)) premise0);
    [lia | exact/dividesP | move=> one _ | by move=> ->].
  have := power_order premise2 premise3;
    rewrite one Z.pow_1_r => /congruent_divide/dividesP.
  by rewrite (negbTE premise1).
- by rewrite (Z.gcd_opp_l 1) Z.gcd_1_l.
- by congr (_ =? _); apply/esym/gcd_congruent/mod_multiple.
- exact: power_unit.
- by apply: gcd1_pow => //; lia.
- have [/(mem_nats_sub (@qr_units _)) + _] := rootZP premise premise0.
  by rewrite mem_unitsZ => /andP[].
- have [|+ _] := @rootZ_atP _ _ (int_in J) premise premise0; first lia.
  by rewrite mem_unitsZ => /andP[].
- by rewrite Z.gcd_comm primeZ_gcd //; apply/dividesP.
- exact/(gcd1_divisor premise)/dividesP.
- by rewrite Z.gcd_comm gcd1_mul !(Z.gcd_comm _ (int_in A)) premise.
- rewrite Z.gcd_comm -gcd_mod //; by move/Z.eqb_eq: premise => ->.
- case/two_powerP: premise => k ? ->;
    rewrite Z.gcd_comm gcd1_pow // Z.gcd_comm -gcd_mod //.
  by move/Z.eqb_eq: premise0 => ->.
- by move/Z.eqb_eq: premise1 => /= ->.
- by case: P premise.
- exact: blum_semiprime.
- have [a [b [def_p def_q]]] := natural_primes _ _ premise0 premise1.
  rewrite -> def_p, def_q, Nat2Z.id in *; apply/semiprimeP; exists a, b.
  by rewrite /distinct_odd_primes premise0 premise1; split; zlia.
have [a [b [def_p def_q]]] := natural_primes _ _ premise0 premise1.
rewrite -> def_p, def_q, Nat2Z.id in *; apply/blum_integerP; exists a, b.
by rewrite /blum_prime premise0 premise1; split; zlia.
Qed.

Lemma blum_gt0 n : blum_integer (Z.to_nat n) -> 0 < n.
Proof. by move/blum_integer_gt1; lia. Qed.

Theorem residue_rewrites_valid :
  List.Forall valid_rewrite ModularRules.residue_rewrites.
Proof.
each_rule; ready; rewrite ?residue_mod //.
- by case: X N premise => [x|?|?] [n|?|?] //=; rewrite /provided; case: ifP.
- exact: qrZ1.
- have := qnr_oneZ (last_qnr_one premise); congr (~~ is_qr _ _).
  by apply/residue_congruent/(congruent_by 1); cbn [int_in]; ring.
- by have [+ _] := rootZP premise premise0; rewrite mem_qrZ => /andP[].
- by have := qrZ_power premise (int_in E) premise0; rewrite residue_mod.
- by rewrite -(qrZ_mul_square premise0 _ premise1);
    congr (is_qr _ (residue _ _)); lia.
- by rewrite -(qrZ_mul premise _ premise1); congr (is_qr _ (residue _ _)); lia.
- move: premise; rewrite mem_qrZ
    => /andP[/and3P[_ ? ?] /qrZP[|/Z.eqb_eq unit [y root]]]; first lia.
  move/dividesP: premise1 => divides; apply/qrZP => //; split.
    exact/Z.eqb_eq/(gcd1_divisor unit).
  by exists y; apply: congruent_factor root.
- exact/(qnr_one_factor premise)/dividesP.
- have := mem_nats_sub (@jacobi_one_units _) premise1; rewrite mem_unitsZ.
  case: X premise1 => // x + /andP[/and3P[_ + +] _]; cbn [int_in] => + ? ?.
  rewrite mem_jacobi_oneZ ?jacobi_functionE ?odd_mod2 //; try lia.
  by case/andP=> _ /Z.eqb_eq /= ->.
- have gt1 := @primeZ_gt1 P premise1; rewrite jacobi_functionE //=; last lia.
  rewrite -[is_qr _ _]/(is_qrZ P X) is_qrZ_prime //.
  have := jacobiZ_range X P; have := @jacobiZ_eq0 X P ltac:(lia).
  move/Z.eqb_eq: premise3 => ->.
  by case: Z.eqb_spec => [-> // | *]; congr VInt; lia.
- have gt0 := blum_gt0 _ premise; have odd_n := blum_integer_odd premise.
  have in_qr :
    VInt (int_in A mod int_in N) \in map of_nat (qr (Z.to_nat (int_in N))).
    by rewrite mem_qrZ residue_mod premise1 /reduced_in /=; have :=
      Z.mod_pos_bound (int_in A) _ gt0; lia.
  have := root_of_square premise (mem_nats_sub (qr_jacobi_one odd_n) in_qr).
  rewrite /= residue_mod premise1 => <-; congr (of_nat (principal_root _ _)).
  by apply: residue_congruent; rewrite !mod_congruent; apply: eq_congruent; lia.
- by rewrite -root_of_square //;
    congr (of_nat (principal_root _ (residue _ _))); lia.
- by rewrite /length_of size_map size_bbs_rec; lia.
- by rewrite all_map; apply/allP => -[].
- by rewrite bbs_step.
- by rewrite [in RHS]bbs_step // nth_consed ifF; [congr nth|]; lia.
- by rewrite drop0 -map_take take_bbs_rec //; lia.
rewrite [in RHS]bbs_step //.
by have -> : Z.to_nat (int_in J) = (Z.to_nat (int_in J + -1 * 1)).+1 by lia.
Qed.

Theorem group_rewrites_valid :
  List.Forall valid_rewrite ModularRules.group_rewrites.
Proof.
each_rule; ready; rewrite ?(map_inj_uniq of_nat_inj).
- by rewrite mem_unitsZ premise /reduced_in /=; lia.
- by rewrite mem_qrZ premise /reduced_in /=; lia.
- by have -> : X = int_in N - 1; [lia | apply: last_qnr_one].
- by case: N premise {premise0} => [n|?|?] //=; rewrite /provided; case: ifP.
- have gt1 := blum_integer_gt1 premise; have gt0 := blum_gt0 _ premise.
  have : VInt (-1 * X mod int_in N) \in map of_nat (qr (Z.to_nat (int_in N))).
    by rewrite mem_qrZ reduced_mod //= residue_mod.
  move=> /[dup] /(mem_nats_sub (@qr_units _)) unit.
  rewrite -(times_qnr_one (blum_semiprime premise) (minus_one_qnr_one premise)
    unit).1; cbn [int_in].
  by rewrite Zmult_mod_idemp_r Z.mul_assoc Z.mul_1_l Z.mod_small //; lia.
- apply: mem_nats_sub (premise0); apply: qr_jacobi_one.
  by move: premise0; rewrite mem_qrZ => /andP[/and3P[_ ? ?] _]; zlia.
- exact: mem_nats_sub (@qnr_one_jacobi_one _) premise.
- by rewrite mem_qrZ /reduced_in /=; case: is_qr; lia.
- rewrite mem_jacobi_oneZ ?premise0 ?odd_mod2 //; last lia.
  move: premise0 premise3; rewrite mem_unitsZ; case: X => // x _.
  by rewrite jacobi_functionE //; lia.
- exact: power_mem.
- suff -> : X = group_power (int_in G) (int_in E) (int_in N)
    by apply: power_mem.
  have [|] := @power_nonnegative _ _ premise2 premise3 (int_in E);
    rewrite ?power_mod; lia.
- by rewrite /length_of size_powers.
- by rewrite nth_powers //; lia.
- exact: units_uniq.
- exact: qr_uniq.
- exact: jacobi_one_uniq.
- exact: qnr_one_uniq.
exact: powers_uniq.
Qed.

Theorem modular_rewrites_valid :
  List.Forall valid_rewrite ModularRules.modular_rewrites.
Proof.
apply: Forall_both class_rewrites_valid _;
  apply: Forall_both power_rewrites_valid _.
exact: Forall_both residue_rewrites_valid group_rewrites_valid.
Qed.

Theorem group_equations_valid :
  List.Forall valid_rewrite ModularRules.group_equations.
Proof.
each_rule; ready.
1-3: by rewrite -power_eq // ?[H == _]eq_sym // {2}(power_log premise).
- case/mapP: premise1 premise => e _ ->; rewrite eq_VInt; cbn [int_in].
  move: (group_power _ _ _) (_ mod _) => a h.
  by have [] : int_in K = 1 \/ int_in K = -1; [nia | move->; lia..].
by rewrite -power_eq //; lia.
Qed.

Lemma some_member (x : value) l : x \in l -> 0 <=? length_of l + -1 * 1.
Proof. by case: l => // *; by_sizes. Qed.

Theorem modular_inferences_valid :
  List.Forall valid_inference ModularRules.modular_inferences.
Proof.
each_rule; ready; rewrite ?residue_mod ?mem_ints; cbn [int_in int_value of_nat].
- by move: premise; rewrite mem_unitsZ => /andP[+ _]; rewrite /reduced_in; lia.
- by move: premise; rewrite mem_unitsZ => /andP[].
- move: premise; rewrite mem_unitsZ => /andP[/and3P[_ ? _] /unit_positive]; lia.
- exact: mem_nats_sub (@qr_units _) premise.
- by move: premise; rewrite mem_qrZ => /andP[].
- exact: mem_nats_sub (@jacobi_one_units _) premise.
- exact: mem_nats_sub (@qnr_one_jacobi_one _) premise.
- exact: qnr_oneZ.
- move: premise; rewrite residue_mod.
  have [n [x [-> -> in_x lt]]] := natural_member jacobi_one_units premise0.
  cbn [int_in of_nat]; rewrite residue_nat Nat2Z.id modn_small // => other.
  by rewrite (mem_map of_nat_inj) mem_qnr_one in_x.
- rewrite (power_log premise) mem_unitsZ power_unit // /reduced_in.
  cbn [int_in int_value].
  by have := power_range (int_in G) (logZ X (int_in G) (int_in N)) premise0;
    lia.
1,2: by case: A N premise => [a|?|?] [n|?|?] //=; rewrite Z.gcd_comm.
- rewrite -power_is_one // -power_reduced; have := power_range (int_in G)
    (int_in Q mod orderZ (int_in G) (int_in N)) premise0.
  by move/Z.eqb_eq: premise => -> ?; rewrite Z.mod_small.
- by have := blum_integer_gt1 premise; lia.
- by have := Z.mod_pos_bound (int_in A) _ premise; lia.
- by have := power_range (int_in G) (int_in E) premise; lia.
- have gt0 : 0 < int_in N by lia.
  have /unit_positive := power_unit gt0 premise0 (int_in E).
  by have := power_range (int_in G) (int_in E) gt0; lia.
- by have := order_gt0 (int_in G) (int_in N); lia.
- by have := log_lt premise; lia.
- exact: (rootZP premise premise0).1.
- by apply: (rootZ_atP premise premise0 _).1; lia.
- by apply/some_member/(mem_nats_sub (@qr_units _))/one_in_qr; lia.
- by apply/some_member/one_in_qr; lia.
- by apply/some_member/(mem_nats_sub (qr_jacobi_one _))/one_in_qr; zlia.
have [p [q [primes ->]]] := natural_modulus premise; rewrite Nat2Z.id.
by have [y /(map_f of_nat)/some_member] := exists_qnr_one primes.
Qed.
