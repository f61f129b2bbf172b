(** Rabin's reduction: finding square roots modulo n is as hard as factoring n.
    examples/rabin.game has the same games.

<<
  rabin_factorer A == asks A for a root of the square of a random x, and takes
                      the gcd of n with the sum of x and that root
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import prime.
From Residua Require Import ManyToOne Residues Blum FactStatements Semiprime.
From Residua Require Import GameTactics Factoring ResidueTransformations.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.

Definition rabin_factorer {R : realFieldType} (A : nat -> nat -> distr R nat)
    (n : nat) : distr R nat :=
  x <$ units n ;;
  r <- A n (square n x) ;;
  ret (gcdn (x + r) n).

Section Rabin.
Variables p q : nat.
Hypothesis primes_pq : distinct_odd_primes p q.
Local Notation n := (p * q).

Let prime_p : prime p. Proof. by case/and5P: primes_pq. Qed.
Let prime_q : prime q. Proof. by case/and5P: primes_pq. Qed.
Let odd_q : odd q. Proof. by case/and5P: primes_pq. Qed.

Lemma gcd_proper_factor a : (p %| a) != (q %| a) -> proper_factor n (gcdn a n).
Proof.
move=> just_one; have n_gt0 := semiprime_gt0 primes_pq.
rewrite /proper_factor dvdn_gcdr andbT (ltn_neqAle 1) (ltn_neqAle _ n).
rewrite gcdn_gt0 n_gt0 orbT dvdn_leq ?dvdn_gcdr //.
rewrite eq_sym -/(coprime a n) coprimeMr.
rewrite ![coprime a _]coprime_sym !prime_coprime // (sameP eqP gcdn_idPr).
rewrite Gauss_dvd ?semiprime_coprime //.
by move: just_one; do 2!case: (_ %| a).
Qed.

(** Each unit x has a twin with the same square: u * x, where u is 1 modulo p
    and -1 modulo q. Any root of that square splits n with one of the two. *)

Section Twin.
Variable u : nat.
Hypotheses (u_mod_p : u = 1 %[mod p]) (u_mod_q : q %| u + 1).

Let twin (x : nat) : nat := u * x %% n.

Lemma square_twin x : square n (twin x) = square n x.
Proof.
apply/eqP; rewrite /square modnXm chinese_remainder ?semiprime_coprime //.
rewrite !eq_sqr_mod_prime // -modnMml u_mod_p modnMml mul1n eqxx /=.
by rewrite -mulSnr -addn1 dvdn_mulr ?orbT.
Qed.

Lemma twin_splits x r : coprime x n -> square n r = square n x ->
  proper_factor n (gcdn (x + r) n) || proper_factor n (gcdn (twin x + r) n).
Proof.
rewrite coprimeMr => /andP[_ unit_x] /esym/eqP.
rewrite chinese_remainder ?semiprime_coprime // => /andP[_].
rewrite eq_sqr_mod_prime // => root_r.
have twin_p : (p %| twin x + r) = (p %| x + r).
  rewrite /dvdn -modnDml modn_dvdm ?dvdn_mulr // -modnMml u_mod_p modnMml.
  by rewrite mul1n modnDml.
have twin_q : (q %| twin x + r) = (x == r %[mod q]).
  rewrite /dvdn -modnDml modn_dvdm ?dvdn_mull // modnDml -[0](mod0n q).
  rewrite -(eqn_modDl x) addn0 addnA -mulSn -addn1 -modnDml.
  by rewrite (eqP (dvdn_mulr x u_mod_q)) eq_sym.
have : ~~ ((x == r %[mod q]) && (q %| x + r)).
  apply/andP => -[/eqP same]; rewrite /dvdn -modnDmr -same modnDmr addnn -mul2n.
  rewrite -/(q %| _) Gauss_dvdr ?coprimen2 //; apply/negP.
  by rewrite -prime_coprime // coprime_sym.
move: (@gcd_proper_factor (x + r)) (@gcd_proper_factor (twin x + r)) root_r.
rewrite twin_p twin_q; do 2!case: proper_factor => //.
by case: (p %| _); case: (q %| _); case: (_ == _ %[mod q]); auto.
Qed.

End Twin.

Theorem rabin_reduction (R : realFieldType) (A : nat -> nat -> distr R nat) :
  (chance (square_root_game n A) / 2%:R <=
   chance (factoring_game n (rabin_factorer A)))%R.
Proof.
have semiprime_n := odd_semiprime_mul primes_pq.
have [u /units_coprime unit_u [u_mod_p u_pred]] :=
  chinese_unit primes_pq (coprime1n p) (coprimePn (prime_gt0 prime_q)).
have u_mod_q : q %| u + 1.
  by rewrite /dvdn -modnDml u_pred modnDml addn1 prednK ?prime_gt0 ?modnn.
pose splits x :=
  r <- A n (square n x) ;; ret (proper_factor n (gcdn (x + r) n)).
have -> : factoring_game n (rabin_factorer A) === (x <$ units n ;; splits x).
  by same_game.
have twins :
    (x <$ units n ;; splits (u * x %% n)) === (x <$ units n ;; splits x).
  by apply: sample_bijection (mul_unit_bijection unit_u) _ _; auto with games.
rewrite ler_pdivr_mulr ?ltr0n // mulr_natr mulr2n -{2}twins.
rewrite /square_root_game -sample_square_unit // !chance_bind -expectD.
apply: (ler_expect_surely (surely_uniform _)); first by auto with games.
move=> x /units_coprime unit_x; rewrite /splits square_twin // !chance_test.
apply: le_trans (ler_Pr_or _ _ _); apply: ler_Pr => r /eqP.
exact: twin_splits.
Qed.

End Rabin.
