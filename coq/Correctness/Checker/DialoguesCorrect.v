(** The loop of turns in the core language is that of Meaning.v. Before each
    turn, [Arguments] holds the news and the rounds left are the fuel. *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Ordering Primitives.
From Residua Require Import Values Uses Store Turns Meaning Core Lowering.
From Residua Require Import Tables.
From Residua Require Import Dialogues ListFacts DescentCorrect OperatorsCorrect.
From Residua Require Import Expectations CoreMeaning CoreFacts LoweringCorrect.
From Residua Require Import Simulation TablesCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma sorted_domainsE o : sorted_domains o = map ascending (domains o).
Proof. exact/eq_map/sorted_setE. Qed.

Lemma told_domainsE o : domains_value (sorted_domains o) = told_domains o.
Proof. by rewrite sorted_domainsE /domains_value -map_comp. Qed.

Definition calls_shown (s : store) (hs : seq handle) : seq value :=
  [seq VInt (calls_left s h) | h <- hs].

Lemma menu_forE answering sets size remaining :
  menu_for answering sets size remaining =
  TailLists.append answering (calling_moves 1 sets remaining).
Proof.
rewrite /menu_for; case: ifP => // _; rewrite ComparisonCorrect.same_valueE.
case: eqP => // -[<-]; congr TailLists.append.
elim: sets remaining {1 2}(Zpos 1) => [|own sets IH] [|n remaining] k //=.
by rewrite IH /availability; case: (Z.ltb 0 (integer_in n)).
Qed.

Lemma turn_menu at_ x answers hs s news :
  menu (turn_site at_ x answers [seq sorted_domains (handle_oracle h) |
    h <- hs])
    (rcons news (VList (calls_shown s hs))) = moves answers hs s.
Proof.
rewrite [menu _ _]menu_forE.
rewrite /= /remaining_in last_rcons appendE map_membersE /moves; congr (_ ++ _).
rewrite -[Zpos xH]/(Z.of_nat 1) [members _]/=; elim: hs 1 => // h hs IH k.
rewrite [RHS]/= -IH Nat2Z.inj_succ /= /oracle_moves /=; case: ifP => // _.
rewrite appendE map_membersE sorted_domainsE; congr (map _ _ ++ _).
by elim: (map _ _) => //= l ls ->; rewrite prefix_eachE.
Qed.

Lemma calls_remainingE level outer s st hs : in_step level outer s st ->
  traverse (term_value st) (map calls_remaining hs) = Ok (calls_shown s hs).
Proof.
move=> sync; elim: hs => //= h hs ->; rewrite /calls_left -(calls_in_step sync).
by case: (st _).
Qed.

Definition called_from (k : Z) (hs : seq handle) (m : value) :
    option (handle * seq value) :=
  if m is VList [:: VInt j; VList args] then
    if Z.leb k j then omap (pair^~ args) (ohead (drop (Z.to_nat (j - k)) hs))
      else None
  else None.

Lemma called_byE hs m : called_by hs m = called_from 1 hs m.
Proof.
case: m => // -[|[j|?|?] [|[?|args|?] [|? ?]]] //; case: j => // j.
rewrite /called_by /called_from ifT; last lia.
by congr (omap _ (ohead (drop _ _))); lia.
Qed.

Lemma called_from_cons k h hs m : called_from k (h :: hs) m =
  if calls_oracle k m then Some (h, members (answered_by m))
  else called_from (Z.succ k) hs m.
Proof.
case: m => // -[|[j|?|?] [|[?|args|?] [|? ?]]] //;
  rewrite /called_from /calls_oracle.
case: Z.eqb_spec => [-> | other]; first by rewrite Z.leb_refl Z.sub_diag.
case: (Z.leb_spec (Z.succ k)) => order; [rewrite ifT | rewrite ifF] => //;
  try lia.
by have -> : Z.to_nat (j - k) = (Z.to_nat (j - Z.succ k)).+1 by lia.
Qed.

Section Turns.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (level : nat).
Local Notation wp := (wp respond on_fault).
Local Notation mean := (mean (on_run_fault on_fault)).

Lemma dispatch_correct at_ serve k hs ended left st m v X Y :
    st Result = Some v ->
    (forall h args, answered_by v = VList args ->
       wp (serve h) ended left st m = X h args) ->
    left (put Result (Some (answered_by v)) st) m = Y ->
  wp (dispatch at_ serve k hs) ended left st m =
  if called_from k hs v is Some (h, args) then X h args else Y.
Proof.
move=> moved on_call on_answer; elim: hs k => [|h hs IH] k.
  rewrite /= moved [LHS]on_answer.
  by case: (v) => // -[|[j|?|?] [|[?|args|?] [|? ?]]] //=; case: ifP.
rewrite called_from_cons /= moved; case calls: (calls_oracle k v);
  rewrite /= calls /=.
  by apply: on_call; case: (v) calls => // -[|[j|?|?] [|[?|args|?] [|? ?]]].
exact: IH.
Qed.

Variables (call : caller (R := R) (M := M)) (inlined :
  handle -> code) (at_ : place).
Hypothesis calls : forall h args, simulates respond on_fault level
  (call at_ None (OracleOf (handle_cell h).1 (handle_name h)) None
    (map AValue args))
  (inlined h) args.

Theorem lower_turns_simulates x answers hs args :
  simulates respond on_fault level (ask_with respond call at_ x answers args hs)
    (lower_turns inlined at_ x answers hs) args.
Proof.
move=> outer ended left Q s st m delivered sync given.
rewrite /lower_turns; set site := turn_site _ _ _ _; set serve := fun h :
  handle => Then _ _.
have one_turn how next news X s' st' m' : in_step level outer s' st' ->
    st' Arguments = Some (VList news) ->
    (forall h vs v st2 m2, in_step level outer s' st2 -> st2 Result = Some v ->
       answered_by v = VList vs -> wp (how h) next ended st2 m2 = X h vs m2) ->
  wp (lower_turn site hs how) next ended st' m' =
  answered respond (turn_query x hs news s') (moves answers hs s')
    (fun v m2 => if called_by hs v is Some (h, vs) then X h vs m2
                 else Q (answered_by v) (m2, s')) m'.
  move=> sync' told on_call;
    rewrite -(turn_menu at_ (turn_name x hs) answers hs s' news) -/site.
  have: site_name site = turn_name x hs by [].
  move: site => site named;
    rewrite /= told (calls_remainingE hs sync') /= named.
  apply: eq_expect => am; rewrite called_byE.
  have sync2 o1 o2 o3 : in_step level outer s'
      (put Result o1 (put Arguments o2 (put Arguments o3 st'))).
    by do 3!apply: in_step_put => //.
  apply: (dispatch_correct _ _ _ (X := fun h vs => X h vs am.2)) => [//|h vs|].
    by apply: on_call; first exact: sync2.
  by apply: delivered => //; apply/in_step_put/isT/sync2.
move: (lower_turn site hs) one_turn => turn one_turn.
rewrite /ask_with mean_read /= given /= /assigned [LHS]/=.
set st1 := put _ _ st; have sync1 :
  in_step level outer s st1 by apply: in_step_put.
rewrite (calls_remainingE hs sync1) /= repeat_stepE.
have -> : Z.to_nat (total_calls (calls_shown s hs)) =
    sumn [seq Z.to_nat (calls_left s h) | h <- hs].
  suff -> : total_calls (calls_shown s hs) =
    Z.of_nat (sumn [seq Z.to_nat (calls_left s h) | h <- hs])
      by rewrite Nat2Z.id.
  by elim: (hs) => //= h l ->; lia.
have: st1 Arguments = Some (VList (opening args hs)).
  by rewrite /opening -(eq_map (fun h => told_domainsE _))
    (map_comp domains_value).
move: (sumn _) (opening _ _) => fuel news.
elim: fuel news s st1 m sync1 {sync} => [|fuel IH] news s st1 m sync told.
  rewrite [RHS]mean_read /= mean_and_run mean_consult.
  rewrite (one_turn _ _ _ (fun _ _ => on_fault (Fault at_ TooDeep [::])) _ _ _
    sync told) //.
  by apply: eq_expect => am; case: called_by => [[]|] *; rewrite mean_certain.
rewrite [RHS]mean_read /= mean_and_run mean_consult.
pose X h vs m2 :=
  mean (and_run (call at_ None (OracleOf (handle_cell h).1 (handle_name h))
  None (map AValue vs)) (fun v => turns respond call at_ x answers hs fuel
    [:: v])) Q (m2, s).
rewrite [LHS](one_turn _ _ _ X _ _ _ sync told) =>
  [|h vs v st2 m2 sync2 moved shown].
  by apply: eq_expect => am; case: called_by => [[]|] *; rewrite ?mean_certain.
rewrite /X mean_and_run /= moved /= shown; apply: (@calls h vs outer) => //.
  move=> result s3 st3 m3 sync3 returned; rewrite returned; apply: IH => //.
  exact: in_step_put.
exact: in_step_put.
Qed.

End Turns.
