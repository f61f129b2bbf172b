(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open ModularPower

(** val blum_pair : Integer.t -> Integer.t -> bool **)

let blum_pair p q =
  (&&)
    ((&&) (Integer.eqb (Integer.modulo p four) three)
      (Integer.eqb (Integer.modulo q four) three))
    (Stdlib.not (Integer.eqb p q))

(** val bbs_start : Integer.t -> Integer.t -> Integer.t option **)

let bbs_start n seed =
  if Integer.eqb (Integer.gcd seed n) Integer.one
  then Some (Integer.modulo (Integer.mul seed seed) n)
  else None

(** val bbs_block :
    Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t * Integer.t **)

let bbs_block n width count x =
  let mask = Integer.pred (Integer.shiftl Integer.one width) in
  repeat_step count (fun pat ->
    let (bits, x0) = pat in
    ((Integer.add (Integer.shiftl bits width) (Integer.logand x0 mask)),
    (Integer.modulo (Integer.mul x0 x0) n))) (Integer.zero,
    (Integer.modulo x n))

(** val bbs_jump :
    Integer.t -> Integer.t -> Integer.t -> Integer.t -> Integer.t **)

let bbs_jump p q count x =
  power_mod x
    (power_mod two count
      (Integer.mul (Integer.sub p Integer.one) (Integer.sub q Integer.one)))
    (Integer.mul p q)
