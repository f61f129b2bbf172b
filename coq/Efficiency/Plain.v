(** Procs that only compute, draw and call: their meaning without a store.

<<
            plain ok s == s has no oracle and no random function, calls only
                          names in ok, and passes only values
   plain_calls file d x == so has each proc in a chain of calls from x, and no
                          chain has more than d calls
           renamed f s == s, calling [f x] in place of x
   embeds f file file' == file' has the callables of file, under the names f
         averager R A == takes a function on A to its mean; a fault counts as 0
  block_mean ... s env == the averager of the ways in which s ends
  call_mean ... x args == that of the results of a call, against an adversary
                          without memory
          behaves r w == the run r leaves the store empty, and has the
                          averager w
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Surely Syntax Induction Values Uses.
From Residua Require Import Store Meaning Expectations.

Set Implicit Arguments.
Unset Strict Implicit.

Import GRing.Theory.

(** * Syntax *)

(** The bare name of a proc would pass the proc. *)
Definition passes_value (e : expr) : bool :=
  if e is Const _ _ then false else true.

Fixpoint plain (ok : pred name) (s : stmt) : bool :=
  match s with
  | Skip | Assign _ _ _ | Sample _ _ _ | Return _ _ => true
  | Seq a b | If _ _ a b => plain ok a && plain ok b
  | Call _ _ x args => ok x && all passes_value args
  | For _ _ _ body => plain ok body
  | _ => false
  end.

Fixpoint plain_calls (file : loaded) (depth : nat) (x : name) : bool :=
  match depth, lookup x (callables_of file) with
  | depth.+1, Some (AProc _ _ body) => plain (plain_calls file depth) body
  | _.+1, Some (AnAttacker _) => true
  | _, _ => false
  end.

Fixpoint renamed (f : name -> name) (s : stmt) : stmt :=
  match s with
  | Seq a b => Seq (renamed f a) (renamed f b)
  | Call at_ p x args => Call at_ p (f x) args
  | If at_ test a b => If at_ test (renamed f a) (renamed f b)
  | For at_ p source body => For at_ p source (renamed f body)
  | _ => s
  end.

Definition embeds (f : name -> name) (file file' : loaded) : Prop :=
  forall x, match lookup x (callables_of file) with
  | Some (AProc constants formals body) =>
    lookup (f x) (callables_of file') =
    Some (AProc constants formals (renamed f body))
  | Some c => f x = x /\ lookup x (callables_of file') = Some c
  | None => True
  end.

Lemma renamed_id s : renamed id s = s.
Proof. by elim: s => //= *; congruence. Qed.

Lemma embeds_id file : embeds id file file.
Proof. by move=> x; case: lookup => // -[] // *; rewrite renamed_id. Qed.

Definition plain_scope (constants : bindings) : scope :=
  Scope constants [::] None [::].

Lemma values_among_values formals vs :
  values_among (zip formals (map AValue vs)) = zip formals vs.
Proof. by elim: formals vs => [|x l IH] [|v vs] //=; rewrite IH. Qed.

Lemma proc_scope_plain frame constants formals vs ok f body : plain ok body ->
  proc_scope frame constants (zip formals (map AValue vs)) (renamed f body) =
  plain_scope constants.
Proof.
move=> is_plain; rewrite /proc_scope (_ : drawn_names _ = [::]).
  by congr Scope; elim: formals vs => [|x l IH] [|v vs] //=; apply: IH.
by elim: body is_plain => //= [a + b + | _ _ a + b +] => IHa IHb
  /andP[/IHa-> /IHb->].
Qed.

Lemma keep_local_plain constants new env :
  keep_local (plain_scope constants) new env = new ++ env.
Proof. by rewrite /keep_local /= filter_predT. Qed.

Lemma keep_shared_plain constants new s :
  keep_shared (plain_scope constants) new s = s.
Proof. by rewrite /keep_shared /= filter_pred0. Qed.

Lemma pass_values file constants env args : all passes_value args ->
  traverse (pass file constants env [::]) args =
  (vs <-? traverse (value_of constants env) args ;; Ok (map AValue vs)).
Proof.
elim: args => //= e args IH /andP[is_value /IH->].
have -> : pass file constants env [::] e =
    (v <-? value_of constants env e ;; Ok (AValue v)) by case: e is_value.
by case: value_of => //= v; case: traverse.
Qed.

(** * Means *)

Definition averager (R : realFieldType) (A : Type) : Type := (A -> R) -> R.

Section Means.
Context {R : realFieldType}.
Local Open Scope ring_scope.

Definition unless_failed {A : Type} (o : outcome A) (k : A -> R) : R :=
  if o is Ok a then k a else 0.

Definition binding (p : pattern) (v : value) (env : bindings) :
    averager R flow := fun Q =>
  if bind_pattern p v [::] is Some new then Q (Next (new ++ env)) else 0.

Definition going_on (next : bindings -> averager R flow) (Q : flow -> R)
    (f : flow) : R :=
  match f with Next env => next env Q | Returned v => Q (Returned v) end.

Definition rounds_mean (p : pattern) (body : bindings -> averager R flow) :
    seq value -> bindings -> averager R flow :=
  fix each l env Q :=
    if l is v :: l then binding p v env (going_on body (going_on (each l) Q))
    else Q (Next env).

Section Block.
Variables (callee : name -> seq value -> averager R value).
Variable constants : bindings.

Fixpoint block_mean (s : stmt) (env : bindings) (Q : flow -> R) : R :=
  let value_of := value_of constants env in
  match s with
  | Skip => Q (Next env)
  | Seq a b => block_mean a env (going_on (block_mean b) Q)
  | Assign _ p e => unless_failed (value_of e) (fun v => binding p v env Q)
  | Sample at_ p e =>
    unless_failed (as_list at_ (value_of e)) (fun l =>
      if l is [::] then 0 else expect (uniform l) (fun v => binding p v env Q))
  | Call _ p x args =>
    unless_failed (traverse value_of args) (fun vs =>
      callee x vs (fun v => binding p v env Q))
  | If at_ test yes no =>
    unless_failed (as_truth at_ (value_of test)) (fun t =>
      if t then block_mean yes env Q else block_mean no env Q)
  | For at_ p source body =>
    unless_failed (as_list at_ (value_of source)) (fun l =>
      rounds_mean p (block_mean body) l env Q)
  | Return _ e => unless_failed (value_of e) (fun v => Q (Returned v))
  | _ => 0
  end.

Definition returning (G : value -> R) (f : flow) : R :=
  if f is Returned v then G v else 0.

Definition proc_mean (formals : seq name) (body : stmt) (args : seq value) :
    averager R value := fun G =>
  if size formals == size args
  then block_mean body (zip formals args) (returning G) else 0.

End Block.

Variable respond : unit -> query -> seq value -> distr R (value * unit).

Fixpoint call_mean (file : loaded) (depth : nat) (x : name) (args : seq value) :
    averager R value := fun G =>
  match depth, lookup x (callables_of file) with
  | depth.+1, Some (AProc constants formals body) =>
    proc_mean (call_mean file depth) constants formals body args G
  | _.+1, Some (AnAttacker answers) =>
    expect (respond tt (x, args) answers)
      (fun am => G (allowed_answer answers am.1))
  | _, _ => 0
  end.

(** * They are those of the meaning *)

Local Notation start := (tt, empty_store).

Definition behaves {A : Type} (r : @run R (unit * store) A) (w : averager R A) :
    Prop :=
  forall Q G, (forall a, Q a start = G a) ->
  mean (fun _ _ => 0) r Q start = w G.

Lemma behaves_certain (A : Type) (o : outcome A) :
  behaves (certain o) (unless_failed o).
Proof. by move=> Q G same; rewrite mean_certain; case: o => /=. Qed.

Lemma behaves_then (A B : Type) r w (k : A -> run B) w' :
    behaves r w -> (forall a, behaves (k a) (w' a)) ->
  behaves (and_run r k) (fun G => w (fun a => w' a G)).
Proof.
by move=> first next Q G same; rewrite mean_and_run; apply: first => a;
  apply: next.
Qed.

Lemma behaves_reading (A B : Type) f (k : A -> run B) w :
    (forall a, behaves (k a) (w a)) ->
  behaves (and_run (reading f) k)
    (fun G => unless_failed (f empty_store) (fun a => w a G)).
Proof. exact/behaves_then/(behaves_certain (f empty_store)). Qed.

Lemma behaves_sequel r w k next :
    behaves r w -> (forall env, behaves (k env) (next env)) ->
  behaves (and_run r (unless_returned k)) (fun G => w (going_on next G)).
Proof.
move=> first later; apply: behaves_then first _ => -[env|v]; first exact: later.
exact: (behaves_certain (Ok _)).
Qed.

Lemma behaves_binding constants at_ p v env :
  behaves (go_on (plain_scope constants) at_ p env v) (binding p v env).
Proof.
move=> Q G same; rewrite mean_let /matched /binding; case: bind_pattern => //=.
move=> new; rewrite !mean_and_run [LHS]expect_ret /= mean_certain /=.
by rewrite mean_certain keep_local_plain keep_shared_plain /=.
Qed.

Section Statements.
Variables (file : loaded) (calls : @caller R unit) (f : name -> name).
Variables (callee : name -> seq value -> averager R value) (ok : pred name).
Hypothesis calls_behave : forall x at_ args, ok x ->
  behaves (calls at_ None (Declared (f x)) None (map AValue args))
    (callee x args).

Lemma behaves_block constants s env : plain ok s ->
  behaves (run_stmt respond file [::] calls (plain_scope constants)
             (renamed f s) env) (block_mean callee constants s env).
Proof.
have bound := @behaves_binding constants.
elim: s env => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ e a IHa b IHb | at_ p e body IH | at_ e | | |] // env.
- by move=> _; apply: (behaves_certain (Ok _)).
- by case/andP=> /(IHa env) first /IHb; apply: behaves_sequel.
- by move=> _; apply: behaves_reading => v; apply: bound.
- move=> _; apply: behaves_reading => -[|v l] Q G same.
    by rewrite mean_let.
  rewrite mean_and_run [LHS]expect_bind; apply: eq_expect => w.
  by rewrite expect_ret; apply: bound.
- case/andP=> ok_x values Q G same /=; rewrite mean_and_run [LHS]expect_ret /=.
  rewrite [visible _ _ _]/= pass_values //; case: traverse => //= vs.
  by rewrite mean_and_run; apply: calls_behave => // v; apply: bound.
- by case/andP=> /IHa yes /IHb no; apply: behaves_reading => -[].
- move/IH=> round; apply: behaves_reading => l.
  elim: l env => [|v l IHl] env; first exact: (behaves_certain (Ok _)).
  exact: behaves_sequel (behaves_sequel (bound at_ p v env) round) IHl.
by move=> _; apply: behaves_reading => v; apply: (behaves_certain (Ok _)).
Qed.

Lemma behaves_proc frame at_ x constants formals body args : plain ok body ->
    lookup x (callables_of file) =
      Some (AProc constants formals (renamed f body)) ->
  behaves (call_declared respond file [::] calls frame at_ x (map AValue args))
    (proc_mean callee constants formals body args).
Proof.
rewrite /call_declared /proc_mean => is_plain -> Q G same.
rewrite mean_let /bind_formals size_map; case: ifP => //= _.
rewrite /call_proc (proc_scope_plain _ _ _ _ _ is_plain) values_among_values.
rewrite !mean_and_run; apply: behaves_block => // ending.
rewrite mean_and_run [LHS]expect_ret /= mean_certain /= mean_certain.
by case: ending => //= v; apply: same.
Qed.

End Statements.

Theorem behaves_call f file file' depth depth' x at_ args :
    embeds f file file' -> plain_calls file depth x -> (depth <= depth')%N ->
  behaves (call respond file' [::] depth' at_ None (Declared (f x)) None
             (map AValue args)) (call_mean file depth x args).
Proof.
move=> inside; elim: depth depth' x at_ args => // depth IH [] // depth' x at_.
move=> args /=; case: lookup (inside x) => // -[answers | ? ? body |] //.
  case=> -> found _ _ Q G same; rewrite /call_declared found mean_let.
  have -> : only_values at_ x (map AValue args) = Ok args.
    by elim: args => //= v args ->.
  by rewrite [LHS]expect_bind; apply: eq_expect => -[a []];
    rewrite expect_ret /=.
move=> found is_plain deep; apply: behaves_proc is_plain found => *.
exact: IH.
Qed.

(** * From means to distributions *)

Definition gives {A : Type} (w : averager R value) (encode : A -> value)
    (d : distr R A) : Prop :=
  forall G, w G = expect d (fun a => G (encode a)).

Lemma behaves_gives (A : Type) r w (encode : A -> value) d : behaves r w ->
  gives w encode d <->
  (om <- r start ;; ret om.1) === (a <- d ;; ret (Ok (encode a))).
Proof.
move=> is_w; set ends := bind _ _.
have means G : w G = expect ends (unless_failed^~ G).
  rewrite -(is_w (fun v _ => G v)) // expect_bind.
  by apply: eq_expect => -[[v|e] m]; rewrite expect_ret.
split=> [given G | same G]; last first.
  by rewrite means same expect_bind; apply: eq_expect => a; rewrite expect_ret.
have faultless : surely ends (returns predT).
  rewrite /surely -(expect_cst d 1) -(given (fun=> 1)) means.
  by apply: eq_expect => -[].
rewrite [RHS]expect_bind; under [RHS]eq_expect do rewrite expect_ret.
rewrite -(given (G \o Ok)) means.
by apply: eq_expect_surely faultless _ => -[].
Qed.

End Means.
