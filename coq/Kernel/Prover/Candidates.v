(** The facts that an invariant starts with. Nothing here needs a proof.

<<
   harvested f rounds pick == what [pick] finds in the loop's bodies
   candidates f rounds all == chains of facts about the slots [all]
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Flowcharts Polynomials Rules Sorts Simplifier Hints.
From Residua Require Import Plays Goals Inspection Moulds Fears Guesses.
Import ListNotations.
Local Open Scope Z_scope.

Section Candidates.
Variables (f : frame) (rounds : list (term * round)) (all : list slot).

(** What [pick] finds in the bodies, as far as it speaks of the state alone. *)
Definition harvested (pick : kind -> list term -> list term) : list term :=
  distinct_terms (filter known (flat_map (fun wr =>
    let args := round_args (snd (whole_round f wr)) in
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
     flat_map (fun we => flat_map (fun d =>
       match snd d with
       | Op TTuples (l :: _) => [snd d; l]
       | Op TStrings _ => [snd d; op2 TRange no (Num 2)]
       | l => [l]
       end) (pending (snd we))) (goal_plays (entry f)) ++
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

(** The slots in the holes of moulds. *)
Definition inner_slots : list term :=
  distinct_terms (flat_map (fun wr =>
    let r := snd wr in
    let ms := round_moulds f r in
    flat_map (fun mt => match fst mt with
                        | Hole => []
                        | Entry _ _ _ => tl (holes (fst mt) (snd mt))
                        | m => holes m (snd mt)
                        end) (combine ms (put_together ms (round_args r))))
    rounds).

(** What the secret is known not to be. *)
Definition excluded_lists : list term :=
  distinct_terms (flat_map (fun wr =>
    flat_map (fun l => tl (parts_of l)) (options (secret_source f (snd wr))))
    rounds).

Definition about_secret (tables : list term) : list chain :=
  flat_map (fun used =>
    map (fun all => [nonempty (op2 TOthers all used)]) (options (secret f)) ++
    [is_list used] :: map (fun m => [op2 TSubset (op1 TKeys m) used]) tables)
    excluded_lists.

(** An entry is there, or comes with some call; and its key is nowhere else. *)
Definition about_holes (counters : list term) : list chain :=
  let keys := filter (fun key => known key && negb (is_number key))
    (flat_map (fun wr => flat_map keys_of (round_moulds f (snd wr))) rounds) in
  flat_map (fun v =>
    let absent := op2 TEq v (Op TEmpty []) in
    [negation absent] ::
    map (fun c => [either (less no (grown c)) absent]) counters ++
    map (fun key => [negation (op2 THas key (op1 TKeys v))]) keys) inner_slots.

(** The counters of the oracles that may be called once. *)
Definition single_calls : list term :=
  harvested (fun _ => flat_map (subterms_where (fun t =>
    match t with
    | Op TWhen (Op TGe0 [Op TMul [Num _; c]] :: _) => [c]
    | _ => []
    end))).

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
    (distinct_terms (inner_slots ++ harvested (fun _ =>
       flat_map (subterms_where (fun t =>
         match t with Op TKeys [m] => enclosing m | _ => [] end))))) in
  let lists := filter (fun l => negb (occurs_in l excluded_lists)) lists in
  let collections := lists ++ map (op1 TKeys) tables in
  let fears :=
    flat_map (fun we => fears_of (snd we)) (goal_plays (entry f)) in
  let sets := sets_in_use in
  let gain (x : term) : Z := fold_left (fun k s =>
    if same_term x (Sym (slot_symbol s)) then growth s else k) all 0 in
  let unless_growing := filter (fun x => gain x =? 0) in
  let once := filter (fun c => occurs_in c counters) single_calls in
  let all_calls := fold_right (op2 TAdd) no (map grown counters) in
  let within (a b : term) : chain :=
    map (fun k => grown a <= k * b)%term [1; 2; 3; 4]%term in
  let in_step (a b : term) : chain :=
    map (fun k => grown a =? k * grown b)%term [1; -1; 2]%term ++
      within a (grown b) in
  about_secret tables ++ about_holes counters ++
  flat_map (fun fear => map (fun l => [spared fear l])
                          (lists ++ map (op1 TValues) tables)) fears ++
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
  all_pairs collections (fun a b =>
    [op2 TSubset a b ::
     map (fun c => either (less no (grown c)) (op2 TSubset a b)) once]) ++
  flat_map (fun l =>
    flat_map (fun c => map (map (op2 TSubset l)) (passed_by c)) counters)
    collections ++
  flat_map (fun set =>
    map (fun l => [op2 TSubset l set])
      (lists ++ flat_map (fun m =>
        if has_head TGet m && Nat.eqb (length fears) 0 then []
        else [op1 TValues m]) tables) ++
    map (fun s => [op2 THas (Sym (slot_symbol s)) set])
      (filter (fun s =>
        match slot_sort s with Maps | Anything => false | _ => true end) all))
        sets.

End Candidates.
