(** Where a meaning does not fault, its total form has the same value.

<<
   extends_at x env ours == if env has the variable x, ours gives it that value
>> *)

From Coq Require Import ZArith.
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Syntax Induction Primitives Values Uses Meaning.
From Residua Require Import Readable Totals.

Set Implicit Arguments.
Unset Strict Implicit.

(** * Names and patterns *)

Lemma has_name_cat x l r : has_name x (l ++ r) = has_name x l || has_name x r.
Proof. exact: has_cat. Qed.

Lemma has_name_filter x (P : pred name) l :
  has_name x (filter P l) = P x && has_name x l.
Proof.
elim: l => [|y l IH] /=; first by rewrite andbF.
case kept: (P y) => /=; rewrite IH; case: String.eqb_spec => //= ->;
  by rewrite kept.
Qed.

Lemma lookup_cat (A : Type) x (l r : seq (name * A)) :
  lookup x (l ++ r) = if lookup x l is Some a then Some a else lookup x r.
Proof. by elim: l => //= -[y a] l ->; case: String.eqb. Qed.

Lemma lookup_filter (A : Type) x (P : pred name) (l : seq (name * A)) :
  lookup x [seq b <- l | P b.1] = if P x then lookup x l else None.
Proof.
elim: l => [|[y a] l IH] /=; first by case: ifP.
case kept: (P y) => /=; rewrite IH; case: String.eqb_spec => // ->;
  by rewrite kept.
Qed.

Lemma lookup_tabulate (A : Type) x (f : name -> A) l :
  lookup x [seq (y, f y) | y <- l] = if has_name x l then Some (f x) else None.
Proof. by elim: l => //= y l ->; case: String.eqb_spec => // ->. Qed.

Definition extends_at (x : name) (env ours : bindings) : Prop :=
  forall v, lookup x env = Some v -> or_empty (lookup x ours) = v.

Lemma extends_self x env : extends_at x env env. Proof. by move=> v ->. Qed.

Lemma extends_spread x p v env ours :
  has_name x (pattern_names p) \/ extends_at x env ours ->
  extends_at x (spread p v env) (spread p v ours).
Proof.
elim/pattern_nested_ind: p v env ours => [y||parts each] v env ours /=.
- by rewrite /extends_at /=; case: String.eqb => [_ ? [] | []].
- by case.
elim: each 0 env ours => [? ? ? [] // | p l IHp _ IH i env ours] /=.
rewrite has_name_cat => given; apply: IH.
by case: given => [/orP[]|]; auto.
Qed.

Lemma spreadP : forall p v env env',
  bind_pattern p v env = Some env' -> spread p v env = env'.
Proof.
fix IH 1 => -[x||parts] v env env' /=; [by case | by case |].
case: v => // l; rewrite -[in X in X -> _](drop0 l).
elim: parts 0 env => [|p parts IHparts] i env.
  by case: (drop i l) => // -[].
have [small|/drop_oversize-> //] := ltnP i (size l).
rewrite (drop_nth (VList [::]) small).
case bound: (bind_pattern p _ env) => [inner|] // /IHparts <-.
by rewrite (IH p _ _ _ bound).
Qed.

Lemma matchedP at_ p v env env' :
  matched at_ p v env = Ok env' -> spread p v env = env'.
Proof.
by rewrite /matched; case bound: bind_pattern => // -[<-]; apply: spreadP.
Qed.

Lemma as_truthP at_ o t : as_truth at_ o = Ok t -> o = Ok (of_bool t).
Proof. by case: o => // -[[|[]|]||] // [<-]. Qed.

Lemma as_listP at_ o l : as_list at_ o = Ok l -> o = Ok (VList l).
Proof. by case: o => // -[] // ? [<-]. Qed.

Lemma as_integerP at_ o n : as_integer at_ o = Ok n -> o = Ok (VInt n).
Proof. by case: o => // -[] // ? [<-]. Qed.

Lemma bind_formalsP (A : Type) at_ x formals (args : seq A) shown given :
  bind_formals at_ x formals args shown = Ok given -> zip formals args = given.
Proof. by rewrite /bind_formals; case: ifP => // _ []. Qed.

Lemma amongP at_ x l v w : among at_ x l v = Ok w -> v = w.
Proof. by rewrite /among; case: ifP => // _ []. Qed.

Lemma traverse_total (A C : Type) (f : A -> outcome C) g l r :
  List.Forall (fun a => forall c, f a = Ok c -> g a = c) l ->
  traverse f l = Ok r -> map g l = r.
Proof.
move=> each; elim: each r => [r [] //|a s first _ IH r] /=.
case: (f a) first => //= c /(_ c erefl)->.
by case: (traverse f s) IH => //= cs /(_ cs erefl)-> [].
Qed.

Lemma only_valuesP at_ x args vs :
  only_values at_ x args = Ok vs -> plain_values args = vs.
Proof.
rewrite /only_values; elim: args vs => [? [] //|[v|//] args IH vs] /=.
by case: traverse IH => //= ? /(_ _ erefl)-> [].
Qed.

(** * Expressions and declarations *)

Section Bodies.
Context {B : bodies}.

Definition extends_on (l : seq name) (env ours : bindings) : Prop :=
  forall x, has_name x l -> extends_at x env ours.

Lemma extends_cat l r env ours :
  extends_on (l ++ r) env ours ->
  extends_on l env ours /\ extends_on r env ours.
Proof.
by move=> all; split=> x in_x; apply: all; rewrite has_name_cat in_x ?orbT.
Qed.

Definition is_total (constants : bindings) (e : expr) : Prop :=
  forall env ours v, extends_on (free e) env ours ->
  value_of constants env e = Ok v -> total constants ours e = v.

Lemma total_extends constants e env ours v : extends_on (free e) env ours ->
  value_of constants env e = Ok v -> total constants ours e = v.
Proof.
have closed e' : is_total constants e' -> forall env v,
    value_of constants env e' = Ok v -> total constants env e' = v.
  by move=> IH env' v'; apply: IH => x _; apply: extends_self.
have on_all args env' ours' vs : List.Forall (is_total constants) args ->
    extends_on (flatten (map free args)) env' ours' ->
    traverse (value_of constants env') args = Ok vs ->
    map (total constants ours') args = vs.
  move=> each agree; apply: traverse_total.
  elim: each agree => //= a l IHa _ IH /extends_cat[first /IH].
  by constructor=> // c; apply: IHa.
move: env ours v; rewrite -/(is_total constants e); elim/expr_nested_ind: e =>
  [w|? x|? x|? op args IH|? c a b IHc IHa IHb|? member p source test IHm IHs IHt
  |? f xs body args /closed IHb IH
  |? f xs results body args /closed IHr /closed IHb IH] env ours v /=.
- by move=> _ [].
- move/(_ x); rewrite /= String.eqb_refl /extends_at => /(_ isT).
  by case: lookup => // w /(_ w erefl)-> [].
- by case: lookup => // ? _ [].
- move/(on_all _ _ _ _ IH); case: traverse => //= vs /(_ _ erefl)->.
  by rewrite /operate; case: primitive_function => // ? [].
- case/extends_cat=> on_c /extends_cat[on_a on_b].
  case tested: as_truth => [t|] //=.
  rewrite (IHc _ _ _ on_c (as_truthP tested)) truth_of_bool.
  by case: (t); [apply: IHa | apply: IHb].
- case/extends_cat=> on_source inside; case listed: as_list => [l|] //=.
  have {}inside w :
      extends_on (free member ++ free test) (spread p w env) (spread p w ours).
    move=> x is_free; apply: extends_spread; move: (inside x).
    by rewrite has_name_filter is_free; case: has_name; auto.
  rewrite (IHs _ _ _ on_source (as_listP listed)) /collect /= {listed}.
  case each: traverse => [parts|] //= [<-]; congr VList.
  elim: l parts each => [? [<-] //|w l IHl parts] /=.
  have /extends_cat[on_member on_test] := inside w.
  case bound: matched => [inner|] //=; rewrite -(matchedP bound).
  case tested: as_truth => [t|] //=.
  rewrite (IHt _ _ _ on_test (as_truthP tested)) truth_of_bool.
  case: (t) => /=; last by case: traverse IHl => //= ? /(_ _ erefl)-> [<-].
  case made: (value_of _ _ member) => [u|] //=.
  rewrite (IHm _ _ _ on_member made).
  by case: traverse IHl => //= ? /(_ _ erefl)-> [<-].
- move/(on_all _ _ _ _ IH); case: traverse => //= vs /(_ _ erefl)->.
  by case bound: bind_formals => //=; rewrite (bind_formalsP bound); apply: IHb.
move/(on_all _ _ _ _ IH); case: traverse => //= vs /(_ _ erefl)->.
case bound: bind_formals => [inner|] //=; rewrite (bind_formalsP bound).
case listed: as_list => [l|] //=; rewrite (IHr _ _ (as_listP listed)).
move: (value_of _ _ body) (total _ _ body) (IHb inner) => o w.
by case: (B) => [? _ /amongP //|]; case: o => //= u /(_ u erefl)-> /amongP.
Qed.

Lemma totalP constants e env v :
  value_of constants env e = Ok v -> total constants env e = v.
Proof. by apply: total_extends => x _; apply: extends_self. Qed.

Lemma for_all_paramsP settings declared start K file :
  for_all_params declared start K ->
  load_from settings start declared = Ok file -> K file.
Proof.
elim: declared start => [? ? [<-] //|d declared IH [cs ats ps gs]].
case: d => /= [_ x e|_ x e|? e|? x e|_ x ? ?|_ x ? ? ?|? x ?]; try exact: IH.
- move=> all; case: lookup => [v|] /=; first exact: IH.
  by case: value_of => //= v; apply: IH.
- by case made: value_of => [v|] //=; rewrite (totalP made); apply: IH.
- case tested: as_truth => [[]|] //=.
  by rewrite (totalP (as_truthP tested)) => /(_ isT); apply: IH.
case listed: as_list => [l|] //=; rewrite (totalP (as_listP listed)) /=.
by case: (l) => // ? ?; case: lookup => //=; apply: IH.
Qed.

Lemma total_boundP (R : realFieldType) constants b (x : R) :
  bound_of constants b = Ok x -> total_bound constants b = x.
Proof.
elim: b x => [? e|? op a IHa b IHb|? a IHa n|? test a IHa b IHb] x /=.
- by case whole: as_integer => //= -[<-]; rewrite (totalP (as_integerP whole)).
- case: bound_of IHa => //= y /(_ y erefl)->.
  case: bound_of IHb => //= z /(_ z erefl)->.
  by case: op; try case: ifP => // _; case.
- case: bound_of IHa => //= y /(_ y erefl)->.
  case whole: as_integer => //=; rewrite (totalP (as_integerP whole)).
  by case: ifP => // _ [].
case tested: as_truth => [t|] //=.
by rewrite (totalP (as_truthP tested)) truth_of_bool; case: (t); auto.
Qed.

(** * Uses *)

Variable file : loaded.

Lemma total_pass_extends constants env ours things e a :
    (named_thing file constants things e = None ->
     extends_on (free e) env ours) ->
  pass file constants env things e = Ok a ->
  total_pass file constants ours things e = a.
Proof.
rewrite /pass /total_pass -/(named_thing file constants things e).
case: named_thing => [t _ [] //|/(_ erefl) agree].
by case made: value_of => //= -[<-]; rewrite (total_extends agree made).
Qed.

Lemma total_oracleP constants env o ready :
  prepare_oracle constants env o = Ok ready ->
  total_oracle constants env o = ready.
Proof.
rewrite /prepare_oracle /total_oracle; case listed: traverse => [ds|] //=.
rewrite (traverse_total _ listed); last first.
  by apply: Forall_all => a l /as_listP/totalP->.
case: oracle_limit => [e|[] //] /=; case whole: as_integer => //=.
by rewrite (totalP (as_integerP whole)); case: ifP => // _ [].
Qed.

Definition links_like (link : linker) (ours : total_linker) : Prop :=
  forall constants outer a made result,
  link constants outer a made = Ok result ->
  ours constants outer a made = result.

Lemma total_instantiateP link ours constants outer at_ x args made result :
    links_like link ours ->
  instantiate file link constants outer at_ x args made = Ok result ->
  total_instantiate file ours constants outer x args made = result.
Proof.
move=> like; have on_all cs given l : forall before r,
    link_all (link cs given) l before = Ok r ->
    total_all (ours cs given) l before = r.
  elim: l => [? ? [] //|a l IH before r] /=.
  case first: link => //=; rewrite (like _ _ _ _ _ first).
  by case rest: link_all => //= -[<-]; rewrite (IH _ _ rest).
rewrite /instantiate /total_instantiate; case: lookup => //= g.
case actuals: link_all => //=; rewrite (on_all _ _ _ _ _ actuals).
case bound: bind_formals => //=; rewrite (bind_formalsP bound).
case imports: link_all => //=; rewrite (on_all _ _ _ _ _ imports).
case oracles: traverse => //= -[<-]; rewrite (traverse_total _ oracles) //.
by apply: Forall_all => o; apply: total_oracleP.
Qed.

Lemma total_linkP depth : links_like (link file depth) (total_link file depth).
Proof.
have given cs env things e (made : seq instance) result :
    (v <-? pass file cs env things e ;; Ok (v, made)) = Ok result ->
    (total_pass file cs env things e, made) = result.
  case passes: (pass file _ _ _ _) => //= -[<-]; congr pair.
  by apply: total_pass_extends passes => _ x _; apply: extends_self.
elim: depth => [|depth IH] cs outer [e|at_ x args] made result /=;
  [exact: given | by case: ifP => // _ [] | exact: given |].
case: ifP => [_ [] //|_]; case linked: instantiate => //= -[<-].
by rewrite (total_instantiateP IH linked).
Qed.

Lemma total_instancesP use instances :
  instances_of file use = Ok instances -> total_instances file use = instances.
Proof. exact/total_instantiateP/total_linkP. Qed.

End Bodies.
