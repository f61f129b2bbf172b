(** Looking things up in a list of facts, and what becomes of a fact when an
    equation replaces a part of it.

<<
   recalled facts t == what the facts say that t is
    contains part t == part occurs in t
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Terms Sorts.
Import ListNotations.
Local Open Scope Z_scope.

(** [code] is the head code of t. *)
Fixpoint recalled_with (code : Z) (facts : list term) (t : term)
    : option term :=
  match facts with
  | [] => None
  | fact :: facts =>
      let own := head_code fact in
      if (own =? code) && same_term t fact then Some yes else
      if (own =? operator_code TSame) || (own =? operator_code TNot) then
        match fact with
        | Op TSame [a; b] =>
            if (head_code a =? code) && same_term t a then Some b
            else recalled_with code facts t
        | Op TNot [a] =>
            if (head_code a =? code) && same_term t a && is_truth t then Some no
            else recalled_with code facts t
        | _ => recalled_with code facts t
        end
      else recalled_with code facts t
  end.

Definition recalled (facts : list term) (t : term) : option term :=
  recalled_with (head_code t) facts t.

Definition recall_or_keep (facts : list term) (t : term) : term :=
  match recalled facts t with Some u => u | None => t end.

Definition contradictory (facts : list term) : bool := occurs_in no facts.

Fixpoint contains (part t : term) : bool :=
  same_term part t ||
  match t with
  | Op _ args | Each _ _ args => existsb (contains part) args
  | _ => false
  end.

(** Such a fact about a says nothing new once a is the number b. *)
Definition is_settled_by_value (a b fact : term) : bool :=
  match b, fact with
  | Num _, Op (TIn | TDrawn | TAbout) (x :: _) => same_term a x
  | _, _ => false
  end.

(** A replacement that would go round in circles, or whose left side was itself
    replaced while it was built, is only an equation. *)
Definition misdirected (fact : term) : option term :=
  match fact with
  | Op TSame [a; b] =>
      if contains a b || match a with
                         | Num _ | Op (TIte | TAdd | TMul) _ => true
                         | _ => false
                         end
      then Some (op2 TEq a b) else None
  | _ => None
  end.

(** The rules can show such a fact from its renewal, so it need not stay. *)
Definition is_provable_again (fact : term) : bool :=
  match fact with
  | Op (TGe0 | TZero | TNot | TIte | THas) _ => true
  | _ => false
  end.
