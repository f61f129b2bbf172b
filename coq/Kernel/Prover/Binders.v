(** Comprehensions, opened at a symbol and closed again.

<<
       applied body cs x == the member or the test of a comprehension, at x
  each_of_symbol v m t l == the comprehension whose variable is the symbol v
       symbol_after ts == a symbol that is above all those of the terms
       for_all v l t == t holds for each member v of l
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Terms.
Import ListNotations.
Local Open Scope Z_scope.

Definition applied (body : term) (captured : list term) (x : term) : term :=
  substitute (term_at (x :: captured)) body.

Fixpoint symbols_onto (t : term) (seen : list Z) : list Z :=
  match t with
  | Num _ => seen
  | Sym i => if existsb (Z.eqb i) seen then seen else seen ++ [i]
  | Op _ args | Each _ _ args =>
      fold_left (fun seen a => symbols_onto a seen) args seen
  end.

Fixpoint position_of (i : Z) (l : list Z) : Z :=
  match l with
  | [] => 0
  | j :: l => if i =? j then 0 else Z.succ (position_of i l)
  end.

Definition each_of_symbol (v : Z) (member test source : term) : term :=
  let symbols := symbols_onto test (symbols_onto member [v]) in
  let closed := substitute (fun i => Sym (position_of i symbols)) in
  Each (closed member) (closed test) (source :: map Sym (tl symbols)).

Fixpoint past_symbols (v : Z) (t : term) : Z :=
  match t with
  | Num _ => v
  | Sym i => Z.max v (Z.succ i)
  | Op _ args | Each _ _ args => fold_left past_symbols args v
  end.

Definition symbol_after (l : list term) : Z := fold_left past_symbols l 0.

Definition for_all (v : Z) (l t : term) : term :=
  op1 TZero (op1 TSize (each_of_symbol v (Sym v) (op1 TNot t) l)).

(** The source of a comprehension, with its member and its test at x. One over
    another is fused with it, and one over a xor goes by position. *)
Definition opened_at (x member test source : term) (captured : list term)
    : term * (term * term) :=
  match source with
  | Each member' test' (inner :: captured') =>
      let y := applied member' captured' x in
      (inner, (applied member captured y,
               both (applied test' captured' x) (applied test captured y)))
  | Op TXors _ =>
      let y := op2 TAt source x in
      (op2 TRange no (op1 TSize source),
       (applied member captured y, applied test captured y))
  | _ => (source, (applied member captured x, applied test captured x))
  end.
