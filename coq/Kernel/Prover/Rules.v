(** Rules, as data. A rule is stated with variables, and a filling gives them
    terms. Each rule comes with a function that proposes fillings; nothing
    depends on what it proposes, since the premises are checked.

<<
  A ==> B granted P == as a rewrite: A equals B if the premises P hold. As an
                       inference: B holds if A and the premises do.
  r by h called x == the rule r with the hint h and the name x
          h &> k == the hint h, and then k on each of its fillings
       draw_rule == a draw from [drawn_from] is two draws and a function of them
        A, B ... == the variables of rules
>>
    In premises and conclusions, [raw t] builds the head of t without rewriting
    it, and [again t] simplifies the whole of a term that a hint has built. *)

From Coq Require Import ZArith Bool String List.
From Residua Require Import Syntax Terms Binders.
Import ListNotations.
Local Open Scope Z_scope.

Definition filling : Type := list (Z * term).

(** From the facts at hand and the match of the pattern, the fillings to try. *)
Definition hint : Type := list term -> filling -> list filling.

Record rule : Type := Rule {
  rule_name : name;
  rule_pattern : term;
  rule_conclusion : term;
  rule_premises : list term;
  rule_hint : hint }.

(** In [drawn_value], the two draws are [First] and [Second]. A hint is also
    given the variable that was drawn, as [X], and where it is used, as [T]. *)
Record draw_rule : Type := DrawRule {
  draw_name : name;
  drawn_from : term;
  first_from : term;
  second_from : term;
  drawn_value : term;
  draw_premises : list term;
  draw_hint : hint }.

Fixpoint filled (s : filling) (i : Z) : option term :=
  match s with
  | [] => None
  | (j, t) :: s => if i =? j then Some t else filled s i
  end.

Definition filler (s : filling) (i : Z) : term :=
  match filled s i with Some t => t | None => no end.

Fixpoint match_term (pattern t : term) (s : filling) {struct pattern}
    : option filling :=
  match pattern, t with
  | Sym i, _ =>
      match filled s i with
      | Some u => if same_term u t then Some s else None
      | None => Some ((i, t) :: s)
      end
  | Num m, Num n => if m =? n then Some s else None
  | Op o patterns, Op p args =>
      if same_operator o p then
        (fix each (patterns args : list term) (s : filling) : option filling :=
           match patterns, args with
           | [], [] => Some s
           | a :: patterns, b :: args =>
               match match_term a b s with
               | Some s => each patterns args s
               | None => None
               end
           | _, _ => None
           end) patterns args s
      else None
  | _, _ => None
  end.

Definition proposals (h : hint) (facts : list term) (pattern t : term)
    (s : filling) : list filling :=
  match match_term pattern t s with Some s => h facts s | None => [] end.

Definition first_index : Z := 100.
Definition second_index : Z := 101.

(** No goal has so many symbols, so hints may open comprehensions at it. *)
Definition any_index : Z := 1000000.

Module Writing.

Definition A : term := Sym 0.
Definition B : term := Sym 1.
Definition C : term := Sym 2.
Definition D : term := Sym 3.
Definition E : term := Sym 4.
Definition G : term := Sym 5.
Definition H : term := Sym 6.
Definition J : term := Sym 7.
Definition K : term := Sym 8.
Definition L : term := Sym 9.
Definition M : term := Sym 10.
Definition N : term := Sym 11.
Definition P : term := Sym 12.
Definition Q : term := Sym 13.
Definition T : term := Sym 14.
Definition U : term := Sym 15.
Definition V : term := Sym 16.
Definition X : term := Sym 17.
Definition First : term := Sym first_index.
Definition Second : term := Sym second_index.

Definition raw (t : term) : term := op1 TRaw t.
Definition again (t : term) : term := op1 TAgain t.

(** The variable of a comprehension in a rule. *)
Definition Any : term := Sym any_index.
Definition each_in (l member : term) : term :=
  each_of_symbol any_index member yes l.
Definition all_in (l t : term) : term := for_all any_index l t.

Definition always : hint := fun _ s => [s].

(** The term that the filling gives a variable; and the filling with one
    more. *)
Definition get (s : filling) (x : term) : term := substitute (filler s) x.
Definition put (x t : term) (s : filling) : filling :=
  match x with Sym i => (i, t) :: s | _ => s end.

Definition when (test : filling -> bool) : hint :=
  fun _ s => if test s then [s] else [].

Fixpoint matches_among (code : Z) (pattern : term) (facts : list term)
    (s : filling) : list filling :=
  match facts with
  | [] => []
  | fact :: facts =>
      match (if head_code fact =? code then match_term pattern fact s else None)
      with
      | Some found => found :: matches_among code pattern facts s
      | None => matches_among code pattern facts s
      end
  end.

(** One filling for each fact that matches the pattern, which has a head. *)
Definition from_facts (pattern : term) : hint :=
  matches_among (head_code pattern) pattern.

Definition and_then_hint (h k : hint) : hint :=
  fun facts s => flat_map (k facts) (h facts s).

Definition named (x : name) (r : rule) : rule :=
  Rule x (rule_pattern r) (rule_conclusion r) (rule_premises r) (rule_hint r).

Definition with_premises (premises : list term) (r : rule) : rule :=
  Rule (rule_name r) (rule_pattern r) (rule_conclusion r) premises
    (rule_hint r).

Definition guided (h : hint) (r : rule) : rule :=
  Rule (rule_name r) (rule_pattern r) (rule_conclusion r) (rule_premises r) h.

Notation "a ==> b" := (Rule EmptyString a%term b%term [] always)
  (at level 80, b at level 79).
Notation "r 'granted' p" := (with_premises p%term r)
  (at level 84, left associativity).
Notation "h &> k" := (and_then_hint h k) (at level 83, left associativity).
Notation "r 'by' h" := (guided h r) (at level 84, left associativity).
Notation "r 'called' x" := (named x%string r) (at level 84, left associativity).

Definition ite (c a b : term) : term := op3 TIte c a b.
Definition cons_ (h t : term) : term := op2 TCons h t.
Definition at_ (l i : term) : term := op2 TAt l i.
Definition part (l i k : term) : term := op3 TPart l i k.
Definition has (x l : term) : term := op2 THas x l.
Definition member (x l : term) : term := op2 TIn x l.
Definition subset (l m : term) : term := op2 TSubset l m.
Definition range (a b : term) : term := op2 TRange a b.
Definition same (a b : term) : term := op2 TSame a b.
Definition about (t : term) : term := op1 TAbout t.
Definition zero (t : term) : term := op1 TZero t.
Definition coprime (a n : term) : term := op2 TCoprime a n.
Definition power (g e n : term) : term := op3 TExp g e n.
Definition class (a n : term) : term := op2 TMod a n.
Definition is_qr (a n : term) : term := op2 TIsQr a n.
Definition is_bits (l : term) : term := op1 TIsBits l.
Definition keys (m : term) : term := op1 TKeys m.
Definition call (p : primitive) (args : list term) : term := Op (TPrim p) args.
Definition defined (p : primitive) (args : list term) : term :=
  Op (TDefined p) args.

(** Records that t is not negative, without asking whether it is. *)
Definition noted_ge0 (t : term) : term := raw (op1 TGe0 t).

End Writing.
