(** How large the result of an operator can be.

<<
   magnitude v == the absolute value of an integer, and 0 for other values
      modest op == a result of op has at most one bit more than its arguments
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssrint ssrZ zify.
From Residua Require Import JacobiSymbol JacobiLaws BBS Syntax Induction.
From Residua Require Import NumberFunctions Primitives Resources.

Local Open Scope Z_scope.

Definition magnitude (v : value) : Z := if v is VInt n then Z.abs n else 0.

Definition modest (op : primitive) : bool :=
  match op with
  | Integer (Power | BitOr | BitAnd | ShiftLeft | ShiftRight) => false
  | Integer _ | Number (Gcd | Powmod | Invmod | Parity | Jacobi) => true
  | Equal | Unequal | Member | MakeList | Length => true
  | _ => false
  end.

(** * Sums *)

Section Sums.
Context {A : Type} {f : A -> Z}.

Lemma add_up_above {b} l : (forall a, b <= f a) ->
  Z.of_nat (size l) * b <= add_up f l.
Proof.
by move=> above; elim: l => // a l; have := above a; cbn [add_up size]; lia.
Qed.

Lemma add_up_below b l : List.Forall (fun a => f a <= b) l ->
  add_up f l <= Z.of_nat (size l) * b.
Proof. by elim=> // *; cbn [add_up size]; lia. Qed.

Lemma add_up_cat l r : add_up f (l ++ r) = add_up f l + add_up f r.
Proof. by elim: l => // a l IH; cbn [add_up cat]; lia. Qed.

End Sums.

Lemma bit_size_gt0 v : 1 <= bit_size v.
Proof.
have sum (A : Type) f (l : seq A) :
    List.Forall (fun a => 0 <= f a) l -> 1 <= 1 + add_up f l.
  by elim=> // *; cbn [add_up]; lia.
elim/value_nested_ind: v => [n | l each | l each]; cbn [bit_size].
- by have := Z.log2_nonneg (Z.abs n); lia.
all: by apply: sum; apply: List.Forall_impl each; lia.
Qed.

Lemma length_le_size l : length_of l <= add_up bit_size l.
Proof. by have := add_up_above l bit_size_gt0; rewrite /length_of; lia. Qed.

Lemma total_size_ge0 l : 0 <= add_up bit_size l.
Proof. by have := length_le_size l; rewrite /length_of; lia. Qed.

Lemma members_le_size b l : add_up bit_size l <= b ->
  List.Forall (fun v => bit_size v <= b) l.
Proof.
elim: l => // v l IH; cbn [add_up] => small.
have := bit_size_gt0 v; have := total_size_ge0 l.
by constructor; [|apply: IH]; lia.
Qed.

Lemma member_le_size v l : v \in l -> bit_size v <= add_up bit_size l.
Proof.
elim: l => // w l IH; cbn [add_up]; have := bit_size_gt0 w.
by have := total_size_ge0 l => ? ? /predU1P[-> | /IH]; lia.
Qed.

(** * Integers *)

Lemma int_sizeP n b : 1 <= b -> bit_size (VInt n) <= b <-> Z.abs n < 2 ^ b.
Proof.
move=> b_gt0; cbn [bit_size]; have [-> | n_neq0] := Z.eq_dec n 0.
  by have := Z.pow_pos_nonneg 2 b; cbn [Z.abs Z.log2]; lia.
by have := Z.log2_lt_pow2 (Z.abs n) b; lia.
Qed.

Lemma int_size_mono a b : Z.abs a <= Z.abs b ->
  bit_size (VInt a) <= bit_size (VInt b).
Proof. by move/Z.log2_le_mono; cbn [bit_size]; lia. Qed.

Lemma int_size_magnitude n : bit_size (VInt n) <= 1 + Z.abs n.
Proof. by have := Z.log2_le_lin (Z.abs n); cbn [bit_size]; lia. Qed.

Lemma int_size_sum a b c : Z.abs c <= Z.abs a * Z.abs b + Z.abs a + Z.abs b ->
  bit_size (VInt c) <= bit_size (VInt a) + bit_size (VInt b).
Proof.
have below n := (int_sizeP n _ (bit_size_gt0 (VInt n))).1 (Z.le_refl _).
move: (below a) (below b) (bit_size_gt0 (VInt a)) (bit_size_gt0 (VInt b)).
move: (bit_size (VInt a)) (bit_size (VInt b)) => i j low_a low_b ? ? low_c.
apply/int_sizeP; first lia.
rewrite Z.pow_add_r; try lia.
move: (2 ^ i) (2 ^ j) (Z.abs_nonneg a) (Z.abs_nonneg b) low_a low_b low_c.
by move: (Z.abs a) (Z.abs b) (Z.abs c); clear; nia.
Qed.

Lemma bool_size b : bit_size (of_bool b) = 1.
Proof. by case: b. Qed.

Lemma providedP c v w : provided c v = Some w -> c /\ w = v.
Proof. by case: c => // -[]. Qed.

Lemma remainder_size a b : b <> 0 ->
  bit_size (VInt (a mod b)) <= bit_size (VInt b).
Proof. by move/(Z.mod_bound_abs a) => ?; apply: int_size_mono; lia. Qed.

Lemma quotient_magnitude a b : b <> 0 -> Z.abs (a / b) <= Z.abs a + 1.
Proof.
move=> b_neq0; move: (Z.div_mod a b b_neq0) (Z.mod_bound_abs a b b_neq0).
by move: (a / b) (a mod b); nia.
Qed.

Lemma gcd_magnitude a b : Z.gcd a b <= Z.abs a + Z.abs b.
Proof.
have [-> | a_neq0] := Z.eq_dec a 0; first by rewrite Z.gcd_0_l; lia.
have /Z.divide_abs_r/Z.divide_pos_le := Z.gcd_divide_l a b; lia.
Qed.

(** * Operators *)

Lemma integer_size op a b v : modest (Integer op) ->
    integer_function op a b = Some v ->
  bit_size v <= bit_size (VInt a) + bit_size (VInt b).
Proof.
have truth t : bit_size (of_bool t) <= bit_size (VInt a) + bit_size (VInt b).
  by move: (bit_size_gt0 (VInt a)) (bit_size_gt0 (VInt b)) (bool_size t); lia.
case: op => // _; try by move/Some_inj<-; first [exact: truth |
  apply: int_size_sum; nia].
  case/providedP=> /negbTE/Z.eqb_neq b_neq0 ->; apply: int_size_sum.
  by move: (a / b) (quotient_magnitude a b b_neq0); nia.
case/providedP=> /negbTE/Z.eqb_neq/(remainder_size a) + ->.
by have := bit_size_gt0 (VInt a); lia.
Qed.

Lemma integers_some vs ns : integers vs = Some ns -> vs = map VInt ns.
Proof.
elim: vs ns => [? [<-] | [n||] vs IH ns] //=.
by case: integers IH => // l /(_ l erefl)-> [<-].
Qed.

Lemma number_size op ns v : modest (Number op) ->
    number_function op ns = Some v ->
  bit_size v <= add_up bit_size (map VInt ns).
Proof.
have among n c : Z.abs c <= Z.max 1 (Z.abs n) -> n \in ns ->
    bit_size (VInt c) <= add_up bit_size (map VInt ns).
  move=> low /(map_f VInt)/member_le_size; apply: Z.le_trans.
  have [n0 | ?] := Z.eq_dec n 0; last by apply: int_size_mono; lia.
  by apply/int_sizeP; rewrite n0 in low *; cbn; lia.
case: op => // _; case: ns among => [|a [|b [|c []]]] // among.
- case=> <-; cbn [add_up map]; rewrite Z.add_0_r; apply: int_size_sum.
  by move: (Z.gcd a b) (gcd_magnitude a b) (Z.gcd_nonneg a b); nia.
- case/providedP=> /andP[_ /Z.ltb_lt/(Z.mod_pos_bound (a ^ b)) low] ->.
  by apply: (among c); rewrite ?inE ?eqxx ?orbT //; move: (_ mod _) low; lia.
- cbn [number_function]; set found := filter _ _.
  have : {subset found <= iota 0 (Z.to_nat b)}
    by apply/mem_subseq/filter_subseq.
  case: found => // y ? /(_ y (mem_head _ _)); rewrite mem_iota => low [<-].
  by apply: (among b); rewrite ?inE ?eqxx ?orbT //; lia.
- case=> <-; apply: (among a); last exact: mem_head.
  by move: (a mod 2) (Z.mod_pos_bound a 2); lia.
case/providedP=> _ ->; apply: (among a); last exact: mem_head.
by have := jacobi_range (int_of_Z a) (Z.to_nat b); move: (jacobi _ _) => j;
  rewrite !inE; lia.
Qed.

Lemma length_magnitude vs v : primitive_function Length vs = Some v ->
  exists2 n, v = VInt n & Z.abs n <= add_up bit_size vs.
Proof.
case: vs => [|[n|l|l] []] // [<-]; eexists => //; cbn [add_up bit_size].
  by have := length_le_size l; rewrite /length_of; lia.
set f := fun e : value * value => _.
have /(add_up_above l) : forall e, 1 <= f e.
  by move=> e; move: (bit_size_gt0 e.1) (bit_size_gt0 e.2); rewrite /f; lia.
by rewrite /length_of size_map; lia.
Qed.

Lemma integer_arguments op vs v : primitive_function (Integer op) vs = Some v ->
  exists a b, vs = [:: VInt a; VInt b] /\ integer_function op a b = Some v.
Proof. by case: vs => // -[] // a [] // [] // b [] //; exists a, b. Qed.

Theorem modest_size op vs v : modest op -> primitive_function op vs = Some v ->
  bit_size v <= 1 + add_up bit_size vs.
Proof.
have truth t : Some (of_bool t) = Some v ->
    bit_size v <= 1 + add_up bit_size vs.
  by case=> <-; have := total_size_ge0 vs; rewrite bool_size; lia.
case: op => // [op | op | _ | _ | _ | _ | _].
- move=> /integer_size small /integer_arguments[a [b [-> /small]]].
  by cbn [add_up]; lia.
- move=> /number_size small; cbn [primitive_function].
  by case found: integers => [ns|] // /small;
    rewrite (integers_some _ _ found); lia.
- by case: vs truth => [|? [|? []]] //; apply.
- by case: vs truth => [|? [|? []]] //; apply.
- by case: vs truth => [|? [|[] ? []]] //; apply.
- by case=> <-; apply: Z.le_refl.
by case/length_magnitude=> n ->; have := int_size_magnitude n; lia.
Qed.

Lemma range_member n v l : interval 0 n = VList l -> v \in l ->
  exists2 i, v = VInt i & 0 <= i < n.
Proof.
by case=> <- /mapP[i]; rewrite mem_iota => low ->; eexists => //; lia.
Qed.

Lemma range_size n : bit_size (interval 0 n) <= 1 + Z.abs n * Z.abs n.
Proof.
rewrite /interval; cbn [bit_size]; set l := map _ _.
suff /add_up_below : List.Forall (fun v => bit_size v <= Z.abs n) l.
  by rewrite size_map size_iota; nia.
have : {in l, forall v, bit_size v <= Z.abs n}.
  by move=> v /(range_member n _ _ erefl)[i -> ?];
    have := int_size_magnitude i; lia.
elim: l => // v l IH small; constructor; first exact/small/mem_head.
by apply: IH => w in_l; apply/small/mem_behead.
Qed.

Lemma bits_size s : bit_size (of_bits s) = 1 + Z.of_nat (size s).
Proof.
congr (1 + _); elim: s => // b s IH.
by rewrite -[LHS]/(bit_size (of_bool b) + add_up bit_size (map of_bool s))
  bool_size [add_up _ _]IH; cbn [size]; lia.
Qed.

Lemma bbs_rec_size a b c v :
  primitive_function (Number BbsRec) [:: a; b; c] = Some v ->
  bit_size v <= 1 + magnitude b.
Proof.
case: a b c => [n||] // [len||] // [x||] // /providedP[_ ->].
by rewrite bits_size size_bbs_rec; cbn [magnitude]; lia.
Qed.
