(** The premises of the asymptotic theorems can all hold at once, for attackers
    that do look at their input. No one can prove the assumption for the class
    of polynomial time, so the class here is one for which it is a theorem.

<<
         two_moduli == a generator: (3, 7) or (7, 11), whatever the parameter
    nearly_random B == each answer of B is a fair coin, up to a negligible bias
         rarely k G == play G with probability 2^-k, and else toss a coin
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Bitstrings Negligible GameTactics Guessing.
From Residua Require Import Residuosity ResiduosityAssumption.
From Residua Require Import GMSecurity BBSSecurity Asymptotic.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Instances.
Context {R : realFieldType}.

Definition two_moduli (k : nat) : distr R (nat * nat) :=
  uniform [:: (3, 7); (7, 11)]%N.

Definition nearly_random (B : residuosity_family R) : Prop :=
  exists2 eps, negligible eps & forall k n x, advantage (B k n x) <= eps k.

Definition rarely (k : nat) (G : distr R bool) : distr R bool :=
  bits <$ bitstrings k ;;
  if bits == nseq k false then G else coin.

Lemma two_moduli_blum : blum_generator two_moduli.
Proof. by move=> k; apply: sub_surely (surely_uniform _) _ => //; apply/allP.
Qed.

Lemma nearly_random_assumption keys : residuosity_assumption keys nearly_random.
Proof.
move=> B [eps small_eps near_coin]; apply: negligible_le small_eps => k.
rewrite normr_id; do 2!apply: advantage_bind => ?.
by rewrite advantage_eqb.
Qed.

Lemma bias_rarely k G : bias (rarely k G) = (2 ^ k)%:R^-1 * bias G.
Proof.
rewrite bias_bind expect_uniform ?bitstrings_gt0 // size_bitstrings.
rewrite (bigD1_seq (nseq k false)) ?bitstrings_uniq //.
  by rewrite eqxx big1 /= ?addr0 // => bits /negbTE->; apply: bias_coin.
by rewrite mem_bitstrings size_nseq.
Qed.

Lemma advantage_rarely k G : advantage (rarely k G) <= (2 ^ k)%:R^-1.
Proof.
rewrite /advantage bias_rarely normrM normfV normr_nat.
by rewrite ler_pimulr ?invr_ge0 ?ler0n ?advantage_le1.
Qed.

(** Whatever A is, even an attacker that factors n. *)
Lemma bbs_family_rarely len A :
  nearly_random (bbs_family len (fun k n bits => rarely k (A k n bits))).
Proof.
exists (fun k => (2 ^ k)%:R^-1) => [|k n x]; first exact: negligible_exp2.
rewrite /bbs_family /bbs_residuosity_attacker /parity_to_residuosity.
have flip guess : guess (+) odd x (+) true = (guess == odd x).
  by case: guess; case: odd.
by setoid_rewrite flip; rewrite advantage_eqb advantage_rarely.
Qed.

Lemma gm_family_rarely (State : nat -> Type) A1 A2 :
  nearly_random (gm_family A1 (fun k (state : State k) c =>
                                 rarely k (A2 k state c))).
Proof.
exists (fun k => (2 ^ k)%:R^-1) => [|k n x]; first exact: negligible_exp2.
apply: advantage_bind => -[ms state]; case: ifP => _.
  by rewrite /advantage bias_coin normr0 invr_ge0 ler0n.
by rewrite advantage_eqb advantage_rarely.
Qed.

End Instances.
