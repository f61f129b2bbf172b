(** Word arithmetic gives the value of its term, where the variables that it
    reads hold integers. Their size matters only to the budget. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Values Core Frames.
From Residua Require Import Words CoreMeaning CoreFacts FramesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition operand_value {A : Type} (a : operand A) (e : A) : Z :=
  match a with Fixed n => n | Varying f => f e end.

Lemma word_operation_correct (A : Type) op a b r (e : A) :
    word_operation op a b = Some r ->
  primitive_function op [:: VInt (operand_value a e);
    VInt (operand_value b e)] =
  Some (VInt (operand_value r e)).
Proof.
case: op => // [[]|||] //; rewrite /word_operation.
all: try by move/Some_inj<-; case: a b => [x|f] [y|g].
all: case: b => // y; rewrite /fixed_in; case: ifP => // /andP[low _] [<-].
all: rewrite /= /NumberFunctions.provided ifT; try by clear -low; lia.
1,2: by case: a.
by case: a => [x|f] /=; rewrite Z.shiftr_div_pow2 //; clear -low; lia.
Qed.

Lemma word_result_correct (A : Type) op u a b r (e : A) :
    word_result op u a b = Some r ->
  primitive_function op
    [:: VInt (operand_value a e); VInt (operand_value b e)] =
  Some (VInt (operand_value r e)).
Proof.
case: op; try by move=> *; apply: word_operation_correct.
case; try exact: word_operation_correct.
rewrite /word_result /word_power; case: u => // _ _; case: b => // n.
rewrite /fixed_in /Descent.two /Descent.four; case: ifP => // small [<-].
have power x : integer_function Power x n = Some (VInt (small_power n x)).
  have [|[|]] : (n = 2 \/ n = 3 \/ n = 4)%Z by lia.
  1-3: by move->; congr (Some (VInt _)); rewrite /small_power /=; lia.
by case: a => *; apply: power.
Qed.

Definition holds_integers (wanted l : layout) (e : slots) : Prop :=
  forall x i, x \in wanted -> position x l = Some i ->
  decode l e x = Some (VInt (first_word (from_slot i e))).

Lemma all_words_correct wanted l e :
  all_words (mask_of wanted l) e -> holds_integers wanted l e.
Proof.
elim: l wanted e => [|y l IHl] wanted e + x i x_in //.
have -> : mask_of wanted (y :: l) =
    (y \in wanted) :: mask_of (without (same_variable^~ y) wanted) l.
  by rewrite -listedE; case: (wanted) x_in.
rewrite /= /put -[same_variable x y]/(x == y); case: eqP => [<- | /eqP other].
  by rewrite x_in; case: e => // -[] // n e _ [<-].
case found: position => [j|] // words [<-];
  apply: (IHl (without (same_variable^~ y) wanted)) => //.
  by case: (y \in _) words => //; case: e => // -[] // n e /andP[].
by rewrite memE x_in andbT.
Qed.

Lemma slot_operandE i e :
  operand_value (slot_operand i) e = first_word (from_slot i e).
Proof. by case: i => [|[|[|i]]]. Qed.

Theorem word_term_correct l t a e : word_term l t = Some a ->
    holds_integers (reads t) l e ->
  term_value (decode l e) t = Ok (VInt (operand_value a e)).
Proof.
elim/term_nested_ind: t a => // [[] // n|x t _|[] // at_ op args IH] r.
- by rewrite /=; case: ifP => // _ [<-].
- rewrite /=; case found: position => [i|] // [<-] ints.
  by rewrite (ints x i) ?mem_head // slot_operandE.
have both u v a b : args = [:: u; v] -> word_term l u = Some a ->
  word_term l v = Some b ->
    holds_integers (reads (Operate (Builtin at_ op) args)) l e ->
    term_value (decode l e) (Operate (Builtin at_ op) args) =
    operation_value (Builtin at_ op) [:: VInt (operand_value a e);
      VInt (operand_value b e)].
  move=> two on_u on_v; move: IH;
    rewrite two => /Forall_cons_iff[IHu /Forall_cons_iff[IHv _]] ints.
  by rewrite /= (IHu a) 1?(IHv b) // => x i x_in; apply: ints;
    rewrite /= !memE x_in ?orbT.
rewrite [word_term _ _]/=; case: args both {IH} => [|u [|v [|? ?]]] // both.
case on_v: (word_term l v) => [b|] //; case on_u: (word_term l u) => [a|] //.
move=> /(word_result_correct e) result /(both u v a b erefl on_u on_v)->.
by rewrite /operation_value result.
Qed.
