(** Splitting a term changes only temporaries, which no post reads. If their
    assignments do not fault, what is left of the term has its old value. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Core Lowering.
From Residua Require Import Reordering Splitting Expectations CoreMeaning.
From Residua Require Import CoreFacts Improvements.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.

Local Opaque reach.

Definition piece_of (t : term) (p : option piece) : Prop :=
  if p is Some (u, fill) then forall st r,
    term_value st r = term_value st u -> term_value st (fill r) =
      term_value st t
  else True.

Lemma older_than_piece outer t found : piece_of t found.2 ->
  piece_of t (older_than outer t found).
Proof. by rewrite /older_than; case: ifP => //= _ _ st r. Qed.

Lemma find_piece_correct age_of t : piece_of t (find_piece age_of t).2.
Proof.
elim/term_nested_ind: t => // [o args IH|at_ a b c IHa _ _|x a b IHa _] /=;
  first last.
- move: (youngest _ _) => own;
    case: older_than (older_than_piece own IHa) => //.
  by move=> [u fill] same st r /same /= ->.
- move: (youngest _ _) => own;
    case: older_than (older_than_piece own IHa) => //.
  by move=> [u fill] same st r /same /= ->.
move: (foldr _ _ _) => own; case E: first_piece => [[u fill]|] // st r same.
rewrite /=; congr if_ok.
elim: IH fill E => //= a l IHa _ IHl fill.
case: older_than (older_than_piece own IHa) => [[u' f] /= here [eq <-] | _] /=.
  by rewrite here // eq.
by case: first_piece IHl => // -[u' f] IHl [eq <-] /=; rewrite (IHl f) // eq.
Qed.

Fixpoint set_temporaries (l : seq (Z * term)) (st : state) : outcome state :=
  if l is (k, t) :: l
  then v <-? term_value st t ;;
    set_temporaries l (put (Temporary k) (Some v) st)
  else Ok st.

Lemma set_temporaries_cat l r st :
  set_temporaries (l ++ r) st =
    if_ok (set_temporaries l st) (set_temporaries r).
Proof. by elim: l st => //= -[k t] l IHl st; case: term_value => /=. Qed.

Lemma split_term_correct fuel age_of outer n t st st' :
    let s := split_term fuel age_of outer n t in
    set_temporaries (temporaries s) st = Ok st' ->
  [/\ Z.le n (next_free s), {in before_temporary n, st' =1 st}
    & term_value st' (remainder s) = term_value st t].
Proof.
elim: fuel age_of outer n t st st' => [|fuel IH] age_of outer n t st st' /=.
  by case=> <-; split=> //; lia.
have := older_than_piece outer (find_piece_correct age_of t).
case: older_than => [[u fill] fits | _]; last by case=> <-; split=> //=; lia.
case: ifP => [/allP old | _] /=; last by case=> <-; split=> //; lia.
rewrite set_temporaries_cat; case first: set_temporaries => [st1|] //=.
have [later same1 ->] := IH _ _ _ _ _ _ first;
  move: (next_free _) later => k later.
case is_v: term_value => [v|] //= /IH[later' same2 ->].
set st2 := put _ _ st1 in same2 *.
have same : {in before_temporary n, st2 =1 st}.
  move=> x x_old; rewrite /st2 /put same1 //; case: eqP x_old => // ->.
  by rewrite unfold_in /=; lia.
have unchanged w : {subset reads w <= reads u ++ reads t} -> term_value st2 w =
  term_value st w.
  by move=> sub; apply: term_value_agree => x /sub/old/same.
split; first lia.
  by move=> x x_old; rewrite same2 ?same //; case: x x_old => // j;
    rewrite !unfold_in /=; lia.
rewrite fits; first by apply: unchanged => x x_in; rewrite mem_cat x_in orbT.
rewrite [RHS]unchanged => [|x x_in]; last by rewrite mem_cat x_in.
by rewrite is_v /= /st2 /put eqxx.
Qed.

Section Code.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Local Notation wp := (wp respond unpaid).
Local Notation no_better := (no_better respond lasting).
Local Open Scope ring_scope.

(** The statement that gets the remainder only evaluates it, once and first. *)
Lemma with_split_correct earlier n t new old :
    (forall v, no_better (new (Known v)) (old (Known v))) ->
    (forall v, reads_only lasting (old t) ->
      reads_only lasting (old (Known v))) ->
    (forall c, c = new \/ c = old -> forall t ended left st m,
      wp (c t) ended left st m =
       on_outcome unpaid (term_value st t) (fun v =>
         wp (c (Known v)) ended left st) m) ->
  no_better (with_split earlier n t new).1 (old t).
Proof.
move=> inner still strict only ended left on_end on_leave st m;
  rewrite /with_split.
set s := split_term _ _ _ _ _; rewrite [(_, _).1]/fst.
have -> c : wp (after_temporaries (temporaries s) c) ended left st m =
    on_outcome unpaid (set_temporaries (temporaries s) st) (wp c ended left) m.
  by elim: (temporaries s) (st) => //= -[k u] l IHl st';
    case: term_value => //= v; apply: IHl.
case E: set_temporaries => [st'|f];
  last by case: (tame_wp respond only on_end on_leave) => /=.
have [_ same value] := split_term_correct E.
rewrite /= (strict new) ?(strict old (or_intror erefl) t) ?value; last by left.
apply: ler_on_outcome => v _;
  apply: le_trans (inner v (still v only) _ _ on_end on_leave _ _) _.
have [_ [l /allP lasts on_l]] := tame_wp respond (still v only) on_end on_leave.
by rewrite (on_l st' st) // => x /lasts x_lasts; apply: same; case: x x_lasts.
Qed.

Lemma split_code_correct earlier n c : no_better (split_code earlier n c).1 c.
Proof.
elim: c earlier n =>
  [|a IHa b IHb|b t|at_ b t|?|at_ t a IHa b IHb|at_ b t c IHc||?|?
  |at_ shared c IHc|? ? _|? ? _|? ? ?] earlier n; try exact: no_better_refl.
- exact: no_better_then.
- by apply: (@with_split_correct _ _ _ _ (Update b)) => // c [] ->.
- by apply: (@with_split_correct _ _ _ _ (Draw at_ b)) => // c [] -> u * /=;
    case: term_value.
- apply: (@with_split_correct _ _ _ _ (fun t => Branch at_ t a b)) =>
    [v|v /andP[] //|].
    exact: no_better_branch.
  by move=> c [] -> u * /=; case: term_value.
- exact: no_better_loop.
exact: no_better_block.
Qed.

Theorem split_terms_correct c ended left st m : tame lasting ended ->
  tame lasting left ->
  wp (split_terms c) ended left st m <= wp c ended left st m.
Proof.
by rewrite /split_terms; case: ifP => // only *; apply: split_code_correct.
Qed.

End Code.
