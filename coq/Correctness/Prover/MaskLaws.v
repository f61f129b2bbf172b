(** The masks and the Facts as changes of variable in a draw of values.

<<
   redraws S l F == a draw from S has the law of F on a draw from l
    set_of s n == the set s modulo n, as values
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssrnum zify.
From Residua Require Import ManyToOne Residues FactStatements Blum Semiprime.
From Residua Require Import Facts Syntax Induction NumberFunctions Primitives.
From Residua Require Import Congruence IntegerSymbols TermMeaning.
From Residua Require Import FlowchartMeaning SetLaws GroupLaws ResidueLaws.
From Residua Require Import StringLaws Averages DrawLaws.

Local Open Scope Z_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Local Notation set_of s n := (map of_nat (s (Z.to_nat n))).
Local Notation times v a n := (VInt ((v * int_in a) mod n)).
Local Notation strings k := (map VList (all_bitstrings (Z.to_nat k))).
Local Notation below n := (ints_from 0 (Z.to_nat (n - 0))).

(** * Units *)

Lemma minus_one_unit n : Z.gcd (-1) n =? 1.
Proof. by rewrite (Z.gcd_opp_l 1) Z.gcd_1_l. Qed.

Lemma unit_cancels {v n} a c : 0 < n -> Z.gcd v n =? 1 -> 0 <= a < n ->
  0 <= c < n ->
  v * a == v * c [mod n] -> a = c.
Proof.
move=> gt0 unit in_a in_c same;
  rewrite -(Z.mod_small _ _ in_a) -(Z.mod_small _ _ in_c).
apply: congruent_mod;
  rewrite -[a]Z.mul_1_l -[c]Z.mul_1_l -(power_inverse gt0 unit).
by rewrite -!Z.mul_assoc same.
Qed.

Lemma unit_value {n x} : x \in set_of units n ->
  exists z, [/\ x = VInt z, 0 <= z < n & Z.gcd z n =? 1].
Proof.
by rewrite mem_unitsZ; case: x => // z /andP[/and3P[_ /= ? ?] ?]; exists z;
  split=> //; lia.
Qed.

Lemma times_injective {v n a c} : Z.gcd v n =? 1 ->
  a \in set_of units n -> c \in set_of units n -> times v a n = times v c n ->
    a = c.
Proof.
move=> unit /unit_value[x [-> ? _]] /unit_value[y [-> ? _]] [same]; congr VInt.
by apply: (unit_cancels x y _ unit) => //; lia.
Qed.

Lemma negated {n a} : a \in set_of units n -> 1 < n ->
  VInt (n + -1 * int_in a) = times (-1) a n.
Proof.
case/unit_value=> z [-> ? /unit_positive ?] ?; congr VInt.
by apply: (Z.mod_unique_pos _ _ (-1)); cbn [int_in]; lia.
Qed.

Lemma reduced_mod z {n} : 0 < n -> reduced_in n (VInt (z mod n)).
Proof. by move/(Z.mod_pos_bound z); rewrite /reduced_in /=; lia. Qed.

(** * Two primes *)

Section TwoPrimes.
Context {n : Z} (two : semiprime (Z.to_nat n)).

Let gt1 : 1 < n := semiprime_gt1 two.
Let gt0 : 0 < n. Proof. lia. Qed.

Lemma times_qnr_one {u x} : VInt (u mod n) \in set_of qnr_one n ->
  x \in set_of units n ->
  (times u x n \in set_of qnr_one n) = (x \in set_of qr n) /\
  (times u x n \in set_of qr n) = (x \in set_of qnr_one n).
Proof.
have [p [q [primes def_n]]] := natural_modulus two.
case/mapP=> y in_y [def_y] /mapP[a in_a ->]; rewrite -Zmult_mod_idemp_l def_y.
rewrite def_n Nat2Z.id in in_y in_a *; cbn [int_in of_nat].
rewrite -of_nat_muln -of_nat_modn -/(of_nat _) !(mem_map of_nat_inj).
exact: mul_qnr_one.
Qed.

Lemma qnr_one_unit {u} : VInt (u mod n) \in set_of qnr_one n -> Z.gcd u n =? 1.
Proof.
by move/(mem_nats_sub (@qnr_one_units _));
  rewrite mem_unitsZ gcd_mod // => /andP[].
Qed.

Lemma inverse_qnr_one {u} : VInt (u mod n) \in set_of qnr_one n ->
  VInt (group_power u (-1) n mod n) \in set_of qnr_one n.
Proof.
move=> in_u; have unit := qnr_one_unit in_u.
have [|_ <-] := @times_qnr_one _ (VInt (group_power u (-1) n mod n)) in_u.
  by rewrite mem_unitsZ reduced_mod // power_mod power_unit.
cbn [int_in];
  rewrite power_mod Z.mul_comm (congruent_mod (power_inverse gt0 unit)).
by rewrite Z.mod_small ?one_in_qr //; lia.
Qed.

Lemma inverse_jacobi_one {u} : VInt (u mod n) \in set_of jacobi_one n ->
  VInt (group_power u (-1) n mod n) \in set_of jacobi_one n.
Proof.
have odd_n := semiprime_odd two.
rewrite !mem_jacobi_oneZ // !mem_unitsZ !reduced_mod //= 2?gcd_mod //.
rewrite 2?jacobiZ_mod // => /andP[unit /Z.eqb_eq one]; rewrite power_unit //=.
have := jacobiZ_congr gt0 (power_inverse gt0 unit).
by rewrite jacobiZ_mul // one jacobiZ1; lia.
Qed.

Lemma as_many_residues : size (set_of qr n) = size (set_of qnr_one n).
Proof.
by have /semiprimeP[p [q [/fact_III_holds + ->]]] := two; rewrite !size_map.
Qed.

Lemma first_qnr_one : exists2 y, VInt (y mod n) \in set_of qnr_one n &
  nth (VInt 0) (set_of qnr_one n) (Z.to_nat 0) = VInt y.
Proof.
have /(mem_nth (VInt 0)) : (0 < size (set_of qnr_one n))%N.
  by rewrite -as_many_residues; case: map (one_in_qr gt1).
move=> /[dup] /(mem_nats_sub (@qnr_one_units _))/unit_value[y [same ? _]].
by rewrite same; exists y; rewrite ?Z.mod_small.
Qed.

End TwoPrimes.

Lemma minus_one_qnr_one {n} : blum_integer (Z.to_nat n) ->
  VInt (-1 mod n) \in set_of qnr_one n.
Proof.
move=> blum; have ? := semiprime_gt1 (blum_semiprime blum).
by rewrite -(Z.mod_unique_pos _ _ (-1) (n - 1)) ?last_qnr_one //; lia.
Qed.

Lemma root_in_qr {n} : blum_integer (Z.to_nat n) ->
  forall a, a \in set_of qr n -> VInt (rootZ (int_in a) n) \in set_of qr n.
Proof. by move=> blum a; rewrite mem_qrZ => /andP[_ /(rootZP blum)[]]. Qed.

Lemma same_class {n a c} : a \in set_of qr n -> c \in set_of qr n ->
  int_in a == int_in c [mod n] -> a = c.
Proof.
do 2 case/(mem_nats_sub (@qr_units _))/unit_value=> ? [-> ? _].
by case; rewrite /= !Z.mod_small // => ->.
Qed.

Lemma root_injective {n} : blum_integer (Z.to_nat n) ->
  forall a c, a \in set_of qr n -> c \in set_of qr n ->
    rootZ (int_in a) n = rootZ (int_in c) n -> a = c.
Proof.
move=> blum a c in_a in_c same; apply: (same_class in_a in_c); move: in_a in_c.
by rewrite !mem_qrZ
  => /andP[_ /(rootZP blum)[_ <-]] /andP[_ /(rootZP blum)[_ <-]]; rewrite same.
Qed.

Section Masks.
Context {R : realFieldType} (f : value -> R).

Local Notation two_draws S l r F :=
  (average S f = average l (fun a => average r (fun b => f (F a b)))).
Local Notation redraws S l F :=
  (average S f = average l (fun a => average [:: VList [::]] (fun=> f (F a)))).

(** * Ranges and strings *)

Lemma affine_mask n u c F : Z.gcd u n =? 1 ->
    (forall z, 0 <= z < n -> F (VInt z) = VInt ((u * z + c) mod n)) ->
  redraws (below n) (below n) F.
Proof.
move=> unit on_F; apply: draw_bijection; rewrite ?ints_uniq //.
  move=> [a|?|?]; rewrite mem_ints //= => ?; rewrite on_F ?mem_ints /=;
    last lia.
  by have := Z.mod_pos_bound (u * a + c) n; lia.
move=> [a|?|?] [b|?|?]; rewrite !mem_ints //= => ? ?; rewrite !on_F; try lia.
case=> /Congruent same; congr VInt; apply: (unit_cancels a b _ unit); try lia.
by rewrite -(Z.add_simpl_r (u * a) c) same Z.add_simpl_r.
Qed.

Lemma xor_mask c : all bit_value c ->
  redraws (map VList (all_bitstrings (size c)))
    (map VList (all_bitstrings (size c)))
    (fun a => VList (xored (list_in a) c)).
Proof.
move=> bits; apply: draw_bijection; rewrite ?strings_uniq //.
  move=> a; rewrite !mem_strings /= size_xored => /and3P[_ /eqP-> ?].
  by rewrite minnn eqxx xored_bits.
move=> [?|a|?] [?|b|?];
  rewrite !mem_strings //= => /andP[/eqP sa ?] /andP[/eqP sb ?] [/eqP].
by rewrite ![xored _ c]xoredC xored_eq ?bits_flat ?sa ?sb // => /eqP->.
Qed.

Lemma all_but n c F : 0 < n ->
    (forall z, 0 <= z < n + 1 -> z <> c -> 0 <= F z < n) ->
    (forall y z, 0 <= y < n + 1 -> 0 <= z < n + 1 -> y <> c -> z <> c ->
       F y = F z -> y = z) ->
  redraws (below n) (spare (below (n + 1)) [:: VInt c])
    (fun a => VInt (F (int_in a))).
Proof.
move=> gt0 into injective.
rewrite spareE ?ints_uniq ?size_map ?size_iota //; last by rewrite /=; lia.
apply: draw_bijection; rewrite ?filter_uniq ?ints_uniq //.
- have := count_uniq_mem (VInt c) (ints_uniq 0 (Z.to_nat (n + 1 - 0))).
  have := count_predC (pred1 (VInt c)) (below (n + 1)).
  rewrite size_filter.
  rewrite (@eq_count _ (fun v => v \notin _) (predC (pred1 (VInt c))));
    last by move=> v; rewrite inE.
  by rewrite !size_map !size_iota; move: (count _ _) (count _ _) (_ \in _); lia.
- move=> [z|?|?]; rewrite mem_filter !mem_ints inE ?andbF //=.
  case/andP=> /eqP other ?.
  by have := into z; lia || (move=> /(_ ltac:(lia) ltac:(congruence)); lia).
move=> [y|?|?] [z|?|?]; rewrite !mem_filter !mem_ints !inE ?andbF //=.
move=> /andP[/eqP ? ?] /andP[/eqP ? ?] [same]; congr VInt.
by apply: injective; try lia; congruence.
Qed.

Lemma prime_units n : prime (Z.to_nat n) -> forall x,
  (x \in set_of units n) = [&& int_value x, 0 <? int_in x & int_in x <? n].
Proof.
move=> prime_n x; have gt1 := @primeZ_gt1 n prime_n.
rewrite mem_unitsZ /reduced_in.
apply/idP/idP => [/andP[/and3P[-> ? ?] /unit_positive] | inside]; first lia.
rewrite Z.gcd_comm primeZ_gcd //; first lia.
by move/Z.divide_pos_le; lia.
Qed.

Lemma quotient_remainder m n k : 0 < n -> m = n * k ->
  two_draws (below m) (below n) (below k) (fun a b =>
    VInt (int_in a + n * int_in b)).
Proof.
move=> gt0 ->; apply: draws_bijection;
  rewrite ?ints_uniq ?size_map ?size_iota //; first nia.
  by move=> a b; rewrite !mem_ints /=; nia.
move=> [a|?|?] [b|?|?] [c|?|?] [d|?|?]; rewrite !mem_ints //= => ? _ ? _ [same].
by have [||| -> ->] // := Z.div_mod_unique n b d a c; lia.
Qed.

Lemma first_member l k j : k = j + 1 -> 0 <= j ->
  two_draws (map VList (choices (nseq (Z.to_nat k) l))) l
    (map VList (choices (nseq (Z.to_nat j) l)))
    (fun a b => VList (a :: list_in b)).
Proof.
move=> -> ?; have -> : Z.to_nat (j + 1) = (Z.to_nat j).+1 by lia.
by rewrite -two_drawsE /= map_allpairs allpairs_mapr.
Qed.

Lemma two_strings m j k : m = j + k -> 0 <= j -> 0 <= k ->
  two_draws (strings m) (strings j) (strings k) (fun a b =>
    VList (list_in a ++ list_in b)).
Proof.
move=> -> ? ?; rewrite Z2Nat.inj_add // plusE;
  move: (Z.to_nat j) (Z.to_nat k) => s t.
apply: draws_bijection; rewrite ?strings_uniq ?size_map //.
- have := size_strings (s + t); have := size_strings s; have := size_strings t.
  by rewrite Nat2Z.inj_add Z.pow_add_r; lia.
- move=> a b; rewrite !mem_strings /= size_cat all_cat.
  by case/and3P=> _ /eqP-> -> /and3P[_ /eqP-> ->]; rewrite eqxx.
move=> [?|a|?] [?|b|?] [?|c|?] [?|d|?]; rewrite !mem_strings //=.
move=> /andP[/eqP sa _] _ /andP[/eqP sc _] _ [/eqP].
by rewrite eqseq_cat ?sa // => /andP[/eqP-> /eqP->].
Qed.

(** * Multiplying by a unit *)

Lemma times_mask (s t : nat -> seq nat) n v F : Z.gcd v n =? 1 ->
    uniq (t (Z.to_nat n)) -> {subset t (Z.to_nat n) <= units (Z.to_nat n)} ->
    size (set_of s n) = size (set_of t n) ->
    (forall a, a \in set_of t n -> F a = times v a n) ->
    (forall a, a \in set_of t n -> times v a n \in set_of s n) ->
  redraws (set_of s n) (set_of t n) F.
Proof.
move=> unit once sub sizes on_F into.
apply: draw_bijection; rewrite ?sizes ?(map_inj_uniq of_nat_inj) //.
  by move=> a in_a; rewrite on_F ?into.
move=> a c in_a in_c; rewrite !on_F //.
exact: (times_injective unit (mem_nats_sub sub in_a) (mem_nats_sub sub in_c)).
Qed.

Lemma unit_mask {n v} F : 0 < n -> Z.gcd v n =? 1 ->
    (forall a, a \in set_of units n -> F a = times v a n) ->
  redraws (set_of units n) (set_of units n) F.
Proof.
move=> gt0 unit on_F; apply: (times_mask units units _ _ _ unit (units_uniq _))
  => // a.
by rewrite !mem_unitsZ reduced_mod //= gcd_mod // gcd1_mul unit => /andP[].
Qed.

Lemma residue_mask {n v} F : 0 < n -> residueZ_of n v ->
    (forall a, a \in set_of qr n -> F a = times v a n) ->
  redraws (set_of qr n) (set_of qr n) F.
Proof.
move=> gt0 qr_v on_F.
apply: (times_mask qr qr _ _ _ (qrZ_unit gt0 qr_v) (qr_uniq _) (@qr_units _))
  => // a.
by rewrite !mem_qrZ reduced_mod //= residue_mod => /andP[_ /(qrZ_mul gt0)->].
Qed.

Lemma non_residue_mask {n v} F : semiprime (Z.to_nat n) -> residueZ_of n v ->
    (forall a, a \in set_of qnr_one n -> F a = times v a n) ->
  redraws (set_of qnr_one n) (set_of qnr_one n) F.
Proof.
move=> two qr_v on_F; have gt0 : 0 < n by have := semiprime_gt1 two; lia.
apply: (times_mask qnr_one qnr_one _ _ _ (qrZ_unit gt0 qr_v) (qnr_one_uniq _)
  (@qnr_one_units _)) => // a.
move=> /[dup] /(mem_nats_sub (@qnr_one_units _))/unit_value[z
  [-> /Z.mod_small small _]].
rewrite -{1}small => in_z; have in_v : VInt (v mod n) \in set_of qr n.
  by rewrite mem_qrZ reduced_mod //= residue_mod.
have [+ _] := times_qnr_one two in_z (mem_nats_sub (@qr_units _) in_v).
by rewrite in_v /= Zmult_mod_idemp_r Z.mul_comm.
Qed.

Lemma jacobi_one_mask {n v} F : semiprime (Z.to_nat n) ->
    VInt (v mod n) \in set_of jacobi_one n ->
    (forall a, a \in set_of jacobi_one n -> F a = times v a n) ->
  redraws (set_of jacobi_one n) (set_of jacobi_one n) F.
Proof.
move=> two in_v on_F; have gt0 : 0 < n by have := semiprime_gt1 two; lia.
have odd_n := semiprime_odd two; move: in_v.
rewrite mem_jacobi_oneZ // mem_unitsZ /= gcd_mod // jacobiZ_mod //.
case/andP=> /andP[_ unit] /Z.eqb_eq one.
apply: (times_mask jacobi_one jacobi_one _ _ _ unit (jacobi_one_uniq _)
  (@jacobi_one_units _)) => // a.
rewrite !mem_jacobi_oneZ // !mem_unitsZ reduced_mod //= gcd_mod // gcd1_mul.
by rewrite jacobiZ_mod // jacobiZ_mul // one unit Z.mul_1_l -andbA => /andP[].
Qed.

(** Fact II, in both directions. *)
Lemma to_non_residues {n v} F : semiprime (Z.to_nat n) ->
  VInt (v mod n) \in set_of qnr_one n ->
    (forall a, a \in set_of qr n -> F a = times v a n) ->
  redraws (set_of qnr_one n) (set_of qr n) F.
Proof.
move=> two in_v on_F.
apply: (times_mask qnr_one qr _ _ _ (qnr_one_unit two in_v) (qr_uniq _)
  (@qr_units _)) => //.
  by rewrite as_many_residues.
by move=> a in_a;
  rewrite (times_qnr_one two in_v (mem_nats_sub (@qr_units _) in_a)).1.
Qed.

Lemma to_residues {n v} F : semiprime (Z.to_nat n) ->
  VInt (v mod n) \in set_of qnr_one n ->
    (forall a, a \in set_of qnr_one n -> F a = times v a n) ->
  redraws (set_of qr n) (set_of qnr_one n) F.
Proof.
move=> two in_v on_F.
apply: (times_mask qr qnr_one _ _ _ (qnr_one_unit two in_v) (qnr_one_uniq _)
  (@qnr_one_units _)) => //.
  exact: as_many_residues.
by move=> a in_a;
  rewrite (times_qnr_one two in_v (mem_nats_sub (@qnr_one_units _) in_a)).2.
Qed.

Local Notation inverse a n := (VInt (group_power (int_in a) (-1) n)).

Lemma inverse_injective {n a c} : 0 < n ->
  a \in set_of units n -> c \in set_of units n -> inverse a n = inverse c n ->
  a = c.
Proof.
move=> gt0 /unit_value[x [-> in_x unit_x]] /unit_value[y [-> in_y unit_y]].
case=> same; congr VInt.
apply: (unit_cancels x y gt0 (power_unit gt0 unit_x (-1))) => //.
by rewrite {2}same !power_inverse.
Qed.

Lemma inverse_mask n : 0 < n ->
  redraws (set_of units n) (set_of units n) (fun a => inverse a n).
Proof.
move=> gt0; apply: draw_bijection => [| | | a c]; last exact: inverse_injective;
  rewrite ?(map_inj_uniq of_nat_inj) ?units_uniq //.
move=> a /unit_value[z [-> _ unit]].
by rewrite mem_unitsZ power_unit // -power_mod reduced_mod.
Qed.

Lemma residue_inverse_mask n : 0 < n ->
  redraws (set_of qr n) (set_of qr n) (fun a => inverse a n).
Proof.
move=> gt0; apply: draw_bijection;
  rewrite ?(map_inj_uniq of_nat_inj) ?qr_uniq //.
  move=> a; rewrite !mem_qrZ => /andP[_ /(qrZ_power gt0 (-1))->].
  by rewrite -power_mod reduced_mod.
move=> a c; do 2 move/(mem_nats_sub (@qr_units _))=> ?.
exact: inverse_injective.
Qed.

(** * Squaring *)

(** Fact V, in both directions. *)
Lemma root_mask n : blum_integer (Z.to_nat n) ->
  redraws (set_of qr n) (set_of qr n) (fun a => VInt (rootZ (int_in a) n)).
Proof.
move=> blum; apply: draw_bijection;
  rewrite ?(map_inj_uniq of_nat_inj) ?qr_uniq //.
  exact: root_in_qr.
by move=> a c ? ? []; apply: root_injective.
Qed.

Lemma square_mask n : blum_integer (Z.to_nat n) ->
  redraws (set_of qr n) (set_of qr n) (fun a => times (int_in a) a n).
Proof.
move=> blum; have gt0 : 0 < n by have := blum_integer_gt1 blum; lia.
apply: draw_bijection; rewrite ?(map_inj_uniq of_nat_inj) ?qr_uniq //.
  by move=> a; rewrite !mem_qrZ reduced_mod //= residue_mod => /andP[_ ?];
    rewrite qrZ_mul.
have undo a : a \in set_of qr n ->
  VInt (rootZ ((int_in a * int_in a) mod n) n) = a.
  move=> in_a; rewrite residue_mod root_of_square //.
    by move: in_a; rewrite mem_qrZ => /andP[_ ->].
  exact: mem_nats_sub (qr_jacobi_one (blum_integer_odd blum)) in_a.
by move=> a c in_a in_c [same]; rewrite -(undo a in_a) same undo.
Qed.

(** Fact I. *)
Lemma square_root_mask n : semiprime (Z.to_nat n) ->
  two_draws (set_of units n) (set_of qr n) (below 4)
    (fun a b => VInt (rootZ_at (int_in a) (int_in b) n)).
Proof.
move=> two; have gt0 : 0 < n by have := semiprime_gt1 two; lia.
have roots a b : a \in set_of qr n -> b \in below 4 -> _ := fun in_a in_b =>
  @rootZ_atP n (int_in a) (int_in b) two ltac:(by move: in_a;
    rewrite mem_qrZ => /andP[])
    ltac:(by move: in_b; rewrite mem_ints; lia).
apply: draws_bijection;
  rewrite ?ints_uniq ?(map_inj_uniq of_nat_inj) ?qr_uniq //.
- have /semiprimeP[p [q [/fact_I_holds four ->]]] := two.
  by rewrite !size_map (many_to_one_size (qr_uniq _) four) mulnC.
- by move=> a b /roots/[apply] -[].
move=> a b c d in_a in_b in_c in_d [same]; have same_a : a = c.
  apply: (same_class in_a in_c).
  by rewrite -(roots _ _ in_a in_b).2 -(roots _ _ in_c in_d).2 same.
split=> //; move: in_c;
  rewrite mem_qrZ => /andP[_ /(residue_in_qr gt0)/(size_square_roots two) four].
move/Nat2Z.inj/eqP: same; case: b d in_b in_d => [b|?|?] [d|?|?];
  rewrite !mem_ints //; cbn [int_in] => ? ?.
rewrite same_a nth_uniq ?four ?filter_uniq ?iota_uniq //; try lia.
by move=> ?; congr VInt; lia.
Qed.

(** Facts III, IV and VI: Z*n(+1) is QRn, and QRn times a non-residue. *)
Lemma signed_residues {n y} (g : value -> Z) :
    semiprime (Z.to_nat n) -> VInt (y mod n) \in set_of qnr_one n ->
    (forall a, a \in set_of qr n -> VInt (g a) \in set_of qr n) ->
    (forall a c, a \in set_of qr n -> c \in set_of qr n -> g a = g c ->
      a = c) ->
  two_draws (set_of jacobi_one n) (set_of qr n) [:: VInt 1; VInt y]
    (fun a b => VInt ((int_in b * g a) mod n)).
Proof.
move=> two in_y into injective; have gt1 := semiprime_gt1 two.
have unit a : a \in set_of qr n -> VInt (g a) \in set_of units n.
  by move/into/(mem_nats_sub (@qr_units _)).
have plain a : a \in set_of qr n -> (1 * g a) mod n = g a.
  by case/unit/unit_value=> z [[->] ? _]; rewrite Z.mul_1_l Z.mod_small.
have signed a : a \in set_of qr n ->
  VInt ((y * g a) mod n) \in set_of qnr_one n.
  by move=> in_a; rewrite (times_qnr_one two in_y (unit _ in_a)).1 into.
have apart x : x \in set_of qnr_one n -> x \notin set_of qr n.
  by move/qnr_oneZ/negbTE; rewrite mem_qrZ => ->; rewrite andbF.
have /semiprimeP[p [q [primes def_n]]] := two; have union :=
  fact_IV_holds primes.
rewrite -def_n in union; apply: draws_bijection.
- by rewrite (map_inj_uniq of_nat_inj) qr_uniq.
- rewrite /= inE andbT; apply: contraL in_y => /eqP[<-]; apply/negP => /apart.
  by rewrite Z.mod_small ?one_in_qr //; lia.
- rewrite muln2 -addnn {2}(as_many_residues two) !size_map -size_cat.
  by apply: uniq_leq_size (jacobi_one_uniq _) _ => x; rewrite mem_cat union.
- move=> a b in_a; rewrite !inE => /orP[] /eqP->; cbn [int_in].
    by rewrite plain //; apply: mem_nats_sub (into _ in_a) => x;
      rewrite union => ->.
  exact: mem_nats_sub (@qnr_one_jacobi_one _) (signed _ in_a).
move=> a b c d in_a + in_c; rewrite !inE => /orP[] /eqP-> /orP[] /eqP->;
  cbn [int_in];
  rewrite ?plain // => same.
- by case: same => /injective->.
- by have /apart := signed _ in_c; rewrite -same into.
- by have /apart := signed _ in_a; rewrite same into.
by case: (times_injective (qnr_one_unit two in_y) (unit _ in_a)
  (unit _ in_c) same) => /injective->.
Qed.

End Masks.

Lemma tuple_mask {R : realFieldType} (f : value -> R) n k u (c : seq value) :
    u * u = 1 ->
  let tuples := map VList (choices (nseq (Z.to_nat k) (below n))) in
  let at_ l j := int_in (nth (VInt 0) l (Z.to_nat (int_in j))) in
  average tuples f = average tuples (fun t => average [:: VList [::]] (fun=>
    f (VList [seq VInt ((u * (at_ (list_in t) j + -1 * at_ c j)) mod n)
             | j <- below k]))).
Proof.
move=> sign tuples at_; have unit : Z.gcd u n =? 1.
  have [] : u = 1 \/ u = -1 by nia.
    by move->; rewrite Z.gcd_1_l.
  by move->; apply: minus_one_unit.
pose F j a := VInt ((u * (int_in a + -1 * int_in (nth (VInt 0) c j))) mod n).
transitivity (average tuples (fun t => f (VList (list_in t)))).
  by apply: eq_average => ? /mapP[t _ ->].
rewrite (@memberwise R _ F _ _ (fun t => f (VList t))) => [|j g].
  apply: eq_average => t _; rewrite average_cst // -map_comp Z.sub_0_r.
  by congr (f (VList _)); apply: eq_map => j; rewrite /at_ /= Nat2Z.id.
rewrite (affine_mask g n u (- u * int_in (nth (VInt 0) c j)) (F j)) //
  => [|z _].
  by apply: eq_average => a _; rewrite average_cst.
by congr (VInt (_ mod _)); cbn [int_in]; ring.
Qed.
