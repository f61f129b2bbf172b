(** Finite cyclic groups, and the two theorems that the paper takes as axioms.

<<
  generates g q == the whole group of g is cyclic, of order q, with generator g
     powers g q == the list of g^0, ..., g^(q-1)
>>
    For a generator g of a subgroup, such as one of prime order in Z*p, take
    that subgroup as the group: see [generates_subg]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype finset prime binomial fingroup morphism.
From mathcomp Require Import ssralg finalg zmodp cyclic.
From Residua Require Import ManyToOne.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Theorem fermat_little_unit a p :
  prime p -> coprime a p -> a ^ p.-1 = 1 %[mod p].
Proof. by move=> /totient_prime <-; apply: Euler_exp_totient. Qed.

Theorem Zp_units_cyclic p : prime p -> cyclic (units_Zp p).
Proof.
move=> prime_p; rewrite -(pdiv_id prime_p).
exact: (@field_unit_group_cyclic [the finFieldType of 'F_p] [set: _]%G).
Qed.

Local Open Scope group_scope.

Section Generator.
Variable gT : finGroupType.
Implicit Types (g h : gT) (q : nat).

Definition generates (g : gT) (q : nat) : Prop :=
  <[g]> = [set: gT] /\ #[g] = q.

Definition powers (g : gT) (q : nat) : seq gT := [seq g ^+ i | i <- iota 0 q].

Lemma generates_gt0 g q : generates g q -> 0 < q.
Proof. by case=> _ <-. Qed.

Lemma mem_powers g q h : generates g q -> h \in powers g q.
Proof.
case=> spans <-; have /cyclePmin[i lt_i ->] : h \in <[g]> by rewrite spans inE.
by apply: map_f; rewrite mem_iota.
Qed.

Lemma powers_uniq g q : generates g q -> uniq (powers g q).
Proof.
case=> _ <-; rewrite map_inj_in_uniq ?iota_uniq // => i j /[!mem_iota].
by move=> lt_i lt_j /eqP; rewrite eq_expg_mod_order !modn_small // => /eqP.
Qed.

(** A test for a generator that can be computed. *)
Lemma uniq_powers_generates g q :
  #|gT| = q -> uniq (powers g q) -> generates g q.
Proof.
move=> card_q /card_uniqP; rewrite size_map size_iota => card_powers.
suff spans : <[g]> = [set: gT] by split; rewrite // /order spans cardsT.
apply/eqP; rewrite eqEcard subsetT cardsT card_q -card_powers.
by apply/subset_leq_card/subsetP => _ /mapP[i _ ->]; apply: mem_cycle.
Qed.

Lemma mulg_bijection g q h :
  generates g q -> bijection (fun x => x * h) (powers g q) (powers g q).
Proof.
move=> generates_g; apply: inj_bijection (powers_uniq generates_g) _ _ _ => //.
  by move=> x _; apply: mem_powers.
by move=> x y _ _; apply: mulIg.
Qed.

End Generator.

Lemma generates_subg (gT : finGroupType) (g : gT) :
  generates (subg <[g]> g) #[g].
Proof.
split; last by rewrite order_injm ?cycle_id ?injm_subg.
by rewrite -morphim_cycle ?cycle_id // im_subg.
Qed.

(** Z*p has a generator, of order p - 1. *)
Corollary Zp_generator p :
  prime p -> exists g : {unit 'Z_p}, generates g p.-1.
Proof.
move=> prime_p; have /cyclicP[g spans] := Zp_units_cyclic prime_p.
exists g; split=> //.
by rewrite /order -spans card_units_Zp ?prime_gt0 ?totient_prime.
Qed.
