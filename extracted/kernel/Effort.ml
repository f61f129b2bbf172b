(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Lessons
open List0
open Prints
open Syntax
open Terms

type meter = { work_left : Integer.t; grace : Integer.t; cut_short : 
               bool; cited : name list; obstacle : (place * name) option;
               notes : notebook }

(** val with_work : meter -> Integer.t -> meter **)

let with_work s n =
  { work_left = n; grace = s.grace; cut_short = s.cut_short; cited = s.cited;
    obstacle = s.obstacle; notes = s.notes }

(** val with_grace : meter -> Integer.t -> meter **)

let with_grace s n =
  { work_left = s.work_left; grace = n; cut_short = s.cut_short; cited =
    s.cited; obstacle = s.obstacle; notes = s.notes }

(** val with_cited : meter -> name list -> meter **)

let with_cited s names =
  { work_left = s.work_left; grace = s.grace; cut_short = s.cut_short;
    cited = names; obstacle = s.obstacle; notes = s.notes }

type 'a effort = meter -> 'a * meter

(** val pay : Integer.t -> bool effort **)

let pay n s =
  ((Integer.leb n s.work_left), (with_work s (Integer.sub s.work_left n)))

(** val spent : bool effort **)

let spent s =
  ((Integer.leb s.work_left Integer.zero), s)

(** val give_up : unit effort **)

let give_up s =
  ((), (with_work s (Integer.opp Integer.one)))

(** val limited : Integer.t -> 'a1 effort -> 'a1 effort **)

let limited n m s =
  if Integer.leb s.work_left n
  then m s
  else let (a, s') = m (with_work s n) in
       (a,
       (with_work s'
         (Integer.add (Integer.sub s.work_left n)
           (Integer.max Integer.zero s'.work_left))))

(** val allotted : Integer.t -> 'a1 effort -> 'a1 effort **)

let allotted n m =
  limited n (fun s ->
    let (a, s0) = m s in
    (a, { work_left = s0.work_left; grace = s0.grace; cut_short =
    ((||) s0.cut_short (Integer.leb s0.work_left Integer.zero)); cited =
    s0.cited; obstacle = s0.obstacle; notes = s0.notes }))

(** val second_try :
    Integer.t -> ('a1 -> bool) -> 'a1 effort -> 'a1 effort **)

let second_try boost in_vain m s =
  let (a, s') = allotted (Integer.mul boost s.grace) m s in
  (a,
  (if in_vain a
   then with_grace s'
          (Integer.max Integer.zero
            (Integer.sub s.grace (Integer.sub s.work_left s'.work_left)))
   else s'))

(** val sparing : (Integer.t -> Integer.t) -> 'a1 effort -> 'a1 effort **)

let sparing kept m s =
  let (a, s') = m s in
  (a, (with_grace s' (Integer.max s'.grace (kept s.grace))))

(** val cite : name -> unit effort **)

let cite x s =
  ((),
    (if (||) (String.equal x "") (existsb (String.equal x) s.cited)
     then s
     else with_cited s (x :: s.cited)))

(** val stuck_at : place -> name -> 'a1 option effort **)

let stuck_at at_ what s =
  (None, { work_left = s.work_left; grace = s.grace; cut_short = s.cut_short;
    cited = s.cited; obstacle = (Some (at_, what)); notes = s.notes })

(** val or_stuck : 'a1 option -> place -> name -> 'a1 option effort **)

let or_stuck o at_ what =
  match o with
  | Some _ -> (fun s -> (o, s))
  | None -> stuck_at at_ what

(** val confirmed : bool effort -> unit option effort **)

let confirmed test s =
  let (a, s0) = test s in ((if a then Some () else None), s0)

(** val stamp_plus : Integer.t -> term -> term list -> Integer.t effort **)

let stamp_plus times t facts s =
  let names = s.notes.file_names in
  ((Integer.add (stamp_of names facts) (Integer.mul times (print_of names t))),
  s)

(** val looked_up_lesson : Integer.t -> term -> lesson option effort **)

let looked_up_lesson key t s =
  ((read_up s.notes.lessons key key t), s)

(** val with_notes : meter -> notebook -> meter **)

let with_notes s n =
  { work_left = s.work_left; grace = s.grace; cut_short = s.cut_short;
    cited = s.cited; obstacle = s.obstacle; notes = n }

(** val enrol_names : term -> unit effort **)

let enrol_names t s =
  ((), (with_notes s (with_names_of s.notes t)))

(** val lightest_lesson : Integer.t **)

let lightest_lesson =
  (Integer.double (Integer.double Integer.one))

(** val studied :
    Integer.t -> term -> ('a1 -> lesson) -> 'a1 effort -> 'a1 effort **)

let studied key t lesson_of m s =
  let (a, s') = m s in
  (a,
  (if (||) (Integer.leb s'.work_left Integer.zero)
        (Integer.ltb (Integer.sub s.work_left s'.work_left) lightest_lesson)
   then s'
   else with_notes s' (with_lesson s'.notes key t (lesson_of a))))

(** val map_effort : ('a1 -> 'a2 effort) -> 'a1 list -> 'a2 list effort **)

let rec map_effort f l s =
  match l with
  | [] -> ([], s)
  | a :: l0 ->
    let (a0, s0) = f a s in
    let (a1, s1) = map_effort f l0 s0 in ((a0 :: a1), s1)

(** val map_some :
    ('a1 -> 'a2 option effort) -> 'a1 list -> 'a2 list option effort **)

let rec map_some f l s =
  match l with
  | [] -> ((Some []), s)
  | a :: l0 ->
    let (a0, s0) = f a s in
    (match a0 with
     | Some a1 ->
       let (a2, s1) = map_some f l0 s0 in
       (match a2 with
        | Some a3 -> ((Some (a1 :: a3)), s1)
        | None -> (None, s1))
     | None -> (None, s0))

(** val fold_effort :
    ('a2 -> 'a1 -> 'a2 effort) -> 'a1 list -> 'a2 -> 'a2 effort **)

let rec fold_effort f l acc s =
  match l with
  | [] -> (acc, s)
  | a :: l0 -> let (a0, s0) = f acc a s in fold_effort f l0 a0 s0

(** val all_effort : ('a1 -> bool effort) -> 'a1 list -> bool effort **)

let rec all_effort f l s =
  match l with
  | [] -> (true, s)
  | a :: l0 ->
    let (a0, s0) = f a s in if a0 then all_effort f l0 s0 else (false, s0)

(** val first_of :
    ('a1 -> 'a2 option effort) -> 'a1 list -> 'a2 option effort **)

let rec first_of f l s =
  match l with
  | [] -> (None, s)
  | a :: l0 ->
    let (o, s') = f a s in
    (match o with
     | Some b -> ((Some b), s')
     | None -> first_of f l0 (with_cited s' s.cited))
