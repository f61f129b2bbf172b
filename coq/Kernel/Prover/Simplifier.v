(** Rewriting a term under facts, bottom up, with any rules.

<<
                 theory == the rules, and what else the simplifier is given
         recalled facts t == what the facts say that t is
   simplify th facts t == a term equal to t wherever the facts hold
  instantiate th facts f t == the same for t with f i, which must be simplified
                             already, for each Sym i
      holds th facts t == the facts imply t
     assume th facts t == the facts, t and what follows from them
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Terms Effort Translation Polynomials Rules.
From Residua Require Import Binders Sorts.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** [subjects t] are the terms to learn about before rewriting the head of t;
    those of [TRaw t], before simplifying all of t. *)
Record theory : Type := Theory {
  rewrites_for : term -> list rule;
  inferences_for : term -> list rule;
  subjects : term -> list term;
  compute : primitive -> list value -> option value }.

Fixpoint recalled (facts : list term) (t : term) : option term :=
  match facts with
  | [] => None
  | fact :: facts =>
      if same_term fact t then Some yes else
      match fact with
      | Op TSame [a; b] => if same_term a t then Some b else recalled facts t
      | Op TNot [a] =>
          if same_term a t && is_truth t then Some no else recalled facts t
      | _ => recalled facts t
      end
  end.

Definition recall_or_keep (facts : list term) (t : term) : term :=
  match recalled facts t with Some u => u | None => t end.

Definition contradictory (facts : list term) : bool := occurs_in no facts.

Fixpoint contains (part t : term) : bool :=
  same_term part t ||
  match t with
  | Op _ args | Each _ _ args => existsb (contains part) args
  | _ => false
  end.

Fixpoint written_values (args : list term) : option (list value) :=
  match args with
  | [] => Some []
  | a :: args =>
      match written_value a, written_values args with
      | Some v, Some vs => Some (v :: vs)
      | _, _ => None
      end
  end.

(** A larger term ends the proof. *)
Definition largest_term : Z := 20000.
Definition nodes_per_step : Z := 16.
Definition glance_steps : Z := 400.
Definition sign_steps : Z := 8000.
Definition premise_steps : Z := 50000.

Definition term_size (t : term) : Z := largest_term - room_after t largest_term.

Definition pay_for (t : term) : effort bool := lazily
  let size := term_size t in
  if largest_term <=? size then let! _ := give_up in give false else
  pay (Z.succ (match t with
               | Op TMul [a; b] => term_size a * term_size b
               | _ => size
               end / nodes_per_step)).

(** Such a fact about a says nothing new once a is the number b. *)
Definition is_settled_by_value (a b fact : term) : bool :=
  match b, fact with
  | Num _, Op (TIn | TDrawn | TAbout) (x :: _) => same_term a x
  | _, _ => false
  end.

(** The rules can show such a fact from its renewal, so it need not stay. *)
Definition is_provable_again (fact : term) : bool :=
  match fact with
  | Op (TGe0 | TZero | TNot | TIte | THas) _ => true
  | _ => false
  end.

(** * One level of rewriting *)

Section Level.
Variable th : theory.

(** One level down: [head] rewrites a term whose arguments are simplified, and
    [note] adds a simplified fact. *)
Variable head : list term -> term -> effort term.
Variable note : list term -> term -> effort (list term).

Section Build.
Variable leaf : list term -> Z -> term.

(** A branch is built only if it can be taken, and knowing that it is. *)
Fixpoint build (facts : list term) (t : term) {struct t} : effort term := lazily
  match t with
  | Num _ => give t
  | Sym i => give (leaf facts i)
  | Op TIte [c; a; b] =>
      let! c := build facts c in
      match c with
      | Num n => if n =? 1 then build facts a else build facts b
      | _ =>
          let! if_so := note facts c in
          let! a := build if_so a in
          let! not_c := head facts (negation c) in
          let! if_not := note facts not_c in
          let! b := build if_not b in head facts (op3 TIte c a b)
      end
  | Op TRaw [Op o args] =>
      let! args := map_effort (build facts) args in
      give match computed_numbers (Op o args) with
           | Some u => u
           | None => recall_or_keep facts (Op o args)
           end
  | Op o args =>
      let! args := map_effort (build facts) args in head facts (Op o args)
  | Each member test args =>
      let! args := map_effort (build facts) args in
      head facts (Each member test args)
  end.

End Build.

Definition rebuild : list term -> term -> effort term :=
  build (fun facts i => recall_or_keep facts (Sym i)).

Definition fill (facts : list term) (s : filling) : term -> effort term :=
  build (fun _ => filler s) facts.

Definition premises_hold (facts : list term) (s : filling)
    : list term -> effort bool :=
  all_effort (fun p => lazily let! p := fill facts s p in give (is_yes p)).

(** Premises that take more steps count as false. Rules ask for signs all the
    time, and mostly in vain. *)
Definition patience (t : term) : Z :=
  match t with
  | Op TNonneg [_; Op TNil _] => glance_steps
  | Op TNonneg _ => sign_steps
  | _ => premise_steps
  end.

(** The conclusion of a rule whose pattern is t. *)
Definition conclude (facts : list term) (r : rule) (t : term) (s : filling)
    : effort (option term) := lazily
  let! ok := limited (patience t) (premises_hold facts s (rule_premises r)) in
  if ok && same_term (substitute (filler s) (rule_pattern r)) t then
    let! _ := cite (rule_name r) in
    let! u := fill facts s (rule_conclusion r) in give (Some u)
  else give None.

Definition fillings (facts : list term) (r : rule) (t : term) : list filling :=
  proposals (rule_hint r) facts (rule_pattern r) t [].

Definition arithmetic (facts : list term) (t : term) : effort term := lazily
  let u := term_of (polynomial_of t) in
  match sort_of u with
  | Truths | Integers => give u
  | _ => let! integer := head facts (is_int u) in
         give (if is_yes integer then u else op2 TMul yes u)
  end.

Definition evaluated (t : term) : option term :=
  let result (p : primitive) (args : list term) : option value :=
    match written_values args with Some vs => compute th p vs | None => None end
  in match t with
  | Op (TPrim p) args =>
      match result p args with Some v => term_of_value v | None => None end
  | Op (TDefined p) args => option_map (fun _ => yes) (result p args)
  | _ => computed t
  end.

Definition learn (facts about : list term) : effort (list term) :=
  fold_effort (fun facts u => note facts (op1 TAbout u)) about facts.

Definition rewritten (facts : list term) (t : term) : effort term := lazily
  let about := subjects th t in
  let! known := learn facts about in
  match match about with [] => None | _ => recalled known t end with
  | Some u => give u
  | None =>
      if existsb (fun u =>
           if recalled known u then negb (is_truth u) else false) about
      then rebuild known t else
      let! found :=
        first_of (fun r => first_of (conclude known r t) (fillings known r t))
          (rewrites_for th t) in
      give (match found with Some u => u | None => t end)
  end.

(** A comprehension is simplified at a new symbol for its variable. *)
Definition reopened (facts : list term) (member test source : term)
    (captured : list term) : effort term := lazily
  let v := symbol_after (source :: captured ++ facts) in
  let '(source, (member, test)) :=
    opened_at (Sym v) member test source captured in
  let! inside := note facts (op2 TIn (Sym v) source) in
  let! inside := learn inside (subjects th (op1 TRaw test)) in
  let! test := rebuild inside (decided test) in
  if same_term test no then give nil_term else
  let! member := if same_term member (Sym v) then give member else
                 let! passed := note inside test in rebuild passed member in
  give (each_of_symbol v member test source).

Definition rewrite_head (facts : list term) (t : term) : effort term := lazily
  let! paid := pay_for t in
  if negb paid then give t else
  match t with
  | Op (TAdd | TMul) [_; _] => arithmetic facts t
  | Op TAgain [u] => rebuild facts u
  | _ =>
      match evaluated t with Some u => give u | None =>
      match unfolded_each t with Some u => rebuild facts u | None =>
      match recalled facts t with Some u => give u | None =>
      match t with
      | Each member test (source :: captured) =>
          reopened facts member test source captured
      | _ => rewritten facts t
      end end end end
  end.

Definition infer (fact : term) (facts : list term) (r : rule)
    : effort (list term) := lazily
  fold_effort (fun facts s => lazily
    let! found := first_of (conclude facts r fact) [s] in
    match found with Some u => note facts u | None => give facts end)
    (fillings facts r fact) facts.

(** A new equation a = b outdates the facts that mention a. *)
Definition renew (a b : term) (facts : list term) (old : term)
    : effort (list term) := lazily
  if contains a old && negb (is_settled_by_value a b old) then
    let others := filter (fun f => negb (same_term f old)) facts in
    let! new := rebuild others old in
    note (if is_provable_again old then others else facts) new
  else give facts.

Definition note_fact (facts : list term) (fact : term) : effort (list term) :=
  lazily
  if is_yes fact || occurs_in fact facts then give facts else
  let! paid := pay 1 in
  if negb paid then give facts else
  let! known := match fact with
                | Op TSame [a; b] =>
                    fold_effort (renew a b) facts (fact :: facts)
                | _ => give (fact :: facts)
                end in
  fold_effort (infer fact) (inferences_for th fact) known.

End Level.

(** * Depth, and the entries *)

Fixpoint head_at (th : theory) (depth : nat) (facts : list term) (t : term)
    {struct depth} : effort term := lazily
  match depth with
  | O => give t
  | S depth => rewrite_head th (head_at th depth) (note_at th depth) facts t
  end
with note_at (th : theory) (depth : nat) (facts : list term) (t : term)
    {struct depth} : effort (list term) := lazily
  match depth with
  | O => give facts
  | S depth => note_fact th (head_at th depth) (note_at th depth) facts t
  end.

Definition deepest : nat := 600.

Section Entries.
Variables (th : theory) (facts : list term).

(** What is learnt here serves the whole term, and is not learnt again. *)
Definition learnt (t : term) : effort (list term) := lazily
  learn (note_at th deepest) facts (subjects th (op1 TRaw t)).

Definition simplify (t : term) : effort term := lazily
  let! facts := learnt t in
  rebuild (head_at th deepest) (note_at th deepest) facts t.

Definition instantiate (f : Z -> term) (t : term) : effort term := lazily
  let! facts := learnt (substitute f t) in
  build (head_at th deepest) (note_at th deepest) (fun _ => f) facts t.

Definition holds (t : term) : effort bool := lazily
  let! t := simplify t in give (is_yes t).

Definition assume (t : term) : effort (list term) := lazily
  let! t := simplify t in
  let! facts := learnt t in note_at th deepest facts t.

End Entries.

(** A fact may have been noted before those that settle it. So they are all
    noted again: kinds first, and those that rest on others last. *)
Definition turn_of (fact : term) : Z :=
  match fact with
  | Op (TIsInt | TIsList | TIsMap) _ => 0
  | Op (TIte | TSame) _ => 2
  | _ => 1
  end.

Definition renoted (th : theory) (facts : list term) : effort (list term) :=
  lazily
  fold_effort (assume th)
    (flat_map (fun turn => filter (fun f => turn_of f =? turn) (rev facts))
       [0; 1; 2]) [].
