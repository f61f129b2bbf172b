(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Binders
open List0
open Syntax
open Terms

type filling = (Integer.t * term) list

type hint = term list -> filling -> filling list

type rule = { rule_name : name; rule_pattern : term; rule_conclusion : 
              term; rule_premises : term list; rule_hint : hint }

type draw_rule = { draw_name : name; drawn_from : term; first_from : 
                   term; second_from : term; drawn_value : term;
                   draw_premises : term list; draw_hint : hint }

(** val filled : filling -> Integer.t -> term option **)

let rec filled s i =
  match s with
  | [] -> None
  | p :: s0 ->
    let (j, t) = p in if Integer.eqb i j then Some t else filled s0 i

(** val filler : filling -> Integer.t -> term **)

let filler s i =
  match filled s i with
  | Some t -> t
  | None -> no

(** val match_term : term -> term -> filling -> filling option **)

let rec match_term pattern t s =
  match pattern with
  | Num m ->
    (match t with
     | Num n -> if Integer.eqb m n then Some s else None
     | _ -> None)
  | Sym i ->
    (match filled s i with
     | Some u -> if same_term u t then Some s else None
     | None -> Some ((i, t) :: s))
  | Op (o, patterns) ->
    (match t with
     | Op (p, args) ->
       if same_operator o p
       then let rec each patterns0 args0 s0 =
              match patterns0 with
              | [] -> (match args0 with
                       | [] -> Some s0
                       | _ :: _ -> None)
              | a :: patterns1 ->
                (match args0 with
                 | [] -> None
                 | b :: args1 ->
                   (match match_term a b s0 with
                    | Some s1 -> each patterns1 args1 s1
                    | None -> None))
            in each patterns args s
       else None
     | _ -> None)
  | Each (_, _, _) -> None

(** val proposals :
    hint -> term list -> term -> term -> filling -> filling list **)

let proposals h facts pattern t s =
  match match_term pattern t s with
  | Some s0 -> h facts s0
  | None -> []

(** val first_index : Integer.t **)

let first_index =
  (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double_plus_one Integer.one))))))

(** val second_index : Integer.t **)

let second_index =
  (Integer.double_plus_one (Integer.double (Integer.double_plus_one
    (Integer.double (Integer.double (Integer.double_plus_one Integer.one))))))

(** val any_index : Integer.t **)

let any_index =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one)))))))))))))))))))

module Writing =
 struct
  (** val coq_A : term **)

  let coq_A =
    Sym Integer.zero

  (** val coq_B : term **)

  let coq_B =
    Sym Integer.one

  (** val coq_C : term **)

  let coq_C =
    Sym (Integer.double Integer.one)

  (** val coq_D : term **)

  let coq_D =
    Sym (Integer.double_plus_one Integer.one)

  (** val coq_E : term **)

  let coq_E =
    Sym (Integer.double (Integer.double Integer.one))

  (** val coq_G : term **)

  let coq_G =
    Sym (Integer.double_plus_one (Integer.double Integer.one))

  (** val coq_H : term **)

  let coq_H =
    Sym (Integer.double (Integer.double_plus_one Integer.one))

  (** val coq_J : term **)

  let coq_J =
    Sym (Integer.double_plus_one (Integer.double_plus_one Integer.one))

  (** val coq_K : term **)

  let coq_K =
    Sym (Integer.double (Integer.double (Integer.double Integer.one)))

  (** val coq_L : term **)

  let coq_L =
    Sym (Integer.double_plus_one (Integer.double (Integer.double
      Integer.one)))

  (** val coq_M : term **)

  let coq_M =
    Sym (Integer.double (Integer.double_plus_one (Integer.double
      Integer.one)))

  (** val coq_N : term **)

  let coq_N =
    Sym (Integer.double_plus_one (Integer.double_plus_one (Integer.double
      Integer.one)))

  (** val coq_P : term **)

  let coq_P =
    Sym (Integer.double (Integer.double (Integer.double_plus_one
      Integer.one)))

  (** val coq_Q : term **)

  let coq_Q =
    Sym (Integer.double_plus_one (Integer.double (Integer.double_plus_one
      Integer.one)))

  (** val coq_T : term **)

  let coq_T =
    Sym (Integer.double (Integer.double_plus_one (Integer.double_plus_one
      Integer.one)))

  (** val coq_U : term **)

  let coq_U =
    Sym (Integer.double_plus_one (Integer.double_plus_one
      (Integer.double_plus_one Integer.one)))

  (** val coq_V : term **)

  let coq_V =
    Sym (Integer.double (Integer.double (Integer.double (Integer.double
      Integer.one))))

  (** val coq_X : term **)

  let coq_X =
    Sym (Integer.double_plus_one (Integer.double (Integer.double
      (Integer.double Integer.one))))

  (** val coq_First : term **)

  let coq_First =
    Sym first_index

  (** val coq_Second : term **)

  let coq_Second =
    Sym second_index

  (** val raw : term -> term **)

  let raw t =
    op1 TRaw t

  (** val again : term -> term **)

  let again t =
    op1 TAgain t

  (** val coq_Any : term **)

  let coq_Any =
    Sym any_index

  (** val each_in : term -> term -> term **)

  let each_in l member0 =
    each_of_symbol any_index member0 yes l

  (** val all_in : term -> term -> term **)

  let all_in l t =
    for_all any_index l t

  (** val always : hint **)

  let always _ s =
    s :: []

  (** val get : filling -> term -> term **)

  let get s x =
    substitute (filler s) x

  (** val put : term -> term -> filling -> filling **)

  let put x t s =
    match x with
    | Sym i -> (i, t) :: s
    | _ -> s

  (** val coq_when : (filling -> bool) -> hint **)

  let coq_when test _ s =
    if test s then s :: [] else []

  (** val matches_among :
      Integer.t -> term -> term list -> filling -> filling list **)

  let rec matches_among code pattern facts s =
    match facts with
    | [] -> []
    | fact :: facts0 ->
      (match if Integer.eqb (head_code fact) code
             then match_term pattern fact s
             else None with
       | Some found -> found :: (matches_among code pattern facts0 s)
       | None -> matches_among code pattern facts0 s)

  (** val from_facts : term -> hint **)

  let from_facts pattern =
    matches_among (head_code pattern) pattern

  (** val and_then_hint : hint -> hint -> hint **)

  let and_then_hint h k facts s =
    flat_map (k facts) (h facts s)

  (** val named : name -> rule -> rule **)

  let named x r =
    { rule_name = x; rule_pattern = r.rule_pattern; rule_conclusion =
      r.rule_conclusion; rule_premises = r.rule_premises; rule_hint =
      r.rule_hint }

  (** val with_premises : term list -> rule -> rule **)

  let with_premises premises r =
    { rule_name = r.rule_name; rule_pattern = r.rule_pattern;
      rule_conclusion = r.rule_conclusion; rule_premises = premises;
      rule_hint = r.rule_hint }

  (** val guided : hint -> rule -> rule **)

  let guided h r =
    { rule_name = r.rule_name; rule_pattern = r.rule_pattern;
      rule_conclusion = r.rule_conclusion; rule_premises = r.rule_premises;
      rule_hint = h }

  (** val ite : term -> term -> term -> term **)

  let ite c a b =
    op3 TIte c a b

  (** val cons_ : term -> term -> term **)

  let cons_ h t =
    op2 TCons h t

  (** val at_ : term -> term -> term **)

  let at_ l i =
    op2 TAt l i

  (** val part : term -> term -> term -> term **)

  let part l i k =
    op3 TPart l i k

  (** val has : term -> term -> term **)

  let has x l =
    op2 THas x l

  (** val member : term -> term -> term **)

  let member x l =
    op2 TIn x l

  (** val subset : term -> term -> term **)

  let subset l m =
    op2 TSubset l m

  (** val range : term -> term -> term **)

  let range a b =
    op2 TRange a b

  (** val same : term -> term -> term **)

  let same a b =
    op2 TSame a b

  (** val about : term -> term **)

  let about t =
    op1 TAbout t

  (** val zero : term -> term **)

  let zero t =
    op1 TZero t

  (** val coprime : term -> term -> term **)

  let coprime a n =
    op2 TCoprime a n

  (** val power : term -> term -> term -> term **)

  let power g e n =
    op3 TExp g e n

  (** val coq_class : term -> term -> term **)

  let coq_class a n =
    op2 TMod a n

  (** val is_qr : term -> term -> term **)

  let is_qr a n =
    op2 TIsQr a n

  (** val is_bits : term -> term **)

  let is_bits l =
    op1 TIsBits l

  (** val keys : term -> term **)

  let keys m =
    op1 TKeys m

  (** val call : primitive -> term list -> term **)

  let call p args =
    Op ((TPrim p), args)

  (** val defined : primitive -> term list -> term **)

  let defined p args =
    Op ((TDefined p), args)

  (** val noted_ge0 : term -> term **)

  let noted_ge0 t =
    raw (op1 TGe0 t)
 end
