(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Expressions
open Fraction
open List0
open Liveness
open Metering
open Streams
open Syntax
open TailLists

type action = history -> fraction -> bindings -> stream

(** val each_running : place -> action -> stream -> stream **)

let each_running at_ act source k tables b =
  source (fun p tables0 b0 ->
    match Stdlib.snd (Stdlib.fst p) with
    | Next env ->
      (match spend at_ Integer.one b0 with
       | Done (_, b1) ->
         act (Stdlib.fst (Stdlib.fst p)) (Stdlib.snd p) env k tables0 b1
       | Stopped why -> Stopped why)
    | Returned _ -> k p tables0 b0) tables b

(** val assign : place -> pattern -> value -> action **)

let assign at_ p v h w env k tables b =
  match unpack at_ p v env b with
  | Done (a, b0) -> k ((h, (Next a)), w) tables b0
  | Stopped why -> Stopped why

(** val long_list : Integer.t **)

let long_list =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double Integer.one)))))

(** val weight_words_per_step : Integer.t **)

let weight_words_per_step =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val draw :
    place -> pattern -> value list -> (bool -> bindings -> bool) -> action **)

let draw at_ p members unread h w env k tables b =
  match members with
  | [] ->
    Stopped (Faulted { fault_place = at_; fault_cause = EmptyList;
      fault_values = [] })
  | first :: _ ->
    let long = match skip long_list members with
               | [] -> false
               | _ :: _ -> true
    in
    if unread long env
    then assign at_ p first h w env k tables b
    else let n = count_members members in
         let w0 = share w n in
         let steps =
           Integer.succ
             (Integer.div (extra_words (below w0)) weight_words_per_step)
         in
         (match spend at_ (Integer.mul n steps) b with
          | Done (_, b0) ->
            fold_job (fun v tables0 b1 ->
              assign at_ p v h w0 env k tables0 b1) members tables b0
          | Stopped why -> Stopped why)

(** val ask : place -> pattern -> query -> value list -> action **)

let ask at_ p q answers h w env k tables b =
  let calls = Integer.succ (count_members h) in
  (match within at_ Depth calls b with
   | Done (_, b0) ->
     (match spend at_ (Integer.mul calls (count_members answers)) b0 with
      | Done (_, b1) ->
        fold_job (fun v tables0 b2 ->
          assign at_ p v ((q, v) :: h) w env k tables0 b2) answers tables b1
      | Stopped why -> Stopped why)
   | Stopped why -> Stopped why)

(** val keep_running : name list -> flow -> flow option **)

let keep_running kept = function
| Next env -> Some (Next (restrict kept env))
| Returned _ -> None

(** val keep_returned : flow -> flow option **)

let keep_returned f = match f with
| Next _ -> None
| Returned _ -> Some f

(** val invoke :
    place -> pattern -> name -> name list -> (stream -> stream) -> value list
    -> action **)

let invoke at_ p proc formals body args h w env k tables b =
  if Integer.eqb (count_members formals) (count_members args)
  then merged at_ keep_returned
         (body (single ((h, (Next (combine formals args))), w)))
         (fun back tables0 b0 ->
         match Stdlib.snd (Stdlib.fst back) with
         | Next _ ->
           Stopped (Faulted { fault_place = at_; fault_cause = (NoReturn
             proc); fault_values = [] })
         | Returned v ->
           assign at_ p v (Stdlib.fst (Stdlib.fst back)) (Stdlib.snd back)
             env k tables0 b0) tables b
  else Stopped (Faulted { fault_place = at_; fault_cause = (WrongArity proc);
         fault_values = args })
