(** What each statement does to a walk. The variable x of a body is [Bound x].

<<
      formula == a term, and its scope of moduli
       callee == gives the results of one call, after a history, to a receiver
        route == a statement: the variables that it may read, those that it is
                 sure to overwrite, where paths should merge before it, and its
                 effect on a walk, from one layout to another
  wants r after == the variables that matter before r
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Comparison Fraction Tally.
From Residua Require Import Recursion Metering Expressions Core Lowering Frames.
From Residua Require Import Closures Stages Sequels Histories Walks.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Record formula : Type := Formula { formula_scope : scope; formula_term : term }.

Definition inputs (f : formula) : layout := reads (formula_term f).

Definition computing (f : formula) (l : layout) : slots -> job value :=
  compile (formula_scope f) l (formula_term f).

Definition callee : Type :=
  place -> seq value -> history -> receiver -> tables -> job tables.

Record route : Type := Route {
  uses : layout;
  overwrites : variable -> bool;
  merge_point : option place;
  travel : layout -> layout -> walk -> walk }.

Definition wants (r : route) (after : layout) : layout :=
  union (uses r) (without (overwrites r) after).

Definition first_value (e : slots) : value :=
  if e is Slot v _ then v else VList [::].

(** * Simple statements *)

Definition idle_route : route :=
  Route [::] (fun=> false) None (fun l after =>
    let onward := projector l after in fun source => moved onward source).

Definition chain (a b : route) : route :=
  Route (wants a (uses b)) (fun x => overwrites a x || overwrites b x)
    (merge_point a) (fun l after =>
    let between := wants b after in
    let first := travel a l between in
    let next := travel b between after in
    fun source => next (if merge_point b is Some at_
                        then after_merging at_ (first source)
                        else first source)).

Definition storing (b : binder) (l after : layout) :
    receiver -> value -> receiver :=
  let onward := projector (targets b ++ l) after in
  fun k v h e w ts => direct do e <- push b v e; k h (onward e) w ts.

Definition assign_route (at_ : place) (b : binder) (f : formula) : route :=
  Route (inputs f) (listed (targets b)) None (fun l after =>
    let value_in := computing f l in
    let store := storing b l after in
    each_path at_ (fun k _ h e w ts => direct
      do v <- value_in e; store k v h e w ts)).

(** If nothing reads the draw, one member stands for all. *)
Definition sample_route (at_ : place) (b : binder) (f : formula) : route :=
  Route (inputs f) (listed (targets b)) (Some at_) (fun l after =>
    let value_in := computing f l in
    let store := storing b l after in
    let idle := unread b after in
    each_path at_ (fun k _ h e w ts => direct
      do v <- value_in e;
      do vs <- need_list at_ v;
      if vs is first :: _ then
        if idle then store k first h e w ts
        else
          let n := count_members vs in
          let w := share w n in
          do _ <- spend at_
            (n * Z.succ (extra_words (below w) / weight_words_per_step));
          in_turn at_ (fun v ts => direct store k v h e w ts) vs ts
      else raise at_ EmptyList [::])).

Definition return_route (at_ : place) (f : formula) : route :=
  Route (inputs f) (fun=> true) None (fun l _ =>
    let value_in := computing f l in
    each_path at_ (fun _ out h e w ts => direct
      do v <- value_in e; out h (Slot v NoSlots) w ts)).

Definition test_route (at_ : place) (f : formula) (yes no : route) : route :=
  Route (union (inputs f) (union (uses yes) (uses no)))
    (fun x => overwrites yes x && overwrites no x) (Some at_) (fun l after =>
    let value_in := computing f l in
    let on_yes := travel yes l after in
    let on_no := travel no l after in
    each_path at_ (fun k out h e w ts => direct
      do v <- value_in e;
      do t <- need_truth at_ v;
      if t then on_yes (single h e w) k out ts
      else on_no (single h e w) k out ts)).

(** * Loops *)

Section Rounds.
Variables (at_ : place) (round : value -> walk -> walk).
Variable to_after : slots -> slots.

(** A path that goes past a table finishes the loop by itself. *)
Fixpoint go_round (remaining : seq value) (source : walk) : walk :=
  fun k out ts => direct
  if remaining is v :: later then
    merged at_ (fun paths ts => direct
      go_round later (round v (of_bag at_ paths)) k out ts) source out ts
  else moved to_after source k out ts.

End Rounds.

(** Over a constant list, all paths go round together. *)
Definition loop_route (at_ : place) (b : binder) (f : formula) (body : route) :
    route :=
  let carried := unbound b (uses body) in
  Route (union (inputs f) carried) (fun=> false) (Some at_) (fun l after =>
    let between := union carried after in
    let inner := wants body between in
    let value_in := computing f l in
    let store := storing b between inner in
    let on_body := travel body inner between in
    let to_between := projector l between in
    let rounds := go_round at_ (fun v source =>
      on_body (each_path at_ (fun k _ => store k v) source))
      (projector between after) in
    if formula_term f is Known (VList vs)
    then fun source => rounds vs (moved to_between source)
    else each_path at_ (fun k out h e w ts => direct
      do v <- value_in e;
      do vs <- need_list at_ v;
      rounds vs (single h (to_between e) w) k out ts)).

(** * Calls *)

Definition compare_callers : history * value -> history * value -> comparison :=
  compare_pairs (compare_lists compare_values) compare_values.

Definition to_callers (at_ : place) (resume : value -> receiver)
    (callers : bag) : receiver := fun h result w ts => direct
  do _ <- spend at_ (Z.pred (count_members callers));
  fold_job (fun c ts => direct
    resume (first_value result) h c.1 (multiply_fractions c.2 w) ts) callers ts.

(** The paths with one history and the same arguments share a run. *)
Definition call_route (at_ : place) (b : binder) (args : formula) (c : callee) :
    route :=
  Route (inputs args) (listed (targets b)) None (fun l after =>
    let value_in := computing args l in
    let store := storing b l after in
    fun source k out ts => direct
    merged at_ (fun paths ts => direct
      do calls <- map_job (fun p => direct
        do vs <- value_in (later_slots p.1);
        yield ((arguments_in p.1, vs), (later_slots p.1, p.2))) paths;
      in_turn at_ (fun g ts => direct
        c at_ (members g.1.2) g.1.1 (to_callers at_ (store k) g.2) ts)
        (group_by compare_callers calls) ts) source out ts).

Definition distinct (l : seq value) : seq value :=
  map_members fst (group_by compare_values (map_members (pair^~ tt) l)).

(** Each answer gets the whole weight: the solver chooses among them. *)
Definition attacker_callee (number : Z) (answers : seq value) : callee :=
  let choices := distinct answers in
  let n := count_members choices in
  fun at_ args h k ts => direct
    let calls := Z.succ (count_members h) in
    let call := VList (VInt number :: args) in
    do _ <- within at_ Depth calls;
    do _ <- spend at_ (calls * n);
    in_turn at_ (fun a ts => direct
      k (event call a :: h) (Slot a NoSlots) (whole 1) ts) choices ts.

Definition proc_callee (formals : seq name) (body : route) : callee :=
  let l := map Bound formals in
  let on_body := travel body (l ++ [::]) [::] in
  fun at_ args h k ts => direct
    if same_size formals args then
      after_merging at_ (fun back _ ts => direct
        on_body (single h (push_all l args NoSlots) (whole 1)) nobody back ts)
        k nobody ts
    else raise at_ TooDeep [::].
