(** Guessing the invariants of loops. A guess starts as strong as it can be, and
    each jump that contradicts it makes it weaker. Nothing here needs a proof.

<<
          slot == a symbol for the parts of the state that are equal so far
         chain == facts to try, each weaker than the one before
         guess == an invariant in the making
         frame == a loop, its guesses, and the shapes that could not be proved
    revised ... == the guess that a jump allows, if the present one does not
   charged ... == the guess whose credit also pays for a round's chance of a
                  bad event; over the rounds, that sums to a polynomial
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Polynomials Rules Sorts Simplifier Hints.
From Residua Require Import Plays Goals Inspection.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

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

Record frame : Type := Frame {
  entry : goal; factor : term; guesses : list guess; hopeless : list shape }.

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

Definition body_of (e : play) : flowchart :=
  hd (Box Finish [] []) (next_boxes e).

(** The position of the loop's own value: the news, or the number of the
    round. *)
Definition own_position (e : play) : nat :=
  match play_kind e with
  | Repeat names => length (tl (shown e)) - length names
  | _ => O
  end.

Definition passed_at (e : play) (i : nat) : list term :=
  filter (fun t => negb (same_term t (Sym (of_count i))))
    (map (fun args => nth i args no) (jumps_of (body_of e))).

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

Definition invariant_of (f : frame) (u : guess) : invariant :=
  let starts := substitute (instance_of_symbol
                              (map (fun s =>
                                (slot_symbol s, start s)) (slots u))) in
  Invariant (filter (fun t => negb (Lessons.is_stamp t)) (goal_facts (entry f)))
    (flat_map (firstn 1) (chains u))
    (map (fun wr => (normal_form (factor f * fst wr), snd wr)) (guess_rounds u))
    (normal_form (factor f * allowance u - charges u + starts (charges u))).

Definition with_guesses (f : frame) (l : list guess) : frame :=
  Frame (entry f) (factor f) l (hopeless f).

Definition with_guess (f : frame) (which : nat) (u : guess) : frame :=
  with_guesses f (firstn which (guesses f) ++ u :: skipn (S which) (guesses f)).

(** * Facts to try *)

Section Candidates.
Variables (f : frame) (rounds : list (term * round)) (all : list slot).

(** What [pick] finds in the bodies, as far as it speaks of the state alone. *)
Definition harvested (pick : kind -> list term -> list term) : list term :=
  distinct_terms (filter known (flat_map (fun wr =>
    let args := round_args (snd wr) in
    map (substitute (term_at args))
      (filter (fun t => negb (mentions (Z.leb (count_members args)) t))
         (distinct_terms
           (boxes_where pick (body_of (loop_play f (round_side (snd wr))))))))
    rounds)).

Definition of_state (t : term) : bool :=
  mentions (fun i => is_in i (map slot_symbol all)) t.

Definition at_start : term -> term :=
  substitute (instance_of_symbol (map (fun s => (slot_symbol s, start s)) all)).

Definition of_sort (wanted : sort -> bool) : list term :=
  flat_map (fun s =>
    if wanted (slot_sort s) then [Sym (slot_symbol s)] else []) all.

Definition grown (t : term) : term := difference t (at_start t).

Definition sets_in_use : list term :=
  distinct_terms (filter (fun t => negb (of_state t))
    (harvested (fun k terms =>
       match k with
       | Pick _ => map (fun l =>
           match l with Op (TSpare | TOutputs _) (l :: _) => l | _ => l end)
           terms
       | _ => flat_map (subterms_where (fun t =>
                match t with
                | Op (TWithin | TPairs) (l :: _) => [l]
                | Op THas [_; l] => [l]
                | _ => []
                end)) terms
       end) ++
     flat_map (fun we => map snd (pending (snd we))) (goal_plays (entry f)) ++
     flat_map (fun fact => match fact with
                           | Op TIn [x; l] =>
                               if occurs_in x (map start all) then [l] else []
                           | _ => []
                           end) (goal_facts (entry f)))).

(** A map, and those around it in a nest but for the outermost. *)
Fixpoint enclosing (m : term) : list term :=
  m :: match m with
       | Op TGet ((Op TGet _ as outer) :: _) => enclosing outer
       | _ => []
       end.

Definition all_pairs (l : list term) (make : term -> term -> list chain) :
    list chain :=
  flat_map (fun a =>
    flat_map (fun b => if same_term a b then [] else make a b) l) l.

(** The values that the counter c has had so far, going up or down. *)
Definition passed_by (c : term) : list (list term) :=
  [[op2 TRange (at_start c) c; op2 TRange (at_start c) (c + 1)];
   [op2 TRange (c + 1) (at_start c + 1); op2 TRange c (at_start c + 1)]]%term.

Definition candidates : list chain :=
  let integers := of_sort (fun s =>
    match s with Truths | Integers => true | _ => false end) in
  let counters :=
    of_sort (fun s => match s with Integers => true | _ => false end) in
  let flags :=
    of_sort (fun s => match s with Truths => true | _ => false end) in
  let lists := of_sort (fun s => match s with Lists => true | _ => false end) in
  let maps := of_sort (fun s => match s with Maps => true | _ => false end) in
  let tables :=
    filter (fun m => of_state m && (has_head TGet m || occurs_in m maps))
    (harvested (fun _ => flat_map (subterms_where (fun t =>
       match t with Op TKeys [m] => enclosing m | _ => [] end)))) in
  let collections := lists ++ map (op1 TKeys) tables in
  let sets := sets_in_use in
  let gain (x : term) : Z := fold_left (fun k s =>
    if same_term x (Sym (slot_symbol s)) then growth s else k) all 0 in
  let unless_growing := filter (fun x => gain x =? 0) in
  let all_calls := fold_right (op2 TAdd) no (map grown counters) in
  let within (a b : term) : chain :=
    map (fun k => grown a <= k * b)%term [1; 2; 3; 4]%term in
  let in_step (a b : term) : chain :=
    map (fun k => grown a =? k * grown b)%term [1; -1; 2]%term ++
      within a (grown b) in
  map (fun x => [is_int x]) integers ++ map (fun x => [is_map x]) maps ++
  map (fun x => [op1 TIsBits x; op1 TIsInts x; is_list x]) lists ++
  map (fun s => let x := Sym (slot_symbol s) in
    map (op2 TEq x) (steady s) ++
    map (fun t => no_more t x)
      (filter (fun t => negb (same_term t (start s))) (steady s))) all ++
  map (fun x => [op2 TEq (size_of x) (size_of (at_start x))])
    (unless_growing lists) ++
  map (fun x => [no_more no (grown x)]) counters ++
  map (fun x => [no_more (grown x) no]) (unless_growing counters) ++
  map (fun x => [is_bit x]) (unless_growing integers) ++
  map (fun d => [op1 TGe0 d; op1 TGe0 (op2 TAdd d yes)])
    (filter of_state (harvested (fun _ => flat_map (subterms_where (fun t =>
       match t with Op TGe0 [d] => if has_head TAdd d && forallb (fun a =>
                                        negb (has_head TSize a
                                          || has_head TIte a)
                                        || negb (mentions (fun _ => true) a))
                                          (atoms_of d)
                                   then [d] else []
       | _ => [] end))))) ++
  all_pairs counters (fun a b =>
    if (gain a =? 0) || (gain b =? 0) then [in_step a b]
    else [[Num (gain b) * grown a =? Num (gain a) * grown b]%term]) ++
  all_pairs integers (fun a b =>
    if term_before a b && (occurs_in a flags || occurs_in b flags)
    then [[op1 TZero (grown a + grown b)%term]] else []) ++
  (if Nat.ltb 3 (length counters) then [] else
   all_pairs counters (fun a b =>
     map (fun c => [(grown a + grown b =? grown c)%term])
       (filter (fun c => term_before a b && negb (occurs_in c [a; b]))
          counters))) ++
  all_pairs tables (fun a b =>
    if term_before a b then [[op2 TEq a b]] else []) ++
  flat_map (fun l => map (in_step (size_of l)) counters ++
                     if Nat.ltb 1 (length counters)
                     then [within (size_of l) all_calls] else [])
    collections ++
  all_pairs (map (op1 TKeys) tables) (fun a b =>
    if term_before a b then [[op2 TEq a b]] else []) ++
  all_pairs collections (fun a b => [[op2 TSubset a b]]) ++
  flat_map (fun l =>
    flat_map (fun c => map (map (op2 TSubset l)) (passed_by c)) counters)
    collections ++
  flat_map (fun set =>
    map (fun l => [op2 TSubset l set])
      (lists ++ flat_map (fun m =>
        if has_head TGet m then [] else [op1 TValues m]) tables) ++
    map (fun s => [op2 THas (Sym (slot_symbol s)) set])
      (filter (fun s =>
        match slot_sort s with Maps | Anything => false | _ => true end) all))
        sets.

End Candidates.

Definition with_state (f : frame) (u : guess) (rounds : list (term * round))
    (all : list slot) : guess :=
  Guess rounds all
    (map (filter (fun t => negb (occurs_in t (disproved u))))
       (candidates f rounds all))
    (disproved u) (allowance u) (charges u).

Definition next_slot (f : frame) (all : list slot) : Z :=
  fold_left Z.max (map (fun s => Z.succ (slot_symbol s)) all)
    (unused_symbol (entry f)).

Definition with_args (wr : term * round) (args : list term) : term * round :=
  (fst wr, Round (round_side (snd wr)) (round_draws (snd wr)) args).

Section Guessing.
Variable th : theory.

(** * The first guess *)

(** A flag is a truth value at the start and at each jump. *)
Definition sort_at (facts : list term) (t : term) (passed : list term) :
    effort sort := lazily
  let! integer := holds th facts (is_int t) in
  if integer then give (if forallb is_truth (t :: passed) then Truths
  else Integers) else
  let! list := holds th facts (is_list t) in
  if list then give Lists else
  let! map := holds th facts (is_map t) in
  give (if map then Maps else Anything).

(** Each argument that changes gets a slot, which it shares with those that are
    equal to it now. [seen] pairs the slots with their present values. *)
Definition generalised (f : frame) (facts : list term) (side : nat)
    (seen : list (term * slot) * list term) (it : nat * term)
    : effort (list (term * slot) * list term) := lazily
  let e := loop_play f side in
  let (i, now) := it in
  let first := nth i (tl (shown e)) no in
  let passed := passed_at e i in
  let keep (found : list (term * slot)) (t : term) :=
    give (found, snd seen ++ [t]) in
  if match passed with [] => same_term now first | _ => false end
  then keep (fst seen) now else
  let counts := existsb (has_head TAdd) passed in
  let first := if known first then first else now in
  let! sort := if Nat.eqb i (own_position e) && negb counts then give Anything
               else sort_at facts now passed in
  let gain := growth_at e i in
  let alike (ts : term * slot) : bool :=
    same_term (fst ts) now &&
    (same_term (start (snd ts)) first || occurs_in now [start (snd ts); first]) &&
    match slot_sort (snd ts), sort with
    | Integers, Integers => growth (snd ts) =? gain
    | Truths, Truths | Lists, Lists | Maps, Maps | Anything, Anything => true
    | _, _ => false
    end in
  match find alike (fst seen) with
  | Some ts => keep (fst seen) (Sym (slot_symbol (snd ts)))
  | None =>
      let x := next_slot f (map snd (fst seen)) in
      let stays := match sort, now with
                   | Anything, _ => []
                   | _, _ =>
                       if same_term now first
                       then if counts || (0 <? gain) then [] else [now]
                       else filter is_number [now]
                   end in
      keep (fst seen ++ [(now, Slot x first sort stays gain)]) (Sym x)
  end.

Definition first_guess (f : frame) (facts : list term) (rounds :
  list (term * round))
    (allowed : term) : effort guess := lazily
  let! made := fold_effort (fun made wr => lazily
    let! r := fold_effort (generalised f facts (round_side (snd wr)))
                (numbered (round_args (snd wr))) (fst made, []) in
    give (fst r, snd made ++ [with_args wr (snd r)])) rounds ([], []) in
  give (with_state f (Guess [] [] [] [] allowed no) (snd made)
    (map snd (fst made))).

(** * Weakening *)

(** Each slot with the first argument that stands in its place. *)
Definition filling_at (u : guess) (actual : list (list term)) : filling :=
  let places :=
    combine (flat_map (fun wr => round_args (snd wr)) (guess_rounds u))
                  (concat actual) in
  flat_map (fun s =>
    map (fun ta => (slot_symbol s, snd ta))
      (options (find (fun ta =>
        same_term (fst ta) (Sym (slot_symbol s))) places))) (slots u).

(** An argument that differs from the first of its slot moves to a new slot,
    with the others that left the same slot for the same value. *)
Definition parted (f : frame) (facts : list term) (s : filling)
    (made : (list slot * list (term * term * Z)) * list term) (ta : term * term)
    : effort ((list slot * list (term * term * Z)) * list term) := lazily
  let '((all, moved), args) := made in
  let (t, now) := ta in
  match find (fun x => same_term t (Sym (slot_symbol x))) all with
  | None => give ((all, moved), args ++ [t])
  | Some old =>
      let! alike := equal th facts (filler s (slot_symbol old)) now in
      if alike then give ((all, moved), args ++ [t]) else
      match find (fun m =>
        same_term (fst (fst m)) t && same_term (snd (fst m)) now) moved with
      | Some m => give ((all, moved), args ++ [Sym (snd m)])
      | None =>
          let x := next_slot f all in
          give ((all ++ [Slot x (start old) (slot_sort old) (steady old) 0],
                 (t, now, x) :: moved), args ++ [Sym x])
      end
  end.

Fixpoint failing_prefix (facts : list term) (s : filling) (c : chain) :
    effort chain :=
  lazily
  match c with
  | [] => give []
  | t :: c =>
      let! ok := holds th facts (substitute (instance_of_symbol s) t) in
      if ok then give [] else let! rest := failing_prefix facts s c in
        give (t :: rest)
  end.

Definition without_false (facts : list term) (u : guess) (actual :
  list (list term))
    : effort (option guess) := lazily
  let! failed :=
    map_effort (failing_prefix facts (filling_at u actual)) (chains u) in
  give match concat failed with
       | [] => None
       | wrong => Some (Guess (guess_rounds u) (slots u)
                    (map (fun cf => skipn (length (snd cf)) (fst cf))
                      (combine (chains u) failed))
                    (wrong ++ disproved u) (allowance u) (charges u))
       end.

Definition revised (f : frame) (facts : list term) (u : guess) (actual :
  list (list term))
    : effort (option guess) := lazily
  let s := filling_at u actual in
  let! made := fold_effort (fun made wa => lazily
    let! r :=
      fold_effort (parted f facts s) (combine (round_args (snd (fst wa)))
        (snd wa))
                (fst made, []) in
    give (fst r, snd made ++ [with_args (fst wa) (snd r)]))
    (combine (guess_rounds u) actual) ((slots u, []), []) in
  match snd (fst made) with
  | [] => without_false facts u actual
  | _ =>
      let u := with_state f u (snd made) (fst (fst made)) in
      let! weaker := without_false facts u actual in
      got (match weaker with Some u => u | None => u end)
  end.

(** * Paying for bad events *)

(** The bound that the guess puts on the size of a collection. *)
Definition size_bound (u : guess) (a : term) : term :=
  hd a (flat_map (fun c =>
    match c with
    | Op TGe0 [d] :: _ =>
        match coefficient_of a (polynomial_of d) with
        | ([(k, [])], rest) => if k =? -1 then [term_of rest] else []
        | _ => []
        end
    | _ => []
    end) (chains u)).

Fixpoint with_sizes_bounded (u : guess) (t : term) : term :=
  match t with
  | Op ((TAdd | TMul) as o) args => Op o (map (with_sizes_bounded u) args)
  | Op TSize _ => size_bound u t
  | _ => t
  end.

(** A round that takes the counter x to x + 1 costs a + b * x, where b is
    even. *)
Definition charged (facts : list term) (u : guess) (s : filling) (cost : term)
    : effort (option guess) := lazily
  let! cost := simplify th facts (with_sizes_bounded u cost) in
  let counters := flat_map (fun x => match slot_sort x with
                                     | Integers => [slot_symbol x] | _ =>
                                         [] end) (slots u) in
  let (used, others) := partition (fun x => mentions (Z.eqb x) cost) counters in
  first_of (fun x => lazily
    let! step := holds th facts (op2 TEq (filler s x) (op2 TAdd (Sym x) yes)) in
    let (b, a) := coefficient_of (Sym x) (polynomial_of cost) in
    let half := fst (divided (term_of b) (Num 2)) in
    give (if step && negb (mentions (fun i => negb (is_in i counters)) cost)
          then Some (Guess (guess_rounds u) (slots u) (chains u) (disproved u)
            (allowance u)
                 (normal_form (charges u + term_of a * Sym x + half * Sym x *
                   (Sym x - 1))))
          else None)) (used ++ others).

End Guessing.
