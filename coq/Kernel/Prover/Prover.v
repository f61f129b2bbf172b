(** The entry points of `residua prove`.

<<
          attempt == the names of the rules of a proof, or why there is none
     prove_with th rules ... == the attempt to prove an assertion by any rules
            prove == the same by the standard rules
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Effort Flowcharts Rules Simplifier.
From Residua Require Import Hints.
From Residua Require Import Theory DrawRules Reading BoundReading Outlines.
From Residua Require Import Situations Charting.
From Residua Require Import Plays Goals Inspection Moulds Fears Guesses.
From Residua Require Import Findings Search.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Inductive hindrance : Type :=
  | Unreadable
  | Unsettled (needs : list need)
  | Unmatched (g : goal) (doubts : list term).

(** [charts] are the games, in the order of the assertion. *)
Inductive attempt : Type :=
  | Proved (steps : list name)
  | Open (why : hindrance) (charts : list flowchart).

Definition wrapped (m : effort (option attempt)) : effort attempt := lazily
  let! a := m in give match a with Some a => a | None => Open Unreadable [] end.

Section Prover.
Variables (th : theory) (rules : list draw_rule) (opaque : bool).
Variables (file : outline).

Local Notation facts := (file_facts file).

(** * Sums of probabilities *)

(** A weight, the results that count, and the game. *)
Definition entrant : Type := term * aim * flowchart.

Definition goal_of (l : list entrant) (most : term) : effort goal := lazily
  let! plays := map_effort (fun x => lazily
    let '(w, a, c) := x in
    let! w := simplify th facts w in
    let! e := enter th facts a [] [] [] c in give (w, e)) l in
  let! most := simplify th facts most in
  give (Goal facts (filter (fun we => negb (same_term (fst we) no)) plays)
    most).

Definition forgetful {A : Type} (m : effort A) : effort A :=
  fun s => let (a, s') := m s in (a, with_cited s' (cited s)).

(** A search leaves half of the work for the check of what it finds. *)
Definition halved {A : Type} (m : effort A) : effort A :=
  fun s => allotted (work_left s / 2) m s.

(** A whole new way may take longer than another move. *)
Definition way_boost : Z := 8.

Definition as_one_way {A : Type} : effort A -> effort A :=
  sparing (fun grace => grace / 2).

Fixpoint steps_named (d : derivation) : effort unit := lazily
  let 'Derive s ds := d in
  let! _ := cite match s with
                 | Cases c => if has_head TEvent c then "" else "cases"
                 | OnPlay _ (Pin _ _) | Exclude _ _ _ => "guessing"
                 | Share _ _ _ (Some _) | Avoid _ _ _ => "collision bound"
                 | Collapse _ _ => "a loop in closed form"
                 | Expand _ _ _ => "a tuple member by member"
                 | Discard _ => "identical until bad"
                 | Induct _ => "lockstep with an invariant"
                 | _ => ""
                 end%string in
  fold_effort (fun _ d => steps_named d) ds tt.

(** None once it is proved that the weighted sum is at most [most]. *)
Definition hindrance_to (m : approach) (l : list entrant) (most : term)
    : effort (option hindrance) := lazily
  let! g := goal_of l most in
  let! found := forgetful (halved (search (for_search th) rules m g)) in
  match found with
  | Derived d =>
      let! ok := derives th rules d [] g in
      if ok then let! _ := steps_named d in give None else got (Unmatched g [])
  | Stuck at_ doubts => got (Unmatched at_ doubts)
  | Revised _ _ => got (Unmatched g [])
  end.

Definition is_hindered (why : option hindrance) : bool :=
  match why with Some _ => true | None => false end.

Fixpoint hindrance_to_any_other (ways : list (effort (option hindrance)))
    : effort (option hindrance) := lazily
  match ways with
  | [] => got Unreadable
  | way :: ways =>
      let? _ := as_one_way (second_try way_boost is_hindered way) in
      hindrance_to_any_other ways
  end.

(** None if some way succeeds, and else what hindered the first. *)
Definition hindrance_to_any (ways : list (effort (option hindrance)))
    : effort (option hindrance) := lazily
  match ways with
  | [] => got Unreadable
  | way :: ways =>
      let? why := as_one_way way in
      let? _ := hindrance_to_any_other ways in got why
  end.

Definition hindrance_to_all
    : list (effort (option hindrance)) -> effort (option hindrance) :=
  fun parts =>
    fold_effort
      (fun why part => match why with Some _ => give why | None => part end)
      parts None.

Definition never_faults (a : aim) (c : flowchart) : effort (option hindrance) :=
  forgetful (hindrance_to (Approach Unary false) [(yes, a, c)] no).

Definition hiding_for (charts : list flowchart) : list manner :=
  if existsb (fun c => has_secret_key 0 [] c || has_fears 0 c) charts
  then [Hiding] else [].

(** * Claims *)

Definition settled {A : Type} (m : reading A) (charts : list flowchart)
    (k : A -> effort (option hindrance)) : effort (option attempt) := lazily
  let? r := m in
  let! why := match snd r with [] => k (fst r) | needs =>
    got (Unsettled needs) end in
  fun s => (Some match why with None => Proved (rev (cited s)) | Some why =>
    Open why charts end, s).

(** Without faults, a bound on G - H for every event bounds H - G too. *)
Definition close (c : claim) (one other : flowchart)
    : effort (option attempt) :=
  settled (read_bound th opaque (file_constants file) facts (claim_bound c))
    [one; other]
    (fun b =>
       let (most, d) := b in
       let a := if has_box is_query [one; other] then Unfit else Nothing in
       let way (m : approach) (first second : flowchart) :=
         hindrance_to m [(d, InEvent, first); (opposite d, InEvent, second)]
           most in
       hindrance_to_all [
         hindrance_to_any
           (flat_map (fun m => [way (Approach m false) one other;
                               way (Approach m true) other one])
              (if same_term most no then [Exact]
               else hiding_for [one; other] ++ [Paying; Exact]));
         never_faults a one; never_faults a other]).

(** The sum of the terms is at most 0. Those from position [from] on that are
    subtracted count the runs that lose, and not those that win. *)
Definition at_most_zero (m : manner) (from : nat)
    (l : list (term * option flowchart)) : effort (option hindrance) := lazily
  let parts := map (fun x =>
    let '(i, (w, game)) := x in
    match game with
    | None => ([], w)
    | Some c =>
        if Nat.leb from i && (sign_of w <? 0)
        then ([(opposite w, Losing, c)], w) else ([(w, Winning, c)], no)
    end) (numbered l) in
  hindrance_to (Approach m false) (flat_map fst parts)
    (opposite (fold_right (op2 TAdd) no (map snd parts))).

(** The same by any way; the first [split] terms are the left side. Two
    games against a third are most often identical until bad. *)
Definition balance (split : nat) (l : list (term * option flowchart))
    : effort (option hindrance) :=
  let games (l : list (term * option flowchart)) :=
    flat_map (fun x => options (snd x)) l in
  let paying := map (fun m => at_most_zero m (length l) l)
                  (hiding_for (games l) ++ [Paying]) in
  let until_bad := [at_most_zero UntilBad split l] in
  hindrance_to_any (
    (if Nat.eqb (length (games (firstn split l))) 2 &&
        Nat.eqb (length (games l)) 3
     then until_bad ++ paying else paying ++ until_bad) ++
    [at_most_zero Paying 0 l; at_most_zero UntilBad 0 l;
     at_most_zero Exact (length l) l; at_most_zero Exact 0 l]).

Definition signed (flip : bool)
    : list (term * option flowchart) -> list (term * option flowchart) :=
  map (fun x => (if flip then opposite (fst x) else fst x, snd x)).

(** For each sum that must be at most 0, which sides it subtracts. *)
Definition flips (o : ordering) : list (bool * bool) :=
  match o with
  | NoMore => [(false, true)]
  | NoLess => [(true, false)]
  | Exactly => [(false, true); (true, false)]
  | AbsNoMore => [(false, true); (true, true)]
  end.

Definition compare (c : inequality) (charts : list (option flowchart))
    : effort (option attempt) :=
  let games := flat_map options charts in
  let summands := left_sum c ++ right_sum c in
  settled (read_sum th opaque (file_constants file) facts summands) games
    (fun sum =>
       let split := length (left_sum c) in
       let all := combine (fst sum) charts in
       hindrance_to_all (
         map (fun flip => balance split (signed (fst flip) (firstn split all) ++
                                         signed (snd flip) (skipn split all)))
           (flips (sum_ordering c)) ++ map (never_faults Nothing) games)).

(** Paths multiply as loops are written out. Then another way does far better,
    or no better at all. *)
Definition chart_boost (tried : list (list flowchart)) : Z :=
  if existsb (fun charts => Nat.eqb (length charts) 0) tried then 2 else 8.

Definition briefly {A : Type} (boost : Z) (m : effort A) : effort A :=
  fun s => allotted (boost * grace s) m s.

Definition prove_unrolled (a : assertion) (unroll : unrolling)
    (tried : list (list flowchart))
    : effort (option attempt) := lazily
  let chart (use : game_use) :=
    briefly (chart_boost tried) (chart_of th opaque unroll file use) in
  let is_tried (charts : list flowchart) : bool :=
    existsb (pairwise same_chart charts) tried in
  match a with
  | Close c =>
      let? one := chart (claim_left c) in let? other := chart (claim_right c) in
      if is_tried [one; other] then give None else close c one other
  | Compared c =>
      let? charts := map_some (fun s => lazily
        match summand_game s with
        | Some use => let? c := chart use in got (Some c)
        | None => got None
        end) (left_sum c ++ right_sum c) in
      if is_tried (flat_map options charts) then give None else compare c charts
  end.

(** Short loops are written out at first; then none; then ifs that only assign
    become terms; then longer loops are written out too. *)
Definition unrollings : list unrolling :=
  [Unrolling 8 0 4; Unrolling 0 (-1) 4; Unrolling 8 0 0; Unrolling 64 3 12].

Definition unrolling_boost : Z := 16.

Definition is_open (a : attempt) : bool :=
  match a with Open _ _ => true | Proved _ => false end.

Fixpoint prove_by_any (a : assertion) (ways : list unrolling)
    (tried : list (list flowchart)) : effort attempt := lazily
  match ways with
  | [] => give (Open Unreadable [])
  | way :: ways => fun s =>
      let try := wrapped (prove_unrolled a way tried) in
      match as_one_way match tried with
                       | [] => allotted (work_left s * 3 / 4) try
                       | _ => second_try unrolling_boost is_open try
                       end s with
      | (Proved steps, s') => (Proved steps, s')
      | (Open why charts as first, s') =>
          let (later, s'') :=
            prove_by_any a ways (charts :: tried) (with_cited s' (cited s)) in
          match later, why with
          | Open _ _, (Unsettled _ | Unmatched _ _) => (first, s'')
          | _, _ => (later, s'')
          end
      end
  end.

End Prover.

(** * Files *)

Section Entries.
Variables (th : theory) (rules : list draw_rule).

Definition grace_share : Z := 125.

Definition with_steps {A : Type} (steps : Z) (m : effort A) : A * meter :=
  m (Meter steps (steps / grace_share) false [] None Lessons.new_notebook).

(** With [opaque], the proof is for any bodies of the primitives. Without, the
    assertion must not depend on any. *)
Definition prove_with (opaque : bool) (steps : Z) (declared : list declaration)
    (a : assertion) : attempt * meter :=
  with_steps steps (
    let! file := forgetful (outline_of th opaque declared) in
    match file with
    | Some file => prove_by_any th rules opaque file a unrollings []
    | None => give (Open Unreadable [])
    end).

End Entries.

Definition prove (opaque : bool) (steps : Z)
    : list declaration -> assertion -> attempt * meter :=
  prove_with standard_theory draw_rules opaque steps.
