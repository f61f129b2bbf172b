(** A game of a file, unfolded into the toolbox's notation. `residua export
    --general` writes what [readable] reduces to.

    Procs and oracles are inlined, and the store is resolved into variables.
    Only a loop, or an attacker with oracles, needs its state as a tuple. An
    untrusted plan says which places that tuple has, and the form then demands
    that no other place changes.

<<
            form R T == a game with results in T, and the demands under which it
                        is right; they hold by computation
                plan == the tuples along each path of a game
               world == the adversary's memory, which an oracle cannot reach;
                        the store; and the plan for what is left
   play ... s env w k == the statement s, and then k
  readable adv file use hint == the form of a use
  readable_call adv file x args hint == that of one call of a proc
        meet_demands == proves the demands of a form
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Loops Syntax Induction Primitives.
From Residua Require Import Values Uses Store Turns Meaning Readable.
From Residua Require Import ReadableOracles Totals Layouts.

Local Open Scope distr_scope.

Inductive plan : Type :=
  | Straight
  | Fork (yes no : plan)
  | Loop (state : layout) (round rest : plan)
  | Search (state : layout) (round returned rest : plan)
  | Turns (state : layout) (oracles : seq (name * plan)) (rest : plan).

(** Only the calls of the [counted] oracles matter, as an attacker gets them. *)
Record hint : Type := Hint { counted_by : seq cell; plan_of : plan }.

Fixpoint assigned (s : stmt) : seq name :=
  match s with
  | Seq a b | If _ _ a b => assigned a ++ assigned b
  | Assign _ p _ | Sample _ p _ | Call _ p _ _ | CallMember _ p _ _ _
  | CallWith _ p _ _ _ => pattern_names p
  | For _ p _ body => pattern_names p ++ assigned body
  | _ => [::]
  end.

(** A variable that is missing has been forgotten, so one that is not yet
    assigned needs a value. *)
Definition unassigned (s : stmt) : bindings :=
  [seq (x, VList [::]) | x <- assigned s].

Definition seen (sc : scope) (env : bindings) (s : store) : bindings :=
  [seq (x, shared_at (home_cell sc x) s) | x <- shares sc] ++ env.

Definition all_bound (env : bindings) (names : seq name) : bool :=
  all (fun x => lookup x env) names.

(** * Forms *)

Record form (R : realFieldType) (T : Type) : Type :=
  Form { game_of : distr R T; demands : Prop }.
Arguments Form {R T}.
Arguments game_of {R T}.
Arguments demands {R T}.

Section Forms.
Context {R : realFieldType} {T : Type}.
Implicit Types F G : form R T.

Definition yielding (t : T) : form R T := Form (ret t) True.

Definition demanding (P : Prop) F : form R T :=
  Form (game_of F) (P /\ demands F).

Definition drawing {A : Type} (d : distr R A) (k : A -> form R T) : form R T :=
  Form (a <- d ;; game_of (k a)) (forall a, demands (k a)).

Definition testing (c : bool) F G : form R T :=
  Form (if c then game_of F else game_of G) (demands F /\ demands G).

Definition parting {A B : Type} (ab : A * B) (k : A -> B -> form R T) :
    form R T :=
  Form (let: (a, b) := ab in game_of (k a b)) (demands (k ab.1 ab.2)).

End Forms.

Section Unfolding.
Context {B : bodies} {R : realFieldType} (adv : adversary R).
Variables (file : loaded) (instances : seq instance) (counted : seq cell).
Local Notation form := (form R).
Local Notation tuple := (tuple (memory adv)).

Record world : Type :=
  World { mind : option (memory adv); kept : store; ahead : plan }.

Definition changing (f : store -> store) (w : world) : world :=
  World (mind w) (f (kept w)) (ahead w).

Definition planning (p : plan) (w : world) : world := World (mind w) (kept w) p.

Definition sequel (A T : Type) : Type := A -> world -> form T.

Definition refusing {T : Type} (k : sequel value T) (w : world) : form T :=
  demanding False (k (VList [::]) w).

(** * Tuples *)

Definition packed (l : layout) (env : bindings) (w : world) : tuple l :=
  pack (initial adv) l env (kept w) (mind w).

Definition forgetting (l : layout) (w : world) : world :=
  World (forget_mind l (mind w)) (forget_store l (kept w)) Straight.

Definition filling (l : layout) (t : tuple l) (w : world) : world :=
  World (fill_mind l t (mind w)) (fill_store l t (kept w)) (ahead w).

Fixpoint unpack {T : Type} (l : layout) :
    tuple l -> bindings -> world -> sequel bindings T -> form T :=
  if l is Both a b then fun t env w k =>
    parting t (fun first second =>
      unpack a first env w (fun env w => unpack b second env w k))
  else fun t env w k => k (fill_env _ t env) (filling _ t w).

(** * Loops *)

Section Loop.
Variables (l : layout) (names : seq name) (env : bindings) (w : world).

Definition resuming {T : Type} (p : plan) (t : tuple l)
    (k : sequel bindings T) : form T :=
  unpack l t (forget_env names env) (planning p (forgetting l w)) k.

Definition same_env (now : bindings) : Prop :=
  forget_env names now = forget_env names env /\ all_bound now (locals_in l).

Definition same_world (now : world) : Prop :=
  forgetting l now = forgetting l w /\ has_memory l ==> mind now.

Definition closing {T : Type} (now : bindings) (later : world)
    (k : tuple l -> form T) : form T :=
  demanding (same_env now /\ same_world later) (k (packed l now later)).

Variable body : forall T, value -> bindings -> world -> sequel flow T -> form T.

Definition looping {T : Type} (source : seq value) (inside rest : plan)
    (k : sequel flow T) : form T :=
  let round v t := resuming inside t (fun env w => body _ v env w (fun f w =>
    if f is Next env then closing env w yielding
    else demanding False (yielding t))) in
  demanding (forall v t, demands (round v t)) (closing env w (fun start =>
    drawing (iterate_over source start (fun v t => game_of (round v t)))
      (fun t => resuming rest t (fun env => k (Next env))))).

Definition searching {T : Type} (source : seq value)
    (inside returned rest : plan) (k : sequel flow T) : form T :=
  let round v t := resuming inside t (fun env w => body _ v env w (fun f w =>
    match f with
    | Next env => closing env w (fun t => yielding (None, t))
    | Returned v =>
      demanding (same_world w) (yielding (Some v, packed l [::] w))
    end)) in
  demanding (forall v t, demands (round v t)) (closing env w (fun start =>
    drawing (iterate_until source start (fun v t => game_of (round v t)))
      (fun ended => parting ended (fun result t =>
         resuming rest t (fun env w =>
           testing result (k (Returned (or_empty result)) (planning returned w))
             (k (Next env) w)))))).

End Loop.

(** * Statements *)

Definition inliner : Type :=
  forall T, option nat -> thing -> option name -> seq passed -> world ->
  sequel value T -> form T.

Section Statements.
Variable inline : inliner.

Section Conversation.
Variables (l : layout) (plans : seq (name * plan)) (s : store).

Definition answering (h : handle) (args : value) (t : tuple l) :
    form (value * tuple l) :=
  let given := mkseq (part args) (size (domains (handle_oracle h))) in
  let inside := odflt Straight (lookup (handle_name h) plans) in
  unpack l t [::] (World None (forget_store l s) inside) (fun _ w =>
    inline _ None (OracleOf (handle_cell h).1 (handle_name h)) None
      (map AValue given) (World None (kept w) inside) (fun v w =>
      demanding (mind w = None /\ forget_store l (kept w) = forget_store l s)
        (yielding (v, packed l [::] w)))).

Definition offer_of (h : handle) : offered R (tuple l) :=
  Offer (handle_name h) (domains (handle_oracle h)) (handle_limit h)
    (fun t => calls_of (handle_cell h) (fill_store l t (forget_store l s)))
    (fun args t => game_of (answering h args t)).

Definition handle_demands (h : handle) : Prop :=
  has_cell (handle_cell h) counted /\
  omap (fun o => (domains o, call_limit o))
    (lookup (handle_name h) (oracles_at instances (handle_cell h).1)) =
    Some (domains (handle_oracle h), Some (handle_limit h)) /\
  forall args t, demands (answering h args t).

End Conversation.

Definition conversing {T : Type} (x : name) (answers args : seq value)
    (handles : outcome (seq handle)) (w : world) (k : sequel value T) :
    form T :=
  match handles, mind w, ahead w with
  | Ok hs, Some m, Turns l plans rest =>
    demanding (foldr and True (map (handle_demands l plans (kept w)) hs))
      (drawing (converse adv x answers args m (packed l [::] w)
                  (map (offer_of l plans (kept w)) hs)) (fun ended =>
       parting ended (fun am t => parting am (fun v m =>
         unpack l t [::] (World None (forget_store l (kept w)) rest) (fun _ w =>
           k v (World (Some m) (kept w) rest))))))
  | _, _, _ => refusing k w
  end.

Definition assigning {T : Type} (sc : scope) (new env : bindings) (w : world)
    (k : sequel bindings T) : form T :=
  k (keep_local sc new env) (changing (keep_shared sc new) w).

Definition evaluating {T : Type} (sc : scope) (env : bindings) (w : world)
    (e : expr) (k : value -> form T) : form T :=
  let ours := seen sc env (kept w) in
  demanding (all_bound ours (free e)) (k (total (scope_constants sc) ours e)).

Definition passing {T : Type} (sc : scope) (env : bindings) (w : world)
    (args : seq expr) (k : seq passed -> form T) : form T :=
  let ours := seen sc env (kept w) in
  let (constants, things) := (scope_constants sc, scope_things sc) in
  demanding (all (fun e => named_thing file constants things e ||
                           all_bound ours (free e)) args)
    (k (map (total_pass file constants ours things) args)).

Fixpoint play (sc : scope) (s : stmt) {struct s} :
    forall T, bindings -> world -> sequel flow T -> form T :=
  fun T env w k =>
  let go_on p v w :=
    assigning sc (spread p v [::]) env w (fun env => k (Next env)) in
  let calling p x member args := passing sc env w args (fun given =>
    inline T (home sc) (thing_named sc x) member given w (go_on p)) in
  match s with
  | Skip => k (Next env) w
  | Seq a b =>
    play sc a T env w
      (fun f w => if f is Next env then play sc b T env w k else k f w)
  | Assign _ p e => evaluating sc env w e (fun v => go_on p v w)
  | Sample _ p e => evaluating sc env w e (fun source =>
    drawing (uniform (members source)) (fun v => go_on p v w))
  | If _ test yes no => evaluating sc env w test (fun c =>
    let: (a, b) :=
      if ahead w is Fork a b then (a, b) else (Straight, Straight) in
    testing (truth c) (play sc yes T env (planning a w) k)
      (play sc no T env (planning b w) k))
  | For _ p e body => evaluating sc env w e (fun source =>
    let round U v env w (k : sequel flow U) :=
      assigning sc (spread p v [::]) env w (fun env w =>
        play sc body U env w k) in
    let names := pattern_names p ++ assigned body in
    match ahead w with
    | Loop l inside rest =>
      looping l names env w round (members source) inside rest k
    | Search l inside returned rest =>
      searching l names env w round (members source) inside returned rest k
    | _ => refusing (go_on Ignore) w
    end)
  | Return _ e => evaluating sc env w e (fun v => k (Returned v) w)
  | Call _ p x args => calling p x None args
  | CallMember _ p x member args => calling p x (Some member) args
  | CallWith at_ p x args offers => passing sc env w args (fun given =>
    if attacker_named file at_ sc x is Ok a then
      conversing a.1 a.2 (plain_values given)
        (handles_of instances at_ (scope_things sc) offers) w (go_on p)
    else refusing (go_on p) w)
  | DrawTable _ x bijective e => evaluating sc env w e (fun l =>
    if thing_named sc x is Drawn c
    then k (Next env)
      (changing (set_table c (Table bijective (members l) [::])) w)
    else refusing (go_on Ignore) w)
  end.

(** * Calls *)

(** Where a proc would fault for want of a result, it returns []. *)
Definition result_of (f : flow) : value :=
  if f is Returned v then v else VList [::].

Definition entering {T : Type} (frame : nat) (sc : scope) (body : stmt)
    (given : bindings) (w : world) (k : sequel value T) : form T :=
  demanding (all (fun b => ~~ has_name b.1 (shares sc)) given)
    (play sc body T (given ++ unassigned body) w (fun f w =>
       k (result_of f) (changing (drop_frame frame) w))).

Definition inline_declared {T : Type} (frame : nat) (x : name)
    (args : seq passed) (w : world) (k : sequel value T) : form T :=
  match lookup x (callables_of file) with
  | Some (AnAttacker answers) =>
    if mind w is Some m then
      drawing (ask adv x answers (plain_values args) m) (fun am =>
        parting am (fun v m => k v (World (Some m) (kept w) (ahead w))))
    else refusing k w
  | Some (AProc constants formals body) =>
    let given := zip formals args in
    entering frame (proc_scope frame constants given body) body
      (values_among given) w k
  | Some (APrimitive constants formals results _) =>
    if B is Some bodies then
      let l := total constants (values_among (zip formals args)) results in
      drawing (any_proc bodies x (members l) (plain_values args))
        (fun v => k v w)
    else refusing k w
  | None => refusing k w
  end.

Definition inline_oracle {T : Type} (frame : nat) (from : option nat) (i : nat)
    (x : name) (args : seq passed) (w : world) (k : sequel value T) : form T :=
  if ohead (drop i instances) is Some own then
    if lookup x (instance_oracles own) is Some o then
      let source := oracle_source o in
      let count s :=
        if (from != Some i) && call_limit o && has_cell (i, x) counted
        then count_call (i, x) s else s in
      entering frame (oracle_scope frame i own source) (oracle_body source)
        (zip (unzip1 (oracle_formals source)) (plain_values args))
        (changing count w) k
    else refusing k w
  else refusing k w.

Definition inline_thing (frame : nat) : inliner :=
  fun T from t member args w k =>
  match t, member with
  | Declared x, None => inline_declared frame x args w k
  | OracleOf i x, None | Library i, Some x =>
    inline_oracle frame from i x args w k
  | Drawn c, _ =>
    drawing (look member (plain_values args) (table_at c (kept w))) (fun yt =>
      parting yt (fun y t => k y (changing (set_table c t) w)))
  | _, _ => refusing k w
  end.

End Statements.

Fixpoint inline (depth : nat) : inliner :=
  if depth is depth.+1 then inline_thing (inline depth) (size instances + depth)
  else fun T _ _ _ _ w k => refusing k w.

(** * Games and libraries *)

Local Notation inline_all := (inline (call_depth file instances)).

Definition play_body (i : nat) (own : instance) (w : world)
    (k : sequel flow value) : form value :=
  let (sc, body) := (instance_scope i own, unit_body (unit_of own)) in
  assigning sc (values_among (instance_arguments own)) (unassigned body) w
    (fun env w => play inline_all sc body value env w k).

Fixpoint play_instances (i : nat) (own : instance) (later : seq instance)
    (w : world) : form value :=
  play_body i own w (fun f w =>
    if later is next :: later then play_instances i.+1 next later w
    else if is_library (unit_of own) then
      let x := instance_name own in
      conversing inline_all library_attacker [:: of_bool false; of_bool true]
        [::] (handles_of instances (declared_at (instance_of own))
                [:: (x, Library i)] [:: (x, None)]) w (fun v _ => yielding v)
    else yielding (result_of f)).

End Unfolding.

Definition readable {B : bodies} {R : realFieldType} (adv : adversary R)
    (file : loaded) (use : game_use) (h : hint) : form R value :=
  let instances := total_instances file use in
  if instances is first :: later then
    play_instances adv file instances (counted_by h) 0 first later
      (World adv (Some (initial adv)) empty_store (plan_of h))
  else demanding False (yielding (VList [::])).

Definition readable_call {B : bodies} {R : realFieldType} (adv : adversary R)
    (file : loaded) (x : name) (args : seq value) (h : hint) : form R value :=
  inline adv file [::] (counted_by h) (call_depth file [::]) value None
    (Declared x) None (map AValue args)
    (World adv (Some (initial adv)) empty_store (plan_of h))
    (fun v _ => yielding v).

(* Conversion must unfold our side, until it shows what was printed. *)
Strategy expand [game_of readable].
Strategy 100 [iterate_over iterate_until].

(** Runs the file's terms in t, and no operation on values or distributions. *)
Ltac unfolded t :=
  eval lazy -[operate members truth integer natural real part collect both
              either any_fun any_proc look iterate_over iterate_until distr_eq
              memory initial NumberFunctions.of_nat muln Z.add] in t.

Ltac unfold_goal :=
  lazymatch goal with |- ?goal =>
    let shown := unfolded goal in change_no_check shown
  end.

Ltac meet_demands := unfold_goal; repeat split.
