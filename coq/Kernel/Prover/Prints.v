(** Short numbers that mostly differ for different terms. No proof rests on
    their being different.

<<
   print_of names t == the number of t; names are those met so far
>> *)

From Coq Require Import ZArith String List.
From Residua Require Import Syntax Terms.
Import ListNotations.
Local Open Scope Z_scope.

Definition primitive_code (p : primitive) : Z :=
  match p with
  | Integer Plus => 1 | Integer Minus => 2 | Integer Times => 3
  | Integer Quotient => 4 | Integer Remainder => 5 | Integer Power => 6
  | Integer Less => 7 | Integer AtMost => 8 | Integer Greater => 9
  | Integer AtLeast => 10 | Integer BitOr => 11 | Integer BitAnd => 12
  | Integer ShiftLeft => 13 | Integer ShiftRight => 14 | Number Gcd => 15
  | Number Powmod => 16 | Number Invmod => 17 | Number Parity => 18
  | Number IsPrime => 19 | Number Jacobi => 20 | Number Units => 21
  | Number Qr => 22 | Number JacobiOne => 23 | Number QnrOne => 24
  | Number IsQr => 25 | Number PrincipalRoot => 26 | Number Bbs => 27
  | Number BbsRec => 28 | Number Isqrt => 29 | Number Gfmul => 30
  | Number OrderOf => 31 | Number Powers => 32 | Negate => 33 | Not => 34
  | Equal => 35 | Unequal => 36 | Member => 37 | Xor => 38 | MakeList => 39
  | Join => 40 | Index => 41 | Slice => 42 | Length => 43 | Sum => 44
  | Range => 45 | Bitstrings => 46 | Minimum => 47 | Maximum => 48
  | Absolute => 49 | Product => 50 | Tuples => 51 | ToBits => 52
  | FromBits => 53 | Flatten => 54 | Put => 55 | KeysOf => 56 | ValuesOf => 57
  end.

(** The kernel can compare names but not look inside them. *)
Fixpoint name_code (names : list name) (x : name) (position : Z) : Z :=
  match names with
  | y :: names =>
      if String.eqb x y then position else name_code names x (Z.succ position)
  | [] => position
  end.

(** A name keeps its position. *)
Fixpoint names_onto (names : list name) (t : term) {struct t} : list name :=
  match t with
  | Op (TSetting x | TFunction x | TOutputs x) args =>
      fold_left names_onto args
        (if existsb (String.eqb x) names then names else names ++ [x])
  | Op _ args => fold_left names_onto args names
  | Each member test args =>
      fold_left names_onto args (names_onto (names_onto names member) test)
  | _ => names
  end.

(** A round of FNV-1a, on few enough bits that the product fits a word. *)
Definition stirred (h n : Z) : Z :=
  Z.land (16777619 * Z.land (Z.lxor h n) 1073741823) 1073741823.

Definition stirred_operator (names : list name) (h : Z) (o : operator) : Z :=
  let h := stirred h (operator_code o) in
  match o with
  | TSetting x | TFunction x | TOutputs x => stirred h (name_code names x 0)
  | TPrim p | TDefined p => stirred h (primitive_code p)
  | _ => h
  end.

Fixpoint stirred_term (names : list name) (h : Z) (t : term) {struct t} : Z :=
  let each :=
    fix each (names : list name) (h : Z) (l : list term) {struct l} : Z :=
      match l with
      | [] => h
      | a :: l => each names (stirred_term names h a) l
      end in
  match t with
  | Num n => stirred (stirred h 126) n
  | Sym i => stirred (stirred h 127) i
  | Op o args => each names (stirred_operator names h o) args
  | Each member test args =>
      each names (stirred_term names (stirred_term names (stirred h 125) member)
                    test) args
  end.

(** It is spread over 54 bits, so that sums of prints mostly differ too. *)
Definition print_of (names : list name) (t : term) : Z :=
  let h := stirred_term names 84696351 t in
  let g := stirred (Z.shiftr h 13) h in
  Z.shiftl (Z.shiftr g 6) 30 + Z.lxor g (Z.shiftr h 17).
