(** The search's moves on draws that stay pending from round to round, though
    each round may see some of them.

<<
   looking_up ... == draw a member of a list when it is first looked at
    restoring ... == give a fresh draw the name of the one that it replaces
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Rules Simplifier Hints Plays.
From Residua Require Import Goals Inspection Moulds Guesses Findings Focus.
From Residua Require Import Coupling.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** The draw x is used for nothing but its members, now and later. *)
Definition only_indexed (e : play) (x : Z) : bool :=
  let read := flat_map terms_read (next_boxes e) in
  let needs_whole (it : nat * term) : bool :=
    match unseen_list e (snd it) with
    | Some y => (y =? x) && existsb (used_whole (of_count (fst it))) read
    | None => used_whole x (snd it)
    end in
  negb (existsb (used_whole x) (shown e) ||
        existsb needs_whole (numbered (play_env e))).

Fixpoint members_after (x : Z) (l : list Z) : list Z :=
  match l with
  | [] => []
  | y :: l => if x =? y then l else members_after x l
  end.

Section Lookups.
Variables (th : theory) (rules : list draw_rule) (solve : solver).
Variables (t : trail) (g : goal).

(** Steps on the j-th play, one after the other. *)
Definition by_play_steps (j : nat) (l : list play_step) : move := lazily
  let next := with_masks t (S (masks t)) in
  let! found := fold_right (fun s (rest : goal -> effort finding) g =>
    or_stopped next g (by_step th rules rest g (OnPlay j s)))
    (solve next) l g in
  got found.

(** The draw x, from the list of [own], becomes y and the last one pending. *)
Definition renaming (e : play) (own x y spare : Z) : list play_step :=
  map (fun found => Redraw x (fst (fst found))
                      (Writing.put Writing.L (source_or_none e own) []) y spare)
    (firstn 1 (redraws g (split_rules rules) e (Sym own) own)).

(** An invariant needs the list to keep its name and its place, so that and the
    later draws are renamed. *)
Definition drawing_member (j : nat) (e : play) (x : Z) (position : term)
    : move := lazily
  let y := unused_draw e in
  first_of (fun found => by_play_steps j (
    Redraw x (fst (fst found)) (snd found) y (y - 1) ::
    renaming e x (y - 1) x (y - 2) ++
    flat_map (fun '(n, i) =>
      let z := y - 3 * Z.succ (of_count n) in
      renaming e i i z (z - 1) ++ renaming e i z i (z - 2))
      (numbered (members_after x (kept_by_loop t 0 e)))))
    (redraws g (split_rules rules) e (op2 TAt (Sym x) position) x).

(** At a jump, the draws that have been renewed get their old names and
    places. *)
Definition restoring (loop : nat) (f : frame) (je : nat * play) : move := lazily
  let (j, e) := je in
  let renewed := renewed_by f loop e in
  let wanted := map fst (pending (loop_play f (nth loop (sides e) O))) in
  let now (x : Z) : Z :=
    hd x (map snd (filter (fun r => fst r =? x) renewed)) in
  let first := fold_left Z.min wanted (unused_draw e) in
  let interim (n : nat) : Z := first - 3 * Z.succ (of_count n) in
  if Nat.eqb (length renewed) 0 || Nat.leb most_masks (masks t) ||
     negb (forallb (fun x => is_drawn (now x) (pending e)) wanted) ||
     pairwise Z.eqb wanted (map fst (pending e)) &&
     forallb (fun r => fst r =? snd r) renewed
  then no_move else
  by_play_steps j
    (flat_map (fun '(n, x) =>
       renaming e (now x) (now x) (interim n) (interim n - 1))
       (numbered wanted) ++
     flat_map (fun '(n, x) =>
       renaming e (now x) (interim n) x (interim n - 2)) (numbered wanted)).

(** First comes the question whether the member has been looked at before. *)
Definition looking_up_in (je : nat * play) : move := lazily
  let (j, e) := je in
  first_of (fun x => lazily
    let terms := newly_shown t e in
    let? position := give (find known (positions_in x terms)) in
    if is_in x (kept_by_loop t 0 e) ||
       negb (is_number position) && only_indexed e x
    then first_move [
      first_of (fun c => take th rules solve g t (Cases c))
        (options (find (contains position) (flat_map known_conditions terms)));
      drawing_member j e x position]
    else no_move)
    (flat_map (fun d => options (unseen_list e (Sym (fst d)))) (pending e)).

Definition looking_up : move := lazily
  match how t with
  | Unary => no_move
  | _ => if Nat.leb most_masks (masks t) then no_move
         else first_of looking_up_in (numbered (map snd (goal_plays g)))
  end.

End Lookups.
