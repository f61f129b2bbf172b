(** Statements that touch different variables can change places. Only which
    fault comes first may differ, and here no fault pays. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Core.
From Residua Require Import Reordering.
From Residua Require Import Expectations CoreMeaning CoreFacts Improvements.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma meetsPn l r x : ~~ meets l r -> x \in r -> x \notin l.
Proof. by move/hasPn=> apart; apply: contraL => /apart; rewrite listedE. Qed.

Lemma cases_of_correct xs t at_ test yes no st b :
    cases_of xs t = Some (at_, test, (yes, no)) ->
    as_truth at_ (term_value st test) = Ok b ->
  term_value st (if b then yes else no) = term_value st t.
Proof.
move=> + truth;
  elim/term_nested_ind: t yes no => // [o args IH|? a y n _ _ _] yes no /=.
  case E: first_cases => [[? [ys ns]]|] // [same <- <-]; rewrite {}same in E.
  suff: traverse (term_value st) (if b then ys else ns) =
    traverse (term_value st) args.
    by case: (b) => /= ->.
  elim: IH ys ns E => //= a l IHa _ IHl ys ns.
  case: (cases_of xs a) IHa => [[? [y n]] IHa [same <- <-] | _].
    by rewrite -(IHa y n) ?same //; case: (b).
  case: first_cases IHl => // -[? [y n]] IHl [same <- <-].
  by rewrite -(IHl y n) ?same //; case: (b).
by case: ifP => // _ [-> -> <- <-]; rewrite truth; case: (b).
Qed.

Section Reordering.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Local Notation post := (post R M).
Local Notation wp := (wp respond unpaid).
Local Notation no_better := (no_better respond predT).
Local Notation nothing := (fun _ _ => 0).
Implicit Types (ended left Q : post).

Lemma wp_mixture (A : Type) c (d : distr R A) (Q : A -> post) st m :
  wp c (fun st m => expect d (fun a => Q a st m)) nothing st m =
  expect d (fun a => wp c (Q a) nothing st m).
Proof.
pose on (P : post) (e : bool * state) (m : M) := if e.1 then 0 else P e.2 m : R.
under [RHS]eq_expect => a do rewrite (@wp_exec _ _ _ _ _ _ _ (on (Q a))) //.
rewrite (@wp_exec _ _ _ _ _ _ _ (on (fun st m => expect d (fun a => Q a st m))))
  //.
rewrite [RHS]exchange_expect; apply: eq_expect => -[[[[] st']|f] m'] //=.
all: by rewrite [RHS]expect_cst.
Qed.

Lemma wp_nothing c st m : wp c nothing nothing st m = 0.
Proof.
rewrite (@wp_exec _ _ _ _ _ _ _ (fun _ _ => 0)) //
  -[RHS](expect_cst (exec respond c st m)).
by apply: eq_expect => -[[e|f] m'].
Qed.

Lemma wp_outcome (A : Type) c (o : outcome A) (Q : A -> post) st m :
  wp c (fun st => on_outcome unpaid o (Q^~ st)) nothing st m =
  on_outcome unpaid o (fun a => wp c (Q a) nothing st) m.
Proof. by case: o => // f; apply: wp_nothing. Qed.

Section Commuting.
Variables (b : binder) (t : term) (s : code) (ended left : post).
Hypotheses (apart : commutes b t s) (on_end : tame predT ended).

Lemma stays Q st m : wp s Q left st m = wp s Q nothing st m.
Proof.
by case/andP: apart => /negbTE never _; apply: eq_wp; rewrite ?never.
Qed.

Lemma assigned_commutes v st m :
  wp s (assigned unpaid b ended v) nothing st m =
  assigned unpaid b (wp s ended left) v st m.
Proof.
have [[_ [l _ on_l]] /and3P[_ /hasPn unwritten unread]] := (on_end, apart).
rewrite /assigned
  (wp_outcome s _ (fun vs st => ended (put_all (targets b) vs st))).
apply: eq_on_outcome => vs; rewrite stays.
have on_put : depends (union [::] (unbound b l))
  (fun st => ended (put_all (targets b) vs st)) by move=> *;
    apply/on_l/agree_put_all.
have on_nothing : depends (union [::] (unbound b l)) (nothing : post) by [].
rewrite (wp_depends_beside respond unpaid on_put on_nothing m
  (st' := put_all (targets b) vs st)) => [|x].
  apply: wp_frame => // st' m' same; apply: on_l => x _.
  have [x_in | /put_all_other //] := boolP (x \in targets b).
  by rewrite same ?unwritten ?mem_cat ?x_in //; apply: put_all_same;
    rewrite x_in.
by rewrite !memE => /orP[/(meetsPn unread) | /andP[+ _]] => /put_all_other->.
Qed.

Lemma term_commutes (A : Type) (check : outcome value -> outcome A) (Q :
  A -> post) st m :
  wp s (fun st => on_outcome unpaid (check (term_value st t)) (Q^~ st))
    left st m =
  on_outcome unpaid (check (term_value st t)) (fun a =>
    wp s (Q a) nothing st) m.
Proof.
have /and3P[_ /hasPn unwritten _] := apart.
rewrite stays -wp_outcome; apply: wp_frame => // st' m' same.
by rewrite (@term_value_agree t st' st) // => x x_in;
  rewrite same ?unwritten // mem_cat x_in orbT.
Qed.

Lemma update_commutes st m :
  wp (Then s (Update b t)) ended left st m =
    wp (Then (Update b t) s) ended left st m.
Proof.
rewrite /= (term_commutes id (assigned unpaid b ended)).
by apply: eq_on_outcome => v; apply: assigned_commutes.
Qed.

Lemma draw_commutes at_ st m :
  wp (Then s (Draw at_ b t)) ended left st m =
    wp (Then (Draw at_ b t) s) ended left st m.
Proof.
rewrite /= (term_commutes (as_list at_)
  (fun l st => drawn unpaid at_ (fun v => assigned unpaid b ended v st) l)).
apply: eq_on_outcome => -[|v l]; first exact: wp_nothing.
by rewrite /drawn wp_mixture; apply: eq_expect => w; apply: assigned_commutes.
Qed.

End Commuting.

(** * Down *)

Lemma draw_into_branch at_ b t here test yes no :
  ~~ meets (targets b) (reads test) ->
  no_better (Branch here test (Then (Draw at_ b t) yes)
    (Then (Draw at_ b t) no))
    (Then (Draw at_ b t) (Branch here test yes no)).
Proof.
move=> unread _ ended left on_end on_leave st m.
have [ge0 _] :=
  tame_wp respond
  (reads_only_all (Then (Draw at_ b t) (Branch here test yes no)))
  on_end on_leave.
rewrite [X in X <= _]/=; case E: as_truth => [side|f] /=; last exact: ge0.
have same vs : term_value (put_all (targets b) vs st) test = term_value st test.
  by apply: term_value_agree => x /(meetsPn unread); apply: put_all_other.
by case: side E => E; apply: ler_on_outcome => l _; apply: ler_drawn => v;
  apply: ler_on_outcome => vs _; rewrite same E.
Qed.

Lemma update_by_cases xs x u here test yes no :
    cases_of xs u = Some (here, test, (yes, no)) ->
  no_better (Branch here test (Then (Update x yes) Pass)
    (Then (Update x no) Pass))
    (Update x u).
Proof.
move=> found _ ended left on_end on_leave st m.
have [ge0 _] := tame_wp respond (reads_only_all (Update x u)) on_end on_leave.
rewrite [X in X <= _]/=; case E: as_truth => [side|f] /=; last exact: ge0.
by rewrite -(cases_of_correct found E); case: (side).
Qed.

Lemma sink_correct at_ b t fuel order c :
  no_better (sink at_ b t fuel order c) (Then (Draw at_ b t) c).
Proof.
elim: fuel order c => [|fuel IH] order c; first exact: no_better_refl.
case: c => [|s rest|? ?|? ? ?|?|? ? ? ?|? ? ? ?||?|?|? ? ?|? ?|? ?|? ? ?];
  try exact: no_better_refl.
have ahead c' : no_better c' (Then (Draw at_ b t) s) ->
    no_better (Then c' rest) (Then (Draw at_ b t) (Then s rest)).
  by move=> first _;
    apply: (no_better_then first (@no_better_refl _ _ _ _ rest));
    apply: reads_only_all.
have past order' : commutes b t s ->
    no_better (Then s (sink at_ b t fuel order' rest))
      (Then (Draw at_ b t) (Then s rest)).
  move=> apart;
    apply: no_better_trans (no_better_then (@no_better_refl _ _ _ _ s) (IH _ _))
    _.
  move=> _ ended left on_end on_leave st m.
  have := draw_commutes left apart (tame_wp respond (reads_only_all rest) on_end
    on_leave) at_ st m.
  by move=> /= ->.
rewrite [sink _ _ _ _ _ _]/=; move: (commutes b t s) past => [] past.
  move: (past^~ isT) => {past ahead}.
  by case: s => *; try (case: ifP => _; last exact: no_better_refl); auto.
case: s ahead {past} =>
  [|? ?|x u|? ? ?|?|here test yes no|? ? ? ?||?|?|? ? ?|? ?|? ?|? ? ?]
  ahead; try exact: no_better_refl.
  case found: cases_of => [[[here test] [yes no]]|]; last exact: no_better_refl.
  case: ifPn => [_ | /norP[unread _]]; first exact: no_better_refl.
  apply/ahead/(no_better_trans (draw_into_branch unread)).
  exact/no_better_then/(update_by_cases found).
case: ifP => [/andP[unread _] | _]; last exact: no_better_refl.
apply/ahead/(no_better_trans _ (draw_into_branch unread)).
exact: no_better_branch.
Qed.

Lemma rebuild_correct put_first c :
    (forall s rest, no_better (put_first s rest) (Then s rest)) ->
  no_better (rebuild put_first c) c.
Proof.
move=> step; elim: c => //= *.
- exact/(no_better_trans (step _ _))/no_better_then.
- exact: no_better_branch.
- exact: no_better_loop.
exact: no_better_block.
Qed.

Theorem sink_draws_correct c : no_better (sink_draws c) c.
Proof.
by apply: rebuild_correct => -[] // at_ b [] // v rest; apply: sink_correct.
Qed.

(** * Up *)

Lemma let_past_correct fuel s rest :
  no_better (let_past fuel s rest) (Then s rest).
Proof.
elim: fuel s rest => [|fuel IH] s c; first exact: no_better_refl.
rewrite /=; case: c => //; case=> // b t rest.
case: ifP => [apart | _]; last by move=> _; apply: IH; apply: reads_only_all.
apply: no_better_trans (no_better_then (@no_better_refl _ _ _ _ _) (IH _ _)) _.
move=> _ ended left on_end on_leave st m.
have := update_commutes left apart (tame_wp respond (reads_only_all rest) on_end
  on_leave) st m.
by move=> /= ->.
Qed.

Theorem raise_updates_correct c : no_better (raise_updates c) c.
Proof.
by apply: rebuild_correct => -[] *; first [apply: let_past_correct | done].
Qed.

End Reordering.
