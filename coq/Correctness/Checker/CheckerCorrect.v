(** The entry points for games meet their specifications.

<<
     sound_session file s == s is of that file, and each game that it remembers
                             stands for its use
   exact_verdict file c v == the distance of v bounds every separation, and
                             its witness attains it
   exact_finding file c v == the same for the excess of a comparison
  exact_evaluation file game e == e is the distribution of the game, or its
                                  extreme chances with attackers that get them
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From mathcomp Require rat.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Uses.
From Residua Require Import Meaning Claims Budget Fraction Graphs Beliefs.
From Residua Require Import Replay.
From Residua Require Import Events Aims Preparing Checker Reports Jobs.
From Residua Require Import ListFacts.
From Residua Require Import FractionCorrect RecursionCorrect BoundsCorrect.
From Residua Require Import GraphsCorrect BeliefsCorrect SolverCorrect.
From Residua Require Import FoldingCorrect ReplayCorrect EventsCorrect.
From Residua Require Import AimsCorrect.
From Residua Require Import LinkingCorrect PreparingCorrect AttacksCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Sessions *)

(** Places matter only to faults. *)
Lemma same_use_instances f u v instances : same_use u v ->
  instances_of f u = Ok instances -> instances_of f v = Ok instances /\
    ~~ nilp instances.
Proof.
have anywhere (one : linker) c o at_ at' x args args' made l :
    (forall r, link_all (one c o) args made = Ok r ->
      link_all (one c o) args' made = Ok r) ->
    instantiate f one c o at_ x args made = Ok l ->
    instantiate f one c o at' x args' made = Ok l /\ ~~ nilp l.
  rewrite /instantiate /bind_formals; case: lookup => //= g.
  case: link_all => //= r /(_ _ erefl)-> /=; case: ifP => //= _.
  by case: link_all => //= ?; case: traverse => //= ? [<-];
    rewrite /nilp size_rcons.
case/andP=> /String.eqb_eq same_game same_args; rewrite /instances_of same_game.
apply: (anywhere); move: (_ + _)%N (@nil (name * passed)) (@nil instance) =>
  depth outer made.
elim: (use_arguments u) (use_arguments v) same_args made =>
  [|a l IHl] [|b r] //=.
case: a b => // at_ x [] // [] // at' y [] //= /andP[/String.eqb_eq<- /IHl rest]
  made res.
case E: (Uses.link _ _ _ _ _ _) => [first|] //=.
have -> : Uses.link f depth (constants_of f) outer (Named at' x [::]) made =
  Ok first.
  case: (depth) E => [|d] /=; case: ifP => // _.
  by case I: instantiate => [l'|] //; have [-> _] :=
    anywhere _ _ _ _ at' _ _ _ _ _ (fun=> id) I.
by rewrite /=; case F: link_all => [others|] //; rewrite (rest _ _ F).
Qed.

Section Checker.
Context {R : realFieldType} (f : loaded).
Local Notation real := (@real R).
Local Notation chance := (chance (R := R) f).
Local Notation stands_for := (stands_for (R := R) f).

Definition sound_session (s : session) : Prop :=
  file s = f /\ forall known, In known (evaluated s) ->
    stands_for False known.1 known.2.

Lemma stands_loosely exact use game : stands_for exact use game ->
  stands_for False use game.
Proof. by case=> g [*]; exists g. Qed.

Lemma reached_refused use games e :
  In use games -> reaches (R := R) f use (Failed e) -> refused R f games e.
Proof. by exists use => //; apply: Or31. Qed.

Lemma link_use_correct use games : In use games ->
  yields (Linking.link_use f use) (fun l => instances_of f use =
    Ok l) (refused R f games).
Proof.
move=> use_in; apply: yields_weaken (computes_link_use _ _) _ _ => // e failed.
apply: reached_refused use_in _; exists noticing => P Pe.
by rewrite /meaning /run_use failed /Pr !expect_bind !expect_ret Pe ltr01.
Qed.

Lemma recall_correct s how use instances games : sound_session s ->
  In use games ->
    instances_of f use = Ok instances ->
  yields (recall s how use instances) (stands_for (how = AsWritten) use)
    (fun e => how = AsWritten -> refused R f games e).
Proof.
case=> is_f remembered use_in linked; rewrite /recall is_f.
have old : sound_lists (flatten [seq residues known.2 | known <- evaluated s]).
  elim: (evaluated s) remembered => [|k l IH] stand; first by constructor.
  have [g /residues_sound ?] := stand k (in_eq _ _).
  by apply/Forall_app; split=> //; apply: IH => *; apply: stand; right.
have afresh :=
  yields_weaken (prepare_correct (R := R) how old linked) (fun=> id)
  (fun e reached exact => reached_refused use_in (reached exact)).
case: how afresh => // deepest; case E: filter => [|known others] // _;
  apply: yields_yield.
have: In known (known :: others) by left.
rewrite -E => /filter_In[/remembered[g [? ? ? same _ _]]
  /same_use_instances/(_ linked)[also filled]].
exists g; split=> // adv /same eq G; rewrite eq /meaning /run_use also linked.
rewrite !expect_bind !expect_ret; by case: (instances) filled.
Qed.

Lemma prepare_use_correct s how use games : sound_session s -> In use games ->
  yields (prepare_use s how use) (stands_for (how = AsWritten) use)
    (fun e => how = AsWritten -> refused R f games e).
Proof.
move=> sound use_in; rewrite /prepare_use sound.1.
by apply: yields_then (link_use_correct use_in) _ _ => // l;
  apply: recall_correct.
Qed.

(** * Claims *)

Definition witnessed (c : claim) (v : verdict) : Prop :=
  let attains adv P :=
    chance (claim_left c) adv P = real (left_chance v) /\
    chance (claim_right c) adv P = real (right_chance v) in
  match separator v with
  | Attack s => attains (following s) wins
  | Event results => forall adv, attains adv (mem results)
  end.

Record exact_verdict (c : claim) (v : verdict) : Prop := ExactVerdict {
  verdict_bounds : forall adv P, separation f c adv P <= real (distance v);
  verdict_witnessed : witnessed c v;
  verdict_gap :
    real (distance v) = real (left_chance v) - real (right_chance v) \/
                real (distance v) =
                  real (right_chance v) - real (left_chance v);
  verdict_holds : holds v = (real (distance v) <= real (allowed v)) }.

Definition checked (c : claim) (v : verdict) : Prop :=
  [/\ exact_verdict c v, faultless R f (claim_left c),
    faultless R f (claim_right c)
    & bound_of (constants_of f) (claim_bound c) = Ok (real (allowed v))].

Definition graphed (v : verdict) : Prop :=
  forall s, separator v = Attack s -> s = strategy_of (separator_graph v).

Lemma real_gain : real gain = 1. Proof. exact: real_whole. Qed.
Lemma real_loss : real loss = -1. Proof. exact: real_whole. Qed.

Lemma judge_correct exact c limit left right :
    bound_of (constants_of f) (claim_bound c) = Ok (real limit) ->
    stands_for exact (claim_left c) left ->
      stands_for exact (claim_right c) right ->
  yields (judge c limit left right) (fun v => checked c v /\ graphed v)
    (fun e => exact -> refused R f [:: claim_left c; claim_right c] e).
Proof.
move=> is_limit on_left on_right; rewrite /judge;
  case: ifPn => [calling | /norP[? ?]]; last first.
  have left_is adv := silent_distribution adv on_left _.
  have right_is adv := silent_distribution adv on_right _.
  have [at_left at_right best] :=
    best_event_correct (R := R) (distribution_of left) (distribution_of right).
  move: (best_event _ _) at_left at_right best => event at_left at_right best.
  have [left_ok right_ok] : faultless R f (claim_left c) /\
    faultless R f (claim_right c).
    by split; apply: listed_faultless => adv;
      [apply: left_is | apply: right_is].
  have one_way adv P :
    chance (claim_left c) adv P - chance (claim_right c) adv P <=
      real event.1.1 - real event.1.2.
    by rewrite (chance_listed _ (left_is _ _)) //
      (chance_listed _ (right_is _ _)).
  have opposite use adv P : faultless R f use -> chance use adv (predC P) =
    1 - chance use adv P.
    move/(_ adv) <-; rewrite -expectB; apply: eq_expect => -[v|e] /=;
      rewrite ?subrr //.
    by case: (P v); rewrite ?subrr ?subr0.
  apply: yields_yield; do 3?split=> //; rewrite /= ?real_subtract; auto.
  - move=> adv P; rewrite ler_norml one_way andbT ler_oppl.
    apply: le_trans (one_way adv (predC P)).
    by rewrite !opposite // !opprB [X in _ <= X]addrC addrA subrK.
  - by move=> adv; rewrite (chance_listed _ (left_is _ _)) //
      (chance_listed _ (right_is _ _)).
  by rewrite -real_subtract; apply: at_mostE.
apply: yields_bind (attack_games_correct (R := R) (f := f) (exact :=
  exact) _ _ _) _.
- by do 2!constructor=> //.
- by rewrite /= orbF.
move=> [one other] [bits best]; have [up down] := (best true, best false).
have [left_bits right_bits] : binary (R := R) f (claim_left c) /\
  binary (R := R) f (claim_right c).
  by split; apply: bits => /=; auto.
have bounded d adv P : real (score [:: gain; loss] one.1) <= d ->
    real (score [:: loss; gain] other.1) <= d -> separation f c adv P <= d.
  move=> /(le_trans (up.1 adv)) + /(le_trans (down.1 adv)).
  rewrite /= /entry /= real_gain real_loss !mul1r !mulN1r !addr0 =>
    up_le down_le.
  rewrite /separation binary_chance // [chance _ _ P]binary_chance //.
  rewrite opprD addrACA subrr add0r -mulrBr normrM.
  apply: le_trans (ler_pimull (normr_ge0 _) _) _.
    by case: (P _) (P _) => [] [];
      rewrite ?subrr ?sub0r ?subr0 ?normrN ?normr0 ?normr1.
  by rewrite ler_norml up_le ler_oppl opprD opprK down_le.
have gaps aim a : best_for (R := R) f [:: claim_left c; claim_right c] aim a ->
    real (score [:: gain; loss] a.1) =
      real (chance_in a.1 0) - real (chance_in a.1 1) /\
    real (score [:: loss; gain] a.1) =
      real (chance_in a.1 1) - real (chance_in a.1 0).
  move=> a_best;
    rewrite -!(best_for_score _ a_best) -!(best_for_chance _ a_best).
  by rewrite /= /entry /= real_gain real_loss !mul1r !mulN1r !addr0; split=> //;
    apply: addrC.
cbv beta iota zeta delta [fst snd] in *; rewrite (at_mostE (R := R)).
case: lerP => [|/ltW] order; apply: yields_yield; (split; last by move=> s []).
all: split=> //; try exact: binary_faultless.
all: split; [by move=> adv P; apply: bounded | | | exact: at_mostE].
- exact: (conj (best_for_chance 0 up) (best_for_chance 1 up)).
- by left; case: (gaps _ _ up).
- exact: (conj (best_for_chance 0 down) (best_for_chance 1 down)).
by right; case: (gaps _ _ down).
Qed.

Theorem check_claim_sound s c later : sound_session s ->
  yields (check_claim s c later)
    (fun r => [/\ checked c r.1, sound_session r.2, graphed r.1
                & forall e, ~ mismatched f [:: claim_left c; claim_right c] e])
    (fun e => bound_of (R := R) (constants_of f) (claim_bound c) = Failed e \/
              refused R f [:: claim_left c; claim_right c] e).
Proof.
move=> sound; set games := [:: _; _]; rewrite /check_claim sound.1.
have [left_in right_in] : In (claim_left c) games /\
  In (claim_right c) games by rewrite /=; auto.
apply: yields_then (evaluate_bound_correct R _ _) _ _ => [|limit is_limit];
  first by left.
apply: yields_weaken (_ : yields _ _ (refused R f games)) (fun=> id) _;
  last by right.
apply: yields_bind (link_use_correct left_in) _ => on_left linked_left.
apply: yields_bind (link_use_correct right_in) _ => on_right linked_right.
apply: yields_then (compare_interfaces_correct linked_left linked_right) _ _ =>
  [e ?|_ matching].
  by exists (claim_left c) => //; apply: Or33.
apply: yields_in_some_manner => how.
apply: yields_bind (recall_correct how sound left_in linked_left) _ =>
  left left_is.
have with_left :
    sound_session (Session f ((claim_left c, left) :: evaluated s)).
  by case: sound => ? old; split=> // known [<- | /old //];
    apply: stands_loosely left_is.
apply: yields_bind (recall_correct how with_left right_in linked_right) _ =>
  right right_is.
apply: yields_bind (judge_correct is_limit left_is right_is) _ => v [? ?].
apply: yields_yield; split=> //; split=> [|known]; first exact: sound.1.
move/(filter_In _ known (_ :: _ :: evaluated s)) => [+ _].
by case=> [<- | [<- | /sound.2 //]];
  [apply: stands_loosely left_is | apply: stands_loosely right_is].
Qed.

Theorem check_claim_correct s c later : sound_session s ->
  yields (check_claim s c later) (fun r => checked c r.1 /\ sound_session r.2)
    (fun e => bound_of (R := R) (constants_of f) (claim_bound c) = Failed e \/
              refused R f [:: claim_left c; claim_right c] e).
Proof. by move/(check_claim_sound c later)/yields_weaken; apply=> // r []. Qed.

Lemma verdict_attained c v : exact_verdict c v ->
  `|real (left_chance v) - real (right_chance v)| = real (distance v).
Proof.
case=> /(_ noticing predT)/(le_trans (normr_ge0 _)) ge0 _ either _.
by rewrite -(ger0_norm ge0); case: either => ->; last rewrite distrC.
Qed.

Lemma checked_holds c v : checked c v -> holds v <-> true_claim R f c.
Proof.
case=> exact left_ok right_ok is_limit; rewrite (verdict_holds exact).
split=> [within | [_ _ [eps]]].
  by split=> //; exists (real (allowed v)) => // adv P;
    apply: le_trans (verdict_bounds exact _ _) _.
rewrite is_limit -(verdict_attained exact) => -[<-] all_within.
move: (verdict_witnessed exact); rewrite /witnessed.
by case: (separator v) => [s | results /(_ noticing)] [<- <-];
  apply: all_within.
Qed.

(** * Comparisons *)

Record exact_finding (c : inequality) (v : finding) : Prop := ExactFinding {
  finding_faultless : forall game, In game (compared_games c) ->
    faultless R f game;
  finding_bounds : forall adv, exists2 x, excess f c adv = Ok x & x <=
    real (greatest_excess v);
  finding_attained : excess f c (following (exceeder v)) =
    Ok (real (greatest_excess v));
  finding_chances : map real (game_chances v) =
    [seq chance game (following (exceeder v)) wins | game <- compared_games c];
  finding_satisfied : satisfied v = (real (greatest_excess v) <= 0);
  finding_graphed : exceeder v = strategy_of (exceeder_graph v) }.

Lemma silent_best exact games aim :
  Forall (fun g => stands_for exact g.1 g.2) games ->
    ~~ has (fun g => calls_attacker g.2) games ->
  (forall game, In game (map fst games) -> faultless R f game) /\
  best_for (R := R) f (map fst games) aim
    ([seq chance_to_win (distribution_of g.2) | g <- games], [::]).
Proof.
move=> all_stand silent; suff [? same] :
  (forall game, In game (map fst games) ->
  faultless (B := as_written) R f game) /\
    forall adv, winning f (map fst games) adv =
      map real [seq chance_to_win (distribution_of g.2) | g <- games].
  by split=> //; split=> [adv | c]; rewrite same ?real_score.
elim: all_stand silent => //= g l stands _ IH /norP[quiet /IH[? rest]].
have listed adv := silent_distribution adv stands quiet.
split=> [game [<- | ] | adv]; [exact: listed_faultless listed | by auto |].
by rewrite rest chance_to_winE (chance_listed _ (listed adv)).
Qed.

Theorem check_inequality_correct s c : sound_session s ->
  yields (check_inequality s c) (exact_finding c)
    (fun e => (forall adv : adversary R, excess f c adv = Failed e) \/
              refused R f (compared_games c) e).
Proof.
move=> sound; rewrite /check_inequality sound.1.
apply: yields_then (evaluate_sum_correct (R := R) f _) _ _ =>
  [e failed | left on_left].
  by left=> adv; rewrite /excess failed.
apply: yields_then (evaluate_sum_correct (R := R) f _) _ _ =>
  [e failed | right on_right].
  by left=> adv; rewrite /excess on_left.2 failed.
have := fun adv => aims_of_correct adv on_left on_right;
  move: (aims_of _ _ _) => aims /= is_excess.
apply: yields_weaken (_ : yields _ _ (refused R f (compared_games c)))
  (fun=> id) _; last by right.
apply: yields_in_some_manner => how.
apply: yields_bind (yields_map (P := fun use g => g.1 = use /\
  stands_for (how = AsWritten) use g.2) _) _.
  move=> use use_in; apply: yields_bind (prepare_use_correct how sound use_in) _
    => game ?.
  exact: yields_yield.
move=> games related; have [uses all_stand] :
  map fst games = compared_games c /\
    Forall (fun g => stands_for (how = AsWritten) g.1 g.2) games.
  by rewrite /compared_games; elim: related => //= use g ? ? [<- ?] _ [-> ?];
    split=> //; constructor.
apply: (@yields_bind _ _ _ _ (fun best =>
  (forall game, In game (compared_games c) -> faultless R f game) /\
  forall side, best_for (R := R) f (compared_games c) (on_side side aims).1
    (on_side side best))).
  rewrite -uses; case: ifPn => [calling | silent].
    apply: yields_weaken (attack_games_correct _ all_stand calling) _ _ =>
      // best [bits each].
    by split=> [game /bits/binary_faultless // | [] ];
      [apply: (each true) | apply: (each false)].
  apply: yields_yield; split=> [|side];
    first exact: (silent_best [::] all_stand silent).1.
  by case: side; apply: (silent_best _ all_stand silent).2.
move=> best [? each]; pose top side :=
  aim_value (on_side side aims) (on_side side best).1.
have found side : real (top (~~ side)) <= real (top side) ->
    exact_finding c (Finding (top side) (at_most (top side) nothing)
      (mkseq (chance_in (on_side side best).1) (size games))
      (strategy_of (on_side side best).2) (on_side side best).2).
  move=> order; have below b adv :
    aim_at (on_side b aims) (winning f (compared_games c) adv) <=
    real (top side).
    apply: (@le_trans _ _ (real (top b)));
      first by rewrite real_add ler_add2r (each b).1.
    by case: b side order => [] [].
  have highest adv : Num.max (aim_at aims.1 (winning f (compared_games c) adv))
      (aim_at aims.2 (winning f (compared_games c) adv)) <= real (top side).
    by rewrite le_maxl (below true) (below false).
  split=> //= [adv|||]; first by eexists; [apply: is_excess | apply: highest].
  - rewrite is_excess; congr Ok; apply/le_anti; rewrite highest real_add.
    by rewrite -(best_for_score _ (each side)) le_maxr; case: (side);
      rewrite lexx ?orbT.
  - rewrite -[RHS](mkseq_nth 0) size_map -[in size (compared_games _)]uses
      size_map -map_comp.
    by apply: eq_map => i; rewrite (best_for_chance _ (each side)).
  by rewrite (at_mostE (R := R)) real_nothing.
rewrite [at_most _ _](at_mostE (R := R)).
by case: lerP => [|/ltW] order; apply: yields_yield;
  [apply: (found true) | apply: (found false)].
Qed.

Lemma finding_holds c v : exact_finding c v ->
  satisfied v <-> true_inequality R f c.
Proof.
case=> ? bounds attained _ -> _;
  split=> [within | [_ /(_ (following (exceeder v)))[x]]].
  by split=> // adv; have [x ? below] := bounds adv; exists x => //;
    apply: le_trans within.
by rewrite attained => -[->].
Qed.

(** * Single games *)

Definition exact_evaluation (game : game_use) (e : evaluation) : Prop :=
  match e with
  | Results l => forall adv :
    adversary R, lists_distribution l (meaning f game adv)
  | Extremes least loser greatest winner =>
    [/\ faultless R f game,
        forall adv, real least <= chance game adv wins <= real greatest,
        chance game (following loser) wins = real least
      & chance game (following winner) wins = real greatest]
  end.

Theorem eval_graphs_correct s game : sound_session s ->
  yields (eval_graphs s game)
    (fun r => exact_evaluation game r.1 /\
       if r.1 is Extremes _ loser _ winner
       then loser = strategy_of r.2.1 /\ winner = strategy_of r.2.2 else True)
    (refused R f [:: game]).
Proof.
move=> sound; apply: yields_in_some_manner => how.
apply: yields_bind (prepare_use_correct how sound (in_eq game [::])) _ =>
  ready stands.
case: ifPn => [calling | silent]; last first.
  by apply: yields_yield; split=> // adv; apply: silent_distribution stands _.
apply: yields_bind (attack_games_correct (R := R) (f := f) (exact :=
  how = AsWritten) _ _ _) _.
- by constructor.
- by rewrite /= orbF.
move=> best [bits each]; have [low high] := (each true, each false).
have [least greatest] := (best_for_chance 0 low, best_for_chance 0 high).
apply: yields_yield; split=> //; split=> // [|adv];
  first by apply/binary_faultless/bits; left.
move: (low.1 adv) (high.1 adv);
  rewrite -(best_for_score _ low) -(best_for_score _ high).
rewrite -least -greatest /= /entry /= real_gain real_loss !mul1r !mulN1r !addr0
  ler_opp2.
by move=> -> ->.
Qed.

Theorem eval_game_correct s game : sound_session s ->
  yields (eval_game s game) (exact_evaluation game) (refused R f [:: game]).
Proof.
by move/(eval_graphs_correct game)/yields_bind; apply=> r [? _];
  apply: yields_yield.
Qed.

Lemma replay_correct_for (T : Type) (attacker : player T) denote t s game :
    plays_as attacker denote -> sound_session s ->
  yields (replay s game attacker t)
    (lists_distribution^~ (meaning f game (following (R := R) (denote t))))
    (refused R f [:: game]).
Proof.
move=> plays sound; apply: yields_in_some_manner => how.
apply: yields_bind (prepare_use_correct how sound (in_eq game [::])) _ =>
  ready stands.
apply: yields_weaken (replayed_distribution t plays stands) _ _ =>
  // e reached /reached.
exact/reached_refused/in_eq.
Qed.

Theorem replay_game_correct s game attacker : sound_session s ->
  yields (replay_game s game attacker)
    (lists_distribution^~ (meaning f game (following (R := R) attacker)))
    (refused R f [:: game]).
Proof. exact: replay_correct_for tree_plays. Qed.

Theorem replay_graph_correct s game g : sound_session s ->
  yields (replay_graph s game g)
    (lists_distribution^~ (meaning f game (following (R := R) (strategy_of g))))
    (refused R f [:: game]).
Proof.
by rewrite strategy_ofE -count_membersE;
  apply: replay_correct_for (graph_plays g).
Qed.

End Checker.

Theorem open_file_correct (R : realFieldType) settings declared :
  yields (open_file settings declared)
    (fun s => exists2 f, load settings declared = Ok f &
      sound_session (R := R) f s)
    (fun e => load settings declared = Failed e).
Proof.
by apply: yields_bind (computes_link _ _) _ => f ?; apply: yields_yield;
  exists f.
Qed.

Lemma opened_sound (R : realFieldType) settings declared s f :
  opened settings declared s -> load settings declared = Ok f ->
    sound_session (R := R) f s.
Proof.
move=> is_open is_f; elim: is_open => [b s' b' | s1 c later b v s2 b' _ sound].
  by case/(yields_done (open_file_correct R _ _)) => f'; rewrite is_f => -[->].
by case/(yields_done (check_claim_correct c later sound)).
Qed.

Section OverTheRationals.
Import rat.

Lemma opened_file settings declared s :
  opened settings declared s -> load settings declared = Ok (file s).
Proof.
pose R := [the realFieldType of rat : Type]; move=> is_open.
have [f is_f] : exists f, load settings declared = Ok f.
  by elim: is_open => // b s' b' /(yields_done (open_file_correct R _ _))[f];
    exists f.
by rewrite (opened_sound R is_open is_f).1.
Qed.

End OverTheRationals.
