(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Ordering
open Syntax
open TailLists

type operator =
| TIte
| TNot
| TEq
| TIsInt
| TIsList
| TIsMap
| TIsBits
| TIsInts
| TAdd
| TMul
| TPow
| TDiv
| TRem
| TXor
| TGe0
| TZero
| TMod
| TExp
| TLog
| TOrder
| TCoprime
| TPrime
| TSemiprime
| TBlum
| TTwoPower
| TIsQr
| TRoot
| TRootAt
| TBbs
| TSquared
| TNil
| TCons
| TJoin
| TAt
| TPart
| TSize
| TXors
| TZeros
| THas
| TSubset
| TDistinct
| TPosition
| TRange
| TStrings
| TPairs
| TTuples
| TUnits
| TQr
| TJacobiOne
| TQnrOne
| TPowers
| TSpare
| TOthers
| TAscending
| TWhen
| TWithin
| TEmpty
| TPut
| TGraft
| TZip
| TOverlay
| TGet
| TKeys
| TValues
| TEvent
| TSame
| TIn
| TDrawn
| TFits
| TAbout
| TNonneg
| TSettle
| TListed
| TRaw
| TAgain
| TDecide
| TSetting of name
| TFunction of name
| TOutputs of name
| TPrim of primitive
| TDefined of primitive

type term =
| Num of Integer.t
| Sym of Integer.t
| Op of operator * term list
| Each of term * term * term list

(** val of_count : nat -> Integer.t **)

let rec of_count = function
| O -> Integer.zero
| S n0 -> Integer.succ (of_count n0)

(** val to_count : Integer.t -> nat **)

let to_count n =
  Stdlib.snd
    (let s = (n, O) in
     let m = Stdlib.fst s in
     if Integer.ltb Integer.zero m
     then let rec descend_from s0 m0 =
            let s' = let (i, a) = s0 in ((Integer.pred i), (S a)) in
            let m' = Stdlib.fst s' in
            if (&&) (Integer.ltb Integer.zero m') (Integer.ltb m' m0)
            then descend_from s' m'
            else s'
          in descend_from s m
     else s)

(** val sign : Integer.t -> Integer.t **)

let sign n =
  Integer.max (Integer.opp Integer.one) (Integer.min n Integer.one)

(** val operator_name : operator -> name **)

let operator_name = function
| TIte -> "if"
| TNot -> "not"
| TEq -> "=="
| TIsInt -> "is_integer"
| TIsList -> "is_list"
| TIsMap -> "is_map"
| TIsBits -> "is_bits"
| TIsInts -> "is_flat"
| TAdd -> "+"
| TMul -> "*"
| TPow -> "^"
| TDiv -> "//"
| TRem -> "%"
| TXor -> "xor"
| TGe0 -> "nonnegative"
| TZero -> "zero"
| TMod -> "mod"
| TExp -> "power"
| TLog -> "log"
| TOrder -> "order"
| TCoprime -> "coprime"
| TPrime -> "is_prime"
| TSemiprime -> "is_semiprime"
| TBlum -> "is_blum"
| TTwoPower -> "is_two_power"
| TIsQr -> "is_qr"
| TRoot -> "principal_root"
| TRootAt -> "nth_root"
| TBbs -> "bbs_rec"
| TSquared -> "bbs_state"
| TNil -> "nil"
| TCons -> "cons"
| TJoin -> "++"
| TAt -> "at"
| TPart -> "part"
| TSize -> "len"
| TXors -> "xors"
| TZeros -> "zeros"
| THas -> "in"
| TSubset -> "subset"
| TDistinct -> "distinct"
| TPosition -> "position"
| TRange -> "range"
| TStrings -> "bitstrings"
| TPairs -> "pairs"
| TTuples -> "tuples"
| TUnits -> "units"
| TQr -> "qr"
| TJacobiOne -> "jacobi_one"
| TQnrOne -> "qnr_one"
| TPowers -> "powers"
| TSpare -> "without"
| TOthers -> "all_but"
| TAscending -> "sorted"
| TWhen -> "when"
| TWithin -> "within"
| TEmpty -> "empty"
| TPut -> "put"
| TGraft -> "put_if_any"
| TZip -> "table"
| TOverlay -> "overlay"
| TGet -> "get"
| TKeys -> "keys"
| TValues -> "values"
| TEvent -> "event"
| TSame -> "same"
| TIn -> "member"
| TDrawn -> "drawn"
| TFits -> "fits"
| TAbout -> "about"
| TNonneg -> "shown_nonnegative"
| TSettle -> "settle"
| TListed -> "listed"
| TRaw -> "raw"
| TAgain -> "again"
| TDecide -> "decide"
| TSetting x -> x
| TFunction x -> x
| TOutputs x -> x
| TPrim _ -> "function"
| TDefined _ -> "defined"

(** val primitive_dec : primitive -> primitive -> bool **)

let primitive_dec p q =
  match p with
  | Integer op ->
    (match q with
     | Integer op0 ->
       (match op with
        | Plus -> (match op0 with
                   | Plus -> true
                   | _ -> false)
        | Minus -> (match op0 with
                    | Minus -> true
                    | _ -> false)
        | Times -> (match op0 with
                    | Times -> true
                    | _ -> false)
        | Quotient -> (match op0 with
                       | Quotient -> true
                       | _ -> false)
        | Remainder -> (match op0 with
                        | Remainder -> true
                        | _ -> false)
        | Power -> (match op0 with
                    | Power -> true
                    | _ -> false)
        | Less -> (match op0 with
                   | Less -> true
                   | _ -> false)
        | AtMost -> (match op0 with
                     | AtMost -> true
                     | _ -> false)
        | Greater -> (match op0 with
                      | Greater -> true
                      | _ -> false)
        | AtLeast -> (match op0 with
                      | AtLeast -> true
                      | _ -> false)
        | BitOr -> (match op0 with
                    | BitOr -> true
                    | _ -> false)
        | BitAnd -> (match op0 with
                     | BitAnd -> true
                     | _ -> false)
        | ShiftLeft -> (match op0 with
                        | ShiftLeft -> true
                        | _ -> false)
        | ShiftRight -> (match op0 with
                         | ShiftRight -> true
                         | _ -> false))
     | _ -> false)
  | Number op ->
    (match q with
     | Number op0 ->
       (match op with
        | Gcd -> (match op0 with
                  | Gcd -> true
                  | _ -> false)
        | Powmod -> (match op0 with
                     | Powmod -> true
                     | _ -> false)
        | Invmod -> (match op0 with
                     | Invmod -> true
                     | _ -> false)
        | Parity -> (match op0 with
                     | Parity -> true
                     | _ -> false)
        | IsPrime -> (match op0 with
                      | IsPrime -> true
                      | _ -> false)
        | Jacobi -> (match op0 with
                     | Jacobi -> true
                     | _ -> false)
        | Units -> (match op0 with
                    | Units -> true
                    | _ -> false)
        | Qr -> (match op0 with
                 | Qr -> true
                 | _ -> false)
        | JacobiOne -> (match op0 with
                        | JacobiOne -> true
                        | _ -> false)
        | QnrOne -> (match op0 with
                     | QnrOne -> true
                     | _ -> false)
        | IsQr -> (match op0 with
                   | IsQr -> true
                   | _ -> false)
        | PrincipalRoot -> (match op0 with
                            | PrincipalRoot -> true
                            | _ -> false)
        | Bbs -> (match op0 with
                  | Bbs -> true
                  | _ -> false)
        | BbsRec -> (match op0 with
                     | BbsRec -> true
                     | _ -> false)
        | Isqrt -> (match op0 with
                    | Isqrt -> true
                    | _ -> false)
        | Gfmul -> (match op0 with
                    | Gfmul -> true
                    | _ -> false)
        | OrderOf -> (match op0 with
                      | OrderOf -> true
                      | _ -> false)
        | Powers -> (match op0 with
                     | Powers -> true
                     | _ -> false))
     | _ -> false)
  | Negate -> (match q with
               | Negate -> true
               | _ -> false)
  | Not -> (match q with
            | Not -> true
            | _ -> false)
  | Equal -> (match q with
              | Equal -> true
              | _ -> false)
  | Unequal -> (match q with
                | Unequal -> true
                | _ -> false)
  | Member -> (match q with
               | Member -> true
               | _ -> false)
  | Xor -> (match q with
            | Xor -> true
            | _ -> false)
  | MakeList -> (match q with
                 | MakeList -> true
                 | _ -> false)
  | Join -> (match q with
             | Join -> true
             | _ -> false)
  | Index -> (match q with
              | Index -> true
              | _ -> false)
  | Slice -> (match q with
              | Slice -> true
              | _ -> false)
  | Length -> (match q with
               | Length -> true
               | _ -> false)
  | Sum -> (match q with
            | Sum -> true
            | _ -> false)
  | Range -> (match q with
              | Range -> true
              | _ -> false)
  | Bitstrings -> (match q with
                   | Bitstrings -> true
                   | _ -> false)
  | Minimum -> (match q with
                | Minimum -> true
                | _ -> false)
  | Maximum -> (match q with
                | Maximum -> true
                | _ -> false)
  | Absolute -> (match q with
                 | Absolute -> true
                 | _ -> false)
  | Product -> (match q with
                | Product -> true
                | _ -> false)
  | Tuples -> (match q with
               | Tuples -> true
               | _ -> false)
  | ToBits -> (match q with
               | ToBits -> true
               | _ -> false)
  | FromBits -> (match q with
                 | FromBits -> true
                 | _ -> false)
  | Flatten -> (match q with
                | Flatten -> true
                | _ -> false)
  | Put -> (match q with
            | Put -> true
            | _ -> false)
  | KeysOf -> (match q with
               | KeysOf -> true
               | _ -> false)
  | ValuesOf -> (match q with
                 | ValuesOf -> true
                 | _ -> false)

(** val same_primitive : primitive -> primitive -> bool **)

let same_primitive p q =
  if primitive_dec p q then true else false

(** val operator_code : operator -> Integer.t **)

let operator_code = function
| TIte -> Integer.one
| TNot -> (Integer.double Integer.one)
| TEq -> (Integer.double_plus_one Integer.one)
| TIsInt -> (Integer.double (Integer.double Integer.one))
| TIsList -> (Integer.double_plus_one (Integer.double Integer.one))
| TIsMap -> (Integer.double (Integer.double_plus_one Integer.one))
| TIsBits -> (Integer.double_plus_one (Integer.double_plus_one Integer.one))
| TIsInts -> (Integer.double (Integer.double (Integer.double Integer.one)))
| TAdd ->
  (Integer.double_plus_one (Integer.double (Integer.double Integer.one)))
| TMul ->
  (Integer.double (Integer.double_plus_one (Integer.double Integer.one)))
| TPow ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    Integer.one)))
| TDiv ->
  (Integer.double (Integer.double (Integer.double_plus_one Integer.one)))
| TRem ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    Integer.one)))
| TXor ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    Integer.one)))
| TGe0 ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    Integer.one)))
| TZero ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))
| TMod ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    Integer.one))))
| TExp ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    Integer.one))))
| TLog ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double Integer.one))))
| TOrder ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    Integer.one))))
| TCoprime ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double Integer.one))))
| TPrime ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double Integer.one))))
| TSemiprime ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double Integer.one))))
| TBlum ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    Integer.one))))
| TTwoPower ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one))))
| TIsQr ->
  (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one Integer.one))))
| TRoot ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one Integer.one))))
| TRootAt ->
  (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))
| TBbs ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))
| TSquared ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))
| TNil ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))
| TCons ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))
| TJoin ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))
| TAt ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double Integer.one)))))
| TPart ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double Integer.one)))))
| TSize ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double Integer.one)))))
| TXors ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| TZeros ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| THas ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one)))))
| TSubset ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double Integer.one)))))
| TDistinct ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TPosition ->
  (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TRange ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TStrings ->
  (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TPairs ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TTuples ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TUnits ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double Integer.one)))))
| TQr ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| TJacobiOne ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| TQnrOne ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one Integer.one)))))
| TPowers ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double_plus_one Integer.one)))))
| TSpare ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one Integer.one)))))
| TOthers ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| TAscending ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| TWhen ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one Integer.one)))))
| TWithin ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))))
| TEmpty ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TPut ->
  (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TGraft ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TZip ->
  (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TOverlay ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TGet ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TKeys ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double_plus_one Integer.one)))))
| TValues ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))
| TEvent ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))
| TSame ->
  (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))
| TIn ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double (Integer.double Integer.one))))))
| TDrawn ->
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double Integer.one))))))
| TFits ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double Integer.one))))))
| TAbout ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double Integer.one))))))
| TNonneg ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double Integer.one))))))
| TSettle ->
  (Integer.double (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double Integer.one))))))
| TListed ->
  (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TRaw ->
  (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TAgain ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TDecide ->
  (Integer.double (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TSetting _ ->
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TFunction _ ->
  (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TOutputs _ ->
  (Integer.double_plus_one (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one (Integer.double (Integer.double Integer.one))))))
| TPrim _ ->
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one))))))
| TDefined _ ->
  (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double Integer.one))))))

(** val same_parameter : operator -> operator -> bool **)

let same_parameter o p =
  match o with
  | TSetting x -> (match p with
                   | TSetting y -> String.equal x y
                   | _ -> true)
  | TFunction x -> (match p with
                    | TFunction y -> String.equal x y
                    | _ -> true)
  | TOutputs x -> (match p with
                   | TOutputs y -> String.equal x y
                   | _ -> true)
  | TPrim x -> (match p with
                | TPrim y -> same_primitive x y
                | _ -> true)
  | TDefined x -> (match p with
                   | TDefined y -> same_primitive x y
                   | _ -> true)
  | _ -> true

(** val same_operator : operator -> operator -> bool **)

let same_operator o p =
  (&&) (Integer.eqb (operator_code o) (operator_code p)) (same_parameter o p)

(** val pairwise : ('a1 -> 'a2 -> bool) -> 'a1 list -> 'a2 list -> bool **)

let rec pairwise related l r =
  match l with
  | [] -> (match r with
           | [] -> true
           | _ :: _ -> false)
  | a :: l0 ->
    (match r with
     | [] -> false
     | b :: r0 -> (&&) (related a b) (pairwise related l0 r0))

(** val same_term : term -> term -> bool **)

let rec same_term a b =
  match a with
  | Num m -> (match b with
              | Num n -> Integer.eqb m n
              | _ -> false)
  | Sym m -> (match b with
              | Sym n -> Integer.eqb m n
              | _ -> false)
  | Op (o, l) ->
    (match b with
     | Op (p, r) -> (&&) (same_operator o p) (pairwise same_term l r)
     | _ -> false)
  | Each (m, t, l) ->
    (match b with
     | Each (m', t', r) ->
       (&&) ((&&) (same_term m m') (same_term t t')) (pairwise same_term l r)
     | _ -> false)

(** val head_code : term -> Integer.t **)

let head_code = function
| Num _ -> Integer.zero
| Sym _ -> Integer.opp Integer.one
| Op (o, _) -> operator_code o
| Each (_, _, _) -> Integer.opp (Integer.double Integer.one)

(** val first_code : term -> Integer.t **)

let first_code = function
| Op (_, args) ->
  (match args with
   | [] -> Integer.opp Integer.one
   | a :: _ -> head_code a)
| _ -> Integer.opp Integer.one

(** val occurs_with : Integer.t -> term -> term list -> bool **)

let rec occurs_with code t = function
| [] -> false
| u :: l0 ->
  (||) ((&&) (Integer.eqb (head_code u) code) (same_term t u))
    (occurs_with code t l0)

(** val occurs_in : term -> term list -> bool **)

let occurs_in t l =
  occurs_with (head_code t) t l

(** val compare_operators : operator -> operator -> Integer.order **)

let compare_operators o p =
  if same_operator o p
  then Integer.Eq
  else Integer.compare_strings (operator_name o) (operator_name p)

(** val compare_terms : term -> term -> Integer.order **)

let rec compare_terms a b =
  match a with
  | Num m -> (match b with
              | Num n -> Integer.compare m n
              | _ -> Integer.Lt)
  | Sym m ->
    (match b with
     | Num _ -> Integer.Gt
     | Sym n -> Integer.compare m n
     | _ -> Integer.Lt)
  | Op (o, l) ->
    (match b with
     | Op (p, r) ->
       (match compare_operators o p with
        | Integer.Eq -> compare_lists compare_terms l r
        | x -> x)
     | Each (_, _, _) -> Integer.Lt
     | _ -> Integer.Gt)
  | Each (m, _, l) ->
    (match b with
     | Each (m', _, r) ->
       (match compare_terms m m' with
        | Integer.Eq -> compare_lists compare_terms l r
        | x -> x)
     | _ -> Integer.Gt)

(** val term_before : term -> term -> bool **)

let term_before a b =
  match compare_terms a b with
  | Integer.Lt -> true
  | _ -> false

(** val substitute : (Integer.t -> term) -> term -> term **)

let rec substitute f t = match t with
| Num _ -> t
| Sym i -> f i
| Op (o, args) -> Op (o, (map (substitute f) args))
| Each (member, test, args) -> Each (member, test, (map (substitute f) args))

(** val mentions : (Integer.t -> bool) -> term -> bool **)

let rec mentions p = function
| Num _ -> false
| Sym i -> p i
| Op (_, args) -> existsb (mentions p) args
| Each (_, _, args) -> existsb (mentions p) args

(** val term_at : term list -> Integer.t -> term **)

let term_at env i =
  hd (Num Integer.zero) (skip i env)

(** val room_after : term -> Integer.t -> Integer.t **)

let rec room_after t room =
  if Integer.leb room Integer.zero
  then Integer.zero
  else (match t with
        | Op (_, args) ->
          fold_left (fun room0 a -> room_after a room0) args
            (Integer.pred room)
        | Each (_, _, args) ->
          fold_left (fun room0 a -> room_after a room0) args
            (Integer.pred room)
        | _ -> Integer.pred room)

(** val yes : term **)

let yes =
  Num Integer.one

(** val no : term **)

let no =
  Num Integer.zero

(** val nil_term : term **)

let nil_term =
  Op (TNil, [])

(** val op1 : operator -> term -> term **)

let op1 o a =
  Op (o, (a :: []))

(** val op2 : operator -> term -> term -> term **)

let op2 o a b =
  Op (o, (a :: (b :: [])))

(** val op3 : operator -> term -> term -> term -> term **)

let op3 o a b c =
  Op (o, (a :: (b :: (c :: []))))

(** val list_term : term list -> term **)

let list_term members =
  fold_right (op2 TCons) nil_term members

(** val written_members : term -> term list option **)

let rec written_members = function
| Op (o, args) ->
  (match o with
   | TNil -> Some []
   | TCons ->
     (match args with
      | [] -> None
      | h :: l ->
        (match l with
         | [] -> None
         | rest :: l0 ->
           (match l0 with
            | [] -> option_map (fun x -> h :: x) (written_members rest)
            | _ :: _ -> None)))
   | _ -> None)
| _ -> None

(** val is_yes : term -> bool **)

let is_yes = function
| Num n -> Integer.eqb n Integer.one
| _ -> false

(** val opposite : term -> term **)

let opposite a =
  op2 TMul (Num (Integer.opp Integer.one)) a

(** val difference : term -> term -> term **)

let difference a b =
  op2 TAdd a (opposite b)

(** val no_more : term -> term -> term **)

let no_more a b =
  op1 TGe0 (difference b a)

(** val less : term -> term -> term **)

let less a b =
  no_more (op2 TAdd a (Num Integer.one)) b

(** val both : term -> term -> term **)

let both a b =
  op3 TIte a b no

(** val either : term -> term -> term **)

let either a b =
  op3 TIte a yes b

(** val all_of : term list -> term **)

let all_of l =
  fold_right both yes l

(** val decided : term -> term **)

let decided t =
  op2 TDecide t nil_term

(** val nonempty : term -> term **)

let nonempty l =
  less (Num Integer.zero) (op1 TSize l)

(** val numeral_of : term -> Integer.t option **)

let numeral_of = function
| Num n -> Some n
| _ -> None
