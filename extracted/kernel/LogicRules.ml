(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Datatypes
open Hints
open List0
open PeanoNat
open Recalling
open Rules
open Sorts
open Terms
open Translation

(** val lifted : (term -> term) -> rule **)

let lifted f =
  { rule_name = ""; rule_pattern =
    (f (Writing.ite Writing.coq_C Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.ite Writing.coq_C (f Writing.coq_A) (f Writing.coq_B));
    rule_premises = []; rule_hint = Writing.always }

(** val out_of_order : term -> term -> hint **)

let out_of_order a b =
  Writing.coq_when (fun s -> term_before (Writing.get s b) (Writing.get s a))

(** val by_cases : term **)

let by_cases =
  op2 TDecide (Writing.again Writing.coq_T)
    (Writing.raw (Writing.cons_ Writing.coq_C Writing.coq_U))

(** val next_condition : hint **)

let next_condition =
  each_of Writing.coq_C (fun s ->
    match first_condition (Writing.get s Writing.coq_T) with
    | Some c ->
      (match written_members (Writing.get s Writing.coq_U) with
       | Some done0 ->
         if (||) (occurs_in c done0)
              (Nat.leb (S (S (S (S (S (S (S (S (S (S (S (S O))))))))))))
                (length done0))
         then []
         else c :: []
       | None -> [])
    | None -> [])

(** val logic_rewrites : rule list **)

let logic_rewrites =
  { rule_name = ""; rule_pattern =
    (Writing.ite (negation Writing.coq_C) Writing.coq_A Writing.coq_B);
    rule_conclusion =
    (Writing.ite Writing.coq_C Writing.coq_B Writing.coq_A); rule_premises =
    []; rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_C Writing.coq_A Writing.coq_A);
    rule_conclusion = Writing.coq_A; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_C (Num Integer.zero) (Num Integer.one));
    rule_conclusion = (negation Writing.coq_C); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.guided next_condition { rule_name = "";
                           rule_pattern =
                           (op2 TDecide Writing.coq_T Writing.coq_U);
                           rule_conclusion =
                           (Writing.ite Writing.coq_C by_cases by_cases);
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (op2 TDecide Writing.coq_T Writing.coq_U);
    rule_conclusion = Writing.coq_T; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (negation (op1 TGe0 Writing.coq_P)); rule_conclusion =
    (less Writing.coq_P (Num Integer.zero)); rule_premises = []; rule_hint =
    Writing.always } :: ((lifted negation) :: ((lifted is_int) :: ((lifted
                                                                    is_list) :: (
    (lifted is_map) :: ((lifted Writing.is_bits) :: ((lifted (op1 TIsInts)) :: (
    (lifted size_of) :: ((lifted Writing.keys) :: ((lifted (op1 TEvent)) :: (
    (lifted (fun l -> Writing.at_ l Writing.coq_J)) :: ((lifted (fun m ->
                                                          op2 TGet m
                                                            Writing.coq_J)) :: (
    (lifted (fun x -> Writing.has x Writing.coq_L)) :: ((lifted
                                                          (Writing.has
                                                            Writing.coq_X)) :: (
    (lifted (fun l -> Writing.subset l Writing.coq_L)) :: ((Writing.guided
                                                             (Writing.from_facts
                                                               (op1 TEvent
                                                                 Writing.coq_B))
                                                             (Writing.with_premises
                                                               ((Writing.raw
                                                                  (op1 TEvent
                                                                    Writing.coq_B)) :: (
                                                               (op2 TEq
                                                                 Writing.coq_A
                                                                 Writing.coq_B) :: []))
                                                               { rule_name =
                                                               "";
                                                               rule_pattern =
                                                               (op1 TEvent
                                                                 Writing.coq_A);
                                                               rule_conclusion =
                                                               (Num
                                                               Integer.one);
                                                               rule_premises =
                                                               [];
                                                               rule_hint =
                                                               Writing.always })) :: (
    (Writing.guided
      (Writing.from_facts (negation (op1 TEvent Writing.coq_B)))
      (Writing.with_premises
        ((Writing.raw (negation (Writing.raw (op1 TEvent Writing.coq_B)))) :: (
        (op2 TEq Writing.coq_A Writing.coq_B) :: [])) { rule_name = "";
        rule_pattern = (op1 TEvent Writing.coq_A); rule_conclusion = (Num
        Integer.zero); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises ((Writing.raw (is_int Writing.coq_A)) :: [])
      { rule_name = ""; rule_pattern = (is_list Writing.coq_A);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.raw (is_map Writing.coq_A)) :: [])
                              { rule_name = ""; rule_pattern =
                              (is_list Writing.coq_A); rule_conclusion = (Num
                              Integer.zero); rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((Writing.raw
                                                         (is_int
                                                           Writing.coq_A)) :: [])
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (is_map Writing.coq_A);
                                                      rule_conclusion = (Num
                                                      Integer.zero);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: (
    (Writing.with_premises ((Writing.raw (is_list Writing.coq_A)) :: [])
      { rule_name = ""; rule_pattern = (is_map Writing.coq_A);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.raw (is_list Writing.coq_A)) :: [])
                              { rule_name = ""; rule_pattern =
                              (is_int Writing.coq_A); rule_conclusion = (Num
                              Integer.zero); rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((Writing.raw
                                                         (is_map
                                                           Writing.coq_A)) :: [])
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (is_int Writing.coq_A);
                                                      rule_conclusion = (Num
                                                      Integer.zero);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.same Writing.coq_A Writing.coq_A);
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (Writing.coq_when (fun s ->
                             (||)
                               (existsb (fun o ->
                                 has_head o (Writing.get s Writing.coq_A))
                                 (TAdd :: (TMul :: (TCons :: (TNil :: [])))))
                               (is_number (Writing.get s Writing.coq_A))))
                           { rule_name = ""; rule_pattern =
                           (Writing.same Writing.coq_A Writing.coq_B);
                           rule_conclusion =
                           (op2 TEq Writing.coq_A Writing.coq_B);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided
      (Writing.coq_when (fun s -> is_truth (Writing.get s Writing.coq_C)))
      (Writing.with_premises
        ((op2 TEq (negation (negation Writing.coq_C)) Writing.coq_C) :: [])
        { rule_name = ""; rule_pattern =
        (op2 TEq Writing.coq_C (Num Integer.zero)); rule_conclusion =
        (negation Writing.coq_C); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.with_premises
                                 ((is_int Writing.coq_A) :: ((is_int
                                                               Writing.coq_B) :: []))
                                 { rule_name = ""; rule_pattern =
                                 (op2 TEq Writing.coq_A Writing.coq_B);
                                 rule_conclusion =
                                 (Writing.zero
                                   (difference Writing.coq_A Writing.coq_B));
                                 rule_premises = []; rule_hint =
                                 Writing.always }) :: ((Writing.with_premises
                                                         ((is_int
                                                            Writing.coq_A) :: (
                                                         (negation
                                                           (is_int
                                                             Writing.coq_B)) :: []))
                                                         { rule_name = "";
                                                         rule_pattern =
                                                         (op2 TEq
                                                           Writing.coq_A
                                                           Writing.coq_B);
                                                         rule_conclusion =
                                                         (Num Integer.zero);
                                                         rule_premises = [];
                                                         rule_hint =
                                                         Writing.always }) :: (
    (Writing.with_premises
      ((is_int Writing.coq_B) :: ((negation (is_int Writing.coq_A)) :: []))
      { rule_name = ""; rule_pattern = (op2 TEq Writing.coq_A Writing.coq_B);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.guided
                              (out_of_order Writing.coq_A Writing.coq_B)
                              { rule_name = ""; rule_pattern =
                              (op2 TEq Writing.coq_A Writing.coq_B);
                              rule_conclusion =
                              (op2 TEq Writing.coq_B Writing.coq_A);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: []))))))))))))))))))))))))))))))))))

(** val replaceable : term -> term -> hint **)

let replaceable a b =
  Writing.coq_when (fun s ->
    let a0 = Writing.get s a in
    let b0 = Writing.get s b in
    (&&)
      ((&&)
        ((&&)
          ((&&)
            ((&&) (Stdlib.not (contains a0 b0))
              (Stdlib.not (has_head TCons a0)))
            (Stdlib.not (has_head TNil a0)))
          (Stdlib.not (has_head TEmpty a0))) (Stdlib.not (is_number a0)))
      (if eqb (is_opaque a0) (is_opaque b0) then newer a0 b0 else is_opaque a0))

(** val implications : rule list **)

let implications =
  (Writing.guided
    (Writing.from_facts
      (Writing.ite Writing.coq_T Writing.coq_A Writing.coq_B))
    (Writing.with_premises
      ((Writing.raw (Writing.ite Writing.coq_T Writing.coq_A Writing.coq_B)) :: [])
      { rule_name = ""; rule_pattern = Writing.coq_T; rule_conclusion =
      (Writing.again Writing.coq_A); rule_premises = []; rule_hint =
      Writing.always })) :: []

(** val logic_inferences : rule list **)

let logic_inferences =
  { rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_A Writing.coq_B (Num Integer.zero));
    rule_conclusion = Writing.coq_A; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_A Writing.coq_B (Num Integer.zero));
    rule_conclusion = (Writing.again Writing.coq_B); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_A (Num Integer.zero) Writing.coq_B);
    rule_conclusion = (negation Writing.coq_A); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.ite Writing.coq_A (Num Integer.zero) Writing.coq_B);
    rule_conclusion = (Writing.again Writing.coq_B); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.guided
                           (Writing.from_facts
                             (Writing.ite Writing.coq_C Writing.coq_A
                               Writing.coq_B))
                           (Writing.with_premises
                             ((Writing.raw
                                (Writing.ite Writing.coq_C Writing.coq_A
                                  Writing.coq_B)) :: []) { rule_name = "";
                             rule_pattern = (negation Writing.coq_C);
                             rule_conclusion = (Writing.again Writing.coq_B);
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.guided
      (Writing.from_facts
        (Writing.ite (op1 TGe0 Writing.coq_Q) Writing.coq_A Writing.coq_B))
      (Writing.with_premises
        ((Writing.raw
           (Writing.ite (Writing.raw (op1 TGe0 Writing.coq_Q)) Writing.coq_A
             Writing.coq_B)) :: ((Writing.zero
                                   (op2 TAdd
                                     (op2 TAdd Writing.coq_P Writing.coq_Q)
                                     (Num Integer.one))) :: []))
        { rule_name = ""; rule_pattern = (op1 TGe0 Writing.coq_P);
        rule_conclusion = (Writing.again Writing.coq_B); rule_premises = [];
        rule_hint = Writing.always })) :: ((Writing.guided
                                             (replaceable Writing.coq_A
                                               Writing.coq_B) { rule_name =
                                             ""; rule_pattern =
                                             (op2 TEq Writing.coq_A
                                               Writing.coq_B);
                                             rule_conclusion =
                                             (Writing.raw
                                               (Writing.same Writing.coq_A
                                                 Writing.coq_B));
                                             rule_premises = []; rule_hint =
                                             Writing.always }) :: ((Writing.guided
                                                                    (replaceable
                                                                    Writing.coq_B
                                                                    Writing.coq_A)
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (op2 TEq
                                                                    Writing.coq_A
                                                                    Writing.coq_B);
                                                                    rule_conclusion =
                                                                    (Writing.raw
                                                                    (Writing.same
                                                                    Writing.coq_B
                                                                    Writing.coq_A));
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }) :: (
    (Writing.guided
      (Writing.from_facts (op2 TDrawn Writing.coq_T Writing.coq_L))
      (Writing.with_premises
        ((Writing.raw (op2 TDrawn Writing.coq_T Writing.coq_L)) :: [])
        { rule_name = ""; rule_pattern = (Writing.about Writing.coq_T);
        rule_conclusion = (Writing.member Writing.coq_T Writing.coq_L);
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.guided
                                                                 (Writing.coq_when
                                                                   (fun s ->
                                                                   is_truth
                                                                    (Writing.get
                                                                    s
                                                                    Writing.coq_T)))
                                                                 (Writing.with_premises
                                                                   ((op2 TEq
                                                                    (negation
                                                                    (negation
                                                                    Writing.coq_T))
                                                                    Writing.coq_T) :: [])
                                                                   { rule_name =
                                                                   "";
                                                                   rule_pattern =
                                                                   (Writing.about
                                                                    Writing.coq_T);
                                                                   rule_conclusion =
                                                                   (Writing.member
                                                                    Writing.coq_T
                                                                    (Writing.range
                                                                    (Num
                                                                    Integer.zero)
                                                                    (Num
                                                                    (Integer.double
                                                                    Integer.one))));
                                                                   rule_premises =
                                                                   [];
                                                                   rule_hint =
                                                                   Writing.always })) :: (
    (Writing.with_premises ((nonempty Writing.coq_L) :: []) { rule_name = "";
      rule_pattern =
      (Writing.about (op2 TWithin Writing.coq_L Writing.coq_V));
      rule_conclusion =
      (Writing.raw
        (Writing.member
          (Writing.raw (op2 TWithin Writing.coq_L Writing.coq_V))
          Writing.coq_L)); rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.has Writing.coq_X Writing.coq_L);
    rule_conclusion = (Writing.member Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint = Writing.always } :: [])))))))))))
