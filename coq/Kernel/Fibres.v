(** The fibres of a function on a list, in a digital search tree.

<<
      fibres f l == the table of the fibres of f on l
       fibre t y == the members that f takes to y, in their order
   in_image t y == there is one
>> *)

From Coq Require Import ZArith List.
From Residua Require Import TailLists.
Import ListNotations.
Local Open Scope Z_scope.

(** The bits of a key, from the lowest, are its path. *)
Inductive fibre_table : Type :=
  | NoFibre
  | OneFibre (key : Z) (members : list Z) (even odd : fibre_table).

Fixpoint fibre_along (t : fibre_table) (path y : Z) : list Z :=
  match t with
  | NoFibre => []
  | OneFibre key members even odd =>
    if y =? key then members
    else fibre_along (if Z.odd path then odd else even) (Z.shiftr path 1) y
  end.

Fixpoint add_along (t : fibre_table) (path y x : Z) : fibre_table :=
  match t with
  | NoFibre => OneFibre y [x] NoFibre NoFibre
  | OneFibre key members even odd =>
    if y =? key then OneFibre key (x :: members) even odd
    else if Z.odd path
    then OneFibre key members even (add_along odd (Z.shiftr path 1) y x)
    else OneFibre key members (add_along even (Z.shiftr path 1) y x) odd
  end.

Definition fibres (f : Z -> Z) (l : list Z) : fibre_table :=
  fold_left (fun t x => let y := f x in add_along t y y x) (reverse l) NoFibre.

Definition fibre (t : fibre_table) (y : Z) : list Z := fibre_along t y y.

Definition in_image (t : fibre_table) (y : Z) : bool :=
  match fibre t y with [] => false | _ :: _ => true end.
