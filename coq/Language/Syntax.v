(** The syntax of .game files, and the values and faults of their runs.

<<
      value == an integer or a list of values
      place == a position in the source; only faults carry it
    pattern == what stands left of :=, <$ and <-
  primitive == an operator or a built-in function
       expr == an expression
       stmt == a statement or a sequence of them
      bound == the rational expression after "within"
   game_use == a game with the procs or attackers that it is given
    program == the declarations and the claims of a file
      fault == an error of a run: where, why and the values involved
>> *)

From Coq Require Import ZArith String List.
Import ListNotations.

Inductive value : Type := VInt (n : Z) | VList (members : list value).

Definition name : Type := string.
Definition place : Type := Z.

Inductive pattern : Type :=
  | Bind (x : name)
  | Ignore
  | Unpack (parts : list pattern).

Inductive number_op : Type :=
  | Gcd | Powmod | Invmod | Parity | IsPrime | Jacobi
  | Units | Qr | JacobiOne | QnrOne | IsQr | PrincipalRoot | Bbs | BbsRec.

Inductive integer_op : Type :=
  | Plus | Minus | Times | Quotient | Remainder | Power
  | Less | AtMost | Greater | AtLeast.

Inductive primitive : Type :=
  | Integer (op : integer_op)
  | Number (op : number_op)
  | Negate | Not | Equal | Unequal | Member | Xor
  | MakeList | Join | Index | Slice | Length | Sum | Range | Bitstrings.

Inductive expr : Type :=
  | Lit (v : value)
  | Var (at_ : place) (x : name)
  | Const (at_ : place) (x : name)
  | Apply (at_ : place) (op : primitive) (args : list expr)
  | Cond (at_ : place) (test yes no : expr)
  | Collect (at_ : place) (member : expr) (p : pattern) (source test : expr).

Definition of_bool (b : bool) : value := VInt (if b then 1 else 0).

(** [and] and [or] short-circuit, and need a truth value on each side. *)
Definition Truth (at_ : place) (a : expr) : expr :=
  Cond at_ a (Lit (of_bool true)) (Lit (of_bool false)).
Definition And (at_ : place) (a b : expr) : expr :=
  Cond at_ a (Truth at_ b) (Lit (of_bool false)).
Definition Or (at_ : place) (a b : expr) : expr :=
  Cond at_ a (Lit (of_bool true)) (Truth at_ b).

Inductive stmt : Type :=
  | Skip
  | Seq (first next : stmt)
  | Assign (at_ : place) (p : pattern) (e : expr)
  | Sample (at_ : place) (p : pattern) (e : expr)
  | Call (at_ : place) (p : pattern) (callee : name) (args : list expr)
  | If (at_ : place) (test : expr) (yes no : stmt)
  | For (at_ : place) (p : pattern) (source : expr) (body : stmt)
  | Return (at_ : place) (e : expr).

Inductive declaration : Type :=
  | Param (at_ : place) (x : name) (default : expr)
  | Constant (at_ : place) (x : name) (e : expr)
  | Requirement (at_ : place) (test : expr)
  | Attacker (at_ : place) (x : name) (answers : expr)
  | Proc (at_ : place) (x : name) (formals : list name) (body : stmt)
  | Game (at_ : place) (x : name) (formals : list name) (body : stmt).

Inductive fraction_op : Type := Add | Subtract | Multiply | Divide.

Inductive bound : Type :=
  | Whole (at_ : place) (e : expr)
  | Combine (at_ : place) (op : fraction_op) (a b : bound)
  | Raise (at_ : place) (base : bound) (exponent : expr)
  | Choose (at_ : place) (test : expr) (yes no : bound).

Record game_use : Type :=
  Use { use_place : place; use_game : name; use_actuals : list name }.

Record claim : Type :=
  Claim { claim_left : game_use; claim_right : game_use; claim_bound : bound }.

Record program : Type :=
  Program { declarations : list declaration; claims : list claim }.

Inductive cause : Type :=
  | Undefined (x : name)
  | OutsideDomain (op : primitive)
  | NotTruthValue
  | NotList
  | NotInteger
  | EmptyList
  | PatternMismatch
  | WrongArity (callee : name)
  | NoReturn (callee : name)
  | Redeclared (x : name)
  | Unmet
  | BadBound
  | NotBit.

Record fault : Type :=
  Fault { fault_place : place; fault_cause : cause; fault_values : list value }.

(** A call to an attacker: its name and the arguments. *)
Definition query : Type := name * list value.

(** Variables, constants and settings; the first entry for a name counts. *)
Definition bindings : Type := list (name * value).

(** What a call may name; a proc keeps the constants that stand above it. *)
Inductive callable : Type :=
  | AnAttacker (answers : list value)
  | AProc (constants : bindings) (formals : list name) (body : stmt).

(** How a statement ends. *)
Inductive flow : Type := Next (variables : bindings) | Returned (v : value).

(** A deterministic attacker: for each call that may come next, the answer and
    how to go on. *)
Inductive strategy : Type :=
  Strategy (moves : list (query * (value * strategy))).

Fixpoint lookup {A : Type} (x : name) (table : list (name * A)) : option A :=
  match table with
  | [] => None
  | (y, a) :: rest => if String.eqb x y then Some a else lookup x rest
  end.

(** The variables after matching v against p, from left to right. *)
Fixpoint bind_pattern (p : pattern) (v : value) (env : bindings)
    : option bindings :=
  match p, v with
  | Bind x, _ => Some ((x, v) :: env)
  | Ignore, _ => Some env
  | Unpack _, VInt _ => None
  | Unpack parts, VList members =>
      (fix each (parts : list pattern) (members : list value) (env : bindings)
           : option bindings :=
         match parts, members with
         | [], [] => Some env
         | p :: parts, v :: members =>
             match bind_pattern p v env with
             | Some env => each parts members env
             | None => None
             end
         | _, _ => None
         end) parts members env
  end.

(** Each formal name with what its actual name stands for in the table. *)
Fixpoint pass_actuals {A : Type} (table : list (name * A))
    (formals actuals : list name) : option (list (name * A)) :=
  match formals, actuals with
  | [], [] => Some []
  | x :: formals, y :: actuals =>
      match lookup y table, pass_actuals table formals actuals with
      | Some a, Some given => Some ((x, a) :: given)
      | _, _ => None
      end
  | _, _ => None
  end.
