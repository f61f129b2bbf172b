(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open List0
open PeanoNat
open Simplifier
open Syntax
open TailLists
open Terms
open Translation

type named_terms = (name * term) list

type need = { need_place : place; need_cause : cause; needed : term }

type 'a reading = ('a * need list) option effort

(** val surely : 'a1 -> 'a1 reading **)

let surely a s =
  ((Some (a, [])), s)

(** val and_read : 'a1 reading -> ('a1 -> 'a2 reading) -> 'a2 reading **)

let and_read m k s =
  let (a, s0) = m s in
  (match a with
   | Some a0 ->
     let (a1, s1) = k (Stdlib.fst a0) s0 in
     (match a1 with
      | Some a2 ->
        ((Some ((Stdlib.fst a2), (app (Stdlib.snd a0) (Stdlib.snd a2)))), s1)
      | None -> (None, s1))
   | None -> (None, s0))

(** val read_all : ('a1 -> 'a2 reading) -> 'a1 list -> 'a2 list reading **)

let rec read_all f l s =
  match l with
  | [] -> surely [] s
  | a :: l0 ->
    and_read (f a) (fun b ->
      and_read (read_all f l0) (fun bs -> surely (b :: bs))) s

(** val only_where : term -> need list -> need list **)

let only_where c needs =
  map (fun n -> { need_place = n.need_place; need_cause = n.need_cause;
    needed = (op3 TIte c n.needed yes) }) needs

(** val first_symbols : nat -> term list **)

let first_symbols n =
  map (fun i -> Sym (of_count i)) (seq O n)

(** val formed :
    theory -> term list -> (term list -> term) -> term list -> term effort **)

let formed th facts form args s =
  instantiate th facts (term_at args) (form (first_symbols (length args))) s

(** val formed1 :
    theory -> term list -> (term -> term) -> term -> term effort **)

let formed1 th facts form a =
  instantiate th facts (fun _ -> a) (form (Sym Integer.zero))

(** val needing : place -> cause -> term effort -> unit reading **)

let needing at_ why c s =
  let (a, s0) = c s in
  let (a0, s1) = spent s0 in
  if a0
  then (None, s1)
  else ((Some ((),
         (if is_yes a
          then []
          else { need_place = at_; need_cause = why; needed = a } :: []))),
         s1)

(** val worked_out : term effort -> term reading **)

let worked_out m s =
  let (a, s0) = m s in
  let (a0, s1) = spent s0 in if a0 then (None, s1) else surely a s1

(** val of_kind :
    theory -> term list -> place -> cause -> (term -> term) -> term reading
    -> term reading **)

let of_kind th facts at_ why kind m s =
  and_read m (fun t ->
    and_read (needing at_ why (formed1 th facts kind t)) (fun _ -> surely t))
    s

(** val as_list_term :
    theory -> term list -> place -> term reading -> term reading **)

let as_list_term th facts at_ =
  of_kind th facts at_ NotList is_list

(** val as_int_term :
    theory -> term list -> place -> term reading -> term reading **)

let as_int_term th facts at_ =
  of_kind th facts at_ NotInteger is_int

(** val as_condition :
    theory -> term list -> place -> term reading -> term reading **)

let as_condition th facts at_ m s =
  and_read (of_kind th facts at_ NotTruthValue is_bit m) (fun t ->
    worked_out (formed1 th facts (fun t0 -> op2 TEq t0 yes) t)) s

(** val read_parts :
    theory -> term list -> term -> (pattern -> term -> named_terms ->
    named_terms reading) -> pattern list -> Integer.t -> named_terms ->
    named_terms reading **)

let rec read_parts th facts t one parts i env s =
  match parts with
  | [] -> surely env s
  | p :: parts0 ->
    and_read (worked_out (formed1 th facts (fun t0 -> op2 TAt t0 (Num i)) t))
      (fun u ->
      and_read (one p u env) (fun env0 ->
        read_parts th facts t one parts0 (Integer.succ i) env0)) s

(** val read_pattern :
    theory -> term list -> place -> pattern -> term -> named_terms ->
    named_terms reading **)

let rec read_pattern th facts at_ p t env s =
  match p with
  | Bind x -> surely ((x, t) :: env) s
  | Ignore -> surely env s
  | Unpack parts ->
    and_read
      (needing at_ PatternMismatch
        (formed1 th facts (fun t0 ->
          both (is_list t0)
            (op2 TEq (size_of t0) (Num (of_count (length parts))))) t))
      (fun _ ->
      read_parts th facts t (read_pattern th facts at_) parts Integer.zero env)
      s

(** val few_members :
    theory -> term list -> Integer.t -> term -> term list option effort **)

let few_members th facts most l s =
  let (a, s0) = formed1 th facts (op1 TListed) l s in
  ((match written_members a with
    | Some members ->
      if Integer.leb (count_members members) most then Some members else None
    | None -> None), s0)

(** val read_cases :
    theory -> term list -> term -> ('a1 -> 'a1 -> 'a1 option effort) -> (term
    list -> 'a1 reading) -> (term list -> 'a1 reading) -> 'a1 reading **)

let read_cases th facts c join so otherwise s =
  match c with
  | Num n ->
    if Integer.eqb n Integer.one then so facts s else otherwise facts s
  | _ ->
    let (a, s0) = assume th facts c s in
    let (a0, s1) = so a s0 in
    (match a0 with
     | Some a1 ->
       let (a2, s2) = assume th facts (negation c) s1 in
       let (a3, s3) = otherwise a2 s2 in
       (match a3 with
        | Some a4 ->
          let (a5, s4) = join (Stdlib.fst a1) (Stdlib.fst a4) s3 in
          (match a5 with
           | Some a6 ->
             ((Some (a6,
               (app (only_where c (Stdlib.snd a1))
                 (only_where (negation c) (Stdlib.snd a4))))), s4)
           | None -> (None, s4))
        | None -> (None, s3))
     | None -> (None, s1))

(** val read_either :
    theory -> term list -> term -> (term list -> term reading) -> (term list
    -> term reading) -> term reading **)

let read_either th facts c =
  read_cases th facts c (fun a b s ->
    let (a0, s0) = simplify th facts (op3 TIte c a b) s in ((Some a0), s0))

(** val unrolled_members : Integer.t **)

let unrolled_members =
  (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))

type round_reader =
  term list -> Integer.t -> term -> (term * (term list -> term reading))
  reading

(** val read_any_round :
    theory -> term list -> Integer.t -> term -> round_reader -> (term * term)
    reading **)

let read_any_round th facts v source round s =
  let (a, s0) = assume th facts (op2 TIn (Sym v) source) s in
  and_read (round a (Integer.succ v) (Sym v)) (fun r s1 ->
    let (a0, s2) = assume th a (Stdlib.fst r) s1 in
    let (a1, s3) = Stdlib.snd r a0 s2 in
    (match a1 with
     | Some a2 ->
       ((Some (((Stdlib.fst r), (Stdlib.fst a2)),
         (only_where (Stdlib.fst r) (Stdlib.snd a2)))), s3)
     | None -> (None, s3))) s0

(** val for_all_members : Integer.t -> term -> need -> need **)

let for_all_members v source n =
  { need_place = n.need_place; need_cause = n.need_cause; needed =
    (op1 TZero (size_of (each_of_symbol v no (negation n.needed) source))) }

(** val read_collect :
    theory -> term list -> Integer.t -> term -> round_reader -> term reading **)

let read_collect th facts v source round s =
  let (a, s0) = few_members th facts unrolled_members source s in
  (match a with
   | Some members ->
     and_read
       (read_all (fun x s1 ->
         and_read (round facts v x) (fun r ->
           read_either th facts (Stdlib.fst r) (fun facts0 ->
             and_read (Stdlib.snd r facts0) (fun t ->
               surely (list_term (t :: [])))) (fun _ -> surely nil_term)) s1)
         members) (fun parts ->
       worked_out (simplify th facts (fold_right (op2 TJoin) nil_term parts)))
       s0
   | None ->
     let (a0, s1) = read_any_round th facts v source round s0 in
     (match a0 with
      | Some a1 ->
        ((Some
          ((each_of_symbol v (Stdlib.snd (Stdlib.fst a1))
             (Stdlib.fst (Stdlib.fst a1)) source),
          (map (for_all_members v source) (Stdlib.snd a1)))), s1)
      | None -> (None, s1)))

(** val with_formals :
    place -> name -> name list -> term list -> named_terms reading **)

let with_formals at_ f formals args =
  if Nat.eqb (length formals) (length args)
  then surely (combine formals args)
  else stuck_at at_ f

(** val read :
    theory -> bool -> named_terms -> term list -> Integer.t -> named_terms ->
    expr -> term reading **)

let rec read th opaque constants facts v env e s =
  match e with
  | Lit value ->
    (match term_of_value value with
     | Some a -> surely a s
     | None -> (None, s))
  | Var (at_, x) ->
    let (a, s0) = or_stuck (lookup x env) at_ x s in
    (match a with
     | Some a0 -> surely a0 s0
     | None -> (None, s0))
  | Const (at_, x) ->
    let (a, s0) = or_stuck (lookup x constants) at_ x s in
    (match a with
     | Some a0 -> worked_out (simplify th facts a0) s0
     | None -> (None, s0))
  | Apply (at_, p, args) ->
    and_read (read_all (read th opaque constants facts v env) args)
      (fun ts ->
      and_read
        (needing at_ (OutsideDomain p) (formed th facts (domain_of p) ts))
        (fun _ -> worked_out (formed th facts (result_of p) ts))) s
  | Cond (at_, test, a, b) ->
    and_read
      (as_condition th facts at_ (read th opaque constants facts v env test))
      (fun c ->
      read_either th facts c (fun facts0 ->
        read th opaque constants facts0 v env a) (fun facts0 ->
        read th opaque constants facts0 v env b)) s
  | Collect (at_, member, p, source, test) ->
    and_read
      (as_list_term th facts at_
        (read th opaque constants facts v env source)) (fun l ->
      read_collect th facts v l (fun facts0 v0 x s0 ->
        and_read (read_pattern th facts0 at_ p x env) (fun inner ->
          and_read
            (as_condition th facts0 at_
              (read th opaque constants facts0 v0 inner test)) (fun c ->
            surely (c, (fun facts1 ->
              read th opaque constants facts1 v0 inner member)))) s0)) s
  | Invoke (at_, f, formals, body, args) ->
    and_read (read_all (read th opaque constants facts v env) args)
      (fun ts ->
      and_read (with_formals at_ f formals ts) (fun inner ->
        read th opaque constants facts v inner body)) s
  | InvokePrimitive (at_, f, formals, results, _, args) ->
    if Stdlib.not opaque
    then stuck_at at_ f s
    else and_read (read_all (read th opaque constants facts v env) args)
           (fun ts ->
           and_read (with_formals at_ f formals ts) (fun inner ->
             and_read
               (of_kind th facts at_ (OutsideResults f) nonempty
                 (as_list_term th facts at_
                   (read th opaque constants facts v inner results)))
               (fun l ->
               surely (op2 TWithin l (op1 (TFunction f) (list_term ts)))))) s
