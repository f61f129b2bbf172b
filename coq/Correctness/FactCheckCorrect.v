(** Each verdict of the enumeration is true of its Fact.

<<
      verdict_on n fact v == what the verdict v says of the Fact
    shows_flaw N f S T v == the counterexample in v, if there is one, is a real
                            obstacle to f being N-to-one from S to T
       with_image y l == the members of the pairs in l whose image is y
         describes s l == the kernel's set s has the members of l
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div
  zify.
From Residua Require Import ManyToOne Residues Blum FactStatements Semiprime.
From Residua Require Import Congruence IntegerSymbols Descent DescentCorrect.
From Residua Require Import TailLists GmCipherCorrect Fibres FactCheck.

Local Open Scope Z_scope.
Local Notation inZ := (map Z.of_nat).

Definition verdict_on (n : nat) (fact : Prop) (v : fact_verdict) : Prop :=
  match v with
  | FactHolds => fact
  | FactFails _ => ~ fact
  | FactMeaningless _ => ~ unique_principal_roots n
  end.

Definition shows_flaw (N : nat) (f : nat -> nat) (S T : seq nat)
  (v : fact_verdict) : Prop :=
  match v with
  | FactHolds => many_to_one N f S T
  | FactFails (Escapes a b) => exists2 x, x \in S &
      [/\ a = Z.of_nat x, b = Z.of_nat (f x) & f x \notin T]
  | FactFails (WrongFibre b l) => exists2 y, y \in T &
      [/\ b = Z.of_nat y, l = inZ [seq x <- S | f x == y] & size l <> N]
  | _ => False
  end.

Definition with_image (y : Z) (pairs : seq (Z * Z)) : seq Z :=
  [seq x.2 | x <- pairs & x.1 =? y].

Lemma fibre_bucket pairs y : fibre (Bucket pairs) y = with_image y pairs.
Proof.
rewrite /= /select -[RHS]/(catrev [::] _).
by elim: pairs {1 2}[::] => //= -[z x] pairs IHpairs found;
  rewrite IHpairs /with_image /=; case: ifP.
Qed.

Lemma split_byE mask pairs clear set :
  let low x := Z.land x.1 mask =? 0 in
  split_by mask pairs clear set =
  (catrev (filter low pairs) clear, catrev (filter (predC low) pairs) set).
Proof.
by elim: pairs clear set => //= x pairs IHpairs clear set; case: ifP => /=.
Qed.

Lemma fibre_grow levels mask reversed pairs y :
  fibre (grow levels mask reversed pairs) y =
  with_image y (if reversed then rev pairs else pairs).
Proof.
elim: levels mask reversed pairs => [|levels IHlevels] mask reversed pairs.
  exact: fibre_bucket.
rewrite /= split_byE /= -!/(rev _).
case side: (_ =? 0); rewrite IHlevels; case: reversed;
  rewrite /= ?revK /with_image -?filter_rev -filter_predI; congr map;
  by apply: eq_filter => x /=; case: (Z.eqb_spec _ y) => // ->; rewrite side.
Qed.

Lemma fibresE n f g S y : (forall x, f (Z.of_nat x) = Z.of_nat (g x)) ->
  fibre (fibres n f (inZ S)) (Z.of_nat y) = inZ [seq x <- S | g x == y].
Proof.
move=> same; rewrite fibre_grow map_members_map /with_image.
by elim: S => //= x S IHS; rewrite same (_ : (_ =? _) = (g x == y));
  [case: ifP; rewrite /= IHS | lia].
Qed.

Lemma in_imageE n f g S y : (forall x, f (Z.of_nat x) = Z.of_nat (g x)) ->
  in_image (fibres n f (inZ S)) (Z.of_nat y) = has (fun x => g x == y) S.
Proof. by move=> same; rewrite /in_image (fibresE _ _ g) // has_filter;
  case: filter. Qed.

Lemma count_members_size A (l : seq A) : count_members l = Z.of_nat (size l).
Proof.
rewrite -[RHS]Z.add_0_l /count_members.
by elim: l 0 => [|a l IHl] k; rewrite /= ?IHl; lia.
Qed.

Lemma select_filter n test (P : pred nat) :
    (forall x, (x < n)%N -> test (Z.of_nat x) = P x) ->
  select_below (Z.of_nat n) (fun x => if test x then Some x else None) =
  inZ [seq x <- iota 0 n | P x].
Proof.
move=> same; rewrite select_belowE Nat2Z.id.
have : all (fun x => x < n)%N (iota 0 n) by apply/allP => x; rewrite mem_iota.
by elim: iota => //= x l IHl /andP[/same-> /IHl->]; case: ifP.
Qed.

Definition describes (s : residue_set) (l : seq nat) : Prop :=
  listed s = inZ l /\ forall x, contains s (Z.of_nat x) = (x \in l).

Lemma set_belowP n test (P : pred nat) :
    (forall x, (x < n)%N -> test (Z.of_nat x) = (x \in filter P (units n))) ->
  describes (set_below (Z.of_nat n) test) (filter P (units n)).
Proof.
move=> same; rewrite /set_below (select_filter _ _ (predI P (coprime^~ n)))
  ?filter_predI.
  by split=> // x; rewrite /contains (in_imageE _ _ id) // has_pred1.
by move=> x low; rewrite same // mem_filter mem_units low.
Qed.

Lemma find_counterexample (test : Z -> bool) (P : pred nat) S :
    (forall x, test (Z.of_nat x) = P x) ->
  if List.find (fun x => ~~ test x) (inZ S) is Some a
  then exists2 x, x \in S & a = Z.of_nat x /\ ~~ P x else all P S.
Proof.
move=> same; elim: S => //= x S; rewrite same; case holds: (P x) => /=.
  by case: List.find => // a [y S_y flaw]; exists y; rewrite // inE S_y orbT.
by exists x; rewrite ?mem_head ?holds.
Qed.

Lemma check_mapP n N f g S range T :
  (forall x, f (Z.of_nat x) = Z.of_nat (g x)) ->
  describes range T ->
  shows_flaw N g S T
    (check_map (Z.of_nat N) f (inZ S) (fibres n f (inZ S)) range).
Proof.
move=> same [listed_T members]; rewrite /check_map listed_T.
have /(find_counterexample (fun x => contains range (f x)) _ S) :
  forall x, contains range (f (Z.of_nat x)) = (g x \in T).
  by move=> x; rewrite same.
case: List.find => [_ [x S_x [-> outside]]|into]; first by exists x.
pose test y := count_members (fibre (fibres n f (inZ S)) y) =? Z.of_nat N.
have /(find_counterexample test _ T) :
  forall y, test (Z.of_nat y) = (count (fun x => g x == y) S == N).
  move=> y; rewrite /test (fibresE _ _ g) // count_members_size.
  by rewrite size_map size_filter; lia.
case: List.find => [_ [y T_y [-> /eqP wrong]]|sizes].
  by exists y; rewrite // (fibresE _ _ g) // size_map size_filter.
by apply/many_to_oneP; rewrite into.
Qed.

Lemma shows_flaw_verdict n N f S T v :
  shows_flaw N f S T v -> verdict_on n (many_to_one N f S T) v.
Proof.
case: v => // -[] // a b [x member [_ b_eq flaw]] [into sizes].
  by rewrite into in flaw.
by apply: flaw; rewrite b_eq size_map size_filter sizes.
Qed.

Lemma check_allP n (fact : Prop) test (P : pred nat) S :
    (forall x, test (Z.of_nat x) = P x) -> (fact <-> {in S, forall x, P x}) ->
  verdict_on n fact (check_all test (inZ S)).
Proof.
move=> /(find_counterexample _ _ S); rewrite /check_all => + meaning.
case: List.find =>
  [a [x S_x [_ /negP fails]] /meaning/(_ x S_x) //|/allP holds].
exact/meaning.
Qed.

Lemma fact_II_from_one n y : (0 < n)%N -> y \in qnr_one n ->
  bijection (fun x => y * x %% n)%N (qr n) (qnr_one n) -> fact_II n.
Proof.
move=> n_gt0 qnr_y shift z qnr_z;
  have [r qr_r z_eq] := many_to_one_onto shift qnr_z.
apply: inj_bijection; first exact: qr_uniq.
- move=> x qr_x; rewrite -z_eq modnMml -mulnA -modnMmr; apply: shift.1.
  by rewrite mem_qr ltn_mod n_gt0 is_qr_mod is_qrM ?qr_is_qr.
- have /units_coprime/mul_unit_inj := qnr_one_units qnr_z.
  by apply: sub_in2; apply: qr_units.
by rewrite (many_to_one_size (qnr_one_uniq n) shift) mul1n.
Qed.

Theorem check_factsP n : odd n -> exists v1 v2 v3 v4 v5 v6 v7 v8,
  [/\ check_facts (Z.of_nat n) = [:: v1; v2; v3; v4; v5; v6; v7; v8],
      [/\ verdict_on n (fact_I n) v1, verdict_on n (fact_II n) v2,
          verdict_on n (fact_III n) v3 & verdict_on n (fact_IV n) v4],
      [/\ verdict_on n (fact_V n) v5, verdict_on n (fact_VI n) v6,
          verdict_on n (fact_VII n) v7 & verdict_on n (fact_VIII n) v8] &
      [/\ shows_flaw 4 (square n) (units n) (qr n) v1,
          shows_flaw 1 (square n) (qr n) (qr n) v5 &
          shows_flaw 2 (square n) (jacobi_one n) (qr n) v6]].
Proof.
move=> odd_n; have n_gt0 := odd_gt0 odd_n; rewrite /check_facts.
rewrite (select_filter _ _ (coprime^~ n)) -/(units n) => [|x _];
  last by rewrite coprimeZ.
set sqr := fun x => _ mod _.
have sqrE x : (Z.of_nat x * Z.of_nat x) mod Z.of_nat n = Z.of_nat (square n x).
  by rewrite -of_nat_muln -of_nat_modn.
set QR := set_below _ (in_image _); have is_QR : describes QR (qr n).
  apply: set_belowP => x low;
    rewrite (in_imageE _ _ (square n)) // -/(qr n) mem_qr low.
  by rewrite /is_qr (modn_small low).
have [-> in_QR] := is_QR.
set J := set_below _ (fun x => _ =? 1);
  have [-> in_J] : describes J (jacobi_one n).
  by apply: set_belowP => x low;
    rewrite -/(jacobi_one n) mem_jacobi_oneZ // low lehmer_nat.
set QNR := set_below _ _; have is_QNR : describes QNR (qnr_one n).
  rewrite /qnr_one /qnr -filter_predI; apply: set_belowP => x low.
  by rewrite filter_predI -/(qnr_one n) mem_qnr_one in_J in_QR mem_qr low.
have [listed_QNR in_QNR] := is_QNR.
have rootE x : List.hd 0
  (fibre (fibres (Z.of_nat n) sqr (inZ (qr n))) (Z.of_nat (square n x))) =
               Z.of_nat (principal_root n (square n x)).
  by rewrite (fibresE _ _ (square n)) // /principal_root /square modn_mod;
    case: filter.
have flaw N S :=
  check_mapP (Z.of_nat n) N sqr (square n) S QR (qr n) sqrE is_QR.
have given fact v : verdict_on n fact v ->
    verdict_on n fact
      (given_roots (check_map 1 sqr (inZ (qr n)) (fibres (Z.of_nat n) sqr (inZ
        (qr n))) QR)
        v).
  have := flaw 1%N (qr n); move: (check_map _ _ _ _ _) => [] // reason.
  move/(shows_flaw_verdict n) => /= not_permutation _ unique;
    apply: not_permutation.
  by split=> // x /qr_units/units_coprime; apply: square_qr.
do 8!eexists; split; first reflexivity; last by split; apply: flaw.
  split; first exact/shows_flaw_verdict/(flaw 4%N).
  - rewrite /check_shift listed_QNR (proj1 is_QR).
    case first: (qnr_one n) => [|y others] /=; first by move=> y; rewrite first.
    have qnr_y : y \in qnr_one n by rewrite first mem_head.
    have shiftE x : (Z.of_nat y * Z.of_nat x) mod Z.of_nat n =
      Z.of_nat (y * x %% n).
      by rewrite of_nat_modn of_nat_muln.
    have /(shows_flaw_verdict n) :=
      check_mapP (Z.of_nat n) 1 (fun x => (Z.of_nat y * x) mod Z.of_nat n) _
        (qr n) _ _
        shiftE is_QNR.
    by case: check_map => //= [|_ fails /(_ y qnr_y) //];
      apply: fact_II_from_one.
  - rewrite /check_sizes listed_QNR !count_members_size !size_map /fact_III.
    by case: Z.eqb_spec => /=; clear; lia.
  apply: (check_allP _ _ _ (fun x => (x \in jacobi_one n) == (x \in qr n) || (x
    \in qnr_one n))).
    by move=> x; rewrite in_J in_QR in_QNR; do 3!case: (_ \in _).
  split=> [holds x _|holds x]; first by rewrite holds.
  have [/holds/eqP //|outside] := boolP (x \in units n).
  rewrite (contraNF (@jacobi_one_units n x)) ?(contraNF (@qr_units n x)) //.
  by rewrite (contraNF (@qnr_one_units n x)).
split; [exact/shows_flaw_verdict/(flaw 1%N) | exact/shows_flaw_verdict/(flaw
  2%N) | |].
  apply/given/(check_allP _ _ _ (fun x => principal_root n (square n x) == x)).
    by move=> x; rewrite sqrE rootE; clear; lia.
  by split=> holds x /holds/eqP.
apply/given/(check_allP _ _ _ (fun x => (x \in qr n) == (odd x == odd
  (principal_root n (square n x))))).
  by move=> x; rewrite sqrE rootE in_QR !of_nat_odd; case: (_ \in _);
    do 2!case: odd.
by split=> holds x /holds/eqP.
Qed.
