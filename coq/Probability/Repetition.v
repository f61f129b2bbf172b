(** Repeated draws.

<<
    draw_each f s == a list with an independent draw from f a for each a of s
  iterate n step a == the state after n random steps from a
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Distribution Surely.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section DrawEach.
Context {R : realFieldType} {A B : Type} (f : A -> distr R B).

Fixpoint draw_each (s : seq A) : distr R (seq B) :=
  if s is a :: s' then b <- f a ;; bs <- draw_each s' ;; ret (b :: bs)
  else ret [::].

Lemma draw_each_cat s t :
  draw_each (s ++ t) ===
  (bs <- draw_each s ;; cs <- draw_each t ;; ret (bs ++ cs)).
Proof.
elim: s => [|a s IHs] /=; first by rewrite bind_retl bind_retr.
rewrite bindA; apply: eq_bind => b; rewrite IHs !bindA; apply: eq_bind => bs.
by rewrite bind_retl bindA; apply: eq_bind => cs; rewrite bind_retl.
Qed.

Lemma size_draw_each s : surely (draw_each s) (fun bs => size bs == size s).
Proof.
elim: s => [|a s IHs] /=; first exact: surely_ret.
by apply: surely_after => b; apply: surely_bind IHs _ => bs; apply: surely_ret.
Qed.

End DrawEach.

Fixpoint iterate {R : realFieldType} {A : Type} (n : nat)
    (step : A -> distr R A) (a : A) : distr R A :=
  if n is n'.+1 then a' <- step a ;; iterate n' step a' else ret a.

Section Iterate.
Context {R : realFieldType} {A B C : Type}.

(** A loop may forget a part of its state that the rest does not depend on. *)
Lemma iterate_forget (forget : A -> B) (step : A -> distr R A)
    (step' : B -> distr R B) (k : B -> distr R C) n a :
    (forall a, (a' <- step a ;; ret (forget a')) === step' (forget a)) ->
  (a' <- iterate n step a ;; k (forget a')) ===
  (b <- iterate n step' (forget a) ;; k b).
Proof.
move=> commutes; elim: n a => [|n IHn] a /=; first by rewrite !bind_retl.
by rewrite -commutes !bindA; apply: eq_bind => a'; rewrite bind_retl.
Qed.

Lemma surely_iterate (P : pred A) (step : A -> distr R A) n a :
  (forall a, P a -> surely (step a) P) -> P a -> surely (iterate n step a) P.
Proof.
move=> keeps; elim: n a => [|n IHn] a /=; first exact: surely_ret.
by move/keeps/surely_bind; apply.
Qed.

End Iterate.
