(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Descent
open Gauge
open Syntax
open TailLists

type trail = { level : Integer.t; last_place : place; repeats : Integer.t }

(** val no_trail : trail **)

let no_trail =
  { level = Integer.zero; last_place = (Integer.opp Integer.one); repeats =
    Integer.zero }

(** val next_call : trail -> place -> trail **)

let next_call t at_ =
  { level = (Integer.succ t.level); last_place = at_; repeats =
    (if Integer.eqb at_ t.last_place
     then Integer.succ t.repeats
     else Integer.zero) }

(** val beyond_reach : Integer.t **)

let beyond_reach =
  Integer.pow (Integer.double Integer.one) (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))

(** val recurrences : trail -> Integer.t -> Integer.t **)

let recurrences t n =
  Integer.max Integer.one
    (Stdlib.snd
      (Stdlib.snd
        (let s = (t.repeats, (two, Integer.one)) in
         let m = Stdlib.fst s in
         if Integer.ltb Integer.zero m
         then let rec descend_from s0 m0 =
                let s' =
                  let (i, a) = s0 in
                  ((Integer.pred i),
                  (let (k, product) = a in
                   ((Integer.succ k),
                   (Integer.min
                     (Integer.div
                       (Integer.mul product
                         (Integer.sub (Integer.add n k) two)) k) beyond_reach))))
                in
                let m' = Stdlib.fst s' in
                if (&&) (Integer.ltb Integer.zero m') (Integer.ltb m' m0)
                then descend_from s' m'
                else s'
              in descend_from s m
         else s)))

(** val patience : Integer.t **)

let patience =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val is_steady :
    Integer.t -> Integer.t -> Integer.t -> Integer.t -> bool **)

let is_steady left spent last tried =
  (&&)
    ((&&) (Integer.ltb left (Integer.mul patience spent))
      (Integer.leb (Integer.mul four last) spent))
    (Integer.leb spent (Integer.mul (Integer.mul two last) tried))

(** val most_doublings : Integer.t **)

let most_doublings =
  (Integer.double_plus_one (Integer.double Integer.one))

(** val foreseen :
    trail -> bool -> Integer.t -> Integer.t -> Integer.t -> Integer.t **)

let foreseen t novel last tried untried =
  let times = recurrences t (Integer.add tried untried) in
  if novel
  then Integer.div (Integer.mul (Integer.mul last untried) times) eight
  else Integer.div
         (Integer.mul (Integer.mul last untried)
           (Integer.min times
             (Integer.pow two (Integer.min t.repeats most_doublings)))) two

(** val fold_from :
    place -> trail -> ('a2 -> Integer.t) -> ('a1 -> 'a2 -> 'a2 job) ->
    Integer.t -> Integer.t -> Integer.t -> 'a1 list -> 'a2 -> 'a2 job **)

let rec fold_from at_ t found f spent tried untried l acc b =
  match l with
  | [] -> Done (acc, b)
  | a :: l0 ->
    (match f a acc (noting (Progress.begin_member at_) b) with
     | Done (next, rest) ->
       let last = Integer.sub b.steps_left rest.steps_left in
       let spent0 = Integer.add spent last in
       if (&&) (is_steady rest.steps_left spent0 last tried)
            (Integer.ltb rest.steps_left
              (Integer.min
                (foreseen t (Integer.ltb (found acc) (found next)) last tried
                  untried) beyond_reach))
       then Stopped (Exceeded (Steps, at_))
       else fold_from at_ t found f spent0 (Integer.succ tried)
              (Integer.pred untried) l0 next rest
     | Stopped why -> Stopped why)

(** val fold_ahead :
    place -> trail -> ('a2 -> Integer.t) -> ('a1 -> 'a2 -> 'a2 job) -> 'a1
    list -> 'a2 -> 'a2 job **)

let fold_ahead at_ t found f l acc b =
  fold_from at_ t found f Integer.zero Integer.one
    (Integer.pred (count_members l)) l acc b
