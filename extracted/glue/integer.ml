type t = Z.t
type order = Eq | Lt | Gt

(* Zarith keeps every integer that fits a word as an OCaml int, and no other.
   Testing for that here, where it is inlined, saves a call on most operations.
   Whatever overflows, or is not a word, goes to Zarith. *)
external is_word : t -> bool = "%obj_is_int"
external word : t -> int = "%identity"

let zero = Z.of_int 0
let one = Z.of_int 1
let[@inline] words a b = is_word a && is_word b

let[@inline] add a b =
  if words a b then
    let sum = word a + word b in
    if (sum lxor word a) land (sum lxor word b) >= 0 then Z.of_int sum
    else Z.add a b
  else Z.add a b

let[@inline] sub a b =
  if words a b then
    let difference = word a - word b in
    if (word a lxor word b) land (word a lxor difference) >= 0 then
      Z.of_int difference
    else Z.sub a b
  else Z.sub a b

let half_word_bits = (Sys.int_size - 1) / 2

let[@inline] mul a b =
  if words a b && (word a lor word b) lsr half_word_bits = 0 then
    Z.of_int (word a * word b)
  else Z.mul a b

let[@inline] opp n =
  if is_word n && word n > min_int then Z.of_int (0 - word n) else Z.neg n

let abs = Z.abs

let[@inline] succ n =
  if is_word n && word n < max_int then Z.of_int (word n + 1) else Z.succ n

let[@inline] pred n =
  if is_word n && word n > min_int then Z.of_int (word n - 1) else Z.pred n

let[@inline] logand a b =
  if words a b then Z.of_int (word a land word b) else Z.logand a b

let[@inline] logor a b =
  if words a b then Z.of_int (word a lor word b) else Z.logor a b

let[@inline] logxor a b =
  if words a b then Z.of_int (word a lxor word b) else Z.logxor a b

let gcd = Z.gcd

(* Numerals extract to chains of these. They bind no local name, so the compiler
   folds each chain to a constant. *)
let[@inline] can_double n =
  is_word n && word n >= 0 && word n <= max_int lsr 1

let[@inline] double n =
  if can_double n then Z.of_int (2 * word n) else Z.add n n

let[@inline] double_plus_one n =
  if can_double n then Z.of_int ((2 * word n) + 1) else Z.succ (Z.add n n)

let[@inline] order_of sign =
  if sign = 0 then Eq else if sign < 0 then Lt else Gt

let[@inline] compare a b =
  order_of (if words a b then Int.compare (word a) (word b) else Z.compare a b)

let[@inline] eqb a b = a == b || ((not (is_word a)) && Z.equal a b)
let[@inline] ltb a b = if words a b then word a < word b else Z.compare a b < 0

let[@inline] leb a b =
  if words a b then word a <= word b else Z.compare a b <= 0
let[@inline] min a b = if leb a b then a else b
let[@inline] max a b = if leb a b then b else a
let[@inline] odd n = if is_word n then word n land 1 = 1 else Z.is_odd n

(* Where every convention of rounding agrees. *)
let[@inline] plain_division a b = words a b && word a >= 0 && word b > 0

let[@inline] div a b =
  if plain_division a b then Z.of_int (word a / word b)
  else if b == zero then zero
  else Z.fdiv a b

let[@inline] quot a b =
  if plain_division a b then Z.of_int (word a / word b)
  else if b == zero then zero
  else Z.div a b

let[@inline] rem a b =
  if plain_division a b then Z.of_int (word a mod word b)
  else if b == zero then a
  else Z.rem a b

let floor_remainder a b =
  let r = rem a b in
  if Z.sign r * Z.sign b >= 0 then r else Z.add r b

let[@inline] modulo a b =
  if plain_division a b then Z.of_int (word a mod word b)
  else floor_remainder a b

let shift_down a count =
  if is_word count then Z.shift_right a (word count)
  else if Z.sign a < 0 then Z.minus_one
  else zero

let shift_up a count = if a == zero then a else Z.shift_left a (Z.to_int count)
let shiftl a n = if leb zero n then shift_up a n else shift_down a (opp n)

let[@inline] shiftr a n =
  if words a n && word n >= 0 && word n < Sys.int_size then
    Z.of_int (word a asr word n)
  else if leb zero n then shift_down a n
  else shift_up a (opp n)

let log2 n = if leb n zero then zero else Z.of_int (Z.numbits n - 1)

let testbit a n =
  if words a n && word n >= 0 && word n < Sys.int_size then
    (word a asr word n) land 1 = 1
  else leb zero n && if is_word n then Z.testbit a (word n) else Z.sign a < 0

let sqrt n = if leb n zero then zero else Z.sqrt n

let pow a n =
  if n == Z.of_int 2 then mul a a
  else if leb n zero then if n == zero then one else zero
  else if Z.numbits a <= 1 then if odd n then a else abs a
  else Z.pow a (Z.to_int n)

let to_pos n = max one n
let compare_strings x y = if x == y then Eq else order_of (String.compare x y)
