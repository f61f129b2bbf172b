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
From Residua Require Import Residues Residuosity ResiduosityAssumption.
From Residua Require Import SemanticSecurity.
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

(** The two reductions keep answers close to a coin. *)

Lemma advantage_bbs_attacker len A n x (eps : R) :
    (forall bits, advantage (A bits) <= eps) ->
  advantage (bbs_residuosity_attacker len A n x) <= eps.
Proof.
rewrite /bbs_residuosity_attacker /parity_to_residuosity => near_coin.
have flip guess : guess (+) odd x (+) true = (guess == odd x).
  by case: guess; case: odd.
by setoid_rewrite flip; rewrite advantage_eqb near_coin.
Qed.

Lemma advantage_gm_attacker (State : Type) y A1 A2 n x (eps : R) :
    (forall (state : State) c, advantage (A2 state c) <= eps) ->
  advantage (gm_residuosity_attacker y A1 A2 n x) <= eps.
Proof.
move=> near_coin; apply: advantage_bind => -[ms state].
case: ifP => _; last by rewrite advantage_eqb.
by apply: le_trans (near_coin state x); rewrite /advantage bias_coin normr0.
Qed.

Lemma nearly_random_exp2 B :
  (forall k n x, advantage (B k n x) <= (2 ^ k)%:R^-1) -> nearly_random B.
Proof. by exists (fun k => (2 ^ k)%:R^-1); first exact: negligible_exp2. Qed.

(** So an attacker that plays rarely has its reduction in the class, even if it
    factors n when it does play. *)

Lemma bbs_family_rarely len A :
  nearly_random (bbs_family len (fun k n bits => rarely k (A k n bits))).
Proof.
apply: nearly_random_exp2 => k n x; apply: advantage_bbs_attacker => bits.
exact: advantage_rarely.
Qed.

Lemma bbs_bits_family_rarely len D :
  nearly_random (bbs_bits_family len (fun k n bits => rarely k (D k n bits))).
Proof.
apply: nearly_random_exp2 => k n x; apply: advantage_bbs_attacker => bits.
by do 3!apply: advantage_bind => ?; rewrite advantage_eqb advantage_rarely.
Qed.

Lemma gm_family_rarely (State : nat -> Type) A1 A2 :
  nearly_random (gm_family A1 (fun k (state : State k) c =>
                                 rarely k (A2 k state c))).
Proof.
apply: nearly_random_exp2 => k n x; apply: advantage_gm_attacker => state c.
exact: advantage_rarely.
Qed.

Lemma gm_bits_family_rarely (State : nat -> Type) len A1 A2 :
  nearly_random (gm_bits_family len A1 (fun k (state : State k) c =>
                                          rarely k (A2 k state c))).
Proof.
apply: nearly_random_exp2 => k n x; apply: advantage_gm_attacker => state c.
by do 2!apply: advantage_bind => ?; apply: advantage_rarely.
Qed.

(** Such an attacker can have an advantage that is negligible but not zero. *)
Lemma gm_rarely_broken k :
  bias (semantic_security_game (gm_generated (two_moduli k))
          (fun pk => ret (false, true, pk.1))
          (fun n c => rarely k (ret (~~ is_qr n c)))) = (2 ^ k)%:R^-1 / 2%:R.
Proof.
rewrite (gm_generated_reduction (two_moduli_blum k)).
rewrite -[RHS](expect_cst (two_moduli k)) bias_bind; apply: eq_expect => pq.
rewrite -[RHS](expect_cst (uniform (jacobi_one (pq.1 * pq.2)))) bias_bind.
apply: eq_expect => x; set b := is_qr _ x.
transitivity (bias (rarely k (ret true))).
  apply: bias_proper; same_draw=> bits; case: ifP => _; rewrite -/b.
    by case: b.
  rewrite -[X in _ === X](coin_matches (~~ b)).
  by same_draw; case: b => -[].
by rewrite bias_rarely /bias chance_ret [X in X - _]splitr mul1r addrK.
Qed.

End Instances.
