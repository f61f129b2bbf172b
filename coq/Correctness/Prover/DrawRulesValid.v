(** The rules of Kernel/Prover/DrawRules.v are valid. Each is a bijection: it
    maps into the set, it is injective, and the sizes agree. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime zify.
From Residua Require Import Residues Blum Semiprime.
From Residua Require Import Syntax Induction NumberFunctions Primitives.
From Residua Require Import Congruence IntegerSymbols Rules TermMeaning.
From Residua Require Import TermFacts FlowchartMeaning PlaysCorrect SetLaws.
From Residua Require Import StringLaws GroupLaws ResidueLaws DrawLaws MaskLaws.
From Residua Require Import TupleLaws RuleTactics.
From Residua Require DrawRules.

Local Open Scope Z_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Ltac spell_out_draw :=
  let R := fresh "R" in let w := fresh "w" in let rho := fresh "rho" in
  let f := fresh "f" in intros R w rho f;
  repeat match goal with
  | |- context [?part (?make ?x)] =>
    lazymatch type of (make x) with draw_rule =>
      let t := eval lazy in (part (make x)) in change (part (make x)) with t
    end
  end;
  cbv zeta beta; compute_terms; cbn [nth]; name_variables rho;
  rewrite ?(truth_of_bool, truth_int, eq_VInt); split_premises; use_kinds.

Ltac each_draw_rule := each_member; spell_out_draw.

Theorem shape_draws_valid : List.Forall valid_draw_rule DrawRules.shape_draws.
Proof.
each_draw_rule.
- by rewrite (eqP premise) -one_draw map_id.
- apply: same_members;
    rewrite ?ints_uniq ?(map_inj_uniq of_nat_inj) ?units_uniq;
    by [|apply/allP => x; rewrite /= mem_ints prime_units //; lia].
- apply: draw_bijection; rewrite ?ints_uniq ?size_map ?size_iota //; first lia.
    by move=> a; rewrite !mem_ints /=; lia.
  by move=> a c; do 2 case/mapP=> ? _ ->; case=> ?; congr VInt; lia.
- exact: two_drawsE.
- by apply: first_member; lia.
1,2: by rewrite -one_draw.
- by rewrite !strings_tuples; apply: first_member; lia.
- exact: same_members.
- rewrite -one_draw -map_comp Z.sub_0_r Nat2Z.id; congr average.
  apply/eq_in_map => e /[!mem_iota] lt; rewrite /comp /group_power;
    cbn [int_in].
  by rewrite Z.add_0_l (Z.mod_small (Z.of_nat e)) //; lia.
rewrite -one_draw -map_comp Z.sub_0_r Nat2Z.id -{1}(mkseq_nth (VInt 0)
  (list_in L)).
by congr average; apply: eq_map => j; rewrite /= Nat2Z.id.
Qed.

Theorem split_draws_valid : List.Forall valid_draw_rule DrawRules.split_draws.
Proof.
each_draw_rule.
- by apply: two_strings; lia.
- by rewrite !strings_tuples; apply: first_member; lia.
1,2: by apply: quotient_remainder; lia.
- have gt1 := @primeZ_gt1 (int_in N) premise.
  apply: draw_bijection; rewrite ?ints_uniq //.
  + have -> : size (ints_from 0 (Z.to_nat (int_in N + -1 * 1 - 0))) =
        size (ints_from 1 (Z.to_nat (int_in N - 1))).
      by rewrite !size_map !size_iota; lia.
    apply: uniq_leq_size => [|x]; last by rewrite prime_units // mem_ints; lia.
    by rewrite (map_inj_uniq of_nat_inj) units_uniq.
  + by move=> a; rewrite prime_units // mem_ints /=; lia.
  by move=> a c; do 2 case/mapP=> ? _ ->; case=> ?; congr VInt; lia.
- have gt1 := @primeZ_gt1 (int_in N) premise.
  rewrite spareE ?ints_uniq ?size_map ?size_iota //; last by rewrite /=; lia.
  apply: same_members;
    rewrite ?(map_inj_uniq of_nat_inj) ?units_uniq ?filter_uniq ?ints_uniq //;
    apply/allP => -[x|?|?];
    rewrite /= mem_filter mem_ints prime_units // inE ?eq_VInt /=; lia.
- have -> : int_in N = int_in M + 1 by lia.
  by apply: (all_but _ _ 0 (fun z => z + -1 * 1)); lia.
- have -> : int_in N = M + 1 by lia.
  rewrite (all_but _ _ M id); try lia.
  by apply: Averages.eq_average => a /spare_sub/mapP[? _ ->].
- exact: same_members.
- rewrite rejection; do 2 apply: Averages.eq_average => ? _.
  by rewrite truth_of_bool.
- have -> : Z.to_nat (int_in M) = (Z.to_nat (int_in N) * Z.to_nat (int_in K))%N.
    by nia.
  by rewrite in_blocks; apply: Averages.eq_average => t _; rewrite no_second.
- by rewrite -one_draw map_id.
- by apply: lazy_member; by_sizes.
by rewrite strings_tuples; apply: lazy_member.
Qed.

Theorem mask_draws_valid : List.Forall valid_draw_rule DrawRules.mask_draws.
Proof.
each_draw_rule.
- apply: (@affine_mask _ _ _ 1 (- int_in C)) => [|z _];
    first by rewrite Z.gcd_1_l.
  by congr (VInt (_ mod _)); cbn [int_in]; ring.
- apply: (@affine_mask _ _ _ (-1) (int_in C)) => [|z _];
    first exact: minus_one_unit.
  by congr (VInt (_ mod _)); cbn [int_in]; ring.
- apply: (@affine_mask _ _ _ (-1) (-1)) => [|z ?]; first exact: minus_one_unit.
  by congr VInt; apply: (Z.mod_unique_pos _ _ (-1)); cbn [int_in]; lia.
- have gt0 : 0 < int_in N by lia.
  have := power_unit gt0 premise0 (-1); move: (group_power _ _ _) => v unit.
  apply: (@affine_mask _ _ _ v (- v * int_in C)) => // z _.
  by congr (VInt (_ mod _)); cbn [int_in]; ring.
- apply: draw_bijection; rewrite ?ints_uniq //.
    by move=> a; rewrite !mem_ints /=; have :=
      @lxor_below _ (int_in a) (int_in C) premise; lia.
  move=> a c; do 2 case/mapP=> ? _ ->; case=> /(congr1 (Z.lxor (int_in C))).
  by rewrite ![Z.lxor _ (int_in C)]Z.lxor_comm !lxorK => ->.
1,2: by rewrite -(eqP premise1) /= Nat2Z.id; apply: xor_mask.
- rewrite (tuple_mask _ _ _ (int_in U) (list_in C)); last lia.
  by do 2 apply: Averages.eq_average => ? _; rewrite /= filter_predT.
- rewrite -(eqP premise1) /= Z.sub_0_r Nat2Z.id (block_mask f _ _ premise2).
  apply: Averages.eq_average => t _; rewrite no_second filter_predT -map_comp.
  by congr (f (VList _)); apply: eq_map => j /=; rewrite Nat2Z.id.
- by rewrite strings_tuples; apply: from_the_end.
- exact: from_the_end.
- rewrite (eqP premise0); cbn [int_in]; have :=
    size_strings (Z.to_nat (int_in K)).
  rewrite Z2Nat.id; last lia.
  move=> sizes.
  apply: draw_bijection; rewrite ?strings_uniq ?size_map ?size_iota //;
    first lia.
    move=> [?|a|?]; rewrite mem_strings // => /and3P[_ /eqP sa bits].
    rewrite from_bitsE // mem_ints /=; have := number_of_below bits.
    by rewrite sa Z2Nat.id; cbn [list_in]; lia.
  move=> [?|a|?] [?|c|?];
    rewrite !mem_strings // => /and3P[_ /eqP sa ba] /and3P[_ /eqP sc bc].
  rewrite !from_bitsE // => -[same]; congr VList.
  by rewrite -[a](digits_number_of ba) -[c](digits_number_of bc) sa sc same.
- have ge0 : 0 <= K by lia.
  have := size_strings (Z.to_nat K); rewrite Z2Nat.id // => sizes.
  apply: draw_bijection; rewrite ?ints_uniq ?size_map ?size_iota //; first lia.
    by move=> a /mapP[z _ ->];
      rewrite to_bitsE // mem_strings /= size_digits eqxx digits_bits.
  move=> [a|?|?] [c|?|?]; rewrite !mem_ints // !to_bitsE //;
    cbn [int_in odflt oapp] => ? ? [].
  by move/(congr1 number_of); rewrite !number_of_digits Z2Nat.id // !Z.mod_small
    => [->||] //; lia.
- by apply: quotient_remainder; lia.
- have ? := order_gt0 (int_in G) (int_in N); apply: quotient_remainder => //.
  by apply/Z.div_exact; lia.
- have gt0 : 0 < int_in N by lia.
  by apply: (unit_mask _ _ gt0 (power_unit gt0 premise0 (-1))).
- by apply: inverse_mask; lia.
- have gt0 : 0 < int_in N by lia.
  by apply: (unit_mask _ _ gt0 (minus_one_unit _)) => a /negated-> //; lia.
- exact: square_root_mask.
- have gt0 : 0 < int_in N by lia.
  exact: (residue_mask _ _ gt0 (qrZ_power gt0 (-1) premise0)).
- by apply: residue_inverse_mask; lia.
- exact: (jacobi_one_mask _ _ premise (inverse_jacobi_one premise premise0)).
- exact: (to_residues _ _ premise (inverse_qnr_one premise premise0)).
- have two := blum_semiprime premise; have gt1 := semiprime_gt1 two.
  apply: (to_residues _ _ two (minus_one_qnr_one premise)) => a.
  by move/(mem_nats_sub (@qnr_one_units _))/negated->.
- have two := blum_semiprime premise; have gt1 := semiprime_gt1 two.
  apply: (to_non_residues _ _ two (minus_one_qnr_one premise)) => a.
  by move/(mem_nats_sub (@qr_units _))/negated->.
- exact: (to_non_residues _ _ premise (inverse_qnr_one premise premise0)).
- have gt0 : 0 < int_in N by have := semiprime_gt1 premise; lia.
  exact: (non_residue_mask _ _ premise (qrZ_power gt0 (-1) premise0)).
- exact: root_mask.
- exact: square_mask.
- apply: (signed_residues _ (fun a =>
    rootZ (int_in a) (int_in N)) (blum_semiprime premise)
            (minus_one_qnr_one premise)); first exact: root_in_qr.
  exact: root_injective.
- have [y in_y ->] := first_qnr_one premise;
    apply: (signed_residues _ int_in premise in_y).
    by move=> a /[dup] /mapP[? _ ->].
  by move=> a c; do 2 case/mapP=> ? _ ->; move/(congr1 VInt).
- by apply: two_strings; lia.
by rewrite !strings_tuples; apply: first_member; lia.
Qed.
