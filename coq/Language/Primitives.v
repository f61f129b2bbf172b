(** What the operators and functions of the language mean.

<<
    primitive_function op args == the result, or None outside the domain
                    to_bool v == the truth value v, if it is one
                 integers vs == the values vs, if all are integers
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Induction NumberFunctions.

Local Open Scope Z_scope.

Definition to_bool (v : value) : option bool :=
  match v with VInt 0 => Some false | VInt 1 => Some true | _ => None end.

Fixpoint integers (vs : seq value) : option (seq Z) :=
  match vs with
  | [::] => Some [::]
  | VInt n :: vs => omap (cons n) (integers vs)
  | VList _ :: _ => None
  end.

Definition integer_function (op : integer_op) (a b : Z) : option value :=
  match op with
  | Plus => Some (VInt (a + b))
  | Minus => Some (VInt (a - b))
  | Times => Some (VInt (a * b))
  | Quotient => provided (~~ (b =? 0)) (VInt (a / b))
  | Remainder => provided (~~ (b =? 0)) (VInt (a mod b))
  | Power => provided (0 <=? b) (VInt (a ^ b))
  | Less => Some (of_bool (a <? b))
  | AtMost => Some (of_bool (a <=? b))
  | Greater => Some (of_bool (b <? a))
  | AtLeast => Some (of_bool (b <=? a))
  end.

Definition length_of (l : seq value) : Z := Z.of_nat (size l).

(** A negative position counts from the end. *)
Definition position (l : seq value) (i : Z) : nat :=
  Z.to_nat (if i <? 0 then i + length_of l else i).

Definition interval (low high : Z) : value :=
  VList [seq VInt (low + Z.of_nat i) | i <- iota 0 (Z.to_nat (high - low))].

Fixpoint all_bitstrings (k : nat) : seq (seq value) :=
  if k is k.+1
  then [seq of_bool b :: s | b <- [:: false; true], s <- all_bitstrings k]
  else [:: [::]].

Definition xor_lists (l r : seq value) : option value :=
  match integers l, integers r with
  | Some a, Some b =>
    provided (size a == size b)
      (VList [seq VInt (Z.lxor x.1 x.2) | x <- zip a b])
  | _, _ => None
  end.

Definition primitive_function (op : primitive) (args : seq value) :
    option value :=
  match op, args with
  | Integer op, [:: VInt a; VInt b] => integer_function op a b
  | Number op, _ => obind (number_function op) (integers args)
  | Negate, [:: VInt a] => Some (VInt (- a))
  | Not, [:: v] => omap (fun b => of_bool (~~ b)) (to_bool v)
  | Equal, [:: v; w] => Some (of_bool (v == w))
  | Unequal, [:: v; w] => Some (of_bool (v != w))
  | Member, [:: v; VList l] => Some (of_bool (v \in l))
  | Xor, [:: VInt a; VInt b] => Some (VInt (Z.lxor a b))
  | Xor, [:: VList l; VList r] => xor_lists l r
  | MakeList, _ => Some (VList args)
  | Join, [:: VList l; VList r] => Some (VList (l ++ r))
  | Index, [:: VList l; VInt i] =>
    provided ((- length_of l <=? i) && (i <? length_of l))
      (nth (VList [::]) l (position l i))
  | Slice, [:: VList l; VInt i] => Some (VList (drop (position l i) l))
  | Slice, [:: VList l; VInt i; VInt j] =>
    Some (VList (drop (position l i) (take (position l j) l)))
  | Length, [:: VList l] => Some (VInt (length_of l))
  | Sum, [:: VList l] => omap (fun ns => VInt (foldr Z.add 0 ns)) (integers l)
  | Range, [:: VInt high] => Some (interval 0 high)
  | Range, [:: VInt low; VInt high] => Some (interval low high)
  | Bitstrings, [:: VInt k] =>
    provided (0 <=? k) (VList (map VList (all_bitstrings (Z.to_nat k))))
  | _, _ => None
  end.
