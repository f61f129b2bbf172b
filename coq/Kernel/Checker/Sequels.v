(** Code that asks nobody, compiled to closures. Each state goes through it
    depth first and needs no memory until it reaches a heap at the end.

<<
           sink == takes a state with its weight
         sequel == the code that follows: what it reads, and its sink for
                   states of any given layout
         funnel == a term that a sequel computes first, what else it reads,
                   and its sink for each value of that term
  fuse s c k out == the sequel that runs c and then k, or out if c leaves
  segment at_ ... == a sequel as a stage
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Fraction Recursion Metering.
From Residua Require Import Operators Expressions Core Frames Heaps Outlets.
From Residua Require Import Closures Curves Specialising Gauge Stages.
From Residua Require Interpreting.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition sink : Type := slots -> fraction -> heap * heap -> job (heap * heap).

(** For one state: the steps up to the next draw, and how many the draws after
    that are sure to take, with the place of the last. *)
Record forecast : Type := Forecast {
  next_steps : Z; sure_steps : Z; widest : place; may_draw : bool }.

(** The term does the work of [assignments] statements. *)
Record funnel : Type := Funnel {
  first_term : term;
  assignments : Z;
  still_needed : layout;
  sink_after : layout -> value -> sink }.

Record sequel : Type := Sequel {
  needs : layout;
  work : forecast;
  funnel_of : option funnel;
  sink_for : layout -> sink }.

Definition one_more (f : forecast) : forecast :=
  Forecast (Z.succ (next_steps f)) (sure_steps f) (widest f) (may_draw f).

Definition either_forecast (f g : forecast) : forecast :=
  Forecast (Z.succ (Z.max (next_steps f) (next_steps g)))
    (Z.min (sure_steps f) (sure_steps g)) (widest f) (may_draw f || may_draw g).

Definition draw_forecast (at_ : place) (t : term) (f : forecast) : forecast :=
  let n := if t is Known (VList l) then count_members l else 1 in
  Forecast 1 (n * (next_steps f + sure_steps f))
    (if 0 <? sure_steps f then widest f else at_) true.

Definition end_forecast : forecast := Forecast 1 0 0 false.

(** Its sink is built once, however many paths lead to it. *)
Definition joined (k : sequel) : sequel :=
  let next := sink_for k (needs k) in
  Sequel (needs k) (work k) None (fun l =>
    let onward := projector l (needs k) in
    fun e w h => direct next (onward e) w h).

Definition spare_slots : Z := 24.

(** Dead slots are dropped once there are many. *)
Definition tidy_sink (k : sequel) (l : layout) : sink :=
  if count_members l <=? count_members (needs k) + spare_slots then sink_for k l
  else sink_for (joined k) l.

Definition most_assignments : Z := 5.

(** A variable that only the next term reads becomes part of that term. *)
Definition update_funnel (b : binder) (t : term) (k : sequel) : funnel :=
  let own := Funnel t 1 (unbound b (needs k)) (fun l =>
    let next := tidy_sink k (targets b ++ l) in
    fun v e w h => direct do e <- push b v e; next e w h) in
  match b, funnel_of k with
  | Into x, Some f =>
      if (assignments f <? most_assignments) && ~~ listed (still_needed f) x
      then Funnel (With b t (first_term f)) (Z.succ (assignments f))
             (still_needed f) (sink_after f)
      else own
  | _, _ => own
  end.

Definition update_sequel (s : scope) (b : binder) (t : term) (k : sequel) :
    sequel :=
  Sequel (live_before b t (needs k)) (one_more (work k))
    (Some (update_funnel b t k)) (fun l =>
    let f := compile s l t in
    let next := tidy_sink k (targets b ++ l) in
    fun e w h => direct do v <- f e; do e <- push b v e; next e w h).

Definition weight_words_per_step : Z := 8.

Definition unread (b : binder) (after : layout) : bool :=
  match b with
  | Nowhere => true
  | Into x => ~~ listed after x
  | Apart _ _ => false
  end.

Definition cannot_fail (t : term) : bool :=
  match t with Known _ | Read _ (Known _) => true | _ => false end.

Definition shortest_sifted : Z := 12.

Definition repeated (next : sink) (n : Z) : sink := fun e w h => direct
  if 0 <? n then next e (multiply_fractions (whole n) w) h else yield h.

Definition pour_sifted (next : value -> sink) (r : sifted) : sink :=
  fun e w h => direct
  do h <- repeated (next false_value) (zeros r) e w h;
  do h <- repeated (next true_value) (ones r) e w h;
  fold_job (fun v h => direct next v e w h) (others r) h.

(** If only word arithmetic reads a draw, its members need no states of their
    own. What follows must not draw, since its sinks are built a second time. *)
Definition sifter (b : binder) (k : sequel) (l : layout) :
    seq value -> slots -> option sink :=
  match b, funnel_of k with
  | Into x, Some f =>
      if [&& ~~ may_draw (work k), ~~ listed (still_needed f) x
           & curve_of (fun=> Some (Line 0 1)) (first_term f)]
      then
        let next := sink_after f l in
        fun vs e =>
          if curve_at l x (first_term f) e is Some c
          then omap (pour_sifted next) (sift c vs) else None
      else fun _ _ => None
  | _, _ => fun _ _ => None
  end.

(** If nothing reads the draw, one member stands for all. *)
Definition draw_sequel (s : scope) (at_ : place) (b : binder) (t : term)
    (k : sequel) : sequel :=
  let idle := unread b (needs k) in
  let steps := next_steps (work k) in
  Sequel (live_before b t (needs k))
    (if idle then one_more (work k) else draw_forecast at_ t (work k))
    None (fun l =>
    let f := compile s l t in
    let next := tidy_sink k (if idle then l else targets b ++ l) in
    let sifting := if idle then fun _ _ => None else sifter b k l in
    fun e w h => direct
      do v <- f e;
      do vs <- need_list at_ v;
      if vs is [::] then raise at_ EmptyList [::]
      else if idle then next e w h
      else
        let n := count_members vs in
        let w := share w n in
        do _ <- spend at_
          (n * (steps + extra_words (below w) / weight_words_per_step));
        if (if n <? shortest_sifted then None else sifting vs e) is Some all
        then all e w h
        else watched_fold at_ n
               (fun v h => direct do e <- push b v e; next e w h) vs h).

Definition interpret_sequel (s : scope) (r : routine) (b : binder) (t : term)
    (k : sequel) : sequel :=
  Sequel (live_before b t (needs k))
    (draw_forecast (routine_place r) t (work k)) None (fun l =>
    let f := compile s l t in
    let next := tidy_sink k (targets b ++ l) in
    fun e w h => direct
      do args <- f e;
      do results <- Interpreting.interpret r (members args);
      do _ <- spend (routine_place r)
        (count_members results * next_steps (work k));
      fold_job (fun v h => direct
        do e <- push b v.1 e; next e (multiply_fractions w v.2) h) results h).

Definition branch_funnel (at_ : place) (t : term) (yes no : sequel) : funnel :=
  Funnel t 1 (union (needs yes) (needs no)) (fun l =>
    let on_yes := sink_for yes l in
    let on_no := sink_for no l in
    fun v e w h => direct
      do t <- need_truth at_ v; if t then on_yes e w h else on_no e w h).

Definition branch_sequel (s : scope) (at_ : place) (t : term)
    (yes no : sequel) : sequel :=
  Sequel (union (reads t) (union (needs yes) (needs no)))
    (either_forecast (work yes) (work no))
    (Some (branch_funnel at_ t yes no)) (fun l =>
    let f := compile s l t in
    let on_yes := sink_for yes l in
    let on_no := sink_for no l in
    fun e w h => direct
      do v <- f e;
      do t <- need_truth at_ v;
      if t then on_yes e w h else on_no e w h).

Definition forget_sequel (which : variable -> bool) (k : sequel) : sequel :=
  if has which (needs k)
  then joined (Sequel (without which (needs k)) (work k) None (sink_for k))
  else k.

Definition abort_sequel (f : fault) : sequel :=
  Sequel [::] end_forecast None (fun _ _ _ _ _ => Stopped (Faulted f)).

Definition pour (next : sink) (states : bag) (h : heap * heap) :
    job (heap * heap) :=
  fold_job (fun e h => direct next e.1 e.2 h) states h.

Definition heap_sequel (kept : layout) (into : sink) : sequel :=
  joined (Sequel kept end_forecast None (fun=> into)).

Definition hold_gone (at_ : place) : sink := fun e w h => direct
  do held <- hold at_ e w h.2; yield (h.1, held).

(** A fault belongs to states that came before this one, so they stay, and meet
    it again once the heap is released. *)
Definition make_room (at_ : place) (o : outlet) (w : fraction)
    (h : heap * heap) : job (heap * heap) := direct
  do full <- overflows o w h.1;
  if full then
    on_fault (do states <- release at_ h.1;
              do ended <- drain o states;
              do gone <- hold_all at_ ended h.2;
              yield (emptied h.1, gone))
      (fun=> yield (unreviewed_again h.1, h.2))
  else yield h.

Definition hold_going (at_ : place) (o : option outlet) : sink :=
  fun e w h => direct
  do h <- (if 0 <? room h.1 then yield h
           else if o is Some o then make_room at_ o w h else yield h);
  do held <- hold at_ e w h.1;
  yield (held, h.2).

Definition segment (at_ : place) (after leaving : layout) (o : option outlet)
    (fused : sequel -> sequel -> sequel) : stage :=
  let k := fused (heap_sequel after (hold_going at_ o))
             (heap_sequel leaving (hold_gone at_)) in
  let next := sink_for k (needs k) in
  Stage (needs k)
    (fun states => direct
       let n := count_members states in
       do _ <- spend at_ (n * next_steps (work k));
       do _ <- afford (widest (work k)) (n * sure_steps (work k));
       do h <- watched_fold at_ n (fun e h => direct next e.1 e.2 h) states
                 (empty_heap, empty_heap);
       do going <- release at_ h.1;
       do gone <- release at_ h.2;
       yield (Exits going gone [::]))
    (fun _ _ _ => nowhere) (fun=> Heeded).

(** A stage that asks nobody, run on each state by itself. *)
Definition stage_sequel (inner : stage) (k out : sequel) : sequel :=
  let next := sink_for k (needs k) in
  let away := sink_for out (needs out) in
  joined (Sequel (before inner) (either_forecast (work k) (work out)) None
    (fun _ e w h => direct
       do x <- start inner [:: (e, w)];
       do h <- pour next (going x) h;
       pour away (gone x) h)).

Section Fusing.

(** Given two statements, what follows them and their sequel. *)
Variable around : code -> code -> sequel -> sequel -> sequel -> sequel.

Fixpoint fuse_with (s : scope) (c : code) (k out : sequel) {struct c} :
    sequel :=
  match c with
  | Pass => k
  | Then a b => around a b k out (fuse_with s a (fuse_with s b k out) out)
  | Update b t =>
      if cannot_fail t && unread b (needs k) then k else update_sequel s b t k
  | Draw at_ b t => draw_sequel s at_ b t k
  | Ask _ => abort_sequel lost
  | Branch at_ t yes no =>
      let k := joined k in
      branch_sequel s at_ t (fuse_with s yes k out) (fuse_with s no k out)
  | Loop at_ b t body =>
      let between := live_in_loop b body (needs k) (needs out) in
      stage_sequel
        (loop_stage s at_ b t between (needs k)
           (segment at_ between (needs out) None (fuse_with s body)) no_escape)
        k out
  | Leave => out
  | Abort f => abort_sequel f
  | Forget which => forget_sequel which k
  | Block _ _ c => let k := joined k in fuse_with s c k k
  | Fused _ c => fuse_with s c k out
  | Later _ c => fuse_with s (c tt) k out
  | Interpret r b t => interpret_sequel s r b t k
  end.

End Fusing.

Definition fuse_once : scope -> code -> sequel -> sequel -> sequel :=
  fuse_with (fun _ _ _ _ general => general).

Definition specialised (s : scope) (a b : code) (k out general : sequel) :
    sequel :=
  if repetitions a is [::] then general
  else Sequel (needs general) (work general) (funnel_of general) (fun l =>
    let next := sink_for general l in
    if specialiser s l a b is Some for_state then
      fun e w h => direct
        do c <- for_state e;
        if c is Some c then sink_for (fuse_once s c k out) l e w h
        else next e w h
    else next).

Definition fuse (s : scope) : code -> sequel -> sequel -> sequel :=
  fuse_with (specialised s) s.
