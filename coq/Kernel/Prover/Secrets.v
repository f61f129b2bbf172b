(** The search's moves on a secret that is a key of a table. Its list shrinks by
    each value that is tried, and the weights with it, so that every play may
    rely on all the misses so far and each is paid for once.

<<
   singling_out ... == make a draw the secret of the goal
      excluding ... == pay for the values that the secret is compared with
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Rules Simplifier Hints Plays Goals.
From Residua Require Import Inspection Moulds Guesses Findings Focus.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Section Secrets.
Variables (th : theory) (rules : list draw_rule) (solve : solver).
Variables (t : trail) (g : goal).

Definition drawn_from_list (source : term) (e : play) (l : list Z) : option Z :=
  find (fun x => same_term (filler (pending e) x) source) l.

Definition joined (l : list term) : term :=
  match distinct_terms l with
  | [] => nil_term
  | first :: others => fold_left (op2 TJoin) others first
  end.

(** [likely e] are the draws of e that may be the secret, the likeliest first.
    The goal is scaled if its weights have no factor for the list. *)
Definition exclusion (source : term) (likely : play -> list Z)
    (avoided : play -> Z -> list term) : move := lazily
  let! count := simplify th (goal_facts g) (size_of source) in
  let es := map snd (goal_plays g) in
  let picks := map (fun e => drawn_from_list source e (likely e)) es in
  let all := joined (flat_map (fun '(e, x) => flat_map (avoided e) (options x))
                       (combine es picks)) in
  let step (each : list term) (g : goal) : move :=
    by_step th rules (solve (with_masks t (S (masks t)))) g
      (Exclude source all (combine each picks)) in
  let weights := map fst (goal_plays g) in
  let each := flat_map (fun w => options (exact_quotient w count)) weights in
  if Nat.eqb (length each) (length weights) then step each g else
  by_step th rules (fun g => or_stopped t g (step weights g)) g (Scale count).

Definition tried_in (e : play) (x : Z) : list term :=
  searched x (newly_shown t e).

Definition loops_ahead (e : play) : bool :=
  negb (goes_round e) && has_box is_loop (next_boxes e).

(** The draws that e uses as keys: in the loop that it starts, or before one. *)
Definition key_draws (e : play) : list Z :=
  match play_kind e with
  | Repeat _ =>
      filter (fun x => is_in x (hidden_in t e))
        (draws_in (flat_map keys_of (moulds_of t e)))
  | Test =>
      if loops_ahead e
      then filter (fun x => existsb (has_head TKeys) (tried_in e x))
             (draws_in (shown e))
      else []
  | _ => []
  end.

Definition singling_out : move := lazily
  match is_hiding t, secret_in (goal_plays g) with
  | true, None =>
      let? source := give (hd_error (flat_map (fun '(_, e) =>
        map (filler (pending e)) (key_draws e)) (goal_plays g))) in
      exclusion source (fun e => key_draws e ++ hidden_in t e) tried_in
  | _, _ => no_move
  end.

(** A comparison may be left standing, and this must not go on for ever. *)
Definition most_exclusions : nat := 8.

(** A round may put a key into a table before the secret is there. *)
Definition clashes_of (e : play) : effort (list term) :=
  map_effort (simplify th (local (goal_facts g) (pending e)))
    match play_kind e, frames t with
    | Jump O, f :: _ =>
        flat_map (fun mt => clashes (fst mt) (snd mt))
          (combine (moulds_at f (hd O (sides e)) (pending e)) (shown e))
    | _, _ => []
    end.

Definition excluding : move := lazily
  let? found := give (secret_in (goal_plays g)) in
  let source := op2 TOthers (fst found) (snd found) in
  let all (e : play) : list Z := map fst (pending e) in
  let! feared := map_effort (fun we => clashes_of (snd we)) (goal_plays g) in
  let tried (e : play) (x : Z) : list term :=
    tried_in e x ++ searched x (concat feared) in
  if Nat.ltb (masks t) most_exclusions &&
     existsb (fun we => let e := snd we in
       existsb (fun x => negb (Nat.eqb (length (tried e x)) 0))
         (options (drawn_from_list source e (all e)))) (goal_plays g)
  then exclusion source all tried else no_move.

End Secrets.
