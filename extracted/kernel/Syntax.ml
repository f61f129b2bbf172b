(* Made by `make extract` from extracted/Extract.v. Do not edit. *)

type value =
| VInt of Integer.t
| VList of value list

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

type expr =
| Lit of value
| Var of place * name
| Const of place * name
| Apply of place * primitive * expr list
| Cond of place * expr * expr * expr
| Collect of place * expr * pattern * expr * expr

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

type stmt =
| Skip
| Seq of stmt * stmt
| Assign of place * pattern * expr
| Sample of place * pattern * expr
| Call of place * pattern * name * expr list
| If of place * expr * stmt * stmt
| For of place * pattern * expr * stmt
| Return of place * expr

type declaration =
| Param of place * name * expr
| Constant of place * name * expr
| Requirement of place * expr
| Attacker of place * name * expr
| Proc of place * name * name list * stmt
| Game of place * name * name list * stmt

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

type game_use = { use_place : place; use_game : name; use_actuals : name list }

type claim = { claim_left : game_use; claim_right : game_use;
               claim_bound : bound }

type program = { declarations : declaration list; claims : claim list }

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

type fault = { fault_place : place; fault_cause : cause;
               fault_values : value list }

type query = name * value list

type bindings = (name * value) list

type callable =
| AnAttacker of value list
| AProc of bindings * name list * stmt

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
     | VInt _ -> None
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
       in each parts members env)

(** val pass_actuals :
    (name * 'a1) list -> name list -> name list -> (name * 'a1) list option **)

let rec pass_actuals table formals actuals =
  match formals with
  | [] -> (match actuals with
           | [] -> Some []
           | _ :: _ -> None)
  | x :: formals0 ->
    (match actuals with
     | [] -> None
     | y :: actuals0 ->
       (match lookup y table with
        | Some a ->
          (match pass_actuals table formals0 actuals0 with
           | Some given -> Some ((x, a) :: given)
           | None -> None)
        | None -> None))
