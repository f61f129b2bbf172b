(** A game that never faults is its readable form.

    The invariant is an inequality, so that faults need no case of their own:
    with a fault worth 0, the mean of what is left of a run is at most that of
    what is left of the form. Where nothing faults, both sides have mass 1, and
    so are equal.

<<
  describes outer w ms == the world w is true of the state ms; if w has no
                          memory, the adversary's is [outer]
  below outer g F w G == if the demands of G are met, then from each state that
                          w describes, F is at most the mean of g under G
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import bigop order ssralg ssrnum.
From Residua Require Import Distribution Surely Loops Syntax Induction.
From Residua Require Import Primitives Values Uses Store Turns Meaning.
From Residua Require Import Expectations Readable ReadableOracles ReadableTurns.
From Residua Require Import Totals TotalsCorrect Layouts Unfolding.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** * Variables *)

Lemma agrees_unassigned sc given body :
    all (fun b => ~~ has_name b.1 (shares sc)) given ->
  agrees sc given (given ++ unassigned body).
Proof.
move=> local x v found; split; last by rewrite lookup_cat found => _ [<-].
elim: given local found => //= -[y u] l IH /andP[? /IH].
by case: String.eqb_spec => [->|].
Qed.

Lemma agrees_assigned sc new env ours : agrees sc env ours ->
  agrees sc (keep_local sc new env) (keep_local sc new ours).
Proof.
move=> agree x v; rewrite !lookup_cat.
rewrite (lookup_filter x (fun x => ~~ has_name x (shares sc))).
case local: (~~ _); last by case/agree; rewrite local.
by case: (lookup x new) => [u [<-]|/agree[]]; split=> // ? [].
Qed.

Lemma seen_extends counted sc env ours s kept names :
    agrees sc env ours -> stores counted s kept ->
    all_bound (seen sc ours kept) names ->
  extends_on names (visible sc env s) (seen sc ours kept).
Proof.
move=> agree stored bound x listed v.
have {bound listed} : lookup x (seen sc ours kept).
  elim: names bound listed => //= y l IH /andP[? /IH].
  by case: String.eqb_spec => [->|].
rewrite !lookup_cat lookup_tabulate; set cells := pmap _ _.
have -> : lookup x cells =
    if has_name x (shares sc) then fetch (home_cell sc x) (shared s) else None.
  rewrite {}/cells; elim: (shares sc) => //= y l IH.
  by case held: (fetch (home_cell sc y) _) => /=; rewrite IH;
    case: String.eqb_spec => //= ->; rewrite held //; case: ifP.
case: ifP => [is_shared _|_].
  case held: fetch => [u|]; last by case/agree; rewrite is_shared.
  by case=> <-; apply: (stores_shared stored).
by move=> + /agree[_]; case: lookup => // u _; apply.
Qed.

Definition same_flow (sc : scope) (f ours : flow) : Prop :=
  match f, ours with
  | Next env, Next env' => agrees sc env env'
  | Returned v, Returned v' => v = v'
  | _, _ => False
  end.

Local Open Scope ring_scope.

Section Runs.
Context {B : bodies}.
Variables (R : realFieldType) (adv : adversary R) (file : loaded).
Variables (instances : seq instance) (counted : seq cell).
Local Notation state := (memory adv * store)%type.
Local Notation mean := (@mean R state (fun _ _ => 0)).
Local Notation world := (world adv).
Implicit Types (outer : memory adv) (w : world) (ms : state).

Definition describes outer w ms : Prop :=
  ms.1 = odflt outer (mind adv w) /\ stores counted ms.2 (kept adv w).

Definition below (T : Type) outer (g : T -> R) (F : state -> R) w
    (G : form R T) : Prop :=
  (forall t, 0 <= g t) -> demands G ->
  forall ms, describes outer w ms -> F ms <= expect (game_of G) g.

Lemma unpackE (T : Type) l t env w (k : sequel adv bindings T) :
  unpack adv l t env w k = k (fill_env l t env) (filling adv l t w).
Proof.
elim: l t env w k => // a IHa b IHb [first second] env w k.
by rewrite /= /parting /= IHa IHb; case: (k _ _).
Qed.

(** * One step *)

Section Steps.
Variables (T : Type) (outer : memory adv) (g : T -> R).
Local Notation below := (below outer g).

Lemma below_demanding (P : Prop) F w G :
  (P -> below F w G) -> below F w (demanding P G).
Proof. by move=> le_F g_ge0 [/le_F]; apply. Qed.

Lemma below_refusing F w w' k : below F w (refusing adv k w').
Proof. by move=> _ []. Qed.

Lemma below_then (A C : Type) (r : run A) (k : A -> run C) Q w G :
  below (mean r (fun a => mean (k a) Q)) w G ->
  below (mean (and_run r k) Q) w G.
Proof. by move=> le_r g_ge0 met ms; rewrite mean_and_run; apply: le_r. Qed.

Lemma below_certain (A : Type) (o : outcome A) Q w G :
  (forall a, o = Ok a -> below (Q a) w G) -> below (mean (certain o) Q) w G.
Proof.
move=> le_Q g_ge0 met ms; rewrite mean_certain.
by case: o le_Q => [a /(_ a erefl)|f _ _] /=; [apply | apply: expect_ge0].
Qed.

Lemma below_ok (A : Type) (a : A) Q w G :
  below (Q a) w G -> below (mean (certain (Ok a)) Q) w G.
Proof. by move=> le_Q; apply: below_certain => _ [<-]. Qed.

Lemma below_let (A C : Type) (o : outcome A) (r : A -> run C) Q w G :
  (forall a, o = Ok a -> below (mean (r a) Q) w G) ->
  below (mean (and_run (certain o) r) Q) w G.
Proof. by move=> le_r; apply/below_then/below_certain. Qed.

Lemma below_reading (A C : Type) f (r : A -> run C) Q w G :
    (forall s a, stores counted s (kept adv w) -> f s = Ok a ->
       below (mean (r a) Q) w G) ->
  below (mean (and_run (reading f) r) Q) w G.
Proof.
move=> le_r; apply: below_then => g_ge0 met ms described.
rewrite [X in X <= _]expect_ret /=; case read: (f _) => [a|?] /=.
  exact: le_r described.2 read _ _ _ _.
exact: expect_ge0.
Qed.

Lemma below_writing f f' Q w G :
    (forall s, stores counted s (kept adv w) ->
       stores counted (f s) (f' (kept adv w))) ->
    below (Q tt) (changing adv f' w) G ->
  below (mean (writing f) Q) w G.
Proof.
move=> keeps le_Q g_ge0 met ms [same /keeps stored].
by rewrite [X in X <= _]expect_ret; apply: le_Q.
Qed.

Lemma below_pick at_ l Q w k : (forall v, below (Q v) w (k v)) ->
  below (mean (pick at_ l) Q) w (drawing (uniform l) k).
Proof.
case: l => [_|a l le_Q g_ge0 met ms described]; first exact: below_certain.
rewrite [X in X <= _]expect_bind expect_bind; apply: ler_expect => v.
by rewrite expect_ret; apply: le_Q.
Qed.

Lemma below_assigning sc new env ours Q w k : agrees sc env ours ->
    (forall env ours w, agrees sc env ours -> below (Q env) w (k ours w)) ->
  below (mean (assign_all sc new env) Q) w (assigning adv sc new ours w k).
Proof.
move=> agree le_Q; apply/below_then/(below_writing (f' := keep_shared sc new)).
  move=> s stored; rewrite /keep_shared.
  by elim: (filter _ _) => //= b l IH; apply: (stores_set_shared IH).
exact/below_ok/le_Q/agrees_assigned.
Qed.

Definition continues (sc : scope) (Q : flow -> state -> R)
    (k : sequel adv flow T) : Prop :=
  forall f ours w, same_flow sc f ours -> below (Q f) w (k ours w).

Lemma below_go_on sc at_ p env ours v Q w k :
    agrees sc env ours -> continues sc Q k ->
  below (mean (go_on sc at_ p env v) Q) w
    (assigning adv sc (spread p v [::]) ours w (fun env => k (Next env))).
Proof.
move=> agree le_Q; apply: below_let => new /matchedP->.
by apply/below_then/below_assigning => // *; apply/below_ok/le_Q.
Qed.

Lemma below_evaluating (A C : Type) sc env ours e (read : _ -> outcome A)
    (encode : A -> value) (r : A -> run C) Q w k :
    (forall o a, read o = Ok a -> o = Ok (encode a)) -> agrees sc env ours ->
    (forall a, below (mean (r a) Q) w (k (encode a))) ->
  below (mean (and_run (reading (fun s =>
           read (value_of (scope_constants sc) (visible sc env s) e))) r) Q)
    w (evaluating adv sc ours w e k).
Proof.
move=> decoded agree le_r; apply: below_demanding => bound.
apply: below_reading => s a stored /decoded.
by move/(total_extends (seen_extends agree stored bound))->.
Qed.

Lemma below_passing (C : Type) sc env ours args (r : _ -> run C) Q w k :
    agrees sc env ours ->
    (forall given, below (mean (r given) Q) w (k given)) ->
  below (mean (and_run (reading (fun s => traverse
           (pass file (scope_constants sc) (visible sc env s) (scope_things sc))
           args)) r) Q)
    w (passing adv file sc ours w args k).
Proof.
move=> agree le_r; apply: below_demanding => bound.
apply: below_reading => s given stored /traverse_total-> //.
elim: args bound => [|e l IH] /=; first by constructor.
case/andP=> first /IH; constructor=> // a; apply: total_pass_extends => unnamed.
by rewrite unnamed in first; apply: seen_extends agree stored first.
Qed.

End Steps.

(** * Loops *)

Section Loop.
Variables (sc : scope) (l : layout) (names : seq name).
Variables (start : bindings) (before : world).

Lemma below_resuming (T : Type) outer (g : T -> R) F p env w k :
    same_world adv l before w ->
    (forall w', below outer g F w' (k (fill_env l (packed adv l env w)
                                         (forget_env names start)) w')) ->
  below outer g F w
    (resuming adv l names start before p (packed adv l env w) k).
Proof.
case=> same present le_F; rewrite /resuming unpackE -same.
move=> g_ge0 met ms [remembered stored]; apply: le_F met _ _ => //.
by split; [rewrite /= mind_refilled | apply: stores_refilled].
Qed.

Lemma agrees_resumed real env w : same_env l names start env ->
    agrees sc real env ->
  agrees sc real (fill_env l (packed adv l env w) (forget_env names start)).
Proof. by case=> <-; apply: agrees_refilled. Qed.

Variables (round : value -> bindings -> @run R state flow) (outer : memory adv).
Variable body : forall T, value -> bindings -> world -> sequel adv flow T ->
  form R T.
Arguments body : clear implicits.

Hypothesis bodyP : forall T (g : T -> R) v env ours Q w k,
  agrees sc env ours -> continues outer g sc Q k ->
  below outer g (mean (round v env) Q) w (body T v ours w k).

Lemma loopingP (T : Type) (g : T -> R) source inside rest env Q k :
    agrees sc env start -> continues outer g sc Q k ->
  below outer g (mean (for_each round source env) Q) before
    (looping adv l names start before body source inside rest k).
Proof.
move=> agree le_Q g_ge0 [rounds_met [[same_start same_before] rest_met]] ms.
rewrite /= expect_bind; set step := fun v t => game_of _.
set after := fun t => expect _ g.
have after_ge0 t : 0 <= after t by apply: expect_ge0.
suff : forall ours w, agrees sc env ours -> same_env l names start ours ->
    same_world adv l before w -> describes outer w ms ->
    mean (for_each round source env) Q ms <=
    expect (iterate_over source (packed adv l ours w) step) after by apply.
elim: (source) env ms {agree} =>
  [|v left IH] env ms ours w agree same same_w /=.
  rewrite mean_certain expect_ret;
    apply: below_resuming (rest_met _) _ => // w'.
  exact/le_Q/agrees_resumed.
rewrite mean_and_run expect_bind.
apply: below_resuming (rounds_met v _) _ => // [w'|t]; last exact: expect_ge0.
apply: bodyP; first exact: agrees_resumed.
move=> f [env'|?] later flows _ []//;
  case: f flows => //= real agree' [? ?] _ ?.
by rewrite expect_ret; apply: IH.
Qed.

Lemma searchingP (T : Type) (g : T -> R) source inside returned rest env Q k :
    agrees sc env start -> continues outer g sc Q k ->
  below outer g (mean (for_each round source env) Q) before
    (searching adv l names start before body source inside returned rest k).
Proof.
move=> agree le_Q g_ge0 [rounds_met [[same_start same_before] rest_met]] ms.
rewrite /= expect_bind; set step := fun v t => game_of _.
set after := fun t => expect _ g.
have after_ge0 t : 0 <= after t by apply: expect_ge0.
suff : forall ours w, agrees sc env ours -> same_env l names start ours ->
    same_world adv l before w -> describes outer w ms ->
    mean (for_each round source env) Q ms <=
    expect (iterate_until source (packed adv l ours w) step) after by apply.
elim: (source) env ms {agree} =>
  [|v left IH] env ms ours w agree same same_w /=.
  rewrite mean_certain expect_ret.
  apply: below_resuming (rest_met (None, _)) _ => // w' _ [_].
  exact/(le_Q (Next _) (Next _))/g_ge0/agrees_resumed.
rewrite mean_and_run expect_bind.
apply: below_resuming (rounds_met v _) _ => // [w'|t]; last exact: expect_ge0.
apply: bodyP; first exact: agrees_resumed.
move=> [real|u] [env'|u'] later //= => [agree' _ [[? ?] _] ?|<- _ [? _] ms'].
  by rewrite expect_ret; apply: IH.
rewrite mean_certain !expect_ret.
apply: below_resuming (rest_met (Some u, _)) _ => // w2 _ [met _].
exact: (le_Q (Returned u) (Returned u) (planning adv returned w2)).
Qed.

End Loop.

(** * Statements *)

Definition inlines (call : caller) (ours : inliner adv) : Prop :=
  forall T outer (g : T -> R) at_ from t member args Q w k,
  (forall v w, below outer g (Q v) w (k v w)) ->
  below outer g (mean (call at_ from t member args) Q) w
    (ours T from t member args w k).

(** A call from outside that the oracle does not allow is a fault. *)
Definition guards (call : caller) : Prop :=
  forall at_ i x o limit args Q ms,
    lookup x (oracles_at instances i) = Some o -> call_limit o = Some limit ->
    Z.ltb 0 (limit - calls_of (i, x) ms.2) &&
      all2 (fun v (d : seq value) => v \in d) args (domains o) = false ->
  mean (call at_ None (OracleOf i x) None (map AValue args)) Q ms = 0.

Section Statements.
Variables (call : @caller R (memory adv)) (ours : inliner adv).
Hypotheses (calls : inlines call ours) (guarding : guards call).

Lemma answeringP at_ l plans base h args t s m Q (g : _ -> R) :
    handle_demands adv instances counted ours l plans base h ->
    stores counted s (fill_store l t (forget_store l base)) ->
    (forall y, 0 <= g y) ->
    (forall v t' s',
       stores counted s' (fill_store l t' (forget_store l base)) ->
       Q v (m, s') <= g (v, t')) ->
  mean (call at_ None (OracleOf (handle_cell h).1 (handle_name h)) None
          (map AValue args)) Q (m, s) <=
  expect (guarded (offer_of adv ours l plans base h) args t) g.
Proof.
case=> is_counted [+ /(_ (VList args) t) met] stored g_ge0 le_Q.
case found: lookup => [o|] //= [same_domains limited].
rewrite /guarded /allows /= (stores_calls stored is_counted).
case: ifP => [/andP[_]|refused]; last first.
  rewrite (guarding _ _ found limited) ?expect_ge0 // same_domains.
  by rewrite -surjective_pairing.
rewrite all2E => /andP[/eqP sizes _]; move: met.
rewrite /answering unpackE -sizes (mkseq_nth (VList [::]) args) => met.
apply: (calls (outer := m)) met _ _ => // v w _ [[forgotten same] _] [m' s'].
rewrite /describes forgotten expect_ret => -[/= -> stored'].
by apply: le_Q; rewrite -same; apply: stores_refilled.
Qed.

Lemma conversingP (T : Type) outer (g : T -> R) at_ x answers args hs Q w k :
    (forall v w, below outer g (Q v) w (k v w)) ->
  below outer g (mean (ask_with (respond adv) call at_ x answers args hs) Q) w
    (conversing adv instances counted ours x answers args (Ok hs) w k).
Proof.
move=> le_Q; case: w => -[m|] base p; last exact: below_refusing.
case: p => [|? ?|? ? ?|? ? ? ?|l plans rest]; try exact: below_refusing.
move=> g_ge0 [/= all_met rest_met] [_ s] [/= -> stored]; rewrite expect_bind.
have {all_met} met h : List.In h hs ->
    handle_demands adv instances counted ours l plans base h.
  by elim: hs all_met => //= h' hs IH [? /IH ?] [<-|].
apply: (converseP (stands_for := fun t s =>
          stores counted s (fill_store l t (forget_store l base)))).
- move=> h t s' /met[is_counted _] stored'.
  by rewrite /menu_entry /= (stores_calls stored' is_counted).
- by move=> h given t s' m' Q' g' /met; apply: answeringP.
- by move=> ?; apply: expect_ge0.
- move=> v m' t s' stored'; move: (rest_met (v, m', t)).
  by rewrite /= unpackE => met'; apply: le_Q.
exact: stores_refilled.
Qed.

Lemma playP sc s (T : Type) outer (g : T -> R) env env' Q w k :
    agrees sc env env' -> continues outer g sc Q k ->
  below outer g (mean (run_stmt (respond adv) file instances call sc s env) Q) w
    (play adv file instances counted ours sc s T env' w k).
Proof.
elim: s T g env env' Q w k =>
  [|a IHa b IHb|? p e|? p e|? p x args|? e a IHa b IHb|? p e body IH|? e
   |? p x member args|at_ p x args offers|at_ x bijective e]
  T g env env' Q w k agree le_Q /=.
- exact/below_ok/le_Q.
- apply/below_then/IHa => // -[?|v] [?|v'] w' //= flows; first exact: IHb.
  exact/below_ok/le_Q.
- apply: (below_evaluating (read := id) (encode := id)) => // v.
  exact: below_go_on.
- apply: (below_evaluating (@as_listP _)) => // l.
  by apply/below_then/below_pick => v; apply: below_go_on.
- apply: below_passing => // given.
  by apply/below_then/calls => v w'; apply: below_go_on.
- apply: (below_evaluating (@as_truthP _)) => // t; rewrite truth_of_bool.
  case: (if ahead adv w is Fork _ _ then _ else _) => on_yes on_no g_ge0 [? ?].
  case: t; first exact: (IHa _ _ _ _ _ (planning adv on_yes w)).
  exact: (IHb _ _ _ _ _ (planning adv on_no w)).
- apply: (below_evaluating (@as_listP _)) => // l.
  case: (ahead adv w) => *; try exact: below_refusing;
    [apply: (loopingP (sc := sc)) | apply: (searchingP (sc := sc))] => //
    U g' v real own Q' w' k' agree' le_Q'; apply/below_then/below_let;
    move=> new /matchedP->; apply/below_then/below_assigning => // *;
    exact/below_ok/IH.
- apply: (below_evaluating (read := id) (encode := id)) => // v.
  exact/below_ok/le_Q.
- apply: below_passing => // given.
  by apply/below_then/calls => v w'; apply: below_go_on.
- apply: below_passing => // given; apply: below_let => a ->.
  apply: below_let => vs /only_valuesP->; apply: below_let => hs ->.
  by apply/below_then/conversingP => v w'; apply: below_go_on.
apply: (below_evaluating (@as_listP _)) => // l; apply: below_let => t made.
have {made}-> : t = Table bijective l [::].
  by case: l made => //= ? ?; case: ifP => // _ [].
case: thing_named => [?|c|?|? ?]; try exact: below_refusing.
apply/below_then/(below_writing (f' := set_table c (Table bijective l [::]))).
  by move=> s stored; apply: (stores_set_table stored).
exact/below_ok/le_Q.
Qed.

(** * Calls *)

Section Calls.
Variables (T : Type) (outer : memory adv) (g : T -> R) (frame : nat).
Variables (Q : value -> state -> R) (k : sequel adv value T).
Local Notation below := (below outer g).
Hypothesis le_Q : forall v w, below (Q v) w (k v w).

Lemma enteringP sc body given (finish : flow -> outcome value) w :
    (forall f v, finish f = Ok v -> v = result_of f) ->
  below (mean (and_run (in_frame frame
                 (run_stmt (respond adv) file instances call sc body given))
                 (fun f => certain (finish f))) Q) w
    (entering adv file instances counted ours frame sc body given w k).
Proof.
move=> finished; apply: below_demanding => local.
apply/below_then/below_then/playP; first exact: agrees_unassigned.
move=> f f' w' flows; apply/below_then/(below_writing (f' := drop_frame frame)).
  by move=> s stored; apply: (stores_drop stored).
apply/below_ok/below_certain => v /finished->.
by case: f f' flows => ? [] ? //= <-.
Qed.

Lemma inline_declaredP at_ x args w :
  below (mean (call_declared (respond adv) file instances call frame at_ x args)
           Q)
    w (inline_declared adv file instances counted ours frame x args w k).
Proof.
rewrite /call_declared /inline_declared.
case: lookup => [[answers|cs formals body|cs formals results body]|];
  last exact: below_refusing.
- apply: below_let => vs /only_valuesP->.
  case: w => -[m|] s p; last exact: below_refusing.
  move=> g_ge0 met [_ s'] [/= -> stored].
  rewrite askE [X in X <= _]expect_bind !expect_bind; apply: ler_expect => am.
  by rewrite !expect_ret; apply: le_Q (met (_, _)) _ _.
- apply: below_let => given /bind_formalsP->.
  by apply: enteringP => -[] // ? ? [].
apply: below_let => vs /only_valuesP->; apply: below_let => ? /bind_formalsP->.
apply: below_let => l /as_listP/totalP->.
move: (call_proc _ _ _ _ _ _ _ _ _ _) => as_written.
case: (B) => [bodies|]; last exact: below_refusing.
rewrite /any_proc; case: proc_results => first others.
by apply/below_then/below_pick => v; apply: below_certain => _ /amongP<-.
Qed.

Lemma inline_oracleP at_ from i x args w :
  below (mean (call_oracle (respond adv) file instances call frame at_ from i x
                 args) Q) w
    (inline_oracle adv file instances counted ours frame from i x args w k).
Proof.
rewrite /call_oracle /inline_oracle.
case: ohead => [own|]; last exact: below_refusing.
apply: below_let => _ [<-]; case: lookup => [o|]; last exact: below_refusing.
apply: below_let => _ [<-]; apply: below_let => vs /only_valuesP->.
apply: below_let => env /bind_formalsP->; apply: below_let => _ _.
apply: below_then; set later := changing _ _ w.
set G := entering _ _ _ _ _ _ _ _ _ _ _; set F := mean (and_run _ _) Q.
have : below F later G.
  by apply: (enteringP (finish := Ok \o result_of)) => f v [].
rewrite /count_or_refuse /later; case: eqP => _; first exact: below_ok.
move=> le_F; apply: below_reading => _ had _ _.
case: (call_limit o) le_F => [n|]; last exact: below_ok.
case: ifP => _; last by move=> _; apply: below_certain.
by apply: below_writing => s stored; apply: stores_count.
Qed.

Lemma lookP at_ c back vs w :
  below (mean (call_table at_ c back vs) Q) w
    (drawing (look back vs (table_at c (kept adv w))) (fun yt =>
       parting yt (fun y t => k y (changing adv (set_table c t) w)))).
Proof.
move=> g_ge0 met [m s] [/= remembered stored].
rewrite mean_and_run [X in X <= _]expect_ret /=.
case found: fetch => [t|] /=; last exact: expect_ge0.
rewrite mean_let (stores_table stored found); set point := if _ then _ else _.
case is_point: point => [[leading y]|] /=; last exact: expect_ge0.
rewrite expect_bind /look; set mine := if is_permutation t then _ else _.
have {is_point}-> : mine = (leading, y).
  move: is_point; rewrite /point /mine; case: ifP => _.
    by case: (rev vs) => //= ? ?; case: ifP => // _ [-> ->].
  by case: (back) => // -[-> ->].
case: entry_for => [z|].
  rewrite mean_certain expect_ret; apply: le_Q (met (_, _)) _ _ => //.
  by split=> //; apply: stores_same_table.
rewrite mean_and_run; case: candidates => [|a l].
  by rewrite mean_certain expect_ge0 // => ?; apply: expect_ge0.
rewrite [X in X <= _]expect_bind expect_bind; apply: ler_expect => z.
rewrite !expect_ret /= mean_and_run [X in X <= _]expect_ret /= mean_certain.
apply: le_Q (met (_, _)) _ _ => //.
by split=> //; apply: stores_set_table.
Qed.

End Calls.
End Statements.

Local Notation call := (call (respond adv) file instances).

Lemma call_guards depth : guards (call depth).
Proof.
case: depth => [|depth] at_ i x o limit args Q ms.
  by rewrite mean_certain.
rewrite /oracles_at -[i in nth _ _ i]addn0 -nth_drop -map_drop /= /call_oracle.
case: drop => //= own _ found limited refused; rewrite mean_let /= found.
rewrite mean_let /= mean_let; case given: only_values => [vs|] //=.
have {given}<- : args = vs.
  by rewrite -(only_valuesP given); elim: (args) => //= ? ? <-.
rewrite mean_let; case: bind_formals => //= env; rewrite mean_let.
case: all2 refused => //=; rewrite andbT => spent.
rewrite 2!mean_and_run [LHS]expect_ret /= limited.
by rewrite (_ : Z.ltb _ _ = false) ?mean_certain //; lia.
Qed.

Lemma inlineP depth :
  inlines (call depth) (inline adv file instances counted depth).
Proof.
elim: depth => [|depth IH] T outer g at_ from t member args Q w k le_Q.
  exact: below_refusing.
have guarding := @call_guards depth.
case: t => [x|c|i|i x] /=; [case: member | | case: member ..] => *;
  try solve [ exact: below_refusing | exact: inline_oracleP
            | exact: inline_declaredP].
case: ifP => _; last exact: below_certain.
by apply: below_let => vs /only_valuesP->; apply: lookP.
Qed.

(** * Games *)

Lemma play_instancesP outer (g : value -> R) i own later w :
  below outer g (mean (run_instances (respond adv) file instances i own later)
                   (fun v _ => g v)) w
    (play_instances adv file instances counted i own later w).
Proof.
have done v w' : below outer g (fun=> g v) w' (yielding v).
  by move=> _ _ ms _; rewrite expect_ret.
have body j unit Q w' k : continues outer g (instance_scope j unit) Q k ->
    below outer g (mean (run_body (respond adv) file instances j unit) Q) w'
      (play_body adv file instances counted j unit w' k).
  move=> le_Q; apply/below_then/below_assigning => // *.
  by apply: playP => //; [apply: inlineP | apply: call_guards].
elim: later i own w => [|next later IH] i own w /=.
  rewrite /run_last; case: is_library; apply/below_then/body => f f' w' flows.
    apply: below_let => hs ->.
    by apply: conversingP => //; [apply: inlineP | apply: call_guards].
  by apply: below_certain; case: f f' flows => // v [] // _ <- _ [<-].
by apply: below_then; apply: body => f f' w' _; apply: IH.
Qed.

End Runs.

(** * From the inequality to equality *)

Section Equality.
Context {R : realFieldType}.

Lemma eq_of_le_expect (A : Type) (d d' : distr R A) :
  (forall g, (forall a, 0 <= g a) -> expect d g <= expect d' g) -> d === d'.
Proof.
move=> le; suff at_most f : expect d f <= expect d' f.
  by move=> f; apply/le_anti; rewrite at_most -ler_opp2 -!expectN at_most.
pose mass (e : distr R A) := \sum_(aw <- weights e) `|f aw.1|.
have raised e c : mass e <= c ->
  expect e (fun a => `|f a + c|) = expect e f + c.
  rewrite -[c in _ = _ + c](expect_cst e) -expectD /mass /expect.
  elim: (weights e) => //= aw l IH; rewrite big_cons => large.
  rewrite IH; last by apply: le_trans large; rewrite ler_addr.
  rewrite ger0_norm // -ler_subl_addl sub0r; apply: le_trans large.
  by rewrite ler_paddr ?sumr_ge0 // -normrN ler_norm.
rewrite -(ler_add2r (mass d + mass d')) -!raised ?le //.
  by rewrite ler_addr sumr_ge0.
by rewrite ler_addl sumr_ge0.
Qed.

Lemma faultless_run (M : Type) (r : @run R M value) m (G : distr R value) :
    (forall g, (forall v, 0 <= g v) ->
       mean (fun _ _ => 0) r (fun v _ => g v) m <= expect G g) ->
    surely (om <- r m ;; ret om.1)%distr (returns predT) ->
  (om <- r m ;; ret om.1) === (v <- G ;; ret (Ok v)).
Proof.
move=> le no_fault; apply: eq_of_le_expect => g g_ge0.
rewrite (eq_expect_surely (g := fun o => if o is Ok v then g (Ok v) else 0)
           no_fault) => [|[] //].
rewrite !expect_bind; apply: le_trans (le _ _) => [|v];
  last by rewrite expect_ret.
by apply: ler_expect => -[[v|f] m']; rewrite !expect_ret //= expect_ret.
Qed.

End Equality.

Section Games.
Context {B : bodies} {R : realFieldType} (adv : adversary R) (file : loaded).

Theorem readable_meaning use h :
    demands (readable adv file use h) -> chance file use adv predT = 1 ->
  meaning file use adv ===
  (v <- game_of (readable adv file use h) ;; ret (Ok v)).
Proof.
move=> met; apply: faultless_run => g g_ge0; rewrite mean_let.
case linked: instances_of => [instances|] /=; last exact: expect_ge0.
move: met; rewrite /readable (total_instancesP linked).
case: instances {linked} => [[] //|first later met].
exact: (play_instancesP (outer := initial adv)) met _ _.
Qed.

Corollary readable_chance use h : demands (readable adv file use h) ->
  forall P, chance file use adv predT = 1 ->
  chance file use adv P = Pr (game_of (readable adv file use h)) P.
Proof.
move=> met P /(readable_meaning met); rewrite /chance => ->.
by rewrite Pr_bind; apply: eq_expect => v; rewrite Pr_ret.
Qed.

Theorem readable_call_meaning x args h :
    demands (readable_call adv file x args h) ->
    surely (call_meaning file x args adv) (returns predT) ->
  call_meaning file x args adv ===
  (v <- game_of (readable_call adv file x args h) ;; ret (Ok v)).
Proof.
move=> met; apply: faultless_run => g g_ge0.
apply: (inlineP (outer := initial adv)) met _ _ => // v w _ _ ms _.
by rewrite expect_ret.
Qed.

End Games.
