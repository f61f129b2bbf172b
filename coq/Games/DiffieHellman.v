(** Hard problems and transformations in a cyclic group of order q with
    generator g. Exponents are drawn from [iota 0 q].

<<
          ddh_real g q D == what D says of (g^x, g^y, g^xy)
        ddh_random g q D == what D says of (g^x, g^y, g^z)
  smoothing_real g q keys hash D
                         == what D says of a hash key and the hash of g^z
  smoothing_random keys len D
                         == what D says of a hash key and len uniform bits
>>
    The decisional Diffie-Hellman assumption is that the first two are close,
    and entropy smoothing that the last two are. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import fintype fingroup ssrnum.
From Residua Require Import Bitstrings CyclicGroups GameTactics.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Local Open Scope group_scope.

Section Games.
Context {R : realFieldType} {gT : finGroupType} {Key : Type}.
Variables (g : gT) (q : nat).

Definition ddh_real (D : gT -> gT -> gT -> distr R bool) : distr R bool :=
  x <$ iota 0 q ;;
  y <$ iota 0 q ;;
  D (g ^+ x) (g ^+ y) (g ^+ (x * y)).

Definition ddh_random (D : gT -> gT -> gT -> distr R bool) : distr R bool :=
  x <$ iota 0 q ;;
  y <$ iota 0 q ;;
  z <$ iota 0 q ;;
  D (g ^+ x) (g ^+ y) (g ^+ z).

Definition smoothing_real (keys : distr R Key) (hash : Key -> gT -> seq bool)
    (D : Key -> seq bool -> distr R bool) : distr R bool :=
  key <- keys ;;
  z <$ iota 0 q ;;
  D key (hash key (g ^+ z)).

Definition smoothing_random (keys : distr R Key) (len : nat)
    (D : Key -> seq bool -> distr R bool) : distr R bool :=
  key <- keys ;;
  pad <$ bitstrings len ;;
  D key pad.

End Games.

#[export] Instance group_inhabited (gT : finGroupType) : Inhabited gT := 1.

Section Transformations.
Context {R : realFieldType} {gT : finGroupType} {B : Type}.
Variables (g : gT) (q : nat).
Hypothesis generates_g : generates g q.
Implicit Type k : gT -> distr R B.

Let q_gt0 : 0 < size (iota 0 q).
Proof. by rewrite size_iota (generates_gt0 generates_g). Qed.

(** A uniform exponent gives a uniform member of the group. *)
Lemma sample_expg k :
  (z <$ iota 0 q ;; k (g ^+ z)) === (h <$ powers g q ;; k h).
Proof. exact: sample_map. Qed.

(** A uniform mask hides a member of the group. *)
Lemma sample_mulg m k :
  (z <$ iota 0 q ;; k (g ^+ z * m)) === (h <$ powers g q ;; k h).
Proof.
rewrite (sample_expg (fun h => k (h * m))).
apply: sample_bijection (mulg_bijection m generates_g) (powers_uniq _) _ => //.
by rewrite size_map.
Qed.

End Transformations.
