(** A segment keeps the worth of its states (see Gains.v).

<<
    pours next F == the sink adds to its heaps F of each state, times its weight
     funnels f Q == the post Q depends on the first term of f as f says
  implements k Q == the sequel k pours the post Q, in every layout
     drains o ... == the outlet, if any, takes states to the end of their block
>> *)

From Coq Require Import ZArith List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import Fraction Recursion Expressions Core Frames Heaps.
From Residua Require Import Outlets Closures Stages Sequels Jobs ListFacts.
From Residua Require Import FractionCorrect RecursionCorrect Expectations.
From Residua Require Import ExpressionsCorrect CoreMeaning CoreFacts.
From Residua Require Import FramesCorrect ClosuresCorrect Bags Gains.
From Residua Require Import StagesCorrect Curves CurvesCorrect.
From Residua Require InterpretingCorrect Specialising SpecialisingCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma guard_up_to_cap c n : guard (up_to_cap c n).
Proof.
split=> //; exists (Z.max 0 n), (Ok n); split=> [|k b k_ge0 enough]; first lia.
exists b; last by apply: covers_le enough _; lia.
by rewrite /up_to_cap Z.min_l //; case: enough => _ /(_ c); lia.
Qed.

Lemma guard_affordable n : guard (affordable n).
Proof.
apply: yields_bind (yields_attempt _ (guard_afford _ _)) _ => *.
exact: guard_yield.
Qed.

Lemma guard_overflows o w h : guard (overflows o w h).
Proof.
rewrite /overflows; move: (Z.add _ review_interval) => next.
case: Z.eqb; first exact: guard_yield.
move: (up_to_cap _ _) (guard_up_to_cap States next) => capping capped.
apply: (yields_guard capped) => allowed.
case: Z.ltb; first exact: guard_yield.
by case: (_ || _); [apply: guard_yield | apply: guard_affordable].
Qed.

Section Segments.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (s : scope) (m : M).
Hypotheses (faults_ge0 : nonnegative on_fault) (sound : sound_scope s).
Local Notation real := (@real R).
Local Notation post := (post R M).
Local Notation wp := (wp respond on_fault).
Local Notation stuck := (stuck on_fault).
Local Notation gains := (gains on_fault m).
Local Notation runs := (runs respond on_fault m).
Implicit Types (Q ended left : post).

(** * Sequels *)

Definition heaps_positive (h : heap * heap) : Prop :=
  heap_positive R h.1 /\ heap_positive R h.2.

Section Sequels.
Variable worth : heap * heap -> R.

Definition pours (next : sink) (F : slots -> R) : Prop :=
  forall e w h, 0 < real w -> heaps_positive h ->
  gains heaps_positive worth (worth h) (real w * F e) (next e w h).

Definition funnels (f : funnel) Q : Prop := exists U : value -> post,
  [/\ forall st, Q st m =
        on_outcome on_fault (term_value st (first_term f)) (U^~ st) m,
      forall v, depends (still_needed f) (U v), forall v, nonnegative (U v)
    & forall l v, pours (sink_after f l v) (fun e => U v (decode l e) m)].

Record implements (k : sequel) Q : Prop := Implements {
  sequel_depends : depends (needs k) Q;
  sequel_ge0 : nonnegative Q;
  sequel_funnels : forall f, funnel_of k = Some f -> funnels f Q;
  sequel_pours : forall l, pours (sink_for k l) (fun e => Q (decode l e) m) }.

Lemma funnels_ext f Q Q' :
  funnels f Q -> (forall st m, Q' st m = Q st m) -> funnels f Q'.
Proof.
by case=> U [value ? ? ?] same; exists U; split=> // st; rewrite same value.
Qed.

Lemma gains_pour next F states h : pours next F -> (forall e, 0 <= F e) ->
    positive R states -> heaps_positive h ->
  gains heaps_positive worth (worth h) (total F states) (pour next states h).
Proof.
move=> each F_ge0 held; apply: gains_fold;
  apply: Forall_impl held => e [w_gt0 _].
by split=> [|h']; [rewrite mulr_ge0 // ltW | apply: each].
Qed.

Lemma joined_from k Q : depends (needs k) Q -> nonnegative Q ->
    pours (sink_for k (needs k)) (fun e => Q (decode (needs k) e) m) ->
  implements (joined k) Q.
Proof.
move=> on_k Q_ge0 inner; split=> // l e w h w_gt0 fine.
by rewrite -(on_k _ _ m (agree_projector _ _)); apply: inner.
Qed.

Lemma joined_implements k Q : implements k Q -> implements (joined k) Q.
Proof. by case=> *; apply: joined_from. Qed.

Lemma tidy_pours k Q l : implements k Q ->
  pours (tidy_sink k l) (fun e => Q (decode l e) m).
Proof.
move=> ok; rewrite /tidy_sink; case: ifP => _; apply: sequel_pours => //.
exact: joined_implements.
Qed.

Lemma bound_pours b v k Q l : implements k Q ->
  pours (fun e w h => and_then (push b v e)
                        (fun e => tidy_sink k (targets b ++ l) e w h))
    (fun e => assigned on_fault b Q v (decode l e) m).
Proof.
move=> ok e w h w_gt0 fine; apply: gains_push => // [*|inner].
  exact: depends_ext (sequel_depends ok) _.
exact: (tidy_pours _ ok).
Qed.

Lemma update_funnels b t k Q :
  implements k Q -> funnels (update_funnel b t k) (wp (Update b t) Q Q).
Proof.
move=> /[dup] [[on_k Q_ge0 inner _] ok]; rewrite /update_funnel.
set own := Funnel t _ _ _; have: funnels own (wp (Update b t) Q Q).
  exists (assigned on_fault b Q); split=> // [v|v st m'|l v].
  - exact: depends_assigned.
  - exact: on_outcome_ge0.
  exact: bound_pours.
case: b @own {ok} => // x; case: funnel_of inner => // f /(_ f erefl).
case=> U [value on_U ? ?] own; case: ifP => // /andP[_ /[!listedE] dead] _.
exists U; split=> // st /=; case: term_value => //= v.
rewrite /assigned /= value; apply: eq_on_outcome => u; apply: on_U => y y_in.
by rewrite /put ifN //; apply: contraNneq dead => <-.
Qed.

Lemma update_implements b t k Q :
  implements k Q -> implements (update_sequel s b t k) (wp (Update b t) Q Q).
Proof.
move=> /[dup] [[on_k Q_ge0 _ _] ok]; split.
- exact: (wp_depends _ _ (c := Update b t) on_k on_k).
- exact: wp_ge0.
- by move=> _ [<-]; apply: update_funnels.
move=> l e w h w_gt0 fine.
apply: gains_outcome (computes_compile _ _ _ sound) (w_gt0) _ => v _.
exact: (bound_pours _ _ _ ok).
Qed.

Lemma unread_assigned b l Q v st m' : unread b l -> depends l Q ->
  assigned on_fault b Q v st m' = Q st m'.
Proof.
case: b => //= x; rewrite listedE => unread_x; apply=> y y_in.
by rewrite /= /put ifN //; apply: contraNneq unread_x => <-.
Qed.

Lemma skipped_implements b t k Q left : cannot_fail t -> unread b (needs k) ->
  implements k Q -> implements k (wp (Update b t) Q left).
Proof.
move=> safe idle [on_k ? first inner].
have same st m' : wp (Update b t) Q left st m' = Q st m'.
  have [v is_v] : exists v, term_value st t = Ok v.
    by case: t safe => // [v | x [] // v] _ /=; last case: (st x); eexists.
  by rewrite /= is_v; apply: unread_assigned idle on_k.
split=> [st st' m' ?|st m'|f /first/funnels_ext|l e w h]; rewrite ?same; auto.
exact: inner.
Qed.

Lemma repeated_pours next F n : pours next F -> Z.le 0 n ->
  pours (repeated next n) (fun e => real_of_Z n * F e).
Proof.
move=> once n_ge0 e w h w_gt0 fine; rewrite /repeated.
case: Z.ltb_spec => [/Z.ltb_lt n_gt0 | none].
  rewrite mulrCA mulrA -real_whole -real_multiply; apply: once fine.
  by rewrite real_multiply real_whole mulr_gt0 ?real_of_Z_gt0.
apply: gains_yield => //.
by rewrite (Z.le_antisymm _ _ none n_ge0) mul0r mulr0 addr0.
Qed.

Lemma sifter_pours b k Q l vs e all w h : implements k Q ->
    sifter b k l vs e = Some all -> 0 < real w -> heaps_positive h ->
  gains heaps_positive worth (worth h)
    (real w * \sum_(v <- vs) assigned on_fault b Q v (decode l e) m)
    (all e w h).
Proof.
case=> _ _ + _ + w_gt0 fine; rewrite /sifter; case: b => // x.
case: funnel_of => // f /(_ f erefl)[U [value on_U U_ge0 each]].
case: ifP => // /and3P[_ /[!listedE] dead _].
case curved: curve_at => [c|] //; case sifted: sift => [r|] // [<-].
pose F v := U v (decode l e) m.
have [|zeros_ge0 ones_ge0 <-] := sift_correct (F := F)
  (G := fun v => assigned on_fault (Into x) Q v (decode l e) m) sifted.
  move=> z; rewrite /assigned /= value (curve_at_correct z curved).
  by apply: on_U => y y_in; rewrite /put ifN //; apply: contraNneq dead => <-.
have part n v : Z.le 0 n -> 0 <= real w * (real_of_Z n * F v).
  move/Z.leb_le; rewrite -(ler_real_of_Z (R := R)) => ?.
  by apply/mulr_ge0/mulr_ge0/U_ge0 => //; apply: ltW.
have others_ge0 : 0 <= real w * \sum_(v <- others r) F v.
  by apply/mulr_ge0/sumr_ge0 => [|v _]; [apply: ltW | apply: U_ge0].
rewrite /sifted_sum !mulrDr.
apply: gains_then (repeated_pours (each l _) zeros_ge0 e w_gt0 fine) _ erefl _.
  exact/addr_ge0/others_ge0/part.
move=> h1 fine1 sum1; apply: gains_shift _ (part _ _ zeros_ge0) sum1 erefl.
apply: gains_then (repeated_pours (each l _) ones_ge0 e w_gt0 fine1) others_ge0
  erefl _ => h2 fine2 sum2.
apply: gains_shift _ (part _ _ ones_ge0) sum2 erefl; rewrite mulr_sumr.
apply: gains_fold fine2; apply: Forall_all => v.
split=> [|h3]; last exact: each.
by apply/mulr_ge0/U_ge0; apply: ltW.
Qed.

Lemma draw_implements at_ b t k Q : implements k Q ->
  implements (draw_sequel s at_ b t k) (wp (Draw at_ b t) Q Q).
Proof.
move=> /[dup] [[on_k Q_ge0 _ _] ok].
split; [exact: (wp_depends _ _ (c := Draw at_ b t) on_k on_k) |
  exact: wp_ge0 | by [] |].
move=> l e w h w_gt0 fine.
apply: gains_list (computes_compile _ _ _ sound) (w_gt0) _ => -[|v vs].
  exact: gains_fault.
rewrite /drawn; move: (v :: vs) (isT : 0 < size (v :: vs))%N => {v} {}vs filled.
case idle: (unread b _).
  apply: gains_eq (tidy_pours l ok e w_gt0 fine) _; congr (_ * _).
  rewrite -[LHS](expect_cst (uniform vs)); apply: eq_expect => v.
  by rewrite (unread_assigned _ _ _ idle on_k).
apply: yields_guard (guard_spend _ _) _ => _.
rewrite expect_uniform // mulrA -real_share // count_membersE.
have share_gt0 : 0 < real (share w (Z.of_nat (size vs))).
  by rewrite real_share // divr_gt0 ?ltr0n.
case E: (if Z.ltb _ _ then None else _) => [all|].
  by apply: (sifter_pours ok _ share_gt0 fine); case: ifP E.
rewrite mulr_sumr; apply: gains_fold fine; apply: Forall_all => v.
split=> [|h']; last exact: (bound_pours _ _ _ ok).
by apply/mulr_ge0/on_outcome_ge0 => //; apply: ltW.
Qed.

Lemma interpret_implements r b t k Q : implements k Q ->
  implements (interpret_sequel s r b t k) (wp (Interpret r b t) Q Q).
Proof.
move=> /[dup] [[on_k Q_ge0 _ _] ok].
split; [exact: (wp_depends _ _ (c := Interpret r b t) on_k on_k) |
  exact: wp_ge0 | by [] |].
move=> l e w h w_gt0 fine.
apply: gains_outcome (computes_compile _ _ _ sound) (w_gt0) _ => args _.
pose F v (_ : unit) := assigned on_fault b Q v (decode l e) m.
have F_ge0 : nonnegative F by move=> v u; apply: on_outcome_ge0.
have -> : served on_fault r args (fun v => assigned on_fault b Q v (decode l e))
    m = mean (fun f _ => on_fault f m)
          (RoutineMeaning.routine_run r (members args)) F tt.
  by apply: eq_expect => -[[]].
apply: yields_then (InterpretingCorrect.interpret_correct R _ _) _ _.
  by move=> f risk ?; apply/mulr_gt0/risk => // ? ?; apply: faults_ge0.
move=> results [held ->]; apply: yields_guard (guard_spend _ _) _ => _.
rewrite mulr_sumr; apply: gains_fold fine.
apply: Forall_impl held => -[v u] /= [u_gt0 _].
rewrite mulrA -real_multiply; have both : 0 < real (multiply_fractions w u).
  by rewrite real_multiply mulr_gt0.
split=> [|h']; last exact: (bound_pours _ _ _ ok).
by apply/mulr_ge0/F_ge0; apply: ltW.
Qed.

Lemma branch_implements at_ t yes no on_yes on_no :
    implements yes on_yes -> implements no on_no ->
  implements (branch_sequel s at_ t yes no)
    (fun st => on_outcome on_fault (as_truth at_ (term_value st t))
                 (fun t => if t then on_yes st else on_no st)).
Proof.
case=> on_y ? _ pours_y [on_n ? _ pours_n].
split=> [st st' m' same|st m'|_ [<-]|l e w h w_gt0 fine].
- rewrite (@term_value_agree t st st'); last by apply: agree_sub same _;
    by_members.
  by apply: eq_on_outcome => -[]; [apply: on_y | apply: on_n];
    apply: agree_sub same _; by_members.
- by apply: on_outcome_ge0 => // -[].
- exists (fun v st => on_outcome on_fault (as_truth at_ (Ok v))
                        (fun t => if t then on_yes st else on_no st)).
  split=> [st|v st st' m' same|v st m'|l v e w h w_gt0 fine].
  + by rewrite [first_term _]/=; case: term_value.
  + by apply: eq_on_outcome => -[]; [apply: on_y | apply: on_n];
      apply: agree_sub same _; by_members.
  + by apply: on_outcome_ge0 => // -[].
  by apply: gains_outcome (computes_need_truth _ _) (w_gt0) _ => -[] _;
    [apply: pours_y | apply: pours_n].
by apply: gains_truth (computes_compile _ _ _ sound) (w_gt0) _ => -[];
  [apply: pours_y | apply: pours_n].
Qed.

Lemma forget_implements which k Q : implements k Q ->
  implements (forget_sequel which k) (wp (Forget which) Q Q).
Proof.
case=> on_k Q_ge0 first inner; have on_kept :=
  wp_depends respond on_fault (c := Forget which) on_k on_k.
rewrite /forget_sequel; case: ifPn => [_ | /hasPn none].
  apply: joined_from => // [st|e w h w_gt0 fine]; first exact: Q_ge0.
  apply: gains_eq (inner _ e w h w_gt0 fine) _; congr (_ * _).
  apply: on_k => x _; rewrite /forget; case: ifP => // gone.
  by rewrite decode_outside // memE gone.
have same st m' : Q (forget which st) m' = Q st m'.
  by apply: on_k => x /none/negbTE; rewrite /forget => ->.
split=> [st st' m' ?|st m'|f /first/funnels_ext|l e w h];
  rewrite /= ?same; auto.
exact: inner.
Qed.

Lemma abort_implements f : implements (abort_sequel f) (fun=> on_fault f).
Proof. by split=> // l e w h w_gt0 _; apply: gains_fault. Qed.

Lemma stage_implements inner k out P ended left K :
    implements k ended -> implements out left -> nonnegative P ->
    runs false (needs k) (needs out) ended left inner P K ->
  implements (stage_sequel inner k out) P.
Proof.
move=> [_ ended_ge0 _ on_end] [_ left_ge0 _ on_leave] P_ge0 [on_P starts _ _].
apply: joined_from => // e w h w_gt0 fine.
have /starts : positive R [:: (e, w)] by constructor.
rewrite [bag_worth _ _ _ [:: _]]total_cons total_nil addr0 => ran.
apply: (gains_after ran) => x.
case=> held_going held_gone; rewrite /exits_worth.
case: (pauses x) / => [|p ? [] //]; rewrite big_nil addr0.
apply: gains_then (gains_pour (on_end _) _ held_going fine) _ erefl _ => //.
  exact: bag_worth_ge0.
move=> h' fine' sum;
  apply: gains_shift (gains_pour (on_leave _) _ held_gone fine') _ sum erefl =>
  //.
exact: (bag_worth_ge0 _ _ ended_ge0).
Qed.

End Sequels.

Definition drains (o : option outlet) (after leaving : layout) ended left :
    Prop :=
  if o is Some o then forall states, positive R states ->
    gains (positive R) (bag_worth m leaving left) 0
      (bag_worth m after ended states) (drain o states)
  else True.

Section Ends.
Variables (after leaving : layout) (ended left : post).

Definition ends_worth (h : heap * heap) : R :=
  heap_total (fun e => ended (decode after e) m) h.1 +
  heap_total (fun e => left (decode leaving e) m) h.2.

Lemma make_room_correct at_ o w h F :
    drains (Some o) after leaving ended left -> heaps_positive h ->
  yields (make_room at_ o w h)
    (fun h' => heaps_positive h' /\ ends_worth h' = ends_worth h) F.
Proof.
move=> draining [fine_going fine_gone].
apply: yields_guard (guard_overflows _ _ _) _ => -[]; last exact: yields_yield.
apply: (@yields_on_fault _ _ _ _ (fun=> True)) => [|f];
  last exact: yields_yield.
apply: yields_bind (release_correct _ _ fine_going) _ => states [held same].
apply: (yields_then (draining _ held)) => // gone [held_gone].
rewrite add0r /bag_worth same => sum.
apply: yields_bind (hold_all_correct _ _ held_gone fine_gone) _ => h' [? more].
apply: yields_yield; split; first by split=> //; constructor.
by rewrite /ends_worth more sum [heap_total _ _]total_nil add0r addrC.
Qed.

Lemma hold_going_pours at_ o : drains o after leaving ended left ->
  pours ends_worth (hold_going at_ o) (fun e => ended (decode after e) m).
Proof.
move=> draining e w h w_gt0 fine.
apply: (@yields_bind _ _ _ _
  (fun h' => heaps_positive h' /\ ends_worth h' = ends_worth h)).
  case: Z.ltb; first exact: yields_yield.
  by case: o draining => [o ?|_];
    [apply: make_room_correct | apply: yields_yield].
move=> h1 [[fine1 ?] <-].
apply: yields_bind (hold_correct _ _ _ w_gt0 fine1) _ => h' [? sum].
by apply: gains_yield; rewrite // /ends_worth sum addrAC.
Qed.

End Ends.

Lemma segment_runs may_ask at_ after leaving o fused ended left P :
    drains o after leaving ended left ->
    depends after ended -> depends leaving left ->
    nonnegative ended -> nonnegative left ->
    (forall worth k out, implements worth k ended ->
      implements worth out left ->
       implements worth (fused k out) P) ->
  runs may_ask after leaving ended left (segment at_ after leaving o fused)
    P stuck.
Proof.
move=> draining on_end on_leave ended_ge0 left_ge0 inner.
pose worth := ends_worth after leaving ended left.
have [||on_P P_ge0 _ pouring] := inner worth
  (heap_sequel after (hold_going at_ o)) (heap_sequel leaving (hold_gone at_)).
- by apply: joined_from => //; apply: hold_going_pours.
- apply: joined_from => // e w h w_gt0 [? fine].
  apply: yields_bind (hold_correct _ _ _ w_gt0 fine) _ => h' [? sum].
  by apply: gains_yield; rewrite // /worth /ends_worth sum addrA.
split=> [//|states held|p v states|//]; last exact: gains_nowhere.
apply: yields_guard (guard_spend _ _) _ => _.
apply: yields_guard (guard_afford _ _) _ => _.
apply: gains_next (gains_pour (pouring _) _ held _) _ => //.
  by split; apply: empty_heap_positive.
move=> h [fine_going fine_gone];
  rewrite {2}/worth /ends_worth !empty_heap_total addr0 => sum.
apply: yields_bind (release_correct _ _ fine_going) _ => going [? on_going].
apply: yields_bind (release_correct _ _ fine_gone) _ => gone [? on_gone].
apply: gains_yield; first by split=> //; constructor.
by rewrite -[RHS]sum /exits_worth big_nil addr0 /bag_worth on_going on_gone.
Qed.

(** * Code *)

Lemma fuse_with_implements around c worth k out ended left :
    (forall a b worth k out general ended left,
       implements worth k ended -> implements worth out left ->
       implements worth general (wp (Then a b) ended left) ->
       implements worth (around a b k out general)
         (wp (Then a b) ended left)) ->
    ~~ asks c -> implements worth k ended -> implements worth out left ->
  implements worth (fuse_with around s c k out) (wp c ended left).
Proof.
move=> keeps.
elim: c worth k out ended left =>
  [//|a IHa b IHb|b t|at_ b t|//|at_ t a IHa b IHb
  |at_ b t c IHc|//|f|which|? ? c IHc|? c IHc|? c IHc|r b t]
  worth k out ended left silent on_k on_out;
  have on_join := joined_implements on_k.
- have /norP[? ?] : ~~ (asks a || asks b) := silent.
  by apply: keeps => //; apply: IHa => //; apply: IHb.
- rewrite [fuse_with _ _ _ _ _]/=; case: ifP => [/andP[] | _];
    last exact: update_implements.
  by move=> *; apply: skipped_implements.
- exact: draw_implements.
- have /norP[? ?] : ~~ (asks a || asks b) := silent.
  by apply: branch_implements; [apply: IHa | apply: IHb].
- have [[on_end ended_ge0 _ _] [on_leave left_ge0 _ _]] := (on_k, on_out).
  have later_ge0 r := looped_ge0 respond b c r faults_ge0 ended_ge0 left_ge0.
  have between r := depends_in_loop respond on_fault (b := b) (c :=
    c) r on_end on_leave.
  apply: (stage_implements (K := in_round on_fault (fun=> stuck)) on_k on_out).
    exact: wp_ge0.
  eapply loop_runs with (round := wp c^~ left) => // r;
    try by [apply: wp_ge0 | move=> p v e; apply: faults_ge0
           | apply: no_escape_escapes].
  by apply: segment_runs => // *; apply: IHc.
- exact: abort_implements.
- exact: forget_implements.
1-3: exact: IHc.
exact: interpret_implements.
Qed.

Theorem fuse_implements c worth k out ended left : ~~ asks c ->
    implements worth k ended -> implements worth out left ->
  implements worth (fuse s c k out) (wp c ended left).
Proof.
apply: fuse_with_implements => {c worth k out ended left}
  a b worth k out general ended left on_k on_out ok.
rewrite /specialised; case: Specialising.repetitions => // _ _.
case: ok => ? ? ? pouring; split=> // l; rewrite [sink_for _ _]/=.
case E: Specialising.specialiser => [f|] // e w h w_gt0 fine.
apply: yields_bind (SpecialisingCorrect.specialiser_correct respond e _ sound E)
  _ => -[c /(_ c erefl)[silent <-] | _]; last exact: pouring.
have once : implements worth (fuse_once s c k out) (wp c ended left).
  exact: fuse_with_implements.
exact: (sequel_pours once).
Qed.

End Segments.
