(** The sets and the roots of the paper, on values and integers.

<<
     rootZ x n == the principal root of x
  rootZ_at x j n == the j-th square root of x
     reduced_in n x == x is an integer from 0 to n - 1
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime zify.
From Residua Require Import Residues FactStatements Blum Semiprime Facts BBS.
From Residua Require Import Syntax Induction NumberFunctions Congruence.
From Residua Require Import IntegerSymbols TermMeaning GroupLaws.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Notation rootZ x n := (Z.of_nat (principal_root (Z.to_nat n) (residue x n))).
Notation rootZ_at x j n :=
  (Z.of_nat (nth 0%N (square_roots (Z.to_nat n) (residue x n)) (Z.to_nat j))).
Notation residueZ_of n x := (is_qr (Z.to_nat n) (residue x n)).

Definition reduced_in (n : Z) (x : value) : bool :=
  [&& int_value x, 0 <=? int_in x & int_in x <? n].

(** * Members *)

Lemma of_nat_inj : injective of_nat.
Proof. by move=> a b [/Nat2Z.inj]. Qed.

Lemma mem_nats s x : (x \in map of_nat s) =
  [&& int_value x, 0 <=? int_in x & Z.to_nat (int_in x) \in s].
Proof.
apply/mapP/idP => [[a in_a ->] /= | ]; first by rewrite Nat2Z.id in_a; lia.
case: x => // z /= /andP[/Z.leb_le ? ?].
by exists (Z.to_nat z); rewrite // /of_nat Z2Nat.id.
Qed.

Lemma mem_unitsZ n x : (x \in map of_nat (units (Z.to_nat n))) =
  reduced_in n x && (Z.gcd (int_in x) n =? 1).
Proof.
rewrite mem_nats mem_units coprimeZ /reduced_in; move: (int_in x) => z.
have [inside | ?] := boolP ((0 <=? z) && (z <? n));
  last by move: (Z.gcd _ _) (Z.gcd _ _); lia.
by rewrite !Z2Nat.id; [move: (Z.gcd _ _) | ..]; lia.
Qed.

Lemma mem_qrZ n x : (x \in map of_nat (qr (Z.to_nat n))) =
  reduced_in n x && residueZ_of n (int_in x).
Proof.
rewrite mem_nats mem_qr /reduced_in /residue; move: (int_in x) => z.
have [inside | ?] := boolP ((0 <=? z) && (z <? n));
  last by move: (is_qr _ _) (is_qr _ _); lia.
by rewrite Z.mod_small; [move: (is_qr _ _) | ..]; lia.
Qed.

Lemma mem_nats_sub s t x : {subset s <= t} -> x \in map of_nat s ->
  x \in map of_nat t.
Proof. by move=> sub /mapP[a /sub ? ->]; apply: map_f. Qed.

Lemma qnr_one_jacobi_one n : {subset qnr_one n <= jacobi_one n}.
Proof. by move=> x; rewrite mem_qnr_one => /andP[]. Qed.

Lemma residue_mod x n : residue (x mod n) n = residue x n.
Proof. by rewrite /residue Zmod_mod. Qed.

Lemma residue_nat (x n : nat) : residue (Z.of_nat x) (Z.of_nat n) = (x %% n)%N.
Proof. by rewrite /residue -of_nat_modn Nat2Z.id. Qed.

Lemma residue_congruent x y n : x == y [mod n] -> residue x n = residue y n.
Proof. by rewrite /residue => -[->]. Qed.

(** A member of a set modulo n, and n, as natural numbers. *)
Lemma natural_member (s : nat -> seq nat) n x :
  (forall m, {subset s m <= units m}) ->
  x \in map of_nat (s (Z.to_nat n)) -> exists m a,
    [/\ n = Z.of_nat m, x = of_nat a, a \in s m & (a < m)%N].
Proof.
move=> sub /mapP[a in_a ->]; have lt := units_lt (sub _ _ in_a).
by exists (Z.to_nat n), a; split=> //; lia.
Qed.

Lemma qnr_oneZ n x : x \in map of_nat (qnr_one (Z.to_nat n)) ->
  ~~ residueZ_of n (int_in x).
Proof.
case/(natural_member qnr_one_units) => m [a [-> -> /qnr_one_is_qr not_qr _]] /=.
by rewrite residue_nat Nat2Z.id is_qr_mod not_qr.
Qed.

(** * Residues *)

Section Residues.
Variable n : Z.
Hypothesis n_gt0 : 0 < n.

Lemma qrZP x : residueZ_of n x <-> Z.gcd x n = 1 /\ exists y,
  y * y == x [mod n].
Proof. exact: is_qrZP. Qed.

Lemma qrZ_unit x : residueZ_of n x -> Z.gcd x n =? 1.
Proof. by case/qrZP=> ->. Qed.

Lemma qrZ_mul_square k u : Z.gcd u n =? 1 -> residueZ_of n (k * u * u) =
  residueZ_of n k.
Proof.
move=> unit; have inverts := power_inverse n_gt0 unit; set v :=
  group_power _ _ _ in inverts.
have units : Z.gcd (k * u * u) n = 1 <-> Z.gcd k n = 1.
  by rewrite -!Z.eqb_eq !gcd1_mul unit !andbT.
apply/idP/idP => /qrZP[/units ? [y root]]; apply/qrZP; split=> //.
  exists (y * v); transitivity (y * y * (v * v)); first by apply: eq_congruent;
    ring.
  rewrite root; transitivity (k * (v * u) * (v * u));
    first by apply: eq_congruent; ring.
  by rewrite inverts !Z.mul_1_r.
by exists (y * u); rewrite -root; apply: eq_congruent; ring.
Qed.

Lemma qrZ_mul k u : residueZ_of n u -> residueZ_of n (k * u) = residueZ_of n k.
Proof.
case/qrZP=> unit [y root]; rewrite -(@qrZ_mul_square k y).
  by congr is_qr; apply: residue_congruent; rewrite -Z.mul_assoc root.
by move/Z.eqb_eq: unit; rewrite -(gcd_congruent root) gcd1_mul andbb.
Qed.

Lemma qrZ1 : residueZ_of n 1.
Proof. by apply/qrZP; split; [apply: Z.gcd_1_l | exists 1]. Qed.

Lemma qrZ_power g e : residueZ_of n g -> residueZ_of n (group_power g e n).
Proof.
move=> qr_g; rewrite residue_mod; have [+ _] :=
  Z.mod_pos_bound e _ (order_gt0 g n).
move: (e mod _) => k /natZ[m ->]; elim: m => [|m IH]; first exact: qrZ1.
by rewrite Nat2Z.inj_succ Z.pow_succ_r 1?Z.mul_comm ?qrZ_mul //; lia.
Qed.

End Residues.

Lemma one_in_qr n : 1 < n -> VInt 1 \in map of_nat (qr (Z.to_nat n)).
Proof. by move=> ?; rewrite mem_qrZ qrZ1 /reduced_in /=; lia. Qed.

(** * Two primes *)

Lemma semiprimeP n : reflect (odd_semiprime n) (semiprime n).
Proof.
apply: (iffP hasP) => [[p _ /andP[primes divides]] | [p [q [primes ->]]]].
  by exists p, (n %/ p)%N; rewrite mulnC divnK.
have /and5P[/prime_gt1 ? /prime_gt1 ? _ _ _] := primes.
by exists p; rewrite ?mem_iota ?mulKn ?primes ?dvdn_mulr //; nia.
Qed.

Lemma blum_semiprime n : blum_integer n -> semiprime n.
Proof. by move/blum_odd_semiprime/semiprimeP. Qed.

Lemma semiprime_gt1 n : semiprime (Z.to_nat n) -> 1 < n.
Proof.
by case/semiprimeP=> p [q [/and5P[/prime_gt1 ? /prime_gt1 ? _ _ _]]]; nia.
Qed.

Lemma natural_modulus n : semiprime (Z.to_nat n) ->
  exists p q, distinct_odd_primes p q /\ n = Z.of_nat (p * q).
Proof.
move=> two; have := semiprime_gt1 two; case/semiprimeP: two => p [q [? ?]].
by exists p, q; split=> //; lia.
Qed.

Lemma mem_jacobi_oneZ x n : 0 < n -> Z.odd n ->
  (x \in map of_nat (jacobi_one (Z.to_nat n))) =
  (x \in map of_nat (units (Z.to_nat n))) && (jacobiZ (int_in x) n =? 1).
Proof.
move=> gt0 odd_n; rewrite !mem_nats; case: x => //= x.
case: Z.leb_spec => //= ge0; rewrite mem_jacobi_one; congr andb.
by rewrite -{2}(Z2Nat.id x) // -{2}(Z2Nat.id n) ?jacobiZ_nat; zlia.
Qed.

Lemma semiprime_odd n : semiprime (Z.to_nat n) -> Z.odd n.
Proof.
case/natural_modulus=> p [q [primes ->]]; rewrite odd_mod2.
have : odd (p * q).
  by move: primes; rewrite /distinct_odd_primes oddM; case: odd; case: odd;
    rewrite ?andbF.
zlia.
Qed.

Lemma residue_in_qr n x : 0 < n -> residueZ_of n x ->
  residue x n \in qr (Z.to_nat n).
Proof.
by move=> gt0; rewrite mem_qr => ->; have := Z.mod_pos_bound x n gt0;
  rewrite /residue; lia.
Qed.

Lemma squareZ n x (r : nat) : 0 < n -> square (Z.to_nat n) r = residue x n ->
  Z.of_nat r * Z.of_nat r == x [mod n].
Proof.
move=> gt0 /(congr1 Z.of_nat); have [? _] := Z.mod_pos_bound x n gt0.
by rewrite /square of_nat_modn -mulnn of_nat_muln !Z2Nat.id //; lia.
Qed.

Lemma rootZP n x : blum_integer (Z.to_nat n) -> residueZ_of n x ->
  VInt (rootZ x n) \in map of_nat (qr (Z.to_nat n)) /\ rootZ x n * rootZ x n ==
    x [mod n].
Proof.
move=> blum; have gt0 : 0 < n by have := blum_integer_gt1 blum; lia.
move/(residue_in_qr gt0) => in_qr; split;
  first exact/(map_f of_nat)/principal_root_qr.
exact/squareZ/square_principal_root.
Qed.

Lemma size_square_roots n y : semiprime n -> y \in qr n ->
  size (square_roots n y) = 4%N.
Proof.
case/semiprimeP=> p [q [primes ->]] in_y; rewrite size_filter.
exact: (fact_I_holds primes).2.
Qed.

Lemma rootZ_atP n x j : semiprime (Z.to_nat n) -> residueZ_of n x ->
  0 <= j < 4 ->
  VInt (rootZ_at x j n) \in map of_nat (units (Z.to_nat n)) /\
  rootZ_at x j n * rootZ_at x j n == x [mod n].
Proof.
move=> two; have gt0 : 0 < n by have := semiprime_gt1 two; lia.
move/(residue_in_qr gt0)/(size_square_roots two) => four small.
have /(mem_nth 0%N) :
  (Z.to_nat j < size (square_roots (Z.to_nat n) (residue x n)))%N by lia.
by rewrite mem_filter => /andP[/eqP/(squareZ gt0) ? /(map_f of_nat)].
Qed.

Lemma root_of_square n x : blum_integer (Z.to_nat n) ->
    x \in map of_nat (jacobi_one (Z.to_nat n)) ->
  VInt (rootZ (int_in x * int_in x) n) =
    if residueZ_of n (int_in x) then x else VInt (n - int_in x).
Proof.
move=> + /(natural_member jacobi_one_units)[m [a [def_n -> in_a lt]]].
rewrite def_n /= -of_nat_muln !residue_nat Nat2Z.id mulnn is_qr_mod => blum.
by rewrite -/(square m a) principal_root_square //; case: ifP => // _;
  congr VInt; lia.
Qed.

Lemma last_qnr_one n : blum_integer (Z.to_nat n) ->
  VInt (n - 1) \in map of_nat (qnr_one (Z.to_nat n)).
Proof.
move=> blum; have := blum_integer_gt1 blum; have /(map_f of_nat) :=
  blum_pred_qnr_one blum.
by move=> + ?; rewrite /of_nat (_ : Z.of_nat _ = n - 1) //; lia.
Qed.

Lemma qnr_one_factor n x p : x \in map of_nat (qnr_one (Z.to_nat n)) ->
  semiprime (Z.to_nat n) -> prime (Z.to_nat p) -> (p | n) ->
    ~~ residueZ_of p (int_in x).
Proof.
move=> + /natural_modulus[a [b [primes def_n]]] prime_p;
  rewrite def_n Nat2Z.id => /mapP[y + ->].
have [r def_p] : exists r, p = Z.of_nat r by apply: natZ; have :=
  prime_gt1 prime_p; lia.
rewrite mem_qnr_one_semiprime // def_p Nat2Z.id /= residue_nat is_qr_mod in
  prime_p * => /and3P[_ ? ?].
case/and5P: primes => ? ? _ _ _ /of_nat_divide.
by rewrite Euclid_dvdM // !dvdn_prime2 // => /orP[] /eqP->.
Qed.

Lemma bbs_step n k x : 0 < n -> 0 < k ->
  map of_bool (bbs_rec (Z.to_nat n) (Z.to_nat k) (residue x n)) =
  VInt ((x mod n) mod 2) :: map of_bool (bbs_rec (Z.to_nat n) (Z.to_nat (k - 1))
    (residue (x * x) n)).
Proof.
move=> gt0 ?; have -> : Z.to_nat k = (Z.to_nat (k - 1)).+1 by lia.
have [a def_a] := residueZ x gt0; have [m def_n] := @natZ n ltac:(lia).
have lt : (a < m)%N by have := Z.mod_pos_bound x n gt0; lia.
rewrite {2}/residue Zmult_mod -/(residue _ n) {1}/residue def_a def_n
  -of_nat_muln residue_nat.
by rewrite !Nat2Z.id /= (modn_small lt) mulnn Zmod_odd of_nat_odd.
Qed.
