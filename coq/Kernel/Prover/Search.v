(** The search for a derivation. It is not trusted: [Goals.derives] checks what
    it finds.

    The plays advance until each must show something, and their draws are
    matched (Coupling.v). Plays that then make the same call go on together.

<<
     search ... how g == a derivation of g, or the goal where it stopped
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Rules Sorts Simplifier Hints Plays Goals.
From Residua Require Import Inspection Moulds Guesses Findings Lemmas Coupling.
From Residua Require Import Focus Lookups Secrets Solos Looping.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition net_weight (l : plays) : term :=
  normal_form (fold_right (op2 TAdd) no (map fst l)).

Section Search.
Variables (th : theory) (rules : list draw_rule).

Section Goal.
Variables (solve : solver) (t : trail) (g : goal).

Local Notation facts := (goal_facts g).
Local Notation numbered_plays := (numbered (map snd (goal_plays g))).
Local Notation go_by := (take th rules solve g t).

Definition advancing (je : nat * play) : move := lazily
  let (j, e) := je in
  let first := hd no (shown e) in
  if match play_kind e with
     | Assert _ _ => is_yes first
     | Test => is_number first
     | Pick _ => known first
     | _ => false
     end
  then go_by (OnPlay j (Advance (unused_draw e)))
  else if is_finished e then go_by (Score j) else no_move.

(** * Cases *)

(** A test on the least value that the integer a can still take, if it has
    few. *)
Definition value_test (a : term) : effort (option term) := lazily
  let! few :=
    holds th facts
    (both (is_int a) (both (no_more no a) (less a (Num few_choices)))) in
  if negb few then give None else
  first_of (fun k => lazily
    let! c := simplify th facts (op2 TEq a (Num (of_count k))) in
    give (if is_number c then None else Some c)) (seq 0 (to_count few_choices)).

(** A condition that the term u depends on, from the inside out. *)
Fixpoint undecided (u : term) : effort (option term) := lazily
  match u with
  | Num _ => give None
  | Op TIte (c :: _) =>
      let! inner := undecided c in
      got (match inner with Some c => c | None => c end)
  | _ =>
      let! inner := match u with
                    | Op (TAt | TGet | TWithin | TSetting _ | TSize) _ =>
                        give None
                    | Op _ args => first_of undecided args
                    | _ => give None
                    end in
      match inner with
      | Some _ => give inner
      | None =>
          if negb (known u) then give None else if is_truth u then got u else
          if is_opaque u || has_head TRem u then value_test u else give None
      end
  end.

Definition splitting (l : list term) : move := lazily
  first_of (fun u => lazily
    let? c := undecided u in if known c then go_by (Cases c) else no_move) l.

(** The parts in which a and b differ. *)
Fixpoint differences (a b : term) : list term :=
  if same_term a b then [] else
  match a, b with
  | Op TCons [h; l], Op TCons [h'; l'] => differences h h' ++ differences l l'
  | _, _ => [a; b]
  end.

Definition where_plays_differ (l : list play) (terms : play -> list term) :
    list term :=
  flat_map (fun a => flat_map (fun b =>
    flat_map (fun ab =>
      differences (fst ab) (snd ab)) (combine (terms a) (terms b))) l)
    (firstn 1 l).

Definition deciding (je : nat * play) : move := lazily
  let e := snd je in
  let c := hd no (shown e) in
  if negb (known c) then no_move else
  match play_kind e with
  | Test => go_by (Cases c)
  | Assert _ _ =>
      let! found :=
        if has_head TIte c then no_move else splitting (parts_of c) in
      match found with
      | Some (Derived d) => got (Derived d)
      | _ => first_move [conjecture t g c; got (stopped t g)]
      end
  | _ => no_move
  end.

(** Whether a known result counts: first what tells it from the others. *)
Definition finishing_move : move := lazily
  match filter is_finished (map snd (goal_plays g)) with
  | [] => no_move
  | (e :: others) as all =>
      let result := hd no (shown e) in
      let! c := simplify th facts (aim_term (play_aim e) result) in
      let directly : move :=
        if is_number c then got (stopped t g) else go_by (Cases c) in
      if negb (Nat.eqb (length others) 0) &&
         forallb (fun other => same_term (hd no (shown other)) result) others
      then directly
      else first_move [splitting (map (fun e => hd no (shown e)) all); directly]
  end.

(** * Plays that wait *)

Definition forgetting (je : nat * play) : move := lazily
  let (j, e) := je in
  match play_kind e with
  | Jump _ | Repeat _ =>
      let hidden := hidden_in t e in
      first_of (fun x => go_by (OnPlay j (Forget x)))
        (filter (fun x => negb (is_in x hidden)) (map fst (pending e)))
  | _ => no_move
  end.

(** The plays that do as the first does get the share of the credit that their
    weights have. *)
Definition parting (together : list bool) : move := lazily
  let own := map (fun x => if snd x : bool then fst (fst x) else no)
    (combine (goal_plays g) together) in
  let part := normal_form (fold_right (op2 TAdd) no own) in
  let whole := net_weight (goal_plays g) in
  if same_term part no then go_by (Divide own no) else
  best_of [
    splitting (where_plays_differ (map snd (goal_plays g))
                 (fun e =>
                   match play_kind e with Query _ _ => shown e | _ => [] end));
    if same_term whole no then no_move else
    match exact_quotient (op2 TMul (credit g) part) whole with
    | Some c => go_by (Divide own c)
    | None => by_step th rules (fun scaled =>
        or_stopped t g (by_step th rules (solve t) scaled
                (Divide (map (op2 TMul whole) own) (op2 TMul (credit g) part))))
                  g (Scale whole)
    end].

Definition giving_up : move := lazily
  let bad (e : play) : bool :=
    match play_kind e with
    | Jump loop => existsb (fun f =>
        went_bad loop f e) (options (nth_error (frames t) loop))
    | _ => false
    end in
  match how t with
  | UntilBad =>
      if existsb (fun je => bad (snd je)) numbered_plays
      then first_of (fun je =>
        if bad (snd je) then no_move else go_by (Discard (fst je)))
             numbered_plays
      else no_move
  | _ => no_move
  end.

(** What the rounds of e draw from and pass on, up to the names in them. *)
Definition habits (e : play) : effort (list term) := lazily
  let own := own_position e in
  map_effort (fun u => simplify th facts (in_any_round e u))
    (boxes_where (fun k terms => match k with
                                 | Pick _ => terms
                                 | Jump O => [nth own terms no]
                                 | _ => []
                                 end) (body_of e)).

(** After a coin has been listed, the loops may match in pairs. *)
Definition pairing (e : play) : move := lazily
  if Nat.ltb (length (goal_plays g)) 4 then no_move else
  let! own := habits e in
  let! together := map_effort (fun we => lazily
    let! other := habits (snd we) in give (pairwise same_term own other))
    (goal_plays g) in
  if forallb (fun b => b) together then no_move else parting together.

Definition meeting (e : play) : move := lazily
  let! together :=
    map_effort (fun we => goes_with th g e (snd we)) (goal_plays g) in
  if negb (forallb (fun b => b) together) then parting together else
  match play_kind e with
  | Query _ _ =>
      take th rules solve g (with_masks t 0) (Answer (unused_symbol g))
  | Repeat _ =>
      first_move [
        singling_out th rules solve t g;
        best_of [pairing e; looping th rules solve t g;
                 first_of (collapsing th rules solve t g) numbered_plays]]
  | Jump loop =>
      let? f := give (nth_error (frames t) loop) in
      first_move [
        lazily first_of (fun c => go_by (Cases c))
          (firstn 1 (flat_map (fun we =>
            flat_map known_conditions (shown (snd we))) (goal_plays g)));
        first_of (restoring th rules solve t g loop f) numbered_plays;
        jumping th rules solve t g loop f;
        lazily match map (fun we => news_of loop f (snd we)) (goal_plays g) with
               | [a; b] => if Nat.eqb loop 0 && negb (same_term a b)
                           then conjecture t g (op2 TEq a b) else no_move
               | _ => no_move
               end;
        lazily splitting (where_plays_differ (map snd (goal_plays g))
                            (fun e => [news_of loop f e]))]
  | _ => no_move
  end.

(** A loop also passes on the draw that a variable began with. *)
Definition clearing (je : nat * play) : move := lazily
  let (j, e) := je in
  let (staying, moving) :=
    partition (fun it => stays e (of_count (fst it)))
      (numbered (tl (shown e))) in
  first_of (fun it => go_by (Clear j (fst it)))
    (filter (fun it => is_loop (play_kind e) && is_draw (snd it) &&
                       occurs_in (snd it) (map snd moving)) staying).

(** One game may draw before a loop what the other draws in some round. *)
Definition deferring : move := lazily
  let later := in_manner t Deferring in
  let es := map snd (goal_plays g) in
  match how t with
  | Exact =>
      if forallb (fun e =>
           match play_kind e with Repeat _ => true | _ => false end) es
         && existsb (fun e =>
              Nat.ltb (length (hidden_in t e)) (length (hidden_in later e))) es
      then let! found := solve later g in got found else no_move
  | _ => no_move
  end.

(** A mask whose premise is in doubt may apply in each of a few cases. *)
Definition drawing : move := lazily
  let! doubts :=
    match how t with Unary => give [] | _ => lacking th rules t g end in
  best_of [
    splitting (map Sym (symbols_of doubts));
    lazily coupling th rules solve t g
      (map (fun we => focus t (snd we)) (goal_plays g)) doubts;
    splitting doubts;
    deferring].

Definition next_move : move := lazily first_move [
  if contradictory facts then go_by Conclude else no_move;
  first_of (fun je => if draws_tuple (snd je) then no_move else advancing je)
    numbered_plays;
  first_of (fun je => if draws_tuple (snd je)
                      then expanding th rules solve t g (advancing je) je
                      else no_move) numbered_plays;
  if same_term (credit g) no && existsb (fun we =>
    0 <? sign_of (fst we)) (goal_plays g)
  then no_move else go_by Conclude;
  first_of deciding numbered_plays;
  giving_up;
  first_of (collapsing_alone th rules solve t g) numbered_plays;
  if is_deferring t then first_of clearing numbered_plays else no_move;
  excluding th rules solve t g;
  if existsb (fun je => match play_kind (snd je) with Test => true | _ => false
                        end) numbered_plays
  then singling_out th rules solve t g else no_move;
  first_of (guessed_at th rules solve t g) numbered_plays;
  looking_up th rules solve t g;
  masking th rules solve t g;
  drawing;
  finishing_move;
  first_of forgetting numbered_plays;
  lazily first_of (fun we => meeting (snd we)) (firstn 1 (goal_plays g))].

End Goal.

Fixpoint solve_within (depth : nat) (t : trail) (g : goal) : effort finding :=
  lazily
  let! paid := pay (8 + count_members (goal_facts g) / 4) in
  match depth with
  | S depth => if paid then or_stopped t g (next_move (solve_within depth) t g)
               else give (stopped t g)
  | O => give (stopped t g)
  end.

Definition longest_derivation : Z := 20000.

Definition search (m : approach) (g : goal) : effort finding := lazily
  solve_within (to_count longest_derivation) (Trail m [] 0 0 [] []) g.

End Search.
