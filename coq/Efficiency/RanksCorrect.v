(** A proc that passes the test of Ranks.v uses a polynomial amount of every
    measure. The invariant is that each variable has at most the size of its
    rank.

<<
                    T q == the bound of the rank q
     within_ranks rank env == that invariant
  of_degree ... floor c x == on arguments of at most B bits, for B >= floor, a
                           call of x uses at most B^c and returns at most B^c
                           bits
>> *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Primitives Values.
From Residua Require Import Residues Uses Store Meaning Resources Cost Sizes.
From Residua Require Import Ranks Plain PlainCost.

Local Open Scope Z_scope.

Lemma charge_le r a vs : charge r a vs <= (1 + add_up bit_size vs) ^ 4.
Proof.
have some := total_size_ge0 vs; have one : 1 <= (1 + add_up bit_size vs) ^ 4.
  by rewrite -{1}(Z.pow_1_l 4) //; apply: Z.pow_le_mono_l; lia.
have counted : count_charge r a <= 1.
  have bit b : one_if b <= 1 by case: b.
  by case: r => [[] | | | |] *; case: a => [[] | | | | | |] //= *.
case: r counted => [?||?|??|]; try by move/Z.le_trans; apply.
move=> _; apply: Z.pow_le_mono_r; first lia.
by case: a => // -[] // -[].
Qed.

Lemma member_charge_le r op v :
  member_charge r op * length_of (members v) <= bit_size v.
Proof.
have : 0 <= length_of (members v) <= bit_size v.
  case: v => [n | l | l]; first by have := bit_size_gt0 (VInt n); cbn; lia.
    by have := length_le_size l; rewrite /length_of;
      cbn [members bit_size]; lia.
  have [n [<-]] := length_magnitude [:: VMap l] _ erefl.
  by rewrite /length_of /members !size_map; cbn [add_up]; lia.
have : member_charge r op = 0 \/ member_charge r op = 1.
  by case: r => [[]||||] /=; case: builds_list; auto.
by case=> ->; lia.
Qed.

Lemma traverse_cons {A B : Type} {f : A -> outcome B} {a l vs} :
  traverse f (a :: l) = Ok vs ->
  exists v rest, [/\ f a = Ok v, traverse f l = Ok rest & vs = v :: rest].
Proof.
by rewrite /=; case: (f a) => // v; case: traverse => // rest [<-];
  exists v, rest.
Qed.

Lemma binds_anything p : binds_only xpredT p.
Proof. by elim/pattern_nested_ind: p => //= parts; elim=> //= ? ? -> _. Qed.

Section Tower.
Variable T : nat -> Z.
Hypotheses (T0 : 2 <= T 0) (T_squares : forall q, T q * T q <= T q.+1).

(** * Bounds *)

Lemma T_ge q : 2 + Z.of_nat q <= T q.
Proof. by elim: q => // q; have := T_squares q; nia. Qed.

Lemma le_T {x a} b : x <= T a -> (a <= b)%N -> x <= T b.
Proof.
move=> low /subnK<-; elim: (b - a)%N => // d; rewrite addSn.
by have := T_squares (d + a); have := T_ge (d + a); nia.
Qed.

Lemma le1_T q : 1 <= T q.
Proof. by have := T_ge q; lia. Qed.

Lemma le0_T q : 0 <= T q.
Proof. by have := T_ge q; lia. Qed.

Lemma add_le_T {x y q} : x <= T q -> y <= T q -> x + y <= T q.+1.
Proof. by have := T_squares q; have := T_ge q; nia. Qed.

Lemma mul_le_T {x y q} : 0 <= x -> x <= T q -> y <= T q -> x * y <= T q.+1.
Proof. by have := T_squares q; have := T_ge q; nia. Qed.

Lemma succ_le_T {x q} : x <= T q -> 1 + x <= T q.+1.
Proof. exact/add_le_T/le1_T. Qed.

Lemma le_maxl {x a} b : x <= T a -> x <= T (maxn a b).
Proof. by move/le_T; apply; apply: leq_maxl. Qed.

Lemma le_maxr {x b} a : x <= T b -> x <= T (maxn a b).
Proof. by move/le_T; apply; apply: leq_maxr. Qed.

Lemma add_join {x y a b} : x <= T a -> y <= T b -> x + y <= T (join a b).
Proof. by move=> /(le_maxl b) + /(le_maxr a); apply: add_le_T. Qed.

Lemma mul_join {x y a b} :
  0 <= x -> x <= T a -> y <= T b -> x * y <= T (join a b).
Proof. by move=> ? /(le_maxl b) + /(le_maxr a); apply: mul_le_T. Qed.

Lemma le_joinl {x a} b : x <= T a -> x <= T (join a b).
Proof. by move/add_join/(_ (le0_T b)); rewrite Z.add_0_r. Qed.

Lemma le_joinr {x b} a : x <= T b -> x <= T (join a b).
Proof. exact: add_join (le0_T a). Qed.

Lemma pow_le_T x q c : 0 <= x <= T q -> x ^ Z.of_nat c <= T (q + c).
Proof.
move=> [? low]; elim: c => [|c IH]; first exact: le1_T.
rewrite Nat2Z.inj_succ Z.pow_succ_r ?addnS; last lia.
by apply: mul_le_T => //; apply: le_T low (leq_addr _ _).
Qed.

Lemma charge_le_T {r a vs q} :
  add_up bit_size vs <= T q -> charge r a vs <= T (step_effort q).
Proof.
move/succ_le_T; move: (charge_le r a vs) (total_size_ge0 vs).
move: (add_up _ _) => x /Z.le_trans + ? low; apply.
rewrite (_ : _ ^ 4 = ((1 + x) * (1 + x)) * ((1 + x) * (1 + x))); last ring.
by do 3?apply: mul_le_T => //; nia.
Qed.

Lemma charge1_le_T {r a v q} :
  bit_size v <= T q -> charge r a [:: v] <= T (step_effort q).
Proof. by move=> ?; apply: charge_le_T; cbn [add_up]; lia. Qed.

Lemma list_le_T {l q} : bit_size (VList l) <= T q ->
  List.Forall (fun v => bit_size v <= T q) l /\ Z.of_nat (size l) <= T q.
Proof.
cbn [bit_size] => low; split; first by apply: members_le_size; lia.
by have := length_le_size l; rewrite /length_of; lia.
Qed.

(** * Variables *)

Definition within_ranks (rank : ranking) (env : bindings) : Prop :=
  List.Forall (fun b => bit_size b.2 <= T (rank b.1)) env.

Lemma lookup_within {rank env x v} :
  within_ranks rank env -> lookup x env = Some v -> bit_size v <= T (rank x).
Proof.
by elim=> // -[y w] l ? _ IH /=; case: String.eqb_spec => [-> [<-] | _].
Qed.

Lemma pattern_within {rank q} {ok : pred name} {p v env env'} :
    binds_only ok p -> (forall x, ok x -> q <= rank x)%N -> bit_size v <= T q ->
    within_ranks rank env -> bind_pattern p v env = Some env' ->
  within_ranks rank env'.
Proof.
move=> + high; elim/pattern_nested_ind: p v env env' => [x || parts each] v.
- by move=> env _ /high ? low ? [<-]; constructor=> //; apply: le_T low _.
- by move=> env _ _ _ ? [<-].
case: v => // l env env' + /list_le_T[+ _]; cbn [binds_only bind_pattern].
elim: each l env => [|p ps IHp _ IH] [|v l] env //; first by move=> _ _ ? [<-].
case/andP=> ok_p ok_ps /List.Forall_cons_iff[low lows] fine.
by case found: bind_pattern => [e|] //; apply: IH (IHp _ _ _ _ _ _ found).
Qed.

Lemma raised_within {rank env} q :
  within_ranks rank env -> within_ranks (raised q rank) env.
Proof. by apply: List.Forall_impl => b; apply: le_maxl. Qed.

Lemma round_within {rank env q p v inner} :
    within_ranks rank env -> bit_size v <= T q ->
  bind_pattern p v env = Some inner -> within_ranks (raised q rank) inner.
Proof.
move=> /(raised_within q) fine low.
by apply: pattern_within (binds_anything p) _ low fine => x _; apply: leq_maxr.
Qed.

(** * Expressions *)

Variables (small : pred name) (constants : bindings).

Definition sized (q : nat) (counting : bool) (v : value) : Prop :=
  bit_size v <= T q /\ (counting -> magnitude v <= T q).

Hypothesis constants_sized : forall x v,
  lookup x constants = Some v -> sized 0 (small x) v.

Local Notation value_of := (value_of constants).
Local Notation fits rank e v := (sized (rank_of rank e) (counts small e) v).
Local Notation all_fit rank := (List.Forall2 (fun e v => fits rank e v)).

Lemma total_le_T {rank args vs} : all_fit rank args vs ->
  add_up bit_size vs <= T (join_all (rank_of rank) args).
Proof. by elim=> [|e v ? ? [low _] _]; [apply: le0_T | apply: add_join]. Qed.

Lemma all_fit2 {rank args x y} : all_fit rank args [:: x; y] ->
  exists a b, [/\ args = [:: a; b], fits rank a x & fits rank b y].
Proof.
move=> fit; inversion_clear fit as [|a ? ? ? ? later].
inversion_clear later as [|b ? ? ? ? none].
by inversion_clear none; exists a, b.
Qed.

Lemma integer_sized rank at_ op args vs v :
    tame_use small (Integer op) args -> all_fit rank args vs ->
    primitive_function (Integer op) vs = Some v ->
    (forall a c, args = [:: a; Lit c] -> last v vs = c) ->
  fits rank (Apply at_ (Integer op) args) v.
Proof.
move=> is_tame fit is_v; have total := total_le_T fit.
have plainly : modest (Integer op) ->
    bit_size v <= T (join_all (rank_of rank) args).+2.
  move/modest_size/(_ is_v)/Z.le_trans; apply; apply: succ_le_T.
  exact: le_T total _.
case/integer_arguments: is_v fit => x [y [-> is_v]] {total}.
case/all_fit2=> a [b [same [_ low_x] [size_y low_y]]].
rewrite {args}same in is_tame plainly * => literal.
have counting z : counts small a && (counts small b && true) ->
    Z.abs z <= Z.abs x + Z.abs y \/ Z.abs z <= Z.abs x * Z.abs y ->
    Z.abs z <= T (join_all (rank_of rank) [:: a; b]).+2.
  case/and3P=> /low_x {}low_x /low_y {}low_y _ low.
  apply: (@le_T _ (join (rank_of rank a) (rank_of rank b))).
    case: low => /Z.le_trans; apply; first exact: add_join.
    by apply: mul_join => //; apply: Z.abs_nonneg.
  by rewrite /= /join; lia.
case: op is_tame plainly is_v => // is_tame plainly is_v;
  try by split; first exact: plainly.
- split=> [|/counting]; first exact: plainly.
  by case: is_v => <-; apply; left; lia.
- split=> [|/counting]; first exact: plainly.
  by case: is_v => <-; apply; right; lia.
- case/providedP: is_v => /negbTE/Z.eqb_neq/(remainder_size x) low ->.
  by split=> //; apply: Z.le_trans size_y.
case: b is_tame literal {plainly counting size_y low_y} => // c /low_x {}low_x.
move/(_ _ _ erefl)=> /= <-; case/providedP: is_v => /Z.leb_le y_ge0 ->.
have : Z.abs (x ^ y) <= T (rank_of rank a + rank_of rank (Lit (VInt y))).
  rewrite Z.abs_pow -{1}(Z2Nat.id y) //; apply: le_T (pow_le_T _ _ _ _) _.
    by split; [apply: Z.abs_nonneg | apply: low_x].
  by have := bit_size_gt0 (VInt y); cbn [rank_of magnitude]; lia.
move=> low; split=> [|_]; last exact: le_T low _.
exact: Z.le_trans (int_size_magnitude _) (succ_le_T low).
Qed.

Lemma apply_sized rank at_ op args vs v :
    tame_use small op args -> all_fit rank args vs ->
    primitive_function op vs = Some v ->
    (forall a c, args = [:: a; Lit c] -> last v vs = c) ->
  fits rank (Apply at_ op args) v.
Proof.
move=> is_tame fit is_v; have total := total_le_T fit.
have plainly : modest op -> bit_size v <= T (join_all (rank_of rank) args).+2.
  move/modest_size/(_ is_v)/Z.le_trans; apply; apply: succ_le_T.
  exact: le_T total _.
case: op is_tame is_v plainly => //; try by split; auto.
- by move=> op is_tame is_v _; apply: integer_sized.
- case=> //; try by split; auto.
  case: fit {total} => // a x ? ? _ [] // b y ? ? [_ low] [] // c z ? ? _ [] //.
  cbn [rank_of].
  move=> /low {}low /bbs_rec_size/Z.le_trans bits _ _; split=> //.
  by apply/bits/succ_le_T/(le_T _ low); cbn [join_all]; rewrite /join; lia.
- move=> _ /length_magnitude[n -> low] plainly _; split=> [|_]; first by auto.
  by apply: le_T (Z.le_trans _ _ _ low total) (leqW (leqnSn _)).
case: fit {total} => // a w ? ? [_ low] [] // /low {}low.
case: w low => // n low [<-] _ _.
split=> //; apply: Z.le_trans (range_size n) _; apply: succ_le_T.
by apply: mul_le_T; [apply: Z.abs_nonneg | apply: le_joinl ..].
Qed.

Let sound (e : expr) : Prop := forall rank env v, tame small e ->
  within_ranks rank env -> value_of env e = Ok v -> fits rank e v.

Let arguments_fit {rank env args vs} : List.Forall sound args ->
    all (tame small) args -> within_ranks rank env ->
  traverse (value_of env) args = Ok vs -> all_fit rank args vs.
Proof.
move=> each + fine; elim: each vs => [_ _ [<-] // | e l IHe _ IH vs].
by case/andP=> ? ? /traverse_cons[v [rest [? ? ->]]]; constructor; eauto.
Qed.

Theorem value_sized e : sound e.
Proof.
elim/expr_nested_ind: e => [c | at_ x | at_ x | at_ op args each
  | at_ test a b _ IHa IHb | at_ member p source test IHm IHs _ | |]
  // rank env v.
- move=> _ _ [<-]; have := T_ge (rank_of rank (Lit c)); have := bit_size_gt0 c.
  have : 0 <= magnitude c by case: c => // n; apply: Z.abs_nonneg.
  by rewrite /sized; cbn [rank_of]; lia.
- move=> _ /lookup_within low /=; case found: lookup => // -[<-].
  by split=> //; apply: low.
- by move=> _ _ /=; case found: lookup => // -[<-]; apply: constants_sized.
- case/andP=> is_tame all_tame fine; cbn [Values.value_of].
  case is_vs: traverse => [vs|] //; cbn [if_ok].
  case is_v: primitive_function => // -[<-].
  apply: apply_sized is_tame (arguments_fit each all_tame fine is_vs) is_v _.
  move=> a c same; move: is_vs; rewrite same /=.
  by case: Values.value_of => // ? [<-].
- case/and3P=> _ /IHa yes /IHb no fine /=; case: as_truth => // -[] /=.
    by case/(yes _ _ _ fine)=> /le_maxl.
  by case/(no _ _ _ fine)=> /le_maxr.
case/and3P=> /IHm {}IHm /IHs {}IHs _ fine; cbn [Values.value_of].
case is_l: Values.value_of => [[|l|]|] //; cbn [as_list if_ok].
have [/list_le_T[lows short] _] := IHs _ _ _ fine is_l.
case found: traverse => [parts|] // [<-]; split=> //; apply: succ_le_T.
rewrite -/bit_size.
apply: Z.le_trans (mul_join (Zle_0_nat _) short (Z.le_refl _)).
set top := T (rank_of _ member); have : 0 <= top by apply: le0_T.
elim: lows parts found {short is_l} => [_ [<-] // | w rest low _ IH parts].
case/traverse_cons=> part [later [is_part /IH + ->]] => /[apply].
rewrite -[flatten (_ :: _)]/(part ++ flatten later) add_up_cat; cbn [size].
suff : add_up bit_size part <= top by lia.
move: is_part; rewrite /matched.
case found: bind_pattern => [inner|] //=.
have inside := round_within fine low found.
case: as_truth => //= -[|[<-]]; last exact: le0_T.
case is_u: Values.value_of => [u|] // [<-]; cbn [add_up].
by have [+ _] := IHm _ _ _ inside is_u; rewrite Z.add_0_r.
Qed.

Lemma result_le_T {rank env e} : tame small e -> within_ranks rank env ->
  bit_size (or_else (VList [::]) (value_of env e)) <= T (rank_of rank e).
Proof.
move=> is_tame fine; case is_v: Values.value_of => [v|]; last exact: le1_T.
by case: (value_sized e _ _ _ is_tame fine is_v).
Qed.

Lemma value_le_T {rank env e v} : tame small e -> within_ranks rank env ->
  value_of env e = Ok v -> bit_size v <= T (rank_of rank e).
Proof. by move=> /result_le_T/[apply] + is_v; rewrite is_v. Qed.

Lemma arguments_le_T {rank env args} :
    all (tame small) args -> within_ranks rank env ->
  add_up bit_size (or_else [::] (traverse (value_of env) args)) <=
  T (join_all (rank_of rank) args).
Proof.
move=> all_tame fine; case is_vs: traverse => [vs|]; last exact: le0_T.
exact/total_le_T/(arguments_fit (Forall_all value_sized _) all_tame fine).
Qed.

Variable r : measure.
Local Notation cost := (expr_cost r constants).

Let cheap (e : expr) : Prop := forall rank env, tame small e ->
  within_ranks rank env -> cost env e <= T (effort_of rank e).

Let arguments_cheap {rank env args} : List.Forall cheap args ->
    all (tame small) args -> within_ranks rank env ->
  add_up (cost env) args <= T (join_all (effort_of rank) args).
Proof.
move=> + + fine; elim=> [_ | e l IHe _ IH /andP[? /IH]]; first exact: le0_T.
exact/add_join/IHe.
Qed.

Theorem cost_le_T e : cheap e.
Proof.
elim/expr_nested_ind: e => [c | at_ x | at_ x | at_ op args each
  | at_ test a b IHt IHa IHb | at_ member p source test IHm IHs IHt | |]
  // rank env is_tame fine; try exact: le0_T.
- exact/charge_le_T/le0_T.
- have low := result_le_T is_tame fine; case/andP: is_tame => _ all_tame.
  apply: add_join; last exact: Z.le_trans (member_charge_le _ _ _) low.
  apply: add_join; first exact: arguments_cheap.
  by apply/charge_le_T/(add_join low)/arguments_le_T.
- case/and3P: is_tame => *; apply: add_join; first exact: IHt.
  by case: ifP => _; [apply/le_maxl/IHa | apply/le_maxr/IHb].
case/and3P: is_tame => tame_m tame_s tame_t; apply: add_join; first exact: IHs.
rewrite -/expr_cost; move: (or_else _ _) (result_le_T tame_s fine) => v low.
have {low} /list_le_T[lows short] :
    bit_size (VList (members v)) <= T (rank_of rank source).
  case: v low => [? _ | // | l]; [exact: le1_T | apply: Z.le_trans].
  cbn [bit_size members]; elim: l => // -[k w] l; have := bit_size_gt0 k.
  by cbn [add_up unzip2 map fst snd]; rewrite -/(unzip2 l); lia.
apply: Z.le_trans (mul_join (Zle_0_nat _) short (Z.le_refl _)).
apply: add_up_below; apply: List.Forall_impl lows => w low.
have inside : within_ranks (raised (rank_of rank source) rank)
                (odflt env (bind_pattern p w env)).
  case found: bind_pattern; first exact: round_within found.
  exact: raised_within.
apply: add_join; first by apply: add_join; [apply: charge1_le_T | apply: IHt].
by case: ifP => _; [apply: IHm | apply: le0_T].
Qed.

Lemma draw_le_T {rank env e l v} : tame_source small e ->
    within_ranks rank env -> value_of env e = Ok (VList l) -> v \in l ->
  source_cost r constants env e <= T (effort_of rank (drawn_below e)) /\
  bit_size v <= T (rank_of rank (drawn_below e)).
Proof.
move=> is_tame fine is_l in_l.
have [[same /andP[listed {}is_tame]] | [at_ [op [bound [same direct]]]]] :
    (drawn_below e = e /\ ~~ sampled_directly e && tame small e) \/
    exists at_ op bound, e = Apply at_ op [:: bound] /\
                         (op = Range \/ op = Number Units).
- case: e is_tame {is_l}; auto => at_ []; auto; [case; auto|];
    by case=> [|? []]; auto; right; do 3!eexists; split; auto.
- rewrite same /source_cost; case: sampled_directly listed => // _.
  split; first exact: cost_le_T.
  have := value_le_T is_tame fine is_l; have := member_le_size _ _ in_l.
  by cbn [bit_size]; lia.
have {is_tame}[-> is_tame ->] : [/\ drawn_below e = bound, tame small bound
    & source_cost r constants env e = cost env bound + 0].
  by rewrite same in is_tame *; case: direct is_tame => ->.
split; first by rewrite Z.add_0_r; apply: cost_le_T.
move: is_l; rewrite same; cbn [Values.value_of traverse].
case is_n: Values.value_of => [w|] //; cbn [if_ok].
case found: primitive_function => [u|] // [is_u]; rewrite {u}is_u in found.
apply: Z.le_trans (value_le_T is_tame fine is_n).
case: direct found => -> ; case: w {is_n} => // n.
  move=> /Some_inj/range_member/(_ in_l)[i -> ?].
  by apply: int_size_mono; lia.
case/providedP=> _ [is_l]; move: in_l; rewrite is_l => /mapP[i].
by rewrite mem_units => /andP[? _] ->; apply: int_size_mono; lia.
Qed.

(** * Statements *)

Variables (file : loaded) (calls : call_usage) (ok : pred name).
Variable rank : ranking.
Hypothesis callees : forall x args q s v s' n, ok x ->
  add_up bit_size args <= T q ->
  calls r None (Declared x) (map AValue args) s v s' n ->
  n <= T q.+1 /\ bit_size v <= T q.+1.

Let ends_within (q : nat) (f : flow) : Prop :=
  match f with
  | Next env => within_ranks rank env
  | Returned v => bit_size v <= T q
  end.

(** U costs at most [most], and returns only values of rank q. *)
Let bounded (U : usage) (most : Z) (q : nat) : Prop :=
  forall env s f s' n, within_ranks rank env -> U env s f s' n ->
  n <= most /\ ends_within q f.

Let bounded_le {U most q} most' q' : bounded U most q ->
  most <= most' -> (q <= q')%N -> bounded U most' q'.
Proof.
move=> low ? ? env s f s' n /low/[apply] -[? ends]; split; first lia.
by case: f ends => // v /le_T; apply.
Qed.

Let bounded_then {a b x y q} : 0 <= y ->
  bounded a x q -> bounded b y q -> bounded (then_use a b) (x + y) q.
Proof.
move=> ? first next env s f s' n + used.
case: used => [> used fine | > used later fine];
  have [? ends] := first _ _ _ _ _ fine used; first by split=> //; lia.
by have [? ?] := next _ _ _ _ _ ends later; split=> //; lia.
Qed.

Let bound_within {p v env f q} q' : bound_to p v env f ->
    binds_only (fun x => q <= rank x)%N p -> bit_size v <= T q ->
  within_ranks rank env -> ends_within q' f.
Proof.
case=> new found -> takes low fine; apply/List.Forall_app; split=> //.
exact: pattern_within takes _ low (List.Forall_nil _) found.
Qed.

Theorem ranked_bounded st : plain ok st -> ranked small rank st ->
  bounded (stmt_uses file [::] calls r (plain_scope constants) st)
    (T (effort rank st)) (effort rank st).
Proof.
elim: st => [| a IHa b IHb | at_ p e | at_ p e | at_ p x args
  | at_ e a IHa b IHb | at_ p e body IH | at_ e | | |] // is_plain is_ranked
  env s f s' n fine /plain_uses_inv; cbn [effort].
- by case=> -> ->; split=> //; apply: le0_T.
- case/andP: is_plain is_ranked => /IHa + /IHb + /andP[ranked_a ranked_b].
  move=> /(_ ranked_a) first /(_ ranked_b) next; move: env s f s' n fine.
  apply: bounded_le (add_join (Z.le_refl _) (Z.le_refl _)) (leqnn _).
  apply: bounded_then (le0_T _) _ _.
    by apply: bounded_le first (Z.le_refl _) _; rewrite /join; lia.
  by apply: bounded_le next (Z.le_refl _) _; rewrite /join; lia.
- case/andP: is_ranked => is_tame takes [v [is_v bound ->]].
  split; first exact: cost_le_T.
  exact: bound_within bound takes (value_le_T is_tame fine is_v) fine.
- case/andP: is_ranked => is_tame takes [l [v [is_l in_l bound ->]]].
  have [source low] := draw_le_T is_tame fine is_l in_l.
  split; first exact/(add_join source)/charge1_le_T.
  exact: bound_within bound takes low fine.
- case/andP: is_plain is_ranked => ok_x values /andP[all_tame takes].
  case/(_ values)=> vs [v [s1 [k [is_vs called bound ->]]]].
  have := arguments_le_T all_tame fine; rewrite is_vs => given.
  have [inside low] := callees _ _ _ _ _ _ _ ok_x given called.
  split; last exact: bound_within bound takes low fine.
  apply: add_join inside; apply: add_join (charge_le_T given).
  exact: arguments_cheap (Forall_all cost_le_T _) all_tame fine.
- case/andP: is_plain is_ranked => ? ? /and3P[is_tame ? ?] [t [k [_ taken ->]]].
  set q := maxn _ _; suff [low ends] : k <= T q /\ ends_within q f.
    split; first exact/add_join/low/cost_le_T.
    by case: f ends {taken} => // v; apply: le_joinr.
  move: env s f s' k fine taken; case: t.
    by apply: bounded_le (IHa _ _) (le_maxl _ (Z.le_refl _)) (leq_maxl _ _).
  by apply: bounded_le (IHb _ _) (le_maxr _ (Z.le_refl _)) (leq_maxr _ _).
- case/and3P: is_ranked => is_tame takes /(IH is_plain) {}IH.
  case=> l [k [is_l + ->]]; set round := fun v : value => _.
  have /list_le_T[lows short] := value_le_T is_tame fine is_l.
  set each := join (step_effort _) _.
  suff /(_ env s f s' k fine) /[apply] -[low ends] :
      bounded (rounds_use round l) (Z.of_nat (size l) * T each)
        (effort rank body).
    split; last by case: f ends => // v ?; do 3!apply: le_joinr.
    apply: add_join; first exact: cost_le_T.
    exact: Z.le_trans low (mul_join (Zle_0_nat _) short (Z.le_refl _)).
  elim: lows {is_l short env s f s' k fine} => [|v {}l low _ IHl] env s f s' k
    fine /rounds_use_inv; first by case=> -> ->.
  rewrite (_ : _ * _ = T each + Z.of_nat (size l) * T each); last first.
    by cbn [size]; lia.
  move: env s f s' k fine; apply: bounded_then _ _ IHl.
    by apply: Z.mul_nonneg_nonneg (Zle_0_nat _) (le0_T _).
  apply: bounded_le (add_join (Z.le_refl _) (Z.le_refl _)) (leqnn _).
  apply: bounded_then (le0_T _) _ IH => env s f s' k fine.
  case/binds_plain=> bound ->.
  split; first exact: charge1_le_T.
  exact: bound_within bound takes low fine.
case=> v [is_v -> ->]; split; first exact/le_maxl/cost_le_T.
exact/le_maxr/(value_le_T is_ranked fine).
Qed.

End Tower.

(** * Procs *)

Definition of_degree (r : measure) (file : loaded) (floor c : Z) (x : name) :
    Prop :=
  forall B depth args s v s' n, floor <= B -> add_up bit_size args <= B ->
  call_uses everything r file [::] depth r None (Declared x) (map AValue args)
    s v s' n ->
  n <= B ^ c /\ bit_size v <= B ^ c.

Definition degree_above (c : Z) (rank : ranking) (body : stmt) : Z :=
  Z.max 2 c ^ Z.of_nat (effort rank body).

Theorem ranked_degree {r file floor c x constants formals body} small ok rank :
    lookup x (callables_of file) = Some (AProc constants formals body) ->
    plain ok body -> ranked small rank body -> 2 <= floor ->
    (forall y v, lookup y constants = Some v ->
       bit_size v <= floor /\ (small y -> magnitude v <= floor)) ->
    (forall y, ok y -> of_degree r file floor c y) ->
  of_degree r file floor (degree_above c rank body) x.
Proof.
move=> found is_plain is_ranked floor_ge2 known callees B depth args s v s' n.
move=> above given /(proc_uses_inv found)[inner [s1 [_ _]]].
rewrite /proc_uses -{1}(renamed_id body) (proc_scope_plain _ _ _ _ _ is_plain).
rewrite values_among_values; pose T q := B ^ Z.max 2 c ^ Z.of_nat q.
have T0 : T 0%N = B by apply: Z.pow_1_r.
have T_above q : B <= T q.
  rewrite -{1}T0; apply: Z.pow_le_mono_r; first lia.
  by apply: Z.pow_le_mono_r; lia.
have T_next q d : d <= Z.max 2 c -> T q ^ d <= T q.+1.
  move=> ?; rewrite {2}/T Nat2Z.inj_succ Z.pow_succ_r; last lia.
  rewrite Z.mul_comm Z.pow_mul_r -/(T q); [|apply: Z.pow_nonneg|]; try lia.
  by apply: Z.pow_le_mono_r => //; have := T_above q; lia.
apply: (ranked_bounded T _ _ small) is_plain is_ranked _ _ (Returned v) _ _ _.
- lia.
- by move=> q; rewrite -Z.pow_2_r; apply: T_next; lia.
- by move=> y w /known; rewrite /sized T0; lia.
- move=> y vs q ? w ? k /callees called low /(called (T q)).
  by move: (T_next q c) (T_above q); move: (_ ^ c) => ?; lia.
move/members_le_size: given => lows.
elim: lows formals {found} => [|w l low _ IH] [|y formals]; constructor.
  exact: Z.le_trans low (T_above _).
exact: IH.
Qed.

(** Only the call of an attacker is counted, not its own work. *)
Lemma bit_attacker_degree r file floor x :
    lookup x (callables_of file) =
      Some (AnAttacker [:: of_bool false; of_bool true]) ->
  2 <= floor -> of_degree r file floor 4 x.
Proof.
move=> found ? B depth args s v s' n ? _
  /(attacker_uses_inv found)[a [is_v ->]].
have one : bit_size v = 1.
  by rewrite is_v /allowed_answer !inE; case: ifP => // /orP[] /eqP->.
have : 2 ^ 4 <= B ^ 4 by apply: Z.pow_le_mono_l; lia.
by have := charge_le r (Asking x) [:: v]; cbn [add_up]; rewrite one; lia.
Qed.
