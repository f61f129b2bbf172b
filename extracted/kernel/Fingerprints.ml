(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Frames
open List0
open Syntax

(** val print_mask : Integer.t **)

let print_mask =
  Integer.sub
    (Integer.pow (Integer.double Integer.one) (Integer.double_plus_one
      (Integer.double (Integer.double (Integer.double_plus_one
      Integer.one))))) Integer.one

(** val print_factor : Integer.t **)

let print_factor =
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))

(** val mix : Integer.t -> Integer.t -> Integer.t **)

let mix h n =
  Integer.logand (Integer.add (Integer.mul h print_factor) n) print_mask

(** val fingerprint : Integer.t -> value -> Integer.t **)

let rec fingerprint h = function
| VInt n -> mix h n
| VList l ->
  let rec each h0 = function
  | [] -> Integer.succ h0
  | w :: l1 ->
    (match w with
     | VInt n -> each (mix h0 n) l1
     | _ -> each (fingerprint h0 w) l1)
  in each h l
| VMap l ->
  fold_left (fun h0 e ->
    fingerprint (fingerprint h0 (Stdlib.fst e)) (Stdlib.snd e)) l h

(** val slots_print : Integer.t -> slots -> Integer.t **)

let rec slots_print h = function
| NoSlots -> h
| Slot (v, s0) -> slots_print (fingerprint h v) s0
| Hole s0 -> slots_print h s0

(** val filed : slots -> Integer.t **)

let filed = function
| Slot (v, _) -> (match v with
                  | VInt n -> n
                  | _ -> fingerprint Integer.one v)
| _ -> Integer.zero
