(** Rules on conditions, equality and the kinds of values.

<<
     logic_rewrites == Correctness/Prover/LogicRulesValid.v proves them
   logic_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Rules Sorts Simplifier.
From Residua Require Import Hints.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition lifted (f : term -> term) : rule := f (ite C A B) ==>
  ite C (f A) (f B).

Definition out_of_order (a b : term) : hint :=
  when (fun s => term_before (get s b) (get s a)).

(** In [TDecide], U lists the conditions that have been taken apart. *)
Definition by_cases : term := op2 TDecide (again T) (raw (cons_ C U)).

Definition next_condition : hint := each_of C (fun s =>
  match first_condition (get s T), written_members (get s U) with
  | Some c, Some done =>
      if occurs_in c done || Nat.leb 12 (length done) then [] else [c]
  | _, _ => []
  end)%bool.

Definition logic_rewrites : list rule := [
  ite (negation C) A B ==> ite C B A;
  ite C A A ==> A;
  ite C 0 1 ==> negation C;
  op2 TDecide T U ==> ite C by_cases by_cases by next_condition;
  op2 TDecide T U ==> T;
  negation (op1 TGe0 P) ==> P < 0;
  lifted negation;
  lifted is_int;
  lifted is_list;
  lifted is_map;
  lifted is_bits;
  lifted (op1 TIsInts);
  lifted size_of;
  lifted keys;
  lifted (op1 TEvent);
  lifted (fun l => at_ l J);
  lifted (fun m => op2 TGet m J);
  lifted (fun x => has x L);
  lifted (has X);
  lifted (fun l => subset l L);
  op1 TEvent A ==> 1 granted [raw (op1 TEvent B); A =? B]
    by from_facts (op1 TEvent B);
  op1 TEvent A ==> 0 granted [raw (negation (raw (op1 TEvent B))); A =? B]
    by from_facts (negation (op1 TEvent B));
  is_list A ==> 0 granted [raw (is_int A)];
  is_list A ==> 0 granted [raw (is_map A)];
  is_map A ==> 0 granted [raw (is_int A)];
  is_map A ==> 0 granted [raw (is_list A)];
  is_int A ==> 0 granted [raw (is_list A)];
  is_int A ==> 0 granted [raw (is_map A)];
  same A A ==> 1;
  same A B ==> A =? B
    by when (fun s => existsb (fun o => has_head o (get s A)) [TAdd; TMul;
      TCons; TNil]
                      || is_number (get s A))%bool;
  C =? 0 ==> negation C granted [negation (negation C) =? C]
    by when (fun s => is_truth (get s C));
  A =? B ==> zero (A - B) granted [is_int A; is_int B];
  A =? B ==> 0 granted [is_int A; negation (is_int B)];
  A =? B ==> 0 granted [is_int B; negation (is_int A)];
  A =? B ==> B =? A by out_of_order A B].

(** An equation replaces the newer side, if facts alone can tell what it is. *)
Definition replaceable (a b : term) : hint := when (fun s =>
  let (a, b) := (get s a, get s b) in
  negb (contains a b) && negb (has_head TCons a) && negb (has_head TNil a)
  && negb (has_head TEmpty a) && negb (is_number a)
  && (if Bool.eqb (is_opaque a) (is_opaque b)
    then newer a b else is_opaque a))%bool.

(** These apply to a fact of any form. *)
Definition implications : list rule := [
  T ==> again A granted [raw (ite T A B)] by from_facts (ite T A B)].

Definition logic_inferences : list rule := [
  ite A B 0 ==> A;
  ite A B 0 ==> again B;
  ite A 0 B ==> negation A;
  ite A 0 B ==> again B;
  negation C ==> again B granted [raw (ite C A B)] by from_facts (ite C A B);
  op1 TGe0 P ==> again B
    granted [raw (ite (raw (op1 TGe0 Q)) A B); zero (P + Q + 1)]
    by from_facts (ite (op1 TGe0 Q) A B);
  A =? B ==> raw (same A B) by replaceable A B;
  A =? B ==> raw (same B A) by replaceable B A;
  about T ==> member T L granted [raw (op2 TDrawn T L)]
    by from_facts (op2 TDrawn T L);
  about T ==> member T (range 0 2) granted [negation (negation T) =? T]
    by when (fun s => is_truth (get s T));
  about (op2 TWithin L V) ==> raw (member (raw (op2 TWithin L V)) L)
    granted [nonempty L];
  has X L ==> member X L].
