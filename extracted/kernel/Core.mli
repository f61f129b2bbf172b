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

val members : value -> value list

val same_cell : cell -> cell -> bool

val same_variable : variable -> variable -> bool

type layout = variable list

val listed : layout -> variable -> bool

val without : (variable -> bool) -> layout -> layout

val union : layout -> layout -> layout

val targets : binder -> layout

val unbound : binder -> layout -> layout

val reads : term -> layout

val live_before : binder -> term -> layout -> layout

val exchange : binder

val live : code -> layout -> layout -> layout

val live_in_loop : binder -> code -> layout -> layout -> layout

val writes : code -> variable -> bool

val leaves : code -> bool

val contains : (code -> bool) -> code -> bool

val asks : code -> bool

val forks : code -> bool
