(** What the head of a term decides by itself.

<<
         sort_of t == the kind of value that t surely has
        computed t == t with its head worked out, if its arguments allow it
   unfolded_each t == t with a comprehension at its head taken apart
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Binders Translation.
Import ListNotations.
Local Open Scope Z_scope.

Inductive sort : Type := Truths | Integers | Lists | Maps | Anything.

Definition common_sort (s t : sort) : sort :=
  match s, t with
  | Truths, Truths => Truths
  | Truths, Integers | Integers, (Truths | Integers) => Integers
  | Lists, Lists => Lists
  | Maps, Maps => Maps
  | _, _ => Anything
  end.

Definition operator_sort (o : operator) : sort :=
  match o with
  | TNot | TEq | TIsInt | TIsList | TIsMap | TIsBits | TIsInts | TGe0 | TZero
  | TCoprime | TPrime | TSemiprime | TBlum | TTwoPower | TIsQr | THas | TSubset
  | TDistinct | TEvent | TDefined _ => Truths
  | TAdd | TMul | TPow | TDiv | TRem | TXor | TMod | TExp | TLog | TOrder
  | TRoot | TRootAt | TSquared | TSize | TPosition
  | TPrim (Integer _ | Sum | FromBits | Minimum | Maximum
           | Number (Gcd | Jacobi | Isqrt | Gfmul)) => Integers
  | TBbs | TNil | TCons | TJoin | TPart | TXors | TZeros | TRange | TStrings
  | TPairs | TTuples | TUnits | TQr | TJacobiOne | TQnrOne | TPowers | TSpare
  | TOthers | TAscending | TWhen | TOverlay | TKeys | TValues
  | TOutputs _ => Lists
  | TEmpty | TPut | TZip => Maps
  | _ => Anything
  end.

Fixpoint sort_of (t : term) : sort :=
  match t with
  | Num n => if (n =? 0) || (n =? 1) then Truths else Integers
  | Sym _ => Anything
  | Op TIte [_; a; b] => common_sort (sort_of a) (sort_of b)
  | Op o _ => operator_sort o
  | Each _ _ _ => Lists
  end.

Definition is_truth (t : term) : bool :=
  match sort_of t with Truths => true | _ => false end.

Definition truth_term (b : bool) : term := if b then yes else no.

(** Powers beyond this many bits stay as they are written. *)
Definition power_bits : Z := 65536.

Definition computed_pair (o : operator) (a b : Z) : option term :=
  match o with
  | TDiv => Some (Num (a / b))
  | TRem | TMod => Some (Num (a mod b))
  | TXor => Some (Num (Z.lxor a b))
  | TCoprime => Some (truth_term (Z.gcd a b =? 1))
  | TEq => Some (truth_term (a =? b))
  | TPow =>
      if (0 <=? b) && (Z.succ (Z.log2 (Z.abs a)) * b <=? power_bits)
      then Some (Num (a ^ b)) else None
  | _ => None
  end.

Definition sort_test (wanted : operator) (s : sort) : option term :=
  match wanted, s with
  | _, Anything => None
  | TIsInt, (Truths | Integers) | TIsList, Lists | TIsMap, Maps => Some yes
  | _, _ => Some no
  end.

Definition computed_numbers (t : term) : option term :=
  match t with
  | Op o [Num a; Num b] => computed_pair o a b
  | Op o [Num n] =>
      match o with
      | TGe0 => Some (truth_term (0 <=? n))
      | TZero => Some (truth_term (n =? 0))
      | TNot => Some (truth_term (negb (n =? 1)))
      | _ => None
      end
  | _ => None
  end.

Definition if_truth (c : term) : option term :=
  if is_truth c then Some c else None.

Definition computed_sorts (o : operator) (args : list term) : option term :=
  match o, args with
  | TNot, [Op TNot [c]] => if_truth c
  | TIte, [c; a; b] => if is_yes a && same_term b no then if_truth c else None
  | TEq, [c; a] =>
      if same_term c a then Some yes else if is_yes a then if_truth c else None
  | TNonneg, Num n :: _ => Some (truth_term (0 <=? n))
  | (TIsInt | TIsList | TIsMap), [a] => sort_test o (sort_of a)
  | _, _ => None
  end.

Definition computed (t : term) : option term :=
  match computed_numbers t, t with
  | None, Op o args => computed_sorts o args
  | found, _ => found
  end.

(** The value of a term that is written out. *)
Fixpoint written_value (t : term) : option value :=
  match t with
  | Num n => Some (VInt n)
  | Op TNil [] => Some (VList [])
  | Op TCons [h; rest] =>
      match written_value h, written_value rest with
      | Some v, Some (VList l) => Some (VList (v :: l))
      | _, _ => None
      end
  | _ => None
  end.

Definition unfolded_each (t : term) : option term :=
  match t with
  | Each member test (Op TNil [] :: _) => Some nil_term
  | Each member test (Op TCons [h; l] :: cs) =>
      Some (op2 TJoin
              (op3 TIte (applied test cs h) (list_term [applied member cs h])
                 nil_term)
              (Each member test (l :: cs)))
  | Each member test (Op TJoin [a; b] :: cs) =>
      Some (op2 TJoin (Each member test (a :: cs)) (Each member test (b :: cs)))
  | Op TSize [Each member test (l :: cs)] =>
      if is_yes test then Some (size_of l) else
      if same_term member (Sym 0) then None
      else Some (size_of (Each (Sym 0) test (l :: cs)))
  | Op TAt [Each member test (l :: cs); i] =>
      if is_yes test
      then Some (op3 TIte (nonempty l && (i < size_of l))
                   (applied member cs (op2 TAt l i)) no)
      else None
  | Op TDistinct [Each (Sym i) test (l :: cs)] =>
      if i =? 0
      then Some (either (op1 TDistinct l) (op1 TRaw t)) else None
  | Op TIsInts [Each member _ _] =>
      match sort_of member with Truths | Integers => Some yes | _ => None end
  | Op THas [x; Each (Sym i) test (l :: cs)] =>
      if i =? 0
      then Some (both (applied test cs x) (op2 THas x l)) else None
  | _ => None
  end.
