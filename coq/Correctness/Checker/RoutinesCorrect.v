(** A self-contained proc does alone what its call does in a game, but for the
    tables of the frames that end with it.

<<
   cleared depth n s == the store s without the tables of the n frames below
                        that of the depth
   same_bindings a b == each name has the same value in both
>> *)

From Coq Require Import ZArith String List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From mathcomp Require Import ssralg ssrnum zify.
From Residua Require Import Distribution Syntax Induction Values Uses Store.
From Residua Require Import Meaning Core Interpreting Expectations.
From Residua Require Import RoutineMeaning CoreMeaning LoweringCorrect.

Set Implicit Arguments.
Unset Strict Implicit.

Definition same_bindings (a b : bindings) : Prop :=
  forall x, lookup x a = lookup x b.

Lemma same_values constants a b e :
  same_bindings a b -> value_of constants a e = value_of constants b e.
Proof.
pose st x := if x is Bound y then lookup y a else None.
have at_home env : same_bindings a env -> housed (fun x => [:: Bound x]) env st.
  by move=> same; split=> [x | x y /[!inE] /eqP[]] //=; rewrite -same;
    case: lookup.
move/at_home/(lower_expr_correct constants e)<-.
exact/esym/lower_expr_correct/at_home.
Qed.

Lemma same_rebind_all new a b :
  same_bindings a b -> same_bindings (new ++ a) (rebind_all new b).
Proof.
move=> same; elim: new => // -[y v] new IH x /=; rewrite IH.
elim: (rebind_all new b) => //= -[z w] env IHenv.
case: (String.eqb_spec y z) => [<- | other] /=; first by case: String.eqb.
rewrite -IHenv; case: String.eqb_spec => // ->.
by case: String.eqb_spec.
Qed.

Lemma no_drawn_names allowed constants s :
  calls_only allowed constants s -> drawn_names s = [::].
Proof. by elim: s => //= [a IHa b IHb|? ? a IHa b IHb] /andP[/IHa-> /IHb]. Qed.

Lemma has_name_filter P x l : has_name x (filter P l) -> P x.
Proof.
elim: l => //= y l IHl; case: ifP => //= Py /orP[|//].
by case: String.eqb_spec => // ->.
Qed.

Lemma large_procsP file x : has_name x (large_procs file) ->
  exists2 names, self_contained file names & has_name x names.
Proof.
rewrite /large_procs; case: (map _ (filter _ _)) => // y l.
by case: ifP => // contained /has_name_filter; eexists; first exact: contained.
Qed.

Section Frames.
Variable lowest : nat.

Definition cleared (depth : nat) (n : Z) (s : store) : store :=
  Store (shared s)
    [seq e <- tables s | ~~ [&& lowest <= e.1.1, e.1.1 < lowest + depth
       & Z.leb (Z.of_nat (lowest + depth - e.1.1)) n]] (calls_had s).

Lemma cleared_none depth n s : depth = 0 \/ Z.le n 0 -> cleared depth n s = s.
Proof.
case: s => ? l ? none; congr Store; rewrite -[RHS]filter_predT.
by apply: eq_filter => e /=; lia.
Qed.

Lemma cleared_twice depth n k s :
  cleared depth k (cleared depth n s) = cleared depth (Z.max n k) s.
Proof.
by congr Store; rewrite -filter_predI; apply: eq_filter => e /=; lia.
Qed.

Lemma cleared_inner_first depth n s : Z.le 0 n ->
  drop_frame (lowest + depth) (cleared depth n s) =
  cleared depth.+1 (Z.succ n) s.
Proof.
by move=> ?; congr Store; rewrite -filter_predI; apply: eq_filter => e /=; lia.
Qed.

Lemma cleared_outer_first depth n s : Z.lt 0 n ->
  cleared depth (Z.pred n) (drop_frame (lowest + depth) s) =
  cleared depth.+1 n s.
Proof.
by move=> ?; congr Store; rewrite -filter_predI; apply: eq_filter => e /=; lia.
Qed.

End Frames.

Section Routines.
Context {R : realFieldType} {M : Type}.
Variable respond : M -> query -> seq value -> distr R (value * M).
Variables (on_fault : fault -> M -> R) (m : M).
Variables (file : loaded) (instances : seq instance) (names : seq name).
Hypothesis contained : self_contained file names.
Local Notation cleared := (cleared (size instances)).
Local Notation in_game := (mean (fun f (ms : M * store) => on_fault f ms.1)).
Local Notation by_itself := (mean (fun f (_ : unit) => on_fault f m)).

Definition calls_alike (depth : nat) : Prop :=
  forall at_ from x vs Q Q' s, has_name x names ->
  (forall v n, Z.le 0 n -> Q v (m, cleared depth n s) = Q' (v, n) tt) ->
  in_game (call respond file instances depth at_ from (Declared x) None
             (map AValue vs)) Q (m, s) =
  by_itself (call_alone file depth at_ x vs) Q' tt.

Lemma alone_returned call constants body v n Q :
  by_itself (alone call constants body (Returned v, n)) Q tt =
  Q (Returned v, n) tt.
Proof.
elim: body Q => [|a IHa b IHb|*|*|*|*|*|*|*|*|*]; try exact: mean_certain.
  by move=> Q; rewrite mean_certain.
by move=> Q; rewrite mean_and_run IHa IHb.
Qed.

Section Bodies.
Variables (depth : nat) (constants : bindings) (s : store).
Hypothesis calls : calls_alike depth.
Local Notation sc := (Scope constants [::] None [::]).
Local Notation run_stmt :=
  (run_stmt respond file instances (call respond file instances depth) sc).
Local Notation alone := (alone (call_alone file depth) constants).

Definition ends_alike (Q : flow -> M * store -> R) (Q' : path -> unit -> R) :
    Prop :=
  forall n, Z.le 0 n ->
  (forall v, Q (Returned v) (m, cleared depth n s) = Q' (Returned v, n) tt) /\
  forall a b, same_bindings a b ->
    Q (Next a) (m, cleared depth n s) = Q' (Next b, n) tt.

Definition runs_alike (r : bindings -> run flow) (r' : path -> run path) :
    Prop :=
  forall Q Q' a b n, ends_alike Q Q' -> same_bindings a b -> Z.le 0 n ->
  in_game (r a) Q (m, cleared depth n s) = by_itself (r' (Next b, n)) Q' tt.

Lemma alike_then r r' k k' : runs_alike r r' -> runs_alike k k' ->
    (forall v n Q,
       by_itself (k' (Returned v, n)) Q tt = Q (Returned v, n) tt) ->
  runs_alike (fun a => and_run (r a) (unless_returned k))
    (fun p => and_run (r' p) k').
Proof.
move=> first next returns Q Q' a b n ends same n_ge0; rewrite !mean_and_run.
apply: first => // k0 k_ge0; split=> [v | *]; last exact: next.
by rewrite mean_certain returns; apply: (ends _ k_ge0).1.
Qed.

Lemma alike_go_on at_ p v : runs_alike (fun a => go_on sc at_ p a v)
  (while_going (fun b n => reassigned at_ p b n v)).
Proof.
move=> Q Q' a b n ends same n_ge0; rewrite !mean_let; case: matched => //= new.
rewrite !mean_and_run [LHS]expect_ret /= !mean_certain /= mean_certain /=.
rewrite /keep_local /keep_shared /= filter_predT filter_pred0.
exact/(ends _ n_ge0).2/same_rebind_all.
Qed.

Lemma alike_stmt body : calls_only (has_name^~ names) constants body ->
  runs_alike (run_stmt body) (alone body).
Proof.
have read (A B : Type) (f : store -> outcome A) (k : A -> run B) Q ms :
    in_game (and_run (reading f) k) Q ms =
    on_outcome (fun f ms => on_fault f ms.1) (f ms.2)
      (fun a => in_game (k a) Q) ms by rewrite mean_and_run [LHS]expect_ret.
elim: body => // [_|x IHx y IHy /andP[/IHx ? /IHy ?]|at_ p e _|at_ p e _
  |at_ p x args /andP[allowed values]|at_ e x IHx y IHy /andP[/IHx yes /IHy no]
  |at_ p e x IHx /IHx round|at_ e _].
2: by apply: alike_then => // *; apply: alone_returned.
all: move=> Q Q' a b n ends same n_ge0.
1: by rewrite !mean_certain; apply: (ends _ n_ge0).2.
all: rewrite read mean_let /= ?(same_values _ _ same).
- by case: value_of => //= v; apply: alike_go_on.
- case: as_list => //= l; rewrite !mean_and_run !mean_pick.
  by case: l => // v l; apply: eq_expect => w; apply: alike_go_on.
- have -> : traverse (pass file constants a [::]) args =
      (vs <-? traverse (value_of constants b) args ;; Ok (map AValue vs)).
    elim: args values => //= e args IH /andP[plain /IH->].
    have -> : pass file constants a [::] e =
        (v <-? value_of constants a e ;; Ok (AValue v)).
      by case: e plain => // ? y; rewrite /pass /=; case: lookup.
    by rewrite (same_values _ _ same); case: value_of => //= v; case: traverse.
  case: traverse => //= vs; rewrite !mean_and_run; apply: calls => // v k k_ge0.
  by rewrite cleared_twice; apply: alike_go_on => //; lia.
- by case: as_truth => //= -[]; [apply: yes | apply: no].
- case: as_list => //= l; move: Q Q' a b n ends same n_ge0.
  rewrite -/(runs_alike _ _); elim: l => [|v l IHl].
    by move=> Q Q' a b n ends *; rewrite !mean_certain; apply: (ends _ _).2.
  apply: (alike_then (alike_then (alike_go_on at_ p v) round _) IHl) => w n Q.
    exact: alone_returned.
  elim: (l) Q => [|u r IHr] Q; first exact: mean_certain.
  by rewrite !mean_and_run mean_certain /= alone_returned IHr.
by case: value_of => //= v; rewrite !mean_certain; apply: (ends _ n_ge0).1.
Qed.

End Bodies.

Theorem call_alone_correct depth : calls_alike depth.
Proof.
elim: depth => [|depth IH] at_ from x vs Q Q' s named ends.
  by rewrite !mean_certain.
have: is_true
    (if lookup x (callables_of file) is Some (AProc constants _ body)
     then calls_only (has_name^~ names) constants body else false).
  move: contained named; rewrite /self_contained.
  elim: {2 3}names => //= y l IHl /andP[on_y /IHl later].
  by case: (String.eqb_spec x y) => [-> _ | _ /later].
rewrite /= /call_declared.
case: lookup => // -[] // constants formals body only.
have plain : plain_values (map AValue vs) = vs by elim: (vs) => //= ? ? ->.
rewrite !mean_let /bind_formals size_map plain; case: eqP => //= _.
have [values things] : values_among (zip formals (map AValue vs)) =
    zip formals vs /\ things_among (zip formals (map AValue vs)) = [::].
  by elim: (formals) (vs) => [|y l IHl] [|v r] //=; case: (IHl r) => -> ->.
rewrite /call_proc /proc_scope values things (no_drawn_names only).
rewrite !mean_and_run -[s in LHS](@cleared_none (size instances) depth Z0);
  last by right.
apply: (alike_stmt IH only) => // n n_ge0.
split=> *; rewrite mean_and_run [LHS]expect_ret /= !mean_certain /=;
  rewrite mean_certain //.
by rewrite cleared_inner_first //; apply: ends; lia.
Qed.

End Routines.
