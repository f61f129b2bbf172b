(** What differs between MathComp 1 and 2.

<<
     eqType_by T eqP == the type T as an eqType, where eqP : Equality.axiom e
>>
    A lemma that MathComp 2 renamed keeps its name of MathComp 1 here. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import binomial order ssralg ssrnum.
From Residua Require RewriteOrder.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.

(** Both names of a lemma are read, even where the old one is deprecated. *)
Local Set Warnings "-deprecated".

(** The records around eqP differ in name and number. *)
Notation eqType_by T eqP :=
  (@Equality.Pack T ltac:(repeat first [exact eqP | econstructor]))
  (only parsing).

Definition ler_add := ltac:(first [exact @lerD | exact @ler_add]).
Definition ler_sub := ltac:(first [exact @lerB | exact @ler_sub]).
Definition ler_add2l := ltac:(first [exact @lerD2l | exact @ler_add2l]).
Definition ler_add2r := ltac:(first [exact @lerD2r | exact @ler_add2r]).
Definition ler_addl := ltac:(first [exact @lerDl | exact @ler_addl]).
Definition ler_addr := ltac:(first [exact @lerDr | exact @ler_addr]).
Definition ger_addr := ltac:(first [exact @gerDr | exact @ger_addr]).
Definition ler_paddr := ltac:(first [exact @ler_wpDr | exact @ler_paddr]).
Definition ltr_paddl := ltac:(first [exact @ltr_wpDl | exact @ltr_paddl]).
Definition ltr_paddr := ltac:(first [exact @ltr_wpDr | exact @ltr_paddr]).
Definition ler_subl_addl :=
  ltac:(first [exact @lerBlDl | exact @ler_subl_addl]).
Definition ler_subl_addr :=
  ltac:(first [exact @lerBlDr | exact @ler_subl_addr]).
Definition ler_subr_addl :=
  ltac:(first [exact @lerBrDl | exact @ler_subr_addl]).
Definition ler_subr_addr :=
  ltac:(first [exact @lerBrDr | exact @ler_subr_addr]).
Definition ler_oppl := ltac:(first [exact @lerNl | exact @ler_oppl]).
Definition ler_opp2 := ltac:(first [exact @lerN2 | exact @ler_opp2]).
Definition ler_pmul := ltac:(first [exact @ler_pM | exact @ler_pmul]).
Definition ler_pmul2l := ltac:(first [exact @ler_pM2l | exact @ler_pmul2l]).
Definition ler_pmul2r := ltac:(first [exact @ler_pM2r | exact @ler_pmul2r]).
Definition ler_wpmul2l := ltac:(first [exact @ler_wpM2l | exact @ler_wpmul2l]).
Definition ler_wpmul2r := ltac:(first [exact @ler_wpM2r | exact @ler_wpmul2r]).
Definition ler_pimull := ltac:(first [exact @ler_piMl | exact @ler_pimull]).
Definition ler_pimulr := ltac:(first [exact @ler_piMr | exact @ler_pimulr]).
Definition ler_pdivl_mull :=
  ltac:(first [exact @ler_pdivlMl | exact @ler_pdivl_mull]).
Definition ler_pdivl_mulr :=
  ltac:(first [exact @ler_pdivlMr | exact @ler_pdivl_mulr]).
Definition ler_pdivr_mull :=
  ltac:(first [exact @ler_pdivrMl | exact @ler_pdivr_mull]).
Definition ler_pdivr_mulr :=
  ltac:(first [exact @ler_pdivrMr | exact @ler_pdivr_mulr]).
Definition ler_norm_add :=
  ltac:(first [exact @ler_normD | exact @ler_norm_add]).
Definition ler_norm_sub :=
  ltac:(first [exact @ler_normB | exact @ler_norm_sub]).
Definition ler_dist_add :=
  ltac:(first [exact @ler_distD | exact @ler_dist_add]).
Definition le_maxl := ltac:(first [exact @ge_max | exact @le_maxl]).
Definition le_maxr := ltac:(first [exact @le_max | exact @le_maxr]).
Definition rmorphX := ltac:(first [exact @rmorphXn | exact @rmorphX]).
Definition take_take := ltac:(first [exact @take_takel | exact @take_take]).
Definition triangular_sum :=
  ltac:(first [exact @bin2_sum | exact @triangular_sum]).

Arguments le_maxl {disp T}.
Arguments le_maxr {disp T}.
