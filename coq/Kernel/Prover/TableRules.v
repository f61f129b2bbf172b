(** Rules on tables of which a part is still unseen: a map with a secret key, or
    a list that is drawn whole and looked at member by member.

<<
           others L U == the members of L that are not in U
          graft M K V == M with V for K; just M if V is the empty map
          overlay M L == the list L, with the entries of M at their positions
            table L T == the map from the members of L to those of T
         position X L == where X first is in L
       table_rewrites == Correctness/Prover/TableRulesValid.v proves them
       value_rewrites == likewise; they are about a table's values
      filled_rewrites == likewise; they are about a table filled by a loop
     table_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Rules Hints Simplifier.
From Residua Require Import IntegerRules ListRules SetRules.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition others (l used : term) : term := op2 TOthers l used.
Definition graft (m k v : term) : term := op3 TGraft m k v.
Definition overlay (m l : term) : term := op2 TOverlay m l.

Definition table (l members : term) : term := op2 TZip l members.
Definition position (x l : term) : term := op2 TPosition x l.

Definition is_unseen (t : term) : bool := mentions (fun i => i <? 0)%Z t.

(** Keys that stay through a loop come outermost: unseen ones, then older. *)
Definition lasts_longer (k x : term) : hint := when (fun s =>
  let (k, x) := (get s k, get s x) in
  negb (is_unseen x) && (is_unseen k || (age k <? age x)%Z))%bool.

Definition table_rewrites : list rule := [
  others (others L U) V ==> others L (V ++ U);
  size_of (others L nil_term) ==> size_of L;
  distinct (others L U) ==> 1 granted [distinct L];
  has X (others L U) ==> has X L && negation (has X U);

  with_entry (with_entry M K U) X V ==> with_entry (with_entry M X V) K U
    granted [negation (X =? K)] by lasts_longer K X;
  is_map (graft M K V) ==> 1 granted [is_map M];
  graft M K empty ==> M;
  graft M K V ==> with_entry M K V granted [negation (V =? empty)];
  with_entry (graft M K U) K V ==> with_entry M K V;
  with_entry (graft M K U) X V ==> graft (with_entry M X V) K U
    granted [negation (X =? K)];
  entry (graft M K V) K ==> V granted [entry M K =? empty];
  entry (graft M K V) X ==>
    ite ((X =? K) && negation (V =? empty)) V (entry M X);
  has X (keys (graft M K V)) ==>
    (X =? K) && negation (V =? empty) || has X (keys M);

  overlay empty L ==> L granted [is_list L];
  overlay M (overlay (with_entry empty J V) L) ==> overlay (with_entry M J V) L
    granted [negation (has J (keys M))];
  size_of (overlay M L) ==> size_of L;
  at_ (overlay M L) J ==> ite (has J (keys M)) (entry M J) (at_ L J)
    granted (is_int J :: inside J L)] ++
  both_ways TEq (with_entry M K V) empty 0 [] ++
  both_ways TEq (graft M K V) empty ((V =? empty) && (M =? empty)) [] ++
  both_ways TEq A empty 0 [negation (is_map A)].

(** P is the difference of the integers a and b, either way round. *)
Definition apart (a b : term) : list term :=
  [is_int a; is_int b; zero (P * P - (a - b) * (a - b))].

Definition value_rewrites : list rule :=
  let absent := negation (has X (values M)) in
  let one_to_one := [distinct (values M); has A (keys M); has B (keys M)] in [
  has X (values (with_entry M K V)) ==> 0 granted [negation (X =? V); absent];
  distinct (values (with_entry M K V)) ==> 1
    granted [distinct (values M); negation (has V (values M))];
  entry M A =? entry M B ==> A =? B granted one_to_one
    by from_facts (distinct (values M));
  zero P ==> A =? B granted (apart (entry M A) (entry M B) ++ one_to_one)%list
    by from_facts (distinct (values M)) &> in_monomials [entry M A]
       &> in_monomials [entry M B] &> when (fun s =>
            term_before (get s A) (get s B));
  entry M A =? X ==> 0 granted [has A (keys M); absent] by from_facts absent;
  X =? entry M A ==> 0 granted [has A (keys M); absent] by from_facts absent;
  zero P ==> 0 granted (apart (entry M A) X ++ [has A (keys M); absent])%list
    by from_facts absent &> in_monomials [entry M A]].

Definition filled_rewrites : list rule :=
  let full := size_of L <= size_of T in [
  table L nil_term ==> empty;
  table L (T ++ list_term [V]) ==> with_entry (table L T) (at_ L (size_of T)) V
    granted [size_of T < size_of L];
  has X (keys (table L T)) ==> has X L granted [full];
  entry (table L T) X ==> at_ T (position X L)
    granted [has X L; distinct L; full];
  at_ L (position X L) ==> X granted [has X L];
  position X (range 0 N) ==> X granted [has X (range 0 N)];
  zero P ==> A =? B
    granted (apart (position A L) (position B L) ++ [has A L; has B L])%list
    by in_monomials [position A L] &> in_monomials [position B L]
       &> when (fun s => term_before (get s A) (get s B))].

Definition table_inferences : list rule := [
  about (position X L) ==> member (raw (position X L)) (range 0 (size_of L))
    granted [has X L];
  member X (others L U) ==> member X L;
  member X (others L U) ==> negation (has X U);
  about (size_of (others L U)) ==>
    noted_ge0 (size_of L - raw (size_of (raw (others L U))))].
