(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Core
open Expressions
open Frames
open Indexes
open Metering
open Operators
open Shortcuts
open Syntax
open TailLists
open Words
open Seq0
open Ssrbool
open Ssrfun

type compiled = slots -> value job

(** val run_all : compiled list -> slots -> value list job **)

let rec run_all fs e b =
  match fs with
  | [] -> Done ([], b)
  | f :: fs0 ->
    (match f e b with
     | Done (a, b0) ->
       (match run_all fs0 e b0 with
        | Done (a0, b1) -> Done ((a :: a0), b1)
        | Stopped why -> Stopped why)
     | Stopped why -> Stopped why)

(** val perform : scope -> operation -> value list -> value job **)

let perform s o vs b =
  match o with
  | Builtin (at_, op) -> apply_primitive s at_ op vs b
  | Custom (at_, steps, f) ->
    (match spend at_ (steps vs) b with
     | Done (_, b0) -> of_outcome (f vs) b0
     | Stopped why -> Stopped why)

(** val collect :
    place -> binder -> compiled -> compiled -> slots -> value list -> value
    job **)

let collect at_ b member test e l b0 =
  match fold_job (fun w kept b1 ->
          match spend at_ Integer.one b1 with
          | Done (_, b2) ->
            (match b with
             | Nowhere ->
               (match test e b2 with
                | Done (a, b3) ->
                  (match read_truth a with
                   | Some t ->
                     if t
                     then (match member e b3 with
                           | Done (a0, b4) ->
                             (match admit_member at_ a0 (Stdlib.snd kept) b4 with
                              | Done (a1, b5) ->
                                Done (((a0 :: (Stdlib.fst kept)), a1), b5)
                              | Stopped why -> Stopped why)
                           | Stopped why -> Stopped why)
                     else Done (kept, b3)
                   | None ->
                     Stopped (Faulted { fault_place = at_; fault_cause =
                       NotTruthValue; fault_values = (a :: []) }))
                | Stopped why -> Stopped why)
             | Into _ ->
               let a = Slot (w, e) in
               (match test a b2 with
                | Done (a0, b3) ->
                  (match read_truth a0 with
                   | Some t ->
                     if t
                     then (match member a b3 with
                           | Done (a1, b4) ->
                             (match admit_member at_ a1 (Stdlib.snd kept) b4 with
                              | Done (a2, b5) ->
                                Done (((a1 :: (Stdlib.fst kept)), a2), b5)
                              | Stopped why -> Stopped why)
                           | Stopped why -> Stopped why)
                     else Done (kept, b3)
                   | None ->
                     Stopped (Faulted { fault_place = at_; fault_cause =
                       NotTruthValue; fault_values = (a0 :: []) }))
                | Stopped why -> Stopped why)
             | Apart (xs, parts) ->
               (match of_outcome (parts w) b2 with
                | Done (a, b3) ->
                  let a0 = push_all xs a e in
                  (match test a0 b3 with
                   | Done (a1, b4) ->
                     (match read_truth a1 with
                      | Some t ->
                        if t
                        then (match member a0 b4 with
                              | Done (a2, b5) ->
                                (match admit_member at_ a2 (Stdlib.snd kept)
                                         b5 with
                                 | Done (a3, b6) ->
                                   Done (((a2 :: (Stdlib.fst kept)), a3), b6)
                                 | Stopped why -> Stopped why)
                              | Stopped why -> Stopped why)
                        else Done (kept, b4)
                      | None ->
                        Stopped (Faulted { fault_place = at_; fault_cause =
                          NotTruthValue; fault_values = (a1 :: []) }))
                   | Stopped why -> Stopped why)
                | Stopped why -> Stopped why))
          | Stopped why -> Stopped why) l ([], Integer.zero) b0 with
  | Done (a, b1) -> Done ((VList (reverse (Stdlib.fst a))), b1)
  | Stopped why -> Stopped why

(** val short_is_free : primitive -> bool **)

let short_is_free = function
| Integer op0 ->
  (match op0 with
   | Power -> false
   | ShiftLeft -> false
   | _ -> true)
| Equal -> true
| Unequal -> true
| Xor -> true
| _ -> false

(** val compile_pair :
    scope -> operation -> compiled -> compiled -> compiled **)

let compile_pair s o f g =
  match o with
  | Builtin (_, op) ->
    if short_is_free op
    then (fun e b ->
           match f e b with
           | Done (a, b0) ->
             (match g e b0 with
              | Done (a0, b1) ->
                (match match a with
                       | VInt a1 ->
                         (match a0 with
                          | VInt c ->
                            if (&&) (is_short a1) (is_short c)
                            then operate_two op a a0
                            else None
                          | _ -> None)
                       | _ -> None with
                 | Some r -> Done (r, b1)
                 | None -> perform s o (a :: (a0 :: [])) b1)
              | Stopped why -> Stopped why)
           | Stopped why -> Stopped why)
    else let both = f :: (g :: []) in
         (fun e b ->
         match run_all both e b with
         | Done (a, b0) -> perform s o a b0
         | Stopped why -> Stopped why)
  | Custom (_, _, _) ->
    let both = f :: (g :: []) in
    (fun e b ->
    match run_all both e b with
    | Done (a, b0) -> perform s o a b0
    | Stopped why -> Stopped why)

(** val longest_indexed : Integer.t **)

let longest_indexed =
  Integer.pow (Integer.double Integer.one) (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one (Integer.double
    Integer.one))))

(** val near_start : Integer.t -> bool **)

let near_start i =
  (&&) (Integer.leb Integer.zero i) (Integer.ltb i members_per_step)

(** val indexed :
    primitive -> term -> term -> (bool * (value -> value option)) option **)

let indexed op u v =
  match op with
  | Member ->
    (match v with
     | Known v0 ->
       (match v0 with
        | VInt _ -> None
        | VList l ->
          if Integer.leb (count_members l) longest_indexed
          then let has = membership l in
               Some (true, (fun w -> Some (truth_value (has w))))
          else None
        | VMap pairs ->
          let find = index pairs in
          Some (true, (fun w -> Some (truth_value (isSome (find w))))))
     | _ -> None)
  | Index ->
    (match u with
     | Known v0 ->
       (match v0 with
        | VInt _ ->
          (match v with
           | Known v1 ->
             (match v1 with
              | VInt i ->
                if near_start i
                then Some (true, (fun l -> operate_two op l (VInt i)))
                else None
              | _ -> None)
           | _ -> None)
        | VList l ->
          if Integer.leb (count_members l) longest_indexed
          then let find = member_finder l in
               Some (false, (fun i ->
               match i with
               | VInt i0 -> find i0
               | _ -> None))
          else None
        | VMap pairs ->
          let find = index pairs in
          if all (fun e ->
               match find (Stdlib.fst e) with
               | Some w -> same_value w (Stdlib.snd e)
               | None -> false) pairs
          then Some (false, find)
          else None)
     | _ ->
       (match v with
        | Known v0 ->
          (match v0 with
           | VInt i ->
             if near_start i
             then Some (true, (fun l -> operate_two op l (VInt i)))
             else None
           | _ -> None)
        | _ -> None))
  | Slice ->
    (match v with
     | Known v0 ->
       (match v0 with
        | VInt i ->
          if near_start i
          then Some (true, (fun l -> operate_two op l (VInt i)))
          else None
        | _ -> None)
     | _ -> None)
  | _ -> None

(** val compile_general :
    bool -> scope -> operation -> term list -> compiled list -> compiled **)

let compile_general plain s o args fs =
  match o with
  | Builtin (_, op) ->
    (match args with
     | [] ->
       (fun e b ->
         match run_all fs e b with
         | Done (a, b0) -> perform s o a b0
         | Stopped why -> Stopped why)
     | u :: l ->
       (match l with
        | [] ->
          (fun e b ->
            match run_all fs e b with
            | Done (a, b0) -> perform s o a b0
            | Stopped why -> Stopped why)
        | v :: l0 ->
          (match l0 with
           | [] ->
             (match fs with
              | [] ->
                (fun e b ->
                  match run_all fs e b with
                  | Done (a, b0) -> perform s o a b0
                  | Stopped why -> Stopped why)
              | f :: l1 ->
                (match l1 with
                 | [] ->
                   (fun e b ->
                     match run_all fs e b with
                     | Done (a, b0) -> perform s o a b0
                     | Stopped why -> Stopped why)
                 | g :: l2 ->
                   (match l2 with
                    | [] ->
                      (match if plain then None else indexed op u v with
                       | Some p ->
                         (fun e b ->
                           let (first, find) = p in
                           (match f e b with
                            | Done (a, b0) ->
                              (match g e b0 with
                               | Done (a0, b1) ->
                                 (match find (if first then a else a0) with
                                  | Some r -> Done (r, b1)
                                  | None -> perform s o (a :: (a0 :: [])) b1)
                               | Stopped why -> Stopped why)
                            | Stopped why -> Stopped why))
                       | None -> compile_pair s o f g)
                    | _ :: _ ->
                      (fun e b ->
                        match run_all fs e b with
                        | Done (a, b0) -> perform s o a b0
                        | Stopped why -> Stopped why))))
           | _ :: _ ->
             (fun e b ->
               match run_all fs e b with
               | Done (a, b0) -> perform s o a b0
               | Stopped why -> Stopped why))))
  | Custom (_, _, _) ->
    (fun e b ->
      match run_all fs e b with
      | Done (a, b0) -> perform s o a b0
      | Stopped why -> Stopped why)

(** val compile_operation :
    bool -> scope -> operation -> term list -> compiled list -> compiled **)

let compile_operation plain s o args fs =
  match match o with
        | Builtin (at_, op) ->
          (match op with
           | Integer _ -> None
           | Number f ->
             Option.map (fun open0 -> ((Stdlib.fst open0),
               (number_unary s at_ f open0))) (open_argument f args)
           | _ -> None)
        | Custom (_, _, _) -> None with
  | Some p ->
    let (first, call) = p in
    (match fs with
     | [] -> compile_general plain s o args fs
     | f :: others ->
       let f0 = if first then f else last f others in
       (fun e b ->
       match f0 e b with
       | Done (a, b0) -> call a b0
       | Stopped why -> Stopped why))
  | None -> compile_general plain s o args fs

(** val compile_with : bool -> scope -> layout -> term -> compiled **)

let rec compile_with plain s l t = match t with
| Known v -> (fun _ b -> Done (v, b))
| Read (x, otherwise) ->
  let f = compile_with plain s l otherwise in
  (match position x l with
   | Some n ->
     (fun e b ->
       match from_slot n e with
       | Slot (v, _) -> Done (v, b)
       | _ -> f e b)
   | None -> f)
| Operate (o, args) ->
  (match if plain then None else word_term l t with
   | Some o0 ->
     (match o0 with
      | Fixed _ ->
        compile_operation plain s o args (map (compile_with plain s l) args)
      | Varying f ->
        let mask = mask_of (reads t) l in
        let general =
          compile_operation true s o args (map (compile_with true s l) args)
        in
        (fun e b ->
        if all_words mask e
        then let n = f e in
             if is_word n then Done ((VInt n), b) else general e b
        else general e b))
   | None ->
     compile_operation plain s o args (map (compile_with plain s l) args))
| Test (at_, test, yes, no) ->
  let f = compile_with plain s l test in
  let g = compile_with plain s l yes in
  let h = compile_with plain s l no in
  (fun e b ->
  match f e b with
  | Done (a, b0) ->
    (match read_truth a with
     | Some t0 -> if t0 then g e b0 else h e b0
     | None ->
       Stopped (Faulted { fault_place = at_; fault_cause = NotTruthValue;
         fault_values = (a :: []) }))
  | Stopped why -> Stopped why)
| Each (at_, member, b, source, test) ->
  let f = compile_with plain s l source in
  let g = compile_with false s (cat (targets b) l) member in
  let h = compile_with false s (cat (targets b) l) test in
  (fun e b0 ->
  match f e b0 with
  | Done (a, b1) ->
    (match need_list at_ a b1 with
     | Done (a0, b2) -> collect at_ b g h e a0 b2
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why)
| With (b, given, body) ->
  let f = compile_with plain s l given in
  let g = compile_with plain s (cat (targets b) l) body in
  (fun e b0 ->
  match f e b0 with
  | Done (a, b1) ->
    (match b with
     | Nowhere -> g e b1
     | Into _ -> g (Slot (a, e)) b1
     | Apart (xs, parts) ->
       (match of_outcome (parts a) b1 with
        | Done (a0, b2) -> g (push_all xs a0 e) b2
        | Stopped why -> Stopped why))
  | Stopped why -> Stopped why)

(** val compile : scope -> layout -> term -> compiled **)

let compile =
  compile_with false
