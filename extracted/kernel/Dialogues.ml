(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Comparison
open Core
open Datatypes
open Descent
open Lowering
open Operators
open Syntax
open Tables
open TailLists
open Turns
open Uses
open Values
open Seq0

(** val integer_in : value -> Integer.t **)

let integer_in = function
| VInt n -> n
| _ -> Integer.zero

(** val calls_made : cell -> term **)

let calls_made c =
  Read ((Calls c), (Known (VInt Integer.zero)))

(** val calls_remaining : handle -> term **)

let calls_remaining h =
  custom (fun vs -> Ok (VInt
    (Integer.sub h.handle_limit (integer_in (argument_at O vs)))))
    ((calls_made h.handle_cell) :: [])

(** val sorted_domains : ready_oracle -> value list list **)

let sorted_domains o =
  map sorted_set o.domains

(** val domains_value : value list list -> value **)

let domains_value sets =
  VList (map (fun x -> VList x) sets)

(** val move : Integer.t -> value -> value **)

let move k v =
  VList ((VInt k) :: (v :: []))

(** val calling_moves :
    Integer.t -> value list list list -> value list -> value list **)

let rec calling_moves k sets remaining =
  match sets with
  | [] -> []
  | own :: sets0 ->
    (match remaining with
     | [] -> []
     | n :: remaining0 ->
       let others = calling_moves (Integer.succ k) sets0 remaining0 in
       if Integer.ltb Integer.zero (integer_in n)
       then append
              (map_members (fun args -> move k (VList args))
                (foldr (fun l tails -> prefix_each tails l) ([] :: []) own))
              others
       else others)

(** val remaining_in : value list -> value list **)

let remaining_in shown =
  members (last (VList []) shown)

(** val largest_kept_menu : Integer.t **)

let largest_kept_menu =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val availability : value -> value **)

let availability n =
  truth_value (Integer.ltb Integer.zero (integer_in n))

(** val menu_for :
    value list -> value list list list -> Integer.t -> value list -> value
    list **)

let menu_for answering sets full_size =
  let build = fun remaining ->
    append answering (calling_moves Integer.one sets remaining)
  in
  if Integer.leb full_size largest_kept_menu
  then let all_open = map (fun _ -> true_value) sets in
       let full = build all_open in
       (fun remaining ->
       if same_value (VList (map availability remaining)) (VList all_open)
       then full
       else build remaining)
  else build

(** val turn_site :
    place -> name -> value list -> value list list list -> site **)

let turn_site at_ x answers sets =
  let answering = map_members (move Integer.zero) answers in
  let fixed = count_members answers in
  let sizes =
    map (foldr (fun l -> Integer.mul (count_members l)) Integer.one) sets
  in
  let moves = menu_for answering sets (foldr Integer.add fixed sizes) in
  { site_place = at_; site_name = x; menu_size = (fun shown ->
  foldr (fun e ->
    Integer.add
      (if Integer.ltb Integer.zero (integer_in (Stdlib.snd e))
       then Stdlib.fst e
       else Integer.zero)) fixed (zip sizes (remaining_in shown))); menu =
  (fun shown -> moves (remaining_in shown)) }

(** val calls_oracle : Integer.t -> value -> bool **)

let calls_oracle k = function
| VList members0 ->
  (match members0 with
   | [] -> false
   | v :: l ->
     (match v with
      | VInt j ->
        (match l with
         | [] -> false
         | v0 :: l0 ->
           (match v0 with
            | VList _ ->
              (match l0 with
               | [] -> Integer.eqb j k
               | _ :: _ -> false)
            | _ -> false))
      | _ -> false))
| _ -> false

(** val of_result : (value -> value) -> term **)

let of_result f =
  custom (fun vs -> Ok (f (argument_at O vs))) ((scratch Result) :: [])

(** val dispatch :
    place -> (handle -> code) -> Integer.t -> handle list -> code **)

let rec dispatch at_ serve k = function
| [] -> Then ((Update ((Into Result), (of_result answered_by))), Leave)
| h :: hs0 ->
  Branch (at_, (of_result (fun m -> truth_value (calls_oracle k m))),
    (serve h), (dispatch at_ serve (Integer.succ k) hs0))

(** val lower_turn : site -> handle list -> (handle -> code) -> code **)

let lower_turn s hs serve =
  Then ((Update ((Into Arguments),
    (custom (fun vs -> Ok (VList
      (rcons (members (argument_at O vs)) (VList (behead vs)))))
      ((scratch Arguments) :: (map calls_remaining hs))))), (Then ((Ask s),
    (dispatch s.site_place serve Integer.one hs))))

(** val total_calls : value list -> Integer.t **)

let total_calls remaining =
  foldr (fun n -> Integer.add (Integer.max Integer.zero (integer_in n)))
    Integer.zero remaining

(** val lower_turns :
    (handle -> code) -> place -> name -> value list -> handle list -> code **)

let lower_turns call at_ x answers hs =
  let sets = map (fun h -> sorted_domains h.handle_oracle) hs in
  let s = turn_site at_ (turn_name x hs) answers sets in
  let told = VList (map domains_value sets) in
  let serve = fun h -> Then ((Update ((Into Arguments),
    (of_result answered_by))), (Then ((call h), (Update ((Into Arguments),
    (tuple ((scratch Result) :: [])))))))
  in
  let rounds = Custom (at_, (fun vs ->
    Integer.mul (Integer.mul eight eight) (total_calls vs)), (fun vs -> Ok
    (VList
    (Stdlib.snd
      (let s0 = ((total_calls vs), []) in
       let m = Stdlib.fst s0 in
       if Integer.ltb Integer.zero m
       then let rec descend_from s1 m0 =
              let s' =
                let (i, a) = s1 in
                ((Integer.pred i), ((VInt Integer.zero) :: a))
              in
              let m' = Stdlib.fst s' in
              if (&&) (Integer.ltb Integer.zero m') (Integer.ltb m' m0)
              then descend_from s' m'
              else s'
            in descend_from s0 m
       else s0)))))
  in
  Then ((Update ((Into Arguments),
  (tuple ((scratch Arguments) :: ((Known told) :: []))))), (Block (at_,
  false, (Then ((Loop (at_, Nowhere, (Operate (rounds,
  (map calls_remaining hs))), (lower_turn s hs serve))),
  (lower_turn s hs (fun _ -> Abort { fault_place = at_; fault_cause =
    TooDeep; fault_values = [] })))))))
