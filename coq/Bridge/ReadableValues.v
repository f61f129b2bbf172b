(** From the values of a readable goal to the toolbox's numbers and bits.

<<
   calculate == carry out each operation whose arguments are of the forms
                of_nat, of_bool or of_bits; side conditions are looked up in
                the context
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime ssrnum zify.
From Residua Require Import Distribution Uniform Bitstrings Syntax Induction.
From Residua Require Import Primitives.
From Residua Require Export NumberFunctions.
From Residua Require Import Evaluating Readable.

Set Implicit Arguments.
Unset Strict Implicit.

(** * What a requirement says of a param *)

Lemma natural_param v : truth (v >= 0)%V -> exists n, v = of_nat n.
Proof.
case: v => // z; rewrite /operate /=; case: Z.leb_spec => // natural _.
by exists (Z.to_nat z); rewrite /of_nat Z2Nat.id.
Qed.

Lemma positive_param v : truth (v > 0)%V -> exists2 n, v = of_nat n & 0 < n.
Proof.
case: v => // z; rewrite /operate /=; case: Z.ltb_spec => // positive _.
by exists (Z.to_nat z); [congr VInt |]; lia.
Qed.

Lemma prime_param v :
  truth (Number IsPrime)@(v)%V -> exists2 p, v = of_nat p & prime p.
Proof.
case: v => // z; rewrite /operate /=; case is_prime: (prime _) => // _.
by exists (Z.to_nat z) => //; congr VInt; have := prime_gt0 is_prime; lia.
Qed.

(** * Lists to sample from *)

Lemma members_of_nats s : members (of_nats s) = map of_nat s.
Proof. by []. Qed.

Lemma members_range n : members Range@(of_nat n)%V = map of_nat (iota 0 n).
Proof. by rewrite /operate /= Z.sub_0_r Nat2Z.id. Qed.

Lemma members_bitstrings k :
  members Bitstrings@(of_nat k)%V = map of_bits (bitstrings k).
Proof.
rewrite /operate /= Nat2Z.id (_ : Z.leb _ _) /=; last lia.
suff -> : all_bitstrings k = map (map of_bool) (bitstrings k).
  by rewrite -map_comp.
by elim: k => //= k ->; rewrite cats0 map_cat -!map_comp.
Qed.

Lemma uniform_bit (R : realFieldType) :
  (uniform [:: 0; 1]%V : distr R value) === (b <- coin ;; ret (of_bool b)).
Proof. by rewrite (sample_map of_bool) // bind_retr. Qed.

(** * Operations *)

Lemma power_nats a b : (of_nat a ^ of_nat b)%V = of_nat (a ^ b).
Proof.
rewrite /operate /= (_ : Z.leb _ _) /=; last lia.
by congr VInt; lia.
Qed.

Lemma part_list l i : part (VList l) i = nth (VList [::]) l i.
Proof. by []. Qed.

Ltac calculate_one op args :=
  let result := fresh in
  eassert (result : operate op args = _) by
    (unfold operate at 1; apply_primitive; cbv beta iota delta
       [or_empty Option.default Option.apply]; reflexivity);
  rewrite {}result.

Ltac calculate :=
  fold_literals;
  repeat first
    [ rewrite power_nats
    | rewrite members_of_nats | rewrite truth_of_bool
    | rewrite eq_of_bool | rewrite eq_of_nat | rewrite part_list; cbn [nth]
    | match goal with
      | |- context [operate ?op ?args] => calculate_one op args
      end ].

(* Under these, [simpl] would carry out an operation on half-known values. *)
Arguments members : simpl never.
Arguments truth : simpl never.
Arguments integer : simpl never.
