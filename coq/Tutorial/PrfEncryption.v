(** The ciphertext (r, F(k, r) xor m) looks random under chosen plaintexts, if F
    is a pseudorandom function. examples/textbook/cpa.game has the same games.

    The scheme is a client of F, so the attacker and the scheme together attack
    F. With a random function for F, each pad is fresh until r repeats.

<<
      encrypt m == the scheme, as a client of the function
   attack c O s == the verdict of the client c against the oracle O
        keyed F == F under the key that is its state
          noise == answers each message with two uniform blocks
  flagged fresh == the scheme with a random function, and a flag for a repeated
                   r; with [fresh], that r gets a new pad all the same
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Bitstrings Birthday Lockstep GameTactics UpToBad.
From Residua Require Import Stateful OracleBounds.

Import Order.TTheory Num.Theory.

Section PrfEncryption.
Variables (R : realFieldType) (n : nat).
Local Notation block := (seq bool).
Local Notation blocks := (bitstrings n).

Definition encrypt (m : block) : client R block block (block * block) :=
  Draw (uniform blocks) (fun r =>
  Query r (fun pad => Finish (r, xor_bits pad m))).

Definition attack {S X Y : Type} (c : client R X Y bool) (O : stateful R S X Y)
    (s : S) : distr R bool :=
  '(verdict, _) <- interact c O s ;; ret verdict.

Definition keyed (F : block -> block -> block) : stateful R block block block :=
  fun x key => ret (F key x, key).

Definition noise : stateful R unit block (block * block) := fun _ _ =>
  r <$ blocks ;; c <$ blocks ;; ret (r, c, tt).

Definition flagged (fresh : bool) :
    stateful R (seq (block * block) * bool) block (block * block) :=
  fun m '(table, repeated) =>
  r <$ blocks ;;
  if r \in unzip1 table then
    pad <- (if fresh then uniform blocks
            else ret (nth [::] (unzip2 table) (index r (unzip1 table)))) ;;
    ret (r, xor_bits pad m, (table, true))
  else pad <$ blocks ;; ret (r, xor_bits pad m, ((r, pad) :: table, repeated)).

Variables (A : client R block (block * block) bool) (q : nat).
Hypothesis few_queries : asks_at_most q A.

Lemma table_flagged :
  attack A (through encrypt (lazy_table blocks)) [::] ===
  attack A (flagged false) ([::], false).
Proof.
apply: (same_interaction (I := fun table s => table = s.1)) => // m _ [t b] ->.
by lockstep.
Qed.

Lemma flagged_noise :
  attack A (flagged true) ([::], false) === attack A noise tt.
Proof.
apply: (same_interaction (I := fun _ _ => True)) => // m [table repeated] [] _.
lockstep; rewrite -(sample_xor_bits n m (fun c => ret (r, c, tt))).
by case: ifP => _; lockstep.
Qed.

Lemma flagged_close :
  attack A (flagged false) ([::], false) ===[birthday q (2 ^ n)]
  attack A (flagged true) ([::], false).
Proof.
apply: indist_weaken (up_to_bad _ _ (until_interact (bad := snd) _ _ _ _)) _.
- move=> m [table repeated]; apply: until_draw => r.
  by case: ifP => _; [apply: until_bad; each_outcome | apply: until_same].
- by move=> m [table repeated] /= ->; each_outcome.
apply: (interact_birthday (seen := fun s => size s.1)) => // m [table repeated].
  by each_outcome; rewrite /=.
move=> /negbTE /= ->; rewrite -size_bitstrings -(size_map fst).
apply: le_trans (Pr_uniform_mem _ (bitstrings_uniq n) (bitstrings_gt0 n)).
rewrite Pr_bind; apply: ler_expect => r; case: ifP => _; first exact: Pr_le1.
by rewrite Pr_bind; apply: expect_le => pad; rewrite Pr_ret.
Qed.

Theorem prf_encryption_reduction (F : block -> block -> block) :
  let reduction := relayed encrypt A in
  (gap (key <$ blocks ;; attack A (through encrypt (keyed F)) key)
       (attack A noise tt) <=
   gap (key <$ blocks ;; attack reduction (keyed F) key)
       (attack reduction (lazy_table blocks) [::]) + birthday q (2 ^ n))%R.
Proof.
apply: (indist_trans
  (d2 := attack A (through encrypt (lazy_table blocks)) [::])).
  by rewrite /attack; setoid_rewrite interact_through; apply: lexx.
by rewrite table_flagged -flagged_noise; apply: flagged_close.
Qed.

End PrfEncryption.
