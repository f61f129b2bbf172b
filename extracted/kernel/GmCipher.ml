(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open LehmerJacobi
open List0
open TailLists

(** val in_jacobi_one : Integer.t -> Integer.t -> bool **)

let in_jacobi_one n x =
  (&&) ((&&) (Integer.leb Integer.zero x) (Integer.ltb x n))
    (Integer.eqb (lehmer_jacobi x n) Integer.one)

(** val valid_gm_key : Integer.t -> Integer.t -> Integer.t -> bool **)

let valid_gm_key p q y =
  (&&)
    ((&&)
      ((&&)
        ((&&)
          ((&&) ((&&) (Integer.odd p) (Integer.odd q))
            (Stdlib.not (Integer.eqb p q))) (Integer.leb Integer.zero y))
        (Integer.ltb y (Integer.mul p q)))
      (Integer.eqb (lehmer_jacobi y p) (Integer.opp Integer.one)))
    (Integer.eqb (lehmer_jacobi y q) (Integer.opp Integer.one))

(** val encrypt_bit :
    Integer.t -> Integer.t -> (bool * Integer.t) -> Integer.t **)

let encrypt_bit n y = function
| (bit, coin) ->
  let square = Integer.modulo (Integer.mul coin coin) n in
  if bit then Integer.modulo (Integer.mul y square) n else square

(** val encrypt_bits :
    Integer.t -> Integer.t -> (bool * Integer.t) list -> Integer.t list option **)

let encrypt_bits n y pairs =
  let product =
    fold_left (fun product pair ->
      Integer.modulo (Integer.mul product (Stdlib.snd pair)) n) pairs
      Integer.one
  in
  let y0 = if Integer.ltb n (Integer.add y y) then Integer.sub y n else y in
  if Integer.eqb (Integer.gcd product n) Integer.one
  then Some (map_members (encrypt_bit n y0) pairs)
  else None

(** val decrypt_bit : Integer.t -> Integer.t -> Integer.t -> bool option **)

let decrypt_bit p q c =
  let symbol = lehmer_jacobi c p in
  if (&&)
       ((&&) (Integer.leb Integer.zero c) (Integer.ltb c (Integer.mul p q)))
       (Integer.eqb (Integer.mul symbol (lehmer_jacobi c q)) Integer.one)
  then Some (Stdlib.not (Integer.eqb symbol Integer.one))
  else None

(** val xor_ciphertexts :
    Integer.t -> Integer.t -> Integer.t -> Integer.t option **)

let xor_ciphertexts n c c' =
  if (&&) (in_jacobi_one n c) (in_jacobi_one n c')
  then Some (Integer.modulo (Integer.mul c c') n)
  else None
