(** After [rewrite], the side conditions come after the main goal.

    MathComp up to 2.5 sets this order for every file that depends on it. The
    proofs and the tactics of this theory rely on it, so it does the same. *)

From mathcomp Require ssreflect.

Global Set SsrOldRewriteGoalsOrder.
