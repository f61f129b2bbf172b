(** The search's moves on loops: guess invariants, try the bodies, and start
    again whenever a jump asks for a weaker guess.

<<
      looping ... == plays that all start a loop
      jumping ... == plays that all go to the next round of one
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Rules.
From Residua Require Import Simplifier Hints Plays Goals Inspection Guesses.
From Residua Require Import Moulds Revising Findings Focus Lemmas.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition most_revisions : nat := 120.

Definition rescaled (f : frame) (k : term) : frame :=
  with_guesses (with_factor f (normal_form (k * factor f)))
    (map (fun u =>
      Guess (guess_rounds u) (slots u) (chains u) (disproved u) (allowance u)
                     (normal_form (k * charges u))) (guesses f)).

Definition round_at (loop : nat) (we : term * play) : term * round :=
  (fst we, Round (nth loop (sides (snd we)) O) (pending (snd we))
    (shown (snd we))).

Section Looping.
Variables (th : theory) (rules : list draw_rule) (solve : solver).
Variables (t : trail) (g : goal).

(** * Entering *)

(** A guess other than the first is dropped if its body cannot be proved. *)
Definition solve_part (f : frame) (i : nat) (part : goal) : effort finding :=
  lazily
  let manner := match i, how t with S (S _), Paying => Exact | _, m => m end in
  let! found := solve (in_loop (in_manner t manner) f (pred i)) part in
  give match found, i with
       | Stuck _ _, S (S _ as which) =>
           Revised (length (frames t))
             (with_hopeless
                (with_guesses f
                   (firstn which (guesses f) ++ skipn (S which) (guesses f)))
                (map (fun u => shape_of (guess_rounds u))
                   (options (nth_error (guesses f) which)) ++ hopeless f))
       | _, _ => found
       end.

(** The goal that shows why no invariant's credit lasts. *)
Definition unaffordable (f : frame) : effort goal := lazily
  match guesses f with
  | u :: _ =>
      let i := invariant_of f u in
      let! facts :=
        fold_effort (assume th) (invariant_facts i) (invariant_context i) in
      let! c := simplify th facts (invariant_credit i) in
      let! fine := not_negative th facts c in
      give (if fine then g else Goal facts [] c)
  | [] => give g
  end.

Fixpoint settle_loop (revisions : nat) (f : frame) : effort finding := lazily
  let! found := or_stopped t g (by_step th rules (fun scaled => lazily
    let! found := by_step_each th rules (solve_part f) scaled
                    (Induct (map (invariant_of f) (guesses f))) in
    match found with
    | Some found => give found
    | None => let! why := unaffordable f in give (stopped t why)
    end) g (Scale (factor f))) in
  match found, revisions with
  | Revised depth f, S revisions =>
      if Nat.eqb depth (length (frames t)) then settle_loop revisions f
      else give found
  | Revised _ _, O => give (stopped t g)
  | _, _ => give found
  end.

Definition has_key (key : term) (e : play) : bool :=
  occurs_in key (flat_map (subterms_where (fun u =>
    match u with Op TPut (_ :: k :: _) => [k] | _ => [] end)) (shown e)).

(** An entry that only some of the plays have is kept apart. *)
Definition looping : move := lazily
  let l := goal_plays g in
  let wanted (key value : term) : bool :=
    unseen_entry t key value ||
    negb (is_number key || forallb (fun we => has_key key (snd we)) l) in
  let f := Frame g (map (fun we => moulds_with t wanted (snd we)) l)
             (option_map fst (secret_in l))
             (if is_paying t then Num 2 else yes) [] [] in
  let! count := simplify th (goal_facts g)
    match secret_in l with
    | Some (all, used) => size_of (op2 TOthers all used)
    | None => yes
    end in
  let? rounds := map_some (fun '(side, (w, e)) => lazily
    let? each := give (exact_quotient w count) in
    let r := Round side (pending e) [] in
    got (with_args (each, r) (first_args f r))) (numbered l) in
  let! u := first_guess th f (goal_facts g) rounds (credit g) in
  let! weaker := without_false th (goal_facts g) u (map (fun wr =>
    round_args (snd wr)) rounds) in
  let! found := settle_loop most_revisions
                  (with_guesses f
                    [match weaker with Some u => u | None => u end]) in
  got found.

(** * Jumping *)

Variables (loop : nat) (f : frame).

Definition revise (f : frame) : move :=
  got (Revised (length (frames t) - S loop) f).

Definition news_of (e : play) : term :=
  nth (own_position (loop_play f (nth loop (sides e) O))) (shown e) no.

(** A loop that stands for a draw has no news. *)
Definition same_news (news : option term) (e : play) : effort bool :=
  match news with
  | Some news => if occurs_in no [news; news_of e] then give true
                 else equal th (goal_facts g) news (news_of e)
  | None => give true
  end.

(** A play for each round of the guess, in order, all with the same news. *)
Fixpoint matching (wanted : list (term * round)) (news : option term)
    (others : list (nat * (term * play))) :
      effort (option (list (nat * (term * play)))) :=
  lazily
  match wanted with
  | [] => got []
  | wr :: wanted =>
      first_of (fun jwe => lazily
        let e := snd (snd jwe) in
        if same_shape (shape_of [wr]) (shape_of [round_at loop (snd jwe)]) then
          let! alike := same_news news e in
          if negb alike then give None else
          let? rest := matching wanted (Some (news_of e))
                         (filter (fun other =>
                           Nat.ltb (fst jwe) (fst other)) others) in
          got (jwe :: rest)
        else give None) others
  end.

Definition least_multiple (weights : list term)
    (chosen : list (nat * (term * play))) : option term :=
  fold_left (fun least x =>
    match least, exact_quotient (fst (snd (snd x))) (fst x) with
    | Some (Num a), Some (Num b) => Some (Num (Z.min a b))
    | None, k => k
    | _, _ => least
    end) (combine weights chosen) None.

Definition short_of_credit (which : nat) (u : guess) (s : filling) (k surplus :
  term)
    : move := lazily
  match exact_quotient (opposite surplus) k with
  | None =>
      if is_yes k || mentions (Z.leb (unused_symbol (entry f))) k then no_move
      else revise (rescaled f k)
  | Some cost => let? u := charged th (goal_facts g) u s cost in
      revise (with_guess f which u)
  end.

(** The guess u had a flag that stayed down, and the weaker one has not. *)
Definition raises_flag (u weaker : guess) : bool :=
  existsb (fun x =>
    let down := op2 TEq (Sym (slot_symbol x)) no in
    match slot_sort x with
    | Sorts.Truths =>
        occurs_in down (disproved weaker) && negb (occurs_in down (disproved u))
    | _ => false
    end) (slots u).

Definition guessed_round (we : term * play) : term * round :=
  let (w, r) := round_at loop we in
  with_args (w, r) (guessed_args f (goal_plays g) r).

(** No slot can stand for an unseen value. *)
Definition fits_guess : list term -> list term -> bool :=
  pairwise (fun t now => Bool.eqb (known t) (known now)).

Definition reusing (wu : nat * guess) : move := lazily
  let (which, u) := wu in
  let facts := goal_facts g in
  let? chosen := matching (guess_rounds u) None (numbered (goal_plays g)) in
  let actual := map (fun jwe => round_args (snd (guessed_round (snd jwe))))
                  chosen in
  if negb (forallb (fun '(wr, args) => fits_guess (round_args (snd wr)) args)
             (combine (guess_rounds u) actual)) then no_move else
  let! weaker := revised th f facts u actual in
  match weaker with
  | Some u' =>
      first_move [
        if is_paying t && raises_flag u u' then conjecture t g no else no_move;
        revise (with_guess f which u')]
  | None =>
  let i := invariant_of f u in
  let s := filling_at u actual in
  let! weights := map_effort (fun wr =>
    simplify th facts (substitute (instance_of_symbol s) (fst wr)))
    (invariant_rounds i) in
  match least_multiple weights chosen with
  | None =>
      let w := hd yes weights in
      by_step th rules (solve t) g (Scale (normal_form (Num (sign_of w) * w)))
  | Some k =>
      let used :=
        op2 TMul k (substitute (instance_of_symbol s) (invariant_credit i)) in
      let! surplus := simplify th facts (difference (credit g) used) in
      let! enough := not_negative th facts surplus in
      if is_paying t && negb enough
        && Nat.eqb (length chosen) (length (goal_plays g))
      then short_of_credit which u s k surplus else
      let taken := map (fun jw =>
        match find (fun x => Nat.eqb (fst (snd x)) (fst jw))
          (combine weights chosen) with
        | Some x => op2 TMul k (fst x)
        | None => no
        end) (numbered (goal_plays g)) in
      by_step_each th rules (fun part g => lazily
        match part with
        | O => give (Derived (Derive (Reuse loop which s k) []))
        | _ => solve t g
        end) g (Divide taken used)
  end end.

Definition new_guess : move := lazily
  let rounds := map (fun we => guessed_round (Num (sign_of (fst we)), snd we))
    (goal_plays g) in
  let known_shapes :=
    hopeless f ++ map (fun u => shape_of (guess_rounds u)) (guesses f) in
  if existsb (same_shape (shape_of rounds)) known_shapes
    || Nat.ltb 2 (length rounds)
     || negb (is_deferring t
              || forallb (fun wr => Nat.eqb (round_side (snd wr))
                                      (round_side (snd (hd wr rounds)))) rounds)
     || negb (forallb (fun we => same_term (news_of (snd we))
                                   (news_of (snd (hd we (goal_plays g)))))
                                     (goal_plays g))
  then no_move else
  let! u := first_guess th f (goal_facts g) rounds no in
  revise (with_guesses f (guesses f ++ [u])).

(** The play counts the runs without a bad event, and has just raised a flag. *)
Definition went_bad (e : play) : bool :=
  let start := loop_play f (nth loop (sides e) O) in
  match play_aim e with
  | Losing => existsb (fun x =>
      same_term (fst (snd x)) no && is_yes (snd (snd x))
                                && negb (existsb (has_head TAdd)
                                  (passed_at start (fst x))))
                (numbered (combine (tl (shown start)) (shown e)))
  | _ => false
  end.

Definition jumping : move :=
  lazily first_move [first_of reusing (numbered (guesses f)); new_guess].

End Looping.
