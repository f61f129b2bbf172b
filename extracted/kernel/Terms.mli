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

val of_count : nat -> Integer.t

val to_count : Integer.t -> nat

val sign : Integer.t -> Integer.t

val operator_name : operator -> name

val primitive_dec : primitive -> primitive -> bool

val same_primitive : primitive -> primitive -> bool

val operator_code : operator -> Integer.t

val same_parameter : operator -> operator -> bool

val same_operator : operator -> operator -> bool

val pairwise : ('a1 -> 'a2 -> bool) -> 'a1 list -> 'a2 list -> bool

val same_term : term -> term -> bool

val head_code : term -> Integer.t

val first_code : term -> Integer.t

val occurs_with : Integer.t -> term -> term list -> bool

val occurs_in : term -> term list -> bool

val compare_operators : operator -> operator -> Integer.order

val compare_terms : term -> term -> Integer.order

val term_before : term -> term -> bool

val substitute : (Integer.t -> term) -> term -> term

val mentions : (Integer.t -> bool) -> term -> bool

val term_at : term list -> Integer.t -> term

val room_after : term -> Integer.t -> Integer.t

val yes : term

val no : term

val nil_term : term

val op1 : operator -> term -> term

val op2 : operator -> term -> term -> term

val op3 : operator -> term -> term -> term -> term

val list_term : term list -> term

val written_members : term -> term list option

val is_yes : term -> bool

val opposite : term -> term

val difference : term -> term -> term

val no_more : term -> term -> term

val less : term -> term -> term

val both : term -> term -> term

val either : term -> term -> term

val all_of : term list -> term

val decided : term -> term

val nonempty : term -> term

val numeral_of : term -> Integer.t option
