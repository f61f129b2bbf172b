(** Rules on comprehensions, and on statements about all members of a list.

<<
             plain_sets l == named sets that the filter l may be
   comprehension_rewrites == Correctness/Prover/ComprehensionRulesValid.v
                             proves them
 comprehension_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Binders Translation Rules Hints.
From Residua Require Import Simplifier ListRules SetRules.
Import ListNotations Writing.
Local Open Scope term_scope.

(** * Hints *)

Definition a_comprehension (x : term) : hint :=
  when (fun s => is_each (get s x)).

Definition with_comprehension (a b : term) : hint :=
  when (fun s => has_each (get s a) || has_each (get s b))%bool.

(** A known value, or a member of one. *)
Definition is_named (t : term) : bool :=
  match t with
  | Sym i | Op TAt [Sym i; Num _] => (0 <=? i)%Z
  | _ => false
  end.

Fixpoint looks_up (t : term) : bool :=
  match t with
  | Op (THas | TGet | TAt) _ => true
  | Op _ args => existsb looks_up args
  | _ => false
  end.

(** The values that a test on [Any] rules out. *)
Definition excluded (test : term) : list term :=
  match test with
  | Op TNot [Op THas [x; l]] => if same_term x Any then [l] else []
  | Op TNot [c] => map (fun t => list_term [t]) (solved_for Any c)
  | _ => []
  end.

Fixpoint sets_tested (test : term) : list term :=
  match test with
  | Op (TPrim (Number Gcd)) [a; b] =>
      [op1 TUnits (if same_term a Any then b else a)]
  | Op (TPrim (Number Jacobi)) [_; n] => [op1 TJacobiOne n; op1 TQnrOne n]
  | Op TIsQr [_; n] => [op1 TQr n]
  | Op _ args => flat_map sets_tested args
  | _ => []
  end.

Definition plain_sets (l : term) : list term :=
  match l with
  | Each (Sym _) test (source :: captured) =>
      let test := applied test captured Any in
      map (spare source) (excluded test) ++ sets_tested test
  | _ => []
  end%list.

(** A range, filtered by a test that looks nothing up. *)
Definition some_numbers (x : term) : hint := when (fun s =>
  match get s x with
  | Each _ test (Op TRange _ :: _) => negb (is_yes test || looks_up test)
  | _ => false
  end)%bool.

Fixpoint lists_indexed (t : term) : list term :=
  match t with
  | Op TAt [l; j] => if same_term j Any then [l] else []
  | Op _ args => flat_map lists_indexed args
  | _ => []
  end.

(** A comprehension over the positions of a list, as one over its members. *)
Definition over_members (l : term) : list term :=
  match l with
  | Each member test (Op TRange _ :: captured) =>
      let t := applied member captured Any in
      flat_map (fun own =>
        let u := replaced_in (at_ own Any) Any t in
        if negb (is_yes test) || contains Any (replaced_in (at_ own Any) no t)
        then [] else [if same_term u Any then own else each_in own u])
        (firstn 1 (lists_indexed t))
  | _ => []
  end%bool.

(** * Rules *)

Definition small_numbers : list term := [0; 1; 2; 3; 4; 5; 6; 7].

Definition comprehension_rewrites : list rule := [
  A =? B ==> 1
    granted [is_list A; is_list B; size_of A =? size_of B;
             all_in (range 0 (size_of A)) (at_ A Any =? at_ B Any)]
    by with_comprehension A B;
  subset A B ==> 1 granted [all_in A (has Any B)]
    by when (fun s => is_each (get s A) || is_each (get s B))%bool;
  is_bits L ==> 1 granted [is_list L; all_in L (is_bit Any)]
    by a_comprehension L;
  is_flat L ==> 1 granted [is_list L; all_in L (is_int Any)]
    by a_comprehension L;
  call Sum [A] ==> call Sum [again B] granted [A =? again B]
    by each_of B (fun s => over_members (get s A));
  has X (spare L U) ==> has X L && negation (has X U)
    granted [distinct L; size_of U < size_of L];
  distinct (spare L U) ==> 1 granted [distinct L]].

Definition comprehension_inferences : list rule := [
  member X L ==> negation (has X T) granted [raw (size_of T) =? 0]
    by when (fun s => is_named (get s X))
       &> from_facts (same (size_of T) 0)
       &> when (fun s => match get s T with
                         | Each _ _ (l :: _) => same_term l (get s L)
                         | _ => false
                         end);
  member X (spare L U) ==> negation (has X U)
    granted [distinct L; size_of U < size_of L];
  about (size_of T) ==> noted_ge0 (raw (size_of T) - 1)
    granted [distinct L; size_of U < size_of L; subset (spare L U) T]
    by each_of V (fun s => plain_sets (get s T)) &> matching (spare L U) V;
  about (size_of T) ==> noted_ge0 (raw (size_of T) - 1)
    granted [nonempty U; subset U T]
    by each_of U (fun s =>
         filter (fun l => negb (has_head TSpare l)) (plain_sets (get s T)));
  about (size_of T) ==> noted_ge0 (raw (size_of T) - 1)
    granted [decided (fold_right (fun x => either (has x T)) 0 small_numbers)]
    by some_numbers T].
