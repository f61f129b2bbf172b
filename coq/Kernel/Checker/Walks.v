(** Paths that go depth first to the end of a game, each with its history. They
    wait only in the tables of merge points, and go past a table in which too
    few have merged.

<<
         tables == those of the merges under way, the latest first
       receiver == takes a path: its history, its state and its weight
           walk == gives each of its paths to one of two receivers, as it goes
                   on or has returned
  merged at_ all source == the paths that go on from source, given to all in
                   bags; there the history is a state's first slot
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Budget TailLists Fraction Core Frames Heaps.
From Residua Require Import Gauge Stages Foresight Histories.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition tables : Type := seq heap.
Definition receiver : Type :=
  history -> slots -> fraction -> tables -> job tables.
Definition walk : Type := receiver -> receiver -> tables -> job tables.

Definition nobody : receiver := fun _ _ _ _ _ => Stopped (Faulted lost).

Definition single (h : history) (e : slots) (w : fraction) : walk :=
  fun k _ ts => direct k h e w ts.

(** Gives up once the members so far show that the steps are too few. *)
Definition in_turn {A : Type} (at_ : place) (f : A -> tables -> job tables)
    (l : seq A) (ts : tables) : job tables := direct
  if l is [:: a] then f a ts
  else watched at_ (count_members l)
         (fold_ahead at_ no_trail (fun=> 0) f l ts).

Definition of_bag (at_ : place) (paths : bag) : walk := fun k _ ts => direct
  in_turn at_ (fun p ts => direct
    k (arguments_in p.1) (later_slots p.1) p.2 ts) paths ts.

Definition each_path (at_ : place) (act : receiver -> receiver -> receiver)
    (source : walk) : walk := fun k out ts => direct
  source (fun h e w ts => direct do _ <- spend at_ 1; act k out h e w ts)
    out ts.

Definition moved (f : slots -> slots) (source : walk) : walk :=
  fun k out ts => direct source (fun h e w ts => direct k h (f e) w ts) out ts.

(** * Merging *)

Definition top (ts : tables) : heap := head empty_heap ts.

Definition keeping (at_ : place) : receiver := fun h e w ts => direct
  do held <- hold at_ (Slot (VList h) e) w (top ts); yield (held :: behead ts).

Definition beneath (k : receiver) : receiver := fun h e w ts => direct
  do rest <- k h e w (behead ts); yield (top ts :: rest).

Definition gathering (at_ : place) (all : bag -> tables -> job tables) :
    receiver := fun h e w ts => direct
  if merging (older (top ts)) then keeping at_ h e w ts
  else beneath (fun h e w ts => direct all [:: (Slot (VList h) e, w)] ts)
         h e w ts.

Definition merged (at_ : place) (all : bag -> tables -> job tables)
    (source : walk) (out : receiver) (ts : tables) : job tables := direct
  do ts <- source (gathering at_ all) (beneath out) (empty_heap :: ts);
  do paths <- release at_ (top ts);
  if paths is [::] then yield (behead ts) else all paths (behead ts).

Definition after_merging (at_ : place) (source : walk) : walk :=
  fun k out ts => direct
  merged at_ (fun paths ts => direct of_bag at_ paths k out ts) source out ts.
