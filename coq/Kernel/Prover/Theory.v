(** The rules that `residua prove` knows, ready for the simplifier.

<<
   theory_of rewrites inferences == the theory of any rules
                 standard_theory == that of the rules of this folder
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Budget Expressions Terms Rules Sorts.
From Residua Require Import Simplifier Hints LogicRules IntegerRules.
From Residua Require Import ModularRules ListRules SetRules ComprehensionRules.
From Residua Require Import TableRules SquaringRules.
Import ListNotations.
Local Open Scope Z_scope.

(** * An index of rules *)

Fixpoint filed_under {A : Type} (code : Z) (files : list (Z * A)) (other : A)
    : A :=
  match files with
  | [] => other
  | (key, a) :: files => if key =? code then a else filed_under code files other
  end.

(** For each code that a rule has, the result of [file]. *)
Definition files_by {A : Type} (code_of : term -> Z) (file : Z -> A)
    (rules : list rule) : list (Z * A) :=
  map (fun code => (code, file code))
    (fold_left (fun codes r =>
       let code := code_of (rule_pattern r) in
       if existsb (Z.eqb code) codes then codes else code :: codes) rules []).

(** The rules whose first argument has this code, or is a variable. *)
Definition with_first (rules : list rule) (code : Z) : list rule :=
  filter (fun r => let own := first_code (rule_pattern r) in
                   (own =? code) || (own =? -1)) rules.

Definition rule_index : Type := list (Z * (list (Z * list rule) * list rule)).

Definition by_head (rules : list rule) : rule_index :=
  files_by head_code (fun code =>
    let some := filter (fun r => head_code (rule_pattern r) =? code) rules in
    (files_by first_code (with_first some) some, with_first some (-1))) rules.

Definition rules_for (index : rule_index) (t : term) : list rule :=
  let found := filed_under (head_code t) index ([], []) in
  filed_under (first_code t) (fst found) (snd found).

(** * The theory *)

Definition procs_in (t : term) : list name :=
  match t with
  | Op TIn [_; Op (TOutputs f) _] | Op TAbout [Op TSize [Op (TOutputs f) _]] =>
      [f]
  | _ => []
  end.

(** The parts of t that rules would ask about again and again. Known symbols
    have been learnt about already. *)
Fixpoint worth_learning (t : term) (found : list term) : list term :=
  match t with
  | Num _ => found
  | Sym i => if i <? 0 then add_new t found else found
  | Op TStrings [Num _] => found
  | Op TStrings [k] => add_new (op2 TPow (Num 2) k) found
  | Op TPow [Num _; Op (TSetting _) _] => add_new t found
  | Op TWithin args => fold_right worth_learning (add_new t found) args
  | Op _ args | Each _ _ args => fold_right worth_learning found args
  end.

Definition standard_subjects (t : term) : list term :=
  match t with
  | Op TRaw [Sym _] => []
  | Op TRaw [u] => worth_learning u []
  | Op TNonneg (p :: _) => pivot_of p
  | Op TMod [p; _] =>
      filter is_opaque (flat_map (fun cm => match snd cm with
                                            | (_ :: _ :: _) as m => m | _ => []
                                            end) (Polynomials.polynomial_of p))
  | Op TEq [a; b] =>
      if has_head TExp a || has_head TExp b then filter is_opaque [a; b] else []
  | Op TWithin [_; Op TGet _ as entry] => [entry]
  | Op TIsQr [Op TMod [a; _]; _] => filter is_opaque [a]
  | Op (TIsInt | TIsList | TIsMap | TIsBits | TIsInts | TSize | TExp | TCoprime
        | THas | TSubset) (a :: _) => filter is_opaque [a]
  | _ => []
  end.

Definition small_budget : budget :=
  Budget 200000 (Caps power_bits 2000 100 100).

Definition compute_small (p : primitive) (vs : list value) : option value :=
  match evaluate (Scope [] []) [] (Apply 0 p (map Lit vs)) small_budget with
  | Done v _ => Some v
  | Stopped _ => None
  end.

Definition theory_of (rewrites inferences : list rule) : theory :=
  let rewrites := by_head rewrites in
  let inferences := by_head inferences in
  Theory (rules_for rewrites)
    (fun t => flat_map output_inferences (procs_in t) ++
              rules_for inferences t ++ if is_truth t then implications else [])
    standard_subjects compute_small false.

Definition standard_rewrites : list rule :=
  comprehension_rewrites ++ set_rewrites ++ table_rewrites ++ value_rewrites ++
  filled_rewrites ++ squaring_rewrites ++ list_rewrites ++ group_equations ++
  logic_rewrites ++ integer_rewrites ++ modular_rewrites.

(** A member's kind is noted before what a comprehension says of it. *)
Definition standard_inferences : list rule :=
  logic_inferences ++ integer_inferences ++ set_inferences ++ list_inferences ++
  table_inferences ++ modular_inferences ++ comprehension_inferences.

Definition standard_theory : theory :=
  theory_of standard_rewrites standard_inferences.
