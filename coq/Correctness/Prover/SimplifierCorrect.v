(** The simplifier is sound for any valid rules. The invariant: every fact that
    is passed on is true, so every term that comes back has the value of the one
    that went in.

<<
     valid_rewrite r == the pattern equals the conclusion under the premises
   valid_inference r == the pattern and the premises imply the conclusion
     valid_theory th == its rules are valid, and it computes right
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction Primitives Terms Effort.
From Residua Require Import Translation Polynomials Rules Sorts Simplifier.
From Residua Require Import TermMeaning TermFacts PolynomialsCorrect.
From Residua Require Import Binders Lessons BindersCorrect SortsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition valid_rewrite (r : rule) : Prop :=
  forall w rho, all_true w rho (rule_premises r) ->
  denote w rho (rule_conclusion r) = denote w rho (rule_pattern r).

Definition valid_inference (r : rule) : Prop :=
  forall w rho, truth (denote w rho (rule_pattern r)) ->
  all_true w rho (rule_premises r) -> truth (denote w rho (rule_conclusion r)).

Record valid_theory (th : theory) : Prop := ValidTheory {
  rewrites_valid : forall t r, List.In r (rewrites_for th t) -> valid_rewrite r;
  inferences_valid :
    forall t r, List.In r (inferences_for th t) -> valid_inference r;
  compute_valid :
    forall p vs v, compute th p vs = Some v -> primitive_function p vs =
      Some v;
  not_credulous : credulous th = false }.

Section Soundness.
Variables (th : theory) (w : model) (rho : valuation).
Hypothesis th_valid : valid_theory th.

Local Notation value_of := (denote w rho).
Local Notation true_facts := (fun facts => is_true (all_true w rho facts)).
Local Notation equals t := (fun u => value_of u = value_of t).

Lemma recalledP facts t : all_true w rho facts ->
  if_some (equals t) (recalled facts t).
Proof.
rewrite /recalled; move: (head_code t) => code.
elim: facts => //= fact facts IH /andP[true_fact /IH {}IH].
case: ifP => [/andP[_ /same_termP->] | _]; first exact/esym/truthP.
case: ifP => // _.
case: fact true_fact => // -[] // [|a [|b []]] //=; rewrite truth_of_bool.
  case: ifP => // /andP[/andP[_ /same_termP<-] /(is_truthP w rho)] /=.
  by move=> {2}-> /negbTE->.
by case: ifP => // /andP[_ /same_termP<-] /eqP.
Qed.

Lemma recall_or_keepP facts t : all_true w rho facts ->
  value_of (recall_or_keep facts t) = value_of t.
Proof. by move/(recalledP t); rewrite /recall_or_keep; case: recalled. Qed.

Lemma not_contradictory facts : all_true w rho facts -> ~~ contradictory facts.
Proof. by move=> ok; apply/negP => /(all_true_occurs ok). Qed.

Lemma evaluatedP t : if_some (equals t) (evaluated th t).
Proof.
have written args vs : written_values args = Some vs -> map value_of args = vs.
  elim: args vs => [_ [] // | a args IH] vs /=.
  case E: written_value => [v|] //; case: written_values IH => // l.
  by move/(_ _ erefl)-> => -[<-]; rewrite (written_valueP _ _ _ _ E).
have := computedP w rho t; case: t => // -[] // p args _ /=;
  case E: written_values => [vs|] //; case F: compute => [v|] //=;
  rewrite /operator_value (written _ _ E) (compute_valid th_valid F) //.
by case G: term_of_value => //=; apply: term_of_valueP G.
Qed.

(** * Lessons *)

Lemma restamped h facts : all_true w rho facts ->
  all_true w rho (stamp h :: unstamped facts).
Proof. by case: facts => //= fact facts; case: ifP => // _ /andP[]. Qed.

Lemma rememberedP facts t work :
    (forall earlier, ensures (work earlier) (fun r => equals t r.1)) ->
  ensures (remembered th facts t work) (equals t).
Proof.
rewrite /remembered; move: stamp_plus looked_up_lesson => ? ? workP.
apply: ensures_skip => key; apply: ensures_skip => -[[] |] //.
  by move=> u earlier; rewrite (not_credulous th_valid);
    apply: ensures_go (workP _) _.
by apply: ensures_go (ensures_studied _ _ _ (workP _)) _.
Qed.

Lemma by_no_ruleP m t : ensures m (equals t) ->
  ensures (by_no_rule m) (fun r => equals t r.1).
Proof. by move=> on_m; apply: ensures_go on_m _. Qed.

(** * One level *)

Section Level.
Variable head : seq term -> term -> effort term.
Variable note : seq term -> term -> effort (seq term).
Hypothesis headP : forall facts t, all_true w rho facts ->
  ensures (head facts t) (equals t).
Hypothesis noteP : forall facts t, all_true w rho facts -> truth (value_of t) ->
  ensures (note facts t) true_facts.

Lemma buildP leaf rho' t :
    (forall facts i, all_true w rho facts ->
       value_of (leaf facts i) = rho' i) ->
  forall summed facts, all_true w rho facts ->
  ensures (build head note leaf summed facts t)
    (fun u => value_of u = denote w rho' t).
Proof.
move=> leafP; set P := fun t => forall summed facts, all_true w rho facts ->
  ensures (build head note leaf summed facts t)
    (fun u => value_of u = denote w rho' t).
have on_args summed facts args : all_true w rho facts -> List.Forall P args ->
    ensures (map_effort (build head note leaf summed facts) args)
      (fun r => map value_of r = map (denote w rho') args).
  by move=> ok each; apply/ensures_map/(List.Forall_impl _ _ each) => a; apply.
suff: P t /\ (if t is Op _ args then List.Forall P args else True) by case.
elim/term_nested_ind: t => [n | i | o args IH | m t args _ _ IH];
  try have {}IH := List.Forall_and_inv _ _ IH; split=> //; last first.
- move=> ? facts ok; apply: ensures_go (on_args _ _ _ ok IH.1) _ => r same.
  by apply: ensures_weaken (headP _ ok) _ => u -> /=; rewrite same.
- exact: IH.1.
2: by move=> ? facts ok; apply/ensures_give/leafP.
move=> summed facts ok; pose linear := is_linear (Op o args).
have plain : ensures (go (map_effort (build head note leaf linear facts) args)
    (fun r => if summed && linear then give (Op o r) else head facts (Op o r)))
    (fun u => value_of u = denote w rho' (Op o args)).
  apply: ensures_go (on_args _ _ _ ok IH.1) _ => r same.
  case: ifP => _; first by apply: ensures_give; rewrite /= same.
  by apply: ensures_weaken (headP _ ok) _ => u -> /=; rewrite same.
rewrite {}/linear in plain; case: o plain => //; last first.
  case: args IH => [|[?|?|o inner|? ? ?] []] // [_ each] _.
  have IH := Forall_first each.
  apply: ensures_go (on_args _ _ _ ok IH) _ => r same; apply: ensures_give.
  case: computed_numbers (computed_numbersP w rho (Op o r)) => [u /= -> | _];
    by rewrite ?recall_or_keepP //= same.
case: args IH => [|c [|a [|b []]]] // [IH _] _.
have on_c := Forall_first IH false; have on_a := Forall_second IH false.
have on_b := Forall_second (List.Forall_inv_tail IH) false.
apply: ensures_go (on_c _ ok) _ => c' /= <-.
have undecided : ensures
    (go (note facts c') (fun if_so =>
     go (build head note leaf false if_so a) (fun a =>
     go (head facts (negation c')) (fun not_c =>
     go (note facts not_c) (fun if_not =>
     go (build head note leaf false if_not b) (fun b =>
       head facts (op3 TIte c' a b)))))))
    (fun u => value_of u =
       if truth (value_of c') then denote w rho' a else denote w rho' b).
  case taken: (truth (value_of c')).
    apply: ensures_go (noteP ok taken) _ => if_so /on_a {}on_a.
    apply: ensures_go on_a _ => a' <-; do 3 apply: ensures_skip => ?.
    by apply: ensures_weaken (headP _ ok) _ => u -> /=; rewrite taken.
  do 2 apply: ensures_skip => ?; apply: ensures_go (headP _ ok) _ => not_c same.
  apply: ensures_go (noteP ok _) _ => [|if_not /on_b {}on_b].
    by rewrite same /= taken.
  apply: ensures_go on_b _ => b' <-.
  by apply: ensures_weaken (headP _ ok) _ => u -> /=; rewrite taken.
case: c' undecided => // n _ /=; rewrite truth_int.
by case: ifP => _; [apply: on_a | apply: on_b].
Qed.

Lemma rebuildP facts t : all_true w rho facts ->
  ensures (rebuild head note facts t) (equals t).
Proof. by apply: buildP => ? i; apply: recall_or_keepP. Qed.

(** The rule r, with some values for its variables, leads from t to u. *)
Definition leads (r : rule) (t u : term) : Prop :=
  exists rho', [/\ all_true w rho' (rule_premises r),
                   value_of t = denote w rho' (rule_pattern r)
                 & value_of u = denote w rho' (rule_conclusion r)].

Lemma concludeP steps facts r t s : all_true w rho facts ->
  ensures (conclude head note steps facts r t s) (if_some (leads r t)).
Proof.
move=> ok; pose rho' i := value_of (filler s i).
have fillP p := @buildP (fun=> filler s) rho' p (fun _ _ _ => erefl) false _ ok.
apply: ensures_go (ensures_limited _
  (ensures_all (p := fun p => truth (denote w rho' p)) _ _)) _.
  by move=> p; apply: ensures_go (fillP p) _ => u <-; split=> ? /is_yesP->.
case=> //= /(_ isT) premises; case: ifP => // /same_termP<-.
apply: ensures_skip => _; apply: ensures_go (fillP _) _ => u same.
by apply: ensures_give; exists rho'; split=> //; apply: denote_substitute.
Qed.

Lemma fired_againP facts rules t f (P : term -> Prop) : all_true w rho facts ->
    (forall r u, List.In r rules -> leads r t u -> P u) ->
  ensures (fired_again head note facts rules t f) (if_some P).
Proof.
move=> ok valid; split=> s; rewrite /fired_again.
case found: List.nth_error => [r|] //.
case: (_.1) (ensured (concludeP (work_left s) r t f.2 ok) s) => //= u.
exact/valid/(List.nth_error_In _ _ found).
Qed.

Lemma rewrite_leads t r u : List.In r (rewrites_for th t) -> leads r t u ->
  equals t u.
Proof. by move/(rewrites_valid th_valid) => valid [? [/valid + -> ->]]. Qed.

Lemma inference_leads t : truth (value_of t) ->
  forall r u, List.In r (inferences_for th t) -> leads r t u ->
  truth (value_of u).
Proof.
move=> true_t r u /(inferences_valid th_valid) valid [? [premises same ->]].
by apply: valid; rewrite -?same.
Qed.

Lemma arithmeticP facts t : all_true w rho facts ->
  ensures (arithmetic head facts t)
    (fun u => value_of u = VInt (int_in (value_of t))).
Proof.
move=> ok; rewrite -polynomial_ofE -term_ofE /arithmetic;
  move: (term_of _) => u.
have asked : ensures (go (head facts (is_int u))
    (fun integer => give (if is_yes integer then u else op2 TMul yes u)))
    (fun r => value_of r = VInt (int_in (value_of u))).
  apply: ensures_go (headP _ ok) _ => integer same; split=> s /=.
  case: ifP same => [/is_yesP-> | _ _] /=; first by case: (value_of u).
  by case: int_in.
by case: sort_of (sort_ofP w rho u) => // sorted; apply: ensures_give;
  case: (value_of u) sorted.
Qed.

Lemma learnP facts about : all_true w rho facts ->
  ensures (learn note facts about) true_facts.
Proof. by move=> ok; apply: ensures_fold => // ? u _ ?; apply: noteP. Qed.

Lemma first_firingP facts t position rules : all_true w rho facts ->
    (forall r u, List.In r rules -> leads r t u -> equals t u) ->
  ensures (first_firing head note facts t position rules)
    (fun r => equals t r.1).
Proof.
move=> ok; elim: rules position => // r rules IH position valid.
have {}IH := IH position.+1 (fun r' u later => valid r' u (or_intror later)).
cbn [first_firing]; case: fillings => // s some.
apply: (ensures_go (P := if_some (fun r => equals t r.1))); last by case.
apply: ensures_first => s' _; apply: ensures_some (concludeP _ _ _ _ ok) _.
by move=> u /(valid _ _ (or_introl erefl)).
Qed.

Lemma rewrittenP facts t earlier : all_true w rho facts ->
  ensures (rewritten th head note facts t earlier) (fun r => equals t r.1).
Proof.
move=> ok; apply: ensures_go (learnP _ ok) _ => known {}ok.
set found := if subjects th t is [::] then _ else _.
have : if_some (equals t) found.
  by rewrite /found; case: subjects => // _ _; apply: recalledP.
case: found => // _.
case: ifP => _; first exact/by_no_ruleP/rebuildP.
apply: (ensures_go (P := if_some (equals t))).
  by apply: ensures_first => f _; apply: fired_againP (@rewrite_leads t).
by case=> // _; apply: first_firingP (@rewrite_leads t).
Qed.

Lemma rewrite_headP facts t : all_true w rho facts ->
    (forall member test source captured,
       ensures (reopened th head note facts member test source captured)
         (equals (Each member test (source :: captured)))) ->
  ensures (rewrite_head th head note facts t) (equals t).
Proof.
move=> ok on_each; apply: ensures_skip => -[] //=.
set other := match evaluated _ _ with Some _ => _ | None => _ end.
have : ensures other (equals t).
  rewrite /other; case: evaluated (evaluatedP t) => // _.
  case: unfolded_each (unfolded_eachP w rho t) => [u /= <- | _].
    exact: rebuildP.
  apply: rememberedP => earlier; case: recalled (recalledP t ok) => // _.
  have := rewrittenP t earlier ok.
  by case: (t) => // member test [] // *; apply/by_no_ruleP/on_each.
move: other; case: t => // -[] // [|a [|b []]] // other _;
  by [apply: arithmeticP | apply: rebuildP].
Qed.

Lemma note_someP facts found : all_true w rho facts ->
    if_some (fun u => truth (value_of u)) found ->
  ensures (note_some note facts found) true_facts.
Proof. by case: found => // u; apply: noteP. Qed.

Lemma inferredP t position rules so_far : all_true w rho so_far.1 ->
    (forall r u, List.In r rules -> leads r t u -> truth (value_of u)) ->
  ensures (inferred head note t position rules so_far)
    (fun r => true_facts r.1).
Proof.
elim: rules position so_far => // r rules IH position so_far ok valid.
have {}IH more true_more := IH position.+1 more true_more
  (fun r' u later => valid r' u (or_intror later)).
cbn [inferred]; case: fillings => [|s some]; first exact: IH.
apply: ensures_go IH; apply: ensures_fold => // known s' _ {}ok.
apply: (ensures_go (P := if_some (fun u => truth (value_of u)))).
  apply: ensures_first => ? _; apply: ensures_weaken (concludeP _ _ _ _ ok) _.
  by case=> //= u; apply: valid; left.
by move=> found /(note_someP ok) noted; apply: ensures_go noted _.
Qed.

Lemma addedP facts t h : all_true w rho facts -> truth (value_of t) ->
  ensures (added head note facts t h) true_facts.
Proof.
move=> ok true_t; have more : all_true w rho (stamp h :: t :: unstamped facts).
  by rewrite /= true_t; apply: (restamped h ok).
case: t {true_t} more => // -[] // [|a [|b []]] // more.
apply: ensures_fold => // known old /(all_true_In ok) true_old true_known.
rewrite /renew; case: ifP => // _; apply: ensures_skip => h'.
set others := _ :: _; have true_others : all_true w rho others.
  exact: (all_true_filter _ (restamped h' true_known : all_true w rho
    (unstamped known))).
apply: ensures_go (rebuildP _ true_others) _ => new same.
by apply: noteP; rewrite ?same //; case: ifP.
Qed.

Lemma note_newP facts t : all_true w rho facts -> truth (value_of t) ->
  ensures (note_new th head note facts t) true_facts.
Proof.
rewrite /note_new; move: stamp_plus looked_up_lesson => ? ? ok true_t.
apply: ensures_skip => h; apply: ensures_skip => found.
have valid := inference_leads true_t.
set anew := go (studied _ _ _ _) _; have : ensures anew true_facts.
  apply: (ensures_go (P := fun r => true_facts r.1)) => //.
  apply/ensures_studied/(ensures_go (addedP h ok true_t)) => known ?.
  exact: inferredP.
case: found => [[] |] // known earlier _; rewrite (not_credulous th_valid).
apply: ensures_go (addedP h ok true_t) _ => {}known ?.
apply: ensures_fold => // more f _ true_more.
apply: ensures_go (fun found => note_someP true_more).
apply: ensures_first => ? _; apply: fired_againP => // r u.
by case: (earlier) => // _ _; apply: valid.
Qed.

Lemma misdirectedP t : if_some (equals t) (misdirected t).
Proof. by case: t => // -[] // [|a [|b []]] //=; case: ifP. Qed.

Lemma note_factP facts t : all_true w rho facts -> truth (value_of t) ->
  ensures (note_fact th head note facts t) true_facts.
Proof.
move=> ok true_t; rewrite /note_fact; case: ifP => // _.
apply: ensures_skip => -[] //=.
case: misdirected (misdirectedP t) => [u /= same | _]; last exact: note_newP.
by apply: ensures_go (headP _ ok) _ => v vE; apply: noteP; rewrite // vE same.
Qed.

End Level.

End Soundness.

(** * Comprehensions *)

Section Depth.
Variables (th : theory) (w : model).
Hypothesis th_valid : valid_theory th.

Definition sound_level (head : seq term -> term -> effort term)
    (note : seq term -> term -> effort (seq term)) (rho : valuation) : Prop :=
  (forall facts t, all_true w rho facts ->
     ensures (head facts t) (fun u => denote w rho u = denote w rho t)) /\
  (forall facts t, all_true w rho facts -> truth (denote w rho t) ->
     ensures (note facts t) (fun facts => all_true w rho facts)).

Local Arguments rebuild : simpl never.

Lemma reopenedP head note rho facts member test source captured :
    (forall rho, sound_level head note rho) -> all_true w rho facts ->
  ensures (reopened th head note facts member test source captured)
    (fun u => denote w rho u =
              denote w rho (Each member test (source :: captured))).
Proof.
move=> sound ok; rewrite /reopened.
have := symbol_after_unused ((source :: captured) ++ facts)%list.
rewrite List.existsb_app [(_ ++ _)%list]/=; move: (symbol_after _) => v.
case/norP=> old old_facts; rewrite (opened_atE _ _ _ _ old).
have := opened_source_unused (Sym v) member test old.
case: opened_at => l [m t] /= old_l; set values := list_in _.
pose at_ x := updated rho v x.
pose true_at (p : pred value) known :=
  forall x, p x -> all_true w (at_ x) known.
have on_each p known u : true_at p known ->
    ensures (rebuild head note known u)
      (fun r => forall x, p x -> denote w (at_ x) r = denote w (at_ x) u).
  move=> each; apply: ensures_each => x; apply: ensures_if => /each.
  by case: (sound (at_ x)) => on_head on_note; apply: rebuildP.
apply: (ensures_go (P := true_at (mem values))) => [|inside each].
  apply: ensures_each => x; apply: ensures_if => in_x; apply: (sound _).2.
    by rewrite /all_true -(all_map _ truth) map_denote_unused // all_map.
  by rewrite /= denote_unused // /at_ /updated Z.eqb_refl truth_of_bool.
apply: (ensures_go (P := true_at (mem values))) => [|{}inside {}each].
  apply: ensures_each => x; apply: ensures_if => /each.
  exact: (learnP (sound _).2).
apply: ensures_go (on_each _ _ _ each) _ => t' /= same_test.
have <- : [seq x <- values | truth (denote w (at_ x) t')] =
          [seq x <- values | truth (denote w (at_ x) t)].
  by apply: eq_in_filter => x /same_test->.
case: ifP => [/same_termP-> | _].
  by apply: ensures_give; rewrite /= filter_pred0.
set passing := filter _ values.
apply: (ensures_go (P := fun m' => forall x, x \in passing ->
    denote w (at_ x) m' = denote w (at_ x) m)) => [|m' same].
  case: ifP => // _; apply: (ensures_go (P := true_at (mem passing))) => [|?];
    last exact: on_each.
  apply: ensures_each => x; apply: ensures_if; rewrite /= mem_filter.
  by case/andP=> ? /each ?; apply: (sound _).2.
by apply: ensures_give; rewrite each_of_symbolE; congr VList; apply/eq_in_map.
Qed.

Lemma levelsP depth rho : sound_level (head_at th depth) (note_at th depth) rho.
Proof.
elim: depth rho => [|depth IH] rho; split=> // facts t ok;
  have [headP noteP] := IH rho; last exact: note_factP.
by apply: rewrite_headP => // *; apply: reopenedP.
Qed.

End Depth.

(** * The entry points *)

Section Entries.
Variables (th : theory) (w : model) (rho : valuation).
Hypothesis th_valid : valid_theory th.

Local Notation value_of := (denote w rho).
Local Notation true_facts := (fun facts => is_true (all_true w rho facts)).
Local Notation equals t := (fun u => value_of u = value_of t).
Let level := levelsP w th_valid deepest rho.

Variable facts : seq term.
Hypothesis facts_true : all_true w rho facts.

Lemma learntP t : ensures (learnt th facts t) true_facts.
Proof.
rewrite /learnt; move: enrol_names stamp_plus => ? ?.
do 2 apply: ensures_skip => ?.
by apply: (learnP level.2); apply: restamped.
Qed.

Theorem simplifyP t : ensures (simplify th facts t) (equals t).
Proof.
have [headP noteP] := level.
by case: t => // *; apply: ensures_go (learntP _) _ => ?; apply: rebuildP.
Qed.

Theorem instantiateP f rho' t : (forall i, value_of (f i) = rho' i) ->
  ensures (instantiate th facts f t) (fun u => value_of u = denote w rho' t).
Proof.
have [headP noteP] := level => same.
by apply: ensures_go (learntP _) _ => ?; apply: buildP.
Qed.

Theorem holdsP t : ensures (holds th facts t) (fun ok =>
  ok -> truth (value_of t)).
Proof. by apply: ensures_go (simplifyP t) _ => u <-; split=> s /is_yesP->. Qed.

Theorem assumeP t : truth (value_of t) ->
  ensures (assume th facts t) true_facts.
Proof.
move=> true_t; apply: ensures_go (simplifyP t) _ => u same.
by apply: ensures_go (learntP _) _ => ? ?; apply: level.2; rewrite ?same.
Qed.

End Entries.

Lemma renotedP th w rho facts : valid_theory th -> all_true w rho facts ->
  ensures (renoted th facts) (fun facts => all_true w rho facts).
Proof.
move=> valid ok; apply: ensures_fold => // known t /List.in_flat_map[turn [_]].
case/List.filter_In=> /(List.in_rev _ _).2 in_t _ ?.
by apply: assumeP => //; apply: all_true_In ok in_t.
Qed.

(* Later proofs use the theorems alone; unfolding these takes minutes. *)
#[global] Opaque simplify instantiate holds assume renoted.
