(** The cost analysis bounds every run.

<<
        allows e f n == the effect e allows the ending f at the amount n
  analyses u known e == e allows whatever u does from variables so shaped
>> *)

From Coq Require Import ZArith String List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Syntax Induction Primitives Values Resources Cost.
From Residua Require Import Budget TailLists Expressions Liveness Folding
  Shapes.
From Residua Require Import CostAnalysis Jobs ListFacts OperatorsCorrect.
From Residua Require Import ExpressionsCorrect LivenessCorrect FoldingCorrect.
From Residua Require Import PlanningCorrect CheckerCorrect ShapesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Local Notation always j P := (yields j P (fun=> False)).

Definition exits {A : Type} (P : A -> Prop) (n : Z)
    (exit : option (A * amount)) : Prop :=
  if exit is Some x then P x.1 /\ n <=: x.2 else False.

Definition allows (e : effect) (f : flow) (n : Z) : Prop :=
  match f with
  | Next env => exits (shaped^~ env) n (goes_on e)
  | Returned v => exits (has_shape^~ v) n (gives_back e)
  end.

Definition analyses (u : bindings -> usage flow) (known : shapes) (e : effect) :
    Prop :=
  forall env f n, shaped known env -> u env f n -> allows e f n.

Lemma allows_either a b f n : allows a f n \/ allows b f n ->
    allows (either_effect a b) f n.
Proof.
have merged A (P : A -> Prop) join x y :
  (forall s t, P s \/ P t -> P (join s t)) ->
    exits P n x \/ exits P n y -> exits P n (merge_exits join x y).
  move=> joined; case: x y => [x|] [y|] /=; try tauto.
  by move=> which; split; [apply: joined | apply: bounded_larger]; tauto.
by case: f => [env|v]; apply: merged => *;
  [apply: shaped_either | apply: has_either].
Qed.

Lemma allows_charged m a e f n : m <=: a -> allows e f n ->
    allows (charged a e) f (m + n).
Proof.
by case: e f => [[x|] [y|]] [env|v] //= ? [? ?]; split=> //;
  apply: bounded_plus.
Qed.

Lemma followed_by_correct first next u :
  (forall known, always (next known) (analyses u known)) ->
  always (followed_by first next) (fun e => forall f m f' n,
    allows first f m -> use_unless_returned u f f' n -> allows e f' (m + n)).
Proof.
move=> each; rewrite /followed_by; case E: (goes_on first) => [exit|].
  apply: yields_bind (each _) _ => later analysed; apply: yields_yield.
  move=> [env|v] m f' n /=; last by move=> ? [[<-] ->]; rewrite Z.add_0_r;
    apply: allows_either; left.
  by rewrite E => -[? ?] ?; apply: allows_either; right;
    apply: allows_charged => //; apply: analysed; eassumption.
by apply: yields_yield => -[env|v] m f' n /=; rewrite ?E // => ? [[<-] ->];
  rewrite Z.add_0_r.
Qed.

Lemma known_truthP s v b : has_shape s v -> known_truth s = Some b ->
    to_bool v = Some b.
Proof.
by rewrite /known_truth => /has_exact;
  case: (exact_value s) => // w /(_ w erefl)->; rewrite read_truthE.
Qed.

Lemma as_truth_ok at_ o t : as_truth at_ o = Ok t -> exists2 v, o = Ok v &
    to_bool v = Some t.
Proof.
by case: o => // v; rewrite /as_truth /=; case E: (to_bool v) => // -[<-];
  exists v.
Qed.

Lemma as_list_ok at_ o l : as_list at_ o = Ok l -> o = Ok (VList l).
Proof. by case: o => // -[] // ? [->]. Qed.

Lemma worth_computingP op args vs ws :
  Forall2 has_shape args vs -> worth_computing op args = Some ws -> vs = ws.
Proof.
rewrite /worth_computing selectE !count_membersE => each; case: ifP => // _.
case: Z.eqb_spec => // /Nat2Z.inj all_exact [<-].
elim: each all_exact => //= a v l vs' has_v _ IH.
case E: (exact_value a) => [w|] /=; first by case=> /IH->;
  rewrite (has_exact has_v E).
by rewrite size_pmap => too_many; have :=
  count_size exact_value l; rewrite too_many ltnn.
Qed.

Lemma result_shape_correct at_ op args : always (result_shape at_ op args)
  (fun s => forall vs v, Forall2 has_shape args vs -> primitive_function op vs =
    Some v -> has_shape s v).
Proof.
rewrite /result_shape; case E: (worth_computing op args) => [ws|]; last first.
  by apply: yields_yield => vs v; apply: has_shape_after.
have applied := computes_apply_primitive (@sound_bare_scope [::]) at_ op ws.
apply: yields_bind (yields_attempt _ applied) _ => -[w /(_ w erefl) is_w | _];
  apply: yields_yield => //.
by move=> vs v /worth_computingP/(_ E)-> is_v; move: is_w;
  rewrite is_v => -[->]; apply: has_own_shape.
Qed.

Section Analysis.
Variable r : resource.

Section Body.
Variable constants : bindings.
Local Notation value_of := (value_of constants).
Local Notation expr_cost := (expr_cost r constants).
Local Notation analyse_expr := (analyse_expr r constants).

Definition describes_expr (known : shapes) (e : expr) (a : shape * amount) :
    Prop :=
  forall env v, shaped known env -> value_of env e = Ok v ->
  has_shape a.1 v /\ expr_cost env e <=: a.2.

Lemma describes_args known args parts env vs :
  Forall2 (describes_expr known) args parts -> shaped known env ->
  traverse (value_of env) args = Ok vs ->
  Forall2 has_shape (map_members fst parts) vs /\
  add_up (expr_cost env) args <=: total_amount parts.
Proof.
move=> each fits; rewrite map_membersE /total_amount -[add_up _ _]Z.add_0_l.
have : 0 <=: Some 0 by []; elim: each vs (0) (Some 0) =>
  [|e a es ps described _ IH] vs n so_far /= ?.
  by case=> <-; rewrite Z.add_0_r; split.
case E: (value_of env e) => [v|] //=;
  case: (traverse _ es) IH => //= ws IH [<-].
have [? cheap] := described _ _ fits E; rewrite Z.add_assoc.
have [| ? ?] := IH ws (n + expr_cost env e) (plus so_far a.2) _ erefl;
  first exact: bounded_plus.
by split=> //; constructor.
Qed.

Lemma traverse_ok (B : eqType) (f : value -> outcome B) l bs : traverse f l =
    Ok bs ->
  [/\ size bs = size l, forall w, w \in l -> exists b, f w = Ok b
    & forall b, b \in bs -> exists2 w, w \in l & f w = Ok b].
Proof.
elim: l bs => [? [<-] // | w l IHl bs] /=; case E: (f w) => [b|] //=.
case: (traverse f l) IHl => //= cs /(_ cs erefl) [<- each back] [<-].
split=> // [u /predU1P[-> | /each //] | c /predU1P[-> | /back[u u_in ?]]];
  first by exists b.
  by exists w; rewrite ?mem_head.
by exists u; rewrite // inE u_in orbT.
Qed.

Lemma describes_collect known at_ member p source test l t m :
  let inner := bind_shape p (member_shape l.1) known in
  describes_expr known source l -> describes_expr inner test t ->
    describes_expr inner member m ->
  describes_expr known (Collect at_ member p source test)
    (if l.1 is ListOf n _ then ListOf n m.1 else Anything,
     plus l.2 (times (longest l.1) (plus t.2 (larger (Some 0) m.2)))).
Proof.
move=> inner on_source on_test on_member env v fits /=.
case E: (as_list _ _) => [ws|] //=; have is_ws := as_list_ok E; rewrite is_ws.
have [has_ws cheap] := on_source _ _ fits is_ws.
set part := fun w : value => if_ok _ _; set cost := fun w : value => _.
case T: (traverse part ws) => [parts|] //= [<-]; have [same_size each back] :=
  traverse_ok T.
have one w vs : w \in ws -> part w = Ok vs ->
    [/\ (size vs <= 1)%N, forall u, u \in vs -> has_shape m.1 u
      & cost w <=: plus t.2 (larger (Some 0) m.2)].
  move=> /(has_member_shape has_ws) has_w; rewrite /part /cost /matched.
  case B: (bind_pattern p w env) => [env'|] //=; have fits' :=
    shaped_bind has_w fits B.
  case C: (as_truth _ _) => [b|] //=; have [u /(on_test _ _ fits') [_ ?] _] :=
    as_truth_ok C.
  case: b {C}; last first.
    by case=> <-; split=> //;
      apply/bounded_plus/(@bounded_larger 0 (Some 0)) => //; left.
  case V: (value_of env' member) => [x|] //= [<-]; have [? ?] :=
    on_member _ _ fits' V.
  split=> // [y /[!inE] /eqP-> //|].
  by apply/bounded_plus/(@bounded_larger _ (Some 0)) => //; right.
split; last first.
  apply/bounded_plus/bounded_add_up => //; first exact: has_longest has_ws.
  by move=> w /[dup] w_in /each[vs /(one _ _ w_in)[]].
case: (l.1) has_ws => // n s [short _];
  split=> [|u /flattenP[vs /back[w /one/[apply] -[_ ? _]]]]; auto.
apply: Z.le_trans short; apply/inj_le/leP; rewrite -same_size.
have : all (fun vs : seq value => size vs <= 1)%N parts by apply/allP =>
  vs /back[w /one/[apply] -[]].
by elim: (parts) => //= vs ps IH /andP[? /IH ?];
  rewrite size_cat -add1n leq_add.
Qed.

Lemma analyse_expr_correct known e :
  always (analyse_expr known e) (describes_expr known e).
Proof.
elim/expr_nested_ind: e known => [v | at_ x | at_ x | at_ op args IHargs
  | at_ test yes no IHtest IHyes IHno
    | at_ member p source test IHmember IHsource IHtest] known.
- by apply: yields_yield => env _ _ [<-]; split=> //; apply: has_own_shape.
- by apply: yields_yield => env v /(_ x) /=;
    case: (lookup x env) => // w fits [<-]; split=> //; apply: fits.
- apply: yields_guard (guard_spend _ _) _ => _;
    apply: yields_yield => env v _ /=.
  by case: (lookup x constants) => // w [<-]; split;
    [apply: has_own_shape | lia].
- have each := Forall_impl _ (fun e
    (IH : forall k, always (analyse_expr k e) _) => IH known) IHargs.
  apply: yields_bind (yields_map_job each) _ => parts described.
  apply: yields_bind (result_shape_correct _ _ _) _ => s result;
    apply: yields_yield.
  move=> env v fits is_v; cbn [Cost.expr_cost fst snd]; rewrite is_v;
    move: is_v; cbn [Values.value_of].
  case T: (traverse _ _) => [vs|] //; cbn [if_ok];
    case P: (primitive_function op vs) => [w|] // [<-].
  have [has_vs cheap] := describes_args described fits T; have has_w :=
    result _ _ has_vs P.
  split=> //; apply: bounded_plus; first by apply: bounded_plus => //=; lia.
  apply: bounded_times (has_longest has_w); last by rewrite /=; lia.
  by case: (r) => //=; case: (generates op).
- apply: yields_bind (IHtest _) _ => t on_test;
    apply: yields_bind (IHyes _) _ => a on_yes.
  apply: yields_bind (IHno _) _ => b on_no;
    apply: yields_yield => env v fits /=.
  case C: (as_truth _ _) => [c|] //= is_v.
  have [u /(on_test _ _ fits) [/known_truthP decided cheap] is_c] :=
    as_truth_ok C.
  case: (known_truth t.1) decided => [d /(_ d erefl) | _].
    by rewrite is_c => -[<-]; case: c is_v {C is_c} =>
      [/on_yes | /on_no] [] // ? ?;
      split=> //; apply: bounded_plus.
  by case: c is_v {C is_c} => [/on_yes | /on_no] [] // ? ?;
    (split; [apply: has_either | apply/bounded_plus/bounded_larger]); auto.
apply: yields_bind (IHsource _) _ => l ?; apply: yields_bind (IHtest _) _ =>
  t ?.
by apply: yields_bind (IHmember _) _ => m ?;
  apply/yields_yield/describes_collect.
Qed.

Lemma analyse_args_correct known args :
  always (map_job (analyse_expr known) args)
    (Forall2 (describes_expr known) args).
Proof. exact/yields_map_job/Forall_all/analyse_expr_correct. Qed.

Lemma analyse_source_correct known e :
  always (analyse_source r constants known e)
  (fun a => forall env v, shaped known env -> value_of env e = Ok v ->
     has_shape a.1 v /\ source_cost r constants env e <=: a.2).
Proof.
apply: yields_bind (analyse_expr_correct _ _) _ => l described;
  rewrite /source_cost.
case E: (sampled_directly e) => [args|]; last exact: yields_yield.
apply: yields_bind (analyse_args_correct _ _) _ => parts each.
apply: yields_yield => env v fits is_v; split;
  first by case: (described _ _ fits is_v).
have [at_ [op is_e]] : exists at_ op, e = Apply at_ op args.
  by case: (e) E => // at_ op args' /=; case: op => // [[] // | |] [->];
    do 2!eexists.
move: is_v; rewrite is_e /=; case T: (traverse _ _) => [vs|] // _.
by case: (describes_args each fits T).
Qed.

Section Loops.
Variables (round : shapes -> job effect) (usage_of : value -> bindings ->
  usage flow).
Variable member : shape.
Hypothesis round_correct : forall known, always (round known)
  (fun e => forall v, has_shape member v -> analyses (usage_of v) known e).

Definition loop_usage (rounds : amount) (env : bindings) : usage flow :=
  fun f n =>
  exists l, [/\ length_of l <=: rounds, forall v, v \in l -> has_shape member v
              & use_each usage_of l env f n].

Lemma unrolled_correct rounds known : always (unrolled round rounds known)
  (analyses (loop_usage (Some (Z.of_nat (size rounds)))) known).
Proof.
elim: rounds known => [|u rounds IH] known.
  by apply: yields_yield => env f n ? [[|? ?] [// _ _ [[<-] ->]]].
apply: yields_bind (round_correct _) _ => first on_first.
apply: yields_bind (followed_by_correct _ IH) _ => longer on_longer.
apply: yields_yield => env f n fits [[|v l] [short members]].
  by case=> -[<-] ->; apply: allows_either; left.
case=> f1 [n1 [n2 [used later ->]]]; apply: allows_either; right.
apply: (on_longer f1); first exact: on_first (members _ (mem_head _ _)) _ _ _
  fits used.
case: f1 later {used} => // env' later; exists l; split=> // [|w w_in].
  by move: short; rewrite /bounded /length_of ![size (_ :: _)]/=; lia.
by apply: members; rewrite inE w_in orbT.
Qed.

Variable changing : seq name.
Hypothesis keeps_others : forall v env env' n x, usage_of v env (Next env') n ->
  ~~ among changing x -> lookup x env' = lookup x env.

Lemma multiplied_correct rounds known :
  always (multiplied round changing rounds known)
    (analyses (loop_usage rounds) known).
Proof.
rewrite /multiplied; set vague := (_ ++ known)%list.
have vagueE x : shape_in vague x = if among changing x then Anything
  else shape_in known x.
  by rewrite /vague /shape_in; elim: (changing) => //= y l IH; case: String.eqb.
apply: yields_bind (round_correct _) _ => one on_one; apply: yields_yield.
set each := if goes_on one is Some _ then _ else _.
move=> env f n fits [l [short members used]].
have {}fits : shaped vague env by move=> x v /fits; rewrite vagueE; case: ifP.
suff [k [m [k_ge0 m_le]]] : exists k m, [/\ 0 <= k, m <=: each &
    if f is Next env' then [/\ shaped vague env', k <= length_of l & n <= k * m]
    else exists2 last, allows one f last & k <= length_of l + -1 /\
      n <= k * m + last].
  case: f {used} => [env' [? k_le n_le] | v [last /= allowed [k_le n_le]]].
    by split=> //; apply/(bounded_le n_le)/bounded_times => //;
      apply: bounded_le short.
  case: (gives_back one) allowed => //= back [? ?]; split=> //.
  apply/(bounded_le n_le)/bounded_plus => //; apply: bounded_times => //.
  exact/(bounded_le k_le)/bounded_plus.
have some_m : odflt 0 each <=: each by case: (each) => //= ?; lia.
elim: l env n fits members used {short} => [|v l IHl] env n fits members.
  by case=> -[<-] ->; exists 0, (odflt 0 each).
case=> f1 [n1 [n2 [used later ->]]].
have allowed := on_one _ (members _ (mem_head _ _)) _ _ _ fits used.
have longer : length_of (v :: l) = length_of l + 1 /\ 0 <= length_of l.
  by rewrite /length_of [size (_ :: _)]/=; lia.
case: f1 used later allowed => [env' | w] used; last first.
  by case=> -[<-] -> ?; exists 0, (odflt 0 each); split=> //; exists n1 => //;
    lia.
move=> /IHl[x u | u u_in | k [m [k_ge0 m_le rest]]] => [|| allowed].
- rewrite vagueE; case: ifPn => // stays; rewrite (keeps_others used stays) =>
    /fits.
  by rewrite vagueE (negPf stays).
- by apply: members; rewrite inE u_in orbT.
have n1_le : n1 <=: each by move: allowed; rewrite /each /=;
  case: (goes_on one) => // ? [].
have grow := Z.mul_le_mono_nonneg_l m (Z.max m n1) k k_ge0 (Z.le_max_l _ _).
exists (k + 1), (Z.max m n1); split; [lia | by case: (each) m_le n1_le => //= ?;
  lia |].
by case: (f) rest => [? [? ? ?] | ? [last ? ?]]; [split | exists last] => //;
  lia.
Qed.

Lemma analyse_loop_correct rounds known :
  always (analyse_loop round changing rounds known)
    (analyses (loop_usage rounds) known).
Proof.
rewrite /analyse_loop; case: rounds => [n|]; last exact: multiplied_correct.
case: Z.leb_spec => [few | _]; last exact: multiplied_correct.
apply: yields_weaken (unrolled_correct _ _) _ (fun=> id) =>
  e analysed env f k fits [l [short ? ?]].
apply: analysed fits _; exists l; split=> //; move: few short.
rewrite first_membersE count_membersE /bounded; move: most_rounds => all few.
by rewrite size_takel; [| apply/leP]; lia.
Qed.

End Loops.

Variable callees : seq (name * analyser).
Variable usages : seq (name * (seq value -> usage value)).
Local Notation stmt_usage := (stmt_usage r constants usages).

Lemma matched_keeps at_ p v env env' x : matched at_ p v env = Ok env' ->
  ~~ among (bound_by p) x -> lookup x env' = lookup x env.
Proof.
rewrite /matched; case: (bind_patternP p v) => [-> // | [new keys ->]] [<-].
by rewrite lookup_cat keys => /negPf->.
Qed.

Lemma use_bindingP at_ p env v f n : use_binding at_ p env v f n ->
  exists env', [/\ matched at_ p v env = Ok env', f = Next env' & n = 0].
Proof.
by rewrite /use_binding; case: (matched _ _ _ _) => [env'|?] [] // [<-] ->;
  exists env'.
Qed.

Lemma usage_keeps s env env' n x : stmt_usage s env (Next env') n ->
  ~~ among (assigned s) x -> lookup x env' = lookup x env.
Proof.
have bound at_ p e v e' k : use_binding at_ p e v (Next e') k ->
    ~~ among (bound_by p) x -> lookup x e' = lookup x e.
  by case/use_bindingP=> ? [/matched_keeps keeps [->] _]; apply: keeps.
elim: s env env' n => [| a IHa b IHb | at_ p e | at_ p e | at_ p y args
  | at_ test a IHa b IHb | at_ p e body IHbody | at_ e] env env' n /=;
    rewrite ?among_cat.
- by case=> -[->].
- case=> -[mid|v] [? [? [first next _]]]; last by case: next.
  by case/norP=> ? ?; rewrite (IHb _ _ _ next) // (IHa _ _ _ first).
- by case=> ? [? [? [_ /bound]]].
- by case=> ? [? [? [_ [? [? [? [_ /bound]]]]]]].
- by case=> ? [? [? [_ [? [? [? [_ /bound]]]]]]].
- by case=> -[] [? [? [_ used _]]] /norP[? ?];
    [apply: IHa used _ | apply: IHb used _].
- case=> l [? [k [_ used _]]] /norP[unbound unassigned].
  elim: l env k used => [? ? [[->]] //
    | v l IHl env k [[mid|w] [? [? [used later _]]]]]; last by case: later.
  case: used => inner [? [? [[/matched_keeps keeps _] /IHbody kept _]]].
  by rewrite (IHl _ _ later) kept // keeps.
by case: (value_of env e) => ? [].
Qed.

Definition bounds_calls (callee : analyser) (u : seq value -> usage value) :
    Prop :=
  forall args, always (callee args) (fun result => forall vs v n,
    Forall2 has_shape args vs \/ args = [::] -> u vs v n ->
      exits (has_shape^~ v) n result).

Hypothesis callees_bound : related bounds_calls callees usages.

Lemma allows_binding at_ p s v known env f m n a : shaped known env ->
    has_shape s v -> m <=: a ->
  use_binding at_ p env v f n ->
    allows (going_on (bind_shape p s known) a) f (m + n).
Proof.
move=> fits has_v ? /use_bindingP[env' [bound -> ->]]; rewrite Z.add_0_r;
  split=> //.
by apply: (shaped_bind has_v fits); move: bound; rewrite /matched;
  case: (bind_pattern _ _ _) => // ? [->].
Qed.

Theorem analyse_stmt_correct s known :
  always (analyse_stmt r constants callees s known)
    (analyses (stmt_usage s) known).
Proof.
elim: s known => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ test a IHa b IHb | at_ p e body IHbody | at_ e] known.
- by apply: yields_yield => env f n ? [[<-] ->].
- apply: yields_bind (IHa _) _ => first on_first.
  apply: yields_weaken (followed_by_correct _ IHb) _ (fun=> id) =>
    whole on_whole env f n fits.
  by case=> f1 [n1 [n2 [/(on_first _ _ _ fits) ? ? ->]]]; apply: on_whole;
    eassumption.
- apply: yields_bind (analyse_expr_correct _ _) _ => a described.
  apply: yields_yield => env f n fits
    [v [? [? [[/(described _ _ fits) [has_v ?] ->] bound ->]]]].
  exact: allows_binding has_v _ bound.
- apply: yields_bind (analyse_source_correct _ _) _ => a described.
  apply: yields_yield => env f n fits
    [l [? [? [[/as_list_ok/(described _ _ fits) [has_l ?] ->]]]]].
  case=> v [? [? [[v_in ->] bound ->]]] ->; rewrite Z.add_assoc.
  by apply: allows_binding fits (has_member_shape has_l v_in) _ bound;
    apply: bounded_plus => //=; lia.
- apply: yields_guard (guard_spend _ _) _ => _.
  apply: yields_bind (analyse_args_correct _ _) _ => parts described;
    move: (callees_bound x).
  case: (lookup x callees) => [callee|]; case found: (lookup x usages) =>
    [u|] // bounding; last first.
    by apply: yields_yield => env f n _ /=;
      rewrite found => -[? [? [? [_ [? [? [? []]]]]]]].
  apply: yields_bind (bounding _) _ => result on_result;
    apply: yields_yield => env f n fits.
  case=> vs [? [? [[/(describes_args described fits) [has_vs ?] ->]]]];
    rewrite found.
  case=> v [? [? [/(on_result _ _ _ (or_introl has_vs)) exited bound ->]]] ->;
    rewrite Z.add_assoc.
  case: (result) exited => // back [has_v ?].
  by apply: allows_binding fits has_v _ bound; apply: bounded_plus.
- apply: yields_bind (analyse_expr_correct _ _) _ => t on_test.
  apply: yields_bind (IHa _) _ => yes on_yes; apply: yields_bind (IHb _) _ =>
    no on_no.
  apply: yields_yield => env f n fits
    [c [? [k [[/as_truth_ok[u is_u is_c] ->] used ->]]]].
  have [/known_truthP decided ?] :=
    on_test _ _ fits is_u; apply: allows_charged => //.
  have allowed : allows (if c then yes else no) f k.
    by case: (c) used; [apply: on_yes | apply: on_no].
  case: (known_truth t.1) decided => [d /(_ d erefl) | _];
    first by rewrite is_c => -[<-].
  by apply: allows_either; case: (c) allowed; auto.
- apply: yields_bind (analyse_expr_correct _ _) _ => l described.
  pose round v env := and_use (costing (matched at_ p v env) 0)
    (stmt_usage body).
  apply: yields_bind (@analyse_loop_correct _ round
    (member_shape l.1) _ _ _ _ _) _.
  + move=> now; apply: yields_guard (guard_spend _ _) _ => _.
    apply: yields_weaken (IHbody _) _ (fun=> id) =>
      one on_one v has_v env f n fits.
    case=> env' [? [? [[bound ->] used ->]]]; apply: on_one used;
      apply: (shaped_bind has_v fits).
    by move: bound; rewrite /matched; case: (bind_pattern _ _ _) => // ? [->].
  + move=> v env env' n x [inner
      [? [? [[/matched_keeps keeps _] /usage_keeps kept _]]]].
    by rewrite /= among_cat => /norP[? ?]; rewrite kept // keeps.
  move=> loop on_loop; apply: yields_yield => env f n fits.
  case=> ws [? [? [[/as_list_ok/(described _ _ fits) [has_ws ?] ->] used ->]]].
  apply: allows_charged => //; apply: on_loop fits _; exists ws; split=> //.
    exact: has_longest has_ws.
  by move=> w; apply: has_member_shape.
apply: yields_bind (analyse_expr_correct _ _) _ => a described.
apply: yields_yield => env f n fits /=; case E: (value_of env e) =>
  [v|] [] // [<-] ->.
exact: described E.
Qed.

End Body.

Lemma analysers_correct callables :
  related bounds_calls (analysers_of r callables) (usages_of r callables).
Proof.
elim: callables => // -[x c] earlier IH; apply: related_cons => // args.
case: c => [answers | constants formals body].
  apply: yields_yield => vs v n _ [v_in ->]; split; last by rewrite /=; lia.
  exact: has_member_shape (has_own_shape _) v_in.
apply: yields_bind (analyse_stmt_correct _ IH _ _) _ => whole analysed.
apply: yields_yield => vs v n given [_ used]; apply: (analysed _ _ _ _ used).
case: given => [each | ->]; last by case: (formals).
elim: each (formals) => [[] // | a w ? ? has_w _ rest [|y l] //] z u;
  rewrite /shape_in /=.
by case: String.eqb; [case=> <- | apply: rest].
Qed.

End Analysis.

Theorem proc_cost_correct (R : realFieldType) f s r at_ x : sound_session (R :=
  R) f s ->
  yields (proc_cost s r at_ x)
    (fun bound => forall args v n, uses r f x args v n -> n <=: bound)
    (fun e => lookup x (usages_of r (callables_of f)) = None).
Proof.
case=> -[_ _ same_sources _] _; rewrite /proc_cost /uses same_sources.
move: (analysers_correct r (callables_of f) x).
case: (lookup _ (analysers_of _ _)) (lookup _ (usages_of _ _)) =>
  [callee|] [u|] // bounding; last exact: yields_raise.
apply: (yields_then (bounding [::])) => // result on_result.
apply: yields_yield => args v n [_ [<-] /(on_result _ _ _ (or_intror erefl))].
by case: (result) => // back [].
Qed.
