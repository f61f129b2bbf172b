(** Terms, compiled to closures that find their variables by position.

<<
    compile s l t == the function that evaluates t on a state of the layout l
  compile_with plain s l t == the same; if plain, with no word arithmetic and no
                      index, which pay only for a term that runs often
>> *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.
From Residua Require Import Syntax Values Budget TailLists Comparison Metering.
From Residua Require Import Operators Expressions Core Frames Words Indexes.
From Residua Require Import Shortcuts.
Local Open Scope Z_scope.
Local Open Scope job_scope.

Definition compiled : Type := slots -> job value.

Fixpoint run_all (fs : seq compiled) (e : slots) : job (seq value) := direct
  if fs is f :: fs then do v <- f e; do vs <- run_all fs e; yield (v :: vs)
  else yield [::].

Definition perform (s : scope) (o : operation) (vs : seq value) : job value :=
  direct
  match o with
  | Builtin at_ op => apply_primitive s at_ op vs
  | Custom at_ steps f => do _ <- spend at_ (steps vs); of_outcome (f vs)
  end.

Definition collect (at_ : place) (b : binder) (member test : compiled)
    (e : slots) (l : seq value) : job value := direct
  do kept <- fold_job (fun w (kept : seq value * Z) => direct
    do _ <- spend at_ 1;
    do inner <- push b w e;
    do v <- test inner;
    do t <- need_truth at_ v;
    if t then
      do v <- member inner;
      do size <- admit_member at_ v kept.2;
      yield (v :: kept.1, size)
    else yield kept) l ([::], 0);
  yield (VList (reverse kept.1)).

Definition short_is_free (op : primitive) : bool :=
  match op with
  | Integer (Power | ShiftLeft) => false
  | Integer _ | Xor | Equal | Unequal => true
  | _ => false
  end.

(** What the shortcut does not find is left to the general case. *)
Definition or_perform (s : scope) (o : operation) (shortcut : option value)
    (v w : value) : job value := direct
  if shortcut is Some r then yield r else perform s o [:: v; w].

Definition compile_pair (s : scope) (o : operation) (f g : compiled) :
  compiled :=
  match (if o is Builtin _ op then if short_is_free op then Some op else None
         else None) with
  | Some op => fun e => direct
      do v <- f e;
      do w <- g e;
      or_perform s o
        match v, w with
        | VInt a, VInt c =>
            if is_short a && is_short c then operate_two op v w else None
        | _, _ => None
        end v w
  | None => let both := [:: f; g] in
            fun e => direct do vs <- run_all both e; perform s o vs
  end.

Definition longest_indexed : Z := 2 ^ 22.

Definition near_start (i : Z) : bool := (0 <=? i) && (i <? members_per_step).

(** For an operator with a constant list or map: its other operand, and how to
    find the result from that. *)
Definition indexed (op : primitive) (u v : term) :
    option (bool * (value -> option value)) :=
  match op, u, v with
  | Index, Known (VList l), _ =>
      if count_members l <=? longest_indexed then
        let find := member_finder l in
        Some (false, fun i => if i is VInt i then find i else None)
      else None
  | Index, Known (VMap pairs), _ =>
      let find := index pairs in
      if all (fun e => if find e.1 is Some w then same_value w e.2
        else false) pairs
      then Some (false, find) else None
  | (Index | Slice), _, Known (VInt i) =>
      if near_start i then Some (true, fun l => operate_two op l (VInt i))
      else None
  | Member, _, Known (VList l) =>
      if count_members l <=? longest_indexed then
        let has := membership l in
          Some (true, fun w => Some (truth_value (has w)))
      else None
  | Member, _, Known (VMap pairs) =>
      let find := index pairs in
        Some (true, fun w => Some (truth_value (find w)))
  | _, _, _ => None
  end.

Definition compile_general (plain : bool) (s : scope) (o : operation)
    (args : seq term) (fs : seq compiled) : compiled :=
  match o, args, fs with
  | Builtin _ op, [:: u; v], [:: f; g] =>
      match (if plain then None else indexed op u v) with
      | Some (first, find) => fun e => direct
          do v <- f e; do w <- g e;
            or_perform s o (find (if first then v else w)) v w
      | None => compile_pair s o f g
      end
  | _, _, _ => fun e => direct do vs <- run_all fs e; perform s o vs
  end.

Definition compile_operation (plain : bool) (s : scope) (o : operation)
    (args : seq term) (fs : seq compiled) : compiled :=
  match (if o is Builtin at_ (Number f) then
           omap (fun open => (open.1, number_unary s at_ f open))
             (open_argument f args)
         else None), fs with
  | Some (first, call), f :: others =>
      let f := if first then f else last f others in
      fun e => direct do v <- f e; call v
  | _, _ => compile_general plain s o args fs
  end.

Fixpoint compile_with (plain : bool) (s : scope) (l : layout) (t : term)
    {struct t} : compiled :=
  match t with
  | Known v => fun _ => direct yield v
  | Read x otherwise =>
      let f := compile_with plain s l otherwise in
      if position x l is Some n
      then fun e => direct if from_slot n e is Slot v _ then yield v else f e
      else f
  | Operate o args =>
      if (if plain then None else word_term l t) is Some (Varying f) then
        let mask := mask_of (reads t) l in
        let general :=
          compile_operation true s o args (map (compile_with true s l) args) in
        fun e => direct
          if all_words mask e then
            let n := f e in if is_word n then yield (VInt n) else general e
          else general e
      else compile_operation plain s o args (map (compile_with plain s l) args)
  | Test at_ test yes no =>
      let f := compile_with plain s l test in
      let g := compile_with plain s l yes in
      let h := compile_with plain s l no in
      fun e => direct
        do v <- f e; do t <- need_truth at_ v; if t then g e else h e
  | Each at_ member b source test =>
      let f := compile_with plain s l source in
      let g := compile_with false s (targets b ++ l) member in
      let h := compile_with false s (targets b ++ l) test in
      fun e => direct
        do v <- f e; do vs <- need_list at_ v; collect at_ b g h e vs
  | With b given body =>
      let f := compile_with plain s l given in
      let g := compile_with plain s (targets b ++ l) body in
      fun e => direct do v <- f e; do inner <- push b v e; g inner
  end.

Definition compile : scope -> layout -> term -> compiled := compile_with false.
