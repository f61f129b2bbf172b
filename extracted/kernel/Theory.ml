(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open ComprehensionRules
open Datatypes
open Expressions
open Hints
open IntegerRules
open List0
open ListRules
open LogicRules
open ModularRules
open Polynomials
open Rules
open SetRules
open Simplifier
open Sorts
open SquaringRules
open Syntax
open TableRules
open Terms

(** val filed_under : Integer.t -> (Integer.t * 'a1) list -> 'a1 -> 'a1 **)

let rec filed_under code files other =
  match files with
  | [] -> other
  | p :: files0 ->
    let (key, a) = p in
    if Integer.eqb key code then a else filed_under code files0 other

(** val files_by :
    (term -> Integer.t) -> (Integer.t -> 'a1) -> rule list ->
    (Integer.t * 'a1) list **)

let files_by code_of file rules =
  map (fun code -> (code, (file code)))
    (fold_left (fun codes r ->
      let code = code_of r.rule_pattern in
      if existsb (Integer.eqb code) codes then codes else code :: codes)
      rules [])

(** val with_first : rule list -> Integer.t -> rule list **)

let with_first rules code =
  filter (fun r ->
    let own = first_code r.rule_pattern in
    (||) (Integer.eqb own code) (Integer.eqb own (Integer.opp Integer.one)))
    rules

type rule_index =
  (Integer.t * ((Integer.t * rule list) list * rule list)) list

(** val by_head : rule list -> rule_index **)

let by_head rules =
  files_by head_code (fun code ->
    let some =
      filter (fun r -> Integer.eqb (head_code r.rule_pattern) code) rules
    in
    ((files_by first_code (with_first some) some),
    (with_first some (Integer.opp Integer.one)))) rules

(** val rules_for : rule_index -> term -> rule list **)

let rules_for index t =
  let found = filed_under (head_code t) index ([], []) in
  filed_under (first_code t) (Stdlib.fst found) (Stdlib.snd found)

(** val procs_in : term -> name list **)

let procs_in = function
| Op (o, args) ->
  (match o with
   | TIn ->
     (match args with
      | [] -> []
      | _ :: l ->
        (match l with
         | [] -> []
         | t1 :: l0 ->
           (match t1 with
            | Op (o0, _) ->
              (match o0 with
               | TOutputs f -> (match l0 with
                                | [] -> f :: []
                                | _ :: _ -> [])
               | _ -> [])
            | _ -> [])))
   | TAbout ->
     (match args with
      | [] -> []
      | t0 :: l ->
        (match t0 with
         | Op (o0, args0) ->
           (match o0 with
            | TSize ->
              (match args0 with
               | [] -> []
               | t1 :: l0 ->
                 (match t1 with
                  | Op (o1, _) ->
                    (match o1 with
                     | TOutputs f ->
                       (match l0 with
                        | [] -> (match l with
                                 | [] -> f :: []
                                 | _ :: _ -> [])
                        | _ :: _ -> [])
                     | _ -> [])
                  | _ -> []))
            | _ -> [])
         | _ -> []))
   | _ -> [])
| _ -> []

(** val worth_learning : term -> term list -> term list **)

let rec worth_learning t found =
  match t with
  | Num _ -> found
  | Sym i -> if Integer.ltb i Integer.zero then add_new t found else found
  | Op (o, args) ->
    (match o with
     | TPow ->
       (match args with
        | [] -> fold_right worth_learning found args
        | t0 :: l ->
          (match t0 with
           | Num _ ->
             (match l with
              | [] -> fold_right worth_learning found args
              | t1 :: l0 ->
                (match t1 with
                 | Op (o0, _) ->
                   (match o0 with
                    | TSetting _ ->
                      (match l0 with
                       | [] -> add_new t found
                       | _ :: _ -> fold_right worth_learning found args)
                    | _ -> fold_right worth_learning found args)
                 | _ -> fold_right worth_learning found args))
           | _ -> fold_right worth_learning found args))
     | TStrings ->
       (match args with
        | [] -> fold_right worth_learning found args
        | k :: l ->
          (match k with
           | Num _ ->
             (match l with
              | [] -> found
              | _ :: _ -> fold_right worth_learning found args)
           | _ ->
             (match l with
              | [] ->
                add_new (op2 TPow (Num (Integer.double Integer.one)) k) found
              | _ :: _ -> fold_right worth_learning found args)))
     | TWithin -> fold_right worth_learning (add_new t found) args
     | _ -> fold_right worth_learning found args)
  | Each (_, _, args) -> fold_right worth_learning found args

(** val standard_subjects : term -> term list **)

let standard_subjects = function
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
            | [] ->
              if (||) (has_head TExp a) (has_head TExp b)
              then filter is_opaque (a :: (b :: []))
              else []
            | _ :: _ -> [])))
   | TIsInt ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TIsList ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TIsMap ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TIsBits ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TIsInts ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TMod ->
     (match args with
      | [] -> []
      | p :: l ->
        (match l with
         | [] -> []
         | _ :: l0 ->
           (match l0 with
            | [] ->
              filter is_opaque
                (flat_map (fun cm ->
                  match Stdlib.snd cm with
                  | [] -> []
                  | y :: l1 ->
                    (match l1 with
                     | [] -> []
                     | y0 :: l2 -> y :: (y0 :: l2))) (polynomial_of p))
            | _ :: _ -> [])))
   | TExp -> (match args with
              | [] -> []
              | a :: _ -> filter is_opaque (a :: []))
   | TCoprime ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TIsQr ->
     (match args with
      | [] -> []
      | t0 :: l ->
        (match t0 with
         | Op (o0, args0) ->
           (match o0 with
            | TMod ->
              (match args0 with
               | [] -> []
               | a :: l0 ->
                 (match l0 with
                  | [] -> []
                  | _ :: l1 ->
                    (match l1 with
                     | [] ->
                       (match l with
                        | [] -> []
                        | _ :: l2 ->
                          (match l2 with
                           | [] -> filter is_opaque (a :: [])
                           | _ :: _ -> []))
                     | _ :: _ -> [])))
            | _ -> [])
         | _ -> []))
   | TSize ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | THas -> (match args with
              | [] -> []
              | a :: _ -> filter is_opaque (a :: []))
   | TSubset ->
     (match args with
      | [] -> []
      | a :: _ -> filter is_opaque (a :: []))
   | TWithin ->
     (match args with
      | [] -> []
      | _ :: l ->
        (match l with
         | [] -> []
         | entry :: l0 ->
           (match entry with
            | Op (o0, _) ->
              (match o0 with
               | TGet -> (match l0 with
                          | [] -> entry :: []
                          | _ :: _ -> [])
               | _ -> [])
            | _ -> [])))
   | TNonneg -> (match args with
                 | [] -> []
                 | p :: _ -> pivot_of p)
   | TRaw ->
     (match args with
      | [] -> []
      | u :: l ->
        (match u with
         | Sym _ -> []
         | _ -> (match l with
                 | [] -> worth_learning u []
                 | _ :: _ -> [])))
   | _ -> [])
| _ -> []

(** val small_budget : budget **)

let small_budget =
  { steps_left = (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    Integer.one))))))))))))))))); budget_caps = { max_bits = power_bits;
    max_size = (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one))))))))));
    max_depth = (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double_plus_one
    Integer.one)))))); max_states = (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))) } }

(** val compute_small : primitive -> value list -> value option **)

let compute_small p vs =
  match evaluate { scope_constants = []; scope_moduli = [] } [] (Apply
          (Integer.zero, p, (map (fun x -> Lit x) vs))) small_budget with
  | Done (v, _) -> Some v
  | Stopped _ -> None

(** val theory_of : rule list -> rule list -> theory **)

let theory_of rewrites inferences =
  let rewrites0 = by_head rewrites in
  let inferences0 = by_head inferences in
  { rewrites_for = (rules_for rewrites0); inferences_for = (fun t ->
  app (flat_map output_inferences (procs_in t))
    (app (rules_for inferences0 t) (if is_truth t then implications else [])));
  subjects = standard_subjects; compute = compute_small; credulous = false }

(** val standard_rewrites : rule list **)

let standard_rewrites =
  app comprehension_rewrites
    (app set_rewrites
      (app table_rewrites
        (app value_rewrites
          (app filled_rewrites
            (app squaring_rewrites
              (app list_rewrites
                (app group_equations
                  (app logic_rewrites (app integer_rewrites modular_rewrites)))))))))

(** val standard_inferences : rule list **)

let standard_inferences =
  app logic_inferences
    (app integer_inferences
      (app set_inferences
        (app list_inferences
          (app table_inferences
            (app modular_inferences comprehension_inferences)))))
