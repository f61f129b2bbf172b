(** The core language. A use of a game becomes one piece of code, with its calls
    inlined, over one flat set of variables. Tables and the counts of calls are
    variables like any other, so they too are dropped when they die.

<<
         variable == where a value is kept; it may be undefined
           binder == where an assignment puts a value, or its parts
             term == an expression
             site == a call to an attacker
          routine == a call of a proc that is not inlined
             code == a statement; [Leave] ends the nearest [Block]
  live c after leaving == the variables that may be read from the start of c on,
                      if those are read after c ends and after it leaves
       writes c x == c may change x
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses.

Inductive variable : Type :=
  | Local (level : nat) (x : name)
  | Shared (c : cell)
  | Shape (c : cell)
  | Pairs (c : cell)
  | Calls (c : cell)
  | Bound (x : name)
  | Arguments
  | Result
  | Temporary (n : Z).

Inductive binder : Type :=
  | Nowhere
  | Into (x : variable)
  | Apart (xs : seq variable) (parts : value -> outcome (seq value)).

Inductive operation : Type :=
  | Builtin (at_ : place) (op : primitive)
  | Custom (at_ : place) (steps : seq value -> Z)
      (f : seq value -> outcome value).

Inductive term : Type :=
  | Known (v : value)
  | Read (x : variable) (if_undefined : term)
  | Operate (o : operation) (args : seq term)
  | Test (at_ : place) (test yes no : term)
  | Each (at_ : place) (member : term) (b : binder) (source test : term)
  | With (b : binder) (given body : term).

(** The attacker is handed [Arguments], and its answer goes to [Result]. *)
Record site : Type := Site {
  site_place : place;
  site_name : name;
  menu_size : seq value -> Z;
  menu : seq value -> seq value }.

Record routine : Type := Routine {
  routine_file : loaded;
  routine_depth : nat;
  routine_place : place;
  routine_name : name }.

Inductive code : Type :=
  | Pass
  | Then (first next : code)
  | Update (b : binder) (t : term)
  | Draw (at_ : place) (b : binder) (t : term)
  | Ask (s : site)
  | Branch (at_ : place) (test : term) (yes no : code)
  | Loop (at_ : place) (b : binder) (source : term) (body : code)
  | Leave
  | Abort (f : fault)
  | Forget (which : variable -> bool)
  (* If shared, the states that agree on what it reads share one run. *)
  | Block (at_ : place) (shared : bool) (body : code)
  (* States go through it one at a time, and merge at its end. *)
  | Fused (at_ : place) (body : code)
  (* A call that is not inlined yet. *)
  | Later (at_ : place) (body : unit -> code)
  (* The term lists the arguments. *)
  | Interpret (r : routine) (b : binder) (t : term).

Definition members (v : value) : seq value :=
  if v is VList l then l else [::].

(** * Sets of variables *)

Definition same_cell (c d : cell) : bool :=
  Nat.eqb c.1 d.1 && String.eqb c.2 d.2.

Definition same_variable (x y : variable) : bool :=
  match x, y with
  | Local m a, Local n b => same_cell (m, a) (n, b)
  | Shared c, Shared d | Shape c, Shape d | Pairs c, Pairs d
  | Calls c, Calls d => same_cell c d
  | Bound a, Bound b => String.eqb a b
  | Arguments, Arguments | Result, Result => true
  | Temporary m, Temporary n => Z.eqb m n
  | _, _ => false
  end.

Definition layout : Type := seq variable.

Definition listed (l : layout) (x : variable) : bool := has (same_variable x) l.

Definition without (removed : variable -> bool) (l : layout) : layout :=
  [seq x <- l | ~~ removed x].

Definition union (l r : layout) : layout :=
  foldr (fun x all => if listed all x then all else x :: all) r l.

Definition targets (b : binder) : layout :=
  match b with Nowhere => [::] | Into x => [:: x] | Apart xs _ => xs end.

Definition unbound (b : binder) (l : layout) : layout :=
  without (listed (targets b)) l.

Fixpoint reads (t : term) : layout :=
  match t with
  | Known _ => [::]
  | Read x t => x :: reads t
  | Operate _ args => foldr (fun a => union (reads a)) [::] args
  | Test _ a b c => union (reads a) (union (reads b) (reads c))
  | Each _ member b source test =>
      union (reads source) (unbound b (union (reads member) (reads test)))
  | With b given body => union (reads given) (unbound b (reads body))
  end.

Definition live_before (b : binder) (t : term) (after : layout) : layout :=
  union (reads t) (unbound b after).

Definition exchange : binder :=
  Apart [:: Result; Arguments] (fun answer => Ok [:: answer]).

Fixpoint live (c : code) (after leaving : layout) : layout :=
  match c with
  | Pass => after
  | Then a b => live a (live b after leaving) leaving
  | Update b t | Draw _ b t | Interpret _ b t => live_before b t after
  | Ask _ => Arguments :: unbound exchange after
  | Branch _ t yes no =>
      union (reads t) (union (live yes after leaving) (live no after leaving))
  | Loop _ b t body =>
      union (reads t) (union (unbound b (live body [::] leaving)) after)
  | Leave => leaving
  | Abort _ => [::]
  | Forget which => without which after
  | Block _ _ c => live c after after
  | Fused _ c => live c after leaving
  | Later _ c => live (c tt) after leaving
  end.

(** Between two rounds. *)
Definition live_in_loop (b : binder) (body : code) (after leaving : layout)
    : layout :=
  union (unbound b (live body [::] leaving)) after.

Fixpoint writes (c : code) (x : variable) : bool :=
  match c with
  | Pass | Leave | Abort _ => false
  | Then a b | Branch _ _ a b => writes a x || writes b x
  | Update b _ | Draw _ b _ | Interpret _ b _ => listed (targets b) x
  | Ask _ => listed (targets exchange) x
  | Loop _ b _ c => listed (targets b) x || writes c x
  | Forget which => which x
  | Block _ _ c | Fused _ c => writes c x
  | Later _ c => writes (c tt) x
  end.

(** * What code contains *)

Fixpoint leaves (c : code) : bool :=
  match c with
  | Leave => true
  | Then a b | Branch _ _ a b => leaves a || leaves b
  | Loop _ _ _ c | Fused _ c => leaves c
  | Later _ c => leaves (c tt)
  | _ => false
  end.

Fixpoint contains (wanted : code -> bool) (c : code) : bool :=
  wanted c ||
  match c with
  | Then a b | Branch _ _ a b => contains wanted a || contains wanted b
  | Loop _ _ _ c | Block _ _ c | Fused _ c => contains wanted c
  | Later _ c => contains wanted (c tt)
  | _ => false
  end.

Definition asks : code -> bool :=
  contains (fun c => if c is Ask _ then true else false).

Definition forks : code -> bool :=
  contains (fun c =>
    match c with Ask _ | Draw _ _ _ | Interpret _ _ _ => true | _ => false end).
