(** The endings of a walk have the meaning of the game.

<<
  all_serve depth known == each callee gives the results of a call of its name,
                           if at least so many levels are left
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Values Uses Store.
From Residua Require Import Meaning Budget TailLists Fraction Core Lowering.
From Residua Require Import Inlining Frames Histories Walks Routes Walking.
From Residua Require Import Jobs ListFacts FractionCorrect RecursionCorrect.
From Residua Require Import Expectations CoreMeaning LoweringCorrect Simulation.
From Residua Require Import StatementsCorrect FoldingCorrect Bags Models.
From Residua Require Import HistoriesCorrect WalksCorrect RoutesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma formula_of_correct t V :
    (forall env st, housed (fun x => [:: Bound x]) env st ->
       term_value st t = V env) ->
  yields (formula_of t) (evaluates^~ V) (fun=> True).
Proof.
move=> value; apply: yields_bind (fold_term_correct (Forall_nil _) _ _ _) _.
move=> folded same; apply: yields_bind (prepare_moduli_correct _ _) _ => s ?.
apply: yields_yield; split=> // env st held; rewrite same //; apply: value.
by split=> [x | x y /[!inE] /eqP[]] //=; rewrite held; case: (st _).
Qed.

Lemma term_of_correct sc e : yields (formula_of (term_of sc e))
  (evaluates^~ (fun env => value_of (scope_constants sc) env e)) (fun=> True).
Proof. by apply: formula_of_correct => env st; apply: lower_expr_correct. Qed.

Lemma not_plain_yields (A : Type) (P : A -> Prop) :
  yields not_plain P (fun=> True).
Proof. exact: yields_raise. Qed.

Lemma plain_valuesK vs : plain_values (map AValue vs) = vs.
Proof. by elim: vs => //= v vs ->. Qed.

Section Walking.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (file : loaded) (instances : seq instance) (m0 : M).
Local Notation serves := (serves respond file m0).
Local Notation follows := (follows respond file m0).
Local Notation call := (call respond file instances).

Definition serves_as (depth : nat) (x : name) (c : callee) : Prop :=
  forall levels from, (depth <= levels)%N ->
  serves c (fun at_ vs =>
    call levels at_ from (Declared x) None (map AValue vs)).

Definition all_serve (depth : nat) (known : callees) : Prop :=
  forall x c, lookup x known = Some c -> serves_as depth x c.

Definition ends (P : bindings -> M * store -> R) (G : value -> M -> R)
    (f : flow) : M * store -> R :=
  match f with Next env => P env | Returned v => fun ms => G v ms.1 end.

Section Bodies.
Variables (known : callees) (sc : scope) (depth : nat).
Hypotheses (served : all_serve depth known) (unshared : shares sc = [::]).

Lemma visibleE env s : visible sc env s = env.
Proof. by rewrite /visible unshared. Qed.

Lemma mean_go_on on_fault G P at_ p env v ms :
  mean (on_run_fault on_fault) (go_on sc at_ p env v) (ends P G) ms =
  bound on_fault at_ p P v env ms.
Proof.
case: ms => m s; rewrite mean_let; apply: eq_on_outcome => new.
rewrite !mean_and_run mean_write !mean_certain /= mean_certain /=.
by rewrite /keep_local /keep_shared unshared filter_predT filter_pred0.
Qed.

Lemma passes_values args env :
    ~~ has (fun e => isSome (thing_passed file sc e)) args ->
  traverse (pass file (scope_constants sc) env (scope_things sc)) args =
  (vs <-? traverse (value_of (scope_constants sc) env) args ;;
   Ok (map AValue vs)).
Proof.
elim: args => //= e args IH /norP[plain /IH->].
have -> : pass file (scope_constants sc) env (scope_things sc) e =
    (v <-? value_of (scope_constants sc) env e ;; Ok (AValue v)).
  case: e plain => // ? y; rewrite /pass /thing_passed; case: lookup => //.
  by case: lookup.
by case: value_of => //= v; case: traverse.
Qed.

Definition means (r : route) (s : stmt) : Prop :=
  forall levels on_fault G, (depth <= levels)%N ->
  follows G r (fun P env => mean (on_run_fault on_fault)
    (run_stmt respond file instances (call levels) sc s env) (ends P G)).

Lemma mean_onward on_fault G P (r : run flow) k ms :
  let paid r := mean (on_run_fault on_fault) r in
  paid (and_run r (unless_returned k)) (ends P G) ms =
  paid r (ends (fun env => paid (k env) (ends P G)) G) ms.
Proof.
by rewrite /= mean_and_run; apply: eq_mean => -[] // *; rewrite mean_certain.
Qed.

Theorem route_of_correct s :
  yields (route_of file known sc s) (means^~ s) (fun=> True).
Proof.
elim: s => [|a IHa b IHb|at_ p e|at_ p e|at_ p x args|at_ e a IHa b IHb
  |at_ p e a IHa|at_ e|*|*|*]; try exact: not_plain_yields.
3,4,6-8: apply: yields_bind (term_of_correct _ _) _ => f value.
- apply: yields_yield => levels on_fault G _.
  by apply: (eq_follows (@idle_follows _ _ _ _ _ _)) => *; apply: mean_certain.
- apply: (yields_bind IHa) => ra first; apply: (yields_bind IHb) => rb next.
  apply: yields_yield => levels on_fault G deep.
  apply: (eq_follows
    (chain_follows (first _ on_fault G deep) (next _ on_fault G deep))).
  by move=> *; apply: mean_onward.
- apply: yields_yield => levels on_fault G _.
  apply: (eq_follows (assign_follows respond file m0 on_fault G at_ p value)).
  move=> P env ms.
  by rewrite mean_read visibleE; apply: eq_on_outcome => v; apply: mean_go_on.
- apply: yields_yield => levels on_fault G _.
  apply: (eq_follows (sample_follows respond file m0 on_fault G at_ p value)).
  move=> P env ms.
  rewrite mean_read /= visibleE; case: value_of => //= -[] //= l.
  by rewrite mean_and_run mean_pick; apply: eq_drawn => v; apply: mean_go_on.
- apply: (yields_bind IHa) => ra yes; apply: (yields_bind IHb) => rb no.
  apply: yields_yield => levels on_fault G deep.
  apply: (eq_follows (test_follows on_fault at_ value
    (yes _ on_fault G deep) (no _ on_fault G deep))).
  move=> P env ms; rewrite mean_read /= visibleE; case: value_of => //= v.
  by apply: eq_on_outcome => -[].
- apply: (yields_bind IHa) => ra body.
  apply: yields_yield => levels on_fault G deep.
  apply: (eq_follows
    (loop_follows on_fault at_ p value (body _ on_fault G deep))) => P env ms.
  rewrite mean_read /= visibleE; case: value_of => //= -[] //= l.
  elim: l env ms => [|v l IHl] env ms; first exact: mean_certain.
  rewrite /= !mean_onward mean_go_on; apply: eq_on_outcome => new.
  by apply: eq_mean => -[].
- apply: yields_yield => levels on_fault G _.
  apply: (eq_follows (return_follows respond file m0 on_fault G at_ value)).
  move=> P env ms.
  by rewrite mean_read visibleE; apply: eq_on_outcome => v; apply: mean_certain.
rewrite /= /callee_of; case: ifPn => [_ | plain]; first exact: not_plain_yields.
case named: thing_named => [y|||]; try exact: not_plain_yields.
case found: lookup => [c|]; last exact: not_plain_yields.
apply: yields_bind (formula_of_correct (V := fun env =>
  vs <-? traverse (value_of (scope_constants sc) env) args ;; Ok (VList vs))
  _) _.
  move=> env st at_home; rewrite /= traverse_map; congr if_ok.
  by apply/CoreFacts.eq_traverse/Forall_all => e; apply: lower_expr_correct.
move=> f value; apply: yields_yield => levels on_fault G deep.
apply: (eq_follows
  (call_follows on_fault G at_ p value (served found (home sc) deep))).
move=> P env ms; rewrite mean_read visibleE passes_values // named.
case: traverse => //= vs; rewrite mean_and_run.
by apply: eq_mean => v ms'; apply: mean_go_on.
Qed.

End Bodies.

Lemma eq_serves c r r' : serves c r' ->
    (forall on_fault at_ vs Q ms,
       mean on_fault (r at_ vs) Q ms = mean on_fault (r' at_ vs) Q ms) ->
  serves c r.
Proof.
move=> ok same on_fault G at_ vs.
have [storeless gives] := ok on_fault G at_ vs.
split=> [s m|worth h k /(gives _ h)/adds_eq]; first by rewrite !same storeless.
by apply; apply: eq_follow => m; rewrite same.
Qed.

Lemma proc_serves depth x constants formals body r :
    lookup x (callables_of file) = Some (AProc constants formals body) ->
    drawn_names body = [::] ->
    means (Scope constants [::] None [::]) depth r body ->
  serves_as depth.+1 x (proc_callee formals r).
Proof.
move=> found no_tables meant [|levels] // from deep on_fault G at_ vs X.
pose P (_ : bindings) (ms : M * store) :=
  on_fault (Fault at_ (NoReturn x) [::]) ms.1.
have [//|on_body onward] := meant levels on_fault G deep [::] P.
move E: (fun env => mean _ _ (ends P G)) on_body onward => inner on_body onward.
have XE s m : X s m = if size formals == size vs
    then inner (zip formals vs) (m, s)
    else on_fault (Fault at_ (WrongArity x) vs) m.
  rewrite /X /= /call_declared found mean_let /bind_formals size_map.
  rewrite plain_valuesK; case: eqP => //= _.
  have [values things] : values_among (zip formals (map AValue vs)) =
      zip formals vs /\ things_among (zip formals (map AValue vs)) = [::].
    by elim: (formals) (vs) => [|y l IHl] [|v t] //=; case: (IHl t) => -> ->.
  rewrite /call_proc /proc_scope values things no_tables -E !mean_and_run.
  apply: eq_mean => f [m' s']; rewrite mean_and_run mean_write mean_certain /=.
  by rewrite mean_certain; case: f.
split=> [s m|worth h k on_k].
  by rewrite !XE; case: ifP => // _; apply: on_body.
rewrite /proc_callee same_sizeE; case: eqP XE => [sizes XE | _ _];
  last exact: adds_fault.
have one : 0 < real (whole 1) :> R by rewrite real_whole ltr01.
eapply after_merging_gives with (G := on_result G);
  [move=> worth' back out on_back _ | exact: on_k | exact: nobody_receives].
eapply adds_eq.
  by eapply onward; [apply single_gives | apply nobody_receives | ].
rewrite real_whole mul1r; apply: eq_follow => m; rewrite XE.
apply: on_body => y _; have := lookup_pushed (zip formals vs) [::] NoSlots y.
by rewrite unzip1_zip ?unzip2_zip ?sizes // => ->; rewrite cats0.
Qed.

Lemma compile_callee_correct depth known x : all_serve depth known ->
  yields (compile_callee file known x) (serves_as depth.+1 x) (fun=> True).
Proof.
move=> served; rewrite /compile_callee.
case found: lookup => [[[|a others]|constants formals body|]|];
  try exact: not_plain_yields.
  case: String.eqb_spec => [named | _]; last exact: not_plain_yields.
  apply: yields_yield => -[|levels] // from _.
  have menu : answers_of file (attacker_at file (attacker_number file x)) =
    a :: others by rewrite named /answers_of found.
  apply: (eq_serves (attacker_serves respond m0 menu)) => on_fault at_ vs Q ms.
  rewrite /= /call_declared found mean_let only_valuesE plain_valuesK named.
  by rewrite ifF //; elim: vs.
case no_tables: drawn_names; last exact: not_plain_yields.
apply: yields_bind (route_of_correct served _ _) _ => // r meant.
exact/yields_yield/(proc_serves found).
Qed.

Lemma compile_callees_correct :
  yields (compile_callees file) (all_serve (size (callables_of file)))
    (fun=> True).
Proof.
rewrite /compile_callees reverseE -{2}[callables_of file]revK.
apply: (yields_fold_over (P := fun done => all_serve (size done))) => //.
move=> [x ?] done known _ served.
apply: yields_bind (yields_attempt _ (compile_callee_correct x served)) _.
have older : all_serve (size done).+1 known.
  by move=> y c /served ok levels from /ltnW; apply: ok.
case=> [c /(_ c erefl) new | _]; apply: yields_yield => //= y d /=.
by case: String.eqb_spec => [-> [<-] // | _]; apply: older.
Qed.

End Walking.

Theorem walk_game_correct (R : realFieldType) file use instances
    (t : trial R) m :
    instances_of file use = Ok instances ->
  yields (walk_game file instances) (fun l => endings_worth file t l m =
    expect (run_use (reply t) file use (m, empty_store))
      (fun om => payoff t om.1 om.2.1)) (fun=> True).
Proof.
rewrite /walk_game; case: instances => [|own [|? ?]] linked;
  try exact: not_plain_yields.
rewrite /is_plain_game; case unshared: shares; last exact: not_plain_yields.
case no_values: values_among; last exact: not_plain_yields.
case: ifPn => [/negbTE game | _]; last exact: not_plain_yields.
apply: yields_bind (compile_callees_correct (reply t) _ [:: own] m) _ => known.
move=> served; apply: yields_bind (route_of_correct served unshared _) _ => r.
pose on_fault f := payoff t (Failed f); pose G v := payoff t (Ok v).
pose P (_ : bindings) (ms : mind t * store) := on_fault
  (Fault (declared_at (instance_of own)) (NoReturn (instance_name own)) [::])
  ms.1.
have deep : (size (callables_of file) <= call_depth file [:: own])%N.
  by rewrite /call_depth -addnA leq_addr.
case/(_ _ on_fault G deep [::] P) => // _ onward.
have one : 0 < real (whole 1) :> R by rewrite real_whole ltr01.
apply: yields_bind (onward _ _ _ (single_gives _ _ one) _ _ _
  (nobody_receives _ _ _ _ _) (keeping_receives _ _ _ _ (fun=> 0) _) _
  (Forall_nil _)) _ => ts [fine].
rewrite /with_table empty_heap_total !addr0 add0r real_whole mul1r => sum.
apply: yields_bind (release_correct _ _ (fine_top fine)) _ => paths [held same].
apply: yields_yield; rewrite /endings_worth map_membersE big_map.
transitivity (total (path_worth (reply t) file m (on_result G)) paths).
  move/Forall_forall: held => held.
  by apply: eq_sum_In => p /held[w_gt0 _]; apply: ending_correct.
transitivity (mean (on_run_fault on_fault) (run_use (reply t) file use)
  (fun v ms => G v ms.1) (m, empty_store)); last by apply: eq_expect => -[[]].
rewrite same sum mean_let linked /= /run_last game /run_body no_values.
rewrite !mean_and_run mean_write mean_certain.
by apply: eq_mean => f ms; rewrite mean_certain; case: f.
Qed.
