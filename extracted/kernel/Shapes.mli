(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open List0
open Syntax
open TailLists

type shape =
| Between of Integer.t * Integer.t
| ListOf of Integer.t * shape
| Anything

val either : shape -> shape -> shape

val list_shape : ('a1 -> shape) -> 'a1 list -> shape

val shape_of_value : value -> shape

val member_shape : shape -> shape

val exact_value : shape -> value option

type amount = Integer.t option

val longest : shape -> amount

val plus : amount -> amount -> amount

val larger : amount -> amount -> amount

val is_nothing : amount -> bool

val times : amount -> amount -> amount

val range_shape : Integer.t -> Integer.t -> shape

val longest_bitstring : Integer.t

val shape_after_one : primitive -> shape -> shape

val shape_after_two : primitive -> shape -> shape -> shape

val shape_after : primitive -> shape list -> shape

type shapes = (name * shape) list

val shape_in : shapes -> name -> shape

val either_shapes : shapes -> shapes -> shapes

val bind_shape : pattern -> shape -> shapes -> shapes
