(** The search's moves on draws. What a play is about to show is first made as
    simple as a change of variable can make it; then the plays share the draws
    that come first in it. So draws are matched by use, not by position.

<<
          masking ... == a change of variable in some play
         coupling ... == share, list, pin or avoid the draws in focus
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Polynomials Rules Simplifier Hints.
From Residua Require Import DrawRules Plays.
From Residua Require Import Goals Inspection Fears Guesses Findings Lemmas.
From Residua Require Import Focus.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition source_or_none (e : play) (x : Z) : term := filler (pending e) x.

(** The longest list whose members are taken one by one. *)
Definition few_choices : Z := 16.

Definition is_written (l : term) : bool :=
  match written_members l with Some _ => true | None => false end.

Definition is_small (l : term) : bool :=
  match l with
  | Op TRange [Num a; Num b] => b - a <=? few_choices
  | _ => is_written l
  end.

Section Coupling.
Variables (th : theory) (rules : list draw_rule) (solve : solver).
Variables (t : trail) (g : goal).

Local Notation facts := (goal_facts g).
Local Notation numbered_plays := (numbered (map snd (goal_plays g))).

(** If a case that depends on a table fails, it may be one that never arises. *)
Definition in_case (t : trail) (c : term) (case : goal) : effort finding :=
  lazily
  let t := with_decision t c in
  let! found := solve t case in
  match found with
  | Stuck _ _ =>
      let! other :=
        if is_about_tables t c then conjecture t g no else no_move in
      give match other with Some other => other | None => found end
  | _ => give found
  end.

Definition take (t : trail) (s : step) : move := lazily
  match s with
  | Cases c =>
      by_parts th rules (is_about_tables t c)
        (fun i => in_case t match i with O => c | _ => negation c end) g s
  | Answer _ =>
      by_parts th rules (negb (Nat.eqb (length (frames t)) 0))
        (fun _ => solve t) g s
  | _ => by_step th rules (solve t) g s
  end.

(** * Changes of variable *)

Definition most_masks : nat := 40.

Definition redraws_from (s : filling) (some_rules : list (nat * draw_rule))
    (e : play) (site : term) (x : Z) : list (nat * draw_rule * filling) :=
  let s := Writing.put Writing.X (Sym x) (Writing.put Writing.T site s) in
  flat_map (fun ir =>
    map (pair ir) (proposals (draw_hint (snd ir)) facts (drawn_from (snd ir))
                     (source_or_none e x) s))
    some_rules.

Definition redraws : list (nat * draw_rule) -> play -> term -> Z ->
    list (nat * draw_rule * filling) :=
  redraws_from [].

Definition redrawing (j : nat) (e : play) (x : Z) (found :
    nat * draw_rule * filling) : move :=
  let y := unused_draw e in
  take (with_masks t (S (masks t)))
    (OnPlay j (Redraw x (fst (fst found)) (snd found) y (Z.pred y))).

(** Of several draws that could mask a site, the one that is needed last. *)
Definition maskers (e : play) (site : term) : list Z :=
  match filter (fun x => negb (is_in x (hidden_in t e))) (draws_in [site]) with
  | (_ :: _ :: _) as all =>
      let later := filter (fun x => is_in x all) (later_draws e site) in
      filter (fun x => negb (is_in x later)) all ++ rev later
  | few => few
  end.

Definition shape_rules : list (nat * draw_rule) :=
  firstn (length shape_draws) (numbered rules).
Definition split_rules : list (nat * draw_rule) :=
  firstn (length split_draws) (skipn (length shape_draws) (numbered rules)).
Definition mask_rules : list (nat * draw_rule) :=
  skipn (length shape_draws + length split_draws) (numbered rules).

Definition shaping (j : nat) (e : play) (x : Z) : move := lazily
  let source := source_or_none e x in
  let y := unused_draw e in
  first_move [
    first_of (redrawing j e x) (redraws shape_rules e (Sym x) x);
    match source, written_members source with
    | Each _ _ _, _ => take t (OnPlay j (DrawSource x y (Z.pred y)))
    | _, Some [_] => take t (OnPlay j (Enumerate x))
    | _, _ => no_move
    end].

(** Where else the play shows the draw x now, but not as it is. *)
Definition sites_beside (e : play) (path : list term) (x : Z) : list term :=
  match play_kind e with
  | Repeat _ => []
  | _ =>
      let parts := flat_map (subterms_where (fun u =>
        match u with Op TCons (h :: _) => [h] | _ => [] end)) (shown e) in
      let is_plain (u : term) : bool :=
        match rev (path_to_draw (Z.eqb x) u) with
        | [] => false
        | _ :: parent :: _ =>
            negb (has_head TAdd parent || has_head TMul parent)
        | _ => true
        end in
      if existsb is_plain parts then [] else
      flat_map (fun u => if occurs_in u path then []
                         else removelast
                           (past_containers (path_to_draw (Z.eqb x) u))) parts
  end.

(** The known tests that decide whether a site on the path counts. *)
Definition choices_on (path : list term) : list term :=
  flat_map (fun site => match site with
                        | Op TIte (c :: _) => if known c then [c] else []
                        | _ => []
                        end) path.

(** Draws with few values that pick a factor of another: members of a list that
    is written out, and exponents. *)
Definition selectors (e : play) (site : term) : list Z :=
  let exponents := draws_in (subterms_where (fun part =>
    match part with
    | Op (TExp | TPow) (Num _ :: exponent :: _) => [exponent]
    | _ => []
    end) site) in
  filter (fun x => let l := source_or_none e x in
                   is_written l || is_in x exponents && is_small l)
    (tl (draws_in [site])).

Definition masking_in (je : nat * play) : move := lazily
  let (j, e) := je in
  match focus_path t e with
  | [] => no_move
  | (whole :: _) as path =>
      first_move [
        first_of (shaping j e)
          (filter (fun x => negb (is_in x (hidden_in t e))) (draws_in [whole]));
        first_of (fun c => take t (Cases c)) (firstn 1 (choices_on path));
        first_of (fun site => lazily first_of (fun x => lazily
          first_of (redrawing j e x) (redraws mask_rules e site x))
            (maskers e site)) path;
        first_of (fun x => take t (OnPlay j (Enumerate x)))
          (filter (fun x => negb (is_in x (hidden_in t e)))
             (selectors e whole));
        lazily first_of (fun c =>
          take t (Cases c)) (firstn 1 (known_conditions whole));
        lazily match last path no, tl path with
               | Sym x, _ :: _ =>
                   first_of (fun site =>
                     first_of (redrawing j e x) (redraws mask_rules e site x))
                     (sites_beside e path x)
               | _, _ => no_move
               end]
  end.

Definition masking : move := lazily
  match how t with
  | Unary => no_move
  | _ => if Nat.leb most_masks (masks t)
      then no_move else first_of masking_in numbered_plays
  end.

(** The premises that kept the masks in focus from applying. *)
Definition lacking : effort (list term) := lazily
  let! found := map_effort (fun p => simplify th (fst p) (snd p))
    (flat_map (fun je => flat_map (fun site => flat_map (fun x =>
       flat_map (fun found =>
         map (fun p =>
           (local facts (pending (snd je)), substitute (filler (snd found)) p))
           (draw_premises (snd (fst found))))
             (redraws mask_rules (snd je) site x))
       (draws_in [site])) (focus_path t (snd je))) numbered_plays) in
  give (filter (fun p => negb (is_number p) && known p) found).

(** * Sharing *)

Variable foci : list (option Z).

Definition focused : list (nat * play * Z) :=
  flat_map (fun x =>
    map (pair (fst x)) (options (snd x))) (combine numbered_plays foci).

(** The draws of e that could be the one from [source], the likeliest first. *)
Definition partners (source : term) (ex : play * option Z) : list (option Z) :=
  let e := fst ex in
  let hidden := if is_deferring t then [] else hidden_in t e in
  let alike := map Some (filter (fun x => same_term (source_or_none e x) source
                                          && negb (is_in x hidden))
                                            (draws_by_use e)) in
  match snd ex with
  | Some x => if same_term (source_or_none e x) source then alike ++
      [None] else None :: alike
  | None => alike ++ [None]
  end.

Definition picks (lead : nat) (x : Z) (source : term) (choice : nat) :
    option (list (option Z)) :=
  let all := map (fun jex =>
    let '((j, e), own) := jex in
    if Nat.eqb j lead then [Some x] else
    match choice, own with
    | O, Some y => [if same_term (source_or_none e y) source then own else None]
    | _, _ => partners source (e, own)
    end) (combine numbered_plays foci) in
  if existsb (fun l => Nat.ltb choice (length l)) all
  then Some (map (fun l => nth choice l (hd None l)) all) else None.

Definition sharing_move (next : trail) (lead : nat) (x : Z) (source :
  term) (choice : nat)
    : move := lazily
  let? chosen := give (picks lead x source choice) in
  take next (Share (unused_symbol g) source chosen None).

Definition to_avoid (e : play) (x : Z) : list term :=
  searched x (shown e) ++
  match how t, play_kind e, frames t with
  | Hiding, Jump O, f :: _ =>
      filter known
        (feared_for (fears_of (loop_play f (hd O (sides e)))) x (shown e))
  | _, _, _ => []
  end.

(** The checker wants the credit to last. Here it may run out, so that the loop
    around can learn what a round costs. *)
Definition avoiding_move (next : trail) (lead : nat) (x : Z) (source : term) :
    move := lazily
  let? chosen := give (picks lead x source 0) in
  let v := unused_symbol g in
  match distinct_terms (flat_map (fun ex =>
    flat_map (to_avoid (snd (fst ex))) (options (snd ex)))
    (combine numbered_plays chosen)) with
  | [] => no_move
  | first :: others =>
      let avoided := fold_left (op2 TJoin) others first in
      let n := size_of source in
      let? _ := confirmed (holds th facts (op1 TDistinct source)) in
      let? goals := shared th g v source chosen None in
      let? most := ceiling th facts (goal_plays g) in
      let! c := simplify th facts (n * credit g - size_of avoided * most) in
      let after := hd g goals in
      let! l := reweighted th (goal_facts after) n (goal_plays after) in
      let! rest := assuming th (negation (op2 THas (Sym v) avoided))
        (Goal (goal_facts after) l c) in
      let! found := all_solved false (Share v source chosen (Some avoided)) []
        [solve next rest] in
      got found
  end.

(** Pays for one play alone, so that the draw can still be masked. *)
Definition avoiding_unseen (next : trail) (j : nat) (e : play) (x : Z) : move :=
  lazily
  match distinct_terms (looked_up x (shown e)) with
  | [] => no_move
  | first :: others =>
      take next (Avoid j x (fold_left (op2 TJoin) others first))
  end.

(** Plays that all look for the draw may agree without paying. What is saved so
    is kept, but a loop is first told what the way
    that pays needs. *)
Definition cheaper_of (paying exact : move) : move := lazily
  let? paid := paying in
  let! other := match paid with
                | Revised _ f =>
                    if pairwise (fun a b =>
                      same_term (charges a) (charges b)) (guesses f)
                         (flat_map guesses (firstn 1 (frames t)))
                    then no_move else exact
                | _ => exact
                end in
  give match other with Some (Derived _) => other | _ => Some paid end.

(** * Guessing a hidden value *)

(** After [Pin], the plays j + 1 and j + 2 are the hit and what the miss counts
    for it. They cancel if the hit changes nothing that matters. *)
Definition after_pin (j : nat) (g : goal) : effort finding := lazily
  let hits (i : nat) : bool := Nat.eqb i (S j) || Nat.eqb i (S (S j)) in
  let exactly := in_manner t Exact in
  let t := with_masks t (S (masks t)) in
  or_stopped t g (best_of [
    by_step_each th rules (fun i =>
      match i with O => solve exactly | _ => solve t end) g
      (Divide (map (fun iw => if hits (fst iw) then fst (snd iw) else no)
                 (numbered (goal_plays g))) no);
    by_step th rules (fun g =>
      or_stopped t g (by_step th rules (solve t) g (Discard (S j))))
      g (Discard (S j))]).

Definition pinning (then_ : goal -> effort finding) (j : nat) (e : play) (x :
    Z) : move :=
  lazily
  first_of (fun target => first_move [
    by_step th rules then_ g (OnPlay j (Pin x target));
    let! inside := simplify th facts (op2 THas target (source_or_none e x)) in
    if is_number inside then no_move else take t (Cases inside)])
    (firstn 1 (compared x (newly_shown t e))).

(** A pin may leave its comparison standing, and must not go on for ever. *)
Definition most_pins : nat := 8.

Definition guessed_at (je : nat * play) : move := lazily
  let (j, e) := je in
  if is_paying t && Nat.ltb (masks t) most_pins then
    match filter (fun x => is_in x (kept_by_loop t 0 e))
            (draws_in (newly_shown t e)) with
    | [] => no_move
    | hidden =>
        if goes_round e then first_of (pinning (after_pin j) j e) hidden
        else no_move
    end
  else no_move.

Definition ends_soon (e : play) : bool :=
  forallb (fun c =>
    match c with Box Finish _ _ => true | _ => false end) (next_boxes e)
  && match play_kind e with Finish | Test => true | _ => false end.

(** * The move *)

(** The factor of a draw where it is shown. *)
Definition scale_of (jex : nat * play * Z) : term :=
  let site := hd no (focus_path t (snd (fst jex))) in
  term_of (fst (coefficient_of (Sym (snd jex)) (polynomial_of site))).

Definition aligning (a b : nat * play * Z) : move := lazily
  let '((j, e), x) := a in
  let other := source_or_none (snd (fst b)) (snd b) in
  if same_term other (source_or_none e x) then no_move
  else best_of (map (fun found => lazily redrawing j e x found)
         (redraws_from (Writing.put Writing.J (scale_of b) []) split_rules e
            other x)).

(** Which of two strings is the longer may depend on the params. *)
Definition ordering_lengths (a b : nat * play * Z) : move := lazily
  let source (jex : nat * play * Z) :=
    source_or_none (snd (fst jex)) (snd jex) in
  let length_of (l : term) : option term :=
    match l with
    | Op TStrings [k] => Some k
    | _ => if same_term l (op2 TRange no (Num 2)) then Some yes else None
    end in
  match length_of (source a), length_of (source b) with
  | Some k, Some m =>
      let! c := simplify th facts (no_more k m) in
      let! d := simplify th facts (no_more m k) in
      first_of (fun c => if is_number c then no_move else take t (Cases c)) [c;
        d]
  | _, _ => no_move
  end.

(** The draw picks a branch, and is not itself shown there. *)
Definition only_decides (jex : nat * play * Z) : bool :=
  let e := snd (fst jex) in
  match play_kind e with
  | Test => true
  | _ => existsb (has_head TIte) (focus_path t e)
  end.

(** The play's loop reads another draw, which is like one in focus. *)
Definition has_partner (jex : nat * play * Z) : bool :=
  let '((_, e), x) := jex in
  is_loop (play_kind e) &&
  existsb (fun '((_, other), y) =>
    let source := source_or_none other y in
    negb (same_term source (source_or_none e x)) &&
    occurs_in source (map snd (pending e))) focused.

Definition coupling (doubts : list term) : move := lazily
  let (testing, showing) := partition (fun jex =>
    match play_kind (snd (fst jex)) with Test | Assert _ _ | Pick _ =>
      true | _ => false end)
    focused in
  let? lead := give (hd_error (testing ++ showing)) in
  let '((j, e), x) := lead in
  let source := source_or_none e x in
  let next := with_doubts t doubts in
  let share := sharing_move next j x source in
  let listing (jex : nat * play * Z) : move :=
    if is_small (source_or_none (snd (fst jex)) (snd jex))
    then take next (OnPlay (fst (fst jex)) (Enumerate (snd jex)))
    else no_move in
  let (alike, unlike) := partition (fun jex =>
    same_term (source_or_none (snd (fst jex)) (snd jex)) source) focused in
  let list_alike : move := lazily
    let! found :=
      fold_left (fun (rest : goal -> effort finding) (jex : nat * play * Z) g =>
                 or_stopped next g (by_step th rules rest g
                                      (OnPlay (fst (fst jex))
                                        (Enumerate (snd jex)))))
      alike (solve next) g in got found in
  let lists_of (jex : nat * play * Z) : list term :=
    searched (snd jex) (shown (snd (fst jex))) in
  let all_look := forallb (fun jex => negb (Nat.eqb (length (lists_of jex)) 0))
                    alike in
  let look_alike := forallb (fun jex =>
    pairwise same_term (lists_of jex) (lists_of lead)) alike in
  match how t with
  | Unary => share 0%nat
  | _ => first_move [
      match unlike with
      | [] => no_move
      | _ => first_of listing
               (filter (fun jex => only_decides jex || has_partner jex) focused)
      end;
      first_of (fun other =>
        first_move [aligning lead other; aligning other lead;
                                     ordering_lengths lead other]) unlike;
      first_of listing (filter (fun jex => negb (has_head TRange
                          (source_or_none (snd (fst jex)) (snd jex)))) focused);
      match unlike with [] => no_move | _ => first_of listing focused end;
      best_of [
        if is_paying t && negb (all_look && (look_alike || Nat.eqb (masks t) 0))
        then avoiding_unseen next j e x else no_move;
        if is_paying t
        then cheaper_of (avoiding_move next j x source)
               (if all_look then share 0%nat else no_move)
        else no_move;
        share 0%nat;
        if is_small source then list_alike else no_move;
        if ends_soon e then pinning (solve next) j e x else no_move;
        share 1%nat; share 2%nat]]
  end.

End Coupling.
