(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open LehmerJacobi

(** val trailing_zeros : Integer.t -> Integer.t **)

let trailing_zeros n =
  let top = Integer.log2 n in
  descend (fun k ->
    if Integer.testbit n k then Integer.zero else Integer.sub top k)
    Integer.succ Integer.zero

(** val symbol_at_two : Integer.t -> Integer.t **)

let symbol_at_two a =
  if Integer.odd a
  then if (||) (Integer.eqb (Integer.modulo a eight) Integer.one)
            (Integer.eqb (Integer.modulo a eight) seven)
       then Integer.one
       else Integer.opp Integer.one
  else Integer.zero

(** val split_kronecker : Integer.t -> Integer.t -> Integer.t **)

let split_kronecker a n =
  if Integer.eqb n Integer.zero
  then if Integer.eqb (Integer.abs a) Integer.one
       then Integer.one
       else Integer.zero
  else let twos = trailing_zeros (Integer.abs n) in
       Integer.mul
         (if (&&) (Integer.ltb n Integer.zero) (Integer.ltb a Integer.zero)
          then Integer.opp Integer.one
          else Integer.one)
         (Integer.mul (Integer.pow (symbol_at_two a) twos)
           (lehmer_jacobi a (Integer.shiftr (Integer.abs n) twos)))
