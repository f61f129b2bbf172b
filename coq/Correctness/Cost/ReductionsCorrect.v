(** What the kernel accepts as a reduction is one. The searches, for the side of
    the assumption and for what the reduction depends on, are not proved: their
    results are checked. *)

From Coq Require Import ZArith String List Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype.
From Residua Require Import Syntax Induction Values Uses Resources Cost.
From Residua Require Import Mentions.
From Residua Require Import Theorems Budget TailLists Shapes Costing Dependence.
From Residua Require Import Reductions Jobs ListFacts ComparisonCorrect.
From Residua Require Import LinkingCorrect ShapesCorrect StatesCorrect.
From Residua Require Import Setup EffectsCorrect ExprCostCorrect CostCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Theorem game_cost_correct own r file game :
  yields (game_cost own r file game)
    (fun most => forall v n, game_uses own r file game v n -> n <=: most)
    (fun f => instances_of file game = Failed f).
Proof.
apply: yields_bind (computes_link_use file game) _ => -[|first later] linked.
  by apply: yields_yield => v n [? [? []]]; rewrite linked.
have each room := analyse_instances_correct own r file (first :: later) room 0
  first later (Some nil).
apply: yields_weaken (with_room_correct each) _ _ => //.
move=> most bounds v n [? [? []]]; rewrite linked => -[<- <-].
exact: bounds fits_empty.
Qed.

Theorem setup_cost_correct d file named :
  always (setup_cost d file named) (fun most =>
    setup_work (constants_of file) (publics d) named (document_declarations d)
    <=: most).
Proof.
rewrite /setup_work; set work := fun _ : declaration => _.
apply: yields_bind (each_job_correct (P := fun x most => work x <=: most)
                      (Forall_all _ _)) _ => [x | parts each].
  rewrite /work; case: prepared => [[e drawn]|]; last exact: yields_yield.
  have none : shaped ExprAnalysis.no_variable nil by [].
  case: drawn; [apply: yields_bind (analyse_source_correct _ _ _ _) _
               | apply: yields_bind (analyse_expr_correct _ _ _ _) _];
    move=> a /(_ _ _ none) on_e; apply: yields_yield; apply: bounded_larger;
    by case: value_of on_e => [v /(_ v erefl)[]|]; [right | left].
by apply/yields_yield/bounded_total; elim: each; constructor.
Qed.

(** * The shape of a hop *)

Lemma same_labelP a b : same_label a b -> a = b.
Proof.
case: a b => [x|x|v|f|||] [y|y|w|g|||] //=; try by move/String.eqb_eq->.
  by rewrite same_valueE => /eqP->.
case: f => [f|f|||||||||||||||||||||||||]; case: g => //= g.
  by move/internal_integer_op_dec_bl->.
by move/internal_number_op_dec_bl->.
Qed.

Lemma same_sketchP : forall a b, same_sketch a b -> a = b.
Proof.
fix IH 1; case=> x l [y r] /= /andP[/same_labelP-> same]; congr Part.
elim: l r same => [|a l IHl] [|b r] // /andP[first /IHl->].
by rewrite (IH a b first).
Qed.

Lemma reduces_byP a u v red : reduces_by a u v red -> reduces a red u v.
Proof.
case/andP; rewrite same_countE => /eqP arity.
by case/orP=> /andP[/same_sketchP ? /same_sketchP ?]; split; auto.
Qed.

(** * The reduction *)

Lemma reachedP found m : reached found m -> exists way, In (m, way) found.
Proof.
case/existsb_exists=> -[k way] [k_in /= same]; exists way.
suff -> : m = k by [].
case: m k same {k_in} => [x|x|f] [y|y|g] //=; try by move/String.eqb_eq->.
by move/internal_number_op_dec_bl->.
Qed.

Lemma closed_complete declared guarded publics roots found m :
  closed declared guarded publics roots found ->
  depends declared guarded publics roots m -> reached found m.
Proof.
case/andP=> /forallb_forall on_roots /forallb_forall on_found.
by elim=> // k source _ /reachedP[way /on_found/forallb_forall]; apply.
Qed.

Section Judging.
Variables (d : document) (file : loaded).

Let unlinked (f : fault) : Prop := exists game, instances_of file game =
    Failed f.

Lemma rule_on_correct red u v : yields (rule_on d file red u v)
  (fun r => forall work, r = Accepted work -> honest d file red u v) unlinked.
Proof.
rewrite /rule_on; set found := trails _ _ _ _.
case S: (find (is_secret d) _); first exact: yields_yield.
case I: (find is_infeasible _); first exact: yields_yield.
apply: yields_then (game_cost_correct _ _ _ _) _ _ => [f|a on_u];
  first by exists u.
apply: yields_then (game_cost_correct _ _ _ _) _ _ => [f|b on_v];
  first by exists v.
apply: yields_then (setup_cost_correct _ _ _) _ _ => // setup _.
apply: yields_yield => work; case C: (closed _ _ _ _ _) => //.
case L: (larger a b) => [most|] // _; have all := closed_complete C; split.
- move=> x /all/reachedP[way /(find_none _ _ S)] hidden x_in.
  suff : is_secret d (NameOf x, way) by rewrite hidden.
  by apply/existsb_exists; exists x; rewrite String.eqb_refl.
- by move=> op /all/reachedP[way /(find_none _ _ I)].
exists (owned found), most; split=> [x /all // | use result n which used].
rewrite -[Z.le _ _]/(n <=: Some most) -L; apply: bounded_larger.
by case: which used => [<- /on_u | [<- /on_v | //]]; auto.
Qed.

Lemma judge_hops_correct u later : yields (judge_hops d file u later)
  (fun all => forallb accepted all -> justified d file u later) unlinked.
Proof.
elim: later u => [|[v [b | at_ x]] later IH] u; cbn [judge_hops].
- by apply: yields_yield; constructor.
- by apply: yields_weaken (IH v) _ _ => // all on_all /on_all; constructor.
apply: (@yields_bind _ _ _ _ (fun j => accepted j -> justified d file v later ->
  justified d file u ((v, By at_ x) :: later))) => [|j on_j]; last first.
  apply: yields_bind (IH v) _ => rest on_rest.
  by apply: yields_yield => /andP[/on_j + /on_rest].
rewrite /judge_hop; case A: (find _ _) => [a|]; last exact: yields_yield.
case F: (find_reduction a u v) => [[red given]|]; last exact: yields_yield.
have [a_in /String.eqb_eq <-] := find_some _ _ A.
have [_ /reduces_byP reduced] := find_some _ _ F.
apply: yields_bind (rule_on_correct _ _ _) _ => verdict on_verdict.
apply: yields_yield; case: verdict on_verdict => // work /(_ _ erefl) ? _.
exact: AssumedHop a_in reduced _.
Qed.

Theorem judge_theorem_correct t : yields (judge_theorem d file t)
  (fun r => r.1 -> justified d file (first_game t) (hops t)) unlinked.
Proof.
by apply: yields_bind (judge_hops_correct _ _) _ => all ?; apply: yields_yield.
Qed.

End Judging.
