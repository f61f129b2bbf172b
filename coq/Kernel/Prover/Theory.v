(** The rules that `residua prove` knows, ready for the simplifier.

<<
   theory_of rewrites inferences == the theory of any rules
                 standard_theory == that of the rules of this folder
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Budget Expressions Terms Rules Sorts.
From Residua Require Import Simplifier Hints LogicRules IntegerRules.
From Residua Require Import ModularRules ListRules SetRules ComprehensionRules.
Import ListNotations.
Local Open Scope Z_scope.

Definition head_name (t : term) : name :=
  match t with Op o _ => operator_name o | _ => EmptyString end.

Definition by_head (rules : list rule) : list (name * list rule) :=
  fold_right (fun r groups =>
    let x := head_name (rule_pattern r) in
    if lookup x groups then groups
    else (x, filter (fun r => String.eqb x (head_name (rule_pattern r))) rules)
         :: groups) [] rules.

Definition rules_for (groups : list (name * list rule)) (t : term) :
    list rule :=
  match lookup (head_name t) groups with Some rules => rules | None => [] end.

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
    standard_subjects compute_small.

Definition standard_rewrites : list rule :=
  comprehension_rewrites ++ set_rewrites ++ list_rewrites ++ group_equations ++
  logic_rewrites ++ integer_rewrites ++ modular_rewrites.

(** A member's kind is noted before what a comprehension says of it. *)
Definition standard_inferences : list rule :=
  logic_inferences ++ integer_inferences ++ set_inferences ++ list_inferences ++
  modular_inferences ++ comprehension_inferences.

Definition standard_theory : theory :=
  theory_of standard_rewrites standard_inferences.
