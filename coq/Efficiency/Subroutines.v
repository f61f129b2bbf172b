(** Polynomial time is closed under calls: a proc that passes the test of
    Ranks.v, and calls two algorithms of polynomial time, is one too.

<<
           prefixed c P == P, with the letter c before the name of each proc
  linked formals body A B == the algorithm whose Main has that body, and may
                             call the Main of A as "AMain", and that of B as
                             "BMain"
     alone formals body == the algorithm of one proc
>> *)

From Coq Require Import ZArith Ascii String Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Syntax Induction Values Uses Meaning.
From Residua Require Import Resources Cost Algorithms Plain PlainCost Sizes.
From Residua Require Import Ranks RanksCorrect.

Local Open Scope string_scope.
Local Open Scope seq_scope.

Definition prefixed (c : ascii) (P : algorithm) : algorithm :=
  [seq (String c p.1, (p.2.1, renamed (String c) p.2.2)) | p <- P].

Definition alone (formals : seq name) (body : stmt) : algorithm :=
  [:: ("Main", (formals, body))].

Definition linked (formals : seq name) (body : stmt) (A B : algorithm) :
    algorithm :=
  alone formals body ++ prefixed "A" A ++ prefixed "B" B.

Definition linked_name (x : name) : bool :=
  String.eqb x "AMain" || String.eqb x "BMain".

(** * Algorithms as files *)

Lemma lookup_as_file P x : lookup x (callables_of (as_file P)) =
  omap (fun p => AProc [::] p.1 p.2) (lookup x P).
Proof. by elim: P => //= -[y p] P ->; case: String.eqb. Qed.

Lemma feasible_renamed f {ok ok' : pred name} {s} :
    (forall x, ok x -> ok' (f x)) -> feasible_stmt ok s ->
  feasible_stmt ok' (renamed f s).
Proof.
move=> sub; elim: s => //= [a + b + | _ _ x args | _ e a + b + | _ _ e body IH].
- by move=> IHa IHb /andP[/IHa-> /IHb].
- by case/andP=> /sub->.
- by move=> IHa IHb /and3P[-> /IHa-> /IHb].
by case/andP=> -> /IH.
Qed.

Lemma feasible_plain {ok ok' : pred name} {s} :
  subpred ok ok' -> feasible_stmt ok s -> plain ok' s.
Proof.
move=> sub; elim: s => //= [a + b + | _ _ x args | _ e a + b + | _ _ e body IH].
- by move=> IHa IHb /andP[/IHa-> /IHb].
- by case/andP=> /sub->; apply: sub_all => -[].
- by move=> IHa IHb /and3P[_ /IHa-> /IHb].
by case/andP=> _ /IH.
Qed.

Lemma self_contained_plain {P depth x} :
  self_contained P depth x -> plain_calls (as_file P) depth x.
Proof.
elim: depth x => // depth IH x; cbn [plain_calls self_contained].
by rewrite lookup_as_file; case: lookup => // -[? ?]; apply: feasible_plain.
Qed.

Section Meaning.
Context {R : realFieldType} {A : Type}.

Definition main_mean (P : algorithm) : seq value -> averager R value :=
  call_mean (respond nobody) (as_file P) (size P) "Main".

Lemma outputs_gives {P args} {encode : A -> value} {d} :
    self_contained P (size P) "Main" ->
  gives (main_mean P args) encode d <-> outputs P args encode d.
Proof.
move/self_contained_plain=> is_plain.
apply/behaves_gives/(behaves_call _ _ _ (embeds_id _) is_plain).
by rewrite /call_depth /= size_map -addnA leq_addr.
Qed.

End Meaning.

Lemma of_degree_polynomial {P c} : self_contained P (size P) "Main" ->
  of_degree Work (as_file P) 2 c "Main" -> polynomial_time P.
Proof.
move=> closed low; split=> //; exists c => args v work [s].
by apply: low; have := total_size_ge0 args; lia.
Qed.

(** * One proc *)

Lemma alone_polynomial rank formals body :
    feasible_stmt xpred0 body -> ranked xpred0 rank body ->
  polynomial_time (alone formals body).
Proof.
move=> feasible is_ranked; eapply of_degree_polynomial => //.
eapply (ranked_degree (c := 0) xpred0 xpred0 rank); first reflexivity.
all: by rewrite // (feasible_plain _ feasible).
Qed.

(** * A part of a larger algorithm *)

Section Part.
Variables (c : ascii) (P whole : algorithm).
Hypothesis inside : forall x p, lookup x P = Some p ->
  lookup (String c x) whole = Some (p.1, renamed (String c) p.2).

Lemma part_embeds : embeds (String c) (as_file P) (as_file whole).
Proof.
by move=> x; rewrite !lookup_as_file; case: (lookup x P) (inside x) => // p
  /(_ p erefl)->.
Qed.

Lemma part_self_contained depth depth' x : depth <= depth' ->
  self_contained P depth x -> self_contained whole depth' (String c x).
Proof.
elim: depth depth' x => // depth IH [] // depth' x /IH deep.
cbn [self_contained]; case: (lookup x P) (inside x) => // -[? body].
by move/(_ _ erefl)->; apply: feasible_renamed.
Qed.

Lemma part_degree : polynomial_time P ->
  exists least, forall d, (least <= d)%Z ->
  of_degree Work (as_file whole) 2 d (String c "Main").
Proof.
case=> /self_contained_plain is_plain [e low]; exists (2 * Z.abs e)%Z.
move=> d high B depth args s v s' n B_ge2 given.
move/(embedded_uses part_embeds is_plain)/(_ spare_depth) => used.
have /low[] : uses Work (as_file P) "Main" args v n.
  by exists Store.empty_store; rewrite /call_depth /= size_map addn0.
suff : ((2 + add_up bit_size args) ^ e <= B ^ d)%Z by lia.
have some := total_size_ge0 args; apply: (Z.le_trans _ ((B ^ 2) ^ Z.abs e)).
  by apply: Z.pow_le_mono; nia.
by rewrite -Z.pow_mul_r; [apply: Z.pow_le_mono_r | ..]; lia.
Qed.

End Part.

(** * Two parts *)

Lemma lookup_prefixed c d x P rest :
  lookup (String c x) (prefixed d P ++ rest) =
  if (if Ascii.eqb c d then lookup x P else None) is Some p
  then Some (p.1, renamed (String d) p.2) else lookup (String c x) rest.
Proof.
by elim: P => [|[y p] P /= ->]; case: Ascii.eqb => //; case: String.eqb.
Qed.

Section Linked.
Variables (formals : seq name) (body : stmt) (A B : algorithm).
Hypotheses (fast_A : polynomial_time A) (fast_B : polynomial_time B).
Hypothesis feasible : feasible_stmt linked_name body.
Local Notation whole := (linked formals body A B).

Let has_A x p : lookup x A = Some p ->
  lookup (String "A" x) whole = Some (p.1, renamed (String "A") p.2).
Proof. by move=> found; rewrite /= lookup_prefixed /= found. Qed.

Let has_B x p : lookup x B = Some p ->
  lookup (String "B" x) whole = Some (p.1, renamed (String "B") p.2).
Proof.
by move=> found; rewrite /= -[prefixed _ B]cats0 !lookup_prefixed /= found.
Qed.

Let size_whole : size whole = (size A + size B).+1.
Proof. by rewrite /= size_cat !size_map. Qed.

Let either (Q : name -> Prop) :
  Q "AMain" -> Q "BMain" -> forall x, linked_name x -> Q x.
Proof. by move=> ? ? x /orP[] /String.eqb_eq->. Qed.

Theorem linked_polynomial rank :
  ranked xpred0 rank body -> polynomial_time whole.
Proof.
move=> is_ranked; have [a degree_A] := part_degree _ _ _ has_A fast_A.
have [b degree_B] := part_degree _ _ _ has_B fast_B.
eapply of_degree_polynomial.
  rewrite size_whole /= -(renamed_id body); apply: feasible_renamed feasible.
  rewrite renamed_id; apply: either.
    exact: part_self_contained has_A _ _ _ (leq_addr _ _) fast_A.1.
  exact: part_self_contained has_B _ _ _ (leq_addl _ _) fast_B.1.
eapply (ranked_degree (c := Z.max a b) xpred0 linked_name rank);
  [reflexivity | exact: feasible_plain feasible | by [] .. |].
by apply: either; [apply: degree_A | apply: degree_B]; lia.
Qed.

Theorem linked_outputs (R : realFieldType) (C : Type) args (encode : C -> value)
    (d : distr R C) :
    (forall callee, callee "AMain" = main_mean A -> callee "BMain" = main_mean B
       -> gives (proc_mean callee [::] formals body args) encode d) ->
  outputs whole args encode d.
Proof.
pose callee x := @main_mean R (if String.eqb x "AMain" then A else B).
move/(_ callee erefl erefl); apply: (behaves_gives _ _ _).1.
rewrite /call_depth [size (callables_of _)]size_map size_whole !addSn.
apply: (@behaves_proc _ _ _ _ id _ linked_name); first last.
- by rewrite renamed_id.
- exact: feasible_plain feasible.
move=> x at_ vs; move: x; apply: either.
  apply: (behaves_call _ _ _ (part_embeds _ _ _ has_A)).
    exact: self_contained_plain fast_A.1.
  by rewrite !plusE -!addnA leq_addr.
apply: (behaves_call _ _ _ (part_embeds _ _ _ has_B)).
  exact: self_contained_plain fast_B.1.
by rewrite !plusE -!addnA addnCA leq_addr.
Qed.

End Linked.
