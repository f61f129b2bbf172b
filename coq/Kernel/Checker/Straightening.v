(** The first passes over core code.

<<
   expand deepest c == c with its calls inlined; if there is a deepest level,
                       the calls below it abort
     unshare_first c == c without sharing the calls that only one state reaches
     straighten c k == c and then k, as a list that nests to the right, with
                       blocks opened as far as they can be
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget Core.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition steps_to_inline : Z := 512.

Fixpoint expand (deepest : option Z) (c : code) {struct c} : job code := direct
  match c with
  | Then a b =>
      do a <- expand deepest a; do b <- expand deepest b; yield (Then a b)
  | Branch at_ t yes no =>
      do yes <- expand deepest yes;
      do no <- expand deepest no;
      yield (Branch at_ t yes no)
  | Loop at_ b t body =>
      do body <- expand deepest body; yield (Loop at_ b t body)
  | Block at_ shared body =>
      do body <- expand deepest body; yield (Block at_ shared body)
  | Later at_ body =>
      if (if deepest is Some n then n <=? 0 else false)
      then yield (Abort (Fault at_ TooDeep [::]))
      else do _ <- spend at_ steps_to_inline;
           expand (option_map Z.pred deepest) (body tt)
  | _ => yield c
  end.

Definition is_pass (c : code) : bool := if c is Pass then true else false.

Fixpoint never_ends (c : code) : bool :=
  match c with
  | Leave | Abort _ => true
  | Then a b => never_ends a || never_ends b
  | Branch _ _ a b => never_ends a && never_ends b
  | _ => false
  end.

(** The block of the list c, and then k. What follows a test that returns on one
    side becomes its other side. *)
Fixpoint open_block (at_ : place) (c k : code) : code :=
  match c with
  | Pass | Leave => k
  | Abort _ => c
  | Then a b =>
      if ~~ leaves a then Then a (open_block at_ b k)
      else if a is Branch here t yes no then
        if never_ends yes && (is_pass no || never_ends no) then
          Then (Branch here t (open_block at_ yes Pass)
                  (if is_pass no then open_block at_ b Pass
                   else open_block at_ no Pass)) k
        else Then (Block at_ false c) k
      else Then (Block at_ false c) k
  | _ => Then (Block at_ false c) k
  end.

Definition many_draws : Z := 3.

Fixpoint known_draws (c : code) : Z :=
  match c with
  | Draw _ _ (Operate (Custom _ _ _) _) => 0
  | Draw _ _ _ => 1
  | Interpret _ _ _ => many_draws
  | Then a b => known_draws a + known_draws b
  | Branch _ _ a b => Z.max (known_draws a) (known_draws b)
  | Block _ _ c => known_draws c
  | _ => 0
  end.

Definition worth_sharing (c : code) : bool :=
  ~~ asks c && (contains (fun c => if c is Loop _ _ _ _ then true else false) c
                || (many_draws <=? known_draws c)).

(** A shared call holds all its results, and an opened one need not. *)
Fixpoint unshare_first (c : code) : code :=
  match c with
  | Then a b =>
      if forks a then Then (unshare_first a) b else Then a (unshare_first b)
  | Branch at_ t yes no => Branch at_ t (unshare_first yes) (unshare_first no)
  | Block at_ _ body => Block at_ false (unshare_first body)
  | _ => c
  end.

Fixpoint straighten (c k : code) : code :=
  match c with
  | Pass => k
  | Then a b => straighten a (straighten b k)
  | Leave | Abort _ => c
  | Branch at_ t yes no =>
      Then (Branch at_ t (straighten yes Pass) (straighten no Pass)) k
  | Loop at_ b t body => Then (Loop at_ b t (straighten body Pass)) k
  | Block at_ shared body =>
      let body := straighten body Pass in
      if shared && worth_sharing body then Then (Block at_ true body) k
      else open_block at_ body k
  | _ => Then c k
  end.
