(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Budget
open Checker
open CostAnalysis
open Datatypes
open Effects
open ExprAnalysis
open Linking
open List0
open Mentions
open Resources
open Setup
open Shapes
open Syntax
open Values

(** val proc_cost : session -> measure -> place -> name -> amount job **)

let proc_cost s r at_ x =
  call_cost s.file r at_ x []

(** val game_cost :
    (name -> bool) -> measure -> loaded -> game_use -> amount job **)

let game_cost own r file0 game b =
  match link_use file0 game b with
  | Done (a, b0) ->
    (match a with
     | [] -> Done ((Some Integer.zero), b0)
     | first :: later ->
       let table = domain_shapes a in
       with_room (fun room ->
         analyse_instances own r file0 a table room O first later (Some []))
         b0)
  | Stopped why -> Stopped why

(** val setup_cost : document -> loaded -> (mention -> bool) -> amount job **)

let setup_cost d file0 named b =
  match each_job (fun declared b0 ->
          match prepared d.publics named declared with
          | Some p ->
            let (e, drawn) = p in
            (match if drawn
                   then analyse_source Work file0.constants_of no_variable e
                          b0
                   else analyse_expr Work file0.constants_of no_variable e b0 with
             | Done (a, b1) ->
               Done ((larger (Some Integer.zero) (Stdlib.snd a)), b1)
             | Stopped why -> Stopped why)
          | None -> Done ((Some Integer.zero), b0)) d.document_declarations b with
  | Done (a, b0) -> Done ((total (fun part -> part) a), b0)
  | Stopped why -> Stopped why

(** val argument_bits : loaded -> Integer.t **)

let argument_bits file0 =
  fold_left (fun most c ->
    match Stdlib.snd c with
    | VInt n ->
      Integer.max most
        (Integer.add Integer.one (Integer.log2 (Integer.abs n)))
    | _ -> most) file0.constants_of (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double (Integer.double
    Integer.one))))))

(** val own_roots : loaded -> game_use -> mention list **)

let own_roots file0 use =
  (NameOf
    use.use_game) :: (flat_map (fun a ->
                       match a with
                       | Given _ -> []
                       | Named (_, x, _) ->
                         (match lookup x file0.games_of with
                          | Some _ -> []
                          | None -> (NameOf x) :: [])) use.use_arguments)
