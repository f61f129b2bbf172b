(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Hints
open List0
open ListRules
open Recalling
open Rules
open SetRules
open Syntax
open Terms
open Translation

(** val a_comprehension : term -> hint **)

let a_comprehension x =
  Writing.coq_when (fun s -> is_each (Writing.get s x))

(** val with_comprehension : term -> term -> hint **)

let with_comprehension a b =
  Writing.coq_when (fun s ->
    (||) (has_each (Writing.get s a)) (has_each (Writing.get s b)))

(** val is_named : term -> bool **)

let is_named = function
| Sym i -> Integer.leb Integer.zero i
| Op (o, args) ->
  (match o with
   | TAt ->
     (match args with
      | [] -> false
      | t0 :: l ->
        (match t0 with
         | Sym i ->
           (match l with
            | [] -> false
            | t1 :: l0 ->
              (match t1 with
               | Num _ ->
                 (match l0 with
                  | [] -> Integer.leb Integer.zero i
                  | _ :: _ -> false)
               | _ -> false))
         | _ -> false))
   | _ -> false)
| _ -> false

(** val looks_up : term -> bool **)

let rec looks_up = function
| Op (o, args) ->
  (match o with
   | TAt -> true
   | THas -> true
   | TGet -> true
   | _ -> existsb looks_up args)
| _ -> false

(** val excluded : term -> term list **)

let excluded = function
| Op (o, args) ->
  (match o with
   | TNot ->
     (match args with
      | [] -> []
      | c :: l0 ->
        (match c with
         | Op (o0, args0) ->
           (match o0 with
            | THas ->
              (match args0 with
               | [] ->
                 (match l0 with
                  | [] ->
                    map (fun t -> list_term (t :: []))
                      (solved_for Writing.coq_Any c)
                  | _ :: _ -> [])
               | x :: l1 ->
                 (match l1 with
                  | [] ->
                    (match l0 with
                     | [] ->
                       map (fun t -> list_term (t :: []))
                         (solved_for Writing.coq_Any c)
                     | _ :: _ -> [])
                  | l :: l2 ->
                    (match l2 with
                     | [] ->
                       (match l0 with
                        | [] ->
                          if same_term x Writing.coq_Any then l :: [] else []
                        | _ :: _ -> [])
                     | _ :: _ ->
                       (match l0 with
                        | [] ->
                          map (fun t -> list_term (t :: []))
                            (solved_for Writing.coq_Any c)
                        | _ :: _ -> []))))
            | _ ->
              (match l0 with
               | [] ->
                 map (fun t -> list_term (t :: []))
                   (solved_for Writing.coq_Any c)
               | _ :: _ -> []))
         | _ ->
           (match l0 with
            | [] ->
              map (fun t -> list_term (t :: []))
                (solved_for Writing.coq_Any c)
            | _ :: _ -> [])))
   | _ -> [])
| _ -> []

(** val sets_tested : term -> term list **)

let rec sets_tested = function
| Op (o, args) ->
  (match o with
   | TIsQr ->
     (match args with
      | [] -> flat_map sets_tested args
      | _ :: l ->
        (match l with
         | [] -> flat_map sets_tested args
         | n :: l0 ->
           (match l0 with
            | [] -> (op1 TQr n) :: []
            | _ :: _ -> flat_map sets_tested args)))
   | TPrim p ->
     (match p with
      | Number op ->
        (match op with
         | Gcd ->
           (match args with
            | [] -> flat_map sets_tested args
            | a :: l ->
              (match l with
               | [] -> flat_map sets_tested args
               | b :: l0 ->
                 (match l0 with
                  | [] ->
                    (op1 TUnits
                      (if same_term a Writing.coq_Any then b else a)) :: []
                  | _ :: _ -> flat_map sets_tested args)))
         | Jacobi ->
           (match args with
            | [] -> flat_map sets_tested args
            | _ :: l ->
              (match l with
               | [] -> flat_map sets_tested args
               | n :: l0 ->
                 (match l0 with
                  | [] -> (op1 TJacobiOne n) :: ((op1 TQnrOne n) :: [])
                  | _ :: _ -> flat_map sets_tested args)))
         | _ -> flat_map sets_tested args)
      | _ -> flat_map sets_tested args)
   | _ -> flat_map sets_tested args)
| _ -> []

(** val plain_sets : term -> term list **)

let plain_sets = function
| Each (member0, test, args) ->
  (match member0 with
   | Sym _ ->
     (match args with
      | [] -> []
      | source :: captured ->
        let test0 = applied test captured Writing.coq_Any in
        app (map (spare source) (excluded test0)) (sets_tested test0))
   | _ -> [])
| _ -> []

(** val some_numbers : term -> hint **)

let some_numbers x =
  Writing.coq_when (fun s ->
    match Writing.get s x with
    | Each (_, test, args) ->
      (match args with
       | [] -> false
       | t :: _ ->
         (match t with
          | Op (o, _) ->
            (match o with
             | TRange -> Stdlib.not ((||) (is_yes test) (looks_up test))
             | _ -> false)
          | _ -> false))
    | _ -> false)

(** val lists_indexed : term -> term list **)

let rec lists_indexed = function
| Op (o, args) ->
  (match o with
   | TAt ->
     (match args with
      | [] -> flat_map lists_indexed args
      | l :: l0 ->
        (match l0 with
         | [] -> flat_map lists_indexed args
         | j :: l1 ->
           (match l1 with
            | [] -> if same_term j Writing.coq_Any then l :: [] else []
            | _ :: _ -> flat_map lists_indexed args)))
   | _ -> flat_map lists_indexed args)
| _ -> []

(** val over_members : term -> term list **)

let over_members = function
| Each (member0, test, args) ->
  (match args with
   | [] -> []
   | t :: captured ->
     (match t with
      | Op (o, _) ->
        (match o with
         | TRange ->
           let t0 = applied member0 captured Writing.coq_Any in
           flat_map (fun own ->
             let u =
               replaced_in (Writing.at_ own Writing.coq_Any) Writing.coq_Any
                 t0
             in
             if (||) (Stdlib.not (is_yes test))
                  (contains Writing.coq_Any
                    (replaced_in (Writing.at_ own Writing.coq_Any) no t0))
             then []
             else (if same_term u Writing.coq_Any
                   then own
                   else Writing.each_in own u) :: [])
             (firstn (S O) (lists_indexed t0))
         | _ -> [])
      | _ -> []))
| _ -> []

(** val small_numbers : term list **)

let small_numbers =
  (Num Integer.zero) :: ((Num Integer.one) :: ((Num (Integer.double
    Integer.one)) :: ((Num (Integer.double_plus_one Integer.one)) :: ((Num
    (Integer.double (Integer.double Integer.one))) :: ((Num
    (Integer.double_plus_one (Integer.double Integer.one))) :: ((Num
    (Integer.double (Integer.double_plus_one Integer.one))) :: ((Num
    (Integer.double_plus_one (Integer.double_plus_one
    Integer.one))) :: [])))))))

(** val comprehension_rewrites : rule list **)

let comprehension_rewrites =
  (Writing.guided (with_comprehension Writing.coq_A Writing.coq_B)
    (Writing.with_premises
      ((is_list Writing.coq_A) :: ((is_list Writing.coq_B) :: ((op2 TEq
                                                                 (size_of
                                                                   Writing.coq_A)
                                                                 (size_of
                                                                   Writing.coq_B)) :: (
      (Writing.all_in
        (Writing.range (Num Integer.zero) (size_of Writing.coq_A))
        (op2 TEq (Writing.at_ Writing.coq_A Writing.coq_Any)
          (Writing.at_ Writing.coq_B Writing.coq_Any))) :: []))))
      { rule_name = ""; rule_pattern = (op2 TEq Writing.coq_A Writing.coq_B);
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always })) :: ((Writing.guided
                               (Writing.coq_when (fun s ->
                                 (||) (is_each (Writing.get s Writing.coq_A))
                                   (is_each (Writing.get s Writing.coq_B))))
                               (Writing.with_premises
                                 ((Writing.all_in Writing.coq_A
                                    (Writing.has Writing.coq_Any
                                      Writing.coq_B)) :: []) { rule_name =
                                 ""; rule_pattern =
                                 (Writing.subset Writing.coq_A Writing.coq_B);
                                 rule_conclusion = (Num Integer.one);
                                 rule_premises = []; rule_hint =
                                 Writing.always })) :: ((Writing.guided
                                                          (a_comprehension
                                                            Writing.coq_L)
                                                          (Writing.with_premises
                                                            ((is_list
                                                               Writing.coq_L) :: (
                                                            (Writing.all_in
                                                              Writing.coq_L
                                                              (is_bit
                                                                Writing.coq_Any)) :: []))
                                                            { rule_name = "";
                                                            rule_pattern =
                                                            (Writing.is_bits
                                                              Writing.coq_L);
                                                            rule_conclusion =
                                                            (Num
                                                            Integer.one);
                                                            rule_premises =
                                                            []; rule_hint =
                                                            Writing.always })) :: (
    (Writing.guided (a_comprehension Writing.coq_L)
      (Writing.with_premises
        ((is_list Writing.coq_L) :: ((Writing.all_in Writing.coq_L
                                       (is_int Writing.coq_Any)) :: []))
        { rule_name = ""; rule_pattern = (is_flat Writing.coq_L);
        rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
        Writing.always })) :: ((Writing.guided
                                 (each_of Writing.coq_B (fun s ->
                                   over_members (Writing.get s Writing.coq_A)))
                                 (Writing.with_premises
                                   ((op2 TEq Writing.coq_A
                                      (Writing.again Writing.coq_B)) :: [])
                                   { rule_name = ""; rule_pattern =
                                   (Writing.call Sum (Writing.coq_A :: []));
                                   rule_conclusion =
                                   (Writing.call Sum
                                     ((Writing.again Writing.coq_B) :: []));
                                   rule_premises = []; rule_hint =
                                   Writing.always })) :: ((Writing.with_premises
                                                            ((distinct
                                                               Writing.coq_L) :: (
                                                            (less
                                                              (size_of
                                                                Writing.coq_U)
                                                              (size_of
                                                                Writing.coq_L)) :: []))
                                                            { rule_name = "";
                                                            rule_pattern =
                                                            (Writing.has
                                                              Writing.coq_X
                                                              (spare
                                                                Writing.coq_L
                                                                Writing.coq_U));
                                                            rule_conclusion =
                                                            (both
                                                              (Writing.has
                                                                Writing.coq_X
                                                                Writing.coq_L)
                                                              (negation
                                                                (Writing.has
                                                                  Writing.coq_X
                                                                  Writing.coq_U)));
                                                            rule_premises =
                                                            []; rule_hint =
                                                            Writing.always }) :: (
    (Writing.with_premises ((distinct Writing.coq_L) :: []) { rule_name = "";
      rule_pattern = (distinct (spare Writing.coq_L Writing.coq_U));
      rule_conclusion = (Num Integer.one); rule_premises = []; rule_hint =
      Writing.always }) :: []))))))

(** val comprehension_inferences : rule list **)

let comprehension_inferences =
  (Writing.guided
    (Writing.and_then_hint
      (Writing.and_then_hint
        (Writing.coq_when (fun s -> is_named (Writing.get s Writing.coq_X)))
        (Writing.from_facts
          (Writing.same (size_of Writing.coq_T) (Num Integer.zero))))
      (Writing.coq_when (fun s ->
        match Writing.get s Writing.coq_T with
        | Each (_, _, args) ->
          (match args with
           | [] -> false
           | l :: _ -> same_term l (Writing.get s Writing.coq_L))
        | _ -> false)))
    (Writing.with_premises
      ((op2 TEq (Writing.raw (size_of Writing.coq_T)) (Num Integer.zero)) :: [])
      { rule_name = ""; rule_pattern =
      (Writing.member Writing.coq_X Writing.coq_L); rule_conclusion =
      (negation (Writing.has Writing.coq_X Writing.coq_T)); rule_premises =
      []; rule_hint = Writing.always })) :: ((Writing.with_premises
                                               ((distinct Writing.coq_L) :: (
                                               (less (size_of Writing.coq_U)
                                                 (size_of Writing.coq_L)) :: []))
                                               { rule_name = "";
                                               rule_pattern =
                                               (Writing.member Writing.coq_X
                                                 (spare Writing.coq_L
                                                   Writing.coq_U));
                                               rule_conclusion =
                                               (negation
                                                 (Writing.has Writing.coq_X
                                                   Writing.coq_U));
                                               rule_premises = [];
                                               rule_hint = Writing.always }) :: (
    (Writing.guided
      (Writing.and_then_hint
        (each_of Writing.coq_V (fun s ->
          plain_sets (Writing.get s Writing.coq_T)))
        (matching (spare Writing.coq_L Writing.coq_U) Writing.coq_V))
      (Writing.with_premises
        ((distinct Writing.coq_L) :: ((less (size_of Writing.coq_U)
                                        (size_of Writing.coq_L)) :: (
        (Writing.subset (spare Writing.coq_L Writing.coq_U) Writing.coq_T) :: [])))
        { rule_name = ""; rule_pattern =
        (Writing.about (size_of Writing.coq_T)); rule_conclusion =
        (Writing.noted_ge0
          (difference (Writing.raw (size_of Writing.coq_T)) (Num Integer.one)));
        rule_premises = []; rule_hint = Writing.always })) :: ((Writing.guided
                                                                 (each_of
                                                                   Writing.coq_U
                                                                   (fun s ->
                                                                   filter
                                                                    (fun l ->
                                                                    Stdlib.not
                                                                    (has_head
                                                                    TSpare l))
                                                                    (plain_sets
                                                                    (Writing.get
                                                                    s
                                                                    Writing.coq_T))))
                                                                 (Writing.with_premises
                                                                   ((nonempty
                                                                    Writing.coq_U) :: (
                                                                   (Writing.subset
                                                                    Writing.coq_U
                                                                    Writing.coq_T) :: []))
                                                                   { rule_name =
                                                                   "";
                                                                   rule_pattern =
                                                                   (Writing.about
                                                                    (size_of
                                                                    Writing.coq_T));
                                                                   rule_conclusion =
                                                                   (Writing.noted_ge0
                                                                    (difference
                                                                    (Writing.raw
                                                                    (size_of
                                                                    Writing.coq_T))
                                                                    (Num
                                                                    Integer.one)));
                                                                   rule_premises =
                                                                   [];
                                                                   rule_hint =
                                                                   Writing.always })) :: (
    (Writing.guided (some_numbers Writing.coq_T)
      (Writing.with_premises
        ((decided
           (fold_right (fun x -> either (Writing.has x Writing.coq_T)) (Num
             Integer.zero) small_numbers)) :: []) { rule_name = "";
        rule_pattern = (Writing.about (size_of Writing.coq_T));
        rule_conclusion =
        (Writing.noted_ge0
          (difference (Writing.raw (size_of Writing.coq_T)) (Num Integer.one)));
        rule_premises = []; rule_hint = Writing.always })) :: []))))
