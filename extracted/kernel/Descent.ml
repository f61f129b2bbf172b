(* Made by `make extract` from extracted/Extract.v. Do not edit. *)

(** val two : Integer.t **)

let two =
  (Integer.double Integer.one)

(** val three : Integer.t **)

let three =
  (Integer.double_plus_one Integer.one)

(** val four : Integer.t **)

let four =
  (Integer.double (Integer.double Integer.one))

(** val seven : Integer.t **)

let seven =
  (Integer.double_plus_one (Integer.double_plus_one Integer.one))

(** val eight : Integer.t **)

let eight =
  (Integer.double (Integer.double (Integer.double Integer.one)))

(** val descend_from :
    ('a1 -> Integer.t) -> ('a1 -> 'a1) -> 'a1 -> Integer.t -> 'a1 **)

let rec descend_from measure step s m =
  let s' = step s in
  let m' = measure s' in
  if (&&) (Integer.ltb Integer.zero m') (Integer.ltb m' m)
  then descend_from measure step s' m'
  else s'

(** val descend : ('a1 -> Integer.t) -> ('a1 -> 'a1) -> 'a1 -> 'a1 **)

let descend measure step s =
  let m = measure s in
  if Integer.ltb Integer.zero m then descend_from measure step s m else s

(** val repeat_step : Integer.t -> ('a1 -> 'a1) -> 'a1 -> 'a1 **)

let repeat_step k f a =
  Stdlib.snd
    (descend Stdlib.fst (fun pat ->
      let (i, a0) = pat in ((Integer.pred i), (f a0))) (k, a))

(** val select_below : Integer.t -> (Integer.t -> 'a1 option) -> 'a1 list **)

let select_below n f =
  let step = fun pat ->
    let (i, found) = pat in
    let x = Integer.pred i in
    (x, (match f x with
         | Some a -> a :: found
         | None -> found))
  in
  Stdlib.snd (descend Stdlib.fst step (n, []))
