(** Long lists and maps in variables. Code that will search one many times is
    compiled again for the state at hand, with that value as a constant, and
    constants are indexed (see Indexes.v).

<<
        searched c == the variables that c indexes or tests for a member
     repetitions c == the lists that the statement c goes through
  specialiser s l c rest == for code that may gain by it, the job that gives
                      c and rest for one state, if that state gains
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Metering Expressions Core.
From Residua Require Import Frames Closures Folding.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition searched : code -> layout :=
  in_code (fun t =>
    match t with
    | Operate (Builtin _ Index) [:: _; Known (VInt _)] => [::]
    | Operate (Builtin _ Index) [:: Read x _; _]
    | Operate (Builtin _ Member) [:: _; Read x _] => [:: x]
    | _ => [::]
    end).

Fixpoint comprehended (t : term) : seq term :=
  match t with
  | Each _ _ _ source _ => [:: source]
  | Operate _ args => flatten (map comprehended args)
  | _ => [::]
  end.

Definition repetitions (c : code) : seq term :=
  match c with
  | Draw _ _ t | Loop _ _ t _ => [:: t]
  | Update _ t | Branch _ t _ _ => comprehended t
  | _ => [::]
  end.

(** Below this length, or this many searches, an index does not pay. *)
Definition long : Z := 256.

Definition is_long (v : value) : bool :=
  match v with
  | VInt _ => false
  | VList l => if skip long l is [::] then false else true
  | VMap l => if skip long l is [::] then false else true
  end.

Definition long_values (slots_of : seq (variable * option nat)) (e : slots) :
    facts :=
  pmap (fun p : variable * option nat =>
    if p.2 is Some n then
      if from_slot n e is Slot v _
      then if is_long v then Some (p.1, v) else None else None
    else None) slots_of.

Definition any_long (sources : seq compiled) (e : slots) : job bool :=
  fold_job (fun (f : compiled) found => direct
    do v <- attempt (f e);
    yield (found || if v is Some v then is_long v else false)) sources false.

Definition specialiser (s : scope) (l : layout) (c rest : code) :
    option (slots -> job (option code)) :=
  if repetitions c is [::] then None
  else if union (searched (Then c rest)) [::] is x :: xs then
    let slots_of := [seq (y, position y l) | y <- x :: xs] in
    let sources := map (compile_with true s l) (repetitions c) in
    Some (fun e => direct
      let known := long_values slots_of e in
      if known is [::] then yield None
      else
        do often <- any_long sources e;
        if often then
          do _ <- spend 0 (foldl (fun n f => n + value_size f.2) long known);
          do folded <- fold_code [::] known (Then c rest);
          yield (if asks folded.1 then None else Some folded.1)
        else yield None)
  else None.
