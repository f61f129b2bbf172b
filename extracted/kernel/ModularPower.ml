(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent

(** val binary_power : Integer.t -> Integer.t -> Integer.t -> Integer.t **)

let binary_power a e n =
  let step = fun pat ->
    let (y, product) = pat in
    let (e0, square) = y in
    (((Integer.shiftr e0 Integer.one),
    (Integer.modulo (Integer.mul square square) n)),
    (if Integer.odd e0
     then Integer.modulo (Integer.mul product square) n
     else product))
  in
  Stdlib.snd
    (descend (fun pat -> let (y, _) = pat in let (e0, _) = y in e0) step ((e,
      (Integer.modulo a n)), (Integer.modulo Integer.one n)))

(** val power_mod : Integer.t -> Integer.t -> Integer.t -> Integer.t **)

let power_mod =
  binary_power

(** val inverse_mod : Integer.t -> Integer.t -> Integer.t option **)

let inverse_mod a n =
  let step = fun pat ->
    let (y, u') = pat in
    let (y0, r') = y in
    let (r, u) = y0 in
    let q = Integer.div r r' in
    (((r', u'), (Integer.sub r (Integer.mul q r'))),
    (Integer.sub u (Integer.mul q u')))
  in
  let (p, _) =
    descend (fun pat -> let (y, _) = pat in let (_, r') = y in r') step (((n,
      Integer.zero), (Integer.modulo a n)), Integer.one)
  in
  let (p0, _) = p in
  let (gcd, u) = p0 in
  if Integer.eqb gcd Integer.one then Some (Integer.modulo u n) else None
