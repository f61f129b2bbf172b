(** Stateful oracles that are identical until something bad happens, and the
    chance that it does.

<<
   asks_at_most q c == on every path, the client c makes at most q queries
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import binomial order ssralg ssrnum.
From Residua Require Import Birthday GameTactics UpToBad Stateful.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.

Section Bounds.
Context {R : realFieldType} {S X Y A : Type}.
Implicit Types (c : client R X Y A) (O : stateful R S X Y).

Fixpoint asks_at_most (q : nat) c : Prop :=
  match c with
  | Finish _ => True
  | Draw _ _ k => forall b, asks_at_most q (k b)
  | Query _ k => 0 < q /\ forall y, asks_at_most q.-1 (k y)
  end.

Local Open Scope ring_scope.
Variable bad : pred S.
Local Notation ends_bad := (fun ended => bad ended.2).

Lemma until_interact O O' c s :
    (forall x s, identical_until ends_bad (O x s) (O' x s)) ->
    (forall x s, bad s -> surely (O x s) ends_bad) ->
  identical_until ends_bad (interact c O s) (interact c O' s).
Proof.
move=> same stays; elim: c s => [a|B d k IH|x k IH] s /=.
- exact: until_same.
- by apply: until_draw => b; apply: IH.
apply: until_bind (same x s) _ _ => ys; first exact: IH.
exact: surely_interact.
Qed.

(** Each query sees at most one more value, and goes bad with a chance of at
    most one in N for each value seen before. *)
Theorem interact_birthday (seen : S -> nat) N O q c s :
    (forall x s, surely (O x s) (fun ys => seen ys.2 <= (seen s).+1)%N) ->
    (forall x s, ~~ bad s -> Pr (O x s) ends_bad <= (seen s)%:R / N%:R) ->
    asks_at_most q c -> ~~ bad s -> seen s = 0%N ->
  Pr (interact c O s) ends_bad <= birthday q N.
Proof.
move=> grows risk few /negbTE good /eq_leq none; rewrite birthdayE.
suff /(_ 0%N s none) : forall m s, (seen s <= m)%N ->
    Pr (interact c O s) ends_bad <= (bad s)%:R + (q * m + 'C(q, 2))%:R / N%:R.
  by rewrite good muln0 add0r.
elim: c q few {s good none} => [a|B d k IH|x k IH] q /= few m s seen_s.
- by rewrite Pr_ret ler_addl divr_ge0 ?ler0n.
- by rewrite Pr_bind; apply: expect_le => b; apply: IH.
case: q few => [[] //|q [_ few]].
rewrite Pr_bind; apply: le_trans (ler_expect_surely (grows x s) _) _.
  by move=> ys seen_ys; apply: (IH _ q (few _) m.+1);
    apply: leq_trans seen_ys _.
rewrite expectD expect_cst -/(Pr _ ends_bad).
have -> : (q.+1 * m + 'C(q.+1, 2) = m + (q * m.+1 + 'C(q, 2)))%N.
  by rewrite binS bin1 mulSn mulnSr -!addnA (addnC q).
rewrite [(m + _)%:R]natrD mulrDl addrA ler_add2r.
have [_|/(risk x)/le_trans] := boolP (bad s).
  by rewrite ler_paddr ?divr_ge0 ?ler0n ?Pr_le1.
by apply; rewrite add0r ler_wpmul2r ?invr_ge0 ?ler0n ?ler_nat.
Qed.

End Bounds.
