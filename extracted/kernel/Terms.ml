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
| TAscending
| TWhen
| TWithin
| TEmpty
| TPut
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
| TAscending -> "sorted"
| TWhen -> "when"
| TWithin -> "within"
| TEmpty -> "empty"
| TPut -> "put"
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

(** val same_operator : operator -> operator -> bool **)

let same_operator o p =
  match o with
  | TIte -> (match p with
             | TIte -> true
             | _ -> false)
  | TNot -> (match p with
             | TNot -> true
             | _ -> false)
  | TEq -> (match p with
            | TEq -> true
            | _ -> false)
  | TIsInt -> (match p with
               | TIsInt -> true
               | _ -> false)
  | TIsList -> (match p with
                | TIsList -> true
                | _ -> false)
  | TIsMap -> (match p with
               | TIsMap -> true
               | _ -> false)
  | TIsBits -> (match p with
                | TIsBits -> true
                | _ -> false)
  | TIsInts -> (match p with
                | TIsInts -> true
                | _ -> false)
  | TAdd -> (match p with
             | TAdd -> true
             | _ -> false)
  | TMul -> (match p with
             | TMul -> true
             | _ -> false)
  | TPow -> (match p with
             | TPow -> true
             | _ -> false)
  | TDiv -> (match p with
             | TDiv -> true
             | _ -> false)
  | TRem -> (match p with
             | TRem -> true
             | _ -> false)
  | TXor -> (match p with
             | TXor -> true
             | _ -> false)
  | TGe0 -> (match p with
             | TGe0 -> true
             | _ -> false)
  | TZero -> (match p with
              | TZero -> true
              | _ -> false)
  | TMod -> (match p with
             | TMod -> true
             | _ -> false)
  | TExp -> (match p with
             | TExp -> true
             | _ -> false)
  | TLog -> (match p with
             | TLog -> true
             | _ -> false)
  | TOrder -> (match p with
               | TOrder -> true
               | _ -> false)
  | TCoprime -> (match p with
                 | TCoprime -> true
                 | _ -> false)
  | TPrime -> (match p with
               | TPrime -> true
               | _ -> false)
  | TSemiprime -> (match p with
                   | TSemiprime -> true
                   | _ -> false)
  | TBlum -> (match p with
              | TBlum -> true
              | _ -> false)
  | TTwoPower -> (match p with
                  | TTwoPower -> true
                  | _ -> false)
  | TIsQr -> (match p with
              | TIsQr -> true
              | _ -> false)
  | TRoot -> (match p with
              | TRoot -> true
              | _ -> false)
  | TRootAt -> (match p with
                | TRootAt -> true
                | _ -> false)
  | TBbs -> (match p with
             | TBbs -> true
             | _ -> false)
  | TNil -> (match p with
             | TNil -> true
             | _ -> false)
  | TCons -> (match p with
              | TCons -> true
              | _ -> false)
  | TJoin -> (match p with
              | TJoin -> true
              | _ -> false)
  | TAt -> (match p with
            | TAt -> true
            | _ -> false)
  | TPart -> (match p with
              | TPart -> true
              | _ -> false)
  | TSize -> (match p with
              | TSize -> true
              | _ -> false)
  | TXors -> (match p with
              | TXors -> true
              | _ -> false)
  | TZeros -> (match p with
               | TZeros -> true
               | _ -> false)
  | THas -> (match p with
             | THas -> true
             | _ -> false)
  | TSubset -> (match p with
                | TSubset -> true
                | _ -> false)
  | TDistinct -> (match p with
                  | TDistinct -> true
                  | _ -> false)
  | TRange -> (match p with
               | TRange -> true
               | _ -> false)
  | TStrings -> (match p with
                 | TStrings -> true
                 | _ -> false)
  | TPairs -> (match p with
               | TPairs -> true
               | _ -> false)
  | TTuples -> (match p with
                | TTuples -> true
                | _ -> false)
  | TUnits -> (match p with
               | TUnits -> true
               | _ -> false)
  | TQr -> (match p with
            | TQr -> true
            | _ -> false)
  | TJacobiOne -> (match p with
                   | TJacobiOne -> true
                   | _ -> false)
  | TQnrOne -> (match p with
                | TQnrOne -> true
                | _ -> false)
  | TPowers -> (match p with
                | TPowers -> true
                | _ -> false)
  | TSpare -> (match p with
               | TSpare -> true
               | _ -> false)
  | TAscending -> (match p with
                   | TAscending -> true
                   | _ -> false)
  | TWhen -> (match p with
              | TWhen -> true
              | _ -> false)
  | TWithin -> (match p with
                | TWithin -> true
                | _ -> false)
  | TEmpty -> (match p with
               | TEmpty -> true
               | _ -> false)
  | TPut -> (match p with
             | TPut -> true
             | _ -> false)
  | TGet -> (match p with
             | TGet -> true
             | _ -> false)
  | TKeys -> (match p with
              | TKeys -> true
              | _ -> false)
  | TValues -> (match p with
                | TValues -> true
                | _ -> false)
  | TEvent -> (match p with
               | TEvent -> true
               | _ -> false)
  | TSame -> (match p with
              | TSame -> true
              | _ -> false)
  | TIn -> (match p with
            | TIn -> true
            | _ -> false)
  | TDrawn -> (match p with
               | TDrawn -> true
               | _ -> false)
  | TFits -> (match p with
              | TFits -> true
              | _ -> false)
  | TAbout -> (match p with
               | TAbout -> true
               | _ -> false)
  | TNonneg -> (match p with
                | TNonneg -> true
                | _ -> false)
  | TSettle -> (match p with
                | TSettle -> true
                | _ -> false)
  | TListed -> (match p with
                | TListed -> true
                | _ -> false)
  | TRaw -> (match p with
             | TRaw -> true
             | _ -> false)
  | TAgain -> (match p with
               | TAgain -> true
               | _ -> false)
  | TDecide -> (match p with
                | TDecide -> true
                | _ -> false)
  | TSetting x -> (match p with
                   | TSetting y -> String.equal x y
                   | _ -> false)
  | TFunction x -> (match p with
                    | TFunction y -> String.equal x y
                    | _ -> false)
  | TOutputs x -> (match p with
                   | TOutputs y -> String.equal x y
                   | _ -> false)
  | TPrim x -> (match p with
                | TPrim y -> same_primitive x y
                | _ -> false)
  | TDefined x -> (match p with
                   | TDefined y -> same_primitive x y
                   | _ -> false)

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

(** val occurs_in : term -> term list -> bool **)

let occurs_in t l =
  existsb (same_term t) l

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
       (match Integer.compare_strings (operator_name o) (operator_name p) with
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
