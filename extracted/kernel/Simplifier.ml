(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open List0
open Polynomials
open Rules
open Sorts
open Syntax
open Terms
open Translation

type theory = { rewrites_for : (term -> rule list);
                inferences_for : (term -> rule list);
                subjects : (term -> term list);
                compute : (primitive -> value list -> value option) }

(** val recalled : term list -> term -> term option **)

let rec recalled facts t =
  match facts with
  | [] -> None
  | fact :: facts0 ->
    if same_term fact t
    then Some yes
    else (match fact with
          | Op (o, args) ->
            (match o with
             | TNot ->
               (match args with
                | [] -> recalled facts0 t
                | a :: l ->
                  (match l with
                   | [] ->
                     if (&&) (same_term a t) (is_truth t)
                     then Some no
                     else recalled facts0 t
                   | _ :: _ -> recalled facts0 t))
             | TSame ->
               (match args with
                | [] -> recalled facts0 t
                | a :: l ->
                  (match l with
                   | [] -> recalled facts0 t
                   | b :: l0 ->
                     (match l0 with
                      | [] ->
                        if same_term a t then Some b else recalled facts0 t
                      | _ :: _ -> recalled facts0 t)))
             | _ -> recalled facts0 t)
          | _ -> recalled facts0 t)

(** val recall_or_keep : term list -> term -> term **)

let recall_or_keep facts t =
  match recalled facts t with
  | Some u -> u
  | None -> t

(** val contradictory : term list -> bool **)

let contradictory facts =
  occurs_in no facts

(** val contains : term -> term -> bool **)

let rec contains part t =
  (||) (same_term part t)
    (match t with
     | Op (_, args) -> existsb (contains part) args
     | Each (_, _, args) -> existsb (contains part) args
     | _ -> false)

(** val written_values : term list -> value list option **)

let rec written_values = function
| [] -> Some []
| a :: args0 ->
  (match written_value a with
   | Some v ->
     (match written_values args0 with
      | Some vs -> Some (v :: vs)
      | None -> None)
   | None -> None)

(** val largest_term : Integer.t **)

let largest_term =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double
    Integer.one))))))))))))))

(** val nodes_per_step : Integer.t **)

let nodes_per_step =
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))

(** val glance_steps : Integer.t **)

let glance_steps =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one))))))))

(** val sign_steps : Integer.t **)

let sign_steps =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one))))))))))))

(** val premise_steps : Integer.t **)

let premise_steps =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))))))))))))

(** val term_size : term -> Integer.t **)

let term_size t =
  Integer.sub largest_term (room_after t largest_term)

(** val pay_for : term -> bool effort **)

let pay_for t s =
  let size = term_size t in
  if Integer.leb largest_term size
  then let (_, s0) = give_up s in (false, s0)
  else pay
         (Integer.succ
           (Integer.div
             (match t with
              | Op (o, args) ->
                (match o with
                 | TMul ->
                   (match args with
                    | [] -> size
                    | a :: l ->
                      (match l with
                       | [] -> size
                       | b :: l0 ->
                         (match l0 with
                          | [] -> Integer.mul (term_size a) (term_size b)
                          | _ :: _ -> size)))
                 | _ -> size)
              | _ -> size) nodes_per_step)) s

(** val is_settled_by_value : term -> term -> term -> bool **)

let is_settled_by_value a b fact =
  match b with
  | Num _ ->
    (match fact with
     | Op (o, args) ->
       (match o with
        | TIn -> (match args with
                  | [] -> false
                  | x :: _ -> same_term a x)
        | TDrawn -> (match args with
                     | [] -> false
                     | x :: _ -> same_term a x)
        | TAbout -> (match args with
                     | [] -> false
                     | x :: _ -> same_term a x)
        | _ -> false)
     | _ -> false)
  | _ -> false

(** val is_provable_again : term -> bool **)

let is_provable_again = function
| Op (o, _) ->
  (match o with
   | TIte -> true
   | TNot -> true
   | TGe0 -> true
   | TZero -> true
   | THas -> true
   | _ -> false)
| _ -> false

(** val build :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> (term list -> Integer.t -> term) -> term list -> term -> term
    effort **)

let rec build head note leaf facts t s =
  match t with
  | Num _ -> (t, s)
  | Sym i -> ((leaf facts i), s)
  | Op (o, args) ->
    (match o with
     | TIte ->
       (match args with
        | [] ->
          let (a, s0) = map_effort (build head note leaf facts) args s in
          head facts (Op (o, a)) s0
        | c :: l ->
          (match l with
           | [] ->
             let (a, s0) = map_effort (build head note leaf facts) args s in
             head facts (Op (o, a)) s0
           | a :: l0 ->
             (match l0 with
              | [] ->
                let (a0, s0) = map_effort (build head note leaf facts) args s
                in
                head facts (Op (o, a0)) s0
              | b :: l1 ->
                (match l1 with
                 | [] ->
                   let (a0, s0) = build head note leaf facts c s in
                   (match a0 with
                    | Num n ->
                      if Integer.eqb n Integer.one
                      then build head note leaf facts a s0
                      else build head note leaf facts b s0
                    | _ ->
                      let (a1, s1) = note facts a0 s0 in
                      let (a2, s2) = build head note leaf a1 a s1 in
                      let (a3, s3) = head facts (negation a0) s2 in
                      let (a4, s4) = note facts a3 s3 in
                      let (a5, s5) = build head note leaf a4 b s4 in
                      head facts (op3 TIte a0 a2 a5) s5)
                 | _ :: _ ->
                   let (a0, s0) =
                     map_effort (build head note leaf facts) args s
                   in
                   head facts (Op (o, a0)) s0))))
     | TRaw ->
       (match args with
        | [] ->
          let (a, s0) = map_effort (build head note leaf facts) args s in
          head facts (Op (o, a)) s0
        | t0 :: l ->
          (match t0 with
           | Op (o0, args0) ->
             (match l with
              | [] ->
                let (a, s0) = map_effort (build head note leaf facts) args0 s
                in
                ((match computed_numbers (Op (o0, a)) with
                  | Some u -> u
                  | None -> recall_or_keep facts (Op (o0, a))), s0)
              | _ :: _ ->
                let (a, s0) = map_effort (build head note leaf facts) args s
                in
                head facts (Op (o, a)) s0)
           | _ ->
             let (a, s0) = map_effort (build head note leaf facts) args s in
             head facts (Op (o, a)) s0))
     | _ ->
       let (a, s0) = map_effort (build head note leaf facts) args s in
       head facts (Op (o, a)) s0)
  | Each (member, test, args) ->
    let (a, s0) = map_effort (build head note leaf facts) args s in
    head facts (Each (member, test, a)) s0

(** val rebuild :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> term -> term effort **)

let rebuild head note =
  build head note (fun facts i -> recall_or_keep facts (Sym i))

(** val fill :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> filling -> term -> term effort **)

let fill head note facts s =
  build head note (fun _ -> filler s) facts

(** val premises_hold :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> filling -> term list -> bool effort **)

let premises_hold head note facts s =
  all_effort (fun p s0 ->
    let (a, s1) = fill head note facts s p s0 in ((is_yes a), s1))

(** val patience : term -> Integer.t **)

let patience = function
| Op (o, args) ->
  (match o with
   | TNonneg ->
     (match args with
      | [] -> sign_steps
      | _ :: l ->
        (match l with
         | [] -> sign_steps
         | t1 :: l0 ->
           (match t1 with
            | Op (o0, _) ->
              (match o0 with
               | TNil ->
                 (match l0 with
                  | [] -> glance_steps
                  | _ :: _ -> sign_steps)
               | _ -> sign_steps)
            | _ -> sign_steps)))
   | _ -> premise_steps)
| _ -> premise_steps

(** val conclude :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> rule -> term -> filling -> term option effort **)

let conclude head note facts r t s s0 =
  let (a, s1) =
    limited (patience t) (premises_hold head note facts s r.rule_premises) s0
  in
  if (&&) a (same_term (substitute (filler s) r.rule_pattern) t)
  then let (_, s2) = cite r.rule_name s1 in
       let (a0, s3) = fill head note facts s r.rule_conclusion s2 in
       ((Some a0), s3)
  else (None, s1)

(** val fillings : term list -> rule -> term -> filling list **)

let fillings facts r t =
  proposals r.rule_hint facts r.rule_pattern t []

(** val arithmetic :
    (term list -> term -> term effort) -> term list -> term -> term effort **)

let arithmetic head facts t s =
  let u = term_of (polynomial_of t) in
  (match sort_of u with
   | Truths -> (u, s)
   | Integers -> (u, s)
   | _ ->
     let (a, s0) = head facts (is_int u) s in
     ((if is_yes a then u else op2 TMul yes u), s0))

(** val evaluated : theory -> term -> term option **)

let evaluated th t =
  let result = fun p args ->
    match written_values args with
    | Some vs -> th.compute p vs
    | None -> None
  in
  (match t with
   | Op (o, args) ->
     (match o with
      | TPrim p ->
        (match result p args with
         | Some v -> term_of_value v
         | None -> None)
      | TDefined p -> option_map (fun _ -> yes) (result p args)
      | _ -> computed t)
   | _ -> computed t)

(** val learn :
    (term list -> term -> term list effort) -> term list -> term list -> term
    list effort **)

let learn note facts about =
  fold_effort (fun facts0 u -> note facts0 (op1 TAbout u)) about facts

(** val rewritten :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term effort **)

let rewritten th head note facts t s =
  let about = th.subjects t in
  let (a, s0) = learn note facts about s in
  (match match about with
         | [] -> None
         | _ :: _ -> recalled a t with
   | Some u -> (u, s0)
   | None ->
     if existsb (fun u ->
          match recalled a u with
          | Some _ -> Stdlib.not (is_truth u)
          | None -> false) about
     then rebuild head note a t s0
     else let (a0, s1) =
            first_of (fun r ->
              first_of (conclude head note a r t) (fillings a r t))
              (th.rewrites_for t) s0
          in
          ((match a0 with
            | Some u -> u
            | None -> t), s1))

(** val reopened :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term -> term -> term list ->
    term effort **)

let reopened th head note facts member test source captured s =
  let v = symbol_after (source :: (app captured facts)) in
  let (source0, p) = opened_at (Sym v) member test source captured in
  let (member0, test0) = p in
  let (a, s0) = note facts (op2 TIn (Sym v) source0) s in
  let (a0, s1) = learn note a (th.subjects (op1 TRaw test0)) s0 in
  let (a1, s2) = rebuild head note a0 (decided test0) s1 in
  if same_term a1 no
  then (nil_term, s2)
  else let (a2, s3) =
         if same_term member0 (Sym v)
         then (member0, s2)
         else let (a2, s3) = note a0 a1 s2 in rebuild head note a2 member0 s3
       in
       ((each_of_symbol v a2 a1 source0), s3)

(** val rewrite_head :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term effort **)

let rewrite_head th head note facts t s =
  let (a, s0) = pay_for t s in
  if Stdlib.not a
  then (t, s0)
  else (match t with
        | Op (o, args) ->
          (match o with
           | TAdd ->
             (match args with
              | [] ->
                (match evaluated th t with
                 | Some u -> (u, s0)
                 | None ->
                   (match unfolded_each t with
                    | Some u -> rebuild head note facts u s0
                    | None ->
                      (match recalled facts t with
                       | Some u -> (u, s0)
                       | None ->
                         (match t with
                          | Each (member, test, args0) ->
                            (match args0 with
                             | [] -> rewritten th head note facts t s0
                             | source :: captured ->
                               reopened th head note facts member test source
                                 captured s0)
                          | _ -> rewritten th head note facts t s0))))
              | _ :: l ->
                (match l with
                 | [] ->
                   (match evaluated th t with
                    | Some u -> (u, s0)
                    | None ->
                      (match unfolded_each t with
                       | Some u -> rebuild head note facts u s0
                       | None ->
                         (match recalled facts t with
                          | Some u -> (u, s0)
                          | None ->
                            (match t with
                             | Each (member, test, args0) ->
                               (match args0 with
                                | [] -> rewritten th head note facts t s0
                                | source :: captured ->
                                  reopened th head note facts member test
                                    source captured s0)
                             | _ -> rewritten th head note facts t s0))))
                 | _ :: l0 ->
                   (match l0 with
                    | [] -> arithmetic head facts t s0
                    | _ :: _ ->
                      (match evaluated th t with
                       | Some u -> (u, s0)
                       | None ->
                         (match unfolded_each t with
                          | Some u -> rebuild head note facts u s0
                          | None ->
                            (match recalled facts t with
                             | Some u -> (u, s0)
                             | None ->
                               (match t with
                                | Each (member, test, args0) ->
                                  (match args0 with
                                   | [] -> rewritten th head note facts t s0
                                   | source :: captured ->
                                     reopened th head note facts member test
                                       source captured s0)
                                | _ -> rewritten th head note facts t s0)))))))
           | TMul ->
             (match args with
              | [] ->
                (match evaluated th t with
                 | Some u -> (u, s0)
                 | None ->
                   (match unfolded_each t with
                    | Some u -> rebuild head note facts u s0
                    | None ->
                      (match recalled facts t with
                       | Some u -> (u, s0)
                       | None ->
                         (match t with
                          | Each (member, test, args0) ->
                            (match args0 with
                             | [] -> rewritten th head note facts t s0
                             | source :: captured ->
                               reopened th head note facts member test source
                                 captured s0)
                          | _ -> rewritten th head note facts t s0))))
              | _ :: l ->
                (match l with
                 | [] ->
                   (match evaluated th t with
                    | Some u -> (u, s0)
                    | None ->
                      (match unfolded_each t with
                       | Some u -> rebuild head note facts u s0
                       | None ->
                         (match recalled facts t with
                          | Some u -> (u, s0)
                          | None ->
                            (match t with
                             | Each (member, test, args0) ->
                               (match args0 with
                                | [] -> rewritten th head note facts t s0
                                | source :: captured ->
                                  reopened th head note facts member test
                                    source captured s0)
                             | _ -> rewritten th head note facts t s0))))
                 | _ :: l0 ->
                   (match l0 with
                    | [] -> arithmetic head facts t s0
                    | _ :: _ ->
                      (match evaluated th t with
                       | Some u -> (u, s0)
                       | None ->
                         (match unfolded_each t with
                          | Some u -> rebuild head note facts u s0
                          | None ->
                            (match recalled facts t with
                             | Some u -> (u, s0)
                             | None ->
                               (match t with
                                | Each (member, test, args0) ->
                                  (match args0 with
                                   | [] -> rewritten th head note facts t s0
                                   | source :: captured ->
                                     reopened th head note facts member test
                                       source captured s0)
                                | _ -> rewritten th head note facts t s0)))))))
           | TAgain ->
             (match args with
              | [] ->
                (match evaluated th t with
                 | Some u -> (u, s0)
                 | None ->
                   (match unfolded_each t with
                    | Some u -> rebuild head note facts u s0
                    | None ->
                      (match recalled facts t with
                       | Some u -> (u, s0)
                       | None ->
                         (match t with
                          | Each (member, test, args0) ->
                            (match args0 with
                             | [] -> rewritten th head note facts t s0
                             | source :: captured ->
                               reopened th head note facts member test source
                                 captured s0)
                          | _ -> rewritten th head note facts t s0))))
              | u :: l ->
                (match l with
                 | [] -> rebuild head note facts u s0
                 | _ :: _ ->
                   (match evaluated th t with
                    | Some u0 -> (u0, s0)
                    | None ->
                      (match unfolded_each t with
                       | Some u0 -> rebuild head note facts u0 s0
                       | None ->
                         (match recalled facts t with
                          | Some u0 -> (u0, s0)
                          | None ->
                            (match t with
                             | Each (member, test, args0) ->
                               (match args0 with
                                | [] -> rewritten th head note facts t s0
                                | source :: captured ->
                                  reopened th head note facts member test
                                    source captured s0)
                             | _ -> rewritten th head note facts t s0))))))
           | _ ->
             (match evaluated th t with
              | Some u -> (u, s0)
              | None ->
                (match unfolded_each t with
                 | Some u -> rebuild head note facts u s0
                 | None ->
                   (match recalled facts t with
                    | Some u -> (u, s0)
                    | None ->
                      (match t with
                       | Each (member, test, args0) ->
                         (match args0 with
                          | [] -> rewritten th head note facts t s0
                          | source :: captured ->
                            reopened th head note facts member test source
                              captured s0)
                       | _ -> rewritten th head note facts t s0)))))
        | _ ->
          (match evaluated th t with
           | Some u -> (u, s0)
           | None ->
             (match unfolded_each t with
              | Some u -> rebuild head note facts u s0
              | None ->
                (match recalled facts t with
                 | Some u -> (u, s0)
                 | None ->
                   (match t with
                    | Each (member, test, args) ->
                      (match args with
                       | [] -> rewritten th head note facts t s0
                       | source :: captured ->
                         reopened th head note facts member test source
                           captured s0)
                    | _ -> rewritten th head note facts t s0)))))

(** val infer :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term -> term list -> rule -> term list effort **)

let infer head note fact facts r s =
  fold_effort (fun facts0 s0 s1 ->
    let (a, s2) = first_of (conclude head note facts0 r fact) (s0 :: []) s1 in
    (match a with
     | Some u -> note facts0 u s2
     | None -> (facts0, s2))) (fillings facts r fact) facts s

(** val renew :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term -> term -> term list -> term -> term list effort **)

let renew head note a b facts old s =
  if (&&) (contains a old) (Stdlib.not (is_settled_by_value a b old))
  then let others = filter (fun f -> Stdlib.not (same_term f old)) facts in
       let (a0, s0) = rebuild head note others old s in
       note (if is_provable_again old then others else facts) a0 s0
  else (facts, s)

(** val note_fact :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term list effort **)

let note_fact th head note facts fact s =
  if (||) (is_yes fact) (occurs_in fact facts)
  then (facts, s)
  else let (a, s0) = pay Integer.one s in
       if Stdlib.not a
       then (facts, s0)
       else let (a0, s1) =
              match fact with
              | Op (o, args) ->
                (match o with
                 | TSame ->
                   (match args with
                    | [] -> ((fact :: facts), s0)
                    | a0 :: l ->
                      (match l with
                       | [] -> ((fact :: facts), s0)
                       | b :: l0 ->
                         (match l0 with
                          | [] ->
                            fold_effort (renew head note a0 b) facts
                              (fact :: facts) s0
                          | _ :: _ -> ((fact :: facts), s0))))
                 | _ -> ((fact :: facts), s0))
              | _ -> ((fact :: facts), s0)
            in
            fold_effort (infer head note fact) (th.inferences_for fact) a0 s1

(** val head_at : theory -> nat -> term list -> term -> term effort **)

let rec head_at th depth facts t s =
  match depth with
  | O -> (t, s)
  | S depth0 ->
    rewrite_head th (head_at th depth0) (note_at th depth0) facts t s

(** val note_at : theory -> nat -> term list -> term -> term list effort **)

and note_at th depth facts t s =
  match depth with
  | O -> (facts, s)
  | S depth0 -> note_fact th (head_at th depth0) (note_at th depth0) facts t s

(** val deepest : nat **)

let deepest =
  S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    O)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))

(** val learnt : theory -> term list -> term -> term list effort **)

let learnt th facts t s =
  learn (note_at th deepest) facts (th.subjects (op1 TRaw t)) s

(** val simplify : theory -> term list -> term -> term effort **)

let simplify th facts t s =
  let (a, s0) = learnt th facts t s in
  rebuild (head_at th deepest) (note_at th deepest) a t s0

(** val instantiate :
    theory -> term list -> (Integer.t -> term) -> term -> term effort **)

let instantiate th facts f t s =
  let (a, s0) = learnt th facts (substitute f t) s in
  build (head_at th deepest) (note_at th deepest) (fun _ -> f) a t s0

(** val holds : theory -> term list -> term -> bool effort **)

let holds th facts t s =
  let (a, s0) = simplify th facts t s in ((is_yes a), s0)

(** val assume : theory -> term list -> term -> term list effort **)

let assume th facts t s =
  let (a, s0) = simplify th facts t s in
  let (a0, s1) = learnt th facts a s0 in note_at th deepest a0 a s1

(** val turn_of : term -> Integer.t **)

let turn_of = function
| Op (o, _) ->
  (match o with
   | TIte -> (Integer.double Integer.one)
   | TIsInt -> Integer.zero
   | TIsList -> Integer.zero
   | TIsMap -> Integer.zero
   | TSame -> (Integer.double Integer.one)
   | _ -> Integer.one)
| _ -> Integer.one

(** val renoted : theory -> term list -> term list effort **)

let renoted th facts s =
  fold_effort (assume th)
    (flat_map (fun turn ->
      filter (fun f -> Integer.eqb (turn_of f) turn) (rev facts))
      (Integer.zero :: (Integer.one :: ((Integer.double Integer.one) :: []))))
    [] s
