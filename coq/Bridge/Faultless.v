(** Conditions under which a call or a game never faults, for bodies without
    loops, oracles and tables. They are for what the prover cannot be asked,
    such as a single call, and [evaluate] reduces them to facts about params.

<<
   passes_with o K == the outcome o is no fault, and K holds of its result
      succeeds r K == the same of the run r, from each state
  safe_call file depth t args K == a condition for that of a call
  safe_use file use == and for that of a game
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Surely Syntax Induction Values Uses.
From Residua Require Import Store Meaning Expectations Readable.

Set Implicit Arguments.
Unset Strict Implicit.

Variant passes_with (A : Type) (o : outcome A) (K : A -> Prop) : Prop :=
  Passes a of o = Ok a & K a.

Variant each_member (l : seq value) (K : value -> Prop) : Prop :=
  EachMember of 0 < size l & (forall v, v \in l -> K v).

Lemma each_encoded (A : Type) (encode : A -> value) s (K : value -> Prop) :
  0 < size s -> (forall a, K (encode a)) -> each_member (map encode s) K.
Proof.
move=> some all; split=> [|v]; first by rewrite size_map.
by elim: s {some} => //= a s IH /predU1P[->|].
Qed.

Section Conditions.
Variable file : loaded.

Fixpoint safe_stmt (calls : thing -> seq passed -> (value -> Prop) -> Prop)
    (sc : scope) (s : stmt) (env : bindings) (K : flow -> Prop) : Prop :=
  let value_of := value_of (scope_constants sc) env in
  let go_on at_ p v :=
    passes_with (matched at_ p v [::]) (fun new => K (Next (new ++ env))) in
  match s with
  | Skip => K (Next env)
  | Seq a b => safe_stmt calls sc a env (fun f =>
    if f is Next env then safe_stmt calls sc b env K else K f)
  | Assign at_ p e => passes_with (value_of e) (go_on at_ p)
  | Sample at_ p e =>
    passes_with (as_list at_ (value_of e)) (each_member^~ (go_on at_ p))
  | If at_ test yes no => passes_with (as_truth at_ (value_of test)) (fun _ =>
    safe_stmt calls sc yes env K /\ safe_stmt calls sc no env K)
  | Return _ e => passes_with (value_of e) (fun v => K (Returned v))
  | Call at_ p x args =>
    passes_with
      (traverse (pass file (scope_constants sc) env (scope_things sc)) args)
      (fun given => calls (thing_named sc x) given (go_on at_ p))
  | _ => False
  end.

Definition returning (K : value -> Prop) (f : flow) : Prop :=
  if f is Returned v then K v else False.

Fixpoint safe_call (depth : nat) (t : thing) (args : seq passed)
    (K : value -> Prop) : Prop :=
  match depth, t with
  | depth.+1, Declared x =>
    match lookup x (callables_of file) with
    | Some (AnAttacker answers) =>
      args = map AValue (plain_values args) /\ each_member answers K
    | Some (AProc constants formals body) =>
      let given := zip formals args in
      [/\ size formals = size args, drawn_names body = [::]
        & safe_stmt (safe_call depth)
            (Scope constants (things_among given) None [::]) body
            (values_among given) (returning K)]
    | _ => False
    end
  | _, _ => False
  end.

Definition safe_use (use : game_use) : Prop :=
  if instances_of file use is Ok [:: own] then
    let sc := instance_scope 0 own in
    [/\ is_library (unit_of own) = false, shares sc = [::]
      & safe_stmt (safe_call (call_depth file [:: own])) sc
          (unit_body (unit_of own)) (values_among (instance_arguments own))
          (returning (fun=> True))]
  else False.

Context {R : realFieldType} (adv : adversary R).
Local Notation state := (memory adv * store)%type.

Definition succeeds (A : Type) (r : @run R state A) (K : A -> Prop) : Prop :=
  forall F ms, (forall a ms, K a -> F a ms = 1%R) ->
  mean (fun _ _ => 0%R) r F ms = 1%R.

Lemma succeeds_then (A C : Type) r (k : A -> run C) (J : A -> Prop) K :
  succeeds r J -> (forall a, J a -> succeeds (k a) K) ->
  succeeds (and_run r k) K.
Proof.
move=> first rest F ms won; rewrite mean_and_run.
by apply: first => a ms' /rest; apply.
Qed.

Lemma succeeds_certain (A : Type) (o : outcome A) K :
  passes_with o K -> succeeds (certain o) K.
Proof. by case=> a -> ? F ms; rewrite mean_certain; apply. Qed.

Lemma succeeds_ok (A : Type) (a : A) (K : A -> Prop) :
  K a -> succeeds (certain (Ok a)) K.
Proof. by move/(Passes erefl)/succeeds_certain. Qed.

Lemma succeeds_reading (A : Type) (o : outcome A) K :
  passes_with o K -> succeeds (reading (fun=> o)) K.
Proof. exact: succeeds_certain. Qed.

Lemma succeeds_writing (A : Type) f (r : run A) K :
  succeeds r K -> succeeds (and_run (writing f) (fun=> r)) K.
Proof.
by move=> rest F ms /rest; rewrite mean_and_run [LHS]expect_ret; apply.
Qed.

Lemma succeeds_assign_all constants things h new env :
  succeeds (assign_all (Scope constants things h [::]) new env)
    (eq^~ (new ++ env)).
Proof.
by apply/succeeds_writing/succeeds_ok; rewrite /keep_local /= filter_predT.
Qed.

Lemma safe_stmtP instances (call : caller)
    (calls : thing -> seq passed -> (value -> Prop) -> Prop)
    constants things h s env K :
    (forall at_ from t args K, calls t args K ->
       succeeds (call at_ from t None args) K) ->
  let sc := Scope constants things h [::] in
  safe_stmt calls sc s env K ->
  succeeds (run_stmt (respond adv) file instances call sc s env) K.
Proof.
move=> callsP sc; have goes_on at_ p env' v (J : flow -> Prop) :
    passes_with (matched at_ p v [::]) (fun new => J (Next (new ++ env'))) ->
    succeeds (go_on sc at_ p env' v) J.
  move/succeeds_certain/succeeds_then; apply=> new next.
  apply: succeeds_then (@succeeds_assign_all _ _ _ _ _) _ => _ ->.
  exact: succeeds_ok.
elim: s env K => //= [|a IHa b IHb|? p e|? p e|? p x args|? e a IHa b IHb|? e]
  env K; try (move/succeeds_reading/succeeds_then; apply).
- exact: succeeds_ok.
- move/IHa/succeeds_then; apply=> -[env' /IHb //|v].
  exact: succeeds_ok.
- by move=> v; apply: goes_on.
- move=> [[] //|a l [some each]]; apply: succeeds_then (@goes_on _ _ _^~ K).
  move=> F ms won.
  rewrite [LHS]expect_bind -[RHS](expect_cst (uniform (a :: l))).
  by apply: eq_expect_surely (surely_uniform some) _ => v /each/won;
    rewrite expect_ret; apply.
- by move=> given /callsP/succeeds_then; apply=> v; apply: goes_on.
- by move=> [] [/IHa ? /IHb].
by move=> v; apply: succeeds_ok.
Qed.

Lemma succeeds_returning at_ x r K :
  succeeds r (returning K) -> succeeds (must_return at_ x r) K.
Proof.
move=> ends; apply: succeeds_then ends _ => -[? []|v Kv].
exact: (@succeeds_ok _ v K).
Qed.

Lemma safe_callP instances depth at_ from t args K : safe_call depth t args K ->
  succeeds (call (respond adv) file instances depth at_ from t None args) K.
Proof.
elim: depth at_ from t args K => // depth IH at_ from [x|?|?|? ?] args K //=.
rewrite /call_declared; case: lookup => // -[answers|cs formals body|] //.
  case=> plain [some each].
  have -> : only_values at_ x args = Ok (plain_values args).
    by rewrite {1}plain; elim: (plain_values args) => //= v l ->.
  move=> F ms won; rewrite mean_let [LHS]expect_bind.
  rewrite (eq_expect (fun=> 1%R)) ?expect_cst // => am.
  by rewrite expect_ret; apply/won/each/allowed_member.
case=> /eqP sizes no_tables safe F ms; rewrite mean_let /bind_formals sizes.
apply: succeeds_returning; rewrite /proc_scope no_tables.
apply: succeeds_then (safe_stmtP instances IH safe) _ => f ended.
exact/succeeds_writing/succeeds_ok.
Qed.

Lemma succeeds_surely r ms K : succeeds r K ->
  surely (om <- r ms ;; ret om.1)%distr (returns predT).
Proof.
move/(_ (fun _ _ => 1%R) ms (fun _ _ _ => erefl)) => won.
rewrite /surely -won Pr_bind; apply: eq_expect => -[[v|f] m]; exact: Pr_ret.
Qed.

Theorem safe_call_faultless x args :
    safe_call (call_depth file [::]) (Declared x) (map AValue args)
      (fun=> True) ->
  surely (call_meaning file x args adv) (returns predT).
Proof. by move=> safe; apply/succeeds_surely/safe_callP/safe. Qed.

Theorem safe_use_faultless use : safe_use use ->
  chance file use adv predT = 1%R.
Proof.
move=> safe; apply: (@succeeds_surely _ _ (fun=> True)) => F ms; move: safe.
rewrite mean_let /safe_use; case: instances_of => // -[|own []] //=.
rewrite /run_last /run_body /instance_scope => -[-> -> safe].
apply: succeeds_returning.
apply: succeeds_then (@succeeds_assign_all _ _ _ _ _) _ => _ ->; rewrite cats0.
by apply: safe_stmtP safe => *; apply: safe_callP.
Qed.

End Conditions.
