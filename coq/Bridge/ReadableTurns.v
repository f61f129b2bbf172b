(** An attacker's turns are its client's interaction with the offered oracles.

    Means count a fault as 0. The invariant: [stands_for] relates the tuple to
    the store, so both show the attacker the same menu. *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Stateful Syntax Induction Values Uses.
From Residua Require Import Store Turns Meaning Expectations Readable.
From Residua Require Import ReadableOracles.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Definition handle_entry (s : store) (h : handle) : name * seq (seq value) * Z :=
  (handle_name h, domains (handle_oracle h), calls_left s h).

Lemma open_movesE answers hs s :
  open_moves answers (map (handle_entry s) hs) = moves answers hs s.
Proof.
rewrite /open_moves /moves size_map; congr (_ ++ _).
by elim: hs 1 => //= h hs IH k; rewrite IH.
Qed.

Lemma requestedP hs s move :
  if called_by hs move is Some (h, args) then
    exists2 k, requested (map (handle_entry s) hs) move = Some (k, args)
             & ohead (drop k hs) = Some h
  else requested (map (handle_entry s) hs) move = None.
Proof.
case: move => // -[] // [] // [] // k [] // [] // args [] //=.
rewrite size_map -subn_gt0.
rewrite -size_drop; case rest: drop => //=.
by exists (Pos.to_nat k).-1; rewrite ?rest.
Qed.

Local Open Scope ring_scope.

Section Turns.
Variables (R : realFieldType) (adv : adversary R) (S : Type).
Local Notation state := (memory adv * store)%type.
Local Notation mean := (@mean R state (fun _ _ => 0)).
Variables (call : @caller R (memory adv)) (at_ : place) (hs : seq handle).
Variables (offer : handle -> offered R S) (stands_for : S -> store -> Prop).

Hypothesis shows : forall h t s, List.In h hs -> stands_for t s ->
  menu_entry t (offer h) = handle_entry s h.

Hypothesis serves : forall h args t s m Q (g : value * S -> R),
    List.In h hs -> stands_for t s -> (forall y, 0 <= g y) ->
    (forall v t' s', stands_for t' s' -> Q v (m, s') <= g (v, t')) ->
  mean (call at_ None (OracleOf (handle_cell h).1 (handle_name h)) None
          (map AValue args)) Q (m, s) <= expect (guarded (offer h) args t) g.

Lemma same_menu t s : stands_for t s ->
  map (menu_entry t) (map offer hs) = map (handle_entry s) hs.
Proof.
by move=> same; rewrite -map_comp; apply: List.map_ext_in => h /shows; apply.
Qed.

Variables (x : name) (answers : seq value) (Q : value -> state -> R).
Variable g : value * memory adv * S -> R.
Hypothesis g_ge0 : forall ended, 0 <= g ended.
Hypothesis le_Q : forall v m t s, stands_for t s -> Q v (m, s) <= g (v, m, t).

Lemma take_turnsP fuel news m t s : stands_for t s ->
  mean (turns (respond adv) call at_ x answers hs fuel news) Q (m, s) <=
  expect (interact (take_turns adv x answers fuel news
                      (map (handle_entry s) hs) m) (serve (map offer hs)) t) g.
Proof.
elim: fuel news m t s => [|fuel IH] news m t s same;
  rewrite /= mean_and_run [X in X <= _]expect_ret /= mean_and_run askE;
  rewrite [X in X <= _]expect_bind !expect_bind open_movesE -!map_comp;
  apply: ler_expect => am; rewrite !expect_ret /=;
  move: (allowed_answer _ _) => move; have := requestedP hs s move;
  (case: called_by => [[h args] [k -> found]|->];
   last by rewrite mean_certain expect_ret; apply: le_Q).
  by rewrite mean_certain expect_ret; apply: g_ge0.
rewrite mean_and_run /= !expect_bind -map_drop.
have listed : List.In h hs.
  by elim: (hs) k found => [|h' l IHl] [|k] //= => [[]|/IHl]; auto.
case: drop found => //= _ _ [->]; apply: serves => // [y|v t' s' same'].
  by rewrite expect_ret expect_ge0.
by rewrite expect_ret /= (same_menu same'); apply: IH.
Qed.

Theorem converseP args m t s : stands_for t s ->
  mean (ask_with (respond adv) call at_ x answers args hs) Q (m, s) <=
  expect (converse adv x answers args m t (map offer hs)) g.
Proof.
move=> same; rewrite converseE mean_and_run [X in X <= _]expect_ret /=.
rewrite 2!expect_bind !expect_ret /= (same_menu same) -!map_comp.
exact: take_turnsP.
Qed.

End Turns.
