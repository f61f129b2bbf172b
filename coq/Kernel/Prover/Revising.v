(** A guess starts as strong as it can be, and each jump that contradicts it
    makes it weaker. Nothing here needs a proof.

<<
   first_guess ... == the strongest guess
       revised ... == the guess that a jump allows, if the present one does not
       charged ... == the guess whose credit also pays for a round's chance of a
                      bad event; over the rounds, that sums to a polynomial
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Polynomials Rules Sorts Simplifier Hints.
From Residua Require Import Plays Goals Inspection Moulds Guesses Candidates.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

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
Definition generalised (f : frame) (facts : list term) (r : round)
    (seen : list (term * slot) * list term) (it : nat * term)
    : effort (list (term * slot) * list term) := lazily
  let e := loop_play f (round_side r) in
  let (i, now) := it in
  let first := nth i (first_args f r) no in
  let passed := if is_hole (nth i (round_moulds f r) Hole) then passed_at e i
                else [first] in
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
    (same_term (start (snd ts)) first ||
     occurs_in now [start (snd ts); first]) &&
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
    let! r := fold_effort (generalised f facts (snd wr))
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
  | Op TSize [Op TOthers (all :: _)] => size_of all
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
