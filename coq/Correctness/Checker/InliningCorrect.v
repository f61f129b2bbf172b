(** The code of a use has its meaning. Each call keeps the state in step with
    the store, and leaves the local variables of its callers alone. *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Uses.
From Residua Require Import Store Turns Meaning Operators Core Lowering Tables.
From Residua Require Import Dialogues Inlining OperatorsCorrect Expectations.
From Residua Require Import CoreMeaning CoreFacts LoweringCorrect Simulation.
From Residua Require Import TablesCorrect StatementsCorrect RoutinesCorrect.
From Residua Require Interpreting.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma nat_eqbE m n : Nat.eqb m n = (m == n).
Proof. exact/(sameP (Nat.eqb_spec _ _))/eqP. Qed.

Lemma in_step_forget level outer s st :
  in_step level outer s st ->
    in_step level outer s (forget (at_level level) st).
Proof.
move/in_step_change; apply=> -[] // n x; rewrite /forget /= nat_eqbE.
by case: eqP => // ->; rewrite leqnn.
Qed.

Lemma in_step_drop level outer s st frame : in_step level outer s st ->
  in_step level outer (drop_frame frame s) (forget (in_tables frame) st).
Proof.
case=> ? ? on_tables ?; split=> // c; rewrite /held_in /forget /= nat_eqbE.
have -> : fetch c [seq e <- tables s | e.1.1 != frame] =
    if c.1 == frame then None else fetch c (tables s).
  elim: (tables s) => [|[d t] l IHl]; first by case: ifP.
  rewrite fetch_cons [filter _ _]/=; case: eqP => [gone | kept];
    rewrite ?fetch_cons IHl.
    by case: same_cellP => // ->; rewrite gone eqxx.
  by case: same_cellP => // ->; case: eqP.
by case: ifP => // _; apply: on_tables.
Qed.

Lemma running_enter level outer sc formals vs s st :
    in_step level outer s st -> size formals = size vs ->
  running level outer sc formals (zip formals vs) s
    (put_all (map (Local level) formals) vs (forget (at_level level) st)).
Proof.
move=> /in_step_forget sync sizes; split=> [|x|x _].
- by elim: formals vs {sizes} => //= x l IHl vs; apply: in_step_put => /=.
- have /(_ (zip formals vs) (forget (at_level level) st) x) :=
    @put_all_names (Local level).
  rewrite unzip1_zip ?unzip2_zip ?sizes // => ->; last by move=> ? ? [].
  by rewrite /forget /= Nat.eqb_refl; case: lookup.
by rewrite -{1}(@unzip1_zip _ _ formals vs) ?sizes // has_name_lookup;
  case: lookup.
Qed.

Lemma formalsE formals args : size formals = size args ->
  let names := value_formals formals (map thing_of args) in
  [/\ values_among (zip formals args) = zip names (plain_values args),
      size names = size (plain_values args)
    & things_among (thing_formals formals (map thing_of args)) =
      things_among (zip formals args)].
Proof.
rewrite /value_formals /thing_formals.
by elim: formals args => [|x l IHl] [|[v|t] args] //= [/IHl[-> -> ->]].
Qed.

Section Calls.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (file : loaded) (instances :
  seq instance).
Local Notation wp := (wp respond on_fault).
Local Notation mean := (mean (on_run_fault on_fault)).
Local Notation simulates := (simulates respond on_fault).
Local Notation inlines := (inlines respond on_fault).

Section Bodies.
Variables (call : caller (R := R) (M := M)) (inlined : inliner) (frame : nat).
Hypothesis calls : inlines call inlined.

Lemma lower_callee_correct level outer at_ sc formals body at_end ended left Q P
    env s st m :
    delivers level outer ended P -> (forall v ms, Q (Returned v) ms = P v ms) ->
    (forall back env s st m, delivers level outer back (fun v ms =>
      P v (ms.1, drop_frame frame ms.2)) ->
       in_step level outer s st ->
       wp at_end back back st m = Q (Next env) (m, drop_frame frame s)) ->
    running level outer sc formals env s st ->
  wp (lower_callee file instances inlined frame level at_ sc formals
    body at_end)
    ended left st m =
  mean (in_frame frame (run_stmt respond file instances call sc body env))
    Q (m, s).
Proof.
move=> delivered returned fell now; rewrite mean_and_run /=.
have back : delivers level outer (fun st => ended (forget (in_tables frame) st))
    (fun v ms => P v (ms.1, drop_frame frame ms.2)).
  by move=> v s' st' m' /(in_step_drop frame); apply: delivered.
apply: (lower_stmt_correct _ _ calls _ _ _ _ now) =>
  [env' s' st' m' [sync _ _]|v s' st' m' *].
  by rewrite mean_and_run mean_write mean_certain; apply: fell.
by rewrite /= mean_and_run mean_write mean_certain /= returned; apply: back.
Qed.

Lemma lower_proc_simulates level at_ x constants formals body args :
    size formals = size args ->
  simulates level
    (call_proc respond file instances call frame at_ x constants
      (zip formals args) body)
    (lower_proc file instances inlined frame level at_ x constants formals body
       (map thing_of args)) (plain_values args).
Proof.
case/formalsE=> values sizes things outer ended left Q s st m delivered
  sync given.
rewrite /lower_proc /call_proc /proc_scope things values mean_and_run.
set callee := lower_callee _ _ _ _ _ _ _ _ _ _; move E: callee => c.
rewrite /= {1}/forget /= given /= /assigned /= -E.
apply: (lower_callee_correct _ _ _ _ delivered) => *; rewrite ?mean_certain //.
by case: (running_enter (Scope constants [::] None [::]) sync sizes).
Qed.

Lemma simulates_arity level at_ x formals args r c :
    (size formals = size args ->
      simulates level (r (zip formals args)) c (plain_values args)) ->
  simulates level
    (and_run (certain (bind_formals at_ x formals args (plain_values args))) r)
    (on_arity at_ x formals (map thing_of args) c) (plain_values args).
Proof.
move=> next outer ended left Q s st m ? ? given.
rewrite mean_let /on_arity same_sizeE size_map /bind_formals.
by case: eqP => [/next/(_ outer) | _ /=]; [apply | rewrite given].
Qed.

Lemma lower_declared_simulates level at_ x args :
  simulates level (call_declared respond file instances call frame at_ x args)
    (lower_declared file instances inlined frame level at_ x
      (map thing_of args))
    (plain_values args).
Proof.
rewrite /call_declared /lower_declared.
case: lookup =>
  [[answers|constants formals body|constants formals results body]|].
- apply: simulates_values => // outer ended left Q s st m delivered sync given.
  rewrite mean_consult /= /held_in given; apply: eq_expect => am.
  by apply: delivered => //; do 2!apply: in_step_put => //.
- exact/simulates_arity/lower_proc_simulates.
- apply: simulates_values => //; apply: simulates_arity => same.
  move=> outer ended left Q s st m delivered sync given.
  have [values sizes _] := formalsE same.
  have := lower_proc_simulates (level := level.+1) at_ x constants body same.
  move: (lower_proc _ _ _ _ _ _ _ _ _ _ _) => c inner.
  rewrite mean_let /= given /=
    (lower_expr_correct _ _ (housed_formals st sizes)) values.
  case: value_of => // -[] //= l; rewrite mean_and_run /assigned [LHS]/=.
  set st1 := put _ _ st; have sync1 :
    in_step level outer s st1 by apply: in_step_put => /=.
  apply: (inner st1 _ _ _ _ _ _ _ (in_step_here _ sync1)) =>
    // v s' st' m' back ->.
  rewrite (locals_in_step back) // /st1 {1}/put eqxx /= occursE
    mean_certain /among.
  by case: ifP => //= _; apply: delivered => //;
    apply/in_step_put/isT/(in_step_back sync1).
exact: simulates_fault.
Qed.

Lemma lower_count_correct level outer at_ c o sc formals ended left Q env
    s st m :
    (forall s st, running level outer sc formals env s st -> ended st m =
      Q tt (m, s)) ->
    running level outer sc formals env s st ->
  wp (lower_count at_ c o) ended left st m =
    mean (count_or_refuse at_ c o) Q (m, s).
Proof.
move=> next now; rewrite mean_read /lower_count /=.
case: call_limit => [n|] /=; last by rewrite mean_certain; apply: next.
have [[? counts ? ?] ? ?] := now.
have -> : (if st (Calls c) is Some v then Ok v else Ok (VInt 0)) =
  Ok (odflt (VInt 0) (st (Calls c))) by case: (st _).
rewrite /= counts; case: ifP => _; rewrite ?mean_certain // mean_write.
apply: next; do 2!split=> //; move=> d;
  rewrite /calls_of fetch_cons /= /put /eq_op /=.
by case: same_cell => //; apply: counts.
Qed.

Lemma lower_oracle_simulates level at_ from i x args o :
    has isSome o = has isSome (map thing_of args) ->
  simulates level (call_oracle respond file instances call frame at_ from
    i x args)
    (lower_oracle file instances inlined frame level at_ from i x o)
      (plain_values args).
Proof.
move=> same; apply: simulates_given => own _;
  apply: simulates_given => oracle _.
apply: simulates_values => // outer ended left Q s st m delivered sync given.
set callee := lower_callee _ _ _ _ _ _ _ _ _ _; move E: callee => c.
rewrite mean_let /= {1}/forget /= given /= /assigned /= /admitted same_sizeE
  /bind_formals /=.
case: eqP => //= sizes; rewrite mean_let.
have -> : all2 occurs (plain_values args) (domains oracle) =
    all2 (fun v (d : seq value) => v \in d) (plain_values args)
      (domains oracle).
  by elim: (plain_values _) (domains _) => [|v l IHl] [|d ds] //=;
    rewrite occursE IHl.
case: ifP => //= _; rewrite mean_and_run.
have now :=
  running_enter (oracle_scope frame i own (oracle_source oracle)) sync sizes.
set rest := fun _ : unit => _.
have next s' st' :
  running level outer (oracle_scope frame i own (oracle_source oracle))
      (unzip1 (oracle_formals (oracle_source oracle)))
      (zip (unzip1 (oracle_formals (oracle_source oracle))) (plain_values args))
        s' st' ->
    wp c ended left st' m = rest tt (m, s').
  rewrite -E /rest mean_and_run.
  apply: (lower_callee_correct _ _ _ _ delivered) => [*|back *];
    rewrite mean_certain //.
  by match goal with H : delivers _ _ back _ |- _ => apply: H end => //;
    apply: in_step_put.
have -> : (if from is Some j then Nat.eqb j i else false) = (from == Some i).
  by case: from => // j; rewrite nat_eqbE.
case: ifP => _; first by rewrite mean_certain; apply: next.
exact: lower_count_correct now.
Qed.

Lemma lower_thing_inlines :
  inlines (call_thing respond file instances call frame)
    (lower_thing file instances inlined frame).
Proof.
move=> level at_ from [x|c|i|i x] member args o /= same; last first.
- by case: member => *;
    [apply: simulates_fault | apply: lower_oracle_simulates].
- by case: member => *;
    [apply: lower_oracle_simulates; rewrite same | apply: simulates_fault].
- rewrite /oapp; case: ifP => _; last exact: simulates_fault.
  by apply: simulates_values; [rewrite same | apply: lower_lookup_simulates].
by rewrite same; case: member => *;
  [apply: simulates_fault | apply: lower_declared_simulates].
Qed.

End Bodies.

Lemma drop_frames_correct level outer v n depth dropped ended left X s st m :
    in_step level outer s st -> st Result = Some (VList [:: v; VInt n]) ->
    (forall st', in_step level outer
       (cleared (size instances) depth (Z.sub n dropped) s) st' ->
       st' Result = st Result -> ended st' m = X) ->
  wp (drop_frames instances depth dropped) ended left st m = X.
Proof.
elim: depth dropped s st => [|depth IH] dropped s st sync result next.
  by apply: next; rewrite // cleared_none //; left.
rewrite /= result /=; case: Z.ltb_spec => [more | none] /=; last first.
  by apply: next; rewrite // cleared_none //; right; lia.
apply: (IH _ _ _ (in_step_drop _ sync)) => // st'.
by rewrite Z.sub_succ_r cleared_outer_first; [apply: next | lia].
Qed.

Lemma lower_large_simulates level depth at_ from x vs :
    has_name x (Interpreting.large_procs file) ->
  simulates level
    (call respond file instances depth at_ from (Declared x) None
       (map AValue vs))
    (lower_large file instances depth at_ x) vs.
Proof.
case/large_procsP=> names contained named outer ended left Q s st m delivered
  sync given.
rewrite [RHS](@call_alone_correct _ _ respond on_fault m _ _ _ contained depth
  _ _ _ _ _ (fun r _ => Q r.1 (m, cleared (size instances) depth r.2 s))) //.
rewrite /= given /= [LHS]expect_bind; apply: eq_expect => -[[[v n]|f] []] /=;
  rewrite expect_ret //=.
apply: (@drop_frames_correct level outer v n _ _ _ _ _ s) => //.
  exact: in_step_put.
move=> st'; rewrite Z.sub_0_r => sync' ->.
by apply: delivered => //; apply: in_step_put.
Qed.

Lemma lower_call_inlines depth :
  inlines (call respond file instances depth)
    (lower_call file instances (Interpreting.large_procs file) depth).
Proof.
have large d level at_ from t member args o x : outlines t args o ->
    large_callee (Interpreting.large_procs file) t member o = Some x ->
    simulates level (call respond file instances d at_ from t member args)
      (lower_large file instances d at_ x) (plain_values args).
  case: t => // y; case: member => //= ->.
  case: ifP => // /andP[named plain] [<-].
  have {1}-> : args = map AValue (plain_values args).
    by elim: args plain => // -[] //= v args IH /IH<-.
  exact: lower_large_simulates.
elim: depth => [|depth IH] level at_ from t member args o outlined;
  rewrite [lower_call _ _ _ _ _ _ _ _ _ _]/=;
  (case E: large_callee => [x|]; first exact: large E).
  exact: simulates_fault.
exact: (lower_thing_inlines _ IH).
Qed.

(** * Games and libraries *)

Lemma lower_body_correct outer i own at_end ended left Q s st m :
    delivers 0 outer ended (Q \o Returned) ->
    (forall env s st m, in_step 0 outer s st ->
       wp at_end ended ended st m = Q (Next env) (m, s)) ->
    in_step 0 outer s st ->
  wp (lower_body file instances i own at_end) ended left st m =
  mean (run_body respond file instances i own) Q (m, s).
Proof.
move=> delivered fell sync; rewrite !mean_and_run mean_write mean_certain.
apply: (lower_stmt_correct _ _ (@lower_call_inlines _) _ (outer := outer)) =>
  //.
  by move=> env s' st' m' [? _ _]; apply: fell.
exact/running_assign/(@running_enter 0 outer _ [::] [::]).
Qed.

Lemma lower_instances_correct outer i own later ended left Q s st m :
    delivers 0 outer ended Q -> in_step 0 outer s st ->
  wp (lower_instances file instances i own later) ended left st m =
  mean (run_instances respond file instances i own later) Q (m, s).
Proof.
move=> delivered; have setup j one c r s1 st1 m1 :
    (forall s st m, in_step 0 outer s st -> wp c ended left st m =
      mean r Q (m, s)) ->
    in_step 0 outer s1 st1 ->
    wp (Then (lower_body file instances j one Pass) c) ended left st1 m1 =
    mean (and_run (run_body respond file instances j one) (fun=> r)) Q (m1, s1).
  move=> next sync; rewrite mean_and_run.
  move E: (lower_body _ _ _ _ _) => first; rewrite /= -E.
  by apply: lower_body_correct sync => [v s' st' m'|env s' st' m'] *;
    apply: next.
elim: later i own s st m => [|next later IH] i own s st m; last exact/setup/IH.
rewrite /= /lower_last /run_last; case: ifP => _; last first.
  rewrite mean_and_run; apply: lower_body_correct => [v s' st' m' ? ?|*].
    by rewrite /= mean_certain; apply: delivered.
  by rewrite mean_certain.
apply: setup => s' st' m' sync; rewrite mean_let; case: handles_of => // hs.
have := lower_ask_simulates (@lower_call_inlines (call_depth file instances)).
move=> /(_ 0 (declared_at (instance_of own)) library_attacker) asks.
rewrite /given; move E: (lower_ask _ _ _ _ _ _) => c; rewrite /= -E.
by apply: (asks _ hs [::] outer) => //; apply: in_step_put.
Qed.

Theorem lower_use_correct use Q m : instances_of file use = Ok instances ->
  Expectations.mean on_fault (played respond (lower_use file instances use)) Q m
    =
  mean (run_use respond file use) (fun v ms => Q v ms.1) (m, empty_store).
Proof.
move=> linked; rewrite mean_played mean_let linked /lower_use /=.
case E: instances => [|first later]; first by rewrite mean_certain.
rewrite -E; apply: (lower_instances_correct (outer := no_variables)) => //.
by move=> v s st m' _; rewrite /held_in => ->.
Qed.

End Calls.
