(** What the search for a derivation finds, and how its moves combine.

<<
          finding == a derivation, the goal where the search stopped, or a
                     better guess for a loop around it
          trail == what the search knows on its way to a goal
            move == a way to go on from a goal; None where it does not apply
    by_step ... s == the move that takes the step s and solves what it leaves
      best_of moves == the first that does not stop; else the first that applies
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Rules Simplifier Plays Goals.
From Residua Require Import Guesses.
Import ListNotations.
Local Open Scope effort_scope.

(** [doubts] are premises that a rule lacked on the way to the goal. *)
Inductive finding : Type :=
  | Derived (d : derivation)
  | Stuck (g : goal) (doubts : list term)
  | Revised (depth : nat) (f : frame).

(** [Unary] only follows one game. [UntilBad] gives up the comparison once a
    flag is set, and [Paying] pays for the chance of collisions and guesses.
    [Deferring] keeps a draw from before a loop pending until a round needs it,
    and from then on goes by another invariant. [Hiding] pays too, and keeps a
    secret unseen though it is a key of a table. *)
Inductive manner : Type :=
  Unary | Exact | UntilBad | Paying | Deferring | Hiding.

(** [backwards] matches the draws in what a play shows from the last on. *)
Record approach : Type := Approach { way_of : manner; backwards : bool }.

(** [masks] counts the changes of variable since a value became known. This
    round of the innermost loop starts from its guess number [supposed], and
    [decisions] are the cases taken since, the latest first. *)
Record trail : Type := Trail {
  approach_of : approach;
  frames : list frame;
  masks : nat;
  supposed : nat;
  decisions : list term;
  trail_doubts : list term }.

Definition solver : Type := trail -> goal -> effort finding.
Definition move : Type := effort (option finding).

Definition how (t : trail) : manner := way_of (approach_of t).

Definition is_paying (t : trail) : bool :=
  match how t with Paying | Hiding => true | _ => false end.

Definition is_hiding (t : trail) : bool :=
  match how t with Hiding => true | _ => false end.

Definition is_deferring (t : trail) : bool :=
  match how t with Deferring => true | _ => false end.

Definition in_manner (t : trail) (m : manner) : trail :=
  Trail (Approach m (backwards (approach_of t))) (frames t) 0 (supposed t)
    (decisions t) (trail_doubts t).

Definition with_masks (t : trail) (n : nat) : trail :=
  Trail (approach_of t) (frames t) n (supposed t) (decisions t)
    (trail_doubts t).

Definition with_decision (t : trail) (c : term) : trail :=
  Trail (approach_of t) (frames t) (masks t) (supposed t) (c :: decisions t)
    (trail_doubts t).

Definition with_doubts (t : trail) (doubts : list term) : trail :=
  Trail (approach_of t) (frames t) 0 (supposed t) (decisions t)
    (doubts ++ trail_doubts t).

Definition in_loop (t : trail) (f : frame) (which : nat) : trail :=
  Trail (approach_of t) (f :: frames t) 0 which [] (trail_doubts t).

Definition stopped (t : trail) (g : goal) : finding := Stuck g (trail_doubts t).

Definition hypotheses_of (t : trail) : hypotheses :=
  map (fun f => map (invariant_of f) (guesses f)) (frames t).

Definition no_move : move := give None.

Definition first_move : list move -> move := first_of (fun m : move => m).

Definition is_stuck (found : option finding) : bool :=
  match found with None | Some (Stuck _ _) => true | _ => false end.

Fixpoint best_of (moves : list move) : move := lazily
  match moves with
  | [] => no_move
  | m :: moves =>
      let! first := m in
      match first with
      | None => best_of moves
      | Some (Stuck _ _) =>
          let! other := second_try 1 is_stuck (best_of moves) in
          give (if is_stuck other then first else other)
      | _ => give first
      end
  end.

(** A guess that is too strong may fail in one part before another part has
    weakened it. *)
Definition first_revision (parts : list (effort finding)) : move :=
  second_try 1 is_stuck (first_of (fun part => lazily
    let! found := part in
    give match found with Revised _ _ => Some found | _ => None end) parts).

Fixpoint all_solved (thorough : bool) (s : step) (done : list derivation)
    (parts : list (effort finding)) : effort finding := lazily
  match parts with
  | [] => give (Derived (Derive s (rev done)))
  | part :: parts =>
      let! found := part in
      match found with
      | Derived d => all_solved thorough s (d :: done) parts
      | Stuck _ _ =>
          let! other := if thorough then first_revision parts else no_move in
          give match other with Some other => other | None => found end
      | Revised _ _ => give found
      end
  end.

Section Moves.
Variables (th : theory) (rules : list draw_rule).

(** The i-th goal that s leaves goes to [solve i]. *)
Definition by_parts (thorough : bool) (solve : nat -> goal -> effort finding)
    (g : goal) (s : step) : move := lazily
  let? goals := premises_of th rules [] g s in
  let! found := all_solved thorough s []
    (map (fun ig => lazily solve (fst ig) (snd ig))
       (combine (seq 0 (length goals)) goals)) in
  got found.

Definition by_step_each : (nat -> goal -> effort finding) -> goal -> step ->
    move :=
  by_parts false.

Definition by_step (solve : goal -> effort finding) : goal -> step -> move :=
  by_step_each (fun _ => solve).

Definition or_stopped (t : trail) (g : goal) (m : move) : effort finding :=
  lazily
  let! found := m in
  give match found with Some f => f | None => stopped t g end.

End Moves.
