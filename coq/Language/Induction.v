(** Induction over the nested types of the syntax, and equality of values. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype seq.
From Residua Require Import Distribution Syntax.

Definition Forall_all {A : Type} {P : A -> Prop} (every : forall a, P a) :
    forall l : seq A, Forall P l :=
  fix each l := if l is a :: l return Forall P l
                then Forall_cons a (every a) (each l) else Forall_nil P.

Lemma value_nested_ind (P : value -> Prop) :
  (forall n, P (VInt n)) -> (forall l, Forall P l -> P (VList l)) ->
  (forall l, Forall (fun e => P e.1 /\ P e.2) l -> P (VMap l)) ->
  forall v, P v.
Proof.
move=> on_int on_list on_map; fix IH 1; case=> [n | l | l].
- exact: on_int.
- exact: (on_list l (Forall_all IH l)).
apply: on_map; apply: Forall_all; case=> k v.
exact: (conj (IH k) (IH v)).
Qed.

Lemma pattern_nested_ind (P : pattern -> Prop) :
  (forall x, P (Bind x)) -> P Ignore ->
  (forall parts, Forall P parts -> P (Unpack parts)) -> forall p, P p.
Proof.
move=> on_bind on_ignore on_unpack; fix IH 1; case=> [x | | l].
- exact: on_bind.
- exact: on_ignore.
exact: (on_unpack l (Forall_all IH l)).
Qed.

Lemma expr_nested_ind (P : expr -> Prop) :
  (forall v, P (Lit v)) -> (forall at_ x, P (Var at_ x)) ->
  (forall at_ x, P (Const at_ x)) ->
  (forall at_ op args, Forall P args -> P (Apply at_ op args)) ->
  (forall at_ test yes no, P test -> P yes -> P no ->
     P (Cond at_ test yes no)) ->
  (forall at_ member p source test, P member -> P source -> P test ->
     P (Collect at_ member p source test)) ->
  (forall at_ f formals body args, P body -> Forall P args ->
     P (Invoke at_ f formals body args)) ->
  (forall at_ f formals results body args, P results -> P body ->
     Forall P args -> P (InvokePrimitive at_ f formals results body args)) ->
  forall e, P e.
Proof.
move=> on_lit on_var on_const on_apply on_cond on_collect on_fun on_primitive.
fix IH 1; case=> [v | at_ x | at_ x | at_ op args | at_ a b c | at_ a p b c
                 | at_ f xs a args | at_ f xs a b args].
- exact: on_lit.
- exact: on_var.
- exact: on_const.
- exact: (on_apply _ _ _ (Forall_all IH args)).
- exact: (on_cond _ _ _ _ (IH a) (IH b) (IH c)).
- exact: (on_collect _ _ _ _ _ (IH a) (IH b) (IH c)).
- exact: (on_fun _ _ _ _ _ (IH a) (Forall_all IH args)).
exact: (on_primitive _ _ _ _ _ _ (IH a) (IH b) (Forall_all IH args)).
Qed.

Fixpoint value_eqb (v w : value) {struct v} : bool :=
  match v, w with
  | VInt m, VInt n => Z.eqb m n
  | VList l, VList r => all2 value_eqb l r
  | VMap l, VMap r =>
    all2 (fun e f => value_eqb e.1 f.1 && value_eqb e.2 f.2) l r
  | _, _ => false
  end.

Lemma value_eqP : Equality.axiom value_eqb.
Proof.
move=> v w; apply: (iffP idP) => [|<-].
  elim/value_nested_ind: v w => [m | l IHl | l IHl] [n | r | r] //=.
  - by move/Z.eqb_eq->.
  - move=> same; congr VList; elim: IHl r same => [|v l' IHv _ IH] [|w r] //=.
    by case/andP=> /IHv-> /IH->.
  move=> same; congr VMap.
  elim: IHl r same => [|[k v] l' [IHk IHv] _ IH] [|[k' v'] r] //=.
  by case/andP=> /andP[/IHk /= -> /IHv /= ->] /IH->.
elim/value_nested_ind: v => [m | l | l] /=; first exact: Z.eqb_refl.
  by elim=> //= v l' ->.
by elim=> //= e l' [-> ->].
Qed.

Canonical value_eqType : eqType := eqType_by value value_eqP.

#[export] Instance value_inhabited : Inhabited value := VList [::].
