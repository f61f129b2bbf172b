(** * Random functions and permutations *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq choice.
From mathcomp Require Import fintype finfun fingroup perm ssrnum.
From Residua Require Import Distribution.
From Residua Require Syntax Induction Values Uses Store WholeTables OnDemand.

Section RandomTables.
Import Syntax Induction Values Uses Store WholeTables OnDemand.
Variables (R : realFieldType) (M : Type) (at_ : place) (c : cell).
Variable ms : M * store.

(** The language draws the values of a random function on demand. For any
    adaptive user, that is to draw one of all the functions from K to T first.
    K numbers the argument lists that may be asked, and T the positions of the
    list of results, which may repeat. *)
Theorem function_drawn_whole (K T : finType) (key : K -> seq value)
    (member : T -> value) (default : Inhabited {ffun K -> T}) (A : Type)
    (u : user R K A) :
  injective key ->
  on_demand at_ c ms false (map member (enum T)) (fun k => (false, key k)) u ===
  (F <$ enum {ffun K -> T} ;; with_whole (fun k => member (F k)) u).
Proof. by move=> key_inj; apply: function_on_demand. Qed.

(** The same for a permutation of T under each of the leading arguments K, asked
    in both directions: an ideal cipher. *)
Theorem permutation_drawn_whole (K T : finType) (key : K -> seq value)
    (member : T -> value) (default : Inhabited {ffun K -> {perm T}}) (A : Type)
    (u : user R (K * bool * T) A) :
  injective key -> injective member ->
  on_demand at_ c ms true (map member (enum T))
    (fun q => (q.1.2, rcons (key q.1.1) (member q.2))) u ===
  (P <$ enum {ffun K -> {perm T}} ;;
   with_whole (fun q : K * bool * T =>
     member ((if q.1.2 then (P q.1.1)^-1%g else P q.1.1) q.2)) u).
Proof. by move=> key_inj member_inj; apply: permutation_on_demand. Qed.

(** Both apply to bits: a function gives one argument the same result twice, and
    the inverse of a permutation undoes it. *)
Theorem drawn_whole_instance (k x : bool) :
  let bits := map of_bool (enum [the finType of bool : Type]) in
  on_demand (R := R) at_ c ms false bits (fun k => (false, [:: of_bool k]))
    (Ask k (fun y => Ask k (fun z => Finish (y == z)))) === ret (Ok true) /\
  on_demand (R := R) at_ c ms true bits
    (fun q => (q.1.2, [:: of_bool q.1.1; of_bool q.2]))
    (Ask (k, false, x) (fun y => Ask (k, true, y == of_bool true) Finish)) ===
  ret (Ok (of_bool x)).
Proof.
have is_one b : (of_bool b == of_bool true) = b by case: b.
have bit_inj : injective of_bool by case=> -[].
have key_inj : injective (fun b => [:: of_bool b]) by case=> -[].
split.
  rewrite (function_drawn_whole _ _ _ _ [ffun=> false] _ _ key_inj).
  by apply: bind_const => F /=; rewrite eqxx.
rewrite (permutation_drawn_whole _ _ _ _ [ffun=> 1%g] _ _ key_inj bit_inj).
by apply: bind_const => P /=; rewrite is_one permK.
Qed.

End RandomTables.
