(** Rules on lists that serve as sets, and on maps.

<<
     set_rewrites == Correctness/Prover/SetRulesValid.v proves them
   set_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax TailLists Terms Translation Rules Hints.
From Residua Require Import Simplifier IntegerRules ListRules.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition strings (k : term) : term := op1 TStrings k.
Definition pairs (a b : term) : term := op2 TPairs a b.
Definition tuples (l k : term) : term := op2 TTuples l k.
Definition only_nil : term := list_term [nil_term].
Definition distinct (l : term) : term := op1 TDistinct l.
Definition listed (l : term) : term := op1 TListed l.
Definition ascending (l : term) : term := op1 TAscending l.
Definition spare (l used : term) : term := op2 TSpare l used.
Definition with_entry (m k v : term) : term := op3 TPut m k v.
Definition entry (m k : term) : term := op2 TGet m k.
Definition values (m : term) : term := op1 TValues m.
Definition empty : term := Op TEmpty [].
Definition fits (t j l : term) : term := op3 TFits t j l.

(** * Hints *)

(** A set of a known shape that holds the given terms. *)
Fixpoint hull (depth : nat) (facts l : list term) : list term :=
  let numbers := keep_some numeral_of l in
  let rows := keep_some written_members l in
  match depth, l with
  | O, _ | _, [] => []
  | S depth, first :: _ =>
      if Nat.eqb (length numbers) (length l) then
        [range (Num (fold_left Z.min numbers (hd 0%Z numbers)))
           (Num (Z.succ (fold_left Z.max numbers (hd 0%Z numbers))))]
      else if Nat.eqb (length rows) (length l) then
        fold_right (fun j rest =>
          flat_map (fun column => map (pairs column) rest)
            (hull depth facts (map (fun row => nth j row no) rows)))
          [only_nil] (seq 0 (length (hd [] rows)))
      else firstn 1 (flat_map (fun f => match f with
             | Op TIn [x; set] => if same_term x first then [set] else []
             | _ => []
             end) facts)
  end.

Definition hull_of_list : hint := fun facts s =>
  flat_map (fun l => map (fun t => put T t s) (hull 4 facts l))
    (options (written_members (get s L))).

Fixpoint capacity (set : term) : Z :=
  match set with
  | Op TRange [Num a; Num b] => b - a
  | Op TPairs [a; b] => capacity a * capacity b
  | _ => if same_term set only_nil then 1 else 0
  end%Z.

(** The list is short, and its hull has other members. *)
Definition has_gaps : hint := fun facts s =>
  match written_members (get s (cons_ H T)) with
  | Some l =>
      if ((count_members l <=? 16)%Z &&
          negb (existsb (fun set => (capacity set =? count_members l)%Z)
                  (hull 4 facts l)))%bool
      then [s] else []
  | None => []
  end.

Definition of_known_shape (x : term) : hint := when (fun s =>
  negb (is_opaque (get s x) || has_head TKeys (get s x)
        || has_head TValues (get s x)))%bool.

(** * Rules *)

Definition membership_rewrites : list rule := [
  has X L ==> 1 granted [raw (member X L)];
  has X nil_term ==> 0;
  has X (cons_ H T) ==> (X =? H) || has X T;
  has X (A ++ B) ==> has X A || has X B;
  has X (range A B) ==> is_int X && ((A <= X) && (X < B));
  has X (strings K) ==> is_bits X && (size_of X =? K + 0) granted [0 <= K];
  has X (pairs A B) ==> 1
    granted [is_list X; nonempty X; has (at_ X 0) A; has (from X 1) B];
  has X (tuples L K) ==> 1 granted [is_list X; size_of X =? K; subset X L];
  has X (ascending L) ==> has X L;
  has X (op2 TWhen C L) ==> C && has X L;
  has X (keys (with_entry M K V)) ==> (X =? K) || has X (keys M);
  has X (values (with_entry M K V)) ==> 1 granted [X =? V];
  has X L ==> has X T granted [raw (subset L T); raw (subset T L)]
    by from_facts (subset L T) &> when (fun s => newer (get s L) (get s T))
       &> from_facts (subset T L);
  has X L ==> 0 granted [raw (subset L T); negation (has X T)]
    by from_facts (subset L T) &> of_known_shape T;
  has X L ==> 0 granted [raw (subset L T); raw (negation (raw (has X T)))]
    by from_facts (subset L T) &> from_facts (negation (has X T));
  has X L ==> 0 granted [raw (op1 TGe0 (- size_of L))];
  op2 TWhen 1 L ==> L granted [is_list L];
  op2 TWhen 0 L ==> nil_term;
  op2 TWithin L V ==> V granted [raw (member V L)];
  op2 TWithin L V ==> V granted [has V L]
    by when (fun s =>
      match get s V with Op (TFunction _ | TGet) _ => false | _ => true end)].

Definition subset_rewrites : list rule := [
  subset L L ==> 1;
  subset nil_term L ==> 1;
  subset (cons_ H T) L ==> has H L && subset T L;
  subset (A ++ B) L ==> subset A L && subset B L;
  subset (part A J K) L ==> 1 granted [subset A L];
  subset (keys (with_entry M K V)) L ==> has K L && subset (keys M) L;
  subset (values (with_entry M K V)) L ==> 1
    granted [has V L; subset (values M) L];
  subset (range A B) (range C D) ==> 1 granted [C <= A; B <= D];
  subset L (A ++ B) ==> 1 granted [subset L A];
  subset L (A ++ B) ==> 1 granted [subset L B];
  subset L (cons_ H T) ==> 1 granted [subset L T];
  subset L (keys (with_entry M K V)) ==> 1 granted [subset L (keys M)];
  subset L (range 0 2) ==> 1 granted [raw (is_bits L)];
  subset A B ==> 1 granted [raw (subset A T); subset T B]
    by from_facts (subset A T) &> of_known_shape T;
  defined Flatten [L] ==> 1 granted [is_list L; raw (subset L (strings K))]
    by from_facts (subset L (strings K));
  is_list (call Flatten [L]) ==> 1 granted [defined Flatten [L]]].

Definition shape_rewrites : list rule := [
  size_of (range A B) ==> B - A granted [A <= B];
  size_of (strings K) ==> 2 ^ K granted [0 <= K];
  size_of (pairs A B) ==> size_of A * size_of B;
  size_of (tuples L K) ==> size_of L ^ K granted [0 <= K];
  size_of (values M) ==> size_of (keys M);
  size_of (keys (with_entry M K V)) ==> size_of (keys M) + 1
    granted [negation (has K (keys M))];
  at_ (range A B) J ==> A + J granted [0 <= J; A + J < B];
  tuples (range 0 2) K ==> strings K;
  tuples (list_term [0; 1]) K ==> strings K;
  ascending (range A B) ==> range A B;
  ascending (cons_ H T) ==> range A B granted [cons_ H T =? listed (range A B)]
    by each_of A (fun s => [get s H]) &>
       each_of B (fun s => match get s H, written_members (get s T) with
                           | Num a, Some l => [Num (a + 1 + count_members l)]
                           | _, _ => []
                           end);
  listed (range A B) ==> nil_term granted [B <= A];
  listed (range A B) ==> cons_ (A + 0) (listed (range (A + 1) B))
    granted [A < B]
    by when (fun s => number_between 0 256 (Polynomials.term_of
                        (Polynomials.polynomial_of (get s (B - A)))));
  listed (strings K) ==> call Bitstrings [K] granted [defined Bitstrings [K]]
    by when (fun s => number_between 0 8 (get s K));
  listed L ==> L;
  distinct nil_term ==> 1;
  distinct (cons_ H T) ==> negation (has H T) && distinct T;
  distinct (range A B) ==> 1;
  distinct (strings K) ==> 1;
  distinct (tuples L K) ==> 1 granted [distinct L];
  distinct (pairs A only_nil) ==> 1 granted [distinct A];
  distinct (pairs A (pairs B C)) ==> 1
    granted [distinct A; distinct (pairs B C)];

  keys (with_entry M K U) =? keys (with_entry N J V) ==> 1
    granted [K =? J; keys M =? keys N];
  keys empty ==> nil_term;
  values empty ==> nil_term;
  entry empty K ==> empty;
  entry (with_entry M K V) X ==> ite (X =? K) V (entry M X);
  entry M K ==> empty granted [negation (has K (keys M))]
    by (fun facts s => if existsb (fun f => match f with
                                            | Op TSubset (l :: _) =>
                                                same_term l (keys (get s M))
                                            | _ => false
                                            end) facts then [s] else []);
  with_entry (with_entry M K U) K V ==> with_entry M K V].

Definition set_rewrites : list rule :=
  membership_rewrites ++ subset_rewrites ++ shape_rewrites.

Definition nonempty_if (l inner : term) : rule :=
  about (size_of l) ==> noted_ge0 (raw (size_of (raw l)) - 1)
    granted [nonempty inner].

Definition set_inferences : list rule := [
  member X (strings K) ==> raw (is_bits X);
  member X (strings K) ==> raw (same (raw (size_of X)) (K + 0))
    granted [0 <= K];
  member X (tuples L K) ==> raw (is_list X);
  member X (tuples L K) ==> raw (same (raw (size_of X)) (K + 0))
    granted [0 <= K];
  member X (tuples L K) ==> raw (subset X L);
  member X (pairs A B) ==> raw (is_list X);
  member X (pairs A B) ==> raw (fits X 0 (pairs A B));
  fits X J (pairs A only_nil) ==> raw (same (raw (size_of X)) (J + 1));
  fits X J (pairs A (pairs B C)) ==> raw (fits X (J + 1) (pairs B C));
  fits X J (pairs A B) ==> member (raw (at_ X J)) A;
  fits X J (pairs A B) ==> about (raw (at_ X J));
  member X nil_term ==> 0;
  member X (list_term [A]) ==> X =? A;
  member X L ==> about A
    by each_of A (fun s => match written_members (get s L) with
                           | Some l => filter is_opaque (firstn 1 l)
                           | None => filter is_opaque [get s L]
                           end);
  member X L ==> member X T granted [subset L T] by hull_of_list;
  member X (cons_ H T) ==> (X =? H) || has X T
    by has_gaps;
  member X L ==> has X L
    by when (fun s => match get s L with Each _ _ _ => true | _ => false end);
  member X L ==> member X T granted [raw (subset L T)]
    by from_facts (subset L T);
  member X L ==> raw (is_int X) granted [raw (is_flat L)]
    by from_facts (is_flat L);
  member X L ==> member X (range 0 2) granted [raw (is_bits L)]
    by when (fun s => match get s X with Sym _ => true | _ => false end);
  member X (spare L U) ==> member X L;
  member X (ascending L) ==> member X L;
  member X (op2 TWhen C L) ==> C;
  member X (op2 TWhen C L) ==> member X L;
  about (entry M K) ==> member (raw (entry M K)) (values M)
    granted [has K (keys M)];
  about (size_of (keys (with_entry M K V))) ==>
    noted_ge0 (size_of (keys M) + 1 -
               raw (size_of (raw (keys (raw (with_entry M K V))))));
  nonempty_if (spare L U) L;
  nonempty_if (ascending L) L].

(** For each primitive proc f. *)
Definition output_inferences (f : name) : list rule :=
  let outputs := op2 (TOutputs f) L A in
  [member X outputs ==> member X L granted [nonempty L];
   about (size_of outputs) ==> noted_ge0 (raw (size_of (raw outputs)) - 1)].
