(** The interpreter lists the results of a call with their chances.

<<
      lists d r == the run r never faults, and the spread d is its distribution
      risks r f == the run r has a positive chance of the fault f
   sound_memo m == each reply in m lists its call
   performs j r == the job j lists r and leaves a sound memo, or meets a risk
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Meaning Budget.
From Residua Require Import Fraction Tally SearchTrees Expressions Core.
From Residua Require Import Interpreting Jobs ListFacts ComparisonCorrect.
From Residua Require Import FractionCorrect TallyCorrect SearchTreesCorrect.
From Residua Require Import RecursionCorrect Expectations ExpressionsCorrect.
From Residua Require Import RoutineMeaning CoreMeaning Bags.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma faithful_Z : faithful Z.compare.
Proof. exact: Z.compare_eq. Qed.

Lemma faithful_paths : faithful compare_paths.
Proof.
apply: faithful_pairs faithful_Z => -[a|v] [b|w] //=.
  by move/(faithful_lists (faithful_pairs (lawful_faithful lawful_names)
    faithful_values))->.
by move/faithful_values->.
Qed.

Lemma faithful_requests : faithful compare_requests.
Proof.
apply: faithful_pairs.
  exact: faithful_pairs faithful_Z (faithful_lists faithful_values).
exact: faithful_pairs (lawful_faithful lawful_names) Nat.compare_eq.
Qed.

Section Interpreting.
Context {R : realFieldType}.
Variable file : loaded.
Local Notation run := (@run R unit).
Local Notation real := (@real R).

Definition lists {A : Type} (d : spread A) (r : run A) : Prop :=
  weighted R (fun=> True) d /\
  forall on_fault Q, mean on_fault r Q tt = total (Q^~ tt) d.

Definition risks {A : Type} (r : run A) (f : fault) : Prop :=
  forall on_fault Q, nonnegative on_fault -> nonnegative Q ->
  0 < on_fault f tt -> 0 < mean on_fault r Q tt.

Definition sound_memo (m : memo) : Prop :=
  holds_only (fun (q : request) d =>
    lists d (call_alone file q.2.2 q.1.1 q.2.1 q.1.2)) (replies m).

Definition performs {A : Type} (j : job (spread A * memo)) (r : run A) : Prop :=
  yields j (fun x => lists x.1 r /\ sound_memo x.2) (risks r).

Lemma lists_surely (A : Type) (a : A) : lists (surely a) (certain (Ok a)).
Proof.
split=> [|on_fault Q]; first by do 2!constructor; rewrite //= real_whole ltr01.
by rewrite mean_certain total_cons total_nil real_whole mul1r addr0.
Qed.

Lemma lists_pick at_ l : (0 < size l)%N ->
  lists (TailLists.map_members
           (pair^~ (share (whole 1) (TailLists.count_members l))) l)
    (pick at_ l).
Proof.
move=> filled; rewrite map_membersE count_membersE; split=> [|on_fault Q].
  apply/Forall_map/Forall_all => v; split=> //=.
  by rewrite real_share // real_whole divr_gt0 ?ltr01 ?ltr0n.
rewrite mean_pick /total big_map /= -mulr_sumr real_share // real_whole div1r.
by rewrite -expect_uniform //; case: l filled.
Qed.

Section Rules.
Context {A B : Type}.
Implicit Types (r : run A) (k : A -> run B).

Lemma performs_eq j r r' : performs j r ->
  (forall on_fault Q, mean on_fault r' Q tt = mean on_fault r Q tt) ->
  performs j r'.
Proof.
move=> + same => /yields_weaken; apply=> [x [[? means] ?] | f risk ? ?].
  by do 2!split=> //; move=> ? ?; rewrite same.
by rewrite same; apply: risk.
Qed.

Lemma performs_surely (a : A) m :
  sound_memo m -> performs (yield (surely a, m)) (certain (Ok a)).
Proof. by move=> ?; apply: yields_yield; split=> //; apply: lists_surely. Qed.

Lemma performs_fault f :
  performs (fun=> Stopped (Faulted f)) (certain (Failed f) : run A).
Proof.
by case: f => *; apply: yields_raise => ? ? _ _; rewrite mean_certain.
Qed.

Lemma risks_first r k f : risks r f -> risks (and_run r k) f.
Proof.
move=> risk on_fault Q ? ?; rewrite mean_and_run; apply: risk => // a.
exact: mean_ge0.
Qed.

End Rules.

Section Sequences.
Context {A B : Type}.
Implicit Types (r : run A) (k : A -> run B).

Lemma performs_let (j : job A) o next k : computes j o ->
    (forall a, performs (next a) (k a)) ->
  performs (and_then j next) (and_run (certain o) k).
Proof.
move=> first rest; apply: (yields_then first) => [f -> ? ? _ _ | a ->].
  by rewrite mean_let.
by apply: performs_eq (rest a) _ => ? ?; rewrite mean_let.
Qed.

Lemma performs_then j next r k : performs j r ->
    (forall x, lists x.1 r -> sound_memo x.2 ->
       performs (next x) (and_run r k)) ->
  performs (and_then j next) (and_run r k).
Proof.
by move=> first rest; apply: (yields_then first) => [f /risks_first | x []];
  last exact: rest.
Qed.

Lemma performs_for_all at_ compare d next r k m : faithful compare ->
    lists d r -> sound_memo m ->
    (forall a m, sound_memo m -> performs (next a m) (k a)) ->
  performs (for_all at_ compare d next m) (and_run r k).
Proof.
move=> same [held means] sound each; rewrite /for_all.
set general := and_then (fold_job _ d _) _.
suff: performs general (and_run r k).
  case: (d) means => [|e [|? ?]] // means _.
  have one : real e.2 = 1.
    have := means (fun _ _ => 1) (fun _ _ => 1).
    rewrite total_cons total_nil mulr1 addr0 => <-.
    by rewrite -[RHS](expect_cst (r tt)); apply: eq_expect => -[[]].
  apply: performs_eq (each e.1 m sound) _ => ? ?.
  by rewrite mean_and_run means total_cons total_nil one mul1r addr0.
apply: yields_bind (yields_fold_over (P := fun done (x : tally * memo) =>
  [/\ sound_memo x.2, weighted R (fun=> True) (flatten x.1)
    & forall on_fault Q, total (Q^~ tt) (flatten x.1) =
        total (fun a => mean on_fault (k a) Q tt) done]) _ _) _.
- move=> e done x e_in [sound_x held_x sum].
  have /Forall_forall/(_ e e_in)[e_gt0 _] := held.
  apply: yields_then (each e.1 _ sound_x) _ _ => [f risk ? ? ? ? ?|y].
    rewrite mean_and_run means; apply: (total_gt0 held _ e_in).
      by move=> a; apply: mean_ge0.
    exact: risk.
  case=> -[held_y means_y] ?; apply: yields_guard (guard_spend _ _) _ => _.
  apply: yields_yield; set t := foldl _ _ _.
  suff [? more] : weighted R (fun=> True) (flatten t) /\
      forall F, total F (flatten t) =
                real e.2 * total F y.1 + total F (flatten x.1).
    by split=> // on_fault Q; rewrite more total_cons means_y (sum on_fault).
  rewrite {}/t; elim: held_y x.1 held_x => [|z l [z_gt0 _] _ IH] t held_t.
    by split=> // F; rewrite total_nil mulr0 add0r.
  have added := compacts_carry (combine := add_fractions) same
    [:: (z.1, multiply_fractions e.2 z.2)] t.
  have /IH[? more] : weighted R (fun=> True)
      (flatten (add_entry compare add_fractions
                  (z.1, multiply_fractions e.2 z.2) t)).
    apply: (compacts_weighted added); constructor=> //.
    by rewrite /= real_multiply mulr_gt0.
  split=> // F; rewrite more (compacts_total _ added) !total_cons.
  by rewrite real_multiply mulrDr mulrA addrCA addrA.
- by split=> // *; rewrite ?total_nil //; constructor.
move=> x [? held_x sum]; apply: yields_guard (guard_within _ _ _) _ => _.
have merged := compacts_entries (combine := add_fractions) same x.1.
apply: yields_yield; split=> //; rewrite /= map_membersE; split=> [|on_fault Q].
  apply/Forall_map; apply: Forall_impl (compacts_weighted merged held_x) => e.
  by rewrite /= real_reduce.
rewrite mean_and_run means -[LHS]sum_rev -[LHS]sum -(compacts_total _ merged).
by rewrite /total big_map; apply: eq_bigr => e _; rewrite /= real_reduce.
Qed.

End Sequences.

Lemma performs_assigning at_ p env n v m : sound_memo m ->
  performs (assigning at_ p env n v m) (reassigned at_ p env n v).
Proof.
move=> ?; apply: performs_let (computes_unpack _ _ _ _) _ => new.
exact: performs_surely.
Qed.

Lemma performs_going at_ d next r k m : lists d r -> sound_memo m ->
    (forall env n m, sound_memo m -> performs (next env n m) (k env n)) ->
  performs (each_going at_ d next m) (and_run r (while_going k)).
Proof.
move=> listed sound each.
apply: performs_for_all faithful_paths listed sound _ => -[[env|v] n] m' ?;
  apply: yields_guard (guard_spend _ _) _ => _; first exact: each.
exact: performs_surely.
Qed.

Lemma performs_from (A B : Type) j (a : A) (k : A -> run B) :
  performs j (and_run (certain (Ok a)) k) -> performs j (k a).
Proof. by move/performs_eq; apply=> ? ?; rewrite mean_let. Qed.

Lemma performs_regrouped (A B C : Type) j (r : run A) (k : A -> run B)
    (k' : B -> run C) :
  performs j (and_run (and_run r k) k') ->
  performs j (and_run r (fun a => and_run (k a) k')).
Proof.
move/performs_eq; apply=> ? ?; rewrite !mean_and_run.
by apply: eq_mean => a m; rewrite mean_and_run.
Qed.

Lemma performs_listed (A : Type) d (r : run A) m : lists d r -> sound_memo m ->
  performs (yield (d, m)) (and_run r (fun a => certain (Ok a))).
Proof.
move=> ? ?; apply: (@performs_eq _ _ r); first exact: yields_yield.
by move=> ? ?; rewrite mean_and_run; apply: eq_mean => *; rewrite mean_certain.
Qed.

Lemma advance_correct call meant constants s d r m :
    (forall at_ x vs m, sound_memo m ->
       performs (call at_ x vs m) (meant at_ x vs)) ->
    lists d r -> sound_memo m ->
  performs (advance call (Scope constants [::]) s d m)
    (and_run r (alone meant constants s)).
Proof.
move=> calls; have bare := @sound_bare_scope constants.
elim: s d r m => [|a IHa b IHb|at_ p e|at_ p e|at_ p x args|at_ e a IHa b IHb
  |at_ p e a IHa|at_ e|? ? ? ? ?|? ? ? ? ?|? ? ? ?] d r m listed sound;
  [exact: performs_listed | |
   apply: performs_going listed sound _ => env n {}m sound ..];
  try exact: performs_fault.
- apply: performs_regrouped.
  by apply: performs_then (IHa _ _ _ listed sound) _ => x; apply: IHb.
- apply: performs_let (computes_evaluate bare _ _) _ => v.
  exact: performs_assigning.
- apply: performs_let (computes_evaluate_list bare _ _ _) _ => -[|v l].
    apply: performs_eq (performs_fault (Fault at_ EmptyList [::])) _ => ? ?.
    by rewrite mean_let mean_certain.
  apply: performs_for_all faithful_paths (@lists_pick _ (v :: l) isT) sound _.
  exact: performs_assigning.
- apply: performs_let (computes_evaluate_all bare _ _) _ => vs.
  apply: performs_then (calls _ _ _ _ sound) _ => y on_y sound_y.
  apply: performs_for_all faithful_paths on_y sound_y _ => *.
  exact: performs_assigning.
- apply: performs_let (computes_evaluate_truth bare _ _ _) _ => -[].
    exact/performs_from/(IHa _ _ _ (lists_surely _)).
  exact/performs_from/(IHb _ _ _ (lists_surely _)).
- apply: performs_let (computes_evaluate_list bare _ _ _) _ => l.
  apply: performs_from.
  move: (surely _) (certain _) (lists_surely (Next env, n)).
  elim: l m sound => [|v l IHl] m sound {}d {}r listed.
    exact: performs_listed.
  apply: performs_regrouped; apply: performs_then => [|[? ?] ? ?]; last first.
    exact: IHl.
  apply: performs_regrouped; apply: performs_then => [|y]; last exact: IHa.
  by apply: performs_going listed sound _ => *; apply: performs_assigning.
apply: performs_let (computes_evaluate bare _ _) _ => v.
exact: performs_surely.
Qed.

Lemma call_by_name_correct depth at_ x args m : sound_memo m ->
  performs (call_by_name file depth at_ x args m)
    (call_alone file depth at_ x args).
Proof.
elim: depth at_ x args m => [|depth IH] at_ x args m sound.
  exact: performs_fault.
rewrite [call_by_name _ _ _ _ _ _]/=; case found: search => [d|].
  apply: yields_yield; split=> //.
  exact: (search_holds faithful_requests sound found).
have kept d m' : lists d (call_alone file depth.+1 at_ x args) ->
    sound_memo m' -> sound_memo (remember (at_, args, (x, depth.+1)) d m').
  move=> listed old; have: sound_memo (if Z.ltb 0 (memo_room m') then m'
                                       else empty_memo) by case: ifP.
  move/(@insert_holds _ _ compare_requests _ _ (at_, args, (x, depth.+1)) d).
  by move/(_ listed); case: (d) => [|? [|? ?]].
move: kept; rewrite [call_alone _ _ _ _ _]/=.
case: lookup => [[?|constants formals body|? ? ? ?]|] kept;
  try exact: performs_fault.
apply: yields_then (computes_need_formals _ _ _ _ _) _ _ =>
  [f -> ? ? _ _ | env bound]; first by rewrite mean_let.
set whole := and_run _ _ in kept *.
have same on_fault Q : mean on_fault whole Q tt = mean on_fault
    (and_run (alone (call_alone file depth) constants body (Next env, Z0))
       (replying at_ x)) Q tt by rewrite mean_let bound.
have ran := performs_from
  (advance_correct constants body IH (lists_surely (Next env, Z0)) sound).
apply: (yields_then ran) => [f /risks_first risk ? ? | y [listed sound_y]].
  by rewrite same; apply: risk.
apply: yields_bind (performs_eq (performs_for_all _
  (faithful_pairs faithful_values faithful_Z) listed sound_y _) same) _.
  by move=> [[?|v] n] *; [apply: performs_fault | apply: performs_surely].
by move=> z [? ?]; apply: yields_yield; split=> //; apply: kept.
Qed.

End Interpreting.

Theorem interpret_correct (R : realFieldType) r args :
  yields (interpret r args) (lists^~ (routine_run (R := R) r args))
    (risks (routine_run (R := R) r args)).
Proof.
apply: yields_then (@call_by_name_correct R _ _ _ _ _ empty_memo I) _ _.
  by move=> f; apply: risks_first.
move=> x [[held means] _]; apply: yields_yield; rewrite map_membersE.
split=> [|on_fault Q]; first exact/Forall_map.
rewrite mean_and_run means /total big_map.
by apply: eq_bigr => e _; rewrite mean_certain.
Qed.
