(** What the core language means.

<<
              state == the value of each variable, if it is defined
    term_value st t == the outcome of the term t
          exec c st == the run of c: whether it leaves, and the state after it
               post == a payoff, of a state and the adversary's memory
  wp c ended left == the mean payoff of c, as a post of the state before it
     played c adv == the distribution of the result of c and the last memory
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Meaning Core Expectations RoutineMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma same_cellP c d : reflect (c = d) (same_cell c d).
Proof.
case: c d => [m a] [n b]; rewrite /same_cell /=.
by case: Nat.eqb_spec => ?; case: String.eqb_spec => ?; constructor; congruence.
Qed.

Lemma same_variableP : Equality.axiom same_variable.
Proof.
case=> [m a|c|c|c|c|a|||m] [n b|d|d|d|d|b|||n]; try by constructor.
1-5: by apply: (iffP (same_cellP _ _)); congruence.
  by apply: (iffP (String.eqb_spec _ _)); congruence.
by apply: (iffP (Z.eqb_spec _ _)); congruence.
Qed.

Canonical variable_eqType : eqType := eqType_by variable same_variableP.

Definition state : Type := variable -> option value.

Definition put (x : variable) (o : option value) (st : state) : state :=
  fun y => if y == x then o else st y.

Fixpoint put_all (xs : layout) (vs : seq value) (st : state) : state :=
  if xs is x :: xs then put x (ohead vs) (put_all xs (behead vs) st) else st.

Definition forget (which : variable -> bool) (st : state) : state :=
  fun x => if which x then None else st x.

Definition held_in (st : state) (x : variable) : value :=
  odflt (VList [::]) (st x).

Definition parts_of (b : binder) (v : value) : outcome (seq value) :=
  match b with
  | Nowhere => Ok [::] | Into _ => Ok [:: v] | Apart _ parts => parts v
  end.

Definition operation_value (o : operation) (vs : seq value) : outcome value :=
  match o with
  | Builtin at_ op =>
      or_fail (primitive_function op vs) at_ (OutsideDomain op) vs
  | Custom _ _ f => f vs
  end.

Fixpoint term_value (st : state) (t : term) : outcome value :=
  match t with
  | Known v => Ok v
  | Read x otherwise => if st x is Some v then Ok v else term_value st otherwise
  | Operate o args => vs <-? traverse (term_value st) args ;;
    operation_value o vs
  | Test at_ test yes no =>
      t <-? as_truth at_ (term_value st test) ;;
      if t then term_value st yes else term_value st no
  | Each at_ member b source test =>
      l <-? as_list at_ (term_value st source) ;;
      parts <-? traverse (fun w =>
        vs <-? parts_of b w ;;
        let inner := put_all (targets b) vs st in
        t <-? as_truth at_ (term_value inner test) ;;
        if t then v <-? term_value inner member ;; Ok [:: v] else Ok [::]) l ;;
      Ok (VList (flatten parts))
  | With b given body =>
      v <-? term_value st given ;; vs <-? parts_of b v ;;
      term_value (put_all (targets b) vs st) body
  end.

Lemma term_nested_ind (P : term -> Prop) :
  (forall v, P (Known v)) -> (forall x t, P t -> P (Read x t)) ->
  (forall o args, Forall P args -> P (Operate o args)) ->
  (forall at_ a b c, P a -> P b -> P c -> P (Test at_ a b c)) ->
  (forall at_ a x b c, P a -> P b -> P c -> P (Each at_ a x b c)) ->
  (forall x a b, P a -> P b -> P (With x a b)) -> forall t, P t.
Proof.
move=> on_known on_read on_operate on_test on_each on_with.
fix IH 1; case=> [v | x t | o args | at_ a b c | at_ a x b c | x a b].
- exact: on_known.
- exact: (on_read _ _ (IH t)).
- exact: (on_operate _ _ (Forall_all IH args)).
- exact: (on_test _ _ _ _ (IH a) (IH b) (IH c)).
- exact: (on_each _ _ _ _ _ (IH a) (IH b) (IH c)).
exact: (on_with _ _ _ (IH a) (IH b)).
Qed.

Section Runs.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Local Notation run := (@run R M).

(** * As a distribution *)

Definition exec_binder (b : binder) (st : state) (v : value) :
    run (bool * state) :=
  certain (vs <-? parts_of b v ;; Ok (false, put_all (targets b) vs st)).

Definition unless_left (k : state -> run (bool * state)) (e : bool * state) :
    run (bool * state) :=
  if e.1 then certain (Ok e) else k e.2.

Fixpoint exec (c : code) (st : state) : run (bool * state) :=
  match c with
  | Pass => certain (Ok (false, st))
  | Then a b => and_run (exec a st) (unless_left (exec b))
  | Update b t => and_run (certain (term_value st t)) (exec_binder b st)
  | Draw at_ b t =>
      and_run (certain (as_list at_ (term_value st t)))
        (fun l => and_run (pick at_ l) (exec_binder b st))
  | Ask s => fun m =>
      let args := members (held_in st Arguments) in
      bind (respond m (site_name s, args) (menu s args)) (fun am =>
        exec_binder exchange st (allowed_answer (menu s args) am.1) am.2)
  | Branch at_ t yes no =>
      and_run (certain (as_truth at_ (term_value st t)))
        (fun t => if t then exec yes st else exec no st)
  | Loop at_ b t body =>
      and_run (certain (as_list at_ (term_value st t))) (fun l =>
        foldr (fun v next st =>
                 and_run (exec_binder b st v)
                   (fun e => and_run (exec body e.2) (unless_left next)))
          (fun st => certain (Ok (false, st))) l st)
  | Leave => certain (Ok (true, st))
  | Abort f => certain (Failed f)
  | Forget which => certain (Ok (false, forget which st))
  | Block _ _ c => and_run (exec c st) (fun e => certain (Ok (false, e.2)))
  | Fused _ c => exec c st
  | Later _ c => exec (c tt) st
  | Interpret r b t =>
      and_run (certain (term_value st t)) (fun args m =>
        bind (routine_run r (members args) tt) (fun om =>
          and_run (certain om.1) (exec_binder b st) m))
  end.

(** * As a mean *)

Variable on_fault : fault -> M -> R.
Local Notation on_outcome := (on_outcome on_fault).

Definition post : Type := state -> M -> R.

Definition assigned (b : binder) (Q : post) (v : value) : post :=
  fun st => on_outcome (parts_of b v) (fun vs => Q (put_all (targets b) vs st)).

Definition drawn (at_ : place) (Q : value -> M -> R) (l : seq value) : M -> R :=
  fun m => if l is [::] then on_fault (Fault at_ EmptyList [::]) m
           else expect (uniform l) (Q^~ m).

Definition answered (q : query) (answers : seq value) (Q : value -> M -> R) :
    M -> R :=
  fun m => expect (respond m q answers)
             (fun am => Q (allowed_answer answers am.1) am.2).

Definition served (r : routine) (args : value) (Q : value -> M -> R) : M -> R :=
  fun m => expect (routine_run r (members args) tt)
             (fun om => on_outcome om.1 Q m).

Definition looped (b : binder) (body : post -> post) (Q : post) :
    seq value -> post :=
  foldr (fun v next => assigned b (body next) v) Q.

Fixpoint wp (c : code) (ended left : post) : post :=
  match c with
  | Pass => ended
  | Then a b => wp a (wp b ended left) left
  | Update b t => fun st =>
      on_outcome (term_value st t) (fun v => assigned b ended v st)
  | Draw at_ b t => fun st =>
      on_outcome (as_list at_ (term_value st t))
        (drawn at_ (fun v => assigned b ended v st))
  | Ask s => fun st =>
      let args := members (held_in st Arguments) in
      answered (site_name s, args) (menu s args)
        (fun a => assigned exchange ended a st)
  | Branch at_ t yes no => fun st =>
      on_outcome (as_truth at_ (term_value st t))
        (fun t => if t then wp yes ended left st else wp no ended left st)
  | Loop at_ b t body => fun st =>
      on_outcome (as_list at_ (term_value st t))
        (fun l => looped b (wp body^~ left) ended l st)
  | Leave => left
  | Abort f => fun=> on_fault f
  | Forget which => fun st => ended (forget which st)
  | Block _ _ c => wp c ended ended
  | Fused _ c => wp c ended left
  | Later _ c => wp (c tt) ended left
  | Interpret r b t => fun st =>
      on_outcome (term_value st t)
        (fun args => served r args (fun v => assigned b ended v st))
  end.

Lemma mean_pick at_ l Q m : mean on_fault (pick at_ l) Q m = drawn at_ Q l m.
Proof.
case: l => [|v l]; first exact: mean_certain.
by rewrite /mean expect_bind; apply: eq_expect => w; rewrite expect_ret.
Qed.

Lemma eq_drawn at_ Q Q' l m :
  (forall v, Q v m = Q' v m) -> drawn at_ Q l m = drawn at_ Q' l m.
Proof. by case: l => // v l; apply: eq_expect. Qed.

Lemma wp_exec c ended left Q st m :
    (forall st m, ended st m = Q (false, st) m) ->
    (forall st m, left st m = Q (true, st) m) ->
  wp c ended left st m = mean on_fault (exec c st) Q m.
Proof.
have binds b (P : post) Q' v st' m' :
  (forall st m, P st m = Q' (false, st) m) ->
    assigned b P v st' m' = mean on_fault (exec_binder b st' v) Q' m'.
  by rewrite mean_certain /assigned; case: parts_of => /=.
elim: c ended left Q st m => [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb
  |at_ b t c IHc||f|which|_ _ c IHc|_ c IHc|_ c IHc|r b t]
  ended left Q st m on_end on_leave /=;
  rewrite ?mean_let ?mean_certain ?mean_and_run //=; auto.
- by apply: IHa => *; [apply: IHb | rewrite mean_certain /=].
- by apply: eq_on_outcome => v; apply: binds.
- apply: eq_on_outcome => l; rewrite mean_and_run mean_pick.
  by apply: eq_drawn => v; apply: binds.
- by rewrite /mean expect_bind; apply: eq_expect => am; apply: binds.
- by apply: eq_on_outcome => -[]; auto.
- apply: eq_on_outcome => l; elim: l st m => [|v l IHl] st m /=.
    by rewrite mean_certain /=.
  rewrite mean_and_run; apply: binds => *; rewrite mean_and_run.
  by apply: IHc => // *; rewrite mean_certain /=.
- by apply: IHc => *; rewrite mean_certain /=.
apply: eq_on_outcome => args; rewrite [RHS]expect_bind; apply: eq_expect => om.
by rewrite [RHS]mean_let; apply: eq_on_outcome => v; apply: binds.
Qed.

End Runs.

Arguments post : clear implicits.

Definition no_variables : state := fun=> None.

Definition played {R : realFieldType} {M : Type}
    (respond : M -> query -> seq value -> distr R (value * M)) (c : code) :
    @run R M value :=
  and_run (exec respond c no_variables)
    (fun e => certain (Ok (held_in e.2 Result))).

Lemma mean_played (R : realFieldType) (M : Type) respond on_fault c
    (Q : value -> M -> R) m :
  let final st := Q (held_in st Result) in
  mean on_fault (played respond c) Q m =
  wp respond on_fault c final final no_variables m.
Proof.
by rewrite /= mean_and_run; apply/esym/wp_exec => *; rewrite mean_certain.
Qed.
