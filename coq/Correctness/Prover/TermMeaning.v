(** What the terms of the prover mean. An operator reads an argument of the
    wrong kind as 0, as the empty list or as the empty map.

<<
                  model == the params, the primitives and an event
              valuation == the value of each symbol
   int_in, list_in, map_in == a value as an integer, a list, a map
                truth v == v is 1
     denote w rho t == the value of the term t
   all_true w rho facts == each of the facts is 1
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import prime.
From Residua Require Import Residues FactStatements BBS Syntax.
From Residua Require Import Induction Ordering NumberFunctions Primitives.
From Residua Require Import Values Terms.

Local Open Scope Z_scope.

Record model : Type := Model {
  setting_of : name -> value;
  stand_ins_of : stand_ins;
  event_of : pred value }.

Definition valuation : Type := Z -> value.

Definition valuation_of (env : seq value) : valuation :=
  fun i => nth (VInt 0) env (Z.to_nat i).

Definition int_in (v : value) : Z := if v is VInt n then n else 0.
Definition list_in (v : value) : seq value := if v is VList l then l else [::].
Definition map_in (v : value) : seq (value * value) :=
  if v is VMap l then l else [::].
Definition truth (v : value) : bool := v == VInt 1.

Definition int_value (v : value) : bool := if v is VInt _ then true else false.
Definition list_value (v : value) : bool :=
  if v is VList _ then true else false.
Definition map_value (v : value) : bool := if v is VMap _ then true else false.
Definition bit_value (v : value) : bool := (v == VInt 0) || (v == VInt 1).

(** For a unit g, and any exponent. *)
Definition group_power (g e n : Z) : Z :=
  g ^ (e mod Z.of_nat (order_of g n)) mod n.

(** x, squared k times modulo n. *)
Definition squared_mod (n : Z) (k : nat) (x : Z) : Z :=
  iter k (fun y => y * y mod n) (x mod n).

Definition powers_of (g n : Z) : seq value :=
  [seq VInt (g ^ Z.of_nat e mod n) | e <- iota 0 (order_of g n)].

Definition square_roots (n y : nat) : seq nat :=
  [seq x <- units n | square n x == y].

Definition semiprime (n : nat) : bool :=
  has (fun p => distinct_odd_primes p (n %/ p) && (p %| n)%N) (iota 0 n).

(** Never empty unless l is. *)
Definition spare (l used : seq value) : seq value :=
  if [seq v <- l | v \notin used] is (_ :: _) as rest then rest else l.

(** The map that is left when the pairs are put in, one after the other. *)
Definition entries_of : seq (value * value) -> seq (value * value) :=
  foldl (fun pairs e => with_entry e.1 e.2 pairs) [::].

(** The list l, but for the positions at which the map has an entry. *)
Definition overlaid (pairs : seq (value * value)) (l : seq value) : seq value :=
  [seq odflt (nth (VInt 0) l j) (entry_for (of_nat j) pairs)
  | j <- iota 0 (size l)].

Definition operator_value (w : model) (o : operator) (vs : seq value) : value :=
  let a := nth (VInt 0) vs 0 in
  let b := nth (VInt 0) vs 1 in
  let c := nth (VInt 0) vs 2 in
  let nat_in v := Z.to_nat (int_in v) in
  let class v n := residue (int_in v) (int_in n) in
  match o with
  | TIte => if truth a then b else c
  | TNot => of_bool (~~ truth a)
  | TEq | TSame => of_bool (a == b)
  | TIsInt => of_bool (int_value a)
  | TIsList => of_bool (list_value a)
  | TIsMap => of_bool (map_value a)
  | TIsBits => of_bool (list_value a && all bit_value (list_in a))
  | TIsInts => of_bool (list_value a && all int_value (list_in a))
  | TAdd => VInt (int_in a + int_in b)
  | TMul => VInt (int_in a * int_in b)
  | TPow => VInt (int_in a ^ int_in b)
  | TDiv => VInt (int_in a / int_in b)
  | TRem | TMod => VInt (int_in a mod int_in b)
  | TXor => VInt (Z.lxor (int_in a) (int_in b))
  | TGe0 | TNonneg => of_bool (0 <=? int_in a)
  | TZero => of_bool (int_in a =? 0)
  | TExp => VInt (group_power (int_in a) (int_in b) (int_in c))
  | TLog => of_nat (index a (powers_of (int_in b) (int_in c)))
  | TOrder => of_nat (order_of (int_in a) (int_in b))
  | TCoprime => of_bool (Z.gcd (int_in a) (int_in b) =? 1)
  | TPrime => of_bool (prime (nat_in a))
  | TSemiprime => of_bool (semiprime (nat_in a))
  | TBlum => of_bool (blum_integer (nat_in a))
  | TTwoPower => of_bool (int_in a =? 2 ^ Z.log2 (int_in a))
  | TIsQr => of_bool (is_qr (nat_in b) (class a b))
  | TRoot => of_nat (principal_root (nat_in b) (class a b))
  | TRootAt => of_nat (nth 0%N (square_roots (nat_in c) (class a c)) (nat_in b))
  | TBbs => of_bits (bbs_rec (nat_in a) (nat_in b) (class c a))
  | TSquared => VInt (squared_mod (int_in a) (nat_in b) (int_in c))
  | TNil => VList [::]
  | TCons => VList (a :: list_in b)
  | TJoin => VList (list_in a ++ list_in b)
  | TAt => nth (VInt 0) (list_in a) (nat_in b)
  | TPart => VList (take (nat_in c) (drop (nat_in b) (list_in a)))
  | TSize => VInt (length_of (list_in a))
  | TXors => VList [seq VInt (Z.lxor (int_in x.1) (int_in x.2))
                   | x <- zip (list_in a) (list_in b)]
  | TZeros => VList (nseq (nat_in a) (VInt 0))
  | THas | TIn | TDrawn => of_bool (a \in list_in b)
  | TFits => of_bool [&& 0 <=? int_in b, int_in b <=? length_of (list_in a)
                       & VList (drop (nat_in b) (list_in a)) \in list_in c]
  | TSubset => of_bool (all (mem (list_in b)) (list_in a))
  | TDistinct => of_bool (uniq (list_in a))
  | TPosition => of_nat (index a (list_in b))
  | TRange => interval (int_in a) (int_in b)
  | TStrings => VList (map VList (all_bitstrings (nat_in a)))
  | TPairs => VList [seq VList (h :: list_in t) | h <- list_in a,
      t <- list_in b]
  | TTuples => VList (map VList (choices (nseq (nat_in b) (list_in a))))
  | TUnits => of_nats (units (nat_in a))
  | TQr => of_nats (qr (nat_in a))
  | TJacobiOne => of_nats (jacobi_one (nat_in a))
  | TQnrOne => of_nats (qnr_one (nat_in a))
  | TPowers => VList (powers_of (int_in a) (int_in b))
  | TSpare => VList (spare (list_in a) (list_in b))
  | TOthers => VList [seq v <- list_in a | v \notin list_in b]
  | TAscending => VList (ascending (list_in a))
  | TWhen => VList (if truth a then list_in b else [::])
  | TWithin => allowed_answer (list_in a) b
  | TEmpty => VMap [::]
  | TPut => VMap (with_entry b c (map_in a))
  | TGraft => if c == VMap [::] then a else VMap (with_entry b c (map_in a))
  | TZip => VMap (entries_of (zip (list_in a) (list_in b)))
  | TOverlay => VList (overlaid (map_in a) (list_in b))
  | TGet => odflt (VMap [::]) (entry_for b (map_in a))
  | TKeys => VList (unzip1 (map_in a))
  | TValues => VList (unzip2 (map_in a))
  | TEvent => of_bool (event_of w a)
  | TAbout => of_bool true
  | TSettle | TListed | TRaw | TAgain | TDecide => a
  | TSetting x => setting_of w x
  | TFunction f => fun_result (stand_ins_of w) f (list_in a)
  | TOutputs f =>
    let: (first, others) := proc_results (stand_ins_of w) f (list_in b) in
    VList (map (allowed_answer (list_in a)) (first :: others))
  | TPrim p => odflt (VInt 0) (primitive_function p vs)
  | TDefined p => of_bool (primitive_function p vs)
  end.

Fixpoint denote (w : model) (rho : valuation) (t : term) : value :=
  match t with
  | Num n => VInt n
  | Sym i => rho i
  | Op o args => operator_value w o (map (denote w rho) args)
  | Each member test args =>
    let vs := map (denote w rho) args in
    let inner v := valuation_of (v :: behead vs) in
    VList [seq denote w (inner v) member
          | v <- list_in (head (VInt 0) vs) & truth (denote w (inner v) test)]
  end.

Definition all_true (w : model) (rho : valuation) (facts : seq term) : bool :=
  all (fun t => truth (denote w rho t)) facts.
