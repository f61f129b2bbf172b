(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open Lessons
open List0
open Polynomials
open Recalling
open Rules
open Sorts
open Syntax
open Terms
open Translation

type theory = { rewrites_for : (term -> rule list);
                inferences_for : (term -> rule list);
                subjects : (term -> term list);
                compute : (primitive -> value list -> value option);
                credulous : bool }

(** val for_search : theory -> theory **)

let for_search th =
  { rewrites_for = th.rewrites_for; inferences_for = th.inferences_for;
    subjects = th.subjects; compute = th.compute; credulous = true }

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

(** val is_linear : term -> bool **)

let is_linear = function
| Op (o, args) ->
  (match o with
   | TAdd ->
     (match args with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> false
         | _ :: l0 -> (match l0 with
                       | [] -> true
                       | _ :: _ -> false)))
   | TMul ->
     (match args with
      | [] -> false
      | t0 :: l ->
        (match t0 with
         | Num _ ->
           (match l with
            | [] -> false
            | _ :: l0 -> (match l0 with
                          | [] -> true
                          | _ :: _ -> false))
         | _ -> false))
   | _ -> false)
| _ -> false

(** val remembered :
    theory -> term list -> term -> (firing list -> (term * firing list)
    effort) -> term effort **)

let remembered th facts t work s =
  let (a, s0) = stamp_plus (Integer.double_plus_one Integer.one) t facts s in
  let (a0, s1) = looked_up_lesson a t s0 in
  (match a0 with
   | Some l ->
     (match l with
      | Became (u, firings) ->
        if th.credulous
        then (u, s1)
        else let (a1, s2) = work firings s1 in ((Stdlib.fst a1), s2)
      | _ -> (t, s1))
   | None ->
     let (a1, s2) =
       studied a t (fun r ->
         if same_term (Stdlib.fst r) t
         then Unchanged
         else Became ((Stdlib.fst r), (Stdlib.snd r))) (work []) s1
     in
     ((Stdlib.fst a1), s2))

(** val by_no_rule : term effort -> (term * firing list) effort **)

let by_no_rule m s =
  let (a, s0) = m s in ((a, []), s0)

(** val build :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> (term list -> Integer.t -> term) -> bool -> term list -> term
    -> term effort **)

let rec build head note leaf summed facts t s =
  match t with
  | Num _ -> (t, s)
  | Sym i -> ((leaf facts i), s)
  | Op (o, args) ->
    (match o with
     | TIte ->
       (match args with
        | [] ->
          let linear = is_linear t in
          let (a, s0) = map_effort (build head note leaf linear facts) args s
          in
          if (&&) summed linear
          then ((Op (o, a)), s0)
          else head facts (Op (o, a)) s0
        | c :: l ->
          (match l with
           | [] ->
             let linear = is_linear t in
             let (a, s0) =
               map_effort (build head note leaf linear facts) args s
             in
             if (&&) summed linear
             then ((Op (o, a)), s0)
             else head facts (Op (o, a)) s0
           | a :: l0 ->
             (match l0 with
              | [] ->
                let linear = is_linear t in
                let (a0, s0) =
                  map_effort (build head note leaf linear facts) args s
                in
                if (&&) summed linear
                then ((Op (o, a0)), s0)
                else head facts (Op (o, a0)) s0
              | b :: l1 ->
                (match l1 with
                 | [] ->
                   let (a0, s0) = build head note leaf false facts c s in
                   (match a0 with
                    | Num n ->
                      if Integer.eqb n Integer.one
                      then build head note leaf false facts a s0
                      else build head note leaf false facts b s0
                    | _ ->
                      let (a1, s1) = note facts a0 s0 in
                      let (a2, s2) = build head note leaf false a1 a s1 in
                      let (a3, s3) = head facts (negation a0) s2 in
                      let (a4, s4) = note facts a3 s3 in
                      let (a5, s5) = build head note leaf false a4 b s4 in
                      head facts (op3 TIte a0 a2 a5) s5)
                 | _ :: _ ->
                   let linear = is_linear t in
                   let (a0, s0) =
                     map_effort (build head note leaf linear facts) args s
                   in
                   if (&&) summed linear
                   then ((Op (o, a0)), s0)
                   else head facts (Op (o, a0)) s0))))
     | TRaw ->
       (match args with
        | [] ->
          let linear = is_linear t in
          let (a, s0) = map_effort (build head note leaf linear facts) args s
          in
          if (&&) summed linear
          then ((Op (o, a)), s0)
          else head facts (Op (o, a)) s0
        | t0 :: l ->
          (match t0 with
           | Op (o0, args0) ->
             (match l with
              | [] ->
                let (a, s0) =
                  map_effort (build head note leaf false facts) args0 s
                in
                ((match computed_numbers (Op (o0, a)) with
                  | Some u -> u
                  | None -> recall_or_keep facts (Op (o0, a))), s0)
              | _ :: _ ->
                let linear = is_linear t in
                let (a, s0) =
                  map_effort (build head note leaf linear facts) args s
                in
                if (&&) summed linear
                then ((Op (o, a)), s0)
                else head facts (Op (o, a)) s0)
           | _ ->
             let linear = is_linear t in
             let (a, s0) =
               map_effort (build head note leaf linear facts) args s
             in
             if (&&) summed linear
             then ((Op (o, a)), s0)
             else head facts (Op (o, a)) s0))
     | _ ->
       let linear = is_linear t in
       let (a, s0) = map_effort (build head note leaf linear facts) args s in
       if (&&) summed linear
       then ((Op (o, a)), s0)
       else head facts (Op (o, a)) s0)
  | Each (member, test, args) ->
    let (a, s0) = map_effort (build head note leaf false facts) args s in
    head facts (Each (member, test, a)) s0

(** val rebuild :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> term -> term effort **)

let rebuild head note =
  build head note (fun facts i -> recall_or_keep facts (Sym i)) false

(** val fill :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> filling -> term -> term effort **)

let fill head note facts s =
  build head note (fun _ -> filler s) false facts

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
    effort) -> Integer.t -> term list -> rule -> term -> filling -> term
    option effort **)

let conclude head note steps facts r t s s0 =
  let (a, s1) =
    limited steps (premises_hold head note facts s r.rule_premises) s0
  in
  if (&&) a (same_term (substitute (filler s) r.rule_pattern) t)
  then let (_, s2) = cite r.rule_name s1 in
       let (a0, s3) = fill head note facts s r.rule_conclusion s2 in
       ((Some a0), s3)
  else (None, s1)

(** val fired_again :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> rule list -> term -> firing -> term option effort **)

let fired_again head note facts rules t f s =
  match nth_error rules (Stdlib.fst f) with
  | Some r -> conclude head note s.work_left facts r t (Stdlib.snd f) s
  | None -> (None, s)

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

(** val first_firing :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> term -> nat -> rule list -> (term * firing list)
    effort **)

let rec first_firing head note facts t position rules s =
  match rules with
  | [] -> ((t, []), s)
  | r :: rules0 ->
    (match fillings facts r t with
     | [] -> first_firing head note facts t (S position) rules0 s
     | f :: l ->
       let (a, s0) =
         first_of (fun s0 s1 ->
           let (a, s2) = conclude head note (patience t) facts r t s0 s1 in
           (match a with
            | Some a0 -> ((Some (a0, ((position, s0) :: []))), s2)
            | None -> (None, s2))) (f :: l) s
       in
       (match a with
        | Some result -> (result, s0)
        | None -> first_firing head note facts t (S position) rules0 s0))

(** val rewritten :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> firing list -> (term * firing
    list) effort **)

let rewritten th head note facts t earlier s =
  let about = th.subjects t in
  let (a, s0) = learn note facts about s in
  (match match about with
         | [] -> None
         | _ :: _ -> recalled a t with
   | Some u -> ((u, []), s0)
   | None ->
     if existsb (fun u ->
          match recalled a u with
          | Some _ -> Stdlib.not (is_truth u)
          | None -> false) about
     then by_no_rule (rebuild head note a t) s0
     else let rules = th.rewrites_for t in
          let (a0, s1) = first_of (fired_again head note a rules t) earlier s0
          in
          (match a0 with
           | Some u -> ((u, earlier), s1)
           | None -> first_firing head note a t O rules s1))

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
                      remembered th facts t (fun earlier s1 ->
                        match recalled facts t with
                        | Some u -> ((u, []), s1)
                        | None ->
                          (match t with
                           | Each (member, test, args0) ->
                             (match args0 with
                              | [] ->
                                rewritten th head note facts t earlier s1
                              | source :: captured ->
                                by_no_rule
                                  (reopened th head note facts member test
                                    source captured) s1)
                           | _ -> rewritten th head note facts t earlier s1))
                        s0))
              | _ :: l ->
                (match l with
                 | [] ->
                   (match evaluated th t with
                    | Some u -> (u, s0)
                    | None ->
                      (match unfolded_each t with
                       | Some u -> rebuild head note facts u s0
                       | None ->
                         remembered th facts t (fun earlier s1 ->
                           match recalled facts t with
                           | Some u -> ((u, []), s1)
                           | None ->
                             (match t with
                              | Each (member, test, args0) ->
                                (match args0 with
                                 | [] ->
                                   rewritten th head note facts t earlier s1
                                 | source :: captured ->
                                   by_no_rule
                                     (reopened th head note facts member test
                                       source captured) s1)
                              | _ -> rewritten th head note facts t earlier s1))
                           s0))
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
                            remembered th facts t (fun earlier s1 ->
                              match recalled facts t with
                              | Some u -> ((u, []), s1)
                              | None ->
                                (match t with
                                 | Each (member, test, args0) ->
                                   (match args0 with
                                    | [] ->
                                      rewritten th head note facts t earlier
                                        s1
                                    | source :: captured ->
                                      by_no_rule
                                        (reopened th head note facts member
                                          test source captured) s1)
                                 | _ ->
                                   rewritten th head note facts t earlier s1))
                              s0)))))
           | TMul ->
             (match args with
              | [] ->
                (match evaluated th t with
                 | Some u -> (u, s0)
                 | None ->
                   (match unfolded_each t with
                    | Some u -> rebuild head note facts u s0
                    | None ->
                      remembered th facts t (fun earlier s1 ->
                        match recalled facts t with
                        | Some u -> ((u, []), s1)
                        | None ->
                          (match t with
                           | Each (member, test, args0) ->
                             (match args0 with
                              | [] ->
                                rewritten th head note facts t earlier s1
                              | source :: captured ->
                                by_no_rule
                                  (reopened th head note facts member test
                                    source captured) s1)
                           | _ -> rewritten th head note facts t earlier s1))
                        s0))
              | _ :: l ->
                (match l with
                 | [] ->
                   (match evaluated th t with
                    | Some u -> (u, s0)
                    | None ->
                      (match unfolded_each t with
                       | Some u -> rebuild head note facts u s0
                       | None ->
                         remembered th facts t (fun earlier s1 ->
                           match recalled facts t with
                           | Some u -> ((u, []), s1)
                           | None ->
                             (match t with
                              | Each (member, test, args0) ->
                                (match args0 with
                                 | [] ->
                                   rewritten th head note facts t earlier s1
                                 | source :: captured ->
                                   by_no_rule
                                     (reopened th head note facts member test
                                       source captured) s1)
                              | _ -> rewritten th head note facts t earlier s1))
                           s0))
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
                            remembered th facts t (fun earlier s1 ->
                              match recalled facts t with
                              | Some u -> ((u, []), s1)
                              | None ->
                                (match t with
                                 | Each (member, test, args0) ->
                                   (match args0 with
                                    | [] ->
                                      rewritten th head note facts t earlier
                                        s1
                                    | source :: captured ->
                                      by_no_rule
                                        (reopened th head note facts member
                                          test source captured) s1)
                                 | _ ->
                                   rewritten th head note facts t earlier s1))
                              s0)))))
           | TAgain ->
             (match args with
              | [] ->
                (match evaluated th t with
                 | Some u -> (u, s0)
                 | None ->
                   (match unfolded_each t with
                    | Some u -> rebuild head note facts u s0
                    | None ->
                      remembered th facts t (fun earlier s1 ->
                        match recalled facts t with
                        | Some u -> ((u, []), s1)
                        | None ->
                          (match t with
                           | Each (member, test, args0) ->
                             (match args0 with
                              | [] ->
                                rewritten th head note facts t earlier s1
                              | source :: captured ->
                                by_no_rule
                                  (reopened th head note facts member test
                                    source captured) s1)
                           | _ -> rewritten th head note facts t earlier s1))
                        s0))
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
                         remembered th facts t (fun earlier s1 ->
                           match recalled facts t with
                           | Some u0 -> ((u0, []), s1)
                           | None ->
                             (match t with
                              | Each (member, test, args0) ->
                                (match args0 with
                                 | [] ->
                                   rewritten th head note facts t earlier s1
                                 | source :: captured ->
                                   by_no_rule
                                     (reopened th head note facts member test
                                       source captured) s1)
                              | _ -> rewritten th head note facts t earlier s1))
                           s0))))
           | _ ->
             (match evaluated th t with
              | Some u -> (u, s0)
              | None ->
                (match unfolded_each t with
                 | Some u -> rebuild head note facts u s0
                 | None ->
                   remembered th facts t (fun earlier s1 ->
                     match recalled facts t with
                     | Some u -> ((u, []), s1)
                     | None ->
                       (match t with
                        | Each (member, test, args0) ->
                          (match args0 with
                           | [] -> rewritten th head note facts t earlier s1
                           | source :: captured ->
                             by_no_rule
                               (reopened th head note facts member test
                                 source captured) s1)
                        | _ -> rewritten th head note facts t earlier s1)) s0)))
        | _ ->
          (match evaluated th t with
           | Some u -> (u, s0)
           | None ->
             (match unfolded_each t with
              | Some u -> rebuild head note facts u s0
              | None ->
                remembered th facts t (fun earlier s1 ->
                  match recalled facts t with
                  | Some u -> ((u, []), s1)
                  | None ->
                    (match t with
                     | Each (member, test, args) ->
                       (match args with
                        | [] -> rewritten th head note facts t earlier s1
                        | source :: captured ->
                          by_no_rule
                            (reopened th head note facts member test source
                              captured) s1)
                     | _ -> rewritten th head note facts t earlier s1)) s0)))

(** val note_some :
    (term list -> term -> term list effort) -> term list -> term option ->
    term list effort **)

let note_some note facts found s =
  match found with
  | Some u -> note facts u s
  | None -> (facts, s)

(** val inferred :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term -> nat -> rule list -> (term list * firing list) -> (term
    list * firing list) effort **)

let rec inferred head note fact position rules so_far s =
  match rules with
  | [] -> (so_far, s)
  | r :: rules0 ->
    (match fillings (Stdlib.fst so_far) r fact with
     | [] -> inferred head note fact (S position) rules0 so_far s
     | f :: l ->
       let (a, s0) =
         fold_effort (fun so_far0 s0 s1 ->
           let (a, s2) =
             first_of
               (conclude head note (patience fact) (Stdlib.fst so_far0) r
                 fact) (s0 :: []) s1
           in
           let (a0, s3) = note_some note (Stdlib.fst so_far0) a s2 in
           ((a0,
           (match a with
            | Some _ -> (position, s0) :: (Stdlib.snd so_far0)
            | None -> Stdlib.snd so_far0)), s3)) (f :: l) so_far s
       in
       inferred head note fact (S position) rules0 a s0)

(** val inferred_again :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term -> firing list -> term list -> term list effort **)

let inferred_again th head note fact earlier =
  let rules = match earlier with
              | [] -> []
              | _ :: _ -> th.inferences_for fact
  in
  fold_effort (fun facts f s ->
    let (a, s0) =
      first_of (fired_again head note facts rules fact) (f :: []) s
    in
    note_some note facts a s0) earlier

(** val renew :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term -> term -> term list -> term -> term list effort **)

let renew head note a b facts old s =
  if (&&) (contains a old) (Stdlib.not (is_settled_by_value a b old))
  then let (a0, s0) = stamp_plus (Integer.opp Integer.one) old facts s in
       let others =
         (stamp a0) :: (filter (fun f -> Stdlib.not (same_term old f))
                         (unstamped facts))
       in
       let (a1, s1) = rebuild head note others old s0 in
       note (if is_provable_again old then others else facts) a1 s1
  else (facts, s)

(** val added :
    (term list -> term -> term effort) -> (term list -> term -> term list
    effort) -> term list -> term -> Integer.t -> term list effort **)

let added head note facts fact h s =
  let more = (stamp h) :: (fact :: (unstamped facts)) in
  (match fact with
   | Op (o, args) ->
     (match o with
      | TSame ->
        (match args with
         | [] -> (more, s)
         | a :: l ->
           (match l with
            | [] -> (more, s)
            | b :: l0 ->
              (match l0 with
               | [] -> fold_effort (renew head note a b) facts more s
               | _ :: _ -> (more, s))))
      | _ -> (more, s))
   | _ -> (more, s))

(** val note_new :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term list effort **)

let note_new th head note facts fact s =
  let (a, s0) = stamp_plus Integer.one fact facts s in
  let (a0, s1) = looked_up_lesson a fact s0 in
  (match a0 with
   | Some l ->
     (match l with
      | Yielded (known, firings) ->
        if th.credulous
        then (known, s1)
        else let (a1, s2) = added head note facts fact a s1 in
             inferred_again th head note fact firings a1 s2
      | _ ->
        let (a1, s2) =
          studied a fact (fun r -> Yielded ((Stdlib.fst r),
            (rev' (Stdlib.snd r)))) (fun s2 ->
            let (a1, s3) = added head note facts fact a s2 in
            inferred head note fact O (th.inferences_for fact) (a1, []) s3) s1
        in
        ((Stdlib.fst a1), s2))
   | None ->
     let (a1, s2) =
       studied a fact (fun r -> Yielded ((Stdlib.fst r),
         (rev' (Stdlib.snd r)))) (fun s2 ->
         let (a1, s3) = added head note facts fact a s2 in
         inferred head note fact O (th.inferences_for fact) (a1, []) s3) s1
     in
     ((Stdlib.fst a1), s2))

(** val note_fact :
    theory -> (term list -> term -> term effort) -> (term list -> term ->
    term list effort) -> term list -> term -> term list effort **)

let note_fact th head note facts fact s =
  if (||) (is_yes fact) (occurs_in fact facts)
  then (facts, s)
  else let (a, s0) = pay Integer.one s in
       if Stdlib.not a
       then (facts, s0)
       else (match misdirected fact with
             | Some equation ->
               let (a0, s1) = head facts equation s0 in note facts a0 s1
             | None -> note_new th head note facts fact s0)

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
  let (_, s0) = enrol_names t s in
  let (a, s1) = stamp_plus Integer.zero no facts s0 in
  learn (note_at th deepest) ((stamp a) :: (unstamped facts))
    (th.subjects (op1 TRaw t)) s1

(** val simplify : theory -> term list -> term -> term effort **)

let simplify th facts t s =
  match t with
  | Num _ -> (t, s)
  | _ ->
    let (a, s0) = learnt th facts t s in
    rebuild (head_at th deepest) (note_at th deepest) a t s0

(** val instantiate :
    theory -> term list -> (Integer.t -> term) -> term -> term effort **)

let instantiate th facts f t s =
  let (a, s0) = learnt th facts (substitute f t) s in
  build (head_at th deepest) (note_at th deepest) (fun _ -> f) false a t s0

(** val holds : theory -> term list -> term -> bool effort **)

let holds th facts t s =
  let (a, s0) = simplify th facts t s in ((is_yes a), s0)

(** val assume : theory -> term list -> term -> term list effort **)

let assume th facts t s =
  let (a, s0) = simplify th facts t s in
  let (a0, s1) = learnt th facts a s0 in note_at th deepest a0 a s1

(** val turn_of : term -> Integer.t **)

let turn_of = function
| Op (o, args) ->
  (match o with
   | TIte -> (Integer.double Integer.one)
   | TIsInt -> Integer.zero
   | TIsList -> Integer.zero
   | TIsMap -> Integer.zero
   | TSame -> (Integer.double Integer.one)
   | TAbout ->
     (match args with
      | [] -> Integer.one
      | _ :: l ->
        (match l with
         | [] -> Integer.one
         | _ :: l0 ->
           (match l0 with
            | [] -> (Integer.double_plus_one Integer.one)
            | _ :: _ -> Integer.one)))
   | _ -> Integer.one)
| _ -> Integer.one

(** val renoted : theory -> term list -> term list effort **)

let renoted th facts s =
  fold_effort (assume th)
    (flat_map (fun turn ->
      filter (fun f -> Integer.eqb (turn_of f) turn) (rev facts))
      (Integer.zero :: (Integer.one :: ((Integer.double Integer.one) :: []))))
    [] s
