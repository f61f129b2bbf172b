(** The search's moves on a loop that the other plays do not have: it becomes
    one draw, or their draw of a tuple becomes a loop.

<<
          goes_with a b == the two plays can take their next step together
         collapsing ... == put a loop in closed form
   collapsing_alone ... == the same, if it has no partner to keep step with
          expanding ... == draw a tuple in step with another play's loop
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Effort Flowcharts Rules Simplifier.
From Residua Require Import Hints Plays Collapsing Goals Inspection Findings.
From Residua Require Import ClosedForms.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** The list of a member of the tuples l, and their length. *)
Definition as_tuples (l : term) : option (term * term) :=
  match l with
  | Op TTuples [source; count] => Some (source, count)
  | Op TStrings [count] => Some (op2 TRange no (Num 2), count)
  | _ => None
  end.

Fixpoint loops_before_asking (c : flowchart) : bool :=
  match c with
  | Box (Query _ _) _ _ => false
  | Box (Repeat _) _ body => negb (existsb (asks_in_rounds 0) body)
  | Box _ _ children => existsb loops_before_asking children
  end.

Definition draws_tuple (e : play) : bool :=
  match play_kind e, as_tuples (hd no (shown e)) with
  | Pick _, Some _ => true
  | _, _ => false
  end.

Definition is_none (found : option play) : bool :=
  match found with None => true | Some _ => false end.

Section Solos.
Variables (th : theory) (rules : list draw_rule) (solve : solver).
Variables (t : trail) (g : goal).

Local Notation facts := (goal_facts g).
Local Notation go_by := (by_step th rules (solve t) g).

Definition goes_with (a b : play) : effort bool := lazily
  match play_kind a, play_kind b with
  | Query x tagged, Query y tagged' =>
      if String.eqb x y && Bool.eqb tagged tagged'
      then all_equal th facts (shown a) (shown b) else give false
  | Repeat _, Repeat _ => equal th facts (hd no (shown a)) (hd no (shown b))
  | Jump l, Jump m => give (Nat.eqb l m)
  | _, _ => give false
  end.

(** A wrong guess would be made at every goal, so it uses up the grace. *)
Definition collapsing (je : nat * play) : move := lazily
  let? form := give (closed_form_of (snd je)) in
  let? _ := second_try 1 is_none
              (collapsed th facts form (snd je)) in
  go_by (Collapse (fst je) form).

Definition may_keep_step (e other : play) : effort bool :=
  match play_kind other with
  | Repeat _ =>
      if asks_in_rounds 0 (body_of other) then give false else goes_with e other
  | Query _ _ => give false
  | _ => give (existsb loops_before_asking (next_boxes other))
  end.

(** The Facts apply to the generator of BBS only in closed form. *)
Definition collapsing_alone (je : nat * play) : move := lazily
  let? form := give (closed_form_of (snd je)) in
  let! together := all_effort (fun we => may_keep_step (snd je) (snd we))
                     (goal_plays g) in
  if together && negb (existsb (has_head TBbs)
                         (flat_map parts_of (state_terms form)))
  then no_move else collapsing je.

(** [at_once] draws the tuple as it is, which is tried first if the other loop
    has a closed form. *)
Definition expanding (at_once : move) (je : nat * play) : move := lazily
  let (j, e) := je in
  let? found := give (as_tuples (hd no (shown e))) in
  let (source, count) := found : term * term in
  match find (fun other => is_loop (play_kind other) &&
                           same_term (hd no (shown other)) count &&
                           negb (asks_in_rounds 0 (body_of other)))
          (map snd (goal_plays g)) with
  | Some other =>
      if existsb loops_before_asking (next_boxes e) then at_once else
      let in_step := go_by (Expand j source count) in
      best_of (if closed_form_of other then [at_once; in_step]
               else [in_step; at_once])
  | None => at_once
  end.

End Solos.
