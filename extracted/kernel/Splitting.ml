(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Lowering
open Reordering
open Seq0

(** val ageless : Integer.t **)

let ageless =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))

(** val age : nat -> (code * bool) list -> variable -> Integer.t **)

let rec age fuel earlier x =
  match fuel with
  | O -> Integer.zero
  | S fuel0 ->
    (match earlier with
     | [] -> Integer.zero
     | p :: earlier0 ->
       let (s, forking) = p in
       if (||) (writes s x) (leaves s)
       then Integer.zero
       else if forking
            then Integer.succ (age fuel0 earlier0 x)
            else age fuel0 earlier0 x)

type piece = term * (term -> term)

(** val around : (term -> term) -> piece option -> piece option **)

let around wrap = function
| Some p0 -> let (u, fill) = p0 in Some (u, (fun r -> wrap (fill r)))
| None -> None

(** val older_than :
    Integer.t -> term -> (Integer.t * piece option) -> piece option **)

let older_than outer t found =
  if (&&) (Integer.ltb outer (Stdlib.fst found)) (Stdlib.not (is_leaf t))
  then Some (t, (fun x -> x))
  else Stdlib.snd found

(** val first_piece :
    Integer.t -> term list -> (Integer.t * piece option) list ->
    (term * (term -> term list)) option **)

let rec first_piece outer args found =
  match args with
  | [] -> None
  | a :: args0 ->
    (match found with
     | [] -> None
     | f :: found0 ->
       (match older_than outer a f with
        | Some p ->
          let (u, fill) = p in Some (u, (fun r -> (fill r) :: args0))
        | None ->
          (match first_piece outer args0 found0 with
           | Some p -> let (u, fill) = p in Some (u, (fun r -> a :: (fill r)))
           | None -> None)))

(** val youngest : (variable -> Integer.t) -> term -> Integer.t **)

let youngest age_of t =
  foldr (fun x -> Integer.min (age_of x)) ageless (reads t)

(** val find_piece :
    (variable -> Integer.t) -> term -> Integer.t * piece option **)

let rec find_piece age_of t = match t with
| Operate (o, args) ->
  let found = map (find_piece age_of) args in
  let own = foldr (fun f -> Integer.min (Stdlib.fst f)) ageless found in
  (own,
  (match first_piece own args found with
   | Some p -> let (u, fill) = p in Some (u, (fun r -> Operate (o, (fill r))))
   | None -> None))
| Test (at_, test, yes, no) ->
  let own = youngest age_of t in
  (own,
  (around (fun r -> Test (at_, r, yes, no))
    (older_than own test (find_piece age_of test))))
| With (b, given, body) ->
  let own = youngest age_of t in
  (own,
  (around (fun r -> With (b, r, body))
    (older_than own given (find_piece age_of given))))
| _ -> ((youngest age_of t), None)

(** val before_temporary : Integer.t -> variable -> bool **)

let before_temporary n = function
| Temporary k -> Integer.ltb k n
| _ -> true

type splitting = { temporaries : (Integer.t * term) list; remainder : 
                   term; next_free : Integer.t }

(** val split_term :
    nat -> (variable -> Integer.t) -> Integer.t -> Integer.t -> term ->
    splitting **)

let rec split_term fuel age_of outer n t =
  let whole = { temporaries = []; remainder = t; next_free = n } in
  (match fuel with
   | O -> whole
   | S fuel0 ->
     (match older_than outer t (find_piece age_of t) with
      | Some p ->
        let (u, fill) = p in
        if all (before_temporary n) (cat (reads u) (reads t))
        then let old = youngest age_of u in
             let inner = split_term fuel0 age_of old n u in
             let k = inner.next_free in
             let others =
               split_term fuel0 (fun x ->
                 if same_variable x (Temporary k) then old else age_of x)
                 outer (Integer.succ k) (fill (scratch (Temporary k)))
             in
             { temporaries =
             (cat inner.temporaries ((k,
               inner.remainder) :: others.temporaries)); remainder =
             others.remainder; next_free = others.next_free }
        else whole
      | None -> whole))

(** val after_temporaries : (Integer.t * term) list -> code -> code **)

let after_temporaries l c =
  foldr (fun e x -> Then ((Update ((Into (Temporary (Stdlib.fst e))),
    (Stdlib.snd e))), x)) c l

(** val term_size : term -> Integer.t **)

let rec term_size = function
| Operate (_, args) ->
  foldr (fun a -> Integer.add (term_size a)) Integer.one args
| Test (_, a, b, c) ->
  Integer.add (Integer.add (term_size a) (term_size b)) (term_size c)
| Each (_, a, _, b, c) ->
  Integer.add (Integer.add (term_size a) (term_size b)) (term_size c)
| With (_, a, b) -> Integer.add (term_size a) (term_size b)
| _ -> Integer.one

(** val largest_split : Integer.t **)

let largest_split =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))))))

(** val with_split :
    (code * bool) list -> Integer.t -> term -> (term -> code) ->
    code * Integer.t **)

let with_split earlier n t statement =
  let s =
    split_term (if Integer.leb (term_size t) largest_split then reach else O)
      (age reach earlier) Integer.zero n t
  in
  ((after_temporaries s.temporaries (statement s.remainder)), s.next_free)

(** val split_code :
    (code * bool) list -> Integer.t -> code -> code * Integer.t **)

let rec split_code earlier n c = match c with
| Then (s, rest) ->
  let first = split_code earlier n s in
  let others = split_code ((s, (forks s)) :: earlier) (Stdlib.snd first) rest
  in
  ((Then ((Stdlib.fst first), (Stdlib.fst others))), (Stdlib.snd others))
| Update (b, t) -> with_split earlier n t (fun x -> Update (b, x))
| Draw (at_, b, t) -> with_split earlier n t (fun x -> Draw (at_, b, x))
| Branch (at_, t, yes, no) ->
  let yes0 = split_code [] n yes in
  let no0 = split_code [] (Stdlib.snd yes0) no in
  with_split earlier (Stdlib.snd no0) t (fun t0 -> Branch (at_, t0,
    (Stdlib.fst yes0), (Stdlib.fst no0)))
| Loop (at_, b, t, body) ->
  let body0 = split_code [] n body in
  ((Loop (at_, b, t, (Stdlib.fst body0))), (Stdlib.snd body0))
| Block (at_, shared, body) ->
  let body0 = split_code [] n body in
  ((Block (at_, shared, (Stdlib.fst body0))), (Stdlib.snd body0))
| _ -> (c, n)

(** val lasting : variable -> bool **)

let lasting = function
| Temporary _ -> false
| _ -> true

(** val reads_only : (variable -> bool) -> code -> bool **)

let rec reads_only allowed = function
| Then (a, b) -> (&&) (reads_only allowed a) (reads_only allowed b)
| Update (_, t) -> all allowed (reads t)
| Draw (_, _, t) -> all allowed (reads t)
| Ask _ -> allowed Arguments
| Branch (_, t, a, b) ->
  (&&) (all allowed (reads t))
    ((&&) (reads_only allowed a) (reads_only allowed b))
| Loop (_, _, t, c0) -> (&&) (all allowed (reads t)) (reads_only allowed c0)
| Block (_, _, c0) -> reads_only allowed c0
| Fused (_, c0) -> reads_only allowed c0
| Later (_, c0) -> reads_only allowed (c0 ())
| Interpret (_, _, t) -> all allowed (reads t)
| _ -> true

(** val split_terms : code -> code **)

let split_terms c =
  if reads_only lasting c
  then Stdlib.fst (split_code [] Integer.zero c)
  else c
