(** Masks modulo n, and on the left in a group. In each, k is the rest of the
    game. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From mathcomp Require Import fintype fingroup ssrnum.
From Residua Require Import ManyToOne Residues CyclicGroups GameTactics.
From Residua Require Import DiffieHellman ResidueTransformations.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Lemma mul_unit_injective n u : coprime u n ->
  {in gtn n &, injective (fun x => u * x %% n)}.
Proof.
move=> unit_u x y; wlog le_yx : x y / y <= x => [ordered | ].
  by case/orP: (leq_total y x) => /ordered same *; rewrite same.
move=> /modn_small{2}<- /modn_small{2}<- /eqP same; apply/eqP; move: same.
by rewrite !eqn_mod_dvd ?leq_mul // -mulnBr Gauss_dvdr // coprime_sym.
Qed.

Section Masks.
Context {R : realFieldType} {B : Type}.

(** A one-to-one map of a list into itself changes nothing. *)
Lemma sample_injection (A : eqType) {default : Inhabited A} (f : A -> A)
    (S : seq A) (k : A -> distr R B) :
    uniq S -> 0 < size S -> {in S, forall x, f x \in S} ->
    {in S &, injective f} ->
  (x <$ S ;; k (f x)) === (x <$ S ;; k x).
Proof.
by move=> uniq_S *; apply: sample_bijection => //; apply: inj_bijection.
Qed.

Lemma sample_add_mod n m (k : nat -> distr R B) : 0 < n ->
  (x <$ iota 0 n ;; k ((x + m) %% n)) === (x <$ iota 0 n ;; k x).
Proof.
move=> n_gt0; apply: sample_injection; rewrite ?iota_uniq ?size_iota //.
  by move=> x _; rewrite mem_iota ltn_mod.
move=> x y /[!mem_iota] /= low_x low_y /eqP.
by rewrite eqn_modDr !modn_small // => /eqP.
Qed.

Lemma sample_mul_mod n u (k : nat -> distr R B) : 0 < n -> coprime u n ->
  (x <$ iota 0 n ;; k (u * x %% n)) === (x <$ iota 0 n ;; k x).
Proof.
move=> n_gt0 unit_u; apply: sample_injection; rewrite ?iota_uniq ?size_iota //.
  by move=> x _; rewrite mem_iota ltn_mod.
by move=> x y /[!mem_iota]; apply: mul_unit_injective.
Qed.

Lemma sample_mul_unit n u (k : nat -> distr R B) : 0 < n -> coprime u n ->
  (x <$ units n ;; k (u * x %% n)) === (x <$ units n ;; k x).
Proof.
move=> n_gt0 unit_u.
apply: sample_injection; rewrite ?units_uniq ?units_nonempty //.
  by move=> x; rewrite units_mod // mem_units coprimeMl unit_u => /andP[].
move=> x y /[!mem_units] /andP[low_x _] /andP[low_y _].
exact: mul_unit_injective.
Qed.

Lemma sample_mulg_left (gT : finGroupType) (g : gT) q m (k : gT -> distr R B) :
    generates g q ->
  (z <$ iota 0 q ;; k (m * g ^+ z)%g) === (h <$ powers g q ;; k h).
Proof.
move=> generates_g; rewrite (sample_expg generates_g (fun h => k (m * h)%g)).
apply: sample_injection; first exact: powers_uniq.
- by rewrite size_map size_iota (generates_gt0 generates_g).
- by move=> h _; apply: mem_powers.
- by move=> a b _ _ /mulgI.
Qed.

End Masks.
