(* Made by `make extract` from extracted/Extract.v. Do not edit. *)
open Datatypes
open Prints
open Syntax
open Terms

(** val stamp : Integer.t -> term **)

let stamp h =
  Op (TAbout, ((Num h) :: (no :: [])))

(** val is_stamp : term -> bool **)

let is_stamp = function
| Op (o, args) ->
  (match o with
   | TAbout ->
     (match args with
      | [] -> false
      | _ :: l ->
        (match l with
         | [] -> false
         | _ :: l0 -> (match l0 with
                       | [] -> true
                       | _ :: _ -> false)))
   | _ -> false)
| _ -> false

(** val stamp_of : name list -> term list -> Integer.t **)

let rec stamp_of names = function
| [] -> Integer.zero
| fact :: facts0 ->
  (match fact with
   | Op (o, args) ->
     (match o with
      | TAbout ->
        (match args with
         | [] -> Integer.add (print_of names fact) (stamp_of names facts0)
         | t :: l ->
           (match t with
            | Num h ->
              (match l with
               | [] ->
                 Integer.add (print_of names fact) (stamp_of names facts0)
               | _ :: l0 ->
                 (match l0 with
                  | [] -> h
                  | _ :: _ ->
                    Integer.add (print_of names fact) (stamp_of names facts0)))
            | _ -> Integer.add (print_of names fact) (stamp_of names facts0)))
      | _ -> Integer.add (print_of names fact) (stamp_of names facts0))
   | _ -> Integer.add (print_of names fact) (stamp_of names facts0))

(** val unstamped : term list -> term list **)

let unstamped facts = match facts with
| [] -> []
| fact :: others -> if is_stamp fact then others else facts

type firing = nat * (Integer.t * term) list

type lesson =
| Unchanged
| Became of term * firing list
| Yielded of term list * firing list

type pages =
| Blank
| Page of Integer.t * term * lesson * pages * pages * pages * pages

(** val read_up : pages -> Integer.t -> Integer.t -> term -> lesson option **)

let rec read_up p key path t =
  match p with
  | Blank -> None
  | Page (k, u, l, p0, p1, p2, p3) ->
    if (&&) (Integer.eqb k key) (same_term t u)
    then Some l
    else read_up
           (if Integer.odd (Integer.shiftr path Integer.one)
            then if Integer.odd path then p3 else p2
            else if Integer.odd path then p1 else p0) key
           (Integer.shiftr path (Integer.double Integer.one)) t

(** val written_in :
    pages -> Integer.t -> Integer.t -> term -> lesson -> pages **)

let rec written_in p key path t l =
  match p with
  | Blank -> Page (key, t, l, Blank, Blank, Blank, Blank)
  | Page (k, u, old, p0, p1, p2, p3) ->
    if (&&) (Integer.eqb k key) (same_term t u)
    then p
    else let rest = Integer.shiftr path (Integer.double Integer.one) in
         if Integer.odd (Integer.shiftr path Integer.one)
         then if Integer.odd path
              then Page (k, u, old, p0, p1, p2, (written_in p3 key rest t l))
              else Page (k, u, old, p0, p1, (written_in p2 key rest t l), p3)
         else if Integer.odd path
              then Page (k, u, old, p0, (written_in p1 key rest t l), p2, p3)
              else Page (k, u, old, (written_in p0 key rest t l), p1, p2, p3)

type notebook = { file_names : name list; room_left : Integer.t;
                  lessons : pages }

(** val most_lessons : Integer.t **)

let most_lessons =
  (Integer.double (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double (Integer.double
    (Integer.double_plus_one (Integer.double (Integer.double (Integer.double
    (Integer.double (Integer.double_plus_one (Integer.double
    (Integer.double_plus_one (Integer.double_plus_one
    (Integer.double_plus_one Integer.one))))))))))))))))))

(** val new_notebook : notebook **)

let new_notebook =
  { file_names = []; room_left = most_lessons; lessons = Blank }

(** val with_names_of : notebook -> term -> notebook **)

let with_names_of n t =
  { file_names = (names_onto n.file_names t); room_left = n.room_left;
    lessons = n.lessons }

(** val with_lesson : notebook -> Integer.t -> term -> lesson -> notebook **)

let with_lesson n key t l =
  if Integer.leb n.room_left Integer.zero
  then n
  else { file_names = n.file_names; room_left = (Integer.pred n.room_left);
         lessons = (written_in n.lessons key key t l) }
