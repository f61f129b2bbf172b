(** The Blum-Blum-Shub generator (Fig. 3 of the paper).

<<
   bbs_rec n len x == the parities of x, x^2, x^4, ... modulo n: len bits
    bbs n len seed == the len bits that the generator draws from seed
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Residua Require RewriteOrder.

Fixpoint bbs_rec (n len x : nat) : seq bool :=
  if len is len'.+1 then odd (x %% n) :: bbs_rec n len' (x ^ 2 %% n) else [::].

Definition bbs (n len seed : nat) : seq bool := bbs_rec n len (seed ^ 2 %% n).

Lemma size_bbs_rec n len x : size (bbs_rec n len x) = len.
Proof. by elim: len x => //= len IHlen x; rewrite IHlen. Qed.

Lemma size_bbs n len seed : size (bbs n len seed) = len.
Proof. exact: size_bbs_rec. Qed.

Lemma bbs_rec_mod n len x : bbs_rec n len (x %% n) = bbs_rec n len x.
Proof. by case: len => //= len; rewrite modn_mod modnXm. Qed.

Lemma take_bbs_rec n len k x :
  k <= len -> take k (bbs_rec n len x) = bbs_rec n k x.
Proof. by elim: len k x => [|len IHlen] [|k] x //= /IHlen->. Qed.
