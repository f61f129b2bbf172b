(** Symbolic execution of the procs of Plain.v, beside a game of the toolbox.
    The goal equates [block_mean] of what is left of a block with the mean of
    what is left of the game.

<<
          of_int j == the integer j as a value
     knows known env == env binds the variables of known in the same way
        find_value == prove [value_of ... e = Ok ?v], where all values are
                      naturals, bits or lists of them
           execute == step over an assignment, a test or a return
   execute_draw encode, execute_call given == step over a draw or a call
>> *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssralg ssrnum ssrint ssrZ zify.
From Residua Require Import Distribution Surely Amplification JacobiSymbol.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import GameNotation Evaluating Algorithms Plain.

Set Implicit Arguments.
Unset Strict Implicit.

(** * Operators *)

Local Notation "op @ args" := (primitive_function op args)
  (at level 10, only parsing).

Definition of_int (j : int) : value := VInt (Z_of_int j).

Lemma bool_as_nat b : of_bool b = of_nat b.
Proof. by case: b. Qed.

Section Operators.
Variables a b : nat.
Local Notation both op := (op @ [:: of_nat a; of_nat b]).

Lemma minus_nats : b <= a -> both (Integer Minus) = Some (of_nat (a - b)).
Proof. by move=> ?; congr (Some (VInt _)); lia. Qed.

Lemma power_nats : both (Integer Power) = Some (of_nat (a ^ b)).
Proof.
rewrite /= (_ : Z.leb _ _); last lia.
by congr (Some (VInt _)); lia.
Qed.

Lemma quotient_nats : 0 < b -> both (Integer Quotient) = Some (of_nat (a %/ b)).
Proof.
move=> b_gt0; rewrite /= (_ : Z.eqb _ _ = false); last lia.
congr (Some (VInt _)); apply/esym/(Z.div_unique_pos _ _ _ (Z.of_nat (a %% b))).
all: lia.
Qed.

Lemma less_nats : both (Integer Less) = Some (of_bool (a < b)).
Proof. by congr (Some (of_bool _)); lia. Qed.

Lemma gcd_nats : both (Number Gcd) = Some (of_nat (gcdn a b)).
Proof. by congr (Some (VInt _)); lia. Qed.

Lemma jacobi_nats : odd b -> both (Number Jacobi) = Some (of_int (jacobi a b)).
Proof.
move=> odd_b; rewrite /= Nat2Z.id Zodd_mod (mod_nats b 2) modn2 odd_b.
rewrite (_ : Z.ltb _ _); last lia.
by rewrite (_ : int_of_Z _ = a) //; lia.
Qed.

Lemma powmod_nats n : 0 < n ->
  Number Powmod @ [:: of_nat a; of_nat b; of_nat n] =
  Some (of_nat (a ^ b %% n)).
Proof.
move=> n_gt0; rewrite /= (_ : _ && _); last lia.
by rewrite /of_nat -mod_nats; congr (Some (VInt (Z.modulo _ _))); lia.
Qed.

End Operators.

Lemma range_nat n : Range @ [:: of_nat n] = Some (of_nats (iota 0 n)).
Proof. by rewrite /= /interval Z.sub_0_r Nat2Z.id. Qed.

Lemma length_unary k : Length @ [:: in_unary k] = Some (of_nat k).
Proof. by rewrite /= /length_of size_nseq. Qed.

Lemma eq_of_int1 j : (of_int j == of_nat 1) = (j == 1%R).
Proof. by apply/eqP/eqP => [[] | ->] //; lia. Qed.

Lemma equal_as v w t : (v == w) = t -> Equal @ [:: v; w] = Some (of_bool t).
Proof. by move<-. Qed.

Lemma unequal_as v w t :
  (v == w) = t -> Unequal @ [:: v; w] = Some (of_bool (~~ t)).
Proof. by move<-. Qed.

Ltac compare_values :=
  lazymatch goal with
  | |- (of_bool _ == _) = _ => apply eq_of_bool
  | |- (of_nat _ == _) = _ => apply eq_of_nat
  | |- (of_int _ == _) = _ => apply eq_of_int1
  end.

(** Its side conditions are left as goals. *)
Ltac apply_operator :=
  lazymatch goal with |- primitive_function ?op _ = _ =>
    lazymatch op with
    | Integer _ => rewrite ?[in LHS]bool_as_nat
    | _ => idtac
    end;
    lazymatch op with
    | Integer Plus => apply plus_nats
    | Integer Minus => apply minus_nats
    | Integer Times => apply times_nats
    | Integer Quotient => apply quotient_nats
    | Integer Remainder => apply remainder_nats
    | Integer Power => apply power_nats
    | Integer Less => apply less_nats
    | Integer Greater => apply greater_nats
    | Equal => apply equal_as; compare_values
    | Unequal => apply unequal_as; compare_values
    | MakeList => apply make_list
    | Range => apply range_nat
    | Length => apply length_unary
    | Number Parity => apply parity_nat
    | Number Gcd => apply gcd_nats
    | Number Powmod => apply powmod_nats
    | Number Jacobi => apply jacobi_nats
    | Number Units => apply units_nat
    | Number BbsRec => apply bbs_rec_nat
    | _ => eassumption
    end
  end.

(** * Expressions *)

Section Expressions.
Variables (constants env : bindings) (at_ : place).
Local Notation value_of := (value_of constants env).

Lemma value_var x v : lookup x env = Some v -> value_of (Var at_ x) = Ok v.
Proof. by move=> /= ->. Qed.

Lemma value_const x v :
  lookup x constants = Some v -> value_of (Const at_ x) = Ok v.
Proof. by move=> /= ->. Qed.

Lemma value_apply op args vs v : traverse value_of args = Ok vs ->
  op @ vs = Some v -> value_of (Apply at_ op args) = Ok v.
Proof. by move=> /= -> /= ->. Qed.

Lemma values_cons e args v vs : value_of e = Ok v ->
  traverse value_of args = Ok vs ->
  traverse value_of (e :: args) = Ok (v :: vs).
Proof. by move=> /= -> ->. Qed.

(** The right side need only have a value where the left one holds. *)
Lemma value_and a b (s t : bool) : value_of a = Ok (of_bool s) ->
    (s -> value_of b = Ok (of_bool t)) ->
  value_of (And at_ a b) = Ok (of_bool (s && t)).
Proof. by move=> /= ->; case: s => // ->; case: t. Qed.

Lemma value_collect (A : eqType) (encode : A -> value) s (P : pred A) f
    member x source test :
    value_of source = Ok (VList (map encode s)) ->
    (forall a, Values.value_of constants ((x, encode a) :: env) test =
               Ok (of_bool (P a))) ->
    (forall a, P a ->
       Values.value_of constants ((x, encode a) :: env) member = Ok (f a)) ->
  value_of (Collect at_ member (Bind x) source test) =
  Ok (VList [seq f a | a <- s & P a]).
Proof.
move=> /= -> tests members /=; set each := traverse _.
suff -> : each (map encode s) =
    Ok [seq if P a then [:: f a] else [::] | a <- s].
  by congr (Ok (VList _)); elim: s => //= a s ->; case: (P a).
elim: s => //= a s ->; rewrite tests.
by case: (P a) (members a) => // ->.
Qed.

End Expressions.

Arguments value_collect {constants env at_ A} encode s P f
  {member x source test}.

Ltac look_up :=
  cbn [lookup cat zip String.eqb Ascii.eqb Bool.eqb];
  first [reflexivity | eassumption].

Ltac find_value :=
  lazymatch goal with
  | |- traverse _ [::] = _ => reflexivity
  | |- traverse _ (_ :: _) = _ => eapply values_cons; [find_value | find_value]
  | |- value_of _ _ ?e = _ =>
    lazymatch eval hnf in e with
    | Lit (VInt ?z) =>
      let k := eval compute in (Z.to_nat z) in exact (erefl (Ok (of_nat k)))
    | Var _ _ => apply value_var; look_up
    | Const _ _ => apply value_const; look_up
    | Apply _ _ _ => eapply value_apply; [find_value | apply_operator; auto]
    | Cond _ _ _ _ => eapply value_and; [find_value | intro; find_value]
    end
  end.

(** * Statements *)

Fixpoint knows (known env : bindings) : Prop :=
  if known is (x, v) :: known then lookup x env = Some v /\ knows known env
  else True.

Section Statements.
Context {R : realFieldType}.
Variable callee : name -> seq value -> averager R value.
Variables (constants : bindings) (at_ : place) (rest : stmt).
Local Notation value_of := (value_of constants).
Local Notation runs := (block_mean callee constants).

Lemma execute_assign env Q x e v z : value_of env e = Ok v ->
  runs rest ((x, v) :: env) Q = z ->
  runs (Seq (Assign at_ (Bind x) e) rest) env Q = z.
Proof. by move=> /= ->. Qed.

Lemma execute_return env Q e v z : value_of env e = Ok v ->
  Q (Returned v) = z -> runs (Seq (Return at_ e) rest) env Q = z.
Proof. by move=> /= ->. Qed.


Lemma execute_if env Q e yes (t : bool) z : value_of env e = Ok (of_bool t) ->
    (t -> runs yes env (going_on (runs rest) Q) = z) ->
    (~~ t -> runs rest env Q = z) ->
  runs (Seq (If at_ e yes Skip) rest) env Q = z.
Proof. by move=> /= ->; case: t => /=; auto. Qed.

Lemma execute_sample (A : eqType) {default : Inhabited A} (encode : A -> value)
    (B : Type) env Q x e v s (k : A -> distr R B) G :
    value_of env e = Ok v -> v = VList (map encode s) -> 0 < size s ->
    (forall a, a \in s ->
       runs rest ((x, encode a) :: env) Q = expect (k a) G) ->
  runs (Seq (Sample at_ (Bind x) e) rest) env Q = expect (bind (uniform s) k) G.
Proof.
move=> /= -> -> some each; rewrite expect_bind.
rewrite -(eq_expect_surely (surely_uniform some) each).
case: s some {each} => // a s _; rewrite /= -map_cons !expect_uniform //.
by rewrite size_map bigop.big_map.
Qed.

Lemma execute_callee (A B : Type) (encode : A -> value) d env Q p x args vs
    (k : A -> distr R B) G :
    traverse (value_of env) args = Ok vs -> gives (callee x vs) encode d ->
    (forall a, binding p (encode a) env (going_on (runs rest) Q) =
               expect (k a) G) ->
  runs (Seq (Call at_ p x args) rest) env Q = expect (bind d k) G.
Proof. by move=> /= -> /= -> each; rewrite expect_bind; apply: eq_expect. Qed.

(** [left i env z] says that the mean is z from the start of round i. *)
Lemma execute_for (left : nat -> bindings -> R -> Prop) env Q x e body n z :
    value_of env e = Ok (of_nats (iota 0 n)) -> left 0 env z ->
    (forall i env z Q', i < n -> left i env z ->
       (forall env z, left i.+1 env z -> Q' (Next env) = z) ->
       (forall v, Q' (Returned v) = Q (Returned v)) ->
       runs body ((x, of_nat i) :: env) Q' = z) ->
    (forall env z, left n env z -> runs rest env Q = z) ->
  runs (Seq (For at_ (Bind x) e body) rest) env Q = z.
Proof.
move=> /= -> + round last; rewrite [LHS]/=; move: (add0n n); move: 0 {1 3}n.
move=> i todo; elim: todo i env z => [|todo IH] i env z total.
  by rewrite addn0 in total; rewrite total; apply: last.
by move/round; apply=> // [|env' z']; [lia | apply: IH; lia].
Qed.

(** A loop that does not return; [holds i s env] is its invariant. *)
Lemma execute_fold (S B : Type) (holds : nat -> S -> bindings -> Prop) env Q x e
    body n step s (k : S -> distr R B) G :
    value_of env e = Ok (of_nats (iota 0 n)) -> holds 0 s env ->
    (forall i s env Q' G', i < n -> holds i s env ->
       (forall s env, holds i.+1 s env -> Q' (Next env) = G' s) ->
       runs body ((x, of_nat i) :: env) Q' = expect (step s i) G') ->
    (forall s env, holds n s env -> runs rest env Q = expect (k s) G) ->
  runs (Seq (For at_ (Bind x) e body) rest) env Q =
  expect (bind (fold_draws step s (iota 0 n)) k) G.
Proof.
move=> is_n first round last; pose left i env z := exists2 s, holds i s env &
  z = expect (bind (fold_draws step s (iota i (n - i))) k) G.
apply: (@execute_for left) is_n _ _ _; first by exists s; rewrite ?subn0.
  move=> i env' _ Q' lt_i [s' inv ->] next _.
  rewrite -(subnSK lt_i) /= bindA expect_bind; apply: round => // s2 env2 ?.
  by apply: next; exists s2.
by move=> env' _ [s' /last-> ->]; rewrite subnn bind_retl.
Qed.

End Statements.

Arguments execute_sample {R callee constants at_ rest A default} encode.
Arguments execute_for {R callee constants at_ rest} left.
Arguments execute_fold {R callee constants at_ rest S B} holds.

Ltac execute :=
  lazymatch goal with |- block_mean _ _ (Seq ?s _) _ _ = _ =>
    lazymatch s with
    | Assign _ _ _ => eapply execute_assign; [find_value | ]
    | Return _ _ => eapply execute_return; [find_value | ]
    | If _ _ _ _ => eapply execute_if; [find_value | | ]
    end
  end.

Ltac execute_draw how :=
  eapply (execute_sample how); [find_value | reflexivity | auto | ].

Lemma execute_body (R : realFieldType) callee constants formals body args G
    (z : R) :
    size formals = size args ->
    block_mean callee constants body (zip formals args) (returning G) = z ->
  proc_mean callee constants formals body args G = z.
Proof. by rewrite /proc_mean => ->; rewrite eqxx. Qed.

Ltac enter_body :=
  apply execute_body; [reflexivity |];
  lazymatch goal with |- block_mean ?c ?k ?s ?env ?Q = ?z =>
    let s := eval hnf in s in change (block_mean c k s env Q = z)
  end.

Lemma execute_proc (R : realFieldType) respond file depth x constants formals
    body args G (z : R) :
    lookup x (callables_of file) = Some (AProc constants formals body) ->
    proc_mean (call_mean respond file depth) constants formals body args G
      = z ->
  call_mean respond file depth.+1 x args G = z.
Proof. by move=> /= ->. Qed.

Ltac enter_call := eapply execute_proc; [reflexivity | enter_body].

Ltac execute_loop invariant :=
  eapply (execute_fold invariant); [find_value | ..].

Ltac enter_binding :=
  cbv [binding binder bind_pattern going_on]; cbn [cat fst snd].

Ltac execute_call given :=
  eapply execute_callee; [find_value | by apply: given | ].
