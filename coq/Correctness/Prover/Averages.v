(** Means over independent draws.

<<
    averaged l f rho == the mean of f, where each (x, S) of l gives the symbol x
                        a uniform member of S, and rho gives the others
   reached l rho rho' == rho' is one of those valuations
       extensional f == f depends only on the values that a valuation gives
>> *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction TermMeaning TermFacts.
From Residua Require Import FlowchartMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition sources : Type := seq (Z * seq value).

Fixpoint reached (l : sources) (rho rho' : valuation) : Prop :=
  if l is d :: l then exists2 v, v \in d.2 & reached l (updated rho d.1 v) rho'
  else rho' = rho.

Lemma reached_elsewhere l rho rho' i :
  reached l rho rho' -> ~~ has (fun d => Z.eqb d.1 i) l -> rho' i = rho i.
Proof.
elim: l rho => [rho -> // | d l IH] rho [v _ /IH {}IH] /= /norP[other /IH->].
by rewrite /updated Z.eqb_sym (negbTE other).
Qed.

Lemma reached_rcons l d rho rho' v : reached l rho rho' -> v \in d.2 ->
  reached (l ++ [:: d]) rho (updated rho' d.1 v).
Proof.
move=> + in_v; elim: l rho => [rho -> | c l IH rho [u ? /IH]].
  by exists v.
by exists u.
Qed.

Section Averages.
Context {R : realFieldType}.
Implicit Types (S : seq value) (l : sources) (rho : valuation).

(** * One draw *)

Lemma eq_average S (f g : value -> R) : {in S, f =1 g} ->
  average S f = average S g.
Proof. by move=> same; rewrite /average (eq_big_seq _ same). Qed.

Lemma ler_average S (f g : value -> R) :
  {in S, forall v, f v <= g v} -> average S f <= average S g.
Proof.
move=> le; rewrite ler_wpmul2l ?invr_ge0 ?ler0n // !big_seq.
exact: ler_sum.
Qed.

Lemma average_cst S (c : R) : (0 < size S)%N -> average S (fun=> c) = c.
Proof.
move=> gt0; rewrite /average big_const_seq count_predT iter_addr_0.
by rewrite -[c *+ _]mulr_natl mulKf // pnatr_eq0 -lt0n.
Qed.

Lemma average_sum S (I : Type) (r : seq I) (c : I -> R) (F : I -> value -> R) :
  average S (fun v => \sum_(i <- r) c i * F i v) =
  \sum_(i <- r) c i * average S (F i).
Proof.
rewrite /average exchange_big mulr_sumr; apply: eq_bigr => i _.
by rewrite -mulr_sumr mulrCA.
Qed.

Lemma average_swap S S' (F : value -> value -> R) :
  average S (fun a => average S' (F a)) =
  average S' (fun b => average S (F^~ b)).
Proof. by rewrite /average -!mulr_sumr exchange_big mulrCA. Qed.

Definition unit_bounded (x : R) : bool := 0 <= x <= 1.

Lemma average_bounded S (f : value -> R) :
  (forall v, unit_bounded (f v)) -> unit_bounded (average S f).
Proof.
move=> bounded; case: (posnP (size S)) => [empty | gt0].
  by rewrite /average empty invr0 mul0r /unit_bounded lexx ler01.
rewrite /unit_bounded -{1}(average_cst 0 gt0) -(average_cst 1 gt0).
by rewrite !ler_average // => v _; case/andP: (bounded v).
Qed.

Lemma size_average S (f : value -> R) :
  (size S)%:R * average S f = \sum_(v <- S) f v.
Proof.
case: S => [|a S]; first by rewrite big_nil mul0r.
by rewrite mulVKf ?pnatr_eq0.
Qed.

(** Off the list B, f is at most c / |S|; on it, at most [most]. *)
Lemma average_avoiding S (B : seq value) (f : value -> R) (c most : R) :
    uniq S -> (0 < size S)%N -> 0 <= c -> 0 <= most ->
    {in S, forall v, f v <= most} ->
    {in S, forall v, v \notin B -> (size S)%:R * f v <= c} ->
  (size S)%:R * average S f <= c + (size B)%:R * most.
Proof.
move=> once gt0 c_ge0 most_ge0 everywhere off_B.
have n_gt0 : 0 < (size S)%:R :> R by rewrite ltr0n.
rewrite size_average (bigID (mem B)) /= addrC ler_add //.
  rewrite -(ler_pmul2l n_gt0) mulr_sumr.
  apply: le_trans (_ : \sum_(v <- S | v \notin B) c <= _).
    by rewrite big_seq_cond [leRHS]big_seq_cond ler_sum // => v /andP[/off_B].
  rewrite big_const_seq iter_addr_0 -[c *+ _]mulr_natl ler_wpmul2r //.
  by rewrite ler_nat count_size.
apply: le_trans (_ : \sum_(v <- S | v \in B) most <= _).
  by rewrite big_seq_cond [leRHS]big_seq_cond ler_sum //
    => v /andP[/everywhere].
rewrite big_const_seq iter_addr_0 -[most *+ _]mulr_natl ler_wpmul2r // ler_nat.
rewrite -size_filter uniq_leq_size ?filter_uniq // => v.
by rewrite mem_filter => /andP[].
Qed.

(** * Several draws *)

Implicit Types (f g : valuation -> R).

Fixpoint averaged l f rho : R :=
  if l is d :: l then average d.2 (fun v => averaged l f (updated rho d.1 v))
  else f rho.

Definition extensional f : Prop := forall rho rho', rho =1 rho' ->
  f rho = f rho'.

Lemma eq_averaged l f g rho :
  (forall rho', reached l rho rho' -> f rho' = g rho') ->
  averaged l f rho = averaged l g rho.
Proof.
elim: l rho => [|d l IH] rho same /=; first exact: same.
by apply: eq_average => v in_v; apply: IH => rho' ?; apply: same; exists v.
Qed.

Lemma ler_averaged l f g rho :
  (forall rho', reached l rho rho' -> f rho' <= g rho') ->
  averaged l f rho <= averaged l g rho.
Proof.
elim: l rho => [|d l IH] rho le /=; first exact: le.
by apply: ler_average => v in_v; apply: IH => rho' ?; apply: le; exists v.
Qed.

Lemma averaged_related (related : valuation -> valuation ->
  Prop) l f g rho rho' :
    related rho rho' ->
    (forall x v a b, has (fun d => Z.eqb d.1 x) l -> related a b ->
       related (updated a x v) (updated b x v)) ->
    (forall a b, related a b -> f a = g b) ->
  averaged l f rho = averaged l g rho'.
Proof.
move=> + + same; elim: l rho rho' => [|d l IH] rho rho' start kept /=.
  exact: same.
apply: eq_average => v _; apply: IH => [|x u a b in_x].
  by apply: kept; rewrite //= Z.eqb_refl.
by apply: kept; rewrite /= in_x orbT.
Qed.

Lemma averaged_cat l l' f rho :
  averaged (l ++ l') f rho = averaged l (averaged l' f) rho.
Proof. by elim: l rho => //= d l IH rho; apply: eq_average => v _. Qed.

Lemma averaged_sum l (I : Type) (r : seq I) (c : I -> R) (F : I -> valuation ->
  R)
    rho :
  averaged l (fun rho => \sum_(i <- r) c i * F i rho) rho =
  \sum_(i <- r) c i * averaged l (F i) rho.
Proof.
elim: l rho => //= d l IH rho; rewrite -average_sum.
by apply: eq_average => v _; apply: IH.
Qed.

Lemma averagedZ l c f rho :
  averaged l (fun rho => c * f rho) rho = c * averaged l f rho.
Proof.
have := averaged_sum l [:: tt] (fun=> c) (fun=> f) rho; rewrite big_seq1 => <-.
by apply: eq_averaged => rho' _; rewrite big_seq1.
Qed.

Lemma averagedD l f g rho :
  averaged l (fun rho => f rho + g rho) rho =
    averaged l f rho + averaged l g rho.
Proof.
have := averaged_sum l [:: f; g] (fun=> 1) id rho.
rewrite big_cons big_seq1 !mul1r => <-.
by apply: eq_averaged => rho' _; rewrite big_cons big_seq1 !mul1r.
Qed.

Lemma averaged_average l S (F : value -> valuation -> R) rho :
  averaged l (fun rho => average S (F^~ rho)) rho =
  average S (fun v => averaged l (F v) rho).
Proof.
rewrite /average mulr_sumr -averaged_sum.
by apply: eq_averaged => rho' _; rewrite mulr_sumr.
Qed.

Lemma averaged_expect l (A : Type) (d : distr R A) (F : A -> valuation ->
  R) rho :
  averaged l (fun rho => expect d (F^~ rho)) rho =
  expect d (fun a => averaged l (F a) rho).
Proof.
rewrite expectE -averaged_sum.
by apply: eq_averaged => rho' _; rewrite expectE.
Qed.

Lemma averaged_cst l c rho :
  all (fun d => 0 < size d.2)%N l -> averaged l (fun=> c) rho = c.
Proof.
elim: l rho => //= d l IH rho /andP[gt0 /IH {}IH].
by rewrite -[RHS](average_cst c gt0); apply: eq_average => v _.
Qed.

Lemma averaged0 l rho : averaged l (fun=> 0) rho = 0.
Proof.
rewrite -[RHS](mul0r (averaged l (fun=> 0) rho)) -averagedZ.
by apply: eq_averaged => *; rewrite mul0r.
Qed.

Lemma averaged_bounded l f rho :
  (forall rho, unit_bounded (f rho)) -> unit_bounded (averaged l f rho).
Proof. by move=> ?; elim: l rho => //= d l IH rho; apply: average_bounded. Qed.

Lemma averaged_le l f c rho : 0 <= c ->
  (forall rho', reached l rho rho' -> f rho' <= c) -> averaged l f rho <= c.
Proof.
move=> c_ge0 /ler_averaged/le_trans; apply; rewrite -[c]mulr1 averagedZ.
have one : unit_bounded 1 by rewrite /unit_bounded ler01 lexx.
by rewrite ler_wpmul2l //; case/andP: (averaged_bounded l rho (fun=> one)).
Qed.

(** A symbol that is not drawn may be set before or after. *)
Lemma averaged_updated l f rho x v :
    extensional f -> ~~ has (fun d => Z.eqb d.1 x) l ->
  averaged l f (updated rho x v) = averaged l (fun rho =>
    f (updated rho x v)) rho.
Proof.
move=> ext other; apply: (@averaged_related (fun a b => a =1 updated b x v))
  => //.
  move=> y u a b in_y same i; rewrite /updated same /updated.
  case: (Z.eqb_spec i y) => // ->; case: Z.eqb_spec in_y => // ->.
  by rewrite (negbTE other).
by move=> a b /ext.
Qed.

End Averages.
