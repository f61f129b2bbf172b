(** Inlining, straightening and grouping keep the meaning of code. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Values Budget Core.
From Residua Require Import Straightening.
From Residua Require Import Grouping Jobs Expectations CoreMeaning CoreFacts.
From Residua Require Import Improvements.

Set Implicit Arguments.
Unset Strict Implicit.

Section Passes.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Local Notation equivalent := (equivalent respond).

Lemma expand_correct deepest c F : yields (expand deepest c)
  (fun c' => no_better respond predT c' c /\
    (deepest = None -> equivalent c' c)) F.
Proof.
elim: c deepest =>
  [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb|at_ b t c IHc||f
  |which|at_ shared c IHc|? c IHc|at_ c IHc|r b t] deepest;
    try by apply: yields_yield; split.
- apply: yields_bind (IHa _) _ => a' [? ?];
    apply: yields_bind (IHb _) _ => b' [? ?].
  by apply: yields_yield; split=> [|?];
    [apply: no_better_then | apply: equivalent_then]; auto.
- apply: yields_bind (IHa _) _ => a' [? ?];
    apply: yields_bind (IHb _) _ => b' [? ?].
  by apply: yields_yield; split=> [|?];
    [apply: no_better_branch | apply: equivalent_branch]; auto.
- apply: yields_bind (IHc _) _ => c' [? ?].
  by apply: yields_yield; split=> [|?];
    [apply: no_better_loop | apply: equivalent_loop]; auto.
- apply: yields_bind (IHc _) _ => c' [? ?].
  by apply: yields_yield; split=> [|?];
    [apply: no_better_block | apply: equivalent_block]; auto.
rewrite /=; case: ifP => [cut | _].
  by apply: yields_yield; split=> [|whole];
    [apply: no_better_abort | rewrite whole in cut].
apply: yields_guard (guard_spend _ _) _ => _.
apply: yields_weaken (IHc _ _) _ (fun=> id) => c' [? same]; split=> // whole.
by apply: same; rewrite whole.
Qed.

Lemma is_passP c : is_pass c -> c = Pass.
Proof. by case: c. Qed.

Lemma never_endsP c on_fault ended ended' left st m : never_ends c ->
  wp respond on_fault c ended left st m =
  wp respond on_fault c ended' left st m.
Proof.
elim: c ended ended' st m => //= [a IHa b IHb|at_ t a IHa b IHb] ? ? st m.
  by case/orP=> [/IHa | ?]; [apply | apply: eq_wp => // *; apply: IHb].
by case/andP=> ? ?; apply: eq_on_outcome => -[]; auto.
Qed.

Lemma open_block_correct at_ c k :
  equivalent (open_block at_ c k) (Then (Block at_ false c) k).
Proof.
pose opens c :=
  forall k, equivalent (open_block at_ c k) (Then (Block at_ false c) k).
suff: opens c /\ if c is Branch _ _ yes no then opens yes /\ opens no else True.
  by case.
elim: c => //; try by move=> *; split.
  move=> a [_ sides] b [IHb _]; split=> // {}k /=.
  case: ifP => [/negbTE stays | _].
    by move=> ? ? ? ? ? /=; apply: eq_wp; [apply: IHb | rewrite stays].
  case: a sides => // here t yes no [on_yes on_no].
  case: ifP => // /andP[gone other] ? ? ? ? ? /=; apply: eq_on_outcome => -[].
    by rewrite on_yes /=; apply: never_endsP.
  case: ifP other => [/is_passP-> _ | _ gone_too]; first exact: IHb.
  by rewrite on_no /=; apply: never_endsP.
by move=> here t yes [? _] no [? _].
Qed.

Lemma straighten_then c k : equivalent (straighten c k) (Then c k).
Proof.
elim: c k =>
  //= [a IHa b IHb|at_ t a IHa b IHb|at_ b t c IHc|at_ shared c IHc] k.
- by move=> ? ? ? ? ?; rewrite IHa /=; apply: eq_wp => // *; apply: IHb.
- by apply: equivalent_then => //; apply: equivalent_branch;
    [apply: IHa | apply: IHb].
- by apply: equivalent_then => //; apply/equivalent_loop/IHc.
by case: ifP => _ ? ? ? ? ?; rewrite ?open_block_correct /= IHc.
Qed.

Lemma straighten_correct c : equivalent (straighten c Pass) c.
Proof. exact: straighten_then. Qed.

(** * Grouping *)

Definition drafted (d : draft) : code := Then (run d) (rest d).

Lemma close_correct d : equivalent (close d) (drafted d).
Proof.
by rewrite /close /drafted; case: ifP => [/is_passP-> // | _];
  case: ifP => // /is_passP->.
Qed.

Lemma add_to_run_correct at_ c' c before d : equivalent c' c ->
  equivalent (drafted (add_to_run at_ c' before d)) (Then c (drafted d)).
Proof.
move=> same; rewrite /add_to_run; case: ifP => _; last by move=> ? ? ? ? ? /=.
exact/equivalent_then/close_correct.
Qed.

Lemma add_stage_correct at_ c' c before d : equivalent c' c ->
  equivalent (drafted (add_stage at_ c' before d)) (Then c (drafted d)).
Proof.
move=> same; rewrite /add_stage; case: ifP => [/andP[] | _].
  by rewrite /drafted => /is_passP-> /is_passP->.
exact: (equivalent_then same (close_correct d)).
Qed.

Lemma group_correct c leaving d :
  equivalent (drafted (group c leaving d)) (Then c (drafted d)).
Proof.
have closed c' c0 : equivalent (drafted c') (Then c0 (Then Pass Pass)) ->
    equivalent (close c') c0 /\ (is_pass (rest c') -> equivalent (run c') c0).
  move=> same; split=> [? ? ? ? ?|/is_passP alone];
    first by rewrite close_correct same.
  by move: same; rewrite /drafted alone.
elim: c leaving d =>
  [//|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb|at_ b t c IHc||f
  |which|at_ shared c IHc|? c _|at_ c _|r b t] leaving d;
  rewrite [group _ _ _]/=;
  try first [exact: add_to_run_correct | exact: add_stage_correct].
- by move=> ? ? ? ? ?; rewrite IHa /=; apply: eq_wp => // *; apply: IHb.
- have /closed[? ?] := IHa leaving (fresh_draft at_ (alive d)).
  have /closed[? ?] := IHb leaving (fresh_draft at_ (alive d)).
  case: ifP => [/andP[? ?] | _];
    [apply: add_to_run_correct | apply: add_stage_correct];
    by apply: equivalent_branch; auto.
- case: ifP => _; last exact: add_to_run_correct.
  apply/add_stage_correct/equivalent_loop.
  by have /closed[] :=
    IHc leaving (fresh_draft at_ (live_in_loop b c (alive d) leaving)).
have /closed[? ?] := IHc (alive d) (fresh_draft at_ (alive d)).
case: ifP => [/andP[? ?] | _];
  [apply: add_to_run_correct | apply: add_stage_correct];
  by apply: equivalent_block; auto.
Qed.

Lemma sequence_correct a b : equivalent (sequence a b) (Then a b).
Proof.
by rewrite /sequence; case: ifP => [/is_passP-> // | _];
  case: ifP => // /is_passP->.
Qed.

Lemma enclosed_correct inside parts :
  equivalent (enclosed inside parts) (Then parts.1 parts.2).
Proof.
move=> ? ? ? ? ?; rewrite sequence_correct; case: ifP => // /and3P[_ _ stays].
by rewrite /=; apply: eq_wp => //; rewrite (negbTE stays).
Qed.

Lemma stretch_correct inside c :
  equivalent (Then (stretch inside c).1 (stretch inside c).2) c.
Proof.
have parted plain c' c0 : equivalent c' c0 ->
    equivalent (Then (as_parts plain c').1 (as_parts plain c').2) c0.
  by case: plain.
have whole i parts c0 : equivalent (Then parts.1 parts.2) c0 ->
    equivalent (enclosed i parts) c0.
  by move=> same ? ? ? ? ?; rewrite enclosed_correct.
elim: c inside => [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb|at_ b t c IHc||f
  |which|at_ shared c IHc|? c _|at_ c _|r b t] inside; try exact: parted.
- rewrite [stretch _ _]/= => ? ? ? ? ?; rewrite [RHS]/= -(IHa inside).
  case: ifP => [/is_passP-> | _] /=.
    by rewrite sequence_correct /=; apply: eq_wp => // *; apply: IHb.
  apply: eq_wp => // *; rewrite sequence_correct /=.
  by apply: eq_wp => // *; apply: whole.
- by apply/parted/equivalent_branch; apply: whole.
- exact/parted/equivalent_loop/whole.
exact/parted/equivalent_block/whole.
Qed.

Lemma fence_correct a b : equivalent (fence a b) (Then a b).
Proof.
case: a => // at_ x t body; case: b => // -[] // here next later.
rewrite /fence; move: (Loop _ _ _ _) (Fused _ _) => loop fused.
case: ifP => // /and3P[stays _ _] ? ? ? ? ?.
by apply: (eq_wp _ _ (c := Then loop fused)) => //; rewrite (negbTE stays).
Qed.

Lemma fenced_correct c : equivalent (fenced c) c.
Proof.
elim: c => // [a IHa b IHb|at_ t a IHa b IHb|at_ b t c IHc|at_ shared c IHc].
- by move=> ? ? ? ? ?; rewrite fence_correct; apply: equivalent_then.
- exact: equivalent_branch.
- exact: equivalent_loop.
exact: equivalent_block.
Qed.

Lemma unshare_first_correct c : equivalent (unshare_first c) c.
Proof.
elim: c => // [a IHa b IHb|at_ t a IHa b IHb|at_ shared c IHc].
- by rewrite /=; case: ifP => _; apply: equivalent_then.
- exact: equivalent_branch.
exact: equivalent_block.
Qed.

Lemma grouped_correct at_ c : equivalent (grouped at_ c) c.
Proof.
move=> ? ? ? ? ?.
rewrite fenced_correct enclosed_correct.
by rewrite stretch_correct close_correct group_correct.
Qed.

End Passes.
