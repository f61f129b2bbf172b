(** Changes of variable in a draw of a tuple.

<<
     tuples_of l k == the lists of k members of l, as values
     changed j a t == the list t with a at position j, if it has one
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives.
From Residua Require Import TermMeaning FlowchartMeaning SetLaws StringLaws.
From Residua Require Import Averages DrawLaws MaskLaws TableLaws.

Import GRing.Theory.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Local Notation tuples_of l k := (map VList (choices (nseq k l))).
Local Notation strings k := (map VList (all_bitstrings k)).
Local Notation at_ l j := (nth (VInt 0) l j).

Fixpoint changed (j : nat) (a : value) (t : seq value) {struct t}
    : seq value :=
  if t is h :: t then if j is j.+1 then h :: changed j a t else a :: t
  else [::].

Lemma overlaid_once key a t : overlaid [:: (key, a)] t =
  changed (index key (map of_nat (iota 0 (size t)))) a t.
Proof.
suff general first :
    changed (index key (map of_nat (iota first (size t)))) a t =
    [seq if key == of_nat (first + j) then a else at_ t j
    | j <- iota 0 (size t)].
  by rewrite general; apply: eq_map => j /=; case: ifP.
elim: t first => //= h t IH first; rewrite addn0 eq_sym (iotaDl 1 0) -map_comp.
case: eqP => [-> | _]; congr (_ :: _).
  rewrite -[LHS](mkseq_nth (VInt 0)); apply: eq_map => j /=.
  by case: eqP => // -[]; lia.
by rewrite IH; apply: eq_map => j /=; rewrite addnA addn1.
Qed.

Lemma flatten_strings n t : all (mem (strings n)) t ->
  primitive_function Flatten [:: VList t] =
  Some (VList (flatten (map list_in t))).
Proof.
by elim: t => //= _ t IH /andP[/mapP[a _ ->] /IH]; case: lists => // ? [<-].
Qed.

Section Tuples.
Context {R : realFieldType}.
Implicit Types (f : value -> R) (l : seq value).

Lemma next_member f l k : average (tuples_of l k.+1) f =
  average l (fun a =>
    average (tuples_of l k) (fun t => f (VList (a :: list_in t)))).
Proof. by rewrite -two_drawsE /= map_allpairs allpairs_mapr. Qed.

Lemma no_second f (u : value) : average [:: u] f = f u.
Proof. by rewrite /average big_seq1 invr1 mul1r. Qed.

Lemma one_member_anew f l k j : 0 < size l -> average (tuples_of l k) f =
  average l (fun a =>
    average (tuples_of l k) (fun t => f (VList (changed j a (list_in t))))).
Proof.
move=> gt0; elim: k j f => [|k IH] j f.
  rewrite no_second -[LHS](average_cst _ gt0); apply: eq_average => a _.
  by rewrite no_second.
rewrite next_member; under [RHS]eq_average do rewrite next_member.
case: j => [|j]; first by apply: eq_average => a _ /=; rewrite average_cst.
rewrite [RHS]average_swap; apply: eq_average => h _.
by rewrite (IH j); do 2 apply: eq_average => ? _.
Qed.

Lemma lazy_member f l k key : 0 < size l -> average (tuples_of l k) f =
  average l (fun a => average (tuples_of l k) (fun t =>
    f (VList (overlaid [:: (key, a)] (list_in t))))).
Proof.
move/(one_member_anew f _ k (index key (map of_nat (iota 0 k))))->.
apply: eq_average => a _; apply: eq_average => t.
by rewrite mem_listed mem_tuples overlaid_once => /and3P[_ /eqP->].
Qed.

Lemma in_blocks f n k : average (strings (n * k)) f =
  average (tuples_of (strings n) k) (fun t =>
    f (odflt (VInt 0) (primitive_function Flatten [:: t]))).
Proof.
transitivity (average (tuples_of (strings n) k) (fun t =>
    f (VList (flatten (map list_in (list_in t)))))); last first.
  apply: eq_average => _ /mapP[t + ->]; rewrite mem_tuples.
  by case/andP=> _ /flatten_strings->.
elim: k f => [|k IH] f; first by rewrite muln0 !no_second.
have := @two_strings _ f (Z.of_nat (n * k.+1)) (Z.of_nat n) (Z.of_nat (n * k)).
rewrite next_member !Nat2Z.id => ->; try lia.
by apply: eq_average => a _; rewrite IH.
Qed.

Lemma block_mask f n c : all (mem (strings n)) c ->
  average (tuples_of (strings n) (size c)) f =
  average (tuples_of (strings n) (size c)) (fun t =>
    f (VList [seq VList (xored (list_in (at_ (list_in t) j))
                          (list_in (at_ c j)))
             | j <- iota 0 (size c)])).
Proof.
move=> /allP blocks; pose F j a :=
  if j < size c then VList (xored (list_in a) (list_in (at_ c j))) else a.
transitivity (average (tuples_of (strings n) (size c)) (f \o VList \o list_in)).
  by apply: eq_average => _ /mapP[t _ ->].
rewrite (@memberwise _ _ F _ _ (f \o VList)) => [|j h].
  apply: eq_average => t _; congr (f (VList _)); apply/eq_in_map => j.
  by rewrite mem_iota /F /= => ->.
rewrite /F; case: ltnP => // /(mem_nth (VInt 0))/blocks.
rewrite [mem _ _]mem_strings => /and3P[_ /eqP<- /(xor_mask h)->].
by apply: eq_average => a _; rewrite no_second.
Qed.

Lemma reversal f l k : uniq l -> average (tuples_of l k) f =
  average (tuples_of l k) (fun t => average [:: VList [::]] (fun=>
    f (VList [seq at_ (list_in t) (k - j.+1) | j <- iota 0 k]))).
Proof.
have reverses t : t \in choices (nseq k l) ->
    [seq at_ t (k - j.+1) | j <- iota 0 k] = rev t.
  rewrite mem_tuples => /andP[/eqP<- _]; rewrite -[RHS](mkseq_nth (VInt 0)).
  by rewrite size_rev; apply/eq_in_map => j /[!mem_iota] ?; rewrite nth_rev.
move=> once; apply: draw_bijection => //.
- by rewrite (map_inj_uniq VList_inj) tuples_uniq.
- move=> _ /mapP[t in_t ->]; rewrite /= reverses // map_f //.
  by rewrite mem_tuples size_rev all_rev -mem_tuples.
move=> _ _ /mapP[a ? ->] /mapP[b ? ->] /=; rewrite !reverses //.
by case=> /(can_inj revK)->.
Qed.

Lemma from_the_end f l (k : Z) : uniq l ->
  let tuples := tuples_of l (Z.to_nat k) in
  average tuples f = average tuples (fun t => average [:: VList [::]] (fun=>
    f (VList [seq at_ (list_in t) (Z.to_nat (k + -1 * 1 + -1 * int_in j))
             | j <- ints_from 0 (Z.to_nat (k - 0)) & true]))).
Proof.
move/(reversal f _ (Z.to_nat k)) => /= ->; do 2 apply: eq_average => ? _.
rewrite filter_predT Z.sub_0_r -map_comp; congr (f (VList _)).
by apply: eq_map => j; congr nth; cbn [int_in]; lia.
Qed.

End Tuples.
