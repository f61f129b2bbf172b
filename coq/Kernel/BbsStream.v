(** The Blum-Blum-Shub generator as a stream.

<<
              blum_pair p q == the primes p and q make a Blum integer
           bbs_start n seed == the first state, if the seed is a unit
  bbs_block n width count x == the low [width] bits of [count] states from x on,
                               as one number, and the state that follows
       bbs_jump p q count x == the state [count] steps after x, modulo p * q
>> *)

From Coq Require Import ZArith Bool.
From Residua Require Import Descent ModularPower.
Local Open Scope Z_scope.

Definition blum_pair (p q : Z) : bool :=
  (p mod four =? three) && (q mod four =? three) && negb (p =? q).

Definition bbs_start (n seed : Z) : option Z :=
  if Z.gcd seed n =? 1 then Some (seed * seed mod n) else None.

Definition bbs_block (n width count x : Z) : Z * Z :=
  let mask := Z.pred (Z.shiftl 1 width) in
  repeat_step count
    (fun '(bits, x) => (Z.shiftl bits width + Z.land x mask, x * x mod n))
    (0, x mod n).

Definition bbs_jump (p q count x : Z) : Z :=
  power_mod x (power_mod two count ((p - 1) * (q - 1))) (p * q).
