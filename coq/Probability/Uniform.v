(** Changes of variable in uniform samples: Lemma 3.1 of the paper and its
    relatives. Each says that sampling in one way and continuing with any k
    is sampling in another way and continuing with k. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Distribution Indistinguishability ManyToOne Surely.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma mem_size_gt0 (A : eqType) (s : seq A) (a : A) : a \in s -> (0 < size s)%N.
Proof. by case: s. Qed.

Section AnyType.
Context {R : realFieldType} {A B C : Type}.
Context {defaultA : Inhabited A} {defaultB : Inhabited B}.

Lemma sample_map (f : A -> B) (s : seq A) (k : B -> distr R C) :
  (0 < size s)%N -> (x <$ s ;; k (f x)) === (y <$ map f s ;; k y).
Proof.
by move=> s_gt0 g; rewrite !expect_bind !expect_uniform ?size_map // big_map.
Qed.

(** A coin that chooses between two lists of one size. *)
Lemma sample_cat (s t : seq A) (k : A -> distr R C) : size s = size t ->
  (b <- coin ;; x <$ (if b then t else s) ;; k x) === (x <$ s ++ t ;; k x).
Proof.
move=> same_size; have [/size0nil s0|s_gt0] := posnP (size s).
  move: same_size; rewrite s0 => /esym/size0nil->.
  by rewrite -[X in _ === X](bind_unused coin); apply: eq_bind; case.
move=> g; rewrite expect_bind expect_coin !expect_bind.
rewrite !expect_uniform ?size_cat -?same_size ?addn_gt0 ?s_gt0 //.
by rewrite big_cat -mulrDr addnn -muln2 natrM invfM mulrAC.
Qed.

End AnyType.

Section EqType.
Context {R : realFieldType} {A B : eqType} {C : Type}.
Context {defaultA : Inhabited A} {defaultB : Inhabited B}.
Implicit Types (S : seq A) (T : seq B).

Lemma eq_sample S (k k' : A -> distr R C) : (0 < size S)%N ->
  (forall x, x \in S -> k x === k' x) -> (x <$ S ;; k x) === (x <$ S ;; k' x).
Proof. by move=> S_gt0; apply/eq_bind_surely/surely_uniform. Qed.

Lemma sample_const S (k : A -> distr R C) (d : distr R C) : (0 < size S)%N ->
  (forall x, x \in S -> k x === d) -> (x <$ S ;; k x) === d.
Proof. by move=> S_gt0 /(eq_sample S_gt0)->; apply: bind_unused. Qed.

Lemma sample_perm S S' (k : A -> distr R C) :
  perm_eq S S' -> (x <$ S ;; k x) === (x <$ S' ;; k x).
Proof.
move=> perm_S; have [/size0nil S0|S_gt0] := posnP (size S).
  by move: perm_S; rewrite S0 perm_sym => /perm_nilP->.
move=> g; rewrite !expect_bind !expect_uniform -?(perm_size perm_S) //.
by rewrite (perm_big _ perm_S).
Qed.

(** Sample the image first, then one of the members that have it. *)
Lemma sample_fibres N (f : A -> B) S T (k : A -> distr R C) :
    many_to_one N f S T -> uniq T -> (0 < size S)%N ->
  (x <$ S ;; k x) === (y <$ T ;; x <$ [seq x <- S | f x == y] ;; k x).
Proof.
move=> f_N uniq_T S_gt0 g; have size_S := many_to_one_size uniq_T f_N.
have /andP[N_gt0 T_gt0] : (0 < N)%N && (0 < size T)%N.
  by rewrite -muln_gt0 -size_S.
case: f_N => into fibres; rewrite !expect_bind !expect_uniform //.
rewrite (big_fibres _ _ uniq_T into) size_S mulnC natrM invfM -mulrA mulr_sumr.
congr (_ * _); apply: eq_big_seq => y /fibres fibre_y /=.
by rewrite expect_bind expect_uniform size_filter fibre_y // big_filter.
Qed.

Lemma sample_many_to_one N (f : A -> B) S T (k : B -> distr R C) :
    many_to_one N f S T -> uniq T -> (0 < size S)%N ->
  (x <$ S ;; k (f x)) === (y <$ T ;; k y).
Proof.
move=> f_N uniq_T S_gt0; rewrite (sample_fibres _ f_N) //.
have /andP[N_gt0 T_gt0] : (0 < N)%N && (0 < size T)%N.
  by rewrite -muln_gt0 -(many_to_one_size uniq_T f_N).
move=> g; rewrite !expect_bind.
apply: eq_expect_surely (surely_uniform T_gt0) _ => y /f_N.2 fibre_y.
apply: sample_const => [|x]; first by rewrite size_filter fibre_y.
by rewrite mem_filter => /andP[/eqP->].
Qed.

Lemma sample_bijection (f : A -> B) S T (k : B -> distr R C) :
    bijection f S T -> uniq T -> (0 < size S)%N ->
  (x <$ S ;; k (f x)) === (y <$ T ;; k y).
Proof. exact: sample_many_to_one. Qed.

(** Lemma 3.1 as the paper words it. *)
Lemma lemma_3_1 N (f : A -> B) S T (k : B -> distr R C) (P : pred C) :
    many_to_one N f S T -> uniq T -> (0 < size S)%N ->
  (x <$ S ;; k (f x)) ===[P, 0] (y <$ T ;; k y).
Proof. by move=> f_N uniq_T S_gt0; apply/eq_indist/(sample_many_to_one _ f_N).
Qed.

(** Rejection: keep a sample that passes the test P, and replace one that
    fails by a sample of those that pass. *)
Lemma sample_filter S (P : pred A) (k : A -> distr R C) : (0 < size S)%N ->
  (x <$ S ;; if P x then k x else x' <$ filter P S ;; k x') ===
  (x <$ filter P S ;; k x).
Proof.
move=> S_gt0 g; set mean := RHS; rewrite expect_bind expect_uniform //.
apply: (canLR (mulKf _)); first by rewrite pnatr_eq0 -lt0n.
rewrite (bigID P) /= -(count_predC P) natrD mulrDl !mulr_natl; congr (_ + _).
  rewrite -big_filter -size_filter.
  have [/size0nil->|P_gt0] := posnP (size (filter P S)).
    by rewrite big_nil.
  rewrite /mean expect_bind expect_uniform // -mulr_natl.
  rewrite mulVKf ?pnatr_eq0 -?lt0n // !big_filter.
  by apply: eq_bigr => x ->.
by under eq_bigr => x /negbTE-> do []; rewrite big_const_seq iter_addr_0.
Qed.

End EqType.
