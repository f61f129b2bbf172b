(** Two ways to factor that pass the restrictions on the text of an algorithm,
    and that the bound on its work excludes.

<<
         of_n e == the algorithm that returns e, for an argument n
   all_divisors == trial division all the way up to n
     huge_power == a small result by way of 2^n; with such numbers for free, a
                   few operations would factor n
>> *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import zify.
From Residua Require Import Negligible Syntax Induction NumberFunctions.
From Residua Require Import Primitives Values Uses Store Meaning Resources Cost.
From Residua Require Import GameNotation Algorithms Sizes Subroutines.
From Residua Require Import Execution.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition of_n (e : expr) : algorithm := alone [:: "n"] {{ return e; }}.

Definition all_divisors : expr :=
  <{ [for "d" in !Range("n") if 0 < "d" and "n" % "d" == 0 => "d"] }>.

Definition huge_power : expr := <{ 2 ^ "n" % 3 }>.

Lemma of_n_uses e n v : value_of [::] [:: ("n", n)] e = Ok v ->
  uses Work (as_file (of_n e)) "Main" [:: n] v
    (expr_cost Work [::] [:: ("n", n)] e).
Proof.
move=> is_v; eexists; eapply ProcUses; [reflexivity | reflexivity |].
by apply/SeqUses/EndsEarly; eapply ReturnUses.
Qed.

Lemma work_ge0 a vs : 0 <= charge Work a vs.
Proof. by apply: Z.pow_nonneg; have := total_size_ge0 vs; lia. Qed.

Lemma add_up_ge0 {A : Type} (f : A -> Z) l :
  List.Forall (fun a => 0 <= f a) l -> 0 <= add_up f l.
Proof. by elim=> // *; cbn [add_up]; lia. Qed.

Lemma expr_work_ge0 constants env e : 0 <= expr_cost Work constants env e.
Proof.
have args l vars :
    List.Forall (fun e => forall env, 0 <= expr_cost Work constants env e) l ->
  0 <= add_up (expr_cost Work constants vars) l.
  by move=> each; apply: add_up_ge0; apply: List.Forall_impl each.
elim/expr_nested_ind: e env => // *; cbn [expr_cost member_charge].
all: repeat first [ apply: Z.add_nonneg_nonneg | apply: work_ge0 | solve [auto]
  | case: ifP => _ | apply/add_up_ge0/Forall_all => ? | by [] ].
Qed.

Lemma size_le_work op v vs : bit_size v <= charge Work (Applying op) (v :: vs).
Proof.
have some := total_size_ge0 vs; have one := bit_size_gt0 v.
apply: (Z.le_trans _ ((1 + add_up bit_size (v :: vs)) ^ 1)).
  by cbn [add_up]; lia.
by apply: Z.pow_le_mono_r; [cbn [add_up]; lia | case: op => // -[]].
Qed.

(** An operation costs at least the size of its result. *)
Lemma result_le_work env at_ op args v :
    value_of [::] env (Apply at_ op args) = Ok v ->
  bit_size v <= expr_cost Work [::] env (Apply at_ op args).
Proof.
cbn [expr_cost member_charge] => ->; cbn [or_else].
have := add_up_ge0 _ args (Forall_all (expr_work_ge0 [::] env) _).
by move: (or_else _ _) => vs; have := size_le_work op v vs; lia.
Qed.

Lemma linear_not_polynomial e :
    (forall n, 0 < n -> exists2 v, value_of [::] [:: ("n", VInt n)] e = Ok v &
                        n <= expr_cost Work [::] [:: ("n", VInt n)] e) ->
  ~ polynomial_time (of_n e).
Proof.
move=> slow [_ [c fast]]; have [k0 late] := polynomial_le_exp2 (Z.abs_nat c).+4.
pose k := (k0 + 3)%N; have := late k.+3 (ltac:(lia)).
have [|v /of_n_uses/fast[+ _]] := slow (2 ^ Z.of_nat k); first lia.
cbn [add_up bit_size]; rewrite Z.abs_eq ?Z.log2_pow2; try lia.
rewrite (_ : 2 + _ = Z.of_nat k.+3); last lia.
have : Z.of_nat k.+3 ^ c <= Z.of_nat (k.+3 ^ Z.abs_nat c).
  by apply: (Z.le_trans _ (Z.of_nat k.+3 ^ Z.abs c));
    [apply: Z.pow_le_mono_r|]; lia.
have -> : 2 ^ Z.of_nat k = Z.of_nat (2 ^ k) by lia.
have : (2 ^ 4 <= k.+3 ^ 4)%N by rewrite leq_exp2r.
rewrite -[(Z.abs_nat c).+4]addn4 expnD !(expnS 2).
have : (0 < 2 ^ k)%N by rewrite expn_gt0.
move: (k.+3 ^ 4)%N (k.+3 ^ Z.abs_nat c)%N (2 ^ k)%N (_ ^ c) (expr_cost _ _ _ _).
by clear; nia.
Qed.

Theorem all_divisors_slow : ~ polynomial_time (of_n all_divisors).
Proof.
apply: linear_not_polynomial => z z_gt0; rewrite -(Z2Nat.id z); last lia.
move: (Z.to_nat z) => n; rewrite -/(of_nat n); set env := [:: _].
have listed : value_of [::] env <{ !Range("n") }> = Ok (of_nats (iota 0 n)).
  by rewrite /env; find_value.
eexists.
  apply (value_collect of_nat (iota 0 n) (fun d => (0 < d) && (n %% d == 0))%N
           of_nat listed); rewrite /env => *; find_value.
have := result_le_work _ _ _ _ _ listed.
have := length_le_size (map of_nat (iota 0 n)).
rewrite /length_of size_map size_iota => long /(Z.le_trans _ _ _ _) => low.
rewrite -[Z.of_nat n]Z.add_0_r; apply: Z.add_le_mono.
  by apply: low; rewrite /of_nats; cbn [bit_size]; lia.
apply/add_up_ge0/Forall_all => w; rewrite -/expr_cost.
do 2?apply: Z.add_nonneg_nonneg; try case: ifP => // _;
  first [exact: work_ge0 | exact: expr_work_ge0].
Qed.

Theorem huge_power_slow : ~ polynomial_time (of_n huge_power).
Proof.
apply: linear_not_polynomial => n n_gt0; set env := [:: _].
have is_power : value_of [::] env <{ 2 ^ "n" }> = Ok (VInt (2 ^ n)).
  by rewrite /= (_ : 0 <=? n) //; lia.
eexists.
  by eapply value_apply; [eapply values_cons; [exact: is_power|] |];
    reflexivity.
have := result_le_work _ _ _ _ _ is_power.
cbn [bit_size]; rewrite Z.abs_eq ?Z.log2_pow2; try lia.
set inner := expr_cost _ _ _ _ => low.
rewrite -[n]Z.add_0_r -[n]Z.add_0_r; do 2!apply: Z.add_le_mono => //.
  by rewrite -[X in _ <= X]/(inner + 0); lia.
exact: work_ge0.
Qed.
