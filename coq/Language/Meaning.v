(** What a game means: a distribution, against an adversary.

<<
             adversary R == a randomised machine with a private memory of any
                            type; it plays all the attackers of a file
                   run A == from the adversary's memory, the distribution of
                            an outcome and the memory after it
   run_stmt ... s env == how the statement s ends
  meaning file game adv == the distribution of the outcome of a game
     chance file game adv P == the chance that it returns a value in P
       following attacker == the adversary that follows a strategy
>> *)

From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values.

Local Open Scope distr_scope.

(** [respond] sees the call and the list of allowed answers. *)
Record adversary (R : realFieldType) : Type := Adversary {
  memory : Type;
  initial : memory;
  respond : memory -> query -> seq value -> distr R (value * memory) }.
Arguments Adversary {R memory}.
Arguments memory {R}.
Arguments initial {R}.
Arguments respond {R}.

(** An answer outside the list counts as its first member. *)
Definition allowed_answer (answers : seq value) (a : value) : value :=
  if a \in answers then a else head (VList [::]) answers.

Section Meaning.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).

Definition run (A : Type) : Type := M -> distr R (outcome A * M).

Definition certain {A : Type} (o : outcome A) : run A := fun m => ret (o, m).

Definition and_run {A B : Type} (r : run A) (k : A -> run B) : run B :=
  fun m => om <- r m ;;
    match om.1 with Ok a => k a om.2 | Failed f => ret (Failed f, om.2) end.

Local Notation "'let*' x := r 'in' k" := (and_run r (fun x => k))
  (at level 200, x name, r at level 100, k at level 200).

Definition pick (at_ : place) (l : seq value) : run value :=
  if l is [::] then certain (fail at_ EmptyList [::])
  else fun m => v <$ l ;; ret (Ok v, m).

Definition procedure : Type := place -> seq value -> run value.

Definition go_on (at_ : place) (p : pattern) (env : bindings) (v : value) :
    run flow :=
  let* env := certain (matched at_ p v env) in certain (Ok (Next env)).

Definition unless_returned (k : bindings -> run flow) (f : flow) : run flow :=
  if f is Next env then k env else certain (Ok f).

Definition for_each (round : value -> bindings -> run flow) :
    seq value -> bindings -> run flow :=
  fix each l env :=
    if l is v :: l then and_run (round v env) (unless_returned (each l))
    else certain (Ok (Next env)).

Fixpoint run_stmt (constants : bindings) (procedures : seq (name * procedure))
    (s : stmt) (env : bindings) {struct s} : run flow :=
  let value_of := value_of constants env in
  let run_stmt := run_stmt constants procedures in
  match s with
  | Skip => certain (Ok (Next env))
  | Seq a b => and_run (run_stmt a env) (unless_returned (run_stmt b))
  | Assign at_ p e => let* v := certain (value_of e) in go_on at_ p env v
  | Sample at_ p e =>
    let* l := certain (as_list at_ (value_of e)) in
    let* v := pick at_ l in go_on at_ p env v
  | Call at_ p x args =>
    let* vs := certain (traverse value_of args) in
    let* callee :=
      certain (or_fail (lookup x procedures) at_ (Undefined x) [::]) in
    let* v := callee at_ vs in go_on at_ p env v
  | If at_ test yes no =>
    let* t := certain (as_truth at_ (value_of test)) in
    if t then run_stmt yes env else run_stmt no env
  | For at_ p source body =>
    let* l := certain (as_list at_ (value_of source)) in
    for_each (fun v env =>
      let* env := certain (matched at_ p v env) in run_stmt body env) l env
  | Return _ e => let* v := certain (value_of e) in certain (Ok (Returned v))
  end.

Definition must_return (at_ : place) (x : name) (body : run flow) : run value :=
  let* f := body in
  certain (if f is Returned v then Ok v else fail at_ (NoReturn x) [::]).

Definition call_attacker (x : name) (answers : seq value) : procedure :=
  fun _ args m =>
    am <- respond m (x, args) answers ;;
    ret (Ok (allowed_answer answers am.1), am.2).

Definition call_proc (x : name) (formals : seq name)
    (body : bindings -> run flow) : procedure :=
  fun at_ args =>
    if size formals == size args
    then must_return at_ x (body (zip formals args))
    else certain (fail at_ (WrongArity x) args).

(** A proc calls only what was declared before it. *)
Fixpoint procedures_of (callables : seq (name * callable)) :
    seq (name * procedure) :=
  if callables is (x, c) :: earlier then
    let procedures := procedures_of earlier in
    (x, match c with
        | AnAttacker answers => call_attacker x answers
        | AProc constants formals body =>
          call_proc x formals (run_stmt constants procedures body)
        end) :: procedures
  else [::].

Definition run_use (file : loaded) (use : game_use) : run value :=
  let: Use at_ x actuals := use in
  let* g :=
    certain (or_fail (lookup x (games_of file)) at_ (Undefined x) [::]) in
  let passed :=
    pass_actuals (procedures_of (callables_of file)) (formal_callees g) actuals
  in
  let* given := certain (or_fail passed at_ (WrongArity x) [::]) in
  must_return (declared_at g) x
    (run_stmt (visible_constants g)
       (given ++ procedures_of (visible_callables g)) (declared_body g) [::]).

End Meaning.

Section Games.
Context {R : realFieldType}.
Implicit Types (file : loaded) (game : game_use) (adv : adversary R).

Definition meaning file game adv : distr R (outcome value) :=
  om <- run_use (respond adv) file game (initial adv) ;; ret om.1.

(** The same for one call of a proc. *)
Definition call_meaning file (x : name) (args : seq value) adv :
    distr R (outcome value) :=
  if lookup x (procedures_of (respond adv) (callables_of file)) is Some callee
  then om <- callee BinNums.Z0 args (initial adv) ;; ret om.1
  else ret (fail BinNums.Z0 (Undefined x) [::]).

Definition returns (P : pred value) (o : outcome value) : bool :=
  if o is Ok v then P v else false.

Definition chance file game adv (P : pred value) : R :=
  Pr (meaning file game adv) (returns P).

Definition wins : pred value := pred1 (of_bool true).

(** Some adversary gives the outcome a positive chance: every event that holds
    the outcome has one. *)
Definition reaches file game (o : outcome value) : Prop :=
  exists adv, forall P : pred (outcome value),
    P o -> (0 < Pr (meaning file game adv) P)%R.

(** Answers at random, and remembers only whether it was called. *)
Definition noticing : adversary R :=
  Adversary false (fun _ _ answers => a <$ answers ;; ret (a, true)).

(** The game calls an attacker on some path. *)
Definition consults file game : bool :=
  (0 < Pr (run_use (respond noticing) file game false) snd)%R.

Definition same_query (q r : query) : bool :=
  String.eqb q.1 r.1 && (q.2 == r.2).

(** A call that the strategy does not list gets the first allowed answer. *)
Definition follow_strategy (s : strategy) (q : query) (answers : seq value) :
    distr R (value * strategy) :=
  let: Strategy moves := s in
  ret (head (head (VList [::]) answers, Strategy [::])
         [seq move.2 | move <- moves & same_query q move.1]).

Definition following (attacker : strategy) : adversary R :=
  Adversary attacker follow_strategy.

End Games.
