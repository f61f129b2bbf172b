(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open List0
open Syntax
open TailLists

(** val word_bits : Integer.t **)

let word_bits =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double Integer.one))))))

(** val members_per_step : Integer.t **)

let members_per_step =
  (Integer.double (Integer.double Integer.one))

(** val longest_charged_index : Integer.t **)

let longest_charged_index =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))))))

(** val top_bit : Integer.t -> Integer.t **)

let top_bit n =
  Integer.log2 (Integer.abs n)

(** val extra_words : Integer.t -> Integer.t **)

let extra_words n =
  Integer.div (top_bit n) word_bits

(** val value_size : value -> Integer.t **)

let rec value_size = function
| VInt n -> Integer.succ (extra_words n)
| VList l ->
  fold_left (fun size w -> Integer.add size (value_size w)) l Integer.one

(** val value_depth : value -> Integer.t **)

let rec value_depth = function
| VInt _ -> Integer.zero
| VList l ->
  Integer.succ
    (fold_left (fun d w -> Integer.max d (value_depth w)) l Integer.zero)

(** val admit_member : place -> value -> Integer.t -> Integer.t job **)

let admit_member at_ v so_far b =
  let size = value_size v in
  (match spend at_ size b with
   | Done (_, b0) ->
     (match within at_ Size (Integer.add so_far size) b0 with
      | Done (_, b1) ->
        (match within at_ Depth (Integer.succ (value_depth v)) b1 with
         | Done (_, b2) -> Done ((Integer.add so_far size), b2)
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)

(** val meter_bits : place -> Integer.t -> unit job **)

let meter_bits at_ top b =
  if Integer.ltb top word_bits
  then Done ((), b)
  else (match within at_ Bits (Integer.succ top) b with
        | Done (_, b0) -> spend at_ (Integer.div top word_bits) b0
        | Stopped why -> Stopped why)

(** val meter_integers :
    place -> integer_op -> Integer.t -> Integer.t -> unit job **)

let meter_integers at_ op a b b0 =
  match op with
  | Plus -> meter_bits at_ (Integer.max (top_bit a) (top_bit b)) b0
  | Minus -> meter_bits at_ (Integer.max (top_bit a) (top_bit b)) b0
  | Times -> meter_bits at_ (Integer.add (top_bit a) (top_bit b)) b0
  | Power -> meter_bits at_ (Integer.mul (top_bit a) b) b0
  | _ -> meter_bits at_ (top_bit a) b0

(** val meter_new_list : place -> Integer.t -> unit job **)

let meter_new_list at_ size b =
  match within at_ Size size b with
  | Done (_, b0) -> spend at_ (Integer.max Integer.zero size) b0
  | Stopped why -> Stopped why

(** val walk_steps : value -> Integer.t **)

let walk_steps = function
| VInt _ -> Integer.zero
| VList l -> Integer.div (count_members l) members_per_step

(** val range_size : Integer.t -> Integer.t -> Integer.t **)

let range_size low high =
  Integer.mul (Integer.sub high low)
    (Integer.succ (Integer.max (extra_words low) (extra_words high)))

(** val bitstrings_size : Integer.t -> Integer.t **)

let bitstrings_size k =
  Integer.mul (Integer.succ k)
    (Integer.pow (Integer.double Integer.one) (Integer.min k word_bits))

(** val meter_two : place -> primitive -> value -> value -> unit job **)

let meter_two at_ op v w b =
  match v with
  | VInt a ->
    (match w with
     | VInt b0 ->
       (match op with
        | Integer op0 -> meter_integers at_ op0 a b0 b
        | Range -> meter_new_list at_ (range_size a b0) b
        | _ -> Done ((), b))
     | VList _ -> spend at_ (walk_steps w) b)
  | VList _ ->
    (match w with
     | VInt i ->
       if Integer.ltb i Integer.zero
       then spend at_ (walk_steps v) b
       else spend at_
              (Integer.div (Integer.min i longest_charged_index)
                members_per_step) b
     | VList _ ->
       (match op with
        | Join ->
          meter_new_list at_
            (Integer.sub (Integer.add (value_size v) (value_size w))
              (Integer.double Integer.one)) b
        | _ -> spend at_ (Integer.div (value_size w) members_per_step) b))

(** val meter_one : place -> primitive -> value -> unit job **)

let meter_one at_ op v b =
  match v with
  | VInt n ->
    (match op with
     | Range -> meter_new_list at_ (range_size Integer.zero n) b
     | Bitstrings -> meter_new_list at_ (bitstrings_size n) b
     | _ -> Done ((), b))
  | VList _ -> spend at_ (walk_steps v) b

(** val meter : place -> primitive -> value list -> unit job **)

let meter at_ op args b =
  match op with
  | MakeList ->
    (match fold_job (admit_member at_) args Integer.zero b with
     | Done (_, b0) -> Done ((), b0)
     | Stopped why -> Stopped why)
  | _ ->
    (match args with
     | [] -> Done ((), b)
     | v :: l ->
       (match l with
        | [] -> meter_one at_ op v b
        | w :: l0 ->
          (match l0 with
           | [] -> meter_two at_ op v w b
           | _ :: _ -> meter_one at_ op v b)))
