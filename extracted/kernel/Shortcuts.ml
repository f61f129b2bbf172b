(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Core
open Datatypes
open Expressions
open NumberCalls
open Syntax
open Seq0

(** val half_word : Integer.t **)

let half_word =
  Integer.pow (Integer.double Integer.one) (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))

(** val negative_half_word : Integer.t **)

let negative_half_word =
  Integer.opp half_word

(** val is_short : Integer.t -> bool **)

let is_short n =
  (&&) (Integer.ltb negative_half_word n) (Integer.ltb n half_word)

(** val open_argument :
    number_op -> term list -> (bool * Integer.t list) option **)

let open_argument f args =
  match f with
  | Gcd ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> Some (true, (n :: []))
                 | _ :: _ -> None)
              | _ -> None)
           | _ -> None)))
  | Powmod ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt e ->
                (match l0 with
                 | [] -> None
                 | t1 :: l1 ->
                   (match t1 with
                    | Known v0 ->
                      (match v0 with
                       | VInt n ->
                         (match l1 with
                          | [] -> Some (true, (e :: (n :: [])))
                          | _ :: _ -> None)
                       | _ -> None)
                    | _ -> None))
              | _ -> None)
           | _ -> None)))
  | Invmod ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> Some (true, (n :: []))
                 | _ :: _ -> None)
              | _ -> None)
           | _ -> None)))
  | Parity ->
    (match args with
     | [] -> None
     | _ :: l -> (match l with
                  | [] -> Some (true, [])
                  | _ :: _ -> None))
  | Jacobi ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> Some (true, (n :: []))
                 | _ :: _ -> None)
              | _ -> None)
           | _ -> None)))
  | IsQr ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> Some (true, (n :: []))
                 | _ :: _ -> None)
              | _ -> None)
           | _ -> None)))
  | PrincipalRoot ->
    (match args with
     | [] -> None
     | _ :: l ->
       (match l with
        | [] -> None
        | t0 :: l0 ->
          (match t0 with
           | Known v ->
             (match v with
              | VInt n ->
                (match l0 with
                 | [] -> Some (true, (n :: []))
                 | _ :: _ -> None)
              | _ -> None)
           | _ -> None)))
  | Bbs ->
    (match args with
     | [] -> None
     | t :: l ->
       (match t with
        | Known v ->
          (match v with
           | VInt n ->
             (match l with
              | [] -> None
              | t0 :: l0 ->
                (match t0 with
                 | Known v0 ->
                   (match v0 with
                    | VInt length ->
                      (match l0 with
                       | [] -> None
                       | _ :: l1 ->
                         (match l1 with
                          | [] -> Some (false, (n :: (length :: [])))
                          | _ :: _ -> None))
                    | _ -> None)
                 | _ -> None))
           | _ -> None)
        | _ -> None))
  | BbsRec ->
    (match args with
     | [] -> None
     | t :: l ->
       (match t with
        | Known v ->
          (match v with
           | VInt n ->
             (match l with
              | [] -> None
              | t0 :: l0 ->
                (match t0 with
                 | Known v0 ->
                   (match v0 with
                    | VInt length ->
                      (match l0 with
                       | [] -> None
                       | _ :: l1 ->
                         (match l1 with
                          | [] -> Some (false, (n :: (length :: [])))
                          | _ :: _ -> None))
                    | _ -> None)
                 | _ -> None))
           | _ -> None)
        | _ -> None))
  | _ -> None

(** val filled_in : (bool * Integer.t list) -> Integer.t -> Integer.t list **)

let filled_in open0 x =
  if Stdlib.fst open0
  then x :: (Stdlib.snd open0)
  else rcons (Stdlib.snd open0) x

(** val prepared_factors :
    scope -> number_op -> Integer.t list -> factors option **)

let prepared_factors s f args =
  match modulus_to_factor f args with
  | Some n -> known_factors n s.scope_moduli
  | None -> Some no_factors

(** val low_bits_of_squares : nat -> Integer.t -> Integer.t -> value list **)

let rec low_bits_of_squares length n x =
  match length with
  | O -> []
  | S length0 ->
    (VInt
      (Integer.logand x Integer.one)) :: (low_bits_of_squares length0 n
                                           (Integer.modulo (Integer.mul x x)
                                             n))

(** val longest_unrolled : Integer.t **)

let longest_unrolled =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))

(** val prepared_call :
    number_op -> (bool * Integer.t list) -> factors -> Integer.t -> value
    option **)

let prepared_call f open0 found =
  let general = fun x -> number_call f (filled_in open0 x) found in
  let (b, l) = open0 in
  if b
  then general
  else (match l with
        | [] -> general
        | n :: l0 ->
          (match l0 with
           | [] -> general
           | length :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (Integer.ltb Integer.zero n)
                     ((&&) (Integer.leb Integer.zero length)
                       (Integer.leb length longest_unrolled))
                then let k =
                       Stdlib.snd
                         (let s = (length, O) in
                          let m = Stdlib.fst s in
                          if Integer.ltb Integer.zero m
                          then let rec descend_from s0 m0 =
                                 let s' =
                                   let (i, a) = s0 in
                                   ((Integer.pred i), (S a))
                                 in
                                 let m' = Stdlib.fst s' in
                                 if (&&) (Integer.ltb Integer.zero m')
                                      (Integer.ltb m' m0)
                                 then descend_from s' m'
                                 else s'
                               in descend_from s m
                          else s)
                     in
                     (match f with
                      | Bbs ->
                        (fun x -> Some (VList
                          (low_bits_of_squares k n
                            (Integer.modulo (Integer.mul x x) n))))
                      | BbsRec ->
                        (fun x -> Some (VList
                          (low_bits_of_squares k n (Integer.modulo x n))))
                      | _ -> general)
                else general
              | _ :: _ -> general)))

(** val number_unary :
    scope -> place -> number_op -> (bool * Integer.t list) -> value -> value
    job **)

let number_unary s at_ f open0 =
  let general = fun v ->
    apply_primitive s at_ (Number f)
      (if Stdlib.fst open0
       then v :: (map (fun x -> VInt x) (Stdlib.snd open0))
       else rcons (map (fun x -> VInt x) (Stdlib.snd open0)) v)
  in
  let typical = filled_in open0 Integer.one in
  let size = number_size f typical in
  let steps = number_steps f typical in
  (match prepared_factors s f typical with
   | Some found ->
     let call = prepared_call f open0 found in
     (fun v b ->
     match v with
     | VInt x ->
       if is_short x
       then (match within at_ Size size b with
             | Done (_, b0) ->
               (match spend at_ steps b0 with
                | Done (_, b1) ->
                  (match call x with
                   | Some r -> Done (r, b1)
                   | None -> general v b1)
                | Stopped why -> Stopped why)
             | Stopped why -> Stopped why)
       else general v b
     | _ -> general v b)
   | None -> general)
