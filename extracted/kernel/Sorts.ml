(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Syntax
open Terms
open Translation

type sort =
| Truths
| Integers
| Lists
| Maps
| Anything

(** val common_sort : sort -> sort -> sort **)

let common_sort s t =
  match s with
  | Truths ->
    (match t with
     | Truths -> Truths
     | Integers -> Integers
     | _ -> Anything)
  | Integers ->
    (match t with
     | Truths -> Integers
     | Integers -> Integers
     | _ -> Anything)
  | Lists -> (match t with
              | Lists -> Lists
              | _ -> Anything)
  | Maps -> (match t with
             | Maps -> Maps
             | _ -> Anything)
  | Anything -> Anything

(** val operator_sort : operator -> sort **)

let operator_sort = function
| TIte -> Anything
| TNot -> Truths
| TEq -> Truths
| TIsInt -> Truths
| TIsList -> Truths
| TIsMap -> Truths
| TIsBits -> Truths
| TIsInts -> Truths
| TAdd -> Integers
| TMul -> Integers
| TPow -> Integers
| TDiv -> Integers
| TRem -> Integers
| TXor -> Integers
| TGe0 -> Truths
| TZero -> Truths
| TMod -> Integers
| TExp -> Integers
| TLog -> Integers
| TOrder -> Integers
| TCoprime -> Truths
| TPrime -> Truths
| TSemiprime -> Truths
| TBlum -> Truths
| TTwoPower -> Truths
| TIsQr -> Truths
| TRoot -> Integers
| TRootAt -> Integers
| TSquared -> Integers
| TAt -> Anything
| TSize -> Integers
| THas -> Truths
| TSubset -> Truths
| TDistinct -> Truths
| TPosition -> Integers
| TWithin -> Anything
| TEmpty -> Maps
| TPut -> Maps
| TGraft -> Anything
| TZip -> Maps
| TGet -> Anything
| TEvent -> Truths
| TSame -> Anything
| TIn -> Anything
| TDrawn -> Anything
| TFits -> Anything
| TAbout -> Anything
| TNonneg -> Anything
| TSettle -> Anything
| TListed -> Anything
| TRaw -> Anything
| TAgain -> Anything
| TDecide -> Anything
| TSetting _ -> Anything
| TFunction _ -> Anything
| TPrim p ->
  (match p with
   | Integer _ -> Integers
   | Number op ->
     (match op with
      | Gcd -> Integers
      | Jacobi -> Integers
      | Isqrt -> Integers
      | Gfmul -> Integers
      | _ -> Anything)
   | Sum -> Integers
   | Minimum -> Integers
   | Maximum -> Integers
   | FromBits -> Integers
   | _ -> Anything)
| TDefined _ -> Truths
| _ -> Lists

(** val sort_of : term -> sort **)

let rec sort_of = function
| Num n ->
  if (||) (Integer.eqb n Integer.zero) (Integer.eqb n Integer.one)
  then Truths
  else Integers
| Sym _ -> Anything
| Op (o, args) ->
  (match o with
   | TIte ->
     (match args with
      | [] -> operator_sort o
      | _ :: l ->
        (match l with
         | [] -> operator_sort o
         | a :: l0 ->
           (match l0 with
            | [] -> operator_sort o
            | b :: l1 ->
              (match l1 with
               | [] -> common_sort (sort_of a) (sort_of b)
               | _ :: _ -> operator_sort o))))
   | _ -> operator_sort o)
| Each (_, _, _) -> Lists

(** val is_truth : term -> bool **)

let is_truth t =
  match sort_of t with
  | Truths -> true
  | _ -> false

(** val truth_term : bool -> term **)

let truth_term = function
| true -> yes
| false -> no

(** val power_bits : Integer.t **)

let power_bits =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))))))))))

(** val computed_pair : operator -> Integer.t -> Integer.t -> term option **)

let computed_pair o a b =
  match o with
  | TEq -> Some (truth_term (Integer.eqb a b))
  | TPow ->
    if (&&) (Integer.leb Integer.zero b)
         (Integer.leb
           (Integer.mul (Integer.succ (Integer.log2 (Integer.abs a))) b)
           power_bits)
    then Some (Num (Integer.pow a b))
    else None
  | TDiv -> Some (Num (Integer.div a b))
  | TRem -> Some (Num (Integer.modulo a b))
  | TXor -> Some (Num (Integer.logxor a b))
  | TMod -> Some (Num (Integer.modulo a b))
  | TCoprime -> Some (truth_term (Integer.eqb (Integer.gcd a b) Integer.one))
  | _ -> None

(** val sort_test : operator -> sort -> term option **)

let sort_test wanted s =
  match wanted with
  | TIsInt ->
    (match s with
     | Truths -> Some yes
     | Integers -> Some yes
     | Anything -> None
     | _ -> Some no)
  | TIsList ->
    (match s with
     | Lists -> Some yes
     | Anything -> None
     | _ -> Some no)
  | TIsMap -> (match s with
               | Maps -> Some yes
               | Anything -> None
               | _ -> Some no)
  | _ -> (match s with
          | Anything -> None
          | _ -> Some no)

(** val computed_numbers : term -> term option **)

let computed_numbers = function
| Op (o, args) ->
  (match args with
   | [] -> None
   | t0 :: l ->
     (match t0 with
      | Num n ->
        (match l with
         | [] ->
           (match o with
            | TNot ->
              Some (truth_term (Stdlib.not (Integer.eqb n Integer.one)))
            | TGe0 -> Some (truth_term (Integer.leb Integer.zero n))
            | TZero -> Some (truth_term (Integer.eqb n Integer.zero))
            | _ -> None)
         | t1 :: l0 ->
           (match t1 with
            | Num b ->
              (match l0 with
               | [] -> computed_pair o n b
               | _ :: _ -> None)
            | _ -> None))
      | _ -> None))
| _ -> None

(** val if_truth : term -> term option **)

let if_truth c =
  if is_truth c then Some c else None

(** val computed_sorts : operator -> term list -> term option **)

let computed_sorts o args =
  match o with
  | TIte ->
    (match args with
     | [] -> None
     | c :: l ->
       (match l with
        | [] -> None
        | a :: l0 ->
          (match l0 with
           | [] -> None
           | b :: l1 ->
             (match l1 with
              | [] ->
                if (&&) (is_yes a) (same_term b no) then if_truth c else None
              | _ :: _ -> None))))
  | TNot ->
    (match args with
     | [] -> None
     | t :: l ->
       (match t with
        | Op (o0, args0) ->
          (match o0 with
           | TNot ->
             (match args0 with
              | [] -> None
              | c :: l0 ->
                (match l0 with
                 | [] -> (match l with
                          | [] -> if_truth c
                          | _ :: _ -> None)
                 | _ :: _ -> None))
           | _ -> None)
        | _ -> None))
  | TEq ->
    (match args with
     | [] -> None
     | c :: l ->
       (match l with
        | [] -> None
        | a :: l0 ->
          (match l0 with
           | [] ->
             if same_term c a
             then Some yes
             else if is_yes a then if_truth c else None
           | _ :: _ -> None)))
  | TIsInt ->
    (match args with
     | [] -> None
     | a :: l -> (match l with
                  | [] -> sort_test o (sort_of a)
                  | _ :: _ -> None))
  | TIsList ->
    (match args with
     | [] -> None
     | a :: l -> (match l with
                  | [] -> sort_test o (sort_of a)
                  | _ :: _ -> None))
  | TIsMap ->
    (match args with
     | [] -> None
     | a :: l -> (match l with
                  | [] -> sort_test o (sort_of a)
                  | _ :: _ -> None))
  | TNonneg ->
    (match args with
     | [] -> None
     | t :: _ ->
       (match t with
        | Num n -> Some (truth_term (Integer.leb Integer.zero n))
        | _ -> None))
  | _ -> None

(** val computed : term -> term option **)

let computed t =
  match computed_numbers t with
  | Some t0 -> Some t0
  | None ->
    let found = None in
    (match t with
     | Op (o, args) -> computed_sorts o args
     | _ -> found)

(** val written_value : term -> value option **)

let rec written_value = function
| Num n -> Some (VInt n)
| Op (o, args) ->
  (match o with
   | TNil -> (match args with
              | [] -> Some (VList [])
              | _ :: _ -> None)
   | TCons ->
     (match args with
      | [] -> None
      | h :: l ->
        (match l with
         | [] -> None
         | rest :: l0 ->
           (match l0 with
            | [] ->
              (match written_value h with
               | Some v ->
                 (match written_value rest with
                  | Some v0 ->
                    (match v0 with
                     | VList l1 -> Some (VList (v :: l1))
                     | _ -> None)
                  | None -> None)
               | None -> None)
            | _ :: _ -> None)))
   | _ -> None)
| _ -> None

(** val unfolded_each : term -> term option **)

let unfolded_each t = match t with
| Op (o, args) ->
  (match o with
   | TIsInts ->
     (match args with
      | [] -> None
      | t0 :: l ->
        (match t0 with
         | Each (member, _, _) ->
           (match l with
            | [] ->
              (match sort_of member with
               | Truths -> Some yes
               | Integers -> Some yes
               | _ -> None)
            | _ :: _ -> None)
         | _ -> None))
   | TAt ->
     (match args with
      | [] -> None
      | t0 :: l0 ->
        (match t0 with
         | Each (member, test, args0) ->
           (match args0 with
            | [] -> None
            | l :: cs ->
              (match l0 with
               | [] -> None
               | i :: l1 ->
                 (match l1 with
                  | [] ->
                    if is_yes test
                    then Some
                           (op3 TIte (both (nonempty l) (less i (size_of l)))
                             (applied member cs (op2 TAt l i)) no)
                    else None
                  | _ :: _ -> None)))
         | _ -> None))
   | TSize ->
     (match args with
      | [] -> None
      | t0 :: l0 ->
        (match t0 with
         | Each (member, test, args0) ->
           (match args0 with
            | [] -> None
            | l :: cs ->
              (match l0 with
               | [] ->
                 if is_yes test
                 then Some (size_of l)
                 else if same_term member (Sym Integer.zero)
                      then None
                      else Some
                             (size_of (Each ((Sym Integer.zero), test,
                               (l :: cs))))
               | _ :: _ -> None))
         | _ -> None))
   | THas ->
     (match args with
      | [] -> None
      | x :: l0 ->
        (match l0 with
         | [] -> None
         | t0 :: l1 ->
           (match t0 with
            | Each (member, test, args0) ->
              (match member with
               | Sym i ->
                 (match args0 with
                  | [] -> None
                  | l :: cs ->
                    (match l1 with
                     | [] ->
                       if Integer.eqb i Integer.zero
                       then Some (both (applied test cs x) (op2 THas x l))
                       else None
                     | _ :: _ -> None))
               | _ -> None)
            | _ -> None)))
   | TDistinct ->
     (match args with
      | [] -> None
      | t0 :: l0 ->
        (match t0 with
         | Each (member, _, args0) ->
           (match member with
            | Sym i ->
              (match args0 with
               | [] -> None
               | l :: _ ->
                 (match l0 with
                  | [] ->
                    if Integer.eqb i Integer.zero
                    then Some (either (op1 TDistinct l) (op1 TRaw t))
                    else None
                  | _ :: _ -> None))
            | _ -> None)
         | _ -> None))
   | _ -> None)
| Each (member, test, args) ->
  (match args with
   | [] -> None
   | t0 :: cs ->
     (match t0 with
      | Op (o, args0) ->
        (match o with
         | TNil -> (match args0 with
                    | [] -> Some nil_term
                    | _ :: _ -> None)
         | TCons ->
           (match args0 with
            | [] -> None
            | h :: l0 ->
              (match l0 with
               | [] -> None
               | l :: l1 ->
                 (match l1 with
                  | [] ->
                    Some
                      (op2 TJoin
                        (op3 TIte (applied test cs h)
                          (list_term ((applied member cs h) :: [])) nil_term)
                        (Each (member, test, (l :: cs))))
                  | _ :: _ -> None)))
         | TJoin ->
           (match args0 with
            | [] -> None
            | a :: l ->
              (match l with
               | [] -> None
               | b :: l0 ->
                 (match l0 with
                  | [] ->
                    Some
                      (op2 TJoin (Each (member, test, (a :: cs))) (Each
                        (member, test, (b :: cs))))
                  | _ :: _ -> None)))
         | _ -> None)
      | _ -> None))
| _ -> None
