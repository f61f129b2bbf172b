(** Procs that are too large to inline, run from their source. They take only
    values, and call only procs of their own kind.

    A call ends by dropping the tables of its frame, so a result comes with the
    number of levels of calls that led to it.

<<
             spread A == members of A, with their chances
                 path == how a body has gone so far, and its levels of calls
                 memo == the results of recent calls
               task A == a job for a spread, which also updates the memo
     large_procs file == the names of those procs
      interpret r args == the results of a call, each as [value, levels]
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses Meaning Budget TailLists.
From Residua Require Import Comparison Fraction Tally SearchTrees Metering.
From Residua Require Import Expressions Core.
Local Open Scope Z_scope.
Local Open Scope job_scope.

(** * Which procs *)

Definition is_value (constants : bindings) (e : expr) : bool :=
  if e is Const _ x then isSome (lookup x constants) else true.

Fixpoint calls_only (allowed : name -> bool) (constants : bindings) (s : stmt) :
    bool :=
  match s with
  | Skip | Assign _ _ _ | Sample _ _ _ | Return _ _ => true
  | Seq a b | If _ _ a b =>
      calls_only allowed constants a && calls_only allowed constants b
  | For _ _ _ body => calls_only allowed constants body
  | Call _ _ x args => allowed x && all (is_value constants) args
  | _ => false
  end.

Definition self_contained (file : loaded) (names : seq name) : bool :=
  all (fun x => if lookup x (callables_of file) is Some (AProc constants _ body)
                then calls_only (has_name^~ names) constants body else false)
    names.

Fixpoint sum_over_calls (size : name -> Z) (s : stmt) : Z :=
  match s with
  | Seq a b | If _ _ a b => sum_over_calls size a + sum_over_calls size b
  | For _ _ _ body => sum_over_calls size body
  | Call _ _ x _ => size x
  | _ => 0
  end.

Definition most_inlined : Z := 1024.
Definition most_copies : Z := 16.

(** A call counts for more the deeper it goes, since the passes then carry the
    variables of all its levels. *)
Definition with_call (calls : Z) : Z := Z.succ (calls + calls / most_copies).

(** For each proc that could be run so, the calls that it has once inlined. *)
Definition inlined_calls (file : loaded) : seq (name * Z) :=
  foldr (fun (c : name * callable) sizes =>
    if c.2 is AProc constants _ body then
      if calls_only (fun x => isSome (lookup x sizes)) constants body then
        (c.1,
         sum_over_calls (fun x => with_call (odflt 0 (lookup x sizes))) body)
        :: sizes
      else sizes
    else sizes) [::] (callables_of file).

Definition written_calls (file : loaded) : Z :=
  foldl (fun n (c : name * callable) =>
    if c.2 is AProc _ _ body then n + sum_over_calls (fun=> 1) body else n)
    0 (callables_of file).

Definition large_procs (file : loaded) : seq name :=
  let sizes := inlined_calls file in
  let most := Z.max most_inlined (most_copies * written_calls file) in
  if [seq e.1 | e <- sizes & most <? e.2] is x :: large then
    if self_contained file (unzip1 sizes)
    then filter (has_name^~ (unzip1 sizes)) (x :: large) else [::]
  else [::].

(** * Spreads *)

Definition spread (A : Type) : Type := seq (A * fraction).

Definition path : Type := flow * Z.
Definition reply : Type := value * Z.
Definition request : Type := (place * seq value) * (name * nat).

Record memo : Type :=
  Memo { replies : search_tree request (spread reply); memo_room : Z }.

Definition largest_memo : Z := 262144.
Definition empty_memo : memo := Memo Leaf largest_memo.

Definition task (A : Type) : Type := memo -> job (spread A * memo).

Definition surely {A : Type} (a : A) : spread A := [:: (a, whole 1)].

Definition compare_flows (f g : flow) : comparison :=
  match f, g with
  | Next a, Next b =>
      compare_lists (compare_pairs compare_names compare_values) a b
  | Returned v, Returned w => compare_values v w
  | Next _, Returned _ => Lt
  | Returned _, Next _ => Gt
  end.

Definition compare_paths : path -> path -> comparison :=
  compare_pairs compare_flows Z.compare.

Definition compare_replies : reply -> reply -> comparison :=
  compare_pairs compare_values Z.compare.

Definition compare_requests : request -> request -> comparison :=
  compare_pairs (compare_pairs Z.compare (compare_lists compare_values))
    (compare_pairs compare_names Nat.compare).

Definition steps_per_member : Z := 4.

(** A spread of one member gives it the chance 1. *)
Definition for_all {A B : Type} (at_ : place) (compare : B -> B -> comparison)
    (d : spread A) (k : A -> task B) : task B := fun m => direct
  if d is [:: e] then k e.1 m
  else
    do all <- fold_job (fun e (done : tally * memo) => direct
      do r <- k e.1 done.2;
      do _ <- spend at_
        (count_members r.1 * (steps_per_member + extra_words (below e.2)));
      yield (foldl (fun t x => add_entry compare add_fractions
                                 (x.1, multiply_fractions e.2 x.2) t)
               done.1 r.1, r.2)) d ([::], m);
    let merged := entries compare add_fractions all.1 in
    do _ <- within at_ States (count_members merged);
    yield (map_members (fun e => (e.1, reduce e.2)) merged, all.2).

(** * Statements *)

(** A variable keeps its place, so that equal paths have equal bindings. *)
Fixpoint rebind (x : name) (v : value) (env : bindings) : bindings :=
  if env is b :: rest
  then if String.eqb x b.1 then (x, v) :: rest else b :: rebind x v rest
  else [:: (x, v)].

Definition rebind_all (new env : bindings) : bindings :=
  foldr (fun b => rebind b.1 b.2) env new.

Definition assigning (at_ : place) (p : pattern) (env : bindings) (levels : Z)
    (v : value) : task path := fun m => direct
  do new <- unpack at_ p v [::];
  yield (surely (Next (rebind_all new env), levels), m).

Definition each_going (at_ : place) (d : spread path)
    (k : bindings -> Z -> task path) : task path := fun m => direct
  for_all at_ compare_paths d (fun p m => direct
    do _ <- spend at_ 1;
    if p.1 is Next env then k env p.2 m else yield (surely p, m)) m.

Definition unsupported : fault := Fault 0 TooDeep [::].

Section Statements.
Variables (call : place -> name -> seq value -> task reply) (sc : scope).

Fixpoint advance (s : stmt) (d : spread path) {struct s} : task path :=
  fun m => direct
  match s with
  | Skip => yield (d, m)
  | Seq a b => do r <- advance a d m; advance b r.1 r.2
  | Assign at_ p e =>
      each_going at_ d (fun env levels m => direct
        do v <- evaluate sc env e; assigning at_ p env levels v m) m
  | Sample at_ p e =>
      each_going at_ d (fun env levels m => direct
        do l <- evaluate_list sc at_ env e;
        if l is [::] then raise at_ EmptyList [::]
        else
          let w := share (whole 1) (count_members l) in
          for_all at_ compare_paths (map_members (pair^~ w) l)
            (assigning at_ p env levels) m) m
  | Call at_ p x args =>
      each_going at_ d (fun env levels m => direct
        do vs <- evaluate_all sc env args;
        do r <- call at_ x vs m;
        for_all at_ compare_paths r.1 (fun r m => direct
          assigning at_ p env (Z.max levels r.2) r.1 m) r.2) m
  | If at_ test yes no =>
      each_going at_ d (fun env levels m => direct
        do t <- evaluate_truth sc at_ env test;
        if t then advance yes (surely (Next env, levels)) m
        else advance no (surely (Next env, levels)) m) m
  | For at_ p source body =>
      each_going at_ d (fun env levels m => direct
        do l <- evaluate_list sc at_ env source;
        fold_job (fun v (r : spread path * memo) => direct
          do r <- each_going at_ r.1 (fun env levels m => direct
                    assigning at_ p env levels v m) r.2;
          advance body r.1 r.2) l (surely (Next env, levels), m)) m
  | Return at_ e =>
      each_going at_ d (fun env levels m => direct
        do v <- evaluate sc env e; yield (surely (Returned v, levels), m)) m
  | _ =>
      each_going 0 d (fun _ _ _ _ => Stopped (Faulted unsupported)) m
  end.

End Statements.

(** * Calls *)

(** Only a call that draws multiplies its callers. A full memo is forgotten. *)
Definition remember (q : request) (d : spread reply) (m : memo) : memo :=
  if d is [:: _] then m
  else
    let m := if 0 <? memo_room m then m else empty_memo in
    Memo (insert compare_requests q d (replies m))
      (memo_room m - count_members d).

Fixpoint call_by_name (file : loaded) (depth : nat) (at_ : place) (x : name)
    (args : seq value) {struct depth} : task reply := fun m => direct
  if depth is S deeper then
    let q := ((at_, args), (x, depth)) in
    if search compare_requests q (replies m) is Some d then yield (d, m)
    else if lookup x (callables_of file) is Some (AProc constants formals body)
    then
      do env <- need_formals at_ x formals args args;
      do r <- advance (call_by_name file deeper) (Scope constants [::]) body
                (surely (Next env, 0)) m;
      do r <- for_all at_ compare_replies r.1 (fun p m => direct
        if p.1 is Returned v then yield (surely (v, Z.succ p.2), m)
        else raise at_ (NoReturn x) [::]) r.2;
      yield (r.1, remember q r.1 r.2)
    else fun _ => Stopped (Faulted unsupported)
  else raise at_ TooDeep [::].

Definition interpret (r : routine) (args : seq value) : job (spread value) :=
  direct
  do results <- call_by_name (routine_file r) (routine_depth r)
                  (routine_place r) (routine_name r) args empty_memo;
  yield (map_members (fun e => (VList [:: e.1.1; VInt e.1.2], e.2)) results.1).
