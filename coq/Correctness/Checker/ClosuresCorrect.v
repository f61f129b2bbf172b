(** A compiled term computes its value. *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction Values Budget Expressions Core.
From Residua Require Import Frames Closures Jobs ListFacts ExpressionsCorrect.
From Residua Require Import CoreMeaning CoreFacts FramesCorrect.
From Residua Require Import Primitives Operators Words ComparisonCorrect.
From Residua Require Import OperatorsCorrect WordsCorrect IndexesCorrect.
From Residua Require Import Shortcuts ShortcutsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma computes_perform s o vs : sound_scope s ->
  computes (perform s o vs) (operation_value o vs).
Proof.
case: o => [at_ op | at_ steps f] sound; first exact: computes_apply_primitive.
by apply: yields_guard (guard_spend _ _) _ => _; apply: computes_of_outcome.
Qed.

Lemma computes_collect_slots at_ b (member test :
  compiled) e l on_member on_test :
    (forall vs, computes (member (push_all (targets b) vs e)) (on_member vs)) ->
    (forall vs, computes (test (push_all (targets b) vs e)) (on_test vs)) ->
  computes (collect at_ b member test e l)
    (parts <-? traverse (fun w =>
       vs <-? parts_of b w ;; t <-? as_truth at_ (on_test vs) ;;
       if t then v <-? on_member vs ;; Ok [:: v] else Ok [::]) l ;;
     Ok (VList (flatten parts))).
Proof.
move=> members tests; rewrite /collect.
set step := fun w (kept : seq value * Z) => _; set part := fun w : value => _.
have one w kept : yields (step w kept)
    (fun next => exists2 vs, part w = Ok vs & next.1 = catrev vs kept.1)
    (fun f => part w = Failed f).
  apply: yields_guard (guard_spend _ _) _ => _; rewrite /part.
  apply: yields_then (computes_push _ _ _) _ _;
    case: parts_of => //= vs ? [<-] //.
  apply: yields_then (tests _) _ _ => [f -> // | t -> /=]; rewrite /as_truth /=.
  apply: yields_then (computes_need_truth _ _) _ _ => [f -> // | [] -> /=].
    apply: yields_then (members _) _ _ => [f -> // | u -> /=].
    apply: yields_guard (guard_admit_member _ _ _) _ => size.
    by apply: yields_yield; exists [:: u].
  by apply: yields_yield; exists [::].
have all kept : yields (fold_job step l kept)
    (fun last => exists2 parts, traverse part l = Ok parts &
                   last.1 = catrev (flatten parts) kept.1)
    (fun f => traverse part l = Failed f).
  elim: l kept => [|w l IHl] kept; first by apply: yields_yield; exists [::].
  apply: yields_then (one w kept) _ _ => [f /= -> // | next [vs /= -> next_eq]].
  apply: yields_weaken (IHl next) _ _ => [last [parts -> ->] | f -> //].
  by exists (vs :: parts); rewrite //= next_eq catrev_catl.
apply: yields_then (all _) _ _ => [f -> // | last [parts -> ->]].
by rewrite reverseE revK; apply: computes_yield.
Qed.

Lemma indexed_correct op u v first find a b r st :
    indexed op u v = Some (first, find) ->
    term_value st u = Ok a -> term_value st v = Ok b ->
    find (if first then a else b) = Some r ->
  primitive_function op [:: a; b] = Some r.
Proof.
have near op' : (if op' is Number _ then False else True) ->
    (if v is Known (VInt i) then
       if near_start i then Some (true, fun l => operate_two op' l (VInt i))
       else None
     else None) = Some (first, find) ->
    (forall x y, operate op' [:: x; y] = operate_two op' x y) ->
    term_value st v = Ok b -> find (if first then a else b) = Some r ->
    primitive_function op' [:: a; b] = Some r.
  move=> /operateE<- + ->; case: (v) => // -[] // i.
  by case: ifP => // _ [<- <-] [<-].
case: op => //.
- case: v {near} => // -[] // l; rewrite /indexed; first case: ifP => // _.
    by case=> <- <- _ [<-] [<-]; rewrite membershipE truth_valueE.
  by case=> <- <- _ [<-] [<-]; rewrite index_has truth_valueE.
- case: u => [[n|l|l]|? ?|? ?|? ? ? ?|? ? ? ? ?|? ? ?];
    try by move=> found _; apply: (near Index I found).
  1,2: rewrite /indexed; case: ifP => // agreed [<- <-] [<-] _.
    by case: (b) => // i; rewrite member_finderE member_atE.
  move=> found; have := index_has l b; rewrite found -has_entry /=.
  elim: {-1}l agreed => //= e es IH /andP[+ /IH]; case: eqP => // ->.
  by rewrite found same_valueE => /eqP->.
by move=> found _; apply: (near Slice I found).
Qed.

Section Compiling.
Variable s : scope.
Hypothesis sound : sound_scope s.

Lemma computes_or_perform o shortcut v w :
    (forall r, shortcut = Some r -> operation_value o [:: v; w] = Ok r) ->
  computes (or_perform s o shortcut v w) (operation_value o [:: v; w]).
Proof.
case: shortcut => [r /(_ r erefl)-> | _]; first exact: computes_yield.
exact: computes_perform.
Qed.

Lemma computes_general plain o args (f : term -> compiled) st e :
    Forall (fun a => computes (f a e) (term_value st a)) args ->
  computes (compile_general plain s o args (map f args) e)
    (term_value st (Operate o args)).
Proof.
move=> each; have general :
  computes (and_then (run_all (map f args) e) (perform s o))
    (term_value st (Operate o args)).
  apply: computes_then => [|vs]; last exact: computes_perform.
  elim: each => [|a r IHa _ IHr]; first exact: computes_yield.
  by apply: computes_then IHa _ => v; apply: computes_then IHr _ => vs;
    apply: computes_yield.
case: o general => // at_ op; case: args each => [|u [|v [|? ?]]] //.
case/Forall_cons_iff=> on_u /Forall_cons_iff[on_v _] general.
have pair (shortcut : value -> value -> option value) :
    (forall a b r, term_value st u = Ok a -> term_value st v = Ok b ->
      shortcut a b = Some r ->
       primitive_function op [:: a; b] = Some r) ->
    computes (and_then (f u e) (fun a => and_then (f v e) (fun b =>
      or_perform s (Builtin at_ op) (shortcut a b) a b)))
      (term_value st (Operate (Builtin at_ op) [:: u; v])).
  move=> right; rewrite [term_value _ _]/=.
  apply: (yields_then on_u) => [? -> // | a is_a]; rewrite is_a.
  apply: (yields_then on_v) => [? -> // | b is_b]; rewrite is_b.
  by apply: computes_or_perform => r /(right a b r is_a is_b) /= ->.
rewrite /compile_general [map _ _]/=.
case E: (if plain then None else _) => [[first find]|].
  by apply: pair => a b r; apply: indexed_correct; case: (plain) E.
rewrite /compile_pair; case: ifP => // free;
  apply: pair => -[] // a [] // b r _ _.
by case: ifP => // _ <-; rewrite -operateE; case: (op) free.
Qed.

Lemma computes_operation plain o args (f : term -> compiled) st e :
    Forall (fun a => computes (f a e) (term_value st a)) args ->
  computes (compile_operation plain s o args (map f args) e)
    (term_value st (Operate o args)).
Proof.
move=> /[dup] each /(computes_general plain o); rewrite /compile_operation.
case: o => // at_ [] // op; case E: open_argument => [open|] //.
have [[t is_args] _] := open_argumentP E.
have on_t : computes (f t e) (term_value st t).
  move/Forall_forall: each; apply; rewrite is_args /around_open.
  by case: ifP => _; [left | rewrite -cats1; apply/in_cat; right; left].
have -> : term_value st (Operate (Builtin at_ (Number op)) args) =
    (v <-? term_value st t ;;
     operation_value (Builtin at_ (Number op)) (around_open open VInt v)).
  suff spread : traverse (term_value st) args =
      (v <-? term_value st t ;; Ok (around_open open VInt v)).
    by rewrite [LHS]/= spread if_okA.
  rewrite is_args /around_open; case: ifP => _ /=.
    case: term_value => //= v.
    by elim: open.2 => //= n l; case: traverse => // ? [->].
  by elim: open.2 => //= n l ->; case: term_value.
have := computes_then on_t (fun v => computes_number_unary at_ v sound E).
rewrite is_args /around_open [omap _ _]/=; case: open.1 => //.
by case: open.2 => [|n l] //=; rewrite map_rcons last_rcons.
Qed.

Theorem computes_compile_with plain l t e :
  computes (compile_with plain s l t e) (term_value (decode l e) t).
Proof.
elim/term_nested_ind: t plain l e => [v|x t IHt|o args IHargs
  |at_ a b c IHa IHb IHc|at_ a x b c IHa IHb IHc|x a b IHa IHb] plain l e.
- exact: computes_yield.
- rewrite /= decode_position; case: Frames.position => //= n.
  by case: from_slot => *; [apply: IHt | apply: computes_yield | apply: IHt].
- have general p :
    computes (compile_operation p s o args (map (compile_with p s l) args) e)
      (term_value (decode l e) (Operate o args)).
    by apply: computes_operation; apply: Forall_impl IHargs.
  case: plain; first exact: general.
  have := @word_term_correct l (Operate o args) ^~ e.
  rewrite {1}/compile_with -/compile_with; case: word_term => [[n|f]|] words;
    try exact: general.
  case: (boolP (all_words _ _)) => [/all_words_correct ints | _];
    last exact: general.
  case: is_word; last exact: general.
  by rewrite (words _ erefl ints); apply: computes_yield.
- rewrite /= if_okA; apply: computes_then => // v.
  by apply: computes_then (computes_need_truth _ _) _ => -[].
- rewrite /= if_okA; apply: computes_then => // v.
  apply: computes_then (computes_need_list _ _) _ => vs.
  by apply: computes_collect_slots => parts;
    rewrite -(term_value_ext _ (decode_push_all _ _ _ _)).
rewrite /=; apply: computes_then => // v.
apply: yields_then (computes_push _ _ _) _ _;
  case: parts_of => //= vs ? [<-] //.
rewrite -(term_value_ext _ (decode_push_all _ _ _ _)).
exact: IHb.
Qed.

End Compiling.

Theorem computes_compile s l t e : sound_scope s ->
  computes (compile s l t e) (term_value (decode l e) t).
Proof. by move/computes_compile_with; apply. Qed.
