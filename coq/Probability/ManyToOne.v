(** Maps between finite sets, given as lists, whose fibres have one size.

<<
  many_to_one N f S T == f maps S into T, and each member of T is the image
                         of exactly N members of S. For N > 0 this is the
                         paper's "surjective N-to-one function".
      bijection f S T == many_to_one 1 f S T
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From Residua Require RewriteOrder.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Section ManyToOne.
Variables A B : eqType.
Implicit Types (f : A -> B) (S : seq A) (T : seq B).

Definition many_to_one (N : nat) (f : A -> B) (S : seq A) (T : seq B) : Prop :=
  {in S, forall x, f x \in T} /\
  {in T, forall y, count (fun x => f x == y) S = N}.

Definition bijection (f : A -> B) (S : seq A) (T : seq B) : Prop :=
  many_to_one 1 f S T.

Lemma many_to_oneP N f S T :
  reflect (many_to_one N f S T)
    (all (fun x => f x \in T) S &&
     all (fun y => count (fun x => f x == y) S == N) T).
Proof.
apply: (iffP andP) => [[/allP into /allP fibres] | [into fibres]].
  by split=> // y /fibres/eqP.
by split; apply/allP => // y /fibres->.
Qed.

Lemma many_to_one_onto N f S T : many_to_one N.+1 f S T ->
  {in T, forall y, exists2 x, x \in S & f x = y}.
Proof.
case=> _ fibres y /fibres fibre_y.
have /hasP[x Sx /eqP] : has (fun x => f x == y) S by rewrite has_count fibre_y.
by exists x.
Qed.

Lemma big_fibres (V : Type) (zero : V) (add : Monoid.com_law zero) f S T
    (F : A -> V) : uniq T -> {in S, forall x, f x \in T} ->
  \big[add/zero]_(x <- S) F x =
  \big[add/zero]_(y <- T) \big[add/zero]_(x <- S | f x == y) F x.
Proof.
move=> uniq_T into; rewrite (exchange_big_dep xpredT) //=.
apply: eq_big_seq => x /into T_fx; rewrite -big_filter.
by rewrite (eq_filter (eq_sym (f x))) filter_pred1_uniq ?big_seq1.
Qed.

Lemma many_to_one_size N f S T :
  uniq T -> many_to_one N f S T -> size S = N * size T.
Proof.
move=> uniq_T [into fibres]; rewrite -!sum1_size (big_fibres _ _ uniq_T into).
rewrite big_distrr; apply: eq_big_seq => y /fibres <- /=.
by rewrite muln1 sum1_count.
Qed.

(** The usual way to exhibit a bijection: by its inverse. *)
Lemma can_bijection f (g : B -> A) S T : uniq S ->
    {in S, forall x, f x \in T} -> {in T, forall y, g y \in S} ->
    {in S, cancel f g} -> {in T, cancel g f} ->
  bijection f S T.
Proof.
move=> uniq_S into back fK gK; split=> // y Ty.
rewrite (@eq_in_count _ _ (pred1 (g y))) ?count_uniq_mem ?back // => x Sx.
by apply/eqP/eqP => [<-|->]; rewrite ?fK ?gK.
Qed.

Lemma inj_bijection f S T : uniq S ->
    {in S, forall x, f x \in T} -> {in S &, injective f} -> size T <= size S ->
  bijection f S T.
Proof.
move=> uniq_S into inj_f le_TS; split=> // y Ty.
have uniq_fS : uniq (map f S) by rewrite map_inj_in_uniq.
have [|| _ onto] := @uniq_min_size _ _ T uniq_fS; rewrite ?size_map //.
  by move=> _ /mapP[x /into ? ->].
by rewrite -(count_map f (pred1 y)) count_uniq_mem // onto Ty.
Qed.

End ManyToOne.
