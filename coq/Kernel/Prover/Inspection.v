(** What the search looks for in terms, flowcharts and plays. Nothing here needs
    a proof.

<<
   subterms_where f t == the results of f on each part of t, outermost first
         draws_in t == the pending draws that t mentions, in order
          visible e == the terms of e that must be known before it goes on
       draws_by_use e == its pending draws, in the order in which it uses them
       compared x t == the known terms that t compares with the draw x
       jumps_of body == the arguments of each jump to the loop of that body
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Flowcharts Polynomials.
From Residua Require Import Binders Rules Simplifier Hints Plays Collapsing.
From Residua Require Import Goals.
Import ListNotations.
Local Open Scope Z_scope.

Definition numbered {A : Type} (l : list A) : list (nat * A) :=
  combine (seq 0 (length l)) l.

Definition is_in (i : Z) (l : list Z) : bool := existsb (Z.eqb i) l.

Definition parts_of (t : term) : list term :=
  match t with Op _ args | Each _ _ args => args | _ => [] end.

Section Subterms.
Context {A : Type} (f : term -> list A).

Fixpoint subterms_where (t : term) : list A :=
  f t ++ match t with
         | Op _ args | Each _ _ args => flat_map subterms_where args
         | _ => []
         end.

End Subterms.

Definition symbols_of (l : list term) : list Z :=
  fold_left (fun seen t => symbols_onto t seen) l [].

Definition draws_in (l : list term) : list Z :=
  filter is_pending (symbols_of l).

(** * Flowcharts *)

(** A jump or a loop passes the symbols before it on as they are. *)
Definition changed (args : list term) : list term :=
  flat_map (fun it => if same_term (snd it) (Sym (of_count (fst it))) then []
                      else [snd it]) (numbered args).

Definition read_by (k : kind) (terms : list term) : list term :=
  match k with
  | Assert _ _ => []
  | Jump _ => changed terms
  | Repeat _ => changed (tl terms)
  | _ => terms
  end.

(** The same terms in the same tree; the kinds of boxes follow from the game. *)
Fixpoint same_chart (c d : flowchart) : bool :=
  let 'Box _ terms children := c in
  let 'Box _ terms' children' := d in
  pairwise same_term terms terms' && pairwise same_chart children children'.

Fixpoint terms_read (c : flowchart) : list term :=
  let 'Box k terms children := c in
  read_by k terms ++ flat_map terms_read children.

Fixpoint boxes_where {A : Type} (f : kind -> list term -> list A) (c :
  flowchart)
    : list A :=
  let 'Box k terms children := c in
  f k terms ++ flat_map (boxes_where f) children.

Fixpoint jumps_within (depth : nat) (c : flowchart) : list (list term) :=
  match c with
  | Box (Jump l) terms _ => if Nat.eqb l depth then [terms] else []
  | Box k _ children => flat_map (jumps_within (deeper k depth)) children
  end.

Definition jumps_of : flowchart -> list (list term) := jumps_within 0.

(** What is read on the way to another round; None if there is no such way. *)
Fixpoint read_in_rounds (depth : nat) (c : flowchart) : option (list term) :=
  match c with
  | Box (Jump l) terms _ =>
      if Nat.leb l depth then Some (changed terms) else None
  | Box k terms children =>
      match flat_map (fun c =>
        options (read_in_rounds (deeper k depth) c)) children with
      | [] => None
      | found =>
          if match k with Repeat _ => match jumps_within depth c with [] => true
            | _ => false end
             | _ => false end
          then None else Some (read_by k terms ++ concat found)
      end
  end.

Fixpoint asks_in_rounds (depth : nat) (c : flowchart) : bool :=
  match c with
  | Box (Query _ _) _ _ => goes_on depth c
  | Box k _ children => existsb (asks_in_rounds (deeper k depth)) children
  end.

(** * Plays *)

Definition body_of (e : play) : flowchart :=
  hd (Box Finish [] []) (next_boxes e).

(** The new values that the jumps of the loop e give to its argument i. *)
Definition passed_at (e : play) (i : nat) : list term :=
  filter (fun t => negb (same_term t (Sym (of_count i))))
    (map (fun args => nth i args no) (jumps_of (body_of e))).

Definition goes_round (e : play) : bool :=
  match play_kind e with
  | Jump _ => true
  | k => match jumps_of (Box k [] (next_boxes e)) with [] => false | _ =>
      true end
  end.

Definition has_box (wanted : kind -> bool) (l : list flowchart) : bool :=
  existsb (fun c => existsb wanted (boxes_where (fun k _ => [k]) c)) l.

Definition is_loop (k : kind) : bool :=
  match k with Repeat _ => true | _ => false end.

Definition is_query (k : kind) : bool :=
  match k with Query _ _ => true | _ => false end.

Definition in_order_of_use (env : list term) (l : list flowchart) : list term :=
  flat_map (fun i => options (nth_error env (to_count i)))
    (symbols_of (flat_map terms_read l)).

Definition visible (e : play) : list term :=
  match play_kind e with
  | Repeat _ => in_order_of_use (tl (shown e)) (next_boxes e) ++ shown e
  | _ => shown e
  end.

Definition draws_by_use (e : play) : list Z :=
  draws_in (visible e ++ in_order_of_use (play_env e) (next_boxes e)).

(** The same without what it shows now. *)
Definition later_draws (e : play) (site : term) : list Z :=
  draws_in (flat_map (fun t => if contains site t then [] else [t])
              (flat_map (fun t =>
                match written_members t with Some l => l | None => [t] end)
                 (shown e))
            ++ in_order_of_use (play_env e) (next_boxes e)).

(** The parts of t that hold its first draw outside [hidden], outermost
    first. *)
Fixpoint path_to_draw (wanted : Z -> bool) (t : term) : list term :=
  match t with
  | Num _ => []
  | Sym i => if wanted i then [t] else []
  | Op _ args | Each _ _ args =>
      let first := fold_left (fun found a =>
        match found with [] => path_to_draw wanted a | _ => found end)
        args [] in
      match t, first with
      | _, [] => []
      | Each member _ (_ :: captured), [x] =>
          let at_x (i : Z) : bool :=
            same_term (applied (Sym i) captured no) x in
          t :: filter (fun part => negb (mentions (Z.eqb any_index) part))
                 (map (fun part => applied part captured (Sym any_index))
                    (removelast (path_to_draw at_x member))) ++ [x]
      | _, _ => t :: first
      end
  end.

(** The members of lists in the opposite order; the result is no proper term. *)
Fixpoint mirrored (t : term) : term :=
  match t with
  | Op ((TCons | TJoin) as o) [a; b] => Op o [mirrored b; mirrored a]
  | _ => t
  end.

Fixpoint past_containers (path : list term) : list term :=
  match path with
  | Op (TCons | TJoin | TPut | TGraft | TOverlay | TZip) _ :: path =>
      past_containers path
  | _ => path
  end.

Definition compared_with (x : Z) (l : list term) : list term :=
  distinct_terms (flat_map (subterms_where (solved_for (Sym x))) l).

Definition compared (x : Z) (l : list term) : list term :=
  filter known (compared_with x l).

(** The lists in which l looks for the draw x. *)
Definition looked_up (x : Z) (l : list term) : list term :=
  filter (fun set => negb (mentions (Z.eqb x) set))
    (map (fun t => list_term [t]) (compared_with x l) ++
     flat_map (subterms_where (fun t =>
       match t with
       | Op THas [a; set] => if same_term a (Sym x) then [set] else []
       | _ => []
       end)) l).

Definition searched (x : Z) (l : list term) : list term :=
  filter known (looked_up x l).

(** The symbol i is used in t other than to be compared. *)
Fixpoint revealed (i : Z) (t : term) : bool :=
  match solved_for (Sym i) t, t with
  | other :: _, _ => mentions (Z.eqb i) other
  | _, Sym j => i =? j
  | _, (Op _ args | Each _ _ args) => existsb (revealed i) args
  | _, _ => false
  end.

(** The symbol i is used in t other than as a list to take a member of. *)
Fixpoint used_whole (i : Z) (t : term) : bool :=
  match t with
  | Num _ => false
  | Sym j => i =? j
  | Op TAt [Sym _; position] => used_whole i position
  | Op TSize [Sym _] => false
  | Op TIte [Op TIsMap [Sym j]; a; b] =>
      negb (i =? j) && used_whole i a || used_whole i b
  | Op _ args | Each _ _ args => existsb (used_whole i) args
  end.

(** The positions at which l looks into the symbol i. *)
Definition positions_in (i : Z) (l : list term) : list term :=
  flat_map (subterms_where (fun t =>
    match t with
    | Op TAt [Sym j; position] => if i =? j then [position] else []
    | _ => []
    end)) l.

Definition known_conditions : term -> list term :=
  subterms_where (fun t => match t with
                           | Op TIte (c :: _) => if known c then [c] else []
                           | _ => []
                           end).

Definition unused_symbol (g : goal) : Z :=
  symbol_after
    (credit g :: goal_facts g ++
     flat_map (fun we => fst we :: shown (snd we) ++ play_env (snd we)
                         ++ map snd (pending (snd we))) (goal_plays g)).

Definition unused_draw (e : play) : Z :=
  Z.pred (fold_left Z.min (map fst (pending e)) 0).
