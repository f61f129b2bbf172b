(** Changes of variable in a draw: Lemma 3.1 of the paper, for each kind of mask
    and each Fact. Correctness/Prover/DrawRulesValid.v proves them.

<<
   shape_draws == bring a set into its standard form, whatever is done with X
    mask_draws == make the term T, which depends on the draw X, simpler
   split_draws == cut a draw in two; the search says where, by K or U
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax TailLists Terms Translation Polynomials.
From Residua Require Import Rules Simplifier Hints IntegerRules ModularRules.
From Residua Require Import Binders ListRules SetRules ComprehensionRules.
From Residua Require Import TableRules.
Import ListNotations Writing.
Local Open Scope string_scope.
Local Open Scope term_scope.

Definition redraw (x : name) (source target value : term) (premises : list term)
    (h : hint) : draw_rule :=
  DrawRule x source target only_nil value premises h.

Definition units (n : term) : term := op1 TUnits n.
Definition qr (n : term) : term := op1 TQr n.
Definition qnr_one (n : term) : term := op1 TQnrOne n.
Definition jacobi_one (n : term) : term := op1 TJacobiOne n.
Definition inverse (u : term) : term := power u (-1) N.

(** * Hints *)

Definition site_is (pattern : term) : hint := matching pattern T.

Definition either_hint (h k : hint) : hint :=
  fun facts s => (h facts s ++ k facts s)%list.

Definition modulo (n : term) : hint :=
  either_hint (site_is (P mod n)) (site_is (class P n)).

(** P as U * X + C, unless it is just X. *)
Definition affine : hint := fun _ s =>
  flat_map (fun '(u, c) =>
    if (is_yes u && same_term c 0)%bool then [] else [put U u (put C c s)])
    (affine_parts (get s X) (get s P)).

Definition linear : hint := modulo N &> affine &> when (fun s =>
  same_term (get s C) 0).

Definition subtracted_from (c : term) : hint := when (fun s =>
  match polynomial_of (get s (T - (c - X))) with [] => true | _ => false end).

(** X divides P, and only to an even power. *)
Definition squared : hint := modulo N &> when (fun s =>
  match polynomial_of (get s P) with
  | [(_, m)] =>
      let times := count_members (filter (same_term (get s X)) m) in
      (0 <? times)%Z && negb (Z.odd times)
  | _ => false
  end)%bool.

(** T as X xor C. *)
Definition xor_of (o : operator) : hint := each_of C (fun s =>
  map again (other_operands o (get s X) (get s T))).

Definition small_range : hint := fun _ s =>
  match written_members (get s L) with
  | Some (Num a :: (_ :: _) as l) =>
      [put A (Num a) (put B (Num (a + 1 + count_members l)) s)]
  | _ => []
  end.

(** T as a comprehension whose member at the position [Any] is P. *)
Definition by_position : hint := each_of P (fun s =>
  match get s T with
  | Each member test (source :: captured) =>
      if negb (is_yes test) then [] else
      [applied member captured
         (if has_head TRange source then Any else at_ source Any)]
  | _ => []
  end).

Definition is_operand (x p : term) : bool :=
  negb (same_term p x) &&
  occurs_in x match p with
              | Op TRem (a :: _) => atoms_of a
              | _ => operands TXor p ++ atoms_of p
              end.

(** C is what the bits of T are where those of X are 0. *)
Definition bitwise : hint := by_position &> each_of C (fun s =>
  if is_operand (at_ (get s X) Any) (get s P)
  then [each_in (get s (range 0 K))
          (substitute (fun i => if same_term (Sym i) (get s X)
                                then get s (zeros K) else Sym i) (get s P))]
  else []).

(** Each member of T is U times that of X plus that of C, modulo N. *)
Definition memberwise : hint := by_position &> fun _ s =>
  match get s P with
  | Op TRem [p; _] =>
      let (u, c) := coefficient_of (at_ (get s X) Any) (polynomial_of p) in
      if number_between (-1) 1 (term_of u) && negb (same_term (term_of u) 0)
         && negb (contains (get s X) (term_of c))
      then [put U (term_of u)
              (put C (each_in (get s (range 0 K)) (term_of c)) s)]
      else []
  | _ => []
  end%bool.

(** Each member of T is that of X, xor that of C. *)
Definition blockwise : hint := by_position &> each_of C (fun s =>
  map (each_in (get s (range 0 K)))
    (other_operands TXors (at_ (get s X) Any) (get s P))).

(** The other game draws from range(0, N), and multiplies that by J. *)
Definition digit (low : bool) : hint :=
  site_is (range 0 N)
  &> when (fun s => Bool.eqb (is_yes (get s J)) low)
  &> each_of K (fun s => options (exact_quotient (get s M) (get s N))).

Definition one_apart : hint := when (fun s =>
  is_yes (term_of (polynomial_of (get s (N - M))))).

Definition one_longer : hint :=
  either_hint (site_is (range 0 N)) (site_is (spare (range 0 N) U))
  &> one_apart.

Definition only (x : term) : term := list_term [x].

Definition one_replaced : term := overlay (with_entry empty J First) Second.

Definition reversed : term := each_in (range 0 K) (at_ First (K - 1 - Any)).

Definition from_the_end : hint := by_position &> when (fun s =>
  contains (at_ (get s X) (term_of (polynomial_of (get s K - 1 - Any))))
    (get s P)).

Definition same_members : list term :=
  [distinct L; distinct U; subset L U; subset U L].

(** * Rules *)

Definition shape_draws : list draw_rule := [
  redraw "" L (range A B) First [L =? listed (range A B)] small_range;
  redraw "" (range 1 N) (units N) First [prime N] always;
  redraw "" (range A B) (range 0 (B - A)) (First + A) []
    (when (fun s => negb (same_term (get s A) 0)));
  DrawRule "" (pairs A B) A B (cons_ First Second) [] always;
  DrawRule "" (tuples L K) L (tuples L (K - 1)) (cons_ First Second) [0 < K]
    (when (fun s => number_between 1 32 (get s K)));
  redraw "" (tuples L 0) only_nil First [] always;
  redraw "" (strings 0) only_nil First [] always;
  DrawRule "" (strings K) (range 0 2) (strings (K - 1)) (cons_ First Second)
    [0 < K]
    (when (fun s => number_between 1 4 (get s K)));
  redraw "" L U First same_members (each_of U (fun s => plain_sets (get s L)));
  redraw "exponents" (powers G N) (range 0 (order G N)) (power G First N)
    [] always;
  redraw "" L (range 0 (size_of L)) (at_ L First) []
    (when (fun s => has_head (TSetting (match get s L with
                                        | Op (TSetting x) _ => x | _ => ""
                                        end)) (get s L)))].

Definition mask_draws : list draw_rule := [
  redraw "additive mask" (range 0 N) (range 0 N) ((First - C) mod N) []
    (modulo N &> affine &> when (fun s => is_yes (get s U)));
  redraw "additive mask" (range 0 N) (range 0 N) ((C - First) mod N) []
    (modulo N &> affine &> when (fun s => same_term (get s U) (-1)));
  redraw "additive mask" (range 0 N) (range 0 N) (N - 1 - First) []
    (when (fun s => is_number (term_of (polynomial_of (get s (T - (N - X)))))));
  redraw "affine mask" (range 0 N) (range 0 N) (inverse U * (First - C) mod N)
    (a_unit U) (modulo N &> affine);
  redraw "xor mask" (range 0 N) (range 0 N) (xor First C)
    [op1 TTwoPower N; 0 <= C; C < N] (xor_of TXor);
  redraw "xor mask" (strings K) (strings K) (xors First C)
    [is_bits C; size_of C =? K] (xor_of TXors);
  redraw "xor mask" (strings K) (strings K) (xors First C)
    [is_bits C; size_of C =? K] bitwise;
  redraw "additive mask" (tuples (range 0 N) K) (tuples (range 0 N) K)
    (each_in (range 0 K) (U * (at_ First Any - at_ C Any) mod N))
    [0 <= K; U * U =? 1] memberwise;
  redraw "xor mask" (tuples (strings N) K) (tuples (strings N) K)
    (each_in (range 0 K) (xors (at_ First Any) (at_ C Any)))
    [0 <= K; 0 <= N; size_of C =? K; subset C (strings N)] blockwise;
  redraw "reversal" (strings K) (strings K) reversed [] from_the_end;
  redraw "reversal" (tuples L K) (tuples L K) reversed [distinct L]
    from_the_end;
  redraw "binary digits" (range 0 N) (strings K) (from_bits First)
    [0 <= K; N =? 2 ^ K] (site_is (to_bits X K));
  redraw "binary digits" (strings K) (range 0 (2 ^ K)) (to_bits First K)
    [is_int K; 0 <= K] (site_is (from_bits X));
  DrawRule "quotient and remainder" (range 0 M) (range 0 N) (range 0 K)
    (First + N * Second) [0 < N; zero (M - N * K)]
    (either_hint (modulo N) (site_is (quotient P N))
     &> when (fun s => occurs_in (get s X) (atoms_of (get s P))
                        && negb (same_term (get s M) (get s N)))%bool
     &> each_of K (fun s => options (exact_quotient (get s M) (get s N))));
  DrawRule "Fermat's little theorem" (range 0 M) (range 0 (order G N))
    (range 0 (quotient M (order G N))) (First + order G N * Second)
    [0 < M; divides (order G N) M]
    (site_is (class P (order G N))
     &> when (fun s => occurs_in (get s X) (atoms_of (get s P))
                        && negb (same_term (get s M)
                          (get s (order G N))))%bool);
  redraw "multiplicative mask" (units N) (units N) (inverse U * First mod N)
    (a_unit U) linear;
  redraw "multiplicative mask" (units N) (units N) (inverse First) [0 < N]
    (site_is (power X (class (-1) Q) N));
  redraw "multiplicative mask" (units N) (units N) (N - First) [1 < N]
    (subtracted_from N);
  DrawRule "Fact I" (units N) (qr N) (range 0 4) (root_at First Second N)
    [semiprime N] squared;
  redraw "multiplicative mask" (qr N) (qr N) (inverse U * First mod N)
    [0 < N; is_qr U N] linear;
  redraw "multiplicative mask" (qr N) (qr N) (inverse First) [0 < N]
    (site_is (power X (class (-1) Q) N));
  redraw "multiplicative mask" (jacobi_one N) (jacobi_one N)
    (inverse U * First mod N) [semiprime N; has (U mod N) (jacobi_one N)]
    linear;
  redraw "Fact II" (qr N) (qnr_one N) (inverse U * First mod N)
    [semiprime N; has (U mod N) (qnr_one N)] linear;
  redraw "Fact II" (qr N) (qnr_one N) (N - First) [blum N]
    (subtracted_from N);
  redraw "Fact II" (qnr_one N) (qr N) (N - First) [blum N]
    (either_hint (subtracted_from N) squared);
  redraw "Fact II" (qnr_one N) (qr N) (inverse U * First mod N)
    [semiprime N; has (U mod N) (qnr_one N)] linear;
  redraw "multiplicative mask" (qnr_one N) (qnr_one N) (inverse U * First mod N)
    [semiprime N; is_qr U N] linear;
  redraw "Fact V" (qr N) (qr N) (root First N) [blum N] squared;
  redraw "Fact V" (qr N) (qr N) (First * First mod N) [blum N]
    (site_is (root (class X N) N));
  DrawRule "Fact VI" (jacobi_one N) (qr N) (list_term [1; -1])
    (Second * root First N mod N) [blum N] squared;
  DrawRule "Facts III and IV" (jacobi_one N) (qr N)
    (list_term [1; at_ (qnr_one N) 0]) (Second * First mod N) [semiprime N]
    (site_is X);
  DrawRule "" (strings M) (strings J) (strings (M - J)) (First ++ Second)
    [0 <= J; J <= M]
    (site_is (part X A B)
     &> each_of J (fun s =>
       [if same_term (get s A) 0 then get s B else get s A]));
  DrawRule "" (strings M) (range 0 2) (strings (M - 1)) (cons_ First Second)
    [0 < M]
    (site_is (at_ X J) &> when (fun s => number_between 0 64 (get s J)))].

Definition split_draws : list draw_rule := [
  DrawRule "" (strings M) (strings K) (strings (M - K)) (First ++ Second)
    [0 <= K; K <= M] (site_is (strings K));
  DrawRule "" (strings M) (range 0 2) (strings (M - 1)) (cons_ First Second)
    [0 < M]
    (site_is (range 0 2));
  DrawRule "quotient and remainder" (range 0 M) (range 0 N) (range 0 K)
    (First + N * Second) [0 < N; zero (M - N * K)] (digit true);
  DrawRule "quotient and remainder" (range 0 M) (range 0 K) (range 0 N)
    (First + K * Second) [0 < K; zero (M - K * N)] (digit false);
  redraw "" (units N) (range 0 (N - 1)) (First + 1) [prime N]
    (site_is (range 0 M) &> one_apart);
  redraw "" (units N) (spare (range 0 N) (only 0)) First [prime N]
    (site_is (range 0 N));
  redraw "" (range 0 M) (spare (range 0 N) (only 0)) (First - 1)
    [0 < M; zero (N - M - 1)] one_longer;
  redraw "" (range 0 M) (spare (range 0 N) (only M)) First
    [0 < M; is_int M; zero (N - M - 1)] one_longer;
  redraw "" L U First same_members
    (each_of U (fun s => if is_each (get s L) then [get s T] else []));
  DrawRule "rejection sampling" (spare L U) L (spare L U)
    (ite (has First U) Second First) [] (site_is L);
  redraw "" (strings M) (tuples (strings N) K) (call Flatten [First])
    [0 <= N; 0 <= K; zero (M - N * K)] (site_is (tuples (strings N) K));
  redraw "" L L First [] (site_is X);
  DrawRule "lazy sampling" (tuples L K) L (tuples L K) one_replaced [nonempty L]
    (site_is (at_ X J));
  DrawRule "lazy sampling" (strings K) (range 0 2) (strings K) one_replaced []
    (site_is (at_ X J))].

(** Further masks go at the end. *)
Definition draw_rules : list draw_rule :=
  (shape_draws ++ split_draws ++ mask_draws)%list.
