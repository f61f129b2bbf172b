(** Rules on arithmetic modulo n: units, the group of [powers(g, n)], residues
    and the equations of Blum-Blum-Shub.

    A remainder is first a [class], whose polynomial is reduced by congruences,
    and is then settled. Exponents of a unit are classes modulo its order.

<<
     congruent l r ps == the rule that puts r for a factor l of a monomial in a
                         class modulo N, where the premises ps make l = r mod N
     modular_rewrites == Correctness/Prover/ModularRulesValid.v proves them
   modular_inferences == likewise
>> *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Translation Polynomials Rules.
From Residua Require Import Simplifier Hints LogicRules IntegerRules.
Import ListNotations Writing.
Local Open Scope term_scope.

Definition congruent (l r : term) (premises : list term) : rule :=
  class P N ==> class (P + K * (r - l)) N granted premises.

Definition order (g n : term) : term := op2 TOrder g n.
Definition powers (g n : term) : term := op2 TPowers g n.
Definition logarithm (h : term) : term := op3 TLog h G N.
Definition root (a n : term) : term := op2 TRoot a n.
Definition root_at (a k n : term) : term := op3 TRootAt a k n.
Definition bbs (n k x : term) : term := op3 TBbs n k x.
Definition prime (p : term) : term := op1 TPrime p.
Definition blum (n : term) : term := op1 TBlum n.
Definition semiprime (n : term) : term := op1 TSemiprime n.
Definition divides (d a : term) : term := zero (a mod d).
Definition in_group (h : term) : term := raw (member h (powers G N)).
Definition a_unit (g : term) : list term := [0 < N; coprime g N].

(** * Hints *)

Definition in_group_hint (h : term) : hint :=
  from_facts (member h (powers G N)).

Definition multiple_of (n : term) : hint := each_of K (fun s =>
  let q := fst (divided (get s P) (get s n)) in
  if same_term q 0 then [] else [q]).

Definition all_numbers (xs : list term) : hint :=
  when (fun s => forallb (fun x => is_number (get s x)) xs).

(** X is not yet a class modulo N. *)
Definition unreduced : hint := when (fun s =>
  negb (has_head TMod (get s X)) &&
  negb (is_number (get s X) && is_number (get s N)))%bool.

Fixpoint least_factor (rounds : nat) (d n : Z) : list Z :=
  match rounds with
  | O => []
  | S rounds => if (n mod d =? 0)%Z then [d] else least_factor rounds (d + 2) n
  end.

(** N as P * Q. *)
Definition two_factors : hint := fun _ s =>
  match get s N with
  | Op TMul [p; q] => [put P p (put Q q s)]
  | Num n => map (fun p => put P (Num p) (put Q (Num (n / p)) s))
               (least_factor 500 3 n)
  | _ => []
  end.

Fixpoint halved (m : monomial) : option monomial :=
  match m with
  | [] => Some []
  | a :: b :: m =>
      if same_term a b then option_map (cons a) (halved m) else None
  | _ => None
  end.

Definition square_root : hint := each_of A (fun s =>
  match polynomial_of (get s P) with
  | [(c, m)] => if (c =? 1)%Z then map product_term (options (halved m)) else []
  | _ => []
  end).

Definition halved_exponent : hint :=
  each_of K (fun s => options (exact_quotient (get s E) 2)).

(** P is a power less h, or the opposite. *)
Definition in_difference (h : term) : hint := when (fun s =>
  let rest (sign : term) := polynomial_of (get s (P - sign * (power G A N - h)))
  in match rest 1, rest (-1) with [], _ | _, [] => true | _, _ => false end).

Definition one_monomial : hint :=
  when (fun s => negb (has_head TAdd (get s P))).

(** A factor G of a coefficient, where G is a number. *)
Definition in_coefficient : hint := fun _ s =>
  if number_between 2 largest_term (get s G)
  then map (fun k => put K k s) (options (exact_quotient (get s K) (get s G)))
  else [].

(** A factor G of the whole coefficient of a power, where G is a sum. *)
Definition in_all_coefficients : hint := fun _ s =>
  if has_head TAdd (get s G) then
    let all :=
      fst (coefficient_of (get s (power G A N)) (polynomial_of (get s P))) in
    let k := fst (divided (term_of all) (get s G)) in
    if same_term k 0 then [] else [put K k s]
  else [].

(** A square, or a multiple of a power modulo N, is seldom below a modulus that
    is not a number. *)
Definition may_be_small : hint := when (fun s =>
  is_number (get s N) ||
  forallb (fun cm =>
    match snd cm with
    | (_ :: _ :: _) as m =>
        negb (existsb (has_head TExp) m)
        && forallb (fun a => contains a (get s N)
                             || Nat.leb (length (filter (same_term a) m)) 1) m
    | _ => true
    end) (polynomial_of (get s P)))%bool.

(** * Rules *)

Definition class_rewrites : list rule := [
  P mod N ==> op1 TSettle (class P N);
  op1 TSettle (class P N) ==> 0 + P
    granted [surely_ge0 P; surely_ge0 (N - 1 - P)] by may_be_small;
  op1 TSettle (class P N) ==> P + N
    granted [surely_ge0 (- P - 1); surely_ge0 (P + N)] by may_be_small;
  op1 TSettle (class P N) ==> raw (P mod N);
  op1 TSettle A ==> A;
  class 0 N ==> 0;
  class (1 * P) N ==> raw (class P N);
  congruent (raw (U mod N)) U [] by in_monomials [U mod N];
  congruent (raw (class U N)) U [] by in_monomials [class U N];
  congruent (raw (U mod V)) U [divides N V] by in_monomials [U mod V];
  class P N ==> class (P - K * N) N by multiple_of N;
  congruent U C [U mod V =? C; divides N V]
    by from_facts (same (U mod V) C) &> all_numbers [C] &> in_monomials [U];
  class P 2 ==> class (P + K * (1 - U)) 2
    granted [raw (prime U); negation (zero (U - 2))]
    by from_facts (prime U) &> in_monomials [U];
  class P 2 ==> class (P + K * (U - U * U)) 2 by in_monomials [U; U];
  class P 2 ==> class (P + K * (A + B - raw (xor A B))) 2
    by in_monomials [xor A B];
  class P 2 ==> class (P + K * (1 - U)) 2 granted [raw (blum U)]
    by from_facts (blum U) &> in_monomials [U];
  congruent (raw (raw (U mod N) ^ E)) (U ^ E) []
    by in_monomials [(U mod N) ^ E];
  congruent (raw (G ^ E)) (power G E N) ((0 <= E) :: a_unit G)
    by in_monomials [G ^ E] called "exponents";
  congruent (raw (raw (G ^ E) ^ A)) (G ^ (E * A)) [0 <= E; 0 <= A]
    by in_monomials [(G ^ E) ^ A];
  congruent (raw (power G A N) * raw (power G B N)) (power G (A + B) N)
    (a_unit G)
    by in_monomials [power G A N; power G B N] called "exponents";
  congruent (G * raw (power G A N)) (power G (A + 1) N) (a_unit G)
    by in_monomials [power G A N; G] called "exponents";
  congruent (G * raw (power G A N)) (power G (A + 1) N) (a_unit G)
    by in_monomials [power G A N] &> in_coefficient called "exponents";
  congruent (G * raw (power G A N)) (power G (A + 1) N) (a_unit G)
    by in_monomials [power G A N] &> in_all_coefficients called "exponents";
  congruent (H * raw (power G A N)) (power G (A + logarithm H) N)
    (in_group H :: a_unit G)
    by in_group_hint H &> in_monomials [power G A N; H] called "exponents";
  congruent (H * U) (power G (logarithm H + logarithm U) N)
    (in_group H :: in_group U :: a_unit G)
    by in_group_hint H &> in_group_hint U &> in_monomials [H; U]
    called "exponents";
  congruent (H * G) (power G (logarithm H + 1) N) (in_group H :: a_unit G)
    by in_group_hint H &> in_monomials [H; G] called "exponents";
  congruent (raw (root X N) * raw (root X N)) X [blum N; is_qr X N]
    by in_monomials [root X N; root X N];
  congruent (raw (root_at X J N) * raw (root_at X J N)) X
    [semiprime N; is_qr X N; 0 <= J; J < 4]
    by in_monomials [root_at X J N; root_at X J N];
  class P (order G N) ==> class (P - K * (N - 1)) (raw (order G N))
    granted [prime N; coprime G N]
    by in_monomials [N] called "Fermat's little theorem"].

(** A rule on a power's base, whether or not its exponent E is a class yet. *)
Definition on_base (base : term) (r : rule) : list rule :=
  map (fun e => Rule (rule_name r) (power base e N) (rule_conclusion r)
                  (rule_premises r) (rule_hint r))
    [class E (order base N); E].

Definition base_rewrites : list rule :=
  on_base (U mod N) (0 ==> power U E N granted [0 < N]) ++
  on_base (class U N) (0 ==> power U E N granted [0 < N]) ++
  on_base P (0 ==> power (P - K * N) E N granted [0 < N] by multiple_of N) ++
  on_base (power G A N)
    (0 ==> power G (A * E) N granted (a_unit G) called "exponents") ++
  on_base (A * B)
    (0 ==> power A E N * power B E N mod N granted (coprime B N :: a_unit A)) ++
  on_base (root X N)
    (0 ==> power X K N granted [blum N; is_qr X N; zero (E - 2 * K)]
     by halved_exponent) ++
  on_base (root_at X J N)
    (0 ==> power X K N
     granted [semiprime N; is_qr X N; 0 <= J; J < 4; zero (E - 2 * K)]
     by halved_exponent) ++
  on_base (-1)
    (0 ==> 1 mod N granted [0 < N; zero (E - 2 * K)] by halved_exponent) ++
  on_base H
    (0 ==> power G (logarithm H * E) N granted (in_group H :: a_unit G)
     by in_group_hint H &> when (fun s => negb (same_term (get s H) (get s G)))
     called "exponents").

Definition power_rewrites : list rule := [
  power G E N ==> G ^ E mod N granted ((0 <= E) :: a_unit G)
    by when (fun s => number_between 0 64 (get s E));
  power G (class E (order G N)) N ==> G ^ E mod N granted ((0 <= E) :: a_unit G)
    by when (fun s => number_between 0 64 (get s E));
  power G (-1) N ==> call (Number Invmod) [G; N]
    granted (is_int G :: is_int N :: a_unit G) by all_numbers [G; N];
  power 1 E N ==> 1 mod N granted [0 < N];
  power (-1) (-1) N ==> -1 mod N granted [0 < N]] ++ base_rewrites ++ [
  power G (class (logarithm H) Q) N ==> H
    granted (in_group H :: (Q =? order G N) :: a_unit G);
  power G (class (1 * logarithm H) Q) N ==> H
    granted (in_group H :: (Q =? order G N) :: a_unit G);
  power G E N ==> power G (class E (order G N)) N
    by when (fun s => match get s E with
                      | Num e => (e <? 0)%Z
                      | e => negb (has_head TMod e)
                      end);
  logarithm (power G E N) ==> E mod order G N granted (a_unit G);
  order G N ==> call (Number OrderOf) [G; N]
    granted [defined (Number OrderOf) [G; N]]
    by all_numbers [G; N];
  order G N ==> Q + 0
    granted ((raw (Q mod raw (order G N)) =? 0) :: prime Q ::
        negation (divides N (G - 1)) :: a_unit G)
    by from_facts (same (Q mod order G N) 0);

  coprime 1 N ==> 1;
  coprime (-1) N ==> 1;
  coprime (A * B) N ==> coprime A N && coprime B N;
  coprime (U mod N) N ==> coprime U N;
  coprime (U mod V) N ==> coprime U N granted [divides N V];
  coprime (class U N) N ==> coprime U N;
  coprime (power G E N) N ==> 1 granted (a_unit G);
  coprime (G ^ E) N ==> 1 granted [0 <= E; coprime G N];
  coprime (root X N) N ==> 1 granted [blum N; is_qr X N];
  coprime (root_at X J N) N ==> 1 granted [semiprime N; is_qr X N; 0 <= J;
    J < 4];
  lifted (fun a => coprime a N);
  coprime P N ==> coprime (P - K * N) N by multiple_of N;
  coprime A N ==> 1 granted [prime N; negation (divides N A)];
  coprime A N ==> 1 granted [raw (coprime A M); divides N M]
    by from_facts (coprime A M);
  coprime A (M * N) ==> 1 granted [coprime A M; coprime A N];
  coprime 2 N ==> 1 granted [is_odd N];
  coprime A N ==> 1 granted [op1 TTwoPower N; is_odd A];
  call (Number Gcd) [A; N] ==> 1 granted [is_int A; is_int N; coprime A N];
  prime P ==> call (Number IsPrime) [P] granted [defined (Number IsPrime) [P]]
    by all_numbers [P];
  semiprime N ==> 1 granted [raw (blum N)];
  semiprime N ==> 1
    granted [zero (N - P * Q); prime P; prime Q; is_odd P; is_odd Q;
        negation (zero (P - Q))] by two_factors;
  blum N ==> 1
    granted [zero (N - P * Q); prime P; prime Q; P mod 4 =? 3; Q mod 4 =? 3;
        negation (zero (P - Q))] by two_factors].

Definition residue_rewrites : list rule := [
  is_qr X N ==> is_qr (class X N) N by unreduced;
  is_qr X N ==> call (Number IsQr) [X; N] granted [defined (Number IsQr) [X; N]]
    by all_numbers [X; N];
  is_qr (class 1 N) N ==> 1 granted [0 < N];
  is_qr (class (-1) N) N ==> 0 granted [blum N] called "Fact VIII";
  is_qr (class (root X N) N) N ==> 1 granted [blum N; is_qr X N];
  is_qr (class (power G E N) N) N ==> 1 granted [0 < N; is_qr G N];
  is_qr (class P N) N ==> is_qr K N granted (zero (P - K * U * U) :: a_unit U)
    by one_monomial &> in_monomials [U; U];
  is_qr (class (A * B) N) N ==> is_qr K N granted [0 < N; zero (A * B - K * U);
    is_qr U N]
    by each_of P (fun s => [get s (A * B)]) &> in_monomials [U];
  is_qr (class X P) P ==> 1 granted [raw (member X (op1 TQr N)); 0 < P;
    divides P N]
    by from_facts (member X (op1 TQr N));
  is_qr (class X P) P ==> 0
    granted [raw (member X (op1 TQnrOne N)); semiprime N; prime P; divides P N]
    by from_facts (member X (op1 TQnrOne N));
  call (Number Jacobi) [X; N] ==> 1
    granted [is_int N; is_odd N; raw (member X (op1 TJacobiOne N))];
  call (Number Jacobi) [X; P] ==> ite (is_qr X P) 1 (-1)
    granted [is_int X; is_int P; prime P; is_odd P; coprime X P];

  root X N ==> root (class X N) N by unreduced;
  root (class P N) N ==> A mod N granted [blum N; zero (P - A * A); is_qr A N]
    by square_root called "Fact VII";
  root (class P N) N ==> ite (is_qr A N) A (N - A)
    granted [blum N; zero (P - A * A); has A (op1 TJacobiOne N)]
    by square_root called "Fact VIII";

  bbs N K X ==> bbs N K (class X N) by unreduced;
  bbs N 0 X ==> nil_term;
  size_of (bbs N K X) ==> K + 0 granted [0 <= K];
  is_bits (bbs N K X) ==> 1;
  at_ (bbs N K X) 0 ==> (X mod N) mod 2 granted [0 < N; 0 < K]
    called "the equations of BBS";
  at_ (bbs N K X) J ==> at_ (bbs N (K - 1) (X * X)) (J - 1)
    granted [0 < N; 0 < J; 0 < K]
    by when (fun s => number_between 1 6 (get s J))
      called "the equations of BBS";
  part (bbs N K X) 0 L ==> bbs N L X granted [L <= K]
    called "the equations of BBS";
  part (bbs N K X) J L ==> part (bbs N (K - 1) (X * X)) (J - 1) L
    granted [0 < N; 0 < J; 0 < K]
    by when (fun s => number_between 1 6 (get s J))
      called "the equations of BBS"].

Definition reduced (x : term) : list term := [is_int x; 0 <= x; x < N].

Definition group_rewrites : list rule := [
  has X (op1 TUnits N) ==> 1 granted (coprime X N :: reduced X);
  has X (op1 TQr N) ==> 1 granted (is_qr X N :: reduced X);
  has X (op1 TQnrOne N) ==> 1 granted [blum N; is_int X; zero (X + 1 - N)];
  has X (op1 TQnrOne N) ==> call Member [X; call (Number QnrOne) [N]]
    granted [defined (Number QnrOne) [N];
      defined Member [X; call (Number QnrOne) [N]]]
    by all_numbers [X; N];
  has X (op1 TQnrOne N) ==> 1 granted (blum N :: is_qr (- X) N :: reduced X);
  has X (op1 TJacobiOne N) ==> 1 granted [is_odd N; has X (op1 TQr N)];
  has X (op1 TJacobiOne N) ==> 1 granted [has X (op1 TQnrOne N)];
  has X (op1 TQr N) ==> is_qr X N granted (reduced X);
  has X (op1 TJacobiOne N) ==> 1
    granted [1 < N; has X (op1 TUnits N); is_int N; is_odd N;
             raw (call (Number Jacobi) [X; N]) =? 1];
  has (power G E N) (powers G N) ==> 1 granted (a_unit G);
  has X (powers G N) ==> 1
    granted (is_int X :: zero (X - G ^ E mod N) :: (0 <= E) :: a_unit G)
    by each_of E (fun _ => [0; 1; 2; 3]);
  size_of (powers G N) ==> order G N;
  at_ (powers G N) J ==> power G J N granted [0 <= J; J < order G N];
  op1 TDistinct (op1 TUnits N) ==> 1;
  op1 TDistinct (op1 TQr N) ==> 1;
  op1 TDistinct (op1 TJacobiOne N) ==> 1;
  op1 TDistinct (op1 TQnrOne N) ==> 1;
  op1 TDistinct (powers G N) ==> 1 granted (a_unit G)].

(** These come before the general rules on equality. *)
Definition group_equations : list rule :=
  [power G A N =? power G B N ==> divides (order G N) (A - B)
     granted (a_unit G) called "exponents"] ++
  flat_map (fun equation => [
    equation ==> divides (order G N) (A - logarithm H)
      granted (in_group H :: a_unit G)
      by in_group_hint H called "exponents"])
    [power G A N =? H; H =? power G A N] ++
  [zero P ==> power G A N =? H
     granted (zero (P - K * (raw (power G A N) - H)) :: (K * K =? 1) ::
              in_group H :: a_unit G)
     by in_monomials [power G A N] &> in_group_hint H &> in_difference H;
   zero P ==> divides (order G N) (A - B)
     granted (zero (P - raw (power G A N) + raw (power G B N)) :: a_unit G)
     by in_monomials [power G A N] &> in_monomials [power G B N]
        &> in_difference (power G B N) called "exponents"].

Definition modular_rewrites : list rule :=
  class_rewrites ++ power_rewrites ++ residue_rewrites ++ group_rewrites.

Definition known_size (l : term) (premises : list term) : rule :=
  about (size_of l) ==> noted_ge0 (raw (size_of (raw l)) - 1) granted premises.

Definition modular_inferences : list rule := [
  member X (op1 TUnits N) ==> member X (range 0 N);
  member X (op1 TUnits N) ==> raw (coprime X N);
  member X (op1 TUnits N) ==> noted_ge0 (X - 1) granted [1 < N];
  member X (op1 TQr N) ==> member X (op1 TUnits N);
  member X (op1 TQr N) ==> raw (is_qr (raw (class X N)) N);
  member X (op1 TJacobiOne N) ==> member X (op1 TUnits N);
  member X (op1 TQnrOne N) ==> member X (op1 TJacobiOne N);
  member X (op1 TQnrOne N) ==> raw (negation (raw (is_qr (raw (class X N)) N)));
  negation (is_qr (class X N) N) ==> raw (member X (op1 TQnrOne N))
    granted [raw (member X (op1 TJacobiOne N))];
  member X (powers G N) ==> member X (op1 TUnits N) granted (a_unit G);
  same (call (Number Gcd) [A; N]) 1 ==> raw (coprime A N);
  same (call (Number Gcd) [A; N]) 1 ==> raw (coprime N A);
  same (power G (class Q (order G N)) N) 1 ==>
    raw (same (raw (Q mod raw (order G N))) 0) granted (a_unit G);
  blum N ==> noted_ge0 (N - 2);
  about (class A N) ==> member (raw (class A N)) (range 0 N) granted [0 < N];
  about (power G E N) ==> member (raw (power G E N)) (range 0 N)
    granted [0 < N];
  about (power G E N) ==> noted_ge0 (raw (power G E N) - 1)
    granted [1 < N; coprime G N];
  about (order G N) ==> noted_ge0 (raw (order G N) - 1);
  about (logarithm H) ==> about H;
  about (logarithm H) ==> member (raw (logarithm H)) (range 0 (order G N))
    granted [in_group H];
  about (root X N) ==> member (raw (root X N)) (op1 TQr N)
    granted [blum N; is_qr X N];
  about (root_at X J N) ==> member (raw (root_at X J N)) (op1 TUnits N)
    granted [semiprime N; is_qr X N; 0 <= J; J < 4];
  known_size (op1 TUnits N) [1 < N];
  known_size (op1 TQr N) [1 < N];
  known_size (op1 TJacobiOne N) [1 < N; is_odd N];
  known_size (op1 TQnrOne N) [semiprime N]].
