(** The reduction of examples/paper/bbs_from_factoring.game as a term. A test
    compares it with what the parser yields.

<<
   factoring_declarations == the params, the attacker and the four procs
   factoring_settings ... == values for the params
       factoring_file ... == what the declarations then define
>> *)

From Coq Require Import ZArith String List.
From Residua Require Import Syntax NumberFunctions Values GameNotation.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition vote_body : stmt := {{
  if !Jacobi("r", $"n") != 1 {{
    "coin" <$ [0, 1];
    return "coin";
  }} else {{ }}
  "w" <$ !Units($"n");
  "u" := "r" * "w" * "w" % $"n";
  "first" <- "Predict"(!BbsRec($"n", $"length", "r" * "r" * "y" % $"n"));
  "second" <- "Predict"(!BbsRec($"n", $"length", "u" * "u" % $"n"));
  return ("first" != "second") != !Parity("u");
}}.

Definition majority_body : stmt := {{
  "ones" := 0;
  for "i" in !Range($"votes") {{
    "vote" <- "Vote"("y", ("c" + 2 * "i" * "b") % $"n");
    "wraps" := ("near_c" + 2 * "i" * "near_b") // $"n";
    "ones" := ("ones" + ("vote" != !Parity("wraps"))) % ($"votes" + 1);
  }}
  return $"votes" < 2 * "ones";
}}.

Definition root_body : stmt := {{
  "a" <$ !Units($"n");
  "b" <$ !Range($"n");
  "near" <$ !Range(2 * $"n");
  "near_b" <$ !Range(2 * $"n");
  for "t" in !Range($"size") {{
    "bit" <- "Majority"("y", "a" * !Powmod(2, $"size" - "t", $"n"), "b", "near",
      "near_b");
    "near" := ("near" + "bit" * $"n") // 2 % (2 * $"n");
  }}
  return "near" * !Invmod("a", $"n") % $"n";
}}.

Definition factor_body : stmt := {{
  for "d" in !Range($"tries") {{
    "f" := !Gcd("d", $"n");
    if 1 < "f" and "f" < $"n" {{
      return "f";
    }} else {{ }}
    "x" <$ !Units($"n");
    "root" <- "Root"("x" * "x" % $"n");
    "f" := !Gcd("x" + "root", $"n");
    if 1 < "f" and "f" < $"n" {{
      return "f";
    }} else {{ }}
  }}
  return 0;
}}.

Definition factoring_declarations : list declaration := [
  Param 0 "n" <{ 21 }>;
  Param 0 "length" <{ 3 }>;
  Param 0 "size" <{ 5 }>;
  Param 0 "votes" <{ 3 }>;
  Param 0 "tries" <{ 2 }>;
  Attacker 0 "Predict" <{ [0, 1] }>;
  Proc 0 "Vote" ["y"; "r"] vote_body;
  Proc 0 "Majority" ["y"; "c"; "b"; "near_c"; "near_b"] majority_body;
  Proc 0 "Root" ["y"] root_body;
  Proc 0 "Factor" [] factor_body].

Definition factoring_settings (n len size votes tries : nat) : bindings :=
  [("tries", of_nat tries); ("votes", of_nat votes); ("size", of_nat size);
   ("length", of_nat len); ("n", of_nat n)].

Definition factoring_file (n len size votes tries : nat) : loaded :=
  let constants := factoring_settings n len size votes tries in
  let bits := [of_bool false; of_bool true] in
  Loaded constants [("Predict", bits)]
    [("Factor", AProc constants [] factor_body);
     ("Root", AProc constants ["y"] root_body);
     ("Majority",
      AProc constants ["y"; "c"; "b"; "near_c"; "near_b"] majority_body);
     ("Vote", AProc constants ["y"; "r"] vote_body);
     ("Predict", AnAttacker bits)] [].

Lemma factoring_file_loads n len size votes tries :
  load (factoring_settings n len size votes tries) factoring_declarations =
  Ok (factoring_file n len size votes tries).
Proof. reflexivity. Qed.
