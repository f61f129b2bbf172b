(** What the end of a game asks of the values that its loop has stored. If that
    is to be unlikely, each round pays for it as it stores a value. Nothing here
    needs a proof.

<<
                fear == a value that should not be stored, or stored twice
          fears_of e == those of the loop that e starts
       spared fear l == the list l of stored values is free of it
   feared_for fears x l == the lists that the draw x must avoid, if l stores it
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Translation Flowcharts Hints.
From Residua Require Import Plays Collapsing Inspection Moulds.
Import ListNotations.
Local Open Scope Z_scope.

Inductive fear : Type := Hit (target : term) | Twice.

Definition spared (f : fear) (l : term) : term :=
  match f with
  | Hit target => negation (op2 THas target l)
  | Twice => op1 TDistinct l
  end.

(** What is read once the last round is over. *)
Fixpoint read_afterwards (depth : nat) (c : flowchart) : list term :=
  let 'Box k _ children := c in
  if goes_on depth c then flat_map (read_afterwards (deeper k depth)) children
  else terms_read c.

Definition is_stored (t : term) : bool :=
  match t with
  | Op TWithin [_; Op TGet _] | Op TGet _ => true
  | _ => false
  end.

Definition sides_compared (t : term) : list (term * term) :=
  match t with
  | Op TEq [a; b] => [(a, b); (b, a)]
  | Op TZero [p] =>
      flat_map (fun a => map (pair a) (solved_for a t))
        (filter is_stored (atoms_of p))
  | _ => []
  end.

(** [lasting] accepts the terms that no round changes. *)
Definition fears_in (lasting : term -> bool) (body : flowchart) : list fear :=
  let read := flat_map (fun t => [t; as_maps t]) (read_afterwards 0 body) in
  let compared := filter (fun '(a, _) => is_stored a && negb (lasting a))
    (flat_map (subterms_where sides_compared) read) in
  let sought := flat_map (subterms_where (fun t =>
    match t with
    | Op THas [x; (Sym _ | Op TValues _) as l] => if lasting l then [] else [x]
    | _ => []
    end)) read in
  (if existsb (fun ab => is_stored (snd ab)) compared then [Twice] else []) ++
  map Hit (distinct_terms (filter lasting (map snd compared ++ sought))).

Definition fears_of (e : play) : list fear :=
  flat_map (fun f => match f with
                     | Hit target => let t := in_any_round e target in
                                     if known t then [Hit t] else []
                     | Twice => [Twice]
                     end)
    (fears_in (fun t => is_lasting (in_any_round e t)) (body_of e)).

Fixpoint has_fears (next : Z) (c : flowchart) : bool :=
  let 'Box k terms children := c in
  match k with
  | Repeat _ =>
      existsb (fun body =>
        match fears_in (fun t => negb (mentions (Z.leb next) t)) body with
        | [] => has_fears (count_members (tl terms)) body
        | _ => true
        end) children
  | Pick _ | Query _ _ => existsb (has_fears (next + 1)) children
  | _ => existsb (has_fears next) children
  end.

Definition feared_for (fears : list fear) (x : Z) (l : list term) : list term :=
  flat_map (subterms_where (fun t =>
    flat_map (fun '(v, stored) =>
      if same_term v (Sym x)
      then map (fun f => match f with
                         | Hit target => list_term [target]
                         | Twice => stored
                         end) fears
      else [])
      match t with
      | Op TPut [m; _; v] => [(v, op1 TValues m)]
      | Op TJoin [Sym i; Op TCons [v; _]] | Op TCons [v; Sym i] => [(v, Sym i)]
      | _ => []
      end)) l.
