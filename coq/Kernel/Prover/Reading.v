(** From expressions to terms.

<<
    named_terms == terms for names
           need == a condition without which a run faults, where and why
      reading A == an A, and the needs that the facts do not settle. The
                   expression faults exactly if one of those is false.
       read ... e == the reading of e, or None if the prover cannot read it
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax TailLists Terms Effort Translation.
From Residua Require Import Binders Simplifier.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope effort_scope.

(** * Readings *)

Definition named_terms : Type := list (name * term).

Record need : Type :=
  Need { need_place : place; need_cause : cause; needed : term }.

Definition reading (A : Type) : Type := effort (option (A * list need)).

Definition surely {A : Type} (a : A) : reading A := got (a, []).

Definition and_read {A B : Type} (m : reading A) (k : A -> reading B)
    : reading B :=
  lazily let? a := m in let? b := k (fst a) in got (fst b, snd a ++ snd b).

Notation "'let+' x := m 'in' k" := (and_read m (fun x => k))
  (at level 200, x name, m at level 200, k at level 200) : effort_scope.

Section All.
Context {A B : Type} (f : A -> reading B).

Fixpoint read_all (l : list A) : reading (list B) := lazily
  match l with
  | [] => surely []
  | a :: l => let+ b := f a in let+ bs := read_all l in surely (b :: bs)
  end.

End All.

Definition only_where (c : term) (needs : list need) : list need :=
  map (fun n => Need (need_place n) (need_cause n) (op3 TIte c (needed n) yes))
    needs.

Definition first_symbols (n : nat) : list term :=
  map (fun i => Sym (of_count i)) (seq 0 n).

(** * Terms with their needs *)

Section Reading.
(** [opaque] tells whether stand-ins replace the bodies of the primitives. *)
Variables (th : theory) (opaque : bool).

(** The term of [form] applied to terms that are simplified already. *)
Definition formed (facts : list term) (form : list term -> term)
    (args : list term) : effort term := lazily
  instantiate th facts (term_at args)
    (form (first_symbols (length args))).

Definition formed1 (facts : list term) (form : term -> term) (a : term)
    : effort term :=
  instantiate th facts (fun _ => a) (form (Sym 0)).

Definition needing (at_ : place) (why : cause) (c : effort term)
    : reading unit := lazily
  let! c := c in let! over := spent in
  if over then give None
    else got (tt, if is_yes c then [] else [Need at_ why c]).

Definition worked_out (m : effort term) : reading term := lazily
  let! t := m in let! over := spent in if over then give None else surely t.

Definition of_kind (facts : list term) (at_ : place) (why : cause)
    (kind : term -> term) (m : reading term) : reading term := lazily
  let+ t := m in let+ _ := needing at_ why (formed1 facts kind t) in surely t.

Definition as_list_term (facts : list term) (at_ : place)
    : reading term -> reading term :=
  of_kind facts at_ NotList is_list.

Definition as_int_term (facts : list term) (at_ : place)
    : reading term -> reading term :=
  of_kind facts at_ NotInteger is_int.

Definition as_condition (facts : list term) (at_ : place) (m : reading term)
    : reading term := lazily
  let+ t := of_kind facts at_ NotTruthValue is_bit m in
  worked_out (formed1 facts (fun t => op2 TEq t yes) t).

(** * Patterns *)

Section Parts.
Variables (facts : list term) (t : term).
Variable one : pattern -> term -> named_terms -> reading named_terms.

(** Matches the members of t, from position i on. *)
Fixpoint read_parts (parts : list pattern) (i : Z) (env : named_terms)
    : reading named_terms := lazily
  match parts with
  | [] => surely env
  | p :: parts =>
      let+ u := worked_out (formed1 facts (fun t => op2 TAt t (Num i)) t) in
      let+ env := one p u env in read_parts parts (Z.succ i) env
  end.

End Parts.

(** The variables after matching t against p, the latest first. *)
Fixpoint read_pattern (facts : list term) (at_ : place) (p : pattern) (t : term)
    (env : named_terms) {struct p} : reading named_terms := lazily
  match p with
  | Bind x => surely ((x, t) :: env)
  | Ignore => surely env
  | Unpack parts =>
      let+ _ := needing at_ PatternMismatch (formed1 facts (fun t =>
        both (is_list t) (op2 TEq (size_of t) (Num (of_count (length parts)))))
          t) in
      read_parts facts t (read_pattern facts at_) parts 0 env
  end.

(** * Cases *)

(** The members of l, if they can be listed and are at most [most]. *)
Definition few_members (facts : list term) (most : Z) (l : term)
    : effort (option (list term)) := lazily
  let! l := formed1 facts (op1 TListed) l in
  give match written_members l with
       | Some members => if count_members members <=? most then Some members
         else None
       | None => None
       end.

(** One of two readings, each made knowing that it is taken. *)
Definition read_cases {A : Type} (facts : list term) (c : term)
    (join : A -> A -> effort (option A)) (so otherwise : list term -> reading A)
    : reading A := lazily
  match c with
  | Num n => if n =? 1 then so facts else otherwise facts
  | _ =>
      let! if_so := assume th facts c in
      let? a := so if_so in
      let! if_not := assume th facts (negation c) in
      let? b := otherwise if_not in
      let? t := join (fst a) (fst b) in
      got (t, only_where c (snd a) ++ only_where (negation c) (snd b))
  end.

Definition read_either (facts : list term) (c : term)
    : (list term -> reading term) -> (list term -> reading term) ->
      reading term :=
  read_cases facts c (fun a b => lazily
    let! t := simplify th facts (op3 TIte c a b) in got t).

(** * Comprehensions *)

Definition unrolled_members : Z := 16.

(** From facts, a free symbol and a term: the test, and a reading of the member
    under more facts. *)
Definition round_reader : Type :=
  list term -> Z -> term -> reading (term * (list term -> reading term)).

(** The test and the member for any member v of the source. *)
Definition read_any_round (facts : list term) (v : Z) (source : term)
    (round : round_reader) : reading (term * term) := lazily
  let! inside := assume th facts (op2 TIn (Sym v) source) in
  let+ r := round inside (Z.succ v) (Sym v) in
  let! passed := assume th inside (fst r) in
  let? t := snd r passed in got ((fst r, fst t), only_where (fst r) (snd t)).

Definition for_all_members (v : Z) (source : term) (n : need) : need :=
  Need (need_place n) (need_cause n)
    (op1 TZero (size_of (each_of_symbol v no (negation (needed n)) source))).

Definition read_collect (facts : list term) (v : Z) (source : term)
    (round : round_reader) : reading term := lazily
  let! few := few_members facts unrolled_members source in
  match few with
  | Some members =>
      let+ parts := read_all (fun x => lazily
        let+ r := round facts v x in
        read_either facts (fst r)
          (fun facts => let+ t := snd r facts in surely (list_term [t]))
          (fun _ => surely nil_term)) members in
      worked_out (simplify th facts (fold_right (op2 TJoin) nil_term parts))
  | None =>
      let? r := read_any_round facts v source round in
      got (each_of_symbol v (snd (fst r)) (fst (fst r)) source,
           map (for_all_members v source) (snd r))
  end.

(** * Expressions *)

Definition with_formals (at_ : place) (f : name) (formals : list name)
    (args : list term) : reading named_terms :=
  if Nat.eqb (length formals) (length args) then surely (combine formals args)
  else stuck_at at_ f.

(** No symbol from v on occurs in the facts or in the tables. *)
Fixpoint read (constants : named_terms) (facts : list term) (v : Z)
    (env : named_terms) (e : expr) {struct e} : reading term := lazily
  match e with
  | Lit value => let? t := give (term_of_value value) in surely t
  | Var at_ x => let? t := or_stuck (lookup x env) at_ x in surely t
  | Const at_ x =>
      let? t := or_stuck (lookup x constants) at_ x in
        worked_out (simplify th facts t)
  | Apply at_ p args =>
      let+ ts := read_all (read constants facts v env) args in
      let+ _ := needing at_ (OutsideDomain p) (formed facts (domain_of p) ts) in
      worked_out (formed facts (result_of p) ts)
  | Cond at_ test a b =>
      let+ c := as_condition facts at_ (read constants facts v env test) in
      read_either facts c (fun facts => read constants facts v env a)
        (fun facts => read constants facts v env b)
  | Collect at_ member p source test =>
      let+ l := as_list_term facts at_ (read constants facts v env source) in
      read_collect facts v l (fun facts v x => lazily
        let+ inner := read_pattern facts at_ p x env in
        let+ c := as_condition facts at_ (read constants facts v inner test) in
        surely (c, fun facts => read constants facts v inner member))
  | Invoke at_ f formals body args =>
      let+ ts := read_all (read constants facts v env) args in
      let+ inner := with_formals at_ f formals ts in
        read constants facts v inner body
  | InvokePrimitive at_ f formals results _ args =>
      if negb opaque then stuck_at at_ f else
      let+ ts := read_all (read constants facts v env) args in
      let+ inner := with_formals at_ f formals ts in
      let+ l := of_kind facts at_ (OutsideResults f) nonempty
                  (as_list_term facts at_
                    (read constants facts v inner results)) in
      surely (op2 TWithin l (op1 (TFunction f) (list_term ts)))
  end.

End Reading.
