(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Lessons
open List0
open Prints
open Syntax
open Terms

type meter = { work_left : Integer.t; grace : Integer.t; cut_short : 
               bool; cited : name list; obstacle : (place * name) option;
               notes : notebook }

val with_work : meter -> Integer.t -> meter

val with_grace : meter -> Integer.t -> meter

val with_cited : meter -> name list -> meter

type 'a effort = meter -> 'a * meter

val pay : Integer.t -> bool effort

val spent : bool effort

val give_up : unit effort

val limited : Integer.t -> 'a1 effort -> 'a1 effort

val allotted : Integer.t -> 'a1 effort -> 'a1 effort

val second_try : Integer.t -> ('a1 -> bool) -> 'a1 effort -> 'a1 effort

val sparing : (Integer.t -> Integer.t) -> 'a1 effort -> 'a1 effort

val cite : name -> unit effort

val stuck_at : place -> name -> 'a1 option effort

val or_stuck : 'a1 option -> place -> name -> 'a1 option effort

val confirmed : bool effort -> unit option effort

val stamp_plus : Integer.t -> term -> term list -> Integer.t effort

val looked_up_lesson : Integer.t -> term -> lesson option effort

val with_notes : meter -> notebook -> meter

val enrol_names : term -> unit effort

val lightest_lesson : Integer.t

val studied : Integer.t -> term -> ('a1 -> lesson) -> 'a1 effort -> 'a1 effort

val map_effort : ('a1 -> 'a2 effort) -> 'a1 list -> 'a2 list effort

val map_some :
  ('a1 -> 'a2 option effort) -> 'a1 list -> 'a2 list option effort

val fold_effort : ('a2 -> 'a1 -> 'a2 effort) -> 'a1 list -> 'a2 -> 'a2 effort

val all_effort : ('a1 -> bool effort) -> 'a1 list -> bool effort

val first_of : ('a1 -> 'a2 option effort) -> 'a1 list -> 'a2 option effort
