(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open Lessons
open List0
open LogicRules
open PeanoNat
open Polynomials
open Recalling
open Rules
open Sorts
open Syntax
open Terms
open Translation

(** val first_to_go : term list -> term list **)

let first_to_go atoms =
  match filter (fun a ->
          (&&) (has_head TSize a) (Integer.ltb Integer.zero (age a))) atoms with
  | [] -> newest atoms
  | t :: l -> newest (t :: l)

(** val pivot_of : term -> term list **)

let pivot_of p =
  first_to_go (atoms_of p)

(** val eliminating :
    nat -> term -> Integer.t -> polynomial -> polynomial -> polynomial **)

let rec eliminating rounds a direction d p =
  match rounds with
  | O -> []
  | S rounds0 ->
    (match scaled direction (Stdlib.fst (coefficient_of a p)) with
     | [] -> []
     | p0 :: l ->
       let k = p0 :: l in
       add_polynomials k
         (eliminating rounds0 a direction d (minus_multiple p d k)))

(** val by_bound : filling -> term -> term -> filling list **)

let by_bound s a bound =
  let p = polynomial_of (Writing.get s Writing.coq_P) in
  let d = polynomial_of bound in
  let linear = Stdlib.fst (coefficient_of a p) in
  let square = Stdlib.fst (coefficient_of a linear) in
  let propose = fun c k m ->
    Writing.put Writing.coq_T a
      (Writing.put Writing.coq_D bound
        (Writing.put Writing.coq_C (Num c)
          (Writing.put Writing.coq_K (term_of k)
            (Writing.put Writing.coq_M (term_of m) s))))
  in
  (match Stdlib.fst (coefficient_of a d) with
   | [] -> []
   | p0 :: l ->
     let (c, m) = p0 in
     (match m with
      | [] ->
        (match l with
         | [] ->
           (match square with
            | [] ->
              (propose (Integer.abs c) (scaled (sign c) linear) []) :: []
            | _ :: _ ->
              if Integer.eqb (Integer.abs c) Integer.one
              then map
                     (propose Integer.one
                       (eliminating (S (S (S (S (S (S O)))))) a c d p))
                     ((scaled (leading_sign square) square) :: ([] :: []))
              else [])
         | _ :: _ ->
           let (c0, m0) = top_monomial d in
           flat_map (fun cm ->
             if pairwise same_term m0 (Stdlib.snd cm)
             then (propose (Integer.abs c0)
                    (constant_polynomial
                      (Integer.mul (sign c0) (Stdlib.fst cm))) []) :: []
             else []) p)
      | _ :: _ ->
        let (c0, m0) = top_monomial d in
        flat_map (fun cm ->
          if pairwise same_term m0 (Stdlib.snd cm)
          then (propose (Integer.abs c0)
                 (constant_polynomial (Integer.mul (sign c0) (Stdlib.fst cm)))
                 []) :: []
          else []) p))

(** val may_be_bounded : term list -> Integer.t -> term -> bool **)

let may_be_bounded facts direction a =
  (||)
    (Stdlib.not
      (match a with
       | Sym i -> Integer.leb Integer.zero i
       | Op (o, _) ->
         (match o with
          | TSetting _ -> true
          | _ -> occurs_in (Writing.about a) facts)
       | _ -> occurs_in (Writing.about a) facts))
    (existsb (fun fact ->
      match fact with
      | Op (o, args) ->
        (match o with
         | TGe0 ->
           (match args with
            | [] -> false
            | d :: l ->
              (match l with
               | [] ->
                 (&&) (contains a d)
                   (existsb (fun cm ->
                     (&&) (occurs_in a (Stdlib.snd cm))
                       (Integer.ltb Integer.zero
                         (Integer.mul direction (Stdlib.fst cm))))
                     (polynomial_of d))
               | _ :: _ -> false))
         | _ -> false)
      | _ -> false) facts)

(** val is_promising : term list -> filling -> bool **)

let is_promising facts s =
  (&&)
    (match Writing.get s Writing.coq_K with
     | Num k -> Integer.ltb Integer.zero k
     | _ -> true)
    (match polynomial_of
             (Writing.get s
               (difference (op2 TMul Writing.coq_C Writing.coq_P)
                 (op2 TMul Writing.coq_D Writing.coq_K))) with
     | [] ->
       let p = [] in
       forallb (fun cm ->
         match Stdlib.snd cm with
         | [] -> true
         | a :: l ->
           (match l with
            | [] ->
              (||)
                ((||) (may_be_bounded facts (Stdlib.fst cm) a)
                  (Nat.ltb (S O)
                    (length
                      (filter (fun dn ->
                        existsb (contains a) (Stdlib.snd dn)) p))))
                (Stdlib.not
                  (forallb (fun dn -> forallb is_opaque (Stdlib.snd dn)) p))
            | _ :: _ -> true)) p
     | p0 :: l ->
       let (c, m) = p0 in
       (match m with
        | [] ->
          (match l with
           | [] -> Integer.ltb Integer.zero c
           | p1 :: l0 ->
             let p = (c, []) :: (p1 :: l0) in
             forallb (fun cm ->
               match Stdlib.snd cm with
               | [] -> true
               | a :: l1 ->
                 (match l1 with
                  | [] ->
                    (||)
                      ((||) (may_be_bounded facts (Stdlib.fst cm) a)
                        (Nat.ltb (S O)
                          (length
                            (filter (fun dn ->
                              existsb (contains a) (Stdlib.snd dn)) p))))
                      (Stdlib.not
                        (forallb (fun dn ->
                          forallb is_opaque (Stdlib.snd dn)) p))
                  | _ :: _ -> true)) p)
        | t :: l0 ->
          let p = (c, (t :: l0)) :: l in
          forallb (fun cm ->
            match Stdlib.snd cm with
            | [] -> true
            | a :: l1 ->
              (match l1 with
               | [] ->
                 (||)
                   ((||) (may_be_bounded facts (Stdlib.fst cm) a)
                     (Nat.ltb (S O)
                       (length
                         (filter (fun dn ->
                           existsb (contains a) (Stdlib.snd dn)) p))))
                   (Stdlib.not
                     (forallb (fun dn -> forallb is_opaque (Stdlib.snd dn)) p))
               | _ :: _ -> true)) p))

(** val is_plainly_ge0 : term list -> term -> bool **)

let is_plainly_ge0 facts a = match a with
| Op (o, _) ->
  (match o with
   | TPow -> true
   | TSetting _ ->
     existsb (fun fact ->
       match fact with
       | Op (o0, args) ->
         (match o0 with
          | TGe0 ->
            (match args with
             | [] -> false
             | t :: l ->
               (match t with
                | Op (o1, args0) ->
                  (match o1 with
                   | TAdd ->
                     (match args0 with
                      | [] -> false
                      | x :: l0 ->
                        (match l0 with
                         | [] -> false
                         | t0 :: l1 ->
                           (match t0 with
                            | Num k ->
                              (match l1 with
                               | [] ->
                                 (match l with
                                  | [] ->
                                    (&&) (Integer.ltb k Integer.zero)
                                      (same_term a x)
                                  | _ :: _ -> false)
                               | _ :: _ -> false)
                            | _ -> false)))
                   | _ -> false)
                | _ -> false))
          | _ -> false)
       | _ -> false) facts
   | _ -> false)
| _ -> false

(** val common_atom : hint **)

let common_atom facts s =
  match polynomial_of (Writing.get s Writing.coq_P) with
  | [] -> []
  | p0 :: l ->
    let (z, m) = p0 in
    (match m with
     | [] ->
       (match l with
        | [] -> []
        | p1 :: l0 ->
          firstn (S O)
            (flat_map (fun a ->
              let (q, p2) = coefficient_of a ((z, []) :: (p1 :: l0)) in
              (match p2 with
               | [] ->
                 (Writing.put Writing.coq_T a
                   (Writing.put Writing.coq_Q (term_of q) s)) :: []
               | _ :: _ -> [])) (filter (is_plainly_ge0 facts) m)))
     | t :: l0 ->
       (match l0 with
        | [] ->
          (match l with
           | [] -> []
           | p1 :: l1 ->
             firstn (S O)
               (flat_map (fun a ->
                 let (q, p2) = coefficient_of a ((z, (t :: [])) :: (p1 :: l1))
                 in
                 (match p2 with
                  | [] ->
                    (Writing.put Writing.coq_T a
                      (Writing.put Writing.coq_Q (term_of q) s)) :: []
                  | _ :: _ -> [])) (filter (is_plainly_ge0 facts) m)))
        | t0 :: l1 ->
          firstn (S O)
            (flat_map (fun a ->
              let (q, p1) = coefficient_of a ((z, (t :: (t0 :: l1))) :: l) in
              (match p1 with
               | [] ->
                 (Writing.put Writing.coq_T a
                   (Writing.put Writing.coq_Q (term_of q) s)) :: []
               | _ :: _ -> [])) (filter (is_plainly_ge0 facts) m))))

(** val bounds_on_pivot : hint **)

let bounds_on_pivot facts s =
  let done0 =
    match written_members (Writing.get s Writing.coq_U) with
    | Some l -> l
    | None -> []
  in
  (match common_atom facts s with
   | [] ->
     flat_map (fun a ->
       flat_map (fun fact ->
         match fact with
         | Op (o, args) ->
           (match o with
            | TGe0 ->
              (match args with
               | [] -> []
               | bound :: l ->
                 (match l with
                  | [] ->
                    if (&&) (contains a bound)
                         (Stdlib.not
                           (existsb (fun b -> occurs_in b done0)
                             (atoms_of bound)))
                    then filter (is_promising facts) (by_bound s a bound)
                    else []
                  | _ :: _ -> []))
            | _ -> [])
         | _ -> []) facts) (pivot_of (Writing.get s Writing.coq_P))
   | _ :: _ -> [])

(** val has_choice : hint **)

let has_choice facts s =
  firstn (S O)
    (flat_map (fun a ->
      proposals Writing.always facts
        (Writing.ite Writing.coq_C Writing.coq_A Writing.coq_B) a
        (Writing.put Writing.coq_K
          (term_of
            (Stdlib.fst
              (coefficient_of a (polynomial_of (Writing.get s Writing.coq_P)))))
          s)) (atoms_of (Writing.get s Writing.coq_P)))

(** val common_factor : hint **)

let common_factor _ s =
  let p = polynomial_of (Writing.get s Writing.coq_P) in
  let k =
    fold_left (fun g cm ->
      match Stdlib.snd cm with
      | [] -> g
      | _ :: _ -> Integer.gcd g (Stdlib.fst cm)) p Integer.zero
  in
  if Integer.ltb Integer.one k
  then (Writing.put Writing.coq_K (Num k)
         (Writing.put Writing.coq_Q
           (Stdlib.fst (divided (Writing.get s Writing.coq_P) (Num k))) s)) :: []
  else []

(** val leads_negative : hint **)

let leads_negative =
  Writing.coq_when (fun s ->
    Integer.ltb (leading_sign (polynomial_of (Writing.get s Writing.coq_P)))
      Integer.zero)

(** val solved_atom : hint **)

let solved_atom _ s =
  let p = polynomial_of (Writing.get s Writing.coq_P) in
  let solution = fun a ->
    let (p0, rest) = coefficient_of a p in
    (match p0 with
     | [] -> []
     | p1 :: l ->
       let (c, m) = p1 in
       (match m with
        | [] ->
          (match l with
           | [] ->
             if (&&) (Integer.eqb (Integer.abs c) Integer.one)
                  (Stdlib.not (contains a (term_of rest)))
             then (term_of (scaled (Integer.opp c) rest)) :: []
             else []
           | _ :: _ -> [])
        | _ :: _ -> []))
  in
  let solvable =
    filter (fun a -> match solution a with
                     | [] -> false
                     | _ :: _ -> true)
      (atoms_of (Writing.get s Writing.coq_P))
  in
  flat_map (fun a ->
    map (fun v ->
      Writing.put Writing.coq_T a (Writing.put Writing.coq_V v s))
      (solution a)) (first_to_go solvable)

(** val unsolved : hint **)

let unsolved facts s =
  match solved_atom facts s with
  | [] -> s :: []
  | _ :: _ -> []

(** val may_be_tight : hint **)

let may_be_tight facts s =
  let is_p = fun t ->
    same_term (term_of (polynomial_of t)) (Writing.get s Writing.coq_P)
  in
  if (||)
       (existsb (fun fact ->
         match fact with
         | Op (o, args) ->
           (match o with
            | TIn ->
              (match args with
               | [] -> false
               | x :: l ->
                 (match l with
                  | [] -> false
                  | t :: l0 ->
                    (match t with
                     | Op (o0, args0) ->
                       (match o0 with
                        | TRange ->
                          (match args0 with
                           | [] -> false
                           | low :: l1 ->
                             (match l1 with
                              | [] -> false
                              | high :: l2 ->
                                (match l2 with
                                 | [] ->
                                   (match l0 with
                                    | [] ->
                                      (||) (is_p (difference x low))
                                        (is_p
                                          (difference
                                            (difference high (Num
                                              Integer.one)) x))
                                    | _ :: _ -> false)
                                 | _ :: _ -> false)))
                        | _ -> false)
                     | _ -> false)))
            | _ -> false)
         | _ -> false) (firstn (S (S (S (S O)))) (unstamped facts)))
       (existsb (fun a -> occurs_in (Writing.about a) facts)
         (pivot_of (Writing.get s Writing.coq_P)))
  then []
  else s :: []

(** val upright : hint **)

let upright =
  each_of Writing.coq_K (fun s -> (Num
    (leading_sign (polynomial_of (Writing.get s Writing.coq_P)))) :: [])

(** val widths : hint **)

let widths facts s =
  map (fun n -> Writing.put Writing.coq_N n s)
    (distinct_terms
      (app
        (flat_map (fun fact ->
          match fact with
          | Op (o, args) ->
            (match o with
             | TGe0 ->
               (match args with
                | [] -> []
                | d :: l ->
                  (match l with
                   | [] ->
                     flat_map (fun x ->
                       let (p, rest) = coefficient_of x (polynomial_of d) in
                       (match p with
                        | [] -> []
                        | p0 :: l0 ->
                          let (c, m) = p0 in
                          (match m with
                           | [] ->
                             (match l0 with
                              | [] ->
                                if Integer.eqb c (Integer.opp Integer.one)
                                then (term_of
                                       (add_monomial Integer.one [] rest)) :: []
                                else []
                              | _ :: _ -> [])
                           | _ :: _ -> [])))
                       ((Writing.get s Writing.coq_A) :: ((Writing.get s
                                                            Writing.coq_B) :: []))
                   | _ :: _ -> []))
             | TIn ->
               (match args with
                | [] -> []
                | x :: l ->
                  (match l with
                   | [] -> []
                   | t :: l0 ->
                     (match t with
                      | Op (o0, args0) ->
                        (match o0 with
                         | TRange ->
                           (match args0 with
                            | [] -> []
                            | _ :: l1 ->
                              (match l1 with
                               | [] -> []
                               | n :: l2 ->
                                 (match l2 with
                                  | [] ->
                                    (match l0 with
                                     | [] ->
                                       if (||)
                                            (same_term x
                                              (Writing.get s Writing.coq_A))
                                            (same_term x
                                              (Writing.get s Writing.coq_B))
                                       then n :: []
                                       else []
                                     | _ :: _ -> [])
                                  | _ :: _ -> [])))
                         | _ -> [])
                      | _ -> [])))
             | _ -> [])
          | _ -> []) facts)
        (flat_map (fun a ->
          match a with
          | Op (o, args) ->
            (match o with
             | TRem ->
               (match args with
                | [] -> []
                | _ :: l ->
                  (match l with
                   | [] -> []
                   | n :: l0 -> (match l0 with
                                 | [] -> n :: []
                                 | _ :: _ -> [])))
             | _ -> [])
          | _ -> [])
          ((Writing.get s Writing.coq_A) :: ((Writing.get s Writing.coq_B) :: [])))))

(** val moduli_in : term -> term list **)

let moduli_in p =
  flat_map (fun a ->
    match a with
    | Op (o, args) ->
      (match o with
       | TRem -> (match args with
                  | [] -> []
                  | _ :: r -> (last r no) :: [])
       | TExp -> (match args with
                  | [] -> []
                  | _ :: r -> (last r no) :: [])
       | _ -> [])
    | _ -> []) (atoms_of p)

(** val among_moduli : hint **)

let among_moduli =
  each_of Writing.coq_N (fun s ->
    if (&&) (has_head TAdd (Writing.get s Writing.coq_P))
         (Nat.ltb (S O) (length (atoms_of (Writing.get s Writing.coq_P))))
    then distinct_terms (moduli_in (Writing.get s Writing.coq_P))
    else [])

(** val wrapping : hint **)

let wrapping =
  each_of Writing.coq_N (fun s ->
    let p =
      polynomial_of (Writing.get s (difference Writing.coq_A Writing.coq_B))
    in
    let n = term_of (scaled (sign (Stdlib.fst (top_monomial p))) p) in
    let drawn = mentions (fun i -> Integer.ltb i Integer.zero) in
    if (&&)
         ((&&) (drawn (Writing.get s Writing.coq_A)) (Stdlib.not (drawn n)))
         (Stdlib.not (number_between Integer.zero Integer.one n))
    then n :: []
    else [])

(** val width_of : term -> hint **)

let width_of a =
  each_of Writing.coq_N (fun s ->
    map (fun cm ->
      monomial_term ((Stdlib.fst cm),
        (filter (has_head TPow) (Stdlib.snd cm))))
      (firstn (S O) (rev (polynomial_of (Writing.get s a)))))

(** val truth_atom : hint **)

let truth_atom _ s =
  map (fun a ->
    Writing.put Writing.coq_C a
      (Writing.put Writing.coq_K
        (term_of
          (Stdlib.fst
            (coefficient_of a (polynomial_of (Writing.get s Writing.coq_P)))))
        s)) (filter is_truth (atoms_of (Writing.get s Writing.coq_P)))

(** val masked_draw : hint **)

let masked_draw =
  Writing.and_then_hint (doubted_draws Writing.coq_P) (fun _ s ->
    map (fun ac ->
      Writing.put Writing.coq_A (Stdlib.fst ac)
        (Writing.put Writing.coq_K (Num (Integer.opp (Stdlib.snd ac))) s))
      (sole_holders (Writing.get s Writing.coq_X)
        (Writing.get s Writing.coq_P)))

(** val xor_mask : operator -> hint **)

let xor_mask o =
  each_of Writing.coq_C (fun s ->
    other_operands o (Writing.get s Writing.coq_X)
      (Writing.get s Writing.coq_A))

(** val affine_mask : hint **)

let affine_mask _ s =
  map (fun pat ->
    let (y, n) = pat in
    let (u, c) = y in
    Writing.put Writing.coq_U u
      (Writing.put Writing.coq_C c (Writing.put Writing.coq_N n s)))
    (affine_inverse (Writing.get s Writing.coq_X)
      (Writing.get s Writing.coq_A))

(** val shown_ge0 : term -> term -> term **)

let shown_ge0 p done0 =
  op2 TNonneg p done0

(** val surely_ge0 : term -> term **)

let surely_ge0 p =
  shown_ge0 p nil_term

(** val xor : term -> term -> term **)

let xor a b =
  op2 TXor a b

(** val quotient : term -> term -> term **)

let quotient a b =
  op2 TDiv a b

(** val sorting : operator -> rule list **)

let sorting o =
  { rule_name = ""; rule_pattern =
    (op2 o (op2 o Writing.coq_A Writing.coq_B) Writing.coq_C);
    rule_conclusion =
    (op2 o Writing.coq_A (op2 o Writing.coq_B Writing.coq_C));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (out_of_order Writing.coq_A Writing.coq_B)
                           { rule_name = ""; rule_pattern =
                           (op2 o Writing.coq_A
                             (op2 o Writing.coq_B Writing.coq_C));
                           rule_conclusion =
                           (op2 o Writing.coq_B
                             (op2 o Writing.coq_A Writing.coq_C));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided
      (Writing.and_then_hint (out_of_order Writing.coq_A Writing.coq_B)
        (Writing.coq_when (fun s ->
          Stdlib.not (has_head o (Writing.get s Writing.coq_B)))))
      { rule_name = ""; rule_pattern = (op2 o Writing.coq_A Writing.coq_B);
      rule_conclusion = (op2 o Writing.coq_B Writing.coq_A); rule_premises =
      []; rule_hint = Writing.always }) :: []))

(** val by_choice : operator -> rule **)

let by_choice test =
  let with_ = fun x ->
    op1 test
      (Writing.again
        (op2 TAdd Writing.coq_P
          (op2 TMul Writing.coq_K
            (difference x
              (Writing.raw
                (Writing.ite Writing.coq_C Writing.coq_A Writing.coq_B))))))
  in
  Writing.guided has_choice { rule_name = ""; rule_pattern =
    (op1 test Writing.coq_P); rule_conclusion =
    (Writing.ite Writing.coq_C (with_ Writing.coq_A) (with_ Writing.coq_B));
    rule_premises = []; rule_hint = Writing.always }

(** val undone : term -> term **)

let undone a =
  op2 TRem
    (op2 TMul (Writing.again Writing.coq_U) (difference a Writing.coq_C))
    Writing.coq_N

(** val side_by_side : term -> term -> term list **)

let side_by_side a b =
  (is_int a) :: ((is_int b) :: ((op1 TTwoPower Writing.coq_N) :: ((Writing.zero
                                                                    (op2 TRem
                                                                    a
                                                                    Writing.coq_N)) :: (
    (no_more (Num Integer.zero) b) :: ((less b Writing.coq_N) :: [])))))

(** val integer_rewrites : rule list **)

let integer_rewrites =
  app
    ((by_choice TGe0) :: ((by_choice TZero) :: ((Writing.with_premises
                                                  ((shown_ge0 Writing.coq_P
                                                     (list_term ((Num
                                                       Integer.zero) :: []))) :: [])
                                                  { rule_name = "";
                                                  rule_pattern =
                                                  (op1 TGe0 Writing.coq_P);
                                                  rule_conclusion = (Num
                                                  Integer.one);
                                                  rule_premises = [];
                                                  rule_hint =
                                                  Writing.always }) :: (
    (Writing.with_premises
      ((surely_ge0 (difference (opposite Writing.coq_P) (Num Integer.one))) :: [])
      { rule_name = ""; rule_pattern = (op1 TGe0 Writing.coq_P);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.guided common_factor
                              (Writing.with_premises
                                ((no_more (Num Integer.zero)
                                   (difference Writing.coq_P
                                     (op2 TMul Writing.coq_K Writing.coq_Q))) :: (
                                (less
                                  (difference Writing.coq_P
                                    (op2 TMul Writing.coq_K Writing.coq_Q))
                                  Writing.coq_K) :: [])) { rule_name = "";
                                rule_pattern = (op1 TGe0 Writing.coq_P);
                                rule_conclusion = (op1 TGe0 Writing.coq_Q);
                                rule_premises = []; rule_hint =
                                Writing.always })) :: ({ rule_name = "";
    rule_pattern = (op1 TGe0 (op2 TMul (Num Integer.one) Writing.coq_P));
    rule_conclusion = (Writing.raw (op1 TGe0 Writing.coq_P)); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.raw (op1 TGe0 Writing.coq_P)) :: [])
                           { rule_name = ""; rule_pattern =
                           (shown_ge0 Writing.coq_P Writing.coq_U);
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided common_atom
      (Writing.with_premises
        ((Writing.zero
           (difference Writing.coq_P (op2 TMul Writing.coq_T Writing.coq_Q))) :: (
        (surely_ge0 Writing.coq_T) :: ((shown_ge0 Writing.coq_Q Writing.coq_U) :: [])))
        { rule_name = ""; rule_pattern =
        (shown_ge0 Writing.coq_P Writing.coq_U); rule_conclusion = (Num
        Integer.one); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.guided bounds_on_pivot
      (Writing.with_premises
        ((Writing.raw (op1 TGe0 Writing.coq_D)) :: ((less (Num Integer.zero)
                                                      Writing.coq_C) :: (
        (shown_ge0 Writing.coq_M Writing.coq_U) :: ((shown_ge0
                                                      (difference
                                                        Writing.coq_K
                                                        (op2 TMul
                                                          Writing.coq_M
                                                          (difference
                                                            Writing.coq_D
                                                            (Num Integer.one))))
                                                      Writing.coq_U) :: (
        (shown_ge0
          (difference (op2 TMul Writing.coq_C Writing.coq_P)
            (op2 TMul Writing.coq_D Writing.coq_K))
          (Writing.raw (Writing.cons_ Writing.coq_T Writing.coq_U))) :: [])))))
        { rule_name = ""; rule_pattern =
        (shown_ge0 Writing.coq_P Writing.coq_U); rule_conclusion = (Num
        Integer.one); rule_premises = []; rule_hint = Writing.always })) :: ({ rule_name =
    ""; rule_pattern =
    (shown_ge0 (op2 TMul Writing.coq_A Writing.coq_A) Writing.coq_U);
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided leads_negative { rule_name = "";
                           rule_pattern = (Writing.zero Writing.coq_P);
                           rule_conclusion =
                           (Writing.zero (opposite Writing.coq_P));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided common_factor
      (Writing.with_premises
        ((less (Num Integer.zero) Writing.coq_K) :: ((Writing.zero
                                                       (difference
                                                         Writing.coq_P
                                                         (op2 TMul
                                                           Writing.coq_K
                                                           Writing.coq_Q))) :: []))
        { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
        rule_conclusion = (Writing.zero Writing.coq_Q); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.with_premises
                                             ((surely_ge0
                                                (difference Writing.coq_P
                                                  (Num Integer.one))) :: [])
                                             { rule_name = ""; rule_pattern =
                                             (Writing.zero Writing.coq_P);
                                             rule_conclusion = (Num
                                             Integer.zero); rule_premises =
                                             []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((surely_ge0 (difference (opposite Writing.coq_P) (Num Integer.one))) :: [])
      { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((surely_ge0 Writing.coq_P) :: ((surely_ge0
                                                                (opposite
                                                                  Writing.coq_P)) :: []))
                              { rule_name = ""; rule_pattern =
                              (Writing.zero Writing.coq_P); rule_conclusion =
                              (Num Integer.one); rule_premises = [];
                              rule_hint = Writing.always }) :: ((Writing.with_premises
                                                                  ((surely_ge0
                                                                    (difference
                                                                    (difference
                                                                    Writing.coq_N
                                                                    (Num
                                                                    Integer.one))
                                                                    Writing.coq_P)) :: (
                                                                  (surely_ge0
                                                                    (op2 TAdd
                                                                    (difference
                                                                    Writing.coq_N
                                                                    (Num
                                                                    Integer.one))
                                                                    Writing.coq_P)) :: []))
                                                                  { rule_name =
                                                                  "";
                                                                  rule_pattern =
                                                                  (Writing.zero
                                                                    (op2 TRem
                                                                    Writing.coq_P
                                                                    Writing.coq_N));
                                                                  rule_conclusion =
                                                                  (Writing.zero
                                                                    Writing.coq_P);
                                                                  rule_premises =
                                                                  [];
                                                                  rule_hint =
                                                                  Writing.always }) :: (
    (Writing.guided leads_negative { rule_name = ""; rule_pattern =
      (Writing.zero (op2 TRem Writing.coq_P Writing.coq_N));
      rule_conclusion =
      (Writing.zero (op2 TRem (opposite Writing.coq_P) Writing.coq_N));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.guided
                                                              (each_of
                                                                Writing.coq_N
                                                                (fun s ->
                                                                match 
                                                                moduli_in
                                                                  (Writing.get
                                                                    s
                                                                    Writing.coq_P) with
                                                                | [] -> []
                                                                | n :: l ->
                                                                  (match l with
                                                                   | [] -> []
                                                                   | m :: _ ->
                                                                    if 
                                                                    same_term
                                                                    n m
                                                                    then 
                                                                    n :: []
                                                                    else [])))
                                                              (Writing.with_premises
                                                                ((surely_ge0
                                                                   (difference
                                                                    (difference
                                                                    Writing.coq_N
                                                                    (Num
                                                                    Integer.one))
                                                                    Writing.coq_P)) :: (
                                                                (surely_ge0
                                                                  (op2 TAdd
                                                                    (difference
                                                                    Writing.coq_N
                                                                    (Num
                                                                    Integer.one))
                                                                    Writing.coq_P)) :: []))
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.zero
                                                                  Writing.coq_P);
                                                                rule_conclusion =
                                                                (Writing.zero
                                                                  (op2 TRem
                                                                    Writing.coq_P
                                                                    Writing.coq_N));
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always })) :: (
    (Writing.guided
      (each_of Writing.coq_N (fun s ->
        if has_head TAdd (Writing.get s Writing.coq_P)
        then distinct_terms (moduli_in (Writing.get s Writing.coq_P))
        else []))
      (Writing.with_premises
        ((Writing.zero (Writing.coq_class Writing.coq_P Writing.coq_N)) :: (
        (surely_ge0
          (difference (difference Writing.coq_N (Num Integer.one))
            Writing.coq_P)) :: ((surely_ge0
                                  (op2 TAdd
                                    (difference Writing.coq_N (Num
                                      Integer.one)) Writing.coq_P)) :: [])))
        { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided among_moduli
                                 (Writing.with_premises
                                   ((Writing.raw
                                      (Writing.zero
                                        (op2 TRem Writing.coq_P Writing.coq_N))) :: (
                                   (surely_ge0
                                     (difference
                                       (difference Writing.coq_N (Num
                                         Integer.one)) Writing.coq_P)) :: (
                                   (surely_ge0
                                     (op2 TAdd
                                       (difference Writing.coq_N (Num
                                         Integer.one)) Writing.coq_P)) :: [])))
                                   { rule_name = ""; rule_pattern =
                                   (Writing.zero Writing.coq_P);
                                   rule_conclusion = (Num Integer.one);
                                   rule_premises = []; rule_hint =
                                   Writing.always })) :: ((Writing.guided
                                                            among_moduli
                                                            (Writing.with_premises
                                                              ((negation
                                                                 (Writing.raw
                                                                   (Writing.zero
                                                                    (op2 TRem
                                                                    Writing.coq_P
                                                                    Writing.coq_N)))) :: [])
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.zero
                                                                Writing.coq_P);
                                                              rule_conclusion =
                                                              (Num
                                                              Integer.zero);
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always })) :: (
    (Writing.guided (at_most_one truth_atom)
      (Writing.with_premises
        ((op2 TEq (negation (negation Writing.coq_C)) Writing.coq_C) :: (
        (Writing.ite Writing.coq_C
          (Writing.zero
            (Writing.again
              (op2 TAdd Writing.coq_P
                (op2 TMul Writing.coq_K
                  (difference (Num Integer.one) Writing.coq_C)))))
          (Writing.zero
            (Writing.again
              (difference Writing.coq_P
                (op2 TMul Writing.coq_K Writing.coq_C))))) :: []))
        { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided
                                 (Writing.and_then_hint masked_draw
                                   (xor_mask TXor))
                                 (Writing.with_premises
                                   ((op2 TEq
                                      (xor Writing.coq_C Writing.coq_A)
                                      Writing.coq_X) :: ((negation
                                                           (op2 TEq
                                                             (xor
                                                               Writing.coq_C
                                                               Writing.coq_A)
                                                             (xor
                                                               Writing.coq_C
                                                               (op2 TAdd
                                                                 Writing.coq_A
                                                                 (op2 TMul
                                                                   Writing.coq_K
                                                                   Writing.coq_P))))) :: []))
                                   { rule_name = ""; rule_pattern =
                                   (Writing.zero Writing.coq_P);
                                   rule_conclusion = (Num Integer.zero);
                                   rule_premises = []; rule_hint =
                                   Writing.always })) :: ((Writing.guided
                                                            (Writing.and_then_hint
                                                              masked_draw
                                                              affine_mask)
                                                            (Writing.with_premises
                                                              ((op2 TEq
                                                                 (undone
                                                                   Writing.coq_A)
                                                                 Writing.coq_X) :: (
                                                              (negation
                                                                (op2 TEq
                                                                  (undone
                                                                    Writing.coq_A)
                                                                  (undone
                                                                    (op2 TAdd
                                                                    Writing.coq_A
                                                                    (op2 TMul
                                                                    Writing.coq_K
                                                                    Writing.coq_P))))) :: []))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.zero
                                                                Writing.coq_P);
                                                              rule_conclusion =
                                                              (Num
                                                              Integer.zero);
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always })) :: (
    (Writing.guided (in_monomials ((xor Writing.coq_A Writing.coq_B) :: []))
      (Writing.with_premises
        ((is_bit Writing.coq_A) :: ((is_bit Writing.coq_B) :: ((Writing.zero
                                                                 (op2 TAdd
                                                                   Writing.coq_P
                                                                   (op2 TMul
                                                                    Writing.coq_K
                                                                    (difference
                                                                    (difference
                                                                    (op2 TAdd
                                                                    Writing.coq_A
                                                                    Writing.coq_B)
                                                                    (op2 TMul
                                                                    (op2 TMul
                                                                    (Num
                                                                    (Integer.double
                                                                    Integer.one))
                                                                    Writing.coq_A)
                                                                    Writing.coq_B))
                                                                    (Writing.raw
                                                                    (xor
                                                                    Writing.coq_A
                                                                    Writing.coq_B)))))) :: [])))
        { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided wrapping
                                 (Writing.with_premises
                                   ((is_int Writing.coq_A) :: ((is_int
                                                                 Writing.coq_B) :: (
                                   (Writing.zero
                                     (op2 TRem
                                       (difference Writing.coq_A
                                         Writing.coq_B) Writing.coq_N)) :: (
                                   (Writing.ite
                                     (Writing.raw (op1 TGe0 Writing.coq_P))
                                     (both
                                       (no_more (Num Integer.zero)
                                         Writing.coq_A)
                                       (less Writing.coq_A Writing.coq_N))
                                     (both
                                       (no_more (Num Integer.zero)
                                         Writing.coq_B)
                                       (less Writing.coq_B Writing.coq_N))) :: []))))
                                   { rule_name = ""; rule_pattern =
                                   (Writing.ite (op1 TGe0 Writing.coq_P)
                                     Writing.coq_A Writing.coq_B);
                                   rule_conclusion =
                                   (op2 TRem Writing.coq_A Writing.coq_N);
                                   rule_premises = []; rule_hint =
                                   Writing.always })) :: ({ rule_name = "";
    rule_pattern = (op2 TPow Writing.coq_A (Num Integer.zero));
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (Writing.coq_when (fun s ->
                             number_between Integer.one (Integer.double
                               (Integer.double (Integer.double
                               (Integer.double (Integer.double
                               (Integer.double Integer.one))))))
                               (Writing.get s Writing.coq_K)))
                           (Writing.with_premises
                             ((less (Num Integer.zero) Writing.coq_K) :: [])
                             { rule_name = ""; rule_pattern =
                             (op2 TPow Writing.coq_A Writing.coq_K);
                             rule_conclusion =
                             (op2 TMul Writing.coq_A
                               (op2 TPow Writing.coq_A
                                 (difference Writing.coq_K (Num Integer.one))));
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises ((no_more (Num Integer.zero) Writing.coq_B) :: [])
      { rule_name = ""; rule_pattern =
      (op2 TPow (Num Integer.one) Writing.coq_B); rule_conclusion = (Num
      Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((no_more (Num Integer.zero) Writing.coq_B) :: ((no_more (Num
                                                        Integer.zero)
                                                        Writing.coq_C) :: []))
      { rule_name = ""; rule_pattern =
      (op2 TPow Writing.coq_A (op2 TAdd Writing.coq_B Writing.coq_C));
      rule_conclusion =
      (op2 TMul (op2 TPow Writing.coq_A Writing.coq_B)
        (op2 TPow Writing.coq_A Writing.coq_C)); rule_premises = [];
      rule_hint = Writing.always }) :: ((Writing.guided
                                          (Writing.coq_when (fun s ->
                                            number_between (Integer.double
                                              Integer.one) (Integer.double
                                              (Integer.double (Integer.double
                                              (Integer.double (Integer.double
                                              (Integer.double
                                              Integer.one))))))
                                              (Writing.get s Writing.coq_K)))
                                          (Writing.with_premises
                                            ((no_more (Num Integer.zero)
                                               Writing.coq_K) :: ((no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_B) :: []))
                                            { rule_name = ""; rule_pattern =
                                            (op2 TPow Writing.coq_A
                                              (op2 TMul Writing.coq_K
                                                Writing.coq_B));
                                            rule_conclusion =
                                            (op2 TPow
                                              (op2 TPow Writing.coq_A
                                                Writing.coq_B) Writing.coq_K);
                                            rule_premises = []; rule_hint =
                                            Writing.always })) :: ({ rule_name =
    ""; rule_pattern =
    (op2 TPow (op2 TMul Writing.coq_A Writing.coq_B) Writing.coq_C);
    rule_conclusion =
    (op2 TMul (op2 TPow Writing.coq_A Writing.coq_C)
      (op2 TPow Writing.coq_B Writing.coq_C)); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_B) :: (
                           (no_more (Num Integer.zero) Writing.coq_C) :: []))
                           { rule_name = ""; rule_pattern =
                           (op2 TPow (op2 TPow Writing.coq_A Writing.coq_B)
                             Writing.coq_C); rule_conclusion =
                           (op2 TPow Writing.coq_A
                             (op2 TMul Writing.coq_B Writing.coq_C));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided
      (each_of Writing.coq_Q (fun s ->
        let q =
          Stdlib.fst
            (divided (Writing.get s Writing.coq_P)
              (Writing.get s Writing.coq_N))
        in
        if same_term q (Num Integer.zero) then [] else q :: []))
      (Writing.with_premises ((negation (Writing.zero Writing.coq_N)) :: [])
        { rule_name = ""; rule_pattern =
        (quotient Writing.coq_P Writing.coq_N); rule_conclusion =
        (op2 TAdd Writing.coq_Q
          (quotient
            (difference Writing.coq_P (op2 TMul Writing.coq_Q Writing.coq_N))
            Writing.coq_N)); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises
      ((no_more (Num Integer.zero) Writing.coq_P) :: ((less Writing.coq_P
                                                        Writing.coq_N) :: []))
      { rule_name = ""; rule_pattern =
      (quotient Writing.coq_P Writing.coq_N); rule_conclusion = (Num
      Integer.zero); rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (quotient (Num Integer.zero) Writing.coq_N);
    rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (xor (Num Integer.zero) Writing.coq_A); rule_conclusion =
    (op2 TAdd (Num Integer.zero) Writing.coq_A); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (xor Writing.coq_A Writing.coq_A); rule_conclusion = (Num Integer.zero);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (xor Writing.coq_A (xor Writing.coq_A Writing.coq_B));
    rule_conclusion = (op2 TAdd (Num Integer.zero) Writing.coq_B);
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (Writing.coq_when (fun s ->
                             (&&) (is_number (Writing.get s Writing.coq_A))
                               (is_number (Writing.get s Writing.coq_B))))
                           { rule_name = ""; rule_pattern =
                           (xor Writing.coq_A
                             (xor Writing.coq_B Writing.coq_C));
                           rule_conclusion =
                           (xor (xor Writing.coq_A Writing.coq_B)
                             Writing.coq_C); rule_premises = []; rule_hint =
                           Writing.always }) :: ((Writing.with_premises
                                                   ((is_int Writing.coq_A) :: (
                                                   (is_int Writing.coq_B) :: (
                                                   (op1 TTwoPower
                                                     (op2 TAdd Writing.coq_B
                                                       (Num Integer.one))) :: [])))
                                                   { rule_name = "";
                                                   rule_pattern =
                                                   (Writing.call (Integer
                                                     BitAnd)
                                                     (Writing.coq_A :: (Writing.coq_B :: [])));
                                                   rule_conclusion =
                                                   (op2 TRem Writing.coq_A
                                                     (op2 TAdd Writing.coq_B
                                                       (Num Integer.one)));
                                                   rule_premises = [];
                                                   rule_hint =
                                                   Writing.always }) :: (
    (Writing.with_premises
      ((is_int Writing.coq_A) :: ((is_int Writing.coq_B) :: ((op1 TTwoPower
                                                               (op2 TAdd
                                                                 Writing.coq_B
                                                                 (Num
                                                                 Integer.one))) :: [])))
      { rule_name = ""; rule_pattern =
      (Writing.call (Integer BitAnd) (Writing.coq_B :: (Writing.coq_A :: [])));
      rule_conclusion =
      (op2 TRem Writing.coq_A (op2 TAdd Writing.coq_B (Num Integer.one)));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.guided
                                                              (width_of
                                                                Writing.coq_A)
                                                              (Writing.with_premises
                                                                (side_by_side
                                                                  Writing.coq_A
                                                                  Writing.coq_B)
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.call
                                                                  (Integer
                                                                  BitOr)
                                                                  (Writing.coq_A :: (Writing.coq_B :: [])));
                                                                rule_conclusion =
                                                                (op2 TAdd
                                                                  Writing.coq_A
                                                                  Writing.coq_B);
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always })) :: (
    (Writing.guided (width_of Writing.coq_A)
      (Writing.with_premises (side_by_side Writing.coq_A Writing.coq_B)
        { rule_name = ""; rule_pattern =
        (Writing.call (Integer BitOr)
          (Writing.coq_B :: (Writing.coq_A :: []))); rule_conclusion =
        (op2 TAdd Writing.coq_A Writing.coq_B); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.guided
                                             (each_of Writing.coq_K (fun s ->
                                               match Writing.get s
                                                       Writing.coq_N with
                                               | Num n ->
                                                 (Num (Integer.log2 n)) :: []
                                               | _ -> []))
                                             (Writing.with_premises
                                               ((no_more (Num Integer.zero)
                                                  Writing.coq_K) :: (
                                               (op2 TEq Writing.coq_N
                                                 (op2 TPow (Num
                                                   (Integer.double
                                                   Integer.one))
                                                   Writing.coq_K)) :: []))
                                               { rule_name = "";
                                               rule_pattern =
                                               (op1 TTwoPower Writing.coq_N);
                                               rule_conclusion = (Num
                                               Integer.one); rule_premises =
                                               []; rule_hint =
                                               Writing.always })) :: (
    (Writing.with_premises
      ((op1 TTwoPower Writing.coq_A) :: ((no_more (Num Integer.zero)
                                           Writing.coq_K) :: []))
      { rule_name = ""; rule_pattern =
      (op1 TTwoPower (op2 TPow Writing.coq_A Writing.coq_K));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((op1 TTwoPower Writing.coq_A) :: ((op1
                                                                   TTwoPower
                                                                   Writing.coq_B) :: []))
                              { rule_name = ""; rule_pattern =
                              (op1 TTwoPower
                                (op2 TMul Writing.coq_A Writing.coq_B));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: [])))))))))))))))))))))))))))))))))))))))))))))))
    (sorting TXor)

(** val integer_inferences : rule list **)

let integer_inferences =
  (Writing.guided solved_atom
    (Writing.with_premises
      ((is_int Writing.coq_T) :: ((is_int Writing.coq_V) :: ((Writing.zero
                                                               (difference
                                                                 (op2 TMul
                                                                   (difference
                                                                    Writing.coq_T
                                                                    Writing.coq_V)
                                                                   (difference
                                                                    Writing.coq_T
                                                                    Writing.coq_V))
                                                                 (op2 TMul
                                                                   Writing.coq_P
                                                                   Writing.coq_P))) :: [])))
      { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
      rule_conclusion =
      (Writing.raw (Writing.same Writing.coq_T Writing.coq_V));
      rule_premises = []; rule_hint = Writing.always })) :: ((Writing.guided
                                                               unsolved
                                                               { rule_name =
                                                               "";
                                                               rule_pattern =
                                                               (Writing.zero
                                                                 Writing.coq_P);
                                                               rule_conclusion =
                                                               (Writing.noted_ge0
                                                                 Writing.coq_P);
                                                               rule_premises =
                                                               [];
                                                               rule_hint =
                                                               Writing.always }) :: (
    (Writing.guided unsolved { rule_name = ""; rule_pattern =
      (Writing.zero Writing.coq_P); rule_conclusion =
      (Writing.noted_ge0 (opposite Writing.coq_P)); rule_premises = [];
      rule_hint = Writing.always }) :: ((Writing.guided upright
                                          (Writing.with_premises
                                            ((Writing.raw
                                               (op1 TGe0
                                                 (opposite Writing.coq_P))) :: [])
                                            { rule_name = ""; rule_pattern =
                                            (op1 TGe0 Writing.coq_P);
                                            rule_conclusion =
                                            (Writing.raw
                                              (Writing.zero
                                                (op2 TMul Writing.coq_K
                                                  Writing.coq_P)));
                                            rule_premises = []; rule_hint =
                                            Writing.always })) :: ((Writing.guided
                                                                    (Writing.and_then_hint
                                                                    may_be_tight
                                                                    upright)
                                                                    (Writing.with_premises
                                                                    ((surely_ge0
                                                                    (opposite
                                                                    Writing.coq_P)) :: [])
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (op1 TGe0
                                                                    Writing.coq_P);
                                                                    rule_conclusion =
                                                                    (Writing.raw
                                                                    (Writing.zero
                                                                    (op2 TMul
                                                                    Writing.coq_K
                                                                    Writing.coq_P)));
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always })) :: (
    (Writing.with_premises ((surely_ge0 Writing.coq_P) :: []) { rule_name =
      ""; rule_pattern = (negation (Writing.zero Writing.coq_P));
      rule_conclusion = (less (Num Integer.zero) Writing.coq_P);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((surely_ge0
                                                                 (opposite
                                                                   Writing.coq_P)) :: [])
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (negation
                                                                (Writing.zero
                                                                  Writing.coq_P));
                                                              rule_conclusion =
                                                              (less
                                                                Writing.coq_P
                                                                (Num
                                                                Integer.zero));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.guided
      (each_of Writing.coq_T (fun s ->
        filter (has_head TDiv) (atoms_of (Writing.get s Writing.coq_P))))
      { rule_name = ""; rule_pattern = (op1 TGe0 Writing.coq_P);
      rule_conclusion = (Writing.about Writing.coq_T); rule_premises = [];
      rule_hint = Writing.always }) :: ({ rule_name = ""; rule_pattern =
    (op1 TPrime Writing.coq_P); rule_conclusion =
    (Writing.noted_ge0
      (difference Writing.coq_P (Num (Integer.double Integer.one))));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (Writing.range Writing.coq_A Writing.coq_B));
    rule_conclusion = (Writing.raw (is_int Writing.coq_X)); rule_premises =
    []; rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (Writing.range Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.noted_ge0 (difference Writing.coq_X Writing.coq_A));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (Writing.range Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.noted_ge0
      (difference (difference Writing.coq_B (Num Integer.one)) Writing.coq_X));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((less (Num Integer.zero) Writing.coq_A) :: (
                           (no_more (Num Integer.zero) Writing.coq_B) :: []))
                           { rule_name = ""; rule_pattern =
                           (Writing.about
                             (op2 TPow Writing.coq_A Writing.coq_B));
                           rule_conclusion =
                           (Writing.noted_ge0
                             (difference
                               (Writing.raw
                                 (op2 TPow Writing.coq_A Writing.coq_B)) (Num
                               Integer.one))); rule_premises = [];
                           rule_hint = Writing.always }) :: ((Writing.with_premises
                                                               ((less (Num
                                                                  Integer.zero)
                                                                  Writing.coq_A) :: (
                                                               (less (Num
                                                                 Integer.zero)
                                                                 Writing.coq_B) :: []))
                                                               { rule_name =
                                                               "";
                                                               rule_pattern =
                                                               (Writing.about
                                                                 (op2 TPow
                                                                   Writing.coq_A
                                                                   Writing.coq_B));
                                                               rule_conclusion =
                                                               (Writing.noted_ge0
                                                                 (difference
                                                                   (Writing.raw
                                                                    (op2 TPow
                                                                    Writing.coq_A
                                                                    Writing.coq_B))
                                                                   Writing.coq_A));
                                                               rule_premises =
                                                               [];
                                                               rule_hint =
                                                               Writing.always }) :: (
    (Writing.guided
      (Writing.and_then_hint
        (Writing.from_facts (op1 TGe0 (op2 TAdd Writing.coq_B Writing.coq_J)))
        (each_of Writing.coq_K (fun s ->
          match Writing.get s Writing.coq_J with
          | Num j ->
            if Integer.ltb j (Integer.opp Integer.one)
            then (Num (Integer.opp j)) :: []
            else []
          | _ -> [])))
      (Writing.with_premises
        ((less (Num Integer.zero) Writing.coq_A) :: ((no_more (Num
                                                       Integer.zero)
                                                       Writing.coq_K) :: (
        (no_more Writing.coq_K Writing.coq_B) :: []))) { rule_name = "";
        rule_pattern =
        (Writing.about (op2 TPow Writing.coq_A Writing.coq_B));
        rule_conclusion =
        (Writing.noted_ge0
          (difference (Writing.raw (op2 TPow Writing.coq_A Writing.coq_B))
            (op2 TPow Writing.coq_A Writing.coq_K))); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.with_premises
                                             ((no_more (Num Integer.zero)
                                                Writing.coq_A) :: [])
                                             { rule_name = ""; rule_pattern =
                                             (Writing.about
                                               (op2 TPow Writing.coq_A
                                                 Writing.coq_B));
                                             rule_conclusion =
                                             (Writing.noted_ge0
                                               (Writing.raw
                                                 (op2 TPow Writing.coq_A
                                                   Writing.coq_B)));
                                             rule_premises = []; rule_hint =
                                             Writing.always }) :: ((Writing.with_premises
                                                                    ((less
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N) :: [])
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (Writing.about
                                                                    (op2 TRem
                                                                    Writing.coq_A
                                                                    Writing.coq_N));
                                                                    rule_conclusion =
                                                                    (Writing.member
                                                                    (Writing.raw
                                                                    (op2 TRem
                                                                    Writing.coq_A
                                                                    Writing.coq_N))
                                                                    (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N));
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }) :: (
    (Writing.with_premises
      ((no_more (Num Integer.zero) Writing.coq_A) :: ((less (Num
                                                        Integer.zero)
                                                        Writing.coq_N) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.about (quotient Writing.coq_A Writing.coq_N));
      rule_conclusion =
      (Writing.noted_ge0 (Writing.raw (quotient Writing.coq_A Writing.coq_N)));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((less (Num
                                                                 Integer.zero)
                                                                 Writing.coq_N) :: [])
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.about
                                                                (quotient
                                                                  Writing.coq_A
                                                                  Writing.coq_N));
                                                              rule_conclusion =
                                                              (Writing.noted_ge0
                                                                (difference
                                                                  Writing.coq_A
                                                                  (op2 TMul
                                                                    Writing.coq_N
                                                                    (Writing.raw
                                                                    (quotient
                                                                    Writing.coq_A
                                                                    Writing.coq_N)))));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises ((less (Num Integer.zero) Writing.coq_N) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.about (quotient Writing.coq_A Writing.coq_N));
      rule_conclusion =
      (Writing.noted_ge0
        (difference
          (difference
            (op2 TAdd
              (op2 TMul Writing.coq_N
                (Writing.raw (quotient Writing.coq_A Writing.coq_N)))
              Writing.coq_N) (Num Integer.one)) Writing.coq_A));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.guided
                                                              (Writing.and_then_hint
                                                                (Writing.from_facts
                                                                  (Writing.member
                                                                    Writing.coq_A
                                                                    (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_M)))
                                                                (each_of
                                                                  Writing.coq_Q
                                                                  (fun s ->
                                                                  options
                                                                    (exact_quotient
                                                                    (Writing.get
                                                                    s
                                                                    Writing.coq_M)
                                                                    (Writing.get
                                                                    s
                                                                    Writing.coq_N)))))
                                                              (Writing.with_premises
                                                                ((less (Num
                                                                   Integer.zero)
                                                                   Writing.coq_N) :: (
                                                                (less
                                                                  Writing.coq_A
                                                                  (op2 TMul
                                                                    Writing.coq_Q
                                                                    Writing.coq_N)) :: []))
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.about
                                                                  (quotient
                                                                    Writing.coq_A
                                                                    Writing.coq_N));
                                                                rule_conclusion =
                                                                (Writing.noted_ge0
                                                                  (difference
                                                                    (difference
                                                                    Writing.coq_Q
                                                                    (Num
                                                                    Integer.one))
                                                                    (Writing.raw
                                                                    (quotient
                                                                    Writing.coq_A
                                                                    Writing.coq_N))));
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always })) :: (
    (Writing.with_premises
      ((less (Num Integer.zero) Writing.coq_N) :: ((less (Num Integer.zero)
                                                     Writing.coq_A) :: (
      (Writing.zero (op2 TRem Writing.coq_A Writing.coq_N)) :: [])))
      { rule_name = ""; rule_pattern =
      (Writing.about (quotient Writing.coq_A Writing.coq_N));
      rule_conclusion =
      (Writing.noted_ge0
        (difference (Writing.raw (quotient Writing.coq_A Writing.coq_N)) (Num
          Integer.one))); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((Writing.zero
         (op2 TRem Writing.coq_A (Num (Integer.double Integer.one)))) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.about
        (quotient Writing.coq_A (Num (Integer.double Integer.one))));
      rule_conclusion =
      (Writing.noted_ge0
        (difference
          (op2 TMul (Num (Integer.double Integer.one))
            (Writing.raw
              (quotient Writing.coq_A (Num (Integer.double Integer.one)))))
          Writing.coq_A)); rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.about (xor Writing.coq_A Writing.coq_B));
    rule_conclusion = (Writing.about Writing.coq_A); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.about (xor Writing.coq_A Writing.coq_B)); rule_conclusion =
    (Writing.about Writing.coq_B); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided widths
                           (Writing.with_premises
                             ((op1 TTwoPower Writing.coq_N) :: ((no_more (Num
                                                                  Integer.zero)
                                                                  Writing.coq_A) :: (
                             (less Writing.coq_A Writing.coq_N) :: ((no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_B) :: (
                             (less Writing.coq_B Writing.coq_N) :: [])))))
                             { rule_name = ""; rule_pattern =
                             (Writing.about (xor Writing.coq_A Writing.coq_B));
                             rule_conclusion =
                             (Writing.member
                               (Writing.raw (xor Writing.coq_A Writing.coq_B))
                               (Writing.range (Num Integer.zero)
                                 Writing.coq_N)); rule_premises = [];
                             rule_hint = Writing.always })) :: ((Writing.with_premises
                                                                  ((is_int
                                                                    Writing.coq_A) :: (
                                                                  (is_int
                                                                    Writing.coq_B) :: (
                                                                  (no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_B) :: [])))
                                                                  { rule_name =
                                                                  "";
                                                                  rule_pattern =
                                                                  (Writing.about
                                                                    (Writing.call
                                                                    (Integer
                                                                    BitAnd)
                                                                    (Writing.coq_A :: (Writing.coq_B :: []))));
                                                                  rule_conclusion =
                                                                  (Writing.member
                                                                    (Writing.raw
                                                                    (Writing.call
                                                                    (Integer
                                                                    BitAnd)
                                                                    (Writing.coq_A :: (Writing.coq_B :: []))))
                                                                    (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    (op2 TAdd
                                                                    Writing.coq_B
                                                                    (Num
                                                                    Integer.one))));
                                                                  rule_premises =
                                                                  [];
                                                                  rule_hint =
                                                                  Writing.always }) :: []))))))))))))))))))))))))))
