(** Public-key encryption and its semantic security (Definition 5.4).

<<
   scheme R PK SK M C == key generation, encryption and decryption, with keys
                         in PK and SK, messages in M and ciphertexts in C
       correct S valid == decryption inverts encryption on valid messages
    select i (m0, m1) == m1 if i is true, else m0
  semantic_security_game S A1 A2
                      == A1 chooses two messages and leaves a state for A2,
                         which guesses which of them a ciphertext hides
  stateless_security_game S A1 A2
                      == the paper's form, where A2 is given the public key
                         and the messages in place of a state
        remembering A1 == A1, leaving the key and the messages as its state
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From Residua Require Import GameTactics Guessing.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Record scheme (R : realFieldType) (PK SK M C : Type) : Type := Scheme {
  keygen : distr R (PK * SK);
  encrypt : PK -> M -> distr R C;
  decrypt : SK -> C -> M
}.

Definition select (M : Type) (i : bool) (ms : M * M) : M :=
  if i then ms.2 else ms.1.

Section Security.
Context {R : realFieldType} {PK SK M C : Type}.
Variable S : scheme R PK SK M C.

Definition correct (valid : pred M) : Prop :=
  forall m, valid m ->
  ('(pk, sk) <- keygen S ;; c <- encrypt S pk m ;; ret (decrypt S sk c)) ===
  ret m.

Definition semantic_security_game {State : Type}
    (A1 : PK -> distr R (M * M * State)) (A2 : State -> C -> distr R bool) :
    distr R bool :=
  '(pk, _) <- keygen S ;;
  '(ms, state) <- A1 pk ;;
  i <- coin ;;
  c <- encrypt S pk (select i ms) ;;
  guess <- A2 state c ;;
  ret (guess == i).

Definition stateless_security_game (A1 : PK -> distr R (M * M))
    (A2 : PK -> M * M -> C -> distr R bool) : distr R bool :=
  '(pk, _) <- keygen S ;;
  ms <- A1 pk ;;
  i <- coin ;;
  c <- encrypt S pk (select i ms) ;;
  guess <- A2 pk ms c ;;
  ret (guess == i).

Definition remembering (A1 : PK -> distr R (M * M)) (pk : PK) :
    distr R (M * M * (PK * (M * M))) :=
  ms <- A1 pk ;;
  ret (ms, (pk, ms)).

Lemma stateless_security_gameE A1 A2 :
  stateless_security_game A1 A2 ===
  semantic_security_game (remembering A1) (fun state => A2 state.1 state.2).
Proof. by same_game. Qed.

(** The bias is half of what A2 makes of the difference between the two
    ciphertexts. *)
Lemma semantic_security_bias (State : Type) A1 (A2 : State -> _) :
  let encrypting i :=
    ('(pk, _) <- keygen S ;; '(ms, state) <- A1 pk ;;
     c <- encrypt S pk (select i ms) ;; A2 state c)%distr in
  bias (semantic_security_game A1 A2) =
  lead (encrypting true) (encrypting false) / 2%:R.
Proof. by move=> encrypting; rewrite -bias_guess; apply: bias_proper; same_game.
Qed.

End Security.
