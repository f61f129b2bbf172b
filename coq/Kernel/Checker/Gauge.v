(** Notes on how far the work has come, for a display of progress.

    A note has the type [unit], so whatever takes the notes in the extracted
    kernel cannot change a result. Each job here unfolds to the plain one.

<<
      watched at_ n m == m, which is a pass over n members at that place
       counted at_ m == m, which is one member of that pass
     rewatched at_ m == m, which takes the place of all that is left of it
  watched_fold at_ n f == [fold_job f], as such a pass
>> *)

From Coq Require Import ZArith.
From Residua Require Import Syntax Budget.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition note_pass (at_ : place) (members : Z) : unit := tt.
Definition note_member (at_ : place) : unit := tt.
Definition note_end (completed : bool) : unit := tt.

(** The extracted code evaluates both arguments. *)
Definition noting {A : Type} (note : unit) (a : A) : A := a.

Definition is_done {A : Type} (r : result A) : bool :=
  match r with Done _ _ => true | Stopped _ => false end.

Definition watched {A : Type} (at_ : place) (n : Z) (m : job A) : job A :=
  fun b =>
  let r := m (noting (note_pass at_ n) b) in noting (note_end (is_done r)) r.

Definition counted {A : Type} (at_ : place) (m : job A) : job A :=
  fun b => m (noting (note_member at_) b).

Arguments noting {A} note a /.
Arguments counted {A} at_ m _ /.

Definition rewatched {A : Type} (at_ : place) (m : job A) : job A :=
  fun b => m (noting (note_pass at_ (noting (note_end false) 1)) b).

Definition watched_fold {A B : Type} (at_ : place) (n : Z)
    (f : A -> B -> job B) (l : list A) (acc : B) : job B :=
  watched at_ n (fold_job (fun a acc => counted at_ (f a acc)) l acc).
