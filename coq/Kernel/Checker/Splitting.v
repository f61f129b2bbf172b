(** The parts of a term that the latest draws do not change get variables of
    their own, so that they can move above those draws.

<<
     age earlier x == how many draws and calls have passed since x was written;
                      the statements [earlier] have the latest first
             piece == a part of a term, and the term with another in its place
  split_term ... t == assignments to temporaries, and what is left of t
     split_terms c == the straightened code c, with all its terms split
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Core Lowering Reordering.
Local Open Scope Z_scope.

Definition ageless : Z := 4096.

Fixpoint age (fuel : nat) (earlier : seq (code * bool)) (x : variable) : Z :=
  match fuel, earlier with
  | S fuel, (s, forking) :: earlier =>
      if writes s x || leaves s then 0
      else if forking then Z.succ (age fuel earlier x) else age fuel earlier x
  | _, _ => 0
  end.

Definition piece : Type := term * (term -> term).

Definition around (wrap : term -> term) (p : option piece) : option piece :=
  if p is Some (u, fill) then Some (u, fun r => wrap (fill r)) else None.

(** The whole of t if it is older than what surrounds it, or else a piece. *)
Definition older_than (outer : Z) (t : term) (found : Z * option piece) :
    option piece :=
  if (outer <? found.1) && ~~ is_leaf t then Some (t, id) else found.2.

Fixpoint first_piece (outer : Z) (args : seq term)
    (found : seq (Z * option piece)) : option (term * (term -> seq term)) :=
  match args, found with
  | a :: args, f :: found =>
      if older_than outer a f is Some (u, fill)
      then Some (u, fun r => fill r :: args)
      else if first_piece outer args found is Some (u, fill)
      then Some (u, fun r => a :: fill r) else None
  | _, _ => None
  end.

Section Pieces.
Variable age_of : variable -> Z.

Definition youngest (t : term) : Z :=
  foldr (fun x => Z.min (age_of x)) ageless (reads t).

(** The age of t, and an older part that t always evaluates. *)
Fixpoint find_piece (t : term) : Z * option piece :=
  match t with
  | Operate o args =>
      let found := map find_piece args in
      let own := foldr (fun f => Z.min f.1) ageless found in
      (own, if first_piece own args found is Some (u, fill)
            then Some (u, fun r => Operate o (fill r)) else None)
  | Test at_ test yes no =>
      let own := youngest t in
      (own, around (fun r => Test at_ r yes no)
              (older_than own test (find_piece test)))
  | With b given body =>
      let own := youngest t in
      (own, around (fun r => With b r body)
              (older_than own given (find_piece given)))
  | _ => (youngest t, None)
  end.

End Pieces.

Definition before_temporary (n : Z) (x : variable) : bool :=
  if x is Temporary k then k <? n else true.

Record splitting : Type :=
  Splitting { temporaries : seq (Z * term); remainder : term; next_free : Z }.

Fixpoint split_term (fuel : nat) (age_of : variable -> Z) (outer n :
  Z) (t : term) :
    splitting :=
  let whole := Splitting [::] t n in
  if fuel is S fuel then
    if older_than outer t (find_piece age_of t) is Some (u, fill) then
      if all (before_temporary n) (reads u ++ reads t) then
        let old := youngest age_of u in
        let inner := split_term fuel age_of old n u in
        let k := next_free inner in
        let others := split_term fuel
          (fun x => if same_variable x (Temporary k) then old else age_of x)
          outer (Z.succ k) (fill (scratch (Temporary k))) in
        Splitting (temporaries inner ++
          (k, remainder inner) :: temporaries others)
          (remainder others) (next_free others)
      else whole
    else whole
  else whole.

Definition after_temporaries (l : seq (Z * term)) (c : code) : code :=
  foldr (fun e => Then (Update (Into (Temporary e.1)) e.2)) c l.

Fixpoint term_size (t : term) : Z :=
  match t with
  | Operate _ args => foldr (fun a => Z.add (term_size a)) 1 args
  | Test _ a b c | Each _ a _ b c => term_size a + term_size b + term_size c
  | With _ a b => term_size a + term_size b
  | _ => 1
  end.

Definition largest_split : Z := 1024.

Definition with_split (earlier : seq (code * bool)) (n : Z) (t : term)
    (statement : term -> code) : code * Z :=
  let s := split_term (if term_size t <=? largest_split then reach else O)
             (age reach earlier) 0 n t in
  (after_temporaries (temporaries s) (statement (remainder s)), next_free s).

Fixpoint split_code (earlier : seq (code * bool)) (n : Z) (c : code) :
  code * Z :=
  match c with
  | Then s rest =>
      let first := split_code earlier n s in
      let others := split_code ((s, forks s) :: earlier) first.2 rest in
      (Then first.1 others.1, others.2)
  | Update b t => with_split earlier n t (Update b)
  | Draw at_ b t => with_split earlier n t (Draw at_ b)
  | Branch at_ t yes no =>
      let yes := split_code [::] n yes in
      let no := split_code [::] yes.2 no in
      with_split earlier no.2 t (fun t => Branch at_ t yes.1 no.1)
  | Loop at_ b t body =>
      let body := split_code [::] n body in (Loop at_ b t body.1, body.2)
  | Block at_ shared body =>
      let body := split_code [::] n body in (Block at_ shared body.1, body.2)
  | _ => (c, n)
  end.

Definition lasting (x : variable) : bool :=
  if x is Temporary _ then false else true.

Fixpoint reads_only (allowed : variable -> bool) (c : code) : bool :=
  match c with
  | Then a b => reads_only allowed a && reads_only allowed b
  | Update _ t | Draw _ _ t | Interpret _ _ t => all allowed (reads t)
  | Ask _ => allowed Arguments
  | Branch _ t a b =>
      [&& all allowed (reads t), reads_only allowed a & reads_only allowed b]
  | Loop _ _ t c => all allowed (reads t) && reads_only allowed c
  | Block _ _ c | Fused _ c => reads_only allowed c
  | Later _ c => reads_only allowed (c tt)
  | _ => true
  end.

Definition split_terms (c : code) : code :=
  if reads_only lasting c then (split_code [::] 0 c).1 else c.
