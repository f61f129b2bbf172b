(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Closures
open Core
open Datatypes
open Expressions
open Folding
open Frames
open Metering
open Syntax
open TailLists
open Seq0

(** val searched : code -> layout **)

let searched =
  in_code (fun t ->
    match t with
    | Operate (o, args) ->
      (match o with
       | Builtin (_, op) ->
         (match op with
          | Member ->
            (match args with
             | [] -> []
             | _ :: l ->
               (match l with
                | [] -> []
                | t1 :: l0 ->
                  (match t1 with
                   | Read (x, _) ->
                     (match l0 with
                      | [] -> x :: []
                      | _ :: _ -> [])
                   | _ -> [])))
          | Index ->
            (match args with
             | [] -> []
             | t0 :: l ->
               (match t0 with
                | Read (x, _) ->
                  (match l with
                   | [] -> []
                   | t1 :: l0 ->
                     (match t1 with
                      | Known v ->
                        (match v with
                         | VInt _ -> []
                         | _ -> (match l0 with
                                 | [] -> x :: []
                                 | _ :: _ -> []))
                      | _ -> (match l0 with
                              | [] -> x :: []
                              | _ :: _ -> [])))
                | _ -> []))
          | _ -> [])
       | Custom (_, _, _) -> [])
    | _ -> [])

(** val comprehended : term -> term list **)

let rec comprehended = function
| Operate (_, args) -> flatten (map comprehended args)
| Each (_, _, _, source, _) -> source :: []
| _ -> []

(** val repetitions : code -> term list **)

let repetitions = function
| Update (_, t) -> comprehended t
| Draw (_, _, t) -> t :: []
| Branch (_, t, _, _) -> comprehended t
| Loop (_, _, t, _) -> t :: []
| _ -> []

(** val long : Integer.t **)

let long =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))))

(** val is_long : value -> bool **)

let is_long = function
| VInt _ -> false
| VList l -> (match skip long l with
              | [] -> false
              | _ :: _ -> true)
| VMap l -> (match skip long l with
             | [] -> false
             | _ :: _ -> true)

(** val long_values : (variable * nat option) list -> slots -> facts **)

let long_values slots_of e =
  pmap (fun p ->
    match Stdlib.snd p with
    | Some n ->
      (match from_slot n e with
       | Slot (v, _) -> if is_long v then Some ((Stdlib.fst p), v) else None
       | _ -> None)
    | None -> None) slots_of

(** val any_long : compiled list -> slots -> bool job **)

let any_long sources e =
  fold_job (fun f found b ->
    match attempt (f e) b with
    | Done (a, b0) ->
      Done (((||) found (match a with
                         | Some v -> is_long v
                         | None -> false)), b0)
    | Stopped why -> Stopped why) sources false

(** val specialiser :
    scope -> layout -> code -> code -> (slots -> code option job) option **)

let specialiser s l c rest =
  match repetitions c with
  | [] -> None
  | _ :: _ ->
    (match union (searched (Then (c, rest))) [] with
     | [] -> None
     | x :: xs ->
       let slots_of = map (fun y -> (y, (position y l))) (x :: xs) in
       let sources = map (compile_with true s l) (repetitions c) in
       Some (fun e b ->
       let known = long_values slots_of e in
       (match known with
        | [] -> Done (None, b)
        | _ :: _ ->
          (match any_long sources e b with
           | Done (a, b0) ->
             if a
             then (match spend Integer.zero
                           (foldl (fun n f ->
                             Integer.add n (value_size (Stdlib.snd f))) long
                             known) b0 with
                   | Done (_, b1) ->
                     (match fold_code [] known (Then (c, rest)) b1 with
                      | Done (a0, b2) ->
                        Done
                          ((if asks (Stdlib.fst a0)
                            then None
                            else Some (Stdlib.fst a0)), b2)
                      | Stopped why -> Stopped why)
                   | Stopped why -> Stopped why)
             else Done (None, b0)
           | Stopped why -> Stopped why))))
