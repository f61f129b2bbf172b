(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open TailLists

type shape =
| Nothing
| Between of Integer.t * Integer.t
| ListOf of Integer.t * shape
| MapOf of Integer.t * shape * shape
| Sized of Integer.t
| Anything

type amount = Integer.t option

(** val plus : amount -> amount -> amount **)

let plus a b =
  match a with
  | Some m -> (match b with
               | Some n -> Some (Integer.add m n)
               | None -> None)
  | None -> None

(** val larger : amount -> amount -> amount **)

let larger a b =
  match a with
  | Some m -> (match b with
               | Some n -> Some (Integer.max m n)
               | None -> None)
  | None -> None

(** val at_most : amount -> Integer.t -> bool **)

let at_most a n =
  match a with
  | Some m -> Integer.leb m n
  | None -> false

(** val times : amount -> amount -> amount **)

let times a b =
  if (||) (at_most a Integer.zero) (at_most b Integer.zero)
  then Some Integer.zero
  else (match a with
        | Some m ->
          (match b with
           | Some n -> Some (Integer.mul m n)
           | None -> None)
        | None -> None)

(** val total : ('a1 -> amount) -> 'a1 list -> amount **)

let total f l =
  fold_left (fun so_far a -> plus so_far (f a)) l (Some Integer.zero)

(** val widest : Integer.t **)

let widest =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val clipped : amount -> amount **)

let clipped a = match a with
| Some n ->
  if Integer.leb (Integer.log2 n)
       (Integer.mul (Integer.double Integer.one) widest)
  then a
  else None
| None -> None

(** val size_bound : shape -> amount **)

let rec size_bound = function
| Nothing -> Some Integer.zero
| Between (low, high) ->
  Some
    (Integer.add Integer.one
      (Integer.log2 (Integer.max (Integer.abs low) (Integer.abs high))))
| ListOf (n, member) ->
  plus (Some Integer.one) (times (Some n) (size_bound member))
| MapOf (n, key, member) ->
  plus (Some Integer.one)
    (times (Some n) (plus (size_bound key) (size_bound member)))
| Sized bits -> Some bits
| Anything -> None

(** val longest : shape -> amount **)

let longest = function
| ListOf (n, _) -> Some n
| MapOf (n, _, _) -> Some n
| Sized n -> Some n
| Anything -> None
| _ -> Some Integer.zero

(** val member_shape : shape -> shape **)

let member_shape s = match s with
| Between (_, _) -> Nothing
| ListOf (_, member) -> member
| MapOf (_, _, member) -> member
| _ -> s

(** val key_shape : shape -> shape **)

let key_shape s = match s with
| MapOf (_, key, _) -> key
| Sized _ -> s
| Anything -> s
| _ -> Nothing

(** val range_of : shape -> (Integer.t * Integer.t) option **)

let range_of = function
| Between (low, high) -> Some (low, high)
| Sized bits ->
  if Integer.leb bits widest
  then Some
         ((Integer.sub Integer.one
            (Integer.pow (Integer.double Integer.one) bits)),
         (Integer.sub (Integer.pow (Integer.double Integer.one) bits)
           Integer.one))
  else None
| Anything -> None
| _ -> Some (Integer.zero, Integer.zero)

(** val magnitude : shape -> amount **)

let magnitude s =
  option_map (fun r ->
    Integer.max (Integer.abs (Stdlib.fst r)) (Integer.abs (Stdlib.snd r)))
    (range_of s)

(** val exact_value : shape -> value option **)

let exact_value = function
| Between (low, high) ->
  if Integer.eqb low high then Some (VInt low) else None
| _ -> None

(** val narrower : shape -> shape -> bool **)

let rec narrower a b =
  match a with
  | Nothing -> true
  | Between (low, high) ->
    (match b with
     | Between (low', high') ->
       (&&) (Integer.leb low' low) (Integer.leb high high')
     | Sized bits -> at_most (size_bound a) bits
     | Anything -> true
     | _ -> false)
  | ListOf (n, a0) ->
    (match b with
     | ListOf (n', b0) -> (&&) (Integer.leb n n') (narrower a0 b0)
     | Sized bits -> at_most (size_bound a) bits
     | Anything -> true
     | _ -> false)
  | MapOf (n, k, a0) ->
    (match b with
     | MapOf (n', k', b0) ->
       (&&) ((&&) (Integer.leb n n') (narrower k k')) (narrower a0 b0)
     | Sized bits -> at_most (size_bound a) bits
     | Anything -> true
     | _ -> false)
  | _ ->
    (match b with
     | Sized bits -> at_most (size_bound a) bits
     | Anything -> true
     | _ -> false)

(** val light : Integer.t -> shape -> bool **)

let rec light depth s =
  let short = fun n ->
    Integer.leb (Integer.log2 (Integer.abs n)) (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      (Integer.double (Integer.double (Integer.double (Integer.double
      Integer.one)))))))))))))
  in
  (&&) (Integer.leb Integer.zero depth)
    (match s with
     | Between (low, high) -> (&&) (short low) (short high)
     | ListOf (n, member) ->
       (&&) (short n) (light (Integer.sub depth Integer.one) member)
     | MapOf (n, key, member) ->
       (&&) ((&&) (short n) (light (Integer.sub depth Integer.one) key))
         (light (Integer.sub depth Integer.one) member)
     | Sized bits -> short bits
     | _ -> true)

(** val sized : amount -> shape **)

let sized bits =
  match clipped bits with
  | Some n -> Sized n
  | None -> Anything

(** val list_of : amount -> shape -> shape **)

let list_of length member =
  match clipped length with
  | Some n -> ListOf (n, member)
  | None -> Anything

(** val either : shape -> shape -> shape **)

let rec either a b =
  match a with
  | Nothing -> b
  | Between (low, high) ->
    (match b with
     | Nothing -> a
     | Between (low', high') ->
       Between ((Integer.min low low'), (Integer.max high high'))
     | _ -> sized (larger (size_bound a) (size_bound b)))
  | ListOf (n, a0) ->
    (match b with
     | Nothing -> a
     | ListOf (n', b0) -> ListOf ((Integer.max n n'), (either a0 b0))
     | _ -> sized (larger (size_bound a) (size_bound b)))
  | MapOf (n, k, a0) ->
    (match b with
     | Nothing -> a
     | MapOf (n', k', b0) ->
       MapOf ((Integer.max n n'), (either k k'), (either a0 b0))
     | _ -> sized (larger (size_bound a) (size_bound b)))
  | _ ->
    (match b with
     | Nothing -> a
     | _ -> sized (larger (size_bound a) (size_bound b)))

(** val any_of : ('a1 -> shape) -> 'a1 list -> shape **)

let any_of shape_of l =
  fold_left (fun so_far a -> either so_far (shape_of a)) l Nothing

(** val shape_of_value : value -> shape **)

let rec shape_of_value = function
| VInt n -> Between (n, n)
| VList l -> ListOf ((count_members l), (any_of shape_of_value l))
| VMap l ->
  MapOf ((count_members l),
    (any_of (fun e -> shape_of_value (Stdlib.fst e)) l),
    (any_of (fun e -> shape_of_value (Stdlib.snd e)) l))
