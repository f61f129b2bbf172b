(** How often a proc of Plain.v calls an attacker, read off its text.

<<
    rounds_of constants e == the length of e, if it is the range of a constant
    most_calls ... each s == the calls in a run of s, where each proc that it
                             calls makes [each]; None if a loop has another
                             source
  calls_at_most file y x most == a call of x makes at most that many calls of y
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction Primitives Values Uses Meaning.
From Residua Require Import Resources Cost CostAdequacy Plain PlainCost.

Local Open Scope Z_scope.

Definition rounds_of (constants : bindings) (e : expr) : option nat :=
  if e is Apply _ Range [:: Const _ x] then
    if lookup x constants is Some (VInt n) then Some (Z.to_nat n) else None
  else None.

Fixpoint most_calls (constants : bindings) (each : nat) (s : stmt) :
    option nat :=
  let combine f a b := if a is Some m then omap (f m) b else None in
  match s with
  | Seq a b | If _ _ a b =>
    combine addn (most_calls constants each a) (most_calls constants each b)
  | Call _ _ _ _ => Some each
  | For _ _ e body =>
    combine muln (rounds_of constants e) (most_calls constants each body)
  | _ => Some 0%N
  end.

Definition calls_at_most (file : loaded) (y x : name) (most : nat) : Prop :=
  forall depth args s v s' n,
  call_uses everything (CallsTo y) file [::] depth (CallsTo y) None (Declared x)
    (map AValue args) s v s' n ->
  n <= Z.of_nat most.

Lemma rounds_of_size {constants env e k l} : rounds_of constants e = Some k ->
  value_of constants env e = Ok (VList l) -> size l = k.
Proof.
case: e => // ? [] // [] // [] // ? x [] //=.
by case: lookup => // -[] // n [<-] [<-]; rewrite size_map size_iota Z.sub_0_r.
Qed.

Section Statements.
Variables (file : loaded) (calls : call_usage) (y : name) (ok : pred name).
Variables (constants : bindings) (each : nat).
Hypothesis callees : forall x args s v s' n, ok x ->
  calls (CallsTo y) None (Declared x) (map AValue args) s v s' n ->
  n <= Z.of_nat each.

Let at_most (U : usage) (most : nat) : Prop :=
  forall env s f s' n, U env s f s' n -> n <= Z.of_nat most.

Let at_most_then {a b i j} :
  at_most a i -> at_most b j -> at_most (then_use a b) (i + j).
Proof.
move=> first next env s f s' n
  [? ? ? ? ? /first | ? ? ? ? ? ? ? ? /first ? /next].
all: lia.
Qed.

Lemma most_calls_sound st most : plain ok st ->
    most_calls constants each st = Some most ->
  at_most (stmt_uses file [::] calls (CallsTo y) (plain_scope constants) st)
    most.
Proof.
elim: st most => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ e a IHa b IHb | at_ p e body IH | at_ e | | |] //= most is_plain
  + env s f s' n /plain_uses_inv.
- by move=> _ [_ ->]; lia.
- case/andP: is_plain => /IHa + /IHb.
  case: most_calls => // i; case: most_calls => // j first next [<-].
  exact: at_most_then (first _ erefl) (next _ erefl) _ _ _ _ _.
- by move=> _ [v [_ _ ->]]; rewrite expr_calls_nobody; lia.
- by move=> _ [l [v [_ _ _ ->]]]; rewrite source_calls_nobody /=; lia.
- case/andP: is_plain => ok_x values [<-] /(_ values)[vs [v [s1 [k [_]]]]].
  move=> /(callees _ _ _ _ _ _ ok_x) low _ ->; rewrite add_up0 //.
  exact/Forall_all/expr_calls_nobody.
- case/andP: is_plain => /IHa + /IHb.
  case: most_calls => // i; case: most_calls => // j yes no [<-] [t [k [_]]].
  rewrite expr_calls_nobody.
  by case: t => [/(yes _ erefl) | /(no _ erefl)]; lia.
- case rounds: rounds_of => [k|] //; case: most_calls IH => // i.
  move=> /(_ _ is_plain erefl) round [<-] [l [m [/(rounds_of_size rounds) <-]]].
  rewrite expr_calls_nobody => + ->; rewrite Z.add_0_l.
  elim: l env s f s' m => [|v l IHl] env s f s' m /rounds_use_inv.
    by case=> _ ->.
  rewrite mulSn; apply: at_most_then IHl _ _ _ _ _.
  by apply: (@at_most_then _ _ 0) round => ? ? ? ? ? /binds_plain[_ ->].
by move=> _ [v [_ _ ->]]; rewrite expr_calls_nobody; lia.
Qed.

End Statements.

Lemma attacker_calls {file y answers} :
    lookup y (callables_of file) = Some (AnAttacker answers) ->
  calls_at_most file y y 1.
Proof.
move=> found ? ? ? ? ? ? /(attacker_uses_inv found)[a [_ ->]] /=.
by rewrite String.eqb_refl.
Qed.

Theorem proc_calls {file y x callee constants formals body each most} :
    calls_at_most file y callee each ->
    lookup x (callables_of file) = Some (AProc constants formals body) ->
    plain (String.eqb callee) body ->
    most_calls constants each body = Some most ->
  calls_at_most file y x most.
Proof.
move=> inner found is_plain counted ? ? ? ? ? ? /(proc_uses_inv found).
case=> depth [s1 [_ _]]; rewrite /proc_uses -{1}(renamed_id body).
rewrite (proc_scope_plain _ _ _ _ _ is_plain).
apply: most_calls_sound is_plain counted _ _ _ _ _.
by move=> _ ? ? ? ? ? /String.eqb_eq<-; apply: inner.
Qed.
