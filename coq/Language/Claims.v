(** What a claim means.

<<
     faultless file game == no adversary makes the game fault
   separation file c adv P == how far the adversary and the event P set the
                              two sides of the claim c apart
      true_claim file c == no adversary and no event sets them further apart
                           than the bound
   refused file games f == the fault f is a reason to give no answer about the
                           games
>>
    Where both sides return 0 or 1, the event "returns 1" separates them as
    well as any other, so one definition serves both kinds of claim. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Primitives Values.
From Residua Require Import Meaning.

Local Open Scope ring_scope.

Section Claims.
Variable R : realFieldType.
Implicit Types (file : loaded) (game : game_use) (c : claim).

Definition faultless file game : Prop :=
  forall adv : adversary R, chance file game adv predT = 1.

Definition separation file c (adv : adversary R) (P : pred value) : R :=
  `|chance file (claim_left c) adv P - chance file (claim_right c) adv P|.

Definition true_claim file c : Prop :=
  [/\ faultless file (claim_left c), faultless file (claim_right c)
    & exists2 eps : R, bound_of (constants_of file) (claim_bound c) = Ok eps &
        forall adv P, separation file c adv P <= eps].

(** One of the games reaches the fault; or one calls an attacker, and one
    reaches a result that is neither 0 nor 1. *)
Definition refused file (games : seq game_use) (f : fault) : Prop :=
  exists2 game, List.In game games &
    reaches (R := R) file game (Failed f) \/
    exists v, [/\ f = Fault (use_place game) NotBit [:: v], to_bool v = None,
                  reaches (R := R) file game (Ok v)
                & has (consults (R := R) file) games].

End Claims.

Arguments separation {R}.
