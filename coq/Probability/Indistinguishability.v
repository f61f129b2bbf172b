(** Indistinguishability modulo epsilon (Section 3 of the paper).

<<
  d ===[P, eps] d' == the chances of P under d and d' differ by at most eps
     d ===[eps] d' == the same for booleans, where P is "is true"
          chance G == the probability that the game G returns true
            bias G == chance G - 1/2, the signed lead over a random player
       advantage G == |bias G|
          lead G H == chance G - chance H
           gap G H == |lead G H|
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Distribution.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition indistinguishable {R : realFieldType} {A : Type} (P : pred A)
    (eps : R) (d d' : distr R A) : Prop :=
  `|Pr d P - Pr d' P| <= eps.

Notation "d ===[ P , eps ] d'" := (indistinguishable P eps d%distr d'%distr)
  (at level 70, no associativity,
   format "'[hv' d '/'  ===[ P ,  eps ]  d' ']'") : type_scope.
Notation "d ===[ eps ] d'" :=
  (indistinguishable (fun b : bool => b) eps d%distr d'%distr)
  (at level 70, no associativity,
   format "'[hv' d '/'  ===[ eps ]  d' ']'") : type_scope.

Section Properties.
Context {R : realFieldType} {A : Type} {P : pred A}.
Implicit Types (d : distr R A) (eps : R).

Lemma indist_refl d eps : 0 <= eps -> d ===[P, eps] d.
Proof. by rewrite /indistinguishable subrr normr0. Qed.

Lemma indist_sym d d' eps : d ===[P, eps] d' -> d' ===[P, eps] d.
Proof. by rewrite /indistinguishable distrC. Qed.

Lemma indist_trans d2 d1 d3 eps eps' :
  d1 ===[P, eps] d2 -> d2 ===[P, eps'] d3 -> d1 ===[P, eps + eps'] d3.
Proof.
move=> near12 near23; apply: le_trans (ler_add near12 near23).
exact: ler_dist_add.
Qed.

Lemma indist_weaken d d' eps eps' :
  d ===[P, eps] d' -> eps <= eps' -> d ===[P, eps'] d'.
Proof. exact: le_trans. Qed.

Lemma indist0 d d' : d ===[P, 0] d' <-> Pr d P = Pr d' P.
Proof. by rewrite /indistinguishable normr_le0 subr_eq0; split=> /eqP. Qed.

Lemma eq_indist d d' : d === d' -> d ===[P, 0] d'.
Proof. by move=> eq_d; apply/indist0/eq_d. Qed.

#[export] Instance indistinguishable_proper eps :
  Proper (distr_eq ==> distr_eq ==> iff) (indistinguishable P eps).
Proof. by move=> d1 d2 eq12 d3 d4 eq34; rewrite /indistinguishable eq12 eq34.
Qed.

(** A common first draw does not increase the distance. *)
Lemma indist_bind (B : Type) (d : distr R B) (k k' : B -> distr R A) eps :
  (forall b, k b ===[P, eps] k' b) -> bind d k ===[P, eps] bind d k'.
Proof.
move=> near_k; rewrite /indistinguishable !Pr_bind -expectB.
exact: le_trans (ler_norm_expect _ _) (expect_le _ near_k).
Qed.

End Properties.

Section Advantage.
Context {R : realFieldType}.
Implicit Types G H : distr R bool.

Definition chance (G : distr R bool) : R := Pr G (fun b => b).
Definition bias (G : distr R bool) : R := chance G - 2%:R^-1.
Definition advantage (G : distr R bool) : R := `|bias G|.
Definition lead (G H : distr R bool) : R := chance G - chance H.
Definition gap (G H : distr R bool) : R := `|lead G H|.

#[export] Instance chance_proper : Proper (distr_eq ==> eq) chance.
Proof. by move=> G H; apply. Qed.

#[export] Instance bias_proper : Proper (distr_eq ==> eq) bias.
Proof. by move=> G H eq_GH; rewrite /bias eq_GH. Qed.

#[export] Instance advantage_proper : Proper (distr_eq ==> eq) advantage.
Proof. by move=> G H eq_GH; rewrite /advantage eq_GH. Qed.

#[export] Instance lead_proper : Proper (distr_eq ==> distr_eq ==> eq) lead.
Proof. by move=> G G' eq_G H H' eq_H; rewrite /lead eq_G eq_H. Qed.

#[export] Instance gap_proper : Proper (distr_eq ==> distr_eq ==> eq) gap.
Proof. by move=> G G' eq_G H H' eq_H; rewrite /gap eq_G eq_H. Qed.

Lemma chance_ret b : chance (ret b) = b%:R.
Proof. exact: Pr_ret. Qed.

Lemma chance_bind (A : Type) (d : distr R A) (k : A -> distr R bool) :
  chance (bind d k) = expect d (fun a => chance (k a)).
Proof. exact: Pr_bind. Qed.

Lemma chance_coin : chance coin = 2%:R^-1.
Proof. exact: Pr_coin. Qed.

Lemma chance_test (A : Type) (d : distr R A) (P : pred A) :
  chance (a <- d ;; ret (P a)) = Pr d P.
Proof. by rewrite chance_bind; apply: eq_expect => a; rewrite chance_ret. Qed.

Lemma expect_bool G f :
  expect G f = chance G * f true + (1 - chance G) * f false.
Proof.
rewrite -Pr_predC -!expectZr -expectD; apply: eq_expect.
by case; rewrite mul1r mul0r ?addr0 ?add0r.
Qed.

(** A game is determined by its chance. *)
Lemma eq_chance G H : chance G = chance H -> G === H.
Proof. by move=> eq_GH f; rewrite !expect_bool eq_GH. Qed.

Lemma biasE G : bias G = lead G coin.
Proof. by rewrite /lead chance_coin. Qed.

Lemma lead_trans G2 G1 G3 : lead G1 G3 = lead G1 G2 + lead G2 G3.
Proof. by rewrite /lead subrKA. Qed.

Lemma bias_bind (A : Type) (d : distr R A) (k : A -> distr R bool) :
  bias (bind d k) = expect d (fun a => bias (k a)).
Proof. by rewrite expectB expect_cst -chance_bind. Qed.

Lemma lead_bind (A : Type) (d : distr R A) (k k' : A -> distr R bool) :
  lead (bind d k) (bind d k') = expect d (fun a => lead (k a) (k' a)).
Proof. by rewrite expectB -!chance_bind. Qed.

Lemma indist_gap G H eps : G ===[eps] H <-> gap G H <= eps.
Proof. by []. Qed.

(** The paper states security as [G ===[eps] coin]. *)
Lemma indist_coin G eps : G ===[eps] coin <-> advantage G <= eps.
Proof. by rewrite /advantage biasE. Qed.

Lemma bias_coin : bias coin = 0.
Proof. by rewrite /bias chance_coin subrr. Qed.

Lemma gap_le1 G H : gap G H <= 1.
Proof.
rewrite ler_norml ler_oppl opprB !ler_subl_addr.
by rewrite !ler_paddr ?Pr_ge0 ?Pr_le1.
Qed.

Lemma advantage_le1 G : advantage G <= 1.
Proof. by rewrite /advantage biasE gap_le1. Qed.

Lemma advantage_bind (A : Type) (d : distr R A) (k : A -> distr R bool) eps :
  (forall a, advantage (k a) <= eps) -> advantage (bind d k) <= eps.
Proof.
move=> small; rewrite /advantage bias_bind.
exact: le_trans (ler_norm_expect _ _) (expect_le _ small).
Qed.

End Advantage.
