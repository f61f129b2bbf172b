(** A number function with constant arguments is the general one. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Primitives Values Budget NumberCalls.
From Residua Require Import Expressions Core Shortcuts Jobs ListFacts.
From Residua Require Import DescentCorrect NumberCallsCorrect.
From Residua Require Import ExpressionsCorrect CoreMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma low_bits_of_squaresE n length x :
  VList (low_bits_of_squares (Z.to_nat length) n (Z.modulo x n)) =
  parities n length x.
Proof.
rewrite /parities repeat_stepE; congr VList; rewrite -[LHS]/(rev_append [::] _).
elim: (Z.to_nat length) (Z.modulo x n) {1 2}[::] => [|k IHk] y bits //.
by rewrite iterSr -IHk /= (Z.land_ones y 1) // Zmod_odd.
Qed.

Lemma prepared_callE f open found x :
  prepared_call f open found x = number_call f (filled_in open x) found.
Proof.
case: open => -[] // [|n [|length [|? ?]]] //; rewrite /prepared_call.
case: ifP => // /and3P[n_gt0 length_ge0 _].
rewrite repeat_stepE iter_succn_0.
by case: f => //; rewrite /= n_gt0 length_ge0 low_bits_of_squaresE.
Qed.

Definition around_open {A : Type} (open : bool * seq Z) (known : Z -> A)
    (a : A) : seq A :=
  if open.1 then a :: map known open.2 else rcons (map known open.2) a.

Lemma open_argumentP f args open : open_argument f args = Some open ->
  (exists t, args = around_open open (fun n => Known (VInt n)) t) /\
  forall x y, modulus_to_factor f (filled_in open x) =
              modulus_to_factor f (filled_in open y).
Proof.
by case: f => //; rewrite /open_argument;
  repeat match goal with
  | |- match ?a with _ => _ end = _ -> _ => destruct a => //
  end; move=> [<-]; split=> //; eexists.
Qed.

Theorem computes_number_unary s at_ f args open v : sound_scope s ->
    open_argument f args = Some open ->
  computes (number_unary s at_ f open v)
    (operation_value (Builtin at_ (Number f)) (around_open open VInt v)).
Proof.
move=> sound /open_argumentP[_ steady].
have general := computes_apply_primitive sound at_ (Number f)
  (around_open open VInt v).
rewrite /number_unary; case E: prepared_factors => [found|] //.
case: v general => // x general; case: is_short => //.
apply: yields_guard (guard_within _ _ _) _ => _.
apply: yields_guard (guard_spend _ _) _ => _.
rewrite prepared_callE number_call_correct => [|n]; last first.
  by move: E; rewrite /prepared_factors (steady _ x) => + is_n;
    rewrite is_n => /sound.
case F: NumberFunctions.number_function => [r|] //; apply: yields_yield.
have -> : around_open open VInt (VInt x) = map VInt (filled_in open x).
  by rewrite /around_open /filled_in; case: ifP; rewrite ?map_rcons.
have all l : integers (map VInt l) = Some l by elim: l => //= ? ? ->.
by rewrite /= all /= F.
Qed.
