(** Word arithmetic as a function of one variable, while the others are fixed.
    It is built again for each state that draws from a long list, so all that
    the draw does not change is computed once, however the term is bracketed.

<<
               curve == a function of an integer; a [Line] is kept as such
     curve_of read t == t as a curve, given those of its variables
  curve_at l x t e == t as a curve in x, in the state e of the layout l
      sift c members == the values of c on the members, with truths counted
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Core Frames Words.
Local Open Scope Z_scope.

Inductive curve : Type := Line (slope offset : Z) | Bent (f : Z -> Z).

Definition as_operand (c : curve) : operand Z :=
  match c with
  | Line a b => if a =? 0 then Fixed b else Varying (fun z => a * z + b)
  | Bent f => Varying f
  end.

Definition as_curve (a : operand Z) : curve :=
  match a with Fixed n => Line 0 n | Varying f => Bent f end.

Definition on_lines (op : primitive) (c d : curve) : option curve :=
  match op, c, d with
  | Integer Plus, Line a b, Line a' b' => Some (Line (a + a') (b + b'))
  | Integer Minus, Line a b, Line a' b' => Some (Line (a - a') (b - b'))
  | Integer Times, Line a b, Line a' b' =>
      if a * a' =? 0 then Some (Line (a * b' + b * a') (b * b')) else None
  | _, _, _ => None
  end.

Definition on_curves (op : primitive) (u : term) (c d : curve) : option curve :=
  if on_lines op c d is Some r then Some r
  else option_map as_curve (word_result op u (as_operand c) (as_operand d)).

Definition as_function (c : curve) : Z -> Z :=
  match as_operand c with Fixed n => fun=> n | Varying f => f end.

Definition either_curve (test yes no : curve) : curve :=
  let f := as_function test in
  let g := as_function yes in
  let h := as_function no in
  Bent (fun z => if f z =? 0 then h z else g z).

(** Its value, if it has one, is 0 or 1. *)
Fixpoint is_truth (t : term) : bool :=
  match t with
  | Known (VInt n) => (n =? 0) || (n =? 1)
  | Operate (Builtin _ (Equal | Unequal)) _
  | Operate (Builtin _ (Integer (Less | AtMost | Greater | AtLeast))) _ => true
  | Test _ _ yes no => is_truth yes && is_truth no
  | _ => false
  end.

Definition level_curve (v : value) : option curve :=
  if v is VInt n then if is_word n then Some (Line 0 n) else None else None.

Fixpoint curve_of (read : variable -> option curve) (t : term) : option curve :=
  match t with
  | Known v => level_curve v
  | Read x _ => read x
  | Operate (Builtin _ op) [:: u; v] =>
      if curve_of read v is Some d then
        if curve_of read u is Some c then on_curves op u c d else None
      else None
  | Test _ test yes no =>
      match is_truth test, curve_of read test, curve_of read yes,
            curve_of read no with
      | true, Some f, Some g, Some h => Some (either_curve f g h)
      | _, _, _, _ => None
      end
  | With (Into x) u v =>
      if curve_of read u is Some c
      then curve_of (fun y => if same_variable y x then Some c else read y) v
      else None
  | _ => None
  end.

Definition curve_at (l : layout) (x : variable) (t : term) (e : slots) :
    option curve :=
  curve_of (fun y =>
    if same_variable y x then Some (Line 1 0)
    else if position y l is Some n
    then if from_slot n e is Slot v _ then level_curve v else None
    else None) t.

Record sifted : Type := Sifted { zeros : Z; ones : Z; others : seq value }.

Fixpoint sift_onto (f : Z -> Z) (members : seq value) (zeros ones : Z)
    (others : seq value) : option sifted :=
  match members with
  | [::] => Some (Sifted zeros ones others)
  | VInt z :: members =>
      if is_word z then
        let n := f z in
        if (0 <=? n) && (n <=? 1)
        then sift_onto f members (zeros + (1 - n)) (ones + n) others
        else if is_word n then sift_onto f members zeros ones (VInt n :: others)
        else None
      else None
  | _ :: _ => None
  end.

Definition sift (c : curve) (members : seq value) : option sifted :=
  sift_onto (as_function c) members 0 0 [::].
