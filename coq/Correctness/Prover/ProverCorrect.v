(** What the prover calls proved is true. The invariant: each flowchart is worth
    the chance that its game faults or gives a result that counts, in the model
    of every event.

<<
     model_for P == the params and the primitives of the file, and the event P
   charted use c == c is worth that chance for the use
    entry_worth x == a weight times the chance that its game wins, if it has one
>> *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Meaning Claims.
From Residua Require Import Terms Effort Flowcharts Rules Simplifier Reading.
From Residua Require Import Outlines Charting.
From Residua Require Import Hints Plays Inspection Prover ListFacts TermMeaning.
From Residua Require Import TermFacts SimplifierCorrect PlaysCorrect.
From Residua Require Import GoalsCorrect.
From Residua Require Import Symbols OutlinesCorrect BoundReadingCorrect.
From Residua Require Import ChartingCorrect Hindrances.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Soundness.
Context {R : realFieldType} {B : bodies}.
Variables (th : theory) (rules : seq draw_rule) (opaque : bool) (f : loaded).
Hypothesis th_valid : valid_theory th.
Hypothesis rules_valid : forall r, List.In r rules -> valid_draw_rule r.
Hypothesis not_as_written : opaque -> B <> None.
Implicit Types (adv : adversary R) (P : pred value).

Definition model_for P : model :=
  Model (settings_in f)
    (odflt (StandIns (fun _ _ => VInt 0) (fun _ _ => (VInt 0, [::]))) B) P.

Lemma stood_in P : opaque -> B = Some (stand_ins_of (model_for P)).
Proof. by move/not_as_written; rewrite /model_for; case: B. Qed.

Local Notation amount P := (@amount R (model_for P) (valuation_of [::])).
Local Notation worth P := (worth_for (model_for P)).

Section Outlined.
Variable o : outline.
Hypothesis outlined : forall P, outlines (model_for P) o f.

(** * Games *)

Definition charted (use : game_use) (c : flowchart) : Prop :=
  forall P adv a, worth P adv a c =
    1 - chance f use adv (predC (counts (model_for P) a)).

Lemma chartedP boost unroll use :
  ensures (briefly boost (chart_of th opaque unroll o use))
    (if_some (charted use)).
Proof.
apply: ensures_briefly.
apply: ensures_weaken (some_result _) _ => -[c|] // found P adv a.
rewrite [LHS](resultP found
  (chart_ofP unroll use _ _ adv th_valid (stood_in P) (outlined P))).
by rewrite -Pr_predC; apply: eq_expect => -[v|e] //=; rewrite negbK.
Qed.

Lemma chance_predC use adv P : faultless R f use -> chance f use adv (predC P) =
    1 - chance f use adv P.
Proof.
move/(_ adv)<-; rewrite -expectB; apply: eq_expect => -[v|e] /=;
  last by rewrite subr0.
by case: (P v); rewrite ?subr0 ?subrr.
Qed.

Lemma faultless_worth use c P adv a : charted use c -> faultless R f use ->
  worth P adv a c = chance f use adv (counts (model_for P) a).
Proof. by move=> -> /chance_predC->; rewrite subKr. Qed.

Lemma wayP P adv m l most : proves (hindrance_to th rules o m l most)
  (\sum_(x <- l) weighted (model_for P) adv x <= amount P most).
Proof. exact/hindrance_toP/(file_facts_hold (outlined P))/agrees_self. Qed.

Lemma never_faultsP use a c : charted use c ->
    result (never_faults th rules o a c) None -> faultless R f use.
Proof.
move=> on_c found adv; have :=
  resultP found (ensures_forgetful (wayP predT adv _ _ _)) erefl.
rewrite big_seq1 /weighted mul1r on_c subr_le0 => sure; apply/le_anti;
  rewrite Pr_le1.
by apply: le_trans sure (ler_Pr _ _) => -[].
Qed.

(** * Claims *)

Lemma settles_each (A : Type) (m : reading A) (Q : pred value -> A -> Prop) :
  (forall P, settles m (Q P)) -> settles m (fun a => forall P, Q P a).
Proof. by move/ensures_each/ensures_weaken; apply=> -[r|] //=; auto. Qed.

Lemma closeP c one other : charted (claim_left c) one ->
    charted (claim_right c) other ->
  ensures (close th rules opaque o c one other)
    (if_some (if_proved (true_claim R f c))).
Proof.
move=> on_one on_other;
  apply: settledP (settles_each (fun P => read_boundP (R := R) th_valid
  (stood_in P) (constants_are (outlined P)) (file_facts_hold (outlined P)) _))
    _.
move=> [most d] bound; have [eps epsE _] := bound predT.
pose apart first second := forall P adv,
  worth P adv InEvent first - worth P adv InEvent second <= eps.
have way m first second : proves (hindrance_to th rules o m
    [:: (d, InEvent, first); (opposite d, InEvent, second)] most)
      (apart first second).
  apply: proves_each => P; apply: proves_each => adv;
    apply: proves_weaken (wayP P adv _ _ _) _.
  have [x] := bound P; rewrite epsE => -[<-] [n e on_n on_e gt0 ->].
  rewrite big_cons big_seq1 /weighted amountN mulNr -mulrBr
    /PlaysCorrect.amount.
  by rewrite (on_n _ (@agrees_self _)) (on_e _ (@agrees_self _))
    ler_pdivl_mulr // mulrC.
cbv beta zeta; set any := hindrance_to_any _.
have on_any : proves any (apart one other \/ apart other one).
  have either m :
    proves (hindrance_to th rules o m [:: (d, InEvent, one);
      (opposite d, InEvent, other)] most)
      (apart one other \/ apart other one) by apply: proves_weaken
        (way _ _ _) _; left.
  have reversed m :
    proves (hindrance_to th rules o m [:: (d, InEvent, other);
      (opposite d, InEvent, one)] most)
      (apart one other \/ apart other one) by apply: proves_weaken
        (way _ _ _) _; right.
  by every_way either; apply: reversed.
apply: proves_weaken (hindrance_to_allP _) _.
move=> /List.Forall_cons_iff[found].
move=> /List.Forall_cons_iff[/(never_faultsP on_one) left_ok].
move=> /List.Forall_cons_iff[/(never_faultsP on_other) right_ok _].
split=> //; exists eps => // adv P;
  rewrite /separation ler_norml ler_oppl opprB.
have flip (x y : R) : 1 - x - (1 - y) = y - x by rewrite opprB addrC subrKA.
case: (resultP found on_any erefl) => bounded;
  move: (bounded P adv) (bounded (predC P) adv);
  rewrite !(faultless_worth _ _ _ on_one) //
    !(faultless_worth _ _ _ on_other) //;
  by rewrite !(chance_predC adv P) // flip => -> ->.
Qed.

(** * Comparisons *)

Section Sums.
Variable adv : adversary R.

Definition entry_worth (x : term * option flowchart) : R :=
  amount predT x.1 * (if x.2 is Some c then worth predT adv Winning c else 1).

Definition decided (x : term * option flowchart) : Prop :=
  if_some (fun c => worth predT adv Losing c = 1 - worth predT adv Winning c)
    x.2.

Lemma at_most_zeroP m from l : proves (at_most_zero th rules o m from l)
  (List.Forall decided l -> \sum_(x <- l) entry_worth x <= 0).
Proof.
apply: proves_weaken (wayP predT adv _ _ _) _ => + each;
  rewrite amountN -subr_le0 opprK; congr (_ <= _).
rewrite /numbered; elim: each 0%N => [|[k game] r on_x _ IH] i;
  first by rewrite !big_nil addr0.
rewrite big_cons -(IH i.+1) {IH} [List.map _ (List.combine _ _)]/=
  [List.flat_map _ _]/= [List.fold_right _ _ _]/=.
rewrite big_cat amountD /= addrACA; congr (_ + _); rewrite /entry_worth /=.
case: game on_x => [c|] on_c; last by rewrite big_nil add0r mulr1.
case: ifP => _; rewrite big_seq1 /weighted /=; last exact: addr0.
by rewrite amountN on_c mulNr mulrBr mulr1 opprB subrK.
Qed.

Lemma balanceP split l : proves (balance th rules o split l)
  (List.Forall decided l -> \sum_(x <- l) entry_worth x <= 0).
Proof. by every_way at_most_zeroP. Qed.

Lemma signedP flip l : List.Forall decided l ->
    List.Forall decided (signed flip l) /\
  \sum_(x <- signed flip l) entry_worth x =
  if flip then - \sum_(x <- l) entry_worth x else \sum_(x <- l) entry_worth x.
Proof.
move=> each; split; first exact/List.Forall_map.
by rewrite [LHS]big_map; case: flip; rewrite // -sumrN; apply: eq_bigr => x _;
  rewrite -mulNr -amountN.
Qed.

Definition summand_charted (s : summand) (c : option flowchart) : Prop :=
  alike charted (summand_game s) c.

Definition entry_is (d : R) (x : term * option flowchart) (s : summand) :
  Prop :=
  bound_of (constants_of f) (coefficient s) = Ok (amount predT x.1 / d) /\
  alike (fun use c => charted use c /\ faultless R f use) (summand_game s) x.2.

Lemma sum_ofP d l summands : List.Forall2 (entry_is d) l summands ->
  List.Forall decided l /\ sum_of f summands adv =
    Ok ((\sum_(x <- l) entry_worth x) / d).
Proof.
elim=> [|[k game] [b use] r ss [/= -> on_game] _ [? ->]];
  first by rewrite big_nil mul0r.
rewrite big_cons mulrDl /= mulrAC /entry_worth /=;
  case: on_game => [u c [on_c ok]|]; last by do !constructor.
split; last by rewrite (faultless_worth _ _ _ on_c).
by constructor=> //;
  rewrite /decided /= !(faultless_worth _ _ _ on_c) // -chance_predC.
Qed.

End Sums.

Lemma compareP c charts :
    List.Forall2 summand_charted (left_sum c ++ right_sum c) charts ->
  ensures (compare th rules opaque o c charts)
    (if_some (if_proved (true_inequality R f c))).
Proof.
move=> on_charts; apply: settledP (read_sumP (R := R) th_valid (stood_in predT)
  (constants_are (outlined predT)) (file_facts_hold (outlined predT)) _) _.
move=> [ks _] [d [/= _ gt0 on_ks]];
  apply: proves_weaken (hindrance_to_allP _) _.
case/List.Forall_app => /List.Forall_map balanced /List.Forall_map safe.
have entries : List.Forall2 (entry_is (real_of_Z d)) (List.combine ks charts)
  (left_sum c ++ right_sum c).
  move: on_charts safe {balanced}; change (@app summand) with (@cat summand) in
    on_ks.
  elim: on_ks charts => [|k s l r [n on_n bound] _ IH] charts each;
    first by constructor.
  inversion each as [|? game ? rest on_game on_rest] =>
    /List.Forall_app[first others].
  constructor; last exact: IH.
  split; first by rewrite bound /PlaysCorrect.amount (on_n _ (@agrees_self _)).
  rewrite /=; case: on_game first => [use chart on_c|]; constructor.
  by split=> //; apply: never_faultsP on_c (Forall_first first).
split=> [use|adv].
  rewrite /compared_games;
    elim: entries => //= x s l r [_ []] // u ? [_ ?] _ IH /= [<- //|].
  exact: IH.
have [l [r [on_l [on_r splitE]]]] := List.Forall2_app_inv_r _ _ entries.
move: balanced;
  rewrite splitE -[length _](Forall2_size on_l) List.firstn_app List.skipn_app.
rewrite List.firstn_all List.skipn_all Nat.sub_diag /= List.app_nil_r /excess =>
  balanced.
have [[left_ok ->] [right_ok ->]] := (sum_ofP adv on_l, sum_ofP adv on_r).
eexists; first by [].
set x := (_ / _); set y := (_ / _).
have {balanced} : List.Forall (fun flip : bool * bool =>
    (if flip.1 then - x else x) + (if flip.2 then - y else y) <= 0)
      (flips (sum_ordering c)).
  apply: List.Forall_impl balanced => -[a b] found.
  have [[? sum_l] [? sum_r]] := (signedP a left_ok, signedP b right_ok).
  have := resultP found (balanceP adv _ _) erefl; rewrite big_cat /= sum_l sum_r
    => at_most.
  rewrite -(ler_pmul2r gt0) mul0r mulrDl (le_trans _ (at_most _)) //;
    last exact/List.Forall_app.
  by case: (a) (b) => -[]; rewrite ?mulNr !divfK ?gt_eqF.
case: sum_ordering => each; have /= first := Forall_first each;
  rewrite 1?[y - _]addrC //.
  by have /= := Forall_second each;
    rewrite ler_norml first oppr0 -oppr_le0 opprB addrC andbT.
have /= := Forall_second each; move: first.
by rewrite !subr_le0 ler_norml ler_oppl => -> ->.
Qed.

(** * Assertions *)

Lemma prove_unrolledP a unroll tried :
  ensures (prove_unrolled th rules opaque o a unroll tried)
    (if_some (if_proved (true_assertion R f a))).
Proof.
case: a => c.
  apply: ensures_some (chartedP _ _ _) _ => one ?;
    apply: ensures_some (chartedP _ _ _) _ => other ?.
  by cbv beta zeta; case: ifP => // _; apply: closeP.
apply: ensures_some (ensures_map_some (P := summand_charted) _) _;
  last by move=> charts ?; cbv beta zeta; case: ifP => // _; apply: compareP.
move=> s _; rewrite /summand_charted; case: summand_game => [use|];
  last exact/ensures_give/BothNone.
by apply: ensures_some (chartedP _ _ _) _ => *; apply/ensures_give/BothSome.
Qed.

Lemma prove_by_anyP a ways tried :
  ensures (prove_by_any th rules opaque o a ways tried)
    (if_proved (true_assertion R f a)).
Proof.
elim: ways tried => // way ways IH tried; split=> s; cbn [prove_by_any].
cbv zeta; set try := wrapped _; set first := as_one_way _.
have on_try : ensures try (if_proved (true_assertion R f a)).
  by apply: ensures_go (prove_unrolledP _ _ _) _ => -[].
have [/(_ s)] : ensures first (if_proved (true_assertion R f a)).
  apply: ensures_one_way; case: (tried) => [|? ?];
    by [apply: ensures_allotted | apply: ensures_second_try].
case: (first s) => -[steps | why charts] s' // _; set s2 := with_cited _ _.
by case: prove_by_any (ensured (IH (charts :: tried)) s2) => -[] //; case: why.
Qed.

End Outlined.

Theorem prove_withP settings declared steps a : load settings declared = Ok f ->
  if_proved (true_assertion R f a)
    (prove_with th rules opaque steps declared a).1.
Proof.
move=> loads; apply: (ensured (P := if_proved _)).
apply: ensures_go (ensures_forgetful (ensures_each (fun P =>
  outline_ofP th_valid (stood_in P) loads (frefl _)))) _.
by case=> [o outlined | _];
  [apply: (prove_by_anyP outlined) | apply: ensures_give].
Qed.

End Soundness.
