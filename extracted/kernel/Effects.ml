(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Datatypes
open List0
open Nat0
open PeanoNat
open Shapes
open Syntax
open TailLists
open Uses

type slot =
| LocalSlot of name
| SharedSlot of cell
| TableSlot of cell

(** val same_slot : slot -> slot -> bool **)

let same_slot a b =
  match a with
  | LocalSlot x -> (match b with
                    | LocalSlot y -> String.equal x y
                    | _ -> false)
  | SharedSlot c ->
    (match b with
     | SharedSlot d ->
       (&&) (Nat.eqb (Stdlib.fst c) (Stdlib.fst d))
         (String.equal (Stdlib.snd c) (Stdlib.snd d))
     | _ -> false)
  | TableSlot c ->
    (match b with
     | TableSlot d ->
       (&&) (Nat.eqb (Stdlib.fst c) (Stdlib.fst d))
         (String.equal (Stdlib.snd c) (Stdlib.snd d))
     | _ -> false)

type knowledge = (slot * shape) list option

(** val listed_shape : (slot * shape) list -> slot -> shape **)

let rec listed_shape l a =
  match l with
  | [] -> Nothing
  | e :: l0 ->
    if same_slot a (Stdlib.fst e) then Stdlib.snd e else listed_shape l0 a

(** val shape_at : knowledge -> slot -> shape **)

let shape_at known a =
  match known with
  | Some l -> listed_shape l a
  | None -> Anything

(** val without :
    (slot -> bool) -> (slot * shape) list -> (slot * shape) list **)

let without gone l =
  filter (fun e -> Stdlib.not (gone (Stdlib.fst e))) l

(** val learn : slot -> shape -> knowledge -> knowledge **)

let learn a s =
  option_map (fun l -> (a, s) :: (without (same_slot a) l))

(** val is_local : slot -> bool **)

let is_local = function
| LocalSlot _ -> true
| _ -> false

(** val with_locals : knowledge -> knowledge -> knowledge **)

let with_locals caller rest =
  match caller with
  | Some l ->
    (match rest with
     | Some r ->
       Some
         (app (without (fun a -> Stdlib.not (is_local a)) l)
           (without is_local r))
     | None -> None)
  | None -> None

(** val merged :
    (shape -> shape -> shape) -> knowledge -> knowledge -> knowledge **)

let merged f a b =
  match a with
  | Some l ->
    (match b with
     | Some r ->
       let fresh =
         without (fun x -> existsb (fun e -> same_slot x (Stdlib.fst e)) l) r
       in
       Some
       (app
         (map (fun e -> ((Stdlib.fst e),
           (f (Stdlib.snd e) (listed_shape r (Stdlib.fst e))))) l) fresh)
     | None -> None)
  | None -> None

(** val implies : knowledge -> knowledge -> bool **)

let implies a b =
  match a with
  | Some l ->
    (match b with
     | Some r ->
       forallb (fun e ->
         narrower (Stdlib.snd e) (listed_shape r (Stdlib.fst e))) l
     | None -> true)
  | None -> (match b with
             | Some _ -> false
             | None -> true)

type exit = { given_back : shape; after : knowledge; spent : amount }

type effect = { goes_on : exit option; gives_back : exit option }

(** val either_exit : exit option -> exit option -> exit option **)

let either_exit a b =
  match a with
  | Some x ->
    (match b with
     | Some y ->
       Some { given_back = (either x.given_back y.given_back); after =
         (merged either x.after y.after); spent = (larger x.spent y.spent) }
     | None -> a)
  | None -> b

(** val either_effect : effect -> effect -> effect **)

let either_effect a b =
  { goes_on = (either_exit a.goes_on b.goes_on); gives_back =
    (either_exit a.gives_back b.gives_back) }

(** val charge_exit : amount -> exit option -> exit option **)

let charge_exit n =
  option_map (fun x -> { given_back = x.given_back; after = x.after; spent =
    (plus n x.spent) })

(** val charged : amount -> effect -> effect **)

let charged n e =
  { goes_on = (charge_exit n e.goes_on); gives_back =
    (charge_exit n e.gives_back) }

(** val going_on : knowledge -> amount -> effect **)

let going_on known n =
  { goes_on = (Some { given_back = (ListOf (Integer.zero, Nothing)); after =
    known; spent = n }); gives_back = None }

(** val any_exit : effect -> exit option **)

let any_exit e =
  either_exit e.goes_on e.gives_back

(** val amount_of : exit option -> amount **)

let amount_of = function
| Some x0 -> x0.spent
| None -> Some Integer.zero

(** val followed_by : effect -> (knowledge -> effect job) -> effect job **)

let followed_by first next b =
  match first.goes_on with
  | Some x ->
    (match next x.after b with
     | Done (a, b0) ->
       Done
         ((either_effect { goes_on = None; gives_back = first.gives_back }
            (charged x.spent a)), b0)
     | Stopped why -> Stopped why)
  | None -> Done (first, b)

(** val in_turn :
    (shape -> knowledge -> effect job) -> value list -> knowledge -> effect
    job **)

let rec in_turn round members known b =
  match members with
  | [] -> Done ((going_on known (Some Integer.zero)), b)
  | v :: members0 ->
    (match round (shape_of_value v) known b with
     | Done (a, b0) -> followed_by a (in_turn round members0) b0
     | Stopped why -> Stopped why)

(** val few_rounds : Integer.t **)

let few_rounds =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val most_rounds : Integer.t **)

let most_rounds =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))

(** val utmost_rounds : Integer.t **)

let utmost_rounds =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val too_heavy : Integer.t -> knowledge -> bool **)

let too_heavy room known =
  (&&) (Integer.ltb most_rounds room)
    (match known with
     | Some l ->
       Stdlib.not
         (forallb (fun e ->
           light (Integer.double (Integer.double (Integer.double
             (Integer.double (Integer.double Integer.one))))) (Stdlib.snd e))
           l)
     | None -> false)

(** val all_rounds : unit list **)

let all_rounds =
  repeat ()
    (mul (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      O)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))) (S (S
      (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      O)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))

(** val fuel_for : Integer.t -> unit list **)

let fuel_for n =
  if Integer.leb n most_rounds
  then first_members n all_rounds
  else flat_map (fun _ -> all_rounds)
         (first_members (Integer.add Integer.one (Integer.div n most_rounds))
           all_rounds)

(** val with_room : (Integer.t -> amount job) -> amount job **)

let with_room bound b =
  match bound Integer.zero b with
  | Done (a, b0) ->
    if at_most a Integer.zero
    then Done (a, b0)
    else (match bound most_rounds b0 with
          | Done (a0, b1) ->
            (match a0 with
             | Some _ -> Done (a0, b1)
             | None -> bound utmost_rounds b1)
          | Stopped why -> Stopped why)
  | Stopped why -> Stopped why

(** val followed_rounds : Integer.t -> amount -> Integer.t **)

let followed_rounds room = function
| Some n ->
  if Integer.leb n (Integer.max few_rounds room)
  then n
  else (Integer.double Integer.one)
| None -> (Integer.double Integer.one)

(** val room_inside : Integer.t -> amount -> Integer.t **)

let room_inside room rounds =
  Integer.div room (Integer.max Integer.one (followed_rounds room rounds))

(** val compared : (knowledge -> bool) -> effect -> bool **)

let compared test one =
  match one.goes_on with
  | Some x -> test x.after
  | None -> true

(** val settled : knowledge -> effect -> bool **)

let settled known =
  compared (fun next -> implies next known)

(** val multiplied : amount -> knowledge -> effect -> effect **)

let multiplied rounds known one =
  let each = amount_of one.goes_on in
  { goes_on = (going_on known (times rounds each)).goes_on; gives_back =
  (charge_exit (times (plus rounds (Some (Integer.opp Integer.one))) each)
    one.gives_back) }

(** val forget : shape -> shape -> shape **)

let forget a b =
  if narrower b a then a else Anything

(** val attempts : bool list **)

let attempts =
  app (repeat true (S (S (S O))))
    (repeat false (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
      O)))))))))))))))))

(** val widened :
    (knowledge -> effect job) -> bool list -> amount -> knowledge -> effect
    job **)

let rec widened round attempts0 rounds known b =
  match attempts0 with
  | [] ->
    (match round None b with
     | Done (a, b0) -> Done ((multiplied rounds None a), b0)
     | Stopped why -> Stopped why)
  | gently :: attempts1 ->
    (match round known b with
     | Done (a, b0) ->
       if settled known a
       then Done ((multiplied rounds known a), b0)
       else widened round attempts1 rounds
              (merged (if gently then either else forget) known
                (match a.goes_on with
                 | Some x -> x.after
                 | None -> None)) b0
     | Stopped why -> Stopped why)

(** val unrolled :
    (knowledge -> effect job) -> Integer.t -> unit list -> amount ->
    knowledge -> effect job **)

let rec unrolled round room fuel rounds known =
  if at_most rounds Integer.zero
  then (fun b -> Done ((going_on known (Some Integer.zero)), b))
  else (match fuel with
        | [] -> widened round attempts rounds known
        | _ :: fuel0 ->
          if too_heavy room known
          then widened round attempts rounds known
          else (fun b ->
                 match round known b with
                 | Done (a, b0) ->
                   if (&&) (settled known a)
                        ((||) (Stdlib.not (at_most rounds few_rounds))
                          (compared (implies known) a))
                   then Done ((multiplied rounds known a), b0)
                   else (match followed_by a
                                 (unrolled round room fuel0
                                   (plus rounds (Some (Integer.opp
                                     Integer.one)))) b0 with
                         | Done (a0, b1) ->
                           Done
                             ((either_effect
                                (going_on known (Some Integer.zero)) a0), b1)
                         | Stopped why -> Stopped why)
                 | Stopped why -> Stopped why))

(** val repeated :
    (knowledge -> effect job) -> Integer.t -> amount -> knowledge -> effect
    job **)

let repeated round room rounds =
  unrolled round room (fuel_for (followed_rounds room rounds)) rounds
