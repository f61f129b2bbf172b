(** The solver finds best attackers.

    A stake gives a worth to each trial and each weighting of the games: that of
    some exits, or of a belief after an answer. A plan or a choice is right for
    a stake if its chances bound the stake under every adversary, and its moves
    attain them. The memory holds only right choices, so a belief that comes
    again, at any scale, can reuse its own.

<<
     pays t c c' == a win in the game i, weighted by c i, pays c' i in the trial
                    t, and a loss pays nothing
   capped aim X v == no adversary makes more of the stake X than the chances v.
                    With the factor 0 this says that no game faults or returns
                    anything but a bit.
  attained X v s == following the strategy s gets the chances v
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Meaning Budget Comparison Fraction Tally.
From Residua Require Import SearchTrees.
From Residua Require Import Recursion Core Frames Stages Graphs Beliefs Solver.
From Residua Require Import Jobs ListFacts ComparisonCorrect FractionCorrect.
From Residua Require Import TallyCorrect SearchTreesCorrect RecursionCorrect.
From Residua Require Import OperatorsCorrect CoreMeaning Bags StagesCorrect.
From Residua Require Import GraphsCorrect BeliefsCorrect Models.
From Residua Require Import Foresight IndexesCorrect ForesightCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition on_side {A : Type} (side : bool) (both : A * A) : A :=
  if side then both.1 else both.2.

Lemma call_of_correct p F : yields (call_of p)
  (eq ((site_name (pause_site p), shown p), menu (pause_site p) (shown p))) F.
Proof.
apply: yields_guard (guard_within _ _ _) _ => _.
by apply: yields_guard (guard_spend _ _) _ => _; apply: yields_yield.
Qed.

Lemma guard_afford_calls waiting : guard (afford_calls waiting).
Proof.
by case: waiting => [|p [|q l]]; [apply: guard_yield.. | apply: guard_afford].
Qed.

Lemma outlasts_watched (A : Type) at_ n (m m' : job A) :
  outlasts m m' -> outlasts (Gauge.watched at_ n m) (Gauge.watched at_ n m').
Proof. by []. Qed.

Lemma choose_monotone games aims : monotone (choose games aims).
Proof.
move=> f g inner [[[level at_] b] m].
have tries a m' :
    outlasts (trying games f level b.1 a m') (trying games g level b.1 a m').
  rewrite /trying; case: is_last_guess => //.
  apply: outlasts_then => // o; apply: outlasts_ahead => c done.
  by apply: outlasts_then => // _; apply: outlasts_then.
rewrite /choose; apply: outlasts_then => // _.
case: (search _ _ _) => //.
apply: outlasts_then => // _.
apply: outlasts_watched; apply: outlasts_then => [|first]; first exact: tries.
apply: outlasts_then => //.
by apply: outlasts_ahead => a best; apply: outlasts_then.
Qed.

Section Solver.
Context {R : realFieldType}.
Variables (games : seq contest) (aims : chances * chances).
Variables (game : nat -> model R) (horizon : nat).
Hypothesis modelled :
  forall i, models (game i) (contest_stage (contest_at games i)) horizon.
Local Notation real := (@real R).
Local Notation trial := (trial R).
Implicit Types (t : trial) (c : nat -> R) (parts : seq part).

Definition blamed (f : fault) : Prop := exists i,
  possible (game i) (Failed f) \/
  exists v, [/\ f = Fault (contest_place (contest_at games i)) NotBit [:: v],
                to_bool v = None & possible (game i) (Ok v)].

(** * Stakes *)

Definition stake : Type := forall t, (nat -> R) -> mind t -> R.

Definition pays t c c' : Prop :=
  forall i b m, c i * payoff t (Ok (of_bool b)) m = c' i * b%:R.

Definition obedient : trial := betting (@follow_strategy R) (returns wins).

Definition capped (aim : chances) (X : stake) (v : chances) : Prop :=
  forall t c k, 0 <= k -> pays t c (fun i => k * entry aim i) ->
  forall m, X t c m <= k * weigh (entry aim) v.

Definition attained (X : stake) (v : chances) (s : strategy) : Prop :=
  forall c, X obedient c s = weigh c v.

Lemma obedient_pays c : pays obedient c c.
Proof. by move=> i [] m; rewrite /= normr_nat. Qed.

Definition after parts (a : value) : stake := fun t c m =>
  \sum_(p <- parts) c p.1 * total (fun e =>
    worth_after (game p.1) t p.2.1 a e m) p.2.2.

Definition asked (q : call) parts : stake := fun t c =>
  answered (reply t) q.1 q.2 (fun a => @after parts a t c).

Arguments after parts a t c m : clear implicits.
Arguments asked q parts t c m : clear implicits.

Definition waiting (calls : nat) (answers : seq value) (p : part) : Prop :=
  waits (game p.1) calls answers p.2.1 p.2.2.

(** * Outlooks *)

Definition outlook_value (o : outlook) t c c' (m : mind t) : R :=
  weigh c' o.1 + \sum_(f <- o.2) asked f.1 [:: f.2.2] t c m.

Definition sound_outlook (calls : nat) (o : outlook) : Prop :=
  Forall (fun f => waiting calls f.1.2 f.2.2) o.2.

Definition shows (o : outlook) (X : stake) : Prop :=
  forall t c c' m, pays t c c' -> X t c m = outlook_value o c c' m.

Lemma shows_nothing (X : stake) : (forall t c m, X t c m = 0) ->
  shows ([::], [::]) X.
Proof.
by move=> zero t c c' m _; rewrite zero /outlook_value big_nil addr0.
Qed.

Lemma observe_correct calls i x o X X' :
    sound_exits (game i) calls x -> sound_outlook calls o -> shows o X ->
    (forall t c m, X' t c m = c i * exits_value (game i) t x m + X t c m) ->
  yields (observe games i x o) (fun o' => sound_outlook calls o' /\
    shows o' X') blamed.
Proof.
case=> /Forall_forall ended /Forall_forall waits_all sound shown_o sum.
apply: yields_bind (yields_fold_over (P := fun done won => forall t c c' m,
  pays t c c' ->
  c i * total (fun e => payoff t (Ok (result_in e)) m) done =
    c' i * real won) _ _) _.
- move=> e done won /ended[_ may] so_far; rewrite read_truthE.
  case E: to_bool => [b|]; last by apply: yields_raise; exists i; right;
    exists (result_in e.1).
  have bit : result_in e.1 = of_bool b by case: (result_in _) E =>
    // -[|[]|] // [<-].
  case: b bit {E} => bit; apply: yields_yield => t c c' m paid;
    rewrite total_cons mulrDr (so_far _ _ _ _ paid) mulrCA bit paid.
    by rewrite mulr1 real_add mulrDr (mulrC (real _)).
  by rewrite !mulr0 add0r.
- by move=> *; rewrite total_nil real_nothing !mulr0.
move=> won on_won; apply: yields_guard (guard_afford_calls _) _ => _.
apply: yields_bind (yields_fold_over (P := fun done found =>
  sound_outlook calls ([::], found) /\ forall t c m,
  \sum_(f <- found) asked f.1 [:: f.2.2] t c m =
  c i * (\sum_(p <- done) pause_worth (reply t) m (worth_after (game i) t) p) +
  \sum_(f <- o.2) asked f.1 [:: f.2.2] t c m) _ _) _.
- move=> p done found /waits_all ? [? so_far];
    apply: yields_bind (call_of_correct _ _) _ => _ <-.
  apply: yields_yield; split=> [|t c m]; first by constructor.
  rewrite !big_cons so_far mulrDr addrA -expectZ; congr (_ + _ + _).
  by apply: eq_expect => am; rewrite /after big_seq1.
- by split=> // *; rewrite big_nil mulr0 add0r.
move=> found [? on_found]; apply: yields_yield; split=> // t c c' m paid.
rewrite sum (shown_o _ _ _ _ paid) /outlook_value weigh_add weigh_only on_found
  sum_rev.
by rewrite -(on_won _ _ _ m paid) [total _ (rev _)]sum_rev mulrDr addrACA.
Qed.

(** * Beliefs *)

Lemma in_order_correct calls answers found :
    Forall (fun f => waiting calls answers f.2) found ->
  Forall (waiting calls answers) (in_order found) /\
  forall a t c m, after (in_order found) a t c m =
    after (map snd found) a t c m.
Proof.
move=> all_wait; rewrite /in_order !map_membersE; set keyed := map _ found.
have merged := compacts_tally_all (combine := catrev)
  (faithful_pairs faithful_nats faithful_points) keyed.
split=> [|a t c m].
  apply/Forall_map; apply: compacts_Forall merged _; last exact/Forall_map.
  move=> k x y [_ ?] [/negbTE filled ?]; split; last exact: Forall_catrev.
  by rewrite /= catrevE cat_nilp filled andbF.
rewrite /after !big_map; apply: etrans (compacts_sum _ merged) _ => [k x y|].
  by rewrite /= total_catrev mulrDr.
by rewrite big_map.
Qed.

Lemma normalise_correct calls answers parts :
  Forall (waiting calls answers) parts ->
  [/\ 0 < real (normalise parts).1,
    Forall (waiting calls answers) (normalise parts).2
    & forall a t c m,
      after parts a t c m = real (normalise parts).1 * after (normalise parts).2
        a t c m].
Proof.
move=> all_wait; have: 0 < real (normalise parts).1.
  case: parts / all_wait => [|[i [p b]] l [_ +] _];
    first by rewrite real_whole ltr01.
  by case: b => [_ | e b /Forall_cons_iff[[]] //]; rewrite real_whole ltr01.
rewrite /normalise; move: (if parts is (_, (_, _ :: _)) :: _ then _ else _) =>
  k /= k_gt0.
have scaled w : real (reduce (multiply_fractions w (invert_fraction k))) =
  real w / real k.
  by rewrite real_reduce real_multiply real_invert // gt_eqF.
rewrite map_membersE; split=> // [|a t c m].
  apply/Forall_map; apply: Forall_impl all_wait => p [filled held].
  split; rewrite /= map_membersE; first by rewrite /nilp size_map.
  by apply/Forall_map; apply: Forall_impl held => e [? ?];
    rewrite /= scaled divr_gt0.
rewrite /after big_map mulr_sumr; apply: eq_bigr => p _ /=; rewrite mulrCA;
  congr (_ * _).
rewrite map_membersE /total big_map mulr_sumr; apply: eq_bigr => e _ /=.
by rewrite scaled mulrA [_ * (_ / _)]mulrC divfK // gt_eqF.
Qed.

(** * Plans and choices *)

Record right_choice (aim : chances) (b : builder) (B : belief) (ch : choice) :
  Prop :=
  RightChoice {
  choice_offered : offered B.2 ch.2.1;
  choice_caps : forall a, offered B.2 a -> capped aim (after B.1 a) ch.1;
  choice_attains : forall g, extends b g ->
    attained (after B.1 ch.2.1) ch.1 (strategy_at g ch.2.2) }.

Definition right_choices (b : builder) (B : belief) (both : choice * choice) :
  Prop :=
  forall side, right_choice (on_side side aims) b B (on_side side both).

Definition right_plan (aim : chances) (b : builder) (X : stake) (p : plan) :
  Prop :=
  capped aim X p.1 /\
  forall g, extends b g ->
    attained X p.1 (resolve (strategy_at g) (name_moves p.2)).

Definition sound_memory (m : memory) : Prop :=
  counted (built m) /\ 
  holds_only (fun key : Z * belief => right_choices (built m) key.2) (solved m).

Definition improves {A : Type} (m : memory) (P : builder -> A -> Prop) (r :
  A * memory) :
    Prop :=
  [/\ sound_memory r.2, grows (built m) (built r.2) & P (built r.2) r.1].

Definition solves (calls : nat) (solve : solver) : Prop :=
  forall level at_ B m, sound_memory m -> ~~ nilp B.1 ->
    Forall (waiting calls B.2) B.1 ->
  yields (solve (level, at_, B, m)) (improves m (right_choices^~ B)) blamed.

Definition right_plans (X : stake) (b : builder) (both : plan * plan) : Prop :=
  forall side, right_plan (on_side side aims) b X (on_side side both).

Lemma in_order_filled found : ~~ nilp found ->
  ~~ nilp (normalise (in_order found)).2.
Proof.
rewrite /= /in_order !map_membersE /nilp !size_map; set keyed := map _ found.
have merged := compacts_tally_all (combine := catrev)
  (faithful_pairs faithful_nats faithful_points) keyed.
case: found @keyed merged => // f l /= /(compacts_keys (f.2.1, f.2.2.1))[_] + _.
by case: tally_all => // -[]; left.
Qed.

Local Opaque normalise.

Lemma assess_correct calls solve level o m X : solves calls solve ->
  sound_memory m ->
    sound_outlook calls o -> shows o X ->
  yields (assess solve level o m) (improves m (right_plans X)) blamed.
Proof.
move=> solving sound /Forall_forall all_wait shown_o.
have same_calls := lawful_faithful lawful_calls.
pose so_far (done : seq (call * seq (place * part))) t c c' (mem : mind t) :=
  weigh c' o.1 + \sum_(g <- done) asked g.1 (map snd g.2) t c mem.
pose partly done aim b (p : plan) := [/\ map fst p.2 = map fst done,
  forall t c k, 0 <= k -> pays t c (fun i => k * entry aim i) -> forall mem,
    so_far done t c (fun i => k * entry aim i) mem <= k * weigh (entry aim) p.1
  & forall g s c, extends b g ->
    (forall q a i, In (q, (a, i)) p.2 ->
       follow_strategy (R := R) s q.1 q.2 = ret (a, strategy_at g i)) ->
    so_far done obedient c c s = weigh c p.1].
apply: yields_weaken (yields_fold_ahead _ _ _ (P :=
  fun done => improves m (fun b both =>
  forall side, partly done (on_side side aims) b (on_side side both))) _ _) _
    (fun=> id).
- move=> [q found] done [plans m1] g_in [/= sound1 more1 on_plans].
  have /in_order_correct[] : Forall (fun f => waiting calls q.2 f.2) found.
    by apply/Forall_forall => f /(group_by_members same_calls g_in)/all_wait.
  have := in_order_filled (group_by_filled same_calls g_in).
  move=> + /normalise_correct[]; rewrite [(q, found).2]/snd.
  move: (normalise _) => scaled filled k_gt0 held split merge.
  apply: yields_guard (guard_within _ _ _) _ => _.
  apply: yields_bind (solving _ _ (scaled.2, q.2) _ sound1 filled held) _.
  move=> [best m2] [/= sound2 more2 on_best]; apply: yields_yield.
  split=> //= [|side]; first exact: grows_trans more2.
  have -> : on_side side (extend q scaled.1 best.1 plans.1,
    extend q scaled.1 best.2 plans.2) =
    extend q scaled.1 (on_side side best) (on_side side plans) by case: side.
  case: (on_best side) (on_plans side);
    move: (on_side side best) (on_side side plans).
  move=> [v [a i]] p /= allowed caps attains [keys bounded exact].
  split=> [|t c k k_ge0 paid mem|g s c ext obeys]; first by rewrite /= keys.
    rewrite /so_far big_cons addrCA weigh_add weigh_scale mulrDr;
      apply/ler_add/bounded => //.
    apply: expect_le => am; rewrite -merge split mulrCA ler_pmul2l //.
    by apply: caps => //; apply: offered_allowed.
  rewrite /so_far big_cons addrCA weigh_add weigh_scale; congr (_ + _);
    last first.
    by apply: (exact g) (more2.2 _ ext) _ => *; apply: obeys; right.
  rewrite /asked /answered [reply _]/= (obeys q a i); last by left.
  by rewrite expect_ret /= allowed -merge split (attains g ext).
- split=> // [|side]; first exact/grows_refl/sound.1.
  rewrite [on_side side _.1](_ : _ = (o.1, [::])); last by case: side.
  by split=> // *; rewrite /so_far big_nil addr0 // /weigh dotZ.
move=> r [? ? on_plans]; split=> // side; have [keys bounded exact] :=
  on_plans side.
have whole t c c' mem : pays t c c' ->
    X t c mem = so_far (rev (group_by compare_calls o.2)) t c c' mem.
  move/shown_o->; congr (_ + _); rewrite sum_rev [LHS](group_by_sum same_calls).
  apply: eq_bigr => g _; rewrite /asked /answered /= -expect_sum;
    apply: eq_expect => am.
  by rewrite [RHS]big_map; apply: eq_bigr => f _; rewrite /after big_seq1.
split=> [t c k k_ge0 paid mem | g ext c];
  first by rewrite (whole _ _ _ _ paid) bounded.
rewrite (whole _ _ _ _ (obedient_pays c)); apply: (exact g) => // q a i.
apply: name_moves_correct; rewrite keys map_rev.
have := NoDup_rev (group_by_NoDup o.2 lawful_calls).
by congr NoDup; rewrite rev_alt rev_appendE cats0.
Qed.

Lemma try_answer_correct calls solve level answers parts a m :
    solves calls.+1 solve -> sound_memory m ->
      Forall (waiting calls answers) parts ->
    offered answers a ->
  yields (try_answer games solve level parts a m)
    (improves m (right_plans (after parts a))) blamed.
Proof.
move=> solving sound /Forall_forall all_wait allowed.
apply: yields_bind (yields_fold_over (P := fun done o =>
  sound_outlook calls.+1 o /\ shows o (after done a)) _ _) _.
- move=> p done o /all_wait[filled held] [sound_o shown_o].
  have [|_ resumed] := @modelled p.1 calls p.2.1 a _ filled.
    by apply: weighted_weaken held _ => e _; apply.
  apply: (yields_then resumed) => [f ?|x [sound_x value_x]];
    first by exists p.1; left.
  by apply: observe_correct sound_x sound_o shown_o _ => t c mem;
    rewrite value_x [LHS]big_cons.
- by split; [constructor | apply: shows_nothing => *; apply: big_nil].
move=> o [sound_o shown_o]; apply: assess_correct solving sound sound_o _ =>
  t c c' mem.
by move/shown_o<-; rewrite [RHS]sum_rev.
Qed.

Lemma waiting_part calls answers p : waiting calls answers p ->
  (calls < horizon)%N /\ used_as (game p.1) p.2.1 (use_in games p).
Proof.
case=> filled held; have [|//] :=
  @modelled p.1 calls p.2.1 (allowed_answer answers (VInt 0)) _ filled.
by apply: weighted_weaken held _ => e _; apply; apply: offered_allowed.
Qed.

Lemma guess_chances_correct calls answers parts a t c c' m :
    Forall (waiting calls answers) parts -> is_last_guess games parts ->
      pays t c c' ->
  after parts a t c m =
  weigh c' (if Indexes.index (guess_chances games parts) a is Some v then v
    else [::]).
Proof.
move=> all_wait guessing paid; rewrite /guess_chances; set pairs := foldr _ _ _.
pose F (e : value * chances) := weigh c' e.2 * (e.1 == a)%:R.
have -> : after parts a t c m = \sum_(e <- pairs) F e.
  rewrite {}/pairs /after;
    elim: all_wait guessing => [|p l /waiting_part[_ used] _ IH].
    by rewrite !big_nil.
  case/andP=> slots /IH;
    rewrite big_cons sum_catrev map_membersE big_map mulr_sumr => ->.
  congr (_ + _); elim: p.2.2 slots => [|e b IHb]; rewrite ?big_nil // !big_cons.
  case/andP=> + /IHb->; rewrite /guessed_in /F weigh_only;
    case: use_in used => // n used.
  case E: from_slot => [|k ?|] // _; rewrite (used _ _ _ k) ?E // mulrCA paid.
  by rewrite mulrCA mulrA.
rewrite -(compacts_sum _ (compacts_tally_all (combine :=
  add_chances) faithful_values pairs)); last first.
  by move=> k x y; rewrite /F weigh_add mulrDl.
have := ascending_NoDup lawful_values (ascending_tally_all (combine :=
  add_chances) lawful_values pairs).
move: (tally_all _ _ _) => table; have absent l : a \notin unzip1 l ->
  \sum_(e <- l) F e = 0.
  elim: l => [|e l IH /norP[/negbTE other /IH]];
    rewrite ?big_nil // big_cons => ->.
  by rewrite /F eq_sym other mulr0 addr0.
case: Indexes.index (indexP table a) => [v | /absent //].
elim: table => //= e l IH [-> | later] /NoDup_cons_iff[/InP fresh distinct];
  rewrite big_cons.
  by rewrite absent // /F eqxx mulr1 addr0.
rewrite IH // /F; case: eqP fresh => [-> /InP[] | _ _];
  last by rewrite mulr0 add0r.
exact: (in_map fst _ _ later).
Qed.

Lemma trying_correct calls solve level answers parts a m :
    solves calls.+1 solve -> sound_memory m ->
      Forall (waiting calls answers) parts ->
    offered answers a ->
  yields (trying games solve level parts a m)
    (improves m (right_plans (after parts a))) blamed.
Proof.
move=> solving sound all_wait; rewrite /trying.
case guessing: (is_last_guess _ _);
  last exact: try_answer_correct solving sound all_wait.
have exact := guess_chances_correct a _ all_wait guessing.
move=> _; apply: yields_yield; split=> // [|side];
  first exact/grows_refl/sound.1.
rewrite /on_side if_same; split=> [t c k _ paid mem | g _ c].
  by rewrite (exact _ _ _ _ paid) /weigh dotZ.
exact: exact (obedient_pays c).
Qed.

Lemma shortlist_correct calls (B : belief) : Forall (waiting calls B.2) B.1 ->
  let listed := (shortlist games B).1 :: (shortlist games B).2 in
  (forall a, In a listed -> offered B.2 a) /\
  forall a, offered B.2 a -> exists2 a', In a' listed &
    forall t c m, after B.1 a t c m = after B.1 a' t c m.
Proof.
move=> all_wait; rewrite /shortlist; case: ifP => [ignoring | _]; last first.
  by split=> a /offered_candidates //; exists a.
split=> [a [<- | //] | a _]; first by apply/offered_candidates; left.
exists (candidates B.2).1 => [|t c m]; first by left.
elim: all_wait ignoring => [|p l /waiting_part[_ used] _ IH];
  rewrite /after ?big_nil // !big_cons.
case/andP=> + /IH; case: use_in used => // same _ rest; congr (_ * _ + _) => //.
exact: eq_total.
Qed.

Lemma choose_solves calls solve :
  ((calls < horizon)%N -> solves calls.+1 solve) ->
    solves calls (choose games aims solve).
Proof.
move=> deeper level at_ B m sound filled all_wait.
have [listed_offered covered] := shortlist_correct all_wait.
have first_offered := listed_offered _ (or_introl erefl).
have /deeper solving : (calls < horizon)%N.
  by case: B.1 / all_wait filled => // p l /waiting_part[].
apply: yields_guard (guard_spend _ _) _ => _.
cbv zeta; move E: (search _ _ _) => found; case: found E => [best|] E.
  apply: yields_yield; split=> //; first exact/grows_refl/sound.1.
  exact: (search_holds (faithful_pairs (lawful_faithful lawful_Z)
    faithful_beliefs) sound.2 E).
apply: yields_guard (guard_spend _ _) _ => _.
pose leads (tried : seq value) aim b (l : leader) :=
  [/\ offered B.2 l.2.1, real l.1 = weigh (entry aim) l.2.2.1,
      forall a, In a tried -> capped aim (after B.1 a) l.2.2.1
    & forall g, extends b g -> attained (after B.1 l.2.1) l.2.2.1
        (resolve (strategy_at g) (name_moves l.2.2.2))].
apply: yields_bind (trying_correct _ solving sound all_wait first_offered)
  _.
move=> [first m1] [/= sound1 more1 on_first].
apply: yields_bind (yields_fold_ahead _ _ _ (P :=
  fun done => improves m (fun b both => forall side,
  leads ((shortlist games B).1 :: done) (on_side side aims) b
    (on_side side both)))
    _ _) _.
- move=> a done [best m2] a_in [/= sound2 more2 on_best].
  have allowed : offered B.2 a by apply: listed_offered; right.
  apply: yields_bind (trying_correct _ solving sound2 all_wait allowed) _.
  move=> [next m3] [/= sound3 more3 on_next]; apply: yields_yield.
  split=> //= [|side]; first exact: grows_trans more3.
  rewrite [on_side side (_, _)](_ :
    _ = better (entrant (on_side side aims) a (on_side side next))
    (on_side side best)); last by case: side.
  case: (on_next side) (on_best side);
    move: (on_side side aims) (on_side side next) (on_side side best).
  move=> aim p l caps attains [? scored old_caps old_attains].
  have raise Y v v' : capped aim Y v -> weigh (entry aim) v <=
    weigh (entry aim) v' :> R -> capped aim Y v'.
    by move=> below order t c k k_ge0 paid mem;
      apply: le_trans (below _ _ _ k_ge0 paid _) (ler_wpmul2l _ _).
  rewrite /better (at_mostE (R := R)) scored real_score;
    case: lerP => [order | /ltW order].
    split=> // [x [? | [<- | ?]] | g /more3.2];
      try by [apply: old_caps => /=; auto | auto].
    exact: raise order.
  split=> // [|x [? | [<- // | ?]]]; first exact: real_score.
  1,2: by apply: raise order; apply: old_caps => /=; auto.
- split=> //= side;
    rewrite [on_side side (_, _)](_ : _ = entrant (on_side side aims)
    (shortlist games B).1 (on_side side first)); last by case: side.
  by case: (on_first side) => ? ?; split=> // [|_ [<- |]] //; apply: real_score.
move=> [best m2] [/= [counted2 held2] more2 on_best].
have committed side b b' : grows (built m2) b ->
  grows (commit (on_side side best) b).2 b' ->
    right_choice (on_side side aims) b' B (commit (on_side side best) b).1.
  case: (on_best side);
    move: (on_side side best) => l ? _ caps attains [counted_b older] [_ newer].
  split=> // [a /covered[a' a_in same] t c k | g /newer ext c];
    rewrite weigh_reduce.
    move=> ? ? mem; rewrite same; apply: caps => //.
    by case: a_in => [|/in_rev]; [left | right].
  rewrite [strategy_at _ _]((add_node_correct _ counted_b).2 g ext).
  exact: attains (older _ (extends_own _)) c.
have more3 : grows (built m2) (commit best.1 (built m2)).2 :=
  (add_node_correct _ counted2).1.
have more4 : grows _ (commit best.2 (commit best.1 (built m2)).2).2 :=
  (add_node_correct _ more3.1).1.
have both : right_choices (commit best.2 (commit best.1 (built m2)).2).2 B
    ((commit best.1 (built m2)).1,
      (commit best.2 (commit best.1 (built m2)).2).1).
  by case;
    [apply: (committed true) |
    apply: (committed false) more3 (grows_refl more4.1)].
apply: yields_guard (guard_within _ _ _) _ => _; apply: yields_yield.
split=> //; last exact: grows_trans more2 (grows_trans more3 more4).
split; first exact: more4.1.
apply: insert_holds; last exact: both.
 apply: holds_only_weaken held2 _ => B' old right side.
by case: (right side) => ? ? attains; split=> // g /more4.2/more3.2/attains.
Qed.

Lemma recursively_solves : solves 0 (recursively (choose games aims)).
Proof.
have deep n calls : (horizon <= n + calls)%N ->
  solves calls (iter n.+1 (choose games aims) too_deep).
  elim: n calls => [|n IH] calls enough; apply: choose_solves;
    first by rewrite ltnNge enough.
  by move=> _; apply: IH; rewrite addnS.
move=> level at_ B m *;
  apply: (yields_recursively (@choose_monotone _ _) (n := horizon.+1)).
by case=> // n enough; apply: (deep n 0%N); rewrite ?addn0.
Qed.

(** * From the start *)

Fixpoint opening_values (i : nat) (openings : seq exits) t (m : mind t) :
  seq R :=
  if openings is x :: openings
  then exits_value (game i) t x m :: opening_values i.+1 openings m else [::].

Lemma observe_all_correct i openings o X X' :
    (forall j, (j < size openings)%N ->
      sound_exits (game (i + j)%N) 0 (nth no_exits openings j)) ->
    sound_outlook 0 o -> shows o X ->
    (forall t c m, X' t c m = dot (c \o addn i) (opening_values i openings m) +
      X t c m) ->
  yields (observe_all games i openings o) (fun o => sound_outlook 0 o /\
    shows o X') blamed.
Proof.
elim: openings i o X => [|x openings IH] i o X sound_all sound_o shown_o sum.
  by apply: yields_yield; split=> // t c c' m; rewrite sum add0r;
    apply: shown_o.
have := sound_all 0%N isT; rewrite addn0 => sound_x.
apply: yields_bind (observe_correct sound_x sound_o shown_o (fun _ _ _ =>
  erefl)) _.
move=> o' [sound_o' shown_o']; apply: IH sound_o' shown_o' _ => [j|t c m].
  by rewrite addSnnS; apply: (sound_all j.+1).
rewrite sum /= addn0 addrCA -addrA; congr (_ + (_ + _)).
by apply: eq_dot => j /=; rewrite addnS.
Qed.

Theorem best_attacks_correct openings :
    (forall j, (j < size openings)%N ->
      sound_exits (game j) 0 (nth no_exits openings j)) ->
  let X : stake := fun t c m => dot c (opening_values 0 openings m) in
  yields (best_attacks games aims openings)
    (fun best => forall side, let a := on_side side best in
       capped (on_side side aims) X a.1 /\
         attained X a.1 (strategy_of a.2)) blamed.
Proof.
move=> sound_all X;
  apply: yields_bind (@observe_all_correct 0 _ _ (fun _ _ _ => 0) X sound_all
  _ _ _) _.
- by constructor.
- exact: shows_nothing.
- by move=> *; rewrite addr0.
move=> o [sound_o shown_o].
apply: yields_bind (assess_correct _ recursively_solves _ sound_o shown_o) _ =>
  //.
move=> best [[counted _] _ on_best]; apply: yields_yield => side.
by have [caps /(_ _ (extends_own _))] := on_best side; case: side caps;
  rewrite /= trim_correct.
Qed.

End Solver.
