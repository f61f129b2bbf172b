(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Bool0
open ComprehensionRules
open Datatypes
open Hints
open IntegerRules
open List0
open ListRules
open ModularRules
open Polynomials
open Recalling
open Rules
open SetRules
open Syntax
open TableRules
open TailLists
open Terms
open Translation

(** val redraw :
    name -> term -> term -> term -> term list -> hint -> draw_rule **)

let redraw x source target value premises h =
  { draw_name = x; drawn_from = source; first_from = target; second_from =
    only_nil; drawn_value = value; draw_premises = premises; draw_hint = h }

(** val units : term -> term **)

let units n =
  op1 TUnits n

(** val qr : term -> term **)

let qr n =
  op1 TQr n

(** val qnr_one : term -> term **)

let qnr_one n =
  op1 TQnrOne n

(** val jacobi_one : term -> term **)

let jacobi_one n =
  op1 TJacobiOne n

(** val inverse : term -> term **)

let inverse u =
  Writing.power u (Num (Integer.opp Integer.one)) Writing.coq_N

(** val site_is : term -> hint **)

let site_is pattern =
  matching pattern Writing.coq_T

(** val either_hint : hint -> hint -> hint **)

let either_hint h k facts s =
  app (h facts s) (k facts s)

(** val modulo : term -> hint **)

let modulo n =
  either_hint (site_is (op2 TRem Writing.coq_P n))
    (site_is (Writing.coq_class Writing.coq_P n))

(** val affine : hint **)

let affine _ s =
  flat_map (fun pat ->
    let (u, c) = pat in
    if (&&) (is_yes u) (same_term c (Num Integer.zero))
    then []
    else (Writing.put Writing.coq_U u (Writing.put Writing.coq_C c s)) :: [])
    (affine_parts (Writing.get s Writing.coq_X) (Writing.get s Writing.coq_P))

(** val linear : hint **)

let linear =
  Writing.and_then_hint (Writing.and_then_hint (modulo Writing.coq_N) affine)
    (Writing.coq_when (fun s ->
      same_term (Writing.get s Writing.coq_C) (Num Integer.zero)))

(** val subtracted_from : term -> hint **)

let subtracted_from c =
  Writing.coq_when (fun s ->
    match polynomial_of
            (Writing.get s
              (difference Writing.coq_T (difference c Writing.coq_X))) with
    | [] -> true
    | _ :: _ -> false)

(** val squared : hint **)

let squared =
  Writing.and_then_hint (modulo Writing.coq_N)
    (Writing.coq_when (fun s ->
      match polynomial_of (Writing.get s Writing.coq_P) with
      | [] -> false
      | p :: l ->
        let (_, m) = p in
        (match l with
         | [] ->
           let times =
             count_members
               (filter (same_term (Writing.get s Writing.coq_X)) m)
           in
           (&&) (Integer.ltb Integer.zero times)
             (Stdlib.not (Integer.odd times))
         | _ :: _ -> false)))

(** val xor_of : operator -> hint **)

let xor_of o =
  each_of Writing.coq_C (fun s ->
    map Writing.again
      (other_operands o (Writing.get s Writing.coq_X)
        (Writing.get s Writing.coq_T)))

(** val small_range : hint **)

let small_range _ s =
  match written_members (Writing.get s Writing.coq_L) with
  | Some l0 ->
    (match l0 with
     | [] -> []
     | t :: l ->
       (match t with
        | Num a ->
          (match l with
           | [] -> []
           | _ :: _ ->
             (Writing.put Writing.coq_A (Num a)
               (Writing.put Writing.coq_B (Num
                 (Integer.add (Integer.add a Integer.one) (count_members l)))
                 s)) :: [])
        | _ -> []))
  | None -> []

(** val by_position : hint **)

let by_position =
  each_of Writing.coq_P (fun s ->
    match Writing.get s Writing.coq_T with
    | Each (member, test, args) ->
      (match args with
       | [] -> []
       | source :: captured ->
         if Stdlib.not (is_yes test)
         then []
         else (applied member captured
                (if has_head TRange source
                 then Writing.coq_Any
                 else Writing.at_ source Writing.coq_Any)) :: [])
    | _ -> [])

(** val is_operand : term -> term -> bool **)

let is_operand x p =
  (&&) (Stdlib.not (same_term p x))
    (occurs_in x
      (match p with
       | Op (o, args) ->
         (match o with
          | TRem ->
            (match args with
             | [] -> app (operands TXor p) (atoms_of p)
             | a :: _ -> atoms_of a)
          | _ -> app (operands TXor p) (atoms_of p))
       | _ -> app (operands TXor p) (atoms_of p)))

(** val bitwise : hint **)

let bitwise =
  Writing.and_then_hint by_position
    (each_of Writing.coq_C (fun s ->
      if is_operand
           (Writing.at_ (Writing.get s Writing.coq_X) Writing.coq_Any)
           (Writing.get s Writing.coq_P)
      then (Writing.each_in
             (Writing.get s (Writing.range (Num Integer.zero) Writing.coq_K))
             (substitute (fun i ->
               if same_term (Sym i) (Writing.get s Writing.coq_X)
               then Writing.get s (zeros Writing.coq_K)
               else Sym i) (Writing.get s Writing.coq_P))) :: []
      else []))

(** val memberwise : hint **)

let memberwise =
  Writing.and_then_hint by_position (fun _ s ->
    match Writing.get s Writing.coq_P with
    | Op (o, args) ->
      (match o with
       | TRem ->
         (match args with
          | [] -> []
          | p :: l ->
            (match l with
             | [] -> []
             | _ :: l0 ->
               (match l0 with
                | [] ->
                  let (u, c) =
                    coefficient_of
                      (Writing.at_ (Writing.get s Writing.coq_X)
                        Writing.coq_Any) (polynomial_of p)
                  in
                  if (&&)
                       ((&&)
                         (number_between (Integer.opp Integer.one)
                           Integer.one (term_of u))
                         (Stdlib.not
                           (same_term (term_of u) (Num Integer.zero))))
                       (Stdlib.not
                         (contains (Writing.get s Writing.coq_X) (term_of c)))
                  then (Writing.put Writing.coq_U (term_of u)
                         (Writing.put Writing.coq_C
                           (Writing.each_in
                             (Writing.get s
                               (Writing.range (Num Integer.zero)
                                 Writing.coq_K)) (term_of c)) s)) :: []
                  else []
                | _ :: _ -> [])))
       | _ -> [])
    | _ -> [])

(** val blockwise : hint **)

let blockwise =
  Writing.and_then_hint by_position
    (each_of Writing.coq_C (fun s ->
      map
        (Writing.each_in
          (Writing.get s (Writing.range (Num Integer.zero) Writing.coq_K)))
        (other_operands TXors
          (Writing.at_ (Writing.get s Writing.coq_X) Writing.coq_Any)
          (Writing.get s Writing.coq_P))))

(** val digit : bool -> hint **)

let digit low =
  Writing.and_then_hint
    (Writing.and_then_hint
      (site_is (Writing.range (Num Integer.zero) Writing.coq_N))
      (Writing.coq_when (fun s ->
        eqb (is_yes (Writing.get s Writing.coq_J)) low)))
    (each_of Writing.coq_K (fun s ->
      options
        (exact_quotient (Writing.get s Writing.coq_M)
          (Writing.get s Writing.coq_N))))

(** val one_apart : hint **)

let one_apart =
  Writing.coq_when (fun s ->
    is_yes
      (term_of
        (polynomial_of
          (Writing.get s (difference Writing.coq_N Writing.coq_M)))))

(** val one_longer : hint **)

let one_longer =
  Writing.and_then_hint
    (either_hint (site_is (Writing.range (Num Integer.zero) Writing.coq_N))
      (site_is
        (spare (Writing.range (Num Integer.zero) Writing.coq_N) Writing.coq_U)))
    one_apart

(** val only : term -> term **)

let only x =
  list_term (x :: [])

(** val one_replaced : term **)

let one_replaced =
  overlay (with_entry empty Writing.coq_J Writing.coq_First)
    Writing.coq_Second

(** val reversed : term **)

let reversed =
  Writing.each_in (Writing.range (Num Integer.zero) Writing.coq_K)
    (Writing.at_ Writing.coq_First
      (difference (difference Writing.coq_K (Num Integer.one))
        Writing.coq_Any))

(** val from_the_end : hint **)

let from_the_end =
  Writing.and_then_hint by_position
    (Writing.coq_when (fun s ->
      contains
        (Writing.at_ (Writing.get s Writing.coq_X)
          (term_of
            (polynomial_of
              (difference
                (difference (Writing.get s Writing.coq_K) (Num Integer.one))
                Writing.coq_Any)))) (Writing.get s Writing.coq_P)))

(** val same_members : term list **)

let same_members =
  (distinct Writing.coq_L) :: ((distinct Writing.coq_U) :: ((Writing.subset
                                                              Writing.coq_L
                                                              Writing.coq_U) :: (
    (Writing.subset Writing.coq_U Writing.coq_L) :: [])))

(** val shape_draws : draw_rule list **)

let shape_draws =
  (redraw "" Writing.coq_L (Writing.range Writing.coq_A Writing.coq_B)
    Writing.coq_First
    ((op2 TEq Writing.coq_L
       (listed (Writing.range Writing.coq_A Writing.coq_B))) :: [])
    small_range) :: ((redraw ""
                       (Writing.range (Num Integer.one) Writing.coq_N)
                       (units Writing.coq_N) Writing.coq_First
                       ((prime Writing.coq_N) :: []) Writing.always) :: (
    (redraw "" (Writing.range Writing.coq_A Writing.coq_B)
      (Writing.range (Num Integer.zero)
        (difference Writing.coq_B Writing.coq_A))
      (op2 TAdd Writing.coq_First Writing.coq_A) []
      (Writing.coq_when (fun s ->
        Stdlib.not
          (same_term (Writing.get s Writing.coq_A) (Num Integer.zero))))) :: ({ draw_name =
    ""; drawn_from = (pairs Writing.coq_A Writing.coq_B); first_from =
    Writing.coq_A; second_from = Writing.coq_B; drawn_value =
    (Writing.cons_ Writing.coq_First Writing.coq_Second); draw_premises = [];
    draw_hint = Writing.always } :: ({ draw_name = ""; drawn_from =
    (tuples Writing.coq_L Writing.coq_K); first_from = Writing.coq_L;
    second_from =
    (tuples Writing.coq_L (difference Writing.coq_K (Num Integer.one)));
    drawn_value = (Writing.cons_ Writing.coq_First Writing.coq_Second);
    draw_premises = ((less (Num Integer.zero) Writing.coq_K) :: []);
    draw_hint =
    (Writing.coq_when (fun s ->
      number_between Integer.one (Integer.double (Integer.double
        (Integer.double (Integer.double (Integer.double Integer.one)))))
        (Writing.get s Writing.coq_K))) } :: ((redraw ""
                                                (tuples Writing.coq_L (Num
                                                  Integer.zero)) only_nil
                                                Writing.coq_First []
                                                Writing.always) :: ((redraw
                                                                    ""
                                                                    (strings
                                                                    (Num
                                                                    Integer.zero))
                                                                    only_nil
                                                                    Writing.coq_First
                                                                    []
                                                                    Writing.always) :: ({ draw_name =
    ""; drawn_from = (strings Writing.coq_K); first_from =
    (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)));
    second_from = (strings (difference Writing.coq_K (Num Integer.one)));
    drawn_value = (Writing.cons_ Writing.coq_First Writing.coq_Second);
    draw_premises = ((less (Num Integer.zero) Writing.coq_K) :: []);
    draw_hint =
    (Writing.coq_when (fun s ->
      number_between Integer.one (Integer.double (Integer.double
        Integer.one)) (Writing.get s Writing.coq_K))) } :: ((redraw ""
                                                              Writing.coq_L
                                                              Writing.coq_U
                                                              Writing.coq_First
                                                              same_members
                                                              (each_of
                                                                Writing.coq_U
                                                                (fun s ->
                                                                plain_sets
                                                                  (Writing.get
                                                                    s
                                                                    Writing.coq_L)))) :: (
    (redraw "exponents" (powers Writing.coq_G Writing.coq_N)
      (Writing.range (Num Integer.zero) (order Writing.coq_G Writing.coq_N))
      (Writing.power Writing.coq_G Writing.coq_First Writing.coq_N) []
      Writing.always) :: ((redraw "" Writing.coq_L
                            (Writing.range (Num Integer.zero)
                              (size_of Writing.coq_L))
                            (Writing.at_ Writing.coq_L Writing.coq_First) []
                            (Writing.coq_when (fun s ->
                              has_head (TSetting
                                (match Writing.get s Writing.coq_L with
                                 | Op (o, _) ->
                                   (match o with
                                    | TSetting x -> x
                                    | _ -> "")
                                 | _ -> "")) (Writing.get s Writing.coq_L)))) :: []))))))))))

(** val mask_draws : draw_rule list **)

let mask_draws =
  (redraw "additive mask" (Writing.range (Num Integer.zero) Writing.coq_N)
    (Writing.range (Num Integer.zero) Writing.coq_N)
    (op2 TRem (difference Writing.coq_First Writing.coq_C) Writing.coq_N) []
    (Writing.and_then_hint
      (Writing.and_then_hint (modulo Writing.coq_N) affine)
      (Writing.coq_when (fun s -> is_yes (Writing.get s Writing.coq_U))))) :: (
    (redraw "additive mask" (Writing.range (Num Integer.zero) Writing.coq_N)
      (Writing.range (Num Integer.zero) Writing.coq_N)
      (op2 TRem (difference Writing.coq_C Writing.coq_First) Writing.coq_N)
      []
      (Writing.and_then_hint
        (Writing.and_then_hint (modulo Writing.coq_N) affine)
        (Writing.coq_when (fun s ->
          same_term (Writing.get s Writing.coq_U) (Num (Integer.opp
            Integer.one)))))) :: ((redraw "additive mask"
                                    (Writing.range (Num Integer.zero)
                                      Writing.coq_N)
                                    (Writing.range (Num Integer.zero)
                                      Writing.coq_N)
                                    (difference
                                      (difference Writing.coq_N (Num
                                        Integer.one)) Writing.coq_First) []
                                    (Writing.coq_when (fun s ->
                                      is_number
                                        (term_of
                                          (polynomial_of
                                            (Writing.get s
                                              (difference Writing.coq_T
                                                (difference Writing.coq_N
                                                  Writing.coq_X)))))))) :: (
    (redraw "affine mask" (Writing.range (Num Integer.zero) Writing.coq_N)
      (Writing.range (Num Integer.zero) Writing.coq_N)
      (op2 TRem
        (op2 TMul (inverse Writing.coq_U)
          (difference Writing.coq_First Writing.coq_C)) Writing.coq_N)
      (a_unit Writing.coq_U)
      (Writing.and_then_hint (modulo Writing.coq_N) affine)) :: ((redraw
                                                                   "xor mask"
                                                                   (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N)
                                                                   (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N)
                                                                   (xor
                                                                    Writing.coq_First
                                                                    Writing.coq_C)
                                                                   ((op1
                                                                    TTwoPower
                                                                    Writing.coq_N) :: (
                                                                   (no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_C) :: (
                                                                   (less
                                                                    Writing.coq_C
                                                                    Writing.coq_N) :: [])))
                                                                   (xor_of
                                                                    TXor)) :: (
    (redraw "xor mask" (strings Writing.coq_K) (strings Writing.coq_K)
      (xors Writing.coq_First Writing.coq_C)
      ((Writing.is_bits Writing.coq_C) :: ((op2 TEq (size_of Writing.coq_C)
                                             Writing.coq_K) :: []))
      (xor_of TXors)) :: ((redraw "xor mask" (strings Writing.coq_K)
                            (strings Writing.coq_K)
                            (xors Writing.coq_First Writing.coq_C)
                            ((Writing.is_bits Writing.coq_C) :: ((op2 TEq
                                                                   (size_of
                                                                    Writing.coq_C)
                                                                   Writing.coq_K) :: []))
                            bitwise) :: ((redraw "additive mask"
                                           (tuples
                                             (Writing.range (Num
                                               Integer.zero) Writing.coq_N)
                                             Writing.coq_K)
                                           (tuples
                                             (Writing.range (Num
                                               Integer.zero) Writing.coq_N)
                                             Writing.coq_K)
                                           (Writing.each_in
                                             (Writing.range (Num
                                               Integer.zero) Writing.coq_K)
                                             (op2 TRem
                                               (op2 TMul Writing.coq_U
                                                 (difference
                                                   (Writing.at_
                                                     Writing.coq_First
                                                     Writing.coq_Any)
                                                   (Writing.at_ Writing.coq_C
                                                     Writing.coq_Any)))
                                               Writing.coq_N))
                                           ((no_more (Num Integer.zero)
                                              Writing.coq_K) :: ((op2 TEq
                                                                   (op2 TMul
                                                                    Writing.coq_U
                                                                    Writing.coq_U)
                                                                   (Num
                                                                   Integer.one)) :: []))
                                           memberwise) :: ((redraw "xor mask"
                                                             (tuples
                                                               (strings
                                                                 Writing.coq_N)
                                                               Writing.coq_K)
                                                             (tuples
                                                               (strings
                                                                 Writing.coq_N)
                                                               Writing.coq_K)
                                                             (Writing.each_in
                                                               (Writing.range
                                                                 (Num
                                                                 Integer.zero)
                                                                 Writing.coq_K)
                                                               (xors
                                                                 (Writing.at_
                                                                   Writing.coq_First
                                                                   Writing.coq_Any)
                                                                 (Writing.at_
                                                                   Writing.coq_C
                                                                   Writing.coq_Any)))
                                                             ((no_more (Num
                                                                Integer.zero)
                                                                Writing.coq_K) :: (
                                                             (no_more (Num
                                                               Integer.zero)
                                                               Writing.coq_N) :: (
                                                             (op2 TEq
                                                               (size_of
                                                                 Writing.coq_C)
                                                               Writing.coq_K) :: (
                                                             (Writing.subset
                                                               Writing.coq_C
                                                               (strings
                                                                 Writing.coq_N)) :: []))))
                                                             blockwise) :: (
    (redraw "reversal" (strings Writing.coq_K) (strings Writing.coq_K)
      reversed [] from_the_end) :: ((redraw "reversal"
                                      (tuples Writing.coq_L Writing.coq_K)
                                      (tuples Writing.coq_L Writing.coq_K)
                                      reversed
                                      ((distinct Writing.coq_L) :: [])
                                      from_the_end) :: ((redraw
                                                          "binary digits"
                                                          (Writing.range (Num
                                                            Integer.zero)
                                                            Writing.coq_N)
                                                          (strings
                                                            Writing.coq_K)
                                                          (from_bits
                                                            Writing.coq_First)
                                                          ((no_more (Num
                                                             Integer.zero)
                                                             Writing.coq_K) :: (
                                                          (op2 TEq
                                                            Writing.coq_N
                                                            (op2 TPow (Num
                                                              (Integer.double
                                                              Integer.one))
                                                              Writing.coq_K)) :: []))
                                                          (site_is
                                                            (to_bits
                                                              Writing.coq_X
                                                              Writing.coq_K))) :: (
    (redraw "binary digits" (strings Writing.coq_K)
      (Writing.range (Num Integer.zero)
        (op2 TPow (Num (Integer.double Integer.one)) Writing.coq_K))
      (to_bits Writing.coq_First Writing.coq_K)
      ((is_int Writing.coq_K) :: ((no_more (Num Integer.zero) Writing.coq_K) :: []))
      (site_is (from_bits Writing.coq_X))) :: ({ draw_name =
    "quotient and remainder"; drawn_from =
    (Writing.range (Num Integer.zero) Writing.coq_M); first_from =
    (Writing.range (Num Integer.zero) Writing.coq_N); second_from =
    (Writing.range (Num Integer.zero) Writing.coq_K); drawn_value =
    (op2 TAdd Writing.coq_First (op2 TMul Writing.coq_N Writing.coq_Second));
    draw_premises =
    ((less (Num Integer.zero) Writing.coq_N) :: ((Writing.zero
                                                   (difference Writing.coq_M
                                                     (op2 TMul Writing.coq_N
                                                       Writing.coq_K))) :: []));
    draw_hint =
    (Writing.and_then_hint
      (Writing.and_then_hint
        (either_hint (modulo Writing.coq_N)
          (site_is (quotient Writing.coq_P Writing.coq_N)))
        (Writing.coq_when (fun s ->
          (&&)
            (occurs_in (Writing.get s Writing.coq_X)
              (atoms_of (Writing.get s Writing.coq_P)))
            (Stdlib.not
              (same_term (Writing.get s Writing.coq_M)
                (Writing.get s Writing.coq_N))))))
      (each_of Writing.coq_K (fun s ->
        options
          (exact_quotient (Writing.get s Writing.coq_M)
            (Writing.get s Writing.coq_N))))) } :: ({ draw_name =
    "Fermat's little theorem"; drawn_from =
    (Writing.range (Num Integer.zero) Writing.coq_M); first_from =
    (Writing.range (Num Integer.zero) (order Writing.coq_G Writing.coq_N));
    second_from =
    (Writing.range (Num Integer.zero)
      (quotient Writing.coq_M (order Writing.coq_G Writing.coq_N)));
    drawn_value =
    (op2 TAdd Writing.coq_First
      (op2 TMul (order Writing.coq_G Writing.coq_N) Writing.coq_Second));
    draw_premises =
    ((less (Num Integer.zero) Writing.coq_M) :: ((divides
                                                   (order Writing.coq_G
                                                     Writing.coq_N)
                                                   Writing.coq_M) :: []));
    draw_hint =
    (Writing.and_then_hint
      (site_is
        (Writing.coq_class Writing.coq_P (order Writing.coq_G Writing.coq_N)))
      (Writing.coq_when (fun s ->
        (&&)
          (occurs_in (Writing.get s Writing.coq_X)
            (atoms_of (Writing.get s Writing.coq_P)))
          (Stdlib.not
            (same_term (Writing.get s Writing.coq_M)
              (Writing.get s (order Writing.coq_G Writing.coq_N))))))) } :: (
    (redraw "multiplicative mask" (units Writing.coq_N) (units Writing.coq_N)
      (op2 TRem (op2 TMul (inverse Writing.coq_U) Writing.coq_First)
        Writing.coq_N) (a_unit Writing.coq_U) linear) :: ((redraw
                                                            "multiplicative mask"
                                                            (units
                                                              Writing.coq_N)
                                                            (units
                                                              Writing.coq_N)
                                                            (inverse
                                                              Writing.coq_First)
                                                            ((less (Num
                                                               Integer.zero)
                                                               Writing.coq_N) :: [])
                                                            (site_is
                                                              (Writing.power
                                                                Writing.coq_X
                                                                (Writing.coq_class
                                                                  (Num
                                                                  (Integer.opp
                                                                  Integer.one))
                                                                  Writing.coq_Q)
                                                                Writing.coq_N))) :: (
    (redraw "multiplicative mask" (units Writing.coq_N) (units Writing.coq_N)
      (difference Writing.coq_N Writing.coq_First)
      ((less (Num Integer.one) Writing.coq_N) :: [])
      (subtracted_from Writing.coq_N)) :: ({ draw_name = "Fact I";
    drawn_from = (units Writing.coq_N); first_from = (qr Writing.coq_N);
    second_from =
    (Writing.range (Num Integer.zero) (Num (Integer.double (Integer.double
      Integer.one)))); drawn_value =
    (root_at Writing.coq_First Writing.coq_Second Writing.coq_N);
    draw_premises = ((semiprime Writing.coq_N) :: []); draw_hint =
    squared } :: ((redraw "multiplicative mask" (qr Writing.coq_N)
                    (qr Writing.coq_N)
                    (op2 TRem
                      (op2 TMul (inverse Writing.coq_U) Writing.coq_First)
                      Writing.coq_N)
                    ((less (Num Integer.zero) Writing.coq_N) :: ((Writing.is_qr
                                                                   Writing.coq_U
                                                                   Writing.coq_N) :: []))
                    linear) :: ((redraw "multiplicative mask"
                                  (qr Writing.coq_N) (qr Writing.coq_N)
                                  (inverse Writing.coq_First)
                                  ((less (Num Integer.zero) Writing.coq_N) :: [])
                                  (site_is
                                    (Writing.power Writing.coq_X
                                      (Writing.coq_class (Num (Integer.opp
                                        Integer.one)) Writing.coq_Q)
                                      Writing.coq_N))) :: ((redraw
                                                             "multiplicative mask"
                                                             (jacobi_one
                                                               Writing.coq_N)
                                                             (jacobi_one
                                                               Writing.coq_N)
                                                             (op2 TRem
                                                               (op2 TMul
                                                                 (inverse
                                                                   Writing.coq_U)
                                                                 Writing.coq_First)
                                                               Writing.coq_N)
                                                             ((semiprime
                                                                Writing.coq_N) :: (
                                                             (Writing.has
                                                               (op2 TRem
                                                                 Writing.coq_U
                                                                 Writing.coq_N)
                                                               (jacobi_one
                                                                 Writing.coq_N)) :: []))
                                                             linear) :: (
    (redraw "Fact II" (qr Writing.coq_N) (qnr_one Writing.coq_N)
      (op2 TRem (op2 TMul (inverse Writing.coq_U) Writing.coq_First)
        Writing.coq_N)
      ((semiprime Writing.coq_N) :: ((Writing.has
                                       (op2 TRem Writing.coq_U Writing.coq_N)
                                       (qnr_one Writing.coq_N)) :: []))
      linear) :: ((redraw "Fact II" (qr Writing.coq_N)
                    (qnr_one Writing.coq_N)
                    (difference Writing.coq_N Writing.coq_First)
                    ((blum Writing.coq_N) :: [])
                    (subtracted_from Writing.coq_N)) :: ((redraw "Fact II"
                                                           (qnr_one
                                                             Writing.coq_N)
                                                           (qr Writing.coq_N)
                                                           (difference
                                                             Writing.coq_N
                                                             Writing.coq_First)
                                                           ((blum
                                                              Writing.coq_N) :: [])
                                                           (either_hint
                                                             (subtracted_from
                                                               Writing.coq_N)
                                                             squared)) :: (
    (redraw "Fact II" (qnr_one Writing.coq_N) (qr Writing.coq_N)
      (op2 TRem (op2 TMul (inverse Writing.coq_U) Writing.coq_First)
        Writing.coq_N)
      ((semiprime Writing.coq_N) :: ((Writing.has
                                       (op2 TRem Writing.coq_U Writing.coq_N)
                                       (qnr_one Writing.coq_N)) :: []))
      linear) :: ((redraw "multiplicative mask" (qnr_one Writing.coq_N)
                    (qnr_one Writing.coq_N)
                    (op2 TRem
                      (op2 TMul (inverse Writing.coq_U) Writing.coq_First)
                      Writing.coq_N)
                    ((semiprime Writing.coq_N) :: ((Writing.is_qr
                                                     Writing.coq_U
                                                     Writing.coq_N) :: []))
                    linear) :: ((redraw "Fact V" (qr Writing.coq_N)
                                  (qr Writing.coq_N)
                                  (root Writing.coq_First Writing.coq_N)
                                  ((blum Writing.coq_N) :: []) squared) :: (
    (redraw "Fact V" (qr Writing.coq_N) (qr Writing.coq_N)
      (op2 TRem (op2 TMul Writing.coq_First Writing.coq_First) Writing.coq_N)
      ((blum Writing.coq_N) :: [])
      (site_is
        (root (Writing.coq_class Writing.coq_X Writing.coq_N) Writing.coq_N))) :: ({ draw_name =
    "Fact VI"; drawn_from = (jacobi_one Writing.coq_N); first_from =
    (qr Writing.coq_N); second_from =
    (list_term ((Num Integer.one) :: ((Num (Integer.opp Integer.one)) :: [])));
    drawn_value =
    (op2 TRem
      (op2 TMul Writing.coq_Second (root Writing.coq_First Writing.coq_N))
      Writing.coq_N); draw_premises = ((blum Writing.coq_N) :: []);
    draw_hint = squared } :: ({ draw_name = "Facts III and IV"; drawn_from =
    (jacobi_one Writing.coq_N); first_from = (qr Writing.coq_N);
    second_from =
    (list_term ((Num
      Integer.one) :: ((Writing.at_ (qnr_one Writing.coq_N) (Num
                         Integer.zero)) :: []))); drawn_value =
    (op2 TRem (op2 TMul Writing.coq_Second Writing.coq_First) Writing.coq_N);
    draw_premises = ((semiprime Writing.coq_N) :: []); draw_hint =
    (site_is Writing.coq_X) } :: ({ draw_name = ""; drawn_from =
    (strings Writing.coq_M); first_from = (strings Writing.coq_J);
    second_from = (strings (difference Writing.coq_M Writing.coq_J));
    drawn_value = (op2 TJoin Writing.coq_First Writing.coq_Second);
    draw_premises =
    ((no_more (Num Integer.zero) Writing.coq_J) :: ((no_more Writing.coq_J
                                                      Writing.coq_M) :: []));
    draw_hint =
    (Writing.and_then_hint
      (site_is (Writing.part Writing.coq_X Writing.coq_A Writing.coq_B))
      (each_of Writing.coq_J (fun s ->
        (if same_term (Writing.get s Writing.coq_A) (Num Integer.zero)
         then Writing.get s Writing.coq_B
         else Writing.get s Writing.coq_A) :: []))) } :: ({ draw_name = "";
    drawn_from = (strings Writing.coq_M); first_from =
    (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)));
    second_from = (strings (difference Writing.coq_M (Num Integer.one)));
    drawn_value = (Writing.cons_ Writing.coq_First Writing.coq_Second);
    draw_premises = ((less (Num Integer.zero) Writing.coq_M) :: []);
    draw_hint =
    (Writing.and_then_hint
      (site_is (Writing.at_ Writing.coq_X Writing.coq_J))
      (Writing.coq_when (fun s ->
        number_between Integer.zero (Integer.double (Integer.double
          (Integer.double (Integer.double (Integer.double (Integer.double
          Integer.one)))))) (Writing.get s Writing.coq_J)))) } :: []))))))))))))))))))))))))))))))))

(** val split_draws : draw_rule list **)

let split_draws =
  { draw_name = ""; drawn_from = (strings Writing.coq_M); first_from =
    (strings Writing.coq_K); second_from =
    (strings (difference Writing.coq_M Writing.coq_K)); drawn_value =
    (op2 TJoin Writing.coq_First Writing.coq_Second); draw_premises =
    ((no_more (Num Integer.zero) Writing.coq_K) :: ((no_more Writing.coq_K
                                                      Writing.coq_M) :: []));
    draw_hint = (site_is (strings Writing.coq_K)) } :: ({ draw_name = "";
    drawn_from = (strings Writing.coq_M); first_from =
    (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)));
    second_from = (strings (difference Writing.coq_M (Num Integer.one)));
    drawn_value = (Writing.cons_ Writing.coq_First Writing.coq_Second);
    draw_premises = ((less (Num Integer.zero) Writing.coq_M) :: []);
    draw_hint =
    (site_is
      (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)))) } :: ({ draw_name =
    "quotient and remainder"; drawn_from =
    (Writing.range (Num Integer.zero) Writing.coq_M); first_from =
    (Writing.range (Num Integer.zero) Writing.coq_N); second_from =
    (Writing.range (Num Integer.zero) Writing.coq_K); drawn_value =
    (op2 TAdd Writing.coq_First (op2 TMul Writing.coq_N Writing.coq_Second));
    draw_premises =
    ((less (Num Integer.zero) Writing.coq_N) :: ((Writing.zero
                                                   (difference Writing.coq_M
                                                     (op2 TMul Writing.coq_N
                                                       Writing.coq_K))) :: []));
    draw_hint = (digit true) } :: ({ draw_name = "quotient and remainder";
    drawn_from = (Writing.range (Num Integer.zero) Writing.coq_M);
    first_from = (Writing.range (Num Integer.zero) Writing.coq_K);
    second_from = (Writing.range (Num Integer.zero) Writing.coq_N);
    drawn_value =
    (op2 TAdd Writing.coq_First (op2 TMul Writing.coq_K Writing.coq_Second));
    draw_premises =
    ((less (Num Integer.zero) Writing.coq_K) :: ((Writing.zero
                                                   (difference Writing.coq_M
                                                     (op2 TMul Writing.coq_K
                                                       Writing.coq_N))) :: []));
    draw_hint =
    (digit false) } :: ((redraw "" (units Writing.coq_N)
                          (Writing.range (Num Integer.zero)
                            (difference Writing.coq_N (Num Integer.one)))
                          (op2 TAdd Writing.coq_First (Num Integer.one))
                          ((prime Writing.coq_N) :: [])
                          (Writing.and_then_hint
                            (site_is
                              (Writing.range (Num Integer.zero) Writing.coq_M))
                            one_apart)) :: ((redraw "" (units Writing.coq_N)
                                              (spare
                                                (Writing.range (Num
                                                  Integer.zero) Writing.coq_N)
                                                (only (Num Integer.zero)))
                                              Writing.coq_First
                                              ((prime Writing.coq_N) :: [])
                                              (site_is
                                                (Writing.range (Num
                                                  Integer.zero) Writing.coq_N))) :: (
    (redraw "" (Writing.range (Num Integer.zero) Writing.coq_M)
      (spare (Writing.range (Num Integer.zero) Writing.coq_N)
        (only (Num Integer.zero)))
      (difference Writing.coq_First (Num Integer.one))
      ((less (Num Integer.zero) Writing.coq_M) :: ((Writing.zero
                                                     (difference
                                                       (difference
                                                         Writing.coq_N
                                                         Writing.coq_M) (Num
                                                       Integer.one))) :: []))
      one_longer) :: ((redraw ""
                        (Writing.range (Num Integer.zero) Writing.coq_M)
                        (spare
                          (Writing.range (Num Integer.zero) Writing.coq_N)
                          (only Writing.coq_M)) Writing.coq_First
                        ((less (Num Integer.zero) Writing.coq_M) :: (
                        (is_int Writing.coq_M) :: ((Writing.zero
                                                     (difference
                                                       (difference
                                                         Writing.coq_N
                                                         Writing.coq_M) (Num
                                                       Integer.one))) :: [])))
                        one_longer) :: ((redraw "" Writing.coq_L
                                          Writing.coq_U Writing.coq_First
                                          same_members
                                          (each_of Writing.coq_U (fun s ->
                                            if is_each
                                                 (Writing.get s Writing.coq_L)
                                            then (Writing.get s Writing.coq_T) :: []
                                            else []))) :: ({ draw_name =
    "rejection sampling"; drawn_from = (spare Writing.coq_L Writing.coq_U);
    first_from = Writing.coq_L; second_from =
    (spare Writing.coq_L Writing.coq_U); drawn_value =
    (Writing.ite (Writing.has Writing.coq_First Writing.coq_U)
      Writing.coq_Second Writing.coq_First); draw_premises = []; draw_hint =
    (site_is Writing.coq_L) } :: ((redraw "" (strings Writing.coq_M)
                                    (tuples (strings Writing.coq_N)
                                      Writing.coq_K)
                                    (Writing.call Flatten
                                      (Writing.coq_First :: []))
                                    ((no_more (Num Integer.zero)
                                       Writing.coq_N) :: ((no_more (Num
                                                            Integer.zero)
                                                            Writing.coq_K) :: (
                                    (Writing.zero
                                      (difference Writing.coq_M
                                        (op2 TMul Writing.coq_N Writing.coq_K))) :: [])))
                                    (site_is
                                      (tuples (strings Writing.coq_N)
                                        Writing.coq_K))) :: ((redraw ""
                                                               Writing.coq_L
                                                               Writing.coq_L
                                                               Writing.coq_First
                                                               []
                                                               (site_is
                                                                 Writing.coq_X)) :: ({ draw_name =
    "lazy sampling"; drawn_from = (tuples Writing.coq_L Writing.coq_K);
    first_from = Writing.coq_L; second_from =
    (tuples Writing.coq_L Writing.coq_K); drawn_value = one_replaced;
    draw_premises = ((nonempty Writing.coq_L) :: []); draw_hint =
    (site_is (Writing.at_ Writing.coq_X Writing.coq_J)) } :: ({ draw_name =
    "lazy sampling"; drawn_from = (strings Writing.coq_K); first_from =
    (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)));
    second_from = (strings Writing.coq_K); drawn_value = one_replaced;
    draw_premises = []; draw_hint =
    (site_is (Writing.at_ Writing.coq_X Writing.coq_J)) } :: [])))))))))))))

(** val draw_rules : draw_rule list **)

let draw_rules =
  app shape_draws (app split_draws mask_draws)
