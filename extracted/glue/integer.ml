type t = Z.t
type order = Eq | Lt | Gt

let zero = Z.zero
let one = Z.one
let add = Z.add
let sub = Z.sub
let mul = Z.mul
let opp = Z.neg
let abs = Z.abs
let succ = Z.succ
let pred = Z.pred
let logand = Z.logand
let logor = Z.logor
let logxor = Z.logxor
let gcd = Z.gcd
let[@inline] double n = Z.add n n
let[@inline] double_plus_one n = Z.succ (Z.add n n)
let[@inline] order_of sign = if sign = 0 then Eq else if sign < 0 then Lt else Gt
let[@inline] compare a b = if a == b then Eq else order_of (Z.compare a b)
let[@inline] eqb a b = a == b || Z.equal a b
let[@inline] ltb a b = Z.compare a b < 0
let[@inline] leb a b = Z.compare a b <= 0
let[@inline] min a b = if leb a b then a else b
let[@inline] max a b = if leb a b then b else a
let[@inline] odd n = Z.logand n one == one
let[@inline] even n = not (odd n)

(* Zarith documents that small integers are unboxed, so == tests for them. *)
let div a b = if b == zero then zero else Z.fdiv a b
let quot a b = if b == zero then zero else Z.div a b
let rem a b = if b == zero then a else Z.rem a b

let modulo a b =
  if b == zero then a
  else
    let r = Z.rem a b in
    if Z.sign r * Z.sign b >= 0 then r else Z.add r b

let shift_down a count =
  if Z.fits_int count then Z.shift_right a (Z.to_int count)
  else if Z.sign a < 0 then Z.minus_one
  else zero

let shift_up a count = if a == zero then a else Z.shift_left a (Z.to_int count)
let shiftl a n = if Z.sign n >= 0 then shift_up a n else shift_down a (opp n)
let shiftr a n = if Z.sign n >= 0 then shift_down a n else shift_up a (opp n)
let log2 n = if Z.sign n <= 0 then zero else Z.of_int (Z.numbits n - 1)

let testbit a n =
  Z.sign n >= 0
  && if Z.fits_int n then Z.testbit a (Z.to_int n) else Z.sign a < 0

let sqrt n = if Z.sign n <= 0 then zero else Z.sqrt n

let pow a n =
  if Z.sign n <= 0 then if n == zero then one else zero
  else if Z.numbits a <= 1 then if odd n then a else abs a
  else if n == Z.of_int 2 then Z.mul a a
  else Z.pow a (Z.to_int n)

let to_pos n = max one n
let compare_strings x y = if x == y then Eq else order_of (String.compare x y)
