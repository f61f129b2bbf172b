(** Each route does what its statement means. A plain statement leaves the store
    alone, so its payoffs do not depend on that.

<<
       env_of l e == the variables of a state of the layout l
         sees l P == the payoff P reads only those variables, and no store
    evaluates f V == the formula f has the value V of the variables
      serves c r == the callee c gives the results of the call r
      follows r T == r takes paths that are paid T P to paths that are paid P
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Store Meaning.
From Residua Require Import Budget TailLists Comparison Fraction Tally.
From Residua Require Import Recursion.
From Residua Require Import Core Lowering Frames Stages Sequels Histories Walks.
From Residua Require Import Routes Jobs ListFacts ComparisonCorrect.
From Residua Require Import FractionCorrect TallyCorrect RecursionCorrect.
From Residua Require Import Expectations ExpressionsCorrect CoreMeaning.
From Residua Require Import CoreFacts LoweringCorrect Simulation FramesCorrect.
From Residua Require Import ClosuresCorrect Bags HistoriesCorrect WalksCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Variables *)

Definition env_in (st : state) : layout -> bindings :=
  pmap (fun y => if y is Bound x then omap (pair x) (st y) else None).

Definition env_of (l : layout) (e : slots) : bindings := env_in (decode l e) l.

Lemma lookup_env_of l e x : lookup x (env_of l e) = decode l e (Bound x).
Proof.
suff -> : lookup x (env_of l e) =
    if Bound x \in l then decode l e (Bound x) else None.
  by case: ifPn => // /decode_outside->.
rewrite /env_of; elim: l (decode l e) => // y l IHl st; rewrite inE.
case: (eqVneq (Bound x) y) => [<- | other] /=.
  by case E: (st _) => [v|] /=; rewrite ?String.eqb_refl // IHl E if_same.
rewrite -IHl; case: y other => // y other; case: (st _) => //= v.
by case: String.eqb_spec other => // ->; rewrite eqxx.
Qed.

Definition alike (l : layout) (a b : bindings) : Prop :=
  forall x, Bound x \in l -> lookup x a = lookup x b.

Lemma alike_sub l r a b : alike r a b -> {subset l <= r} -> alike l a b.
Proof. by move=> same inside x /inside/same. Qed.

Lemma alike_projector l r e : alike r (env_of r (projector l r e)) (env_of l e).
Proof. by move=> x x_in; rewrite !lookup_env_of decode_projector x_in. Qed.

Lemma lookup_pushed new l e x :
  let xs := map Bound (unzip1 new) in
  lookup x (env_of (xs ++ l) (push_all xs (unzip2 new) e)) =
  lookup x (new ++ env_of l e).
Proof.
rewrite /= lookup_cat !lookup_env_of decode_push_all put_all_names //.
by move=> ? ? [].
Qed.

Lemma bound_among (new : bindings) x :
  (Bound x \in map Bound (unzip1 new)) = lookup x new.
Proof.
by elim: new => //= -[y v] new IH; rewrite inE IH /eq_op /=; case: String.eqb.
Qed.

Definition evaluates (f : formula) (V : bindings -> outcome value) : Prop :=
  sound_scope (formula_scope f) /\ forall env st,
    (forall x, lookup x env = st (Bound x)) ->
    term_value st (formula_term f) = V env.

Lemma evaluates_alike f V a b :
  evaluates f V -> alike (inputs f) a b -> V a = V b.
Proof.
pose st (env : bindings) y := if y is Bound x then lookup x env else None.
case=> _ value same; rewrite -(value a (st a)) // -(value b (st b)) //.
by apply: term_value_agree => -[].
Qed.

Lemma computes_formula f V l e :
  evaluates f V -> computes (computing f l e) (V (env_of l e)).
Proof.
by case=> sound /(_ _ _ (lookup_env_of l e))<-; apply: computes_compile.
Qed.

Lemma distinct_sum (R : realFieldType) (F : value -> R) l a : a \in l ->
  \sum_(b <- distinct l) (a == b)%:R * F b = F a.
Proof.
move=> /InP a_in; have: NoDup (distinct l) /\ In a (distinct l).
  rewrite /distinct !map_membersE; split.
    exact/group_by_NoDup/lawful_values.
  apply/(group_by_keys faithful_values).
  by rewrite -map_comp map_id.
case; elim=> // b r fresh _ IH; rewrite big_cons => -[<- | found].
  rewrite eqxx mul1r big1_seq ?addr0 // => c /InP c_in.
  by case: eqP c_in => [<- // | _ _]; apply: mul0r.
by rewrite IH //; case: eqP found => [-> // | _ _]; rewrite mul0r add0r.
Qed.

Section Routes.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (file : loaded) (m0 : M).
Local Notation seen := (seen respond file m0).
Local Notation receives := (receives respond file m0).
Local Notation gives := (gives respond file m0).
Local Notation run := (@run R (M * store)).

Definition pay : Type := bindings -> M * store -> R.
Implicit Types (P : pay) (T : pay -> pay).

Definition sees (l : layout) P : Prop :=
  forall a b m s s', alike l a b -> P a (m, s) = P b (m, s').

Lemma sees_sub l r P : sees l P -> {subset l <= r} -> sees r P.
Proof. by move=> on_l inside a b m s s' /alike_sub/(_ inside)/on_l. Qed.

Definition on_slots (l : layout) P (e : slots) (m : M) : R :=
  P (env_of l e) (m, empty_store).

Lemma on_projector l r P e :
  sees r P -> on_slots r P (projector l r e) =1 on_slots l P e.
Proof. by move=> on_r m; apply/on_r/alike_projector. Qed.

Definition on_result (G : value -> M -> R) (e : slots) : M -> R :=
  G (first_value e).

Definition serves (c : callee) (r : place -> seq value -> run value) : Prop :=
  forall on_fault G at_ vs,
  let X s m := mean (on_run_fault on_fault) (r at_ vs)
                 (fun v ms => G v ms.1) (m, s) in
  (forall s, X s =1 X empty_store) /\
  forall worth h k, receives worth k (on_result G) ->
    adds worth (seen h (X empty_store)) (c at_ vs h k).

Section Statements.
Variables (on_fault : fault -> M -> R) (G : value -> M -> R).
Local Notation faults := (on_run_fault on_fault).
Local Notation on_outcome := (on_outcome faults).
Local Notation returned := (on_result G).

Definition follows (r : route) T : Prop := forall after P, sees after P ->
  sees (wants r after) (T P) /\ forall l source X,
    gives source (on_slots l (T P)) returned X ->
    gives (travel r l after source) (on_slots after P) returned X.

Lemma eq_follows r T T' : follows r T' ->
  (forall P env ms, T P env ms = T' P env ms) -> follows r T.
Proof.
move=> ok same after P /ok[on_T moves]; split=> [a b m s s' ?|l source X paths].
  by rewrite !same; apply: on_T.
by apply/moves/(eq_gives paths) => e m; rewrite /on_slots same.
Qed.

Lemma same_on_outcome (A : Type) (o : outcome A) Q Q' m s s' :
    (forall a, o = Ok a -> Q a (m, s) = Q' a (m, s')) ->
  on_outcome o Q (m, s) = on_outcome o Q' (m, s').
Proof. by case: o => //= a; apply. Qed.

Definition bound (at_ : place) (p : pattern) P (v : value) : pay :=
  fun env => on_outcome (matched at_ p v [::]) (fun new => P (new ++ env)).

Lemma bound_sees at_ p l P v : sees l P ->
  sees (unbound (lower_pattern at_ Bound p) l) (bound at_ p P v).
Proof.
move=> on_l a b m s s' same; apply: same_on_outcome => new /matched_names names.
apply: on_l => x x_in; rewrite !lookup_cat; case E: (lookup x new) => //.
by apply: same; rewrite mem_unbound pattern_targets names bound_among E.
Qed.

Lemma storing_receives at_ p l after P worth k v :
    sees after P -> receives worth k (on_slots after P) ->
  receives worth (storing (lower_pattern at_ Bound p) l after k v)
    (on_slots l (bound at_ p P v)).
Proof.
move=> on_P on_k h e w w_gt0; apply: adds_after (computes_push _ _ _) _ => e'.
rewrite lower_patternE /on_slots /bound; case E: matched => [new|] // [<-].
apply: adds_eq (on_k _ _ _ w_gt0) _; congr (_ * _); apply: eq_follow => m.
rewrite on_projector // pattern_targets (matched_names E).
by apply: on_P => x _; apply: lookup_pushed.
Qed.

(** A statement that first evaluates a formula. *)
Lemma reading_sees f V l (Q : value -> pay) : evaluates f V ->
    {subset inputs f <= l} -> (forall v, sees l (Q v)) ->
  sees l (fun env => on_outcome (V env) (Q^~ env)).
Proof.
move=> value inside on_Q a b m s s' same.
rewrite (evaluates_alike value (alike_sub same inside)).
by apply: same_on_outcome => v _; apply: on_Q.
Qed.

Lemma reading_receives f V l worth (k : value -> receiver) (Q : value -> pay) :
    evaluates f V -> (forall v, receives worth (k v) (on_slots l (Q v))) ->
  receives worth
    (fun h e w ts => and_then (computing f l e) (fun v => k v h e w ts))
    (on_slots l (fun env => on_outcome (V env) (Q^~ env))).
Proof.
move=> value next h e w w_gt0.
apply: adds_after (computes_formula _ _ value) _ => v is_v.
by rewrite /on_slots is_v; apply: next.
Qed.

Lemma idle_follows : follows idle_route id.
Proof.
move=> after P on_P; split=> [|l source X].
  by apply: (sees_sub on_P); rewrite /wants; by_members.
by apply: moved_gives => e; apply: on_projector.
Qed.

Lemma chain_follows a b T T' :
  follows a T -> follows b T' -> follows (chain a b) (fun P => T (T' P)).
Proof.
move=> first next after P /next[/first[on_T moves] onward].
split=> [|l source X /moves paths].
  apply: (sees_sub on_T) => x; rewrite /wants /= /wants !memE.
  by case: (overwrites a x); case: (overwrites b x); rewrite /= ?orbF ?orbA.
by apply: onward; case: merge_point => // at_; apply: after_merging_gives.
Qed.

Section Simple.
Variables (at_ : place) (p : pattern) (f : formula).
Variable V : bindings -> outcome value.
Hypothesis is_V : evaluates f V.
Local Notation b := (lower_pattern at_ Bound p).

Lemma binding_sees after P v : sees after P ->
  sees (union (inputs f) (unbound b after)) (bound at_ p P v).
Proof.
by move/(bound_sees (at_ := at_) (p := p) v)/sees_sub; apply=> x;
  rewrite mem_union orbC => ->.
Qed.

Lemma inputs_wanted l : {subset inputs f <= union (inputs f) l}.
Proof. by move=> x; rewrite mem_union => ->. Qed.

Lemma assign_follows : follows (assign_route at_ b f)
  (fun P env => on_outcome (V env) (fun v => bound at_ p P v env)).
Proof.
move=> after P on_P; split=> [|l source X].
  by apply: reading_sees is_V (@inputs_wanted _) _ => v; apply: binding_sees.
apply: each_path_gives => worth k out on_k _.
by apply: reading_receives is_V _ => v; apply: storing_receives.
Qed.

Lemma sample_follows : follows (sample_route at_ b f) (fun P env =>
  on_outcome (V env) (fun v => on_outcome (as_list at_ (Ok v))
    (drawn faults at_ (fun u => bound at_ p P u env)))).
Proof.
move=> after P on_P; split=> [|l source X].
  apply: reading_sees is_V (@inputs_wanted _) _ => v a c m s s' same.
  apply: same_on_outcome => -[|u us] // _; apply: eq_expect => z.
  exact: binding_sees same.
apply: each_path_gives => worth k out on_k _.
apply: reading_receives is_V _ => v h e w w_gt0.
apply: adds_after (computes_need_list _ _) _ => vs is_vs.
have stores u := storing_receives at_ p l u on_P on_k.
rewrite /on_slots is_vs; case: vs {is_vs} => [|u us]; first exact: adds_fault.
case idle: (unread b after).
  apply: adds_eq (stores u h e w w_gt0) _; congr (_ * _); apply: eq_follow => m.
  rewrite /= -[LHS](expect_cst (uniform (u :: us))); apply: eq_expect => z.
  case: (p) idle => //= x /[!listedE] dead; apply: on_P => y y_in /=.
  by case: String.eqb_spec y_in dead => // -> ->.
apply: adds_after (guard_spend _ _) _ => _ _; rewrite count_membersE.
have share_gt0 : 0 < real (share w (Z.of_nat (size (u :: us)))) :> R.
  by rewrite real_share // divr_gt0 ?ltr0n.
eapply adds_eq; first by eapply adds_in_turn => z _; apply stores.
rewrite -follow_sum -follow_scale; apply: eq_follow => m.
by rewrite -mulr_sumr real_share // -mulrA -expect_uniform.
Qed.

Lemma return_follows : follows (return_route at_ f)
  (fun _ env => on_outcome (V env) (fun v ms => G v ms.1)).
Proof.
move=> after P _; split=> [|l source X].
  exact: (reading_sees (Q := fun v _ ms => G v ms.1) is_V (@inputs_wanted _)).
apply: each_path_gives => worth k out _ on_out.
apply: (reading_receives (k := fun v h _ => out h (Slot v NoSlots))
  (Q := fun v _ ms => G v ms.1) is_V) => v h e.
exact: on_out.
Qed.

Lemma test_follows yes no T T' : follows yes T -> follows no T' ->
  follows (test_route at_ f yes no) (fun P env =>
    on_outcome (V env) (fun v => on_outcome (as_truth at_ (Ok v))
      (fun t => if t then T P env else T' P env))).
Proof.
move=> on_yes on_no after P /[dup] /on_yes[on_T first] /on_no[on_T' second].
split=> [|l source X].
  apply: reading_sees is_V _ _ => [x|v a c m s s' same].
    by rewrite /wants /= !mem_union => ->.
  by apply: same_on_outcome => -[] _; [apply: on_T | apply: on_T'];
    apply: (alike_sub same) => x; rewrite /wants /= !memE;
    case: (overwrites yes x); case: (overwrites no x);
    do ?case: (x \in _).
apply: each_path_gives => worth k out on_k on_out.
apply: reading_receives is_V _ => v h e w w_gt0.
apply: adds_after (computes_need_truth _ _) _ => t is_t.
rewrite /on_slots /as_truth /= is_t; case: t {is_t}.
  exact: (first _ _ _ (single_gives _ _ w_gt0)).
exact: (second _ _ _ (single_gives _ _ w_gt0)).
Qed.

(** * Loops *)

Definition in_rounds T P : seq value -> pay :=
  foldr (fun v next => bound at_ p (T next) v) P.

Lemma loop_follows body T : follows body T ->
  follows (loop_route at_ b f body) (fun P env =>
    on_outcome (V env) (fun v => on_outcome (as_list at_ (Ok v))
      (fun vs => in_rounds T P vs env))).
Proof.
move=> on_body after P on_P.
pose between := union (unbound b (uses body)) after.
have later vs : sees between (in_rounds T P vs).
  elim: vs => [|v vs /on_body[/(bound_sees (at_ := at_) (p := p) v) + _]].
    by apply: (sees_sub on_P) => x; rewrite mem_union orbC => ->.
  move/sees_sub; apply=> x; rewrite /wants /between !memE.
  by case: (overwrites body x); do ?case: (x \in _).
split=> [|l].
  apply: reading_sees is_V _ _ => [x|v a c m s s' same].
    by rewrite /wants /= !mem_union => ->.
  apply: same_on_outcome => vs _; apply/later/(alike_sub same) => x.
  by rewrite /wants /between /= !memE; do ?case: (x \in _).
rewrite /= -/between; set rounds := go_round _ _ _.
have round vs source X :
    gives source (on_slots between (in_rounds T P vs)) returned X ->
    gives (rounds vs source) (on_slots after P) returned X.
  elim: vs source X => [|v vs IH] source X paths worth k out on_k on_out.
    exact: (moved_gives (fun e => on_projector _ e on_P) paths).
  apply: merged_adds paths (on_out) => states held; apply: IH on_k on_out.
  have [inner onward] := on_body _ _ (later vs); apply: onward.
  apply: each_path_gives (of_bag_gives at_ held) => worth' k' out' on_k' _.
  exact: storing_receives.
move=> source X paths; set apart := each_path _ _.
have: gives (apart source) (on_slots after P) returned X.
  apply: each_path_gives paths => worth k out on_k on_out.
  apply: reading_receives is_V _ => v h e w w_gt0.
  apply: adds_after (computes_need_list _ _) _ => vs is_vs.
  apply: adds_eq (round vs _ _ (single_gives _ _ w_gt0) _ _ _ on_k on_out) _.
  congr (_ * _); apply: eq_follow => m.
  by move: is_vs; rewrite on_projector // /on_slots /= => ->.
case: is_V => _ /(_ _ _ (lookup_env_of l _)); case: formula_term => // -[] //.
move=> vs known _; apply/round/(moved_gives _ paths) => e m.
by rewrite on_projector // /on_slots -known.
Qed.

(** * Calls *)

Lemma call_follows c r : serves c r ->
  follows (call_route at_ b f c) (fun P env => on_outcome (V env) (fun args =>
    mean faults (r at_ (members args)) (fun v => bound at_ p P v env))).
Proof.
move=> served after P on_P.
pose back env v m := bound at_ p P v env (m, empty_store).
pose call args env m := mean faults (r at_ (members args))
  (fun v ms => back env v ms.1) (m, empty_store).
have callE args a env m s : alike (wants (call_route at_ b f c) after) a env ->
    mean faults (r at_ (members args)) (fun v => bound at_ p P v a) (m, s) =
    call args env m.
  move=> same; rewrite -[RHS]((served _ _ _ _).1 s).
  by apply: eq_mean => v [m' s']; apply: binding_sees same.
split=> [|l source X paths worth k out on_k on_out].
  apply: reading_sees is_V (@inputs_wanted _) _ => args a env m s s' same.
  by rewrite !(callE _ _ env).
apply: merged_adds paths (on_out) => states /Forall_forall held.
pose F (x : history * value * (slots * fraction)) :=
  real x.2.2 * seen x.1.1 (call x.1.2 (env_of l x.2.1)).
apply: adds_after (yields_map (F := fun=> True) (P := fun e x =>
  0 < real x.2.2 :> R /\ F x = real e.2 * path_worth respond file m0
    (on_slots l (fun env => on_outcome (V env) (fun args => mean faults
       (r at_ (members args)) (fun v => bound at_ p P v env)))) e.1) _) _.
  move=> e /held[w_gt0 _].
  apply: yields_then (computes_formula _ _ is_V) _ _ => // args is_args.
  apply: yields_yield; split=> //; congr (_ * _); apply: eq_follow => m.
  by rewrite /on_slots is_args; apply/esym/callE.
move=> calls related.
have [/Forall_forall weights <-] :
    Forall (fun x => 0 < real x.2.2 :> R) calls /\
    \sum_(x <- calls) F x = total (path_worth respond file m0
      (on_slots l (fun env => on_outcome (V env) (fun args => mean faults
         (r at_ (members args)) (fun v => bound at_ p P v env))))) states.
  elim: related => [|e x es xs [? same] _ [? sum]].
    by rewrite total_nil big_nil.
  by rewrite total_cons big_cons same sum; split; first constructor.
have same_calls : faithful compare_callers :=
  faithful_pairs (faithful_lists faithful_values) faithful_values.
rewrite (group_by_sum same_calls); apply: adds_in_turn => g g_in.
pose all v m := \sum_(x <- g.2) real x.2 * back (env_of l x.1) v m.
pose scaled e m := (\sum_(x <- g.2) real x.2) * on_fault e m.
apply: adds_eq ((served scaled all at_ _).2 _ _ _ _) _; last first.
  rewrite -[RHS]follow_sum; apply: eq_follow => m.
  exact: (mean_mixture faults _ _ _ (fun x v ms => back (env_of l x.1) v ms.1)).
move=> h e w w_gt0; apply: adds_after (guard_spend _ _) _ => _ _.
rewrite /WalksCorrect.seen follow_sum mulr_sumr; apply: adds_fold => x.
move/(group_by_members same_calls g_in)/weights => /= x_gt0.
rewrite mulrCA mulrA -real_multiply.
apply: (storing_receives at_ p l _ on_P on_k).
by rewrite real_multiply mulr_gt0.
Qed.

End Simple.
End Statements.

Lemma attacker_serves number a others (x := attacker_at file number) :
    answers_of file x = a :: others ->
  serves (attacker_callee number (a :: others))
    (fun _ vs => consult respond (x, vs) (a :: others)).
Proof.
move=> menu on_fault G at_ vs; split=> [s m|worth h k on_k].
  by rewrite /= !mean_consult.
apply: adds_after (guard_within _ _ _) _ => _ _.
apply: adds_after (guard_spend _ _) _ => _ _.
have one : 0 < real (whole 1) :> R by rewrite real_whole ltr01.
eapply adds_eq; first by eapply adds_in_turn => b _; apply on_k.
rewrite -[LHS](follow_sum _ _ h _ _ (fun b => through _ _ _ _)).
apply: eq_follow => m; under eq_bigr do rewrite real_whole mul1r.
rewrite mean_consult /through /at_call /= menu -expect_sum.
apply: eq_expect => am; apply: (distinct_sum (G^~ am.2)).
by rewrite /allowed_answer; case: ifP => // _; apply: mem_head.
Qed.

End Routes.
