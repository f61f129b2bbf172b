(** The shapes that an invariant gives to tables of which a part stays unseen.
    Only their holes are guessed about. Nothing here needs a proof.

<<
               mould == a table with holes
           holes m t == what t has in the holes of m
            cast m l == m with the first terms of l in its holes, and the rest
    taken_apart ms l == the first hole of each argument, then the other holes
   put_together ms l == the arguments again
    moulds_for ... e == a mould for each argument of the loop that e starts
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax TailLists Terms Flowcharts Rules Hints.
From Residua Require Import SetRules TableRules Plays Inspection.
Import ListNotations.
Local Open Scope Z_scope.

Inductive mould : Type :=
  | Hole
  | Fixed (t : term)
  | Entry (rest : mould) (key : term) (value : mould)
  | Renewed (unseen : term)
  | Overlaid (unseen : term)
  | Filled (keys : term) (values : mould).

Definition is_draw (t : term) : bool := is_symbol t && negb (known t).

Definition is_hole (m : mould) : bool :=
  match m with Hole => true | _ => false end.

(** The table without the key, and what it has for it. *)
Definition split_at (key t : term) : term * term :=
  match t with
  | Op (TPut | TGraft) [rest; k; v] =>
      if same_term k key then (rest, v) else (t, empty)
  | _ => (t, empty)
  end.

Fixpoint holes (m : mould) (t : term) : list term :=
  match m with
  | Hole => [t]
  | Fixed _ => []
  | Renewed _ => [if is_draw t then no else t]
  | Entry rest key value =>
      let (r, v) := split_at key t in holes rest r ++ holes value v
  | Overlaid _ =>
      [match t with Op TOverlay (seen :: _) => seen | _ => empty end]
  | Filled _ values => holes values (last (parts_of t) no)
  end.

Fixpoint cast (m : mould) (l : list term) : term * list term :=
  match m with
  | Hole => (hd no l, tl l)
  | Fixed t => (t, l)
  | Renewed t => (t, tl l)
  | Entry rest key value =>
      let (r, l) := cast rest l in
      let (v, l) := cast value l in (graft r key v, l)
  | Overlaid unseen => (overlay (hd no l) unseen, tl l)
  | Filled keys values => let (t, l) := cast values l in (table keys t, l)
  end.

Definition taken_apart (moulds : list mould) (args : list term) : list term :=
  let all := map (fun mt => holes (fst mt) (snd mt)) (combine moulds args) in
  map (hd no) all ++ flat_map (@tl term) all.

Fixpoint cast_each (moulds : list mould) (first later : list term)
    : list term :=
  match moulds, first with
  | m :: moulds, t :: first =>
      let (arg, later) := cast m (t :: later) in
      arg :: cast_each moulds first later
  | _, _ => []
  end.

Definition put_together (moulds : list mould) (l : list term) : list term :=
  cast_each moulds l (skipn (length moulds) l).

Fixpoint keys_of (m : mould) : list term :=
  match m with
  | Entry rest key value => key :: keys_of rest ++ keys_of value
  | _ => []
  end.

Fixpoint unseen_in (m : mould) : list Z :=
  match m with
  | Hole => []
  | Fixed t | Renewed t | Overlaid t => draws_in [t]
  | Filled _ values => unseen_in values
  | Entry rest key value => draws_in [key] ++ unseen_in rest ++ unseen_in value
  end.

Fixpoint with_open_values (m : mould) : mould :=
  match m with
  | Fixed _ => Hole
  | Entry rest key value =>
      Entry (with_open_values rest) key (with_open_values value)
  | _ => m
  end.

(** * Reading them off a loop *)

(** The entries of t on the way to those whose key and value are [wanted]. *)
Fixpoint mould_of (wanted : term -> term -> bool) (t : term) : mould :=
  match t with
  | Op (TPut | TGraft) [rest; key; value] =>
      match mould_of wanted rest, mould_of wanted value with
      | Hole, Hole =>
          if wanted key value
          then Entry Hole key (if known value then Hole else Fixed value)
          else Hole
      | r, v => Entry r key v
      end
  | _ => Hole
  end.

Definition unseen_key (key _ : term) : bool := negb (known key).

Definition stays (e : play) (i : Z) : bool :=
  (i <? count_members (tl (shown e))) &&
  match passed_at e (to_count i) with [] => true | _ => false end.

(** A term of the body, with the values that no round changes. *)
Definition in_any_round (e : play) : term -> term :=
  substitute (fun i =>
    if stays e i then term_at (tl (shown e)) i else Sym any_index).

Definition is_lasting (t : term) : bool :=
  negb (mentions (Z.eqb any_index) t).

(** t, if the variables that it takes for maps or lists are maps. *)
Fixpoint as_maps (t : term) : term :=
  match t with
  | Op TIte [Op TIsMap _; a; _] => as_maps a
  | Op o args => Op o (map as_maps args)
  | _ => t
  end.

(** The entries for unseen keys that a round puts into the table i. *)
Definition mould_in_rounds (e : play) (i : nat) : mould :=
  hd Hole (filter (fun m => negb (is_hole m) && forallb is_lasting (keys_of m))
    (map (fun t =>
       with_open_values (mould_of unseen_key (in_any_round e (as_maps t))))
       (passed_at e i))).

(** The draw that t is, but for the members that have been seen. *)
Fixpoint unseen_list (e : play) (t : term) : option Z :=
  match t with
  | Op TZip [_; values] => unseen_list e values
  | Sym x | Op TOverlay [_; Sym x] =>
      let source := filler (pending e) x in
      if has_head TTuples source || has_head TStrings source then Some x
      else None
  | _ => None
  end.

(** A list that is drawn whole, and that the rounds only take members of. *)
Definition overlaid_mould (e : play) (position : nat) (t : term)
    : option mould :=
  match unseen_list e t with
  | Some x =>
      let i := of_count position in
      let read := concat (options (read_in_rounds 0 (body_of e))) in
      if stays e i && negb (existsb (used_whole i) read ||
                            forallb is_number (positions_in i read))
      then Some match t with
                | Op TZip (keys :: _) => Filled keys (Overlaid (Sym x))
                | _ => Overlaid (Sym x)
                end
      else None
  | None => None
  end.

(** With [in_rounds], a secret key may also come into a table later. *)
Definition moulds_for (wanted : term -> term -> bool) (in_rounds : bool)
    (e : play) : list mould :=
  map (fun '(i, t) =>
    match overlaid_mould e i t, mould_of wanted t with
    | Some m, _ => m
    | None, Hole => if in_rounds then mould_in_rounds e i else Hole
    | None, m => if stays e (of_count i) then Hole else m
    end) (numbered (tl (shown e))).

(** The same, and a draw that each round replaces by another like it. *)
Definition with_renewed (e : play) (moulds : list mould) : list mould :=
  map (fun '(i, (t, m)) =>
    if is_draw t && negb (stays e (of_count i)) then Renewed t else m)
    (numbered (combine (tl (shown e)) moulds)).

(** For each renewed draw, the one that the arguments l have in its place. *)
Definition renewals (moulds : list mould) (l : list term) : list (Z * Z) :=
  flat_map (fun mt => match mt with
                      | (Renewed (Sym x), Sym y) =>
                          if is_pending y then [(x, y)] else []
                      | _ => []
                      end) (combine moulds l).

(** That a key which has been put into t is one of the mould's. *)
Fixpoint clashes (m : mould) (t : term) : list term :=
  match m with
  | Entry rest key value =>
      let (r, v) := split_at key t in
      match r with Op TPut [_; other; _] => [op2 TEq other key] | _ => [] end ++
      clashes rest r ++ clashes value v
  | _ => []
  end.

(** t without the keys that [blank] accepts. *)
Fixpoint without_keys (blank : term -> bool) (t : term) : term :=
  let key (k other : term) : term := if blank k then no else other in
  match t with
  | Op THas [k; Op TKeys _ as l] =>
      op2 THas (key k (without_keys blank k)) (without_keys blank l)
  | Op ((TGet | TPut) as o) (m :: k :: more) =>
      Op o (without_keys blank m :: key k (without_keys blank k) ::
            map (without_keys blank) more)
  | Op TIte [Op TIsMap _; a; _] => without_keys blank a
  | Op o args => Op o (map (without_keys blank) args)
  | _ => t
  end.

(** Some draw outside a loop is a key of a table, and a loop after it does no
    more with it than that and comparing it. [drawn] are the earlier draws. *)
Fixpoint has_secret_key (next : Z) (drawn : list Z) (c : flowchart) : bool :=
  let 'Box k terms children := c in
  match k with
  | Pick _ => existsb (has_secret_key (next + 1) (next :: drawn)) children
  | Query _ _ => existsb (has_secret_key (next + 1) drawn) children
  | Repeat _ =>
      let read := flat_map (fun body =>
        concat (options (read_in_rounds 0 body))) children in
      let keys := flat_map (subterms_where (fun t =>
        match t with Op TPut (_ :: key :: _) => [key] | _ => [] end))
        (terms ++ read) in
      let blanked := map (without_keys (fun key =>
        negb (mentions (Z.leb next) key))) read in
      existsb (fun i => existsb (mentions (Z.eqb i)) keys &&
                        negb (existsb (revealed i) blanked)) drawn ||
      existsb (has_secret_key (count_members (tl terms)) drawn) children
  | _ => existsb (has_secret_key next drawn) children
  end.
