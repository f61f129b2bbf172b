(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open LehmerJacobi
open List0
open TailLists

val in_jacobi_one : Integer.t -> Integer.t -> bool

val valid_gm_key : Integer.t -> Integer.t -> Integer.t -> bool

val encrypt_bit : Integer.t -> Integer.t -> (bool * Integer.t) -> Integer.t

val encrypt_bits :
  Integer.t -> Integer.t -> (bool * Integer.t) list -> Integer.t list option

val decrypt_bit : Integer.t -> Integer.t -> Integer.t -> bool option

val xor_ciphertexts : Integer.t -> Integer.t -> Integer.t -> Integer.t option
