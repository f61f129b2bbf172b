(** The number-theoretic functions of the game language.

<<
                    factors == what is worked out once about a modulus
       trial_factor bound n == the factors of n, by divisors up to the bound
   modulus_to_factor op args == the modulus whose factors the call needs
      number_call op args f == the result, given those factors
       number_steps op args == an estimate of the work, in steps of some 20 ns
        number_size op args == a bound on the members of the result
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Descent ModularPower LehmerJacobi.
From Residua Require Import TrialDivision.
Import ListNotations.
Local Open Scope Z_scope.

Record factors : Type := Factors {
  prime_factors : list Z;
  (** For a Blum integer, the power that takes principal roots. *)
  root_exponent : option Z }.

Definition no_factors : factors := Factors [] None.

Definition blum_exponent (primes : list Z) : option Z :=
  match primes with
  | [p; q] =>
    if (p mod four =? three) && (q mod four =? three) && negb (p =? q)
    then Some (((p - 1) * (q - 1) + four) / eight) else None
  | _ => None
  end.

Definition trial_factor (bound n : Z) : option factors :=
  match trial_division bound n with
  | Some primes => Some (Factors primes (blum_exponent primes))
  | None => None
  end.

(** Of the powers of two that divide n, only 2, 4 and 8 set a condition. *)
Definition residue_by_factors (primes : list Z) (n x : Z) : bool :=
  forallb (fun p => if p =? two then (x - 1) mod Z.gcd n eight =? 0
                    else lehmer_jacobi x p =? 1) primes.

Definition root_by_factors (f : factors) (n x : Z) : option Z :=
  match root_exponent f with
  | Some e =>
    let root := power_mod x e n in
    if (root * root mod n =? x mod n)
       && forallb (fun p => negb (x mod p =? 0)) (prime_factors f)
    then Some root else None
  | None => None
  end.

(** Fermat's test settles most composites without factoring them. *)
Definition may_be_prime (n : Z) : bool :=
  (n =? two) || (two <? n) && (power_mod two (n - 1) n =? 1).

Definition odd_modulus (n : Z) : bool := (1 <? n) && Z.odd n.

Definition residues (n : Z) (test : Z -> bool) : value :=
  VList (select_below n (fun x => if test x then Some (VInt x) else None)).

Definition parities (n length x : Z) : value :=
  let step '(x, bits) := (x * x mod n, of_bool (Z.odd x) :: bits) in
  VList (rev_append (snd (repeat_step length step (x mod n, []))) []).

Definition modulus_to_factor (op : number_op) (args : list Z) : option Z :=
  match op, args with
  | IsPrime, [n] => if may_be_prime n then Some n else None
  | Qr, [n] | IsQr, [_; n] => if 1 <? n then Some n else None
  | QnrOne, [n] | PrincipalRoot, [_; n] =>
    if odd_modulus n then Some n else None
  | _, _ => None
  end.

Definition number_call (op : number_op) (args : list Z) (f : factors)
    : option value :=
  match op, args with
  | Gcd, [a; b] => Some (VInt (Z.gcd a b))
  | Powmod, [a; e; n] =>
    if (0 <=? e) && (0 <? n) then Some (VInt (power_mod a e n)) else None
  | Invmod, [a; n] =>
    if 0 <? n then option_map VInt (inverse_mod a n) else None
  | Parity, [x] => Some (of_bool (Z.odd x))
  | IsPrime, [n] =>
    Some (of_bool (may_be_prime n && forallb (Z.eqb n) (prime_factors f)))
  | Jacobi, [a; n] =>
    if (0 <? n) && Z.odd n then Some (VInt (lehmer_jacobi a n)) else None
  | Units, [n] =>
    if 1 <? n then Some (residues n (fun x => Z.gcd x n =? 1)) else None
  | Qr, [n] =>
    if 1 <? n then Some (residues n (residue_by_factors (prime_factors f) n))
    else None
  | JacobiOne, [n] =>
    if odd_modulus n then Some (residues n (fun x => lehmer_jacobi x n =? 1))
    else None
  | QnrOne, [n] =>
    if odd_modulus n then
      Some (residues n (fun x => (lehmer_jacobi x n =? 1)
                          && negb (residue_by_factors (prime_factors f) n x)))
    else None
  | IsQr, [x; n] =>
    if 1 <? n then Some (of_bool (residue_by_factors (prime_factors f) n x))
    else None
  | PrincipalRoot, [x; n] =>
    if odd_modulus n then option_map VInt (root_by_factors f n x) else None
  | Bbs, [n; length; seed] =>
    if (0 <? n) && (0 <=? length) then Some (parities n length (seed * seed))
    else None
  | BbsRec, [n; length; x] =>
    if (0 <? n) && (0 <=? length) then Some (parities n length x) else None
  | _, _ => None
  end.

(** ** Estimates, which only the limits depend on *)

Definition word_log : Z := 6.

Definition bit_length (n : Z) : Z := Z.succ (Z.log2 (Z.abs n)).

Definition word_length (n : Z) : Z := Z.succ (Z.shiftr (bit_length n) word_log).

(** A product modulo n, or a reduction of a number of that size. *)
Definition product_steps (n : Z) : Z :=
  let w := word_length n in if w =? 1 then 1 else w * (Z.sqrt w + 1) / two + two.

(** Euclid's algorithm takes a step for every two bits. *)
Definition euclid_steps (n : Z) : Z :=
  Z.succ (Z.shiftr (bit_length n) 1) * Z.succ (Z.shiftr (word_length n) three).

Definition number_size (op : number_op) (args : list Z) : Z :=
  match op, args with
  | Units, [n] | Qr, [n] => Z.max 0 (n - 1)
  | JacobiOne, [n] | QnrOne, [n] => if odd_modulus n then n - 1 else 0
  | Bbs, [n; length; _] | BbsRec, [n; length; _] =>
    if 0 <? n then Z.max 0 length else 0
  | _, _ => 0
  end.

Definition number_steps (op : number_op) (args : list Z) : Z :=
  match op, args with
  | Gcd, [a; b] => eight * product_steps (Z.max (Z.abs a) (Z.abs b))
  | Powmod, [a; e; n] =>
    if (0 <=? e) && (0 <? n)
    then product_steps a + bit_length e * product_steps n else 0
  | Invmod, [a; n] | Jacobi, [a; n] | IsQr, [a; n] =>
    if 0 <? n then product_steps a + euclid_steps n else 0
  | IsPrime, [n] => if 0 <? n then bit_length n * product_steps n else 0
  | PrincipalRoot, [x; n] =>
    if odd_modulus n then product_steps x + bit_length n * product_steps n
    else 0
  | Units, [n] => two * number_size op args
  | Qr, [n] | JacobiOne, [n] | QnrOne, [n] =>
    number_size op args * euclid_steps n
  | Bbs, [n; _; x] | BbsRec, [n; _; x] =>
    product_steps x + number_size op args * product_steps n
  | _, _ => 0
  end.
