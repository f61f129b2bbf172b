(** Core code reads only its live variables and changes only those it writes.

<<
   agree P st st' == the states are equal on the variables in P
    depends P Q == the post Q reads only those variables
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Meaning Core.
From Residua Require Import Expectations CoreMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Sets of variables *)

Lemma listedE l x : listed l x = (x \in l).
Proof. by elim: l => //= y l ->. Qed.

Lemma mem_without which l x : (x \in without which l) = ~~ which x && (x \in l).
Proof. exact: mem_filter. Qed.

Lemma mem_unbound b l x : (x \in unbound b l) = (x \notin targets b)
  && (x \in l).
Proof. by rewrite mem_without listedE. Qed.

Lemma mem_union l r x : (x \in union l r) = (x \in l) || (x \in r).
Proof.
elim: l x => //= y l IHl x; rewrite listedE inE -orbA -IHl.
by case: ifP => // y_in; case: eqP => // ->.
Qed.

Arguments union : simpl never.

Definition memE := (mem_union, mem_unbound, mem_without, in_cons, in_nil).

(** Decides an inclusion that is true of all sets. *)
Ltac by_members :=
  move=> ?; rewrite /live_before /live_in_loop /= ?memE ?listedE /= ?memE;
  by repeat case: (_ \in _) => //=; repeat case: (_ == _) => //=;
     rewrite ?orbT ?orbF ?andbT ?andbF.

Lemma put_all_other xs vs st x : x \notin xs -> put_all xs vs st x = st x.
Proof.
by elim: xs vs => //= y xs IHxs vs /norP[/negbTE same /IHxs]; rewrite /put same.
Qed.

Lemma put_all_same xs vs st st' x :
  (x \notin xs -> st x = st' x) -> put_all xs vs st x = put_all xs vs st' x.
Proof.
elim: xs vs => [_ /= -> // | y xs IHxs vs]; rewrite /= /put inE.
by case: eqP => // _; apply: IHxs.
Qed.

Definition agree (l : layout) (st st' : state) : Prop := {in l, st =1 st'}.

Lemma agree_sub l r st st' : agree r st st' -> {subset l <= r} ->
  agree l st st'.
Proof. by move=> same sub x /sub/same. Qed.

Lemma agree_put_all b vs l st st' : agree (unbound b l) st st' ->
  agree l (put_all (targets b) vs st) (put_all (targets b) vs st').
Proof.
by move=> same x x_in; apply: put_all_same => x_out; rewrite same // memE x_out.
Qed.

Lemma eq_traverse (A B : Type) (f g : A -> outcome B) l :
  Forall (fun a => f a = g a) l -> traverse f l = traverse g l.
Proof. by elim=> //= a r -> _ ->. Qed.

Lemma eq_if_ok (A B : Type) (o : outcome A) (k k' : A -> outcome B) :
  (forall a, o = Ok a -> k a = k' a) -> if_ok o k = if_ok o k'.
Proof. by case: o => //= a; apply. Qed.

Lemma term_value_agree t st st' :
  agree (reads t) st st' -> term_value st t = term_value st' t.
Proof.
elim/term_nested_ind: t st st' =>
  [//|x t IHt|o args IHargs|at_ a b c IHa IHb IHc
  |at_ a x b c IHa IHb IHc|x a b IHa IHb] st st' /= same.
- by rewrite same ?mem_head // (IHt _ st') //; apply: agree_sub same _;
    by_members.
- congr if_ok; elim: IHargs same => //= a l IHa _ IHl same.
  by rewrite (IHa _ st') ?IHl //; apply: agree_sub same _; by_members.
- by rewrite (IHa _ st') 1?(IHb _ st') 1?(IHc _ st') //;
    apply: agree_sub same _; by_members.
- rewrite (IHb _ st'); last by apply: agree_sub same _; by_members.
  apply: eq_if_ok => l _; congr if_ok; apply/eq_traverse/Forall_all => w.
  apply: eq_if_ok => vs _.
  by rewrite (IHa _ (put_all (targets x) vs st'))
    1?(IHc _ (put_all (targets x) vs st')) //;
    apply/agree_put_all/(agree_sub same); by_members.
rewrite (IHa _ st'); last by apply: agree_sub same _; by_members.
do 2!apply: eq_if_ok => ? _.
by apply/IHb/agree_put_all/(agree_sub same); by_members.
Qed.

Lemma term_value_ext t st st' : st =1 st' -> term_value st t = term_value st' t.
Proof. by move=> same; apply: term_value_agree => x _. Qed.

Section Facts.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variable on_fault : fault -> M -> R.
Local Notation wp := (wp respond on_fault).
Local Notation post := (post R M).
Implicit Types (Q ended left : post).

(** * Liveness *)

Definition depends (l : layout) Q : Prop :=
  forall st st' m, agree l st st' -> Q st m = Q st' m.

Lemma depends_sub l r Q : depends l Q -> {subset l <= r} -> depends r Q.
Proof. by move=> on_l sub st st' m same; apply/on_l/(agree_sub same). Qed.

Lemma depends_ext l Q st st' m : depends l Q -> st =1 st' -> Q st m = Q st' m.
Proof. by move=> on_l same; apply: on_l => x _. Qed.

Lemma depends_assigned b l Q v :
  depends l Q -> depends (unbound b l) (assigned on_fault b Q v).
Proof.
by move=> on_l st st' m same; apply: eq_on_outcome => vs;
  apply/on_l/agree_put_all.
Qed.

Lemma depends_looped b l body Q vs : depends l Q ->
    (forall Q', depends l Q' -> exists2 r, depends r (body Q') &
       {subset unbound b r <= l}) ->
  depends l (looped on_fault b body Q vs).
Proof.
move=> at_end round; elim: vs => //= v vs /round[r on_r].
exact/depends_sub/depends_assigned.
Qed.

(** The [extra] variables carry the induction through loops. *)
Lemma wp_depends_beside c extra after leaving ended left :
    depends (union after extra) ended -> depends (union leaving extra) left ->
  depends (union (live c after leaving) extra) (wp c ended left).
Proof.
elim: c extra after leaving ended left => [//|a IHa b IHb|b t|at_ b t|s
  |at_ t a IHa b IHb|at_ b t c IHc|//|//|which|_ _ c IHc|_ c IHc|_ c IHc
  |r b t]
  extra after leaving ended left on_end on_leave /=; auto.
all: move=> st st' m same.
all: try (rewrite (@term_value_agree t st st');
          last by apply: agree_sub same _; by_members).
- apply: eq_on_outcome => v; apply: (depends_assigned v on_end).
  by apply: agree_sub same _; by_members.
- apply: eq_on_outcome => l; apply: eq_drawn => v.
  by apply: (depends_assigned v on_end); apply: agree_sub same _; by_members.
- rewrite /held_in same ?memE //; apply: eq_expect => am.
  apply: (depends_assigned _ on_end).
  by apply: agree_sub same _; by_members.
- by apply: eq_on_outcome => -[]; [apply: IHa on_end on_leave _ _ _ _ |
    apply: IHb on_end on_leave _ _ _ _]; apply: agree_sub same _; by_members.
- pose between := union (live_in_loop b c after leaving) extra.
  apply: eq_on_outcome => l; apply: (@depends_looped b between).
  + by apply: depends_sub on_end _; rewrite /between; by_members.
  + move=> Q on_Q; exists (union (live c [::] leaving) between).
      by apply: IHc => //; apply: depends_sub on_leave _; rewrite /between;
        by_members.
    by rewrite /between; by_members.
  by apply: agree_sub same _; rewrite /between; by_members.
- apply: on_end => x x_in; rewrite /forget; case: ifP => // kept.
  by apply: same; move: x_in; rewrite !memE kept.
apply: eq_on_outcome => args; apply: eq_expect => om; apply: eq_on_outcome => v.
by apply: (depends_assigned v on_end); apply: agree_sub same _; by_members.
Qed.

Lemma wp_depends c after leaving ended left :
  depends after ended -> depends leaving left ->
  depends (live c after leaving) (wp c ended left).
Proof.
move=> on_end on_leave.
apply: depends_sub (@wp_depends_beside c [::] after leaving _ _ _ _) _.
- by apply: depends_sub on_end _; by_members.
- by apply: depends_sub on_leave _; by_members.
by by_members.
Qed.

Lemma depends_in_loop b c after leaving ended left vs :
    depends after ended -> depends leaving left ->
  depends (live_in_loop b c after leaving)
    (looped on_fault b (wp c^~ left) ended vs).
Proof.
move=> on_end on_leave.
apply: depends_sub (@wp_depends (Loop Z0 b (Known (VList vs)) c) _ _ _ _
  on_end on_leave) _.
by [].
Qed.

(** * What stays unchanged *)

Lemma ler_on_outcome (A : Type) (o : outcome A) (Q Q' : A -> M -> R) m :
    (forall a, o = Ok a -> Q a m <= Q' a m) ->
  on_outcome on_fault o Q m <= on_outcome on_fault o Q' m.
Proof. by case: o => //= a; apply. Qed.

Lemma ler_drawn at_ (Q Q' : value -> M -> R) l m :
  (forall v, Q v m <= Q' v m) ->
  drawn on_fault at_ Q l m <= drawn on_fault at_ Q' l m.
Proof. by case: l => // v l; apply: ler_expect. Qed.

Definition preserved (c : code) (P : state -> Prop) : Prop :=
  forall st st', P st -> (forall x, ~~ writes c x -> st' x = st x) -> P st'.

Lemma ler_wp_on (P : state -> Prop) c ended ended' left left' :
    preserved c P -> (forall st m, P st -> ended st m <= ended' st m) ->
    (leaves c -> forall st m, P st -> left st m <= left' st m) ->
  forall st m, P st -> wp c ended left st m <= wp c ended' left' st m.
Proof.
have part c1 c2 : preserved c1 P -> (forall x, writes c2 x -> writes c1 x) ->
    preserved c2 P.
  by move=> kept sub st st' /kept + same; apply=> x /(contra (sub x))/same.
have binds c1 b Q Q' v st m : preserved c1 P ->
    (forall x, listed (targets b) x -> writes c1 x) ->
    (forall st m, P st -> Q st m <= Q' st m) -> P st ->
    assigned on_fault b Q v st m <= assigned on_fault b Q' v st m.
  move=> kept sub le_Q Pst; apply: ler_on_outcome => vs _.
  apply/le_Q/(kept _ _ Pst) => x /(contra (sub x)).
  by rewrite listedE; apply: put_all_other.
elim: c ended ended' left left' => [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb
  |at_ b t c IHc||f|which|? ? c IHc|? c IHc|? c IHc|r b t]
  ended ended' left left' kept on_end on_leave st m Pst /=; auto.
- apply: IHa => //; first by apply: part kept _ => x /= ->.
    apply: IHb => //; first by apply: part kept _ => x /= ->; rewrite orbT.
    by move=> yes; apply: on_leave; rewrite /= yes orbT.
  by move=> yes; apply: on_leave; rewrite /= yes.
- by apply: ler_on_outcome => v _; apply: binds kept _ _ _.
- by apply: ler_on_outcome => l _; apply: ler_drawn => v;
    apply: binds kept _ _ _.
- by apply: ler_expect => am; apply: binds kept _ _ _.
- apply: ler_on_outcome => -[] _; [apply: IHa | apply: IHb] => //;
    try by apply: part kept _ => x /= ->; rewrite ?orbT.
  1,2: by move=> yes; apply: on_leave; rewrite /= yes ?orbT.
- apply: ler_on_outcome => l _; elim: l st m Pst => //= v l IHl st m.
  apply: (binds _ _ _ _ _ _ _ kept) => [x /= -> //|].
  by apply: IHc => //; apply: part kept _ => x /= ->; rewrite orbT.
- by apply/on_end/(kept _ _ Pst) => x /= /negbTE; rewrite /forget => ->.
apply: ler_on_outcome => args _; apply: ler_expect => om.
by apply: ler_on_outcome => v _; apply: binds kept _ _ _.
Qed.

Lemma ler_wp c ended ended' left left' st m :
    (forall st m, ended st m <= ended' st m) ->
    (leaves c -> forall st m, left st m <= left' st m) ->
  wp c ended left st m <= wp c ended' left' st m.
Proof. by move=> *; apply: (@ler_wp_on (fun=> True)) => // *; auto. Qed.

(** The posts matter only on the states that c can reach. *)
Lemma wp_frame c ended ended' left left' st m :
    let reachable st' := forall x, ~~ writes c x -> st' x = st x in
    (forall st' m, reachable st' -> ended st' m = ended' st' m) ->
    (leaves c -> forall st' m, reachable st' -> left st' m = left' st' m) ->
  wp c ended left st m = wp c ended' left' st m.
Proof.
move=> reachable on_end on_leave.
have kept : preserved c reachable by move=> s1 s2 old new x x_out;
  rewrite new ?old.
by apply/le_anti; rewrite !(ler_wp_on kept) // => *; rewrite ?on_end ?on_leave.
Qed.

Lemma eq_wp c ended ended' left left' st m :
    (forall st m, ended st m = ended' st m) ->
    (leaves c -> forall st m, left st m = left' st m) ->
  wp c ended left st m = wp c ended' left' st m.
Proof. by move=> *; apply: wp_frame => *; auto. Qed.

(** * Bounds from below *)

Section Above.
Variables (P : pred M) (k : R).
Hypothesis P_kept : forall m q l (f : value * M -> R), P m ->
  (forall am, P am.2 -> k <= f am) -> k <= expect (respond m q l) f.
Hypothesis faults_above : forall f m, P m -> k <= on_fault f m.

Definition above {A : Type} (Q : A -> M -> R) : Prop :=
  forall a m, P m -> k <= Q a m.

Lemma above_outcome (A : Type) (o : outcome A) (Q : A -> M -> R) m :
  P m -> above Q -> k <= on_outcome on_fault o Q m.
Proof. by case: o => /=; auto. Qed.

Lemma above_looped b body Q l : (forall Q, above Q -> above (body Q)) ->
  above Q -> above (looped on_fault b body Q l).
Proof.
move=> round at_end; elim: l => //= v l /round next st m Pm.
by apply: above_outcome => // vs; apply: next.
Qed.

Lemma wp_above c ended left : above ended -> above left ->
  above (wp c ended left).
Proof.
elim: c ended left => [|a IHa b IHb|b t|at_ b t|s|at_ t a IHa b IHb
  |at_ b t c IHc||f|which|? ? c IHc|? c IHc|? c IHc|r b t]
  ended left on_end on_leave /=;
  auto; move=> st m Pm; auto.
1,2,4-6: apply: above_outcome => // x {Pm} {}m Pm.
- by apply: above_outcome => // vs; apply: on_end.
- case: x => [|v l] /=; first by auto.
  rewrite -[k](expect_cst (uniform (v :: l))); apply: ler_expect => w.
  by apply: above_outcome => // vs; apply: on_end.
- by case: x; [apply: IHa | apply: IHb].
- by apply: above_looped => // Q on_Q; apply: IHc.
- rewrite -[k](expect_cst (RoutineMeaning.routine_run r (members x) tt)).
  apply: ler_expect => om; apply: above_outcome => // v {Pm} {}m Pm.
  by apply: above_outcome => // vs; apply: on_end.
by apply: P_kept => // am; apply: on_end.
Qed.

End Above.

Lemma wp_ge0 c ended left : nonnegative on_fault -> nonnegative ended ->
  nonnegative left -> nonnegative (wp c ended left).
Proof.
move=> faults on_end on_leave st m; apply: (@wp_above predT 0) => // *.
by apply: expect_ge0; auto.
Qed.

Lemma looped_ge0 b c ended left l : nonnegative on_fault -> nonnegative ended ->
  nonnegative left -> nonnegative (looped on_fault b (wp c^~ left) ended l).
Proof. exact: (@wp_ge0 (Loop Z0 b (Known (VList l)) c)). Qed.

Lemma on_outcome_ge0 (A : Type) (o : outcome A) (Q : A -> M -> R) m :
  nonnegative on_fault -> (forall a, 0 <= Q a m) ->
    0 <= on_outcome on_fault o Q m.
Proof. by case: o => /=. Qed.

End Facts.
