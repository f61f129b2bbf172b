(** Modular powers and inverses.

<<
    power_mod a e n == a ^ e mod n, for e >= 0 and n >= 1
    inverse_mod a n == the inverse of a modulo n >= 1, if there is one
>> *)

From Coq Require Import ZArith.
From Residua Require Import Descent.
Local Open Scope Z_scope.

Definition binary_power (a e n : Z) : Z :=
  let step '(e, square, product) :=
    (Z.shiftr e 1, square * square mod n,
     if Z.odd e then product * square mod n else product) in
  snd (descend (fun '(e, _, _) => e) step (e, a mod n, 1 mod n)).

Definition power_mod (a e n : Z) : Z := binary_power a e n.

(** Euclid's algorithm, with r = u * a and r' = u' * a modulo n. *)
Definition inverse_mod (a n : Z) : option Z :=
  let step '(r, u, r', u') :=
    let q := r / r' in (r', u', r - q * r', u - q * u') in
  let '(gcd, u, _, _) :=
    descend (fun '(_, _, r', _) => r') step (n, 0, a mod n, 1) in
  if gcd =? 1 then Some (u mod n) else None.
