(** The prover's one judgement, and the steps that derive it.

    A goal says: wherever its facts hold, and against any adversary, the
    weighted sum of the worths of its plays is at most its credit. So G ~ H
    within b is G - H <= b for an unknown event, and a comparison is itself.

<<
        goal == facts, weighted plays and a credit
   invariant == a goal about the next round of loops, for all its symbols
  hypotheses == for each loop around the goal, its invariants
        step == a rule of inference, with all the choices that it needs
  derivation == a tree of steps
     derives == checks a derivation; the search that finds one is not trusted
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Translation Flowcharts Rules.
From Residua Require Import Binders Sorts Simplifier Plays Collapsing Clearing.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

Definition plays : Type := list (term * play).

Record goal : Type :=
  Goal { goal_facts : list term; goal_plays : plays; credit : term }.

Record round : Type :=
  Round { round_side : nat; round_draws : draws; round_args : list term }.

(** The context is simplified already, and the facts need not be. *)
Record invariant : Type := Invariant {
  invariant_context : list term;
  invariant_facts : list term;
  invariant_rounds : list (term * round);
  invariant_credit : term }.

Definition hypotheses : Type := list (list invariant).

Inductive step : Type :=
  | Conclude
  | OnPlay (j : nat) (s : play_step)
  | Collapse (j : nat) (form : closed_form)
  | Expand (j : nat) (source count : term)
  | Clear (j i : nat)
  | Score (j : nat)
  | Discard (j : nat)
  | Avoid (j : nat) (x : Z) (avoided : term)
  | Exclude (source avoided : term) (parts : list (term * option Z))
  | Scale (k : term)
  | Cases (c : term)
  | Divide (weights : list term) (c : term)
  | Share (v : Z) (source : term) (picks : list (option Z)) (avoided :
      option term)
  | Answer (v : Z)
  | Induct (invariants : list invariant)
  | Reuse (loop which : nat) (s : filling) (k : term).

Inductive derivation : Type := Derive (s : step) (premises : list derivation).

(** * Symbols *)

Definition draws_mention (P : Z -> bool) (l : draws) : bool :=
  existsb (fun d => P (fst d) || mentions P (snd d)) l.

Definition fresh_from (v : Z) (g : goal) : bool :=
  let P := Z.leb v in
  negb (existsb (mentions P) (credit g :: goal_facts g)
        || existsb (fun we => mentions P (fst we) || play_mentions P (snd we)
                              || draws_mention P (pending (snd we)))
             (goal_plays g)).

(** Any member of the list l, in terms of new symbols from v on; and what is
    known of those. *)
Fixpoint any_member (depth : nat) (v : Z) (l : term) : term * list term :=
  let plain := (Sym v, [op2 TIn (Sym v) l]) in
  let drawn (test source : term) (captured : list term) : list term :=
    [op2 TIn (Sym v) source; applied test captured (Sym v)] in
  match l, depth with
  | Each member test (source :: captured), _ =>
      (applied member captured (Sym v), drawn test source captured)
  | Op (TPrim Flatten) [Each member test (source :: captured)], S depth =>
      let inner := applied member captured (Sym v) in
      let outer := drawn test source captured in
      if existsb (mentions (Z.leb (Z.succ v))) (inner :: outer) then plain else
      let (t, more) := any_member depth (Z.succ v) inner in (t, outer ++ more)
  | _, _ => plain
  end.

Definition instance_of_symbol (s : filling) (i : Z) : term :=
  if is_pending i then Sym i else
  match filled s i with Some t => t | None => Sym i end.

Definition same_draws (l r : draws) : bool :=
  pairwise (fun d e => (fst d =? fst e) && same_term (snd d) (snd e)) l r.

Section Steps.
Variables (th : theory) (rules : list draw_rule).

Definition outcome_goals : Type := effort (option (list goal)).

Definition only_if (test : effort bool) (m : outcome_goals) : outcome_goals :=
  lazily let! ok := test in if ok then m else give None.

Definition just (m : effort goal) : outcome_goals := lazily
  let! g := m in give (Some [g]).

(** * Weights *)

Definition times (facts : list term) (k t : term) : effort term := lazily
  if is_yes k then give t else simplify th facts (op2 TMul k t).

Definition reweighted (facts : list term) (k : term) : plays -> effort plays :=
  map_effort (fun we => lazily let! w := times facts k (fst we) in
    give (w, snd we)).

Definition scaled_goal (k : term) (g : goal) : effort goal := lazily
  let! l := reweighted (goal_facts g) k (goal_plays g) in
  let! c := times (goal_facts g) k (credit g) in give (Goal (goal_facts g) l c).

Definition positive (facts : list term) (k : term) : effort bool := lazily
  if is_yes k then give true else holds th facts (less no k).

Definition not_negative (facts : list term) (k : term) : effort bool :=
  holds th facts (op1 TGe0 k).

(** No less than the weighted sum can be: each play is worth 0 to 1. *)
Fixpoint ceiling (facts : list term) (l : plays) : effort (option term) :=
  lazily
  match l with
  | [] => give (Some no)
  | (w, _) :: l =>
      let? rest := ceiling facts l in
      let! up := not_negative facts w in
      if up then give (Some (op2 TAdd w rest)) else
      let! down := not_negative facts (opposite w) in
      give (if down then Some rest else None)
  end.

(** * Steps on one play *)

Definition on_play (g : goal) (j : nat) (s : play_step) : outcome_goals :=
  lazily
  let facts := goal_facts g in
  match nth_error (goal_plays g) j with
  | None => give None
  | Some (w, e) =>
      let? result := apply_to_play th rules facts s e in
      let k := fst result in
      only_if (positive facts k) (just (
        let! before := reweighted facts k (firstn j (goal_plays g)) in
        let! after := reweighted facts k (skipn (S j) (goal_plays g)) in
        let! middle := reweighted facts w (snd result) in
        let! c := times facts k (credit g) in
        give (Goal facts (before ++ middle ++ after) c)))
  end.

(** [equal_play e] is worth what e is. *)
Definition exchanged (g : goal) (j : nat)
    (equal_play : play -> effort (option play)) : outcome_goals := lazily
  let l := goal_plays g in
  match nth_error l j with
  | None => give None
  | Some (w, e) =>
      let? e := equal_play e in
      got [Goal (goal_facts g) (firstn j l ++ (w, e) :: skipn (S j) l)
             (credit g)]
  end.

(** Takes the j-th play out, for what [price] says it is worth at most. *)
Definition paid_off (g : goal) (j : nat)
    (price : term -> play -> effort (option term)) : outcome_goals := lazily
  match nth_error (goal_plays g) j with
  | None => give None
  | Some (w, e) =>
      let? most := price w e in
      just (let! c := simplify th (goal_facts g) (difference (credit g) most) in
            give (Goal (goal_facts g)
                    (firstn j (goal_plays g) ++ skipn (S j) (goal_plays g)) c))
  end.

Definition score (facts : list term) (w : term) (e : play)
    : effort (option term) := lazily
  match play_kind e with
  | Finish =>
      let! c := simplify th (local facts (pending e))
                  (aim_term (play_aim e) (hd no (shown e))) in
      if same_term c no then give (Some no) else
      let! drawn := all_effort (fun d => holds th facts (nonempty (snd d)))
                      (pending e) in
      give (if is_yes c && drawn then Some w else None)
  | _ => give None
  end.

Definition magnitude (facts : list term) (w : term) : effort (option term) :=
  first_of (fun k => lazily
    let! ok := not_negative facts k in give (if ok then Some k else None))
    [w; opposite w].

(** Pays for the chance that the pending draw x of the j-th play is in
    [avoided], and simplifies that play as if it is not. The draw stays
    unseen. *)
Definition avoid (g : goal) (j : nat) (x : Z) (avoided : term)
    : outcome_goals := lazily
  let facts := goal_facts g in
  match nth_error (goal_plays g) j with None => give None | Some (w, e) =>
  match source_of e x with None => give None | Some source =>
  let? most := magnitude facts w in
  let! count := simplify th (local facts (without x (pending e)))
                  (size_of avoided) in
  let n := size_of source in
  only_if (give (known count && negb (mentions (Z.eqb x) avoided))) (
  only_if (holds th facts (op1 TDistinct source)) (
  only_if (not_negative facts count) (
  only_if (positive facts n) (just (
    let! other := assume th (local facts (pending e))
                    (negation (op2 THas (Sym x) avoided)) in
    let! missed := map_terms (simplify th other) e (pending e) in
    let! l := reweighted facts n
      (firstn j (goal_plays g) ++ (w, missed) :: skipn (S j) (goal_plays g)) in
    let! c := simplify th facts (n * credit g - most * count) in
    give (Goal facts l c))))))
  end end.

(** * Steps on all plays *)

Definition assuming (c : term) (g : goal) : effort goal := lazily
  let! facts := assume th (goal_facts g) c in
  let! l := map_effort (fun we => lazily
              let! w := simplify th facts (fst we) in
              let! e := refreshed th facts (snd we) in give (w, e))
              (goal_plays g) in
  let! c := simplify th facts (credit g) in give (Goal facts l c).

Definition divided_goal (g : goal) (weights : list term) (c : term)
    : effort (list goal) := lazily
  let facts := goal_facts g in
  let part (f : term -> term -> term) : effort goal :=
    let! l := map_effort (fun x => lazily
                let! w := simplify th facts (f (fst (fst x)) (snd x)) in
                give (w, snd (fst x))) (combine (goal_plays g) weights) in
    let! c := simplify th facts (f (credit g) c) in
    give (Goal facts (filter (fun we => negb (same_term (fst we) no)) l) c) in
  let! first := part (fun _ t => t) in
  let! second := part difference in give [first; second].

(** The play with the known symbol v for its draw [pick], if it has one. *)
Definition sharing (before facts : list term) (v : Z) (source : term)
    (x : (term * play) * option Z) : effort (option (term * play)) := lazily
  let '((w, e), pick) := x in
  match pick with
  | None => give (Some (w, e))
  | Some x =>
      match source_of e x with
      | None => give None
      | Some own =>
          let! alike := equal th before own source in
          if alike then
            let! e := replaced th facts e (without x (pending e)) x (Sym v) in
            give (Some (w, e))
          else give None
      end
  end.

(** Pays for the chance that v is in [avoided], and goes on as if it is not. *)
Definition avoiding (before : list term) (v : Z) (source avoided : term)
    (g : goal) : outcome_goals := lazily
  let n := size_of source in
  let? most := ceiling before (goal_plays g) in
  let! c := simplify th before (difference (op2 TMul n (credit g))
                                  (op2 TMul (size_of avoided) most)) in
  only_if (holds th before (op1 TDistinct source)) (
  only_if (not_negative before c) (
  only_if (give (negb (existsb (mentions (Z.leb v)) [avoided; most; c])))
    (just (
    let! l := reweighted (goal_facts g) n (goal_plays g) in
    assuming (negation (op2 THas (Sym v) avoided))
      (Goal (goal_facts g) l c))))).

Definition shared (g : goal) (v : Z) (source : term) (picks : list (option Z))
    (avoided : option term) : outcome_goals := lazily
  let before := goal_facts g in
  only_if (give (fresh_from v g && negb (mentions (Z.leb v) source)
                 && Nat.eqb (length picks) (length (goal_plays g)))) (
  only_if (holds th before (nonempty source)) (
    let! facts := assume th before (op2 TIn (Sym v) source) in
    let? l := map_some (sharing before facts v source)
                (combine (goal_plays g) picks) in
    match avoided with
    | None => give (Some [Goal facts l (credit g)])
    | Some avoided => avoiding before v source avoided (Goal facts l (credit g))
    end)).

(** * A secret that stays unseen *)

Definition with_source (x : Z) (source : term) (e : play) : play :=
  with_terms e
    (map (fun d => if fst d =? x then (x, source) else d) (pending e))
    (shown e) (play_env e).

(** A play that weighs [each] for each member of [source], and may draw one,
    becomes the same for [rest]. *)
Definition narrowed (facts : list term) (source rest : term)
    (x : (term * play) * (term * option Z)) : effort (option (term * play)) :=
  lazily
  let '((w, e), (each, pick)) := x in
  let! alike := holds th facts (op1 TZero (w - each * size_of source)) in
  let! w := simplify th facts (each * size_of rest) in
  match alike, pick with
  | false, _ => give None
  | true, None => got (w, e)
  | true, Some x =>
      if match source_of e x with
         | Some own => same_term own source
         | None => false
         end
      then let! e := refreshed th facts (with_source x rest e) in got (w, e)
      else give None
  end.

(** The goal is a sum over the values of a secret. Pays for those in [avoided],
    and goes on with the others; the second goal is for when there are none. *)
Definition excluded (g : goal) (source avoided : term)
    (parts : list (term * option Z)) : outcome_goals := lazily
  let before := goal_facts g in
  let all := combine (goal_plays g) parts in
  only_if (give (Nat.eqb (length parts) (length (goal_plays g)))) (
  only_if (holds th before (op1 TDistinct source)) (
    let? most :=
      ceiling before (map (fun x => (fst (snd x), snd (fst x))) all) in
    let! c := simplify th before (credit g - size_of avoided * most) in
    let! rest := simplify th before (op2 TOthers source avoided) in
    let? l := map_some (narrowed before source rest) all in
    let! facts := assume th before (nonempty rest) in
    got [Goal facts l c; Goal before [] c])).

(** * The attacker *)

Definition is_finished (e : play) : bool :=
  match play_kind e with Finish => true | _ => false end.

(** The play makes this very call, or has no more to do with the attacker. *)
Definition asks_or_waits (facts : list term) (x : name) (tagged : bool)
    (terms : list term) (e : play) : effort bool := lazily
  match play_kind e with
  | Finish => give true
  | Query y tagged' =>
      if String.eqb x y && Bool.eqb tagged tagged'
      then all_equal th (local facts (pending e)) (shown e) terms
      else give false
  | _ => give false
  end.

Definition answered (g : goal) (v : Z) (jl : nat * term)
    : effort (option goal) := lazily
  let (t, more) := any_member 4 v (snd jl) in
  let! facts := fold_effort (assume th) more (goal_facts g) in
  let! t := simplify th facts t in
  if negb (known t) then give None else
  let? l := map_some (fun we => lazily
    let e := snd we in
    if is_finished e then give (Some we) else
    let? e := enter_child th facts e (fst jl) (pending e) (play_env e ++ [t]) in
    give (Some (fst we, e))) (goal_plays g) in
  give (Some (Goal facts l (credit g))).

Definition answer (g : goal) (v : Z) : outcome_goals := lazily
  match filter (fun we => negb (is_finished (snd we))) (goal_plays g) with
  | (_, Play _ _ _ (Query x tagged) (args :: first :: others) _ _) :: _ =>
      let terms := args :: first :: others in
      let lists := if tagged then first :: others else [first] in
      only_if (give (fresh_from v g && forallb known terms
                     && negb (existsb (mentions (Z.leb v)) terms)
                     && forallb (fun we =>
                       tidy (pending (snd we))) (goal_plays g))) (
      only_if (holds th (goal_facts g) (nonempty first)) (
      only_if (all_effort (fun we =>
                 asks_or_waits (goal_facts g) x tagged terms (snd we))
                 (goal_plays g))
        (map_some (answered g v) (combine (seq 0 (length lists)) lists))))
  | _ => give None
  end.

(** * Loops *)

Definition at_next_round (j : nat) (e : play) : play :=
  Play (play_aim e) (pending e) (j :: sides e) (Jump 0) (tl (shown e)) [] [].

Definition starts_loop (facts : list term) (count : term) (e : play)
    : effort bool := lazily
  match play_kind e with
  | Repeat _ =>
      if tidy (pending e)
      then equal th (local facts (pending e)) (hd no (shown e)) count
      else give false
  | _ => give false
  end.

(** The invariant one round earlier, as a goal about the bodies. With no round
    left all sides are worth 0, so the credit must not be negative. *)
Definition opened (l : plays) (i : invariant) : effort (option goal) := lazily
  let! facts :=
    fold_effort (assume th) (invariant_facts i) (invariant_context i) in
  let! c := simplify th facts (invariant_credit i) in
  let! affordable := not_negative facts c in
  if negb affordable then give None else
  let? bodies := map_some (fun wr => lazily
    let r := snd wr in
    match nth_error l (round_side r) with
    | Some (_, Play a _ path _ _ (body :: _) _) =>
        let! e := enter th facts a (round_draws r) (round_side r :: path)
                    (round_args r) body in
        let! e := refreshed th facts e in give (Some (fst wr, e))
    | _ => give None
    end) (invariant_rounds i) in
  give (Some (Goal facts bodies c)).

Definition induct (g : goal) (invariants : list invariant) : outcome_goals :=
  lazily
  let l := goal_plays g in
  let count := match l with we :: _ => hd no (shown (snd we)) | [] => no end in
  only_if (give (known count)) (
  only_if (all_effort (fun we => starts_loop (goal_facts g) count (snd we)) l) (
    let? bodies := map_some (opened l) invariants in
    give (Some (Goal (goal_facts g)
                  (map (fun jw =>
                    (fst (snd jw), at_next_round (fst jw) (snd (snd jw))))
                     (combine (seq 0 (length l)) l)) (credit g) :: bodies)))).

Definition is_round (facts : list term) (loop : nat) (s : filling) (k : term)
    (x : (term * play) * (term * round)) : effort bool := lazily
  let '((w, e), (w', r)) := x in
  let given := substitute (instance_of_symbol s) in
  match play_kind e, nth_error (sides e) loop with
  | Jump l, Some side =>
      if Nat.eqb l loop && Nat.eqb side (round_side r) && tidy (pending e)
         && same_draws (pending e)
              (map (fun d => (fst d, given (snd d))) (round_draws r)) then
        let! alike := holds th facts
                        (op1 TZero (difference w (op2 TMul k (given w')))) in
        if alike then all_equal th (local facts (pending e)) (shown e)
                        (map given (round_args r))
        else give false
      else give false
  | _, _ => give false
  end.

(** A fact that is there as it stands need not be simplified. *)
Definition holds_again (facts : list term) (t : term) : effort bool := lazily
  if occurs_in t facts then give true else holds th facts t.

Definition reuse (g : goal) (i : invariant) (loop : nat) (s : filling) (k :
  term)
    : outcome_goals := lazily
  let facts := goal_facts g in
  let given := substitute (instance_of_symbol s) in
  only_if (give (forallb (fun it => known (snd it)) s
                 && Nat.eqb (length (goal_plays g))
                   (length (invariant_rounds i)))) (
  only_if (not_negative facts k) (
  only_if (all_effort (is_round facts loop s k)
             (combine (goal_plays g) (invariant_rounds i))) (
  only_if (all_effort (fun t => holds_again facts (given t))
             (invariant_context i ++ invariant_facts i)) (
  only_if (holds th facts (no_more (op2 TMul k (given (invariant_credit i)))
                             (credit g)))
    (give (Some [])))))).

(** * Derivations *)

Definition premises_of (hyps : hypotheses) (g : goal) (s : step) :
    outcome_goals :=
  lazily
  let facts := goal_facts g in
  match s with
  | Conclude =>
      if contradictory facts then give (Some []) else
      let? most := ceiling facts (goal_plays g) in
      only_if (holds th facts (no_more most (credit g))) (give (Some []))
  | OnPlay j s => on_play g j s
  | Collapse j form => exchanged g j (collapsed th facts form)
  | Expand j source count => exchanged g j (expanded th facts source count)
  | Clear j i => exchanged g j (fun e => give (cleared i e))
  | Score j => paid_off g j (score facts)
  | Discard j => paid_off g j (fun w e => ceiling facts [(w, e)])
  | Avoid j x avoided => avoid g j x avoided
  | Exclude source avoided parts => excluded g source avoided parts
  | Scale k => only_if (positive facts k) (just (scaled_goal k g))
  | Cases c =>
      let! so := assuming c g in
      let! not_so := assuming (negation c) g in give (Some [so; not_so])
  | Divide weights c =>
      if Nat.eqb (length weights) (length (goal_plays g))
      then let! parts := divided_goal g weights c in give (Some parts)
      else give None
  | Share v source picks avoided => shared g v source picks avoided
  | Answer v => answer g v
  | Induct invariants => induct g invariants
  | Reuse loop which s k =>
      match nth_error (nth loop hyps []) which with
      | Some i => reuse g i loop s k
      | None => give None
      end
  end.

Definition hypotheses_after (s : step) (hyps : hypotheses) : hypotheses :=
  match s with Induct invariants => invariants :: hyps | _ => hyps end.

Fixpoint derives (d : derivation) (hyps : hypotheses) (g : goal) {struct d}
    : effort bool := lazily
  let 'Derive s ds := d in
  let! found := premises_of hyps g s in
  match found with
  | None => give false
  | Some goals =>
      (fix each (ds : list derivation) (goals : list goal) : effort bool :=
        lazily
         match ds, goals with
         | _, [] => give true
         | [], _ => give false
         | d :: ds, g :: goals =>
             let! ok := derives d (hypotheses_after s hyps) g in
             if ok then each ds goals else give false
         end) ds goals
  end.

End Steps.
