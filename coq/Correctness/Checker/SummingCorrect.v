(** Where a chain of operations has a value, the term that it stands for has the
    same. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Primitives Values Core Summing.
From Residua Require Import CoreMeaning Improvements ReorderingCorrect.

Lemma integers_map ns : integers (map VInt ns) = Some ns.
Proof. by elim: ns => //= n ? ->. Qed.

Lemma paired_in_turn op f st at_ first a l v :
    (forall x y w, primitive_function op [:: x; y] = Some w ->
       exists m n, [/\ x = VInt m, y = VInt n & w = VInt (f m n)]) ->
    term_value st (foldl (paired at_ op) first (a :: l)) = Ok v ->
  exists n ns,
  [/\ term_value st first = Ok (VInt n),
      traverse (term_value st) (a :: l) = Ok (map VInt ns)
    & v = VInt (foldl f n ns)].
Proof.
move=> on_two; have step x y w : term_value st (paired at_ op x y) = Ok w ->
    exists m n, [/\ term_value st x = Ok (VInt m), term_value st y = Ok (VInt n)
                  & w = VInt (f m n)].
  rewrite /=; case: (term_value st x) => //= p; case: term_value => //= q.
  case E: primitive_function => // -[<-].
  by have [m [n [-> -> ->]]] := on_two _ _ _ E; exists m, n.
elim: l a first => [|b l IH] a first.
  by move/step=> [m [n [? is_n ->]]]; exists m, [:: n]; rewrite /= is_n.
move/IH=> [k [ns [/step[m [n [? is_n [->]]]] rest ->]]]; exists m, (n :: ns).
by move: rest; rewrite /= is_n => ->.
Qed.

Lemma foldl_foldr (f : Z -> Z -> Z) n ns : associative f -> commutative f ->
  foldl f n ns = foldr f n ns.
Proof.
move=> fA fC; elim: ns n => //= m ns IH n; rewrite IH.
by elim: (ns) => //= k l ->; rewrite !fA (fC k).
Qed.

Lemma listed_termsP args l : listed_terms args = Some l ->
  exists here, args = [:: Operate (Builtin here MakeList) l].
Proof.
by case: args => // -[] // [] // here [] // ? [] // [->]; exists here.
Qed.

Lemma extreme_in_turn op f st at_ args a b l v :
    primitive_function op =1 extreme f -> associative f -> commutative f ->
    odflt args (listed_terms args) = [:: a, b & l] ->
    term_value st (foldl (paired at_ op) a (b :: l)) = Ok v ->
  term_value st (Operate (Builtin at_ op) args) = Ok v.
Proof.
move=> is_op fA fC listed /(@paired_in_turn op f)[x y w|n [ns [is_n each ->]]].
  by rewrite is_op; case: x y => // m [] // n [<-]; exists m, n; rewrite fC.
have all : traverse (term_value st) [:: a, b & l] = Ok (map VInt (n :: ns)).
  by move: each; rewrite /= is_n => ->.
have ints := integers_map (n :: ns).
have two : (1 < size (n :: ns))%N.
  by case: (ns) each => //=; case: term_value => //= ?; case: traverse.
rewrite foldl_foldr //; move: [:: a, b & l] listed all => r <-.
case E: listed_terms => [r'|].
  have [here ->] := listed_termsP _ _ E.
  by move: (map _ _) ints => vs ints /= ->; rewrite /= is_op /extreme ints.
by move=> /= ->; rewrite /= is_op; case: (ns) two => // m ms;
  rewrite /extreme /= integers_map.
Qed.

Lemma in_turn_correct st o args t v : in_turn o args = Some t ->
  term_value st t = Ok v -> term_value st (Operate o args) = Ok v.
Proof.
case: o => // at_ [] //; rewrite /in_turn.
- case E: listed_terms => [l|] // [<-]; have [here ->] := listed_termsP _ _ E.
  case: l {E} => // a l /(@paired_in_turn _ Z.add)[|_ [ns [[<-] each ->]]].
    by move=> [] // m [] // n w [<-]; exists m, n.
  move: (a :: l) each => {}l; rewrite /= => ->.
  by rewrite /= integers_map (foldl_foldr _ _ _ Z.add_assoc Z.add_comm).
- case E: (odflt args _) => [|a [|b l]] // [<-].
  exact: extreme_in_turn Z.min_assoc Z.min_comm E.
case E: (odflt args _) => [|a [|b l]] // [<-].
exact: extreme_in_turn Z.max_assoc Z.max_comm E.
Qed.

Lemma add_in_turn_correct st t v :
  term_value st (add_in_turn t) = Ok v -> term_value st t = Ok v.
Proof.
elim/term_nested_ind: t v => // o args IH v.
have inner : term_value st (Operate o (map add_in_turn args)) = Ok v ->
    term_value st (Operate o args) = Ok v.
  rewrite /=; case E: traverse => [vs|] // <-; congr (if_ok _ _).
  elim: IH vs E => //= a l IHa _ IHl vs.
  case: (term_value _ (add_in_turn a)) IHa => // w /(_ w erefl)->.
  by case: (traverse _ (map _ _)) IHl => // ws /(_ ws erefl)->.
rewrite [add_in_turn _]/=; case E: in_turn => [u|] //.
by move/(in_turn_correct _ _ _ _ _ E).
Qed.

Theorem sums_in_turn_correct (R : realFieldType) (M : Type) respond c :
  @no_better R M respond predT (sums_in_turn c) c.
Proof.
apply: rebuild_correct => s rest; case: s => *; try exact: no_better_refl.
all: apply: no_better_then => // only ended left on_end on_leave st m.
all: have [/(_ st m) + _] := tame_wp respond only on_end on_leave.
all: rewrite /=; case E: (term_value _ (add_in_turn _)) => [v|] //.
all: by rewrite (add_in_turn_correct _ _ _ E).
Qed.
