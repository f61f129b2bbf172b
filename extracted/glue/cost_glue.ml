open Tree
open Syntax
open Resources
open Games_glue

exception Gave_up of tree

(* Each job has the whole budget. *)
let finish (limits : tree) (job : 'a Budget.job) : 'a =
  let found = ref None in
  let keep a =
    found := Some a;
    Node []
  in
  let reply = run job limits keep in
  match !found with Some a -> a | None -> raise (Gave_up reply)

let register_jobs (name : string) (entry : tree list -> tree) : unit =
  register name (fun args -> try entry args with Gave_up reply -> reply)

let text x = Text x
let name_of = function Text x -> x | _ -> raise Malformed

let infeasible_functions =
  List.filter_map
    (function x, Number op when infeasible op -> Some (x, op) | _ -> None)
    WireNames.primitive_names

let mention = function
  | Mentions.NameOf x | Opened x -> Text x
  | Infeasible op ->
      Text (fst (List.find (fun (_, f) -> f = op) infeasible_functions))

let trails (d : document) = Dependence.trails d.document_declarations true

(* [own] is all that the measured code depends on. *)
let origin (d : document) (own : Dependence.trail list) (x : name) : tree =
  let roots =
    Mentions.NameOf x :: List.filter (Dependence.reached own) [ Opened x ]
  in
  let first test =
    match List.find_opt test (trails d d.publics roots) with
    | Some (m, _) -> mention m
    | None -> Node []
  in
  let source = function
    | Mentions.Opened _, _ | _, [] -> None
    | m, _ -> Some (mention m)
  in
  Node
    [
      Text x;
      Node (List.filter_map source (trails d [] [ Opened x ]));
      first (Dependence.is_secret d);
      first Dependence.is_infeasible;
    ]

(* The rows go by residua_counted. *)
let costs (limits : tree) (handle : Z.t) (roots : Mentions.mention list)
    (bound : measure -> Shapes.amount) (funs : tree list)
    (oracles : (name * measure) list) (argument_bits : Z.t option) : tree =
  let d = document_of handle in
  let file = (session_of handle).file in
  let own = trails d [] roots in
  let setup =
    Dependence.reached (trails d d.publics roots)
    |> Costing.setup_cost d file |> finish limits
  in
  let bounds = List.map (fun (x, r) -> (x, bound r)) in
  let used = List.filter (fun (_, most) -> most <> Some Z.zero) in
  let each table r = bounds (List.rev_map (fun (x, _) -> (x, r x)) table) in
  let calls = each file.attackers_of (fun x -> Counted (CallsTo x)) in
  let reads = used (each file.constants_of (fun x -> Counted (ReadsOf x))) in
  let primitives =
    List.map name_of funs
    @ List.filter_map
        (function x, APrimitive _ -> Some x | _ -> None)
        (List.rev file.callables_of)
  in
  let row (x, most) =
    Node [ Text x; (match most with Some n -> Int n | None -> Node []) ]
  in
  let rows =
    [
      bounds [ ("", Counted Operations) ];
      bounds [ ("", Counted Samples) ];
      calls;
      reads;
      infeasible_functions
      |> List.rev_map (fun (x, op) -> (x, Counted (InfeasibleUses op)))
      |> bounds |> used;
      used (bounds (List.map (fun x -> (x, PrimitiveCalls x)) primitives));
      bounds oracles;
      bounds [ ("", Work) ];
      (if argument_bits = None then [] else [ ("", argument_bits) ]);
      [ ("", setup) ];
    ]
  in
  Node
    [
      Text "costs";
      list_of (list_of row) rows;
      list_of (fun (x, _) -> origin d own x) (used calls @ reads);
    ]

let proc_cost = function
  | [ limits; Int handle; Text proc; Node args; Node funs ] ->
      let file = (session_of handle).file in
      let bits = Costing.argument_bits file in
      let guess (r : measure) : tree -> CostAnalysis.guess = function
        | Text x -> Called (Declared x)
        | _ -> Valued (if r = Work then Sized bits else Anything)
      in
      let bound r =
        List.map (guess r) args
        |> CostAnalysis.call_cost file r Z.zero proc
        |> finish limits
      in
      let called = function Text x -> Some (Mentions.NameOf x) | _ -> None in
      let roots = List.filter_map called (Text proc :: args) in
      let sized = List.exists (fun a -> called a = None) args in
      costs limits handle roots bound funs []
        (if sized then Some bits else None)
  | _ -> raise Malformed

(* A second instance of a library is "Name[2]". *)
let oracles_of (instances : Uses.instance list) : (name * measure) list =
  let rec from position earlier = function
    | [] -> []
    | (own : Uses.instance) :: later ->
        let x = own.instance_name in
        let owner =
          match List.length (List.filter (String.equal x) earlier) with
          | 0 -> x
          | n -> Printf.sprintf "%s[%d]" x (n + 1)
        in
        List.map
          (fun (y, _) -> (owner ^ "." ^ y, OracleCalls (position, y)))
          own.instance_oracles
        @ from (Datatypes.S position) (x :: earlier) later
  in
  from Datatypes.O [] instances

let library_cost = function
  | [ limits; Int handle; use; Node funs ] ->
      let file = (session_of handle).file in
      let use = decoded (Decoding.decode_use use) in
      let roots = Costing.own_roots file use in
      let own = trails (document_of handle) [] roots in
      let bound r =
        finish limits (Costing.game_cost (Dependence.owned own) r file use)
      in
      let instances = finish limits (Linking.link_use file use) in
      costs limits handle roots bound funs (oracles_of instances) None
  | _ -> raise Malformed

let path = list_of (fun i -> Int i)
let way (m, before) = list_of mention (List.rev (m :: before))

let judgement : Reductions.judgement -> tree = function
  | OtherShape -> Node [ text "shape" ]
  | Reduced (hole, given, ruling) ->
      let tag, detail =
        match ruling with
        | Accepted work -> ("accepted", Int work)
        | ReadsSecret trail -> ("secret", way trail)
        | UsesInfeasible trail -> ("infeasible", way trail)
        | NoBound -> ("unbounded", Node [])
      in
      let position (second, steps) =
        Node [ Int (if second then Z.one else Z.zero); path steps ]
      in
      Node [ text tag; detail; path hole; list_of position given ]

let theorem = function
  | [ limits; Int handle; Int index ] -> (
      let d = document_of handle in
      match TailLists.skip index d.theorems with
      | chain :: _ when Z.sign index >= 0 ->
          run
            (Reductions.judge_theorem d (session_of handle).file chain)
            limits
            (fun (justified, all) ->
              Node
                [
                  text (if justified then "justified" else "refused");
                  list_of judgement all;
                ])
      | _ -> raise Malformed)
  | _ -> raise Malformed

let () =
  register_jobs "proc_cost" proc_cost;
  register_jobs "library_cost" library_cost;
  register "theorem" theorem
