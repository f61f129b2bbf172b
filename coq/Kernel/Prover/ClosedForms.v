(** Guessing the closed form of a loop that only counts, sums, multiplies and
    builds lists. Nothing here needs a proof.

<<
   closed_form_of e == a guess for the loop that e starts, if it is of that kind
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Binders Translation.
From Residua Require Import Flowcharts Polynomials Rules Hints SetRules Plays.
From Residua Require Import Recalling TableRules SquaringRules Collapsing.
From Residua Require Import Inspection.
Import ListNotations.
Local Open Scope Z_scope.

(** The lists that a round draws from, and the arguments that it passes on. *)
Fixpoint straight_round (c : flowchart) : option (list term * list term) :=
  match c with
  | Box (Jump O) args _ => Some ([], args)
  | Box (Assert _ _) _ (next :: _) => straight_round next
  | Box (Pick _) sources (next :: _) =>
      option_map (fun r => (sources ++ fst r, snd r)) (straight_round next)
  | _ => None
  end.

Section Forms.
Variables (first next : list term) (count drawn rounds : term).

Definition is_kept (i : Z) : bool :=
  (i <? count_members first) && same_term (term_at next i) (Sym i).

Definition is_steady (t : term) : bool :=
  negb (mentions (fun i => negb (is_kept i)) t).

(** What a round adds to the argument i, if that is a sum. *)
Definition gain_of (i : Z) : option term :=
  let gain := term_of (polynomial_of (term_at next i - Sym i)) in
  if (i <? count_members first) && negb (mentions (Z.eqb i) gain)
  then Some gain else None.

Definition is_counter (i : Z) : bool := existsb is_steady (options (gain_of i)).

Definition counted (i : Z) (times : term) : term :=
  if is_kept i then term_at first i else
  (term_at first i +
   substitute (term_at first) (hd no (options (gain_of i))) * times)%term.

(** The values of t in the rounds so far; [round] gives the order. *)
Definition in_each_round (round : term -> term) (t : term) : option term :=
  let any := Sym any_index in
  let is_draw := Z.eqb (count_members first) in
  let at_round (draw : term) :=
    substitute (fun i => if is_draw i then draw else counted i (round any)) t in
  if mentions (fun i => negb (is_draw i || is_counter i)) t then None else
  Some (if mentions (fun i => negb (is_draw i || is_kept i)) t
           || negb (mentions is_draw t && same_term (round any) any)
        then each_of_symbol any_index (at_round (op2 TAt drawn (round any))) yes
               rounds
        else if is_symbol t then drawn
        else each_of_symbol any_index (at_round any) yes drawn).

(** The argument i, if each round makes [after] of it by a sum or a product. *)
Definition accumulated (i : Z) (after : term) : option term :=
  let (factor, gain) := coefficient_of (Sym i) (polynomial_of after) in
  let (factor, gain) := (term_of factor, term_of gain) in
  if is_yes factor
  then option_map (fun l => term_at first i + Op (TPrim Sum) [l])%term
         (in_each_round (fun j => j) gain)
  else if same_term gain no && is_steady factor
  then Some (term_at first i *
             substitute (term_at first) factor ^ size_of rounds)%term
  else None.

(** The list that a loop goes over, if [key] is its variable. *)
Definition keys_in_turn (key : term) : term :=
  match key with
  | Op TAt (l :: _) => substitute (term_at first) l
  | _ => op2 TRange no count
  end.

(** The modulus, if each round squares the argument i. *)
Definition squaring_modulus (i : Z) : option term :=
  match term_at next i with
  | Op TRem [value; n] =>
      if same_term value (term_of (polynomial_of (Sym i * Sym i))) &&
         is_steady n
      then Some (substitute (term_at first) n) else None
  | _ => None
  end.

(** The bits so far, if each comes from a state that is squared, before or after
    that. *)
Definition generated (bit : term) : option term :=
  hd_error (flat_map (fun i => map (fun n =>
    let x := term_at first i in
    ModularRules.bbs n (size_of rounds)
      (if contains (term_at next i) bit then x * x else x)%term)
    (options (squaring_modulus i))) (symbols_of [bit])).

Definition closed_term (i : Z) : option term :=
  let start := term_at first i in
  let own := same_term (Sym i) in
  let in_order := in_each_round (fun j => j) in
  let after (l : term) : term := (start ++ l)%term in
  if is_counter i then Some (counted i (size_of rounds)) else
  match term_at next i with
  | Op TJoin [l; Op TCons [member; Op TNil _]] =>
      if own l
      then option_map after
             (if generated member then generated member else in_order member)
      else None
  | Op TJoin [l; block] =>
      if own l
      then option_map (fun l => after (op1 (TPrim Flatten) l)) (in_order block)
      else None
  | Op TCons [member; Op TJoin [Op TNil _; l]] | Op TCons [member; l] =>
      if own l
      then option_map (fun l => l ++ start)%term
             (in_each_round (fun j => size_of rounds - 1 - j)%term member)
      else None
  | Op TIte [Op TIsMap _; Op TPut [m; key; value]; _]
  | Op TPut [m; key; value] =>
      if own m && same_term start empty
      then option_map (table (keys_in_turn key)) (in_order value) else None
  | Op TRem [value; n] =>
      if squaring_modulus i
      then option_map (fun n => state n (size_of rounds) start)
             (squaring_modulus i)
      else if is_steady n
      then option_map (fun t => t mod substitute (term_at first) n)%term
             (accumulated i value)
      else None
  | value => accumulated i value
  end.

End Forms.

Definition closed_form_of (e : play) : option closed_form :=
  let first := tl (shown e) in
  let x := unused_draw e in
  match play_kind e, body_of e with
  | Repeat _, Box Test _ (round :: _) =>
      match straight_round round with
      | Some (([] | [_]) as sources, next) =>
          let source := hd only_nil sources in
          let state := flat_map (fun i => options
            (closed_term first next (hd no (shown e)) (Sym x) (Sym (x - 1))
               (of_count i)))
            (seq 0 (length first)) in
          if is_steady first next source &&
             Nat.eqb (length state) (length first)
          then Some (ClosedForm x (x - 1) (x - 2)
                       (substitute (term_at first) source) state)
          else None
      | _ => None
      end
  | _, _ => None
  end.
