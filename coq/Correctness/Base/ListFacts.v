(** The kernel's list functions, in terms of MathComp's. *)

From Coq Require Import ZArith List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import TailLists.
From Residua Require RewriteOrder.

Set Implicit Arguments.
Unset Strict Implicit.

Section Lists.
Context {A B : Type}.
Implicit Types (l r : seq A).

Lemma rev_appendE l r : rev_append l r = rev l ++ r.
Proof. by rewrite -catrevE; elim: l r => //= a l IHl r. Qed.

Lemma reverseE l : reverse l = rev l.
Proof. by rewrite /reverse rev_appendE cats0. Qed.

Lemma appendE l r : append l r = l ++ r.
Proof. by rewrite /append rev_appendE reverseE revK. Qed.

Lemma count_membersE l : count_members l = Z.of_nat (size l).
Proof.
rewrite /count_members -[RHS]Z.add_0_l.
by elim: l Z0 => [|a l IHl] n /=; rewrite ?IHl; lia.
Qed.

Lemma skipE n l : skip n l = drop (Z.to_nat n) l.
Proof.
elim: l n => //= a l IHl n; case: Z.leb_spec => sign.
  by have -> : Z.to_nat n = 0 by lia.
by rewrite IHl; have -> : Z.to_nat n = (Z.to_nat (Z.pred n)).+1 by lia.
Qed.

Lemma first_membersE n l : first_members n l = take (Z.to_nat n) l.
Proof.
rewrite /first_members reverseE -[RHS]/(rev [::] ++ _).
elim: l n [::] => [|a l IHl] n acc /=; first by rewrite cats0.
case: Z.leb_spec => sign; first by rewrite (_ : Z.to_nat n = 0) ?cats0 //; lia.
have -> : Z.to_nat n = (Z.to_nat (Z.pred n)).+1 by lia.
by rewrite IHl rev_cons cat_rcons.
Qed.

Lemma in_cat a l r : In a (l ++ r) <-> In a l \/ In a r.
Proof. exact: in_app_iff. Qed.

Lemma in_rev a l : In a (rev l) <-> In a l.
Proof.
by elim: l => //= b l IHl; rewrite rev_cons -cats1 in_cat IHl /=; tauto.
Qed.

Lemma Forall_rev_seq (P : A -> Prop) l : Forall P l -> Forall P (rev l).
Proof. by rewrite !Forall_forall => all_P a /in_rev/all_P. Qed.

Lemma in_pmap (f : A -> option B) b l :
  In b (pmap f l) <-> exists2 a, In a l & f a = Some b.
Proof.
elim: l => [|a l IHl] /=; first by split=> // [[]].
split=> [|[c [<- -> | c_in fc]]]; first 2 [by left].
- case E: (f a) => [c|] /=; first case=> [<-|]; first by exists a; first left.
    by case/IHl=> d; exists d; first right.
  by case/IHl=> d; exists d; first right.
have: In b (pmap f l) by apply/IHl; exists c.
by case: (f a) => //=; right.
Qed.

End Lists.

Lemma keep_someE (A B : Type) (f : A -> option B) l : keep_some f l = pmap f l.
Proof.
rewrite /keep_some reverseE -[RHS]/(rev [::] ++ _).
elim: l [::] => [|a l IHl] acc /=; first by rewrite cats0.
by rewrite IHl; case: (f a) => //= b; rewrite rev_cons cat_rcons.
Qed.

Lemma fold_consE (A B : Type) (f : A -> B) l acc :
  fold_left (fun acc a => f a :: acc) l acc = rev (map f l) ++ acc.
Proof. by elim: l acc => //= a l IHl acc; rewrite IHl rev_cons cat_rcons. Qed.

Lemma map_membersE (A B : Type) (f : A -> B) l : map_members f l = map f l.
Proof. by rewrite /map_members reverseE fold_consE cats0 revK. Qed.

Lemma InP (T : eqType) (a : T) l : reflect (In a l) (a \in l).
Proof.
elim: l => [|b l IHl]; first by right.
by rewrite inE; apply: (iffP predU1P) => /= -[->|/IHl]; auto.
Qed.

Lemma same_countE (A B : Type) (l : seq A) (r : seq B) :
  Z.eqb (count_members l) (count_members r) = (size l == size r).
Proof. by rewrite !count_membersE; lia. Qed.

Lemma combineE (A B : Type) (l : seq A) (r : seq B) : combine l r = zip l r.
Proof. by elim: l r => [|a l IHl] [|b r] //=; rewrite IHl. Qed.

Lemma fold_left_rev (A B : Type) (f : B -> A -> B) l acc :
  fold_left f (rev l) acc = foldr (fun a b => f b a) acc l.
Proof. by elim: l => //= a l <-; rewrite rev_cons -cats1 fold_left_app. Qed.
