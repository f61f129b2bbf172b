(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open List0
open Nat0
open PeanoNat
open Plays
open Simplifier
open Syntax
open Terms
open Translation

(** val deeper : kind -> nat -> nat **)

let deeper k depth =
  match k with
  | Repeat _ -> S depth
  | _ -> depth

(** val goes_on : nat -> flowchart -> bool **)

let rec goes_on depth = function
| Box (k, _, children) ->
  (match k with
   | Jump l -> Nat.eqb l depth
   | _ -> existsb (goes_on (deeper k depth)) children)

(** val inside_loop : kind -> (nat -> nat) -> nat -> nat **)

let inside_loop k f =
  match k with
  | Repeat _ -> (fun l -> match l with
                          | O -> O
                          | S l0 -> S (f l0))
  | _ -> f

(** val renumbered : (nat -> nat) -> flowchart -> flowchart **)

let rec renumbered f = function
| Box (k, terms, children) ->
  (match k with
   | Jump l -> Box ((Jump (f l)), terms, [])
   | _ -> Box (k, terms, (map (renumbered (inside_loop k f)) children)))

type closed_form = { so_far : Integer.t; passed : Integer.t;
                     latest : Integer.t; each_from : term;
                     state_terms : term list }

(** val state_at : closed_form -> term -> term -> term list **)

let state_at form drawn rounds =
  map
    (substitute (fun i ->
      if Integer.eqb i form.so_far
      then drawn
      else if Integer.eqb i form.passed then rounds else Sym i))
    form.state_terms

(** val next_args :
    theory -> term list -> term -> term option -> term list -> flowchart ->
    term list option effort **)

let rec next_args th facts source draw env c s =
  let Box (k, terms, children) = c in
  let (a, s0) = map_effort (instantiate th facts (term_at env)) terms s in
  (match k with
   | Assert (_, _) ->
     (match children with
      | [] -> (None, s0)
      | next :: _ ->
        if is_yes (hd no a)
        then next_args th facts source draw env next s0
        else (None, s0))
   | Test ->
     (match children with
      | [] -> (None, s0)
      | next :: _ ->
        if is_yes (hd no a)
        then next_args th facts source draw env next s0
        else (None, s0))
   | Pick _ ->
     (match children with
      | [] -> (None, s0)
      | next :: _ ->
        (match draw with
         | Some v ->
           if same_term (hd no a) source
           then next_args th facts source None (app env (v :: [])) next s0
           else (None, s0)
         | None -> (None, s0)))
   | Jump loop -> (match loop with
                   | O -> ((Some a), s0)
                   | S _ -> (None, s0))
   | _ -> (None, s0))

(** val has_state :
    theory -> term list -> closed_form -> term -> term -> term list -> bool
    effort **)

let has_state th facts form drawn rounds args =
  all_equal th facts args (state_at form drawn rounds)

(** val keeps_form :
    theory -> term list -> closed_form -> term -> flowchart -> bool effort **)

let keeps_form th here form count body s =
  let p = Sym form.so_far in
  let v = Sym form.latest in
  let rounds = op2 TRange no (size_of p) in
  let (a, s0) =
    fold_effort (assume th)
      ((is_list p) :: ((op2 TSubset p form.each_from) :: ((less (size_of p)
                                                            count) :: (
      (op2 TIn v form.each_from) :: [])))) here s
  in
  let (a0, s1) = map_effort (simplify th a) (state_at form p rounds) s0 in
  let (a1, s2) = next_args th a form.each_from (Some v) a0 body s1 in
  (match a1 with
   | Some args ->
     has_state th a form (op2 TJoin p (list_term (v :: [])))
       (op2 TJoin rounds (list_term ((size_of p) :: []))) args s2
   | None -> (false, s2))

(** val is_fresh_form : closed_form -> term list -> bool **)

let is_fresh_form form old =
  let own = fun i ->
    (||) (Integer.eqb i form.so_far) (Integer.eqb i form.latest)
  in
  Stdlib.not
    ((||)
      ((||) (Integer.eqb form.so_far form.latest)
        (existsb (mentions own) old))
      (existsb (mentions (Integer.eqb form.latest)) form.state_terms))

(** val collapsed :
    theory -> term list -> closed_form -> play -> play option effort **)

let collapsed th facts form e s =
  match e.play_kind with
  | Repeat _ ->
    (match e.shown with
     | [] -> (None, s)
     | count :: args ->
       (match e.next_boxes with
        | [] -> (None, s)
        | body :: _ ->
          let Box (k, terms, children) = body in
          (match k with
           | Test ->
             (match terms with
              | [] -> (None, s)
              | more :: _ ->
                (match children with
                 | [] -> (None, s)
                 | _ :: l1 ->
                   (match l1 with
                    | [] -> (None, s)
                    | after :: l2 ->
                      (match l2 with
                       | [] ->
                         let here = local facts e.pending in
                         let source = form.each_from in
                         if (||)
                              (Stdlib.not
                                ((&&)
                                  ((&&) ((&&) (tidy e.pending) (known count))
                                    (known source))
                                  (is_fresh_form form
                                    (count :: (source :: here)))))
                              (goes_on O after)
                         then (None, s)
                         else let (a, s0) =
                                confirmed (holds th facts (op1 TGe0 count)) s
                              in
                              (match a with
                               | Some _ ->
                                 let (a0, s1) =
                                   confirmed
                                     (holds th facts (nonempty source)) s0
                                 in
                                 (match a0 with
                                  | Some _ ->
                                    let (a1, s2) =
                                      confirmed
                                        (has_state th here form nil_term
                                          nil_term args) s1
                                    in
                                    (match a1 with
                                     | Some _ ->
                                       let (a2, s3) =
                                         confirmed
                                           (keeps_form th here form count
                                             body) s2
                                       in
                                       (match a2 with
                                        | Some _ ->
                                          let (a3, s4) =
                                            simplify th facts
                                              (op2 TTuples source count) s3
                                          in
                                          let all =
                                            app e.pending ((form.so_far,
                                              a3) :: [])
                                          in
                                          let (a4, s5) =
                                            map_effort
                                              (simplify th (local facts all))
                                              (state_at form (Sym
                                                form.so_far)
                                                (op2 TRange no count)) s4
                                          in
                                          let (a5, s6) =
                                            instantiate th (local facts all)
                                              (term_at a4) more s5
                                          in
                                          if Stdlib.not (same_term a5 no)
                                          then (None, s6)
                                          else let (a6, s7) =
                                                 enter th facts e.play_aim
                                                   all e.sides a4
                                                   (renumbered pred after) s6
                                               in
                                               ((Some a6), s7)
                                        | None -> (None, s3))
                                     | None -> (None, s2))
                                  | None -> (None, s1))
                               | None -> (None, s0))
                       | _ :: _ -> (None, s)))))
           | _ -> (None, s))))
  | _ -> (None, s)

(** val filling_round :
    nat -> name -> term -> term -> flowchart -> flowchart **)

let filling_round n shown0 source count after =
  let own = fun i -> Sym (of_count i) in
  Box (Test, ((less (size_of (own n)) count) :: []), ((Box ((Pick shown0),
  (source :: []), ((Box ((Jump O),
  (app (map own (seq O n))
    ((op2 TJoin (own n) (list_term ((own (S n)) :: []))) :: [])),
  [])) :: []))) :: ((renumbered (fun x -> S x) after) :: [])))

(** val expanded :
    theory -> term list -> term -> term -> play -> play option effort **)

let expanded th facts source count e s =
  match e.play_kind with
  | Pick x ->
    (match e.shown with
     | [] -> (None, s)
     | tuples :: _ ->
       (match e.next_boxes with
        | [] -> (None, s)
        | after :: _ ->
          if existsb (mentions (fun _ -> true)) (source :: (count :: []))
          then (None, s)
          else let (a, s0) = confirmed (holds th facts (op1 TGe0 count)) s in
               (match a with
                | Some _ ->
                  let (a0, s1) =
                    confirmed
                      (equal th (local facts e.pending) tuples
                        (op2 TTuples source count)) s0
                  in
                  (match a0 with
                   | Some _ ->
                     ((Some { play_aim = e.play_aim; pending = e.pending;
                       sides = e.sides; play_kind = (Repeat []); shown =
                       (count :: (app e.play_env (nil_term :: [])));
                       next_boxes =
                       ((filling_round (length e.play_env) x source count
                          after) :: []); play_env = [] }), s1)
                   | None -> (None, s1))
                | None -> (None, s0))))
  | _ -> (None, s)
