(** Members, sizes and repeats of the lists that the language builds.

<<
   ints_from a n == the n integers from a on, as values
    in_front l r == each member of l in front of each list of r
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Ordering Primitives Values.
From Residua Require Import ComparisonCorrect TermMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Notation ints_from a n := [seq VInt (a + Z.of_nat i) | i <- iota 0 n].
Notation in_front l r := [seq VList (h :: list_in t) | h <- l, t <- r].

Lemma VList_inj : injective VList.
Proof. by move=> l r []. Qed.

(** * Ranges *)

Lemma mem_ints a n x :
  (x \in ints_from a n) =
    [&& int_value x, a <=? int_in x & int_in x <? a + Z.of_nat n].
Proof.
apply/mapP/idP => [[i] /[!mem_iota] ? -> /= | ]; first lia.
case: x => // z /= inside; exists (Z.to_nat (z - a)); first by rewrite mem_iota;
  lia.
by congr VInt; lia.
Qed.

Lemma ints_uniq a n : uniq (ints_from a n).
Proof. by rewrite map_inj_uniq ?iota_uniq // => i j []; lia. Qed.

Lemma ints_cons a n : ints_from a n.+1 = VInt a :: ints_from (a + 1) n.
Proof.
rewrite /= Z.add_0_r (iotaDl 1 0) -map_comp; congr cons.
by apply: eq_map => i /=; congr VInt; lia.
Qed.

Lemma nth_ints a n j : (j < n)%N -> nth (VInt 0) (ints_from a n) j =
  VInt (a + Z.of_nat j).
Proof. by move=> lt; rewrite (nth_map 0%N) ?size_iota // nth_iota. Qed.

Lemma mem_bits x : (x \in ints_from 0 2%N) = bit_value x.
Proof. by rewrite !inE. Qed.

(** * Tuples *)

Lemma mem_tuples l k t : (t \in choices (nseq k l)) = (size t == k)
  && all (mem l) t.
Proof.
elim: k t => [[] // | k IH] t /=;
  apply/allpairsP/idP => [[[h r] /= [in_h + ->]] | ].
  by rewrite IH /= in_h.
by case: t => // h r /and3P[? ? ?]; exists (h, r); rewrite IH; split=> //;
  apply/andP.
Qed.

Lemma mem_listed (ls : seq (seq value)) x :
  (x \in map VList ls) = list_value x && (list_in x \in ls).
Proof.
by case: x => [n | l | m] /=; rewrite ?(mem_map VList_inj) //;
  apply/mapP => -[].
Qed.

Lemma size_tuples (l : seq value) k :
  Z.of_nat (size (choices (nseq k l))) = Z.of_nat (size l) ^ Z.of_nat k.
Proof.
elim: k => // k IH;
  rewrite [choices _]/= size_allpairs Nat2Z.inj_succ Z.pow_succ_r; lia.
Qed.

Lemma tuples_uniq (l : seq value) k : uniq l -> uniq (choices (nseq k l)).
Proof.
move=> once; elim: k => //= k IH;
  apply: allpairs_uniq => // -[? ?] [? ?] _ _ /=.
by case=> -> ->.
Qed.

Lemma strings_tuples k :
  all_bitstrings k = choices (nseq k [:: VInt 0; VInt 1]).
Proof. by elim: k => //= k ->. Qed.

Lemma mem_strings k x : (x \in map VList (all_bitstrings k)) =
  [&& list_value x, size (list_in x) == k & all bit_value (list_in x)].
Proof. by rewrite mem_listed strings_tuples mem_tuples (eq_all mem_bits). Qed.

Lemma strings_uniq k : uniq (map VList (all_bitstrings k)).
Proof. by rewrite (map_inj_uniq VList_inj) strings_tuples tuples_uniq. Qed.

Lemma size_strings k : Z.of_nat (size (all_bitstrings k)) = 2 ^ Z.of_nat k.
Proof. by rewrite strings_tuples size_tuples. Qed.

Lemma in_frontP l r x :
  reflect (exists h t, [/\ h \in l, t \in r & x = VList (h :: list_in t)])
    (x \in in_front l r).
Proof.
apply: (iffP allpairsP) => [[[h t] ?] | [h [t ?]]]; first by exists h, t.
by exists (h, t).
Qed.

Lemma in_front_uniq l r : uniq l -> uniq r -> all list_value r ->
  uniq (in_front l r).
Proof.
move=> ? ? /allP lists; apply: allpairs_uniq => // -[h t] [h' t'].
case/allpairsP=> -[a b] [_ /lists + [_ ->]] /allpairsP[[c d]
  [_ /lists + [_ ->]]] /=.
by case: b => // ?; case: d => // ? _ _ [-> ->].
Qed.

Lemma in_front_lists l r : all list_value (in_front l r).
Proof. by apply/allP => x /in_frontP[h [t [_ _ ->]]]. Qed.

(** * Order, and maps *)

Lemma precedes_cases a b : (a != b) = precedes a b (+) precedes b a.
Proof.
have [same swap _] := lawful_values a; rewrite /precedes (swap b).
case E: (compare_values a b) => /=; first by rewrite ((same b).1 E) eqxx.
  by apply/eqP => /same; rewrite E.
by apply/eqP => /same; rewrite E.
Qed.

Lemma precedes_asym a b : precedes a b && precedes b a = false.
Proof.
have [_ swap _] := lawful_values a; rewrite /precedes (swap b).
by case: compare_values.
Qed.

Lemma precedes_irrefl a : precedes a a = false.
Proof. by rewrite -[LHS]andbb precedes_asym. Qed.

Lemma precedes_either a b : precedes a b || precedes b a = (a != b).
Proof.
by rewrite precedes_cases; have := precedes_asym a b; do 2 case: precedes.
Qed.

Lemma mem_sorted l : ascending l =i l.
Proof.
elim: l => //= v l IH x; rewrite -!/(filter _ _) mem_cat !inE !mem_filter IH.
by rewrite orbCA -andb_orl precedes_either; case: eqP.
Qed.

Lemma ascending_ints a n : ascending (ints_from a n) = ints_from a n.
Proof.
elim: n a => // n IH a; rewrite ints_cons /= IH.
rewrite -![List.filter _ _]/(filter _ _).
rewrite (eq_in_filter (a2 := pred0)) ?filter_pred0; last first.
  by case=> [z|?|?]; rewrite mem_ints //= /precedes /=; case: Z.compare_spec;
    lia.
congr cons; apply/all_filterP/allP.
by case=> [z|?|?]; rewrite mem_ints //= /precedes /=; case: Z.compare_spec; lia.
Qed.

Lemma mem_with_entry k v pairs e :
  (e \in with_entry k v pairs) = (e == (k, v)) || (e.1 != k) && (e \in pairs).
Proof. by rewrite mem_cat inE !mem_filter orbCA -andb_orl precedes_either. Qed.

Lemma keys_with_entry k v pairs x :
  (x \in unzip1 (with_entry k v pairs)) = (x == k) || (x \in unzip1 pairs).
Proof.
apply/mapP/idP => [[e] + -> | ].
  by rewrite mem_with_entry => /orP[/eqP-> | /andP[_ /(map_f fst)->]];
    rewrite ?eqxx ?orbT.
case: eqVneq => [-> _ | other /mapP[e in_e same]].
  by exists (k, v); rewrite // mem_with_entry eqxx.
by exists e; rewrite // mem_with_entry -same other in_e orbT.
Qed.

Lemma size_with_entry k v pairs :
  size (with_entry k v pairs) = (count (fun e => e.1 != k) pairs).+1.
Proof.
rewrite size_cat /= addnS !size_filter; congr _.+1; elim: pairs => //= e l <-.
by rewrite -precedes_either; have := precedes_asym e.1 k; lia.
Qed.

Lemma with_entry_twice k u v pairs :
  with_entry k v (with_entry k u pairs) = with_entry k v pairs.
Proof.
rewrite /with_entry !filter_cat /= precedes_irrefl -!filter_predI.
have none p : (forall e, p e = false) -> filter p pairs = [::].
  by move/eq_filter->; apply: filter_pred0.
rewrite [X in (_ ++ X) ++ _]none ?[X in _ :: X ++ _]none ?cats0 => *;
  try exact: precedes_asym.
by congr (_ ++ _ :: _); apply: eq_filter => e /=; rewrite andbb.
Qed.

Lemma entry_among_values k pairs : k \in unzip1 pairs ->
  odflt (VMap [::]) (entry_for k pairs) \in unzip2 pairs.
Proof.
elim: pairs => //= e l IH; rewrite !inE eq_sym; case: eqP => /= [_ _ | _ /IH->].
  by rewrite eqxx.
exact: orbT.
Qed.

Lemma spare_sub l used : {subset spare l used <= l}.
Proof.
move=> x; rewrite /spare; case E: filter => [|a r] //.
by rewrite -E mem_filter => /andP[].
Qed.

Lemma spareE l used : uniq l -> (size used < size l)%N ->
  spare l used = [seq v <- l | v \notin used].
Proof.
move=> once; rewrite /spare; case none: filter => //; rewrite ltnNge.
case/negP; apply: uniq_leq_size once _ => x in_x; apply: contraT => out.
by rewrite -(in_nil x) -none mem_filter out.
Qed.

Lemma spare_size l used : (0 < size l)%N -> (0 < size (spare l used))%N.
Proof. by rewrite /spare; case: filter. Qed.

Lemma allowed_among l v : (0 < size l)%N -> allowed_answer l v \in l.
Proof. by rewrite /allowed_answer -nth0; case: ifP => // _; apply: mem_nth. Qed.
