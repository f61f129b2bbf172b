(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Comparison
open Expressions
open Fraction
open List0
open Liveness
open Metering
open Planning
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

(** val rounds :
    place -> name list -> (value -> stream -> stream) -> value list -> stream
    -> sink -> table list -> table list job **)

let rec rounds at_ kept round members source k tables b =
  match members with
  | [] -> source k tables b
  | v :: members0 ->
    (match gather at_ (keep_running kept) source (fun p tables0 b0 ->
             match Stdlib.snd (Stdlib.fst p) with
             | Next _ ->
               rounds at_ kept round members0 (round v (single p)) k tables0
                 b0
             | Returned _ -> k p tables0 b0) tables b with
     | Done (a, b0) ->
       (match Stdlib.fst a with
        | [] -> Done ((Stdlib.snd a), b0)
        | _ :: _ ->
          rounds at_ kept round members0 (round v (of_paths (Stdlib.fst a)))
            k (Stdlib.snd a) b0)
     | Stopped why -> Stopped why)

(** val execute :
    scope -> plan -> stream -> sink -> table list -> table list job **)

let rec execute s code source k tables b =
  match code with
  | Pass -> source k tables b
  | Then (a, b0) -> execute s b0 (execute s a source) k tables b
  | Store (at_, p, e) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate s env e b0 with
      | Done (a, b1) -> assign at_ p a h w env k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Draw (at_, p, e, unread) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate_list s at_ env e b0 with
      | Done (a, b1) -> draw at_ p a unread h w env k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Ask (at_, p, attacker, answers, args) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate_all s env args b0 with
      | Done (a, b1) -> ask at_ p (attacker, a) answers h w env k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Invoke (at_, p, proc, formals, own, body, args) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate_all s env args b0 with
      | Done (a, b1) ->
        invoke at_ p proc formals (execute own body) a h w env k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Unknown (at_, x, args) ->
    each_running at_ (fun _ _ env _ _ b0 ->
      match evaluate_all s env args b0 with
      | Done (_, _) ->
        Stopped (Faulted { fault_place = at_; fault_cause = (Undefined x);
          fault_values = [] })
      | Stopped why -> Stopped why) source k tables b
  | Branch (at_, test, yes, no) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate_truth s at_ env test b0 with
      | Done (a, b1) ->
        if a
        then execute s yes (single ((h, (Next env)), w)) k0 tables0 b1
        else execute s no (single ((h, (Next env)), w)) k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Loop (at_, p, e, body, kept) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate_list s at_ env e b0 with
      | Done (a, b1) ->
        rounds at_ kept (fun v paths ->
          execute s body (each_running at_ (assign at_ p v) paths)) a
          (single ((h, (Next env)), w)) k0 tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Rounds (at_, p, members, body, kept) ->
    rounds at_ kept (fun v paths ->
      execute s body (each_running at_ (assign at_ p v) paths)) members
      source k tables b
  | Leave (at_, e) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match evaluate s env e b0 with
      | Done (a, b1) -> k0 ((h, (Returned a)), w) tables0 b1
      | Stopped why -> Stopped why) source k tables b
  | Merge (at_, kept) -> merged at_ (keep_running kept) source k tables b
  | Afford (at_, steps) ->
    each_running at_ (fun h w env k0 tables0 b0 ->
      match spend at_ steps b0 with
      | Done (_, b1) ->
        (match spend at_ (Integer.opp steps) b1 with
         | Done (_, b2) -> k0 ((h, (Next env)), w) tables0 b2
         | Stopped why -> Stopped why)
      | Stopped why -> Stopped why) source k tables b

type ending = (history * value) * fraction

(** val ending_of : path -> ending option **)

let ending_of p =
  match Stdlib.snd (Stdlib.fst p) with
  | Next _ -> None
  | Returned v ->
    Some (((reverse (Stdlib.fst (Stdlib.fst p))), v), (Stdlib.snd p))

(** val run_game : scope -> place -> name -> plan -> ending list job **)

let run_game s at_ game code b =
  match execute s code (single (([], (Next [])), (whole Integer.one)))
          (fun p tables b0 ->
          match Stdlib.snd (Stdlib.fst p) with
          | Next _ ->
            Stopped (Faulted { fault_place = at_; fault_cause = (NoReturn
              game); fault_values = [] })
          | Returned _ ->
            (match hold at_ p (hd empty_table tables) b0 with
             | Done (a, b1) -> Done ((a :: (tl tables)), b1)
             | Stopped why -> Stopped why)) [] b with
  | Done (a, b0) ->
    (match release at_ (hd empty_table a) b0 with
     | Done (a0, b1) -> Done ((select ending_of a0), b1)
     | Stopped why -> Stopped why)
  | Stopped why -> Stopped why
