"""Coq's own opinion of what `residua export --general` writes."""

import os
import re

from random_games import Generator, program_text
from random_libraries import Libraries
from support import EXAMPLES, ROOT, Case

CLOSED = "Closed under the global context\n"
TUTORIAL = (ROOT / "docs/tutorial.md").read_text()
BLOCKS = re.findall(r"^```\w*\n(.*?)^```$", TUTORIAL, re.M | re.S)
FERMAT = next(block for block in BLOCKS if "game Raised" in block)

# Every form of the fragment, and names that mean something to Coq.
FRAGMENT = FERMAT + """
param Type = [1, [2, 3]];
const Range = [x * y for [x, y] in product([1, 2], [3]) if x != 0 or y < 2];
fun twice(match) = match + match // 1 - -1;
attacker ask -> [[0, 1], [1, 0]];
proc Inner(left, A) {
  [right, _] <- A(left, {});
  if right == 1 and not 0 { return twice(left); }
  S <$ Range;
  return S;
}
proc Outer(x) { y <- Inner(x + 1, ask); return [x, y]; }
game Mixed(P, k) {
  [memory, [_, whole]] := [p, [0, Type]];
  x <$ range(p);
  [x, y] <- P(if k > 1 then x ^ p % p else x);
  if y >= 3 { x := x xor 1; }
  guess <- Guess(x, memory, whole, [0, 1][0:1] ++ [y in Range]);
  return guess;
}
claim Mixed(Outer, 2) ~ Mixed(Outer, 1);
"""

# Loops that return, variables that a loop drops or an oracle shares, calls that
# count, tables in frames of their own, and primitives.
STATE = """
param n = 2;
require n >= 1;
attacker A -> [0, 1];
primitive fun H(_, x) -> range(n) = 0;
primitive proc Gen(a) -> [[a, 0], [a, 1]] { return [a, 0]; }
proc Find(l, F) {
  T <$ permutation(range(n));
  for [i, _] in l {
    for j in range(i) { y <- F(j); if y == j { return [i, j]; } }
    z <- T.inverse(0);
    if z { last := z; }
  }
  if n > 9 { return last; }
  return [];
}
library Hash(size) {
  F <$ function(range(size));
  seen := {};
  size := 0;
  oracle Ask(x in range(size)) limit size + 2 {
    seen[x] <- F(x);
    size := size + len([seen for seen in [1]]);
    return seen[x];
  }
  oracle Idle() limit 1 { }
}
game G(k, L) {
  total := 0;
  x := 0;
  oracle Twice(x in [0, 1]) limit k {
    U <$ function([0, 1]);
    for total in [total + 1] { U(x); L.Ask(0); }
    return x;
  }
  L.Ask(0);
  for x in range(k) { w <$ [x, H(x, x)]; total := total + w; }
  total <- A(total) with Twice, L;
  [_, b] <- Gen(x);
  found <- Find([[n, b]], A);
  for _ in found { [] <- L.Idle(); k <- A() with L.Ask; }
  return total == k;
}
claim G(1, Hash(n)) ~ G(n - 1, Hash(2)) within if n > 1 then (1 / n) ^ 2 else 1;
claim -Pr[G(1, Hash(n))] + 1 >= Pr[G(0, Hash(n))] / 3 - n;
"""

# Steps enough to load a small file, and too few to prove or refute a claim.
FEW_STEPS = ["--max-steps", "3000"]


class General(Case):
    def export(self, game, *words):
        return self.residua("export", "--general", "-", *words,
                            input=game).stdout

    def coqc(self, text, name="Fermat", status=0):
        self.write(f"{name}.v", text)
        done = self.command(
            "coqc", "-q", "-noglob", "-w",
            "-notation-overridden,-ambiguous-paths", "-R",
            ROOT / "_build/default/coq", "Residua", f"{name}.v", status=status)
        return done.stdout + done.stderr

    def test_proved_claims_rest_on_no_axiom(self):
        text = self.export((EXAMPLES / "one_time_pad.game").read_text())
        names = re.findall(r"^Theorem (\w+)", text, re.M)
        self.assertEqual(names, [f"claim_{n}_proved" for n in (1, 2)])
        self.assertEqual(self.coqc(text + "Print Assumptions claim_1_proved."),
                         CLOSED)

    def test_a_refuted_claim_is_only_stated(self):
        text = self.export(FERMAT.replace("is_prime(p)", "p > 0"))
        self.assertIn("Raised ~ Plain, refuted at p = ", text)
        self.assertNotIn("Theorem", text)
        self.assertIn("Unable to unify", self.coqc(
            text + "Goal claim_1_statement. run_prover steps.", status=1))

    def test_the_tutorial(self):
        text = self.export(FERMAT)
        self.assertIn(next(b for b in BLOCKS if "claim_1_goal :" in b), text)
        self.assertEqual(self.coqc(text), "")
        proof = next(block for block in BLOCKS if "Theorem fermat" in block)
        self.assertEqual(self.coqc(proof + "Print Assumptions fermat.", "Mine"),
                         CLOSED)

    def test_another_goal_does_not_cross_the_bridge(self):
        text = self.export(FERMAT)
        for old, new in [("(x ^ p) %% p]", "x]"),
                         ("truth (IsPrime@(p))", "truth (p == 2)")]:
            self.assertIn(old, text)
            self.assertIn("claim_1_goal",
                          self.coqc(text.replace(old, new), status=1))

    def test_the_whole_fragment(self):
        text = self.export(FRAGMENT)
        self.assertIn("Theorem claim_2_from_goal", text)
        self.assertEqual(self.coqc(text), "")

    def test_loops_oracles_tables_and_primitives(self):
        text = self.export(STATE, *FEW_STEPS)
        self.assertEqual(re.findall(r"^Theorem (\w+)", text, re.M),
                         ["claim_1_from_goal", "claim_2_from_goal"])
        self.assertEqual(
            self.coqc(text + "Print Assumptions claim_1_from_goal."), CLOSED)

    def test_each_open_claim_of_the_examples_has_a_goal(self):
        goals = 0
        for game in EXAMPLES.rglob("*.game"):
            text = self.export(game.read_text(), "--max-steps", "200000")
            opened = re.findall(r",\s+open\.\s+\*\)\nDefinition (\w+)", text)
            self.assertEqual(
                re.findall(r"^Theorem (\w+)_from_goal", text, re.M), opened)
            goals += len(opened)
        self.assertGreater(goals, 0)

    def test_some_examples(self):
        for name in ["up_to_bad", "textbook/even_mansour",
                     "textbook/polynomial_mac"]:
            text = self.export((EXAMPLES / f"{name}.game").read_text())
            self.assertEqual(self.coqc(text), "")

    def test_random_files(self):
        modules = []
        for seed in range(int(os.environ.get("GAMES", 12))):
            game = (Libraries(seed).file() if seed % 2
                    else program_text(*Generator(seed).program()))
            done = self.residua("export", "--general", "-", *FEW_STEPS,
                                status=None, input=game)
            if "_from_goal" in done.stdout:
                modules.append(f"Module M{seed}.\n{done.stdout}End M{seed}.\n")
        self.assertGreater(len(modules), 5)
        self.coqc("".join(modules))

    def test_a_tuple_that_lacks_a_variable_is_refused(self):
        text = self.export(STATE, *FEW_STEPS)
        self.assertIn('(Shared 1 "total")', text)
        self.assertIn("Error", self.coqc(
            text.replace('(Shared 1 "total")', '(Shared 1 "k")'), status=1))

    def test_an_invariant_proves_a_goal_with_oracles(self):
        game, proof = (next(block for block in BLOCKS if word in block)
                       for word in ["library Raising", "Theorem swap"])
        self.assertEqual(self.coqc(self.export(game), "Swap"), "")
        self.assertEqual(
            self.coqc(proof + "Print Assumptions swap.", "Mine"), CLOSED)

    def test_a_game_without_a_readable_form(self):
        text = self.export(
            "attacker A -> [0, 1];"
            "library L { oracle O() limit 1 { return A(); } } claim L ~ L;",
            *FEW_STEPS)
        self.assertIn("claim_1 has no readable goal: an oracle", text)
        self.assertNotIn("claim_1_goal", text)
        self.assertEqual(self.coqc(text + "Check claim_1_statement."),
                         "claim_1_statement\n     : Prop\n")

    def test_a_misspelt_param_proves_nothing(self):
        self.write("fermat.game", FERMAT)
        self.refused(["export", "--general", "fermat.game", "--set", "P=7"],
                     "no param `P`")
        text = self.export(FERMAT)
        self.assertNotIn("settings", text)
        self.assertIn("Error", self.coqc(
            text.replace('Param 0 "p"', 'Param 0 "P"'), status=1))

    def test_contradictory_requirements_are_refused(self):
        self.write("never.game", FERMAT + "require p < 0;")
        self.refused(["export", "--general", "never.game"], "requirement")
