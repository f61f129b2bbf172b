(** The class of polynomial time holds the attackers that one would try first.

<<
          by_jacobi == guesses "square" where the Jacobi symbol is 1
  by_trial_division c == looks for a factor of n below k^c, and then takes the
                       symbol modulo that factor
          any_one == a predictor: guesses 1 if it sees a 1
     keeping_modulus == chooses the bits 1 and 0, and keeps n as its state
>> *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssralg ssrnum ssrint zify.
From Residua Require Import Negligible JacobiSymbol JacobiLaws Residues Blum.
From Residua Require Import Semiprime GameTactics Residuosity.
From Residua Require Import ResiduosityAssumption ResidueTransformations.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import GameNotation Algorithms Plain Ranks Subroutines.
From Residua Require Import Execution EfficientAttackers.

Import GRing.Theory Num.Theory.
Local Open Scope string_scope.
Local Open Scope nat_scope.

Definition small_factors (bound n : nat) : seq nat :=
  [seq d <- iota 0 bound | odd d && (1 < d) && (d < n) && (n %% d == 0)].

Section Attackers.
Context {R : realFieldType}.

Definition by_jacobi (k n x : nat) : distr R bool := ret (jacobi x n == 1%R).

Definition by_trial_division (c k n x : nat) : distr R bool :=
  ret (has (fun d => jacobi x d == 1%R) (small_factors (k ^ c) n)).

Definition any_one (k n : nat) (bits : seq bool) : distr R bool :=
  ret (true \in bits).

Definition keeping_modulus (k : nat) (pk : nat * nat) :
    distr R (bool * bool * nat) :=
  ret (true, false, pk.1).

(** * Each is one expression *)

Let formula (formals : seq name) (e : expr) : algorithm :=
  alone formals {{ return e; }}.

Let formula_polynomial formals e :
  feasible_expr e -> tame xpred0 e -> polynomial_time (formula formals e).
Proof.
by move=> feasible is_tame; apply: (alone_polynomial (fun=> 0));
  rewrite /= andbT.
Qed.

Let formula_outputs (A : Type) formals e args encode (a : A) :
    feasible_expr e -> size formals = size args ->
    value_of [::] (zip formals args) e = Ok (encode a) ->
  outputs (formula formals e) args encode (ret a : distr R A).
Proof.
move=> feasible arity is_a; apply/outputs_gives => [|G].
  by rewrite /= andbT.
by apply: execute_body arity _; rewrite /= is_a expect_ret.
Qed.

Theorem by_jacobi_efficient : efficient_solver by_jacobi.
Proof.
exists (formula [:: "k"; "n"; "x"] <{ !Jacobi("x", "n") == 1 }>).
  exact: formula_polynomial.
move=> k n x /blum_integer_odd odd_n; apply: formula_outputs => //.
by cbn [zip]; find_value.
Qed.

Let power (c : nat) : expr :=
  Apply Z0 Power [:: <{ !Length("k") }>; Lit (of_nat c)].

Let value_power c k env : lookup "k" env = Some (in_unary k) ->
  value_of [::] env (Apply Z0 Range [:: power c]) =
  Ok (of_nats (iota 0 (k ^ c))).
Proof.
move=> is_k; apply: value_apply (range_nat _); apply: values_cons => //.
apply: value_apply (power_nats _ _); apply: values_cons => //.
by find_value.
Qed.

Let trial_division (c : nat) : algorithm :=
  let candidates := Apply Z0 Range [:: power c] in
  formula [:: "k"; "n"; "x"]
    <{ 1 in [for "d" in candidates
             if !Parity("d") and 1 < "d" and "d" < "n" and "n" % "d" == 0
             => !Jacobi("x", "d")] }>.

Let trial_division_outputs c k n x :
  outputs (trial_division c) [:: in_unary k; of_nat n; of_nat x] of_bool
    (by_trial_division c k n x).
Proof.
apply: formula_outputs => //; eapply value_apply.
  eapply values_cons; [find_value | eapply values_cons; last reflexivity].
  apply (value_collect of_nat (iota 0 (k ^ c))
           (fun d => odd d && (1 < d) && (d < n) && (n %% d == 0))
           (fun d => of_int (jacobi x d))).
  - exact: value_power.
  - by move=> d; find_value; lia.
  by move=> d ?; find_value; lia.
congr (Some (of_bool _)); rewrite -has_pred1 has_map.
by apply: eq_has => d; apply: eq_of_int1.
Qed.

Theorem by_trial_division_efficient c : efficient_solver (by_trial_division c).
Proof.
exists (trial_division c) => *; first exact: formula_polynomial.
exact: trial_division_outputs.
Qed.

Theorem gm_by_trial_division_efficient c :
  efficient_gm_attacker keeping_modulus (by_trial_division c).
Proof.
exists (fun=> of_nat), (formula [:: "k"; "n"; "y"] <{ [1, 0, "n"] }>).
exists (trial_division c); split=> //; try exact: formula_polynomial.
by move=> k n y _; apply: formula_outputs.
Qed.

Theorem power_length_efficient c : efficient_length R (fun k => k ^ c).
Proof.
pose rounds := Apply Z0 Range [:: power c].
exists (formula [:: "k"] <{ [for "i" in rounds if 1 => 1] }>) => [|k].
  exact: formula_polynomial.
apply: formula_outputs => //.
rewrite (value_collect of_nat _ predT (fun=> of_nat 1)
  (value_power c k _ _)) //.
rewrite filter_predT /in_unary -{2}(size_iota 0 (k ^ c)).
by congr (Ok (VList _)); elim: (iota _ _) => //= i l ->.
Qed.

Theorem any_one_efficient : efficient_predictor any_one.
Proof.
exists (formula [:: "k"; "n"; "bits"] <{ 1 in "bits" }>) => [|k n bits _].
  exact: formula_polynomial.
apply: formula_outputs => //; congr (Ok (of_bool _)).
by apply: (@mem_map _ _ of_bool _ bits true) => -[] [].
Qed.

(** * So the assumption is false of keys with a small factor *)

Lemma by_trial_division_wins c k pq : blum_pair pq -> pq.1 < k ^ c ->
  residuosity_game (pq.1 * pq.2) (by_trial_division c k) === ret true.
Proof.
case: pq => p q /[dup] /blum_pair_integer/blum_integer_odd odd_n.
case/and3P=> /= blum_p blum_q p_neq_q low.
have [prime_p prime_q] := (blum_prime_prime blum_p, blum_prime_prime blum_q).
have primes_pq : FactStatements.distinct_odd_primes p q.
  by apply/and5P; split; rewrite ?blum_prime_odd.
apply: sample_const (jacobi_one_gt0 odd_n) _ => x.
rewrite mem_jacobi_one_semiprime // bind_retl => /andP[_ /eqP /= same].
rewrite is_qr_semiprime // -same andbb (_ : has _ _ = is_qr p x) ?eqxx //.
have symbol r : prime r -> (jacobi x r == 1%R) = is_qr r x.
  by move=> ?; rewrite jacobi_prime // is_qr_prime.
apply/hasP/idP => [[d] | qr_x]; last first.
  exists p; rewrite ?symbol // mem_filter mem_iota low modnMr blum_prime_odd //.
  by rewrite prime_gt1 // ltn_Pmulr ?prime_gt1 ?prime_gt0.
rewrite mem_filter -!andbA -/(d %| _) => /and5P[_ d_gt1 lt_d dvd_d _].
have [/dvdnP[e is_d] | ] := boolP (p %| d).
  move: dvd_d lt_d; rewrite is_d mulnC dvdn_pmul2l ?prime_gt0 //.
  by case/(primeP prime_q).2/pred2P=> ->; rewrite ?ltnn // muln1 symbol.
rewrite -prime_coprime // coprime_sym => /Gauss_dvdr; move: dvd_d => /[swap]->.
move/(primeP prime_q).2/pred2P=> either.
by case: either d_gt1 => -> // _; rewrite symbol ?same.
Qed.

Theorem small_factors_break_assumption (keys : nat -> distr R (nat * nat)) c :
    eventually (fun k =>
      surely (keys k) (fun pq => blum_pair pq && (pq.1 < k ^ c)))
  -> ~ residuosity_assumption keys efficient_solver.
Proof.
move=> [k0 weak] /(_ _ (by_trial_division_efficient c)) small.
apply: (@inverse_not_negligible R _ (polynomial_cst 2)) => //.
apply: negligible_eventually_le small; exists k0 => k /weak sure.
have -> : generated_residuosity_game keys (by_trial_division c) k === ret true.
  by apply: bind_surely_const sure _ => pq /andP[];
    apply: by_trial_division_wins.
by rewrite /advantage /bias chance_ret [X in (X - _)%R]splitr mul1r
  addrK normr_id.
Qed.

End Attackers.
