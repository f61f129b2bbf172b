(** Opening a comprehension at a new symbol, and closing it again, keeps its
    value. *)

From Coq Require Import ZArith Lia.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Terms Binders.
From Residua Require Import TermMeaning TermFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Local Arguments Z.of_nat : simpl never.

Lemma appliedE w rho body cs x : denote w rho (applied body cs x) =
  denote w (valuation_of (denote w rho x :: map (denote w rho) cs)) body.
Proof. by apply: denote_substitute => i; rewrite denote_term_at. Qed.

(** * Closing *)

Lemma symbols_onto_head t v l : exists r, symbols_onto t (v :: l) = v :: r.
Proof.
elim/term_nested_ind: t l => [n | i | o args IH | m t args _ _ IH] l.
- by exists l.
- by rewrite /symbols_onto; case: ifP; eexists.
all: elim: IH l => [|a r on_a _ IH] l /=; first by exists l.
all: by have [l' ->] := on_a l; apply: IH.
Qed.

Lemma symbols_ontoE t seen i : has (Z.eqb i) (symbols_onto t seen) =
  has (Z.eqb i) seen || mentions (Z.eqb i) t.
Proof.
elim/term_nested_ind: t seen => [n | j | o args IH | m t args _ _ IH] seen /=.
- by rewrite orbF.
- change (@List.existsb) with (@has); change (@app) with (@cat).
  case: ifP => [known | _]; last by rewrite has_cat /= orbF.
  by case: (Z.eqb_spec i j) => [->|]; rewrite ?known ?orbF.
all: by elim: IH seen => [|a r on_a _ IH] seen;
  rewrite /= ?orbF // IH on_a orbA.
Qed.

Lemma denote_mentioned w rho rho' t :
    (forall i, mentions (Z.eqb i) t -> rho i = rho' i) ->
  denote w rho t = denote w rho' t.
Proof.
elim/term_nested_ind: t => [n | j | o args IH | m t args _ _ IH] //= same.
  exact/same/Z.eqb_refl.
all: suff -> : map (denote w rho) args = map (denote w rho') args by [].
all: elim: IH same => //= a r on_a _ IH same.
all: by rewrite on_a ?IH // => i found; apply: same; rewrite found ?orbT.
Qed.

Lemma each_of_symbolE w rho v member test source :
  denote w rho (each_of_symbol v member test source) =
  VList [seq denote w (updated rho v x) member
        | x <- list_in (denote w rho source)
        & truth (denote w (updated rho v x) test)].
Proof.
rewrite /each_of_symbol /=; set l := symbols_onto _ _.
have closed t x : (forall i, mentions (Z.eqb i) t -> has (Z.eqb i) l) ->
    denote w (valuation_of (x :: map (denote w rho) (List.map Sym (List.tl l))))
      (substitute (fun i => Sym (position_of i l)) t) =
    denote w (updated rho v x) t.
  have [r ->] : exists r, l = v :: r.
    rewrite /l; have [r ->] := symbols_onto_head member v [::].
    exact: symbols_onto_head.
  move=> inside; rewrite (denote_substitute _ (fun i => erefl)).
  apply: denote_mentioned => i /inside /=; rewrite /updated /valuation_of.
  case: (Z.eqb i v) => //= found.
  have ge0 s : Z.le 0 (position_of i s).
    by elim: s => //= j s; case: ifP; lia.
  rewrite Z2Nat.inj_succ //=; elim: (r) found => //= j s IH.
  by case: Z.eqb_spec => [-> | _ /IH] //; rewrite Z2Nat.inj_succ.
congr VList.
under eq_filter => x.
  rewrite closed; first over.
  by move=> i found; rewrite symbols_ontoE found orbT.
by apply: eq_map => x; apply: closed => i found;
  rewrite !symbols_ontoE found orbT.
Qed.

(** * Opening *)

Lemma past_symbolsP v t : let after := past_symbols v t in
  Z.le v after /\ forall i, mentions (Z.eqb i) t -> Z.lt i after.
Proof.
elim/term_nested_ind: t v => [n | j | o args IH | m t args _ _ IH] v /=;
  try by split=> //; lia.
all: elim: IH v => [|a r on_a _ IH] v /=; first by split=> //; lia.
all: have [? in_a] := on_a v; have [? in_r] := IH (past_symbols v a).
all: by split=> [|i /orP[/in_a | /in_r]]; lia.
Qed.

Lemma symbol_after_unused l :
  ~~ List.existsb (mentions (Z.eqb (symbol_after l))) l.
Proof.
by apply/negP => /(past_symbolsP Z0 (Op TCons l)).2/Z.lt_irrefl.
Qed.

Lemma denote_unused w rho v x t : ~~ mentions (Z.eqb v) t ->
  denote w (updated rho v x) t = denote w rho t.
Proof.
by apply: denote_agree => i; rewrite /updated Z.eqb_sym => /negbTE->.
Qed.

Lemma map_denote_unused w rho v x l : ~~ List.existsb (mentions (Z.eqb v)) l ->
  map (denote w (updated rho v x)) l = map (denote w rho) l.
Proof. by elim: l => //= t l IH /norP[/denote_unused-> /IH->]. Qed.

Lemma opened_atE w rho v member test source captured
    (r := opened_at (Sym v) member test source captured) :
    ~~ List.existsb (mentions (Z.eqb v)) (source :: captured) ->
  denote w rho (Each member test (source :: captured)) =
  VList [seq denote w (updated rho v x) r.2.1
        | x <- list_in (denote w rho r.1)
        & truth (denote w (updated rho v x) r.2.2)].
Proof.
case/norP=> old_source old_captured; pose at_ body y := denote w
  (valuation_of (y :: map (denote w rho) captured)) body.
have kept x := map_denote_unused w rho x old_captured.
have through (l : seq value) (g : value -> value) (p : pred value) y keeps :
    list_in (denote w rho source) = map g (filter p l) ->
    (forall x, x \in l -> denote w (updated rho v x) y = g x) ->
    (forall x, x \in l -> truth (denote w (updated rho v x) keeps) =
       p x && truth (at_ test (g x))) ->
    denote w rho (Each member test (source :: captured)) =
    VList [seq denote w (updated rho v x) (applied member captured y)
          | x <- l & truth (denote w (updated rho v x) keeps)].
  move=> /= -> on_y /eq_in_filter->; rewrite filter_map -map_comp.
  rewrite -filter_predI (eq_filter (fun x => andbC _ (p x))); congr VList.
  apply/eq_in_map => x /[!mem_filter] /andP[_ in_x].
  by rewrite appliedE kept on_y.
have own x : denote w (updated rho v x) (Sym v) = x.
  by rewrite /= /updated Z.eqb_refl.
have plain := through (list_in (denote w rho source)) id predT (Sym v)
  (applied test captured (Sym v)).
have {plain} := plain ltac:(by rewrite filter_predT map_id) (fun x _ => own x)
  ltac:(by move=> x _; rewrite appliedE kept own).
rewrite {}/r; case: source through old_source
  => // [o args | m t [|inner cs]] //.
  case: o => // through old _; set source := Op _ _ in through old *.
  have index x : denote w (updated rho v x) (op2 TAt source (Sym v)) =
      nth (VInt Z0) (list_in (denote w rho source)) (Z.to_nat (int_in x)).
    by rewrite -(denote_unused w rho x old) -{3}(own x).
  apply: (through _ _ predT _ _ _ (fun x _ => index x)) => [|x _];
    last by rewrite appliedE kept index.
  rewrite filter_predT -[denote _ _ (_.1)]/(interval Z0
    (length_of (list_in (denote w rho source)))).
  move: (list_in (denote _ _ source)) => l.
  rewrite /= -map_comp Z.sub_0_r Nat2Z.id -[LHS](mkseq_nth (VInt Z0)).
  by apply: eq_map => j; rewrite /= Nat2Z.id.
move=> through /norP[_ old] _; apply: through => [|x _|x _]; first reflexivity.
  by rewrite appliedE own map_denote_unused.
rewrite [denote _ _ (both _ _)]/= !appliedE kept own map_denote_unused //.
by case: (truth (denote _ _ t)).
Qed.

Lemma opened_source_unused v x member test source captured :
    ~~ List.existsb (mentions (Z.eqb v)) (source :: captured) ->
  ~~ mentions (Z.eqb v) (opened_at x member test source captured).1.
Proof.
case/norP=> + _.
case: source => // [[] // args | m t [|inner cs] // /norP[] //].
by rewrite /= !orbF.
Qed.
