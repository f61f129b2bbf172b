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
  same_draw at i with j == over the i-th draw of G and the j-th of H; either
                 part may be left out, and [same_sample] takes them too
    same_loop == step over a loop that both games start with, leaving a goal
                 for each body and one for the rest
       via G' == split [G === H] into [G === G'] and [G' === H]
>>
    [each_outcome] reduces [surely G P] to P of each value that G may return.
    [lockstep] steps over the draws and tests that both sides of
    [related I G H] start with, down to I of their results.

    A transformation is a lemma [G1 === G2] about the first draws of a game.
    One of its sides must apply the rest of the game to bare variables, as in
    [x <$ T ;; k x], so that matching finds k. Its remaining premises, and the
    fact that a sampled list is not empty, are looked up in the context and in
    the hint database [games].

    [same_game] and [hop] enter the bodies of loops and oracles: whatever has an
    instance of [by_parts]. *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Loops Lockstep.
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

Lemma first_draw (d d' : distr R A) k : d === d' -> bind d k === bind d' k.
Proof. by move->. Qed.

Lemma both_parts (d d' : distr R A) k k' :
  d === d' -> (forall x, k x === k' x) -> bind d k === bind d' k'.
Proof. by move->; apply: eq_bind. Qed.

Lemma sure G H (P : pred B) : G === H -> surely H P -> surely G P.
Proof. by move->. Qed.

(** Notes that x is the i-th draw of a game. *)
Definition drawn (i : nat) (d : distr R A) (x : A) : Prop := True.

Lemma suppose i d : (forall x, drawn i d x -> True) -> True.
Proof. by []. Qed.

End Steps.

Lemma both_related (R : realFieldType) (A B : Type) (I : A -> B -> Prop)
    (G G' : distr R A) (H H' : distr R B) :
  G === G' -> H === H' -> related I G' H' -> related I G H.
Proof. by move=> -> ->. Qed.

Lemma sure_sample (R : realFieldType) (A : eqType) (default : Inhabited A)
    (B : Type) (s : seq A) (k : A -> distr R B) (P : pred B) :
  (forall x, (0 < size s -> x \in s) -> surely (k x) P) ->
  surely (x <$ s ;; k x) P.
Proof.
move=> each; have [empty|some] := posnP (size s).
  by apply: surely_after => x; apply: each; rewrite empty.
by apply: surely_bind (surely_uniform some) _ => x in_s; apply: each.
Qed.

(** [order] has, for each draw of H, the number of a draw of G. The result has,
    for each draw of G, how many of the remaining ones of H stand before it. *)
Fixpoint detours (i count : nat) (order : seq nat) : seq nat :=
  if count is count.+1 then index i order :: detours i.+1 count (rem i order)
  else [::].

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
  lazymatch goal with
  | |- related _ _ _ => refine (Step.both_related _ _ _)
  | _ => refine (Step.both _ _ _)
  end; [game_normalize | game_normalize | ];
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

Ltac game_unify a b := let _ := open_constr:(erefl a : a = b) in idtac.

(** ** Loops

    [inside] is the tactic for two bodies. *)

Ltac game_parts inside :=
  lazymatch goal with
  | |- _ === _ => inside tt
  | |- _ = _ => reflexivity
  | _ => hnf; first [intro | split]; game_parts inside
  end.

Ltac game_same_head d d' :=
  let name := game_name d in let name' := game_name d' in constr_eq name name'.

Ltac game_enter inside :=
  lazymatch goal with |- ?d === ?d' =>
    game_same_head d d';
    let rule := constr:(_ : by_parts d d' _) in
    refine (rule _); game_parts inside
  end.

(** ** Moving draws *)

(* Replaces the first draw by d, if the two are the same. *)
Ltac game_take d inside :=
  lazymatch goal with |- bind ?d' ?k === _ =>
    first [ game_unify d d'; exact (Step.refl (bind d k))
          | game_same_head d d'; refine (@Step.first_draw _ _ _ d' d k _);
            game_enter inside ]
  end.

Ltac game_pass d :=
  lazymatch goal with |- bind ?d' ?k === _ =>
    refine (@Step.swap _ _ _ _ d' d k _ _); intro
  end.

(* Moves a draw from d to the front, in every way that it can be done. *)
Ltac game_hoist d inside :=
  game_as_draw; (game_take d inside + (game_pass d; game_hoist d inside)).

(* Moves the draw that has n before it. *)
Ltac game_hoist_past n d inside :=
  game_as_draw;
  lazymatch n with
  | O => game_take d inside
  | S ?fewer => game_pass d; game_hoist_past fewer d inside
  end.

(* Runs [hoist d] on H, for the first draw d of G. *)
Ltac game_align_by hoist :=
  game_as_draw;
  lazymatch goal with |- bind ?d _ === _ =>
    refine (Step.trans _ (Step.sym _)); cycle 1; [hoist d | ]
  end.

Ltac game_align :=
  game_align_by ltac:(fun d => game_hoist d ltac:(fun _ => fail)).

(** ** Pairing draws by their use

    In a side goal, the draws of G become variables and those of H unknowns.
    Unifying the two results, and then the draws from the last to the first,
    tells which unknown is which variable: a normal form has no unused draw. *)

(* Where two loops differ, their bodies are compared later. *)
Ltac game_unify_draws d d' :=
  first [ game_unify d d'
        | game_same_head d d'; let _ := constr:(_ : by_parts d d' _) in idtac ].

(* [finish] gets the list that [Step.detours] takes. *)
Ltac game_pair i G H finish :=
  lazymatch G with
  | bind ?d ?k =>
    let x := fresh "x" in refine (@Step.suppose _ _ i d _); intros x ?;
    let G := eval cbv beta in (k x) in game_pair (S i) G H finish
  | _ =>
    lazymatch H with
    | @bind _ ?A _ ?d ?k =>
      let unknown := fresh "y" in evar (unknown : A);
      let y := eval cbv delta [unknown] in unknown in clear unknown;
      let H := eval cbv beta in (k y) in
      game_pair i G H ltac:(fun later =>
        let x := eval cbv beta in y in is_var x;
        lazymatch goal with _ : Step.drawn ?j ?d' x |- _ =>
          game_unify_draws d' d; finish constr:(j :: later)
        end)
    | _ =>
      lazymatch constr:((G, H)) with
      | (match ?c with true => ?G1 | false => ?G2 end,
         match ?c' with true => ?H1 | false => ?H2 end) =>
        game_unify c c'; game_pair i G1 H1 ltac:(fun _ => idtac);
        game_pair i G2 H2 ltac:(fun _ => idtac)
      | _ => game_unify_draws G H
      end;
      finish constr:(@nil nat)
    end
  end.

Ltac game_match_end go_on inside :=
  lazymatch goal with
  | |- match _ with true => _ | false => _ end === _ =>
    refine (Step.branches _ _ _); go_on tt
  | |- ?G === _ => first [exact (Step.refl G) | game_enter inside]
  end.

Ltac game_follow detours inside :=
  lazymatch detours with
  | ?n :: ?later =>
    game_align_by ltac:(fun d => game_hoist_past n d inside);
    refine (eq_bind _ _); intro; game_follow later inside
  | _ => cbv beta
  end.

Ltac game_match_by_use inside :=
  cbv beta;
  lazymatch goal with
  | |- bind ?d ?k === ?H =>
    let order := open_constr:(_ : seq nat) in
    let _ := open_constr:(ltac:(
      game_pair O (bind d k) H ltac:(fun found => unify order found); exact I)
      : True) in
    let detours := eval cbv in (Step.detours 0 (size order) order) in
    game_follow detours inside
  | _ => idtac
  end;
  game_match_end ltac:(fun _ => game_match_by_use inside) inside.

(** ** Pairing draws by their order

    For draws whose use shows only inside loops, or only after unfolding. Up to
    four like draws are paired in each way, and more in the order they stand. *)

Ltac game_has_more_than n d G :=
  lazymatch G with context around [@bind ?R ?A ?B d] =>
    lazymatch n with
    | O => idtac
    | S ?fewer => let G := context around [@bind R A B (id d)] in
                  game_has_more_than fewer d G
    end
  end.

Ltac game_match_by_order search inside :=
  cbv beta;
  lazymatch goal with
  | |- bind ?d ?k === _ =>
    let align := game_align_by ltac:(fun d => game_hoist d inside) in
    let go_on search :=
      refine (eq_bind _ _); intro; game_match_by_order search inside in
    tryif constr_eq search true; assert_fails (game_has_more_than 3%N d k)
    then align; go_on true else (once align; go_on false)
  | _ => game_match_end ltac:(fun _ => game_match_by_order search inside) inside
  end.

Ltac game_match_with inside :=
  first [game_match_by_use inside | game_match_by_order true inside].

Ltac game_same := game_simpl; game_match_with ltac:(fun _ => game_same).

Ltac game_match := game_match_with ltac:(fun _ => game_same).

Ltac same_game :=
  game_simpl;
  first [ game_match
        | fail 1 "The games differ by more than the monad laws and the order"
                 "of draws; game_simpl shows their normal forms" ].

(** * Stepping *)

Ltac game_step_draw := refine (eq_bind _ _); cbv beta.

Ltac game_step_sample :=
  refine (eq_sample _ _); [try solve [auto with games] | cbv beta].

Ltac same_draw := game_simpl; game_align; game_step_draw.

Ltac same_sample := game_simpl; game_align; game_step_sample.

Ltac game_before n :=
  let count := constr:(ltac:(do n (refine (S _)); exact O) : nat) in
  eval cbv in count.-1.

Ltac game_pick i :=
  let n := game_before i in
  let rec hoist n :=
    game_as_draw;
    lazymatch goal with |- bind ?d ?k === _ =>
      lazymatch n with
      | O => exact (Step.refl (bind d k))
      | S ?fewer => refine (@Step.swap _ _ _ _ d _ k _ _); intro; hoist fewer
      end
    end in
  first [ refine (Step.trans _ _); [hoist n | cbv beta]
        | fail 1 "The left game has no draw" i "that can go first" ].

Ltac game_align_with j :=
  let n := game_before j in
  first [ game_align_by ltac:(fun d => game_hoist_past n d ltac:(fun _ => fail))
        | fail 1 "Draw" j "of the right game is another, or cannot go first" ].

Tactic Notation "same_draw" := same_draw.
Tactic Notation "same_draw" "at" int_or_var(i) :=
  game_simpl; game_pick i; game_align; game_step_draw.
Tactic Notation "same_draw" "with" int_or_var(j) :=
  game_simpl; game_align_with j; game_step_draw.
Tactic Notation "same_draw" "at" int_or_var(i) "with" int_or_var(j) :=
  game_simpl; game_pick i; game_align_with j; game_step_draw.

Tactic Notation "same_sample" := same_sample.
Tactic Notation "same_sample" "at" int_or_var(i) :=
  game_simpl; game_pick i; game_align; game_step_sample.
Tactic Notation "same_sample" "with" int_or_var(j) :=
  game_simpl; game_align_with j; game_step_sample.
Tactic Notation "same_sample" "at" int_or_var(i) "with" int_or_var(j) :=
  game_simpl; game_pick i; game_align_with j; game_step_sample.

Ltac same_loop :=
  game_simpl;
  let enter _ := game_enter ltac:(fun _ => cbv beta) in
  first [ lazymatch goal with
          | |- bind _ _ === _ =>
            refine (Step.both_parts _ _); [enter tt | cbv beta]
          | _ => enter tt
          end
        | fail 1 "The games do not start with one loop from one state" ].

Tactic Notation "via" uconstr(G) := refine (@Step.trans _ _ _ G _ _ _).

Ltac game_in_step :=
  cbv beta;
  lazymatch goal with
  | |- related ?I (bind ?d ?k) (bind ?d' ?k') =>
    try (game_unify d d'; refine (@related_draw _ _ _ _ I d k k' _);
         let x := game_variable k in intro x; game_in_step)
  | |- related _ (match ?c with true => _ | false => _ end)
                 (match ?c' with true => _ | false => _ end) =>
    try (game_unify c c'; change c' with c; destruct c eqn:?; game_in_step)
  | |- related _ (ret _) (ret _) => refine (related_ret _)
  | _ => idtac
  end.

Ltac lockstep := game_simpl; game_in_step.

(** * Sure events *)

Ltac game_member x A :=
  let member := fresh x "_in" in intros x member; change A in (type of x);
  try (lazymatch type of member with ?some -> _ =>
         let proof := constr:(ltac:(solve [auto with games]) : some) in
         specialize (member proof)
       end).

Ltac each_outcome :=
  cbv beta zeta;
  lazymatch goal with |- surely ?G _ =>
  lazymatch game_head G with
  | ret ?a => refine (@surely_ret _ _ a _ _); cbv beta
  | bind ?d ?k =>
    let x := game_variable k in
    lazymatch game_head d with
    | ret ?a => refine (Step.sure (bind_retl a k) _)
    | bind ?d ?h =>
      let y := game_variable h in
      refine (Step.sure (bindA d h k) (_ : surely (y <- d ;; bind (h y) k) _))
    | match ?c with true => ?d1 | false => ?d2 end =>
      change d with (if c then d1 else d2); destruct c
    | @uniform _ ?A _ ?s =>
      first [ refine (@Step.sure_sample _ _ _ _ s k _ _); game_member x A
            | refine (@surely_after _ _ _ d k _ _); intro x ]
    | _ => refine (@surely_after _ _ _ d k _ _); intro x
    end; each_outcome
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

Ltac game_hop_then transform finish :=
  (idtac + refine (Step.sym _)); refine (Step.trans _ _);
  [game_somewhere transform | finish tt].

(* Most transformations leave a normal form, and so need no second pass. *)
Ltac game_hop transform :=
  game_simpl;
  first [ game_hop_then transform ltac:(fun _ =>
            game_match_by_use ltac:(fun _ => game_same))
        | game_hop_then transform ltac:(fun _ => game_same)
        | game_match_with ltac:(fun _ => first [game_same | game_hop transform])
        ].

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

Ltac game_name_premise :=
  lazymatch goal with |- ?premise =>
    first [ game_premise
          | fail 1 "The transformation applies, but this premise is neither in"
                   "the context nor among the hints of [games]:" premise ]
  end.

(* The second try puts the premises off, to tell why the first has failed. *)
Tactic Notation "hop" uconstr(L) :=
  let attempt premise := game_hop ltac:(fun _ =>
    (refine (Step.sym _) + idtac); game_apply L 8%N; premise tt) in
  tryif attempt ltac:(fun _ => game_premise) then idtac
  else tryif unshelve (attempt ltac:(fun _ => shelve)) then game_name_premise
  else fail "No use of this transformation turns one game into the other;"
            "game_simpl shows their normal forms".
