(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Descent
open LehmerJacobi
open List0
open ModularPower
open Syntax
open TrialDivision

type factors = { prime_factors : Integer.t list;
                 root_exponent : Integer.t option }

(** val no_factors : factors **)

let no_factors =
  { prime_factors = []; root_exponent = None }

(** val blum_exponent : Integer.t list -> Integer.t option **)

let blum_exponent = function
| [] -> None
| p :: l ->
  (match l with
   | [] -> None
   | q :: l0 ->
     (match l0 with
      | [] ->
        if (&&)
             ((&&) (Integer.eqb (Integer.modulo p four) three)
               (Integer.eqb (Integer.modulo q four) three))
             (Stdlib.not (Integer.eqb p q))
        then Some
               (Integer.div
                 (Integer.add
                   (Integer.mul (Integer.sub p Integer.one)
                     (Integer.sub q Integer.one)) four) eight)
        else None
      | _ :: _ -> None))

(** val trial_factor : Integer.t -> Integer.t -> factors option **)

let trial_factor bound n =
  match trial_division bound n with
  | Some primes ->
    Some { prime_factors = primes; root_exponent = (blum_exponent primes) }
  | None -> None

(** val residue_by_factors :
    Integer.t list -> Integer.t -> Integer.t -> bool **)

let residue_by_factors primes n x =
  forallb (fun p ->
    if Integer.eqb p two
    then Integer.eqb
           (Integer.modulo (Integer.sub x Integer.one) (Integer.gcd n eight))
           Integer.zero
    else Integer.eqb (lehmer_jacobi x p) Integer.one) primes

(** val root_by_factors :
    factors -> Integer.t -> Integer.t -> Integer.t option **)

let root_by_factors f n x =
  match f.root_exponent with
  | Some e ->
    let root = power_mod x e n in
    if (&&)
         (Integer.eqb (Integer.modulo (Integer.mul root root) n)
           (Integer.modulo x n))
         (forallb (fun p ->
           Stdlib.not (Integer.eqb (Integer.modulo x p) Integer.zero))
           f.prime_factors)
    then Some root
    else None
  | None -> None

(** val may_be_prime : Integer.t -> bool **)

let may_be_prime n =
  (||) (Integer.eqb n two)
    ((&&) (Integer.ltb two n)
      (Integer.eqb (power_mod two (Integer.sub n Integer.one) n) Integer.one))

(** val odd_modulus : Integer.t -> bool **)

let odd_modulus n =
  (&&) (Integer.ltb Integer.one n) (Integer.odd n)

(** val residues : Integer.t -> (Integer.t -> bool) -> value **)

let residues n test =
  VList (select_below n (fun x -> if test x then Some (VInt x) else None))

(** val parities : Integer.t -> Integer.t -> Integer.t -> value **)

let parities n length x =
  let step = fun pat ->
    let (x0, bits) = pat in
    ((Integer.modulo (Integer.mul x0 x0) n),
    ((of_bool (Integer.odd x0)) :: bits))
  in
  VList
  (rev_append
    (Stdlib.snd (repeat_step length step ((Integer.modulo x n), []))) [])

(** val modulus_to_factor :
    number_op -> Integer.t list -> Integer.t option **)

let modulus_to_factor op args =
  match op with
  | IsPrime ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] -> if may_be_prime n then Some n else None
        | _ :: _ -> None))
  | Qr ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] -> if Integer.ltb Integer.one n then Some n else None
        | _ :: _ -> None))
  | QnrOne ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] -> if odd_modulus n then Some n else None
        | _ :: _ -> None))
  | IsQr ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] -> if Integer.ltb Integer.one n then Some n else None
           | _ :: _ -> None)))
  | PrincipalRoot ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] -> if odd_modulus n then Some n else None
           | _ :: _ -> None)))
  | _ -> None

(** val number_call :
    number_op -> Integer.t list -> factors -> value option **)

let number_call op args f =
  match op with
  | Gcd ->
    (match args with
     | [] -> None
     | a :: l ->
       (match l with
        | [] -> None
        | b :: l0 ->
          (match l0 with
           | [] -> Some (VInt (Integer.gcd a b))
           | _ :: _ -> None)))
  | Powmod ->
    (match args with
     | [] -> None
     | a :: l ->
       (match l with
        | [] -> None
        | e :: l0 ->
          (match l0 with
           | [] -> None
           | n :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (Integer.leb Integer.zero e)
                     (Integer.ltb Integer.zero n)
                then Some (VInt (power_mod a e n))
                else None
              | _ :: _ -> None))))
  | Invmod ->
    (match args with
     | [] -> None
     | a :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] ->
             if Integer.ltb Integer.zero n
             then option_map (fun x -> VInt x) (inverse_mod a n)
             else None
           | _ :: _ -> None)))
  | Parity ->
    (match args with
     | [] -> None
     | x :: l ->
       (match l with
        | [] -> Some (of_bool (Integer.odd x))
        | _ :: _ -> None))
  | IsPrime ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] ->
          Some
            (of_bool
              ((&&) (may_be_prime n)
                (forallb (Integer.eqb n) f.prime_factors)))
        | _ :: _ -> None))
  | Jacobi ->
    (match args with
     | [] -> None
     | a :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] ->
             if (&&) (Integer.ltb Integer.zero n) (Integer.odd n)
             then Some (VInt (lehmer_jacobi a n))
             else None
           | _ :: _ -> None)))
  | Units ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] ->
          if Integer.ltb Integer.one n
          then Some
                 (residues n (fun x ->
                   Integer.eqb (Integer.gcd x n) Integer.one))
          else None
        | _ :: _ -> None))
  | Qr ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] ->
          if Integer.ltb Integer.one n
          then Some (residues n (residue_by_factors f.prime_factors n))
          else None
        | _ :: _ -> None))
  | JacobiOne ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] ->
          if odd_modulus n
          then Some
                 (residues n (fun x ->
                   Integer.eqb (lehmer_jacobi x n) Integer.one))
          else None
        | _ :: _ -> None))
  | QnrOne ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] ->
          if odd_modulus n
          then Some
                 (residues n (fun x ->
                   (&&) (Integer.eqb (lehmer_jacobi x n) Integer.one)
                     (Stdlib.not (residue_by_factors f.prime_factors n x))))
          else None
        | _ :: _ -> None))
  | IsQr ->
    (match args with
     | [] -> None
     | x :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] ->
             if Integer.ltb Integer.one n
             then Some (of_bool (residue_by_factors f.prime_factors n x))
             else None
           | _ :: _ -> None)))
  | PrincipalRoot ->
    (match args with
     | [] -> None
     | x :: l ->
       (match l with
        | [] -> None
        | n :: l0 ->
          (match l0 with
           | [] ->
             if odd_modulus n
             then option_map (fun x0 -> VInt x0) (root_by_factors f n x)
             else None
           | _ :: _ -> None)))
  | Bbs ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] -> None
        | length :: l0 ->
          (match l0 with
           | [] -> None
           | seed :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (Integer.ltb Integer.zero n)
                     (Integer.leb Integer.zero length)
                then Some (parities n length (Integer.mul seed seed))
                else None
              | _ :: _ -> None))))
  | BbsRec ->
    (match args with
     | [] -> None
     | n :: l ->
       (match l with
        | [] -> None
        | length :: l0 ->
          (match l0 with
           | [] -> None
           | x :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (Integer.ltb Integer.zero n)
                     (Integer.leb Integer.zero length)
                then Some (parities n length x)
                else None
              | _ :: _ -> None))))

(** val word_log : Integer.t **)

let word_log =
  (Integer.double (Integer.double_plus_one Integer.one))

(** val bit_length : Integer.t -> Integer.t **)

let bit_length n =
  Integer.succ (Integer.log2 (Integer.abs n))

(** val word_length : Integer.t -> Integer.t **)

let word_length n =
  Integer.succ (Integer.shiftr (bit_length n) word_log)

(** val product_steps : Integer.t -> Integer.t **)

let product_steps n =
  let w = word_length n in
  if Integer.eqb w Integer.one
  then Integer.one
  else Integer.add
         (Integer.div
           (Integer.mul w (Integer.add (Integer.sqrt w) Integer.one)) two) two

(** val euclid_steps : Integer.t -> Integer.t **)

let euclid_steps n =
  Integer.mul (Integer.succ (Integer.shiftr (bit_length n) Integer.one))
    (Integer.succ (Integer.shiftr (word_length n) three))

(** val number_size : number_op -> Integer.t list -> Integer.t **)

let number_size op args =
  match op with
  | Units ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.max Integer.zero (Integer.sub n Integer.one)
        | _ :: _ -> Integer.zero))
  | Qr ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.max Integer.zero (Integer.sub n Integer.one)
        | _ :: _ -> Integer.zero))
  | JacobiOne ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] ->
          if odd_modulus n then Integer.sub n Integer.one else Integer.zero
        | _ :: _ -> Integer.zero))
  | QnrOne ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] ->
          if odd_modulus n then Integer.sub n Integer.one else Integer.zero
        | _ :: _ -> Integer.zero))
  | Bbs ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.zero
        | length :: l0 ->
          (match l0 with
           | [] -> Integer.zero
           | _ :: l1 ->
             (match l1 with
              | [] ->
                if Integer.ltb Integer.zero n
                then Integer.max Integer.zero length
                else Integer.zero
              | _ :: _ -> Integer.zero))))
  | BbsRec ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.zero
        | length :: l0 ->
          (match l0 with
           | [] -> Integer.zero
           | _ :: l1 ->
             (match l1 with
              | [] ->
                if Integer.ltb Integer.zero n
                then Integer.max Integer.zero length
                else Integer.zero
              | _ :: _ -> Integer.zero))))
  | _ -> Integer.zero

(** val number_steps : number_op -> Integer.t list -> Integer.t **)

let number_steps op args =
  match op with
  | Gcd ->
    (match args with
     | [] -> Integer.zero
     | a :: l ->
       (match l with
        | [] -> Integer.zero
        | b :: l0 ->
          (match l0 with
           | [] ->
             Integer.mul eight
               (product_steps (Integer.max (Integer.abs a) (Integer.abs b)))
           | _ :: _ -> Integer.zero)))
  | Powmod ->
    (match args with
     | [] -> Integer.zero
     | a :: l ->
       (match l with
        | [] -> Integer.zero
        | e :: l0 ->
          (match l0 with
           | [] -> Integer.zero
           | n :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (Integer.leb Integer.zero e)
                     (Integer.ltb Integer.zero n)
                then Integer.add (product_steps a)
                       (Integer.mul (bit_length e) (product_steps n))
                else Integer.zero
              | _ :: _ -> Integer.zero))))
  | Invmod ->
    (match args with
     | [] -> Integer.zero
     | a :: l ->
       (match l with
        | [] -> Integer.zero
        | n :: l0 ->
          (match l0 with
           | [] ->
             if Integer.ltb Integer.zero n
             then Integer.add (product_steps a) (euclid_steps n)
             else Integer.zero
           | _ :: _ -> Integer.zero)))
  | Parity -> Integer.zero
  | IsPrime ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] ->
          if Integer.ltb Integer.zero n
          then Integer.mul (bit_length n) (product_steps n)
          else Integer.zero
        | _ :: _ -> Integer.zero))
  | Jacobi ->
    (match args with
     | [] -> Integer.zero
     | a :: l ->
       (match l with
        | [] -> Integer.zero
        | n :: l0 ->
          (match l0 with
           | [] ->
             if Integer.ltb Integer.zero n
             then Integer.add (product_steps a) (euclid_steps n)
             else Integer.zero
           | _ :: _ -> Integer.zero)))
  | Units ->
    (match args with
     | [] -> Integer.zero
     | _ :: l ->
       (match l with
        | [] -> Integer.mul two (number_size op args)
        | _ :: _ -> Integer.zero))
  | IsQr ->
    (match args with
     | [] -> Integer.zero
     | a :: l ->
       (match l with
        | [] -> Integer.zero
        | n :: l0 ->
          (match l0 with
           | [] ->
             if Integer.ltb Integer.zero n
             then Integer.add (product_steps a) (euclid_steps n)
             else Integer.zero
           | _ :: _ -> Integer.zero)))
  | PrincipalRoot ->
    (match args with
     | [] -> Integer.zero
     | x :: l ->
       (match l with
        | [] -> Integer.zero
        | n :: l0 ->
          (match l0 with
           | [] ->
             if odd_modulus n
             then Integer.add (product_steps x)
                    (Integer.mul (bit_length n) (product_steps n))
             else Integer.zero
           | _ :: _ -> Integer.zero)))
  | Bbs ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.zero
        | _ :: l0 ->
          (match l0 with
           | [] -> Integer.zero
           | x :: l1 ->
             (match l1 with
              | [] ->
                Integer.add (product_steps x)
                  (Integer.mul (number_size op args) (product_steps n))
              | _ :: _ -> Integer.zero))))
  | BbsRec ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.zero
        | _ :: l0 ->
          (match l0 with
           | [] -> Integer.zero
           | x :: l1 ->
             (match l1 with
              | [] ->
                Integer.add (product_steps x)
                  (Integer.mul (number_size op args) (product_steps n))
              | _ :: _ -> Integer.zero))))
  | _ ->
    (match args with
     | [] -> Integer.zero
     | n :: l ->
       (match l with
        | [] -> Integer.mul (number_size op args) (euclid_steps n)
        | _ :: _ -> Integer.zero))
