(** A sum, a least or a greatest of listed terms becomes a chain of operations
    on two, which can be split.

<<
    add_in_turn t == t with sum([a, b, c]) written as 0 + a + b + c, and with
                     max(a, b, c) as max(max(a, b), c)
   sums_in_turn c == the same in each assignment and test of the straightened
                     code c
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Core Reordering.

Definition paired (at_ : place) (op : primitive) (a b : term) : term :=
  Operate (Builtin at_ op) [:: a; b].

Definition listed_terms (args : seq term) : option (seq term) :=
  if args is [:: Operate (Builtin _ MakeList) l] then Some l else None.

Definition in_turn (o : operation) (args : seq term) : option term :=
  match o with
  | Builtin at_ Sum =>
      omap (foldl (paired at_ (Integer Plus)) (Known (VInt Z0)))
        (listed_terms args)
  | Builtin at_ ((Minimum | Maximum) as op) =>
      if odflt args (listed_terms args) is [:: a, b & l]
      then Some (foldl (paired at_ op) a (b :: l)) else None
  | _ => None
  end.

Fixpoint add_in_turn (t : term) : term :=
  if t is Operate o args then
    let args := map add_in_turn args in
    odflt (Operate o args) (in_turn o args)
  else t.

Definition sums_in_turn : code -> code :=
  rebuild (fun s =>
    match s with
    | Update b t => Then (Update b (add_in_turn t))
    | Branch at_ t yes no => Then (Branch at_ (add_in_turn t) yes no)
    | _ => Then s
    end).
