(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Coupling
open Datatypes
open Effort
open Findings
open Flowcharts
open Focus
open Goals
open Guesses
open Hints
open Inspection
open Lemmas
open List0
open Lookups
open Looping
open Moulds
open PeanoNat
open Plays
open Recalling
open Rules
open Secrets
open Simplifier
open Solos
open Sorts
open TailLists
open Terms
open Translation

(** val net_weight : plays -> term **)

let net_weight l =
  normal_form (fold_right (op2 TAdd) no (map Stdlib.fst l))

(** val advancing :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let advancing th rules solve t g je s =
  let (j, e) = je in
  let first = hd no e.shown in
  if match e.play_kind with
     | Assert (_, _) -> is_yes first
     | Test -> is_number first
     | Pick _ -> known first
     | _ -> false
  then take th rules solve g t (OnPlay (j, (Advance (unused_draw e)))) s
  else if is_finished e
       then take th rules solve g t (Score j) s
       else no_move s

(** val value_test : theory -> goal -> term -> term option effort **)

let value_test th g a s =
  let (a0, s0) =
    holds th g.goal_facts
      (both (is_int a) (both (no_more no a) (less a (Num few_choices)))) s
  in
  if Stdlib.not a0
  then (None, s0)
  else first_of (fun k s1 ->
         let (a1, s2) =
           simplify th g.goal_facts (op2 TEq a (Num (of_count k))) s1
         in
         ((if is_number a1 then None else Some a1), s2))
         (seq O (to_count few_choices)) s0

(** val undecided : theory -> goal -> term -> term option effort **)

let rec undecided th g u s =
  match u with
  | Num _ -> (None, s)
  | Sym _ ->
    let (a, s0) =
      match u with
      | Op (o, args) ->
        (match o with
         | TAt -> (None, s)
         | TSize -> (None, s)
         | TWithin -> (None, s)
         | TGet -> (None, s)
         | TSetting _ -> (None, s)
         | _ -> first_of (undecided th g) args s)
      | _ -> (None, s)
    in
    (match a with
     | Some _ -> (a, s0)
     | None ->
       if Stdlib.not (known u)
       then (None, s0)
       else if is_truth u
            then ((Some u), s0)
            else if (||) (is_opaque u) (has_head TRem u)
                 then value_test th g u s0
                 else (None, s0))
  | Op (o, args) ->
    (match o with
     | TIte ->
       (match args with
        | [] ->
          let (a, s0) =
            match u with
            | Op (o0, args0) ->
              (match o0 with
               | TAt -> (None, s)
               | TSize -> (None, s)
               | TWithin -> (None, s)
               | TGet -> (None, s)
               | TSetting _ -> (None, s)
               | _ -> first_of (undecided th g) args0 s)
            | _ -> (None, s)
          in
          (match a with
           | Some _ -> (a, s0)
           | None ->
             if Stdlib.not (known u)
             then (None, s0)
             else if is_truth u
                  then ((Some u), s0)
                  else if (||) (is_opaque u) (has_head TRem u)
                       then value_test th g u s0
                       else (None, s0))
        | c :: _ ->
          let (a, s0) = undecided th g c s in
          ((Some (match a with
                  | Some c0 -> c0
                  | None -> c)), s0))
     | TNot ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TEq ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsInt ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsList ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsMap ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsBits ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsInts ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TAdd ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TMul ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPow ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TDiv ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TRem ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TXor ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TGe0 ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TZero ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TMod ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TExp ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TLog ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TOrder ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TCoprime ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPrime ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSemiprime ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TBlum ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TTwoPower ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIsQr ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TRoot ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TRootAt ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TBbs ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSquared ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TNil ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TCons ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TJoin ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TAt ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPart ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSize ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TXors ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TZeros ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | THas ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSubset ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TDistinct ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPosition ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TRange ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TStrings ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPairs ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TTuples ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TUnits ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TQr ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TJacobiOne ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TQnrOne ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPowers ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSpare ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TOthers ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TAscending ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TWhen ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TWithin ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TEmpty ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPut ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TGraft ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TZip ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TOverlay ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TGet ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TKeys ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TValues ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TEvent ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSame ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TIn ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TDrawn ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TFits ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TAbout ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TNonneg ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSettle ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TListed ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TRaw ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TAgain ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TDecide ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TSetting _ ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TFunction _ ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TOutputs _ ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TPrim _ ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0))
     | TDefined _ ->
       let (a, s0) =
         match u with
         | Op (o0, args0) ->
           (match o0 with
            | TAt -> (None, s)
            | TSize -> (None, s)
            | TWithin -> (None, s)
            | TGet -> (None, s)
            | TSetting _ -> (None, s)
            | _ -> first_of (undecided th g) args0 s)
         | _ -> (None, s)
       in
       (match a with
        | Some _ -> (a, s0)
        | None ->
          if Stdlib.not (known u)
          then (None, s0)
          else if is_truth u
               then ((Some u), s0)
               else if (||) (is_opaque u) (has_head TRem u)
                    then value_test th g u s0
                    else (None, s0)))
  | Each (_, _, _) ->
    let (a, s0) =
      match u with
      | Op (o, args) ->
        (match o with
         | TAt -> (None, s)
         | TSize -> (None, s)
         | TWithin -> (None, s)
         | TGet -> (None, s)
         | TSetting _ -> (None, s)
         | _ -> first_of (undecided th g) args s)
      | _ -> (None, s)
    in
    (match a with
     | Some _ -> (a, s0)
     | None ->
       if Stdlib.not (known u)
       then (None, s0)
       else if is_truth u
            then ((Some u), s0)
            else if (||) (is_opaque u) (has_head TRem u)
                 then value_test th g u s0
                 else (None, s0))

(** val splitting :
    theory -> draw_rule list -> solver -> trail -> goal -> term list -> move **)

let splitting th rules solve t g l s =
  first_of (fun u s0 ->
    let (a, s1) = undecided th g u s0 in
    (match a with
     | Some a0 ->
       if known a0 then take th rules solve g t (Cases a0) s1 else no_move s1
     | None -> (None, s1))) l s

(** val differences : term -> term -> term list **)

let rec differences a b =
  if same_term a b
  then []
  else (match a with
        | Op (o, args) ->
          (match o with
           | TCons ->
             (match args with
              | [] -> a :: (b :: [])
              | h :: l0 ->
                (match l0 with
                 | [] -> a :: (b :: [])
                 | l :: l1 ->
                   (match l1 with
                    | [] ->
                      (match b with
                       | Op (o0, args0) ->
                         (match o0 with
                          | TCons ->
                            (match args0 with
                             | [] -> a :: (b :: [])
                             | h' :: l2 ->
                               (match l2 with
                                | [] -> a :: (b :: [])
                                | l' :: l3 ->
                                  (match l3 with
                                   | [] ->
                                     app (differences h h') (differences l l')
                                   | _ :: _ -> a :: (b :: []))))
                          | _ -> a :: (b :: []))
                       | _ -> a :: (b :: []))
                    | _ :: _ -> a :: (b :: []))))
           | _ -> a :: (b :: []))
        | _ -> a :: (b :: []))

(** val where_plays_differ : play list -> (play -> term list) -> term list **)

let where_plays_differ l terms =
  flat_map (fun a ->
    flat_map (fun b ->
      flat_map (fun ab -> differences (Stdlib.fst ab) (Stdlib.snd ab))
        (combine (terms a) (terms b))) l) (firstn (S O) l)

(** val deciding :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let deciding th rules solve t g je s =
  let e = Stdlib.snd je in
  let c = hd no e.shown in
  if Stdlib.not (known c)
  then no_move s
  else (match e.play_kind with
        | Assert (_, _) ->
          let (a, s0) =
            if has_head TIte c
            then no_move s
            else splitting th rules solve t g (parts_of c) s
          in
          (match a with
           | Some f ->
             (match f with
              | Derived d -> ((Some (Derived d)), s0)
              | _ ->
                first_move ((conjecture t g c) :: ((fun s1 -> ((Some
                  (stopped t g)), s1)) :: [])) s0)
           | None ->
             first_move ((conjecture t g c) :: ((fun s1 -> ((Some
               (stopped t g)), s1)) :: [])) s0)
        | Test -> take th rules solve g t (Cases c) s
        | _ -> no_move s)

(** val finishing_move :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let finishing_move th rules solve t g s =
  match filter is_finished (map Stdlib.snd g.goal_plays) with
  | [] -> no_move s
  | e :: others ->
    let result = hd no e.shown in
    let (a, s0) = simplify th g.goal_facts (aim_term e.play_aim result) s in
    let directly =
      if is_number a
      then (fun s1 -> ((Some (stopped t g)), s1))
      else take th rules solve g t (Cases a)
    in
    if (&&) (Stdlib.not (Nat.eqb (length others) O))
         (forallb (fun other -> same_term (hd no other.shown) result) others)
    then directly s0
    else first_move
           ((splitting th rules solve t g
              (map (fun e0 -> hd no e0.shown) (e :: others))) :: (directly :: []))
           s0

(** val forgetting :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let forgetting th rules solve t g je s =
  let (j, e) = je in
  (match e.play_kind with
   | Repeat _ ->
     let hidden = hidden_in t e in
     first_of (fun x -> take th rules solve g t (OnPlay (j, (Forget x))))
       (filter (fun x -> Stdlib.not (is_in x hidden))
         (map Stdlib.fst e.pending)) s
   | Jump _ ->
     let hidden = hidden_in t e in
     first_of (fun x -> take th rules solve g t (OnPlay (j, (Forget x))))
       (filter (fun x -> Stdlib.not (is_in x hidden))
         (map Stdlib.fst e.pending)) s
   | _ -> no_move s)

(** val parting :
    theory -> draw_rule list -> solver -> trail -> goal -> bool list -> move **)

let parting th rules solve t g together s =
  let own =
    map (fun x -> if Stdlib.snd x then Stdlib.fst (Stdlib.fst x) else no)
      (combine g.goal_plays together)
  in
  let part = normal_form (fold_right (op2 TAdd) no own) in
  let whole = net_weight g.goal_plays in
  if same_term part no
  then take th rules solve g t (Divide (own, no)) s
  else best_of
         ((splitting th rules solve t g
            (where_plays_differ (map Stdlib.snd g.goal_plays) (fun e ->
              match e.play_kind with
              | Query (_, _) -> e.shown
              | _ -> []))) :: ((if same_term whole no
                                then no_move
                                else (match exact_quotient
                                              (op2 TMul g.credit part) whole with
                                      | Some c ->
                                        take th rules solve g t (Divide (own,
                                          c))
                                      | None ->
                                        by_step th rules (fun scaled ->
                                          or_stopped t g
                                            (by_step th rules (solve t)
                                              scaled (Divide
                                              ((map (op2 TMul whole) own),
                                              (op2 TMul g.credit part))))) g
                                          (Scale whole))) :: [])) s

(** val giving_up :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let giving_up th rules solve t g s =
  let bad = fun e ->
    match e.play_kind with
    | Jump loop ->
      existsb (fun f -> went_bad loop f e) (options (nth_error t.frames loop))
    | _ -> false
  in
  (match how t with
   | UntilBad ->
     if existsb (fun je -> bad (Stdlib.snd je))
          (numbered (map Stdlib.snd g.goal_plays))
     then first_of (fun je ->
            if bad (Stdlib.snd je)
            then no_move
            else take th rules solve g t (Discard (Stdlib.fst je)))
            (numbered (map Stdlib.snd g.goal_plays)) s
     else no_move s
   | _ -> no_move s)

(** val habits : theory -> goal -> play -> term list effort **)

let habits th g e s =
  let own = own_position e in
  map_effort (fun u -> simplify th g.goal_facts (in_any_round e u))
    (boxes_where (fun k terms ->
      match k with
      | Finish -> []
      | Assert (_, _) -> []
      | Test -> []
      | Pick _ -> terms
      | Jump loop ->
        (match loop with
         | O -> (nth own terms no) :: []
         | S _ -> [])
      | _ -> []) (body_of e)) s

(** val pairing :
    theory -> draw_rule list -> solver -> trail -> goal -> play -> move **)

let pairing th rules solve t g e s =
  if Nat.ltb (length g.goal_plays) (S (S (S (S O))))
  then no_move s
  else let (a, s0) = habits th g e s in
       let (a0, s1) =
         map_effort (fun we s1 ->
           let (a0, s2) = habits th g (Stdlib.snd we) s1 in
           ((pairwise same_term a a0), s2)) g.goal_plays s0
       in
       if forallb (fun b -> b) a0
       then no_move s1
       else parting th rules solve t g a0 s1

(** val meeting :
    theory -> draw_rule list -> solver -> trail -> goal -> play -> move **)

let meeting th rules solve t g e s =
  let (a, s0) =
    map_effort (fun we -> goes_with th g e (Stdlib.snd we)) g.goal_plays s
  in
  if Stdlib.not (forallb (fun b -> b) a)
  then parting th rules solve t g a s0
  else (match e.play_kind with
        | Query (_, _) ->
          take th rules solve g (with_masks t O) (Answer (unused_symbol g)) s0
        | Repeat _ ->
          first_move
            ((singling_out th rules solve t g) :: ((best_of
                                                     ((pairing th rules solve
                                                        t g e) :: ((looping
                                                                    th rules
                                                                    solve t g) :: (
                                                     (first_of
                                                       (collapsing th rules
                                                         solve t g)
                                                       (numbered
                                                         (map Stdlib.snd
                                                           g.goal_plays))) :: [])))) :: []))
            s0
        | Jump loop ->
          (match nth_error t.frames loop with
           | Some a0 ->
             first_move ((fun s1 ->
               first_of (fun c -> take th rules solve g t (Cases c))
                 (firstn (S O)
                   (flat_map (fun we ->
                     flat_map known_conditions (Stdlib.snd we).shown)
                     g.goal_plays)) s1) :: ((first_of
                                              (restoring th rules solve t g
                                                loop a0)
                                              (numbered
                                                (map Stdlib.snd g.goal_plays))) :: (
               (jumping th rules solve t g loop a0) :: ((fun s1 ->
               match map (fun we -> news_of loop a0 (Stdlib.snd we))
                       g.goal_plays with
               | [] -> no_move s1
               | a1 :: l ->
                 (match l with
                  | [] -> no_move s1
                  | b :: l0 ->
                    (match l0 with
                     | [] ->
                       if (&&) (Nat.eqb loop O) (Stdlib.not (same_term a1 b))
                       then conjecture t g (op2 TEq a1 b) s1
                       else no_move s1
                     | _ :: _ -> no_move s1))) :: ((fun s1 ->
               splitting th rules solve t g
                 (where_plays_differ (map Stdlib.snd g.goal_plays) (fun e0 ->
                   (news_of loop a0 e0) :: [])) s1) :: []))))) s0
           | None -> (None, s0))
        | _ -> no_move s0)

(** val clearing :
    theory -> draw_rule list -> solver -> trail -> goal -> (nat * play) ->
    move **)

let clearing th rules solve t g je s =
  let (j, e) = je in
  let (staying, moving) =
    partition (fun it -> stays e (of_count (Stdlib.fst it)))
      (numbered (tl e.shown))
  in
  first_of (fun it -> take th rules solve g t (Clear (j, (Stdlib.fst it))))
    (filter (fun it ->
      (&&) ((&&) (is_loop e.play_kind) (is_draw (Stdlib.snd it)))
        (occurs_in (Stdlib.snd it) (map Stdlib.snd moving))) staying) s

(** val deferring : solver -> trail -> goal -> move **)

let deferring solve t g s =
  let later = in_manner t Deferring in
  let es = map Stdlib.snd g.goal_plays in
  (match how t with
   | Exact ->
     if (&&)
          (forallb (fun e ->
            match e.play_kind with
            | Repeat _ -> true
            | _ -> false) es)
          (existsb (fun e ->
            Nat.ltb (length (hidden_in t e)) (length (hidden_in later e))) es)
     then let (a, s0) = solve later g s in ((Some a), s0)
     else no_move s
   | _ -> no_move s)

(** val drawing :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let drawing th rules solve t g s =
  let (a, s0) =
    match how t with
    | Unary -> ([], s)
    | _ -> lacking th rules t g s
  in
  best_of
    ((splitting th rules solve t g (map (fun x -> Sym x) (symbols_of a))) :: ((fun s1 ->
    coupling th rules solve t g
      (map (fun we -> focus t (Stdlib.snd we)) g.goal_plays) a s1) :: (
    (splitting th rules solve t g a) :: ((deferring solve t g) :: [])))) s0

(** val next_move :
    theory -> draw_rule list -> solver -> trail -> goal -> move **)

let next_move th rules solve t g s =
  first_move
    ((if contradictory g.goal_facts
      then take th rules solve g t Conclude
      else no_move) :: ((first_of (fun je ->
                          if draws_tuple (Stdlib.snd je)
                          then no_move
                          else advancing th rules solve t g je)
                          (numbered (map Stdlib.snd g.goal_plays))) :: (
    (first_of (fun je ->
      if draws_tuple (Stdlib.snd je)
      then expanding th rules solve t g (advancing th rules solve t g je) je
      else no_move) (numbered (map Stdlib.snd g.goal_plays))) :: ((if 
                                                                    (&&)
                                                                    (same_term
                                                                    g.credit
                                                                    no)
                                                                    (existsb
                                                                    (fun we ->
                                                                    Integer.ltb
                                                                    Integer.zero
                                                                    (sign_of
                                                                    (Stdlib.fst
                                                                    we)))
                                                                    g.goal_plays)
                                                                   then 
                                                                    no_move
                                                                   else 
                                                                    take th
                                                                    rules
                                                                    solve g t
                                                                    Conclude) :: (
    (first_of (deciding th rules solve t g)
      (numbered (map Stdlib.snd g.goal_plays))) :: ((giving_up th rules solve
                                                      t g) :: ((first_of
                                                                 (collapsing_alone
                                                                   th rules
                                                                   solve t g)
                                                                 (numbered
                                                                   (map
                                                                    Stdlib.snd
                                                                    g.goal_plays))) :: ((
    if is_deferring t
    then first_of (clearing th rules solve t g)
           (numbered (map Stdlib.snd g.goal_plays))
    else no_move) :: ((excluding th rules solve t g) :: ((if existsb
                                                               (fun je ->
                                                               match 
                                                               (Stdlib.snd je).play_kind with
                                                               | Test -> true
                                                               | _ -> false)
                                                               (numbered
                                                                 (map
                                                                   Stdlib.snd
                                                                   g.goal_plays))
                                                          then singling_out
                                                                 th rules
                                                                 solve t g
                                                          else no_move) :: (
    (first_of (guessed_at th rules solve t g)
      (numbered (map Stdlib.snd g.goal_plays))) :: ((looking_up th rules
                                                      solve t g) :: (
    (masking th rules solve t g) :: ((drawing th rules solve t g) :: (
    (finishing_move th rules solve t g) :: ((first_of
                                              (forgetting th rules solve t g)
                                              (numbered
                                                (map Stdlib.snd g.goal_plays))) :: ((fun s0 ->
    first_of (fun we -> meeting th rules solve t g (Stdlib.snd we))
      (firstn (S O) g.goal_plays) s0) :: []))))))))))))))))) s

(** val solve_within :
    theory -> draw_rule list -> nat -> trail -> goal -> finding effort **)

let rec solve_within th rules depth t g s =
  let (a, s0) =
    pay
      (Integer.add (Integer.double (Integer.double (Integer.double
        Integer.one)))
        (Integer.div (count_members g.goal_facts) (Integer.double
          (Integer.double Integer.one)))) s
  in
  (match depth with
   | O -> ((stopped t g), s0)
   | S depth0 ->
     if a
     then or_stopped t g
            (next_move th rules (solve_within th rules depth0) t g) s0
     else ((stopped t g), s0))

(** val longest_derivation : Integer.t **)

let longest_derivation =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double
    Integer.one))))))))))))))

(** val search :
    theory -> draw_rule list -> approach -> goal -> finding effort **)

let search th rules m g s =
  solve_within th rules (to_count longest_derivation) { approach_of = m;
    frames = []; masks = O; supposed = O; decisions = []; trail_doubts = [] }
    g s
