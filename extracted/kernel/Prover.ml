(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open BoundReading
open Charting
open Datatypes
open DrawRules
open Effort
open Fears
open Findings
open Flowcharts
open Goals
open Guesses
open Hints
open Inspection
open Lessons
open List0
open Moulds
open Outlines
open PeanoNat
open Plays
open Reading
open Rules
open Search
open Simplifier
open Situations
open Syntax
open Terms
open Theory

type hindrance =
| Unreadable
| Unsettled of need list
| Unmatched of goal * term list

type attempt =
| Proved of name list
| Open of hindrance * flowchart list

(** val wrapped : attempt option effort -> attempt effort **)

let wrapped m s =
  let (a, s0) = m s in
  ((match a with
    | Some a0 -> a0
    | None -> Open (Unreadable, [])), s0)

type entrant = (term * aim) * flowchart

(** val goal_of : theory -> outline -> entrant list -> term -> goal effort **)

let goal_of th file l most s =
  let (a, s0) =
    map_effort (fun x s0 ->
      let (y, c) = x in
      let (w, a) = y in
      let (a0, s1) = simplify th file.file_facts w s0 in
      let (a1, s2) = enter th file.file_facts a [] [] [] c s1 in
      ((a0, a1), s2)) l s
  in
  let (a0, s1) = simplify th file.file_facts most s0 in
  ({ goal_facts = file.file_facts; goal_plays =
  (filter (fun we -> Stdlib.not (same_term (Stdlib.fst we) no)) a); credit =
  a0 }, s1)

(** val forgetful : 'a1 effort -> 'a1 effort **)

let forgetful m s =
  let (a, s') = m s in (a, (with_cited s' s.cited))

(** val halved : 'a1 effort -> 'a1 effort **)

let halved m s =
  allotted (Integer.div s.work_left (Integer.double Integer.one)) m s

(** val way_boost : Integer.t **)

let way_boost =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val as_one_way : 'a1 effort -> 'a1 effort **)

let as_one_way x =
  sparing (fun grace0 -> Integer.div grace0 (Integer.double Integer.one)) x

(** val steps_named : derivation -> unit effort **)

let rec steps_named d s =
  let Derive (s0, ds) = d in
  let (_, s1) =
    cite
      (match s0 with
       | OnPlay (_, s1) -> (match s1 with
                            | Pin (_, _) -> "guessing"
                            | _ -> "")
       | Collapse (_, _) -> "a loop in closed form"
       | Expand (_, _, _) -> "a tuple member by member"
       | Discard _ -> "identical until bad"
       | Avoid (_, _, _) -> "collision bound"
       | Exclude (_, _, _) -> "guessing"
       | Cases c -> if has_head TEvent c then "" else "cases"
       | Share (_, _, _, avoided) ->
         (match avoided with
          | Some _ -> "collision bound"
          | None -> "")
       | Induct _ -> "lockstep with an invariant"
       | _ -> "") s
  in
  fold_effort (fun _ -> steps_named) ds () s1

(** val hindrance_to :
    theory -> draw_rule list -> outline -> approach -> entrant list -> term
    -> hindrance option effort **)

let hindrance_to th rules file m l most s =
  let (a, s0) = goal_of th file l most s in
  let (a0, s1) = forgetful (halved (search (for_search th) rules m a)) s0 in
  (match a0 with
   | Derived d ->
     let (a1, s2) = derives th rules d [] a s1 in
     if a1
     then let (_, s3) = steps_named d s2 in (None, s3)
     else ((Some (Unmatched (a, []))), s2)
   | Stuck (at_, doubts) -> ((Some (Unmatched (at_, doubts))), s1)
   | Revised (_, _) -> ((Some (Unmatched (a, []))), s1))

(** val is_hindered : hindrance option -> bool **)

let is_hindered = function
| Some _ -> true
| None -> false

(** val hindrance_to_any_other :
    hindrance option effort list -> hindrance option effort **)

let rec hindrance_to_any_other ways s =
  match ways with
  | [] -> ((Some Unreadable), s)
  | way :: ways0 ->
    let (a, s0) = as_one_way (second_try way_boost is_hindered way) s in
    (match a with
     | Some _ -> hindrance_to_any_other ways0 s0
     | None -> (None, s0))

(** val hindrance_to_any :
    hindrance option effort list -> hindrance option effort **)

let hindrance_to_any ways s =
  match ways with
  | [] -> ((Some Unreadable), s)
  | way :: ways0 ->
    let (a, s0) = as_one_way way s in
    (match a with
     | Some a0 ->
       let (a1, s1) = hindrance_to_any_other ways0 s0 in
       (match a1 with
        | Some _ -> ((Some a0), s1)
        | None -> (None, s1))
     | None -> (None, s0))

(** val hindrance_to_all :
    hindrance option effort list -> hindrance option effort **)

let hindrance_to_all parts =
  fold_effort (fun why part ->
    match why with
    | Some _ -> (fun s -> (why, s))
    | None -> part) parts None

(** val never_faults :
    theory -> draw_rule list -> outline -> aim -> flowchart -> hindrance
    option effort **)

let never_faults th rules file a c =
  forgetful
    (hindrance_to th rules file { way_of = Unary; backwards = false } (((yes,
      a), c) :: []) no)

(** val hiding_for : flowchart list -> manner list **)

let hiding_for charts =
  if existsb (fun c ->
       (||) (has_secret_key Integer.zero [] c) (has_fears Integer.zero c))
       charts
  then Hiding :: []
  else []

(** val settled :
    'a1 reading -> flowchart list -> ('a1 -> hindrance option effort) ->
    attempt option effort **)

let settled m charts k s =
  let (a, s0) = m s in
  (match a with
   | Some a0 ->
     let (a1, s1) =
       match Stdlib.snd a0 with
       | [] -> k (Stdlib.fst a0) s0
       | n :: l -> ((Some (Unsettled (n :: l))), s0)
     in
     ((Some
     (match a1 with
      | Some why -> Open (why, charts)
      | None -> Proved (rev s1.cited))), s1)
   | None -> (None, s0))

(** val close :
    theory -> draw_rule list -> bool -> outline -> claim -> flowchart ->
    flowchart -> attempt option effort **)

let close th rules opaque file c one other =
  settled
    (read_bound th opaque file.file_constants file.file_facts c.claim_bound)
    (one :: (other :: [])) (fun b ->
    let (most, d) = b in
    let a = if has_box is_query (one :: (other :: [])) then Unfit else Nothing
    in
    let way = fun m first second ->
      hindrance_to th rules file m (((d, InEvent), first) :: ((((opposite d),
        InEvent), second) :: [])) most
    in
    hindrance_to_all
      ((hindrance_to_any
         (flat_map (fun m ->
           (way { way_of = m; backwards = false } one other) :: ((way
                                                                   { way_of =
                                                                   m;
                                                                   backwards =
                                                                   true }
                                                                   other one) :: []))
           (if same_term most no
            then Exact :: []
            else app (hiding_for (one :: (other :: [])))
                   (Paying :: (Exact :: []))))) :: ((never_faults th rules
                                                      file a one) :: (
      (never_faults th rules file a other) :: []))))

(** val at_most_zero :
    theory -> draw_rule list -> outline -> manner -> nat -> (term * flowchart
    option) list -> hindrance option effort **)

let at_most_zero th rules file m from l s =
  let parts =
    map (fun x ->
      let (i, y) = x in
      let (w, game) = y in
      (match game with
       | Some c ->
         if (&&) (Nat.leb from i) (Integer.ltb (sign_of w) Integer.zero)
         then (((((opposite w), Losing), c) :: []), w)
         else ((((w, Winning), c) :: []), no)
       | None -> ([], w))) (numbered l)
  in
  hindrance_to th rules file { way_of = m; backwards = false }
    (flat_map Stdlib.fst parts)
    (opposite (fold_right (op2 TAdd) no (map Stdlib.snd parts))) s

(** val balance :
    theory -> draw_rule list -> outline -> nat -> (term * flowchart option)
    list -> hindrance option effort **)

let balance th rules file split l =
  let games = fun l0 -> flat_map (fun x -> options (Stdlib.snd x)) l0 in
  let paying =
    map (fun m -> at_most_zero th rules file m (length l) l)
      (app (hiding_for (games l)) (Paying :: []))
  in
  let until_bad = (at_most_zero th rules file UntilBad split l) :: [] in
  hindrance_to_any
    (app
      (if (&&) (Nat.eqb (length (games (firstn split l))) (S (S O)))
            (Nat.eqb (length (games l)) (S (S (S O))))
       then app until_bad paying
       else app paying until_bad)
      ((at_most_zero th rules file Paying O l) :: ((at_most_zero th rules
                                                     file UntilBad O l) :: (
      (at_most_zero th rules file Exact (length l) l) :: ((at_most_zero th
                                                            rules file Exact
                                                            O l) :: [])))))

(** val signed :
    bool -> (term * flowchart option) list -> (term * flowchart option) list **)

let signed flip =
  map (fun x -> ((if flip then opposite (Stdlib.fst x) else Stdlib.fst x),
    (Stdlib.snd x)))

(** val flips : ordering -> (bool * bool) list **)

let flips = function
| NoMore -> (false, true) :: []
| NoLess -> (true, false) :: []
| Exactly -> (false, true) :: ((true, false) :: [])
| AbsNoMore -> (false, true) :: ((true, true) :: [])

(** val compare :
    theory -> draw_rule list -> bool -> outline -> inequality -> flowchart
    option list -> attempt option effort **)

let compare th rules opaque file c charts =
  let games = flat_map options charts in
  let summands = app c.left_sum c.right_sum in
  settled (read_sum th opaque file.file_constants file.file_facts summands)
    games (fun sum ->
    let split = length c.left_sum in
    let all = combine (Stdlib.fst sum) charts in
    hindrance_to_all
      (app
        (map (fun flip ->
          balance th rules file split
            (app (signed (Stdlib.fst flip) (firstn split all))
              (signed (Stdlib.snd flip) (skipn split all))))
          (flips c.sum_ordering))
        (map (never_faults th rules file Nothing) games)))

(** val chart_boost : flowchart list list -> Integer.t **)

let chart_boost tried =
  if existsb (fun charts -> Nat.eqb (length charts) O) tried
  then (Integer.double Integer.one)
  else (Integer.double (Integer.double (Integer.double Integer.one)))

(** val briefly : Integer.t -> 'a1 effort -> 'a1 effort **)

let briefly boost m s =
  allotted (Integer.mul boost s.grace) m s

(** val prove_unrolled :
    theory -> draw_rule list -> bool -> outline -> assertion -> unrolling ->
    flowchart list list -> attempt option effort **)

let prove_unrolled th rules opaque file a unroll tried s =
  let chart = fun use ->
    briefly (chart_boost tried) (chart_of th opaque unroll file use)
  in
  let is_tried = fun charts -> existsb (pairwise same_chart charts) tried in
  (match a with
   | Close c ->
     let (a0, s0) = chart c.claim_left s in
     (match a0 with
      | Some a1 ->
        let (a2, s1) = chart c.claim_right s0 in
        (match a2 with
         | Some a3 ->
           if is_tried (a1 :: (a3 :: []))
           then (None, s1)
           else close th rules opaque file c a1 a3 s1
         | None -> (None, s1))
      | None -> (None, s0))
   | Compared c ->
     let (a0, s0) =
       map_some (fun s0 s1 ->
         match s0.summand_game with
         | Some use ->
           let (a0, s2) = chart use s1 in
           (match a0 with
            | Some a1 -> ((Some (Some a1)), s2)
            | None -> (None, s2))
         | None -> ((Some None), s1)) (app c.left_sum c.right_sum) s
     in
     (match a0 with
      | Some a1 ->
        if is_tried (flat_map options a1)
        then (None, s0)
        else compare th rules opaque file c a1 s0
      | None -> (None, s0)))

(** val unrollings : unrolling list **)

let unrollings =
  { longest_loop = (Integer.double (Integer.double (Integer.double
    Integer.one))); most_turns = Integer.zero; most_splits = (Integer.double
    (Integer.double Integer.one)) } :: ({ longest_loop = Integer.zero;
    most_turns = (Integer.opp Integer.one); most_splits = (Integer.double
    (Integer.double Integer.one)) } :: ({ longest_loop = (Integer.double
    (Integer.double (Integer.double Integer.one))); most_turns =
    Integer.zero; most_splits = Integer.zero } :: ({ longest_loop =
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one)))))); most_turns =
    (Integer.double_plus_one Integer.one); most_splits = (Integer.double
    (Integer.double (Integer.double_plus_one Integer.one))) } :: [])))

(** val unrolling_boost : Integer.t **)

let unrolling_boost =
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))

(** val is_open : attempt -> bool **)

let is_open = function
| Proved _ -> false
| Open (_, _) -> true

(** val prove_by_any :
    theory -> draw_rule list -> bool -> outline -> assertion -> unrolling
    list -> flowchart list list -> attempt effort **)

let rec prove_by_any th rules opaque file a ways tried s =
  match ways with
  | [] -> ((Open (Unreadable, [])), s)
  | way :: ways0 ->
    let try0 = wrapped (prove_unrolled th rules opaque file a way tried) in
    let (first, s') =
      as_one_way
        (match tried with
         | [] ->
           allotted
             (Integer.div
               (Integer.mul s.work_left (Integer.double_plus_one Integer.one))
               (Integer.double (Integer.double Integer.one))) try0
         | _ :: _ -> second_try unrolling_boost is_open try0) s
    in
    (match first with
     | Proved steps -> ((Proved steps), s')
     | Open (why, charts) ->
       let (later, s'') =
         prove_by_any th rules opaque file a ways0 (charts :: tried)
           (with_cited s' s.cited)
       in
       (match later with
        | Proved _ -> (later, s'')
        | Open (_, _) ->
          (match why with
           | Unreadable -> (later, s'')
           | _ -> (first, s''))))

(** val grace_share : Integer.t **)

let grace_share =
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))))

(** val with_steps : Integer.t -> 'a1 effort -> 'a1 * meter **)

let with_steps steps m =
  m { work_left = steps; grace = (Integer.div steps grace_share); cut_short =
    false; cited = []; obstacle = None; notes = new_notebook }

(** val prove_with :
    theory -> draw_rule list -> bool -> Integer.t -> declaration list ->
    assertion -> attempt * meter **)

let prove_with th rules opaque steps declared a =
  with_steps steps (fun s ->
    let (a0, s0) = forgetful (outline_of th opaque declared) s in
    (match a0 with
     | Some file -> prove_by_any th rules opaque file a unrollings [] s0
     | None -> ((Open (Unreadable, [])), s0)))

(** val prove :
    bool -> Integer.t -> declaration list -> assertion -> attempt * meter **)

let prove opaque steps =
  prove_with (theory_of standard_rewrites standard_inferences) draw_rules
    opaque steps
