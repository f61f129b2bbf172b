(** Stages keep the worth of their states (see Gains.v).

<<
    afterwards == the worth of a state that waits at a point, given its answer
   exits_worth == the worth of all that leaves a stage
    fine_exits == its weights are positive, and it pauses only if it may
  runs s P ... == the stage s takes states that are worth P to exits of the same
                  worth, and so does each resumption
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import Comparison Fraction Tally Recursion Expressions.
From Residua Require Import Core.
From Residua Require Import Frames Heaps Closures Stages Jobs ListFacts.
From Residua Require Import ComparisonCorrect FractionCorrect TallyCorrect.
From Residua Require Import RecursionCorrect Expectations ExpressionsCorrect.
From Residua Require Import CoreMeaning CoreFacts FramesCorrect ClosuresCorrect.
From Residua Require Import Bags Gains.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition afterwards (R : realFieldType) (M : Type) : Type :=
  point -> value -> slots -> M -> R.

Definition fine_exits (R : realFieldType) (may_ask : bool) (x : exits) : Prop :=
  [/\ positive R (going x), positive R (gone x)
    & Forall (fun p => [/\ may_ask, positive R (paused p) & ~~ nilp (paused p)])
        (pauses x)].

Section Stages.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (m : M) (may_ask : bool).
Hypothesis faults_ge0 : nonnegative on_fault.
Local Notation real := (@real R).
Local Notation post := (post R M).
Local Notation afterwards := (afterwards R M).
Local Notation gains := (gains on_fault m).
Local Notation positive := (positive R).
Local Notation fine := (fine_exits R may_ask).
Implicit Types (K : afterwards) (P ended left : post) (x : exits).

(** * Exits *)

Definition bag_worth (l : layout) P : bag -> R :=
  total (fun e => P (decode l e) m).

Definition pause_worth K (p : pause) : R :=
  answered respond (site_name (pause_site p), shown p)
    (menu (pause_site p) (shown p))
    (fun a m => total (fun e => K (pause_point p) a e m) (paused p)) m.

Definition exits_worth (on_going on_gone : bag -> R) K x : R :=
  on_going (going x) +
    (on_gone (gone x) + \sum_(p <- pauses x) pause_worth K p).

Definition pays K : Prop := forall p v, nonnegative (K p v).

Definition stuck : afterwards := fun _ _ _ => on_fault lost.

Lemma bag_worth_ge0 l P b : nonnegative P -> positive b -> 0 <= bag_worth l P b.
Proof. by move=> P_ge0 /total_ge0; apply. Qed.

Lemma pauses_ge0 K x : pays K -> fine x ->
  0 <= \sum_(p <- pauses x) pause_worth K p.
Proof.
move=> K_ge0 [_ _]; elim=> [|p l [_ held _] _ ?]; rewrite ?big_nil // big_cons.
apply: addr_ge0 => //; apply: expect_ge0 => am.
by apply: (total_ge0 held) => e; apply: K_ge0.
Qed.

Lemma fine_none : fine no_exits.
Proof. by split; constructor. Qed.

Lemma fine_add x y : fine x -> fine y -> fine (add_exits x y).
Proof. by case=> ? ? ? [? ? ?]; split; apply: Forall_catrev. Qed.

Lemma fine_inside wrap x : fine x -> fine (inside wrap x).
Proof. by case=> ? ? ?; split; rewrite //= map_membersE; apply/Forall_map. Qed.

Lemma fine_stopped x : fine x -> fine (stopped x).
Proof. by case=> ? ? ?; split=> //; constructor. Qed.

Lemma fine_going b : positive b -> fine (Exits b [::] [::]).
Proof. by split=> //; constructor. Qed.

Lemma worth_inside wrap K on_going on_gone x :
  exits_worth on_going on_gone K (inside wrap x) =
  exits_worth on_going on_gone (K \o wrap) x.
Proof. by rewrite /exits_worth /= map_membersE big_map. Qed.

Section Exits.
Variables (after leaving : layout) (ended left : post).
Local Notation worth :=
  (exits_worth (bag_worth after ended) (bag_worth leaving left)).

Lemma worth_going K b : worth K (Exits b [::] [::]) = bag_worth after ended b.
Proof.
by rewrite /exits_worth /= big_nil [bag_worth leaving _ _]total_nil !addr0.
Qed.

Lemma worth_none K : worth K no_exits = 0.
Proof. by rewrite worth_going [LHS]total_nil. Qed.

Lemma worth_add K x y : worth K (add_exits x y) = worth K x + worth K y.
Proof.
rewrite /exits_worth /bag_worth /= !total_catrev sum_catrev.
by rewrite [X in _ + X = _]addrACA addrACA.
Qed.

Lemma worth_stopped on_going K wrap x :
  exits_worth on_going (bag_worth leaving left) (K \o wrap) x =
  worth K (stopped (inside wrap x)) + on_going (going x).
Proof.
rewrite -worth_inside /exits_worth [bag_worth after _ _]total_nil add0r.
exact: addrC.
Qed.

Lemma worth_ge0 K x : nonnegative ended -> nonnegative left -> pays K ->
  fine x ->
  0 <= worth K x.
Proof.
move=> ? ? ? /[dup] [[? ? _] ?].
by rewrite !addr_ge0 ?bag_worth_ge0 ?pauses_ge0.
Qed.

Record runs (s : stage) P K : Prop := Runs {
  runs_depends : depends (before s) P;
  runs_start : forall b, positive b ->
    gains fine (worth K) 0 (bag_worth (before s) P b) (start s b);
  runs_resume : forall p v b, positive b -> ~~ nilp b ->
    gains fine (worth K) 0 (total (fun e => K p v e m) b) (resume s p v b);
  runs_ignoring : forall p, use_at s p <> Heeded ->
    use_at s p = Ignored /\ forall v v' e m, K p v e m = K p v' e m }.

Lemma gains_nowhere K b : positive b -> ~~ nilp b ->
  gains fine (worth K) 0 (total (fun=> on_fault lost m) b) nowhere.
Proof.
case: b => // e b held _; apply: yields_raise => pays_off.
by apply: (total_gt0 (e := e) held) => //; left.
Qed.

Lemma gains_enter s P K b : runs s P K -> positive b ->
  gains fine (worth K) 0 (bag_worth (before s) P b) (enter_stage s b).
Proof.
case: b => [_ _ | e b /runs_start]; last exact.
by apply: gains_yield fine_none _;
  rewrite worth_none [bag_worth _ _ _]total_nil addr0.
Qed.

Lemma gains_inside wrap K X j : gains fine (worth (K \o wrap)) 0 X j ->
  gains fine (worth K) 0 X (and_then j (fun x => yield (inside wrap x))).
Proof.
move=> first; apply: (gains_after first) => x /(fine_inside wrap) ?.
by apply: gains_yield; rewrite ?worth_inside ?add0r.
Qed.

End Exits.

(** * Sequences, tests and blocks *)

Definition either (first second : afterwards) : afterwards :=
  fun p => match p with
           | First p => first p | Second p => second p | _ => stuck p
           end.

Lemma pays_either K K' : pays K -> pays K' -> pays (either K K').
Proof. by move=> ? ? [|p|p|? ?] //= v e; apply: faults_ge0. Qed.

Section Combinators.
Variables (after leaving : layout) (ended left : post).
Hypotheses (ended_ge0 : nonnegative ended) (left_ge0 : nonnegative left).
Local Notation worth :=
  (exits_worth (bag_worth after ended) (bag_worth leaving left)).
Local Notation runs_on := (runs after leaving ended left).

Lemma then_runs a b P mid K K' : pays K -> pays K' ->
    runs (before b) leaving mid left a P K -> runs_on b mid K' ->
  runs_on (then_stage a b) P (either K K').
Proof.
move=> K_ge0 K'_ge0 first next.
have onward X j : gains fine (exits_worth (bag_worth (before b) mid)
      (bag_worth leaving left) K) 0 X j ->
    gains fine (worth (either K K')) 0 X (and_then j (go_on b)).
  move=> ran; apply: (gains_after ran) => x.
  move=> /[dup] [[held _ _] /(fine_inside First)/fine_stopped ok].
  rewrite (worth_stopped after leaving ended left _ (either K K') First).
  apply: gains_then (gains_enter next held) _ (addrC _ _) _ => [|y fine_y].
    by apply: worth_ge0 => //; apply: pays_either.
  rewrite add0r => <-; apply: gains_yield; first exact/fine_add/fine_inside.
  by rewrite worth_add worth_inside add0r.
split=> [|states held|[|p|p|? ?] v states held filled|];
  try exact: gains_nowhere.
- exact: runs_depends first.
- exact/onward/(runs_start first).
- exact/onward/(runs_resume first).
- exact/gains_inside/(runs_resume next).
by case=> // p; [apply: (runs_ignoring first) | apply: (runs_ignoring next)].
Qed.

Lemma branch_runs s at_ t yes no on_yes on_no K K' : sound_scope s ->
    nonnegative on_yes -> nonnegative on_no -> pays K -> pays K' ->
    runs_on yes on_yes K -> runs_on no on_no K' ->
  runs_on (branch_stage s at_ t yes no)
    (fun st => on_outcome on_fault (as_truth at_ (term_value st t))
                 (fun t => if t then on_yes st else on_no st)) (either K K').
Proof.
move=> sound yes_ge0 no_ge0 K_ge0 K'_ge0 runs_yes runs_no.
split=> [st st' m' same|states held|[|p|p|? ?] v states held filled|];
  try exact: gains_nowhere; first 2 last.
- exact/gains_inside/(runs_resume runs_yes).
- exact/gains_inside/(runs_resume runs_no).
- by case=> // p;
    [apply: (runs_ignoring runs_yes) | apply: (runs_ignoring runs_no)].
- rewrite (@term_value_agree t st st'); last by apply: agree_sub same _;
    by_members.
  by apply: eq_on_outcome => -[]; [apply: (runs_depends runs_yes) |
    apply: (runs_depends runs_no)]; apply: agree_sub same _; by_members.
pose ok (sides : bag * bag) := positive sides.1 /\ positive sides.2.
pose both (sides : bag * bag) :=
  bag_worth (before yes) on_yes sides.1 + bag_worth (before no) on_no sides.2.
apply: gains_next (gains_fold (ok := ok) (worth := both) _ _) _; first 1 last.
- by split; constructor.
- move=> sides [held_yes held_no];
    rewrite {2}/both /bag_worth !total_nil !add0r.
  move=> <-.
  apply: gains_then (gains_enter runs_yes held_yes) _ erefl _ => [|x fine_x].
    exact: bag_worth_ge0.
  move=> worth_x;
    apply: gains_then (gains_enter runs_no held_no) _ (addrC _ _) _.
    exact: bag_worth_ge0.
  move=> y fine_y worth_y; apply: gains_yield; first by apply: fine_add;
    apply: fine_inside.
  by rewrite worth_add !worth_inside worth_x worth_y !add0r.
apply: Forall_impl held => -[e w] /= [w_gt0 _]; split.
  by apply/mulr_ge0/on_outcome_ge0 => //; [apply: ltW | case].
move=> sides [? ?]; apply: yields_guard (guard_spend _ _) _ => _.
apply: gains_truth (computes_compile _ _ _ sound) (w_gt0) _ => -[].
  apply: gains_yield; first by split=> //; constructor.
  rewrite /both /bag_worth /= total_cons -[LHS]addrA [LHS]addrC.
  congr (_ + _ * _).
  exact/(runs_depends runs_yes)/agree_projector.
apply: gains_yield; first by split=> //; constructor.
rewrite /both /bag_worth /= total_cons [LHS]addrCA [LHS]addrC;
  congr (_ + _ * _).
exact/(runs_depends runs_no)/agree_projector.
Qed.

Lemma block_runs body P K :
  runs after after ended ended body P K -> runs_on (block_stage body) P K.
Proof.
have catch X j : gains fine (exits_worth (bag_worth after ended)
      (bag_worth after ended) K) 0 X j ->
    gains fine (worth K) 0 X (and_then j (fun x => yield (caught x))).
  move=> ran; apply: (gains_after ran) => x [? ? ?]; apply: gains_yield.
    by split=> //; do [apply: Forall_catrev | constructor].
  by rewrite /exits_worth /bag_worth /= total_catrev total_nil !add0r
    addrCA addrA.
by case=> ? ? ? ?; split=> // *; apply: catch; auto.
Qed.

(** * Calls to an attacker *)

Definition asking : afterwards := fun _ v e =>
  ended (decode (Result :: unbound exchange after) (Slot v e)).

Lemma ask_runs s : may_ask -> depends after ended ->
  runs_on (ask_stage s after) (wp respond on_fault (Ask s) ended left) asking.
Proof.
move=> may on_end; split=> [|states held|p v states held _|p]; first 2 last.
- apply: gains_yield; first exact/fine_going/positive_map_bag.
  rewrite worth_going add0r /bag_worth total_map_bag; apply: eq_total => e.
  exact/on_end/agree_projector.
- rewrite /= listedE; case: ifP => // unread _; split=> // v v' e m'.
  by apply: on_end => x; rewrite /= /put; case: eqP => // ->; rewrite unread.
- apply: depends_sub (wp_depends _ _ (c := Ask s) (left :=
    ended) on_end on_end) _.
  by [].
set l := before _; set P := wp _ _ _ _ _.
pose good p := [/\ [/\ may_ask, positive (paused p) & ~~ nilp (paused p)],
  pause_site p = s & pause_point p = Here].
have one (e : slots * fraction) b : pause_worth asking
      (Pause Here s (arguments_in e.1) ((later_slots e.1, e.2) :: b)) =
    real e.2 * P (decode l e.1) m +
    pause_worth asking (Pause Here s (arguments_in e.1) b).
  rewrite /P /= (_ : members _ = arguments_in e.1); last by case: e.1.
  rewrite -expectZ -expectD; apply: eq_expect => am; rewrite total_cons.
  congr (_ * _ + _); apply: on_end => x _; rewrite /= /put.
  by case: eqP => //; case: eqP => // -> _; rewrite decode_outside // memE.
have none args : pause_worth asking (Pause Here s args [::]) = 0.
  by rewrite -[RHS](expect_cst (respond m (site_name s, args) (menu s args)));
    apply: eq_expect => am; rewrite total_nil.
suff /(_ [::] (Forall_nil _))[all_good] : forall found, Forall good found ->
    Forall good (foldl (add_waiting s) found states) /\
    \sum_(p <- foldl (add_waiting s) found states) pause_worth asking p =
    \sum_(p <- found) pause_worth asking p + bag_worth l P states.
  rewrite big_nil => sum; apply: gains_yield.
    by split; try constructor; apply: Forall_impl all_good => p [].
  by rewrite /exits_worth sum /bag_worth !total_nil !add0r.
elim: held => [|e b [w_gt0 _] _ IH] found goods.
  by rewrite /= [bag_worth _ _ _]total_nil addr0.
rewrite [bag_worth _ _ _]total_cons addrA [foldl _ _ _]/=.
suff [/IH[? ->] ->] : Forall good (add_waiting s found e) /\
    \sum_(p <- add_waiting s found e) pause_worth asking p =
    \sum_(p <- found) pause_worth asking p +
      real e.2 * P (decode l e.1) m by [].
have new : good (Pause Here s (arguments_in e.1) [:: (later_slots e.1, e.2)]).
  by do 2!split=> //; constructor.
rewrite /add_waiting; case: found / goods => [|p others good_p goods].
  by rewrite big_seq1 big_nil one none addrC; split; first constructor.
case: is_eqP => [|same | _]; first exact: lawful_lists lawful_values.
  case: p good_p same => ? ? args b' [[_ held _] /= -> ->] <-.
  rewrite !big_cons one [RHS]addrC addrA; split=> //.
  by constructor=> //; do 2!split=> //; constructor.
by rewrite big_cons one none addr0 addrC; split=> //; do 2!constructor=> //.
Qed.

(** * Loops *)

Definition in_round (K : seq value -> afterwards) : afterwards :=
  fun p => if p is Round remaining p then K remaining p else stuck p.

Lemma gains_push (A : Type) (ok : A -> Prop) on_result base b v l e k Q w :
    (forall st st' m, st =1 st' -> Q st m = Q st' m) -> 0 < w ->
    (forall inner, gains ok on_result base
       (w * Q (decode (targets b ++ l) inner) m) (k inner)) ->
  gains ok on_result base (w * assigned on_fault b Q v (decode l e) m)
    (and_then (push b v e) k).
Proof.
move=> Q_ext w_gt0 next; rewrite /assigned.
apply: gains_eq (gains_outcome (Q :=
  fun inner => Q (decode (targets b ++ l) inner))
  (computes_push _ _ _) w_gt0 _) _ => //.
by case: parts_of => //= vs; rewrite (Q_ext _ _ _ (decode_push_all _ _ _ _)).
Qed.

Section Loops.
Variables (s : scope) (at_ : place) (b : binder) (t : term) (between : layout).
Variables (body : stage) (round : post -> post) (K : seq value -> afterwards).
Local Notation later := (looped on_fault b round ended).
Hypotheses (sound : sound_scope s) (on_end : depends after ended).
Hypothesis later_depends : forall r, depends between (later r).
Hypothesis later_ge0 : forall r, nonnegative (later r).
Hypothesis round_ge0 : forall r, nonnegative (round (later r)).
Hypothesis K_ge0 : forall r, pays (K r).
Hypothesis body_runs :
  forall r, runs between leaving (later r) left body (round (later r)) (K r).
Local Notation to_body := (projector (targets b ++ between) (before body)).
Local Notation to_after := (projector between after).

Lemma bind_all_gains v r states : positive states ->
  gains positive (bag_worth (before body) (round (later r))) 0
    (bag_worth between (later (v :: r)) states)
    (bind_all at_ b to_body v states).
Proof.
move=> held; have on_body := runs_depends (body_runs r).
apply: (gains_map (ok := fun e => 0 < real e.2 /\ True)).
apply: Forall_impl held => -[e w] [w_gt0 _]; split.
  by apply: mulr_ge0; [apply: ltW | apply: (later_ge0 (v :: r))].
apply: yields_guard (guard_spend _ _) _ => _.
apply: gains_push => // [*|inner]; first exact: depends_ext on_body _.
apply: gains_yield => //; rewrite add0r; congr (_ * _).
exact/on_body/agree_projector.
Qed.

Lemma worth_to_after states :
  bag_worth after ended (map_bag to_after states) =
  bag_worth between ended states.
Proof.
rewrite /bag_worth total_map_bag.
by apply: eq_total => e; apply/on_end/agree_projector.
Qed.

Definition escapes (way_out : escape) : Prop :=
  forall earlier now r states, positive states ->
  let before := bag_worth between (later r) states in
  gains (oapp positive True) (oapp (bag_worth leaving left) before) 0 before
    (way_out earlier now r states).

Lemma no_escape_escapes : escapes (no_escape to_body to_after).
Proof. by move=> *; apply: gains_yield; rewrite ?add0r. Qed.

Variable way_out : (slots -> slots) -> (slots -> slots) -> escape.
Hypothesis escaping : escapes (way_out to_body to_after).
Local Notation go_round :=
  (rounds at_ b body (way_out to_body to_after) to_body to_after).

Lemma in_round_ge0 : pays (in_round K).
Proof.
by case=> [|p|p|r p] v e //=; first [apply: faults_ge0 | apply: K_ge0].
Qed.

Lemma rounds_gain earlier r states done : positive states -> fine done ->
  gains fine (worth (in_round K)) (worth (in_round K) done)
    (bag_worth between (later r) states) (go_round earlier r states done).
Proof.
have nobody r' d :
  fine d -> gains fine (worth (in_round K)) (worth (in_round K) d)
    (bag_worth between (later r') [::]) (yield d).
  by move=> ?; apply: gains_yield; rewrite // [bag_worth _ _ _]total_nil addr0.
elim: r earlier states done => [|v r IHr] earlier [|e0 states] done held
  fine_done; try exact: nobody.
  apply: gains_yield;
    first exact/fine_add/fine_done/fine_going/positive_map_bag.
  by rewrite worth_add worth_going addrC worth_to_after.
apply: gains_next (escaping _ _ (v :: r) held) _ => -[gone held_gone | _ _].
  rewrite add0r => <-; apply: gains_yield.
    by apply: fine_add fine_done; split=> //; constructor.
  rewrite worth_add addrC; congr (_ + _).
  by rewrite /exits_worth big_nil [bag_worth _ _ _]total_nil add0r addr0.
apply: gains_after (bind_all_gains v r held) _ => bound held_bound.
apply: gains_after (runs_start (body_runs r) held_bound) _ => x.
move=> /[dup] [[held_x _ _] /(fine_inside (Round r))/fine_stopped fine_x].
rewrite (worth_stopped after leaving ended left _ (in_round K) (Round r)).
apply: gains_shift (IHr _ _ _ held_x (fine_add fine_x fine_done)) _ _ erefl.
  by apply: worth_ge0 => //; apply: in_round_ge0.
by rewrite worth_add addrC.
Qed.

Lemma loop_runs :
  runs_on (loop_stage s at_ b t between after body way_out)
    (fun st => on_outcome on_fault (as_list at_ (term_value st t))
                 (fun r => later r st)) (in_round K).
Proof.
split=> [st st' m' same|states held|[|p|p|r p] v states held filled|];
  try exact: gains_nowhere; first 2 last.
- apply: gains_after (runs_resume (body_runs r) _ _ held filled) _ => x.
  move=> /[dup] [[held_x _ _] /(fine_inside (Round r))/fine_stopped fine_x].
  rewrite (worth_stopped after leaving ended left _ (in_round K) (Round r)).
  apply: gains_shift (rounds_gain _ _ held_x fine_x) _ _ erefl.
    by apply: worth_ge0 => //; apply: in_round_ge0.
  by rewrite add0r.
- by case=> // r; apply: (runs_ignoring (body_runs r)).
- rewrite (@term_value_agree t st st'); last by apply: agree_sub same _;
    by_members.
  by apply: eq_on_outcome => r; apply: later_depends; apply: agree_sub same _;
    by_members.
pose G (e : seq value * (slots * fraction)) :=
  real e.2.2 * later e.1 (decode between e.2.1) m.
apply: gains_after (gains_map (ok := fun e => 0 < real e.2.2) (G := G) _) _.
  apply: Forall_impl held => -[e w] [w_gt0 _]; split.
    by apply/mulr_ge0/on_outcome_ge0 => //;
      [apply: ltW | move=> r; apply: later_ge0].
  apply: gains_list (computes_compile _ _ _ sound) (w_gt0) _ => r.
  apply: gains_yield => //; rewrite add0r; congr (_ * _).
  exact/later_depends/agree_projector.
have same_lists := faithful_lists faithful_values.
move=> lists /Forall_forall held_lists.
rewrite (group_by_sum same_lists).
rewrite -[X in gains _ _ X](worth_none after leaving ended left (in_round K)).
apply: gains_fold fine_none; apply/Forall_forall => g g_in.
have held_g : positive g.2.
  by apply/Forall_forall => e /(group_by_members same_lists g_in)/held_lists.
by split=> [|done];
  [apply: (bag_worth_ge0 _ (later_ge0 g.1)) | apply: rounds_gain].
Qed.

End Loops.
End Combinators.
End Stages.
