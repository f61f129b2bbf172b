(** A test, on the text of a proc, that its work is polynomial.

    Each variable has a rank, and a value of rank q has at most T q bits, where
    T grows by a fixed power from one rank to the next. A variable may only be
    given a value of at most its own rank, so a loop cannot make it grow. A
    remainder has the rank of its modulus. RanksCorrect.v has the proof.

<<
             small == the constants whose value is polynomial, not only their
                      size
          counts e == so is the value of e, which may then size a list
            tame e == e has only operators with results of polynomial size
    rank_of rank e == the rank of its value
     ranked rank s == the test
   effort_of rank e, effort rank s == the rank of the work
    in_order names == ranks that rise along the list, far enough apart
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Residua Require Import Syntax Resources Sizes.

Definition ranking : Type := name -> nat.

Definition in_order (names : seq name) : ranking :=
  fun x => 64 * find (String.eqb x) names.

(** The rank of a sum or a product of two bounds. *)
Definition join (a b : nat) : nat := (maxn a b).+1.

Definition join_all {A : Type} (f : A -> nat) : seq A -> nat :=
  fix each l := if l is a :: l then join (f a) (each l) else 0.

Definition raised (q : nat) (rank : ranking) : ranking :=
  fun x => maxn (rank x) q.

Fixpoint rank_of (rank : ranking) (e : expr) : nat :=
  match e with
  | Lit v => Z.to_nat (bit_size v + magnitude v)
  | Var _ x => rank x
  | Apply _ (Integer Remainder) [:: _; b] => rank_of rank b
  | Apply _ (Integer Power) [:: a; b] => (rank_of rank a + rank_of rank b).+1
  | Apply _ _ args => (join_all (rank_of rank) args).+2
  | Cond _ _ a b => maxn (rank_of rank a) (rank_of rank b)
  | Collect _ member _ source _ =>
    let q := rank_of rank source in
    (join q (rank_of (raised q rank) member)).+1
  | _ => 0
  end.

(** A step costs at most the fourth power of the size of its values. *)
Definition step_effort (q : nat) : nat := q.+3.

Fixpoint effort_of (rank : ranking) (e : expr) : nat :=
  match e with
  | Apply _ _ args =>
    let q := rank_of rank e in
    join (join (join_all (effort_of rank) args)
               (step_effort (join q (join_all (rank_of rank) args)))) q
  | Cond _ test a b =>
    join (effort_of rank test) (maxn (effort_of rank a) (effort_of rank b))
  | Collect _ member _ source test =>
    let q := rank_of rank source in
    let inside := effort_of (raised q rank) in
    join (effort_of rank source)
      (join q (join (join (step_effort q) (inside test)) (inside member)))
  | _ => step_effort 0
  end.

(** An integer of a range, or a unit, is no longer than the bound. *)
Definition drawn_below (e : expr) : expr :=
  if e is Apply _ (Range | Number Units) [:: bound] then bound else e.

Fixpoint effort (rank : ranking) (s : stmt) : nat :=
  let with_test e q := join (effort_of rank e) q in
  match s with
  | Seq a b => join (effort rank a) (effort rank b)
  | Assign _ _ e => effort_of rank e
  | Return _ e => maxn (effort_of rank e) (rank_of rank e)
  | Sample _ _ e =>
    with_test (drawn_below e) (step_effort (rank_of rank (drawn_below e)))
  | Call _ _ _ args =>
    let q := join_all (rank_of rank) args in
    join (join (join_all (effort_of rank) args) (step_effort q)) q.+1
  | If _ e a b => with_test e (maxn (effort rank a) (effort rank b))
  | For _ _ e body =>
    let q := rank_of rank e in
    with_test e (join q (join (step_effort q) (effort rank body)))
  | _ => 0
  end.

Fixpoint binds_only (ok : pred name) (p : pattern) : bool :=
  match p with
  | Bind x => ok x
  | Ignore => true
  | Unpack parts => all (binds_only ok) parts
  end.

Section Test.
Variable small : pred name.

Fixpoint counts (e : expr) : bool :=
  match e with
  | Lit _ | Apply _ Length _ => true
  | Const _ x => small x
  | Apply _ (Integer (Plus | Times | Power)) args => all counts args
  | _ => false
  end.

Definition tame_use (op : primitive) (args : seq expr) : bool :=
  match op, args with
  | Integer Power, [:: a; Lit _] | Range, [:: a]
  | Number BbsRec, [:: _; a; _] => counts a
  | _, _ => modest op
  end.

Fixpoint tame (e : expr) : bool :=
  match e with
  | Lit _ | Var _ _ | Const _ _ => true
  | Apply _ op args => tame_use op args && all tame args
  | Cond _ a b c | Collect _ a _ b c => [&& tame a, tame b & tame c]
  | _ => false
  end.

Definition tame_source (e : expr) : bool :=
  match e with
  | Apply _ (Range | Number Units) [:: bound] => tame bound
  | _ => ~~ sampled_directly e && tame e
  end.

Fixpoint ranked (rank : ranking) (s : stmt) : bool :=
  let takes p q := binds_only (fun x => q <= rank x) p in
  match s with
  | Skip => true
  | Seq a b => ranked rank a && ranked rank b
  | Assign _ p e => tame e && takes p (rank_of rank e)
  | Sample _ p e => tame_source e && takes p (rank_of rank (drawn_below e))
  | Call _ p _ args =>
    all tame args && takes p (join_all (rank_of rank) args).+1
  | If _ e a b => [&& tame e, ranked rank a & ranked rank b]
  | For _ p e body => [&& tame e, takes p (rank_of rank e) & ranked rank body]
  | Return _ e => tame e
  | _ => false
  end.

End Test.
