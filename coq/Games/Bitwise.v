(** Encrypting k bits one by one costs a factor of k in security.

<<
             bitwise k S == the scheme that encrypts each of k bits with S.
                            A message of another length is first fitted to k
                            bits, so that its length is not a clue.
      bitwise_chooser k A1 == picks a position, and submits the two bits there
  bitwise_guesser enc A2 == encrypts the other positions itself with enc: the
                            first message before that position, and the second
                            after it
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import Bitstrings Repetition GameTactics Hybrid.
From Residua Require Import SemanticSecurity.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Record bitwise_state (PK State : Type) : Type := BitwiseState {
  public_key : PK;
  bits_before : seq bool;
  bits_after : seq bool;
  inner_state : State
}.

Section Definitions.
Context {R : realFieldType} {PK SK C State : Type}.

Definition bitwise (k : nat) (S : scheme R PK SK bool C) :
    scheme R PK SK (seq bool) (seq C) := {|
  keygen := keygen S;
  encrypt pk m := draw_each (encrypt S pk) (fit k m);
  decrypt sk := map (decrypt S sk)
|}.

Definition bitwise_chooser (k : nat)
    (A1 : PK -> distr R (seq bool * seq bool * State)) (pk : PK) :
    distr R (bool * bool * bitwise_state PK State) :=
  '(ms, state) <- A1 pk ;;
  j <$ iota 0 k ;;
  let (m0, m1) := (fit k ms.1, fit k ms.2) in
  ret (nth false m0 j, nth false m1 j,
       BitwiseState pk (take j m0) (drop j.+1 m1) state).

Definition bitwise_guesser (enc : PK -> bool -> distr R C)
    (A2 : State -> seq C -> distr R bool) (state : bitwise_state PK State)
    (c : C) : distr R bool :=
  before <- draw_each (enc (public_key state)) (bits_before state) ;;
  after <- draw_each (enc (public_key state)) (bits_after state) ;;
  A2 (inner_state state) (before ++ c :: after).

End Definitions.

Section Reduction.
Variables (R : realFieldType) (PK SK C State : Type).
Variables (k : nat) (S : scheme R PK SK bool C).
Variable A1 : PK -> distr R (seq bool * seq bool * State).
Variable A2 : State -> seq C -> distr R bool.

(** j bits of the first message, then the rest of the second. *)
Definition bitwise_hybrid (j : nat) : distr R bool :=
  '(pk, _) <- keygen S ;;
  '(ms, state) <- A1 pk ;;
  cs <- draw_each (encrypt S pk) (take j (fit k ms.1) ++ drop j (fit k ms.2)) ;;
  A2 state cs.

(** The same, with bit j taken from message i. *)
Definition bitwise_step (i : bool) (j : nat) : distr R bool :=
  '(pk, _) <- keygen S ;;
  '(ms, state) <- A1 pk ;;
  let (m0, m1) := (fit k ms.1, fit k ms.2) in
  c <- encrypt S pk (select i (nth false m0 j, nth false m1 j)) ;;
  bitwise_guesser (encrypt S) A2
    (BitwiseState pk (take j m0) (drop j.+1 m1) state) c.

Lemma bitwise_step_hybrid i j : (j < k)%N ->
  bitwise_step i j === bitwise_hybrid (if i then j else j.+1).
Proof.
move=> lt_jk; same_draw=> keys; same_draw=> chosen; case: i.
  by rewrite [drop j _](drop_nth false) ?size_fit // draw_each_cat; same_game.
by rewrite (take_nth false) ?size_fit // cat_rcons draw_each_cat; same_game.
Qed.

Theorem bitwise_reduction :
  bias (semantic_security_game (bitwise k S) A1 A2) =
  k%:R * bias (semantic_security_game S (bitwise_chooser k A1)
                 (bitwise_guesser (encrypt S) A2)).
Proof.
rewrite !semantic_security_bias mulrA; congr (_ / _).
transitivity (lead (bitwise_hybrid 0) (bitwise_hybrid k)).
  apply: lead_proper; same_draw=> keys; same_draw=> chosen.
    by rewrite take0 drop0.
  by rewrite take_oversize ?drop_oversize ?size_fit // cats0.
rewrite (hybrid_steps (bitwise_step_hybrid true) (bitwise_step_hybrid false)).
by congr (_ * _); apply: lead_proper; same_game.
Qed.

End Reduction.
