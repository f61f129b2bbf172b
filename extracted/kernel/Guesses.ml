(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Flowcharts
open Goals
open Hints
open Inspection
open Lessons
open List0
open Moulds
open Nat0
open PeanoNat
open Plays
open Polynomials
open Sorts
open Terms
open Translation

type slot = { slot_symbol : Integer.t; start : term; slot_sort : sort;
              steady : term list; growth : Integer.t }

type chain = term list

type guess = { guess_rounds : (term * round) list; slots : slot list;
               chains : chain list; disproved : term list; allowance : 
               term; charges : term }

type shape = (Integer.t * (nat * nat)) list

type frame = { entry : goal; moulds : mould list list; secret : term option;
               factor : term; guesses : guess list; hopeless : shape list }

(** val sign_of : term -> Integer.t **)

let sign_of w =
  sign (Stdlib.fst (top_monomial (polynomial_of w)))

(** val shape_of : (term * round) list -> shape **)

let shape_of rounds =
  map (fun wr -> ((sign_of (Stdlib.fst wr)), ((Stdlib.snd wr).round_side,
    (length (Stdlib.snd wr).round_draws)))) rounds

(** val same_shape : shape -> shape -> bool **)

let same_shape =
  pairwise (fun a b ->
    (&&)
      ((&&) (Integer.eqb (Stdlib.fst a) (Stdlib.fst b))
        (Nat.eqb (Stdlib.fst (Stdlib.snd a)) (Stdlib.fst (Stdlib.snd b))))
      (Nat.eqb (Stdlib.snd (Stdlib.snd a)) (Stdlib.snd (Stdlib.snd b))))

(** val loop_play : frame -> nat -> play **)

let loop_play f side =
  nth side (map Stdlib.snd f.entry.goal_plays) { play_aim = Nothing;
    pending = []; sides = []; play_kind = Finish; shown = []; next_boxes =
    []; play_env = [] }

(** val own_position : play -> nat **)

let own_position e =
  match e.play_kind with
  | Repeat names -> sub (length (tl e.shown)) (length names)
  | _ -> O

(** val growth_at : play -> nat -> Integer.t **)

let growth_at e i =
  let own = same_term (Sym (of_count i)) in
  (match map (fun args ->
           match nth i args no with
           | Op (o, args0) ->
             (match o with
              | TAdd ->
                (match args0 with
                 | [] -> Integer.zero
                 | x :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | t :: l0 ->
                      (match t with
                       | Num k ->
                         (match l0 with
                          | [] ->
                            if own x
                            then Integer.max Integer.zero k
                            else Integer.zero
                          | _ :: _ -> Integer.zero)
                       | _ -> Integer.zero)))
              | TCons ->
                (match args0 with
                 | [] -> Integer.zero
                 | _ :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | x :: l0 ->
                      (match l0 with
                       | [] -> if own x then Integer.one else Integer.zero
                       | _ :: _ -> Integer.zero)))
              | TJoin ->
                (match args0 with
                 | [] -> Integer.zero
                 | x :: l ->
                   (match l with
                    | [] -> Integer.zero
                    | t :: l0 ->
                      (match t with
                       | Op (o0, _) ->
                         (match o0 with
                          | TCons ->
                            (match l0 with
                             | [] ->
                               if own x then Integer.one else Integer.zero
                             | _ :: _ -> Integer.zero)
                          | _ -> Integer.zero)
                       | _ -> Integer.zero)))
              | _ -> Integer.zero)
           | _ -> Integer.zero) (jumps_of (body_of e)) with
   | [] -> Integer.zero
   | k :: others -> if forallb (Integer.eqb k) others then k else Integer.zero)

(** val normal_form : term -> term **)

let normal_form t =
  term_of (polynomial_of t)

(** val secret_in : plays -> (term * term) option **)

let secret_in l =
  hd_error
    (flat_map
      (subterms_where (fun t ->
        match t with
        | Op (o, args) ->
          (match o with
           | TOthers ->
             (match args with
              | [] -> []
              | all :: l0 ->
                (match l0 with
                 | [] -> []
                 | used :: l1 ->
                   (match l1 with
                    | [] -> (all, used) :: []
                    | _ :: _ -> [])))
           | _ -> [])
        | _ -> []))
      (app (flat_map (fun we -> map Stdlib.snd (Stdlib.snd we).pending) l)
        (map Stdlib.fst l)))

(** val moulds_at : frame -> nat -> draws -> mould list **)

let moulds_at f side l =
  map (fun m ->
    if forallb (fun x -> is_drawn x l) (unseen_in m) then m else Hole)
    (nth side f.moulds [])

(** val round_moulds : frame -> round -> mould list **)

let round_moulds f r =
  moulds_at f r.round_side r.round_draws

(** val guessed_args : frame -> plays -> round -> term list **)

let guessed_args f l r =
  app (taken_apart (round_moulds f r) r.round_args)
    (map (fun _ ->
      match secret_in l with
      | Some s -> Stdlib.snd s
      | None -> nil_term) (options f.secret))

(** val first_args : frame -> round -> term list **)

let first_args f r =
  guessed_args f f.entry.goal_plays { round_side = r.round_side;
    round_draws = r.round_draws; round_args =
    (tl (loop_play f r.round_side).shown) }

(** val secret_source : frame -> round -> term option **)

let secret_source f r =
  option_map (fun all -> op2 TOthers all (last r.round_args no)) f.secret

(** val whole_round : frame -> (term * round) -> term * round **)

let whole_round f = function
| (w, r) ->
  let args = put_together (round_moulds f r) r.round_args in
  (match secret_source f r with
   | Some source ->
     ((normal_form (op2 TMul (op2 TMul f.factor w) (size_of source))),
       { round_side = r.round_side; round_draws =
       (map (fun d ->
         if has_head TOthers (Stdlib.snd d)
         then ((Stdlib.fst d), source)
         else d) r.round_draws); round_args = args })
   | None ->
     ((normal_form (op2 TMul f.factor w)), { round_side = r.round_side;
       round_draws = r.round_draws; round_args = args }))

(** val invariant_of : frame -> guess -> invariant **)

let invariant_of f u =
  let starts =
    substitute
      (instance_of_symbol (map (fun s -> (s.slot_symbol, s.start)) u.slots))
  in
  { invariant_context =
  (filter (fun t -> Stdlib.not (is_stamp t)) f.entry.goal_facts);
  invariant_facts = (flat_map (firstn (S O)) u.chains); invariant_rounds =
  (map (whole_round f) u.guess_rounds); invariant_credit =
  (normal_form
    (op2 TAdd (difference (op2 TMul f.factor u.allowance) u.charges)
      (starts u.charges))) }

(** val with_guesses : frame -> guess list -> frame **)

let with_guesses f l =
  { entry = f.entry; moulds = f.moulds; secret = f.secret; factor = f.factor;
    guesses = l; hopeless = f.hopeless }

(** val with_factor : frame -> term -> frame **)

let with_factor f k =
  { entry = f.entry; moulds = f.moulds; secret = f.secret; factor = k;
    guesses = f.guesses; hopeless = f.hopeless }

(** val with_hopeless : frame -> shape list -> frame **)

let with_hopeless f l =
  { entry = f.entry; moulds = f.moulds; secret = f.secret; factor = f.factor;
    guesses = f.guesses; hopeless = l }

(** val with_guess : frame -> nat -> guess -> frame **)

let with_guess f which u =
  with_guesses f
    (app (firstn which f.guesses) (u :: (skipn (S which) f.guesses)))
