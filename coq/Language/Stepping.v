(** Symbolic execution of terms of the language, for proofs about a .game file
    at all values of its parameters.

<<
      evaluate == simplify the outcome of an expression whose variables hold
                  natural numbers, bits and lists of them
    step_* ... == the mean of a block, in terms of the block after its first
                  statement
  bit_answer adv m q == the adversary's answer to a call that allows 0 and 1
  as_outcomes d == the distribution of bits d, as outcomes of a game
    gives r m d == from the memory m, the run r returns a bit drawn from d
>> *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import bigop prime ssralg ssrnum zify.
From Residua Require Import Distribution Residues BBS Syntax Induction.
From Residua Require Import NumberFunctions Primitives Values Meaning.
From Residua Require Import Expectations.

Set Implicit Arguments.
Unset Strict Implicit.

Local Notation "op @ args" := (primitive_function op args)
  (at level 10, only parsing).
Local Notation nat2 op a b := (op @ [:: of_nat a; of_nat b]) (only parsing).

Lemma to_bool_of_bool b : to_bool (of_bool b) = Some b.
Proof. by case: b. Qed.

Lemma eq_of_bool a b : (of_bool a == of_bool b) = (a == b).
Proof. by case: a b => [] []. Qed.

Lemma eq_of_nat a b : (of_nat a == of_nat b) = (a == b).
Proof. by apply/eqP/eqP => [[/Nat2Z.inj] | ->]. Qed.

Lemma mod_nats x n : Z.modulo (Z.of_nat x) (Z.of_nat n) = Z.of_nat (x %% n).
Proof.
case: n => [|n]; first by rewrite modn0 Zmod_0_r.
apply/esym/(Z.mod_unique_pos _ _ (Z.of_nat (x %/ n.+1))); lia.
Qed.

Lemma residue_nat x n : residue (Z.of_nat x) (Z.of_nat n) = x %% n.
Proof. by rewrite /residue mod_nats Nat2Z.id. Qed.

Lemma plus_nats a b : nat2 (Integer Plus) a b = Some (of_nat (a + b)).
Proof. by congr (Some (VInt _)); lia. Qed.

Lemma times_nats a b : nat2 (Integer Times) a b = Some (of_nat (a * b)).
Proof. by congr (Some (VInt _)); lia. Qed.

Lemma square_nat a : nat2 (Integer Power) a 2 = Some (of_nat (a ^ 2)).
Proof. by congr (Some (VInt _)); rewrite Z.pow_2_r -mulnn; lia. Qed.

Lemma remainder_nats a b : 0 < b ->
  nat2 (Integer Remainder) a b = Some (of_nat (a %% b)).
Proof.
move=> b_gt0; rewrite /= (_ : Z.eqb _ _ = false); last lia.
by rewrite mod_nats.
Qed.

Lemma greater_nats a b : nat2 (Integer Greater) a b = Some (of_bool (b < a)).
Proof. by congr (Some (of_bool _)); lia. Qed.

Lemma equal_values v w : Equal @ [:: v; w] = Some (of_bool (v == w)).
Proof. by []. Qed.

Lemma unequal_values v w : Unequal @ [:: v; w] = Some (of_bool (v != w)).
Proof. by []. Qed.

Lemma xor_bits a b : Xor @ [:: of_bool a; of_bool b] = Some (of_bool (a (+) b)).
Proof. by case: a b => [] []. Qed.

Lemma xor_one a : Xor @ [:: of_bool a; of_nat 1] = Some (of_bool (a (+) true)).
Proof. by case: a. Qed.

Lemma make_list vs : MakeList @ vs = Some (VList vs).
Proof. by []. Qed.

Lemma first_bit s : 0 < size s ->
  Index @ [:: of_bits s; of_nat 0] = Some (of_bool (head false s)).
Proof. by case: s. Qed.

Lemma later_bits s : Slice @ [:: of_bits s; of_nat 1] =
    Some (of_bits (behead s)).
Proof. by rewrite /= /position /= -map_drop drop1. Qed.

Lemma index_pair v w i :
  Index @ [:: VList [:: v; w]; of_bool i] = Some (if i then w else v).
Proof. by case: i. Qed.

Lemma parity_nat x : Number Parity @ [:: of_nat x] = Some (of_bool (odd x)).
Proof. by rewrite /= (mod_nats x 2) modn2; case: (odd x). Qed.

Lemma is_prime_nat p : Number IsPrime @ [:: of_nat p] =
    Some (of_bool (prime p)).
Proof. by rewrite /= Nat2Z.id. Qed.

Section Modulus.
Variable n : nat.
Hypothesis n_gt1 : 1 < n.

Let above_one : Z.ltb 1 (Z.of_nat n). Proof. lia. Qed.
Let above_zero : Z.ltb 0 (Z.of_nat n). Proof. lia. Qed.

Lemma units_nat : Number Units @ [:: of_nat n] = Some (of_nats (units n)).
Proof. by rewrite /= above_one Nat2Z.id. Qed.

Lemma jacobi_one_nat : odd n ->
  Number JacobiOne @ [:: of_nat n] = Some (of_nats (jacobi_one n)).
Proof.
move=> n_odd.
by rewrite /= above_one Nat2Z.id Zodd_mod (mod_nats n 2) modn2 n_odd.
Qed.

Lemma is_qr_nat x : nat2 (Number IsQr) x n = Some (of_bool (is_qr n x)).
Proof. by rewrite /= above_one Nat2Z.id residue_nat is_qr_mod. Qed.

Lemma bbs_rec_nat len x : Number BbsRec @ [:: of_nat n; of_nat len; of_nat x] =
  Some (of_bits (bbs_rec n len x)).
Proof.
rewrite /= above_zero !Nat2Z.id residue_nat bbs_rec_mod.
by rewrite (_ : Z.leb _ _) //; lia.
Qed.

Lemma bbs_nat len x : Number Bbs @ [:: of_nat n; of_nat len; of_nat x] =
  Some (of_bits (bbs n len x)).
Proof.
rewrite /= above_zero !Nat2Z.id residue_nat /bbs modnXm.
by rewrite (_ : Z.leb _ _) //; lia.
Qed.

End Modulus.

Ltac reduce :=
  cbn -[primitive_function of_nat of_bool of_bits of_nats to_bool eq_op addb
        run_stmt call_proc call_attacker bbs bbs_rec prime odd leq addn muln
        expn modn Z.of_nat].

Ltac fold_literals :=
  repeat match goal with
  | |- context [VInt ?z] =>
    lazymatch z with Z0 => idtac | Zpos _ => idtac end;
    let k := eval compute in (Z.to_nat z) in change (VInt z) with (of_nat k)
  end.

Ltac apply_primitive :=
  match goal with
  | |- context [primitive_function ?op ?args] =>
    let rule := fresh in
    eassert (rule : primitive_function op args = Some _) by
      (lazymatch op with
       | Integer Plus => apply: plus_nats
       | Integer Times => apply: times_nats
       | Integer Power => apply: square_nat
       | Integer Remainder => apply: remainder_nats
       | Integer Greater => apply: greater_nats
       | Equal => apply: equal_values
       | Unequal => apply: unequal_values
       | Xor => first [apply: xor_bits | apply: xor_one]
       | MakeList => apply: make_list
       | Slice => apply: later_bits
       | Index => first [apply: index_pair | apply: first_bit]
       | Number Parity => apply: parity_nat
       | Number IsPrime => apply: is_prime_nat
       | Number Units => apply: units_nat
       | Number JacobiOne => apply: jacobi_one_nat
       | Number IsQr => apply: is_qr_nat
       | Number Bbs => apply: bbs_nat
       | Number BbsRec => apply: bbs_rec_nat
       end; by rewrite ?size_bbs);
    rewrite {}rule
  end.

Ltac evaluate :=
  repeat (reduce; fold_literals;
          first [ apply_primitive
                | progress rewrite ?eq_of_bool ?eq_of_nat ?to_bool_of_bool ]);
  reduce.

Definition as_outcomes {R : realFieldType} (d : distr R bool) :
    distr R (outcome value) :=
  (b <- d ;; ret (Ok (of_bool b)))%distr.

Definition bit_answers : seq value := [:: of_bool false; of_bool true].

Definition bit_answer {R : realFieldType} (adv : adversary R) (m : memory adv)
    (q : query) : distr R bool :=
  (am <- respond adv m q bit_answers ;; ret (am.1 == of_bool true))%distr.

Lemma allowed_bit a : allowed_answer bit_answers a =
    of_bool (a == of_bool true).
Proof.
rewrite /allowed_answer !inE orbC; have [-> // | _] := eqVneq a (of_bool true).
by case: eqP.
Qed.

Lemma load_first settings file d declared next o :
  load_one settings file d = Ok next -> load_from settings next declared = o ->
  load_from settings file (d :: declared) = o.
Proof. by move=> /= ->. Qed.

Section Steps.
Context {R : realFieldType} {M : Type} (on_fault : fault -> M -> R).
Variables (constants : bindings) (procedures : seq (name * @procedure R M)).
Variables (env : bindings) (rest : stmt) (at_ : place) (Q : flow -> M -> R)
  (m : M).
Local Notation value_of := (value_of constants env).
Local Notation after s env :=
  (mean on_fault (run_stmt constants procedures s env) Q).

Let mean_go_on p v m' :
  mean on_fault (go_on at_ p env v)
    (fun f => mean on_fault (unless_returned
      (run_stmt constants procedures rest) f) Q) m' =
  on_outcome on_fault (matched at_ p v env) (fun env => after rest env) m'.
Proof.
by rewrite mean_let; apply: eq_on_outcome => ?; rewrite mean_certain.
Qed.

Lemma step_assign x e v : value_of e = Ok v ->
  after (Seq (Assign at_ (Bind x) e) rest) env m = after rest ((x, v) :: env) m.
Proof. by move=> is_v; rewrite /= mean_and_run mean_let is_v /= mean_go_on. Qed.

Lemma step_sample (A : Type) {default : Inhabited A}
  (encode : A -> value) s x e :
  0 < size s -> value_of e = Ok (VList (map encode s)) ->
  after (Seq (Sample at_ (Bind x) e) rest) env m =
  expect (uniform s) (fun a => after rest ((x, encode a) :: env) m).
Proof.
move=> some is_s; rewrite /= mean_and_run mean_let is_s /= mean_and_run.
have -> : pick at_ (map encode s) =
  (fun m => v <$ map encode s ;; ret (Ok v, m))%distr :> @run R M _.
  by case: (s) some.
rewrite [LHS]expect_bind !expect_uniform ?size_map // big_map; congr GRing.mul.
by apply: eq_bigr => a _; rewrite expect_ret /= mean_go_on.
Qed.

Lemma step_call p x args vs callee :
  traverse value_of args = Ok vs -> lookup x procedures = Some callee ->
  after (Seq (Call at_ p x args) rest) env m =
  mean on_fault (callee at_ vs)
    (fun v => on_outcome on_fault (matched at_ p v env)
      (fun env => after rest env)) m.
Proof.
move=> is_vs found; rewrite /= mean_and_run mean_let is_vs /= mean_let found /=.
by rewrite mean_and_run; apply: eq_mean => v m'; apply: mean_go_on.
Qed.

Lemma step_if test yes no t : value_of test = Ok (of_bool t) ->
  after (Seq (If at_ test yes no) rest) env m =
  after (Seq (if t then yes else no) rest) env m.
Proof.
move=> is_t; rewrite /= mean_and_run mean_let is_t [RHS]mean_and_run.
by case: t {is_t}.
Qed.

Lemma step_skip : after (Seq Skip rest) env m = after rest env m.
Proof. by rewrite /= mean_let. Qed.

Lemma step_regroup a b : after (Seq (Seq a b) rest) env m =
    after (Seq a (Seq b rest)) env m.
Proof.
rewrite /= !mean_and_run; apply: eq_mean => -[env'|v] m' /=;
  first by rewrite mean_and_run.
by rewrite mean_certain.
Qed.

Lemma step_return e v : value_of e = Ok v ->
  after (Seq (Return at_ e) rest) env m = Q (Returned v) m.
Proof.
by move=> is_v; rewrite /= mean_and_run mean_let is_v /= mean_certain /=
  mean_certain.
Qed.

End Steps.

Section Calls.
Context {R : realFieldType} (adv : adversary R).
Variable on_fault : fault -> memory adv -> R.

Lemma mean_call_attacker x answers at_ args Q m :
  mean on_fault (call_attacker (respond adv) x answers at_ args) Q m =
  expect (respond adv m (x, args) answers)
    (fun am => Q (allowed_answer answers am.1) am.2).
Proof.
by rewrite [LHS]expect_bind; apply: eq_expect => am; rewrite expect_ret.
Qed.

Lemma mean_body at_ x (body : run flow) Q m :
  mean on_fault (must_return at_ x body) Q m =
  mean on_fault body
    (fun f => if f is Returned v then Q v
      else on_fault (Fault at_ (NoReturn x) [::])) m.
Proof.
by rewrite mean_and_run; apply: eq_mean => -[] *; rewrite mean_certain.
Qed.

End Calls.

Section Bits.
Context {R : realFieldType} {adv : adversary R}.

Definition gives (r : run value) (m : memory adv) (d : distr R bool) : Prop :=
  forall on_fault Q (g : bool -> R), (forall b m, Q (of_bool b) m = g b) ->
  mean on_fault r Q m = expect d g.

Lemma gives_answer x at_ args m :
  gives (call_attacker (respond adv) x bit_answers at_ args) m
    (bit_answer m (x, args)).
Proof.
move=> on_fault Q g forgets; rewrite mean_call_attacker expect_bind.
by apply: eq_expect => am; rewrite allowed_bit forgets expect_ret.
Qed.

Lemma gives_outcomes r m d : gives r m d ->
  (om <- r m ;; ret om.1) === as_outcomes d.
Proof.
move=> given G; rewrite !expect_bind.
rewrite -(given (fun f _ => G (Failed f)) (fun v _ => G (Ok v))) => [|b _].
  by apply: eq_expect => -[[v|f] m']; rewrite expect_ret.
by rewrite expect_ret.
Qed.

Lemma gives_after (A : Type) (a : A) k m d :
  gives (k a) m d -> gives (and_run (certain (Ok a)) k) m d.
Proof. by move=> given on_fault Q g; rewrite mean_let; apply: given. Qed.

Lemma gives_use file at_ x actuals g given m d :
  lookup x (games_of file) = Some g ->
  pass_actuals (procedures_of (respond adv) (callables_of file))
    (formal_callees g) actuals = Some given ->
  gives (must_return (declared_at g) x
           (run_stmt (visible_constants g)
              (given ++ procedures_of (respond adv) (visible_callables g))
              (declared_body g) [::])) m d ->
  gives (run_use (respond adv) file (Use at_ x actuals)) m d.
Proof.
by move=> /= -> passed ?; apply: gives_after; rewrite passed;
  apply: gives_after.
Qed.

End Bits.

(** Steps over the first statement of a block. *)
Ltac step :=
  lazymatch goal with
  | |- mean _ (run_stmt _ _ (Seq ?s _) _) _ _ = _ =>
    lazymatch s with
    | Assign _ _ _ => erewrite step_assign; [|by evaluate]
    | Call _ _ _ _ => erewrite step_call; [|by evaluate | reflexivity]
    | Return _ _ => erewrite step_return; [|by evaluate]
    | If _ _ _ _ => erewrite step_if; [|by evaluate]
    | Seq _ _ => rewrite step_regroup
    | Skip => rewrite step_skip
    end
  end.

(** Steps over a sample from the list s, whose members encode stands for. *)
Ltac step_sample_from encode s :=
  erewrite (@step_sample _ _ _ _ _ _ _ _ _ _ _ _ encode s);
    [| by [] | by evaluate].
