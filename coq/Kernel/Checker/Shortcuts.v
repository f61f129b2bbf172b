(** Primitives whose cost is known when they are compiled.

<<
  number_unary s f ... == a number function whose other arguments are
                          constants, as a function of a short integer
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget Descent NumberCalls.
From Residua Require Import Expressions Core.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition half_word : Z := 2 ^ 31.
Definition negative_half_word : Z := - half_word.

Definition is_short (n : Z) : bool :=
  (negative_half_word <? n) && (n <? half_word).

(** Where the integer goes among the constants, if neither the size of the
    result nor the modulus depends on it. *)
Definition open_argument (f : number_op) (args : seq term) :
    option (bool * seq Z) :=
  match f, args with
  | Parity, [:: _] => Some (true, [::])
  | (IsQr | PrincipalRoot | Jacobi | Invmod | Gcd), [:: _; Known (VInt n)] =>
      Some (true, [:: n])
  | Powmod, [:: _; Known (VInt e); Known (VInt n)] => Some (true, [:: e; n])
  | (Bbs | BbsRec), [:: Known (VInt n); Known (VInt length); _] =>
      Some (false, [:: n; length])
  | _, _ => None
  end.

Definition filled_in (open : bool * seq Z) (x : Z) : seq Z :=
  if open.1 then x :: open.2 else rcons open.2 x.

Definition prepared_factors (s : scope) (f : number_op) (args : seq Z) :
    option factors :=
  if modulus_to_factor f args is Some n then known_factors n (scope_moduli s)
  else Some no_factors.

(** No test depends on a bit, which a processor could not predict. *)
Fixpoint low_bits_of_squares (length : nat) (n x : Z) : seq value :=
  if length is S length
  then VInt (Z.land x 1) :: low_bits_of_squares length n (x * x mod n)
  else [::].

Definition longest_unrolled : Z := 256.

Definition prepared_call (f : number_op) (open : bool * seq Z)
    (found : factors) : Z -> option value :=
  let general x := number_call f (filled_in open x) found in
  if open is (false, [:: n; length]) then
    if [&& 0 <? n, 0 <=? length & length <=? longest_unrolled] then
      let k := repeat_step length S O in
      match f with
      | Bbs => fun x => Some (VList (low_bits_of_squares k n (x * x mod n)))
      | BbsRec => fun x => Some (VList (low_bits_of_squares k n (x mod n)))
      | _ => general
      end
    else general
  else general.

Definition number_unary (s : scope) (at_ : place) (f : number_op)
    (open : bool * seq Z) : value -> job value :=
  let general v :=
    apply_primitive s at_ (Number f)
      (if open.1 then v :: map VInt open.2 else rcons (map VInt open.2) v) in
  let typical := filled_in open 1 in
  let size := number_size f typical in
  let steps := number_steps f typical in
  if prepared_factors s f typical is Some found then
    let call := prepared_call f open found in
    fun v => direct
      if v is VInt x then
        if is_short x then
          do _ <- within at_ Size size;
          do _ <- spend at_ steps;
          if call x is Some r then yield r else general v
        else general v
      else general v
  else general.
