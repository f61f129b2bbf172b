"""Games that release 0.1.0 ran keep their meaning, and still fit."""

from fractions import Fraction
from math import comb

from support import Case

NAMES = """const A = 5;
attacker T -> [0, 1];
proc P(x) { return x == 5; }
proc Idle(x) { return 1; }
"""


class Games(Case):
    def distribution(self, source, game, *flags):
        [record] = self.records("eval", "-", game, *flags, input=source)
        return {row["value"]: Fraction(row["probability"])
                for row in record["distribution"]}

    def test_a_game_argument_that_is_called_or_idle_hides_no_constant(self):
        for body in ("return A == 5;", "y <- P(A); return y;",
                     "y <- B(A); return y;", "y <- Idle(A); return A == 5;"):
            for use in ("G(P, P)", "G(T, P)"):
                with self.subTest(body=body, use=use):
                    self.assertEqual(self.distribution(
                        f"{NAMES} game G(A, B) {{ {body} }}", use), {"1": 1})
        self.assertEqual(self.distribution(
            NAMES + "game G(A) { y <- A(A); return y; }", "G(P)"), {"1": 1})
        [claim] = self.verdicts("-", input=NAMES + """
            game G(A) { return A == 5; }
            game H { return 1; }
            claim G(P) ~ H;""")
        self.assertEqual((claim["left"], claim["distance"]), ("G(P)", "0"))

    def test_a_variable_of_a_loop_may_be_named_like_an_idle_argument(self):
        self.assertEqual(self.distribution(NAMES + """
            game G(B) {
              for i in range(2) { if i { return B; } B := 7; }
              return 0;
            }""", "G(P)"), {"7": 1})

    def test_a_loop_whose_states_never_merge_holds_few_of_them(self):
        rounds = "for _ in range(14) { b <$ [0, 1]; x := 2 * x + b; }"
        thirds = {str(r): Fraction(len(range(r, 2 ** 14, 3)), 2 ** 14)
                  for r in range(3)}
        for body in (
            f"x := 0; {rounds} return x % 3;",
            f"x := 0; c <$ [0, 1]; if c {{ {rounds} }} else {{ {rounds} }}"
            " return x % 3;",
            "y <- Walk(); return y;",
            f"x := 0; {rounds} y := x % 3;"
            " for _ in range(30) { b <$ [0, 3]; y := y + b; } return y % 3;",
            f"for _ in range(2) {{ x := 0; {rounds} y := x % 3; }} return y;",
        ):
            with self.subTest(body):
                self.assertEqual(self.distribution(
                    f"proc Walk() {{ x := 0; {rounds} return x % 3; }}"
                    f"game G {{ {body} }}", "G", "--max-states", 500), thirds)

    def test_such_a_loop_may_return_early_or_come_before_an_attacker(self):
        source = """game G {
            x := 1;
            for _ in range(14) {
              b <$ [0, 1]; x := 2 * x + b;
              if x == 5000 { return 2; }
            }
            return x % 2; }"""
        self.assertEqual(self.distribution(source, "G", "--max-states", 500),
                         {"0": Fraction(4095, 8192), "1": Fraction(4095, 8192),
                          "2": Fraction(1, 4096)})
        [record] = self.records("eval", "-", "G", "--max-states", 500, input="""
            attacker T -> [0, 1];
            game G {
              x := 0;
              for _ in range(14) { b <$ [0, 1]; x := 2 * x + b; }
              g <- T(x % 2);
              return g == (x % 4 == 3);
            }""")
        self.assertEqual((record["min"], record["max"]), ("1/4", "3/4"))

    def test_a_full_table_between_two_draws_empties_itself(self):
        source = """game G {
            x <$ range(700); y <$ range(700); a := 700 * x + y;
            b <$ [0, 1]; return a * b % 7 == 0; }"""
        self.assertEqual(self.distribution(source, "G", "--max-states", 300000),
                         {"0": Fraction(3, 7), "1": Fraction(4, 7)})

    def test_a_deep_tree_of_procs_runs(self):
        def tree(depth, leaf, body):
            return f"proc P0(x) {{ {leaf} }}" + "".join(
                f"proc P{i + 1}(x) {{ {body.replace('@', f'P{i}')} }}"
                for i in range(depth)
            ) + f"game G {{ x <$ [0, 1]; y <- P{depth}(x); return y; }}"

        steps = ["--max-steps", 2 * 10 ** 7]
        self.assertEqual(self.distribution(
            tree(17, "return x + 1;", "a <- @(x); b <- @(a); return b;"),
            "G", *steps), {"131072": Fraction(1, 2), "131073": Fraction(1, 2)})
        self.assertEqual(self.distribution(
            tree(40, "return x;", "c <$ [0, 1]; if c { a <- @(x + 1); }"
                 " else { a <- @(x); } return a;"), "G", *steps),
            {str(k): Fraction(comb(41, k), 2 ** 41) for k in range(42)})
        self.assertEqual(self.distribution(
            tree(12, "for _ in [0] { c <$ [0, 0, 1]; } return c;",
                 "a <- @(x); b <- @(x); return a xor b;"), "G", *steps)["1"],
            (1 - Fraction(1, 3) ** 4096) / 2)
        self.assertEqual(self.distribution(
            tree(1000, "return x;", "a <- @(x + 1); return a;"), "G",
            "--max-steps", 10 ** 5),
            {"1000": Fraction(1, 2), "1001": Fraction(1, 2)})
        self.refused(["eval", "-", "G"], ":1:", input=tree(
            17, "return x + 1 + 0 // (x - 99999);",
            "a <- @(x); b <- @(a); return b;"))
