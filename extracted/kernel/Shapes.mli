(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open TailLists

type shape =
| Nothing
| Between of Integer.t * Integer.t
| ListOf of Integer.t * shape
| MapOf of Integer.t * shape * shape
| Sized of Integer.t
| Anything

type amount = Integer.t option

val plus : amount -> amount -> amount

val larger : amount -> amount -> amount

val at_most : amount -> Integer.t -> bool

val times : amount -> amount -> amount

val total : ('a1 -> amount) -> 'a1 list -> amount

val widest : Integer.t

val clipped : amount -> amount

val size_bound : shape -> amount

val longest : shape -> amount

val member_shape : shape -> shape

val key_shape : shape -> shape

val range_of : shape -> (Integer.t * Integer.t) option

val magnitude : shape -> amount

val exact_value : shape -> value option

val narrower : shape -> shape -> bool

val light : Integer.t -> shape -> bool

val sized : amount -> shape

val list_of : amount -> shape -> shape

val either : shape -> shape -> shape

val any_of : ('a1 -> shape) -> 'a1 list -> shape

val shape_of_value : value -> shape
