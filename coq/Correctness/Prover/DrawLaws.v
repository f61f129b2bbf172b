(** Lemma 3.1 of the paper, for means over lists of values: two draws and a
    function of them have the law of one draw if the function is a bijection.

<<
     two_draws l r F == the mean of f (F a b), for a from l and b from r
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Syntax Induction Primitives TermMeaning.
From Residua Require Import FlowchartMeaning Averages.

Set Implicit Arguments.
Unset Strict Implicit.

Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Draws.
Context {R : realFieldType}.
Variable f : value -> R.

Local Notation two_draws l r F :=
  (average l (fun a => average r (fun b => f (F a b)))).

Lemma two_drawsE l r F : average [seq F a b | a <- l, b <- r] f =
  two_draws l r F.
Proof.
rewrite /average size_allpairs big_allpairs_dep natrM invfM -mulrA.
by rewrite mulr_sumr.
Qed.

Lemma one_draw l u F : average (map F l) f = two_draws l [:: u] (fun a _ =>
  F a).
Proof. by rewrite -two_drawsE allpairs1r. Qed.

Lemma draws_bijection S l r F : uniq l -> uniq r ->
  (size S <= size l * size r)%N ->
    (forall a b, a \in l -> b \in r -> F a b \in S) ->
    (forall a b c d, a \in l -> b \in r -> c \in l -> d \in r ->
       F a b = F c d -> a = c /\ b = d) ->
  average S f = two_draws l r F.
Proof.
move=> once_l once_r few into injective; rewrite -two_drawsE.
have once : uniq [seq F a b | a <- l, b <- r].
  apply: allpairs_uniq => // -[a b] [c d] /allpairsP[[? ?] [? ? [-> ->]]].
  by case/allpairsP=> -[? ?] [? ? [-> ->]] /injective[] //= -> ->.
have sub : {subset [seq F a b | a <- l, b <- r] <= S}.
  by move=> x /allpairsP[[a b] [? ? ->]]; apply: into.
rewrite -(size_allpairs F) in few; have [sizes same] :=
  uniq_min_size once sub few.
rewrite /average sizes; congr (_ * _); apply/esym/perm_big/uniq_perm => //.
exact: leq_size_uniq once sub few.
Qed.

Lemma draw_bijection S l u F : uniq l -> (size S <= size l)%N ->
    (forall a, a \in l -> F a \in S) ->
    (forall a c, a \in l -> c \in l -> F a = F c -> a = c) ->
  average S f = two_draws l [:: u] (fun a _ => F a).
Proof.
move=> ? ? into injective; apply: draws_bijection; rewrite ?muln1 //.
  by move=> a b /into.
by move=> a b c d ? /[!inE] /eqP-> ? /eqP-> /injective->.
Qed.

Lemma same_members l r u : uniq l -> uniq r ->
    all (mem r) l -> all (mem l) r ->
  average l f = two_draws r [:: u] (fun a _ => a).
Proof.
move=> once ? /allP sub /allP ?; apply: draw_bijection => //.
exact: uniq_leq_size once sub.
Qed.

(** Keep a draw that is not used, and replace one that is. *)
Lemma rejection l used : average (spare l used) f =
  two_draws l (spare l used) (fun a b => if a \in used then b else a).
Proof.
have [/size0nil-> | gt0] := posnP (size l);
  first by rewrite /average !big_nil !mulr0.
have spare_gt0 : (0 < size (spare l used))%N by rewrite /spare; case: filter.
set mean := LHS; apply: (@mulfI _ (size l)%:R);
  first by rewrite pnatr_eq0 -lt0n.
rewrite [RHS]size_average (bigID (mem used)) -(count_predC (mem used)) natrD
  mulrDl.
congr (_ + _).
  rewrite (eq_bigr (fun=> mean)) ?big_const_seq ?iter_addr_0 ?mulr_natl //
    => a in_a.
  by apply: eq_average => b _; rewrite ifT.
rewrite (eq_bigr f) => [|a /negbTE out]; last first.
  by rewrite -[RHS](average_cst _ spare_gt0); apply: eq_average => b _;
    rewrite ifF.
rewrite -big_filter -size_filter /mean /spare; case: filter => [|a r].
  by rewrite big_nil mul0r.
exact: size_average.
Qed.

End Draws.

(** A change of variable at each position of a tuple. *)
Lemma memberwise {R : realFieldType} l (F : nat -> value -> value) k :
    (forall j (f : value -> R), average l f = average l (fun a => f (F j a))) ->
  forall f : seq value -> R,
  average (map VList (choices (nseq k l))) (fun t => f (list_in t)) =
  average (map VList (choices (nseq k l))) (fun t =>
    f [seq F j (nth (VInt Z0) (list_in t) j) | j <- iota 0 k]).
Proof.
elim: k F => [|k IH] F each f; first by rewrite /average !big_seq1.
have -> : map VList (choices (nseq k.+1 l)) =
    [seq VList (a :: list_in t) | a <- l, t <- map VList (choices (nseq k l))].
  by rewrite /= map_allpairs allpairs_mapr.
rewrite !two_drawsE (each 0%N); apply: eq_average => a _.
rewrite (IH (fun j => F j.+1) (fun j => each j.+1) (fun t => f (F 0%N a :: t))).
by apply: eq_average => t _; rewrite /= (iotaDl 1 0) -map_comp.
Qed.
