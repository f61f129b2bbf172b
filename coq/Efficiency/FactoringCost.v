(** The calls and the work of the program of FactoringProgram.v. Each proc calls
    only the one above it, so each bound comes from that one's. *)

From Coq Require Import ZArith String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Residua Require Import Syntax Induction NumberFunctions Values Resources.
From Residua Require Import Cost Plain PlainCost Sizes Ranks RanksCorrect.
From Residua Require Import BBSFactoring CallBounds FactoringProgram.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Theorem factor_calls n len size votes tries v calls :
    uses (CallsTo "Predict") (factoring_file n len size votes tries) "Factor"
      [::] v calls ->
  calls <= Z.of_nat (2 * votes * size * tries).
Proof.
set file := factoring_file _ _ _ _ _.
have : calls_at_most file "Predict" "Predict" 1.
  by eapply attacker_calls; reflexivity.
move/(proc_calls (x := "Vote"))/(_ erefl erefl erefl).
move/(proc_calls (x := "Majority"))/(_ erefl erefl erefl).
move/(proc_calls (x := "Root"))/(_ erefl erefl erefl).
move/(proc_calls (x := "Factor"))/(_ erefl erefl erefl).
by move=> most [s /most]; rewrite !Nat2Z.id; lia.
Qed.

Definition factoring_ranks : ranking :=
  in_order [:: "y"; "r"; "c"; "a"; "b"; "near_c"; "near_b"; "near"; "ones"; "d";
               "t"; "i"; "w"; "u"; "x"; "root"].

Theorem factor_polynomial : exists c, forall r n len size votes tries v amount,
  (n < 2 ^ size)%N ->
  uses r (factoring_file n len size votes tries) "Factor" [::] v amount ->
  amount <= Z.of_nat (2 + len + size + votes + tries) ^ c.
Proof.
pose above c body := degree_above c factoring_ranks body.
exists (foldl above 4 [:: vote_body; majority_body; root_body; factor_body]).
move=> r n len size votes tries v amount short.
set file := factoring_file _ _ _ _ _; set floor := Z.of_nat _.
have floor_ge2 : 2 <= floor by lia.
pose small x := ~~ String.eqb x "n".
have known x w :
    lookup x (factoring_settings n len size votes tries) = Some w ->
    bit_size w <= floor /\ (small x -> magnitude w <= floor).
  have count k : Z.of_nat k < floor -> Some (of_nat k) = Some w ->
      bit_size w <= floor /\ (small x -> magnitude w <= floor).
    move=> ? [<-]; have := int_size_magnitude (Z.of_nat k).
    by rewrite /of_nat; cbn [magnitude]; lia.
  cbn [lookup factoring_settings].
  do 4 (case: ifP => _; first by apply: count; lia).
  rewrite /small; case: ifP => // _ [<-]; split=> //.
  apply/int_sizeP; first lia.
  by apply: (Z.lt_le_trans _ (2 ^ Z.of_nat size));
    [|apply: Z.pow_le_mono_r]; lia.
have climb callee x formals body c : of_degree r file floor c callee ->
    lookup x (callables_of file) =
      Some (AProc (factoring_settings n len size votes tries) formals body) ->
    plain (String.eqb callee) body && ranked small factoring_ranks body ->
  of_degree r file floor (above c body) x.
  move=> inner found /andP[is_plain is_ranked].
  by apply: ranked_degree found is_plain is_ranked _ known _ => // _
    /String.eqb_eq<-.
have : of_degree r file floor 4 "Predict".
  by eapply bit_attacker_degree; [reflexivity | lia].
move/(climb _ "Vote" _ vote_body)/(_ erefl erefl).
move/(climb _ "Majority" _ majority_body)/(_ erefl erefl).
move/(climb _ "Root" _ root_body)/(_ erefl erefl).
move/(climb _ "Factor" _ factor_body)/(_ erefl erefl).
move=> low [s /(low floor)] bounds.
by apply: (bounds _ _).1; cbn [add_up]; lia.
Qed.

(** The params that suffice are polynomial in size and m. *)
Lemma params_polynomial len size m :
  (2 + len + size + votes_for size m + tries_for size m <=
   (2 + size + len + m) ^ 43)%N.
Proof.
set x := (2 + size + len + m)%N; have x_ge2 : (2 <= x)%N by lia.
have times a b i j : (a <= x ^ i -> b <= x ^ j -> a * b <= x ^ (i + j))%N.
  by rewrite expnD; apply: leq_mul.
have twos i : (2 ^ i.+1 <= x ^ i.+1)%N by rewrite leq_exp2r.
have squared a i : (a <= x ^ i -> a ^ 2 <= x ^ (i + i))%N.
  by move=> low; apply: times.
have [low_size low_m low_sum] : [/\ size <= x ^ 1, m <= x ^ 1
  & 2 + len + size <= x ^ 1]%N by split; lia.
have low_w := times _ _ _ _ (twos 2%N) (squared _ _ low_m).
have low_votes :=
  times _ _ _ _ (times _ _ _ _ (twos 2%N) low_size) (squared _ _ low_w).
have low_tries :=
  times _ _ _ _ (twos 3%N) (squared _ _ (times _ _ _ _ low_votes low_w)).
have plus a b i j k : (a <= x ^ i -> b <= x ^ j -> maxn i j < k ->
                       a + b <= x ^ k)%N.
  case: k => // k low_a low_b; rewrite ltnS geq_max expnS => /andP[le_i le_j].
  apply: leq_trans (leq_mul x_ge2 (leqnn _)); rewrite mul2n -addnn.
  by apply: leq_add; [apply: leq_trans low_a _ | apply: leq_trans low_b _];
    rewrite leq_exp2l.
exact: plus (plus _ _ _ _ 15%N low_sum low_votes isT) low_tries _.
Qed.

Theorem factor_work : exists c, forall n len size m v work, (n < 2 ^ size)%N ->
  uses Work (factoring_file n len size (votes_for size m) (tries_for size m))
    "Factor" [::] v work ->
  work <= Z.of_nat (2 + size + len + m) ^ c.
Proof.
have [c bound] := factor_polynomial; exists (Z.of_nat 43 * Z.abs c).
move=> n len size m v work /bound/[apply]/Z.le_trans; apply.
rewrite Z.pow_mul_r; [|exact: Zle_0_nat | exact: Z.abs_nonneg].
move: 43%N (votes_for _ _) (tries_for _ _) (params_polynomial len size m).
by move=> e votes tries low; apply: Z.pow_le_mono; lia.
Qed.
