(** Checks the hops of a theorem that cite an assumption.

<<
                 position == which of a hop's two uses, and which argument at
                             each depth
   find_reduction a u v == a reduction around the sides of a that gives u and v
                 judgement == the reduction and its work, or what is wrong
  judge_theorem d file t == one for each hop by an assumption
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Values Resources Mentions Theorems Budget.
From Residua Require Import TailLists Comparison Shapes Costing Dependence.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

(** * The shape of a hop *)

Scheme Equality for integer_op.

Definition same_primitive (f g : primitive) : bool :=
  match f, g with
  | Integer f, Integer g => integer_op_beq f g
  | Number f, Number g => number_op_beq f g
  | Negate, Negate | Not, Not | Equal, Equal | Unequal, Unequal | Member, Member
  | Xor, Xor | MakeList, MakeList | Join, Join | Index, Index | Slice, Slice
  | Length, Length | Sum, Sum | Range, Range | Bitstrings, Bitstrings
  | Minimum, Minimum | Maximum, Maximum | Absolute, Absolute | Product, Product
  | Tuples, Tuples | ToBits, ToBits | FromBits, FromBits | Flatten, Flatten
  | Put, Put | KeysOf, KeysOf | ValuesOf, ValuesOf => true
  | _, _ => false
  end.

Definition same_label (a b : label) : bool :=
  match a, b with
  | Titled x, Titled y | Local x, Local y => String.eqb x y
  | Literal v, Literal w => same_value v w
  | Operator f, Operator g => same_primitive f g
  | Conditional, Conditional | Comprehension, Comprehension
  | Pattern, Pattern => true
  | _, _ => false
  end.

Fixpoint same_sketch (a b : sketch) : bool :=
  let 'Part x l := a in
  let 'Part y r := b in
  same_label x y &&
  (fix each (l r : list sketch) : bool :=
     match l, r with
     | [], [] => true
     | a :: l, b :: r => same_sketch a b && each l r
     | _, _ => false
     end) l r.

(** Each argument inside a, and a itself, with the layers around it. *)
Fixpoint inner_parts (a : argument) : list (list layer * argument) :=
  ([], a) ::
  match a with
  | Given _ => []
  | Named _ x args =>
      (fix each (before args : list argument) :=
         match args with
         | [] => []
         | b :: args =>
             map (fun part => (Layer x before args :: fst part, snd part))
               (inner_parts b) ++ each (before ++ [b]) args
         end) [] args
  end.

Definition path_of (around : list layer) : list Z :=
  map (fun l => count_members (before_side l)) around.

Fixpoint part_at (path : list Z) (a : argument) : option argument :=
  match path, a with
  | [], _ => Some a
  | i :: path, Named _ _ args =>
      match skip i args with b :: _ => part_at path b | [] => None end
  | _, _ => None
  end.

Definition position : Type := bool * list Z.

(** What stands in a use where its side of the assumption has the formal x. *)
Definition actuals_for (x : name) (second : bool) (hole : list Z)
    (side use : game_use) : list (position * argument) :=
  flat_map (fun part =>
    match snd part with
    | Named _ y [] | Given (Var _ y) =>
        let path := hole ++ path_of (fst part) in
        match String.eqb x y, part_at path (as_argument use) with
        | true, Some b => [((second, path), b)]
        | _, _ => []
        end
    | _ => []
    end) (inner_parts (as_argument side)).

Definition candidate (a : assumption) (u v first second : game_use)
    (around : list layer) : reduction * list position :=
  let hole := path_of around in
  let found := flat_map (fun x =>
    first_members 1 (actuals_for x false hole first u ++
                     actuals_for x true hole second v))
    (assumption_formals a) in
  (Reduction around (map snd found), map fst found).

Definition reduces_by (a : assumption) (u v : game_use) (red : reduction) :
    bool :=
  let is_around (use side : game_use) :=
    same_sketch (sketch_of [] (as_argument use)) (around a red side) in
  (count_members (actuals red) =? count_members (assumption_formals a)) &&
  (is_around u (assumption_left a) && is_around v (assumption_right a) ||
   is_around u (assumption_right a) && is_around v (assumption_left a)).

Definition find_reduction (a : assumption) (u v : game_use) :
    option (reduction * list position) :=
  find (fun c => reduces_by a u v (fst c))
    (flat_map (fun part =>
       [candidate a u v (assumption_left a) (assumption_right a) (fst part);
        candidate a u v (assumption_right a) (assumption_left a) (fst part)])
       (inner_parts (as_argument u))).

(** * The reduction *)

Inductive ruling : Type :=
  | Accepted (work : Z)
  | ReadsSecret (way : trail)
  | UsesInfeasible (way : trail)
  | NoBound.

Inductive judgement : Type :=
  | OtherShape
  | Reduced (hole : list Z) (given : list position) (verdict : ruling).

Section Judging.
Variables (d : document) (file : loaded).

Definition rule_on (red : reduction) (u v : game_use) : job ruling :=
  let declared := document_declarations d in
  let roots := reduction_mentions red in
  let found := trails declared (has_secrets d) (publics d) roots in
  match find (is_secret d) found, find is_infeasible found with
  | Some way, _ => yield (ReadsSecret way)
  | None, Some way => yield (UsesInfeasible way)
  | None, None =>
      do first <- game_cost (owned found) Work file u;
      do second <- game_cost (owned found) Work file v;
      do setup <- setup_cost d file (reached found);
      yield match closed declared (has_secrets d) (publics d) roots found,
                  larger first second, setup with
            | true, Some most, Some before => Accepted (before + most)
            | _, _, _ => NoBound
            end
  end.

Definition judge_hop (x : name) (u v : game_use) : job judgement :=
  match find (fun a => String.eqb (assumption_name a) x) (assumptions d) with
  | None => yield OtherShape
  | Some a =>
      match find_reduction a u v with
      | None => yield OtherShape
      | Some (red, given) =>
          do verdict <- rule_on red u v;
          yield (Reduced (path_of (layers red)) given verdict)
      end
  end.

Fixpoint judge_hops (u : game_use) (later : list (game_use * reason)) :
    job (list judgement) :=
  match later with
  | [] => yield []
  | (v, Within _) :: later => judge_hops v later
  | (v, By _ x) :: later =>
      do first <- judge_hop x u v; do rest <- judge_hops v later;
      yield (first :: rest)
  end.

Definition accepted (j : judgement) : bool :=
  match j with Reduced _ _ (Accepted _) => true | _ => false end.

Definition judge_theorem (t : theorem) : job (bool * list judgement) :=
  do all <- judge_hops (first_game t) (hops t);
  yield (forallb accepted all, all).

End Judging.
