(** Squares modulo a product of two distinct odd primes, read off the two
    factors by the Chinese remainder theorem.

<<
  odd_semiprime n == n is the product of two distinct odd primes
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssralg ssrint.
From Residua Require Import ManyToOne Legendre EulerCriterion JacobiSymbol.
From Residua Require Import JacobiLaws Residues Blum FactStatements.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition odd_semiprime (n : nat) : Prop :=
  exists p q, distinct_odd_primes p q /\ n = p * q.

Lemma odd_semiprime_mul p q : distinct_odd_primes p q -> odd_semiprime (p * q).
Proof. by exists p, q. Qed.

Lemma blum_odd_semiprime n : blum_integer n -> odd_semiprime n.
Proof.
case/blum_integerP=> p [q [blum_p blum_q p_neq_q ->]]; apply: odd_semiprime_mul.
by rewrite /distinct_odd_primes !blum_prime_prime ?blum_prime_odd.
Qed.

Lemma odd_semiprime_odd n : odd_semiprime n -> odd n.
Proof. by case=> p [q [/and5P[_ _ odd_p odd_q _] ->]]; rewrite oddM odd_p. Qed.

(** * Any modulus *)

Lemma units_coprime n x : x \in units n -> coprime x n.
Proof. by rewrite mem_units => /andP[]. Qed.

Lemma unit_gt0 n x : 1 < n -> coprime x n -> 0 < x.
Proof. by case: x => // n_gt1; rewrite /coprime gcd0n gtn_eqF. Qed.

Lemma units_lt n x : x \in units n -> x < n.
Proof. by rewrite mem_units => /andP[]. Qed.

Lemma qr_units n : {subset qr n <= units n}.
Proof. exact/mem_subseq/filter_subseq. Qed.

Lemma jacobi_one_units n : {subset jacobi_one n <= units n}.
Proof. exact/mem_subseq/filter_subseq. Qed.

Lemma qnr_one_units n : {subset qnr_one n <= units n}.
Proof. by move=> x; rewrite mem_qnr_one => /andP[/jacobi_one_units]. Qed.

Lemma qr_is_qr n x : x \in qr n -> is_qr n x.
Proof. by rewrite mem_qr => /andP[]. Qed.

Lemma qnr_one_is_qr n x : x \in qnr_one n -> is_qr n x = false.
Proof. by rewrite mem_qnr_one => /andP[_ /negbTE]. Qed.

Lemma qr_jacobi_one n : odd n -> {subset qr n <= jacobi_one n}.
Proof.
move=> odd_n x qr_x; rewrite mem_jacobi_one qr_units //.
by rewrite is_qr_jacobi ?qr_is_qr.
Qed.

Lemma square_qr n x : 0 < n -> coprime x n -> square n x \in qr n.
Proof. by move=> n_gt0 unit_x; rewrite mem_qr ltn_mod n_gt0 is_qr_mod is_qr_sqr.
Qed.

Lemma qr_square n y : y \in qr n -> exists2 x, x \in units n & square n x = y.
Proof.
rewrite mem_qr => /andP[lt_y /hasP[x unit_x /eqP root_x]].
by exists x; rewrite // /square root_x modn_small.
Qed.

Lemma mul_unit_inj n u :
  coprime u n -> {in units n &, injective (fun x => u * x %% n)}.
Proof.
move=> unit_u x y /units_lt lt_x /units_lt lt_y.
wlog le_yx : x y lt_x lt_y / y <= x.
  by move=> ordered eq_xy; have /orP[] := leq_total y x => /ordered->.
move/eqP; rewrite eqn_mod_dvd ?leq_mul // -mulnBr Gauss_dvdr 1?coprime_sym //.
by rewrite -eqn_mod_dvd // !modn_small // => /eqP.
Qed.

Lemma mul_unit_bijection n u :
  coprime u n -> bijection (fun x => u * x %% n) (units n) (units n).
Proof.
move=> unit_u; apply: inj_bijection (units_uniq n) _ (mul_unit_inj _) _ => // x.
rewrite mem_units => /andP[lt_x unit_x].
by rewrite units_mod ?coprimeMl ?unit_u ?(leq_trans _ lt_x).
Qed.

Lemma count_chinese m n (P Q : pred nat) : 0 < m -> 0 < n -> coprime m n ->
  count (fun x => P (x %% m) && Q (x %% n)) (iota 0 (m * n)) =
  count P (iota 0 m) * count Q (iota 0 n).
Proof.
move=> m_gt0 n_gt0 coprime_mn; pose residues x := (x %% m, x %% n).
set pairs := [seq (a, b) | a <- iota 0 m, b <- iota 0 n].
have uniq_residues : uniq (map residues (iota 0 (m * n))).
  rewrite map_inj_in_uniq ?iota_uniq // => x y /[!mem_iota] lt_x lt_y [].
  move=> /eqP eq_m /eqP eq_n; rewrite -(modn_small lt_x) -(modn_small lt_y).
  by apply/eqP; rewrite chinese_remainder // eq_m.
have [||_ same] := @uniq_min_size _ _ pairs uniq_residues.
- by move=> _ /mapP[x _ ->]; apply: allpairs_f; rewrite mem_iota ltn_mod.
- by rewrite size_allpairs size_map !size_iota.
have uniq_pairs : uniq pairs.
  by apply: allpairs_uniq; rewrite ?iota_uniq // => -[? ?] [? ?].
rewrite -(count_map residues (fun ab => P ab.1 && Q ab.2)).
rewrite (permP (uniq_perm uniq_residues uniq_pairs same)) /pairs.
elim: (iota 0 m) => //= a s IHs; rewrite count_cat IHs mulnDl count_map.
by rewrite /preim /=; case: (P a); rewrite ?mul1n ?count_pred0.
Qed.

Lemma count_two (s : seq nat) (P : pred nat) a b :
    uniq s -> a \in s -> b \in s -> a != b ->
  {in s, forall x, P x = (x == a) || (x == b)} -> count P s = 2.
Proof.
move=> uniq_s s_a s_b a_neq_b eq_P; rewrite -size_filter.
apply: (@perm_size _ _ [:: a; b]).
apply: uniq_perm; rewrite ?filter_uniq //= ?inE ?a_neq_b //.
move=> x; rewrite mem_filter !inE andbC.
have [/eq_P //|s_x] := boolP (x \in s).
by apply/esym; apply: contraNF s_x => /orP[]/eqP->.
Qed.

Lemma square_opp n x : x <= n -> square n (n - x) = square n x.
Proof.
move=> le_xn; apply/eqP; rewrite /square -(eqn_modDr (x * (n - x))) -!mulnn.
by rewrite -mulnDl -mulnDr subnK // subnKC // modnMr modnMl.
Qed.

Lemma odd_opp_neq n x : odd n -> x <= n -> x != n - x.
Proof.
move=> odd_n le_xn; apply/eqP => /(congr1 odd).
by rewrite oddB // odd_n; case: odd.
Qed.

(** Counting roots among the units or among all residues is the same. *)
Lemma count_roots_units n r : coprime r n ->
  count (fun x => square n x == square n r) (units n) =
  count (fun x => square n x == square n r) (iota 0 n).
Proof.
move=> unit_r; rewrite count_filter; apply: eq_count => x /=.
apply/andb_idr => /eqP same; rewrite -(@coprime_pexpl 2) // -coprime_modl.
by rewrite [_ %% _]same coprime_modl coprimeXl.
Qed.

(** * An odd prime *)

Section OddPrime.
Variable p : nat.
Hypotheses (prime_p : prime p) (odd_p : odd p).

Let p_gt0 : 0 < p := prime_gt0 prime_p.

Lemma count_roots_prime r : coprime r p ->
  count (fun x => square p x == square p r) (iota 0 p) = 2.
Proof.
rewrite -coprime_modl /square -modnXm; move: (r %% p) (ltn_pmod r p_gt0).
move=> {}r lt_r unit_r; have le_r := ltnW lt_r.
have r_gt0 := unit_gt0 (prime_gt1 prime_p) unit_r.
have lt_opp : p - r < p by rewrite ltn_subrL r_gt0.
apply: (@count_two _ _ r (p - r)); rewrite ?iota_uniq ?mem_iota ?odd_opp_neq //.
move=> x /[!mem_iota] /= lt_x; rewrite eq_sqr_mod_prime // !modn_small //.
congr (_ || _); rewrite -[in RHS](modn_small lt_x) -(modn_small lt_opp).
by rewrite -(eqn_modDr r) subnK // modnn.
Qed.

Lemma exists_nonresidue : exists2 a, coprime a p & ~~ is_qr p a.
Proof.
have two_to_one : many_to_one 2 (square p) (units p) (qr p).
  split=> [x /units_coprime|_ /qr_square[r /units_coprime unit_r <-]].
    exact: square_qr.
  by rewrite count_roots_units ?count_roots_prime.
have /allPn[a /units_coprime] : ~~ all (is_qr p) (units p); last by exists a.
rewrite all_count (many_to_one_size (qr_uniq p) two_to_one) -size_filter.
rewrite -/(qr p) ltn_eqF ?ltn_Pmull //.
by case: (qr p) (square_qr p_gt0 (coprime1n p)).
Qed.

Lemma legendre_is_qr x : coprime x p ->
  legendre x p = (if is_qr p x then 1 else -1)%R.
Proof.
move=> unit_x; rewrite is_qr_prime // -jacobi_prime //.
by have [] := @jacobi_unit x p p_gt0 unit_x => ->.
Qed.

Lemma is_qr_prime_mul x y : coprime x p -> coprime y p ->
  is_qr p (x * y) = (is_qr p x == is_qr p y).
Proof.
move=> unit_x unit_y; rewrite [LHS]is_qr_prime // PoszM legendreM //.
by rewrite !legendre_is_qr //; do 2!case: is_qr.
Qed.

End OddPrime.

(** * Two odd primes *)

Section TwoPrimes.
Variables p q : nat.
Hypothesis primes_pq : distinct_odd_primes p q.

Let prime_p : prime p. Proof. by case/and5P: primes_pq. Qed.
Let prime_q : prime q. Proof. by case/and5P: primes_pq. Qed.
Let odd_p : odd p. Proof. by case/and5P: primes_pq. Qed.
Let odd_q : odd q. Proof. by case/and5P: primes_pq. Qed.

Lemma semiprime_coprime : coprime p q.
Proof. by case/and5P: primes_pq => *; apply: distinct_primes_coprime. Qed.

Lemma semiprime_gt0 : 0 < p * q.
Proof. by rewrite muln_gt0 !prime_gt0. Qed.

Lemma is_qr_semiprime x : is_qr (p * q) x = is_qr p x && is_qr q x.
Proof. by rewrite is_qr_mul_modulus ?semiprime_coprime ?prime_gt0. Qed.

Lemma mem_jacobi_one_semiprime x :
  (x \in jacobi_one (p * q)) =
  (x \in units (p * q)) && (is_qr p x == is_qr q x).
Proof.
rewrite mem_jacobi_one; apply: andb_id2l => /units_coprime.
rewrite coprimeMr => /andP[unit_p unit_q].
rewrite jacobi_mul_modulus ?prime_gt0 // !jacobi_prime // !legendre_is_qr //.
by do 2!case: is_qr.
Qed.

Lemma mem_qnr_one_semiprime x :
  (x \in qnr_one (p * q)) =
  [&& x \in units (p * q), ~~ is_qr p x & ~~ is_qr q x].
Proof.
rewrite mem_qnr_one mem_jacobi_one_semiprime is_qr_semiprime -andbA.
by do 2!case: is_qr.
Qed.

(** There is a unit with any two given residues that are units. *)
Lemma chinese_unit a b : coprime a p -> coprime b q ->
  exists2 x, x \in units (p * q) & x = a %[mod p] /\ x = b %[mod q].
Proof.
have mod_p := chinese_modl semiprime_coprime a b.
have mod_q := chinese_modr semiprime_coprime a b.
move=> unit_a unit_b; exists (chinese p q a b %% (p * q)).
  rewrite units_mod ?semiprime_gt0 // coprimeMr -coprime_modl mod_p.
  by rewrite coprime_modl unit_a -coprime_modl mod_q coprime_modl.
by rewrite !modn_dvdm // /dvdn (modnMr, modnMl).
Qed.

Lemma exists_qnr_one : exists y, y \in qnr_one (p * q).
Proof.
have [a unit_a qnr_a] := exists_nonresidue prime_p odd_p.
have [b unit_b qnr_b] := exists_nonresidue prime_q odd_q.
have [y unit_y []] := chinese_unit unit_a unit_b.
move=> /is_qr_congr mod_p /is_qr_congr mod_q.
by exists y; rewrite mem_qnr_one_semiprime unit_y mod_p mod_q qnr_a.
Qed.

Lemma count_roots_semiprime r : coprime r (p * q) ->
  count (fun x => square (p * q) x == square (p * q) r) (units (p * q)) = 4.
Proof.
move=> /[dup] /count_roots_units-> /[!coprimeMr] /andP[unit_p unit_q].
rewrite -[4]/(2 * 2) -{1}(count_roots_prime prime_p odd_p unit_p).
rewrite -(count_roots_prime prime_q odd_q unit_q).
rewrite -count_chinese ?semiprime_coprime ?prime_gt0 //; apply: eq_count => x.
by rewrite /square !modnXm chinese_remainder ?semiprime_coprime.
Qed.

(** Multiplying by a member of QNRn(+1) exchanges QRn and QNRn(+1). *)
Lemma mul_qnr_one x y : y \in qnr_one (p * q) -> x \in units (p * q) ->
  (y * x %% (p * q) \in qnr_one (p * q)) = (x \in qr (p * q)) /\
  (y * x %% (p * q) \in qr (p * q)) = (x \in qnr_one (p * q)).
Proof.
rewrite !mem_qnr_one_semiprime ![_ \in qr _]mem_filter !is_qr_semiprime.
case/and3P=> /units_coprime unit_y /negbTE qnr_p /negbTE qnr_q.
move=> /[dup] /units_coprime unit_x ->.
rewrite units_mod ?semiprime_gt0 // coprimeMl unit_x unit_y.
rewrite -(is_qr_mod p (_ %% _)) -(is_qr_mod q (_ %% _)).
rewrite !modn_dvdm ?is_qr_mod; try by rewrite /dvdn (modnMr, modnMl).
move: unit_x unit_y; rewrite !coprimeMr => /andP[? ?] /andP[? ?].
by rewrite !is_qr_prime_mul // qnr_p qnr_q; do 2!case: is_qr.
Qed.

End TwoPrimes.

(** * A Blum integer *)

Section BlumInteger.
Variable n : nat.
Hypothesis blum_n : blum_integer n.

(** Negation exchanges QRn and QNRn(+1). *)
Lemma blum_opp x : x \in jacobi_one n ->
  n - x \in jacobi_one n /\ is_qr n (n - x) = ~~ is_qr n x.
Proof.
have n_gt1 := blum_integer_gt1 blum_n.
have /blum_integerP[p [q [blum_p blum_q p_neq_q n_eq]]] := blum_n.
have primes_pq : distinct_odd_primes p q.
  by rewrite /distinct_odd_primes !blum_prime_prime ?blum_prime_odd.
rewrite n_eq !mem_jacobi_one_semiprime // !is_qr_semiprime // -n_eq !mem_units.
case/andP=> /andP[lt_x unit_x] /eqP same.
have x_gt0 := unit_gt0 n_gt1 unit_x.
have unit_opp : coprime (n - x) n.
  move: unit_x; rewrite /coprime -{1 3}(subnK (ltnW lt_x)).
  by rewrite gcdnDr gcdnDl gcdnC.
have flips r : blum_prime r -> r %| n -> is_qr r (n - x) = ~~ is_qr r x.
  move=> blum_r dvd_r; have prime_r := blum_prime_prime blum_r.
  rewrite is_qr_prime // (@blum_legendre_opp r _ x) ?subnK 1?ltnW //.
  by rewrite legendre_is_qr ?(coprime_dvdr dvd_r) //; case: is_qr.
rewrite ltn_subrL x_gt0 ltnW // unit_opp !flips ?same ?eqxx ?andbb // n_eq.
  exact: dvdn_mull.
exact: dvdn_mulr.
Qed.

Lemma principal_root_square x : x \in jacobi_one n ->
  principal_root n (square n x) = if is_qr n x then x else n - x.
Proof.
move=> /[dup] /jacobi_one_units/units_lt lt_x /blum_opp[].
move=> /jacobi_one_units/units_lt lt_opp qr_opp; rewrite principal_root_mod.
apply: (principal_root_unique blum_n); case: ifPn => // qr_x.
- by rewrite mem_qr lt_x.
- by rewrite mem_qr lt_opp qr_opp.
exact/square_opp/ltnW.
Qed.

End BlumInteger.

(** Modulo a Blum integer, -1 can serve as the y of Goldwasser-Micali. *)
Lemma blum_pred_qnr_one n : blum_integer n -> n - 1 \in qnr_one n.
Proof.
move=> blum_n; have n_gt1 := blum_integer_gt1 blum_n.
have qr_1 : 1 \in qr n.
  by rewrite -(modn_small n_gt1) (square_qr (ltnW n_gt1) (coprime1n n)).
have /(qr_jacobi_one (blum_integer_odd blum_n)) := qr_1.
by rewrite mem_qnr_one => /(blum_opp blum_n)[-> ->]; rewrite qr_is_qr.
Qed.
