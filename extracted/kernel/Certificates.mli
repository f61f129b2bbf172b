(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Descent
open List0
open ModularPower
open TrialDivision

type proof_step = { candidate : Integer.t;
                    factors_and_bases : (Integer.t * Integer.t) list }

val small_limit : Integer.t

val small_root : Integer.t

val small_prime : Integer.t -> bool

val established : Integer.t list -> Integer.t -> bool

val base_holds :
  Integer.t list -> Integer.t -> (Integer.t * Integer.t) -> bool

val divide_out : (Integer.t * Integer.t) -> Integer.t -> Integer.t * Integer.t

val perfect_square : Integer.t -> bool

val enough_factored : Integer.t -> Integer.t -> Integer.t -> bool

val step_holds : Integer.t list -> proof_step -> bool

val proved_primes : Integer.t list -> proof_step list -> Integer.t list option

val certifies : proof_step list -> Integer.t -> bool

val refutes : Integer.t -> Integer.t -> bool
