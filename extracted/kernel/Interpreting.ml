(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Expressions
open Fraction
open Meaning
open Metering
open Ordering
open PeanoNat
open SearchTrees
open Syntax
open TailLists
open Tally
open Values
open Seq0
open Ssrbool
open Ssrfun

(** val is_value : bindings -> expr -> bool **)

let is_value constants = function
| Const (_, x) -> isSome (lookup x constants)
| _ -> true

(** val calls_only : (name -> bool) -> bindings -> stmt -> bool **)

let rec calls_only allowed constants = function
| Seq (a, b) ->
  (&&) (calls_only allowed constants a) (calls_only allowed constants b)
| Call (_, _, x, args) -> (&&) (allowed x) (all (is_value constants) args)
| If (_, _, a, b) ->
  (&&) (calls_only allowed constants a) (calls_only allowed constants b)
| For (_, _, _, body) -> calls_only allowed constants body
| CallMember (_, _, _, _, _) -> false
| CallWith (_, _, _, _, _) -> false
| DrawTable (_, _, _, _) -> false
| _ -> true

(** val self_contained : loaded -> name list -> bool **)

let self_contained file names =
  all (fun x ->
    match lookup x file.callables_of with
    | Some c ->
      (match c with
       | AProc (constants, _, body) ->
         calls_only (fun x0 -> has_name x0 names) constants body
       | _ -> false)
    | None -> false) names

(** val sum_over_calls : (name -> Integer.t) -> stmt -> Integer.t **)

let rec sum_over_calls size = function
| Seq (a, b) -> Integer.add (sum_over_calls size a) (sum_over_calls size b)
| Call (_, _, x, _) -> size x
| If (_, _, a, b) ->
  Integer.add (sum_over_calls size a) (sum_over_calls size b)
| For (_, _, _, body) -> sum_over_calls size body
| _ -> Integer.zero

(** val most_inlined : Integer.t **)

let most_inlined =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))))))

(** val most_copies : Integer.t **)

let most_copies =
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))

(** val with_call : Integer.t -> Integer.t **)

let with_call calls =
  Integer.succ (Integer.add calls (Integer.div calls most_copies))

(** val inlined_calls : loaded -> (name * Integer.t) list **)

let inlined_calls file =
  foldr (fun c sizes ->
    match Stdlib.snd c with
    | AProc (constants, _, body) ->
      if calls_only (fun x -> isSome (lookup x sizes)) constants body
      then ((Stdlib.fst c),
             (sum_over_calls (fun x ->
               with_call (Option.default Integer.zero (lookup x sizes))) body)) :: sizes
      else sizes
    | _ -> sizes) [] file.callables_of

(** val written_calls : loaded -> Integer.t **)

let written_calls file =
  foldl (fun n c ->
    match Stdlib.snd c with
    | AProc (_, _, body) ->
      Integer.add n (sum_over_calls (fun _ -> Integer.one) body)
    | _ -> n) Integer.zero file.callables_of

(** val large_procs : loaded -> name list **)

let large_procs file =
  let sizes = inlined_calls file in
  let most =
    Integer.max most_inlined (Integer.mul most_copies (written_calls file))
  in
  (match map Stdlib.fst
           (filter (fun e -> Integer.ltb most (Stdlib.snd e)) sizes) with
   | [] -> []
   | x :: large ->
     if self_contained file (unzip1 sizes)
     then filter (fun x0 -> has_name x0 (unzip1 sizes)) (x :: large)
     else [])

type 'a spread = ('a * fraction) list

type path = flow * Integer.t

type reply = value * Integer.t

type request = (place * value list) * (name * nat)

type memo = { replies : (request, reply spread) search_tree;
              memo_room : Integer.t }

(** val largest_memo : Integer.t **)

let largest_memo =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))))))))))))))

(** val empty_memo : memo **)

let empty_memo =
  { replies = Leaf; memo_room = largest_memo }

type 'a task = memo -> ('a spread * memo) job

(** val surely : 'a1 -> 'a1 spread **)

let surely a =
  (a, (whole Integer.one)) :: []

(** val compare_flows : flow -> flow -> Integer.order **)

let compare_flows f g =
  match f with
  | Next a ->
    (match g with
     | Next b ->
       compare_lists (fun x y ->
         match Integer.compare_strings (Stdlib.fst x) (Stdlib.fst y) with
         | Integer.Eq -> compare_values (Stdlib.snd x) (Stdlib.snd y)
         | x0 -> x0) a b
     | Returned _ -> Integer.Lt)
  | Returned v ->
    (match g with
     | Next _ -> Integer.Gt
     | Returned w -> compare_values v w)

(** val compare_paths : path -> path -> Integer.order **)

let compare_paths x y =
  match compare_flows (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> Integer.compare (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

(** val compare_replies : reply -> reply -> Integer.order **)

let compare_replies x y =
  match compare_values (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> Integer.compare (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

(** val compare_requests : request -> request -> Integer.order **)

let compare_requests x y =
  match let x0 = Stdlib.fst x in
        let y0 = Stdlib.fst y in
        (match Integer.compare (Stdlib.fst x0) (Stdlib.fst y0) with
         | Integer.Eq ->
           compare_lists compare_values (Stdlib.snd x0) (Stdlib.snd y0)
         | x1 -> x1) with
  | Integer.Eq ->
    let x0 = Stdlib.snd x in
    let y0 = Stdlib.snd y in
    (match Integer.compare_strings (Stdlib.fst x0) (Stdlib.fst y0) with
     | Integer.Eq -> Nat.compare (Stdlib.snd x0) (Stdlib.snd y0)
     | x1 -> x1)
  | x0 -> x0

(** val steps_per_member : Integer.t **)

let steps_per_member =
  (Integer.double (Integer.double Integer.one))

(** val for_all :
    place -> ('a2 -> 'a2 -> Integer.order) -> 'a1 spread -> ('a1 -> 'a2 task)
    -> 'a2 task **)

let for_all at_ compare0 d k m b =
  match d with
  | [] ->
    (match fold_job (fun e done0 b0 ->
             match k (Stdlib.fst e) (Stdlib.snd done0) b0 with
             | Done (a, b1) ->
               (match spend at_
                        (Integer.mul (count_members (Stdlib.fst a))
                          (Integer.add steps_per_member
                            (extra_words (below (Stdlib.snd e))))) b1 with
                | Done (_, b2) ->
                  Done
                    (((foldl (fun t x ->
                        add_entry compare0 add_fractions ((Stdlib.fst x),
                          (multiply_fractions (Stdlib.snd e) (Stdlib.snd x)))
                          t) (Stdlib.fst done0) (Stdlib.fst a)),
                    (Stdlib.snd a)), b2)
                | Stopped why -> Stopped why)
             | Stopped why -> Stopped why) d ([], m) b with
     | Done (a, b0) ->
       let merged = entries compare0 add_fractions (Stdlib.fst a) in
       (match within at_ States (count_members merged) b0 with
        | Done (_, b1) ->
          Done
            (((map_members (fun e -> ((Stdlib.fst e),
                (reduce (Stdlib.snd e)))) merged), (Stdlib.snd a)), b1)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | e :: l ->
    (match l with
     | [] -> k (Stdlib.fst e) m b
     | _ :: _ ->
       (match fold_job (fun e0 done0 b0 ->
                match k (Stdlib.fst e0) (Stdlib.snd done0) b0 with
                | Done (a, b1) ->
                  (match spend at_
                           (Integer.mul (count_members (Stdlib.fst a))
                             (Integer.add steps_per_member
                               (extra_words (below (Stdlib.snd e0))))) b1 with
                   | Done (_, b2) ->
                     Done
                       (((foldl (fun t x ->
                           add_entry compare0 add_fractions ((Stdlib.fst x),
                             (multiply_fractions (Stdlib.snd e0)
                               (Stdlib.snd x))) t) (Stdlib.fst done0)
                           (Stdlib.fst a)), (Stdlib.snd a)), b2)
                   | Stopped why -> Stopped why)
                | Stopped why -> Stopped why) d ([], m) b with
        | Done (a, b0) ->
          let merged = entries compare0 add_fractions (Stdlib.fst a) in
          (match within at_ States (count_members merged) b0 with
           | Done (_, b1) ->
             Done
               (((map_members (fun e0 -> ((Stdlib.fst e0),
                   (reduce (Stdlib.snd e0)))) merged), (Stdlib.snd a)), b1)
           | Stopped why -> Stopped why)
        | Stopped why -> Stopped why))

(** val rebind : name -> value -> bindings -> bindings **)

let rec rebind x v = function
| [] -> (x, v) :: []
| b :: rest ->
  if String.equal x (Stdlib.fst b)
  then (x, v) :: rest
  else b :: (rebind x v rest)

(** val rebind_all : bindings -> bindings -> bindings **)

let rebind_all new0 env =
  foldr (fun b -> rebind (Stdlib.fst b) (Stdlib.snd b)) env new0

(** val assigning :
    place -> pattern -> bindings -> Integer.t -> value -> path task **)

let assigning at_ p env levels v m b =
  match unpack at_ p v [] b with
  | Done (a, b0) ->
    Done (((surely ((Next (rebind_all a env)), levels)), m), b0)
  | Stopped why -> Stopped why

(** val each_going :
    place -> path spread -> (bindings -> Integer.t -> path task) -> path task **)

let each_going at_ d k m b =
  for_all at_ compare_paths d (fun p m0 b0 ->
    match spend at_ Integer.one b0 with
    | Done (_, b1) ->
      (match Stdlib.fst p with
       | Next env -> k env (Stdlib.snd p) m0 b1
       | Returned _ -> Done (((surely p), m0), b1))
    | Stopped why -> Stopped why) m b

(** val unsupported : fault **)

let unsupported =
  { fault_place = Integer.zero; fault_cause = TooDeep; fault_values = [] }

(** val advance :
    (place -> name -> value list -> reply task) -> Expressions.scope -> stmt
    -> path spread -> path task **)

let rec advance call sc s d m b =
  match s with
  | Skip -> Done ((d, m), b)
  | Seq (a, b0) ->
    (match advance call sc a d m b with
     | Done (a0, b1) -> advance call sc b0 (Stdlib.fst a0) (Stdlib.snd a0) b1
     | Stopped why -> Stopped why)
  | Assign (at_, p, e) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate sc env e b0 with
      | Done (a, b1) -> assigning at_ p env levels a m0 b1
      | Stopped why -> Stopped why) m b
  | Sample (at_, p, e) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate_list sc at_ env e b0 with
      | Done (a, b1) ->
        (match a with
         | [] ->
           Stopped (Faulted { fault_place = at_; fault_cause = EmptyList;
             fault_values = [] })
         | _ :: _ ->
           let w = share (whole Integer.one) (count_members a) in
           for_all at_ compare_paths (map_members (fun x -> (x, w)) a)
             (assigning at_ p env levels) m0 b1)
      | Stopped why -> Stopped why) m b
  | Call (at_, p, x, args) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate_all sc env args b0 with
      | Done (a, b1) ->
        (match call at_ x a m0 b1 with
         | Done (a0, b2) ->
           for_all at_ compare_paths (Stdlib.fst a0) (fun r m1 b3 ->
             assigning at_ p env (Integer.max levels (Stdlib.snd r))
               (Stdlib.fst r) m1 b3) (Stdlib.snd a0) b2
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why) m b
  | If (at_, test, yes, no) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate_truth sc at_ env test b0 with
      | Done (a, b1) ->
        if a
        then advance call sc yes (surely ((Next env), levels)) m0 b1
        else advance call sc no (surely ((Next env), levels)) m0 b1
      | Stopped why -> Stopped why) m b
  | For (at_, p, source, body) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate_list sc at_ env source b0 with
      | Done (a, b1) ->
        fold_job (fun v r b2 ->
          match each_going at_ (Stdlib.fst r) (fun env0 levels0 m1 b3 ->
                  assigning at_ p env0 levels0 v m1 b3) (Stdlib.snd r) b2 with
          | Done (a0, b3) ->
            advance call sc body (Stdlib.fst a0) (Stdlib.snd a0) b3
          | Stopped why -> Stopped why) a ((surely ((Next env), levels)), m0)
          b1
      | Stopped why -> Stopped why) m b
  | Return (at_, e) ->
    each_going at_ d (fun env levels m0 b0 ->
      match evaluate sc env e b0 with
      | Done (a, b1) -> Done (((surely ((Returned a), levels)), m0), b1)
      | Stopped why -> Stopped why) m b
  | _ ->
    each_going Integer.zero d (fun _ _ _ _ -> Stopped (Faulted unsupported))
      m b

(** val remember : request -> reply spread -> memo -> memo **)

let remember q d m =
  match d with
  | [] ->
    let m0 = if Integer.ltb Integer.zero m.memo_room then m else empty_memo in
    { replies = (insert compare_requests q d m0.replies); memo_room =
    (Integer.sub m0.memo_room (count_members d)) }
  | _ :: l ->
    (match l with
     | [] -> m
     | _ :: _ ->
       let m0 = if Integer.ltb Integer.zero m.memo_room then m else empty_memo
       in
       { replies = (insert compare_requests q d m0.replies); memo_room =
       (Integer.sub m0.memo_room (count_members d)) })

(** val call_by_name :
    loaded -> nat -> place -> name -> value list -> reply task **)

let rec call_by_name file depth at_ x args m b =
  match depth with
  | O ->
    Stopped (Faulted { fault_place = at_; fault_cause = TooDeep;
      fault_values = [] })
  | S deeper ->
    let q = ((at_, args), (x, depth)) in
    (match search compare_requests q m.replies with
     | Some d -> Done ((d, m), b)
     | None ->
       (match lookup x file.callables_of with
        | Some c ->
          (match c with
           | AProc (constants, formals, body) ->
             (match need_formals at_ x formals args args b with
              | Done (a, b0) ->
                (match advance (call_by_name file deeper)
                         { Expressions.scope_constants = constants;
                         scope_moduli = [] } body
                         (surely ((Next a), Integer.zero)) m b0 with
                 | Done (a0, b1) ->
                   (match for_all at_ compare_replies (Stdlib.fst a0)
                            (fun p m0 b2 ->
                            match Stdlib.fst p with
                            | Next _ ->
                              Stopped (Faulted { fault_place = at_;
                                fault_cause = (NoReturn x); fault_values =
                                [] })
                            | Returned v ->
                              Done
                                (((surely (v, (Integer.succ (Stdlib.snd p)))),
                                m0), b2)) (Stdlib.snd a0) b1 with
                    | Done (a1, b2) ->
                      Done (((Stdlib.fst a1),
                        (remember q (Stdlib.fst a1) (Stdlib.snd a1))), b2)
                    | Stopped why -> Stopped why)
                 | Stopped why -> Stopped why)
              | Stopped why -> Stopped why)
           | _ -> Stopped (Faulted unsupported))
        | None -> Stopped (Faulted unsupported)))

(** val interpret : routine -> value list -> value spread job **)

let interpret r args b =
  match call_by_name r.routine_file r.routine_depth r.routine_place
          r.routine_name args empty_memo b with
  | Done (a, b0) ->
    Done
      ((map_members (fun e -> ((VList ((Stdlib.fst (Stdlib.fst e)) :: ((VInt
         (Stdlib.snd (Stdlib.fst e))) :: []))), (Stdlib.snd e)))
         (Stdlib.fst a)), b0)
  | Stopped why -> Stopped why
