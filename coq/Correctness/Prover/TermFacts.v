(** Equality, substitution and the small constructions on terms; and a logic for
    computations on a meter.

<<
    ensures m P == the result of m satisfies P, whatever the meter
     updated rho i v == rho with v for the symbol i
>> *)

From Coq Require Import ZArith Lia.
From Coq Require List String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import zify.
From Residua Require Import Syntax Induction Primitives TailLists Terms Effort.
From Residua Require Import DescentCorrect TermMeaning.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

(** * Computations *)

Record ensures {A : Type} (m : effort A) (P : A -> Prop) : Prop :=
  Ensures { ensured : forall s, P (m s).1 }.

Definition if_some {A : Type} (P : A -> Prop) (o : option A) : Prop :=
  if o is Some a then P a else True.

(** Splits on the variables that the result is matched on, and keeps the shapes
    that give one. *)
Ltac shapes :=
  repeat lazymatch goal with
  | |- if_some _ (match ?x with _ => _ end) => is_var x; destruct x; try exact I
  end.

Lemma ensures_give (A : Type) (a : A) (P : A -> Prop) :
  P a -> ensures (give a) P.
Proof. by []. Qed.

(** What holds for each x holds for all at once: the result does not vary. *)
Lemma ensures_each (A X : Type) (m : effort A) (P : X -> A -> Prop) :
  (forall x, ensures m (P x)) -> ensures m (fun a => forall x, P x a).
Proof. by move=> each; split=> s x; case: (each x). Qed.

Lemma ensures_if (A : Type) (m : effort A) (H : Prop) (P : A -> Prop) :
  (H -> ensures m P) -> ensures m (fun a => H -> P a).
Proof. by move=> then_m; split=> s /then_m[]. Qed.

Section Ensures.
Context {A B : Type}.
Implicit Types (m : effort A) (P : A -> Prop) (Q : B -> Prop).

Lemma ensures_weaken m P (P' : A -> Prop) :
  ensures m P -> (forall a, P a -> P' a) -> ensures m P'.
Proof. by case=> on_m imply; split=> s; apply/imply/on_m. Qed.

Lemma ensures_limited n m P : ensures m P -> ensures (limited n m) P.
Proof.
case=> on_m; split=> s; rewrite /limited; case: ifP => // _.
by case: (m _) (on_m (with_work s n)).
Qed.

Lemma ensures_studied key t lesson_of m P :
  ensures m P -> ensures (studied key t lesson_of m) P.
Proof. by case=> on_m; split=> s; rewrite /studied; case: (m s) (on_m s). Qed.

Lemma ensures_go m (k : A -> effort B) P Q :
  ensures m P -> (forall a, P a -> ensures (k a) Q) -> ensures (go m k) Q.
Proof.
case=> on_m on_k; split=> s; rewrite /go.
by case: (m s) (on_m s) => a s' /on_k[].
Qed.

Lemma ensures_skip m (k : A -> effort B) Q :
  (forall a, ensures (k a) Q) -> ensures (go m k) Q.
Proof. by move=> on_k; apply: (@ensures_go _ _ (fun=> True)). Qed.

Lemma ensures_some (m : effort (option A)) (k : A -> effort (option B)) P Q :
    ensures m (if_some P) -> (forall a, P a -> ensures (k a) (if_some Q)) ->
  ensures (go_some m k) (if_some Q).
Proof.
case=> on_m on_k; split=> s; rewrite /go_some.
by case: (m s) (on_m s) => -[a|] s' //= /on_k[].
Qed.

End Ensures.

Section Lists.
Context {A B : Type}.
Implicit Types (Q : B -> Prop).

Lemma ensures_first (f : A -> effort (option B)) l Q :
    (forall a, List.In a l -> ensures (f a) (if_some Q)) ->
  ensures (first_of f l) (if_some Q).
Proof.
elim: l => [|a l IHl] each //=; split=> s.
case: (f a s) (ensured (each a (or_introl erefl)) s) => -[b|] s' //= _.
by case: IHl => // a' ?; apply: each; right.
Qed.

Lemma ensures_fold (f : B -> A -> effort B) l b Q : Q b ->
    (forall b a, List.In a l -> Q b -> ensures (f b a) Q) ->
  ensures (fold_effort f l b) Q.
Proof.
elim: l b => [|a l IHl] b Qb each //=.
apply: ensures_go (each b a (or_introl erefl) Qb) _ => b' Qb'.
by apply: IHl => // b'' a' ?; apply: each; right.
Qed.

Lemma ensures_all (f : A -> effort bool) l (p : pred A) :
    (forall a, ensures (f a) (fun ok => ok -> p a)) ->
  ensures (all_effort f l) (fun ok => ok -> all p l).
Proof.
move=> each; elim: l => [|a l IHl] //=.
by apply: ensures_go (each a) _ => -[/(_ isT)-> | _].
Qed.

Lemma ensures_map (C : Type) (f : A -> effort B) (g : A -> C) (h : B -> C) l :
    List.Forall (fun a => ensures (f a) (fun b => h b = g a)) l ->
  ensures (map_effort f l) (fun r => map h r = map g l).
Proof.
elim=> [|a r on_a _ on_r] //=; apply: ensures_go on_a _ => b <-.
by apply: ensures_go on_r _ => bs <-.
Qed.

End Lists.

Lemma ensures_map_some (A B : Type) (f : A -> effort (option B)) (P :
  A -> B -> Prop) l :
    (forall a, List.In a l -> ensures (f a) (if_some (P a))) ->
  ensures (map_some f l) (if_some (List.Forall2 P l)).
Proof.
elim: l => [|a l IH] each /=; first exact/ensures_give/List.Forall2_nil.
apply: ensures_some (each a (or_introl erefl)) _ => b Pb.
apply: ensures_some (IH (fun a' in_l => each a' (or_intror in_l))) _ => bs Pbs.
exact/ensures_give/List.Forall2_cons.
Qed.

(** * Terms *)

Lemma of_countE n : of_count n = Z.of_nat n.
Proof. by elim: n => // n IH; rewrite Nat2Z.inj_succ -IH. Qed.

Lemma to_countE n : to_count n = Z.to_nat n.
Proof. by rewrite /to_count repeat_stepE; elim: (Z.to_nat n) => //= k ->. Qed.

Lemma term_nested_ind (P : term -> Prop) :
  (forall n, P (Num n)) -> (forall i, P (Sym i)) ->
  (forall o args, List.Forall P args -> P (Op o args)) ->
  (forall m t args, P m -> P t -> List.Forall P args -> P (Each m t args)) ->
  forall t, P t.
Proof.
move=> on_num on_sym on_op on_each; fix IH 1; case=> [n | i | o l | m t l].
- exact: on_num.
- exact: on_sym.
- exact: (on_op _ _ (Forall_all IH l)).
exact: (on_each _ _ _ (IH m) (IH t) (Forall_all IH l)).
Qed.

Lemma Forall_first (A : Type) (P : A -> Prop) a l : List.Forall P (a :: l) ->
  P a.
Proof. exact: List.Forall_inv. Qed.

Lemma Forall_second (A : Type) (P : A -> Prop) a b l :
  List.Forall P [:: a, b & l] -> P b.
Proof. by move=> each; apply: Forall_first (List.Forall_inv_tail each). Qed.

Lemma same_operatorP o p : same_operator o p -> o = p.
Proof.
case: o; case: p; try discriminate; move=> //= x y /andP[_] /=;
  rewrite /same_primitive;
  by [move/String.eqb_eq-> | case: primitive_dec => // ->].
Qed.

Lemma pairwise_eq (l r : seq term) :
    List.Forall (fun a => forall b, same_term a b -> a = b) l ->
  Terms.pairwise same_term l r -> l = r.
Proof.
by move=> each;
  elim: each r => [|a l' on_a _ IH] [|b r] //= /andP[/on_a-> /IH->].
Qed.

Lemma same_termP a b : same_term a b -> a = b.
Proof.
elim/term_nested_ind: a b => [n | i | o l IHl | m t l IHm IHt IHl] [] //=.
- by move=> ? /Z.eqb_eq->.
- by move=> ? /Z.eqb_eq->.
- by move=> p r /andP[/same_operatorP-> /(pairwise_eq IHl)->].
by move=> m' t' r /andP[/andP[/IHm-> /IHt->] /(pairwise_eq IHl)->].
Qed.

Lemma same_termsP l r : Terms.pairwise same_term l r -> l = r.
Proof. by apply: pairwise_eq; apply: Forall_all => a b /same_termP. Qed.

Lemma is_yesP t : is_yes t -> t = yes.
Proof. by case: t => //= n /Z.eqb_eq->. Qed.

Lemma truthP v : reflect (v = VInt 1) (truth v).
Proof. exact: eqP. Qed.

Lemma truth_of_bool b : truth (of_bool b) = b.
Proof. by case: b. Qed.

Lemma truth_int n : truth (VInt n) = (n =? 1).
Proof. by []. Qed.

Definition updated (rho : valuation) (i : Z) (v : value) : valuation :=
  fun j => if j =? i then v else rho j.

Section Denotation.
Variable w : model.
Implicit Types (rho : valuation) (t : term).

Lemma denote_agree rho rho' (P : Z -> bool) t :
    (forall i, ~~ P i -> rho i = rho' i) -> ~~ mentions P t ->
  denote w rho t = denote w rho' t.
Proof.
move=> agree; have args l :
    List.Forall (fun t =>
      ~~ mentions P t -> denote w rho t = denote w rho' t) l ->
    ~~ List.existsb (mentions P) l -> map (denote w rho) l =
      map (denote w rho') l.
  by elim=> //= a r on_a _ IH /norP[/on_a-> /IH->].
by elim/term_nested_ind: t => [n | i /agree | o l /args IH | m t l _ _ /args IH]
  //= /IH->.
Qed.

Lemma denote_substitute rho rho' f t :
  (forall i, denote w rho (f i) = rho' i) ->
  denote w rho (substitute f t) = denote w rho' t.
Proof.
move=> agree; have args l :
    List.Forall (fun t => denote w rho (substitute f t) = denote w rho' t) l ->
    map (denote w rho) (List.map (substitute f) l) = map (denote w rho') l.
  by elim=> //= a r -> _ ->.
by elim/term_nested_ind: t => [n | i | o l /args /= -> | m t l _ _ /args /= ->]
  /=.
Qed.

Lemma eq_denote rho rho' t : rho =1 rho' -> denote w rho t = denote w rho' t.
Proof.
move=> agree; rewrite -(@denote_substitute rho rho' Sym) //.
exact/esym/denote_substitute.
Qed.

Lemma denote_term_at rho env i :
  denote w rho (term_at env i) = valuation_of (map (denote w rho) env) i.
Proof.
rewrite /term_at /valuation_of; elim: env i => [|a env IH] i /=.
  by rewrite nth_nil.
case: Z.leb_spec => [le0 | gt0]; first by have -> : Z.to_nat i = 0%N by lia.
by rewrite IH; have -> : Z.to_nat i = (Z.to_nat (Z.pred i)).+1 by lia.
Qed.

Lemma denote_list_term rho l :
  denote w rho (list_term l) = VList (map (denote w rho) l).
Proof. by elim: l => //= a l ->. Qed.

Lemma written_membersP t l : written_members t = Some l ->
  forall rho, denote w rho t = VList (map (denote w rho) l).
Proof.
elim/term_nested_ind: t l => // -[] // args; first by move=> _ _ [<-].
case: args => [|h [|r []]] // each l /=.
have := List.Forall_inv (List.Forall_inv_tail each).
by case: written_members => // l' /(_ _ erefl) IH [<-] rho; rewrite IH.
Qed.

Lemma all_true_In rho facts t :
  all_true w rho facts -> List.In t facts -> truth (denote w rho t).
Proof. by elim: facts => //= a l IH /andP[? /IH ?] [<-|]. Qed.

Lemma all_true_occurs rho facts t :
  all_true w rho facts -> occurs_in t facts -> truth (denote w rho t).
Proof.
rewrite /occurs_in; elim: facts => //= u facts IH /andP[true_u /IH {}IH].
by case/orP=> // /andP[_ /same_termP->].
Qed.

Lemma all_true_filter rho facts (p : term -> bool) :
  all_true w rho facts -> all_true w rho (List.filter p facts).
Proof.
elim: facts => //= a l IH /andP[true_a /IH].
by case: (p a) => //= ->; rewrite true_a.
Qed.

End Denotation.
