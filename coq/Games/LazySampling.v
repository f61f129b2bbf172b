(** Drawing a whole function or permutation at the start is the same as drawing
    each of its values when it is first asked for.

<<
     random_function T q A == A plays q queries with a uniform function on the
                              finite type T
  random_permutation T q A == the same with a uniform permutation of T
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype bigop order ssralg ssrnum.
From mathcomp Require Import finfun fingroup perm.
From Residua Require Import ManyToOne Repetition GameTactics Oracles.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

#[export] Instance ffun_inhabited (T : finType) : Inhabited {ffun T -> T} :=
  [ffun x => x].
#[export] Instance perm_inhabited (T : finType) : Inhabited {perm T} := 1%g.

Section Definitions.
Context {R : realFieldType} (T : finType).

Definition random_function (q : nat) (A : oracle_attacker R T T) :
    distr R bool :=
  f <$ enum {: {ffun T -> T}} ;;
  play q A (fixed_oracle f).

Definition random_permutation (q : nat) (A : oracle_attacker R T T) :
    distr R bool :=
  f <$ enum {: {perm T}} ;;
  play q A (fixed_oracle f).

End Definitions.

Arguments random_function {R} T q A.
Arguments random_permutation {R} T q A.

(** * Any family of functions that treats the possible answers alike *)

Section Family.
Variables (R : realFieldType) (X Y : eqType) (F : finType) (app : F -> X -> Y).
Context {defaultY : Inhabited Y} {defaultF : Inhabited F}.
Variable choices : seq (X * Y) -> seq Y.

Let fits (table : seq (X * Y)) (f : F) : bool :=
  all (fun row => app f row.1 == row.2) table.

Hypothesis uniq_choices : forall table, uniq (choices table).
Hypothesis possible : forall table x f,
  x \notin unzip1 table -> fits table f -> app f x \in choices table.
Hypothesis alike : forall table x y y',
    x \notin unzip1 table -> y \in choices table -> y' \in choices table ->
  exists2 swap : F -> F, injective swap &
    forall f, fits table f -> app f x = y ->
    fits table (swap f) /\ app (swap f) x = y'.

Let pool (table : seq (X * Y)) : seq F := [seq f <- enum F | fits table f].

Let pool_rcons table x y :
  [seq f <- pool table | app f x == y] = pool (rcons table (x, y)).
Proof. by rewrite -filter_predI; apply: eq_filter => f; rewrite /fits all_rcons.
Qed.

Let pool_fibres table x : x \notin unzip1 table -> 0 < size (pool table) ->
  exists N, many_to_one N.+1 (app^~ x) (pool table) (choices table).
Proof.
move=> new_x /(mem_nth inhabitant); set f0 := nth _ _ _ => pool_f0.
have into : {in pool table, forall f, app f x \in choices table}.
  by move=> f /[!mem_filter] /andP[fits_f _]; apply: possible.
pose fibre y := [seq f <- pool table | app f x == y].
have le_fibre :
    {in choices table &, forall y y', size (fibre y) <= size (fibre y')}.
  move=> y y' /(alike new_x)/[apply] -[swap inj_swap moves].
  rewrite -(size_map swap) uniq_leq_size ?map_inj_uniq //.
    exact/filter_uniq/filter_uniq/enum_uniq.
  move=> _ /mapP[f + ->]; rewrite 2!mem_filter => /and3P[/eqP + fits_f _].
  by case/(moves _ fits_f) => ? <-; rewrite 2!mem_filter eqxx mem_enum andbT.
exists (size (fibre (app f0 x))).-1; split=> // y possible_y; rewrite prednK.
  by apply/anti_leq; rewrite -size_filter !le_fibre ?into.
by apply: (@mem_size_gt0 _ _ f0); rewrite mem_filter eqxx.
Qed.

Theorem lazy_sampling q (A : oracle_attacker R X Y) :
  (f <$ enum F ;; play q A (fixed_oracle (app f))) ===
  play q A (fun table _ => uniform (choices table)).
Proof.
have : 0 < size (pool [::]).
  by apply: (@mem_size_gt0 _ _ inhabitant); rewrite mem_filter mem_enum.
rewrite -[enum F]filter_predT -/(pool [::]) /play.
elim: q (start A) [::] => [|q IHq] remembered table pool_gt0.
  by same_game.
symmetry; same_draw=> -[x {}remembered] /=; symmetry.
case: ifPn => [_|new_x]; first exact: IHq.
have [N fibres] := pool_fibres new_x pool_gt0.
rewrite (sample_fibres _ fibres) //; apply: eq_sample => [|y possible_y].
  by move: pool_gt0; rewrite (many_to_one_size _ fibres) // muln_gt0.
have fibre_gt0 : 0 < size [seq f <- pool table | app f x == y].
  by rewrite size_filter fibres.2.
rewrite -IHq -pool_rcons //; apply: eq_sample => // f.
by rewrite mem_filter => /andP[/eqP->].
Qed.

End Family.

Section FunctionsAndPermutations.
Variables (R : realFieldType) (T : finType) (q : nat).
Context {default : Inhabited T}.
Variable A : oracle_attacker R T T.

Theorem random_function_lazy :
  random_function T q A === play q A (lazy_function (enum T)).
Proof.
apply: (lazy_sampling (app := fun f : {ffun T -> T} => fun_of_fin f)).
- by move=> _; apply: enum_uniq.
- by move=> *; rewrite mem_enum.
move=> table x y y' new_x _ _.
exists (fun f : {ffun T -> T} =>
          [ffun z => if z == x then tperm y y' (f z) else f z]).
  apply: inv_inj => f; apply/ffunP => z; rewrite !ffunE.
  by case: eqP; rewrite ?tpermK.
move=> f /allP fits_f f_x; rewrite ffunE eqxx f_x tpermL; split=> //.
apply/allP => row in_table; rewrite ffunE ifN ?fits_f //.
by apply: contraNneq new_x => <-; apply: map_f.
Qed.

Theorem random_permutation_lazy :
  random_permutation T q A === play q A (lazy_permutation (enum T)).
Proof.
apply: (lazy_sampling (app := fun f : {perm T} => fun_of_perm f)).
- by move=> table; apply/filter_uniq/enum_uniq.
- move=> table x f new_x /allP fits_f; rewrite mem_filter mem_enum andbT.
  apply: contra new_x => /mapP[row in_table].
  by rewrite -(eqP (fits_f _ in_table)) => /perm_inj->; apply: map_f.
move=> table x y y' _ /[!mem_filter] /andP[new_y _] /andP[new_y' _].
exists (fun f => f * tperm y y')%g; first exact: mulIg.
move=> f /allP fits_f f_x; rewrite permM f_x tpermL; split=> //.
apply/allP => row in_table; rewrite permM (eqP (fits_f _ in_table)) tpermD //.
  by apply: contraNneq new_y => ->; apply: map_f.
by apply: contraNneq new_y' => ->; apply: map_f.
Qed.

End FunctionsAndPermutations.
