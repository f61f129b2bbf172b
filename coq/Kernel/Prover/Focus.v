(** Which draw the search turns to next. Nothing here needs a proof.

<<
    hidden_in t e == the draws of e that stay pending through a loop
   focus_path t e == the parts of what e shows that hold its first other draw
        focus t e == that draw, which e must make known
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Terms Flowcharts Hints Plays Goals Inspection.
From Residua Require Import Moulds Guesses Findings.
Import ListNotations.
Local Open Scope Z_scope.

(** The entries of tables that stay unseen. *)
Definition unseen_entry (t : trail) (key value : term) : bool :=
  match how t with
  | Hiding => unseen_key key value
  | Deferring => is_draw value
  | _ => false
  end.

Definition moulds_with (t : trail) (wanted : term -> term -> bool) (e : play)
    : list mould :=
  match how t with
  | Unary => map (fun _ => Hole) (tl (shown e))
  | Deferring => with_renewed e (moulds_for wanted false e)
  | _ => moulds_for wanted (is_hiding t) e
  end.

Definition moulds_of (t : trail) : play -> list mould :=
  moulds_with t (unseen_entry t).

(** A draw goes through a loop unseen if no round reads it, or only compares it
    and the hits can be paid for, or if it is deferred or a hidden key. *)
Definition hidden_at_entry (t : trail) (e : play) : list Z :=
  let read := concat (options (read_in_rounds 0 (body_of e))) in
  let lasts (key : term) : bool := is_lasting (in_any_round e key) in
  let read := if is_hiding t then map (without_keys lasts) read else read in
  let seen (i : nat) : bool :=
    match passed_at e i with
    | [] => negb (is_deferring t) &&
            existsb (if is_paying t then revealed (of_count i)
                     else mentions (Z.eqb (of_count i))) read
    | _ => true
    end in
  let shown_now := draws_in (hd no (shown e) ::
    flat_map (fun '(i, (m, arg)) =>
      if negb (known arg) && seen i
      then holes m arg ++ (if is_hiding t then [] else keys_of m) else [])
      (numbered (combine (moulds_of t e) (tl (shown e))))) in
  filter (fun x => negb (is_in x shown_now)) (draws_in (shown e)).

Definition passed_apart (f : frame) (loop : nat) (e : play) : list term :=
  let side := nth loop (sides e) O in
  taken_apart
    (map (fun '(m, now) => match m with Renewed _ => m | _ => now end)
       (combine (nth side (moulds f) []) (moulds_at f side (pending e))))
    (shown e).

Definition renewed_by (f : frame) (loop : nat) (e : play) : list (Z * Z) :=
  match play_kind e with
  | Jump _ => renewals (nth (nth loop (sides e) O) (moulds f) []) (shown e)
  | _ => []
  end.

(** A deferred draw is kept until a round does more with it than pass it on. *)
Definition kept_by_loop (t : trail) (loop : nat) (e : play) : list Z :=
  match nth_error (frames t) loop with
  | Some f =>
      let kept := map fst (pending (loop_play f (nth loop (sides e) O))) in
      if negb (is_deferring t) then kept else
      if Nat.eqb loop 0 && negb (Nat.eqb (supposed t) 0) then [] else
      let used := draws_in (filter (fun u => negb (is_symbol u))
        (match play_kind e with Jump _ => passed_apart f loop e | _ => shown e
         end)) in
      let replaced := flat_map (fun m =>
        match m, play_kind e with
        | Renewed _, Jump _ => unseen_in m
        | _, _ => []
        end) (nth (nth loop (sides e) O) (moulds f) []) in
      filter (fun x => negb (is_in x used))
        (map snd (renewed_by f loop e) ++
         filter (fun x => negb (is_in x replaced)) kept)
  | None => []
  end.

Definition hidden_in (t : trail) (e : play) : list Z :=
  match play_kind e, how t with
  | Repeat _, Unary => []
  | Repeat _, _ => hidden_at_entry t e
  | Jump loop, _ => kept_by_loop t loop e
  | _, _ => []
  end.

(** What e shows that is new. A jump also passes on what the loop began with. *)
Definition newly_shown (t : trail) (e : play) : list term :=
  match play_kind e with
  | Repeat _ => []
  | Jump loop =>
      flat_map (fun f =>
        let side := nth loop (sides e) O in
        filter (fun u => negb (occurs_in u (shown (loop_play f side))))
          (passed_apart f loop e))
        (options (nth_error (frames t) loop))
  | _ => shown e
  end.

(** What a jump passes on from before the loop comes into focus last. *)
Definition passed_on (t : trail) (e : play) : nat :=
  match play_kind e, frames t with
  | Jump O, f :: _ => own_position (loop_play f (hd O (sides e)))
  | _, _ => O
  end.

Definition focus_path (t : trail) (e : play) : list term :=
  if forallb known (shown e) then [] else
  let hidden := hidden_in t e in
  let order := if backwards (approach_of t) then mirrored else fun t => t in
  let terms := skipn (passed_on t e) (visible e) ++
               firstn (passed_on t e) (visible e) in
  past_containers (path_to_draw (fun i => is_pending i && negb (is_in i hidden))
                     (Op TCons (map order terms))).

Definition focus (t : trail) (e : play) : option Z :=
  match last (focus_path t e) no with Sym x => Some x | _ => None end.
