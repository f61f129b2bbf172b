(** Short numbers that mostly differ for different values. A search compares
    them first, which saves it walking along keys that begin alike. Nothing
    rests on their being different. *)

From Coq Require Import ZArith List.
From Residua Require Import Syntax Frames.
Import ListNotations.
Local Open Scope Z_scope.

Definition print_mask : Z := 2 ^ 25 - 1.
Definition print_factor : Z := 37.

Definition mix (h n : Z) : Z := Z.land (h * print_factor + n) print_mask.

Fixpoint fingerprint (h : Z) (v : value) {struct v} : Z :=
  match v with
  | VInt n => mix h n
  | VList l =>
      (fix each (h : Z) (l : list value) : Z :=
         match l with
         | [] => Z.succ h
         | VInt n :: l => each (mix h n) l
         | w :: l => each (fingerprint h w) l
         end) h l
  | VMap l =>
    fold_left (fun h e => fingerprint (fingerprint h (fst e)) (snd e)) l h
  end.

Fixpoint slots_print (h : Z) (s : slots) : Z :=
  match s with
  | NoSlots => h
  | Slot v s => slots_print (fingerprint h v) s
  | Hole s => slots_print h s
  end.

(** What a state is filed under: a number that its first slot decides. *)
Definition filed (s : slots) : Z :=
  match s with
  | Slot (VInt n) _ => n
  | Slot v _ => fingerprint 1 v
  | _ => 0
  end.
