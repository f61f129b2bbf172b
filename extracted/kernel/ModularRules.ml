(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open IntegerRules
open List0
open LogicRules
open PeanoNat
open Polynomials
open Recalling
open Rules
open Simplifier
open Syntax
open Terms
open Translation

(** val congruent : term -> term -> term list -> rule **)

let congruent l r premises =
  Writing.with_premises premises { rule_name = ""; rule_pattern =
    (Writing.coq_class Writing.coq_P Writing.coq_N); rule_conclusion =
    (Writing.coq_class
      (op2 TAdd Writing.coq_P (op2 TMul Writing.coq_K (difference r l)))
      Writing.coq_N); rule_premises = []; rule_hint = Writing.always }

(** val order : term -> term -> term **)

let order g n =
  op2 TOrder g n

(** val powers : term -> term -> term **)

let powers g n =
  op2 TPowers g n

(** val logarithm : term -> term **)

let logarithm h =
  op3 TLog h Writing.coq_G Writing.coq_N

(** val root : term -> term -> term **)

let root a n =
  op2 TRoot a n

(** val root_at : term -> term -> term -> term **)

let root_at a k n =
  op3 TRootAt a k n

(** val bbs : term -> term -> term -> term **)

let bbs n k x =
  op3 TBbs n k x

(** val prime : term -> term **)

let prime p =
  op1 TPrime p

(** val blum : term -> term **)

let blum n =
  op1 TBlum n

(** val semiprime : term -> term **)

let semiprime n =
  op1 TSemiprime n

(** val divides : term -> term -> term **)

let divides d a =
  Writing.zero (op2 TRem a d)

(** val in_group : term -> term **)

let in_group h =
  Writing.raw (Writing.member h (powers Writing.coq_G Writing.coq_N))

(** val a_unit : term -> term list **)

let a_unit g =
  (less (Num Integer.zero) Writing.coq_N) :: ((Writing.coprime g
                                                Writing.coq_N) :: [])

(** val in_group_hint : term -> hint **)

let in_group_hint h =
  Writing.from_facts (Writing.member h (powers Writing.coq_G Writing.coq_N))

(** val multiple_of : term -> hint **)

let multiple_of n =
  each_of Writing.coq_K (fun s ->
    let q =
      Stdlib.fst (divided (Writing.get s Writing.coq_P) (Writing.get s n))
    in
    if same_term q (Num Integer.zero) then [] else q :: [])

(** val all_numbers : term list -> hint **)

let all_numbers xs =
  Writing.coq_when (fun s ->
    forallb (fun x -> is_number (Writing.get s x)) xs)

(** val unreduced : hint **)

let unreduced =
  Writing.coq_when (fun s ->
    (&&) (Stdlib.not (has_head TMod (Writing.get s Writing.coq_X)))
      (Stdlib.not
        ((&&) (is_number (Writing.get s Writing.coq_X))
          (is_number (Writing.get s Writing.coq_N)))))

(** val least_factor : nat -> Integer.t -> Integer.t -> Integer.t list **)

let rec least_factor rounds d n =
  match rounds with
  | O -> []
  | S rounds0 ->
    if Integer.eqb (Integer.modulo n d) Integer.zero
    then d :: []
    else least_factor rounds0 (Integer.add d (Integer.double Integer.one)) n

(** val two_factors : hint **)

let two_factors _ s =
  match Writing.get s Writing.coq_N with
  | Num n ->
    map (fun p ->
      Writing.put Writing.coq_P (Num p)
        (Writing.put Writing.coq_Q (Num (Integer.div n p)) s))
      (least_factor (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
        O))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
        (Integer.double_plus_one Integer.one) n)
  | Op (o, args) ->
    (match o with
     | TMul ->
       (match args with
        | [] -> []
        | p :: l ->
          (match l with
           | [] -> []
           | q :: l0 ->
             (match l0 with
              | [] ->
                (Writing.put Writing.coq_P p (Writing.put Writing.coq_Q q s)) :: []
              | _ :: _ -> [])))
     | _ -> [])
  | _ -> []

(** val halved : monomial -> monomial option **)

let rec halved = function
| [] -> Some []
| a :: l ->
  (match l with
   | [] -> None
   | b :: m0 ->
     if same_term a b then option_map (fun x -> a :: x) (halved m0) else None)

(** val square_root : hint **)

let square_root =
  each_of Writing.coq_A (fun s ->
    match polynomial_of (Writing.get s Writing.coq_P) with
    | [] -> []
    | p :: l ->
      let (c, m) = p in
      (match l with
       | [] ->
         if Integer.eqb c Integer.one
         then map product_term (options (halved m))
         else []
       | _ :: _ -> []))

(** val halved_exponent : hint **)

let halved_exponent =
  each_of Writing.coq_K (fun s ->
    options
      (exact_quotient (Writing.get s Writing.coq_E) (Num (Integer.double
        Integer.one))))

(** val in_difference : term -> hint **)

let in_difference h =
  Writing.coq_when (fun s ->
    let rest = fun sign ->
      polynomial_of
        (Writing.get s
          (difference Writing.coq_P
            (op2 TMul sign
              (difference
                (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) h))))
    in
    (match rest (Num Integer.one) with
     | [] -> true
     | _ :: _ ->
       (match rest (Num (Integer.opp Integer.one)) with
        | [] -> true
        | _ :: _ -> false)))

(** val one_monomial : hint **)

let one_monomial =
  Writing.coq_when (fun s ->
    Stdlib.not (has_head TAdd (Writing.get s Writing.coq_P)))

(** val in_coefficient : hint **)

let in_coefficient _ s =
  if number_between (Integer.double Integer.one) largest_term
       (Writing.get s Writing.coq_G)
  then map (fun k -> Writing.put Writing.coq_K k s)
         (options
           (exact_quotient (Writing.get s Writing.coq_K)
             (Writing.get s Writing.coq_G)))
  else []

(** val in_all_coefficients : hint **)

let in_all_coefficients _ s =
  if has_head TAdd (Writing.get s Writing.coq_G)
  then let all =
         Stdlib.fst
           (coefficient_of
             (Writing.get s
               (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N))
             (polynomial_of (Writing.get s Writing.coq_P)))
       in
       let k =
         Stdlib.fst (divided (term_of all) (Writing.get s Writing.coq_G))
       in
       if same_term k (Num Integer.zero)
       then []
       else (Writing.put Writing.coq_K k s) :: []
  else []

(** val may_be_small : hint **)

let may_be_small =
  Writing.coq_when (fun s ->
    (||) (is_number (Writing.get s Writing.coq_N))
      (forallb (fun cm ->
        match Stdlib.snd cm with
        | [] -> true
        | y :: l ->
          (match l with
           | [] -> true
           | y0 :: l0 ->
             let m = y :: (y0 :: l0) in
             (&&) (Stdlib.not (existsb (has_head TExp) m))
               (forallb (fun a ->
                 (||) (contains a (Writing.get s Writing.coq_N))
                   (Nat.leb (length (filter (same_term a) m)) (S O))) m)))
        (polynomial_of (Writing.get s Writing.coq_P))))

(** val class_rewrites : rule list **)

let class_rewrites =
  { rule_name = ""; rule_pattern = (op2 TRem Writing.coq_P Writing.coq_N);
    rule_conclusion =
    (op1 TSettle (Writing.coq_class Writing.coq_P Writing.coq_N));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided may_be_small
                           (Writing.with_premises
                             ((surely_ge0 Writing.coq_P) :: ((surely_ge0
                                                               (difference
                                                                 (difference
                                                                   Writing.coq_N
                                                                   (Num
                                                                   Integer.one))
                                                                 Writing.coq_P)) :: []))
                             { rule_name = ""; rule_pattern =
                             (op1 TSettle
                               (Writing.coq_class Writing.coq_P Writing.coq_N));
                             rule_conclusion =
                             (op2 TAdd (Num Integer.zero) Writing.coq_P);
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.guided may_be_small
      (Writing.with_premises
        ((surely_ge0 (difference (opposite Writing.coq_P) (Num Integer.one))) :: (
        (surely_ge0 (op2 TAdd Writing.coq_P Writing.coq_N)) :: []))
        { rule_name = ""; rule_pattern =
        (op1 TSettle (Writing.coq_class Writing.coq_P Writing.coq_N));
        rule_conclusion = (op2 TAdd Writing.coq_P Writing.coq_N);
        rule_premises = []; rule_hint = Writing.always })) :: ({ rule_name =
    ""; rule_pattern =
    (op1 TSettle (Writing.coq_class Writing.coq_P Writing.coq_N));
    rule_conclusion = (Writing.raw (op2 TRem Writing.coq_P Writing.coq_N));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (op1 TSettle Writing.coq_A); rule_conclusion =
    Writing.coq_A; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.coq_class (Num Integer.zero) Writing.coq_N); rule_conclusion =
    (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.coq_class (op2 TMul (Num Integer.one) Writing.coq_P)
      Writing.coq_N); rule_conclusion =
    (Writing.raw (Writing.coq_class Writing.coq_P Writing.coq_N));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (in_monomials
                             ((op2 TRem Writing.coq_U Writing.coq_N) :: []))
                           (congruent
                             (Writing.raw
                               (op2 TRem Writing.coq_U Writing.coq_N))
                             Writing.coq_U [])) :: ((Writing.guided
                                                      (in_monomials
                                                        ((Writing.coq_class
                                                           Writing.coq_U
                                                           Writing.coq_N) :: []))
                                                      (congruent
                                                        (Writing.raw
                                                          (Writing.coq_class
                                                            Writing.coq_U
                                                            Writing.coq_N))
                                                        Writing.coq_U [])) :: (
    (Writing.guided
      (in_monomials ((op2 TRem Writing.coq_U Writing.coq_V) :: []))
      (congruent (Writing.raw (op2 TRem Writing.coq_U Writing.coq_V))
        Writing.coq_U ((divides Writing.coq_N Writing.coq_V) :: []))) :: (
    (Writing.guided (multiple_of Writing.coq_N) { rule_name = "";
      rule_pattern = (Writing.coq_class Writing.coq_P Writing.coq_N);
      rule_conclusion =
      (Writing.coq_class
        (difference Writing.coq_P (op2 TMul Writing.coq_K Writing.coq_N))
        Writing.coq_N); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided
      (Writing.and_then_hint
        (Writing.and_then_hint
          (Writing.from_facts
            (Writing.same (op2 TRem Writing.coq_U Writing.coq_V)
              Writing.coq_C)) (all_numbers (Writing.coq_C :: [])))
        (in_monomials (Writing.coq_U :: [])))
      (congruent Writing.coq_U Writing.coq_C
        ((op2 TEq (op2 TRem Writing.coq_U Writing.coq_V) Writing.coq_C) :: (
        (divides Writing.coq_N Writing.coq_V) :: [])))) :: ((Writing.guided
                                                              (Writing.and_then_hint
                                                                (Writing.from_facts
                                                                  (prime
                                                                    Writing.coq_U))
                                                                (in_monomials
                                                                  (Writing.coq_U :: [])))
                                                              (Writing.with_premises
                                                                ((Writing.raw
                                                                   (prime
                                                                    Writing.coq_U)) :: (
                                                                (negation
                                                                  (Writing.zero
                                                                    (difference
                                                                    Writing.coq_U
                                                                    (Num
                                                                    (Integer.double
                                                                    Integer.one))))) :: []))
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.coq_class
                                                                  Writing.coq_P
                                                                  (Num
                                                                  (Integer.double
                                                                  Integer.one)));
                                                                rule_conclusion =
                                                                (Writing.coq_class
                                                                  (op2 TAdd
                                                                    Writing.coq_P
                                                                    (op2 TMul
                                                                    Writing.coq_K
                                                                    (difference
                                                                    (Num
                                                                    Integer.one)
                                                                    Writing.coq_U)))
                                                                  (Num
                                                                  (Integer.double
                                                                  Integer.one)));
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always })) :: (
    (Writing.guided (in_monomials (Writing.coq_U :: (Writing.coq_U :: [])))
      { rule_name = ""; rule_pattern =
      (Writing.coq_class Writing.coq_P (Num (Integer.double Integer.one)));
      rule_conclusion =
      (Writing.coq_class
        (op2 TAdd Writing.coq_P
          (op2 TMul Writing.coq_K
            (difference Writing.coq_U (op2 TMul Writing.coq_U Writing.coq_U))))
        (Num (Integer.double Integer.one))); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.guided
                              (in_monomials
                                ((xor Writing.coq_A Writing.coq_B) :: []))
                              { rule_name = ""; rule_pattern =
                              (Writing.coq_class Writing.coq_P (Num
                                (Integer.double Integer.one)));
                              rule_conclusion =
                              (Writing.coq_class
                                (op2 TAdd Writing.coq_P
                                  (op2 TMul Writing.coq_K
                                    (difference
                                      (op2 TAdd Writing.coq_A Writing.coq_B)
                                      (Writing.raw
                                        (xor Writing.coq_A Writing.coq_B)))))
                                (Num (Integer.double Integer.one)));
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.guided
                                                      (Writing.and_then_hint
                                                        (Writing.from_facts
                                                          (blum Writing.coq_U))
                                                        (in_monomials
                                                          (Writing.coq_U :: [])))
                                                      (Writing.with_premises
                                                        ((Writing.raw
                                                           (blum
                                                             Writing.coq_U)) :: [])
                                                        { rule_name = "";
                                                        rule_pattern =
                                                        (Writing.coq_class
                                                          Writing.coq_P (Num
                                                          (Integer.double
                                                          Integer.one)));
                                                        rule_conclusion =
                                                        (Writing.coq_class
                                                          (op2 TAdd
                                                            Writing.coq_P
                                                            (op2 TMul
                                                              Writing.coq_K
                                                              (difference
                                                                (Num
                                                                Integer.one)
                                                                Writing.coq_U)))
                                                          (Num
                                                          (Integer.double
                                                          Integer.one)));
                                                        rule_premises = [];
                                                        rule_hint =
                                                        Writing.always })) :: (
    (Writing.guided
      (in_monomials
        ((op2 TPow (op2 TRem Writing.coq_U Writing.coq_N) Writing.coq_E) :: []))
      (congruent
        (Writing.raw
          (op2 TPow (Writing.raw (op2 TRem Writing.coq_U Writing.coq_N))
            Writing.coq_E)) (op2 TPow Writing.coq_U Writing.coq_E) [])) :: (
    (Writing.named "exponents"
      (Writing.guided
        (in_monomials ((op2 TPow Writing.coq_G Writing.coq_E) :: []))
        (congruent (Writing.raw (op2 TPow Writing.coq_G Writing.coq_E))
          (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N)
          ((no_more (Num Integer.zero) Writing.coq_E) :: (a_unit
                                                           Writing.coq_G))))) :: (
    (Writing.guided
      (in_monomials
        ((op2 TPow (op2 TPow Writing.coq_G Writing.coq_E) Writing.coq_A) :: []))
      (congruent
        (Writing.raw
          (op2 TPow (Writing.raw (op2 TPow Writing.coq_G Writing.coq_E))
            Writing.coq_A))
        (op2 TPow Writing.coq_G (op2 TMul Writing.coq_E Writing.coq_A))
        ((no_more (Num Integer.zero) Writing.coq_E) :: ((no_more (Num
                                                          Integer.zero)
                                                          Writing.coq_A) :: [])))) :: (
    (Writing.named "exponents"
      (Writing.guided
        (in_monomials
          ((Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) :: (
          (Writing.power Writing.coq_G Writing.coq_B Writing.coq_N) :: [])))
        (congruent
          (op2 TMul
            (Writing.raw
              (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N))
            (Writing.raw
              (Writing.power Writing.coq_G Writing.coq_B Writing.coq_N)))
          (Writing.power Writing.coq_G (op2 TAdd Writing.coq_A Writing.coq_B)
            Writing.coq_N) (a_unit Writing.coq_G)))) :: ((Writing.named
                                                           "exponents"
                                                           (Writing.guided
                                                             (in_monomials
                                                               ((Writing.power
                                                                  Writing.coq_G
                                                                  Writing.coq_A
                                                                  Writing.coq_N) :: (Writing.coq_G :: [])))
                                                             (congruent
                                                               (op2 TMul
                                                                 Writing.coq_G
                                                                 (Writing.raw
                                                                   (Writing.power
                                                                    Writing.coq_G
                                                                    Writing.coq_A
                                                                    Writing.coq_N)))
                                                               (Writing.power
                                                                 Writing.coq_G
                                                                 (op2 TAdd
                                                                   Writing.coq_A
                                                                   (Num
                                                                   Integer.one))
                                                                 Writing.coq_N)
                                                               (a_unit
                                                                 Writing.coq_G)))) :: (
    (Writing.named "exponents"
      (Writing.guided
        (Writing.and_then_hint
          (in_monomials
            ((Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) :: []))
          in_coefficient)
        (congruent
          (op2 TMul Writing.coq_G
            (Writing.raw
              (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)))
          (Writing.power Writing.coq_G
            (op2 TAdd Writing.coq_A (Num Integer.one)) Writing.coq_N)
          (a_unit Writing.coq_G)))) :: ((Writing.named "exponents"
                                          (Writing.guided
                                            (Writing.and_then_hint
                                              (in_monomials
                                                ((Writing.power Writing.coq_G
                                                   Writing.coq_A
                                                   Writing.coq_N) :: []))
                                              in_all_coefficients)
                                            (congruent
                                              (op2 TMul Writing.coq_G
                                                (Writing.raw
                                                  (Writing.power
                                                    Writing.coq_G
                                                    Writing.coq_A
                                                    Writing.coq_N)))
                                              (Writing.power Writing.coq_G
                                                (op2 TAdd Writing.coq_A (Num
                                                  Integer.one)) Writing.coq_N)
                                              (a_unit Writing.coq_G)))) :: (
    (Writing.named "exponents"
      (Writing.guided
        (Writing.and_then_hint (in_group_hint Writing.coq_H)
          (in_monomials
            ((Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) :: (Writing.coq_H :: []))))
        (congruent
          (op2 TMul Writing.coq_H
            (Writing.raw
              (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)))
          (Writing.power Writing.coq_G
            (op2 TAdd Writing.coq_A (logarithm Writing.coq_H)) Writing.coq_N)
          ((in_group Writing.coq_H) :: (a_unit Writing.coq_G))))) :: (
    (Writing.named "exponents"
      (Writing.guided
        (Writing.and_then_hint
          (Writing.and_then_hint (in_group_hint Writing.coq_H)
            (in_group_hint Writing.coq_U))
          (in_monomials (Writing.coq_H :: (Writing.coq_U :: []))))
        (congruent (op2 TMul Writing.coq_H Writing.coq_U)
          (Writing.power Writing.coq_G
            (op2 TAdd (logarithm Writing.coq_H) (logarithm Writing.coq_U))
            Writing.coq_N)
          ((in_group Writing.coq_H) :: ((in_group Writing.coq_U) :: (a_unit
                                                                    Writing.coq_G)))))) :: (
    (Writing.named "exponents"
      (Writing.guided
        (Writing.and_then_hint (in_group_hint Writing.coq_H)
          (in_monomials (Writing.coq_H :: (Writing.coq_G :: []))))
        (congruent (op2 TMul Writing.coq_H Writing.coq_G)
          (Writing.power Writing.coq_G
            (op2 TAdd (logarithm Writing.coq_H) (Num Integer.one))
            Writing.coq_N)
          ((in_group Writing.coq_H) :: (a_unit Writing.coq_G))))) :: (
    (Writing.guided
      (in_monomials
        ((root Writing.coq_X Writing.coq_N) :: ((root Writing.coq_X
                                                  Writing.coq_N) :: [])))
      (congruent
        (op2 TMul (Writing.raw (root Writing.coq_X Writing.coq_N))
          (Writing.raw (root Writing.coq_X Writing.coq_N))) Writing.coq_X
        ((blum Writing.coq_N) :: ((Writing.is_qr Writing.coq_X Writing.coq_N) :: [])))) :: (
    (Writing.guided
      (in_monomials
        ((root_at Writing.coq_X Writing.coq_J Writing.coq_N) :: ((root_at
                                                                   Writing.coq_X
                                                                   Writing.coq_J
                                                                   Writing.coq_N) :: [])))
      (congruent
        (op2 TMul
          (Writing.raw (root_at Writing.coq_X Writing.coq_J Writing.coq_N))
          (Writing.raw (root_at Writing.coq_X Writing.coq_J Writing.coq_N)))
        Writing.coq_X
        ((semiprime Writing.coq_N) :: ((Writing.is_qr Writing.coq_X
                                         Writing.coq_N) :: ((no_more (Num
                                                              Integer.zero)
                                                              Writing.coq_J) :: (
        (less Writing.coq_J (Num (Integer.double (Integer.double
          Integer.one)))) :: [])))))) :: ((Writing.named
                                            "Fermat's little theorem"
                                            (Writing.guided
                                              (in_monomials
                                                (Writing.coq_N :: []))
                                              (Writing.with_premises
                                                ((prime Writing.coq_N) :: (
                                                (Writing.coprime
                                                  Writing.coq_G Writing.coq_N) :: []))
                                                { rule_name = "";
                                                rule_pattern =
                                                (Writing.coq_class
                                                  Writing.coq_P
                                                  (order Writing.coq_G
                                                    Writing.coq_N));
                                                rule_conclusion =
                                                (Writing.coq_class
                                                  (difference Writing.coq_P
                                                    (op2 TMul Writing.coq_K
                                                      (difference
                                                        Writing.coq_N (Num
                                                        Integer.one))))
                                                  (Writing.raw
                                                    (order Writing.coq_G
                                                      Writing.coq_N)));
                                                rule_premises = [];
                                                rule_hint = Writing.always }))) :: []))))))))))))))))))))))))))))

(** val on_base : term -> rule -> rule list **)

let on_base base r =
  map (fun e -> { rule_name = r.rule_name; rule_pattern =
    (Writing.power base e Writing.coq_N); rule_conclusion =
    r.rule_conclusion; rule_premises = r.rule_premises; rule_hint =
    r.rule_hint })
    ((Writing.coq_class Writing.coq_E (order base Writing.coq_N)) :: (Writing.coq_E :: []))

(** val base_rewrites : rule list **)

let base_rewrites =
  app
    (on_base (op2 TRem Writing.coq_U Writing.coq_N)
      (Writing.with_premises ((less (Num Integer.zero) Writing.coq_N) :: [])
        { rule_name = ""; rule_pattern = (Num Integer.zero);
        rule_conclusion =
        (Writing.power Writing.coq_U Writing.coq_E Writing.coq_N);
        rule_premises = []; rule_hint = Writing.always }))
    (app
      (on_base (Writing.coq_class Writing.coq_U Writing.coq_N)
        (Writing.with_premises
          ((less (Num Integer.zero) Writing.coq_N) :: []) { rule_name = "";
          rule_pattern = (Num Integer.zero); rule_conclusion =
          (Writing.power Writing.coq_U Writing.coq_E Writing.coq_N);
          rule_premises = []; rule_hint = Writing.always }))
      (app
        (on_base Writing.coq_P
          (Writing.guided (multiple_of Writing.coq_N)
            (Writing.with_premises
              ((less (Num Integer.zero) Writing.coq_N) :: []) { rule_name =
              ""; rule_pattern = (Num Integer.zero); rule_conclusion =
              (Writing.power
                (difference Writing.coq_P
                  (op2 TMul Writing.coq_K Writing.coq_N)) Writing.coq_E
                Writing.coq_N); rule_premises = []; rule_hint =
              Writing.always })))
        (app
          (on_base (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)
            (Writing.named "exponents"
              (Writing.with_premises (a_unit Writing.coq_G) { rule_name = "";
                rule_pattern = (Num Integer.zero); rule_conclusion =
                (Writing.power Writing.coq_G
                  (op2 TMul Writing.coq_A Writing.coq_E) Writing.coq_N);
                rule_premises = []; rule_hint = Writing.always })))
          (app
            (on_base (op2 TMul Writing.coq_A Writing.coq_B)
              (Writing.with_premises
                ((Writing.coprime Writing.coq_B Writing.coq_N) :: (a_unit
                                                                    Writing.coq_A))
                { rule_name = ""; rule_pattern = (Num Integer.zero);
                rule_conclusion =
                (op2 TRem
                  (op2 TMul
                    (Writing.power Writing.coq_A Writing.coq_E Writing.coq_N)
                    (Writing.power Writing.coq_B Writing.coq_E Writing.coq_N))
                  Writing.coq_N); rule_premises = []; rule_hint =
                Writing.always }))
            (app
              (on_base (root Writing.coq_X Writing.coq_N)
                (Writing.guided halved_exponent
                  (Writing.with_premises
                    ((blum Writing.coq_N) :: ((Writing.is_qr Writing.coq_X
                                                Writing.coq_N) :: ((Writing.zero
                                                                    (difference
                                                                    Writing.coq_E
                                                                    (op2 TMul
                                                                    (Num
                                                                    (Integer.double
                                                                    Integer.one))
                                                                    Writing.coq_K))) :: [])))
                    { rule_name = ""; rule_pattern = (Num Integer.zero);
                    rule_conclusion =
                    (Writing.power Writing.coq_X Writing.coq_K Writing.coq_N);
                    rule_premises = []; rule_hint = Writing.always })))
              (app
                (on_base (root_at Writing.coq_X Writing.coq_J Writing.coq_N)
                  (Writing.guided halved_exponent
                    (Writing.with_premises
                      ((semiprime Writing.coq_N) :: ((Writing.is_qr
                                                       Writing.coq_X
                                                       Writing.coq_N) :: (
                      (no_more (Num Integer.zero) Writing.coq_J) :: (
                      (less Writing.coq_J (Num (Integer.double
                        (Integer.double Integer.one)))) :: ((Writing.zero
                                                              (difference
                                                                Writing.coq_E
                                                                (op2 TMul
                                                                  (Num
                                                                  (Integer.double
                                                                  Integer.one))
                                                                  Writing.coq_K))) :: [])))))
                      { rule_name = ""; rule_pattern = (Num Integer.zero);
                      rule_conclusion =
                      (Writing.power Writing.coq_X Writing.coq_K
                        Writing.coq_N); rule_premises = []; rule_hint =
                      Writing.always })))
                (app
                  (on_base (Num (Integer.opp Integer.one))
                    (Writing.guided halved_exponent
                      (Writing.with_premises
                        ((less (Num Integer.zero) Writing.coq_N) :: (
                        (Writing.zero
                          (difference Writing.coq_E
                            (op2 TMul (Num (Integer.double Integer.one))
                              Writing.coq_K))) :: [])) { rule_name = "";
                        rule_pattern = (Num Integer.zero); rule_conclusion =
                        (op2 TRem (Num Integer.one) Writing.coq_N);
                        rule_premises = []; rule_hint = Writing.always })))
                  (on_base Writing.coq_H
                    (Writing.named "exponents"
                      (Writing.guided
                        (Writing.and_then_hint (in_group_hint Writing.coq_H)
                          (Writing.coq_when (fun s ->
                            Stdlib.not
                              (same_term (Writing.get s Writing.coq_H)
                                (Writing.get s Writing.coq_G)))))
                        (Writing.with_premises
                          ((in_group Writing.coq_H) :: (a_unit Writing.coq_G))
                          { rule_name = ""; rule_pattern = (Num
                          Integer.zero); rule_conclusion =
                          (Writing.power Writing.coq_G
                            (op2 TMul (logarithm Writing.coq_H) Writing.coq_E)
                            Writing.coq_N); rule_premises = []; rule_hint =
                          Writing.always })))))))))))

(** val power_rewrites : rule list **)

let power_rewrites =
  app
    ((Writing.guided
       (Writing.coq_when (fun s ->
         number_between Integer.zero (Integer.double (Integer.double
           (Integer.double (Integer.double (Integer.double (Integer.double
           Integer.one)))))) (Writing.get s Writing.coq_E)))
       (Writing.with_premises
         ((no_more (Num Integer.zero) Writing.coq_E) :: (a_unit Writing.coq_G))
         { rule_name = ""; rule_pattern =
         (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N);
         rule_conclusion =
         (op2 TRem (op2 TPow Writing.coq_G Writing.coq_E) Writing.coq_N);
         rule_premises = []; rule_hint = Writing.always })) :: ((Writing.guided
                                                                  (Writing.coq_when
                                                                    (fun s ->
                                                                    number_between
                                                                    Integer.zero
                                                                    (Integer.double
                                                                    (Integer.double
                                                                    (Integer.double
                                                                    (Integer.double
                                                                    (Integer.double
                                                                    (Integer.double
                                                                    Integer.one))))))
                                                                    (Writing.get
                                                                    s
                                                                    Writing.coq_E)))
                                                                  (Writing.with_premises
                                                                    (
                                                                    (no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_E) :: 
                                                                    (a_unit
                                                                    Writing.coq_G))
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (Writing.power
                                                                    Writing.coq_G
                                                                    (Writing.coq_class
                                                                    Writing.coq_E
                                                                    (order
                                                                    Writing.coq_G
                                                                    Writing.coq_N))
                                                                    Writing.coq_N);
                                                                    rule_conclusion =
                                                                    (op2 TRem
                                                                    (op2 TPow
                                                                    Writing.coq_G
                                                                    Writing.coq_E)
                                                                    Writing.coq_N);
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always })) :: (
    (Writing.guided (all_numbers (Writing.coq_G :: (Writing.coq_N :: [])))
      (Writing.with_premises
        ((is_int Writing.coq_G) :: ((is_int Writing.coq_N) :: (a_unit
                                                                Writing.coq_G)))
        { rule_name = ""; rule_pattern =
        (Writing.power Writing.coq_G (Num (Integer.opp Integer.one))
          Writing.coq_N); rule_conclusion =
        (Writing.call (Number Invmod)
          (Writing.coq_G :: (Writing.coq_N :: []))); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.with_premises
                                             ((less (Num Integer.zero)
                                                Writing.coq_N) :: [])
                                             { rule_name = ""; rule_pattern =
                                             (Writing.power (Num Integer.one)
                                               Writing.coq_E Writing.coq_N);
                                             rule_conclusion =
                                             (op2 TRem (Num Integer.one)
                                               Writing.coq_N);
                                             rule_premises = []; rule_hint =
                                             Writing.always }) :: ((Writing.with_premises
                                                                    ((less
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N) :: [])
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (Writing.power
                                                                    (Num
                                                                    (Integer.opp
                                                                    Integer.one))
                                                                    (Num
                                                                    (Integer.opp
                                                                    Integer.one))
                                                                    Writing.coq_N);
                                                                    rule_conclusion =
                                                                    (op2 TRem
                                                                    (Num
                                                                    (Integer.opp
                                                                    Integer.one))
                                                                    Writing.coq_N);
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }) :: [])))))
    (app base_rewrites
      ((Writing.with_premises
         ((in_group Writing.coq_H) :: ((op2 TEq Writing.coq_Q
                                         (order Writing.coq_G Writing.coq_N)) :: 
         (a_unit Writing.coq_G))) { rule_name = ""; rule_pattern =
         (Writing.power Writing.coq_G
           (Writing.coq_class (logarithm Writing.coq_H) Writing.coq_Q)
           Writing.coq_N); rule_conclusion = Writing.coq_H; rule_premises =
         []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                 ((in_group Writing.coq_H) :: (
                                                 (op2 TEq Writing.coq_Q
                                                   (order Writing.coq_G
                                                     Writing.coq_N)) :: 
                                                 (a_unit Writing.coq_G)))
                                                 { rule_name = "";
                                                 rule_pattern =
                                                 (Writing.power Writing.coq_G
                                                   (Writing.coq_class
                                                     (op2 TMul (Num
                                                       Integer.one)
                                                       (logarithm
                                                         Writing.coq_H))
                                                     Writing.coq_Q)
                                                   Writing.coq_N);
                                                 rule_conclusion =
                                                 Writing.coq_H;
                                                 rule_premises = [];
                                                 rule_hint = Writing.always }) :: (
      (Writing.guided
        (Writing.coq_when (fun s ->
          match Writing.get s Writing.coq_E with
          | Num e -> Integer.ltb e Integer.zero
          | x -> Stdlib.not (has_head TMod x))) { rule_name = "";
        rule_pattern =
        (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N);
        rule_conclusion =
        (Writing.power Writing.coq_G
          (Writing.coq_class Writing.coq_E
            (order Writing.coq_G Writing.coq_N)) Writing.coq_N);
        rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                                (a_unit
                                                                  Writing.coq_G)
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (logarithm
                                                                  (Writing.power
                                                                    Writing.coq_G
                                                                    Writing.coq_E
                                                                    Writing.coq_N));
                                                                rule_conclusion =
                                                                (op2 TRem
                                                                  Writing.coq_E
                                                                  (order
                                                                    Writing.coq_G
                                                                    Writing.coq_N));
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always }) :: (
      (Writing.guided (all_numbers (Writing.coq_G :: (Writing.coq_N :: [])))
        (Writing.with_premises
          ((Writing.defined (Number OrderOf)
             (Writing.coq_G :: (Writing.coq_N :: []))) :: []) { rule_name =
          ""; rule_pattern = (order Writing.coq_G Writing.coq_N);
          rule_conclusion =
          (Writing.call (Number OrderOf)
            (Writing.coq_G :: (Writing.coq_N :: []))); rule_premises = [];
          rule_hint = Writing.always })) :: ((Writing.guided
                                               (Writing.from_facts
                                                 (Writing.same
                                                   (op2 TRem Writing.coq_Q
                                                     (order Writing.coq_G
                                                       Writing.coq_N)) (Num
                                                   Integer.zero)))
                                               (Writing.with_premises
                                                 ((op2 TEq
                                                    (Writing.raw
                                                      (op2 TRem Writing.coq_Q
                                                        (Writing.raw
                                                          (order
                                                            Writing.coq_G
                                                            Writing.coq_N))))
                                                    (Num Integer.zero)) :: (
                                                 (prime Writing.coq_Q) :: (
                                                 (negation
                                                   (divides Writing.coq_N
                                                     (difference
                                                       Writing.coq_G (Num
                                                       Integer.one)))) :: 
                                                 (a_unit Writing.coq_G))))
                                                 { rule_name = "";
                                                 rule_pattern =
                                                 (order Writing.coq_G
                                                   Writing.coq_N);
                                                 rule_conclusion =
                                                 (op2 TAdd Writing.coq_Q (Num
                                                   Integer.zero));
                                                 rule_premises = [];
                                                 rule_hint = Writing.always })) :: ({ rule_name =
      ""; rule_pattern = (Writing.coprime (Num Integer.one) Writing.coq_N);
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always } :: ({ rule_name = ""; rule_pattern =
      (Writing.coprime (Num (Integer.opp Integer.one)) Writing.coq_N);
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always } :: ({ rule_name = ""; rule_pattern =
      (Writing.coprime (op2 TMul Writing.coq_A Writing.coq_B) Writing.coq_N);
      rule_conclusion =
      (both (Writing.coprime Writing.coq_A Writing.coq_N)
        (Writing.coprime Writing.coq_B Writing.coq_N)); rule_premises = [];
      rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
      (Writing.coprime (op2 TRem Writing.coq_U Writing.coq_N) Writing.coq_N);
      rule_conclusion = (Writing.coprime Writing.coq_U Writing.coq_N);
      rule_premises = []; rule_hint =
      Writing.always } :: ((Writing.with_premises
                             ((divides Writing.coq_N Writing.coq_V) :: [])
                             { rule_name = ""; rule_pattern =
                             (Writing.coprime
                               (op2 TRem Writing.coq_U Writing.coq_V)
                               Writing.coq_N); rule_conclusion =
                             (Writing.coprime Writing.coq_U Writing.coq_N);
                             rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
      ""; rule_pattern =
      (Writing.coprime (Writing.coq_class Writing.coq_U Writing.coq_N)
        Writing.coq_N); rule_conclusion =
      (Writing.coprime Writing.coq_U Writing.coq_N); rule_premises = [];
      rule_hint =
      Writing.always } :: ((Writing.with_premises (a_unit Writing.coq_G)
                             { rule_name = ""; rule_pattern =
                             (Writing.coprime
                               (Writing.power Writing.coq_G Writing.coq_E
                                 Writing.coq_N) Writing.coq_N);
                             rule_conclusion = (Num Integer.one);
                             rule_premises = []; rule_hint = Writing.always }) :: (
      (Writing.with_premises
        ((no_more (Num Integer.zero) Writing.coq_E) :: ((Writing.coprime
                                                          Writing.coq_G
                                                          Writing.coq_N) :: []))
        { rule_name = ""; rule_pattern =
        (Writing.coprime (op2 TPow Writing.coq_G Writing.coq_E) Writing.coq_N);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always }) :: ((Writing.with_premises
                                ((blum Writing.coq_N) :: ((Writing.is_qr
                                                            Writing.coq_X
                                                            Writing.coq_N) :: []))
                                { rule_name = ""; rule_pattern =
                                (Writing.coprime
                                  (root Writing.coq_X Writing.coq_N)
                                  Writing.coq_N); rule_conclusion = (Num
                                Integer.one); rule_premises = []; rule_hint =
                                Writing.always }) :: ((Writing.with_premises
                                                        ((semiprime
                                                           Writing.coq_N) :: (
                                                        (Writing.is_qr
                                                          Writing.coq_X
                                                          Writing.coq_N) :: (
                                                        (no_more (Num
                                                          Integer.zero)
                                                          Writing.coq_J) :: (
                                                        (less Writing.coq_J
                                                          (Num
                                                          (Integer.double
                                                          (Integer.double
                                                          Integer.one)))) :: []))))
                                                        { rule_name = "";
                                                        rule_pattern =
                                                        (Writing.coprime
                                                          (root_at
                                                            Writing.coq_X
                                                            Writing.coq_J
                                                            Writing.coq_N)
                                                          Writing.coq_N);
                                                        rule_conclusion =
                                                        (Num Integer.one);
                                                        rule_premises = [];
                                                        rule_hint =
                                                        Writing.always }) :: (
      (lifted (fun a -> Writing.coprime a Writing.coq_N)) :: ((Writing.guided
                                                                (multiple_of
                                                                  Writing.coq_N)
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.coprime
                                                                  Writing.coq_P
                                                                  Writing.coq_N);
                                                                rule_conclusion =
                                                                (Writing.coprime
                                                                  (difference
                                                                    Writing.coq_P
                                                                    (op2 TMul
                                                                    Writing.coq_K
                                                                    Writing.coq_N))
                                                                  Writing.coq_N);
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always }) :: (
      (Writing.with_premises
        ((prime Writing.coq_N) :: ((negation
                                     (divides Writing.coq_N Writing.coq_A)) :: []))
        { rule_name = ""; rule_pattern =
        (Writing.coprime Writing.coq_A Writing.coq_N); rule_conclusion = (Num
        Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
      (Writing.guided
        (Writing.from_facts (Writing.coprime Writing.coq_A Writing.coq_M))
        (Writing.with_premises
          ((Writing.raw (Writing.coprime Writing.coq_A Writing.coq_M)) :: (
          (divides Writing.coq_N Writing.coq_M) :: [])) { rule_name = "";
          rule_pattern = (Writing.coprime Writing.coq_A Writing.coq_N);
          rule_conclusion = (Num Integer.one); rule_premises = [];
          rule_hint = Writing.always })) :: ((Writing.with_premises
                                               ((Writing.coprime
                                                  Writing.coq_A Writing.coq_M) :: (
                                               (Writing.coprime Writing.coq_A
                                                 Writing.coq_N) :: []))
                                               { rule_name = "";
                                               rule_pattern =
                                               (Writing.coprime Writing.coq_A
                                                 (op2 TMul Writing.coq_M
                                                   Writing.coq_N));
                                               rule_conclusion = (Num
                                               Integer.one); rule_premises =
                                               []; rule_hint =
                                               Writing.always }) :: (
      (Writing.with_premises ((is_odd Writing.coq_N) :: []) { rule_name = "";
        rule_pattern =
        (Writing.coprime (Num (Integer.double Integer.one)) Writing.coq_N);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always }) :: ((Writing.with_premises
                                ((op1 TTwoPower Writing.coq_N) :: ((is_odd
                                                                    Writing.coq_A) :: []))
                                { rule_name = ""; rule_pattern =
                                (Writing.coprime Writing.coq_A Writing.coq_N);
                                rule_conclusion = (Num Integer.one);
                                rule_premises = []; rule_hint =
                                Writing.always }) :: ((Writing.with_premises
                                                        ((is_int
                                                           Writing.coq_A) :: (
                                                        (is_int Writing.coq_N) :: (
                                                        (Writing.coprime
                                                          Writing.coq_A
                                                          Writing.coq_N) :: [])))
                                                        { rule_name = "";
                                                        rule_pattern =
                                                        (Writing.call (Number
                                                          Gcd)
                                                          (Writing.coq_A :: (Writing.coq_N :: [])));
                                                        rule_conclusion =
                                                        (Num Integer.one);
                                                        rule_premises = [];
                                                        rule_hint =
                                                        Writing.always }) :: (
      (Writing.guided (all_numbers (Writing.coq_P :: []))
        (Writing.with_premises
          ((Writing.defined (Number IsPrime) (Writing.coq_P :: [])) :: [])
          { rule_name = ""; rule_pattern = (prime Writing.coq_P);
          rule_conclusion =
          (Writing.call (Number IsPrime) (Writing.coq_P :: []));
          rule_premises = []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                                                   ((Writing.raw
                                                                    (blum
                                                                    Writing.coq_N)) :: [])
                                                                   { rule_name =
                                                                   "";
                                                                   rule_pattern =
                                                                   (semiprime
                                                                    Writing.coq_N);
                                                                   rule_conclusion =
                                                                   (Num
                                                                   Integer.one);
                                                                   rule_premises =
                                                                   [];
                                                                   rule_hint =
                                                                   Writing.always }) :: (
      (Writing.guided two_factors
        (Writing.with_premises
          ((Writing.zero
             (difference Writing.coq_N (op2 TMul Writing.coq_P Writing.coq_Q))) :: (
          (prime Writing.coq_P) :: ((prime Writing.coq_Q) :: ((is_odd
                                                                Writing.coq_P) :: (
          (is_odd Writing.coq_Q) :: ((negation
                                       (Writing.zero
                                         (difference Writing.coq_P
                                           Writing.coq_Q))) :: []))))))
          { rule_name = ""; rule_pattern = (semiprime Writing.coq_N);
          rule_conclusion = (Num Integer.one); rule_premises = [];
          rule_hint = Writing.always })) :: ((Writing.guided two_factors
                                               (Writing.with_premises
                                                 ((Writing.zero
                                                    (difference Writing.coq_N
                                                      (op2 TMul Writing.coq_P
                                                        Writing.coq_Q))) :: (
                                                 (prime Writing.coq_P) :: (
                                                 (prime Writing.coq_Q) :: (
                                                 (op2 TEq
                                                   (op2 TRem Writing.coq_P
                                                     (Num (Integer.double
                                                     (Integer.double
                                                     Integer.one)))) (Num
                                                   (Integer.double_plus_one
                                                   Integer.one))) :: (
                                                 (op2 TEq
                                                   (op2 TRem Writing.coq_Q
                                                     (Num (Integer.double
                                                     (Integer.double
                                                     Integer.one)))) (Num
                                                   (Integer.double_plus_one
                                                   Integer.one))) :: (
                                                 (negation
                                                   (Writing.zero
                                                     (difference
                                                       Writing.coq_P
                                                       Writing.coq_Q))) :: []))))))
                                                 { rule_name = "";
                                                 rule_pattern =
                                                 (blum Writing.coq_N);
                                                 rule_conclusion = (Num
                                                 Integer.one);
                                                 rule_premises = [];
                                                 rule_hint = Writing.always })) :: [])))))))))))))))))))))))))))))

(** val residue_rewrites : rule list **)

let residue_rewrites =
  (Writing.guided unreduced { rule_name = ""; rule_pattern =
    (Writing.is_qr Writing.coq_X Writing.coq_N); rule_conclusion =
    (Writing.is_qr (Writing.coq_class Writing.coq_X Writing.coq_N)
      Writing.coq_N); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided (all_numbers (Writing.coq_X :: (Writing.coq_N :: [])))
      (Writing.with_premises
        ((Writing.defined (Number IsQr)
           (Writing.coq_X :: (Writing.coq_N :: []))) :: []) { rule_name = "";
        rule_pattern = (Writing.is_qr Writing.coq_X Writing.coq_N);
        rule_conclusion =
        (Writing.call (Number IsQr) (Writing.coq_X :: (Writing.coq_N :: [])));
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                                                 ((less (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N) :: [])
                                                                 { rule_name =
                                                                 "";
                                                                 rule_pattern =
                                                                 (Writing.is_qr
                                                                   (Writing.coq_class
                                                                    (Num
                                                                    Integer.one)
                                                                    Writing.coq_N)
                                                                   Writing.coq_N);
                                                                 rule_conclusion =
                                                                 (Num
                                                                 Integer.one);
                                                                 rule_premises =
                                                                 [];
                                                                 rule_hint =
                                                                 Writing.always }) :: (
    (Writing.named "Fact VIII"
      (Writing.with_premises ((blum Writing.coq_N) :: []) { rule_name = "";
        rule_pattern =
        (Writing.is_qr
          (Writing.coq_class (Num (Integer.opp Integer.one)) Writing.coq_N)
          Writing.coq_N); rule_conclusion = (Num Integer.zero);
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                                                 ((blum
                                                                    Writing.coq_N) :: (
                                                                 (Writing.is_qr
                                                                   Writing.coq_X
                                                                   Writing.coq_N) :: []))
                                                                 { rule_name =
                                                                 "";
                                                                 rule_pattern =
                                                                 (Writing.is_qr
                                                                   (Writing.coq_class
                                                                    (root
                                                                    Writing.coq_X
                                                                    Writing.coq_N)
                                                                    Writing.coq_N)
                                                                   Writing.coq_N);
                                                                 rule_conclusion =
                                                                 (Num
                                                                 Integer.one);
                                                                 rule_premises =
                                                                 [];
                                                                 rule_hint =
                                                                 Writing.always }) :: (
    (Writing.with_premises
      ((less (Num Integer.zero) Writing.coq_N) :: ((Writing.is_qr
                                                     Writing.coq_G
                                                     Writing.coq_N) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.is_qr
        (Writing.coq_class
          (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N)
          Writing.coq_N) Writing.coq_N); rule_conclusion = (Num Integer.one);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.guided
                                                              (Writing.and_then_hint
                                                                one_monomial
                                                                (in_monomials
                                                                  (Writing.coq_U :: (Writing.coq_U :: []))))
                                                              (Writing.with_premises
                                                                ((Writing.zero
                                                                   (difference
                                                                    Writing.coq_P
                                                                    (op2 TMul
                                                                    (op2 TMul
                                                                    Writing.coq_K
                                                                    Writing.coq_U)
                                                                    Writing.coq_U))) :: 
                                                                (a_unit
                                                                  Writing.coq_U))
                                                                { rule_name =
                                                                "";
                                                                rule_pattern =
                                                                (Writing.is_qr
                                                                  (Writing.coq_class
                                                                    Writing.coq_P
                                                                    Writing.coq_N)
                                                                  Writing.coq_N);
                                                                rule_conclusion =
                                                                (Writing.is_qr
                                                                  Writing.coq_K
                                                                  Writing.coq_N);
                                                                rule_premises =
                                                                [];
                                                                rule_hint =
                                                                Writing.always })) :: (
    (Writing.guided
      (Writing.and_then_hint
        (each_of Writing.coq_P (fun s ->
          (Writing.get s (op2 TMul Writing.coq_A Writing.coq_B)) :: []))
        (in_monomials (Writing.coq_U :: [])))
      (Writing.with_premises
        ((less (Num Integer.zero) Writing.coq_N) :: ((Writing.zero
                                                       (difference
                                                         (op2 TMul
                                                           Writing.coq_A
                                                           Writing.coq_B)
                                                         (op2 TMul
                                                           Writing.coq_K
                                                           Writing.coq_U))) :: (
        (Writing.is_qr Writing.coq_U Writing.coq_N) :: []))) { rule_name =
        ""; rule_pattern =
        (Writing.is_qr
          (Writing.coq_class (op2 TMul Writing.coq_A Writing.coq_B)
            Writing.coq_N) Writing.coq_N); rule_conclusion =
        (Writing.is_qr Writing.coq_K Writing.coq_N); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.guided
                                             (Writing.from_facts
                                               (Writing.member Writing.coq_X
                                                 (op1 TQr Writing.coq_N)))
                                             (Writing.with_premises
                                               ((Writing.raw
                                                  (Writing.member
                                                    Writing.coq_X
                                                    (op1 TQr Writing.coq_N))) :: (
                                               (less (Num Integer.zero)
                                                 Writing.coq_P) :: ((divides
                                                                    Writing.coq_P
                                                                    Writing.coq_N) :: [])))
                                               { rule_name = "";
                                               rule_pattern =
                                               (Writing.is_qr
                                                 (Writing.coq_class
                                                   Writing.coq_X
                                                   Writing.coq_P)
                                                 Writing.coq_P);
                                               rule_conclusion = (Num
                                               Integer.one); rule_premises =
                                               []; rule_hint =
                                               Writing.always })) :: (
    (Writing.guided
      (Writing.from_facts
        (Writing.member Writing.coq_X (op1 TQnrOne Writing.coq_N)))
      (Writing.with_premises
        ((Writing.raw
           (Writing.member Writing.coq_X (op1 TQnrOne Writing.coq_N))) :: (
        (semiprime Writing.coq_N) :: ((prime Writing.coq_P) :: ((divides
                                                                  Writing.coq_P
                                                                  Writing.coq_N) :: []))))
        { rule_name = ""; rule_pattern =
        (Writing.is_qr (Writing.coq_class Writing.coq_X Writing.coq_P)
          Writing.coq_P); rule_conclusion = (Num Integer.zero);
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                                                 ((is_int
                                                                    Writing.coq_N) :: (
                                                                 (is_odd
                                                                   Writing.coq_N) :: (
                                                                 (Writing.raw
                                                                   (Writing.member
                                                                    Writing.coq_X
                                                                    (op1
                                                                    TJacobiOne
                                                                    Writing.coq_N))) :: [])))
                                                                 { rule_name =
                                                                 "";
                                                                 rule_pattern =
                                                                 (Writing.call
                                                                   (Number
                                                                   Jacobi)
                                                                   (Writing.coq_X :: (Writing.coq_N :: [])));
                                                                 rule_conclusion =
                                                                 (Num
                                                                 Integer.one);
                                                                 rule_premises =
                                                                 [];
                                                                 rule_hint =
                                                                 Writing.always }) :: (
    (Writing.with_premises
      ((is_int Writing.coq_X) :: ((is_int Writing.coq_P) :: ((prime
                                                               Writing.coq_P) :: (
      (is_odd Writing.coq_P) :: ((Writing.coprime Writing.coq_X Writing.coq_P) :: [])))))
      { rule_name = ""; rule_pattern =
      (Writing.call (Number Jacobi) (Writing.coq_X :: (Writing.coq_P :: [])));
      rule_conclusion =
      (Writing.ite (Writing.is_qr Writing.coq_X Writing.coq_P) (Num
        Integer.one) (Num (Integer.opp Integer.one))); rule_premises = [];
      rule_hint = Writing.always }) :: ((Writing.guided unreduced
                                          { rule_name = ""; rule_pattern =
                                          (root Writing.coq_X Writing.coq_N);
                                          rule_conclusion =
                                          (root
                                            (Writing.coq_class Writing.coq_X
                                              Writing.coq_N) Writing.coq_N);
                                          rule_premises = []; rule_hint =
                                          Writing.always }) :: ((Writing.named
                                                                  "Fact VII"
                                                                  (Writing.guided
                                                                    square_root
                                                                    (Writing.with_premises
                                                                    ((blum
                                                                    Writing.coq_N) :: (
                                                                    (Writing.zero
                                                                    (difference
                                                                    Writing.coq_P
                                                                    (op2 TMul
                                                                    Writing.coq_A
                                                                    Writing.coq_A))) :: (
                                                                    (Writing.is_qr
                                                                    Writing.coq_A
                                                                    Writing.coq_N) :: [])))
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (root
                                                                    (Writing.coq_class
                                                                    Writing.coq_P
                                                                    Writing.coq_N)
                                                                    Writing.coq_N);
                                                                    rule_conclusion =
                                                                    (op2 TRem
                                                                    Writing.coq_A
                                                                    Writing.coq_N);
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }))) :: (
    (Writing.named "Fact VIII"
      (Writing.guided square_root
        (Writing.with_premises
          ((blum Writing.coq_N) :: ((Writing.zero
                                      (difference Writing.coq_P
                                        (op2 TMul Writing.coq_A Writing.coq_A))) :: (
          (Writing.has Writing.coq_A (op1 TJacobiOne Writing.coq_N)) :: [])))
          { rule_name = ""; rule_pattern =
          (root (Writing.coq_class Writing.coq_P Writing.coq_N) Writing.coq_N);
          rule_conclusion =
          (Writing.ite (Writing.is_qr Writing.coq_A Writing.coq_N)
            Writing.coq_A (difference Writing.coq_N Writing.coq_A));
          rule_premises = []; rule_hint = Writing.always }))) :: ((Writing.guided
                                                                    unreduced
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (bbs
                                                                    Writing.coq_N
                                                                    Writing.coq_K
                                                                    Writing.coq_X);
                                                                    rule_conclusion =
                                                                    (bbs
                                                                    Writing.coq_N
                                                                    Writing.coq_K
                                                                    (Writing.coq_class
                                                                    Writing.coq_X
                                                                    Writing.coq_N));
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (bbs Writing.coq_N (Num Integer.zero) Writing.coq_X);
    rule_conclusion = nil_term; rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (size_of
                             (bbs Writing.coq_N Writing.coq_K Writing.coq_X));
                           rule_conclusion =
                           (op2 TAdd Writing.coq_K (Num Integer.zero));
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.is_bits (bbs Writing.coq_N Writing.coq_K Writing.coq_X));
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.named "the equations of BBS"
                           (Writing.with_premises
                             ((less (Num Integer.zero) Writing.coq_N) :: (
                             (less (Num Integer.zero) Writing.coq_K) :: []))
                             { rule_name = ""; rule_pattern =
                             (Writing.at_
                               (bbs Writing.coq_N Writing.coq_K Writing.coq_X)
                               (Num Integer.zero)); rule_conclusion =
                             (op2 TRem (op2 TRem Writing.coq_X Writing.coq_N)
                               (Num (Integer.double Integer.one)));
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.named "the equations of BBS"
      (Writing.guided
        (Writing.coq_when (fun s ->
          number_between Integer.one (Integer.double (Integer.double_plus_one
            Integer.one)) (Writing.get s Writing.coq_J)))
        (Writing.with_premises
          ((less (Num Integer.zero) Writing.coq_N) :: ((less (Num
                                                         Integer.zero)
                                                         Writing.coq_J) :: (
          (less (Num Integer.zero) Writing.coq_K) :: []))) { rule_name = "";
          rule_pattern =
          (Writing.at_ (bbs Writing.coq_N Writing.coq_K Writing.coq_X)
            Writing.coq_J); rule_conclusion =
          (Writing.at_
            (bbs Writing.coq_N (difference Writing.coq_K (Num Integer.one))
              (op2 TMul Writing.coq_X Writing.coq_X))
            (difference Writing.coq_J (Num Integer.one))); rule_premises =
          []; rule_hint = Writing.always }))) :: ((Writing.named
                                                    "the equations of BBS"
                                                    (Writing.with_premises
                                                      ((no_more Writing.coq_L
                                                         Writing.coq_K) :: [])
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (Writing.part
                                                        (bbs Writing.coq_N
                                                          Writing.coq_K
                                                          Writing.coq_X) (Num
                                                        Integer.zero)
                                                        Writing.coq_L);
                                                      rule_conclusion =
                                                      (bbs Writing.coq_N
                                                        Writing.coq_L
                                                        Writing.coq_X);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always })) :: (
    (Writing.named "the equations of BBS"
      (Writing.guided
        (Writing.coq_when (fun s ->
          number_between Integer.one (Integer.double (Integer.double_plus_one
            Integer.one)) (Writing.get s Writing.coq_J)))
        (Writing.with_premises
          ((less (Num Integer.zero) Writing.coq_N) :: ((less (Num
                                                         Integer.zero)
                                                         Writing.coq_J) :: (
          (less (Num Integer.zero) Writing.coq_K) :: []))) { rule_name = "";
          rule_pattern =
          (Writing.part (bbs Writing.coq_N Writing.coq_K Writing.coq_X)
            Writing.coq_J Writing.coq_L); rule_conclusion =
          (Writing.part
            (bbs Writing.coq_N (difference Writing.coq_K (Num Integer.one))
              (op2 TMul Writing.coq_X Writing.coq_X))
            (difference Writing.coq_J (Num Integer.one)) Writing.coq_L);
          rule_premises = []; rule_hint = Writing.always }))) :: []))))))))))))))))))))))

(** val reduced : term -> term list **)

let reduced x =
  (is_int x) :: ((no_more (Num Integer.zero) x) :: ((less x Writing.coq_N) :: []))

(** val group_rewrites : rule list **)

let group_rewrites =
  (Writing.with_premises
    ((Writing.coprime Writing.coq_X Writing.coq_N) :: (reduced Writing.coq_X))
    { rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X (op1 TUnits Writing.coq_N)); rule_conclusion =
    (Num Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((Writing.is_qr Writing.coq_X Writing.coq_N) :: (reduced Writing.coq_X))
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X (op1 TQr Writing.coq_N)); rule_conclusion =
      (Num Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((blum Writing.coq_N) :: ((is_int Writing.coq_X) :: ((Writing.zero
                                                             (difference
                                                               (op2 TAdd
                                                                 Writing.coq_X
                                                                 (Num
                                                                 Integer.one))
                                                               Writing.coq_N)) :: [])))
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X (op1 TQnrOne Writing.coq_N));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.guided
                              (all_numbers
                                (Writing.coq_X :: (Writing.coq_N :: [])))
                              (Writing.with_premises
                                ((Writing.defined (Number QnrOne)
                                   (Writing.coq_N :: [])) :: ((Writing.defined
                                                                Member
                                                                (Writing.coq_X :: (
                                                                (Writing.call
                                                                  (Number
                                                                  QnrOne)
                                                                  (Writing.coq_N :: [])) :: []))) :: []))
                                { rule_name = ""; rule_pattern =
                                (Writing.has Writing.coq_X
                                  (op1 TQnrOne Writing.coq_N));
                                rule_conclusion =
                                (Writing.call Member
                                  (Writing.coq_X :: ((Writing.call (Number
                                                       QnrOne)
                                                       (Writing.coq_N :: [])) :: [])));
                                rule_premises = []; rule_hint =
                                Writing.always })) :: ((Writing.with_premises
                                                         ((blum Writing.coq_N) :: (
                                                         (Writing.is_qr
                                                           (opposite
                                                             Writing.coq_X)
                                                           Writing.coq_N) :: 
                                                         (reduced
                                                           Writing.coq_X)))
                                                         { rule_name = "";
                                                         rule_pattern =
                                                         (Writing.has
                                                           Writing.coq_X
                                                           (op1 TQnrOne
                                                             Writing.coq_N));
                                                         rule_conclusion =
                                                         (Num Integer.one);
                                                         rule_premises = [];
                                                         rule_hint =
                                                         Writing.always }) :: (
    (Writing.with_premises
      ((is_odd Writing.coq_N) :: ((Writing.has Writing.coq_X
                                    (op1 TQr Writing.coq_N)) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X (op1 TJacobiOne Writing.coq_N));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.has Writing.coq_X
                                 (op1 TQnrOne Writing.coq_N)) :: [])
                              { rule_name = ""; rule_pattern =
                              (Writing.has Writing.coq_X
                                (op1 TJacobiOne Writing.coq_N));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      (reduced Writing.coq_X)
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (Writing.has
                                                        Writing.coq_X
                                                        (op1 TQr
                                                          Writing.coq_N));
                                                      rule_conclusion =
                                                      (Writing.is_qr
                                                        Writing.coq_X
                                                        Writing.coq_N);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: (
    (Writing.with_premises
      ((less (Num Integer.one) Writing.coq_N) :: ((Writing.has Writing.coq_X
                                                    (op1 TUnits Writing.coq_N)) :: (
      (is_int Writing.coq_N) :: ((is_odd Writing.coq_N) :: ((op2 TEq
                                                              (Writing.raw
                                                                (Writing.call
                                                                  (Number
                                                                  Jacobi)
                                                                  (Writing.coq_X :: (Writing.coq_N :: []))))
                                                              (Num
                                                              Integer.one)) :: [])))))
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X (op1 TJacobiOne Writing.coq_N));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises (a_unit Writing.coq_G)
                              { rule_name = ""; rule_pattern =
                              (Writing.has
                                (Writing.power Writing.coq_G Writing.coq_E
                                  Writing.coq_N)
                                (powers Writing.coq_G Writing.coq_N));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.guided
                                                      (each_of Writing.coq_E
                                                        (fun _ -> (Num
                                                        Integer.zero) :: ((Num
                                                        Integer.one) :: ((Num
                                                        (Integer.double
                                                        Integer.one)) :: ((Num
                                                        (Integer.double_plus_one
                                                        Integer.one)) :: [])))))
                                                      (Writing.with_premises
                                                        ((is_int
                                                           Writing.coq_X) :: (
                                                        (Writing.zero
                                                          (difference
                                                            Writing.coq_X
                                                            (op2 TRem
                                                              (op2 TPow
                                                                Writing.coq_G
                                                                Writing.coq_E)
                                                              Writing.coq_N))) :: (
                                                        (no_more (Num
                                                          Integer.zero)
                                                          Writing.coq_E) :: 
                                                        (a_unit Writing.coq_G))))
                                                        { rule_name = "";
                                                        rule_pattern =
                                                        (Writing.has
                                                          Writing.coq_X
                                                          (powers
                                                            Writing.coq_G
                                                            Writing.coq_N));
                                                        rule_conclusion =
                                                        (Num Integer.one);
                                                        rule_premises = [];
                                                        rule_hint =
                                                        Writing.always })) :: ({ rule_name =
    ""; rule_pattern = (size_of (powers Writing.coq_G Writing.coq_N));
    rule_conclusion = (order Writing.coq_G Writing.coq_N); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_J) :: (
                           (less Writing.coq_J
                             (order Writing.coq_G Writing.coq_N)) :: []))
                           { rule_name = ""; rule_pattern =
                           (Writing.at_ (powers Writing.coq_G Writing.coq_N)
                             Writing.coq_J); rule_conclusion =
                           (Writing.power Writing.coq_G Writing.coq_J
                             Writing.coq_N); rule_premises = []; rule_hint =
                           Writing.always }) :: ({ rule_name = "";
    rule_pattern = (op1 TDistinct (op1 TUnits Writing.coq_N));
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (op1 TDistinct (op1 TQr Writing.coq_N)); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (op1 TDistinct (op1 TJacobiOne Writing.coq_N)); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (op1 TDistinct (op1 TQnrOne Writing.coq_N)); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises (a_unit Writing.coq_G)
                           { rule_name = ""; rule_pattern =
                           (op1 TDistinct
                             (powers Writing.coq_G Writing.coq_N));
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: [])))))))))))))))))

(** val group_equations : rule list **)

let group_equations =
  app
    ((Writing.named "exponents"
       (Writing.with_premises (a_unit Writing.coq_G) { rule_name = "";
         rule_pattern =
         (op2 TEq (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)
           (Writing.power Writing.coq_G Writing.coq_B Writing.coq_N));
         rule_conclusion =
         (divides (order Writing.coq_G Writing.coq_N)
           (difference Writing.coq_A Writing.coq_B)); rule_premises = [];
         rule_hint = Writing.always })) :: [])
    (app
      (flat_map (fun equation ->
        (Writing.named "exponents"
          (Writing.guided (in_group_hint Writing.coq_H)
            (Writing.with_premises
              ((in_group Writing.coq_H) :: (a_unit Writing.coq_G))
              { rule_name = ""; rule_pattern = equation; rule_conclusion =
              (divides (order Writing.coq_G Writing.coq_N)
                (difference Writing.coq_A (logarithm Writing.coq_H)));
              rule_premises = []; rule_hint = Writing.always }))) :: [])
        ((op2 TEq (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)
           Writing.coq_H) :: ((op2 TEq Writing.coq_H
                                (Writing.power Writing.coq_G Writing.coq_A
                                  Writing.coq_N)) :: [])))
      ((Writing.guided
         (Writing.and_then_hint
           (Writing.and_then_hint
             (in_monomials
               ((Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) :: []))
             (in_group_hint Writing.coq_H)) (in_difference Writing.coq_H))
         (Writing.with_premises
           ((Writing.zero
              (difference Writing.coq_P
                (op2 TMul Writing.coq_K
                  (difference
                    (Writing.raw
                      (Writing.power Writing.coq_G Writing.coq_A
                        Writing.coq_N)) Writing.coq_H)))) :: ((op2 TEq
                                                                (op2 TMul
                                                                  Writing.coq_K
                                                                  Writing.coq_K)
                                                                (Num
                                                                Integer.one)) :: (
           (in_group Writing.coq_H) :: (a_unit Writing.coq_G))))
           { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
           rule_conclusion =
           (op2 TEq (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)
             Writing.coq_H); rule_premises = []; rule_hint = Writing.always })) :: (
      (Writing.named "exponents"
        (Writing.guided
          (Writing.and_then_hint
            (Writing.and_then_hint
              (in_monomials
                ((Writing.power Writing.coq_G Writing.coq_A Writing.coq_N) :: []))
              (in_monomials
                ((Writing.power Writing.coq_G Writing.coq_B Writing.coq_N) :: [])))
            (in_difference
              (Writing.power Writing.coq_G Writing.coq_B Writing.coq_N)))
          (Writing.with_premises
            ((Writing.zero
               (op2 TAdd
                 (difference Writing.coq_P
                   (Writing.raw
                     (Writing.power Writing.coq_G Writing.coq_A Writing.coq_N)))
                 (Writing.raw
                   (Writing.power Writing.coq_G Writing.coq_B Writing.coq_N)))) :: 
            (a_unit Writing.coq_G)) { rule_name = ""; rule_pattern =
            (Writing.zero Writing.coq_P); rule_conclusion =
            (divides (order Writing.coq_G Writing.coq_N)
              (difference Writing.coq_A Writing.coq_B)); rule_premises = [];
            rule_hint = Writing.always }))) :: [])))

(** val modular_rewrites : rule list **)

let modular_rewrites =
  app class_rewrites
    (app power_rewrites (app residue_rewrites group_rewrites))

(** val known_size : term -> term list -> rule **)

let known_size l premises =
  Writing.with_premises premises { rule_name = ""; rule_pattern =
    (Writing.about (size_of l)); rule_conclusion =
    (Writing.noted_ge0
      (difference (Writing.raw (size_of (Writing.raw l))) (Num Integer.one)));
    rule_premises = []; rule_hint = Writing.always }

(** val modular_inferences : rule list **)

let modular_inferences =
  { rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (op1 TUnits Writing.coq_N));
    rule_conclusion =
    (Writing.member Writing.coq_X
      (Writing.range (Num Integer.zero) Writing.coq_N)); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (op1 TUnits Writing.coq_N));
    rule_conclusion =
    (Writing.raw (Writing.coprime Writing.coq_X Writing.coq_N));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((less (Num Integer.one) Writing.coq_N) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.member Writing.coq_X
                             (op1 TUnits Writing.coq_N)); rule_conclusion =
                           (Writing.noted_ge0
                             (difference Writing.coq_X (Num Integer.one)));
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.member Writing.coq_X (op1 TQr Writing.coq_N)); rule_conclusion =
    (Writing.member Writing.coq_X (op1 TUnits Writing.coq_N));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (Writing.member Writing.coq_X (op1 TQr Writing.coq_N));
    rule_conclusion =
    (Writing.raw
      (Writing.is_qr
        (Writing.raw (Writing.coq_class Writing.coq_X Writing.coq_N))
        Writing.coq_N)); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (op1 TJacobiOne Writing.coq_N));
    rule_conclusion =
    (Writing.member Writing.coq_X (op1 TUnits Writing.coq_N));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (op1 TQnrOne Writing.coq_N));
    rule_conclusion =
    (Writing.member Writing.coq_X (op1 TJacobiOne Writing.coq_N));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (op1 TQnrOne Writing.coq_N));
    rule_conclusion =
    (Writing.raw
      (negation
        (Writing.raw
          (Writing.is_qr
            (Writing.raw (Writing.coq_class Writing.coq_X Writing.coq_N))
            Writing.coq_N)))); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.raw
                              (Writing.member Writing.coq_X
                                (op1 TJacobiOne Writing.coq_N))) :: [])
                           { rule_name = ""; rule_pattern =
                           (negation
                             (Writing.is_qr
                               (Writing.coq_class Writing.coq_X Writing.coq_N)
                               Writing.coq_N)); rule_conclusion =
                           (Writing.raw
                             (Writing.member Writing.coq_X
                               (op1 TQnrOne Writing.coq_N))); rule_premises =
                           []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                                   (a_unit
                                                                    Writing.coq_G)
                                                                   { rule_name =
                                                                   "";
                                                                   rule_pattern =
                                                                   (Writing.member
                                                                    Writing.coq_X
                                                                    (powers
                                                                    Writing.coq_G
                                                                    Writing.coq_N));
                                                                   rule_conclusion =
                                                                   (Writing.member
                                                                    Writing.coq_X
                                                                    (op1
                                                                    TUnits
                                                                    Writing.coq_N));
                                                                   rule_premises =
                                                                   [];
                                                                   rule_hint =
                                                                   Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.same
      (Writing.call (Number Gcd) (Writing.coq_A :: (Writing.coq_N :: [])))
      (Num Integer.one)); rule_conclusion =
    (Writing.raw (Writing.coprime Writing.coq_A Writing.coq_N));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.same
      (Writing.call (Number Gcd) (Writing.coq_A :: (Writing.coq_N :: [])))
      (Num Integer.one)); rule_conclusion =
    (Writing.raw (Writing.coprime Writing.coq_N Writing.coq_A));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises (a_unit Writing.coq_G)
                           { rule_name = ""; rule_pattern =
                           (Writing.same
                             (Writing.power Writing.coq_G
                               (Writing.coq_class Writing.coq_Q
                                 (order Writing.coq_G Writing.coq_N))
                               Writing.coq_N) (Num Integer.one));
                           rule_conclusion =
                           (Writing.raw
                             (Writing.same
                               (Writing.raw
                                 (op2 TRem Writing.coq_Q
                                   (Writing.raw
                                     (order Writing.coq_G Writing.coq_N))))
                               (Num Integer.zero))); rule_premises = [];
                           rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (blum Writing.coq_N); rule_conclusion =
    (Writing.noted_ge0
      (difference Writing.coq_N (Num (Integer.double Integer.one))));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((less (Num Integer.zero) Writing.coq_N) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.about
                             (Writing.coq_class Writing.coq_A Writing.coq_N));
                           rule_conclusion =
                           (Writing.member
                             (Writing.raw
                               (Writing.coq_class Writing.coq_A Writing.coq_N))
                             (Writing.range (Num Integer.zero) Writing.coq_N));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises ((less (Num Integer.zero) Writing.coq_N) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.about
        (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N));
      rule_conclusion =
      (Writing.member
        (Writing.raw
          (Writing.power Writing.coq_G Writing.coq_E Writing.coq_N))
        (Writing.range (Num Integer.zero) Writing.coq_N)); rule_premises =
      []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                              ((less (Num Integer.one)
                                                 Writing.coq_N) :: ((Writing.coprime
                                                                    Writing.coq_G
                                                                    Writing.coq_N) :: []))
                                              { rule_name = "";
                                              rule_pattern =
                                              (Writing.about
                                                (Writing.power Writing.coq_G
                                                  Writing.coq_E Writing.coq_N));
                                              rule_conclusion =
                                              (Writing.noted_ge0
                                                (difference
                                                  (Writing.raw
                                                    (Writing.power
                                                      Writing.coq_G
                                                      Writing.coq_E
                                                      Writing.coq_N)) (Num
                                                  Integer.one)));
                                              rule_premises = []; rule_hint =
                                              Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.about (order Writing.coq_G Writing.coq_N));
    rule_conclusion =
    (Writing.noted_ge0
      (difference (Writing.raw (order Writing.coq_G Writing.coq_N)) (Num
        Integer.one))); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.about (logarithm Writing.coq_H)); rule_conclusion =
    (Writing.about Writing.coq_H); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((in_group Writing.coq_H) :: []) { rule_name = "";
                           rule_pattern =
                           (Writing.about (logarithm Writing.coq_H));
                           rule_conclusion =
                           (Writing.member
                             (Writing.raw (logarithm Writing.coq_H))
                             (Writing.range (Num Integer.zero)
                               (order Writing.coq_G Writing.coq_N)));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((blum Writing.coq_N) :: ((Writing.is_qr Writing.coq_X Writing.coq_N) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.about (root Writing.coq_X Writing.coq_N)); rule_conclusion =
      (Writing.member (Writing.raw (root Writing.coq_X Writing.coq_N))
        (op1 TQr Writing.coq_N)); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((semiprime Writing.coq_N) :: ((Writing.is_qr
                                                               Writing.coq_X
                                                               Writing.coq_N) :: (
                              (no_more (Num Integer.zero) Writing.coq_J) :: (
                              (less Writing.coq_J (Num (Integer.double
                                (Integer.double Integer.one)))) :: []))))
                              { rule_name = ""; rule_pattern =
                              (Writing.about
                                (root_at Writing.coq_X Writing.coq_J
                                  Writing.coq_N)); rule_conclusion =
                              (Writing.member
                                (Writing.raw
                                  (root_at Writing.coq_X Writing.coq_J
                                    Writing.coq_N))
                                (op1 TUnits Writing.coq_N)); rule_premises =
                              []; rule_hint = Writing.always }) :: ((known_size
                                                                    (op1
                                                                    TUnits
                                                                    Writing.coq_N)
                                                                    ((less
                                                                    (Num
                                                                    Integer.one)
                                                                    Writing.coq_N) :: [])) :: (
    (known_size (op1 TQr Writing.coq_N)
      ((less (Num Integer.one) Writing.coq_N) :: [])) :: ((known_size
                                                            (op1 TJacobiOne
                                                              Writing.coq_N)
                                                            ((less (Num
                                                               Integer.one)
                                                               Writing.coq_N) :: (
                                                            (is_odd
                                                              Writing.coq_N) :: []))) :: (
    (known_size (op1 TQnrOne Writing.coq_N) ((semiprime Writing.coq_N) :: [])) :: [])))))))))))))))))))))))))
