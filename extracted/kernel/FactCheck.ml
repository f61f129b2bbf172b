(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Bool0
open Descent
open Fibres
open LehmerJacobi
open List0
open TailLists

type counterexample =
| Escapes of Integer.t * Integer.t
| WrongFibre of Integer.t * Integer.t list
| WrongSizes of Integer.t * Integer.t
| WrongMember of Integer.t

type fact_verdict =
| FactHolds
| FactFails of counterexample
| FactMeaningless of counterexample

type residue_set = { listed : Integer.t list; table : fibre_table }

(** val set_below : Integer.t -> (Integer.t -> bool) -> residue_set **)

let set_below n test =
  let l = select_below n (fun x -> if test x then Some x else None) in
  { listed = l; table = (fibres n (fun x -> x) l) }

(** val contains : residue_set -> Integer.t -> bool **)

let contains s x =
  in_image s.table x

(** val check_map :
    Integer.t -> (Integer.t -> Integer.t) -> Integer.t list -> fibre_table ->
    residue_set -> fact_verdict **)

let check_map size f domain preimages range =
  match find (fun x -> Stdlib.not (contains range (f x))) domain with
  | Some x -> FactFails (Escapes (x, (f x)))
  | None ->
    (match find (fun y ->
             Stdlib.not (Integer.eqb (count_members (fibre preimages y)) size))
             range.listed with
     | Some y -> FactFails (WrongFibre (y, (fibre preimages y)))
     | None -> FactHolds)

(** val check_all : (Integer.t -> bool) -> Integer.t list -> fact_verdict **)

let check_all test l =
  match find (fun x -> Stdlib.not (test x)) l with
  | Some x -> FactFails (WrongMember x)
  | None -> FactHolds

(** val check_shift :
    Integer.t -> residue_set -> residue_set -> fact_verdict **)

let check_shift n qr qnr_one =
  match qnr_one.listed with
  | [] -> FactHolds
  | y :: _ ->
    let shift = fun x -> Integer.modulo (Integer.mul y x) n in
    check_map Integer.one shift qr.listed (fibres n shift qr.listed) qnr_one

(** val check_sizes : Integer.t list -> Integer.t list -> fact_verdict **)

let check_sizes l r =
  if Integer.eqb (count_members l) (count_members r)
  then FactHolds
  else FactFails (WrongSizes ((count_members l), (count_members r)))

(** val given_roots : fact_verdict -> fact_verdict -> fact_verdict **)

let given_roots permutation fact =
  match permutation with
  | FactHolds -> fact
  | FactFails reason -> FactMeaningless reason
  | FactMeaningless reason -> FactMeaningless reason

(** val check_facts : Integer.t -> fact_verdict list **)

let check_facts n =
  let square = fun x -> Integer.modulo (Integer.mul x x) n in
  let units =
    select_below n (fun x ->
      if Integer.eqb (Integer.gcd x n) Integer.one then Some x else None)
  in
  let roots = fibres n square units in
  let qr = set_below n (in_image roots) in
  let jacobi_one =
    set_below n (fun x -> Integer.eqb (lehmer_jacobi x n) Integer.one)
  in
  let qnr_one =
    set_below n (fun x ->
      (&&) (contains jacobi_one x) (Stdlib.not (contains qr x)))
  in
  let principal = fibres n square qr.listed in
  let root = fun x -> hd Integer.zero (fibre principal x) in
  let permutation = check_map Integer.one square qr.listed principal qr in
  (check_map four square units roots qr) :: ((check_shift n qr qnr_one) :: (
  (check_sizes qr.listed qnr_one.listed) :: ((check_all (fun x ->
                                               eqb (contains jacobi_one x)
                                                 ((||) (contains qr x)
                                                   (contains qnr_one x)))
                                               units) :: (permutation :: (
  (check_map two square jacobi_one.listed (fibres n square jacobi_one.listed)
    qr) :: ((given_roots permutation
              (check_all (fun x -> Integer.eqb (root (square x)) x) qr.listed)) :: (
  (given_roots permutation
    (check_all (fun x ->
      eqb (contains qr x)
        (eqb (Integer.odd x) (Integer.odd (root (square x)))))
      jacobi_one.listed)) :: [])))))))
