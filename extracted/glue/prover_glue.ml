open Tree
open Games_glue
open Terms

let rec count = function Datatypes.O -> Z.zero | S n -> Z.succ (count n)

let primitive_name op =
  fst (List.find (fun (_, other) -> other = op) WireNames.primitive_names)

let head = function
  | TSetting x -> ("param", x)
  | TFunction f -> ("fun", f)
  | TOutputs f -> ("proc", f)
  | TPrim op -> ("builtin", primitive_name op)
  | TDefined op -> ("defined", primitive_name op)
  | other -> ("", operator_name other)

(* Terms and flowcharts share their parts, so a copy may be far larger than the
   memory. Each copy has a number of nodes, and beyond them it is cut. *)
let term_nodes = 400
let part_nodes = 20_000
let cut = Text "..."

let within (room : int ref) (copy : unit -> tree) : tree =
  decr room;
  if !room < 0 then cut else copy ()

let term (shared : int ref) (t : term) : tree =
  let room = ref term_nodes in
  let rec copy t =
    decr shared;
    within room (fun () ->
        match t with
        | Num n -> Int n
        | Sym i -> Node [ Text "symbol"; Int i ]
        | Op (o, args) ->
            let family, name = head o in
            Node [ Text family; Text name; list_of copy args ]
        | Each (member, test, args) ->
            let args = list_of copy args in
            Node [ Text "each"; list_of copy [ member; test ]; args ])
  in
  within shared (fun () -> copy t)

let blame place why =
  let name, detail = cause why in
  [ Int place; Text name; Text detail ]

let kind : Flowcharts.kind -> tree = function
  | Finish -> Node [ Text "finish" ]
  | Assert (place, why) -> Node (Text "assert" :: blame place why)
  | Test -> Node [ Text "test" ]
  | Pick x -> Node [ Text "pick"; Text x ]
  | Query (x, tagged) -> Node [ Text (if tagged then "turn" else "ask"); Text x ]
  | Repeat names -> Node [ Text "repeat"; list_of (fun x -> Text x) names ]
  | Jump loop -> Node [ Text "jump"; Int (count loop) ]

let rec flowchart room (Flowcharts.Box (k, terms, children)) =
  within room (fun () ->
      let terms = list_of (term room) terms in
      Node [ kind k; terms; list_of (flowchart room) children ])

let play room (weight, (e : Plays.play)) =
  let draw (x, source) = Node [ Int x; term room source ] in
  Node
    [
      kind e.play_kind; list_of (term room) e.shown; term room weight;
      list_of draw e.pending;
    ]

let hindrance (meter : Effort.meter) (why : Prover.hindrance) =
  let room = ref part_nodes in
  match (why, meter.obstacle) with
  | Unreadable, Some (place, what) ->
      Node [ Text "unreadable"; Int place; Text what ]
  | Unreadable, None -> Node [ Text "unreadable" ]
  | Unsettled needs, _ ->
      let need (n : Reading.need) =
        Node (term room n.needed :: blame n.need_place n.need_cause)
      in
      Node [ Text "unsettled"; list_of need needs ]
  | Unmatched (goal, doubts), _ ->
      let plays = list_of (play room) goal.goal_plays in
      let credit = term room goal.credit in
      let doubts = list_of (term room) doubts in
      let facts = list_of (term room) goal.goal_facts in
      Node [ Text "unmatched"; plays; credit; doubts; facts ]

let ran_out (meter : Effort.meter) : bool =
  meter.cut_short || Z.sign meter.work_left <= 0

let prove = function
  | [ Int steps; Int opaque; Int handle; Int index ] when Z.sign index >= 0 -> (
      let document = document_of handle in
      match TailLists.skip index document.assertions with
      | [] -> raise Malformed
      | assertion :: _ -> (
          match
            Prover.prove (Z.sign opaque > 0) steps
              document.document_declarations assertion
          with
          | Proved names, _ ->
              Node [ Text "proved"; list_of (fun x -> Text x) names ]
          | Open (why, charts), meter ->
              Node
                [
                  Text "open"; hindrance meter why;
                  list_of (fun c -> flowchart (ref part_nodes) c) charts;
                  Int (if ran_out meter then Z.one else Z.zero);
                ]))
  | _ -> raise Malformed

let () = register "prove" prove
