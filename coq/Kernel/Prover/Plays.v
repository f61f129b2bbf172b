(** A game in the middle of a proof, and the steps that rewrite it alone.

    The symbols of a goal that are not negative are known: all its games share
    them. A negative one is a draw that one game has made and nothing has seen
    yet. It is uniform, and independent of all that is known.

<<
                 aim == the results that count
                play == a box of a flowchart with its terms simplified, the
                        environment for its children, and the pending draws
       local facts e == the facts that hold whatever the pending draws are
   play_step, apply_to_play == a step; it gives a factor N and plays whose
                        weighted sum is worth N times the play
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Translation Flowcharts Rules.
From Residua Require Import Binders Sorts Simplifier.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** A fault always counts. [Unfit] is a result that is neither 0 nor 1. *)
Inductive aim : Type := Nothing | Unfit | Winning | Losing | InEvent.

Definition aim_term (a : aim) (result : term) : term :=
  match a with
  | Nothing => no
  | Unfit => negation (either (op2 TEq result no) (op2 TEq result yes))
  | Winning => op2 TEq result yes
  | Losing => negation (op2 TEq result yes)
  | InEvent => op1 TEvent result
  end.

Definition draws : Type := list (Z * term).

(** [sides] tells, for each loop around the box, which of the games that
    entered it together this one is. *)
Record play : Type := Play {
  play_aim : aim;
  pending : draws;
  sides : list nat;
  play_kind : kind;
  shown : list term;
  next_boxes : list flowchart;
  play_env : list term }.

Definition is_pending (i : Z) : bool := i <? 0.
Definition known (t : term) : bool := negb (mentions is_pending t).

Definition is_drawn (x : Z) (l : draws) : bool :=
  existsb (fun d => fst d =? x) l.

Fixpoint tidy (l : draws) : bool :=
  match l with
  | [] => true
  | d :: l => is_pending (fst d) && negb (is_drawn (fst d) l) && tidy l
  end.

Definition local (facts : list term) (l : draws) : list term :=
  if tidy l then
    map (fun d => op2 TDrawn (Sym (fst d)) (snd d))
      (filter (fun d => known (snd d)) l) ++ filter known facts
  else [].

Definition without (x : Z) (l : draws) : draws :=
  filter (fun d => negb (fst d =? x)) l.

Definition play_mentions (P : Z -> bool) (e : play) : bool :=
  existsb (mentions P) (shown e) || existsb (mentions P) (play_env e).

Definition unused (x : Z) (e : play) : bool := negb (play_mentions (Z.eqb x) e).

Definition with_terms (e : play) (l : draws) (terms env : list term) : play :=
  Play (play_aim e) l (sides e) (play_kind e) terms (next_boxes e) env.

Definition replacing (x : Z) (t : term) (i : Z) : term :=
  if i =? x then t else Sym i.

Definition is_leaf (k : kind) : bool :=
  match k with Finish | Repeat _ | Jump _ => true | _ => false end.

Inductive play_step : Type :=
  | Advance (x : Z)
  | Forget (x : Z)
  | Enumerate (x : Z)
  | Redraw (x : Z) (rule : nat) (s : filling) (y z : Z)
  | DrawSource (x y z : Z)
  | Pin (x : Z) (t : term).

Section Plays.
Variables (th : theory) (rules : list draw_rule) (facts : list term).

Definition equal (facts : list term) (a b : term) : effort bool := lazily
  if same_term a b then give true else holds th facts (op2 TEq a b).

Definition all_equal (facts : list term) (l r : list term) : effort bool :=
  lazily
  if Nat.eqb (length l) (length r)
  then all_effort (fun ab => equal facts (fst ab) (snd ab)) (combine l r)
  else give false.

Definition map_terms (f : term -> effort term) (e : play) (l : draws)
    : effort play := lazily
  let! terms := map_effort f (shown e) in
  let! env := map_effort f (play_env e) in give (with_terms e l terms env).

Definition refreshed (e : play) : effort play :=
  map_terms (simplify th (local facts (pending e))) e (pending e).

(** e with t for x, and with the pending draws l. *)
Definition replaced (e : play) (l : draws) (x : Z) (t : term) : effort play :=
  let here := local facts l in
  map_terms (fun u => lazily
    if mentions (Z.eqb x) u then simplify th here (substitute (replacing x t) u)
    else give u) e l.

Definition enter (a : aim) (l : draws) (path : list nat) (env : list term)
    (c : flowchart) : effort play := lazily
  let 'Box k terms children := c in
  let! terms :=
    map_effort (instantiate th (local facts l) (term_at env)) terms in
  give (Play a l path k terms children (if is_leaf k then [] else env)).

Definition enter_child (e : play) (j : nat) (l : draws) (env : list term)
    : effort (option play) := lazily
  match nth_error (next_boxes e) j with
  | Some c => let! e := enter (play_aim e) l (sides e) env c in give (Some e)
  | None => give None
  end.

Definition advance (e : play) (x : Z) : effort (option play) := lazily
  let first := hd no (shown e) in
  match play_kind e, first with
  | Assert _ _, _ =>
      if is_yes first then enter_child e 0 (pending e) (play_env e)
      else give None
  | Test, Num n =>
      enter_child e (if n =? 1 then 0%nat else 1%nat) (pending e) (play_env e)
  | Pick _, _ =>
      if known first && tidy (pending e) && unused x e
      then enter_child e 0 (pending e ++ [(x, first)]) (play_env e ++ [Sym x])
      else give None
  | _, _ => give None
  end.

Definition source_of (e : play) (x : Z) : option term :=
  if tidy (pending e) then filled (pending e) x else None.

(** Draws y from the list [first] and z from [second], for x = [value]. *)
Definition redrawn (e : play) (x y z : Z) (first second value : term)
    : effort (option play) := lazily
  let! first := simplify th facts first in
  let! second := simplify th facts second in
  if unused y e && unused z e then
    let! e := replaced e (without x (pending e) ++ [(y, first); (z, second)]) x
                value in
    give (Some e)
  else give None.

Definition redraw_by (e : play) (x : Z) (source : term) (r : draw_rule)
    (s : filling) (y z : Z) : effort (option play) := lazily
  let given := substitute (filler s) in
  let fresh (i : Z) : bool := (i =? y) || (i =? z) in
  let here := local facts (without x (pending e)) in
  let with_draws (i : Z) : term :=
    if i =? second_index then Sym z else if i =? first_index then Sym y
    else filler s i in
  let! ok := all_effort (fun p => holds th here (given p)) (draw_premises r) in
  if ok && same_term (given (drawn_from r)) source && negb (y =? z)
     && forallb known [source; given (first_from r); given (second_from r)]
     && forallb (fun it => negb (mentions fresh (snd it))) s then
    let! _ := cite (draw_name r) in
    redrawn e x y z (given (first_from r)) (given (second_from r))
      (substitute with_draws (drawn_value r))
  else give None.

Definition pinned (e : play) (x : Z) (source t : term)
    : effort (option (term * list (term * play))) := lazily
  let rest := without x (pending e) in
  let! inside := holds th (local facts rest) (op2 THas t source) in
  let! once := holds th facts (op1 TDistinct source) in
  if inside && once && known source && negb (mentions (Z.eqb x) t) then
    let! other := assume th (local facts (pending e))
                    (negation (op2 TEq (Sym x) t)) in
    let! missed := map_terms (simplify th other) e (pending e) in
    let! hit := replaced e rest x t in
    let! overcounted := replaced missed rest x t in
    give (Some (size_of source,
                [(size_of source, missed); (yes, hit);
                  (Num (-1), overcounted)]))
  else give None.

Definition apply_to_play (step : play_step) (e : play)
    : effort (option (term * list (term * play))) := lazily
  let alone (m : effort (option play)) := let? e := m in
    give (Some (yes, [(yes, e)])) in
  let with_source (x : Z) k :=
    match source_of e x with Some source => k source | None => give None end in
  match step with
  | Advance x => alone (advance e x)
  | Forget x => with_source x (fun source => alone (
      let! ok := holds th facts (nonempty source) in
      give (if ok && unused x e
            then Some (with_terms e (without x (pending e)) (shown e)
              (play_env e))
            else None)))
  | Enumerate x => with_source x (fun source =>
      let! l := simplify th facts (op1 TListed source) in
      match written_members l with
      | Some members =>
          if forallb known members then
            let! plays :=
              map_effort (replaced e (without x (pending e)) x) members in
            give (Some (Num (of_count (length members)), map (pair yes) plays))
          else give None
      | None => give None
      end)
  | Redraw x rule s y z => with_source x (fun source =>
      match nth_error rules rule with
      | Some r => alone (redraw_by e x source r s y z)
      | None => give None
      end)
  | DrawSource x y z => with_source x (fun source =>
      match source with
      | Each member test (l :: captured) =>
          if is_yes test && is_pending y && is_pending z && negb (y =? z)
             && known source
          then alone (redrawn e x y z l (list_term [nil_term])
                        (applied member captured (Sym y)))
          else give None
      | _ => give None
      end)
  | Pin x t => with_source x (fun source => pinned e x source t)
  end.

End Plays.
