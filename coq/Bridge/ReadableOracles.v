(** An attacker with oracles, in a readable goal: a client of the toolbox.

<<
            offered R S == an oracle with a state in S, and what the attacker is
                           told of it
            allows o a s == the arguments a are in the domains of o, and in the
                           state s it has a call left
                   menu == the name, domains and remaining calls of each oracle
           serve offers == those oracles as one; each answer comes with the
                           menu, and the query None asks only for that
  attacker_client adv x answers args m == the attacker x, from the memory m
  converse adv x answers args m s offers == its answer, its memory and the state
                           of the oracles, after it has used them from s
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Loops Lockstep Stateful Syntax.
From Residua Require Import Induction Ordering Primitives Turns Meaning.
From Residua Require Import Readable.

Local Open Scope distr_scope.

(** The oracle gets its arguments as one list. *)
Record offered (R : realFieldType) (S : Type) : Type := Offer {
  offer_name : name;
  offer_domains : seq (seq value);
  offer_limit : Z;
  offer_calls : S -> Z;
  offer_oracle : stateful R S value value }.
Arguments Offer {R S}.
Arguments offer_name {R S}.
Arguments offer_domains {R S}.
Arguments offer_limit {R S}.
Arguments offer_calls {R S}.
Arguments offer_oracle {R S}.

Definition menu : Type := seq (name * seq (seq value) * Z).

Definition request : Type := option (nat * seq value).

(** * The oracles' side *)

Section Serving.
Context {R : realFieldType} {S : Type}.
Implicit Types (o : offered R S) (offers : seq (offered R S)) (s : S).

Definition menu_entry s o : name * seq (seq value) * Z :=
  (offer_name o, offer_domains o, (offer_limit o - offer_calls o s)%Z).

Definition allows o (args : seq value) s : bool :=
  Z.ltb 0 (offer_limit o - offer_calls o s) &&
  all2 (fun v (domain : seq value) => v \in domain) args (offer_domains o).

Definition guarded o : stateful R S (seq value) value := fun args s =>
  if allows o args s then offer_oracle o (VList args) s
  else ret (VList [::], s).

Definition serve offers : stateful R S request (value * menu) := fun asked s =>
  ys <- (if asked is Some (k, args) then
           if ohead (drop k offers) is Some o then guarded o args s
           else ret (VList [::], s)
         else ret (VList [::], s)) ;;
  ret (ys.1, map (menu_entry ys.2) offers, ys.2).

End Serving.

(** * The attacker's side *)

Definition open_moves (answers : seq value) (shown : menu) : seq value :=
  map (move_to 0) answers ++
  flatten [seq if Z.ltb 0 ke.2.2
               then [seq move_to ke.1 (VList args)
                    | args <- choices (map ascending ke.2.1.2)]
               else [::]
          | ke <- zip (iota 1 (size shown)) shown].

Definition requested (shown : menu) (move : value) : request :=
  if move is VList [:: VInt (Zpos k); VList args] then
    if (Pos.to_nat k).-1 < size shown then Some ((Pos.to_nat k).-1, args)
    else None
  else None.

Section Attacker.
Context {R : realFieldType} (adv : adversary R).
Variables (x : name) (answers : seq value).
Local Notation client := (client R request (value * menu) (value * memory adv)).

Fixpoint take_turns (fuel : nat) (news : seq value) (shown : menu)
    (m : memory adv) : client :=
  let title := (x ++ " with " ++ concat ", " [seq e.1.1 | e <- shown])%string in
  Draw (ask adv title (open_moves answers shown)
          (rcons news (VList [seq VInt e.2 | e <- shown])) m) (fun am =>
  match requested shown am.1, fuel with
  | Some asked, fuel.+1 =>
    Query (Some asked) (fun y => take_turns fuel [:: y.1] y.2 am.2)
  | _, _ => Finish (answered_by am.1, am.2)
  end).

Definition attacker_client (args : seq value) (m : memory adv) : client :=
  Query None (fun y : value * menu =>
    let told := [seq VList [seq VList (ascending d) | d <- e.1.2] | e <- y.2] in
    take_turns (sumn [seq Z.to_nat e.2 | e <- y.2])
      [:: VList args; VList told] y.2 m).

Definition converse {S : Type} (args : seq value) (m : memory adv) (s : S)
    (offers : seq (offered R S)) : distr R (value * memory adv * S) :=
  interact (attacker_client args m) (serve offers) s.

End Attacker.

(** * Rules *)

(** A conjunction, for lists that are written out. *)
Fixpoint in_pairs {A B : Type} (P : A -> B -> Prop) (l : seq A) (r : seq B) :
    Prop :=
  match l, r with
  | [::], [::] => True
  | a :: l, b :: r => P a b /\ in_pairs P l r
  | _, _ => False
  end.

Section Rules.
Context {R : realFieldType} {S S' : Type} (I : S -> S' -> Prop).

(** The attacker is told the same of both, and each call that it may make gives
    the same answer and keeps the invariant. *)
Definition offers_alike (o : offered R S) (o' : offered R S') : Prop :=
  forall s s', I s s' ->
  menu_entry s o = menu_entry s' o' /\
  forall args, allows o args s ->
    related (same_result I) (offer_oracle o (VList args) s)
      (offer_oracle o' (VList args) s').

Lemma simulates_serve offers offers' :
  in_pairs offers_alike offers offers' ->
  simulates I (serve offers) (serve offers').
Proof.
move=> alike asked s s' Iss'.
have idle : related (same_result I) (ret (VList [::], s) : distr R _)
    (ret (VList [::], s')) by apply: related_ret.
apply: (related_bind (J := same_result I)) => [|[y t] [y' t'] [/= -> Itt']].
  case: asked => [[k args]|] //.
  elim: offers offers' k alike => [|o l IH] [|o' l'] [|k] //=;
    last by case=> _ /IH.
  case=> /(_ _ _ Iss')[[_ same_domains same_left] /(_ args)] + _.
  by rewrite /guarded /allows -same_domains -same_left; case: ifP => // _;
    apply.
apply: related_ret; split=> //=; congr pair.
elim: offers offers' alike => [|o l IH] [|o' l'] //=.
by case=> /(_ _ _ Itt')[-> _] /IH->.
Qed.

Theorem related_converse adv x answers args m s s' offers offers' :
    in_pairs offers_alike offers offers' -> I s s' ->
  related (same_result I) (converse adv x answers args m s offers)
    (converse adv x answers args m s' offers').
Proof. by move/simulates_serve; apply: related_interact. Qed.

End Rules.

Arguments related_converse {R S S'} I
  {adv x answers args m s s' offers offers'}.

Definition same_offer {R : realFieldType} {S : Type} (o o' : offered R S) :
    Prop :=
  (forall s, menu_entry s o = menu_entry s o') /\
  forall args s, offer_oracle o args s === offer_oracle o' args s.

#[global] Instance eq_converse (R : realFieldType) (adv : adversary R)
    (S : Type) x answers args m (s : S) offers offers' :
  by_parts (converse adv x answers args m s offers)
    (converse adv x answers args m s offers')
    (in_pairs same_offer offers offers').
Proof.
have as_eq (A : Type) (a b : A * S) : same_result eq a b <-> a = b.
  by case: a b => [? ?] [? ?]; split=> [[/= -> ->] | ->].
move=> same; apply/eq_related/(related_weaken (J := same_result eq));
  last by move=> a b /as_eq.
apply: related_converse => //.
elim: offers offers' same => [|o l IH] [|o' l'] //= [[told answered] /IH].
split=> // t _ <-; split=> // given _.
by apply: related_weaken (proj1 (eq_related _ _) (answered _ _)) _ =>
  a b /as_eq.
Qed.

(* The tactics take it as one draw, and enter its oracles. *)
Lemma converseE (R : realFieldType) (adv : adversary R) (S : Type) x answers
    args m (s : S) offers :
  converse adv x answers args m s offers =
  interact (attacker_client adv x answers args m) (serve offers) s.
Proof. by []. Qed.

#[global] Opaque converse.
