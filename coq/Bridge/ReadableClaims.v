(** A claim or a comparison as a goal about readable games. [hints] has one
    hint for each summand.

<<
           summands a == the games and the constants of the assertion a
          no_faults a == a comparison that says only that none of them faults
  goal_of ... a hints == [G === H] for a claim whose bound is 0; for another
                         claim, [G ===[P, eps] H] for each event P; and for a
                         comparison, the same of the games' probabilities
  all_demands ... l hints == the demands of the readable games of l
>> *)

From Coq Require Import ZArith.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import order ssralg ssrnum.
From Residua Require Import Distribution Indistinguishability Syntax Induction.
From Residua Require Import Values Meaning Claims Readable Totals TotalsCorrect.
From Residua Require Import Unfolding UnfoldingCorrect.

Import Order.TTheory GRing.Theory Num.Theory.

Definition zero : bound := Whole Z0 (Lit (VInt Z0)).

Definition summands (a : assertion) : seq summand :=
  match a with
  | Close c => [:: Summand (claim_bound c) (Some (claim_left c));
                   Summand zero (Some (claim_right c))]
  | Compared c => left_sum c ++ right_sum c
  end.

Definition voided (s : summand) : summand :=
  Summand (Combine Z0 Multiply zero (coefficient s)) (summand_game s).

Definition no_faults (a : assertion) : assertion :=
  Compared (Inequality (map voided (summands a)) NoMore [::]).

Definition is_whole (n : Z) (b : bound) : bool :=
  if b is Whole _ (Lit (VInt m)) then Z.eqb m n else false.

(** The parser writes a subtracted term with the coefficient 0 - k. *)
Definition negated (b : bound) : option bound :=
  if b is Combine _ Subtract from k
  then (if is_whole Z0 from then Some k else None)
  else None.

Local Open Scope ring_scope.

Section Goals.
Context {B : bodies} {R : realFieldType} (adv : adversary R) (file : loaded).
Implicit Types (l : seq summand) (hints : seq hint).
Local Notation number := (@total_bound B R (constants_of file)).

Definition form_of (use : game_use) hints : form R value :=
  readable adv file use (head (Hint [::] Straight) hints).

Fixpoint all_demands l hints : Prop :=
  if l is s :: l then
    (if summand_game s is Some use then demands (form_of use hints)
     else True) /\
    all_demands l (behead hints)
  else True.

Definition term_of (k : bound) (game : option game_use) hints : R :=
  if game is Some use then
    let p := Pr (game_of (form_of use hints)) truth in
    if is_whole 1%Z k then p else number k * p
  else number k.

Fixpoint sum_after (so_far : option R) l hints : R :=
  if l is Summand k game :: l then
    let sum := match so_far, negated k with
               | None, None => term_of k game hints
               | None, Some k => - term_of k game hints
               | Some x, None => x + term_of k game hints
               | Some x, Some k => x - term_of k game hints
               end in
    sum_after (Some sum) l (behead hints)
  else odflt 0 so_far.

Definition goal_of (a : assertion) hints : Prop :=
  match a with
  | Close (Claim one other b) =>
    let G := game_of (form_of one hints) in
    let H := game_of (form_of other (behead hints)) in
    if is_whole Z0 b then G === H
    else forall P : pred value, G ===[P, number b] H
  | Compared (Inequality l relation r) =>
    let x := sum_after None l hints in
    let y := sum_after None r (drop (size l) hints) in
    match relation with
    | NoMore => x <= y | NoLess => x >= y | Exactly => x = y
    | AbsNoMore => `|x| <= y
    end
  end.

(** * Where nothing faults *)

Definition sound (s : summand) : Prop :=
  (exists x : R, bound_of (constants_of file) (coefficient s) = Ok x) /\
  forall use, summand_game s = Some use -> faultless R file use.

Lemma no_faults_sound a :
  true_assertion R file (no_faults a) -> List.Forall sound (summands a).
Proof.
case=> + /(_ adv)[x + _]; rewrite /compared_games /excess /= cats0.
case summed: sum_of => [y|] // + _.
elim: (summands a) y summed => [|[k game] l IH] y /=; first by constructor.
case valued: bound_of => [z|] //=.
case: sum_of IH => //= rest /(_ _ erefl) IH _.
move=> safe; constructor.
  by split=> [|use /= named]; [exists z | apply: safe; rewrite named; left].
by apply: IH => use listed; apply: safe; case: (game) => //; right.
Qed.

Lemma whole_number {n b} : is_whole n b -> number b = real_of_Z n.
Proof. by case: b => // ? [] // [] // m /Z.eqb_eq->. Qed.

Lemma sum_afterP {l hints} : List.Forall sound l -> all_demands l hints ->
  exists2 x, sum_of file l adv = Ok x &
    forall so_far, sum_after so_far l hints = odflt 0 so_far + x.
Proof.
move=> each; elim: each hints => [|[k game] r [[z /= valued] safe] _ IH] hints.
  by exists 0 => // ?; rewrite addr0.
case=> /= met /IH[rest -> summed]; rewrite valued /=; eexists=> // so_far.
set p := if game is Some _ then _ else _.
have term b : term_of b game hints = number b * p.
  rewrite /term_of {}/p; case: game safe met => [use /(_ _ erefl) safe met|];
    last by rewrite mulr1.
  rewrite (readable_chance met _ (safe adv)).
  by case: ifP => // /whole_number->; rewrite mul1r.
rewrite summed addrA -(total_boundP valued); congr (_ + _).
case is_negated: negated => [b|]; last first.
  by case: so_far => *; rewrite term ?add0r.
have -> : number k = - number b.
  case: (k) is_negated => // ? [] // from ? /=.
  by case: ifP => // /whole_number-> [->]; rewrite sub0r.
by case: so_far => *; rewrite term mulNr ?add0r.
Qed.

Lemma all_demands_cat {l r hints} : all_demands (l ++ r) hints ->
  all_demands l hints /\ all_demands r (drop (size l) hints).
Proof.
elim: l hints => [|s l IH] hints /=; first by rewrite drop0.
by case=> ? /IH[?]; rewrite -drop1 drop_drop addn1 drop1.
Qed.

Lemma comparison_met c hints :
    List.Forall sound (summands (Compared c)) ->
    all_demands (summands (Compared c)) hints -> goal_of (Compared c) hints ->
  exists2 x, excess file c adv = Ok x & x <= 0.
Proof.
case: c => l relation r /List.Forall_app[on_l on_r] /all_demands_cat[].
rewrite /excess /= => /(sum_afterP on_l)[x -> ->] /(sum_afterP on_r)[y -> ->].
rewrite /= !add0r => goal; eexists=> //.
by case: (relation) goal => [||->|]; rewrite ?subr_le0 // subrr normr0.
Qed.

Lemma claim_met c hints P :
    faultless R file (claim_left c) -> faultless R file (claim_right c) ->
    all_demands (summands (Close c)) hints -> goal_of (Close c) hints ->
  separation file c adv P <= number (claim_bound c).
Proof.
case: c => one other b /= safe safe' [met [met' _]].
rewrite /separation /= (readable_chance met _ (safe adv)).
rewrite (readable_chance met' _ (safe' adv)).
by case: ifP => [/whole_number-> /eq_indist|_]; apply.
Qed.

End Goals.

Theorem goal_sound (B : bodies) (R : realFieldType) file a hints :
    true_assertion R file (no_faults a) ->
    (forall adv : adversary R, all_demands adv file (summands a) hints) ->
    (forall adv : adversary R, goal_of adv file a hints) ->
  true_assertion R file a.
Proof.
case: a => c safe met goal; have each := no_faults_sound noticing _ _ safe.
  have [[eps /= valued] /(_ _ erefl) one] := List.Forall_inv each.
  have [_ /(_ _ erefl) other] := List.Forall_inv (List.Forall_inv_tail each).
  split=> //; exists eps => // adv P; rewrite -(total_boundP valued).
  exact: claim_met (met adv) (goal adv).
split=> [|adv]; last exact: comparison_met (met adv) (goal adv).
rewrite /compared_games -/(summands (Compared c)).
elim: each => // s l [_ safe'] _ IH game /=.
case: summand_game safe' => [use safe'|_]; last exact: IH.
by case=> [<-|/IH]; first exact: safe'.
Qed.

Strategy expand [goal_of form_of term_of sum_after].
