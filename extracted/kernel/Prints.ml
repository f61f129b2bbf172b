(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open Terms

(** val primitive_code : primitive -> Integer.t **)

let primitive_code = function
| Integer op ->
  (match op with
   | Plus -> Integer.one
   | Minus -> (Integer.double Integer.one)
   | Times -> (Integer.double_plus_one Integer.one)
   | Quotient -> (Integer.double (Integer.double Integer.one))
   | Remainder -> (Integer.double_plus_one (Integer.double Integer.one))
   | Power -> (Integer.double (Integer.double_plus_one Integer.one))
   | Less -> (Integer.double_plus_one (Integer.double_plus_one Integer.one))
   | AtMost -> (Integer.double (Integer.double (Integer.double Integer.one)))
   | Greater ->
     (Integer.double_plus_one (Integer.double (Integer.double Integer.one)))
   | AtLeast ->
     (Integer.double (Integer.double_plus_one (Integer.double Integer.one)))
   | BitOr ->
     (Integer.double_plus_one (Integer.double_plus_one (Integer.double
       Integer.one)))
   | BitAnd ->
     (Integer.double (Integer.double (Integer.double_plus_one Integer.one)))
   | ShiftLeft ->
     (Integer.double_plus_one (Integer.double (Integer.double_plus_one
       Integer.one)))
   | ShiftRight ->
     (Integer.double (Integer.double_plus_one (Integer.double_plus_one
       Integer.one))))
| Number op ->
  (match op with
   | Gcd ->
     (Integer.double_plus_one (Integer.double_plus_one
       (Integer.double_plus_one Integer.one)))
   | Powmod ->
     (Integer.double (Integer.double (Integer.double (Integer.double
       Integer.one))))
   | Invmod ->
     (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
       Integer.one))))
   | Parity ->
     (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
       Integer.one))))
   | IsPrime ->
     (Integer.double_plus_one (Integer.double_plus_one (Integer.double
       (Integer.double Integer.one))))
   | Jacobi ->
     (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
       Integer.one))))
   | Units ->
     (Integer.double_plus_one (Integer.double (Integer.double_plus_one
       (Integer.double Integer.one))))
   | Qr ->
     (Integer.double (Integer.double_plus_one (Integer.double_plus_one
       (Integer.double Integer.one))))
   | JacobiOne ->
     (Integer.double_plus_one (Integer.double_plus_one
       (Integer.double_plus_one (Integer.double Integer.one))))
   | QnrOne ->
     (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
       Integer.one))))
   | IsQr ->
     (Integer.double_plus_one (Integer.double (Integer.double
       (Integer.double_plus_one Integer.one))))
   | PrincipalRoot ->
     (Integer.double (Integer.double_plus_one (Integer.double
       (Integer.double_plus_one Integer.one))))
   | Bbs ->
     (Integer.double_plus_one (Integer.double_plus_one (Integer.double
       (Integer.double_plus_one Integer.one))))
   | BbsRec ->
     (Integer.double (Integer.double (Integer.double_plus_one
       (Integer.double_plus_one Integer.one))))
   | Isqrt ->
     (Integer.double_plus_one (Integer.double (Integer.double_plus_one
       (Integer.double_plus_one Integer.one))))
   | Gfmul ->
     (Integer.double (Integer.double_plus_one (Integer.double_plus_one
       (Integer.double_plus_one Integer.one))))
   | OrderOf ->
     (Integer.double_plus_one (Integer.double_plus_one
       (Integer.double_plus_one (Integer.double_plus_one Integer.one))))
   | Powers ->
     (Integer.double (Integer.double (Integer.double (Integer.double
       (Integer.double Integer.one))))))
| Negate ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))
| Not ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double Integer.one)))))
| Equal ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double Integer.one)))))
| Unequal ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double Integer.one)))))
| Member ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| Xor ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| MakeList ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| Join ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double Integer.one)))))
| Index ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Slice ->
  (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Length ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Sum ->
  (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Range ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Bitstrings ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Minimum ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| Maximum ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| Absolute ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| Product ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| Tuples ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double_plus_one Integer.one)))))
| ToBits ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one Integer.one)))))
| FromBits ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| Flatten ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| Put ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| KeysOf ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))))
| ValuesOf ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))

(** val name_code : name list -> name -> Integer.t -> Integer.t **)

let rec name_code names x position =
  match names with
  | [] -> position
  | y :: names0 ->
    if String.equal x y
    then position
    else name_code names0 x (Integer.succ position)

(** val names_onto : name list -> term -> name list **)

let rec names_onto names = function
| Op (o, args) ->
  (match o with
   | TSetting x ->
     fold_left names_onto args
       (if existsb (String.equal x) names then names else app names (x :: []))
   | TFunction x ->
     fold_left names_onto args
       (if existsb (String.equal x) names then names else app names (x :: []))
   | TOutputs x ->
     fold_left names_onto args
       (if existsb (String.equal x) names then names else app names (x :: []))
   | _ -> fold_left names_onto args names)
| Each (member, test, args) ->
  fold_left names_onto args (names_onto (names_onto names member) test)
| _ -> names

(** val stirred : Integer.t -> Integer.t -> Integer.t **)

let stirred h n =
  Integer.logand
    (Integer.mul (Integer.double_plus_one (Integer.double_plus_one
      (Integer.double (Integer.double (Integer.double_plus_one
      (Integer.double (Integer.double (Integer.double_plus_one
      (Integer.double_plus_one (Integer.double (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      (Integer.double Integer.one))))))))))))))))))))))))
      (Integer.logand (Integer.logxor h n) (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        (Integer.double_plus_one (Integer.double_plus_one
        Integer.one))))))))))))))))))))))))))))))) (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one
    Integer.one)))))))))))))))))))))))))))))

(** val stirred_operator : name list -> Integer.t -> operator -> Integer.t **)

let stirred_operator names h o =
  let h0 = stirred h (operator_code o) in
  (match o with
   | TSetting x -> stirred h0 (name_code names x Integer.zero)
   | TFunction x -> stirred h0 (name_code names x Integer.zero)
   | TOutputs x -> stirred h0 (name_code names x Integer.zero)
   | TPrim p -> stirred h0 (primitive_code p)
   | TDefined p -> stirred h0 (primitive_code p)
   | _ -> h0)

(** val stirred_term : name list -> Integer.t -> term -> Integer.t **)

let rec stirred_term names h t =
  let each =
    let rec each names0 h0 = function
    | [] -> h0
    | a :: l0 -> each names0 (stirred_term names0 h0 a) l0
    in each
  in
  (match t with
   | Num n ->
     stirred
       (stirred h (Integer.double (Integer.double_plus_one
         (Integer.double_plus_one (Integer.double_plus_one
         (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))))
       n
   | Sym i ->
     stirred
       (stirred h (Integer.double_plus_one (Integer.double_plus_one
         (Integer.double_plus_one (Integer.double_plus_one
         (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))))
       i
   | Op (o, args) -> each names (stirred_operator names h o) args
   | Each (member, test, args) ->
     each names
       (stirred_term names
         (stirred_term names
           (stirred h (Integer.double_plus_one (Integer.double
             (Integer.double_plus_one (Integer.double_plus_one
             (Integer.double_plus_one (Integer.double_plus_one
             Integer.one))))))) member) test) args)

(** val print_of : name list -> term -> Integer.t **)

let print_of names t =
  let h =
    stirred_term names (Integer.double_plus_one (Integer.double_plus_one
      (Integer.double_plus_one (Integer.double_plus_one
      (Integer.double_plus_one (Integer.double (Integer.double
      (Integer.double (Integer.double_plus_one (Integer.double
      (Integer.double_plus_one (Integer.double_plus_one
      (Integer.double_plus_one (Integer.double (Integer.double_plus_one
      (Integer.double (Integer.double (Integer.double
      (Integer.double_plus_one (Integer.double_plus_one (Integer.double
      (Integer.double (Integer.double (Integer.double
      (Integer.double_plus_one (Integer.double
      Integer.one)))))))))))))))))))))))))) t
  in
  let g =
    stirred
      (Integer.shiftr h (Integer.double_plus_one (Integer.double
        (Integer.double_plus_one Integer.one)))) h
  in
  Integer.add
    (Integer.shiftl
      (Integer.shiftr g (Integer.double (Integer.double_plus_one
        Integer.one))) (Integer.double (Integer.double_plus_one
      (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
    (Integer.logxor g
      (Integer.shiftr h (Integer.double_plus_one (Integer.double
        (Integer.double (Integer.double Integer.one))))))
