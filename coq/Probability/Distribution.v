(** Finite probability distributions (Section 3 of the paper, Figs. 1 and 2).

<<
       distr R A == finite lists of outcomes in A with weights in the ordered
                    field R that are nonnegative and add up to 1
           ret a == a, with certainty
        bind d k == draw a from d, then draw from k a
       uniform s == the member of s at a uniformly chosen position; the
                    inhabitant of the type when s is empty
            coin == a fair boolean
      expect d f == the mean of f under d
          Pr d P == the probability that P holds of a draw from d
        d === d' == d and d' give each function the same mean; a setoid
     Inhabited A == the class of types with a default element, [inhabitant]
>>
    In [distr_scope] (key [distr]), after Fig. 1 and the game language:
<<
     x <- d ;; k == bind d (fun x => k)
     x <$ s ;; k == bind (uniform s) (fun x => k)
>>
    Both also take a pattern, as in ['(x, y) <- d ;; k]. *)

From Coq Require Export Setoid Morphisms.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Export MathCompVersions.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Class Inhabited (A : Type) : Type := inhabitant : A.

#[export] Instance unit_inhabited : Inhabited unit := tt.
#[export] Instance bool_inhabited : Inhabited bool := false.
#[export] Instance nat_inhabited : Inhabited nat := 0%N.
#[export] Instance seq_inhabited (A : Type) : Inhabited (seq A) := [::].
#[export] Instance option_inhabited (A : Type) : Inhabited (option A) := None.
#[export] Instance pair_inhabited (A B : Type) (a : Inhabited A)
  (b : Inhabited B) : Inhabited (A * B) := (a, b).

Record distr (R : realFieldType) (A : Type) : Type := Distr {
  weights : seq (A * R);
  weights_ge0 : all (fun aw => 0 <= aw.2) weights;
  weights_sum1 : \sum_(aw <- weights) aw.2 = 1
}.

Declare Scope distr_scope.
Delimit Scope distr_scope with distr.
Bind Scope distr_scope with distr.

Section Constructions.
Context {R : realFieldType} {A B : Type}.

Fact ret_ge0 (a : A) : all (fun aw : A * R => 0 <= aw.2) [:: (a, 1)].
Proof. by rewrite /= ler01. Qed.

Fact ret_sum1 (a : A) : \sum_(aw <- [:: (a, 1 : R)]) aw.2 = 1.
Proof. by rewrite big_seq1. Qed.

Definition ret (a : A) : distr R A := Distr (ret_ge0 a) (ret_sum1 a).

Definition bind_weights (d : distr R A) (k : A -> distr R B) : seq (B * R) :=
  [seq (bw.1, aw.2 * bw.2) | aw <- weights d, bw <- weights (k aw.1)].

Fact bind_ge0 d k : all (fun bw => 0 <= bw.2) (bind_weights d k).
Proof.
rewrite /bind_weights; elim: (weights d) (weights_ge0 d) => //= aw s IHs.
case/andP=> aw_ge0 /IHs; rewrite all_cat all_map andbC => -> /=.
by apply: sub_all (weights_ge0 _) => bw /=; apply: mulr_ge0.
Qed.

Fact bind_sum1 d k : \sum_(bw <- bind_weights d k) bw.2 = 1.
Proof.
rewrite big_allpairs_dep -[RHS](weights_sum1 d); apply: eq_bigr => aw _ /=.
by rewrite -mulr_sumr weights_sum1 mulr1.
Qed.

Definition bind (d : distr R A) (k : A -> distr R B) : distr R B :=
  Distr (bind_ge0 d k) (bind_sum1 d k).

Definition uniform_weights (s : seq A) : seq (A * R) :=
  let w := (size s)%:R^-1 in [seq (a, w) | a <- s].

Fact uniform_ge0 s : all (fun aw => 0 <= aw.2) (uniform_weights s).
Proof.
rewrite all_map; apply: sub_all (all_predT s) => a _ /=.
by rewrite invr_ge0 ler0n.
Qed.

Fact uniform_sum1 a s : \sum_(aw <- uniform_weights (a :: s)) aw.2 = 1.
Proof.
rewrite big_map big_const_seq count_predT iter_addr_0 -[LHS]mulr_natr.
by rewrite mulVf ?pnatr_eq0.
Qed.

Definition uniform {default : Inhabited A} (s : seq A) : distr R A :=
  if s is a :: s' then Distr (uniform_ge0 (a :: s')) (uniform_sum1 a s')
  else ret inhabitant.

(* A fold, since the big operators of MathComp are locked against computation.
   [expectE] gives the sum. *)
Definition expect (d : distr R A) (f : A -> R) : R :=
  foldr (fun aw total => aw.2 * f aw.1 + total) 0 (weights d).

Definition Pr (d : distr R A) (P : pred A) : R := expect d (fun a => (P a)%:R).

Definition distr_eq (d d' : distr R A) : Prop :=
  forall f : A -> R, expect d f = expect d' f.

End Constructions.

Arguments ret : simpl never.
Arguments bind : simpl never.
Arguments uniform : simpl never.
Arguments expect : simpl never.
Arguments Pr : simpl never.

Definition coin {R : realFieldType} : distr R bool :=
  uniform [:: false; true].

Notation "d === d'" := (distr_eq d%distr d'%distr)
  (at level 70, no associativity) : type_scope.

Notation "x <- d ;; k" := (bind d (fun x => k%distr))
  (at level 100, d at level 99, k at level 200, right associativity,
   format "'[v' x  <-  d  ;; '/' k ']'") : distr_scope.
Notation "' x <- d ;; k" := (bind d (fun x => k%distr))
  (at level 100, x strict pattern, d at level 99, k at level 200,
   right associativity,
   format "'[v' ' x  <-  d  ;; '/' k ']'") : distr_scope.
Notation "x <$ s ;; k" := (bind (uniform s) (fun x => k%distr))
  (at level 100, s at level 99, k at level 200, right associativity,
   format "'[v' x  <$  s  ;; '/' k ']'") : distr_scope.
Notation "' x <$ s ;; k" := (bind (uniform s) (fun x => k%distr))
  (at level 100, x strict pattern, s at level 99, k at level 200,
   right associativity,
   format "'[v' ' x  <$  s  ;; '/' k ']'") : distr_scope.

(** * Expectation *)

Section Expectation.
Context {R : realFieldType} {A : Type}.
Implicit Types (d : distr R A) (f g : A -> R).

Lemma expectE d f : expect d f = \sum_(aw <- weights d) aw.2 * f aw.1.
Proof. by rewrite unlock. Qed.

Lemma expect_ret a f : expect (ret a) f = f a.
Proof. by rewrite expectE big_seq1 mul1r. Qed.

Lemma expect_uniform {default : Inhabited A} (s : seq A) f : (0 < size s)%N ->
  expect (uniform s) f = (size s)%:R^-1 * \sum_(a <- s) f a.
Proof. by case: s => // a s _; rewrite expectE big_map mulr_sumr. Qed.

Lemma eq_expect d f g : f =1 g -> expect d f = expect d g.
Proof. by move=> eq_fg; rewrite !expectE; under eq_bigr do rewrite eq_fg. Qed.

Lemma ler_expect d f g : (forall a, f a <= g a) -> expect d f <= expect d g.
Proof.
move=> le_fg; rewrite /expect; elim: (weights d) (weights_ge0 d) => //= aw s.
by move=> IHs /andP[aw_ge0 /IHs]; apply/ler_add/ler_wpmul2l.
Qed.

Lemma expect_cst d c : expect d (fun=> c) = c.
Proof. by rewrite expectE -mulr_suml weights_sum1 mul1r. Qed.

Lemma expect_ge0 d f : (forall a, 0 <= f a) -> 0 <= expect d f.
Proof. by move/(ler_expect d); rewrite expect_cst. Qed.

Lemma expect_le d f c : (forall a, f a <= c) -> expect d f <= c.
Proof. by move/(ler_expect d); rewrite expect_cst. Qed.

Lemma expectD d f g : expect d (fun a => f a + g a) = expect d f + expect d g.
Proof. by rewrite !expectE -big_split; under eq_bigr do rewrite mulrDr. Qed.

Lemma expectN d f : expect d (fun a => - f a) = - expect d f.
Proof. by rewrite !expectE -sumrN; under eq_bigr do rewrite mulrN. Qed.

Lemma expectB d f g : expect d (fun a => f a - g a) = expect d f - expect d g.
Proof. by rewrite expectD expectN. Qed.

Lemma expectZ d c f : expect d (fun a => c * f a) = c * expect d f.
Proof. by rewrite !expectE mulr_sumr; under eq_bigr do rewrite mulrCA. Qed.

Lemma expectZr d c f : expect d (fun a => f a * c) = expect d f * c.
Proof. by rewrite mulrC -expectZ; apply: eq_expect => a; rewrite mulrC. Qed.

Lemma expect_sum d (I : Type) (r : seq I) (P : pred I) (F : I -> A -> R) :
  expect d (fun a => \sum_(i <- r | P i) F i a) =
  \sum_(i <- r | P i) expect d (F i).
Proof.
rewrite expectE; under eq_bigr do rewrite mulr_sumr.
by rewrite exchange_big; apply: eq_bigr => i _; rewrite expectE.
Qed.

Lemma ler_norm_expect d f : `|expect d f| <= expect d (fun a => `|f a|).
Proof.
rewrite ler_norml ler_oppl -expectN !ler_expect // => a.
  exact: ler_norm.
by rewrite -normrN ler_norm.
Qed.

End Expectation.

Arguments eq_expect {R A d f} g.

Lemma expect_bind (R : realFieldType) (A B : Type) (d : distr R A)
    (k : A -> distr R B) (f : B -> R) :
  expect (bind d k) f = expect d (fun a => expect (k a) f).
Proof.
rewrite !expectE big_allpairs_dep; apply: eq_bigr => aw _.
by rewrite expectE mulr_sumr; apply: eq_bigr => bw _; rewrite mulrA.
Qed.

Lemma exchange_expect (R : realFieldType) (A B : Type) (d : distr R A)
    (d' : distr R B) (f : A -> B -> R) :
  expect d (fun a => expect d' (f a)) = expect d' (fun b => expect d (f^~ b)).
Proof.
under eq_expect do rewrite expectE.
by rewrite expect_sum expectE; apply: eq_bigr => bw _; rewrite expectZ.
Qed.

Lemma expect_coin (R : realFieldType) (f : bool -> R) :
  expect coin f = (f false + f true) / 2%:R.
Proof. by rewrite expect_uniform // big_cons big_seq1 mulrC. Qed.

(** * Equal distributions *)

Section Setoid.
Context {R : realFieldType} {A B : Type}.

#[export] Instance distr_eq_equivalence : Equivalence (@distr_eq R A).
Proof. by split=> [d f | d d' eq_d f | d1 d2 d3 eq12 eq23 f] //; rewrite eq12.
Qed.

#[export] Instance eq_sub_distr_eq : subrelation eq (@distr_eq R A).
Proof. by move=> d _ <- f. Qed.

#[export] Instance expect_proper :
  Proper (distr_eq ==> pointwise_relation A eq ==> eq) (@expect R A).
Proof. by move=> d d' eq_d f g eq_fg; rewrite eq_d; apply: eq_expect. Qed.

#[export] Instance Pr_proper : Proper (distr_eq ==> eq ==> eq) (@Pr R A).
Proof. by move=> d d' eq_d P _ <-; apply: eq_d. Qed.

#[export] Instance bind_proper :
  Proper (distr_eq ==> pointwise_relation A distr_eq ==> distr_eq)
    (@bind R A B).
Proof.
move=> d d' eq_d k k' eq_k f; rewrite !expect_bind eq_d.
by apply: eq_expect => a; apply: eq_k.
Qed.

End Setoid.

#[export] Instance ret_params : Params (@ret) 2 := {}.
#[export] Instance bind_params : Params (@bind) 3 := {}.

#[export] Hint Extern 0 (distr_eq _ _) => reflexivity : core.

(** * The monad laws (Fig. 2), and independent samples *)

Section Laws.
Context {R : realFieldType} {A B C : Type}.
Implicit Types (d : distr R A).

Lemma eq_bind d (k k' : A -> distr R B) :
  (forall a, k a === k' a) -> bind d k === bind d k'.
Proof. exact: bind_proper. Qed.

Lemma bind_retl (a : A) (k : A -> distr R B) : (x <- ret a ;; k x) === k a.
Proof. by move=> f; rewrite expect_bind expect_ret. Qed.

Lemma bind_retr d : (x <- d ;; ret x) === d.
Proof.
by move=> f; rewrite expect_bind; apply: eq_expect => a; rewrite expect_ret.
Qed.

Lemma bindA d (k : A -> distr R B) (h : B -> distr R C) :
  (y <- (x <- d ;; k x) ;; h y) === (x <- d ;; y <- k x ;; h y).
Proof.
by move=> f; rewrite !expect_bind; apply: eq_expect => a; rewrite expect_bind.
Qed.

Lemma bindC d (d' : distr R B) (k : A -> B -> distr R C) :
  (x <- d ;; y <- d' ;; k x y) === (y <- d' ;; x <- d ;; k x y).
Proof.
move=> f; rewrite !expect_bind; under eq_expect do rewrite expect_bind.
by rewrite exchange_expect; apply: eq_expect => b; rewrite expect_bind.
Qed.

Lemma bind_unused d (d' : distr R B) : (_ <- d ;; d') === d'.
Proof. by move=> f; rewrite expect_bind expect_cst. Qed.

Lemma bind_const d (k : A -> distr R B) (d' : distr R B) :
  (forall a, k a === d') -> bind d k === d'.
Proof. by move/eq_bind->; apply: bind_unused. Qed.

Lemma uniform1 {default : Inhabited A} (a : A) :
  uniform [:: a] === (ret a : distr R A).
Proof.
by move=> f; rewrite expect_uniform // expect_ret big_seq1 invr1 mul1r.
Qed.

End Laws.

(** * Probability *)

Section Probability.
Context {R : realFieldType} {A : Type}.
Implicit Types (d : distr R A) (P Q : pred A).

Lemma PrE d P : Pr d P = \sum_(aw <- weights d | P aw.1) aw.2.
Proof.
rewrite [LHS]expectE [RHS]big_mkcond; apply: eq_bigr => aw _.
by rewrite mulr_natr mulrb.
Qed.

Lemma Pr_ret a P : Pr (ret a) P = (P a)%:R :> R.
Proof. exact: expect_ret. Qed.

Lemma Pr_bind (B : Type) (d : distr R B) (k : B -> distr R A) P :
  Pr (bind d k) P = expect d (fun b => Pr (k b) P).
Proof. exact: expect_bind. Qed.

Lemma Pr_uniform {default : Inhabited A} (s : seq A) P : (0 < size s)%N ->
  Pr (uniform s) P = (count P s)%:R / (size s)%:R :> R.
Proof.
move=> s_gt0; rewrite [LHS]expect_uniform // mulrC -natr_sum -sum1_count.
by rewrite [in RHS]big_mkcond.
Qed.

Lemma eq_Pr d P Q : P =1 Q -> Pr d P = Pr d Q.
Proof. by move=> eq_PQ; apply: eq_expect => a; rewrite eq_PQ. Qed.

Lemma ler_Pr d P Q : subpred P Q -> Pr d P <= Pr d Q.
Proof.
move=> sub_PQ; apply: ler_expect => a; rewrite ler_nat.
by case: (P a) (sub_PQ a) => // ->.
Qed.

Lemma Pr_ge0 d P : 0 <= Pr d P.
Proof. by apply: expect_ge0 => a; apply: ler0n. Qed.

Lemma Pr_le1 d P : Pr d P <= 1.
Proof. by apply: expect_le => a; rewrite lern1 leq_b1. Qed.

Lemma Pr_predC d P : Pr d (fun a => ~~ P a) = 1 - Pr d P.
Proof.
rewrite -(expect_cst d 1) -expectB; apply: eq_expect => a.
by case: (P a); rewrite ?subrr ?subr0.
Qed.

Lemma ler_Pr_or d P Q : Pr d (fun a => P a || Q a) <= Pr d P + Pr d Q.
Proof.
rewrite -expectD; apply: ler_expect => a; rewrite -natrD ler_nat.
by case: (P a).
Qed.

End Probability.

Lemma Pr_coin (R : realFieldType) : Pr coin id = 2%:R^-1 :> R.
Proof. by rewrite Pr_uniform // mul1r. Qed.

(* Matching two games must not descend into their weights, where a mismatch
   takes seconds to find. [vm_compute] still unfolds these. *)
#[global] Opaque ret bind uniform.
