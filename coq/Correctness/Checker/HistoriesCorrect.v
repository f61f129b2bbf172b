(** A list of endings is a model (see Models.v) of a game. An ending pays only
    against an adversary that gives all its answers.

<<
      follow h Q m == the mean of Q after the history h, counting as 0 the runs
                      from the memory m that give another answer
  ending_worth G x == the same for an ending, with its weight and the payoff G
   endings_model n == the model of the endings that have at most n events
>> *)

From Coq Require Import ZArith List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Values Budget.
From Residua Require Import TailLists Comparison Fraction Tally Core Frames.
From Residua Require Import Stages Solver Histories Jobs ListFacts.
From Residua Require Import ComparisonCorrect FractionCorrect TallyCorrect.
From Residua Require Import RecursionCorrect CoreMeaning Bags StagesCorrect.
From Residua Require Import Models.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Fixpoint events_in (x : value) : nat :=
  if x is VList [:: _; later] then (events_in later).+1 else 0%N.

Lemma events_inE x : events_in x =
  if first_event x is Some (_, later) then (events_in later).+1 else 0%N.
Proof. by case: x => // -[|? [|? []]]. Qed.

Lemma events_bounded l : exists n, Forall (fun x => events_in x + 0 <= n)%N l.
Proof.
elim: l => [|x l [n others]]; first by exists 0%N.
exists (events_in x + n)%N; constructor; first lia.
by apply: Forall_impl others => y; lia.
Qed.

Lemma last_state_gt0 (R : realFieldType) x : 0 < real (last_state x).2 :> R.
Proof.
have one : 0 < real (whole 1) :> R by rewrite real_whole ltr01.
case: x => // -[|[] // n [|[] // d [|v []]]] //.
rewrite [_.2]/snd /last_state real_ratio; last lia.
by rewrite divr_gt0 // real_of_Z_gt0; lia.
Qed.

Section Following.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variable file : loaded.
Implicit Type Q : M -> R.

Definition at_call (call : value) : (value -> M -> R) -> M -> R :=
  answered respond (asked file call) (answers_of file (asked file call).1).

Definition through (e : value) Q : M -> R :=
  at_call (call_in e) (fun a m => (a == answer_in e)%:R * Q m).

Definition follow (h : history) Q : M -> R :=
  foldl (fun Q e => through e Q) Q h.

Lemma eq_follow h Q Q' m : Q =1 Q' -> follow h Q m = follow h Q' m.
Proof.
elim: h Q Q' => [|e h IHh] Q Q' same; first exact: same.
by apply: IHh => m'; apply: eq_expect => am; rewrite same.
Qed.

Lemma follow_sum (I : Type) h (l : seq I) (c : I -> R) (Q : I -> M -> R) m :
  follow h (fun m => \sum_(i <- l) c i * Q i m) m =
  \sum_(i <- l) c i * follow h (Q i) m.
Proof.
elim: h Q => // e h IHh Q; rewrite -[RHS](IHh (fun i => through e (Q i))).
apply: (@eq_follow h) => m'; under [RHS]eq_bigr do rewrite -expectZ.
rewrite -expect_sum; apply: eq_expect => am; rewrite mulr_sumr.
by apply: eq_bigr => i _; rewrite mulrCA.
Qed.

Lemma follow_scale h c Q m : follow h (fun m => c * Q m) m = c * follow h Q m.
Proof.
have := follow_sum h [:: tt] (fun=> c) (fun=> Q) m; rewrite big_seq1 => <-.
by apply: eq_follow => m'; rewrite big_seq1.
Qed.

Variable G : value -> M -> R.

Fixpoint ending_worth (x : value) : M -> R :=
  if x is VList [:: e; later] then through e (ending_worth later)
  else fun m => real (last_state x).2 * G (result_in (last_state x).1) m.

Lemma ending_worthE x m : ending_worth x m =
  if first_event x is Some (e, later) then through e (ending_worth later) m
  else real (last_state x).2 * G (result_in (last_state x).1) m.
Proof. by case: x => // -[|? [|? []]]. Qed.

Lemma ending_correct h v w m : 0 < real w :> R ->
  ending_worth (ending h v w) m = real w * follow h (G v) m.
Proof.
move=> w_gt0; rewrite /ending -follow_scale; set last := VList _.
transitivity (follow h (ending_worth last) m).
  by elim: h last => // e h IHh x; apply: IHh.
apply: eq_follow => m'; rewrite ending_worthE [first_event _]/=; congr (_ * _).
have: 0 < real_of_Z (numerator w) :> R.
  by move: w_gt0; rewrite pmulr_lgt0 // invr_gt0 below_gt0.
rewrite real_of_Z_gt0 => positive; have ? := below_pos w.
by rewrite [_.2]/snd /last_state /last !Z.max_r ?real_ratio //; lia.
Qed.

Lemma waiting_worth call l m :
    Forall (fun x => if_waiting x = Some (call, x)) l ->
  at_call call (fun a m =>
    \sum_(x <- pmap (after_answer a) l) ending_worth x m) m =
  \sum_(x <- l) ending_worth x m.
Proof.
elim=> [|x r + _ IH].
  rewrite big_nil /at_call /answered.
  by under eq_expect do rewrite big_nil; rewrite expect_cst.
rewrite big_cons -IH ending_worthE /if_waiting.
case E: first_event => [[e later]|] // [<-]; rewrite -expectD.
apply: eq_expect => am; rewrite /= [after_answer _ x]/after_answer E.
rewrite same_valueE.
by case: eqP; rewrite /= ?big_cons ?mul1r ?mul0r ?add0r.
Qed.

End Following.

Section Model.
Context {R : realFieldType} (file : loaded) (at_ : place) (horizon : nat).
Implicit Type t : trial R.

Definition endings_worth t (l : seq value) (m : mind t) : R :=
  \sum_(x <- l) ending_worth (reply t) file (fun v => payoff t (Ok v)) x m.
Arguments endings_worth : clear implicits.

Definition within_horizon (calls : nat) : seq value -> Prop :=
  Forall (fun x => events_in x + calls <= horizon)%N.

Definition endings_model : model R :=
  Model
    (fun t _ a e => endings_worth t (pmap (after_answer a) (arguments_in e)))
    (fun calls _ _ e =>
       (calls < horizon)%N /\ within_horizon calls (arguments_in e))
    (fun=> True).

Lemma waiting_members l g x :
    In g (group_by compare_values (pmap if_waiting l)) -> In x g.2 ->
  In x l /\ if_waiting x = Some (g.1, x).
Proof.
move=> g_in /(group_by_members faithful_values g_in)/in_pmap[y y_in found].
suff same : y = x by rewrite -{1 2}same.
by move: found; rewrite /if_waiting; case: first_event => // -[? ?] [].
Qed.

Lemma sort_endings_sound calls w l :
    0 < real w :> R -> within_horizon calls l ->
  sound_exits endings_model calls (sort_endings file at_ w l).
Proof.
move=> w_gt0 /Forall_forall near; split; rewrite /= keep_someE.
  apply/Forall_forall => e /in_pmap[x _]; rewrite /if_over.
  case: first_event => // -[<-].
  by rewrite [_.2]/snd real_multiply mulr_gt0 ?last_state_gt0.
rewrite map_membersE; apply/Forall_map/Forall_forall => g g_in.
split=> //; constructor=> //; split=> // a _; split; last first.
  by apply/Forall_forall => x /(waiting_members g_in)[/near].
have := waiting_members g_in; have := group_by_filled faithful_values g_in.
case: g.2 => // x others _ /(_ x (in_eq _ _))[/near].
by rewrite events_inE /if_waiting; case: first_event => // -[? ?] + _; lia.
Qed.

Lemma sort_endings_value w l t m :
  exits_value endings_model t (sort_endings file at_ w l) m =
  real w * endings_worth t l m.
Proof.
pose F x := ending_worth (reply t) file (fun v => payoff t (Ok v)) x m.
rewrite /exits_value /= !keep_someE map_membersE big_map.
rewrite (@eq_sum_In _ _ _ _ (fun g => \sum_(x <- g.2) real w * F x)).
  rewrite -(group_by_sum faithful_values (fun e => real w * F e.2)).
  rewrite /endings_worth; elim: l => [|x l IHl].
    by rewrite total_nil !big_nil addr0 mulr0.
  rewrite big_cons mulrDr -IHl /=.
  rewrite [if_over w x]/if_over [if_waiting x]/if_waiting.
  case E: first_event => [[e later]|] /=; first by rewrite big_cons addrCA.
  by rewrite total_cons ending_worthE E real_multiply mulrA addrA.
move=> g g_in; rewrite -mulr_sumr -(@waiting_worth _ _ _ _ _ g.1).
  rewrite -[RHS]expectZ /pause_worth /pause_of /=; case: (asked _ _) => x args.
  apply: eq_expect => am.
  by rewrite total_cons total_nil addr0.
by apply/Forall_forall => x /(waiting_members g_in)[].
Qed.

Lemma add_exits_sound (g : model R) calls x y :
  sound_exits g calls x -> sound_exits g calls y ->
  sound_exits g calls (add_exits x y).
Proof.
have parts (P : slots * fraction -> Prop) l r :
    Forall P (catrev l r) -> Forall P l /\ Forall P r.
  by rewrite catrevE => /Forall_app[/Forall_rev_seq]; rewrite revK.
case=> /parts[? ?] ? [/parts[? ?] ?].
by split; do ?apply: Forall_catrev.
Qed.

Lemma add_exits_value (g : model R) t x y m :
  exits_value g t (add_exits x y) m = exits_value g t x m + exits_value g t y m.
Proof.
rewrite /exits_value /= !total_catrev sum_catrev.
by rewrite [RHS]addrACA; congr (_ + _); apply: addrACA.
Qed.

Theorem endings_model_models :
  models endings_model (endings_stage file at_) horizon.
Proof.
move=> calls p a b filled all_met; split.
  by case: b / all_met filled => // e b [_ []].
pose worth t m := total (fun e => worth_after endings_model t p a e m).
apply: yields_weaken (yields_fold_over (F := fun=> True) (P := fun done x =>
  sound_exits endings_model calls.+1 x /\
  forall t m, exits_value endings_model t x m = worth t m done) _ _) _ _ => //.
- move=> e done x; move/Forall_forall: all_met => /[apply].
  case=> w_gt0 [_ /Forall_forall near] [sound value].
  apply: yields_guard (guard_spend _ _) _ => _; apply: yields_yield.
  rewrite keep_someE; split=> [|t m]; last first.
    by rewrite add_exits_value sort_endings_value value [RHS]total_cons.
  apply/add_exits_sound/sound/sort_endings_sound => //.
  apply/Forall_forall => y /in_pmap[z /near]; rewrite events_inE /after_answer.
  by case: first_event => // -[? ?]; case: ifP => // _ + [<-]; lia.
- split=> [|t m]; first by split; constructor.
  by rewrite /exits_value /worth !total_nil big_nil addr0.
by move=> x [? value]; split=> // t m; rewrite value; apply: sum_rev.
Qed.

End Model.

Arguments endings_worth {R} file t.
