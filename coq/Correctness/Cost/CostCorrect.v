(** The cost analysis bounds every run of a statement, a call and a game. The
    proofs go by the structure of statements, and then by the depth of calls.

<<
   bounds_calls call calls == from a store that fits, whatever a call does lies
                              within the exit that the analyser gives
>> *)

From Coq Require Import ZArith String List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Values Uses Store.
From Residua Require Import Meaning Resources Callees Cost Budget Shapes.
From Residua Require Import Effects ExprAnalysis CostAnalysis Jobs.
From Residua Require Import ShapesCorrect EffectsCorrect ExprCostCorrect.
From Residua Require Import StatesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Definition bounds_call (calls : call_usage) (r : measure) (t : thing)
    (args : seq guess) (known : knowledge) (x : option exit) : Prop :=
  forall from given s v s' n, guessed args given -> fits known [::] s ->
  calls r from t given s v s' n -> exits x v [::] s' n.

Definition bounds_calls (call : analyser) (calls : call_usage) : Prop :=
  forall room at_ r t args known,
  always (call room at_ r t args known) (bounds_call calls r t args known).

Lemma answer_shape_correct at_ answers : always (answer_shape at_ answers)
  (fun s => forall a, has_shape s (allowed_answer answers a)).
Proof.
apply: yields_bind (measured_correct _ _) _ => s has_l.
apply: yields_yield => a; apply: has_member has_l _.
by rewrite /allowed_answer /= inE; case: ifP => [-> | _]; rewrite ?eqxx ?orbT.
Qed.

Lemma one_charge r a s v :
  has_shape s v -> charge r a [:: v] <=: most_charge r a [:: s].
Proof. by move=> ?; apply: most_charge_correct; constructor. Qed.

Lemma domains_at_correct instances c inside o :
    oracle_at instances c = Some (inside, o) ->
  Forall2 (fun d a => has_shape a (VList d)) (domains o)
    (domains_at (domain_shapes instances) c).
Proof.
rewrite /oracle_at /domains_at; case: c => i x; cbn [fst snd].
elim: instances i => [|this later IH] [|i] //; last exact: IH.
cbn [nth_error domain_shapes List.map List.nth].
elim: (instance_oracles this) => // -[y other] l IHl; cbn [lookup List.map fst].
case: String.eqb => // -[_ <-]; cbn [snd].
by elim: (domains other); constructor=> //; apply: has_own_shape.
Qed.

Section Analysis.
Variables (own : name -> bool) (whole : measure).
Variables (file : loaded) (instances : seq instance).
Local Notation table := (domain_shapes instances).

Section Rules.
Variables (call : analyser) (calls : call_usage).
Hypothesis on_calls : bounds_calls call calls.

(** * The turns of an attacker *)

Section Turns.
Variable r : measure.

Let bounds_turn known (c : cell) := bounds_call calls r (OracleOf c.1 c.2) [::]
    known.

Inductive one_turn (cells : seq cell) : usage :=
  | OneTurn c args env s v s' m : In c cells ->
    calls r None (OracleOf c.1 c.2) (map AValue args) s v s' m ->
    one_turn cells env s (Next [::]) s' 0.

Lemma any_turn_correct room at_ open known :
  always (any_turn call room at_ r open known)
    (Forall2 (bounds_turn known) (map fst open)).
Proof.
apply: always_weaken (each_job_correct (Forall_all _ open)) _ => [a|].
  exact: on_calls.
by move=> exits; elim; constructor.
Qed.

Lemma turn_effect_correct cells known exits :
  Forall2 (bounds_turn known) cells exits ->
  analyses (one_turn cells) known (turn_effect exits).
Proof.
move=> each env s f s' n /[swap] -[c args {}env {}s v {}s' m c_in ran].
move/fits_store=> fit; rewrite /turn_effect.
have : EffectsCorrect.exits (fold_right either_exit None exits) v [::] s' m.
  elim: each c_in => //= d x ? ? on_d _ IH which; apply: exits_either.
  by case: which on_d => [-> on_c | /IH];
    [left; apply: on_c (AnyValues _) fit ran | right].
by case: (fold_right _ _ exits) => [x|//] [_ /fits_no_locals ? _];
  apply: allows_going_on.
Qed.

Let turns_in (open : seq (cell * Z)) := add_up (fun a => Z.max 0 a.2) open.

(** [reached] covers the store after any of the calls that are still open. *)
Lemma turns_bounded reached exits open s s' n :
  turns_use calls r open s s' n ->
  Forall2 (bounds_turn reached) (map fst open) exits ->
  (forall k s1, Z.of_nat k <= turns_in open ->
     repeats (one_turn (map fst open)) k [::] s (Next [::]) s1 0 ->
     fits reached [::] s1) ->
  fits reached [::] s' /\ n <=: allowed_amount open exits.
Proof.
have some l : 0 <= turns_in l by apply/add_up_ge0/Forall_all => ?; lia.
elim=> {open s s' n} [open s | before c k later args s v s' s'' m n k_gt0
  ran _];
  [| move=> IH] => each covers;
  have fit := covers 0%N s (some _) (NoRepeat _ _ _).
  split=> //; elim: (open) (exits) => [|a l IH] [|x xs] //.
  exact: (bounded_plus (times_ge0 _ _) (IH xs)).
move: IH each covers; rewrite !map_cat /= => IH each covers.
case: (IH each) => [j s1 few rest | ? cheap].
  apply: (covers j.+1).
    suff : turns_in (before ++ (c, k) :: later) =
           turns_in (before ++ (c, k - 1) :: later) + 1 by lia.
    by rewrite /turns_in; elim: (before) => /= *; lia.
  apply/OneMore/(GoesOn _ _ _ _ _ _ _ _ 0 0 _ rest)/(OneTurn _ _ ran).
  exact: in_elt.
split=> //; elim: (before) (exits) (n) each cheap => [|a l IHl] xs j each;
  inversion each as [|? x ? ys on_c others]; subst;
    cbn [allowed_amount cat snd].
  apply: (proj1 (bounded_beside _ _ _)) => i i_le.
  exact: times_more (exits_amount (on_c _ _ _ _ _ _ (AnyValues _) fit ran)) i_le
    k_gt0 _.
by apply: (proj2 (bounded_beside _ _ _)) => i; apply: IHl.
Qed.

Lemma analyse_turns_correct room at_ open known :
  always (analyse_turns call room at_ r open known) (fun a => forall env s s' n,
    fits known env s -> turns_use calls r open s s' n ->
    fits a.1 [::] s' /\ n <=: a.2).
Proof.
apply: yields_bind (repeated_correct (u := one_turn (map fst open)) _ _ _ _) _.
  move=> now; apply: yields_bind (any_turn_correct _ _ _ _) _ => exits ?.
  exact/yields_yield/turn_effect_correct.
move=> reach on_reach; apply: yields_bind (any_turn_correct _ _ _ _) _ =>
  exits each.
apply: yields_yield => env s s' n /fits_no_locals fit /turns_bounded.
apply=> // k s1 few /(@UpTo _ (Some (turns_in open)) _ _ _ _ _ _ few).
by move/(on_reach _ _ _ _ _ fit) => /=; case: goes_on => // x [].
Qed.

End Turns.

(** * Statements *)

Section Statements.
Variables (r : measure) (sc : scope).
Local Notation stmt_uses := (stmt_uses file instances calls r sc).

Lemma passE env e :
  pass file (scope_constants sc) env (scope_things sc) e =
  if named_thing file sc e is Some t then Ok (AThing t)
  else v <-? value_of (scope_constants sc) env e ;; Ok (AValue v).
Proof.
rewrite /pass; case: e => // at_ x /=.
by case: (lookup x (scope_constants sc)) => //; case: lookup.
Qed.

Lemma analyse_arguments_correct known args :
  always (analyse_arguments file r sc known args) (fun a =>
    forall env s given n,
    fits known env s -> passes file r sc args env s given n ->
    guessed a.1 given /\ n <=: a.2).
Proof.
pose P e (a : guess * amount) := if named_thing file sc e is Some t
  then a = (Called t, Some 0)
  else exists2 b, a = (Valued b.1, b.2) &
         describes_expr r (scope_constants sc) (shapes_in sc known) e b.
apply: yields_bind (each_job_correct (P := P) (Forall_all _ args)) _ =>
  [e|parts each].
  rewrite /P; case: named_thing => [t|]; first exact: yields_yield.
  apply: yields_bind (analyse_expr_correct _ _ _ _) _ => b ?.
  by apply: yields_yield; exists b.
apply: yields_yield => env s given n /(shaped_visible (sc := sc)) fit.
case=> /traverse_ok passed; set cost := fun e => _.
suff [? /bounded_total ? ?] : [/\ guessed (map fst parts) given,
    Forall2 (fun a e => cost e <=: a.2) parts args
  & Forall2 has_shape (guessed_shapes (map fst parts)) (plain_values given)].
  by split=> //; apply/bounded_plus/most_charge_correct.
elim: each given passed => [|e a ? ? on_e _ IH] given passed;
  inversion passed as [|? b ? bs is_b others]; subst.
  by split; [apply: (AnyValues [::]) | constructor ..].
have [? ? ?] := IH _ others; move: on_e is_b; rewrite /P passE.
case E: (named_thing file sc e) => [t|].
  by move=> -> [<-]; split=> //; constructor; rewrite // /cost E.
case=> c -> on_c; case V: (value_of _ _ e) => [v|] // [<-].
by have [? ?] := on_c _ _ fit V; split; constructor; rewrite // /cost E.
Qed.

Lemma analyse_call_correct room at_ p t args known :
  always (analyse_call file call r sc room at_ p t args known)
    (analyses (invokes file calls r sc p t args) known).
Proof.
apply: yields_bind (analyse_arguments_correct _ _) _ => a on_args.
apply: yields_bind (on_calls _ _ _ _ _ _) _ => x on_call.
apply: yields_yield => env s f s' n /[swap] -[> passed called bound] fit.
have [given ?] := on_args _ _ _ _ fit passed.
case: x {on_call} (on_call _ _ _ _ _ _ given (fits_store fit) called) => // x.
case=> has_v fit' ?; apply: allows_binding bound has_v _ _.
  exact: fits_with_locals fit fit'.
exact: bounded_plus.
Qed.

Lemma analyse_for_correct analyse room at_ p source body known :
  (forall room now, always (analyse room now) (analyses (stmt_uses body) now))
    ->
  always (analyse_for r sc analyse room at_ p source known)
    (analyses (stmt_uses (For at_ p source body)) known).
Proof.
move=> on_body; apply: yields_bind (analyse_expr_correct _ _ _ _) _ => l on_l.
pose used v := then_use (binds sc p v (charge r Stepping [:: v]))
  (stmt_uses body).
pose any a env s f s' n := exists2 v, has_shape a v & used v env s f s' n.
pose round a now := and_then (spend at_ steps_per_body) (fun=>
  followed_by (binding sc p a now (most_charge r Stepping [:: a]))
    (analyse (room_inside room (longest l.1)))).
have on_round a now : always (round a now) (analyses (any a) now).
  apply: yields_guard (guard_spend _ _) _ => _.
  apply: always_weaken (followed_by_correct _ (on_body _)) _ => e on_e.
  move=> env s f s' n fit [v has_v]; apply: on_e fit => > fit' bound.
  exact: allows_binding bound has_v fit' (one_charge _ _ has_v).
pose covers loop := forall env s ws f s' n, fits known env s ->
  @value_of as_written (scope_constants sc) (visible sc env s) source =
    Ok (VList ws) ->
  rounds_use used ws env s f s' n -> allows loop f s' n.
have any_list :
    always (repeated (round (member_shape l.1)) room (longest l.1) known)
      covers.
  apply: always_weaken (repeated_correct (on_round _) _ _ _) _ => loop on_loop.
  move=> env s ws f s' n fit /(on_l _ _ (shaped_visible fit)) [has_ws _] ran.
  apply: on_loop fit (UpTo (has_longest has_ws) (rounds_repeat _ ran)).
  by move=> v /(has_member has_ws); exists v.
have ends loop : covers loop -> always (yield (charged l.2 loop))
    (analyses (stmt_uses (For at_ p source body)) known).
  move=> on_loop; apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| | | | | |? ? ? ? ? ? ws ? ? ? is_ws rounds| | | |]; subst.
  have [_ ?] := on_l _ _ (shaped_visible fit) is_ws.
  exact/allows_charged/(on_loop _ _ _ _ _ _ fit is_ws).
cbv zeta; case: (at_most _ _); last exact: (yields_bind any_list ends).
apply: yields_bind (exact_source_correct _ _ _ _) _ => exact is_exact.
apply: yields_bind ends; case: exact is_exact => [[| ws |] |] // is_exact.
apply: always_weaken (in_turn_correct (u := used) _ _ _) _ =>
  [v now | loop on_loop].
  apply: always_weaken (on_round _ _) _ => e on_e env s f s' n fit ?.
  by apply: on_e fit _; exists v => //; apply: has_own_shape.
move=> env s vs f s' n fit /(is_exact _ _ _ (shaped_visible fit))/(_ erefl)
  [->].
exact: on_loop.
Qed.

Theorem analyse_stmt_correct st room known :
  always (analyse_stmt file instances call r sc st room known)
    (analyses (stmt_uses st) known).
Proof.
have by_rule (u u' : usage) j now :
    always j (analyses u now) ->
    (forall env s f s' n, u' env s f s' n -> u env s f s' n) ->
    always j (analyses u' now).
  by move=> /always_weaken + sub; apply=> e on_e > fit /sub; apply: on_e.
elim: st room known => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ test a IHa b IHb | at_ p e body IHbody | at_ e | at_ p x member args
  | at_ p x args offers | at_ x bijective e] room known.
- apply: yields_yield => env s f s' n fit ran.
  by inversion ran; subst; apply: allows_going_on.
- apply: yields_bind (IHa _ _) _ => first /(followed_by_analyses (IHb room)).
  by move/by_rule; apply=> > ran; inversion ran.
- apply: yields_bind (analyse_expr_correct _ _ _ _) _ => a on_e.
  apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| |? ? ? ? ? v ? ? ? is_v bound| | | | | | | |]; subst.
  have [has_v] := on_e _ _ (shaped_visible fit) is_v.
  exact: allows_binding bound has_v fit.
- apply: yields_bind (analyse_source_correct _ _ _ _) _ => a on_e.
  apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| | |? ? ? ? ? l v ? ? ? is_l v_in bound| | | | | | |];
    subst.
  have [/has_member/(_ v_in) has_v ?] := on_e _ _ (shaped_visible fit) is_l.
  exact/(allows_binding bound has_v fit)/bounded_plus/one_charge.
- by apply: by_rule (analyse_call_correct _ _ _ _ _ _) _ => > ran;
  inversion ran.
- apply: yields_bind (analyse_expr_correct _ _ _ _) _ => t on_test.
  apply: yields_bind (IHa _ _) _ => yes on_yes.
  apply: yields_bind (IHb _ _) _ => no on_no.
  apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| | | | |? ? ? ? ? ? c ? ? k is_c branch| | | | |]; subst.
  have [u /(on_test _ _ (shaped_visible fit)) [has_u ?] /(_ has_u) decided] :=
    known_truthP t.1 is_c.
  apply: allows_charged => //.
  by case: (c) branch decided => [/(on_yes _ _ _ _ _ fit)
    | /(on_no _ _ _ _ _ fit)] ?;
    case: known_truth => [[]|] // _; apply: allows_either; auto.
- exact: analyse_for_correct.
- apply: yields_bind (analyse_expr_correct _ _ _ _) _ => a on_e.
  apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| | | | | | |? ? ? ? v is_v| | |]; subst.
  have [? ?] := on_e _ _ (shaped_visible fit) is_v.
  by split=> //; apply: fits_store fit.
- by apply: by_rule (analyse_call_correct _ _ _ _ _ _) _ => > ran;
  inversion ran.
- apply: yields_bind (analyse_arguments_correct _ _) _ => given on_args.
  apply: yields_bind (answer_shape_correct _ _) _ => a has_a.
  apply: yields_bind (analyse_turns_correct _ _ _ _ _) _ => t on_turns.
  apply: yields_yield => env s f s' n fit ran.
  inversion ran as [| | | | | | | | |? ? ? ? ? ? ? ? ? y answers ? ? b ? ? ?
    passed is_y found turned bound|]; subst.
  rewrite is_y found in has_a *; have [_ ?] := on_args _ _ _ _ fit passed.
  have [fit' ?] := on_turns _ _ _ _ fit turned.
  apply: (allows_binding bound (has_a b) (fits_with_locals fit fit')).
  by do 2![apply: bounded_plus => //]; apply: one_charge.
apply: yields_bind (analyse_source_correct _ _ _ _) _ => a on_e.
apply: yields_yield => env s f s' n fit ran.
inversion ran as [| | | | | | | | | |? ? ? ? ? ? l c is_l is_c]; subst.
have [? ?] := on_e _ _ (shaped_visible fit) is_l.
by rewrite is_c; apply: allows_going_on => //; apply: fits_new_table.
Qed.

End Statements.

(** * Calls *)

Lemma exits_dropped frame x v s n :
  exits x v [::] s n -> exits x v [::] (drop_frame frame s) n.
Proof. by case: x => // x [? /(fits_dropped (frame := frame))]. Qed.

Lemma analyse_proc_correct r frame constants formals args body room known :
  always (analyse_proc file instances call r frame constants
            (guess_formals formals args) body room known)
    (fun x => forall given s v s' n, guessed args given ->
       size formals = size given -> fits known [::] s ->
       proc_uses file instances calls r frame constants (zip formals given) body
         s (Returned v) s' n ->
       exits x v [::] (drop_frame frame s') n).
Proof.
apply: yields_bind (analyse_stmt_correct _ _ _ _ _) _ => e + .
move=> on_e; apply: yields_yield => given s v s' n /guessed_formals/[apply].
case=> values things /fits_no_locals/(fits_locals values) fit.
by move: on_e; rewrite /proc_uses /proc_scope things =>
  /(_ _ _ _ _ _ fit)/[apply]
  /exits_dropped.
Qed.

Local Notation thing_uses := (thing_uses own whole file instances calls).

Lemma analyse_declared_correct frame room at_ r x args known :
  always (analyse_declared own whole file instances call frame room at_ r x args
            known) (bounds_call (thing_uses frame) r (Declared x) args known).
Proof.
rewrite /analyse_declared.
case E: (lookup _ _) => [[answers | cs formals body
  | cs formals results body]|].
- apply: yields_bind (answer_shape_correct _ _) _ => a has_a.
  apply: yields_yield => from given s v s' n _ fit ran.
  inversion ran as [? ? ? ? ? found| | | | |]; subst; try congruence.
  by move: found; rewrite E => -[<-]; split=> //; apply: one_charge.
- apply: always_weaken (analyse_proc_correct _ _ _ _ _ _ _ _) _ => e on_e.
  move=> from given s v s' n is_given fit ran.
  inversion ran as [|? ? ? ? ? ? ? ? ? found arity inside| | | |]; subst;
    try congruence.
  by move: found arity inside; rewrite E => -[<- <- <-] ?; apply: on_e.
- apply: yields_bind (analyse_expr_correct _ _ _ _) _ => l on_l.
  apply: yields_bind (analyse_proc_correct _ _ _ _ _ _ _ _) _ => e on_e.
  apply: yields_yield => from given s v s' n is_given fit ran.
  inversion ran as [| |? ? ? ? ? ? ws ? ? ? ? found arity is_ws v_in inside|
    | |];
    subst; try congruence.
  move: found arity is_ws inside; rewrite E => -[<- <- <- <-] arity.
  have [/shaped_only values _] := guessed_formals is_given arity.
  case/(on_l _ _ values) => /has_member/(_ v_in) has_v _.
  move/(on_e _ _ _ _ _ is_given arity fit); case: (e) => // y [_ ? ?].
  by split=> //; apply/bounded_plus => //; apply: one_charge.
exact: yields_yield.
Qed.

Lemma analyse_oracle_correct frame room r i x args known :
  always (analyse_oracle own whole file instances table call frame room r i x
            args known)
    (bounds_call (thing_uses frame) r (OracleOf i x) args known).
Proof.
rewrite /analyse_oracle; case E: (oracle_at _ _) => [[inside o]|]; last first.
  by apply: yields_yield => > _ _ ran; inversion ran; congruence.
have on_domains := domains_at_correct E.
apply: yields_bind (analyse_stmt_correct _ _ _ _ _) _ => e on_e.
apply: yields_yield => from given s v s' n is_given /fits_no_locals fit ran.
inversion ran as [| | |? ? ? ? vs ? f ? ? found allowed body| |]; subst.
move: found allowed body; rewrite E => -[<- <-] allowed body.
apply/exits_charged/exits_dropped/exits_any/(on_e _ _ _ _ _ _ body).
  exact: most_charge_correct.
apply: fits_locals; last by rewrite /after_call; case: ifP.
exact/all_shaped_zip/(has_in_domains on_domains).
Qed.

Lemma analyse_thing_correct frame :
  bounds_calls (analyse_thing own whole file instances table call frame)
    (thing_uses frame).
Proof.
move=> room at_ r t args known; apply: yields_guard (guard_spend _ _) _ => _.
case: t => [x | c | i | i x].
- exact: analyse_declared_correct.
- apply: yields_yield => from given s v s' n _ fit ran.
  have has_v : has_shape (shape_at known (TableSlot c)) v.
    by apply: fit; inversion ran; subst; eexists; eassumption.
  inversion ran; subst; split=> //; try exact: one_charge.
  by apply: fits_new_entry fit; eassumption.
- by apply: yields_yield => > _ _ ran; inversion ran.
exact: analyse_oracle_correct.
Qed.

End Rules.

Lemma analyse_at_correct depth :
  bounds_calls (analyse_at own whole file instances table depth)
    (call_uses own whole file instances depth).
Proof.
elim: depth => [|depth IH]; last exact: (analyse_thing_correct IH).
by move=> *; apply: yields_yield.
Qed.

(** * Games and libraries *)

Variable room : Z.

Lemma analyse_body_correct i this known :
  always (analyse_body own whole file instances table room i this known)
    (fun x => forall s f s' n, fits known [::] s ->
       body_uses own whole file instances i this s f s' n ->
       exists v, exits x v [::] s' n).
Proof.
apply: yields_bind (analyse_stmt_correct (analyse_at_correct _) _ _ _ _ _) _.
move=> e on_e; apply: yields_yield => s f s' n /fits_no_locals fit ran.
eexists; apply/exits_any/(on_e _ _ _ _ _ _ ran)/fits_kept/fit.
by elim: (values_among _); constructor=> //; split=> //; apply: has_own_shape.
Qed.

Theorem analyse_instances_correct i this later known :
  always (analyse_instances own whole file instances table room i this later
            known)
    (fun most => forall s v n, fits known [::] s ->
       instances_use own whole file instances i this later s v n -> n <=: most).
Proof.
elim: later i this known => [|next later IH] i this known;
  (apply: yields_bind (analyse_body_correct _ _ _) _ => -[x|] on_body;
    last first).
1,3: apply: yields_yield => s v n fit ran; exfalso; inversion ran; subst;
  by edestruct on_body as [? []]; eassumption.
  case E: (is_library _); last first.
    apply: yields_yield => s v n fit ran.
    inversion ran as [|? ? ? ? _ body|]; subst; last congruence.
    by have [? []] := on_body _ _ _ _ fit body.
  apply: yields_bind (analyse_turns_correct (analyse_at_correct _) _ _ _ _ _) _.
  move=> t on_turns; apply: yields_yield => s v n fit ran.
  inversion ran as [| |? ? ? ? ? ? ? ? _ body turned]; subst; first congruence.
  have [? [_ /on_turns/(_ turned) [_ ?] ?]] := on_body _ _ _ _ fit body.
  by do 2![apply: bounded_plus => //]; apply: most_charge_correct.
apply: yields_bind (IH _ _ _) _ => rest on_rest.
apply: yields_yield => s v n fit ran.
inversion ran as [? ? ? ? ? ? ? ? body others| |]; subst.
have [? [_ /on_rest/(_ others) ? ?]] := on_body _ _ _ _ fit body.
exact: bounded_plus.
Qed.

End Analysis.

Theorem call_cost_correct file r at_ x args :
  yields (call_cost file r at_ x args)
    (fun most => forall given v n, guessed args given ->
       passed_uses r file x given v n -> n <=: most)
    (fun=> lookup x (callables_of file) = None).
Proof.
rewrite /call_cost; case: lookup => [c|]; last exact: yields_raise.
apply: yields_weaken (with_room_correct _) (fun _ => id) _ => // room.
apply: yields_bind (analyse_at_correct _ _ _ [::] _ _ _ _ _ _ _) _ => e on_e.
apply: yields_yield => given v n is_given [s].
by move/(on_e _ _ _ _ _ _ is_given fits_empty)/exits_amount.
Qed.
