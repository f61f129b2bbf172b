(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open ListRules
open Rules
open SetRules
open Terms
open Translation

(** val others : term -> term -> term **)

let others l used =
  op2 TOthers l used

(** val graft : term -> term -> term -> term **)

let graft m k v =
  op3 TGraft m k v

(** val overlay : term -> term -> term **)

let overlay m l =
  op2 TOverlay m l

(** val table : term -> term -> term **)

let table l members =
  op2 TZip l members

(** val position : term -> term -> term **)

let position x l =
  op2 TPosition x l

(** val is_unseen : term -> bool **)

let is_unseen t =
  mentions (fun i -> Integer.ltb i Integer.zero) t

(** val lasts_longer : term -> term -> hint **)

let lasts_longer k x =
  Writing.coq_when (fun s ->
    let k0 = Writing.get s k in
    let x0 = Writing.get s x in
    (&&) (Stdlib.not (is_unseen x0))
      ((||) (is_unseen k0) (Integer.ltb (age k0) (age x0))))

(** val table_rewrites : rule list **)

let table_rewrites =
  app ({ rule_name = ""; rule_pattern =
    (others (others Writing.coq_L Writing.coq_U) Writing.coq_V);
    rule_conclusion =
    (others Writing.coq_L (op2 TJoin Writing.coq_V Writing.coq_U));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (size_of (others Writing.coq_L nil_term));
    rule_conclusion = (size_of Writing.coq_L); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((distinct Writing.coq_L) :: []) { rule_name = "";
                           rule_pattern =
                           (distinct (others Writing.coq_L Writing.coq_U));
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.has Writing.coq_X (others Writing.coq_L Writing.coq_U));
    rule_conclusion =
    (both (Writing.has Writing.coq_X Writing.coq_L)
      (negation (Writing.has Writing.coq_X Writing.coq_U))); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (lasts_longer Writing.coq_K Writing.coq_X)
                           (Writing.with_premises
                             ((negation (op2 TEq Writing.coq_X Writing.coq_K)) :: [])
                             { rule_name = ""; rule_pattern =
                             (with_entry
                               (with_entry Writing.coq_M Writing.coq_K
                                 Writing.coq_U) Writing.coq_X Writing.coq_V);
                             rule_conclusion =
                             (with_entry
                               (with_entry Writing.coq_M Writing.coq_X
                                 Writing.coq_V) Writing.coq_K Writing.coq_U);
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises ((is_map Writing.coq_M) :: []) { rule_name = "";
      rule_pattern =
      (is_map (graft Writing.coq_M Writing.coq_K Writing.coq_V));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ({ rule_name = ""; rule_pattern =
    (graft Writing.coq_M Writing.coq_K empty); rule_conclusion =
    Writing.coq_M; rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((negation (op2 TEq Writing.coq_V empty)) :: [])
                           { rule_name = ""; rule_pattern =
                           (graft Writing.coq_M Writing.coq_K Writing.coq_V);
                           rule_conclusion =
                           (with_entry Writing.coq_M Writing.coq_K
                             Writing.coq_V); rule_premises = []; rule_hint =
                           Writing.always }) :: ({ rule_name = "";
    rule_pattern =
    (with_entry (graft Writing.coq_M Writing.coq_K Writing.coq_U)
      Writing.coq_K Writing.coq_V); rule_conclusion =
    (with_entry Writing.coq_M Writing.coq_K Writing.coq_V); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((negation (op2 TEq Writing.coq_X Writing.coq_K)) :: [])
                           { rule_name = ""; rule_pattern =
                           (with_entry
                             (graft Writing.coq_M Writing.coq_K Writing.coq_U)
                             Writing.coq_X Writing.coq_V); rule_conclusion =
                           (graft
                             (with_entry Writing.coq_M Writing.coq_X
                               Writing.coq_V) Writing.coq_K Writing.coq_U);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((op2 TEq (entry Writing.coq_M Writing.coq_K) empty) :: [])
      { rule_name = ""; rule_pattern =
      (entry (graft Writing.coq_M Writing.coq_K Writing.coq_V) Writing.coq_K);
      rule_conclusion = Writing.coq_V; rule_premises = []; rule_hint =
      Writing.always }) :: ({ rule_name = ""; rule_pattern =
    (entry (graft Writing.coq_M Writing.coq_K Writing.coq_V) Writing.coq_X);
    rule_conclusion =
    (Writing.ite
      (both (op2 TEq Writing.coq_X Writing.coq_K)
        (negation (op2 TEq Writing.coq_V empty))) Writing.coq_V
      (entry Writing.coq_M Writing.coq_X)); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X
      (Writing.keys (graft Writing.coq_M Writing.coq_K Writing.coq_V)));
    rule_conclusion =
    (either
      (both (op2 TEq Writing.coq_X Writing.coq_K)
        (negation (op2 TEq Writing.coq_V empty)))
      (Writing.has Writing.coq_X (Writing.keys Writing.coq_M)));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((is_list Writing.coq_L) :: []) { rule_name = "";
                           rule_pattern = (overlay empty Writing.coq_L);
                           rule_conclusion = Writing.coq_L; rule_premises =
                           []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                                   ((negation
                                                                    (Writing.has
                                                                    Writing.coq_J
                                                                    (Writing.keys
                                                                    Writing.coq_M))) :: [])
                                                                   { rule_name =
                                                                   "";
                                                                   rule_pattern =
                                                                   (overlay
                                                                    Writing.coq_M
                                                                    (overlay
                                                                    (with_entry
                                                                    empty
                                                                    Writing.coq_J
                                                                    Writing.coq_V)
                                                                    Writing.coq_L));
                                                                   rule_conclusion =
                                                                   (overlay
                                                                    (with_entry
                                                                    Writing.coq_M
                                                                    Writing.coq_J
                                                                    Writing.coq_V)
                                                                    Writing.coq_L);
                                                                   rule_premises =
                                                                   [];
                                                                   rule_hint =
                                                                   Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (size_of (overlay Writing.coq_M Writing.coq_L));
    rule_conclusion = (size_of Writing.coq_L); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((is_int Writing.coq_J) :: (inside Writing.coq_J
                                                        Writing.coq_L))
                           { rule_name = ""; rule_pattern =
                           (Writing.at_ (overlay Writing.coq_M Writing.coq_L)
                             Writing.coq_J); rule_conclusion =
                           (Writing.ite
                             (Writing.has Writing.coq_J
                               (Writing.keys Writing.coq_M))
                             (entry Writing.coq_M Writing.coq_J)
                             (Writing.at_ Writing.coq_L Writing.coq_J));
                           rule_premises = []; rule_hint = Writing.always }) :: [])))))))))))))))))
    (app
      (both_ways TEq (with_entry Writing.coq_M Writing.coq_K Writing.coq_V)
        empty (Num Integer.zero) [])
      (app
        (both_ways TEq (graft Writing.coq_M Writing.coq_K Writing.coq_V)
          empty
          (both (op2 TEq Writing.coq_V empty) (op2 TEq Writing.coq_M empty))
          [])
        (both_ways TEq Writing.coq_A empty (Num Integer.zero)
          ((negation (is_map Writing.coq_A)) :: []))))

(** val apart : term -> term -> term list **)

let apart a b =
  (is_int a) :: ((is_int b) :: ((Writing.zero
                                  (difference
                                    (op2 TMul Writing.coq_P Writing.coq_P)
                                    (op2 TMul (difference a b)
                                      (difference a b)))) :: []))

(** val value_rewrites : rule list **)

let value_rewrites =
  let absent = negation (Writing.has Writing.coq_X (values Writing.coq_M)) in
  let one_to_one =
    (distinct (values Writing.coq_M)) :: ((Writing.has Writing.coq_A
                                            (Writing.keys Writing.coq_M)) :: (
    (Writing.has Writing.coq_B (Writing.keys Writing.coq_M)) :: []))
  in
  (Writing.with_premises
    ((negation (op2 TEq Writing.coq_X Writing.coq_V)) :: (absent :: []))
    { rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X
      (values (with_entry Writing.coq_M Writing.coq_K Writing.coq_V)));
    rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always }) :: ((Writing.with_premises
                            ((distinct (values Writing.coq_M)) :: ((negation
                                                                    (Writing.has
                                                                    Writing.coq_V
                                                                    (values
                                                                    Writing.coq_M))) :: []))
                            { rule_name = ""; rule_pattern =
                            (distinct
                              (values
                                (with_entry Writing.coq_M Writing.coq_K
                                  Writing.coq_V))); rule_conclusion = (Num
                            Integer.one); rule_premises = []; rule_hint =
                            Writing.always }) :: ((Writing.guided
                                                    (Writing.from_facts
                                                      (distinct
                                                        (values Writing.coq_M)))
                                                    (Writing.with_premises
                                                      one_to_one
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (op2 TEq
                                                        (entry Writing.coq_M
                                                          Writing.coq_A)
                                                        (entry Writing.coq_M
                                                          Writing.coq_B));
                                                      rule_conclusion =
                                                      (op2 TEq Writing.coq_A
                                                        Writing.coq_B);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always })) :: (
  (Writing.guided
    (Writing.and_then_hint
      (Writing.and_then_hint
        (Writing.and_then_hint
          (Writing.from_facts (distinct (values Writing.coq_M)))
          (in_monomials ((entry Writing.coq_M Writing.coq_A) :: [])))
        (in_monomials ((entry Writing.coq_M Writing.coq_B) :: [])))
      (Writing.coq_when (fun s ->
        term_before (Writing.get s Writing.coq_A)
          (Writing.get s Writing.coq_B))))
    (Writing.with_premises
      (app
        (apart (entry Writing.coq_M Writing.coq_A)
          (entry Writing.coq_M Writing.coq_B)) one_to_one) { rule_name = "";
      rule_pattern = (Writing.zero Writing.coq_P); rule_conclusion =
      (op2 TEq Writing.coq_A Writing.coq_B); rule_premises = []; rule_hint =
      Writing.always })) :: ((Writing.guided (Writing.from_facts absent)
                               (Writing.with_premises
                                 ((Writing.has Writing.coq_A
                                    (Writing.keys Writing.coq_M)) :: (absent :: []))
                                 { rule_name = ""; rule_pattern =
                                 (op2 TEq (entry Writing.coq_M Writing.coq_A)
                                   Writing.coq_X); rule_conclusion = (Num
                                 Integer.zero); rule_premises = [];
                                 rule_hint = Writing.always })) :: ((Writing.guided
                                                                    (Writing.from_facts
                                                                    absent)
                                                                    (Writing.with_premises
                                                                    ((Writing.has
                                                                    Writing.coq_A
                                                                    (Writing.keys
                                                                    Writing.coq_M)) :: (absent :: []))
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (op2 TEq
                                                                    Writing.coq_X
                                                                    (entry
                                                                    Writing.coq_M
                                                                    Writing.coq_A));
                                                                    rule_conclusion =
                                                                    (Num
                                                                    Integer.zero);
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always })) :: (
  (Writing.guided
    (Writing.and_then_hint (Writing.from_facts absent)
      (in_monomials ((entry Writing.coq_M Writing.coq_A) :: [])))
    (Writing.with_premises
      (app (apart (entry Writing.coq_M Writing.coq_A) Writing.coq_X)
        ((Writing.has Writing.coq_A (Writing.keys Writing.coq_M)) :: (absent :: [])))
      { rule_name = ""; rule_pattern = (Writing.zero Writing.coq_P);
      rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
      Writing.always })) :: []))))))

(** val filled_rewrites : rule list **)

let filled_rewrites =
  let full = no_more (size_of Writing.coq_L) (size_of Writing.coq_T) in
  { rule_name = ""; rule_pattern = (table Writing.coq_L nil_term);
  rule_conclusion = empty; rule_premises = []; rule_hint =
  Writing.always } :: ((Writing.with_premises
                         ((less (size_of Writing.coq_T)
                            (size_of Writing.coq_L)) :: []) { rule_name = "";
                         rule_pattern =
                         (table Writing.coq_L
                           (op2 TJoin Writing.coq_T
                             (list_term (Writing.coq_V :: []))));
                         rule_conclusion =
                         (with_entry (table Writing.coq_L Writing.coq_T)
                           (Writing.at_ Writing.coq_L (size_of Writing.coq_T))
                           Writing.coq_V); rule_premises = []; rule_hint =
                         Writing.always }) :: ((Writing.with_premises
                                                 (full :: []) { rule_name =
                                                 ""; rule_pattern =
                                                 (Writing.has Writing.coq_X
                                                   (Writing.keys
                                                     (table Writing.coq_L
                                                       Writing.coq_T)));
                                                 rule_conclusion =
                                                 (Writing.has Writing.coq_X
                                                   Writing.coq_L);
                                                 rule_premises = [];
                                                 rule_hint = Writing.always }) :: (
  (Writing.with_premises
    ((Writing.has Writing.coq_X Writing.coq_L) :: ((distinct Writing.coq_L) :: (full :: [])))
    { rule_name = ""; rule_pattern =
    (entry (table Writing.coq_L Writing.coq_T) Writing.coq_X);
    rule_conclusion =
    (Writing.at_ Writing.coq_T (position Writing.coq_X Writing.coq_L));
    rule_premises = []; rule_hint = Writing.always }) :: ((Writing.with_premises
                                                            ((Writing.has
                                                               Writing.coq_X
                                                               Writing.coq_L) :: [])
                                                            { rule_name = "";
                                                            rule_pattern =
                                                            (Writing.at_
                                                              Writing.coq_L
                                                              (position
                                                                Writing.coq_X
                                                                Writing.coq_L));
                                                            rule_conclusion =
                                                            Writing.coq_X;
                                                            rule_premises =
                                                            []; rule_hint =
                                                            Writing.always }) :: (
  (Writing.with_premises
    ((Writing.has Writing.coq_X
       (Writing.range (Num Integer.zero) Writing.coq_N)) :: []) { rule_name =
    ""; rule_pattern =
    (position Writing.coq_X (Writing.range (Num Integer.zero) Writing.coq_N));
    rule_conclusion = Writing.coq_X; rule_premises = []; rule_hint =
    Writing.always }) :: ((Writing.guided
                            (Writing.and_then_hint
                              (Writing.and_then_hint
                                (in_monomials
                                  ((position Writing.coq_A Writing.coq_L) :: []))
                                (in_monomials
                                  ((position Writing.coq_B Writing.coq_L) :: [])))
                              (Writing.coq_when (fun s ->
                                term_before (Writing.get s Writing.coq_A)
                                  (Writing.get s Writing.coq_B))))
                            (Writing.with_premises
                              (app
                                (apart (position Writing.coq_A Writing.coq_L)
                                  (position Writing.coq_B Writing.coq_L))
                                ((Writing.has Writing.coq_A Writing.coq_L) :: (
                                (Writing.has Writing.coq_B Writing.coq_L) :: [])))
                              { rule_name = ""; rule_pattern =
                              (Writing.zero Writing.coq_P); rule_conclusion =
                              (op2 TEq Writing.coq_A Writing.coq_B);
                              rule_premises = []; rule_hint =
                              Writing.always })) :: []))))))

(** val table_inferences : rule list **)

let table_inferences =
  (Writing.with_premises ((Writing.has Writing.coq_X Writing.coq_L) :: [])
    { rule_name = ""; rule_pattern =
    (Writing.about (position Writing.coq_X Writing.coq_L)); rule_conclusion =
    (Writing.member (Writing.raw (position Writing.coq_X Writing.coq_L))
      (Writing.range (Num Integer.zero) (size_of Writing.coq_L)));
    rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (others Writing.coq_L Writing.coq_U));
    rule_conclusion = (Writing.member Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (others Writing.coq_L Writing.coq_U));
    rule_conclusion = (negation (Writing.has Writing.coq_X Writing.coq_U));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.about (size_of (others Writing.coq_L Writing.coq_U)));
    rule_conclusion =
    (Writing.noted_ge0
      (difference (size_of Writing.coq_L)
        (Writing.raw
          (size_of (Writing.raw (others Writing.coq_L Writing.coq_U))))));
    rule_premises = []; rule_hint = Writing.always } :: [])))
