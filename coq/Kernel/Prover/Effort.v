(** Computations of the prover. They never fail: once the steps have run out,
    each gives the weakest answer that is right.

<<
              meter == the steps left, the rules used, and what has been learnt
           effort A == a computation of an A that draws on a meter
   let! x := m in k == m, then k
              pay n == take n steps, and tell whether so many were left
        limited n m == m, on at most n steps
   second_try ... m == m, on the steps that are left for tries after a failure
             cite x == record that the rule x was used
       first_of f l == the first result of f on l; what the failures cited is
                       dropped
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Prints Lessons.
Import ListNotations.
Local Open Scope Z_scope.

(** [grace] is what is left for tries that follow a failure. [obstacle] is the
    last construct that the prover could not read. *)
Record meter : Type := Meter {
  work_left : Z;
  grace : Z;
  cut_short : bool;
  cited : list name;
  obstacle : option (place * name);
  notes : notebook }.

Definition with_work (s : meter) (n : Z) : meter :=
  Meter n (grace s) (cut_short s) (cited s) (obstacle s) (notes s).

Definition with_grace (s : meter) (n : Z) : meter :=
  Meter (work_left s) n (cut_short s) (cited s) (obstacle s) (notes s).

Definition with_cited (s : meter) (names : list name) : meter :=
  Meter (work_left s) (grace s) (cut_short s) names (obstacle s) (notes s).

Definition effort (A : Type) : Type := meter -> A * meter.

Definition give {A : Type} (a : A) : effort A := fun s => (a, s).

Definition go {A B : Type} (m : effort A) (k : A -> effort B) : effort B :=
  fun s => let (a, s) := m s in k a s.

Declare Scope effort_scope.
Notation "'let!' x := m 'in' k" := (go m (fun x => k))
  (at level 200, x name, m at level 200, k at level 200) : effort_scope.

(** The same for a computation that may find nothing. *)
Definition go_some {A B : Type} (m : effort (option A))
    (k : A -> effort (option B)) : effort (option B) :=
  fun s => let (a, s) := m s in
    match a with Some a => k a s | None => (None, s) end.

Notation "'let?' x := m 'in' k" := (go_some m (fun x => k))
  (at level 200, x name, m at level 200, k at level 200) : effort_scope.

(** OCaml is strict: this keeps m from being built before it is run. *)
Notation "'lazily' m" := (fun s : meter => m s)
  (at level 200, m at level 200, only parsing) : effort_scope.
Local Open Scope effort_scope.

Definition pay (n : Z) : effort bool :=
  fun s => (n <=? work_left s, with_work s (work_left s - n)).

Definition spent : effort bool := fun s => (work_left s <=? 0, s).

Definition give_up : effort unit := fun s => (tt, with_work s (-1)).

Definition limited {A : Type} (n : Z) (m : effort A) : effort A := fun s =>
  if work_left s <=? n then m s else
  let (a, s') := m (with_work s n) in
  (a, with_work s' (work_left s - n + Z.max 0 (work_left s'))).

(** The same, and the meter records it if the steps ran out. *)
Definition allotted {A : Type} (n : Z) (m : effort A) : effort A :=
  limited n (fun s =>
    let (a, s) := m s in
    (a, Meter (work_left s) (grace s) (cut_short s || (work_left s <=? 0))
          (cited s) (obstacle s) (notes s))).

(** A try after a failure gets the grace that is left, times [boost], and uses
    it up only if it is in vain. *)
Definition second_try {A : Type} (boost : Z) (in_vain : A -> bool)
    (m : effort A) : effort A := fun s =>
  let (a, s') := allotted (boost * grace s) m s in
  (a, if in_vain a
      then with_grace s' (Z.max 0 (grace s - (work_left s - work_left s')))
      else s').

(** Whatever m does, a fraction of the grace is left for what comes after. *)
Definition sparing {A : Type} (kept : Z -> Z) (m : effort A) : effort A :=
  fun s =>
  let (a, s') := m s in
  (a, with_grace s' (Z.max (grace s') (kept (grace s)))).

Definition cite (x : name) : effort unit := fun s =>
  (tt, if String.eqb x EmptyString || existsb (String.eqb x) (cited s) then s
       else with_cited s (x :: cited s)).

Definition stuck_at {A : Type} (at_ : place) (what : name)
    : effort (option A) := fun s =>
  (None, Meter (work_left s) (grace s) (cut_short s) (cited s)
           (Some (at_, what)) (notes s)).

Definition or_stuck {A : Type} (o : option A) (at_ : place) (what : name)
    : effort (option A) :=
  match o with Some _ => give o | None => stuck_at at_ what end.

Definition got {A : Type} (a : A) : effort (option A) := give (Some a).

Definition confirmed (test : effort bool) : effort (option unit) := lazily
  let! ok := test in give (if ok then Some tt else None).

(** * Lessons *)

(** The stamp of the facts, with or without one more. *)
Definition stamp_plus (times : Z) (t : term) (facts : list term) : effort Z :=
  fun s => let names := file_names (notes s) in
  (stamp_of names facts + times * print_of names t, s).

Definition looked_up_lesson (key : Z) (t : term) : effort (option lesson) :=
  fun s => (read_up (lessons (notes s)) key key t, s).

Definition with_notes (s : meter) (n : notebook) : meter :=
  Meter (work_left s) (grace s) (cut_short s) (cited s) (obstacle s) n.

Definition enrol_names (t : term) : effort unit := fun s =>
  (tt, with_notes s (with_names_of (notes s) t)).

(** Lighter work is quicker to do again than to keep. *)
Definition lightest_lesson : Z := 4.

(** m, whose result is kept as a lesson unless it ran out of steps. *)
Definition studied {A : Type} (key : Z) (t : term) (lesson_of : A -> lesson)
    (m : effort A) : effort A := fun s =>
  let (a, s') := m s in
  (a, if (work_left s' <=? 0) || (work_left s - work_left s' <? lightest_lesson)
      then s' else with_notes s' (with_lesson (notes s') key t (lesson_of a))).

(** * Lists *)

Section Lists.
Context {A B : Type}.

Section Map.
Variable f : A -> effort B.

Fixpoint map_effort (l : list A) : effort (list B) := lazily
  match l with
  | [] => give []
  | a :: l => let! b := f a in let! bs := map_effort l in give (b :: bs)
  end.

End Map.

Section Some.
Variable f : A -> effort (option B).

Fixpoint map_some (l : list A) : effort (option (list B)) := lazily
  match l with
  | [] => give (Some [])
  | a :: l => let? b := f a in let? bs := map_some l in give (Some (b :: bs))
  end.

End Some.

Section Fold.
Variable f : B -> A -> effort B.

Fixpoint fold_effort (l : list A) (acc : B) : effort B := lazily
  match l with
  | [] => give acc
  | a :: l => let! acc := f acc a in fold_effort l acc
  end.

End Fold.

Section All.
Variable f : A -> effort bool.

Fixpoint all_effort (l : list A) : effort bool := lazily
  match l with
  | [] => give true
  | a :: l => let! ok := f a in if ok then all_effort l else give false
  end.

End All.

Section First.
Variable f : A -> effort (option B).

Fixpoint first_of (l : list A) : effort (option B) := fun s =>
  match l with
  | [] => (None, s)
  | a :: l =>
      match f a s with
      | (None, s') => first_of l (with_cited s' (cited s))
      | found => found
      end
  end.

End First.
End Lists.
