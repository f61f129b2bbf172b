(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Core
open Datatypes
open Fraction
open Frames
open Lowering
open Ordering
open Stages
open Syntax
open TailLists
open Tally
open Values
open Seq0
open Ssrbool

type history = value list

(** val attacker_at : loaded -> Integer.t -> name **)

let attacker_at file number =
  match skip number file.attackers_of with
  | [] -> ""
  | a :: _ -> Stdlib.fst a

(** val answers_of : loaded -> name -> value list **)

let answers_of file x =
  match lookup x file.callables_of with
  | Some c -> (match c with
               | AnAttacker l -> l
               | _ -> [])
  | None -> []

(** val asked : loaded -> value -> query **)

let asked file = function
| VList members0 ->
  (match members0 with
   | [] -> ("", [])
   | v :: args ->
     (match v with
      | VInt number -> ((attacker_at file number), args)
      | _ -> ("", [])))
| _ -> ("", [])

(** val event : value -> value -> value **)

let event call answer =
  VList (call :: (answer :: []))

(** val call_in : value -> value **)

let call_in e =
  argument_at O (members e)

(** val answer_in : value -> value **)

let answer_in e =
  argument_at (S O) (members e)

(** val ending : history -> value -> fraction -> value **)

let ending h v w =
  foldl (fun later e -> VList (e :: (later :: []))) (VList ((VInt
    w.numerator) :: ((VInt (below w)) :: (v :: [])))) h

(** val first_event : value -> (value * value) option **)

let first_event = function
| VList members0 ->
  (match members0 with
   | [] -> None
   | e :: l ->
     (match l with
      | [] -> None
      | later :: l0 -> (match l0 with
                        | [] -> Some (e, later)
                        | _ :: _ -> None)))
| _ -> None

(** val last_state : value -> slots * fraction **)

let last_state = function
| VList members0 ->
  (match members0 with
   | [] -> (NoSlots, (whole Integer.one))
   | v0 :: l ->
     (match v0 with
      | VInt n ->
        (match l with
         | [] -> (NoSlots, (whole Integer.one))
         | v1 :: l0 ->
           (match v1 with
            | VInt d ->
              (match l0 with
               | [] -> (NoSlots, (whole Integer.one))
               | v :: l1 ->
                 (match l1 with
                  | [] ->
                    ((Slot (v, NoSlots)),
                      (ratio (Integer.max Integer.one n)
                        (Integer.max Integer.one d)))
                  | _ :: _ -> (NoSlots, (whole Integer.one))))
            | _ -> (NoSlots, (whole Integer.one))))
      | _ -> (NoSlots, (whole Integer.one))))
| _ -> (NoSlots, (whole Integer.one))

(** val after_answer : value -> value -> value option **)

let after_answer a x =
  match first_event x with
  | Some p ->
    let (e, later) = p in
    if same_value a (answer_in e) then Some later else None
  | None -> None

(** val if_over : fraction -> value -> (slots * fraction) option **)

let if_over w x =
  if isSome (first_event x)
  then None
  else let e = last_state x in
       Some ((Stdlib.fst e), (multiply_fractions w (Stdlib.snd e)))

(** val if_waiting : value -> (value * value) option **)

let if_waiting x =
  match first_event x with
  | Some p -> let (e, _) = p in Some ((call_in e), x)
  | None -> None

(** val pause_of :
    loaded -> place -> fraction -> (value * value list) -> pause **)

let pause_of file at_ w waiting =
  let q = asked file (Stdlib.fst waiting) in
  let answers = answers_of file (Stdlib.fst q) in
  let n = count_members answers in
  { pause_point = Here; pause_site = { site_place = at_; site_name =
  (Stdlib.fst q); menu_size = (fun _ -> n); menu = (fun _ -> answers) };
  shown = (Stdlib.snd q); paused = (((Slot ((VList (Stdlib.snd waiting)),
  NoSlots)), w) :: []) }

(** val sort_endings : loaded -> place -> fraction -> value list -> exits **)

let sort_endings file at_ w l =
  { going = (keep_some (if_over w) l); gone = []; pauses =
    (map_members (pause_of file at_ w)
      (group_by compare_values (keep_some if_waiting l))) }

(** val endings_per_step : Integer.t **)

let endings_per_step =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val endings_stage : loaded -> place -> stage **)

let endings_stage file at_ =
  { before = []; start = (fun _ -> nowhere); resume = (fun _ a states ->
    fold_job (fun e done0 b ->
      let waiting = arguments_in (Stdlib.fst e) in
      (match spend at_ (Integer.div (count_members waiting) endings_per_step)
               b with
       | Done (_, b0) ->
         Done
           ((add_exits
              (sort_endings file at_ (Stdlib.snd e)
                (keep_some (after_answer a) waiting)) done0), b0)
       | Stopped why -> Stopped why)) states no_exits); use_at = (fun _ ->
    Heeded) }
