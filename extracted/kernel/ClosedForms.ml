(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Collapsing
open Datatypes
open Flowcharts
open Hints
open Inspection
open List0
open ModularRules
open PeanoNat
open Plays
open Polynomials
open Recalling
open Rules
open SetRules
open SquaringRules
open Syntax
open TableRules
open TailLists
open Terms
open Translation

(** val straight_round : flowchart -> (term list * term list) option **)

let rec straight_round = function
| Box (k, sources, children) ->
  (match k with
   | Assert (_, _) ->
     (match children with
      | [] -> None
      | next :: _ -> straight_round next)
   | Pick _ ->
     (match children with
      | [] -> None
      | next :: _ ->
        option_map (fun r -> ((app sources (Stdlib.fst r)), (Stdlib.snd r)))
          (straight_round next))
   | Jump loop -> (match loop with
                   | O -> Some ([], sources)
                   | S _ -> None)
   | _ -> None)

(** val is_kept : term list -> term list -> Integer.t -> bool **)

let is_kept first next i =
  (&&) (Integer.ltb i (count_members first))
    (same_term (term_at next i) (Sym i))

(** val is_steady : term list -> term list -> term -> bool **)

let is_steady first next t =
  Stdlib.not (mentions (fun i -> Stdlib.not (is_kept first next i)) t)

(** val gain_of : term list -> term list -> Integer.t -> term option **)

let gain_of first next i =
  let gain = term_of (polynomial_of (difference (term_at next i) (Sym i))) in
  if (&&) (Integer.ltb i (count_members first))
       (Stdlib.not (mentions (Integer.eqb i) gain))
  then Some gain
  else None

(** val is_counter : term list -> term list -> Integer.t -> bool **)

let is_counter first next i =
  existsb (is_steady first next) (options (gain_of first next i))

(** val counted : term list -> term list -> Integer.t -> term -> term **)

let counted first next i times =
  if is_kept first next i
  then term_at first i
  else op2 TAdd (term_at first i)
         (op2 TMul
           (substitute (term_at first)
             (hd no (options (gain_of first next i)))) times)

(** val in_each_round :
    term list -> term list -> term -> term -> (term -> term) -> term -> term
    option **)

let in_each_round first next drawn rounds round t =
  let any = Sym any_index in
  let is_draw = Integer.eqb (count_members first) in
  let at_round = fun draw ->
    substitute (fun i ->
      if is_draw i then draw else counted first next i (round any)) t
  in
  if mentions (fun i ->
       Stdlib.not ((||) (is_draw i) (is_counter first next i))) t
  then None
  else Some
         (if (||)
               (mentions (fun i ->
                 Stdlib.not ((||) (is_draw i) (is_kept first next i))) t)
               (Stdlib.not
                 ((&&) (mentions is_draw t) (same_term (round any) any)))
          then each_of_symbol any_index
                 (at_round (op2 TAt drawn (round any))) yes rounds
          else if is_symbol t
               then drawn
               else each_of_symbol any_index (at_round any) yes drawn)

(** val accumulated :
    term list -> term list -> term -> term -> Integer.t -> term -> term option **)

let accumulated first next drawn rounds i after =
  let (factor, gain) = coefficient_of (Sym i) (polynomial_of after) in
  let factor0 = term_of factor in
  if is_yes factor0
  then option_map (fun l ->
         op2 TAdd (term_at first i) (Op ((TPrim Sum), (l :: []))))
         (in_each_round first next drawn rounds (fun j -> j) (term_of gain))
  else if (&&) (same_term (term_of gain) no) (is_steady first next factor0)
       then Some
              (op2 TMul (term_at first i)
                (op2 TPow (substitute (term_at first) factor0)
                  (size_of rounds)))
       else None

(** val keys_in_turn : term list -> term -> term -> term **)

let keys_in_turn first count = function
| Op (o, args) ->
  (match o with
   | TAt ->
     (match args with
      | [] -> op2 TRange no count
      | l :: _ -> substitute (term_at first) l)
   | _ -> op2 TRange no count)
| _ -> op2 TRange no count

(** val squaring_modulus :
    term list -> term list -> Integer.t -> term option **)

let squaring_modulus first next i =
  match term_at next i with
  | Op (o, args) ->
    (match o with
     | TRem ->
       (match args with
        | [] -> None
        | value :: l ->
          (match l with
           | [] -> None
           | n :: l0 ->
             (match l0 with
              | [] ->
                if (&&)
                     (same_term value
                       (term_of (polynomial_of (op2 TMul (Sym i) (Sym i)))))
                     (is_steady first next n)
                then Some (substitute (term_at first) n)
                else None
              | _ :: _ -> None)))
     | _ -> None)
  | _ -> None

(** val generated : term list -> term list -> term -> term -> term option **)

let generated first next rounds bit =
  hd_error
    (flat_map (fun i ->
      map (fun n ->
        let x = term_at first i in
        bbs n (size_of rounds)
          (if contains (term_at next i) bit then op2 TMul x x else x))
        (options (squaring_modulus first next i))) (symbols_of (bit :: [])))

(** val closed_term :
    term list -> term list -> term -> term -> term -> Integer.t -> term option **)

let closed_term first next count drawn rounds i =
  let start = term_at first i in
  let own = same_term (Sym i) in
  let in_order = in_each_round first next drawn rounds (fun j -> j) in
  let after = fun l -> op2 TJoin start l in
  if is_counter first next i
  then Some (counted first next i (size_of rounds))
  else (match term_at next i with
        | Op (o, args) ->
          (match o with
           | TIte ->
             (match args with
              | [] -> accumulated first next drawn rounds i (Op (TIte, []))
              | t :: l ->
                (match t with
                 | Op (o0, args0) ->
                   (match o0 with
                    | TIte ->
                      accumulated first next drawn rounds i (Op (TIte, ((Op
                        (TIte, args0)) :: l)))
                    | TIsMap ->
                      (match l with
                       | [] ->
                         accumulated first next drawn rounds i (Op (TIte,
                           ((Op (TIsMap, args0)) :: [])))
                       | t0 :: l0 ->
                         (match t0 with
                          | Op (o1, args1) ->
                            (match o1 with
                             | TIte ->
                               accumulated first next drawn rounds i (Op
                                 (TIte, ((Op (TIsMap, args0)) :: ((Op (TIte,
                                 args1)) :: l0))))
                             | TIsMap ->
                               accumulated first next drawn rounds i (Op
                                 (TIte, ((Op (TIsMap, args0)) :: ((Op
                                 (TIsMap, args1)) :: l0))))
                             | TPut ->
                               (match args1 with
                                | [] ->
                                  accumulated first next drawn rounds i (Op
                                    (TIte, ((Op (TIsMap, args0)) :: ((Op
                                    (TPut, [])) :: l0))))
                                | m :: l1 ->
                                  (match l1 with
                                   | [] ->
                                     accumulated first next drawn rounds i
                                       (Op (TIte, ((Op (TIsMap,
                                       args0)) :: ((Op (TPut,
                                       (m :: []))) :: l0))))
                                   | key :: l2 ->
                                     (match l2 with
                                      | [] ->
                                        accumulated first next drawn rounds i
                                          (Op (TIte, ((Op (TIsMap,
                                          args0)) :: ((Op (TPut,
                                          (m :: (key :: [])))) :: l0))))
                                      | value :: l3 ->
                                        (match l3 with
                                         | [] ->
                                           (match l0 with
                                            | [] ->
                                              accumulated first next drawn
                                                rounds i (Op (TIte, ((Op
                                                (TIsMap, args0)) :: ((Op
                                                (TPut,
                                                (m :: (key :: (value :: []))))) :: []))))
                                            | t1 :: l4 ->
                                              (match l4 with
                                               | [] ->
                                                 if (&&) (own m)
                                                      (same_term start empty)
                                                 then option_map
                                                        (table
                                                          (keys_in_turn first
                                                            count key))
                                                        (in_order value)
                                                 else None
                                               | t2 :: l5 ->
                                                 accumulated first next drawn
                                                   rounds i (Op (TIte, ((Op
                                                   (TIsMap, args0)) :: ((Op
                                                   (TPut,
                                                   (m :: (key :: (value :: []))))) :: (t1 :: (t2 :: l5))))))))
                                         | t1 :: l4 ->
                                           accumulated first next drawn
                                             rounds i (Op (TIte, ((Op
                                             (TIsMap, args0)) :: ((Op (TPut,
                                             (m :: (key :: (value :: (t1 :: l4)))))) :: l0))))))))
                             | x ->
                               accumulated first next drawn rounds i (Op
                                 (TIte, ((Op (TIsMap, args0)) :: ((Op (x,
                                 args1)) :: l0)))))
                          | x ->
                            accumulated first next drawn rounds i (Op (TIte,
                              ((Op (TIsMap, args0)) :: (x :: l0))))))
                    | x ->
                      accumulated first next drawn rounds i (Op (TIte, ((Op
                        (x, args0)) :: l))))
                 | x ->
                   accumulated first next drawn rounds i (Op (TIte, (x :: l)))))
           | TRem ->
             (match args with
              | [] -> accumulated first next drawn rounds i (Op (TRem, []))
              | value :: l ->
                (match l with
                 | [] ->
                   accumulated first next drawn rounds i (Op (TRem,
                     (value :: [])))
                 | n :: l0 ->
                   (match l0 with
                    | [] ->
                      (match squaring_modulus first next i with
                       | Some _ ->
                         option_map (fun n0 ->
                           state n0 (size_of rounds) start)
                           (squaring_modulus first next i)
                       | None ->
                         if is_steady first next n
                         then option_map (fun t ->
                                op2 TRem t (substitute (term_at first) n))
                                (accumulated first next drawn rounds i value)
                         else None)
                    | t :: l1 ->
                      accumulated first next drawn rounds i (Op (TRem,
                        (value :: (n :: (t :: l1))))))))
           | TCons ->
             (match args with
              | [] -> accumulated first next drawn rounds i (Op (TCons, []))
              | member :: l0 ->
                (match l0 with
                 | [] ->
                   accumulated first next drawn rounds i (Op (TCons,
                     (member :: [])))
                 | l :: l1 ->
                   (match l with
                    | Op (o0, args0) ->
                      (match o0 with
                       | TCons ->
                         (match l1 with
                          | [] ->
                            if own l
                            then option_map (fun l2 -> op2 TJoin l2 start)
                                   (in_each_round first next drawn rounds
                                     (fun j ->
                                     difference
                                       (difference (size_of rounds) (Num
                                         Integer.one)) j) member)
                            else None
                          | t :: l2 ->
                            accumulated first next drawn rounds i (Op (TCons,
                              (member :: ((Op (TCons, args0)) :: (t :: l2))))))
                       | TJoin ->
                         (match args0 with
                          | [] ->
                            (match l1 with
                             | [] ->
                               if own l
                               then option_map (fun l2 -> op2 TJoin l2 start)
                                      (in_each_round first next drawn rounds
                                        (fun j ->
                                        difference
                                          (difference (size_of rounds) (Num
                                            Integer.one)) j) member)
                               else None
                             | t :: l2 ->
                               accumulated first next drawn rounds i (Op
                                 (TCons, (member :: ((Op (TJoin,
                                 [])) :: (t :: l2))))))
                          | t :: l2 ->
                            (match t with
                             | Op (o1, args1) ->
                               (match o1 with
                                | TNil ->
                                  (match l2 with
                                   | [] ->
                                     (match l1 with
                                      | [] ->
                                        if own l
                                        then option_map (fun l3 ->
                                               op2 TJoin l3 start)
                                               (in_each_round first next
                                                 drawn rounds (fun j ->
                                                 difference
                                                   (difference
                                                     (size_of rounds) (Num
                                                     Integer.one)) j) member)
                                        else None
                                      | t0 :: l3 ->
                                        accumulated first next drawn rounds i
                                          (Op (TCons, (member :: ((Op (TJoin,
                                          ((Op (TNil,
                                          args1)) :: []))) :: (t0 :: l3))))))
                                   | l3 :: l4 ->
                                     (match l4 with
                                      | [] ->
                                        (match l1 with
                                         | [] ->
                                           if own l3
                                           then option_map (fun l5 ->
                                                  op2 TJoin l5 start)
                                                  (in_each_round first next
                                                    drawn rounds (fun j ->
                                                    difference
                                                      (difference
                                                        (size_of rounds) (Num
                                                        Integer.one)) j)
                                                    member)
                                           else None
                                         | t0 :: l5 ->
                                           accumulated first next drawn
                                             rounds i (Op (TCons,
                                             (member :: ((Op (TJoin, ((Op
                                             (TNil,
                                             args1)) :: (l3 :: [])))) :: (t0 :: l5))))))
                                      | t0 :: l5 ->
                                        (match l1 with
                                         | [] ->
                                           if own l
                                           then option_map (fun l6 ->
                                                  op2 TJoin l6 start)
                                                  (in_each_round first next
                                                    drawn rounds (fun j ->
                                                    difference
                                                      (difference
                                                        (size_of rounds) (Num
                                                        Integer.one)) j)
                                                    member)
                                           else None
                                         | t1 :: l6 ->
                                           accumulated first next drawn
                                             rounds i (Op (TCons,
                                             (member :: ((Op (TJoin, ((Op
                                             (TNil,
                                             args1)) :: (l3 :: (t0 :: l5))))) :: (t1 :: l6))))))))
                                | TCons ->
                                  (match l1 with
                                   | [] ->
                                     if own l
                                     then option_map (fun l3 ->
                                            op2 TJoin l3 start)
                                            (in_each_round first next drawn
                                              rounds (fun j ->
                                              difference
                                                (difference (size_of rounds)
                                                  (Num Integer.one)) j)
                                              member)
                                     else None
                                   | t0 :: l3 ->
                                     accumulated first next drawn rounds i
                                       (Op (TCons, (member :: ((Op (TJoin,
                                       ((Op (TCons,
                                       args1)) :: l2))) :: (t0 :: l3))))))
                                | TJoin ->
                                  (match l1 with
                                   | [] ->
                                     if own l
                                     then option_map (fun l3 ->
                                            op2 TJoin l3 start)
                                            (in_each_round first next drawn
                                              rounds (fun j ->
                                              difference
                                                (difference (size_of rounds)
                                                  (Num Integer.one)) j)
                                              member)
                                     else None
                                   | t0 :: l3 ->
                                     accumulated first next drawn rounds i
                                       (Op (TCons, (member :: ((Op (TJoin,
                                       ((Op (TJoin,
                                       args1)) :: l2))) :: (t0 :: l3))))))
                                | x ->
                                  (match l1 with
                                   | [] ->
                                     if own l
                                     then option_map (fun l3 ->
                                            op2 TJoin l3 start)
                                            (in_each_round first next drawn
                                              rounds (fun j ->
                                              difference
                                                (difference (size_of rounds)
                                                  (Num Integer.one)) j)
                                              member)
                                     else None
                                   | t0 :: l3 ->
                                     accumulated first next drawn rounds i
                                       (Op (TCons, (member :: ((Op (TJoin,
                                       ((Op (x,
                                       args1)) :: l2))) :: (t0 :: l3)))))))
                             | x ->
                               (match l1 with
                                | [] ->
                                  if own l
                                  then option_map (fun l3 ->
                                         op2 TJoin l3 start)
                                         (in_each_round first next drawn
                                           rounds (fun j ->
                                           difference
                                             (difference (size_of rounds)
                                               (Num Integer.one)) j) member)
                                  else None
                                | t0 :: l3 ->
                                  accumulated first next drawn rounds i (Op
                                    (TCons, (member :: ((Op (TJoin,
                                    (x :: l2))) :: (t0 :: l3))))))))
                       | x ->
                         (match l1 with
                          | [] ->
                            if own l
                            then option_map (fun l2 -> op2 TJoin l2 start)
                                   (in_each_round first next drawn rounds
                                     (fun j ->
                                     difference
                                       (difference (size_of rounds) (Num
                                         Integer.one)) j) member)
                            else None
                          | t :: l2 ->
                            accumulated first next drawn rounds i (Op (TCons,
                              (member :: ((Op (x, args0)) :: (t :: l2)))))))
                    | x ->
                      (match l1 with
                       | [] ->
                         if own l
                         then option_map (fun l2 -> op2 TJoin l2 start)
                                (in_each_round first next drawn rounds
                                  (fun j ->
                                  difference
                                    (difference (size_of rounds) (Num
                                      Integer.one)) j) member)
                         else None
                       | t :: l2 ->
                         accumulated first next drawn rounds i (Op (TCons,
                           (member :: (x :: (t :: l2)))))))))
           | TJoin ->
             (match args with
              | [] -> accumulated first next drawn rounds i (Op (TJoin, []))
              | l :: l0 ->
                (match l0 with
                 | [] ->
                   accumulated first next drawn rounds i (Op (TJoin,
                     (l :: [])))
                 | block :: l1 ->
                   (match block with
                    | Op (o0, args0) ->
                      (match o0 with
                       | TCons ->
                         (match args0 with
                          | [] ->
                            (match l1 with
                             | [] ->
                               if own l
                               then option_map (fun l2 ->
                                      after (op1 (TPrim Flatten) l2))
                                      (in_order block)
                               else None
                             | t :: l2 ->
                               accumulated first next drawn rounds i (Op
                                 (TJoin, (l :: ((Op (TCons,
                                 [])) :: (t :: l2))))))
                          | member :: l2 ->
                            (match l2 with
                             | [] ->
                               (match l1 with
                                | [] ->
                                  if own l
                                  then option_map (fun l3 ->
                                         after (op1 (TPrim Flatten) l3))
                                         (in_order block)
                                  else None
                                | t :: l3 ->
                                  accumulated first next drawn rounds i (Op
                                    (TJoin, (l :: ((Op (TCons,
                                    (member :: []))) :: (t :: l3))))))
                             | t :: l3 ->
                               (match t with
                                | Op (o1, args1) ->
                                  (match o1 with
                                   | TNil ->
                                     (match l3 with
                                      | [] ->
                                        (match l1 with
                                         | [] ->
                                           if own l
                                           then option_map after
                                                  (match generated first next
                                                           rounds member with
                                                   | Some _ ->
                                                     generated first next
                                                       rounds member
                                                   | None -> in_order member)
                                           else None
                                         | t0 :: l4 ->
                                           accumulated first next drawn
                                             rounds i (Op (TJoin, (l :: ((Op
                                             (TCons, (member :: ((Op (TNil,
                                             args1)) :: [])))) :: (t0 :: l4))))))
                                      | t0 :: l4 ->
                                        (match l1 with
                                         | [] ->
                                           if own l
                                           then option_map (fun l5 ->
                                                  after
                                                    (op1 (TPrim Flatten) l5))
                                                  (in_order block)
                                           else None
                                         | t1 :: l5 ->
                                           accumulated first next drawn
                                             rounds i (Op (TJoin, (l :: ((Op
                                             (TCons, (member :: ((Op (TNil,
                                             args1)) :: (t0 :: l4))))) :: (t1 :: l5)))))))
                                   | TCons ->
                                     (match l1 with
                                      | [] ->
                                        if own l
                                        then option_map (fun l4 ->
                                               after (op1 (TPrim Flatten) l4))
                                               (in_order block)
                                        else None
                                      | t0 :: l4 ->
                                        accumulated first next drawn rounds i
                                          (Op (TJoin, (l :: ((Op (TCons,
                                          (member :: ((Op (TCons,
                                          args1)) :: l3)))) :: (t0 :: l4))))))
                                   | TJoin ->
                                     (match l1 with
                                      | [] ->
                                        if own l
                                        then option_map (fun l4 ->
                                               after (op1 (TPrim Flatten) l4))
                                               (in_order block)
                                        else None
                                      | t0 :: l4 ->
                                        accumulated first next drawn rounds i
                                          (Op (TJoin, (l :: ((Op (TCons,
                                          (member :: ((Op (TJoin,
                                          args1)) :: l3)))) :: (t0 :: l4))))))
                                   | x ->
                                     (match l1 with
                                      | [] ->
                                        if own l
                                        then option_map (fun l4 ->
                                               after (op1 (TPrim Flatten) l4))
                                               (in_order block)
                                        else None
                                      | t0 :: l4 ->
                                        accumulated first next drawn rounds i
                                          (Op (TJoin, (l :: ((Op (TCons,
                                          (member :: ((Op (x,
                                          args1)) :: l3)))) :: (t0 :: l4)))))))
                                | x ->
                                  (match l1 with
                                   | [] ->
                                     if own l
                                     then option_map (fun l4 ->
                                            after (op1 (TPrim Flatten) l4))
                                            (in_order block)
                                     else None
                                   | t0 :: l4 ->
                                     accumulated first next drawn rounds i
                                       (Op (TJoin, (l :: ((Op (TCons,
                                       (member :: (x :: l3)))) :: (t0 :: l4)))))))))
                       | TJoin ->
                         (match l1 with
                          | [] ->
                            if own l
                            then option_map (fun l2 ->
                                   after (op1 (TPrim Flatten) l2))
                                   (in_order block)
                            else None
                          | t :: l2 ->
                            accumulated first next drawn rounds i (Op (TJoin,
                              (l :: ((Op (TJoin, args0)) :: (t :: l2))))))
                       | x ->
                         (match l1 with
                          | [] ->
                            if own l
                            then option_map (fun l2 ->
                                   after (op1 (TPrim Flatten) l2))
                                   (in_order block)
                            else None
                          | t :: l2 ->
                            accumulated first next drawn rounds i (Op (TJoin,
                              (l :: ((Op (x, args0)) :: (t :: l2)))))))
                    | x ->
                      (match l1 with
                       | [] ->
                         if own l
                         then option_map (fun l2 ->
                                after (op1 (TPrim Flatten) l2))
                                (in_order block)
                         else None
                       | t :: l2 ->
                         accumulated first next drawn rounds i (Op (TJoin,
                           (l :: (x :: (t :: l2)))))))))
           | TPut ->
             (match args with
              | [] -> accumulated first next drawn rounds i (Op (TPut, []))
              | m :: l ->
                (match l with
                 | [] ->
                   accumulated first next drawn rounds i (Op (TPut,
                     (m :: [])))
                 | key :: l0 ->
                   (match l0 with
                    | [] ->
                      accumulated first next drawn rounds i (Op (TPut,
                        (m :: (key :: []))))
                    | value :: l1 ->
                      (match l1 with
                       | [] ->
                         if (&&) (own m) (same_term start empty)
                         then option_map
                                (table (keys_in_turn first count key))
                                (in_order value)
                         else None
                       | t :: l2 ->
                         accumulated first next drawn rounds i (Op (TPut,
                           (m :: (key :: (value :: (t :: l2))))))))))
           | x -> accumulated first next drawn rounds i (Op (x, args)))
        | x -> accumulated first next drawn rounds i x)

(** val closed_form_of : play -> closed_form option **)

let closed_form_of e =
  let first = tl e.shown in
  let x = unused_draw e in
  (match e.play_kind with
   | Repeat _ ->
     let Box (k, _, children) = body_of e in
     (match k with
      | Test ->
        (match children with
         | [] -> None
         | round :: _ ->
           (match straight_round round with
            | Some p ->
              let (sources, next) = p in
              (match sources with
               | [] ->
                 let source = hd only_nil sources in
                 let state0 =
                   flat_map (fun i ->
                     options
                       (closed_term first next (hd no e.shown) (Sym x) (Sym
                         (Integer.sub x Integer.one)) (of_count i)))
                     (seq O (length first))
                 in
                 if (&&) (is_steady first next source)
                      (Nat.eqb (length state0) (length first))
                 then Some { so_far = x; passed =
                        (Integer.sub x Integer.one); latest =
                        (Integer.sub x (Integer.double Integer.one));
                        each_from = (substitute (term_at first) source);
                        state_terms = state0 }
                 else None
               | _ :: l ->
                 (match l with
                  | [] ->
                    let source = hd only_nil sources in
                    let state0 =
                      flat_map (fun i ->
                        options
                          (closed_term first next (hd no e.shown) (Sym x)
                            (Sym (Integer.sub x Integer.one)) (of_count i)))
                        (seq O (length first))
                    in
                    if (&&) (is_steady first next source)
                         (Nat.eqb (length state0) (length first))
                    then Some { so_far = x; passed =
                           (Integer.sub x Integer.one); latest =
                           (Integer.sub x (Integer.double Integer.one));
                           each_from = (substitute (term_at first) source);
                           state_terms = state0 }
                    else None
                  | _ :: _ -> None))
            | None -> None))
      | _ -> None)
   | _ -> None)
