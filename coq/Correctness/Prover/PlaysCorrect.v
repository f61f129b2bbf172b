(** What a play is worth, and the steps on one play. The invariant: a step gives
    plays whose weighted sum is worth exactly a known multiple of the old one.

<<
      counts w a v == the result v is one that the aim a counts
        loop_table == for each loop around, the worth of the next round on each
                      side
  play_body e m rho == what e is worth once its pending draws are made
  play_worth rho m e == the mean of that over the draws
   total rho m l == the weighted sum of the worths of the plays l
  valid_draw_rule r == its two draws and its value have the law of its one draw
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum ssrint ssrZ zify.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Terms Effort Translation Flowcharts Rules Sorts.
From Residua Require Import Simplifier Plays TermMeaning TermFacts.
From Residua Require Import FlowchartMeaning FractionCorrect SortsCorrect.
From Residua Require Import SimplifierCorrect Averages.
From Residua Require Import Binders BindersCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Definition valid_draw_rule (r : draw_rule) : Prop :=
  forall (R : realFieldType) w rho (f : value -> R),
  all_true w rho (draw_premises r) ->
  let list t := list_in (denote w rho t) in
  average (list (drawn_from r)) f =
  average (list (first_from r)) (fun a =>
    average (list (second_from r)) (fun b =>
    f (denote w (updated (updated rho first_index a) second_index b)
         (drawn_value r)))).

Definition counts (w : model) (a : aim) (v : value) : bool :=
  match a with
  | Nothing => false
  | Unfit => ~~ bit_value v
  | Winning => truth v
  | Losing => ~~ truth v
  | InEvent => event_of w v
  end.

Lemma aim_termE w rho a t :
  denote w rho (aim_term a t) = of_bool (counts w a (denote w rho t)).
Proof.
case: a => //=; rewrite !truth_of_bool // /bit_value.
by case: (_ == VInt Z0); rewrite ?truth_of_bool.
Qed.

Lemma nonemptyE w rho l :
  truth (denote w rho (nonempty l)) = (0 < size (list_in (denote w rho l)))%N.
Proof. by rewrite /= truth_of_bool /length_of; lia. Qed.

(** * Pending draws *)

Section Draws.
Variable w : model.

Definition sources_of (rho : valuation) (l : draws) : sources :=
  [seq (d.1, list_in (denote w rho d.2)) | d <- l].

Lemma has_sources rho l x :
  has (fun d => Z.eqb d.1 x) (sources_of rho l) = is_drawn x l.
Proof. by elim: l => //= d l ->. Qed.

Lemma tidy_pending l x : tidy l -> is_drawn x l -> is_pending x.
Proof.
by elim: l => //= d l IH /andP[/andP[? _] /IH ?] /orP[/Z.eqb_eq<-|].
Qed.

Lemma is_drawn_without x y l : is_drawn y (without x l) = ~~ Z.eqb y x
  && is_drawn y l.
Proof.
elim: l => /= [|d l IH]; first by rewrite andbF.
by case E: (Z.eqb d.1 x); rewrite /= IH; move: (is_drawn y l) => b; lia.
Qed.

Lemma tidy_without x l : tidy l -> tidy (without x l).
Proof.
elim: l => //= d l IH /andP[/andP[neg new] /IH ok]; case: ifP => //= _.
by rewrite neg ok is_drawn_without (negbTE new) andbF.
Qed.

Lemma known_reached rho0 rho rho' l t : tidy l ->
  reached (sources_of rho0 l) rho rho' -> known t ->
    denote w rho' t = denote w rho t.
Proof.
move=> ok reach; apply: denote_agree => i other;
  apply: reached_elsewhere reach _.
by rewrite has_sources; apply: contra other; apply: tidy_pending.
Qed.

Lemma local_true facts l rho rho' : all_true w rho facts ->
  reached (sources_of rho l) rho rho' -> all_true w rho' (local facts l).
Proof.
rewrite /local; case ok: tidy => // true_facts reach.
have same := known_reached ok reach; rewrite /all_true all_cat; apply/andP;
  split.
  elim: l ok {2}rho reach => //= d l IH /andP[/andP[_ new] ok] rho1
    [v in_v reach].
  case known_d: known; last exact: IH reach.
  rewrite /= (IH ok _ reach) andbT truth_of_bool same //.
  by rewrite (reached_elsewhere reach) ?has_sources // /updated Z.eqb_refl.
elim: facts true_facts => //= t facts IH /andP[true_t /IH].
by case known_t: known => //= ->; rewrite same // true_t.
Qed.

Lemma averaged_last (R : realFieldType) (f :
  valuation -> R) rho0 rho l x source :
    extensional f -> tidy l -> filled l x = Some source ->
  averaged (sources_of rho0 l) f rho =
  averaged (sources_of rho0 (without x l)) (fun rho =>
    average (list_in (denote w rho0 source)) (fun v =>
      f (updated rho x v))) rho.
Proof.
move=> ext; elim: l rho => //= -[y S] l IH rho /andP[/andP[_ new] ok] /=.
rewrite Z.eqb_sym; case: Z.eqb_spec new => /= [-> new [<-] | _ _ found].
  have -> : without x l = l.
    by elim: (l) new => //= d r IHr /norP[-> /IHr->].
  rewrite averaged_average; apply: eq_average => v _.
  by apply: averaged_updated; rewrite ?has_sources.
by apply: eq_average => v _; apply: IH.
Qed.

Lemma map_denote_agree rho rho' (P : Z -> bool) l :
    (forall i, ~~ P i -> rho i = rho' i) -> ~~ List.existsb (mentions P) l ->
  map (denote w rho) l = map (denote w rho') l.
Proof.
by move=> agree; elim: l => //= a l IH /norP[/(denote_agree w agree)-> /IH->].
Qed.

Lemma denote_replacing rho x t u :
  denote w rho (substitute (replacing x t) u) =
  denote w (updated rho x (denote w rho t)) u.
Proof.
by apply: denote_substitute => i; rewrite /replacing /updated; case: ifP.
Qed.

Lemma updated_other rho x v i : ~~ Z.eqb x i -> updated rho x v i = rho i.
Proof. by rewrite /updated Z.eqb_sym => /negbTE->. Qed.

End Draws.

(** * Worth *)

Section Plays.
Context {R : realFieldType} {M : Type}.
Variables (respond : M -> query -> seq value -> distr R (value * M)) (w :
  model).

Definition loop_table : Type := seq (nat -> @worth R M).
Variable loops : loop_table.

Definition loops_on (path : seq nat) : seq worth :=
  [seq kj.1 kj.2 | kj <- zip loops path].

Definition payoff_of (a : aim) (v : value) : R := (counts w a v)%:R.

Definition aimed_worth (a : aim) : flowchart -> seq worth -> worth :=
  chart_worth respond w 1 (payoff_of a).

Definition play_body (e : play) (m : M) (rho : valuation) : R :=
  box_worth respond 1 (payoff_of (play_aim e)) (play_kind e)
    (map (denote w rho) (shown e))
      (map (aimed_worth (play_aim e)) (next_boxes e))
    (loops_on (sides e)) (map (denote w rho) (play_env e)) m.

Definition play_worth (rho : valuation) (m : M) (e : play) : R :=
  averaged (sources_of w rho (pending e)) (play_body e m) rho.

Definition amount (rho : valuation) (t : term) : R :=
  real_of_Z (int_in (denote w rho t)).

Definition total (rho : valuation) (m : M) (l : seq (term * play)) : R :=
  \sum_(we <- l) amount rho we.1 * play_worth rho m we.2.

Lemma body_agree e m rho rho' (P : Z -> bool) :
    (forall i, ~~ P i -> rho i = rho' i) -> ~~ play_mentions P e ->
  play_body e m rho = play_body e m rho'.
Proof.
move=> agree /norP[]; rewrite /play_body.
by do 2 move/(map_denote_agree w agree)->.
Qed.

Lemma body_extensional e m : extensional (play_body e m).
Proof.
move=> rho rho' same; rewrite /play_body.
by rewrite !(eq_map (fun t => eq_denote w t same)).
Qed.

Lemma amount_size rho l :
  amount rho (size_of l) = (size (list_in (denote w rho l)))%:R.
Proof. exact: real_of_Z_nat. Qed.

Lemma total_one rho m e : total rho m [:: (yes, e)] = play_worth rho m e.
Proof. by rewrite /total big_seq1 mul1r. Qed.

(** * Steps *)

Variables (th : theory) (rules : seq draw_rule).
Hypothesis th_valid : valid_theory th.
Hypothesis rules_valid : forall r, List.In r rules -> valid_draw_rule r.

Lemma equalP rho facts a b : all_true w rho facts ->
  ensures (equal th facts a b) (fun ok =>
    ok -> denote w rho a = denote w rho b).
Proof.
move=> ok; rewrite /equal; case: ifP => [/same_termP-> // | _].
apply: ensures_weaken (holdsP th_valid ok _) _ => found true_eq /true_eq /=.
by rewrite truth_of_bool => /eqP.
Qed.

Lemma all_equalP rho' facts l r : all_true w rho' facts ->
  ensures (all_equal th facts l r)
    (fun ok => ok -> map (denote w rho') l = map (denote w rho') r).
Proof.
move=> ok; rewrite /all_equal; case: Nat.eqb_spec => //.
elim: l r => [|a l IH] [|b r] //= [/IH {}IH].
by apply: ensures_go (equalP _ _ ok) _ => -[/(_ isT)-> | //];
  apply: ensures_weaken IH _ => ? same /same->.
Qed.

Lemma map_termsP f e l (good : valuation -> Prop) (change :
  valuation -> valuation) :
    (forall t rho, good rho ->
       ensures (f t) (fun u => denote w rho u = denote w (change rho) t)) ->
  ensures (map_terms f e l) (fun e' => pending e' = l /\
    forall rho, good rho -> forall m, play_body e' m rho =
      play_body e m (change rho)).
Proof.
move=> on_term; have on_list ts : ensures (map_effort f ts) (fun us =>
    forall rho, good rho -> map (denote w rho) us =
      map (denote w (change rho)) ts).
  apply: ensures_each => rho; apply: ensures_if => ok.
  by apply/ensures_map/Forall_all => t; apply: on_term.
apply: ensures_go (on_list _) _ => terms on_terms.
apply: ensures_go (on_list _) _ => env on_env; apply: ensures_give.
by split=> // rho ok m; rewrite /play_body /= on_terms ?on_env.
Qed.

Section Steps.
Variables (rho : valuation) (facts : seq term).
Hypothesis facts_true : all_true w rho facts.

Local Notation list t := (list_in (denote w rho t)).
Local Notation mean l f := (averaged (sources_of w rho l) f rho).
Local Notation like e :=
  (fun e' => forall m, play_worth rho m e' = play_worth rho m e).

Lemma refreshedP e : ensures (refreshed th facts e) (like e).
Proof.
apply: ensures_weaken
  (@map_termsP _ _ _ (reached (sources_of w rho (pending e)) rho) id _) _.
  by move=> t rho' /(local_true facts_true) ok; apply: simplifyP.
by move=> e' [same on_body] m; rewrite /play_worth same;
  apply: eq_averaged => *; apply: on_body.
Qed.

Lemma replacedP e l x t : ensures (replaced th facts e l x t) (fun e' =>
  forall m,
  play_worth rho m e' =
  mean l (fun rho' => play_body e m (updated rho' x (denote w rho' t)))).
Proof.
apply: ensures_weaken (@map_termsP _ _ _ (reached (sources_of w rho l) rho)
  (fun rho' => updated rho' x (denote w rho' t)) _) _.
  move=> u rho' /(local_true facts_true) ok; case: ifPn => [_ | absent].
    by rewrite -denote_replacing; apply: simplifyP.
  by apply/ensures_give/esym/(denote_agree w _ absent) => i;
    apply: updated_other.
by move=> e' [same on_body] m; rewrite /play_worth same;
  apply: eq_averaged => *; apply: on_body.
Qed.

Lemma enterP a l path env c : ensures (enter th facts a l path env c) (fun e =>
  forall m, play_worth rho m e =
    mean l (fun rho' =>
      aimed_worth a c (loops_on path) (map (denote w rho') env) m)).
Proof.
case: c => k terms children; rewrite /enter.
apply: (ensures_go (P :=
  fun us => forall rho', reached (sources_of w rho l) rho rho' ->
  map (denote w rho') us =
    map (denote w (valuation_of (map (denote w rho') env))) terms)).
  apply: ensures_each => rho'; apply: ensures_if => /(local_true facts_true) ok.
  by apply/ensures_map/Forall_all => t; apply: instantiateP => // i;
    apply: denote_term_at.
move=> us same; apply: ensures_give => m;
  apply: eq_averaged => rho' /same {}same.
by rewrite /play_body /= same; case: k.
Qed.

Lemma enter_childP e j l env : ensures (enter_child th facts e j l env)
  (if_some (fun e' => forall m, play_worth rho m e' = mean l (fun rho' =>
     nth (fun=> worthless) (map (aimed_worth (play_aim e)) (next_boxes e)) j
       (loops_on (sides e)) (map (denote w rho') env) m))).
Proof.
rewrite /enter_child; case found: List.nth_error => [c|] //.
have -> :
  nth (fun=> worthless) (map (aimed_worth (play_aim e)) (next_boxes e)) j =
    aimed_worth (play_aim e) c.
  by elim: j (next_boxes e) found => [|j IH] [|b r] //= => [[->] | /IH].
by apply: ensures_go (enterP _ _ _ _ _) _.
Qed.

Lemma head_shown rho' l :
  head (VInt Z0) (map (denote w rho') l) = denote w rho' (List.hd no l).
Proof. by case: l. Qed.

Lemma advanceP e x : ensures (advance th facts e x) (if_some (like e)).
Proof.
rewrite /advance; set first := List.hd _ _.
have goes j l env : (forall m, mean l (fun rho' =>
      nth (fun=> worthless) (map (aimed_worth (play_aim e)) (next_boxes e)) j
        (loops_on (sides e)) (map (denote w rho') env) m) =
          play_worth rho m e) ->
    ensures (enter_child th facts e j l env) (if_some (like e)).
  move=> same; apply: ensures_weaken (enter_childP _ _ _ _) _.
  by case=> //= e' on_e' m; rewrite on_e'.
case kind: (play_kind e) => //.
- case: ifP => // /is_yesP sure; apply: goes => m; apply: eq_averaged => rho' _.
  by rewrite /play_body kind /= head_shown -/first sure.
- case sure: first => [n| | |] //; apply: goes => m;
    apply: eq_averaged => rho' _.
  by rewrite /play_body kind /= head_shown -/first sure.
case: ifP => // /andP[/andP[known_first ok] /norP[_ absent]]; apply: goes => m.
rewrite /sources_of map_cat averaged_cat; apply: eq_averaged => rho' reach.
rewrite /play_body kind /= head_shown (known_reached ok reach known_first).
apply: eq_average => v _; rewrite map_cat cats1 /= {2}/updated Z.eqb_refl.
by rewrite (map_denote_agree w (@updated_other rho' x v) absent).
Qed.

Lemma source_ofP e x source : source_of e x = Some source ->
  tidy (without x (pending e)) /\ forall m, play_worth rho m e =
    mean (without x (pending e))
      (fun rho' =>
        average (list source) (fun v => play_body e m (updated rho' x v))).
Proof.
rewrite /source_of; case ok: tidy => // found; split; first exact: tidy_without.
by move=> m; apply: averaged_last => //; apply: body_extensional.
Qed.

Lemma redrawnP e x y z source first second t : source_of e x = Some source ->
    (forall rho' (f : value -> R),
       reached (sources_of w rho (without x (pending e))) rho rho' ->
       average (list source) f =
       average (list first) (fun a => average (list second) (fun b =>
         f (denote w (updated (updated rho' y a) z b) t)))) ->
  ensures (redrawn th facts e x y z first second t) (if_some (like e)).
Proof.
case/source_ofP=> _ on_e law.
apply: ensures_go (simplifyP th_valid facts_true _) _ => first' same_first.
apply: ensures_go (simplifyP th_valid facts_true _) _ => second' same_second.
case: ifP => // /andP[no_y no_z]; apply: ensures_go (replacedP _ _ _ _) _
  => e' on_e'.
apply: ensures_give => m; rewrite on_e' on_e /sources_of map_cat averaged_cat.
apply: eq_averaged => rho' /law-> /=; rewrite same_first same_second.
apply: eq_average => a _; apply: eq_average => b _; move: (denote _ _ t) => v.
transitivity (play_body e m (updated (updated rho' y a) x v)).
  by apply: body_agree no_z => i other; rewrite {1 3}/updated updated_other.
by apply: body_agree no_y => i other; rewrite {1 3}/updated updated_other.
Qed.

Lemma redraw_byP e x source r s y z : source_of e x = Some source ->
    valid_draw_rule r ->
  ensures (redraw_by th facts e x source r s y z) (if_some (like e)).
Proof.
move=> found valid; have [ok _] := source_ofP found.
pose outer rho' i := denote w rho' (filler s i).
have filledE rho' t : denote w rho' (substitute (filler s) t) =
  denote w (outer rho') t.
  exact: denote_substitute.
apply: (ensures_go (P := fun b => forall rho',
    reached (sources_of w rho (without x (pending e))) rho rho' -> b = true ->
    all_true w (outer rho') (draw_premises r))).
  apply: ensures_each => rho';
    apply: ensures_if => /(local_true facts_true) here.
  by apply: ensures_all => p; rewrite -filledE; apply: holdsP.
case=> // premises; case: ifP => //.
case/andP=> /andP[/andP[/same_termP from distinct] /and4P[k0 k1 k2 _]] absent.
apply: ensures_skip => _; apply: (redrawnP found) => rho' f reach.
rewrite -!(known_reached ok reach) // -from !filledE
  (valid _ _ _ _ (premises _ reach _)) //.
apply: eq_average => a _; apply: eq_average => b _; congr f.
apply/esym/denote_substitute => i; rewrite {3 4}/updated.
case: ifP => _; first by rewrite /= /updated Z.eqb_refl.
case: ifP => _; first by rewrite /= /updated (negbTE distinct) Z.eqb_refl.
apply: (@denote_agree _ _ _ (fun i => Z.eqb i y || Z.eqb i z)).
  by move=> j /norP[]; rewrite /updated => /negbTE-> /negbTE->.
rewrite /filler; elim: (s) absent => //= -[j t] s' IH /andP[? /IH].
by case: Z.eqb.
Qed.

Definition splits (e : play) (r : term * seq (term * play)) : Prop :=
  forall m, total rho m r.2 = amount rho r.1 * play_worth rho m e.

Lemma pinnedP e x source t : source_of e x = Some source ->
  ensures (pinned th facts e x source t) (if_some (splits e)).
Proof.
move=> found; have [ok on_e] := source_ofP found; rewrite /pinned.
set rest := without x _ in ok on_e *.
apply: (ensures_go (P :=
  fun b => forall rho', reached (sources_of w rho rest) rho rho' ->
    b = true -> truth (denote w rho' (op2 THas t source)))).
  apply: ensures_each => rho';
    apply: ensures_if => /(local_true facts_true) here.
  exact: holdsP.
move=> b inside; apply: ensures_go (holdsP th_valid facts_true _) _ => b' once.
case: ifP => // /andP[/andP[/andP[is_b /once {}once] known_source] absent].
pose good rho' := reached (sources_of w rho (pending e)) rho rho' /\
                  rho' x != denote w rho' t.
apply: (ensures_go (P := fun other => forall rho', good rho' ->
  all_true w rho' other)).
  apply: ensures_each => rho';
    apply: ensures_if => -[/(local_true facts_true) here ?].
  by apply: assumeP; rewrite //= !truth_of_bool.
move=> other other_true; apply: ensures_go (@map_termsP _ _ _ good id _) _.
  by move=> u rho' /other_true here; apply: simplifyP.
move=> missed [same_draws same_body].
apply: ensures_go (replacedP _ _ _ _) _ => hit on_hit.
apply: ensures_go (replacedP _ _ _ _) _ => over on_over;
  apply: ensures_give => m.
pose differ rho' := (rho' x == denote w rho' t)%:R *
  (play_body e m rho' - play_body missed m rho').
have split_e :
  play_worth rho m e = play_worth rho m missed + mean (pending e) differ.
  rewrite /play_worth same_draws -averagedD; apply: eq_averaged => rho' reach.
  rewrite /differ; case: eqVneq => [_ | ?]; first by rewrite mul1r addrC subrK.
  by rewrite mul0r addr0 same_body.
rewrite /total !big_cons big_nil addr0 /= split_e mulrDr; congr (_ + _).
rewrite mul1r on_hit on_over -!averagedZ -averagedD.
move: found; rewrite /source_of; case all_ok: tidy => // found.
rewrite [RHS]averagedZ (averaged_last _ _ _ _ all_ok found); last first.
  move=> r1 r2 same; rewrite /differ same (eq_denote w t same).
  by rewrite !(body_extensional _ _ same).
rewrite -averagedZ; apply: eq_averaged => rho' reach.
have t_fixed v : denote w (updated rho' x v) t = denote w rho' t.
  by apply: denote_agree absent => i; apply: updated_other.
move: once (inside _ reach is_b); rewrite /= !truth_of_bool.
rewrite (known_reached ok reach known_source) => once t_in.
rewrite amount_size size_average (bigD1_seq _ t_in once) big1 /=
  => [|v differs].
  by rewrite /differ t_fixed {3}/updated Z.eqb_refl eqxx mul1r addr0 mulN1r.
by rewrite /differ t_fixed {1}/updated Z.eqb_refl (negbTE differs) mul0r.
Qed.

Lemma aloneP e (step : effort (option play)) :
  ensures step (if_some (like e)) ->
  ensures (go_some step (fun e => give (Some (yes, [:: (yes, e)]))))
    (if_some (splits e)).
Proof.
move=> on_step; apply: ensures_some on_step _ => e' same.
by apply: ensures_give => m; rewrite total_one same mul1r.
Qed.

Lemma enumeratedP e x source members : source_of e x = Some source ->
    List.forallb known members -> list source = map (denote w rho) members ->
  ensures (map_effort (replaced th facts e (without x (pending e)) x) members)
    (fun plays =>
      splits e (Num (of_count (size members)), map (pair yes) plays)).
Proof.
case/source_ofP=> ok on_e all_known listed; apply: ensures_each => m /=.
rewrite /amount /= of_countE real_of_Z_nat -(size_map (denote w rho)) -listed.
rewrite on_e averaged_average size_average listed big_map {listed}.
elim: members all_known => [|t l IH] /=.
  by move=> _; apply: ensures_give; rewrite /total !big_nil.
case/andP=> known_t /IH {}IH; apply: ensures_go (replacedP _ _ _ _) _
  => e' on_e'.
apply: ensures_go IH _ => plays on_plays; apply: ensures_give.
rewrite /total !big_cons -on_plays mul1r on_e'; congr (_ + _).
by apply: eq_averaged => rho' reach; rewrite (known_reached ok reach known_t).
Qed.

Theorem apply_to_playP step e :
  ensures (apply_to_play th rules facts step e) (if_some (splits e)).
Proof.
case: step => [x | x | x | x i s y z | x y z | x t].
  exact: (aloneP (advanceP _ _)).
all: rewrite /apply_to_play; case found: (source_of e x) => [source|] //.
- apply: aloneP; apply: ensures_go (holdsP th_valid facts_true _) _ => b drawn.
  apply: ensures_give; case: ifP => // /andP[/drawn + absent] m.
  rewrite nonemptyE (source_ofP found).2 => gt0; apply: eq_averaged => rho' _.
  rewrite -[LHS](average_cst _ gt0); apply: eq_average => v _.
  exact/esym/(body_agree _ (@updated_other _ _ _) absent).
- apply: ensures_go (simplifyP th_valid facts_true _) _ => l /= same.
  case written: written_members => [members|] //; case: ifP => // all_known.
  apply: ensures_go (enumeratedP found all_known _) _ => //.
  by rewrite -same (written_membersP w written).
- case in_rules: List.nth_error => [r|] //; apply/aloneP/redraw_byP => //.
  exact/rules_valid/List.nth_error_In/in_rules.
- case: source found => // member test [|l captured] // found.
  case: ifP
    => // /andP[/andP[/andP[/andP[/is_yesP sure y_neg] z_neg] distinct]].
  rewrite sure in found *; case/norP=> _ known_captured.
  apply/aloneP/(redrawnP found) => rho' f reach; have [ok _] :=
    source_ofP found.
  rewrite /= filter_predT {1}/average size_map big_map;
    apply: eq_average => a _.
  rewrite /average big_seq1 invr1 mul1r appliedE /= {1 2}/updated
    (negbTE distinct).
  rewrite Z.eqb_refl; congr (f (denote _ (valuation_of (_ :: _)) _)).
  apply: map_denote_agree known_captured => i other; rewrite !updated_other.
  - apply/esym/(reached_elsewhere reach); rewrite has_sources.
    by apply: contra other; apply: tidy_pending.
  - by apply: contra other => /Z.eqb_eq<-.
  by apply: contra other => /Z.eqb_eq<-.
exact: pinnedP.
Qed.

End Steps.
End Plays.
