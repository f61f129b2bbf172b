(** Arithmetic on integers of one word, which needs no budget and builds no
    value until its result. One such term cannot make numbers much longer than
    itself.

<<
          operand A == a constant, or a function of an A
       word_term l t == t as an operand, if it is such arithmetic; it is right
                        where [all_words] holds of the variables of t
  word_operation op == op on two integers, if it cannot fail or grow much
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Descent Core Frames.
Local Open Scope Z_scope.

Definition word_limit : Z := 2 ^ 61.
Definition negative_limit : Z := - word_limit.

Definition is_word (n : Z) : bool := (negative_limit <? n) && (n <? word_limit).

(** The slots that the mask marks hold integers of one word. *)
Fixpoint all_words (mask : seq bool) (e : slots) : bool :=
  match mask with
  | [::] => true
  | false :: mask => all_words mask (later_slots e)
  | true :: mask => if e is Slot (VInt n) e then is_word n && all_words mask e
    else false
  end.

Fixpoint mask_of (wanted l : layout) : seq bool :=
  match wanted, l with
  | _ :: _, x :: l =>
      listed wanted x :: mask_of (without (same_variable^~ x) wanted) l
  | _, _ => [::]
  end.

Inductive operand (A : Type) : Type := Fixed (n : Z) | Varying (f : A -> Z).
Arguments Fixed {A}.
Arguments Varying {A}.

Definition first_word (e : slots) : Z := if e is Slot (VInt n) _ then n else 0.

Definition slot_operand (n : nat) : operand slots :=
  match n with
  | O => Varying (fun e => first_word e)
  | S O => Varying (fun e => first_word (later_slots e))
  | S (S O) => Varying (fun e => first_word (later_slots (later_slots e)))
  | S (S (S n)) =>
      Varying (fun e =>
        first_word (from_slot n (later_slots (later_slots (later_slots e)))))
  end.

(** A notation, so that each operator is extracted in place. *)
Local Notation "'lift' a b , x y => result" :=
  match a, b with
  | Fixed x, Fixed y => Fixed result%Z
  | Fixed x, Varying g => Varying (fun e => let y := g e in result%Z)
  | Varying f, Fixed y => Varying (fun e => let x := f e in result%Z)
  | Varying f, Varying g => Varying (fun e => let x := f e in let y :=
    g e in result%Z)
  end (at level 200, a name, b name, x name, y name, only parsing).

Local Notation bit test := (if test then 1 else 0) (only parsing).

Definition fixed_in {A : Type} (low high : Z) (a : operand A) : bool :=
  if a is Fixed n then (low <=? n) && (n <=? high) else false.

Definition word_operation {A : Type} (op : primitive) (a b : operand A) :
    option (operand A) :=
  match op with
  | Integer Plus => Some (lift a b, x y => x + y)
  | Integer Minus => Some (lift a b, x y => x - y)
  | Integer Times => Some (lift a b, x y => x * y)
  | Integer Quotient =>
      if fixed_in 1 word_limit b then Some (lift a b, x y => x / y) else None
  | Integer Remainder =>
      if fixed_in 1 word_limit b then Some (lift a b, x y => x mod y) else None
  | Integer ShiftRight =>
      if fixed_in 0 word_limit b then Some (lift a b, x y => Z.shiftr x y)
        else None
  | Integer Less => Some (lift a b, x y => bit (x <? y))
  | Integer AtMost => Some (lift a b, x y => bit (x <=? y))
  | Integer Greater => Some (lift a b, x y => bit (y <? x))
  | Integer AtLeast => Some (lift a b, x y => bit (y <=? x))
  | Integer BitOr => Some (lift a b, x y => Z.lor x y)
  | Integer BitAnd => Some (lift a b, x y => Z.land x y)
  | Xor => Some (lift a b, x y => Z.lxor x y)
  | Equal => Some (lift a b, x y => bit (x =? y))
  | Unequal => Some (lift a b, x y => bit (~~ (x =? y)))
  | _ => None
  end.

Definition small_power (n x : Z) : Z :=
  if n =? two then x * x else if n =? three then x * x * x else x * x * (x * x).

(** Only a variable is raised, so that powers of powers stay metered. *)
Definition word_power {A : Type} (u : term) (a b : operand A) :
    option (operand A) :=
  if (if u is Read _ _ then fixed_in two four b else false)
  then Some (lift a b, x n => small_power n x) else None.

Definition word_result {A : Type} (op : primitive) (u : term)
    (a b : operand A) : option (operand A) :=
  if op is Integer Power then word_power u a b else word_operation op a b.

Fixpoint word_term (l : layout) (t : term) : option (operand slots) :=
  match t with
  | Known (VInt n) => if is_word n then Some (Fixed n) else None
  | Read x _ => option_map slot_operand (position x l)
  | Operate (Builtin _ op) args =>
      if args is [:: u; v] then
        if word_term l v is Some b then
          if word_term l u is Some a then word_result op u a b else None
        else None
      else None
  | _ => None
  end.
