(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open IntegerRules
open List0
open PeanoNat
open Rules
open Syntax
open Terms
open Translation

(** val xors : term -> term -> term **)

let xors a b =
  op2 TXors a b

(** val zeros : term -> term **)

let zeros k =
  op1 TZeros k

(** val is_flat : term -> term **)

let is_flat l =
  op1 TIsInts l

(** val from : term -> term -> term **)

let from l j =
  Writing.part l j (difference (size_of l) j)

(** val to_bits : term -> term -> term **)

let to_bits x k =
  Writing.call ToBits (x :: (k :: []))

(** val from_bits : term -> term **)

let from_bits l =
  Writing.call FromBits (l :: [])

(** val inside : term -> term -> term list **)

let inside j l =
  (no_more (Num Integer.zero) j) :: ((less j (size_of l)) :: [])

(** val not_number : term -> hint **)

let not_number x =
  Writing.coq_when (fun s -> Stdlib.not (is_number (Writing.get s x)))

(** val both_ways :
    operator -> term -> term -> term -> term list -> rule list **)

let both_ways o a b c premises =
  (Writing.with_premises premises { rule_name = ""; rule_pattern =
    (op2 o a b); rule_conclusion = c; rule_premises = []; rule_hint =
    Writing.always }) :: ((Writing.with_premises premises { rule_name = "";
                            rule_pattern = (op2 o b a); rule_conclusion = c;
                            rule_premises = []; rule_hint = Writing.always }) :: [])

(** val size_rewrites : rule list **)

let size_rewrites =
  { rule_name = ""; rule_pattern = (size_of nil_term); rule_conclusion = (Num
    Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (size_of (Writing.cons_ Writing.coq_H Writing.coq_T)); rule_conclusion =
    (op2 TAdd (Num Integer.one) (size_of Writing.coq_T)); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (size_of (op2 TJoin Writing.coq_A Writing.coq_B)); rule_conclusion =
    (op2 TAdd (size_of Writing.coq_A) (size_of Writing.coq_B));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_J) :: (
                           (no_more (Num Integer.zero) Writing.coq_K) :: (
                           (no_more (op2 TAdd Writing.coq_J Writing.coq_K)
                             (size_of Writing.coq_L)) :: []))) { rule_name =
                           ""; rule_pattern =
                           (size_of
                             (Writing.part Writing.coq_L Writing.coq_J
                               Writing.coq_K)); rule_conclusion =
                           (op2 TAdd Writing.coq_K (Num Integer.zero));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((no_more (size_of Writing.coq_A) (size_of Writing.coq_B)) :: [])
      { rule_name = ""; rule_pattern =
      (size_of (xors Writing.coq_A Writing.coq_B)); rule_conclusion =
      (size_of Writing.coq_A); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                              { rule_name = ""; rule_pattern =
                              (size_of (zeros Writing.coq_K));
                              rule_conclusion =
                              (op2 TAdd Writing.coq_K (Num Integer.zero));
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((is_int Writing.coq_X) :: (
                                                      (is_int Writing.coq_K) :: (
                                                      (no_more (Num
                                                        Integer.zero)
                                                        Writing.coq_K) :: [])))
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (size_of
                                                        (to_bits
                                                          Writing.coq_X
                                                          Writing.coq_K));
                                                      rule_conclusion =
                                                      (op2 TAdd Writing.coq_K
                                                        (Num Integer.zero));
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: []))))))

(** val index_rewrites : rule list **)

let index_rewrites =
  { rule_name = ""; rule_pattern =
    (Writing.at_ (Writing.cons_ Writing.coq_H Writing.coq_T) (Num
      Integer.zero)); rule_conclusion = Writing.coq_H; rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((less (Num Integer.zero) Writing.coq_J) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.at_
                             (Writing.cons_ Writing.coq_H Writing.coq_T)
                             Writing.coq_J); rule_conclusion =
                           (Writing.at_ Writing.coq_T
                             (difference Writing.coq_J (Num Integer.one)));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises (inside Writing.coq_J Writing.coq_A) { rule_name =
      ""; rule_pattern =
      (Writing.at_ (op2 TJoin Writing.coq_A Writing.coq_B) Writing.coq_J);
      rule_conclusion = (Writing.at_ Writing.coq_A Writing.coq_J);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((no_more
                                                                 (size_of
                                                                   Writing.coq_A)
                                                                 Writing.coq_J) :: [])
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.at_
                                                                (op2 TJoin
                                                                  Writing.coq_A
                                                                  Writing.coq_B)
                                                                Writing.coq_J);
                                                              rule_conclusion =
                                                              (Writing.at_
                                                                Writing.coq_B
                                                                (difference
                                                                  Writing.coq_J
                                                                  (size_of
                                                                    Writing.coq_A)));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((no_more (Num Integer.zero) Writing.coq_J) :: ((no_more (Num
                                                        Integer.zero)
                                                        Writing.coq_X) :: (
      (less Writing.coq_X Writing.coq_K) :: []))) { rule_name = "";
      rule_pattern =
      (Writing.at_ (Writing.part Writing.coq_L Writing.coq_J Writing.coq_K)
        Writing.coq_X); rule_conclusion =
      (Writing.at_ Writing.coq_L (op2 TAdd Writing.coq_J Writing.coq_X));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((less
                                                                 Writing.coq_J
                                                                 (size_of
                                                                   Writing.coq_B)) :: 
                                                              (inside
                                                                Writing.coq_J
                                                                Writing.coq_A))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.at_
                                                                (xors
                                                                  Writing.coq_A
                                                                  Writing.coq_B)
                                                                Writing.coq_J);
                                                              rule_conclusion =
                                                              (xor
                                                                (Writing.at_
                                                                  Writing.coq_A
                                                                  Writing.coq_J)
                                                                (Writing.at_
                                                                  Writing.coq_B
                                                                  Writing.coq_J));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.at_ (zeros Writing.coq_K) Writing.coq_J);
    rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided (not_number Writing.coq_J)
                           (Writing.with_premises
                             ((no_more (Num Integer.zero) Writing.coq_J) :: (
                             (no_more Writing.coq_J (Num Integer.one)) :: (
                             (no_more (size_of Writing.coq_L) (Num
                               (Integer.double Integer.one))) :: [])))
                             { rule_name = ""; rule_pattern =
                             (Writing.at_ Writing.coq_L Writing.coq_J);
                             rule_conclusion =
                             (Writing.ite (Writing.zero Writing.coq_J)
                               (Writing.at_ Writing.coq_L (Num Integer.zero))
                               (Writing.at_ Writing.coq_L (Num Integer.one)));
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.guided
      (Writing.coq_when (fun s ->
        match written_members (Writing.get s Writing.coq_T) with
        | Some l -> Nat.leb (length l) (S (S (S O)))
        | None -> false))
      (Writing.with_premises
        (inside Writing.coq_J (Writing.cons_ Writing.coq_H Writing.coq_T))
        { rule_name = ""; rule_pattern =
        (Writing.at_ (Writing.cons_ Writing.coq_H Writing.coq_T)
          Writing.coq_J); rule_conclusion =
        (Writing.ite (Writing.zero Writing.coq_J) Writing.coq_H
          (Writing.at_ Writing.coq_T
            (difference Writing.coq_J (Num Integer.one)))); rule_premises =
        []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                                 ((no_more (Num Integer.zero)
                                                    Writing.coq_J) :: [])
                                                 { rule_name = "";
                                                 rule_pattern =
                                                 (Writing.at_
                                                   (op2 TJoin Writing.coq_A
                                                     Writing.coq_B)
                                                   Writing.coq_J);
                                                 rule_conclusion =
                                                 (Writing.ite
                                                   (less Writing.coq_J
                                                     (size_of Writing.coq_A))
                                                   (Writing.at_ Writing.coq_A
                                                     Writing.coq_J)
                                                   (Writing.at_ Writing.coq_B
                                                     (difference
                                                       Writing.coq_J
                                                       (size_of Writing.coq_A))));
                                                 rule_premises = [];
                                                 rule_hint = Writing.always }) :: [])))))))))

(** val slice_rewrites : rule list **)

let slice_rewrites =
  (Writing.with_premises ((no_more Writing.coq_K (Num Integer.zero)) :: [])
    { rule_name = ""; rule_pattern =
    (Writing.part Writing.coq_L Writing.coq_J Writing.coq_K);
    rule_conclusion = nil_term; rule_premises = []; rule_hint =
    Writing.always }) :: ((Writing.with_premises
                            ((no_more (size_of Writing.coq_L) Writing.coq_J) :: [])
                            { rule_name = ""; rule_pattern =
                            (Writing.part Writing.coq_L Writing.coq_J
                              Writing.coq_K); rule_conclusion = nil_term;
                            rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((no_more (size_of Writing.coq_L) Writing.coq_K) :: ((is_list
                                                             Writing.coq_L) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.part Writing.coq_L (Num Integer.zero) Writing.coq_K);
      rule_conclusion = Writing.coq_L; rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((no_more (Num Integer.zero) Writing.coq_J) :: (
                              (less (size_of Writing.coq_L)
                                (op2 TAdd Writing.coq_J Writing.coq_K)) :: []))
                              { rule_name = ""; rule_pattern =
                              (Writing.part Writing.coq_L Writing.coq_J
                                Writing.coq_K); rule_conclusion =
                              (from Writing.coq_L Writing.coq_J);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((less (Num
                                                         Integer.zero)
                                                         Writing.coq_K) :: [])
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (Writing.part
                                                        (Writing.cons_
                                                          Writing.coq_H
                                                          Writing.coq_T) (Num
                                                        Integer.zero)
                                                        Writing.coq_K);
                                                      rule_conclusion =
                                                      (Writing.cons_
                                                        Writing.coq_H
                                                        (Writing.part
                                                          Writing.coq_T (Num
                                                          Integer.zero)
                                                          (difference
                                                            Writing.coq_K
                                                            (Num Integer.one))));
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: (
    (Writing.with_premises ((less (Num Integer.zero) Writing.coq_J) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.part (Writing.cons_ Writing.coq_H Writing.coq_T) Writing.coq_J
        Writing.coq_K); rule_conclusion =
      (Writing.part Writing.coq_T
        (difference Writing.coq_J (Num Integer.one)) Writing.coq_K);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((no_more (Num
                                                                 Integer.zero)
                                                                 Writing.coq_J) :: (
                                                              (no_more
                                                                (op2 TAdd
                                                                  Writing.coq_J
                                                                  Writing.coq_K)
                                                                (size_of
                                                                  Writing.coq_A)) :: []))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.part
                                                                (op2 TJoin
                                                                  Writing.coq_A
                                                                  Writing.coq_B)
                                                                Writing.coq_J
                                                                Writing.coq_K);
                                                              rule_conclusion =
                                                              (Writing.part
                                                                Writing.coq_A
                                                                Writing.coq_J
                                                                Writing.coq_K);
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((no_more (size_of Writing.coq_A) Writing.coq_J) :: []) { rule_name =
      ""; rule_pattern =
      (Writing.part (op2 TJoin Writing.coq_A Writing.coq_B) Writing.coq_J
        Writing.coq_K); rule_conclusion =
      (Writing.part Writing.coq_B
        (difference Writing.coq_J (size_of Writing.coq_A)) Writing.coq_K);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((no_more (Num
                                                                 Integer.zero)
                                                                 Writing.coq_J) :: (
                                                              (no_more
                                                                Writing.coq_J
                                                                (size_of
                                                                  Writing.coq_A)) :: (
                                                              (no_more
                                                                (size_of
                                                                  Writing.coq_A)
                                                                (op2 TAdd
                                                                  Writing.coq_J
                                                                  Writing.coq_K)) :: [])))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.part
                                                                (op2 TJoin
                                                                  Writing.coq_A
                                                                  Writing.coq_B)
                                                                Writing.coq_J
                                                                Writing.coq_K);
                                                              rule_conclusion =
                                                              (op2 TJoin
                                                                (from
                                                                  Writing.coq_A
                                                                  Writing.coq_J)
                                                                (Writing.part
                                                                  Writing.coq_B
                                                                  (Num
                                                                  Integer.zero)
                                                                  (difference
                                                                    (op2 TAdd
                                                                    Writing.coq_J
                                                                    Writing.coq_K)
                                                                    (size_of
                                                                    Writing.coq_A))));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((no_more (Num Integer.zero) Writing.coq_A) :: ((no_more (Num
                                                        Integer.zero)
                                                        Writing.coq_J) :: (
      (no_more (op2 TAdd Writing.coq_J Writing.coq_K) Writing.coq_B) :: [])))
      { rule_name = ""; rule_pattern =
      (Writing.part (Writing.part Writing.coq_L Writing.coq_A Writing.coq_B)
        Writing.coq_J Writing.coq_K); rule_conclusion =
      (Writing.part Writing.coq_L (op2 TAdd Writing.coq_A Writing.coq_J)
        Writing.coq_K); rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.part (xors Writing.coq_A Writing.coq_B) Writing.coq_J
      Writing.coq_K); rule_conclusion =
    (xors (Writing.part Writing.coq_A Writing.coq_J Writing.coq_K)
      (Writing.part Writing.coq_B Writing.coq_J Writing.coq_K));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_J) :: (
                           (no_more (op2 TAdd Writing.coq_J Writing.coq_K)
                             Writing.coq_N) :: [])) { rule_name = "";
                           rule_pattern =
                           (Writing.part (zeros Writing.coq_N) Writing.coq_J
                             Writing.coq_K); rule_conclusion =
                           (zeros Writing.coq_K); rule_premises = [];
                           rule_hint = Writing.always }) :: ((Writing.with_premises
                                                               (inside
                                                                 Writing.coq_J
                                                                 Writing.coq_L)
                                                               { rule_name =
                                                               "";
                                                               rule_pattern =
                                                               (Writing.part
                                                                 Writing.coq_L
                                                                 Writing.coq_J
                                                                 (Num
                                                                 Integer.one));
                                                               rule_conclusion =
                                                               (list_term
                                                                 ((Writing.at_
                                                                    Writing.coq_L
                                                                    Writing.coq_J) :: []));
                                                               rule_premises =
                                                               [];
                                                               rule_hint =
                                                               Writing.always }) :: (
    (Writing.with_premises
      ((is_list Writing.coq_H) :: ((Writing.defined Flatten
                                     (Writing.coq_T :: [])) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.call Flatten
        ((Writing.cons_ Writing.coq_H Writing.coq_T) :: []));
      rule_conclusion =
      (op2 TJoin Writing.coq_H (Writing.call Flatten (Writing.coq_T :: [])));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((is_list
                                                                 Writing.coq_H) :: (
                                                              (Writing.defined
                                                                Flatten
                                                                (Writing.coq_T :: [])) :: []))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.defined
                                                                Flatten
                                                                ((Writing.cons_
                                                                   Writing.coq_H
                                                                   Writing.coq_T) :: []));
                                                              rule_conclusion =
                                                              (Num
                                                              Integer.one);
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((Writing.defined Flatten (Writing.coq_A :: [])) :: ((Writing.defined
                                                             Flatten
                                                             (Writing.coq_B :: [])) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.call Flatten ((op2 TJoin Writing.coq_A Writing.coq_B) :: []));
      rule_conclusion =
      (op2 TJoin (Writing.call Flatten (Writing.coq_A :: []))
        (Writing.call Flatten (Writing.coq_B :: []))); rule_premises = [];
      rule_hint = Writing.always }) :: ((Writing.with_premises
                                          ((is_int Writing.coq_H) :: (
                                          (is_flat Writing.coq_T) :: []))
                                          { rule_name = ""; rule_pattern =
                                          (Writing.call Sum
                                            ((Writing.cons_ Writing.coq_H
                                               Writing.coq_T) :: []));
                                          rule_conclusion =
                                          (op2 TAdd Writing.coq_H
                                            (Writing.call Sum
                                              (Writing.coq_T :: [])));
                                          rule_premises = []; rule_hint =
                                          Writing.always }) :: ((Writing.with_premises
                                                                  ((is_flat
                                                                    Writing.coq_A) :: (
                                                                  (is_flat
                                                                    Writing.coq_B) :: []))
                                                                  { rule_name =
                                                                  "";
                                                                  rule_pattern =
                                                                  (Writing.call
                                                                    Sum
                                                                    (
                                                                    (op2
                                                                    TJoin
                                                                    Writing.coq_A
                                                                    Writing.coq_B) :: []));
                                                                  rule_conclusion =
                                                                  (op2 TAdd
                                                                    (Writing.call
                                                                    Sum
                                                                    (Writing.coq_A :: []))
                                                                    (Writing.call
                                                                    Sum
                                                                    (Writing.coq_B :: [])));
                                                                  rule_premises =
                                                                  [];
                                                                  rule_hint =
                                                                  Writing.always }) :: (
    (Writing.with_premises ((is_list Writing.coq_B) :: []) { rule_name = "";
      rule_pattern = (op2 TJoin nil_term Writing.coq_B); rule_conclusion =
      Writing.coq_B; rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises ((is_list Writing.coq_A) :: []) { rule_name = "";
      rule_pattern = (op2 TJoin Writing.coq_A nil_term); rule_conclusion =
      Writing.coq_A; rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (op2 TJoin (Writing.cons_ Writing.coq_H Writing.coq_T) Writing.coq_B);
    rule_conclusion =
    (Writing.cons_ Writing.coq_H (op2 TJoin Writing.coq_T Writing.coq_B));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (op2 TJoin (op2 TJoin Writing.coq_A Writing.coq_B) Writing.coq_C);
    rule_conclusion =
    (op2 TJoin Writing.coq_A (op2 TJoin Writing.coq_B Writing.coq_C));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.zero
                              (difference
                                (op2 TAdd Writing.coq_J Writing.coq_K)
                                Writing.coq_A)) :: ((no_more (Num
                                                      Integer.zero)
                                                      Writing.coq_J) :: (
                           (no_more (Num Integer.zero) Writing.coq_K) :: (
                           (no_more (Num Integer.zero) Writing.coq_B) :: []))))
                           { rule_name = ""; rule_pattern =
                           (op2 TJoin
                             (Writing.part Writing.coq_L Writing.coq_J
                               Writing.coq_K)
                             (Writing.part Writing.coq_L Writing.coq_A
                               Writing.coq_B)); rule_conclusion =
                           (Writing.part Writing.coq_L Writing.coq_J
                             (op2 TAdd Writing.coq_K Writing.coq_B));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((Writing.zero
         (difference (op2 TAdd Writing.coq_J Writing.coq_K) Writing.coq_A)) :: (
      (no_more (Num Integer.zero) Writing.coq_J) :: ((no_more (Num
                                                       Integer.zero)
                                                       Writing.coq_K) :: (
      (no_more (Num Integer.zero) Writing.coq_B) :: [])))) { rule_name = "";
      rule_pattern =
      (op2 TJoin (Writing.part Writing.coq_L Writing.coq_J Writing.coq_K)
        (op2 TJoin (Writing.part Writing.coq_L Writing.coq_A Writing.coq_B)
          Writing.coq_C)); rule_conclusion =
      (op2 TJoin
        (Writing.part Writing.coq_L Writing.coq_J
          (op2 TAdd Writing.coq_K Writing.coq_B)) Writing.coq_C);
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((Writing.zero
                                                                 (difference
                                                                   (op2 TAdd
                                                                    Writing.coq_J
                                                                    (Num
                                                                    Integer.one))
                                                                   Writing.coq_A)) :: (
                                                              (less (Num
                                                                Integer.zero)
                                                                Writing.coq_K) :: 
                                                              (inside
                                                                Writing.coq_J
                                                                Writing.coq_L)))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (Writing.cons_
                                                                (Writing.at_
                                                                  Writing.coq_L
                                                                  Writing.coq_J)
                                                                (Writing.part
                                                                  Writing.coq_L
                                                                  Writing.coq_A
                                                                  Writing.coq_K));
                                                              rule_conclusion =
                                                              (Writing.part
                                                                Writing.coq_L
                                                                Writing.coq_J
                                                                (op2 TAdd
                                                                  Writing.coq_K
                                                                  (Num
                                                                  Integer.one)));
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((is_list Writing.coq_L) :: ((op2 TEq (size_of Writing.coq_L) (Num
                                     (Integer.double Integer.one))) :: []))
      { rule_name = ""; rule_pattern =
      (list_term
        ((Writing.at_ Writing.coq_L (Num Integer.zero)) :: ((Writing.at_
                                                              Writing.coq_L
                                                              (Num
                                                              Integer.one)) :: [])));
      rule_conclusion = Writing.coq_L; rule_premises = []; rule_hint =
      Writing.always }) :: [])))))))))))))))))))))))))

(** val xor_rewrites : rule list **)

let xor_rewrites =
  app (both_ways TXors nil_term Writing.coq_A nil_term [])
    (app
      (both_ways TXors (Writing.cons_ Writing.coq_H Writing.coq_T)
        Writing.coq_A
        (Writing.cons_
          (xor Writing.coq_H (Writing.at_ Writing.coq_A (Num Integer.zero)))
          (xors Writing.coq_T (from Writing.coq_A (Num Integer.one))))
        ((nonempty Writing.coq_A) :: []))
      (app
        (both_ways TXors (op2 TJoin Writing.coq_A Writing.coq_B)
          Writing.coq_C
          (op2 TJoin
            (xors Writing.coq_A
              (Writing.part Writing.coq_C (Num Integer.zero)
                (size_of Writing.coq_A)))
            (xors Writing.coq_B (from Writing.coq_C (size_of Writing.coq_A))))
          ((no_more (size_of Writing.coq_A) (size_of Writing.coq_C)) :: []))
        (app
          (both_ways TXors (zeros Writing.coq_K) Writing.coq_A Writing.coq_A
            ((is_flat Writing.coq_A) :: ((no_more (size_of Writing.coq_A)
                                           Writing.coq_K) :: [])))
          (app ({ rule_name = ""; rule_pattern =
            (xors Writing.coq_A Writing.coq_A); rule_conclusion =
            (zeros (size_of Writing.coq_A)); rule_premises = []; rule_hint =
            Writing.always } :: ((Writing.with_premises
                                   ((is_flat Writing.coq_B) :: ((no_more
                                                                  (size_of
                                                                    Writing.coq_B)
                                                                  (size_of
                                                                    Writing.coq_A)) :: []))
                                   { rule_name = ""; rule_pattern =
                                   (xors Writing.coq_A
                                     (xors Writing.coq_A Writing.coq_B));
                                   rule_conclusion = Writing.coq_B;
                                   rule_premises = []; rule_hint =
                                   Writing.always }) :: ((Writing.with_premises
                                                           ((no_more
                                                              (size_of
                                                                Writing.coq_B)
                                                              Writing.coq_K) :: [])
                                                           { rule_name = "";
                                                           rule_pattern =
                                                           (xors
                                                             Writing.coq_A
                                                             (xors
                                                               Writing.coq_B
                                                               (zeros
                                                                 Writing.coq_K)));
                                                           rule_conclusion =
                                                           (xors
                                                             Writing.coq_A
                                                             Writing.coq_B);
                                                           rule_premises =
                                                           []; rule_hint =
                                                           Writing.always }) :: (
            (Writing.guided
              (Writing.coq_when (fun s ->
                number_between Integer.one (Integer.double (Integer.double
                  (Integer.double (Integer.double (Integer.double
                  (Integer.double Integer.one))))))
                  (Writing.get s Writing.coq_K)))
              (Writing.with_premises
                ((less (Num Integer.zero) Writing.coq_K) :: []) { rule_name =
                ""; rule_pattern = (zeros Writing.coq_K); rule_conclusion =
                (Writing.cons_ (Num Integer.zero)
                  (zeros (difference Writing.coq_K (Num Integer.one))));
                rule_premises = []; rule_hint = Writing.always })) :: ({ rule_name =
            ""; rule_pattern = (zeros (Num Integer.zero)); rule_conclusion =
            nil_term; rule_premises = []; rule_hint =
            Writing.always } :: []))))) (sorting TXors)))))

(** val kind_rewrites : rule list **)

let kind_rewrites =
  { rule_name = ""; rule_pattern = (Writing.is_bits nil_term);
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((is_bit Writing.coq_H) :: ((Writing.is_bits
                                                         Writing.coq_T) :: []))
                           { rule_name = ""; rule_pattern =
                           (Writing.is_bits
                             (Writing.cons_ Writing.coq_H Writing.coq_T));
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((Writing.is_bits Writing.coq_A) :: ((Writing.is_bits Writing.coq_B) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.is_bits (op2 TJoin Writing.coq_A Writing.coq_B));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.is_bits Writing.coq_L) :: [])
                              { rule_name = ""; rule_pattern =
                              (Writing.is_bits
                                (Writing.part Writing.coq_L Writing.coq_J
                                  Writing.coq_K)); rule_conclusion = (Num
                              Integer.one); rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((Writing.is_bits
                                                         Writing.coq_A) :: (
                                                      (Writing.is_bits
                                                        Writing.coq_B) :: []))
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (Writing.is_bits
                                                        (xors Writing.coq_A
                                                          Writing.coq_B));
                                                      rule_conclusion = (Num
                                                      Integer.one);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.is_bits (zeros Writing.coq_K));
    rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((is_int Writing.coq_X) :: ((is_int Writing.coq_K) :: (
                           (no_more (Num Integer.zero) Writing.coq_K) :: [])))
                           { rule_name = ""; rule_pattern =
                           (Writing.is_bits
                             (to_bits Writing.coq_X Writing.coq_K));
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((is_list Writing.coq_L) :: ((Writing.raw
                                     (Writing.subset Writing.coq_L
                                       (Writing.range (Num Integer.zero) (Num
                                         (Integer.double Integer.one))))) :: []))
      { rule_name = ""; rule_pattern = (Writing.is_bits Writing.coq_L);
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((is_int Writing.coq_X) :: ((is_int
                                                            Writing.coq_K) :: (
                              (no_more (Num Integer.zero) Writing.coq_K) :: [])))
                              { rule_name = ""; rule_pattern =
                              (is_list (to_bits Writing.coq_X Writing.coq_K));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((is_int Writing.coq_X) :: (
                                                      (is_int Writing.coq_K) :: (
                                                      (no_more (Num
                                                        Integer.zero)
                                                        Writing.coq_K) :: [])))
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (is_int
                                                        (to_bits
                                                          Writing.coq_X
                                                          Writing.coq_K));
                                                      rule_conclusion = (Num
                                                      Integer.zero);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: (
    (Writing.with_premises
      ((is_int Writing.coq_X) :: ((is_int Writing.coq_K) :: ((no_more (Num
                                                               Integer.zero)
                                                               Writing.coq_K) :: [])))
      { rule_name = ""; rule_pattern =
      (is_map (to_bits Writing.coq_X Writing.coq_K)); rule_conclusion = (Num
      Integer.zero); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((is_int Writing.coq_A) :: ((is_int Writing.coq_B) :: ((is_int
                                                               Writing.coq_K) :: (
      (no_more (Num Integer.zero) Writing.coq_K) :: [])))) { rule_name = "";
      rule_pattern =
      (op2 TEq (to_bits Writing.coq_A Writing.coq_K)
        (to_bits Writing.coq_B Writing.coq_K)); rule_conclusion =
      (Writing.zero
        (op2 TRem (difference Writing.coq_A Writing.coq_B)
          (op2 TPow (Num (Integer.double Integer.one)) Writing.coq_K)));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((is_int
                                                                 Writing.coq_H) :: (
                                                              (is_flat
                                                                Writing.coq_T) :: []))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (is_flat
                                                                (Writing.cons_
                                                                  Writing.coq_H
                                                                  Writing.coq_T));
                                                              rule_conclusion =
                                                              (Num
                                                              Integer.one);
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: (
    (Writing.with_premises
      ((is_flat Writing.coq_A) :: ((is_flat Writing.coq_B) :: []))
      { rule_name = ""; rule_pattern =
      (is_flat (op2 TJoin Writing.coq_A Writing.coq_B)); rule_conclusion =
      (Num Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises ((is_flat Writing.coq_L) :: []) { rule_name = "";
      rule_pattern =
      (is_flat (Writing.part Writing.coq_L Writing.coq_J Writing.coq_K));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ({ rule_name = ""; rule_pattern =
    (is_flat (xors Writing.coq_A Writing.coq_B)); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (is_flat (Writing.range Writing.coq_A Writing.coq_B)); rule_conclusion =
    (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.is_bits Writing.coq_L) :: [])
                           { rule_name = ""; rule_pattern =
                           (is_flat Writing.coq_L); rule_conclusion = (Num
                           Integer.one); rule_premises = []; rule_hint =
                           Writing.always }) :: ((Writing.guided
                                                   (Writing.from_facts
                                                     (Writing.subset
                                                       Writing.coq_L
                                                       (Writing.range
                                                         Writing.coq_A
                                                         Writing.coq_B)))
                                                   (Writing.with_premises
                                                     ((is_list Writing.coq_L) :: (
                                                     (Writing.raw
                                                       (Writing.subset
                                                         Writing.coq_L
                                                         (Writing.range
                                                           Writing.coq_A
                                                           Writing.coq_B))) :: []))
                                                     { rule_name = "";
                                                     rule_pattern =
                                                     (is_flat Writing.coq_L);
                                                     rule_conclusion = (Num
                                                     Integer.one);
                                                     rule_premises = [];
                                                     rule_hint =
                                                     Writing.always })) :: (
    (Writing.with_premises
      ((is_int Writing.coq_X) :: ((is_int Writing.coq_K) :: ((no_more (Num
                                                               Integer.zero)
                                                               Writing.coq_K) :: [])))
      { rule_name = ""; rule_pattern =
      (from_bits (to_bits Writing.coq_X Writing.coq_K)); rule_conclusion =
      (op2 TRem Writing.coq_X
        (op2 TPow (Num (Integer.double Integer.one)) Writing.coq_K));
      rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                              ((Writing.is_bits
                                                                 Writing.coq_L) :: (
                                                              (op2 TEq
                                                                (size_of
                                                                  Writing.coq_L)
                                                                Writing.coq_K) :: []))
                                                              { rule_name =
                                                              "";
                                                              rule_pattern =
                                                              (to_bits
                                                                (from_bits
                                                                  Writing.coq_L)
                                                                Writing.coq_K);
                                                              rule_conclusion =
                                                              Writing.coq_L;
                                                              rule_premises =
                                                              []; rule_hint =
                                                              Writing.always }) :: []))))))))))))))))))))

(** val equality_rewrites : rule list **)

let equality_rewrites =
  app
    (both_ways TEq (Writing.cons_ Writing.coq_H Writing.coq_T) nil_term (Num
      Integer.zero) [])
    (app
      ((Writing.with_premises
         ((is_list Writing.coq_B) :: ((is_list Writing.coq_D) :: []))
         { rule_name = ""; rule_pattern =
         (op2 TEq (Writing.cons_ Writing.coq_A Writing.coq_B)
           (Writing.cons_ Writing.coq_C Writing.coq_D)); rule_conclusion =
         (both (op2 TEq Writing.coq_A Writing.coq_C)
           (op2 TEq Writing.coq_B Writing.coq_D)); rule_premises = [];
         rule_hint = Writing.always }) :: [])
      (app
        (both_ways TEq (Writing.cons_ Writing.coq_H Writing.coq_T)
          Writing.coq_L
          (both
            (op2 TEq Writing.coq_H
              (Writing.at_ Writing.coq_L (Num Integer.zero)))
            (op2 TEq Writing.coq_T (from Writing.coq_L (Num Integer.one))))
          ((is_list Writing.coq_L) :: ((is_list Writing.coq_T) :: ((nonempty
                                                                    Writing.coq_L) :: []))))
        (app
          (both_ways TEq nil_term Writing.coq_L
            (Writing.zero (size_of Writing.coq_L))
            ((is_list Writing.coq_L) :: []))
          (app
            (both_ways TEq (op2 TJoin Writing.coq_A Writing.coq_B)
              Writing.coq_L
              (both
                (op2 TEq Writing.coq_A
                  (Writing.part Writing.coq_L (Num Integer.zero)
                    (size_of Writing.coq_A)))
                (op2 TEq Writing.coq_B
                  (from Writing.coq_L (size_of Writing.coq_A))))
              ((is_list Writing.coq_A) :: ((is_list Writing.coq_B) :: (
              (is_list Writing.coq_L) :: ((no_more (size_of Writing.coq_A)
                                            (size_of Writing.coq_L)) :: [])))))
            (app
              ((Writing.with_premises
                 ((is_flat Writing.coq_B) :: ((is_flat Writing.coq_C) :: (
                 (no_more (size_of Writing.coq_B) (size_of Writing.coq_A)) :: (
                 (no_more (size_of Writing.coq_C) (size_of Writing.coq_A)) :: []))))
                 { rule_name = ""; rule_pattern =
                 (op2 TEq (xors Writing.coq_A Writing.coq_B)
                   (xors Writing.coq_A Writing.coq_C)); rule_conclusion =
                 (op2 TEq Writing.coq_B Writing.coq_C); rule_premises = [];
                 rule_hint = Writing.always }) :: ((Writing.with_premises
                                                     ((is_flat Writing.coq_B) :: (
                                                     (is_flat Writing.coq_C) :: (
                                                     (no_more
                                                       (size_of Writing.coq_B)
                                                       (size_of Writing.coq_A)) :: (
                                                     (no_more
                                                       (size_of Writing.coq_C)
                                                       (size_of Writing.coq_A)) :: []))))
                                                     { rule_name = "";
                                                     rule_pattern =
                                                     (op2 TEq
                                                       (xors Writing.coq_B
                                                         Writing.coq_A)
                                                       (xors Writing.coq_C
                                                         Writing.coq_A));
                                                     rule_conclusion =
                                                     (op2 TEq Writing.coq_B
                                                       Writing.coq_C);
                                                     rule_premises = [];
                                                     rule_hint =
                                                     Writing.always }) :: (
              (Writing.with_premises
                ((is_list Writing.coq_A) :: ((negation
                                               (op2 TEq
                                                 (size_of Writing.coq_A)
                                                 (size_of Writing.coq_B))) :: []))
                { rule_name = ""; rule_pattern =
                (op2 TEq Writing.coq_A Writing.coq_B); rule_conclusion = (Num
                Integer.zero); rule_premises = []; rule_hint =
                Writing.always }) :: [])))
              (map (fun equation ->
                Writing.guided
                  (Writing.and_then_hint
                    (Writing.and_then_hint
                      (Writing.coq_when (fun s ->
                        has_head TXors (Writing.get s Writing.coq_A)))
                      (doubted_draws Writing.coq_A)) (xor_mask TXors))
                  (Writing.with_premises
                    ((op2 TEq (xors Writing.coq_C Writing.coq_A)
                       Writing.coq_X) :: ((negation
                                            (op2 TEq
                                              (xors Writing.coq_C
                                                Writing.coq_A)
                                              (xors Writing.coq_C
                                                Writing.coq_B))) :: []))
                    { rule_name = ""; rule_pattern = equation;
                    rule_conclusion = (Num Integer.zero); rule_premises = [];
                    rule_hint = Writing.always }))
                ((op2 TEq Writing.coq_A Writing.coq_B) :: ((op2 TEq
                                                             Writing.coq_B
                                                             Writing.coq_A) :: []))))))))

(** val list_rewrites : rule list **)

let list_rewrites =
  app size_rewrites
    (app index_rewrites
      (app slice_rewrites
        (app xor_rewrites (app kind_rewrites equality_rewrites))))

(** val list_inferences : rule list **)

let list_inferences =
  { rule_name = ""; rule_pattern = (Writing.is_bits Writing.coq_L);
    rule_conclusion = (Writing.raw (is_list Writing.coq_L)); rule_premises =
    []; rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (is_flat Writing.coq_L); rule_conclusion =
    (Writing.raw (is_list Writing.coq_L)); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.about (size_of Writing.coq_L)); rule_conclusion =
    (Writing.noted_ge0 (Writing.raw (size_of Writing.coq_L)));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (at_most_one
                             (Writing.from_facts
                               (Writing.member Writing.coq_X Writing.coq_L)))
                           (Writing.with_premises
                             ((Writing.raw
                                (Writing.member Writing.coq_X Writing.coq_L)) :: [])
                             { rule_name = ""; rule_pattern =
                             (Writing.about (size_of Writing.coq_L));
                             rule_conclusion =
                             (Writing.noted_ge0
                               (difference
                                 (Writing.raw (size_of Writing.coq_L)) (Num
                                 Integer.one))); rule_premises = [];
                             rule_hint = Writing.always })) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.about (Writing.at_ Writing.coq_L Writing.coq_J));
    rule_conclusion = (Writing.about Writing.coq_L); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           (inside Writing.coq_J Writing.coq_L) { rule_name =
                           ""; rule_pattern =
                           (Writing.about
                             (Writing.at_ Writing.coq_L Writing.coq_J));
                           rule_conclusion =
                           (Writing.member
                             (Writing.raw
                               (Writing.at_ Writing.coq_L Writing.coq_J))
                             Writing.coq_L); rule_premises = []; rule_hint =
                           Writing.always }) :: ((Writing.with_premises
                                                   ((Writing.is_bits
                                                      Writing.coq_L) :: [])
                                                   { rule_name = "";
                                                   rule_pattern =
                                                   (Writing.about
                                                     (Writing.at_
                                                       Writing.coq_L
                                                       Writing.coq_J));
                                                   rule_conclusion =
                                                   (Writing.member
                                                     (Writing.raw
                                                       (Writing.at_
                                                         Writing.coq_L
                                                         Writing.coq_J))
                                                     (Writing.range (Num
                                                       Integer.zero) (Num
                                                       (Integer.double
                                                       Integer.one))));
                                                   rule_premises = [];
                                                   rule_hint =
                                                   Writing.always }) :: (
    (Writing.with_premises ((Writing.is_bits Writing.coq_L) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.about (from_bits Writing.coq_L)); rule_conclusion =
      (Writing.member (Writing.raw (from_bits Writing.coq_L))
        (Writing.range (Num Integer.zero)
          (op2 TPow (Num (Integer.double Integer.one))
            (size_of Writing.coq_L)))); rule_premises = []; rule_hint =
      Writing.always }) :: [])))))))
