(** Maps, and lists with a map laid over them. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Ordering NumberFunctions.
From Residua Require Import Primitives ComparisonCorrect TermMeaning SetLaws.
From Residua Require Import TranslationCorrect NestedMaps.

Local Notation entry k pairs := (odflt (VMap [::]) (entry_for k pairs)).

(** * Maps *)

Lemma precedes_through a b c : precedes a b -> precedes b c -> precedes a c.
Proof.
rewrite /precedes; case E: (compare_values a b) => // _.
by case F: (compare_values b c);
  rewrite // (compare_trans (lawful_values a) E) ?F.
Qed.

Lemma with_entry_swap k u x v pairs : x != k ->
  with_entry k u (with_entry x v pairs) = with_entry x v (with_entry k u pairs).
Proof.
rewrite -precedes_either; wlog before : k u x v / precedes x k => [sym|_].
  by move=> /[dup] either /orP[] ?; [|symmetry]; apply: sym; rewrite // orbC.
have after : precedes k x = false by have := precedes_asym x k; rewrite before.
rewrite /with_entry !filter_cat /= before after -!filter_predI -catA /=.
have none p : (forall e, p e = false) -> filter p pairs = [::].
  by move/eq_filter->; apply: filter_pred0.
have never (e : value * value) : precedes k e.1 && precedes e.1 x = false.
  by apply/andP => -[/precedes_through/[apply]]; rewrite after.
rewrite [X in _ :: _ ++ _ :: X ++ _]none ?[X in _ = (_ ++ X) ++ _]none
  ?cats0 //=; last by move=> e /=; rewrite andbC.
by congr (_ ++ _ :: _ ++ _ :: _); apply: eq_filter => e /=; rewrite andbC.
Qed.

Lemma with_entry_full k v pairs : VMap (with_entry k v pairs) != VMap [::].
Proof. by apply/eqP; rewrite /with_entry; case: filter. Qed.

Lemma values_with_entry k v pairs x :
  x \in unzip2 (with_entry k v pairs) -> (x == v) || (x \in unzip2 pairs).
Proof.
case/mapP=> e + ->; rewrite mem_with_entry.
by case/orP=> [/eqP-> | /andP[_ /(map_f snd)->]]; rewrite ?eqxx ?orbT.
Qed.

Lemma values_stay_distinct k v pairs : uniq (unzip2 pairs) ->
  v \notin unzip2 pairs -> uniq (unzip2 (with_entry k v pairs)).
Proof.
move=> once new; pose kept := [seq e <- pairs | e.1 != k].
have : perm_eq (with_entry k v pairs) ((k, v) :: kept).
  apply/permP => p; rewrite count_cat /= !count_filter addnCA -count_predUI.
  rewrite [X in (_ + (_ + X))%N](@eq_count _ _ pred0)
    ?count_pred0 ?addn0 => [|e].
    by congr addn; apply: eq_count => e /=; rewrite -andb_orr precedes_either.
  by rewrite /= andbACA precedes_asym andbF.
move/(perm_map snd)/perm_uniq->.
have : uniq (v :: unzip2 pairs) by rewrite /= new.
by apply: subseq_uniq; rewrite /= eqxx map_subseq // filter_subseq.
Qed.

Lemma entry_injective pairs a b : uniq (unzip2 pairs) ->
    a \in unzip1 pairs -> b \in unzip1 pairs ->
  (entry a pairs == entry b pairs) = (a == b).
Proof.
case: (eqVneq a b) => [-> | other]; first by rewrite eqxx.
elim: pairs => //= -[k v] l IH /andP[new /IH {}IH] /=; rewrite !inE !(eq_sym k).
case: (eqVneq a k) other => [-> | _] other.
  by rewrite (eq_sym b) (negbTE other) => _ /entry_among_values;
    apply: contraTF => /eqP<-.
case: (b == k) => //= /entry_among_values + _.
by apply: contraTF => /eqP->.
Qed.

(** * Tables that are filled *)

Lemma entries_of_rcons l e :
  entries_of (rcons l e) = with_entry e.1 e.2 (entries_of l).
Proof. exact: foldl_rcons. Qed.

Lemma keys_of_entries l x : (x \in unzip1 (entries_of l)) = (x \in unzip1 l).
Proof.
elim/last_ind: l => // l e IH.
rewrite entries_of_rcons keys_with_entry IH.
by rewrite [in RHS]/unzip1 map_rcons mem_rcons.
Qed.

Lemma entry_of_entries l e : uniq (unzip1 l) -> e \in l ->
  entry_for e.1 (entries_of l) = Some e.2.
Proof.
elim/last_ind: l => // l d IH; rewrite /unzip1 map_rcons rcons_uniq mem_rcons.
rewrite entries_of_rcons entry_for_put => /andP[new /IH {}IH].
case/predU1P=> [-> | in_e]; first by rewrite eqxx.
by rewrite ifN ?IH //; apply: contraNneq new => ->; apply: map_f.
Qed.

Lemma entry_by_position (l t : seq value) x :
    x \in l -> uniq l -> size l <= size t ->
  entry x (entries_of (zip l t)) = nth (VInt 0) t (index x l).
Proof.
move=> in_x once full.
rewrite (entry_of_entries _ (x, nth (VInt 0) t (index x l))) ?unzip1_zip //.
elim: l t in_x full {once} => // a l IH [|b t] //=; rewrite !inE (eq_sym a).
by case: (eqVneq x a) => [-> | _ /IH/[apply]->]; rewrite ?eqxx ?orbT.
Qed.

Lemma zip_one_more (l t : seq value) v : size t < size l ->
  zip l (t ++ [:: v]) = rcons (zip l t) (nth (VInt 0) l (size t), v).
Proof. by elim: t l => [|b t IH] [|a l] //= => [_ | /IH-> //]; case: l. Qed.

(** * Overlays *)

Lemma size_overlaid pairs l : size (overlaid pairs l) = size l.
Proof. by rewrite size_map size_iota. Qed.

Lemma nth_overlaid pairs l j : j < size l -> nth (VInt 0) (overlaid pairs l) j =
  odflt (nth (VInt 0) l j) (entry_for (of_nat j) pairs).
Proof. exact: nth_mkseq. Qed.

Lemma overlaid_twice j v pairs l : j \notin unzip1 pairs ->
  overlaid (with_entry j v pairs) l =
  overlaid pairs (overlaid (with_entry j v [::]) l).
Proof.
rewrite -entry_for_key => new; apply: (@eq_from_nth _ (VInt 0)) => [|i].
  by rewrite !size_overlaid.
rewrite size_overlaid => lt; rewrite !nth_overlaid ?size_overlaid //.
by rewrite !entry_for_put; case: eqP => // <-; case: entry_for new.
Qed.
