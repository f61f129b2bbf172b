(** What the cost analysis knows of a state, and of sequences and loops.

<<
              slot == a local variable, a shared one, or the values of a table
         knowledge == a shape for each slot; one that is not listed is empty,
                      and None knows nothing
              exit == a result, the knowledge after it, and the amount so far
            effect == the exit with which a statement may go on, and that with
                      which it may return
  repeated round ... == the effect of at most so many rounds
     with_room bound == the bound, with as little room for loops as will do
>> *)

From Coq Require Import ZArith Bool List.
From Residua Require Import Syntax Uses Budget TailLists Shapes.
Import ListNotations.
Local Open Scope Z_scope.
Local Open Scope job_scope.

(** * Knowledge *)

Inductive slot : Type :=
  | LocalSlot (x : name)
  | SharedSlot (c : cell)
  | TableSlot (c : cell).

Definition same_slot (a b : slot) : bool :=
  match a, b with
  | LocalSlot x, LocalSlot y => String.eqb x y
  | SharedSlot c, SharedSlot d | TableSlot c, TableSlot d =>
      Nat.eqb (fst c) (fst d) && String.eqb (snd c) (snd d)
  | _, _ => false
  end.

Definition knowledge : Type := option (list (slot * shape)).

Fixpoint listed_shape (l : list (slot * shape)) (a : slot) : shape :=
  match l with
  | [] => Nothing
  | e :: l => if same_slot a (fst e) then snd e else listed_shape l a
  end.

Definition shape_at (known : knowledge) (a : slot) : shape :=
  match known with Some l => listed_shape l a | None => Anything end.

Definition without (gone : slot -> bool) (l : list (slot * shape)) :
    list (slot * shape) :=
  filter (fun e => negb (gone (fst e))) l.

Definition learn (a : slot) (s : shape) : knowledge -> knowledge :=
  option_map (fun l => (a, s) :: without (same_slot a) l).

Definition is_local (a : slot) : bool :=
  match a with LocalSlot _ => true | _ => false end.

Definition with_locals (caller rest : knowledge) : knowledge :=
  match caller, rest with
  | Some l, Some r =>
      Some (without (fun a => negb (is_local a)) l ++ without is_local r)
  | _, _ => None
  end.

Definition merged (f : shape -> shape -> shape) (a b : knowledge) : knowledge :=
  match a, b with
  | Some l, Some r =>
      let fresh := without (fun x => existsb (fun e => same_slot x (fst e)) l) r
      in Some (map (fun e => (fst e, f (snd e) (listed_shape r (fst e)))) l
               ++ fresh)
  | _, _ => None
  end.

Definition implies (a b : knowledge) : bool :=
  match a, b with
  | _, None => true
  | Some l, Some r =>
      forallb (fun e => narrower (snd e) (listed_shape r (fst e))) l
  | None, Some _ => false
  end.

(** * Effects *)

Record exit : Type := Exit { given_back : shape; after : knowledge;
                             spent : amount }.

Record effect : Type :=
  Effect { goes_on : option exit; gives_back : option exit }.

Definition either_exit (a b : option exit) : option exit :=
  match a, b with
  | Some x, Some y =>
      Some (Exit (either (given_back x) (given_back y))
              (merged either (after x) (after y)) (larger (spent x) (spent y)))
  | Some _, None => a
  | None, _ => b
  end.

Definition either_effect (a b : effect) : effect :=
  Effect (either_exit (goes_on a) (goes_on b))
    (either_exit (gives_back a) (gives_back b)).

Definition charge_exit (n : amount) : option exit -> option exit :=
  option_map (fun x => Exit (given_back x) (after x) (plus n (spent x))).

Definition charged (n : amount) (e : effect) : effect :=
  Effect (charge_exit n (goes_on e)) (charge_exit n (gives_back e)).

(** A body that runs to its end gives back []. *)
Definition going_on (known : knowledge) (n : amount) : effect :=
  Effect (Some (Exit (ListOf 0 Nothing) known n)) None.

Definition any_exit (e : effect) : option exit :=
  either_exit (goes_on e) (gives_back e).

Definition amount_of (x : option exit) : amount :=
  match x with Some x => spent x | None => Some 0 end.

Definition followed_by (first : effect) (next : knowledge -> job effect) :
    job effect :=
  match goes_on first with
  | None => yield first
  | Some x =>
      do later <- next (after x);
      yield (either_effect (Effect None (gives_back first))
               (charged (spent x) later))
  end.

(** * Loops *)

Fixpoint in_turn (round : shape -> knowledge -> job effect)
    (members : list value) (known : knowledge) : job effect :=
  match members with
  | [] => yield (going_on known (Some 0))
  | v :: members =>
      do first <- round (shape_of_value v) known;
      followed_by first (in_turn round members)
  end.

(** A loop of at most this many rounds is always followed round by round. *)
Definition few_rounds : Z := 64.

(** So are longer loops that do not settle, up to this product of the rounds of
    nested ones. *)
Definition most_rounds : Z := 4096.

(** The same, where that finds no bound, and as long as the shapes stay light:
    each round's are kept until the loop ends. *)
Definition utmost_rounds : Z := 65536.

Definition too_heavy (room : Z) (known : knowledge) : bool :=
  (most_rounds <? room) &&
  match known with
  | Some l => negb (forallb (fun e => light 32 (snd e)) l)
  | None => false
  end.

Definition all_rounds : list unit := repeat tt (64 * 64).

(** Enough for n rounds. *)
Definition fuel_for (n : Z) : list unit :=
  if n <=? most_rounds then first_members n all_rounds
  else flat_map (fun _ => all_rounds)
         (first_members (1 + n / most_rounds) all_rounds).

(** Most measures are 0, which shows without following any long loop. *)
Definition with_room (bound : Z -> job amount) : job amount :=
  do quick <- bound 0;
  if at_most quick 0 then yield quick else
  do usual <- bound most_rounds;
  match usual with Some _ => yield usual | None => bound utmost_rounds end.

Definition followed_rounds (room : Z) (rounds : amount) : Z :=
  match rounds with
  | Some n => if n <=? Z.max few_rounds room then n else 2
  | None => 2
  end.

Definition room_inside (room : Z) (rounds : amount) : Z :=
  room / Z.max 1 (followed_rounds room rounds).

Section Loop.
Variable round : knowledge -> job effect.

Definition compared (test : knowledge -> bool) (one : effect) : bool :=
  match goes_on one with Some x => test (after x) | None => true end.

Definition settled (known : knowledge) : effect -> bool :=
  compared (fun next => implies next known).

(** For a round that keeps [known], and so stands for all. *)
Definition multiplied (rounds : amount) (known : knowledge) (one : effect) :
    effect :=
  let each := amount_of (goes_on one) in
  Effect (goes_on (going_on known (times rounds each)))
    (charge_exit (times (plus rounds (Some (-1))) each) (gives_back one)).

Definition forget (a b : shape) : shape := if narrower b a then a else Anything.

(** Whether each attempt joins the shapes that change, or forgets them. *)
Definition attempts : list bool := repeat true 3 ++ repeat false 16.

Fixpoint widened (attempts : list bool) (rounds : amount) (known : knowledge) :
    job effect :=
  match attempts with
  | [] => do one <- round None; yield (multiplied rounds None one)
  | gently :: attempts =>
      do one <- round known;
      if settled known one then yield (multiplied rounds known one)
      else widened attempts rounds
             (merged (if gently then either else forget) known
                (match goes_on one with Some x => after x | None => None end))
  end.

(** The loop may end after any round, since only its longest length is known. *)
Fixpoint unrolled (room : Z) (fuel : list unit) (rounds : amount)
    (known : knowledge) : job effect :=
  if at_most rounds 0 then yield (going_on known (Some 0)) else
  match fuel with
  | [] => widened attempts rounds known
  | _ :: fuel =>
      if too_heavy room known then widened attempts rounds known else
      do one <- round known;
      if settled known one &&
         (negb (at_most rounds few_rounds) || compared (implies known) one)
      then yield (multiplied rounds known one)
      else
        do longer <- followed_by one
                       (unrolled room fuel (plus rounds (Some (-1))));
        yield (either_effect (going_on known (Some 0)) longer)
  end.

Definition repeated (room : Z) (rounds : amount) : knowledge -> job effect :=
  unrolled room (fuel_for (followed_rounds room rounds)) rounds.

End Loop.
