(** Invariants of loops, as the search guesses them. Nothing here needs a proof.

<<
             slot == a symbol for the parts of the state that are equal so far
            chain == facts to try, each weaker than the one before
            guess == an invariant in the making
            frame == a loop, its guesses, and the shapes that were not proved
   invariant_of f u == the invariant that the guess u stands for
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Polynomials Rules Sorts Simplifier Hints.
From Residua Require Import Plays Goals Inspection Moulds.
Import ListNotations.
Local Open Scope Z_scope.

(** [steady] is a value that the slot may keep. It gains [growth] in every
    round, if that is positive. *)
Record slot : Type := Slot {
  slot_symbol : Z;
  start : term;
  slot_sort : sort;
  steady : list term;
  growth : Z }.

Definition chain : Type := list term.

Record guess : Type := Guess {
  guess_rounds : list (term * round);
  slots : list slot;
  chains : list chain;
  disproved : list term;
  allowance : term;
  charges : term }.

(** The sign of the weight, the side and the number of hidden draws. *)
Definition shape : Type := list (Z * (nat * nat)).

(** A guess has the arguments of each side taken apart by that side's [moulds].
    If the plays keep a secret from the list [secret], its last argument is what
    the secret is known not to be, and its weights are for one value. *)
Record frame : Type := Frame {
  entry : goal;
  moulds : list (list mould);
  secret : option term;
  factor : term;
  guesses : list guess;
  hopeless : list shape }.

Definition sign_of (w : term) : Z :=
  sign (fst (top_monomial (polynomial_of w))).

Definition shape_of (rounds : list (term * round)) : shape :=
  map (fun wr =>
    (sign_of (fst wr), (round_side (snd wr), length (round_draws (snd wr)))))
    rounds.

Definition same_shape : shape -> shape -> bool :=
  pairwise (fun a b => (fst a =? fst b) && Nat.eqb (fst (snd a)) (fst (snd b))
                       && Nat.eqb (snd (snd a)) (snd (snd b))).

Definition loop_play (f : frame) (side : nat) : play :=
  nth side (map snd (goal_plays (entry f)))
    (Play Nothing [] [] Finish [] [] []).

(** The position of the loop's own value: the news, or the number of the
    round. *)
Definition own_position (e : play) : nat :=
  match play_kind e with
  | Repeat names => length (tl (shown e)) - length names
  | _ => O
  end.

(** What every jump adds to the argument i, or to its length; else 0. *)
Definition growth_at (e : play) (i : nat) : Z :=
  let own := same_term (Sym (of_count i)) in
  match map (fun args =>
    match nth i args no with
    | Op TAdd [x; Num k] => if own x then Z.max 0 k else 0
    | Op TJoin [x; Op TCons _] | Op TCons [_; x] => if own x then 1 else 0
    | _ => 0
    end) (jumps_of (body_of e)) with
  | k :: others => if forallb (Z.eqb k) others then k else 0
  | [] => 0
  end.

Definition normal_form (t : term) : term := term_of (polynomial_of t).

(** The list of a secret, and what has been excluded from it. *)
Definition secret_in (l : plays) : option (term * term) :=
  hd_error (flat_map (subterms_where (fun t =>
      match t with Op TOthers [all; used] => [(all, used)] | _ => [] end))
    (flat_map (fun we => map snd (pending (snd we))) l ++ map fst l)).

(** A mould serves only while its draws are pending. *)
Definition moulds_at (f : frame) (side : nat) (l : draws) : list mould :=
  map (fun m => if forallb (fun x => is_drawn x l) (unseen_in m) then m
                else Hole) (nth side (moulds f) []).

Definition round_moulds (f : frame) (r : round) : list mould :=
  moulds_at f (round_side r) (round_draws r).

(** The arguments of a round among the plays l, as a guess has them. *)
Definition guessed_args (f : frame) (l : plays) (r : round) : list term :=
  taken_apart (round_moulds f r) (round_args r) ++
  map (fun _ => match secret_in l with Some s => snd s | None => nil_term end)
    (options (secret f)).

(** The same with the values that the loop began with. *)
Definition first_args (f : frame) (r : round) : list term :=
  guessed_args f (goal_plays (entry f))
    (Round (round_side r) (round_draws r)
       (tl (shown (loop_play f (round_side r))))).

Definition secret_source (f : frame) (r : round) : option term :=
  option_map (fun all => op2 TOthers all (last (round_args r) no)) (secret f).

Definition whole_round (f : frame) (wr : term * round) : term * round :=
  let (w, r) := wr in
  let args := put_together (round_moulds f r) (round_args r) in
  match secret_source f r with
  | None =>
      (normal_form (factor f * w), Round (round_side r) (round_draws r) args)
  | Some source =>
      (normal_form (factor f * w * size_of source),
       Round (round_side r)
         (map (fun d => if has_head TOthers (snd d) then (fst d, source) else d)
            (round_draws r)) args)
  end.

Definition invariant_of (f : frame) (u : guess) : invariant :=
  let starts := substitute (instance_of_symbol
                              (map (fun s =>
                                (slot_symbol s, start s)) (slots u))) in
  Invariant (filter (fun t => negb (Lessons.is_stamp t)) (goal_facts (entry f)))
    (flat_map (firstn 1) (chains u))
    (map (whole_round f) (guess_rounds u))
    (normal_form (factor f * allowance u - charges u + starts (charges u))).

Definition with_guesses (f : frame) (l : list guess) : frame :=
  Frame (entry f) (moulds f) (secret f) (factor f) l (hopeless f).

Definition with_factor (f : frame) (k : term) : frame :=
  Frame (entry f) (moulds f) (secret f) k (guesses f) (hopeless f).

Definition with_hopeless (f : frame) (l : list shape) : frame :=
  Frame (entry f) (moulds f) (secret f) (factor f) (guesses f) l.

Definition with_guess (f : frame) (which : nat) (u : guess) : frame :=
  with_guesses f (firstn which (guesses f) ++ u :: skipn (S which) (guesses f)).
