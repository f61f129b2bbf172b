(** Rules on lists and strings: size, index, slice, join and xor.

    In normal form a list is a chain of single members and joins, and each
    piece of it is a xor of slices.

<<
     list_rewrites == Correctness/Prover/ListRulesValid.v proves them
   list_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Rules Hints IntegerRules.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition xors (a b : term) : term := op2 TXors a b.
Definition zeros (k : term) : term := op1 TZeros k.
Definition is_flat (l : term) : term := op1 TIsInts l.
Definition from (l j : term) : term := part l j (size_of l - j).
Definition to_bits (x k : term) : term := call ToBits [x; k].
Definition from_bits (l : term) : term := call FromBits [l].
Definition inside (j l : term) : list term := [0 <= j; j < size_of l].

Definition not_number (x : term) : hint :=
  when (fun s => negb (is_number (get s x))).

(** The rule for either order of the operands. *)
Definition both_ways (o : operator) (a b c : term) (premises : list term)
    : list rule :=
  [op2 o a b ==> c granted premises; op2 o b a ==> c granted premises].

Definition size_rewrites : list rule := [
  size_of nil_term ==> 0;
  size_of (cons_ H T) ==> 1 + size_of T;
  size_of (A ++ B) ==> size_of A + size_of B;
  size_of (part L J K) ==> K + 0 granted [0 <= J; 0 <= K; J + K <= size_of L];
  size_of (xors A B) ==> size_of A granted [size_of A <= size_of B];
  size_of (zeros K) ==> K + 0 granted [0 <= K];
  size_of (to_bits X K) ==> K + 0 granted [is_int X; is_int K; 0 <= K]].

Definition index_rewrites : list rule := [
  at_ (cons_ H T) 0 ==> H;
  at_ (cons_ H T) J ==> at_ T (J - 1) granted [0 < J];
  at_ (A ++ B) J ==> at_ A J granted (inside J A);
  at_ (A ++ B) J ==> at_ B (J - size_of A) granted [size_of A <= J];
  at_ (part L J K) X ==> at_ L (J + X) granted [0 <= J; 0 <= X; X < K];
  at_ (xors A B) J ==> xor (at_ A J) (at_ B J)
    granted ((J < size_of B) :: inside J A);
  at_ (zeros K) J ==> 0;
  at_ L J ==> ite (zero J) (at_ L 0) (at_ L 1)
    granted [0 <= J; J <= 1; size_of L <= 2] by not_number J;
  at_ (cons_ H T) J ==> ite (zero J) H (at_ T (J - 1))
    granted (inside J (cons_ H T))
    by when (fun s => match written_members (get s T) with
                      | Some l => Nat.leb (length l) 3
                      | None => false
                      end);
  at_ (A ++ B) J ==> ite (J < size_of A) (at_ A J) (at_ B (J - size_of A))
    granted [0 <= J]].

Definition slice_rewrites : list rule := [
  part L J K ==> nil_term granted [K <= 0];
  part L J K ==> nil_term granted [size_of L <= J];
  part L 0 K ==> L granted [size_of L <= K; is_list L];
  part L J K ==> from L J granted [0 <= J; size_of L < J + K];
  part (cons_ H T) 0 K ==> cons_ H (part T 0 (K - 1)) granted [0 < K];
  part (cons_ H T) J K ==> part T (J - 1) K granted [0 < J];
  part (A ++ B) J K ==> part A J K granted [0 <= J; J + K <= size_of A];
  part (A ++ B) J K ==> part B (J - size_of A) K granted [size_of A <= J];
  part (A ++ B) J K ==> from A J ++ part B 0 (J + K - size_of A)
    granted [0 <= J; J <= size_of A; size_of A <= J + K];
  part (part L A B) J K ==> part L (A + J) K
    granted [0 <= A; 0 <= J; J + K <= B];
  part (xors A B) J K ==> xors (part A J K) (part B J K);
  part (zeros N) J K ==> zeros K granted [0 <= J; J + K <= N];
  part L J 1 ==> list_term [at_ L J] granted (inside J L);

  call Flatten [cons_ H T] ==> H ++ call Flatten [T]
    granted [is_list H; defined Flatten [T]];
  defined Flatten [cons_ H T] ==> 1 granted [is_list H; defined Flatten [T]];
  call Flatten [A ++ B] ==> call Flatten [A] ++ call Flatten [B]
    granted [defined Flatten [A]; defined Flatten [B]];
  call Sum [cons_ H T] ==> H + call Sum [T] granted [is_int H; is_flat T];
  call Sum [A ++ B] ==> call Sum [A] + call Sum [B]
    granted [is_flat A; is_flat B];
  nil_term ++ B ==> B granted [is_list B];
  A ++ nil_term ==> A granted [is_list A];
  cons_ H T ++ B ==> cons_ H (T ++ B);
  (A ++ B) ++ C ==> A ++ (B ++ C);
  part L J K ++ part L A B ==> part L J (K + B)
    granted [zero (J + K - A); 0 <= J; 0 <= K; 0 <= B];
  part L J K ++ (part L A B ++ C) ==> part L J (K + B) ++ C
    granted [zero (J + K - A); 0 <= J; 0 <= K; 0 <= B];
  cons_ (at_ L J) (part L A K) ==> part L J (K + 1)
    granted (zero (J + 1 - A) :: (0 < K) :: inside J L);
  list_term [at_ L 0; at_ L 1] ==> L granted [is_list L; size_of L =? 2]].

Definition xor_rewrites : list rule :=
  both_ways TXors nil_term A nil_term [] ++
  both_ways TXors (cons_ H T) A (cons_ (xor H (at_ A 0)) (xors T (from A 1)))
    [nonempty A] ++
  both_ways TXors (A ++ B) C
    (xors A (part C 0 (size_of A)) ++ xors B (from C (size_of A)))
    [size_of A <= size_of C] ++
  both_ways TXors (zeros K) A A [is_flat A; size_of A <= K] ++
  [xors A A ==> zeros (size_of A);
   xors A (xors A B) ==> B granted [is_flat B; size_of B <= size_of A];
   xors A (xors B (zeros K)) ==> xors A B granted [size_of B <= K];
   zeros K ==> cons_ 0 (zeros (K - 1)) granted [0 < K]
     by when (fun s => number_between 1 64 (get s K));
   zeros 0 ==> nil_term] ++ sorting TXors.

Definition kind_rewrites : list rule := [
  is_bits nil_term ==> 1;
  is_bits (cons_ H T) ==> 1 granted [is_bit H; is_bits T];
  is_bits (A ++ B) ==> 1 granted [is_bits A; is_bits B];
  is_bits (part L J K) ==> 1 granted [is_bits L];
  is_bits (xors A B) ==> 1 granted [is_bits A; is_bits B];
  is_bits (zeros K) ==> 1;
  is_bits (to_bits X K) ==> 1 granted [is_int X; is_int K; 0 <= K];
  is_bits L ==> 1 granted [is_list L; raw (subset L (range 0 2))];
  is_list (to_bits X K) ==> 1 granted [is_int X; is_int K; 0 <= K];
  is_int (to_bits X K) ==> 0 granted [is_int X; is_int K; 0 <= K];
  is_map (to_bits X K) ==> 0 granted [is_int X; is_int K; 0 <= K];
  to_bits A K =? to_bits B K ==> zero ((A - B) mod 2 ^ K)
    granted [is_int A; is_int B; is_int K; 0 <= K];
  is_flat (cons_ H T) ==> 1 granted [is_int H; is_flat T];
  is_flat (A ++ B) ==> 1 granted [is_flat A; is_flat B];
  is_flat (part L J K) ==> 1 granted [is_flat L];
  is_flat (xors A B) ==> 1;
  is_flat (range A B) ==> 1;
  is_flat L ==> 1 granted [is_bits L];
  is_flat L ==> 1 granted [is_list L; raw (subset L (range A B))]
    by from_facts (subset L (range A B));
  from_bits (to_bits X K) ==> X mod 2 ^ K granted [is_int X; is_int K; 0 <= K];
  to_bits (from_bits L) K ==> L granted [is_bits L; size_of L =? K]].

Definition equality_rewrites : list rule :=
  both_ways TEq (cons_ H T) nil_term 0 [] ++
  [cons_ A B =? cons_ C D ==> (A =? C) && (B =? D)
    granted [is_list B; is_list D]] ++
  both_ways TEq (cons_ H T) L ((H =? at_ L 0) && (T =? from L 1))
    [is_list L; is_list T; nonempty L] ++
  both_ways TEq nil_term L (zero (size_of L)) [is_list L] ++
  both_ways TEq (A ++ B) L
    ((A =? part L 0 (size_of A)) && (B =? from L (size_of A)))
    [is_list A; is_list B; is_list L; size_of A <= size_of L] ++
  [xors A B =? xors A C ==> B =? C
     granted [is_flat B; is_flat C; size_of B <= size_of A;
       size_of C <= size_of A];
   xors B A =? xors C A ==> B =? C
     granted [is_flat B; is_flat C; size_of B <= size_of A;
       size_of C <= size_of A];
   A =? B ==> 0 granted [is_list A; negation (size_of A =? size_of B)]] ++
  map (fun equation =>
    equation ==> 0 granted [xors C A =? X; negation (xors C A =? xors C B)]
      by when (fun s => has_head TXors (get s A))
         &> doubted_draws A &> xor_mask TXors) [A =? B; B =? A].

Definition list_rewrites : list rule :=
  size_rewrites ++ index_rewrites ++ slice_rewrites ++ xor_rewrites ++
  kind_rewrites ++ equality_rewrites.

Definition list_inferences : list rule := [
  is_bits L ==> raw (is_list L);
  is_flat L ==> raw (is_list L);
  about (size_of L) ==> noted_ge0 (raw (size_of L));
  about (size_of L) ==> noted_ge0 (raw (size_of L) - 1)
    granted [raw (member X L)]
    by at_most_one (from_facts (member X L));
  about (at_ L J) ==> about L;
  about (at_ L J) ==> member (raw (at_ L J)) L granted (inside J L);
  about (at_ L J) ==> member (raw (at_ L J)) (range 0 2) granted [is_bits L];
  about (from_bits L) ==> member (raw (from_bits L)) (range 0 (2 ^ size_of L))
    granted [is_bits L]].
