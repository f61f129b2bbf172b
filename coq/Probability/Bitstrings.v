(** Strings of bits, as lists of booleans.

<<
          fit k m == m as k bits: cut if longer, filled with zeros if shorter
     bitstrings k == all lists of k bits, in lexicographic order
   xor_bits pad m == the bitwise xor of pad and m. It is as long as pad: a
                     longer m is cut, and a shorter one filled with zeros.
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Distribution ManyToOne Uniform.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Fixpoint bitstrings (k : nat) : seq (seq bool) :=
  if k is k'.+1 then
    let shorter := bitstrings k' in
    map (cons false) shorter ++ map (cons true) shorter
  else [:: [::]].

Definition fit (k : nat) (m : seq bool) : seq bool := mkseq (nth false m) k.

Definition xor_bits (pad m : seq bool) : seq bool :=
  mkseq (fun i => nth false pad i (+) nth false m i) (size pad).

Lemma size_bitstrings k : size (bitstrings k) = 2 ^ k.
Proof.
by elim: k => //= k IHk; rewrite size_cat !size_map IHk addnn -mul2n expnS.
Qed.

Lemma bitstrings_gt0 k : 0 < size (bitstrings k).
Proof. by rewrite size_bitstrings expn_gt0. Qed.

Lemma mem_bitstrings k s : (s \in bitstrings k) = (size s == k).
Proof.
elim: k s => [|k IHk] s; first by case: s.
rewrite /= mem_cat; apply/orP/idP => [|].
  by case=> /mapP[t /[!IHk] size_t ->].
by case: s => // -[] s; rewrite eqSS -IHk; [right | left]; apply: map_f.
Qed.

Lemma bitstrings_uniq k : uniq (bitstrings k).
Proof.
elim: k => //= k IHk; rewrite cat_uniq !map_inj_uniq ?IHk; try by move=> ? ? [].
by rewrite andbT; apply/hasPn => _ /mapP[s _ ->]; apply/mapP => -[].
Qed.

Lemma size_fit k m : size (fit k m) = k.
Proof. exact: size_mkseq. Qed.

Lemma fit_size m : fit (size m) m = m.
Proof. exact: mkseq_nth. Qed.

Lemma size_xor_bits pad m : size (xor_bits pad m) = size pad.
Proof. exact: size_mkseq. Qed.

Lemma nth_xor_bits pad m i : i < size pad ->
  nth false (xor_bits pad m) i = nth false pad i (+) nth false m i.
Proof. exact: nth_mkseq. Qed.

Lemma xor_bitsK pad m : size m = size pad -> xor_bits pad (xor_bits pad m) = m.
Proof.
move=> size_m; apply: (@eq_from_nth _ false); rewrite size_xor_bits // => i.
by move=> lt_i; rewrite !nth_xor_bits // addKb.
Qed.

Lemma xor_bitsKr m : involutive (xor_bits^~ m).
Proof.
move=> pad; apply: (@eq_from_nth _ false); rewrite !size_xor_bits // => i lt_i.
by rewrite !nth_xor_bits ?size_xor_bits // addbK.
Qed.

Lemma xor_bits_bijection k m :
  bijection (xor_bits^~ m) (bitstrings k) (bitstrings k).
Proof.
have into : {in bitstrings k, forall pad, xor_bits pad m \in bitstrings k}.
  by move=> pad; rewrite !mem_bitstrings size_xor_bits.
apply: (can_bijection (bitstrings_uniq k) into into) => pad _.
all: exact: xor_bitsKr.
Qed.

Section Transformations.
Context {R : realFieldType} {B : Type}.
Implicit Type rest : seq bool -> distr R B.

(** A uniform mask hides a bitstring. *)
Lemma sample_xor_bits k m rest :
  (pad <$ bitstrings k ;; rest (xor_bits pad m)) ===
  (c <$ bitstrings k ;; rest c).
Proof.
apply: sample_bijection (xor_bits_bijection k m) _ (bitstrings_gt0 k).
exact: bitstrings_uniq.
Qed.

Lemma sample_bits0 rest : (s <$ bitstrings 0 ;; rest s) === rest [::].
Proof. by rewrite uniform1 bind_retl. Qed.

Lemma sample_bitsS k rest :
  (b <- coin ;; s <$ bitstrings k ;; rest (b :: s)) ===
  (s <$ bitstrings k.+1 ;; rest s).
Proof.
rewrite /= -sample_cat ?size_map //; apply: eq_bind => b.
by case: b; apply/sample_map/bitstrings_gt0.
Qed.

Lemma sample_bits_cat j k rest :
  (s <$ bitstrings j ;; t <$ bitstrings k ;; rest (s ++ t)) ===
  (s <$ bitstrings (j + k) ;; rest s).
Proof.
elim: j rest => [|j IHj] rest; first by rewrite sample_bits0.
rewrite addSn -!sample_bitsS; apply: eq_bind => b.
exact: (IHj (fun s => rest (b :: s))).
Qed.

Lemma sample_bits_rcons k rest :
  (s <$ bitstrings k ;; b <- coin ;; rest (rcons s b)) ===
  (s <$ bitstrings k.+1 ;; rest s).
Proof.
rewrite -addn1 -sample_bits_cat; apply: eq_bind => s; rewrite -sample_bitsS.
by apply: eq_bind => b; rewrite sample_bits0 cats1.
Qed.

End Transformations.
