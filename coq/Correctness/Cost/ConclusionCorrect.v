(** A theorem's conclusion follows from its hops, by the triangle inequality.
    Nothing here depends on the kernel, or on the bodies of the primitives. *)

From Coq Require Import List.
From mathcomp Require Import ssreflect ssrfun ssrbool order ssralg ssrnum.
From Residua Require Import MathCompVersions.
From Residua Require Import Syntax Items Values Meaning Claims Theorems.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem conclusion_from_hops (R : realFieldType) (B : bodies) file t :
  hops_hold R file t -> conclusion R file t.
Proof.
rewrite /hops_hold /conclusion /last_game => + adv P.
elim: (hops t) (first_game t) => [|[v why] later IH] u true_hops /=.
  by exists 0; rewrite // /advantage subrr normr0.
have [|rest -> near] := IH v.
  by move=> a a_in; apply: true_hops; case: why => /=; auto.
have step x : advantage R file u v adv P <= x ->
    advantage R file u (seq.last v (map fst later)) adv P <= x + rest.
  by move=> close; apply: le_trans (ler_add close near); apply: ler_dist_add.
case: why true_hops => [b | at_ x] true_hops.
  have [_ _ [eps /= -> close]] := true_hops _ (or_introl erefl).
  by eexists; last exact: step (close adv P).
by eexists; last exact: step (lexx _).
Qed.
