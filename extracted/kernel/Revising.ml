(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Candidates
open Datatypes
open Effort
open Goals
open Guesses
open Hints
open Inspection
open List0
open Moulds
open PeanoNat
open Plays
open Polynomials
open Rules
open Simplifier
open Sorts
open Terms
open Translation

(** val with_state :
    frame -> guess -> (term * round) list -> slot list -> guess **)

let with_state f u rounds all =
  { guess_rounds = rounds; slots = all; chains =
    (map (filter (fun t -> Stdlib.not (occurs_in t u.disproved)))
      (candidates f rounds all)); disproved = u.disproved; allowance =
    u.allowance; charges = u.charges }

(** val next_slot : frame -> slot list -> Integer.t **)

let next_slot f all =
  fold_left Integer.max (map (fun s -> Integer.succ s.slot_symbol) all)
    (unused_symbol f.entry)

(** val with_args : (term * round) -> term list -> term * round **)

let with_args wr args =
  ((Stdlib.fst wr), { round_side = (Stdlib.snd wr).round_side; round_draws =
    (Stdlib.snd wr).round_draws; round_args = args })

(** val sort_at : theory -> term list -> term -> term list -> sort effort **)

let sort_at th facts t passed s =
  let (a, s0) = holds th facts (is_int t) s in
  if a
  then ((if forallb is_truth (t :: passed) then Truths else Integers), s0)
  else let (a0, s1) = holds th facts (is_list t) s0 in
       if a0
       then (Lists, s1)
       else let (a1, s2) = holds th facts (is_map t) s1 in
            ((if a1 then Maps else Anything), s2)

(** val generalised :
    theory -> frame -> term list -> round -> ((term * slot) list * term list)
    -> (nat * term) -> ((term * slot) list * term list) effort **)

let generalised th f facts r seen it s =
  let e = loop_play f r.round_side in
  let (i, now) = it in
  let first = nth i (first_args f r) no in
  let passed =
    if is_hole (nth i (round_moulds f r) Hole)
    then passed_at e i
    else first :: []
  in
  let keep = fun found t s0 -> ((found, (app (Stdlib.snd seen) (t :: []))),
    s0)
  in
  if match passed with
     | [] -> same_term now first
     | _ :: _ -> false
  then keep (Stdlib.fst seen) now s
  else let counts = existsb (has_head TAdd) passed in
       let first0 = if known first then first else now in
       let (a, s0) =
         if (&&) (Nat.eqb i (own_position e)) (Stdlib.not counts)
         then (Anything, s)
         else sort_at th facts now passed s
       in
       let gain = growth_at e i in
       let alike = fun ts ->
         (&&)
           ((&&) (same_term (Stdlib.fst ts) now)
             ((||) (same_term (Stdlib.snd ts).start first0)
               (occurs_in now ((Stdlib.snd ts).start :: (first0 :: [])))))
           (match (Stdlib.snd ts).slot_sort with
            | Truths -> (match a with
                         | Truths -> true
                         | _ -> false)
            | Integers ->
              (match a with
               | Integers -> Integer.eqb (Stdlib.snd ts).growth gain
               | _ -> false)
            | Lists -> (match a with
                        | Lists -> true
                        | _ -> false)
            | Maps -> (match a with
                       | Maps -> true
                       | _ -> false)
            | Anything -> (match a with
                           | Anything -> true
                           | _ -> false))
       in
       (match find alike (Stdlib.fst seen) with
        | Some ts ->
          keep (Stdlib.fst seen) (Sym (Stdlib.snd ts).slot_symbol) s0
        | None ->
          let x = next_slot f (map Stdlib.snd (Stdlib.fst seen)) in
          let stays =
            match a with
            | Truths ->
              if same_term now first0
              then if (||) counts (Integer.ltb Integer.zero gain)
                   then []
                   else now :: []
              else filter is_number (now :: [])
            | Anything -> []
            | _ ->
              if same_term now first0
              then if (||) counts (Integer.ltb Integer.zero gain)
                   then []
                   else now :: []
              else filter is_number (now :: [])
          in
          keep
            (app (Stdlib.fst seen) ((now, { slot_symbol = x; start = first0;
              slot_sort = a; steady = stays; growth = gain }) :: [])) (Sym x)
            s0)

(** val first_guess :
    theory -> frame -> term list -> (term * round) list -> term -> guess
    effort **)

let first_guess th f facts rounds allowed s =
  let (a, s0) =
    fold_effort (fun made wr s0 ->
      let (a, s1) =
        fold_effort (generalised th f facts (Stdlib.snd wr))
          (numbered (Stdlib.snd wr).round_args) ((Stdlib.fst made), []) s0
      in
      (((Stdlib.fst a),
      (app (Stdlib.snd made) ((with_args wr (Stdlib.snd a)) :: []))), s1))
      rounds ([], []) s
  in
  ((with_state f { guess_rounds = []; slots = []; chains = []; disproved =
     []; allowance = allowed; charges = no } (Stdlib.snd a)
     (map Stdlib.snd (Stdlib.fst a))), s0)

(** val filling_at : guess -> term list list -> filling **)

let filling_at u actual =
  let places =
    combine (flat_map (fun wr -> (Stdlib.snd wr).round_args) u.guess_rounds)
      (concat actual)
  in
  flat_map (fun s ->
    map (fun ta -> (s.slot_symbol, (Stdlib.snd ta)))
      (options
        (find (fun ta -> same_term (Stdlib.fst ta) (Sym s.slot_symbol))
          places))) u.slots

(** val parted :
    theory -> frame -> term list -> filling -> ((slot
    list * ((term * term) * Integer.t) list) * term list) -> (term * term) ->
    ((slot list * ((term * term) * Integer.t) list) * term list) effort **)

let parted th f facts s made ta s0 =
  let (p, args) = made in
  let (all, moved) = p in
  let (t, now) = ta in
  (match find (fun x -> same_term t (Sym x.slot_symbol)) all with
   | Some old ->
     let (a, s1) = equal th facts (filler s old.slot_symbol) now s0 in
     if a
     then (((all, moved), (app args (t :: []))), s1)
     else (match find (fun m ->
                   (&&) (same_term (Stdlib.fst (Stdlib.fst m)) t)
                     (same_term (Stdlib.snd (Stdlib.fst m)) now)) moved with
           | Some m ->
             (((all, moved), (app args ((Sym (Stdlib.snd m)) :: []))), s1)
           | None ->
             let x = next_slot f all in
             ((((app all ({ slot_symbol = x; start = old.start; slot_sort =
                  old.slot_sort; steady = old.steady; growth =
                  Integer.zero } :: [])), (((t, now), x) :: moved)),
             (app args ((Sym x) :: []))), s1))
   | None -> (((all, moved), (app args (t :: []))), s0))

(** val failing_prefix :
    theory -> term list -> filling -> chain -> chain effort **)

let rec failing_prefix th facts s c s0 =
  match c with
  | [] -> ([], s0)
  | t :: c0 ->
    let (a, s1) = holds th facts (substitute (instance_of_symbol s) t) s0 in
    if a
    then ([], s1)
    else let (a0, s2) = failing_prefix th facts s c0 s1 in ((t :: a0), s2)

(** val without_false :
    theory -> term list -> guess -> term list list -> guess option effort **)

let without_false th facts u actual s =
  let (a, s0) =
    map_effort (failing_prefix th facts (filling_at u actual)) u.chains s
  in
  ((match concat a with
    | [] -> None
    | t :: l ->
      Some { guess_rounds = u.guess_rounds; slots = u.slots; chains =
        (map (fun cf -> skipn (length (Stdlib.snd cf)) (Stdlib.fst cf))
          (combine u.chains a)); disproved = (app (t :: l) u.disproved);
        allowance = u.allowance; charges = u.charges }), s0)

(** val revised :
    theory -> frame -> term list -> guess -> term list list -> guess option
    effort **)

let revised th f facts u actual s =
  let s0 = filling_at u actual in
  let (a, s1) =
    fold_effort (fun made wa s1 ->
      let (a, s2) =
        fold_effort (parted th f facts s0)
          (combine (Stdlib.snd (Stdlib.fst wa)).round_args (Stdlib.snd wa))
          ((Stdlib.fst made), []) s1
      in
      (((Stdlib.fst a),
      (app (Stdlib.snd made)
        ((with_args (Stdlib.fst wa) (Stdlib.snd a)) :: []))), s2))
      (combine u.guess_rounds actual) ((u.slots, []), []) s
  in
  (match Stdlib.snd (Stdlib.fst a) with
   | [] -> without_false th facts u actual s1
   | _ :: _ ->
     let u0 = with_state f u (Stdlib.snd a) (Stdlib.fst (Stdlib.fst a)) in
     let (a0, s2) = without_false th facts u0 actual s1 in
     ((Some (match a0 with
             | Some u1 -> u1
             | None -> u0)), s2))

(** val size_bound : guess -> term -> term **)

let size_bound u a =
  hd a
    (flat_map (fun c ->
      match c with
      | [] -> []
      | y :: _ ->
        (match y with
         | Op (o, args) ->
           (match o with
            | TGe0 ->
              (match args with
               | [] -> []
               | d :: l0 ->
                 (match l0 with
                  | [] ->
                    let (p, rest) = coefficient_of a (polynomial_of d) in
                    (match p with
                     | [] -> []
                     | p0 :: l ->
                       let (k, m) = p0 in
                       (match m with
                        | [] ->
                          (match l with
                           | [] ->
                             if Integer.eqb k (Integer.opp Integer.one)
                             then (term_of rest) :: []
                             else []
                           | _ :: _ -> [])
                        | _ :: _ -> []))
                  | _ :: _ -> []))
            | _ -> [])
         | _ -> [])) u.chains)

(** val with_sizes_bounded : guess -> term -> term **)

let rec with_sizes_bounded u t = match t with
| Op (o, args) ->
  (match o with
   | TAdd -> Op (o, (map (with_sizes_bounded u) args))
   | TMul -> Op (o, (map (with_sizes_bounded u) args))
   | TSize ->
     (match args with
      | [] -> size_bound u t
      | t0 :: l ->
        (match t0 with
         | Op (o0, args0) ->
           (match o0 with
            | TOthers ->
              (match args0 with
               | [] -> size_bound u t
               | all :: _ ->
                 (match l with
                  | [] -> size_of all
                  | _ :: _ -> size_bound u t))
            | _ -> size_bound u t)
         | _ -> size_bound u t))
   | _ -> t)
| _ -> t

(** val charged :
    theory -> term list -> guess -> filling -> term -> guess option effort **)

let charged th facts u s cost s0 =
  let (a, s1) = simplify th facts (with_sizes_bounded u cost) s0 in
  let counters =
    flat_map (fun x ->
      match x.slot_sort with
      | Truths -> []
      | Integers -> x.slot_symbol :: []
      | _ -> []) u.slots
  in
  let (used, others) =
    partition (fun x -> mentions (Integer.eqb x) a) counters
  in
  first_of (fun x s2 ->
    let (a0, s3) =
      holds th facts (op2 TEq (filler s x) (op2 TAdd (Sym x) yes)) s2
    in
    let (b, a1) = coefficient_of (Sym x) (polynomial_of a) in
    let half =
      Stdlib.fst (divided (term_of b) (Num (Integer.double Integer.one)))
    in
    ((if (&&) a0
           (Stdlib.not (mentions (fun i -> Stdlib.not (is_in i counters)) a))
      then Some { guess_rounds = u.guess_rounds; slots = u.slots; chains =
             u.chains; disproved = u.disproved; allowance = u.allowance;
             charges =
             (normal_form
               (op2 TAdd (op2 TAdd u.charges (op2 TMul (term_of a1) (Sym x)))
                 (op2 TMul (op2 TMul half (Sym x))
                   (difference (Sym x) (Num Integer.one))))) }
      else None), s3)) (app used others) s1
