(** The turns of an attacker that has oracles, in the core language.

    The loop has a round for each call that is left. The turn after it can call
    nothing, so what only the oracles read is dead by then.

<<
  lower_turns ... == the turns, from the arguments in [Arguments] to the answer
                     in [Result]
>> *)

From Coq Require Import ZArith String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Uses Turns Descent TailLists.
From Residua Require Import Comparison Operators Core Lowering Tables.
Local Open Scope Z_scope.

Definition integer_in (v : value) : Z := if v is VInt n then n else 0.

Definition calls_made (c : cell) : term := Read (Calls c) (Known (VInt 0)).

Definition calls_remaining (h : handle) : term :=
  custom (fun vs => Ok (VInt (handle_limit h - integer_in (argument_at 0 vs))))
    [:: calls_made (handle_cell h)].

Definition sorted_domains (o : ready_oracle) : seq (seq value) :=
  map sorted_set (domains o).

Definition domains_value (sets : seq (seq value)) : value :=
  VList (map VList sets).

Definition move (k : Z) (v : value) : value := VList [:: VInt k; v].

(** For each oracle from the k-th on, its domains and its remaining calls. *)
Fixpoint calling_moves (k : Z) (sets : seq (seq (seq value)))
    (remaining : seq value) : seq value :=
  match sets, remaining with
  | own :: sets, n :: remaining =>
      let others := calling_moves (Z.succ k) sets remaining in
      if 0 <? integer_in n then
        append (map_members (fun args => move k (VList args))
                  (foldr (fun l tails => prefix_each tails l) [:: [::]] own))
          others
      else others
  | _, _ => [::]
  end.

Definition remaining_in (shown : seq value) : seq value :=
  members (last (VList [::]) shown).

Definition largest_kept_menu : Z := 65536.

Definition availability (n : value) : value := truth_value (0 <? integer_in n).

(** The menu for the calls that remain. That with all oracles is built once. *)
Definition menu_for (answering : seq value) (sets : seq (seq (seq value)))
    (full_size : Z) : seq value -> seq value :=
  let build remaining := append answering (calling_moves 1 sets remaining) in
  if full_size <=? largest_kept_menu then
    let all_open := map (fun=> true_value) sets in
    let full := build all_open in
    fun remaining =>
      if same_value (VList (map availability remaining)) (VList all_open)
      then full else build remaining
  else build.

Definition turn_site (at_ : place) (x : name) (answers : seq value)
    (sets : seq (seq (seq value))) : site :=
  let answering := map_members (move 0) answers in
  let fixed := count_members answers in
  let sizes := map (foldr (fun l => Z.mul (count_members l)) 1) sets in
  let moves := menu_for answering sets (foldr Z.add fixed sizes) in
  Site at_ x
    (fun shown =>
       foldr (fun e => Z.add (if 0 <? integer_in e.2 then e.1 else 0)) fixed
         (zip sizes (remaining_in shown)))
    (fun shown => moves (remaining_in shown)).

Definition calls_oracle (k : Z) (m : value) : bool :=
  if m is VList [:: VInt j; VList _] then j =? k else false.

Definition of_result (f : value -> value) : term :=
  custom (fun vs => Ok (f (argument_at 0 vs))) [:: scratch Result].

Fixpoint dispatch (at_ : place) (serve : handle -> code) (k : Z)
    (hs : seq handle) : code :=
  if hs is h :: hs then
    Branch at_ (of_result (fun m => truth_value (calls_oracle k m))) (serve h)
      (dispatch at_ serve (Z.succ k) hs)
  else Then (Update (Into Result) (of_result answered_by)) Leave.

(** [Arguments] holds the news. *)
Definition lower_turn (s : site) (hs : seq handle) (serve : handle -> code) :
    code :=
  Then (Update (Into Arguments)
          (custom (fun vs => Ok (VList (rcons (members (argument_at 0 vs))
                                          (VList (behead vs)))))
             (scratch Arguments :: map calls_remaining hs)))
    (Then (Ask s) (dispatch (site_place s) serve 1 hs)).

Definition total_calls (remaining : seq value) : Z :=
  foldr (fun n => Z.add (Z.max 0 (integer_in n))) 0 remaining.

Definition lower_turns (call : handle -> code) (at_ : place) (x : name)
    (answers : seq value) (hs : seq handle) : code :=
  let sets := [seq sorted_domains (handle_oracle h) | h <- hs] in
  let s := turn_site at_ (turn_name x hs) answers sets in
  let told := VList (map domains_value sets) in
  let serve h :=
    Then (Update (Into Arguments) (of_result answered_by))
      (Then (call h) (Update (Into Arguments) (tuple [:: scratch Result]))) in
  let rounds := Custom at_ (fun vs => eight * eight * total_calls vs) (fun vs =>
    Ok (VList (repeat_step (total_calls vs) (cons (VInt 0)) [::]))) in
  Then (Update (Into Arguments) (tuple [:: scratch Arguments; Known told]))
    (Block at_ false
       (Then (Loop at_ Nowhere (Operate rounds (map calls_remaining hs))
                (lower_turn s hs serve))
          (lower_turn s hs (fun=> Abort (Fault at_ TooDeep [::]))))).
