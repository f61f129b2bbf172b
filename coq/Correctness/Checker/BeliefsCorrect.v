(** Facts about chances, beliefs and the moves of a node.

<<
       dot c xs == the sum of the numbers xs, each times c of its position
   weigh c v == the same for the chances v
  offered answers a == a is what [allowed_answer] makes of some answer
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Syntax Induction Values Meaning.
From Residua Require Import Comparison Fraction Frames Stages Graphs Beliefs.
From Residua Require Import Replay ListFacts ComparisonCorrect FractionCorrect.
From Residua Require Import FramesCorrect GraphsCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Chances *)

Section Chances.
Context {R : realFieldType}.
Local Notation real := (@real R).
Implicit Types (c : nat -> R) (v : chances).

Fixpoint dot c (xs : seq R) : R :=
  if xs is x :: xs then c 0%N * x + dot (c \o succn) xs else 0.

Definition weigh c v : R := dot c (map real v).

Definition entry v (i : nat) : R := real (nth nothing v i).

Lemma eq_dot c c' xs : c =1 c' -> dot c xs = dot c' xs.
Proof.
by elim: xs c c' => //= x xs IH c c' same;
  rewrite same (IH _ (c' \o succn)) // => i /=.
Qed.

Lemma dotZ k c xs : dot (fun i => k * c i) xs = k * dot c xs.
Proof.
by elim: xs c => [|x xs IH] c /=; rewrite ?mulr0 // mulrDr mulrA -IH.
Qed.

Lemma dot0 c xs : c =1 (fun=> 0) -> dot c xs = 0.
Proof.
by move=> zero; rewrite -(mul0r (dot c xs)) -dotZ; apply: eq_dot => i;
  rewrite zero mul0r.
Qed.

Lemma dot_at j xs : dot (fun i => (i == j)%:R) xs = xs`_j.
Proof.
elim: xs j => [|x xs IH] [|j] //=; last by rewrite mul0r add0r -IH.
by rewrite mul1r dot0 ?addr0.
Qed.

Lemma weigh_at j v : weigh (fun i => (i == j)%:R) v = entry v j.
Proof.
by rewrite /weigh dot_at /entry; elim: v j => [|x v IH] [|j] //=;
  rewrite real_nothing.
Qed.

Lemma weigh_add c v v' : weigh c (add_chances v v') = weigh c v + weigh c v'.
Proof.
rewrite /weigh; elim: v v' c => [|x v IH] [|y v'] c /=;
  rewrite ?add0r ?addr0 //.
by rewrite IH real_add mulrDr addrACA.
Qed.

Lemma weigh_scale c k v : weigh c (map (multiply_fractions k) v) =
  real k * weigh c v.
Proof.
rewrite /weigh; elim: v c => [|x v IH] c /=; first by rewrite mulr0.
by rewrite IH real_multiply mulrDr mulrCA.
Qed.

Lemma weigh_reduce c v : weigh c (map reduce v) = weigh c v.
Proof. by rewrite /weigh -map_comp (eq_map real_reduce). Qed.

Lemma weigh_only c i w : weigh c (only_in i w) = c i * real w.
Proof.
by rewrite /weigh; elim: i c => [|i IH] c /=;
  rewrite ?addr0 // real_nothing mulr0 add0r IH.
Qed.

Lemma real_score aim v : real (score aim v) = weigh (entry aim) v.
Proof.
elim: aim v => [|k aim IH] v.
  by rewrite real_nothing [RHS]dot0 // => i;
    rewrite /entry nth_nil real_nothing.
by case: v => [|x v]; rewrite /= ?real_nothing // real_add real_multiply IH.
Qed.

End Chances.

(** * Comparisons *)

Lemma faithful_points : faithful compare_points.
Proof.
elim=> [|p IH|p IH|l p IH] [|q|q|r q] //=; try by move/IH->.
by case E: compare_points => // /(faithful_lists faithful_values)->;
  rewrite (IH _ E).
Qed.

Lemma faithful_nats : faithful Nat.compare.
Proof. exact: Nat.compare_eq. Qed.

Lemma faithful_beliefs : faithful compare_beliefs.
Proof.
apply: faithful_pairs; last by move=> l r /faithful_inline[].
apply/faithful_lists/(faithful_pairs faithful_nats)/(faithful_pairs
  faithful_points).
apply/faithful_lists/(faithful_pairs faithful_slots) => -[a b] [c d].
by rewrite /compare_weights /=; case: Z.compare_spec => // -> /Pos.compare_eq->.
Qed.

Lemma lawful_calls : lawful compare_calls.
Proof. exact: lawful_pairs lawful_queries (lawful_lists lawful_values). Qed.

(** * Answers *)

Definition offered (answers : seq value) (a : value) : Prop :=
  allowed_answer answers a = a.

Lemma offered_allowed answers a : offered answers (allowed_answer answers a).
Proof.
by rewrite /offered /allowed_answer; case a_in: (a \in _);
  rewrite ?a_in // if_same.
Qed.

Lemma offered_candidates answers a :
  offered answers a <-> In a ((candidates answers).1 :: (candidates answers).2).
Proof.
case: answers => [|b l]; first by split=> [|[]] //; left.
rewrite /offered /allowed_answer [_ :: _.2]/=; case: InP => // outside.
by split=> // same; case: outside; left.
Qed.

(** * Moves *)

Lemma same_queryE q r : same_query q r = is_eq (compare_queries q r).
Proof.
apply/(sameP _ (is_eqP _ _ lawful_queries)); case: q r => [x l] [y r].
by apply: (iffP andP) => /= -[] => [/String.eqb_eq-> /eqP-> | -> ->];
  rewrite ?String.eqb_refl.
Qed.

Lemma follow_strategyE (R : realFieldType) moves q answers :
  follow_strategy (R := R) (Strategy moves) q answers =
  ret (odflt (head (VList [::]) answers, no_moves)
         (if find_move (with_answers q answers) moves is Some m then Some m
          else find_move q moves)).
Proof.
have first r :
  find_move r moves = ohead [seq move.2 | move <- moves & same_query r move.1].
  by elim: moves => //= m l ->; rewrite same_queryE; case: ifP.
by rewrite /follow_strategy !first; do 2!case: (map _ _) => //.
Qed.

Lemma find_move_map (A B : Type) (f : A -> B) q moves :
  find_move q [seq (m.1, f m.2) | m <- moves] = omap f (find_move q moves).
Proof. by elim: moves => //= m l ->; case: ifP. Qed.

Lemma find_moveP (A : Type) q (moves : seq (query * A)) :
  if find_move q moves is Some a then In (q, a) moves else forall a,
    ~ In (q, a) moves.
Proof.
elim: moves => [|[r b] l IH] /=; first tauto.
case: (is_eqP _ _ lawful_queries) => [-> | other]; first by left.
by case: find_move IH => [a|none a [[/esym] | /none]]; auto.
Qed.

Lemma NoDup_key (A B : Type) (key : A -> B) l a b :
  NoDup (map key l) -> In a l -> In b l -> key a = key b -> a = b.
Proof.
elim: l => //= c l IH /NoDup_cons_iff[fresh /IH rest] [<- | a_in] [<- | b_in]
  same; auto.
  by case: fresh; rewrite same; apply: in_map.
by case: fresh; rewrite -same; apply: in_map.
Qed.

Lemma told_apart_correct queries : told_apart queries -> NoDup queries /\
  forall q r answers, In q queries -> In r queries ->
    with_answers q answers <> r.
Proof.
rewrite /told_apart; set names := foldl _ _ _;
  case/andP=> falling distinct; split.
  case: queries falling {names distinct} => [|q l]; first by constructor.
  suff all_below : descending q l -> NoDup (q :: l) /\
    forall r, In r l -> compare_queries r q = Lt by case/all_below.
  elim: l q => [|r l IH] q /=; first by split=> //; constructor=> //;
    constructor.
  case E: compare_queries => // /IH[? lower].
  have below s : r = s \/ In s l -> compare_queries s q = Lt.
    by case=> [<- // | /lower/(compare_trans (lawful_queries s))->]; rewrite ?E.
  split=> //; constructor=> // /below.
  by have /(compare_eq (lawful_queries q))-> : q = q by [].
have named q : In q queries -> has_name q.1 names.
  rewrite /names -[queries]revK foldl_rev => /in_rev.
  elim: (rev queries) => //= r l IH [-> | /IH known]; case: ifP => //= _.
    by rewrite String.eqb_refl.
  by rewrite known orbT.
move=> q r answers /named q_in /named + same; rewrite -same; apply/negP.
pose P x := ~~ has_name (with_answers (x, [::]) [::]).1 names.
move: distinct; rewrite -/P -[~~ _]/(P q.1); move: P => P.
by elim: (names) q_in => //= x l IH /orP[/String.eqb_eq-> | /IH ?] /andP[].
Qed.

Lemma with_answers_injective (c d : call) :
  with_answers c.1 c.2 = with_answers d.1 d.2 -> c = d.
Proof.
case: c d => [[x l] a] [[y r] b] [+ -> ->]; move: " among"%string => s same.
have sizes z : (String.length (z ++ s) = String.length z + String.length s)%N.
  by elim: z => //= ? z ->.
congr (_, _, _); have /(congr1 String.length) := same; rewrite !sizes => /addIn.
by elim: x y same => [|c x IH] [|d y] //= [-> /IH eq] [/eq->].
Qed.

Theorem name_moves_correct (R : realFieldType) next moves c a i :
    NoDup (map fst moves) -> In (c, (a, i)) moves ->
  follow_strategy (R := R) (resolve next (name_moves moves)) c.1 c.2 =
    ret (a, next i).
Proof.
move=> distinct listed; rewrite resolveE follow_strategyE.
rewrite !(find_move_map (fun m => (m.1, next m.2))) /name_moves map_membersE.
have named (key : call -> query) q m :
    In (q, m) (foldl (fun n (e : call * (value * Z)) => (key e.1, e.2) :: n)
      [::] moves) <->
    exists2 d, In (d, m) moves & key d = q.
  rewrite -{1}[moves]revK foldl_rev -[foldr _ _ _]/(map _ _) in_map_iff.
  by split=> [[[d k] [[<- <-] /in_rev ?]] | [d /in_rev ? <-]];
    [exists d | exists (d, m)].
have found (key : call -> query) :
  (forall d m, In (d, m) moves -> key d = key c -> m = (a, i)) ->
    find_move (key c) (foldl (fun n e => (key e.1, e.2) :: n) [::] moves) =
      Some (a, i).
  move=> only; set node := foldl _ _ _; have := find_moveP (key c) node.
  by case: find_move => [m /named[d /only] /[apply]-> // | /(_ (a, i))[]];
    apply/named; exists c.
case short: told_apart; last first.
  rewrite (found (fun c => with_answers c.1 c.2)) // =>
    d m d_in /with_answers_injective same.
  by case: (NoDup_key distinct d_in listed same).
have [apart unclashed] := told_apart_correct short.
rewrite (found fst) => [|d m d_in same];
  last by case: (NoDup_key apart d_in listed same).
set node := foldl _ _ _; have := find_moveP (with_answers c.1 c.2) node.
case: find_move => // m /(named fst)[d d_in /esym/unclashed[]].
  exact: (in_map (fun m => m.1.1) _ _ listed).
exact: (in_map (fun m => m.1.1) _ _ d_in).
Qed.
