(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open List0
open ListRules
open PeanoNat
open Polynomials
open Rules
open Syntax
open TailLists
open Terms
open Translation

(** val strings : term -> term **)

let strings k =
  op1 TStrings k

(** val pairs : term -> term -> term **)

let pairs a b =
  op2 TPairs a b

(** val tuples : term -> term -> term **)

let tuples l k =
  op2 TTuples l k

(** val only_nil : term **)

let only_nil =
  list_term (nil_term :: [])

(** val distinct : term -> term **)

let distinct l =
  op1 TDistinct l

(** val listed : term -> term **)

let listed l =
  op1 TListed l

(** val ascending : term -> term **)

let ascending l =
  op1 TAscending l

(** val spare : term -> term -> term **)

let spare l used =
  op2 TSpare l used

(** val with_entry : term -> term -> term -> term **)

let with_entry m k v =
  op3 TPut m k v

(** val entry : term -> term -> term **)

let entry m k =
  op2 TGet m k

(** val values : term -> term **)

let values m =
  op1 TValues m

(** val empty : term **)

let empty =
  Op (TEmpty, [])

(** val fits : term -> term -> term -> term **)

let fits t j l =
  op3 TFits t j l

(** val hull : nat -> term list -> term list -> term list **)

let rec hull depth facts l =
  let numbers = keep_some numeral_of l in
  let rows = keep_some written_members l in
  (match depth with
   | O -> []
   | S depth0 ->
     (match l with
      | [] -> []
      | first :: _ ->
        if Nat.eqb (length numbers) (length l)
        then (Writing.range (Num
               (fold_left Integer.min numbers (hd Integer.zero numbers)))
               (Num
               (Integer.succ
                 (fold_left Integer.max numbers (hd Integer.zero numbers))))) :: []
        else if Nat.eqb (length rows) (length l)
             then fold_right (fun j rest ->
                    flat_map (fun column -> map (pairs column) rest)
                      (hull depth0 facts (map (fun row -> nth j row no) rows)))
                    (only_nil :: []) (seq O (length (hd [] rows)))
             else firstn (S O)
                    (flat_map (fun f ->
                      match f with
                      | Op (o, args) ->
                        (match o with
                         | TIn ->
                           (match args with
                            | [] -> []
                            | x :: l0 ->
                              (match l0 with
                               | [] -> []
                               | set :: l1 ->
                                 (match l1 with
                                  | [] ->
                                    if same_term x first
                                    then set :: []
                                    else []
                                  | _ :: _ -> [])))
                         | _ -> [])
                      | _ -> []) facts)))

(** val hull_of_list : hint **)

let hull_of_list facts s =
  flat_map (fun l ->
    map (fun t -> Writing.put Writing.coq_T t s)
      (hull (S (S (S (S O)))) facts l))
    (options (written_members (Writing.get s Writing.coq_L)))

(** val capacity : term -> Integer.t **)

let rec capacity set = match set with
| Op (o, args) ->
  (match o with
   | TRange ->
     (match args with
      | [] -> if same_term set only_nil then Integer.one else Integer.zero
      | t :: l ->
        (match t with
         | Num a ->
           (match l with
            | [] ->
              if same_term set only_nil then Integer.one else Integer.zero
            | t0 :: l0 ->
              (match t0 with
               | Num b ->
                 (match l0 with
                  | [] -> Integer.sub b a
                  | _ :: _ ->
                    if same_term set only_nil
                    then Integer.one
                    else Integer.zero)
               | _ ->
                 if same_term set only_nil then Integer.one else Integer.zero))
         | _ -> if same_term set only_nil then Integer.one else Integer.zero))
   | TPairs ->
     (match args with
      | [] -> if same_term set only_nil then Integer.one else Integer.zero
      | a :: l ->
        (match l with
         | [] -> if same_term set only_nil then Integer.one else Integer.zero
         | b :: l0 ->
           (match l0 with
            | [] -> Integer.mul (capacity a) (capacity b)
            | _ :: _ ->
              if same_term set only_nil then Integer.one else Integer.zero)))
   | _ -> if same_term set only_nil then Integer.one else Integer.zero)
| _ -> if same_term set only_nil then Integer.one else Integer.zero

(** val has_gaps : hint **)

let has_gaps facts s =
  match written_members
          (Writing.get s (Writing.cons_ Writing.coq_H Writing.coq_T)) with
  | Some l ->
    if (&&)
         (Integer.leb (count_members l) (Integer.double (Integer.double
           (Integer.double (Integer.double Integer.one)))))
         (Stdlib.not
           (existsb (fun set -> Integer.eqb (capacity set) (count_members l))
             (hull (S (S (S (S O)))) facts l)))
    then s :: []
    else []
  | None -> []

(** val of_known_shape : term -> hint **)

let of_known_shape x =
  Writing.coq_when (fun s ->
    Stdlib.not
      ((||)
        ((||) (is_opaque (Writing.get s x))
          (has_head TKeys (Writing.get s x)))
        (has_head TValues (Writing.get s x))))

(** val membership_rewrites : rule list **)

let membership_rewrites =
  (Writing.with_premises
    ((Writing.raw (Writing.member Writing.coq_X Writing.coq_L)) :: [])
    { rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X Writing.coq_L); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.has Writing.coq_X nil_term);
    rule_conclusion = (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X (Writing.cons_ Writing.coq_H Writing.coq_T));
    rule_conclusion =
    (either (op2 TEq Writing.coq_X Writing.coq_H)
      (Writing.has Writing.coq_X Writing.coq_T)); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X (op2 TJoin Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (either (Writing.has Writing.coq_X Writing.coq_A)
      (Writing.has Writing.coq_X Writing.coq_B)); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.has Writing.coq_X (Writing.range Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (both (is_int Writing.coq_X)
      (both (no_more Writing.coq_A Writing.coq_X)
        (less Writing.coq_X Writing.coq_B))); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.has Writing.coq_X (strings Writing.coq_K));
                           rule_conclusion =
                           (both (Writing.is_bits Writing.coq_X)
                             (op2 TEq (size_of Writing.coq_X)
                               (op2 TAdd Writing.coq_K (Num Integer.zero))));
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((is_list Writing.coq_X) :: ((nonempty Writing.coq_X) :: ((Writing.has
                                                                  (Writing.at_
                                                                    Writing.coq_X
                                                                    (Num
                                                                    Integer.zero))
                                                                  Writing.coq_A) :: (
      (Writing.has (from Writing.coq_X (Num Integer.one)) Writing.coq_B) :: []))))
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X (pairs Writing.coq_A Writing.coq_B));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((is_list Writing.coq_X) :: ((op2 TEq
                                                             (size_of
                                                               Writing.coq_X)
                                                             Writing.coq_K) :: (
                              (Writing.subset Writing.coq_X Writing.coq_L) :: [])))
                              { rule_name = ""; rule_pattern =
                              (Writing.has Writing.coq_X
                                (tuples Writing.coq_L Writing.coq_K));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ({ rule_name = "";
    rule_pattern = (Writing.has Writing.coq_X (ascending Writing.coq_L));
    rule_conclusion = (Writing.has Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.has Writing.coq_X (op2 TWhen Writing.coq_C Writing.coq_L));
    rule_conclusion =
    (both Writing.coq_C (Writing.has Writing.coq_X Writing.coq_L));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.has Writing.coq_X
      (Writing.keys (with_entry Writing.coq_M Writing.coq_K Writing.coq_V)));
    rule_conclusion =
    (either (op2 TEq Writing.coq_X Writing.coq_K)
      (Writing.has Writing.coq_X (Writing.keys Writing.coq_M)));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((op2 TEq Writing.coq_X Writing.coq_V) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.has Writing.coq_X
                             (values
                               (with_entry Writing.coq_M Writing.coq_K
                                 Writing.coq_V))); rule_conclusion = (Num
                           Integer.one); rule_premises = []; rule_hint =
                           Writing.always }) :: ((Writing.guided
                                                   (Writing.and_then_hint
                                                     (Writing.and_then_hint
                                                       (Writing.from_facts
                                                         (Writing.subset
                                                           Writing.coq_L
                                                           Writing.coq_T))
                                                       (Writing.coq_when
                                                         (fun s ->
                                                         newer
                                                           (Writing.get s
                                                             Writing.coq_L)
                                                           (Writing.get s
                                                             Writing.coq_T))))
                                                     (Writing.from_facts
                                                       (Writing.subset
                                                         Writing.coq_T
                                                         Writing.coq_L)))
                                                   (Writing.with_premises
                                                     ((Writing.raw
                                                        (Writing.subset
                                                          Writing.coq_L
                                                          Writing.coq_T)) :: (
                                                     (Writing.raw
                                                       (Writing.subset
                                                         Writing.coq_T
                                                         Writing.coq_L)) :: []))
                                                     { rule_name = "";
                                                     rule_pattern =
                                                     (Writing.has
                                                       Writing.coq_X
                                                       Writing.coq_L);
                                                     rule_conclusion =
                                                     (Writing.has
                                                       Writing.coq_X
                                                       Writing.coq_T);
                                                     rule_premises = [];
                                                     rule_hint =
                                                     Writing.always })) :: (
    (Writing.guided
      (Writing.and_then_hint
        (Writing.from_facts (Writing.subset Writing.coq_L Writing.coq_T))
        (of_known_shape Writing.coq_T))
      (Writing.with_premises
        ((Writing.raw (Writing.subset Writing.coq_L Writing.coq_T)) :: (
        (negation (Writing.has Writing.coq_X Writing.coq_T)) :: []))
        { rule_name = ""; rule_pattern =
        (Writing.has Writing.coq_X Writing.coq_L); rule_conclusion = (Num
        Integer.zero); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.guided
      (Writing.and_then_hint
        (Writing.from_facts (Writing.subset Writing.coq_L Writing.coq_T))
        (Writing.from_facts
          (negation (Writing.has Writing.coq_X Writing.coq_T))))
      (Writing.with_premises
        ((Writing.raw (Writing.subset Writing.coq_L Writing.coq_T)) :: (
        (Writing.raw
          (negation (Writing.raw (Writing.has Writing.coq_X Writing.coq_T)))) :: []))
        { rule_name = ""; rule_pattern =
        (Writing.has Writing.coq_X Writing.coq_L); rule_conclusion = (Num
        Integer.zero); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises
      ((Writing.raw (op1 TGe0 (opposite (size_of Writing.coq_L)))) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.has Writing.coq_X Writing.coq_L); rule_conclusion = (Num
      Integer.zero); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises ((is_list Writing.coq_L) :: []) { rule_name = "";
      rule_pattern = (op2 TWhen (Num Integer.one) Writing.coq_L);
      rule_conclusion = Writing.coq_L; rule_premises = []; rule_hint =
      Writing.always }) :: ({ rule_name = ""; rule_pattern =
    (op2 TWhen (Num Integer.zero) Writing.coq_L); rule_conclusion = nil_term;
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.raw
                              (Writing.member Writing.coq_V Writing.coq_L)) :: [])
                           { rule_name = ""; rule_pattern =
                           (op2 TWithin Writing.coq_L Writing.coq_V);
                           rule_conclusion = Writing.coq_V; rule_premises =
                           []; rule_hint = Writing.always }) :: ((Writing.guided
                                                                   (Writing.coq_when
                                                                    (fun s ->
                                                                    match 
                                                                    Writing.get
                                                                    s
                                                                    Writing.coq_V with
                                                                    | Op (
                                                                    o, _) ->
                                                                    (match o with
                                                                    | TGet ->
                                                                    false
                                                                    | TFunction _ ->
                                                                    false
                                                                    | _ ->
                                                                    true)
                                                                    | _ ->
                                                                    true))
                                                                   (Writing.with_premises
                                                                    ((Writing.has
                                                                    Writing.coq_V
                                                                    Writing.coq_L) :: [])
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (op2
                                                                    TWithin
                                                                    Writing.coq_L
                                                                    Writing.coq_V);
                                                                    rule_conclusion =
                                                                    Writing.coq_V;
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always })) :: [])))))))))))))))))))

(** val subset_rewrites : rule list **)

let subset_rewrites =
  { rule_name = ""; rule_pattern =
    (Writing.subset Writing.coq_L Writing.coq_L); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.subset nil_term Writing.coq_L); rule_conclusion = (Num
    Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.subset (Writing.cons_ Writing.coq_H Writing.coq_T) Writing.coq_L);
    rule_conclusion =
    (both (Writing.has Writing.coq_H Writing.coq_L)
      (Writing.subset Writing.coq_T Writing.coq_L)); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.subset (op2 TJoin Writing.coq_A Writing.coq_B) Writing.coq_L);
    rule_conclusion =
    (both (Writing.subset Writing.coq_A Writing.coq_L)
      (Writing.subset Writing.coq_B Writing.coq_L)); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.subset Writing.coq_A Writing.coq_L) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.subset
                             (Writing.part Writing.coq_A Writing.coq_J
                               Writing.coq_K) Writing.coq_L);
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.subset
      (Writing.keys (with_entry Writing.coq_M Writing.coq_K Writing.coq_V))
      Writing.coq_L); rule_conclusion =
    (both (Writing.has Writing.coq_K Writing.coq_L)
      (Writing.subset (Writing.keys Writing.coq_M) Writing.coq_L));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.has Writing.coq_V Writing.coq_L) :: (
                           (Writing.subset (values Writing.coq_M)
                             Writing.coq_L) :: [])) { rule_name = "";
                           rule_pattern =
                           (Writing.subset
                             (values
                               (with_entry Writing.coq_M Writing.coq_K
                                 Writing.coq_V)) Writing.coq_L);
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((no_more Writing.coq_C Writing.coq_A) :: ((no_more Writing.coq_B
                                                   Writing.coq_D) :: []))
      { rule_name = ""; rule_pattern =
      (Writing.subset (Writing.range Writing.coq_A Writing.coq_B)
        (Writing.range Writing.coq_C Writing.coq_D)); rule_conclusion = (Num
      Integer.one); rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises
      ((Writing.subset Writing.coq_L Writing.coq_A) :: []) { rule_name = "";
      rule_pattern =
      (Writing.subset Writing.coq_L (op2 TJoin Writing.coq_A Writing.coq_B));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.subset Writing.coq_L Writing.coq_B) :: [])
                              { rule_name = ""; rule_pattern =
                              (Writing.subset Writing.coq_L
                                (op2 TJoin Writing.coq_A Writing.coq_B));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((Writing.subset
                                                         Writing.coq_L
                                                         Writing.coq_T) :: [])
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (Writing.subset
                                                        Writing.coq_L
                                                        (Writing.cons_
                                                          Writing.coq_H
                                                          Writing.coq_T));
                                                      rule_conclusion = (Num
                                                      Integer.one);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: (
    (Writing.with_premises
      ((Writing.subset Writing.coq_L (Writing.keys Writing.coq_M)) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.subset Writing.coq_L
        (Writing.keys (with_entry Writing.coq_M Writing.coq_K Writing.coq_V)));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((Writing.raw (Writing.is_bits Writing.coq_L)) :: [])
                              { rule_name = ""; rule_pattern =
                              (Writing.subset Writing.coq_L
                                (Writing.range (Num Integer.zero) (Num
                                  (Integer.double Integer.one))));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.guided
                                                      (Writing.and_then_hint
                                                        (Writing.from_facts
                                                          (Writing.subset
                                                            Writing.coq_A
                                                            Writing.coq_T))
                                                        (of_known_shape
                                                          Writing.coq_T))
                                                      (Writing.with_premises
                                                        ((Writing.raw
                                                           (Writing.subset
                                                             Writing.coq_A
                                                             Writing.coq_T)) :: (
                                                        (Writing.subset
                                                          Writing.coq_T
                                                          Writing.coq_B) :: []))
                                                        { rule_name = "";
                                                        rule_pattern =
                                                        (Writing.subset
                                                          Writing.coq_A
                                                          Writing.coq_B);
                                                        rule_conclusion =
                                                        (Num Integer.one);
                                                        rule_premises = [];
                                                        rule_hint =
                                                        Writing.always })) :: (
    (Writing.guided
      (Writing.from_facts
        (Writing.subset Writing.coq_L (strings Writing.coq_K)))
      (Writing.with_premises
        ((is_list Writing.coq_L) :: ((Writing.raw
                                       (Writing.subset Writing.coq_L
                                         (strings Writing.coq_K))) :: []))
        { rule_name = ""; rule_pattern =
        (Writing.defined Flatten (Writing.coq_L :: [])); rule_conclusion =
        (Num Integer.one); rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises
      ((Writing.defined Flatten (Writing.coq_L :: [])) :: []) { rule_name =
      ""; rule_pattern =
      (is_list (Writing.call Flatten (Writing.coq_L :: [])));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: [])))))))))))))))

(** val shape_rewrites : rule list **)

let shape_rewrites =
  (Writing.with_premises ((no_more Writing.coq_A Writing.coq_B) :: [])
    { rule_name = ""; rule_pattern =
    (size_of (Writing.range Writing.coq_A Writing.coq_B)); rule_conclusion =
    (difference Writing.coq_B Writing.coq_A); rule_premises = []; rule_hint =
    Writing.always }) :: ((Writing.with_premises
                            ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                            { rule_name = ""; rule_pattern =
                            (size_of (strings Writing.coq_K));
                            rule_conclusion =
                            (op2 TPow (Num (Integer.double Integer.one))
                              Writing.coq_K); rule_premises = []; rule_hint =
                            Writing.always }) :: ({ rule_name = "";
    rule_pattern = (size_of (pairs Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (op2 TMul (size_of Writing.coq_A) (size_of Writing.coq_B));
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (size_of (tuples Writing.coq_L Writing.coq_K));
                           rule_conclusion =
                           (op2 TPow (size_of Writing.coq_L) Writing.coq_K);
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (size_of (values Writing.coq_M)); rule_conclusion =
    (size_of (Writing.keys Writing.coq_M)); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((negation
                              (Writing.has Writing.coq_K
                                (Writing.keys Writing.coq_M))) :: [])
                           { rule_name = ""; rule_pattern =
                           (size_of
                             (Writing.keys
                               (with_entry Writing.coq_M Writing.coq_K
                                 Writing.coq_V))); rule_conclusion =
                           (op2 TAdd (size_of (Writing.keys Writing.coq_M))
                             (Num Integer.one)); rule_premises = [];
                           rule_hint = Writing.always }) :: ((Writing.with_premises
                                                               ((no_more (Num
                                                                  Integer.zero)
                                                                  Writing.coq_J) :: (
                                                               (less
                                                                 (op2 TAdd
                                                                   Writing.coq_A
                                                                   Writing.coq_J)
                                                                 Writing.coq_B) :: []))
                                                               { rule_name =
                                                               "";
                                                               rule_pattern =
                                                               (Writing.at_
                                                                 (Writing.range
                                                                   Writing.coq_A
                                                                   Writing.coq_B)
                                                                 Writing.coq_J);
                                                               rule_conclusion =
                                                               (op2 TAdd
                                                                 Writing.coq_A
                                                                 Writing.coq_J);
                                                               rule_premises =
                                                               [];
                                                               rule_hint =
                                                               Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (tuples
      (Writing.range (Num Integer.zero) (Num (Integer.double Integer.one)))
      Writing.coq_K); rule_conclusion = (strings Writing.coq_K);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (tuples (list_term ((Num Integer.zero) :: ((Num Integer.one) :: [])))
      Writing.coq_K); rule_conclusion = (strings Writing.coq_K);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (ascending (Writing.range Writing.coq_A Writing.coq_B));
    rule_conclusion = (Writing.range Writing.coq_A Writing.coq_B);
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (Writing.and_then_hint
                             (each_of Writing.coq_A (fun s ->
                               (Writing.get s Writing.coq_H) :: []))
                             (each_of Writing.coq_B (fun s ->
                               match Writing.get s Writing.coq_H with
                               | Num a ->
                                 (match written_members
                                          (Writing.get s Writing.coq_T) with
                                  | Some l ->
                                    (Num
                                      (Integer.add
                                        (Integer.add a Integer.one)
                                        (count_members l))) :: []
                                  | None -> [])
                               | _ -> [])))
                           (Writing.with_premises
                             ((op2 TEq
                                (Writing.cons_ Writing.coq_H Writing.coq_T)
                                (listed
                                  (Writing.range Writing.coq_A Writing.coq_B))) :: [])
                             { rule_name = ""; rule_pattern =
                             (ascending
                               (Writing.cons_ Writing.coq_H Writing.coq_T));
                             rule_conclusion =
                             (Writing.range Writing.coq_A Writing.coq_B);
                             rule_premises = []; rule_hint = Writing.always })) :: (
    (Writing.with_premises ((no_more Writing.coq_B Writing.coq_A) :: [])
      { rule_name = ""; rule_pattern =
      (listed (Writing.range Writing.coq_A Writing.coq_B)); rule_conclusion =
      nil_term; rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided
      (Writing.coq_when (fun s ->
        number_between Integer.zero (Integer.double (Integer.double
          (Integer.double (Integer.double (Integer.double (Integer.double
          (Integer.double (Integer.double Integer.one))))))))
          (term_of
            (polynomial_of
              (Writing.get s (difference Writing.coq_B Writing.coq_A))))))
      (Writing.with_premises ((less Writing.coq_A Writing.coq_B) :: [])
        { rule_name = ""; rule_pattern =
        (listed (Writing.range Writing.coq_A Writing.coq_B));
        rule_conclusion =
        (Writing.cons_ (op2 TAdd Writing.coq_A (Num Integer.zero))
          (listed
            (Writing.range (op2 TAdd Writing.coq_A (Num Integer.one))
              Writing.coq_B))); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided
                                 (Writing.coq_when (fun s ->
                                   number_between Integer.zero
                                     (Integer.double (Integer.double
                                     (Integer.double Integer.one)))
                                     (Writing.get s Writing.coq_K)))
                                 (Writing.with_premises
                                   ((Writing.defined Bitstrings
                                      (Writing.coq_K :: [])) :: [])
                                   { rule_name = ""; rule_pattern =
                                   (listed (strings Writing.coq_K));
                                   rule_conclusion =
                                   (Writing.call Bitstrings
                                     (Writing.coq_K :: [])); rule_premises =
                                   []; rule_hint = Writing.always })) :: ({ rule_name =
    ""; rule_pattern = (listed Writing.coq_L); rule_conclusion =
    Writing.coq_L; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (distinct nil_term); rule_conclusion = (Num Integer.one); rule_premises =
    []; rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (distinct (Writing.cons_ Writing.coq_H Writing.coq_T)); rule_conclusion =
    (both (negation (Writing.has Writing.coq_H Writing.coq_T))
      (distinct Writing.coq_T)); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (distinct (Writing.range Writing.coq_A Writing.coq_B)); rule_conclusion =
    (Num Integer.one); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (distinct (strings Writing.coq_K)); rule_conclusion = (Num Integer.one);
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((distinct Writing.coq_L) :: []) { rule_name = "";
                           rule_pattern =
                           (distinct (tuples Writing.coq_L Writing.coq_K));
                           rule_conclusion = (Num Integer.one);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.with_premises ((distinct Writing.coq_A) :: []) { rule_name = "";
      rule_pattern = (distinct (pairs Writing.coq_A only_nil));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: ((Writing.with_premises
                              ((distinct Writing.coq_A) :: ((distinct
                                                              (pairs
                                                                Writing.coq_B
                                                                Writing.coq_C)) :: []))
                              { rule_name = ""; rule_pattern =
                              (distinct
                                (pairs Writing.coq_A
                                  (pairs Writing.coq_B Writing.coq_C)));
                              rule_conclusion = (Num Integer.one);
                              rule_premises = []; rule_hint =
                              Writing.always }) :: ((Writing.with_premises
                                                      ((op2 TEq Writing.coq_K
                                                         Writing.coq_J) :: (
                                                      (op2 TEq
                                                        (Writing.keys
                                                          Writing.coq_M)
                                                        (Writing.keys
                                                          Writing.coq_N)) :: []))
                                                      { rule_name = "";
                                                      rule_pattern =
                                                      (op2 TEq
                                                        (Writing.keys
                                                          (with_entry
                                                            Writing.coq_M
                                                            Writing.coq_K
                                                            Writing.coq_U))
                                                        (Writing.keys
                                                          (with_entry
                                                            Writing.coq_N
                                                            Writing.coq_J
                                                            Writing.coq_V)));
                                                      rule_conclusion = (Num
                                                      Integer.one);
                                                      rule_premises = [];
                                                      rule_hint =
                                                      Writing.always }) :: ({ rule_name =
    ""; rule_pattern = (Writing.keys empty); rule_conclusion = nil_term;
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (values empty); rule_conclusion = nil_term;
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (entry empty Writing.coq_K); rule_conclusion = empty;
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (entry (with_entry Writing.coq_M Writing.coq_K Writing.coq_V)
      Writing.coq_X); rule_conclusion =
    (Writing.ite (op2 TEq Writing.coq_X Writing.coq_K) Writing.coq_V
      (entry Writing.coq_M Writing.coq_X)); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.guided (fun facts s ->
                           if existsb (fun f ->
                                match f with
                                | Op (o, args) ->
                                  (match o with
                                   | TSubset ->
                                     (match args with
                                      | [] -> false
                                      | l :: _ ->
                                        same_term l
                                          (Writing.keys
                                            (Writing.get s Writing.coq_M)))
                                   | _ -> false)
                                | _ -> false) facts
                           then s :: []
                           else [])
                           (Writing.with_premises
                             ((negation
                                (Writing.has Writing.coq_K
                                  (Writing.keys Writing.coq_M))) :: [])
                             { rule_name = ""; rule_pattern =
                             (entry Writing.coq_M Writing.coq_K);
                             rule_conclusion = empty; rule_premises = [];
                             rule_hint = Writing.always })) :: ({ rule_name =
    ""; rule_pattern =
    (with_entry (with_entry Writing.coq_M Writing.coq_K Writing.coq_U)
      Writing.coq_K Writing.coq_V); rule_conclusion =
    (with_entry Writing.coq_M Writing.coq_K Writing.coq_V); rule_premises =
    []; rule_hint = Writing.always } :: []))))))))))))))))))))))))))))

(** val set_rewrites : rule list **)

let set_rewrites =
  app membership_rewrites (app subset_rewrites shape_rewrites)

(** val nonempty_if : term -> term -> rule **)

let nonempty_if l inner =
  Writing.with_premises ((nonempty inner) :: []) { rule_name = "";
    rule_pattern = (Writing.about (size_of l)); rule_conclusion =
    (Writing.noted_ge0
      (difference (Writing.raw (size_of (Writing.raw l))) (Num Integer.one)));
    rule_premises = []; rule_hint = Writing.always }

(** val set_inferences : rule list **)

let set_inferences =
  { rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (strings Writing.coq_K)); rule_conclusion =
    (Writing.raw (Writing.is_bits Writing.coq_X)); rule_premises = [];
    rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.member Writing.coq_X
                             (strings Writing.coq_K)); rule_conclusion =
                           (Writing.raw
                             (Writing.same
                               (Writing.raw (size_of Writing.coq_X))
                               (op2 TAdd Writing.coq_K (Num Integer.zero))));
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.member Writing.coq_X (tuples Writing.coq_L Writing.coq_K));
    rule_conclusion = (Writing.raw (is_list Writing.coq_X)); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.member Writing.coq_X
                             (tuples Writing.coq_L Writing.coq_K));
                           rule_conclusion =
                           (Writing.raw
                             (Writing.same
                               (Writing.raw (size_of Writing.coq_X))
                               (op2 TAdd Writing.coq_K (Num Integer.zero))));
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.member Writing.coq_X (tuples Writing.coq_L Writing.coq_K));
    rule_conclusion =
    (Writing.raw (Writing.subset Writing.coq_X Writing.coq_L));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (pairs Writing.coq_A Writing.coq_B));
    rule_conclusion = (Writing.raw (is_list Writing.coq_X)); rule_premises =
    []; rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (pairs Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.raw
      (fits Writing.coq_X (Num Integer.zero)
        (pairs Writing.coq_A Writing.coq_B))); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (fits Writing.coq_X Writing.coq_J (pairs Writing.coq_A only_nil));
    rule_conclusion =
    (Writing.raw
      (Writing.same (Writing.raw (size_of Writing.coq_X))
        (op2 TAdd Writing.coq_J (Num Integer.one)))); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (fits Writing.coq_X Writing.coq_J
      (pairs Writing.coq_A (pairs Writing.coq_B Writing.coq_C)));
    rule_conclusion =
    (Writing.raw
      (fits Writing.coq_X (op2 TAdd Writing.coq_J (Num Integer.one))
        (pairs Writing.coq_B Writing.coq_C))); rule_premises = [];
    rule_hint = Writing.always } :: ({ rule_name = ""; rule_pattern =
    (fits Writing.coq_X Writing.coq_J (pairs Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.member (Writing.raw (Writing.at_ Writing.coq_X Writing.coq_J))
      Writing.coq_A); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (fits Writing.coq_X Writing.coq_J (pairs Writing.coq_A Writing.coq_B));
    rule_conclusion =
    (Writing.about (Writing.raw (Writing.at_ Writing.coq_X Writing.coq_J)));
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (Writing.member Writing.coq_X nil_term); rule_conclusion =
    (Num Integer.zero); rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (list_term (Writing.coq_A :: [])));
    rule_conclusion = (op2 TEq Writing.coq_X Writing.coq_A); rule_premises =
    []; rule_hint =
    Writing.always } :: ((Writing.guided
                           (each_of Writing.coq_A (fun s ->
                             match written_members
                                     (Writing.get s Writing.coq_L) with
                             | Some l -> filter is_opaque (firstn (S O) l)
                             | None ->
                               filter is_opaque
                                 ((Writing.get s Writing.coq_L) :: [])))
                           { rule_name = ""; rule_pattern =
                           (Writing.member Writing.coq_X Writing.coq_L);
                           rule_conclusion = (Writing.about Writing.coq_A);
                           rule_premises = []; rule_hint = Writing.always }) :: (
    (Writing.guided hull_of_list
      (Writing.with_premises
        ((Writing.subset Writing.coq_L Writing.coq_T) :: []) { rule_name =
        ""; rule_pattern = (Writing.member Writing.coq_X Writing.coq_L);
        rule_conclusion = (Writing.member Writing.coq_X Writing.coq_T);
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.guided
                                                                 has_gaps
                                                                 { rule_name =
                                                                 "";
                                                                 rule_pattern =
                                                                 (Writing.member
                                                                   Writing.coq_X
                                                                   (Writing.cons_
                                                                    Writing.coq_H
                                                                    Writing.coq_T));
                                                                 rule_conclusion =
                                                                 (either
                                                                   (op2 TEq
                                                                    Writing.coq_X
                                                                    Writing.coq_H)
                                                                   (Writing.has
                                                                    Writing.coq_X
                                                                    Writing.coq_T));
                                                                 rule_premises =
                                                                 [];
                                                                 rule_hint =
                                                                 Writing.always }) :: (
    (Writing.guided
      (Writing.coq_when (fun s ->
        match Writing.get s Writing.coq_L with
        | Each (_, _, _) -> true
        | _ -> false)) { rule_name = ""; rule_pattern =
      (Writing.member Writing.coq_X Writing.coq_L); rule_conclusion =
      (Writing.has Writing.coq_X Writing.coq_L); rule_premises = [];
      rule_hint = Writing.always }) :: ((Writing.guided
                                          (Writing.from_facts
                                            (Writing.subset Writing.coq_L
                                              Writing.coq_T))
                                          (Writing.with_premises
                                            ((Writing.raw
                                               (Writing.subset Writing.coq_L
                                                 Writing.coq_T)) :: [])
                                            { rule_name = ""; rule_pattern =
                                            (Writing.member Writing.coq_X
                                              Writing.coq_L);
                                            rule_conclusion =
                                            (Writing.member Writing.coq_X
                                              Writing.coq_T); rule_premises =
                                            []; rule_hint = Writing.always })) :: (
    (Writing.guided (Writing.from_facts (is_flat Writing.coq_L))
      (Writing.with_premises ((Writing.raw (is_flat Writing.coq_L)) :: [])
        { rule_name = ""; rule_pattern =
        (Writing.member Writing.coq_X Writing.coq_L); rule_conclusion =
        (Writing.raw (is_int Writing.coq_X)); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided
                                 (Writing.coq_when (fun s ->
                                   match Writing.get s Writing.coq_X with
                                   | Sym _ -> true
                                   | _ -> false))
                                 (Writing.with_premises
                                   ((Writing.raw
                                      (Writing.is_bits Writing.coq_L)) :: [])
                                   { rule_name = ""; rule_pattern =
                                   (Writing.member Writing.coq_X
                                     Writing.coq_L); rule_conclusion =
                                   (Writing.member Writing.coq_X
                                     (Writing.range (Num Integer.zero) (Num
                                       (Integer.double Integer.one))));
                                   rule_premises = []; rule_hint =
                                   Writing.always })) :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (spare Writing.coq_L Writing.coq_U));
    rule_conclusion = (Writing.member Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern = (Writing.member Writing.coq_X (ascending Writing.coq_L));
    rule_conclusion = (Writing.member Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint = Writing.always } :: ({ rule_name = "";
    rule_pattern =
    (Writing.member Writing.coq_X (op2 TWhen Writing.coq_C Writing.coq_L));
    rule_conclusion = Writing.coq_C; rule_premises = []; rule_hint =
    Writing.always } :: ({ rule_name = ""; rule_pattern =
    (Writing.member Writing.coq_X (op2 TWhen Writing.coq_C Writing.coq_L));
    rule_conclusion = (Writing.member Writing.coq_X Writing.coq_L);
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((Writing.has Writing.coq_K
                              (Writing.keys Writing.coq_M)) :: [])
                           { rule_name = ""; rule_pattern =
                           (Writing.about (entry Writing.coq_M Writing.coq_K));
                           rule_conclusion =
                           (Writing.member
                             (Writing.raw (entry Writing.coq_M Writing.coq_K))
                             (values Writing.coq_M)); rule_premises = [];
                           rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (Writing.about
      (size_of
        (Writing.keys (with_entry Writing.coq_M Writing.coq_K Writing.coq_V))));
    rule_conclusion =
    (Writing.noted_ge0
      (difference
        (op2 TAdd (size_of (Writing.keys Writing.coq_M)) (Num Integer.one))
        (Writing.raw
          (size_of
            (Writing.raw
              (Writing.keys
                (Writing.raw
                  (with_entry Writing.coq_M Writing.coq_K Writing.coq_V))))))));
    rule_premises = []; rule_hint =
    Writing.always } :: ((nonempty_if (spare Writing.coq_L Writing.coq_U)
                           Writing.coq_L) :: ((nonempty_if
                                                (ascending Writing.coq_L)
                                                Writing.coq_L) :: [])))))))))))))))))))))))))))

(** val output_inferences : name -> rule list **)

let output_inferences f =
  let outputs = op2 (TOutputs f) Writing.coq_L Writing.coq_A in
  (Writing.with_premises ((nonempty Writing.coq_L) :: []) { rule_name = "";
    rule_pattern = (Writing.member Writing.coq_X outputs); rule_conclusion =
    (Writing.member Writing.coq_X Writing.coq_L); rule_premises = [];
    rule_hint = Writing.always }) :: ({ rule_name = ""; rule_pattern =
  (Writing.about (size_of outputs)); rule_conclusion =
  (Writing.noted_ge0
    (difference (Writing.raw (size_of (Writing.raw outputs))) (Num
      Integer.one))); rule_premises = []; rule_hint = Writing.always } :: [])
