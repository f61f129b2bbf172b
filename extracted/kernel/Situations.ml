(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Reading
open Recalling
open Simplifier
open Syntax
open Terms
open Translation
open Uses

type unrolling = { longest_loop : Integer.t; most_turns : Integer.t;
                   most_splits : Integer.t }

type nest = { permutes : bool; into : term; forward : term; backward : term }

type situation = { path_facts : term list; symbols : nat; loops_around : 
                   nat; splits : Integer.t;
                   shared_terms : (cell * term) list;
                   nests : (cell * nest) list;
                   call_counts : (cell * term) list }

type chart = flowchart option effort

type then_chart = term -> situation -> chart

(** val next_symbol : situation -> Integer.t **)

let next_symbol st =
  of_count st.symbols

(** val same_cell : cell -> cell -> bool **)

let same_cell c d =
  (&&) (Nat.eqb (Stdlib.fst c) (Stdlib.fst d))
    (String.equal (Stdlib.snd c) (Stdlib.snd d))

(** val at_cell : cell -> (cell * 'a1) list -> 'a1 option **)

let rec at_cell c = function
| [] -> None
| p :: l0 -> let (d, a) = p in if same_cell c d then Some a else at_cell c l0

(** val set_cell : cell -> 'a1 -> (cell * 'a1) list -> (cell * 'a1) list **)

let rec set_cell c a = function
| [] -> (c, a) :: []
| p :: l0 ->
  let (d, b) = p in
  if same_cell c d then (d, a) :: l0 else (d, b) :: (set_cell c a l0)

(** val with_facts : situation -> term list -> nat -> situation **)

let with_facts st facts used =
  { path_facts = facts; symbols = used; loops_around = st.loops_around;
    splits = st.splits; shared_terms = st.shared_terms; nests = st.nests;
    call_counts = st.call_counts }

(** val with_store :
    situation -> (cell * term) list -> (cell * nest) list -> (cell * term)
    list -> situation **)

let with_store st shared tables counts =
  { path_facts = st.path_facts; symbols = st.symbols; loops_around =
    st.loops_around; splits = st.splits; shared_terms = shared; nests =
    tables; call_counts = counts }

(** val with_nests : situation -> (cell * nest) list -> situation **)

let with_nests st tables =
  with_store st st.shared_terms tables st.call_counts

(** val with_split : situation -> situation **)

let with_split st =
  { path_facts = st.path_facts; symbols = st.symbols; loops_around =
    st.loops_around; splits = (Integer.add st.splits Integer.one);
    shared_terms = st.shared_terms; nests = st.nests; call_counts =
    st.call_counts }

(** val or_zero : term option -> term **)

let or_zero = function
| Some t0 -> t0
| None -> no

(** val count_at : situation -> cell -> term **)

let count_at st c =
  or_zero (at_cell c st.call_counts)

(** val all_some : ('a1 -> 'a2 option) -> 'a1 list -> 'a2 list option **)

let rec all_some f = function
| [] -> Some []
| a :: l0 ->
  (match f a with
   | Some b ->
     (match all_some f l0 with
      | Some bs -> Some (b :: bs)
      | None -> None)
   | None -> None)

(** val latest : named_terms -> named_terms **)

let rec latest = function
| [] -> []
| p :: env0 ->
  let (x, t) = p in
  (x,
  t) :: (filter (fun yt -> Stdlib.not (String.equal x (Stdlib.fst yt)))
          (latest env0))

(** val boxed : kind -> term list -> chart list -> chart **)

let boxed k terms children s =
  let (a, s0) = pay (Integer.double (Integer.double Integer.one)) s in
  if Stdlib.not a
  then (None, s0)
  else let (a0, s1) = map_some (fun c -> c) children s0 in
       (match a0 with
        | Some a1 -> ((Some (Box (k, terms, a1))), s1)
        | None -> (None, s1))

(** val knowing :
    theory -> situation -> nat -> term -> (situation -> chart) -> chart **)

let knowing th st used c k s =
  let (a, s0) = assume th st.path_facts c s in
  if contradictory a
  then ((Some (Box (Finish, (no :: []), []))), s0)
  else k (with_facts st a used) s0

(** val asserting :
    theory -> situation -> need list -> (situation -> chart) -> chart **)

let rec asserting th st needs k s =
  match needs with
  | [] -> k st s
  | n :: needs0 ->
    let { need_place = at_; need_cause = why; needed = c } = n in
    boxed (Assert (at_, why)) (c :: [])
      ((knowing th st st.symbols c (fun st0 -> asserting th st0 needs0 k)) :: [])
      s

(** val checked :
    theory -> situation -> 'a1 reading -> ('a1 -> situation -> chart) -> chart **)

let checked th st m k s =
  let (a, s0) = m s in
  (match a with
   | Some a0 -> asserting th st (Stdlib.snd a0) (k (Stdlib.fst a0)) s0
   | None -> (None, s0))

(** val ensuring :
    theory -> situation -> place -> cause -> term -> (situation -> chart) ->
    chart **)

let ensuring th st at_ why c k =
  checked th st (needing at_ why (simplify th st.path_facts c)) (fun _ -> k)

(** val simplified :
    theory -> situation -> term -> (term -> chart) -> chart **)

let simplified th st t k s =
  let (a, s0) = worked_out (simplify th st.path_facts t) s in
  (match a with
   | Some a0 -> k (Stdlib.fst a0) s0
   | None -> (None, s0))

(** val testing :
    theory -> situation -> term -> (situation -> chart) -> (situation ->
    chart) -> chart **)

let testing th st c so otherwise s =
  match c with
  | Num n -> if Integer.eqb n Integer.one then so st s else otherwise st s
  | _ ->
    boxed Test (c :: [])
      ((knowing th st st.symbols c so) :: ((knowing th st st.symbols
                                             (negation c) otherwise) :: [])) s

(** val with_member :
    theory -> situation -> term -> (term -> situation -> chart) -> chart **)

let with_member th st l k =
  let x = Sym (next_symbol st) in
  knowing th st (S st.symbols) (op2 TIn x l) (k x)

(** val picking :
    theory -> situation -> name -> term -> (term -> situation -> chart) ->
    chart **)

let picking th st shown l k =
  boxed (Pick shown) (l :: []) ((with_member th st l k) :: [])
