(** A curve gives the value of its term, and sifting keeps a sum over members.

<<
   on_curve c z == the value of the curve c at z
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Syntax Induction Primitives Values Core Frames.
From Residua Require Import Words Curves FractionCorrect CoreMeaning.
From Residua Require Import FramesCorrect WordsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition on_curve (c : curve) (z : Z) : Z :=
  match c with Line a b => Z.add (Z.mul a z) b | Bent f => f z end.

Lemma as_operandE c z : operand_value (as_operand c) z = on_curve c z.
Proof. by case: c => //= a b; case: Z.eqb_spec => // ->. Qed.

Lemma as_functionE c z : as_function c z = on_curve c z.
Proof. by rewrite -as_operandE /as_function; case: as_operand. Qed.

Lemma on_curves_correct op u c d r z : on_curves op u c d = Some r ->
  primitive_function op [:: VInt (on_curve c z); VInt (on_curve d z)] =
  Some (VInt (on_curve r z)).
Proof.
rewrite /on_curves; case E: on_lines => [line|]; last first.
  case F: word_result => [a|] // [<-].
  by rewrite -!as_operandE (word_result_correct z F) as_operandE; case: (a).
case=> <-; case: op E => // -[] //; case: c => // a b; case: d => // a' b' /=.
1,2: by case=> <-; congr (Some (VInt _)); rewrite /=; lia.
by case: Z.eqb_spec => // /Z.mul_eq_0[] -> [<-]; congr (Some (VInt _));
  rewrite /on_curve; lia.
Qed.

Lemma level_curveP v c z : level_curve v = Some c -> v = VInt (on_curve c z).
Proof. by case: v => //= n; case: ifP => // _ [<-]. Qed.

Lemma is_truthP t st v : is_truth t -> term_value st t = Ok v ->
  exists b, v = of_bool b.
Proof.
elim: t => // [[] // n|[] // at_ op args|at_ test _ yes IHyes no IHno] /=.
- by case/orP=> /Z.eqb_eq-> [<-]; [exists false | exists true].
- case: traverse => //= vs; case: op => // [[] //| |] _.
  1-4: by case: vs => [|[a|?|?] [|[b|?|?] [|? ?]]] // [<-]; eexists.
  1,2: by case: vs => [|a [|b [|? ?]]] // [<-]; eexists.
by case/andP=> /IHyes ? /IHno ?; case: as_truth => // -[].
Qed.

Lemma curve_of_correct read t c st z : curve_of read t = Some c ->
    (forall x d, read x = Some d -> st x = Some (VInt (on_curve d z))) ->
  term_value st t = Ok (VInt (on_curve c z)).
Proof.
elim/term_nested_ind: t read c st => // [v|x t _|[] // at_ op args IH
  |at_ test yes no IHtest IHyes IHno|[] // x u v IHu IHv] read c st + reading.
- by move/(level_curveP z)<-.
- by move/reading=> /= ->.
- case: args IH => [|u [|v [|? ?]]] //.
  case/Forall_cons_iff=> IHu /Forall_cons_iff[IHv _].
  rewrite [curve_of _ _]/=; case on_v: (curve_of _ v) => [b|] //.
  case on_u: (curve_of _ u) => [a|] // /(on_curves_correct z) result.
  rewrite [LHS]/= (IHu _ _ _ on_u reading) (IHv _ _ _ on_v reading).
  by rewrite /if_ok result.
- rewrite [curve_of _ _]/=; case truth: is_truth => //.
  case on_test: (curve_of _ test) => [f|] //.
  case on_yes: (curve_of _ yes) => [g|] //.
  case on_no: (curve_of _ no) => [h|] // [<-].
  have tested := IHtest _ _ _ on_test reading.
  rewrite /= tested !as_functionE; have [[] [->]] := is_truthP truth tested.
    exact: IHyes on_yes reading.
  exact: IHno on_no reading.
rewrite /=; case on_u: (curve_of _ u) => [a|] // found.
rewrite (IHu _ _ _ on_u reading); apply: IHv found _ => y d.
rewrite /= /put -[y == x]/(same_variable y x).
by case: ifP => [_ [<-] | _ /reading].
Qed.

Theorem curve_at_correct l x t e c z : curve_at l x t e = Some c ->
  term_value (put x (Some (VInt z)) (decode l e)) t = Ok (VInt (on_curve c z)).
Proof.
move/curve_of_correct; apply=> y d; rewrite /put -[y == x]/(same_variable y x).
case: ifP => [_ [<-] | _].
  by congr (Some (VInt _)); rewrite /on_curve; lia.
rewrite decode_position; case: Frames.position => //= n.
by case: from_slot => // v ? /(level_curveP z)<-.
Qed.

Import GRing.Theory.
Local Open Scope ring_scope.

Section Sifting.
Context {R : realFieldType} (F : value -> R).

Definition sifted_sum (r : sifted) : R :=
  real_of_Z (zeros r) * F (VInt Z0) +
  (real_of_Z (ones r) * F (VInt (Zpos 1)) + \sum_(v <- others r) F v).

Theorem sift_correct c vs r (G : value -> R) : sift c vs = Some r ->
    (forall z, G (VInt z) = F (VInt (on_curve c z))) ->
  [/\ Z.le 0 (zeros r), Z.le 0 (ones r) & sifted_sum r = \sum_(v <- vs) G v].
Proof.
move=> + same; rewrite /sift.
suff all a b l : sift_onto (as_function c) vs a b l = Some r ->
    Z.le 0 a -> Z.le 0 b -> [/\ Z.le 0 (zeros r), Z.le 0 (ones r)
    & sifted_sum r = sifted_sum (Sifted a b l) + \sum_(v <- vs) G v].
  by case/all=> // ? ? ->; rewrite /sifted_sum big_nil !mul0r !add0r.
elim: vs a b l => [|[z|?|?] vs IH] a b l //.
  by case=> <-; rewrite big_nil addr0.
rewrite big_cons same /sift_onto -/sift_onto as_functionE addrA.
case: is_word => //; move: (on_curve c z) => n; case: ifP => [bit | _].
  move=> /IH + ? ?; case=> [||? ? ->]; try lia; split=> //; congr (_ + _).
  have [-> | ->] : n = Z0 \/ n = Zpos 1 by lia.
    by rewrite /sifted_sum /= Z.add_0_r real_of_ZD mulrDl mul1r addrAC.
  rewrite /sifted_sum /= Z.add_0_r real_of_ZD mulrDl mul1r.
  by rewrite [X in _ + X = _]addrAC [LHS]addrA.
case: is_word => // /IH + a_ge0 b_ge0 => /(_ a_ge0 b_ge0)[? ? ->]; split=> //.
by congr (_ + _); rewrite /sifted_sum big_cons /= (addrC (F _)) !addrA.
Qed.

End Sifting.
