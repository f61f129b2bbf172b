(** Rules on inequalities, powers, quotients and xor of integers.

<<
   shown_ge0 p done == p >= 0, by eliminating its atoms one at a time with the
                       known bounds; those in [done] may not come back
   integer_rewrites == Correctness/Prover/IntegerRulesValid.v proves them
 integer_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Polynomials Rules.
From Residua Require Import Simplifier Hints LogicRules.
Import ListNotations Writing.
Local Open Scope Z_scope.

(** * Hints *)

(** The size of a list is bounded by counters, and so goes before them. *)
Definition first_to_go (atoms : list term) : list term :=
  match filter (fun a => has_head TSize a && (0 <? age a)) atoms with
  | [] => newest atoms
  | sizes => newest sizes
  end.

Definition pivot_of (p : term) : list term := first_to_go (atoms_of p).

(** The multiple of the bound d that takes the atom a out of p. *)
Fixpoint eliminating (rounds : nat) (a : term) (direction : Z) (d p :
  polynomial)
    : polynomial :=
  match rounds, scaled direction (fst (coefficient_of a p)) with
  | S rounds, (_ :: _) as k =>
      add_polynomials k
        (eliminating rounds a direction d (minus_multiple p d k))
  | _, _ => []
  end.

Definition by_bound (s : filling) (a bound : term) : list filling :=
  let p := polynomial_of (get s P) in
  let d := polynomial_of bound in
  let linear := fst (coefficient_of a p) in
  let square := fst (coefficient_of a linear) in
  let propose (c : Z) (k m : polynomial) : filling :=
    put T a (put D bound
      (put C (Num c) (put K (term_of k) (put M (term_of m) s))))
  in
  match fst (coefficient_of a d), square with
  | [(c, [])], [] => [propose (Z.abs c) (scaled (sign c) linear) []]
  | [(c, [])], _ :: _ =>
      if Z.abs c =? 1
      then map (propose 1 (eliminating 6 a c d p))
             [scaled (leading_sign square) square; []]
      else []
  | _ :: _, _ =>
      match top_monomial d with
      | (c, m) =>
          flat_map (fun cm => if pairwise same_term m (snd cm)
            then [propose (Z.abs c) (constant_polynomial (sign c * fst cm)) []]
            else []) p
      end
  | [], _ => []
  end.

(** Some fact may bound the atom a on the side that the sign asks for. *)
Definition may_be_bounded (facts : list term) (direction : Z) (a : term) :
    bool :=
  negb match a with Sym i => 0 <=? i | Op (TSetting _) _ => true
       | _ => occurs_in (about a) facts end
  || existsb (fun fact =>
       match fact with
       | Op TGe0 [d] =>
           contains a d &&
           existsb (fun cm => occurs_in a (snd cm) && (0 <? direction * fst cm))
             (polynomial_of d)
       | _ => false
       end) facts.

(** The multiplier and the remainder are not plainly negative or unbounded. *)
Definition is_promising (facts : list term) (s : filling) : bool :=
  match get s K with Num k => 0 <? k | _ => true end &&
  match polynomial_of (get s (C * P - D * K)%term) with
  | [(c, [])] => 0 <? c
  | p => forallb (fun cm =>
           match snd cm with
           | [a] => may_be_bounded facts (fst cm) a
                    || Nat.ltb 1 (length (filter (fun dn =>
                      existsb (contains a) (snd dn)) p))
                    || negb (forallb (fun dn => forallb is_opaque (snd dn)) p)
           | _ => true
           end) p
  end.

(** A power, or a param with a positive lower bound. *)
Definition is_plainly_ge0 (facts : list term) (a : term) : bool :=
  match a with
  | Op TPow _ => true
  | Op (TSetting _) _ =>
      existsb (fun fact =>
        match fact with
        | Op TGe0 [Op TAdd [x; Num k]] => (k <? 0) && same_term a x
        | _ => false
        end) facts
  | _ => false
  end.

(** Such an atom T that divides each monomial of P, and P // T as Q. *)
Definition common_atom : hint := fun facts s =>
  match polynomial_of (get s P) with
  | ((_, m) :: _ :: _ | [(_, (_ :: _ :: _) as m)]) as p =>
      firstn 1 (flat_map (fun a =>
        match coefficient_of a p with
        | (q, []) => [put T a (put Q (term_of q) s)]
        | _ => []
        end) (filter (is_plainly_ge0 facts) m))
  | _ => []
  end.

Definition bounds_on_pivot : hint := fun facts s =>
  let done :=
    match written_members (get s U) with Some l => l | None => [] end in
  match common_atom facts s with _ :: _ => [] | [] =>
  flat_map (fun a =>
    flat_map (fun fact =>
      match fact with
      | Op TGe0 [bound] =>
          if contains a bound &&
             negb (existsb (fun b => occurs_in b done) (atoms_of bound))
          then filter (is_promising facts) (by_bound s a bound)
          else []
      | _ => []
      end) facts) (pivot_of (get s P))
  end.

Definition has_choice : hint := fun facts s =>
  firstn 1 (flat_map (fun a =>
    proposals always facts (ite C A B) a
      (put K (term_of (fst (coefficient_of a (polynomial_of (get s P))))) s))
    (atoms_of (get s P))).

(** The common factor K > 1 of the coefficients of P, and P // K as Q. *)
Definition common_factor : hint := fun _ s =>
  let p := polynomial_of (get s P) in
  let k := fold_left (fun g cm => match snd cm with [] => g
                                  | _ => Z.gcd g (fst cm) end) p 0 in
  if 1 <? k then [put K (Num k) (put Q (fst (divided (get s P) (Num k))) s)]
  else [].

Definition leads_negative : hint :=
  when (fun s => leading_sign (polynomial_of (get s P)) <? 0).

(** An atom T of P that P = 0 determines, with its value V. *)
Definition solved_atom : hint := fun _ s =>
  let p := polynomial_of (get s P) in
  let solution (a : term) : list term :=
    match coefficient_of a p with
    | ([(c, [])], rest) =>
        if (Z.abs c =? 1) && negb (contains a (term_of rest))
        then [term_of (scaled (- c) rest)] else []
    | _ => []
    end in
  let solvable :=
    filter (fun a => match solution a with [] => false | _ => true end)
                    (atoms_of (get s P)) in
  flat_map (fun a => map (fun v => put T a (put V v s)) (solution a))
    (first_to_go solvable).

Definition unsolved : hint :=
  fun facts s => match solved_atom facts s with [] => [s] | _ => [] end.

(** The bound P is more than what is known of any value of its kind. *)
Definition may_be_tight : hint := fun facts s =>
  let is_p (t : term) : bool :=
    same_term (term_of (polynomial_of t)) (get s P) in
  if existsb (fun fact =>
       match fact with
       | Op TIn [x; Op TRange [low; high]] =>
           is_p (x - low)%term || is_p (high - 1 - x)%term
       | _ => false
       end) (firstn 4 (Lessons.unstamped facts))
     || existsb (fun a => occurs_in (about a) facts) (pivot_of (get s P))
  then [] else [s].

Definition upright : hint :=
  each_of K (fun s => [Num (leading_sign (polynomial_of (get s P)))]).

(** The sizes of ranges that the operands of a xor may lie in. *)
Definition widths : hint := fun facts s =>
  map (fun n => put N n s)
    (distinct_terms (flat_map (fun fact =>
       match fact with
       | Op TIn [x; Op TRange [_; n]] =>
           if same_term x (get s A) || same_term x (get s B) then [n] else []
       | Op TGe0 [d] =>
           flat_map (fun x =>
             match coefficient_of x (polynomial_of d) with
             | ([(c, [])], rest) =>
                 if c =? -1 then [term_of (add_monomial 1 [] rest)] else []
             | _ => []
             end) [get s A; get s B]
       | _ => []
       end) facts ++
     flat_map (fun a => match a with Op TRem [_; n] => [n] | _ => [] end)
       [get s A; get s B])).

Definition moduli_in (p : term) : list term :=
  flat_map (fun a => match a with Op (TRem | TExp) (_ :: r) => [last r no]
                     | _ => [] end) (atoms_of p).

Definition among_moduli : hint := each_of N (fun s =>
  if has_head TAdd (get s P) && Nat.ltb 1 (length (atoms_of (get s P)))
  then distinct_terms (moduli_in (get s P)) else []).

(** The branches A and B differ by a modulus N, and depend on a draw. *)
Definition wrapping : hint := each_of N (fun s =>
  let p := polynomial_of (get s (A - B)%term) in
  let n := term_of (scaled (sign (fst (top_monomial p))) p) in
  let drawn := mentions (fun i => i <? 0) in
  if drawn (get s A) && negb (drawn n) && negb (number_between 0 1 n)
  then [n] else []).

(** The constant factor of the first monomial of a. *)
Definition width_of (a : term) : hint := each_of N (fun s =>
  map (fun cm => monomial_term (fst cm, filter (has_head TPow) (snd cm)))
    (firstn 1 (rev (polynomial_of (get s a))))).

(** A condition C that P has as a number, with its coefficient K. *)
Definition truth_atom : hint := fun _ s =>
  map (fun a => put C a
         (put K (term_of (fst (coefficient_of a (polynomial_of (get s P))))) s))
    (filter Sorts.is_truth (atoms_of (get s P))).

(** P is a masked draw A, less what has no part of that draw; and K * P takes A
    out of A. *)
Definition masked_draw : hint := doubted_draws P &> fun _ s =>
  map (fun ac => put A (fst ac) (put K (Num (- snd ac)) s))
    (sole_holders (get s X) (get s P)).

Definition xor_mask (o : operator) : hint :=
  each_of C (fun s => other_operands o (get s X) (get s A)).

Definition affine_mask : hint := fun _ s =>
  map (fun '(u, c, n) => put U u (put C c (put N n s)))
    (affine_inverse (get s X) (get s A)).

Local Open Scope term_scope.

Definition shown_ge0 (p done : term) : term := op2 TNonneg p done.
Definition surely_ge0 (p : term) : term := shown_ge0 p nil_term.
Definition xor (a b : term) : term := op2 TXor a b.
Definition quotient (a b : term) : term := op2 TDiv a b.

(** Sorts the operands of an operator that is associative and commutative, and
    cancels those that it has twice. *)
Definition sorting (o : operator) : list rule := [
  op2 o (op2 o A B) C ==> op2 o A (op2 o B C);
  op2 o A (op2 o B C) ==> op2 o B (op2 o A C) by out_of_order A B;
  op2 o A B ==> op2 o B A
    by out_of_order A B &> when (fun s => negb (has_head o (get s B)))].

Definition by_choice (test : operator) : rule :=
  let with_ (x : term) : term :=
    op1 test (again (P + K * (x - raw (ite C A B)))) in
  op1 test P ==> ite C (with_ A) (with_ B) by has_choice.

Definition undone (a : term) : term := again U * (a - C) mod N.

(** The bits of b lie below those of a. *)
Definition side_by_side (a b : term) : list term :=
  [is_int a; is_int b; op1 TTwoPower N; zero (a mod N); 0 <= b; b < N].

(** * Rules *)

Definition integer_rewrites : list rule := [
  by_choice TGe0;
  by_choice TZero;
  op1 TGe0 P ==> 1 granted [shown_ge0 P (list_term [0])];
  op1 TGe0 P ==> 0 granted [surely_ge0 (- P - 1)];
  op1 TGe0 P ==> op1 TGe0 Q granted [0 <= P - K * Q; P - K * Q < K]
    by common_factor;
  op1 TGe0 (1 * P) ==> raw (op1 TGe0 P);
  shown_ge0 P U ==> 1 granted [raw (op1 TGe0 P)];
  shown_ge0 P U ==> 1
    granted [zero (P - T * Q); surely_ge0 T; shown_ge0 Q U] by common_atom;
  shown_ge0 P U ==> 1
    granted [raw (op1 TGe0 D); 0 < C; shown_ge0 M U;
      shown_ge0 (K - M * (D - 1)) U;
        shown_ge0 (C * P - D * K) (raw (cons_ T U))] by bounds_on_pivot;
  shown_ge0 (A * A) U ==> 1;
  zero P ==> zero (- P) by leads_negative;
  zero P ==> zero Q granted [0 < K; zero (P - K * Q)] by common_factor;
  zero P ==> 0 granted [surely_ge0 (P - 1)];
  zero P ==> 0 granted [surely_ge0 (- P - 1)];
  zero P ==> 1 granted [surely_ge0 P; surely_ge0 (- P)];
  zero (P mod N) ==> zero P
    granted [surely_ge0 (N - 1 - P); surely_ge0 (N - 1 + P)];
  zero (P mod N) ==> zero (- P mod N) by leads_negative;
  zero P ==> zero (P mod N)
    granted [surely_ge0 (N - 1 - P); surely_ge0 (N - 1 + P)]
    by each_of N (fun s => match moduli_in (get s P) with
                           | n :: m :: _ => if same_term n m then [n] else []
                           | _ => []
                           end);
  zero P ==> 1
    granted [zero (class P N); surely_ge0 (N - 1 - P); surely_ge0 (N - 1 + P)]
    by each_of N (fun s => if has_head TAdd (get s P)
                           then distinct_terms (moduli_in (get s P)) else []);
  zero P ==> 1
    granted [raw (zero (P mod N)); surely_ge0 (N - 1 - P);
             surely_ge0 (N - 1 + P)]
    by among_moduli;
  zero P ==> 0 granted [negation (raw (zero (P mod N)))] by among_moduli;
  zero P ==> 1
    granted [negation (negation C) =? C;
             ite C (zero (again (P + K * (1 - C)))) (zero (again (P - K * C)))]
    by at_most_one truth_atom;
  zero P ==> 0
    granted [xor C A =? X; negation (xor C A =? xor C (A + K * P))]
    by masked_draw &> xor_mask TXor;
  zero P ==> 0
    granted [undone A =? X; negation (undone A =? undone (A + K * P))]
    by masked_draw &> affine_mask;
  zero P ==> 1
    granted [is_bit A; is_bit B;
             zero (P + K * (A + B - 2 * A * B - raw (xor A B)))]
    by in_monomials [xor A B];
  ite (op1 TGe0 P) A B ==> A mod N
    granted [is_int A; is_int B; zero ((A - B) mod N);
             ite (raw (op1 TGe0 P)) ((0 <= A) && (A < N)) ((0 <= B) && (B < N))]
    by wrapping;

  A ^ 0 ==> 1;
  A ^ K ==> A * A ^ (K - 1) granted [0 < K]
    by when (fun s => number_between 1 64 (get s K));
  1 ^ B ==> 1 granted [0 <= B];
  A ^ (B + C) ==> A ^ B * A ^ C granted [0 <= B; 0 <= C];
  A ^ (K * B) ==> (A ^ B) ^ K granted [0 <= K; 0 <= B]
    by when (fun s => number_between 2 64 (get s K));
  (A * B) ^ C ==> A ^ C * B ^ C;
  (A ^ B) ^ C ==> A ^ (B * C) granted [0 <= B; 0 <= C];

  quotient P N ==> Q + quotient (P - Q * N) N granted [negation (zero N)]
    by each_of Q (fun s => let q := fst (divided (get s P) (get s N)) in
                           if same_term q 0 then [] else [q]);
  quotient P N ==> 0 granted [0 <= P; P < N];
  quotient 0 N ==> 0;

  xor 0 A ==> 0 + A;
  xor A A ==> 0;
  xor A (xor A B) ==> 0 + B;
  xor A (xor B C) ==> xor (xor A B) C
    by when (fun s => is_number (get s A) && is_number (get s B))%bool;
  call (Integer BitAnd) [A; B] ==> A mod (B + 1)
    granted [is_int A; is_int B; op1 TTwoPower (B + 1)];
  call (Integer BitAnd) [B; A] ==> A mod (B + 1)
    granted [is_int A; is_int B; op1 TTwoPower (B + 1)];
  call (Integer BitOr) [A; B] ==> A + B granted (side_by_side A B)
    by width_of A;
  call (Integer BitOr) [B; A] ==> A + B granted (side_by_side A B)
    by width_of A;
  op1 TTwoPower N ==> 1 granted [0 <= K; N =? 2 ^ K]
    by each_of K (fun s => match get s N with Num n => [Num (Z.log2 n)]
                           | _ => [] end);
  op1 TTwoPower (A ^ K) ==> 1 granted [op1 TTwoPower A; 0 <= K];
  op1 TTwoPower (A * B) ==> 1 granted [op1 TTwoPower A; op1 TTwoPower B]
] ++ sorting TXor.

Definition integer_inferences : list rule := [
  zero P ==> raw (same T V)
    granted [is_int T; is_int V; zero ((T - V) * (T - V) - P * P)]
    by solved_atom;
  zero P ==> noted_ge0 P by unsolved;
  zero P ==> noted_ge0 (- P) by unsolved;
  op1 TGe0 P ==> raw (zero (K * P)) granted [raw (op1 TGe0 (- P))] by upright;
  op1 TGe0 P ==> raw (zero (K * P)) granted [surely_ge0 (- P)]
    by may_be_tight &> upright;
  negation (zero P) ==> 0 < P granted [surely_ge0 P];
  negation (zero P) ==> P < 0 granted [surely_ge0 (- P)];
  op1 TGe0 P ==> about T
    by each_of T (fun s => filter (has_head TDiv) (atoms_of (get s P)));
  op1 TPrime P ==> noted_ge0 (P - 2);
  member X (range A B) ==> raw (is_int X);
  member X (range A B) ==> noted_ge0 (X - A);
  member X (range A B) ==> noted_ge0 (B - 1 - X);
  about (A ^ B) ==> noted_ge0 (raw (A ^ B) - 1) granted [0 < A; 0 <= B];
  about (A ^ B) ==> noted_ge0 (raw (A ^ B) - A) granted [0 < A; 0 < B];
  about (A ^ B) ==> noted_ge0 (raw (A ^ B) - A ^ K)
    granted [0 < A; 0 <= K; K <= B]
    by from_facts (op1 TGe0 (B + J)) &> each_of K (fun s =>
      match get s J with
      | Num j => if (j <? -1)%Z then [Num (- j)] else []
      | _ => []
      end);
  about (A ^ B) ==> noted_ge0 (raw (A ^ B)) granted [0 <= A];
  about (A mod N) ==> member (raw (A mod N)) (range 0 N) granted [0 < N];
  about (quotient A N) ==> noted_ge0 (raw (quotient A N))
    granted [0 <= A; 0 < N];
  about (quotient A N) ==> noted_ge0 (A - N * raw (quotient A N))
    granted [0 < N];
  about (quotient A N) ==> noted_ge0 (N * raw (quotient A N) + N - 1 - A)
    granted [0 < N];
  about (quotient A N) ==> noted_ge0 (Q - 1 - raw (quotient A N))
    granted [0 < N; A < Q * N]
    by from_facts (member A (range 0 M))
       &> each_of Q (fun s => options (exact_quotient (get s M) (get s N)));
  about (quotient A N) ==> noted_ge0 (raw (quotient A N) - 1)
    granted [0 < N; 0 < A; zero (A mod N)];
  about (quotient A 2) ==> noted_ge0 (2 * raw (quotient A 2) - A)
    granted [zero (A mod 2)];
  about (xor A B) ==> about A;
  about (xor A B) ==> about B;
  about (xor A B) ==> member (raw (xor A B)) (range 0 N)
    granted [op1 TTwoPower N; 0 <= A; A < N; 0 <= B; B < N] by widths;
  about (call (Integer BitAnd) [A; B]) ==>
    member (raw (call (Integer BitAnd) [A; B])) (range 0 (B + 1))
    granted [is_int A; is_int B; 0 <= B]].
