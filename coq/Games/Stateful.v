(** Oracles that have a state and may draw, and the programs that use them.

<<
   stateful R S X Y == from a query in X and a state in S, draws an answer in Y
                       and the next state
     client R X Y A == a program that may draw and query in any order, and then
                       gives a result in A: an attacker, or a reduction
     interact c O s == the result of c and the last state, if O answers from s
       and_then c k == the client that runs c, and then k on its result
        through r O == the oracle that answers x by running [r x] with O
        relayed r c == c, where [r x] stands for each query x
   side_by_side O P == offers both oracles, which share their state
        limited q O == O, but with the answer None after q queries
   lazy_table range == a random function into range; its state is the table of
                       the values drawn so far
   simulates I O O' == from states that I relates, O and O' give the same answer
                       and states that I relates
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Surely Loops Lockstep.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Definition stateful (R : realFieldType) (S X Y : Type) : Type :=
  X -> S -> distr R (Y * S).

Inductive client (R : realFieldType) (X Y A : Type) : Type :=
  | Finish (a : A)
  | Draw (B : Type) (d : distr R B) (k : B -> client R X Y A)
  | Query (x : X) (k : Y -> client R X Y A).
Arguments Finish {R X Y A} a.
Arguments Draw {R X Y A B} d k.
Arguments Query {R X Y A} x k.

Section Clients.
Context {R : realFieldType} {X Y : Type}.

Fixpoint interact {S A : Type} (c : client R X Y A) (O : stateful R S X Y)
    (s : S) : distr R (A * S) :=
  match c with
  | Finish a => ret (a, s)
  | Draw _ d k => b <- d ;; interact (k b) O s
  | Query x k => ys <- O x s ;; interact (k ys.1) O ys.2
  end.

Fixpoint and_then {A B : Type} (c : client R X Y A) (k : A -> client R X Y B) :
    client R X Y B :=
  match c with
  | Finish a => k a
  | Draw _ d next => Draw d (fun b => and_then (next b) k)
  | Query x next => Query x (fun y => and_then (next y) k)
  end.

Context {S S' A : Type}.
Implicit Types (c : client R X Y A) (O : stateful R S X Y).

Lemma interact_and_then (B : Type) c (k : A -> client R X Y B) O s :
  interact (and_then c k) O s ===
  (ended <- interact c O s ;; interact (k ended.1) O ended.2).
Proof.
by elim: c s => [a|C d next IH|x next IH] s /=; rewrite ?bind_retl // bindA;
  apply: eq_bind.
Qed.

#[global] Instance eq_interact c O O' s :
  by_parts (interact c O s) (interact c O' s) (forall x s, O x s === O' x s).
Proof.
move=> same; elim: c s => [a|C d k IH|x k IH] s //=; last rewrite same;
  exact: eq_bind.
Qed.

#[global] Instance interact_proper :
  Proper (eq ==> pointwise_relation X (pointwise_relation S distr_eq) ==> eq ==>
          distr_eq) (@interact S A).
Proof. by move=> c _ <- O O' same s _ <-; apply: eq_interact. Qed.

Lemma surely_interact (P : pred S) c O s :
    (forall x s, P s -> surely (O x s) (fun ys => P ys.2)) ->
  P s -> surely (interact c O s) (fun ended => P ended.2).
Proof.
move=> keeps; elim: c s => [a|C d k IH|x k IH] s Ps /=; first exact: surely_ret.
  by apply: surely_after => b; apply: IH.
by apply: surely_bind (keeps x s Ps) _ => ys; apply: IH.
Qed.

Definition simulates (I : S -> S' -> Prop) O (O' : stateful R S' X Y) : Prop :=
  forall x s s', I s s' -> related (same_result I) (O x s) (O' x s').

(** No client tells apart two oracles that keep an invariant. *)
Theorem related_interact I O (O' : stateful R S' X Y) c s s' :
    simulates I O O' -> I s s' ->
  related (same_result I) (interact c O s) (interact c O' s').
Proof.
move=> keeps; elim: c s s' => [a|C d k IH|x k IH] s s' Iss' /=.
- exact: related_ret.
- by apply: related_draw => b; apply: IH.
by apply: related_bind (keeps x _ _ Iss') _ => ys ys' [->]; apply: IH.
Qed.

(** The same, where the rest of the game reads only the client's result. *)
Corollary same_interaction (B : Type) I O (O' : stateful R S' X Y) c s s'
    (k : A -> distr R B) :
    simulates I O O' -> I s s' ->
  ('(a, _) <- interact c O s ;; k a) === ('(a, _) <- interact c O' s' ;; k a).
Proof.
move=> keeps /(related_interact c keeps)/related_eq.
by apply=> -[a ?] [b ?] [/= ->].
Qed.

End Clients.

(** * Oracles from oracles *)

Section Composition.
Context {R : realFieldType} {S X Y U V : Type}.

Definition through (r : U -> client R X Y V) (O : stateful R S X Y) :
    stateful R S U V :=
  fun u => interact (r u) O.

Fixpoint relayed {A : Type} (r : U -> client R X Y V) (c : client R U V A) :
    client R X Y A :=
  match c with
  | Finish a => Finish a
  | Draw _ d k => Draw d (fun b => relayed r (k b))
  | Query u k => and_then (r u) (fun v => relayed r (k v))
  end.

(** A reduction is a part of the oracle, or a part of the attacker. *)
Theorem interact_through (A : Type) r O (c : client R U V A) s :
  interact c (through r O) s === interact (relayed r c) O s.
Proof.
by elim: c s => [a|C d k IH|u k IH] s //=; rewrite ?interact_and_then;
  apply: eq_bind.
Qed.

Definition side_by_side (O : stateful R S X Y) (P : stateful R S U V) :
    stateful R S (X + U) (Y + V) :=
  fun query s =>
  match query with
  | inl x => '(y, s) <- O x s ;; ret (inl y, s)
  | inr u => '(v, s) <- P u s ;; ret (inr v, s)
  end%distr.

(** The state also counts the queries that were answered. *)
Definition limited (q : nat) (O : stateful R S X Y) :
    stateful R (nat * S) X (option Y) :=
  fun x '(count, s) =>
  (if count < q then '(y, s) <- O x s ;; ret (Some y, (count.+1, s))
   else ret (None, (count, s)))%distr.

End Composition.

Definition lazy_table {R : realFieldType} {X : eqType} {Y : Type}
    {default : Inhabited Y} (range : seq Y) : stateful R (seq (X * Y)) X Y :=
  fun x table =>
  (if x \in unzip1 table
   then ret (nth inhabitant (unzip2 table) (index x (unzip1 table)), table)
   else y <$ range ;; ret (y, (x, y) :: table))%distr.

Section Simulations.
Context {R : realFieldType} {S S' X Y U V : Type}.
Variables (O : stateful R S X Y) (O' : stateful R S' X Y).

Lemma simulates_through I (r : U -> client R X Y V) :
  simulates I O O' -> simulates I (through r O) (through r O').
Proof. by move=> keeps u s s'; apply: related_interact. Qed.

Lemma simulates_side_by_side I (P : stateful R S U V) P' :
    simulates I O O' -> simulates I P P' ->
  simulates I (side_by_side O P) (side_by_side O' P').
Proof.
move=> on_O on_P [x|u] s s' Iss' /=;
  [apply: related_bind (on_O x _ _ Iss') _
  | apply: related_bind (on_P u _ _ Iss') _];
  by move=> [y t] [y' t'] [/= -> ?]; apply: related_ret.
Qed.

(** The invariant may count the queries, and need last for only q of them. *)
Lemma simulates_limited (I : nat -> S -> S' -> Prop) q :
    (forall n x s s', n < q -> I n s s' ->
       related (same_result (I n.+1)) (O x s) (O' x s')) ->
  simulates (fun s s' => s.1 = s'.1 /\ I s.1 s.2 s'.2)
    (limited q O) (limited q O').
Proof.
move=> keeps x [n s] [_ s'] [/= <- Iss']; case: ifP => [few|_].
  apply: related_bind (keeps _ x _ _ few Iss') _ => -[y t] [y' t'] [/= -> ?].
  exact: related_ret.
exact: related_ret.
Qed.

End Simulations.
