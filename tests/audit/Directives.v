(** A test for each extraction directive, the standard library's too.

    The audit puts the directives of extracted/Extract.v above this file. It
    then computes each test twice, inside Coq and in the extracted OCaml, and
    compares the lists. The test of [Z.add] is called [test_Z_add], and must
    mention it.

<<
       samples == integers at zero and at the word boundaries, of both signs
       on_each == a function's values on a list
      on_pairs == its values on the pairs of two lists
           bit == a boolean as an integer; order and spell do the same for a
                  comparison and a string
>> *)

From Coq Require Import ZArith List Ascii String.
From Coq Require Strings.Byte.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope list_scope.
Local Open Scope Z_scope.

Definition samples : list Z := Eval compute in
  0 :: flat_map (fun n => [n; - n])
    ([1; 2; 3; 7; 3 ^ 90]
     ++ flat_map (fun k => [2 ^ k - 1; 2 ^ k; 2 ^ k + 1]) [31; 62; 63; 64]).
Definition counts : list Z := [-65; -64; -63; -1; 0; 1; 2; 3; 31; 62; 63; 64].
Definition words : list string := [""; "a"; "ab"; "b"; "B"; "aa"; "é"].
Definition letters : list ascii := ["000"; "001"; "a"; "127"; "128"; "255"]%char.
Definition bytes : list Byte.byte := [Byte.x00; Byte.x61; Byte.x80; Byte.xff].

Definition on_each {A} (l : list A) (f : A -> Z) : list Z := map f l.
Definition on_pairs {A B} (l : list A) (r : list B) (f : A -> B -> Z) :=
  flat_map (fun a => map (f a) r) l.
Definition unary := on_each samples.
Definition binary := on_pairs samples samples.

Definition bit (b : bool) : Z := if b then 1 else 0.
Definition order (c : comparison) : Z :=
  match c with Eq => 0 | Lt => -1 | Gt => 1 end.
Definition decided {P Q} (d : {P} + {Q}) : Z := if d then 1 else 0.
Definition code (c : ascii) : Z :=
  let 'Ascii a b c d e f g h := c in
  fold_right (fun b n => bit b + 2 * n) 0 [a; b; c; d; e; f; g; h].
Fixpoint spell (s : string) : Z :=
  match s with "" => 1 | String c s => code c + 256 * spell s end.

(** * Integers *)

Definition test_positive : list Z := samples.
Definition grow (p : positive) : list Z := [Zpos p~0; Zpos p~1; Zpos xH].
Definition test_Z : list Z :=
  Z0 :: flat_map (fun n => Zneg (Z.to_pos n) :: grow (Z.to_pos n)) samples.
Definition test_comparison := on_each [Eq; Lt; Gt] order.

Definition test_Z_add := binary Z.add.
Definition test_Z_sub := binary Z.sub.
Definition test_Z_mul := binary Z.mul.
Definition test_Z_opp := unary Z.opp.
Definition test_Z_abs := unary Z.abs.
Definition test_Z_succ := unary Z.succ.
Definition test_Z_pred := unary Z.pred.
Definition test_Z_div := binary Z.div.
Definition test_Z_modulo := binary Z.modulo.
Definition test_Z_quot := binary Z.quot.
Definition test_Z_rem := binary Z.rem.
Definition test_Z_compare := binary (fun a b => order (Z.compare a b)).
Definition test_Z_eqb := binary (fun a b => bit (Z.eqb a (b + 1 - 1))).
Definition test_Z_ltb := binary (fun a b => bit (Z.ltb a (b + 1 - 1))).
Definition test_Z_leb := binary (fun a b => bit (Z.leb a (b + 1 - 1))).
Definition test_Z_min := binary Z.min.
Definition test_Z_max := binary Z.max.
Definition test_Z_odd := unary (fun a => bit (Z.odd a)).
Definition test_Z_shiftl := on_pairs samples counts Z.shiftl.
Definition test_Z_shiftr := on_pairs samples counts Z.shiftr.
Definition test_Z_land := binary Z.land.
Definition test_Z_lor := binary Z.lor.
Definition test_Z_lxor := binary Z.lxor.
Definition test_Z_log2 := unary Z.log2.
Definition test_Z_testbit :=
  on_pairs samples (counts ++ samples) (fun a n => bit (Z.testbit a n)).
Definition test_Z_sqrt := unary Z.sqrt ++ unary (fun a => Z.sqrt (a * a - 1)).
Definition test_Z_pow :=
  on_pairs samples [-1; 0; 1; 2; 3] Z.pow ++ on_pairs [-2; -1; 0; 1; 2] counts Z.pow.
Definition test_Z_gcd := binary Z.gcd.
Definition test_Z_to_pos := unary (fun a => Zpos (Z.to_pos a)).

(** * Basic types *)

Definition truths : list bool := [false; true].
Definition test_bool := on_each truths bit.
Definition test_negb := on_each truths (fun a => bit (negb a)).
Definition test_andb := on_pairs truths truths (fun a b => bit (andb a b)).
Definition test_orb := on_pairs truths truths (fun a b => bit (orb a b)).
Definition test_unit := on_each [tt] (fun u => match u with tt => 5 end).
Definition test_list := rev_append [1; 2; 3] [4].
Definition test_option :=
  on_each [None; Some 2] (fun o => match o with Some n => n | None => 1 end).
Definition test_prod := on_each [(1, 2, 3)] (fun '(a, b, c) => a + b * c).
Definition test_fst := on_each [(1, 2); (3, 4)] fst.
Definition test_snd := on_each [(1, 2); (3, 4)] snd.
Definition test_sumbool := on_each [left I; right I] decided.
Definition test_sumor :=
  on_each [inleft 2; inright I]
    (fun o => match o with inleft n => n | inright _ => 1 end).

(** * Notes of progress *)

Definition noted (note : Z -> unit) :=
  on_each counts (fun n => Gauge.noting (note n) n).
Definition test_Gauge_note_pass := noted (Gauge.note_pass 1).
Definition test_Gauge_note_member := noted Gauge.note_member.
Definition test_Gauge_note_end := noted (fun n => Gauge.note_end (Z.odd n)).

(** * Characters *)

Definition test_ascii :=
  on_each letters code
  ++ on_each truths (fun b => code (Ascii b true false b b false true b)).
Definition test_zero := [code zero].
Definition test_one := [code one].
Definition test_shift := on_pairs truths letters (fun b c => code (shift b c)).
Definition test_ascii_dec :=
  on_pairs letters letters (fun a b => decided (ascii_dec a b)).
Definition test_Ascii_eqb :=
  on_pairs letters letters (fun a b => bit (Ascii.eqb a b)).
Definition test_Ascii_compare :=
  on_pairs letters letters (fun a b => order (Ascii.compare a b)).
Definition test_byte :=
  on_each bytes (fun b => match b with Byte.x61 => 1 | Byte.xff => 2 | _ => 0 end).
Definition test_Byte_eqb := on_pairs bytes bytes (fun a b => bit (Byte.eqb a b)).
Definition test_Byte_byte_eq_dec :=
  on_pairs bytes bytes (fun a b => decided (Byte.byte_eq_dec a b)).
Definition test_Ascii_ascii_of_byte :=
  on_each bytes (fun b => code (Ascii.ascii_of_byte b)).
Definition test_Ascii_byte_of_ascii :=
  on_pairs letters bytes (fun c b => bit (Byte.eqb (Ascii.byte_of_ascii c) b)).

(** * Strings *)

Definition on_words := on_pairs words words.
Definition test_string :=
  on_each words spell ++ on_pairs letters words (fun c s => spell (String c s)).
Definition test_String_string_dec :=
  on_words (fun a b => decided (String.string_dec a b)).
Definition test_String_eqb := on_words (fun a b => bit (String.eqb a (b ++ ""))).
Definition test_String_compare :=
  on_words (fun a b => order (String.compare a (b ++ "")))
  ++ on_each words (fun a => order (String.compare a a)).
Definition test_String_append := on_words (fun a b => spell (String.append a b)).
Definition test_String_concat :=
  on_words (fun a b => spell (String.concat a [b; ""; b])).
Definition test_String_prefix := on_words (fun a b => bit (String.prefix a b)).
Definition test_String_string_of_list_ascii :=
  [spell (String.string_of_list_ascii letters)].
Definition test_String_list_ascii_of_string :=
  flat_map (fun s => on_each (String.list_ascii_of_string s) code) words.
Definition test_String_string_of_list_byte :=
  [spell (String.string_of_list_byte bytes)].
Definition test_String_list_byte_of_string :=
  flat_map
    (fun s => on_each (String.list_byte_of_string s)
                (fun b => code (ascii_of_byte b))) words.
