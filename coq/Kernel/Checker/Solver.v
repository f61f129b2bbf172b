(** The best attackers of some games, for two aims at once.

    An aim gives each game a coefficient. What is left to gain after a history
    depends only on the belief that it leaves, and scales with it, so each
    belief is solved once.

<<
         contest == a game: where it is used, and its stage
            plan == the chances that some moves get, and those moves
          choice == the same for an answer and the node that follows it
          memory == the beliefs solved, and the nodes that their choices name
   assess solve ... == the best plans, from the exits of the games
  choose solve ... == the best choices at a belief
   best_attacks ... == for each aim, a best attacker as its chances and graph
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Comparison Fraction Tally.
From Residua Require Import SearchTrees Recursion Operators Core Frames Stages.
From Residua Require Import Indexes Fingerprints Graphs Beliefs Foresight.
From Residua Require Import Gauge.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Record contest : Type := Contest { contest_place : place; contest_stage :
  stage }.

Definition result_in (e : slots) : value :=
  if e is Slot v _ then v else VList [::].

Definition plan : Type := chances * seq (call * (value * Z)).
Definition choice : Type := chances * (value * Z).

Record memory : Type := Memory {
  solved : search_tree (Z * belief) (choice * choice);
  remembered : Z;
  built : builder }.

(** The calls that came before, the place of this one, and the belief. *)
Definition problem : Type := (trail * place * belief) * memory.
Definition solver : Type := problem -> job (choice * choice * memory).

Definition steps_per_call : Z := 8.

Section Solver.
Variables (games : seq contest) (aims : chances * chances).

Definition contest_at (i : nat) : contest :=
  nth (Contest 0
         (Stage [::] (fun=> nowhere) (fun _ _ _ => nowhere) (fun=> Heeded)))
           games i.

Definition winning_weight (at_ : place) (ended : bag) : job fraction :=
  fold_job (fun e total => direct
    match read_truth (result_in e.1) with
    | Some true => yield (add_fractions e.2 total)
    | Some false => yield total
    | None => raise at_ NotBit [:: result_in e.1]
    end) ended nothing.

Definition call_of (p : pause) : job call := direct
  let s := pause_site p in
  let n := menu_size s (shown p) in
  do _ <- within (site_place s) Size n;
  do _ <- spend (site_place s) (steps_per_call + n);
  yield ((site_name s, shown p), menu s (shown p)).

(** All the menus must be affordable before the first is built. *)
Definition afford_calls (waiting : seq pause) : job unit := direct
  if waiting is [:: p, _ & _] then
    afford (site_place (pause_site p))
      (foldl (fun n p => n + menu_size (pause_site p) (shown p)) 0 waiting)
  else yield tt.

(** The games that have ended in a win, and the calls that the others make. *)
Definition outlook : Type := chances * seq (call * (place * part)).

Definition observe (i : nat) (x : exits) (o : outlook) : job outlook := direct
  do won <- winning_weight (contest_place (contest_at i)) (going (caught x));
  do _ <- afford_calls (pauses x);
  do calls <- fold_job (fun p calls => direct
    do c <- call_of p;
    yield ((c, (site_place (pause_site p), (i, (pause_point p, paused p))))
           :: calls)) (pauses x) o.2;
  yield (add_chances (only_in i won) o.1, calls).

Definition extend (c : call) (factor : fraction) (best : choice) (p : plan) :
    plan :=
  (add_chances (map (multiply_fractions factor) best.1) p.1,
   (c, best.2) :: p.2).

Definition in_order (found : seq (place * part)) : seq part :=
  map_members (fun g => (g.1.1, (g.1.2, g.2)))
    (tally_all (compare_pairs Nat.compare compare_points) catrev
       (map_members (fun f : place * part => ((f.2.1, f.2.2.1), f.2.2.2))
          found)).

Definition assess (solve : solver) (past : trail) (o : outlook) (m : memory) :
    job (plan * plan * memory) := direct
  let first := if o.2 is c :: _ then c.2.1 else 0 in
  let calls := group_by compare_calls o.2 in
  watched first (count_members calls)
    (fold_ahead first (next_call past first) (fun r => remembered r.2)
    (fun (g : call * seq (place * part)) (done : plan * plan * memory) => direct
    let at_ := if g.2 is f :: _ then f.1 else 0 in
    let scaled := normalise (in_order g.2) in
    do _ <- within at_ Depth (Z.succ (level past));
    do best <- solve ((next_call past at_, at_, (scaled.2, g.1.2)), done.2);
    yield (extend g.1 scaled.1 best.1.1 done.1.1,
           extend g.1 scaled.1 best.1.2 done.1.2, best.2))
    calls ((o.1, [::]), (o.1, [::]), m)).

Definition try_answer (solve : solver) (past : trail) (parts : seq part)
    (a : value) (m : memory) : job (plan * plan * memory) := direct
  do o <- fold_job (fun (p : part) o => direct
    do x <- resume (contest_stage (contest_at p.1)) p.2.1 a p.2.2;
    observe p.1 x o) parts ([::], [::]);
  assess solve past o m.

Definition use_in (p : part) : answer_use :=
  use_at (contest_stage (contest_at p.1)) p.2.1.

Definition guessed_in (p : part) (e : slots) : option value :=
  if use_in p is Guess n then if from_slot n e is Slot k _ then Some k else None
  else None.

Definition is_last_guess (parts : seq part) : bool :=
  all (fun p : part => all (fun e => guessed_in p e.1) p.2.2) parts.

(** For each value that may be guessed, the chances that it is right. *)
Definition guess_chances (parts : seq part) : seq (value * chances) :=
  tally_all compare_values add_chances
    (foldr (fun p : part => catrev (map_members (fun e =>
       (if guessed_in p e.1 is Some k then k else VList [::], only_in p.1 e.2))
       p.2.2)) [::] parts).

Definition trying (solve : solver) (past : trail) (parts : seq part) :
    value -> memory -> job (plan * plan * memory) :=
  if is_last_guess parts then
    let find := Indexes.index (guess_chances parts) in
    fun a m => let p := (if find a is Some c then c else [::], [::]) in
               yield (p, p, m)
  else try_answer solve past parts.

(** The first answer to try, and the others. *)
Definition shortlist (b : belief) : value * seq value :=
  if all (fun p => if use_in p is Ignored then true else false) b.1
  then ((candidates b.2).1, [::]) else candidates b.2.

Definition belief_print (b : belief) : Z :=
  foldl (fun h (p : part) =>
    foldl (fun h e => mix (slots_print h e.1) (numerator e.2 + below e.2))
      h p.2.2)
    1 b.1.

Definition compare_filed : Z * belief -> Z * belief -> comparison :=
  compare_pairs Z.compare compare_beliefs.

(** The best answer so far: its score, itself and its plan. *)
Definition leader : Type := fraction * (value * plan).

Definition entrant (aim : chances) (a : value) (p : plan) : leader :=
  (score aim p.1, (a, p)).

Definition better (new old : leader) : leader :=
  if at_most new.1 old.1 then old else new.

Definition commit (l : leader) (b : builder) : choice * builder :=
  let added := add_node (name_moves l.2.2.2) b in
  ((map reduce l.2.2.1, (l.2.1, added.1)), added.2).

Definition choose (solve : solver) : solver := fun '(past, at_, b, m) => direct
  let size := states_in b.1 in
  do _ <- spend at_ size;
  let key := (belief_print b, b) in
  if search compare_filed key (solved m) is Some best then yield (best, m)
  else
    let answers := shortlist b in
    let n := Z.succ (count_members answers.2) in
    do _ <- spend at_
      (n * (steps_per_call + if is_last_guess b.1 then 0 else size));
    let try := trying solve past b.1 in
    watched at_ n (
    do first <- counted at_ (try answers.1 m);
    do best <- fold_ahead at_ past (fun r => remembered r.2)
      (fun a (best : leader * leader * memory) => direct
      do next <- try a best.2;
      yield (better (entrant aims.1 a next.1.1) best.1.1,
             better (entrant aims.2 a next.1.2) best.1.2, next.2))
      answers.2 (entrant aims.1 answers.1 first.1.1,
                 entrant aims.2 answers.1 first.1.2, first.2);
    let one := commit best.1.1 (built best.2) in
    let other := commit best.1.2 one.2 in
    let total := remembered best.2 + size in
    do _ <- within at_ States total;
    yield (one.1, other.1,
           Memory (insert compare_filed key (one.1, other.1) (solved best.2))
             total other.2)).

Definition attack : Type := chances * graph.

Fixpoint observe_all (i : nat) (openings : seq exits) (o : outlook) :
    job outlook :=
  if openings is x :: openings
  then do o <- observe i x o; observe_all (S i) openings o else yield o.

Definition best_attacks (openings : seq exits) : job (attack * attack) :=
  do o <- observe_all O openings ([::], [::]);
  do best <- assess (recursively choose) no_trail o
               (Memory Leaf 0 empty_builder);
  let finish (p : plan) := (p.1, trim (built best.2) (name_moves p.2)) in
  yield (finish best.1.1, finish best.1.2).

End Solver.
