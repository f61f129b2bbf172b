(** When core code does what a run of Meaning.v does.

<<
     encodes t pairs == the value holds the pairs that the table t has drawn
  in_step level outer s st == the state st holds the store s, and its local
                         variables below the level are those of outer
  simulates level r c vs == given vs in [Arguments], the code c has the mean of
                         the run r, leaves its value in [Result], and keeps in
                         step
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Uses.
From Residua Require Import Store Meaning Operators Core Lowering Tables.
From Residua Require Import Dialogues Expectations CoreMeaning CoreFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Definition encodes (t : table) (pairs : value) : Prop :=
  if is_permutation t then forall back leading x,
    find_entry (pair_key back leading x) (entries_of pairs) =
    entry_for x (pairs_of t (rev leading) back)
  else forall x, find_entry x (entries_of pairs) =
    entry_for x (pairs_of t [::] false).

Definition holds_table (o : option table) (shape : option value) (pairs :
  value) :
    Prop :=
  if o is Some t
  then shape = Some (shape_value (is_permutation t) (codomain t)) /\
    encodes t pairs
  else shape = None.

Record in_step (level : nat) (outer : state) (s : store) (st : state) : Prop :=
  InStep {
  shared_in_step : forall c, st (Shared c) = fetch c (shared s);
  calls_in_step : forall c, integer_in (odflt (VInt 0) (st (Calls c))) =
    calls_of c s;
  tables_in_step : forall c,
    holds_table (fetch c (tables s)) (st (Shape c)) (held_in st (Pairs c));
  locals_in_step : forall n x, n < level -> st (Local n x) =
    outer (Local n x) }.

Definition is_free (level : nat) (x : variable) : bool :=
  match x with
  | Local n _ => level <= n
  | Shared _ | Shape _ | Pairs _ | Calls _ => false
  | _ => true
  end.

Lemma in_step_change level outer s st st' : in_step level outer s st ->
  (forall x, ~~ is_free level x -> st' x = st x) -> in_step level outer s st'.
Proof.
case=> ? ? on_tables ? same; split=> *; rewrite /held_in !same //= -?ltnNge;
  by [auto | apply: on_tables].
Qed.

Lemma in_step_put level outer s st x o : in_step level outer s st ->
  is_free level x -> in_step level outer s (put x o st).
Proof.
move=> old free; apply: (in_step_change old) => y.
by rewrite /put; case: eqP => // ->; rewrite free.
Qed.

Lemma in_step_here level level' outer s st :
  in_step level outer s st -> in_step level' st s st.
Proof. by case. Qed.

Lemma in_step_back level outer s st s' st' : in_step level outer s st ->
  in_step level.+1 st s' st' -> in_step level outer s' st'.
Proof.
by case=> _ _ _ old [? ? ? new]; split=> // n x low; rewrite new ?old // ltnW.
Qed.

Lemma fetch_cons (A : Type) c d (a : A) l :
  fetch c ((d, a) :: l) = if same_cell c d then Some a else fetch c l.
Proof. by rewrite /= /same_cell; case: Nat.eqb_spec; case: eqP. Qed.

Lemma in_step_table level outer s st c t shape pairs st' :
    in_step level outer s st -> holds_table (Some t) shape pairs ->
    st' (Shape c) = shape -> held_in st' (Pairs c) = pairs ->
    (forall x, x != Shape c -> x != Pairs c -> st' x = st x) ->
  in_step level outer (set_table c t s) st'.
Proof.
case=> ? counts on_tables ? new on_shape on_pairs same.
split=> [d|d|d|n x]; try by rewrite same ?counts //; auto.
rewrite fetch_cons; case: same_cellP => [-> | other];
  first by rewrite on_shape on_pairs.
by rewrite /held_in !same //; do [apply: on_tables | apply/eqP => -[]].
Qed.

Section Simulation.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variable on_fault : fault -> M -> R.

Definition on_run_fault (f : fault) (ms : M * store) : R := on_fault f ms.1.

Local Notation mean := (mean on_run_fault).

Definition delivers (level : nat) (outer : state) (ended : post R M)
    (Q : value -> M * store -> R) : Prop :=
  forall v s st m, in_step level outer s st -> st Result = Some v ->
  ended st m = Q v (m, s).

Definition simulates (level : nat) (r : run value) (c : code) (vs : seq value) :
    Prop :=
  forall outer ended left Q s st m, delivers level outer ended Q ->
  in_step level outer s st -> st Arguments = Some (VList vs) ->
  wp respond on_fault c ended left st m = mean r Q (m, s).

Lemma same_outcome (A : Type) (o : outcome A) P Q m s :
    (forall a, o = Ok a -> P a m = Q a (m, s)) ->
  on_outcome on_fault o P m = on_outcome on_run_fault o Q (m, s).
Proof. by case: o => //= a; apply. Qed.

Lemma same_drawn at_ P Q l m s : (forall v, P v m = Q v (m, s)) ->
  drawn on_fault at_ P l m = mean (pick at_ l) Q (m, s).
Proof. by rewrite mean_pick; case: l => // v l; apply: eq_expect. Qed.

Lemma mean_read (A B : Type) (f : store -> outcome A) (k : A -> run B) Q ms :
  mean (and_run (reading f) k) Q ms =
  on_outcome on_run_fault (f ms.2) (fun a => mean (k a) Q) ms.
Proof. by rewrite mean_and_run [LHS]expect_ret. Qed.

Lemma mean_write f (Q : unit -> M * store -> R) m s :
  mean (writing f) Q (m, s) = Q tt (m, f s).
Proof. exact: expect_ret. Qed.

Lemma mean_consult q answers Q m s : mean (consult respond q answers) Q (m, s) =
  answered respond q answers (fun a m => Q a (m, s)) m.
Proof.
by rewrite [LHS]expect_bind; apply: eq_expect => am; rewrite expect_ret.
Qed.

Lemma simulates_fault level f vs :
  simulates level (certain (Failed f)) (Abort f) vs.
Proof. by move=> *; rewrite mean_certain. Qed.

End Simulation.
