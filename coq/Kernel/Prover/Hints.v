(** What the hints of rules have in common. Nothing here needs a proof.

<<
           atoms_of t == the atoms of the polynomial t
   without_factor a m == the monomial m with one factor a less
     coefficient_of a p == q and r with p = a * q + r, and no a in r
      divided p d == q and r with p = d * q + r, and r as small as it gets
         newer a b == a is the later of two atoms, and is eliminated first
     in_monomials f == a hint that looks at each monomial of P
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Polynomials Rules Simplifier.
Import ListNotations Writing.
Local Open Scope Z_scope.

Definition has_head (o : operator) (t : term) : bool :=
  match t with Op p _ => same_operator o p | _ => false end.

Definition is_number (t : term) : bool :=
  match t with Num _ => true | _ => false end.

Definition is_symbol (t : term) : bool :=
  match t with Sym _ => true | _ => false end.

Definition number_between (low high : Z) (t : term) : bool :=
  match t with Num n => (low <=? n) && (n <=? high) | _ => false end.

Definition add_new (t : term) (l : list term) : list term :=
  if occurs_in t l then l else t :: l.

Definition distinct_terms (l : list term) : list term :=
  reverse (fold_left (fun seen t => add_new t seen) l []).

Definition atoms_of (t : term) : list term :=
  distinct_terms (flat_map snd (polynomial_of t)).

(** Only facts can tell what these are. *)
Definition is_opaque (t : term) : bool :=
  match t with
  | Sym _ | Op (TAt | TGet | TWithin | TSetting _ | TPrim _) _ => true
  | _ => false
  end.

Fixpoint without_factor (a : term) (m : monomial) : option monomial :=
  match m with
  | [] => None
  | b :: m =>
      if same_term a b then Some m else option_map (cons b) (without_factor a m)
  end.

Definition without_factors (factors m : monomial) : option monomial :=
  fold_left (fun m a =>
    match m with Some m => without_factor a m | None => None end)
    factors (Some m).

Definition coefficient_of (a : term) (p : polynomial) :
    polynomial * polynomial :=
  fold_right (fun cm qr =>
    match without_factor a (snd cm) with
    | Some m => (add_monomial (fst cm) m (fst qr), snd qr)
    | None => (fst qr, cm :: snd qr)
    end) ([], []) p.

Definition scaled (c : Z) (p : polynomial) : polynomial :=
  multiply_polynomials (constant_polynomial c) p.

Definition minus_multiple (p d q : polynomial) : polynomial :=
  add_polynomials p (scaled (-1) (multiply_polynomials d q)).

Definition leading_sign (p : polynomial) : Z :=
  match p with cm :: _ => sign (fst cm) | [] => 0 end.

(** One of the greatest degree. *)
Definition top_monomial (p : polynomial) : Z * monomial :=
  fold_left (fun top cm =>
    if count_members (snd top) <? count_members (snd cm) then cm else top)
    p (hd (0, []) p).

Definition partial_quotient (p d : polynomial) : polynomial :=
  let (c, m) := top_monomial d in
  fold_right (fun dn q =>
    match without_factors m (snd dn) with
    | Some rest =>
        if (fst dn / c =? 0) || (negb (fst dn mod c =? 0) &&
                                 negb (is_number (term_of d)))
        then q else add_monomial (fst dn / c) rest q
    | None => q
    end) [] p.

Fixpoint divided_within (rounds : nat) (p d q : polynomial)
    : polynomial * polynomial :=
  match rounds, partial_quotient p d with
  | S rounds, (_ :: _) as more =>
      divided_within rounds (minus_multiple p d more) d (add_polynomials more q)
  | _, _ => (q, p)
  end.

Definition divided (p d : term) : term * term :=
  let (q, r) := divided_within 8 (polynomial_of p) (polynomial_of d) [] in
  (term_of q, term_of r).

Definition exact_quotient (p d : term) : option term :=
  let (q, r) := divided p d in if same_term r no then Some q else None.

(** A draw that is still pending has a negative symbol, and is the latest. *)
Fixpoint age (t : term) : Z :=
  match t with
  | Num _ => 0
  | Sym i => if i <? 0 then largest_term * largest_term - i else Z.succ i
  | Op _ args | Each _ _ args => fold_left (fun n a => Z.max n (age a)) args 0
  end.

Definition newer (a b : term) : bool :=
  match Z.compare (age a) (age b), Z.compare (term_size a) (term_size b) with
  | Gt, _ | Eq, Gt => true
  | Eq, Eq => term_before b a
  | _, _ => false
  end.

Definition newest (l : list term) : list term :=
  match l with
  | [] => []
  | a :: l => [fold_left (fun a b => if newer b a then b else a) l a]
  end.

Definition options {Item : Type} (o : option Item) : list Item :=
  match o with Some a => [a] | None => [] end.

Definition matching (pattern x : term) : hint :=
  fun facts s => proposals always facts pattern (get s x) s.

Definition each_of (x : term) (f : filling -> list term) : hint :=
  fun _ s => map (fun t => put x t s) (f s).

(** For each monomial of P with factors that match the patterns, the filling
    with what is left of it as K. *)
Definition in_monomials (patterns : list term) : hint := fun facts s =>
  flat_map (fun cm =>
    map (fun found => put K (monomial_term (fst cm, snd found)) (fst found))
      (fold_left (fun partial pattern =>
         flat_map (fun sm =>
           flat_map (fun a =>
             flat_map (fun s =>
               map (pair s) (options (without_factor a (snd sm))))
               (options (match_term pattern a (fst sm))))
             (distinct_terms (snd sm))) partial) patterns [(s, snd cm)]))
    (polynomial_of (get s P)).

(** * Solving for x *)

Fixpoint operands (o : operator) (t : term) : list term :=
  match t with
  | Op p [a; b] => if same_operator o p then a :: operands o b else [t]
  | _ => [t]
  end.

(** The c with t = x o c, for an associative and commutative o. *)
Definition other_operands (o : operator) (x t : term) : list term :=
  match without_factor x (operands o t) with
  | Some (c :: cs) =>
      if existsb (contains x) (c :: cs) then [] else [fold_right (op2 o) c cs]
  | _ => []
  end.

(** The u and c with p = u * x + c, if p has x and they have not. *)
Definition affine_parts (x p : term) : list (term * term) :=
  let (u, c) := coefficient_of x (polynomial_of p) in
  let (u, c) := (term_of u, term_of c) in
  if same_term u no || existsb (contains x) [u; c] then [] else [(u, c)].

(** The u, c and n with x = u * (t - c) mod n. *)
Definition affine_inverse (x t : term) : list (term * term * term) :=
  match t with
  | Op TRem [p; n] =>
      if contains x n then [] else
      map (fun '(u, c) =>
        (if number_between (-1) 1 u then u else power u (Num (-1)) n, c, n))
        (affine_parts x p)
  | _ => []
  end.

(** The atoms a of p that hold x, each with its factor c, if p is c * a plus
    what has no x, and c is 1 or -1. *)
Definition sole_holders (x p : term) : list (term * Z) :=
  match filter (fun cm => existsb (contains x) (snd cm)) (polynomial_of p) with
  | [(c, [a])] => if Z.abs c =? 1 then [(a, c)] else []
  | _ => []
  end.

(** What x is, if a = b. *)
Definition unmasked (x a b : term) : list term :=
  if same_term a x then [b] else
  if contains x b then [] else
  map (fun c => op2 TXors c b) (other_operands TXors x a) ++
  map (fun c => op2 TXor c b) (other_operands TXor x a) ++
  map (fun '(u, c, n) => (u * (b - c) mod n)%term) (affine_inverse x a).

(** What x is, if the equation t holds. *)
Definition solved_for (x : term) (t : term) : list term :=
  match t with
  | Op TEq [a; b] => firstn 1 (unmasked x a b ++ unmasked x b a)
  | Op TZero [p] =>
      flat_map (fun '(a, c) =>
        unmasked x a (term_of (polynomial_of (a - Num c * p)%term)))
        (sole_holders x p)
  | _ => []
  end.

(** The pending draws in the term t of which a fact denies something. *)
Definition doubted_draws (t : term) : hint := fun facts s =>
  flat_map (fun i =>
    if (i <? 0) && existsb (fun f => has_head TNot f && mentions (Z.eqb i) f)
                     facts
    then [put X (Sym i) s] else []) (Binders.symbols_onto (get s t) []).

(** * Other shapes *)

(** The first test of an if in t that has no if of its own. *)
Fixpoint first_condition (t : term) : option term :=
  match t with
  | Op TIte (c :: _) =>
      match first_condition c with None => Some c | inner => inner end
  | Op _ args =>
      fold_left (fun found a =>
        match found with None => first_condition a | _ => found end) args None
  | _ => None
  end.

Fixpoint replaced_in (old new t : term) : term :=
  if same_term t old then new else
  match t with
  | Op o args => Op o (map (replaced_in old new) args)
  | _ => t
  end.

Definition is_each (t : term) : bool :=
  match t with Each _ _ _ => true | _ => false end.

Fixpoint has_each (t : term) : bool :=
  match t with
  | Each _ _ _ => true
  | Op _ args => existsb has_each args
  | _ => false
  end.

Definition at_most_one (h : hint) : hint := fun facts s => firstn 1 (h facts s).
