(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Hints
open List0
open ModularRules
open Rules
open Terms

(** val state : term -> term -> term -> term **)

let state n k x =
  op3 TSquared n k x

(** val next_state : term -> term **)

let next_state x =
  op2 TRem (op2 TMul x x) Writing.coq_N

(** val seeds_in : term -> term list **)

let rec seeds_in = function
| Op (o, args) ->
  (match o with
   | TSquared ->
     (match args with
      | [] -> flat_map seeds_in args
      | _ :: l ->
        (match l with
         | [] -> flat_map seeds_in args
         | _ :: l0 ->
           (match l0 with
            | [] -> flat_map seeds_in args
            | x :: l1 ->
              (match l1 with
               | [] -> x :: []
               | _ :: _ -> flat_map seeds_in args))))
   | _ -> flat_map seeds_in args)
| _ -> []

(** val seed_of_bit : hint **)

let seed_of_bit =
  each_of Writing.coq_A (fun s ->
    firstn (S O) (seeds_in (Writing.get s Writing.coq_V)))

(** val squaring_rewrites : rule list **)

let squaring_rewrites =
  { rule_name = ""; rule_pattern =
    (state Writing.coq_N (Num Integer.zero) Writing.coq_X); rule_conclusion =
    (op2 TRem Writing.coq_X Writing.coq_N); rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.with_premises
                           ((no_more (Num Integer.zero) Writing.coq_K) :: [])
                           { rule_name = ""; rule_pattern =
                           (state Writing.coq_N
                             (op2 TAdd Writing.coq_K (Num Integer.one))
                             Writing.coq_X); rule_conclusion =
                           (next_state
                             (state Writing.coq_N Writing.coq_K Writing.coq_X));
                           rule_premises = []; rule_hint = Writing.always }) :: ({ rule_name =
    ""; rule_pattern =
    (op2 TRem (state Writing.coq_N Writing.coq_K Writing.coq_X) Writing.coq_N);
    rule_conclusion = (state Writing.coq_N Writing.coq_K Writing.coq_X);
    rule_premises = []; rule_hint =
    Writing.always } :: ((Writing.named "the equations of BBS"
                           (Writing.guided seed_of_bit
                             (Writing.with_premises
                               ((less (Num Integer.zero) Writing.coq_N) :: (
                               (no_more (Num Integer.zero) Writing.coq_K) :: (
                               (op2 TEq
                                 (op2 TRem Writing.coq_X Writing.coq_N)
                                 (op2 TRem Writing.coq_A Writing.coq_N)) :: (
                               (op2 TEq Writing.coq_V
                                 (op2 TRem
                                   (state Writing.coq_N Writing.coq_K
                                     Writing.coq_A) (Num (Integer.double
                                   Integer.one)))) :: [])))) { rule_name =
                               ""; rule_pattern =
                               (op2 TJoin
                                 (bbs Writing.coq_N Writing.coq_K
                                   Writing.coq_X)
                                 (list_term (Writing.coq_V :: [])));
                               rule_conclusion =
                               (bbs Writing.coq_N
                                 (op2 TAdd Writing.coq_K (Num Integer.one))
                                 Writing.coq_X); rule_premises = [];
                               rule_hint = Writing.always }))) :: ((Writing.named
                                                                    "the equations of BBS"
                                                                    (Writing.guided
                                                                    seed_of_bit
                                                                    (Writing.with_premises
                                                                    ((less
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_N) :: (
                                                                    (no_more
                                                                    (Num
                                                                    Integer.zero)
                                                                    Writing.coq_K) :: (
                                                                    (op2 TEq
                                                                    (op2 TRem
                                                                    Writing.coq_X
                                                                    Writing.coq_N)
                                                                    (next_state
                                                                    Writing.coq_A)) :: (
                                                                    (op2 TEq
                                                                    Writing.coq_V
                                                                    (op2 TRem
                                                                    (next_state
                                                                    (state
                                                                    Writing.coq_N
                                                                    Writing.coq_K
                                                                    Writing.coq_A))
                                                                    (Num
                                                                    (Integer.double
                                                                    Integer.one)))) :: []))))
                                                                    { rule_name =
                                                                    "";
                                                                    rule_pattern =
                                                                    (op2
                                                                    TJoin
                                                                    (bbs
                                                                    Writing.coq_N
                                                                    Writing.coq_K
                                                                    Writing.coq_X)
                                                                    (list_term
                                                                    (Writing.coq_V :: [])));
                                                                    rule_conclusion =
                                                                    (bbs
                                                                    Writing.coq_N
                                                                    (op2 TAdd
                                                                    Writing.coq_K
                                                                    (Num
                                                                    Integer.one))
                                                                    Writing.coq_X);
                                                                    rule_premises =
                                                                    [];
                                                                    rule_hint =
                                                                    Writing.always }))) :: []))))
