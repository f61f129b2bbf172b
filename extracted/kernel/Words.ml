(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Core
open Datatypes
open Descent
open Frames
open Syntax

(** val word_limit : Integer.t **)

let word_limit =
  Integer.pow (Integer.double Integer.one) (Integer.double_plus_one
    (Integer.double (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))))

(** val negative_limit : Integer.t **)

let negative_limit =
  Integer.opp word_limit

(** val is_word : Integer.t -> bool **)

let is_word n =
  (&&) (Integer.ltb negative_limit n) (Integer.ltb n word_limit)

(** val all_words : bool list -> slots -> bool **)

let rec all_words mask e =
  match mask with
  | [] -> true
  | b :: mask0 ->
    if b
    then (match e with
          | Slot (v, e0) ->
            (match v with
             | VInt n -> (&&) (is_word n) (all_words mask0 e0)
             | _ -> false)
          | _ -> false)
    else all_words mask0 (later_slots e)

(** val mask_of : layout -> layout -> bool list **)

let rec mask_of wanted l =
  match wanted with
  | [] -> []
  | _ :: _ ->
    (match l with
     | [] -> []
     | x :: l0 ->
       (listed wanted x) :: (mask_of
                              (without (fun x0 -> same_variable x0 x) wanted)
                              l0))

type 'a operand =
| Fixed of Integer.t
| Varying of ('a -> Integer.t)

(** val first_word : slots -> Integer.t **)

let first_word = function
| Slot (v, _) -> (match v with
                  | VInt n -> n
                  | _ -> Integer.zero)
| _ -> Integer.zero

(** val slot_operand : nat -> slots operand **)

let slot_operand = function
| O -> Varying first_word
| S n0 ->
  (match n0 with
   | O -> Varying (fun e -> first_word (later_slots e))
   | S n1 ->
     (match n1 with
      | O -> Varying (fun e -> first_word (later_slots (later_slots e)))
      | S n2 ->
        Varying (fun e ->
          first_word
            (from_slot n2 (later_slots (later_slots (later_slots e)))))))

(** val fixed_in : Integer.t -> Integer.t -> 'a1 operand -> bool **)

let fixed_in low high = function
| Fixed n -> (&&) (Integer.leb low n) (Integer.leb n high)
| Varying _ -> false

(** val word_operation :
    primitive -> 'a1 operand -> 'a1 operand -> 'a1 operand option **)

let word_operation op a b =
  match op with
  | Integer op0 ->
    (match op0 with
     | Plus ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y -> Fixed (Integer.add x y)
             | Varying g -> Varying (fun e -> let y = g e in Integer.add x y))
          | Varying f ->
            (match b with
             | Fixed y -> Varying (fun e -> let x = f e in Integer.add x y)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let y = g e in Integer.add x y)))
     | Minus ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y -> Fixed (Integer.sub x y)
             | Varying g -> Varying (fun e -> let y = g e in Integer.sub x y))
          | Varying f ->
            (match b with
             | Fixed y -> Varying (fun e -> let x = f e in Integer.sub x y)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let y = g e in Integer.sub x y)))
     | Times ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y -> Fixed (Integer.mul x y)
             | Varying g -> Varying (fun e -> let y = g e in Integer.mul x y))
          | Varying f ->
            (match b with
             | Fixed y -> Varying (fun e -> let x = f e in Integer.mul x y)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let y = g e in Integer.mul x y)))
     | Quotient ->
       if fixed_in Integer.one word_limit b
       then Some
              (match a with
               | Fixed x ->
                 (match b with
                  | Fixed y -> Fixed (Integer.div x y)
                  | Varying g ->
                    Varying (fun e -> let y = g e in Integer.div x y))
               | Varying f ->
                 (match b with
                  | Fixed y ->
                    Varying (fun e -> let x = f e in Integer.div x y)
                  | Varying g ->
                    Varying (fun e ->
                      let x = f e in let y = g e in Integer.div x y)))
       else None
     | Remainder ->
       if fixed_in Integer.one word_limit b
       then Some
              (match a with
               | Fixed x ->
                 (match b with
                  | Fixed y -> Fixed (Integer.modulo x y)
                  | Varying g ->
                    Varying (fun e -> let y = g e in Integer.modulo x y))
               | Varying f ->
                 (match b with
                  | Fixed y ->
                    Varying (fun e -> let x = f e in Integer.modulo x y)
                  | Varying g ->
                    Varying (fun e ->
                      let x = f e in let y = g e in Integer.modulo x y)))
       else None
     | Less ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y ->
               Fixed (if Integer.ltb x y then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let y = g e in
                 if Integer.ltb x y then Integer.one else Integer.zero))
          | Varying f ->
            (match b with
             | Fixed y ->
               Varying (fun e ->
                 let x = f e in
                 if Integer.ltb x y then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in
                 let y = g e in
                 if Integer.ltb x y then Integer.one else Integer.zero)))
     | AtMost ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y ->
               Fixed (if Integer.leb x y then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let y = g e in
                 if Integer.leb x y then Integer.one else Integer.zero))
          | Varying f ->
            (match b with
             | Fixed y ->
               Varying (fun e ->
                 let x = f e in
                 if Integer.leb x y then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in
                 let y = g e in
                 if Integer.leb x y then Integer.one else Integer.zero)))
     | Greater ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y ->
               Fixed (if Integer.ltb y x then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let y = g e in
                 if Integer.ltb y x then Integer.one else Integer.zero))
          | Varying f ->
            (match b with
             | Fixed y ->
               Varying (fun e ->
                 let x = f e in
                 if Integer.ltb y x then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in
                 let y = g e in
                 if Integer.ltb y x then Integer.one else Integer.zero)))
     | AtLeast ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y ->
               Fixed (if Integer.leb y x then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let y = g e in
                 if Integer.leb y x then Integer.one else Integer.zero))
          | Varying f ->
            (match b with
             | Fixed y ->
               Varying (fun e ->
                 let x = f e in
                 if Integer.leb y x then Integer.one else Integer.zero)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in
                 let y = g e in
                 if Integer.leb y x then Integer.one else Integer.zero)))
     | BitOr ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y -> Fixed (Integer.logor x y)
             | Varying g ->
               Varying (fun e -> let y = g e in Integer.logor x y))
          | Varying f ->
            (match b with
             | Fixed y -> Varying (fun e -> let x = f e in Integer.logor x y)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let y = g e in Integer.logor x y)))
     | BitAnd ->
       Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed y -> Fixed (Integer.logand x y)
             | Varying g ->
               Varying (fun e -> let y = g e in Integer.logand x y))
          | Varying f ->
            (match b with
             | Fixed y -> Varying (fun e -> let x = f e in Integer.logand x y)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let y = g e in Integer.logand x y)))
     | ShiftRight ->
       if fixed_in Integer.zero word_limit b
       then Some
              (match a with
               | Fixed x ->
                 (match b with
                  | Fixed y -> Fixed (Integer.shiftr x y)
                  | Varying g ->
                    Varying (fun e -> let y = g e in Integer.shiftr x y))
               | Varying f ->
                 (match b with
                  | Fixed y ->
                    Varying (fun e -> let x = f e in Integer.shiftr x y)
                  | Varying g ->
                    Varying (fun e ->
                      let x = f e in let y = g e in Integer.shiftr x y)))
       else None
     | _ -> None)
  | Equal ->
    Some
      (match a with
       | Fixed x ->
         (match b with
          | Fixed y ->
            Fixed (if Integer.eqb x y then Integer.one else Integer.zero)
          | Varying g ->
            Varying (fun e ->
              let y = g e in
              if Integer.eqb x y then Integer.one else Integer.zero))
       | Varying f ->
         (match b with
          | Fixed y ->
            Varying (fun e ->
              let x = f e in
              if Integer.eqb x y then Integer.one else Integer.zero)
          | Varying g ->
            Varying (fun e ->
              let x = f e in
              let y = g e in
              if Integer.eqb x y then Integer.one else Integer.zero)))
  | Unequal ->
    Some
      (match a with
       | Fixed x ->
         (match b with
          | Fixed y ->
            Fixed
              (if Stdlib.not (Integer.eqb x y)
               then Integer.one
               else Integer.zero)
          | Varying g ->
            Varying (fun e ->
              let y = g e in
              if Stdlib.not (Integer.eqb x y)
              then Integer.one
              else Integer.zero))
       | Varying f ->
         (match b with
          | Fixed y ->
            Varying (fun e ->
              let x = f e in
              if Stdlib.not (Integer.eqb x y)
              then Integer.one
              else Integer.zero)
          | Varying g ->
            Varying (fun e ->
              let x = f e in
              let y = g e in
              if Stdlib.not (Integer.eqb x y)
              then Integer.one
              else Integer.zero)))
  | Xor ->
    Some
      (match a with
       | Fixed x ->
         (match b with
          | Fixed y -> Fixed (Integer.logxor x y)
          | Varying g -> Varying (fun e -> let y = g e in Integer.logxor x y))
       | Varying f ->
         (match b with
          | Fixed y -> Varying (fun e -> let x = f e in Integer.logxor x y)
          | Varying g ->
            Varying (fun e ->
              let x = f e in let y = g e in Integer.logxor x y)))
  | _ -> None

(** val small_power : Integer.t -> Integer.t -> Integer.t **)

let small_power n x =
  if Integer.eqb n two
  then Integer.mul x x
  else if Integer.eqb n three
       then Integer.mul (Integer.mul x x) x
       else Integer.mul (Integer.mul x x) (Integer.mul x x)

(** val word_power :
    term -> 'a1 operand -> 'a1 operand -> 'a1 operand option **)

let word_power u a b =
  if match u with
     | Read (_, _) -> fixed_in two four b
     | _ -> false
  then Some
         (match a with
          | Fixed x ->
            (match b with
             | Fixed n -> Fixed (small_power n x)
             | Varying g -> Varying (fun e -> let n = g e in small_power n x))
          | Varying f ->
            (match b with
             | Fixed n -> Varying (fun e -> let x = f e in small_power n x)
             | Varying g ->
               Varying (fun e ->
                 let x = f e in let n = g e in small_power n x)))
  else None

(** val word_result :
    primitive -> term -> 'a1 operand -> 'a1 operand -> 'a1 operand option **)

let word_result op u a b =
  match op with
  | Integer op0 ->
    (match op0 with
     | Power -> word_power u a b
     | _ -> word_operation op a b)
  | _ -> word_operation op a b

(** val word_term : layout -> term -> slots operand option **)

let rec word_term l = function
| Known v ->
  (match v with
   | VInt n -> if is_word n then Some (Fixed n) else None
   | _ -> None)
| Read (x, _) -> option_map slot_operand (position x l)
| Operate (o, args) ->
  (match o with
   | Builtin (_, op) ->
     (match args with
      | [] -> None
      | u :: l0 ->
        (match l0 with
         | [] -> None
         | v :: l1 ->
           (match l1 with
            | [] ->
              (match word_term l v with
               | Some b ->
                 (match word_term l u with
                  | Some a -> word_result op u a b
                  | None -> None)
               | None -> None)
            | _ :: _ -> None)))
   | Custom (_, _, _) -> None)
| _ -> None
