(** The terms of the prover. Unlike expressions they never fault, and each
    operator has one type; Correctness/Prover/TermMeaning.v says what each one
    means.

<<
                      Sym i == a value that was drawn or answered, or a variable
                               of a rule
                 TSetting x == the value of the param x
    TFunction f, TOutputs f == what stands in for the primitive f
        TPrim p, TDefined p == a function of the language that no operator
                               covers, and its domain
  Each member test (l :: cs) == a comprehension over l. In member and test,
                               Sym 0 is the variable and Sym 1... are the cs.
             substitute f t == t with f i for each Sym i
              mentions P t == t has a symbol that satisfies P
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Descent TailLists.
From Residua Require Ordering.
Import ListNotations.
Local Open Scope Z_scope.

(** Those of the last group only steer the simplifier. *)
Inductive operator : Type :=
  | TIte | TNot | TEq | TIsInt | TIsList | TIsMap | TIsBits | TIsInts
  | TAdd | TMul | TPow | TDiv | TRem | TXor | TGe0 | TZero
  | TMod | TExp | TLog | TOrder | TCoprime | TPrime | TSemiprime | TBlum
  | TTwoPower | TIsQr | TRoot | TRootAt | TBbs | TSquared
  | TNil | TCons | TJoin | TAt | TPart | TSize | TXors | TZeros
  | THas | TSubset | TDistinct | TPosition
  | TRange | TStrings | TPairs | TTuples | TUnits | TQr | TJacobiOne | TQnrOne
  | TPowers | TSpare | TOthers | TAscending | TWhen | TWithin
  | TEmpty | TPut | TGraft | TZip | TOverlay | TGet | TKeys | TValues | TEvent
  | TSame | TIn | TDrawn | TFits | TAbout | TNonneg | TSettle | TListed | TRaw
  | TAgain | TDecide
  | TSetting (x : name) | TFunction (f : name) | TOutputs (f : name)
  | TPrim (p : primitive) | TDefined (p : primitive).

Inductive term : Type :=
  | Num (n : Z)
  | Sym (i : Z)
  | Op (o : operator) (args : list term)
  | Each (member test : term) (args : list term).

(** * Counts

    The extraction has no directive for Z.of_nat, Z.to_nat or Z.sgn. *)

Fixpoint of_count (n : nat) : Z :=
  match n with O => 0 | S n => Z.succ (of_count n) end.

Definition to_count (n : Z) : nat := repeat_step n S O.

Definition sign (n : Z) : Z := Z.max (-1) (Z.min n 1).

(** * Equality and order *)

Definition operator_name (o : operator) : name :=
  match o with
  | TIte => "if" | TNot => "not" | TEq => "==" | TIsInt => "is_integer"
  | TIsList => "is_list" | TIsMap => "is_map" | TIsBits => "is_bits"
  | TIsInts => "is_flat"
  | TAdd => "+" | TMul => "*" | TPow => "^" | TDiv => "//" | TRem => "%"
  | TXor => "xor" | TGe0 => "nonnegative" | TZero => "zero"
  | TMod => "mod" | TExp => "power" | TLog => "log" | TOrder => "order"
  | TCoprime => "coprime" | TPrime => "is_prime" | TSemiprime => "is_semiprime"
  | TBlum => "is_blum" | TTwoPower => "is_two_power" | TIsQr => "is_qr"
  | TRoot => "principal_root" | TRootAt => "nth_root" | TBbs => "bbs_rec"
  | TNil => "nil" | TCons => "cons" | TJoin => "++" | TAt => "at"
  | TPart => "part" | TSize => "len" | TXors => "xors" | TZeros => "zeros"
  | THas => "in" | TSubset => "subset" | TDistinct => "distinct"
  | TRange => "range" | TStrings => "bitstrings" | TPairs => "pairs"
  | TTuples => "tuples" | TUnits => "units" | TQr => "qr"
  | TJacobiOne => "jacobi_one" | TQnrOne => "qnr_one" | TPowers => "powers"
  | TSpare => "without" | TAscending => "sorted" | TWhen => "when"
  | TWithin => "within" | TOthers => "all_but" | TGraft => "put_if_any"
  | TOverlay => "overlay" | TZip => "table" | TPosition => "position"
  | TSquared => "bbs_state"
  | TEmpty => "empty" | TPut => "put" | TGet => "get" | TKeys => "keys"
  | TValues => "values" | TEvent => "event"
  | TSame => "same" | TIn => "member" | TDrawn => "drawn" | TFits => "fits"
  | TAbout => "about" | TNonneg => "shown_nonnegative" | TSettle => "settle"
  | TListed => "listed" | TRaw => "raw" | TAgain => "again"
  | TDecide => "decide"
  | TSetting x | TFunction x | TOutputs x => x
  | TPrim _ => "function" | TDefined _ => "defined"
  end%string.

Definition primitive_dec (p q : primitive) : {p = q} + {p <> q}.
Proof. do 2 decide equality. Defined.

Definition same_primitive (p q : primitive) : bool :=
  if primitive_dec p q then true else false.

(** It leaves out the name or the function that o holds. *)
Definition operator_code (o : operator) : Z :=
  match o with
  | TIte => 1 | TNot => 2 | TEq => 3 | TIsInt => 4 | TIsList => 5 | TIsMap => 6
  | TIsBits => 7 | TIsInts => 8 | TAdd => 9 | TMul => 10 | TPow => 11
  | TDiv => 12 | TRem => 13 | TXor => 14 | TGe0 => 15 | TZero => 16 | TMod => 17
  | TExp => 18 | TLog => 19 | TOrder => 20 | TCoprime => 21 | TPrime => 22
  | TSemiprime => 23 | TBlum => 24 | TTwoPower => 25 | TIsQr => 26 | TRoot => 27
  | TRootAt => 28 | TBbs => 29 | TSquared => 30 | TNil => 31 | TCons => 32
  | TJoin => 33 | TAt => 34 | TPart => 35 | TSize => 36 | TXors => 37
  | TZeros => 38 | THas => 39 | TSubset => 40 | TDistinct => 41
  | TPosition => 42 | TRange => 43 | TStrings => 44 | TPairs => 45
  | TTuples => 46 | TUnits => 47 | TQr => 48 | TJacobiOne => 49 | TQnrOne => 50
  | TPowers => 51 | TSpare => 52 | TOthers => 53 | TAscending => 54
  | TWhen => 55 | TWithin => 56 | TEmpty => 57 | TPut => 58 | TGraft => 59
  | TZip => 60 | TOverlay => 61 | TGet => 62 | TKeys => 63 | TValues => 64
  | TEvent => 65 | TSame => 66 | TIn => 67 | TDrawn => 68 | TFits => 69
  | TAbout => 70 | TNonneg => 71 | TSettle => 72 | TListed => 73 | TRaw => 74
  | TAgain => 75 | TDecide => 76 | TSetting _ => 77 | TFunction _ => 78
  | TOutputs _ => 79 | TPrim _ => 80 | TDefined _ => 81
  end.

Definition same_parameter (o p : operator) : bool :=
  match o, p with
  | TSetting x, TSetting y | TFunction x, TFunction y
  | TOutputs x, TOutputs y => String.eqb x y
  | TPrim x, TPrim y | TDefined x, TDefined y => same_primitive x y
  | _, _ => true
  end.

Definition same_operator (o p : operator) : bool :=
  (operator_code o =? operator_code p) && same_parameter o p.

Section Lists.
Context {A B : Type} (related : A -> B -> bool).

Fixpoint pairwise (l : list A) (r : list B) : bool :=
  match l, r with
  | [], [] => true
  | a :: l, b :: r => related a b && pairwise l r
  | _, _ => false
  end.

End Lists.

Fixpoint same_term (a b : term) {struct a} : bool :=
  match a, b with
  | Num m, Num n | Sym m, Sym n => m =? n
  | Op o l, Op p r => same_operator o p && pairwise same_term l r
  | Each m t l, Each m' t' r =>
      same_term m m' && same_term t t' && pairwise same_term l r
  | _, _ => false
  end.

(** Terms that are the same have the same code, and it is quick to find. *)
Definition head_code (t : term) : Z :=
  match t with
  | Op o _ => operator_code o
  | Num _ => 0
  | Sym _ => -1
  | Each _ _ _ => -2
  end.

Definition first_code (t : term) : Z :=
  match t with Op _ (a :: _) => head_code a | _ => -1 end.

Fixpoint occurs_with (code : Z) (t : term) (l : list term) : bool :=
  match l with
  | [] => false
  | u :: l => (head_code u =? code) && same_term t u || occurs_with code t l
  end.

Definition occurs_in (t : term) (l : list term) : bool :=
  occurs_with (head_code t) t l.

Definition compare_operators (o p : operator) : comparison :=
  if same_operator o p then Eq
  else String.compare (operator_name o) (operator_name p).

(** It only makes normal forms unique: no proof depends on it. *)
Fixpoint compare_terms (a b : term) {struct a} : comparison :=
  match a, b with
  | Num m, Num n | Sym m, Sym n => Z.compare m n
  | Op o l, Op p r =>
      match compare_operators o p with
      | Eq => Ordering.compare_lists compare_terms l r
      | other => other
      end
  | Each m _ l, Each m' _ r =>
      match compare_terms m m' with
      | Eq => Ordering.compare_lists compare_terms l r
      | other => other
      end
  | Num _, _ | Sym _, (Op _ _ | Each _ _ _) | Op _ _, Each _ _ _ => Lt
  | _, _ => Gt
  end.

Definition term_before (a b : term) : bool :=
  match compare_terms a b with Lt => true | _ => false end.

(** * Symbols *)

Fixpoint substitute (f : Z -> term) (t : term) : term :=
  match t with
  | Num _ => t
  | Sym i => f i
  | Op o args => Op o (map (substitute f) args)
  | Each member test args => Each member test (map (substitute f) args)
  end.

Fixpoint mentions (P : Z -> bool) (t : term) : bool :=
  match t with
  | Num _ => false
  | Sym i => P i
  | Op _ args | Each _ _ args => existsb (mentions P) args
  end.

Definition term_at (env : list term) (i : Z) : term := hd (Num 0) (skip i env).

(** What is left of [room] after one for each node of t. It stops at 0, since a
    term that shares its parts may be far larger than the memory. *)
Fixpoint room_after (t : term) (room : Z) {struct t} : Z :=
  if room <=? 0 then 0 else
  match t with
  | Num _ | Sym _ => Z.pred room
  | Op _ args | Each _ _ args =>
      fold_left (fun room a => room_after a room) args (Z.pred room)
  end.

(** * Notation *)

Definition yes : term := Num 1.
Definition no : term := Num 0.
Definition nil_term : term := Op TNil [].

Definition op1 (o : operator) (a : term) : term := Op o [a].
Definition op2 (o : operator) (a b : term) : term := Op o [a; b].
Definition op3 (o : operator) (a b c : term) : term := Op o [a; b; c].

Definition list_term (members : list term) : term :=
  fold_right (op2 TCons) nil_term members.

(** The members of a list that is written out. *)
Fixpoint written_members (t : term) : option (list term) :=
  match t with
  | Op TNil _ => Some []
  | Op TCons [h; rest] => option_map (cons h) (written_members rest)
  | _ => None
  end.

Definition is_yes (t : term) : bool :=
  match t with Num n => n =? 1 | _ => false end.

Definition opposite (a : term) : term := op2 TMul (Num (-1)) a.
Definition difference (a b : term) : term := op2 TAdd a (opposite b).
Definition no_more (a b : term) : term := op1 TGe0 (difference b a).
Definition less (a b : term) : term := no_more (op2 TAdd a (Num 1)) b.
Definition both (a b : term) : term := op3 TIte a b no.
Definition either (a b : term) : term := op3 TIte a yes b.
Definition all_of (l : list term) : term := fold_right both yes l.
(** The same value, as a tree of ifs whose tests have none. *)
Definition decided (t : term) : term := op2 TDecide t nil_term.
Definition nonempty (l : term) : term := less (Num 0) (op1 TSize l).

Declare Scope term_scope.
Delimit Scope term_scope with term.
Bind Scope term_scope with term.
Notation "a + b" := (op2 TAdd a b) : term_scope.
Notation "a - b" := (difference a b) : term_scope.
Notation "- a" := (opposite a) : term_scope.
Notation "a * b" := (op2 TMul a b) : term_scope.
Notation "a ^ b" := (op2 TPow a b) : term_scope.
Notation "a 'mod' b" := (op2 TRem a b) : term_scope.
Notation "a <= b" := (no_more a b) : term_scope.
Notation "a < b" := (less a b) : term_scope.
Notation "a && b" := (both a b) : term_scope.
Notation "a || b" := (either a b) : term_scope.
Notation "a =? b" := (op2 TEq a b) : term_scope.
Notation "a ++ b" := (op2 TJoin a b) : term_scope.

Definition numeral_of (t : term) : option Z :=
  match t with Num n => Some n | _ => None end.
Definition of_numeral (n : Z) : term := Num n.
Number Notation term of_numeral numeral_of : term_scope.
