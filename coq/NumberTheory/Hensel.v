(** Squares modulo any number, from its prime factors, by Hensel's lifting. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssralg ssrint intdiv zify.
From Residua Require Import Legendre EulerCriterion JacobiLaws Residues Blum.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma is_qr_square n x : is_qr n x = coprime x n && is_square x n.
Proof.
apply/idP/andP => [qr_x|[unit_x /hasP[y low_y]]].
  split; first exact: is_qr_coprime.
  have /hasP[y /[!mem_filter] /andP[_ low_y] root_y] := qr_x.
  by apply/hasP; exists y; rewrite ?modz_nat.
rewrite !modz_nat eqz_nat => root_y; apply/hasP; exists y => //.
rewrite mem_filter low_y andbT -(@coprime_pexpl 2) //.
by rewrite -coprime_modl (eqP root_y) coprime_modl.
Qed.

(** To lift a root y modulo n, where y^2 = x + t n and y is a unit. *)
Lemma is_qr_lift p n x : 0 < p -> 0 < n -> p %| n ->
    (forall y t : int, coprimez y p -> (y * y - x%:Z = t * n)%R ->
       exists z s : int, (z * z - x%:Z = s * (p * n)%N)%R) ->
  is_qr n x -> is_qr (p * n) x.
Proof.
move=> p_gt0 n_gt0 dvd_p lift qr_x; have unit_x := is_qr_coprime qr_x.
rewrite is_qr_square coprimeMr unit_x (coprime_dvdr dvd_p) //=.
have /is_qrP[] // := qr_x => y unit_y root_y.
have /dvdzP[t] : (n %| (y%:Z * y - x%:Z)%R)%Z.
  by rewrite -eqz_mod_dvd -PoszM !modz_nat mulnn root_y.
case/lift=> [|z [s root_z]]; first exact: (coprime_dvdr dvd_p unit_y).
apply/is_squareP; first by rewrite muln_gt0 p_gt0.
by exists z; apply/eqP; rewrite eqz_mod_dvd; apply/dvdzP; exists s.
Qed.

Lemma is_qr_lift_odd p n x : odd p -> 0 < n -> p %| n ->
  is_qr n x -> is_qr (p * n) x.
Proof.
move=> odd_p n_gt0 dvd_p; apply: is_qr_lift; rewrite ?(odd_gt0 odd_p) //.
move=> y t unit_y root_y; have /dvdnP[m n_eq] := dvd_p.
have /coprimezP[[u v] /= bezout] : coprimez (2 * y)%R p.
  by rewrite coprimezMl unit_y coprimezE coprime2n odd_p.
exists (y - t * u * n)%R, (t * v + t * t * u * u * m)%R.
have /(congr1 ( *%R^~ (t * n)%R)) /= := bezout.
by move: root_y; rewrite n_eq; clear; lia.
Qed.

Lemma is_qr_lift_two n x : 0 < n -> 8 %| n -> is_qr n x -> is_qr (2 * n) x.
Proof.
move=> n_gt0 /dvdnP[m n_eq]; apply: is_qr_lift => //; first lia.
move=> y t; rewrite coprimezE coprimen2 => odd_y.
have [h ->] : exists h, y = (2 * h + 1)%R by exists (y %/ 2)%Z; lia.
move=> root_y; exists (2 * h + 1 + 4 * t * m)%R, (t * (h + 1) + t * t * m)%R.
by move: root_y; rewrite n_eq; clear; lia.
Qed.

Lemma is_qr_one n x : 0 < n -> x = 1 %[mod n] -> is_qr n x.
Proof.
by move=> n_gt0 one_x; apply/is_qrP => //; exists 1;
  rewrite ?coprime1n.
Qed.

Lemma is_qr_odd_modulus n x : odd n ->
  (forall p, prime p -> p %| n -> is_qr p x) -> is_qr n x.
Proof.
move=> odd_n; have n_gt0 := odd_gt0 odd_n; move: n n_gt0 odd_n.
apply: prime_factor_ind => [_ _|p n prime_p n_gt0 IHn].
  by rewrite is_qr_one ?modn1.
rewrite oddM => /andP[odd_p odd_n] on_primes.
have qr_x : is_qr n x.
  by apply: IHn => // q prime_q dvd_q; rewrite on_primes ?dvdn_mull.
have [dvd_p|new_p] := boolP (p %| n); first exact: is_qr_lift_odd.
rewrite is_qr_mul_modulus ?(prime_gt0 prime_p) ?prime_coprime //.
by rewrite on_primes ?dvdn_mulr.
Qed.

Theorem is_qr_by_primes n x : 0 < n ->
  is_qr n x <->
  x = 1 %[mod gcdn n 8] /\ forall p, prime p -> odd p -> p %| n -> is_qr p x.
Proof.
move=> n_gt0; split=> [qr_x|[]].
  split=> [|p _ _ dvd_p]; last exact: is_qr_dvd qr_x.
  have := is_qr_dvd n_gt0 (dvdn_gcdl n 8) qr_x; rewrite -is_qr_mod.
  have := dvdn_gcdr n 8; rewrite dvdn_divisors //; move: (gcdn n 8) => d.
  move=> dvd_d; have : x %% d \in iota 0 d.
    by rewrite mem_iota /= ltn_mod; case: d dvd_d.
  move: (x %% d) => r low_r qr_r; apply/eqP; move: qr_r; apply/implyP.
  by move: r low_r; apply/allP; move: d dvd_d; apply/allP.
have [m odd_m ->] := @pfactor_coprime 2 n isT n_gt0; move: (logn 2 n) => k.
have coprime_m j : coprime m (2 ^ j) by rewrite coprimeXr // coprime_sym.
rewrite gcdnC Gauss_gcdr 1?coprime_sym ?(coprime_m 3) // => one_x on_primes.
rewrite coprime2n in odd_m.
rewrite is_qr_mul_modulus ?expn_gt0 ?(odd_gt0 odd_m) //; apply/andP; split.
  apply: is_qr_odd_modulus => // p prime_p dvd_p.
  by rewrite on_primes ?dvdn_mulr // (dvdn_odd dvd_p).
elim: k one_x {on_primes} => [|k IHk]; first exact: is_qr_one.
have [low_k|high_k] := leqP k.+1 3.
  by rewrite (gcdn_idPr (dvdn_exp2l 2 low_k)); apply: is_qr_one;
    rewrite expn_gt0.
have dvd_8 : 8 %| 2 ^ k := @dvdn_exp2l 2 3 k high_k.
rewrite expnS (gcdn_idPl (dvdn_mull 2 dvd_8)) => one_x.
by rewrite is_qr_lift_two ?expn_gt0 // IHk // (gcdn_idPl dvd_8).
Qed.
