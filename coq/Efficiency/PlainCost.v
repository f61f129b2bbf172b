(** The rules of Language/Cost.v for the procs of Plain.v, read backwards; and
    that renaming procs, or adding others, leaves their cost as it is.

<<
  bound_to p v env f == matching v against p takes env to the ending f
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction Values Uses Store Meaning.
From Residua Require Import Resources Callees Cost Plain.

Set Implicit Arguments.
Unset Strict Implicit.

Local Open Scope Z_scope.

Definition bound_to (p : pattern) (v : value) (env : bindings) (f : flow) :
    Prop :=
  exists2 new, bind_pattern p v [::] = Some new & f = Next (new ++ env).

Lemma binds_plain constants p v n env s f s' m :
  binds (plain_scope constants) p v n env s f s' m ->
  bound_to p v env f /\ m = n.
Proof. by case=> ? ? new; rewrite keep_local_plain; split=> //; exists new. Qed.

Lemma plain_binds constants p v n env s f : bound_to p v env f ->
  binds (plain_scope constants) p v n env s f s n.
Proof.
case=> new /(Binds (plain_scope constants) p v n env s) + ->.
by rewrite keep_local_plain keep_shared_plain.
Qed.

Lemma rounds_use_inv round l env s f s' n : rounds_use round l env s f s' n ->
  if l is v :: l then then_use (round v) (rounds_use round l) env s f s' n
  else f = Next env /\ n = 0.
Proof. by case. Qed.

Lemma plain_values_values vs : plain_values (map AValue vs) = vs.
Proof. by elim: vs => //= v vs ->. Qed.

Lemma counting_own r : counting true r = r.
Proof. by case: r => // -[]. Qed.

Section Rules.
Variables (file : loaded) (calls : call_usage) (r : measure).
Variable constants : bindings.
Local Notation sc := (plain_scope constants).
Local Notation runs := (stmt_uses file [::] calls r sc).
Local Notation cost := (expr_cost r constants).
Local Notation value_of := (value_of constants).

Lemma arguments_cost env args : all passes_value args ->
  add_up (fun e => if named_thing file sc e then 0 else cost env e) args =
  add_up (cost env) args.
Proof. by elim: args => //= e args IH /andP[+ /IH->]; case: e. Qed.

Lemma plain_uses_inv st env s f s' n : runs st env s f s' n ->
  match st with
  | Skip => f = Next env /\ n = 0
  | Seq a b => then_use (runs a) (runs b) env s f s' n
  | Assign _ p e =>
    exists v, [/\ value_of env e = Ok v, bound_to p v env f & n = cost env e]
  | Sample _ p e =>
    exists l v, [/\ value_of env e = Ok (VList l), v \in l, bound_to p v env f
      & n = source_cost r constants env e + charge r Drawing [:: v]]
  | Call _ p x args => all passes_value args ->
    exists vs v s1 k, [/\ traverse (value_of env) args = Ok vs,
      calls r None (Declared x) (map AValue vs) s v s1 k, bound_to p v env f
      & n = add_up (cost env) args + charge r Stepping vs + k]
  | If at_ test yes no =>
    exists t k, [/\ as_truth at_ (value_of env test) = Ok t,
      runs (if t then yes else no) env s f s' k & n = cost env test + k]
  | For _ p source body =>
    exists l k, [/\ value_of env source = Ok (VList l),
      rounds_use (fun v => then_use (binds sc p v (charge r Stepping [:: v]))
                             (runs body)) l env s f s' k
      & n = cost env source + k]
  | Return _ e =>
    exists v, [/\ value_of env e = Ok v, f = Returned v & n = cost env e]
  | _ => True
  end.
Proof.
case=> // {st env s f s' n}.
- by move=> _ p e env s v f s' n ? /binds_plain[? ->]; exists v.
- by move=> _ p e env s l v f s' n ? ? /binds_plain[? ->]; exists l, v.
- move=> _ p x args env s f s' n [{}env {}s given m v s1 k {}f s2 {}n] [].
  move=> + + /binds_plain[? ->] values; rewrite [visible _ _ _]/=.
  rewrite pass_values // arguments_cost //; case: traverse => // vs [<-].
  by rewrite plain_values_values; exists vs, v, s1, k.
- by move=> > ? ?; do 2!eexists; split; eauto.
- by move=> > ? ?; do 2!eexists; split; eauto.
by move=> > ?; eexists; split; eauto.
Qed.

End Rules.

Lemma proc_uses_inv r file depth x constants formals body args s v s' n :
    lookup x (callables_of file) = Some (AProc constants formals body) ->
    call_uses everything r file [::] depth r None (Declared x) args s v s' n ->
  exists inner s1, [/\ depth = inner.+1, size formals = size args &
    proc_uses file [::] (call_uses everything r file [::] inner) r inner
      constants (zip formals args) body s (Returned v) s1 n].
Proof.
case: depth => // inner found /=; move same: (Declared x) => t rule.
case: rule same => //; try congruence.
move=> y ? ? ? ? ? ? s1 ? + + + [same]; rewrite -same found => -[<- <- <-].
by rewrite /measure_in counting_own; exists inner, s1.
Qed.

Lemma attacker_uses_inv r file depth x answers args s v s' n :
    lookup x (callables_of file) = Some (AnAttacker answers) ->
    call_uses everything r file [::] depth r None (Declared x) args s v s' n ->
  exists a, v = allowed_answer answers a /\ n = charge r (Asking x) [:: v].
Proof.
case: depth => // inner found /=; move same: (Declared x) => t rule.
case: rule same => //; try congruence.
by move=> y ? ? ? a + [same]; rewrite -same found => -[<-]; exists a.
Qed.

(** * Renaming *)

Section Renaming.
Variables (g : name -> name) (file file' : loaded) (r : measure).

Let covered (U' U : usage) : Prop :=
  forall env s f s' n, U' env s f s' n -> U env empty_store f empty_store n.

Let covered_then a' a b' b :
  covered a' a -> covered b' b -> covered (then_use a' b') (then_use a b).
Proof.
move=> first next env s f s' n [] *; first by apply: EndsEarly; eauto.
by apply: GoesOn; eauto.
Qed.

Lemma renamed_uses (calls calls' : call_usage) (ok : pred name) constants st :
    (forall x args s v s' n, ok x ->
       calls' r None (Declared (g x)) (map AValue args) s v s' n ->
       calls r None (Declared x) (map AValue args) empty_store v empty_store n)
    -> plain ok st ->
  covered (stmt_uses file' [::] calls' r (plain_scope constants) (renamed g st))
    (stmt_uses file [::] calls r (plain_scope constants) st).
Proof.
move=> callees; elim: st => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ e a IHa b IHb | at_ p e body IH | at_ e | | |] //= is_plain
  env s f s' n /plain_uses_inv.
- by case=> -> ->; apply: SkipUses.
- case/andP: is_plain => /IHa first /IHb next.
  by move/(covered_then first next); apply: SeqUses.
- by case=> v [is_v ? ->]; eapply AssignUses; [|apply: plain_binds]; eauto.
- case=> l [v [is_l in_l ? ->]].
  by eapply SampleUses; [| |apply: plain_binds]; eauto.
- case/andP: is_plain => ok_x values /(_ values)[vs [v [s1 [k [is_vs]]]]].
  move=> /(callees _ _ _ _ _ _ ok_x) called ? ->; apply: CallUses.
  apply: Invokes called (plain_binds _ _ _ _) => //.
  rewrite -(arguments_cost file) // -{2}(plain_values_values vs).
  by apply: Passes; rewrite [visible _ _ _]/= pass_values // is_vs.
- case/andP: is_plain => /IHa yes /IHb no [t [k [is_t taken ->]]].
  by eapply IfUses; [exact: is_t|]; case: (t) taken => [/yes | /no].
- case=> l [k [is_l rounds ->]]; eapply ForUses; first exact: is_l.
  elim: l {is_l} env s f s' k rounds => [|v l IHl] env s f s' k /rounds_use_inv.
    by case=> -> ->; apply: NoRound.
  move=> round; apply/OneRound/(covered_then _ IHl round).
  apply: covered_then (IH is_plain) => ? ? ? ? ? /binds_plain[? ->].
  exact: plain_binds.
by case=> v [is_v -> ->]; apply: ReturnUses.
Qed.

Theorem embedded_uses depth depth' x args s v s' n :
    embeds g file file' -> plain_calls file depth x ->
    call_uses everything r file' [::] depth' r None (Declared (g x))
      (map AValue args) s v s' n ->
  forall spare, call_uses everything r file [::] (depth + spare) r None
                  (Declared x) (map AValue args) empty_store v empty_store n.
Proof.
move=> inside + + spare.
elim: depth depth' x args s v s' n => // depth IH depth' x args s v s' n /=.
case found: lookup (inside x) => [[answers | constants formals body |]|] //.
  case=> -> /attacker_uses_inv asked _ /asked[a [-> ->]].
  exact: AttackerUses.
move=> /proc_uses_inv enter is_plain /enter[inner [s1 [_ arity]]].
rewrite /proc_uses (proc_scope_plain _ _ _ _ _ is_plain) => used.
apply: (@ProcUses _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ empty_store _ found arity).
rewrite /measure_in counting_own /proc_uses -{1}(renamed_id body).
rewrite (proc_scope_plain _ _ _ _ _ is_plain).
by apply: renamed_uses is_plain _ _ _ _ _ used => *; eauto.
Qed.

End Renaming.
