(** Effects bound sequences and loops. The invariant is [fits]: every value in a
    slot of the real state has the shape that the knowledge gives the slot.

<<
          always j P == the job j yields only results in P, and never faults
     holds env s a v == the slot a of that state holds the value v
      allows e f s n == the effect e allows the ending f, the store s and the
                        amount n
  analyses u known e == e allows whatever u does from a state that fits
  up_to u rounds == the usage of at most so many rounds of u
>> *)

From Coq Require Import ZArith String List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Values Uses Store Cost.
From Residua Require Import Budget TailLists Shapes Effects Jobs ShapesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Notation always j P := (yields j P (fun=> False)).

Lemma always_weaken (A : Type) (j : job A) (P Q : A -> Prop) :
  always j P -> (forall a, P a -> Q a) -> always j Q.
Proof. by move=> /yields_weaken weaker /weaker; apply. Qed.

(** * Knowledge *)

Definition holds (env : bindings) (s : store) (a : slot) (v : value) : Prop :=
  match a with
  | LocalSlot x => lookup x env = Some v
  | SharedSlot c => fetch c (shared s) = Some v
  | TableSlot c => exists2 t, fetch c (tables s) = Some t & v \in table_values t
  end.

Definition fits (known : knowledge) (env : bindings) (s : store) : Prop :=
  forall a v, holds env s a v -> has_shape (shape_at known a) v.

Lemma same_slotP a b : reflect (a = b) (same_slot a b).
Proof.
case: a b => [x|[i x]|[i x]] [y|[j y]|[j y]] /=; try by right.
all: try case: Nat.eqb_spec => ? /=; try case: String.eqb_spec => ?.
all: by constructor; congruence.
Qed.

Lemma listed_without_cat gone l r a : listed_shape (without gone l ++ r) a =
  listed_shape (if gone a then r else l ++ r) a.
Proof.
elim: l => [|[b s] l IH] /=; first by case: ifP.
case: (same_slotP a b) IH => [<- | /same_slotP/negPf other].
  by case: (gone a) => //=; case: same_slotP.
by case: (gone a) (gone b) => [] [] /=; rewrite ?other.
Qed.

Lemma listed_without gone l a :
  listed_shape (without gone l) a = if gone a then Nothing
    else listed_shape l a.
Proof. by rewrite -[without _ _]cats0 listed_without_cat cats0; case: ifP. Qed.

Lemma has_learn a s known b v :
  (if same_slot b a then has_shape s v else has_shape (shape_at known b) v) ->
  has_shape (shape_at (learn a s known) b) v.
Proof.
case: known => //= l; rewrite listed_without.
by case: same_slotP => // ?; case: same_slotP => //; congruence.
Qed.

Lemma fits_with_locals caller rest env s s' :
  fits caller env s -> fits rest [::] s' ->
    fits (with_locals caller rest) env s'.
Proof.
case: caller rest => [l|] [r|] // locals others a v held /=.
rewrite listed_without_cat; case: a held => [x | c | c] held /=.
- by elim: (l) (locals (LocalSlot x) v held) => //= e ? ?; case: ifP.
all: by rewrite listed_without; apply: others.
Qed.

Lemma fits_store known env s : fits known env s -> fits known [::] s.
Proof. by move=> fit [] // c v ?; apply: fit. Qed.

Lemma listed_merged f l r a : shape_at (merged f (Some l) (Some r)) a =
  if existsb (fun e => same_slot a e.1) l
  then f (listed_shape l a) (listed_shape r a) else listed_shape r a.
Proof.
rewrite /=; move: (listed_without (fun x => existsb (fun e => same_slot x e.1)
  l)
                     r a).
move: (without _ r) => fresh; elim: l => //= e l IH.
by case: same_slotP => [<- | _].
Qed.

Lemma listed_present l a v : has_shape (listed_shape l a) v ->
  existsb (fun e => same_slot a e.1) l.
Proof. by elim: l => //= e l; case: ifP. Qed.

Lemma fits_merged f a b env s :
  (forall x y v, has_shape x v -> has_shape (f x y) v) ->
  fits a env s -> fits (merged f a b) env s.
Proof.
case: a b => [l|] [r|] // wider fit x v /fit has_v.
by rewrite listed_merged (listed_present has_v); apply: wider.
Qed.

Lemma fits_either a b env s :
  fits a env s \/ fits b env s -> fits (merged either a b) env s.
Proof.
case; first by apply: fits_merged; auto using has_either.
case: a b => [l|] [r|] // fit x v /fit ?.
by rewrite listed_merged; case: ifP; auto using has_either.
Qed.

Lemma fits_implied a b env s : implies a b -> fits a env s -> fits b env s.
Proof.
case: a b => [l|] [r|] // + fit x v /fit; elim: l {fit} => //= e l IH.
by case/andP=> narrow /IH; case: same_slotP => // -> _; apply: has_narrower.
Qed.

(** * Effects *)

Definition exits (x : option exit) (v : value) (env : bindings) (s : store)
    (n : Z) : Prop :=
  if x is Some x
  then [/\ has_shape (given_back x) v, fits (after x) env s & n <=: spent x]
  else False.

Definition allows (e : effect) (f : flow) : store -> Z -> Prop :=
  match f with
  | Next env => exits (goes_on e) (VList [::]) env
  | Returned v => exits (gives_back e) v [::]
  end.

Definition analyses (u : usage) (known : knowledge) (e : effect) : Prop :=
  forall env s f s' n, fits known env s -> u env s f s' n -> allows e f s' n.

Lemma exits_either a b v env s n : exits a v env s n \/ exits b v env s n ->
  exits (either_exit a b) v env s n.
Proof.
case: a b => [x|] [y|] /=; try tauto.
by case=> -[? ? ?]; split; auto using has_either, fits_either, bounded_larger.
Qed.

Lemma exits_charged m a x v env s n : m <=: a -> exits x v env s n ->
  exits (charge_exit a x) v env s (m + n).
Proof. by case: x => //= x ? [? ? ?]; split=> //; apply: bounded_plus. Qed.

Lemma exits_amount x v env s n : exits x v env s n -> n <=: amount_of x.
Proof. by case: x => // x []. Qed.

Lemma allows_either a b f s n :
  allows a f s n \/ allows b f s n -> allows (either_effect a b) f s n.
Proof. by case: f => ?; apply: exits_either. Qed.

Lemma allows_charged m a e f s n :
  m <=: a -> allows e f s n -> allows (charged a e) f s (m + n).
Proof. by case: f => ?; apply: exits_charged. Qed.

Lemma allows_going_on known env s n a :
  fits known env s -> n <=: a -> allows (going_on known a) (Next env) s n.
Proof. by split. Qed.

Lemma exits_any e f s n : allows e f s n ->
  exits (any_exit e) (if f is Returned v then v else VList [::]) [::] s n.
Proof.
case: f => [env | v] /= exited; apply: exits_either; [left | by right].
by case: (goes_on e) exited => // x [? /fits_store].
Qed.

Lemma followed_by_correct first next u :
  (forall known, always (next known) (analyses u known)) ->
  always (followed_by first next) (fun e => forall u0 known,
    analyses u0 known first -> analyses (then_use u0 u) known e).
Proof.
move=> each; rewrite /followed_by; case E: (goes_on first) => [x|]; last first.
  apply: yields_yield => u0 known on_first env s f s' n /[swap].
  by case=> > ran => [|_] /on_first/(_ ran) //=; rewrite E.
apply: yields_bind (each _) _ => later on_later.
apply: yields_yield => u0 known on_first env s f s' n /[swap].
case=> > ran => [|goes] /on_first/(_ ran) allowed; apply: allows_either.
  by left.
move: allowed; rewrite /= E => -[_ fit ?]; right.
exact/allows_charged/(on_later _ _ _ _ _ fit).
Qed.

Lemma followed_by_analyses first next u0 u known :
  (forall known, always (next known) (analyses u known)) ->
  analyses u0 known first ->
  always (followed_by first next) (analyses (then_use u0 u) known).
Proof.
by move=> /(followed_by_correct first)/always_weaken + ?; apply=> ?; apply.
Qed.

(** * Loops *)

Lemma in_turn_correct round (u : value -> usage) l known :
  (forall v known,
     always (round (shape_of_value v) known) (analyses (u v) known)) ->
  always (in_turn round l known) (analyses (rounds_use u l) known).
Proof.
move=> on_round; elim: l known => [|v l IHl] known.
  apply: yields_yield => env s f s' n fit ran.
  by inversion ran; subst; apply: allows_going_on.
apply: yields_bind (on_round _ _) _ => first /(followed_by_analyses IHl).
move/always_weaken; apply=> e on_all env s f s' n fit ran.
by inversion ran; subst; apply: on_all fit _.
Qed.

Inductive repeats (u : usage) : nat -> usage :=
  | NoRepeat env s : repeats u 0 env s (Next env) s 0
  | OneMore k env s f s' n :
    then_use u (repeats u k) env s f s' n -> repeats u k.+1 env s f s' n.

Inductive up_to (u : usage) (rounds : amount) : usage :=
  | UpTo k env s f s' n : Z.of_nat k <=: rounds -> repeats u k env s f s' n ->
    up_to u rounds env s f s' n.

Lemma then_use_weaken (a a' b b' : usage) :
  (forall env s f s' n, a env s f s' n -> a' env s f s' n) ->
  (forall env s f s' n, b env s f s' n -> b' env s f s' n) ->
  forall env s f s' n, then_use a b env s f s' n -> then_use a' b' env s f s' n.
Proof. by move=> ? ? env s f s' n [] *; econstructor; eauto. Qed.

Lemma rounds_repeat (round : value -> usage) (u : usage) l :
  (forall v, v \in l ->
     forall env s f s' n, round v env s f s' n -> u env s f s' n) ->
  forall env s f s' n,
  rounds_use round l env s f s' n -> repeats u (size l) env s f s' n.
Proof.
elim: l => [|v l IHl] each env s f s' n ran;
  inversion ran as [|? ? ? ? ? ? ? one];
  subst; constructor.
apply: then_use_weaken one; first exact/each/mem_head.
by apply: IHl => w w_in; apply: each; rewrite inE w_in orbT.
Qed.

Section Loops.
Variables (round : knowledge -> job effect) (u : usage).
Hypothesis on_round : forall known, always (round known) (analyses u known).

Lemma multiplied_correct rounds known one :
  analyses u known one -> settled known one ->
  analyses (up_to u rounds) known (multiplied rounds known one).
Proof.
move=> on_one stays env s f s' n /[swap] -[k {}env {}s {}f {}s' {}n].
elim: k rounds env s n => [|k IHk] rounds env s n few ran fit;
  inversion ran as [|? ? ? ? ? ? rest]; subst; clear ran.
  exact: allows_going_on (times_ge0 _ _).
case: rest fit IHk => [> ran fit _ | ? ? env' s1 {}f ? m {}n ran later fit IHk].
  exact: (exits_charged (times_ge0 _ _) (on_one _ _ _ _ _ fit ran)).
have /= exited := on_one _ _ _ _ _ fit ran; have cheap := exits_amount exited.
have /(IHk (Some (Z.of_nat k)) _ _ _ (bounded_self _) later) :
  fits known env' s1.
  move: stays exited; rewrite /settled /compared.
  by case: (goes_on one) => // x /fits_implied implied [_ /implied].
rewrite /multiplied; move: (amount_of _) cheap => each cheap.
case: f {IHk} later => [env'' _ | v later].
  case=> _ ? rest; split=> //; apply: (times_more cheap _ _ few); last lia.
  by rewrite (_ : _ - 1 = Z.of_nat k) //; lia.
have k_gt0 : 0 < Z.of_nat k by inversion later; lia.
rewrite /allows; cbn [gives_back]; case: (gives_back one) => // x [? ? rest].
split=> //; apply: (proj1 (bounded_beside _ _ _)) rest => j j_le.
by apply: (times_more cheap j_le k_gt0); case: (rounds) few => //= ?; lia.
Qed.

Lemma widened_correct tries rounds known :
  always (widened round tries rounds known) (analyses (up_to u rounds) known).
Proof.
elim: tries known => [|gently tries IH] known;
  apply: yields_bind (on_round _) _ => one /multiplied_correct on_all.
  apply: yields_yield => env s f s' n _; apply: on_all => //.
  by rewrite /settled /compared; case: goes_on => // -[? []].
case: ifP => [/on_all ? | _]; first exact: yields_yield.
apply: always_weaken (IH _) _ => e on_wider env s f s' n fit; apply: on_wider.
apply: fits_merged fit => x y v; case: gently; first by auto using has_either.
by rewrite /forget; case: ifP.
Qed.

Lemma unrolled_correct room fuel rounds known :
  always (unrolled round room fuel rounds known)
    (analyses (up_to u rounds) known).
Proof.
have none a now : at_most a 0 ->
  analyses (up_to u a) now (going_on now (Some 0)).
  move=> no_round env s f s' n /[swap] -[k > /[swap] -[> _ fit | > _]].
    exact: allows_going_on.
  by case: a no_round => //= ?; lia.
elim: fuel rounds known => [|x fuel IH] rounds known; cbn [unrolled];
  case: ifP => [/none ? | _]; try exact: yields_yield.
  exact: widened_correct.
case: ifP => _; first exact: widened_correct.
apply: yields_bind (on_round _) _ => one on_one.
case: ifP => [/andP[? _] | _]; first exact/yields_yield/multiplied_correct.
apply: yields_bind (followed_by_analyses (IH _) on_one) _ => longer on_longer.
apply: yields_yield => env s f s' n /[swap].
case=> k > /[swap] -[> _ fit | j > ran few fit]; apply: allows_either.
  by left; apply: allows_going_on.
right; apply: on_longer fit _; apply: then_use_weaken ran => // >; apply: UpTo.
by case: (rounds) few => //= ?; lia.
Qed.

Lemma repeated_correct room rounds known :
  always (repeated round room rounds known) (analyses (up_to u rounds) known).
Proof. exact: unrolled_correct. Qed.

End Loops.

Lemma with_room_correct bound (P : amount -> Prop) :
  (forall room, always (bound room) P) -> always (with_room bound) P.
Proof.
move=> each; apply: yields_bind (each _) _ => quick on_quick.
case: ifP => _; first exact: yields_yield.
by apply: yields_bind (each _) _ => -[n|] on_usual; [apply: yields_yield|].
Qed.
