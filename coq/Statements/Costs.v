(** * Cost *)

From Coq Require Import ZArith.
From Coq Require String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import path fintype bigop prime order ssralg ssrnum.
From mathcomp Require Import ssrint intdiv rat ssrZ.
From Residua Require Import Distribution.
From Residua Require Syntax Values Meaning Budget Checker Reports Jobs Uses.
From Residua Require CheckerCorrect NumberFunctions PaperFiles BBSTerms GMTerms.
From Residua Require Confirmation Resources Cost CostAdequacy CostAnalysis.
From Residua Require Store CallCounting Costing StatesCorrect CostCorrect.
From Residua Require Setup ReductionsCorrect ReductionCosts.

Section Costs.
Import Syntax NumberFunctions Values Uses Store Meaning Resources Cost.
Import CallCounting CostAdequacy Budget Checker CostAnalysis Costing Reports.
Import Jobs CheckerCorrect StatesCorrect CostCorrect ReductionsCorrect BBSTerms.
Import GMTerms ReductionCosts.
Import String.StringSyntax.
Local Open Scope string_scope.
Local Open Scope Z_scope.

(** The cost meaning misses no run: a call returns no value without a cost. *)
Theorem cost_adequate (R : realFieldType) (adv : adversary R) (r : measure)
    settings declared f x args (P : pred value) :
  load settings declared = Ok f ->
  (forall v amount, uses r f x args v amount -> ~~ P v) ->
  Pr (call_meaning f x args adv) (returns P) = 0%R.
Proof. by move=> _; apply: uses_adequate. Qed.

(** Nor does a game or a library. *)
Theorem library_cost_adequate (R : realFieldType) (adv : adversary R) own r f
    game (P : pred value) :
  (forall v amount, game_uses own r f game v amount -> ~~ P v) ->
  chance f game adv P = 0%R.
Proof. exact: game_uses_adequate. Qed.

(** The calls counted are the calls made. Let the adversary count the calls of y
    that it gets: a call of x returns v at the count n only if the cost meaning
    gives v that amount. *)
Theorem cost_counts_calls (R : realFieldType) (adv : adversary R) f y x args
    (P : value -> Z -> bool) :
  let watcher := tallying y adv in
  plain_names f -> (forall v n, uses (CallsTo y) f x args v n -> ~~ P v n) ->
  Pr (call (respond watcher) f [::] (call_depth f [::]) Z0 None (Declared x)
        None (map AValue args) (initial watcher, empty_store))
    (tallied P) = 0%R.
Proof. by move=> watcher plain; apply: uses_counts_calls. Qed.

(** The same for a game or a library. *)
Theorem library_cost_counts_calls (R : realFieldType) (adv : adversary R) own f
    y game (P : value -> Z -> bool) :
  let watcher := tallying y adv in
  plain_names f ->
  (forall v n, game_uses own (CallsTo y) f game v n -> ~~ P v n) ->
  Pr (run_use (respond watcher) f game (initial watcher, empty_store))
    (tallied P) = 0%R.
Proof. by move=> watcher plain; apply: game_counts_calls. Qed.

(** The names of the paper's files are plain. *)
Theorem plain_names_instance p q len : plain_names (bbs_file p q len).
Proof.
move=> x answers; cbn -[String.eqb].
by do ![case: String.eqb_spec => [-> // | _]]; case.
Qed.

(** A count that the kernel reports bounds every call, with any arguments, coins
    and answers. It faults only on an unknown name; some budget suffices. *)
Theorem cost_sound settings declared f s (r : measure) at_ (x : name) :
  load settings declared = Ok f -> opened settings declared s ->
  [/\ forall b most b', proc_cost s r at_ x b = Done (Some most) b' ->
        forall args v amount, uses r f x args v amount -> Z.le amount most,
      forall b e, proc_cost s r at_ x b = Stopped (Faulted e) ->
        lookup x (usages_of r (callables_of f)) = None
    & exists n, suffices n (proc_cost s r at_ x)].
Proof.
move=> is_f /opened_file; rewrite is_f /proc_cost => -[<-].
have [on_done on_fault /settles_enough enough] :=
  call_cost_correct f r at_ x [::].
split=> // [b most b' /on_done bounds args | b e /on_fault].
  by move=> v n; apply: bounds (AnyValues args).
by rewrite /usages_of; move: (Loaded _ _ _ _) => g; elim: (callables_of f) =>
  //= -[y c] l IH /=; case: String.eqb.
Qed.

(** The same where some arguments are things to call, or have a known size. *)
Theorem call_cost_sound f r at_ x guesses b most b' args v amount :
  call_cost f r at_ x guesses b = Done (Some most) b' ->
  guessed guesses args -> passed_uses r f x args v amount -> Z.le amount most.
Proof. by move/(yields_done (call_cost_correct _ _ _ _ _)); apply. Qed.

(** The same for every run of a game or a library, against any attacker. *)
Theorem library_cost_sound own r f game b most b' v amount :
  game_cost own r f game b = Done (Some most) b' ->
  game_uses own r f game v amount -> Z.le amount most.
Proof. by move/(yields_done (game_cost_correct _ _ _ _)); apply. Qed.

(** The same for the work behind the constants and the answer lists named. *)
Theorem setup_cost_sound d f named b most b' :
  setup_cost d f named b = Done (Some most) b' ->
  Z.le (Setup.setup_work (constants_of f) (publics d) named
          (document_declarations d)) most.
Proof. by move/(yields_done (setup_cost_correct _ _ _)). Qed.

(** The reduction of bbs.game calls its attacker once, reads only n and length,
    uses nothing infeasible, and does length + 5 operations. *)
Theorem bbs_reduction_cost (p q len x : nat) (r : resource) v amount :
  (1 < p * q)%nat ->
  uses r (bbs_file p q len) "GuessResiduosity" [:: of_nat x] v amount ->
  amount = match r with
           | Operations => Z.of_nat len + 5
           | Samples | InfeasibleUses _ => 0
           | CallsTo a => one_if (String.eqb "Predict" a)
           | ReadsOf c =>
             2 * one_if (String.eqb "n" c) + one_if (String.eqb "length" c)
           end.
Proof. exact: ReductionCosts.bbs_reduction_cost. Qed.

(** That of gm.game calls each attacker at most once, reads only n and y, uses
    nothing infeasible, and does constant work. *)
Theorem gm_reduction_cost (p q y : nat) args (r : resource) v amount :
  uses r (gm_file p q y) "GuessResiduosity" args v amount ->
  Z.le amount
    match r with
    | Operations => 2
    | Samples => 1
    | InfeasibleUses _ => 0
    | CallsTo a =>
      one_if (String.eqb "Choose" a) + one_if (String.eqb "Guess" a)
    | ReadsOf c => one_if (String.eqb "n" c) + one_if (String.eqb "y" c)
    end.
Proof. exact: ReductionCosts.gm_reduction_cost. Qed.

(** The analysis does find bounds: the 8 operations of that reduction at the
    file's own parameters. *)
Theorem cost_instance :
  if and_then (open_file [::] PaperFiles.bbs_declarations)
       (fun s => proc_cost s Operations Z0 "GuessResiduosity")
       Confirmation.ample is Done most _
  then most = Some (Z.of_nat 8) else False.
Proof. by vm_compute. Qed.

End Costs.
