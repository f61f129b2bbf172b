(** The entry points of the cost analysis.

<<
            proc_cost s r x == a bound on the measure r in a call of x, for all
                               arguments that are values
  game_cost own r file game == a bound for a game or a library
  setup_cost d file named == a bound on the work behind the constants named
         argument_bits file == the size of the arguments of a proc, where its
                               work is reported
         own_roots file use == what counts in the cost of a use, with all that
                               it depends on
>> *)

From Coq Require Import ZArith List.
From Residua Require Import Syntax Values Resources Budget Shapes CostAnalysis.
From Residua Require Import Mentions Setup Effects ExprAnalysis.
From Residua Require Linking Checker.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition proc_cost (s : Checker.session) (r : measure) (at_ : place)
    (x : name) : job amount :=
  call_cost (Checker.file s) r at_ x [].

Definition game_cost (own : name -> bool) (r : measure) (file : loaded)
    (game : game_use) : job amount :=
  do instances <- Linking.link_use file game;
  match instances with
  | first :: later =>
      let table := domain_shapes instances in
      with_room (fun room =>
        analyse_instances own r file instances table room 0 first later
          (Some []))
  | [] => yield (Some 0)
  end.

Definition setup_cost (d : document) (file : loaded) (named : mention -> bool) :
    job amount :=
  do parts <- each_job (fun declared =>
    match prepared (publics d) named declared with
    | Some (e, drawn) =>
        do a <- (if drawn then analyse_source else analyse_expr) Work
                  (constants_of file) no_variable e;
        yield (larger (Some 0) (snd a))
    | None => yield (Some 0)
    end) (document_declarations d);
  yield (total (fun part => part) parts).

(** That of the largest integer among the constants, and at least a word. *)
Definition argument_bits (file : loaded) : Z :=
  fold_left (fun most c => match snd c with
                           | VInt n => Z.max most (1 + Z.log2 (Z.abs n))
                           | _ => most
                           end) (constants_of file) 64.

(** The use's own body and the procs that it is given, but not the libraries. *)
Definition own_roots (file : loaded) (use : game_use) : list mention :=
  NameOf (use_game use) ::
  flat_map (fun a => match a with
                     | Named _ x _ =>
                         if lookup x (games_of file) then [] else [NameOf x]
                     | Given _ => []
                     end) (use_arguments use).
