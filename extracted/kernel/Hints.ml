(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open List0
open Polynomials
open Recalling
open Rules
open Simplifier
open TailLists
open Terms

(** val has_head : operator -> term -> bool **)

let has_head o = function
| Op (p, _) -> same_operator o p
| _ -> false

(** val is_number : term -> bool **)

let is_number = function
| Num _ -> true
| _ -> false

(** val is_symbol : term -> bool **)

let is_symbol = function
| Sym _ -> true
| _ -> false

(** val number_between : Integer.t -> Integer.t -> term -> bool **)

let number_between low high = function
| Num n -> (&&) (Integer.leb low n) (Integer.leb n high)
| _ -> false

(** val add_new : term -> term list -> term list **)

let add_new t l =
  if occurs_in t l then l else t :: l

(** val distinct_terms : term list -> term list **)

let distinct_terms l =
  reverse (fold_left (fun seen t -> add_new t seen) l [])

(** val atoms_of : term -> term list **)

let atoms_of t =
  distinct_terms (flat_map Stdlib.snd (polynomial_of t))

(** val is_opaque : term -> bool **)

let is_opaque = function
| Sym _ -> true
| Op (o, _) ->
  (match o with
   | TAt -> true
   | TWithin -> true
   | TGet -> true
   | TSetting _ -> true
   | TPrim _ -> true
   | _ -> false)
| _ -> false

(** val without_factor : term -> monomial -> monomial option **)

let rec without_factor a = function
| [] -> None
| b :: m0 ->
  if same_term a b
  then Some m0
  else option_map (fun x -> b :: x) (without_factor a m0)

(** val without_factors : monomial -> monomial -> monomial option **)

let without_factors factors m =
  fold_left (fun m0 a ->
    match m0 with
    | Some m1 -> without_factor a m1
    | None -> None) factors (Some m)

(** val coefficient_of : term -> polynomial -> polynomial * polynomial **)

let coefficient_of a p =
  fold_right (fun cm qr ->
    match without_factor a (Stdlib.snd cm) with
    | Some m ->
      ((add_monomial (Stdlib.fst cm) m (Stdlib.fst qr)), (Stdlib.snd qr))
    | None -> ((Stdlib.fst qr), (cm :: (Stdlib.snd qr)))) ([], []) p

(** val scaled : Integer.t -> polynomial -> polynomial **)

let scaled c p =
  multiply_polynomials (constant_polynomial c) p

(** val minus_multiple :
    polynomial -> polynomial -> polynomial -> polynomial **)

let minus_multiple p d q =
  add_polynomials p
    (scaled (Integer.opp Integer.one) (multiply_polynomials d q))

(** val leading_sign : polynomial -> Integer.t **)

let leading_sign = function
| [] -> Integer.zero
| cm :: _ -> sign (Stdlib.fst cm)

(** val top_monomial : polynomial -> Integer.t * monomial **)

let top_monomial p =
  fold_left (fun top cm ->
    if Integer.ltb (count_members (Stdlib.snd top))
         (count_members (Stdlib.snd cm))
    then cm
    else top) p (hd (Integer.zero, []) p)

(** val partial_quotient : polynomial -> polynomial -> polynomial **)

let partial_quotient p d =
  let (c, m) = top_monomial d in
  fold_right (fun dn q ->
    match without_factors m (Stdlib.snd dn) with
    | Some rest ->
      if (||) (Integer.eqb (Integer.div (Stdlib.fst dn) c) Integer.zero)
           ((&&)
             (Stdlib.not
               (Integer.eqb (Integer.modulo (Stdlib.fst dn) c) Integer.zero))
             (Stdlib.not (is_number (term_of d))))
      then q
      else add_monomial (Integer.div (Stdlib.fst dn) c) rest q
    | None -> q) [] p

(** val divided_within :
    nat -> polynomial -> polynomial -> polynomial -> polynomial * polynomial **)

let rec divided_within rounds p d q =
  match rounds with
  | O -> (q, p)
  | S rounds0 ->
    (match partial_quotient p d with
     | [] -> (q, p)
     | p0 :: l ->
       let more = p0 :: l in
       divided_within rounds0 (minus_multiple p d more) d
         (add_polynomials more q))

(** val divided : term -> term -> term * term **)

let divided p d =
  let (q, r) =
    divided_within (S (S (S (S (S (S (S (S O)))))))) (polynomial_of p)
      (polynomial_of d) []
  in
  ((term_of q), (term_of r))

(** val exact_quotient : term -> term -> term option **)

let exact_quotient p d =
  let (q, r) = divided p d in if same_term r no then Some q else None

(** val age : term -> Integer.t **)

let rec age = function
| Num _ -> Integer.zero
| Sym i ->
  if Integer.ltb i Integer.zero
  then Integer.sub (Integer.mul largest_term largest_term) i
  else Integer.succ i
| Op (_, args) ->
  fold_left (fun n a -> Integer.max n (age a)) args Integer.zero
| Each (_, _, args) ->
  fold_left (fun n a -> Integer.max n (age a)) args Integer.zero

(** val newer : term -> term -> bool **)

let newer a b =
  match Integer.compare (age a) (age b) with
  | Integer.Eq ->
    (match Integer.compare (term_size a) (term_size b) with
     | Integer.Eq -> term_before b a
     | Integer.Lt -> false
     | Integer.Gt -> true)
  | Integer.Lt -> false
  | Integer.Gt -> true

(** val newest : term list -> term list **)

let newest = function
| [] -> []
| a :: l0 -> (fold_left (fun a0 b -> if newer b a0 then b else a0) l0 a) :: []

(** val options : 'a1 option -> 'a1 list **)

let options = function
| Some a -> a :: []
| None -> []

(** val matching : term -> term -> hint **)

let matching pattern x facts s =
  proposals Writing.always facts pattern (Writing.get s x) s

(** val each_of : term -> (filling -> term list) -> hint **)

let each_of x f _ s =
  map (fun t -> Writing.put x t s) (f s)

(** val in_monomials : term list -> hint **)

let in_monomials patterns _ s =
  flat_map (fun cm ->
    map (fun found ->
      Writing.put Writing.coq_K
        (monomial_term ((Stdlib.fst cm), (Stdlib.snd found)))
        (Stdlib.fst found))
      (fold_left (fun partial pattern ->
        flat_map (fun sm ->
          flat_map (fun a ->
            flat_map (fun s0 ->
              map (fun x -> (s0, x))
                (options (without_factor a (Stdlib.snd sm))))
              (options (match_term pattern a (Stdlib.fst sm))))
            (distinct_terms (Stdlib.snd sm))) partial) patterns ((s,
        (Stdlib.snd cm)) :: [])))
    (polynomial_of (Writing.get s Writing.coq_P))

(** val operands : operator -> term -> term list **)

let rec operands o t = match t with
| Op (p, args) ->
  (match args with
   | [] -> t :: []
   | a :: l ->
     (match l with
      | [] -> t :: []
      | b :: l0 ->
        (match l0 with
         | [] -> if same_operator o p then a :: (operands o b) else t :: []
         | _ :: _ -> t :: [])))
| _ -> t :: []

(** val other_operands : operator -> term -> term -> term list **)

let other_operands o x t =
  match without_factor x (operands o t) with
  | Some m ->
    (match m with
     | [] -> []
     | c :: cs ->
       if existsb (contains x) (c :: cs)
       then []
       else (fold_right (op2 o) c cs) :: [])
  | None -> []

(** val affine_parts : term -> term -> (term * term) list **)

let affine_parts x p =
  let (u, c) = coefficient_of x (polynomial_of p) in
  let u0 = term_of u in
  let c0 = term_of c in
  if (||) (same_term u0 no) (existsb (contains x) (u0 :: (c0 :: [])))
  then []
  else (u0, c0) :: []

(** val affine_inverse : term -> term -> ((term * term) * term) list **)

let affine_inverse x = function
| Op (o, args) ->
  (match o with
   | TRem ->
     (match args with
      | [] -> []
      | p :: l ->
        (match l with
         | [] -> []
         | n :: l0 ->
           (match l0 with
            | [] ->
              if contains x n
              then []
              else map (fun pat ->
                     let (u, c) = pat in
                     (((if number_between (Integer.opp Integer.one)
                             Integer.one u
                        then u
                        else Writing.power u (Num (Integer.opp Integer.one)) n),
                     c), n)) (affine_parts x p)
            | _ :: _ -> [])))
   | _ -> [])
| _ -> []

(** val sole_holders : term -> term -> (term * Integer.t) list **)

let sole_holders x p =
  match filter (fun cm -> existsb (contains x) (Stdlib.snd cm))
          (polynomial_of p) with
  | [] -> []
  | p0 :: l ->
    let (c, l0) = p0 in
    (match l0 with
     | [] -> []
     | a :: l1 ->
       (match l1 with
        | [] ->
          (match l with
           | [] ->
             if Integer.eqb (Integer.abs c) Integer.one
             then (a, c) :: []
             else []
           | _ :: _ -> [])
        | _ :: _ -> []))

(** val unmasked : term -> term -> term -> term list **)

let unmasked x a b =
  if same_term a x
  then b :: []
  else if contains x b
       then []
       else app (map (fun c -> op2 TXors c b) (other_operands TXors x a))
              (app (map (fun c -> op2 TXor c b) (other_operands TXor x a))
                (map (fun pat ->
                  let (y, n) = pat in
                  let (u, c) = y in op2 TRem (op2 TMul u (difference b c)) n)
                  (affine_inverse x a)))

(** val solved_for : term -> term -> term list **)

let solved_for x = function
| Op (o, args) ->
  (match o with
   | TEq ->
     (match args with
      | [] -> []
      | a :: l ->
        (match l with
         | [] -> []
         | b :: l0 ->
           (match l0 with
            | [] -> firstn (S O) (app (unmasked x a b) (unmasked x b a))
            | _ :: _ -> [])))
   | TZero ->
     (match args with
      | [] -> []
      | p :: l ->
        (match l with
         | [] ->
           flat_map (fun pat ->
             let (a, c) = pat in
             unmasked x a
               (term_of (polynomial_of (difference a (op2 TMul (Num c) p)))))
             (sole_holders x p)
         | _ :: _ -> []))
   | _ -> [])
| _ -> []

(** val doubted_draws : term -> hint **)

let doubted_draws t facts s =
  flat_map (fun i ->
    if (&&) (Integer.ltb i Integer.zero)
         (existsb (fun f ->
           (&&) (has_head TNot f) (mentions (Integer.eqb i) f)) facts)
    then (Writing.put Writing.coq_X (Sym i) s) :: []
    else []) (symbols_onto (Writing.get s t) [])

(** val first_condition : term -> term option **)

let rec first_condition = function
| Op (o, args) ->
  (match o with
   | TIte ->
     (match args with
      | [] ->
        fold_left (fun found a ->
          match found with
          | Some _ -> found
          | None -> first_condition a) args None
      | c :: _ ->
        (match first_condition c with
         | Some t0 -> Some t0
         | None -> Some c))
   | _ ->
     fold_left (fun found a ->
       match found with
       | Some _ -> found
       | None -> first_condition a) args None)
| _ -> None

(** val replaced_in : term -> term -> term -> term **)

let rec replaced_in old new0 t =
  if same_term t old
  then new0
  else (match t with
        | Op (o, args) -> Op (o, (map (replaced_in old new0) args))
        | _ -> t)

(** val is_each : term -> bool **)

let is_each = function
| Each (_, _, _) -> true
| _ -> false

(** val has_each : term -> bool **)

let rec has_each = function
| Op (_, args) -> existsb has_each args
| Each (_, _, _) -> true
| _ -> false

(** val at_most_one : hint -> hint **)

let at_most_one h facts s =
  firstn (S O) (h facts s)
