(** The state of a loop or of some oracles, as a tuple.

<<
             layout == the places that the members of a tuple stand for
         tuple M l == its type, for an adversary with a memory in M
  pack l env store mind == the tuple of what those places hold
  fill_env, fill_store, fill_mind == the places, after setting them to a tuple
  forget_env, forget_store, forget_mind == the state without those places
      agrees sc env ours == ours has no wrong value for a variable of env
   stores counted s ours == ours has all that the store s has; of the calls,
                        only those of the [counted] oracles
>>
    The lemmas say that packing, forgetting and filling again loses nothing. *)

From Coq Require Import ZArith.
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction Values Uses Store Meaning.
From Residua Require Import Readable Totals TotalsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Inductive layout : Type :=
  | Nothing
  | Both (first second : layout)
  | Memory
  | Local (x : name)
  | Shared (i : nat) (x : name)
  | TableAt (frame : nat) (x : name)
  | Calls (i : nat) (x : name).

Fixpoint places (A : Type) (f : layout -> seq A) (l : layout) : seq A :=
  if l is Both a b then places f b ++ places f a else f l.

Definition locals_in : layout -> seq name :=
  places (fun l => if l is Local x then [:: x] else [::]).
Definition shared_in : layout -> seq cell :=
  places (fun l => if l is Shared i x then [:: (i, x)] else [::]).
Definition tables_in : layout -> seq cell :=
  places (fun l => if l is TableAt i x then [:: (i, x)] else [::]).
Definition calls_in : layout -> seq cell :=
  places (fun l => if l is Calls i x then [:: (i, x)] else [::]).

Fixpoint has_memory (l : layout) : bool :=
  match l with
  | Both a b => has_memory b || has_memory a | Memory => true | _ => false
  end.

Definition same_cell (c d : cell) : bool := (c.1 == d.1) && String.eqb c.2 d.2.

Definition has_cell (c : cell) (l : seq cell) : bool := has (same_cell c) l.

Definition shared_at (c : cell) (s : store) : value :=
  or_empty (fetch c (shared s)).

Definition table_at (c : cell) (s : store) : table :=
  odflt (new_function [::]) (fetch c (tables s)).

Definition forget_env (names : seq name) (env : bindings) : bindings :=
  [seq b <- env | ~~ has_name b.1 names].

Definition forget_store (l : layout) (s : store) : store :=
  Store [seq e <- shared s | ~~ has_cell e.1 (shared_in l)]
    [seq e <- tables s | ~~ has_cell e.1 (tables_in l)]
    [seq e <- calls_had s | ~~ has_cell e.1 (calls_in l)].

Section Tuples.
Variables (M : Type) (blank : M).

Fixpoint tuple (l : layout) : Type :=
  match l with
  | Nothing => unit
  | Both a b => tuple a * tuple b
  | Memory => M
  | Local _ | Shared _ _ => value
  | TableAt _ _ => table
  | Calls _ _ => Z
  end.

Fixpoint pack (l : layout) (env : bindings) (s : store) (mind : option M) :
    tuple l :=
  match l with
  | Nothing => tt
  | Both a b => (pack a env s mind, pack b env s mind)
  | Memory => odflt blank mind
  | Local x => or_empty (lookup x env)
  | Shared i x => shared_at (i, x) s
  | TableAt i x => table_at (i, x) s
  | Calls i x => calls_of (i, x) s
  end.

Fixpoint fill_env (l : layout) : tuple l -> bindings -> bindings :=
  match l with
  | Both a b => fun t env => @fill_env b t.2 (@fill_env a t.1 env)
  | Local x => fun v env => (x, v) :: env
  | _ => fun _ env => env
  end.

Fixpoint fill_store (l : layout) : tuple l -> store -> store :=
  match l with
  | Both a b => fun t s => @fill_store b t.2 (@fill_store a t.1 s)
  | Shared i x => set_shared (i, x)
  | TableAt i x => set_table (i, x)
  | Calls i x => fun n s =>
    Store (shared s) (tables s) ((i, x, n) :: calls_had s)
  | _ => fun _ s => s
  end.

Fixpoint fill_mind (l : layout) : tuple l -> option M -> option M :=
  match l with
  | Both a b => fun t mind => @fill_mind b t.2 (@fill_mind a t.1 mind)
  | Memory => fun m _ => Some m
  | _ => fun _ mind => mind
  end.

Definition forget_mind (l : layout) (mind : option M) : option M :=
  if has_memory l then None else mind.

End Tuples.

Arguments fill_env {M} l.
Arguments fill_store {M} l.
Arguments fill_mind {M} l.

(** * What our state says of a run's *)

Definition agrees (sc : scope) (env ours : bindings) : Prop :=
  forall x v, lookup x env = Some v ->
  ~~ has_name x (shares sc) /\ forall w, lookup x ours = Some w -> w = v.

Record stores (counted : seq cell) (s ours : store) : Prop := Stores {
  stores_shared :
    forall c v, fetch c (shared s) = Some v -> shared_at c ours = v;
  stores_table : forall c t, fetch c (tables s) = Some t -> table_at c ours = t;
  stores_calls : forall c, has_cell c counted -> calls_of c ours = calls_of c s
}.

Lemma same_cellP c d : reflect (c = d) (same_cell c d).
Proof.
case: c d => [i x] [j y].
apply: (iffP andP) => /= [[/eqP-> /String.eqb_eq->] //|].
by case=> -> ->; rewrite String.eqb_refl.
Qed.

Lemma fetch_cons (A : Type) c d (a : A) l :
  fetch c ((d, a) :: l) = if same_cell c d then Some a else fetch c l.
Proof. by []. Qed.

Lemma fetch_filter (A : Type) c (P : pred cell) (l : seq (cell * A)) :
  fetch c [seq e <- l | P e.1] = if P c then fetch c l else None.
Proof.
elim: l => [|[d a] l IH]; first by case: ifP.
rewrite [filter _ _]/=; case kept: (P d); rewrite !fetch_cons IH;
  by case: same_cellP => // ->; rewrite kept.
Qed.

Lemma fetch_refilled (A : Type) (none : A) c cells (l : seq (cell * A)) :
  odflt none (fetch c ([seq (d, odflt none (fetch d l)) | d <- cells] ++
                       [seq e <- l | ~~ has_cell e.1 cells])) =
  odflt none (fetch c l).
Proof.
have := fetch_filter c (fun d => ~~ has_cell d cells) l.
move: (filter _ _) => r.
elim: cells => [-> //|d cells IH]; rewrite map_cons cat_cons fetch_cons /=.
by case: same_cellP => [->|_ /IH].
Qed.

Section Refilling.
Variables (M : Type) (blank : M) (l : layout).
Variables (env : bindings) (s : store) (mind : option M).
Local Notation packed := (pack blank l env s mind).

Lemma agrees_refilled sc real names :
    all (fun x => lookup x env) (locals_in l) -> agrees sc real env ->
  agrees sc real (fill_env l packed (forget_env names env)).
Proof.
have -> : forall base, fill_env l packed base =
    [seq (x, or_empty (lookup x env)) | x <- locals_in l] ++ base.
  by elim: (l) => //= a IHa b IHb base; rewrite IHa IHb catA -map_cat.
move=> present agree x v /agree[local same]; split=> // w.
rewrite lookup_cat lookup_tabulate.
rewrite (lookup_filter x (fun x => ~~ has_name x names)).
case listed: (has_name x _); last by case: ifP => // _ /same.
have : lookup x env.
  elim: (locals_in l) present listed => //= y ys IH /andP[? /IH].
  by case: String.eqb_spec => [->|].
by case: lookup same => // u /(_ u erefl)-> _ [].
Qed.

Lemma stores_refilled counted real : stores counted real s ->
  stores counted real (fill_store l packed (forget_store l s)).
Proof.
have -> : forall base, fill_store l packed base =
    Store ([seq (c, shared_at c s) | c <- shared_in l] ++ shared base)
      ([seq (c, table_at c s) | c <- tables_in l] ++ tables base)
      ([seq (c, calls_of c s) | c <- calls_in l] ++ calls_had base).
  elim: (l) => /= [|a IHa b IHb| | | | |]; try by [case | move=> ? []|].
  by move=> base; rewrite IHa IHb /= !catA -!map_cat.
case=> on_shared on_tables on_calls.
by split=> c => [v /on_shared|t /on_tables|/on_calls] <-; apply: fetch_refilled.
Qed.

Lemma mind_refilled : has_memory l ==> mind ->
  fill_mind l packed (forget_mind l mind) = mind.
Proof.
have -> : forall base, fill_mind l packed base =
    if has_memory l then Some (odflt blank mind) else base.
  by elim: (l) => //= a IHa b IHb base; rewrite IHa IHb; case: (has_memory b).
by rewrite /forget_mind; case: has_memory; case: mind.
Qed.

End Refilling.

(** * Writes *)

Section Writes.
Variables (counted : seq cell) (s ours : store).
Hypothesis stored : stores counted s ours.

Lemma stores_set_shared c v :
  stores counted (set_shared c v s) (set_shared c v ours).
Proof.
case: stored => on_shared ? ?; split=> // d w; rewrite /shared_at !fetch_cons.
by case: same_cell => [[]|/on_shared].
Qed.

Lemma stores_set_table c t :
  stores counted (set_table c t s) (set_table c t ours).
Proof.
case: stored => ? on_tables ?; split=> // d u; rewrite /table_at !fetch_cons.
by case: same_cell => [[]|/on_tables].
Qed.

Lemma stores_same_table c t : fetch c (tables s) = Some t ->
  stores counted s (set_table c t ours).
Proof.
case: stored => ? on_tables ? found; split=> // d u.
rewrite /table_at fetch_cons; case: same_cellP => [->|_ /on_tables //].
by rewrite found => -[].
Qed.

Lemma stores_count c : stores counted (count_call c s)
  (if has_cell c counted then count_call c ours else ours).
Proof.
case: stored => ? ? on_calls.
case is_counted: has_cell; split=> // d /[dup] /on_calls same d_counted;
  rewrite /calls_of !fetch_cons; case: same_cellP => // same_d.
  by rewrite on_calls.
by rewrite -same_d d_counted in is_counted.
Qed.

Lemma stores_drop frame :
  stores counted (drop_frame frame s) (drop_frame frame ours).
Proof.
case: stored => ? on_tables ?; split=> // c t.
rewrite /table_at !(fetch_filter c (fun d => d.1 != frame)).
by case: ifP => // _ /on_tables.
Qed.

End Writes.
