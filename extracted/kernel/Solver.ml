(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Beliefs
open Budget
open Core
open Datatypes
open Fingerprints
open Foresight
open Fraction
open Frames
open Gauge
open Graphs
open Indexes
open Operators
open Ordering
open PeanoNat
open Recursion
open SearchTrees
open Stages
open Syntax
open TailLists
open Tally
open Seq0
open Ssrbool

type contest = { contest_place : place; contest_stage : stage }

(** val result_in : slots -> value **)

let result_in = function
| Slot (v, _) -> v
| _ -> VList []

type plan = chances * (call * (value * Integer.t)) list

type choice = chances * (value * Integer.t)

type memory = { solved : (Integer.t * belief, choice * choice) search_tree;
                remembered : Integer.t; built : builder }

type problem = ((trail * place) * belief) * memory

type solver = problem -> ((choice * choice) * memory) job

(** val steps_per_call : Integer.t **)

let steps_per_call =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val contest_at : contest list -> nat -> contest **)

let contest_at games i =
  nth { contest_place = Integer.zero; contest_stage = { before = []; start =
    (fun _ -> nowhere); resume = (fun _ _ _ -> nowhere); use_at = (fun _ ->
    Heeded) } } games i

(** val winning_weight : place -> bag -> fraction job **)

let winning_weight at_ ended =
  fold_job (fun e total b ->
    match read_truth (result_in (Stdlib.fst e)) with
    | Some b0 ->
      if b0
      then Done ((add_fractions (Stdlib.snd e) total), b)
      else Done (total, b)
    | None ->
      Stopped (Faulted { fault_place = at_; fault_cause = NotBit;
        fault_values = ((result_in (Stdlib.fst e)) :: []) })) ended nothing

(** val call_of : pause -> call job **)

let call_of p b =
  let s = p.pause_site in
  let n = s.menu_size p.shown in
  (match within s.site_place Size n b with
   | Done (_, b0) ->
     (match spend s.site_place (Integer.add steps_per_call n) b0 with
      | Done (_, b1) -> Done (((s.site_name, p.shown), (s.menu p.shown)), b1)
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)

(** val afford_calls : pause list -> unit job **)

let afford_calls waiting b =
  match waiting with
  | [] -> Done ((), b)
  | p :: l ->
    (match l with
     | [] -> Done ((), b)
     | _ :: _ ->
       afford p.pause_site.site_place
         (foldl (fun n p0 ->
           Integer.add n (p0.pause_site.menu_size p0.shown)) Integer.zero
           waiting) b)

type outlook = chances * (call * (place * part)) list

(** val observe : contest list -> nat -> exits -> outlook -> outlook job **)

let observe games i x o b =
  match winning_weight (contest_at games i).contest_place (caught x).going b with
  | Done (a, b0) ->
    (match afford_calls x.pauses b0 with
     | Done (_, b1) ->
       (match fold_job (fun p calls b2 ->
                match call_of p b2 with
                | Done (a0, b3) ->
                  Done (((a0, (p.pause_site.site_place, (i, (p.pause_point,
                    p.paused)))) :: calls), b3)
                | Stopped why -> Stopped why) x.pauses (Stdlib.snd o) b1 with
        | Done (a0, b2) ->
          Done (((add_chances (only_in i a) (Stdlib.fst o)), a0), b2)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val extend : call -> fraction -> choice -> plan -> plan **)

let extend c factor best p =
  ((add_chances (map (multiply_fractions factor) (Stdlib.fst best))
     (Stdlib.fst p)), ((c, (Stdlib.snd best)) :: (Stdlib.snd p)))

(** val in_order : (place * part) list -> part list **)

let in_order found =
  map_members (fun g -> ((Stdlib.fst (Stdlib.fst g)),
    ((Stdlib.snd (Stdlib.fst g)), (Stdlib.snd g))))
    (tally_all (fun x y ->
      match Nat.compare (Stdlib.fst x) (Stdlib.fst y) with
      | Integer.Eq -> compare_points (Stdlib.snd x) (Stdlib.snd y)
      | x0 -> x0) catrev
      (map_members (fun f -> (((Stdlib.fst (Stdlib.snd f)),
        (Stdlib.fst (Stdlib.snd (Stdlib.snd f)))),
        (Stdlib.snd (Stdlib.snd (Stdlib.snd f))))) found))

(** val assess :
    solver -> trail -> outlook -> memory -> ((plan * plan) * memory) job **)

let assess solve past o m b =
  let first =
    match Stdlib.snd o with
    | [] -> Integer.zero
    | c :: _ -> Stdlib.fst (Stdlib.snd c)
  in
  let calls = group_by compare_calls (Stdlib.snd o) in
  let r =
    fold_ahead first (next_call past first) (fun r ->
      (Stdlib.snd r).remembered) (fun g done0 b0 ->
      let at_ =
        match Stdlib.snd g with
        | [] -> Integer.zero
        | f :: _ -> Stdlib.fst f
      in
      let scaled = normalise (in_order (Stdlib.snd g)) in
      (match within at_ Depth (Integer.succ past.level) b0 with
       | Done (_, b1) ->
         (match solve ((((next_call past at_), at_), ((Stdlib.snd scaled),
                  (Stdlib.snd (Stdlib.fst g)))), (Stdlib.snd done0)) b1 with
          | Done (a, b2) ->
            Done
              ((((extend (Stdlib.fst g) (Stdlib.fst scaled)
                   (Stdlib.fst (Stdlib.fst a))
                   (Stdlib.fst (Stdlib.fst done0))),
              (extend (Stdlib.fst g) (Stdlib.fst scaled)
                (Stdlib.snd (Stdlib.fst a)) (Stdlib.snd (Stdlib.fst done0)))),
              (Stdlib.snd a)), b2)
          | Stopped why -> Stopped why)
       | Stopped why -> Stopped why)) calls ((((Stdlib.fst o), []),
      ((Stdlib.fst o), [])), m)
      (noting (Progress.begin_pass first (count_members calls)) b)
  in
  noting (Progress.end_pass (is_done r)) r

(** val try_answer :
    contest list -> solver -> trail -> part list -> value -> memory ->
    ((plan * plan) * memory) job **)

let try_answer games solve past parts a m b =
  match fold_job (fun p o b0 ->
          match (contest_at games (Stdlib.fst p)).contest_stage.resume
                  (Stdlib.fst (Stdlib.snd p)) a (Stdlib.snd (Stdlib.snd p)) b0 with
          | Done (a0, b1) -> observe games (Stdlib.fst p) a0 o b1
          | Stopped why -> Stopped why) parts ([], []) b with
  | Done (a0, b0) -> assess solve past a0 m b0
  | Stopped why -> Stopped why

(** val use_in : contest list -> part -> answer_use **)

let use_in games p =
  (contest_at games (Stdlib.fst p)).contest_stage.use_at
    (Stdlib.fst (Stdlib.snd p))

(** val guessed_in : contest list -> part -> slots -> value option **)

let guessed_in games p e =
  match use_in games p with
  | Guess n -> (match from_slot n e with
                | Slot (k, _) -> Some k
                | _ -> None)
  | _ -> None

(** val is_last_guess : contest list -> part list -> bool **)

let is_last_guess games parts =
  all (fun p ->
    all (fun e -> isSome (guessed_in games p (Stdlib.fst e)))
      (Stdlib.snd (Stdlib.snd p))) parts

(** val guess_chances :
    contest list -> part list -> (value * chances) list **)

let guess_chances games parts =
  tally_all compare_values add_chances
    (foldr (fun p ->
      catrev
        (map_members (fun e ->
          ((match guessed_in games p (Stdlib.fst e) with
            | Some k -> k
            | None -> VList []), (only_in (Stdlib.fst p) (Stdlib.snd e))))
          (Stdlib.snd (Stdlib.snd p)))) [] parts)

(** val trying :
    contest list -> solver -> trail -> part list -> value -> memory ->
    ((plan * plan) * memory) job **)

let trying games solve past parts =
  if is_last_guess games parts
  then let find = index (guess_chances games parts) in
       (fun a m ->
       let p = ((match find a with
                 | Some c -> c
                 | None -> []), []) in
       (fun b -> Done (((p, p), m), b)))
  else try_answer games solve past parts

(** val shortlist : contest list -> belief -> value * value list **)

let shortlist games b =
  if all (fun p -> match use_in games p with
                   | Ignored -> true
                   | _ -> false) (Stdlib.fst b)
  then ((Stdlib.fst (candidates (Stdlib.snd b))), [])
  else candidates (Stdlib.snd b)

(** val belief_print : belief -> Integer.t **)

let belief_print b =
  foldl (fun h p ->
    foldl (fun h0 e ->
      mix (slots_print h0 (Stdlib.fst e))
        (Integer.add (Stdlib.snd e).numerator (below (Stdlib.snd e)))) h
      (Stdlib.snd (Stdlib.snd p))) Integer.one (Stdlib.fst b)

(** val compare_filed :
    (Integer.t * belief) -> (Integer.t * belief) -> Integer.order **)

let compare_filed x y =
  match Integer.compare (Stdlib.fst x) (Stdlib.fst y) with
  | Integer.Eq -> compare_beliefs (Stdlib.snd x) (Stdlib.snd y)
  | x0 -> x0

type leader = fraction * (value * plan)

(** val entrant : chances -> value -> plan -> leader **)

let entrant aim a p =
  ((score aim (Stdlib.fst p)), (a, p))

(** val better : leader -> leader -> leader **)

let better new0 old =
  if at_most (Stdlib.fst new0) (Stdlib.fst old) then old else new0

(** val commit : leader -> builder -> choice * builder **)

let commit l b =
  let added = add_node (name_moves (Stdlib.snd (Stdlib.snd (Stdlib.snd l)))) b
  in
  (((map reduce (Stdlib.fst (Stdlib.snd (Stdlib.snd l)))),
  ((Stdlib.fst (Stdlib.snd l)), (Stdlib.fst added))), (Stdlib.snd added))

(** val choose : contest list -> (chances * chances) -> solver -> solver **)

let choose games aims solve pat b0 =
  let (p, m) = pat in
  let (p0, b) = p in
  let (past, at_) = p0 in
  let size = states_in (Stdlib.fst b) in
  (match spend at_ size b0 with
   | Done (_, b1) ->
     let key = ((belief_print b), b) in
     (match search compare_filed key m.solved with
      | Some best -> Done ((best, m), b1)
      | None ->
        let answers = shortlist games b in
        let n = Integer.succ (count_members (Stdlib.snd answers)) in
        (match spend at_
                 (Integer.mul n
                   (Integer.add steps_per_call
                     (if is_last_guess games (Stdlib.fst b)
                      then Integer.zero
                      else size))) b1 with
         | Done (_, b2) ->
           let try0 = trying games solve past (Stdlib.fst b) in
           let r =
             match try0 (Stdlib.fst answers) m
                     (noting (Progress.begin_member at_)
                       (noting (Progress.begin_pass at_ n) b2)) with
             | Done (a, b3) ->
               (match fold_ahead at_ past (fun r ->
                        (Stdlib.snd r).remembered) (fun a0 best b4 ->
                        match try0 a0 (Stdlib.snd best) b4 with
                        | Done (a1, b5) ->
                          Done
                            ((((better
                                 (entrant (Stdlib.fst aims) a0
                                   (Stdlib.fst (Stdlib.fst a1)))
                                 (Stdlib.fst (Stdlib.fst best))),
                            (better
                              (entrant (Stdlib.snd aims) a0
                                (Stdlib.snd (Stdlib.fst a1)))
                              (Stdlib.snd (Stdlib.fst best)))),
                            (Stdlib.snd a1)), b5)
                        | Stopped why -> Stopped why) (Stdlib.snd answers)
                        (((entrant (Stdlib.fst aims) (Stdlib.fst answers)
                            (Stdlib.fst (Stdlib.fst a))),
                        (entrant (Stdlib.snd aims) (Stdlib.fst answers)
                          (Stdlib.snd (Stdlib.fst a)))), (Stdlib.snd a)) b3 with
                | Done (a0, b4) ->
                  let one =
                    commit (Stdlib.fst (Stdlib.fst a0)) (Stdlib.snd a0).built
                  in
                  let other =
                    commit (Stdlib.snd (Stdlib.fst a0)) (Stdlib.snd one)
                  in
                  let total = Integer.add (Stdlib.snd a0).remembered size in
                  (match within at_ States total b4 with
                   | Done (_, b5) ->
                     Done ((((Stdlib.fst one), (Stdlib.fst other)),
                       { solved =
                       (insert compare_filed key ((Stdlib.fst one),
                         (Stdlib.fst other)) (Stdlib.snd a0).solved);
                       remembered = total; built = (Stdlib.snd other) }), b5)
                   | Stopped why -> Stopped why)
                | Stopped why -> Stopped why)
             | Stopped why -> Stopped why
           in
           noting (Progress.end_pass (is_done r)) r
         | Stopped why -> Stopped why))
   | Stopped why -> Stopped why)

type attack = chances * graph

(** val observe_all :
    contest list -> nat -> exits list -> outlook -> outlook job **)

let rec observe_all games i openings o b =
  match openings with
  | [] -> Done (o, b)
  | x :: openings0 ->
    (match observe games i x o b with
     | Done (a, b0) -> observe_all games (S i) openings0 a b0
     | Stopped why -> Stopped why)

(** val best_attacks :
    contest list -> (chances * chances) -> exits list -> (attack * attack) job **)

let best_attacks games aims openings b =
  match observe_all games O openings ([], []) b with
  | Done (a, b0) ->
    (match assess (recursively (choose games aims)) no_trail a { solved =
             Leaf; remembered = Integer.zero; built = empty_builder } b0 with
     | Done (a0, b1) ->
       let finish = fun p -> ((Stdlib.fst p),
         (trim (Stdlib.snd a0).built (name_moves (Stdlib.snd p))))
       in
       Done (((finish (Stdlib.fst (Stdlib.fst a0))),
       (finish (Stdlib.snd (Stdlib.fst a0)))), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why
