(** Proofs of Facts I to VIII, which FactStatements.v states. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Residua Require Import ManyToOne Residues Blum FactStatements Semiprime.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section DistinctOddPrimes.
Variables p q : nat.
Hypothesis primes_pq : distinct_odd_primes p q.
Local Notation n := (p * q).

Theorem fact_I_holds : fact_I n.
Proof.
split=> [x /units_coprime|_ /qr_square[r /units_coprime unit_r <-]].
  exact/square_qr/semiprime_gt0.
exact: count_roots_semiprime.
Qed.

Theorem fact_III_holds : fact_III n.
Proof.
have [y qnr_y] := exists_qnr_one primes_pq.
have embeds S T : uniq S -> {subset S <= units n} ->
    {in S, forall x, y * x %% n \in T} -> size S <= size T.
  move=> uniq_S S_units into; rewrite -(size_map (fun x => y * x %% n)).
  apply: uniq_leq_size => [|_ /mapP[x /into ? ->] //].
  rewrite map_inj_in_uniq //; apply: (sub_in2 S_units).
  exact/mul_unit_inj/units_coprime/qnr_one_units.
apply/anti_leq/andP; split; apply: embeds.
- exact: qr_uniq.
- exact: qr_units.
- by move=> x /[dup] /qr_units /(mul_qnr_one primes_pq qnr_y)[->].
- exact: qnr_one_uniq.
- exact: qnr_one_units.
by move=> x /[dup] /qnr_one_units /(mul_qnr_one primes_pq qnr_y)[_ ->].
Qed.

Theorem fact_II_holds : fact_II n.
Proof.
move=> y qnr_y; apply: inj_bijection (qr_uniq n) _ _ _.
- by move=> x /[dup] /qr_units /(mul_qnr_one primes_pq qnr_y)[->].
- apply: (sub_in2 (@qr_units n)).
  exact/mul_unit_inj/units_coprime/qnr_one_units.
by rewrite fact_III_holds.
Qed.

Theorem fact_IV_holds : fact_IV n.
Proof.
move=> x; rewrite [_ \in qr _]mem_filter mem_qnr_one is_qr_semiprime //.
by rewrite mem_jacobi_one_semiprime //; case: (_ \in _); do 2!case: is_qr.
Qed.

End DistinctOddPrimes.

Section BlumInteger.
Variable n : nat.
Hypothesis blum_n : blum_integer n.

Let odd_n : odd n := blum_integer_odd blum_n.

Lemma principal_root_qr x : x \in qr n -> principal_root n x \in qr n.
Proof. by case/qr_is_qr/(principal_rootP blum_n). Qed.

Lemma square_principal_root x : x \in qr n -> square n (principal_root n x) = x.
Proof.
rewrite mem_qr /square => /andP[lt_x /(principal_rootP blum_n)[_ ->]].
exact: modn_small.
Qed.

Theorem fact_VII_holds : fact_VII n.
Proof.
by move=> x qr_x; rewrite principal_root_square ?qr_is_qr ?qr_jacobi_one.
Qed.

Theorem fact_V_holds : fact_V n.
Proof.
apply: (can_bijection (qr_uniq n) _ principal_root_qr).
- by move=> x /qr_units/units_coprime; apply/square_qr/odd_gt0.
- exact: fact_VII_holds.
exact: square_principal_root.
Qed.

Theorem unique_principal_roots_holds : unique_principal_roots n.
Proof. by case: fact_V_holds. Qed.

Theorem fact_VI_holds : fact_VI n.
Proof.
split=> [x /jacobi_one_units/units_coprime|y qr_y].
  exact/square_qr/odd_gt0.
have root_r := square_principal_root qr_y; have := principal_root_qr qr_y.
set r := principal_root n y in root_r * => /(qr_jacobi_one odd_n) jacobi_r.
have le_r : r <= n by apply/ltnW/units_lt/jacobi_one_units.
have [jacobi_opp _] := blum_opp blum_n jacobi_r.
apply: (count_two (jacobi_one_uniq n) jacobi_r jacobi_opp).
  exact: odd_opp_neq.
move=> x jacobi_x; apply/eqP/idP => [root_x|/orP[]/eqP-> //].
  have le_x : x <= n by apply/ltnW/units_lt/jacobi_one_units.
  rewrite /r -root_x principal_root_square //.
  by case: is_qr; rewrite ?subKn // eqxx ?orbT.
by rewrite square_opp.
Qed.

Theorem fact_VIII_holds : fact_VIII n.
Proof.
move=> x /[dup] /jacobi_one_units/units_lt lt_x.
move/(principal_root_square blum_n)->.
rewrite mem_qr lt_x; case: is_qr; rewrite ?eqxx // oddB 1?ltnW // odd_n.
by case: odd.
Qed.

End BlumInteger.
