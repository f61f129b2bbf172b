(** Giving up early on a search that the steps cannot cover. This decides only
    when to stop, never what a result is.

<<
               trail == the calls to an attacker that led to a belief
  fold_ahead at_ t found f l == [fold_job f l], which stops at the limit of
                        steps once the members so far show that it would. While
                        [found] grows, the members lead to new beliefs.
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Budget Descent TailLists Gauge.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

(** [repeats] counts the earlier calls in a row at the place of the last. *)
Record trail : Type := Trail { level : Z; last_place : place; repeats : Z }.

Definition no_trail : trail := Trail 0 (-1) 0.

Definition next_call (t : trail) (at_ : place) : trail :=
  Trail (Z.succ (level t)) at_
    (if at_ =? last_place t then Z.succ (repeats t) else 0).

Definition beyond_reach : Z := 2 ^ 62.

(** A low count of how often a search that branches n ways at each of those
    calls comes this far, even if the order of its branches does not matter. *)
Definition recurrences (t : trail) (n : Z) : Z :=
  Z.max 1 (snd (repeat_step (repeats t)
    (fun '(k, product) =>
       (Z.succ k, Z.min (product * (n + k - two) / k) beyond_reach))
    (two, 1))).

(** One part in so many of the steps is spent before any forecast. *)
Definition patience : Z := 64.

(** What has been solved is reused, so only a cost that has held steady over
    several members is carried forward. *)
Definition is_steady (left spent last tried : Z) : bool :=
  (left <? patience * spent) && (four * last <=? spent)
  && (spent <=? two * last * tried).

Definition most_doublings : Z := 5.

(** The later members may be cheaper, the more so if these solve new beliefs. If
    they solve none, each earlier call is taken to have led to two such. *)
Definition foreseen (t : trail) (novel : bool) (last tried untried : Z) : Z :=
  let times := recurrences t (tried + untried) in
  if novel then last * untried * times / eight
  else last * untried * Z.min times (two ^ Z.min (repeats t) most_doublings)
       / two.

Section Fold.
Context {A B : Type} (at_ : place) (t : trail) (found : B -> Z).
Variable f : A -> B -> job B.

Fixpoint fold_from (spent tried untried : Z) (l : list A) (acc : B) : job B :=
  fun b =>
  match l with
  | [] => Done acc b
  | a :: l =>
      match counted at_ (f a acc) b with
      | Stopped why => Stopped why
      | Done next rest =>
          let last := steps_left b - steps_left rest in
          let spent := spent + last in
          if is_steady (steps_left rest) spent last tried &&
             (steps_left rest <?
              Z.min (foreseen t (found acc <? found next) last tried untried)
                beyond_reach)
          then Stopped (Exceeded Steps at_)
          else fold_from spent (Z.succ tried) (Z.pred untried) l next rest
      end
  end.

Definition fold_ahead (l : list A) (acc : B) : job B := direct
  fold_from 0 1 (Z.pred (count_members l)) l acc.

End Fold.
