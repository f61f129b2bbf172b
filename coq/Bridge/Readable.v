(** The words of a readable goal: the game language's operations, made total, in
    the toolbox's notation. `residua export --general` writes games with them.

<<
       operate op args == the result of an operation; [] outside its domain
    members v, truth v == v as a list, and as a test
     integer v, real v == v as a number
              part v i == the i-th member of v, also written v`_i
    ask adv x l args m == from the memory m, the answer of the attacker x among
                          l, and the next memory
  any_fun bodies f l args == the result in l of the primitive fun f
  any_proc bodies x l args == the same for a primitive proc
  new_function l, new_permutation l == a table of which nothing is drawn
   look_up, look_back == a table as a stateful oracle, and its inverse
>>
    In [value_scope] (key [V]) numerals and operators are those of the game
    language, and [Units@(n)] is a built-in function. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Surely Stateful Syntax Induction.
From Residua Require Import Primitives Values Store Meaning.

#[export] Instance value_inhabited : Inhabited value := VList [::].

(** * Values *)

Definition or_empty (v : option value) : value := odflt (VList [::]) v.

Definition operate (op : primitive) (args : seq value) : value :=
  or_empty (primitive_function op args).

Definition members (v : value) : seq value := if v is VList l then l else [::].

Definition truth (v : value) : bool := v == of_bool true.

Definition integer (v : value) : Z := if v is VInt n then n else Z0.

Definition natural (v : value) : nat := Z.to_nat (integer v).

Definition real {R : realFieldType} (v : value) : R := real_of_Z (integer v).

Definition part (v : value) (i : nat) : value := nth (VList [::]) (members v) i.

Definition both (a b : value) : value :=
  if truth a then (if truth b then of_bool true else of_bool false)
  else of_bool false.

Definition either (a b : value) : value :=
  if truth a then of_bool true
  else if truth b then of_bool true else of_bool false.

Definition collect (member : value -> value) (source : value)
    (test : value -> value) : value :=
  VList [seq member v | v <- members source & truth (test v)].

Definition any_fun (bodies : stand_ins) (f : name) (results args : seq value) :
    value :=
  allowed_answer results (fun_result bodies f args).

Lemma truth_of_bool t : truth (of_bool t) = t. Proof. by case: t. Qed.

Lemma allowed_member answers a :
  0 < size answers -> allowed_answer answers a \in answers.
Proof.
rewrite /allowed_answer; case: ifP => // _.
by case: answers => // b l _; apply: mem_head.
Qed.

(** * Things to call *)

Definition new_function (l : seq value) : table := Table false l [::].
Definition new_permutation (l : seq value) : table := Table true l [::].

Section Calls.
Context {R : realFieldType}.
Local Open Scope distr_scope.

Definition ask (adv : adversary R) (x : name) (answers : seq value) :
    stateful R (memory adv) (seq value) value :=
  fun args m =>
  am <- respond adv m (x, args) answers ;;
  ret (allowed_answer answers am.1, am.2).

Lemma askE adv x answers args m :
  ask adv x answers args m =
  (am <- respond adv m (x, args) answers ;;
   ret (allowed_answer answers am.1, am.2)).
Proof. by []. Qed.

Lemma surely_ask adv x answers args m : 0 < size answers ->
  surely (ask adv x answers args m) (fun am => am.1 \in answers).
Proof.
by move=> some; apply: surely_after => am; apply/surely_ret/allowed_member.
Qed.

Definition any_proc (bodies : stand_ins) (x : name) (results args : seq value) :
    distr R value :=
  let drawn := proc_results bodies x args in
  uniform (map (allowed_answer results) (drawn.1 :: drawn.2)).

(** The leading arguments of a permutation pick an independent one. *)
Definition look (back : bool) : stateful R table (seq value) value :=
  fun args t =>
  let: (leading, x) :=
    if is_permutation t
    then (rev (behead (rev args)), head (VList [::]) (rev args))
    else ([::], VList args) in
  let pairs := pairs_of t leading back in
  if entry_for x pairs is Some y then ret (y, t)
  else y <$ candidates t pairs ;;
       ret (y, with_pair t leading (oriented back (x, y))).

End Calls.

Notation look_up := (look false).
Notation look_back := (look true).

Arguments operate : simpl never.

(* Conversion must run the file's terms, and never an operation on values. *)
Strategy 100 [operate members truth integer natural real part collect].
Strategy 100 [any_fun any_proc look].

(* The tactics take a call of an attacker as one draw. *)
#[global] Opaque ask.

(** * Notation *)

Definition numeral_of (v : value) : option Z :=
  if v is VInt n then Some n else None.
Definition of_numeral (n : Z) : value := VInt n.

Declare Scope value_scope.
Delimit Scope value_scope with V.
Number Notation value of_numeral numeral_of : value_scope.

Notation "f @( x , .. , y )" := (operate f (cons x%V .. (cons y%V nil) ..))
  (at level 2, format "f @( x ,  .. ,  y )") : value_scope.
Notation "x + y" := (operate (Integer Plus) [:: x; y]) : value_scope.
Notation "x - y" := (operate (Integer Minus) [:: x; y]) : value_scope.
Notation "x * y" := (operate (Integer Times) [:: x; y]) : value_scope.
Notation "x / y" := (operate (Integer Quotient) [:: x; y]) : value_scope.
Notation "x %% y" := (operate (Integer Remainder) [:: x; y]) : value_scope.
Notation "x ^ y" := (operate (Integer Power) [:: x; y]) : value_scope.
Notation "x < y" := (operate (Integer Less) [:: x; y]) : value_scope.
Notation "x <= y" := (operate (Integer AtMost) [:: x; y]) : value_scope.
Notation "x > y" := (operate (Integer Greater) [:: x; y]) : value_scope.
Notation "x >= y" := (operate (Integer AtLeast) [:: x; y]) : value_scope.
Notation "x == y" := (operate Equal [:: x; y]) : value_scope.
Notation "x != y" := (operate Unequal [:: x; y]) : value_scope.
Notation "x && y" := (both x y) : value_scope.
Notation "x || y" := (either x y) : value_scope.
Notation "v `_ i" := (part v i%N) : value_scope.
