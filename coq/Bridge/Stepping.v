(** From the meaning of a game that returns a bit to a game of the toolbox,
    through its readable form.

<<
       as_outcomes d == the distribution of bits d, as outcomes of a game
  bit_answer adv m q == the adversary's answer to a call that allows 0 and 1
           by_bridge == turns [meaning ... === as_outcomes d], or the same of a
                        call, into an equation of the readable game and d
>> *)

From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrnum.
From Residua Require Import Distribution Syntax Induction Values Uses Meaning.
From Residua Require Import NumberFunctions Readable Unfolding UnfoldingCorrect.
From Residua Require Import Faultless.
From Residua Require Export Evaluating.

Set Implicit Arguments.
Unset Strict Implicit.

Definition as_outcomes {R : realFieldType} (d : distr R bool) :
    distr R (outcome value) :=
  (b <- d ;; ret (Ok (of_bool b)))%distr.

Definition bit_answers : seq value := [:: of_bool false; of_bool true].

Definition bit_answer {R : realFieldType} (adv : adversary R) (m : memory adv)
    (q : query) : distr R bool :=
  (am <- respond adv m q bit_answers ;; ret (am.1 == of_bool true))%distr.

Lemma allowed_bit a : allowed_answer bit_answers a =
    of_bool (a == of_bool true).
Proof.
rewrite /allowed_answer !inE orbC; have [-> // | _] := eqVneq a (of_bool true).
by case: eqP.
Qed.

Lemma load_first settings file d declared next o :
  load_one settings file d = Ok next -> load_from settings next declared = o ->
  load_from settings file (d :: declared) = o.
Proof. by move=> /= ->. Qed.

Section Bits.
Context {R : realFieldType} (adv : adversary R).
Variables (file : loaded) (d : distr R bool).
Local Notation straight := (Hint [::] Straight).

Lemma as_bits G : G === (b <- d ;; ret (of_bool b)) ->
  (v <- G ;; ret (Ok v)) === as_outcomes d.
Proof. by move->; rewrite bindA; apply: eq_bind => b; rewrite bind_retl. Qed.

Lemma game_by_bridge use :
    safe_use file use -> demands (readable adv file use straight) ->
    game_of (readable adv file use straight) === (b <- d ;; ret (of_bool b)) ->
  meaning file use adv === as_outcomes d.
Proof.
move=> /(safe_use_faultless adv) safe met /as_bits<-.
exact: readable_meaning.
Qed.

Lemma call_by_bridge x args (F := readable_call adv file x args straight) :
    safe_call file (call_depth file [::]) (Declared x) (map AValue args)
      (fun=> True) ->
    demands F -> game_of F === (b <- d ;; ret (of_bool b)) ->
  call_meaning file x args adv === as_outcomes d.
Proof.
move=> /(safe_call_faultless adv) safe met /as_bits<-.
exact: readable_call_meaning.
Qed.

End Bits.

Ltac unfold_file :=
  let run file := (let shown := unfolded file in change file with shown) in
  lazymatch goal with
  | |- safe_use ?file _ => run file
  | |- safe_call ?file _ _ _ _ => run file
  end.

(* An expression with a test is evaluated in each case. *)
Ltac evaluate_cases :=
  evaluate; unfold of_nats; reduce;
  lazymatch goal with
  | |- passes_with (Ok _) _ => idtac
  | |- context [if ?c then _ else _] => destruct c; evaluate_cases
  end.

(* [answer] introduces a member of a list that is written out. *)
Ltac never_faults answer :=
  hnf;
  lazymatch goal with
  | |- passes_with ?o ?K =>
    let rest := fresh in pose (rest := K); change (passes_with o rest);
    evaluate_cases; refine (Passes erefl _); subst rest; never_faults answer
  | |- each_member ?l _ =>
    lazymatch l with
    | map ?encode ?s => apply (@each_encoded _ encode s); [by [] | intro]
    | _ => first [ apply (@each_encoded _ of_bool [:: false; true]);
                   [by [] | intro]
                 | answer tt ]
    end; never_faults answer
  | |- _ = _ => reflexivity
  | _ => split; never_faults answer
  end.

Ltac by_bridge_with answer :=
  lazymatch goal with
  | |- meaning _ _ _ === _ => apply game_by_bridge
  | _ => apply call_by_bridge
  end;
  [ unfold_file; never_faults answer
  | meet_demands
  | lazymatch goal with |- ?G === ?H =>
      let shown := unfolded G in change (shown === H)
    end ].

Ltac by_bridge := by_bridge_with ltac:(fun _ => fail).
