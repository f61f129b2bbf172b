(** Folding keeps the meaning of code, in every state where the facts hold.

<<
   hold_in known st == each of the facts is true of the state st
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Budget Expressions Core Frames Folding Jobs.
From Residua Require Import RecursionCorrect OperatorsCorrect.
From Residua Require Import ExpressionsCorrect.
From Residua Require Import Expectations CoreMeaning CoreFacts FramesCorrect.
From Residua Require Import ClosuresCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition hold_in (known : facts) (st : state) : Prop :=
  forall x v, known_value x known = Some v -> st x = Some v.

Lemma known_unlearn which known x :
  known_value x (unlearn which known) = if which x then None
    else known_value x known.
Proof.
elim: known => [|[y v] l IHl] /=; first by case: ifP.
by case E: (which y); rewrite /= IHl; case: same_variableP => // ->; rewrite E.
Qed.

Lemma hold_unlearn (which : variable -> bool) known st st' : hold_in known st ->
  (forall x, ~~ which x -> st' x = st x) -> hold_in (unlearn which known) st'.
Proof.
by move=> old same x v; rewrite known_unlearn; case: ifPn => // /same-> /old.
Qed.

Lemma hold_rebound b vs known st :
  hold_in known st -> hold_in (rebound b known) (put_all (targets b) vs st).
Proof.
by move/hold_unlearn; apply=> x; rewrite listedE; apply: put_all_other.
Qed.

Lemma hold_learn b t known st v vs : hold_in known st ->
  term_value st t = Ok v ->
  parts_of b v = Ok vs -> hold_in (learn b t known) (put_all (targets b) vs st).
Proof.
move=> old; have all xs ws : hold_in (learn_all xs ws known) (put_all xs ws st).
  elim: xs ws => [|x xs IHxs] [|w ws];
    try exact: (@hold_rebound (Apart _ (fun=> Ok [::]))).
  move=> y u; rewrite /= known_unlearn /put -[same_variable _ _]/(y == x).
  by case: eqP => // _ /IHxs.
have unknown := @hold_rebound b vs _ _ old.
by case: b t unknown => [|x|xs parts] [] // w _ [<-] => [[<-] | /= ->];
  apply: all.
Qed.

Lemma known_truthE t b st at_ :
  known_truth t = Some b -> as_truth at_ (term_value st t) = Ok b.
Proof. by case: t => // v; rewrite /as_truth /= read_truthE => ->. Qed.

Definition sound_lists (lists : residue_lists) : Prop :=
  Forall (fun e => forall t st, residues_key t = Some e.1 -> term_value st t =
    Ok e.2) lists.

Lemma residues_keyP t key : residues_key t = Some key -> exists at_ op,
  t = Operate (Builtin at_ (Number op)) [:: Known (VInt key.2)] /\
  op = nth Units [:: Units; Qr; JacobiOne; QnrOne] (Z.to_nat key.1).
Proof.
case: t => // -[] // at_ [] // op [|[] // [] // n []] //.
by case: op => // -[<-]; do 2!eexists.
Qed.

Section Lists.
Variable lists : residue_lists.
Hypothesis lists_sound : sound_lists lists.
Local Notation compute_closed := (compute_closed lists).
Local Notation fold_term := (fold_term lists).
Local Notation fold_code := (fold_code lists).

Lemma listed_residuesE t v st : listed_residues lists t = Some v ->
  term_value st t = Ok v.
Proof.
rewrite /listed_residues; case E: residues_key => [[kind n]|] //.
elim: lists_sound => //= -[[k j] w] l right _ IH /=.
by case: ifP => // /andP[/Z.eqb_eq k_eq /Z.eqb_eq j_eq] [<-]; apply: right;
  rewrite k_eq j_eq.
Qed.

Lemma compute_closed_correct t F :
  yields (compute_closed t) (fun t' => forall st, term_value st t' =
    term_value st t) F.
Proof.
rewrite /Folding.compute_closed; case found: listed_residues => [v|].
  by apply: yields_yield => st; rewrite (listed_residuesE _ found).
case: ifP => [is_closed | _]; last exact: yields_yield.
have no_reads : reads t = [::].
  have empty (l : layout) : (if l is [::] then true else false) ->
    l = [::] by case: l.
  case: t is_closed {found} => [v|x t|o args|? ? ? ?|? ? ? ? ?|? ? ?];
    try by [done | apply: empty].
  by elim: args => // -[] //= v args IH /IH.
apply: yields_bind
  (yields_attempt _ (computes_compile_with (@sound_bare_scope _) true [::] t
    NoSlots)) _.
move=> [v /(_ _ erefl) computed | _]; apply: yields_yield => // st.
by rewrite /= -computed; apply: term_value_agree; rewrite no_reads.
Qed.

Lemma fold_term_correct known t F : yields (fold_term known t)
  (fun t' => forall st, hold_in known st -> term_value st t' =
    term_value st t) F.
Proof.
have closing known' t1 t2 :
  (forall st, hold_in known' st -> term_value st t1 = term_value st t2) ->
    yields (compute_closed t1)
      (fun t' => forall st, hold_in known' st -> term_value st t' =
        term_value st t2) F.
  by move=> same; apply: yields_weaken (compute_closed_correct _ _) _ (fun=> id)
    => t' eq st /same <-.
elim/term_nested_ind: t known => [v|x t _|o args IHargs|at_ a b c IHa IHb IHc
  |at_ a x b c IHa IHb IHc|x a b IHa IHb] known.
- exact: yields_yield.
- rewrite /=; case E: known_value => [v|]; apply: yields_yield => // st.
  by move/(_ _ _ E)->.
- apply: yields_bind (yields_fold_over (P := fun done folded => forall st,
    hold_in known st ->
    map (term_value st) folded = map (term_value st) done) _ _) _ => //.
    move=> a done folded a_in same;
      move/Forall_forall/(_ a a_in known): IHargs => IHa.
    by apply: yields_bind IHa _ => a' eq; apply: yields_yield => st ? /=;
      rewrite eq ?same.
  move=> folded same; apply: closing => st /same/(congr1 rev);
    rewrite -!map_rev revK => eq.
  by rewrite /=; congr if_ok;
    elim: (rev folded) (args) eq => [|a l IHl] [|b r] //= [-> /IHl->].
- apply: yields_bind (IHa _) _ => a' same; case E: (known_truth a') => [[]|].
  + apply: yields_weaken (IHb _) _ (fun=> id) => t' eq st holds.
    by rewrite /= -same // (known_truthE _ _ E) eq.
  + apply: yields_weaken (IHc _) _ (fun=> id) => t' eq st holds.
    by rewrite /= -same // (known_truthE _ _ E) eq.
  apply: yields_bind (IHb _) _ => b' on_b;
    apply: yields_bind (IHc _) _ => c' on_c.
  by apply: yields_yield => st holds; rewrite /= same ?on_b ?on_c.
- apply: yields_bind (IHb _) _ => b' on_b;
    apply: yields_bind (IHa _) _ => a' on_a.
  apply: yields_bind (IHc _) _ => c' on_c; apply: closing => st holds.
  rewrite /= on_b //; apply: eq_if_ok => l _; congr if_ok;
    apply/eq_traverse/Forall_all => w.
  by apply: eq_if_ok => vs _; rewrite on_a ?on_c //; apply: hold_rebound.
apply: yields_bind (IHa _) _ => a' on_a;
  apply: yields_bind (IHb _) _ => b' on_b.
apply: closing => st holds; rewrite /= -on_a //; apply: eq_if_ok => v is_v.
by apply: eq_if_ok => vs parts; apply/on_b/(hold_learn holds is_v).
Qed.

Section Code.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).

(** The posts need agree only where the facts that result hold. *)
Definition folds (known : facts) (c : code) (r : code * facts) : Prop :=
  forall on_fault ended ended' left st m, hold_in known st ->
    (forall st m, hold_in r.2 st -> ended' st m = ended st m) ->
  wp respond on_fault r.1 ended' left st m =
    wp respond on_fault c ended left st m.

Lemma folds_unlearn known c' c :
    (forall on_fault ended left st m, hold_in known st ->
       wp respond on_fault c' ended left st m =
         wp respond on_fault c ended left st m) ->
  folds known c (c', unlearn (writes c') known).
Proof.
move=> same on_fault ended ended' left st m holds on_end; rewrite -same //.
by apply: wp_frame => // st' m' /(hold_unlearn holds); apply: on_end.
Qed.

Theorem fold_code_correct known c F :
  yields (fold_code known c) (folds known c) F.
Proof.
elim: c known => [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb|at_ b t c IHc||f
  |which|at_ shared c IHc|? c _|at_ c _|r b t] known;
    try exact/yields_yield/folds_unlearn.
- apply: yields_bind (IHa _) _ => a' first;
    apply: yields_bind (IHb _) _ => b' next.
  by apply: yields_yield => ? ? ? ? st m holds on_end; apply: first => // *;
    apply: next.
- apply: yields_bind (fold_term_correct _ _ _) _ => t' same.
  apply: yields_yield => ? ? ? ? st m holds on_end;
    rewrite /= -same // /assigned.
  case E: term_value => [v|] //=; case P: parts_of => [vs|] //=.
  exact/on_end/(hold_learn holds E).
- apply: yields_bind (fold_term_correct _ _ _) _ => t' same.
  apply: yields_yield => ? ? ? ? st m holds on_end; rewrite /= same //.
  apply: eq_on_outcome => l; apply: eq_drawn => v; apply: eq_on_outcome => vs.
  exact/on_end/hold_rebound.
- apply: yields_bind (fold_term_correct _ _ _) _ => t' same;
    case E: (known_truth t') => [[]|].
  + apply: yields_weaken (IHa _) _ (fun=> id) => r eq ? ? ? ? st m holds on_end.
    by rewrite /= -same // (known_truthE _ _ E); apply: eq.
  + apply: yields_weaken (IHb _) _ (fun=> id) => r eq ? ? ? ? st m holds on_end.
    by rewrite /= -same // (known_truthE _ _ E); apply: eq.
  apply: yields_bind (IHa _) _ => a' yes; apply: yields_bind (IHb _) _ => b' no.
  apply/yields_yield/folds_unlearn => ? ? ? st m holds; rewrite /= same //.
  by apply: eq_on_outcome => -[]; [apply: yes | apply: no].
- apply: yields_bind (fold_term_correct _ _ _) _ => t' same.
  apply: yields_bind (IHc _) _ => c' body; set steady :=
    unlearn _ known in body *.
  have keep st st' : hold_in steady st ->
      (forall x, ~~ writes (Loop at_ b t c) x -> st' x = st x) ->
        hold_in steady st'.
    move=> old eq x v /[dup] /old; rewrite known_unlearn.
    by case: ifPn => // /eq->.
  apply: yields_yield => on_fault ended ended' left st m holds on_end;
    rewrite /= same //.
  have: hold_in steady st by apply: hold_unlearn holds _.
  move=> {}holds; apply: eq_on_outcome => l;
    elim: l st m holds => //= v l IHl st m holds.
  apply: eq_on_outcome => vs; have inner :
    hold_in steady (put_all (targets b) vs st).
    by apply: (keep _ _ holds) => x /norP[/[!listedE] ? _];
      apply: put_all_other.
  rewrite (body _ _ _ _ _ _ inner (fun _ _ _ => erefl));
    apply: wp_frame => // st' m' eq.
  by apply/IHl/(keep _ _ inner) => x /norP[_ /eq].
apply: yields_bind (IHc _) _ => c' body.
by apply/yields_yield/(@folds_unlearn _ (Block at_ shared c'.1)) => *;
  apply: body.
Qed.

End Code.

Lemma prepare_lists_correct c F : yields (prepare_lists lists c) sound_lists F.
Proof.
apply: yields_fold => [t made sound|]; last by constructor.
rewrite /prepare_list; case E: residues_key => [key|]; last exact: yields_yield.
case: listed_residues => [v|]; first exact: yields_yield.
apply: yields_bind (compute_closed_correct _ _) _ => t' same;
  apply: yields_yield.
case: t' same => // v same;
  constructor=> // u st /residues_keyP[at_ [op [-> is_op]]].
move: (same st); have [at' [op' [-> /=]]] := residues_keyP E;
  rewrite -is_op => ->.
by case: NumberFunctions.number_function.
Qed.

End Lists.

Lemma prepare_moduli_correct c F : yields (prepare_moduli c) sound_scope F.
Proof.
apply: yields_fold => // -[at_ n] s sound; rewrite /prepare_modulus.
case: known_factors => [?|]; first exact: yields_yield.
apply: yields_bind (yields_attempt _ (factor_modulus_correct _ _ F)) _.
move=> [f /(_ _ erefl) ? | _]; apply: yields_yield => // k g /=.
by case: Z.eqb_spec => [-> [<-] | _ /sound].
Qed.
