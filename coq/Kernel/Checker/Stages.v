(** Code that runs on a whole bag of states at once, and can pause to ask.

<<
    point == where in a stage a state waits for an answer
    pause == the states that wait at one point, having shown the same arguments
    exits == the states that end a stage, those that leave it, and its pauses
    stage == how to start on a bag of the layout [before], and how to resume
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Comparison Fraction Tally.
From Residua Require Import Recursion Expressions Core Frames Heaps Closures.
From Residua Require Import Gauge.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Inductive point : Type :=
  | Here
  | First (p : point)
  | Second (p : point)
  | Round (remaining : seq value) (p : point).

Fixpoint compare_points (p q : point) : comparison :=
  match p, q with
  | Here, Here => Eq
  | First p, First q | Second p, Second q => compare_points p q
  | Round l p, Round r q =>
      match compare_points p q with
      | Eq => compare_lists compare_values l r
      | other => other
      end
  | Here, _ | First _, (Second _ | Round _ _) | Second _, Round _ _ => Lt
  | _, _ => Gt
  end.

Record pause : Type := Pause {
  pause_point : point; pause_site : site; shown : seq value; paused : bag }.

Record exits : Type := Exits { going : bag; gone : bag; pauses : seq pause }.

(** What becomes of an answer: it is not read, or the game ends by telling
    whether it equals a slot. *)
Inductive answer_use : Type := Heeded | Ignored | Guess (slot : nat).

Record stage : Type := Stage {
  before : layout;
  start : bag -> job exits;
  resume : point -> value -> bag -> job exits;
  use_at : point -> answer_use }.

Definition no_exits : exits := Exits [::] [::] [::].

Definition add_exits (x y : exits) : exits :=
  Exits (catrev (going x) (going y)) (catrev (gone x) (gone y))
    (catrev (pauses x) (pauses y)).

Definition inside (wrap : point -> point) (x : exits) : exits :=
  Exits (going x) (gone x)
    (map_members (fun p => Pause (wrap (pause_point p)) (pause_site p) (shown p)
                             (paused p)) (pauses x)).

Definition stopped (x : exits) : exits := Exits [::] (gone x) (pauses x).

Definition map_bag (f : slots -> slots) (states : bag) : bag :=
  map_members (fun e => (f e.1, e.2)) states.

(** No stage is resumed at a point that it does not have. *)
Definition lost : fault := Fault 0 TooDeep [::].

Definition nowhere : job exits := fun _ => Stopped (Faulted lost).

Definition enter_stage (s : stage) (states : bag) : job exits := direct
  if states is [::] then yield no_exits else start s states.

(** * Sequences, tests and blocks *)

Definition either_use (a b : stage) (p : point) : answer_use :=
  match p with First p => use_at a p | Second p => use_at b p | _ => Heeded end.

Definition go_on (next : stage) (x : exits) : job exits := direct
  do y <- enter_stage next (going x);
  yield (add_exits (stopped (inside First x)) (inside Second y)).

Definition then_stage (a b : stage) : stage :=
  Stage (before a)
    (fun states => direct do x <- start a states; go_on b x)
    (fun p v states => direct
       match p with
       | First p => do x <- resume a p v states; go_on b x
       | Second p => do y <- resume b p v states; yield (inside Second y)
       | _ => nowhere
       end) (either_use a b).

Definition branch_stage (s : scope) (at_ : place) (t : term) (yes no : stage) :
    stage :=
  let l := union (reads t) (union (before yes) (before no)) in
  let test := compile s l t in
  let to_yes := projector l (before yes) in
  let to_no := projector l (before no) in
  Stage l
    (fun states => direct
       do sides <- fold_job (fun e (sides : bag * bag) => direct
         do _ <- spend at_ 1;
         do v <- test e.1;
         do t <- need_truth at_ v;
         yield (if t then ((to_yes e.1, e.2) :: sides.1, sides.2)
                else (sides.1, (to_no e.1, e.2) :: sides.2)))
         states ([::], [::]);
       do x <- enter_stage yes sides.1;
       do y <- enter_stage no sides.2;
       yield (add_exits (inside First x) (inside Second y)))
    (fun p v states => direct
       match p with
       | First p => do x <- resume yes p v states; yield (inside First x)
       | Second p => do y <- resume no p v states; yield (inside Second y)
       | _ => nowhere
       end) (either_use yes no).

Definition caught (x : exits) : exits :=
  Exits (catrev (gone x) (going x)) [::] (pauses x).

Definition block_stage (body : stage) : stage :=
  Stage (before body)
    (fun states => direct do x <- start body states; yield (caught x))
    (fun p v states => direct do x <- resume body p v states; yield (caught x))
    (use_at body).

(** * Calls to an attacker *)

Definition arguments_in (e : slots) : seq value :=
  if e is Slot v _ then members v else [::].

(** States that show the same come together, since merging sorts them. *)
Definition add_waiting (s : site) (found : seq pause) (e : slots * fraction) :
    seq pause :=
  let args := arguments_in e.1 in
  let rest := (later_slots e.1, e.2) in
  if found is p :: others then
    if is_eq (compare_lists compare_values args (shown p))
    then Pause Here s args (rest :: paused p) :: others
    else Pause Here s args [:: rest] :: found
  else [:: Pause Here s args [:: rest]].

Definition ask_stage (s : site) (after : layout) : stage :=
  let kept := unbound exchange after in
  let onward := projector (Result :: kept) after in
  Stage (Arguments :: kept)
    (fun states => direct
       yield (Exits [::] [::] (foldl (add_waiting s) [::] states)))
    (fun _ v states => direct
       yield (Exits (map_bag (fun e => onward (Slot v e)) states) [::] [::]))
    (fun=> if listed after Result then Heeded else Ignored).

(** * Loops *)

(** Before a round, told how many states began the last one and this one, it may
    run the loop and all the rest of the block. *)
Definition escape : Type := Z -> Z -> seq value -> bag -> job (option bag).

Definition no_escape (_ _ : slots -> slots) : escape :=
  fun _ _ _ _ => direct yield None.

Section Loops.
Variables (at_ : place) (b : binder) (body : stage) (way_out : escape).
Variables (to_body to_after : slots -> slots).

Definition bind_all (v : value) (states : bag) : job bag :=
  map_job (fun e => direct
    do _ <- spend at_ 1; do inner <- push b v e.1; yield (to_body inner, e.2))
    states.

Fixpoint rounds (earlier : Z) (remaining : seq value) (states : bag)
    (done : exits) : job exits := direct
  match states, remaining with
  | [::], _ => yield done
  | _, [::] =>
      yield (add_exits (Exits (map_bag to_after states) [::] [::]) done)
  | _, v :: later =>
      let now := count_members states in
      do escaped <- way_out earlier now remaining states;
      if escaped is Some ended
      then yield (add_exits (Exits [::] ended [::]) done)
      else
        do bound <- bind_all v states;
        do x <- counted at_ (start body bound);
        rounds now later (going x)
          (add_exits (stopped (inside (Round later) x)) done)
  end.

End Loops.

(** The states that loop over the same list do so together. *)
Definition loop_stage (s : scope) (at_ : place) (b : binder) (t : term)
    (between after : layout) (body : stage)
    (way_out : (slots -> slots) -> (slots -> slots) -> escape) : stage :=
  let l := union (reads t) between in
  let source := compile s l t in
  let to_between := projector l between in
  let to_body := projector (targets b ++ between) (before body) in
  let to_after := projector between after in
  let go_round :=
    rounds at_ b body (way_out to_body to_after) to_body to_after 0 in
  Stage l
    (fun states => direct
       do lists <- map_job (fun e => direct
         do v <- source e.1;
         do vs <- need_list at_ v;
         yield (vs, (to_between e.1, e.2))) states;
       let groups := group_by (compare_lists compare_values) lists in
       watched_fold at_ (count_members groups) (fun g done =>
         watched at_ (count_members g.1) (go_round g.1 g.2 done))
         groups no_exits)
    (fun p v states => direct
       if p is Round remaining p then
         do x <- resume body p v states;
         go_round remaining (going x) (stopped (inside (Round remaining) x))
       else nowhere)
    (fun p => if p is Round _ p then use_at body p else Heeded).

(** * Shared blocks

    The body runs once for each distinct state of the variables that it reads,
    and gives those that it may have [changed]. The others are [kept] aside. *)

Definition shared_stage (at_ : place) (changed kept after : layout)
    (body : stage) : stage :=
  let l := union (before body) kept in
  let to_body := projector l (before body) in
  let to_kept := projector l kept in
  let onward := projector (changed ++ kept) after in
  Stage l
    (fun states => direct
       let groups := group_by compare_slots
         (map_members (fun e => (to_body e.1, (to_kept e.1, e.2))) states) in
       do h <- watched_fold at_ (count_members groups)
         (fun (g : slots * bag) h => direct
         do x <- start body [:: (g.1, whole 1)];
         do merged <- hold_all at_ (going x) empty_heap;
         do results <- release at_ merged;
         do _ <- spend at_ (count_members results * count_members g.2);
         fold_job (fun caller h => direct
           fold_job (fun r h => direct
             hold at_ (onward (join_slots changed r.1 caller.1))
               (multiply_fractions caller.2 r.2) h) results h) g.2 h)
         groups empty_heap;
       do states <- release at_ h;
       yield (Exits states [::] [::]))
    (fun _ _ _ => nowhere) (fun=> Heeded).
