(** The reading of an expression has its value, and needs exactly that it does
    not fault. The invariant: the facts are true, each variable in sight means
    its value, and the free symbol is the first that has no value.

<<
   reads_round E round test == round reads the test and the member for any term
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Values Terms Effort.
From Residua Require Import Binders Translation Simplifier Reading TermMeaning.
From Residua Require Import TermFacts BindersCorrect SortsCorrect.
From Residua Require Import SimplifierCorrect.
From Residua Require Import TranslationCorrect Symbols Needs.

Set Implicit Arguments.
Unset Strict Implicit.

Local Arguments Z.of_nat : simpl never.

(** * Needs of every member *)

Lemma for_all_membersE w rho v source needs :
  all_true w rho (map needed (List.map (for_all_members v source) needs)) =
  all (fun x => all_true w (updated rho v x) (map needed needs))
    (list_in (denote w rho source)).
Proof.
elim: needs => [|n l IH]; first by rewrite all_predT.
rewrite [RHS]all_predI -IH; congr andb; rewrite /for_all_members /needed.
rewrite -/(needed n); move: (each_of_symbol _ _ _ _)
  (each_of_symbolE w rho v no (negation (needed n)) source) => t /= ->.
rewrite truth_of_bool /length_of /= size_map.
by elim: (list_in _) => //= x r <-; rewrite truth_of_bool; case: truth.
Qed.

Section Reading.
Variables (w : model) (th : theory).
Hypothesis th_valid : valid_theory th.

(** * Patterns *)

Lemma read_patternP E facts at_ (rel : named_terms -> bindings -> Prop) p :
    facts_hold w E facts ->
    (forall x t v l r, means w E t v -> rel l r ->
       rel ((x, t) :: l) ((x, v) :: r)) ->
  forall t v env bs, means w E t v -> rel env bs ->
  reads w E (read_pattern th facts at_ p t env) (matched at_ p v bs) rel.
Proof.
move=> ok rel_cons; elim/pattern_nested_ind: p => [x | | parts IH] t v env bs.
- by move=> on_t on_env; apply/reads_surely/rel_cons.
- by move=> _; apply: reads_surely.
move=> on_t on_env; rewrite [read_pattern _ _ _ _ _ _]/=.
apply: reads_needing (formed1P th_valid ok _ on_t) _.
rewrite truth_both /matched; case: v on_t => // l on_t.
rewrite [truth _ && _]/= truth_of_bool eq_VInt of_countE /length_of; seqs.
move: [:: VList l] => shown; case: Z.eqb_spec => [/Nat2Z.inj sizes | sizes].
  rewrite -[in bind_pattern _ _ _](drop0 l) -[Z0]/(Z.of_nat 0).
  rewrite -[size parts]add0n in sizes.
  elim: IH 0 env bs on_env sizes => [|p r on_p _ IH] i env bs on_env sizes.
    by rewrite drop_oversize ?sizes ?addn0 //; apply: reads_surely.
  rewrite (drop_nth (VInt 0)); last by rewrite sizes /=; lia.
  apply: reads_then (worked_outP (formed1P th_valid ok _ on_t)) _ => u.
  rewrite [denote _ _ _]/= Nat2Z.id => on_u.
  apply: reads_by_cases (on_p _ _ _ _ on_u on_env) _.
  rewrite /matched /=; case: (bind_pattern p) => //= bs' env' on_env'.
  by rewrite -Nat2Z.inj_succ; apply: IH; rewrite // addSnnS.
have {sizes} : size l != size parts by lia.
elim: parts l bs {IH on_t on_env} => [|p parts IH] [|v l] //= bs.
by case: (bind_pattern p) => // bs' /IH; apply.
Qed.

(** * Comprehensions *)

Definition round_read E (r : term * (seq term -> reading term))
    (p : bool * outcome value) : Prop :=
  says w E r.1 p.1 /\
  forall facts, facts_hold w E facts -> reads w E (r.2 facts) p.2 (means w E).

Definition reads_round E (round : round_reader)
    (test : value -> outcome (bool * outcome value)) : Prop :=
  forall E' facts t x, extends E E' -> facts_hold w E' facts ->
    means w E' t x ->
  reads w E' (round facts (Z.of_nat (size E')) t) (test x) (round_read E').

Definition kept (o : outcome (bool * outcome value)) : outcome (seq value) :=
  p <-? o ;; if p.1 then v <-? p.2 ;; Ok [:: v] else Ok [::].

Lemma read_any_roundP E facts source l round test x :
    facts_hold w E facts -> means w E source (VList l) ->
    reads_round E round test -> x \in l ->
  reads w (rcons E x) (read_any_round th facts (Z.of_nat (size E)) source round)
    (kept (test x)) (fun r vs => forall rho, agrees (rcons E x) rho ->
       vs = if truth (denote w rho r.1) then [:: denote w rho r.2] else [::]).
Proof.
have more := extends_rcons E x; have on_x := @means_last w E x.
move=> /(facts_later more) ok /(means_later more) on_l on_round inside.
apply: ensures_go (assume_holds th_valid ok _) _ => [|{}facts {}ok].
  by move=> rho agreeing; rewrite /= on_l // truth_of_bool [rho _]on_x.
rewrite -Nat2Z.inj_succ -(size_rcons E x) in on_x *.
apply: reads_bind (on_round _ _ _ _ more ok _) _; first exact: means_last.
move=> r [[] o] [/= on_c on_member]; last first.
  apply: ensures_skip => ?; apply: ensures_some (some_result _) _ => t _.
  by apply: ensures_give; split=> rho /on_c /=; rewrite ?only_whereE => ->.
apply: ensures_go (assume_holds th_valid ok on_c) _ => ? /on_member on_t.
apply: ensures_some on_t _ => t [needs on_t]; apply: ensures_give.
split=> [rho ok'|]; first by rewrite only_whereE on_c // needs //; case: (o).
by case: (o) on_t => //= v on_t rho ok'; rewrite on_c // on_t.
Qed.

Lemma read_collectP E facts source l round test f :
    facts_hold w E facts -> means w E source (VList l) ->
    reads_round E round test -> (forall x, f x = kept (test x)) ->
  reads w E (read_collect th facts (Z.of_nat (size E)) source round)
    (parts <-? traverse f l ;; Ok (VList (flatten parts))) (means w E).
Proof.
move=> ok on_l on_round fE.
apply: ensures_go (few_membersP th_valid ok _ on_l) _ =>
  -[ts /all_meanP each|_].
  apply: reads_bind (reads_all (rel := means_as w E VList) each _) _.
    move=> t x on_t; rewrite fE.
    apply: reads_bind (on_round _ _ _ _ (extends_refl E) ok on_t) _.
    move=> r [b o] [/= on_c on_member].
    apply: (reads_like (rel := means w E)
      (o := if b then v <-? o ;; Ok (VList [:: v]) else Ok (VList [::])));
        last first.
      by case: (b) (o) => -[?|?] /=.
    apply: (read_eitherP th_valid ok on_c).
    case: (b) => more /on_member on_v; last exact: reads_surely.
    by apply: reads_bind on_v _ => u v ?; apply: reads_surely; by_terms.
  move=> parts vs {}each; apply/worked_outP/simplify_means => // rho agreeing.
  by elim: each => //= t v ? ? /(_ _ agreeing)-> _ ->.
apply: ensures_some (some_result _) _ => -[[c t] needs] found.
have {found} each x inside :=
  resultP found (read_any_roundP (x := x) ok on_l on_round inside).
apply: ensures_give; rewrite /if_some /reflects ![_.1]/= ![_.2]/=.
suff both_parts rho : agrees E rho ->
    let at_x := updated rho (Z.of_nat (size E)) in
    all (fun x => all_true w (at_x x) (map needed needs)) l =
      ~~ faulty (traverse f l) /\
    if traverse f l is Ok parts then flatten parts =
      [seq denote w (at_x x) t | x <- l & truth (denote w (at_x x) c)]
        else True.
  split=> [rho agreeing|].
    rewrite for_all_membersE on_l // (both_parts _ agreeing).1.
    by case: traverse.
  case: traverse both_parts => // parts both_parts rho agreeing.
  by rewrite each_of_symbolE on_l // (both_parts _ agreeing).2.
move=> agreeing /=; elim: (l) each => //= x r IH each.
have [|-> rest] := IH; first by move=> y in_r; apply: each;
  rewrite inE in_r orbT.
have inner := @agrees_updated _ _ x agreeing.
have [/(_ _ inner) /= ->] := each x (mem_head _ _); rewrite fE.
case: kept => //= vs /(_ _ inner)->; case: traverse rest => //= parts ->.
by case: truth.
Qed.

(** * Expressions *)

Context {B : bodies} (opaque : bool).
Hypothesis stood_in : opaque -> B = Some (stand_ins_of w).

Lemma allowed_answer_in l v : l != [::] -> allowed_answer l v \in l.
Proof. by rewrite /allowed_answer; case: ifP => //; case: l => // *;
  apply: mem_head. Qed.

Theorem readP constants cs e : aligned (means w [::]) constants cs ->
  forall E facts env bs, facts_hold w E facts -> covers (means w E) env bs ->
  reads w E (read th opaque constants facts (Z.of_nat (size E)) env e)
    (value_of cs bs e) (means w E).
Proof.
move=> on_constants; set P := fun e => forall E facts env bs,
  facts_hold w E facts -> covers (means w E) env bs ->
  reads w E (read th opaque constants facts (Z.of_nat (size E)) env e)
    (value_of cs bs e) (means w E).
have on_args args E facts env bs : List.Forall P args ->
    facts_hold w E facts -> covers (means w E) env bs ->
    reads w E (read_all (read th opaque constants facts (Z.of_nat (size E)) env)
      args) (traverse (value_of cs bs) args) (List.Forall2 (means w E)).
  by move=> each ? ?; apply/reads_each/(List.Forall_impl _ _ each) => a; apply.
elim/expr_nested_ind: e =>
  [v | at_ x | at_ x | at_ p args IH | at_ c a b IHc IHa IHb
  | at_ member p source test IHm IHs IHt | at_ f xs body args IHb IH
  | at_ f xs results body args IHr _ IH] E facts env bs ok on_env.
- rewrite /=; case found: term_of_value => [t|] //.
  by apply: reads_surely => rho _; apply: term_of_valueP found.
- by apply: ensures_found => t /on_env[v /= -> ?]; apply: reads_surely.
- apply: ensures_found => t /(aligned_covers on_constants)[v /= -> ?].
  exact/worked_outP/simplify_means/means_closed.
- apply: reads_bind (on_args _ _ _ _ _ IH ok on_env) _ => ts vs /all_meanP each.
  have := form_ofP w (valuation_of vs) p (first_symbols (size vs)).
  rewrite first_symbolsE => [->|]; last exact: agrees_self.
  apply: reads_needing (formedP th_valid ok _ each) _; case: truth => //.
  exact/worked_outP/formedP.
- apply: reads_bind (as_conditionP th_valid ok _ (IHc _ _ _ _ ok on_env)) _.
  move=> t taken on_t; apply: (read_eitherP th_valid ok on_t) => more ?.
  by case: (taken); [apply: IHa | apply: IHb].
- apply: reads_bind (as_list_termP th_valid ok _ (IHs _ _ _ _ ok on_env)) _.
  move=> t l on_t; apply: (read_collectP (test := fun x =>
    inner <-? matched at_ p x bs ;;
      b <-? as_truth at_ (value_of cs inner test) ;;
    Ok (b, value_of cs inner member)) ok on_t) => [|x]; last first.
    by rewrite -/value_of; case: matched => //= inner; case: as_truth.
  move=> E' more u x later {}ok on_u; have {}on_env :=
    covers_later later on_env.
  apply: reads_bind (read_patternP _ _ ok (@covers_cons _ _ _) on_u on_env) _.
  move=> inner bs' on_inner.
  apply: reads_bind (as_conditionP th_valid ok _ (IHt _ _ _ _ ok on_inner)) _.
  by move=> c b ?; apply: reads_surely; split=> // ? ?; apply: IHm.
- apply: reads_bind (on_args _ _ _ _ _ IH ok on_env) _ => ts vs /all_meanP each.
  apply: reads_bind (with_formalsP _ _ _ _ each) _ => inner bs' /aligned_covers.
  exact: IHb.
rewrite /=; case: ifPn => // /negbNE/stood_in stood.
apply: reads_bind (on_args _ _ _ _ _ IH ok on_env) _ => ts vs /all_meanP each.
apply: reads_bind (with_formalsP _ _ _ _ each) _ => inner bs' /aligned_covers.
move/(IHr _ _ _ _ ok)/(nonempty_termP th_valid ok)/reads_by_cases; apply.
case: as_list => // l; rewrite /= stood /= /among; case: l => // v l t on_t.
by rewrite allowed_answer_in //; apply: reads_surely; by_terms.
Qed.

End Reading.
