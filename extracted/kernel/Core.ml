(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open PeanoNat
open Syntax
open Uses
open Values
open Seq0

type variable =
| Local of nat * name
| Shared of cell
| Shape of cell
| Pairs of cell
| Calls of cell
| Bound of name
| Arguments
| Result
| Temporary of Integer.t

type binder =
| Nowhere
| Into of variable
| Apart of variable list * (value -> value list outcome)

type operation =
| Builtin of place * primitive
| Custom of place * (value list -> Integer.t) * (value list -> value outcome)

type term =
| Known of value
| Read of variable * term
| Operate of operation * term list
| Test of place * term * term * term
| Each of place * term * binder * term * term
| With of binder * term * term

type site = { site_place : place; site_name : name;
              menu_size : (value list -> Integer.t);
              menu : (value list -> value list) }

type routine = { routine_file : loaded; routine_depth : nat;
                 routine_place : place; routine_name : name }

type code =
| Pass
| Then of code * code
| Update of binder * term
| Draw of place * binder * term
| Ask of site
| Branch of place * term * code * code
| Loop of place * binder * term * code
| Leave
| Abort of fault
| Forget of (variable -> bool)
| Block of place * bool * code
| Fused of place * code
| Later of place * (unit -> code)
| Interpret of routine * binder * term

(** val members : value -> value list **)

let members = function
| VList l -> l
| _ -> []

(** val same_cell : cell -> cell -> bool **)

let same_cell c d =
  (&&) (Nat.eqb (Stdlib.fst c) (Stdlib.fst d))
    (String.equal (Stdlib.snd c) (Stdlib.snd d))

(** val same_variable : variable -> variable -> bool **)

let same_variable x y =
  match x with
  | Local (m, a) ->
    (match y with
     | Local (n, b) -> same_cell (m, a) (n, b)
     | _ -> false)
  | Shared c -> (match y with
                 | Shared d -> same_cell c d
                 | _ -> false)
  | Shape c -> (match y with
                | Shape d -> same_cell c d
                | _ -> false)
  | Pairs c -> (match y with
                | Pairs d -> same_cell c d
                | _ -> false)
  | Calls c -> (match y with
                | Calls d -> same_cell c d
                | _ -> false)
  | Bound a -> (match y with
                | Bound b -> String.equal a b
                | _ -> false)
  | Arguments -> (match y with
                  | Arguments -> true
                  | _ -> false)
  | Result -> (match y with
               | Result -> true
               | _ -> false)
  | Temporary m -> (match y with
                    | Temporary n -> Integer.eqb m n
                    | _ -> false)

type layout = variable list

(** val listed : layout -> variable -> bool **)

let listed l x =
  has (same_variable x) l

(** val without : (variable -> bool) -> layout -> layout **)

let without removed l =
  filter (fun x -> Stdlib.not (removed x)) l

(** val union : layout -> layout -> layout **)

let union l r =
  foldr (fun x all -> if listed all x then all else x :: all) r l

(** val targets : binder -> layout **)

let targets = function
| Nowhere -> []
| Into x -> x :: []
| Apart (xs, _) -> xs

(** val unbound : binder -> layout -> layout **)

let unbound b l =
  without (listed (targets b)) l

(** val reads : term -> layout **)

let rec reads = function
| Known _ -> []
| Read (x, t0) -> x :: (reads t0)
| Operate (_, args) -> foldr (fun a -> union (reads a)) [] args
| Test (_, a, b, c) -> union (reads a) (union (reads b) (reads c))
| Each (_, member, b, source, test) ->
  union (reads source) (unbound b (union (reads member) (reads test)))
| With (b, given, body) -> union (reads given) (unbound b (reads body))

(** val live_before : binder -> term -> layout -> layout **)

let live_before b t after =
  union (reads t) (unbound b after)

(** val exchange : binder **)

let exchange =
  Apart ((Result :: (Arguments :: [])), (fun answer -> Ok (answer :: [])))

(** val live : code -> layout -> layout -> layout **)

let rec live c after leaving =
  match c with
  | Pass -> after
  | Then (a, b) -> live a (live b after leaving) leaving
  | Update (b, t) -> live_before b t after
  | Draw (_, b, t) -> live_before b t after
  | Ask _ -> Arguments :: (unbound exchange after)
  | Branch (_, t, yes, no) ->
    union (reads t) (union (live yes after leaving) (live no after leaving))
  | Loop (_, b, t, body) ->
    union (reads t) (union (unbound b (live body [] leaving)) after)
  | Leave -> leaving
  | Abort _ -> []
  | Forget which -> without which after
  | Block (_, _, c0) -> live c0 after after
  | Fused (_, c0) -> live c0 after leaving
  | Later (_, c0) -> live (c0 ()) after leaving
  | Interpret (_, b, t) -> live_before b t after

(** val live_in_loop : binder -> code -> layout -> layout -> layout **)

let live_in_loop b body after leaving =
  union (unbound b (live body [] leaving)) after

(** val writes : code -> variable -> bool **)

let rec writes c x =
  match c with
  | Then (a, b) -> (||) (writes a x) (writes b x)
  | Update (b, _) -> listed (targets b) x
  | Draw (_, b, _) -> listed (targets b) x
  | Ask _ -> listed (targets exchange) x
  | Branch (_, _, a, b) -> (||) (writes a x) (writes b x)
  | Loop (_, b, _, c0) -> (||) (listed (targets b) x) (writes c0 x)
  | Forget which -> which x
  | Block (_, _, c0) -> writes c0 x
  | Fused (_, c0) -> writes c0 x
  | Later (_, c0) -> writes (c0 ()) x
  | Interpret (_, b, _) -> listed (targets b) x
  | _ -> false

(** val leaves : code -> bool **)

let rec leaves = function
| Then (a, b) -> (||) (leaves a) (leaves b)
| Branch (_, _, a, b) -> (||) (leaves a) (leaves b)
| Loop (_, _, _, c0) -> leaves c0
| Leave -> true
| Fused (_, c0) -> leaves c0
| Later (_, c0) -> leaves (c0 ())
| _ -> false

(** val contains : (code -> bool) -> code -> bool **)

let rec contains wanted c =
  (||) (wanted c)
    (match c with
     | Then (a, b) -> (||) (contains wanted a) (contains wanted b)
     | Branch (_, _, a, b) -> (||) (contains wanted a) (contains wanted b)
     | Loop (_, _, _, c0) -> contains wanted c0
     | Block (_, _, c0) -> contains wanted c0
     | Fused (_, c0) -> contains wanted c0
     | Later (_, c0) -> contains wanted (c0 ())
     | _ -> false)

(** val asks : code -> bool **)

let asks =
  contains (fun c -> match c with
                     | Ask _ -> true
                     | _ -> false)

(** val forks : code -> bool **)

let forks =
  contains (fun c ->
    match c with
    | Draw (_, _, _) -> true
    | Ask _ -> true
    | Interpret (_, _, _) -> true
    | _ -> false)
