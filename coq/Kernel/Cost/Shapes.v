(** What the cost analysis knows of a value before the run.

<<
           shape == no value, a range of integers, a list or a map of bounded
                    length, any value of at most so many bits, or anything
          amount == a bound on a count; None stands for no bound
      either a b == a shape that holds the values of both
  narrower a b == every value of the shape a has the shape b
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists.
Import ListNotations.
Local Open Scope Z_scope.

Inductive shape : Type :=
  | Nothing
  | Between (low high : Z)
  | ListOf (longest : Z) (member : shape)
  | MapOf (longest : Z) (key member : shape)
  | Sized (bits : Z)
  | Anything.

(** * Amounts *)

Definition amount : Type := option Z.

Definition plus (a b : amount) : amount :=
  match a, b with Some m, Some n => Some (m + n) | _, _ => None end.

Definition larger (a b : amount) : amount :=
  match a, b with Some m, Some n => Some (Z.max m n) | _, _ => None end.

Definition at_most (a : amount) (n : Z) : bool :=
  match a with Some m => m <=? n | None => false end.

Definition times (a b : amount) : amount :=
  if at_most a 0 || at_most b 0 then Some 0
  else match a, b with Some m, Some n => Some (m * n) | _, _ => None end.

Definition total {A : Type} (f : A -> amount) (l : list A) : amount :=
  fold_left (fun so_far a => plus so_far (f a)) l (Some 0).

(** The largest exponent whose power of two is written out. *)
Definition widest : Z := 65536.

(** Gives up a bound that is itself too long to write. *)
Definition clipped (a : amount) : amount :=
  match a with
  | Some n => if Z.log2 n <=? 2 * widest then a else None
  | None => None
  end.

(** * Questions about a shape *)

Fixpoint size_bound (s : shape) : amount :=
  match s with
  | Nothing => Some 0
  | Between low high => Some (1 + Z.log2 (Z.max (Z.abs low) (Z.abs high)))
  | ListOf n member => plus (Some 1) (times (Some n) (size_bound member))
  | MapOf n key member =>
      plus (Some 1) (times (Some n) (plus (size_bound key) (size_bound member)))
  | Sized bits => Some bits
  | Anything => None
  end.

Definition longest (s : shape) : amount :=
  match s with
  | ListOf n _ | MapOf n _ _ | Sized n => Some n
  | Nothing | Between _ _ => Some 0
  | Anything => None
  end.

Definition member_shape (s : shape) : shape :=
  match s with
  | ListOf _ member | MapOf _ _ member => member
  | Between _ _ => Nothing
  | _ => s
  end.

Definition key_shape (s : shape) : shape :=
  match s with MapOf _ key _ => key | Sized _ | Anything => s | _ =>
    Nothing end.

(** Of the integers that have the shape; any range will do if there is none. *)
Definition range_of (s : shape) : option (Z * Z) :=
  match s with
  | Between low high => Some (low, high)
  | Sized bits =>
      if bits <=? widest then Some (1 - 2 ^ bits, 2 ^ bits - 1) else None
  | Anything => None
  | _ => Some (0, 0)
  end.

Definition magnitude (s : shape) : amount :=
  option_map (fun r => Z.max (Z.abs (fst r)) (Z.abs (snd r))) (range_of s).

Definition exact_value (s : shape) : option value :=
  match s with
  | Between low high => if low =? high then Some (VInt low) else None
  | _ => None
  end.

Fixpoint narrower (a b : shape) : bool :=
  match a, b with
  | Nothing, _ | _, Anything => true
  | _, Sized bits => at_most (size_bound a) bits
  | Between low high, Between low' high' => (low' <=? low) && (high <=? high')
  | ListOf n a, ListOf n' b => (n <=? n') && narrower a b
  | MapOf n k a, MapOf n' k' b => (n <=? n') && narrower k k' && narrower a b
  | _, _ => false
  end.

(** The shape takes little memory, and is nested at most so deep. *)
Fixpoint light (depth : Z) (s : shape) : bool :=
  let short (n : Z) := Z.log2 (Z.abs n) <=? 8192 in
  (0 <=? depth) &&
  match s with
  | Between low high => short low && short high
  | ListOf n member => short n && light (depth - 1) member
  | MapOf n key member =>
      short n && light (depth - 1) key && light (depth - 1) member
  | Sized bits => short bits
  | Nothing | Anything => true
  end.

(** * Making shapes *)

Definition sized (bits : amount) : shape :=
  match clipped bits with Some n => Sized n | None => Anything end.

Definition list_of (length : amount) (member : shape) : shape :=
  match clipped length with Some n => ListOf n member | None => Anything end.

Fixpoint either (a b : shape) : shape :=
  match a, b with
  | Nothing, _ => b
  | _, Nothing => a
  | Between low high, Between low' high' =>
      Between (Z.min low low') (Z.max high high')
  | ListOf n a, ListOf n' b => ListOf (Z.max n n') (either a b)
  | MapOf n k a, MapOf n' k' b => MapOf (Z.max n n') (either k k') (either a b)
  | _, _ => sized (larger (size_bound a) (size_bound b))
  end.

Definition any_of {A : Type} (shape_of : A -> shape) (l : list A) : shape :=
  fold_left (fun so_far a => either so_far (shape_of a)) l Nothing.

Fixpoint shape_of_value (v : value) : shape :=
  match v with
  | VInt n => Between n n
  | VList l => ListOf (count_members l) (any_of shape_of_value l)
  | VMap l =>
      MapOf (count_members l) (any_of (fun e => shape_of_value (fst e)) l)
        (any_of (fun e => shape_of_value (snd e)) l)
  end.
