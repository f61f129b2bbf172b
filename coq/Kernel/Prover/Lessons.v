(** What the simplifier has learnt from earlier work, so that it need not
    search twice. None of it is trusted where a proof is checked: there a lesson
    can only make the simplifier leave a term alone, or tell it which rule to
    try.

<<
              stamp h == a true fact that holds the sum h of the prints of the
                         facts below it
   stamp_of names facts == that sum for all the facts
               firing == the position of a rule in its list, and its filling
             notebook == lessons, by the stamp of the facts and by the term
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Prints.
Import ListNotations.
Local Open Scope Z_scope.

(** * Stamps *)

Definition stamp (h : Z) : term := Op TAbout [Num h; no].

Definition is_stamp (fact : term) : bool :=
  match fact with Op TAbout [_; _] => true | _ => false end.

Fixpoint stamp_of (names : list name) (facts : list term) : Z :=
  match facts with
  | [] => 0
  | Op TAbout [Num h; _] :: _ => h
  | fact :: facts => print_of names fact + stamp_of names facts
  end.

Definition unstamped (facts : list term) : list term :=
  match facts with
  | fact :: others => if is_stamp fact then others else facts
  | [] => []
  end.

(** * Notebooks *)

Definition firing : Type := nat * list (Z * term).

Inductive lesson : Type :=
  | Unchanged
  | Became (u : term) (by_rules : list firing)
  | Yielded (facts : list term) (by_rules : list firing).

(** A digital search tree: two bits of the key choose each branch. *)
Inductive pages : Type :=
  | Blank
  | Page (key : Z) (t : term) (l : lesson) (p0 p1 p2 p3 : pages).

Fixpoint read_up (p : pages) (key path : Z) (t : term) : option lesson :=
  match p with
  | Blank => None
  | Page k u l p0 p1 p2 p3 =>
      if (k =? key) && same_term t u then Some l else
      read_up (if Z.odd (Z.shiftr path 1) then if Z.odd path then p3 else p2
               else if Z.odd path then p1 else p0) key (Z.shiftr path 2) t
  end.

Fixpoint written_in (p : pages) (key path : Z) (t : term) (l : lesson)
    : pages :=
  match p with
  | Blank => Page key t l Blank Blank Blank Blank
  | Page k u old p0 p1 p2 p3 =>
      if (k =? key) && same_term t u then p else
      let rest := Z.shiftr path 2 in
      if Z.odd (Z.shiftr path 1)
      then if Z.odd path
           then Page k u old p0 p1 p2 (written_in p3 key rest t l)
           else Page k u old p0 p1 (written_in p2 key rest t l) p3
      else if Z.odd path
           then Page k u old p0 (written_in p1 key rest t l) p2 p3
           else Page k u old (written_in p0 key rest t l) p1 p2 p3
  end.

Record notebook : Type :=
  Notebook { file_names : list name; room_left : Z; lessons : pages }.

(** This bounds the memory, whatever the limit on steps. *)
Definition most_lessons : Z := 500000.

Definition new_notebook : notebook := Notebook [] most_lessons Blank.

Definition with_names_of (n : notebook) (t : term) : notebook :=
  Notebook (names_onto (file_names n) t) (room_left n) (lessons n).

Definition with_lesson (n : notebook) (key : Z) (t : term) (l : lesson)
    : notebook :=
  if room_left n <=? 0 then n else
  Notebook (file_names n) (Z.pred (room_left n))
    (written_in (lessons n) key key t l).
