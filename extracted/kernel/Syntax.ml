(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes

type value =
| VInt of Integer.t
| VList of value list
| VMap of (value * value) list

type name = string

type place = Integer.t

type pattern =
| Bind of name
| Ignore
| Unpack of pattern list

type number_op =
| Gcd
| Powmod
| Invmod
| Parity
| IsPrime
| Jacobi
| Units
| Qr
| JacobiOne
| QnrOne
| IsQr
| PrincipalRoot
| Bbs
| BbsRec
| Isqrt
| Gfmul
| OrderOf
| Powers

type integer_op =
| Plus
| Minus
| Times
| Quotient
| Remainder
| Power
| Less
| AtMost
| Greater
| AtLeast
| BitOr
| BitAnd
| ShiftLeft
| ShiftRight

type primitive =
| Integer of integer_op
| Number of number_op
| Negate
| Not
| Equal
| Unequal
| Member
| Xor
| MakeList
| Join
| Index
| Slice
| Length
| Sum
| Range
| Bitstrings
| Minimum
| Maximum
| Absolute
| Product
| Tuples
| ToBits
| FromBits
| Flatten
| Put
| KeysOf
| ValuesOf

type expr =
| Lit of value
| Var of place * name
| Const of place * name
| Apply of place * primitive * expr list
| Cond of place * expr * expr * expr
| Collect of place * expr * pattern * expr * expr
| Invoke of place * name * name list * expr * expr list
| InvokePrimitive of place * name * name list * expr * expr * expr list

(** val of_bool : bool -> value **)

let of_bool b =
  VInt (if b then Integer.one else Integer.zero)

(** val coq_Truth : place -> expr -> expr **)

let coq_Truth at_ a =
  Cond (at_, a, (Lit (of_bool true)), (Lit (of_bool false)))

(** val coq_And : place -> expr -> expr -> expr **)

let coq_And at_ a b =
  Cond (at_, a, (coq_Truth at_ b), (Lit (of_bool false)))

(** val coq_Or : place -> expr -> expr -> expr **)

let coq_Or at_ a b =
  Cond (at_, a, (Lit (of_bool true)), (coq_Truth at_ b))

type offer = name * name option

type stmt =
| Skip
| Seq of stmt * stmt
| Assign of place * pattern * expr
| Sample of place * pattern * expr
| Call of place * pattern * name * expr list
| If of place * expr * stmt * stmt
| For of place * pattern * expr * stmt
| Return of place * expr
| CallMember of place * pattern * name * name * expr list
| CallWith of place * pattern * name * expr list * offer list
| DrawTable of place * name * bool * expr

type oracle_declaration = { oracle_place : place; oracle_name : name;
                            oracle_formals : (name * expr) list;
                            oracle_limit : expr option;
                            oracle_shares : name list; oracle_body : 
                            stmt }

type argument =
| Given of expr
| Named of place * name * argument list

type unit_declaration = { is_library : bool; unit_formals : name list;
                          unit_imports : (name * argument) list;
                          unit_oracles : oracle_declaration list;
                          unit_body : stmt }

type declaration =
| Param of place * name * expr
| Constant of place * name * expr
| Requirement of place * expr
| Attacker of place * name * expr
| Proc of place * name * name list * stmt
| PrimitiveProc of place * name * name list * expr * stmt
| Unit of place * name * unit_declaration

(** val coq_Game : place -> name -> name list -> stmt -> declaration **)

let coq_Game at_ x formals body =
  Unit (at_, x, { is_library = false; unit_formals = formals; unit_imports =
    []; unit_oracles = []; unit_body = body })

type fraction_op =
| Add
| Subtract
| Multiply
| Divide

type bound =
| Whole of place * expr
| Combine of place * fraction_op * bound * bound
| Raise of place * bound * expr
| Choose of place * expr * bound * bound

type game_use = { use_place : place; use_game : name;
                  use_arguments : argument list }

type claim = { claim_left : game_use; claim_right : game_use;
               claim_bound : bound }

type summand = { coefficient : bound; summand_game : game_use option }

type ordering =
| NoMore
| NoLess
| Exactly
| AbsNoMore

type inequality = { left_sum : summand list; sum_ordering : ordering;
                    right_sum : summand list }

type assertion =
| Close of claim
| Compared of inequality

type assumption = { assumption_name : name; assumption_formals : name list;
                    assumption_left : game_use; assumption_right : game_use }

type reason =
| Within of bound
| By of place * name

type theorem = { theorem_name : name; first_game : game_use;
                 hops : (game_use * reason) list }

type program = { declarations : declaration list; claims : claim list }

type document = { document_declarations : declaration list;
                  assertions : assertion list; secrets : name list;
                  publics : name list; assumptions : assumption list;
                  theorems : theorem list }

type cause =
| Undefined of name
| OutsideDomain of primitive
| NotTruthValue
| NotList
| NotInteger
| EmptyList
| PatternMismatch
| WrongArity of name
| NoReturn of name
| Redeclared of name
| Unmet
| BadBound
| NotBit
| NotCallable of name
| NotAttacker of name
| NotValue of name
| TooDeep
| RepeatedMember
| OutsideResults of name
| OutsideArguments of name
| NegativeLimit of name
| NoLimit of name
| OverLimit of name
| OtherOracles of name

type fault = { fault_place : place; fault_cause : cause;
               fault_values : value list }

type query = name * value list

type bindings = (name * value) list

type callable =
| AnAttacker of value list
| AProc of bindings * name list * stmt
| APrimitive of bindings * name list * expr * stmt

type flow =
| Next of bindings
| Returned of value

type strategy =
| Strategy of (query * (value * strategy)) list

(** val lookup : name -> (name * 'a1) list -> 'a1 option **)

let rec lookup x = function
| [] -> None
| p :: rest ->
  let (y, a) = p in if String.equal x y then Some a else lookup x rest

(** val bind_pattern : pattern -> value -> bindings -> bindings option **)

let rec bind_pattern p v env =
  match p with
  | Bind x -> Some ((x, v) :: env)
  | Ignore -> Some env
  | Unpack parts ->
    (match v with
     | VList members ->
       let rec each parts0 members0 env0 =
         match parts0 with
         | [] -> (match members0 with
                  | [] -> Some env0
                  | _ :: _ -> None)
         | p0 :: parts1 ->
           (match members0 with
            | [] -> None
            | v0 :: members1 ->
              (match bind_pattern p0 v0 env0 with
               | Some env1 -> each parts1 members1 env1
               | None -> None))
       in each parts members env
     | _ -> None)

(** val drawn_names : stmt -> name list **)

let rec drawn_names = function
| Seq (a, b) -> app (drawn_names a) (drawn_names b)
| If (_, _, a, b) -> app (drawn_names a) (drawn_names b)
| For (_, _, _, body) -> drawn_names body
| DrawTable (_, x, _, _) -> x :: []
| _ -> []
