(** A game as the list of its endings. Each is a value: the calls and answers of
    a path, and then its weight and its result.

<<
             event == a call to an attacker, with its answer
           history == the events of a path, the latest first
   asked file call == the query that a call stands for
      ending h v w == the ending of that history, result and weight
  sort_endings ... w l == the endings l, times w, as the exits of a stage
  endings_stage file at_ == the stage that resumes those exits
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Budget TailLists Comparison Fraction.
From Residua Require Import Tally Core Lowering Frames Stages.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition history : Type := seq value.

(** * Events *)

(** A value cannot hold a name, so attackers go by number. *)
Definition attacker_at (file : loaded) (number : Z) : name :=
  if skip number (attackers_of file) is a :: _ then a.1 else EmptyString.

Definition answers_of (file : loaded) (x : name) : seq value :=
  if lookup x (callables_of file) is Some (AnAttacker l) then l else [::].

Definition asked (file : loaded) (call : value) : query :=
  if call is VList (VInt number :: args) then (attacker_at file number, args)
  else (EmptyString, [::]).

Definition event (call answer : value) : value := VList [:: call; answer].
Definition call_in (e : value) : value := argument_at 0 (members e).
Definition answer_in (e : value) : value := argument_at 1 (members e).

(** * Endings *)

Definition ending (h : history) (v : value) (w : fraction) : value :=
  foldl (fun later e => VList [:: e; later])
    (VList [:: VInt (numerator w); VInt (below w); v]) h.

Definition first_event (x : value) : option (value * value) :=
  if x is VList [:: e; later] then Some (e, later) else None.

Definition last_state (x : value) : slots * fraction :=
  if x is VList [:: VInt n; VInt d; v]
  then (Slot v NoSlots, ratio (Z.max 1 n) (Z.max 1 d)) else (NoSlots, whole 1).

Definition after_answer (a x : value) : option value :=
  if first_event x is Some (e, later)
  then if same_value a (answer_in e) then Some later else None else None.

Section Stage.
Variables (file : loaded) (at_ : place).

Definition if_over (w : fraction) (x : value) : option (slots * fraction) :=
  if first_event x then None
  else let e := last_state x in Some (e.1, multiply_fractions w e.2).

Definition if_waiting (x : value) : option (value * value) :=
  if first_event x is Some (e, _) then Some (call_in e, x) else None.

(** One state holds all the endings that wait at a call. *)
Definition pause_of (w : fraction) (waiting : value * seq value) : pause :=
  let q := asked file waiting.1 in
  let answers := answers_of file q.1 in
  let n := count_members answers in
  Pause Here (Site at_ q.1 (fun=> n) (fun=> answers)) q.2
    [:: (Slot (VList waiting.2) NoSlots, w)].

Definition sort_endings (w : fraction) (l : seq value) : exits :=
  Exits (keep_some (if_over w) l) [::]
    (map_members (pause_of w)
       (group_by compare_values (keep_some if_waiting l))).

Definition endings_per_step : Z := 64.

Definition endings_stage : stage :=
  Stage [::] (fun=> nowhere)
    (fun _ a states => fold_job (fun e done => direct
       let waiting := arguments_in e.1 in
       do _ <- spend at_ (count_members waiting / endings_per_step);
       yield (add_exits (sort_endings e.2 (keep_some (after_answer a) waiting))
                done)) states no_exits)
    (fun=> Heeded).

End Stage.
