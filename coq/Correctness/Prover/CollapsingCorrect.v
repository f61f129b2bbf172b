(** A loop that draws once a round is one draw of a tuple. The invariant: after
    the draws p, the loop is worth the mean, over the draws to come, of what
    follows it.

<<
     tuples_of S n == the lists of n members of S, as values
   state_after r p == the closed form after the draws p
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Primitives Terms.
From Residua Require Import Effort Translation Flowcharts Simplifier Plays.
From Residua Require Import Collapsing TermMeaning TermFacts FlowchartMeaning.
From Residua Require Import SimplifierCorrect Averages SetLaws DrawLaws.
From Residua Require Import StringLaws PlaysCorrect GoalsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Lemma ensures_confirmed (A : Type) test (k : effort (option A)) (H : Prop) Q :
    ensures test (fun ok : bool => ok -> H) -> (H -> ensures k (if_some Q)) ->
  ensures (go_some (confirmed test) (fun=> k)) (if_some Q).
Proof.
move=> on_test on_k; apply: (ensures_some (P := fun=> H)) => [|_ //].
by apply: ensures_go on_test _ => -[/(_ isT) ? | _]; apply: ensures_give.
Qed.

Section Collapsing.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (w : model) (th : theory).
Hypothesis th_valid : valid_theory th.

Local Notation worth := (@worth R M).
Local Notation aimed := (aimed_worth respond w).
Local Notation next around l := (nth (@worthless R M) around l).
Local Notation values r l := (map (denote w r) l).
Local Notation tuples_of S n := (map VList (choices (nseq n S))).

(** * Loops *)

Lemma renumberedE a c f around around' :
    (forall l, goes_on l c -> next around l =2 next around' (f l)) ->
  aimed a (renumbered f c) around' =2 aimed a c around.
Proof.
elim/flowchart_nested_ind: c f around around' => k terms l each.
move=> f around around' same env m.
have child j h inner inner' :
    (forall d, List.existsb (goes_on d) l -> next inner d =2 next inner' (h d))
    -> nth (fun=> worthless) (map (aimed a) (map (renumbered h) l)) j inner' =2
       nth (fun=> worthless) (map (aimed a) l) j inner.
  elim: each j => [|c r on_c _ IH] [|j] //= agree.
    by apply: on_c => d used; apply: agree; rewrite used.
  by apply: IH => d used; apply: agree; rewrite used orbT.
case: k same => [| ? ? | | ? | ? ? | ? | d] same //=.
- by case: truth => //; apply: child.
- exact: child.
- by apply: eq_average => v _; apply: child.
- by apply: eq_expect => am; case: choice_made => j v; apply: child.
- move: (Z.to_nat _) (behead _) => n; elim: n m => [|n IH] m args /=;
    apply: child => -[|d] //=; try exact: same.
  by move=> _ ? ?; rewrite IH.
by rewrite (same d) //= Nat.eqb_refl.
Qed.

Lemma rounds_by_draws (body : seq worth -> worth) around S n m
    (state : seq value -> seq value) (final : seq value -> R) :
    (forall p inner, all (mem S) p -> (size p < n)%N ->
       body inner (state p) m =
       average S (fun v => next inner 0 (state (rcons p v)) m)) ->
    (forall p k, all (mem S) p -> size p = n ->
       body (k :: around) (state p) m = final p) ->
  rounds_worth body around n.+1 (state [::]) m =
  average (tuples_of S n) (fun t => final (list_in t)).
Proof.
move=> round last; suff general k p : all (mem S) p -> (size p + k = n)%N ->
    rounds_worth body around k.+1 (state p) m =
    average (tuples_of S k) (fun t => final (p ++ list_in t)).
  exact: general.
elim: k p => [|k IH] p inside sizes.
  by rewrite /= last -1?sizes ?addn0 // /average big_seq1 invr1 mul1r cats0.
have -> : tuples_of S k.+1 =
    [seq VList (v :: list_in t) | v <- S, t <- tuples_of S k].
  by rewrite /= map_allpairs allpairs_mapr.
rewrite two_drawsE [LHS]round //; last lia.
apply: eq_average => v in_v; rewrite [LHS]IH ?size_rcons ?addSnnS //.
  by apply: eq_average => t _; rewrite cat_rcons.
by rewrite all_rcons inside andbT.
Qed.

(** * One round *)

Lemma instantiate_allP r facts env terms : all_true w r facts ->
  ensures (map_effort (instantiate th facts (term_at env)) terms)
    (fun l => values r l = values (valuation_of (values r env)) terms).
Proof.
move=> ok; apply/ensures_map/Forall_all => t.
by apply: instantiateP => // i; apply: denote_term_at.
Qed.

(** [given v] is a valuation in which the symbol y is the draw v. *)
Lemma next_argsP a facts source S y (given : value -> valuation) c draw env :
    {in S, forall v, [/\ all_true w (given v) facts, given v y = v
                       & list_in (denote w (given v) source) = S]} ->
    if_some (fun t => t = Sym y /\
      exists E, {in S, forall v, values (given v) env = E}) draw ->
  ensures (next_args th facts source draw env c) (if_some (fun args =>
    forall around m,
    average S (fun v => aimed a c around (values (given v) env) m) =
    average S (fun v => next around 0 (values (given v) args) m))).
Proof.
move=> on_given; elim/flowchart_nested_ind: c draw env => k terms l each.
move=> draw env on_draw; cbn [next_args].
apply: (ensures_go (P := fun l => forall v, v \in S -> values (given v) l =
  values (valuation_of (values (given v) env)) terms)) => [|ts tsE].
  apply: ensures_each => v; apply: ensures_if => /on_given[ok _ _].
  exact: instantiate_allP.
have passes c r k' : l = c :: r -> k' = Test \/ (exists p q, k' = Assert p q) ->
    ensures (if is_yes (List.hd no ts) then next_args th facts source draw env c
             else give None) (if_some (fun args => forall around m,
    average S (fun v =>
      aimed a (Box k' terms l) around (values (given v) env) m) =
    average S (fun v => next around 0 (values (given v) args) m))).
  move=> lE kind; rewrite lE in each *; case: ifP => // /is_yesP sure.
  apply: ensures_weaken (Forall_first each _ _ on_draw) _ => -[args|] //= same.
  move=> around m; rewrite -same; apply: eq_average => v /tsE<-.
  by case: kind => [|[? [?]]] ->; rewrite /= head_shown sure.
case: k => [| ? ? | | ? | ? ? | ? | [|?]] //.
- by case: l passes {each} => // c r /(_ c r); apply; eauto.
- by case: l passes {each} => // c r /(_ c r); apply; eauto.
- case: l each {passes} => // c r each; have IH := Forall_first each.
  case: draw on_draw => // _ [-> [E constant]].
  case: ifP => // /same_termP from.
  apply: ensures_weaken (IH None _ I) _ => -[args|] //= same around m.
  rewrite -same; have [/size0nil-> | gt0] := posnP (size S).
    by rewrite /average !big_nil.
  rewrite -[RHS](average_cst _ gt0); apply: eq_average => v in_v.
  rewrite -tsE // head_shown from; have [_ _ ->] := on_given v in_v.
  apply: eq_average => u in_u; have [_ is_u _] := on_given u in_u.
  by rewrite map_cat !constant // cats1 /= is_u.
by apply: ensures_give => around m; apply: eq_average => v /tsE->.
Qed.

(** * The closed form *)

Section Form.
Variable form : closed_form.

Definition state_after (r : valuation) (p : seq value) : seq value :=
  values (updated (updated r (passed form) (VList (ints_from 0 (size p))))
            (so_far form) (VList p)) (state_terms form).

Lemma state_atE r r' drawn rounds p :
    ~~ List.existsb (mentions (Z.eqb (latest form))) (state_terms form) ->
    (forall i, i <> so_far form -> i <> latest form -> r' i = r i) ->
    denote w r' drawn = VList p ->
    denote w r' rounds = VList (ints_from 0 (size p)) ->
  values r' (state_at form drawn rounds) = state_after r p.
Proof.
move=> absent agree drawnE roundsE; rewrite /state_at /state_after.
elim: (state_terms form) absent => //= t l IH /norP[absent /IH->].
congr (_ :: _); rewrite (denote_substitute (rho' := _) _ (fun=> erefl)).
apply: denote_agree absent => i other; rewrite /updated.
case: Z.eqb_spec => // ?; case: ifP => // _; apply: agree => //; lia.
Qed.

Lemma keeps_formP a r here count n body p
    (S := list_in (denote w r (each_from form))) :
    all_true w r here -> is_fresh_form form [:: count, each_from form & here] ->
    int_in (denote w r count) = Z.of_nat n -> all (mem S) p -> (size p < n)%N ->
  ensures (keeps_form th here form count body) (fun ok => ok ->
    forall around m, (0 < size S)%N ->
    aimed a body around (state_after r p) m =
    average S (fun v => next around 0 (state_after r (rcons p v)) m)).
Proof.
move=> ok /norP[/norP[differ /norP[old_count /norP[old_source old_here]]]].
move=> absent countE inside short.
pose given v := updated (updated r (so_far form) (VList p)) (latest form) v.
have agree v i : i <> so_far form -> i <> latest form -> given v i = r i.
  by rewrite /given /updated; do 2 case: Z.eqb_spec => //.
have old v t : ~~ mentions (fun i =>
    Z.eqb i (so_far form) || Z.eqb i (latest form)) t ->
    denote w (given v) t = denote w r t.
  by apply: denote_agree => i ?; apply: agree; lia.
have is_p v : given v (so_far form) = VList p.
  by rewrite /given /updated (negbTE differ) Z.eqb_refl.
have is_v v : given v (latest form) = v by rewrite /given /updated Z.eqb_refl.
have rounds v : denote w (given v) (op2 TRange no (size_of (Sym (so_far form))))
    = VList (ints_from 0 (size p)).
  by rewrite /= is_p /interval /length_of Z.sub_0_r Nat2Z.id.
apply: (ensures_go (P := fun facts => forall v, v \in S ->
  all_true w (given v) facts)) => [|facts facts_true].
  apply: ensures_each => v; apply: ensures_if => in_v; apply: ensures_fold.
    by elim: (here) old_here ok => //= t l IH /norP[/old-> /IH ?] /andP[->].
  move=> facts t which ?; apply: assumeP => //.
  case: which => [|[|[|[|[]]]]] <-;
    rewrite /= truth_of_bool ?is_p ?is_v ?old //.
  by rewrite countE; cbn [list_in]; by_sizes.
apply: (ensures_go (P := fun env => forall v, v \in S ->
  values (given v) env = state_after r p)) => [|env envE].
  apply: ensures_each => v; apply: ensures_if => /facts_true here_true.
  rewrite -(state_atE absent (agree v) (drawn := Sym _) (is_p v) (rounds v)).
  by apply/ensures_map/Forall_all => t; apply: simplifyP.
apply: ensures_go (@next_argsP a _ _ S (latest form) given _ _ _ _ _) _.
- by move=> v /facts_true ?; rewrite is_v old.
- by split=> //; exists (state_after r p).
case=> //= args same; apply: (ensures_weaken (P := fun ok : bool => forall v,
  v \in S -> ok -> values (given v) args = state_after r (rcons p v))).
  apply: ensures_each => v; apply: ensures_if => /facts_true here_true.
  apply: ensures_weaken (all_equalP th_valid _ _ here_true) _ => b eq /eq->.
  apply: state_atE (agree v) _ _ => //; first by rewrite /= is_p is_v cats1.
  rewrite -[LHS]/(VList (list_in (denote w _ (op2 TRange _ _)) ++ [:: _])).
  by rewrite rounds /= is_p size_rcons -addn1 iotaD map_cat.
move=> b argsE is_b around m gt0; rewrite -[LHS](average_cst _ gt0).
under eq_average => v /envE<- do [].
by rewrite same; apply: eq_average => v /argsE->.
Qed.

End Form.

(** * The steps *)

Variables (loops : @loop_table R M) (rho : valuation) (m : M).
Variable facts : seq term.
Hypothesis facts_true : all_true w rho facts.

Local Notation play_worth := (play_worth respond w loops rho m).
Local Notation reaches l := (reached (sources_of w rho l) rho).

Lemma as_count t : truth (denote w rho (op1 TGe0 t)) ->
  exists n, int_in (denote w rho t) = Z.of_nat n.
Proof. by rewrite /= truth_of_bool => /Z.leb_le/Z_of_nat_complete. Qed.

Theorem collapsedP form e : ensures (collapsed th facts form e)
  (if_some (fun e' => play_worth e' = play_worth e)).
Proof.
rewrite /collapsed; case kind: (play_kind e) => //.
case terms: (shown e) => [|count args] //.
case boxes: (next_boxes e) => [|[k [|more ts] l] others] //; first by case: (k).
case: k boxes => //; case: l => [|round [|after []]] // boxes.
set body := Box _ _ _ in boxes *; set source := each_from form.
case: ifPn => // /norP[/negbNE/andP[/andP[/andP[ok known_count] known_source]]].
move=> fresh leaves; set S := list_in (denote w rho source).
apply: ensures_confirmed (holdsP th_valid facts_true _) _.
case/as_count=> n countE.
apply: ensures_confirmed (holdsP th_valid facts_true _) _.
rewrite nonemptyE -/S => gt0; have /norP[_ absent] := fresh.
apply: (ensures_confirmed (H := forall r, reaches (pending e) r ->
  values r args = state_after form r [::])) => [|first].
  apply: ensures_weaken (ensures_each (fun r => ensures_if (fun reach =>
    all_equalP th_valid _ _ (local_true (rho' := r) facts_true reach)))) _.
  by move=> b same is_b r /same/(_ is_b)->; apply: state_atE.
apply: (ensures_confirmed (H := forall r p around, reaches (pending e) r ->
    all (mem S) p -> (size p < n)%N ->
    aimed (play_aim e) body around (state_after form r p) m =
    average S (fun v => next around 0 (state_after form r (rcons p v)) m))).
  split=> s kept r p around reach inside short.
  have := @keeps_formP form (play_aim e) r _ count n body p
    (local_true facts_true reach) fresh.
  rewrite !(known_reached ok reach) // => /(_ countE inside short)/ensured.
  by move/(_ s kept); apply.
move=> keeps; apply: ensures_go (simplifyP th_valid facts_true _) _.
move=> tuples tuplesE; set all := (_ ++ _)%list.
have listE : list_in (denote w rho tuples) = tuples_of S n.
  by rewrite tuplesE /= countE Nat2Z.id.
pose at_end r p := updated r (so_far form) (VList p).
pose good r p := reaches (pending e) r /\ VList p \in tuples_of S n.
have ends r p : good r p -> all_true w (at_end r p) (local facts all).
  case=> reach in_p; apply: local_true facts_true _.
  rewrite /sources_of map_cat.
  by apply: (reached_rcons (d := (_, _)) reach); rewrite /= listE.
apply: (ensures_go (P := fun env => forall r p, good r p ->
  values (at_end r p) env = state_after form r p)) => [|env envE].
  apply: ensures_each => r; apply: ensures_each => p.
  apply: ensures_if => /[dup] /ends ? [reach].
  rewrite mem_listed mem_tuples => /and3P[_ /eqP /= sizes _].
  rewrite -(@state_atE form r (at_end r p) (Sym (so_far form))
    (op2 TRange no count) p absent).
  - by apply/ensures_map/Forall_all => t; apply: simplifyP.
  - by move=> i /Z.eqb_neq other _; rewrite /at_end /updated other.
  - by rewrite /= /at_end /updated Z.eqb_refl.
  have /norP[/norP[_ /norP[old _]] _] := fresh.
  rewrite /= /interval sizes (denote_agree w (rho' := r) _ old) => [|i].
    by rewrite (known_reached ok reach) // countE Z.sub_0_r Nat2Z.id.
  by rewrite /at_end /updated => /norP[/negbTE->].
apply: (ensures_go (P := fun c => forall r p, good r p ->
  denote w (at_end r p) c =
  denote w (valuation_of (state_after form r p)) more)) => [|c cE].
  do 2 apply: ensures_each => ?; apply: ensures_if => /[dup] /ends ? /envE<-.
  by apply: instantiateP => // i; apply: denote_term_at.
case: ifPn => // /negbNE/same_termP over; rewrite over in cE.
apply: ensures_go (enterP respond loops th_valid facts_true _ _ _ _ _) _.
move=> e' e'E; apply: ensures_give; rewrite /= e'E /sources_of map_cat.
rewrite averaged_cat; apply: eq_averaged => r reach.
rewrite /play_body kind terms boxes /box_worth; cbn [map head behead nth].
rewrite (known_reached ok reach known_count) countE Nat2Z.id first //.
pose final p := aimed (play_aim e) (renumbered predn after)
  (loops_on loops (sides e)) (values (at_end r p) env) m.
rewrite (@rounds_by_draws _ _ S _ _ (state_after form r) final).
- by rewrite /= listE; apply: eq_average => _ /mapP[p _ ->].
- by move=> p inner; apply: keeps.
move=> p k inside sizes; have full : good r p.
  by split; rewrite // mem_listed mem_tuples sizes eqxx.
rewrite /= -(cE _ _ full) /= /final envE //; apply/esym/renumberedE.
by case=> //; rewrite (negbTE leaves).
Qed.

Lemma first_values E more :
  values (valuation_of (E ++ more))
    (map (fun i => Sym (of_count i)) (List.seq 0 (size E))) = E.
Proof.
rewrite -map_comp -[RHS](mkseq_nth (VInt Z0)); apply/eq_in_map => i.
rewrite [_ \in _]mem_iota /= /valuation_of of_countE Nat2Z.id nth_cat.
by move->.
Qed.

Theorem expandedP source count e : ensures (expanded th facts source count e)
  (if_some (fun e' => play_worth e' = play_worth e)).
Proof.
rewrite /expanded; case kind: (play_kind e) => [| | |x| | |] //.
case terms: (shown e) => [|tuples ts] //.
case boxes: (next_boxes e) => [|after others] //.
case: ifPn => // /norP[closed_source /norP[closed_count _]].
have closed r t : ~~ mentions xpredT t -> denote w r t = denote w rho t.
  exact: denote_agree.
apply: ensures_confirmed (holdsP th_valid facts_true _) _.
case/as_count=> n countE; set S := list_in (denote w rho source).
apply: (ensures_confirmed (H := forall r, reaches (pending e) r ->
  list_in (denote w r tuples) = tuples_of S n)) => [|listE].
  apply: ensures_weaken (ensures_each (fun r => ensures_if (fun reach =>
    equalP th_valid _ _ (local_true (rho' := r) facts_true reach)))) _.
  move=> b same is_b r /same/(_ is_b)->.
  by rewrite /= !(closed r) // countE Nat2Z.id.
apply: ensures_give; apply: eq_averaged => r reach.
rewrite /play_body kind terms boxes /box_worth.
cbn [play_kind play_aim shown next_boxes sides map head behead nth].
rewrite listE // (closed r) // countE Nat2Z.id map_cat cats1.
rewrite -[length _](size_map (denote w r)); set E := values r _.
have own p later j :
    valuation_of (E ++ VList p :: later) (of_count (j + size E)) =
    nth (VInt Z0) (VList p :: later) j.
  by rewrite /valuation_of of_countE Nat2Z.id nth_cat ltnNge leq_addl addnK.
have more p : truth (denote w (valuation_of (rcons E (VList p)))
    (less (size_of (Sym (of_count (size E)))) count)) = (size p < n)%N.
  rewrite /= -cats1 (own _ _ 0%N) closed // countE truth_of_bool /length_of.
  by cbn [nth list_in]; by_sizes.
pose final p := aimed (play_aim e) after (loops_on loops (sides e))
  (rcons E (VList p)) m.
rewrite (@rounds_by_draws _ _ S _ _ (fun p => rcons E (VList p)) final).
- by apply: eq_average => _ /mapP[p _ ->].
- move=> p inner _ short; rewrite /filling_round /aimed_worth.
  cbn [chart_worth box_worth map head]; rewrite more short; cbn [nth].
  cbn [chart_worth box_worth map head nth]; rewrite closed //.
  apply: eq_average => v _; congr (next _ _ _ _); rewrite map_cat.
  rewrite -!cats1 -catA first_values /list_term /op2.
  by cbn [List.fold_right map denote]; rewrite (own _ _ 0%N) (own _ _ 1%N).
move=> p k _ sizes; rewrite /filling_round {1}/aimed_worth.
cbn [chart_worth box_worth map head]; rewrite more sizes ltnn; cbn [nth].
exact: renumberedE.
Qed.

End Collapsing.
