(** The program of FactoringProgram.v means the reduction of
    Schemes/BBSFactoring.v. Each proc is executed beside its counterpart.

<<
   is_factor n v == the value v is a proper factor of n
>> *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Distribution Indistinguishability Amplification.
From Residua Require Import Blum Factoring BBSSecurity.
From Residua Require Import ResidueTransformations Semiprime PairwiseSampling.
From Residua Require Import BinaryDivision BBSFactoring Syntax Induction.
From Residua Require Import NumberFunctions Primitives Values Meaning.
From Residua Require Import GameNotation Evaluating BBSTerms Plain Execution.
From Residua Require Import FactoringProgram.

Local Open Scope string_scope.
Local Open Scope nat_scope.

Lemma invmod_nats {a n} : 0 < n -> coprime a n ->
  primitive_function (Number Invmod) [:: of_nat a; of_nat n] =
  Some (of_nat (inverse n a)).
Proof.
move=> n_gt0 /(has_inverse n_gt0); rewrite /= Nat2Z.id /inverse has_filter.
set found := filter _ _; rewrite (_ : filter _ _ = found); first by case: found.
apply: eq_filter => y; rewrite -Nat2Z.inj_mul mod_nats (mod_nats 1).
by rewrite multE; move: (_ %% n) (1 %% n); lia.
Qed.

Lemma gcd_proper a n :
  proper_factor n (gcdn a n) = (1 < gcdn a n) && (gcdn a n < n).
Proof. by rewrite /proper_factor dvdn_gcdr andbT. Qed.

Section Procs.
Variables (R : realFieldType) (n len size votes tries : nat).
Variable A : seq bool -> distr R bool.
Hypotheses (n_gt1 : 1 < n) (odd_n : odd n).

Let n_gt0 : 0 < n := ltnW n_gt1.
Let some_units : 0 < seq.size (Residues.units n) := units_gt0 odd_n.

Local Notation file := (factoring_file n len size votes tries).
Local Notation calls := (call_mean (respond (as_adversary A)) file).
Local Notation vote y := (parity_vote n (bbs_parity_attacker len A n) y).

Lemma predict_gives bits :
  gives (calls 1 "Predict" [:: of_bits bits]) of_bool (A bits).
Proof.
have decoded : cancel of_bool wins by case.
move=> G; rewrite [LHS]expect_bind /= (mapK decoded).
by apply: eq_expect => -[]; rewrite expect_ret.
Qed.

Lemma vote_gives y r :
  gives (calls 2 "Vote" [:: of_nat y; of_nat r]) of_bool (vote y r).
Proof.
move=> G; enter_call; rewrite /parity_vote.
execute=> [-> | /negbTE->].
  rewrite -(bind_retr coin); execute_draw of_bool => b _.
  by execute; rewrite expect_ret.
execute_draw of_nat => w _; execute.
execute_call predict_gives => first; enter_binding.
execute_call predict_gives => second; enter_binding.
by execute; rewrite expect_ret.
Qed.

Lemma majority_gives y c b near_c near_b :
  gives (calls 3 "Majority"
           [:: of_nat y; of_nat c; of_nat b; of_nat near_c; of_nat near_b])
    of_bool (guess_parity n (vote y) votes c b near_c near_b).
Proof.
move=> G; enter_call; execute.
execute_loop (fun i ones env => ones <= i /\ knows
  [:: ("y", of_nat y); ("c", of_nat c); ("b", of_nat b); ("ones", of_nat ones);
      ("near_c", of_nat near_c); ("near_b", of_nat near_b)] env).
- by [].
- move=> i ones env Q G' lt_i [low [? [? [? [? [? [? _]]]]]]] next.
  rewrite /count_vote bindA; execute_call vote_gives => v; enter_binding.
  execute; execute; first lia.
  rewrite bind_retl expect_ret; apply: next.
  by move: (v != _) => bit; rewrite modn_small; [split=> //|]; lia.
by move=> ones env [_ [_ [_ [_ [? _]]]]]; execute; rewrite expect_ret.
Qed.

Lemma root_gives y :
  gives (calls 4 "Root" [:: of_nat y]) of_nat
    (root_finder len size votes A n y).
Proof.
have some k : 0 < k -> 0 < seq.size (iota 0 k) by rewrite size_iota.
have double_gt0 : 0 < 2 * n by lia.
move=> G; enter_call.
execute_draw of_nat => a /units_coprime/(invmod_nats n_gt0) inverts.
execute_draw of_nat => b _; execute_draw of_nat => start /[!mem_iota] low.
execute_draw of_nat => near_b _.
execute_loop (fun (t : nat) near env => near < 2 * n /\ knows
  [:: ("y", of_nat y); ("a", of_nat a); ("b", of_nat b); ("near", of_nat near);
      ("near_b", of_nat near_b)] env).
- by [].
- move=> t near env Q G' /ltnW le_t [small [? [? [? [? [? _]]]]]] next.
  execute_call majority_gives => bit; enter_binding; execute.
  rewrite expect_ret; apply: next.
  have halved : halve n near bit < 2 * n by rewrite /halve; case: bit; lia.
  by rewrite (modn_small halved).
by move=> near env [_ [_ [? [_ [? _]]]]]; execute; rewrite expect_ret.
Qed.

Lemma factor_gives :
  gives (calls 5 "Factor" [::]) of_nat (bbs_factorer len size votes tries A n).
Proof.
move=> G; enter_call.
pose later d := first_found (proper_factor n) (factoring_try len size votes A n)
  (iota d (tries - d)).
eapply (execute_for (fun d _ z => z = expect (later d) (G \o of_nat))).
- by find_value.
- by rewrite /later subn0.
- move=> d env _ Q lt_d -> next returns.
  rewrite /later -(subnSK lt_d) [first_found _ _ _]/= -/(later d.+1).
  rewrite {1}/factoring_try; execute; execute; rewrite -gcd_proper.
    move=> splits; execute; rewrite splits bind_retl splits expect_ret.
    exact: returns.
  move/negbTE->; rewrite bindA; execute_draw of_nat => x _.
  rewrite bindA; execute_call root_gives => root; enter_binding.
  rewrite bind_retl; execute; execute; rewrite -gcd_proper.
    by move->; execute; rewrite expect_ret; apply: returns.
  by move/negbTE->; apply: next.
by move=> env _ ->; execute; rewrite /later subnn expect_ret.
Qed.

Theorem factor_meaning :
  call_meaning file "Factor" [::] (as_adversary A) ===
  (d <- bbs_factorer len size votes tries A n ;; ret (Ok (of_nat d))).
Proof.
apply: (behaves_gives _ _ _).1 factor_gives.
exact: (@behaves_call _ _ id _ _ 5 _ "Factor" _ [::] (embeds_id file)).
Qed.

End Procs.

Definition is_factor (n : nat) (v : value) : bool :=
  if v is VInt d then proper_factor n (Z.to_nat d) else false.

Theorem factor_chance (R : realFieldType) n len size m
    (A : seq bool -> distr R bool) :
    Residues.blum_integer n -> n < 2 ^ size -> 0 < m ->
    (m%:R^-1 <= advantage (bbs_unpredictability_game n len A))%R ->
  (2%:R^-1 <=
   Pr (call_meaning
         (factoring_file n len size (votes_for size m) (tries_for size m))
         "Factor" [::] (as_adversary A))
     (returns (is_factor n)))%R.
Proof.
move=> blum_n short m_gt0 /(bbs_factorer_chance blum_n short m_gt0).
rewrite factor_meaning ?blum_integer_gt1 ?blum_integer_odd //
  chance_test Pr_bind.
by under [X in _ -> (_ <= X)%R]eq_expect do rewrite Pr_ret /= Nat2Z.id.
Qed.
