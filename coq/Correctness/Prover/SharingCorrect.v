(** The two steps that make a value known: a draw that the plays share, and the
    attacker's answer. The invariant: the goal does not mention the new symbols,
    so it may be read at any values of them.

<<
    alike_below v rho rho' == the valuations agree on the symbols below v
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Turns Terms Effort Translation Flowcharts Rules.
From Residua Require Import Sorts Simplifier Plays Goals TermMeaning TermFacts.
From Residua Require Import FlowchartMeaning SortsCorrect SimplifierCorrect.
From Residua Require Import Averages PlaysCorrect GoalsCorrect.
From Residua Require Import Binders BindersCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

Definition alike_below (v : Z) (rho rho' : valuation) : Prop :=
  forall i, ~~ Z.leb v i -> rho' i = rho i.

Lemma alike_updated v rho a : alike_below v rho (updated rho v a).
Proof. by move=> i below; apply: updated_other; lia. Qed.

(** * Members and moves *)

Section Members.
Variable w : model.

Lemma all_true_alike v rho rho' facts : alike_below v rho rho' ->
    ~~ List.existsb (mentions (Z.leb v)) facts ->
  all_true w rho facts -> all_true w rho' facts.
Proof.
move=> alike /(map_denote_agree w alike) same.
by rewrite /all_true -!(all_map (denote w _) truth) same.
Qed.

Lemma any_memberP depth v l rho a :
    ~~ mentions (Z.leb v) l -> a \in list_in (denote w rho l) ->
  exists rho', [/\ alike_below v rho rho',
                   denote w rho' (any_member depth v l).1 = a
                 & all_true w rho' (any_member depth v l).2].
Proof.
have each v' r member test source captured b :
    ~~ mentions (Z.leb v') (Each member test (source :: captured)) ->
    b \in list_in (denote w r (Each member test (source :: captured))) ->
    exists r', [/\ alike_below v' r r',
      denote w r' (applied member captured (Sym v')) = b
      & all_true w r' [:: op2 TIn (Sym v') source;
        applied test captured (Sym v')]].
  case/norP=> old_source old_captured /mapP[u];
    rewrite mem_filter => /andP[passes in_u] ->.
  have alike := @alike_updated v' r u; exists (updated r v' u).
  rewrite /= !appliedE (map_denote_agree w alike old_captured).
  rewrite (denote_agree w alike old_source) /= /updated Z.eqb_refl
    truth_of_bool.
  by rewrite in_u passes.
have plain v' r l' b : ~~ mentions (Z.leb v') l' ->
  b \in list_in (denote w r l') ->
    exists r', [/\ alike_below v' r r', denote w r' (Sym v') = b
                 & all_true w r' [:: op2 TIn (Sym v') l']].
  move=> old in_b; have alike := @alike_updated v' r b; exists (updated r v' b).
  by rewrite /= (denote_agree w alike old) /updated Z.eqb_refl truth_of_bool
    in_b.
elim: depth v l rho a => [|depth IH] v l rho a; have := plain v rho l a;
  case: l => [n | i | o args | member test [|source captured]] //;
  try by move=> _; apply: each.
  by case: o => // -[] //; case: args => [|[] // ? ? [|? ?]] // [].
case: o => // -[] //;
  case: args => [|[] // member test [|source captured]] // [] //.
rewrite [any_member _ _ _]/=; case: ifPn => // /norP[old_inner old_outer] _.
rewrite [mentions _ _]/= orbF => /(each _ rho member test) {}each in_a.
have [b in_b in_inner] : exists2 b,
    b \in list_in (denote w rho (Each member test (source :: captured))) & a \in
      list_in b.
  move: in_a; rewrite /=; move: (map _ (filter _ _)) => ls.
  elim: ls => //= -[] // b ls; case: lists => //= rest IHls; rewrite mem_cat.
  case/orP=> [? | /IHls[c in_c ?]]; first by exists (VList b);
    rewrite ?mem_head.
  by exists c; rewrite // inE in_c orbT.
have [r [alike same outer]] := each b in_b; rewrite -same in in_inner.
have [r' []] := IH _ _ _ _ old_inner in_inner;
  case: any_member => t more alike' ? ?.
exists r'; split=> //; first by move=> i below; rewrite alike' ?alike //; lia.
rewrite -[(t, _).2]/([:: _; _] ++ more) /all_true all_cat; apply/andP;
  split=> //.
apply: (all_true_alike alike' _ outer); exact: old_outer.
Qed.

End Members.

Lemma choice_madeP tagged first others a
    (lists := if tagged then first :: others else [:: first])
    (c := choice_made tagged
            (allowed_answer (choices_offered tagged (first :: others)) a)) :
    (0 < size (list_in first))%N ->
  (c.1 < size lists)%N /\ c.2 \in list_in (nth (VInt Z0) lists c.1).
Proof.
move=> gt0; rewrite {}/c; set offered := choices_offered _ _.
have : allowed_answer offered a \in offered.
  rewrite /allowed_answer; case: ifP => // _; rewrite -nth0 mem_nth // /offered.
  by case: (tagged); rewrite //= size_cat size_map ltn_addr.
move: (allowed_answer _ _) => b; rewrite {}/offered {}/lists;
  case: tagged => //.
move: (first :: others)
  => l /flattenP[moves /mapP[jl /(nthP (0%N, VInt Z0))[j]]].
rewrite size_zip size_iota minnn => lt;
  rewrite nth_zip ?size_iota // nth_iota //.
by move=> <- -> /mapP[u in_u ->] /=; rewrite Nat2Z.id.
Qed.

Section Sharing.
Context {R : realFieldType} {M : Type}.
Variables (respond : M -> query -> seq value -> distr R (value * M)) (w :
  model).
Variables (loops : @loop_table R M) (th : theory).
Hypotheses (loops_bounded : bounded_table loops) (th_valid : valid_theory th).

Local Notation amount := (@amount R w).
Local Notation play_worth := (play_worth respond w loops).
Local Notation play_body := (play_body respond w loops).
Local Notation total := (total respond w loops).
Local Notation goal_holds := (goal_holds respond w loops).

(** * Old symbols *)

Definition old_play (v : Z) (we : term * play) : bool :=
  [&& ~~ mentions (Z.leb v) we.1, ~~ play_mentions (Z.leb v) we.2
    & ~~ draws_mention (Z.leb v) (pending we.2)].

Lemma fresh_fromP v g : fresh_from v g ->
  [/\ ~~ mentions (Z.leb v) (credit g),
    ~~ List.existsb (mentions (Z.leb v)) (goal_facts g)
    & forall we, List.In we (goal_plays g) -> old_play v we].
Proof.
case/norP=> /norP[-> ->] none; split=> // we in_we;
  rewrite /old_play -!negb_or orbA.
by apply: contra none => ?; apply/List.existsb_exists; exists we.
Qed.

Section Alike.
Variables (v : Z) (rho rho' : valuation).
Hypothesis alike : alike_below v rho rho'.

Lemma amount_alike t : ~~ mentions (Z.leb v) t -> amount rho' t = amount rho t.
Proof. by rewrite /PlaysCorrect.amount => /(denote_agree w alike)->. Qed.

Lemma averaged_alike l (f : valuation -> R) : ~~ draws_mention (Z.leb v) l ->
    (forall a b, alike_below v a b -> f b = f a) ->
  averaged (sources_of w rho' l) f rho' = averaged (sources_of w rho l) f rho.
Proof.
move=> old same; have -> : sources_of w rho' l = sources_of w rho l.
  by elim: l old => //= d l IH /norP[/norP[_ /(denote_agree w alike)->] /IH->].
apply: (@averaged_related _ (fun b a => alike_below v a b))
  => // [|b a /same //].
by move=> x u b a _ agree i /agree; rewrite /updated => ->.
Qed.

Lemma worth_alike m we : old_play v we -> play_worth rho' m we.2 =
  play_worth rho m we.2.
Proof.
by case/and3P=> _ old ?; apply: averaged_alike => // a b agree;
  apply: body_agree old.
Qed.

End Alike.

Variables (rho : valuation) (m : M) (g : goal) (v : Z).
Hypothesis facts_true : all_true w rho (goal_facts g).
Local Notation sound step :=
  (ensures step (if_some (leads_to respond w loops rho m g))).
Local Notation list t := (list_in (denote w rho t)).
Local Notation at_ a := (updated rho v a).

(** * A shared draw *)

Lemma sharingP facts source we pick : old_play v we ->
  (0 < size (list source))%N ->
    {in list source, forall a, all_true w (at_ a) facts} ->
  ensures (sharing th (goal_facts g) facts v source (we, pick))
    (if_some (fun we' =>
    we'.1 = we.1 /\ play_worth rho m we.2 =
                    average (list source) (fun a =>
                      play_worth (at_ a) m we'.2))).
Proof.
case: we => k e old gt0 each_true; case: pick => [x|]; last first.
  apply: ensures_give; split=> //; rewrite -[LHS](average_cst _ gt0).
  by apply: eq_average => a _;
    apply/esym/(worth_alike (alike_updated _ _) _ old).
rewrite /sharing; case found: (source_of e x) => [own|] //.
have [_ on_e] := source_ofP respond w loops rho found.
apply: ensures_go (equalP th_valid _ _ facts_true) _ => -[/(_ isT) same | //].
apply: (ensures_go (P := fun e' => forall a, a \in list source -> forall m,
    play_worth (at_ a) m e' =
    averaged (sources_of w (at_ a) (without x (pending e)))
      (fun r => play_body e m (updated r x (r v))) (at_ a))).
  apply: ensures_each => a; apply: ensures_if => /each_true ok.
  exact: (replacedP respond loops th_valid ok).
move=> e' on_e'; apply: ensures_give; split=> //=.
rewrite on_e same averaged_average; apply: eq_average => a /on_e'->.
case/and3P: old => _ old_e /= old_draws.
have {}old_draws : ~~ draws_mention (Z.leb v) (without x (pending e)).
  by elim: (pending e) old_draws => //= d l IH /norP[old /IH]; case: ifP;
    rewrite //= (negbTE old).
rewrite -(averaged_alike (@alike_updated v rho a)) //; last first.
  move=> r r' agree; apply: body_agree old_e => i /agree.
  by rewrite /updated => ->.
apply: eq_averaged => r /reached_elsewhere /= ->;
  first by rewrite {3}/updated Z.eqb_refl.
rewrite has_sources;
  elim: (without _ _) old_draws => //= d l IH /norP[/norP[? _] /IH].
by rewrite negb_or => ->; lia.
Qed.

Lemma avoidingP source avoided facts l :
    (0 < size (list source))%N -> ~~ mentions (Z.leb v) source ->
    (forall we, List.In we l -> ~~ mentions (Z.leb v) we.1) ->
    {in list source, forall a, all_true w (at_ a) facts} ->
    total rho m (goal_plays g) = average (list source) (fun a =>
      total (at_ a) m l) ->
  sound (avoiding th (goal_facts g) v source avoided (Goal facts l (credit g))).
Proof.
move=> gt0 old_source old_weights each_true on_total; rewrite /avoiding.
apply: ensures_some (ceilingP (R := R) th_valid facts_true _) _
  => most [most_ge0 at_most].
apply: ensures_go (simplify_amount (R := R) th_valid facts_true _) _ => c on_c.
apply: ensures_only_if (holdsP th_valid facts_true _) _;
  rewrite /= truth_of_bool => once.
apply: ensures_only_if (not_negativeP (R := R) th_valid facts_true _) _
  => c_ge0.
apply: ensures_only_when => /norP[old_avoided /norP[_ /norP[old_c _]]];
  apply: justP.
apply: (ensures_go (P := fun r => forall a, a \in list source ->
    total (at_ a) m r = amount (at_ a) (size_of source) * total (at_ a) m l)).
  apply: ensures_each => a; apply: ensures_if => /each_true ok.
  exact: (reweightedP respond loops th_valid m ok).
move=> r on_r; apply: (ensures_weaken (P := fun g' => forall a,
    a \in list source /\ a \notin list avoided -> goal_holds g' ->
    forall m, total (at_ a) m r <= amount (at_ a) c)).
  apply: ensures_each => a; apply: ensures_if => -[/each_true ok off].
  apply: (assumingP respond loops th_valid (g := Goal _ _ _) ok).
  by rewrite /= (denote_agree w (alike_updated _ _) old_avoided) /updated
    Z.eqb_refl !truth_of_bool.
move=> g' on_g' holds; have n_gt0 : 0 < (size (list source))%:R :> R
  by rewrite ltr0n.
rewrite -(ler_pmul2l n_gt0) on_total.
apply: le_trans (average_avoiding (B :=
  list avoided) once gt0 c_ge0 most_ge0 _ _) _.
- move=> a _; apply: le_trans
    (at_most _ (fun we => play_bounded respond w loops_bounded (at_ a) m we.2)).
  rewrite le_eqVlt; apply/predU1l; rewrite /PlaysCorrect.total.
  elim: (l) old_weights => [|we l' IH] old; rewrite ?big_nil // !big_cons IH.
    by rewrite (amount_alike (alike_updated _ _)) //; apply: old; left.
  by move=> ? ?; apply: old; right.
- move=> a in_a off; have /= := on_g' a (conj in_a off) (Forall_first holds) m.
  by rewrite on_r // !(amount_alike (alike_updated _ _)) ?amount_size //= orbF.
by rewrite on_c amountB !amountM !amount_size subrK.
Qed.

Lemma sharedP source picks avoided : sound (shared th g v source picks avoided).
Proof.
apply: ensures_only_when
  => /andP[/andP[/fresh_fromP[old_credit old_facts old_plays]]].
move=> old_source /Nat.eqb_eq sizes.
apply: ensures_only_if (holdsP th_valid facts_true _) _;
  rewrite nonemptyE => gt0.
apply: (ensures_go (P :=
  fun facts => {in list source, forall a, all_true w (at_ a) facts})).
  apply: ensures_each => a; apply: ensures_if => in_a; apply: assumeP => //.
    exact: all_true_alike (alike_updated _ _) old_facts facts_true.
  by rewrite /= (denote_agree w (alike_updated _ _) old_source) /updated
    Z.eqb_refl truth_of_bool.
move=> facts each_true.
apply: (ensures_some (P :=
  fun l => (forall we, List.In we l -> ~~ mentions (Z.leb v) we.1) /\
    total rho m (goal_plays g) = average (list source) (fun a =>
      total (at_ a) m l))).
  elim: (goal_plays g) picks sizes old_plays => [|we l IH] [|pick picks] //=.
    move=> _ _; apply: ensures_give; split=> //.
    by rewrite total_nil -[LHS](average_cst _ gt0); apply: eq_average => a _;
      rewrite total_nil.
  case=> /IH {}IH old; have old_we := old we (or_introl erefl).
  apply: ensures_some (sharingP pick old_we gt0 each_true) _
    => -[k e] /= [-> on_e].
  apply: ensures_some (IH (fun we' in_l => old we' (or_intror in_l))) _
    => r [old_r on_r].
  have /andP[old_k _] := old_we; apply: ensures_give; split;
    first by move=> ? [<-|/old_r].
  rewrite [we]surjective_pairing total_cons on_e on_r /average mulrCA -mulrDr
    mulr_sumr.
  rewrite -big_split; congr (_ * _); apply: eq_bigr => a _.
  by rewrite total_cons (amount_alike (alike_updated _ _)).
move=> l [old_weights on_total]; case: avoided => [avoided|];
  first exact: avoidingP.
apply: ensures_give => holds; rewrite on_total -[leRHS](average_cst _ gt0).
apply: ler_average => a /each_true ok.
by rewrite -(amount_alike (@alike_updated v rho a)) //;
  apply: (Forall_first holds).
Qed.

(** * An answer *)

(** What e is worth after the attacker has picked u from its j-th list. *)
Definition after_answer (j : nat) (u : value) (m' : M) (e : play) : R :=
  if is_finished e then play_worth rho m' e else
  averaged (sources_of w rho (pending e)) (fun rho' =>
    nth (fun=> worthless) (map (aimed_worth respond w (play_aim e))
      (next_boxes e)) j
      (loops_on loops (sides e)) (rcons (map (denote w rho') (play_env e)) u)
        m') rho.

Lemma asks_or_waitsP x tagged args lists e
    (offered := choices_offered tagged (map (denote w rho) lists)) :
    tidy (pending e) -> List.forallb known (args :: lists) ->
  ensures (asks_or_waits th (goal_facts g) x tagged (args :: lists) e) (fun ok
    => ok ->
    play_worth rho m e = expect (respond m (x, list args) offered) (fun am =>
      let c := choice_made tagged (allowed_answer offered am.1) in
      after_answer c.1 c.2 am.2 e)).
Proof.
move=> ok all_known; rewrite /asks_or_waits /after_answer /is_finished.
case kind: (play_kind e) => [| | | |y tagged'| |] //.
  apply: ensures_give => _;
    rewrite -[LHS](expect_cst (respond m (x, list args) offered)).
  by apply: eq_expect => am; apply: eq_averaged => *;
    rewrite /PlaysCorrect.play_body kind.
case: ifP kind => // /andP[/String.eqb_eq<- /Bool.eqb_prop<-] kind.
apply: (ensures_weaken (P := fun b => forall rho',
    reached (sources_of w rho (pending e)) rho rho' -> b = true ->
    map (denote w rho') (shown e) = map (denote w rho') (args :: lists))).
  apply: ensures_each => rho'; apply: ensures_if => /(local_true facts_true).
  exact: all_equalP.
move=> b same is_b; rewrite -averaged_expect; apply: eq_averaged => rho' reach.
rewrite /PlaysCorrect.play_body kind same //.
have -> : map (denote w rho') (args :: lists) =
  map (denote w rho) (args :: lists).
  by elim: (args :: lists) all_known
    => //= t l IH /andP[/(known_reached ok reach)-> /IH->].
by apply: eq_expect => am /=; case: choice_made.
Qed.

Lemma answeredP j l u m' : fresh_from v g -> ~~ mentions (Z.leb v) l ->
  u \in list l ->
    (forall we, List.In we (goal_plays g) -> tidy (pending we.2)) ->
  ensures (answered th g v (j, l)) (if_some (fun g' => goal_holds g' ->
    \sum_(we <- goal_plays g) amount rho we.1 * after_answer j u m' we.2
      <= amount rho (credit g))).
Proof.
case/fresh_fromP=> old_credit old_facts old_plays old_l in_u all_tidy;
  rewrite /answered.
have [rho' []] := any_memberP 4 old_l in_u;
  case: any_member => t more alike /= on_t more_true.
apply: (ensures_go (P := fun facts => all_true w rho' facts)) => [|facts ok].
  apply: ensures_fold => [|facts c /(all_true_In more_true) ? ?];
    last exact: assumeP.
  exact: all_true_alike alike old_facts facts_true.
apply: ensures_go (simplifyP th_valid ok _) _ => t'; rewrite on_t => {}on_t.
case: ifPn => // /negPn known_t.
apply: ensures_some (ensures_map_some (P := fun we we' =>
  amount rho' we'.1 * play_worth rho' m' we'.2 =
    amount rho we.1 * after_answer j u m' we.2) _) _.
  move=> we /[dup] /all_tidy tidy_e /old_plays old; rewrite /after_answer.
  have /and3P[old_k /norP[_ old_env] old_draws] :=
    old; rewrite -(amount_alike alike old_k).
  case: ifP => _; first by apply: ensures_give; rewrite /= (worth_alike alike).
  apply: ensures_some (enter_childP respond loops th_valid ok _ _ _ _) _
    => e on_e.
  apply: ensures_give; rewrite /= on_e -[in RHS](averaged_alike alike) //;
    last first.
    by move=> a b agree; rewrite (map_denote_agree w agree old_env).
  congr (_ * _); apply: eq_averaged => r reach.
  by rewrite map_cat cats1 (known_reached tidy_e reach known_t) on_t.
move=> r each; apply: ensures_give => /(_ rho' m' ok) /=;
  rewrite (amount_alike alike) //.
congr (_ <= _); rewrite /PlaysCorrect.total.
by elim: each => [|a b l1 l2 same _ IH]; rewrite ?big_nil // !big_cons same IH.
Qed.

Lemma answerP : sound (answer th g v).
Proof.
rewrite /answer;
  case: List.filter => // -[k [a l path [| | | |x tagged| |]]] //.
move=> [|args [|first others]] // _ _ _; set lists := if tagged then _ else _.
apply: ensures_only_when => /andP[/andP[/andP[fresh all_known] /norP[_ old]]].
move/List.forallb_forall=> all_tidy.
apply: ensures_only_if (holdsP th_valid facts_true _) _;
  rewrite nonemptyE => gt0.
set offered := choices_offered tagged (map (denote w rho) (first :: others)).
pose made (am : value * M) := choice_made tagged (allowed_answer offered am.1).
pose sum am := \sum_(we <- goal_plays g)
  amount rho we.1 * after_answer (made am).1 (made am).2 am.2 we.2.
apply: (ensures_only_if (H := total rho m (goal_plays g) =
    expect (respond m (x, list args) offered) sum)).
  rewrite expect_sum;
    elim: (goal_plays g) all_tidy => [|[k' e] r IH] all_tidy /=.
    by apply: ensures_give; rewrite total_nil big_nil.
  apply: ensures_go
    (asks_or_waitsP x tagged (all_tidy _ (or_introl erefl)) all_known) _.
  case=> // /(_ isT) on_e.
  apply: ensures_weaken (IH (fun we in_r => all_tidy we (or_intror in_r))) _
    => b on_r /on_r.
  by rewrite total_cons big_cons expectZ on_e => ->.
move=> on_total.
apply: (ensures_weaken (P := fun found => forall am, if_some (fun goals =>
    List.Forall goal_holds goals -> sum am <= amount rho (credit g)) found));
      last first.
  by case=> //= goals each holds; rewrite on_total; apply: expect_le => am;
    apply: each.
apply: ensures_each => am; have /= :=
  choice_madeP tagged (map (denote w rho) others) am.1 gt0.
rewrite /sum -/offered -/(made am); case: (made am) => j u /=.
have -> : (if tagged then denote w rho first :: map (denote w rho) others
           else [:: denote w rho first]) = map (denote w rho) lists.
  by rewrite /lists; case: (tagged).
have : ~~ List.existsb (mentions (Z.leb v)) lists.
  by move: old; rewrite /lists; case: (tagged) => //= /norP[/negbTE->].
rewrite -[in after_answer j](add0n j); move: 0%N => start.
elim: lists start j => [|t ts IH] start j; first by move=> _ [].
case/norP=> old_t old_ts [lt in_u] /=; case: j lt in_u => [|j] lt in_u.
  apply: ensures_some (answeredP start am.2 fresh old_t in_u all_tidy) _
    => g' on_g'.
  apply: (ensures_some (P := fun=> True)) => [|gs _]; first by split=> s;
    case: (_.1).
  by apply: ensures_give => holds; rewrite addn0;
    apply/on_g'/(Forall_first holds).
apply: (ensures_some (P := fun=> True)) => [|g' _]; first by split=> s;
  case: (_.1).
apply: ensures_some (IH start.+1 j old_ts (conj lt in_u)) _ => gs on_gs.
by apply: ensures_give => holds; rewrite -addSnnS;
  apply/on_gs/(List.Forall_inv_tail holds).
Qed.

End Sharing.
