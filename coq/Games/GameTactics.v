(** Tactics for goals of the form [G === H], where G and H are games.

<<
   game_simpl == put both games in normal form: a flat sequence of draws,
                 with the names of games and procedures unfolded, assignments
                 substituted and unused draws dropped
    same_game == prove that the games differ only by the above and by the
                 order of independent draws
        hop L == prove that they differ moreover by one use of the
                 transformation L, at any depth and in either direction
    same_draw == step over the first draw of G, which H also makes; the goal
                 becomes [forall x, ... === ...]
  same_sample == the same for [x <$ s], with the premise [x \in s]
       via G' == split [G === H] into [G === G'] and [G' === H]
>>
    [each_outcome] reduces [surely G P] to P of each value that G may return.

    A transformation is a lemma [G1 === G2] about the first draws of a game.
    One of its sides must apply the rest of the game to bare variables, as in
    [x <$ T ;; k x], so that matching finds k. Its remaining premises, and the
    fact that a sampled list is not empty, are looked up in the context and in
    the hint database [games]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Export Distribution Indistinguishability Surely Uniform.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Open Scope distr_scope.

Create HintDb games.

(** * The steps that the tactics take *)

Module Step.
Section Steps.
Context {R : realFieldType} {A B C D : Type}.
Implicit Types (G H : distr R B) (k : A -> distr R B).

Lemma refl G : G === G. Proof. by []. Qed.

Lemma sym G H : G === H -> H === G. Proof. by move->. Qed.

Lemma trans G G' H : G === G' -> G' === H -> G === H. Proof. by move->. Qed.

Lemma both G G' H H' : G === G' -> H === H' -> G' === H' -> G === H.
Proof. by move=> -> ->. Qed.

Lemma assign a k H : k a === H -> bind (ret a) k === H.
Proof. by rewrite bind_retl. Qed.

Lemma inline (d : distr R C) (h : C -> distr R A) k H :
  (x <- d ;; bind (h x) k) === H -> bind (bind d h) k === H.
Proof. by rewrite bindA. Qed.

Lemma call G H : (x <- G ;; ret x) === H -> G === H.
Proof. by rewrite bind_retr. Qed.

Lemma branches (c : bool) G1 G2 H1 H2 :
  G1 === H1 -> G2 === H2 -> (if c then G1 else G2) === (if c then H1 else H2).
Proof. by case: c. Qed.

Lemma bind_if (c : bool) d1 d2 k H :
  (if c then bind d1 k else bind d2 k) === H ->
  bind (if c then d1 else d2) k === H.
Proof. by case: c. Qed.

Lemma pair (xy : C * D) (h : C -> D -> distr R B) H :
  h xy.1 xy.2 === H -> (let '(x, y) := xy in h x y) === H.
Proof. by case: xy. Qed.

Lemma bind_pair (xy : C * D) (h : C -> D -> distr R A) k H :
  bind (h xy.1 xy.2) k === H -> bind (let '(x, y) := xy in h x y) k === H.
Proof. by case: xy. Qed.

Lemma swap (d : distr R A) (d' : distr R C) k (h : A -> C -> distr R B) :
  (forall x, k x === bind d' (h x)) ->
  bind d k === (y <- d' ;; x <- d ;; h x y).
Proof. by move/eq_bind->; apply: bindC. Qed.

End Steps.
End Step.

(** * Normal forms

    The auxiliary tactics solve a goal [G === ?H] by choosing H. *)

Ltac game_name G := lazymatch G with ?F _ => game_name F | _ => G end.

(* [cbn] comes first since, unlike [red], it keeps the names of fixpoints. *)
Ltac game_unfold G :=
  match goal with
  | _ => let name := game_name G in
         let G' := eval cbn beta iota delta [name] in G in
         let _ := match goal with _ => assert_fails (constr_eq G G') end in G'
  | _ => eval red in G
  end.

(* Unfolds names at the head of a game until its first statement shows. *)
Ltac game_expose G :=
  lazymatch G with
  | @coin _ => G
  | uniform _ => G
  | ret _ => G
  | bind _ _ => G
  | match _ with true => _ | false => _ end => G
  | match _ with (_, _) => _ end => G
  | _ => let G' := game_unfold G in
         let G' := eval cbn beta iota zeta delta [fst snd] in G' in
         game_expose G'
  end.

Ltac game_head G := match goal with _ => game_expose G | _ => G end.

(* Normal forms keep the names that the games gave to their variables. *)
Ltac game_variable k :=
  match k with fun x => _ => fresh x | _ => fresh "x" end.

Ltac game_under d k :=
  let x := game_variable k in
  refine (@eq_bind _ _ _ d k (fun x => _) _); intro x.

Ltac game_drop_unused :=
  lazymatch goal with
  | |- bind ?d (fun _ => ?G) === _ => exact (bind_unused d G)
  | |- bind ?d (fun x => ret x) === _ => exact (bind_retr d)
  | |- ?G === _ => exact (Step.refl G)
  end.

Ltac game_normalize :=
  cbn beta iota zeta delta [fst snd];
  lazymatch goal with |- ?G === ?H =>
  lazymatch game_head G with
  | ret ?a => exact (Step.refl (ret a))
  | match ?c with true => ?G1 | false => ?G2 end =>
    refine (@Step.branches _ _ c G1 G2 _ _ _ _); game_normalize
  | match ?xy with (x, y) => @?h x y end =>
    refine (@Step.pair _ _ _ _ xy h _ _); game_normalize
  | bind ?d ?k =>
    lazymatch game_head d with
    | ret ?a => refine (@Step.assign _ _ _ a k _ _); game_normalize
    | bind ?d ?h =>
      let x := game_variable h in
      refine (@Step.inline _ _ _ _ d h k _
                (_ : bind d (fun x => bind (h x) k) === _));
      game_normalize
    | match ?c with true => ?d1 | false => ?d2 end =>
      refine (@Step.bind_if _ _ _ c d1 d2 k _ _); game_normalize
    | match ?xy with (x, y) => @?h x y end =>
      refine (@Step.bind_pair _ _ _ _ _ xy h k _ _); game_normalize
    | ?d =>
      refine (Step.trans _ _);
      [game_under d k; game_normalize | game_drop_unused]
    end
  | ?d => exact (Step.refl d)
  end end.

Ltac game_simpl :=
  refine (Step.both _ _ _); [game_normalize | game_normalize | ];
  cbn beta iota zeta delta [fst snd].

(** * Games that are the same *)

(* Writes a final call d as [x <- d ;; ret x], so that it counts as a draw. *)
Ltac game_as_draw :=
  cbv beta;
  lazymatch goal with
  | |- bind _ _ === _ => idtac
  | |- ret _ === _ => fail "The game makes no such draw"
  | |- _ => refine (Step.call _)
  end.

(* Moves a draw from d to the front, in every way that it can be done. *)
Ltac game_hoist d :=
  game_as_draw;
  lazymatch goal with |- bind ?d' ?k === _ =>
    (let _ := constr:(erefl d : d = d') in exact (Step.refl (bind d k))) +
    (refine (@Step.swap _ _ _ _ d' d k _ _); intro; game_hoist d)
  end.

Ltac game_align :=
  game_as_draw;
  lazymatch goal with |- bind ?d _ === _ =>
    refine (Step.trans _ (Step.sym _)); cycle 1; [game_hoist d | ]
  end.

Ltac game_match :=
  cbv beta;
  lazymatch goal with
  | |- bind _ _ === _ => game_align; refine (eq_bind _ _); intro; game_match
  | |- match _ with true => _ | false => _ end === _ =>
    refine (Step.branches _ _ _); game_match
  | |- ?G === _ => exact (Step.refl G)
  end.

Ltac same_game :=
  game_simpl;
  first [ game_match
        | fail 1 "The games differ by more than the monad laws and the order"
                 "of draws; game_simpl shows their normal forms" ].

Ltac same_draw := game_simpl; game_align; refine (eq_bind _ _); cbv beta.

Ltac same_sample :=
  game_simpl; game_align; refine (eq_sample _ _);
  [try solve [auto with games] | cbv beta].

Tactic Notation "via" uconstr(G) := refine (@Step.trans _ _ _ G _ _ _).

(** * Sure events *)

Ltac each_outcome :=
  cbv beta zeta;
  lazymatch goal with |- surely ?G _ =>
  lazymatch game_head G with
  | ret ?a => refine (@surely_ret _ _ a _ _); cbv beta
  | bind ?d ?k =>
    refine (@surely_after _ _ _ d k _ _);
    let x := game_variable k in intro x; each_outcome
  | match ?c with true => _ | false => _ end => destruct c; each_outcome
  | match ?xy with (_, _) => _ end => destruct xy; each_outcome
  | _ => idtac
  end end.

(** * Hops *)

(* Runs the tactic at each statement of the game in turn. *)
Ltac game_somewhere transform :=
  cbv beta;
  ((game_as_draw; transform tt) +
   lazymatch goal with
   | |- bind ?d ?k === _ => game_under d k; game_somewhere transform
   | |- match ?c with true => ?G1 | false => ?G2 end === _ =>
     (refine (Step.branches c _ (Step.refl G2)) +
      refine (Step.branches c (Step.refl G1) _));
     game_somewhere transform
   end).

Ltac game_hop transform :=
  game_simpl;
  first [ (idtac + refine (Step.sym _));
          refine (Step.trans _ _);
          [game_somewhere transform | game_simpl; game_match]
        | fail 1 "No use of this transformation turns one game into the other;"
                 "game_simpl shows their normal forms" ].

(* [eapply] would do, but takes far longer than [refine] to see a mismatch. *)
Ltac game_apply L arguments :=
  first [ refine L
        | lazymatch arguments with
          | S ?fewer => game_apply uconstr:(L _) fewer
          end ].

(* Data that only the other side mentions is found by matching the games. *)
Ltac game_premise :=
  lazymatch goal with |- ?premise =>
    lazymatch type of premise with
    | Prop => solve [auto with games]
    | _ => shelve
    end
  end.

Tactic Notation "hop" uconstr(L) :=
  game_hop ltac:(fun _ =>
    (refine (Step.sym _) + idtac); game_apply L 8%N; game_premise).
