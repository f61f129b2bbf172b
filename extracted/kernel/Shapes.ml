(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open TailLists

type shape =
| Between of Integer.t * Integer.t
| ListOf of Integer.t * shape
| Anything

(** val either : shape -> shape -> shape **)

let rec either a b =
  match a with
  | Between (low, high) ->
    (match b with
     | Between (low', high') ->
       Between ((Integer.min low low'), (Integer.max high high'))
     | _ -> Anything)
  | ListOf (n, a0) ->
    (match b with
     | ListOf (n', b0) -> ListOf ((Integer.max n n'), (either a0 b0))
     | _ -> Anything)
  | Anything -> Anything

(** val list_shape : ('a1 -> shape) -> 'a1 list -> shape **)

let list_shape shape_of l = match l with
| [] -> ListOf (Integer.zero, Anything)
| first :: others ->
  ListOf ((count_members l),
    (fold_left (fun so_far a -> either so_far (shape_of a)) others
      (shape_of first)))

(** val shape_of_value : value -> shape **)

let rec shape_of_value = function
| VInt n -> Between (n, n)
| VList l -> list_shape shape_of_value l

(** val member_shape : shape -> shape **)

let member_shape = function
| ListOf (_, member) -> member
| _ -> Anything

(** val exact_value : shape -> value option **)

let exact_value = function
| Between (low, high) ->
  if Integer.eqb low high then Some (VInt low) else None
| _ -> None

type amount = Integer.t option

(** val longest : shape -> amount **)

let longest = function
| Between (_, _) -> Some Integer.zero
| ListOf (n, _) -> Some n
| Anything -> None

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

(** val is_nothing : amount -> bool **)

let is_nothing = function
| Some n -> Integer.leb n Integer.zero
| None -> false

(** val times : amount -> amount -> amount **)

let times a b =
  if (||) (is_nothing a) (is_nothing b)
  then Some Integer.zero
  else (match a with
        | Some m ->
          (match b with
           | Some n -> Some (Integer.mul m n)
           | None -> None)
        | None -> None)

(** val range_shape : Integer.t -> Integer.t -> shape **)

let range_shape low high =
  ListOf ((Integer.max Integer.zero (Integer.sub high low)), (Between (low,
    (Integer.pred high))))

(** val longest_bitstring : Integer.t **)

let longest_bitstring =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val shape_after_one : primitive -> shape -> shape **)

let shape_after_one op a =
  match op with
  | Length ->
    (match a with
     | ListOf (n, _) -> Between (Integer.zero, n)
     | _ -> Anything)
  | Range ->
    (match a with
     | Between (_, high) -> range_shape Integer.zero high
     | _ -> Anything)
  | Bitstrings ->
    (match a with
     | Between (_, k) ->
       if Integer.leb k longest_bitstring
       then ListOf ((Integer.pow (Integer.double Integer.one) k), (ListOf (k,
              Anything)))
       else Anything
     | _ -> Anything)
  | _ -> Anything

(** val shape_after_two : primitive -> shape -> shape -> shape **)

let shape_after_two op a b =
  match op with
  | Index -> member_shape a
  | _ ->
    (match a with
     | Between (low, high) ->
       (match b with
        | Between (low', high') ->
          (match op with
           | Integer op0 ->
             (match op0 with
              | Plus ->
                Between ((Integer.add low low'), (Integer.add high high'))
              | Minus ->
                Between ((Integer.sub low high'), (Integer.sub high low'))
              | _ -> Anything)
           | Range -> range_shape low high'
           | _ -> Anything)
        | _ -> Anything)
     | ListOf (n, member) ->
       (match b with
        | ListOf (n', member') ->
          (match op with
           | Xor -> ListOf (n, Anything)
           | Join -> ListOf ((Integer.add n n'), (either member member'))
           | _ -> Anything)
        | _ -> Anything)
     | Anything -> Anything)

(** val shape_after : primitive -> shape list -> shape **)

let shape_after op args =
  match op with
  | Number op0 ->
    (match op0 with
     | Bbs ->
       (match nth_error args (S O) with
        | Some s ->
          (match s with
           | Between (_, length) -> ListOf (length, Anything)
           | _ -> Anything)
        | None -> Anything)
     | BbsRec ->
       (match nth_error args (S O) with
        | Some s ->
          (match s with
           | Between (_, length) -> ListOf (length, Anything)
           | _ -> Anything)
        | None -> Anything)
     | _ ->
       (match args with
        | [] -> Anything
        | a :: l ->
          (match l with
           | [] -> shape_after_one op a
           | b :: l0 ->
             (match l0 with
              | [] -> shape_after_two op a b
              | _ :: _ -> Anything))))
  | MakeList -> list_shape (fun s -> s) args
  | Slice -> hd Anything args
  | _ ->
    (match args with
     | [] -> Anything
     | a :: l ->
       (match l with
        | [] -> shape_after_one op a
        | b :: l0 ->
          (match l0 with
           | [] -> shape_after_two op a b
           | _ :: _ -> Anything)))

type shapes = (name * shape) list

(** val shape_in : shapes -> name -> shape **)

let shape_in known x =
  match lookup x known with
  | Some s -> s
  | None -> Anything

(** val either_shapes : shapes -> shapes -> shapes **)

let either_shapes a b =
  map (fun entry -> ((Stdlib.fst entry),
    (either (Stdlib.snd entry) (shape_in b (Stdlib.fst entry))))) a

(** val bind_shape : pattern -> shape -> shapes -> shapes **)

let rec bind_shape p s known =
  match p with
  | Bind x -> (x, s) :: known
  | Ignore -> known
  | Unpack parts ->
    fold_left (fun known0 p0 -> bind_shape p0 (member_shape s) known0) parts
      known
