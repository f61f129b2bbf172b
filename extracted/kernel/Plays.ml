(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open Datatypes
open Effort
open Flowcharts
open List0
open PeanoNat
open Rules
open Simplifier
open Terms
open Translation

type aim =
| Nothing
| Unfit
| Winning
| Losing
| InEvent

(** val aim_term : aim -> term -> term **)

let aim_term a result =
  match a with
  | Nothing -> no
  | Unfit -> negation (either (op2 TEq result no) (op2 TEq result yes))
  | Winning -> op2 TEq result yes
  | Losing -> negation (op2 TEq result yes)
  | InEvent -> op1 TEvent result

type draws = (Integer.t * term) list

type play = { play_aim : aim; pending : draws; sides : nat list;
              play_kind : kind; shown : term list;
              next_boxes : flowchart list; play_env : term list }

(** val is_pending : Integer.t -> bool **)

let is_pending i =
  Integer.ltb i Integer.zero

(** val known : term -> bool **)

let known t =
  Stdlib.not (mentions is_pending t)

(** val is_drawn : Integer.t -> draws -> bool **)

let is_drawn x l =
  existsb (fun d -> Integer.eqb (Stdlib.fst d) x) l

(** val tidy : draws -> bool **)

let rec tidy = function
| [] -> true
| d :: l0 ->
  (&&)
    ((&&) (is_pending (Stdlib.fst d))
      (Stdlib.not (is_drawn (Stdlib.fst d) l0))) (tidy l0)

(** val local : term list -> draws -> term list **)

let local facts l =
  if tidy l
  then app
         (map (fun d -> op2 TDrawn (Sym (Stdlib.fst d)) (Stdlib.snd d))
           (filter (fun d -> known (Stdlib.snd d)) l)) (filter known facts)
  else []

(** val without : Integer.t -> draws -> draws **)

let without x l =
  filter (fun d -> Stdlib.not (Integer.eqb (Stdlib.fst d) x)) l

(** val play_mentions : (Integer.t -> bool) -> play -> bool **)

let play_mentions p e =
  (||) (existsb (mentions p) e.shown) (existsb (mentions p) e.play_env)

(** val unused : Integer.t -> play -> bool **)

let unused x e =
  Stdlib.not (play_mentions (Integer.eqb x) e)

(** val with_terms : play -> draws -> term list -> term list -> play **)

let with_terms e l terms env =
  { play_aim = e.play_aim; pending = l; sides = e.sides; play_kind =
    e.play_kind; shown = terms; next_boxes = e.next_boxes; play_env = env }

(** val replacing : Integer.t -> term -> Integer.t -> term **)

let replacing x t i =
  if Integer.eqb i x then t else Sym i

(** val is_leaf : kind -> bool **)

let is_leaf = function
| Finish -> true
| Repeat _ -> true
| Jump _ -> true
| _ -> false

type play_step =
| Advance of Integer.t
| Forget of Integer.t
| Enumerate of Integer.t
| Redraw of Integer.t * nat * filling * Integer.t * Integer.t
| DrawSource of Integer.t * Integer.t * Integer.t
| Pin of Integer.t * term

(** val equal : theory -> term list -> term -> term -> bool effort **)

let equal th facts a b s =
  if same_term a b then (true, s) else holds th facts (op2 TEq a b) s

(** val all_equal :
    theory -> term list -> term list -> term list -> bool effort **)

let all_equal th facts l r s =
  if Nat.eqb (length l) (length r)
  then all_effort (fun ab -> equal th facts (Stdlib.fst ab) (Stdlib.snd ab))
         (combine l r) s
  else (false, s)

(** val map_terms : (term -> term effort) -> play -> draws -> play effort **)

let map_terms f e l s =
  let (a, s0) = map_effort f e.shown s in
  let (a0, s1) = map_effort f e.play_env s0 in ((with_terms e l a a0), s1)

(** val refreshed : theory -> term list -> play -> play effort **)

let refreshed th facts e =
  map_terms (simplify th (local facts e.pending)) e e.pending

(** val replaced :
    theory -> term list -> play -> draws -> Integer.t -> term -> play effort **)

let replaced th facts e l x t =
  let here = local facts l in
  map_terms (fun u s ->
    if mentions (Integer.eqb x) u
    then simplify th here (substitute (replacing x t) u) s
    else (u, s)) e l

(** val enter :
    theory -> term list -> aim -> draws -> nat list -> term list -> flowchart
    -> play effort **)

let enter th facts a l path env c s =
  let Box (k, terms, children) = c in
  let (a0, s0) =
    map_effort (instantiate th (local facts l) (term_at env)) terms s
  in
  ({ play_aim = a; pending = l; sides = path; play_kind = k; shown = a0;
  next_boxes = children; play_env = (if is_leaf k then [] else env) }, s0)

(** val enter_child :
    theory -> term list -> play -> nat -> draws -> term list -> play option
    effort **)

let enter_child th facts e j l env s =
  match nth_error e.next_boxes j with
  | Some c ->
    let (a, s0) = enter th facts e.play_aim l e.sides env c s in
    ((Some a), s0)
  | None -> (None, s)

(** val advance :
    theory -> term list -> play -> Integer.t -> play option effort **)

let advance th facts e x s =
  let first = hd no e.shown in
  (match e.play_kind with
   | Assert (_, _) ->
     if is_yes first
     then enter_child th facts e O e.pending e.play_env s
     else (None, s)
   | Test ->
     (match first with
      | Num n ->
        enter_child th facts e (if Integer.eqb n Integer.one then O else S O)
          e.pending e.play_env s
      | _ -> (None, s))
   | Pick _ ->
     if (&&) ((&&) (known first) (tidy e.pending)) (unused x e)
     then enter_child th facts e O (app e.pending ((x, first) :: []))
            (app e.play_env ((Sym x) :: [])) s
     else (None, s)
   | _ -> (None, s))

(** val source_of : play -> Integer.t -> term option **)

let source_of e x =
  if tidy e.pending then filled e.pending x else None

(** val redrawn :
    theory -> term list -> play -> Integer.t -> Integer.t -> Integer.t ->
    term -> term -> term -> play option effort **)

let redrawn th facts e x y z first second value s =
  let (a, s0) = simplify th facts first s in
  let (a0, s1) = simplify th facts second s0 in
  if (&&) (unused y e) (unused z e)
  then let (a1, s2) =
         replaced th facts e
           (app (without x e.pending) ((y, a) :: ((z, a0) :: []))) x value s1
       in
       ((Some a1), s2)
  else (None, s1)

(** val redraw_by :
    theory -> term list -> play -> Integer.t -> term -> draw_rule -> filling
    -> Integer.t -> Integer.t -> play option effort **)

let redraw_by th facts e x source r s y z s0 =
  let given = substitute (filler s) in
  let fresh = fun i -> (||) (Integer.eqb i y) (Integer.eqb i z) in
  let here = local facts (without x e.pending) in
  let with_draws = fun i ->
    if Integer.eqb i second_index
    then Sym z
    else if Integer.eqb i first_index then Sym y else filler s i
  in
  let (a, s1) =
    all_effort (fun p -> holds th here (given p)) r.draw_premises s0
  in
  if (&&)
       ((&&)
         ((&&) ((&&) a (same_term (given r.drawn_from) source))
           (Stdlib.not (Integer.eqb y z)))
         (forallb known
           (source :: ((given r.first_from) :: ((given r.second_from) :: [])))))
       (forallb (fun it -> Stdlib.not (mentions fresh (Stdlib.snd it))) s)
  then let (_, s2) = cite r.draw_name s1 in
       redrawn th facts e x y z (given r.first_from) (given r.second_from)
         (substitute with_draws r.drawn_value) s2
  else (None, s1)

(** val pinned :
    theory -> term list -> play -> Integer.t -> term -> term ->
    (term * (term * play) list) option effort **)

let pinned th facts e x source t s =
  let rest = without x e.pending in
  let (a, s0) = holds th (local facts rest) (op2 THas t source) s in
  let (a0, s1) = holds th facts (op1 TDistinct source) s0 in
  if (&&) ((&&) ((&&) a a0) (known source))
       (Stdlib.not (mentions (Integer.eqb x) t))
  then let (a1, s2) =
         assume th (local facts e.pending) (negation (op2 TEq (Sym x) t)) s1
       in
       let (a2, s3) = map_terms (simplify th a1) e e.pending s2 in
       let (a3, s4) = replaced th facts e rest x t s3 in
       let (a4, s5) = replaced th facts a2 rest x t s4 in
       ((Some ((size_of source), (((size_of source), a2) :: ((yes,
       a3) :: (((Num (Integer.opp Integer.one)), a4) :: []))))), s5)
  else (None, s1)

(** val apply_to_play :
    theory -> draw_rule list -> term list -> play_step -> play ->
    (term * (term * play) list) option effort **)

let apply_to_play th rules facts step e s =
  let alone = fun m s0 ->
    let (a, s1) = m s0 in
    (match a with
     | Some a0 -> ((Some (yes, ((yes, a0) :: []))), s1)
     | None -> (None, s1))
  in
  let with_source = fun x k ->
    match source_of e x with
    | Some source -> k source
    | None -> (fun s0 -> (None, s0))
  in
  (match step with
   | Advance x -> alone (advance th facts e x) s
   | Forget x ->
     with_source x (fun source ->
       alone (fun s0 ->
         let (a, s1) = holds th facts (nonempty source) s0 in
         ((if (&&) a (unused x e)
           then Some (with_terms e (without x e.pending) e.shown e.play_env)
           else None), s1))) s
   | Enumerate x ->
     with_source x (fun source s0 ->
       let (a, s1) = simplify th facts (op1 TListed source) s0 in
       (match written_members a with
        | Some members ->
          if forallb known members
          then let (a0, s2) =
                 map_effort (replaced th facts e (without x e.pending) x)
                   members s1
               in
               ((Some ((Num (of_count (length members))),
               (map (fun x0 -> (yes, x0)) a0))), s2)
          else (None, s1)
        | None -> (None, s1))) s
   | Redraw (x, rule, s0, y, z) ->
     with_source x (fun source ->
       match nth_error rules rule with
       | Some r -> alone (redraw_by th facts e x source r s0 y z)
       | None -> (fun s1 -> (None, s1))) s
   | DrawSource (x, y, z) ->
     with_source x (fun source ->
       match source with
       | Num _ -> (fun s0 -> (None, s0))
       | Sym _ -> (fun s0 -> (None, s0))
       | Op (_, _) -> (fun s0 -> (None, s0))
       | Each (member, test, args) ->
         (match args with
          | [] -> (fun s0 -> (None, s0))
          | l :: captured ->
            if (&&)
                 ((&&)
                   ((&&) ((&&) (is_yes test) (is_pending y)) (is_pending z))
                   (Stdlib.not (Integer.eqb y z))) (known source)
            then alone
                   (redrawn th facts e x y z l (list_term (nil_term :: []))
                     (applied member captured (Sym y)))
            else (fun s0 -> (None, s0)))) s
   | Pin (x, t) ->
     with_source x (fun source -> pinned th facts e x source t) s)
